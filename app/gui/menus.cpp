#include "app/gui/menus.h"

#include "app/gui/actions.h"
#include "widgets/timeline/timeline_model.h"

#include <QActionGroup>
#include <QMenuBar>

namespace sordino {
namespace {

/// With a separator between each two groups.
void addGroups(QMenu& menu, std::initializer_list<QList<QAction*>> groups)
{
    for (const QList<QAction*>& group : groups) {
        if (!menu.isEmpty() && !group.empty()) {
            menu.addSeparator();
        }
        menu.addActions(group);
    }
}

} // namespace

void Menus::fill(QMenuBar& bar, const Actions& actions)
{
    const Actions& a = actions;
    auto* parts = new QMenu(tr("Export a &part"), &bar);
    parts->addActions({a.exportSelection, a.exportRemoved, a.exportRemovedSelection});
    addGroups(*bar.addMenu(tr("&File")),
              {{a.open, a.openTogether, a.recentFiles->menuAction(), a.soundTracks->menuAction(), a.close},
               {a.tryExample, a.newTestMix},
               {a.saveProject, a.saveProjectAs, a.saveOverSource},
               {a.editTags, a.exportAudio, parts->menuAction(), a.batch},
               {a.quit}});
    auto* pauses = new QMenu(tr("Pauses"), &bar);
    pauses->addActions({a.shortenPauses, a.insertRoomTone, a.fillWithRoomTone});
    auto* markers = new QMenu(tr("Markers"), &bar);
    markers->addActions({a.addMarker, a.deleteMarker, a.listMarkers, a.markTracks});
    addGroups(*bar.addMenu(tr("&Edit")), {{a.undo, a.redo, a.history->menuAction()},
                                          {a.cut, a.copy, a.paste, a.deleteSelection, a.trim, a.silence},
                                          {a.fadeIn, a.fadeOut, a.gain, a.normalizePeak, a.normalizeLoudness,
                                           a.mixDown, a.channelsAreMicrophones, a.flipPolarity, a.convolve},
                                          {a.heal, a.healDropouts, a.drawBoxes, a.attenuate},
                                          {pauses->menuAction(), markers->menuAction()},
                                          {a.selectAll, a.selectNone, a.typeSelection}});
    fillView(*bar.addMenu(tr("&View")), a);
    addGroups(*bar.addMenu(tr("&Noise")),
              {{a.denoise, a.denoiseSelection, a.keepInSelection->menuAction(), a.apply, a.cancel},
               {a.useAsNoise, a.removeRegion, a.noiseFromFile, a.forgetNoise},
               {a.loadProfile, a.saveProfile, a.referenceFromFile},
               {a.tune, a.presets->menuAction()}});
    addGroups(*bar.addMenu(tr("&Compare")),
              {{a.compare, a.addMethod->menuAction()},
               {a.renameCandidate, a.addCandidate, a.showRemoved, a.keepOnlyCandidate, a.removeCandidate},
               {a.matchLoudness, a.blindTest},
               {a.loadClean, a.saveTable, a.savePicture}});
    addGroups(*bar.addMenu(tr("&Play")), {{a.play, a.toStart, a.toEnd, a.loop},
                                          {a.hearOriginal, a.hearResult, a.hearRemoved},
                                          {a.outputDevice->menuAction()},
                                          {a.record, a.startTake}});
    addGroups(*bar.addMenu(tr("&Help")), {{a.keyboardReference, a.about}});
}

void Menus::fillForCandidate(QMenu& menu, const Actions& actions)
{
    const Actions& a = actions;
    addGroups(menu, {{a.renameCandidate, a.addCandidate, a.showRemoved},
                     {a.keepInSelection->menuAction()},
                     {a.apply, a.exportAudio},
                     {a.keepOnlyCandidate, a.removeCandidate}});
}

void Menus::fillForSound(QMenu& menu, const Actions& actions, const TimelineModel& timeline,
                         bool isOfCandidate)
{
    const Actions& a = actions;
    const auto usable = [](QList<QAction*> group) {
        group.removeIf([](const QAction* each) { return !each->isEnabled(); });
        return group;
    };
    if (timeline.band()) {
        addGroups(menu, {usable({a.heal, a.attenuate}), usable({a.typeSelection, a.zoomToSelection})});
    } else if (!timeline.selection().empty()) {
        addGroups(menu,
                  {usable({a.useAsNoise, a.denoiseSelection, a.heal}),
                   a.keepVoiceOnly->isEnabled() ? QList{a.keepInSelection->menuAction()} : QList<QAction*>(),
                   usable({a.cut, a.copy, a.paste, a.deleteSelection, a.trim}),
                   usable({a.silence, a.fillWithRoomTone, a.fadeIn, a.fadeOut, a.gain}),
                   usable({a.addMarker, a.typeSelection, a.zoomToSelection})});
    } else {
        addGroups(menu, {usable({a.play, a.removeRegion}), usable({a.paste, a.insertRoomTone, a.addMarker}),
                         usable({a.selectAll, a.typeSelection, a.zoomToFit})});
    }
    if (isOfCandidate) {
        addGroups(menu, {usable({a.showRemoved, a.keepOnlyCandidate})});
    }
}

void Menus::makeChoice(QMenu& menu, QAction& item, bool isChosen)
{
    auto* const choices = menu.findChild<QActionGroup*>(QString(), Qt::FindDirectChildrenOnly);
    item.setActionGroup(choices != nullptr ? choices : new QActionGroup(&menu));
    item.setCheckable(true);
    item.setChecked(isChosen);
}

void Menus::fillView(QMenu& menu, const Actions& actions)
{
    const Actions& a = actions;
    const auto submenu = [&](const QString& title, const QActionGroup* group) {
        auto* inner = new QMenu(title, &menu);
        inner->addActions(group->actions());
        return inner->menuAction();
    };
    addGroups(menu,
              {{a.zoomIn, a.zoomOut, a.zoomToSelection, a.zoomToFit, a.zoomFrequencyIn, a.zoomFrequencyOut},
               {submenu(tr("S&how"), a.content), a.showSpectrum, a.separateChannels,
                submenu(tr("&Lanes"), a.laneLayout)},
               {submenu(tr("&Amplitude scale"), a.amplitudeScale),
                submenu(tr("Fre&quency scale"), a.frequencyScale),
                submenu(tr("Spectrogram &resolution"), a.resolution),
                submenu(tr("Spectrogram ran&ge"), a.levelRange)},
               {submenu(tr("&Theme"), a.theme), a.languages->menuAction()}});
}

} // namespace sordino
