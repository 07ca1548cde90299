// Sensible values for what a paste names and does not define.
#include <algorithm>
#include <numbers>

#include "core/math/angles.hpp"
#include "core/program/machine.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

constexpr double kHalfTurn = std::numbers::pi;
constexpr Vec2 kUsualWindow{800, 600};

// A window that is off centre shows a wrong sign in a hand-written formula.
double usual_value(Meaning meaning, std::string_view name, const Settings& settings) {
  const Vec2 window = settings.window.value_or(kUsualWindow);
  constexpr std::array kPlaneValues = {-0.08, 0.1, -0.06, 0.07, 0.1, 100.0};
  if (meaning <= Meaning::z_far) return kPlaneValues[index_of(meaning)];
  const Meaning side = side_of(name);
  const double toward_side = side <= Meaning::top ? 10 * kPlaneValues[index_of(side)] : 1;
  switch (meaning) {
    case Meaning::fov: {
      const bool in_radians = has_word(name, "rad radians") ||
                              (settings.guesses_radians && !has_word(name, "deg degrees"));
      return (in_radians ? kHalfTurn / 4 : 45) / (has_word(name, "half") ? 2 : 1);
    }
    case Meaning::aspect: return window.x / window.y;
    case Meaning::width: return window.x;
    case Meaning::height: return window.y;
    case Meaning::tangent: return toward_side;
    case Meaning::side_angle: return std::atan(toward_side);
    default: break;
  }
  if (has_word(name, "radius distance dist")) return 5;
  return has_word(name,
                  "time now t dt delta elapsed angle yaw pitch roll rotation rot theta phi x y z "
                  "ticks left top")
             ? 0
             : 1;
}

}  // namespace

Guesses Machine::add_guess(Guess guess) {
  // Once the bits run out, the last one stands for all the rest.
  const int last = static_cast<int>(Guesses().size()) - 1;
  const auto [entry, is_new] =
      guess_indices_.try_emplace(guess.name, std::min(static_cast<int>(run_.guesses.size()), last));
  if (is_new && static_cast<int>(run_.guesses.size()) < last)
    run_.guesses.push_back(std::move(guess));
  if (is_new && entry->second == last && static_cast<int>(run_.guesses.size()) == last &&
      guess_indices_.size() > run_.guesses.size()) {
    run_.guesses.push_back(
        {Guess::Of::other, "…", 0, "Too many other names had to be guessed to list them."});
  }
  return Guesses().set(entry->second);
}

Number Machine::noted(Number number, Meaning meaning, std::string_view name, int line) {
  std::vector<Note>& notes = run_.notes;
  const auto is_same = [&](const Note& note) {
    return note.meaning == meaning && note.name == name && note.number.value == number.value;
  };
  const std::size_t index = std::find_if(notes.begin(), notes.end(), is_same) - notes.begin();
  if (index == Notes().size()) return number;
  if (index == notes.size()) notes.push_back({meaning, name, number, line});
  if (meaning <= Meaning::aspect) lens_notes_.set(index);
  number.notes.set(index);
  return number;
}

// A variable gives its meaning to a number that has none yet. A parameter gives it afresh.
Value Machine::with_meaning(const Value& value, Meaning meaning, std::string_view name, int line,
                            bool afresh) {
  if (!value.is_number() || meaning == Meaning::width || meaning == Meaning::height ||
      meaning == Meaning::none)
    return value;
  Value result = value;
  if (afresh && meaning <= Meaning::aspect) result.number.notes &= ~lens_notes_;
  if (meaning > Meaning::aspect || (result.number.notes & lens_notes_).none())
    result.number = noted(result.number, meaning, name, line);
  return result;
}

// `hint` is what the place where it is used would usually get.
Number Machine::number_of(const Value& value, std::optional<double> hint) {
  if (value.is_number()) return value.number;
  const bool alias_says_more =
      meaning_of(value.name) == Meaning::none && meaning_of(value.alias) != Meaning::none;
  const std::string_view name = value.name.empty() ? "?" : value.name.substr(0, 80);
  const std::string_view telling = alias_says_more ? value.alias : name;
  const Meaning meaning = scope_->function.empty() || !sounds_like_a_lens(scope_->function)
                              ? meaning_of(telling)
                              : meaning_of_letter(telling);

  Number number = value.number;
  const auto given = std::find_if(
      settings_.values.begin(), settings_.values.end(),
      [&](const auto& pair) { return pair.first == name || pair.first == value.alias; });
  const bool is_size = meaning == Meaning::width || meaning == Meaning::height;
  if (given != settings_.values.end()) {
    number.value = given->second;
  } else if (is_size && settings_.window) {
    number.value = usual_value(meaning, telling, settings_);
  } else {
    const double usual = hint && !is_size ? *hint : usual_value(meaning, telling, settings_);
    run_.guessed_a_unit = run_.guessed_a_unit || (meaning == Meaning::fov && !hint);
    number.guesses = add_guess({Guess::Of::number, std::string(name), usual,
                                fill("{} is not defined in the paste, and is taken as {}.",
                                     {quote(name), format_short(usual)})});
    const std::size_t index = guess_indices_.find(name)->second;
    number.value = run_.guesses[index].of == Guess::Of::number ? run_.guesses[index].value : usual;
  }
  return with_meaning(number, meaning, telling, 0, false).number;
}

