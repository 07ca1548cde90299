// Source text, or a file's text, that gives another tool the whole camera: its pose and its lens.
#pragma once

#include <span>
#include <string>

#include "core/state/state.hpp"

namespace frustum {

// A tool that has cameras but no projection matrices, and so is not among the code writer's
// libraries.
struct CameraFormat {
  std::string_view name;
  std::string_view title;
  // What the text needs, or where it goes.
  std::string_view needs;
};

std::span<const CameraFormat> camera_formats();

struct CameraCode {
  std::string text;
  // Why there is no text.
  std::string obstacle;
};

// `name` is that of a format or of a library. The camera is the selected volume's.
CameraCode write_camera_code(std::string_view name, const State& state);

}  // namespace frustum
