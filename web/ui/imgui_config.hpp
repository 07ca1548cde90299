// Dear ImGui's build options. The page has no files, and the host owns the clipboard and text
// input.
#pragma once

#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_DEBUG_TOOLS
#define IMGUI_DISABLE_FILE_FUNCTIONS
#define IMGUI_DISABLE_OBSOLETE_FUNCTIONS
#define IMGUI_DISABLE_OBSOLETE_KEYIO
#define IMGUI_DEFINE_MATH_OPERATORS

// WebGL2 cannot offset a draw's vertices, so one list needs indices past 65,535.
#define ImDrawIdx unsigned int
