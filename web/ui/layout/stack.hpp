// Rows of panes, one above the other, and the borders that the reader can drag between them.
#pragma once

#include <string_view>
#include <vector>

#include "core/scene/plane_moves.hpp"
#include "web/ui/ui_state.hpp"

namespace frustum {

// The gap between two panes.
struct Border {
  // Its place in BorderShifts.
  int index = 0;
  std::string_view name;
  Rect rect;
  bool is_upright = false;
  // How far it is from where the layout would have it, and how far it may go.
  double shift = 0;
  Range range{0, 0};
};

// Takes the reader's shifts, and collects the borders that have room to move.
struct Borders {
  const BorderShifts& shifts;
  std::vector<Border> movable;

  // Cuts a strip of about this length from the left of the area, and then the gap.
  // The strip is as much longer as the reader has made it, within `border.range`.
  Rect cut(Rect& area, double length, Border border);
};

// What a row holds. A border is known by the row that it follows, or that it divides.
enum class RowKind : std::uint8_t {
  world,
  cameras,
  matrices,
  second_matrix,
  controls,
  thumbnails,
  columns,
  tabs
};

// One or two panes side by side.
struct Row {
  RowKind kind = RowKind::world;
  std::array<Rect*, 2> panes{};
  double least = 0;
  double natural = 0;
  // Its share of the height that is left over.
  double growth = 0;
  // A picture can be dragged smaller than the layout would ever make it.
  bool can_be_squeezed = false;
  // For a pair: the first pane's share of the width, and how narrow a drag may make each.
  double first_share = 0.5;
  std::array<double, 2> least_widths{};
};
using Stack = std::vector<Row>;

// The sum of `least` or of `natural`, with the gaps.
double total(const Stack& stack, double Row::*height);

// Gives each row's panes their rectangles.
void arrange(const Stack& stack, Rect area, Borders& borders);

// The border that divides a row of this kind.
Border upright_border(RowKind kind, const Range& range);

}  // namespace frustum
