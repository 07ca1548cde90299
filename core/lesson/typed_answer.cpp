#include "core/lesson/typed_answer.hpp"

#include <algorithm>
#include <cmath>

#include "core/lesson/typed_tokens.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr std::size_t kLongestAnswer = 2000;
// With more doubtful places than this, all the commas are read alike, and so are all the spaces.
constexpr int kMostDoubts = 8;
constexpr std::size_t kMostMeanings = 4;

// A place, at or before a token, that may part two values or lie within one.
enum class Doubt : std::uint8_t {
  none,
  // 1,5
  comma,
  // 1 -2
  space_before_sign,
  // 2 n
  space_between_factors
};

bool is_whole(const TypedToken& token) {
  return token.kind == TypedToken::Kind::number &&
         std::all_of(token.text.begin(), token.text.end(), is_digit);
}

Doubt doubt_at(std::span<const TypedToken> tokens, std::size_t i) {
  if (i == 0 || !tokens[i - 1].ends_value()) return Doubt::none;
  const TypedToken& token = tokens[i];
  const bool touches_next = i + 1 < tokens.size() && !tokens[i + 1].after_space;
  if (!token.after_space) {
    const bool in_digits = token.kind == TypedToken::Kind::comma && is_whole(tokens[i - 1]) &&
                           touches_next && tokens[i + 1].kind == TypedToken::Kind::number;
    return in_digits ? Doubt::comma : Doubt::none;
  }
  if ((token.text == "-" || token.text == "+") && touches_next) return Doubt::space_before_sign;
  // Two numbers side by side are never a product, so there is no doubt between them.
  const bool two_numbers =
      token.kind == TypedToken::Kind::number && tokens[i - 1].kind == TypedToken::Kind::number;
  return token.starts_value() && !two_numbers ? Doubt::space_between_factors : Doubt::none;
}

// The comma of 1,000 and 12,345.6, but not of 0,125.
bool may_group_thousands(std::span<const TypedToken> tokens, std::size_t comma) {
  const std::string& before = tokens[comma - 1].text;
  const bool continues = comma >= 2 && doubt_at(tokens, comma - 2) == Doubt::comma;
  return before.size() <= 3 && (before[0] != '0' || continues) &&
         split(tokens[comma + 1].text, ".")[0].size() == 3;
}

// One way to settle every doubt.
struct Guess {
  // For each token: whether its doubtful place lies within a value.
  std::vector<bool> joins;
  // A comma within a number groups thousands, and is not its decimal point.
  bool thousands = false;
};

struct Candidate {
  std::string expression;
  // How many unusual ways of typing it takes to mean this.
  int oddness = 0;
};

std::optional<Candidate> written_out(std::span<const TypedToken> tokens, const Guess& guess) {
  Candidate result;
  std::string& text = result.expression;
  bool parts_by_comma = false, parts_by_space = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const TypedToken& token = tokens[i];
    const Doubt doubt = doubt_at(tokens, i);
    if (doubt == Doubt::comma && guess.joins[i]) {
      if (guess.thousands && !may_group_thousands(tokens, i)) return std::nullopt;
      text += guess.thousands ? "" : ".";
      continue;
    }
    const bool is_number = token.kind == TypedToken::Kind::number;
    const bool meets_value = i > 0 && tokens[i - 1].ends_value();
    const bool two_numbers = is_number && i > 0 && tokens[i - 1].kind == TypedToken::Kind::number;
    const bool parts = two_numbers || (doubt > Doubt::comma && !guess.joins[i]);
    if (parts) text += ",";
    // People write a − b or a−b, and seldom a −b. They seldom part two factors by a space alone.
    if (doubt == (parts ? Doubt::space_between_factors : Doubt::space_before_sign))
      ++result.oddness;
    // The space keeps two words from running together into a third.
    if (meets_value && !parts && token.starts_value()) text += is_number ? "*" : " ";
    text += token.text;
    parts_by_space |= parts;
    parts_by_comma |= token.parts_values();
  }
  if (parts_by_comma && parts_by_space) ++result.oddness;
  return result;
}

std::vector<Guess> guesses_for(std::span<const TypedToken> tokens) {
  // Each doubt follows one bit of a counter.
  std::vector<int> bits(tokens.size());
  int doubts = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (doubt_at(tokens, i) != Doubt::none) bits[i] = doubts++;
  }
  if (doubts > kMostDoubts) {
    for (std::size_t i = 0; i < tokens.size(); ++i) bits[i] = static_cast<int>(doubt_at(tokens, i));
    doubts = 4;
  }
  std::vector<Guess> guesses;
  for (int counter = 0; counter < 2 << doubts; ++counter) {
    Guess& guess = guesses.emplace_back(Guess{.thousands = (counter >> doubts) != 0});
    for (const int bit : bits) guess.joins.push_back(((counter >> bit) & 1) != 0);
  }
  return guesses;
}

