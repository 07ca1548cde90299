#include "web/ui/figures/plain_matrix.hpp"

#include "core/text/numbers.hpp"

namespace frustum {
namespace {

// The host writes TeX and plain text from the entries, and makes files of the drawing.
void offer(Ui& ui, std::string_view title, std::string_view form, MatrixFigure figure) {
  constexpr double kSize = 24, kMargin = 8;
  Json entries = Json::array();
  for (int i = 0; i < figure.count(); ++i) {
    const WrittenEntry& entry = figure.entry(i);
    entries.push(Json::object()
                     .set("negative", entry.negative)
                     .set("above", entry.above)
                     .set("below", entry.below)
                     .set("text", on_one_line(entry)));
  }
  std::string drawing;
  Painter painter(ui.painter.fonts(), &drawing);
  Typesetter type(painter, kLightPalette);
  const Vec2 size = figure.extent() * kSize + 2 * kMargin;
  figure.place(size / 2.0, kSize);
  figure.draw(painter, type, kLightPalette);
  ui.request.matrices->push(Json::object()
                                .set("pane", ui.pane)
                                .set("title", without_markup(title))
                                .set("form", form)
                                .set("columns", figure.columns())
                                .set("entries", entries)
                                .set("width", size.x)
                                .set("height", size.y)
                                .set("drawing", drawing));
}

}  // namespace

void offer_formula(Ui& ui, std::string_view title, const MatrixFigure& formula) {
  if (ui.request.matrices != nullptr) offer(ui, title, "formula", formula);
}

void offer_numbers(Ui& ui, std::string_view title, std::span<const double> numbers, int columns) {
  ++ui.result.matrix_count;
  if (ui.request.matrices == nullptr) return;
  std::vector<WrittenEntry> entries;
  for (const double number : numbers)
    entries.push_back({number < 0, format_short(std::abs(number), 7)});
  offer(ui, title, "numbers", {ui.type, entries, columns, 1.2});
}

std::vector<double> printed_entries(const State& state, const Mat4& matrix) {
  std::vector<double> numbers(16);
  for (int i = 0; i < 16; ++i) {
    const double number = state.row_vectors ? matrix[i / 4][i % 4] : matrix[i % 4][i / 4];
    numbers[i] = std::abs(number) < 1e-14 ? 0 : number;
  }
  return numbers;
}

void report_numbers(Ui& ui, std::string_view id, const Rect& rect, std::string_view title,
                    std::span<const double> numbers) {
  // Sixteen numbers are 4 × 4, nine are 3 × 3, and a few are a column.
  offer_numbers(ui, title, numbers, numbers.size() > 9 ? 4 : numbers.size() == 9 ? 3 : 1);
  if (ui.request.controls == nullptr) return;
  std::string spoken(title);
  for (const double number : numbers) spoken += ", " + format_short(number, 6);
  ui.report({.id = id, .rect = rect, .label = spoken});
}

void draw_titled_matrix(Ui& ui, Rect room, std::string_view id, std::string_view title,
                        const Mat4& matrix, WrittenEntry (*write)(double)) {
  const std::vector<double> numbers = printed_entries(ui.state, matrix);
  std::vector<WrittenEntry> entries(16);
  std::transform(numbers.begin(), numbers.end(), entries.begin(), write);
  MatrixFigure figure(ui.type, entries, 4, 1.6);
  room.cut_top(22);
  figure.place(room.centre(),
               fitting_size(figure.extent(), room.size(), room.width > 600 ? 34 : 17));
  figure.draw(ui.painter, ui.type, ui.colors);
  ui.type.line(title, figure.bounds().at({0.5, 0}) - Vec2(0, 14),
               {.color = ui.colors.muted, .size = kSmallSize, .align = 0.5});
  report_numbers(ui, id, figure.bounds(), title, numbers);
}

}  // namespace frustum
