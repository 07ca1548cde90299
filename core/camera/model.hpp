// The model matrix, which places the scene's subject in the world.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/math/types.hpp"

namespace frustum {

struct Model {
  Vec3 translate{0};
  // Degrees about x, y and z, each counter-clockwise as seen from that axis's positive end.
  Vec3 rotate{0};
  Vec3 scale{1};

  bool operator==(const Model&) const = default;
};

enum class ModelPart : std::uint8_t { translate, rotate, scale };
inline constexpr std::array<std::string_view, 3> kModelPartNames = {"translate", "rotate", "scale"};

// A set of the model's nine numbers, one bit each.
using ModelNumbers = unsigned;
constexpr ModelNumbers model_number(ModelPart part, int axis) {
  return 1U << (3 * static_cast<int>(part) + axis);
}

Mat4 translation_by(const Vec3& offset);

// Axis 0 is x, 1 is y and 2 is z. Quarter turns are exact.
Mat4 rotation_about(int axis, double degrees);

// T, Ry, Rx, Rz and S, in the order in which they are written. A point meets them from the right:
// it is scaled first, and moved last.
std::array<Mat4, 5> factors_of(const Model& model);

// M = T · Ry · Rx · Rz · S.
Mat4 world_from_model(const Model& model);

// The same model, this far along from the identity: 0 gives the identity, and 1 the model.
Model part_of(const Model& model, double amount);

}  // namespace frustum
