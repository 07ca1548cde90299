#include "core/inspect/inspect.hpp"

#include <algorithm>

#include "core/inspect/intrinsics.hpp"
#include "core/inspect/pasted_call.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// One way up of the numbers, and how well a projection explains them that way.
struct Candidate {
  Grid grid;
  std::optional<Anatomy> parts;
  std::vector<Reading> readings;
  double score = 0;

  bool is_whole() const { return parts && readings.front().has_depth(); }
  // Almost any sixteen numbers split into some view and a broken projection.
  bool is_explained() const {
    return is_whole() || (parts && (!parts->has_view || parts->overall_scale.may_be(1)));
  }
};

Candidate consider(const Grid& grid, const std::optional<Convention>& known = {},
                   bool assume_view = false) {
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
  } else if (is_plain_projection(multiply(Mat4(-1), matrix))) {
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

void take(Inspection& result, const Candidate& candidate) {
  result.matrix = values_of(candidate.grid);
  result.row_count = result.column_count = 4;
  if (!candidate.parts) return;
  result.readings = candidate.readings;
  for (Reading& reading : result.readings)
    reading.link = link_to(reading, *candidate.parts, result.matrix);
}

void diagnose(Inspection& result, const Candidate& candidate, double radians) {
  take(result, candidate);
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

bool refuse_not_finite(Inspection& result, const Grid& grid) {
  if (all_finite(to_rows(values_of(grid)))) return false;
  take(result, {grid});
  explain_not_finite(result.findings, grid);
  return true;
}

void inspect_sixteen(Inspection& result, const Grid& grid) {
  if (refuse_not_finite(result, grid)) return;
  const Candidate as_rows = consider(grid);
  const Candidate as_columns = consider(transposed(grid));
  const bool turn = as_columns.score > 10 * as_rows.score && as_columns.is_explained() &&
                    (as_columns.is_whole() || as_columns.parts->overall_scale.may_be(1));
  diagnose(result, turn ? as_columns : as_rows, 0);
  if (!turn) return;
  report(result.findings, "transposed", Severity::remark,
         "The numbers came column by column, as most libraries store and print them, and are shown "
         "here as rows. That is harmless if your shader reads them the same way. If the scene is "
         "missing or smeared out from a point, transpose the matrix or swap the order of the "
         "product.");
}

void inspect_call(Inspection& result, const PastedCall& call) {
  const Grid grid = grid_of(call.matrix, 1e-15);
  if (!refuse_not_finite(result, grid))
    diagnose(result, consider(grid, call.convention), call.radians);
  // A call shows what a matrix only hints at.
  std::erase_if(result.findings, [&call](const Finding& finding) {
    const std::string_view code = finding.code;
    return code == "integer-aspect" || (code == "fov-not-halved" && call.matrix[0][0] > 1e-3);
  });
  if (call.swaps_depth && !result.readings.empty() && result.readings.front().has_depth()) {
    report(result.findings, "near-far-swapped", Severity::remark,
           "Near is greater than far, which reverses depth. Unless you clear depth to 0 and keep "
           "the greater value, far things hide near ones.");
  }
  if (call.truncated.empty()) return;
  result.findings.push_back(
      {call.truncated_aspect ? "integer-aspect" : "integer-division",
       call.truncated_aspect ? Severity::fault : Severity::remark,
       fill("{} divides integers, which drops the remainder, so {}. Make one of the two a float, "
            "as in 800.0f / 600.",
            {quote(call.truncated), call.truncated_aspect
                                        ? "the aspect is wrong and the picture is stretched or gone"
                                        : "that argument is not what it seems"})});
}

void inspect_pixel_camera(Inspection& result, const PixelCamera& camera,
                          const std::optional<Vec2>& image_size) {
  const Vec2 focal = camera.focal_length, centre = camera.principal_point;
  result.image_size_guess = {std::round(2 * centre.x), std::round(2 * centre.y)};
  report(
      result.findings, "intrinsics", Severity::remark,
      "This is a computer vision camera, with focal lengths of {} and {} pixels and its centre at "
      "({}, {}). It gives pixels, not clip coordinates, so a GPU would draw nothing with it. {}",
      {focal.x, focal.y, centre.x, centre.y});
  std::string& message = result.findings.back().message;
  message =
      fill(message,
           {image_size ? "Use the OpenGL matrix shown here; its near and far are yours to change."
                       : "Give the image size to convert it."});
  if (camera.was_transposed) {
    report(result.findings, "transposed", Severity::remark,
           "The numbers came column by column, as MATLAB keeps them. Transpose them for OpenCV, or "
           "the centre is lost and the picture warps.");
  }
  if (!image_size) {
    result.matrix = values_of(camera.rows);
    result.row_count = 3;
    result.column_count = camera.has_pose ? 4 : 3;
    return;
  }
  const Candidate candidate =
      consider(clip_matrix(camera, *image_size), Convention{}, camera.has_pose);
  take(result, candidate);
  if (candidate.parts) check_projection(result.findings, *candidate.parts, result.readings.front());
}

std::string count_problem(const Paste& paste, std::string_view text) {
  const int count = paste.count;
  if (count == 0)
    return "Found no numbers. Paste the 16 entries of a matrix, or a call such as "
           "gluPerspective(45, 1.5, 0.1, 100).";
  const char* advice =
      paste.has_formula                          ? " Write a formula's value in its place."
      : text.find("…") != std::string_view::npos ? " The print is cut short at “…”."
      : count == 9      ? " They are not 3×3 camera intrinsics either, which end in 0, 0, 1."
      : count == 12     ? " They are not a 3×4 camera matrix in pixels either: is a row missing?"
      : count % 16 == 0 ? " Paste one matrix at a time."
                        : "";
  return fill("The text is no matrix: found {} number{}, and a 4×4 matrix has 16.{}",
              {format_exact(count), count == 1 ? "" : "s", advice});
}

// The arguments of further statements are no output.
std::string_view after_code(std::string_view text) {
  const std::size_t end = text.rfind(");");
  return end == std::string_view::npos ? text : text.substr(end);
}

void inspect_text(Inspection& result, std::string_view text,
                  const std::optional<Vec2>& image_size) {
  const std::optional<PastedCall> call = read_call(text);
  // Where a call comes with its output, the output is what the program really has.
  Paste paste = read_entries(call ? after_code(call->rest) : text);
  if (call && !paste.is_matrix() && !call->problem.empty()) paste = read_entries(text);

  const std::optional<PixelCamera> camera =
      paste.is_matrix() ? read_pixel_camera(paste) : std::nullopt;
  if (paste.count == 16 && !camera) return inspect_sixteen(result, paste.entries);
  if (call) {
    result.problem = call->problem;
    if (result.problem.empty()) inspect_call(result, *call);
    return;
  }
  if (!camera) {
    result.problem = count_problem(paste, text);
  } else if (image_size && !(std::min(image_size->x, image_size->y) >= 1 &&
                             image_size->x + image_size->y < 1e9)) {
    result.problem = "The image's width and height must each be a number of pixels, from 1 up.";
  } else {
    inspect_pixel_camera(result, *camera, image_size);
  }
}

}  // namespace

Inspection inspect(std::string_view text, const std::optional<Vec2>& image_size) {
  Inspection result;
  if (text.size() > kMostPasteBytes) {
    result.problem = "The text is longer than 64 KB. Paste just the matrix.";
  } else if (text.find('\0') != std::string_view::npos) {
    result.problem =
        "The text holds zero bytes, as UTF-16 or a binary file does. Save it as UTF-8.";
  } else {
    inspect_text(result, normalise_paste(text), image_size);
  }
  Findings ordered;
  for (const Severity severity : {Severity::fault, Severity::remark}) {
    for (const Finding& finding : result.findings) {
      if (finding.severity == severity) ordered.push_back(finding);
    }
  }
  result.findings.swap(ordered);
  return result;
}

}  // namespace frustum
