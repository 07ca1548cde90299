// A pose, a lens and an image size together: what one tool must tell another for both to put every
// point on the same pixel.
#pragma once

#include <optional>

#include "core/projection/camera.hpp"
#include "core/projection/volume.hpp"

namespace frustum {

struct State;

struct WholeCamera {
  Camera pose;
  Kind kind = Kind::perspective;
  Volume volume;
  // The image's width and height in pixels.
  Vec2 size{1};
};

// The camera of the selected volume. A given matrix is taken apart, and gives nothing if no frustum
// or box has that matrix.
std::optional<WholeCamera> whole_camera_of(const State& state);

inline constexpr std::string_view kNoWholeCamera =
    "the given matrix is not that of a frustum or a box, so it has no lens to carry to another "
    "tool";

}  // namespace frustum
