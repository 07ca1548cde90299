#include "core/scene/placement.hpp"

#include <glm/common.hpp>

namespace frustum {

const FileScene* shown_file(const State& state) {
  return state.scene == SceneId::file && opened_file().data ? &opened_file() : nullptr;
}

PlacedScene placed_scene(const State& state) {
  const FileScene* file = shown_file(state);
  return {file != nullptr ? file->data : built_in_scene(state.scene),
          world_from_model(state.model)};
}

Bounds subject_in_model(const State& state) {
  const FileScene* file = shown_file(state);
  return file != nullptr ? file->facts.subject : scene_of(state.scene).objects.front();
}

std::vector<Bounds> objects_in_world(const State& state) {
  std::vector<Bounds> objects(1);
  if (shown_file(state) == nullptr) objects = scene_of(state.scene).objects;
  const Bounds subject = subject_in_model(state);
  const Mat4 model = world_from_model(state.model);
  objects[0] = {Vec3(kInfinity), Vec3(-kInfinity)};
  for (int i = 0; i < 8; ++i) {
    const Vec3 corner = transform_point(model, subject.corner(i));
    objects[0] = {glm::min(objects[0].least, corner), glm::max(objects[0].greatest, corner)};
  }
  return objects;
}

Vec3 landmark_in_world(const State& state) {
  const FileScene* file = shown_file(state);
  const Vec3 landmark = file != nullptr ? file->facts.landmark : scene_of(state.scene).landmark;
  const Bounds subject = subject_in_model(state);
  const bool is_on_subject = glm::clamp(landmark, subject.least, subject.greatest) == landmark;
  return file != nullptr || is_on_subject ? transform_point(world_from_model(state.model), landmark)
                                          : landmark;
}

}  // namespace frustum
