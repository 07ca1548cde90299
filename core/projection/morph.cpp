#include "core/projection/morph.hpp"

#include <algorithm>
#include <cmath>

#include "core/projection/matrices.hpp"

namespace frustum {
namespace {

// Pulls the far window in at an even pace, and leaves the near and far planes in place.
Mat4 partial_squash(const Volume& frustum, const Volume& box, Axes axes, double amount) {
  // The same in every convention but for the direction of z, so OpenGL's matrices will do.
  const Mat4 flip = axes_flip(axes);
  const double n = box.z_near;
  const double f = box.z_far;
  const bool endless = std::isinf(frustum.z_far);
  // clang-format off
  const Mat4 squash = from_rows({n, 0, 0,                   0,
                                 0, n, 0,                   0,
                                 0, 0, endless ? f : n + f, endless ? n * (f - n) : n * f,
                                 0, 0, -1,                  0});
  // clang-format on
  // Blending by `weight` gives w = 1 − weight + weight·f on the far plane, and this weight makes
  // that plane's scale run evenly from 1 to n/f.
  const double weight = amount / (amount + f * (1 - amount));
  return multiply(flip, multiply(blend(Mat4(1), squash, weight), flip));
}

}  // namespace

MorphStage stage_at(double progress) {
  return static_cast<MorphStage>(
      std::clamp(static_cast<int>(std::ceil(3 * progress - 1e-2)) - 1, 0, 2));
}

Mat4 blend(const Mat4& from, const Mat4& to, double amount) {
  Mat4 result;
  for (int i = 0; i < 4; ++i) result[i] = from[i] * (1 - amount) + to[i] * amount;
  return result;
}

Mat4 blend_evenly(const Mat4& matrix, const Vec4& point, double progress) {
  if (progress <= 0) return Mat4(1);
  if (progress >= 1) return matrix;
  // The matrix gives the point this w. A plain blend would hurry it along by that factor.
  const double w = (matrix * point).w;
  const double weight = progress / (progress + std::abs(w) * (1 - progress));
  // A negative w would pass through 0 on the way. −I moves no point either, and avoids that.
  return blend(Mat4(w < 0 ? -1 : 1), matrix, weight);
}

Mat4 morph_matrix(Kind kind, const Volume& volume, const Convention& convention, double progress) {
  if (progress >= 1) return projection(kind, volume, convention);
  const auto amount_of = [progress](MorphStage stage) {
    return std::clamp(3 * progress - index_of(stage), 0.0, 1.0);
  };
  // An endless frustum is squashed into a box of this depth.
  Volume box = volume;
  if (std::isinf(box.z_far)) box.z_far = 4 * box.z_near;

  // The box's own matrix is a scale by positive numbers, then a flip of the axes that need one.
  const Mat4 orthographic = projection(Kind::orthographic, box, convention);
  Mat4 flip(1);
  for (int i = 0; i < 3; ++i) flip[i][i] = orthographic[i][i] < 0 ? -1 : 1;

  const Mat4 squashed = kind == Kind::perspective ? partial_squash(volume, box, convention.axes,
                                                                   amount_of(MorphStage::squash))
                                                  : Mat4(1);
  const Mat4 scale =
      blend(Mat4(1), multiply(flip, orthographic), amount_of(MorphStage::centre_and_scale));
  return multiply(blend(Mat4(1), flip, amount_of(MorphStage::flip)), multiply(scale, squashed));
}

}  // namespace frustum
