// The geometry of what the world view draws besides the scene. All of it is in world coordinates.
#pragma once

#include "core/scene/views.hpp"
#include "core/scene/world_frame.hpp"

namespace frustum {

// The faces of what a view keeps. An endless volume is cut off far enough away to leave the screen.
Faces drawn_faces(const State& state, Kind kind, const WorldFrame& frame);

// Cross-sections of the selected volume, evenly spaced in eye space.
std::vector<Polygon> depth_slices(const State& state);

// Where the polygon is at this moment of the morph. Empty if any of it has passed through infinity.
Polygon morphed(const WorldFrame& frame, const Polygon& world);

// The camera is drawn as a small box with a hood, the same size on the screen at any zoom.
struct BodyFace {
  Polygon corners;
  // The camera's axis that it is square to.
  int axis = 0;
};
// Those that face the observer, from back to front.
std::vector<BodyFace> camera_body_faces(const Camera& camera, const WorldFrame& frame);
// The middle of that box, a little behind the eye.
Vec3 camera_body(const Camera& camera, const WorldFrame& frame);

// Where the point's line of sight crosses the selected volume's near plane, if it does.
std::optional<Vec3> image_on_near_plane(const State& state, const Vec4& point);
// The point itself, or for a direction, a place along it that is off the screen.
Vec3 end_of_sight(const State& state, const WorldFrame& frame, const Vec4& point);

// Lays a camera's picture on its near face. Nothing if a corner of that face has no image.
std::optional<NearPicture> picture_on_face(ViewId view, const Pipeline& pipeline,
                                           const WorldFrame& frame, const Polygon& near_face);

}  // namespace frustum
