// The state's scene as it stands in the world: built in or from a file, with its subject moved by
// the model matrix.
#pragma once

#include "core/scene/file_scene.hpp"
#include "core/state/state.hpp"

namespace frustum {

// The opened file, if the state asks for it and there is one. Without one, the blocks stand in.
const FileScene* shown_file(const State& state);

PlacedScene placed_scene(const State& state);

// The subject's box before the model matrix.
Bounds subject_in_model(const State& state);

// A box round each object. The first is the subject's.
std::vector<Bounds> objects_in_world(const State& state);

// A point worth tracing. One that is on the subject moves with it.
Vec3 landmark_in_world(const State& state);

}  // namespace frustum
