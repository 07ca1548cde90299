#include "web/ui/control.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "web/ui/figures/typesetter.hpp"

namespace frustum {

Json rect_as_json(const Rect& rect, double magnification) {
  const auto css = [magnification](double units) {
    return round_within(units * magnification, 0.001);
  };
  return Json::object()
      .set("x", css(rect.x))
      .set("y", css(rect.y))
      .set("width", css(rect.width))
      .set("height", css(rect.height));
}

Json control_as_json(const Control& control, double magnification) {
  constexpr std::array kRoleNames = {"heading", "text",   "button", "toggle", "tab",
                                     "choice",  "number", "slider", "handle", "view",
                                     "figure",  "table",  "cell",   "pane",   "border"};
  Json json = rect_as_json(control.rect, magnification);
  json.set("id", control.id)
      .set("role", kRoleNames[index_of(control.role)])
      .set("label", without_markup(control.label));
  if (!control.text.empty()) json.set("text", without_markup(control.text));
  if (!control.hint.empty()) json.set("hint", without_markup(control.hint));
  if (control.value) json.set("value", std::min(*control.value, 1e300));
  if (std::isfinite(control.least)) json.set("least", control.least);
  if (std::isfinite(control.greatest)) json.set("greatest", control.greatest);
  if (control.disabled) json.set("disabled", true);
  if (!control.options.empty()) {
    Json options = Json::array();
    for (const std::string_view option : control.options) options.push(option);
    json.set("options", options);
  }
  return json;
}

}  // namespace frustum