// The most usual first.
std::vector<Candidate> candidates_for(std::span<const TypedToken> tokens) {
  std::vector<Candidate> candidates;
  for (const Guess& guess : guesses_for(tokens)) {
    if (const std::optional<Candidate> each = written_out(tokens, guess))
      candidates.push_back(*each);
  }
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.oddness < b.oddness; });
  return candidates;
}

bool has_value(std::span<const Meaning> meanings, const Quantity& value) {
  const auto is_same = [](double a, double b) {
    return a == b || !(std::abs(a - b) > 1e-12 * std::abs(a));
  };
  return std::any_of(meanings.begin(), meanings.end(), [&](const Meaning& meaning) {
    return std::equal(value.begin(), value.end(), meaning.value.begin(), is_same);
  });
}

std::string with_true_minus(std::string_view text) { return replace_all(text, "-", "−"); }

}  // namespace

std::string why_no_answer(const Evaluation& given, int count) {
  if (!given.error.empty()) return fill("That cannot be read: {}.", {given.error});
  if (std::ssize(given.value) == count) return "";
  return count == 1 ? "Give one value."
                    : fill("Give {} values, with commas between them.", {format_exact(count)});
}

TypedAnswer read_typed_answer(std::string_view text, const Wanted& wanted, const State& state) {
  if (text.size() > kLongestAnswer) return {.problem = "That is too long to be read."};
  const auto [tokens, radians] = tokens_of_answer(text, wanted);
  const std::vector<Candidate> candidates = candidates_for(tokens);
  Notation notation{wanted.is_formula ? Vocabulary::letters : Vocabulary::numbers,
                    wanted.definitions, radians};

  TypedAnswer answer;
  int least_oddness = 0;
  // On paper 1/2n is 1/(2n). A calculator's reading comes second, and is never the likely one.
  for (const bool left_to_right : {false, true}) {
    notation.left_to_right = left_to_right;
    for (const Candidate& candidate : candidates) {
      std::string spelled;
      const Evaluation read = evaluate_in_notation(candidate.expression, state, notation, &spelled);
      if (std::ssize(read.value) != wanted.count || has_value(answer.likely, read.value) ||
          has_value(answer.unlikely, read.value)) {
        continue;
      }
      if (answer.likely.empty()) least_oddness = candidate.oddness;
      const bool is_likely = !left_to_right && candidate.oddness == least_oddness &&
                             answer.likely.size() < kMostMeanings;
      (is_likely ? answer.likely : answer.unlikely).push_back({spelled, read.value, radians});
    }
  }
  if (!answer.likely.empty()) return answer;

  // The first candidate takes every comma to part two values, so it is always there.
  const std::string& plainest = candidates.front().expression;
  const Evaluation read = evaluate_in_notation(plainest, state, notation);
  // Every name of the lesson counts as a letter here: whichever it is, a number was asked for.
  std::vector<Definition> letters(wanted.definitions.begin(), wanted.definitions.end());
  for (Definition& each : letters) each.is_letter = true;
  const bool is_in_letters =
      !wanted.is_formula && !read.error.empty() &&
      evaluate_in_notation(plainest, state, {Vocabulary::letters, letters}).error.empty();
  return {.problem = is_in_letters ? "That is a formula in the letters, but a number is wanted "
                                     "here. Put in the letters' values."
                                   : why_no_answer(read, wanted.count)};
}

std::string describe_meaning(const Meaning& meaning, bool with_value) {
  std::string spelled = with_true_minus(meaning.expression);
  const bool is_plain =
      meaning.expression.find_first_not_of("0123456789.-, ()") == std::string::npos &&
      meaning.expression.find(" - ") == std::string::npos;
  if (!with_value || is_plain) return spelled;
  std::string values;
  for (const double number : meaning.value)
    values += (values.empty() ? "" : ", ") + format_short(number);
  return fill(meaning.value.size() == 1 ? "{} = {}" : "{}, that is {}", {spelled, values});
}

std::string question_about(std::span<const Meaning> meanings) {
  std::string list;
  for (const Meaning& meaning : meanings) {
    list += fill(list.empty() ? "“{}”" : " or “{}”", {with_true_minus(meaning.expression)});
  }
  return fill("Do you mean {}?", {list});
}

}  // namespace frustum
