#include "web/tools/methods.hpp"

namespace frustum {

std::vector<std::span<const Method>> method_tables() {
  return {camera_methods(), inspect_methods(), lesson_methods(), sequence_methods()};
}

}  // namespace frustum
