// Whose function a call is. Many libraries have a `perspective`, with different units and depth, so
// the paste must show which; where it does not, the choice is a guess and is marked as one.
#include <algorithm>
#include <numbers>

#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

using libraries::Function;
using libraries::Operation;

// What each kind of evidence is worth. Less than kSure is a guess.
constexpr int kByType = 32, kByOwner = 16, kByReader = 8, kByFavour = 4, kSure = 2;

bool reads_the_same(const Binding& a, const Binding& b) {
  constexpr unsigned kTelling = libraries::kDegrees | libraries::kLeftHanded |
                                libraries::kZeroToOne | libraries::kReversed | libraries::kYDown;
  return (a.function->traits & kTelling) == (b.function->traits & kTelling) &&
         a.function->operation() == b.function->operation() && a.arguments == b.arguments;
}

std::string describe_reading(const Function& function) {
  const char* unit = !function.takes("fovy") && !function.takes("angle") ? ""
                     : function.is(libraries::kDegrees)                  ? "degrees, "
                                                                         : "radians, ";
  if (!is_projection(function.operation())) return function.toolkit->title;
  return fill(
      "{} ({}{}-handed, depth {})",
      {function.toolkit->title, unit, function.is(libraries::kLeftHanded) ? "left" : "right",
       function.is(libraries::kZeroToOne) ? "0..1" : "−1..1"});
}

// What a function that is in no row may be like, going by its name.
std::string_view usual_names_like(std::string_view name) {
  const std::string lower = to_lower(name);
  const bool left = has_word(name, "lh") || has_any(lower, "lefthand");
  if (has_any(lower, "lookat look_at")) return left ? "lookAtLH" : "lookAt";
  if (has_any(lower, "ortho")) return left ? "orthoLH_ZO orthoLH" : "ortho";
  if (has_any(lower, "frustum offcenter"))
    return left ? "frustumLH_ZO frustumLH" : "frustum makePerspective";
  if (!has_any(lower, "perspective") && !has_word(name, "projection")) return "";
  return left ? "PerspectiveFovLH perspectiveLH" : "perspective glm_perspective makePerspective";
}

}  // namespace

int Machine::marks_of(const libraries::Toolkit& toolkit) {
  const auto [entry, is_new] = marks_.try_emplace(&toolkit);
  if (is_new) entry->second = std::min(syntax::count_marks(text_, toolkit.marks), 1);
  return entry->second;
}

// −1 if the call cannot be this function.
int Machine::evidence_for(const Function& function, const Invocation& call) {
  const libraries::Toolkit& toolkit = *function.toolkit;
  // A row such as Perspective3::new must match to its start, once `use` lines are taken in.
  std::string path;
  for (const std::string_view word : call.path) path += fill("::{}", {word});
  const std::string own = to_lower("::" + replace_all(function.name, ".", "::"));
  const bool is_qualified = own.rfind("::") > 0;
  bool matches = to_lower(path).ends_with(own);
  auto [glob, end] = uses_.equal_range("*");
  for (int looks = 0; glob != end && !matches && looks < 20; ++glob, ++looks) {
    std::string longer;
    for (const Node* word : glob->second->children) longer += fill("::{}", {word->text});
    matches = to_lower(longer + path).ends_with(own);
  }
  const bool is_cut_short = !matches && own.ends_with(to_lower(path)) && marks_of(toolkit) > 0;
  if (!matches && !is_cut_short) return -1;
  // glam's perspective(…), with the `use` line left out of the paste.
  if (is_cut_short) return is_projection(function.operation()) ? 1 : -1;

  const bool speaks = (toolkit.languages & language_) != 0;
  const bool is_spelled_so = function.name.ends_with(call.name);
  const Matrix* receiver = matrix_in(call.owner);
  if (receiver != nullptr && !is_method(function)) return -1;
  if (is_method(function) && receiver == nullptr && !call.owner.is_unknown()) return -1;
  // Bevy's camera has its default lens only if no other is given.
  if (function.name.starts_with("Camera3d") && mentions("Projection")) return -1;
  if (function.name.ends_with("Camera") && !in(syntax::kJavaScript)) return -1;

  int evidence = 0;
  // Babylon.js and SharpDX both have a Matrix.PerspectiveFovLH.
  const bool is_shared = call.qualifier() == "Matrix" && marks_of(toolkit) == 0;
  if (receiver != nullptr && receiver->toolkit == &toolkit) evidence += kByType;
  const bool is_owned = !is_method(function) && is_any(call.qualifier(), toolkit.owners);
  const bool is_unmistakable = (toolkit.owners == std::string_view("*") && !is_method(function)) ||
                               is_qualified || function.name.ends_with("Camera") ||
                               function.name.starts_with("makePersp") ||
                               function.name.starts_with("makeOrtho");
  if ((is_unmistakable && (!is_method(function) || speaks)) || (is_owned && speaks && !is_shared))
    evidence += kByOwner;
  // Another owner's function is not this one, whatever else the paste uses.
  const bool may_be_its =
      evidence > 0 || is_owned || call.owner_node == nullptr || is_method(function);
  if (toolkit.library && toolkit.library == settings_.library) evidence += kByReader;
  const bool is_settled = !settings_.favourite_is_a_guess || !is_projection(function.operation());
  if (may_be_its && is_settled && &toolkit == settings_.favourite) evidence += kByFavour;
  if (may_be_its && speaks && is_spelled_so) evidence += kSure * marks_of(toolkit);
  return evidence + (is_owned && evidence == 0 ? 1 : 0);
}

