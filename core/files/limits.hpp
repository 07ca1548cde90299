// How much may be opened, and how much of it is drawn. docs/cameras.md states the same numbers.
#pragma once

#include <cstddef>

namespace frustum::files {

inline constexpr std::size_t kMegabyte = std::size_t{1} << 20;

// Of all the files that are read, together. Photographs do not count.
inline constexpr std::size_t kMostBytes = 512 * kMegabyte;
// The libraries that parse these cannot pause, so their size bounds the longest step.
inline constexpr std::size_t kMostJsonBytes = 128 * kMegabyte;
inline constexpr std::size_t kMostYamlOrXmlBytes = 8 * kMegabyte;
inline constexpr std::size_t kMostDocumentValues = 2'000'000;
inline constexpr int kDeepestNesting = 128;

inline constexpr std::size_t kMostCameras = 20'000;
// Points and a mesh's vertices each.
inline constexpr std::size_t kMostPoints = 5'000'000;
inline constexpr std::size_t kMostTriangles = 4'000'000;

inline constexpr std::size_t kMostDrawnPoints = 100'000;
inline constexpr std::size_t kMostDrawnTriangles = 100'000;
// While something is dragged.
inline constexpr std::size_t kMostDraftTriangles = 10'000;

// A step reads about this much, which takes a few milliseconds.
inline constexpr std::size_t kBytesPerStep = std::size_t{128} * 1024;

}  // namespace frustum::files
