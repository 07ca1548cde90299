// The readers of meshes and point clouds. Each checks what it can at once, and queues the rest.
#pragma once

#include "core/files/reading.hpp"
#include "core/files/syntax/document.hpp"

namespace frustum::files {

void read_obj(Reading& reading, const File& file);
void read_ply(Reading& reading, const File& file);

// These two read the file's cameras too.
void read_gltf(Reading& reading, File& file, Node root);
void read_glb(Reading& reading, File& file);

}  // namespace frustum::files
