#include "core/diagnosis/formula_fit.hpp"

#include <algorithm>
#include <numbers>

#include "core/math/angles.hpp"
#include "core/program/lens_formula.hpp"
#include "core/syntax/words.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::diagnosis {
namespace {

using program::has_word;
using program::Meaning;
using program::Note;
using program::Number;
using program::Window;
using Misuse = FormulaFit::Misuse;

const Number kOpen{NAN};

struct WindowChoice {
  Window window;
  Misuse misuse = Misuse::none;
  const Note* angle = nullptr;
};

// Every honest way of using an angle of this name.
void add_lenses(std::vector<WindowChoice>& choices, const Note& angle, const Ingredients& given) {
  const double value = angle.number.value * (has_word(angle.name, "half") ? 2 : 1);
  const bool is_large = value > std::numbers::pi;
  const Note* aspect = given[Meaning::aspect];
  const Number ratio = aspect != nullptr ? aspect->number : kOpen;
  const bool is_vertical = has_word(angle.name, "y fovy yfov vertical vfov v");
  const bool is_horizontal = has_word(angle.name, "x fovx xfov horizontal hfov h");
  for (const bool as_degrees : {is_large, !is_large}) {
    const Misuse misuse = as_degrees == is_large ? Misuse::none
                          : is_large             ? Misuse::degrees_as_radians
                                                 : Misuse::radians_as_degrees;
    const Number scale{1 / std::tan((as_degrees ? to_radians(value) : value) / 2)};
    // A lens that is shifted on purpose has numbers of its own for that.
    if (!is_horizontal) choices.push_back({{scale / ratio, scale, kOpen, kOpen}, misuse, &angle});
    if (!is_vertical) choices.push_back({{scale, scale * ratio, kOpen, kOpen}, misuse, &angle});
    // Some lessons call height / width the aspect.
    if (ratio.value < 1) choices.push_back({{scale * ratio, scale, kOpen, kOpen}, misuse, &angle});
  }
}

std::vector<WindowChoice> windows_for(bool is_box, const Ingredients& given,
                                      std::string_view source) {
  std::vector<WindowChoice> choices;
  if (given.has_sides() && (is_box || given[Meaning::z_near] != nullptr)) {
    const auto at = [&given](const Number& distance) {
      return program::window_of(given.notes[0]->number, given.notes[1]->number,
                                given.notes[2]->number, given.notes[3]->number, distance);
    };
    choices.push_back({at(is_box ? Number{1} : given[Meaning::z_near]->number)});
    // A headset's sides are tangents, and OpenVR calls the lower one top.
    if (!is_box && syntax::has_any(source, "Raw OpenVR vr:: Xr tan Hmd")) {
      const Window window = at({1});
      choices.push_back({window});
      choices.push_back({{window.scale_x, -window.scale_y, window.shift_x, -window.shift_y}});
    }
  } else if (!is_box) {
    for (const Note* angle : given.angles) add_lenses(choices, *angle, given);
  }
  if (choices.empty()) choices.push_back({{kOpen, kOpen, kOpen, kOpen}});
  return choices;
}

// The usual ones first. Depth reversed within −1..1 gains nothing, so it is two wrong signs unless
// the paste asks for it.
std::vector<Convention> conventions_for(std::string_view source) {
  std::vector<Convention> list;
  const bool asks_for_reversal = syntax::has_any(to_lower(source), "revers");
  for (const bool y_down : {false, true}) {
    for (const bool reversed : {false, true}) {
      for (const Axes axes : {Axes::rh, Axes::lh}) {
        for (const bool is_usual : {true, false}) {
          const bool zero_to_one = is_usual == (axes == Axes::lh || reversed);
          if (reversed && !zero_to_one && !asks_for_reversal) continue;
          list.push_back({axes,
                          zero_to_one ? DepthRange::zero_to_one : DepthRange::minus_one_to_one,
                          reversed, y_down});
        }
      }
    }
  }
  return list;
}

void find_slips(FormulaFit& fit, const program::Projection& projection, const Ingredients& given) {
  for (int place = 0; place < 16; ++place) {
    const int index = fit.is_by_rows ? place : place % 4 * 4 + place / 4;
    const Number& cell = projection.cells[index];
    const double expected = entry(fit.expected, place / 4, place % 4);
    const bool is_open = std::isnan(expected) || (cell.guesses & ~given.trials).any() ||
                         (projection.entry_lines[index] < 0 && (expected == 0 || place == 15));
    // An infinite far plane is often brought in by a hair.
    const bool is_tweaked =
        given[Meaning::z_far] == nullptr && place / 4 == 2 &&
        std::abs(cell.value - expected) < 1e-3 * std::abs(entry(fit.expected, 2, 3));
    // 3.14 for π moves a scale by a little.
    const bool is_rounded = fit.angle != nullptr && place < 6 &&
                            std::abs(cell.value - expected) < 2e-3 * std::abs(expected);
    if (!is_open && !is_tweaked && !is_rounded && !program::nearly_equal(cell.value, expected))
      fit.slips.push_back(place);
  }
}

// a · far + b · near, where each of a and b is −1, 0 or 1, and they do not differ in sign.
std::string sum_text(double a, double b, std::string_view z_far, std::string_view z_near) {
  const char* sign = a + b < 0 ? "−" : "";
  if (a != 0 && b != 0) return fill("{}({} + {})", {sign, z_far, z_near});
  return fill("{}{}", {sign, a != 0 ? z_far : z_near});
}

}  // namespace

