// Vectors and matrices. Doubles throughout: floats appear only on the way to the GPU.
#pragma once

#include <array>
#include <limits>
#include <optional>
#include <span>

#include <glm/geometric.hpp>
#include <glm/mat4x4.hpp>

namespace frustum {

using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;
using Vec4 = glm::dvec4;

// Acts on column vectors. GLM indexes it as m[column][row]; the helpers below read as on paper.
using Mat4 = glm::dmat4;

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

inline double entry(const Mat4& matrix, int row, int column) { return matrix[column][row]; }

Vec4 row_of(const Mat4& matrix, int row);

// Sixteen numbers, row by row.
Mat4 from_rows(const std::array<double, 16>& entries);
std::array<double, 16> to_rows(const Mat4& matrix);

Mat4 diagonal(const Vec4& entries);

// The same as left * right and matrix * vector.
Mat4 multiply(const Mat4& left, const Mat4& right);
Vec4 transform(const Mat4& matrix, const Vec4& vector);

// The image of a point, after the divide by w.
Vec3 transform_point(const Mat4& matrix, const Vec3& point);

// Nothing if the matrix is singular.
std::optional<Mat4> invert(const Mat4& matrix);

bool all_finite(std::span<const double> numbers);
bool is_finite(const Vec3& vector);

}  // namespace frustum
