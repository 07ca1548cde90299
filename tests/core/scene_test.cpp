// What a matrix keeps of a scene, and the tools that move the camera through it.
#include "core/scene/camera_moves.hpp"
#include "core/scene/faces.hpp"
#include "core/scene/shadows.hpp"
#include "core/scene/visibility.hpp"
#include "core/state/derived.hpp"
#include "tests/core/states.hpp"

namespace frustum::testing {
namespace {

Vec3 ndc_of(const State& state, const Vec3& point, Kind kind = Kind::perspective) {
  return trace(pipeline_of(state, kind), Vec4(point, 1)).ndc;
}

std::string emptiness_of(std::string_view link) {
  const State state = state_from(link);
  return std::string(why_empty(scene_of(state.scene), pipeline_of(state, Kind::perspective)));
}

}  // namespace

TEST_CASE("clipping cuts a polygon or a segment exactly at the plane") {
  const std::array left_of_one{Vec4(-1, 0, 0, 1)};
  CHECK(clipped({{0, 0, 0, 1}, {2, 0, 0, 1}, {0, 2, 0, 1}}, left_of_one) ==
        Polygon{{0, 0, 0, 1}, {1, 0, 0, 1}, {1, 1, 0, 1}, {0, 2, 0, 1}});
  CHECK(clipped({{1e12, 0, 0, 1}, {0, 0, 0, 1}}, left_of_one) ==
        Polygon{{1, 0, 0, 1}, {0, 0, 0, 1}});
  CHECK(clipped({{2, 0, 0, 1}, {3, 0, 0, 1}}, left_of_one).empty());
}

TEST_CASE("the volume that a projection matrix keeps is the one it was made from, face by face") {
  Random random(1);
  for (int i = 0; i < 200; ++i) {
    State state = random_state(random);
    state.lens.reset();
    state.matrix.reset();
    state.match.reset();
    state.frustum = random.volume();
    const Kind kind = random.pick(kKinds);
    const Pipeline pipeline = pipeline_of(state, kind);
    const Faces kept = kept_faces(pipeline, 1e5);
    const Faces made = faces_of(kind, volume_of(state, kind));
    for (int face = 0; face < 6; ++face) {
      CAPTURE(state, kind, face);
      REQUIRE(kept[face].size() == 4);
      for (const Vec4& expected : transformed(axes_flip(pipeline.convention.axes), made[face])) {
        const auto is_it = [&](const Vec4& point) { return IsClose(expected, 1e-6).match(point); };
        REQUIRE(std::any_of(kept[face].begin(), kept[face].end(), is_it));
      }
    }
  }
}

TEST_CASE("any matrix's faces lie on the edge of what passes the clip test") {
  Random random(2);
  int corners = 0;
  for (int i = 0; i < 500; ++i) {
    std::array<double, 16> entries{};
    for (double& number : entries) number = random.below(5) - 2;
    const Pipeline pipeline{.clip_from_eye = from_rows(entries)};
    for (const Polygon& face : kept_faces(pipeline, 50)) {
      for (const Vec4& clip : transformed(pipeline.clip_from_eye, face)) {
        const double furthest = std::max({std::abs(clip.x), std::abs(clip.y), std::abs(clip.z)});
        REQUIRE_THAT(furthest, IsClose(clip.w));
        ++corners;
      }
    }
  }
  CHECK(corners > 1000);
}

TEST_CASE("an endless frustum is left open") {
  const State state = state_from("far=inf");
  CHECK(faces_of(Kind::perspective, state.frustum, 100)[5].empty());
  CHECK(kept_faces(pipeline_of(state, Kind::perspective), 100)[5].empty());
}

TEST_CASE("picking finds the nearest surface that is not clipped, in every convention") {
  const std::string convention = GENERATE("", "&api=vulkan", "&api=direct3d&reversed=1");
  const auto picked = [&](const std::string& link, Kind kind, const Vec3& aim) {
    const State state = state_from("scene=cube&eye=0,0,7" + link + convention);
    const Pipeline pipeline = pipeline_of(state, kind);
    return pick(scene_of(state.scene), pipeline.clip_from_world(), pipeline.convention,
                ndc_of(state, aim, kind));
  };
  for (const Kind kind : kKinds) {
    const Vec3 front{0.9, 0.7, 1}, back{0.9, 0.7, -1};
    CHECK_THAT(picked("", kind, front).value_or(Vec3(0)), IsClose(front));
    CHECK_THAT(picked("&near=7.9", kind, back).value_or(Vec3(0)), IsClose(back));
    CHECK_FALSE(picked("&far=5", kind, front));
    CHECK_FALSE(picked("", kind, {0, 2, 0}));
  }
}

TEST_CASE("an empty picture says why") {
  const std::string cube = "scene=cube&eye=0,0,20&";
  CHECK(emptiness_of("").empty());
  CHECK(emptiness_of(cube + "matrix=2,0,0,0,0,2,0,0,0,0,0,0,0,0,-1,0").empty());
  const auto [link, reason] = GENERATE(table<std::string, std::string>({
      {"near=50&far=60", "near plane"},
      {"near=50&far=60&reversed=1&api=metal", "near plane"},
      {"near=1&far=2", "far plane"},
      {"near=1&far=2&reversed=1&api=metal", "far plane"},
      {"far=99&left=50&right=60", "side planes"},
      {"far=99&target=0,0,21", "behind the eye"},
      {"matrix=1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,0", "w = 0"},
      {"matrix=0,0,0,0,0,1,0,0,0,0,-1,-2,0,0,-1,0", "a line or a point"},
      {"matrix=-1,0,0,0,0,-1,0,0,0,0,1,2,0,0,1,0", "negative w"},
  }));
  CAPTURE(link);
  CHECK_THAT(emptiness_of(cube + link), ContainsSubstring(reason));
}

TEST_CASE("each scene shows its subject and its landmark, and casts shadows") {
  for (int i = 0; i < std::ssize(kSceneNames); ++i) {
    const State state = with_scene({}, SceneId(i));
    const Scene& scene = scene_of(state.scene);
    CAPTURE(state);
    for (const Kind kind : kKinds) {
      CHECK(trace(pipeline_of(state, kind), Vec4(scene.objects[0].centre(), 1)).inside);
      CHECK(trace(pipeline_of(state, kind), Vec4(scene.landmark, 1)).inside);
    }
    const std::vector<std::uint8_t> darkness = paint_shadows(scene).darkness;
    CHECK(*std::max_element(darkness.begin(), darkness.end()) > 100);
    CHECK(*std::min_element(darkness.begin(), darkness.end()) == 0);
  }
  CHECK(with_scene(state_from("near=1"), SceneId::railway) == state_from("near=1&scene=railway"));
}

TEST_CASE("the isometric view shows the three axes equally long, 120 degrees apart") {
  const State state{.box = Volume{},
                    .camera = from_viewpoint(State().camera, Viewpoint::isometric)};
  Vec2 sum(0);
  for (const Vec3& axis : {Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1)}) {
    const Vec2 shown = ndc_of(state, axis, Kind::orthographic);
    CHECK_THAT(glm::length(shown), IsClose(std::sqrt(2.0 / 3)));
    sum += shown;
  }
  CHECK_THAT(sum, IsClose(Vec2(0)));
}

