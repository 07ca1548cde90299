// What the parser makes of a paste. It is data for core/program to walk, and is never run as code.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "core/syntax/tokens.hpp"

namespace frustum::syntax {

// After each: what `text` holds, and then the children.
enum class Form : std::uint8_t {
  number,    //
  string,    // the token
  name,      // the name
  member,    // the name after . or :: or ->; the owner
  index,     // ; what is indexed, then each index
  range,     // ; from and to, of which either may be `nothing`: 0..4, or the :3 of m[:3]
  call,      // the opening bracket; the callee, then each argument. Also new T(…) and T{…}
  labelled,  // the label; the value. A named argument, or a field of a literal
  list,      // the opening bracket; the items
  array,     // ; its sizes. A new array of zeros
  unary,     // the operator; the operand
  binary,    // the operator; both operands
  assign,    // the operator; the target and the value
  cast,      // ; the operand. `type` says to what
  function,  // its name; each parameter as a `variable`, then the body. `type` is its class
  unread,    // "unclosed", if it stands for a missing bracket

  nothing,
  block,     // ; the statements
  variable,  // its name; its value, if it is given one
  branch,    // ; a condition and its branch, as often as needed, then the last else if any
  loop,      // ; what comes before, the condition, the step and the body
  each,      // the variable; what it runs over, and the body
  give,      // ; the value to return, if any
  leave,     // break or continue
  type,      // a class's name; its members
  use,       // a name that Rust's `use` brings in; the words of its path
};

struct Node {
  Form form = Form::nothing;
  std::string_view text;
  // The last word of a declared type, such as mat4 or int.
  std::string_view type;
  // All that the node was read from.
  std::string_view source;
  int line = 0;
  int last_line = 0;
  double value = 0;
  bool is_integer = false;
  // A parameter through which a function can change its caller's value.
  bool is_reference = false;
  std::vector<const Node*> children;

  const Node& operator[](std::size_t index) const { return *children[index]; }
  std::size_t size() const { return children.size(); }
};

// It points into the source text, which must outlive it.
struct Tree {
  Language language = kC;
  std::vector<Token> tokens;
  // Nodes are owned here and not by their parents, so that a deep tree is freed without recursion.
  std::deque<Node> nodes;
  const Node* root = nullptr;
  bool is_too_deep = false;
};

// One forgiving grammar for every Language. It steps over whatever it cannot read, such as prose
// round the code, and never goes back, so its time grows in step with the text.
void parse(Tree& tree, std::string_view source, Language language, int first_line = 1);

}  // namespace frustum::syntax
