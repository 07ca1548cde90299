// Makes lists, vectors and matrices from literals and constructors.
#include <algorithm>

#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {

Matrix* matrix_in(const Value& value) {
  const Object* object = value.object;
  if (object == nullptr) return nullptr;
  if (object->is_record && object->fields.size() == 1 && is_matrix_type(object->type))
    object = object->fields.begin()->second.object;
  return object != nullptr ? object->matrix.get() : nullptr;
}

std::vector<Value>* list_in(const Value& value) {
  Object* object = value.object;
  return object != nullptr && !object->is_record && !object->matrix ? &object->items : nullptr;
}

Object* record_in(const Value& value) {
  return value.object != nullptr && value.object->is_record ? value.object : nullptr;
}

// Steps also bound memory, so large things cost several.
Object* Machine::new_object() {
  steps_ += 2;
  return &objects_.emplace_back();
}

Object* Machine::new_matrix(const Matrix& matrix) {
  steps_ += 20;
  Object* object = new_object();
  object->matrix = std::make_unique<Matrix>(matrix);
  return object;
}

Object* Machine::new_vector(const Vector& vector) {
  Object* object = new_object();
  object->items.assign(vector.begin(), vector.end());
  return object;
}

// Sixteen numbers, or four lists of four, are a matrix.
Object* Machine::new_list(const std::vector<Value>& items) {
  steps_ += static_cast<int>(items.size());
  const auto is_line = [](const Value& item) {
    const std::vector<Value>* line = list_in(item);
    return line != nullptr && line->size() == 4;
  };
  const bool is_nested = items.size() == 4 && std::all_of(items.begin(), items.end(), is_line);
  std::vector<Number> numbers;
  if ((is_nested || items.size() == 16) && flatten(items, numbers) && numbers.size() == 16) {
    Matrix matrix{.multiplies_by_rows = in(syntax::kPython),
                  .is_nested = is_nested,
                  .maker = scope_->function};
    std::copy(numbers.begin(), numbers.end(), matrix.cells.begin());
    return new_matrix(matrix);
  }
  Object* object = new_object();
  object->items = items;
  return object;
}

bool Machine::flatten(const std::vector<Value>& values, std::vector<Number>& numbers, int depth) {
  for (const Value& value : values) {
    if (numbers.size() > 16 || depth > 3 || !Step(*this)) return false;
    if (const Matrix* matrix = matrix_in(value)) {
      numbers.insert(numbers.end(), matrix->cells.begin(), matrix->cells.end());
    } else if (const std::vector<Value>* items = list_in(value)) {
      if (!flatten(*items, numbers, depth + 1)) return false;
    } else if (value.is_scalar()) {
      numbers.push_back(number_of(value));
      numbers.back().is_integer = false;
    } else {
      return false;
    }
  }
  return true;
}

Value Machine::evaluate_list(const Node& node) {
  std::vector<Value> items;
  if (node.form == Form::range) {
    const Value from = evaluate(node[0]), to = evaluate(node[1]);
    if (!from.is_number() || !to.is_number()) return {};
    Object* list = new_object();
    for (int i = 0;
         i <= 16 && from.number.value + i < to.number.value + (node.text == "..=" ? 1 : 0); ++i)
      list->items.emplace_back(Number{from.number.value + i, true});
    steps_ += 16;
    return list;
  }
  // Eigen fills a matrix row by row: m << 1, 0, …
  const bool fills = node.size() > 0 && node[0].form == Form::binary && node[0].text == "<<";
  Object* record = nullptr;
  std::array<int, 16> lines{};
  for (const Node* child : node.children) {
    const Value item = evaluate(fills && items.empty() ? (*child)[1] : *child);
    if (child->form == Form::labelled) {
      if (record == nullptr) (record = new_object())->is_record = true;
      put(record->fields[child->text], item, child->text, child->line);
    } else if (child->form == Form::unary && child->text == "..." && item.object != nullptr) {
      if (matrix_in(item) != nullptr) return item;
      items.insert(items.end(), item.object->items.begin(), item.object->items.end());
      steps_ += static_cast<int>(item.object->items.size());
    } else {
      if (items.size() < 16) lines[items.size()] = child->line;
      items.push_back(item);
    }
  }
  if (record != nullptr) return adopt_camera(record, "", node);
  Object* list = new_list(items);
  if (Matrix* matrix = list->matrix.get()) {
    for (int i = 0; i < 16; ++i) matrix->entry_lines[i] = lines[matrix->is_nested ? i / 4 : i];
    if (fills)
      store(locate(node[0][0], true), construct("Matrix4f", {list}, node).value_or(list),
            node[0][0]);
    understood(node);
  }
  return list;
}

Value Machine::evaluate_array(const Node& node) {
  double count = 1;
  for (const Node* size : node.children) count *= evaluate(*size).number.value;
  if (count == 16)
    return new_matrix(
        {.cells = {}, .is_nested = node.size() == 2, .is_blank = true, .maker = scope_->function});
  if (node.size() != 1 || !(count >= 2 && count <= 4)) return {};
  return new_list(std::vector<Value>(static_cast<std::size_t>(count), Number{}));
}

