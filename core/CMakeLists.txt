frustum_lab_fetch(glm)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
# The file readers are a library of their own, since they need more than GLM.
file(GLOB_RECURSE readers files/*.cpp)
list(REMOVE_ITEM sources ${readers} "")
add_library(frustum_lab_core STATIC ${sources})
add_library(FrustumLab::core ALIAS frustum_lab_core)

target_compile_features(frustum_lab_core PUBLIC cxx_std_20)
target_include_directories(frustum_lab_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
# One program should have one GLM. If the project round us has its own, the core uses that.
target_link_libraries(frustum_lab_core PUBLIC "$<BUILD_INTERFACE:$<TARGET_NAME_IF_EXISTS:glm::glm>>")
target_include_directories(frustum_lab_core SYSTEM PUBLIC
  "$<BUILD_INTERFACE:$<$<NOT:$<TARGET_EXISTS:glm::glm>>:${glm_SOURCE_DIR}>>")
frustum_lab_warnings(frustum_lab_core)
frustum_lab_precompile(frustum_lab_core)
frustum_lab_keep_small(frustum_lab_core)
frustum_lab_batch(frustum_lab_core)
# The wasm modules link their own in its place, which needs it to be an object by itself.
set_source_files_properties(text/digits.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
