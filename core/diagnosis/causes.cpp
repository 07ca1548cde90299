// Faults in how the matrices are put together.
#include <algorithm>

#include "core/diagnosis/journey.hpp"
#include "core/syntax/words.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::diagnosis {
namespace {

using program::Cells;
using program::Factor;
using program::Role;

bool does_nothing(const Factor& factor) {
  return !factor.story.is_missing && program::numbers_of(factor.cells) == Mat4(1);
}

bool shows(const Chain& chain, const Vec3& point) {
  return is_kept(send(chain.product(), point), own_range(chain));
}

// Projection, then views, then the rest, each in the order that it had.
Chain in_usual_order(Chain chain) {
  std::vector<Factor>& factors = chain.factors;
  if (chain.lens_place + 1 == factors.size()) {
    std::reverse(factors.begin(), factors.end());
  } else {
    std::rotate(factors.begin(), factors.begin() + static_cast<int>(chain.lens_place),
                factors.begin() + static_cast<int>(chain.lens_place) + 1);
  }
  std::stable_partition(factors.begin() + 1, factors.end(), is_view);
  chain.lens_place = 0;
  return chain;
}

std::string spell_product(const Chain& chain) {
  std::string text;
  for (std::size_t i = 0; i < std::min<std::size_t>(chain.factors.size(), 6); ++i) {
    const Factor& factor = chain.factors[i];
    const std::string name =
        !factor.story.name.empty()
            ? replace_all(replace_all(quote(factor.story.name), "“", ""), "”", "")
        : i == chain.lens_place ? "projection"
        : is_view(factor)       ? "view"
                                : "model";
    text = text.empty()                ? name
           : chain.is_written_backward ? fill("{} · {}", {name, text})
                                       : fill("{} · {}", {text, name});
  }
  return text;
}

std::optional<Api> api_shown_by(std::string_view source) {
  constexpr std::array kMarks = {"glUniform gl.uniform glDraw gl.draw GL.Uniform glLoadMatrix",
                                 "ID3D1 d3d11 d3d12", "vkCmd vulkan/vulkan vk:: vkMap",
                                 "wgpu:: navigator.gpu device.queue", "MTL"};
  std::optional<Api> shown;
  for (std::size_t i = 0; i < kMarks.size(); ++i) {
    if (syntax::count_marks(source, kMarks[i]) == 0) continue;
    if (shown) return std::nullopt;
    shown = static_cast<Api>(i);
  }
  return shown;
}

}  // namespace

std::string name_of(const Factor& factor) {
  if (factor.story.name.starts_with("the ")) return std::string(factor.story.name);
  if (!factor.story.name.empty()) return quote(factor.story.name);
  return factor.story.line > 0 ? fill("the matrix of line {}", {std::to_string(factor.story.line)})
                               : "a matrix";
}

