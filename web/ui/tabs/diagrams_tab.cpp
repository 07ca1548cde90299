#include <cmath>

#include "core/math/rounding.hpp"
#include "core/scene/traced_point.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/marks.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

// The two axes have scales of their own, which keeps similar triangles similar.
class Diagram {
 public:
  Diagram(Ui& ui, const Rect& rect, int axis)
      : ui_(ui),
        rect_(rect),
        axis_(axis),
        id_(axis == 0 ? "diagram:top" : "diagram:side"),
        world_(traced_point(ui.state).value_or(Vec4(scene_of(ui.state.scene).landmark, 1))),
        point_(transform(look_at(ui.state.camera), world_)),
        stage_{ui.state.selected, volume_of(ui.state, ui.state.selected)} {
    Rect& span = ui.bench.diagram_spans[axis];
    if (!ui.bench.drag || !ui.bench.drag->id.starts_with("diagram") || span.is_empty())
      span = span_needed();
    // Forward is to the right. From above, that puts the camera's right at the bottom.
    const Rect plot = rect.inset(24, 14);
    const double per_distance = plot.width / span.width;
    const double per_offset = plot.height / span.height * (axis == 0 ? 1 : -1);
    Mat4& matrix = stage_.screen_from_eye = Mat4(0);
    matrix[2][0] = -per_distance;
    matrix[axis][1] = per_offset;
    matrix[1 - axis][2] = 1;
    matrix[3] = {plot.x - span.x * per_distance, plot.centre().y - span.centre().y * per_offset, 0,
                 1};
    stage_.screen = rect.inset(10, 0);
  }

  void draw() {
    const Use use =
        ui_.use({.id = id_,
                 .role = ControlRole::figure,
                 .rect = rect_,
                 .label = axis_ == 0 ? "The volume from above" : "The volume from the side"});
    ui_.painter.clip_to(rect_);
    draw_volume();
    if (world_.w != 0) draw_triangles();
    take_pointer(use);
    for (const Plane plane : planes()) {
      if (!can_move(ui_.state, plane)) continue;
      const Vec2 position = stage_.position_of(grip_of(plane));
      report_handle(ui_, position, plane, where());
      draw_handle(ui_, position, plane, ui_.is_lit(stage_.kind, set_of(plane)));
    }
    if (world_.w != 0 && !is_locked(ui_.state, "point")) report_point();
    ui_.painter.unclip();
  }

  // The similar triangles as an equation, in the convention's own signs.
  std::string equation() const {
    const std::string_view name = axis_ == 0 ? "x" : "y";
    const Axes axes = ui_.selected_pipeline().convention.axes;
    if (stage_.kind == Kind::orthographic)
      return fill("${}′ = {} = {}$", {name, name, format_short(signed_offset(point_[axis_]), 3)});
    return fill("${}′ = n · {} / {} = {}$", {name, name, axes == Axes::rh ? "(−z)" : "z",
                                             format_short(signed_offset(image_offset()), 3)});
  }

 private:
  std::string_view where() const { return axis_ == 0 ? ", from above" : ", from the side"; }
  std::array<Plane, 4> planes() const {
    return {kPlanes[2 * axis_], kPlanes[2 * axis_ + 1], Plane::z_near, Plane::z_far};
  }
  double signed_offset(double offset) const {
    return offset * axes_flip(ui_.selected_pipeline().convention.axes)[axis_][axis_];
  }
  double image_offset() const {
    return stage_.kind == Kind::perspective ? stage_.volume.z_near * point_[axis_] / -point_.z
                                            : point_[axis_];
  }

  Vec2 at(double distance, double offset) const {
    Vec3 eye(0, 0, -distance);
    eye[axis_] = offset;
    return transform_point(stage_.screen_from_eye, eye);
  }

  Vec2 on_side(int side, double distance) const {
    return stage_.position_of({.across = Vec2(side), .distance = distance});
  }

  // Distances along x, and offsets along y.
  Rect span_needed() const {
    const Volume& volume = stage_.volume;
    const double distance = world_.w != 0 ? -point_.z : 0,
                 offset = world_.w != 0 ? point_[axis_] : 0;
    const double end =
        std::max({std::min(volume.z_far, framed_reach(ui_.state, stage_.kind)), distance, 0.0});
    const double start = std::min({0.0, volume.z_near, distance});
    const double least =
        std::min({point_in(stage_.kind, volume, Vec2(0), end)[axis_], offset, 0.0});
    const double greatest =
        std::max({point_in(stage_.kind, volume, Vec2(1), end)[axis_], offset, 0.0});
    return {start, least, end - start, greatest - least};
  }

