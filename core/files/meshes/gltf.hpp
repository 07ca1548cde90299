// A glTF file while it is being read. cgltf checks it and unpacks its meshes. But cgltf keeps
// floats, which would move a far-off camera by whole pixels, so poses and lenses come from the
// tree.
#pragma once

#include <cgltf.h>

#include <memory>

#include "core/files/reading.hpp"
#include "core/files/syntax/document.hpp"

namespace frustum::files {

struct Gltf {
  Reading& reading;
  File& file;
  Node root;
  std::unique_ptr<cgltf_data, decltype(&cgltf_free)> data{nullptr, cgltf_free};
  // The buffers that the file holds as base64.
  std::deque<std::string> decoded;
};

// Queues the decoding of embedded buffers, and finds the others among the files. Nothing is
// fetched.
void attach_gltf_buffers(const std::shared_ptr<Gltf>& gltf, std::vector<Job>& jobs);
// Whether every accessor lies within its buffer. If not, the file is refused.
bool check_gltf_ranges(Gltf& gltf);

// The node's matrix times its parents'.
Mat4 world_from_node(const Gltf& gltf, const cgltf_node& node);

void add_gltf_cameras(Gltf& gltf);
// Adds the meshes of the default scene, a primitive at a step.
Job gltf_mesh_job(const std::shared_ptr<Gltf>& gltf);

}  // namespace frustum::files
