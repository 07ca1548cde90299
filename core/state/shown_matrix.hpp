// The matrix that a matrix pane prints: the projection, its inverse, the view, or their product.
#pragma once

#include "core/projection/entries.hpp"
#include "core/state/state.hpp"

namespace frustum {

// Entries are numbered row by row, for column vectors.
class ShownMatrix {
 public:
  ShownMatrix(const State& state, Kind kind);

  // Nothing for the inverse of a singular matrix.
  const std::optional<Mat4>& numbers() const { return numbers_; }
  double number(int index) const { return entry(*numbers_, index / 4, index % 4); }

  // Products and given matrices have none.
  bool has_formula() const;
  WrittenEntry formula_entry(int index) const;
  // The formula, the formula with the numbers put in, and the result, leaving out repeats.
  // `tint` may mark a number as belonging to the planes on an axis.
  using Tint = std::string (*)(int axis, std::string_view number);
  std::vector<WrittenEntry> working(int index, Tint tint) const;
  std::string_view purpose(int index) const;

  PlaneSet planes(int index) const;
  bool depends_on_camera(int index) const;

 private:
  bool is_view() const { return state_.display == Display::view; }
  bool is_product() const { return state_.display == Display::product; }

  const State& state_;
  FormulaStyle style_;
  bool is_given_;
  std::optional<Mat4> numbers_;
};

}  // namespace frustum
