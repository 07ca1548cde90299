// Where names, members and indices lead.
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

using libraries::Storage;

// Members that are the sixteen numbers themselves, however a type wraps them.
constexpr std::string_view kWrappers =
    "m M r e v a data elements values entries array raw matrix mat col cols columns rows Elements "
    "xyz";

bool stores(const Matrix& matrix, Storage how) {
  return matrix.toolkit != nullptr && (matrix.toolkit->storage & how) != 0;
}

int component_of(std::string_view name) {
  const std::size_t place = name.size() == 1 ? std::string_view("xyzwXYZW0123").find(name[0]) : 99;
  return place < 12 ? static_cast<int>(place % 4) : -1;
}

// The entries that a field such as m23, M34, _43, m14, z_axis or Row3 stands for.
std::vector<int> entries_named(const Matrix& matrix, std::string_view name) {
  if (name.ends_with("_axis")) name = name.substr(0, 1);
  if (starts_with_any(name, "Row c")) name = name.substr(name[0] == 'c' ? 1 : 3);
  if (component_of(name) >= 0) return line_of(component_of(name));
  if (name == "Translation") return {12, 13, 14};
  if (!consume(name, "_m") && !consume(name, "m") && !consume(name, "M") && !consume(name, "_"))
    return {};
  if (name.empty() || name.size() > 2 || !is_digit(name[0]) || !is_digit(name.back())) return {};
  int i = name[0] - '0', j = name.back() - '0';
  if (stores(matrix, Storage::kFlatFields) || name.size() == 1) {
    const int index = name.size() == 1 ? i : 10 * i + j;
    return index < 16 ? std::vector{index} : std::vector<int>{};
  }
  if (stores(matrix, Storage::kCountsFromOne)) --i, --j;
  if (std::min(i, j) < 0 || std::max(i, j) > 3) return {};
  return {stores(matrix, Storage::kRowFirst) ? 4 * j + i : 4 * i + j};
}

// −1 if it is not a whole number below `size`. Python counts back from the end.
int index_from(const Value& value, std::size_t size) {
  const double count = static_cast<double>(size), index = value.number.value;
  if (!value.is_number() || !(index >= -count && index < count)) return -1;
  return static_cast<int>(index < 0 ? index + count : index);
}

}  // namespace

Value* Machine::find(std::string_view name) {
  for (Scope* scope = scope_; scope != nullptr; scope = scope->outer) {
    if (const auto found = scope->variables.find(name); found != scope->variables.end())
      return &found->second;
    if (scope->self == nullptr || in(syntax::kPython | syntax::kJavaScript | syntax::kRust))
      continue;
    if (const auto found = scope->self->fields.find(name); found != scope->self->fields.end())
      return &found->second;
  }
  return nullptr;
}

Place Machine::locate(const Node& node, bool to_write) {
  const Step step(*this);
  if (!step) return {};
  if (node.form == Form::member) return locate_member(node, to_write);
  // Qt and Eigen index with round brackets, and C's pointers lead to the thing itself.
  if (node.form == Form::index || (node.form == Form::call && to_write && node.size() == 3))
    return locate_index(node, to_write);
  if (node.form == Form::unary && is_any(node.text, "* &")) return locate(node[0], to_write);
  if (node.form != Form::name) return {.value = evaluate(node)};

  if (is_any(node.text, "this self")) {
    for (const Scope* scope = scope_; scope != nullptr; scope = scope->outer) {
      if (scope->self != nullptr) return {.value = scope->self};
    }
  }
  const bool is_local = to_write && in(syntax::kPython) && !mentions("global~");
  if (Value* slot = find(node.text)) return {slot};
  if (const std::optional<Value> known = in_shader_ ? uniform(node.text) : std::nullopt)
    return {.value = *known};
  if (!to_write) return {.value = constant(node).value_or(unknown(node.text))};
  // It is a member or a global that is declared outside the paste.
  return {&((is_local ? scope_ : globals_)->variables[node.text] = unknown(node.text))};
}

