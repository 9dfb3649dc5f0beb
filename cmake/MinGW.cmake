# The toolchain for 64-bit Windows, with Debian's MinGW-w64. The environment's SORDINO_WINDOWS_PREFIX is where
# scripts/windows/libraries put the libraries.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)

set(triplet x86_64-w64-mingw32)
set(CMAKE_C_COMPILER ${triplet}-gcc-posix)
set(CMAKE_CXX_COMPILER ${triplet}-g++-posix)
set(CMAKE_RC_COMPILER ${triplet}-windres)
# Windows aligns the stack to 16 bytes, and GCC spills AVX registers there as if it were 32 (its bug 54412).
set(CMAKE_C_FLAGS_INIT -Wa,-muse-unaligned-vector-move)
set(CMAKE_CXX_FLAGS_INIT -Wa,-muse-unaligned-vector-move)

set(CMAKE_FIND_ROOT_PATH $ENV{SORDINO_WINDOWS_PREFIX} /usr/${triplet})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(ENV{PKG_CONFIG_LIBDIR} $ENV{SORDINO_WINDOWS_PREFIX}/lib/pkgconfig)

# Qt's code generators are the host's, which Debian builds from the same source.
set(QT_HOST_PATH /usr CACHE PATH "")
file(GLOB hostQt /usr/lib/*/cmake/Qt6HostInfo)
cmake_path(GET hostQt PARENT_PATH hostPackages)
set(QT_HOST_PATH_CMAKE_DIR ${hostPackages} CACHE PATH "")
