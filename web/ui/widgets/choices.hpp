// Widgets that choose one of several.
#pragma once

#include "web/ui/widgets/buttons.hpp"

namespace frustum {

// A row of joined buttons, of which one is chosen.
struct Segments {
  std::string_view id;
  std::span<const std::string_view> labels;
  int chosen = 0;
  bool disabled = false;
  // For screen readers: what is being chosen.
  std::string_view name;
  double height = kRowHeight;
};
double width_of(Ui& ui, const Segments& segments);
// Returns the one that was pressed. A row that is too long for its window is squeezed.
std::optional<int> segments(Ui& ui, const Segments& row);

// For a parameter that is a choice. The second sends the edit itself.
Segments segments_for(Ui& ui, std::string_view key, std::span<const std::string_view> labels);
void segments(Ui& ui, std::string_view key, std::span<const std::string_view> labels);

// A menu for a parameter that is a choice. The browser opens the list, as a phone's reader expects.
std::optional<int> menu(Ui& ui, const Vec2& size, std::string_view key,
                        std::span<const std::string_view> labels);

}  // namespace frustum
