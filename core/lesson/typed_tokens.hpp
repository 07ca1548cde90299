// Cuts a typed answer into numbers, words and signs, and leaves out what people write round the
// mathematics: names ("x = "), units, and words such as "about".
#pragma once

#include "core/lesson/typed_answer.hpp"

namespace frustum {

struct TypedToken {
  // A `comma` may yet turn out to be part of a number. A `separator` surely parts two values.
  enum class Kind : std::uint8_t { number, word, function, open, close, sign, comma, separator };
  Kind kind = Kind::sign;
  std::string text;
  bool after_space = false;

  bool starts_value() const { return kind <= Kind::open; }
  bool ends_value() const {
    return kind == Kind::number || kind == Kind::word || kind == Kind::close;
  }
  bool parts_values() const { return kind >= Kind::comma; }
};

struct TypedTokens {
  std::vector<TypedToken> tokens;
  // It names π or radians, so its functions work in radians, as in a program.
  bool radians = false;
};

TypedTokens tokens_of_answer(std::string_view text, const Wanted& wanted);

}  // namespace frustum
