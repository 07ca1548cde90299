// Matrices and columns that are only read: those in the tabs.
#pragma once

#include "web/ui/matrix_figure.hpp"
#include "web/ui/ui.hpp"

namespace frustum {

// Row by row as the reader wants it printed, without the dust that rounding leaves in place of 0.
std::vector<double> printed_entries(const State& state, const Mat4& matrix);

// Tells a screen reader of a figure's numbers.
void report_numbers(Ui& ui, std::string_view id, const Rect& rect, std::string_view title,
                    std::span<const double> numbers);

// As large as fits, under its title. `write` spells an entry.
void draw_titled_matrix(Ui& ui, Rect room, std::string_view id, std::string_view title,
                        const Mat4& matrix, WrittenEntry (*write)(double));

}  // namespace frustum
