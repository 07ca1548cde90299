// Scenes as data, the questions asked of large ones, and the views that name them.
#include "core/scene/scene_queries.hpp"
#include "core/scene/shadows.hpp"
#include "core/scene/views.hpp"
#include "core/state/derived.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {
namespace {

Mat4 moved_by(const Vec3& offset) {
  Mat4 matrix(1);
  matrix[3] = Vec4(offset, 1);
  return matrix;
}

// A square of side 2 in the plane z = 0, as 2 n² triangles in no order, and too many vertices for
// indices of 16 bits.
SceneData shuffled_square(std::uint32_t n = 260) {
  SceneData data;
  for (std::uint32_t y = 0; y <= n; ++y) {
    for (std::uint32_t x = 0; x <= n; ++x)
      data.subject.vertices.push_back({{2.0 * x / n - 1, 2.0 * y / n - 1, 0}});
  }
  for (std::uint32_t i = 0; i < n * n; ++i) {
    // A step that shares no factor with n² visits every square once.
    const std::uint32_t square = i * 7919 % (n * n), at = square / n * (n + 1) + square % n;
    for (const std::uint32_t corner : {at, at + 1, at + n + 2, at, at + n + 2, at + n + 1})
      data.subject.indices.push_back(corner);
  }
  return data;
}

Pipeline looking_from(const Vec3& eye, const Vec3& target) {
  State state;
  state.camera = {eye, target, {0, 1, 0}};
  return pipeline_of(state, Kind::perspective);
}

std::optional<Vec3> pick_at(const PlacedScene& scene, const Pipeline& pipeline, const Vec3& world) {
  return pick(scene, pipeline.clip_from_world(), pipeline.convention,
              trace(pipeline, Vec4(world, 1)).ndc);
}

}  // namespace

TEST_CASE("a built-in scene's indexed meshes hold its triangles, in order") {
  for (const SceneId id :
       {SceneId::blocks, SceneId::cube, SceneId::railway, SceneId::house, SceneId::panels}) {
    const SceneData& data = *built_in_scene(id);
    std::vector<Vertex> corners;
    for (const IndexedMesh* mesh : {&data.floor, &data.subject, &data.surroundings}) {
      for (const std::uint32_t index : mesh->indices) corners.push_back(mesh->vertices.at(index));
    }
    const auto same = [](const Vertex& a, const Vertex& b) {
      return a.position == b.position && a.pattern == b.pattern && a.color == b.color;
    };
    const std::vector<Vertex>& listed = scene_of(id).vertices;
    CHECK(std::equal(corners.begin(), corners.end(), listed.begin(), listed.end(), same));
    CHECK(data.subject.triangle_count() >= 4);
    CHECK(data.subject.vertices.size() < data.subject.indices.size());
  }
}

TEST_CASE("the model matrix moves the subject and its shadow, and nothing else") {
  const PlacedScene home{built_in_scene(SceneId::cube)};
  const PlacedScene moved{home.data, moved_by({3, 0, 0})};
  const Pipeline front = looking_from({3, 0.5, 7}, {3, 0, 0});
  CHECK(glm::length(pick_at(moved, front, {3.9, 0.9, 1}).value() - Vec3(3.9, 0.9, 1)) < 1e-9);
  CHECK_FALSE(pick_at(home, front, {3.9, 0.9, 1}));
  CHECK(glm::length(pick_at(moved, front, {1, -1, 1}).value() - Vec3(1, -1, 1)) < 1e-9);

  // Ten texels to a unit, from the floor's corner at (−6, −7).
  const auto darkness_at = [](const PlacedScene& scene, int x, int z) {
    const ShadowMap map = paint_shadows(scene);
    return map.darkness.at(10 * (z + 7) * map.width + 10 * (x + 6));
  };
  CHECK(darkness_at(home, 0, 0) == 255);
  CHECK(darkness_at(moved, 0, 0) == 0);
  CHECK(darkness_at(moved, 3, 0) == 255);
  // Turned by 45°, it stands on a diamond. The corners of the box round that stay in the light.
  Mat4 turned(1);
  turned[0] = Vec4(1, 0, -1, 0) / std::sqrt(2.0);
  turned[2] = Vec4(1, 0, 1, 0) / std::sqrt(2.0);
  CHECK(darkness_at({home.data, turned}, -1, 0) == 255);
  CHECK(darkness_at({home.data, turned}, -1, 1) == 0);
  for (const Vec3& far : {Vec3(0, -5, 0), Vec3(1e12, 0, 0), Vec3(0, 1e12, 0)})
    CHECK(darkness_at({home.data, moved_by(far)}, 0, 0) == 0);
}

