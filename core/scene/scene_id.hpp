#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace frustum {

// `file` is whatever the reader has opened: see file_scene.hpp. The others are built in.
enum class SceneId : std::uint8_t { blocks, cube, railway, house, panels, file };
inline constexpr std::array<std::string_view, 5> kSceneNames = {"blocks", "cube", "railway",
                                                                "house", "panels"};
inline constexpr std::array<std::string_view, 5> kSceneTitles = {"Blocks", "Cube", "Railway",
                                                                 "House", "Close panels"};

// What a link may name.
inline constexpr std::array<std::string_view, 6> kSceneChoices = {
    kSceneNames[0], kSceneNames[1], kSceneNames[2], kSceneNames[3], kSceneNames[4], "file"};

}  // namespace frustum
