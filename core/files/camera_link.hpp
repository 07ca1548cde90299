// From a camera as a file gives it to a link that looks through it.
#pragma once

#include "core/files/survey.hpp"

namespace frustum::files {

// Makes each pose a plain rotation and move, in a right-handed world. A camera that has no such
// pose, or no sound lens, is reported and left out.
void settle_cameras(Reading& reading);

struct OpenedCamera {
  std::string name;
  Vec2 size{0};
  std::string link;
  std::vector<std::string> notes;
};

// Nothing, and a report, if its numbers are beyond what a link can hold.
std::optional<OpenedCamera> link_camera(Reading& reading, const FileCamera& camera,
                                        const Survey& survey);

// For files with no camera: a link that looks at the subject from a little above.
std::string overview_link(const Survey& survey);

}  // namespace frustum::files
