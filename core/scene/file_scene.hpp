// The scene that `scene=file` stands for. A link cannot carry it, so it lives beside the state.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "core/scene/scene_data.hpp"

namespace frustum {

struct Photograph;

// What the world view needs to know of a scene that it has never seen.
struct FileFacts {
  // Round the mesh and most of the points.
  Bounds subject;
  // A point worth tracing.
  Vec3 landmark{0};
  // The middle and the diameter of all that is worth seeing, cameras included.
  Vec3 centre{0};
  double found_size = 1;
  // The reader may correct these two.
  double size = 1;
  Vec3 up{0, 1, 0};
};

struct FileScene {
  // Null while no file is open.
  SharedScene data;
  FileFacts facts;
  // For each of the data's cameras, the link that looks through it. With no cameras, one link that
  // looks at the subject.
  std::vector<std::string> links;
};

// What lies behind the selected camera's picture, whatever the scene.
struct Underlay {
  std::shared_ptr<const Photograph> photograph;
  double scene_opacity = 1;
};

// There is one of each for each thread, and so for each element of a page.
FileScene& opened_file();
Underlay& underlay();

// The readers are a wasm module of their own, with its own memory, so a scene crosses as bytes.
// Both ends are built together, which is why this is no file format and needs no version.
std::vector<std::byte> packed(const FileScene& scene);
FileScene unpacked_scene(std::span<const std::byte> bytes);

}  // namespace frustum
