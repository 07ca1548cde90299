// What a pane tells the host about each thing that it draws, and what the host sends back.
// web/host/protocol.ts describes the same from the other side.
#pragma once

#include "core/math/rect.hpp"
#include "core/text/json.hpp"

namespace frustum {

enum class ControlRole : std::uint8_t {
  heading,
  text,
  button,
  toggle,
  tab,
  choice,
  number,
  slider,
  handle,
  view,
  figure,
  table,
  cell,
  // A landmark. It holds the controls that follow it, up to the next pane.
  pane,
  border
};

struct Control {
  std::string_view id;
  ControlRole role = ControlRole::text;
  Rect rect;
  // These three may hold the typesetter's markup.
  std::string_view label;
  std::string_view text;
  std::string_view hint;
  std::optional<double> value;
  double least = -kInfinity;
  double greatest = kInfinity;
  std::span<const std::string_view> options;
  bool disabled = false;
};

// `magnification` is CSS pixels to a layout unit.
Json control_as_json(const Control& control, double magnification);
Json rect_as_json(const Rect& rect, double magnification);

enum class Verb : std::uint8_t { press, choose, type, step, key, focus, blur };
inline constexpr std::array<std::string_view, 7> kVerbNames = {"press", "choose", "type", "step",
                                                               "key",   "focus",  "blur"};

// One thing done to a control through the DOM.
struct Action {
  std::string id;
  Verb verb = Verb::press;
  std::string argument;
};

}  // namespace frustum
