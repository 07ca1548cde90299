#include "web/ui/figures/matrix_equation.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/text/numbers.hpp"

namespace frustum {
namespace {

constexpr double kTermTitleHeight = 20;
// In ems: the room for a sign, and between two terms with none.
constexpr double kSignRoom = 1.5;
constexpr double kTermGap = 0.3;

int side_of(const MatrixTerm& term) { return term.numbers.size() == 9 ? 3 : 4; }

// The entry that is printed at this place.
int entry_printed_at(const State& state, const MatrixTerm& term, int place) {
  const int side = side_of(term);
  return state.row_vectors ? place % side * side + place / side : place;
}

MatrixFigure figure_of(Ui& ui, const MatrixTerm& term, int digits) {
  std::vector<WrittenEntry> entries;
  for (int place = 0; place < std::ssize(term.numbers); ++place) {
    const int index = entry_printed_at(ui.state, term, place);
    const double size = std::abs(term.numbers[index]);
    // Below 1, the leading zero is one of the digits. A number of pixels keeps all of its own.
    const double shown = size < 1 && size > 0.02
                             ? round_within(size, std::pow(10, 1 - digits))
                             : round_to_digits(size, size < 100 ? digits : digits + 1);
    const std::string text = size < 1e-9 ? "0" : format_short(shown, size < 1 ? digits - 1 : 6);
    const std::optional<int> axis = term.axes[index];
    entries.push_back(
        {term.numbers[index] < 0 && text != "0", axis ? in_color_of_axis(*axis, text) : text});
  }
  return {ui.type, entries, side_of(term), 0.6};
}

// Where the terms go at one size of type.
struct EquationLayout {
  std::vector<MatrixFigure> figures;
  double size = 0;
  // For each line: its first term, and its width.
  std::vector<std::pair<std::size_t, double>> lines;

  double line_height() const { return figures.back().extent().y * size + kTermTitleHeight; }
};

double room_before(const MatrixTerm& term, bool starts_equation) {
  return !term.sign.empty() ? kSignRoom : starts_equation ? 0 : kTermGap;
}

// False if it does not fit.
bool wrap_terms(EquationLayout& layout, std::span<const MatrixTerm> terms, const Vec2& room) {
  layout.lines.clear();
  bool fits = true;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    const double width =
        (room_before(terms[i], i == 0) + layout.figures[i].extent().x) * layout.size;
    if (i == 0 || layout.lines.back().second + width > room.x) layout.lines.emplace_back(i, 0);
    layout.lines.back().second += width;
    fits = fits && width <= room.x;
  }
  return fits && layout.lines.size() * layout.line_height() <= room.y;
}

// The size of type comes before the last digit.
EquationLayout lay_out_equation(Ui& ui, std::span<const MatrixTerm> terms, const Vec2& room) {
  EquationLayout layout;
  for (const auto& [digits, least_size] : {std::pair{4, 14.5}, {3, kLeastSize}, {2, 0.0}}) {
    layout.figures.clear();
    for (const MatrixTerm& term : terms) layout.figures.push_back(figure_of(ui, term, digits));
    for (layout.size = room.y > 400 ? 28 : 17; layout.size >= least_size;) {
      if (wrap_terms(layout, terms, room) || layout.size < 8) return layout;
      layout.size = fitting_size({1, 1}, Vec2(layout.size - 0.1));
    }
  }
  return layout;
}

// Returns the entry under the pointer.
std::optional<int> draw_term(Ui& ui, const MatrixTerm& term, const MatrixFigure& figure) {
  std::optional<int> pointed;
  const bool is_hovered =
      !ui.ui_state.drag && !ui.request.environment.printing && ImGui::IsWindowHovered();
  std::vector<double> printed;
  for (int place = 0; place < figure.count(); ++place) {
    const int index = entry_printed_at(ui.state, term, place);
    printed.push_back(std::abs(term.numbers[index]) < 1e-14 ? 0 : term.numbers[index]);
    if (is_hovered && figure.cell(place).contains(ui.pointer())) pointed = index;
    if (!term.lit[index] && pointed != index) continue;
    const Color color = term.axes[index] ? ui.colors.pairs[*term.axes[index]] : ui.colors.accent;
    ui.painter.fill(figure.cell(place).inset(1, 0.5), faded(color, 0.13), 4);
    ui.painter.outline(figure.cell(place).inset(1, 0.5), faded(color, 0.6), 4);
  }
  figure.draw(ui.painter, ui.type, ui.colors);
  ui.type.line(term.title, figure.bounds().at({0.5, 0}) - Vec2(0, kTermTitleHeight / 2 + 1),
               {.color = ui.colors.muted, .size = kSmallSize, .align = 0.5, .one_color = true});
  report_numbers(ui, term.id, figure.bounds(), term.title, printed);
  return pointed;
}

}  // namespace

std::vector<double> entries_of(const Mat4& matrix) {
  const std::array<double, 16> rows = to_rows(matrix);
  return {rows.begin(), rows.end()};
}

std::optional<PointedEntry> draw_equation(Ui& ui, const Rect& room,
                                          std::span<const MatrixTerm> terms) {
  EquationLayout layout = lay_out_equation(ui, terms, room.size());
  const double size = layout.size;
  const double pitch = std::min(room.height / layout.lines.size(), layout.line_height() + size);
  Vec2 at(0, room.centre().y - pitch * (layout.lines.size() + 1) / 2 + kTermTitleHeight / 2);
  std::optional<PointedEntry> pointed;
  for (std::size_t i = 0, line = 0; i < terms.size(); ++i) {
    if (line < layout.lines.size() && layout.lines[line].first == i) {
      at = {room.centre().x - layout.lines[line++].second / 2, at.y + pitch};
    }
    const double before = room_before(terms[i], i == 0) * size;
    ui.type.entry({.above = std::string(terms[i].sign)}, at + Vec2(before / 2, 0), size,
                  ui.colors.ink);
    const double width = layout.figures[i].extent().x * size;
    layout.figures[i].place(at + Vec2(before + width / 2, 0), size);
    at.x += before + width;
    if (const std::optional<int> index = draw_term(ui, terms[i], layout.figures[i]))
      pointed = {i, *index};
  }
  return pointed;
}

}  // namespace frustum
