// Every name that version 1 declared in core/state/, header by header. Never edit this file.
#include "uses.hpp"

#include "core/state/state.hpp"
void use_state_state() {
  using namespace frustum;
  static_assert(static_cast<int>(Pane::toolbar) == 0);
  static_assert(static_cast<int>(Pane::world) == 1);
  static_assert(static_cast<int>(Pane::perspective) == 2);
  static_assert(static_cast<int>(Pane::orthographic) == 3);
  static_assert(static_cast<int>(Pane::matrix) == 4);
  static_assert(static_cast<int>(Pane::controls) == 5);
  static_assert(static_cast<int>(Pane::camera) == 6);
  static_assert(static_cast<int>(Pane::point) == 7);
  static_assert(static_cast<int>(Pane::diagrams) == 8);
  static_assert(static_cast<int>(Pane::ndc) == 9);
  static_assert(static_cast<int>(Pane::depth) == 10);
  static_assert(static_cast<int>(Pane::vanishing) == 11);
  static_assert(static_cast<int>(Pane::pixels) == 12);
  static_assert(static_cast<int>(Pane::conventions) == 13);
  uses(kPaneNames[0]);
  gives<int>(kFirstTab);
  gives<int>(kPaneCount);
  static_assert(static_cast<int>(Display::projection) == 0);
  static_assert(static_cast<int>(Display::inverse) == 1);
  static_assert(static_cast<int>(Display::view) == 2);
  static_assert(static_cast<int>(Display::product) == 3);
  static_assert(static_cast<int>(Display::memory) == 4);
  uses(kDisplayNames[0]);
  static_assert(static_cast<int>(Theme::automatic) == 0);
  static_assert(static_cast<int>(Theme::light) == 1);
  static_assert(static_cast<int>(Theme::dark) == 2);
  uses(kThemeNames[0]);
  uses(any<NameSet>());
  gives<NameSet>(only(any<int>()));
  gives<NameSet>(kAllPanes);
  uses(State{any<Volume>(),
             any<std::optional<Lens>>(),
             any<std::optional<Volume>>(),
             any<std::optional<double>>(),
             any<Camera>(),
             any<SceneId>(),
             any<Api>(),
             any<std::optional<Axes>>(),
             any<std::optional<DepthRange>>(),
             any<bool>(),
             any<DepthBits>(),
             any<std::optional<Vec2>>(),
             any<bool>(),
             any<std::optional<Vec4>>(),
             any<double>(),
             any<std::optional<Mat4>>(),
             any<Kind>(),
             any<Pane>(),
             any<Display>(),
             any<bool>(),
             any<bool>(),
             any<bool>(),
             any<bool>(),
             any<bool>(),
             any<std::optional<Vec2>>(),
             any<NameSet>(),
             any<NameSet>(),
             any<Theme>(),
             any<std::string>(),
             any<int>()});
  holds<Volume>(&State::frustum);
  holds<std::optional<Lens>>(&State::lens);
  holds<std::optional<Volume>>(&State::box);
  holds<std::optional<double>>(&State::match);
  holds<Camera>(&State::camera);
  holds<SceneId>(&State::scene);
  holds<Api>(&State::api);
  holds<std::optional<Axes>>(&State::axes);
  holds<std::optional<DepthRange>>(&State::depth);
  holds<bool>(&State::reversed);
  holds<DepthBits>(&State::bits);
  holds<std::optional<Vec2>>(&State::viewport);
  holds<bool>(&State::affine);
  holds<std::optional<Vec4>>(&State::point);
  holds<double>(&State::morph);
  holds<std::optional<Mat4>>(&State::matrix);
  holds<Kind>(&State::selected);
  holds<Pane>(&State::tab);
  holds<Display>(&State::display);
  holds<bool>(&State::row_vectors);
  holds<bool>(&State::signed_planes);
  holds<bool>(&State::depth_picture);
  holds<bool>(&State::log_axes);
  holds<bool>(&State::vanishing);
  holds<std::optional<Vec2>>(&State::orbit);
  holds<NameSet>(&State::shown);
  holds<NameSet>(&State::locked);
  holds<Theme>(&State::theme);
  holds<std::string>(&State::lesson);
  holds<int>(&State::step);
  gives<bool>(any<const State>().shows(any<Pane>()));
  gives<bool>(any<const State>() == any<const State>());
}

