#include "web/ui/number_field.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/state/values.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// Less than this is a tap, which starts typing.
constexpr double kLeastDrag = 4;
constexpr double kPixelsPerStep = 5;

// The part of a field that a drag needs to keep.
struct Binding {
  const Parameter* parameter;
  int index;
  double per_pixel;
  Range range;

  double value_in(const State& state) const { return parameter->get(state).numbers[index]; }

  State with_value(State state, double number) const {
    Value value = parameter->get(state);
    value.numbers[index] = number;
    parameter->set(state, value);
    return state;
  }

  State dragged(const State& start, double pixels, bool snapped) const {
    const double from = value_in(start);
    if (std::isinf(from) && pixels >= 0) return start;
    double value = std::isinf(from) ? 1000 * range.least : from;
    value = per_pixel > 0 ? value + pixels * per_pixel : value * std::exp(pixels / 150);
    const double resolution = per_pixel > 0 ? per_pixel : value / 150;
    value = snapped ? snap(value, 15 * resolution) : round_within(value, resolution);
    if (parameter->whole) value = std::round(value);
    return with_value(start, std::clamp(value, std::max(range.least, parameter->least),
                                        std::min(range.greatest, parameter->greatest)));
  }
};

// With as many digits as fit.
std::string fitted_number(Ui& ui, double value, double room) {
  std::string text;
  for (int digits = 5; digits > 0; --digits) {
    text = format_short(value, digits);
    if (ui.type.width_of(text) <= room) break;
  }
  return text;
}

void draw_field(Ui& ui, const Rect& rect, const NumberField& field, double value, bool touched,
                bool disabled) {
  const Color tint = field.color != 0 ? field.color : ui.colors.accent;
  const bool lit = field.lit || (touched && !disabled);
  ui.painter.fill(rect, lit ? mixed(ui.colors.pane, tint, 0.12) : ui.colors.well, 6);
  if (lit) ui.painter.outline(rect, tint, 6);
  Rect inside = rect.inset(field.label.empty() ? 2 : 8, 0);
  inside.cut_left(ui.type.line(field.label, inside.at({0, 0.5}),
                               {.color = field.color != 0 ? field.color : ui.colors.muted}));
  const std::string text = fitted_number(ui, value, inside.width - (field.label.empty() ? 0 : 3));
  const double align = field.label.empty() ? 0.5 : 1;
  const double size =
      kTextSize * std::min(1.0, std::max(inside.width, 8.0) / ui.type.width_of(text));
  ui.type.line(text, inside.at({align, 0.5}),
               {.color = disabled ? ui.colors.muted : ui.colors.ink, .size = size, .align = align});
}

}  // namespace

std::optional<double> read_typed_number(Ui& ui, std::string_view key, std::string_view text) {
  const ParsedValue parsed = read_value({.key = key}, text);
  if (parsed.error.empty()) return parsed.value.numbers[0];
  ui.bench.problems.push_back({std::string(key), parsed.error});
  return std::nullopt;
}

Use number_field(Ui& ui, const Rect& rect, const State& base, const NumberField& field) {
  const Binding binding{find_parameter(field.key), field.index, field.per_pixel, field.range};
  const double value = binding.value_in(base);
  const std::string id = binding.parameter->count > 1
                             ? fill("{}:{}", {field.key, format_exact(field.index)})
                             : std::string(field.key);
  const bool disabled = field.disabled || is_locked(ui.state, field.key);
  const Use use = ui.use({.id = id,
                          .role = ControlRole::number,
                          .rect = rect,
                          .label = field.name.empty() ? binding.parameter->label : field.name,
                          .text = ui.request.controls != nullptr ? format_exact(tidy(value)) : "",
                          .value = value,
                          .disabled = disabled});
  draw_field(ui, rect, field, value, use.is_touched(), disabled);
  if (disabled) return use;

  if (use.hovered || use.dragged) ui.result.cursor = Cursor::sideways;
  if (use.grabbed) {
    ui.start_drag(
        id, [binding, base, moving = false](Workbench& bench, const DragInput& input) mutable {
          moving = moving || std::abs(input.offset.x) >= kLeastDrag;
          if (moving) bench.session.edit(binding.dragged(base, input.offset.x, input.shift));
        });
  }
  if (const auto steps = ui.numeric_action(id, "step")) {
    const double pixels = field.per_pixel > 0
                              ? round_step(kPixelsPerStep * field.per_pixel) / field.per_pixel
                              : kPixelsPerStep;
    ui.edit(binding.dragged(base, *steps * pixels, false));
  }
  if (const auto text = ui.action(id, "type")) {
    if (const auto typed = read_typed_number(ui, field.key, *text))
      ui.edit(binding.with_value(base, *typed));
  }
  return use;
}

bool vector_field(Ui& ui, const Rect& rect, const State& base, std::string_view key,
                  double per_pixel) {
  bool touched = false;
  for (int i = 0; i < 3; ++i) {
    const std::string name =
        fill("{} {}", {find_parameter(key)->label, std::string_view("xyz").substr(i, 1)});
    touched |= number_field(ui, rect.column(i, 3, 2), base,
                            {.key = key, .index = i, .name = name, .per_pixel = per_pixel})
                   .is_touched();
  }
  return touched;
}

void slider(Ui& ui, const Rect& rect, const Slider& slider) {
  const double position = std::clamp(slider.position, 0.0, 1.0);
  const Use use = ui.use({.id = slider.id,
                          .role = ControlRole::slider,
                          .rect = rect,
                          .label = slider.name,
                          .text = slider.text,
                          .value = position,
                          .least = 0,
                          .greatest = 1,
                          .disabled = slider.disabled});
  const Rect track = rect_around(rect.centre(), {rect.width - 18, 4});
  const Color color = slider.disabled ? ui.colors.muted : ui.colors.accent;
  const Vec2 knob = track.at({position, 0.5});
  ui.painter.fill(track, ui.colors.rule, 2);
  ui.painter.fill({track.x, track.y, knob.x - track.x, track.height}, color, 2);
  ui.painter.disc(knob, use.is_touched() ? 9 : 8, color);
  ui.painter.disc(knob, 3.5, ui.colors.pane);
  if (slider.disabled) return;

  if (use.hovered) ui.result.cursor = Cursor::pointer;
  const auto moved_to = slider.moved_to;
  if (use.grabbed) {
    ui.start_drag(slider.id,
                  [moved_to, track, start = ui.state](Workbench& bench, const DragInput& input) {
                    bench.session.edit(
                        moved_to(start, std::clamp(track.fraction_at(input.position).x, 0.0, 1.0)));
                  });
  }
  if (const auto steps = ui.numeric_action(slider.id, "step")) {
    ui.edit(moved_to(ui.state, std::clamp(position + *steps / 30, 0.0, 1.0)));
  }
}

}  // namespace frustum
