#include "core/inspect/adoption.hpp"

#include "core/state/link.hpp"
#include "core/state/window_forms.hpp"

namespace frustum {

std::optional<Problem> adopt_reading(Session& session, std::string_view link) {
  const Outcome outcome = read_link(link);
  if (!outcome.problems.empty()) return outcome.problems.front();
  const State& read = outcome.state;

  State next = session.state();
  next.selected = read.box ? Kind::orthographic : Kind::perspective;
  if (read.box) {
    next.box = read.box;
  } else {
    next.frustum = read.frustum;
    drop_lens(next);
    next.lens = read.lens;
  }
  if (!read.box || read.matrix) next.matrix = read.matrix;
  if (link.find("&eye=") != std::string_view::npos) next.camera = read.camera;
  if (read.point) next.point = read.point;
  next.api = read.api;
  next.axes = read.axes;
  next.depth = read.depth;
  next.reversed = read.reversed;

  if (std::optional<Problem> problem = session.edit(next)) return problem;
  if (subject_of(session.state()) == subject_of(next)) return std::nullopt;
  return Problem{"lock", "Some values are locked here, so the reading was not loaded in full."};
}

}  // namespace frustum
