sordino_add_tests(package-tests installed_test.cpp library_test.cpp manuals_test.cpp)
target_link_libraries(package-tests PRIVATE Sordino::Core)
target_compile_definitions(package-tests PRIVATE
    SORDINO_CLI="$<TARGET_FILE:sordino-cli>"
    SORDINO_CMAKE="${CMAKE_COMMAND}"
    SORDINO_COMPILER="${CMAKE_CXX_COMPILER}"
    SORDINO_SOURCE="${PROJECT_SOURCE_DIR}"
    SORDINO_BUILD="${PROJECT_BINARY_DIR}"
    SORDINO_HAS_WINDOW=$<BOOL:${SORDINO_GUI}>)
add_dependencies(package-tests sordino-cli)

# Only so that lint reads it. The test builds it against the installed copy.
add_executable(example EXCLUDE_FROM_ALL example/main.cpp)
target_link_libraries(example PRIVATE Sordino::Core)
