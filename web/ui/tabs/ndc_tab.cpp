// The volume turning into the NDC cube, in three stages.
#include "core/math/rounding.hpp"
#include "core/projection/morph.hpp"
#include "web/ui/figures/plain_matrix.hpp"
#include "web/ui/figures/world_view.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

constexpr std::array<std::string_view, 3> kStageNames = {"Squash to a box", "Centre and scale",
                                                         "Flip $z$"};

constexpr std::array<std::string_view, 4> kLegNames = {"To world", "To eye", "To clip", "To NDC"};

std::string_view on_journey(const State& state) {
  switch (leg_at(state.morph)) {
    case Leg::to_world:
      return state.model == Model()
                 ? "This is model space. $M$ is the identity, so it is the world too: move the "
                   "subject in the Model tab to see them part."
                 : "In model space the subject stands as it was built. $M$ scales, turns and moves "
                   "it into the world.";
    case Leg::to_eye:
      return "$V$ changes no shape. It only measures everything from the eye and along the "
             "camera's axes, so watch the axes.";
    case Leg::to_clip:
      return "$P$ stretches eye space into clip space, drawn here by its $x$, $y$ and $z$. Nothing "
             "has been divided yet.";
    case Leg::to_ndc: break;
  }
  return "Dividing by $w$ brings all that the camera keeps into NDC's fixed volume. A box has $w = "
         "1$, and is there already.";
}

// From the model, all that has been applied so far: P · V · M at the end.
Mat4 matrix_of_the_moment(const State& state) {
  if (state.morph_start == MorphStart::eye) return morph_of(state);
  // The picture leaves w out until the divide, but the matrix does not.
  const Mat4 projection = blend(Mat4(1), pipeline_of(state, state.selected).clip_from_eye,
                                amount_of(Leg::to_clip, state.morph));
  return projection * invert(world_from_morph_axes(state)).value_or(Mat4(1)) *
         world_from_model(model_in_morph(state));
}

std::string_view explanation(const Ui& ui) {
  const State& state = ui.state;
  if (state.morph_start == MorphStart::model) return on_journey(state);
  if (state.toward)
    return "The slider runs from eye space to where one matrix, and the divide, send the volume. "
           "That matrix is the one shown at the end.";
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

void draw_timeline(Ui& ui) {
  const bool playing = ui.ui_state.morph_is_playing, locked = is_locked(ui.state, "morph");
  const bool from_model = ui.state.morph_start == MorphStart::model;
  const bool has_stages =
      from_model || (!ui.state.toward && !uses_given_matrix(ui.state, ui.state.selected));
  if (button(ui, {.id = "play",
                  .label = playing ? "Pause" : "Play",
                  .look = Look::primary,
                  .disabled = locked,
                  .width = 58}))
    ui.send(command::Play{!playing});
  const int stage =
      from_model ? index_of(leg_at(ui.state.morph)) : index_of(stage_at(ui.state.morph));
  const std::span<const std::string_view> stages =
      from_model ? std::span<const std::string_view>(kLegNames) : kStageNames;
  if (room_on_line(ui) < 336) new_line(ui);
  const Rect track = slider(
      ui, {.id = "morph",
           .name = "From the volume to NDC",
           .width = room_on_line(ui),
           .position = ui.state.morph,
           .text = has_stages ? stages[stage] : "A straight blend",
           .disabled = locked,
           .moved_to = [](const State& start, double position) {
             State next = start;
             // The ends of the stages catch the slider.
             const int count = morph_stage_count(start);
             const double end = std::round(count * position) / count;
             next.morph = std::abs(position - end) < 0.012 ? end : round_within(position, 0.001);
             return next;
           }});
  const Rect names = reserve_line(ui, 16);
  for (int i = 0; i < std::ssize(stages) && has_stages; ++i) {
    const Rect part =
        Rect{track.x, names.y, track.width, names.height}.column(i, morph_stage_count(ui.state), 0);
    const bool current = i == stage && ui.state.morph > 0;
    if (i > 0) ui.painter.fill({part.x, part.y - 10, 1, 8}, ui.colors.muted);
    ui.type.line(
        stages[i], part.centre() - Vec2(0, 3),
        {.color = current ? ui.colors.accent : ui.colors.muted, .size = kSmallSize, .align = 0.5});
  }
}

}  // namespace

void draw_ndc_tab(Ui& ui, TabArea area) {
  // Enlarged, the tab has no world view beside it, and so draws its own.
  if (ui.result.world_rect.is_empty() && area.rect.height > 400)
    draw_world_view(ui, area.rect.cut_bottom(area.rect.height - (area.wide ? 190 : 360)));
  move_to(ui, area.rect.at({0, 0}));
  WordsAndFigure parts(ui, area, area.rect.width * 0.6, area.rect.height - 130);
  segments(ui, "select", kKindTitles);
  constexpr std::array<std::string_view, 2> kStarts = {"From the eye", "From the model"};
  segments(ui, "start", kStarts);
  new_line(ui);
  draw_timeline(ui);
  prose(ui, "morph-stage", explanation(ui), ui.colors.ink);
  draw_titled_matrix(ui, parts.figure(), "morph-matrix", "The matrix of this moment",
                     matrix_of_the_moment(ui.state),
                     [](double number) { return written_number(number); });
}

}  // namespace frustum
