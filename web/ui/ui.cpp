#include "web/ui/ui.hpp"

#include <utility>

#include "core/scene/placement.hpp"
#include "core/text/numbers.hpp"
#include "web/ui/style/palettes.hpp"

namespace frustum {

Ui::Ui(const State& shown, const UiState& kept, const PassRequest& pass, Fonts& fonts)
    : state(shown),
      ui_state(kept),
      request(pass),
      scene(placed_scene(state)),
      colors(pass.svg == nullptr ? palette_for(state.theme, pass.environment) : kLightPalette),
      painter(fonts, pass.svg),
      type(painter, colors),
      result{.next = {.handles = pass.last.handles, .diagram_spans = pass.last.diagram_spans}},
      pipelines_{pipeline_of(state, Kind::perspective), pipeline_of(state, Kind::orthographic)} {}

Use Ui::report(const Control& control) {
  if (request.controls != nullptr)
    request.controls->push(control_as_json(control, request.magnification));
  if (painter.draws_svg()) return {};
  return {.dragged = ui_state.drag && ui_state.drag->id == control.id,
          .focused = request.focused == control.id};
}

Use Ui::report_widget(Control control) {
  if (control.rect.is_empty())
    control.rect = painter.in_units(ImGui::GetItemRectMin(), ImGui::GetItemRectSize());
  Use use = report(control);
  use.hovered = !ui_state.drag && ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled);
  use.grabbed = !control.disabled && ImGui::IsItemActivated();
  return use;
}

Use Ui::use(const Control& control) {
  const ImVec2 size = painter.device(control.rect.size());
  if (!(size.x >= 1 && size.y >= 1) || painter.draws_svg()) return report(control);
  ImGui::SetCursorScreenPos(painter.device(control.rect.at({0, 0})));
  ImGui::PushID(control.id.data(), control.id.data() + control.id.size());
  ImGui::InvisibleButton("##figure", size);
  ImGui::PopID();
  return report_widget(control);
}

std::optional<std::string_view> Ui::action(std::string_view id, Verb verb) {
  if (request.action == nullptr || request.action->verb != verb || request.action->id != id)
    return std::nullopt;
  result.action_was_taken = true;
  return request.action->argument;
}

std::optional<double> Ui::numeric_action(std::string_view id, Verb verb) {
  const std::optional<std::string_view> argument = action(id, verb);
  return argument ? parse_decimal(*argument) : std::nullopt;
}

void Ui::send(Command command) { result.commands.push_back(std::move(command)); }

void Ui::edit(const State& candidate) { send(command::Edit{candidate}); }

void Ui::set(std::string_view key, double value) {
  State candidate = state;
  find_parameter(key)->set(candidate, {{value}});
  edit(candidate);
}

void Ui::start_drag(Drag drag) { send(command::StartDrag{std::move(drag)}); }

void Ui::light(Kind kind, PlaneSet planes) {
  auto& lit = result.next.highlight.planes;
  lit[index_of(kind)] |= planes;
  // A following box moves with the frustum.
  if (kind == Kind::perspective && !state.box) lit[index_of(Kind::orthographic)] |= planes;
}

}  // namespace frustum
