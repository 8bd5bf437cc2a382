cmake_minimum_required(VERSION 3.20)
project(draw C)

find_package(orthobend 0.2 REQUIRED)

add_executable(draw draw.c)
target_link_libraries(draw PRIVATE orthobend::orthobend)

add_executable(draw_static draw.c)
target_link_libraries(draw_static PRIVATE orthobend::static)
