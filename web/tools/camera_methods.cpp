// The methods behind `camera`, and the Convert dialog.
#include "core/camera/code/camera_code.hpp"
#include "core/camera/conversion.hpp"
#include "core/text/strings.hpp"
#include "web/tools/methods.hpp"

namespace frustum {
namespace {

// These two fail the call if its argument is bad, and then give something harmless.
const Tool& tool_argument(Call& call, std::size_t index) {
  if (const Tool* tool = find_tool(to_lower(call.text(index)))) return *tool;
  std::string names;
  for (const Tool& tool : camera_tools()) names.append(", ").append(tool.name);
  call.fail(fill("no tool is called {}. There are{}", {quote(call.text(index)), names.substr(1)}));
  return camera_tools().front();
}

WholeCamera camera_argument(Call& call) {
  const std::optional<WholeCamera> camera = whole_camera_of(call.state(0));
  if (!camera) call.fail(kNoWholeCamera);
  return camera.value_or(WholeCamera());
}

Json camera_in_tool(Call& call) {
  const Tool& tool = tool_argument(call, 1);
  return to_json(camera_in(tool, camera_argument(call)));
}

Json convert_camera(Call& call) {
  const Tool& from = tool_argument(call, 1);
  const Tool& to = tool_argument(call, 2);
  return conversion_as_json(from, to, camera_argument(call));
}

Json list_camera_tools(Call& /*call*/) {
  Json titles = Json::object();
  for (const Tool& tool : camera_tools()) titles.set(tool.name, tool.title);
  return titles;
}

Json camera_code(Call& call) {
  const CameraCode code = write_camera_code(to_lower(call.text(1)), call.state(0));
  return code.obstacle.empty() ? code.text : call.fail(code.obstacle);
}

Json list_camera_formats(Call& /*call*/) {
  Json list = Json::array();
  for (const CameraFormat& format : camera_formats()) {
    list.push(Json::object()
                  .set("name", format.name)
                  .set("title", format.title)
                  .set("needs", format.needs));
  }
  return list;
}

constexpr auto kCameraMethods = std::to_array<Method>({{"camera", camera_in_tool},
                                                       {"convert", convert_camera},
                                                       {"cameraTools", list_camera_tools},
                                                       {"cameraCode", camera_code},
                                                       {"cameraFormats", list_camera_formats}});

}  // namespace

std::span<const Method> camera_methods() { return kCameraMethods; }

}  // namespace frustum
