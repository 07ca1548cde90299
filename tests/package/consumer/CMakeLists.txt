# A project outside the checkout. With FRUSTUM_LAB_REPOSITORY it fetches the core, and without it
# finds an installed one.
cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

if(FRUSTUM_LAB_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(FrustumLab GIT_REPOSITORY "${FRUSTUM_LAB_REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(FrustumLab)
else()
  find_package(FrustumLab 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE FrustumLab::core)

if(RELEASED_NAMES)
  add_subdirectory("${RELEASED_NAMES}" released)
endif()
