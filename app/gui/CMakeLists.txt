# A library, so that tests drive the same window that users get.
add_library(sordino-window STATIC
    actions.cpp
    captions.cpp
    discard_question.cpp
    edit_names.cpp
    editor_page.cpp
    export_choices.cpp
    export_dialog.cpp
    file_dialog.cpp
    key_routing.cpp
    keyboard_reference.cpp
    language.cpp
    main_window.cpp
    menus.cpp
    project_loader.cpp
    side_panel.cpp
    status_bar.cpp
    tool_bar.cpp

    controllers/batch_controller.cpp
    controllers/blind_test_controller.cpp
    controllers/check_up_controller.cpp
    controllers/compare_controller.cpp
    controllers/denoise_controller.cpp
    controllers/draft_renderer.cpp
    controllers/edit_controller.cpp
    controllers/export_controller.cpp
    controllers/history_controller.cpp
    controllers/journal_controller.cpp
    controllers/lane_controller.cpp
    controllers/language_controller.cpp
    controllers/marker_controller.cpp
    controllers/microphone_controller.cpp
    controllers/noise_controller.cpp
    controllers/open_controller.cpp
    controllers/passage_controller.cpp
    controllers/pause_controller.cpp
    controllers/playback_controller.cpp
    controllers/preset_controller.cpp
    controllers/profile_controller.cpp
    controllers/record_controller.cpp
    controllers/reference_controller.cpp
    controllers/render_scheduler.cpp
    controllers/report_controller.cpp
    controllers/save_controller.cpp
    controllers/spectrum_controller.cpp
    controllers/tag_controller.cpp
    controllers/test_mix_controller.cpp
    controllers/tune_controller.cpp
    controllers/view_controller.cpp

    models/candidates.cpp
    models/check_up_model.cpp
    models/document.cpp
    models/export_model.cpp
    models/feedback.cpp
    models/levels_model.cpp
    models/noise_model.cpp
    models/passage_history.cpp
    models/preferences.cpp
    models/work.cpp

    playback/audio_input.cpp
    playback/audio_output.cpp
    playback/buffered_track.cpp
    playback/mixer.cpp
    playback/player.cpp
    playback/read_ahead.cpp
    playback/sound_devices.cpp
)
set_target_properties(sordino-window PROPERTIES AUTOMOC ON)
target_compile_definitions(sordino-window PUBLIC SORDINO_VERSION="${PROJECT_VERSION}")
target_link_libraries(sordino-window PUBLIC sordino-widgets sordino-wording PRIVATE Qt6::Multimedia)
if(Pulse_FOUND)
    target_sources(sordino-window PRIVATE playback/sound_server_pulse.cpp)
    target_link_libraries(sordino-window PRIVATE PkgConfig::Pulse)
else()
    target_sources(sordino-window PRIVATE playback/sound_server_none.cpp)
endif()
sordino_compile_quickly(sordino-window)

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiledCatalogues ${catalogues} OPTIONS -silent)
qt_add_resources(sordino-window translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiledCatalogues})

add_executable(sordino WIN32 main.cpp)
target_link_libraries(sordino PRIVATE sordino-window)
