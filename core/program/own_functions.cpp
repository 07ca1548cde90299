// Runs the paste's own functions and constructors.
#include <utility>

#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

// Overloads are told apart by how many parameters they have.
const Node* best_overload(const std::multimap<std::string_view, const Node*>& functions,
                          std::string_view name, std::size_t arguments) {
  const Node* best = nullptr;
  auto [one, end] = functions.equal_range(name);
  for (int looks = 0; one != end && looks < 8; ++one, ++looks) {
    if (best == nullptr || one->second->size() == arguments + 1) best = one->second;
  }
  return best;
}

}  // namespace

std::optional<Value> Machine::call_own(const Invocation& call) {
  Object* record = record_in(call.owner);
  const Value* held = call.owner_node == nullptr ? find(call.name) : nullptr;
  if (record != nullptr && record->fields.contains(call.name)) held = &record->fields[call.name];
  if (held != nullptr && held->is == Value::Is::function)
    return call_function(*held->node, held->scope, record, &call, call.name);

  Object* self = nullptr;
  for (const Scope* scope = scope_; scope != nullptr && self == nullptr; scope = scope->outer)
    self = scope->self;
  const std::string_view type = call.name == "Self" && self != nullptr ? self->type : call.name;
  const bool has_methods = classes_.contains(type) && !classes_[type].methods.empty();
  if (classes_.contains(type) && size_of_vector_type(type) == 0 &&
      (has_methods || !is_matrix_type(type)))
    return instantiate(type, &call);

  // Whose method it may be: the object's, the named class's, or that of the only class to have it.
  std::string_view owner = record != nullptr                               ? record->type
                           : call.owner_node == nullptr && self != nullptr ? self->type
                                                                           : call.qualifier();
  if (owner == "Self" && self != nullptr) owner = self->type;
  if (call.owner_node != nullptr && call.owner.is_unknown() && !classes_.contains(owner) &&
      classes_.size() < 20) {
    for (const auto& [name, candidate] : classes_) {
      if (candidate.methods.contains(call.name) &&
          has_any(to_lower(call.qualifier()), to_lower(name.substr(0, 3))))
        owner = name;
    }
  }
  const bool is_bare_here =
      call.owner_node != nullptr || !in(syntax::kPython | syntax::kJavaScript | syntax::kRust);
  if (const auto found = classes_.find(owner); found != classes_.end() && is_bare_here) {
    if (const Node* method = best_overload(found->second.methods, call.name, call.size())) {
      Object* object = record != nullptr            ? record
                       : call.owner_node == nullptr ? self
                                                    : found->second.instance;
      if (object == nullptr) {
        (object = new_object())->is_record = true;
        object->type = owner;
      }
      return call_function(*method, globals_, object, &call, call.name);
    }
  }
  // A qualifier that is no library's may be the paste's own namespace.
  const bool is_free = call.owner_node == nullptr ||
                       (call.owner.is_unknown() && call.path.size() == 2 &&
                        mentions("namespace~") && !is_any(call.qualifier(), "glm std"));
  const Node* function = is_free ? best_overload(functions_, call.name, call.size()) : nullptr;
  if (function == nullptr) return std::nullopt;
  return call_function(*function,
                       in(syntax::kJavaScript | syntax::kPython) && closures_.contains(function)
                           ? closures_[function]
                           : globals_,
                       nullptr, &call, call.name);
}

// With no call, the parameters are unknown, and get trial values by their names.
Value Machine::call_function(const Node& function, Scope* outer, Object* self,
                             const Invocation* call, std::string_view name) {
  const Step step(*this);
  if (!step || !running_.insert(&function).second) return {};
  called_.insert(&function);
  understood(function, false);
  Scope* caller = std::exchange(scope_, &scopes_.emplace_back(Scope{{}, outer, self, name}));
  steps_ += 5;

  const std::size_t count = function.size() - 1, given = call != nullptr ? call->size() : 0;
  // The matrices that go in are kept as they were, to see afterwards if this was their product.
  std::vector<Matrix> inputs;
  for (std::size_t i = 0; i < count && Step(*this); ++i) {
    const Node& parameter = function[i];
    std::size_t source = i < given && call->labels[i].empty() ? i : given;
    for (std::size_t j = 0; j < std::min<std::size_t>(given, 20); ++j)
      source = call->labels[j] == parameter.text ? j : source;
    Value value = source < given         ? call->arguments[source]
                  : parameter.size() > 0 ? evaluate(parameter[0])
                                         : unknown(parameter.text);
    if (value.is_unknown()) value.alias = parameter.text;
    if (value.is_scalar() && (is_integer_type(parameter.type) || is_real_type(parameter.type))) {
      value.is_typed = true;
      value.number.is_integer =
          is_integer_type(parameter.type) && syntax::divides_integers(language_);
    }
    if (value.is_unknown() && is_matrix_type(parameter.type)) {
      Matrix blank = blank_matrix(parameter.type);
      blank.is_blank = true;
      blank.story.name = source < given && !value.name.empty() ? value.name : parameter.text;
      value = new_matrix(blank);
      named_.push_back(value.object);
    } else if (Matrix* matrix = matrix_in(value)) {
      notice_projection(*matrix);
      if (!matrix->is_blank && inputs.size() < 3) inputs.push_back(*matrix);
      // cglm's matrices are arrays, which C hands over by their address.
      const bool is_value = matrix->toolkit != nullptr && matrix->toolkit->library != Library::cglm;
      if (copies_values() && is_value && !parameter.is_reference) value = new_matrix(*matrix);
    }
    Meaning meaning =
        sounds_like_a_lens(name) ? meaning_of_letter(parameter.text) : meaning_of(parameter.text);
    if (sounds_like_a_lens(name) && is_any(parameter.text, "angle theta degrees"))
      meaning = Meaning::fov;
    scope_->variables[parameter.text] =
        with_meaning(value, meaning, parameter.text, parameter.line, true);
  }
  if (self != nullptr && matrix_in(self) != nullptr && inputs.size() == 1)
    inputs.push_back(*matrix_in(self));

  const Node& body = function[count];
  hoist(body);
  result_ = {};
  const Flow flow = execute(body);
  const Value result = flow == Flow::give || in(syntax::kRust) ? result_ : Value();
  const Scope& inner = *std::exchange(scope_, caller);
  running_.erase(&function);

  // What it made is what it returns, or else the first matrix that it changed.
  Value made = matrix_in(result) != nullptr ? result : Value();
  for (std::size_t i = 0; i < count; ++i) {
    const auto found = inner.variables.find(function[i].text);
    const Matrix* matrix = found != inner.variables.end() ? matrix_in(found->second) : nullptr;
    const bool is_changed = matrix != nullptr && matrix->maker == name && !matrix->is_blank;
    if (is_changed && made.is_unknown()) made = found->second;
    if (i >= given || call->nodes.size() <= i || found == inner.variables.end()) continue;
    if ((is_changed && call->arguments[i].is_unknown()) ||
        (function[i].is_reference && found->second.is_number() &&
         call->nodes[i]->form == Form::unary))
      store(locate(*call->nodes[i], true), found->second, *call->nodes[i]);
    if (is_changed) christen(found->second.object, call->nodes[i]->source, call->node.line);
  }
  if (Matrix* matrix = matrix_in(made))
    explain_result(*matrix, made.object, inputs, function, name);
  return result.is_unknown() && call != nullptr ? unknown(call->node.source) : result;
}

