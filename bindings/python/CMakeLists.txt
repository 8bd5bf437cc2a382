# What the wheel holds beside the Python sources. pip runs this, by pyproject.toml.
cmake_minimum_required(VERSION 3.20)
project(orthobend_python LANGUAGES C)

if(NOT EXISTS "${PROJECT_SOURCE_DIR}/../../Cargo.toml")
  message(FATAL_ERROR "The wheel is built from the whole repository, not from bindings/python alone.")
endif()
set(ORTHOBEND_COMMAND ON CACHE BOOL "")
add_subdirectory(../.. orthobend)
foreach(name IN ITEMS built built_shared licences)
  get_directory_property(${name} DIRECTORY ../.. DEFINITION ${name})
endforeach()

add_library(orthobend_pace SHARED pace.c)
target_compile_features(orthobend_pace PRIVATE c_std_99)
if(WIN32)
  set_target_properties(orthobend_pace PROPERTIES PREFIX "")
endif()

install(PROGRAMS $<TARGET_FILE:orthobend_pace> "${built}/${built_shared}" DESTINATION orthobend)
install(PROGRAMS "${built}/orthobend${CMAKE_EXECUTABLE_SUFFIX}" DESTINATION "${SKBUILD_SCRIPTS_DIR}")
install(FILES ${licences} DESTINATION "${SKBUILD_METADATA_DIR}/licenses")
