// Sends a call to whoever knows it: the paste itself, a library, or the language.
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

// A function that is not in the paste, and by its name only reads its arguments.
bool only_reads(std::string_view name) {
  if (has_word(name, "get compute calc calculate make build fill") && !name.starts_with("gl"))
    return false;
  return has_word(name,
                  "uniform uniforms set write buffer push upload update print printf println log "
                  "draw render bind put send "
                  "submit copy memcpy format assert store string debug gl vk is");
}

}  // namespace

Invocation Machine::invocation_of(const Node& node) {
  Invocation call{node, node[0].text};
  const Node* part = &node[0];
  for (; part->form == Form::member && call.path.size() < 8; part = &(*part)[0])
    call.path.insert(call.path.begin(), part->text);
  call.path.insert(call.path.begin(), part->form == Form::name ? part->text : "()");
  if (const auto use = uses_.find(call.path.front()); use != uses_.end()) {
    call.path.erase(call.path.begin());
    for (std::size_t i = use->second->size(); i-- > 0;)
      call.path.insert(call.path.begin(), (*use->second)[i].text);
    call.name = call.path.back();
  }
  if (node[0].form == Form::member) {
    call.owner_node = &node[0][0];
    call.owner = evaluate(*call.owner_node);
  }
  for (std::size_t i = 1; i < node.size(); ++i) {
    const Value value = evaluate(node[i]);
    const bool spreads =
        node[i].form == Form::unary && is_any(node[i].text, in(syntax::kPython) ? "*" : "...");
    for (const Value& one :
         spreads&& list_in(value) != nullptr ? value.object->items : std::vector{value}) {
      call.arguments.push_back(one);
      call.labels.push_back(node[i].form == Form::labelled ? node[i].text : "");
      call.nodes.push_back(&node[i]);
      ++steps_;
    }
  }
  return call;
}

Value Machine::evaluate_call(const Node& node) {
  if (node[0].form != Form::name && node[0].form != Form::member) {
    // A function that is called where it stands, or something that cannot be followed.
    const Value callee = evaluate(node[0]);
    return callee.is == Value::Is::function
               ? call_function(*callee.node, callee.scope, nullptr, nullptr, "")
               : unknown(node.source);
  }
  if (const Value* variable = node[0].form == Form::name ? find(node[0].text) : nullptr;
      variable != nullptr && matrix_in(*variable) != nullptr && node.size() == 3) {
    return load(locate_index(node, false));
  }
  const Invocation call = invocation_of(node);
  if (!run_.problem.empty()) return {};
  for (const auto knows :
       {&Machine::call_own, &Machine::call_scene_graph, &Machine::call_fixed_function,
        &Machine::call_library, &Machine::call_mathematics, &Machine::call_on_matrix,
        &Machine::call_on_vectors, &Machine::call_on_arrays}) {
    if (const std::optional<Value> result = (this->*knows)(call)) {
      understood(node, false);
      for (const Node* argument : call.nodes) understood(*argument, false);
      return *result;
    }
  }
  return call_unknown(call);
}

Value Machine::call_unknown(const Invocation& call) {
  if (call.node.text == "{") {
    // The literal of a struct that is not in the paste.
    Object* record = new_object();
    record->is_record = true;
    for (std::size_t i = 0; i < call.size(); ++i)
      put(record->fields[call.labels[i]], call.arguments[i], call.labels[i], call.node.line);
    return adopt_camera(record, call.name, call.node);
  }
  const bool reads = only_reads(call.name);
  for (std::size_t i = 0; i < call.size(); ++i) {
    const Value& argument = call.arguments[i];
    const Node& node = *call.nodes[i];
    if (argument.is_scalar() && node.form == Form::unary && node.text == "&" &&
        !in(syntax::kRust)) {
      // It is filled in, as glfwGetFramebufferSize(window, &width, &height) does.
      Value filled = unknown(node[0].source);
      if (call.name == "GetProjectionRaw") {
        // OpenVR's top is the negative one.
        const Number tangent = number_of(filled, i % 2 == 1 ? -1.2 : 1.1);
        filled = noted(tangent, Meaning::tangent, filled.name, node.line);
      }
      store(locate(node, true), filled, node[0]);
    } else if (Object* record = record_in(argument)) {
      if (record->fields.contains("projectionMatrix") && statement_ == &call.node &&
          !has_word(call.name, "add log helper render"))
        doubt(record->fields["position"], call.node);
    } else if (reads) {
      upload(call, i);
    } else if (statement_ == &call.node && matrix_in(argument) != nullptr) {
      // A result that is thrown away must have gone somewhere.
      if (i == 0 || node.form == Form::unary || matrix_in(argument)->is_blank)
        doubt(argument, call.node);
    }
  }
  const bool may_move_camera =
      has_word(call.node[0].source, "camera cam look view trackball arcball") &&
      !starts_with_any(call.name, "gl GL");
  if (uses_stacks_ && statement_ == &call.node && may_move_camera)
    current_matrix() = product(
        current_matrix(), matrix_of(unknown(call.node.source), call.node.line), call.node.line);
  if (statement_ == &call.node && !has_word(call.name, "get print log to write store") &&
      record_in(call.owner) == nullptr)
    doubt(call.owner, call.node);
  if (call.owner_node != nullptr && has_word(call.name, "unwrap expect into clone borrow"))
    return call.owner;
  return unknown(call.node.source);
}

}  // namespace frustum::program
