// ImGui's tooltips. Each goes under what it is about, or over it if there is no room below.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

void name_tooltip(Ui& ui, const Rect& about, std::string_view name);

// An equation, a = b = c, over a sentence.
void equation_tooltip(Ui& ui, const Rect& about, std::span<const WrittenEntry> equation,
                      std::string_view sentence);

}  // namespace frustum
