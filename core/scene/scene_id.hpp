#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace frustum {

enum class SceneId : std::uint8_t { blocks, cube, railway, house, panels };
inline constexpr std::array<std::string_view, 5> kSceneNames = {"blocks", "cube", "railway",
                                                                "house", "panels"};
inline constexpr std::array<std::string_view, 5> kSceneTitles = {"Blocks", "Cube", "Railway",
                                                                 "House", "Close panels"};

}  // namespace frustum
