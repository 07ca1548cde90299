// Reads numbers from binary data, and never past its end.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace frustum::files {

// After a read that does not fit, `ran_out` is true and every read gives zero. So a reader can take
// a whole record, and check once.
class Bytes {
 public:
  explicit Bytes(std::string_view data, std::endian order = std::endian::little)
      : data_(data), order_(order) {}

  template <typename Number>
  Number take() {
    std::array<char, sizeof(Number)> raw{};
    const std::size_t start = offset_;
    skip(1, raw.size());
    if (!ran_out_) std::memcpy(raw.data(), data_.data() + start, raw.size());
    if (order_ != std::endian::native) std::reverse(raw.begin(), raw.end());
    Number number;
    std::memcpy(&number, raw.data(), raw.size());
    return number;
  }

  // Up to a zero byte, which is taken too.
  std::string_view take_text() {
    const std::string_view text = data_.substr(offset_, data_.find('\0', offset_) - offset_);
    skip(text.size() + 1, 1);
    return text;
  }

  // It divides, since a count from a file may be large enough to overflow a product.
  bool can_hold(std::uint64_t count, std::size_t each) const { return count <= left() / each; }

  void skip(std::uint64_t count, std::size_t each) {
    ran_out_ = ran_out_ || !can_hold(count, each);
    offset_ = ran_out_ ? data_.size() : offset_ + static_cast<std::size_t>(count) * each;
  }

  bool ran_out() const { return ran_out_; }
  std::size_t offset() const { return offset_; }
  std::size_t left() const { return data_.size() - offset_; }

 private:
  std::string_view data_;
  std::endian order_;
  std::size_t offset_ = 0;
  bool ran_out_ = false;
};

}  // namespace frustum::files