  Grip grip_of(Plane plane) const {
    // Near's and far's keep to the side that the point is not on.
    const Vec2 clear_side(point_[axis_] > 0 ? 0.15 : 0.85);
    if (plane == Plane::z_near) return {plane, clear_side, stage_.volume.z_near};
    if (plane == Plane::z_far) return {plane, clear_side, stage_.visible_distance(clear_side)};
    return {plane, Vec2(is_upper(plane) ? 1 : 0),
            std::lerp(stage_.volume.z_near, stage_.visible_distance(), 0.78)};
  }

  void draw_volume() {
    const Volume& volume = stage_.volume;
    const double end =
        std::min(volume.z_far, volume.z_near + 100 * ui_.bench.diagram_spans[axis_].width);
    const std::array corners = {on_side(0, volume.z_near), on_side(0, end), on_side(1, end),
                                on_side(1, volume.z_near)};
    ui_.painter.polygon(corners, faded(ui_.colors.pairs[axis_], 0.07));
    const Vec2 eye = at(0, 0);
    ui_.painter.line({rect_.x, eye.y}, {rect_.right(), eye.y}, faded(ui_.colors.muted, 0.5));
    const std::array edges = {planes()[0], Plane::z_far, planes()[1], Plane::z_near};
    for (int i = 0; i < 4; ++i) {
      ui_.painter.line(corners[i], corners[(i + 1) % 4], ui_.colors.of(edges[i]),
                       ui_.is_lit(stage_.kind, set_of(edges[i])) ? 2.6 : 1.5);
    }
    for (int side = 0; side < 2 && stage_.kind == Kind::perspective; ++side)
      ui_.painter.dashes(eye, corners[3 * side], faded(ui_.colors.muted, 0.6));
    ui_.painter.disc(eye, 3.5, ui_.colors.ink);
    ui_.type.line("eye", eye + Vec2(-9, -13),
                  {.color = ui_.colors.muted, .size = kSmallSize, .align = 0.5});
  }

  void draw_triangles() {
    const bool spreads = stage_.kind == Kind::perspective;
    const double z_near = stage_.volume.z_near, distance = -point_.z, offset = point_[axis_];
    const Vec2 eye = at(0, 0), point = at(distance, offset), foot = at(distance, 0);
    const Vec2 image = at(z_near, image_offset()), image_foot = at(z_near, 0);
    const bool has_image = is_finite(Vec3(image, 0));
    const Color color = ui_.colors.mark;
    if (spreads) ui_.painter.polygon(std::array{eye, foot, point}, faded(color, 0.09));
    if (spreads && has_image)
      ui_.painter.polygon(std::array{eye, image_foot, image}, faded(color, 0.2));
    ui_.painter.line(spreads ? eye : image, point, color, 1.3);
    if (spreads) ui_.painter.line(eye, image, color, 1.3);
    ui_.painter.line(foot, point, color, 2);
    ui_.painter.line(image_foot, image, color, 2.4);

    const std::string_view name = axis_ == 0 ? "x" : "y";
    const double away = point.y < foot.y ? 1 : -1;
    const auto write = [&](std::string_view letter, double value, const Vec2& anchor,
                           double align) {
      if (is_finite(Vec3(anchor, 0)))
        ui_.type.label(fill("${} = {}$", {letter, format_short(value, 3)}), anchor, rect_,
                       {.align = align});
    };
    // With the point close to the near plane, the two triangles' labels go to either side.
    const bool crowded = point.x - image.x < 110;
    const double left = std::min(point.x, image.x) - 12;
    const double right = crowded ? std::max(point.x, image.x) + 8 : point.x;
    const Vec2 beyond(right, point.y - away * 16);
    if (crowded || rect_.inset(0, 9).contains(beyond))
      write(name, signed_offset(offset), beyond, crowded ? 0 : 0.5);
    else
      write(name, signed_offset(offset), point - Vec2(10, 0), 1);
    write(fill("{}′", {name}), signed_offset(image_offset()), {left, image.y - away * 20}, 1);
    write("n", z_near, image_foot + Vec2(-12, away * 15), 1);
    write(ui_.selected_pipeline().convention.axes == Axes::rh ? "−z" : "z", distance,
          {right + 4, foot.y + away * 12}, crowded ? 0 : 1);
    const bool kept = trace(ui_.selected_pipeline(), world_).inside;
    draw_point_mark(ui_, image, kept, 2.5);
    draw_point_mark(ui_, point, kept);
  }

