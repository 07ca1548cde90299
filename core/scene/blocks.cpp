#include "core/scene/blocks.hpp"

#include <algorithm>
#include <cassert>

namespace frustum {
namespace {

// Smaller meshes keep their order, which decides who wins where two faces lie at one depth.
constexpr std::size_t kLeastToSort = 16 * kBlockLength;
// A grid of 32 cells a side.
constexpr int kBitsPerAxis = 5;

// The places of a mesh's corners, or of a cloud's points, `per_item` to a triangle or point.
struct Places {
  const SceneData& scene;
  std::size_t per_item;

  std::size_t count() const {
    return per_item == 3 ? scene.subject.indices.size() : scene.points.size();
  }
  const float* operator[](std::size_t i) const {
    return per_item == 3 ? &scene.subject.vertices[scene.subject.indices[i]].position.x
                         : &scene.points[i].position.x;
  }
};

std::vector<Bounds> boxes_of(const Places& places) {
  std::vector<Bounds> boxes;
  const std::size_t count = places.count(), step = kBlockLength * places.per_item;
  for (std::size_t first = 0; first < count; first += step) {
    Bounds& box = boxes.emplace_back(Bounds{Vec3(kInfinity), Vec3(-kInfinity)});
    double *least = &box.least.x, *greatest = &box.greatest.x;
    for (std::size_t i = first; i < count && i < first + step; ++i) {
      const float* place = places[i];
      for (int axis = 0; axis < 3; ++axis) {
        if (place[axis] < least[axis]) least[axis] = place[axis];
        if (place[axis] > greatest[axis]) greatest[axis] = place[axis];
      }
    }
  }
  return boxes;
}

// For each axis, the 31 coordinates that cut a sample of the places into 32 equal shares. Cuts at
// equal distances would let a few stray points far away squeeze all the rest into one cell.
using Cuts = std::array<std::array<float, 1 << kBitsPerAxis>, 3>;

Cuts cuts_of(const Places& places) {
  constexpr std::size_t kSamples = 256;
  Cuts cuts{};
  for (int axis = 0; axis < 3; ++axis) {
    std::array<float, kSamples> sorted{};
    for (std::size_t i = 0; i < kSamples; ++i) {
      const float value = places[places.count() / kSamples * i][axis];
      std::size_t slot = i;
      for (; slot > 0 && sorted[slot - 1] > value; --slot) sorted[slot] = sorted[slot - 1];
      sorted[slot] = value;
    }
    for (std::size_t i = 0; i < cuts[axis].size(); ++i)
      cuts[axis][i] = sorted[i * kSamples / cuts[axis].size()];
  }
  return cuts;
}

// Halves the grid along x, y and z in turn, with one bit for the side that the place is on. So
// cells whose numbers are close are mostly close in space: this is Morton's order.
std::uint16_t cell_of(const float* place, const Cuts& cuts) {
  int number = 0;
  std::array<int, 3> first{};
  for (int half = 1 << (kBitsPerAxis - 1); half > 0; half /= 2) {
    for (int axis = 0; axis < 3; ++axis) {
      const int side = place[axis] >= cuts[axis][first[axis] + half] ? 1 : 0;
      first[axis] += side * half;
      number = 2 * number + side;
    }
  }
  return number;
}

// Where each item goes when they are sorted by cell. Counting the cells' items takes two passes,
// where comparing them would take twenty.
std::vector<std::uint32_t> sorted_positions(const Places& places) {
  const Cuts cuts = cuts_of(places);
  std::vector<std::uint32_t> positions(places.count() / places.per_item);
  std::vector<std::uint32_t> starts((1 << 3 * kBitsPerAxis) + 1);
  for (std::size_t i = 0; i < positions.size(); ++i) {
    positions[i] = cell_of(places[i * places.per_item], cuts);
    ++starts[positions[i] + 1];
  }
  for (std::size_t cell = 1; cell < starts.size(); ++cell) starts[cell] += starts[cell - 1];
  for (std::uint32_t& position : positions) position = starts[position]++;
  return positions;
}

template <typename Element>
void sort_by_cell(std::vector<Element>& elements, const Places& places) {
  const std::size_t per_item = places.per_item;
  if (elements.size() < kLeastToSort * per_item) return;
  const std::vector<std::uint32_t> positions = sorted_positions(places);
  std::vector<Element> sorted(elements.size());
  for (std::size_t item = 0; item < positions.size(); ++item) {
    for (std::size_t i = 0; i < per_item; ++i)
      sorted[positions[item] * per_item + i] = elements[item * per_item + i];
  }
  elements = std::move(sorted);
}

}  // namespace

void arrange_in_blocks(SceneData& scene) {
  assert(scene.subject.indices.size() % 3 == 0);
  const Places corners{scene, 3}, points{scene, 1};
  sort_by_cell(scene.subject.indices, corners);
  sort_by_cell(scene.points, points);
  scene.triangle_blocks = boxes_of(corners);
  scene.point_blocks = boxes_of(points);
}

}  // namespace frustum