bool check_order(Findings& findings, const Chain& chain, const Vec3& point) {
  const std::vector<Factor>& factors = chain.factors;
  const Severity severity =
      chain.lens == nullptr ? Severity::fault : severity_given(chain.lens->projection->doubt);
  if (chain.is_by_entries) {
    add_finding(findings, "entrywise-product", severity, chain.line,
                "NumPy's * multiplies entry by entry: write @ for a product of matrices.", "");
    return true;
  }
  if (chain.is_sideways) {
    add_finding(findings, "product-order", severity, chain.line,
                "The vertex meets the transpose of its matrices: put it on their other side, or "
                "change the transpose flag of the upload.",
                "A vertex on the left of a matrix is multiplied by its columns, and on the right "
                "by its rows. OpenGL reads an upload column by column.");
    return true;
  }
  for (std::size_t i = 0; i < factors.size(); ++i) {
    const Cells turned = program::transposed(factors[i].cells);
    if (i == chain.lens_place || program::is_affine(factors[i].cells) ||
        !program::is_affine(turned))
      continue;
    const bool corrects = i < chain.lens_place && is_correction(turned);
    add_finding(findings, "transposed-factor", severity, factors[i].story.line,
                fill(corrects ? "The correction {} is typed transposed, so it changes w instead of "
                                "depth: swap its rows and columns."
                              : "The numbers of {} are transposed beside the projection's: swap "
                                "its rows and columns.",
                     {name_of(factors[i])}),
                "Its offset stands in the last row on paper, and belongs in the last column. Many "
                "constructors take their numbers column by column.");
    return true;
  }

  bool is_wrong = false, matters = false, may_be_wrong = false;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    const Factor& factor = factors[i];
    const bool is_placement =
        is_view(factor) || factor.story.role == Role::model || factor.story.role == Role::product;
    const auto later = factors.begin() + static_cast<int>(i) + 1;
    const bool precedes_view = i > chain.lens_place && !is_view(factor) &&
                               std::any_of(later, factors.end(), [](const Factor& one) {
                                 return is_view(one) && !does_nothing(one);
                               });
    if ((i < chain.lens_place && is_placement) || (precedes_view && is_placement)) {
      is_wrong = true;
      matters = matters || !does_nothing(factor);
    }
    // A move with no name may be meant there. It is blamed only if the usual order would show the
    // vertex.
    may_be_wrong =
        may_be_wrong || precedes_view || (i < chain.lens_place && !is_correction(factor.cells));
  }
  const Chain mended = in_usual_order(chain);
  if (!is_wrong && !(may_be_wrong && !shows(chain, point) && shows(mended, point))) return false;
  const bool is_stack = chain.name == "the matrix stacks";
  add_finding(
      findings, "product-order",
      is_wrong && !matters ? Severity::remark
      : is_wrong
          ? severity
          : severity_given(
                program::origins_of(chain.product(chain.lens_place + 1, factors.size())).guesses),
      chain.line,
      is_stack ? "The matrix calls come in the wrong order: make the projection first, then the "
                 "look-at, and then the object's moves."
               : fill("The product is in the wrong order: multiply {}.", {spell_product(mended)}),
      fill("It is now {}. The vertex stands on the {}, and must meet the model first and the "
           "projection last.",
           {spell_product(chain), chain.is_written_backward ? "left in this library" : "right"}));
  return !is_wrong || matters;
}

void check_look_at(Findings& findings, const program::Story& story) {
  const auto is_said = [](const Finding& one) {
    return one.code == std::string_view("degenerate-view");
  };
  if (story.degenerate == nullptr || std::any_of(findings.begin(), findings.end(), is_said)) return;
  add_finding(findings, "degenerate-view", severity_given(story.degenerate_guesses),
              story.degenerate_line, fill("The look-at {}.", {story.degenerate}),
              "Most libraries then fill the view with NaN or zeros, and nothing is drawn.");
}

void check_views(Findings& findings, const Chain& chain, const Vec3& point) {
  for (std::size_t i = chain.lens_place + 1; i < chain.factors.size(); ++i) {
    const Factor& factor = chain.factors[i];
    const program::Story& story = factor.story;
    check_look_at(findings, story);
    const bool stands_as_view =
        is_view(factor) || (story.role == Role::none && i == chain.lens_place + 1);
    if (story.pose == program::PoseName::no || !stands_as_view || story.is_missing ||
        story.degenerate != nullptr)
      continue;
    Chain mended = chain;
    mended.factors[i].cells = program::inverted(factor.cells);
    if (program::nearly_equal(mended.factors[i].cells, factor.cells)) continue;
    // A name that may or may not mean a pose is believed only if inverting cures the picture.
    const bool is_sure = story.pose == program::PoseName::surely;
    const bool follows_view = i > chain.lens_place + 1 && is_view(chain.factors[i - 1]);
    if (follows_view || (!is_sure && (shows(chain, point) || !shows(mended, point)))) continue;
    add_finding(
        findings, "view-not-inverted",
        is_sure ? Severity::fault : severity_given(program::origins_of(factor.cells).guesses),
        story.line,
        fill("The camera's pose, from {}, stands where the view belongs: use its inverse.",
             {quote(story.pose_evidence)}),
        "A pose takes the camera's space to the world. A view does the opposite: for a camera at z "
        "= 5, it moves the world by −5.");
  }
}

