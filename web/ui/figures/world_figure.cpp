// Gives the shapes of the world view their colours and widths.
#include "core/scene/traced_point.hpp"
#include "web/ui/figures/camera_view.hpp"
#include "web/ui/figures/marks.hpp"
#include "web/ui/figures/world_overlays.hpp"
#include "web/ui/figures/world_view.hpp"

namespace frustum {
namespace {

class FigureBuilder {
 public:
  FigureBuilder(Ui& ui, const WorldFrame& frame, WorldView& view)
      : ui_(ui), state_(ui.state), frame_(frame), view_(view) {}

  void add_selected_volume() {
    const Kind kind = state_.selected;
    const Faces faces = drawn_faces(state_, kind, frame_);
    for (const Plane plane : kPlanes) {
      const Polygon& face = faces[index_of(plane)];
      const bool lit = ui_.is_lit(kind, set_of(plane));
      const Color color = ui_.colors.of(plane);
      add(face, faded(color, lit ? 0.26 : plane == Plane::z_near ? 0 : 0.075), 0);
      // An edge between two sides is left grey, since it belongs to both.
      if (lit || axis_of(plane) == 2)
        add_outline(face, color, lit ? 2.4 : 1.6);
      else if (uses_given_matrix(state_, kind))
        add_outline(face, ui_.colors.muted, 1);
    }
    if (!uses_given_matrix(state_, kind)) add_side_edges(faces, ui_.colors.muted, 1.3);
    const Polygon& near_face = faces[index_of(Plane::z_near)];
    view_.near_picture =
        picture_on_face(borrow_camera_view(ui_, kind), ui_.selected_pipeline(), frame_, near_face);
    if (kind == Kind::perspective && !morph_deforms(state_) && !state_.matrix) {
      for (const Vec4& corner : near_face)
        add({Vec4(state_.camera.eye, 1), corner}, faded(ui_.colors.muted, 0.55), 1);
    }
  }

  void add_other_volume(Kind kind) {
    const Faces faces = drawn_faces(state_, kind, frame_);
    const Color color = faded(ui_.colors.muted, 0.36);
    for (const Plane plane : kPlanes) {
      const Polygon& face = faces[index_of(plane)];
      const bool lit = ui_.highlight().from_entry && ui_.is_lit(kind, set_of(plane));
      if (lit) add(face, faded(ui_.colors.of(plane), 0.2), 0);
      if (lit || axis_of(plane) == 2 || uses_given_matrix(state_, kind))
        add_outline(face, lit ? ui_.colors.of(plane) : color, lit ? 2 : 1);
    }
    if (!uses_given_matrix(state_, kind)) add_side_edges(faces, color, 1);
  }

  // The morph shows them crowding toward the back.
  void add_depth_slices() {
    for (const Polygon& slice : depth_slices(state_))
      add_outline(slice, faded(ui_.colors.pairs[2], 0.42), 1);
  }

  void add_camera() {
    const Color color =
        ui_.highlight().camera ? ui_.colors.accent : mixed(ui_.colors.ink, ui_.colors.muted, 0.3);
    constexpr std::array kPalenessByAxis = {0.0, 0.45, 0.2};
    for (const BodyFace& face : camera_body_faces(state_.camera, frame_))
      add(face.corners, mixed(color, ui_.colors.pane, kPalenessByAxis[face.axis]), 0);
  }

  void add_line_of_sight(const Vec4& point) {
    const std::optional<Vec3> image = image_on_near_plane(state_, point);
    if (!image) return;
    add({Vec4(end_of_sight(state_, frame_, point), 1), Vec4(*image, 1)}, ui_.colors.mark, 1.5);
    if (state_.selected == Kind::perspective && !morph_deforms(state_))
      add({Vec4(*image, 1), Vec4(state_.camera.eye, 1)}, faded(ui_.colors.mark, 0.6), 1.2);
  }

 private:
  // A width of 0 fills the polygon.
  void add(const Polygon& world, Color color, double width) {
    Polygon points = morphed(frame_, world);
    if (channel(color, 3) > 0 && !points.empty())
      view_.shapes.push_back({std::move(points), color, width});
  }

  void add_outline(const Polygon& face, Color color, double width) {
    for (std::size_t i = 0; i < face.size(); ++i)
      add({face[i], face[(i + 1) % face.size()]}, color, width);
  }

  void add_side_edges(const Faces& faces, Color color, double width) {
    for (const Polygon& side : {faces[0], faces[1]}) {
      add({side[0], side[3]}, color, width);
      add({side[1], side[2]}, color, width);
    }
  }

  Ui& ui_;
  const State& state_;
  const WorldFrame& frame_;
  WorldView& view_;
};

}  // namespace

WorldView world_figure(Ui& ui, const WorldFrame& frame) {
  const State& state = ui.state;
  const bool morphs = morph_deforms(state);
  const Pipeline& pipeline = ui.selected_pipeline();
  WorldView view{.scene = {ui.scene.data, world_from_model(model_in_morph(state))},
                 .target = view_target(ui, frame.rect, ui.colors.pane),
                 .clip_from_world = observer_clip_from_world(state, frame),
                 .kept_from_world = pipeline.clip_from_world(),
                 .kept_depth = pipeline.convention.depth,
                 // From below, it would hide everything.
                 .shows_floor = frame.observer.axes()[2].y > -0.01 || state.orbit};
  if (morphs) view.morphed_from_world = frame.morphed_from_world;
  view.camera_length = morphs ? 0 : file_camera_length(state);
  view.camera_color = faded(ui.colors.accent, 0.85);

  FigureBuilder figure(ui, frame, view);
  if (const auto other = other_volume(state); other && !morphs) figure.add_other_volume(*other);
  if ((morphs || ui.is_open(Pane::ndc)) && !uses_given_matrix(state, state.selected))
    figure.add_depth_slices();
  figure.add_selected_volume();
  if (!morphs) figure.add_camera();
  if (const std::optional<Vec4> point = traced_point(state)) figure.add_line_of_sight(*point);
  return view;
}

}  // namespace frustum
