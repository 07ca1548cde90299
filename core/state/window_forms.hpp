// The four forms in which a state can give its frustum's window. In all but the first, the four
// sides are derived: see follow_lens.
#pragma once

#include "core/state/state.hpp"

namespace frustum {

enum class WindowForm : std::uint8_t { planes, fovy, intrinsics, focal };

WindowForm form_of(const State& state);

// The same frustum, said another way. Only the fovy form may change the picture: it has no numbers
// for an off-centre window, and centres it.
State in_form(State state, WindowForm form);

// Leaves the frustum as it is, as six planes.
void drop_lens(State& state);

// After the frustum's sides were changed in the intrinsics or the focal form: makes that form's
// numbers say the new sides. The image's size and the focal length stay.
void follow_sides(State& state);

// The frustum in those two forms, whichever form the state is in. A state with no focal length of
// its own gets that of a sensor 36 mm wide.
Intrinsics intrinsics_of(const State& state);
FocalLens focal_lens_of(const State& state);

}  // namespace frustum
