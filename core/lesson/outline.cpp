#include "core/lesson/outline.hpp"

#include <algorithm>
#include <cassert>

#include "core/math/angles.hpp"
#include "core/math/polygon.hpp"

namespace frustum {
namespace {

constexpr int kCornersOfCircle = 48;
constexpr int kCornersOfArc = 12;
// An angle's arc has this share of its shorter arm as its radius.
constexpr double kArcShare = 0.6;
// Shapes are cut this far outside the view, so that the cut's own edge never shows.
constexpr double kCutMargin = 8;

Polygon points_in_world(const FigureMark& mark) {
  const Quantity& numbers = mark.numbers;
  // A point alone may come with its w, as the name `point` does.
  if (mark.shape <= MarkShape::label) return {mark.world_from_numbers * vector_of(numbers)};
  Polygon points;
  for (std::size_t i = 0; i + 3 <= numbers.size(); i += 3) {
    points.push_back(mark.world_from_numbers * Vec4(numbers[i], numbers[i + 1], numbers[i + 2], 1));
  }
  return points;
}

// A slice of a disc, from one arm to the other. Its first corner is the angle's.
Polygon sector(const Vec3& first, const Vec3& corner, const Vec3& last) {
  const double radius =
      kArcShare * std::min(glm::length(first - corner), glm::length(last - corner));
  const Vec3 from = glm::normalize(first - corner), to = glm::normalize(last - corner);
  Polygon points{Vec4(corner, 1)};
  for (int i = 0; i <= kCornersOfArc; ++i) {
    const double share = static_cast<double>(i) / kCornersOfArc;
    points.emplace_back(corner + radius * glm::normalize(from * (1 - share) + to * share), 1);
  }
  return points;
}

// The circle along which the view's lines of sight touch the sphere.
Polygon silhouette(const Vec3& centre, double radius, const Mat4& screen_from_world) {
  // The viewer is the one point with no place on the screen: x = y = w = 0.
  const Vec4 viewer = invert(screen_from_world).value_or(Mat4(1)) * Vec4(0, 0, 1, 0);
  const Vec3 toward = Vec3(viewer) - centre * viewer.w;
  // Radius over distance. It is 0 for a parallel view, whose viewer is infinitely far away.
  const double sine = radius * viewer.w / glm::length(toward);
  if (std::abs(sine) >= 1) return {};
  const Vec3 axis = glm::normalize(toward);
  const Vec3 across =
      glm::normalize(glm::cross(axis, std::abs(axis.y) < 0.9 ? Vec3(0, 1, 0) : Vec3(1, 0, 0)));
  Polygon points;
  for (int i = 0; i < kCornersOfCircle; ++i) {
    const double turn = to_radians(360.0 * i / kCornersOfCircle);
    const Vec3 outward = across * std::cos(turn) + glm::cross(axis, across) * std::sin(turn);
    points.emplace_back(centre + radius * (axis * sine + outward * std::sqrt(1 - sine * sine)), 1);
  }
  return points;
}

Polygon shape_in_world(const FigureMark& mark, const MarkView& view) {
  Polygon points = points_in_world(mark);
  if (mark.shape == MarkShape::angle) return sector(points[0], points[1], points[2]);
  if (mark.shape == MarkShape::sphere) {
    return silhouette(points[0], mark.numbers[3], view.screen_from_world);
  }
  return points;
}

// A row h that keeps clip points by h · c ≥ 0 keeps world points by (h · matrix) · p ≥ 0.
Polygon kept_part(const Polygon& world, const Pipeline& pipeline) {
  std::array<Vec4, 6> planes = clip_inequalities(pipeline.convention.depth);
  for (Vec4& plane : planes) plane = plane * pipeline.clip_from_world();
  return clipped(world, planes);
}

Vec2 anchor_of(MarkShape shape, const std::vector<Vec2>& points) {
  if (shape == MarkShape::arrow) return points.back();
  if (shape == MarkShape::angle) return points[points.size() / 2];
  if (shape == MarkShape::sphere) {
    const auto is_higher = [](const Vec2& a, const Vec2& b) { return a.y < b.y; };
    return *std::min_element(points.begin(), points.end(), is_higher);
  }
  Vec2 sum(0);
  for (const Vec2& point : points) sum += point;
  return sum / static_cast<double>(points.size());
}

}  // namespace

std::string what_mark_lacks(const FigureMark& mark) {
  const std::size_t count = mark.numbers.size();
  switch (mark.shape) {
    case MarkShape::point:
    case MarkShape::label: return count == 3 || count == 4 ? "" : "it needs one point";
    case MarkShape::line:
    case MarkShape::arrow: return count == 6 ? "" : "it needs two points of three numbers each";
    case MarkShape::angle: return count == 9 ? "" : "it needs three points of three numbers each";
    case MarkShape::sphere: return count == 4 ? "" : "it needs a centre and a radius";
    case MarkShape::polygon: break;
  }
  return count >= 9 && count % 3 == 0 ? "" : "it needs three or more points of three numbers each";
}

Outline outline_of(const FigureMark& mark, const MarkView& view) {
  assert(what_mark_lacks(mark).empty());
  if (!all_finite(mark.numbers)) return {};
  Polygon points = shape_in_world(mark, view);
  if (mark.clipper != nullptr) points = kept_part(points, *mark.clipper);
  // Cut before the divide, as a GPU does: the sides also take away all that is behind the viewer.
  const double margin = points.size() == 1 ? 1 : kCutMargin;
  points = clipped(transformed(view.screen_from_world, points),
                   sides_of(view.rect.inset(-margin, -margin)));

  Outline outline;
  for (const Vec4& point : points) {
    if (!(point.w > 0) || !is_finite(Vec3(point))) return {};
    outline.points.push_back(Vec2(point) / point.w);
  }
  if (!points.empty()) outline.anchor = anchor_of(mark.shape, outline.points);
  return outline;
}

}  // namespace frustum
