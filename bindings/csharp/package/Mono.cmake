# The NuGet package, made without the .NET SDK: Mono compiles it, and CMake zips it.

find_program(ORTHOBEND_MCS mcs REQUIRED)

set(root "${here}/package")
set(assembly lib/netstandard2.0/Orthobend.Net)
file(MAKE_DIRECTORY "${root}/lib/netstandard2.0")
configure_file(package/Orthobend.nuspec.in "${root}/Orthobend.nuspec" @ONLY)
configure_file(package/Orthobend.targets "${root}/build/net461/Orthobend.targets" COPYONLY)
configure_file(package/content-types.xml "${root}/[Content_Types].xml" COPYONLY)
configure_file(package/relationships.xml "${root}/_rels/.rels" COPYONLY)
file(CONFIGURE OUTPUT Version.cs
  CONTENT "[assembly: System.Reflection.AssemblyVersion(\"${PROJECT_VERSION}\")]\n")

file(GLOB sources CONFIGURE_DEPENDS src/*.cs)
set(flags -warn:4)
if(CMAKE_COMPILE_WARNING_AS_ERROR)
  list(APPEND flags -warnaserror)
endif()
# Mono has no reference assembly for .NET Standard 2.0; that of the Framework 4.6.1 is the nearest.
add_custom_command(OUTPUT "${root}/${assembly}.dll"
  COMMAND "${ORTHOBEND_MCS}" -target:library -sdk:4.6.1 -unsafe -optimize ${flags}
          "-doc:${root}/${assembly}.xml" "-out:${root}/${assembly}.dll" ${sources} Version.cs
  DEPENDS ${sources} "${here}/Version.cs"
  VERBATIM)

set(texts "")
set(copy_texts "")
foreach(file IN LISTS licences)
  cmake_path(GET file FILENAME name)
  list(APPEND texts ${name}.txt)
  list(APPEND copy_texts COMMAND "${CMAKE_COMMAND}" -E copy "${file}" ${name}.txt)
endforeach()
add_custom_target(orthobend_csharp ALL
  COMMAND "${CMAKE_COMMAND}" -E rm -rf runtimes
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${ORTHOBEND_NATIVE_DIR}/runtimes" runtimes
  ${copy_texts}
  COMMAND "${CMAKE_COMMAND}" -E tar cf "${nupkg}" --format=zip _rels/.rels Orthobend.nuspec
          ${assembly}.dll ${assembly}.xml runtimes build/net461/Orthobend.targets
          ${texts} "[Content_Types].xml"
  DEPENDS "${root}/${assembly}.dll"
  WORKING_DIRECTORY "${root}"
  VERBATIM)
