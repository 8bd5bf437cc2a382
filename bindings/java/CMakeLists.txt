# One jar that holds the classes, the JNI library and the Maven metadata, and one with the Javadoc.

find_package(Java 17 REQUIRED COMPONENTS Development)
file(REAL_PATH "${Java_JAVAC_EXECUTABLE}" javac)
cmake_path(GET javac PARENT_PATH jdk_bin)
# FindJNI would also ask for the AWT library, which a headless JDK lacks.
find_path(ORTHOBEND_JNI_INCLUDE jni.h HINTS "$ENV{JAVA_HOME}/include" "${jdk_bin}/../include" REQUIRED)
find_path(ORTHOBEND_JNI_PLATFORM_INCLUDE jni_md.h HINTS "${ORTHOBEND_JNI_INCLUDE}"
  PATH_SUFFIXES linux darwin win32 freebsd REQUIRED)

set(here "${CMAKE_CURRENT_BINARY_DIR}")
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.java)
set(javac_flags -Xlint:all -Xdoclint:all/protected)
set(javadoc_flags "")
if(CMAKE_COMPILE_WARNING_AS_ERROR)
  list(APPEND javac_flags -Werror)
  list(APPEND javadoc_flags -Werror)
endif()
add_custom_command(OUTPUT "${here}/include/orthobend_Native.h"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf classes include
  COMMAND "${Java_JAVAC_EXECUTABLE}" --release 17 -encoding UTF-8 ${javac_flags}
          --module-version ${PROJECT_VERSION} -d classes -h include ${sources}
  COMMAND "${CMAKE_COMMAND}" -P "${CMAKE_CURRENT_SOURCE_DIR}/jni/methods.cmake"
  DEPENDS ${sources} jni/methods.cmake
  VERBATIM)

add_library(orthobend_jni SHARED jni/bind.c jni/demands.c jni/editor.c jni/graph.c jni/results.c
  "${here}/include/orthobend_Native.h")
target_compile_features(orthobend_jni PRIVATE c_std_11)
target_include_directories(orthobend_jni PRIVATE
  "${here}/include" "${ORTHOBEND_JNI_INCLUDE}" "${ORTHOBEND_JNI_PLATFORM_INCLUDE}")
target_link_libraries(orthobend_jni PRIVATE orthobend::static)
if(NOT MSVC)
  # JNI fixes each function's parameters, used or not.
  target_compile_options(orthobend_jni PRIVATE -Wall -Wextra -Wpedantic -Wmissing-prototypes -Wno-unused-parameter)
endif()
# Export JNI_OnLoad alone, and not Rust's standard library.
if(APPLE)
  target_link_options(orthobend_jni PRIVATE LINKER:-dead_strip)
  # Only Apple's own linker has this flag. Elsewhere the other symbols stay, in the library's own namespace.
  if(CMAKE_HOST_APPLE)
    target_link_options(orthobend_jni PRIVATE "LINKER:-exported_symbol,_JNI_OnLoad")
  endif()
elseif(WIN32)
  set_target_properties(orthobend_jni PROPERTIES PREFIX "")
  # The jni_md.h of a cross build is the host's, which differs in this alone.
  if(CMAKE_CROSSCOMPILING)
    target_compile_definitions(orthobend_jni PRIVATE "JNIEXPORT=__declspec(dllexport)")
  endif()
else()
  target_link_options(orthobend_jni PRIVATE
    "LINKER:--version-script,${CMAKE_CURRENT_SOURCE_DIR}/jni/exports.map,--gc-sections,--strip-debug")
endif()

set(maven META-INF/maven/orthobend/orthobend)
configure_file(pom.xml.in "resources/${maven}/pom.xml" @ONLY)
file(CONFIGURE OUTPUT "resources/${maven}/pom.properties"
  CONTENT "groupId=orthobend\nartifactId=orthobend\nversion=${PROJECT_VERSION}\n")
orthobend_gather(orthobend_native_java $<TARGET_FILE:orthobend_jni>
  java/${platform}/$<TARGET_FILE_NAME:orthobend_jni>)
add_dependencies(orthobend_native_java orthobend_jni)

add_custom_command(OUTPUT orthobend-javadoc.jar
  COMMAND "${Java_JAVADOC_EXECUTABLE}" -quiet -encoding UTF-8 ${javadoc_flags} -d javadoc ${sources}
  COMMAND "${Java_JAR_EXECUTABLE}" --create --file orthobend-javadoc.jar -C javadoc .
  DEPENDS ${sources}
  VERBATIM)
add_custom_target(orthobend_java ALL
  COMMAND "${CMAKE_COMMAND}" -E rm -rf resources/orthobend
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${ORTHOBEND_NATIVE_DIR}/java" resources/orthobend/native
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${CMAKE_CURRENT_SOURCE_DIR}/resources" resources
  COMMAND "${CMAKE_COMMAND}" -E copy ${licences} resources/META-INF
  COMMAND "${Java_JAR_EXECUTABLE}" --create --file orthobend.jar -C classes . -C resources .
  DEPENDS orthobend-javadoc.jar
  VERBATIM)
add_dependencies(orthobend_java orthobend_native_java)

if(ORTHOBEND_INSTALL)
  install(FILES "${here}/orthobend.jar" "${here}/orthobend-javadoc.jar"
    DESTINATION "${CMAKE_INSTALL_DATADIR}/java")
endif()
