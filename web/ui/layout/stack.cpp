#include "web/ui/layout/stack.hpp"

#include <algorithm>
#include <numeric>

#include "web/ui/style/theme.hpp"

namespace frustum {
namespace {

constexpr int kRowKinds = index_of(RowKind::tabs) + 1;
static_assert(2 * kRowKinds <= std::tuple_size_v<BorderShifts>);
constexpr double kSqueezedHeight = 110;

// Each row gets its least, then all move toward their natural heights, and then they grow.
std::vector<double> heights_in(const Stack& stack, double height) {
  const double least = total(stack, &Row::least);
  const double natural = total(stack, &Row::natural);
  const double filled =
      natural > least ? std::clamp((height - least) / (natural - least), 0.0, 1.0) : 1;
  const double spare = std::max(0.0, height - natural);
  double growth = 0;
  for (const Row& row : stack) growth += row.growth;
  std::vector<double> heights;
  for (const Row& row : stack) {
    const double share = growth > 0 ? row.growth / growth : 1.0 / stack.size();
    heights.push_back(row.least + (row.natural - row.least) * filled + spare * share);
  }
  return heights;
}

// Moves the border under row `above` by the reader's shift. What one side gains is taken from the
// rows on the other, the nearest first. Returns the border, without its rectangle.
Border shift_border(const Stack& stack, std::vector<double>& heights, int above, double wanted) {
  const int count = static_cast<int>(stack.size());
  const auto slack = [&](int i) {
    const double floor = stack[i].can_be_squeezed ? kSqueezedHeight : stack[i].least;
    return std::max(0.0, heights[i] - floor);
  };
  constexpr std::array<std::string_view, kRowKinds> kNames = {
      "Border under the world view", "Border under the pictures",
      "Border under the matrix",     "Border under the second matrix",
      "Border under the controls",   "Border under the small pictures",
      "Border under the views",      "Border under the tabs"};
  Border border{.index = index_of(stack[above].kind), .name = kNames[index_of(stack[above].kind)]};
  for (int i = 0; i <= above; ++i) border.range.least -= slack(i);
  for (int i = above + 1; i < count; ++i) border.range.greatest += slack(i);
  border.shift = std::clamp(wanted, border.range.least, border.range.greatest);

  const bool moves_down = border.shift > 0;
  double owed = std::abs(border.shift);
  heights[moves_down ? above : above + 1] += owed;
  for (int i = moves_down ? above + 1 : above; i >= 0 && i < count; i += moves_down ? 1 : -1) {
    const double taken = std::min(owed, slack(i));
    heights[i] -= taken;
    owed -= taken;
  }
  return border;
}

bool has_play(const Border& border) { return border.range.greatest - border.range.least >= 8; }

void divide(const Row& row, Rect strip, Borders& borders) {
  if (row.panes[1] == nullptr) {
    *row.panes[0] = strip;
    return;
  }
  if (strip.height > strip.width) {
    // Two pictures make more of a tall strip one above the other.
    *row.panes[0] = strip.cut_top((strip.height - kGap) / 2, kGap);
  } else {
    const double first = (strip.width - kGap) * row.first_share,
                 second = strip.width - kGap - first;
    const Range range{std::min(0.0, row.least_widths[0] - first),
                      std::max(0.0, second - row.least_widths[1])};
    *row.panes[0] = borders.cut(strip, first, upright_border(row.kind, range));
  }
  *row.panes[1] = strip;
}

}  // namespace

Border upright_border(RowKind kind, const Range& range) {
  return {.index = kRowKinds + index_of(kind),
          .name = kind == RowKind::columns   ? "Border beside the world view"
                  : kind == RowKind::cameras ? "Border beside the first picture"
                                             : "Border between the matrices",
          .is_upright = true,
          .range = range};
}

Rect Borders::cut(Rect& area, double length, Border border) {
  border.shift = std::clamp(shifts[border.index], border.range.least, border.range.greatest);
  const Rect strip = area.cut_left(length + border.shift);
  // It stops short of the panes' round corners.
  border.rect = area.cut_left(kGap).inset(0, 4);
  if (has_play(border)) movable.push_back(border);
  return strip;
}

double total(const Stack& stack, double Row::*height) {
  double sum = 0;
  for (const Row& row : stack) sum += row.*height + kGap;
  return std::max(0.0, sum - kGap);
}

void arrange(const Stack& stack, Rect area, Borders& borders) {
  std::vector<double> heights = heights_in(stack, area.height);
  std::vector<Border> between;
  for (int i = 0; i + 1 < std::ssize(stack); ++i)
    between.push_back(shift_border(stack, heights, i, borders.shifts[index_of(stack[i].kind)]));
  for (std::size_t i = 0; i < stack.size(); ++i) {
    divide(stack[i], area.cut_top(heights[i]), borders);
    if (i == between.size()) break;
    between[i].rect = area.cut_top(kGap);
    if (has_play(between[i])) borders.movable.push_back(between[i]);
  }
}

}  // namespace frustum