// Several toolkits have a Matrix4. The paste's language and its other words decide.
const libraries::Toolkit* Machine::toolkit_of_type(std::string_view type) {
  const libraries::Toolkit* best = nullptr;
  int most = 0;
  for (const libraries::Toolkit* toolkit : libraries::toolkits()) {
    if (!is_any(type, toolkit->types) || classes_.contains(type)) continue;
    const bool is_unmistakable =
        starts_with_any(type, "XM D3DX Q FM") || (in_shader_ && type == "mat4");
    const bool is_chosen = toolkit == settings_.favourite ||
                           (toolkit->library && toolkit->library == settings_.library);
    const bool speaks = (toolkit->languages & language_) != 0;
    const int score =
        (is_unmistakable ? 9 : 0) + (is_chosen ? 5 : 0) + (speaks ? 2 * marks_of(*toolkit) : 0) +
        (speaks && !in(syntax::kC) && type != "Matrix" && toolkit->library != Library::unity ? 1
                                                                                             : 0);
    if (score > most) {
      best = toolkit;
      most = score;
    }
  }
  return best;
}

Matrix Machine::blank_matrix(std::string_view type) {
  const libraries::Toolkit* toolkit = toolkit_of_type(type);
  Matrix matrix{.toolkit = toolkit, .maker = scope_->function};
  if (toolkit != nullptr) {
    matrix.multiplies_by_rows = (toolkit->storage & libraries::kRowVectors) != 0;
    matrix.is_nested = (toolkit->languages & (syntax::kJavaScript | syntax::kJava)) == 0 &&
                       toolkit->library != Library::unity;
    if ((toolkit->storage & libraries::kStartsAtZero) != 0) matrix.cells = {};
  } else if (is_any(type, "float4x4 matrix")) {
    matrix.multiplies_by_rows = matrix.is_nested = true;
  }
  // What a constructor leaves in it is known only for some types.
  const bool starts_known =
      toolkit != nullptr && (!in(syntax::kC) || toolkit->library == Library::qt);
  if (!starts_known) matrix.entry_lines.fill(-1);
  return matrix;
}

// Nothing, if the type is neither a vector nor a matrix, or does not take these arguments.
std::optional<Value> Machine::construct(std::string_view type, const std::vector<Value>& arguments,
                                        const Node& node) {
  const bool is_matrix =
      is_matrix_type(type) || is_any(type, "XMMatrixSet mat4.fromValues Matrix.FromValues");
  const int size = size_of_vector_type(type);
  if (!is_matrix && size == 0) return std::nullopt;
  const Matrix* first = arguments.empty() ? nullptr : matrix_in(arguments[0]);
  if (size > 0 && first != nullptr) return arguments[0];
  if (size > 0 && in_shader_ && !arguments.empty() && arguments[0].is_unknown())
    return new_matrix({.is_vertex = true});
  // Only a vector can fill the gap in vec4(position, 1).
  std::vector<Value> given = arguments;
  if (size > 0 && !given.empty() && given[0].is_unknown() &&
      (given.size() == 1 ? sounds_like_a_vector(given[0].name) : size == 4 && given.size() == 2))
    given[0] = new_vector(vector_of(given[0]));
  if (is_matrix && given.size() == 1 && given[0].is_unknown()) return given[0];
  std::vector<Number> numbers;
  if (!flatten(given, numbers)) return unknown(node.source);
  if (size > 0) {
    numbers.resize(size, numbers.size() == 1 ? numbers[0] : Number{});
    return new_list({numbers.begin(), numbers.end()});
  }

  Matrix matrix = blank_matrix(type);
  if (first != nullptr && (first->toolkit != nullptr || !first->factors.empty() ||
                           first->story.projection >= 0 || !first->story.name.empty()))
    return new_matrix(*first);
  if (numbers.size() == 1) {
    matrix.cells = scaling({numbers[0], numbers[0], numbers[0]});
    matrix.cells[15] = numbers[0];
    matrix.entry_lines = {};
  } else if (numbers.size() == 16) {
    std::copy(numbers.begin(), numbers.end(), matrix.cells.begin());
    const bool by_rows =
        matrix.toolkit != nullptr && (matrix.toolkit->storage & libraries::kListedByRows) != 0;
    if (by_rows) matrix.cells = transposed(matrix.cells);
    // The literal's lines, if it has one argument for each entry or for each four.
    const std::size_t skip = node.form == Form::call ? 1 : 0, count = node.size() - skip;
    for (int i = 0; i < 16; ++i) {
      const int listed = by_rows ? i % 4 * 4 + i / 4 : i;
      matrix.entry_lines[i] =
          count == 16 || count == 4 ? node[skip + listed * count / 16].line : node.line;
    }
  } else if (!numbers.empty()) {
    return unknown(node.source);
  } else if (in(syntax::kC) && node.form == Form::list &&
             (matrix.toolkit == nullptr || matrix.toolkit->library != Library::qt)) {
    matrix.cells = {};
  }
  return new_matrix(matrix);
}

}  // namespace frustum::program
