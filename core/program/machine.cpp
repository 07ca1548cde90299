// Decides what runs. A paste seldom shows who calls its functions, so after the statements at the
// top they are run in the order in which a program would: set up, resize, draw.
#include "core/program/machine.hpp"

#include <algorithm>

#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

constexpr int kHelper = 5, kNever = 6;

int turn_of(std::string_view name, std::string_view owner) {
  if (has_word(name,
               "key keyboard keys keydown mouse scroll input cursor click touch wheel drag motion "
               "special"))
    return kNever;
  if (has_word(name, "main")) return 0;
  if (name.empty() || name == owner || is_any(name, "constructor __init__ new")) return 1;
  if (has_word(name, "init initialize initialise setup start awake ready load created run"))
    return 2;
  if (has_word(name, "reshape resize resized changed size")) return 3;
  return has_word(name, "update render draw display paint animate frame loop tick") ? 4 : kHelper;
}

bool is_about_cameras(const Node& function) {
  return has_any(
      to_lower(function.source),
      "persp frustum ortho look matri mat4 4x4 camera proj view gltransl glrotat mvp near "
      "glbegin glut mesh fov lens");
}

}  // namespace

Machine::Machine(Run& run, std::string_view text, const Settings& settings)
    : run_(run), text_(text), settings_(settings), language_(syntax::guess_language(text)) {
  run.language = language_;
  globals_ = scope_ = &scopes_.emplace_back();
  for (std::vector<Matrix>& stack : stacks_) stack.emplace_back();
}

Machine::Step::Step(Machine& machine) : machine_(machine) {
  std::string& problem = machine.run_.problem;
  if (++machine.depth_ > kDeepest && problem.empty())
    problem = "The code's brackets or calls are nested too deeply. Paste just the camera's part.";
  if (++machine.steps_ > kMostSteps && problem.empty())
    problem = "The code takes too many steps to work out. Paste just the camera's part.";
}

bool Machine::mentions(std::string_view marks) {
  const auto [entry, is_new] = mentions_.try_emplace(marks);
  if (is_new) entry->second = syntax::count_marks(text_, marks) > 0;
  return entry->second;
}

void Machine::understood(const Node& node, bool whole) {
  const int last = whole ? node.last_line : node.line;
  steps_ += last - node.line;
  for (int line = node.line; line <= last; ++line) understood_.insert(line);
}

// Functions and classes may be used above the place where they are written.
void Machine::hoist(const Node& block) {
  for (const Node* node : block.children) {
    if (node->form == Form::block) hoist(*node);
    ++steps_;
    if (node->form == Form::use && closures_.emplace(node, scope_).second)
      uses_.emplace(node->text, node);
    if (node->form == Form::function && !node->text.empty()) {
      if (!closures_.insert_or_assign(node, scope_).second) continue;
      const bool is_shader = has_any(node->source, "gl_Position mul(") && in(syntax::kC) &&
                             !has_any(node->source, "\" _mul( .mul(");
      if (is_shader && !in_shader_) {
        shader_functions_.push_back(node);
        continue;
      }
      (node->type.empty() ? functions_ : classes_[node->type].methods).emplace(node->text, node);
      callables_.push_back({node, scope_, node->text, node->type});
    }
    if (node->form != Form::type || !closures_.emplace(node, scope_).second) continue;
    Class& type = classes_[node->text];
    for (const Node* member : node->children) {
      if (member->form == Form::function) {
        type.methods.emplace(member->text, member);
        callables_.push_back({member, scope_, member->text, node->text});
      } else if (member->form == Form::block) {
        type.fields.insert(type.fields.end(), member->children.begin(), member->children.end());
      } else if (member->form == Form::assign || member->form == Form::variable) {
        type.fields.push_back(member);
      }
    }
  }
}

