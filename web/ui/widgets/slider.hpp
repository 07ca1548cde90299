// ImGui's slider, as a knob on a thin track.
#pragma once

#include "web/ui/widgets/flow.hpp"

namespace frustum {

struct Slider {
  std::string_view id;
  std::string_view name;
  double width = 200;
  // From 0 to 1.
  double position = 0;
  // For screen readers: the value in words.
  std::string_view text;
  bool disabled = false;
  // `start` is the state in which the drag began.
  State (*moved_to)(const State& start, double position) = nullptr;
};

// Returns the track: the line that the knob's centre runs along.
Rect slider(Ui& ui, const Slider& slider);

}  // namespace frustum
