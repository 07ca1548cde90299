// The methods behind the Inspect and Code dialogs.
#include "core/code/code.hpp"
#include "core/inspect/options.hpp"
#include "core/state/derived.hpp"
#include "core/text/strings.hpp"
#include "web/tools/methods.hpp"

namespace frustum {
namespace {

Json code(Call& call) {
  const std::optional<Library> library = library_named(to_lower(call.text(1)));
  if (!library) {
    std::string names;
    for (const std::string_view name : kLibraryNames) names.append(", ").append(name);
    return call.fail(
        fill("no library is called {}. There are{}", {quote(call.text(1)), names.substr(1)}));
  }
  const State state = call.state(0);
  const Kind kind = call.kind(2);
  const bool perspective = kind == Kind::perspective;
  return write_code(*library, {.kind = kind,
                               .volume = volume_of(state, kind),
                               .lens = perspective ? state.lens : std::nullopt,
                               .convention = convention_of(state),
                               .literal = perspective ? state.matrix : std::nullopt});
}

Json list_libraries(Call& /*call*/) {
  Json list = Json::array();
  for (const std::string_view name : kLibraryNames) {
    const LibraryLabel& label = label_of(*library_named(name));
    list.push(Json::object()
                  .set("name", name)
                  .set("title", label.title)
                  .set("needs", label.needs)
                  .set("language", label.language));
  }
  return list;
}

Json inspect_paste(Call& call) {
  return to_json(inspect_with_words(
      call.text(0), call.arguments().subspan(std::min<std::size_t>(1, call.arguments().size()))));
}

constexpr auto kInspectMethods = std::to_array<Method>(
    {{"code", code}, {"libraries", list_libraries}, {"inspect", inspect_paste}});

}  // namespace

std::span<const Method> inspect_methods() { return kInspectMethods; }

}  // namespace frustum
