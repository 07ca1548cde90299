#include "core/program/binding.hpp"

#include <algorithm>

#include "core/syntax/words.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

using libraries::Parameter;
using syntax::is_any;

bool takes_no_argument(const Parameter& parameter) {
  return is_any(parameter.name, "self set of stack");
}
bool takes_matrix(const Parameter& parameter) { return is_any(parameter.name, "in out inout a b"); }
bool takes_vector(const Parameter& parameter) {
  return is_any(parameter.name, "eye target direction up offset factors axis");
}

bool fits(const Parameter& parameter, const Value& value) {
  if (is_any(parameter.name, "_ api")) return true;
  if (value.is_unknown()) {
    if (takes_matrix(parameter))
      return meaning_of(value.name) == Meaning::none && !sounds_like_a_vector(value.name);
    return !sounds_like_a_matrix(value.name) || takes_vector(parameter);
  }
  const std::vector<Value>* items = list_in(value);
  if (takes_matrix(parameter))
    return matrix_in(value) != nullptr || (items != nullptr && items->empty());
  if (takes_vector(parameter))
    return items != nullptr || (parameter.name == "factors" && value.is_number());
  return parameter.name == "angles" ? value.object != nullptr : value.is_number();
}

// zNear, near_plane and nearPlaneDistance all label near.
bool is_label_of(std::string_view label, const Parameter& parameter) {
  const Meaning meaning = meaning_of(label);
  const std::string lower = to_lower(label);
  if (lower.starts_with("flip")) return parameter.name == "horizontal";
  if (meaning != Meaning::none) return meaning == meaning_of(parameter.name);
  if (parameter.name == "target") return syntax::has_any(lower, "target center");
  return syntax::has_any(lower, parameter.name) && parameter.name.size() > 1;
}

// `spread` is how many arguments a vector takes.
std::optional<Binding> bind_with(const libraries::Function& function, const Invocation& call,
                                 std::size_t spread) {
  Binding binding{&function};
  std::vector<std::size_t> rest;
  for (std::size_t i = 0; i < call.size(); ++i) {
    const auto named = std::find_if(
        function.parameters.begin(), function.parameters.end(), [&](const Parameter& one) {
          return !call.labels[i].empty() && is_label_of(call.labels[i], one);
        });
    // A struct has other fields too, and NumPy's functions take a dtype.
    const bool is_other = call.labels[i] == "dtype" ||
                          (call.node.text == "{" &&
                           (!call.labels[i].empty() || call.nodes[i]->form == syntax::Form::unary));
    if (named != function.parameters.end()) {
      if (!fits(*named, call.arguments[i])) return std::nullopt;
      binding.arguments[named->name] = {i, 1};
    } else if (!is_other) {
      rest.push_back(i);
    }
  }

  const auto is_open = [&](const Parameter& one) {
    return !takes_no_argument(one) && (one.name == "_" || !binding.arguments.contains(one.name));
  };
  const auto width = [spread](const Parameter& one) { return takes_vector(one) ? spread : 1; };
  std::size_t required = 0, next = 0;
  for (const Parameter& one : function.parameters)
    required += is_open(one) && !one.is_optional ? width(one) : 0;
  for (const Parameter& one : function.parameters) {
    if (!is_open(one)) continue;
    if (one.is_optional && rest.size() - next <= required) continue;
    if (next + width(one) > rest.size()) return std::nullopt;
    const auto is_scalar = [&](std::size_t i) { return call.arguments[i].is_scalar(); };
    const bool does_fit =
        width(one) > 1 ? std::all_of(rest.begin() + next, rest.begin() + next + spread, is_scalar)
                       : fits(one, call.arguments[rest[next]]);
    if (!does_fit && one.is_optional) continue;
    if (!does_fit) return std::nullopt;
    binding.arguments[one.name] = {rest[next], width(one)};
    next += width(one);
    if (!one.is_optional) required -= width(one);
  }
  return next == rest.size() ? std::optional(binding) : std::nullopt;
}

}  // namespace

const Value* Binding::find(const Invocation& call, std::string_view parameter) const {
  const auto found = arguments.find(parameter);
  return found == arguments.end() ? nullptr : &call.arguments[found->second.first];
}

std::optional<Binding> bind(const libraries::Function& function, const Invocation& call) {
  if (call.size() > 20 || (is_method(function) && call.owner_node == nullptr)) return std::nullopt;
  const auto is_unread = [](const syntax::Node* node) {
    return node->form == syntax::Form::unread;
  };
  if (std::any_of(call.nodes.begin(), call.nodes.end(), is_unread)) return std::nullopt;
  for (const std::size_t spread : {3, 1, 2}) {
    // Only a move or a scale may be flat.
    if (spread == 2 && !function.takes("offset") && !function.takes("factors")) break;
    if (std::optional<Binding> binding = bind_with(function, call, spread)) return binding;
  }
  return std::nullopt;
}

bool is_method(const libraries::Function& function) {
  return function.takes("self") || function.takes("set") || function.takes("of");
}

std::string describe_parameters(const libraries::Function& function) {
  std::vector<std::string_view> names;
  for (const Parameter& one : function.parameters) {
    if (takes_no_argument(one) || one.is_optional) continue;
    names.push_back(one.name == "out" ? "the matrix to fill"
                    : one.name == "_" ? "an offset"
                                      : one.name);
  }
  if (names.empty()) {
    const auto unused =
        std::count_if(function.parameters.begin(), function.parameters.end(), takes_no_argument);
    return fill("at most {} numbers", {std::to_string(function.parameters.size() - unused)});
  }
  std::string text = std::to_string(names.size());
  for (std::size_t i = 0; i < names.size(); ++i) {
    text += fill("{}{}", {i == 0                  ? ": "
                          : i + 1 == names.size() ? " and "
                                                  : ", ",
                          replace_all(names[i], "_", " ")});
  }
  return text;
}

}  // namespace frustum::program
