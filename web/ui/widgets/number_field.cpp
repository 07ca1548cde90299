#include "web/ui/widgets/number_field.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/state/locks.hpp"
#include "core/state/values.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/style/imgui_style.hpp"

namespace frustum {
namespace {

constexpr double kPixelsPerStep = 5;

// The part of a field that a drag needs to keep.
struct Binding {
  const Parameter* parameter;
  int index;
  double per_pixel;
  Range range;

  // A key that is absent, as a shift of nothing is, holds zeros.
  Value whole_value(const State& state) const {
    Value value = parameter->get(state);
    if (value.is_absent()) value.numbers.resize(parameter->count);
    return value;
  }

  double value_in(const State& state) const { return whole_value(state).numbers[index]; }

  State with_value(State state, double number) const {
    Value value = whole_value(state);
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

// ImGui's field, which adds up how far it has been dragged. Returns that, in layout units.
double imgui_drag_field(Ui& ui, const Rect& rect, Color tint, bool lit) {
  const Color tinted = mixed(ui.colors.pane, tint, 0.12);
  Style style(ui);
  style.frame(0, rect.height).states(ImGuiCol_FrameBg, lit ? tinted : ui.colors.well, tinted);
  if (lit) style.length(ImGuiStyleVar_FrameBorderSize, 1).color(ImGuiCol_Border, tint);
  move_to(ui, rect.at({0, 0}));
  ImGui::SetNextItemWidth(ui.painter.whole_pixels(rect.size()).x);
  float& travel = *ImGui::GetStateStorage()->GetFloatRef(ImGui::GetID("travel"));
  ImGui::DragFloat("##number", &travel, 1 / ui.painter.scale(), 0, 0, "",
                   ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
  if (!ImGui::IsItemActive()) travel = 0;
  return travel;
}

// The label may hold mathematics and the value has a true minus sign, so both are typeset.
void typeset_field(Ui& ui, const Rect& rect, const NumberField& field, double value,
                   bool disabled) {
  Rect inside = rect.inset(field.label.empty() ? 2 : 8, 0);
  inside.cut_left(ui.type.line(field.label, inside.at({0, 0.5}),
                               {.color = field.color != 0 ? field.color : ui.colors.muted}));
  const std::string text = fitted_number(ui, value, inside.width - (field.label.empty() ? 0 : 3));
  const double align = field.label.empty() ? 0.5 : 1;
  const double size =
      fitting_size({ui.type.width_of(text) / kTextSize, 1}, inside.size(), kTextSize);
  ui.type.line(text, inside.at({align, 0.5}),
               {.color = disabled ? ui.colors.muted : ui.colors.ink, .size = size, .align = align});
}

}  // namespace

std::optional<double> read_typed_number(Ui& ui, std::string_view key, std::string_view text) {
  const ParsedValue parsed = read_value({.key = key}, text);
  if (parsed.error.empty()) return parsed.value.numbers[0];
  ui.send(command::Refuse{{std::string(key), parsed.error}});
  return std::nullopt;
}

Use number_field(Ui& ui, double width, const State& base, const NumberField& field) {
  const Binding binding{find_parameter(field.key), field.index, field.per_pixel, field.range};
  const double value = binding.value_in(base);
  const std::string id = binding.parameter->count > 1
                             ? fill("{}:{}", {field.key, format_exact(field.index)})
                             : std::string(field.key);
  const bool disabled =
      field.disabled ||
      (has_locks(ui.state) &&
       !locks_allow(ui.state, binding.dragged(base, kPixelsPerStep, false), field.key));
  const bool is_held = ui.request.focused == id || (ui.ui_state.drag && ui.ui_state.drag->id == id);

  const Slot slot(ui, width);
  Style style(ui);
  style.id(id).disabled(disabled);
  const double travel =
      imgui_drag_field(ui, slot.rect, field.color != 0 ? field.color : ui.colors.accent,
                       field.lit || (is_held && !disabled));
  const Use use =
      ui.report_widget({.id = id,
                        .role = ControlRole::number,
                        .label = field.name.empty() ? binding.parameter->label : field.name,
                        .text = ui.request.controls != nullptr ? format_exact(tidy(value)) : "",
                        .value = value,
                        .disabled = disabled});
  typeset_field(ui, slot.rect, field, value, disabled);
  if (disabled) return use;

  if (use.hovered || use.dragged) ui.result.cursor = Cursor::sideways;
  if (use.grabbed) {
    const auto move = [binding, base](const State&, const DragInput& input) {
      return command::Edit{binding.dragged(base, input.offset.x, input.shift)};
    };
    ui.start_drag({.id = id, .move = move, .is_moved_by_widget = true});
  }
  // Until it has moved, it may still be a tap.
  if (use.dragged && (travel != 0 || ImGui::IsItemEdited()))
    ui.send(command::MoveDrag{{.offset = {travel, 0}, .shift = ui.request.shift}});
  if (const auto steps = ui.numeric_action(id, Verb::step)) {
    const double pixels = field.per_pixel > 0
                              ? round_step(kPixelsPerStep * field.per_pixel) / field.per_pixel
                              : kPixelsPerStep;
    ui.edit(binding.dragged(base, *steps * pixels, false));
  }
  if (const auto text = ui.action(id, Verb::type)) {
    if (const auto typed = read_typed_number(ui, field.key, *text))
      ui.edit(binding.with_value(base, *typed));
  }
  return use;
}

bool vector_field(Ui& ui, double width, const State& base, std::string_view key, double per_pixel) {
  const Slot slot(ui, width);
  bool touched = false;
  for (int i = 0; i < 3; ++i) {
    const std::string name =
        fill("{} {}", {find_parameter(key)->label, std::string_view("xyz").substr(i, 1)});
    const Rect part = ui.painter.snapped(slot.rect.column(i, 3, 2));
    move_to(ui, part.at({0, 0}));
    touched |= number_field(ui, part.width, base,
                            {.key = key, .index = i, .name = name, .per_pixel = per_pixel})
                   .is_touched();
  }
  return touched;
}

}  // namespace frustum
