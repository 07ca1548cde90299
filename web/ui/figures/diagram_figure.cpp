#include "web/ui/figures/diagram_figure.hpp"

#include "core/scene/diagram.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/handles.hpp"
#include "web/ui/figures/marks.hpp"

namespace frustum {
namespace {

// While either diagram is dragged, both keep their scale.
std::optional<Rect> held_span(const Ui& ui, int axis) {
  const Rect& span = ui.request.last.diagram_spans[axis];
  const std::optional<Drag>& drag = ui.ui_state.drag;
  if (!drag || !drag->id.starts_with("diagram") || span.is_empty()) return std::nullopt;
  return span;
}

class DiagramFigure {
 public:
  DiagramFigure(Ui& ui, const Rect& rect, int axis)
      : ui_(ui),
        rect_(rect),
        axis_(axis),
        kind_(ui.state.selected),
        id_(axis == 0 ? "diagram:top" : "diagram:side"),
        diagram_(ui.state, rect, axis, held_span(ui, axis)) {
    ui.result.next.diagram_spans[axis] = diagram_.span();
    for (const Plane plane : diagram_.planes()) {
      if (can_move(ui.state, plane)) movable_.push_back(plane);
    }
  }

  void draw() {
    const Use use =
        ui_.use({.id = id_,
                 .role = ControlRole::figure,
                 .rect = rect_,
                 .label = axis_ == 0 ? "The volume from above" : "The volume from the side"});
    ui_.result.view_places.push_back(
        {axis_ == 0 ? "top" : "side", rect_,
         diagram_.shown().screen_from_eye * look_at(ui_.state.camera)});
    ui_.painter.clip_to(rect_);
    draw_volume();
    if (diagram_.has_point()) draw_triangles();
    take_pointer(use);
    for (const Plane plane : movable_) {
      const Vec2 position = diagram_.shown().position_of(diagram_.handle_of(plane));
      report_handle(ui_, position, plane, where());
      draw_handle(ui_, position, plane, ui_.is_lit(kind_, set_of(plane)));
    }
    if (can_move_point()) report_point();
    ui_.painter.unclip();
  }

  // The similar triangles as an equation, in the convention's own signs.
  std::string equation() const {
    const std::string_view name = axis_name(axis_);
    const std::string image = format_short(diagram_.in_convention(diagram_.image_offset()), 3);
    if (!diagram_.has_point()) return "a direction has no place here";
    if (kind_ == Kind::orthographic) return fill("${}′ = {} = {}$", {name, name, image});
    return fill("${}′ = n · {} / {} = {}$",
                {name, name, looks_down_minus_z() ? "(−z)" : "z", image});
  }

 private:
  std::string_view where() const { return axis_ == 0 ? ", from above" : ", from the side"; }
  bool looks_down_minus_z() const { return ui_.selected_pipeline().convention.axes == Axes::rh; }
  bool can_move_point() const { return diagram_.has_point() && !is_locked(ui_.state, "point"); }
  Vec2 point() const { return diagram_.at(diagram_.point_distance(), diagram_.point_offset()); }

  void draw_volume() {
    const std::array<Vec2, 4> corners = diagram_.outline();
    ui_.painter.polygon(corners, faded(ui_.colors.pairs[axis_], 0.07));
    const Vec2 eye = diagram_.at(0, 0);
    ui_.painter.line({rect_.x, eye.y}, {rect_.right(), eye.y}, faded(ui_.colors.muted, 0.5));
    const std::array edges = {diagram_.planes()[0], Plane::z_far, diagram_.planes()[1],
                              Plane::z_near};
    for (int i = 0; i < 4; ++i) {
      ui_.painter.line(corners[i], corners[(i + 1) % 4], ui_.colors.of(edges[i]),
                       ui_.is_lit(kind_, set_of(edges[i])) ? 2.6 : 1.5);
    }
    for (int side = 0; side < 2 && kind_ == Kind::perspective; ++side)
      ui_.painter.dashes(eye, corners[3 * side], faded(ui_.colors.muted, 0.6));
    ui_.painter.disc(eye, 3.5, ui_.colors.ink);
    ui_.type.line("eye", rect_.inset(11, 8).nearest_to(eye + Vec2(-9, -13)),
                  {.color = ui_.colors.muted, .size = kSmallSize, .align = 0.5});
  }

