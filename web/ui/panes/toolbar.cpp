// The row above the panes, and the one under them in an embedded figure. The host acts on the
// buttons whose ids start with "host:".
#include "core/scene/camera_moves.hpp"
#include "core/scene/file_scene.hpp"
#include "web/ui/layout/layout.hpp"
#include "web/ui/panes/panes.hpp"
#include "web/ui/widgets/icon_button.hpp"
#include "web/ui/widgets/pane_window.hpp"
#include "web/ui/widgets/widgets.hpp"

namespace frustum {
namespace {

constexpr double kBarHeight = 30;
constexpr double kBarSpacing = 4;
constexpr Vec2 kSceneMenu{116, kBarHeight}, kApiMenu{94, kBarHeight};

constexpr std::array<Button, 5> kHostButtons = {{{"host:lessons", "Lessons", Look::quiet},
                                                 {"host:inspect", "Inspect", Look::quiet},
                                                 {"host:code", "Code", Look::quiet},
                                                 {"host:copy-link", "Copy link", Look::quiet},
                                                 {"host:share", "Share", Look::primary}}};

// A frustum from the side, in the colours of its planes.
void draw_logo(Ui& ui, const Rect& box) {
  const std::array corners = {box.at({0, 0.34}), box.at({1, 0}), box.at({1, 1}), box.at({0, 0.66})};
  ui.painter.polygon(corners, faded(ui.colors.pairs[2], 0.16));
  for (int i = 0; i < 4; ++i)
    ui.painter.line(corners[i], corners[(i + 1) % 4], ui.colors.pairs[i % 2 == 1 ? 2 : 1], 1.8);
}

void draw_menus(Ui& ui) {
  std::vector<std::string_view> scenes(kSceneTitles.begin(), kSceneTitles.end());
  if (ui.state.scene == SceneId::file || opened_file().data) scenes.emplace_back("From a file");
  if (const auto scene = menu(ui, kSceneMenu, "scene", scenes))
    ui.edit(with_scene(ui.state, static_cast<SceneId>(*scene)));
  if (const auto api = menu(ui, kApiMenu, "api", kApiTitles))
    ui.edit(with_api(ui.state, static_cast<Api>(*api)));
}

void draw_history(Ui& ui, double side) {
  if (icon_button(ui, {"undo", Icon::undo, "Undo", !ui.ui_state.can_undo, {}, side}))
    ui.send(command::Undo{});
  if (icon_button(ui, {"redo", Icon::redo, "Redo", !ui.ui_state.can_redo, {}, side}))
    ui.send(command::Redo{});
}

void draw_present_switch(Ui& ui, double side) {
  const bool on = ui.state.present;
  if (icon_button(ui, {"present", Icon::present, "Size for a lecture hall",
                       is_locked(ui.state, "present"), on, side}))
    ui.set("present", on ? 0 : 1);
}

void draw_full_screen_switch(Ui& ui, double side) {
  const Environment& environment = ui.request.environment;
  if (environment.can_go_full_screen)
    icon_button(ui, {"host:full-screen", Icon::full_screen, "Full screen", false,
                     environment.is_full_screen, side});
}

// At the right of the line, and closer together if it is short.
void draw_host_buttons(Ui& ui, const Rect& line) {
  double natural = 0;
  for (const Button& command : kHostButtons) natural += width_of(ui, command);
  const double spare = std::min(4.0, (line.width - natural) / kHostButtons.size());
  Rect rest = line;
  rest.cut_left(line.width - natural - spare * kHostButtons.size());
  for (Button command : kHostButtons) {
    const Rect place = ui.painter.snapped(rest.cut_left(width_of(ui, command) + spare));
    command.width = place.width;
    command.height = place.height;
    move_to(ui, place.at({0, 0}));
    button(ui, command);
  }
}

}  // namespace

void draw_toolbar(Ui& ui, const Rect& rect) {
  const PaneWindow pane(ui, {.id = "toolbar", .name = "Toolbar", .rect = rect, .has_plate = false});
  Style style(ui);
  style.lengths(ImGuiStyleVar_ItemSpacing, {kBarSpacing, kSpacing});
  const bool one_row = rect.width >= kOneRowToolbar;
  // A phone is no projector, but the way back from `present` is always there.
  const bool has_room_for_switches = rect.width >= 440;

  draw_logo(ui, rect_around(reserve(ui, 28, kBarHeight).centre(), {17, 19}));
  // On a small phone the menus need the room.
  if (rect.width >= 360) heading(ui, "Frustum Lab", kBarHeight, 16);
  if (one_row) reserve(ui, 8, 0);
  if (!one_row) align_right(ui, kSceneMenu.x + kBarSpacing + kApiMenu.x);
  draw_menus(ui);
  if (!one_row) new_line(ui);

  const double side = has_room_for_switches ? kBarHeight : kIconSide;
  const double line_top = pane.inside.y + (one_row ? 0 : kBarHeight + kSpacing);
  if (!one_row) move_to(ui, {pane.inside.x, line_top + (kBarHeight - side) / 2});
  style.lengths(ImGuiStyleVar_ItemSpacing, {has_room_for_switches ? 2 : 0, 0});
  draw_history(ui, side);
  if (has_room_for_switches || ui.state.present) draw_present_switch(ui, side);
  if (has_room_for_switches && !ui.request.environment.embedded) draw_full_screen_switch(ui, side);
  Rect rest =
      Rect{pane.inside.x, line_top, pane.inside.width, kBarHeight}.cut_right(room_on_line(ui));
  const Rect corner = ui.state.zoom ? rest.cut_right(kBarHeight).inset(6, 0) : Rect();
  draw_host_buttons(ui, rest);
  if (ui.state.zoom) corner_buttons(ui, corner, {Pane::toolbar});
}

void draw_footer(Ui& ui, const Rect& rect) {
  const PaneWindow pane(ui, {.id = "footer", .name = "Figure", .rect = rect, .has_plate = false});
  const Button reset{
      .id = "host:reset", .label = "Reset", .look = Look::quiet, .height = rect.height};
  const Button open{.id = "host:open",
                    .label = "Open in Frustum Lab",
                    .look = Look::quiet,
                    .height = rect.height};
  const double switch_width = ui.request.environment.can_go_full_screen ? kIconSide + kSpacing : 0;
  // Each widget and gap is rounded to whole pixels. Without room for that, the last would wrap.
  constexpr double kRoomToRound = 4;
  align_right(ui,
              width_of(ui, reset) + kSpacing + width_of(ui, open) + switch_width + kRoomToRound);
  button(ui, reset);
  button(ui, open);
  draw_full_screen_switch(ui, kIconSide);
}

}  // namespace frustum
