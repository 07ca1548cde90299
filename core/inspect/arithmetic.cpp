#include "core/inspect/arithmetic.hpp"

#include <cmath>
#include <numbers>

#include "core/inspect/numeral.hpp"
#include "core/math/angles.hpp"
#include "core/math/types.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr double kPi = std::numbers::pi;

struct Named {
  const char* ending;
  double value;
};

// A name is known by how it ends, so that M_PI, Math.PI and glm::pi all fit. The first fit counts.
constexpr std::array<Named, 13> kConstants = {{{"quarter_pi", kPi / 4},
                                               {"half_pi", kPi / 2},
                                               {"two_pi", 2 * kPi},
                                               {"2pi", 2 * kPi},
                                               {"pi", kPi},
                                               {"pi_2", kPi / 2},
                                               {"pi_3", kPi / 3},
                                               {"pi_4", kPi / 4},
                                               {"pidiv2", kPi / 2},
                                               {"pidiv4", kPi / 4},
                                               {"deg2rad", kPi / 180},
                                               {"rad2deg", 180 / kPi},
                                               {"infinity", kInfinity}}};

bool ends_with_any(std::string_view name, std::string_view endings) {
  bool found = false;
  for (const std::string_view ending : split(endings, " ")) found = found || name.ends_with(ending);
  return found;
}

// This is asked of every word at every look-up of a name, so it must not allocate.
bool is_real_type(std::string_view name) {
  return name.size() > 2 &&
         (name.ends_with("float") || name.ends_with("double") || name == "f32" || name == "f64");
}

// Recursive descent. After a problem every rule returns at once.
class Parser {
 public:
  Parser(std::string_view& text, std::string_view earlier, bool integer_division,
         std::string& problem)
      : text_(text), earlier_(earlier), integer_division_(integer_division), problem_(problem) {}

  bool take(std::string_view mark) {
    skip_blank();
    return problem_.empty() && consume(text_, mark);
  }

  void expect_closing() {
    if (!take(")")) fail_here();
  }

  Argument sum() {
    Argument left = product();
    for (bool minus = false; (minus = take("-")) || take("+");) {
      const Argument right = product();
      left = combine(left, right, minus ? left.value - right.value : left.value + right.value);
    }
    return left;
  }

 private:
  static Argument combine(const Argument& a, const Argument& b, double value) {
    return {value, a.is_integer && b.is_integer, a.truncated.empty() ? b.truncated : a.truncated};
  }

  void skip_blank() {
    while (!text_.empty() && is_space(text_.front())) text_.remove_prefix(1);
  }

  void fail(const std::string& problem) {
    if (problem_.empty()) problem_ = problem;
  }

  void fail_here() {
    fail(text_.empty() ? "The call is cut short: its closing bracket is missing."
                       : fill("The call cannot be read from {} on.", {quote(text_)}));
  }

  Argument product() {
    skip_blank();
    const std::string_view start = text_;
    Argument left = factor();
    for (bool divide = false; (divide = take("/")) || take("*");) {
      const Argument right = factor();
      left = combine(left, right, divide ? left.value / right.value : left.value * right.value);
      if (integer_division_ && left.is_integer && left.value != std::trunc(left.value)) {
        left.value = std::trunc(left.value);
        left.truncated = trim(start.substr(0, start.size() - text_.size()));
      }
    }
    return left;
  }

  Argument factor() {
    if (++depth_ > 40) fail("The call's brackets or names are nested too deeply.");
    Argument result = problem_.empty() ? operand() : Argument{};
    // Rust converts after the value.
    if (take("as f32") || take("as f64")) result.is_integer = false;
    if (take(".to_radians()")) result = {to_radians(result.value), false, result.truncated};
    --depth_;
    return result;
  }

