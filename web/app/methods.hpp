// What the host can ask of the page's module by name.
#pragma once

#include "web/bridge/call.hpp"

namespace frustum {

// Each is in a file of its own, and exports.cpp lists them.
std::span<const Method> file_methods();
std::span<const Method> state_methods();
std::span<const Method> page_methods();
std::span<const Method> mark_methods();

}  // namespace frustum
