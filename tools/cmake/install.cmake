# Installs the core for find_package(FrustumLab).
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# GLM's headers come along, in a folder of the package's own, where they replace no other copy.
set(headers "${CMAKE_INSTALL_INCLUDEDIR}/frustum-lab")
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/FrustumLab")
frustum_lab_fetch(glm)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/core" "${glm_SOURCE_DIR}/glm" DESTINATION "${headers}"
        FILES_MATCHING REGEX "\\.(h|hpp|inl)$")
install(FILES "${glm_SOURCE_DIR}/copying.txt" DESTINATION "${headers}/glm")
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION "${headers}/core")

set_target_properties(frustum_lab_core PROPERTIES EXPORT_NAME core)
install(TARGETS frustum_lab_core EXPORT FrustumLab INCLUDES DESTINATION "${headers}")
install(EXPORT FrustumLab NAMESPACE FrustumLab:: FILE FrustumLabConfig.cmake DESTINATION "${package}")

set(version_file "${PROJECT_BINARY_DIR}/FrustumLabConfigVersion.cmake")
write_basic_package_version_file("${version_file}" COMPATIBILITY SameMajorVersion)
install(FILES "${version_file}" DESTINATION "${package}")
