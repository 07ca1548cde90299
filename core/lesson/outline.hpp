// Where a lesson's mark falls on the screen: a point, an arrow, an angle or a sphere of the world,
// as one of the views shows it.
#pragma once

#include <string>

#include "core/lesson/quantity.hpp"
#include "core/math/rect.hpp"
#include "core/projection/pipeline.hpp"

namespace frustum {

enum class MarkShape : std::uint8_t { point, label, line, arrow, polygon, angle, sphere };
inline constexpr std::array<std::string_view, 7> kMarkShapeNames = {
    "point", "label", "line", "arrow", "polygon", "angle", "sphere"};

struct FigureMark {
  MarkShape shape = MarkShape::point;
  // Three to a point. An angle's corner is its second point, and a sphere ends with its radius.
  Quantity numbers;
  Mat4 world_from_numbers{1};
  // With this, only the part that this camera keeps is drawn.
  const Pipeline* clipper = nullptr;
};

struct MarkView {
  // It may be a perspective: its w divides.
  Mat4 screen_from_world{1};
  Rect rect;
};

struct Outline {
  // One for a point, two for a line, or the corners of a polygon. None if it is out of sight.
  std::vector<Vec2> points;
  // What its label stands beside.
  Vec2 anchor{0};
};

// Empty if it has the count of numbers that its shape needs.
std::string what_mark_lacks(const FigureMark& mark);

Outline outline_of(const FigureMark& mark, const MarkView& view);

}  // namespace frustum
