// The numbers of the intrinsics and focal forms, which the controls and the Lens tab both show.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// 0 in the other two forms.
int lens_field_count(const State& state);
// The first ones, which stand where the four sides would. The sensor's shift does not fit there.
int lens_fields_in_controls(const State& state);
void draw_lens_number(Ui& ui, double width, int index);

}  // namespace frustum