Ingredients ingredients_of(const program::Run& run, const program::Projection& projection) {
  Ingredients given;
  std::array<bool, 8> is_ambiguous{};
  const program::Notes notes = program::origins_of(projection.cells).notes;
  for (std::size_t i = 0; i < run.notes.size(); ++i) {
    const Note& note = run.notes[i];
    if (!notes[i] || note.meaning > Meaning::aspect) continue;
    const int place = index_of(note.meaning);
    given.trials |= note.number.guesses;
    if (note.meaning == Meaning::fov && given.angles.size() < 3) given.angles.push_back(&note);
    is_ambiguous[place] =
        is_ambiguous[place] ||
        (given.notes[place] != nullptr && given.notes[place]->number.value != note.number.value);
    given.notes[place] = is_ambiguous[place] ? nullptr : &note;
  }
  if (is_ambiguous[index_of(Meaning::z_far)]) given.notes[index_of(Meaning::z_near)] = nullptr;
  return given;
}

std::vector<FormulaFit> fit_formulas(const program::Projection& projection,
                                     const Ingredients& given, std::string_view source) {
  const Note* z_near = given[Meaning::z_near];
  const Note* z_far = given[Meaning::z_far];
  const std::string name = to_lower(fill("{} {}", {projection.source, projection.name}));
  const std::vector<Convention> conventions = conventions_for(source);
  std::vector<FormulaFit> fits;
  for (const bool is_box : {false, true}) {
    if (is_box ? !given.angles.empty() || syntax::has_any(name, "persp frustum")
               : syntax::has_any(name, "ortho"))
      continue;
    // Signed planes belong to a course's own convention, which these formulas do not cover.
    if (!is_box && z_near != nullptr && z_near->number.value <= 0) return {};
    const bool has_far = z_far != nullptr && std::isfinite(z_far->number.value);
    // With no name for far, it may be a number in the formula.
    const bool knows_depth =
        z_near != nullptr &&
        (has_far || (!is_box && (std::abs(std::abs(projection.cells[10].value) - 1) < 1e-5 ||
                                 std::abs(projection.cells[10].value) < 1e-5)));
    for (const WindowChoice& choice : windows_for(is_box, given, source)) {
      for (const Convention& convention : conventions) {
        const std::optional<Number> far_plane = !knows_depth ? kOpen
                                                : has_far    ? std::optional(z_far->number)
                                                             : std::nullopt;
        const Mat4 expected = program::numbers_of(program::projection_cells(
            is_box, choice.window, knows_depth ? z_near->number : kOpen, far_plane, convention));
        for (const bool is_by_rows : {false, true}) {
          FormulaFit fit{is_box, is_by_rows, convention, choice.misuse, choice.angle, expected};
          find_slips(fit, projection, given);
          if (fit.slips.size() <= 2) fits.push_back(fit);
        }
      }
    }
  }
  std::stable_sort(fits.begin(), fits.end(), [](const FormulaFit& a, const FormulaFit& b) {
    return a.slips.size() < b.slips.size();
  });
  return fits;
}

std::string formula_at(int place, const FormulaFit& fit, const Ingredients& given) {
  const auto name = [&given](int meaning) {
    return given.notes[meaning] != nullptr ? given.notes[meaning]->name
           : meaning < 6                   ? kPlaneNames[meaning]
                                           : "aspect";
  };
  const int row = place / 4, column = place % 4;
  const double expected = entry(fit.expected, row, column);
  const std::string_view n = name(4), f = name(5);
  if (expected == 0 || row == 3) return format_short(expected);
  const double forward = fit.convention.axes == Axes::rh ? -1 : 1;
  if (row == 2) {
    const double at_near = ndc_depth_of_near(fit.convention),
                 at_far = ndc_depth_of_far(fit.convention);
    const std::string span = fill(" / ({} − {})", {f, n});
    const std::string factor = replace_all(format_short(at_near - at_far) + " · ", "1 · ", "");
    if (given[Meaning::z_far] == nullptr)
      return column == 2 ? format_short(expected) : factor + std::string(n);
    if (fit.is_box)
      return (column == 2 ? format_short(forward * (at_far - at_near))
                          : sum_text(at_near, -at_far, f, n)) +
             span;
    return (column == 2 ? sum_text(forward * at_far, -forward * at_near, f, n)
                        : fill("{}{} · {}", {factor, f, n})) +
           span;
  }
  const bool flips = row == 1 && fit.convention.y_down;
  if (fit.angle != nullptr) {
    const std::string tangent =
        fill(has_word(fit.angle->name, "half") ? "tan({})" : "tan({} / 2)", {fit.angle->name});
    const bool has_aspect = row == 0 && given[Meaning::aspect] != nullptr;
    return fill(has_aspect ? "{}1 / ({} · {})" : "{}1 / {}{}",
                {flips ? "−" : "", has_aspect ? name(7) : "", tangent});
  }
  const std::string_view lower = name(2 * row), upper = name(2 * row + 1);
  if (row == column)
    return fill("{}2{}{} / ({} − {})",
                {flips ? "−" : "", fit.is_box ? "" : " · ", fit.is_box ? "" : n, upper, lower});
  const bool is_negative = (fit.is_box || forward > 0) != flips;
  return fill("{}({} + {}) / ({} − {})", {is_negative ? "−" : "", upper, lower, upper, lower});
}

}  // namespace frustum::diagnosis
