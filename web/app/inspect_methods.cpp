// The methods behind the Inspect and Code dialogs.
#include "core/code/code.hpp"
#include "core/inspect/adoption.hpp"
#include "core/inspect/inspect.hpp"
#include "core/state/derived.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/app/app.hpp"
#include "web/app/methods.hpp"
#include "web/app/problems.hpp"

namespace frustum {
namespace {

Json code(Call& call) {
  const std::optional<Library> library = library_named(to_lower(call.text(0)));
  if (!library) {
    std::string names;
    for (const std::string_view name : kLibraryNames) names.append(", ").append(name);
    return call.fail(
        fill("no library is called {}. There are{}", {quote(call.text(0)), names.substr(1)}));
  }
  const State& state = the_app().bench.state();
  const Kind kind = call.kind(1);
  const bool perspective = kind == Kind::perspective;
  return write_code(*library, {.kind = kind,
                               .volume = volume_of(state, kind),
                               .lens = perspective ? state.lens : std::nullopt,
                               .convention = convention_of(state),
                               .literal = perspective ? state.matrix : std::nullopt});
}

Json inspect_paste(Call& call) {
  const auto pixels = [&call](std::size_t index) {
    return parse_decimal(call.text(index)).value_or(0);
  };
  std::optional<Vec2> image_size;
  if (call.arguments().size() > 1) image_size = {pixels(1), pixels(2)};
  return to_json(inspect(call.text(0), image_size));
}

Json adopt(Call& call) {
  the_app().finish_gesture();
  const std::optional<Problem> problem = adopt_reading(the_app().bench.session, call.text(0));
  return Json::object().set("problems", problem ? problems_as_json({&*problem, 1}) : Json::array());
}

constexpr auto kMethods =
    std::to_array<Method>({{"code", code}, {"inspect", inspect_paste}, {"adopt", adopt}});

}  // namespace

std::span<const Method> inspect_methods() { return kMethods; }

}  // namespace frustum
