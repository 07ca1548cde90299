// Expressions: arithmetic on numbers, vectors and matrices, comparisons, and assignments.
#include <cmath>

#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

Value truth(bool is_true) { return Number{is_true ? 1.0 : 0.0, true}; }

bool is_window_size(const Value& value) {
  const Meaning meaning = meaning_of(value.name);
  return value.is_unknown() && (meaning == Meaning::width || meaning == Meaning::height);
}

}  // namespace

Value Machine::evaluate(const Node& node) {
  const Step step(*this);
  if (!step) return {};
  switch (node.form) {
    case Form::number: return Number{node.value, node.is_integer};
    case Form::string:
    case Form::function: {
      Value value;
      value.is = node.form == Form::string ? Value::Is::string : Value::Is::function;
      value.node = &node;
      value.scope = scope_;
      if (node.form == Form::function && closures_.emplace(&node, scope_).second)
        callables_.push_back({&node, scope_});
      return value;
    }
    case Form::name:
    case Form::member:
    case Form::index: return load(locate(node, false));
    case Form::call: return evaluate_call(node);
    case Form::labelled: return evaluate(node[0]);
    case Form::range:
    case Form::list: return evaluate_list(node);
    case Form::array: return evaluate_array(node);
    case Form::unary: return evaluate_unary(node);
    case Form::assign: return evaluate_assignment(node);
    case Form::binary: {
      const Value left = evaluate(node[0]);
      return operate(node.text, left, evaluate(node[1]), node);
    }
    case Form::cast: {
      Value value = evaluate(node[0]);
      if (is_integer_type(node.type)) value.number.value = std::trunc(value.number.value);
      value.number.is_integer = is_integer_type(node.type);
      value.is_typed = true;
      return value;
    }
    case Form::branch: {
      if (node.text == "if") {
        result_ = {};
        execute(node);
        return result_;
      }
      const std::optional<bool> is_true = truth_of(node[0]);
      Value value = evaluate(node[is_true.value_or(true) ? 1 : 2]);
      if (is_true) return value;
      if (value.is_number()) {
        value.number.guesses |=
            add_guess({Guess::Of::other, std::string(node[0].source.substr(0, 80)), 0,
                       fill("{} is taken to be true.", {quote(node[0].source)})});
      }
      return value;
    }
    default: return unknown(node.source);
  }
}

Value Machine::evaluate_unary(const Node& node) {
  if (is_any(node.text, "++ --")) {
    const Place place = locate(node[0], true);
    const Value before = load(place);
    if (!before.is_number()) return before;
    const Value after = before.number + Number{node.text == "++" ? 1.0 : -1.0, true};
    store(place, after, node[0]);
    return node.source.starts_with(node.text) ? after : before;
  }
  if (node.text == "&") {
    // &m[0][0] is how C hands over the whole matrix.
    const Place place = locate(node[0], false);
    return place.entries.empty() ? load(place) : Value(place.owner);
  }
  const Value operand = evaluate(node[0]);
  if (is_any(node.text, "! not"))
    return operand.is_unknown() ? operand : truth(operand.is_number() && operand.number.value == 0);
  return node.text == "-" ? operate("*", Number{-1, true}, operand, node) : operand;
}

Value Machine::evaluate_assignment(const Node& node) {
  Value value = evaluate(node[1]);
  const Node& target = node[0].form == Form::unary ? node[0][0] : node[0];
  if (target.form == Form::list) {
    // Several at once. What the paste does not show keeps its own name, as in w, h = size().
    const std::vector<Value>* items = list_in(value);
    for (std::size_t i = 0; i < target.size(); ++i) {
      const bool is_there = items != nullptr && i < items->size();
      Value part = is_there ? (*items)[i] : unknown(target[i].source);
      // JavaScript's { near, far } = options.
      if (Object* record = record_in(value);
          record != nullptr && record->fields.contains(target[i].text))
        part = record->fields[target[i].text];
      store(locate(target[i], true), part, target[i]);
    }
  } else {
    if (node.text.size() == 2 && node.text != ":=")
      value = operate(node.text.substr(0, 1), load(locate(target, false)), value, node);
    const Matrix* matrix = matrix_in(value);
    if (matrix != nullptr && matrix->is_vertex &&
        (!shader_output_ || matrix->factors.size() >= shader_output_->factors.size()))
      shader_output_ = *matrix;
    store(locate(target, true), value, target);
  }
  if (!value.is_unknown()) understood(node, value.is != Value::Is::function);
  return value;
}

