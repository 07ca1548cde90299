// What the tests of the readers share: opening files to the end, and asking where a point lands.
#pragma once

#include <cstring>
#include <fstream>
#include <iterator>

#include "core/files/opening.hpp"
#include "core/state/derived.hpp"
#include "tests/core/states.hpp"

namespace frustum::testing {

using files::File;
using Opened = std::unique_ptr<files::Opening>;

// One of tests/files/recorded/, under its own name as a file chooser gives it.
inline File recorded(const std::string& path) {
  std::ifstream stream("files/recorded/" + path, std::ios::binary);
  REQUIRE(stream.good());
  return {std::string(files::leaf_of(path)), {std::istreambuf_iterator<char>(stream), {}}};
}

inline Opened open_all(const std::vector<File>& given, std::optional<double> width = {},
                       std::optional<double> height = {}) {
  auto opening = std::make_unique<files::Opening>(width, height);
  for (const File& file : given) {
    if (opening->announce(file.name, static_cast<double>(file.bytes.size())))
      opening->add(file.name, file.bytes);
  }
  for (double before = 0, now = 0; (now = opening->step()) < 1; before = now) {
    if (now < before) FAIL("the progress went back");
  }
  return opening;
}

inline Opened open_cleanly(const std::vector<File>& given, std::optional<double> width = {},
                           std::optional<double> height = {}) {
  Opened opening = open_all(given, width, height);
  INFO(opening->report().text().substr(0, 500));
  REQUIRE(opening->succeeded());
  REQUIRE(opening->reading().problems.empty());
  return opening;
}

// Why the files are refused.
inline std::string refusal_of(const std::vector<File>& given) {
  const Opened opening = open_all(given);
  REQUIRE(!opening->succeeded());
  REQUIRE(!opening->reading().problems.empty());
  return opening->reading().problems[0].message;
}

inline std::string joined(const std::vector<std::string>& sentences) {
  std::string text;
  for (const std::string& sentence : sentences) text += sentence + " ";
  return text;
}

inline Trace traced_by(const std::string& link, const Vec3& world) {
  const State state = state_from(link);
  return trace(pipeline_of(state, state.selected), Vec4(world, 1));
}

// From the image's top left corner.
inline Vec2 pixel_in(const files::OpenedCamera& camera, const Vec3& world) {
  return picture_from_ndc({}, traced_by(camera.link, world).ndc) * camera.size;
}

// The numbers as they lie in memory.
template <typename... Numbers>
std::string bytes_of(Numbers... numbers) {
  std::string bytes;
  (bytes.append(reinterpret_cast<const char*>(&numbers), sizeof numbers), ...);
  return bytes;
}

}  // namespace frustum::testing