  void draw_triangles() {
    const bool spreads = kind_ == Kind::perspective;
    const double z_near = diagram_.shown().volume.z_near;
    const Vec2 eye = diagram_.at(0, 0), foot = diagram_.at(diagram_.point_distance(), 0);
    const Vec2 image = diagram_.at(z_near, diagram_.image_offset()),
               image_foot = diagram_.at(z_near, 0);
    const Color color = ui_.colors.mark;
    if (spreads) ui_.painter.polygon(std::array{eye, foot, point()}, faded(color, 0.09));
    if (spreads && is_finite(Vec3(image, 0)))
      ui_.painter.polygon(std::array{eye, image_foot, image}, faded(color, 0.2));
    ui_.painter.line(spreads ? eye : image, point(), color, 1.3);
    if (spreads) ui_.painter.line(eye, image, color, 1.3);
    ui_.painter.line(foot, point(), color, 2);
    ui_.painter.line(image_foot, image, color, 2.4);
    label_triangles(foot, image, image_foot);

    const bool kept = trace(ui_.selected_pipeline(), diagram_.world_point()).inside;
    draw_point_mark(ui_, image, kept, 2.5);
    draw_point_mark(ui_, point(), kept);
  }

  void label_triangles(const Vec2& foot, const Vec2& image, const Vec2& image_foot) {
    const auto write = [&](std::string_view letter, double value, const Vec2& anchor,
                           double align) {
      if (is_finite(Vec3(anchor, 0)))
        ui_.type.label(fill("${} = {}$", {letter, format_short(value, 3)}), anchor, rect_,
                       {.align = align});
    };
    const std::string_view name = axis_name(axis_);
    const double offset = diagram_.in_convention(diagram_.point_offset());
    const double away = point().y < foot.y ? 1 : -1;
    // With the point close to the near plane, the two triangles' labels go to either side.
    const bool crowded = point().x - image.x < 110;
    const double left = std::min(point().x, image.x) - 12;
    const double right = crowded ? std::max(point().x, image.x) + 8 : point().x;
    const Vec2 beyond(right, point().y - away * 16);
    if (crowded || rect_.inset(0, 9).contains(beyond))
      write(name, offset, beyond, crowded ? 0 : 0.5);
    else
      write(name, offset, point() - Vec2(10, 0), 1);
    write(fill("{}′", {name}), diagram_.in_convention(diagram_.image_offset()),
          {left, image.y - away * 20}, 1);
    write("n", diagram_.shown().volume.z_near, image_foot + Vec2(-12, away * 15), 1);
    write(looks_down_minus_z() ? "−z" : "z", diagram_.point_distance(),
          {right + 4, foot.y + away * 12}, crowded ? 0 : 1);
  }

  void report_point() {
    const std::string name = fill("The point{}", {where()});
    ui_.report({.id = name,
                .role = ControlRole::handle,
                .rect = handle_target(ui_, point()),
                .label = name,
                .text = format_short(diagram_.in_convention(diagram_.point_offset())),
                .value = diagram_.point_offset()});
    if (const std::optional<double> steps = ui_.numeric_action(name, Verb::step))
      ui_.edit(diagram_.with_point_stepped(ui_.state, *steps));
  }

  void take_pointer(const Use& use) {
    const std::optional<Drag>& drag = ui_.ui_state.drag;
    if (use.dragged && drag->plane) ui_.light(kind_, set_of(drag->plane->plane()));
    if (!use.hovered && !use.grabbed) return;
    const bool on_point =
        can_move_point() && glm::length(point() - ui_.pointer()) < grab_radius(ui_);
    const std::optional<PlanePoint> held =
        on_point ? std::nullopt : diagram_.plane_near(ui_.pointer(), grab_radius(ui_), movable_);
    if (held || on_point) ui_.result.cursor = Cursor::grab;
    if (held) ui_.light(kind_, set_of(held->plane));
    if (use.grabbed && held) ui_.start_drag(plane_drag(ui_, id_, diagram_.shown(), *held));
    if (use.grabbed && on_point) {
      ui_.start_drag({.id = std::string(id_),
                      .move = [start = diagram_](const State& now, const DragInput& input) {
                        return command::Edit{start.with_point_dragged(now, input.offset)};
                      }});
    }
  }

  Ui& ui_;
  Rect rect_;
  int axis_;
  Kind kind_;
  std::string_view id_;
  Diagram diagram_;
  std::vector<Plane> movable_;
};

}  // namespace

void draw_diagram(Ui& ui, const Rect& rect, int axis) {
  Rect room = rect;
  const Rect header = room.cut_top(20);
  DiagramFigure figure(ui, room, axis);
  ui.type.line(axis == 0 ? "From above" : "From the side", header.at({0, 0.5}),
               {.color = ui.colors.muted, .size = kSmallSize});
  const std::string equation = figure.equation();
  ui.type.line(equation, header.at({1, 0.5}), {.align = 1});
  ui.report(
      {.id = axis == 0 ? "equation:top" : "equation:side", .rect = header, .label = equation});
  figure.draw();
}

}  // namespace frustum
