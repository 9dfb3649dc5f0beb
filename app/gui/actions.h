#pragma once

#include <QAction>
#include <QCoreApplication>

class QActionGroup;
class QMenu;

namespace sordino {

/// Every command of the window, with its words and keys. Controllers give them their effect, and say when
/// they are enabled. An action's object name is its member's name.
class Actions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    explicit Actions(QWidget& window);

    QAction* open;
    QAction* openTogether;
    QMenu* recentFiles;
    QAction* tryExample;
    QAction* newTestMix;
    QAction* close;
    QMenu* soundTracks;
    QAction* saveProject;
    QAction* saveProjectAs;
    QAction* saveOverSource;
    QAction* editTags;
    QAction* exportAudio;
    QAction* exportSelection;
    QAction* exportRemoved;
    QAction* exportRemovedSelection;
    QAction* batch;
    QAction* quit;

    QAction* undo;
    QAction* redo;
    QMenu* history;
    QAction* cut;
    QAction* copy;
    QAction* paste;
    QAction* deleteSelection;
    QAction* trim;
    QAction* silence;
    QAction* insertRoomTone;
    QAction* fillWithRoomTone;
    QAction* shortenPauses;
    QAction* addMarker;
    QAction* deleteMarker;
    QAction* markTracks;
    QAction* listMarkers;
    QAction* fadeIn;
    QAction* fadeOut;
    QAction* gain;
    QAction* normalizePeak;
    QAction* normalizeLoudness;
    QAction* mixDown;
    QAction* channelsAreMicrophones;
    QAction* flipPolarity;
    QAction* heal;
    QAction* healDropouts;
    QAction* drawBoxes;
    QAction* attenuate;
    QAction* convolve;
    QAction* selectAll;
    QAction* selectNone;
    QAction* typeSelection;

    QAction* zoomIn;
    QAction* zoomOut;
    QAction* zoomToSelection;
    QAction* zoomToFit;
    QAction* zoomFrequencyIn;
    QAction* zoomFrequencyOut;
    QAction* separateChannels;
    QAction* showSpectrum;
    // In a group, each action's data is its value.
    QActionGroup* content;
    QActionGroup* amplitudeScale;
    QActionGroup* frequencyScale;
    QActionGroup* resolution;
    QActionGroup* levelRange;
    QActionGroup* laneLayout;
    QActionGroup* theme;
    QMenu* languages;

    QAction* denoise;
    QAction* denoiseSelection;
    QAction* apply;
    QAction* useAsNoise;
    QAction* removeRegion;
    QAction* noiseFromFile;
    QAction* forgetNoise;
    QMenu* keepInSelection;
    QAction* keepVoiceOnly;
    QAction* keepAllSounds;
    QAction* keepAsElsewhere;
    QAction* cancel;
    QAction* loadProfile;
    QAction* saveProfile;
    QAction* referenceFromFile;
    QAction* tune;
    QMenu* presets;
    QAction* savePreset;
    QAction* keepSteps;
    QAction* openPresetFile;
    QAction* writePresetFile;

    QAction* compare;
    QAction* addCandidate;
    QMenu* addMethod;
    QAction* renameCandidate;
    QAction* showRemoved;
    QAction* removeCandidate;
    QAction* keepOnlyCandidate;
    QAction* matchLoudness;
    QAction* blindTest;
    QAction* loadClean;
    QAction* saveTable;
    QAction* savePicture;

    QAction* play;
    QAction* toStart;
    QAction* toEnd;
    QAction* loop;
    QAction* hearOriginal;
    QAction* hearResult;
    QAction* hearRemoved;
    QList<QAction*> hearCandidate;
    QMenu* outputDevice;
    QAction* record;
    QAction* startTake;

    QAction* keyboardReference;
    QAction* about;

private:
    void makeFileActions();
    void makeEditActions();
    void makeFinishingActions();
    void makeViewActions();
    void makeViewChoices();
    void makeNoiseActions();
    void makeCompareActions();
    void makePlayActions();

    /// The tooltip gets the first key added; with no tip it starts from the text.
    QAction* make(const char* name, const QString& text, const QList<QKeySequence>& keys = {},
                  const QString& tip = {});
    QActionGroup* makeGroup(const char* name, const QList<std::pair<QString, int>>& choices);

    QWidget& window_;
};

/// A tooltip with the action's key after it.
void setTipWithKey(QAction& action, const QString& tip);

} // namespace sordino
