// Cuts one of ImGui's draw lists into pieces that can be compared and painted one at a time, and
// finds those that have a cheaper way to the canvas than blending.
#pragma once

#include <imgui.h>

#include <vector>

#include "web/render/fingerprint.hpp"
#include "web/render/pixel_box.hpp"

namespace frustum {

struct Piece {
  enum class Form : std::uint8_t {
    // A few that lie close together: a word, or a part of an outline.
    triangles,
    // A large, opaque, convex fill, such as a pane's background. Its triangles are a fan.
    plate,
    // A whole view on an upright rectangle.
    picture,
  };
  Form form = Form::triangles;
  // It reaches past its command's clip rectangle, which `box` has been cut to.
  bool is_clipped = false;
  std::uintptr_t texture = 0;
  int first_index = 0;
  int index_count = 0;
  PixelBox box;
  PixelBox clip;
  // The pixels that a plate fills completely, or a picture's whole rectangle.
  PixelBox solid;
  // Of its triangles. What a view's texture holds is not in it.
  Fingerprint fingerprint = 0;
};

// Equal for two lists that have the same pieces.
Fingerprint fingerprint_of(const ImDrawList& list);

// In the order of drawing, and without what lies off the page.
void cut_into_pieces(const ImDrawList& list, const PixelBox& page, std::vector<Piece>& pieces);

}  // namespace frustum
