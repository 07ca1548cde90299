// Says which convention a hand-written projection gives, or which entry is wrong.
#include <algorithm>

#include "core/diagnosis/formula_fit.hpp"
#include "core/diagnosis/lens.hpp"
#include "core/inspect/candidate.hpp"
#include "core/math/angles.hpp"
#include "core/syntax/words.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::diagnosis {
namespace {

std::string describe_convention(const Convention& convention) {
  return fill("{}-handed with depth {}{}{}",
              {convention.axes == Axes::lh ? "left" : "right",
               convention.depth == DepthRange::zero_to_one ? "0..1" : "−1..1",
               convention.reversed ? ", reversed" : "", convention.y_down ? ", y down" : ""});
}

int index_in_memory(int place, const FormulaFit& fit) {
  return fit.is_by_rows ? place : place % 4 * 4 + place / 4;
}

std::string describe_slips(const FormulaFit& fit, const program::Projection& projection,
                           const Ingredients& given) {
  std::string text;
  for (const int place : fit.slips) {
    const std::string formula = formula_at(place, fit, given),
                      value = format_short(entry(fit.expected, place / 4, place % 4), 6);
    text += fill(
        "{}row {}, column {} is {} where {} belongs",
        {text.empty() ? "" : ", and ", std::to_string(place / 4 + 1), std::to_string(place % 4 + 1),
         std::isnan(projection.cells[index_in_memory(place, fit)].value)
             ? "NaN"
             : format_short(projection.cells[index_in_memory(place, fit)].value, 6),
         formula == value ? value : fill("{} = {}", {formula, value})});
  }
  return text;
}

void report_slips(Findings& findings, const std::vector<FormulaFit>& fits,
                  const program::Projection& projection, const Ingredients& given) {
  const FormulaFit& fit = fits.front();
  const int first = index_in_memory(fit.slips.front(), fit), line = projection.entry_lines[first];
  std::string evidence = fill("Rows and columns are as on paper, counted from 1. The rest is {}.",
                              {describe_convention(fit.convention)});
  if (fit.slips.front() == 15 && projection.cells[15].value == 1)
    evidence += " The 1 is left over from the identity.";
  const auto other = std::find_if(fits.begin(), fits.end(), [&fit](const FormulaFit& one) {
    return one.slips.size() == fit.slips.size() && one.slips != fit.slips &&
           one.is_by_rows == fit.is_by_rows && one.convention != fit.convention;
  });
  if (other != fits.end())
    evidence += fill(" If you meant {}, then {}.", {describe_convention(other->convention),
                                                    describe_slips(*other, projection, given)});
  const std::string_view owner = projection.source.empty() ? projection.name : projection.source;
  add_finding(findings, "formula-slip", Severity::fault, line > 0 ? line : projection.line,
              fill("In {}, {}.", {owner.empty() ? "the projection" : quote(owner),
                                  describe_slips(fit, projection, given)}),
              evidence);

  // cot(θ) = (cot²(θ/2) − 1) / (2 cot(θ/2)).
  const double half = std::abs(entry(fit.expected, 1, 1));
  if (fit.angle != nullptr && program::nearly_equal(std::abs(projection.cells[5].value),
                                                    std::abs(half * half - 1) / (2 * half))) {
    add_finding(findings, "fov-not-halved", Severity::fault, projection.entry_lines[5],
                fill("The whole angle is used where half of it belongs: write tan({} / 2).",
                     {fit.angle->name}),
                "The view is twice as wide as you asked.");
  }
}

void report_misuse(Findings& findings, const FormulaFit& fit,
                   const program::Projection& projection) {
  const program::Note& angle = *fit.angle;
  const bool needs_radians = fit.misuse == FormulaFit::Misuse::degrees_as_radians;
  // A view of two or three degrees is narrow, but may be meant.
  if (!angle.number.is_certain() ||
      (!needs_radians && angle.number.value == std::round(angle.number.value)))
    return;
  add_finding(
      findings, needs_radians ? "degrees-as-radians" : "radians-as-degrees", Severity::fault,
      projection.entry_lines[5],
      fill(needs_radians
               ? "{} is {}, which is degrees, but the tangent takes it as radians: multiply it by "
                 "π / 180 first."
               : "{} is {}, which is radians already, but is converted once more: pass degrees.",
           {quote(angle.name), format_short(angle.number.value)}),
      "");
}

}  // namespace

