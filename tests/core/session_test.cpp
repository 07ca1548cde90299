#include "core/state/session.hpp"

#include "core/state/derived.hpp"
#include "tests/core/states.hpp"

namespace frustum::testing {
namespace {

class Loaded : public Session {
 public:
  explicit Loaded(std::string_view link = "") { REQUIRE(load(link).empty()); }

  std::size_t assign(const std::vector<Assignment>& assignments) { return set(assignments).size(); }

  std::optional<Problem> move(Plane plane, double value) {
    State candidate = state();
    candidate.frustum[plane] = value;
    return edit(candidate);
  }

  double z_near() const { return state().frustum.z_near; }
};

}  // namespace

TEST_CASE("setting a number changes that number alone") {
  Loaded session;
  CHECK(session.assign({{"near", "2"}}) == 0);
  CHECK(session.state() == state_from("near=2"));
  CHECK(session.state().frustum == Volume{-1.5, 1.5, -1, 1, 2, 13});
  CHECK(session.assign({{"near", std::nullopt}}) == 0);
  CHECK(session.state() == State{});
}

TEST_CASE("changing form keeps the frustum's shape") {
  Loaded session("fovy=90&aspect=2&near=1");
  session.assign({{"near", "2"}});
  CHECK(session.state().frustum == Volume{-4, 4, -2, 2, 2, 13});
  session.assign({{"left", "-1"}});
  CHECK_FALSE(session.state().lens);
  CHECK(session.state().frustum == Volume{-1, 4, -2, 2, 2, 13});
  session.assign({{"aspect", "1"}});
  CHECK(session.state().lens == Lens{90, 1});
}

TEST_CASE("a following box has the frustum's cross-section at the target, or at match") {
  const std::string frustum = "left=-1&right=2&bottom=-1&top=1&near=2&eye=0,0,6&";
  const auto box = [&](const char* rest) {
    return volume_of(state_from(frustum + rest), Kind::orthographic);
  };
  CHECK(box("far=10") == Volume{-3, 6, -3, 3, 2, 10});
  CHECK(box("far=10&match=4") == Volume{-2, 4, -2, 2, 2, 10});
  CHECK(box("ortho=1,2,3,4,5,6") == Volume{1, 2, 3, 4, 5, 6});
  CHECK(std::isfinite(box("far=inf").z_far));
}

TEST_CASE("the viewport is 600 high and as wide as the volume's shape, unless it is given") {
  CHECK(viewport_of(state_from("fovy=50&aspect=2"), Kind::perspective) == Vec2(1200, 600));
  CHECK(viewport_of(state_from("ortho=0,1,0,2,0,1"), Kind::orthographic) == Vec2(300, 600));
  CHECK(viewport_of(state_from("viewport=32,24"), Kind::perspective) == Vec2(32, 24));
}

TEST_CASE("the formula follows the form") {
  CHECK(style_of(state_from("left=-1"), Kind::perspective).form == Form::general);
  CHECK(style_of(state_from(""), Kind::perspective).form == Form::symmetric);
  CHECK(style_of(state_from("fovy=60"), Kind::perspective).form == Form::fovy);
  CHECK(style_of(state_from("fovy=60"), Kind::orthographic).form == Form::symmetric);
}

TEST_CASE("a given matrix is used as it is, singular or not, by the perspective view alone") {
  const State state = state_from("api=vulkan&matrix=2,0,0,0,0,2,0,0,0,0,2,0,0,0,1,0");
  const Pipeline given = pipeline_of(state, Kind::perspective);
  CHECK(given.clip_from_eye == from_rows({2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 1, 0}));
  CHECK_FALSE(unproject(given, {1, 1, 0.5}));
  CHECK(pipeline_of(state, Kind::orthographic).clip_from_eye ==
        pipeline_of(state_from("api=vulkan"), Kind::orthographic).clip_from_eye);
}

TEST_CASE("undo and redo walk the history, and a new change ends what could be redone") {
  Loaded session;
  CHECK_FALSE(session.can_undo());
  session.move(Plane::z_near, 1);
  session.move(Plane::z_near, 2);
  session.undo();
  CHECK(session.z_near() == 1);
  session.undo();
  session.undo();
  CHECK(session.state() == State{});
  session.redo();
  CHECK(session.z_near() == 1);
  session.move(Plane::z_near, 5);
  CHECK_FALSE(session.can_redo());
  session.load("near=4");
  CHECK_FALSE(session.can_undo());
}

TEST_CASE("a gesture is one step of the history, and a cancelled one is none") {
  Loaded session;
  session.begin_gesture();
  for (const double value : {2.5, 2.0, 1.5}) session.move(Plane::z_near, value);
  session.end_gesture();
  session.undo();
  CHECK(session.z_near() == 3);
  CHECK_FALSE(session.can_undo());

  session.begin_gesture();
  session.move(Plane::z_near, 7);
  session.cancel_gesture();
  CHECK(session.z_near() == 3);
  CHECK_FALSE(session.can_undo());
  session.redo();
  CHECK(session.z_near() == 1.5);
}

TEST_CASE("undo leaves the theme and the open tab alone") {
  Loaded session;
  session.move(Plane::z_near, 1);
  session.assign({{"theme", "dark"}, {"tab", "depth"}});
  session.undo();
  CHECK(session.state() == state_from("theme=dark&tab=depth"));
}

TEST_CASE("a refused edit changes neither the state, its revision nor its history") {
  Loaded session;
  const int revision = session.revision();
  for (const double bad : {0.0, 13.0, 50.0, kInfinity, std::nan("")}) {
    CHECK(session.move(Plane::z_near, bad));
  }
  CHECK_FALSE(session.move(Plane::z_near, 3));
  CHECK(session.state() == State{});
  CHECK(session.revision() == revision);
  CHECK_FALSE(session.can_undo());
}

TEST_CASE("a lock binds the reader's hand, and not a program") {
  Loaded session("lock=near,left");
  session.move(Plane::z_near, 1);
  session.move(Plane::left, -1);
  session.move(Plane::z_far, 20);
  CHECK(session.state().frustum == Volume{-1.5, 1.5, -1, 1, 3, 20});
  session.assign({{"near", "1"}});
  session.undo();
  CHECK(session.z_near() == 1);
}

TEST_CASE("no edit by hand changes a locked key") {
  Random random(1);
  for (int i = 0; i < 500; ++i) {
    const State before = random_state(random);
    Loaded session(write_link(before));
    State candidate = random_state(random);
    candidate.locked = before.locked;
    session.edit(candidate);
    CAPTURE(before, candidate, session.state());
    REQUIRE_FALSE(validate(session.state()));
    for (const Parameter& parameter : parameters()) {
      const Value kept = parameter.get(before);
      // A side has no value in the fovy form, nor fovy in the other.
      if (!is_locked(before, parameter.key) || kept.is_absent()) continue;
      REQUIRE(parameter.get(session.state()) == kept);
    }
    for (const Plane plane : kPlanes) {
      if (!is_locked(before, kPlaneNames[index_of(plane)])) continue;
      REQUIRE(session.state().frustum[plane] == Catch::Approx(before.frustum[plane]).epsilon(1e-9));
      REQUIRE((!session.state().matrix || session.state().matrix == before.matrix));
    }
  }
}

}  // namespace frustum::testing
