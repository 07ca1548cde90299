// The geometry of the volume seen from above or from the side, with a point's similar triangles.
// Distance runs to the right. The two axes have scales of their own, which keeps similar triangles
// similar.
#pragma once

#include "core/scene/handles.hpp"

namespace frustum {

class Diagram {
 public:
  // `axis` is 0 to see x from above, and 1 to see y from the side. `span` is the part of eye space
  // to show, with distances along its x and offsets along its y. Without one, it is what is needed.
  Diagram(const State& state, const Rect& rect, int axis, const std::optional<Rect>& span = {});

  const Rect& span() const { return span_; }
  const VolumeOnScreen& shown() const { return shown_; }
  // The two sides that it shows, then near and far.
  std::array<Plane, 4> planes() const;
  // Where a point is drawn that is this far in front of the eye, and this far off its axis.
  Vec2 at(double distance, double offset) const;
  // Along the lesser side from near to far, and back along the greater.
  std::array<Vec2, 4> outline() const;

  // The traced point, or else the scene's landmark. A direction has no place in the diagram.
  const Vec4& world_point() const { return world_; }
  bool has_point() const { return world_.w != 0; }
  double point_distance() const { return -point_.z; }
  double point_offset() const { return point_[axis_]; }
  // The offset at which its line of sight crosses the near plane.
  double image_offset() const;
  // An offset with the sign that the convention's eye space gives it.
  double in_convention(double offset) const { return offset * sign_; }

  PlanePoint handle_of(Plane plane) const;
  // The nearest handle within `reach` of the pixel, or else the nearest place on a plane's line.
  std::optional<PlanePoint> plane_near(const Vec2& pixel, double reach,
                                       std::span<const Plane> planes) const;

  // The state with the point dragged so far from where this diagram has it.
  State with_point_dragged(const State& state, const Vec2& offset) const;
  // The same for presses of an arrow key, which move it across the line of sight.
  State with_point_stepped(const State& state, double steps) const;

 private:
  Rect span_needed(const State& state) const;
  Mat4 eye_from_screen() const;

  int axis_;
  double sign_;
  Vec4 world_;
  // In right-handed eye space.
  Vec4 point_;
  VolumeOnScreen shown_;
  Rect span_;
};

}  // namespace frustum
