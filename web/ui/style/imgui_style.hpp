// Dresses Dear ImGui's widgets in the page's look.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// Sets the style that every widget starts from. ImGui measures in device pixels, so it is scaled.
void set_imgui_style(const Palette& colors, double scale);

// Changes the style for the widgets that are made while it lives.
class Style {
 public:
  explicit Style(Ui& ui) : ui_(ui) {}
  ~Style();
  Style(const Style&) = delete;
  Style& operator=(const Style&) = delete;

  Style& color(ImGuiCol which, Color value);
  // One for rest, and one for hover and press. `which` is the first of ImGui's three.
  Style& states(ImGuiCol which, Color rest, Color touched);
  // In layout units.
  Style& length(ImGuiStyleVar which, double value);
  Style& lengths(ImGuiStyleVar which, const Vec2& value);
  // Pads frames so that one with a line of the present font is this high.
  Style& frame(double side_padding, double height);
  Style& font(Font font);
  Style& disabled(bool is_disabled);
  // Tells the widgets from others with the same label.
  Style& id(std::string_view name);

 private:
  Ui& ui_;
  int colors_ = 0;
  int variables_ = 0;
  bool has_font_ = false;
  bool is_disabled_ = false;
  bool has_id_ = false;
};

// For the text of a control.
Color ink_unless_disabled(const Palette& colors, bool disabled);

}  // namespace frustum
