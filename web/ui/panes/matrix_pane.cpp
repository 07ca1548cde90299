// One volume's matrix, under the switch that says which: projection, inverse, view or product.
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/matrix_tables.hpp"
#include "web/ui/figures/plain_matrix.hpp"
#include "web/ui/panes/panes.hpp"
#include "web/ui/widgets/pane_window.hpp"
#include "web/ui/widgets/widgets.hpp"

namespace frustum {
namespace {

constexpr double kMatrixHeaderHeight = 26;

// The sixteen floats, each with its index.
void draw_memory(Ui& ui, Rect room, Kind kind, const Mat4& matrix) {
  const std::string_view order = ui.state.row_vectors
                                     ? "Row after row, as DirectXMath stores it"
                                     : "Column after column, as OpenGL and GLM store it";
  const Rect footnote = room.cut_bottom(18);
  ui.type.line(
      order, footnote.centre(),
      {.color = ui.colors.muted, .size = room.width < 300 ? kLeastSize : kSmallSize, .align = 0.5});
  const double size = fitting_size({28, 7.2}, room.size(), 48);
  const double row_height = std::min(room.height / 4, 2.4 * size);
  room = rect_around(room.centre(), {room.width, 4 * row_height});

  std::string spoken(order);
  move_to(ui, room.at({0, 0}));
  {
    Style style(ui);
    style.lengths(ImGuiStyleVar_CellPadding, {2, 1});
    Table table(ui, "floats", {0, 0, 0, 0});
    for (int i = 0; i < 16; ++i) {
      const Rect cell = reserve(ui, table.next_cell(), std::floor(row_height) - 2);
      const double type_size = std::max(size, kSmallSize);
      const std::string text =
          format_short(matrix[i / 4][i % 4], cell.width < 7 * type_size ? 3 : 5);
      ui.painter.fill(cell, ui.colors.well, 4);
      ui.type.line(format_exact(i), cell.at({0, 0.5}) + Vec2(4, 0),
                   {.color = ui.colors.muted, .size = std::max(kLeastSize, size / 2)});
      ui.type.line(text, cell.at({1, 0.5}) - Vec2(4, 0), {.size = type_size, .align = 1});
      spoken += ", " + text;
    }
  }
  ui.report({.id = fill("{}:memory", {kKindNames[index_of(kind)]}), .rect = room, .label = spoken});
  offer_numbers(ui, fill("{} matrix", {kKindTitles[index_of(kind)]}),
                printed_entries(ui.state, matrix), 4);
}

// The longest that fits.
void draw_matrix_title(Ui& ui, Kind kind, double room) {
  constexpr std::array<std::string_view, 5> kTitles = {"{} matrix", "Its inverse", "View matrix",
                                                       "With the view", "In memory"};
  const std::string_view name = kKindTitles[index_of(kind)];
  const std::string title = fill(kTitles[index_of(ui.state.display)], {name});
  // Its letters are the box's, while the controls may be showing the frustum's.
  const bool is_of_box = kind == Kind::orthographic && ui.state.display == Display::projection;
  for (const std::string_view words :
       {is_of_box ? "Orthographic, of the box" : std::string_view(title), std::string_view(title),
        name}) {
    if (ui.type.width_of(words, {.size = kSmallSize}) <= room)
      return caption(ui, words, 0, kMatrixHeaderHeight);
  }
}

void draw_matrix_header(Ui& ui, const Rect& row, Kind kind) {
  const std::string_view letter = kind == Kind::perspective ? "P" : "O";
  const std::array texts = {fill("${}$", {letter}), fill("${}^−1$", {letter}),
                            fill(ui.state.row_vectors ? "$V{}$" : "${}V$", {letter})};
  const std::array<std::string_view, 5> labels = {texts[0], texts[1], "$V$", texts[2], "floats"};
  const std::string id = fill("display:{}", {letter});
  Segments displays = segments_for(ui, "display", labels);
  displays.id = id;
  displays.height = row.height;
  const Corner corner{.zoom = Pane::matrix, .kind = kind, .copies_matrices = true};
  const double switch_start = row.right() - width_of(ui, corner) - width_of(ui, displays);
  const double room = switch_start - row.x - 4;

  move_to(ui, row.at({0, 0}));
  if (uses_given_matrix(ui.state, kind)) {
    State next = ui.state;
    next.matrix.reset();
    const Button back{.id = "forget-matrix",
                      .label = room > 120  ? "Given matrix  ×"
                               : room > 68 ? "Given ×"
                                           : "×",
                      .look = Look::marked,
                      .disabled = is_locked(next, "matrix"),
                      .name = "Drop the given matrix and use the planes",
                      .height = row.height};
    if (button(ui, back)) ui.edit(next);
  } else {
    draw_matrix_title(ui, kind, room);
  }
  move_to(ui, {switch_start, row.y});
  if (const auto picked = segments(ui, displays)) ui.set("display", *picked);
  corner_buttons(ui, row, corner);
}

}  // namespace

void draw_matrix_pane(Ui& ui, const Rect& rect, Kind kind) {
  const std::string id = fill("{}-matrix", {kKindNames[index_of(kind)]});
  const PaneWindow pane(ui, {id, fill("{} matrix", {kKindTitles[index_of(kind)]}), rect});
  Rect inside = pane.inside.inset(0, -2);
  draw_matrix_header(ui, inside.cut_top(kMatrixHeaderHeight, 3), kind);
  const ShownMatrix shown(ui.state, kind);
  if (!shown.numbers()) {
    move_to(ui, inside.at({0, 0}) + Vec2(0, kGap));
    prose(ui, "singular",
          "This matrix is singular, so it has no inverse: it sends different points to the same "
          "place, and nothing can tell them apart again.");
  } else if (ui.state.display == Display::memory) {
    draw_memory(ui, inside, kind, *shown.numbers());
  } else {
    draw_matrix_tables(ui, inside.inset(-4, 0), kind, shown);
  }
}

}  // namespace frustum
