#include "core/scene/scene_builder.hpp"

namespace frustum {
namespace {

constexpr Color kRose = rgb(0xF0707F);
constexpr Color kGold = rgb(0xF7C548);
constexpr Color kViolet = rgb(0xA58BF0);
constexpr Color kAqua = rgb(0x5CC8D7);
constexpr Color kLeaf = rgb(0x93C763);
constexpr Color kStone = rgb(0xEFE4D0);
constexpr Color kSlate = rgb(0x78849C);
constexpr Color kWood = rgb(0xB58863);

constexpr Rect kStage{-6, -7, 12, 12};

Bounds standing_at(double x, double z, const Vec3& size) {
  return {{x - size.x / 2, kFloorHeight, z - size.z / 2},
          {x + size.x / 2, kFloorHeight + size.y, z + size.z / 2}};
}

// All that has been added since the floor is the subject.
void end_subject(Scene& scene) {
  scene.subject_vertex_count = static_cast<int>(scene.vertices.size()) - scene.floor_vertex_count;
}

// Equal cubes, one colour to a row: perspective shrinks the far rows, and orthographic does not.
void build_blocks(Scene& scene) {
  add_floor(scene, kStage);
  constexpr std::array kRows = {0.0, 2.0, -2.0, -4.0};
  constexpr std::array kColors = {kGold, kRose, kViolet, kAqua};
  for (int row = 0; row < 4; ++row) {
    for (const double x : {0.0, -2.0, 2.0}) {
      add_object(scene, standing_at(x, kRows[row], Vec3(1)), kColors[row]);
      if (scene.objects.size() == 1) end_subject(scene);
    }
  }
  scene.landmark = {-1.5, -1, 2.5};
}

// Lettered faces give away a mirrored or upside-down picture.
void build_cube(Scene& scene) {
  add_floor(scene, kStage);
  const Bounds cube{Vec3(-1), Vec3(1)};
  constexpr std::array kColors = {kAqua, kRose, kSlate, kLeaf, kGold, kViolet};
  constexpr std::array kLabels = {"-X", "+X", "-Y", "+Y", "-Z", "+Z"};
  for (int face = 0; face < 6; ++face) {
    Patch patch = face_of(cube, face / 2, face % 2 == 1);
    // Just clear of the floor.
    if (face == 2) patch.centre.y += 0.02;
    add_patch(scene, patch, kColors[face]);
    add_lettering(scene, patch, kLabels[face], rgb(0xFFFFFF));
  }
  scene.objects.push_back(cube);
  end_subject(scene);
  scene.landmark = {-1, -1, 1};
}

// Long parallel lines and even spacing: a vanishing point, and room for a distant far plane.
void build_railway(Scene& scene) {
  constexpr int kStart = 8, kEnd = -112;
  add_floor(scene, {-6, kEnd, 12, kStart - kEnd});
  for (int z = 0; z > kEnd; z -= 6) {
    for (const double x : {-2.5, 2.5}) {
      add_object(scene, standing_at(x, z, {0.4, 2.6, 0.4}), z % 12 == 0 ? kRose : kGold);
      if (scene.objects.size() == 1) end_subject(scene);
    }
  }
  for (const double x : {-0.7, 0.7}) {
    add_box(scene, {{x - 0.06, -0.92, kEnd}, {x + 0.06, -0.8, kStart}}, kSlate);
  }
  for (int z = kStart - 1; z > kEnd; --z) {
    const Bounds sleeper = standing_at(0, z, {2.2, 0.08, 0.32});
    add_patch(scene, face_of(sleeper, 1, true), kWood);
    add_patch(scene, face_of(sleeper, 2, true), kWood);
  }
  scene.landmark = {-2.3, 1.6, 0.2};
}

// Every side differs, as a plan and its elevations should.
void build_house(Scene& scene) {
  add_floor(scene, kStage);
  const Bounds walls{{-2, -1, -1.25}, {2, 0.75, 1.25}};
  constexpr double kRidge = 1.85;
  add_object(scene, walls, kStone);
  add_box(scene, {{0.9, 1, -0.7}, {1.35, 2.2, -0.25}}, kWood);
  for (const double side : {-1.0, 1.0}) {
    add_triangle(scene,
                 {Vec3(2 * side, 0.75, 1.25 * side), Vec3(2 * side, 0.75, -1.25 * side),
                  Vec3(2 * side, kRidge, 0)},
                 kStone);
    const Vec3 slope = Vec3(0, kRidge - 0.75, -1.25 * side) * 0.58;
    add_patch(scene, {Vec3(0, kRidge + 0.02, 0) - slope, {2.2 * side, 0, 0}, slope}, kRose);
  }
  const Patch front = face_of(walls, 2, true);
  add_patch(scene, front.decal({-0.17, -1, 0.34, 1.45}), kViolet);
  for (const double x : {-0.78, 0.42}) add_patch(scene, front.decal({x, -0.25, 0.36, 0.7}), kAqua);
  add_patch(scene, face_of(walls, 2, false).decal({-0.6, -0.25, 1.2, 0.7}), kAqua);
  add_patch(scene, face_of(walls, 0, true).decal({-0.3, -0.25, 0.6, 0.7}), kAqua);
  end_subject(scene);
  add_object(scene, standing_at(-3.4, -2.5, {0.25, 1.2, 0.25}), kWood);
  add_object(scene, {{-4, 0.2, -3.1}, {-2.8, 1.6, -1.9}}, kLeaf);
  scene.landmark = {-2, -1, 1.25};
}

// Each red panel is behind a blue one and is drawn after it, so it shows wherever the depth buffer
// cannot tell the two apart.
void build_panels(Scene& scene) {
  add_floor(scene, kStage);
  for (int i = 0; i < 4; ++i) {
    const Bounds bounds = standing_at(1.5 * (i - 1.5), 0, {1.3, 2.2, 0});
    const Patch front = face_of(bounds, 2, true);
    add_patch(scene, front, kAqua);
    add_patch(scene, front.decal({-0.8, -0.85, 1.6, 1.7}, -kPanelGaps[i]), rgb(0xF03A3A));
    scene.objects.push_back(bounds);
    if (i == 0) end_subject(scene);
  }
  scene.landmark = {0.75, 0.5, 0};
}

}  // namespace

const Scene& scene_of(SceneId id) {
  if (id == SceneId::file) id = SceneId::blocks;
  constexpr std::array kBuilders = {build_blocks, build_cube, build_railway, build_house,
                                    build_panels};
  thread_local std::array<Scene, kSceneNames.size()> scenes;
  Scene& scene = scenes[static_cast<int>(id)];
  if (scene.vertices.empty()) kBuilders[static_cast<int>(id)](scene);
  return scene;
}

}  // namespace frustum
