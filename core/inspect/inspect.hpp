// Reads a pasted matrix, call or program, and says what it is and what is wrong with it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/code/code.hpp"
#include "core/inspect/finding.hpp"
#include "core/text/json.hpp"

namespace frustum {

inline constexpr std::size_t kMostPasteBytes = 64 * 1024;

struct InspectOptions {
  // An image's size in pixels. Also the value of a window's size that a paste does not define.
  std::optional<Vec2> image_size;
  // Whose call this is, where the text leaves it open.
  std::optional<Library> library;
  // For names that the paste does not define, spelled as it spells them.
  std::vector<std::pair<std::string, double>> values;
  // The vertex to follow, in model space. The origin if absent.
  std::optional<Vec3> point;
  // What the program draws with.
  std::optional<Api> api;
};

// Something that had to be guessed: a number, one of several choices, or neither.
struct Assumption {
  std::string name;
  std::optional<double> number;
  // Names of libraries or APIs. The first is the one taken.
  std::vector<std::string> choices;
  std::string message;
};

// One of a program's matrices.
struct MatrixPart {
  // "projection", "view", "model" or "product".
  const char* role;
  std::string name;
  Mat4 matrix;
  // Counted from 1, or 0.
  int line = 0;
};

// Where a program sends the vertex.
struct VertexPath {
  Vec3 eye;
  Vec4 clip;
  Vec3 ndc;
  bool inside = false;
  // Shows the camera and the vertex. Empty if they are beyond a link's limits.
  std::string link;
};

struct Difference {
  const char* code;
  std::string message;
};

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
  // One sentence: the likeliest cause and its fix, or that there is none.
  std::string summary;
  // What the first projection's call was read as.
  std::optional<Library> library;
  std::vector<Assumption> assumptions;
  std::vector<MatrixPart> parts;
  // Absent with neither a view nor a model.
  std::optional<VertexPath> vertex;
  // For two projections. Empty if they agree.
  std::optional<std::vector<Difference>> differences;
  // The lines of a program that played no part.
  std::vector<int> skipped;
};

// Only 3×3 intrinsics and 3×4 camera matrices need the image's width and height.
Inspection inspect(std::string_view text, const std::optional<Vec2>& image_size = {});

Inspection inspect_with(std::string_view text, const InspectOptions& options);

// As docs/inspect.md describes it.
Json to_json(const Inspection& inspection);

}  // namespace frustum
