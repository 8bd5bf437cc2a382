# Writes the licence texts of the crates in a build:  cmake -DCARGO=... -DOUTPUT=... -P Notices.cmake
# CARGO is the command that has just built, so running it again only lists them.

execute_process(COMMAND ${CARGO} --quiet --message-format=json
  OUTPUT_VARIABLE report ERROR_QUIET COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "\"manifest_path\":\"[^\"]*\"" entries "${report}")
list(REMOVE_DUPLICATES entries)
list(SORT entries)

cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH own_folder)
string(REPEAT = 78 rule)
set(notices "orthobend is built from Rust's standard library (MIT OR Apache-2.0, copyright The Rust
Project Developers) and from the crates below. LICENSE-APACHE has the text of the Apache licence.

This product includes color specifications and designs developed by Cynthia Brewer
(http://colorbrewer.org/). Copyright (c) 2002 Cynthia Brewer, Mark Harrower, and The Pennsylvania
State University. Licensed under the Apache License, Version 2.0.\n")
foreach(entry IN LISTS entries)
  string(JSON manifest GET "{${entry}}" manifest_path)
  file(TO_CMAKE_PATH "${manifest}" manifest)
  cmake_path(GET manifest PARENT_PATH folder)
  if(folder STREQUAL own_folder)
    continue()
  endif()
  cmake_path(GET folder FILENAME crate)
  file(STRINGS "${manifest}" terms REGEX "^license = " LIMIT_COUNT 1)
  string(APPEND notices "\n${rule}\n${crate}, ${terms}\n${rule}\n")
  file(GLOB texts LIST_DIRECTORIES false "${folder}/LICEN[CS]E*" "${folder}/COPY*" "${folder}/NOTICE*")
  list(FILTER texts EXCLUDE REGEX "/LICENSE-APACHE[^/]*$")
  foreach(file IN LISTS texts)
    file(READ "${file}" text)
    string(APPEND notices "\n${text}")
  endforeach()
endforeach()

# Left alone if it is current, so that the packages are not made again.
file(WRITE "${OUTPUT}.new" "${notices}")
execute_process(COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${OUTPUT}.new" "${OUTPUT}")
