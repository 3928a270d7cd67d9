# Builds libfaddeyeva inside another project: add_subdirectory this folder, and link with
# faddeyeva::faddeyeva. The library is static unless BUILD_SHARED_LIBS is set.
cmake_minimum_required(VERSION 3.13...3.25)
file(STRINGS VERSION version LIMIT_COUNT 1)
project(faddeyeva VERSION ${version} LANGUAGES C)

file(GLOB sources CONFIGURE_DEPENDS *.c */*.c)
add_library(faddeyeva ${sources})
add_library(faddeyeva::faddeyeva ALIAS faddeyeva)

# Only the public header is offered: names such as constants.h could hide the outer project's own.
configure_file(faddeyeva.h include/faddeyeva.h COPYONLY)
target_include_directories(faddeyeva INTERFACE "${CMAKE_CURRENT_BINARY_DIR}/include")
set(faddeyeva_FORTRAN_SOURCE "${CMAKE_CURRENT_SOURCE_DIR}/fortran/faddeyeva.f90"
    CACHE INTERNAL "The source of the Fortran module")

# No unity build, since each file in paths/ gives the same names another meaning.
set_target_properties(faddeyeva PROPERTIES
    C_STANDARD 11 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF
    POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET default UNITY_BUILD OFF)
if(UNIX)
    target_link_libraries(faddeyeva PRIVATE m)
endif()

# These follow the outer project's flags, and so override them; exact_arithmetic.h says why. SHELL:
# keeps CMake from dropping one as a repeat. -fno-lto keeps our code out of the outer project's
# link-time optimisation, which runs under its flags.
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
    target_compile_options(faddeyeva PRIVATE "SHELL:-ffp-contract=off -fno-fast-math -fno-lto"
        $<$<C_COMPILER_ID:GNU>:-fno-single-precision-constant>)
    # A shared library linked with -Ofast or -ffast-math turns on flush-to-zero in every process
    # that loads it. Only a later -O cancels -Ofast, and libraries come after all linker flags.
    if(BUILD_SHARED_LIBS)
        target_link_libraries(faddeyeva PRIVATE "-O2 -fno-fast-math -fno-unsafe-math-optimizations")
    endif()
endif()
