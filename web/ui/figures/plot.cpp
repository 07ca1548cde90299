#include "web/ui/figures/plot.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/text/numbers.hpp"

namespace frustum {

double Axis::fraction_of(double value) const {
  return log ? std::log(std::max(value, 1e-300) / least) / std::log(greatest / least)
             : (value - least) / (greatest - least);
}

double Axis::value_at(double fraction) const {
  return log ? least * std::pow(greatest / least, fraction) : std::lerp(least, greatest, fraction);
}

std::vector<double> Axis::ticks(int most) const {
  const bool by_decades = log && greatest >= 30 * least;
  const double low = by_decades ? std::log10(least) : least,
               high = by_decades ? std::log10(greatest) : greatest;
  const double step = by_decades ? std::ceil((high - low) / most) : round_step((high - low) / most);
  std::vector<double> values;
  for (int i = 0; i <= most; ++i) {
    const double at = (std::ceil(low / step - 1e-9) + i) * step;
    if (at <= high + 1e-9 * step) values.push_back(tidy(by_decades ? std::pow(10.0, at) : at));
  }
  return values;
}

Plot::Plot(Ui& ui, Rect rect, std::string_view title, const Axis& x, const Axis& y)
    : ui_(ui), x_(x), y_(y) {
  TextStyle style{.color = ui.colors.muted, .size = kSmallSize};
  ui.report({.id = title, .role = ControlRole::figure, .rect = rect, .label = title});
  ui.type.line(title, rect.cut_top(16, 8).at({0, 0.5}), {.size = kSmallSize});
  const std::vector<double> y_ticks = y.ticks(std::max(2, static_cast<int>(rect.height / 34)));
  double margin = 0;
  for (const double tick : y_ticks)
    margin = std::max(margin, ui.type.width_of(format_short(tick, 3), style));
  rect.cut_left(margin + 6);
  rect.cut_bottom(18);
  rect.cut_right(4);
  area_ = rect;

  style.align = 1;
  for (const double tick : y_ticks) {
    const double at = position_of({x.least, tick}).y;
    ui.painter.fill({area_.x, at, area_.width, 1}, faded(ui.colors.rule, 0.7));
    ui.type.line(format_short(tick, 3), {area_.x - 5, at}, style);
  }
  style.align = 0.5;
  for (const double tick : x.ticks(std::max(2, static_cast<int>(rect.width / 48)))) {
    const double at = position_of({tick, y.least}).x;
    const std::string text = format_short(tick, 4);
    ui.painter.fill({at, area_.y, 1, area_.height}, faded(ui.colors.rule, 0.7));
    ui.type.line(
        text,
        {std::min(at, area_.right() + 6 - ui.type.width_of(text, style) / 2), area_.bottom() + 10},
        style);
  }
  ui.painter.fill({area_.x, area_.y, 1, area_.height}, ui.colors.muted);
  ui.painter.fill({area_.x, area_.bottom(), area_.width, 1}, ui.colors.muted);
}

Vec2 Plot::position_of(const Vec2& point) const {
  const auto bounded = [](double fraction) {
    return std::isnan(fraction) ? -1 : std::clamp(fraction, -20.0, 20.0);
  };
  return area_.at({bounded(x_.fraction_of(point.x)), 1 - bounded(y_.fraction_of(point.y))});
}

void Plot::curve(std::span<const Vec2> points, Color color, double width) {
  std::vector<Vec2> positions;
  for (const Vec2& point : points) positions.push_back(position_of(point));
  ui_.painter.clip_to(area_.inset(0, -2));
  ui_.painter.polyline(positions, color, width);
  ui_.painter.unclip();
}

}  // namespace frustum