std::optional<Value> Machine::call_library(const Invocation& call) {
  // A console's print of a camera lists its fields, and is no call.
  if (call.node.text == "{" && call.name.ends_with("Camera")) return std::nullopt;
  std::vector<Binding> best;
  int most = -1;
  const Function* misfit = nullptr;
  const auto consider = [&](const Function& function, int evidence) {
    steps_ += 2;
    if (evidence < 0 || evidence < most) return;
    const std::optional<Binding> binding = bind(function, call);
    if (!binding && evidence >= kByOwner && is_projection(function.operation()) &&
        misfit == nullptr)
      misfit = &function;
    if (!binding) return;
    if (evidence > most) best.clear();
    best.push_back(*binding);
    most = evidence;
  };
  for (const Function* function : libraries::functions_called(call.name))
    consider(*function, evidence_for(*function, call));

  if (misfit != nullptr && most < kByOwner) {
    // If the function fills no matrix, a name such as `lens` can only stand for a number.
    Invocation nameless = call;
    for (Value& argument : nameless.arguments) argument.name = {};
    const std::optional<Binding> binding = bind(*misfit, nameless);
    if (binding && !misfit->takes("out")) return apply(*binding, call, {});
    if (run_.bad_call.empty()) run_.bad_call = explain_misfit(*misfit, call);
    return unknown(call.node.source);
  }
  // A call that takes several numbers by address, as OpenVR's GetProjectionRaw does, fills them in.
  const auto is_address = [](const Node* node) {
    return node->form == Form::unary && node->text == "&";
  };
  if (best.empty() && sounds_like_a_lens(call.name) && !in(syntax::kRust) &&
      std::count_if(call.nodes.begin(), call.nodes.end(), is_address) >= 4)
    return std::nullopt;
  if (most < kSure && call.size() >= 3 && !call.name.ends_with("Camera")) {
    // With no sign of whose it is, it may be like any library's function of the kind.
    for (const std::string_view like : split(usual_names_like(call.name), " ")) {
      for (const Function* function : libraries::functions_called(like)) {
        const bool is_chosen =
            function->toolkit->library && function->toolkit->library == settings_.library;
        if (matrix_in(call.owner) == nullptr || is_method(*function))
          consider(*function, is_chosen ? kByReader : 0);
      }
    }
  }
  if (best.empty() && call.size() >= 3 && sounds_like_a_lens(call.name) && run_.bad_call.empty()) {
    run_.bad_call = fill(
        "{} is not known with these arguments. Paste the function itself, or the matrix that it "
        "gives.",
        {quote(call.name)});
  }
  if (best.empty()) return std::nullopt;
  const Operation operation = best.front().function->operation();
  if (!is_projection(operation) && most < kByOwner) {
    // `rotate` and `scale` are everyone's names. They are followed only where they meet a matrix.
    const bool meets_matrix = matrix_in(call.owner) != nullptr ||
                              sounds_like_a_matrix(call.owner.name) || call.qualifier() == "m4" ||
                              (call.size() > 0 && matrix_in(call.arguments[0]) != nullptr) ||
                              is_matrix_type(call.qualifier());
    const bool is_bare = call.owner_node == nullptr && most >= kSure;
    if (!meets_matrix && !is_bare && operation != Operation::look_at) return std::nullopt;
    // These need no library: NumPy and the shading languages have them too.
    if (most < kSure &&
        (operation == Operation::invert || operation == Operation::transpose ||
         operation == Operation::copy || in_shader_ || in(syntax::kPython)) &&
        operation != Operation::look_at)
      return std::nullopt;
  }
  Guesses doubt;
  const bool agree = std::all_of(best.begin(), best.end(), [&](const Binding& one) {
    return reads_the_same(one, best.front());
  });
  if (most >= kSure && agree) return apply(best.front(), call, doubt);
  run_.met_a_tie = true;
  const Binding guessed = guess_library(call, best, doubt);
  return apply(guessed, call, doubt);
}

