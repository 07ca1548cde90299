#include "core/files/syntax/text.hpp"

#include <yyjson.h>

#include <array>
#include <cmath>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

using namespace std::string_view_literals;

struct Encoding {
  // The bytes in one code unit, and in the byte-order mark.
  std::size_t unit = 1;
  std::size_t mark = 0;
  bool big_endian = false;
};

Encoding encoding_of(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {4, 4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, 4, true};
  if (bytes.starts_with("\xFF\xFE")) return {2, 2, false};
  if (bytes.starts_with("\xFE\xFF")) return {2, 2, true};
  if (bytes.starts_with("\xEF\xBB\xBF")) return {1, 3};
  // Every format here starts with ASCII, so UTF-16 with no mark shows by its zeros.
  for (const bool big_endian : {false, true}) {
    bool alternates = bytes.size() >= 4;
    for (std::size_t i = 0; alternates && i < 4; ++i) {
      alternates = (bytes[i] == '\0') == (i % 2 == (big_endian ? 0 : 1));
    }
    if (alternates) return {2, 0, big_endian};
  }
  return {};
}

void append_utf8(std::string& text, std::uint32_t code) {
  if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) code = 0xFFFD;
  const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<std::uint32_t, 4> kLead = {0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(kLead[more] | code >> 6 * more);
  for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

// The length of the character at the start of the text, or 0 if it is not valid UTF-8.
std::size_t utf8_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return 1;
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (text.size() < length) return 0;
  std::uint32_t code = lead & (0x7F >> length);
  for (std::size_t i = 1; i < length; ++i) code = code << 6 | (text[i] & 0x3F);
  // Each character has one spelling, so what does not come back the same is not one.
  std::string again;
  append_utf8(again, code);
  return again == text.substr(0, length) ? length : 0;
}

}  // namespace

Job decoding(File& file) {
  const Encoding encoding = encoding_of(file.bytes);
  const auto unit_at = [&file, encoding](std::size_t at) {
    std::uint32_t unit = 0;
    for (std::size_t i = 0; i < encoding.unit; ++i) {
      const std::size_t place = encoding.big_endian ? i : encoding.unit - 1 - i;
      unit = unit << 8 | static_cast<unsigned char>(file.bytes[at + place]);
    }
    return unit;
  };
  auto advance = [&file, encoding, unit_at, at = encoding.mark, text = std::string()]() mutable {
    if (encoding.unit == 1) {
      file.bytes.erase(0, encoding.mark);
      return 1.0;
    }
    const std::size_t size = file.bytes.size();
    for (const std::size_t stop = at + kBytesPerStep; at + encoding.unit <= size;) {
      if (at >= stop) return static_cast<double>(at) / static_cast<double>(size);
      std::uint32_t code = unit_at(at);
      at += encoding.unit;
      // UTF-16 spells a character past 0xFFFF as two units of ten bits each.
      if (encoding.unit == 2 && code >> 10 == 0x36 && at + 2 <= size && unit_at(at) >> 10 == 0x37) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (unit_at(at) & 0x3FF));
        at += 2;
      }
      append_utf8(text, code);
    }
    file.bytes = std::move(text);
    return 1.0;
  };
  return {advance, encoding.unit == 1 ? 0 : static_cast<double>(file.bytes.size())};
}

std::string as_utf8(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    if (length == 0) append_utf8(valid, static_cast<unsigned char>(text[0]));
    valid += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return valid;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

void remove_code_fence(std::string& text) {
  if (!trim(std::string_view(text).substr(0, 64)).starts_with("```")) return;
  text.erase(0, text.find('\n', text.find('`')));
  text.erase(std::min(text.rfind("```"), text.size()));
}

std::string_view Lines::next() {
  const std::size_t start = offset_;
  while (!at_end() && text_[offset_] != '\n' && text_[offset_] != '\r') ++offset_;
  const std::string_view line = text_.substr(start, offset_ - start);
  // Text mode on Windows, applied twice, leaves CR CR LF.
  if (text_.substr(offset_, 3) == "\r\r\n") ++offset_;
  if (text_.substr(offset_, 2) == "\r\n") ++offset_;
  if (!at_end()) ++offset_;
  ++number_;
  return line;
}

double Lines::progress() const {
  return at_end() ? 1 : static_cast<double>(offset_) / static_cast<double>(text_.size());
}

std::string_view take_word(std::string_view& text) {
  std::size_t start = 0;
  while (start < text.size() && is_space(text[start])) ++start;
  std::size_t end = start;
  while (end < text.size() && !is_space(text[end])) ++end;
  const std::string_view word = text.substr(start, end - start);
  text.remove_prefix(end);
  return word;
}

std::size_t count_words(std::string_view text) {
  std::size_t count = 0;
  while (!take_word(text).empty()) ++count;
  return count;
}

std::optional<double> read_number(std::string_view word) {
  // yyjson reads millions of numbers a second, and exactly, but only in JSON's spelling. The rest,
  // such as "+1", ".5" and "0.", takes the slow way.
  std::array<char, 40> terminated{};
  if (word.size() < terminated.size()) {
    word.copy(terminated.data(), word.size());
    yyjson_val value;
    const char* end = yyjson_read_number(terminated.data(), &value, 0, nullptr, nullptr);
    if (end == terminated.data() + word.size()) return yyjson_get_num(&value);
  }
  const std::optional<double> number = word.size() < 400 ? parse_decimal(word) : std::nullopt;
  return number && std::isfinite(*number) ? number : std::nullopt;
}

}  // namespace frustum::files
