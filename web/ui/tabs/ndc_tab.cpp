#include "core/math/rounding.hpp"
#include "core/projection/morph.hpp"
#include "web/ui/number_field.hpp"
#include "web/ui/plain_matrix.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

constexpr std::array<std::string_view, 3> kStageNames = {"Squash to a box", "Centre and scale",
                                                         "Flip $z$"};

std::string_view explanation(const Ui& ui) {
  const State& state = ui.state;
  if (uses_given_matrix(state, state.selected))
    return "A given matrix has no stages to take apart, so this is a straight blend from the "
           "identity to it.";
  if (state.morph == 0)
    return "This is eye space. The thin outlines in the world view are evenly spaced slices of "
           "depth. Play, or drag the slider, and watch where they go.";
  if (state.morph == 1)
    return "This is NDC: all that the camera keeps, in a fixed volume. The picture is what you see "
           "looking straight along $z$.";
  const Convention& convention = ui.selected_pipeline().convention;
  switch (stage_at(state.morph)) {
    case MorphStage::squash:
      return state.selected == Kind::orthographic
                 ? "An orthographic volume is a box already, so there is nothing to squash."
                 : "Dividing by $w$ pulls the far window in to the near one's size. Both planes "
                   "stay put, but the slices between them crowd toward the back.";
    case MorphStage::centre_and_scale:
      return "From here on it is the orthographic matrix: move the box to the origin, and scale "
             "each side to the size that NDC wants.";
    case MorphStage::flip: break;
  }
  if (convention.y_down || convention.axes == Axes::rh_forward)
    return "Last, each axis that points the wrong way for this convention's NDC is mirrored.";
  return (convention.axes == Axes::rh) == convention.reversed
             ? "Here $z$ already runs the way that depth should, so there is nothing to flip."
             : "Depth must run the other way from eye space's $z$, so $z$ is mirrored. That "
               "changes the handedness.";
}

void draw_timeline(Ui& ui, Flow& flow, double width) {
  Workbench& bench = ui.bench;
  const bool locked = is_locked(ui.state, "morph");
  if (button(ui, flow.next(58),
             {"play", bench.morph_is_playing ? "Pause" : "Play", Look::primary, locked})) {
    bench.morph_is_playing = !bench.morph_is_playing;
    if (bench.morph_is_playing) bench.session.begin_gesture();
    if (bench.morph_is_playing && ui.state.morph == 1) ui.set("morph", 0);
    if (!bench.morph_is_playing) bench.session.end_gesture();
  }
  const int stage = index_of(stage_at(ui.state.morph));
  if (width < 400) flow.new_line();
  const Rect track = flow.next(width < 400 ? width : width - 64);
  slider(ui, track,
         {.id = "morph",
          .name = "From the volume to NDC",
          .position = ui.state.morph,
          .text = kStageNames[stage],
          .disabled = locked,
          .moved_to = [](const State& start, double position) {
            State next = start;
            // The ends of the stages catch the slider.
            const double third = std::round(3 * position) / 3;
            next.morph = std::abs(position - third) < 0.012 ? third : round_within(position, 0.001);
            return next;
          }});
  const Rect names = flow.line(16);
  for (int i = 0; i < 3; ++i) {
    const Rect part = Rect{track.x + 9, names.y, track.width - 18, names.height}.column(i, 3, 0);
    const bool current = i == stage && ui.state.morph > 0;
    if (i > 0) ui.painter.fill({part.x, part.y - 10, 1, 8}, ui.colors.muted);
    ui.type.line(
        kStageNames[i], part.centre() - Vec2(0, 3),
        {.color = current ? ui.colors.accent : ui.colors.muted, .size = kSmallSize, .align = 0.5});
  }
}

}  // namespace

void draw_ndc_tab(Ui& ui, TabArea area) {
  const Rect side = area.cut_side(area.rect.width * 0.6, area.rect.height - 130);
  Flow flow(side.inset(0, 4));
  draw_timeline(ui, flow, side.width);
  prose(ui, flow, "morph-stage", explanation(ui), ui.colors.ink);
  Flow foot(Rect(side).cut_bottom(kRowHeight + 2));
  segments(ui, foot, "select", kKindTitles);
  draw_titled_matrix(ui, area.rect, "morph-matrix", "The matrix of this moment", morph_of(ui.state),
                     [](double number) { return written_number(number); });
}

}  // namespace frustum
