include(FetchContent)

# Only the sources are wanted: SOURCE_SUBDIR keeps each library's own CMake project out of the build.
# A library is fetched by the folder that needs it, so a user of the core gets GLM alone.
FetchContent_Declare(glm
  GIT_REPOSITORY https://github.com/g-truc/glm.git GIT_TAG 0.9.9.8
  GIT_SHALLOW ON SOURCE_SUBDIR sources-only)
FetchContent_Declare(imgui
  GIT_REPOSITORY https://github.com/ocornut/imgui.git GIT_TAG v1.90.1
  GIT_SHALLOW ON SOURCE_SUBDIR sources-only)
FetchContent_Declare(catch2
  GIT_REPOSITORY https://github.com/catchorg/Catch2.git GIT_TAG v3.7.1
  GIT_SHALLOW ON SOURCE_SUBDIR sources-only)