void Machine::run_alone(const Callable& callable) {
  Object* self = nullptr;
  if (!callable.owner.empty()) {
    self = classes_[callable.owner].instance;
    if (self == nullptr) self = instantiate(callable.owner, nullptr);
  }
  if (called_.contains(callable.node)) return;
  const Value result = call_function(*callable.node, callable.scope, self, nullptr, callable.name);
  const Matrix* matrix = matrix_in(result);
  if (matrix != nullptr && role_of(callable.name) != Role::none)
    christen(result.object, callable.name, matrix->story.line);
}

void Machine::run_uncalled() {
  std::map<std::string_view, int> uses;
  for (const syntax::Token& token : run_.trees.front().tokens) ++uses[token.text];
  const auto is_due = [&](const Callable& one, int turn, bool is_root) {
    // A function that another calls waits, so that it gets that caller's arguments.
    const bool waits =
        (is_root || (turn == kHelper && !shader_functions_.empty())) && uses[one.name] > 1;
    return std::min(turn_of(one.name, one.owner), kNever) == turn && !called_.contains(one.node) &&
           !waits && ((turn < kHelper && !one.name.empty()) || is_about_cameras(*one.node));
  };
  for (int turn = 0; turn <= kHelper; ++turn) {
    for (const bool is_root : {true, false}) {
      // Running one may add others to the list.
      for (std::size_t i = 0; i < callables_.size() && Step(*this); ++i) {
        const Callable one = callables_[i];
        if (!is_due(one, turn, is_root)) continue;
        const bool is_wanted = run_.projections.empty() || has_word(one.name, "get") ||
                               (sounds_like_a_lens(one.name) && !has_word(one.name, "set")) ||
                               one.node->size() == 1;
        if (turn < kHelper || is_wanted) run_alone(one);
      }
    }
  }
  if (!run_.projections.empty() || !shader_functions_.empty()) return;
  // The call may be in a branch that was not taken, or in a handler. It is read by itself.
  for (const Node& node : run_.trees.front().nodes) {
    if (node.form == Form::call && sounds_like_a_lens(node[0].text) && run_.projections.empty())
      evaluate(node);
  }
}

void Machine::finish() {
  std::set<const Object*> seen;
  for (Object* object : named_) {
    Matrix& matrix = *object->matrix;
    if (matrix.is_blank || matrix.is_vertex || !seen.insert(object).second) continue;
    run_.variables.push_back(
        {matrix.story.name, matrix.story.line, factors_of(matrix), matrix.order_is_unknown});
  }
  if (uses_stacks_ && run_.draws.empty()) draw_fixed_function(0, false);
  draw_scene();
  run_shaders();

  for (const syntax::Token& token : run_.trees.front().tokens) {
    const bool is_code =
        token.kind != syntax::TokenKind::mark && token.kind != syntax::TokenKind::end;
    const bool is_listed = !run_.skipped.empty() && run_.skipped.back() == token.line;
    if (is_code && !is_listed && !understood_.contains(token.line))
      run_.skipped.push_back(token.line);
  }
}

void Machine::run() {
  syntax::Tree& tree = run_.trees.emplace_back();
  parse(tree, text_, language_);
  if (tree.is_too_deep) {
    run_.problem =
        "The code's brackets or blocks are nested too deeply. Paste just the camera's part.";
    return;
  }
  for (const Node& node : tree.nodes) {
    if (node.form == Form::string && has_any(node.text, "gl_Position mul( @vertex"))
      shader_strings_.push_back(&node);
  }
  hoist(*tree.root);
  // A stray return, in a piece cut out of a function, does not end the paste.
  for (const Node* statement : tree.root->children) {
    const bool is_shaders =
        statement->form == Form::assign && (*statement)[0].text == "gl_Position";
    if (is_shaders && shader_statements_.size() < 4) shader_statements_.push_back(statement);
    if (!is_shaders) execute(*statement);
  }
  run_uncalled();
  if (run_.problem.empty()) finish();
}

void run_program(Run& run, std::string_view text, const Settings& settings) {
  Machine(run, text, settings).run();
}

}  // namespace frustum::program
