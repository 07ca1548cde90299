#include "web/ui/world_figure.hpp"

#include <cmath>

#include "core/scene/scene_builder.hpp"
#include "core/scene/traced_point.hpp"
#include "web/ui/marks.hpp"
#include "web/ui/panes.hpp"

namespace frustum {
namespace {

class FigureBuilder {
 public:
  FigureBuilder(Ui& ui, const WorldFrame& frame, WorldView& picture)
      : ui_(ui), state_(ui.state), frame_(frame), picture_(picture) {}

  void add_selected_volume() {
    const Kind kind = state_.selected;
    const Faces faces = faces_in_world(state_, kind, reach(kind));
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
    add_picture(faces[index_of(Plane::z_near)]);
    if (kind == Kind::perspective && state_.morph == 0 && !state_.matrix) {
      for (const Vec4& corner : faces[index_of(Plane::z_near)])
        add({Vec4(state_.camera.eye, 1), corner}, faded(ui_.colors.muted, 0.55), 1);
    }
  }

  void add_other_volume(Kind kind) {
    const Faces faces = faces_in_world(state_, kind, reach(kind));
    const Color color = faded(ui_.colors.muted, 0.36);
    for (const Plane plane : kPlanes) {
      const bool lit = ui_.bench.highlight.from_entry && ui_.is_lit(kind, set_of(plane));
      if (lit) add(faces[index_of(plane)], faded(ui_.colors.of(plane), 0.2), 0);
      if (lit || axis_of(plane) == 2 || uses_given_matrix(state_, kind)) {
        add_outline(faces[index_of(plane)], lit ? ui_.colors.of(plane) : color, lit ? 2 : 1);
      }
    }
    if (!uses_given_matrix(state_, kind)) add_side_edges(faces, color, 1);
  }

  // Evenly spaced in eye space. The morph shows them crowding toward the back.
  void add_depth_slices() {
    const Kind kind = state_.selected;
    const Volume volume = volume_of(state_, kind);
    const double end = std::isinf(volume.z_far) ? framed_reach(state_, kind) : volume.z_far;
    constexpr int kSlices = 8;
    for (int i = 1; i < kSlices; ++i) {
      Volume nearer = volume;
      nearer.z_far = std::lerp(volume.z_near, end, static_cast<double>(i) / kSlices);
      add_outline(transformed(inverse_look_at(state_.camera), faces_of(kind, nearer).back()),
                  faded(ui_.colors.pairs[2], 0.42), 1);
    }
  }

  // A small box with a hood, the same size on the screen at any zoom.
  void add_camera() {
    const double unit = frame_.units_per_pixel();
    const Mat4 world_from_body =
        multiply(inverse_look_at(state_.camera), diagonal({unit, unit, unit, 1}));
    const Color color = ui_.bench.highlight.camera ? ui_.colors.accent
                                                   : mixed(ui_.colors.ink, ui_.colors.muted, 0.3);
    std::array parts = {Bounds{{-3.5, -3.5, 0}, {3.5, 3.5, 6}}, Bounds{{-7, -6, 6}, {7, 6, 20}}};
    const Vec3 toward_viewer(frame_.observer.axes()[2]);
    if (glm::dot(toward_viewer, state_.camera.forward()) > 0) std::swap(parts[0], parts[1]);
    for (const Bounds& part : parts) {
      for (int face = 0; face < 6; ++face) {
        const Patch patch = face_of(part, face / 2, face % 2 == 1);
        if (glm::dot(Vec3(transform(world_from_body, Vec4(patch.normal(), 0))), toward_viewer) <= 0)
          continue;
        const Polygon corners = {Vec4(patch.at(-1, -1), 1), Vec4(patch.at(1, -1), 1),
                                 Vec4(patch.at(1, 1), 1), Vec4(patch.at(-1, 1), 1)};
        add(transformed(world_from_body, corners),
            mixed(color, ui_.colors.pane, std::array{0.0, 0.45, 0.2}[face / 2]), 0);
      }
    }
  }

  void add_line_of_sight(const Vec4& point) {
    const std::optional<Vec3> image = image_on_near_plane(state_, point);
    if (!image) return;
    const Vec3 eye = state_.camera.eye;
    const Vec3 end =
        point.w != 0 ? Vec3(point) : eye + glm::normalize(Vec3(point)) * reach(state_.selected);
    add({Vec4(end, 1), Vec4(*image, 1)}, ui_.colors.mark, 1.5);
    if (state_.selected == Kind::perspective && state_.morph == 0)
      add({Vec4(*image, 1), Vec4(eye, 1)}, faded(ui_.colors.mark, 0.6), 1.2);
  }

