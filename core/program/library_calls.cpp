// Carries out a library's function, as its row in the table describes it.
#include <numbers>

#include "core/math/angles.hpp"
#include "core/program/lens_formula.hpp"
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

// What an argument that the paste does not define would usually be.
std::optional<double> usual_argument(const libraries::Function& function, std::string_view name,
                                     const Settings& settings) {
  const bool is_box = function.operation() == libraries::Operation::box;
  const Vec2 window = settings.window.value_or(Vec2(800, 600));
  const double aspect = window.x / window.y, reach = is_box ? 10 : 0.05;
  if (name == "fovy") return function.is(libraries::kDegrees) ? 45 : std::numbers::pi / 4;
  if (starts_with_any(name, "half_fov")) return std::numbers::pi / 4;
  if (name == "aspect") return aspect;
  if (is_any(name, "near far")) return name == "near" ? 0.1 : 100;
  if (is_any(name, "zero_to_one system reversed horizontal swap_depth z_offset")) return 0;
  if (name == "z_scale") return 0.001;
  const double size = starts_with_any(name, "tan_ angle_") ? 0.6
                      : is_any(name, "width height size")  ? 2 * reach
                                                           : reach;
  if (ends_with_any(name, "left right width"))
    return (name.ends_with("left") ? -size : size) * aspect;
  if (ends_with_any(name, "bottom top height size")) return name.ends_with("bottom") ? -size : size;
  return std::nullopt;
}

}  // namespace

// OpenXR's XrFovf, or WebVR's four angles, which are in degrees and all positive.
void Machine::take_angles(const Value& angles, Projection& projection) {
  constexpr std::array<std::array<const char*, 2>, 4> kFields = {{{"angle_left", "angleLeft"},
                                                                  {"angle_right", "angleRight"},
                                                                  {"angle_top", "angleUp"},
                                                                  {"angle_bottom", "angleDown"}}};
  for (std::size_t i = 0; i < kFields.size(); ++i) {
    const auto [name, field] = kFields[i];
    Value angle =
        unknown(run_.strings.emplace_back(fill("{}.{}", {angles.name.substr(0, 60), field})));
    if (const std::vector<Value>* items = list_in(angles); items != nullptr && items->size() == 4)
      angle = (*items)[i];
    if (const Object* record = record_in(angles)) {
      for (const auto& [key, value] : record->fields)
        angle = side_of(key) == side_of(field) ? value : angle;
    }
    const double sign = i % 3 == 0 ? -1 : 1;
    projection.arguments[name] = projection.function->is(libraries::kDegrees)
                                     ? number_of(angle, 45) * Number{sign * to_radians(1)}
                                     : number_of(angle, sign * 0.8);
  }
}

Matrix Machine::add_projection(Projection projection) {
  projection.cells = library_cells(projection);
  for (Number& cell : projection.cells) {
    if (cell.value != 0) cell.guesses |= projection.doubt;
  }
  steps_ += 100;
  run_.projections.push_back(projection);
  return {.cells = projection.cells,
          .story = {.line = projection.line,
                    .projection = static_cast<int>(run_.projections.size()) - 1}};
}

Matrix Machine::build_projection(const Binding& binding, const Invocation& call,
                                 const Guesses& doubt) {
  const libraries::Function& function = *binding.function;
  Projection projection{.source = call.node.source,
                        .line = call.node.line,
                        .function = &function,
                        .convention = function.convention(),
                        .doubt = doubt,
                        .toolkit = function.toolkit};
  if (function.is(libraries::kAxesByMacro) && defines("GLM_FORCE_LEFT_HANDED"))
    projection.convention.axes = Axes::lh;
  if (function.is(libraries::kDepthByMacro) && defines("GLM_FORCE_DEPTH_ZERO_TO_ONE"))
    projection.convention.depth = DepthRange::zero_to_one;
  for (const libraries::Parameter& parameter : function.parameters) {
    const std::string_view name = parameter.name;
    const Value* given = binding.find(call, name);
    if (is_any(name, "out self set stack _")) continue;
    if (name == "api") {
      const std::string_view api = given != nullptr ? given->name : "";
      if (has_any(api, "VULKAN D3D METAL")) projection.convention.depth = DepthRange::zero_to_one;
      projection.convention.y_down = has_any(api, "VULKAN");
      if (!has_any(api, "VULKAN D3D METAL OPENGL")) {
        projection.doubt |= add_guess(
            {Guess::Of::other, "graphicsApi", 0,
             "The paste does not show which API the matrix is made for. OpenGL is taken."});
      }
    } else if (name == "angles") {
      take_angles(*given, projection);
    } else if (given != nullptr &&
               !(given->is_unknown() && is_any(given->name, "null undefined None") &&
                 parameter.is_optional)) {
      projection.arguments[name] = number_of(*given, usual_argument(function, name, settings_));
    } else if (parameter.preset) {
      projection.arguments[name] = {*parameter.preset};
    }
  }
  return add_projection(projection);
}

