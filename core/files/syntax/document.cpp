#include "core/files/syntax/document.hpp"

#include <limits>

#include "core/files/syntax/text.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

const Node& missing_node() {
  static const Node missing;
  return missing;
}

constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();

void collect_numbers(const Node& node, std::vector<double>& numbers) {
  if (node.type == Node::Type::map) {
    const Node& data = node["data"];
    return data ? collect_numbers(data, numbers) : numbers.push_back(kNotANumber);
  }
  if (node.type == Node::Type::number) numbers.push_back(node.value);
  for (const Node& child : node.children) {
    child ? collect_numbers(child, numbers) : numbers.push_back(kNotANumber);
  }
  std::string_view rest = node.text;
  for (std::string_view word = take_word(rest); !word.empty(); word = take_word(rest)) {
    numbers.push_back(read_number(word).value_or(kNotANumber));
  }
}

}  // namespace

const Node& Node::operator[](std::string_view name) const {
  // Of two entries with one name, the last wins, as in Python and JavaScript.
  for (auto child = children.rbegin(); type == Type::map && child != children.rend(); ++child) {
    if (child->key == name) return *child;
  }
  return missing_node();
}

const Node& Node::at(std::size_t index) const {
  return index < children.size() ? children[index] : missing_node();
}

const Node& Node::any_of(std::initializer_list<std::string_view> names) const {
  if (type != Type::map) return missing_node();
  for (const std::string_view name : names) {
    for (const Node& child : children) {
      if (child && replace_all(to_lower(child.key), "_", "") == name) return child;
    }
  }
  return missing_node();
}

std::optional<double> Node::number() const {
  if (type == Type::missing) return std::nullopt;
  return type == Type::number ? value : read_number(trim(text)).value_or(kNotANumber);
}

std::vector<double> Node::numbers() const {
  std::vector<double> result;
  collect_numbers(*this, result);
  return result;
}

std::string syntax_error(std::string_view language, std::string_view text, std::size_t offset,
                         std::string_view cause) {
  Lines lines(text);
  while (!lines.at_end() && lines.offset() <= offset) lines.next();
  // A parser stops on the last line, or beyond it, when the text ends before its structure does.
  const bool at_the_end = trim(text.substr(lines.offset())).empty();
  return fill("{} {}: at line {}, {}", {at_the_end ? "is cut off, or is not valid" : "is not valid",
                                        language, lines.number(), cause});
}

std::string too_large_error(std::string_view language, std::size_t limit) {
  return fill("is too large: the limit for {} is {} MB",
              {language, std::to_string(limit / kMegabyte)});
}

}  // namespace frustum::files