void check_wasted_calls(Findings& findings, const program::Run& run) {
  if (run.wasted_calls.empty()) return;
  const auto mover = std::find_if(run.wasted_calls.begin(), run.wasted_calls.end(),
                                  [](const program::WastedCall& one) { return one.moves_origin; });
  const bool may_be_cause = mover != run.wasted_calls.end();
  const syntax::Node& call = *(may_be_cause ? *mover : run.wasted_calls.front()).node;
  // A lost turn or scale leaves the object where it is, so it does not explain an empty picture.
  const auto symptom = std::find_if(findings.begin(), findings.end(), [&](const Finding& one) {
    return may_be_cause &&
           syntax::is_any(one.code, "behind-camera before-near beyond-far outside-window");
  });
  Findings cause;
  add_finding(cause, "result-unused",
              symptom != findings.end() ? symptom->severity : Severity::remark, call.line,
              fill("{} returns a new matrix, which nothing takes: assign the result.",
                   {quote(call[0].source)}),
              "It leaves its argument as it was.");
  findings.insert(symptom, cause.front());
}

void check_depth_range(Inspection& result, const Chain& chain, std::string_view source,
                       const InspectOptions& options) {
  const std::optional<Api> api = options.api ? options.api : api_shown_by(source);
  if (!api || chain.lens == nullptr || !chain.lens->convention ||
      chain.lens->inspection.readings.empty())
    return;
  const Reading& reading = chain.lens->inspection.readings.front();
  const libraries::Function* function = chain.lens->projection->function;
  // These engines turn the matrix into what the API needs.
  const bool is_converted = function != nullptr && (function->name.ends_with("Camera") ||
                                                    function->toolkit->library == Library::unity ||
                                                    function->toolkit->library == Library::godot);
  if (!reading.has_depth() || is_converted) return;

  const Mat4 matrix = program::numbers_of(chain.product(0, chain.lens_place + 1));
  const double forward = reading.convention.axes == Axes::rh ? -1 : 1;
  const auto depth_at = [&](double distance) {
    return transform_point(matrix, {0, 0, forward * std::min(distance, 1e15)}).z;
  };
  const double z_near = reading.volume.z_near,
               least = std::min(depth_at(z_near), depth_at(reading.volume.z_far));
  const bool zero_to_one =
      convention_of(*api).depth == DepthRange::zero_to_one ||
      (syntax::has_any(source, "lipControl") && syntax::has_any(source, "L_ZERO_TO_ONE"));
  if (!(std::abs(least - (zero_to_one ? 0 : -1)) > 0.25)) return;

  const std::string_view title = kApiTitles[index_of(*api)];
  const bool is_glm = function != nullptr && function->is(libraries::kDepthByMacro);
  const Severity severity =
      options.api ? severity_given(chain.lens->projection->doubt) : Severity::remark;
  const int line = chain.lens->projection->line;
  if (zero_to_one && least < 0) {
    // Clip z is linear in the distance, so this is where it passes 0.
    const std::string cut = format_short(-matrix[3][2] / (forward * matrix[2][2]), 3);
    add_finding(result.findings, "wrong-depth-range", severity, line,
                fill("The matrix has depth −1..1, but {} keeps only 0..1: {}.",
                     {title, is_glm ? "define GLM_FORCE_DEPTH_ZERO_TO_ONE before every include, or "
                                      "call the ZO function"
                                    : "use a function for depth 0..1"}),
                reading.convention.reversed
                    ? fill("All that is farther than {} is cut.", {cut})
                    : fill("All that is nearer than {} is cut, although near is {}.",
                           {cut, format_short(z_near)}));
  } else {
    add_finding(result.findings, "wrong-depth-range", severity, line,
                zero_to_one ? fill("Depth is brought into 0..1 twice, and fills only {}..1: leave "
                                   "out the correction.",
                                   {format_short(least, 2)})
                            : fill("The matrix has depth 0..1, but {} expects −1..1: use a "
                                   "function for that range, or glClipControl.",
                                   {title}),
                "Half of the depth buffer is wasted, and things nearer than near are not cut.");
  }
  if (options.api) return;
  Assumption guess{
      "api",
      {},
      {std::string(kApiNames[index_of(*api)])},
      fill("The program seems to draw with {}, and to set no depth range outside the paste.",
           {title})};
  result.assumptions.push_back(guess);
}

}  // namespace frustum::diagnosis
