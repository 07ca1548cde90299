// From all that was read to what is drawn: floats, and no more of them than a drag can bear.
#pragma once

#include "core/files/survey.hpp"
#include "core/scene/file_scene.hpp"

namespace frustum::files {

// Drops the points, and the triangles, that have a coordinate which is no number or is beyond what
// a link can reach.
void drop_unplaceable(Reading& reading);

// Each says in a note what it thinned out.
void draw_points(Reading& reading, SceneData& scene);
void draw_mesh(Reading& reading, SceneData& scene);
// The coarser mesh that stands in during a drag.
void add_draft(Reading& reading, SceneData& scene);

// For files with cameras alone: the lettered cube, in the survey's subject box.
void draw_stand_in(Reading& reading, const Survey& survey, SceneData& scene);

CameraOutline outline_of(const FileCamera& camera);

}  // namespace frustum::files
