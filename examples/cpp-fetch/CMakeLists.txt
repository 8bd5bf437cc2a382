cmake_minimum_required(VERSION 3.20)
project(draw CXX)

set(ORTHOBEND_URL "" CACHE STRING "The git URL of orthobend")
include(FetchContent)
FetchContent_Declare(orthobend GIT_REPOSITORY "${ORTHOBEND_URL}" GIT_TAG main)
FetchContent_MakeAvailable(orthobend)

add_executable(draw ../cpp/draw.cpp)
target_link_libraries(draw PRIVATE orthobend::cpp)
