// The one sentence that a report leads with.
#include <algorithm>

#include "core/diagnosis/diagnosis.hpp"
#include "core/syntax/words.hpp"
#include "core/text/strings.hpp"

namespace frustum::diagnosis {
namespace {

// For the findings that are made from the numbers alone.
constexpr auto kHeadlines = std::to_array<std::array<const char*, 2>>({
    {"degrees-as-radians",
     "The angle is in degrees, but is taken as radians: multiply it by π / 180 first."},
    {"radians-as-degrees",
     "The angle is in radians, but is taken as degrees: leave out the conversion."},
    {"fovy-aspect-swapped",
     "The angle and the aspect have changed places: swap the two arguments."},
    {"fov-not-halved", "The whole angle is used where half of it belongs: use tan(fovy / 2)."},
    {"singular",
     "The matrix has no inverse, so it flattens the scene: check near, and that every entry was "
     "set."},
    {"not-finite",
     "Some entries are infinite or NaN: look for an argument that is 0, infinite or never set."},
    {"depth-precision", "Near is so small beside far that surfaces flicker: move near out."},
    {"not-a-projection",
     "No camera gives this matrix: check which matrix it is, and the signs of near and far."},
});

std::string headline_of(const Finding& finding) {
  std::string sentence = finding.headline;
  for (const auto& [code, headline] : kHeadlines) {
    if (sentence.empty() && finding.code == std::string_view(code)) sentence = headline;
  }
  return finding.line > 0 && !sentence.empty()
             ? fill("Line {}: {}", {std::to_string(finding.line), sentence})
             : sentence;
}

}  // namespace

std::string summarise(const Inspection& result) {
  if (!result.problem.empty()) return result.problem;
  const Findings& findings = result.findings;
  if (!findings.empty() && findings.front().severity == Severity::fault) {
    // A division that gives 0 is the cause of the NaN that follows from it.
    const auto cause = std::find_if(findings.begin(), findings.end(), [](const Finding& one) {
      return one.severity == Severity::fault &&
             !syntax::is_any(one.code, "not-finite singular not-a-projection depth-precision");
    });
    return headline_of(cause != findings.end() ? *cause : findings.front());
  }
  if (result.differences && !result.vertex) {
    const std::vector<Difference>& list = *result.differences;
    if (list.empty()) return "The two projections agree.";
    const std::string& first = list.front().message;
    return list.size() == 1
               ? first.substr(0, std::min(first.find(". "), first.size() - 1) + 1)
               : fill("The two projections differ in {} ways.", {std::to_string(list.size())});
  }
  for (const Finding& finding : findings) {
    const std::string headline = headline_of(finding);
    if (!headline.empty() && !syntax::is_any(finding.code, "headset singular integer-division"))
      return "No sure fault, but this may be it. " + headline;
  }
  if (result.image_size_guess)
    return result.readings.empty() ? "The image size is needed." : "Converted to an OpenGL matrix.";
  const char* caveat = result.assumptions.empty() ? "" : ", given the guesses below";
  if (result.vertex && result.vertex->inside)
    return fill("The camera is sound, and the vertex is drawn{}.", {caveat});
  if (result.readings.empty()) return "No fault was found.";
  const std::string_view kind = kKindNames[index_of(result.readings.front().kind)];
  const Convention& convention = result.readings.front().convention;
  // A print fits several conventions, and code only one.
  const std::string which =
      result.readings.size() > 1
          ? ""
          : fill(" ({}-handed, depth {}{}{})",
                 {convention.axes == Axes::lh ? "left" : "right",
                  convention.depth == DepthRange::zero_to_one ? "0..1" : "−1..1",
                  convention.reversed ? ", reversed" : "", convention.y_down ? ", y down" : ""});
  return fill("A healthy {} matrix{}{}{}.",
              {kind, which, caveat,
               result.vertex ? ", but the paste does not show all that places the vertex" : ""});
}

}  // namespace frustum::diagnosis
