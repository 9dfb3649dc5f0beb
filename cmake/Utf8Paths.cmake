# Sordino's strings are UTF-8, also those that name files. Before 12.3, MinGW's libstdc++ makes a path from a string
# as if that were Latin-1 (GCC's bug 95048). The conversion is inline, so a corrected copy of its header mends every use.
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12.3)
    find_file(PATH_HEADER bits/fs_path.h PATHS ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES} NO_DEFAULT_PATH
        NO_CMAKE_FIND_ROOT_PATH REQUIRED)
    file(READ ${PATH_HEADER} header)
    string(REPLACE "std::codecvt<wchar_t, char, std::mbstate_t>" "std::codecvt_utf8_utf16<wchar_t>" header "${header}")
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/corrected/bits/fs_path.h CONTENT "@header@" @ONLY)
    include_directories(BEFORE SYSTEM ${PROJECT_BINARY_DIR}/corrected)
endif()
