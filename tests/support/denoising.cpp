#include "tests/support/denoising.h"

namespace sordino::test {
namespace {

BlockStore scratchStore()
{
    return BlockStore(std::filesystem::temp_directory_path());
}

} // namespace

ChainInput StepRequest::chainInput() const
{
    return {input,
            {[track = noise](const Audio& /*audio*/, const Job& /*job*/) { return NoiseEstimate{track}; },
             [given = reference](const Audio& /*audio*/, const Job& /*job*/) { return given; }},
            {scratchStore(), Keeping::OnePass}};
}

Treatment StepRequest::treatment() const
{
    Treatment treatment{{{settings}}, range};
    setChosenModes(treatment.steps, chosenModes);
    return treatment;
}

StepRequest requestFor(const Mix& mix, const Settings& settings)
{
    return requestFor(mix, settings, {mix.during(0, 1)});
}

StepRequest requestFor(const Mix& mix, const Settings& settings, const std::vector<FrameRange>& regions)
{
    StepRequest request{mix.noisy, estimateNoise(mix.noisy, regions).track, settings};
    if (settings.stage().needsReference()) {
        request.reference = referenceFor(mix.noisy, mix.noise);
    }
    return request;
}

std::shared_ptr<const Reference> referenceFor(const Audio& recording, const Audio& noise)
{
    return std::make_shared<const Reference>(referenceFromAudio(recording, noise, scratchStore()));
}

ChainInput chainInputFor(const Mix& mix, Keeping keeping)
{
    return {
        mix.noisy,
        {[first = mix.during(0, 1)](const Audio& audio, const Job& job) {
             return estimateNoise(audio, {first}, job);
         },
         [noise = mix.noise](const Audio& audio, const Job& /*job*/) { return referenceFor(audio, noise); }},
        {scratchStore(), keeping}};
}

Treatment chainOf(std::initializer_list<std::string_view> ids)
{
    Treatment treatment;
    for (const std::string_view id : ids) {
        treatment.steps.push_back({Settings(stageById(id))});
    }
    return treatment;
}

Audio rendered(const StepRequest& request, int threads)
{
    const Job job{.threads = threads};
    return render(request.run(job), job);
}

Samples inOnePiece(const TreatedAudio& treated)
{
    const Audio& input = treated.original();
    const auto processor = treated.planOf(0).makeProcessor();
    const auto sections = processor->sections();
    AudioBuffer output(1, {0, input.frames() + (sections ? sections->overlap : 0)});
    AudioBuffer samples = input.read(input.range().widened(processor->margin()));
    processor->fillBeyondEnds(samples);
    processor->process(samples, output, {});
    const Audio made = Audio(input.sampleRate(), output).slice(input.range());
    return samplesOf(sections ? difference(input, made) : made);
}

std::optional<double> findingOf(const TreatedAudio& treated)
{
    return treated.survey().at(0).at(0).value;
}

} // namespace sordino::test
