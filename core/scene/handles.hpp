// Where planes are taken hold of, and how a pointer's move becomes a plane's. It serves any
// orthographic picture: `screen_from_eye` takes right-handed eye space to pixels.
#pragma once

#include "core/math/rect.hpp"
#include "core/state/state.hpp"

namespace frustum {

// A point on a plane of the volume, as point_in takes it.
struct PlanePoint {
  Plane plane = Plane::left;
  Vec2 across{0.5};
  // For a far plane off the screen, this is less than the plane's own distance.
  double distance = 1;
};

// A volume, and where a picture of it is on the screen.
struct VolumeOnScreen {
  Kind kind = Kind::perspective;
  Volume volume;
  Mat4 screen_from_eye{1};
  // Handles keep inside it.
  Rect screen;

  Vec2 position_of(const PlanePoint& point) const;
  // The pixels that the point moves when its plane's number grows by 1.
  Vec2 travel_of(const PlanePoint& point) const;
  // The distance at which the volume leaves the screen, or its far plane if that comes first.
  double visible_distance(const Vec2& across = Vec2(0.5)) const;
  // The face that is foremost at this pixel.
  std::optional<PlanePoint> face_at(const Vec2& pixel) const;
  // Its name in version 1.
  std::optional<PlanePoint> grip_at(const Vec2& pixel) const { return face_at(pixel); }
};

// Each plane's handle sits in the middle of its face, or at another spot if that one is covered.
class Handles {
 public:
  // Moves only those handles that are hidden by another or off the screen.
  void arrange(const VolumeOnScreen& seen, double spacing);
  PlanePoint handle_of(const VolumeOnScreen& seen, Plane plane) const;
  // Its name in version 1.
  PlanePoint grip(const VolumeOnScreen& seen, Plane plane) const { return handle_of(seen, plane); }

 private:
  std::array<int, 6> spots_{};
};

class PlaneDrag {
 public:
  PlaneDrag(State start, const VolumeOnScreen& seen, const PlanePoint& point);

  Plane plane() const { return held_.plane; }
  // With the pointer this far from where it went down.
  State state_at(const Vec2& offset, bool snapped) const;
  // Where the point shows in that state: under the pointer, on its line of travel.
  Vec2 position_in(const State& state) const;

 private:
  double value_at(double shown) const;

  State start_;
  VolumeOnScreen seen_;
  PlanePoint held_;
  Vec2 travel_;
  // The plane's number where the point shows it.
  double shown_;
};

// Their names in version 1.
using Grip = PlanePoint;
using Stage = VolumeOnScreen;

}  // namespace frustum
