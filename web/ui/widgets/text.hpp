// Words in the flow of widgets.
#pragma once

#include "web/ui/widgets/flow.hpp"

namespace frustum {

void heading(Ui& ui, std::string_view title, double height = kRowHeight, double size = kTextSize);
// A few muted words in front of a control. They take at least `width`.
void caption(Ui& ui, std::string_view text, double width = 0, double height = kRowHeight);
// A caption that is left out if the line is full. Says whether it was shown.
bool aside(Ui& ui, std::string_view text, double height = kRowHeight);
// A paragraph, which may hold mathematics. It is muted unless it is given a colour.
void prose(Ui& ui, std::string_view id, std::string_view markup, Color color = 0);

}  // namespace frustum
