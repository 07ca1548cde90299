// JSON, YAML and XML as one kind of tree, so that a calibration has one reader for all three.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace frustum::files {

struct Node {
  enum class Type : std::uint8_t { missing, number, text, list, map };

  Type type = Type::missing;
  // Its name in the map that holds it.
  std::string key;
  // True is 1, and false 0.
  double value = 0;
  std::string text;
  std::vector<Node> children;

  explicit operator bool() const { return type != Type::missing; }

  // What is not there is a missing node, and so is all within it: a["b"]["c"] needs no checks.
  const Node& operator[](std::string_view name) const;
  const Node& at(std::size_t index) const;
  // The first of these lower-case names that is there, whatever its case and underscores.
  const Node& any_of(std::initializer_list<std::string_view> names) const;

  // Text that spells a number counts. What is there but is no number gives NaN, so that a slip is
  // not mistaken for a default.
  std::optional<double> number() const;
  // All the numbers within, in reading order: of a list, of rows, of text, or of a matrix's `data`.
  std::vector<double> numbers() const;
};

struct Document {
  Node root;
  // Empty if all is well. Otherwise the end of a sentence that starts with the file's name.
  std::string error;
};

// Comments, trailing commas, NaN and OpenCV's "1." are accepted.
Document parse_json(std::string_view text);
// The same JSON with none of those, for a stricter parser.
std::string strict_json(std::string_view text);
// OpenCV's dialect is accepted too.
Document parse_yaml(std::string_view text);
// Elements are a map's entries. Attributes are left out, and no entity or DTD is ever loaded.
Document parse_xml(std::string_view text);

// What the three parsers say of the same faults.
std::string syntax_error(std::string_view language, std::string_view text, std::size_t offset,
                         std::string_view cause);
std::string too_large_error(std::string_view language, std::size_t limit);
inline constexpr std::string_view kTooIntricate =
    "is nested too deeply, or has more than 2,000,000 values";

}  // namespace frustum::files
