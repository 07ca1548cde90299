# How a wasm module is built. Included by web/CMakeLists.txt.

# Every module answers the host through the same bridge.
file(GLOB sources CONFIGURE_DEPENDS bridge/*.cpp)
add_library(frustum_lab_bridge OBJECT ${sources})
target_link_libraries(frustum_lab_bridge PUBLIC FrustumLab::core)
frustum_lab_warnings(frustum_lab_bridge)
frustum_lab_batch(frustum_lab_bridge)
frustum_lab_keep_small(frustum_lab_bridge)

# Lets the C++ call the functions of a JavaScript file.
function(frustum_lab_script_library target path)
  cmake_path(ABSOLUTE_PATH path)
  set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS "${path}")
  target_link_options(${target} PRIVATE "--js-library=${path}")
endfunction()

function(frustum_lab_module target)
  cmake_parse_arguments(PARSE_ARGV 1 module "" "" "FOLDERS;LIBRARIES;HEADERS")
  list(TRANSFORM module_FOLDERS APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  add_executable(${target} ${sources})
  target_link_libraries(${target} PRIVATE frustum_lab_bridge ${module_LIBRARIES})
  frustum_lab_warnings(${target})
  frustum_lab_precompile(${target} ${module_HEADERS})
  frustum_lab_batch(${target})
  frustum_lab_keep_small(${target})

  frustum_lab_script_library(${target} bridge/digits_library.js)
  target_link_options(${target} PRIVATE
    --no-entry -fno-exceptions -fno-rtti
    -sMODULARIZE -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sTEXTDECODER=2
    -sINCOMING_MODULE_JS_API=instantiateWasm -sSUPPORT_ERRNO=0 -sSUPPORT_LONGJMP=0 -sJS_MATH
    -sMALLOC=emmalloc -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=4MB -sTOTAL_STACK=1MB
    # The optimiser turns a malloc and a memset into a calloc after the linker has chosen what to keep.
    -Wl,--undefined=calloc
    "$<$<CONFIG:MinSizeRel>:-Oz;-flto>")
  if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.50)
    target_link_options(${target} PRIVATE -sEXPORTED_RUNTIME_METHODS=HEAPU8)
  endif()
endfunction()

# Builds web/<name>/ into a module that the host loads with `lab.startModule('<name>')`.
function(frustum_lab_late_module name)
  frustum_lab_module(${name}_module FOLDERS ${name} LIBRARIES ${ARGN})
  set_target_properties(${name}_module PROPERTIES OUTPUT_NAME ${name})
  # It needs no browser, but the loader of a debug build would refuse to run outside one.
  target_link_options(${name}_module PRIVATE -sASSERTIONS=0)
  set(late_module_files ${late_module_files} "$<TARGET_FILE:${name}_module>" PARENT_SCOPE)
endfunction()
