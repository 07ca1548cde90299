#include "web/bridge/call.hpp"

#include <cmath>
#include <cstdint>

#include "core/state/link.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {

Kind Call::kind(std::size_t index) {
  const std::string name = to_lower(text(index));
  if (name == "orthographic") return Kind::orthographic;
  if (!name.empty() && name != "perspective")
    fail(fill("kind must be 'perspective' or 'orthographic', not {}", {quote(text(index))}));
  return Kind::perspective;
}

Vec4 Call::point(std::size_t index, std::string_view name, bool with_w) {
  const std::vector<std::string_view> parts = split(text(index), ",");
  Vec4 point(0, 0, 0, 1);
  bool is_good = parts.size() == 3 || (with_w && parts.size() == 4);
  for (int i = 0; is_good && i < std::ssize(parts); ++i) {
    point[i] = parse_decimal(trim(parts[i])).value_or(kInfinity);
    is_good = std::isfinite(point[i]);
  }
  if (is_good) return point;
  fail(fill("{} must be three finite numbers, not {}", {name, quote(text(index))}));
  return {0, 0, 0, 1};
}

State Call::state(std::size_t index) {
  const Outcome outcome = read_link(text(index));
  if (!outcome.problems.empty()) fail(outcome.problems.front().message);
  return outcome.state;
}

Json Call::attach(std::span<const std::byte> content) {
  const auto& copy = attachments_.emplace_back(content.begin(), content.end());
  const auto address = static_cast<double>(reinterpret_cast<std::uintptr_t>(copy.data()));
  return Json::object().set("$bytes", address).set("length", static_cast<double>(copy.size()));
}

Json Call::fail(std::string_view message) {
  if (error_.empty()) error_ = message;
  return {};
}

}  // namespace frustum