std::string Machine::explain_misfit(const Function& function, const Invocation& call) {
  for (const Node* node : call.nodes) {
    if (node->form != Form::unread) continue;
    if (node->text == "unclosed") return "The call is cut short: its closing bracket is missing.";
  }
  for (std::size_t i = 0; i < call.size(); ++i) {
    if (call.nodes[i]->form == Form::unread || call.arguments[i].is == Value::Is::string)
      return fill("The call cannot be read from {} on.", {quote(call.nodes[i]->source)});
  }
  return fill("The call has {} argument{}, and {} needs {}.",
              {std::to_string(call.size()), call.size() == 1 ? "" : "s", quote(call.name),
               describe_parameters(function)});
}

// The reading under which the call is healthy comes first: a guess must not make a fault.
Binding Machine::guess_library(const Invocation& call, std::vector<Binding> fitting,
                               Guesses& doubt) {
  const bool wants_zero_to_one = settings_.prefers_zero_to_one ||
                                 mentions("Vulkan vulkan wgpu WebGPU navigator.gpu D3D Metal");
  const bool is_on_object = call.owner_node != nullptr && statement_ == &call.node &&
                            !is_matrix_type(call.qualifier()) && call.qualifier() != "m4";
  const auto rank = [&](const Binding& one) {
    const Function& function = *one.function;
    const Value* angle = one.find(call, function.takes("fovy") ? "fovy" : "angle");
    const bool is_large =
        angle != nullptr && angle->is_number() &&
        std::abs(angle->number.value) > (function.takes("fovy") ? 1 : 2) * std::numbers::pi;
    const bool aspect_is_first =
        function.parameters.size() > 1 && function.parameters[0].name == "aspect";
    return (function.is(libraries::kDegrees) == is_large ? 16 : 0) +
           (aspect_is_first && !in(syntax::kRust) ? 0 : 8) +
           (is_method(function) == is_on_object ? 4 : 0) +
           (function.is(libraries::kZeroToOne) ==
                    (wants_zero_to_one ||
                     (function.is(libraries::kLeftHanded) && !in(syntax::kJavaScript)))
                ? 2
                : 0) +
           ((function.toolkit->languages & language_) != 0 ? 1 : 0);
  };
  std::stable_sort(fitting.begin(), fitting.end(),
                   [&](const Binding& a, const Binding& b) { return rank(a) > rank(b); });

  // The other reading that matters most has the other unit.
  std::stable_partition(fitting.begin() + 1, fitting.end(), [&](const Binding& one) {
    return one.function->is(libraries::kDegrees) != fitting[0].function->is(libraries::kDegrees);
  });

  Guess guess{Guess::Of::library,
              is_projection(fitting[0].function->operation()) ? "library" : std::string(call.name)};
  std::vector<const Binding*> distinct;
  for (const Binding& one : fitting) {
    const auto is_same = [&](const Binding* other) { return reads_the_same(one, *other); };
    if (std::any_of(distinct.begin(), distinct.end(), is_same)) continue;
    distinct.push_back(&one);
    guess.readings.push_back(one.function);
  }
  guess.message = fill("The paste does not show whose {} this is. It is read as in {}",
                       {quote(call.name), describe_reading(*guess.readings[0])});
  for (std::size_t i = 1; i < std::min<std::size_t>(guess.readings.size(), 3); ++i)
    guess.message += fill(
        "{} {}", {i == 1 ? "; it may also be as in" : " or", describe_reading(*guess.readings[i])});
  guess.message += ".";
  if (!is_projection(fitting[0].function->operation())) guess.of = Guess::Of::other;
  doubt = add_guess(guess);
  return fitting.front();
}

}  // namespace frustum::program