#include "core/state/parameters.hpp"
void use_state_parameters() {
  using namespace frustum;
  gives<double>(kGreatestMagnitude);
  gives<double>(kLeastDistance);
  uses(Value{any<std::vector<double>>(), any<std::string>()});
  holds<std::vector<double>>(&Value::numbers);
  holds<std::string>(&Value::text);
  gives<bool>(any<const Value>().is_absent());
  gives<bool>(any<const Value>() == any<const Value>());
  static_assert(static_cast<int>(Type::number) == 0);
  static_assert(static_cast<int>(Type::numbers) == 1);
  static_assert(static_cast<int>(Type::flag) == 2);
  static_assert(static_cast<int>(Type::choice) == 3);
  static_assert(static_cast<int>(Type::names) == 4);
  static_assert(static_cast<int>(Type::word) == 5);
  uses(kTypeNames[0]);
  static_assert(static_cast<int>(Role::essential) == 0);
  static_assert(static_cast<int>(Role::optional) == 1);
  static_assert(static_cast<int>(Role::presentation) == 2);
  uses(Parameter{any<std::string_view>(), any<std::string_view>(), any<Type>(), any<Role>(),
                 any<Value (*)(const State&)>(), any<void (*)(State&, const Value&)>(), any<int>(),
                 any<std::string_view>(), any<double>(), any<double>(), any<bool>(),
                 any<std::span<const std::string_view>>()});
  holds<std::string_view>(&Parameter::key);
  holds<std::string_view>(&Parameter::label);
  holds<Type>(&Parameter::type);
  holds<Role>(&Parameter::role);
  holds<Value (*)(const State&)>(&Parameter::get);
  holds<void (*)(State&, const Value&)>(&Parameter::set);
  holds<int>(&Parameter::count);
  holds<std::string_view>(&Parameter::shape);
  holds<double>(&Parameter::least);
  holds<double>(&Parameter::greatest);
  holds<bool>(&Parameter::whole);
  holds<std::span<const std::string_view>>(&Parameter::choices);
  gives<std::span<const Parameter>>(parameters());
  gives<const Parameter*>(find_parameter(any<std::string_view>()));
  gives<std::vector<std::string_view>>(choices_of(any<Parameter>()));
  gives<bool>(is_locked(any<State>(), any<std::string_view>()));
  gives<bool>(any_is_locked(any<State>(), any<std::initializer_list<std::string_view>>()));
  gives<bool>(window_is_locked(any<State>()));
  follow_lens(any<State>());
}

#include "core/state/validation.hpp"
void use_state_validation() {
  using namespace frustum;
  uses(Problem{any<std::string>(), any<std::string>()});
  holds<std::string>(&Problem::key);
  holds<std::string>(&Problem::message);
  gives<bool>(any<const Problem>() == any<const Problem>());
  gives<std::optional<Problem>>(check_range(any<Parameter>(), any<Value>()));
  uses(Conflict{any<std::vector<std::string_view>>(), any<std::string>()});
  holds<std::vector<std::string_view>>(&Conflict::keys);
  holds<std::string>(&Conflict::message);
  gives<std::optional<Conflict>>(find_conflict(any<State>()));
  gives<std::optional<Problem>>(validate(any<State>()));
  gives<double>(least_gap(any<double>(), any<double>()));
}

#include "core/state/assignment.hpp"
void use_state_assignment() {
  using namespace frustum;
  gives<int>(kLinkVersion);
  uses(Assignment{any<std::string>(), any<std::optional<std::string>>()});
  holds<std::string>(&Assignment::key);
  holds<std::optional<std::string>>(&Assignment::text);
  uses(Outcome{any<State>(), any<std::vector<Problem>>()});
  holds<State>(&Outcome::state);
  holds<std::vector<Problem>>(&Outcome::problems);
  gives<Outcome>(apply_assignments(any<State>(), any<std::span<const Assignment>>()));
}

#include "core/state/session.hpp"
void use_state_session() {
  using namespace frustum;
  uses(Session{});
  gives<State>(any<const Session>().state());
  gives<int>(any<const Session>().revision());
  gives<std::vector<Problem>>(any<Session>().load(any<std::string_view>()));
  gives<std::vector<Problem>>(any<Session>().set(any<std::span<const Assignment>>()));
  gives<std::optional<Problem>>(any<Session>().edit(any<State>()));
  any<Session>().begin_gesture();
  any<Session>().end_gesture();
  any<Session>().cancel_gesture();
  gives<bool>(any<const Session>().in_gesture());
  gives<bool>(any<const Session>().can_undo());
  gives<bool>(any<const Session>().can_redo());
  any<Session>().undo();
  any<Session>().redo();
  gives<State>(subject_of(any<State>()));
}

#include "core/state/derived.hpp"
void use_state_derived() {
  using namespace frustum;
  gives<Convention>(convention_of(any<State>()));
  gives<State>(with_api(any<State>(), any<Api>()));
  gives<double>(match_distance(any<State>()));
  gives<Volume>(volume_of(any<State>(), any<Kind>()));
  gives<Vec2>(viewport_of(any<State>(), any<Kind>()));
  gives<bool>(uses_given_matrix(any<State>(), any<Kind>()));
  gives<Pipeline>(pipeline_of(any<State>(), any<Kind>()));
  gives<FormulaStyle>(style_of(any<State>(), any<Kind>()));
  gives<DepthSetup>(depth_setup_of(any<State>(), any<Kind>()));
  gives<std::optional<Pane>>(open_tab(any<State>()));
}

#include "core/state/link.hpp"
void use_state_link() {
  using namespace frustum;
  gives<std::size_t>(kLongestLink);
  gives<std::string>(write_link(any<State>()));
  gives<Outcome>(read_link(any<std::string_view>(), any<State>()));
  gives<Outcome>(read_link(any<std::string_view>()));
}

#include "core/state/summary.hpp"
void use_state_summary() {
  using namespace frustum;
  gives<std::string>(describe_change(any<State>(), any<State>()));
}

#include "core/state/values.hpp"
void use_state_values() {
  using namespace frustum;
  uses(ParsedValue{any<Value>(), any<std::string>()});
  holds<Value>(&ParsedValue::value);
  holds<std::string>(&ParsedValue::error);
  gives<ParsedValue>(read_value(any<Parameter>(), any<std::string_view>()));
  gives<std::string>(write_value(any<Parameter>(), any<Value>()));
  gives<Json>(value_as_json(any<Parameter>(), any<Value>()));
}
