add_executable(sordino-cli
    chain_options.cpp
    chain_report.cpp
    check_command.cpp
    command_line.cpp
    compare_command.cpp
    console.cpp
    denoise_command.cpp
    editing_commands.cpp
    export_options.cpp
    info_command.cpp
    json_output.cpp
    main.cpp
    measure_command.cpp
    microphone_options.cpp
    mix_command.cpp
    options.cpp
    output_names.cpp
    presets_command.cpp
    profile_command.cpp
    shared_options.cpp
    stages_command.cpp
    tune_command.cpp
    verdict_report.cpp
)
target_compile_definitions(sordino-cli PRIVATE SORDINO_VERSION="${PROJECT_VERSION}")
target_link_libraries(sordino-cli PRIVATE sordino-wording CLI11::CLI11 nlohmann_json::nlohmann_json)
sordino_compile_quickly(sordino-cli)