  Argument operand() {
    if (take("+")) return factor();
    if (take("-")) {
      Argument negated = factor();
      negated.value = -negated.value;
      return negated;
    }
    if (take("(")) return bracket_or_cast();
    if (const std::optional<Numeral> numeral = take_numeral(text_)) {
      // gl-matrix takes null for an infinite far plane.
      return {std::isnan(numeral->value) ? kInfinity : numeral->value, numeral->whole};
    }
    const std::string_view name = take_name(text_);
    if (name.empty()) fail_here();
    if (!take("()") && take("(")) return function(name);
    if (const std::optional<Argument> value = variable(name)) return *value;
    for (const Named& constant : kConstants) {
      if (name.ends_with(constant.ending)) return {constant.value};
    }
    fail(fill("The call uses {}, whose value is not in the text. Write the number in its place.",
              {quote(name)}));
    return {};
  }

  // The latest "name = …" or "#define name …" before the call.
  std::optional<Argument> variable(std::string_view name) {
    if (!problem_.empty() || ++look_ups_ > 100) return std::nullopt;
    std::string_view definition, word_before;
    bool real = false, declared_real = false;
    for (std::string_view rest = earlier_; !rest.empty();) {
      const std::string_view word = take_word(rest);
      if (word.empty()) {
        if (rest.front() == ';') real = false;
        rest.remove_prefix(1);
        continue;
      }
      skip_spaces(rest);
      real = real || is_real_type(word);
      // Rust and TypeScript put the type after the name.
      if (word == name && consume(rest, ": ")) {
        take_word(rest);
        skip_spaces(rest);
      }
      if (word == name && (word_before == "define" || consume(rest, "="))) {
        definition = rest;
        declared_real = real;
      }
      word_before = word;
    }
    definition = definition.substr(0, definition.find_first_of("\r\n"));
    if (definition.empty()) return std::nullopt;
    std::swap(text_, definition);
    Argument value = sum();
    text_ = definition;
    if (declared_real) value.is_integer = false;
    return value;
  }

  Argument bracket_or_cast() {
    skip_blank();
    std::string_view rest = text_;
    const bool cast = is_real_type(take_name(rest)) && consume(rest, ")");
    if (cast) text_ = rest;
    Argument inner = cast ? factor() : sum();
    if (cast) {
      inner.is_integer = false;
    } else {
      expect_closing();
    }
    return inner;
  }

  Argument function(std::string_view name) {
    Argument result = sum();
    expect_closing();
    double& x = result.value;
    // cgmath's Deg(45.0) is an angle in degrees, not a conversion to them.
    if (ends_with_any(name, "radians radian rad ::deg") || name == "deg") {
      x = to_radians(x);
    } else if (ends_with_any(name, "degrees deg")) {
      x = to_degrees(x);
    } else if (ends_with_any(name, "atan atanf")) {
      x = std::atan(x);
    } else if (ends_with_any(name, "tan tanf")) {
      x = std::tan(x);
    } else if (ends_with_any(name, "sqrt sqrtf")) {
      x = std::sqrt(x);
    } else if (name != "static_cast" && !is_real_type(name)) {
      fail(fill(
          "The call uses the function {}, which is not known here. Write its result in its place.",
          {quote(name)}));
    }
    result.is_integer = false;
    return result;
  }

  std::string_view& text_;
  std::string_view earlier_;
  bool integer_division_;
  std::string& problem_;
  int depth_ = 0;
  int look_ups_ = 0;
};

}  // namespace

std::string_view take_name(std::string_view& text) {
  const std::string_view start = text;
  while (!take_word(text).empty() && (consume(text, "::") || consume(text, "."))) {
  }
  const std::string_view name = start.substr(0, start.size() - text.size());
  std::string_view rest = text;
  if (consume(rest, "<") && !take_word(rest).empty() && consume(rest, ">")) text = rest;
  return name;
}

ArgumentList take_arguments(std::string_view& text, std::string_view earlier, std::size_t most,
                            bool integer_division) {
  ArgumentList list;
  Parser parser(text, earlier, integer_division, list.problem);
  while (list.problem.empty() && list.values.size() < most && !parser.take(")")) {
    list.values.push_back(parser.sum());
    if (parser.take(",")) continue;
    parser.expect_closing();
    break;
  }
  return list;
}

}  // namespace frustum
