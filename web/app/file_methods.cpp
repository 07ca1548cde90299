// The methods through which web/host/files/ hands the page what the readers' module has read.
#include <cstring>

#include "core/scene/camera_moves.hpp"
#include "core/scene/looking_through.hpp"
#include "core/scene/views.hpp"
#include "core/state/derived.hpp"
#include "core/state/values.hpp"
#include "core/text/numbers.hpp"
#include "web/app/app.hpp"
#include "web/app/methods.hpp"
#include "web/app/problems.hpp"

namespace frustum {
namespace {

const State& present_state() { return the_app().state(); }

double number_argument(const Call& call, std::size_t index) {
  return parse_decimal(call.text(index)).value_or(0);
}

// The assignments that lead from one state to the other.
std::vector<Assignment> differences(const State& from, const State& to) {
  std::vector<Assignment> assignments;
  for (const Parameter& parameter : parameters()) {
    const Value value = parameter.get(to);
    // A form of the window gives way by itself to the one that is given.
    const bool gives_way = value.is_absent() && parameter.role == Role::essential;
    if (gives_way || value == parameter.get(from)) continue;
    assignments.push_back({std::string(parameter.key)});
    if (!value.is_absent()) assignments.back().text = write_value(parameter, value);
  }
  return assignments;
}

// Locks bind the reader's hand, and not a program.
Json change_to(const State& next, bool by_hand) {
  std::vector<Problem> problems = the_app().dispatch(
      by_hand ? Command(command::Edit{next}) : command::Set{differences(present_state(), next)});
  if (problems.empty() && by_hand && subject_of(present_state()) != subject_of(next)) {
    problems = {{"lock", "Some values are locked here, so the camera was not taken in full."}};
  }
  return Json::object().set("problems", problems_as_json(problems));
}

void frame_the_file() {
  the_app().dispatch(command::FrameWorld{.out_to_far = false, .anew = true});
}

Json take_scene(Call& call) {
  opened_file() = unpacked_scene(call.bytes(0));
  State next = looking_through(present_state(), opened_file(),
                               static_cast<std::size_t>(number_argument(call, 1)));
  // These belonged to another world.
  next.model = {};
  next.point.reset();
  Json outcome = change_to(next, !call.text(2).empty());
  frame_the_file();
  return outcome;
}

Json look_through(Call& call) {
  const auto index = static_cast<std::size_t>(number_argument(call, 0));
  if (index >= opened_file().links.size()) return call.fail("there is no such camera");
  return change_to(looking_through(present_state(), opened_file(), index), true);
}

Json close_scene(Call& /*call*/) {
  opened_file() = {};
  if (present_state().scene != SceneId::file) return {};
  return change_to(with_scene(present_state(), SceneId::blocks), true);
}

Json picked_camera(Call& /*call*/) {
  const std::optional<std::size_t> index = camera_in_use(present_state());
  return index ? static_cast<int>(*index) : -1;
}

Json orient_scene(Call& call) {
  FileFacts& facts = opened_file().facts;
  facts.up = call.point(0, "up", false);
  facts.size = number_argument(call, 1);
  frame_the_file();
  return {};
}

// Four bytes to a pixel, in the order of a Color's. No bytes take the photograph away.
Json take_photograph(Call& call) {
  const std::span<const std::byte> bytes = call.bytes(1);
  underlay().photograph.reset();
  if (bytes.empty()) return {};
  Photograph photograph{.width = static_cast<int>(number_argument(call, 0))};
  photograph.pixels.resize(bytes.size() / sizeof(Color));
  photograph.height = static_cast<int>(photograph.pixels.size()) / photograph.width;
  std::memcpy(photograph.pixels.data(), bytes.data(), bytes.size());
  underlay().photograph = std::make_shared<const Photograph>(std::move(photograph));
  return {};
}

Json set_scene_opacity(Call& call) {
  underlay().scene_opacity = number_argument(call, 0);
  return {};
}

Json image_size(Call& /*call*/) {
  const Vec2 size = viewport_of(present_state(), present_state().selected);
  return Json::array(std::array{size.x, size.y});
}

constexpr auto kFileMethods = std::to_array<Method>({
    {"takeScene", take_scene},
    {"lookThrough", look_through},
    {"closeScene", close_scene},
    {"pickedCamera", picked_camera},
    {"orientScene", orient_scene},
    {"photograph", take_photograph},
    {"sceneOpacity", set_scene_opacity},
    {"imageSize", image_size},
});

}  // namespace

std::span<const Method> file_methods() { return kFileMethods; }

}  // namespace frustum
