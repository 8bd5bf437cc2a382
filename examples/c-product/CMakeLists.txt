cmake_minimum_required(VERSION 3.21)
project(draw C)

find_package(orthobend 0.2 REQUIRED)
find_path(notices THIRD-PARTY-NOTICES PATH_SUFFIXES share/doc/orthobend REQUIRED)

add_executable(draw ../c/draw.c)
target_link_libraries(draw PRIVATE orthobend::orthobend)
set_target_properties(draw PROPERTIES INSTALL_RPATH "$ORIGIN/../lib")

install(TARGETS draw)
install(IMPORTED_RUNTIME_ARTIFACTS orthobend::orthobend LIBRARY DESTINATION lib)
install(DIRECTORY "${notices}/" DESTINATION share/doc/draw/orthobend)
