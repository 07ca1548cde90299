#include "web/ui/panes/lens_fields.hpp"

#include "web/ui/widgets/number_field.hpp"

namespace frustum {
namespace {

struct LensNumber {
  std::string_view key;
  int index;
  std::string_view label;
  std::string_view name;
  // The pair of planes that it moves, or 2 for both.
  int axis;
  // It may be zero or negative, so a drag adds to it, and does not multiply it.
  bool is_offset = false;
};

constexpr std::array<LensNumber, 4> kPixelNumbers = {{
    {"intrinsics", 0, "$f_x$", "Focal length fx in pixels", 0},
    {"intrinsics", 1, "$f_y$", "Focal length fy in pixels", 1},
    {"intrinsics", 2, "$c_x$", "Principal point cx", 0, true},
    {"intrinsics", 3, "$c_y$", "Principal point cy", 1, true},
}};

constexpr std::array<LensNumber, 5> kMillimetreNumbers = {{
    {"focal", 0, "focal length, in mm", "Focal length in millimetres", 2},
    {"sensor", 0, "width", "Sensor's width", 0},
    {"sensor", 1, "height", "Sensor's height", 1},
    {"shift", 0, "shift $x$", "Sensor's shift to the right", 0, true},
    {"shift", 1, "shift $y$", "Sensor's shift upward", 1, true},
}};

std::span<const LensNumber> lens_numbers(const State& state) {
  if (state.intrinsics) return kPixelNumbers;
  return std::span(kMillimetreNumbers).first(state.focal_lens ? kMillimetreNumbers.size() : 0);
}

}  // namespace

int lens_field_count(const State& state) { return static_cast<int>(lens_numbers(state).size()); }

int lens_fields_in_controls(const State& state) {
  return state.focal_lens ? 3 : lens_field_count(state);
}

void draw_lens_number(Ui& ui, double width, int index) {
  const LensNumber& number = lens_numbers(ui.state)[index];
  // Without a viewport, moving the principal point would resize the image round it.
  State base = ui.state;
  if (base.intrinsics) base.viewport = viewport_of(base, Kind::perspective);
  const double extent = base.intrinsics ? base.viewport->x : base.focal_lens->sensor.x;
  const PlaneSet planes = number.axis == 2 ? pair_on(0) | pair_on(1) : pair_on(number.axis);
  const Use use = number_field(ui, width, base,
                               {.key = number.key,
                                .index = number.index,
                                .label = number.label,
                                .name = number.name,
                                .color = number.axis == 2 ? 0 : ui.colors.pairs[number.axis],
                                .lit = number.axis < 2 && ui.is_lit(Kind::perspective, planes),
                                .disabled = base.matrix.has_value(),
                                .per_pixel = number.is_offset ? extent / 300 : 0});
  if (use.is_touched()) ui.light(Kind::perspective, planes);
}

}  // namespace frustum
