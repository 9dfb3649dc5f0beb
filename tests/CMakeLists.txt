find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

add_library(sordino-test-support STATIC
    support/denoising.cpp
    support/files.cpp
    support/levels.cpp
    support/process.cpp
    support/signals.cpp
)
target_link_libraries(sordino-test-support
    PUBLIC sordino-wording GTest::gmock GTest::gtest rapidcheck
    PRIVATE PkgConfig::SndFile)
# Property tests are seeded, so that a failure can be repeated.
set(SORDINO_TEST_ENVIRONMENT "RC_PARAMS=seed=1 max_success=50")

function(sordino_add_tests target)
    add_executable(${target} ${ARGN})
    target_link_libraries(${target} PRIVATE sordino-test-support GTest::gtest_main)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O0>)
    gtest_discover_tests(${target} NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
        PROPERTIES ENVIRONMENT "${SORDINO_TEST_ENVIRONMENT}")
endfunction()

add_subdirectory(core)
add_subdirectory(app)
add_subdirectory(bench)
