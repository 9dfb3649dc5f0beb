#pragma once

#include "core/audio/range_set.h"
#include "tests/support/process.h"
#include "tests/support/signals.h"

namespace sordino::test {

/// A real PulseAudio server with null sinks named "first" (the default) and "second".
/// Qt connects once in its life, so each test that has one needs a process of its own, as ctest gives it.
class SoundServer {
public:
    static constexpr int kSampleRate = 48000;

    SoundServer() { start(); }

    void unplugSecondSink() const;
    /// Adds an input named "microphone" that hears the second sink, and takes it away again.
    void plugInMicrophone();
    void unplugMicrophone() const;
    void start();
    void stop() { server_.reset(); }

private:
    std::optional<Process> server_;
    std::string microphoneModule_;
};

/// Records the left channel of what reaches a sink.
class SinkRecorder {
public:
    /// Returns once sound is flowing.
    explicit SinkRecorder(const std::string& sink = "first");

    Samples recorded(Frames from = 0) const;
    Frames framesRecorded() const;

    /// Runs the event loop until this much more has been recorded, and returns that part.
    Samples listenFor(double seconds) const;

private:
    Process recorder_;
};

/// Where `part` stands in `whole`, sample for sample; -1 if it does not. A gap or a repeat breaks the match.
Frames placeOf(const Samples& part, const Samples& whole);

/// The 10 ms blocks of `heard` that do not follow on in `source` from the one before.
RangeSet gapsIn(const Samples& heard, const Samples& source);

} // namespace sordino::test
