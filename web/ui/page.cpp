#include "web/ui/layout.hpp"
#include "web/ui/panes.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

void draw_popover(Ui& ui, const Popover& popover) {
  constexpr double kEquals = 24, kEquationHeight = 42;
  const Rect page = Rect{0, 0, ui.request.size.x, ui.request.size.y}.inset(4, 4);
  double equation_width = -kEquals;
  for (const WrittenEntry& entry : popover.equation)
    equation_width += ui.type.width_of(entry, 14.5) + kEquals;
  const double width = std::min(page.width, std::max(330.0, equation_width + 2 * kPadding));
  const double shrink = std::min(1.0, (width - 2 * kPadding) / equation_width);
  const double text_height =
      ui.type.paragraph(popover.sentence, {0, 0, width - 2 * kPadding}, {}, false);
  const Vec2 size(width, text_height + kEquationHeight + 2 * kGap);

  const Rect& anchor = popover.anchor;
  const bool above = anchor.bottom() + kGap + size.y > page.bottom();
  const Vec2 wanted(anchor.centre().x,
                    above ? anchor.y - kGap - size.y / 2 : anchor.bottom() + kGap + size.y / 2);
  const Rect plate = rect_around(page.inset(size.x / 2, size.y / 2).nearest_to(wanted), size);
  for (const double spread : {6.0, 4.0, 2.0}) {
    ui.painter.fill(Rect{plate.x, plate.y + 2, plate.width, plate.height}.inset(-spread, -spread),
                    faded(rgb(0), 0.035), 8 + spread);
  }
  ui.painter.fill(plate, ui.colors.pane, 8);
  ui.painter.outline(plate, mixed(ui.colors.rule, ui.colors.muted, 0.4), 8);

  Rect inside = plate.inset(kPadding, kGap);
  Vec2 at = inside.cut_top(kEquationHeight).centre() - Vec2(equation_width * shrink / 2, 0);
  for (const WrittenEntry& entry : popover.equation) {
    const double entry_width = ui.type.width_of(entry, 14.5 * shrink);
    if (&entry != popover.equation.data())
      ui.type.entry({.above = "="}, at - Vec2(kEquals * shrink / 2, 0), 14.5 * shrink,
                    ui.colors.ink);
    ui.type.entry(entry, at + Vec2(entry_width / 2, 0), 14.5 * shrink, ui.colors.ink);
    at.x += entry_width + kEquals * shrink;
  }
  ui.type.paragraph(popover.sentence, inside);
}

}  // namespace

// In reading order, which is also the order of Tab.
void draw_page(Ui& ui) {
  const Layout layout = lay_out(ui.state, ui.request.size, ui.bench.environment.embedded);
  const bool controls_come_early =
      layout.controls.x + kGap < layout.matrices[0].x + layout.cameras[0].x;
  if (!layout.toolbar.is_empty()) draw_toolbar(ui, layout.toolbar);
  if (!layout.world.is_empty()) draw_world_pane(ui, layout.world);
  if (!layout.controls.is_empty() && controls_come_early) draw_controls_pane(ui, layout.controls);
  for (const Kind kind : kKinds) {
    if (!layout.cameras[index_of(kind)].is_empty())
      draw_camera_pane(ui, layout.cameras[index_of(kind)], kind);
  }
  for (const Kind kind : kKinds) {
    if (!layout.matrices[index_of(kind)].is_empty())
      draw_matrix_pane(ui, layout.matrices[index_of(kind)], kind);
  }
  if (!layout.controls.is_empty() && !controls_come_early) draw_controls_pane(ui, layout.controls);
  if (!layout.tabs.is_empty()) draw_tabs(ui, layout.tabs);
  if (!layout.footer.is_empty()) draw_footer(ui, layout.footer);
  if (ui.popover) draw_popover(ui, *ui.popover);
}

}  // namespace frustum
