#include "core/scene/handles.hpp"

#include <cmath>
#include <utility>

#include "core/math/polygon.hpp"
#include "core/scene/plane_moves.hpp"
#include "core/state/derived.hpp"

namespace frustum {
namespace {

// A spot on a face is across it, and along it (or, for near and far, up it). Each handle has a
// home, clear of the scene and of the near plane's picture, and other spots for when that is taken.
constexpr std::array<Vec2, 6> kHomes = {Vec2(0.8, 0.55), Vec2(0.25, 0.75), Vec2(0.5, 0.62),
                                        Vec2(0.5, 0.72), Vec2(0.5, 1),     Vec2(0.5, 0.75)};
constexpr std::array<Vec2, 9> kSpareSpots = {Vec2(0.5, 0.5),  Vec2(0.5, 0.75), Vec2(0.5, 0.25),
                                             Vec2(0.5, 0.92), Vec2(0.2, 0.6),  Vec2(0.8, 0.6),
                                             Vec2(0.5, 0.08), Vec2(0, 0.9),    Vec2(1, 0.1)};

Vec2 spot_of(Plane plane, int index) {
  return index == 0 ? kHomes[index_of(plane)] : kSpareSpots[index - 1];
}

PlanePoint point_on_face(const VolumeOnScreen& seen, Plane plane, const Vec2& spot) {
  if (plane == Plane::z_near) return {plane, spot, seen.volume.z_near};
  if (plane == Plane::z_far) return {plane, spot, seen.visible_distance(spot)};
  Vec2 across(spot.x);
  across[axis_of(plane)] = is_upper(plane) ? 1 : 0;
  const double distance = std::lerp(seen.volume.z_near, seen.visible_distance(), spot.y);
  // Seen along its axis, a frustum's sides leave the screen long before its middle does.
  return {plane, across, std::min(distance, seen.visible_distance(across))};
}

// How the point moves in eye space when its plane's number grows by 1.
Vec3 direction_of(const VolumeOnScreen& seen, const PlanePoint& point) {
  const bool spreads = seen.kind == Kind::perspective;
  if (axis_of(point.plane) == 2) {
    return spreads ? point_in(seen.kind, seen.volume, point.across, 1) : Vec3(0, 0, -1);
  }
  Vec3 direction(0);
  direction[axis_of(point.plane)] = spreads ? point.distance / seen.volume.z_near : 1;
  return direction;
}

}  // namespace

Vec2 VolumeOnScreen::position_of(const PlanePoint& point) const {
  return transform_point(screen_from_eye, point_in(kind, volume, point.across, point.distance));
}

Vec2 VolumeOnScreen::travel_of(const PlanePoint& point) const {
  return screen_from_eye * Vec4(direction_of(*this, point), 0);
}

double VolumeOnScreen::visible_distance(const Vec2& across) const {
  const PlanePoint start{Plane::z_near, across, volume.z_near};
  const Vec4 from(position_of(start), 0, 1);
  const Vec4 rate(travel_of(start), 0, 0);
  double length = volume.z_far - volume.z_near;
  for (const Vec4& side : sides_of(screen)) {
    const double approach = -glm::dot(side, rate);
    if (approach > 0) length = std::min(length, glm::dot(side, from) / approach);
  }
  // Seen from straight behind, an endless volume never leaves the screen.
  if (std::isinf(volume.z_far)) length = std::min(length, 1e4 * volume.z_near);
  if (length >= volume.z_far - volume.z_near) return volume.z_far;
  return length > 0 ? volume.z_near + length
                    : std::min(volume.z_far, volume.z_near + std::abs(volume.z_near));
}

std::optional<PlanePoint> VolumeOnScreen::face_at(const Vec2& pixel) const {
  const std::optional<Mat4> eye_from_screen = invert(screen_from_eye);
  if (!eye_from_screen) return std::nullopt;
  const Vec4 origin = *eye_from_screen * Vec4(pixel, 0, 1);
  const Vec4 direction = (*eye_from_screen)[2];

  // The line of sight is inside the volume after it has entered all six half-spaces.
  double entering = -kInfinity, leaving = kInfinity;
  Plane face = Plane::left;
  for (const Plane plane : kPlanes) {
    if (std::isinf(volume[plane])) continue;
    const bool slanted = kind == Kind::perspective && axis_of(plane) < 2;
    Vec4 inward =
        slanted ? Vec4(0, 0, volume[plane] / volume.z_near, 0) : Vec4(0, 0, 0, -volume[plane]);
    inward[axis_of(plane)] = axis_of(plane) == 2 ? -1 : 1;
    if (is_upper(plane)) inward = -inward;
    const double rate = glm::dot(inward, direction);
    const double height = glm::dot(inward, origin);
    if (rate == 0 && height < 0) return std::nullopt;
    if (rate < 0) leaving = std::min(leaving, -height / rate);
    if (rate > 0 && -height / rate > entering) {
      entering = -height / rate;
      face = plane;
    }
  }
  if (!std::isfinite(entering) || entering > leaving) return std::nullopt;

  const Vec4 hit = origin + direction * entering;
  const double distance = axis_of(face) == 2 ? volume[face] : -hit.z;
  const Vec2 least = point_in(kind, volume, Vec2(0), distance);
  const Vec2 greatest = point_in(kind, volume, Vec2(1), distance);
  return PlanePoint{face, (Vec2(hit) - least) / (greatest - least), distance};
}

void Handles::arrange(const VolumeOnScreen& seen, double spacing) {
  std::vector<Vec2> taken;
  for (const Plane plane :
       {Plane::z_near, Plane::z_far, Plane::right, Plane::top, Plane::left, Plane::bottom}) {
    const auto room_at = [&](int spot) {
      const Vec2 position = seen.position_of(point_on_face(seen, plane, spot_of(plane, spot)));
      double room = seen.screen.inset(-8, -8).contains(position) ? spacing : 0;
      for (const Vec2& other : taken) room = std::min(room, glm::length(position - other));
      return room;
    };
    int& chosen = spots_[index_of(plane)];
    if (room_at(0) == spacing) chosen = 0;
    if (room_at(chosen) < spacing / 2) {
      for (int spot = 0; spot <= std::ssize(kSpareSpots); ++spot) {
        if (room_at(spot) > room_at(chosen)) chosen = spot;
      }
    }
    taken.push_back(seen.position_of(handle_of(seen, plane)));
  }
}

PlanePoint Handles::handle_of(const VolumeOnScreen& seen, Plane plane) const {
  return point_on_face(seen, plane, spot_of(plane, spots_[index_of(plane)]));
}

PlaneDrag::PlaneDrag(State start, const VolumeOnScreen& seen, const PlanePoint& point)
    : start_(std::move(start)),
      seen_(seen),
      held_(point),
      travel_(seen.travel_of(point)),
      shown_(point.plane == Plane::z_far ? point.distance : seen.volume[point.plane]) {
  // A line of travel that points at the viewer is a dot. It is given a length to be dragged along.
  const Vec3 rightward(row_of(seen.screen_from_eye, 0));
  const Vec3 sight = glm::normalize(glm::cross(rightward, Vec3(row_of(seen.screen_from_eye, 1))));
  const Vec3 direction = direction_of(seen, point);
  const double unforeshortened = glm::length(rightward) * glm::length(direction);
  const double foreshortening = glm::length(glm::cross(sight, glm::normalize(direction)));
  if (foreshortening < 0.1) {
    const Vec2 way = foreshortening < 0.01 ? Vec2(0.6, -0.8) : glm::normalize(travel_);
    travel_ = way * (0.5 * unforeshortened);
  }
}

// A far plane off the screen is held by a handle at the edge. There the drag covers powers of ten,
// and further in it joins the plane's true place.
double PlaneDrag::value_at(double shown) const {
  const Volume& volume = seen_.volume;
  if (volume[plane()] == shown_) return shown;
  const double joins = 0.6 * (shown_ - volume.z_near);
  const double length = shown - volume.z_near;
  const double excess =
      std::min(volume.z_far - volume.z_near, std::isinf(volume.z_far) ? 1e5 * joins : kInfinity) /
      (shown_ - volume.z_near);
  const double beyond = std::max(0.0, (length - joins) / (shown_ - volume.z_near - joins));
  return volume.z_near + length * std::pow(excess, std::min(beyond, 20.0));
}

State PlaneDrag::state_at(const Vec2& offset, bool snapped) const {
  const double per_pixel = 1 / glm::length(travel_);
  const double shown = shown_ + glm::dot(offset, travel_) * per_pixel * per_pixel;
  const bool stays_infinite = std::isinf(seen_.volume[plane()]) && shown > shown_;
  if (shown == shown_ || stays_infinite || !std::isfinite(shown)) return start_;
  const double value = value_at(shown);
  return with_plane_at(start_, seen_.kind, plane(), value, value_at(shown + per_pixel / 2) - value,
                       snapped);
}

Vec2 PlaneDrag::position_in(const State& state) const {
  const double value = volume_of(state, seen_.kind)[plane()];
  double shown = std::isinf(value) ? shown_ : value;
  if (seen_.volume[plane()] != shown_ && std::isfinite(value)) {
    // value_at only ever rises, so halving finds its inverse.
    double low = seen_.volume.z_near;
    for (int i = 0; i < 120; ++i) {
      const double middle = (low + shown) / 2;
      (value_at(middle) < value ? low : shown) = middle;
    }
  }
  return seen_.position_of(held_) + travel_ * (shown - shown_);
}

}  // namespace frustum
