# A user's project. It takes libfaddeyeva from the folder COPY, or else finds the version WANTED.
cmake_minimum_required(VERSION 3.13)
project(user C Fortran)

if(COPY)
    add_compile_options(-ffast-math -ffp-contract=fast)
    add_link_options(-ffast-math)
    add_subdirectory("${COPY}" faddeyeva)
else()
    find_package(faddeyeva ${WANTED} REQUIRED)
endif()

add_executable(from_c ../../../docs/examples/call_w.c)
add_executable(from_fortran ../../../docs/examples/call_w.f90 "${faddeyeva_FORTRAN_SOURCE}")
target_link_libraries(from_c PRIVATE faddeyeva::faddeyeva)
target_link_libraries(from_fortran PRIVATE faddeyeva::faddeyeva)
