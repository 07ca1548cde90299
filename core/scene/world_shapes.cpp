#include "core/scene/world_shapes.hpp"

#include <cmath>
#include <utility>

#include "core/scene/scene_builder.hpp"
#include "core/state/derived.hpp"

namespace frustum {
namespace {

double drawn_reach(const State& state, Kind kind, const WorldFrame& frame) {
  const double framed = framed_reach(state, kind);
  if (uses_given_matrix(state, kind)) return 3 * framed;
  const double z_far = volume_of(state, kind).z_far;
  return std::isinf(z_far) ? 1e4 * std::max(framed, glm::length(frame.observer.half)) : z_far;
}

}  // namespace

Faces drawn_faces(const State& state, Kind kind, const WorldFrame& frame) {
  return faces_in_world(state, kind, drawn_reach(state, kind, frame));
}

std::vector<Polygon> depth_slices(const State& state) {
  constexpr int kSlices = 8;
  const Kind kind = state.selected;
  const Volume volume = volume_of(state, kind);
  const double end = std::isinf(volume.z_far) ? framed_reach(state, kind) : volume.z_far;
  std::vector<Polygon> slices;
  for (int i = 1; i < kSlices; ++i) {
    // A slice is the far face of a shorter volume.
    Volume shorter = volume;
    shorter.z_far = std::lerp(volume.z_near, end, static_cast<double>(i) / kSlices);
    slices.push_back(transformed(inverse_look_at(state.camera), faces_of(kind, shorter).back()));
  }
  return slices;
}

Polygon morphed(const WorldFrame& frame, const Polygon& world) {
  Polygon points = transformed(frame.morphed_from_world, world);
  for (Vec4& point : points) {
    if (!(point.w > 0)) return {};
    point /= point.w;
  }
  return points;
}

std::vector<BodyFace> camera_body_faces(const Camera& camera, const WorldFrame& frame) {
  const double pixel = frame.units_per_pixel();
  const Mat4 world_from_body = inverse_look_at(camera) * diagonal({pixel, pixel, pixel, 1});
  const Vec3 toward_observer(frame.observer.axes()[2]);
  // The hood and then the box, in pixels behind the eye.
  std::array parts = {Bounds{{-3.5, -3.5, 0}, {3.5, 3.5, 6}}, Bounds{{-7, -6, 6}, {7, 6, 20}}};
  if (glm::dot(toward_observer, camera.forward()) > 0) std::swap(parts[0], parts[1]);

  std::vector<BodyFace> faces;
  for (const Bounds& part : parts) {
    for (int face = 0; face < 6; ++face) {
      const Patch patch = face_of(part, face / 2, face % 2 == 1);
      const Vec3 normal(world_from_body * Vec4(patch.normal(), 0));
      if (glm::dot(normal, toward_observer) <= 0) continue;
      const Polygon corners = {Vec4(patch.at(-1, -1), 1), Vec4(patch.at(1, -1), 1),
                               Vec4(patch.at(1, 1), 1), Vec4(patch.at(-1, 1), 1)};
      faces.push_back({transformed(world_from_body, corners), face / 2});
    }
  }
  return faces;
}

Vec3 camera_body(const Camera& camera, const WorldFrame& frame) {
  return camera.eye - camera.forward() * (12 * frame.units_per_pixel());
}

std::optional<Vec3> image_on_near_plane(const State& state, const Vec4& point) {
  if (uses_given_matrix(state, state.selected)) return std::nullopt;
  const Vec4 eye = look_at(state.camera) * point;
  const double z_near = volume_of(state, state.selected).z_near;
  // Similar triangles scale x and y by n/(−z). Parallel lines of sight leave them as they are.
  const double scale = state.selected == Kind::perspective ? z_near / -eye.z : 1 / point.w;
  const Vec3 image =
      transform_point(inverse_look_at(state.camera), Vec3(Vec2(eye) * scale, -z_near));
  return is_finite(image) ? std::optional(image) : std::nullopt;
}

Vec3 end_of_sight(const State& state, const WorldFrame& frame, const Vec4& point) {
  if (point.w != 0) return point;
  return state.camera.eye + glm::normalize(Vec3(point)) * drawn_reach(state, state.selected, frame);
}

std::optional<NearPicture> picture_on_face(ViewId view, const Pipeline& pipeline,
                                           const WorldFrame& frame, const Polygon& near_face) {
  NearPicture picture{.view = view, .corners = morphed(frame, near_face)};
  if (picture.corners.empty()) return std::nullopt;
  for (const Vec4& corner : near_face) {
    const Trace traced = trace(pipeline, corner);
    if (!(traced.clip.w > 0)) return std::nullopt;
    picture.places.push_back(picture_from_ndc(pipeline.convention, traced.ndc));
  }
  return picture;
}

}  // namespace frustum
