#include "web/ui/widgets.hpp"

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr double kRadius = 6;
constexpr double kSegmentPadding = 8;

// Whether the control was pressed.
bool pressable(Ui& ui, const Control& control, bool& hovered) {
  hovered = ui.use(control).hovered && !control.disabled;
  if (hovered) ui.result.cursor = Cursor::pointer;
  return !control.disabled && ui.action(control.id, "press");
}

int chosen_index(const State& state, std::string_view key) {
  const Value value = find_parameter(key)->get(state);
  return value.is_absent() ? -1 : static_cast<int>(value.numbers[0]);
}

Color ink_unless(Ui& ui, bool disabled) {
  return disabled ? mixed(ui.colors.muted, ui.colors.pane, 0.4) : ui.colors.ink;
}

}  // namespace

Rect Flow::next(double width, double height) {
  if (!has_room_for(width)) new_line();
  const Rect rect{x_, y_, std::min(width, area_.width), height};
  x_ += width + kSpacing;
  bottom_ = std::max(bottom_, rect.bottom());
  return rect;
}

Rect Flow::line(double height) { return next(area_.width, height); }

void Flow::new_line() {
  x_ = area_.x;
  y_ = bottom_ + kSpacing;
}

Rect Flow::rest() {
  new_line();
  return {area_.x, y_, area_.width, area_.bottom() - y_};
}

double width_of(Ui& ui, const Button& button) {
  return ui.type.width_of(button.label, {.strong = button.look == Look::primary}) + 18;
}

bool button(Ui& ui, const Rect& rect, const Button& button) {
  bool hovered = false;
  const bool pressed = pressable(ui,
                                 {.id = button.id,
                                  .role = ControlRole::button,
                                  .rect = rect,
                                  .label = button.name.empty() ? button.label : button.name,
                                  .disabled = button.disabled},
                                 hovered);
  const Palette& colors = ui.colors;
  const std::array backs = {colors.well, faded(colors.well, 0), colors.accent,
                            mixed(colors.pane, colors.accent, 0.18)};
  const Color back = backs[index_of(button.look)];
  const bool primary = button.look == Look::primary;
  ui.painter.fill(rect, hovered ? mixed(back | 0xFF000000, colors.ink, 0.09) : back, kRadius);
  ui.type.line(button.label, rect.centre(),
               {.color = primary ? colors.pane : ink_unless(ui, button.disabled),
                .align = 0.5,
                .strong = primary});
  return pressed;
}

bool button(Ui& ui, Flow& flow, const Button& what) {
  return button(ui, flow.next(width_of(ui, what)), what);
}

bool checkbox(Ui& ui, Flow& flow, std::string_view id, std::string_view label, bool on,
              bool disabled) {
  const Rect rect = flow.next(ui.type.width_of(label) + 28);
  bool hovered = false;
  const bool pressed = pressable(ui,
                                 {.id = id,
                                  .role = ControlRole::toggle,
                                  .rect = rect,
                                  .label = label,
                                  .value = on,
                                  .disabled = disabled},
                                 hovered);
  const Rect box = rect_around({rect.x + 9, rect.centre().y}, Vec2(15));
  if (on) {
    ui.painter.fill(box, disabled ? ui.colors.muted : ui.colors.accent, 4);
    ui.painter.polyline(std::array{box.at({0.24, 0.52}), box.at({0.43, 0.71}), box.at({0.77, 0.3})},
                        ui.colors.pane, 1.8);
  } else {
    ui.painter.outline(box, hovered ? ui.colors.accent : ui.colors.muted, 4, 1.2);
  }
  ui.type.line(label, {rect.x + 23, rect.centre().y}, {.color = ink_unless(ui, disabled)});
  return pressed;
}

void checkbox(Ui& ui, Flow& flow, std::string_view key, std::string_view label) {
  const bool on = chosen_index(ui.state, key) == 1;
  if (checkbox(ui, flow, key, label, on, is_locked(ui.state, key))) ui.set(key, on ? 0 : 1);
}

double width_of(Ui& ui, const Segments& segments) {
  double width = 4;
  for (const std::string_view label : segments.labels)
    width += ui.type.width_of(label) + 2 * kSegmentPadding;
  return width;
}

