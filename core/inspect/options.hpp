// The inspector's options as text, which is how they come from the page.
#pragma once

#include <span>

#include "core/inspect/inspect.hpp"

namespace frustum {

// Each word is width=…, height=…, library=…, api=…, point=x,y,z or value:NAME=…. A bad one gives a
// problem that names it.
Inspection inspect_with_words(std::string_view text, std::span<const std::string_view> words);

}  // namespace frustum
