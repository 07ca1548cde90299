// The page's colours and measures.
#pragma once

#include <array>

#include "core/projection/volume.hpp"
#include "core/scene/color.hpp"

namespace frustum {

// Every colour that carries text has a contrast of at least 4.5 on `pane` and on `well`.
struct Palette {
  Color page;
  Color pane;
  // Behind fields and buttons.
  Color well;
  Color rule;
  Color ink;
  Color muted;
  Color accent;
  // The traced point.
  Color mark;
  Color fault;
  // One for each pair of planes: orange, green and blue, which colour-blind readers can tell apart.
  std::array<Color, 3> pairs;
  Color sky;
  std::array<Color, 2> tiles;
  bool is_dark = false;
  // Where `well` cannot be told from `pane`.
  bool outlines_controls = false;

  Color of(Plane plane) const { return pairs[axis_of(plane)]; }
};

inline constexpr Palette kLightPalette{.page = rgb(0xF4F2ED),
                                       .pane = rgb(0xFFFFFF),
                                       .well = rgb(0xF4F3EF),
                                       .rule = rgb(0xDCD9D1),
                                       .ink = rgb(0x1F2430),
                                       .muted = rgb(0x5B6372),
                                       .accent = rgb(0x2456C9),
                                       .mark = rgb(0xB01E8C),
                                       .fault = rgb(0xC0262D),
                                       .pairs = {rgb(0xB8500A), rgb(0x00795C), rgb(0x1F66C9)},
                                       .sky = rgb(0xEAF1F8),
                                       .tiles = {rgb(0xEFECE4), rgb(0xD3CFC5)}};

inline constexpr Palette kDarkPalette{.page = rgb(0x101319),
                                      .pane = rgb(0x191D26),
                                      .well = rgb(0x242A36),
                                      .rule = rgb(0x2C3240),
                                      .ink = rgb(0xE8EAF0),
                                      .muted = rgb(0x9AA3B5),
                                      .accent = rgb(0x86ADFF),
                                      .mark = rgb(0xFF8ADB),
                                      .fault = rgb(0xFF8A8A),
                                      .pairs = {rgb(0xF5A04E), rgb(0x3ECFA4), rgb(0x72B0FF)},
                                      .sky = rgb(0x0E121B),
                                      .tiles = {rgb(0x566074), rgb(0x3F4759)},
                                      .is_dark = true};

// In layout units, which are CSS pixels on all but very large screens and in a lecture hall.
inline constexpr double kGap = 8;
inline constexpr double kPadding = 12;
inline constexpr double kRowHeight = 28;
inline constexpr double kTextSize = 13;
inline constexpr double kSmallSize = 12;
// Still 11 px once it is rounded to whole pixels.
inline constexpr double kLeastSize = 11.5;
inline constexpr double kSpacing = 6;
inline constexpr double kControlRadius = 6;
inline constexpr double kIconSide = 24;

}  // namespace frustum
