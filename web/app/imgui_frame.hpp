// ImGui's side of a pass: its input, and the one window that covers the canvas.
#pragma once

#include "web/app/pointers.hpp"

namespace frustum {

void start_imgui();

// `buffer` is in device pixels, and `scale` is how many of those make a layout unit.
void begin_imgui_frame(const Vec2& buffer, double scale, const Pointers& pointers);
void end_imgui_frame();

}  // namespace frustum
