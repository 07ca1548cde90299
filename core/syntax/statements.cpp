// The rules for blocks, branches and loops.
#include <utility>

#include "core/syntax/parser.hpp"

namespace frustum::syntax {

void parse(Tree& tree, std::string_view source, Language language, int first_line) {
  tree.language = language;
  tree.tokens = tokenize(source, language, first_line);
  tree.root = Parser(tree).program();
}

void Parser::skip_line() {
  do {
    at_ = after(at_);
  } while (at_ < last_ && !peek().starts_line && !is_at(at_ - 1, ";"));
}

// Up to token `end`, or to the first line that is indented no more than `column`.
const Node* Parser::statements(int end, int column) {
  const int first = at_;
  const int outer_brackets = std::exchange(open_brackets_, 0);
  const bool was_in_condition = std::exchange(in_condition_, false);
  std::vector<const Node*> list;
  while (at_ < end && !(peek().starts_line && peek().column <= column)) {
    const int start = at_;
    const Node* one = statement();
    if (at_ == start) {
      ++at_;
    } else if (in(kRust) && at_ == end && end != last_ && one->form < Form::function) {
      // A Rust block's last expression is its value.
      list.push_back(make(Form::give, start, "last", {one}));
    } else if (one->form != Form::nothing) {
      list.push_back(one);
    }
  }
  open_brackets_ = outer_brackets;
  in_condition_ = was_in_condition;
  return make(Form::block, first, "", list);
}

// What belongs to the if, loop or function that starts at token `header`.
const Node* Parser::body(int header) {
  const Level level(*this);
  if (indents()) {
    take(":");
    while (!token(header).starts_line && header > 0 && is_word(header - 1)) --header;
    return statements(last_, token(header).column);
  }
  if (!sees("{")) {
    const Node* one = statement();
    take(";");
    return one;
  }
  const int close = peek().partner > 0 ? peek().partner : last_;
  ++at_;
  const Node* block = statements(close, -1);
  move_to(close + 1);
  return block;
}

// Whether the keyword here really starts a block. In prose, "if" and "for" are only words.
bool Parser::starts_block() const {
  if (is_at(at_ + 1, "(") && !indents()) return true;
  if (!indents() && !in(kRust)) return false;
  for (int i = at_ + 1, looks = 0; looks < 60 && i < last_; i = after(i), ++looks) {
    if (is_at(i, indents() ? ":" : "{")) return true;
    if (indents() ? token(i).starts_line : is_at(i, ";")) break;
  }
  return false;
}

const Node* Parser::condition() {
  if (!indents() && !in(kRust)) return bracketed();
  const int first = at_;
  in_condition_ = true;
  const Node* test = sees("let") ? nullptr : expression();
  in_condition_ = false;
  const std::string_view opener = indents() ? ":" : "{";
  if (test != nullptr && sees(opener)) return test;
  while (at_ < last_ && !sees(opener)) at_ = after(at_);
  return make(Form::unread, first);
}

const Node* Parser::branch() {
  const int first = at_;
  const auto continues = [&] { return !indents() || peek().column == token(first).column; };
  std::vector<const Node*> children;
  for (;;) {
    ++at_;
    children.push_back(condition());
    children.push_back(body(first));
    if (continues() && sees("elif")) continue;
    if (!continues() || !take("else")) break;
    if (sees("if") && starts_block()) continue;
    children.push_back(body(first));
    break;
  }
  return make(Form::branch, first, "if", children);
}

const Node* Parser::loop() {
  const int first = at_;
  const bool is_for = take("for foreach");
  const bool is_while = !is_for && token(at_++).text == "while";
  const Node* nothing = make(Form::nothing, first);
  std::vector<const Node*> parts = {nothing, is_while ? condition() : nothing, nothing};
  if (is_for && (indents() || in(kRust))) {
    const std::string_view name = peek().text;
    while (at_ < last_ && !sees("in : {")) at_ = after(at_);
    take("in");
    const Node* over = condition();
    return make(Form::each, first, name, {over, body(first)});
  }
  if (is_for) {
    const int close = peek().partner;
    ++at_;
    parts[0] = statement();
    if (take(";")) parts[1] = sees(";") ? nothing : expression();
    if (take(";") && at_ < close) parts[2] = tuple();
    move_to(close + 1);
  }
  parts.push_back(body(first));
  return make(Form::loop, first, "", parts);
}

// use glam::camera::rh::proj::{directx, vulkan::perspective as lens}. Each name that it brings in
// gets the words that lead to it as children. A * stands for any name.
const Node* Parser::use() {
  const int first = at_++;
  std::vector<const Node*> names, path;
  std::vector<std::size_t> group_starts = {0};
  for (; at_ < last_ && !sees(";") && at_ < first + 200; ++at_) {
    if (sees("{")) group_starts.push_back(path.size());
    if (sees("}") && group_starts.size() > 1) group_starts.pop_back();
    if (sees(", }")) path.resize(group_starts.back());
    if (!is_word(at_) && !sees("*")) continue;
    if (!sees("self *")) path.push_back(make(Form::name, at_, peek().text));
    if (is_at(at_ + 1, "::") || path.empty()) continue;
    if (is_at(at_ + 1, "as")) at_ += 2;
    names.push_back(make(Form::use, first, sees("self") ? path.back()->text : peek().text, path));
  }
  move_to(at_);
  return make(Form::block, first, "", names);
}

// #define NEAR 0.1f, or #define RADIANS(x) ((x) * PI / 180).
const Node* Parser::definition() {
  const int first = at_++;
  if (!is_word(at_)) return make(Form::nothing, first);
  const std::string_view name = token(at_++).text;
  if (peek().starts_line) return make(Form::variable, first, name);
  const bool is_function = sees("(") && peek().text.data() == name.data() + name.size();
  std::vector<const Node*> children;
  if (is_function) {
    children = parameters(at_ + 1, peek().partner);
    at_ = after(at_);
  }
  const Node* value = expression();
  children.push_back(is_function ? make(Form::give, first, "", {value}) : value);
  return make(is_function ? Form::function : Form::variable, first, name, children);
}

const Node* Parser::statement() {
  const Level level(*this);
  const int first = at_;
  const auto nothing = [&] { return make(Form::nothing, first); };
  if (sees("#define")) return definition();
  const bool is_json = peek(1).kind == TokenKind::string && is_at(at_ + 2, ":");
  if (sees("{") && !is_json && !indents()) return body(first);
  if (sees("if") && starts_block()) return branch();
  if (sees("for foreach while") && starts_block()) return loop();
  if (sees("do loop") && is_at(at_ + 1, "{")) return loop();
  if (take("break continue")) return make(Form::leave, first, token(first).text);
  if (take("return")) {
    if (sees("; }") || (peek().starts_line && !in(kC | kCSharp | kJava)))
      return make(Form::give, first);
    return make(Form::give, first, "", {tuple()});
  }
  if (in(kRust) && sees("use") && is_at(at_ + 2, ":: as ;")) return use();
  if ((sees("import from using package") && peek().starts_line && !is_at(at_ + 1, "(")) ||
      (sees("@") && is_word(at_ + 1) && peek(2).starts_line)) {
    skip_line();
    return nothing();
  }
  // A namespace, or a try, is read as the plain block that follows.
  if (sees("namespace mod") && is_word(at_ + 1)) {
    at_ = after_path(at_ + 1);
    return nothing();
  }
  if (is_at(at_ + 1, "{ :") && take("try finally unsafe else public private protected"))
    return nothing();
  if (sees("catch except switch match") && starts_block()) {
    // Which arm runs is not known, so the whole is a branch that may not be taken.
    ++at_;
    const Node* test = make(Form::unread, first);
    condition();
    return make(Form::branch, first, "if", {test, body(first)});
  }
  if (sees("template") && after_generics(at_ + 1) > 0) at_ = after_generics(at_ + 1);
  if (const Node* declared = declaration()) return declared;
  if (peek().kind == TokenKind::mark && !sees("( [ { * ++ --")) return nothing();
  return tuple();
}

}  // namespace frustum::syntax
