// A scene as plain data: meshes, points and cameras, whether built in or read from a file.
#pragma once

#include <memory>

#include "core/scene/scene.hpp"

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
};

// A scene never changes once it is shared, so two that are the same object look the same.
using SharedScene = std::shared_ptr<const SceneData>;

// Makes filled-in data ready to draw and to pick from.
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

}  // namespace frustum
