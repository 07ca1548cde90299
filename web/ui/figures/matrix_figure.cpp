#include "web/ui/figures/matrix_figure.hpp"

#include <cmath>
#include <numeric>
#include <utility>

#include "core/text/numbers.hpp"

namespace frustum {
namespace {

// Large enough that rounding to whole pixels does not count.
constexpr double kMeasuringSize = 200;

// In ems.
constexpr double kBracketRoom = 0.2;
constexpr double kColumnGap = 0.55;
constexpr double kPlainRow = 1.4;
constexpr double kFractionRow = 2.25;

double sum_of_first(const std::vector<double>& sizes, std::size_t count) {
  return std::accumulate(sizes.begin(), sizes.begin() + count, 0.0);
}

}  // namespace

WrittenEntry written_number(double value, int digits) {
  if (!std::isfinite(value)) return {.negative = value < 0, .above = std::isnan(value) ? "?" : "∞"};
  const double size = std::abs(value);
  return {.negative = value < 0, .above = size == 1 ? "1" : format_steady(size, digits)};
}

MatrixFigure::MatrixFigure(Typesetter& type, std::vector<WrittenEntry> entries, int columns,
                           double least_width)
    : entries_(std::move(entries)),
      widths_(columns, least_width + kColumnGap),
      heights_(entries_.size() / columns, kPlainRow) {
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    double& width = widths_[i % columns];
    width =
        std::max(width, type.width_of(entries_[i], kMeasuringSize) / kMeasuringSize + kColumnGap);
    if (!entries_[i].below.empty()) heights_[i / columns] = kFractionRow;
  }
}

MatrixFigure MatrixFigure::of_numbers(Typesetter& type, std::span<const double> numbers,
                                      int columns, int digits) {
  std::vector<WrittenEntry> entries;
  for (const double number : numbers) entries.push_back(written_number(number, digits));
  return {type, entries, columns, 1.2};
}

Vec2 MatrixFigure::extent() const {
  return {sum_of_first(widths_, widths_.size()) + 2 * kBracketRoom,
          sum_of_first(heights_, heights_.size())};
}

void MatrixFigure::place(const Vec2& centre, double size) {
  size_ = size;
  bounds_ = rect_around(centre, extent() * size);
}

Rect MatrixFigure::cell(int index) const {
  const std::size_t row = index / widths_.size(), column = index % widths_.size();
  return {bounds_.x + (kBracketRoom + sum_of_first(widths_, column)) * size_,
          bounds_.y + sum_of_first(heights_, row) * size_, widths_[column] * size_,
          heights_[row] * size_};
}

void MatrixFigure::draw(Painter& painter, Typesetter& type, const Palette& colors) const {
  for (int i = 0; i < std::ssize(entries_); ++i) {
    type.entry(entries_[i], cell(i).centre(), size_,
               entries_[i].above == "0" ? colors.muted : colors.ink);
  }
  const Rect box = painter.snapped(bounds_);
  const double serif = 0.3 * size_;
  const double weight = rule_weight(size_);
  for (const bool right : {false, true}) {
    painter.fill({right ? box.right() - weight : box.x, box.y, weight, box.height}, colors.ink);
    for (const double y : {box.y, box.bottom() - weight}) {
      painter.fill({right ? box.right() - serif : box.x, y, serif, weight}, colors.ink);
    }
  }
}

}  // namespace frustum
