#include "web/ui/figures/matrix_tables.hpp"

#include "core/state/locks.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/plain_matrix.hpp"
#include "web/ui/widgets/number_field.hpp"
#include "web/ui/widgets/tooltip.hpp"

namespace frustum {
namespace {

// In ems.
constexpr double kEqualsWidth = 1.4;

// The entry that is printed at this place.
int index_at(const State& state, int place) {
  return state.row_vectors ? place % 4 * 4 + place / 4 : place;
}

// The numbers as they were under the last convention, just after it was switched.
std::optional<Mat4> numbers_before_switch(Ui& ui, Kind kind) {
  if (!ui.ui_state.switched_from) return std::nullopt;
  const Convention& before = *ui.ui_state.switched_from;
  State state = ui.state;
  state.api = before.y_down ? Api::vulkan : Api::opengl;
  state.axes = before.axes;
  state.depth = before.depth;
  state.reversed = before.reversed;
  return ShownMatrix(state, kind).numbers();
}

Color color_of_planes(Ui& ui, PlaneSet planes) {
  for (int axis = 0; axis < 3; ++axis) {
    if ((planes & pair_on(axis)) != 0) return ui.colors.pairs[axis];
  }
  return ui.colors.accent;
}

class MatrixTables {
 public:
  MatrixTables(Ui& ui, Kind kind, const ShownMatrix& shown) : ui_(ui), kind_(kind), shown_(shown) {}

  // Takes the pointer, the focus and typing for one of the two tables.
  void use(const MatrixFigure& figure, bool holds_numbers) {
    const std::string_view form = holds_numbers ? "numbers" : "formula";
    const std::string id = fill("{}:{}", {kKindNames[index_of(kind_)], form});
    const bool is_hovered =
        ui_.use({.id = id,
                 .role = ControlRole::table,
                 .rect = figure.bounds(),
                 .label = fill("{} matrix, {}", {kKindTitles[index_of(kind_)], form}),
                 .value = 4})
            .hovered;
    for (int place = 0; place < 16 && is_hovered; ++place) {
      if (figure.cell(place).contains(ui_.pointer())) point_at(figure, place);
    }
    // The cells have ids only for the DOM, which most passes have no business with.
    const PassRequest& request = ui_.request;
    if (request.controls == nullptr && request.action == nullptr &&
        !request.focused.starts_with(id))
      return;
    for (int place = 0; place < 16; ++place) use_cell(figure, holds_numbers, id, place);
  }

  // Comes last, since the tooltip is about the one entry of both tables that is pointed at.
  void explain() {
    if (!pointed_) return;
    equation_tooltip(ui_, pointed_column_, shown_.working(*pointed_, in_color_of_axis),
                     shown_.purpose(*pointed_));
  }

  void draw(const MatrixFigure& figure, const std::optional<Mat4>& before) {
    const Highlight& highlight = ui_.highlight();
    const PlaneSet touched = highlight.from_entry ? 0 : highlight.planes[index_of(kind_)];
    for (int place = 0; place < 16; ++place) {
      const int index = index_at(ui_.state, place);
      const Rect cell = figure.cell(place).inset(1, 0.5);
      const PlaneSet planes = touched != 0 || pointed_ == index ? shown_.planes(index) : 0;
      const bool by_camera =
          highlight.camera && !highlight.from_entry && shown_.depends_on_camera(index);
      if ((planes & touched) != 0 || pointed_ == index || by_camera) {
        const Color color = color_of_planes(ui_, pointed_ == index ? planes : planes & touched);
        ui_.painter.fill(cell, faded(color, 0.13), 4);
        ui_.painter.outline(cell, faded(color, 0.6), 4);
      } else if (before && entry(*before, index / 4, index % 4) != shown_.number(index)) {
        ui_.painter.fill(cell, faded(rgb(0xF7C548), 0.24), 4);
        ui_.painter.disc(cell.at({1, 0}) + Vec2(-2, 2), 2.5, ui_.colors.pairs[0]);
      }
    }
    figure.draw(ui_.painter, ui_.type, ui_.colors);
  }

 private:
  void use_cell(const MatrixFigure& figure, bool holds_numbers, std::string_view table, int place) {
    const State& state = ui_.state;
    const int index = index_at(state, place);
    const std::string id = fill("{}:{}", {table, format_exact(place)});
    const bool editable = holds_numbers && kind_ == Kind::perspective &&
                          state.display == Display::projection && !frustum_is_locked(state) &&
                          !is_locked(state, "matrix");
    const int row = place / 4 + 1, column = place % 4 + 1;
    const Use use =
        ui_.report({.id = id,
                    .role = ControlRole::cell,
                    .rect = figure.cell(place),
                    .label = fill("Row {}, column {}", {format_exact(row), format_exact(column)}),
                    .text = holds_numbers ? format_short(shown_.number(index), 7)
                                          : on_one_line(figure.entry(place)),
                    .hint = shown_.purpose(index),
                    .disabled = !editable});
    if (use.focused && !ui_.ui_state.drag && !pointed_) point_at(figure, place);
    if (const auto typed = editable ? ui_.action(id, Verb::type) : std::nullopt)
      type_entry(index, *typed);
  }

