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
                      .set("message", finding.message));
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
  return json;
}

}  // namespace frustum
