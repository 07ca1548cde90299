#include "core/scene/camera_moves.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/panes.hpp"
#include "web/ui/widgets.hpp"

namespace frustum {
namespace {

constexpr std::array<Button, 5> kCommands = {{{"host:lessons", "Lessons", Look::quiet},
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

bool history_button(Ui& ui, const Rect& rect, bool forward, bool enabled) {
  const bool pressed = button(ui, rect,
                              {.id = forward ? "redo" : "undo",
                               .look = Look::quiet,
                               .disabled = !enabled,
                               .name = forward ? "Redo" : "Undo"});
  const Color color = faded(ui.colors.ink, enabled ? 0.85 : 0.28);
  const auto at = [&](double x, double y) { return rect.centre() + Vec2(forward ? -x : x, y); };
  ui.painter.polyline(std::array{at(-6, -2.5), at(2, -2.5), at(4.6, -1.4), at(5.8, 1.2),
                                 at(4.6, 3.9), at(2, 5), at(-2, 5)},
                      color, 1.4);
  ui.painter.polyline(std::array{at(-2.5, -6), at(-6, -2.5), at(-2.5, 1)}, color, 1.4);
  return pressed;
}

}  // namespace

void draw_toolbar(Ui& ui, const Rect& rect) {
  const bool one_row = rect.width >= kOneRowToolbar;
  Rect rest = rect;
  Rect first = rest.cut_top(30, 6);
  Rect& second = one_row ? first : rest;

  draw_logo(ui, rect_around(first.cut_left(28, 4).centre(), {17, 19}));
  // On a phone the menus need the room.
  if (first.width >= 330) {
    const Rect title = first.cut_left(one_row ? 116 : 104);
    ui.type.line("Frustum Lab", title.at({0, 0.5}), {.size = 16, .strong = true});
    ui.report({.id = "title", .role = ControlRole::heading, .rect = title, .label = "Frustum Lab"});
  }
  if (!one_row) first.cut_left(first.width - 212);
  std::vector<std::string_view> scenes(kSceneTitles.begin(), kSceneTitles.end());
  if (ui.state.scene == SceneId::file) scenes.emplace_back("From a file");
  if (const auto scene = menu(ui, first.cut_left(112, 6), "scene", scenes)) {
    ui.edit(with_scene(ui.state, static_cast<SceneId>(*scene)));
  }
  if (const auto api = menu(ui, first.cut_left(94, 10), "api", kApiTitles)) {
    ui.edit(with_api(ui.state, static_cast<Api>(*api)));
  }

  Session& session = ui.bench.session;
  if (history_button(ui, second.cut_left(one_row ? 30 : 26), false, session.can_undo()))
    session.undo();
  if (history_button(ui, second.cut_left(one_row ? 30 : 26), true, session.can_redo()))
    session.redo();

  double width = 0;
  for (const Button& command : kCommands) width += width_of(ui, command);
  const double spare = std::min(4.0, (second.width - width) / kCommands.size());
  second.cut_left(second.width - width - spare * kCommands.size());
  for (const Button& command : kCommands)
    button(ui, second.cut_left(width_of(ui, command) + spare), command);
}

void draw_footer(Ui& ui, const Rect& rect) {
  constexpr Button kReset{"host:reset", "Reset", Look::quiet};
  constexpr Button kOpen{"host:open", "Open in Frustum Lab", Look::quiet};
  Rect rest = rect;
  const Rect open = rest.cut_right(width_of(ui, kOpen), 2);
  button(ui, rest.cut_right(width_of(ui, kReset)), kReset);
  button(ui, open, kOpen);
}

}  // namespace frustum
