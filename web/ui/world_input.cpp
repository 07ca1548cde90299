#include "web/ui/world_input.hpp"

#include "core/math/rounding.hpp"
#include "core/scene/traced_point.hpp"
#include "core/scene/visibility.hpp"
#include "web/ui/marks.hpp"

namespace frustum {
namespace {

// Something under the pointer that can be dragged: a plane, or the point that a key holds.
struct Hold {
  std::optional<Grip> grip;
  std::string_view key;
  Vec3 point{0};
  bool by_face = false;
};

std::optional<Hold> hold_at(Ui& ui, const WorldFrame& frame, const Stage& stage,
                            std::span<const Grip> handles) {
  const State& state = ui.state;
  std::optional<Hold> nearest;
  double least = grab_radius(ui);
  const auto offer = [&](const Vec2& position, const Hold& hold, double handicap) {
    const double distance = glm::length(position - ui.pointer()) + handicap;
    if (!(distance < least) || is_locked(state, hold.key)) return;
    least = distance;
    nearest = hold;
  };
  for (const Grip& grip : handles) offer(stage.position_of(grip), {grip}, 0);
  if (state.morph > 0) return nearest;
  offer(frame.position_of(camera_body(state.camera, frame)),
        {.key = "eye", .point = state.camera.eye}, 2);
  if (shows_target(ui))
    offer(frame.position_of(state.camera.target), {.key = "target", .point = state.camera.target},
          6);
  if (const auto point = traced_point(state); point && point->w == 1) {
    offer(frame.position_of(*point), {.key = "point", .point = *point}, 2);
  }
  if (nearest) return nearest;
  const std::optional<Grip> face = stage.grip_at(ui.pointer());
  if (face && can_move(state, face->plane)) return Hold{.grip = face, .by_face = true};
  return std::nullopt;
}

void start_point_drag(Ui& ui, const WorldFrame& frame, const Hold& hold) {
  ui.start_drag(kWorldId, [frame, hold](Workbench& bench, const DragInput& input) {
    if (input.tapped) return;
    const Vec3 point = hold.point + frame.observer.world_offset(frame.fitted, input.offset);
    const double pixel = frame.units_per_pixel();
    Value value;
    for (int i = 0; i < 3; ++i)
      value.numbers.push_back(input.shift ? snap(point[i], 12 * pixel)
                                          : round_within(point[i], pixel / 2));
    State next = bench.state();
    find_parameter(hold.key)->set(next, value);
    bench.session.edit(next);
  });
}

// Makes a tap, which no drag has a use for, trace the surface under it.
void pick_on_tap(Ui& ui, const WorldFrame& frame) {
  if (!traced_point(ui.state) || ui.state.morph > 0) return;
  const Mat4 clip_from_world =
      std::get<WorldView>(ui.result.views[*ui.result.world_view]).clip_from_world;
  ui.bench.drag->move = [drag = ui.bench.drag->move, frame, clip_from_world](
                            Workbench& bench, const DragInput& input) {
    if (!input.tapped) return drag(bench, input);
    const Vec2 ndc = ndc_from_picture({}, frame.rect.fraction_at(input.position));
    if (const auto point = pick(scene_of(bench.state().scene), clip_from_world, {}, ndc)) {
      bench.session.edit(with_point_at(bench.state(), *point, frame.units_per_pixel() / 2));
    }
  };
}

void start_looking_around(Ui& ui, const Rect& fitted, bool pans) {
  ui.start_drag(kWorldId, [fitted, pans](Workbench& bench, const DragInput& input) {
    if (pans) return bench.framing.pan(bench.state(), fitted, input.step);
    bench.framing.orbit(input.step);
  });
}

void take_key(Ui& ui, const WorldFrame& frame) {
  const Action* action = ui.request.action;
  if (action == nullptr || action->id != kWorldId || action->name != "key") return;
  const std::string& key = action->argument;
  constexpr std::array<std::string_view, 4> kArrows = {"ArrowLeft", "ArrowRight", "ArrowUp",
                                                       "ArrowDown"};
  const auto arrow = std::find(kArrows.begin(), kArrows.end(), key) - kArrows.begin();
  Framing& framing = ui.bench.framing;
  if (arrow < 4) {
    Vec2 step(0);
    step[arrow / 2] = arrow % 2 == 0 ? 20 : -20;
    framing.orbit(step);
  } else if (key == "+" || key == "=" || key == "-") {
    framing.zoom(ui.state, frame.fitted, frame.fitted.centre(), key == "-" ? 0.8 : 1.25);
  } else if (key == "f" || key == "Home") {
    framing.frame(ui.state, true);
  } else {
    return walk_by_key(ui, kWorldId);
  }
  ui.result.action_was_taken = true;
}

}  // namespace

Stage world_stage(const State& state, const WorldFrame& frame) {
  return {state.selected, volume_of(state, state.selected),
          multiply(frame.screen_from_world, inverse_look_at(state.camera)),
          frame.rect.inset(14, 14)};
}

bool shows_target(const Ui& ui) { return ui.state.morph == 0 && ui.is_open(Pane::camera); }

void take_world_input(Ui& ui, const WorldFrame& frame, const Use& use,
                      std::span<const Grip> handles) {
  take_key(ui, frame);
  if (use.dragged) ui.result.cursor = Cursor::grabbing;
  if (!use.hovered && !use.grabbed) return;

  const Stage stage = world_stage(ui.state, frame);
  const std::optional<Hold> hold =
      ui.request.other_button ? std::nullopt : hold_at(ui, frame, stage, handles);
  if (hold) ui.result.cursor = Cursor::grab;
  if (hold && hold->grip) ui.light(ui.state.selected, set_of(hold->grip->plane));
  if (hold && (hold->key == "eye" || hold->key == "target")) ui.result.highlight.camera = true;
  if (!use.grabbed) return;

  if (!hold) {
    start_looking_around(ui, frame.fitted, ui.request.other_button || ui.request.shift);
  } else if (hold->grip) {
    start_plane_drag(ui, kWorldId, stage, *hold->grip);
    ui.bench.drag->by_handle = !hold->by_face;
  } else {
    return start_point_drag(ui, frame, *hold);
  }
  pick_on_tap(ui, frame);
}

}  // namespace frustum
