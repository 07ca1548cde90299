// Tools that move the camera.
#pragma once

#include "core/scene/scene.hpp"
#include "core/state/state.hpp"

namespace frustum {

enum class Viewpoint : std::uint8_t {
  front,
  side,
  top,
  isometric,
  one_point,
  two_point,
  three_point
};

// Looks at the same target from the same distance.
Camera from_viewpoint(const Camera& camera, Viewpoint viewpoint);

// Swings the eye about the target: degrees round `up`, and degrees toward it.
Camera orbited(const Camera& camera, const Vec2& degrees);

// Moves the eye and the target together, by so much right, up and forward.
Camera walked(const Camera& camera, const Vec3& steps);

// The object that the traced point is on, or else the scene's subject.
Bounds subject_bounds(const State& state);

// The diameter of a sphere round the object.
double size_of(const Bounds& object);

// Aims at the object, and opens the frustum by the angle that it fills: fovy = 2 atan(size / 2d).
State framing(State state, const Bounds& object);

// Changes the field of view, and moves the eye so that the frustum's cross-section at the target
// stays the same. The near and far planes stay where they are in the world, while they can.
State dolly_zoomed(State state, double fovy_degrees);

// Changes the scene. A camera and frustum that the reader has not touched change to suit it.
State with_scene(State state, SceneId scene);

}  // namespace frustum
