// Statements: declarations, branches and loops.
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

constexpr int kMostTurns = 16;
constexpr int kMostStepsInALoop = 8000;

std::string start_of(const Node& node) { return to_lower(node.source.substr(0, 2000)); }

bool builds_a_camera(const Node& node) {
  return has_any(start_of(node),
                 "perspective frustum( ortho lookat look_at glbegin glutsolid glutwire "
                 "gldraw uniformmatrix setmat4 .render(");
}

bool asks_about_input(const Node& condition) {
  return has_any(start_of(condition), "key mouse button press event input click drag");
}

}  // namespace

std::optional<bool> Machine::truth_of(const Node& condition) {
  const Value value = evaluate(condition);
  if (value.is_number()) return value.number.value != 0;
  return value.is_unknown() ? std::nullopt : std::optional(true);
}

// Code that may have run leaves its variables in doubt.
void Machine::doubt_assignments(const Node& node, int depth) {
  if (depth > 12 || !Step(*this)) return;
  if (node.form == Form::assign) {
    const Node* target = &node[0];
    while (target->form == Form::index) target = &(*target)[0];
    const Place place = locate(*target, false);
    // The first frame has the value from before any += of time or input.
    if (place.slot != nullptr && node.text == "=") {
      if (place.slot->is_number()) {
        place.slot->number.guesses |=
            add_guess({Guess::Of::other, std::string(target->source.substr(0, 80)), 0,
                       fill("Line {} may change {}. Its value from before is taken.",
                            {std::to_string(node.line), quote(target->source)})});
      }
      doubt(*place.slot, node);
    }
  } else if (node.form > Form::nothing) {
    for (const Node* child : node.children) doubt_assignments(*child, depth + 1);
  }
}

Machine::Flow Machine::execute_branch(const Node& node) {
  for (std::size_t i = 0; i < node.size(); i += 2) {
    if (i + 1 == node.size()) return execute(node[i]);
    const std::optional<bool> truth = truth_of(node[i]);
    if (truth) understood(node[i]);
    if (truth == true) return execute(node[i + 1]);
    if (truth == false) continue;
    // With the condition unknown, a branch is taken if the camera is in it. It is not left early.
    steps_ += static_cast<int>(start_of(node[i]).size() + start_of(node[i + 1]).size()) / 20;
    const bool is_guard = has_any(start_of(node[i]), "__name__");
    if (is_guard || (builds_a_camera(node[i + 1]) &&
                     (!asks_about_input(node[i]) || run_.projections.empty()))) {
      const Flow flow = execute(node[i + 1]);
      return flow == Flow::give && matrix_in(result_) != nullptr ? flow : Flow::on;
    }
    if (!asks_about_input(node[i])) doubt_assignments(node[i + 1]);
  }
  return Flow::on;
}

// A short counted loop runs in full, since hand-written matrix code is made of those. Any other
// runs once, which gives the first frame and the first object.
Machine::Flow Machine::execute_loop(const Node& node) {
  const bool is_each = node.form == Form::each;
  const Node& body = *node.children.back();
  const Value over = is_each ? evaluate(node[0]) : Value();
  const std::vector<Value>* items = list_in(over);
  if (!is_each) execute(node[0]);
  understood(node, false);
  const int start = steps_;
  for (int turn = 0; run_.problem.empty(); ++turn) {
    bool is_counted = items != nullptr;
    if (is_each) {
      if (is_counted && turn == static_cast<int>(items->size())) break;
      scope_->variables[node.text] = is_counted ? (*items)[turn] : unknown(node.text);
    } else if (node[1].form != Form::nothing) {
      const std::optional<bool> truth = truth_of(node[1]);
      is_counted = truth && node[1].form == Form::binary && is_any(node[1].text, "< <= > >= !=");
      // "while (running)" may wait for a flag that is set elsewhere.
      if (truth == false && (is_counted || turn > 0)) break;
    }
    if (turn == kMostTurns || steps_ - start > kMostStepsInALoop ||
        (turn > 0 && steps_ > kMostSteps / 2)) {
      doubt_assignments(body);
      break;
    }
    const Flow flow = execute(body);
    if (flow == Flow::give) return flow;
    if (flow == Flow::leave || !is_counted) break;
    if (!is_each) evaluate(node[2]);
  }
  return Flow::on;
}

