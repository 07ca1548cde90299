// Taking up one of an opened file's cameras, and finding which one is taken up.
#pragma once

#include "core/scene/file_scene.hpp"
#include "core/state/state.hpp"

namespace frustum {

// The state with that camera's pose, lens and image size. How it is shown, and its API, stay. A
// file with no cameras has one link all the same, which looks at its mesh.
[[gnu::noinline]] State looking_through(State state, const FileScene& file, std::size_t index);

// The file's camera that stands where the state's does. Of several, the one with the same lens.
std::optional<std::size_t> camera_in_use(const State& state);

}  // namespace frustum
