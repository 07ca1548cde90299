// What the pointer and the keys do in the world view.
#include "core/scene/looking_through.hpp"
#include "core/scene/placement.hpp"
#include "core/scene/scene_queries.hpp"
#include "core/scene/traced_point.hpp"
#include "web/ui/figures/handles.hpp"
#include "web/ui/figures/walking.hpp"
#include "web/ui/figures/world_overlays.hpp"
#include "web/ui/figures/world_view.hpp"

namespace frustum {
namespace {

// What can be dragged from under the pointer: a plane, the point that a key holds, or the subject.
struct Draggable {
  std::optional<PlanePoint> plane;
  bool by_face = false;
  std::string_view key;
  Vec3 point{0};
  // For a handle on the subject.
  std::optional<int> model_axis;
};

std::optional<Draggable> draggable_at_pointer(Ui& ui, const WorldFrame& frame,
                                              const VolumeOnScreen& seen,
                                              std::span<const PlanePoint> handles) {
  const State& state = ui.state;
  std::optional<Draggable> nearest;
  double least = grab_radius(ui);
  // The handicap, in pixels, lets a handle win over a point that lies just as near.
  const auto offer = [&](const Vec2& position, const Draggable& thing, double handicap) {
    const double distance = glm::length(position - ui.pointer()) + handicap;
    if (!(distance < least) || is_locked(state, thing.key)) return;
    least = distance;
    nearest = thing;
  };
  for (const PlanePoint& handle : handles) offer(seen.position_of(handle), {handle}, 0);
  if (is_open_and_loaded(ui, Pane::model)) {
    for (const ModelHandle& handle : model_handles(ui, frame))
      offer(handle.position, {.model_axis = handle.axis}, 0);
  }
  if (state.morph > 0) return nearest;
  offer(frame.position_of(camera_body(state.camera, frame)),
        {.key = "eye", .point = state.camera.eye}, 2);
  if (shows_target(ui))
    offer(frame.position_of(state.camera.target), {.key = "target", .point = state.camera.target},
          6);
  if (const auto point = traced_point(state); point && point->w == 1)
    offer(frame.position_of(*point), {.key = "point", .point = *point}, 2);
  // The subject's handles and a file's cameras lie among the faces, which would take every miss.
  if (nearest || hides_plane_handles(ui) || shown_file(state) != nullptr) return nearest;
  const std::optional<PlanePoint> face = seen.face_at(ui.pointer());
  if (face && can_move(state, face->plane)) return Draggable{.plane = face, .by_face = true};
  return std::nullopt;
}

Drag point_drag(const WorldFrame& frame, const Draggable& thing) {
  return {.move = [frame, thing](const State& now, const DragInput& input) {
    const Vec3 point = dragged_point(frame, thing.point, input.offset, input.shift);
    State next = now;
    find_parameter(thing.key)->set(next, {{point.x, point.y, point.z}});
    return command::Edit{next};
  }};
}

Drag model_drag(const State& start, const WorldFrame& frame, int axis) {
  return {
      .move =
          [start, frame, axis](const State&, const DragInput& input) {
            return command::Edit{with_model_dragged(start, frame, axis, input.offset, input.shift)};
          },
      .model = model_number(start.model_handles, axis)};
}

Drag looking_around(const Rect& screen, bool pans) {
  return {.move = [screen, pans](const State&, const DragInput& input) -> DragEffect {
    if (pans) return command::Pan{screen, input.step};
    return command::Orbit{input.step};
  }};
}

// Traces the surface that a tap lands on.
DragEffect trace_surface(const State& state, const WorldFrame& frame, const Vec2& position) {
  const Vec2 ndc = ndc_from_picture({}, frame.rect.fraction_at(position));
  const auto point = pick(placed_scene(state), observer_clip_from_world(state, frame), {}, ndc);
  if (!point) return {};
  return command::Edit{with_point_at(state, *point, frame.units_per_pixel() / 2)};
}

void take_world_key(Ui& ui, const WorldFrame& frame) {
  const std::optional<std::string_view> key = ui.action(kWorldId, Verb::key);
  if (!key) return;
  constexpr std::array<std::string_view, 4> kArrows = {"ArrowLeft", "ArrowRight", "ArrowUp",
                                                       "ArrowDown"};
  const auto arrow = std::find(kArrows.begin(), kArrows.end(), *key) - kArrows.begin();
  if (arrow < 4) {
    Vec2 step(0);
    step[arrow / 2] = arrow % 2 == 0 ? 20 : -20;
    ui.send(command::Orbit{step});
  } else if (key == "+" || key == "=" || key == "-") {
    ui.send(command::Zoom{frame.fitted, frame.fitted.centre(), key == "-" ? 0.8 : 1.25});
  } else if (key == "f" || key == "Home") {
    ui.send(command::FrameWorld{.out_to_far = true});
  } else {
    walk_by_key(ui, kWorldId);
  }
}

}  // namespace

void take_world_input(Ui& ui, const WorldFrame& frame, const Use& use,
                      std::span<const PlanePoint> handles) {
  take_world_key(ui, frame);
  if (use.dragged) ui.result.cursor = Cursor::grabbing;
  if (!use.hovered && !use.grabbed) return;

  const VolumeOnScreen seen = volume_in_frame(ui.state, frame);
  const std::optional<Draggable> thing =
      ui.request.other_button ? std::nullopt : draggable_at_pointer(ui, frame, seen, handles);
  if (thing) ui.result.cursor = Cursor::grab;
  if (thing && thing->plane) ui.light(ui.state.selected, set_of(thing->plane->plane));
  if (thing && (thing->key == "eye" || thing->key == "target")) ui.light_camera();
  if (thing && thing->model_axis)
    ui.result.next.highlight.model |= model_number(ui.state.model_handles, *thing->model_axis);
  const auto camera = thing || shown_file(ui.state) == nullptr
                          ? std::nullopt
                          : file_camera_at(ui, frame, ui.pointer());
  if (camera) ui.result.cursor = Cursor::pointer;
  if (!use.grabbed) return;

  Drag drag = !thing ? looking_around(frame.fitted, ui.request.other_button || ui.request.shift)
              : thing->plane      ? plane_drag(ui, kWorldId, seen, *thing->plane)
              : thing->model_axis ? model_drag(ui.state, frame, *thing->model_axis)
                                  : point_drag(frame, *thing);
  drag.id = kWorldId;
  drag.holds_world_still = true;
  drag.by_handle = thing && thing->plane && !thing->by_face;
  if ((!thing || thing->plane) && traced_point(ui.state) && ui.state.morph == 0)
    drag.tap = [frame](const State& now, const Vec2& position) {
      return trace_surface(now, frame, position);
    };
  if (camera)
    drag.tap = [index = *camera](const State& now, const Vec2&) {
      return command::Edit{looking_through(now, opened_file(), index)};
    };
  ui.start_drag(std::move(drag));
}

}  // namespace frustum
