// The many ways to write one sign, such as ×, ·, \cdot and *, all brought to the evaluator's.
#pragma once

#include "core/lesson/typed_answer.hpp"

namespace frustum {

std::string respelled(std::string_view typed, const Wanted& wanted);

}  // namespace frustum