 private:
  // Far enough to leave the screen.
  double reach(Kind kind) const {
    const double framed = framed_reach(state_, kind);
    if (uses_given_matrix(state_, kind)) return 3 * framed;
    const double z_far = volume_of(state_, kind).z_far;
    return std::isinf(z_far) ? 1e4 * std::max(framed, glm::length(frame_.observer.half)) : z_far;
  }

  void add(const Polygon& world, Color color, double width) {
    Polygon points = transformed(frame_.morphed_from_world, world);
    for (Vec4& point : points) {
      if (!(point.w > 0)) return;
      point /= point.w;
    }
    if (channel(color, 3) > 0 && !points.empty()) picture_.shapes.push_back({points, color, width});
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

  void add_picture(const Polygon& near_face) {
    const Pipeline& pipeline = ui_.selected_pipeline();
    NearPicture near{.view = borrow_camera_view(ui_, state_.selected)};
    for (const Vec4& corner : near_face) {
      const Vec4 moved = transform(frame_.morphed_from_world, corner);
      const Trace traced = trace(pipeline, corner);
      if (!(moved.w > 0 && traced.clip.w > 0)) return;
      near.corners.push_back(moved / moved.w);
      near.places.push_back(picture_from_ndc(pipeline.convention, traced.ndc));
    }
    picture_.near_picture = near;
  }

  Ui& ui_;
  const State& state_;
  const WorldFrame& frame_;
  WorldView& picture_;
};

// The observer's matrix, with enough depth for the scene and all that is near the screen.
Mat4 clip_from_world(const WorldFrame& frame, const Scene& scene, bool holds_scene) {
  double depth = 4 * glm::length(frame.rect.size()) * frame.units_per_pixel();
  for (int i = 0; i < 4 && holds_scene; ++i) {
    const Vec2 corner = scene.floor.at(Vec2(i & 1, i >> 1));
    depth = std::max(
        depth, 5 + std::abs(transform_point(frame.screen_from_world, {corner.x, 0, corner.y}).z));
  }
  const Vec2 scale = Vec2(2, -2) / frame.rect.size();
  Mat4 clip_from_screen = diagonal(Vec4(scale, 1 / depth, 1));
  clip_from_screen[3] = Vec4(-frame.rect.centre() * scale, 0, 1);
  return multiply(clip_from_screen, frame.screen_from_world);
}

}  // namespace

WorldFrame world_frame(Ui& ui, const Rect& rect) {
  const double margin = std::min(22.0, std::min(rect.width, rect.height) / 8);
  WorldFrame frame{rect, rect.inset(margin, margin * 0.6), ui.bench.framing.observer(ui.state)};
  frame.screen_from_world = frame.observer.screen_from_world(frame.fitted);
  if (ui.state.morph > 0) frame.morphed_from_world = morphed_from_world(ui.state);
  return frame;
}

Vec3 camera_body(const Camera& camera, const WorldFrame& frame) {
  return camera.eye - camera.forward() * (12 * frame.units_per_pixel());
}

std::optional<Vec3> image_on_near_plane(const State& state, const Vec4& point) {
  if (uses_given_matrix(state, state.selected)) return std::nullopt;
  const Vec4 eye = transform(look_at(state.camera), point);
  const double z_near = volume_of(state, state.selected).z_near;
  const double scale = state.selected == Kind::perspective ? z_near / -eye.z : 1 / point.w;
  const Vec3 image =
      transform_point(inverse_look_at(state.camera), Vec3(Vec2(eye) * scale, -z_near));
  return is_finite(image) ? std::optional(image) : std::nullopt;
}

WorldView world_view(Ui& ui, const WorldFrame& frame) {
  const State& state = ui.state;
  const bool morphs = state.morph > 0;
  const Pipeline& pipeline = ui.selected_pipeline();
  WorldView picture{.scene = ui.scene,
                    .target = view_target(ui, frame.rect, ui.colors.pane),
                    .clip_from_world = clip_from_world(frame, scene_of(state.scene), !morphs),
                    .kept_from_world = pipeline.clip_from_world(),
                    .kept_depth = pipeline.convention.depth,
                    // From below, it would hide everything.
                    .shows_floor = frame.observer.axes()[2].y > -0.01 || state.orbit};
  if (morphs) picture.morphed_from_world = frame.morphed_from_world;

  FigureBuilder figure(ui, frame, picture);
  if (const auto other = other_volume(state); other && !morphs) figure.add_other_volume(*other);
  if ((morphs || ui.is_open(Pane::ndc)) && !uses_given_matrix(state, state.selected))
    figure.add_depth_slices();
  figure.add_selected_volume();
  if (!morphs) figure.add_camera();
  if (const std::optional<Vec4> point = traced_point(state)) figure.add_line_of_sight(*point);
  return picture;
}

}  // namespace frustum
