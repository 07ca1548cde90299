// The functions that the page's module exports. web/host/protocol.ts describes each.
#include <emscripten.h>

#include "core/state/link.hpp"
#include "web/app/app.hpp"
#include "web/app/methods.hpp"

namespace frustum {

std::vector<std::span<const Method>> method_tables() {
  return {state_methods(), page_methods(), mark_methods(), file_methods()};
}

extern "C" {

EMSCRIPTEN_KEEPALIVE int lab_revision() { return the_app().revision(); }

EMSCRIPTEN_KEEPALIVE const char* lab_link() {
  static std::string link;
  link = write_link(the_app().state());
  return link.c_str();
}

EMSCRIPTEN_KEEPALIVE void lab_resize(double width, double height, double buffer_width,
                                     double buffer_height) {
  the_app().resize({width, height}, {buffer_width, buffer_height});
}

EMSCRIPTEN_KEEPALIVE int lab_frame(double milliseconds) {
  // The bits of Frame in web/host/protocol.ts.
  constexpr int kAgain = 1, kReport = 2, kDragging = 4, kCursorShift = 8;
  const FrameOutcome frame = the_app().frame(milliseconds);
  return (frame.is_animating ? kAgain : 0) | (frame.has_news ? kReport : 0) |
         (frame.in_gesture ? kDragging : 0) | index_of(frame.cursor) << kCursorShift;
}

EMSCRIPTEN_KEEPALIVE void lab_pointer(int phase, int id, double x, double y, int bits) {
  the_app().pointer(
      {static_cast<Phase>(phase), id, {x, y}, (bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0});
}

EMSCRIPTEN_KEEPALIVE bool lab_wheel(double x, double y, double pixels) {
  return the_app().wheel({x, y}, pixels);
}

}  // extern "C"
}  // namespace frustum
