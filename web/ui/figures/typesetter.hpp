// Sets text with mathematics in it.
//
// Between dollar signs, letters are italic, and those of the planes take their planes' colours:
// "so $y′ = n·y/(−z)$". There, _ and ^ lower and raise what follows, up to a space or a comma.
#pragma once

#include "core/projection/entries.hpp"
#include "web/ui/figures/painter.hpp"
#include "web/ui/style/theme.hpp"

namespace frustum {

struct TextStyle {
  // 0 is the palette's ink.
  Color color = 0;
  double size = kTextSize;
  // 0 at the left of the anchor, 0.5 centred on it, 1 at its right.
  double align = 0;
  bool strong = false;
  // Leaves the planes' letters in the text's own colour.
  bool one_color = false;
};

// The largest size of mathematics at which this many ems fit.
double fitting_size(const Vec2& ems, const Vec2& room, double largest = kInfinity);

// The thickness of a bracket or a fraction's bar, at this size of mathematics.
inline double rule_weight(double size) { return std::max(1.0, 0.045 * size); }

// For mathematics: shows a number in the colour of the planes on this axis.
std::string in_color_of_axis(int axis, std::string_view number);

// As a screen reader should get it.
std::string without_markup(std::string_view markup);

class Typesetter {
 public:
  Typesetter(Painter& painter, const Palette& colors) : painter_(painter), colors_(colors) {}

  double width_of(std::string_view markup, const TextStyle& style = {});
  // `anchor` is half way up the line. Returns the width.
  double line(std::string_view markup, const Vec2& anchor, const TextStyle& style = {});
  // On a plate, to be read over a picture, and moved to stay inside `within`.
  void label(std::string_view markup, const Vec2& anchor, const Rect& within,
             const TextStyle& style);
  // Wraps at the width, and returns the height. Without `draws` it only measures.
  double paragraph(std::string_view markup, const Rect& rect, const TextStyle& style = {},
                   bool draws = true);

  // Mathematics with no dollar signs, and a fraction of it. `size` is the em.
  double width_of(const WrittenEntry& entry, double size);
  void entry(const WrittenEntry& entry, const Vec2& centre, double size, Color color);

 private:
  // Each draws if it has an origin, and returns the width.
  double mixed_run(std::string_view markup, const TextStyle& style, const Vec2* origin);
  double math_run(std::string_view math, double size, const TextStyle& style, const Vec2* origin);

  Painter& painter_;
  const Palette& colors_;
};

}  // namespace frustum
