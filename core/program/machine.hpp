// The evaluator. It walks the tree, and each group of its methods has a file of its own.
//
// What it does not know is a value too: an unknown, which becomes a guess once a number is needed.
// Its steps and its depth are counted, and past either limit every method returns at once.
#pragma once

#include <set>

#include "core/program/binding.hpp"
#include "core/program/value.hpp"
#include "core/syntax/words.hpp"

namespace frustum::program {

using syntax::ends_with_any;
using syntax::Form;
using syntax::has_any;
using syntax::is_any;
using syntax::Node;
using syntax::starts_with_any;

class Machine {
 public:
  Machine(Run& run, std::string_view text, const Settings& settings);
  void run();

 private:
  static constexpr int kMostSteps = 400'000;
  static constexpr int kDeepest = 160;

  // One step, and one level of depth for as long as it lives.
  class Step {
   public:
    explicit Step(Machine& machine);
    ~Step() { --machine_.depth_; }
    explicit operator bool() const { return machine_.run_.problem.empty(); }

   private:
    Machine& machine_;
  };

  struct Class {
    std::vector<const Node*> fields;
    std::multimap<std::string_view, const Node*> methods;
    // The latest one made.
    Object* instance = nullptr;
  };
  struct Callable {
    const Node* node;
    Scope* scope;
    std::string_view name, owner;
  };
  struct Upload {
    std::string_view name;
    Matrix matrix;
    // Whether the shader is known to get these very numbers, column by column.
    bool is_exact;
  };
  enum class Flow : std::uint8_t { on, give, leave, skip };

  bool in(syntax::Languages languages) const { return (language_ & languages) != 0; }
  bool copies_values() const { return !in(syntax::kJavaScript | syntax::kPython | syntax::kJava); }
  void understood(const Node& node, bool whole = true);
  // Whether the text has one of these marks, or its code this macro.
  bool mentions(std::string_view marks);
  bool defines(std::string_view macro);

  // machine.cpp: what runs, and in which order
  void hoist(const Node& block);
  void run_uncalled();
  void run_alone(const Callable& callable);
  void finish();

  // control.cpp
  Flow execute(const Node& node);
  Flow execute_branch(const Node& node);
  Flow execute_loop(const Node& node);
  void declare(const Node& node, Value& slot);
  std::optional<bool> truth_of(const Node& condition);
  void doubt_assignments(const Node& node, int depth = 0);

  // operators.cpp and matrix_operators.cpp
  Value evaluate(const Node& node);
  Value evaluate_unary(const Node& node);
  Value evaluate_assignment(const Node& node);
  Value operate(std::string_view mark, const Value& a, const Value& b, const Node& node);
  Value compare(std::string_view mark, const Value& a, const Value& b);
  Number calculate(std::string_view mark, const Value& a, const Value& b, const Node& node);
  Value operate_on_matrices(std::string_view mark, const Value& a, const Value& b,
                            const Node& node);

  // places.cpp and storing.cpp
  Value* find(std::string_view name);
  Place locate(const Node& node, bool to_write);
  Place locate_member(const Node& node, bool to_write);
  Place locate_index(const Node& node, bool to_write);
  Place locate_entry(Object* object, std::string_view field);
  Value load(const Place& place);
  void store(const Place& place, const Value& value, const Node& target);
  void put(Value& slot, Value value, std::string_view name, int line);

  // guesses.cpp and constants.cpp
  Guesses add_guess(Guess guess);
  Number number_of(const Value& value, std::optional<double> hint = {});
  Vector vector_of(const Value& value, std::string_view purpose = "");
  Matrix matrix_of(const Value& value, int line);
  Number noted(Number number, Meaning meaning, std::string_view name, int line);
  Value with_meaning(const Value& value, Meaning meaning, std::string_view name, int line,
                     bool afresh);
  void doubt(const Value& value, const Node& cause);
  std::optional<Value> constant(const Node& node);

  // construction.cpp
  Object* new_object();
  Object* new_matrix(const Matrix& matrix);
  Object* new_list(const std::vector<Value>& items);
  Object* new_vector(const Vector& vector);
  Value evaluate_list(const Node& node);
  Value evaluate_array(const Node& node);
  const libraries::Toolkit* toolkit_of_type(std::string_view type);
  Matrix blank_matrix(std::string_view type);
  bool flatten(const std::vector<Value>& values, std::vector<Number>& numbers, int depth = 0);
  std::optional<Value> construct(std::string_view type, const std::vector<Value>& arguments,
                                 const Node& node);

