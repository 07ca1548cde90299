// A sequence of states with captions, and the text of the link key `sequence` that holds it:
//
//   A_wide_lens;fovy:90~Now_zoom_in.21;fovy:20
//
// Slides are parted by ~. Each is a caption, and then what differs from the slide before it, or for
// the first from the defaults. A key alone goes back to its default. In a caption, _ is a space,
// and a dot and two hexadecimal digits are one byte of UTF-8. So no sign needs escaping in an
// address, and none is one that the reader of links would repair.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/state/state.hpp"

namespace frustum {

inline constexpr int kMostSlides = 99;

struct Slide {
  std::string caption;
  State state;

  bool operator==(const Slide&) const = default;
};

struct Sequence {
  std::vector<Slide> slides;
  // The first thing that was wrong. It was left out, and the rest has been read.
  std::string problem;
};

Sequence read_sequence(std::string_view text);
std::string write_sequence(std::span<const Slide> slides);

// What a slide keeps of a state: not the panes, locks, theme and such, which belong to the page
// that it is shown on, and not its own sequence.
State slide_of(const State& state);

// The state that shows this slide, counted from 1, on the page that `present` is shown on.
State at_slide(const State& present, const Slide& slide, int number);

}  // namespace frustum
