#include "core/inspect/intrinsics.hpp"

#include <algorithm>

#include "core/inspect/anatomy.hpp"
#include "core/math/rounding.hpp"
#include "core/projection/matrices.hpp"

namespace frustum {
namespace {

std::optional<PixelCamera> read_in_order(const Paste& paste, bool by_columns) {
  const int columns = paste.count / 3;
  PixelCamera camera{.has_pose = columns == 4, .was_transposed = by_columns};
  Grid& rows = camera.rows;
  for (int i = 0; i < paste.count; ++i) {
    rows[by_columns ? i % 3 * 4 + i / 3 : i / columns * 4 + i % columns] = paste.entries[i];
  }
  const bool triangular = rows[4].value == 0 && rows[8].value == 0 && rows[9].value == 0;
  if (!camera.has_pose && !triangular) return std::nullopt;

  // Any multiple is the same camera. This one makes w the distance in front of it.
  const Mat4 values = values_of(rows);
  const Vec3 u(row_of(values, 0)), v(row_of(values, 1)), w(row_of(values, 2));
  const double scale = glm::length(w) * (glm::dot(glm::cross(u, v), w) < 0 ? -1 : 1);
  if (!camera.has_pose && scale * w.z <= 0) return std::nullopt;
  for (Measure& cell : rows) cell = cell / Measure{scale};
  // K's zeros and its 1 are exact, however few digits they were printed with.
  for (const int place : {4, 8, 9, 10}) rows[place].error *= camera.has_pose ? 1 : 0;

  Grid square = rows;
  std::copy_n(rows.begin() + 8, 4, square.begin() + 12);
  const std::optional<Anatomy> parts = dissect(square, true);
  if (!parts || parts->kind != Kind::perspective) return std::nullopt;
  camera.focal_length = {parts->scale_x.value, parts->scale_y.value};
  camera.principal_point = {parts->shift_x.value, parts->shift_y.value};
  // Three rows of a 4×4 matrix have a focal length of a pixel or two, and no principal point.
  const bool in_pixels = std::min(parts->scale_x.value, parts->scale_y.value) > 20;
  const bool normalised = !camera.has_pose && parts->shift_x.value > 0 && parts->shift_y.value > 0;
  if (!in_pixels && !normalised) return std::nullopt;
  return camera;
}

}  // namespace

std::optional<PixelCamera> read_pixel_camera(Paste paste) {
  if (paste.count == 16) {
    const Mat4 m = values_of(paste.entries);
    if (m[3] != Vec4(0, 0, 0, 1) || m[2].z != 1 || m[2].w != 0 || std::min(m[2].x, m[2].y) <= 1) {
      return std::nullopt;
    }
    for (int i = 0; i < 9; ++i) paste.entries[i] = paste.entries[i + i / 3];
    paste.count = 9;
    paste.lines = 3;
  }
  const bool four_lines = paste.lines == 4;
  const std::optional<PixelCamera> camera = read_in_order(paste, four_lines);
  // Lines of equal length say which shape twelve numbers have.
  if (camera || (paste.count == 12 && (four_lines || paste.lines == 3))) return camera;
  return read_in_order(paste, !four_lines);
}

Grid clip_matrix(const PixelCamera& camera, const Vec2& image_size) {
  const Grid& rows = camera.rows;
  // Near and far are free. They are chosen so that the world's origin is well within the frustum.
  const double unit = std::max(1.0, round_step(std::abs(rows[11].value) / 10 + 1e-9));
  const Mat4 depth = projection(Kind::perspective, {.z_near = unit / 10, .z_far = unit * 100});

  Grid clip;
  for (int column = 0; column < 4; ++column) {
    // OpenGL's eye space has y up and looks down −z.
    const Measure sign{!camera.has_pose && column > 0 ? -1.0 : 1.0};
    const Measure w{rows[8 + column].value * sign.value};
    clip[column] = rows[column] * sign * Measure{2 / image_size.x} - w;
    clip[4 + column] = w - rows[4 + column] * sign * Measure{2 / image_size.y};
    clip[8 + column] = {-entry(depth, 2, 2) * w.value + (column == 3 ? entry(depth, 2, 3) : 0)};
    clip[12 + column] = w;
    clip[8 + column].error = 1e-14 * std::abs(clip[8 + column].value);
  }
  return clip;
}

}  // namespace frustum
