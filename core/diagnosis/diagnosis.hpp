// Turns what a pasted program did into findings. core/inspect calls these.
#pragma once

#include <memory>

#include "core/inspect/inspect.hpp"
#include "core/program/run.hpp"

namespace frustum::diagnosis {

// With \n for line ends, and plain forms of the dashes, spaces and quotes that editors change.
std::string as_source(std::string_view text);

bool is_image_size(const Vec2& size);

// The source must outlive the run.
std::unique_ptr<program::Run> run_paste(std::string_view source, const InspectOptions& options);

// Whether there is more to it than the numbers of one matrix.
bool is_code(const program::Run& run);

void inspect_program(Inspection& result, const program::Run& run, std::string_view source,
                     const InspectOptions& options);

// Two or three printed matrices, in text that has been through normalise_paste and has `count`
// numbers. False, with the result untouched, if it is not that.
bool inspect_prints(Inspection& result, std::string_view text, int count,
                    const InspectOptions& options);

// A headset's four angles or tangents, with no call that uses them. False if they are not there.
bool inspect_headset(Inspection& result, std::string_view source, const InspectOptions& options);

// A printed matrix fits either depth range, so one that seems wrong for the API gets a remark.
void check_printed_depth(Inspection& result, const InspectOptions& options);

std::string summarise(const Inspection& result);

}  // namespace frustum::diagnosis
