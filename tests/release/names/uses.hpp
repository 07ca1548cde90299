// The means to use a name without running anything. The functions in this folder are compiled and
// linked, which shows that each name is still declared and defined, and they are never called.
#pragma once

#include <type_traits>

// Stands for an argument of this type.
template <typename Type>
Type& any() {
  static Type* volatile somewhere = nullptr;
  return *somewhere;
}

template <typename Type>
void uses(const Type& value) {
  [[maybe_unused]] static const Type* volatile seen = nullptr;
  seen = &value;
}

// The result still converts to the type that it had.
template <typename Type>
void gives(const std::type_identity_t<Type>& result) {
  uses(result);
}

// The field still has exactly this type.
template <typename Type, typename Struct>
void holds(Type Struct::* /*field*/) {}