std::optional<int> segments(Ui& ui, const Rect& rect, const Segments& row) {
  ui.painter.fill(rect, ui.colors.well, kRadius + 1);
  const double spare = (rect.width - width_of(ui, row)) / row.labels.size();
  Rect rest = rect.inset(2, 0);
  std::optional<int> picked;
  for (int i = 0; i < std::ssize(row.labels); ++i) {
    const std::string_view label = row.labels[i];
    const Rect part = rest.cut_left(ui.type.width_of(label) + 2 * kSegmentPadding + spare);
    const bool chosen = i == row.chosen;
    bool hovered = false;
    if (pressable(ui,
                  {.id = fill("{}:{}", {row.id, format_exact(i)}),
                   .role = ControlRole::toggle,
                   .rect = part,
                   .label = fill("{}: {}", {row.name, label}),
                   .value = chosen,
                   .disabled = row.disabled},
                  hovered)) {
      picked = i;
    }
    if (chosen) {
      ui.painter.fill(
          part.inset(0, 2),
          is_dark(ui.bench) ? mixed(ui.colors.well, ui.colors.ink, 0.1) : ui.colors.pane,
          kRadius - 1);
      ui.painter.outline(part.inset(0, 2), mixed(ui.colors.rule, ui.colors.muted, 0.55),
                         kRadius - 1);
    }
    const Color color = chosen || hovered ? ui.colors.ink
                        : row.disabled    ? ink_unless(ui, true)
                                          : ui.colors.muted;
    ui.type.line(label, part.centre(), {.color = color, .align = 0.5, .one_color = true});
  }
  return picked;
}

Segments segments_for(Ui& ui, std::string_view key, std::span<const std::string_view> labels) {
  return {key, labels, chosen_index(ui.state, key), is_locked(ui.state, key),
          find_parameter(key)->label};
}

void segments(Ui& ui, Flow& flow, std::string_view key, std::span<const std::string_view> labels) {
  const Segments row = segments_for(ui, key, labels);
  if (const auto picked = segments(ui, flow.next(width_of(ui, row)), row)) ui.set(key, *picked);
}

std::optional<int> menu(Ui& ui, const Rect& rect, std::string_view key,
                        std::span<const std::string_view> labels) {
  const int chosen = chosen_index(ui.state, key);
  const bool disabled = is_locked(ui.state, key);
  bool hovered = false;
  pressable(ui,
            {.id = key,
             .role = ControlRole::choice,
             .rect = rect,
             .label = find_parameter(key)->label,
             .value = chosen,
             .options = labels,
             .disabled = disabled},
            hovered);
  ui.painter.fill(rect, ui.colors.pane, kRadius);
  ui.painter.outline(rect, hovered ? ui.colors.muted : ui.colors.rule, kRadius);
  ui.type.line(labels[chosen], {rect.x + 9, rect.centre().y}, {.color = ink_unless(ui, disabled)});
  const Vec2 tip(rect.right() - 12, rect.centre().y + 2);
  ui.painter.polyline(std::array{tip + Vec2(-3.5, -3.5), tip, tip + Vec2(3.5, -3.5)},
                      ui.colors.muted, 1.4);

  const std::optional<double> index = ui.numeric_action(key, "choose");
  if (disabled || !index || *index < 0 || *index >= labels.size()) return std::nullopt;
  return static_cast<int>(*index);
}

Rect card(Ui& ui, const Rect& rect) {
  ui.painter.fill(rect, ui.colors.pane, 10);
  ui.painter.outline(rect, ui.colors.rule, 10);
  return rect.inset(kPadding, kGap);
}

void heading(Ui& ui, const Rect& rect, std::string_view title) {
  const double width = ui.type.line(title, rect.at({0, 0.5}), {.strong = true});
  ui.report({.id = fill("heading:{}", {title}),
             .role = ControlRole::heading,
             .rect = {rect.x, rect.y, width, rect.height},
             .label = title});
}

void caption(Ui& ui, Flow& flow, std::string_view text, double width) {
  const TextStyle style{.color = ui.colors.muted, .size = kSmallSize};
  ui.type.line(text, flow.next(std::max(width, ui.type.width_of(text, style))).at({0, 0.5}), style);
}

void aside(Ui& ui, Flow& flow, std::string_view text) {
  if (flow.has_room_for(ui.type.width_of(text, {.size = kSmallSize}))) caption(ui, flow, text);
}

void prose(Ui& ui, Flow& flow, std::string_view id, std::string_view markup, Color color) {
  Rect rect = flow.rest();
  rect =
      flow.line(ui.type.paragraph(markup, rect, {.color = color != 0 ? color : ui.colors.muted}));
  ui.report({.id = id, .rect = rect, .label = markup});
}

}  // namespace frustum
