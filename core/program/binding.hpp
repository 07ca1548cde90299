// Matches a call's arguments to the parameters of a row in the table of libraries.
#pragma once

#include "core/program/value.hpp"

namespace frustum::program {

struct Binding {
  const libraries::Function* function;
  // For each parameter that was given: its first argument, and how many it took.
  std::map<std::string_view, std::pair<std::size_t, std::size_t>> arguments;

  // Null if the parameter was left out.
  const Value* find(const Invocation& call, std::string_view parameter) const;
};

// Nothing if the arguments do not fit.
std::optional<Binding> bind(const libraries::Function& function, const Invocation& call);

// Whether it acts on the object before the dot.
bool is_method(const libraries::Function& function);

// "4: fovy, aspect, near and far".
std::string describe_parameters(const libraries::Function& function);

}  // namespace frustum::program
