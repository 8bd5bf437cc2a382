# Finds Rust's tools, and says how to call cargo.

find_program(ORTHOBEND_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" REQUIRED)
cmake_path(GET ORTHOBEND_CARGO PARENT_PATH cargo_bin)
find_program(ORTHOBEND_RUSTC rustc HINTS "${cargo_bin}" REQUIRED)

set(rust_target "")
if(ORTHOBEND_CARGO_TARGET)
  set(rust_target --target ${ORTHOBEND_CARGO_TARGET})
elseif(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "To cross-compile, set ORTHOBEND_CARGO_TARGET to Rust's target triple.")
endif()

# One run builds the libraries and the command. The libraries take only the crates that they use.
set(products --lib)
if(ORTHOBEND_FORMATS)
  list(APPEND products --features formats)
endif()
if(ORTHOBEND_COMMAND)
  list(APPEND products --features cli --bin orthobend)
endif()
set(cargo_build
  "RUSTC=${ORTHOBEND_RUSTC}" "${ORTHOBEND_CARGO}" build --locked
  --manifest-path "${PROJECT_SOURCE_DIR}/Cargo.toml" --target-dir "${ORTHOBEND_CARGO_DIR}"
  --profile ${ORTHOBEND_CARGO_PROFILE} ${rust_target} --no-default-features ${products})
# Where the products land.
string(REGEX REPLACE "^dev$" debug profile "${ORTHOBEND_CARGO_PROFILE}")
cmake_path(APPEND ORTHOBEND_CARGO_DIR ${ORTHOBEND_CARGO_TARGET} ${profile} OUTPUT_VARIABLE built)

# The platform as the jar and the NuGet package name it: a runtime identifier of .NET.
set(triple "${ORTHOBEND_CARGO_TARGET}")
if(NOT triple)
  execute_process(COMMAND "${ORTHOBEND_RUSTC}" --print host-tuple
    OUTPUT_VARIABLE triple OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
endif()
string(REGEX MATCH "^[^-]*" processor "${triple}")
string(REGEX REPLACE "^x86_64$" x64 processor "${processor}")
string(REGEX REPLACE "^aarch64$" arm64 processor "${processor}")
string(REGEX REPLACE "^i[3-6]86$" x86 processor "${processor}")
string(REGEX REPLACE "^armv7$" arm processor "${processor}")
string(REGEX REPLACE "^powerpc" ppc processor "${processor}")
string(REGEX REPLACE "^riscv64gc$" riscv64 processor "${processor}")
if(WIN32)
  set(platform win-${processor})
elseif(APPLE)
  set(platform osx-${processor})
elseif(triple MATCHES "-musl")
  set(platform linux-musl-${processor})
else()
  string(TOLOWER "${CMAKE_SYSTEM_NAME}-${processor}" platform)
endif()

# Sets `result` to the system libraries that Rust's standard library needs in a static link.
function(orthobend_system_libraries result)
  file(WRITE "${PROJECT_BINARY_DIR}/probe/empty.rs" "")
  execute_process(
    COMMAND "${ORTHOBEND_RUSTC}" ${rust_target} --crate-type staticlib --color never
            --print native-static-libs empty.rs
    WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/probe"
    ERROR_VARIABLE report)
  file(REMOVE_RECURSE "${PROJECT_BINARY_DIR}/probe")
  if(NOT report MATCHES "native-static-libs: ([^\r\n]*)")
    message(FATAL_ERROR "rustc did not name its system libraries:\n${report}")
  endif()
  separate_arguments(libraries NATIVE_COMMAND "${CMAKE_MATCH_1}")
  # MSVC's runtime is the consumer's choice, and CMake would take this flag for a path.
  list(FILTER libraries EXCLUDE REGEX "^/defaultlib:")
  set(${result} "${libraries}" PARENT_SCOPE)
endfunction()
