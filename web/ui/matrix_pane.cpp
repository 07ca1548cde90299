#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/matrix_tables.hpp"
#include "web/ui/panes.hpp"
#include "web/ui/widgets.hpp"

namespace frustum {
namespace {

void draw_memory(Ui& ui, Rect room, Kind kind, const Mat4& matrix) {
  const std::string_view order = ui.state.row_vectors
                                     ? "Row after row, as DirectXMath stores it"
                                     : "Column after column, as OpenGL and GLM store it";
  ui.type.line(order, room.cut_bottom(18).centre(),
               {.color = ui.colors.muted, .size = kSmallSize, .align = 0.5});
  room = rect_around(room.centre(), {std::min(room.width, 480.0), std::min(room.height, 120.0)});
  std::string spoken(order);
  for (int i = 0; i < 16; ++i) {
    const int row = i / 4;
    const Rect cell = Rect{room.x, room.y + row * room.height / 4, room.width, room.height / 4}
                          .column(i % 4, 4, 4)
                          .inset(0, 1);
    const std::string text = format_short(matrix[row][i % 4], cell.width < 80 ? 3 : 5);
    ui.painter.fill(cell, ui.colors.well, 4);
    ui.type.line(format_exact(i), cell.at({0, 0.5}) + Vec2(5, 0),
                 {.color = ui.colors.muted, .size = 10});
    ui.type.line(text, cell.at({1, 0.5}) - Vec2(5, 0), {.size = kSmallSize, .align = 1});
    spoken += ", " + text;
  }
  ui.report({.id = fill("{}:memory", {kKindNames[index_of(kind)]}), .rect = room, .label = spoken});
}

void draw_header(Ui& ui, Rect row, Kind kind) {
  const std::string_view letter = kind == Kind::perspective ? "P" : "O";
  const std::array texts = {fill("${}$", {letter}), fill("${}^−1$", {letter}),
                            fill(ui.state.row_vectors ? "$V{}$" : "${}V$", {letter})};
  const std::array<std::string_view, 5> labels = {texts[0], texts[1], "$V$", texts[2], "floats"};
  const std::string id = fill("display:{}", {letter});
  Segments displays = segments_for(ui, "display", labels);
  displays.id = id;
  if (const auto picked = segments(ui, row.cut_right(width_of(ui, displays), 4), displays))
    ui.set("display", *picked);

  if (uses_given_matrix(ui.state, kind)) {
    State next = ui.state;
    next.matrix.reset();
    const Button back{"forget-matrix", row.width > 150 ? "Given matrix  ×" : "Given ×",
                      Look::marked, is_locked(next, "matrix"),
                      "Drop the given matrix and use the planes"};
    if (button(ui, row.cut_left(width_of(ui, back)), back)) ui.edit(next);
    return;
  }
  constexpr std::array<std::string_view, 5> kTitles = {"{} matrix", "Its inverse", "View matrix",
                                                       "With the view", "In memory"};
  const std::string_view name = kKindTitles[index_of(kind)];
  std::string title = fill(kTitles[index_of(ui.state.display)], {name});
  // Its letters are the box's, while the controls may be showing the frustum's.
  if (kind == Kind::orthographic && ui.state.display == Display::projection)
    title = "Orthographic, of the box";
  if (ui.type.width_of(title, {.size = kSmallSize}) > row.width) title = name;
  ui.type.line(title, row.at({0, 0.5}), {.color = ui.colors.muted, .size = kSmallSize});
}

}  // namespace

void draw_matrix_pane(Ui& ui, const Rect& rect, Kind kind) {
  Rect inside = card(ui, rect);
  draw_header(ui, inside.cut_top(26, 4), kind);
  const ShownMatrix shown(ui.state, kind);
  if (!shown.numbers()) {
    Flow flow(inside.inset(0, kGap));
    prose(ui, flow, "singular",
          "This matrix is singular, so it has no inverse: it sends different points to the same "
          "place, and nothing can tell them apart again.");
  } else if (ui.state.display == Display::memory) {
    draw_memory(ui, inside, kind, *shown.numbers());
  } else {
    draw_matrix_tables(ui, inside.inset(-4, 0), kind, shown);
  }
}

}  // namespace frustum
