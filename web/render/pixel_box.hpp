// A rectangle of whole device pixels, measured from the top left. Its right and bottom are the
// first pixels outside it. These functions run for every few triangles of the page, so they are
// inlined even in the smallest build.
#pragma once

namespace frustum {

struct PixelBox {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  [[gnu::always_inline]] int width() const { return right - left; }
  [[gnu::always_inline]] int height() const { return bottom - top; }
  int area() const { return width() * height(); }
  [[gnu::always_inline]] bool is_empty() const { return right <= left || bottom <= top; }
  bool operator==(const PixelBox&) const = default;

  [[gnu::always_inline]] bool touches(const PixelBox& other) const {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }
  [[gnu::always_inline]] bool holds(const PixelBox& other) const {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }
};

[[gnu::always_inline]] inline int lesser_of(int a, int b) { return a < b ? a : b; }
[[gnu::always_inline]] inline int greater_of(int a, int b) { return a > b ? a : b; }

inline PixelBox overlap_of(const PixelBox& a, const PixelBox& b) {
  return {greater_of(a.left, b.left), greater_of(a.top, b.top), lesser_of(a.right, b.right),
          lesser_of(a.bottom, b.bottom)};
}

// The least box that holds both.
inline PixelBox hull_of(const PixelBox& a, const PixelBox& b) {
  if (a.is_empty() || b.is_empty()) return a.is_empty() ? b : a;
  return {lesser_of(a.left, b.left), lesser_of(a.top, b.top), greater_of(a.right, b.right),
          greater_of(a.bottom, b.bottom)};
}

}  // namespace frustum
