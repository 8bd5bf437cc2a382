# The C player against an installed package, for platforms on which `cargo test` cannot build it.
cmake_minimum_required(VERSION 3.20)
project(player C)

find_package(orthobend REQUIRED)

add_executable(player player.c)
target_link_libraries(player PRIVATE orthobend::orthobend)
install(TARGETS player)
