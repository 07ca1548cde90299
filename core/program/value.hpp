// The values of a running paste.
#pragma once

#include <memory>

#include "core/program/run.hpp"

namespace frustum::program {

struct Object;
struct Scope;

struct Value {
  enum class Is : std::uint8_t { unknown, number, string, object, function };
  Is is = Is::unknown;
  // An unknown has no number yet, but may be known to be an integer.
  Number number;
  Object* object = nullptr;
  // A string, or a function with the scope that it was made in.
  const syntax::Node* node = nullptr;
  Scope* scope = nullptr;
  // How the paste spells an unknown, and the variable that it was last put in.
  std::string_view name, alias;
  // Whether an unknown's type is known.
  bool is_typed = false;

  Value() = default;
  Value(const Number& given) : is(Is::number), number(given) {}
  Value(Object* given) : is(Is::object), object(given) {}

  bool is_unknown() const { return is == Is::unknown; }
  bool is_number() const { return is == Is::number; }
  bool is_scalar() const { return is_unknown() || is_number(); }
};

inline Value unknown(std::string_view name) {
  Value value;
  value.name = name;
  return value;
}

struct Matrix {
  // In the order of its indices: m[i][j] is cells[4 * i + j].
  Cells cells = cells_of(Mat4(1));
  const libraries::Toolkit* toolkit = nullptr;
  // Whether `*` takes the first index for the row, as NumPy, HLSL and row-vector libraries do.
  bool multiplies_by_rows = false;
  // Whether m[i] is four numbers.
  bool is_nested = false;
  // It is declared, and nothing has been put in it.
  bool is_blank = false;
  // In a shader, a vertex is the matrix that has been applied to it so far.
  bool is_vertex = false;
  bool order_is_unknown = false;
  std::array<int, 16> entry_lines{};
  // The function in which it was made.
  std::string_view maker;
  // If it is a product. Otherwise it has a story of its own.
  std::vector<const Factor*> factors;
  Story story;
};

// A list or vector, a matrix, or a record of fields.
struct Object {
  std::vector<Value> items;
  std::unique_ptr<Matrix> matrix;
  std::map<std::string_view, Value> fields;
  bool is_record = false;
  // A record's class.
  std::string_view type;
  // The matrix that a list was copied out of, or a scene object's parent.
  Object* parent = nullptr;
};

struct Scope {
  std::map<std::string_view, Value> variables;
  Scope* outer = nullptr;
  Object* self = nullptr;
  std::string_view function;
};

// Where a name, a member or an index leads: a variable, or some entries of a matrix.
struct Place {
  Value* slot = nullptr;
  Object* owner = nullptr;
  std::vector<int> entries;
  // m[i] of a matrix that may yet turn out to be nested.
  int first_index = -1;
  // If it is neither, and cannot be assigned to.
  Value value;
};

// The entries of m[first].
inline std::vector<int> line_of(int first) {
  return {4 * first, 4 * first + 1, 4 * first + 2, 4 * first + 3};
}

// A call, with its arguments worked out.
struct Invocation {
  const syntax::Node& node;
  // The last word of what is called, and all of it: a, b, c for a::b.c().
  std::string_view name;
  std::vector<std::string_view> path;
  // What stands before the dot, if anything does.
  const syntax::Node* owner_node = nullptr;
  Value owner;
  std::vector<Value> arguments;
  std::vector<std::string_view> labels;
  std::vector<const syntax::Node*> nodes;

  std::string_view qualifier() const { return path.size() > 1 ? path[path.size() - 2] : ""; }
  std::size_t size() const { return arguments.size(); }
};

// Null if the value is not that. A record whose one matrix is its only content counts as a matrix.
Matrix* matrix_in(const Value& value);
std::vector<Value>* list_in(const Value& value);
Object* record_in(const Value& value);

}  // namespace frustum::program