void Machine::declare(const Node& node, Value& slot) {
  const bool is_given = node.size() > 0;
  const bool is_braced = is_given && node[0].form == Form::list && node[0].text == "{";
  Value value = is_given ? evaluate(node[0]) : unknown(node.text);
  const std::vector<Value>* items = is_braced ? list_in(value) : nullptr;

  const bool holds_many = has_any(node.source.substr(node.text.size(), 2), "[");
  const auto own_type = classes_.find(node.type);
  const bool has_class = own_type != classes_.end() && !is_matrix_type(node.type);
  if (in_shader_ && !is_given) return;
  if (Object* record = record_in(value); record != nullptr && is_braced) {
    value = adopt_camera(record, node.type, node);
  } else if (holds_many) {
    // An array of the type, and not one of it.
  } else if (has_class && (is_braced || (!is_given && in(syntax::kC) && !node.is_reference))) {
    Invocation call{node, node.type};
    if (items != nullptr) call.arguments = *items;
    call.labels.resize(call.size());
    value = instantiate(node.type, &call);
  } else if (is_braced && matrix_in(value) != nullptr) {
    value = construct(node.type, {value}, node[0]).value_or(value);
  } else if (items != nullptr) {
    const bool is_scalar =
        items->size() == 1 && (is_integer_type(node.type) || is_real_type(node.type));
    value = is_scalar ? items->front() : construct(node.type, *items, node[0]).value_or(value);
    if (list_in(value) != nullptr) value = adopt_camera(value.object, node.type, node);
  } else if (!is_given && is_matrix_type(node.type)) {
    Matrix matrix = blank_matrix(node.type);
    matrix.is_blank = true;
    value = new_matrix(matrix);
  } else if (value.is_unknown() && is_matrix_type(node.type)) {
    value.alias = node.text;
    value = new_matrix(matrix_of(value, node.line));
  }

  if (value.is_scalar() && (is_integer_type(node.type) || is_real_type(node.type))) {
    value.is_typed = true;
    value.number.is_integer = is_integer_type(node.type) && syntax::divides_integers(language_);
    if (is_integer_type(node.type)) value.number.value = std::trunc(value.number.value);
  }
  slot = {};
  if (node.is_reference && value.object != nullptr) {
    slot = value;
    if (value.object->matrix) christen(value.object, node.text, node.line);
  } else {
    put(slot, value, node.text, node.line);
  }
  if (!value.is_unknown() || !is_given) understood(node, value.is != Value::Is::function);
}

Machine::Flow Machine::execute(const Node& node) {
  const Step step(*this);
  if (!step) return Flow::give;
  switch (node.form) {
    case Form::block:
      for (const Node* statement : node.children) {
        if (const Flow flow = execute(*statement); flow != Flow::on) return flow;
      }
      return Flow::on;
    case Form::variable: {
      // The value may use an outer variable of the same name.
      Value value;
      declare(node, value);
      if (!in_shader_ || node.size() > 0) scope_->variables[node.text] = value;
      return Flow::on;
    }
    case Form::branch:
      if (node.text != "if") break;
      return execute_branch(node);
    case Form::loop:
    case Form::each: return execute_loop(node);
    case Form::give: {
      const Value value = node.size() > 0 ? evaluate(node[0]) : Value();
      result_ = value;
      if (!value.is_unknown()) understood(node, false);
      // The last expression of an inner Rust block does not leave the function.
      return node.text == "last" ? Flow::on : Flow::give;
    }
    case Form::leave: return node.text == "break" ? Flow::leave : Flow::skip;
    case Form::function:
      if (node.text.empty()) break;
      return Flow::on;
    case Form::type:
    case Form::use: understood(node, false); return Flow::on;
    default: break;
  }
  statement_ = &node;
  evaluate(node);
  return Flow::on;
}

}  // namespace frustum::program
