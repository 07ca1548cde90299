#include "core/projection/entries.hpp"

#include <cassert>
#include <cstdlib>

#include "core/text/numbers.hpp"

namespace frustum {
namespace {

// The terms with their signs between them. The first has none: the caller writes it, and gives
// `sign` = −1 if it has taken a minus out of the whole sum.
std::string write_polynomial(const Polynomial& polynomial, int sign,
                             const std::array<std::string, kSymbolCount>& names,
                             std::string_view times) {
  std::string text;
  for (const Term& term : polynomial) {
    if (!text.empty()) text += term.coefficient * sign < 0 ? " − " : " + ";
    const int size = std::abs(term.coefficient);
    std::string product = size == 1 ? "" : format_exact(size);
    for (int i = 0; i < kSymbolCount; ++i) {
      for (int k = 0; k < term.powers[i]; ++k)
        product.append(product.empty() ? "" : times) += names[i];
    }
    text += product.empty() ? "1" : product;
  }
  return text;
}

// In brackets, if it would otherwise be misread on one line.
std::string grouped(const std::string& text, bool is_divisor) {
  const bool is_sum =
      text.find(" − ") != std::string::npos || text.find(" + ") != std::string::npos;
  return is_sum || (is_divisor && text.size() > 1) ? "(" + text + ")" : text;
}

// What each entry is for, row by row. An empty text is an entry that is always 0.
// clang-format off
constexpr std::array<std::string_view, 16> kPerspective = {
    "Scales x, so that after the divide by w the left and right planes are 2 apart.", "",
    "Shears x, to bring the middle of an off-centre window onto the axis. It is 0 for a centred window.", "", "",
    "Scales y, so that after the divide by w the bottom and top planes are 2 apart.",
    "Shears y, to bring the middle of an off-centre window onto the axis. It is 0 for a centred window.", "", "", "",
    "The divide by w cancels its z, and leaves the constant part of depth: what a point at infinity gets.",
    "The divide by w turns this into the 1/z part of depth, which puts near and far at the two ends of the range.", "", "",
    "Copies the distance in front of the eye into w. Dividing by w is what makes far things small.",
    "With 0 here, w is the distance alone, so all lines of sight meet at the eye."};

constexpr std::array<std::string_view, 16> kOrthographic = {
    "Scales x, so that the left and right planes are 2 apart.", "", "",
    "Slides x, to bring the middle of the box to 0. It is 0 for a centred box.", "",
    "Scales y, so that the bottom and top planes are 2 apart.", "",
    "Slides y, to bring the middle of the box to 0. It is 0 for a centred box.", "", "",
    "Scales z, so that near to far spans the depth range, evenly.",
    "Slides z, to put near and far at the two ends of the depth range.", "", "",
    "With 0 here, w ignores distance, so nothing shrinks.",
    "Keeps w at 1, so the divide changes nothing."};

constexpr std::array<std::string_view, 16> kInversePerspective = {
    "Stretches x from NDC back to the window's width, at a distance of 1.", "", "",
    "Puts the middle of the window back, across.", "",
    "Stretches y from NDC back to the window's height, at a distance of 1.", "",
    "Puts the middle of the window back, up or down.", "", "", "",
    "Takes z back out of w, where the projection put it.", "", "",
    "Turns depth into 1 over the distance. Dividing by this w moves the point out along its ray.",
    "The constant part of 1 over the distance: its value at depth 0."};

constexpr std::array<std::string_view, 16> kInverseOrthographic = {
    "Stretches x from NDC back to the box's width.", "", "", "Puts the middle of the box back, across.", "",
    "Stretches y from NDC back to the box's height.", "", "Puts the middle of the box back, up or down.", "", "",
    "Stretches depth back to the distance from near to far.", "The z that depth 0 stands for.", "", "", "",
    "Keeps w at 1."};
// clang-format on

}  // namespace

WrittenEntry write_entry(const Fraction& entry, const std::array<std::string, kSymbolCount>& names,
                         std::string_view times) {
  if (entry.numerator().empty()) return {.above = "0"};
  const bool negative = entry.numerator().front().coefficient < 0;
  WrittenEntry written{negative,
                       write_polynomial(entry.numerator(), negative ? -1 : 1, names, times),
                       write_polynomial(entry.denominator(), 1, names, times)};
  if (entry.denominator() == Polynomial{Term{}}) {
    written.below.clear();
    if (negative) written.above = grouped(written.above, false);
  }
  return written;
}

std::string on_one_line(const WrittenEntry& entry) {
  const std::string sign = entry.negative ? "−" : "";
  if (entry.below.empty()) return sign + entry.above;
  return sign + grouped(entry.above, false) + "/" + grouped(entry.below, true);
}

PlaneSet planes_of_entry(FormulaStyle style, int index) {
  assert(index >= 0 && index < 16);
  if (style.form == Form::symmetric) style.form = Form::general;
  const Fraction& entry = formula(style)[index];
  PlaneSet planes = 0;
  for (const Plane plane : kPlanes) {
    if (entry.depends_on(symbol_of(plane))) planes |= set_of(plane);
  }
  if (entry.depends_on(Symbol::aspect)) planes |= pair_on(0);
  if (entry.depends_on(Symbol::tan_half_fovy)) planes |= pair_on(1);
  return planes;
}

std::string_view purpose_of_entry(const FormulaStyle& style, int index) {
  assert(index >= 0 && index < 16);
  const auto& purposes = style.kind == Kind::perspective
                             ? (style.inverse ? kInversePerspective : kPerspective)
                             : (style.inverse ? kInverseOrthographic : kOrthographic);
  if (!purposes[index].empty()) return purposes[index];
  return "Always 0: this row's result does not depend on this column's coordinate.";
}

}  // namespace frustum
