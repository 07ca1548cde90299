// Mathematics on numbers and on vectors, which every language or library has under some name.
#include <cmath>

#include "core/math/angles.hpp"
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

struct Elementary {
  const char* names;
  double (*of)(double, double);
  std::size_t arguments = 1;
};

constexpr auto kElementary = std::to_array<Elementary>({
    {"tan tanf", [](double x, double) { return std::tan(x); }},
    {"cot cotan", [](double x, double) { return 1 / std::tan(x); }},
    {"sin sinf", [](double x, double) { return std::sin(x); }},
    {"cos cosf", [](double x, double) { return std::cos(x); }},
    {"atan atanf arctan", [](double x, double) { return std::atan(x); }},
    {"acos acosf arccos", [](double x, double) { return std::acos(x); }},
    {"asin asinf arcsin", [](double x, double) { return std::asin(x); }},
    {"sqrt sqrtf", [](double x, double) { return std::sqrt(x); }},
    {"abs fabs fabsf", [](double x, double) { return std::abs(x); }},
    {"floor floorf", [](double x, double) { return std::floor(x); }},
    {"recip", [](double x, double) { return 1 / x; }},
    {"isfinite", [](double x, double) { return std::isfinite(x) ? 1.0 : 0.0; }},
    {"degrees todegrees radtodeg rad2deg radianstodegrees xmconverttodegrees glmdeg",
     [](double x, double) { return to_degrees(x); }},
    {"atan2 atan2f arctan2 atan", [](double y, double x) { return std::atan2(y, x); }, 2},
    {"pow powf powi", [](double x, double y) { return std::pow(x, y); }, 2},
    {"min fmin fminf", [](double x, double y) { return std::min(x, y); }, 2},
    {"max fmax fmaxf", [](double x, double y) { return std::max(x, y); }, 2},
});

// A method's object is its first operand, unless it only names a module, as Math does.
std::vector<Value> operands_of(const Invocation& call) {
  std::vector<Value> operands = call.arguments;
  const bool is_module =
      call.owner.is_unknown() && (call.size() > 0 && !sounds_like_a_vector(call.owner.name) &&
                                  meaning_of(call.owner.name) == Meaning::none);
  if (call.owner_node != nullptr && !is_module) operands.insert(operands.begin(), call.owner);
  return operands;
}

}  // namespace

std::optional<Value> Machine::call_mathematics(const Invocation& call) {
  const std::string name = plain_name(call.name);
  if (call.size() == 0 && call.owner.is_unknown()) {
    if (const std::optional<Value> known = constant(call.node[0])) return known;
  }
  const std::vector<Value> operands = operands_of(call);
  if (operands.empty() || !operands[0].is_scalar() || !operands.back().is_scalar())
    return std::nullopt;
  if (operands.size() == 1) {
    // cgmath's Deg(45.0) and Rad(0.8) say what unit an angle has. Both are kept in radians.
    const bool is_wrapper = in(syntax::kRust) && is_any(call.name, "Deg Rad");
    if (is_wrapper && call.name == "Rad") return operands[0];
    if (is_wrapper || ends_with_any(name, "radians radian rad")) {
      const bool is_lens =
          meaning_of(operands[0].name) == Meaning::fov || has_word(operands[0].name, "zoom");
      return number_of(operands[0],
                       is_lens || operands[0].is_unknown()
                           ? std::optional(has_word(operands[0].name, "yaw")          ? -90.0
                                           : has_word(operands[0].name, "pitch roll") ? 0.0
                                                                                      : 45.0)
                           : std::nullopt) *
             Number{to_radians(1)};
    }
    if (is_real_type(call.name) || is_integer_type(call.name) || is_any(name, "tofloat todouble")) {
      Value value = operands[0];
      value.is_typed = true;
      value.number.is_integer = is_integer_type(call.name);
      if (value.number.is_integer) value.number.value = std::trunc(value.number.value);
      return value;
    }
  }
  for (const Elementary& function : kElementary) {
    if (function.arguments != operands.size() || !is_any(name, function.names)) continue;
    const Number x = number_of(operands[0]), y = number_of(operands.back());
    Number result = derived(function.of(x.value, y.value), x, y);
    result.is_integer = result.is_integer && is_any(name, "min max abs");
    for (std::size_t i = 0; i < run_.notes.size() && name.starts_with("tan"); ++i) {
      if (x.notes[i] && run_.notes[i].meaning == Meaning::side_angle)
        return noted(result, Meaning::tangent, call.node.source, call.node.line);
    }
    return result;
  }
  return std::nullopt;
}

