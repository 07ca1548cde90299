// Chooses a function from the table of libraries, and spells out a call of it.
#include "core/code/calls.hpp"

#include <algorithm>
#include <cmath>

#include "core/libraries/table.hpp"
#include "core/math/angles.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

using libraries::Function;

// The facts that decide which function fits.
struct Need {
  Arguments arguments;
  const Volume& volume;
  bool left_handed;
  bool zero_to_one;
  bool reversed;
  bool y_down;
  bool infinite;
};

// A library's own slips and limits, which its row does not show. {} is the library's name.
const char* find_trap(Library library, const Need& need) {
  const Volume& volume = need.volume;
  const bool lens = need.arguments == Arguments::lens;
  const bool window = need.arguments == Arguments::window;
  const bool shifted_left_handed = window && need.left_handed && !volume.is_symmetric();
  switch (library) {
    case Library::glm:
      if (shifted_left_handed)
        return "Before version 1.0, {}'s frustumLH shifts an off-centre window the wrong way.";
      if (lens && need.infinite && !need.zero_to_one && !need.reversed)
        return "{}'s infinitePerspectiveRH and LH do not compile in every 1.0 release.";
      break;
    case Library::cglm:
      if (shifted_left_handed)
        return "{}'s left-handed frustum shifts an off-centre window the wrong way.";
      break;
    case Library::directxmath:
      if (!need.zero_to_one) break;
      if (lens && to_radians(lens_of(volume).fovy_degrees) <= 4e-5)
        return "{} asserts that the angle is more than 0.00002 radians.";
      if (lens && volume.aspect() <= 2e-5)
        return "{} asserts that the aspect is more than 0.00001.";
      if (std::min(lens ? 1 : std::min(volume.width(), volume.height()),
                   volume.z_far - volume.z_near) <= 2e-5) {
        return "{} asserts that opposite planes are more than 0.00001 apart.";
      }
      break;
    case Library::three:
      if (need.infinite && !need.left_handed) return "{} gives NaN for an infinite far plane.";
      break;
    case Library::gl_matrix:
      if (window && need.zero_to_one && !need.left_handed)
        return "{} has no frustum for depth 0..1.";
      break;
    case Library::glam:
      if (shifted_left_handed)
        return "In version 0.33, {}'s left-handed frustum shifts the window the wrong way.";
      if (need.arguments == Arguments::box && need.zero_to_one && need.y_down &&
          volume.bottom != -volume.top) {
        return "In version 0.33, {}'s Vulkan orthographic does not flip the y offset.";
      }
      break;
    case Library::joml:
      if (need.infinite) return "{} moves an infinite far plane in by 0.000001 of the depth range.";
      break;
    case Library::unity:
      if (need.left_handed || need.zero_to_one)
        return "{}'s calls give OpenGL's convention, and so must Camera.projectionMatrix.";
      break;
    default: break;
  }
  return nullptr;
}

// In the order in which they are tested, so a later one means that the function came closer.
constexpr std::array kObstacles = {"{} has no call for a volume of this shape.",
                                   "{} has no call for a camera that looks down -z.",
                                   "{} has no call for a camera that looks down +z.",
                                   "{} has no call for depth -1..1.",
                                   "{} has no call for depth 0..1.",
                                   "{} has no call for this frustum with ordinary depth.",
                                   "{} has no call for this frustum with a finite far plane.",
                                   "{} has no call for this frustum with an infinite far plane.",
                                   "{} has no call for this frustum with reversed depth.",
                                   "{} has no call for this frustum with y down."};

// How a function can be made to give the matrix.
struct Fit {
  // An index into kObstacles, if it cannot.
  int obstacle = -1;
  bool swaps_y = false;
  bool swaps_depth = false;
  // A statement after the call negates the y scale, which is all of a centred frustum's second row.
  bool flips = false;

  int tricks() const { return (swaps_y ? 1 : 0) + (swaps_depth ? 1 : 0) + (flips ? 1 : 0); }
};

Fit fit_of(const Function& function, const Need& need) {
  using namespace libraries;
  const bool lens = need.arguments == Arguments::lens;
  if (index_of(function.operation()) != index_of(need.arguments)) return {0};
  if (function.takes("half_width") && !need.volume.is_symmetric()) return {0};
  if (function.is(kLeftHanded) != need.left_handed) return {need.left_handed ? 2 : 1};
  const bool chooses_range = function.takes("zero_to_one") || function.takes("system");
  if (!chooses_range && function.is(kZeroToOne) != need.zero_to_one)
    return {need.zero_to_one ? 4 : 3};

  if (function.is(kReversed) && !need.reversed) return {5};
  const bool has_far = function.takes("far") || need.arguments == Arguments::box;
  if (!need.infinite && !has_far) return {6};
  if (need.infinite && has_far && !function.is(kEndless)) return {7};

  Fit fit;
  // three.js's flag gives depth 1 to 0, whatever the range.
  const bool reverses = function.is(kReversed) || (function.takes("reversed") && need.zero_to_one);
  fit.swaps_depth = need.reversed && !reverses;
  if (fit.swaps_depth && need.infinite) return {7};
  // A window lies on the plane that is passed as near, so swapping would change the angle.
  if (fit.swaps_depth && (need.arguments == Arguments::window || function.is(kOrdered))) return {8};

  if (function.is(kYDown) == need.y_down) return fit;
  if (!need.y_down) return {0};
  fit.swaps_y = function.takes("bottom") && !function.is(kOrdered);
  fit.flips = lens && function.toolkit->flip != nullptr;
  return fit.swaps_y || fit.flips ? fit : Fit{9};
}

