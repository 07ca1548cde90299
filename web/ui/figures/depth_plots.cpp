#include "web/ui/figures/depth_plots.hpp"

#include <cmath>

#include "web/ui/figures/marks.hpp"
#include "web/ui/figures/plot.hpp"

namespace frustum {
namespace {

struct Curve {
  std::string_view name;
  DepthSetup setup;
  Color color;
  bool current = false;

  double width() const { return current ? 2.6 : 1.2; }
};

Axis distances(const State& state, const DepthSetup& setup) {
  const double end = std::isinf(setup.z_far)
                         ? std::max(1000 * setup.z_near, 10 * state.camera.distance())
                         : setup.z_far;
  const bool log = state.log_axes && end > 0;
  return {log && setup.z_near <= 0 ? end / 1000 : setup.z_near, end, log};
}

std::vector<Vec2> sampled(const Curve& curve, const Axis& axis,
                          double (*function)(const DepthSetup&, double)) {
  constexpr int kSamples = 64;
  std::vector<Vec2> points;
  for (int i = 0; i <= kSamples; ++i) {
    // Closer together at the near end, where a linear axis bends the curves most.
    const double fraction = static_cast<double>(i) / kSamples;
    const double distance = axis.value_at(axis.log ? fraction : fraction * fraction);
    if (distance >= curve.setup.z_near * (1 - 1e-12) &&
        distance <= curve.setup.z_far * (1 + 1e-12)) {
      points.emplace_back(distance, function(curve.setup, distance));
    }
  }
  return points;
}

// Names the curves along the foot of the rectangle, and takes that room from it.
void draw_legend(Ui& ui, Rect& rect, std::span<const Curve> curves) {
  constexpr double kLine = 17, kSample = 16;
  std::vector<Vec2> places;
  Vec2 at(0);
  for (const Curve& curve : curves) {
    const double width = kSample + ui.type.width_of(curve.name, {.size = kSmallSize});
    if (at.x > 0 && at.x + width > rect.width) at = {0, at.y + kLine};
    places.push_back(at);
    at.x += width + 10;
  }
  // Both plots keep room for two lines, so that their axes are level.
  const Rect foot = rect.cut_bottom(std::max(at.y + kLine, 2 * kLine), 2);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const Vec2 start = foot.at({0, 0}) + places[i] + Vec2(0, kLine / 2);
    ui.painter.line(start, start + Vec2(kSample - 4, 0), curves[i].color, curves[i].width());
    ui.type.line(
        curves[i].name, start + Vec2(kSample, 0),
        {.color = curves[i].current ? ui.colors.ink : ui.colors.muted, .size = kSmallSize});
  }
}

void draw_plot(Ui& ui, Rect rect, std::string_view title, const DepthSetup& selected,
               std::span<const Curve> curves, double (*function)(const DepthSetup&, double)) {
  const Axis x = distances(ui.state, selected);
  const bool of_steps = function == depth_step;
  std::vector<std::vector<Vec2>> samples;
  Axis y{.least = of_steps && x.log ? kInfinity : 0,
         .greatest = of_steps ? 1e-300 : 1,
         .log = of_steps && x.log};
  for (const Curve& curve : curves) {
    samples.push_back(sampled(curve, x, function));
    for (const Vec2& point : samples.back()) {
      if (of_steps && (y.log || curve.current)) y.greatest = std::max(y.greatest, 1.1 * point.y);
      if (y.log && (curve.current || !curve.setup.reversed)) y.least = std::min(y.least, point.y);
    }
  }
  // A float's steps shrink without end toward depth 0.
  if (y.log) y.least = std::min(std::max(y.least / 3, 1e-9 * x.least), y.greatest / 10);

  draw_legend(ui, rect, curves);
  Plot plot(ui, rect, title, x, y);
  const double marked = marked_distance(ui.state, selected);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const Curve& curve = curves[i];
    plot.curve(samples[i], curve.color, curve.width());
    if (curve.current)
      draw_point_mark(
          ui, plot.area().nearest_to(plot.position_of({marked, function(curve.setup, marked)})),
          true, 3.5);
  }
}

}  // namespace

double marked_distance(const State& state, const DepthSetup& setup) {
  const Axis axis = distances(state, setup);
  const Vec4 point =
      state.point && state.point->w != 0 ? *state.point : Vec4(state.camera.target, 1);
  return std::clamp(-(look_at(state.camera) * point).z, axis.least, axis.greatest);
}

void draw_depth_plots(Ui& ui, const Rect& stored_rect, const Rect& step_rect,
                      const std::array<DepthSetup, 2>& setups) {
  const DepthSetup& now = setups[index_of(Kind::perspective)];
  const DepthSetup& selected = setups[index_of(ui.state.selected)];
  const bool in_perspective = ui.state.selected == Kind::perspective;
  const auto variant = [&](std::string_view name, DepthBits bits, bool reversed, Color color) {
    DepthSetup setup = now;
    setup.bits = bits;
    setup.reversed = reversed;
    const bool current = in_perspective && bits == now.bits && reversed == now.reversed;
    // For comparison, reversed depth is shown at its best.
    if (reversed && !current) setup.range = DepthRange::zero_to_one;
    return Curve{name, setup, color, current};
  };
  const auto& colors = ui.colors.pairs;
  const Curve linear{"orthographic", setups[index_of(Kind::orthographic)], ui.colors.muted,
                     !in_perspective};
  draw_plot(ui, stored_rect, "Stored depth, by distance", selected,
            std::array{variant("normal", now.bits, false, colors[2]),
                       variant("reversed", now.bits, true, ui.colors.mark), linear},
            stored_depth);
  // Whole numbers are evenly spaced, so reversing changes nothing for them.
  draw_plot(ui, step_rect, "One step of the buffer, by distance", selected,
            std::array{variant("16 bits", DepthBits::fixed16, now.reversed, colors[0]),
                       variant("24 bits", DepthBits::fixed24, now.reversed, colors[2]),
                       variant("float", DepthBits::float32, false, colors[1]),
                       variant("reversed float", DepthBits::float32, true, ui.colors.mark), linear},
            depth_step);
}

}  // namespace frustum
