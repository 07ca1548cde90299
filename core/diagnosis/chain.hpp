// Finds the matrices that a program puts a vertex through.
#pragma once

#include "core/diagnosis/lens.hpp"

namespace frustum::diagnosis {

// In the order of a product on paper: the vertex meets the last factor first.
struct Chain {
  std::vector<program::Factor> factors;
  // Which of them is the projection, and what is known of it. Null if the paste does not show it.
  std::size_t lens_place = 0;
  const JudgedLens* lens = nullptr;
  // Where the program multiplies them. 0 if it does not, and they were put in the usual order.
  int line = 0;
  std::string_view name;
  // The library puts a vertex on the left, so its products read the other way.
  bool is_written_backward = false;
  // The vertex meets the transpose of the product.
  bool is_sideways = false;
  // NumPy's * was used where @ belongs.
  bool is_by_entries = false;

  program::Cells product(std::size_t from, std::size_t to) const;
  program::Cells product() const { return product(0, factors.size()); }
};

bool is_view(const program::Factor& factor);
// Whether it only moves or scales clip space, as a change of depth range does.
bool is_correction(const program::Cells& cells);

// One for each thing that is drawn, as far as the paste shows. `lenses` is in the order of
// Run::projections, with no projection for one that was not judged.
std::vector<Chain> find_chains(const program::Run& run, const std::vector<JudgedLens>& lenses);

}  // namespace frustum::diagnosis
