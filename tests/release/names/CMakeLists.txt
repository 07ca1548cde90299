# A program written against version 1 of the core. It is built to see that it still links.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(released_names ${sources})
target_link_libraries(released_names PRIVATE FrustumLab::core)
