#include "core/state/name_lists.hpp"

#include <cassert>

namespace frustum {

Value value_of_places(std::span<const int> places) {
  // Even the empty set has a number, since a Value with none is absent.
  Value value{{0}};
  for (const int place : places) {
    assert(place >= 0);
    const std::size_t index = place / kPlacesInNumber;
    if (index >= value.numbers.size()) value.numbers.resize(index + 1);
    const NameSet bits = static_cast<NameSet>(value.numbers[index]) | only(place % kPlacesInNumber);
    value.numbers[index] = static_cast<double>(bits);
  }
  return value;
}

std::vector<int> places_in(const Value& value) {
  std::vector<int> places;
  for (int index = 0; index < std::ssize(value.numbers); ++index) {
    const auto bits = static_cast<NameSet>(value.numbers[index]);
    for (int bit = 0; bit < kPlacesInNumber; ++bit) {
      if ((bits & only(bit)) != 0) places.push_back(index * kPlacesInNumber + bit);
    }
  }
  return places;
}

}  // namespace frustum
