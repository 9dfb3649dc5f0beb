sordino_add_tests(core-tests
    number_text_test.cpp

    audio/audio_test.cpp

    content/talk_test.cpp

    document/documents_test.cpp
    document/edits_test.cpp
    document/project_test.cpp

    dsp/batches_test.cpp
    dsp/extrapolation_test.cpp
    dsp/non_harmonic_analysis_test.cpp
    dsp/peak_diffusion_test.cpp
    dsp/resampler_test.cpp
    dsp/sink_diffusion_test.cpp
    dsp/stft_test.cpp

    io/batch_plan_test.cpp
    io/containers_test.cpp
    io/export_types_test.cpp
    io/metadata_test.cpp
    io/reading_test.cpp
    io/sample_kernels_test.cpp
    io/streaming_test.cpp
    io/video_test.cpp
    io/writing_test.cpp

    learned/layer_test.cpp
    learned/small_networks_test.cpp

    measure/measures_test.cpp
    measure/result_figures_test.cpp
    measure/signals_test.cpp

    methods/auto_test.cpp
    methods/faults_integrity_test.cpp
    methods/faults_sound_test.cpp
    methods/gain_rules_test.cpp
    methods/learned/learned_gain_test.cpp
    methods/nha_test.cpp
    methods/noise_bound_test.cpp
    methods/pde_test.cpp
    methods/reference_test.cpp
    methods/settings_test.cpp
    methods/statistical_test.cpp
    methods/tarnawska_test.cpp
    methods/vector_targets_test.cpp

    noise/channel_groups_test.cpp
    noise/finding_test.cpp
    noise/profile_test.cpp

    render/renderer_test.cpp

    repair/clicks_test.cpp
    repair/high_pass_test.cpp
    repair/hum_test.cpp

    tune/settings_search_test.cpp
    tune/tuning_test.cpp
)
target_compile_definitions(core-tests PRIVATE
    SORDINO_MODEL_REFERENCE="${CMAKE_CURRENT_SOURCE_DIR}/learned/reference")
