// The Inspect dialog's Load button. What only reads is in web/tools/.
#include "core/inspect/adoption.hpp"
#include "web/app/app.hpp"
#include "web/app/methods.hpp"
#include "web/app/problems.hpp"

namespace frustum {
namespace {

Json adopt(Call& call) {
  the_app().finish_gesture();
  const std::optional<Problem> problem = adopt_reading(the_app().bench.session, call.text(0));
  return Json::object().set("problems", problem ? problems_as_json({&*problem, 1}) : Json::array());
}

constexpr auto kMethods = std::to_array<Method>({{"adopt", adopt}});

}  // namespace

std::span<const Method> inspect_methods() { return kMethods; }

}  // namespace frustum
