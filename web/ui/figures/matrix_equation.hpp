// Several small matrices in a line, with signs between them, that wraps as words do.
#pragma once

#include "web/ui/figures/plain_matrix.hpp"

namespace frustum {

struct MatrixTerm {
  std::string_view id;
  // Above it. It may hold mathematics.
  std::string_view title;
  // Before it, such as "=". It may be empty.
  std::string_view sign;
  // Row by row, as on paper: sixteen numbers or nine.
  std::vector<double> numbers;
  // For each entry: the axis whose colour it takes, if any, and whether it is lit.
  std::array<std::optional<int>, 16> axes{};
  std::array<bool, 16> lit{};
};

std::vector<double> entries_of(const Mat4& matrix);

struct PointedEntry {
  std::size_t term = 0;
  int index = 0;
};

// As large as fits. With row vectors, each is printed transposed. Returns the entry under the
// pointer.
std::optional<PointedEntry> draw_equation(Ui& ui, const Rect& room,
                                          std::span<const MatrixTerm> terms);

}  // namespace frustum