  void point_at(const MatrixFigure& figure, int place) {
    const int index = index_at(ui_.state, place);
    pointed_ = index;
    pointed_column_ = {figure.cell(place).x, figure.bounds().y, figure.cell(place).width,
                       figure.bounds().height};
    Highlight& highlight = ui_.result.next.highlight;
    highlight = {.camera = shown_.depends_on_camera(index), .from_entry = true};
    highlight.planes[index_of(kind_)] = shown_.planes(index);
  }

  void type_entry(int index, std::string_view text) {
    const std::optional<double> number = read_typed_number(ui_, "matrix entry", text);
    if (!number) return;
    State next = ui_.state;
    next.matrix = shown_.numbers();
    (*next.matrix)[index % 4][index / 4] = *number;
    ui_.edit(next);
  }

  Ui& ui_;
  Kind kind_;
  const ShownMatrix& shown_;
  std::optional<int> pointed_;
  Rect pointed_column_;
};

// How a formula and its numbers share a room.
struct PairFit {
  Vec2 ems;
  double size;
  bool stacks;
};

// Side by side, unless one above the other lets them be clearly larger.
PairFit fit_pair(const Vec2& room, const MatrixFigure& formula, const MatrixFigure& numbers) {
  const Vec2 a = formula.extent(), b = numbers.extent();
  const Vec2 beside(a.x + kEqualsWidth + b.x, a.y);
  const Vec2 stacked(std::max(a.x, b.x + 2 * kEqualsWidth), a.y + 0.6 + b.y);
  const double beside_size = fitting_size(beside, room), stacked_size = fitting_size(stacked, room);
  const bool stacks = stacked_size > (beside_size < 14.5 ? 1 : 1.6) * beside_size;
  return stacks ? PairFit{stacked, stacked_size, true} : PairFit{beside, beside_size, false};
}

void place_pair(Ui& ui, const Rect& room, const PairFit& fit, MatrixFigure& formula,
                MatrixFigure& numbers) {
  const double size = fit.size;
  const Vec2 a = formula.extent() * size, b = numbers.extent() * size;
  const Rect whole = rect_around(room.centre(), fit.ems * size);
  if (fit.stacks) {
    formula.place({whole.centre().x, whole.y + a.y / 2}, size);
    numbers.place({whole.centre().x, whole.bottom() - b.y / 2}, size);
  } else {
    numbers.align_rows_with(formula);
    formula.place({whole.x + a.x / 2, whole.centre().y}, size);
    numbers.place({whole.right() - b.x / 2, whole.centre().y}, size);
  }
  ui.type.entry({.above = "="}, numbers.bounds().at({0, 0.5}) - Vec2(kEqualsWidth * size / 2, 0),
                size, ui.colors.ink);
}

// The size of type comes before the last digit, which a screen reader and the tooltip still give.
MatrixFigure numbers_beside(Ui& ui, const Vec2& room, const MatrixFigure& formula,
                            std::span<const double> values) {
  MatrixFigure numbers = MatrixFigure::of_numbers(ui.type, values, 4, 4);
  const double usual_size = room.x >= 400 ? 14.5 : 13;
  for (const auto& [digits, wanted_size] : {std::pair{3, usual_size}, std::pair{2, kLeastSize}}) {
    const double size = fit_pair(room, formula, numbers).size;
    if (size >= wanted_size) break;
    MatrixFigure shorter = MatrixFigure::of_numbers(ui.type, values, 4, digits);
    if (fit_pair(room, formula, shorter).size > size) numbers = std::move(shorter);
  }
  return numbers;
}

}  // namespace

void draw_matrix_tables(Ui& ui, const Rect& room, Kind kind, const ShownMatrix& shown) {
  std::vector<double> values;
  std::vector<WrittenEntry> entries;
  for (int place = 0; place < 16; ++place) {
    values.push_back(shown.number(index_at(ui.state, place)));
    if (shown.has_formula()) entries.push_back(shown.formula_entry(index_at(ui.state, place)));
  }
  constexpr std::array<std::string_view, 4> kTitles = {"{} matrix", "{} matrix's inverse",
                                                       "View matrix", "{} matrix with the view"};
  const std::string title =
      fill(kTitles[index_of(ui.state.display)], {kKindTitles[index_of(kind)]});
  MatrixTables tables(ui, kind, shown);
  const std::optional<Mat4> before = numbers_before_switch(ui, kind);
  if (shown.has_formula()) {
    MatrixFigure formula(ui.type, entries, 4, 0.8);
    MatrixFigure numbers = numbers_beside(ui, room.size(), formula, values);
    place_pair(ui, room, fit_pair(room.size(), formula, numbers), formula, numbers);
    tables.use(formula, false);
    tables.use(numbers, true);
    tables.draw(formula, before);
    tables.draw(numbers, before);
    offer_formula(ui, title, formula);
  } else {
    MatrixFigure numbers = MatrixFigure::of_numbers(ui.type, values, 4, 5);
    numbers.place(room.centre(), fitting_size(numbers.extent(), room.size()));
    tables.use(numbers, true);
    tables.draw(numbers, before);
  }
  offer_numbers(ui, title, values, 4);
  tables.explain();
}

}  // namespace frustum
