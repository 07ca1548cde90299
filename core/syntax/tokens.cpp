#include "core/syntax/tokens.hpp"

#include <algorithm>
#include <cmath>

#include "core/syntax/words.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::syntax {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

constexpr bool starts_word(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
}
constexpr bool continues_word(char c) { return starts_word(c) || is_digit(c); }

std::size_t end_of(std::string_view text, std::string_view closer, std::size_t from) {
  const std::size_t at = text.find(closer, from);
  return at == kNowhere ? text.size() : at + closer.size();
}

// The length of the string at the front, or 0. An apostrophe that is not closed soon is prose, or
// one of Rust's lifetimes.
std::size_t string_length(std::string_view text, bool long_single_quotes) {
  if (text.starts_with("\"\"\"") || text.starts_with("'''"))
    return end_of(text, text.substr(0, 3), 3);
  // C++ closes R"name( with )name".
  if (const std::size_t open = text.substr(0, 20).find('(');
      text.starts_with("R\"") && open != kNowhere)
    return end_of(text, fill("){}\"", {text.substr(2, open - 2)}), open);
  if (text.starts_with("r#\"")) return end_of(text, "\"#", 3);
  if (text.starts_with("@\"")) return end_of(text, "\"", 2);
  const char quote = text.front();
  if (quote != '"' && quote != '\'') return 0;
  const std::size_t longest = quote == '\'' && !long_single_quotes ? 4 : 2000;
  for (std::size_t i = 1; i < std::min(text.size(), longest) && text[i] != '\n'; ++i) {
    if (text[i] == quote) return i + 1;
    if (text[i] == '\\') ++i;
  }
  return 0;
}

class Tokenizer {
 public:
  Tokenizer(std::string_view source, Language language, int line)
      : rest_(source), language_(language), line_(line) {}

  std::vector<Token> run() {
    while (!rest_.empty()) step();
    add(TokenKind::end, 0);
    return std::move(tokens_);
  }

 private:
  void advance(std::size_t length) {
    for (const char c : rest_.substr(0, length)) {
      column_ = c == '\n' ? 0 : column_ + (c == '\t' ? 4 : 1);
      if (c == '\n') ++line_;
    }
    rest_.remove_prefix(std::min(length, rest_.size()));
  }

  Token& add(TokenKind kind, std::size_t length) {
    tokens_.push_back({kind, rest_.substr(0, length), line_, column_, at_line_start_});
    at_line_start_ = false;
    advance(length);
    return tokens_.back();
  }

  void skip_line() { advance(rest_.find_first_of("\n\v")); }

  void step() {
    const char c = rest_.front();
    const bool script = indents_blocks(language_);
    if (is_space(c)) {
      at_line_start_ = at_line_start_ || c == '\n' || c == '\v';
      return advance(1);
    }
    if (rest_.starts_with("\\\n")) return advance(2);
    // Python divides with //, but never at the start of a line.
    const bool slashes = rest_.starts_with("//") && (!script || at_line_start_);
    if (slashes || rest_.starts_with("```") || (c == '#' && script)) return skip_line();
    if (rest_.starts_with("/*")) return advance(end_of(rest_, "*/", 2));
    if (c == '#' && at_line_start_) return directive();
    if (take_string()) return;
    if (is_digit(c) || (c == '.' && rest_.size() > 1 && is_digit(rest_[1]) && !follows_name()))
      return number();
    if (!starts_word(c)) return mark();
    add(TokenKind::word,
        std::find_if_not(rest_.begin(), rest_.end(), continues_word) - rest_.begin());
  }

  // In Rust, size.0 is a field.
  bool follows_name() const {
    return !tokens_.empty() && tokens_.back().kind == TokenKind::word &&
           tokens_.back().text.end() == rest_.begin();
  }

  // Only #define says anything about values. What #if 0 hides is dropped with it.
  void directive() {
    if (rest_.starts_with("#define")) {
      add(TokenKind::mark, 7);
    } else if (rest_.starts_with("#if 0")) {
      advance(rest_.find("\n#e"));
    } else {
      skip_line();
    }
  }

  bool take_string() {
    const bool backtick = rest_.front() == '`' && language_ == kJavaScript;
    const bool apostrophe = rest_.front() == '\'' && follows_name();
    const std::size_t length = apostrophe ? 0
                               : backtick ? end_of(rest_, "`", 1)
                                          : string_length(rest_, !divides_integers(language_));
    if (length == 0) return false;
    const std::size_t count = tokens_.size();
    const std::size_t back = count > 1 && tokens_.back().text == "+" ? 2 : 1;
    if (count >= back && tokens_[count - back].kind == TokenKind::string) {
      tokens_.resize(count - back + 1);
      std::string_view& joined = tokens_.back().text;
      joined = {joined.data(), static_cast<std::size_t>(rest_.data() + length - joined.data())};
      at_line_start_ = false;
      advance(length);
    } else {
      add(TokenKind::string, length);
    }
    return true;
  }

