// Links in place of core/text/digits.cpp. The browser has these conversions already, and the C
// library's would add 10 KB to the download.
#include "core/text/digits.hpp"

// From web/bridge/digits_library.js.
extern "C" void write_exponential(double value, int decimals, char* text);
extern "C" double read_number(const char* text);

void frustum_write_scientific(double value, int significant_digits, char* text,
                              std::size_t /*room*/) {
  write_exponential(value, significant_digits - 1, text);
}

double frustum_read_scientific(const char* text) { return read_number(text); }
