// Puts a program's report together: its projections, then the causes, then what becomes of the
// vertex.
#include "core/diagnosis/diagnosis.hpp"

#include <algorithm>

#include "core/diagnosis/differences.hpp"
#include "core/diagnosis/journey.hpp"
#include "core/math/angles.hpp"
#include "core/text/strings.hpp"

namespace frustum::diagnosis {
namespace {

using program::Projection;
using program::Run;

// A loop may make many more, but they say nothing new.
constexpr std::size_t kMostLenses = 8;

// How far the first projection's angle is from the 45° that a guess stands for.
double oddness_of_angle(const Run& run) {
  if (run.projections.empty()) return kInfinity;
  const double degrees =
      to_degrees(2 * std::atan(1 / std::abs(run.projections.back().cells[5].value)));
  const double oddness = std::abs(std::log(degrees / 45));
  return std::isnan(oddness) ? kInfinity : oddness;
}

bool is_spelled_out(const Projection& projection) {
  return projection.function != nullptr || program::origins_of(projection.cells).notes.any();
}

std::vector<JudgedLens> judge_lenses(const Run& run, std::string_view source) {
  std::vector<JudgedLens> lenses;
  std::size_t judged = 0;
  for (const Projection& projection : run.projections) {
    if (judged == kMostLenses) break;
    if (projection.is_step) {
      lenses.push_back({nullptr});
      continue;
    }
    ++judged;
    lenses.push_back(projection.function != nullptr ? judge_call(run, projection, source)
                                                    : judge_formula(run, projection, source));
  }
  return lenses;
}

// The same line run twice, or the same variable set again on a resize, is one projection.
std::vector<const JudgedLens*> distinct_lenses(const std::vector<JudgedLens>& lenses) {
  std::vector<const JudgedLens*> distinct;
  for (const JudgedLens& lens : lenses) {
    if (lens.projection == nullptr) continue;
    const auto is_same = [&lens](const JudgedLens* other) {
      const Projection &a = *lens.projection, &b = *other->projection;
      const bool is_resized =
          !program::origins_of(a.cells).is_certain() && a.function == b.function;
      return a.name == b.name &&
             ((a.source.data() == b.source.data() && !a.source.empty()) || is_resized);
    };
    if (std::none_of(distinct.begin(), distinct.end(), is_same)) distinct.push_back(&lens);
  }
  return distinct;
}

void list_assumptions(Inspection& result, const Run& run, const program::Guesses& used) {
  for (std::size_t i = 0; i < run.guesses.size(); ++i) {
    if (!used[i]) continue;
    const program::Guess& guess = run.guesses[i];
    Assumption assumption{guess.name, {}, {}, guess.message};
    if (guess.of == program::Guess::Of::number) assumption.number = guess.value;
    for (const libraries::Function* function : guess.readings) {
      const std::optional<Library> library = function->toolkit->library;
      if (guess.of == program::Guess::Of::library && library)
        assumption.choices.emplace_back(kLibraryNames[index_of(*library)]);
    }
    result.assumptions.push_back(assumption);
  }
}

// The product is usually put in a variable on the line where it is made.
std::string_view name_of_product(const Run& run, const Chain& chain) {
  for (const program::Sighting& variable : run.variables) {
    if (variable.line == chain.line && variable.factors.size() > 1) return variable.name;
  }
  return chain.name == "*" ? "" : chain.name;
}

}  // namespace

std::string as_source(std::string_view text) {
  std::string source = replace_all(replace_all(plain_characters(text), "\r\n", "\n"), "\r", "\n");
  constexpr std::array<std::array<const char*, 2>, 9> kSpellings = {{{"“", "\""},
                                                                     {"”", "\""},
                                                                     {"‘", "'"},
                                                                     {"’", "'"},
                                                                     {"&lt;", "<"},
                                                                     {"&gt;", ">"},
                                                                     {"&amp;", "&"},
                                                                     {"&quot;", "\""},
                                                                     {"&nbsp;", " "}}};
  for (const auto& [from, to] : kSpellings) source = replace_all(source, from, to);
  return source;
}

bool is_image_size(const Vec2& size) {
  return std::min(size.x, size.y) >= 1 && size.x + size.y < 1e9;
}

std::unique_ptr<Run> run_paste(std::string_view source, const InspectOptions& options) {
  program::Settings settings{
      .library = options.library,
      .values = options.values,
      .prefers_zero_to_one =
          options.api && convention_of(*options.api).depth == DepthRange::zero_to_one};
  if (options.image_size && is_image_size(*options.image_size))
    settings.window = options.image_size;
  const auto run_once = [&] {
    auto run = std::make_unique<Run>();
    program::run_program(*run, source, settings);
    return run;
  };
  std::unique_ptr<Run> run = run_once();
  if (!run->problem.empty() || run->projections.empty()) return run;

  // The projection's call often shows whose the other calls are, also those before it.
  const Projection& first = run->projections.front();
  if (run->met_a_tie && first.function != nullptr &&
      (first.doubt.none() || run->guesses.size() > 1)) {
    settings.favourite = first.function->toolkit;
    settings.favourite_is_a_guess = first.doubt.any();
    run = run_once();
  }
  // An undefined angle was taken as degrees. If that gave an odd lens, the code expects radians.
  if (run->guessed_a_unit && oddness_of_angle(*run) > 0.01) {
    settings.guesses_radians = true;
    std::unique_ptr<Run> other = run_once();
    if (oddness_of_angle(*other) < oddness_of_angle(*run)) run = std::move(other);
  }
  return run;
}

bool is_code(const Run& run) {
  const auto is_degenerate = [](const program::Factor& factor) {
    return factor.story.degenerate != nullptr;
  };
  const auto multiplies = [](const program::Sighting& one) { return one.factors.size() > 1; };
  return std::any_of(run.projections.begin(), run.projections.end(), is_spelled_out) ||
         !run.shaders.empty() ||
         std::any_of(run.products.begin(), run.products.end(), multiplies) ||
         std::any_of(run.factors.begin(), run.factors.end(), is_degenerate) ||
         (!run.projections.empty() && run.variables.size() + run.uploads.size() > 1 &&
          (run.projections.size() == 1 &&
           std::any_of(run.factors.begin(), run.factors.end(), is_view)));
}

void inspect_program(Inspection& result, const Run& run, std::string_view source,
                     const InspectOptions& options) {
  const std::vector<JudgedLens> lenses = judge_lenses(run, source);
  const std::vector<const JudgedLens*> distinct = distinct_lenses(lenses);
  const Vec3 point = options.point.value_or(Vec3(0));
  std::vector<Chain> chains = find_chains(run, lenses);
  // Of several objects, one that shows proves that the camera works.
  const auto shown = std::find_if(chains.begin(), chains.end(), [&](const Chain& one) {
    return is_kept(send(one.product(), point), own_range(one));
  });
  Chain* chain = chains.empty()                            ? nullptr
                 : shown != chains.end() && !options.point ? &*shown
                                                           : &chains.front();

  program::Guesses used;
  for (const JudgedLens* lens : distinct) {
    const Projection& projection = *lens->projection;
    if (lens == distinct.front()) {
      result = lens->inspection;
      if (projection.function != nullptr) result.library = projection.function->toolkit->library;
    } else {
      // Of the others, only what is wrong is worth a word.
      for (const Finding& finding : lens->inspection.findings) {
        if (finding.severity == Severity::fault) result.findings.push_back(finding);
      }
    }
    result.parts.push_back({"projection", std::string(projection.name.substr(0, 80)),
                            lens->inspection.matrix, projection.line});
    used |= program::origins_of(projection.cells).guesses | projection.doubt;
    for (const auto& [name, number] : projection.arguments) used |= number.guesses;
  }

  if (chain != nullptr) {
    chain->name =
        chain->name.empty() || chain->is_by_entries ? name_of_product(run, *chain) : chain->name;
    const bool is_in_order = !check_order(result.findings, *chain, point);
    check_views(result.findings, *chain, point);
    if (is_in_order) check_depth_range(result, *chain, source, options);
    follow_vertex(result, run, *chain, options, is_in_order);
    check_wasted_calls(result.findings, run);
    for (const program::Factor& factor : chain->factors)
      used |= program::origins_of(factor.cells).guesses;
    // Whichever reading is loaded, the camera and the vertex come with it.
    const bool is_first =
        !distinct.empty() && chain->lens != nullptr &&
        program::nearly_equal(chain->lens->projection->cells, distinct.front()->projection->cells);
    if (result.vertex && !result.vertex->link.empty() && is_first && !result.readings.empty())
      result.readings.front().link = result.vertex->link;
  } else {
    for (const program::Factor& factor : run.factors) check_look_at(result.findings, factor.story);
  }

  // A shadow map's projection is not meant to agree with the camera's.
  const auto is_aside = [](const JudgedLens* lens) {
    return program::sounds_like_a_side_pass(lens->projection->name);
  };
  if (distinct.size() == 2 && is_aside(distinct[0]) == is_aside(distinct[1])) {
    const auto compared = [](const JudgedLens* lens) {
      return Compared{grid_of(lens->inspection.matrix, 1e-7), false, lens->convention};
    };
    result.differences = find_differences(compared(distinct[0]), compared(distinct[1]));
  }
  list_assumptions(result, run, used);
  result.skipped = run.skipped;
}

}  // namespace frustum::diagnosis
