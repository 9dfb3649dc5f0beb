sordino_add_tests(core-tests
    audio/audio_test.cpp
    audio/rope_test.cpp
    audio/sparse_block_test.cpp

    base/files_test.cpp
    base/number_text_test.cpp

    chain/chain_test.cpp
    chain/draft_test.cpp
    chain/renderer_test.cpp
    chain/settings_search_test.cpp
    chain/tuning_test.cpp

    check_up/check_up_test.cpp

    content/talk_test.cpp

    delivery/full_scale_test.cpp

    document/documents_test.cpp
    document/edits_test.cpp
    document/joins_test.cpp
    document/project_test.cpp

    dsp/batches_test.cpp
    dsp/column_sort_test.cpp
    dsp/resampler_test.cpp
    dsp/rows_test.cpp
    dsp/stft_test.cpp
    dsp/sums_test.cpp

    dsp/learned/layer_test.cpp
    dsp/learned/small_networks_test.cpp

    healing/healing_test.cpp

    io/batch_plan_test.cpp
    io/reading_test.cpp
    io/streaming_test.cpp
    io/writing_test.cpp

    io/codecs/channels_test.cpp
    io/codecs/containers_test.cpp
    io/codecs/export_types_test.cpp
    io/codecs/layouts_test.cpp
    io/codecs/sample_kernels_test.cpp

    io/damage/damage_test.cpp
    io/damage/lengths_test.cpp

    io/metadata/further_parts_test.cpp
    io/metadata/metadata_test.cpp

    io/video/carried_over_test.cpp
    io/video/clocks_test.cpp
    io/video/old_videos_test.cpp
    io/video/trimming_test.cpp
    io/video/video_test.cpp

    measure/measures_test.cpp
    measure/result_figures_test.cpp
    measure/signals_test.cpp

    microphones/debleed_test.cpp
    microphones/together_test.cpp

    noise/channel_groups_test.cpp
    noise/finding_test.cpp
    noise/profile_test.cpp

    pauses/pauses_test.cpp

    stages/faults_in_talk_test.cpp
    stages/faults_integrity_test.cpp
    stages/settings_test.cpp

    stages/denoise/auto_test.cpp
    stages/denoise/faults_sound_test.cpp
    stages/denoise/gain_rules_test.cpp
    stages/denoise/nha_test.cpp
    stages/denoise/noise_bound_test.cpp
    stages/denoise/pde_test.cpp
    stages/denoise/reference_test.cpp
    stages/denoise/statistical_test.cpp
    stages/denoise/tarnawska_test.cpp
    stages/denoise/vector_targets_test.cpp
    stages/denoise/whole_take_test.cpp

    stages/denoise/learned/learned_gain_test.cpp

    stages/denoise/solvers/extrapolation_test.cpp
    stages/denoise/solvers/non_harmonic_analysis_test.cpp
    stages/denoise/solvers/peak_diffusion_test.cpp
    stages/denoise/solvers/sink_diffusion_test.cpp

    stages/level/level_test.cpp
    stages/level/loudness_test.cpp

    stages/repair/declick_test.cpp
    stages/repair/declip_test.cpp
    stages/repair/dehum_test.cpp
    stages/repair/heal_test.cpp
    stages/repair/high_pass_test.cpp
    stages/repair/pinned_output_test.cpp

    stages/voice/voice_test.cpp
)
if(WIN32)
    target_sources(core-tests PRIVATE base/windows_test.cpp)
else()
    target_sources(core-tests PRIVATE base/posix_test.cpp)
endif()
target_compile_definitions(core-tests PRIVATE
    SORDINO_MODEL_REFERENCE="${CMAKE_CURRENT_SOURCE_DIR}/dsp/learned/reference")
