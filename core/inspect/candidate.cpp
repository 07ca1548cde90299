#include "core/inspect/candidate.hpp"

#include "core/math/angles.hpp"

namespace frustum {
namespace {

bool is_plain_projection(const Mat4& matrix) {
  const Grid grid = grid_of(matrix, 1e-4);
  for (const Grid& way_up : {grid, transposed(grid)}) {
    const Candidate candidate = consider(way_up);
    if (candidate.is_whole() && !candidate.parts->has_view &&
        candidate.parts->overall_scale.may_be(1) && candidate.parts->scale_x.value > 0 &&
        !candidate.parts->is_oblique()) {
      return true;
    }
  }
  return false;
}

void explain_other_matrix(Findings& findings, const Candidate& candidate) {
  const Mat4 matrix = values_of(candidate.grid);
  const std::optional<Mat4> inverse = invert(matrix);
  const Vec4 affine_row(0, 0, 0, 1);
  const char* message =
      "No camera gives these numbers, as rows or as columns, so expect a warped or an empty "
      "picture. "
      "Check the order of the product (projection · view · model), and paste the projection alone.";
  if (row_of(matrix, 3) == Vec4(0) && matrix[0].x != 0) {
    message =
        "The last row is all zeros, so w is 0 and everything is clipped. A perspective has −1 (or "
        "1) in its third place, and an orthographic matrix has 1 in its last.";
  }
  if (!inverse) {
    report(findings, "singular", Severity::fault,
           "The matrix has no inverse: it flattens space, so little or nothing is drawn. Check "
           "that it "
           "was filled in before it was used.");
  } else if (matrix == Mat4(1)) {
    message =
        "This is the identity, so only points within 1 of the origin show, with no perspective. "
        "The "
        "projection was probably never set, or was set on another uniform or matrix stack.";
  } else if (row_of(matrix, 3) == affine_row || matrix[3] == affine_row) {
    message =
        "This turns, moves or scales things, as a view or a model matrix does. Used as a "
        "projection, "
        "it shows only a small box, with no perspective. Check which matrix went to which uniform.";
  } else if (is_plain_projection(-matrix)) {
    message =
        "This is a projection with every sign turned over. The divide would come out right, but w "
        "is "
        "negative in front of the camera, so everything is clipped. Negate all sixteen entries, or "
        "pass near and far as positive distances.";
  } else if (is_plain_projection(*inverse)) {
    message =
        "This is the inverse of a projection, which takes NDC back to eye space. Drawn with, it "
        "shows "
        "nothing sensible. Use the matrix that it was made from.";
  } else if (candidate.parts) {
    message =
        "The angles can be read, but no two planes in front of the camera get the ends of a depth "
        "range, so the scene is clipped away or badly sorted. Near and far must both be positive "
        "distances; check them, and the signs in the third row.";
  }
  report(findings, "not-a-projection", Severity::fault, message);
}

// x and y are scaled and moved, and may slide with z.
bool is_upright_box(const Grid& grid) {
  const auto is_zero = [&grid](int place) { return grid[place].value == 0; };
  return is_zero(1) && is_zero(4) && is_zero(8) && is_zero(9) && is_zero(12) && is_zero(13) &&
         is_zero(14) && grid[15].value == 1 && !is_zero(0) && !is_zero(5);
}

// A parallel projection whose rays meet the picture at a slant.
bool is_sheared_box(const Grid& grid) {
  return is_upright_box(grid) && (grid[2].value != 0 || grid[6].value != 0);
}

// For a matrix that is known to be a box, even if it could pass for a model matrix.
Candidate as_box(const Grid& grid, const std::optional<Convention>& known) {
  const Anatomy parts{.kind = Kind::orthographic,
                      .overall_scale = {1},
                      .scale_x = grid[0],
                      .scale_y = grid[5],
                      .shift_x = grid[3],
                      .shift_y = grid[7],
                      .depth_a = Measure{-1} * grid[10],
                      .depth_b = grid[11]};
  return {grid, parts, find_readings(parts, known)};
}

void diagnose_sheared_box(Inspection& result, const Grid& grid) {
  Candidate candidate = as_box(grid, std::nullopt);
  for (Reading& reading : candidate.readings) reading.is_exact = false;
  take_candidate(result, candidate);
  // How far a step of one unit along z moves a point in the picture's plane.
  const Vec2 slide(grid[2].value / grid[0].value, grid[6].value / grid[5].value);
  const double length = glm::length(slide);
  report(result.findings, "oblique-parallel", Severity::remark,
         std::abs(length - 0.5) < 0.02
             ? "This is a cabinet projection: depth is drawn at {} of its length, along lines at "
               "{}°. Faces across the view keep their shape."
         : std::abs(length - 1) < 0.02
             ? "This is a cavalier projection: depth is drawn at {} times its length, along lines "
               "at {}°. Faces across the view keep their shape."
             : "This is an oblique parallel projection: depth is drawn at {} times its length, "
               "along lines at {}°. Faces across the view keep their shape.",
         {std::round(100 * length) / 100,
          std::round(to_degrees(std::atan2(std::abs(slide.y), std::abs(slide.x))))});
  if (grid[10].value != 0) return;
  report(result.findings, "singular", Severity::remark,
         "It flattens the scene onto a plane, as textbooks write it, so it has no inverse. For a "
         "depth test, keep z in the third row.");
}

}  // namespace

Candidate consider(const Grid& grid, const std::optional<Convention>& known, bool assume_view) {
  Candidate candidate{grid, dissect(grid, assume_view)};
  if (!candidate.parts) return candidate;
  const Anatomy& parts = *candidate.parts;
  // A translation, written the other way up, has a perspective's shape by accident.
  const bool affine_column = values_of(grid)[3] == Vec4(0, 0, 0, 1);
  if (affine_column && !parts.overall_scale.may_be(1)) return {grid};
  candidate.readings = find_readings(parts, known);

  const bool perspective = parts.kind == Kind::perspective;
  double& score = candidate.score;
  score = candidate.is_whole() ? std::sqrt(candidate.readings.front().weight) : 1e-3;
  if (perspective) score *= roundness(degrees_of_scale(magnitude(parts.scale_y)));
  // Every library leaves w as ±z or 1 exactly, and few matrices are scaled afterwards.
  if (parts.overall_scale.may_be(1)) score *= parts.has_view ? 1e4 : 1e6;
  if (parts.has_view) score /= perspective ? 1000 : 10;
  if (parts.is_oblique()) score /= 1000;
  if (parts.is_skewed()) score /= 1000;
  if (perspective && parts.forward.z < 0 && parts.scale_x.value < 0 && parts.scale_y.value > 0)
    score /= 1000;
  if (!perspective) score *= 1000;
  return candidate;
}

bool reads_better_transposed(const Grid& grid) {
  if (is_sheared_box(grid)) return false;
  const Candidate as_rows = consider(grid);
  if (is_sheared_box(transposed(grid)))
    return !as_rows.is_explained() || as_rows.parts->kind == Kind::perspective;
  const Candidate as_columns = consider(transposed(grid));
  return as_columns.score > 10 * as_rows.score && as_columns.is_explained() &&
         (as_columns.is_whole() || as_columns.parts->overall_scale.may_be(1));
}

void take_candidate(Inspection& result, const Candidate& candidate) {
  result.matrix = values_of(candidate.grid);
  result.row_count = result.column_count = 4;
  if (!candidate.parts) return;
  result.readings = candidate.readings;
  for (Reading& reading : result.readings)
    reading.link = link_to(reading, *candidate.parts, result.matrix);
}

void diagnose_matrix(Inspection& result, const Grid& grid, const std::optional<Convention>& known,
                     double radians) {
  if (!all_finite(to_rows(values_of(grid)))) {
    take_candidate(result, {grid});
    return explain_not_finite(result.findings, grid);
  }
  if (is_sheared_box(grid)) return diagnose_sheared_box(result, grid);
  Candidate candidate = consider(grid, known);
  if (known && !candidate.parts && is_upright_box(grid)) candidate = as_box(grid, known);
  take_candidate(result, candidate);
  const std::optional<Anatomy>& parts = candidate.parts;
  if (parts &&
      (candidate.is_whole() || parts->loses_depth() || (parts->is_oblique() && !parts->has_view))) {
    if (parts->kind == Kind::perspective) check_lens(result.findings, *parts, radians);
    check_projection(result.findings, *parts, result.readings.front());
  } else {
    explain_other_matrix(result.findings, candidate);
    if (!candidate.is_explained()) result.readings.clear();
  }
}

void inspect_sixteen(Inspection& result, const Grid& grid) {
  const bool turn = all_finite(to_rows(values_of(grid))) && reads_better_transposed(grid);
  diagnose_matrix(result, turn ? transposed(grid) : grid, std::nullopt, 0);
  if (!turn) return;
  report(result.findings, "transposed", Severity::remark,
         "The numbers came column by column, as most libraries store and print them, and are shown "
         "here as rows. That is harmless if your shader reads them the same way. If the scene is "
         "missing or smeared out from a point, transpose the matrix or swap the order of the "
         "product.");
}

}  // namespace frustum