  void number() {
    const auto at = [this](std::size_t i) { return i < rest_.size() ? rest_[i] : ' '; };
    std::string digits;
    std::size_t end = 0;
    const auto take_digits = [&] {
      for (; is_digit(at(end)) || ((at(end) == '_' || at(end) == '\'') && is_digit(at(end + 1)));
           ++end) {
        if (is_digit(at(end))) digits += at(end);
      }
    };
    take_digits();
    const std::size_t whole_digits = digits.size();
    // 1.f and 1.e3 are numbers, but 0..4 is a range and 45.to_radians() a call.
    const char after_point = at(end + 1);
    const bool is_field = starts_word(after_point) && starts_word(at(end + 2));
    if (at(end) == '.' && after_point != '.' && !is_field) {
      digits += whole_digits == 0 ? "0." : ".";
      ++end;
      take_digits();
      if (digits.back() == '.') digits += '0';
    }
    const std::size_t sign = at(end + 1) == '-' || at(end + 1) == '+' ? 1 : 0;
    if ((at(end) == 'e' || at(end) == 'E') && is_digit(at(end + 1 + sign))) {
      digits += rest_.substr(end, 1 + sign);
      end += 1 + sign;
      take_digits();
    }
    const std::size_t suffix_start = end;
    while (continues_word(at(end))) ++end;
    const std::string suffix = to_lower(rest_.substr(suffix_start, end - suffix_start));
    Token& token = add(TokenKind::number, end);
    token.value = parse_decimal(digits).value_or(NAN);
    token.is_integer = digits.size() == whole_digits && !starts_with_any(suffix, "f d _f");
    // 0xFF and 4x4 are nothing that a camera is made from.
    if (starts_with_any(suffix, "x b")) token.kind = TokenKind::word;
  }

  void mark() {
    constexpr std::string_view kLongMarks =
        "=== !== ... ..= :: -> => == != <= >= && || += -= *= /= @= %= |= &= ++ -- << ** .. := ?. "
        "?? //";
    std::size_t length = 1;
    for (const std::size_t longer : {2, 3}) {
      if (is_any(rest_.substr(0, longer), kLongMarks)) length = longer;
    }
    // The other bytes of a character in UTF-8.
    while ((rest_[0] & 0x80) != 0 && length < rest_.size() && (rest_[length] & 0xC0) == 0x80)
      ++length;
    add(TokenKind::mark, length);
  }

  std::string_view rest_;
  Language language_;
  int line_;
  int column_ = 0;
  bool at_line_start_ = true;
  std::vector<Token> tokens_;
};

// A paste is often cut short, so a bracket may lack its partner. A closing brace gives up the round
// and square brackets that are still open inside it.
void pair_brackets(std::vector<Token>& tokens) {
  std::vector<int> open;
  int open_braces = 0;
  for (int i = 0; i < static_cast<int>(tokens.size()); ++i) {
    if (tokens[i].kind != TokenKind::mark) continue;
    const char c = tokens[i].text.front();
    if (c == '(' || c == '[' || c == '{') open.push_back(i);
    if (c == '{') ++open_braces;
    if (c == '}' && open_braces > 0) {
      while (tokens[open.back()].text != "{") open.pop_back();
      --open_braces;
    }
    const char opener = c == ')' ? '(' : c == ']' ? '[' : c == '}' ? '{' : ' ';
    if (!open.empty() && tokens[open.back()].text.front() == opener) {
      tokens[open.back()].partner = i;
      open.pop_back();
    }
  }
}

}  // namespace

std::vector<Token> tokenize(std::string_view source, Language language, int first_line) {
  std::vector<Token> tokens = Tokenizer(source, language, first_line).run();
  pair_brackets(tokens);
  return tokens;
}

std::string string_content(std::string_view token) {
  std::string content;
  const std::size_t first = token.find_first_of("\"'`");
  const char quote = token[first];
  bool inside = false;
  for (std::size_t i = token.starts_with("R\"") ? token.find('(') : first; i < token.size(); ++i) {
    const char c = token[i];
    if (c == quote || (content.empty() && !inside && c == '(')) {
      inside = !inside;
    } else if (c == '\\' && i + 1 < token.size()) {
      const char escaped = token[++i];
      content += escaped == 'n' ? '\v' : escaped == '\n' ? '\n' : ' ';
    } else if (inside || c == '\n') {
      content += c;
    }
  }
  return content;
}

}  // namespace frustum::syntax
