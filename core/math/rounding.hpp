// Rounding, mostly to numbers that are short in decimal, so that a drag leaves a link one can read.
#pragma once

#include <cmath>

namespace frustum {

// For pixels and colours. Unlike std::round, it sends a half the same way on both sides of zero,
// and WebAssembly has an instruction for it: a frame rounds some thousands of times.
inline double round_half_up(double value) { return std::floor(value + 0.5); }

double round_to_digits(double value, int significant_digits);

// Rounds to the largest power of ten that is at most `resolution`.
double round_within(double value, double resolution);

// The least of 1, 2, 5, 10, 20, … (and 0.5, 0.2, …) that is at least `least`.
double round_step(double least);

// The nearest multiple of round_step(least_step).
double snap(double value, double least_step);

// Drops the last digits of a result of arithmetic: 0.30000000000000004 becomes 0.3.
inline double tidy(double value) { return round_to_digits(value, 12); }

}  // namespace frustum
