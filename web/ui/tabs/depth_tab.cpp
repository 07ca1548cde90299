// How finely the depth buffer tells distances apart, and what happens when it cannot.
#include "core/projection/any_matrix.hpp"
#include "core/scene/camera_moves.hpp"
#include "core/scene/panel_fights.hpp"
#include "core/state/window_forms.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/depth_plots.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

constexpr std::array<std::string_view, 3> kBitsTitles = {"16 bits", "24 bits", "32 float"};

// Nothing for a given matrix whose depth is no function of distance.
std::optional<DepthSetup> plotted_setup(const Ui& ui, Kind kind) {
  if (uses_given_matrix(ui.state, kind)) return depth_setup_in(ui.pipeline(kind), ui.state.bits);
  return depth_setup_of(ui.state, kind);
}

std::string on_panels(const Ui& ui) {
  const std::string_view view = kKindNames[index_of(ui.state.selected)];
  const PanelFights fights =
      panel_fights(ui.selected_pipeline(), ui.state.bits, ui.scene.world_from_model);
  if (fights.in_view == 0) return fill("The {} view shows no panel from the front.", {view});
  const std::string borderline = fights.borderline == 0
                                     ? ""
                                     : fill(", and {} {}may", {format_exact(fights.borderline),
                                                               fights.fighting > 0 ? "more " : ""});
  return fill("In the {} view, {} of {} {}{}.",
              {view, format_exact(fights.fighting), format_exact(fights.in_view),
               fights.in_view == 1 ? "panel fights" : "panels fight", borderline});
}

std::string read_out(const Ui& ui, const std::optional<DepthSetup>& setup) {
  std::string text;
  if (setup) {
    const double distance = marked_distance(ui.state, *setup);
    text = fill("At {}, one step spans {}. ",
                {format_short(distance, 3), format_short(depth_step(*setup, distance), 2)});
  }
  if (setup && setup->reversed && setup->bits == DepthBits::float32 &&
      setup->range != DepthRange::zero_to_one)
    return text + "Reversing needs depth 0..1 to help.";
  if (ui.state.scene == SceneId::panels) return text + on_panels(ui);
  return setup ? text + "Surfaces closer together fight." : text;
}

void draw_experiments(Ui& ui) {
  struct Experiment {
    std::string_view id, label;
    double z_near;
    bool reversed_float;
  };
  constexpr std::array<Experiment, 3> kExperiments = {{{"depth:wreck", "Wreck it", 1e-6, false},
                                                       {"depth:raise", "Raise near", 1, false},
                                                       {"depth:reverse", "Reverse", 1e-6, true}}};
  for (const Experiment& experiment : kExperiments) {
    if (!button(ui, {experiment.id, experiment.label, Look::plain, is_locked(ui.state, "near")}))
      continue;
    State next = ui.state;
    if (next.scene != SceneId::panels) next.camera = State().camera;
    if (next.scene == SceneId::file) next = with_scene(next, SceneId::panels);
    next.scene = SceneId::panels;
    next.model = {};
    drop_lens(next);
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
  const std::optional<DepthSetup> frustum = plotted_setup(ui, Kind::perspective);
  const DepthSetup box = depth_setup_of(ui.state, Kind::orthographic);
  const bool is_of_box = ui.state.selected == Kind::orthographic;

  WordsAndFigure parts(ui, area, 250, is_tiny ? 170 : 112);
  segments(ui, "bits", kBitsTitles);
  checkbox(ui, "reversed", "Reversed");
  checkbox(ui, "log", "Log axes");
  checkbox(ui, "picture", "Show the depth buffer");
  new_line(ui);
  draw_experiments(ui);
  const std::string words = read_out(ui, is_of_box ? box : frustum);
  if (!words.empty()) prose(ui, "depth-step", words);

  Rect plots = parts.figure();
  if (!frustum && !is_of_box) {
    constexpr std::string_view kWords =
        "The plots cannot follow this given matrix: its depth does not run from a near plane to a "
        "far one with distance alone.";
    plots.height = ui.type.paragraph(kWords, plots);
    ui.report({.id = "depth-cannot", .rect = plots, .label = kWords});
    return;
  }
  const Rect first =
      is_tiny ? plots.cut_top(plots.height / 2) : plots.cut_left(plots.width * 0.44, kGap);
  draw_depth_plots(ui, first, plots,
                   {frustum.value_or(depth_setup_of(ui.state, Kind::perspective)), box});
}

}  // namespace frustum
