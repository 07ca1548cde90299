// What the Model, View and Files tabs add to the world view. What is marked noinline is fetched
// after the first frame (tools/build/deferred.ts), and needs `is_open_and_loaded` or an open file.
#pragma once

#include "core/scene/model_handles.hpp"
#include "web/ui/ui.hpp"

namespace frustum {

inline bool is_open_and_loaded(const Ui& ui, Pane tab) {
  return ui.is_open(tab) && ui.request.environment.has_deferred_code;
}

// For the Model tab. There are none if their numbers may not change. They take the planes' place.
[[gnu::noinline]] std::vector<ModelHandle> model_handles(const Ui& ui, const WorldFrame& frame);
[[gnu::noinline]] void draw_model_handles(Ui& ui, const WorldFrame& frame);

// The camera's axes, the world's, and the camera on its way from the one to the other.
[[gnu::noinline]] void draw_view_building(Ui& ui, const WorldFrame& frame);

// The file's camera that is drawn at this position, if it may be looked through.
[[gnu::noinline]] std::optional<std::size_t> file_camera_at(const Ui& ui, const WorldFrame& frame,
                                                            const Vec2& position);
// Shows that a click would look through it.
[[gnu::noinline]] void mark_file_camera(Ui& ui, const WorldFrame& frame, std::size_t index);
// How long the pyramids of a file's cameras are. 0 if there is no file.
double file_camera_length(const State& state);

// Three arrows of one length from a frame's origin, with their letters.
void draw_triad(Ui& ui, const WorldFrame& frame, const Mat4& world_from_frame, double length,
                bool colored);

}  // namespace frustum
