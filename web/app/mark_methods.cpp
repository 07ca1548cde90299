// Tells the host where each view is and how it sees the world, so that a lesson can lay its marks
// over them. web/host/lessons/mark-layer.ts draws those.
#include "web/app/app.hpp"
#include "web/app/methods.hpp"

namespace frustum {
namespace {

Json places_for_marks(Call& call) {
  App& app = the_app();
  Json controls;
  const PassResult& page =
      app.lay_out_page({.controls = call.text(0) == "controls" ? &controls : nullptr});
  const double magnification = app.magnification();
  const Mat4 pixels_from_units = diagonal({magnification, magnification, 1, 1});

  Json views = Json::array(), handles = Json::array();
  for (const ViewPlace& view : page.view_places) {
    views.push(Json::object()
                   .set("name", view.name)
                   .set("rect", rect_as_json(view.rect, magnification))
                   .set("matrix", pixels_from_units * view.screen_from_world));
  }
  for (const std::optional<Vec2>& handle : page.handles) {
    if (handle) handles.push(rect_as_json(rect_around(*handle, Vec2(26)), magnification));
  }
  return Json::object()
      .set("views", views)
      .set("handles", handles)
      .set("controls", controls)
      .set("magnification", magnification);
}

constexpr auto kMarkMethods = std::to_array<Method>({{"places", places_for_marks}});

}  // namespace

std::span<const Method> mark_methods() { return kMarkMethods; }

}  // namespace frustum
