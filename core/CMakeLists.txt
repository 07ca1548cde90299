frustum_lab_fetch(glm)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(frustum_lab_core STATIC ${sources})
add_library(FrustumLab::core ALIAS frustum_lab_core)

target_compile_features(frustum_lab_core PUBLIC cxx_std_20)
target_include_directories(frustum_lab_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_include_directories(frustum_lab_core SYSTEM PUBLIC "$<BUILD_INTERFACE:${glm_SOURCE_DIR}>")
frustum_lab_warnings(frustum_lab_core)
frustum_lab_precompile(frustum_lab_core)
frustum_lab_keep_small(frustum_lab_core)
