// Prints matrices as other programs do, and asks the inspector about them.
#pragma once

#include <cstdio>

#include "core/inspect/inspect.hpp"
#include "core/projection/matrices.hpp"
#include "core/text/strings.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {

using Codes = std::vector<std::string>;

inline std::string printed(double value, const char* format) {
  std::array<char, 400> buffer{};
  std::snprintf(buffer.data(), buffer.size(), format, value);
  return buffer.data();
}

// Four lines of four. All but the longest format pass through floats first, as a real program's do.
inline std::string printed(const Mat4& matrix, const char* format = "%.9g") {
  const bool doubles = format == std::string_view("%.17g");
  std::string text;
  for (int i = 0; i < 16; ++i) {
    const double value = entry(matrix, i / 4, i % 4);
    text +=
        printed(doubles ? value : static_cast<float>(value), format) + (i % 4 == 3 ? "\n" : " ");
  }
  return text;
}

inline Mat4 transpose_of(const Mat4& matrix) { return values_of(transposed(grid_of(matrix, 0))); }

inline Inspection inspect_readable(std::string_view text, const std::optional<Vec2>& size = {}) {
  Inspection inspection = inspect(text, size);
  CAPTURE(text);
  REQUIRE(inspection.problem == "");
  return inspection;
}

inline Reading first_reading(std::string_view text, const std::optional<Vec2>& size = {}) {
  const Inspection inspection = inspect_readable(text, size);
  CAPTURE(text);
  REQUIRE_FALSE(inspection.readings.empty());
  return inspection.readings.front();
}

inline Codes codes_of(std::string_view text, Severity severity) {
  Codes codes;
  for (const Finding& finding : inspect_readable(text).findings) {
    if (finding.severity == severity) codes.emplace_back(finding.code);
  }
  return codes;
}

inline Codes faults_of(std::string_view text) { return codes_of(text, Severity::fault); }
inline Codes remarks_of(std::string_view text) { return codes_of(text, Severity::remark); }

inline std::string first_message(std::string_view text) {
  const Findings findings = inspect_readable(text).findings;
  REQUIRE_FALSE(findings.empty());
  return findings.front().message;
}

}  // namespace frustum::testing
