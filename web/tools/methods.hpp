// The methods of the tools module, which loads after the first frame. It has no ImGui, no GL and no
// state of its own: a method that needs the state gets its link as the first argument.
#pragma once

#include "web/bridge/call.hpp"

namespace frustum {

// Each is in a file of its own, and methods.cpp lists them.
std::span<const Method> camera_methods();
std::span<const Method> inspect_methods();
std::span<const Method> lesson_methods();
std::span<const Method> sequence_methods();

}  // namespace frustum
