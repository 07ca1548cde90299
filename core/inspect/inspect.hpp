// Reads a pasted matrix or call, and says what it is and what is wrong with it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/inspect/finding.hpp"
#include "core/text/json.hpp"

namespace frustum {

inline constexpr std::size_t kMostPasteBytes = 64 * 1024;

struct Inspection {
  // Why the text could not be read. If it is not empty, everything else is.
  std::string problem;
  // As on paper, acting on column vectors.
  Mat4 matrix{0};
  // Less than 4×4 only for a pixel camera that still lacks its image size.
  int row_count = 0;
  int column_count = 0;
  // Likeliest first.
  std::vector<Reading> readings;
  // Faults first.
  Findings findings;
  // Set for a pixel camera: the size that has the principal point in its middle.
  std::optional<Vec2> image_size_guess;
};

// Only 3×3 intrinsics and 3×4 camera matrices need the image's width and height.
Inspection inspect(std::string_view text, const std::optional<Vec2>& image_size = {});

// { rows, readings, findings, problems }, as docs/inspect.md describes it.
Json to_json(const Inspection& inspection);

}  // namespace frustum
