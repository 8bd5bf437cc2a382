# The NuGet package. The .NET SDK makes it where there is one.

find_program(ORTHOBEND_DOTNET dotnet HINTS ENV DOTNET_ROOT DOC "The .NET SDK's dotnet, or OFF for Mono")
execute_process(COMMAND "${ORTHOBEND_DOTNET}" --list-sdks OUTPUT_VARIABLE sdks ERROR_QUIET)

set(here "${CMAKE_CURRENT_BINARY_DIR}")
set(nupkg "${here}/Orthobend.${PROJECT_VERSION}.nupkg")
orthobend_gather(orthobend_native_csharp "${stage}/${shared_file}" runtimes/${platform}/native/${built_shared})
if(sdks)
  add_custom_target(orthobend_csharp ALL
    COMMAND "${CMAKE_COMMAND}" -E rm -f "${nupkg}"
    COMMAND "${ORTHOBEND_DOTNET}" pack "${CMAKE_CURRENT_SOURCE_DIR}/Orthobend.csproj" --nologo
            --verbosity quiet --disable-build-servers --artifacts-path "${here}/sdk" --output "${here}"
            "-p:Runtimes=${ORTHOBEND_NATIVE_DIR}/runtimes" "-p:Notices=${notices}"
            -p:TreatWarningsAsErrors=$<IF:$<BOOL:${CMAKE_COMPILE_WARNING_AS_ERROR}>,true,false>
    VERBATIM)
else()
  message(STATUS "orthobend: no .NET SDK, so Mono makes the NuGet package, for .NET Standard alone")
  include(package/Mono.cmake)
endif()
add_dependencies(orthobend_csharp orthobend_native_csharp)

if(ORTHOBEND_INSTALL)
  install(FILES "${nupkg}" DESTINATION "${CMAKE_INSTALL_DATADIR}/nuget")
endif()
