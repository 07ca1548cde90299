// A scene as plain data: meshes, points and cameras, whether built in or read from a file.
#pragma once

#include <memory>

#include "core/scene/shadows.hpp"

namespace frustum {

struct IndexedMesh {
  std::vector<Vertex> vertices;
  // Three to a triangle, each less than the number of vertices.
  std::vector<std::uint32_t> indices;

  std::size_t triangle_count() const { return indices.size() / 3; }
};

struct ColoredPoint {
  glm::vec3 position;
  Color color;
};

// One of a file's cameras, as the world view draws it: a small pyramid.
struct CameraOutline {
  Vec3 eye{0};
  // The corners of its picture, in order round it, as offsets from the eye at distance 1.
  std::array<Vec3, 4> corners{};
};

struct SceneData {
  // What the model matrix moves: a mesh, points, or both. They are floats, measured from `origin`,
  // so that a survey a million metres from zero keeps its millimetres.
  IndexedMesh subject;
  std::vector<ColoredPoint> points;
  Vec3 origin{0};
  // Fewer triangles over the subject's vertices, which stand in for it during a drag. If there are
  // none, the subject is always drawn whole.
  std::vector<std::uint32_t> draft_indices;
  // A file's mesh has plain colours, and is lit as it is drawn from this direction. The built-in
  // scenes' colours are lit already.
  std::optional<Vec3> toward_light;

  // The rest stays where it is in the world.
  IndexedMesh surroundings;
  // Checked by its vertices' `pattern`. It may be empty.
  IndexedMesh floor;
  // The part of the pattern that shadows fall on.
  Rect floor_area;
  // Boxes that cast those shadows. The first is the subject's, and moves with it.
  std::vector<Bounds> shadow_casters;
  std::vector<CameraOutline> cameras;

  // A box round each run of kBlockLength triangles of the subject, and of as many points, so that
  // a search can pass over most of them. `share_scene` makes these.
  std::vector<Bounds> triangle_blocks;
  std::vector<Bounds> point_blocks;

  // A drag draws one point in this many.
  std::size_t draft_point_stride() const;
};

inline constexpr std::size_t kBlockLength = 256;
// What a drag draws at most. Past this many cameras, it draws only the base of each pyramid.
inline constexpr std::size_t kMostDraftPoints = 20'000;
inline constexpr std::size_t kMostDraftCameras = 200;

// A scene never changes once it is shared, so two that are the same object look the same.
using SharedScene = std::shared_ptr<const SceneData>;

// Makes filled-in data ready to draw and to pick from. A large mesh or cloud is put in a new order.
SharedScene share_scene(SceneData data);

// Built on first use, and kept for the life of the thread.
const SharedScene& built_in_scene(SceneId id);

// A scene, with its subject put somewhere.
struct PlacedScene {
  SharedScene data;
  Mat4 world_from_model{1};

  // For the floats of the subject's vertices and points.
  Mat4 world_from_stored() const;

  bool operator==(const PlacedScene&) const = default;
};

// The subject's shadow follows it.
ShadowMap paint_shadows(const PlacedScene& scene);

}  // namespace frustum
