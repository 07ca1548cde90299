// What the panes may read besides the State. None of it goes into a link.
#pragma once

#include "core/projection/entries.hpp"
#include "core/scene/color.hpp"
#include "core/scene/framing.hpp"
#include "web/ui/commands.hpp"

namespace frustum {

// The colours that the reader's system forces on every page.
struct SystemColors {
  Color paper = 0;
  Color ink = 0;
  Color accent = 0;

  bool operator==(const SystemColors&) const = default;
};

// What the browser says of the reader and of the page round the element.
struct Environment {
  bool dark = false;
  bool reduced_motion = false;
  bool embedded = false;
  bool coarse_pointer = false;
  // Paper is light, whatever the theme.
  bool printing = false;
  bool more_contrast = false;
  std::optional<SystemColors> forced_colors;
  bool can_go_full_screen = false;
  bool is_full_screen = false;
  // The code of the tabs after the first is fetched when it is needed: see tools/build/deferred.ts.
  bool has_deferred_code = false;

  bool operator==(const Environment&) const = default;
};

// What the pointer or the focus is on. Everything that depends on it lights up.
struct Highlight {
  // By Kind.
  std::array<PlaneSet, 2> planes{};
  bool camera = false;
  // Set when it is one entry of a matrix, whose neighbours then stay dark.
  bool from_entry = false;
  ModelNumbers model = 0;

  bool operator==(const Highlight&) const = default;
};

// How far the reader has moved each border between panes, in layout units.
using BorderShifts = std::array<double, 16>;

// What the dispatcher keeps, and alone may change.
struct UiState {
  std::optional<Drag> drag;
  bool morph_is_playing = false;
  bool can_undo = false;
  bool can_redo = false;

  Framing framing;
  BorderShifts borders{};
  // How many links have been loaded. What was arranged for one is not kept for the next.
  int loads = 0;
  bool has_dragged_a_plane = false;
  // The convention before the last change, if that change was to the convention.
  std::optional<Convention> switched_from;
  std::optional<int> last_walk;
  // What "Infinite far" goes back to.
  double last_finite_far = State().frustum.z_far;
};

}  // namespace frustum
