#include "core/inspect/inspect.hpp"

namespace frustum {
namespace {

Json pair(const Vec2& two) { return Json::array(std::array{two.x, two.y}); }

Json reading_json(const Reading& reading) {
  const Convention& convention = reading.convention;
  Json json = Json::object();
  json.set("kind", kKindNames[index_of(reading.kind)])
      .set("axes", kAxesNames[index_of(convention.axes)])
      .set("depth", kDepthRangeNames[index_of(convention.depth)])
      .set("reversed", convention.reversed)
      .set("ydown", convention.y_down);
  for (const Plane plane : kPlanes) json.set(kPlaneNames[index_of(plane)], reading.volume[plane]);
  json.set("fovy", reading.lens.fovy_degrees)
      .set("fovx", reading.fovx_degrees)
      .set("aspect", reading.lens.aspect);
  if (reading.far_range) json.set("farRange", pair(*reading.far_range));
  if (const std::optional<Camera>& camera = reading.camera) {
    json.set("eye", camera->eye).set("target", camera->target).set("up", camera->up);
  }
  return json.set("link", reading.link);
}

Json line_json(int line) { return line > 0 ? Json(line) : Json(); }

Json assumption_json(const Assumption& assumption) {
  Json json = Json::object(), choices = Json::array();
  for (const std::string& choice : assumption.choices) choices.push(choice);
  const Json value = assumption.number            ? Json(*assumption.number)
                     : assumption.choices.empty() ? Json()
                                                  : Json(assumption.choices.front());
  json.set("name", assumption.name).set("value", value).set("message", assumption.message);
  return assumption.choices.empty() ? json : json.set("choices", choices);
}

void add_program(Json& json, const Inspection& inspection) {
  Json assumptions = Json::array(), parts = Json::array(), skipped = Json::array(), vertex,
       differences;
  for (const Assumption& assumption : inspection.assumptions)
    assumptions.push(assumption_json(assumption));
  for (const MatrixPart& part : inspection.parts) {
    parts.push(Json::object()
                   .set("role", part.role)
                   .set("name", part.name)
                   .set("rows", part.matrix)
                   .set("line", line_json(part.line)));
  }
  for (const int line : inspection.skipped) skipped.push(line);
  if (const std::optional<VertexPath>& path = inspection.vertex) {
    vertex = Json::object()
                 .set("eye", path->eye)
                 .set("clip", path->clip)
                 .set("ndc", path->ndc)
                 .set("inside", path->inside)
                 .set("link", path->link);
  }
  if (inspection.differences) {
    differences = Json::array();
    for (const Difference& one : *inspection.differences)
      differences.push(Json::object().set("code", one.code).set("message", one.message));
  }
  json.set("summary", inspection.summary)
      .set("library",
           inspection.library ? Json(kLibraryNames[index_of(*inspection.library)]) : Json())
      .set("assumptions", assumptions)
      .set("parts", parts)
      .set("vertex", vertex)
      .set("differences", differences)
      .set("skipped", skipped);
}

}  // namespace

Json to_json(const Inspection& inspection) {
  Json rows = Json::array(), readings = Json::array(), findings = Json::array(),
       problems = Json::array();
  const std::array<double, 16> entries = to_rows(inspection.matrix);
  for (int row = 0; row < inspection.row_count; ++row) {
    rows.push(Json::array(std::span(entries).subspan(4 * row, inspection.column_count)));
  }
  for (const Reading& reading : inspection.readings) readings.push(reading_json(reading));
  for (const Finding& finding : inspection.findings) {
    findings.push(Json::object()
                      .set("code", finding.code)
                      .set("severity", finding.severity == Severity::fault ? "fault" : "remark")
                      .set("message", finding.message)
                      .set("line", line_json(finding.line)));
  }
  if (!inspection.problem.empty()) {
    problems.push(Json::object().set("key", "text").set("message", inspection.problem));
  }
  Json json = Json::object();
  json.set("rows", inspection.row_count > 0 ? rows : Json())
      .set("readings", readings)
      .set("findings", findings)
      .set("problems", problems);
  if (inspection.image_size_guess) json.set("imageSizeGuess", pair(*inspection.image_size_guess));
  add_program(json, inspection);
  return json;
}

}  // namespace frustum
