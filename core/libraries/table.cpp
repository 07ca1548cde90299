// Spells out the table's rows, one function for each name, and finds them by name.
#include "core/libraries/table.hpp"

#include <algorithm>
#include <map>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::libraries {
namespace {

unsigned traits_spelled_by(std::string_view alternative) {
  const std::string word = replace_all(to_lower(alternative), "_", "");
  if (word == "lh" || word == "lefthanded") return kLeftHanded;
  if (word == "zo" || word == "directx") return kZeroToOne;
  if (word == "vulkan") return kZeroToOne | kYDown;
  if (word.starts_with("reverse")) return kReversed;
  if (word == "x") return kAboutX;
  if (word == "y") return kAboutY;
  return word == "z" ? kAboutZ : 0;
}

std::vector<Parameter> parameters_of(const Row& row) {
  std::vector<Parameter> parameters;
  for (const std::string_view word : split(row.parameters, " ")) {
    if (word.empty()) continue;
    const std::size_t mark = word.find_first_of("=?");
    Parameter parameter{word.substr(0, mark), mark != std::string_view::npos};
    if (parameter.is_optional) parameter.preset = parse_decimal(word.substr(mark + 1));
    parameters.push_back(parameter);
  }
  return parameters;
}

void spell_out(std::vector<Function>& all, const Function& function) {
  const std::string& name = function.name;
  const std::size_t open = name.find('{'), close = name.find('}');
  if (open == std::string::npos) return all.push_back(function);
  for (const std::string_view choice :
       split(std::string_view(name).substr(open + 1, close - open - 1), "|")) {
    Function one = function;
    one.name.replace(open, close + 1 - open, choice);
    one.traits |= traits_spelled_by(choice);
    spell_out(all, one);
  }
}

}  // namespace

bool Function::takes(std::string_view parameter) const {
  return std::any_of(parameters.begin(), parameters.end(),
                     [parameter](const Parameter& one) { return one.name == parameter; });
}

Convention Function::convention() const {
  return {.axes = is(kLeftHanded) ? Axes::lh : Axes::rh,
          .depth = is(kZeroToOne) ? DepthRange::zero_to_one : DepthRange::minus_one_to_one,
          .reversed = is(kReversed),
          .y_down = is(kYDown)};
}

const std::vector<const Toolkit*>& toolkits() {
  static const std::vector<const Toolkit*> all = [] {
    std::vector<const Toolkit*> list;
    for (const auto group :
         {native_toolkits(), script_toolkits(), managed_toolkits(), rust_toolkits()}) {
      for (const Toolkit& toolkit : group) list.push_back(&toolkit);
    }
    return list;
  }();
  return all;
}

const std::vector<Function>& functions() {
  static const std::vector<Function> all = [] {
    std::vector<Function> list;
    for (const Toolkit* toolkit : toolkits()) {
      for (const Row& row : toolkit->rows) {
        for (const std::string_view name : split(row.names, " ")) {
          spell_out(list, {toolkit, &row, std::string(name), row.traits, parameters_of(row)});
        }
      }
    }
    return list;
  }();
  return all;
}

std::span<const Function* const> functions_called(std::string_view word) {
  static const auto by_word = [] {
    std::map<std::string, std::vector<const Function*>> index;
    for (const Function& function : functions()) {
      index[to_lower(split(function.name, ":.").back())].push_back(&function);
    }
    return index;
  }();
  const auto found = by_word.find(to_lower(word));
  if (found == by_word.end()) return {};
  return found->second;
}

const Function* find_look_at(Library library, Axes axes) {
  for (const Function& function : functions()) {
    if (function.toolkit->library == library && function.operation() == Operation::look_at &&
        function.is(kWritten) && function.convention().axes == axes) {
      return &function;
    }
  }
  return nullptr;
}

}  // namespace frustum::libraries
