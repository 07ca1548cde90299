// Keeps each matrix's history: what it is a product of, what it is called, and whether it is a
// projection.
#include <algorithm>

#include "core/program/machine.hpp"

namespace frustum::program {
namespace {

constexpr std::size_t kMostFactors = 24;

bool is_identity(const Matrix& matrix) {
  return matrix.factors.empty() && numbers_of(matrix.cells) == Mat4(1) &&
         origins_of(matrix.cells).is_certain();
}

// x and y are scaled and not turned, as in every projection, whichever way up it is written.
bool keeps_x_and_y(const Cells& cells) { return cells[1].value == 0 && cells[4].value == 0; }

bool divides_by_z(const Cells& cells) {
  return cells[15].value == 0 &&
         (std::abs(cells[11].value) == 1 || std::abs(cells[14].value) == 1) &&
         cells[3].value == 0 && cells[12].value == 0;
}

}  // namespace

// A matrix that is written by hand is known for a projection by its shape, by what it is called, or
// by the near and far that went into it.
void Machine::notice_projection(Matrix& matrix) {
  Story& story = matrix.story;
  if (!matrix.factors.empty() || story.projection >= 0 || story.is_derived || story.is_missing ||
      story.sense != Story::Sense::open || matrix.is_blank || !keeps_x_and_y(matrix.cells) ||
      is_identity(matrix)) {
    return;
  }
  const Notes notes = origins_of(matrix.cells).notes;
  int planes = 0;
  for (std::size_t i = 0; i < run_.notes.size(); ++i) {
    const Meaning meaning = run_.notes[i].meaning;
    if (notes[i] && (meaning == Meaning::z_near || meaning == Meaning::z_far)) ++planes;
  }
  const bool is_named = story.role == Role::projection ||
                        (role_of(matrix.maker) == Role::projection && story.role == Role::none);
  const bool is_filled = matrix.cells[0].value != 0 && matrix.cells[5].value != 0;
  const bool scales = matrix.cells[0].value != 1 || std::abs(matrix.cells[5].value) != 1;
  if (!is_filled || !(divides_by_z(matrix.cells) || planes > 1 || (is_named && scales))) return;
  if (has_word(story.name, "inv inverse") || has_word(matrix.maker, "inv inverse invert")) return;

  // A copy, made entry by entry, is the same projection.
  for (std::size_t i = 0; i < run_.projections.size() && !matrix.maker.empty() && !is_named; ++i) {
    if (nearly_equal(run_.projections[i].cells, matrix.cells))
      story.projection = static_cast<int>(i);
    ++steps_;
  }
  if (story.projection >= 0) return;
  story.projection = static_cast<int>(run_.projections.size());
  steps_ += 50;
  run_.projections.push_back({.cells = matrix.cells,
                              .name = story.name,
                              .source = matrix.maker,
                              .line = story.line,
                              .toolkit = matrix.toolkit,
                              .entry_lines = matrix.entry_lines});
}

std::vector<const Factor*> Machine::factors_of(Matrix& matrix) {
  if (!matrix.factors.empty()) return matrix.factors;
  notice_projection(matrix);
  steps_ += 20;
  return {&run_.factors.emplace_back(Factor{matrix.cells, matrix.story})};
}

// a · b, with both read column by column.
Matrix Machine::product(Matrix a, Matrix b, int line) {
  const Matrix& typed = a.toolkit != nullptr || (a.is_nested && b.toolkit == nullptr) ? a : b;
  Matrix result{.cells = a.cells * b.cells,
                .toolkit = typed.toolkit,
                .multiplies_by_rows = typed.multiplies_by_rows,
                .is_nested = typed.is_nested,
                .is_vertex = a.is_vertex || b.is_vertex,
                .order_is_unknown = a.order_is_unknown || b.order_is_unknown,
                .maker = scope_->function,
                .story = {.line = line}};
  steps_ += 100;
  for (Matrix* side : {&a, &b}) {
    const bool is_role = side->story.role == Role::view || side->story.role == Role::model;
    if (is_identity(*side) && !is_role) continue;
    for (const Factor* factor : factors_of(*side)) result.factors.push_back(factor);
  }
  if (result.factors.size() > kMostFactors) {
    // The last ones place an object, and can be taken as one.
    Factor rest{cells_of(Mat4(1))};
    for (std::size_t i = kMostFactors / 2; i < result.factors.size(); ++i)
      rest.cells = rest.cells * result.factors[i]->cells;
    steps_ += 100 * static_cast<int>(kMostFactors);
    result.factors.resize(kMostFactors / 2);
    result.factors.push_back(&run_.factors.emplace_back(rest));
  }
  run_.products.push_back({"", line, result.factors, result.order_is_unknown});
  return result;
}

// From here on the product is one matrix, with the story of its factors.
void Machine::merge_factors(Matrix& matrix) {
  Story& merged = matrix.story;
  for (const Factor* factor : matrix.factors) {
    const Story& story = factor->story;
    merged.is_derived = merged.is_derived || story.is_derived || story.projection >= 0;
    merged.is_missing = merged.is_missing || story.is_missing;
    merged.is_transposed = story.is_transposed;
    if (merged.sense != Story::Sense::view && story.sense != Story::Sense::open)
      merged.sense = story.sense;
    if (story.pose > merged.pose) {
      merged.pose = story.pose;
      merged.pose_evidence = story.pose_evidence;
    }
    if (story.degenerate != nullptr) {
      merged.degenerate = story.degenerate;
      merged.degenerate_line = story.degenerate_line;
      merged.degenerate_guesses = story.degenerate_guesses;
    }
  }
  if (merged.sense == Story::Sense::view) merged.pose = PoseName::no;
  matrix.factors.clear();
}

Matrix Machine::inverse_of(Matrix matrix, const Node& node) {
  notice_projection(matrix);
  merge_factors(matrix);
  Story& story = matrix.story;
  const bool was_view = story.sense == Story::Sense::view;
  // The inverse of a look-at is a pose. Of anything else, it is how a view is made.
  story.sense = was_view ? Story::Sense::pose : Story::Sense::view;
  story.pose = was_view ? PoseName::surely : PoseName::no;
  story.pose_evidence = node.source;
  story.is_derived = story.is_derived || story.projection >= 0;
  story.projection = -1;
  story.role = Role::none;
  story.name = node.source;
  story.line = node.line;
  matrix.cells = inverted(matrix.cells);
  steps_ += 100;
  return matrix;
}

// (a · b)ᵀ = bᵀ · aᵀ.
Matrix Machine::transpose_of(Matrix matrix) {
  notice_projection(matrix);
  matrix.cells = transposed(matrix.cells);
  matrix.story.is_transposed = !matrix.story.is_transposed;
  std::reverse(matrix.factors.begin(), matrix.factors.end());
  for (const Factor*& factor : matrix.factors) {
    Factor turned{transposed(factor->cells), factor->story};
    turned.story.is_transposed = !turned.story.is_transposed;
    factor = &run_.factors.emplace_back(turned);
    steps_ += 20;
  }
  return matrix;
}

// The matrix has been put in a variable of this name.
void Machine::christen(Object* object, std::string_view name, int line) {
  if (object == nullptr || !object->matrix) return;
  Matrix& matrix = *object->matrix;
  Story& story = matrix.story;
  const Role role = role_of(name);
  const PoseName pose = pose_name_of(name);
  bool has_call = false, has_own_lens = false, has_placement = false;
  for (const Factor* factor : matrix.factors) {
    const int index = factor->story.projection;
    (index < 0                                     ? has_placement
     : run_.projections[index].function != nullptr ? has_call
                                                   : has_own_lens) |=
        index >= 0 || factor->story.role != Role::none || factor->story.sense != Story::Sense::open;
  }
  const bool places = role == Role::view || role == Role::model || pose != PoseName::no;
  if (places && !has_call && !has_own_lens) merge_factors(matrix);
  if (role == Role::projection && !has_call && !has_placement && !matrix.factors.empty() &&
      !matrix.order_is_unknown) {
    // A projection that is built in steps: a squash, and then a box.
    for (const Factor* factor : matrix.factors) {
      if (factor->story.projection >= 0) run_.projections[factor->story.projection].is_step = true;
    }
    matrix.factors.clear();
    matrix.entry_lines.fill(line);
  }

  // A second name that says nothing, such as `result`, does not take the first one's place.
  if (role != Role::none || story.role == Role::none) {
    story.name = name;
    story.role = role;
  }
  story.line = line;
  if (pose > story.pose && story.sense != Story::Sense::view && story.projection < 0) {
    story.pose = pose;
    story.pose_evidence = name;
  }
  if (story.projection >= 0 && role_of(run_.projections[story.projection].name) == Role::none)
    run_.projections[story.projection].name = name;
  named_.push_back(object);
}

void Machine::write_entry(Matrix& matrix, int index, const Number& number, int line) {
  merge_factors(matrix);
  if (matrix.is_blank && matrix.entry_lines[0] < 0) matrix.cells = {};
  matrix.is_blank = false;
  matrix.cells[index] = number;
  matrix.cells[index].is_integer = false;
  matrix.entry_lines[index] = line;
  if (!scope_->function.empty()) matrix.maker = scope_->function;
  if (matrix.story.projection < 0 || matrix.story.is_transposed) return;
  Projection& projection = run_.projections[matrix.story.projection];
  projection.cells = matrix.cells;
  projection.entry_lines = matrix.entry_lines;
}

}  // namespace frustum::program
