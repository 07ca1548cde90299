#include "core/program/lens_formula.hpp"

#include <cmath>

#include "core/math/angles.hpp"

namespace frustum::program {
namespace {

const Number kOne{1}, kTwo{2};

Number tangent_of(const Number& radians) { return derived(std::tan(radians.value), radians); }

class LibraryWindow {
 public:
  explicit LibraryWindow(Projection& projection)
      : given_(projection.arguments), function_(*projection.function) {}

  Window window() {
    if (function_.operation() == libraries::Operation::lens) return from_angle();
    if (has("size")) {
      // Godot's size is the height, or with its flag the width.
      given_["height"] = flag("horizontal") ? given_["size"] / given_["aspect"] : given_["size"];
      given_["width"] = given_["height"] * given_["aspect"];
    }
    if (has("width") || has("half_width")) {
      given_["right"] = has("width") ? given_["width"] / kTwo : given_["half_width"];
      given_["top"] = has("width") ? given_["height"] / kTwo : given_["half_height"];
      given_["left"] = -given_["right"];
      given_["bottom"] = -given_["top"];
    }
    if (has("angle_left")) {
      return window_of(tangent_of(given_["angle_left"]), tangent_of(given_["angle_right"]),
                       tangent_of(given_["angle_bottom"]), tangent_of(given_["angle_top"]), kOne);
    }
    if (has("tan_left"))
      return window_of(given_["tan_left"], given_["tan_right"], given_["tan_bottom"],
                       given_["tan_top"], kOne);
    const bool is_box = function_.operation() == libraries::Operation::box;
    return window_of(given_["left"], given_["right"], given_["bottom"], given_["top"],
                     is_box ? kOne : given_["near"]);
  }

 private:
  bool has(std::string_view name) const { return given_.contains(name); }
  bool flag(std::string_view name) const { return has(name) && given_.at(name).value != 0; }

  Window from_angle() {
    if (has("half_fovy"))
      return {given_["x_factor"] / tangent_of(given_["half_fovx"]),
              given_["y_factor"] / tangent_of(given_["half_fovy"])};
    if (!has("aspect")) given_["aspect"] = given_["width"] / given_["height"];
    const Number& aspect = given_["aspect"];
    Number tangent = tangent_of(has("fovy") ? given_["fovy"] / kTwo : given_["half_fovx"]);
    if (function_.is(libraries::kDegrees)) tangent.value = tan_half(given_["fovy"].value);
    const Number scale = kOne / tangent;
    const bool is_horizontal =
        has("half_fovx") || flag("horizontal") || (has("vertical") && !flag("vertical"));
    return is_horizontal ? Window{scale, scale * aspect} : Window{scale / aspect, scale};
  }

  std::map<std::string_view, Number>& given_;
  const libraries::Function& function_;
};

}  // namespace

Window window_of(const Number& left, const Number& right, const Number& bottom, const Number& top,
                 const Number& distance) {
  const auto shift = [](const Number& least, const Number& greatest) {
    // A window from −x to x is centred whatever x is.
    const bool is_centred =
        least.value == -greatest.value && least.value != 0 && least.guesses == greatest.guesses;
    return is_centred ? Number{} : (greatest + least) / (greatest - least);
  };
  return {kTwo * distance / (right - left), kTwo * distance / (top - bottom), shift(left, right),
          shift(bottom, top)};
}

Cells projection_cells(bool is_box, const Window& window, const Number& z_near,
                       const std::optional<Number>& z_far, const Convention& convention) {
  // With d the distance in front of the eye, z = forward · d.
  const Number forward{convention.axes == Axes::rh ? -1.0 : 1.0};
  const Number x_sign{convention.axes == Axes::rh_forward ? -1.0 : 1.0},
      y_sign{convention.y_down ? -1.0 : 1.0};
  const Number at_near{ndc_depth_of_near(convention)}, at_far{ndc_depth_of_far(convention)};
  Cells cells;
  at(cells, 0, 0) = x_sign * window.scale_x;
  at(cells, 1, 1) = y_sign * window.scale_y;
  // A frustum's shift is multiplied by d, so that the divide leaves it alone.
  at(cells, 0, is_box ? 3 : 2) = -window.shift_x * (is_box ? kOne : forward);
  at(cells, 1, is_box ? 3 : 2) = -window.shift_y * (is_box ? kOne : forward) * y_sign;
  at(cells, 3, is_box ? 3 : 2) = is_box ? kOne : forward;

  // Depth is a · d + b in a box, and a + b / d in a frustum. Near and far give two equations.
  Number a = at_far, b = (at_near - at_far) * z_near;
  if (z_far) {
    const Number span = *z_far - z_near;
    a = (is_box ? at_far - at_near : at_far * *z_far - at_near * z_near) / span;
    b = (is_box ? at_near * *z_far - at_far * z_near : (at_near - at_far) * z_near * *z_far) / span;
    if (std::isinf(z_far->value) && !is_box) a.value = b.value = NAN;
  }
  at(cells, 2, 2) = forward * a;
  at(cells, 2, 3) = b;
  return cells;
}

Cells library_cells(Projection& projection) {
  using namespace libraries;
  const Function& function = *projection.function;
  std::map<std::string_view, Number>& given = projection.arguments;
  const auto flag = [&given](std::string_view name) {
    return given.contains(name) && given[name].value != 0;
  };
  Convention& convention = projection.convention;
  if (flag("zero_to_one") || flag("system") || flag("reversed"))
    convention.depth = DepthRange::zero_to_one;
  if (flag("reversed")) convention.reversed = true;

  if (given.contains("z_scale")) {
    given["near"] = -given["z_offset"];
    given["far"] = given["near"] + kOne / given["z_scale"];
  }
  const Window window = LibraryWindow(projection).window();
  if (given.contains("far")) {
    const double z_far = given["far"].value, z_near = given["near"].value;
    const Library* library = function.toolkit->library ? &*function.toolkit->library : nullptr;
    const bool is_empty = library == nullptr             ? z_far <= z_near
                          : *library == Library::babylon ? z_far == 0
                                                         : z_far == z_near;
    if ((function.is(kEndless) && std::isinf(z_far)) || (function.is(kEndlessIfEmpty) && is_empty))
      given.erase("far");
  }
  // Babylon.js is given near and far the other way round, and is told so.
  if (flag("swap_depth") && given["near"].value == 0 && given.contains("far")) {
    given["near"] = given["far"];
    given.erase("far");
    convention.reversed = true;
  }
  const bool is_endless = !given.contains("far");
  Cells cells =
      projection_cells(function.operation() == Operation::box, window, given["near"],
                       is_endless ? std::nullopt : std::optional(given["far"]), convention);
  if (is_endless && given.contains("epsilon")) {
    // Infinity is brought a hair inside the depth range, and near stays where it was.
    at(cells, 2, 2) = at(cells, 2, 2) - at(cells, 3, 2) * given["epsilon"];
    at(cells, 2, 3) = at(cells, 2, 3) + given["epsilon"] * given["near"];
  }
  return cells;
}

}  // namespace frustum::program
