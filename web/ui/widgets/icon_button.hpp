// A button with a small drawing in place of words. A tooltip names it.
#pragma once

#include "web/ui/widgets/buttons.hpp"

namespace frustum {

enum class Icon : std::uint8_t { undo, redo, enlarge, shrink, copy, present, full_screen };

struct IconButton {
  std::string_view id;
  Icon icon;
  std::string_view name;
  bool disabled = false;
  // Given for a switch.
  std::optional<bool> on;
  double side = kIconSide;
};

bool icon_button(Ui& ui, const IconButton& button);

}  // namespace frustum
