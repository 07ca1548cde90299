// What a file seldom says, found from what it holds: which way is up, how large the scene is, and
// how far each camera must see.
#pragma once

#include "core/files/reading.hpp"
#include "core/scene/scene.hpp"

namespace frustum::files {

struct Survey {
  Vec3 up{0, 1, 0};
  // A few thousand of the points and vertices, evenly chosen. Empty if there are only cameras.
  std::vector<Vec3> sample;
  // Round the mesh and most of the points. With neither, round the place that the cameras look at.
  Bounds subject;
  // Round that and the cameras: what the world view should show.
  Bounds scene;
  // Round everything, stray points too.
  Bounds all;
};

// The cameras' poses must be rigid by now.
Survey survey_of(const Reading& reading);

struct Depths {
  double z_near = 0;
  // How far ahead the things that the camera sees lie, for the most part.
  double target = 0;
  double z_far = 0;
};

Depths depths_for(const FileCamera& camera, const Survey& survey);

}  // namespace frustum::files
