add_library(sordino-core STATIC
    handover.cpp
    message.cpp
    number_text.cpp
    parallel_work.cpp

    audio/audio.cpp
    audio/block.cpp
    audio/block_store.cpp
    audio/range_set.cpp
    audio/sample_format.cpp
    audio/silent_audio.cpp
    audio/spill_file.cpp
    audio/waveform.cpp

    content/content_map.cpp
    content/content_network.cpp
    content/passages.cpp
    content/talk.cpp

    document/batch.cpp
    document/edited_audio.cpp
    document/effects.cpp
    document/history.cpp
    document/journal.cpp
    document/json_file.cpp
    document/linked_files.cpp
    document/noise_aids.cpp
    document/preset.cpp
    document/profile_file.cpp
    document/project_opening.cpp
    document/project_saving.cpp
    document/revision.cpp
    document/settings_json.cpp

    dsp/adaptive_filter.cpp
    dsp/banded_matrix.cpp
    dsp/conform.cpp
    dsp/convolution.cpp
    dsp/extrapolation.cpp
    dsp/fft.cpp
    dsp/fft_batch.cpp
    dsp/flush_to_zero.cpp
    dsp/frame_kernels.cpp
    dsp/frame_streams.cpp
    dsp/non_harmonic_analysis.cpp
    dsp/offset.cpp
    dsp/peak_diffusion.cpp
    dsp/power_density.cpp
    dsp/resampler.cpp
    dsp/sink_diffusion.cpp
    dsp/sinusoid_fitter.cpp
    dsp/smoothing.cpp
    dsp/spectrogram.cpp
    dsp/stft.cpp
    dsp/window.cpp

    io/audio_reader.cpp
    io/audio_writer.cpp
    io/batch_plan.cpp
    io/chunk_metadata.cpp
    io/chunks.cpp
    io/csv.cpp
    io/ffmpeg_container.cpp
    io/ffmpeg_decoder.cpp
    io/ffmpeg_metadata.cpp
    io/ffmpeg_output.cpp
    io/file_type.cpp
    io/input_file.cpp
    io/load_recording.cpp
    io/lost_metadata.cpp
    io/marker_chunks.cpp
    io/metadata.cpp
    io/packet_maker.cpp
    io/quantizer.cpp
    io/quicktime_boxes.cpp
    io/sample_kernels.cpp
    io/sndfile_decoder.cpp
    io/sound_codec.cpp
    io/sound_file_encoder.cpp
    io/source_file.cpp
    io/staged_file.cpp
    io/stream_copier.cpp
    io/stream_recording.cpp
    io/text_file.cpp
    io/unfinished_wav.cpp
    io/user_folder.cpp
    io/video_encoder.cpp
    io/wav_encoder.cpp

    learned/features.cpp
    learned/kernels.cpp
    learned/layer.cpp
    learned/weights_reader.cpp

    measure/clean_version.cpp
    measure/loudness.cpp
    measure/pause_measures.cpp
    measure/result_figures.cpp
    measure/samples.cpp
    measure/snr.cpp
    measure/test_mix.cpp
    measure/test_noises.cpp
    measure/test_sounds.cpp

    methods/assumed_noise.cpp
    methods/attack_guard.cpp
    methods/auto.cpp
    methods/common_parameters.cpp
    methods/gain_kernels.cpp
    methods/learned/bin_gains.cpp
    methods/learned/learned_gain.cpp
    methods/learned/long_pass.cpp
    methods/learned/networks.cpp
    methods/learned/weights.cpp
    methods/lms.cpp
    methods/log_mmse.cpp
    methods/method_list.cpp
    methods/multiresolution.cpp
    methods/nha.cpp
    methods/noise_bound.cpp
    methods/parameter.cpp
    methods/pde_diffusion.cpp
    methods/pde_subtraction.cpp
    methods/settings.cpp
    methods/spectral_gain.cpp
    methods/subtraction.cpp
    methods/tracking.cpp
    methods/usual_comparison.cpp
    methods/wiener.cpp
    methods/wiener_reference.cpp

    noise/channel_groups.cpp
    noise/dynamics.cpp
    noise/find_noise.cpp
    noise/floor_doubts.cpp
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

    reference/coupling.cpp
    reference/delay.cpp
    reference/reference.cpp

    render/chunk_queue.cpp
    render/chunk_worker.cpp
    render/renderer.cpp
    render/separate_channels.cpp
    render/treatment.cpp

    repair/click_fit.cpp
    repair/click_search.cpp
    repair/clicks.cpp
    repair/high_pass.cpp
    repair/hum.cpp
    repair/hum_drift.cpp
    repair/hum_lines.cpp
    repair/hum_model.cpp
    repair/low_band.cpp
    repair/removal.cpp
    repair/repairs.cpp

    tune/settings_search.cpp
    tune/tuning.cpp
)
target_include_directories(sordino-core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(sordino-core
    PUBLIC Threads::Threads nlohmann_json::nlohmann_json
    PRIVATE PkgConfig::Ebur128 PkgConfig::FFmpeg PkgConfig::KissFft PkgConfig::SndFile PkgConfig::Soxr TBB::tbb)

include(${PROJECT_SOURCE_DIR}/cmake/EmbedFile.cmake)
foreach(network voice sounds content floor)
    sordino_embed_file(sordino-core ${PROJECT_SOURCE_DIR}/resources/model/${network}.bin
        core/learned/weights_reader.h sordino::learned::${network}File)
endforeach()

target_link_libraries(sordino-core PUBLIC PkgConfig::Highway)
# Each of these includes itself once for every instruction set, which Highway does only once in a unit.
set_source_files_properties(dsp/fft_batch.cpp dsp/frame_kernels.cpp io/sample_kernels.cpp methods/gain_kernels.cpp
    learned/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(parallel_work.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -fno-sanitize=thread)
# The batched FFT keeps vectors in structures, which those of a size unknown to the compiler cannot be in.
target_compile_definitions(sordino-core PUBLIC
    "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
