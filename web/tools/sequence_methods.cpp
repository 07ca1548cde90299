// The methods behind the bar that plays and edits a sequence.
#include "core/sequence/slides.hpp"
#include "core/state/link.hpp"
#include "core/state/parameters.hpp"
#include "core/text/numbers.hpp"
#include "web/tools/methods.hpp"

namespace frustum {
namespace {

Json describe_slides(Call& call) {
  const State present = call.state(0);
  const Sequence sequence = read_sequence(present.sequence);
  Json slides = Json::array();
  for (const Slide& slide : sequence.slides) {
    slides.push(Json::object().set("caption", slide.caption).set("link", write_link(slide.state)));
  }
  return Json::object().set("slides", slides).set("problem", sequence.problem);
}

Json link_at_slide(Call& call) {
  const double number = parse_decimal(call.text(2)).value_or(1);
  return write_link(at_slide(call.state(0), {.state = call.state(1)}, static_cast<int>(number)));
}

Json write_slides(Call& call) {
  std::vector<Slide> slides;
  for (std::size_t i = 0; i < call.arguments().size(); i += 2) {
    slides.push_back({std::string(call.text(i)), call.state(i + 1)});
  }
  const std::string text = write_sequence(slides);
  if (std::ssize(slides) > kMostSlides || text.size() > kLongestSequence) {
    return call.fail(
        "The link has no room for more. Shorten a caption, or start a second sequence.");
  }
  return text;
}

constexpr auto kSequenceMethods = std::to_array<Method>({
    {"slides", describe_slides},
    {"slideOf", [](Call& call) -> Json { return write_link(slide_of(call.state(0))); }},
    {"atSlide", link_at_slide},
    {"writeSlides", write_slides},
});

}  // namespace

std::span<const Method> sequence_methods() { return kSequenceMethods; }

}  // namespace frustum
