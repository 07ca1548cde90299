// What must hold for any text at all. The fuzzers and the seeded tests check the same things.
#pragma once

#include "core/inspect/inspect.hpp"
#include "core/state/derived.hpp"
#include "core/state/link.hpp"
#include "core/state/validation.hpp"

namespace frustum::testing {

// Each gives the promise that was broken, or an empty string.

inline std::string broken_by_link(std::string_view text) {
  const Outcome outcome = read_link(text);
  if (const auto problem = validate(outcome.state))
    return "The state is not valid: " + problem->message;
  for (const Problem& problem : outcome.problems) {
    if (problem.message.empty()) return "A problem has no message.";
  }
  const std::string link = write_link(outcome.state);
  const Outcome again = read_link(link);
  if (!again.problems.empty() || again.state != outcome.state)
    return "This does not read back: " + link;
  for (const Kind kind : kKinds) {
    if (!all_finite(to_rows(pipeline_of(outcome.state, kind).clip_from_world()))) {
      return "A matrix is not finite: " + link;
    }
  }
  return "";
}

inline std::string broken_by_paste(std::string_view text) {
  const Inspection inspection =
      inspect(text, text.size() % 2 == 0 ? std::optional(Vec2(640, 480)) : std::nullopt);
  const bool has_answer = !inspection.readings.empty() || !inspection.findings.empty();
  if (has_answer == !inspection.problem.empty())
    return "There must be either an answer or a problem.";
  for (const Finding& finding : inspection.findings) {
    // A paste's own words may be quoted.
    const auto has_stray = [&](std::string_view hole) {
      return finding.message.find(hole) != std::string::npos &&
             text.find(hole) == std::string_view::npos;
    };
    if (has_stray("{}") || has_stray("undefined"))
      return "A number is missing from: " + finding.message;
    if (finding.line < 0 || finding.line > static_cast<int>(text.size()))
      return "A finding points at no line.";
  }
  if (inspection.summary.empty()) return "There is no summary.";
  if (inspection.vertex && !read_link(inspection.vertex->link).problems.empty())
    return "The vertex's link does not load.";
  for (const Reading& reading : inspection.readings) {
    if (reading.link.empty()) continue;
    const std::vector<Problem> problems = read_link(reading.link).problems;
    if (!problems.empty()) return reading.link + " does not load: " + problems.front().message;
  }
  return to_json(inspection).text().starts_with("{\"rows\":") ? "" : "The JSON has no rows.";
}

}  // namespace frustum::testing
