// The module that reads files. The host starts an instance for each opening and then lets it go,
// which is also how it cancels. web/host/files/types.ts describes these methods.
#include "core/files/opening.hpp"
#include "core/text/numbers.hpp"
#include "web/bridge/call.hpp"

namespace frustum {
namespace {

std::optional<files::Opening> opening;
// The file that is arriving, a slice at a time.
std::string arriving;

Json begin_opening(Call& call) {
  opening.emplace(parse_decimal(call.text(0)), parse_decimal(call.text(1)));
  return {};
}

Json announce_file(Call& call) {
  return opening->announce(call.text(0), parse_decimal(call.text(1)).value_or(0));
}

Json append_slice(Call& call) {
  // Room for the whole file at once, so that a growing string does not copy it over and over.
  arriving.reserve(static_cast<std::size_t>(parse_decimal(call.text(1)).value_or(0)));
  arriving += call.text(0);
  return {};
}

Json end_file(Call& call) {
  opening->add(std::string(call.text(0)), std::exchange(arriving, {}));
  return {};
}

constexpr auto kFileMethods = std::to_array<Method>({
    {"begin", begin_opening},
    {"announce", announce_file},
    {"append", append_slice},
    {"end", end_file},
    {"step", [](Call&) -> Json { return opening->step(); }},
    {"report", [](Call&) { return opening->report(); }},
    {"scene", [](Call& call) { return call.attach(packed(opening->scene())); }},
});

}  // namespace

std::vector<std::span<const Method>> method_tables() { return {kFileMethods}; }

}  // namespace frustum
