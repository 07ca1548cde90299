// The parser's parts. Recursive descent: expressions.cpp, statements.cpp and declarations.cpp each
// hold the rules of their name.
#pragma once

#include <algorithm>

#include "core/syntax/tree.hpp"
#include "core/syntax/words.hpp"

namespace frustum::syntax {

class Parser {
 public:
  explicit Parser(Tree& tree) : tree_(tree), last_(static_cast<int>(tree.tokens.size()) - 1) {}

  const Node* program() { return statements(last_, -1); }

 private:
  // Counts one level of nesting for as long as it lives. Past the limit, the parser stops.
  class Level {
   public:
    explicit Level(Parser& parser) : parser_(parser) {
      if (++parser.depth_ <= kDeepest) return;
      parser.tree_.is_too_deep = true;
      parser.at_ = parser.last_;
    }
    ~Level() { --parser_.depth_; }

   private:
    static constexpr int kDeepest = 100;
    Parser& parser_;
  };

  const Token& token(int index) const { return tree_.tokens[std::clamp(index, 0, last_)]; }
  const Token& peek(int ahead = 0) const { return token(at_ + ahead); }
  bool is_word(int index) const { return token(index).kind == TokenKind::word; }
  // `texts` has spaces between its words or marks.
  bool is_at(int index, std::string_view texts) const { return is_any(token(index).text, texts); }
  bool sees(std::string_view texts) const { return is_at(at_, texts); }
  bool take(std::string_view texts) { return sees(texts) && ++at_ > 0; }
  bool in(Languages languages) const { return (tree_.language & languages) != 0; }
  bool indents() const { return indents_blocks(tree_.language); }
  // The index after this token, or after its partner.
  int after(int index) const { return std::min(std::max(index, token(index).partner) + 1, last_); }
  // The parser only ever moves on.
  void move_to(int index) { at_ = std::clamp(index, std::min(at_, last_), last_); }
  void skip_line();

  // A node that was read from token `first` up to here.
  Node* make(Form form, int first, std::string_view text = {},
             std::vector<const Node*> children = {});

  // expressions.cpp
  const Node* expression();
  const Node* tuple();
  const Node* binary(int weakest);
  const Node* unary();
  const Node* postfix(int first, const Node* node);
  const Node* primary();
  const Node* bracketed();
  const Node* creation();
  const Node* item(bool in_index);
  std::vector<const Node*> items();
  int end_of_cast() const;

  // statements.cpp
  const Node* statements(int end, int column);
  const Node* statement();
  const Node* body(int header);
  const Node* condition();
  const Node* branch();
  const Node* loop();
  const Node* use();
  const Node* definition();
  bool starts_block() const;

  // declarations.cpp
  int after_generics(int index) const;
  int after_path(int index) const;
  int last_word_of_path(int index) const;
  const Node* declaration();
  const Node* variables(int first, std::string_view type);
  const Node* variable(std::string_view type);
  const Node* function(int first, int name, int open);
  const Node* lambda();
  const Node* type_definition();
  std::vector<const Node*> parameters(int from, int to);
  std::string_view annotation();
  int body_after(int close) const;

  Tree& tree_;
  int last_;
  int at_ = 0;
  int depth_ = 0;
  // Inside brackets, a line may end anywhere.
  int open_brackets_ = 0;
  // In `if a == B {`, the brace starts a block and not a struct.
  bool in_condition_ = false;
};

}  // namespace frustum::syntax
