// Pastes that hold numbers and no calls: several printed matrices, or a headset's four sides.
#include <algorithm>

#include "core/diagnosis/diagnosis.hpp"
#include "core/diagnosis/differences.hpp"
#include "core/diagnosis/journey.hpp"
#include "core/inspect/candidate.hpp"
#include "core/inspect/paste.hpp"
#include "core/math/angles.hpp"
#include "core/syntax/words.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::diagnosis {
namespace {

struct Print {
  Grid grid;
  // The words before its numbers.
  std::string_view caption;
};

// Each print is the shortest piece that holds sixteen entries, and ends with a line or a bracket.
std::vector<Print> split_prints(std::string_view text) {
  std::vector<Print> prints;
  int tries = 0;
  for (std::size_t end = 0; end < text.size() && prints.size() < 4 && tries < 100; ++end) {
    const bool is_last = end + 1 == text.size();
    const bool closes = (text[end] == ']' || text[end] == ')' || text[end] == '}') && !is_last &&
                        text[end + 1] != '[';
    if (end < 31 || !(text[end] == '\n' || text[end] == '\r' || closes || is_last)) continue;
    ++tries;
    const Paste paste = read_entries(text.substr(0, end + 1));
    if (paste.count != 16) continue;
    const std::string_view words = text.substr(0, text.find_first_of("0123456789"));
    prints.push_back({paste.entries, trim(words.substr(0, words.find_first_of(":=[({")))});
    text.remove_prefix(end + 1);
    end = 0;
  }
  return read_entries(text).count < 9 ? prints : std::vector<Print>{};
}

// Four lines of eight numbers may be two prints side by side, or two that are wrapped at eight.
std::vector<Print> untangled(std::vector<Print> prints, int lines) {
  const auto makes_sense = [](const Grid& grid) {
    return all_finite(to_rows(values_of(grid))) &&
           (reads_better_transposed(grid) || consider(grid).is_whole());
  };
  if (prints.size() != 2 || lines != 4 || makes_sense(prints[0].grid)) return prints;
  const std::vector<Print> wrapped = prints;
  for (int i = 0; i < 32; ++i)
    prints[i % 8 / 4].grid[i / 8 * 4 + i % 4] = wrapped[i / 16].grid[i % 16];
  return makes_sense(prints[0].grid) ? prints : wrapped;
}

// A projection printed beside its view and its model is followed as a program's would be.
void follow_prints(Inspection& result, const std::vector<Print>& placements,
                   const InspectOptions& options) {
  const program::Projection projection{.cells = program::cells_of(result.matrix)};
  const JudgedLens lens{&projection, result};
  Chain chain{.factors = {{projection.cells}}, .lens = &lens};
  const bool is_turned =
      std::any_of(result.findings.begin(), result.findings.end(),
                  [](const Finding& one) { return one.code == std::string_view("transposed"); });
  for (const Print& print : placements) {
    program::Cells cells = program::cells_of(values_of(print.grid));
    if (is_turned ? program::is_affine(program::transposed(cells)) : !program::is_affine(cells))
      cells = program::transposed(cells);
    const bool is_model =
        syntax::has_any(print.caption, "model world") && !syntax::has_any(print.caption, "view");
    const program::Factor factor{
        cells,
        {.name = print.caption, .role = is_model ? program::Role::model : program::Role::view}};
    chain.factors.insert(is_model ? chain.factors.end() : chain.factors.begin() + 1, factor);
  }
  result.parts.push_back({"projection", "", result.matrix});
  follow_vertex(result, {}, chain, options, true);
}

}  // namespace

bool inspect_prints(Inspection& result, std::string_view text, int count,
                    const InspectOptions& options) {
  if (count < 32 || count > 120 || text.size() > 8000) return false;
  std::vector<Compared> lenses;
  std::vector<Print> placements;
  for (const Print& print : untangled(split_prints(text), read_entries(text).lines)) {
    const program::Cells cells = program::cells_of(values_of(print.grid));
    const bool is_affine =
        program::is_affine(cells) || program::is_affine(program::transposed(cells));
    if (is_affine && syntax::has_any(print.caption, "view model world") &&
        !syntax::has_any(print.caption, "proj")) {
      placements.push_back(print);
    } else {
      const bool turn =
          all_finite(to_rows(values_of(print.grid))) && reads_better_transposed(print.grid);
      lenses.push_back({turn ? transposed(print.grid) : print.grid, turn});
    }
  }
  if (lenses.empty() || lenses.size() > 2 || lenses.size() + placements.size() < 2) return false;
  // A symmetric box, or a matrix that is no projection, does not show by itself that it is turned.
  if (lenses.size() == 2 && lenses[0].was_transposed == lenses[1].was_transposed &&
      values_of(lenses[0].grid) != values_of(lenses[1].grid) &&
      values_of(lenses[0].grid) == values_of(transposed(lenses[1].grid))) {
    lenses[1] = {transposed(lenses[1].grid), !lenses[1].was_transposed};
  }
  inspect_sixteen(result, lenses[0].was_transposed ? transposed(lenses[0].grid) : lenses[0].grid);
  if (lenses.size() == 1) {
    follow_prints(result, placements, options);
    return true;
  }
  result.parts = {{"projection", "first", values_of(lenses[0].grid)},
                  {"projection", "second", values_of(lenses[1].grid)}};
  result.differences = find_differences(lenses[0], lenses[1]);
  return true;
}

