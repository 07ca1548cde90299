#include "web/ui/widgets/pane_window.hpp"

#include "core/text/strings.hpp"
#include "web/ui/layout/layout.hpp"
#include "web/ui/widgets/icon_button.hpp"

namespace frustum {
namespace {

constexpr double kCornerOverhang = 6;

bool offers_zoom(const Ui& ui) {
  if (ui.request.environment.printing || is_locked(ui.state, "zoom")) return false;
  return ui.state.zoom || pane_count(ui.state) > 1;
}

bool offers_copy(const Ui& ui, const Corner& corner) {
  return corner.copies_matrices && !ui.request.environment.printing;
}

}  // namespace

PaneWindow::PaneWindow(Ui& ui, const PaneDescription& pane) {
  const Rect rect = ui.painter.snapped(pane.rect);
  inside = pane.has_plate ? rect.inset(kPadding, kGap) : rect;
  ui.pane = pane.id;
  if (!pane.name.empty())
    ui.report({.id = fill("pane:{}", {pane.id}),
               .role = ControlRole::pane,
               .rect = rect,
               .label = pane.name});
  move_to(ui, rect.at({0, 0}));
  ImGui::BeginChild(std::string(pane.id).c_str(), ui.painter.whole_pixels(rect.size()),
                    pane.has_plate ? ImGuiChildFlags_Border : ImGuiChildFlags_None,
                    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse |
                        ImGuiWindowFlags_NoNav |
                        (pane.has_plate ? 0 : ImGuiWindowFlags_NoBackground));
  // Figures may use the padding too.
  ImGui::PushClipRect(ui.painter.whole_pixels(rect.at({0, 0})),
                      ui.painter.whole_pixels(rect.at({1, 1})), false);
}

PaneWindow::~PaneWindow() {
  ImGui::PopClipRect();
  ImGui::EndChild();
}

double width_of(const Ui& ui, const Corner& corner) {
  const int buttons = (offers_zoom(ui) ? 1 : 0) + (offers_copy(ui, corner) ? 1 : 0);
  return buttons == 0 ? 0 : buttons * kIconSide - kCornerOverhang + 2;
}

void corner_buttons(Ui& ui, const Rect& header, const Corner& corner) {
  Vec2 at(header.right() - width_of(ui, corner) + 2, header.centre().y - kIconSide / 2);
  if (offers_copy(ui, corner)) {
    move_to(ui, at);
    icon_button(ui, {fill("host:matrices:{}", {ui.pane}), Icon::copy, "Copy or save the matrix"});
    at.x += kIconSide;
  }
  if (!offers_zoom(ui)) return;
  const bool is_enlarged = ui.state.zoom.has_value();
  move_to(ui, at);
  if (!icon_button(ui, {fill("zoom:{}", {ui.pane}), is_enlarged ? Icon::shrink : Icon::enlarge,
                        is_enlarged ? "Back to all panes (Escape)" : "Enlarge this pane"}))
    return;
  State next = ui.state;
  next.zoom = is_enlarged ? std::nullopt : std::optional(corner.zoom);
  // Alone, the matrix pane is the selected volume's.
  if (corner.kind && !is_enlarged) next.selected = *corner.kind;
  ui.edit(next);
}

}  // namespace frustum
