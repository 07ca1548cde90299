// A small graph with labelled axes, either of which may be logarithmic.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

struct Axis {
  double least = 0;
  double greatest = 1;
  bool log = false;

  double fraction_of(double value) const;
  double value_at(double fraction) const;
  std::vector<double> ticks(int most) const;
};

class Plot {
 public:
  // Draws the title, the grid and the numbers.
  Plot(Ui& ui, Rect rect, std::string_view title, const Axis& x, const Axis& y);

  const Rect& area() const { return area_; }
  Vec2 position_of(const Vec2& point) const;
  // What is out of range runs off the top or the bottom.
  void curve(std::span<const Vec2> points, Color color, double width);

 private:
  Ui& ui_;
  Rect area_;
  Axis x_;
  Axis y_;
};

}  // namespace frustum