TEST_CASE("a large mesh keeps every triangle, and a search looks at few of them") {
  SceneData data = shuffled_square();
  // Far from zero, as a survey is.
  const Vec3 origin = data.origin = {4e6, 100, -7e6};
  const auto sorted_triangles = [](const IndexedMesh& mesh) {
    std::vector<std::array<std::uint32_t, 3>> triangles;
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3)
      triangles.push_back({mesh.indices[i], mesh.indices[i + 1], mesh.indices[i + 2]});
    std::sort(triangles.begin(), triangles.end());
    return triangles;
  };
  const PlacedScene scene{share_scene(data)};
  CHECK((sorted_triangles(scene.data->subject) == sorted_triangles(data.subject)));

  const std::vector<Bounds>& blocks = scene.data->triangle_blocks;
  const auto holds_spot = [](const Bounds& box) {
    return box.least.x <= 0.3 && 0.3 <= box.greatest.x && box.least.y <= 0.4 &&
           0.4 <= box.greatest.y;
  };
  CHECK(blocks.size() > 500);
  CHECK(std::count_if(blocks.begin(), blocks.end(), holds_spot) < 12);

  const Pipeline front = looking_from(origin + Vec3(1, 1, 6), origin);
  Random random(1);
  for (int i = 0; i < 20; ++i) {
    const Vec3 spot = origin + Vec3(random.between(-1, 1), random.between(-1, 1), 0);
    CHECK(glm::length(pick_at(scene, front, spot).value() - spot) < 1e-5);
  }
  CHECK_FALSE(pick_at(scene, front, origin + Vec3(1.01, 0, 0)));

  using Catch::Matchers::ContainsSubstring;
  const auto reason = [&](const Vec3& eye, const Vec3& target) {
    return std::string(why_empty(scene, looking_from(origin + eye, origin + target)));
  };
  CHECK(reason({0, 0, 6}, {0, 0, 0}).empty());
  CHECK_THAT(reason({0, 0, 2}, {0, 0, 0}), ContainsSubstring("near plane"));
  CHECK_THAT(reason({0, 0, 20}, {0, 0, 0}), ContainsSubstring("far plane"));
  CHECK_THAT(reason({0, 0, 6}, {0, 0, 9}), ContainsSubstring("behind the eye"));
  CHECK_THAT(reason({0, 0, 6}, {9, 0, 0}), ContainsSubstring("looks past it"));
}

TEST_CASE("of a cloud, the nearest point under the pointer is picked") {
  SceneData data;
  Random random(2);
  for (int i = 0; i < 45'000; ++i) data.points.push_back({random.point(1)});
  data.points.push_back({{0, 0, 2}});
  const PlacedScene scene{share_scene(data), moved_by({0, 1, 0})};
  const Pipeline front = looking_from({0, 1, 7}, {0, 1, 0});
  CHECK(pick_at(scene, front, {0.01, 1, 2}) == Vec3(0, 1, 2));
  CHECK_FALSE(pick_at(scene, front, {2, 1, 0}));
  CHECK(why_empty(scene, front).empty());
  CHECK_FALSE(why_empty(scene, looking_from({0, 1, 7}, {9, 1, 0})).empty());
  CHECK_FALSE(why_empty(PlacedScene{share_scene({})}, front).empty());
}

TEST_CASE("the note on thinning says what a drag draws") {
  CHECK(thinning_note(*built_in_scene(SceneId::railway)).empty());
  SceneData data = shuffled_square(10);
  data.points.resize(20'000);
  CHECK(thinning_note(data).empty());
  data.points.resize(500'000);
  CHECK(thinning_note(data) == "A drag draws 1 point in 25.");
  data.draft_indices = {0, 10, 120, 0, 120, 110};
  data.cameras.resize(1000);
  CHECK(thinning_note(data) ==
        "A drag draws 2 triangles for 200, and 1 point in 25, and only each camera's frame.");
}

TEST_CASE("a borrowed view shares the picture of its pane, whichever is asked for first") {
  const CameraView small{.scene = {built_in_scene(SceneId::cube)}, .target = {.size = {32, 32}}};
  CameraView large = small, other = small;
  large.target.size = {500, 500};
  other.affine = true;

  Views views;
  const ViewId borrowed = views.borrow(small);
  CHECK(views.add(large) == borrowed);
  CHECK(views.borrow(small) == borrowed);
  CHECK(views[borrowed] == View(large));
  // Two panes of different sizes each need their own, and so does another camera.
  CHECK(views.add(small) != borrowed);
  CHECK(views.borrow(other) != borrowed);
  CHECK(views.count() == 3);

  const ViewTexture texture = ViewTexture::unpacked(ViewTexture{ViewId{2}, true}.packed());
  CHECK((texture.view == ViewId{2} && texture.reduced));
  CHECK(ViewTexture{}.packed() != kGlyphTexture);
}

}  // namespace frustum::testing
