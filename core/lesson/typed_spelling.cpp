#include "core/lesson/typed_spelling.hpp"

#include <algorithm>

#include "core/text/strings.hpp"

namespace frustum {
namespace {

// What keyboards, word processors, TeX and programs write, and what it means. In this order.
// clang-format off
constexpr std::array kRespellings = std::to_array<std::array<std::string_view, 2>>({
    {"\\left", ""}, {"\\right", ""}, {"\\cdot", "*"}, {"\\times", "*"}, {"^\\circ", "°"}, {"\\,", " "},
    {"\\frac", ""}, {"}{", "}/{"}, {"\\", " "}, {"$", ""}, {"Math.", ""}, {"math.", ""}, {"np.", ""},
    {"[", "("}, {"{", "("}, {"⟨", "("}, {"<", "("}, {"（", "("},
    {"]", ")"}, {"}", ")"}, {"⟩", ")"}, {">", ")"}, {"）", ")"}, {")^T", ")"}, {"ᵀ", ""},
    {"**", "^"}, {"·", "*"}, {"⋅", "*"}, {"×", "*"}, {"∗", "*"}, {"÷", "/"}, {"⁄", "/"}, {"，", ", "},
    {"½", "(1/2)"}, {"¼", "(1/4)"}, {"¾", "(3/4)"}, {"⅓", "(1/3)"}, {"⅔", "(2/3)"}, {"%", "/100"},
    {"√", "sqrt"}, {"π", "(pi)"}, {"θ", "(fovy)"}, {"α", "alpha"}, {"β", "beta"}, {"°", " deg "}, {"º", " deg "}, {"≈", "="}, {"~", "="},
    {"'", ""}, {"′", ""}, {"’", ""}, {"_", ""}, {"₀", "0"}, {"₁", "1"}, {"₂", "2"},
    {"arctan", "atan"}, {"arcsin", "asin"}, {"arccos", "acos"}, {"arctg", "atan"},
});
// clang-format on

constexpr std::array<std::string_view, 11> kSuperscripts = {"⁰", "¹", "²", "³", "⁴", "⁵",
                                                            "⁶", "⁷", "⁸", "⁹", "⁻"};

// 10⁻³ becomes 10^-3.
std::string without_superscripts(std::string_view text) {
  std::string plain;
  for (bool raised = false; !text.empty();) {
    std::size_t digit = 0;
    while (digit < kSuperscripts.size() && !consume(text, kSuperscripts[digit])) ++digit;
    const bool is_raised = digit < kSuperscripts.size();
    if (is_raised && !raised) plain += '^';
    plain += is_raised ? "0123456789-"[digit] : text.front();
    if (!is_raised) text.remove_prefix(1);
    raised = is_raised;
  }
  return plain;
}

bool has_capital_letters(const Wanted& wanted) {
  return std::any_of(wanted.definitions.begin(), wanted.definitions.end(), [](const auto& each) {
    return each.is_letter && each.name != to_lower(each.name);
  });
}

}  // namespace

std::string respelled(std::string_view typed, const Wanted& wanted) {
  std::string text = without_superscripts(plain_characters(typed));
  for (const auto& [written, meant] : kRespellings) text = replace_all(text, written, meant);
  // A phone starts every answer with a capital.
  if (!has_capital_letters(wanted)) text = to_lower(text);
  for (const std::string function : {"tan", "sin", "cos"}) {
    for (const char* inverse : {"^-1", "^(-1)", " ^-1"}) {
      text = replace_all(text, function + inverse, "a" + function);
    }
    text = replace_all(text, function + "-1(", "a" + function + "(");
  }
  text.erase(text.find_last_not_of(".,;!? \t\r\n") + 1);
  return text;
}

}  // namespace frustum