Matrix Machine::look_at(const Vector& eye, const Vector& direction, const Vector& up,
                        bool left_handed, int line) {
  Matrix matrix{
      .cells = looking(eye, direction, up, left_handed),
      .story = {.line = line, .sense = Story::Sense::view, .is_left_handed = left_handed}};
  steps_ += 60;
  const Number reach = length(direction), lean = length(cross(direction, up));
  if (lean.value > 1e-9 * reach.value * length(up).value) return matrix;
  matrix.story.degenerate =
      reach.value == 0
          ? "has its eye at its target, so it looks in no direction. Move one of the two"
      : length(up).value == 0
          ? "has an up of length 0, so it has no sideways direction. Pass one such as (0, 1, 0)"
          : "has its up along the line of sight, so it has no sideways direction. Pass an up at an "
            "angle to it, such as (0, 0, −1) when looking down y";
  matrix.story.degenerate_line = line;
  matrix.story.degenerate_guesses = reach.guesses;
  for (const Number& component : up) {
    if (reach.value != 0) matrix.story.degenerate_guesses |= component.guesses;
  }
  return matrix;
}

Matrix Machine::build_placement(const Binding& binding, const Invocation& call) {
  using libraries::Operation;
  const libraries::Function& function = *binding.function;
  const auto vector = [&](std::string_view name) {
    const auto [first, count] = binding.arguments.at(name);
    if (count == 1) {
      const Value& one = call.arguments[first];
      return name == "factors" && one.is_unknown() && !sounds_like_a_vector(one.name)
                 ? vector_of(number_of(one, 1))
                 : vector_of(one, name);
    }
    Vector parts{Number{}, Number{}, Number{name == "factors" ? 1.0 : 0.0}};
    for (std::size_t i = 0; i < count; ++i) {
      const bool is_one = name == "factors" || (i == 1 && is_any(name, "up axis"));
      parts[i] = number_of(call.arguments[first + i], is_one ? 1 : name == "eye" && i == 2 ? 3 : 0);
    }
    return parts;
  };
  const int line = call.node.line;
  Matrix matrix{.story = {.line = line}};
  if (function.operation() == Operation::translate) {
    matrix.cells = translation(vector("offset"));
    // Moving the world to where the camera is, where the view needs the opposite.
    const std::string_view offset = call.nodes[binding.arguments.at("offset").first]->source;
    if (has_word(offset, "camera cam eye") && !has_any(offset, "- neg")) {
      matrix.story.pose = PoseName::perhaps;
      matrix.story.pose_evidence = offset;
    }
  } else if (function.operation() == Operation::scale) {
    matrix.cells = scaling(vector("factors"));
  } else if (function.operation() == Operation::rotate) {
    Vector axis = function.takes("axis") ? vector("axis") : Vector{};
    if (!function.takes("axis"))
      axis[function.is(libraries::kAboutX) ? 0 : function.is(libraries::kAboutY) ? 1 : 2].value = 1;
    const Number angle = number_of(*binding.find(call, "angle"), 0) *
                         Number{function.is(libraries::kDegrees) ? to_radians(1) : 1};
    // OpenGL does nothing for an axis of zeros.
    if (length(axis).value != 0 || !function.takes("stack")) matrix.cells = rotation(angle, axis);
  } else {
    const Vector eye = vector("eye");
    const Vector direction =
        function.takes("target") ? vector("target") - eye : vector("direction");
    const bool left_handed =
        function.is(libraries::kLeftHanded) ||
        (function.is(libraries::kAxesByMacro) && defines("GLM_FORCE_LEFT_HANDED"));
    matrix = look_at(eye, direction, vector("up"), left_handed, line);
    if (function.operation() == Operation::aim) matrix = inverse_of(matrix, call.node);
  }
  return matrix;
}

