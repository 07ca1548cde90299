// A call shows what a matrix only hints at: the very angle that was passed, and near itself.
#include <algorithm>
#include <numbers>

#include "core/diagnosis/lens.hpp"
#include "core/inspect/candidate.hpp"
#include "core/math/angles.hpp"
#include "core/syntax/words.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::diagnosis {
namespace {

using program::Guesses;
using program::Meaning;
using program::Number;
using syntax::is_any;

class CallCheck {
 public:
  CallCheck(const program::Run& run, const program::Projection& projection, Inspection& result)
      : run_(run),
        call_(projection),
        function_(*projection.function),
        result_(result),
        findings_(result.findings) {}

  void check(std::string_view source) {
    check_planes();
    check_tangents(source);
    const std::size_t causes = findings_.size();
    const Mat4 matrix = program::numbers_of(call_.cells);
    const Number angle = argument("fovy half_fovx");
    const double radians = function_.is(libraries::kDegrees) ? 0 : angle.value;
    diagnose_matrix(result_, grid_of(matrix, 1e-15), call_.convention, radians);
    // With bad planes the matrix is no projection, and its angle was not looked at.
    if (radians > std::numbers::pi + 1e-6 && !has("degrees-as-radians") &&
        std::isfinite(matrix[1][1])) {
      Findings lens;
      check_lens(lens, {.scale_x = {matrix[0][0]}, .scale_y = {matrix[1][1]}}, radians);
      findings_.insert(findings_.begin() + static_cast<int>(causes), lens.begin(), lens.end());
    }
    Findings kept(findings_.begin(), findings_.begin() + static_cast<int>(causes));
    for (std::size_t i = causes; i < findings_.size(); ++i) {
      if (weigh(findings_[i], angle, radians)) kept.push_back(findings_[i]);
    }
    findings_ = kept;
    check_order_of_planes(matrix);
    Number all;
    for (const auto& [name, number] : call_.arguments) all = derived(0, all, number);
    check_divisions(
        findings_, run_,
        function_.operation() == libraries::Operation::lens ? argument("aspect") : Number{}, all);
    for (Finding& finding : findings_) finding.line = finding.line > 0 ? finding.line : call_.line;
  }

 private:
  bool is_box() const { return function_.operation() == libraries::Operation::box; }
  bool has(std::string_view code) const {
    return std::any_of(findings_.begin(), findings_.end(),
                       [code](const Finding& one) { return one.code == code; });
  }
  // The value of the first of these that the call has, with the origins of them all.
  Number argument(std::string_view names) const {
    std::optional<Number> found;
    for (const auto& [name, number] : call_.arguments) {
      if (is_any(name, names)) found = found ? derived(found->value, *found, number) : number;
    }
    return found.value_or(Number{});
  }

  void check_planes() {
    const Number z_near = argument("near");
    if (!is_box() && z_near.value <= 0) {
      add_finding(
          findings_, "bad-plane", severity_given(z_near.guesses), call_.line,
          fill("Near is {}, but a perspective needs it above 0: pass a small distance such as 0.1.",
               {format_short(z_near.value)}),
          z_near.value == 0 ? "With near at the eye, every point gets the same depth."
                            : "Near and far are distances in front of the eye, not z coordinates.");
    } else if (const Number z_far = argument("far");
               !is_box() && z_far.value <= 0 && call_.arguments.contains("far")) {
      add_finding(
          findings_, "bad-plane", severity_given(z_far.guesses), call_.line,
          fill("Far is {}, but a perspective needs it beyond near: pass a distance such as 100.",
               {format_short(z_far.value)}),
          "Near and far are distances in front of the eye, not z coordinates.");
    }
    for (const Plane plane : {Plane::left, Plane::bottom, Plane::z_near}) {
      const std::string_view lower = kPlaneNames[index_of(plane)],
                             upper = kPlaneNames[index_of(opposite(plane))];
      if (!call_.arguments.contains(upper) || argument(lower).value != argument(upper).value ||
          has("bad-plane"))
        continue;
      add_finding(
          findings_, "bad-plane", severity_given(argument(lower).guesses | argument(upper).guesses),
          call_.line,
          fill("The {} and {} planes are both at {}, so the volume is empty: move them apart.",
               {lower, upper, format_short(argument(lower).value)}),
          "The matrix divides by their difference.");
    }
  }

  void check_tangents(std::string_view source) {
    if (function_.operation() != libraries::Operation::window || !call_.arguments.contains("left"))
      return;
    const Number z_near = argument("near");
    const Mat4 matrix = program::numbers_of(call_.cells);
    if (z_near.value == 1 || z_near.value <= 0) return;
    const bool is_named =
        is_bare_tangent(run_, argument("left")) || is_bare_tangent(run_, argument("top"));
    // Whatever they are called, a headset's numbers show by the absurd angle that they give.
    const bool is_absurd = std::abs(matrix[0][0]) < 0.27 && std::abs(argument("left").value) < 4 &&
                           syntax::has_any(source, "GetProjectionRaw OpenVR XrFovf OpenXR");
    if (is_named || is_absurd)
      report_bare_tangents(findings_, z_near.value, matrix, severity_given(z_near.guesses),
                           call_.line);
  }

