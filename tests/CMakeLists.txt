find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

add_library(sordino-test-support STATIC
    support/conversation.cpp
    support/denoising.cpp
    support/faults.cpp
    support/files.cpp
    support/levels.cpp
    support/scenes.cpp
    support/signals.cpp
    support/tarnawska.cpp
    support/voice_faults.cpp
)
if(WIN32)
    target_sources(sordino-test-support PRIVATE support/process_wine.cpp)
    set_source_files_properties(support/process_wine.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
    target_sources(sordino-test-support PRIVATE support/process_posix.cpp)
endif()
target_link_libraries(sordino-test-support
    PUBLIC sordino-wording GTest::gmock GTest::gtest rapidcheck
    PRIVATE PkgConfig::SndFile)
# Property tests are seeded, so that a failure can be repeated.
set(SORDINO_TEST_ENVIRONMENT "RC_PARAMS=seed=1 max_success=50")

# sordino_add_tests(TARGET SOURCE... [ALONE]); with ALONE, no other test runs beside one of these.
function(sordino_add_tests target)
    cmake_parse_arguments(PARSE_ARGV 1 arg ALONE "" "")
    add_executable(${target} ${arg_UNPARSED_ARGUMENTS})
    target_link_libraries(${target} PRIVATE sordino-test-support GTest::gtest_main)
    target_compile_definitions(${target} PRIVATE SORDINO_FIXTURES="${PROJECT_SOURCE_DIR}/tests/fixtures")
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O0>)
    gtest_discover_tests(${target} NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
        PROPERTIES LABELS ${target} RUN_SERIAL ${arg_ALONE} ENVIRONMENT "${SORDINO_TEST_ENVIRONMENT}")
endfunction()

add_subdirectory(core)
add_subdirectory(app)
if(NOT WIN32)
    add_subdirectory(package)
    add_subdirectory(bench)
endif()