// A function that works entry by entry leaves no history, so it is read from the result.
void Machine::explain_result(Matrix& matrix, Object* object, const std::vector<Matrix>& inputs,
                             const Node& function, std::string_view name) {
  for (std::size_t a = 0; a < inputs.size() && matrix.factors.empty(); ++a) {
    if (numbers_of(inputs[a].cells) != numbers_of(matrix.cells) &&
        nearly_equal(transposed(inputs[a].cells), matrix.cells) &&
        has_any(to_lower(name), "transp")) {
      matrix = transpose_of(inputs[a]);
      return;
    }
    if (has_any(to_lower(name), "inver") && nearly_equal(inverted(inputs[a].cells), matrix.cells)) {
      matrix = inverse_of(inputs[a], function);
      return;
    }
    for (std::size_t b = 0; b < inputs.size(); ++b) {
      steps_ += 100;
      if (a == b || !has_any(to_lower(name), "mul dot prod concat") ||
          !nearly_equal(inputs[a].cells * inputs[b].cells, matrix.cells))
        continue;
      for (const Matrix& input : inputs) {
        if (input.story.projection >= 0 && !input.story.is_transposed)
          run_.projections[input.story.projection].cells = input.cells;
      }
      matrix = product(inputs[a], inputs[b], function.line);
      return;
    }
  }
  if (matrix.story.projection < 0 && has_any(to_lower(name), "lookat look_at")) {
    merge_factors(matrix);
    // Some lessons' lookAt gives the pose, to be inverted by the caller. Its numbers are right
    // either way, so it is left open which this is.
    if (!all_finite(to_rows(numbers_of(matrix.cells)))) {
      matrix.story.degenerate =
          "gives NaN, as it does when the eye is at the target or up lies along the line of sight";
      matrix.story.degenerate_line = function.line;
      matrix.story.degenerate_guesses = origins_of(matrix.cells).guesses;
    }
  } else if (role_of(name) == Role::projection && !has_word(name, "set update")) {
    const Story before = matrix.story;
    christen(object, name, before.line > 0 ? before.line : function.line);
    notice_projection(matrix);
    // The caller's variable will name it better.
    if (matrix.story.projection >= 0 && run_.projections[matrix.story.projection].name == name)
      run_.projections[matrix.story.projection].name = "";
  }
}

Object* Machine::instantiate(std::string_view type, const Invocation* call) {
  const Step step(*this);
  Object* object = new_object();
  object->is_record = true;
  object->type = type;
  Class& own = classes_[type];
  own.instance = object;
  if (!step || !instantiating_.insert(type).second) return object;
  Scope* caller = std::exchange(scope_, &scopes_.emplace_back(Scope{{}, globals_, object}));
  for (const Node* field : std::vector(own.fields)) {
    if (!Step(*this)) break;
    if (field->form == Form::variable) declare(*field, object->fields[field->text]);
    if (field->form == Form::assign)
      put(object->fields[(*field)[0].text], evaluate((*field)[1]), (*field)[0].text, field->line);
  }
  scope_ = caller;
  instantiating_.erase(type);
  const std::size_t given = call != nullptr ? call->size() : 0;
  for (const std::string_view name :
       {type, std::string_view("constructor"), std::string_view("__init__")}) {
    if (const Node* constructor = best_overload(own.methods, name, given)) {
      call_function(*constructor, globals_, object, call, "");
      return object;
    }
  }
  // A struct's literal names its fields, or lists them in order. Rust's `eye` is `eye: eye`.
  for (std::size_t i = 0; i < given; ++i) {
    std::string_view name = call->labels[i];
    if (name.empty() && in(syntax::kRust) && i < call->nodes.size()) name = call->nodes[i]->text;
    if (name.empty() && i < own.fields.size()) name = own.fields[i]->text;
    put(object->fields[name], call->arguments[i], name, call->node.line);
  }
  return object;
}

}  // namespace frustum::program
