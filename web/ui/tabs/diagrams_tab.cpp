// The similar triangles, from above and from the side.
#include "web/ui/figures/diagram_figure.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {

void draw_diagrams_tab(Ui& ui, TabArea area) {
  if (uses_given_matrix(ui.state, ui.state.selected)) {
    return prose(
        ui, "diagrams-cannot",
        "These diagrams cannot follow a given matrix: they are drawn from six planes. The "
        "world view shows what the matrix keeps, and the Point tab follows a point through it.");
  }
  // Each diagram wants to be wider than it is high.
  const bool side_by_side = area.wide && area.rect.width > 1.3 * area.rect.height;
  Rect& rest = area.rect;
  draw_diagram(ui,
               side_by_side ? rest.cut_left(rest.width / 2 - kGap, 2 * kGap)
                            : rest.cut_top((rest.height - kGap) / 2, kGap),
               0);
  draw_diagram(ui, rest, 1);
}

}  // namespace frustum
