# The NuGet package. CMake lays it out and zips it, so that it is the same whichever compiler there is.

include(Compiler.cmake)

set(here "${CMAKE_CURRENT_BINARY_DIR}")
set(root "${here}/package")
set(nupkg "${here}/Orthobend.${PROJECT_VERSION}.nupkg")
# The files under `root` that go into it.
set(contents "")

set(json "${here}/System.Text.Json.dll")
add_custom_command(OUTPUT "${json}"
  COMMAND ${compile} -delaysign+ -keyfile:public-key.snk "-out:${json}" StandIn.cs
  DEPENDS json/StandIn.cs json/public-key.snk
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/json"
  VERBATIM)

file(GLOB sources CONFIGURE_DEPENDS src/*.cs)
configure_file(package/AssemblyInfo.cs.in AssemblyInfo.cs @ONLY)
set(assemblies "")
macro(orthobend_assembly framework)
  # Orthobend.dll would be the native library's name on Windows.
  set(name lib/${framework}/Orthobend.Net)
  add_custom_command(OUTPUT "${root}/${name}.dll"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${root}/lib/${framework}"
    COMMAND ${compile} ${ARGN} -unsafe "-reference:${json}" "-doc:${root}/${name}.xml" "-out:${root}/${name}.dll"
            ${sources} AssemblyInfo.cs
    DEPENDS ${sources} "${here}/AssemblyInfo.cs" "${json}"
    VERBATIM)
  list(APPEND assemblies "${root}/${name}.dll")
  list(APPEND contents ${name}.dll ${name}.xml)
endmacro()
orthobend_assembly(net5.0 -define:JSON)
# Without the attributes for JSON: where their library is missing, all reflection on the structs would throw.
orthobend_assembly(netstandard2.0)

macro(orthobend_pack source destination)
  configure_file(package/${source} "${root}/${destination}" @ONLY)
  list(APPEND contents "${destination}")
endmacro()
orthobend_pack(Orthobend.nuspec.in Orthobend.nuspec)
orthobend_pack(content-types.xml "[Content_Types].xml")
orthobend_pack(relationships.xml _rels/.rels)
# The first reaches a program through other projects and packages. The second is for packages.config.
orthobend_pack(Orthobend.targets buildTransitive/net461/Orthobend.targets)
orthobend_pack(Orthobend.targets build/net461/Orthobend.targets)

foreach(file IN LISTS licences)
  cmake_path(GET file FILENAME name)
  list(APPEND contents ${name})
endforeach()

orthobend_gather(orthobend_native_csharp "${stage}/${shared_file}" runtimes/${platform}/native/${built_shared})
add_custom_target(orthobend_csharp ALL
  COMMAND "${CMAKE_COMMAND}" -E rm -rf runtimes
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${ORTHOBEND_NATIVE_DIR}/runtimes" runtimes
  COMMAND "${CMAKE_COMMAND}" -E copy ${licences} .
  COMMAND "${CMAKE_COMMAND}" -E tar cf "${nupkg}" --format=zip ${contents} runtimes
  DEPENDS ${assemblies}
  WORKING_DIRECTORY "${root}"
  VERBATIM)
add_dependencies(orthobend_csharp orthobend_native_csharp)

if(ORTHOBEND_INSTALL)
  install(FILES "${nupkg}" DESTINATION "${CMAKE_INSTALL_DATADIR}/nuget")
endif()
