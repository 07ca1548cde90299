// A GL may give a depth buffer more bits than were asked for, and not say so: Firefox gives 24 for
// 16. That would hide the fighting that `bits=16` is there to show, so it is found out by trial.
#pragma once

#include "web/render/program.hpp"

namespace frustum {

// It waits for the GPU, so ask once. `picture_program` draws a texture with shaders/flat.*.
bool has_true_16_bit_depth(Program& picture_program);

}  // namespace frustum
