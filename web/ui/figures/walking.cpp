#include "web/ui/figures/walking.hpp"

#include "core/math/rounding.hpp"
#include "core/scene/camera_moves.hpp"
#include "core/text/strings.hpp"

namespace frustum {

void walk(Ui& ui, int move) {
  const Camera& camera = ui.state.camera;
  const double stride = round_step(camera.distance() / 50);
  ui.send(command::Walk{move, walked(camera, kWalkDirections[move] * stride)});
}

void walk_by_key(Ui& ui, std::string_view id) {
  const std::optional<std::string_view> key = ui.action(id, Verb::key);
  if (!key) return;
  constexpr std::array<std::string_view, 12> kKeys = {
      "w",       "a",         "s",         "d",          "q",        "e",
      "arrowup", "arrowleft", "arrowdown", "arrowright", "pagedown", "pageup"};
  const auto index = std::find(kKeys.begin(), kKeys.end(), to_lower(*key)) - kKeys.begin();
  ui.result.action_was_taken = index < std::ssize(kKeys);
  if (ui.result.action_was_taken) walk(ui, index % 6);
}

}  // namespace frustum
