// What a projection function computes, for any arguments at all. core/projection is for volumes
// that are valid, while a paste may well have near = 0, and then the very NaN is the answer.
#pragma once

#include "core/program/run.hpp"

namespace frustum::program {

// A frustum's window as it is at a distance of 1, or a box's as it is.
struct Window {
  // 2 / (right − left), and likewise for y.
  Number scale_x, scale_y;
  // (right + left) / (right − left).
  Number shift_x, shift_y;
};

// The sides lie at this distance.
Window window_of(const Number& left, const Number& right, const Number& bottom, const Number& top,
                 const Number& distance);

// An absent far is infinite.
Cells projection_cells(bool is_box, const Window& window, const Number& z_near,
                       const std::optional<Number>& z_far, const Convention& convention);

// The matrix of a library's function, from Projection::arguments. Those that are given in another
// form are completed: afterwards near is there, and far unless it is infinite.
Cells library_cells(Projection& projection);

}  // namespace frustum::program
