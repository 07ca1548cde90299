# The file readers. They are no part of the installed core, which needs only GLM.
foreach(library yyjson libyaml pugixml tinyobjloader meshoptimizer)
  frustum_lab_fetch(${library})
endforeach()

# cgltf is a single header, which comes with meshoptimizer.
file(CONFIGURE OUTPUT cgltf.c CONTENT "#define CGLTF_IMPLEMENTATION\n#include <cgltf.h>\n")
set(yaml "${libyaml_SOURCE_DIR}/src")
set(meshoptimizer "${meshoptimizer_SOURCE_DIR}")
add_library(frustum_lab_parsers STATIC
  "${yyjson_SOURCE_DIR}/src/yyjson.c"
  "${yaml}/api.c" "${yaml}/parser.c" "${yaml}/reader.c" "${yaml}/scanner.c"
  "${pugixml_SOURCE_DIR}/src/pugixml.cpp"
  "${tinyobjloader_SOURCE_DIR}/tiny_obj_loader.cc"
  "${CMAKE_CURRENT_BINARY_DIR}/cgltf.c"
  "${meshoptimizer}/src/simplifier.cpp" "${meshoptimizer}/src/vfetchoptimizer.cpp")
target_include_directories(frustum_lab_parsers SYSTEM PUBLIC
  "${yyjson_SOURCE_DIR}/src" "${libyaml_SOURCE_DIR}/include" "${pugixml_SOURCE_DIR}/src"
  "${tinyobjloader_SOURCE_DIR}" "${meshoptimizer}/extern" "${meshoptimizer}/src")
target_compile_definitions(frustum_lab_parsers
  PUBLIC YYJSON_DISABLE_UTILS=1 YAML_DECLARE_STATIC TINYOBJLOADER_USE_DOUBLE
         PUGIXML_NO_XPATH PUGIXML_NO_STL PUGIXML_NO_EXCEPTIONS
  # libyaml's own build would put these in a config.h.
  PRIVATE YAML_VERSION_MAJOR=0 YAML_VERSION_MINOR=2 YAML_VERSION_PATCH=5
          YAML_VERSION_STRING="0.2.5" "yyjson_inline=inline")
frustum_lab_keep_small(frustum_lab_parsers)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(frustum_lab_files STATIC ${sources})
target_link_libraries(frustum_lab_files PUBLIC FrustumLab::core PRIVATE frustum_lab_parsers)
frustum_lab_warnings(frustum_lab_files)
frustum_lab_batch(frustum_lab_files)
frustum_lab_keep_small(frustum_lab_files)

# tools/build/notices.ts puts these among the licences of dist/.
set(licences "${PROJECT_BINARY_DIR}/licences")
configure_file("${yyjson_SOURCE_DIR}/LICENSE" "${licences}/yyjson" COPYONLY)
configure_file("${libyaml_SOURCE_DIR}/License" "${licences}/libyaml" COPYONLY)
configure_file("${pugixml_SOURCE_DIR}/LICENSE.md" "${licences}/pugixml" COPYONLY)
configure_file("${tinyobjloader_SOURCE_DIR}/LICENSE" "${licences}/tinyobjloader" COPYONLY)
configure_file("${meshoptimizer}/LICENSE.md" "${licences}/meshoptimizer" COPYONLY)
file(READ "${meshoptimizer}/extern/cgltf.h" cgltf)
string(REGEX MATCHALL "Copyright \\(c\\)[^/]*/or[^/]*" notices "${cgltf}")
list(JOIN notices "\n" notices)
file(CONFIGURE OUTPUT "${licences}/cgltf and jsmn" CONTENT "${notices}")
