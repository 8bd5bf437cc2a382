cmake_minimum_required(VERSION 3.20)
project(draw CXX)

find_package(orthobend 0.2 REQUIRED)
find_package(OGDF REQUIRED)

add_executable(draw draw.cpp)
target_link_libraries(draw PRIVATE orthobend::cpp OGDF)

add_executable(shape shape.cpp)
target_link_libraries(shape PRIVATE orthobend::cpp OGDF)
