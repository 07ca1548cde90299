// What the panels keep from one frame to the next. None of it goes into a link.
#pragma once

#include <functional>

#include "core/projection/entries.hpp"
#include "core/scene/framing.hpp"
#include "core/scene/handles.hpp"
#include "core/state/session.hpp"

namespace frustum {

struct Environment {
  bool dark = false;
  bool reduced_motion = false;
  bool embedded = false;
  bool coarse_pointer = false;
  // Paper is light, whatever the theme.
  bool printing = false;
};

// What the pointer or the focus is on. Everything that depends on it lights up.
struct Highlight {
  // By Kind.
  std::array<PlaneSet, 2> planes{};
  bool camera = false;
  // Set when it is one entry of a matrix, whose neighbours then stay dark.
  bool from_entry = false;

  bool operator==(const Highlight&) const = default;
};

struct DragInput {
  Vec2 position;
  // From where the pointer went down, and from where it last was.
  Vec2 offset;
  Vec2 step;
  bool shift = false;
  // The pointer came up without having moved.
  bool tapped = false;
};

struct Workbench;

struct Drag {
  // Of the control that started it.
  std::string id;
  std::function<void(Workbench&, const DragInput&)> move;
  std::optional<PlaneDrag> plane;
  // The plane is held by its handle, not by its face.
  bool by_handle = false;
};

struct Workbench {
  Session session;
  Environment environment;
  // Why edits by hand were refused, until the host collects them.
  std::vector<Problem> problems;
  // The state that the host was last told of.
  std::optional<State> reported;

  std::optional<Drag> drag;
  std::string focused;
  Highlight highlight;
  bool has_dragged_a_plane = false;

  Framing framing;
  Handles handles;
  // What the top and side diagrams span. It holds still while they are dragged.
  std::array<Rect, 2> diagram_spans;
  // The convention before the last change, if that change was to the convention.
  std::optional<Convention> switched_from;
  bool morph_is_playing = false;
  std::optional<int> last_walk;
  // What "Infinite far" goes back to.
  double last_finite_far = State().frustum.z_far;

  const State& state() const { return session.state(); }
};

}  // namespace frustum
