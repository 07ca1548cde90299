#include "web/ui/matrix_tables.hpp"

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/matrix_figure.hpp"
#include "web/ui/number_field.hpp"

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
  if (!ui.bench.switched_from) return std::nullopt;
  const Convention& before = *ui.bench.switched_from;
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
    const std::string id =
        fill("{}:{}", {kKindNames[index_of(kind_)], holds_numbers ? "numbers" : "formula"});
    const std::string title = fill(
        "{} matrix, {}", {kKindTitles[index_of(kind_)], holds_numbers ? "numbers" : "formula"});
    ui_.report({.id = id,
                .role = ControlRole::table,
                .rect = figure.bounds(),
                .label = title,
                .value = 4});
    const bool editable =
        holds_numbers && kind_ == Kind::perspective && ui_.state.display == Display::projection &&
        !window_is_locked(ui_.state) && !any_is_locked(ui_.state, {"matrix", "near", "far"});
    for (int place = 0; place < 16; ++place) {
      const int index = index_at(ui_.state, place);
      const std::string cell = id + ":" + format_exact(place);
      std::string label, text;
      if (ui_.request.controls != nullptr) {
        label = fill("Row {}, column {}",
                     {std::to_string(place / 4 + 1), std::to_string(place % 4 + 1)});
        text = holds_numbers ? format_short(shown_.number(index), 7)
                             : on_one_line(figure.entry(place));
      }
      const Use use = ui_.use({.id = cell,
                               .role = ControlRole::cell,
                               .rect = figure.cell(place),
                               .label = label,
                               .text = text,
                               .hint = shown_.purpose(index),
                               .disabled = !editable});
      if (use.hovered || (use.focused && !ui_.bench.drag && !pointed_))
        point_at(index, figure, place);
      if (const auto typed = editable ? ui_.action(cell, "type") : std::nullopt)
        type_entry(index, *typed);
    }
  }

  void draw(const MatrixFigure& figure, const std::optional<Mat4>& before) {
    const Highlight& highlight = ui_.bench.highlight;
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
  void point_at(int index, const MatrixFigure& figure, int place) {
    pointed_ = index;
    ui_.result.highlight = {.camera = shown_.depends_on_camera(index), .from_entry = true};
    ui_.result.highlight.planes[index_of(kind_)] = shown_.planes(index);
    const Rect cell = figure.cell(place);
    ui_.popover = {{cell.x, figure.bounds().y, cell.width, figure.bounds().height},
                   shown_.purpose(index),
                   shown_.working(index)};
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
};

// Side by side or one above the other, whichever lets them be larger.
void place_pair(Ui& ui, const Rect& room, MatrixFigure& formula, MatrixFigure& numbers) {
  const Vec2 a = formula.extent(), b = numbers.extent();
  const Vec2 beside(a.x + kEqualsWidth + b.x, a.y);
  const Vec2 stacked(std::max(a.x, b.x + 2 * kEqualsWidth), a.y + 0.6 + b.y);
  const bool stacks = fitting_size(stacked, room.size()) > fitting_size(beside, room.size());
  const double size = fitting_size(stacks ? stacked : beside, room.size());
  const Rect whole = rect_around(room.centre(), (stacks ? stacked : beside) * size);
  if (stacks) {
    formula.place({whole.centre().x, whole.y + a.y * size / 2}, size);
    numbers.place({whole.centre().x, whole.bottom() - b.y * size / 2}, size);
  } else {
    numbers.align_rows_with(formula);
    formula.place({whole.x + a.x * size / 2, whole.centre().y}, size);
    numbers.place({whole.right() - b.x * size / 2, whole.centre().y}, size);
  }
  ui.type.entry({.above = "="}, numbers.bounds().at({0, 0.5}) - Vec2(kEqualsWidth * size / 2, 0),
                size, ui.colors.ink);
}

}  // namespace

void draw_matrix_tables(Ui& ui, const Rect& room, Kind kind, const ShownMatrix& shown) {
  std::vector<double> values;
  std::vector<WrittenEntry> entries;
  for (int place = 0; place < 16; ++place) {
    values.push_back(shown.number(index_at(ui.state, place)));
    if (shown.has_formula()) entries.push_back(shown.formula_entry(index_at(ui.state, place)));
  }
  MatrixFigure numbers = MatrixFigure::of_numbers(ui.type, values, 4, shown.has_formula() ? 4 : 5);
  MatrixTables tables(ui, kind, shown);
  const std::optional<Mat4> before = numbers_before_switch(ui, kind);
  if (shown.has_formula()) {
    MatrixFigure formula(ui.type, entries, 4, 0.8);
    // A digit fewer is better than type too small to read.
    const double widest = formula.extent().x + kEqualsWidth + 14;
    if (widest * 11.5 > room.width && room.height < 190)
      numbers = MatrixFigure::of_numbers(ui.type, values, 4, 3);
    place_pair(ui, room, formula, numbers);
    tables.use(formula, false);
    tables.use(numbers, true);
    tables.draw(formula, before);
  } else {
    numbers.place(room.centre(), fitting_size(numbers.extent(), room.size()));
    tables.use(numbers, true);
  }
  tables.draw(numbers, before);
}

}  // namespace frustum
