sordino_add_tests(cli-tests
    cli/chain_test.cpp
    cli/check_test.cpp
    cli/compare_test.cpp
    cli/delivery_test.cpp
    cli/denoise_test.cpp
    cli/editing_test.cpp
    cli/failures_test.cpp
    cli/files_test.cpp
    cli/first_release_test.cpp
    cli/listing_test.cpp
    cli/microphones_test.cpp
    cli/mix_and_measure_test.cpp
    cli/pipes_test.cpp
    cli/reference_and_documents_test.cpp
    cli/tune_test.cpp
)
target_compile_definitions(cli-tests PRIVATE SORDINO_CLI="$<TARGET_FILE:sordino-cli>")
target_link_libraries(cli-tests PRIVATE nlohmann_json::nlohmann_json)
add_dependencies(cli-tests sordino-cli)

if(SORDINO_GUI AND NOT WIN32)
    add_subdirectory(gui)
endif()
