#include "core/math/types.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace frustum {

Vec4 row_of(const Mat4& matrix, int row) {
  return {matrix[0][row], matrix[1][row], matrix[2][row], matrix[3][row]};
}

Mat4 from_rows(const std::array<double, 16>& entries) {
  Mat4 matrix;
  for (int i = 0; i < 16; ++i) matrix[i % 4][i / 4] = entries[i];
  return matrix;
}

std::array<double, 16> to_rows(const Mat4& matrix) {
  std::array<double, 16> entries{};
  for (int i = 0; i < 16; ++i) entries[i] = entry(matrix, i / 4, i % 4);
  return entries;
}

Mat4 diagonal(const Vec4& entries) {
  Mat4 matrix(0);
  for (int i = 0; i < 4; ++i) matrix[i][i] = entries[i];
  return matrix;
}

Mat4 multiply(const Mat4& left, const Mat4& right) { return left * right; }

Vec4 transform(const Mat4& matrix, const Vec4& vector) { return matrix * vector; }

Vec3 transform_point(const Mat4& matrix, const Vec3& point) {
  const Vec4 image = matrix * Vec4(point, 1);
  return Vec3(image) / image.w;
}

// Gauss–Jordan elimination on columns. A determinant cannot tell singular from merely small: a
// healthy projection with near = 1e-9 has a tiny one. So an entry counts as zero only when it is
// what rounding left of a subtraction.
std::optional<Mat4> invert(const Mat4& matrix) {
  constexpr double kCancelled = 256 * std::numeric_limits<double>::epsilon();
  Mat4 rest = matrix;
  Mat4 inverse(1);
  for (int step = 0; step < 4; ++step) {
    int pivot = step;
    for (int column = step + 1; column < 4; ++column) {
      if (std::abs(rest[column][step]) > std::abs(rest[pivot][step])) pivot = column;
    }
    if (rest[pivot][step] == 0) return std::nullopt;
    std::swap(rest[step], rest[pivot]);
    std::swap(inverse[step], inverse[pivot]);
    const double scale = rest[step][step];
    rest[step] /= scale;
    inverse[step] /= scale;
    for (int column = 0; column < 4; ++column) {
      if (column == step) continue;
      const double factor = rest[column][step];
      inverse[column] -= factor * inverse[step];
      for (int row = 0; row < 4; ++row) {
        const double taken = factor * rest[step][row];
        double& left = rest[column][row];
        left = std::abs(left - taken) <= kCancelled * std::abs(taken) ? 0 : left - taken;
      }
    }
  }
  if (!all_finite(to_rows(inverse))) return std::nullopt;
  return inverse;
}

bool all_finite(std::span<const double> numbers) {
  return std::all_of(numbers.begin(), numbers.end(), [](double x) { return std::isfinite(x); });
}

bool is_finite(const Vec3& vector) { return all_finite(std::array{vector.x, vector.y, vector.z}); }

}  // namespace frustum
