// Ways to move the camera: to a viewpoint, a step at a time, onto an object, and by a dolly zoom.
#include <cmath>

#include "core/math/angles.hpp"
#include "core/math/rounding.hpp"
#include "core/scene/camera_moves.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/marks.hpp"
#include "web/ui/figures/walking.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

// The two ends of the dolly zoom, in degrees.
constexpr double kWidest = 100, kNarrowest = 2;

void draw_viewpoints(Ui& ui) {
  constexpr std::array<std::string_view, 4> kNames = {"Front", "Side", "Top", "Isometric"};
  for (int i = 0; i < 4; ++i) {
    const Camera camera = from_viewpoint(ui.state.camera, static_cast<Viewpoint>(i));
    const bool is_there = glm::length(camera.forward() - ui.state.camera.forward()) < 1e-3;
    if (!button(ui, {fill("viewpoint:{}", {to_lower(kNames[i])}), kNames[i],
                     is_there ? Look::marked : Look::plain, is_locked(ui.state, "eye")}))
      continue;
    State next = ui.state;
    next.camera = camera;
    ui.edit(next);
  }
  aside(ui, "or drag the camera, its target, or a picture");
}

// Each button names the way that its move goes in eye space.
void draw_walking(Ui& ui) {
  constexpr std::array<std::string_view, 6> kNames = {"Forward", "Left", "Back",
                                                      "Right",   "Down", "Up"};
  // From right, up and forward to the convention's x, y and z.
  const Mat4 eye_from_way =
      axes_flip(ui.selected_pipeline().convention.axes) * diagonal({1, 1, -1, 1});
  for (const int move : {0, 2, 1, 3, 5, 4}) {
    const Vec4 way = eye_from_way * Vec4(kWalkDirections[move], 0);
    const int axis = way.x != 0 ? 0 : way.y != 0 ? 1 : 2;
    const std::string label =
        fill("{}  ${}{}$", {kNames[move], way[axis] < 0 ? "−" : "+", axis_name(axis)});
    if (button(ui, {fill("walk:{}", {to_lower(kNames[move])}), label,
                    ui.ui_state.last_walk == move ? Look::marked : Look::plain,
                    is_locked(ui.state, "eye")}))
      walk(ui, move);
  }
  aside(ui, "or W S A D E Q in a view");
}

// Framing and the dolly zoom both change the planes, which a given matrix has replaced.
bool declines_given_matrix(Ui& ui, std::string_view id) {
  if (!uses_given_matrix(ui.state, ui.state.selected)) return false;
  constexpr std::string_view kWords = "This cannot change a given matrix.";
  const Rect rect = reserve(ui, ui.type.width_of(kWords));
  ui.type.line(kWords, rect.at({0, 0.5}), {.color = ui.colors.muted});
  ui.report({.id = id, .rect = rect, .label = kWords});
  return true;
}

void draw_framing(Ui& ui) {
  if (declines_given_matrix(ui, "framing")) return;
  const Bounds object = subject_bounds(ui.state);
  const double size = size_of(object);
  const double distance = glm::length(object.centre() - ui.state.camera.eye);
  if (button(ui, {"frame-object", "Frame this object", Look::plain, window_is_locked(ui.state)}))
    ui.edit(framing(ui.state, object));
  const std::string working = fill("$θ = 2 atan({} / (2 · {})) = {}°$",
                                   {format_short(size, 3), format_short(distance, 3),
                                    format_short(subtended_degrees(size, distance), 3)});
  const Rect rect = reserve(ui, ui.type.width_of(working) + 8);
  ui.type.line(working, rect.at({0, 0.5}) + Vec2(6, 0));
  aside(ui, "from its size and its distance");
  ui.report({.id = "framing", .rect = rect, .label = working});
}

// Equal moves of the slider multiply the distance, and so the tangent, by equal factors.
void draw_dolly(Ui& ui) {
  if (declines_given_matrix(ui, "dolly")) return;
  constexpr double kReadingWidth = 128;
  const double fovy = lens_of(ui.state.frustum).fovy_degrees;
  const std::string reading = fill(
      "{}° from {} away.", {format_steady(fovy, 3), format_steady(ui.state.camera.distance(), 3)});
  const double range = std::log(tan_half(kNarrowest) / tan_half(kWidest));
  slider(ui,
         {.id = "dolly",
          .name = "Dolly zoom",
          .width = std::clamp(room_on_line(ui) - kReadingWidth - 2 * kSpacing, 60.0, 280.0),
          .position = std::log(tan_half(fovy) / tan_half(kWidest)) / range,
          .text = reading,
          .disabled = window_is_locked(ui.state) || any_is_locked(ui.state, {"eye", "near", "far"}),
          .moved_to = [](const State& start, double position) {
            const double tangent =
                tan_half(kWidest) * std::pow(tan_half(kNarrowest) / tan_half(kWidest), position);
            return dolly_zoomed(start, round_to_digits(subtended_degrees(2 * tangent, 1), 3));
          }});
  caption(ui, reading, kReadingWidth);
  aside(ui, "The subject keeps its size.");
}

}  // namespace

void draw_camera_tab(Ui& ui, TabArea area) {
  constexpr std::array<std::pair<std::string_view, void (*)(Ui&)>, 4> kRows = {
      {{"Look from", draw_viewpoints},
       {"Walk", draw_walking},
       {"Frame", draw_framing},
       {"Dolly zoom", draw_dolly}}};
  // On a phone each caption goes over its row.
  const bool beside = area.rect.width >= 520;
  move_to(ui, area.rect.at({0, 0}) - Vec2(0, 2));
  Table table = beside ? Table(ui, "moves", {74, 0}) : Table(ui, "moves in a column", {0});
  for (const auto& [title, draw_row] : kRows) {
    table.next_cell();
    caption(ui, title, 0, beside ? kRowHeight : 20);
    table.next_cell();
    draw_row(ui);
  }
}

}  // namespace frustum
