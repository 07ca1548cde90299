// ImGui's drag field, tied to a parameter. The DOM field over it steps it by key and takes typing.
#pragma once

#include "core/scene/plane_moves.hpp"
#include "web/ui/widgets/flow.hpp"

namespace frustum {

// One number of one parameter.
struct NumberField {
  std::string_view key;
  int index = 0;
  // Drawn before the value.
  std::string_view label;
  // For screen readers. The parameter's label if empty.
  std::string_view name;
  // 0 for none.
  Color color = 0;
  bool lit = false;
  bool disabled = false;
  // The change for a pixel of drag. With 0, a drag multiplies the number.
  double per_pixel = 0;
  // Where a drag stops. What is typed is judged by the core.
  Range range{-kGreatestMagnitude, kGreatestMagnitude};
};

// `base` is the state to change. The parameter must be present in it, though it may be absent
// from the real one.
Use number_field(Ui& ui, double width, const State& base, const NumberField& field);

// x, y and z side by side. Returns whether any is touched.
bool vector_field(Ui& ui, double width, const State& base, std::string_view key, double per_pixel);

// Nothing, and a notice, if the text is not a number.
std::optional<double> read_typed_number(Ui& ui, std::string_view key, std::string_view text);

}  // namespace frustum
