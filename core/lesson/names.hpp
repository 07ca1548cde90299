// Finds the names in an expression, and gives their values: the vocabulary's words, a lesson's own
// definitions, and a link's keys, which are written @near.
#pragma once

#include <optional>

#include "core/lesson/expression.hpp"

namespace frustum {

struct Parameter;

constexpr bool is_ascii_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool starts_name(char c) { return is_ascii_letter(c) || c == '@'; }

// How much of the text's start is digits and points, with an exponent if one follows.
std::size_t length_of_number(std::string_view text);

// One of the three pointers is set.
struct Name {
  std::string_view spelling;
  const Word* word = nullptr;
  const Definition* definition = nullptr;
  const Parameter* parameter = nullptr;
};

class Names {
 public:
  using Evaluator = Evaluation (*)(std::string_view expression, Names& names);

  Names(const State& state, std::span<const Definition> definitions, Evaluator evaluate)
      : state_(state), definitions_(definitions), evaluate_(evaluate), known_(definitions.size()) {}

  // The longest name that fits, so that "fn" is f times n, and "fovy" is itself.
  std::optional<Name> at_start_of(std::string_view text, Vocabulary vocabulary) const;
  std::string why_unknown(std::string_view text, Vocabulary vocabulary) const;

  Evaluation value_of(const Name& name, Quantity argument, bool radians);

 private:
  Evaluation value_of_definition(const Definition& definition);

  const State& state_;
  std::span<const Definition> definitions_;
  Evaluator evaluate_;
  // Each definition is computed once, and only if it is used.
  std::vector<std::optional<Evaluation>> known_;
  int depth_ = 0;
};

}  // namespace frustum
