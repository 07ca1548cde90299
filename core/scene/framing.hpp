// Keeps the world view pointed at what matters, and leaves it alone once the reader has aimed it.
#pragma once

#include "core/scene/faces.hpp"
#include "core/scene/observer.hpp"
#include "core/state/state.hpp"

namespace frustum {

// The volume that is not selected is drawn too, faintly, if its camera's view is shown.
std::optional<Kind> other_volume(const State& state);

// The distance beyond which a volume is left to run off the screen.
double framed_reach(const State& state, Kind kind);

// The faces of what this view keeps, in the world.
Faces faces_in_world(const State& state, Kind kind, double reach);

// Three from the eye, and four from the model.
int morph_stage_count(const State& state);
// Whether the morph has begun to change the world's shape. On the way to eye space it has not.
bool morph_deforms(const State& state);
// For a morph from the model: the axes of the space that it has reached, in the world.
Mat4 world_from_morph_axes(const State& state);
// For a morph from the model: as much of the model as it has applied. Otherwise, all of it.
Model model_in_morph(const State& state);

// The matrix of the morph's present moment, acting on eye space.
Mat4 morph_of(const State& state);
// The same, acting on the world.
Mat4 morphed_from_world(const State& state);

class Framing {
 public:
  // Back to the direction that the state asks for.
  void reset(const State& state);
  // With `whole`, out to the far plane however far it is.
  void frame(const State& state, bool whole);
  // After a change. In mid-gesture the view only widens, so that the change itself can be seen.
  void follow(const State& state, bool in_gesture);
  // Goes this share of the way to the view that fits the state, unless it was aimed by hand.
  void approach(const State& state, double share);

  void orbit(const Vec2& pixels) { observer_.orbit(pixels); }
  void pan(const State& state, const Rect& screen, const Vec2& pixels);
  void zoom(const State& state, const Rect& screen, const Vec2& pointer, double factor);

  // During the morph it moves in on the shrinking volume.
  Observer observer(const State& state) const;

 private:
  Observer observer_;
  std::optional<Vec2> orbit_;
  std::optional<std::array<double, 6>> framed_;
  bool aimed_by_hand_ = false;
  bool whole_ = false;
  double morph_zoom_ = 1;
  // A file has an up of its own.
  Vec3 up_{0, 1, 0};
};

}  // namespace frustum
