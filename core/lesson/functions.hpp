// The words of the lessons' vocabulary that are plain mathematics, and do not look at the state.
#pragma once

#include "core/lesson/vocabulary.hpp"

namespace frustum {

std::span<const Word> mathematical_words();

}  // namespace frustum