Value Machine::compare(std::string_view mark, const Value& a, const Value& b) {
  if (is_any(mark, "&& and || or ??")) {
    const bool is_and = is_any(mark, "&& and");
    const auto is_false = [](const Value& side) {
      return side.is_number() && side.number.value == 0;
    };
    if (is_and && (is_false(a) || is_false(b))) return truth(false);
    // JavaScript's `dst || new Float32Array(16)`, and `options.near || 0.1`.
    if (a.is_unknown()) return !is_and && b.object != nullptr ? b : a;
    return is_and || is_false(a) ? b : a;
  }
  const auto is_known = [](const Value& side) { return side.is_number() || is_window_size(side); };
  if (!is_known(a) || !is_known(b)) return {};
  const double x = number_of(a).value, y = number_of(b).value;
  if (mark.starts_with('<')) return truth(x < y || (mark == "<=" && x == y));
  if (mark.starts_with('>')) return truth(x > y || (mark == ">=" && x == y));
  return truth((x == y) != mark.starts_with('!'));
}

Number Machine::calculate(std::string_view mark, const Value& a, const Value& b, const Node& node) {
  const Number x = number_of(a), y = number_of(b);
  if (mark == "+") return x + y;
  if (mark == "-") return x - y;
  if (mark == "*") return x * y;
  if (mark == "%") return derived(std::fmod(x.value, y.value), x, y);
  if (mark == "**") return derived(std::pow(x.value, y.value), x, y);
  Number quotient = x / y;
  if (mark != "//" && !syntax::divides_integers(language_)) return quotient;
  if (mark == "//" || (x.is_integer && y.is_integer)) {
    const double whole = mark == "//" ? std::floor(quotient.value) : std::trunc(quotient.value);
    if (whole != quotient.value && std::isfinite(whole))
      quotient = noted(quotient, Meaning::lost_remainder, node.source, node.line);
    quotient.value = whole;
    quotient.is_integer = true;
  } else if (is_window_size(a) && is_window_size(b) && !a.is_typed && !b.is_typed &&
             !in(syntax::kRust) && mentions("; ::")) {
    quotient = noted(quotient, Meaning::may_lose_remainder, node.source, node.line);
  }
  return quotient;
}

Value Machine::operate(std::string_view mark, const Value& a, const Value& b, const Node& node) {
  if (!is_any(mark, "+ - * / % @ // **"))
    return is_any(mark, "<< | & ^ in is") ? Value() : compare(mark, a, b);
  const auto names_a_matrix = [&](const Value& side) {
    return is_any(mark, "* @") && a.is_unknown() && b.is_unknown() &&
           sounds_like_a_matrix(side.name);
  };
  if (matrix_in(a) != nullptr || matrix_in(b) != nullptr ||
      (names_a_matrix(a) && (names_a_matrix(b) || in_shader_)))
    return operate_on_matrices(mark, a, b, node);

  const auto is_vector = [](const Value& side) {
    return list_in(side) != nullptr || (side.is_unknown() && sounds_like_a_vector(side.name));
  };
  if (!is_vector(a) && !is_vector(b)) {
    return a.is_scalar() && b.is_scalar() ? Value(calculate(mark, a, b, node))
                                          : unknown(node.source);
  }
  const auto items_of = [&](const Value& side, const Value& other) {
    if (const std::vector<Value>* items = list_in(side)) return *items;
    // What is added to a vector is one too.
    if (!is_vector(side) &&
        (!side.is_unknown() || !is_any(mark, "+ -") || list_in(other) == nullptr))
      return std::vector<Value>{};
    const Vector vector = vector_of(side);
    return std::vector<Value>(vector.begin(), vector.end());
  };
  const std::vector<Value> left = items_of(a, b), right = items_of(b, a);
  // [0] * 16 repeats its one item.
  if (mark == "*" && left.size() == 1 && b.is_number() && b.number.value >= 1 &&
      b.number.value <= 16)
    return new_list(std::vector<Value>(static_cast<std::size_t>(b.number.value), left[0]));
  if (mark == "@") return unknown(node.source);
  std::vector<Value> items;
  const std::size_t size = left.empty() || right.empty() ? left.size() + right.size()
                                                         : std::min(left.size(), right.size());
  for (std::size_t i = 0; i < size && Step(*this); ++i) {
    const Value& x = left.empty() ? a : left[i];
    const Value& y = right.empty() ? b : right[i];
    if (!x.is_scalar() || !y.is_scalar()) return unknown(node.source);
    items.emplace_back(calculate(mark, x, y, node));
  }
  return new_list(items);
}

}  // namespace frustum::program
