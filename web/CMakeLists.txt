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
  DEPENDS ${embedded_inputs} ../tools/build/embed.ts ../tools/build/fonts.ts
  COMMENT "Embedding shaders and fonts" VERBATIM)
add_custom_target(embedded DEPENDS embedded.stamp)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS render/*.cpp ui/*.cpp app/*.cpp)
add_executable(frustum_lab ${sources})
add_dependencies(frustum_lab embedded)
target_include_directories(frustum_lab SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
target_link_libraries(frustum_lab PRIVATE FrustumLab::core imgui)
frustum_lab_warnings(frustum_lab)
frustum_lab_precompile(frustum_lab <imgui.h>)
frustum_lab_keep_small(frustum_lab)

set(browser_library "${CMAKE_CURRENT_SOURCE_DIR}/app/browser_library.js")
set_target_properties(frustum_lab PROPERTIES LINK_DEPENDS "${browser_library}")
target_link_options(frustum_lab PRIVATE
  --no-entry "--js-library=${browser_library}" -fno-exceptions -fno-rtti
  -sMODULARIZE -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sTEXTDECODER=2
  -sINCOMING_MODULE_JS_API=instantiateWasm -sSUPPORT_ERRNO=0 -sSUPPORT_LONGJMP=0
  -sMALLOC=emmalloc -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=4MB -sTOTAL_STACK=1MB
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0
  -sJS_MATH -sGL_TRACK_ERRORS=0 -sGL_POOL_TEMP_BUFFERS=0
  "$<$<CONFIG:MinSizeRel>:-Oz;-flto;-sBINARYEN_EXTRA_PASSES=--flatten,--rereloop,-Oz,-Oz>")
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.50)
  target_link_options(frustum_lab PRIVATE -sEXPORTED_RUNTIME_METHODS=HEAPU8)
endif()

add_custom_target(dist ALL
  COMMAND ${run_typescript} "${PROJECT_SOURCE_DIR}/tools/build/dist.ts" "$<TARGET_FILE:frustum_lab>"
          "${imgui_SOURCE_DIR}" "${glm_SOURCE_DIR}"
  DEPENDS frustum_lab COMMENT "Writing dist/" VERBATIM)
