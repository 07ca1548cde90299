// Decides what kind of paste this is: code, a print of one matrix or of several, or a headset's
// angles.
#include "core/inspect/inspect.hpp"

#include <algorithm>

#include "core/diagnosis/diagnosis.hpp"
#include "core/inspect/candidate.hpp"
#include "core/inspect/intrinsics.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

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
  take_candidate(result, candidate);
  if (candidate.parts) check_projection(result.findings, *candidate.parts, result.readings.front());
}

std::string count_problem(const Paste& paste, std::string_view text) {
  const int count = paste.count;
  if (count == 0)
    return "Found no numbers. Paste the 16 entries of a matrix, or the code that sets up your "
           "camera.";
  const char* advice =
      paste.has_formula                          ? " Write a formula's value in its place."
      : text.find("…") != std::string_view::npos ? " The print is cut short at “…”."
      : count == 9      ? " They are not 3×3 camera intrinsics either, which end in 0, 0, 1."
      : count == 12     ? " They are not a 3×4 camera matrix in pixels either: is a row missing?"
      : count % 16 == 0 ? " Paste one or two projections, each on lines of its own."
                        : "";
  return fill("The text is no matrix: found {} number{}, and a 4×4 matrix has 16.{}",
              {format_exact(count), count == 1 ? "" : "s", advice});
}

// What follows a call, less comments and the arguments of further statements.
std::string text_after(std::string_view text, std::string_view call) {
  text.remove_prefix(call.data() + call.size() - text.data());
  if (const std::size_t end = text.rfind(");"); end != std::string_view::npos)
    text.remove_prefix(end);
  std::string rest;
  for (const std::string_view line : split(text, "\n"))
    rest.append(line.substr(0, line.find("//"))).push_back('\n');
  return normalise_paste(rest);
}

// Where a call comes with its output, the output is what the program really has.
bool inspect_output(Inspection& result, std::string_view text, const program::Run& run,
                    const InspectOptions& options) {
  const program::Projection& last = run.projections.back();
  const auto is_placement = [](const program::Sighting& one) {
    return one.factors.front()->story.projection < 0 &&
           one.factors.front()->story.role != program::Role::projection;
  };
  if (last.function == nullptr && run.projections.front().function == nullptr) return false;
  const std::string_view call = (last.function != nullptr ? last : run.projections.front()).source;
  const bool is_in_text =
      call.data() >= text.data() && call.data() + call.size() <= text.data() + text.size();
  if (!is_in_text || !run.products.empty() || run.uploads.size() > 1) return false;
  if (std::any_of(run.variables.begin(), run.variables.end(), [&](const program::Sighting& one) {
        return is_placement(one) && one.factors.front()->story.role != program::Role::none;
      })) {
    return false;
  }
  const std::string rest = text_after(text, call);
  const Paste paste = read_entries(rest);
  if (paste.count != 16) return diagnosis::inspect_prints(result, rest, paste.count, options);
  // Sixteen numbers that only happen to follow, as a list of vertices may, have few zeros.
  const auto zeros = std::count_if(paste.entries.begin(), paste.entries.end(),
                                   [](const Measure& one) { return one.value == 0; });
  if (paste.has_formula || (paste.lines > 4 && paste.lines != 16) ||
      (zeros < 7 && !consider(paste.entries).is_whole() && !reads_better_transposed(paste.entries)))
    return false;
  inspect_sixteen(result, paste.entries);
  return true;
}

std::size_t count_calls(std::string_view source) {
  return (source.size() - replace_all(source, ");", ")").size());
}

void inspect_text(Inspection& result, std::string_view original, const InspectOptions& options) {
  const std::string source = diagnosis::as_source(original);
  const std::unique_ptr<program::Run> run = diagnosis::run_paste(source, options);
  // Numbers alone are read from their digits, which also say how exact they are.
  if (run->problem.empty() && diagnosis::is_code(*run)) {
    if (run->projections.empty() || !inspect_output(result, source, *run, options))
      diagnosis::inspect_program(result, *run, source, options);
    if (result.row_count > 0 || !result.findings.empty()) return;
    result = {};
  }

  // A program's arguments may happen to be sixteen numbers.
  const bool has_literal =
      std::any_of(run->variables.begin(), run->variables.end(), [](const program::Sighting& one) {
        return one.factors.front()->story.sense == program::Story::Sense::open;
      });
  if (run->problem.empty() && run->bad_call.empty() && run->projections.empty() && !has_literal &&
      (count_calls(source) > 6 || !run->variables.empty() || !run->draws.empty() ||
       !run->shaders.empty()) &&
      !diagnosis::inspect_headset(result, source, options)) {
    result.problem =
        "Found no projection in this code, and no fault in the rest. Add the lines that make the "
        "projection.";
  }
  if (!result.problem.empty() || result.row_count > 0) return;

  const std::string text = normalise_paste(original);
  const Paste paste = read_entries(text);
  const std::optional<PixelCamera> camera =
      paste.is_matrix() ? read_pixel_camera(paste) : std::nullopt;
  const std::optional<Vec2>& size = options.image_size;
  if (paste.count == 16 && !camera) {
    inspect_sixteen(result, paste.entries);
    return diagnosis::check_printed_depth(result, options);
  }
  if (!run->bad_call.empty()) {
    result.problem = run->bad_call;
  } else if (camera && size && !diagnosis::is_image_size(*size)) {
    result.problem = "The image's width and height must each be a number of pixels, from 1 up.";
  } else if (camera) {
    inspect_pixel_camera(result, *camera, size);
  } else if (diagnosis::inspect_prints(result, text, paste.count, options) ||
             diagnosis::inspect_headset(result, source, options)) {
    return;
  } else if (!run->problem.empty()) {
    result.problem = run->problem;
  } else if (!run->projections.empty()) {
    diagnosis::inspect_program(result, *run, source, options);
  } else {
    result.problem = count_problem(paste, text);
  }
}

}  // namespace

Inspection inspect_with(std::string_view text, const InspectOptions& options) {
  Inspection result;
  if (text.size() > kMostPasteBytes) {
    result.problem = "The text is longer than 64 KB. Paste just the matrix, or the camera's code.";
  } else if (text.find('\0') != std::string_view::npos) {
    result.problem =
        "The text holds zero bytes, as UTF-16 or a binary file does. Save it as UTF-8.";
  } else {
    inspect_text(result, text, options);
  }
  // A cause was found before its symptoms, and stays in front of them.
  std::stable_partition(result.findings.begin(), result.findings.end(),
                        [](const Finding& one) { return one.severity == Severity::fault; });
  if (result.parts.empty() && !result.readings.empty())
    result.parts.push_back(
        {result.readings.front().camera ? "product" : "projection", "", result.matrix});
  result.summary = diagnosis::summarise(result);
  return result;
}

Inspection inspect(std::string_view text, const std::optional<Vec2>& image_size) {
  return inspect_with(text, {.image_size = image_size});
}

}  // namespace frustum
