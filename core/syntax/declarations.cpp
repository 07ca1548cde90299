// The rules for variables, functions and classes. No language's types are known here: a declaration
// is told by its shape, which is one word after another.
#include "core/syntax/parser.hpp"
#include "core/text/strings.hpp"

namespace frustum::syntax {
namespace {

constexpr std::string_view kModifiers =
    "pub public private protected internal static export default async override virtual inline "
    "final readonly typedef sealed abstract partial";
constexpr std::string_view kNeverTypes = "new return else case await throw delete in of and or not";

}  // namespace

// The index after <float, 4>, or 0 if these angle brackets hold anything but types.
int Parser::after_generics(int index) const {
  if (!is_at(index, "<")) return 0;
  for (int i = index, depth = 0; i < index + 24; ++i) {
    depth += is_at(i, "<") ? 1 : is_at(i, ">") ? -1 : 0;
    if (depth == 0) return i + 1;
    if (!is_word(i) && !token(i).is_integer && !is_at(i, "< > , :: . * & ' : [ ]")) break;
  }
  return 0;
}

// The index after a name such as std::array<float, 16> or THREE.Matrix4.
int Parser::after_path(int index) const {
  for (int words = 0; words < 8; ++words) {
    index = std::max(index + 1, after_generics(index + 1));
    if (!is_at(index, ":: .") || !is_word(index + 1)) break;
    ++index;
  }
  return std::min(index, last_);
}

int Parser::last_word_of_path(int index) const {
  for (const int end = after_path(index);;) {
    const int next = std::max(index + 1, after_generics(index + 1)) + 1;
    if (next >= end) return index;
    index = next;
  }
}

// Takes the type after a colon or an `as`, and gives its last word.
std::string_view Parser::annotation() {
  while (take("& mut")) {
  }
  if (sees("[ ( {")) at_ = after(at_);
  if (!is_word(at_) || peek().starts_line) return "";
  const int word = last_word_of_path(at_);
  at_ = after_path(at_);
  if (sees("[") && is_at(at_ + 1, "]")) at_ += 2;
  return token(word).text;
}

// Where the body starts, if these brackets were a function's parameters. Else 0.
int Parser::body_after(int close) const {
  if (close == 0) return 0;
  if (is_at(close + 1, "{ =>")) return close + 1;
  if (!is_at(close + 1, ": -> const noexcept override throws where mutable")) return 0;
  for (int i = close + 1, looks = 0; looks < 100 && i < last_ && !is_at(i, "; }"); ++looks) {
    // In a constructor's list, a brace straight after a name gives that member's value.
    const bool is_member = is_at(close + 1, ":") && is_word(i - 1) && is_at(after(i), ", {");
    if (is_at(i, "{") && !is_member) return i;
    i = after(i);
  }
  return 0;
}

std::vector<const Node*> Parser::parameters(int from, int to) {
  std::vector<const Node*> list;
  move_to(from);
  while (at_ < to) {
    const int first = at_;
    std::string_view name, type;
    bool is_reference = false, is_annotated = false;
    while (at_ < to && !sees(", = :=")) {
      is_reference = is_reference || sees("& * [ out ref inout");
      is_annotated = is_annotated || sees(":");
      if (is_word(at_) && !sees("const mut")) {
        type = is_annotated ? peek().text : name;
        if (!is_annotated) name = peek().text;
      }
      at_ = std::max(after(at_), after_generics(at_));
    }
    std::vector<const Node*> preset;
    if (at_ < to && take("= :=")) preset.push_back(expression());
    while (at_ < to && !take(",")) at_ = after(at_);
    if (is_any(name, "self void cls")) continue;
    Node* parameter = make(Form::variable, first, name, preset);
    parameter->type = type;
    parameter->is_reference = is_reference;
    list.push_back(parameter);
  }
  return list;
}

// `name` is the token of its name, and `open` the bracket before its parameters.
const Node* Parser::function(int first, int name, int open) {
  const int close = token(open).partner;
  std::vector<const Node*> children = parameters(open + 1, close);
  move_to(close + 1);
  const int start = body_after(close);
  std::vector<const Node*> steps;
  // A C++ constructor's list: each member(value) is an assignment.
  while (in(kC) && at_ < start && take(": ,") && is_word(at_) && is_at(at_ + 1, "( {")) {
    const Node* member = make(Form::member, at_, peek().text, {make(Form::name, at_, "this")});
    const int member_start = at_++;
    const Node* value = bracketed();
    if (value->form == Form::list && value->size() == 1) value = value->children.front();
    steps.push_back(make(Form::assign, member_start, "=", {member, value}));
  }
  if (!indents()) move_to(start);
  while (indents() && at_ < last_ && !sees(":") && !peek().starts_line) at_ = after(at_);
  const bool is_short = take("=>") && !sees("{");
  steps.push_back(is_short ? make(Form::give, at_, "", {expression()}) : body(first));
  children.push_back(make(Form::block, close, "", steps));
  Node* node = make(Form::function, first, is_word(name) ? token(name).text : "", children);
  if (is_word(name) && is_at(name - 1, "::")) node->type = token(name - 2).text;
  return node;
}

// A function with no name, or null.
const Node* Parser::lambda() {
  const int first = at_;
  const int start = at_ + (sees("async move") ? 1 : 0);
  if (is_at(start, "function")) {
    const int open = start + (is_word(start + 1) ? 2 : 1);
    return body_after(token(open).partner) > 0 ? function(first, open, open) : nullptr;
  }
  // C++ puts its captures first.
  const int open = is_at(start, "[") && in(kC) ? after(start) : start;
  const int close = is_at(open, "(") ? token(open).partner : 0;
  if (open != start ? body_after(close) > 0 : close > 0 && is_at(close + 1, "=>"))
    return function(first, open, open);

  int end = start + 1;
  if (in(kRust | kPython) && is_at(start, "| lambda")) {
    while (end < std::min(last_, start + 40) && !is_at(end, in(kRust) ? "|" : ":")) ++end;
  } else if (!(in(kRust) && is_at(start, "||")) && !(is_word(start) && is_at(end, "=>"))) {
    return nullptr;
  }
  const bool is_bare = is_word(start) && !is_at(start, "lambda");
  std::vector<const Node*> children = parameters(is_bare ? start : start + 1, end);
  move_to(is_at(start, "||") ? end : end + 1);
  children.push_back(sees("{") ? body(first) : make(Form::give, at_, "", {expression()}));
  return make(Form::function, first, "", children);
}

const Node* Parser::type_definition() {
  const int first = at_++;
  std::string_view name = is_word(at_) ? peek().text : "";
  int open = at_;
  for (int looks = 0; looks < 30 && !is_at(open, indents() ? ":" : "{ ; = ("); ++looks) {
    if (is_at(open, "for")) name = token(open + 1).text;
    open = after(open);
  }
  // `struct Camera camera = …` declares a variable.
  const bool is_variable = in(kC) && is_word(at_ + 1) && !is_at(at_ + 1, "final");
  if (!is_at(open, indents() ? ":" : "{") || is_variable) return make(Form::nothing, first);
  at_ = open;
  const Node* members = body(first);
  if (name.empty() && is_word(at_)) name = token(at_++).text;
  return make(Form::type, first, name, members->children);
}

const Node* Parser::variable(std::string_view type) {
  while (take("* & mut const")) {
  }
  const int first = at_;
  if (!is_word(at_)) return expression();
  const std::string_view name = token(at_++).text;
  std::vector<const Node*> sizes, value;
  while (sees("[")) {
    for (const Node* size : items()) sizes.push_back(size);
  }
  if (take(":")) type = annotation();
  // A C# property: { get; set; }.
  if (sees("{") && is_at(at_ + 1, "get")) at_ = after(at_);
  if (take("= := =>")) {
    value = {expression()};
  } else if (sees("( {")) {
    value = {make(Form::list, first, "{", items())};
  } else if (!sizes.empty()) {
    value = {make(Form::array, first, "", sizes)};
  }
  Node* node = make(Form::variable, first, name, value);
  node->type = type;
  node->is_reference = is_at(first - 1, "& *");
  return node;
}

const Node* Parser::variables(int first, std::string_view type) {
  std::vector<const Node*> list = {variable(type)};
  // In a Rust struct, a comma comes before the next field.
  while (take(",") && !sees("} pub")) list.push_back(variable(type));
  return make(Form::block, first, "", list);
}

// Null, with nothing taken, if no declaration starts here.
const Node* Parser::declaration() {
  const int first = at_;
  int at = at_;
  while (at < first + 8 && is_at(at, kModifiers) && is_word(at + 1)) ++at;
  if (is_at(at, "class struct impl") && (is_word(at + 1) || is_at(at + 1, "{ <"))) {
    at_ = at;
    return type_definition();
  }
  if (is_at(at, "def fn func function") && is_word(at + 1)) {
    const int open = std::max(at + 2, after_generics(at + 2));
    if (token(open).partner > 0 && (indents() || body_after(token(open).partner) > 0))
      return function(first, at + 1, open);
  }
  const bool is_typed_const = is_at(at, "const") && is_word(at + 1) && !is_at(at + 2, "= := : ; ,");
  const bool is_annotated = is_word(at) && is_at(at + 1, ":") && is_word(at + 2) &&
                            is_at(after_path(at + 2), in(kPython) ? "=" : "= ;") && !in(kC);
  if (is_annotated || (is_at(at, "let var val const") && !is_typed_const && !in(kPython))) {
    at_ = is_annotated ? at : at + 1;
    return variables(first, "");
  }
  if (indents() || in(kRust)) return nullptr;

  // The last of these words is the name, and the one before it the type.
  int name = -1, type = -1;
  for (int words = 0; words < 8 && is_word(at) && !is_at(at, kNeverTypes); ++words) {
    if (words > 0 && token(at).starts_line && words + (is_at(at + 1, "(") ? 0 : 1) > 2) break;
    if (name >= 0 && !is_at(name, "const")) type = name;
    name = last_word_of_path(at);
    at = after_path(at);
    if (is_at(at, "[") && is_at(after(at) - 2, "[ ,") && is_word(after(at))) at = after(at);
    const bool is_pointer = is_at(at, "* &") && is_word(at + 1) && is_at(at + 2, "= ; , ( [ ::");
    if (is_pointer) ++at;
  }
  if (name < 0) return nullptr;
  if (is_at(at, "(") && body_after(token(at).partner) > 0 && !is_at(name - 1, "."))
    return function(first, name, at);
  if (type < 0 || is_at(name - 1, ".") || !is_at(at, "= ; , ( { [ : =>")) return nullptr;
  if (is_at(at, "(")) {
    // A prototype has types in its brackets. And "then gluPerspective(…)" is prose and a call.
    const bool is_prototype = is_at(type, "void") || is_at(at + 1, ") const") ||
                              (is_word(at + 1) && is_word(after_path(at + 1)));
    if (is_prototype && is_at(after(at), "; const override")) {
      at_ = after(at);
      return make(Form::nothing, first);
    }
    const bool is_call = has_any(to_lower(token(name).text), "perspective frustum ortho lookat") &&
                         !has_any(to_lower(token(type).text), "mat camera");
    if (is_call || is_at(name - 1, "::") || token(name).starts_line) return nullptr;
  }
  at_ = name;
  return variables(first, token(type).text);
}

}  // namespace frustum::syntax