// Empty for a parameter that is left out.
std::string spell_argument(const Function& function, const libraries::Parameter& parameter,
                           const Need& need) {
  const std::string_view name = parameter.name;
  const char* radians = function.toolkit->radians;
  if (name == "fovy") return function.is(libraries::kDegrees) ? "$v" : radians;
  if (name == "half_fovx") return replace_all(radians, "$v", "$x");
  if (name == "aspect" || name == "width") return "$a";
  if (name == "height") return "1.0f";
  if (name == "half_width") return "$r";
  if (name == "half_height") return "$t";
  if (name == "z_scale") return "1.0f / ($f - $n)";
  if (name == "z_offset") return "-($n)";
  if (std::find(kPlaneNames.begin(), kPlaneNames.end(), name) != kPlaneNames.end())
    return {'$', name.front()};
  if (name == "zero_to_one" && need.zero_to_one) return "/* depth 0..1 */ true";
  if (name == "system" && need.zero_to_one) return "THREE.WebGPUCoordinateSystem";
  if (name == "reversed" && need.zero_to_one && need.reversed) return "/* reversedDepth */ true";
  if (parameter.is_optional) return "";
  if (name == "out")
    return function.toolkit->library == Library::gl_matrix ? "mat4.create()" : "projection";
  return name == "_" ? "0" : "";
}

std::string spell_call(const Function& function, const Fit& fit, const Need& need) {
  const libraries::Toolkit& toolkit = *function.toolkit;
  const char* statement = function.row->statement ? function.row->statement : toolkit.statement;
  std::string arguments;
  // A statement with no place for a name has its arguments written in.
  if (std::string_view(statement).find("{}") == std::string_view::npos) return statement;
  for (const libraries::Parameter& parameter : function.parameters) {
    const std::string argument = spell_argument(function, parameter, need);
    if (!argument.empty()) arguments += (arguments.empty() ? "" : ", ") + argument;
  }
  std::string call = fill(statement, {function.name, arguments});
  if (!fit.flips) return call;
  return fill("{}\n{}  {} y points down",
              {call, toolkit.flip, toolkit.library == Library::godot ? "#" : "//"});
}

}  // namespace

LibraryCall find_call(Library library, Arguments arguments, const CodeRequest& request) {
  const Convention& convention = request.convention;
  if (convention.axes == Axes::rh_forward) {
    return {.obstacle = "{} has no call for a right-handed camera that looks down +z."};
  }
  if (!has_calls(library)) return {.obstacle = "{} has no projection functions."};
  const Need need{.arguments = arguments,
                  .volume = request.volume,
                  .left_handed = convention.axes == Axes::lh,
                  .zero_to_one = convention.depth == DepthRange::zero_to_one,
                  .reversed = convention.reversed,
                  .y_down = convention.y_down,
                  .infinite = std::isinf(request.volume.z_far)};
  if (const char* trap = find_trap(library, need)) return {.obstacle = trap};

  // The first function that needs the fewest tricks; or else, why the closest one fails.
  const Function* best = nullptr;
  Fit best_fit;
  int obstacle = 0;
  for (const Function& function : libraries::functions()) {
    if (function.toolkit->library != library || !function.is(libraries::kWritten)) continue;
    const Fit fit = fit_of(function, need);
    obstacle = std::max(obstacle, fit.obstacle);
    if (fit.obstacle < 0 && (best == nullptr || fit.tricks() < best_fit.tricks())) {
      best = &function;
      best_fit = fit;
    }
  }
  if (best == nullptr) return {.obstacle = kObstacles[obstacle]};
  return {.pattern = spell_call(*best, best_fit, need),
          .swaps_y = best_fit.swaps_y,
          .swaps_depth = best_fit.swaps_depth};
}

bool has_calls(Library library) {
  const std::vector<Function>& all = libraries::functions();
  return std::any_of(all.begin(), all.end(), [library](const Function& function) {
    return function.toolkit->library == library && function.is(libraries::kWritten);
  });
}

}  // namespace frustum
