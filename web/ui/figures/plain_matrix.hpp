// Matrices and columns that are only read, such as those in the tabs, and the copying of any.
#pragma once

#include "web/ui/figures/matrix_figure.hpp"
#include "web/ui/ui.hpp"

namespace frustum {

// Row by row as the reader wants it printed, without the dust that rounding leaves in place of 0.
std::vector<double> printed_entries(const State& state, const Mat4& matrix);

// Each puts a matrix among those that its pane's button copies and saves.
void offer_formula(Ui& ui, std::string_view title, const MatrixFigure& formula);
void offer_numbers(Ui& ui, std::string_view title, std::span<const double> numbers, int columns);

// Tells a screen reader of a figure's numbers, and offers them for copying.
void report_numbers(Ui& ui, std::string_view id, const Rect& rect, std::string_view title,
                    std::span<const double> numbers);

// As large as fits, under its title. `write` spells an entry.
void draw_titled_matrix(Ui& ui, Rect room, std::string_view id, std::string_view title,
                        const Mat4& matrix, WrittenEntry (*write)(double));

}  // namespace frustum
