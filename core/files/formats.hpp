// Decides what each file is, by its content first and its name second, and starts its reader.
#pragma once

#include "core/files/reading.hpp"

namespace frustum::files {

// Whether a file of this name is worth loading. A project's folder also holds pictures, databases
// and depth maps, which may be a thousand times larger than its cameras.
bool is_worth_reading(std::string_view name);

// Queues everything, from decoding each file's text to its last record.
void queue_readers(Reading& reading);

inline constexpr std::string_view kKnownFormats =
    "a COLMAP model, transforms.json, cameras.json, an OpenCV or ROS calibration, Open3D's or "
    "three.js's JSON, glTF, GLB, OBJ and PLY";

}  // namespace frustum::files
