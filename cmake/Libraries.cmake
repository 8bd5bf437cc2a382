# Builds the shared and the static library, and defines the targets for add_subdirectory.

# No release breaks the ABI, so this number does not follow the version.
set(abi_version 0)

# built_*: the names that cargo gives. *_file: the names that are installed.
set(built_static liborthobend.a)
set(static_file liborthobend.a)
set(shared_folder "${CMAKE_INSTALL_LIBDIR}")
set(built_import "")
set(import_file "")
set(shared_links "")
set(soname "")
set(link_flag "")
if(WIN32)
  set(built_shared orthobend.dll)
  set(shared_file orthobend.dll)
  set(shared_folder "${CMAKE_INSTALL_BINDIR}")
  if(MSVC)
    set(built_static orthobend.lib)
    set(static_file orthobend_static.lib)
    set(built_import orthobend.dll.lib)
    set(import_file orthobend.lib)
  else()
    set(built_import liborthobend.dll.a)
    set(import_file liborthobend.dll.a)
  endif()
elseif(APPLE)
  set(built_shared liborthobend.dylib)
  set(shared_file liborthobend.${PROJECT_VERSION}.dylib)
  set(shared_links liborthobend.${abi_version}.dylib liborthobend.dylib)
  set(soname @rpath/liborthobend.${abi_version}.dylib)
  set(link_flag -Wl,-install_name,${soname},-current_version,${PROJECT_VERSION})
else()
  set(built_shared liborthobend.so)
  set(shared_file liborthobend.so.${PROJECT_VERSION})
  set(shared_links liborthobend.so.${abi_version} liborthobend.so)
  set(soname liborthobend.so.${abi_version})
  set(link_flag -Wl,-soname,${soname})
endif()

set(cargo "${CMAKE_COMMAND}" -E env "ORTHOBEND_SHARED_LINK_FLAG=${link_flag}" ${cargo_build})
orthobend_system_libraries(system_libraries)

set(stage "${PROJECT_BINARY_DIR}/lib")
file(MAKE_DIRECTORY "${stage}")
set(staging "")
set(staged "")
foreach(kind shared static import)
  if(built_${kind})
    list(APPEND staged "${stage}/${${kind}_file}")
    list(APPEND staging COMMAND "${CMAKE_COMMAND}" -E copy_if_different
      "${built}/${built_${kind}}" "${stage}/${${kind}_file}")
  endif()
endforeach()
foreach(link IN LISTS shared_links)
  list(APPEND staging COMMAND "${CMAKE_COMMAND}" -E create_symlink ${shared_file} "${stage}/${link}")
endforeach()

# What every package carries.
set(notices "${PROJECT_BINARY_DIR}/THIRD-PARTY-NOTICES")
set(licences "${PROJECT_SOURCE_DIR}/LICENSE-APACHE" "${PROJECT_SOURCE_DIR}/LICENSE-MIT" "${notices}")

# Always runs, since only cargo knows what is out of date.
add_custom_target(orthobend_libraries ALL
  COMMAND ${cargo}
  COMMAND "${CMAKE_COMMAND}" "-DCARGO=${cargo}" "-DOUTPUT=${notices}" -P "${CMAKE_CURRENT_LIST_DIR}/Notices.cmake"
  ${staging}
  BYPRODUCTS ${staged} "${notices}"
  USES_TERMINAL VERBATIM)

# Adds this platform's libraries to ORTHOBEND_NATIVE_DIR. The packages take all that they find there.
add_custom_target(orthobend_native)
function(orthobend_gather name file destination)
  add_custom_target(${name} "${CMAKE_COMMAND}" -E copy "${file}" "${ORTHOBEND_NATIVE_DIR}/${destination}" VERBATIM)
  add_dependencies(${name} orthobend_libraries)
  add_dependencies(orthobend_native ${name})
endfunction()

include("${CMAKE_CURRENT_LIST_DIR}/orthobendTargets.cmake")
orthobend_add_targets(GLOBAL
  INCLUDE "${PROJECT_SOURCE_DIR}/include"
  SHARED "${stage}/${shared_file}"
  SONAME "${soname}"
  IMPORT "${stage}/${import_file}"
  STATIC "${stage}/${static_file}"
  SYSTEM ${system_libraries})
set_property(TARGET orthobend::cpp APPEND PROPERTY
  INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/bindings/ogdf")
add_dependencies(orthobend::orthobend orthobend_libraries)
add_dependencies(orthobend::static orthobend_libraries)
