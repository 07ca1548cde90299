// The methods about what is on the screen.
#include "core/state/summary.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/app/app.hpp"
#include "web/app/drawn_text.hpp"
#include "web/app/methods.hpp"
#include "web/app/problems.hpp"
#include "web/ui/figures/camera_view.hpp"
#include "web/ui/figures/diagram_figure.hpp"
#include "web/ui/figures/world_view.hpp"
#include "web/ui/layout/magnification.hpp"
#include "web/ui/style/palettes.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

constexpr std::array<std::string_view, 3> kViewNames = {"perspective", "orthographic", "world"};

Json layout(Call& /*call*/) {
  const PassResult& page = the_app().lay_out_page();
  const double magnification = the_app().magnification();
  Json views = Json::object(), handles = Json::object();
  const std::array rects = {page.camera_rects[0], page.camera_rects[1], page.world_rect};
  for (const int i : {2, 0, 1}) {
    if (!rects[i].is_empty()) views.set(kViewNames[i], rect_as_json(rects[i], magnification));
  }
  for (int i = 0; i < 6; ++i) {
    if (const auto& at = page.handles[i])
      handles.set(kPlaneNames[i],
                  Json::object().set("x", at->x * magnification).set("y", at->y * magnification));
  }
  return Json::object().set("views", views).set("handles", handles);
}

Json environment(Call& call) {
  const auto holds = [facts = call.arguments()](std::string_view fact) {
    return std::find(facts.begin(), facts.end(), fact) != facts.end();
  };
  Environment told{.dark = holds("dark"),
                   .reduced_motion = holds("reduced-motion"),
                   .embedded = holds("embedded"),
                   .coarse_pointer = holds("coarse-pointer"),
                   .printing = holds("printing"),
                   .more_contrast = holds("more-contrast"),
                   .can_go_full_screen = holds("can-go-full-screen"),
                   .is_full_screen = holds("full-screen"),
                   .has_deferred_code = holds("deferred-code")};
  for (std::string_view fact : call.arguments()) {
    if (!consume(fact, "forced-colors=")) continue;
    std::vector<Color> colors;
    for (const std::string_view number : split(fact, ","))
      colors.push_back(rgb(static_cast<std::uint32_t>(parse_decimal(number).value_or(0))));
    if (colors.size() == 3) told.forced_colors = {colors[0], colors[1], colors[2]};
  }
  the_app().set_environment(told);
  return {};
}

Json heights(Call& call) {
  const App& app = the_app();
  const Heights found =
      heights_for(app.state(), parse_decimal(call.text(0)).value_or(1), app.environment().embedded);
  return Json::object().set("least", found.least).set("natural", found.natural);
}

Json report(Call& /*call*/) {
  App& app = the_app();
  Json controls;
  app.lay_out_page({.controls = &controls});
  const std::optional<State> before = app.take_reported_state();
  return Json::object()
      .set("controls", controls)
      .set("problems", problems_as_json(app.take_problems()))
      .set("summary", before ? describe_change(*before, app.state()) : "")
      .set("dark", palette_for(app.state().theme, app.environment()).is_dark)
      .set("magnification", app.magnification());
}

Json matrices(Call& /*call*/) {
  Json found;
  the_app().lay_out_page({.matrices = &found});
  return found;
}

Json glyphs(Call& /*call*/) {
  the_app().lay_out_page();
  return drawn_glyphs(the_app().fonts());
}

Json control(Call& call) {
  const auto verb =
      std::find(kVerbNames.begin(), kVerbNames.end(), call.text(1)) - kVerbNames.begin();
  if (verb == std::ssize(kVerbNames)) return call.fail("no such action");
  return the_app().act(
      {std::string(call.text(0)), static_cast<Verb>(verb), std::string(call.text(2))});
}

Json picture(Call& call) {
  constexpr std::array<App::Subject, 3> kSubjects = {
      [](Ui& ui, const Rect& rect) { draw_camera_view(ui, rect, Kind::perspective); },
      [](Ui& ui, const Rect& rect) { draw_camera_view(ui, rect, Kind::orthographic); },
      draw_world_view};
  const auto index =
      std::find(kViewNames.begin(), kViewNames.end(), call.text(0)) - kViewNames.begin();
  if (index == 3) return call.fail("the views are world, perspective and orthographic");
  return the_app().draw_alone(kSubjects[index])
             ? Json()
             : call.fail("there is no WebGL2 context to draw with");
}

Json svg(Call& call) {
  constexpr std::array<std::string_view, 3> kFigures = {"frustum", "top", "side"};
  constexpr std::array<App::Subject, 3> kSubjects = {
      draw_world_view, [](Ui& ui, const Rect& rect) { draw_diagram(ui, rect.inset(24, 10), 0); },
      [](Ui& ui, const Rect& rect) { draw_diagram(ui, rect.inset(24, 10), 1); }};
  const auto index = std::find(kFigures.begin(), kFigures.end(), call.text(0)) - kFigures.begin();
  if (index == 3) return call.fail("the figures are frustum, top and side");
  return fill(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="640" height="400" viewBox="0 0 640 400">)"
      "\n<title>{}</title>\n<rect width=\"640\" height=\"400\" fill=\"white\"/>\n{}</svg>\n",
      {index == 0 ? "A camera's view volume" : "Similar triangles in a view volume",
       the_app().draw_as_svg(kSubjects[index], {640, 400})});
}

Json fonts(Call& /*call*/) {
  Json places = Json::object();
  constexpr std::array kNames = {"text", "strong", "italic", "roman"};
  for (int i = 0; i < std::ssize(kNames); ++i) {
    const std::span<const unsigned char> file = font_file(static_cast<Typeface>(i));
    places.set(
        kNames[i],
        Json::object()
            .set("address", static_cast<double>(reinterpret_cast<std::uintptr_t>(file.data())))
            .set("bytes", static_cast<double>(file.size())));
  }
  return places;
}

constexpr auto kPageMethods = std::to_array<Method>({
    {"layout", layout},
    {"environment", environment},
    {"heights", heights},
    {"needsDeferredCode", [](Call&) -> Json { return needs_deferred_code(the_app().state()); }},
    {"report", report},
    {"control", control},
    {"matrices", matrices},
    {"glyphs", glyphs},
    {"escape", [](Call&) -> Json { return the_app().escape(); }},
    {"picture", picture},
    {"svg", svg},
    {"fonts", fonts},
});

}  // namespace

std::span<const Method> page_methods() { return kPageMethods; }

}  // namespace frustum