  // The keys move it across the line of sight.
  void report_point() {
    const std::string name = fill("The point{}", {where()});
    ui_.report({.id = name,
                .role = ControlRole::handle,
                .rect = handle_target(ui_, at(-point_.z, point_[axis_])),
                .label = name,
                .text = format_short(signed_offset(point_[axis_])),
                .value = point_[axis_]});
    const std::optional<double> steps = ui_.numeric_action(name, "step");
    if (!steps) return;
    const double step = round_step(ui_.state.camera.distance() / 100);
    const Vec4 across = inverse_look_at(ui_.state.camera)[axis_];
    ui_.edit(with_point_at(ui_.state, world_ + across * (*steps * step), step / 100));
  }

  // A handle, or anywhere on a plane's line.
  std::optional<Grip> grip_under_pointer() const {
    std::optional<Grip> nearest;
    double least = grab_radius(ui_);
    const Vec3 eye =
        transform_point(invert(stage_.screen_from_eye).value_or(Mat4(1)), Vec3(ui_.pointer(), 0));
    for (const Plane plane : planes()) {
      Grip on_line = grip_of(plane);
      if (axis_of(plane) < 2)
        on_line.distance = std::clamp(-eye.z, stage_.volume.z_near, stage_.volume.z_far);
      const Vec2 miss = stage_.position_of(on_line) - ui_.pointer();
      const double to_line = 7 + std::abs(miss[axis_of(plane) < 2 ? 1 : 0]);
      const double to_handle = glm::length(stage_.position_of(grip_of(plane)) - ui_.pointer());
      if (!can_move(ui_.state, plane) || std::min(to_line, to_handle) >= least) continue;
      least = std::min(to_line, to_handle);
      nearest = to_handle <= to_line ? grip_of(plane) : on_line;
    }
    return nearest;
  }

  void take_pointer(const Use& use) {
    if (use.dragged && ui_.bench.drag->plane)
      ui_.light(stage_.kind, set_of(ui_.bench.drag->plane->plane()));
    if (!use.hovered && !use.grabbed) return;
    const bool on_point = world_.w != 0 && glm::length(at(-point_.z, point_[axis_]) -
                                                       ui_.pointer()) < grab_radius(ui_);
    const std::optional<Grip> grip = on_point ? std::nullopt : grip_under_pointer();
    if (grip || on_point) ui_.result.cursor = Cursor::grab;
    if (grip) ui_.light(stage_.kind, set_of(grip->plane));
    if (use.grabbed && grip) start_plane_drag(ui_, id_, stage_, *grip);
    if (!use.grabbed || !on_point) return;
    const Mat4 world_from_screen = multiply(inverse_look_at(ui_.state.camera),
                                            invert(stage_.screen_from_eye).value_or(Mat4(1)));
    ui_.start_drag(
        id_, [world_from_screen, start = world_](Workbench& bench, const DragInput& input) {
          const Vec4 moved = start + transform(world_from_screen, Vec4(input.offset, 0, 0));
          const double pixel =
              std::min(glm::length(world_from_screen[0]), glm::length(world_from_screen[1]));
          bench.session.edit(with_point_at(bench.state(), moved, pixel / 4));
        });
  }

  Ui& ui_;
  Rect rect_;
  int axis_;
  std::string_view id_;
  Vec4 world_;
  // In right-handed eye space.
  Vec4 point_;
  Stage stage_;
};

}  // namespace

void draw_diagram(Ui& ui, const Rect& rect, int axis) {
  Rect figure = rect;
  const Rect header = figure.cut_top(20);
  Diagram diagram(ui, figure, axis);
  ui.type.line(axis == 0 ? "From above" : "From the side", header.at({0, 0.5}),
               {.color = ui.colors.muted, .size = kSmallSize});
  const std::string equation = diagram.equation();
  ui.type.line(equation, header.at({1, 0.5}), {.align = 1});
  ui.report(
      {.id = axis == 0 ? "equation:top" : "equation:side", .rect = header, .label = equation});
  diagram.draw();
}

void draw_diagrams_tab(Ui& ui, TabArea area) {
  draw_diagram(ui, area.cut_side(area.rect.width / 2 - kGap, area.rect.height / 2 - kGap / 2), 0);
  draw_diagram(ui, area.rect, 1);
}

}  // namespace frustum
