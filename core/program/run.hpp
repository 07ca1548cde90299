// Runs a pasted program's camera code, and keeps what core/diagnosis needs to judge it. Only the
// first frame is followed: each branch is taken or not, and a main loop runs once.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/libraries/table.hpp"
#include "core/program/names.hpp"
#include "core/program/number.hpp"
#include "core/syntax/tree.hpp"

namespace frustum::program {

struct Settings {
  std::optional<Vec2> window;
  std::optional<Library> library;
  std::vector<std::pair<std::string, double>> values;
  // The reader says that the API's depth is 0..1.
  bool prefers_zero_to_one = false;
  // A first run may show that another would read the paste better, with these.
  bool guesses_radians = false;
  const libraries::Toolkit* favourite = nullptr;
  bool favourite_is_a_guess = false;
};

// Something that the paste leaves open.
struct Guess {
  enum class Of : std::uint8_t { number, library, other };
  Of of = Of::number;
  std::string name;
  double value = 0;
  std::string message;
  // For a library: the function that was taken, and then one of each other reading.
  std::vector<const libraries::Function*> readings;
};

// A named quantity, such as zNear = 0.1, or a division, that later numbers may come from.
struct Note {
  Meaning meaning = Meaning::none;
  std::string_view name;
  Number number;
  int line = 0;
};

// A projection matrix, from a library's function or written by hand.
struct Projection {
  // As it lay in memory after the last change to an entry.
  Cells cells;
  std::string_view name;
  // The call, or the function that fills it in.
  std::string_view source;
  int line = 0;
  // Null if it is hand-written.
  const libraries::Function* function = nullptr;
  // By the table's names for them.
  std::map<std::string_view, Number> arguments;
  Convention convention;
  // Set if the function's library is a guess.
  Guesses doubt;
  // The toolkit of the matrix's type, if it has one.
  const libraries::Toolkit* toolkit = nullptr;
  // The line that set each entry. 0 if none did, and −1 if the paste does not show its value.
  std::array<int, 16> entry_lines{};
  // It is only a factor of a hand-written projection.
  bool is_step = false;
};

// What is known of a matrix besides its numbers.
struct Story {
  enum class Sense : std::uint8_t { open, view, pose };

  std::string_view name;
  int line = 0;
  Role role = Role::none;
  // An index into Run::projections.
  int projection = -1;
  // Whether it was made to take the world to the eye, or the eye to the world.
  Sense sense = Sense::open;
  // For a look-at: whether the eye looks down +z.
  std::optional<bool> is_left_handed;
  // Why it seems to be a pose: a name or a call. And how sure that is.
  std::string_view pose_evidence;
  PoseName pose = PoseName::no;
  // Why its look-at has no answer, the line of that, and the guesses in it.
  const char* degenerate = nullptr;
  int degenerate_line = 0;
  Guesses degenerate_guesses;
  // The paste does not show its numbers.
  bool is_missing = false;
  // It comes from a projection, but is none: an inverse, or a product that was written over.
  bool is_derived = false;
  bool is_transposed = false;
};

struct Factor {
  Cells cells;
  Story story;
};

// A matrix that the program holds, sends to the GPU or draws with.
struct Sighting {
  std::string_view name;
  int line = 0;
  // Their product, read column by column, is the matrix.
  std::vector<const Factor*> factors;
  // They were multiplied by an operator that the paste does not show.
  bool order_is_unknown = false;
  // The point is known to stand on the right of these very factors.
  bool is_applied = false;
};

// A call that returns a changed copy of a matrix, and whose result nothing takes.
struct WastedCall {
  const syntax::Node* node;
  bool moves_origin;
};

struct Run {
  // Why the run was given up.
  std::string problem;
  // Why the first call of a known projection function could not be worked out.
  std::string bad_call;
  syntax::Language language = syntax::kC;
  std::vector<Guess> guesses;
  std::vector<Note> notes;
  std::deque<Projection> projections;
  // Variables as they were at the end; arguments of functions that are not in the paste; every
  // product; and whole chains from model to clip, as draw calls and shaders have them.
  std::vector<Sighting> variables, uploads, products, draws, shaders;
  std::vector<WastedCall> wasted_calls;
  // Some corners of what the program draws, in model space.
  std::vector<Vec3> corners;
  // The lines of code that played no part.
  std::vector<int> skipped;
  // Whether an angle was guessed with no hint of its unit.
  bool guessed_a_unit = false;
  // Whether a call fitted several toolkits equally well.
  bool met_a_tie = false;

  // What the views above point into, besides the text.
  std::deque<syntax::Tree> trees;
  std::deque<std::string> strings;
  std::deque<Factor> factors;
};

// The text must outlive the run, and have \n for its line ends.
void run_program(Run& run, std::string_view text, const Settings& settings);

}  // namespace frustum::program
