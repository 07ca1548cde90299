// Facts about a camera's picture, so that a sentence about it is said only when it is true.
#pragma once

#include "core/projection/pipeline.hpp"
#include "core/scene/scene.hpp"

namespace frustum {

// Whether the objects together span less than a tenth of the picture, each way.
bool is_a_speck(std::span<const Bounds> objects, const Pipeline& pipeline);

// Whether the picture shows a piece of floor across which w changes. Only there does interpolation
// that ignores w differ from the right one.
bool floor_shows_perspective(const Scene& scene, const Pipeline& pipeline);

}  // namespace frustum
