#include "core/state/values.hpp"

#include <algorithm>

#include "core/state/name_lists.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

std::string joined(std::span<const std::string_view> names, std::string_view separator) {
  std::string text;
  for (const std::string_view name : names) text.append(text.empty() ? "" : separator).append(name);
  return text;
}

std::vector<std::string_view> words_of(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> words = split(text, separators);
  std::erase(words, "");
  return words;
}

std::optional<double> read_decimal(std::string_view text) {
  if (text == "inf" || text == "infinity" || text == "∞") return kInfinity;
  return parse_decimal(text);
}

std::optional<double> read_number(const Parameter& parameter, std::string text) {
  text = replace_all(replace_all(text, " ", ""), ",", ".");
  if (parameter.key == "fovy") {
    for (const char* unit : {"°", "º", "degrees", "deg"}) text = replace_all(text, unit, "");
  }
  const std::vector<std::string_view> parts = split(text, parameter.key == "aspect" ? "/:" : "/");
  const std::optional<double> above = read_decimal(parts[0]);
  if (parts.size() == 1) return above;
  const std::optional<double> below = parse_decimal(parts[1]);
  if (parts.size() > 2 || !above || !below || *below == 0) return std::nullopt;
  return *above / *below + 0.0;
}

ParsedValue read_numbers(const Parameter& parameter, std::string text) {
  text = replace_all(text, "- ", "-");
  if (parameter.key == "viewport") text = replace_all(replace_all(text, "×", ","), "x", ",");
  Value value;
  for (const std::string_view word : words_of(text, ",; \t\r\n()[]")) {
    const std::optional<double> number = read_decimal(word);
    if (!number) {
      return {.error =
                  fill("{} must hold numbers, and {} is not one", {parameter.key, quote(word)})};
    }
    value.numbers.push_back(*number);
  }
  const int found = static_cast<int>(value.numbers.size());
  // A point may come with its w.
  if (found == parameter.count || (parameter.key == "point" && found == 4)) return {value};
  return {.error = fill("{} needs {} numbers ({}), and has {}",
                        {parameter.key, format_exact(parameter.count), parameter.shape,
                         format_exact(found)})};
}

ParsedValue read_names(const Parameter& parameter, std::string_view text) {
  const std::vector<std::string_view> choices = choices_of(parameter);
  const bool many = parameter.type == Type::names;
  std::vector<int> chosen;
  for (const std::string_view name : words_of(text, many ? ",; " : "")) {
    const auto index = std::find(choices.begin(), choices.end(), name) - choices.begin();
    if (index == std::ssize(choices)) {
      const std::string known =
          parameter.choices.empty() ? "the keys of a link" : joined(choices, ", ");
      return {.error =
                  fill("{} cannot be {}: choose from {}", {parameter.key, quote(name), known})};
    }
    chosen.push_back(static_cast<int>(index));
  }
  if (many) return {value_of_places(chosen)};
  return {{{chosen.empty() ? 0.0 : chosen.front()}}};
}

ParsedValue read_word(const Parameter& parameter, const std::string& text) {
  const auto allowed = [](char c) { return is_digit(c) || (c >= 'a' && c <= 'z') || c == '-'; };
  if (text.size() <= 64 && std::all_of(text.begin(), text.end(), allowed)) return {{.text = text}};
  return {.error = fill("{} cannot be {}: an id has up to 64 letters, digits and hyphens",
                        {parameter.key, quote(text)})};
}

// It holds captions, so unlike any other value it keeps its capitals.
ParsedValue read_sequence_text(std::string_view text) {
  if (text.size() > kLongestSequence) {
    return {.error = fill("sequence is too long: the limit is {} bytes",
                          {format_exact(static_cast<double>(kLongestSequence))})};
  }
  const std::size_t stray =
      to_lower(text).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_.,:;~");
  if (stray == std::string::npos) return {{.text = std::string(text)}};
  return {.error = fill("sequence may hold only letters, digits and - _ . , : ; ~, and goes on {}",
                        {quote(text.substr(stray))})};
}

std::vector<std::string_view> chosen_names(const Parameter& parameter, const Value& value) {
  const std::vector<std::string_view> choices = choices_of(parameter);
  const std::vector<int> chosen = parameter.type == Type::names
                                      ? places_in(value)
                                      : std::vector{static_cast<int>(value.numbers[0])};
  std::vector<std::string_view> names;
  for (const int place : chosen) {
    if (place < std::ssize(choices)) names.push_back(choices[place]);
  }
  return names;
}

}  // namespace

ParsedValue read_value(const Parameter& parameter, std::string_view text) {
  const std::string plain = to_lower(trim(plain_characters(text)));
  if (plain.empty() && parameter.key != "lock") {
    return {.error = fill("{} has no value", {parameter.key})};
  }
  switch (parameter.type) {
    case Type::number:
      if (const auto number = read_number(parameter, plain)) return {{{*number}}};
      return {.error =
                  fill("{} must be a number, and {} is not one", {parameter.key, quote(text)})};
    case Type::numbers: return read_numbers(parameter, plain);
    case Type::flag:
      if (plain == "1" || plain == "true") return {{{1}}};
      if (plain == "0" || plain == "false") return {{{0}}};
      return {.error = fill("{} must be 1 or 0, not {}", {parameter.key, quote(text)})};
    case Type::choice: return read_names(parameter, replace_all(plain, " ", ""));
    case Type::names: return read_names(parameter, plain);
    case Type::word: break;
  }
  return parameter.key == "sequence" ? read_sequence_text(trim(text)) : read_word(parameter, plain);
}

std::string write_value(const Parameter& parameter, const Value& value) {
  if (parameter.type == Type::choice || parameter.type == Type::names) {
    return joined(chosen_names(parameter, value), ",");
  }
  return format_exact(value.numbers) + value.text;
}

Json value_as_json(const Parameter& parameter, const Value& value) {
  if (value.is_absent()) return {};
  if (parameter.type == Type::number) return value.numbers[0];
  if (parameter.type == Type::numbers) return Json::array(value.numbers);
  if (parameter.type == Type::flag) return value.numbers[0] != 0;
  if (parameter.type != Type::names) return write_value(parameter, value);
  Json names = Json::array();
  for (const std::string_view name : chosen_names(parameter, value)) names.push(name);
  return names;
}

}  // namespace frustum
