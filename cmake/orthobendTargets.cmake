# Defines orthobend::orthobend, orthobend::static and orthobend::cpp. The build tree and the
# installed package both call this, so that they offer the same targets.
function(orthobend_add_targets)
  cmake_parse_arguments(PARSE_ARGV 0 arg GLOBAL "INCLUDE;SHARED;SONAME;IMPORT;STATIC" SYSTEM)
  set(scope "")
  if(arg_GLOBAL)
    set(scope GLOBAL)
  endif()

  add_library(orthobend::orthobend SHARED IMPORTED ${scope})
  set_target_properties(orthobend::orthobend PROPERTIES
    IMPORTED_LOCATION "${arg_SHARED}"
    INTERFACE_INCLUDE_DIRECTORIES "${arg_INCLUDE}")
  if(WIN32)
    set_target_properties(orthobend::orthobend PROPERTIES IMPORTED_IMPLIB "${arg_IMPORT}")
  else()
    set_target_properties(orthobend::orthobend PROPERTIES IMPORTED_SONAME "${arg_SONAME}")
  endif()

  add_library(orthobend::static STATIC IMPORTED ${scope})
  set_target_properties(orthobend::static PROPERTIES
    IMPORTED_LOCATION "${arg_STATIC}"
    INTERFACE_INCLUDE_DIRECTORIES "${arg_INCLUDE}"
    INTERFACE_LINK_LIBRARIES "${arg_SYSTEM}")

  add_library(orthobend::cpp INTERFACE IMPORTED ${scope})
  set_target_properties(orthobend::cpp PROPERTIES
    INTERFACE_COMPILE_FEATURES cxx_std_17
    INTERFACE_LINK_LIBRARIES orthobend::orthobend)
endfunction()
