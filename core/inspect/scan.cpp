#include "core/inspect/scan.hpp"

#include <algorithm>
#include <cmath>

#include "core/text/strings.hpp"

namespace frustum {
namespace {

bool is_one_of(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

// The first character that is no space, or a line feed at the end of the line.
char next_mark(std::string_view text) {
  skip_spaces(text);
  return text.empty() ? '\n' : text.front();
}

void skip_while(std::string_view& text, std::string_view set) {
  text.remove_prefix(std::min(text.find_first_not_of(set), text.size()));
}

// [2], (16), R's [,1] and [1,], and (0, 1) where it is assigned to or gives a shape.
bool take_index(std::string_view& text, std::string_view word_before) {
  if (!is_one_of(text.front(), "[(")) return false;
  std::string_view rest = text.substr(1);
  skip_while(rest, "0123456789, ");
  if (rest.empty() || !is_one_of(rest.front(), "])")) return false;
  int count = 0;
  for (const std::string_view piece : split(text.substr(1, text.size() - rest.size() - 1), ", ")) {
    count += piece.empty() ? 0 : 1;
  }
  rest.remove_prefix(1);
  const bool pair = count == 2 && (is_one_of(next_mark(rest), "=:") || word_before == "shape");
  if (count != 1 && !pair) return false;
  text = rest;
  return true;
}

// What follows a whole number that is a key (0: or "0":), a time, a date or a size (4×4).
bool take_rest_of_label(std::string_view& text, const Numeral& numeral) {
  std::string_view rest = text;
  if (consume(rest, "×") || consume(rest, " × ") || consume(rest, " x ") ||
      (numeral.digits == 4 && consume(rest, "-"))) {
    skip_while(rest, "0123456789-");
  } else if (consume(rest, ":") && rest.size() > 2 && is_digit(rest[1]) && rest[2] == ':') {
    skip_while(rest, "0123456789:.,");
  } else {
    skip_while(rest = text, "\"'");
    return is_one_of(next_mark(rest), ":=");
  }
  text = rest;
  return true;
}

// The digits that belong to a word: v1.2, main.js:42, vec<4, float, 0>.
void take_rest_of_word(std::string_view& text, std::string_view word) {
  if (text.size() < 2) return;
  if (text[0] == '.' && is_digit(text[1]) && is_digit(word.back())) {
    skip_while(text, ".0123456789");
  } else if (text[0] == '<' && text.substr(0, 24).find('>') != std::string_view::npos) {
    text.remove_prefix(text.find('>'));
  } else if (consume(text, ".js:") || consume(text, ".ts:") || consume(text, ".html:")) {
    skip_while(text, "0123456789:");
  }
}

// A numeral, a root, or their product: 3, \sqrt{3}, 2*sqrt(3).
std::optional<Numeral> take_term(std::string_view& text, const Notation& notation) {
  const std::optional<Numeral> plain = take_numeral(text, notation);
  std::string_view rest = text;
  consume(rest, "*");
  if (!consume(rest, "\\sqrt{") && !consume(rest, "sqrt(") && !consume(rest, "√")) return plain;
  const std::optional<Numeral> square = take_numeral(rest, notation);
  if (!square) return plain;
  if (!consume(rest, "}")) consume(rest, ")");
  text = rest;
  return Numeral{.value = (plain ? plain->value : 1) * std::sqrt(square->value)};
}

// A term, or a ratio of two: 1/2, \frac{1}{2}.
std::optional<Numeral> take_ratio(std::string_view& text, const Notation& notation) {
  std::string_view rest = text;
  const bool tex =
      consume(rest, "\\frac{") || consume(rest, "\\dfrac{") || consume(rest, "\\tfrac{");
  const double sign = tex && consume(rest, "-") ? -1 : 1;
  const std::optional<Numeral> above = take_term(rest, notation);
  if (!above) return std::nullopt;
  if (!tex) text = rest;
  skip_spaces(rest);
  const bool divided = consume(rest, tex ? "}{" : "/");
  skip_spaces(rest);
  const double below_sign = consume(rest, "-") ? -1 : 1;
  const std::optional<Numeral> below = divided ? take_term(rest, notation) : std::nullopt;
  if (!below) return tex ? std::nullopt : above;
  text = rest;
  return Numeral{.value = sign * below_sign * above->value / below->value};
}

// Reads a line as runs: numbers with no word between them.
class LineScanner {
 public:
  LineScanner(Scan& scan, const Notation& notation, int line)
      : scan_(scan), notation_(notation), line_(line), run_start_(scan.numbers.size()) {}

  void read(std::string_view text) {
    while (!text.empty()) {
      if (take_bracketed_negative(text) || take_index(text, word_) || take_number(text)) continue;
      if (consume(text, "//") || consume(text, "/*") || consume(text, "# ") ||
          consume(text, "% ")) {
        end_run(false);
        in_comment_ = true;
      } else if (consume(text, "*/")) {
        end_run(false);
        in_comment_ = false;
      } else if (const std::string_view word = take_word(text); !word.empty()) {
        end_run(true);
        word_ = word;
        mark_ = ' ';
        take_rest_of_word(text, word);
      } else {
        take_mark(text);
      }
    }
    end_run(false);
  }

 private:
  std::size_t run_length() const { return scan_.numbers.size() - run_start_; }

  void take_mark(std::string_view& text) {
    const char c = text.front();
    text.remove_prefix(1);
    if (is_one_of(c, "[({")) ++open_brackets_;
    if (is_one_of(c, "])}")) --open_brackets_;
    if (is_one_of(c, "[({=:,;&])}")) mark_ = c;
    // A size or a heading's arguments: "m[4 * 4] =", "Mat(3, 3) <<", "proj(45, 1.5, 0.1, 100):".
    skip_spaces(text);
    const bool short_list = !word_.empty() && run_length() <= 4 && is_one_of(c, "])");
    if (short_list && (is_one_of(next_mark(text), "=:") || text.starts_with("<<"))) {
      scan_.numbers.resize(run_start_);
    }
  }

  // A spreadsheet's accounting format writes −1.5 as (1.5). At the start of a line, (1) is a label.
  bool take_bracketed_negative(std::string_view& text) {
    std::string_view rest = text;
    if (!word_.empty() || !consume(rest, "(")) return false;
    std::optional<Numeral> numeral = take_numeral(rest, notation_);
    if (!numeral || !consume(rest, ")") || (numeral->whole && run_length() == 0)) return false;
    numeral->value = -numeral->value;
    scan_.numbers.push_back({*numeral, line_});
    text = rest;
    return true;
  }

  bool take_number(std::string_view& text) {
    std::string_view rest = text;
    const bool negative = consume(rest, "-");
    // A dash and a space are a minus among numbers, and a bullet or a dash elsewhere.
    if (negative && (run_length() > 0 || is_one_of(mark_, "[({,&"))) skip_spaces(rest);
    std::optional<Numeral> numeral = take_ratio(rest, notation_);
    if (!numeral) return false;
    // Some spreadsheet formats put the minus last.
    const bool minus_last = rest == "-" || (rest.starts_with('-') && is_one_of(rest[1], " \t,;\""));
    if (minus_last) rest.remove_prefix(1);
    if (negative || minus_last) numeral->value = -numeral->value;
    text = rest;

    const bool ends_a_name =
        numeral->whole && !negative && run_length() == 0 && mark_ == ' ' && !word_.empty();
    const bool names_a_row = ends_a_name && (word_ == "row" || word_ == "col" || word_ == "column");
    if (numeral->whole && !negative && (take_rest_of_label(text, *numeral) || names_a_row)) {
      if (names_a_row) word_ = "label";
      return true;
    }
    if (text.size() > 1 && is_one_of(text[0], ",.") && is_digit(text[1])) scan_.chained = true;
    if (is_factor(text)) {
      scan_.factor = numeral->value;
      return true;
    }
    skip_spaces(rest = text);
    if ((consume(rest, "*") || consume(rest, "/")) && is_letter(next_mark(rest))) {
      scan_.has_formula = true;
      return true;
    }
    if (run_length() == 0) mark_before_run_ = mark_;
    mark_ = ' ';
    scan_.numbers.push_back({.numeral = *numeral,
                             .line = line_,
                             .ends_a_name = ends_a_name,
                             .follows_a_word = !word_.empty() && open_brackets_ == 0});
    return true;
  }

  bool is_factor(std::string_view after) const {
    skip_spaces(after);
    if (in_comment_ || run_length() > 0) return false;
    const bool times = consume(after, "*") || consume(after, "\\cdot") || consume(after, "\\times");
    skip_spaces(after);
    return after.starts_with("\\begin") || (times && is_one_of(next_mark(after), "\n[("));
  }

  Standing standing_of_run(bool word_follows) const {
    if (in_comment_) return Standing::comment;
    const bool word_before = !word_.empty();
    if (run_length() >= 4) return Standing::listed;
    // With no word before it, "2 cameras" and "1) view" are labels, but not "0.0], dtype=float32".
    if (!word_before) {
      const bool counts_something = word_follows && run_length() < 3 && is_one_of(mark_, " )");
      return counts_something ? Standing::mentioned : Standing::listed;
    }
    // "array([1.8," goes on in the next line.
    if (!word_follows && open_brackets_ > 0 && is_one_of(mark_before_run_, "[({")) {
      return Standing::listed;
    }
    if (run_length() == 3) return Standing::triple;
    return mark_before_run_ == ' ' ? Standing::mentioned : Standing::assigned;
  }

  void end_run(bool word_follows) {
    if (run_length() == 0) return;
    const Standing standing = standing_of_run(word_follows);
    for (; run_length() > 0; ++run_start_) scan_.numbers[run_start_].standing = standing;
  }

  Scan& scan_;
  Notation notation_;
  int line_;
  std::size_t run_start_;
  // The latest word, and the latest punctuation after it or after the latest number.
  std::string_view word_;
  char mark_ = ' ';
  char mark_before_run_ = ' ';
  int open_brackets_ = 0;
  bool in_comment_ = false;
};

}  // namespace

Scan scan_numbers(std::string_view text, const Notation& notation) {
  Scan scan;
  int line = 0;
  for (const std::string_view piece : split(text, "\n\r"))
    LineScanner(scan, notation, line++).read(piece);
  return scan;
}

}  // namespace frustum
