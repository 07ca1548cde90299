// Dear ImGui's widgets in the page's style. Each reports itself to the host, which lays a real DOM
// control over it, and turns what the reader does into a command.
#pragma once

#include "web/ui/widgets/buttons.hpp"
#include "web/ui/widgets/choices.hpp"
#include "web/ui/widgets/number_field.hpp"
#include "web/ui/widgets/slider.hpp"
#include "web/ui/widgets/table.hpp"
#include "web/ui/widgets/text.hpp"
