#pragma once

class QWidget;

namespace sordino {

class Actions;
class BlockStore;
class Candidates;
class CheckUpModel;
class Document;
class ExportModel;
class Feedback;
class LevelsModel;
class NoiseModel;
class PassageHistory;
class Preferences;
class TimelineModel;
class Work;

/// What one window's controllers share. They know these models, and not each other.
struct Workspace {
    /// The parent for dialogs.
    QWidget& window;
    const BlockStore& store;
    Preferences& preferences;
    Feedback& feedback;
    Document& document;
    NoiseModel& noise;
    Candidates& candidates;
    PassageHistory& passages;
    CheckUpModel& checkUp;
    LevelsModel& levels;
    ExportModel& exporting;
    Work& work;
    TimelineModel& timeline;
    const Actions& actions;
};

} // namespace sordino