JudgedLens judge_formula(const program::Run& run, const program::Projection& projection,
                         std::string_view source) {
  const Ingredients given = ingredients_of(run, projection);
  std::vector<FormulaFit> fits = fit_formulas(projection, given, source);
  const Mat4 stored = program::numbers_of(projection.cells);
  // A tilted near plane is a whole row of its own, and no slip.
  const auto is_tilted = [&](const FormulaFit& fit) {
    return std::any_of(fit.slips.begin(), fit.slips.end(),
                       [](int place) { return place == 8 || place == 9; });
  };
  std::erase_if(fits, is_tilted);

  JudgedLens lens{&projection};
  lens.is_by_rows =
      fits.empty() ? all_finite(to_rows(stored)) && reads_better_transposed(grid_of(stored, 1e-9))
                   : fits.front().is_by_rows;
  Findings causes;
  // A library's type fixes which index is the row, unless the program transposes it.
  const bool transposes = syntax::has_any(to_lower(source), "transpose gl_true");
  const bool is_typed = projection.toolkit != nullptr && !transposes;
  if (lens.is_by_rows && is_typed && !fits.empty() && fits.front().slips.empty()) {
    lens.is_by_rows = false;
    add_finding(
        causes, "formula-slip", Severity::fault, projection.entry_lines[11],
        fill("The matrix is written transposed for {}: swap the entries {} and {}, and any others "
             "across the diagonal.",
             {projection.toolkit->title, format_short(projection.cells[11].value, 6),
              format_short(projection.cells[14].value, 6)}),
        "The formulas are right, but this type counts rows and columns the other way round.");
    fits.clear();
  }
  const FormulaFit* fit = fits.empty() ? nullptr : &fits.front();
  if (fit != nullptr && !fit->slips.empty()) report_slips(causes, fits, projection, given);
  if (fit != nullptr && fit->misuse != FormulaFit::Misuse::none)
    report_misuse(causes, *fit, projection);

  Mat4 matrix =
      lens.is_by_rows ? program::numbers_of(program::transposed(projection.cells)) : stored;
  // A constructor that the paste does not show has to set the corner, one way or the other.
  if (fit != nullptr && projection.entry_lines[15] < 0) matrix[3][3] = fit->expected[3][3];
  const bool knows_depth = fit != nullptr && fit->slips.empty() && !std::isnan(fit->expected[2][2]);
  if (knows_depth) lens.convention = fit->convention;
  const program::Note* z_near = given[program::Meaning::z_near];
  if (z_near != nullptr && z_near->number.value == 0 && matrix[3][3] == 0) {
    add_finding(
        causes, "bad-plane", severity_given(z_near->number.guesses), z_near->line,
        fill("{} is 0, but a perspective needs near above 0: pass a small distance such as 0.1.",
             {quote(z_near->name)}),
        "With near at the eye, every point gets the same depth.");
  }
  if (fit != nullptr && !fit->is_box && given.has_sides() && z_near != nullptr &&
      z_near->number.value != 1 && is_bare_tangent(run, given.notes[0]->number) &&
      program::nearly_equal(matrix[0][0],
                            2 * z_near->number.value /
                                (given.notes[1]->number.value - given.notes[0]->number.value))) {
    report_bare_tangents(causes, z_near->number.value, matrix,
                         severity_given(z_near->number.guesses), projection.line);
  }

  Inspection& result = lens.inspection;
  diagnose_matrix(result, grid_of(matrix, 1e-12), lens.convention, 0);
  const program::Number all = program::origins_of(projection.cells);
  const program::Guesses depth_guesses =
      projection.cells[10].guesses | projection.cells[11].guesses | projection.cells[14].guesses;
  const bool is_explained = !causes.empty();
  for (Finding finding : result.findings) {
    // The numbers only hint at a slip in the angle. Here the angle itself is known, or made up.
    const bool is_hint = syntax::is_any(finding.code,
                                        "degrees-as-radians radians-as-degrees fov-not-halved "
                                        "horizontal-fov fovy-aspect-swapped integer-aspect");
    if (is_hint && ((fit != nullptr && fit->angle != nullptr) ||
                    !projection.cells[5].is_certain() || given.has_sides()))
      continue;
    if ((is_explained && !syntax::is_any(finding.code, "singular not-finite")) ||
        (finding.code == std::string_view("off-axis") && !all.is_certain()))
      continue;
    if ((finding.code == std::string_view("depth-precision") ? depth_guesses : all.guesses).any())
      finding.severity = Severity::remark;
    finding.line = projection.line;
    causes.push_back(finding);
  }
  // A mat4 of the paste's own may well take rows, so this is no fault.
  if (lens.is_by_rows && fit != nullptr && projection.toolkit == nullptr &&
      syntax::has_any(source, "mat4(") && !transposes) {
    add_finding(
        causes, "listed-by-rows", Severity::remark, projection.line,
        "The numbers are listed row by row, but the mat4 of GLSL and GLM takes columns: "
        "transpose it.",
        "It is right as it stands if the vertex is on its left, or if this mat4 takes rows.");
  }
  const program::Note* aspect = given[program::Meaning::aspect];
  check_divisions(causes, run, aspect != nullptr ? aspect->number : program::Number{}, all);
  result.findings = causes;
  return lens;
}

}  // namespace frustum::diagnosis
