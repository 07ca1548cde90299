#include "core/lesson/expression.hpp"

#include <cmath>

#include "core/lesson/names.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr std::size_t kLongestExpression = 2000;
constexpr int kDeepestNesting = 32;

// Recursive descent that computes as it reads. After a failure the text is empty, so every loop
// ends.
class ExpressionReader {
 public:
  ExpressionReader(std::string_view text, const Notation& notation, Names& names)
      : rest_(text), notation_(notation), names_(names) {}

  Evaluation read() {
    Quantity value = list();
    if (peek() != '\0') fail("{} was not expected there", rest_);
    if (!error_.empty()) return {.error = error_};
    return {value};
  }

  const std::string& spelled() const { return spelled_; }

 private:
  // From the loosest binding to the tightest. Factors side by side bind tighter still: 1/2n.
  static constexpr std::array<std::string_view, 3> kOperations = {"<>", "+-", "*/"};

  Quantity list() {
    Quantity items;
    do {
      for (const double number : operations(0)) items.push_back(number);
      if (items.size() > kLongestExpression) return fail("the list is too long");
    } while (take(',', ", "));
    return items;
  }

  Quantity operations(std::size_t level) {
    if (level == kOperations.size()) return times_neighbours(signed_factor());
    Quantity value = operations(level + 1);
    while (kOperations[level].find(peek()) != std::string_view::npos) {
      const char operation = peek();
      if (take('/', "/")) {
        value = divided(value);
        continue;
      }
      take(operation, operation == '*' ? "·" : fill(" {} ", {{&operation, 1}}));
      value = apply(value, operation, operations(level + 1));
    }
    return value;
  }

  Quantity divided(const Quantity& above) {
    const std::size_t start = spelled_.size();
    Quantity below = signed_factor();
    if (notation_.left_to_right || !has_neighbour()) {
      return times_neighbours(apply(above, '/', below));
    }
    below = times_neighbours(below);
    spelled_.insert(start, "(").append(")");
    return apply(above, '/', below);
  }

  bool has_neighbour() { return starts_name(peek()) || peek() == '('; }

  Quantity times_neighbours(Quantity value) {
    while (has_neighbour()) {
      spelled_ += "·";
      value = apply(value, '*', factor());
    }
    return value;
  }

  Quantity signed_factor() {
    double sign = 1;
    for (; peek() == '-' || peek() == '+'; take(peek(), "")) sign *= peek() == '-' ? -1 : 1;
    if (sign < 0) spelled_ += "-";
    return apply({sign}, '*', factor());
  }

  Quantity factor() {
    if (++nesting_ > kDeepestNesting) return fail("the brackets are nested too deeply");
    Quantity value = starts_name(peek()) ? name() : peek() == '(' ? enclosed(')') : number();
    if (peek() == '[') value = element(value, enclosed(']'));
    if (take('^', "^")) value = power(value, signed_factor());
    --nesting_;
    return value;
  }

  Quantity power(const Quantity& base, const Quantity& exponent) {
    if (exponent.size() != 1) return fail("a power is one number");
    if (base.size() == 1) return {std::pow(base[0], exponent[0])};
    if (exponent[0] < 0 || exponent[0] > 64 || exponent[0] != std::floor(exponent[0])) {
      return fail("a matrix's power is a whole number up to 64");
    }
    Quantity product{1};
    for (int i = 0; i < exponent[0]; ++i) product = apply(product, '*', base);
    return product;
  }

  Quantity enclosed(char closing) {
    take(peek(), closing == ')' ? "(" : "[");
    Quantity value = list();
    return take(closing, {&closing, 1}) ? value : fail("a bracket is not closed");
  }

  Quantity number() {
    peek();
    const std::string_view digits = rest_.substr(0, length_of_number(rest_));
    const std::optional<double> value = parse_decimal(digits);
    if (!value) {
      return fail(rest_.empty() ? "a number is missing at the end" : "{} is not a number", rest_);
    }
    spelled_ += digits;
    rest_.remove_prefix(digits.size());
    return {*value};
  }

  Quantity name() {
    const std::optional<Name> found = names_.at_start_of(rest_, notation_.vocabulary);
    if (!found) {
      error_ = error_.empty() ? names_.why_unknown(rest_, notation_.vocabulary) : error_;
      return fail("");
    }
    spelled_ += found->spelling;
    rest_.remove_prefix(found->spelling.size());
    const bool is_function = found->word != nullptr && found->word->takes != 0;
    if (is_function && peek() != '(') return fail("{} needs brackets after it", found->spelling);
    const Quantity argument = is_function ? enclosed(')') : Quantity{};
    if (!error_.empty()) return {};
    const Evaluation result = names_.value_of(*found, argument, notation_.radians);
    error_ = result.error;
    return error_.empty() ? result.value : fail("");
  }

  // Rows, columns and coordinates count from 1. A matrix with one index gives that row.
  Quantity element(Quantity value, const Quantity& indices) {
    for (const double index : indices) {
      const int stride = is_matrix(value) ? 4 : 1;
      if (!(index >= 1 && index * stride <= std::ssize(value)) || index != std::floor(index)) {
        return fail("an index is out of range: they count from 1");
      }
      const auto end = value.begin() + static_cast<int>(index) * stride;
      value = Quantity(end - stride, end);
    }
    return value;
  }

  Quantity apply(const Quantity& a, char operation, const Quantity& b) {
    Quantity result = combine(a, operation, b);
    return result.empty() ? fail("the two sides of {} do not fit", {&operation, 1}) : result;
  }

  char peek() {
    rest_ = trim(rest_);
    return rest_.empty() ? '\0' : rest_.front();
  }

  bool take(char sign, std::string_view spelling) {
    if (peek() != sign) return false;
    rest_.remove_prefix(1);
    spelled_ += spelling;
    return true;
  }

  // Only the first failure is kept.
  Quantity fail(std::string_view pattern, std::string_view culprit = "") {
    if (error_.empty()) error_ = fill(pattern, {quote(culprit)});
    rest_ = "";
    return {};
  }

  std::string_view rest_;
  const Notation& notation_;
  Names& names_;
  int nesting_ = 0;
  std::string spelled_;
  std::string error_;
};

Evaluation read_expression(std::string_view text, const Notation& notation, Names& names,
                           std::string* spelled) {
  if (text.size() > kLongestExpression) return {.error = "it is longer than 2000 characters"};
  std::string plain = plain_characters(text);
  constexpr std::array<std::array<const char*, 2>, 5> kSpellings = {
      {{"·", "*"}, {"×", "*"}, {"²", "^2"}, {"°", ""}, {";", ","}}};
  for (const auto& [typeset, typed] : kSpellings) plain = replace_all(plain, typeset, typed);
  ExpressionReader reader(plain, notation, names);
  Evaluation result = reader.read();
  if (spelled != nullptr) *spelled = reader.spelled();
  return result;
}

}  // namespace

Evaluation evaluate_in_notation(std::string_view text, const State& state, const Notation& notation,
                                std::string* spelled) {
  // A definition is the lesson's own, so it may use every word, whoever asks for it.
  Names names(state, notation.definitions, [](std::string_view definition, Names& same) {
    return read_expression(definition, {}, same, nullptr);
  });
  return read_expression(text, notation, names, spelled);
}

Evaluation evaluate_expression(std::string_view text, const State& state, Vocabulary vocabulary) {
  return evaluate_in_notation(text, state, {.vocabulary = vocabulary});
}

}  // namespace frustum
