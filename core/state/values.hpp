// One parameter's value, to and from text.
#pragma once

#include "core/state/parameters.hpp"
#include "core/text/json.hpp"

namespace frustum {

struct ParsedValue {
  Value value;
  // Empty if the text could be read.
  std::string error;
};

// Forgives what happens to text in transit: case, spaces, a Unicode minus, a decimal comma, "16:9"
// and "60°". It does not check the range.
ParsedValue read_value(const Parameter& parameter, std::string_view text);

// The shortest spelling that reads back exactly.
std::string write_value(const Parameter& parameter, const Value& value);

Json value_as_json(const Parameter& parameter, const Value& value);

}  // namespace frustum
