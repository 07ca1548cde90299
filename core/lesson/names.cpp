#include "core/lesson/names.hpp"

#include "core/math/angles.hpp"
#include "core/state/parameters.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr int kLongestChainOfDefinitions = 16;

bool takes_count(const Word& word, std::ptrdiff_t count) {
  if (word.takes == kAnyVector) return count >= 2 && count <= 4;
  if (word.takes == kTwoVectors) return count == 4 || count == 6 || count == 8;
  return count == word.takes;
}

}  // namespace

std::size_t length_of_number(std::string_view text) {
  const auto at = [text](std::size_t i) { return i < text.size() ? text[i] : '\0'; };
  std::size_t end = 0;
  while (is_digit(at(end)) || at(end) == '.') ++end;
  if (end == 0 || (at(end) != 'e' && at(end) != 'E')) return end;
  std::size_t exponent = end + (at(end + 1) == '-' || at(end + 1) == '+' ? 2 : 1);
  if (!is_digit(at(exponent))) return end;
  while (is_digit(at(exponent))) ++exponent;
  return exponent;
}

std::optional<Name> Names::at_start_of(std::string_view text, Vocabulary vocabulary) const {
  const bool is_lesson = vocabulary == Vocabulary::everything;
  Name found;
  const auto is_better = [&](std::string_view name, std::size_t from = 0) {
    return from + name.size() >= found.spelling.size() && text.substr(from).starts_with(name);
  };
  for (const Word& word : words()) {
    if (word.vocabulary <= vocabulary && is_better(word.name)) found = {word.name, &word};
  }
  for (const Definition& definition : definitions_) {
    const bool allowed = is_lesson || (definition.is_letter && vocabulary == Vocabulary::letters);
    if (allowed && is_better(definition.name)) {
      found = {.spelling = definition.name, .definition = &definition};
    }
  }
  for (const Parameter& parameter : parameters()) {
    if (is_lesson && text.starts_with('@') && is_better(parameter.key, 1)) {
      found = {.spelling = text.substr(0, 1 + parameter.key.size()), .parameter = &parameter};
    }
  }
  return found.spelling.empty() ? std::nullopt : std::optional(found);
}

std::string Names::why_unknown(std::string_view text, Vocabulary vocabulary) const {
  const std::string culprit = quote(split(text, " +-*/^()[],<>")[0]);
  if (vocabulary == Vocabulary::numbers) return fill("use numbers here, not {}", {culprit});
  if (vocabulary == Vocabulary::everything) {
    return fill("{} is not a name that lessons know", {culprit});
  }
  std::string own;
  for (const Definition& definition : definitions_) {
    if (definition.is_letter) own += definition.name + ", ";
  }
  return fill("{} is none of {}l, r, b, t, n, f, x, y, z, fovy and aspect", {culprit, own});
}

Evaluation Names::value_of(const Name& name, Quantity argument, bool radians) {
  if (name.definition != nullptr) return value_of_definition(*name.definition);
  const auto failure = [&name](std::string_view pattern) {
    return Evaluation{.error = fill(pattern, {quote(name.spelling)})};
  };
  if (name.parameter != nullptr) {
    const Quantity value = name.parameter->get(state_).numbers;
    return value.empty() ? failure("{} has no value in this state") : Evaluation{value};
  }
  const Word& word = *name.word;
  if (!takes_count(word, std::ssize(argument))) {
    return failure("{} is given the wrong count of numbers");
  }
  // The words themselves work in degrees.
  if (radians && word.angle == AngleUse::takes) argument[0] = to_degrees(argument[0]);
  Quantity value = word.value(state_, argument);
  if (radians && word.angle == AngleUse::gives) value[0] = to_radians(value[0]);
  return value.empty() ? failure("{} has no value here: the matrix is singular")
                       : Evaluation{value};
}

Evaluation Names::value_of_definition(const Definition& definition) {
  std::optional<Evaluation>& known = known_[&definition - definitions_.data()];
  if (known) return *known;
  if (depth_ == kLongestChainOfDefinitions) return {.error = "the definitions go too deep"};
  // Whoever asks for it again while it is being computed gets this.
  known = Evaluation{.error = fill("{} is defined by itself", {quote(definition.name)})};
  ++depth_;
  known = evaluate_(definition.expression, *this);
  --depth_;
  return *known;
}

}  // namespace frustum
