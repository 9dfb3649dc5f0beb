find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(window-test-support STATIC desktop.cpp sound_server.cpp window_test.cpp)
target_link_libraries(window-test-support PUBLIC sordino-window sordino-test-support Qt6::Test)

sordino_add_tests(window-tests
    any_order_test.cpp
    captions_test.cpp
    check_up_test.cpp
    compare_test.cpp
    editing_test.cpp
    files_test.cpp
    finishing_test.cpp
    languages_test.cpp
    main_job_test.cpp
    microphones_test.cpp
    passages_test.cpp
    pointing_test.cpp
    presets_and_profiles_test.cpp
    projects_test.cpp
    reference_test.cpp
    steadiness_test.cpp
    steps_test.cpp
    test_mix_test.cpp
    timeline_test.cpp
    trouble_test.cpp
    tune_test.cpp
)
target_link_libraries(window-tests PRIVATE window-test-support)
target_compile_definitions(window-tests PRIVATE
    SORDINO_WINDOW="$<TARGET_FILE:sordino>" SORDINO_CLI="$<TARGET_FILE:sordino-cli>")
add_dependencies(window-tests sordino sordino-cli)

# Apart from the others, because it replaces operator new.
sordino_add_tests(mixer-tests allocations.cpp mixer_test.cpp write_ahead_test.cpp)
target_link_libraries(mixer-tests PRIVATE sordino-window)

# They record in real time, so nothing else may compete for the cores.
sordino_add_tests(playback-tests playback_test.cpp recording_test.cpp ALONE)
target_link_libraries(playback-tests PRIVATE window-test-support)