  // False for a finding that the call's arguments refute, or that is only about a guessed number.
  bool weigh(Finding& finding, const Number& angle, double radians) const {
    const std::string_view code = finding.code;
    const bool is_lens = function_.operation() == libraries::Operation::lens;
    Guesses guesses;
    if (is_any(code, "degrees-as-radians radians-as-degrees fov-not-halved horizontal-fov")) {
      if (!angle.is_certain() || has("tangents-as-planes")) return false;
      if (code == "degrees-as-radians" && is_lens && radians <= std::numbers::pi) return false;
      if (code == "fov-not-halved" && call_.cells[0].value > 1e-3) return false;
      if (code == "horizontal-fov" && is_lens &&
          (function_.takes("half_fovx") || function_.takes("horizontal") ||
           !argument("aspect").is_certain()))
        return false;
      guesses = call_.doubt | argument("left right bottom top").guesses;
    } else if (code == "fovy-aspect-swapped") {
      if (!is_lens) return false;
      guesses = call_.doubt | argument("fovy aspect").guesses;
    } else if (code == "depth-precision" || (has("bad-plane") && code != "not-finite")) {
      guesses =
          argument(code == "depth-precision" || argument("near").value > 0 ? "near far" : "near")
              .guesses;
    } else {
      for (const Number& cell : call_.cells) {
        if (code != "not-finite" || !std::isfinite(cell.value))
          guesses |= cell.guesses & ~call_.doubt;
      }
      if (code == "off-axis" && (call_.cells[8].guesses | call_.cells[9].guesses).any())
        return false;
    }
    if (guesses.any()) finding.severity = Severity::remark;
    return code != "integer-aspect";
  }

  void check_order_of_planes(const Mat4& matrix) {
    const bool has_depth = !result_.readings.empty() && result_.readings.front().has_depth();
    if (!is_box() && has_depth && call_.arguments.contains("far") &&
        argument("near").value > argument("far").value) {
      report(findings_, "near-far-swapped", Severity::remark,
             "Near is greater than far, which reverses depth. Unless you clear depth to 0 and keep "
             "the greater value, far things hide near ones.");
      // With depth 0..1 it is the usual way to reverse depth on purpose.
      if (call_.convention.depth == DepthRange::minus_one_to_one) {
        findings_.back().headline = "Near is greater than far: swap the two arguments.";
        findings_.back().line = call_.line;
      }
    }
    const double height = argument("top").value - argument("bottom").value;
    const bool is_flipped =
        height != 0 && (matrix[1][1] < 0) != ((height < 0) != call_.convention.y_down);
    const double shift = matrix[is_box() ? 3 : 2][1];
    const double unflipped = (argument("top").value + argument("bottom").value) / height *
                             (is_box() || call_.convention.axes == Axes::lh ? -1 : 1);
    if (is_flipped && std::abs(shift) > 0.005 && program::nearly_equal(shift, unflipped)) {
      add_finding(findings_, "half-flipped", Severity::remark, call_.entry_lines[5],
                  "Only the y scale was negated, so an off-centre window also moves: negate the "
                  "whole second row, or swap bottom and top.",
                  "");
    }
  }

  const program::Run& run_;
  const program::Projection& call_;
  const libraries::Function& function_;
  Inspection& result_;
  Findings& findings_;
};

}  // namespace

Severity severity_given(const Guesses& guesses) {
  return guesses.none() ? Severity::fault : Severity::remark;
}

void add_finding(Findings& findings, const char* code, Severity severity, int line,
                 const std::string& headline, const std::string& evidence) {
  findings.push_back({code, severity,
                      evidence.empty() ? headline : fill("{} {}", {headline, evidence}), line,
                      headline});
}

void check_divisions(Findings& findings, const program::Run& run, const Number& aspect,
                     const Number& all) {
  for (const bool of_aspect : {true, false}) {
    for (std::size_t i = 0; i < run.notes.size(); ++i) {
      const program::Note& note = run.notes[i];
      if (!(of_aspect ? aspect : all).notes[i]) continue;
      if (note.meaning == Meaning::may_lose_remainder && of_aspect) {
        return add_finding(findings, "integer-aspect", Severity::remark, note.line,
                           fill("If both names in {} are integers, the division drops the "
                                "remainder and the picture is stretched: make one a float first.",
                                {quote(note.name)}),
                           "");
      }
      if (note.meaning != Meaning::lost_remainder) continue;
      return add_finding(
          findings, of_aspect ? "integer-aspect" : "integer-division",
          of_aspect ? severity_given(note.number.guesses) : Severity::remark, note.line,
          fill(
              "{} divides integers, which drops the remainder, so {}: make one of the two a float.",
              {quote(note.name), of_aspect
                                     ? "the aspect is wrong and the picture is stretched or gone"
                                     : "that argument is not what it seems"}),
          "For example, write 800.0f / 600. A cast round the whole quotient comes too late.");
    }
  }
}

bool is_bare_tangent(const program::Run& run, const Number& side) {
  for (std::size_t i = 0; i < run.notes.size(); ++i) {
    const program::Note& note = run.notes[i];
    if (!side.notes[i] || side.value == 0 || std::abs(note.number.value) != std::abs(side.value))
      continue;
    // An angle in place of its tangent is the same slip, and one more.
    if (note.meaning == Meaning::tangent || note.meaning == Meaning::side_angle) return true;
  }
  return false;
}

void report_bare_tangents(Findings& findings, double z_near, const Mat4& matrix, Severity severity,
                          int line) {
  add_finding(findings, "tangents-as-planes", severity, line,
              "The headset's tangents are passed as planes: multiply each of the four by near.",
              fill("A tangent is where a side lies at a distance of 1, but this window lies at "
                   "near, {}. That makes the view {}° wide.",
                   {format_short(z_near),
                    format_short(to_degrees(2 * std::atan(1 / std::abs(matrix[0][0]))), 3)}));
}

JudgedLens judge_call(const program::Run& run, const program::Projection& projection,
                      std::string_view source) {
  JudgedLens lens{&projection, {}, false, projection.convention};
  CallCheck(run, projection, lens.inspection).check(source);
  if (!lens.inspection.readings.empty())
    lens.convention = lens.inspection.readings.front().convention;
  return lens;
}

}  // namespace frustum::diagnosis
