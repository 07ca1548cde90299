#include "core/state/assignment.hpp"

#include <algorithm>
#include <utility>

#include "core/state/values.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// The values to set, each at its parameter's place in the table.
using Changes = std::vector<std::optional<Value>>;

std::optional<Value>& change_for(Changes& changes, std::string_view key) {
  return changes[find_parameter(key) - parameters().data()];
}

State with_changes(State state, const Changes& changes) {
  for (std::size_t i = 0; i < changes.size(); ++i) {
    if (changes[i]) parameters()[i].set(state, *changes[i]);
  }
  follow_lens(state);
  return state;
}

std::string version_error(std::string_view text) {
  const double version = parse_decimal(trim(text)).value_or(0);
  if (version == kLinkVersion) return "";
  if (version < kLinkVersion) return fill("v must be 1, not {}", {quote(text)});
  return fill(
      "v is {}: this link is from a newer Frustum Lab, so only what version 1 knows is loaded",
      {format_short(version)});
}

// Stores one assignment's value among the changes, or says why not.
std::string take(const std::string& key, const std::optional<std::string>& text, Changes& changes) {
  if (key == "v") return version_error(text.value_or("1"));
  const Parameter* parameter = find_parameter(key);
  if (parameter == nullptr) return fill("{} is not a parameter", {quote(key)});

  const ParsedValue parsed = text ? read_value(*parameter, *text) : ParsedValue{parameter->get({})};
  if (!parsed.error.empty()) return parsed.error;
  if (const auto problem = check_range(*parameter, parsed.value)) return problem->message;

  std::optional<Value>& change = change_for(changes, key);
  const bool contradicts = change && *change != parsed.value;
  change = parsed.value;
  return contradicts ? fill("{} is given more than once, and the last is used", {key}) : "";
}

// Of several forms of the window, the first of this list is taken.
void prefer_lens(Changes& changes, std::vector<Problem>& problems) {
  struct FormKeys {
    std::string_view keys;
    std::string_view already;
  };
  constexpr std::array<FormKeys, 4> kForms = {
      {{"intrinsics", "intrinsics already give"},
       {"focal sensor shift", "focal and sensor already give"},
       {"fovy aspect", "fovy and aspect already give"},
       {"left right bottom top"}}};
  const auto given = [&](std::string_view key) {
    return !change_for(changes, key).value_or(Value{}).is_absent();
  };
  // Taking away one of these two leaves their form, which is not meant if the other is given.
  for (const char* key : {"fovy", "aspect"}) {
    if (!given(key) && (given("fovy") || given("aspect"))) change_for(changes, key).reset();
  }
  const FormKeys* taken = nullptr;
  for (const FormKeys& form : kForms) {
    for (const std::string_view key : split(form.keys, " ")) {
      if (!given(key)) continue;
      if (taken == nullptr) taken = &form;
      if (taken == &form) continue;
      change_for(changes, key).reset();
      problems.push_back(
          {std::string(key), fill("{} is left out: {} the window", {key, taken->already})});
    }
  }
}

// Leaves out the one change that ends the conflict, or else all that take part in it.
std::vector<std::string_view> keys_to_drop(const State& base, Changes changes,
                                           const Conflict& conflict) {
  std::vector<std::string_view> suspects;
  for (const std::string_view key : conflict.keys) {
    std::optional<Value>& change = change_for(changes, key);
    if (!change) continue;
    const std::optional<Value> kept = std::exchange(change, std::nullopt);
    const std::optional<Conflict> next = find_conflict(with_changes(base, changes));
    const bool same =
        next && std::find(next->keys.begin(), next->keys.end(), key) != next->keys.end();
    if (!same) return {key};
    change = kept;
    suspects.push_back(key);
  }
  return suspects;
}

}  // namespace

Outcome apply_assignments(const State& base, std::span<const Assignment> assignments) {
  Changes changes(parameters().size());
  std::vector<Problem> problems;
  for (const Assignment& assignment : assignments) {
    const std::string key = to_lower(trim(plain_characters(assignment.key)));
    const std::string error = take(key, assignment.text, changes);
    if (!error.empty()) problems.push_back({key, error});
  }
  prefer_lens(changes, problems);

  State state = with_changes(base, changes);
  while (const std::optional<Conflict> conflict = find_conflict(state)) {
    const std::vector<std::string_view> dropped = keys_to_drop(base, changes, *conflict);
    if (dropped.empty()) break;
    for (const std::string_view key : dropped) {
      change_for(changes, key).reset();
      problems.push_back({std::string(key), conflict->message});
    }
    state = with_changes(base, changes);
  }
  // Changing form can carry an extreme frustum out of the other form's range.
  if (const std::optional<Problem> problem = validate(state)) {
    problems.push_back(*problem);
    state = base;
  }
  return {state, problems};
}

}  // namespace frustum
