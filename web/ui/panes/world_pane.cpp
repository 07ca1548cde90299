// The world view, under its title and the buttons that frame it.
#include "core/scene/framing.hpp"
#include "web/ui/figures/handles.hpp"
#include "web/ui/figures/world_view.hpp"
#include "web/ui/panes/panes.hpp"
#include "web/ui/widgets/pane_window.hpp"
#include "web/ui/widgets/widgets.hpp"

namespace frustum {

void draw_world_pane(Ui& ui, const Rect& rect) {
  constexpr double kHeaderHeight = 24;
  constexpr std::string_view kHint = "Drag a plane by its handle";
  const State& state = ui.state;
  const PaneWindow pane(ui, {"world", "World", rect});
  const Rect header = Rect(pane.inside).cut_top(kHeaderHeight);
  const Corner corner{Pane::world};
  const Button all{
      .id = "frame-all", .label = "Frame all", .look = Look::quiet, .height = kHeaderHeight};
  const Button nearby{
      .id = "frame-scene", .label = "Frame scene", .look = Look::quiet, .height = kHeaderHeight};
  const bool runs_off =
      framed_reach(state, state.selected) < volume_of(state, state.selected).z_far ||
      state.scene == SceneId::railway;
  const double buttons =
      width_of(ui, all) + (runs_off ? width_of(ui, nearby) + kSpacing : 0) + width_of(ui, corner);

  heading(ui, "World", kHeaderHeight);
  reserve(ui, 2, 0);
  const bool hints = !ui.ui_state.has_dragged_a_plane && !ui.request.environment.printing &&
                     !hides_plane_handles(ui) && ui.state.scene != SceneId::file &&
                     (can_move(state, Plane::z_near) || can_move(state, Plane::right));
  const TextStyle quiet{.color = ui.colors.muted, .size = kSmallSize};
  const bool fits_header = ui.type.width_of(kHint, quiet) + kSpacing < room_on_line(ui) - buttons;
  if (hints && fits_header) caption(ui, kHint, 0, kHeaderHeight);
  move_to(ui, {header.right() - buttons, header.y});
  if (runs_off && button(ui, nearby)) ui.send(command::FrameWorld{.out_to_far = false});
  if (button(ui, all)) ui.send(command::FrameWorld{.out_to_far = true});
  corner_buttons(ui, header, corner);

  const Rect view{rect.x + 1, header.bottom() + 2, rect.width - 2,
                  rect.bottom() - header.bottom() - 10};
  draw_world_view(ui, view);
  if (hints && !fits_header) ui.type.label(kHint, view.at({0.03, 0}), view, quiet);
}

}  // namespace frustum
