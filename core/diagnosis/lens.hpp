// Judges one projection of a program by itself.
#pragma once

#include "core/inspect/inspect.hpp"
#include "core/program/run.hpp"

namespace frustum::diagnosis {

struct JudgedLens {
  const program::Projection* projection;
  // Its matrix, readings and findings.
  Inspection inspection;
  // Whether its memory holds the rows on paper, and not the columns.
  bool is_by_rows = false;
  // Absent for a hand-written one that fits no formula.
  std::optional<Convention> convention;
};

JudgedLens judge_call(const program::Run& run, const program::Projection& projection,
                      std::string_view source);
JudgedLens judge_formula(const program::Run& run, const program::Projection& projection,
                         std::string_view source);

// A finding is a fault only if none of these guesses bears on it.
Severity severity_given(const program::Guesses& guesses);

// The message is the headline and then the evidence.
void add_finding(Findings& findings, const char* code, Severity severity, int line,
                 const std::string& headline, const std::string& evidence);

// Divisions of integers that went into these numbers.
void check_divisions(Findings& findings, const program::Run& run, const program::Number& aspect,
                     const program::Number& all);

// Whether a side is a headset's tangent as it came, and was not multiplied by near.
bool is_bare_tangent(const program::Run& run, const program::Number& side);
void report_bare_tangents(Findings& findings, double z_near, const Mat4& matrix, Severity severity,
                          int line);

}  // namespace frustum::diagnosis
