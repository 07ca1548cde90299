// The rules for expressions, from the weakest operator to the strongest.
#include <array>
#include <utility>

#include "core/syntax/parser.hpp"

namespace frustum::syntax {
namespace {

// 0 for what is no operator between two operands.
int strength_of(std::string_view mark, bool python) {
  constexpr std::array kOperators = {".. ..=",    "|| ??", "&&",  "| ^ &",      "== != === !==",
                                     "< > <= >=", "<<",    "+ -", "* / % @ //", "**"};
  if (python && is_any(mark, "or and is in")) return mark == "or" ? 2 : mark == "and" ? 3 : 5;
  for (std::size_t i = 0; i < kOperators.size(); ++i) {
    if (is_any(mark, kOperators[i])) return static_cast<int>(i) + 1;
  }
  return 0;
}

}  // namespace

Node* Parser::make(Form form, int first, std::string_view text, std::vector<const Node*> children) {
  const Token& from = token(first);
  const Token& to = token(std::max(first, at_ - 1));
  tree_.nodes.push_back(
      {.form = form,
       .text = text,
       .source = {from.text.data(),
                  static_cast<std::size_t>(to.text.data() + to.text.size() - from.text.data())},
       .line = from.line,
       .last_line = to.line,
       .children = std::move(children)});
  return &tree_.nodes.back();
}

const Node* Parser::expression() {
  const Level level(*this);
  const int first = at_;
  if (const Node* closure = lambda()) return closure;
  const Node* left = binary(1);
  if (sees("= += -= *= /= @= %= |= &= :=")) {
    const std::string_view mark = token(at_++).text;
    const Node* right = indents() && open_brackets_ == 0 ? tuple() : expression();
    return make(Form::assign, first, mark, {left, right});
  }
  if (take("?")) {
    const Node* yes = expression();
    const Node* no = take(":") ? expression() : make(Form::nothing, at_);
    return make(Form::branch, first, "", {left, yes, no});
  }
  if (indents() && !peek().starts_line && take("if")) {
    const Node* test = binary(1);
    const Node* no = take("else") ? expression() : make(Form::nothing, at_);
    return make(Form::branch, first, "", {test, left, no});
  }
  return left;
}

// Python's a, b = 1, 2, and Eigen's m << 1, 2, 3.
const Node* Parser::tuple() {
  const int first = at_;
  std::vector<const Node*> parts = {expression()};
  if (!sees(",")) return parts.front();
  while (take(",") && !(indents() && peek().starts_line))
    parts.push_back(indents() ? binary(1) : expression());
  const Node* list = make(Form::list, first, ",", parts);
  if (!indents() || !take("=")) return list;
  const Level level(*this);
  const Node* right = tuple();
  return make(Form::assign, first, "=", {list, right});
}

const Node* Parser::binary(int weakest) {
  const int first = at_;
  const Node* left = unary();
  for (;;) {
    const std::string_view mark = peek().text;
    const int strength = strength_of(mark, indents());
    const bool line_is_over = indents() && open_brackets_ == 0 && peek().starts_line;
    if (strength < weakest || line_is_over || left->form == Form::unread) return left;
    ++at_;
    const Node* right = binary(strength + 1);
    left = make(strength == 1 ? Form::range : Form::binary, first, mark, {left, right});
  }
}

// The index of the bracket that closes a cast such as (float) or (const GLfloat *), or 0.
int Parser::end_of_cast() const {
  const int close = peek().partner;
  if (!sees("(") || close < at_ + 2 || close > at_ + 8 || !is_word(at_ + 1)) return 0;
  if (!in(kC | kCSharp | kJava)) return 0;
  for (int i = at_ + 1; i < close; ++i) {
    const bool pointer = is_at(i, "* &") && !is_word(i + 1);
    if (!is_word(i) && !pointer && !is_at(i, ":: [ ]")) return 0;
  }
  const Token& next = token(close + 1);
  // (a) - b subtracts, but (float) -b is a cast.
  if (is_at(close + 1, "- + & *"))
    return is_at(close - 1, "* float double int GLfloat GLdouble") ? close : 0;
  const bool operand = next.kind == TokenKind::word || next.kind == TokenKind::number;
  return !next.starts_line && (operand || is_at(close + 1, "( {")) ? close : 0;
}

const Node* Parser::unary() {
  const Level level(*this);
  const int first = at_;
  const bool passes = sees("out ref await") && is_word(at_ + 1);
  if (passes || sees("- + ! ~ & * ++ -- ... .. **") || (indents() && sees("not"))) {
    const std::string_view mark = token(at_++).text;
    take("mut");
    // C# declares in passing: out var matrix.
    if (passes && is_word(at_ + 1)) ++at_;
    // −x ** 2 negates the square.
    const Node* operand = mark == "-" ? binary(10) : unary();
    return make(Form::unary, first, passes && mark != "await" ? "&" : mark, {operand});
  }
  if (const int close = end_of_cast()) {
    const std::string_view type = token(close - 1).text;
    const Node* name = make(Form::name, close - 1, type);
    at_ = close + 1;
    if (sees("{")) return postfix(first, name);
    const Node* operand = unary();
    Node* cast = make(Form::cast, first, "", {operand});
    cast->type = type;
    return cast;
  }
  const Node* node = postfix(first, primary());
  while (in(kRust | kJavaScript | kGdScript) && is_word(at_ + 1) && take("as")) {
    const std::string_view type = annotation();
    Node* cast = make(Form::cast, first, "", {node});
    cast->type = type;
    node = cast;
  }
  return node;
}

const Node* Parser::postfix(int first, const Node* node) {
  for (;;) {
    const bool same_line = !peek().starts_line;
    const bool is_named = node->form == Form::name || node->form == Form::member;
    const int generics = is_named ? after_generics(at_ + (sees("::") ? 1 : 0)) : 0;
    if (generics > 0 && is_at(generics, "( :: {")) {
      const std::string_view type = token(generics - 2).text;
      at_ = generics;
      if (!node->text.ends_with("_cast") || !sees("(")) continue;
      const Node* operand = bracketed();
      Node* cast = make(Form::cast, first, "", {operand});
      cast->type = type;
      node = cast;
    } else if (sees(". :: -> ?.") && !peek(1).starts_line &&
               (is_word(at_ + 1) || peek(1).is_integer)) {
      at_ += 2;
      node = make(Form::member, first, token(at_ - 1).text, {node});
    } else if ((sees("(") && (same_line || (is_named && !indents()))) ||
               (sees("{") && is_named && same_line && !in_condition_ && !indents())) {
      const std::string_view bracket = peek().text;
      std::vector<const Node*> children = items();
      children.insert(children.begin(), node);
      node = make(Form::call, first, bracket, children);
    } else if (sees("[") && same_line) {
      std::vector<const Node*> children = items();
      children.insert(children.begin(), node);
      node = make(Form::index, first, "", children);
    } else if (sees("++ --") && same_line) {
      node = make(Form::unary, first, token(at_++).text, {node});
    } else if (in(kRust) && sees("!") && is_at(at_ + 1, "[")) {
      ++at_;
      node = primary();
    } else if (in(kRust | kJavaScript) && same_line && sees(in(kRust) ? "? !" : "!")) {
      ++at_;
    } else {
      return node;
    }
  }
}

const Node* Parser::primary() {
  const int first = at_;
  const Token& next = peek();
  if (sees("( [ {")) return bracketed();
  if (sees("new") && (is_word(at_ + 1) || is_at(at_ + 1, "( ["))) return creation();
  if (in(kRust) && sees("if") && starts_block()) return branch();
  if (sees("::") && is_word(at_ + 1)) return make(Form::name, first, token((at_ += 2) - 1).text);
  if (next.kind == TokenKind::mark || next.kind == TokenKind::end) return make(Form::unread, first);
  ++at_;
  Node* node = make(next.kind == TokenKind::word     ? Form::name
                    : next.kind == TokenKind::number ? Form::number
                                                     : Form::string,
                    first, next.text);
  node->value = next.value;
  node->is_integer = next.is_integer;
  return node;
}

const Node* Parser::bracketed() {
  const int first = at_;
  const std::string_view bracket = peek().text;
  const std::vector<const Node*> inside = items();
  const bool is_group = bracket == "(" && inside.size() == 1 && !is_at(at_ - 2, ",");
  return is_group ? inside.front() : make(Form::list, first, bracket, inside);
}

// new T(…), new T{…}, new float[16], new float[]{…}, and C#'s new(…), whose type comes from the
// variable.
const Node* Parser::creation() {
  const int first = at_++;
  if (sees("(")) return make(Form::list, first, "{", items());
  if (!is_at(is_word(at_) ? after_path(at_) : at_, "[")) return primary();
  if (is_word(at_)) at_ = after_path(at_);
  std::vector<const Node*> sizes;
  while (sees("[")) {
    for (const Node* size : items()) sizes.push_back(size);
  }
  return sees("{") ? bracketed() : make(Form::array, first, "", sizes);
}

const Node* Parser::item(bool in_index) {
  const int first = at_;
  // C names a field as .near = 1.
  const int label = at_ + (sees(".") ? 1 : 0);
  const bool can_label = is_word(label) || token(label).kind == TokenKind::string;
  if (!in_index && can_label && is_at(label + 1, ": =")) {
    at_ = label + 2;
    std::string_view text = token(label).text;
    if (!is_word(label)) text = text.substr(1, text.size() - std::min<std::size_t>(2, text.size()));
    const Node* value = expression();
    return make(Form::labelled, first, text, {value});
  }
  const Node* from = in_index && sees(":") ? make(Form::nothing, first) : expression();
  if (!in_index || !take(":")) return from;
  const Node* to = sees(", ]") ? make(Form::nothing, first) : expression();
  return make(Form::range, first, ":", {from, to});
}

// What stands between a pair of brackets. An item that cannot be read spoils only itself.
std::vector<const Node*> Parser::items() {
  const int open = at_++;
  const int close = token(open).partner;
  const bool was_in_condition = std::exchange(in_condition_, false);
  ++open_brackets_;
  std::vector<const Node*> list;
  while (at_ < (close > 0 ? close : last_)) {
    const int first = at_;
    const Node* one = item(token(open).text == "[");
    if (close > 0 && at_ < close && token(open).text == "[" && take(";")) {
      // Rust's [0.0; 16].
      list.push_back(
          make(Form::binary, first, "*", {make(Form::list, first, "[", {one}), expression()}));
      list.back() = make(Form::unary, first, "...", {list.back()});
      break;
    }
    if (close > 0 && at_ < close && !sees(",")) {
      while (at_ < close && !sees(",")) at_ = after(at_);
      one = make(Form::unread, first);
    }
    list.push_back(one);
    if (!take(",")) break;
  }
  if (close == 0) list.push_back(make(Form::unread, open, "unclosed"));
  move_to(close + 1);
  --open_brackets_;
  in_condition_ = was_in_condition;
  return list;
}

}  // namespace frustum::syntax
