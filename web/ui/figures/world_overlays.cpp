#include "web/ui/figures/world_overlays.hpp"

#include "core/scene/placement.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/handles.hpp"
#include "web/ui/figures/marks.hpp"

namespace frustum {
namespace {

void draw_model_handle(Ui& ui, const ModelHandle& handle) {
  const ModelPart part = ui.state.model_handles;
  const ModelNumbers number = model_number(part, handle.axis);
  Model model = ui.state.model;
  const double value = numbers_in(model, part)[handle.axis];
  const std::string name = fill("{} {}", {key_of(part), axis_name(handle.axis)});
  const std::string id = fill("handle:{}:{}", {key_of(part), axis_name(handle.axis)});
  const Use use = ui.report({.id = id,
                             .role = ControlRole::handle,
                             .rect = handle_target(ui, handle.position),
                             .label = fill("Handle of the subject: {}", {name}),
                             .text = format_short(value),
                             .value = value});
  if (const auto steps = ui.numeric_action(id, Verb::step))
    ui.edit(with_model_stepped(ui.state, handle.axis, *steps));
  const std::optional<Drag>& drag = ui.ui_state.drag;
  if (drag ? drag->model == number : use.focused) ui.result.next.highlight.model |= number;

  constexpr double kRadius = 9;
  const Color color = ui.colors.pairs[handle.axis];
  const bool lit = (ui.highlight().model & number) != 0;
  // A square stretches, and a disc moves or turns.
  const auto plate = [&](double radius, Color fill_color) {
    ui.painter.fill(rect_around(handle.position, Vec2(2 * radius)), fill_color,
                    part == ModelPart::scale ? 3 : radius);
  };
  if (lit) plate(kRadius + 6, faded(color, 0.25));
  plate(kRadius + 1.5, ui.colors.pane);
  plate(kRadius, color);
  for (int i = 0; i < 2; ++i) {
    ui.type.line(fill("${}$", {axis_name(handle.axis)}), handle.position - Vec2(0, 1.5),
                 {.color = ui.colors.pane, .align = 0.5});
  }
  if (ui.highlight().model != number) return;
  ui.type.label(fill("{} {}{}", {name, format_short(value), part == ModelPart::rotate ? "°" : ""}),
                handle.position - Vec2(0, 24), ui.result.world_rect,
                {.color = color, .align = 0.5});
}

// The camera as a small wire pyramid.
void draw_ghost(Ui& ui, const WorldFrame& frame, const Mat4& world_from_ghost, double length) {
  std::array<Vec2, 5> base{};
  for (int i = 0; i < 5; ++i) {
    const Vec3 corner(i == 1 || i == 2 ? 0.45 : -0.45, i == 2 || i == 3 ? 0.3 : -0.3, -1);
    base[i] = frame.position_of(transform_point(world_from_ghost, corner * length));
    ui.painter.line(frame.position_of(world_from_ghost[3]), base[i], ui.colors.ink);
  }
  ui.painter.polyline(base, ui.colors.ink);
}

}  // namespace

std::vector<ModelHandle> model_handles(const Ui& ui, const WorldFrame& frame) {
  std::vector<ModelHandle> handles;
  if (ui.state.morph > 0 || is_locked(ui.state, key_of(ui.state.model_handles))) return handles;
  for (int axis = 0; axis < 3; ++axis) {
    if (std::optional<ModelHandle> handle = model_handle(ui.state, frame, axis))
      handles.push_back(std::move(*handle));
  }
  return handles;
}

void draw_model_handles(Ui& ui, const WorldFrame& frame) {
  const std::vector<ModelHandle> handles = model_handles(ui, frame);
  for (const ModelHandle& handle : handles) {
    // On a pale band, so that it shows against the scene.
    ui.painter.polyline(handle.track, faded(ui.colors.pane, 0.7), 4);
    ui.painter.polyline(handle.track, ui.colors.pairs[handle.axis], 1.8);
  }
  for (const ModelHandle& handle : handles) {
    if (frame.rect.contains(handle.position)) draw_model_handle(ui, handle);
  }
}

void draw_triad(Ui& ui, const WorldFrame& frame, const Mat4& world_from_frame, double length,
                bool colored) {
  const Vec3 origin(world_from_frame[3]);
  const Rect inside = frame.rect.inset(2, 2);
  for (int axis = 0; axis < 3; ++axis) {
    const Vec2 from = frame.position_of(origin);
    const Vec2 to = frame.position_of(origin + Vec3(world_from_frame[axis]) * length);
    if (!inside.contains(from) || glm::length(to - from) < 8) continue;
    const Color color = colored ? ui.colors.pairs[axis] : ui.colors.ink;
    if (colored) ui.painter.line(from, to, faded(ui.colors.pane, 0.8), 5.5);
    ui.painter.arrow(from, to, color, colored ? 2.2 : 1.3);
    const Vec2 place = inside.inset(5, 6).nearest_to(to + glm::normalize(to - from) * 8.0);
    if (colored) ui.painter.disc(place + Vec2(0, 1), 7, faded(ui.colors.pane, 0.86));
    ui.type.line(fill("${}$", {axis_name(axis)}), place, {.color = color, .align = 0.5});
  }
}

void draw_view_building(Ui& ui, const WorldFrame& frame) {
  const Camera& camera = ui.state.camera;
  const double pixel = frame.units_per_pixel();
  const Axes axes = convention_of(ui.state).axes;
  const Mat4 carried = view_so_far(camera, ui.state.view_built, axes);
  const Vec2 eye = frame.position_of(camera.eye);
  const Vec2 origin = frame.position_of(Vec3(0));
  ui.painter.dashes(eye, origin, ui.colors.ink, 1.3);
  draw_triad(ui, frame, Mat4(1), 88 * pixel, false);
  if (ui.state.view_built > 0) {
    if (ui.state.view_built <= 0.5 && glm::length(origin - eye) > 90 &&
        frame.rect.contains((eye + origin) / 2.0)) {
      ui.type.label("minus the eye", (eye + origin) / 2.0 + Vec2(0, 32), frame.rect,
                    {.size = kSmallSize, .align = 0.5});
    }
    draw_ghost(ui, frame, carried * inverse_look_at(camera), 44 * pixel);
  }
  draw_triad(ui, frame, carried * inverse_look_at(camera, axes), 58 * pixel, true);
}

void mark_file_camera(Ui& ui, const WorldFrame& frame, std::size_t index) {
  const CameraOutline& camera = ui.scene.data->cameras[index];
  const auto corner = [&](int i) {
    return frame.position_of(camera.eye + camera.corners[i % 4] * file_camera_length(ui.state));
  };
  for (int i = 0; i < 4; ++i) {
    ui.painter.polyline(std::array{frame.position_of(camera.eye), corner(i), corner(i + 1)},
                        ui.colors.mark, 2);
  }
  ui.type.label(fill("camera {}", {format_exact(index + 1.0)}),
                frame.position_of(camera.eye) - Vec2(0, 24), frame.rect,
                {.color = ui.colors.mark, .size = kSmallSize, .align = 0.5});
}

double file_camera_length(const State& state) {
  const FileScene* file = shown_file(state);
  if (file == nullptr) return 0;
  // Many cameras stand close together, and must not hide one another.
  const double crowd = std::max(1.0, static_cast<double>(file->data->cameras.size()) / 16);
  return 0.055 * file->facts.size / std::sqrt(std::sqrt(crowd));
}

std::optional<std::size_t> file_camera_at(const Ui& ui, const WorldFrame& frame,
                                          const Vec2& position) {
  const FileScene* file = shown_file(ui.state);
  if (file == nullptr || ui.state.morph > 0 || is_locked(ui.state, "eye")) return std::nullopt;
  const double length = file_camera_length(ui.state);
  std::optional<std::size_t> nearest;
  double least = std::max(grab_radius(ui), 0.7 * length / frame.units_per_pixel());
  for (std::size_t i = 0; i < file->data->cameras.size(); ++i) {
    const CameraOutline& camera = file->data->cameras[i];
    const Vec3 middle = camera.eye + (camera.corners[0] + camera.corners[2]) * (0.3 * length);
    const double distance = glm::length(frame.position_of(middle) - position);
    if (distance >= least) continue;
    least = distance;
    nearest = i;
  }
  return nearest;
}

}  // namespace frustum
