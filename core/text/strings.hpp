// Small helpers for UTF-8 text.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace frustum {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

// Removes the prefix if it is there, and says whether it was.
bool consume(std::string_view& text, std::string_view prefix);

std::string_view trim(std::string_view text);
std::string to_lower(std::string_view text);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

// Cuts at each of the separators, and keeps empty pieces.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

// fill("near is {} and far is {}", {"1", "9"}). It stands in for std::format.
std::string fill(std::string_view pattern, std::initializer_list<std::string_view> values);

// Undoes what word processors do to numbers: dashes become "-", special spaces " ", and invisible
// marks go.
std::string plain_characters(std::string_view text);

// A user's text for a message: in quotation marks, cut short, and valid UTF-8 with no controls.
std::string quote(std::string_view text);

}  // namespace frustum
