#include "core/state/shown_matrix.hpp"

#include "core/state/derived.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

using Names = std::array<std::string, kSymbolCount>;

Names letters() { return {"f", "n", "r", "l", "t", "b", "a", " tan(θ/2)"}; }

Names values_of(const State& state, const FormulaStyle& style, ShownMatrix::Tint in_color_of_axis) {
  constexpr std::array kAxisOfSymbol = {2, 2, 0, 0, 1, 1, 0, 1};
  const Lens lens = state.lens.value_or(Lens{});
  const SymbolValues values = symbol_values(style, volume_of(state, style.kind), lens);
  Names names;
  for (int i = 0; i < kSymbolCount; ++i) {
    names[i] = fill(values[i] < 0 ? "({})" : "{}",
                    {in_color_of_axis(kAxisOfSymbol[i], format_short(values[i]))});
  }
  names.back() = fill("tan({}/2)", {in_color_of_axis(1, format_short(lens.fovy_degrees) + "°")});
  return names;
}

// Books write 1/tan as cot, which is also narrower.
WrittenEntry written(const Fraction& entry, Names names, std::string_view times) {
  const bool divides = entry.denominator().front().power(Symbol::tan_half_fovy) > 0;
  const Fraction tangent = Symbol::tan_half_fovy;
  if (divides) names.back() = replace_all(names.back(), "tan", "cot");
  WrittenEntry text = write_entry(divides ? entry * tangent * tangent : entry, names, times);
  text.above = trim(text.above);
  return text;
}

// Rows measure along the camera's Right, Up and Forward, starting from the Eye.
WrittenEntry view_entry(Axes axes, int row, int column) {
  if (row == 3) return {.above = column == 3 ? "1" : "0"};
  const std::string_view axis = std::string_view("RUF").substr(row, 1);
  const bool negated = (axes_flip(axes)[row][row] < 0) != (row == 2);
  if (column == 3) return {!negated, fill("{}·E", {axis})};
  return {negated, fill("{}_{}", {axis, std::string_view("xyz").substr(column, 1)})};
}

}  // namespace

ShownMatrix::ShownMatrix(const State& state, Kind kind)
    : state_(state), style_(style_of(state, kind)), is_given_(uses_given_matrix(state, kind)) {
  style_.inverse = state.display == Display::inverse;
  const Pipeline pipeline = pipeline_of(state, kind);
  numbers_ = pipeline.clip_from_eye;
  if (style_.inverse) numbers_ = pipeline.eye_from_clip;
  if (is_view()) numbers_ = pipeline.eye_from_world;
  if (is_product()) numbers_ = pipeline.clip_from_world();
  if (!is_view() && !is_product()) return;
  // What rounding leaves of a right angle is 0.
  for (int row = 0; row < 4; ++row) {
    const double size = glm::length(row_of(*numbers_, row));
    for (int column = 0; column < 4; ++column) {
      if (std::abs((*numbers_)[column][row]) < 4e-16 * size) (*numbers_)[column][row] = 0;
    }
  }
}

bool ShownMatrix::has_formula() const { return is_view() || (!is_given_ && !is_product()); }

WrittenEntry ShownMatrix::formula_entry(int index) const {
  if (is_view()) return view_entry(style_.convention.axes, index / 4, index % 4);
  return written(formula(style_)[index], letters(), "");
}

std::vector<WrittenEntry> ShownMatrix::working(int index, Tint tint) const {
  std::vector<WrittenEntry> steps;
  if (has_formula() && !is_view()) {
    // A symmetric formula hides its zeros' reasons.
    FormulaStyle style = style_;
    if (style.form == Form::symmetric && number(index) == 0) style.form = Form::general;
    const Fraction& entry = formula(style)[index];
    if (planes(index) != 0)
      steps = {written(entry, letters(), ""),
               written(entry, values_of(state_, style, tint), " · ")};
  }
  if (is_view() && index < 12) steps = {formula_entry(index)};
  steps.push_back({number(index) < 0, format_short(std::abs(number(index)), 7)});
  return steps;
}

std::string_view ShownMatrix::purpose(int index) const {
  if (is_view()) {
    if (index >= 12) return "The view only turns and moves, so it leaves $w$ alone.";
    return index % 4 == 3 ? "Moves the eye $E$ to the origin, measured along this row's axis."
                          : "Each row measures along one of the camera's own axes: right $R$, up "
                            "$U$ and forward $F$.";
  }
  if (is_product())
    return "A row of the projection times a column of the view. The product takes the world to "
           "clip space in one step.";
  if (is_given_)
    return "This matrix is used as it was given. It makes clip $x$, $y$, $z$ and $w$ from the "
           "eye's.";
  return purpose_of_entry(style_, index);
}

PlaneSet ShownMatrix::planes(int index) const {
  if (is_view() || is_given_) return 0;
  if (!is_product()) return planes_of_entry(style_, index);
  PlaneSet planes = 0;
  for (int k = 0; k < (index % 4 == 3 ? 4 : 3); ++k)
    planes |= planes_of_entry(style_, index / 4 * 4 + k);
  return planes;
}

bool ShownMatrix::depends_on_camera(int index) const {
  const bool constant_row = index >= 12 && (is_view() || style_.kind == Kind::orthographic);
  return (is_view() || is_product()) && !constant_row;
}

}  // namespace frustum
