#include "web/app/imgui_frame.hpp"

#include <imgui.h>

namespace frustum {

void start_imgui() {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  // Each press and release gets a pass of its own, so nothing needs to wait in the queue.
  io.ConfigInputTrickleEventQueue = false;
}

void begin_imgui_frame(const Vec2& buffer, double scale, const Pointers& pointers) {
  ImGuiIO& io = ImGui::GetIO();
  const PointerEvent& pointer = pointers.latest();
  const Vec2 position = pointers.is_present() ? pointer.position * scale : Vec2(-FLT_MAX);
  io.AddMouseSourceEvent(pointer.by_finger ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
  io.AddMousePosEvent(position.x, position.y);
  io.AddMouseButtonEvent(ImGuiMouseButton_Left, pointers.is_down());
  io.DisplaySize = ImVec2(buffer.x, buffer.y);

  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(io.DisplaySize);
  // Panes are placed from the very corner.
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav |
                   ImGuiWindowFlags_NoSavedSettings | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar(2);
}

void end_imgui_frame() {
  ImGui::End();
  ImGui::Render();
}

}  // namespace frustum
