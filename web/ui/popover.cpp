#include "web/ui/panes.hpp"

namespace frustum {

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

}  // namespace frustum
