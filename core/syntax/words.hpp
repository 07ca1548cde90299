// Questions about a word, asked against a list of words with spaces between them.
#pragma once

#include <string_view>

namespace frustum::syntax {

namespace detail {
template <typename Test>
constexpr bool any_word(std::string_view words, Test test) {
  while (!words.empty()) {
    const std::size_t end = words.find(' ');
    if (test(words.substr(0, end))) return true;
    words.remove_prefix(end == std::string_view::npos ? words.size() : end + 1);
  }
  return false;
}
}  // namespace detail

constexpr bool is_any(std::string_view text, std::string_view words) {
  return detail::any_word(words, [text](std::string_view word) { return text == word; });
}

constexpr bool has_any(std::string_view text, std::string_view words) {
  return detail::any_word(
      words, [text](std::string_view word) { return text.find(word) != std::string_view::npos; });
}

constexpr bool starts_with_any(std::string_view text, std::string_view words) {
  return detail::any_word(words, [text](std::string_view word) { return text.starts_with(word); });
}

constexpr bool ends_with_any(std::string_view text, std::string_view words) {
  return detail::any_word(words, [text](std::string_view word) { return text.ends_with(word); });
}

// How many of the marks occur in the text. In a mark, ~ stands for a space.
int count_marks(std::string_view text, std::string_view marks);

}  // namespace frustum::syntax
