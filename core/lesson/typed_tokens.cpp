#include "core/lesson/typed_tokens.hpp"

#include <algorithm>
#include <utility>

#include "core/lesson/names.hpp"
#include "core/lesson/typed_spelling.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

using TokenKind = TypedToken::Kind;
using Tokens = std::vector<TypedToken>;

bool is_one_of(std::string_view word, std::string_view list) {
  const std::vector<std::string_view> words = split(list, " ");
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool ends_with_function(std::string_view word) {
  return std::any_of(words().begin(), words().end(), [word](const Word& known) {
    return known.vocabulary == Vocabulary::numbers && known.takes != 0 &&
           word.ends_with(known.name);
  });
}

TypedToken first_token(std::string_view text) {
  if (const std::size_t length = length_of_number(text)) {
    return {TokenKind::number, std::string(text.substr(0, length))};
  }
  std::size_t end = 0;
  while (end < text.size() && is_ascii_letter(text[end])) ++end;
  if (end > 0) {
    const std::string word(text.substr(0, end));
    return {ends_with_function(word) ? TokenKind::function : TokenKind::word, word};
  }
  switch (text.front()) {
    case '(': return {TokenKind::open, "("};
    case ')': return {TokenKind::close, ")"};
    case ',': return {TokenKind::comma, ","};
    case ';':
    case '&': return {TokenKind::separator, ","};
    default: return {TokenKind::sign, std::string(1, text.front())};
  }
}

Tokens cut_into_tokens(std::string_view text, const Wanted& wanted) {
  Tokens tokens;
  for (bool after_space = false; !text.empty();) {
    if (is_space(text.front())) {
      after_space = true;
      text.remove_prefix(1);
      continue;
    }
    TypedToken token = first_token(text);
    // A lesson's own letter may end in a digit, as x0 does.
    for (const Definition& own : wanted.definitions) {
      const std::string_view with_digit = text.substr(0, token.text.size() + 1);
      if (token.kind == TokenKind::word && with_digit.ends_with(own.name) && own.is_letter &&
          is_digit(with_digit.back())) {
        token.text = with_digit;
        break;
      }
    }
    text.remove_prefix(token.text.size());
    token.after_space = std::exchange(after_space, false);
    tokens.push_back(token);
  }
  return tokens;
}

// Units and idle words go, "and" parts two values, and the x of 3x10^-2 multiplies.
TypedTokens without_prose(const Tokens& all, const Wanted& wanted) {
  TypedTokens result;
  Tokens& kept = result.tokens;
  bool has_degrees_inside = false, space_is_owed = false;
  int depth = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    TypedToken token = all[i];
    token.after_space |= std::exchange(space_is_owed, false);
    depth += token.kind == TokenKind::open ? 1 : token.kind == TokenKind::close ? -1 : 0;
    const bool follows_value = !kept.empty() && kept.back().ends_value();
    const bool is_degrees = is_one_of(token.text, "deg degs degree degrees");
    const bool is_radians = is_one_of(token.text, "rad rads radian radians");
    const bool is_length = is_one_of(token.text, "px pixel pixels unit units mm metres meters") ||
                           (token.text == "m" && !wanted.is_formula);
    result.radians |= is_radians || token.text == "pi";
    has_degrees_inside |= is_degrees && depth > 0;
    if (is_radians && depth == 0) {
      kept.insert(kept.end(), {{TokenKind::sign, "*"}, {TokenKind::word, "rad"}});
    } else if (((is_degrees || is_radians || is_length) && follows_value) ||
               is_one_of(token.text, "about approx approximately roughly wide high away")) {
      space_is_owed = true;
    } else if (token.text == "and") {
      if (follows_value) kept.push_back({TokenKind::separator, ","});
    } else if (token.text == "x" && !wanted.is_formula && follows_value && i + 1 < all.size() &&
               all[i + 1].kind == TokenKind::number) {
      kept.push_back({TokenKind::sign, "*"});
    } else {
      kept.push_back(token);
    }
  }
  result.radians &= !has_degrees_inside;
  return result;
}

