#include "core/inspect/anatomy.hpp"

#include <algorithm>
#include <initializer_list>

namespace frustum {
namespace {

constexpr std::array kMeasures = {&Anatomy::overall_scale, &Anatomy::scale_x, &Anatomy::scale_y,
                                  &Anatomy::shift_x,       &Anatomy::shift_y, &Anatomy::depth_a,
                                  &Anatomy::depth_b,       &Anatomy::skew,    &Anatomy::tilt_x,
                                  &Anatomy::tilt_y};

// What is left of a zero after a program's float arithmetic counts as zero beside its row's size.
bool are_zero(const Grid& grid, std::initializer_list<int> places) {
  bool zero = true;
  for (const int place : places) {
    const int row = place / 4 * 4;
    double size = 0;
    for (int column = 0; column < 4; ++column) size += std::abs(grid[row + column].value);
    zero = zero && std::abs(grid[place].value) <= 1e-12 * size;
  }
  return zero;
}

// A projection alone: the parts are simply its entries.
Anatomy read_off(const Grid& grid, Kind kind) {
  const bool perspective = kind == Kind::perspective;
  const Measure w = grid[perspective ? 14 : 15];
  // A 1 in this place is the formula's own, and was not rounded.
  const Measure scale = std::abs(w.value) == 1 ? Measure{1} : magnitude(w);
  const Measure along{perspective && w.value > 0 ? 1.0 : -1.0};
  const auto part = [&](int place) { return grid[place] / scale; };
  return {.kind = kind,
          .overall_scale = magnitude(w),
          .scale_x = part(0),
          .scale_y = part(5),
          .shift_x = perspective ? part(2) * along : part(3),
          .shift_y = perspective ? part(6) * along : part(7),
          .depth_a = part(10) * along,
          .depth_b = part(11),
          .skew = part(1),
          .tilt_x = part(8),
          .tilt_y = part(9),
          .forward = {0, 0, along.value}};
}

// Gram–Schmidt on the rows w, y and x gives the camera's axes; the eye is where all three are zero.
Anatomy split_view(const Mat4& matrix, Kind kind) {
  const bool perspective = kind == Kind::perspective;
  const double scale = perspective ? glm::length(Vec3(row_of(matrix, 3))) : matrix[3][3];
  std::array<Vec4, 4> rows;
  for (int i = 0; i < 4; ++i) rows[i] = row_of(matrix, i) / scale;

  Anatomy parts{.kind = kind, .overall_scale = {scale}, .has_view = true};
  // Takes a row's part along an axis out of it, and returns how much that was.
  const auto remove = [](Vec4& row, const Vec4& axis) {
    const double amount = glm::dot(Vec3(row), Vec3(axis));
    row -= amount * axis;
    return Measure{amount};
  };
  const auto normalise = [](Vec4& row) {
    const double length = glm::length(Vec3(row));
    row /= length;
    return Measure{length};
  };
  auto& [x, y, z, w] = rows;
  if (perspective) {
    parts.shift_x = remove(x, w);
    parts.shift_y = remove(y, w);
  }
  parts.scale_y = normalise(y);
  parts.skew = remove(x, y);
  parts.scale_x = normalise(x);
  if (!perspective) w = Vec4(glm::cross(Vec3(y), Vec3(x)), 0);
  parts.depth_a = remove(z, w);
  parts.tilt_x = remove(z, x);
  parts.tilt_y = remove(z, y);
  parts.depth_b = {z.w};
  parts.x_axis = Vec3(x);
  parts.y_axis = Vec3(y);
  parts.forward = Vec3(w);
  for (int i = 0; i < 3; ++i) parts.eye[i] = {-(x[i] * x.w + y[i] * y.w + w[i] * w.w)};
  return parts;
}

// Each part's error is the sum of how far each entry's error moves it.
Anatomy split_view_with_errors(const Grid& grid, Kind kind) {
  const Mat4 matrix = values_of(grid);
  Anatomy parts = split_view(matrix, kind);
  const auto widen = [](Measure& part, const Measure& moved) {
    part.error += std::abs(moved.value - part.value) + 2e-16 * (1 + std::abs(part.value));
  };
  for (int i = 0; i < (kind == Kind::perspective ? 16 : 12); ++i) {
    Mat4 nudged = matrix;
    nudged[i % 4][i / 4] += 1.5 * grid[i].error;
    const Anatomy moved = split_view(nudged, kind);
    for (const auto member : kMeasures) widen(parts.*member, moved.*member);
    for (int axis = 0; axis < 3; ++axis) widen(parts.eye[axis], moved.eye[axis]);
  }
  // A product of float matrices is less exact than any one of its entries looks.
  parts.skew.error += 1e-6 * parts.scale_x.value;
  for (Measure* tilt : {&parts.tilt_x, &parts.tilt_y})
    tilt->error += 1e-6 * std::abs(parts.depth_a.value);
  return parts;
}

// A rotation, a move and an even scale: what a model or a view matrix is, and the identity too.
bool only_places_things(const Anatomy& parts) {
  const Measure x = parts.scale_x, y = parts.scale_y, z = parts.depth_a;
  const bool even =
      (magnitude(x) - magnitude(y)).may_be(0) && (magnitude(x) - magnitude(z)).may_be(0);
  const bool mirrors = x.value * y.value * z.value > 0;
  return even && !mirrors && (parts.has_view || std::abs(x.value) + x.error >= 1);
}

}  // namespace

bool Anatomy::is_off_axis() const {
  // Less than this is the jitter of temporal antialiasing, or a calibration's last digit.
  const auto is_shifted = [](const Measure& shift) {
    return std::abs(shift.value) > std::max(0.005, shift.error);
  };
  return is_shifted(shift_x) || is_shifted(shift_y);
}

std::optional<Anatomy> dissect(const Grid& grid, bool assume_view) {
  const Kind kind = are_zero(grid, {12, 13, 14}) ? Kind::orthographic : Kind::perspective;
  const bool perspective = kind == Kind::perspective;
  if (!perspective && grid[15].value <= 0) return std::nullopt;

  const bool bare =
      perspective ? are_zero(grid, {3, 4, 7, 12, 13, 15}) : are_zero(grid, {1, 2, 4, 6});
  const Anatomy parts =
      bare && !assume_view ? read_off(grid, kind) : split_view_with_errors(grid, kind);

  for (const auto member : kMeasures) {
    if (!std::isfinite((parts.*member).value + (parts.*member).error)) return std::nullopt;
  }
  // Real sensors have a trace of skew at most.
  if (std::abs(parts.skew.value) > 0.05 * std::abs(parts.scale_x.value) + parts.skew.error)
    return std::nullopt;
  if (parts.has_view && (parts.scale_x.may_be(0) || parts.scale_y.may_be(0))) return std::nullopt;
  if (!perspective && (only_places_things(parts) || (parts.has_view && parts.is_oblique())))
    return std::nullopt;
  return parts;
}

}  // namespace frustum
