// One call from the host into a wasm module. web/host/protocol.ts lists the methods with their
// types, and web/host/runtime/request.ts is the other end of the bridge.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "core/state/state.hpp"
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
  // An argument that the host gave as a Uint8Array. It is aligned for floats and doubles, and lasts
  // as long as the call.
  std::span<const std::byte> bytes(std::size_t index) const {
    return std::as_bytes(std::span(text(index)));
  }
  // These three fail the call if the argument is bad, and then give something harmless.
  Kind kind(std::size_t index);
  // x, y, z and, if `with_w` and it is there, w.
  Vec4 point(std::size_t index, std::string_view name, bool with_w);
  // The state that a link describes. That is how it reaches a module which has none of its own.
  State state(std::size_t index);

  // Keeps a copy of these bytes. Wherever the result holds this value, the host gets a Uint8Array.
  Json attach(std::span<const std::byte> content);
  using Attachments = std::vector<std::vector<std::byte>>;
  Attachments take_attachments() { return std::move(attachments_); }

  // The first failure is the one reported.
  Json fail(std::string_view message);
  const std::string& error() const { return error_; }

 private:
  std::span<const std::string_view> arguments_;
  std::string error_;
  Attachments attachments_;
};

struct Method {
  std::string_view name;
  Json (*run)(Call& call);
};

// Each module defines this, and so says which methods it has.
std::vector<std::span<const Method>> method_tables();

}  // namespace frustum
