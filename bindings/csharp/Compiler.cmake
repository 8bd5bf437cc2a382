# Sets `compile` to a command that compiles a C# library for .NET Standard 2.0, with nothing to download:
# the newest .NET SDK's, or else Mono's.

find_program(ORTHOBEND_DOTNET dotnet HINTS ENV DOTNET_ROOT DOC "The .NET SDK's dotnet, or OFF for Mono")
execute_process(COMMAND "${ORTHOBEND_DOTNET}" --list-sdks
  OUTPUT_VARIABLE sdks OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)

# Each line is VERSION [FOLDER], and the newest comes last.
if(sdks MATCHES "([^\n ]+) \\[([^\n]+)\\]$")
  file(TO_CMAKE_PATH "${CMAKE_MATCH_2}/${CMAKE_MATCH_1}" sdk)
  set(compile "${ORTHOBEND_DOTNET}" "${sdk}/Roslyn/bincore/csc.dll" -nologo -noconfig -nostdlib -deterministic
    -langversion:8 -nullable:annotations "-reference:${sdk}/ref/netstandard.dll")
else()
  find_program(ORTHOBEND_MCS mcs REQUIRED)
  # Mono has no reference assembly for .NET Standard 2.0; that of the Framework 4.6.1 is the nearest.
  set(compile "${ORTHOBEND_MCS}" -sdk:4.6.1)
endif()

list(APPEND compile -target:library -optimize -warn:4)
if(CMAKE_COMPILE_WARNING_AS_ERROR)
  list(APPEND compile -warnaserror)
endif()
