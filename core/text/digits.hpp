// The two exact conversions that numbers.cpp builds on. They have a file of their own so that the
// page can link the browser's in their place: see web/app/browser_digits.cpp.
#pragma once

#include <cstddef>

extern "C" {

// Writes the form 1.25e+3, and a zero after it. `room` must hold the digits and eight more.
void frustum_write_scientific(double value, int significant_digits, char* text, std::size_t room);

// The nearest double to text of the form 125e1.
double frustum_read_scientific(const char* text);
}
