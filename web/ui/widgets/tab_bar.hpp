// One row of ImGui's tabs, underlined where one is open.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

struct TabLabel {
  std::string id;
  std::string_view title;
  bool open = false;
  bool disabled = false;
};

// With `spreads`, the tabs fill the row. Returns the place of the one that was pressed.
std::optional<int> tab_bar(Ui& ui, const Rect& row, std::span<const TabLabel> tabs, bool spreads);

}  // namespace frustum
