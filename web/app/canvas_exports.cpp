// The functions that the wasm module exports for drawing. web/host/protocol.ts describes each.
#include <emscripten.h>

#include "web/app/app.hpp"

namespace frustum {

extern "C" {

EMSCRIPTEN_KEEPALIVE bool lab_start_graphics(int longest_side) {
  return the_app().canvas.start(longest_side);
}

EMSCRIPTEN_KEEPALIVE void lab_stop_graphics() { the_app().canvas.stop(); }

EMSCRIPTEN_KEEPALIVE const PixelBox* lab_paint(int left, int top, int width, int height,
                                               bool is_blank, bool in_one_box) {
  static PixelBox painted;
  painted = the_app().canvas.paint({.region = {left, top, left + width, top + height},
                                    .is_blank = is_blank,
                                    .in_one_box = in_one_box});
  return &painted;
}

EMSCRIPTEN_KEEPALIVE const char* lab_shader_failure() { return shader_failure().c_str(); }

}  // extern "C"
}  // namespace frustum
