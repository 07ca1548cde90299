#include "web/ui/ui.hpp"

#include <utility>

#include "core/scene/placement.hpp"
#include "core/text/numbers.hpp"

namespace frustum {

bool is_dark(const Workbench& bench) {
  if (bench.environment.printing) return false;
  const Theme theme = bench.state().theme;
  return theme == Theme::automatic ? bench.environment.dark : theme == Theme::dark;
}

const Palette& palette_of(const Workbench& bench) {
  return is_dark(bench) ? kDarkPalette : kLightPalette;
}

Ui::Ui(Workbench& workbench, const PassRequest& pass)
    : bench(workbench),
      request(pass),
      state(workbench.state()),
      scene(placed_scene(state)),
      colors(pass.svg == nullptr ? palette_of(workbench) : kLightPalette),
      painter(pass.scale, pass.svg),
      type(painter, colors),
      pipelines_{pipeline_of(state, Kind::perspective), pipeline_of(state, Kind::orthographic)} {}

Use Ui::report(const Control& control) {
  if (request.controls != nullptr) request.controls->push(control_as_json(control, request.zoom));
  if (painter.draws_svg()) return {};
  return {.dragged = bench.drag && bench.drag->id == control.id,
          .focused = bench.focused == control.id};
}

Use Ui::use(const Control& control) {
  Use use = report(control);
  const auto device = [this](const Vec2& units) {
    return ImVec2(units.x * request.scale, units.y * request.scale);
  };
  const ImVec2 size = device(control.rect.size());
  if (size.x < 1 || size.y < 1 || painter.draws_svg()) return use;
  ImGui::SetCursorScreenPos(device(control.rect.at({0, 0})));
  ImGui::PushID(control.id.data(), control.id.data() + control.id.size());
  ImGui::InvisibleButton("", size);
  ImGui::PopID();
  use.hovered = ImGui::IsItemHovered() && !bench.drag;
  use.grabbed = ImGui::IsItemActivated() && !control.disabled;
  return use;
}

std::optional<std::string_view> Ui::action(std::string_view id, std::string_view name) {
  if (request.action == nullptr || request.action->id != id || request.action->name != name)
    return std::nullopt;
  result.action_was_taken = true;
  return request.action->argument;
}

std::optional<double> Ui::numeric_action(std::string_view id, std::string_view name) {
  const std::optional<std::string_view> argument = action(id, name);
  return argument ? parse_decimal(*argument) : std::nullopt;
}

void Ui::start_drag(std::string_view id, std::function<void(Workbench&, const DragInput&)> move) {
  bench.morph_is_playing = false;
  bench.session.end_gesture();
  bench.session.begin_gesture();
  bench.drag = {std::string(id), std::move(move)};
}

void Ui::edit(const State& candidate) {
  if (const std::optional<Problem> problem = bench.session.edit(candidate))
    bench.problems.push_back(*problem);
}

void Ui::set(std::string_view key, double value) {
  State candidate = bench.state();
  find_parameter(key)->set(candidate, {{value}});
  edit(candidate);
}

void Ui::light(Kind kind, PlaneSet planes) {
  result.highlight.planes[index_of(kind)] |= planes;
  // A following box moves with the frustum.
  if (kind == Kind::perspective && !state.box)
    result.highlight.planes[index_of(Kind::orthographic)] |= planes;
}

}  // namespace frustum
