#include "core/scene/views.hpp"

#include <cassert>

namespace frustum {

ViewId Views::add(const CameraView& view) {
  if (const std::optional<ViewId> known = find_at_any_size(view)) {
    Entry& entry = entries_[static_cast<int>(*known)];
    if (entry.is_only_borrowed) entry = {view};
    if (entry.view == View(view)) return *known;
  }
  return append({view});
}

ViewId Views::add(WorldView view) {
  assert(!view.near_picture ||
         std::holds_alternative<CameraView>((*this)[view.near_picture->view]));
  return append({std::move(view)});
}

ViewId Views::borrow(const CameraView& view) {
  const std::optional<ViewId> known = find_at_any_size(view);
  return known ? *known : append({.view = view, .is_only_borrowed = true});
}

ViewId Views::append(Entry entry) {
  assert(entries_.size() <= UINT8_MAX);
  entries_.push_back(std::move(entry));
  return static_cast<ViewId>(entries_.size() - 1);
}

std::optional<ViewId> Views::find_at_any_size(const CameraView& view) const {
  CameraView resized = view;
  for (int i = 0; i < count(); ++i) {
    const auto* known = std::get_if<CameraView>(&entries_[i].view);
    if (known == nullptr) continue;
    resized.target.size = known->target.size;
    resized.true_pixels = known->true_pixels;
    if (resized == *known) return static_cast<ViewId>(i);
  }
  return std::nullopt;
}

// After the glyphs' number come two for each view: whole, and reduced.
std::uintptr_t ViewTexture::packed() const {
  return kGlyphTexture + 1 + 2 * static_cast<std::uintptr_t>(view) + (reduced ? 1 : 0);
}

ViewTexture ViewTexture::unpacked(std::uintptr_t texture) {
  assert(texture > kGlyphTexture);
  const std::uintptr_t number = texture - kGlyphTexture - 1;
  return {.view = static_cast<ViewId>(number / 2), .reduced = number % 2 == 1};
}

}  // namespace frustum
