// ImGui's buttons and check boxes. ImGui draws and hovers them, but the press comes from the DOM
// element that lies over each, so that a mouse, a key and a screen reader all take one road.
#pragma once

#include "web/ui/style/imgui_style.hpp"
#include "web/ui/widgets/flow.hpp"

namespace frustum {

enum class Look : std::uint8_t { plain, quiet, primary, marked };

struct Button {
  std::string_view id;
  std::string_view label;
  Look look = Look::plain;
  bool disabled = false;
  // For screen readers, where the label alone says too little.
  std::string_view name;
  // 0 to fit the label.
  double width = 0;
  double height = kRowHeight;
};

double width_of(Ui& ui, const Button& button);
// Each of these returns whether it was pressed.
bool button(Ui& ui, const Button& button);

bool checkbox(Ui& ui, std::string_view id, std::string_view label, bool on, bool disabled);
// For a parameter with two values. It sends the edit itself.
void checkbox(Ui& ui, std::string_view key, std::string_view label);

// For other widgets that are made of buttons.

// ImGui's button at its cursor, in the present style. It may be labelled with mathematics.
void imgui_button(Ui& ui, std::string_view label, const Vec2& size, const TextStyle& style);
// Reports the widget that has just been made, and says whether it was pressed.
bool report_pressable(Ui& ui, const Control& control);
// The place of a flag's or a choice's value among its names, or −1.
int chosen_index(const State& state, std::string_view key);

}  // namespace frustum
