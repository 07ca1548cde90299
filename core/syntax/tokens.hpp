// Cuts source text into words, numbers, strings and punctuation. Comments are dropped.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/syntax/language.hpp"

namespace frustum::syntax {

enum class TokenKind : std::uint8_t { word, number, string, mark, end };

struct Token {
  TokenKind kind = TokenKind::end;
  // A piece of the source. Strings that follow one another, with or without a +, are one token.
  std::string_view text;
  int line = 0;
  int column = 0;
  bool starts_line = false;
  // For an opening bracket: the index of the one that closes it, or 0.
  int partner = 0;
  double value = 0;
  bool is_integer = false;
};

// The last token is of kind `end`. Any text can be cut: what fits nothing else is a mark.
std::vector<Token> tokenize(std::string_view source, Language language, int first_line = 1);

// What a string token holds, such as a shader. It keeps the token's lines: an escaped line feed
// becomes a vertical tab, which ends a comment without being counted.
std::string string_content(std::string_view token);

}  // namespace frustum::syntax
