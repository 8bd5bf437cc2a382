# Installs the libraries, the headers, and package files that hold no absolute path.

install(DIRECTORY include/ DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES bindings/ogdf/orthobend_ogdf.hpp bindings/ogdf/orthobend_ogdf_shaper.hpp
  DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(PROGRAMS "${stage}/${shared_file}" DESTINATION "${shared_folder}")
foreach(file IN LISTS static_file import_file shared_links)
  install(FILES "${stage}/${file}" DESTINATION "${CMAKE_INSTALL_LIBDIR}")
endforeach()
install(FILES ${licences} DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/orthobend")

list(JOIN system_libraries " " system_flags)

include(CMakePackageConfigHelpers)
set(package "${PROJECT_BINARY_DIR}/package")
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/orthobend")
configure_package_config_file(cmake/orthobendConfig.cmake.in "${package}/orthobendConfig.cmake"
  INSTALL_DESTINATION "${package_folder}"
  PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR shared_folder)
write_basic_package_version_file("${package}/orthobendConfigVersion.cmake"
  COMPATIBILITY AnyNewerVersion)
install(FILES
  "${package}/orthobendConfig.cmake"
  "${package}/orthobendConfigVersion.cmake"
  cmake/orthobendTargets.cmake
  DESTINATION "${package_folder}")

file(RELATIVE_PATH lib_to_include "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/orthobend.pc.in "${package}/orthobend.pc" @ONLY)
install(FILES "${package}/orthobend.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
