#include <cmath>

#include "core/math/angles.hpp"
#include "core/math/rounding.hpp"
#include "core/scene/camera_moves.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/marks.hpp"
#include "web/ui/number_field.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

constexpr double kCaptionWidth = 76;
// The two ends of the dolly zoom, in degrees.
constexpr double kWidest = 100, kNarrowest = 2;

void start_row(Ui& ui, Flow& flow, const TabArea& area, std::string_view title) {
  flow.new_line();
  if (area.rect.width >= 520) return caption(ui, flow, title, kCaptionWidth);
  ui.type.line(title, flow.line(16).at({0, 0.7}), {.color = ui.colors.muted, .size = kSmallSize});
}

void draw_viewpoints(Ui& ui, Flow& flow) {
  constexpr std::array<std::string_view, 4> kNames = {"Front", "Side", "Top", "Isometric"};
  for (int i = 0; i < 4; ++i) {
    State next = ui.state;
    next.camera = from_viewpoint(next.camera, static_cast<Viewpoint>(i));
    const Look look = glm::length(next.camera.forward() - ui.state.camera.forward()) < 1e-3
                          ? Look::marked
                          : Look::plain;
    if (button(
            ui, flow,
            {fill("viewpoint:{}", {to_lower(kNames[i])}), kNames[i], look, is_locked(next, "eye")}))
      ui.edit(next);
  }
}

// Each button names its key, and the way that the move goes in eye space.
void draw_walking(Ui& ui, Flow& flow) {
  constexpr std::array<std::string_view, 6> kNames = {"Forward", "Left", "Back",
                                                      "Right",   "Down", "Up"};
  constexpr std::array<int, 6> kAxes = {2, 0, 2, 0, 1, 1};
  constexpr std::array<int, 6> kRightHandedSigns = {-1, -1, 1, 1, -1, 1};
  const Mat4 flip = axes_flip(ui.selected_pipeline().convention.axes);
  for (const int move : {0, 2, 1, 3, 5, 4}) {
    const int axis = kAxes[move];
    const std::string label = fill(
        "{}  ${}{}$", {kNames[move], kRightHandedSigns[move] * flip[axis][axis] < 0 ? "−" : "+",
                       std::string_view("xyz").substr(axis, 1)});
    const Look look = ui.bench.last_walk == move ? Look::marked : Look::plain;
    if (button(
            ui, flow,
            {fill("walk:{}", {to_lower(kNames[move])}), label, look, is_locked(ui.state, "eye")}))
      walk(ui, move);
  }
}

void draw_framing(Ui& ui, Flow& flow) {
  const Bounds object = subject_bounds(ui.state);
  const double size = size_of(object);
  const double distance = glm::length(object.centre() - ui.state.camera.eye);
  if (button(ui, flow,
             {"frame-object", "Frame this object", Look::plain, window_is_locked(ui.state)}))
    ui.edit(framing(ui.state, object));
  const std::string working = fill("$θ = 2 atan({} / (2 · {})) = {}°$",
                                   {format_short(size, 3), format_short(distance, 3),
                                    format_short(subtended_degrees(size, distance), 3)});
  const Rect rect = flow.next(ui.type.width_of(working) + 8);
  ui.type.line(working, rect.at({0, 0.5}) + Vec2(6, 0));
  aside(ui, flow, "from its size and its distance");
  ui.report({.id = "framing", .rect = rect, .label = working});
}

void draw_dolly(Ui& ui, Flow& flow, double width) {
  const double fovy = lens_of(ui.state.frustum).fovy_degrees;
  const std::string reading = fill(
      "{}° from {} away.", {format_steady(fovy, 3), format_steady(ui.state.camera.distance(), 3)});
  const double range = std::log(tan_half(kNarrowest) / tan_half(kWidest));
  slider(ui, flow.next(std::min(width, 280.0)),
         {.id = "dolly",
          .name = "Dolly zoom",
          .position = std::log(tan_half(fovy) / tan_half(kWidest)) / range,
          .text = reading,
          .disabled = window_is_locked(ui.state) || any_is_locked(ui.state, {"eye", "near", "far"}),
          .moved_to = [](const State& start, double position) {
            const double tangent =
                tan_half(kWidest) * std::pow(tan_half(kNarrowest) / tan_half(kWidest), position);
            return dolly_zoomed(start, round_to_digits(subtended_degrees(2 * tangent, 1), 3));
          }});
  caption(ui, flow, reading, 116);
  aside(ui, flow, "The subject keeps its size.");
}

}  // namespace

void draw_camera_tab(Ui& ui, TabArea area) {
  Flow flow(area.rect.inset(0, 2));
  start_row(ui, flow, area, "Look from");
  draw_viewpoints(ui, flow);
  aside(ui, flow, "or drag the camera, its target, or a picture");
  start_row(ui, flow, area, "Walk");
  draw_walking(ui, flow);
  aside(ui, flow, "or W S A D E Q in a view");
  start_row(ui, flow, area, "Frame");
  draw_framing(ui, flow);
  start_row(ui, flow, area, "Dolly zoom");
  draw_dolly(ui, flow,
             area.rect.width - (area.rect.width >= 520 ? 130 + kCaptionWidth + kGap : 130));
}

}  // namespace frustum