// `purpose` is the table's name for the parameter that it is passed as.
Vector Machine::vector_of(const Value& value, std::string_view purpose) {
  Vector vector;
  if (const std::vector<Value>* items = list_in(value)) {
    if (purpose == "factors") vector[2].value = 1;
    for (std::size_t i = 0; i < std::min<std::size_t>(items->size(), 3); ++i)
      vector[i] = number_of((*items)[i]);
  } else if (value.is_number()) {
    vector.fill(value.number);
  } else {
    const std::string name = fill("{} {}", {value.name.substr(0, 60), value.alias.substr(0, 20)});
    Vec3 usual(purpose == "factors" ? 1 : 0);
    if (purpose == "up" || purpose == "axis" || has_word(name, "up")) {
      usual.y = 1;
    } else if (purpose == "direction" || has_word(name, "front forward dir direction")) {
      usual.z = -1;
    } else if (purpose == "eye" || (purpose != "target" && has_word(name, "eye camera cam") &&
                                    !has_word(name, "target center"))) {
      usual.z = 3;
    }
    for (int i = 0; i < 3; ++i) {
      const std::string spelling =
          fill("{}.{}",
               {value.name.empty() ? purpose : value.name.substr(0, 70), std::string(1, "xyz"[i])});
      vector[i] = number_of(unknown(run_.strings.emplace_back(spelling)), usual[i]);
    }
    steps_ += 10;
  }
  for (Number& component : vector) component.is_integer = false;
  return vector;
}

// A matrix that the paste does not show stands in as the identity.
Matrix Machine::matrix_of(const Value& value, int line) {
  Matrix* known = matrix_in(value);
  if (known != nullptr && !known->is_blank) {
    notice_projection(*known);
    return *known;
  }
  Matrix matrix = known != nullptr ? *known : Matrix{};
  const std::string_view name = known != nullptr ? known->story.name
                                : role_of(value.alias) != Role::none || value.name.empty()
                                    ? value.alias
                                    : value.name;
  const Guesses guess = add_guess(
      {Guess::Of::other, std::string(name.substr(0, 80)), 0,
       fill(known != nullptr
                ? "{} is declared and never set in the paste, and is taken as the identity."
                : "The paste does not show the matrix {}, so the identity stands in.",
            {quote(name)})});
  matrix.cells = cells_of(Mat4(1));
  for (int i = 0; i < 16; ++i) {
    if (i % 4 < 3) matrix.cells[i].guesses = guess;
  }
  matrix.is_blank = false;
  matrix.story = {.name = name, .line = line, .role = role_of(name), .is_missing = true};
  return matrix;
}

// Something that cannot be followed may have changed this matrix or vector.
void Machine::doubt(const Value& value, const Node& cause) {
  Matrix* matrix = matrix_in(value);
  std::vector<Value>* items = list_in(value);
  if (matrix == nullptr && (items == nullptr || items->size() > 4)) return;
  const std::string line = std::to_string(cause.line);
  const Guesses guess =
      add_guess({Guess::Of::other, "line " + line, 0,
                 fill("Line {}, {}, cannot be followed, and is taken to change nothing.",
                      {line, quote(cause.source)})});
  if (items != nullptr) {
    for (Value& item : *items) item.number.guesses |= guess;
    return;
  }
  if (matrix->is_blank) {
    *matrix = matrix_of(value, cause.line);
    return;
  }
  Factor change{cells_of(Mat4(1))};
  for (Number& cell : change.cells) cell.guesses = guess;
  if (!matrix->factors.empty()) matrix->factors.push_back(&run_.factors.emplace_back(change));
  for (Number& cell : matrix->cells) cell.guesses |= guess;
  if (matrix->story.projection >= 0)
    run_.projections[matrix->story.projection].cells = matrix->cells;
  steps_ += 20;
}

}  // namespace frustum::program
