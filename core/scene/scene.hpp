// The things to look at. All stand on a checked floor.
#pragma once

#include <vector>

#include <glm/vec2.hpp>

#include "core/math/rect.hpp"
#include "core/scene/color.hpp"
#include "core/scene/scene_id.hpp"

namespace frustum {

inline constexpr double kFloorHeight = -1;
// Toward the sun.
inline constexpr Vec3 kLight{-0.42, 0.80, 0.43};

// As the GPU takes it.
struct Vertex {
  glm::vec3 position;
  // On the floor, x and z. On a face, −1 to 1 between its edges.
  glm::vec2 pattern;
  // Already lit.
  Color color;
};

// A box along the world's axes.
struct Bounds {
  Vec3 least;
  Vec3 greatest;

  Vec3 centre() const { return (least + greatest) / 2.0; }
  // Bit i of the index chooses the greatest coordinate i.
  Vec3 corner(int index) const;
};

struct Scene {
  // Triangles, the floor's first.
  std::vector<Vertex> vertices;
  int floor_vertex_count = 0;
  // In x and z.
  Rect floor;
  // The first is the subject: what the camera's tools frame, and whose edges show vanishing points.
  std::vector<Bounds> objects;
  // A corner worth tracing.
  Vec3 landmark{0};
  // The subject's triangles come straight after the floor's.
  int subject_vertex_count = 0;
};

// Built on first use, and kept for the life of the thread.
const Scene& scene_of(SceneId id);

// How far each of the `panels` scene's back panels is behind its front one, from left to right.
// A rasteriser snaps vertices to as little as 1/16 of a pixel, and on a slanted panel that alone
// makes a gap of 0.0001 fight, whatever the buffer.
inline constexpr std::array kPanelGaps = {0.1, 0.03, 0.01, 0.003};

}  // namespace frustum
