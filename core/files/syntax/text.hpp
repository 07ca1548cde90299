// Text as people save it: in any Unicode encoding, with any line ends.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/files/reading.hpp"

namespace frustum::files {

// A job that turns the file from UTF-16 or UTF-32 into UTF-8, and drops a byte-order mark.
Job decoding(File& file);

// Valid UTF-8 stays as it is. Any other byte is taken as Latin-1, which can only misspell a name.
std::string as_utf8(std::string_view text);
bool is_utf8(std::string_view text);

// Text copied from a chat or a README comes between two lines of ```. This takes them off.
void remove_code_fence(std::string& text);

// Walks through text that ends its lines with LF, CRLF or CR.
class Lines {
 public:
  explicit Lines(std::string_view text) : text_(text) {}

  bool at_end() const { return offset_ == text_.size(); }
  // Without its line end.
  std::string_view next();
  // Of the line last given, from 1.
  std::string number() const { return std::to_string(number_); }
  std::size_t offset() const { return offset_; }
  // From 0, and 1 only at the end.
  double progress() const;

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
  std::size_t number_ = 0;
};

// Removes the first word from the text, and gives it. Empty if there is none.
std::string_view take_word(std::string_view& text);
std::size_t count_words(std::string_view text);

// A finite number, in any spelling that C would read in decimal.
std::optional<double> read_number(std::string_view word);

}  // namespace frustum::files
