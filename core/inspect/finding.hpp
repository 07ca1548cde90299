// What the inspector has to say about a matrix.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/inspect/reading.hpp"

namespace frustum {

// A fault spoils the picture. A remark is worth knowing, and a healthy matrix may have several.
enum class Severity : std::uint8_t { fault, remark };

struct Finding {
  const char* code;
  Severity severity;
  // What was found, what the user would see, and how to mend it.
  std::string message;
  // The line of a program that it points at, counted from 1. Otherwise 0.
  int line = 0;
  // The cause and its fix in one sentence, where the code alone does not say enough.
  std::string headline;
};

using Findings = std::vector<Finding>;

// Adds a finding whose message has a number in place of each {}.
void report(Findings& findings, const char* code, Severity severity, const char* message,
            std::initializer_list<double> numbers = {});

// Slips in the angle and the aspect. `radians` is the angle that a pasted call passed, or 0.
void check_lens(Findings& findings, const Anatomy& parts, double radians);

// Everything else that a matrix with a projection's shape may show.
void check_projection(Findings& findings, const Anatomy& parts, const Reading& likeliest_reading);

// Which arguments made some entries infinite or NaN.
void explain_not_finite(Findings& findings, const Grid& grid);

}  // namespace frustum