Value Machine::apply(const Binding& binding, const Invocation& call, const Guesses& doubt) {
  using libraries::Operation;
  const libraries::Function& function = *binding.function;
  const Operation operation = function.operation();
  const int line = call.node.line;
  const auto matrix_for = [&](std::string_view name) {
    return matrix_of(*binding.find(call, name), line);
  };

  // The matrix that is acted on. A projection is seldom put on top of another, so a matrix that is
  // not shown is then taken to be fresh.
  std::optional<Matrix> base;
  const Value* input = function.takes("self") || function.takes("of")
                           ? &call.owner
                           : binding.find(call, function.takes("inout") ? "inout" : "in");
  const Matrix* shown = input != nullptr ? matrix_in(*input) : nullptr;
  const bool starts_fresh =
      (shown == nullptr && (is_projection(operation) || operation == Operation::look_at)) ||
      (shown != nullptr && shown->is_blank && shown->entry_lines[0] == 0 &&
       shown->cells[0].value == 1);
  if (input != nullptr && !starts_fresh) base = matrix_of(*input, line);
  if (function.takes("stack")) base = current_matrix();

  Matrix result;
  if (operation == Operation::multiply) {
    const Matrix a = function.takes("a") ? matrix_for("a") : base.value_or(Matrix{});
    result = product(a, function.takes("b") ? matrix_for("b") : base.value_or(Matrix{}), line);
    if (doubt.any()) result.order_is_unknown = run_.products.back().order_is_unknown = true;
  } else if (operation == Operation::invert) {
    result = inverse_of(base.value_or(Matrix{}), call.node);
  } else if (operation == Operation::transpose) {
    result = transpose_of(base.value_or(Matrix{}));
  } else if (operation == Operation::copy) {
    result = base.value_or(Matrix{});
  } else if (operation != Operation::identity) {
    result = is_projection(operation) ? build_projection(binding, call, doubt)
                                      : build_placement(binding, call);
    if (operation == Operation::look_at && doubt.any()) {
      // Some libraries' lookAt gives the pose, as that of the much copied m4 does.
      if (call.qualifier() == "m4") result.cells = inverted(result.cells);
      result.story.sense = Story::Sense::open;
    }
    for (int i = 0; i < 16 && !is_projection(operation); ++i) {
      if (i % 4 < 3 && result.cells[i].value != 0) result.cells[i].guesses |= doubt;
    }
    const bool is_fresh = base && base->factors.empty() && numbers_of(base->cells) == Mat4(1) &&
                          origins_of(base->cells).is_certain();
    if (base && !is_fresh) result = product(*base, result, line);
  }
  const libraries::Toolkit& toolkit = *function.toolkit;
  if (doubt.none()) {
    result.toolkit = &toolkit;
    result.multiplies_by_rows = (toolkit.storage & libraries::kRowVectors) != 0;
    result.is_nested = (toolkit.languages & (syntax::kJavaScript | syntax::kJava)) == 0 &&
                       toolkit.library != Library::unity && toolkit.library;
  }

  if (function.takes("stack")) {
    uses_stacks_ = true;
    current_matrix() = result;
    return {};
  }
  if (function.name.ends_with("Camera")) return new_camera(result, line);
  // Where the result goes: an argument, the object before the dot, or only back to the caller.
  const auto argument = binding.arguments.find(function.takes("inout") ? "inout" : "out");
  const bool has_out = argument != binding.arguments.end();
  if (!has_out && !function.takes("self") && !function.takes("set")) {
    if (statement_ == &call.node && function.takes("in") && shown != nullptr && doubt.none())
      run_.wasted_calls.push_back(
          {&call.node, numbers_of(result.cells)[3] != numbers_of(shown->cells)[3]});
    return new_matrix(result);
  }
  const Value& target = has_out ? call.arguments[argument->second.first] : call.owner;
  const Node* spelling = has_out ? call.nodes[argument->second.first] : call.owner_node;
  // In m.identity().translate(…), it is still m that changes.
  while (spelling->form == Form::unary ||
         (spelling->form == Form::call && (*spelling)[0].form == Form::member && !has_out))
    spelling = spelling->form == Form::unary ? &(*spelling)[0] : &(*spelling)[0][0];
  if (Matrix* matrix = matrix_in(target)) {
    *matrix = result;
    if (spelling->form != Form::call) christen(target.object, spelling->source, line);
    return target;
  }
  const Value made = new_matrix(result);
  if (spelling->form == Form::call) return made;
  const Place place = locate(*spelling, true);
  store(place, made, *spelling);
  return place.slot != nullptr ? *place.slot : made;
}

// A macro counts wherever the paste has it, except in a comment.
bool Machine::defines(std::string_view macro) {
  const auto [entry, is_new] = mentions_.try_emplace(macro);
  if (!is_new) return entry->second;
  for (const syntax::Token& token : run_.trees.front().tokens)
    entry->second = entry->second || to_lower(token.text).ends_with(to_lower(macro));
  return entry->second;
}

}  // namespace frustum::program
