#include "core/text/digits.hpp"

#include <cstdio>
#include <cstdlib>

void frustum_write_scientific(double value, int significant_digits, char* text, std::size_t room) {
  std::snprintf(text, room, "%.*e", significant_digits - 1, value);
}

double frustum_read_scientific(const char* text) { return std::strtod(text, nullptr); }
