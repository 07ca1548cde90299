// The languages that a paste may be in. One grammar reads them all, so this matters only where they
// disagree: what starts a comment, what ends a block, and what 800 / 600 is.
#pragma once

#include <cstdint>
#include <string_view>

namespace frustum::syntax {

// Each is a bit, so that several make a set. kC stands for C++, GLSL and HLSL too.
enum Language : std::uint8_t {
  kC = 1 << 0,
  kCSharp = 1 << 1,
  kJava = 1 << 2,
  kJavaScript = 1 << 3,
  kPython = 1 << 4,
  kRust = 1 << 5,
  kGdScript = 1 << 6,
};
using Languages = unsigned;

constexpr bool indents_blocks(Language language) { return (language & (kPython | kGdScript)) != 0; }
constexpr bool divides_integers(Language language) {
  return (language & (kJavaScript | kPython)) == 0;
}

// The language with the most telltale spellings in the text. With none at all, it is C.
Language guess_language(std::string_view text);

}  // namespace frustum::syntax
