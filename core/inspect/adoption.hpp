// Loads a reading into a playground that is already in use.
#pragma once

#include "core/state/session.hpp"

namespace frustum {

// Takes the volume, the convention, and any camera and vertex from a reading's link, as one edit by
// hand. The scene and the presentation stay, and so does the camera if the matrix had none.
std::optional<Problem> adopt_reading(Session& session, std::string_view link);

}  // namespace frustum
