# Installs the core for find_package(FrustumLab).
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# GLM's headers come along, in a folder of the package's own, where they replace no other copy.
set(headers "${CMAKE_INSTALL_INCLUDEDIR}/frustum-lab")
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/FrustumLab")
frustum_lab_fetch(glm)
install(DIRECTORY "${glm_SOURCE_DIR}/glm" DESTINATION "${headers}"
        FILES_MATCHING REGEX "\\.(h|hpp|inl)$")
install(FILES "${glm_SOURCE_DIR}/copying.txt" DESTINATION "${headers}/glm")
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION "${headers}/core")

# The public headers, and whatever they include in turn.
include("${CMAKE_CURRENT_LIST_DIR}/public_headers.cmake")
set(waiting ${public_headers})
set(installed "")
while(waiting)
  list(POP_FRONT waiting header)
  if(NOT header IN_LIST installed)
    list(APPEND installed ${header})
    cmake_path(GET header PARENT_PATH folder)
    install(FILES "${PROJECT_SOURCE_DIR}/${header}" DESTINATION "${headers}/${folder}")
    file(STRINGS "${PROJECT_SOURCE_DIR}/${header}" included REGEX "^#include \"core/")
    list(TRANSFORM included REPLACE "^#include \"([^\"]+)\".*" "\\1")
    list(APPEND waiting ${included})
  endif()
endwhile()

set_target_properties(frustum_lab_core PROPERTIES EXPORT_NAME core)
install(TARGETS frustum_lab_core EXPORT FrustumLab INCLUDES DESTINATION "${headers}")
install(EXPORT FrustumLab NAMESPACE FrustumLab:: FILE FrustumLabConfig.cmake DESTINATION "${package}")

set(version_file "${PROJECT_BINARY_DIR}/FrustumLabConfigVersion.cmake")
write_basic_package_version_file("${version_file}" COMPATIBILITY SameMajorVersion)
install(FILES "${version_file}" DESTINATION "${package}")
