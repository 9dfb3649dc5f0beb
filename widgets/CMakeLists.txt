add_library(sordino-widgets STATIC
    background_task.cpp
    text.cpp

    panels/banner.cpp
    panels/bar_chart.cpp
    panels/batch_dialog.cpp
    panels/blind_test_bar.cpp
    panels/check_up_panel.cpp
    panels/curve_editor.cpp
    panels/edit_form.cpp
    panels/equaliser_editor.cpp
    panels/export_panel.cpp
    panels/fold.cpp
    panels/level_meter.cpp
    panels/marker_list.cpp
    panels/microphones_panel.cpp
    panels/noise_panel.cpp
    panels/parameter_control.cpp
    panels/preset_name_row.cpp
    panels/record_bar.cpp
    panels/recovery_bar.cpp
    panels/reduction_curve_editor.cpp
    panels/reference_panel.cpp
    panels/results_table.cpp
    panels/scrolling_column.cpp
    panels/spectrum_plot.cpp
    panels/stage_form.cpp
    panels/steady_box.cpp
    panels/step_menu.cpp
    panels/step_row.cpp
    panels/steps_panel.cpp
    panels/tag_dialog.cpp
    panels/test_mix_form.cpp
    panels/tune_panel.cpp
    panels/welcome_page.cpp

    style/color_map.cpp
    style/controls.cpp
    style/icons.cpp
    style/plot_style.cpp
    style/theme.cpp

    timeline/color_legend.cpp
    timeline/frequency_scale.cpp
    timeline/lane.cpp
    timeline/lane_caption.cpp
    timeline/lane_plot.cpp
    timeline/marks_layer.cpp
    timeline/overview.cpp
    timeline/passage_strip.cpp
    timeline/ruler.cpp
    timeline/selection_fields.cpp
    timeline/spectrogram_layer.cpp
    timeline/timeline_model.cpp
    timeline/timeline_pointer.cpp
    timeline/timeline_view.cpp
    timeline/waveform_layer.cpp
    timeline/waveform_picture.cpp

    ${PROJECT_SOURCE_DIR}/resources/resources.qrc
)
# In a cross-build, the host's resource compiler may know Zstandard and the target's Qt not.
set_target_properties(sordino-widgets PROPERTIES AUTOMOC ON AUTORCC ON AUTORCC_OPTIONS --no-zstd)
target_compile_definitions(sordino-widgets PUBLIC QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(sordino-widgets
    PUBLIC sordino-core Qt6::Widgets
    PRIVATE QCustomPlotQt6::QCustomPlotQt6)
sordino_compile_quickly(sordino-widgets)

# The icons are drawn here, large enough for any screen, so that the program needs no library for SVG.
file(GLOB drawings CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
foreach(drawing ${drawings})
    cmake_path(GET drawing STEM name)
    add_custom_command(OUTPUT ${name}.png DEPENDS ${drawing}
        COMMAND ${RSVG_CONVERT} --width 256 --height 256 --output ${name}.png ${drawing})
    list(APPEND pictures ${CMAKE_CURRENT_BINARY_DIR}/${name}.png)
endforeach()
qt_add_resources(sordino-widgets icons PREFIX /icons BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${pictures})

# These two fill images pixel by pixel.
set_source_files_properties(timeline/spectrogram_layer.cpp timeline/waveform_picture.cpp
    PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
