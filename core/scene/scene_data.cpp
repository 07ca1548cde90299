#include "core/scene/scene_data.hpp"

#include <algorithm>
#include <span>

#include "core/scene/blocks.hpp"

namespace frustum {
namespace {

// A face is written out as two triangles that repeat two corners, so a repeat is never far back.
IndexedMesh indexed(std::span<const Vertex> corners) {
  constexpr std::size_t kLookBack = 4;
  IndexedMesh mesh;
  for (const Vertex& corner : corners) {
    const auto recent = mesh.vertices.end() - std::min(kLookBack, mesh.vertices.size());
    const auto same = std::find_if(recent, mesh.vertices.end(), [&](const Vertex& known) {
      return known.position == corner.position && known.pattern == corner.pattern &&
             known.color == corner.color;
    });
    mesh.indices.push_back(same - mesh.vertices.begin());
    if (same == mesh.vertices.end()) mesh.vertices.push_back(corner);
  }
  return mesh;
}

SceneData data_of(const Scene& scene) {
  const std::span<const Vertex> all(scene.vertices);
  const std::span<const Vertex> standing = all.subspan(scene.floor_vertex_count);
  return {.subject = indexed(standing.first(scene.subject_vertex_count)),
          .surroundings = indexed(standing.subspan(scene.subject_vertex_count)),
          .floor = indexed(all.first(scene.floor_vertex_count)),
          .floor_area = scene.floor,
          .shadow_casters = scene.objects};
}

}  // namespace

SharedScene share_scene(SceneData data) {
  arrange_in_blocks(data);
  return std::make_shared<const SceneData>(std::move(data));
}

const SharedScene& built_in_scene(SceneId id) {
  if (id == SceneId::file) id = SceneId::blocks;
  thread_local std::array<SharedScene, kSceneNames.size()> scenes;
  SharedScene& scene = scenes[static_cast<int>(id)];
  if (!scene) scene = share_scene(data_of(scene_of(id)));
  return scene;
}

std::size_t SceneData::draft_point_stride() const {
  return std::max<std::size_t>(1, (points.size() + kMostDraftPoints - 1) / kMostDraftPoints);
}

Mat4 PlacedScene::world_from_stored() const {
  Mat4 model_from_stored(1);
  model_from_stored[3] = Vec4(data->origin, 1);
  return world_from_model * model_from_stored;
}

}  // namespace frustum
