// The way in and out for other tools' cameras. What is read or copied is HTML, in web/host/files/
// and web/host/convert/, and loads when one of these buttons is pressed.
#include "core/scene/looking_through.hpp"
#include "core/scene/placement.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

void draw_camera_steps(Ui& ui, const FileScene& file) {
  const int count = static_cast<int>(file.data->cameras.size());
  const std::optional<std::size_t> in_use = camera_in_use(ui.state);
  const bool locked = is_locked(ui.state, "eye");
  for (const int step : {-1, 1}) {
    if (count == 0 ||
        !button(ui, {step < 0 ? "previous-camera" : "next-camera", step < 0 ? "Previous" : "Next",
                     Look::plain, locked, step < 0 ? "Previous camera" : "Next camera"})) {
      continue;
    }
    ui.edit(looking_through(ui.state, file,
                            in_use ? (static_cast<int>(*in_use) + step + count) % count : 0));
  }
  button(ui, {"host:files", "List and notes"});
  if (in_use)
    aside(ui, fill("camera {} of {}; or click one in the world view",
                   {format_exact(*in_use + 1.0), format_exact(count)}));
}

}  // namespace

void draw_files_tab(Ui& ui, TabArea area) {
  const FileScene* file = shown_file(ui.state);
  const bool locked = is_locked(ui.state, "scene");
  {
    Table table(ui, "files", {area.wide ? 70.0 : 52.0, 0});
    const auto start_row = [&](std::string_view title) {
      table.next_cell();
      caption(ui, title);
      table.next_cell();
    };
    start_row("Open");
    button(ui, {"host:files:choose", "Choose files", Look::primary, locked});
    button(ui, {"host:files:folder", "Choose a folder", Look::plain, locked});
    button(ui, {"host:files:sample", "Try the sample", Look::plain, locked});
    aside(ui, "or drop them here. Nothing is uploaded");
    if (file != nullptr) {
      start_row("Look");
      draw_camera_steps(ui, *file);
    }
    start_row("Check");
    button(ui, {"host:files:photograph", "Lay a photograph behind"});
    aside(ui, "to see whether the camera fits it");
    start_row("Carry");
    button(ui, {"host:convert", "Convert this camera"});
    aside(ui, "between OpenGL, OpenCV, COLMAP, Blender, Unity and more");
  }
  prose(ui, "files-help",
        file == nullptr && ui.state.scene == SceneId::file
            ? "This link was made with a file, and a link cannot carry one. The camera is as it "
              "was: open the file to see its scene."
            : "Cameras: COLMAP, NeRF, nerfstudio, Gaussian splatting, OpenCV, ROS, Open3D, "
              "three.js and glTF. Meshes and points: OBJ, PLY, glTF and GLB.");
}

}  // namespace frustum
