#include "web/ui/plain_matrix.hpp"

#include "core/text/numbers.hpp"

namespace frustum {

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
  figure.place(room.centre(), fitting_size(figure.extent(), room.size()));
  figure.draw(ui.painter, ui.type, ui.colors);
  ui.type.line(title, figure.bounds().at({0.5, 0}) - Vec2(0, 14),
               {.color = ui.colors.muted, .size = kSmallSize, .align = 0.5});
  report_numbers(ui, id, figure.bounds(), title, numbers);
}

}  // namespace frustum
