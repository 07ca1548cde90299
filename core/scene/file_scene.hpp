// The scene that `scene=file` stands for. A link cannot carry it, so it lives beside the state.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "core/scene/scene_data.hpp"

namespace frustum {

// What the world view needs to know of a scene that it has never seen.
struct FileFacts {
  // Round the mesh and most of the points.
  Bounds subject;
  // A point worth tracing.
  Vec3 landmark{0};
  // The middle and the diameter of all that is worth seeing, cameras included.
  Vec3 centre{0};
  double size = 1;
  Vec3 up{0, 1, 0};
};

struct FileScene {
  // Null while no file is open.
  SharedScene data;
  FileFacts facts;
  // For each of the data's cameras, the link that looks through it.
  std::vector<std::string> links;
};

// There is one for each thread, and so one for each element of a page.
FileScene& opened_file();

// The readers are a wasm module of their own, with its own memory, so a scene crosses as bytes.
// Both ends are built together, which is why this is no file format and needs no version.
std::vector<std::byte> packed(const FileScene& scene);
FileScene unpacked_scene(std::span<const std::byte> bytes);

}  // namespace frustum