bool inspect_headset(Inspection& result, std::string_view source, const InspectOptions& options) {
  const std::string lower = to_lower(source);
  const bool is_raw = syntax::has_any(lower, "raw openvr tan");
  if (!is_raw && !syntax::has_any(lower, "angle xrfov fov")) return false;
  // Each number belongs to the word before it. OpenXR's struct may also list its four in order.
  std::array<std::optional<double>, 6> planes;
  std::vector<double> unnamed;
  std::string_view word;
  const std::vector<syntax::Token> tokens = syntax::tokenize(source, syntax::kC);
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind == syntax::TokenKind::word) word = tokens[i].text;
    if (tokens[i].kind == syntax::TokenKind::string)
      word = tokens[i].text.substr(1, tokens[i].text.size() - 2);
    if (tokens[i].kind != syntax::TokenKind::number) continue;
    const double value = i > 0 && tokens[i - 1].text == "-" ? -tokens[i].value : tokens[i].value;
    const program::Meaning meaning = std::min(program::side_of(word), program::meaning_of(word));
    const bool is_index =
        tokens[i].is_integer && i > 0 && tokens[i - 1].text == "[" && tokens[i + 1].text == "]";
    if (is_index) continue;
    if (meaning <= program::Meaning::z_far && !program::has_word(word, "eye")) {
      planes[index_of(meaning)] = planes[index_of(meaning)].value_or(value);
    } else if (!tokens[i].is_integer) {
      unnamed.push_back(value);
    }
    word = "";
  }
  if (unnamed.size() == 4 && syntax::has_any(lower, "xrfov projectionraw"))
    std::copy(unnamed.begin(), unnamed.end(), planes.begin());
  if (!planes[0] || !planes[1] || !planes[2] || !planes[3]) return false;

  // OpenVR's top is the negative one, and WebVR's angles are all positive and in degrees.
  std::array sides = {-std::abs(*planes[0]), *planes[1], std::min(*planes[2], *planes[3]),
                      std::max(*planes[2], *planes[3])};
  if (*planes[2] > 0 && *planes[3] > 0) sides = {sides[0], sides[1], -*planes[2], *planes[3]};
  const bool in_degrees = std::max(-sides[0], sides[1]) > 5;
  for (double& side : sides)
    side = is_raw && !in_degrees ? side : std::tan(in_degrees ? to_radians(side) : side);
  if (!all_finite(sides)) return false;
  // The rest is what OpenXR's own function makes of them.
  constexpr std::array kGraphics = {"OPENGL", "D3D", "VULKAN", "D3D", "METAL"};
  const auto plane = [&planes](int index) {
    return planes[index] ? format_exact(*planes[index]) : std::string(kPlaneNames[index]);
  };
  const std::string call =
      fill("XrMatrix4x4f_CreateProjection(&projection, GRAPHICS_{}, {}, {}, {});",
           {kGraphics[index_of(options.api.value_or(Api::opengl))],
            format_exact(std::array{sides[0], sides[1], sides[3], sides[2]}), plane(4), plane(5)});
  inspect_program(result, *run_paste(call, options), call, options);
  for (Finding& finding : result.findings) finding.line = 0;
  for (MatrixPart& part : result.parts) part.line = 0;
  add_finding(
      result.findings, "headset", Severity::remark, 0,
      fill("These are the {} of a headset's eye.",
           {is_raw && !in_degrees ? "tangents of the four half angles" : "four half angles"}),
      is_raw && !in_degrees ? "Multiply each by near to get the planes of a frustum."
                            : "Each plane of the frustum is near times the tangent of its angle.");
  return true;
}

void check_printed_depth(Inspection& result, const InspectOptions& options) {
  if (!options.api || result.readings.size() < 2) return;
  const Reading& likeliest = result.readings[0];
  if (likeliest.convention.depth == convention_of(*options.api).depth ||
      likeliest.weight < 5 * result.readings[1].weight)
    return;
  add_finding(result.findings, "wrong-depth-range", Severity::remark, 0,
              fill("The planes are round numbers for depth {}, which is not {}'s range: check "
                   "which function made the matrix.",
                   {likeliest.convention.depth == DepthRange::zero_to_one ? "0..1" : "−1..1",
                    kApiTitles[index_of(*options.api)]}),
              likeliest.convention.depth == DepthRange::zero_to_one
                  ? "Half of the depth buffer is wasted."
                  : "What lies just beyond near is cut.");
}

}  // namespace frustum::diagnosis
