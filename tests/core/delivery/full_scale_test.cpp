#include "tests/core/io/media_files.h"

namespace sordino::test {
namespace {

class FullScale : public MediaFiles {
protected:
    static constexpr int kRate = 48000;

    Ids write(const Samples& samples, const std::string& name) const
    {
        const Recording floats = open(saveWav(folder / "in.wav", audioOf(kRate, {samples})));
        return idsOf(
            deliver({firstRevision(floats)}, {folder / name, IfExists::Replace, {SampleFormat::Pcm24}}, store)
                .warnings);
    }
};

TEST_F(FullScale, OversLateInAFileLowerAllOfItAlike)
{
    const Samples samples =
        joined({tone(440, 0.5, 20, kRate), tone(440, 1.3, 0.1, kRate), tone(440, 0.5, 1, kRate)});
    EXPECT_EQ(write(samples, "out.wav"), Ids{MessageId::LoweredForPeaks});
    const Samples written = samplesOf(load(folder / "out.wav"));
    EXPECT_GT(likenessOf(samples, written).siSdrDb(), 100);
    EXPECT_NEAR(std::ranges::max(written), 0.989, 0.002);
}

TEST_F(FullScale, FloatsAtTheScaleOfIntegersAreBroughtDownInEveryType)
{
    const Samples samples = tone(440, 20'000, 1, kRate);
    for (const std::string name : {"out.wav", "out.flac", "out.mp3", "out.m4a", "out.ogg", "out.opus"}) {
        EXPECT_EQ(write(samples, name), Ids{MessageId::LoweredForPeaks}) << name;
        EXPECT_NEAR(toneLevelDb(samplesOf(load(folder / name), {4800, 43'200}), 440, kRate), -3.5, 1) << name;
    }
}

TEST_F(FullScale, AWildSampleIsClippedAndTheRestKeepsItsLevel)
{
    Samples samples = tone(440, 0.1, 1, kRate);
    samples[2000] = 1e9;
    for (const std::string name : {"out.wav", "out.mp3", "out.m4a", "out.ogg", "out.opus"}) {
        EXPECT_EQ(write(samples, name), Ids{MessageId::SamplesClipped}) << name;
        EXPECT_NEAR(toneLevelDb(samplesOf(load(folder / name), {4800, 43'200}), 440, kRate), -23, 0.5)
            << name;
    }
}

TEST_F(FullScale, ALoudMp3ReachesTheDefaultWavUnclipped)
{
    const std::string loud = make("loud.mp3", "-f lavfi -i aevalsrc=0.99*sgn(sin(2*PI*220*t)):d=1 -b:a 64k");
    const Samples decoded = samplesOf(open(loud).audio);
    ASSERT_GT(std::ranges::max(decoded), 1.05);
    EXPECT_EQ(copy(loud, "out.wav"), Ids{MessageId::LoweredForPeaks});
    EXPECT_GT(likenessOf(decoded, samplesOf(load(folder / "out.wav"))).siSdrDb(), 100);
}

} // namespace
} // namespace sordino::test
