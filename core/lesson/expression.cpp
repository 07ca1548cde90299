#include "core/lesson/expression.hpp"

#include <cmath>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr std::size_t kLongestExpression = 2000;
constexpr int kDeepestNesting = 32;

constexpr bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

// Recursive descent that computes as it reads. After a failure the text is empty, so every loop
// ends.
class Reader {
 public:
  Reader(std::string_view text, const State& state, Vocabulary vocabulary)
      : rest_(text), state_(state), vocabulary_(vocabulary) {}

  Evaluation read() {
    Quantity value = list();
    if (peek() != '\0') fail("{} was not expected there", rest_);
    if (!error_.empty()) value.clear();
    return {value, error_};
  }

 private:
  // From the loosest binding to the tightest. Factors side by side bind tighter still: 1/2n.
  static constexpr std::array<std::string_view, 3> kOperations = {"<>", "+-", "*/"};

  Quantity list() {
    Quantity items;
    do {
      for (const double number : operations(0)) items.push_back(number);
    } while (take(','));
    return items;
  }

  Quantity operations(std::size_t level) {
    if (level == kOperations.size()) return signed_factors();
    Quantity value = operations(level + 1);
    while (kOperations[level].find(peek()) != std::string_view::npos) {
      const char operation = peek();
      take(operation);
      value = apply(value, operation, operations(level + 1));
    }
    return value;
  }

  Quantity signed_factors() {
    double sign = 1;
    for (; peek() == '-' || peek() == '+'; take(peek())) sign *= peek() == '-' ? -1 : 1;
    Quantity value = apply({sign}, '*', factor());
    while (is_letter(peek()) || peek() == '(') value = apply(value, '*', factor());
    return value;
  }

  Quantity factor() {
    Quantity value = is_letter(peek()) ? word() : peek() == '(' ? enclosed(')') : number();
    if (peek() == '[') value = element(value, enclosed(']'));
    if (!take('^')) return value;
    const Quantity exponent = number();
    const double times = exponent.empty() ? 0 : exponent[0];
    if (times > 64 || times != std::floor(times)) return fail("a power is a whole number up to 64");
    Quantity power{1};
    for (int i = 0; i < times; ++i) power = apply(power, '*', value);
    return power;
  }

  Quantity enclosed(char closing) {
    take(peek());
    if (++nesting_ > kDeepestNesting) return fail("the brackets are nested too deeply");
    Quantity value = list();
    --nesting_;
    return take(closing) ? value : fail("a bracket is not closed");
  }

  Quantity number() {
    peek();
    std::size_t end = 0;
    const auto digit_at = [this](std::size_t i) { return i < rest_.size() && is_digit(rest_[i]); };
    while (digit_at(end) || rest_.substr(end).starts_with('.')) ++end;
    if (rest_.substr(end).starts_with('e') && (digit_at(end + 1) || digit_at(end + 2))) {
      for (end += 2; digit_at(end);) ++end;
    }
    const std::optional<double> value = parse_decimal(rest_.substr(0, end));
    if (!value) {
      return fail(rest_.empty() ? "a number is missing at the end" : "{} is not a number", rest_);
    }
    rest_.remove_prefix(end);
    return {*value};
  }

  // The longest name that fits, so that "fn" is f times n, and "fovy" is itself.
  Quantity word() {
    const Word* found = nullptr;
    for (const Word& known : words()) {
      const bool longer = found == nullptr || known.name.size() > found->name.size();
      if (longer && known.vocabulary <= vocabulary_ && rest_.starts_with(known.name)) {
        found = &known;
      }
    }
    if (found == nullptr) {
      constexpr std::array kWhy = {"use numbers here, not {}",
                                   "{} is none of l, r, b, t, n, f, x, y, z, fovy and aspect",
                                   "{} is not a name that lessons know"};
      return fail(kWhy[index_of(vocabulary_)], split(rest_, " +-*/^()[],<>")[0]);
    }
    rest_.remove_prefix(found->name.size());
    if (found->takes != 0 && peek() != '(') return fail("{} needs brackets after it", found->name);
    const Quantity argument = found->takes == 0 ? Quantity{} : enclosed(')');
    const auto count = std::ssize(argument);
    if (found->takes == kAnyVector ? count < 2 || count > 4 : count != found->takes) {
      return fail("{} is given the wrong count of numbers", found->name);
    }
    const Quantity value = found->value(state_, argument);
    return value.empty() ? fail("{} has no value here: the matrix is singular", found->name)
                         : value;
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

  bool take(char c) { return peek() == c && consume(rest_, {&c, 1}); }

  Quantity fail(std::string_view pattern, std::string_view culprit = "") {
    if (error_.empty()) error_ = fill(pattern, {quote(culprit)});
    rest_ = "";
    return {};
  }

  std::string_view rest_;
  const State& state_;
  Vocabulary vocabulary_;
  int nesting_ = 0;
  std::string error_;
};

}  // namespace

Evaluation evaluate_expression(std::string_view text, const State& state, Vocabulary vocabulary) {
  if (text.size() > kLongestExpression) return {.error = "it is longer than 2000 characters"};
  std::string plain = plain_characters(text);
  constexpr std::array<std::array<const char*, 2>, 5> kSpellings = {
      {{"·", "*"}, {"×", "*"}, {"²", "^2"}, {"°", ""}, {";", ","}}};
  for (const auto& [typeset, typed] : kSpellings) plain = replace_all(plain, typeset, typed);
  return Reader(plain, state, vocabulary).read();
}

}  // namespace frustum