TEST_CASE("walking and orbiting move the camera as it sees itself") {
  const Camera camera{.eye = {5, 0, 0}};
  CHECK(walked(camera, {1, 2, 3}) == Camera{{2, 2, -1}, {-3, 2, -1}});
  CHECK(orbited(camera, {90, 0}) == Camera{{0, 0, -5}});
  CHECK_THAT(orbited(camera, {0, 30}).eye, IsClose(Vec3(4.33, 2.5, 0), 1e-3));
  CHECK_FALSE(validate({.camera = orbited(camera, {0, 200})}));
}

TEST_CASE("framing finds fovy from the object's size and distance") {
  // Its diagonal is 6, and from 3 away that fills a right angle.
  const State framed = framing(state_from("eye=2,2,4"), {Vec3(0), {4, 4, 2}});
  CHECK(framed.camera.target == Vec3(2, 2, 1));
  CHECK(framed.lens == Lens{90, 1.5});

  const State distant = framing(state_from("eye=20,30,40"), {Vec3(-1), Vec3(1)});
  for (int i = 0; i < 8; ++i) {
    const Vec3 vertex = Bounds{Vec3(-1), Vec3(1)}.corner(i);
    CHECK(trace(pipeline_of(distant, Kind::perspective), Vec4(vertex, 1)).inside);
  }
  CHECK(subject_bounds(state_from("point=2,0,-4")).centre() == Vec3(2, -0.5, -4));
}

TEST_CASE("a dolly zoom holds the subject's size while perspective flattens toward orthographic") {
  const State start =
      state_from(GENERATE("eye=0,0,7", "eye=0,0,7&fovy=50", "eye=0,0,7&left=-1&far=inf"));
  const Vec3 subject{1, 0.5, 0}, behind{1, 0.5, -3};
  double difference = kInfinity;
  for (const double fovy : {100.0, 60.0, 30.0, 10.0, 1.0}) {
    const State state = dolly_zoomed(start, fovy);
    CAPTURE(state);
    REQUIRE_FALSE(validate(state));
    CHECK_THAT(lens_of(state.frustum).fovy_degrees, IsClose(fovy, 1e-4));
    CHECK_THAT(Vec2(ndc_of(state, subject)), IsClose(Vec2(ndc_of(start, subject)), 1e-3));
    CHECK(trace(pipeline_of(state, Kind::perspective), Vec4(behind, 1)).inside);
    const Vec2 off = ndc_of(state, behind) - ndc_of(start, behind, Kind::orthographic);
    CHECK(glm::length(off) < difference);
    difference = glm::length(off);
  }
  CHECK(difference < 0.005);
}

TEST_CASE("a dolly zoom in and out again slices nothing that was whole") {
  const State start = state_from("eye=0,0,8&fovy=40&near=3&far=13");
  const State back = dolly_zoomed(dolly_zoomed(start, 100), 40);
  CHECK(back.frustum.z_near <= 3);
  CHECK_THAT(back.frustum.z_far, IsClose(13.0, 1e-2));
}

}  // namespace frustum::testing
