add_library(sordino-core STATIC
    audio/audio.cpp
    audio/block.cpp
    audio/block_store.cpp
    audio/range_set.cpp
    audio/rope.cpp
    audio/routing.cpp
    audio/sample_format.cpp
    audio/silent_audio.cpp
    audio/sparse_block.cpp
    audio/waveform.cpp

    base/flush_to_zero.cpp
    base/handover.cpp
    base/file_name.cpp
    base/message.cpp
    base/number_text.cpp
    base/parallel_work.cpp
    base/parameter.cpp

    base/system/input_file.cpp
    base/system/spill_file.cpp
    base/system/staged_file.cpp
    base/system/standard_streams.cpp

    chain/chain.cpp
    chain/chain_link.cpp
    chain/chunk_queue.cpp
    chain/comparing.cpp
    chain/draft.cpp
    chain/each_microphone.cpp
    chain/method_report.cpp
    chain/processed_audio.cpp
    chain/renderer.cpp
    chain/settings_search.cpp
    chain/treatment.cpp
    chain/tuning.cpp

    check_up/check_up.cpp
    check_up/faults.cpp
    check_up/sample_scan.cpp
    check_up/sound.cpp
    check_up/voice.cpp

    content/clean_words.cpp
    content/content_map.cpp
    content/content_network.cpp
    content/interludes.cpp
    content/runs.cpp
    content/talk.cpp
    content/talk_sample.cpp

    delivery/deliver.cpp
    delivery/export_target.cpp
    delivery/level_search.cpp
    delivery/levelled_files.cpp
    delivery/mastering.cpp
    delivery/programme.cpp
    delivery/specification.cpp
    delivery/split_files.cpp
    delivery/treat_file.cpp
    delivery/unclipped_writer.cpp
    delivery/verdict.cpp

    document/built_in_presets.cpp
    document/edited_audio.cpp
    document/effects.cpp
    document/example.cpp
    document/export_settings.cpp
    document/export_settings_json.cpp
    document/history.cpp
    document/joins.cpp
    document/journal.cpp
    document/json_file.cpp
    document/lining_up.cpp
    document/linked_files.cpp
    document/preset.cpp
    document/profile_file.cpp
    document/project_opening.cpp
    document/project_saving.cpp
    document/revision.cpp
    document/settings_json.cpp
    document/side_inputs.cpp
    document/test_mix.cpp
    document/together.cpp

    dsp/banded_matrix.cpp
    dsp/burg.cpp
    dsp/cells.cpp
    dsp/column_sort.cpp
    dsp/conform.cpp
    dsp/convolution.cpp
    dsp/dot_product.cpp
    dsp/fft.cpp
    dsp/fft_batch.cpp
    dsp/frame_kernels.cpp
    dsp/frame_streams.cpp
    dsp/gain_curve.cpp
    dsp/offset.cpp
    dsp/power_density.cpp
    dsp/resampler.cpp
    dsp/spectrogram.cpp
    dsp/stereo_fold.cpp
    dsp/stft.cpp
    dsp/window.cpp

    dsp/learned/attention.cpp
    dsp/learned/dense_winograd.cpp
    dsp/learned/features.cpp
    dsp/learned/kernels.cpp
    dsp/learned/layer.cpp
    dsp/learned/matrix_product.cpp
    dsp/learned/quantised_matrix.cpp
    dsp/learned/weights_reader.cpp
    dsp/learned/winograd.cpp
    dsp/learned/winograd_kernels.cpp

    healing/beep_fit.cpp
    healing/beep_removal.cpp
    healing/box_filling.cpp
    healing/gap_filling.cpp
    healing/healing.cpp

    io/audio_reader.cpp
    io/audio_writer.cpp
    io/batch_plan.cpp
    io/csv.cpp
    io/file_type.cpp
    io/load_recording.cpp
    io/same_type.cpp
    io/source_file.cpp
    io/stream_recording.cpp
    io/take_writer.cpp
    io/text_file.cpp

    io/codecs/bit_rate.cpp
    io/codecs/ffmpeg_container.cpp
    io/codecs/ffmpeg_decoder.cpp
    io/codecs/ffmpeg_output.cpp
    io/codecs/frame_converter.cpp
    io/codecs/packet_maker.cpp
    io/codecs/quantizer.cpp
    io/codecs/sample_kernels.cpp
    io/codecs/sndfile_decoder.cpp
    io/codecs/sndfile_stream.cpp
    io/codecs/sound_codec.cpp
    io/codecs/sound_file_encoder.cpp
    io/codecs/sound_tracks.cpp
    io/codecs/stream_decoder.cpp
    io/codecs/track_reader.cpp
    io/codecs/wav_encoder.cpp

    io/damage/cut_off.cpp
    io/damage/gap_finder.cpp
    io/damage/ogg_pages.cpp
    io/damage/stale_header.cpp

    io/metadata/channel_order.cpp
    io/metadata/chunk_metadata.cpp
    io/metadata/chunks.cpp
    io/metadata/cover_file.cpp
    io/metadata/ffmpeg_metadata.cpp
    io/metadata/lost_metadata.cpp
    io/metadata/marker_chunks.cpp
    io/metadata/metadata.cpp

    io/video/clock_repair.cpp
    io/video/hidden_pictures.cpp
    io/video/picture_order.cpp
    io/video/quicktime_boxes.cpp
    io/video/quicktime_index.cpp
    io/video/stream_copier.cpp
    io/video/subtitle_converter.cpp
    io/video/video.cpp
    io/video/video_encoder.cpp
    io/video/video_trim.cpp

    measure/block_powers.cpp
    measure/clean_version.cpp
    measure/level_trace.cpp
    measure/loudness.cpp
    measure/loudness_meter.cpp
    measure/pause_measures.cpp
    measure/programme_levels.cpp
    measure/result_figures.cpp
    measure/samples.cpp
    measure/snr.cpp
    measure/test_noises.cpp
    measure/test_sounds.cpp
    measure/true_peak.cpp

    microphones/bleed_paths.cpp
    microphones/bleed_remover.cpp
    microphones/clock_fit.cpp
    microphones/line_up.cpp
    microphones/microphone.cpp
    microphones/talkers.cpp

    noise/channel_groups.cpp
    noise/dynamics.cpp
    noise/find_noise.cpp
    noise/floor_margins.cpp
    noise/floor_statistics.cpp
    noise/level_follower.cpp
    noise/level_map.cpp
    noise/noise_estimate.cpp
    noise/noise_floor.cpp
    noise/noise_magnitude.cpp
    noise/noise_power.cpp
    noise/noise_profile.cpp
    noise/noise_tracker.cpp
    noise/pauses.cpp
    noise/region_check.cpp
    noise/section_noise.cpp

    pauses/long_pauses.cpp
    pauses/room_tone_maker.cpp
    pauses/track_gaps.cpp

    reference/coupling.cpp
    reference/delay.cpp
    reference/reference.cpp

    stages/analysis.cpp
    stages/settings.cpp
    stages/stage_list.cpp

    stages/denoise/assumed_noise.cpp
    stages/denoise/attack_guard.cpp
    stages/denoise/auto.cpp
    stages/denoise/common_parameters.cpp
    stages/denoise/gain_floor.cpp
    stages/denoise/gain_kernels.cpp
    stages/denoise/lms.cpp
    stages/denoise/log_mmse.cpp
    stages/denoise/method.cpp
    stages/denoise/multiresolution.cpp
    stages/denoise/nha.cpp
    stages/denoise/noise_bound.cpp
    stages/denoise/passages.cpp
    stages/denoise/pde_diffusion.cpp
    stages/denoise/pde_subtraction.cpp
    stages/denoise/reduction_curve.cpp
    stages/denoise/separate_channels.cpp
    stages/denoise/spectral_gain.cpp
    stages/denoise/subtraction.cpp
    stages/denoise/tracking.cpp
    stages/denoise/wiener.cpp
    stages/denoise/wiener_reference.cpp

    stages/denoise/learned/bin_gains.cpp
    stages/denoise/learned/learned_gain.cpp
    stages/denoise/learned/long_pass.cpp
    stages/denoise/learned/networks.cpp
    stages/denoise/learned/weights.cpp

    stages/denoise/solvers/adaptive_filter.cpp
    stages/denoise/solvers/extrapolation.cpp
    stages/denoise/solvers/non_harmonic_analysis.cpp
    stages/denoise/solvers/peak_diffusion.cpp
    stages/denoise/solvers/sink_diffusion.cpp
    stages/denoise/solvers/sinusoid_fitter.cpp

    stages/level/level.cpp
    stages/level/limiter.cpp
    stages/level/loudness.cpp
    stages/level/room_tone.cpp
    stages/level/talk_levels.cpp

    stages/repair/click_fit.cpp
    stages/repair/click_search.cpp
    stages/repair/clip_search.cpp
    stages/repair/debleed.cpp
    stages/repair/declick.cpp
    stages/repair/declip.cpp
    stages/repair/dehum.cpp
    stages/repair/dropout_search.cpp
    stages/repair/heal.cpp
    stages/repair/high_pass.cpp
    stages/repair/hum_drift.cpp
    stages/repair/hum_lines.cpp
    stages/repair/hum_model.cpp
    stages/repair/hum_search.cpp
    stages/repair/low_band.cpp
    stages/repair/repair.cpp
    stages/repair/smoothing.cpp
    stages/repair/sparse_declipper.cpp

    stages/voice/breaths.cpp
    stages/voice/compress.cpp
    stages/voice/deess.cpp
    stages/voice/deplosive.cpp
    stages/voice/equaliser.cpp
    stages/voice/mouth.cpp
    stages/voice/ring_fit.cpp
    stages/voice/timbre.cpp
    stages/voice/tone.cpp
    stages/voice/voice_repair.cpp
    stages/voice/voices.cpp
)
target_include_directories(sordino-core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(sordino-core
    PUBLIC Threads::Threads nlohmann_json::nlohmann_json
    PRIVATE PkgConfig::Ebur128 PkgConfig::FFmpeg PkgConfig::KissFft PkgConfig::SndFile PkgConfig::Soxr TBB::tbb)

set(systemSources file.cpp folder_lock.cpp interruption.cpp pipes.cpp process.cpp text_encoding.cpp user_folder.cpp)
if(WIN32)
    list(TRANSFORM systemSources PREPEND base/system/windows/)
    # The macros of windows.h would reach the other files of a unit.
    set_source_files_properties(${systemSources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
    list(TRANSFORM systemSources PREPEND base/system/posix/)
    find_package(Iconv REQUIRED)
    target_link_libraries(sordino-core PRIVATE Iconv::Iconv)
endif()
target_sources(sordino-core PRIVATE ${systemSources})

include(${PROJECT_SOURCE_DIR}/cmake/EmbedFile.cmake)
foreach(network voice sounds content floor)
    sordino_embed_file(sordino-core ${PROJECT_SOURCE_DIR}/resources/model/${network}.bin
        core/dsp/learned/weights_reader.h sordino::learned::${network}File)
endforeach()

target_link_libraries(sordino-core PUBLIC PkgConfig::Highway)
# The batched FFT keeps vectors in structures, which those of a size unknown to the compiler cannot be in.
target_compile_definitions(sordino-core PUBLIC
    "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
include(${PROJECT_SOURCE_DIR}/cmake/BatchedFft.cmake)
if(SORDINO_KISSFFT_RUNS_ON_VECTORS)
    target_sources(sordino-core PRIVATE dsp/fft_lanes.cpp)
    target_compile_definitions(sordino-core PRIVATE SORDINO_KISSFFT_RUNS_ON_VECTORS)
endif()

# Each of these includes itself once for every instruction set, which Highway does only once in a unit.
set_source_files_properties(dsp/banded_matrix.cpp dsp/burg.cpp dsp/dot_product.cpp dsp/fft_lanes.cpp
    dsp/frame_kernels.cpp dsp/learned/kernels.cpp
    dsp/learned/matrix_product.cpp dsp/learned/quantised_matrix.cpp dsp/learned/winograd_kernels.cpp
    io/codecs/sample_kernels.cpp stages/denoise/gain_kernels.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# With this pass, GCC 12 keeps a second copy of each vector of integer sums, and runs out of registers.
set_source_files_properties(dsp/learned/quantised_matrix.cpp
    PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-fno-tree-pre>)
set_source_files_properties(base/parallel_work.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -fno-sanitize=thread)
