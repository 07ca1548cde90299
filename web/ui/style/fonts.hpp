// The fonts. ImGui's glyphs are pictures, sharp only at the size that they were baked at, so each
// size in use is baked for the screen's own pixels.
#pragma once

#include <imgui.h>

#include <cstdint>
#include <span>
#include <vector>

namespace frustum {

// Inter in two weights, and the italic and upright faces of mathematics.
enum class Typeface : std::uint8_t { text, strong, italic, roman };

struct Font {
  Typeface face = Typeface::text;
  // The em, in layout units.
  double size = 13;
};

std::span<const unsigned char> font_file(Typeface face);

class Fonts {
 public:
  // Call it before each of ImGui's frames, with the device pixels to a layout unit. It bakes the
  // atlas again if that has changed or a size is missing, and says whether it did.
  bool prepare(double scale);
  double scale() const { return scale_; }

  // ImGui sizes a font by its line, in whole device pixels, where the page sizes it by its em.
  int line_pixels(Font font) const;
  // Any font of this face will do for measuring.
  const ImFont& to_measure(Typeface face) const;
  // If the size is not baked yet, another stands in until the next `prepare`.
  ImFont* to_draw(Font font);
  bool is_missing_a_size() const { return !missing_.empty(); }

  // The em, in device pixels, of each font of the atlas.
  double em_pixels(int index) const;

 private:
  struct Baked {
    Typeface face;
    int pixels;

    bool operator==(const Baked&) const = default;
  };
  Baked baked_for(Font font) const;
  void bake() const;

  double scale_ = 0;
  // In the atlas's order: the usual ones, then those asked for, the oldest first.
  std::vector<Baked> baked_;
  std::vector<Baked> missing_;
};

}  // namespace frustum
