#include "core/camera/model.hpp"

#include <cassert>
#include <cmath>

#include "core/math/angles.hpp"

namespace frustum {
namespace {

// π is no double, so std::sin(π) is 1e-16. Whole half turns are therefore taken apart.
double sine_of_degrees(double degrees) {
  const double within_turn = std::fmod(degrees, 360);
  return std::fmod(within_turn, 180) == 0 ? 0 : std::sin(to_radians(within_turn));
}

}  // namespace

Mat4 translation_by(const Vec3& offset) {
  Mat4 matrix(1);
  matrix[3] = Vec4(offset, 1);
  return matrix;
}

Mat4 rotation_about(int axis, double degrees) {
  assert(axis >= 0 && axis < 3);
  // A turn about one axis carries the next toward the one after: x → y → z → x. A matrix's columns
  // are where the axes go.
  const int from = (axis + 1) % 3;
  const int toward = (axis + 2) % 3;
  const double sine = sine_of_degrees(degrees);
  const double cosine = sine_of_degrees(degrees + 90);
  Mat4 matrix(1);
  matrix[from][from] = cosine;
  matrix[from][toward] = sine;
  matrix[toward][from] = 0.0 - sine;
  matrix[toward][toward] = cosine;
  return matrix;
}

std::array<Mat4, 5> factors_of(const Model& model) {
  return {translation_by(model.translate), rotation_about(1, model.rotate.y),
          rotation_about(0, model.rotate.x), rotation_about(2, model.rotate.z),
          diagonal(Vec4(model.scale, 1))};
}

Mat4 world_from_model(const Model& model) {
  Mat4 product(1);
  for (const Mat4& factor : factors_of(model)) product = product * factor;
  return product;
}

Model part_of(const Model& model, double amount) {
  return {.translate = model.translate * amount,
          .rotate = model.rotate * amount,
          .scale = model.scale * amount + (1 - amount)};
}

}  // namespace frustum
