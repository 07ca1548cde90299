#include "core/scene/handles.hpp"
#include "core/scene/observer.hpp"
#include "core/scene/plane_moves.hpp"
#include "core/state/derived.hpp"
#include "tests/core/states.hpp"

namespace frustum::testing {
namespace {

constexpr Rect kScreen{10, 20, 600, 400};

// The volume seen from these angles, out to `reach` at most.
VolumeOnScreen stage_of(const State& state, Kind kind, const Vec2& angles,
                        double reach = kInfinity) {
  const Volume volume = volume_of(state, kind);
  Volume framed = volume;
  framed.z_far = std::min(volume.z_far, reach);
  std::vector<Vec3> points{Vec3(0)};
  for (int i = 0; i < 8; ++i) points.push_back(corner(kind, framed, i));
  Observer observer{.angles = angles};
  observer.frame(points);
  return {kind, volume, observer.screen_from_world(kScreen.inset(60, 60)), kScreen};
}

PlanePoint grip_in_middle(const VolumeOnScreen& seen, Plane plane) {
  PlanePoint handle = Handles().handle_of(seen, plane);
  if (axis_of(plane) == 2) handle.across = Vec2(0.5);
  if (plane == Plane::z_far) handle.distance = seen.visible_distance(handle.across);
  return handle;
}

Vec2 any_angles(Random& random) { return {random.between(-180, 180), random.between(-90, 90)}; }

// Where the plane is, in a way that sliding near does not change: a frustum's side is a slope.
double place_of(const State& state, Kind kind, Plane plane) {
  const Volume volume = volume_of(state, kind);
  const bool slanted = kind == Kind::perspective && axis_of(plane) < 2;
  return slanted ? volume[plane] / volume.z_near : volume[plane];
}

}  // namespace

TEST_CASE("moving a plane leaves the other five where they are, but for a mirrored side") {
  Random random(1);
  for (int i = 0; i < 1000; ++i) {
    const State before = random_state(random);
    const Kind kind = random.pick(kKinds);
    const Plane plane = random.pick(kPlanes);
    const Volume volume = volume_of(before, kind);
    if (std::isinf(volume[plane])) continue;
    const double gap = std::abs(volume[opposite(plane)] - volume[plane]);
    const double value =
        volume[plane] +
        random.between(-0.3, 0.3) * std::min(gap, axis_of(plane) == 2 ? volume.z_near : gap);
    if (std::abs(value) > 1e9) continue;
    const State after = with_plane_at(before, kind, plane, value);
    CAPTURE(before, after, kind, plane, value);
    if (validate(after)) continue;
    REQUIRE_THAT(volume_of(after, kind)[plane], IsClose(value));

    const bool mirrored = kind == Kind::perspective && before.lens && axis_of(plane) < 2;
    for (const Plane other : kPlanes) {
      if (other == plane) continue;
      const double expected = mirrored && other == opposite(plane) ? -place_of(after, kind, plane)
                                                                   : place_of(before, kind, other);
      REQUIRE_THAT(place_of(after, kind, other), IsClose(expected));
    }
    REQUIRE(after.lens.has_value() == before.lens.has_value());
    REQUIRE(
        (kind == Kind::perspective ? after.box == before.box : after.frustum == before.frustum));
  }
}

TEST_CASE("sliding near scales the window, and typing near does not") {
  const State state = state_from("left=-1&right=2&near=2");
  CHECK(with_plane_at(state, Kind::perspective, Plane::z_near, 4).frustum ==
        Volume{-2, 4, -2, 2, 4, 13});
  CHECK(with_number(state, Kind::perspective, Plane::z_near, 4).frustum ==
        Volume{-1, 2, -1, 1, 4, 13});
}

TEST_CASE("planes stop before they cross, however far and however often they are pushed") {
  const char* link = GENERATE("", "fovy=60&aspect=1.5", "far=inf", "ortho=1,2,3,4,-5,0",
                              "near=0.000001&far=1000000");
  for (const Kind kind : kKinds) {
    for (const Plane plane : kPlanes) {
      State state = state_from(link);
      if (std::isinf(volume_of(state, kind)[opposite(plane)])) continue;
      for (int push = 0; push < 2; ++push) {
        const double before = volume_of(state, kind)[plane];
        state = with_plane_at(state, kind, plane, is_upper(plane) ? -1e13 : 1e13, 0.01, push == 1);
        CAPTURE(state, kind, plane);
        REQUIRE_FALSE(validate(state));
        const double moved = volume_of(state, kind)[plane] - before;
        REQUIRE((is_upper(plane) ? moved <= 0 : moved >= 0));
        REQUIRE((push > 0 || moved != 0));
      }
    }
  }
}

TEST_CASE("snapping gives round values, and arrow keys step there and back") {
  const State state = state_from("");
  CHECK(with_plane_at(state, Kind::perspective, Plane::right, 2.13, 0.01, true).frustum.right == 2);
  CHECK(with_plane_at(state, Kind::perspective, Plane::right, 2.1345, 0.01).frustum.right == 2.13);
  const State lens =
      with_plane_at(state_from("fovy=40"), Kind::perspective, Plane::top, 1.71, 0.01, true);
  CHECK(lens.lens.value_or(Lens{}).fovy_degrees == 60);
  for (const Plane plane : kPlanes) {
    const State there = with_plane_stepped(state, Kind::perspective, plane, 1);
    CHECK(there.frustum[plane] > state.frustum[plane]);
    CHECK(with_plane_stepped(there, Kind::perspective, plane, -1).frustum[plane] ==
          state.frustum[plane]);
  }
}

TEST_CASE("a handle follows the pointer along its line of travel, from any angle") {
  Random random(2);
  int followed = 0;
  for (int i = 0; i < 600; ++i) {
    const State state = state_from(random.coin() ? "left=-1&top=1.3" : "fovy=50&aspect=1.2");
    const VolumeOnScreen seen = stage_of(state, random.pick(kKinds), any_angles(random));
    const PlanePoint handle = Handles().handle_of(seen, random.pick(kPlanes));
    const Vec2 start = seen.position_of(handle);
    const PlaneDrag drag(state, seen, handle);
    REQUIRE(drag.state_at(Vec2(0), false) == state);

    // The line of travel, found by moving the plane and looking where the same spot of it goes.
    const auto position_in = [&](const State& moved) {
      VolumeOnScreen now = seen;
      now.volume = volume_of(moved, seen.kind);
      const double distance =
          axis_of(handle.plane) == 2 ? now.volume[handle.plane] : handle.distance;
      return now.position_of({handle.plane, handle.across, distance});
    };
    const Vec2 nudge = position_in(with_plane_at(state, seen.kind, handle.plane,
                                                 seen.volume[handle.plane] + 0.1)) -
                       start;
    if (glm::length(nudge) < 1.5) continue;
    const Vec2 along = glm::normalize(nudge);
    const double length = random.between(-12, 12);
    const Vec2 offset = along * length + Vec2(-along.y, along.x) * random.between(-50, 50);
    const State moved = drag.state_at(offset, false);
    CAPTURE(moved, handle.plane, seen.kind);
    REQUIRE(glm::length(position_in(moved) - (start + along * length)) < 0.5);
    REQUIRE(glm::length(drag.position_in(moved) - position_in(moved)) < 1e-6);
    ++followed;
  }
  CHECK(followed > 300);
}

TEST_CASE("a plane that travels straight at the viewer still drags, both ways and gently") {
  const auto [plane, angles] = GENERATE(table<Plane, Vec2>({{Plane::z_near, {0, 0}},
                                                            {Plane::z_far, {180, 0}},
                                                            {Plane::right, {90, 0}},
                                                            {Plane::top, {0, 90}}}));
  const State state = state_from("");
  for (const Kind kind : kKinds) {
    const VolumeOnScreen seen = stage_of(state, kind, angles);
    const PlaneDrag drag(state, seen, grip_in_middle(seen, plane));
    const auto change = [&, plane = plane](const Vec2& offset) {
      return volume_of(drag.state_at(offset, false), kind)[plane] - seen.volume[plane];
    };
    for (const Vec2& offset : {Vec2(10, 0), Vec2(0, 10)}) {
      CHECK(change(offset) * change(-offset) < 0);
      CHECK(std::abs(change(offset)) < 1);
    }
  }
}

TEST_CASE("a far plane off the screen is held at the edge, and comes in with no jump") {
  const State state = state_from(GENERATE("far=1000", "far=1000000", "far=inf"));
  const VolumeOnScreen seen = stage_of(state, Kind::perspective, {90, 0}, 15);
  const PlanePoint handle = grip_in_middle(seen, Plane::z_far);
  const Vec2 start = seen.position_of(handle);
  REQUIRE_THAT(start.x, IsClose(kScreen.right()));

  const PlaneDrag drag(state, seen, handle);
  double z_far = kInfinity;
  for (int pixels = 1; pixels < 300; ++pixels) {
    const State moved = drag.state_at({-pixels, 0}, false);
    REQUIRE(moved.frustum.z_far < z_far);
    if (pixels > 1) REQUIRE(moved.frustum.z_far > z_far / 1.2);
    REQUIRE(std::abs(drag.position_in(moved).x - (start.x - pixels)) < 0.5);
    z_far = moved.frustum.z_far;
  }
  CHECK_THAT(seen.position_of({Plane::z_far, handle.across, z_far}).x,
             IsClose(start.x - 299, 2e-3));
}

TEST_CASE("the six handles are on the screen and apart, from any angle and for any far") {
  Random random(3);
  for (int i = 0; i < 400; ++i) {
    const State state =
        state_from(random.pick(std::array{"near=1&far=3", "", "far=1e6", "far=inf"}));
    const Vec2 square{90 * random.below(4), 90 * (random.below(3) - 1)};
    const Vec2 angles = i % 4 == 0 ? square : any_angles(random);
    const VolumeOnScreen seen = stage_of(state, random.pick(kKinds), angles, 15);
    Handles handles;
    handles.arrange(seen, 40);
    std::vector<Vec2> placed;
    for (const Plane plane : kPlanes) {
      const Vec2 position = seen.position_of(handles.handle_of(seen, plane));
      CAPTURE(state, angles, seen.kind, plane, position);
      REQUIRE(kScreen.inset(-8, -8).contains(position));
      for (const Vec2& other : placed) REQUIRE(glm::length(position - other) > 15);
      placed.push_back(position);
    }
  }
}

TEST_CASE("a press on the volume grips the foremost face, at that very pixel") {
  Random random(4);
  for (int i = 0; i < 400; ++i) {
    const VolumeOnScreen seen =
        stage_of(state_from("left=-0.5"), random.pick(kKinds), any_angles(random));
    const Vec2 across{random.between(0.01, 0.99), random.between(0.01, 0.99)};
    const Vec3 inside = transform_point(
        seen.screen_from_eye, point_in(seen.kind, seen.volume, across, random.between(3.1, 12.9)));
    const std::optional<PlanePoint> handle = seen.face_at(inside);
    REQUIRE(handle);
    const PlanePoint held = handle.value_or(PlanePoint{});
    const Vec3 hit = transform_point(seen.screen_from_eye,
                                     point_in(seen.kind, seen.volume, held.across, held.distance));
    REQUIRE_THAT(Vec2(hit), IsClose(Vec2(inside)));
    REQUIRE(hit.z < inside.z);
    const int axis = axis_of(held.plane);
    REQUIRE_THAT(axis == 2 ? (held.distance - 3) / 10 : held.across[axis],
                 IsClose(is_upper(held.plane) ? 1.0 : 0.0));
    REQUIRE_FALSE(seen.face_at({kScreen.x, kScreen.y}));
  }
}

TEST_CASE("the observer frames all it is given, pans with the pointer and zooms about it") {
  Random random(5);
  for (int i = 0; i < 100; ++i) {
    const double size = random.scale(1e-3, 1e6);
    const std::array points{random.point(size), random.point(size), random.point(size)};
    Observer observer{.angles = any_angles(random)};
    observer.frame(points);
    const auto shown = [&](const Vec3& point) {
      return Vec2(transform_point(observer.screen_from_world(kScreen), point));
    };
    for (const Vec3& point : points) REQUIRE(kScreen.inset(-1e-6, -1e-6).contains(shown(point)));

    const Vec2 first = shown(points[0]), second = shown(points[1]);
    observer.zoom(kScreen, first, 2);
    observer.pan(kScreen, {30, -7});
    REQUIRE_THAT(shown(points[0]), IsClose(first + Vec2(30, -7)));
    REQUIRE_THAT(shown(points[1]) - shown(points[0]), IsClose(2.0 * (second - first)));
  }
}

}  // namespace frustum::testing
