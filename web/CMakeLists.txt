frustum_lab_fetch(glm)
frustum_lab_fetch(imgui)

find_program(NODE_EXECUTABLE NAMES node nodejs REQUIRED)
set(tsx "${PROJECT_SOURCE_DIR}/node_modules/tsx/dist/cli.mjs")
if(NOT EXISTS "${tsx}")
  message(FATAL_ERROR "The npm packages are missing. Run 'npm ci --ignore-scripts' first.")
endif()
set(run_typescript "${NODE_EXECUTABLE}" "${tsx}")

add_library(imgui STATIC
  "${imgui_SOURCE_DIR}/imgui.cpp" "${imgui_SOURCE_DIR}/imgui_draw.cpp"
  "${imgui_SOURCE_DIR}/imgui_tables.cpp" "${imgui_SOURCE_DIR}/imgui_widgets.cpp")
target_include_directories(imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}")
target_include_directories(imgui PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(imgui PUBLIC IMGUI_USER_CONFIG="web/ui/imgui_config.hpp")
frustum_lab_keep_small(imgui)

# Shaders and fonts become a header. The fonts keep the characters that the sources use.
file(GLOB_RECURSE embedded_inputs CONFIGURE_DEPENDS
  ../shaders/* ../core/*.?pp render/*.?pp ui/*.?pp app/*.?pp)
set(embedded "${CMAKE_CURRENT_BINARY_DIR}/generated/embedded.hpp")
add_custom_command(OUTPUT embedded.stamp BYPRODUCTS "${embedded}"
  COMMAND ${run_typescript} "${PROJECT_SOURCE_DIR}/tools/build/embed.ts" "${embedded}"
  COMMAND "${CMAKE_COMMAND}" -E touch embedded.stamp
  DEPENDS ${embedded_inputs} ../tools/build/embed.ts ../tools/build/fonts.ts ../tools/build/shaders.ts
  COMMENT "Embedding shaders and fonts" VERBATIM)
add_custom_target(embedded DEPENDS embedded.stamp)

include(../tools/cmake/modules.cmake)

# The page's module: everything up to the first frame.
frustum_lab_module(frustum_lab FOLDERS render ui app LIBRARIES imgui HEADERS <imgui.h>)
add_dependencies(frustum_lab embedded)
target_include_directories(frustum_lab SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
frustum_lab_script_library(frustum_lab app/browser_library.js)
frustum_lab_script_library(frustum_lab render/webgl_library.js)
target_link_options(frustum_lab PRIVATE
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0
  -sGL_TRACK_ERRORS=0 -sGL_POOL_TEMP_BUFFERS=0
  # tools/build/deferred.ts splits the module by its functions' names, and drops them.
  --profiling-funcs
  # These passes are slow, and worth it only for what the first frame waits for.
  "$<$<CONFIG:MinSizeRel>:-sBINARYEN_EXTRA_PASSES=--flatten,--rereloop,-Oz,-Oz>")

# Those that load later: the folder, then any libraries besides the core.
frustum_lab_late_module(tools)
frustum_lab_late_module(files frustum_lab_files)

find_program(EM_CONFIG em-config REQUIRED)
execute_process(COMMAND "${EM_CONFIG}" BINARYEN_ROOT
                OUTPUT_VARIABLE binaryen_root OUTPUT_STRIP_TRAILING_WHITESPACE)
if(CMAKE_BUILD_TYPE STREQUAL MinSizeRel)
  add_custom_command(TARGET frustum_lab POST_BUILD VERBATIM
    COMMAND ${run_typescript} "${PROJECT_SOURCE_DIR}/tools/build/sort-functions.ts"
            "${binaryen_root}/bin" "$<TARGET_FILE_DIR:frustum_lab>/frustum_lab.wasm")
endif()
add_custom_target(dist ALL
  COMMAND ${run_typescript} "${PROJECT_SOURCE_DIR}/tools/build/dist.ts"
          "${imgui_SOURCE_DIR}" "${glm_SOURCE_DIR}" "${binaryen_root}/bin"
          "$<TARGET_FILE:frustum_lab>" ${late_module_files}
  COMMENT "Writing dist/" VERBATIM)
