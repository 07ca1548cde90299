#include <cmath>

#include "core/scene/scene.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/marks.hpp"
#include "web/ui/plot.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

constexpr std::array<std::string_view, 3> kBitsTitles = {"16 bits", "24 bits", "32 float"};

struct Curve {
  std::string_view name;
  DepthSetup setup;
  Color color;
  bool current = false;
};

Axis distances(const State& state) {
  const Volume volume = volume_of(state, state.selected);
  const double end = std::isinf(volume.z_far)
                         ? std::max(1000 * volume.z_near, 10 * state.camera.distance())
                         : volume.z_far;
  const bool log = state.log_axes && end > 0;
  return {log && volume.z_near <= 0 ? end / 1000 : volume.z_near, end, log};
}

// The distance that the read-out is for: the traced point's, or else the target's.
double marked_distance(const State& state, const Axis& axis) {
  const Vec4 point =
      state.point && state.point->w != 0 ? *state.point : Vec4(state.camera.target, 1);
  return std::clamp(-transform(look_at(state.camera), point).z, axis.least, axis.greatest);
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

void draw_plot(Ui& ui, Rect rect, std::string_view title, std::span<const Curve> curves,
               double (*function)(const DepthSetup&, double)) {
  const Axis x = distances(ui.state);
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

  Flow legend(rect.cut_bottom(38));
  Plot plot(ui, rect, title, x, y);
  const double marked = marked_distance(ui.state, x);
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const Curve& curve = curves[i];
    const double width = curve.current ? 2.6 : 1.2;
    plot.curve(samples[i], curve.color, width);
    const TextStyle style{.color = curve.current ? ui.colors.ink : ui.colors.muted,
                          .size = kSmallSize};
    const Rect key = legend.next(ui.type.width_of(curve.name, style) + 19, 13);
    ui.painter.line(key.at({0, 0.5}), key.at({0, 0.5}) + Vec2(12, 0), curve.color, width);
    ui.type.line(curve.name, key.at({0, 0.5}) + Vec2(15, 0), style);
    if (curve.current)
      draw_point_mark(
          ui, plot.area().nearest_to(plot.position_of({marked, function(curve.setup, marked)})),
          true, 3.5);
  }
}

void draw_plots(Ui& ui, const Rect& stored_rect, const Rect& step_rect) {
  const DepthSetup now = depth_setup_of(ui.state, Kind::perspective);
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
  const Curve linear{"orthographic", depth_setup_of(ui.state, Kind::orthographic), ui.colors.muted,
                     !in_perspective};
  draw_plot(ui, stored_rect, "Stored depth, by distance",
            std::array{variant("normal", now.bits, false, colors[2]),
                       variant("reversed", now.bits, true, ui.colors.mark), linear},
            stored_depth);
  // Whole numbers are evenly spaced, so reversing changes nothing for them.
  draw_plot(ui, step_rect, "One step of the buffer, by distance",
            std::array{variant("16 bits", DepthBits::fixed16, now.reversed, colors[0]),
                       variant("24 bits", DepthBits::fixed24, now.reversed, colors[2]),
                       variant("float", DepthBits::float32, false, colors[1]),
                       variant("reversed float", DepthBits::float32, true, ui.colors.mark), linear},
            depth_step);
}

std::string read_out(const State& state) {
  if (uses_given_matrix(state, state.selected))
    return "The plots are for the planes, and not for the given matrix.";
  const DepthSetup setup = depth_setup_of(state, state.selected);
  const double distance = marked_distance(state, distances(state));
  const double step = depth_step(setup, distance);
  const std::string text =
      fill("At {}, one step spans {}. ", {format_short(distance, 3), format_short(step, 2)});
  if (setup.reversed && setup.bits == DepthBits::float32 &&
      setup.range != DepthRange::zero_to_one) {
    return text + "Reversing needs depth 0..1 to help.";
  }
  if (state.scene != SceneId::panels) return text + "Surfaces closer together fight.";
  const auto fighting = std::count_if(kPanelGaps.begin(), kPanelGaps.end(),
                                      [step](double gap) { return gap < step; });
  return text +
         fill("In the {} view, {} of 4 panels fight.",
              {kKindNames[index_of(state.selected)], format_exact(static_cast<double>(fighting))});
}

void draw_experiments(Ui& ui, Flow& flow) {
  struct Experiment {
    std::string_view id, label;
    double z_near;
    bool reversed_float;
  };
  constexpr std::array<Experiment, 3> kExperiments = {{{"depth:wreck", "Wreck it", 1e-6, false},
                                                       {"depth:raise", "Raise near", 1, false},
                                                       {"depth:reverse", "Reverse", 1e-6, true}}};
  for (const Experiment& experiment : kExperiments) {
    if (!button(ui, flow,
                {experiment.id, experiment.label, Look::plain, is_locked(ui.state, "near")}))
      continue;
    State next = ui.state;
    if (next.scene != SceneId::panels) next.camera = State().camera;
    next.scene = SceneId::panels;
    next.lens = {36, 1.5};
    next.frustum.z_near = experiment.z_near;
    next.frustum.z_far = 1e6;
    next.matrix.reset();
    next.reversed = experiment.reversed_float;
    next.bits = next.reversed ? DepthBits::float32 : DepthBits::fixed24;
    if (next.reversed && convention_of(next).depth != DepthRange::zero_to_one)
      next.depth = DepthRange::zero_to_one;
    next.log_axes = true;
    ui.edit(next);
  }
}

}  // namespace

void draw_depth_tab(Ui& ui, TabArea area) {
  const bool is_tiny = area.rect.width < 530;
  Flow flow(area.cut_side(244, is_tiny ? 170 : 112));
  segments(ui, flow, "bits", kBitsTitles);
  checkbox(ui, flow, "reversed", "Reversed");
  checkbox(ui, flow, "log", "Log axes");
  checkbox(ui, flow, "picture", "Show the depth buffer");
  flow.new_line();
  draw_experiments(ui, flow);
  prose(ui, flow, "depth-step", read_out(ui.state));
  Rect& plots = area.rect;
  const Rect first =
      is_tiny ? plots.cut_top(plots.height / 2) : plots.cut_left(plots.width * 0.4, kGap);
  draw_plots(ui, first, plots);
}

}  // namespace frustum