// A value, and the name that an equals sign gave it.
struct NamedValue {
  std::string name;
  Tokens tokens;
};

// Takes away what stands before an equals sign. In "x = 1 y = 2" that is the last word, which is
// returned. In "1/4 = 0.25" it is the whole value, which keeps the name that it had.
std::string take_left_side(NamedValue& value) {
  Tokens& tokens = value.tokens;
  const std::size_t size = tokens.size();
  const bool is_name = size > 0 && tokens.back().kind == TokenKind::word &&
                       (size == 1 || tokens[size - 2].parts_values() ||
                        (tokens[size - 2].ends_value() && tokens.back().after_space));
  if (is_name) {
    std::string name = tokens.back().text;
    tokens.pop_back();
    return name;
  }
  for (int depth = 0; !tokens.empty() && (depth > 0 || !tokens.back().parts_values());) {
    const TokenKind kind = tokens.back().kind;
    depth += kind == TokenKind::close ? 1 : kind == TokenKind::open ? -1 : 0;
    tokens.pop_back();
  }
  return tokens.empty() ? value.name : "";
}

std::vector<NamedValue> named_values(const Tokens& all) {
  const auto is_in_list_of_names = [](const TypedToken& token) {
    return token.kind == TokenKind::word || token.parts_values();
  };
  std::vector<NamedValue> values(1);
  for (const TypedToken& token : all) {
    Tokens& last = values.back().tokens;
    const bool follows_word = !last.empty() && last.back().kind == TokenKind::word;
    if (token.text != "=" && !(token.text == ":" && follows_word)) {
      last.push_back(token);
      continue;
    }
    const std::string name = take_left_side(values.back());
    // What is left of "C, D =" is no value either.
    if (values.size() == 1 && std::all_of(last.begin(), last.end(), is_in_list_of_names)) last = {};
    while (!last.empty() && last.back().parts_values()) last.pop_back();
    values.push_back({name});
  }
  std::erase_if(values, [](const NamedValue& value) { return value.tokens.empty(); });
  return values;
}

// "y = 2, x = 1" gives 1, 2 where the question asks for x and then y.
Tokens without_names(Tokens all, const Wanted& wanted) {
  // The brackets of "(x = 1, y = 2)" belong to neither value.
  if (all.size() > 4 && all[0].text == "(" && all[2].text == "=" && all.back().text == ")") {
    all = Tokens(all.begin() + 1, all.end() - 1);
  }
  const std::vector<NamedValue> given = named_values(all);
  std::vector<NamedValue> ordered;
  for (const std::string& name : wanted.names) {
    const auto has_name = [&](const NamedValue& each) {
      return to_lower(each.name) == to_lower(name);
    };
    const auto found = std::find_if(given.begin(), given.end(), has_name);
    if (found != given.end()) ordered.push_back(*found);
  }
  Tokens tokens;
  for (const NamedValue& value : ordered.size() == given.size() ? ordered : given) {
    if (!tokens.empty()) tokens.push_back({TokenKind::separator, ","});
    tokens.insert(tokens.end(), value.tokens.begin(), value.tokens.end());
  }
  return tokens;
}

// √3 and tan 45 get the brackets that the evaluator wants.
Tokens with_arguments_bracketed(const Tokens& all) {
  Tokens tokens;
  for (const TypedToken& token : all) {
    const bool is_bare = !tokens.empty() && tokens.back().kind == TokenKind::function &&
                         (token.kind == TokenKind::number || token.kind == TokenKind::word);
    if (is_bare) tokens.push_back({TokenKind::open, "("});
    tokens.push_back(token);
    if (is_bare) tokens.push_back({TokenKind::close, ")"});
  }
  return tokens;
}

}  // namespace

TypedTokens tokens_of_answer(std::string_view text, const Wanted& wanted) {
  TypedTokens result = without_prose(cut_into_tokens(respelled(text, wanted), wanted), wanted);
  result.tokens = with_arguments_bracketed(without_names(result.tokens, wanted));
  return result;
}

}  // namespace frustum