std::optional<Value> Machine::call_on_vectors(const Invocation& call) {
  std::string name = plain_name(call.name);
  // vec3(…), Vector3::new(…), vec3.fromValues(…), and the same for matrices.
  const bool is_maker =
      is_any(name, "new fromvalues create from splat fromcols fromrows fromarray");
  const std::string dotted = fill("{}.{}", {call.qualifier(), call.name});
  const std::string_view type = !is_maker ? call.name
                                : is_any(dotted, "mat4.fromValues Matrix.FromValues")
                                    ? dotted
                                    : call.qualifier();
  if (call.size() == 0 || call.labels[0].empty()) {
    if (const std::optional<Value> made = construct(type, call.arguments, call.node)) return made;
  } else if (is_matrix_type(type)) {
    // C#'s new Matrix { M11 = … }.
    Object* object = new_matrix(blank_matrix(type));
    for (std::size_t i = 0; i < call.size(); ++i)
      store(locate_entry(object, call.labels[i]), call.arguments[i], *call.nodes[i]);
    return object;
  }

  std::vector<Value> operands = operands_of(call);
  // gl-matrix puts the result in the first argument, and cglm in the last.
  Value destination;
  const bool is_cglm = name.starts_with("glmvec3");
  name =
      replace_all(replace_all(replace_all(name, "glmvec3", ""), "xmvector3", ""), "xmvector", "");
  const std::size_t inputs = starts_with_any(name, "norm neg") ? 1 : 2;
  if (operands.size() == inputs + 1 &&
      (is_cglm || (call.qualifier() == "vec3" && !mentions("wgpu-matrix"))) && name != "set") {
    destination = is_cglm ? operands.back() : operands.front();
    operands.erase(is_cglm ? operands.end() - 1 : operands.begin());
  } else if ((in(syntax::kJavaScript | syntax::kJava) && !mentions("BABYLON babylon")) ||
             name == "set") {
    destination = call.owner;
  }
  if (is_cglm && operands.size() == 1) destination = operands[0];
  if (operands.empty() ||
      (list_in(operands[0]) == nullptr && !sounds_like_a_vector(operands[0].name)))
    return std::nullopt;
  if (list_in(operands[0]) != nullptr && operands[0].object->items.size() > 4) return std::nullopt;

  const auto second = [&] {
    return operands.size() > 3 ? vector_of(new_list({operands.begin() + 1, operands.begin() + 4}))
                               : vector_of(operands[1]);
  };
  Value result;
  if (operands.size() == 1) {
    if (is_any(name, "normalize normalized normalise unit getsafenormal newnormalize"))
      result = new_vector(unit(vector_of(operands[0])));
    if (is_any(name, "negate neg")) result = operate("*", Number{-1}, operands[0], call.node);
    if (is_any(name, "length norm len magnitude")) return length(vector_of(operands[0]));
    if (is_any(name, "clone copy tovec extend truncate")) return new_vector(vector_of(operands[0]));
  } else if (name == "dot") {
    return dot(vector_of(operands[0]), second());
  } else if (is_any(name, "cross crossproduct")) {
    result = new_vector(cross(vector_of(operands[0]), second()));
  } else if (is_any(name, "set copy setscalar")) {
    result = new_vector(second());
  } else if (is_any(name, "setx sety setz") && list_in(operands[0]) != nullptr) {
    Vector vector = vector_of(operands[0]);
    vector[name.back() - 'x'] = number_of(operands[1]);
    result = new_vector(vector);
  } else if (is_any(name, "add sub subtract mul scale multiplyscalar")) {
    result = operate(name == "add"             ? "+"
                     : name.starts_with("sub") ? "-"
                                               : "*",
                     new_vector(vector_of(operands[0])), new_vector(second()), call.node);
  }
  if (list_in(result) == nullptr) return std::nullopt;
  if (list_in(destination) == nullptr) return result;
  destination.object->items = std::vector(result.object->items);
  return destination;
}

}  // namespace frustum::program
