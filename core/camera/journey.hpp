// A vertex's whole journey, taken slowly enough to watch: model, world, eye, clip, NDC.
#pragma once

#include <array>
#include <string_view>

#include "core/camera/model.hpp"
#include "core/projection/camera.hpp"

namespace frustum {

// Where the morph starts. From the eye, it takes the projection apart: see projection/morph.hpp.
enum class MorphStart : std::uint8_t { eye, model };
inline constexpr std::array<std::string_view, 2> kMorphStartNames = {"eye", "model"};

// Each takes a quarter of the way.
enum class Leg : std::uint8_t { to_world, to_eye, to_clip, to_ndc };

// From 0, until the leg starts, to 1, once it is over.
double amount_of(Leg leg, double progress);
Leg leg_at(double progress);

// The view matrix being built, V = R · T(−eye). The first half slides the eye to the origin, and
// the second turns the camera's axes onto the world's. No turn can make a mirror image, so for
// left-handed axes it ends at the right-handed matrix.
Mat4 view_so_far(const Camera& camera, double amount, Axes axes = Axes::rh);

// The last two legs, acting on eye space. `z_far` is the farthest distance that is drawn.
Mat4 projection_so_far(const Mat4& clip_from_eye, double z_far, double progress);

}  // namespace frustum
