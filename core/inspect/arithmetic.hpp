// The simple arithmetic that people write in the arguments of a call, for pasted_call.hpp.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace frustum {

struct Argument {
  double value = 0;
  bool is_integer = false;
  // A division of integers that lost its remainder on the way to this value, as it was written.
  std::string_view truncated;
};

struct ArgumentList {
  std::vector<Argument> values;
  // Empty if all could be worked out.
  std::string problem;
};

// Takes up to `most` arguments from lower-case text that starts just after a call's "(". Numbers,
// + − * /, brackets, casts, the usual names for π, and conversions such as glm::radians are known.
// So are names that `earlier` text defines. With `integer_division`, 800 / 600 is 1, as in C.
ArgumentList take_arguments(std::string_view& text, std::string_view earlier, std::size_t most,
                            bool integer_division);

// A name with its qualifiers, less any template arguments: glm::pi, math.pi.
std::string_view take_name(std::string_view& text);

}  // namespace frustum
