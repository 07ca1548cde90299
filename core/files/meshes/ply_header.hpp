// The header of a PLY file, which says what each record of its body holds.
#pragma once

#include <bit>

#include "core/files/reading.hpp"

namespace frustum::files {

enum class PlyType : std::uint8_t { int8, uint8, int16, uint16, int32, uint32, float32, float64 };

struct PlyProperty {
  std::string name;
  PlyType type = PlyType::float32;
  // For a list: the type of the count that comes before its items.
  std::optional<PlyType> count_type;
};

struct PlyElement {
  std::string name;
  double count = 0;
  std::vector<PlyProperty> properties;

  // The place of the first of these properties that is there.
  std::optional<std::size_t> find(std::initializer_list<std::string_view> names) const;
};

struct PlyHeader {
  // Absent if the body is text.
  std::optional<std::endian> order;
  std::vector<PlyElement> elements;
  std::string_view body;
};

// Refuses the file, and gives nothing, if the header is bad or promises more than the body can
// hold.
std::optional<PlyHeader> read_ply_header(Reading& reading, const File& file);

}  // namespace frustum::files
