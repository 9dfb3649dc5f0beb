#include "app/gui/actions.h"

#include "core/base/input_limits.h"
#include "widgets/style/icons.h"
#include "widgets/text.h"
#include "widgets/timeline/view_options.h"

#include <QActionGroup>
#include <QMenu>

namespace sordino {
namespace {

template <typename Enum>
std::pair<QString, int> choice(const QString& text, Enum value)
{
    return {text, static_cast<int>(value)};
}

} // namespace

Actions::Actions(QWidget& window) : window_(window)
{
    makeFileActions();
    makeEditActions();
    makeFinishingActions();
    makeViewActions();
    makeViewChoices();
    makeNoiseActions();
    makeCompareActions();
    makePlayActions();
    keyboardReference = make("keyboardReference", tr("&Keyboard and mouse"), {Qt::Key_F1});
    about = make("about", tr("&About Sordino"));
}

void Actions::makeFileActions()
{
    open = make("open", tr("&Open…"), {Qt::CTRL | Qt::Key_O}, tr("Open a recording, a video or a project"));
    open->setIcon(icon("open"));
    open->setIconText(tr("Open"));
    openTogether = make("openTogether", tr("Open toget&her…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_O},
                        tr("Open several files as microphones at one event, and line them up"));
    recentFiles = new QMenu(tr("Open &recent"), &window_);
    tryExample = make("tryExample", tr("&Try an example"), {},
                      tr("Open a generated melody with hiss, hum and clicks"));
    newTestMix = make("newTestMix", tr("&New test mix…"), {},
                      tr("Mix a sound and a noise, to measure the methods on"));
    close = make("close", tr("&Close"), {Qt::CTRL | Qt::Key_W});
    soundTracks = new QMenu(tr("Sound trac&k"), &window_);
    saveProject = make("saveProject", tr("&Save the project"), {Qt::CTRL | Qt::Key_S});
    saveProjectAs = make("saveProjectAs", tr("Save the project &as…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S});
    exportAudio = make("exportAudio", tr("&Export…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_E});
    exportAudio->setIcon(icon("export"));
    exportAudio->setIconText(tr("Export"));
    exportSelection = make("exportSelection", tr("The &selection…"));
    exportRemoved = make("exportRemoved", tr("What was &removed…"));
    exportRemovedSelection = make("exportRemovedSelection", tr("What was removed &from the selection…"));
    batch = make("batch", tr("Denoise &many files…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_B});
    quit = make("quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q});
}

void Actions::makeEditActions()
{
    undo = make("undo", tr("&Undo"), {Qt::CTRL | Qt::Key_Z});
    redo = make("redo", tr("&Redo"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    history = new QMenu(tr("&History"), &window_);
    cut = make("cut", tr("Cu&t"), {Qt::CTRL | Qt::Key_X});
    copy = make("copy", tr("&Copy"), {Qt::CTRL | Qt::Key_C});
    paste = make("paste", tr("&Paste"), {Qt::CTRL | Qt::Key_V});
    deleteSelection = make("deleteSelection", tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace});
    trim = make("trim", tr("Tri&m to the selection"), {Qt::CTRL | Qt::Key_T});
    silence = make("silence", tr("&Silence"), {Qt::CTRL | Qt::Key_L});
    fadeIn = make("fadeIn", tr("Fade &in"));
    fadeOut = make("fadeOut", tr("Fade &out"));
    gain = make("gain", tr("&Gain…"), {Qt::CTRL | Qt::Key_G});
    normalizePeak = make("normalizePeak", tr("Normalise the pea&k…"));
    normalizeLoudness = make("normalizeLoudness", tr("Normalise the &loudness…"));
    mixDown = make("mixDown", tr("Mi&x down to mono"));
    channelsAreMicrophones =
        make("channelsAreMicrophones", tr("Each channel is a microphone"), {},
             tr("Clean each channel by itself, remove the bleed between them, and export their mix"));
    channelsAreMicrophones->setCheckable(true);
    flipPolarity = make("flipPolarity", tr("&Flip the second channel"), {},
                        tr("Turn it upside down, if it was wired the wrong way round"));
    heal = make("heal", tr("H&eal"), {Qt::Key_H},
                tr("Fill a selection of up to 200 ms, or a box in the spectrogram, from what surrounds it"));
    healDropouts = make("healDropouts", tr("Heal all dropouts"), {},
                        tr("Fill each dropout that the check-up has found"));
    drawBoxes = make("drawBoxes", tr("Draw &boxes in the spectrogram"), {Qt::Key_X},
                     tr("Select a box of time and frequency, such as a cough or a beep. Dragging with Ctrl "
                        "does that too"));
    drawBoxes->setIcon(icon("box"));
    drawBoxes->setIconVisibleInMenu(false);
    drawBoxes->setCheckable(true);
    attenuate = make("attenuate", tr("Turn do&wn the box…"));
    convolve = make("convolve", tr("Con&volve with an impulse response…"));
    selectAll = make("selectAll", tr("Select &all"), {Qt::CTRL | Qt::Key_A});
    selectNone = make("selectNone", tr("Select &none"), {Qt::CTRL | Qt::SHIFT | Qt::Key_A});
    typeSelection = make("typeSelection", tr("Select by time…"), {Qt::Key_T});
}

void Actions::makeFinishingActions()
{
    saveOverSource = make("saveOverSource", tr("Save o&ver the source"), {Qt::CTRL | Qt::ALT | Qt::Key_S},
                          tr("Replace the file that was opened with the result, in its own format"));
    editTags = make("editTags", tr("Ta&gs…"), {}, tr("Edit the title, the artist, the cover and more"));
    insertRoomTone = make("insertRoomTone", tr("&Insert room tone…"), {},
                          tr("Add a pause at the playhead, made from this recording’s own noise"));
    fillWithRoomTone =
        make("fillWithRoomTone", tr("&Fill with room tone"), {Qt::CTRL | Qt::SHIFT | Qt::Key_L},
             tr("Replace the selection with this recording’s own noise"));
    shortenPauses = make("shortenPauses", tr("&Shorten pauses…"));
    addMarker = make("addMarker", tr("&Add a marker"), {Qt::CTRL | Qt::Key_M},
                     tr("Mark the selection, or else the playhead"));
    deleteMarker =
        make("deleteMarker", tr("&Delete the marker at the playhead"), {Qt::CTRL | Qt::SHIFT | Qt::Key_M});
    markTracks = make("markTracks", tr("Find and mark the &tracks"), {},
                      tr("Put a marker in each gap between the tracks of a record or a tape"));
    listMarkers = make("listMarkers", tr("&Name and list the markers…"));
}

void Actions::makeViewActions()
{
    zoomIn = make("zoomIn", tr("Zoom &in"), {Qt::Key_Plus, Qt::Key_Equal});
    zoomIn->setIcon(icon("zoom-in"));
    zoomOut = make("zoomOut", tr("Zoom &out"), {Qt::Key_Minus});
    zoomOut->setIcon(icon("zoom-out"));
    zoomToSelection = make("zoomToSelection", tr("Zoom to &selection"), {Qt::CTRL | Qt::Key_E});
    zoomToFit = make("zoomToFit", tr("Zoom to &fit"), {Qt::CTRL | Qt::Key_F});
    zoomToFit->setIcon(icon("zoom-fit"));
    zoomFrequencyIn = make("zoomFrequencyIn", tr("Zoom in on frequency"), {Qt::CTRL | Qt::Key_Up});
    zoomFrequencyOut = make("zoomFrequencyOut", tr("Zoom out of frequency"), {Qt::CTRL | Qt::Key_Down});
    separateChannels = make("separateChannels", tr("Separate &channels"));
    separateChannels->setCheckable(true);
    showSpectrum = make("showSpectrum", tr("S&pectrum"), {Qt::Key_S},
                        tr("Show the spectrum, with the curves of Reduction and the equaliser"));
    showSpectrum->setCheckable(true);
    languages = new QMenu(tr("Lang&uage"), &window_);
}

void Actions::makeViewChoices()
{
    using View = ViewOptions;
    content = makeGroup("content", {choice(tr("Waveform"), View::Content::Waveform),
                                    choice(tr("Spectrogram"), View::Content::Spectrogram),
                                    choice(tr("Both"), View::Content::Both)});
    amplitudeScale = makeGroup("amplitudeScale", {choice(tr("Linear"), View::Amplitude::Linear),
                                                  choice(tr("Decibels"), View::Amplitude::Decibels)});
    frequencyScale = makeGroup("frequencyScale", {choice(tr("Linear"), View::Frequency::Linear),
                                                  choice(tr("Logarithmic"), View::Frequency::Logarithmic),
                                                  choice(tr("Mel"), View::Frequency::Mel)});
    resolution = makeGroup("resolution", {{tr("6 ms: sharpest in time"), 6},
                                          {tr("12 ms"), 12},
                                          {tr("23 ms"), 23},
                                          {tr("46 ms"), 46},
                                          {tr("93 ms"), 93},
                                          {tr("186 ms: sharpest in pitch"), 186}});
    levelRange = makeGroup("levelRange", {{Text::decibels(50), 50},
                                          {Text::decibels(70), 70},
                                          {Text::decibels(90), 90},
                                          {Text::decibels(110), 110},
                                          {Text::decibels(130), 130}});
    laneLayout = makeGroup("laneLayout", {choice(tr("Automatic"), View::Layout::Automatic),
                                          choice(tr("Stacked"), View::Layout::Stack),
                                          choice(tr("Grid"), View::Layout::Grid)});
    theme =
        makeGroup("theme", {choice(tr("As the system"), ThemeChoice::System),
                            choice(tr("Dark"), ThemeChoice::Dark), choice(tr("Light"), ThemeChoice::Light)});
}

void Actions::makeNoiseActions()
{
    denoise = make("denoise", tr("&Denoise"), {Qt::CTRL | Qt::Key_D},
                   tr("Remove the noise from the whole recording"));
    denoise->setIcon(icon("denoise", &Theme::onAccent));
    denoise->setIconVisibleInMenu(false);
    denoiseSelection =
        make("denoiseSelection", tr("Denoise &only the selection"), {Qt::CTRL | Qt::SHIFT | Qt::Key_D},
             tr("Remove the noise from the selection, and leave the rest as it is"));
    denoiseSelection->setIconText(tr("Denoise only this"));
    apply = make("apply", tr("&Apply"), {Qt::CTRL | Qt::Key_Return},
                 tr("Make B the original, to work on from there"));
    useAsNoise = make("useAsNoise", tr("Use selection as &noise"), {Qt::Key_N, Qt::SHIFT | Qt::Key_P},
                      tr("Learn the noise from the selection. It should hold nothing else"));
    useAsNoise->setIconText(tr("Use as noise"));
    removeRegion = make("removeRegion", tr("&Remove noise region at the playhead"), {Qt::SHIFT | Qt::Key_N});
    noiseFromFile = make("noiseFromFile", tr("Learn noise from a &file…"));
    forgetNoise = make("forgetNoise", tr("Find the noise a&utomatically"), {},
                       tr("Forget this, and find the noise automatically"));
    forgetNoise->setIconText(tr("Clear"));
    keepVoiceOnly = make("keepVoiceOnly", tr("&Voice only"), {Qt::SHIFT | Qt::Key_V});
    keepAllSounds = make("keepAllSounds", tr("&All sounds"), {Qt::SHIFT | Qt::Key_S});
    keepAsElsewhere = make("keepAsElsewhere", tr("As &elsewhere"));
    keepInSelection = new QMenu(tr("&Keep in the selection"), &window_);
    keepInSelection->addActions({keepVoiceOnly, keepAllSounds, keepAsElsewhere});
    cancel = make("cancel", tr("&Cancel"), {Qt::CTRL | Qt::Key_Period}, tr("Stop this work"));
    loadProfile = make("loadProfile", tr("&Load noise profile…"));
    saveProfile = make("saveProfile", tr("&Save noise profile…"));
    referenceFromFile = make("referenceFromFile", tr("Open a r&eference…"), {},
                             tr("Open the noise alone, recorded at the same time"));
    referenceFromFile->setIconText(tr("File…"));
    tune = make("tune", tr("&Tune"), {},
                tr("Search this method’s settings for the result closest to the clean version"));
    presets = new QMenu(tr("&Presets"), &window_);
    presets->setIcon(icon("unfolded"));
    presets->menuAction()->setIconVisibleInMenu(false);
    savePreset = make("savePreset", tr("&Save these settings…"));
    savePreset->setIconText(tr("Save as preset"));
    keepSteps = make("keepSteps", tr("&Keep these steps for the next recording"));
    keepSteps->setCheckable(true);
    openPresetFile = make("openPresetFile", tr("&Use a preset file…"));
    writePresetFile = make("writePresetFile", tr("&Write these settings to a file…"));
}

void Actions::makeCompareActions()
{
    compare = make("compare", tr("&Compare methods"), {Qt::CTRL | Qt::Key_K},
                   tr("See and hear several methods side by side"));
    compare->setIcon(icon("compare"));
    compare->setIconText(tr("Compare"));
    addCandidate = make("addCandidate", tr("&Duplicate"), {Qt::CTRL | Qt::SHIFT | Qt::Key_K},
                        tr("Keep these settings in their lane, and go on in a new one"));
    addCandidate->setIconText(tr("Add to comparison"));
    addMethod = new QMenu(tr("Add a &method"), &window_);
    renameCandidate = make("renameCandidate", tr("Re&name"), {Qt::Key_F2});
    showRemoved = make("showRemoved", tr("&Show what was removed"), {Qt::SHIFT | Qt::Key_R});
    showRemoved->setCheckable(true);
    removeCandidate = make("removeCandidate", tr("&Remove"), {Qt::CTRL | Qt::Key_Delete});
    keepOnlyCandidate =
        make("keepOnlyCandidate", tr("&Keep only this one"), {}, tr("Remove all the other lanes"));
    matchLoudness = make("matchLoudness", tr("Match &loudness"), {Qt::Key_M},
                         tr("Play all at the loudness of the quietest, so that louder does not pass for "
                            "better. Exports stay as they are"));
    matchLoudness->setCheckable(true);
    blindTest = make("blindTest", tr("&Blind test"), {Qt::CTRL | Qt::Key_B},
                     tr("Shuffle the candidates, hide their names, and pick by ear"));
    blindTest->setCheckable(true);
    loadClean = make("loadClean", tr("Load a clean &version…"));
    saveTable = make("saveTable", tr("Save the &table as CSV…"));
    savePicture = make("savePicture", tr("Save the view as &PNG…"));
}

void Actions::makePlayActions()
{
    play = make("play", tr("&Play"), {Qt::Key_Space}, tr("Play or pause"));
    toStart = make("toStart", tr("Go to &start"), {Qt::Key_Home});
    toStart->setIcon(icon("start"));
    toEnd = make("toEnd", tr("Go to &end"), {Qt::Key_End});
    loop = make("loop", tr("&Loop"), {Qt::Key_L}, tr("Loop the selection, or else the whole recording"));
    loop->setIcon(icon("loop"));
    loop->setCheckable(true);
    loop->setIconVisibleInMenu(false); // it would hide the check mark

    hearOriginal = make("hearOriginal", tr("Hear the &original"), {Qt::Key_A});
    hearResult = make("hearResult", tr("Hear the &result"), {Qt::Key_B});
    hearRemoved = make("hearRemoved", tr("Hear what was re&moved"), {Qt::Key_R});
    hearRemoved->setIconText(tr("Removed"));
    auto* heard = new QActionGroup(&window_);
    for (QAction* const action : {hearOriginal, hearResult, hearRemoved}) {
        heard->addAction(action)->setCheckable(true);
    }
    for (int digit = 1; digit <= int{kMaxCandidates}; ++digit) {
        hearCandidate.append(make("hearCandidate", tr("Hear candidate %1").arg(digit), {Qt::Key_0 + digit}));
    }
    outputDevice = new QMenu(tr("Output &device"), &window_);
    record =
        make("record", tr("Re&cord…"), {Qt::CTRL | Qt::Key_R}, tr("Choose an input, and record from it"));
    record->setIcon(icon("record", &Theme::error));
    startTake = make("startTake", tr("Start or stop the &take"), {Qt::CTRL | Qt::SHIFT | Qt::Key_R});
}

QAction* Actions::make(const char* name, const QString& text, const QList<QKeySequence>& keys,
                       const QString& tip)
{
    auto* action = new QAction(text, &window_);
    action->setObjectName(name);
    action->setShortcuts(keys);
    setTipWithKey(*action, tip.isEmpty() ? action->toolTip() : tip);
    window_.addAction(action);
    return action;
}

QActionGroup* Actions::makeGroup(const char* name, const QList<std::pair<QString, int>>& choices)
{
    auto* group = new QActionGroup(&window_);
    group->setObjectName(name);
    for (const auto& [text, value] : choices) {
        QAction* const action = group->addAction(text);
        action->setCheckable(true);
        action->setData(value);
    }
    return group;
}

void setTipWithKey(QAction& action, const QString& tip)
{
    const QString key = action.shortcut().toString(QKeySequence::NativeText);
    action.setToolTip(Text::plainTip(key.isEmpty() ? tip : Actions::tr("%1 (%2)").arg(tip, key)));
}

} // namespace sordino
