// A set of names, such as `show` or `lock`, as a Value. Each name is a place in a table, and each
// place is one bit. The set may be of any size: it takes as many numbers as it needs.
#pragma once

#include "core/state/parameters.hpp"

namespace frustum {

// A double holds every whole number of this many bits exactly.
inline constexpr int kPlacesInNumber = std::numeric_limits<double>::digits;

Value value_of_places(std::span<const int> places);

// In rising order.
std::vector<int> places_in(const Value& value);

}  // namespace frustum
