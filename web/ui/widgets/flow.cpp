#include "web/ui/widgets/flow.hpp"

namespace frustum {

void make_room(Ui& ui, double width) {
  if (ui.line_is_open && width <= room_on_line(ui) + 1) ImGui::SameLine();
  ui.line_is_open = true;
}

void new_line(Ui& ui) { ui.line_is_open = false; }

void move_to(Ui& ui, const Vec2& position) {
  ImGui::SetCursorScreenPos(ui.painter.whole_pixels(position));
  ui.line_is_open = false;
}

void align_right(Ui& ui, double width) {
  const double spare = room_on_line(ui) - width - kSpacing;
  if (spare > 0) reserve(ui, spare, 0);
}

double room_on_line(Ui& ui) {
  // After a widget, ImGui's cursor waits at the start of the next line.
  const float line_end = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
  const float start = ui.line_is_open ? ImGui::GetItemRectMax().x + ImGui::GetStyle().ItemSpacing.x
                                      : ImGui::GetCursorScreenPos().x;
  return (line_end - start) / ui.painter.scale();
}

Rect room_below(Ui& ui) {
  new_line(ui);
  return ui.painter.in_units(ImGui::GetCursorScreenPos(), ImGui::GetContentRegionAvail());
}

Rect reserve(Ui& ui, double width, double height) { return Slot(ui, width, height).rect; }

Rect reserve_line(Ui& ui, double height) { return reserve(ui, room_below(ui).width, height); }

Slot::Slot(Ui& ui, double width, double height) : ui_(ui) {
  make_room(ui, width);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size = ui.painter.whole_pixels({width, height});
  rect = ui.painter.in_units(corner, size);
  ImGui::BeginGroup();
  ImGui::Dummy(size);
  ui.line_is_open = false;
}

Slot::~Slot() {
  ImGui::EndGroup();
  ui_.line_is_open = true;
}

}  // namespace frustum
