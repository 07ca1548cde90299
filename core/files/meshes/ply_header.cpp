#include "core/files/meshes/ply_header.hpp"

#include <cmath>

#include "core/files/syntax/text.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

std::optional<PlyType> ply_type_named(std::string_view name) {
  // Each has an old name and a new one.
  constexpr std::array<std::string_view, 16> kNames = {
      "char", "int8",  "uchar", "uint8",  "short", "int16",   "ushort", "uint16",
      "int",  "int32", "uint",  "uint32", "float", "float32", "double", "float64"};
  for (std::size_t i = 0; i < kNames.size(); ++i) {
    if (kNames[i] == name) return static_cast<PlyType>(i / 2);
  }
  return std::nullopt;
}

// False if the line cannot be read.
bool take_header_line(std::string_view word, std::string_view rest, PlyHeader& header) {
  if (word == "format") {
    const std::string_view format = take_word(rest);
    if (format == "binary_little_endian") header.order = std::endian::little;
    if (format == "binary_big_endian") header.order = std::endian::big;
    return header.order || format == "ascii";
  }
  if (word == "element") {
    PlyElement& element = header.elements.emplace_back();
    element.name = take_word(rest);
    element.count = read_number(take_word(rest)).value_or(-1);
    return element.count >= 0 && element.count == std::floor(element.count);
  }
  if (word != "property") return true;
  std::string_view type_name = take_word(rest);
  std::optional<PlyType> count_type;
  if (type_name == "list") {
    count_type = ply_type_named(take_word(rest));
    type_name = count_type ? take_word(rest) : "";
  }
  const std::optional<PlyType> type = ply_type_named(type_name);
  if (!type || header.elements.empty()) return false;
  header.elements.back().properties.push_back({std::string(take_word(rest)), *type, count_type});
  return true;
}

// With every list empty, and in text with one digit and one space to a number.
double least_record_bytes(const PlyElement& element, bool is_binary) {
  constexpr std::array kSizes = {1, 1, 2, 2, 4, 4, 4, 8};
  double bytes = 0;
  for (const PlyProperty& property : element.properties) {
    bytes += is_binary ? kSizes[index_of(property.count_type.value_or(property.type))] : 2;
  }
  return bytes;
}

bool fits_its_body(Reading& reading, const File& file, const PlyHeader& header) {
  // The last number of a text needs no space after it.
  double room = static_cast<double>(header.body.size()) + (header.order ? 0 : 1);
  for (const PlyElement& element : header.elements) {
    room -= element.count * std::max(1.0, least_record_bytes(element, header.order.has_value()));
    if (room < 0) {
      reading.refuse(file.name, fill("is cut off or damaged: it announces {} of {}, which its {} "
                                     "bytes cannot hold",
                                     {with_commas(element.count), quote(element.name),
                                      with_commas(static_cast<double>(file.bytes.size()))}));
    }
    if (element.name == "vertex")
      reading.has_room(file.name, element.count, kMostPoints, "vertices");
    if (element.name == "face")
      reading.has_room(file.name, element.count, kMostTriangles, "triangles");
  }
  return !reading.refused;
}

}  // namespace

std::optional<std::size_t> PlyElement::find(std::initializer_list<std::string_view> names) const {
  for (const std::string_view wanted : names) {
    for (std::size_t i = 0; i < properties.size(); ++i) {
      if (properties[i].name == wanted) return i;
    }
  }
  return std::nullopt;
}

std::optional<PlyHeader> read_ply_header(Reading& reading, const File& file) {
  PlyHeader header;
  for (Lines lines(std::string_view(file.bytes).substr(0, kMegabyte)); !lines.at_end();) {
    const std::string_view line = lines.next();
    std::string_view rest = line;
    const std::string_view word = take_word(rest);
    if (word == "end_header") {
      header.body = std::string_view(file.bytes).substr(lines.offset());
      return fits_its_body(reading, file, header) ? std::optional(header) : std::nullopt;
    }
    // Blender writes PLY in its own axes.
    if (word == "comment" && rest.find("Blender") != std::string_view::npos)
      reading.up = Vec3(0, 0, 1);
    if (!take_header_line(word, rest, header) && !lines.at_end()) {
      reading.refuse(file.name,
                     fill("is not valid PLY: line {} is {}", {lines.number(), quote(line)}));
      return std::nullopt;
    }
  }
  reading.refuse(file.name, "is cut off, or is not PLY: it has no end_header");
  return std::nullopt;
}

}  // namespace frustum::files
