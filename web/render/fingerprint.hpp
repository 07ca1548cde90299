// A 64-bit hash that stands for some drawing: if two are equal, so are the pixels.
#pragma once

#include <cstdint>
#include <cstring>
#include <span>

namespace frustum {

using Fingerprint = std::uint64_t;

// The order matters, as it does in painting. The multiplier is odd and the shift brings the high
// bits down, so no step loses anything: a change of one word always changes the result.
inline Fingerprint followed_by(Fingerprint before, std::uint64_t word) {
  const Fingerprint mixed = (before ^ word) * 0x9E37'79B9'7F4A'7C15;
  return mixed ^ mixed >> 32;
}

// `bytes` is a whole number of 32-bit words.
inline Fingerprint followed_by(Fingerprint before, std::span<const std::byte> bytes) {
  const std::byte* next = bytes.data();
  std::size_t left = bytes.size();
  for (std::uint64_t pair = 0; left >= sizeof pair; left -= sizeof pair, next += sizeof pair) {
    std::memcpy(&pair, next, sizeof pair);
    before = followed_by(before, pair);
  }
  std::uint32_t last = 0;
  if (left > 0) std::memcpy(&last, next, sizeof last);
  return followed_by(before, last);
}

}  // namespace frustum
