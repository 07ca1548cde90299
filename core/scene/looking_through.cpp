#include "core/scene/looking_through.hpp"

#include <cassert>

#include "core/scene/placement.hpp"
#include "core/state/link.hpp"

namespace frustum {

State looking_through(State state, const FileScene& file, std::size_t index) {
  assert(index < file.links.size());
  const State linked = read_link(file.links[index]).state;
  state.scene = SceneId::file;
  state.camera = linked.camera;
  state.frustum = linked.frustum;
  state.lens = linked.lens;
  state.intrinsics = linked.intrinsics;
  state.focal_lens.reset();
  state.box = linked.box;
  state.selected = linked.selected;
  state.viewport = linked.viewport;
  state.match.reset();
  state.matrix.reset();
  return state;
}

std::optional<std::size_t> camera_in_use(const State& state) {
  const FileScene* file = shown_file(state);
  std::optional<std::size_t> found;
  for (std::size_t i = 0; file != nullptr && i < file->data->cameras.size(); ++i) {
    // Reading a link is slow, and its eye is rounded, so this only rules most cameras out.
    const double apart = glm::length(file->data->cameras[i].eye - state.camera.eye);
    if (apart > 1e-9 * state.camera.distance()) continue;
    const State linked = looking_through(state, *file, i);
    if (linked.camera != state.camera) continue;
    if (linked.frustum == state.frustum && linked.box == state.box) return i;
    if (!found) found = i;
  }
  return found;
}

}  // namespace frustum
