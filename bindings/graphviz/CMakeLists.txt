# The layout plugin for Graphviz. It builds with orthobend, or alone against an installed one.
cmake_minimum_required(VERSION 3.20)
project(gvplugin_orthobend CXX)

if(NOT TARGET orthobend::static)
  find_package(orthobend REQUIRED)
  include(GNUInstallDirs)
  set(ORTHOBEND_INSTALL ON)
endif()
find_package(PkgConfig REQUIRED)
pkg_check_modules(gvc REQUIRED IMPORTED_TARGET libgvc)
pkg_get_variable(plugin_version libgvc plugins)

add_library(gvplugin_orthobend SHARED diagram.cpp plugin.cpp shapes.cpp text.cpp)
target_compile_features(gvplugin_orthobend PRIVATE cxx_std_17)
target_link_libraries(gvplugin_orthobend PRIVATE orthobend::static PkgConfig::gvc)
# Graphviz looks for plugins of its own version.
set_target_properties(gvplugin_orthobend PROPERTIES SOVERSION ${plugin_version} CXX_VISIBILITY_PRESET hidden)
if(NOT MSVC)
  target_compile_options(gvplugin_orthobend PRIVATE -Wall -Wextra)
endif()
if(NOT APPLE AND NOT WIN32)
  target_link_options(gvplugin_orthobend PRIVATE "LINKER:--exclude-libs,ALL,--gc-sections,--no-undefined")
  # dot is written in C, and loading the C++ runtime would take it longer than most layouts.
  include(CheckLinkerFlag)
  check_linker_flag(CXX "-static-libstdc++;-static-libgcc" has_static_runtime)
  if(has_static_runtime)
    target_link_options(gvplugin_orthobend PRIVATE -static-libstdc++ -static-libgcc)
  endif()
endif()

if(ORTHOBEND_INSTALL)
  install(TARGETS gvplugin_orthobend DESTINATION "${CMAKE_INSTALL_LIBDIR}/graphviz")
endif()
