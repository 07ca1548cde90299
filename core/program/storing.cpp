// Reads the value at a place, and puts one there.
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {

Value Machine::load(const Place& place) {
  if (place.slot != nullptr) return *place.slot;
  if (place.entries.empty()) return place.value;
  const Cells& cells = matrix_in(place.owner)->cells;
  if (place.entries.size() == 1) return cells[place.entries[0]];
  std::vector<Value> items;
  for (const int entry : place.entries) items.emplace_back(cells[entry]);
  Object* list = new_list(items);
  list->parent = place.owner;
  return list;
}

void Machine::store(const Place& place, const Value& value, const Node& target) {
  if (place.slot != nullptr) return put(*place.slot, value, target.source, target.line);
  Matrix* matrix = matrix_in(place.entries.empty() ? place.value : Value(place.owner));
  if (matrix == nullptr) return;
  if (place.entries.empty()) {
    // A wrapper's content, as in m.elements = […].
    if (const Matrix* content = matrix_in(value)) *matrix = *content;
    return;
  }
  const bool is_line = place.first_index >= 0 && list_in(value) != nullptr;
  const std::vector<int> entries = is_line ? line_of(place.first_index) : place.entries;
  std::vector<Number> numbers;
  if (value.is_unknown() && entries.size() == 3) {
    const Vector vector = vector_of(value);
    numbers.assign(vector.begin(), vector.end());
  } else if (value.is_number() || (value.is_unknown() && entries.size() == 1)) {
    numbers.assign(entries.size(), number_of(value));
  } else if (!flatten({value}, numbers) || numbers.size() != entries.size()) {
    return doubt(place.owner, target);
  }
  for (std::size_t i = 0; i < entries.size(); ++i)
    write_entry(*matrix, entries[i], numbers[i], target.line);
}

void Machine::put(Value& slot, Value value, std::string_view name, int line) {
  if (value.is_unknown()) {
    value.alias = name;
    if (value.name.empty()) value.name = name;
    if (matrix_in(slot) != nullptr) value = new_matrix(matrix_of(value, line));
  }
  // m_view(1.0f), in a constructor's list.
  if (value.is_number() && matrix_in(slot) != nullptr && in(syntax::kC)) {
    Matrix diagonal = *matrix_in(slot);
    value = new_matrix({cells_of(Mat4(value.number.value)), diagonal.toolkit,
                        diagonal.multiplies_by_rows, diagonal.is_nested});
  }
  if (value.is_scalar()) {
    // A variable keeps its type.
    if (slot.is_typed) {
      value.is_typed = true;
      value.number.is_integer = slot.number.is_integer;
    }
    const Meaning meaning = is_any(name, "n f") && find(name == "n" ? "f" : "n") != nullptr
                                ? meaning_of_letter(name)
                                : meaning_of(name);
    slot = with_meaning(value, meaning, name, line, false);
    return;
  }
  if (value.is == Value::Is::function && !callables_.empty() &&
      callables_.back().node == value.node)
    callables_.back().name = name;
  if (value.object != nullptr && value.object->matrix) {
    if (!value.object->matrix->story.name.empty()) notice_projection(*value.object->matrix);
    // In C and its kin a matrix is a value, so a reference to the old one sees the new numbers.
    if (copies_values() && slot.object != nullptr && slot.object->matrix) {
      *slot.object->matrix = Matrix(*value.object->matrix);
    } else {
      slot = copies_values() ? new_matrix(*value.object->matrix) : value;
    }
    return christen(slot.object, name, line);
  }
  if (const std::vector<Value>* items = list_in(value)) {
    if (has_word(name, "vertices verts positions") && run_.corners.empty()) {
      // The stride is not known, but the first three numbers are a corner.
      std::vector<Number> numbers;
      if (items->size() >= 3 && flatten({(*items)[0], (*items)[1], (*items)[2]}, numbers) &&
          numbers.size() >= 3)
        run_.corners.emplace_back(numbers[0].value, numbers[1].value, numbers[2].value);
    }
    if (copies_values()) value = new_list(*items);
  }
  slot = value;
}

}  // namespace frustum::program