Place Machine::locate_member(const Node& node, bool to_write) {
  Place base = locate(node[0], to_write);
  const int component = component_of(node.text);
  if (base.entries.size() > 1 && component >= 0 &&
      component < static_cast<int>(base.entries.size()))
    return {.owner = base.owner, .entries = {base.entries[component]}};
  if (base.first_index >= 0 && component >= 0)
    return {.owner = base.owner, .entries = {4 * base.first_index + component}};
  Value owner = load(base);

  const bool is_empty = list_in(owner) != nullptr && owner.object->items.empty();
  if ((owner.is_unknown() || is_empty) && to_write && base.slot != nullptr) {
    // Writing to a part of an unknown shows what kind of thing it is.
    if (component >= 0 && sounds_like_a_vector(owner.name)) {
      owner = new_vector(vector_of(owner));
    } else if (sounds_like_a_matrix(owner.name) &&
               (is_any(node.text, kWrappers) || is_digit(node.text.back()))) {
      return locate_index(node, true);
    } else {
      owner = new_object();
      owner.object->is_record = true;
    }
    *base.slot = owner;
  }
  if (Object* record = record_in(owner)) {
    if (const std::optional<Value> made = scene_member(*record, node)) return {.value = *made};
    if (to_write)
      return {&record->fields.try_emplace(node.text, unknown(node.source)).first->second};
    if (const auto found = record->fields.find(node.text); found != record->fields.end())
      return {&found->second};
  } else if (const Matrix* matrix = matrix_in(owner)) {
    if (is_any(node.text, kWrappers)) return {.value = owner};
    if (is_any(node.text, "T transpose")) return {.value = new_matrix(transpose_of(*matrix))};
    if (is_any(node.text, "I inverse")) return {.value = new_matrix(inverse_of(*matrix, node))};
    if (Place entry = locate_entry(owner.object, node.text); !entry.entries.empty()) return entry;
  } else if (std::vector<Value>* items = list_in(owner)) {
    if (component >= 0 && component < static_cast<int>(items->size()))
      return {&(*items)[component]};
    if (node.text == "xyz") return {.value = owner};
  } else if (const auto type = classes_.find(node[0].text); type != classes_.end() && !to_write) {
    // A static member.
    Object* instance = type->second.instance != nullptr ? type->second.instance
                                                        : instantiate(node[0].text, nullptr);
    if (const auto found = instance->fields.find(node.text); found != instance->fields.end())
      return {&found->second};
  }
  if (const std::optional<Value> known = in_shader_ ? uniform(node.text) : constant(node))
    return {.value = *known};
  return {.value = unknown(node.source)};
}

Place Machine::locate_entry(Object* object, std::string_view field) {
  Matrix counted{.toolkit = matrix_in(object)->toolkit};
  // A type of the paste's own may count from m00, or from m11 as DirectXMath does.
  if (counted.toolkit == nullptr && !mentions("m00 M00"))
    counted.toolkit = toolkit_of_type("XMMATRIX");
  return {.owner = object, .entries = entries_named(counted, field)};
}

Place Machine::locate_index(const Node& node, bool to_write) {
  const Place base = locate(node[0], to_write);
  const bool is_member = node.form == Form::member;
  const auto index_at = [&](std::size_t child, std::size_t size) {
    return node.size() > child ? index_from(evaluate(node[child]), size) : -1;
  };
  if (base.first_index >= 0 || base.entries.size() > 1) {
    const std::vector<int> line = base.first_index >= 0 ? line_of(base.first_index) : base.entries;
    const int index = index_at(1, line.size());
    if (index >= 0) return {.owner = base.owner, .entries = {line[index]}};
    return {.value = unknown(node.source)};
  }
  Value owner = load(base);
  const bool is_empty = list_in(owner) != nullptr && owner.object->items.empty();
  if (to_write && base.slot != nullptr && (owner.is_unknown() || is_empty)) {
    // It may be a matrix that is being filled in. What is not written stays open.
    Matrix matrix{.cells = {}, .maker = scope_->function};
    matrix.entry_lines.fill(-1);
    owner = *base.slot = new_matrix(matrix);
    christen(owner.object, node[0].source, node.line);
  }
  if (is_member) return matrix_in(owner) != nullptr ? locate_member(node, to_write) : Place{};
  if (std::vector<Value>* items = list_in(owner)) {
    const int index = node.size() == 2 ? index_at(1, items->size()) : -1;
    if (index >= 0) return {&(*items)[index]};
    if (node.size() == 2 && node[1].form == Form::range && !to_write) return {.value = owner};
    if (to_write) doubt(owner, node);
  } else if (const Matrix* matrix = matrix_in(owner); matrix != nullptr && node.size() > 1) {
    // Each index is one number, or a range as in NumPy's m[:3, 3].
    const auto span = [&](std::size_t child) {
      if (child < node.size() && node[child].form != Form::range)
        return std::pair{index_at(child, 4), 1};
      const auto end = [&](std::size_t side, int preset) {
        return child >= node.size() || node[child][side].form == Form::nothing
                   ? preset
                   : index_from(evaluate(node[child][side]), 5);
      };
      return std::pair{end(0, 0), end(1, 4) - end(0, 0)};
    };
    if (node.size() == 2 && node[1].form == Form::list && node[1].size() == 2) {
      // nalgebra's m[(row, column)].
      const int row = index_from(evaluate(node[1][0]), 4),
                column = index_from(evaluate(node[1][1]), 4);
      if (std::min(row, column) >= 0) return {.owner = owner.object, .entries = {4 * column + row}};
    } else if (node.size() == 2 && !matrix->is_nested && node[1].form != Form::range) {
      const int index = index_at(1, 16);
      if (index >= 0)
        return {.owner = owner.object, .entries = {index}, .first_index = index < 4 ? index : -1};
    } else if (const auto [i, rows] = span(1); i >= 0) {
      const auto [j, columns] = span(2);
      const bool turns = node.size() == 3 && stores(*matrix, Storage::kRowFirst);
      Place place{.owner = owner.object};
      for (int k = 0; j >= 0 && rows > 0 && k < rows * columns; ++k) {
        const int first = i + k / columns, second = j + k % columns;
        place.entries.push_back(turns ? 4 * second + first : 4 * first + second);
      }
      if (!place.entries.empty()) return place;
    }
    if (to_write) doubt(owner, node);
  }
  return {.value = unknown(node.source)};
}

}  // namespace frustum::program
