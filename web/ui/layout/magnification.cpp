#include "web/ui/layout/magnification.hpp"

#include <cmath>

#include "core/state/derived.hpp"

namespace frustum {
namespace {

constexpr double kLargeScreen = 1.25;
// Fonts are baked again for each magnification, so it moves in steps.
constexpr double kMagnificationStep = 0.125;

// For a lecture hall: what makes this width so many units, but enough to matter, and never so much
// that the panes have less than a small phone's width.
double to_make_width(double width, double units) {
  const double stepped = std::floor(width / units / kMagnificationStep) * kMagnificationStep;
  return std::max(stepped, std::clamp(width / 320, 1.0, kLargeScreen));
}

// With any of the tabs open, so that type keeps its size from tab to tab.
bool fits_at(State state, const Vec2& size, bool with_footer, double magnification) {
  const Vec2 units = size / magnification;
  for (int tab = kFirstTab; tab < kPaneCount; ++tab) {
    state.tab = static_cast<Pane>(tab);
    if (lay_out(state, units, with_footer).least_height > units.y + 0.5) return false;
  }
  return true;
}

}  // namespace

double magnification_for(const State& state, const Vec2& size, bool with_footer) {
  const bool is_large = size.x >= 1800 && size.y >= 900;
  const double least = state.present ? to_make_width(size.x, kInfinity)
                       : is_large    ? kLargeScreen
                                     : 1;
  // A picture or a matrix grows by itself. Widgets and words grow only with the unit.
  const bool enlarges_widgets =
      state.zoom && index_of(*state.zoom) >= index_of(Pane::controls) && size.x >= 1000;
  if (!state.present && !enlarges_widgets) return least;
  // As large as fits, up to what makes the element a 960-pixel slide, or the controls their usual
  // shape.
  double magnification = to_make_width(size.x, state.zoom == Pane::controls ? 480 : 960);
  while (magnification > least && !fits_at(state, size, with_footer, magnification))
    magnification -= kMagnificationStep;
  return std::max(magnification, least);
}

Heights heights_for(const State& state, double width, bool with_footer) {
  const auto height = [&](double magnification, double Layout::*which) {
    return magnification * lay_out(state, {width / magnification, 0}, with_footer).*which;
  };
  if (!state.present) return {height(1, &Layout::least_height), height(1, &Layout::natural_height)};
  return {height(to_make_width(width, kInfinity), &Layout::least_height),
          height(to_make_width(width, 1200), &Layout::natural_height)};
}

}  // namespace frustum
