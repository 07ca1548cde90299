#include "core/projection/morph.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/projection/matrices.hpp"

namespace frustum {
namespace {

// Makes a frustum into this box, and leaves the near and far planes where they are. It looks down
// −z.
//
// With w = −z, the first two rows give n·x/(−z): each line of sight becomes parallel to the axis.
// The third row is (0, 0, a, b), and after the divide z becomes −a + b/(−z). For z = −n and z = −f
// to stay put, a = n + f and b = n·f. With no far plane, infinity goes to the box's back instead.
Mat4 squash_into(const Volume& box, bool is_endless) {
  const double n = box.z_near;
  const double f = box.z_far;
  const double a = is_endless ? f : n + f;
  const double b = is_endless ? n * (f - n) : n * f;
  // clang-format off
  return from_rows({n, 0,  0, 0,
                    0, n,  0, 0,
                    0, 0,  a, b,
                    0, 0, -1, 0});
  // clang-format on
}

// Pulls the far window in at an even pace.
Mat4 partial_squash(const Volume& frustum, const Volume& box, Axes axes, double amount) {
  assert(amount >= 0 && amount <= 1);
  // Blending by `weight` gives w = 1 − weight + weight·f on the far plane, and this weight makes
  // that plane's scale run evenly from 1 to n/f.
  const double weight = amount / (amount + box.z_far * (1 - amount));
  const Mat4 squash = blend(Mat4(1), squash_into(box, std::isinf(frustum.z_far)), weight);
  // Into OpenGL's eye space and back again, so that one squash serves every convention.
  const Mat4 flip = axes_flip(axes);
  return flip * squash * flip;
}

}  // namespace

MorphStage stage_at(double progress) {
  // The end of a stage, give or take a rounded link, still belongs to it.
  const int begun = static_cast<int>(std::ceil(3 * progress - 1e-2));
  return static_cast<MorphStage>(std::clamp(begun - 1, 0, 2));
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
  // A flip undoes itself, so flip · O is O without it.
  const Mat4 scaled = blend(Mat4(1), flip * orthographic, amount_of(MorphStage::centre_and_scale));
  const Mat4 flipped = blend(Mat4(1), flip, amount_of(MorphStage::flip));
  // The first move stands on the right, next to the point.
  return flipped * scaled * squashed;
}

}  // namespace frustum
