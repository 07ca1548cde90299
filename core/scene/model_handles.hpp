// The three handles on the scene's subject in the world view, and how a pointer's move becomes a
// move, a turn or a stretch. Each handle changes one number of the model.
#pragma once

#include <vector>

#include "core/scene/world_frame.hpp"

namespace frustum {

// The link's key for that part of the model, and its three numbers.
std::string_view key_of(ModelPart part);
Vec3& numbers_in(Model& model, ModelPart part);

// A handle of the part that `state.model_handles` names. All is in pixels of the world view.
struct ModelHandle {
  int axis = 0;
  Vec2 position{0};
  // The line or the ring that it travels along.
  std::vector<Vec2> track;
};

// Nothing if its axis points at the observer, where no move of the pointer could follow it.
std::optional<ModelHandle> model_handle(const State& state, const WorldFrame& frame, int axis);

// With the pointer this far from where it took hold of the handle.
[[gnu::noinline]] State with_model_dragged(const State& start, const WorldFrame& frame, int axis,
                                           const Vec2& offset, bool snapped);

// One press of an arrow key, `steps` times over.
State with_model_stepped(const State& state, int axis, double steps);

// The subject's size, from which a move takes its pace.
double subject_size(const State& state);

}  // namespace frustum
