// What the host can ask for by name. web/host/protocol.ts lists them with their types.
#pragma once

#include <span>
#include <string_view>

#include "core/projection/volume.hpp"
#include "core/text/json.hpp"

namespace frustum {

// One call: its arguments, and why it failed, if it did.
class Call {
 public:
  explicit Call(std::span<const std::string_view> arguments) : arguments_(arguments) {}

  std::span<const std::string_view> arguments() const { return arguments_; }
  // Empty if it was left out.
  std::string_view text(std::size_t index) const {
    return index < arguments_.size() ? arguments_[index] : "";
  }
  // These two fail the call if the argument is bad, and then give something harmless.
  Kind kind(std::size_t index);
  // x, y, z and, if `with_w` and it is there, w.
  Vec4 point(std::size_t index, std::string_view name, bool with_w);

  // The first failure is the one reported.
  Json fail(std::string_view message);
  const std::string& error() const { return error_; }

 private:
  std::span<const std::string_view> arguments_;
  std::string error_;
};

struct Method {
  std::string_view name;
  Json (*run)(Call& call);
};

// Each is in a file of its own, and exports.cpp lists them.
std::span<const Method> inspect_methods();
std::span<const Method> lesson_methods();
std::span<const Method> state_methods();
std::span<const Method> page_methods();

}  // namespace frustum
