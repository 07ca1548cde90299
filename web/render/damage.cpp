#include "web/render/damage.hpp"

#include <cassert>

namespace frustum {
namespace {

constexpr Fingerprint kNeverPainted = 0;
constexpr int kCellArea = kCellSide * kCellSide;
// The calls for one more box cost about as much as painting this many pixels for nothing.
constexpr int kTolerableWaste = 12 * kCellArea;

struct Wound {
  PixelBox box;
  // How many of its pixels really are damaged.
  int damaged;
};

// Adds a wound, or grows a neighbour to take it in if that wastes few enough pixels.
void gather(std::vector<Wound>& wounds, Wound wound, int most_waste) {
  for (auto other = wounds.begin(); other != wounds.end();) {
    const Wound both{hull_of(wound.box, other->box), wound.damaged + other->damaged};
    const bool is_one_box_already = both.box == wound.box || both.box == other->box;
    if (!is_one_box_already && both.box.area() - both.damaged > most_waste) {
      ++other;
      continue;
    }
    // The grown box may now be worth joining to one that was passed over.
    wound = both;
    wounds.erase(other);
    other = wounds.begin();
  }
  wounds.push_back(wound);
}

}  // namespace

PixelBox Damage::cells_of(const PixelBox& box) {
  return {box.left / kCellSide, box.top / kCellSide, (box.right + kCellSide - 1) / kCellSide,
          (box.bottom + kCellSide - 1) / kCellSide};
}

void Damage::begin(const PixelBox& page, Fingerprint background) {
  const PixelBox cells = cells_of(page);
  if (page != page_) painted_.assign(cells.area(), kNeverPainted);
  page_ = page;
  columns_ = cells.width();
  wanted_.assign(cells.area(), followed_by(1, background));
}

void Damage::add(const PixelBox& box, Fingerprint drawing) {
  assert(page_.holds(box));
  const PixelBox cells = cells_of(box);
  for (int row = cells.top; row < cells.bottom; ++row) {
    Fingerprint* line = wanted_.data() + row * columns_;
    for (int column = cells.left; column < cells.right; ++column)
      line[column] = followed_by(line[column], drawing);
  }
}

void Damage::forget(const PixelBox& region) {
  const PixelBox cells = cells_of(overlap_of(region, page_));
  for (int row = cells.top; row < cells.bottom; ++row) {
    for (int column = cells.left; column < cells.right; ++column)
      painted_[row * columns_ + column] = kNeverPainted;
  }
}

std::vector<PixelBox> Damage::take(const PixelBox& region) {
  assert(region.left % kCellSide == 0 && region.top % kCellSide == 0);
  const PixelBox within = overlap_of(region, page_);
  const PixelBox cells = cells_of(within);
  // First the runs of each row are stacked into tight boxes. Only then are near ones joined.
  std::vector<Wound> tight;
  for (int row = cells.top; row < cells.bottom; ++row) {
    const Fingerprint* wanted = wanted_.data() + row * columns_;
    Fingerprint* painted = painted_.data() + row * columns_;
    for (int column = cells.left; column < cells.right; ++column) {
      const int first = column;
      for (; column < cells.right && painted[column] != wanted[column]; ++column)
        painted[column] = wanted[column];
      if (column == first) continue;
      const PixelBox run{first * kCellSide, row * kCellSide, column * kCellSide,
                         (row + 1) * kCellSide};
      gather(tight, {run, run.area()}, 2 * kCellArea);
    }
  }
  std::vector<Wound> joined;
  for (const Wound& wound : tight) gather(joined, wound, kTolerableWaste);
  std::vector<PixelBox> boxes;
  boxes.reserve(joined.size());
  for (const Wound& wound : joined) boxes.push_back(overlap_of(wound.box, within));
  return boxes;
}

}  // namespace frustum
