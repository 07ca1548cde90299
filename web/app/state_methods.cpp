// The methods that read and change the state. None needs anything to have been drawn.
#include "core/state/link.hpp"
#include "core/state/values.hpp"
#include "core/text/strings.hpp"
#include "web/app/app.hpp"
#include "web/app/methods.hpp"
#include "web/app/problems.hpp"

namespace frustum {
namespace {

const State& state() { return the_app().state(); }

Json outcome(std::span<const Problem> problems) {
  return Json::object().set("problems", problems_as_json(problems));
}

std::vector<Assignment> assignments_of(const Call& call) {
  std::vector<Assignment> assignments;
  for (const std::string_view argument : call.arguments()) {
    const std::size_t equals = argument.find('=');
    assignments.push_back({std::string(argument.substr(0, equals))});
    if (equals != std::string_view::npos) assignments.back().text = argument.substr(equals + 1);
  }
  return assignments;
}

Json outcome_of(const Command& command) { return outcome(the_app().dispatch(command)); }

// As `set`, but by the reader's hand in a dialog, so the locks bind it.
Json edit(Call& call) {
  const Outcome wanted = apply_assignments(state(), assignments_of(call));
  return wanted.problems.empty() ? outcome_of(command::Edit{wanted.state})
                                 : outcome(wanted.problems);
}

Json glide(Call& call) {
  const State slide = call.state(0);
  if (call.error().empty()) the_app().dispatch(command::Glide{slide, call.text(1) == "at once"});
  return {};
}

Json get(Call& /*call*/) {
  Json values = Json::object().set("v", kLinkVersion);
  for (const Parameter& parameter : parameters()) {
    const Value value = parameter.get(state());
    if (!value.is_absent()) values.set(parameter.key, value_as_json(parameter, value));
  }
  return values;
}

Json volume(Call& call) {
  const Volume numbers = volume_of(state(), call.kind(0));
  Json planes = Json::object();
  for (const Plane plane : kPlanes) planes.set(kPlaneNames[index_of(plane)], numbers[plane]);
  return planes;
}

Json matrix(Call& call) {
  if (call.text(0) == "model") return world_from_model(state().model);
  if (call.text(0) == "view") return pipeline_of(state(), Kind::perspective).eye_from_world;
  return pipeline_of(state(), call.kind(0)).clip_from_eye;
}

Json trace_point(Call& call) {
  const Trace traced = trace(pipeline_of(state(), call.kind(1)), call.point(0, "the point", true));
  return Json::object()
      .set("eye", traced.eye)
      .set("clip", traced.clip)
      .set("ndc", traced.ndc)
      .set("window", traced.window)
      .set("inside", traced.inside);
}

Json unproject_pixel(Call& call) {
  const Pipeline pipeline = pipeline_of(state(), call.kind(1));
  if (const auto world = unproject(pipeline, call.point(0, "the window coordinates", false)))
    return *world;
  return call.fail(pipeline.eye_from_clip ? "the point at that depth is at infinity"
                                          : "the matrix is singular, so it cannot be undone");
}

Json describe_parameters(Call& /*call*/) {
  Json rows = Json::array();
  for (const Parameter& parameter : parameters()) {
    Json choices = Json::array();
    for (const std::string_view choice : choices_of(parameter)) choices.push(choice);
    rows.push(Json::object()
                  .set("key", parameter.key)
                  .set("label", parameter.label)
                  .set("type", kTypeNames[index_of(parameter.type)])
                  .set("presentation", parameter.role == Role::presentation)
                  .set("count", parameter.count)
                  .set("least", parameter.least)
                  .set("greatest", parameter.greatest)
                  .set("choices", choices)
                  .set("default", value_as_json(parameter, parameter.get({}))));
  }
  return rows;
}

constexpr auto kStateMethods = std::to_array<Method>({
    {"load", [](Call& call) { return outcome_of(command::Load{std::string(call.text(0))}); }},
    {"set", [](Call& call) { return outcome_of(command::Set{assignments_of(call)}); }},
    {"edit", edit},
    {"adopt", [](Call& call) { return outcome_of(command::Adopt{std::string(call.text(0))}); }},
    {"glide", glide},
    {"get", get},
    {"link", [](Call&) -> Json { return write_link(state()); }},
    {"linkWith",
     [](Call& call) -> Json {
       return write_link(apply_assignments(state(), assignments_of(call)).state);
     }},
    {"volume", volume},
    {"matrix", matrix},
    {"trace", trace_point},
    {"unproject", unproject_pixel},
    {"parameters", describe_parameters},
    {"undo", [](Call&) { return outcome_of(command::Undo{}); }},
    {"redo", [](Call&) { return outcome_of(command::Redo{}); }},
});

}  // namespace

std::span<const Method> state_methods() { return kStateMethods; }

}  // namespace frustum