  // matrices.cpp
  std::vector<const Factor*> factors_of(Matrix& matrix);
  Matrix product(Matrix a, Matrix b, int line);
  Matrix inverse_of(Matrix matrix, const Node& node);
  Matrix transpose_of(Matrix matrix);
  void merge_factors(Matrix& matrix);
  void christen(Object* object, std::string_view name, int line);
  void notice_projection(Matrix& matrix);
  void write_entry(Matrix& matrix, int index, const Number& number, int line);

  // calls.cpp and own_functions.cpp
  Invocation invocation_of(const Node& node);
  Value evaluate_call(const Node& node);
  std::optional<Value> call_own(const Invocation& call);
  Value call_function(const Node& function, Scope* outer, Object* self, const Invocation* call,
                      std::string_view name);
  void explain_result(Matrix& matrix, Object* object, const std::vector<Matrix>& inputs,
                      const Node& function, std::string_view name);
  Object* instantiate(std::string_view type, const Invocation* call);
  Value call_unknown(const Invocation& call);

  // builtins.cpp and containers.cpp
  std::optional<Value> call_mathematics(const Invocation& call);
  std::optional<Value> call_on_vectors(const Invocation& call);
  std::optional<Value> call_on_arrays(const Invocation& call);
  std::optional<Value> call_on_matrix(const Invocation& call);

  // library_choice.cpp and library_calls.cpp
  int marks_of(const libraries::Toolkit& toolkit);
  int evidence_for(const libraries::Function& function, const Invocation& call);
  std::optional<Value> call_library(const Invocation& call);
  std::string explain_misfit(const libraries::Function& function, const Invocation& call);
  Binding guess_library(const Invocation& call, std::vector<Binding> fitting, Guesses& doubt);
  Value apply(const Binding& binding, const Invocation& call, const Guesses& doubt);
  Matrix build_projection(const Binding& binding, const Invocation& call, const Guesses& doubt);
  void take_angles(const Value& angles, Projection& projection);
  Matrix add_projection(Projection projection);
  Matrix build_placement(const Binding& binding, const Invocation& call);
  Matrix look_at(const Vector& eye, const Vector& direction, const Vector& up, bool left_handed,
                 int line);

  // fixed_function.cpp
  std::optional<Value> call_fixed_function(const Invocation& call);
  Matrix& current_matrix() { return stacks_[matrix_mode_].back(); }
  void draw_fixed_function(int line, bool is_centred);

  // scene_graph.cpp
  Object* new_scene_object(std::string_view type, int line);
  Object* new_camera(const Matrix& lens, int line);
  Object* adopt_camera(Object* record, std::string_view type, const Node& node);
  void update_lens(Object& camera, const Node& node);
  Matrix pose_of(Object& object, int depth = 0);
  std::optional<Value> call_scene_graph(const Invocation& call);
  std::optional<Value> scene_member(Object& object, const Node& node);
  void draw_scene();

  // shaders.cpp
  void upload(const Invocation& call, std::size_t index);
  std::optional<Value> uniform(std::string_view name);
  void run_shader(const Node& root);
  void run_shaders();

  Run& run_;
  std::string_view text_;
  const Settings& settings_;
  syntax::Language language_;
  int steps_ = 0;
  int depth_ = 0;

  std::deque<Object> objects_;
  std::deque<Scope> scopes_;
  Scope* globals_ = nullptr;
  Scope* scope_ = nullptr;
  Value result_;
  std::multimap<std::string_view, const Node*> functions_;
  std::map<std::string_view, Class> classes_;
  // What Rust's `use` lines put before a name.
  std::multimap<std::string_view, const Node*> uses_;
  std::vector<Callable> callables_;
  std::set<const Node*> called_, running_;
  std::set<std::string_view> instantiating_;
  // The scope in which each function was written.
  std::map<const Node*, Scope*> closures_;
  // The expression whose value the running statement throws away.
  const Node* statement_ = nullptr;
  std::set<int> understood_;
  std::map<std::string, int, std::less<>> guess_indices_;
  // The notes that a parameter's own note replaces.
  Notes lens_notes_;
  std::map<const libraries::Toolkit*, int> marks_;
  std::map<std::string_view, bool> mentions_;

  std::vector<Object*> named_;

  // OpenGL's modelview, projection and texture stacks.
  std::array<std::vector<Matrix>, 3> stacks_;
  int matrix_mode_ = 0;
  bool uses_stacks_ = false;

  std::vector<Object*> cameras_, meshes_;

  std::vector<Upload> uploads_;
  std::vector<const Node*> shader_strings_, shader_functions_, shader_statements_;
  bool in_shader_ = false;
  // The shader has the vertex on the left of its matrices.
  bool vertex_is_row_ = false;
  bool used_inexact_uniform_ = false;
  bool turn_uniforms_ = false;
  std::optional<Matrix> shader_output_;
};

}  // namespace frustum::program
