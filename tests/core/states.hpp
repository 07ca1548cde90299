// States for tests: from a link that must be clean, or at random.
#pragma once

#include "core/state/link.hpp"
#include "tests/core/support.hpp"

template <>
struct Catch::StringMaker<frustum::State> {
  static std::string convert(const frustum::State& state) { return frustum::write_link(state); }
};

template <>
struct Catch::StringMaker<frustum::Problem> {
  static std::string convert(const frustum::Problem& problem) { return problem.message; }
};

namespace frustum::testing {

inline State state_from(std::string_view link) {
  const Outcome outcome = read_link(link);
  CAPTURE(link);
  REQUIRE(outcome.problems == std::vector<Problem>{});
  return outcome.state;
}

// A valid state in which any field may differ from its default.
inline State random_state(Random& random) {
  State state{.frustum = random.volume(), .camera = random.camera()};
  if (random.below(5) == 0) state.frustum.z_far = kInfinity;
  if (random.coin()) state.lens = Lens{random.between(1, 179), random.scale(0.1, 10)};
  if (random.coin()) state.viewport = Vec2{1 + random.below(4000), 1 + random.below(4000)};
  if (random.below(3) == 0) {
    state.intrinsics = {random.scale(10, 1e4), random.scale(10, 1e4), random.between(-100, 900),
                        random.between(-100, 900)};
  } else if (random.below(3) == 0) {
    state.focal_lens = {
        random.scale(2, 600), {random.scale(2, 60), random.scale(2, 60)}, Vec2(random.point(9))};
  }
  follow_lens(state);
  if (random.coin()) state.model = {random.point(9), random.point(400), random.point(3)};
  state.morph_start = MorphStart(random.below(2));
  state.view_built = random.between(0, 1);
  if (random.coin()) state.box = random.volume();
  if (random.coin()) state.match = random.scale(1e-9, 1e12);
  state.scene = SceneId(random.below(kSceneNames.size()));
  state.api = Api(random.below(5));
  if (random.coin()) state.axes = Axes(random.below(3));
  if (random.coin()) state.depth = DepthRange(random.below(2));
  state.bits = DepthBits(random.below(3));
  if (random.coin()) state.point = Vec4{random.point(random.scale(1e-12, 1e12)), random.below(2)};
  state.morph = random.between(0, 1);
  if (random.coin()) state.matrix = look_at(random.camera());
  state.selected = random.pick(kKinds);
  state.tab = Pane(kFirstTab + random.below(kPaneCount - kFirstTab));
  state.display = Display(random.below(kDisplayNames.size()));
  for (bool* flag : {&state.reversed, &state.affine, &state.row_vectors, &state.signed_planes,
                     &state.depth_picture, &state.log_axes, &state.vanishing}) {
    *flag = random.coin();
  }
  if (random.coin()) state.orbit = Vec2{random.between(-180, 180), random.between(-89, 89)};
  state.shown = 1 + random.below(kAllPanes);
  state.locked = only(random.below(parameters().size())) | only(random.below(parameters().size()));
  state.theme = Theme(random.below(3));
  if (random.coin()) state.lesson = "lesson-2";
  state.step = 1 + random.below(20);
  return state;
}

}  // namespace frustum::testing
