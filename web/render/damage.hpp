// Finds what must be painted again. The page is cut into square cells, and each has a fingerprint
// of all that is drawn on it. A cell is damaged when that differs from the one it was painted with.
#pragma once

#include <vector>

#include "web/render/fingerprint.hpp"
#include "web/render/pixel_box.hpp"

namespace frustum {

// CELL in web/host/surface/sheet.ts is the same.
inline constexpr int kCellSide = 32;

class Damage {
 public:
  // Starts a frame, in which `page` has nothing on it but `background`.
  void begin(const PixelBox& page, Fingerprint background);
  // In the order of drawing. `box` lies within the page.
  void add(const PixelBox& box, Fingerprint drawing);

  // These pixels no longer hold what was painted on them.
  void forget(const PixelBox& region);
  // A few boxes that cover the damage in `region`, which then counts as painted. The region's
  // edges lie between cells, or past the page.
  std::vector<PixelBox> take(const PixelBox& region);

 private:
  // The columns and rows of the cells that it touches.
  static PixelBox cells_of(const PixelBox& box);

  PixelBox page_;
  int columns_ = 0;
  std::vector<Fingerprint> wanted_;
  std::vector<Fingerprint> painted_;
};

}  // namespace frustum
