#include "web/ui/widgets/table.hpp"

namespace frustum {

Table::Table(Ui& ui, const char* id, std::initializer_list<double> widths)
    : ui_(ui),
      is_visible_(ImGui::BeginTable(id, static_cast<int>(widths.size()),
                                    ImGuiTableFlags_NoClip | ImGuiTableFlags_NoSavedSettings |
                                        ImGuiTableFlags_SizingStretchSame)) {
  if (!is_visible_) return;
  for (const double width : widths) {
    ImGui::TableSetupColumn(nullptr, width > 0 ? ImGuiTableColumnFlags_WidthFixed : 0,
                            ui.painter.whole_pixels({width, 0}).x);
  }
}

Table::~Table() {
  if (is_visible_) ImGui::EndTable();
  new_line(ui_);
}

double Table::next_cell() {
  if (is_visible_) ImGui::TableNextColumn();
  return room_below(ui_).width;
}

}  // namespace frustum
