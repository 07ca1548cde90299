// A matrix or a column between tall brackets.
#pragma once

#include "web/ui/figures/typesetter.hpp"

namespace frustum {

// Keeps trailing zeros, so that digits stay in place while they change. 0 and ±1 stay bare.
WrittenEntry written_number(double value, int digits = 4);

class MatrixFigure {
 public:
  // `entries` are row by row. Columns are at least `least_width` ems wide.
  MatrixFigure(Typesetter& type, std::vector<WrittenEntry> entries, int columns,
               double least_width = 0);
  static MatrixFigure of_numbers(Typesetter& type, std::span<const double> numbers, int columns,
                                 int digits = 4);

  // In ems.
  Vec2 extent() const;
  // Gives it the other's rows, so that entries line up across an equals sign.
  void align_rows_with(const MatrixFigure& other) { heights_ = other.heights_; }

  void place(const Vec2& centre, double size);
  Rect bounds() const { return bounds_; }
  int columns() const { return static_cast<int>(widths_.size()); }
  int count() const { return static_cast<int>(entries_.size()); }
  Rect cell(int index) const;
  const WrittenEntry& entry(int index) const { return entries_[index]; }
  void draw(Painter& painter, Typesetter& type, const Palette& colors) const;

 private:
  std::vector<WrittenEntry> entries_;
  std::vector<double> widths_;
  std::vector<double> heights_;
  Rect bounds_;
  double size_ = 1;
};

}  // namespace frustum
