<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;Keyboard and mouse</source>
        <translation>&amp;Tastatur und Maus</translation>
    </message>
    <message>
        <source>&amp;About Sordino</source>
        <translation>Über &amp;Sordino</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a recording, a video or a project</source>
        <translation>Eine Aufnahme, ein Video oder ein Projekt öffnen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Try an example</source>
        <translation>Beispiel &amp;ausprobieren</translation>
    </message>
    <message>
        <source>&amp;New test mix…</source>
        <translation>&amp;Neue Testmischung…</translation>
    </message>
    <message>
        <source>Mix a sound and a noise, to measure the methods on</source>
        <translation>Einen Klang mit Rauschen mischen, um die Methoden daran zu messen</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Schließen</translation>
    </message>
    <message>
        <source>Sound trac&amp;k</source>
        <translation>&amp;Tonspur</translation>
    </message>
    <message>
        <source>&amp;Save the project</source>
        <translation>&amp;Projekt speichern</translation>
    </message>
    <message>
        <source>Save the project &amp;as…</source>
        <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>The &amp;selection…</source>
        <translation>&amp;Die Auswahl…</translation>
    </message>
    <message>
        <source>What was &amp;removed…</source>
        <translation>Das &amp;Entfernte…</translation>
    </message>
    <message>
        <source>What was removed &amp;from the selection…</source>
        <translation>Das &amp;aus der Auswahl Entfernte…</translation>
    </message>
    <message>
        <source>Denoise &amp;many files…</source>
        <translation>&amp;Viele Dateien entrauschen…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Verlauf</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Tri&amp;m to the selection</source>
        <translation>Auf &amp;die Auswahl zuschneiden</translation>
    </message>
    <message>
        <source>&amp;Silence</source>
        <translation>S&amp;tille</translation>
    </message>
    <message>
        <source>Fade &amp;in</source>
        <translation>E&amp;inblenden</translation>
    </message>
    <message>
        <source>Fade &amp;out</source>
        <translation>A&amp;usblenden</translation>
    </message>
    <message>
        <source>&amp;Gain…</source>
        <translation>Verstärkun&amp;g…</translation>
    </message>
    <message>
        <source>Normalise the pea&amp;k…</source>
        <translation>S&amp;pitzenpegel normalisieren…</translation>
    </message>
    <message>
        <source>Normalise the &amp;loudness…</source>
        <translation>Laut&amp;heit normalisieren…</translation>
    </message>
    <message>
        <source>Mi&amp;x down to mono</source>
        <translation>&amp;Zu Mono mischen</translation>
    </message>
    <message>
        <source>Draw &amp;boxes in the spectrogram</source>
        <translation>Rah&amp;men im Spektrogramm ziehen</translation>
    </message>
    <message>
        <source>Select a box of time and frequency, such as a cough or a beep. Dragging with Ctrl does that too</source>
        <translation>Einen Rahmen aus Zeit und Frequenz auswählen, etwa ein Husten oder einen Piepton. Ziehen mit Strg geht auch</translation>
    </message>
    <message>
        <source>Turn do&amp;wn the box…</source>
        <translation>Rahmen a&amp;bsenken…</translation>
    </message>
    <message>
        <source>Con&amp;volve with an impulse response…</source>
        <translation>Mit Impulsantwort &amp;falten…</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>Alle&amp;s auswählen</translation>
    </message>
    <message>
        <source>Select &amp;none</source>
        <translation>&amp;Nichts auswählen</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Vergrößern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>V&amp;erkleinern</translation>
    </message>
    <message>
        <source>Zoom to &amp;selection</source>
        <translation>&amp;Auf die Auswahl zoomen</translation>
    </message>
    <message>
        <source>Zoom to &amp;fit</source>
        <translation>Alles &amp;zeigen</translation>
    </message>
    <message>
        <source>Zoom in on frequency</source>
        <translation>Frequenzachse vergrößern</translation>
    </message>
    <message>
        <source>Zoom out of frequency</source>
        <translation>Frequenzachse verkleinern</translation>
    </message>
    <message>
        <source>Separate &amp;channels</source>
        <translation>&amp;Kanäle getrennt</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>Spra&amp;che</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beides</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Decibels</source>
        <translation>Dezibel</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Mel</source>
        <translation>Mel</translation>
    </message>
    <message>
        <source>6 ms: sharpest in time</source>
        <translation>6 ms: am schärfsten in der Zeit</translation>
    </message>
    <message>
        <source>12 ms</source>
        <translation>12 ms</translation>
    </message>
    <message>
        <source>23 ms</source>
        <translation>23 ms</translation>
    </message>
    <message>
        <source>46 ms</source>
        <translation>46 ms</translation>
    </message>
    <message>
        <source>93 ms</source>
        <translation>93 ms</translation>
    </message>
    <message>
        <source>186 ms: sharpest in pitch</source>
        <translation>186 ms: am schärfsten in der Tonhöhe</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Stacked</source>
        <translation>Untereinander</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>&amp;Denoise</source>
        <translation>&amp;Entrauschen</translation>
    </message>
    <message>
        <source>Remove the noise from the whole recording</source>
        <translation>Das Rauschen aus der ganzen Aufnahme entfernen</translation>
    </message>
    <message>
        <source>Denoise &amp;only the selection</source>
        <translation>&amp;Nur die Auswahl entrauschen</translation>
    </message>
    <message>
        <source>Remove the noise from the selection, and leave the rest as it is</source>
        <translation>Das Rauschen aus der Auswahl entfernen und den Rest lassen, wie er ist</translation>
    </message>
    <message>
        <source>Denoise only this</source>
        <translation>Nur dies entrauschen</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Anwenden</translation>
    </message>
    <message>
        <source>Make B the original, to work on from there</source>
        <translation>B zum Original machen und damit weiterarbeiten</translation>
    </message>
    <message>
        <source>Use selection as &amp;noise</source>
        <translation>Auswahl als &amp;Rauschen verwenden</translation>
    </message>
    <message>
        <source>Learn the noise from the selection. It should hold nothing else</source>
        <translation>Das Rauschen aus der Auswahl lernen. Sie sollte nichts anderes enthalten</translation>
    </message>
    <message>
        <source>Use as noise</source>
        <translation>Als Rauschen verwenden</translation>
    </message>
    <message>
        <source>&amp;Remove noise region at the playhead</source>
        <translation>Rauschbereich an &amp;der Abspielposition entfernen</translation>
    </message>
    <message>
        <source>Learn noise from a &amp;file…</source>
        <translation>Rauschen aus einer Datei &amp;lernen…</translation>
    </message>
    <message>
        <source>Find the noise a&amp;utomatically</source>
        <translation>Rauschen automatisch &amp;finden</translation>
    </message>
    <message>
        <source>Forget this, and find the noise automatically</source>
        <translation>Dies vergessen und das Rauschen automatisch finden</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>A&amp;bbrechen</translation>
    </message>
    <message>
        <source>Stop this work</source>
        <translation>Diese Arbeit abbrechen</translation>
    </message>
    <message>
        <source>&amp;Load noise profile…</source>
        <translation>Ra&amp;uschprofil laden…</translation>
    </message>
    <message>
        <source>&amp;Save noise profile…</source>
        <translation>Rauschprofil &amp;speichern…</translation>
    </message>
    <message>
        <source>Open a r&amp;eference…</source>
        <translation>Referen&amp;z öffnen…</translation>
    </message>
    <message>
        <source>Open the noise alone, recorded at the same time</source>
        <translation>Das gleichzeitig aufgenommene Rauschen allein öffnen</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Datei…</translation>
    </message>
    <message>
        <source>&amp;Tune</source>
        <translation>&amp;Optimieren</translation>
    </message>
    <message>
        <source>Search this method’s settings for the result closest to the clean version</source>
        <translation>Die Einstellungen dieser Methode suchen, die der sauberen Fassung am nächsten kommen</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>&amp;Vorgaben</translation>
    </message>
    <message>
        <source>&amp;Save these settings…</source>
        <translation>&amp;Diese Einstellungen speichern…</translation>
    </message>
    <message>
        <source>Save as preset</source>
        <translation>Als Vorgabe speichern</translation>
    </message>
    <message>
        <source>&amp;Use a preset file…</source>
        <translation>&amp;Vorgabedatei verwenden…</translation>
    </message>
    <message>
        <source>&amp;Write these settings to a file…</source>
        <translation>Diese &amp;Einstellungen in eine Datei schreiben…</translation>
    </message>
    <message>
        <source>&amp;Compare methods</source>
        <translation>&amp;Methoden vergleichen</translation>
    </message>
    <message>
        <source>See and hear several methods side by side</source>
        <translation>Mehrere Methoden nebeneinander sehen und hören</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Keep these settings in their lane, and go on in a new one</source>
        <translation>Diese Einstellungen in ihrer Spur behalten und in einer neuen weitermachen</translation>
    </message>
    <message>
        <source>Add to comparison</source>
        <translation>Zum Vergleich</translation>
    </message>
    <message>
        <source>Add a &amp;method</source>
        <translation>Methode &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>&amp;Show what was removed</source>
        <translation>Das Entfernte &amp;zeigen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>E&amp;ntfernen</translation>
    </message>
    <message>
        <source>Match &amp;loudness</source>
        <translation>&amp;Gleich laut</translation>
    </message>
    <message>
        <source>Play all at the loudness of the quietest, so that louder does not pass for better. Exports stay as they are</source>
        <translation>Alles so laut wie das Leiseste abspielen, damit lauter nicht als besser gilt. Exporte bleiben, wie sie sind</translation>
    </message>
    <message>
        <source>&amp;Blind test</source>
        <translation>&amp;Blindtest</translation>
    </message>
    <message>
        <source>Shuffle the candidates, hide their names, and pick by ear</source>
        <translation>Die Kandidaten mischen, ihre Namen verbergen und nach Gehör wählen</translation>
    </message>
    <message>
        <source>Load a clean &amp;version…</source>
        <translation>&amp;Saubere Fassung laden…</translation>
    </message>
    <message>
        <source>Save the &amp;table as CSV…</source>
        <translation>&amp;Tabelle als CSV speichern…</translation>
    </message>
    <message>
        <source>Save the view as &amp;PNG…</source>
        <translation>Ansicht als &amp;PNG speichern…</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Go to &amp;start</source>
        <translation>&amp;Zum Anfang</translation>
    </message>
    <message>
        <source>Go to &amp;end</source>
        <translation>Zum &amp;Ende</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Schleife</translation>
    </message>
    <message>
        <source>Loop the selection, or else the whole recording</source>
        <translation>Die Auswahl wiederholen, sonst die ganze Aufnahme</translation>
    </message>
    <message>
        <source>Hear the &amp;original</source>
        <translation>&amp;Das Original hören</translation>
    </message>
    <message>
        <source>Hear the &amp;result</source>
        <translation>Das Ergebnis &amp;hören</translation>
    </message>
    <message>
        <source>Hear what was re&amp;moved</source>
        <translation>Das E&amp;ntfernte hören</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Hear candidate %1</source>
        <translation>Kandidat %1 hören</translation>
    </message>
    <message>
        <source>Output &amp;device</source>
        <translation>A&amp;usgabegerät</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Voice only</source>
        <translation>Nur &amp;Stimme</translation>
    </message>
    <message>
        <source>&amp;All sounds</source>
        <translation>&amp;Alle Klänge</translation>
    </message>
    <message>
        <source>As &amp;elsewhere</source>
        <translation>&amp;Wie sonst</translation>
    </message>
    <message>
        <source>&amp;Keep in the selection</source>
        <translation>In der Auswahl be&amp;halten</translation>
    </message>
    <message>
        <source>&amp;Flip the second channel</source>
        <translation>Zweiten Kanal ump&amp;olen</translation>
    </message>
    <message>
        <source>Turn it upside down, if it was wired the wrong way round</source>
        <translation>Kehrt seine Polarität um, falls er verkehrt angeschlossen war</translation>
    </message>
    <message>
        <source>H&amp;eal</source>
        <translation>Ausbessern</translation>
    </message>
    <message>
        <source>Fill a selection of up to 200 ms, or a box in the spectrogram, from what surrounds it</source>
        <translation>Füllt eine Auswahl von bis zu 200 ms oder einen Rahmen im Spektrogramm aus der Umgebung auf</translation>
    </message>
    <message>
        <source>Fill each dropout that the check-up has found</source>
        <translation>Füllt jeden Aussetzer, den die Prüfung gefunden hat</translation>
    </message>
    <message>
        <source>Heal all dropouts</source>
        <translation>Alle Aussetzer ausbessern</translation>
    </message>
    <message>
        <source>Open a generated melody with hiss, hum and clicks</source>
        <translation>Eine erzeugte Melodie mit Rauschen, Brummen und Knacksern öffnen</translation>
    </message>
    <message>
        <source>&amp;Keep these steps for the next recording</source>
        <translation>Diese Schritte für die nächste Aufnahme &amp;behalten</translation>
    </message>
    <message>
        <source>Save o&amp;ver the source</source>
        <translation>Quelle überschreiben</translation>
    </message>
    <message>
        <source>Replace the file that was opened with the result, in its own format</source>
        <translation>Die geöffnete Datei durch das Ergebnis ersetzen, in ihrem eigenen Format</translation>
    </message>
    <message>
        <source>Ta&amp;gs…</source>
        <translation>Tags…</translation>
    </message>
    <message>
        <source>Edit the title, the artist, the cover and more</source>
        <translation>Titel, Interpret, Titelbild und mehr bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Insert room tone…</source>
        <translation>Raumton &amp;einfügen…</translation>
    </message>
    <message>
        <source>Add a pause at the playhead, made from this recording’s own noise</source>
        <translation>An der Abspielposition eine Pause aus dem eigenen Rauschen der Aufnahme einfügen</translation>
    </message>
    <message>
        <source>&amp;Fill with room tone</source>
        <translation>Mit Raumton &amp;füllen</translation>
    </message>
    <message>
        <source>Replace the selection with this recording’s own noise</source>
        <translation>Die Auswahl durch das eigene Rauschen der Aufnahme ersetzen</translation>
    </message>
    <message>
        <source>&amp;Shorten pauses…</source>
        <translation>Pausen &amp;kürzen…</translation>
    </message>
    <message>
        <source>&amp;Add a marker</source>
        <translation>Marke &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Mark the selection, or else the playhead</source>
        <translation>Die Auswahl markieren, sonst die Abspielposition</translation>
    </message>
    <message>
        <source>&amp;Delete the marker at the playhead</source>
        <translation>Marke an der Abspielposition &amp;löschen</translation>
    </message>
    <message>
        <source>Find and mark the &amp;tracks</source>
        <translation>&amp;Titel finden und markieren</translation>
    </message>
    <message>
        <source>Put a marker in each gap between the tracks of a record or a tape</source>
        <translation>In jede Lücke zwischen den Titeln einer Platte oder eines Bandes eine Marke setzen</translation>
    </message>
    <message>
        <source>&amp;Name and list the markers…</source>
        <translation>Marken &amp;benennen und auflisten…</translation>
    </message>
    <message>
        <source>Open toget&amp;her…</source>
        <translation>&amp;Gemeinsam öffnen…</translation>
    </message>
    <message>
        <source>Open several files as microphones at one event, and line them up</source>
        <translation>Mehrere Dateien als Mikrofone einer Aufnahme öffnen und aneinander ausrichten</translation>
    </message>
    <message>
        <source>Each channel is a microphone</source>
        <translation>Jeder Kanal ist ein Mikrofon</translation>
    </message>
    <message>
        <source>Clean each channel by itself, remove the bleed between them, and export their mix</source>
        <translation>Jeden Kanal für sich säubern, das Übersprechen entfernen und die Mischung exportieren</translation>
    </message>
    <message>
        <source>Re&amp;cord…</source>
        <translation>Au&amp;fnehmen…</translation>
    </message>
    <message>
        <source>Choose an input, and record from it</source>
        <translation>Einen Eingang wählen und davon aufnehmen</translation>
    </message>
    <message>
        <source>Start or stop the &amp;take</source>
        <translation>Ta&amp;ke starten oder beenden</translation>
    </message>
    <message>
        <source>Select by time…</source>
        <translation>Nach Zeit auswählen…</translation>
    </message>
    <message>
        <source>S&amp;pectrum</source>
        <translation>Spek&amp;trum</translation>
    </message>
    <message>
        <source>Show the spectrum, with the curves of Reduction and the equaliser</source>
        <translation>Das Spektrum mit den Kurven der Absenkung und des Equalizers zeigen</translation>
    </message>
    <message>
        <source>&amp;Keep only this one</source>
        <translation>Nur di&amp;ese</translation>
    </message>
    <message>
        <source>Remove all the other lanes</source>
        <translation>Nur diese Spur behalten und alle anderen entfernen</translation>
    </message>
</context>
<context>
    <name>Captions</name>
    <message>
        <source>on</source>
        <translation>an</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>Keine Schritte</translation>
    </message>
    <message>
        <source>passages set by you, elsewhere %1</source>
        <translation>von Ihnen gesetzte Passagen, sonst %1</translation>
    </message>
    <message>
        <source>%1 where you set it, elsewhere %2</source>
        <translation>%1, wo Sie es gesetzt haben, sonst %2</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>mit %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>with %1 further steps</source>
        <translation>mit %1 weiteren Schritten</translation>
    </message>
    <message>
        <source>with %1 and %2</source>
        <translation>mit %1 und %2</translation>
    </message>
</context>
<context>
    <name>DiscardQuestion</name>
    <message>
        <source>Your work on this recording has been neither exported nor saved.</source>
        <translation>Ihre Arbeit an dieser Aufnahme wurde weder exportiert noch gespeichert.</translation>
    </message>
    <message>
        <source>The project has changed since it was saved.</source>
        <translation>Das Projekt wurde seit dem Speichern geändert.</translation>
    </message>
    <message>
        <source>Discard your work?</source>
        <translation>Ihre Arbeit verwerfen?</translation>
    </message>
    <message>
        <source>&amp;Save the project</source>
        <translation>&amp;Projekt speichern</translation>
    </message>
</context>
<context>
    <name>EditNames</name>
    <message>
        <source>change noise region</source>
        <translation>Rauschbereich ändern</translation>
    </message>
    <message>
        <source>mark noise</source>
        <translation>Rauschen markieren</translation>
    </message>
    <message>
        <source>remove noise region</source>
        <translation>Rauschbereich entfernen</translation>
    </message>
    <message>
        <source>open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>trim</source>
        <translation>Zuschneiden</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>fade in</source>
        <translation>Einblenden</translation>
    </message>
    <message>
        <source>fade out</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>gain of %1</source>
        <translation>Verstärkung um %1</translation>
    </message>
    <message>
        <source>normalise to %1 dBFS</source>
        <translation>Normalisieren auf %1 dBFS</translation>
    </message>
    <message>
        <source>normalise to %1 LUFS</source>
        <translation>Normalisieren auf %1 LUFS</translation>
    </message>
    <message>
        <source>mix down to mono</source>
        <translation>Zu Mono mischen</translation>
    </message>
    <message>
        <source>turn down %1 – %2</source>
        <translation>%1 – %2 absenken</translation>
    </message>
    <message>
        <source>convolve with %1</source>
        <translation>Mit %1 falten</translation>
    </message>
    <message>
        <source>apply %1</source>
        <translation>%1 anwenden</translation>
    </message>
    <message>
        <source>heal</source>
        <translation>Ausbessern</translation>
    </message>
    <message>
        <source>flip channel %1</source>
        <translation>Kanal %1 umpolen</translation>
    </message>
    <message>
        <source>shorten pauses</source>
        <translation>Pausen kürzen</translation>
    </message>
    <message>
        <source>room tone</source>
        <translation>Raumton</translation>
    </message>
    <message>
        <source>change tags</source>
        <translation>Tags ändern</translation>
    </message>
    <message>
        <source>change marker</source>
        <translation>Marke ändern</translation>
    </message>
    <message>
        <source>add marker</source>
        <translation>Marke hinzufügen</translation>
    </message>
    <message>
        <source>delete marker</source>
        <translation>Marke löschen</translation>
    </message>
    <message>
        <source>open together</source>
        <translation>gemeinsam öffnen</translation>
    </message>
    <message>
        <source>change offset</source>
        <translation>Versatz ändern</translation>
    </message>
    <message>
        <source>change microphones</source>
        <translation>Mikrofone ändern</translation>
    </message>
    <message>
        <source>record</source>
        <translation>aufnehmen</translation>
    </message>
</context>
<context>
    <name>ExportChoices</name>
    <message>
        <source>WAV, %1, like the source (*.wav)</source>
        <translation>WAV, %1, wie die Quelle (*.wav)</translation>
    </message>
    <message>
        <source>WAV, %1 (*.wav)</source>
        <translation>WAV, %1 (*.wav)</translation>
    </message>
    <message>
        <source>%1 video, with the picture (*.%2)</source>
        <translation>%1-Video, mit Bild (*.%2)</translation>
    </message>
    <message>
        <source>%1 (*.%2)</source>
        <translation>%1 (*.%2)</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%2 (%1)</translation>
    </message>
    <message>
        <source>%1 variable</source>
        <translation>%1 variabel</translation>
    </message>
    <message>
        <source>%1 constant</source>
        <translation>%1 konstant</translation>
    </message>
    <message>
        <source>pauses of at most %1 s</source>
        <translation>Pausen von höchstens %1 s</translation>
    </message>
    <message>
        <source>with further tags</source>
        <translation>mit weiteren Tags</translation>
    </message>
    <message>
        <source>Like each file</source>
        <translation>Wie die jeweilige Datei</translation>
    </message>
    <message>
        <source>All pass for %1.</source>
        <translation>Alle erfüllen die Vorgaben für %1.</translation>
    </message>
    <message>
        <source>“%1” passes for %2.</source>
        <translation>„%1“ erfüllt die Vorgaben für %2.</translation>
    </message>
    <message>
        <source>“%1” fails for %2.</source>
        <translation>„%1“ erfüllt die Vorgaben für %2 nicht.</translation>
    </message>
</context>
<context>
    <name>FileDialog</name>
    <message>
        <source>Recordings, videos and projects (%1 *.sordino)</source>
        <translation>Aufnahmen, Videos und Projekte (%1 *.sordino)</translation>
    </message>
    <message>
        <source>Recordings and videos (%1)</source>
        <translation>Aufnahmen und Videos (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Sordino projects (*.sordino)</source>
        <translation>Sordino-Projekte (*.sordino)</translation>
    </message>
    <message>
        <source>Noise profiles (*.json)</source>
        <translation>Rauschprofile (*.json)</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>Datei ersetzen?</translation>
    </message>
    <message>
        <source>“%1” exists already. Do you want to replace it?</source>
        <translation>„%1“ existiert bereits. Möchten Sie die Datei ersetzen?</translation>
    </message>
</context>
<context>
    <name>MarksLayer</name>
    <message>
        <source>Noise found here</source>
        <translation>Hier Rauschen gefunden</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Noise: %1</source>
        <translation>Rauschen: %1</translation>
    </message>
    <message>
        <source>Noise?</source>
        <translation>Rauschen?</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 (not heard)</source>
        <translation>%1 (nicht zu hören)</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Export a &amp;part</source>
        <translation>E&amp;inen Teil exportieren</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>&amp;Rauschen</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleich</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>S&amp;how</source>
        <translation>Ze&amp;igen</translation>
    </message>
    <message>
        <source>&amp;Lanes</source>
        <translation>&amp;Spuren</translation>
    </message>
    <message>
        <source>&amp;Amplitude scale</source>
        <translation>A&amp;mplitudenskala</translation>
    </message>
    <message>
        <source>Fre&amp;quency scale</source>
        <translation>&amp;Frequenzskala</translation>
    </message>
    <message>
        <source>Spectrogram &amp;resolution</source>
        <translation>Auflösung &amp;des Spektrogramms</translation>
    </message>
    <message>
        <source>Spectrogram ran&amp;ge</source>
        <translation>&amp;Pegelbereich des Spektrogramms</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>Fa&amp;rbschema</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Pausen</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marken</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>%1k</source>
        <translation>%1k</translation>
    </message>
    <message>
        <source>Denoise</source>
        <translation>Entrauschen</translation>
    </message>
    <message>
        <source>%1-bit float</source>
        <translation>%1 Bit Gleitkomma</translation>
    </message>
    <message>
        <source>%1-bit</source>
        <translation>%1 Bit</translation>
    </message>
    <message>
        <source>mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>Stereo</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n Kanal</numerusform>
            <numerusform>%n Kanäle</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>noise reduction</source>
        <translation>Rauschminderung</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Above 0 is louder.</source>
        <translation>Über 0 wird es lauter.</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitzenpegel</translation>
    </message>
    <message>
        <source>The level of the highest sample.</source>
        <translation>Der Pegel des höchsten Samples.</translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation>dBFS</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautheit</translation>
    </message>
    <message>
        <source>LUFS</source>
        <translation>LUFS</translation>
    </message>
    <message>
        <source>Turn down by</source>
        <translation>Absenken um</translation>
    </message>
    <message>
        <source>How much quieter the box becomes.</source>
        <translation>Um wie viel der Rahmen leiser wird.</translation>
    </message>
    <message>
        <source>Wet</source>
        <translation>Effektanteil</translation>
    </message>
    <message>
        <source>The share of the convolved sound. The rest is the sound as it was.</source>
        <translation>Der Anteil des gefalteten Klangs. Der Rest ist der Klang, wie er war.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Keep the level</source>
        <translation>Pegel halten</translation>
    </message>
    <message>
        <source>Scales the response so that white noise would stay as loud. Turn it off for a filter.</source>
        <translation>Skaliert die Impulsantwort so, dass weißes Rauschen gleich laut bliebe. Für ein Filter ausschalten.</translation>
    </message>
    <message>
        <source>Let it ring out</source>
        <translation>Ausklingen lassen</translation>
    </message>
    <message>
        <source>Lengthens the recording if the response rings on past its end.</source>
        <translation>Verlängert die Aufnahme, wenn die Impulsantwort über ihr Ende hinaus klingt.</translation>
    </message>
    <message>
        <source>Noise removed (est.)</source>
        <translation>Entrauscht (ca.)</translation>
    </message>
    <message>
        <source>An estimate: how far the level fell where the recording holds only noise. Higher is better.</source>
        <translation>Eine Schätzung: wie weit der Pegel dort fiel, wo die Aufnahme nur Rauschen enthält. Höher ist besser.</translation>
    </message>
    <message>
        <source>Signal lost (est.)</source>
        <translation>Signalverlust (ca.)</translation>
    </message>
    <message>
        <source>An estimate: the share of the wanted sound&apos;s energy that went with the noise. Lower is better.</source>
        <translation>Eine Schätzung: der Anteil der Energie des Nutzsignals, der mit dem Rauschen verloren ging. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>Musical noise</source>
        <translation>Zwitschern</translation>
    </message>
    <message>
        <source>How much the pauses twinkle: 0 is natural, over 1 is plain to hear. It needs a pause or a noise region.</source>
        <translation>Wie stark die Pausen zwitschern („Musical Noise“): 0 ist natürlich, über 1 deutlich hörbar. Braucht eine Pause oder einen Rauschbereich.</translation>
    </message>
    <message>
        <source>SNR gain</source>
        <translation>SNR-Gewinn</translation>
    </message>
    <message>
        <source>The true improvement in signal-to-noise ratio, measured against the clean version. Higher is better.</source>
        <translation>Die tatsächliche Verbesserung des Signal-Rausch-Abstands, gemessen an der sauberen Fassung. Höher ist besser.</translation>
    </message>
    <message>
        <source>Segmental SNR</source>
        <translation>Segment-SNR</translation>
    </message>
    <message>
        <source>The mean signal-to-noise ratio of short parts, measured against the clean version. Higher is better.</source>
        <translation>Der mittlere Signal-Rausch-Abstand kurzer Abschnitte, gemessen an der sauberen Fassung. Höher ist besser.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>How long the steps took.</source>
        <translation>Wie lange die Schritte gebraucht haben.</translation>
    </message>
    <message>
        <source>Plucked melody</source>
        <translation>Gezupfte Melodie</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Chord</source>
        <translation>Akkord</translation>
    </message>
    <message>
        <source>Random tones</source>
        <translation>Zufällige Töne</translation>
    </message>
    <message>
        <source>White noise</source>
        <translation>Weißes Rauschen</translation>
    </message>
    <message>
        <source>Pink noise</source>
        <translation>Rosa Rauschen</translation>
    </message>
    <message>
        <source>Brown noise</source>
        <translation>Braunes Rauschen</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Netzbrummen</translation>
    </message>
    <message>
        <source>Signal over noise</source>
        <translation>Signal über Rauschen</translation>
    </message>
    <message>
        <source>How much stronger the sound is than the noise (SNR).</source>
        <translation>Um wie viel der Klang stärker ist als das Rauschen (SNR).</translation>
    </message>
    <message>
        <source>Noise level</source>
        <translation>Rauschpegel</translation>
    </message>
    <message>
        <source>Ignore the measured noise, and assume a hiss this far below full scale.</source>
        <translation>Das gemessene Rauschen übergehen und ein Zischen annehmen, das so weit unter der Vollaussteuerung liegt.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>The best choice for most recordings, speech or music.</source>
        <translation>Die beste Wahl für die meisten Aufnahmen, ob Sprache oder Musik.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Absenkung</translation>
    </message>
    <message>
        <source>The most that is taken off the noise (the gain floor). 0 changes nothing.</source>
        <translation>Um so viel wird das Rauschen höchstens abgesenkt (die kleinste Verstärkung). 0 ändert nichts.</translation>
    </message>
    <message>
        <source>Link channels</source>
        <translation>Kanäle koppeln</translation>
    </message>
    <message>
        <source>Frame length</source>
        <translation>Blocklänge</translation>
    </message>
    <message>
        <source>Long frames tell tones apart; short ones keep attacks sharp (N).</source>
        <translation>Lange Blöcke trennen Töne; kurze halten Einsätze scharf (N).</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <source>How much of each frame is shared with the next. More is smoother and slower.</source>
        <translation>Wie viel jeder Block mit dem nächsten teilt. Mehr ist glatter und langsamer.</translation>
    </message>
    <message>
        <source>Hann</source>
        <translation>Hann</translation>
    </message>
    <message>
        <source>Hamming</source>
        <translation>Hamming</translation>
    </message>
    <message>
        <source>Blackman</source>
        <translation>Blackman</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>The shape that fades each frame in and out (w).</source>
        <translation>Die Form, mit der jeder Block ein- und ausgeblendet wird (w).</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>More leaves a calmer background; less keeps quiet onsets (decision-directed α).</source>
        <translation>Mehr lässt einen ruhigeren Hintergrund; weniger erhält leise Einsätze (entscheidungsgesteuertes α).</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Plain (LMS)</source>
        <translation>Einfach (LMS)</translation>
    </message>
    <message>
        <source>Normalised (NLMS)</source>
        <translation>Normiert (NLMS)</translation>
    </message>
    <message>
        <source>Least squares (RLS)</source>
        <translation>Rekursiv (RLS)</translation>
    </message>
    <message>
        <source>Learning rule</source>
        <translation>Lernregel</translation>
    </message>
    <message>
        <source>NLMS suits any level. RLS learns coloured noise best, and takes longer.</source>
        <translation>NLMS passt zu jedem Pegel. RLS lernt farbiges Rauschen am besten und braucht länger.</translation>
    </message>
    <message>
        <source>Filter length</source>
        <translation>Filterlänge</translation>
    </message>
    <message>
        <source>Long filters cancel more of a room&apos;s echo, and learn more slowly (p).</source>
        <translation>Lange Filter löschen mehr vom Hall eines Raums aus und lernen langsamer (p).</translation>
    </message>
    <message>
        <source>Learning speed</source>
        <translation>Lerntempo</translation>
    </message>
    <message>
        <source>Large steps follow changes quickly; small ones cancel more exactly (μ).</source>
        <translation>Große Schritte folgen Änderungen schnell; kleine löschen genauer aus (μ).</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Vorlauf</translation>
    </message>
    <message>
        <source>The part of the filter that lies before the delay that was found.</source>
        <translation>Der Teil des Filters, der vor der gefundenen Verzögerung liegt.</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>Vorab üben</translation>
    </message>
    <message>
        <source>Learn from the first seconds beforehand, so that the start is clean too.</source>
        <translation>Vorab an den ersten Sekunden lernen, damit auch der Anfang sauber ist.</translation>
    </message>
    <message>
        <source>Adaptive cancelling</source>
        <translation>Adaptive Auslöschung</translation>
    </message>
    <message>
        <source>Subtracts the very waveform of a reference, and leaves the rest untouched.</source>
        <translation>Zieht die Wellenform einer Referenz selbst ab und lässt den Rest unberührt.</translation>
    </message>
    <message>
        <source>Two steps</source>
        <translation>Zwei Schritte</translation>
    </message>
    <message>
        <source>Estimate each frame twice, which takes away the smoothing&apos;s slight echo (TSNR).</source>
        <translation>Jeden Block zweimal schätzen, was das leichte Echo der Glättung beseitigt (TSNR).</translation>
    </message>
    <message>
        <source>Restore harmonics</source>
        <translation>Obertöne wiederherstellen</translation>
    </message>
    <message>
        <source>Keep weak overtones that fit the strong ones of a voice (HRNR).</source>
        <translation>Schwache Obertöne behalten, die zu den starken einer Stimme passen (HRNR).</translation>
    </message>
    <message>
        <source>Statistical (log-MMSE)</source>
        <translation>Statistisch (log-MMSE)</translation>
    </message>
    <message>
        <source>For steady noise: leaves a smooth background with little twinkling.</source>
        <translation>Für gleichmäßiges Rauschen: lässt einen glatten Hintergrund, der kaum zwitschert.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>How far sound must stand above the noise to be kept, as a ratio of powers.</source>
        <translation>Wie weit ein Klang über dem Rauschen liegen muss, um zu bleiben, als Leistungsverhältnis.</translation>
    </message>
    <message>
        <source>Multiresolution</source>
        <translation>Mehrfachauflösung</translation>
    </message>
    <message>
        <source>For steady noise under speech or music: keeps both tones and attacks.</source>
        <translation>Für gleichmäßiges Rauschen unter Sprache oder Musik: erhält Töne wie Einsätze.</translation>
    </message>
    <message>
        <source>Subtraction</source>
        <translation>Subtraktion</translation>
    </message>
    <message>
        <source>Extraction</source>
        <translation>Extraktion</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Subtraction takes the noise off each tone; extraction keeps tones whole.</source>
        <translation>Subtraktion zieht das Rauschen von jedem Ton ab; Extraktion erhält Töne ganz.</translation>
    </message>
    <message>
        <source>How many times stronger than the noise a tone must be to be kept (α).</source>
        <translation>Wievielmal stärker als das Rauschen ein Ton sein muss, um zu bleiben (α).</translation>
    </message>
    <message>
        <source>Most tones</source>
        <translation>Höchstzahl der Töne</translation>
    </message>
    <message>
        <source>The most that are fitted to a frame (K). Any more are treated bin by bin.</source>
        <translation>So viele werden höchstens an einen Block angepasst (K). Weitere werden Frequenz für Frequenz behandelt.</translation>
    </message>
    <message>
        <source>Refits</source>
        <translation>Nachbesserungen</translation>
    </message>
    <message>
        <source>How often close tones are fitted again, to tell them apart better.</source>
        <translation>Wie oft nahe Töne erneut angepasst werden, um sie besser zu trennen.</translation>
    </message>
    <message>
        <source>Follow swells</source>
        <translation>Schwellern folgen</translation>
    </message>
    <message>
        <source>Let each tone grow or fade within a frame.</source>
        <translation>Jeden Ton innerhalb eines Blocks anschwellen oder abklingen lassen.</translation>
    </message>
    <message>
        <source>Non-harmonic analysis</source>
        <translation>Nichtharmonische Analyse</translation>
    </message>
    <message>
        <source>For held notes: rebuilds the sound from its exact tones. Slow.</source>
        <translation>Für gehaltene Töne: baut den Klang aus seinen genauen Teiltönen neu auf. Langsam.</translation>
    </message>
    <message>
        <source>The highest peak of the noise, as a multiple of its usual level (η).</source>
        <translation>Die höchste Spitze des Rauschens, als Vielfaches seines üblichen Pegels (η).</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>How long the diffusion runs. Each step takes off more.</source>
        <translation>Wie lange die Diffusion läuft. Jeder Schritt nimmt mehr weg.</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>Senke</translation>
    </message>
    <message>
        <source>The share that each step takes off the faintest sound (q_s η²).</source>
        <translation>Der Anteil, den jeder Schritt vom leisesten Klang wegnimmt (q_s η²).</translation>
    </message>
    <message>
        <source>Falloff</source>
        <translation>Abfall</translation>
    </message>
    <message>
        <source>How soon the sink lets go of sound that nears the threshold (Γ).</source>
        <translation>Wie früh die Senke einen Klang loslässt, der sich der Schwelle nähert (Γ).</translation>
    </message>
    <message>
        <source>Smoothing over time</source>
        <translation>Glättung über die Zeit</translation>
    </message>
    <message>
        <source>Evens out chance peaks of the noise, but softens attacks (q_τ).</source>
        <translation>Gleicht zufällige Spitzen des Rauschens aus, macht aber Einsätze weicher (q_τ).</translation>
    </message>
    <message>
        <source>Smoothing over pitch</source>
        <translation>Glättung über die Tonhöhe</translation>
    </message>
    <message>
        <source>Blurs neighbouring frequencies; seldom of use (q_ω).</source>
        <translation>Verwischt benachbarte Frequenzen; selten nützlich (q_ω).</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>Sound this many times above the threshold is left untouched (|u| = 1).</source>
        <translation>Klang, der so viele Male über der Schwelle liegt, bleibt unberührt (|u| = 1).</translation>
    </message>
    <message>
        <source>PDE diffusion</source>
        <translation>PDE-Diffusion</translation>
    </message>
    <message>
        <source>Drains faint sound step by step, and leaves loud sound untouched.</source>
        <translation>Lässt leisen Klang Schritt für Schritt abfließen und lauten unberührt.</translation>
    </message>
    <message>
        <source>Steepness</source>
        <translation>Steilheit</translation>
    </message>
    <message>
        <source>Lower values also keep sound that lies under the threshold (k η).</source>
        <translation>Kleinere Werte erhalten auch Klang, der unter der Schwelle liegt (k η).</translation>
    </message>
    <message>
        <source>More steps follow the diffusion more closely, and take more off each peak.</source>
        <translation>Mehr Schritte folgen der Diffusion genauer und nehmen mehr von jeder Spitze weg.</translation>
    </message>
    <message>
        <source>PDE subtraction</source>
        <translation>PDE-Subtraktion</translation>
    </message>
    <message>
        <source>Estimates the noise under each peak anew; leaves quiet pauses.</source>
        <translation>Schätzt das Rauschen unter jeder Spitze neu; hinterlässt leise Pausen.</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Abziehen</translation>
    </message>
    <message>
        <source>Magnitude takes off more; power is gentler on quiet sounds; extraction keeps what stands above the noise and drops the rest.</source>
        <translation>Betrag nimmt mehr weg; Leistung schont leise Klänge; Extraktion behält, was über dem Rauschen liegt, und verwirft den Rest.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>How many times the noise is subtracted (α).</source>
        <translation>Wie oft das Rauschen abgezogen wird (α).</translation>
    </message>
    <message>
        <source>Extend frames</source>
        <translation>Blöcke verlängern</translation>
    </message>
    <message>
        <source>Predict how each frame would go on, to tell steady tones apart better. Slow.</source>
        <translation>Vorhersagen, wie jeder Block weiterginge, um stehende Töne besser zu trennen. Langsam.</translation>
    </message>
    <message>
        <source>Spectral subtraction</source>
        <translation>Spektrale Subtraktion</translation>
    </message>
    <message>
        <source>The classic: fast and firm on steady noise, but it can twinkle.</source>
        <translation>Der Klassiker: schnell und kräftig bei gleichmäßigem Rauschen, kann aber zwitschern.</translation>
    </message>
    <message>
        <source>Noise memory</source>
        <translation>Rauschgedächtnis</translation>
    </message>
    <message>
        <source>Short follows the noise closely, but takes quiet sounds for noise (noise update).</source>
        <translation>Kurz folgt dem Rauschen eng, hält aber leise Klänge für Rauschen (Rauschnachführung).</translation>
    </message>
    <message>
        <source>Gain smoothing</source>
        <translation>Regelträgheit</translation>
    </message>
    <message>
        <source>Slows every change of the gain. More flutters less, and softens attacks (λ).</source>
        <translation>Verlangsamt jede Änderung der Verstärkung. Mehr flattert weniger und macht Einsätze weicher (λ).</translation>
    </message>
    <message>
        <source>The power to which the gain is raised (p).</source>
        <translation>Der Exponent, mit dem die Verstärkung potenziert wird (p).</translation>
    </message>
    <message>
        <source>Keep some air</source>
        <translation>Etwas Luft lassen</translation>
    </message>
    <message>
        <source>Take up to 5 dB less than Reduction off the highest frequencies (floor shape).</source>
        <translation>Die höchsten Frequenzen bis zu 5 dB weniger absenken als eingestellt (Form der Untergrenze).</translation>
    </message>
    <message>
        <source>Noise tracking</source>
        <translation>Rauschverfolgung</translation>
    </message>
    <message>
        <source>Fast, and follows noise that grows or fades, such as a fan changing speed.</source>
        <translation>Schnell, und folgt an- oder abschwellendem Rauschen, etwa einem Lüfter, der die Drehzahl ändert.</translation>
    </message>
    <message>
        <source>Wiener</source>
        <translation>Wiener</translation>
    </message>
    <message>
        <source>Gentle: keeps the most detail, and leaves some of the noise.</source>
        <translation>Sanft: erhält die meisten Details und lässt etwas Rauschen übrig.</translation>
    </message>
    <message>
        <source>Match the reference</source>
        <translation>Referenz angleichen</translation>
    </message>
    <message>
        <source>Give the reference the level and colour that the noise has in the recording.</source>
        <translation>Der Referenz den Pegel und die Färbung geben, die das Rauschen in der Aufnahme hat.</translation>
    </message>
    <message>
        <source>Wiener with a reference</source>
        <translation>Wiener mit Referenz</translation>
    </message>
    <message>
        <source>For noise of any kind, even voices, that a second microphone recorded alone.</source>
        <translation>Für Störgeräusche jeder Art, auch Stimmen, die ein zweites Mikrofon allein aufgenommen hat.</translation>
    </message>
    <message>
        <source>Cut below</source>
        <translation>Sperren unter</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Hum at</source>
        <translation>Brummen bei</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>Higher finds fainter clicks, and may soften drums and brass.</source>
        <translation>Höher findet leisere Knackser und kann Schlagzeug und Blech weicher machen.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Of a generated sound. A file keeps its own.</source>
        <translation>Eines erzeugten Klangs. Eine Datei behält ihre eigene.</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Another number gives other noise and other notes (seed).</source>
        <translation>Eine andere Zahl ergibt anderes Rauschen und andere Töne (Startwert).</translation>
    </message>
    <message>
        <source>Vary the noise’s level</source>
        <translation>Rauschpegel schwanken lassen</translation>
    </message>
    <message>
        <source>Give the noise a new level each second.</source>
        <translation>Dem Rauschen jede Sekunde einen neuen Pegel geben.</translation>
    </message>
    <message>
        <source>Noise alone at both ends</source>
        <translation>Nur Rauschen an beiden Enden</translation>
    </message>
    <message>
        <source>Add a second at each end, to learn the noise from.</source>
        <translation>An jedem Ende eine Sekunde anfügen, um daraus das Rauschen zu lernen.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Voice only</source>
        <translation>Nur Stimme</translation>
    </message>
    <message>
        <source>All sounds</source>
        <translation>Alle Klänge</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Voice only also removes doors, dogs and music. All sounds removes only the steady noise. Automatic chooses for each passage.</source>
        <translation>„Nur Stimme“ entfernt auch Türen, Hunde und Musik. „Alle Klänge“ entfernt nur das gleichmäßige Rauschen. „Automatisch“ wählt für jede Passage.</translation>
    </message>
    <message>
        <source>Less room</source>
        <translation>Weniger Raum</translation>
    </message>
    <message>
        <source>How much of the room&apos;s echo to take off voices. It acts only where Voice only is used.</source>
        <translation>Wie viel Raumhall von Stimmen genommen wird. Wirkt nur dort, wo „Nur Stimme“ gilt.</translation>
    </message>
    <message>
        <source>Treat channels alike if they hold the same sound, which keeps the stereo image. Off, each is always treated by itself.</source>
        <translation>Kanäle gleich behandeln, wenn sie denselben Klang enthalten; das erhält das Stereobild. Ausgeschaltet wird jeder immer für sich behandelt.</translation>
    </message>
    <message>
        <source>The hum&apos;s lowest frequency, to within 3%. Auto tries 50 and 60 Hz.</source>
        <translation>Die tiefste Frequenz des Brummens, auf 3 % genau. Auto versucht 50 und 60 Hz.</translation>
    </message>
    <message>
        <source>Podcast</source>
        <translation>Podcast</translation>
    </message>
    <message>
        <source>Interview outdoors</source>
        <translation>Interview im Freien</translation>
    </message>
    <message>
        <source>Old record</source>
        <translation>Alte Schallplatte</translation>
    </message>
    <message>
        <source>Against hum, crackle, surface noise and the turntable&apos;s rumble.</source>
        <translation>Gegen Brummen, Knistern, Rillenrauschen und das Rumpeln des Plattenspielers.</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>Kassette</translation>
    </message>
    <message>
        <source>Against hum and tape hiss.</source>
        <translation>Gegen Brummen und Bandrauschen.</translation>
    </message>
    <message>
        <source>Field recording</source>
        <translation>Feldaufnahme</translation>
    </message>
    <message>
        <source>Lowers steady noise gently, and keeps every sound.</source>
        <translation>Senkt gleichmäßiges Rauschen sanft und behält jeden Klang.</translation>
    </message>
    <message>
        <source>Plain LMS as in Tarnawska 2025. It needs a reference.</source>
        <translation>Einfaches LMS wie bei Tarnawska 2025. Es braucht eine Referenz.</translation>
    </message>
    <message>
        <source>noise at %1 dBFS</source>
        <translation>Rauschen bei %1 dBFS</translation>
    </message>
    <message>
        <source>no noise</source>
        <translation>kein Rauschen</translation>
    </message>
    <message>
        <source>%1 clicks</source>
        <translation>%1 Knackser</translation>
    </message>
    <message>
        <source>%1 click</source>
        <translation>%1 Knackser</translation>
    </message>
    <message>
        <source>Remove clicks</source>
        <translation>Knackser entfernen</translation>
    </message>
    <message>
        <source>For the clicks and crackle of records and tape.</source>
        <translation>Für Knackser und Knistern von Platten und Bändern.</translation>
    </message>
    <message>
        <source>hum at %1 Hz</source>
        <translation>Brummen bei %1 Hz</translation>
    </message>
    <message>
        <source>no hum</source>
        <translation>kein Brummen</translation>
    </message>
    <message>
        <source>Remove hum</source>
        <translation>Brummen entfernen</translation>
    </message>
    <message>
        <source>For the hum or buzz of the mains, with all its harmonics.</source>
        <translation>Für Netzbrummen oder Surren, mit allen Obertönen.</translation>
    </message>
    <message>
        <source>The frequency that is lowered by 3 dB (fc).</source>
        <translation>Die Frequenz, die um 3 dB gesenkt wird (fc).</translation>
    </message>
    <message>
        <source>Cut rumble</source>
        <translation>Rumpeln sperren</translation>
    </message>
    <message>
        <source>A high-pass filter against rumble, wind and handling noise.</source>
        <translation>Ein Hochpass gegen Rumpeln, Wind und Griffgeräusche.</translation>
    </message>
    <message>
        <source>Clipped at</source>
        <translation>Übersteuert ab</translation>
    </message>
    <message>
        <source>The level from which samples count as clipped, as a share of full scale. Auto finds it, above and below, every few seconds.</source>
        <translation>Der Pegel, ab dem Abtastwerte als übersteuert gelten, als Anteil der Vollaussteuerung. Auto findet ihn alle paar Sekunden, oben wie unten.</translation>
    </message>
    <message>
        <source>%1 peaks</source>
        <translation>%1 Spitzen</translation>
    </message>
    <message>
        <source>%1 peak</source>
        <translation>%1 Spitze</translation>
    </message>
    <message>
        <source>Restore peaks</source>
        <translation>Spitzen ergänzen</translation>
    </message>
    <message>
        <source>Rebuilds the peaks that were clipped by recording too loud.</source>
        <translation>Baut die Spitzen wieder auf, die eine zu laute Aufnahme abgeschnitten hat.</translation>
    </message>
    <message>
        <source>%1 dropouts</source>
        <translation>%1 Aussetzer</translation>
    </message>
    <message>
        <source>%1 dropout</source>
        <translation>%1 Aussetzer</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Speech and other sound</source>
        <translation>Sprache und andere Klänge</translation>
    </message>
    <message>
        <source>Music or other sound</source>
        <translation>Musik oder andere Klänge</translation>
    </message>
    <message>
        <source>%1 clicks a minute</source>
        <translation>%1 Knackser pro Minute</translation>
    </message>
    <message>
        <source>%1% clipped</source>
        <translation>%1 % übersteuert</translation>
    </message>
    <message>
        <source>an offset of %1%</source>
        <translation>Gleichanteil von %1 %</translation>
    </message>
    <message>
        <source>rumble at %1 dBFS</source>
        <translation>Rumpeln bei %1 dBFS</translation>
    </message>
    <message>
        <source>an echoing room</source>
        <translation>ein halliger Raum</translation>
    </message>
    <message>
        <source>voices %1 dB apart</source>
        <translation>Stimmen %1 dB auseinander</translation>
    </message>
    <message>
        <source>a low level of %1 LUFS</source>
        <translation>niedriger Pegel von %1 LUFS</translation>
    </message>
    <message>
        <source>channel %1 is dead</source>
        <translation>Kanal %1 ist stumm</translation>
    </message>
    <message>
        <source>channel %1 is inverted</source>
        <translation>Kanal %1 ist verpolt</translation>
    </message>
    <message>
        <source>channels %1 dB apart</source>
        <translation>Kanäle %1 dB auseinander</translation>
    </message>
    <message>
        <source>Voices in a room, at one level and −16 LUFS. Jingles and music are kept.</source>
        <translation>Stimmen in einem Raum, gleich laut und bei −16 LUFS. Jingles und Musik bleiben erhalten.</translation>
    </message>
    <message>
        <source>Keeps only the voices, cuts the wind, and evens out the level.</source>
        <translation>Behält nur die Stimmen, sperrt den Wind und gleicht den Pegel an.</translation>
    </message>
    <message>
        <source>Is added to Reduction at this frequency.</source>
        <translation>Kommt bei dieser Frequenz zur Absenkung hinzu.</translation>
    </message>
    <message>
        <source>More off at 100 Hz</source>
        <translation>Mehr bei 100 Hz</translation>
    </message>
    <message>
        <source>More off at 300 Hz</source>
        <translation>Mehr bei 300 Hz</translation>
    </message>
    <message>
        <source>More off at 1 kHz</source>
        <translation>Mehr bei 1 kHz</translation>
    </message>
    <message>
        <source>More off at 3 kHz</source>
        <translation>Mehr bei 3 kHz</translation>
    </message>
    <message>
        <source>More off at 10 kHz</source>
        <translation>Mehr bei 10 kHz</translation>
    </message>
    <message>
        <source>By at most</source>
        <translation>Um höchstens</translation>
    </message>
    <message>
        <source>How far a voice may be turned up or down.</source>
        <translation>Wie weit eine Stimme angehoben oder abgesenkt werden darf.</translation>
    </message>
    <message>
        <source>Also music and other sound</source>
        <translation>Auch Musik und andere Klänge</translation>
    </message>
    <message>
        <source>For talk over music. Off, only talk is evened out, and music keeps its dynamics.</source>
        <translation>Für Sprache über Musik. Ausgeschaltet wird nur Sprache angeglichen, und Musik behält ihre Dynamik.</translation>
    </message>
    <message>
        <source>no talk</source>
        <translation>keine Sprache</translation>
    </message>
    <message>
        <source>Even out the level</source>
        <translation>Pegel angleichen</translation>
    </message>
    <message>
        <source>Brings quiet and loud voices to one level. Pauses are not turned up.</source>
        <translation>Bringt leise und laute Stimmen auf einen Pegel. Pausen werden nicht angehoben.</translation>
    </message>
    <message>
        <source>Highest peak</source>
        <translation>Höchste Spitze</translation>
    </message>
    <message>
        <source>dBTP</source>
        <translation>dBTP</translation>
    </message>
    <message>
        <source>was %1 LUFS</source>
        <translation>war %1 LUFS</translation>
    </message>
    <message>
        <source>no loudness</source>
        <translation>keine Lautheit</translation>
    </message>
    <message>
        <source>peaks limited by %1 dB</source>
        <translation>Spitzen um %1 dB begrenzt</translation>
    </message>
    <message>
        <source>Set the loudness</source>
        <translation>Lautheit setzen</translation>
    </message>
    <message>
        <source>Brings the whole to the loudness that a platform or broadcaster asks for.</source>
        <translation>Bringt das Ganze auf die Lautheit, die eine Plattform oder ein Sender verlangt.</translation>
    </message>
    <message>
        <source>Integrated loudness (ITU-R BS.1770). Podcasts use −16, streaming services −14, and broadcasters −23.</source>
        <translation>Integrierte Lautheit (ITU-R BS.1770). Podcasts nutzen −16, Streamingdienste −14 und Sender −23.</translation>
    </message>
    <message>
        <source>Keep the waveform</source>
        <translation>Wellenform erhalten</translation>
    </message>
    <message>
        <source>Filters forwards and backwards, which shifts no phase and cuts twice as steeply.</source>
        <translation>Filtert vorwärts und rückwärts. Das verschiebt keine Phase und sperrt doppelt so steil.</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Höchstlänge</translation>
    </message>
    <message>
        <source>Longer holes are left. Lower it if rests in the music are filled.</source>
        <translation>Längere Lücken bleiben. Verringern Sie den Wert, wenn Pausen der Musik gefüllt werden.</translation>
    </message>
    <message>
        <source>Heal dropouts</source>
        <translation>Aussetzer ausbessern</translation>
    </message>
    <message>
        <source>Fills the short holes that a bad link or a slow disk leaves.</source>
        <translation>Füllt die kurzen Lücken, die eine schlechte Verbindung oder ein langsamer Datenträger hinterlässt.</translation>
    </message>
    <message>
        <source>levels were %1 dB apart</source>
        <translation>Pegel lagen %1 dB auseinander</translation>
    </message>
    <message>
        <source>music behind %1% of the talk</source>
        <translation>Musik hinter %1 % der Sprache</translation>
    </message>
    <message>
        <source>How long the new pause is.</source>
        <translation>Wie lang die neue Pause ist.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Audiobook (ACX)</source>
        <translation>Hörbuch (ACX)</translation>
    </message>
    <message>
        <source>Broadcast (EBU R 128)</source>
        <translation>Rundfunk (EBU R 128)</translation>
    </message>
    <message>
        <source>CD</source>
        <translation>CD</translation>
    </message>
    <message>
        <source>Longest pause</source>
        <translation>Längste Pause</translation>
    </message>
    <message>
        <source>Longer pauses in talk are cut down to about this.</source>
        <translation>Längere Sprechpausen werden etwa auf diese Länge gekürzt.</translation>
    </message>
    <message>
        <source>A limiter holds the true peaks under this. As the last step, it also holds after MP3 or AAC.</source>
        <translation>Ein Limiter hält die echten Spitzen darunter. Als letzter Schritt gilt das auch nach MP3 oder AAC.</translation>
    </message>
    <message>
        <source>%1 mouth clicks a minute</source>
        <translation>%1 Mundklicks pro Minute</translation>
    </message>
    <message>
        <source>%1 pops a minute</source>
        <translation>%1 Popplaute pro Minute</translation>
    </message>
    <message>
        <source>harsh s-sounds</source>
        <translation>scharfe S-Laute</translation>
    </message>
    <message>
        <source>a muffled voice</source>
        <translation>eine dumpfe Stimme</translation>
    </message>
    <message>
        <source>Audiobook</source>
        <translation>Hörbuch</translation>
    </message>
    <message>
        <source>One narrator, without mouth clicks, pops or harsh s-sounds. Export meets ACX’s rules.</source>
        <translation>Eine Erzählstimme, ohne Mundklicks, Popplaute und scharfe S-Laute. Der Export erfüllt die Regeln von ACX.</translation>
    </message>
    <message>
        <source>Video call</source>
        <translation>Videoanruf</translation>
    </message>
    <message>
        <source>Keeps only the voices, and gives each a natural tone and the same level.</source>
        <translation>Behält nur die Stimmen und gibt jeder einen natürlichen Klang und denselben Pegel.</translation>
    </message>
    <message>
        <source>Down by</source>
        <translation>Absenken um</translation>
    </message>
    <message>
        <source>How far breaths are turned down. They never go under the room tone.</source>
        <translation>Wie weit Atmer abgesenkt werden. Sie fallen nie unter den Raumton.</translation>
    </message>
    <message>
        <source>%1 breaths</source>
        <translation>%1 Atmer</translation>
    </message>
    <message>
        <source>%1 breath</source>
        <translation>%1 Atmer</translation>
    </message>
    <message>
        <source>Lower breaths</source>
        <translation>Atmer absenken</translation>
    </message>
    <message>
        <source>Turns down the breaths between phrases.</source>
        <translation>Senkt die Atmer zwischen den Sätzen ab.</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>How many dB a loud syllable must rise to come out 1 dB louder.</source>
        <translation>Um wie viele dB eine laute Silbe steigen muss, um 1 dB lauter herauszukommen.</translation>
    </message>
    <message>
        <source>Compress</source>
        <translation>Komprimieren</translation>
    </message>
    <message>
        <source>Brings loud and soft syllables closer together. Pauses are not turned up.</source>
        <translation>Bringt laute und leise Silben näher zusammen. Pausen werden nicht angehoben.</translation>
    </message>
    <message>
        <source>Higher also lowers softer s-sounds, and may give a lisp.</source>
        <translation>Höher senkt auch weichere S-Laute ab und kann nach Lispeln klingen.</translation>
    </message>
    <message>
        <source>%1 s-sounds</source>
        <translation>%1 S-Laute</translation>
    </message>
    <message>
        <source>%1 s-sound</source>
        <translation>%1 S-Laut</translation>
    </message>
    <message>
        <source>Soften s-sounds</source>
        <translation>S-Laute mildern</translation>
    </message>
    <message>
        <source>A de-esser: lowers s-sounds that are harsh against the speaker’s vowels.</source>
        <translation>Ein De-Esser: senkt S-Laute ab, die gegenüber den Vokalen der Stimme scharf sind.</translation>
    </message>
    <message>
        <source>Higher also removes softer pops, and may thin a deep voice.</source>
        <translation>Höher entfernt auch leisere Popplaute und kann eine tiefe Stimme ausdünnen.</translation>
    </message>
    <message>
        <source>%1 pops</source>
        <translation>%1 Popplaute</translation>
    </message>
    <message>
        <source>%1 pop</source>
        <translation>%1 Popplaut</translation>
    </message>
    <message>
        <source>Remove pops</source>
        <translation>Popplaute entfernen</translation>
    </message>
    <message>
        <source>For plosives: the thump when the air of a p or a b hits the microphone.</source>
        <translation>Für Plosive: den dumpfen Schlag, wenn die Luft eines P oder B das Mikrofon trifft.</translation>
    </message>
    <message>
        <source>A band of the equaliser. Its point can be dragged on the spectrum.</source>
        <translation>Ein Band des Equalizers. Sein Punkt lässt sich im Spektrum ziehen.</translation>
    </message>
    <message>
        <source>The middle of a bell, or where a shelf has half of its gain.</source>
        <translation>Die Mitte einer Glocke, oder wo ein Kuhschwanzfilter die halbe Verstärkung hat.</translation>
    </message>
    <message>
        <source>Bass</source>
        <translation>Bässe</translation>
    </message>
    <message>
        <source>Bass below</source>
        <translation>Bässe unter</translation>
    </message>
    <message>
        <source>Low middle</source>
        <translation>Tiefe Mitten</translation>
    </message>
    <message>
        <source>Low middle at</source>
        <translation>Tiefe Mitten bei</translation>
    </message>
    <message>
        <source>High middle</source>
        <translation>Hohe Mitten</translation>
    </message>
    <message>
        <source>High middle at</source>
        <translation>Hohe Mitten bei</translation>
    </message>
    <message>
        <source>Treble</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>Treble above</source>
        <translation>Höhen über</translation>
    </message>
    <message>
        <source>Width of the middles</source>
        <translation>Breite der Mitten</translation>
    </message>
    <message>
        <source>Between the frequencies at which a bell has half of its gain.</source>
        <translation>Zwischen den Frequenzen, bei denen eine Glocke die halbe Verstärkung hat.</translation>
    </message>
    <message>
        <source>octaves</source>
        <translation>Okt.</translation>
    </message>
    <message>
        <source>Higher also removes fainter clicks and smacks.</source>
        <translation>Höher entfernt auch leisere Klicks und Schmatzer.</translation>
    </message>
    <message>
        <source>%1 mouth clicks</source>
        <translation>%1 Mundklicks</translation>
    </message>
    <message>
        <source>%1 mouth click</source>
        <translation>%1 Mundklick</translation>
    </message>
    <message>
        <source>Remove mouth clicks</source>
        <translation>Mundklicks entfernen</translation>
    </message>
    <message>
        <source>For the small clicks of lips and tongue near a microphone. Consonants stay.</source>
        <translation>Für die kleinen Klicks von Lippen und Zunge nah am Mikrofon. Konsonanten bleiben.</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>How far each voice is brought into the range of natural ones. At 0 only the equaliser acts.</source>
        <translation>Wie weit jede Stimme in den Bereich natürlicher Stimmen gebracht wird. Bei 0 wirkt nur der Equalizer.</translation>
    </message>
    <message>
        <source>Correct the tone</source>
        <translation>Klang korrigieren</translation>
    </message>
    <message>
        <source>For a muffled, boomy, thin or harsh voice. It has an equaliser for any sound.</source>
        <translation>Für eine dumpfe, dröhnende, dünne oder harte Stimme. Hat einen Equalizer für jeden Klang.</translation>
    </message>
    <message>
        <source>For talk over music. Off, only talk is treated, and music stays as it is.</source>
        <translation>Für Sprache über Musik. Ausgeschaltet wird nur Sprache bearbeitet, und Musik bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>bleed between microphones at %1 dB</source>
        <translation>Übersprechen bei %1 dB</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>How much later this file starts than the first.</source>
        <translation>Um wie viel später diese Datei beginnt als die erste.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>How loud this microphone is in the mix.</source>
        <translation>Wie laut dieses Mikrofon in der Mischung ist.</translation>
    </message>
    <message>
        <source>How far the other talkers are turned down in each microphone.</source>
        <translation>Wie weit die anderen Stimmen in jedem Mikrofon abgesenkt werden.</translation>
    </message>
    <message>
        <source>bleed was at %1 dB</source>
        <translation>Übersprechen lag bei %1 dB</translation>
    </message>
    <message>
        <source>no bleed</source>
        <translation>kein Übersprechen</translation>
    </message>
    <message>
        <source>Remove bleed</source>
        <translation>Übersprechen entfernen</translation>
    </message>
    <message>
        <source>Takes each talker out of the other talkers’ microphones.</source>
        <translation>Nimmt jede Stimme aus den Mikrofonen der anderen heraus.</translation>
    </message>
    <message>
        <source>de-reverb</source>
        <translation>De-Reverb</translation>
    </message>
    <message>
        <source>levelling</source>
        <translation>Leveler</translation>
    </message>
    <message>
        <source>normalisation</source>
        <translation>Normalisierung</translation>
    </message>
    <message>
        <source>de-bleed</source>
        <translation>De-Bleed</translation>
    </message>
    <message>
        <source>de-click</source>
        <translation>De-Click</translation>
    </message>
    <message>
        <source>de-clip</source>
        <translation>De-Clip</translation>
    </message>
    <message>
        <source>de-hum</source>
        <translation>De-Hum</translation>
    </message>
    <message>
        <source>gap filling</source>
        <translation>Lückenfüllung</translation>
    </message>
    <message>
        <source>high-pass</source>
        <translation>Hochpass</translation>
    </message>
    <message>
        <source>de-breath</source>
        <translation>De-Breath</translation>
    </message>
    <message>
        <source>compression</source>
        <translation>Kompressor</translation>
    </message>
    <message>
        <source>de-ess</source>
        <translation>De-Esser</translation>
    </message>
    <message>
        <source>de-plosive</source>
        <translation>De-Plosive</translation>
    </message>
    <message>
        <source>mouth de-click</source>
        <translation>Mund-De-Click</translation>
    </message>
    <message>
        <source>EQ</source>
        <translation>EQ</translation>
    </message>
</context>
<context>
    <name>sordino::AudioInput</name>
    <message>
        <source>There is no input to record from. Check that one is connected, and that programs may use it.</source>
        <translation>Es gibt keinen Eingang zum Aufnehmen. Prüfen Sie, ob einer angeschlossen ist und Programme ihn verwenden dürfen.</translation>
    </message>
    <message>
        <source>The input is gone, so the take has ended.</source>
        <translation>Der Eingang ist verschwunden, daher wurde der Take beendet.</translation>
    </message>
    <message>
        <source>The take has ended early.</source>
        <translation>Der Take wurde vorzeitig beendet.</translation>
    </message>
</context>
<context>
    <name>sordino::AudioOutput</name>
    <message>
        <source>Playback stopped, because the recording could not be read from the cache.</source>
        <translation>Die Wiedergabe wurde beendet, weil die Aufnahme nicht aus dem Zwischenspeicher gelesen werden konnte.</translation>
    </message>
    <message>
        <source>The output device is gone. Playback goes on through %1.</source>
        <translation>Das Ausgabegerät ist nicht mehr da. Die Wiedergabe geht über %1 weiter.</translation>
    </message>
    <message>
        <source>There is no sound device to play through. Check that one is connected and, on Linux, that PulseAudio or PipeWire is running. Denoise and Export still work.</source>
        <translation>Es gibt kein Audiogerät für die Wiedergabe. Prüfen Sie, ob eines angeschlossen ist und, unter Linux, ob PulseAudio oder PipeWire läuft. Entrauschen und Export funktionieren trotzdem.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. Choose another under Play, Output device.</source>
        <translation>%1 lässt sich nicht öffnen. Wählen Sie unter Wiedergabe, Ausgabegerät ein anderes.</translation>
    </message>
    <message>
        <source>The output device stopped taking sound. Check it, or choose another under Play, Output device.</source>
        <translation>Das Ausgabegerät nimmt keinen Ton mehr an. Prüfen Sie es, oder wählen Sie unter Wiedergabe, Ausgabegerät ein anderes.</translation>
    </message>
</context>
<context>
    <name>sordino::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>sordino::BarChart</name>
    <message>
        <source>Sort the table by another column to chart that one</source>
        <translation>Sortieren Sie die Tabelle nach einer anderen Spalte, um diese darzustellen</translation>
    </message>
    <message>
        <source>Bar chart of %1</source>
        <translation>Balkendiagramm: %1</translation>
    </message>
</context>
<context>
    <name>sordino::BatchController</name>
    <message>
        <source>Files can be added once this run has ended.</source>
        <translation>Dateien können hinzugefügt werden, sobald dieser Durchlauf beendet ist.</translation>
    </message>
    <message>
        <source>Add recordings</source>
        <translation>Aufnahmen hinzufügen</translation>
    </message>
    <message>
        <source>Add a folder of recordings</source>
        <translation>Einen Ordner mit Aufnahmen hinzufügen</translation>
    </message>
    <message>
        <source>Write the results to</source>
        <translation>Ergebnisse schreiben nach</translation>
    </message>
    <message>
        <source>Stopped. No unfinished file was left.</source>
        <translation>Abgebrochen. Es blieb keine unfertige Datei zurück.</translation>
    </message>
    <message>
        <source>denoised</source>
        <translation>entrauscht</translation>
    </message>
    <message>
        <source>Load a noise profile</source>
        <translation>Ein Rauschprofil laden</translation>
    </message>
    <message>
        <source>This method needs a reference for each file. Choose another.</source>
        <translation>Diese Methode braucht für jede Datei eine Referenz. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>First open the recording whose noise should serve for all.</source>
        <translation>Öffnen Sie zuerst die Aufnahme, deren Rauschen für alle gelten soll.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Written: %1. Failed: %2.</source>
        <translation>Geschrieben: %1. Fehlgeschlagen: %2.</translation>
    </message>
    <message>
        <source>Written as “%1”.</source>
        <translation>Geschrieben als „%1“.</translation>
    </message>
    <message>
        <source>Denoising, %1%</source>
        <translation>Wird entrauscht, %1 %</translation>
    </message>
    <message>
        <source>The batch has ended.</source>
        <translation>Die Stapelverarbeitung ist beendet.</translation>
    </message>
    <message>
        <source>The steps that are set in the window</source>
        <translation>Die im Fenster eingestellten Schritte</translation>
    </message>
    <message>
        <source>Written to the folder “%1”. Files: %2.</source>
        <translation>In den Ordner „%1“ geschrieben. Dateien: %2.</translation>
    </message>
</context>
<context>
    <name>sordino::BatchDialog</name>
    <message>
        <source>&amp;Replace files that are there already</source>
        <translation>&amp;Vorhandene Dateien ersetzen</translation>
    </message>
    <message>
        <source>Denoise many files</source>
        <translation>Viele Dateien entrauschen</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Add &amp;files…</source>
        <translation>&amp;Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Add a f&amp;older…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Take o&amp;ut</source>
        <translation>&amp;Herausnehmen</translation>
    </message>
    <message>
        <source>or drop them here</source>
        <translation>oder hier ablegen</translation>
    </message>
    <message>
        <source>Find it in each file</source>
        <translation>In jeder Datei finden</translation>
    </message>
    <message>
        <source>The same for all: that of the open recording</source>
        <translation>Für alle gleich: das der geöffneten Aufnahme</translation>
    </message>
    <message>
        <source>The same for all: a saved profile…</source>
        <translation>Für alle gleich: ein gespeichertes Profil…</translation>
    </message>
    <message>
        <source>Like each file; videos stay videos</source>
        <translation>Wie die jeweilige Datei; Videos bleiben Videos</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>Write to</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Ste&amp;ps</source>
        <translation>S&amp;chritte</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>&amp;Rauschen</translation>
    </message>
    <message>
        <source>&amp;Type</source>
        <translation>&amp;Typ</translation>
    </message>
    <message>
        <source>The same for all: “%1”</source>
        <translation>Für alle gleich: „%1“</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>Also r&amp;epair what the check-up of each file is sure of</source>
        <translation>&amp;Auch reparieren, was die Prüfung jeder Datei sicher findet</translation>
    </message>
</context>
<context>
    <name>sordino::BlindTestBar</name>
    <message>
        <source>Hear candidate %1</source>
        <translation>Kandidat %1 hören</translation>
    </message>
    <message>
        <source>Stop the test</source>
        <translation>Test beenden</translation>
    </message>
    <message>
        <source>BLIND TEST</source>
        <translation>BLINDTEST</translation>
    </message>
    <message>
        <source>The candidates are shuffled and their names are hidden. Play, switch with the number keys, and pick the one that sounds best.</source>
        <translation>Die Kandidaten sind gemischt und ihre Namen verborgen. Spielen Sie ab, wechseln Sie mit den Zifferntasten und wählen Sie den, der am besten klingt.</translation>
    </message>
    <message>
        <source>Pick %1 and reveal</source>
        <translation>%1 wählen und aufdecken</translation>
    </message>
    <message>
        <source>Pick and reveal</source>
        <translation>Wählen und aufdecken</translation>
    </message>
</context>
<context>
    <name>sordino::BlindTestController</name>
    <message>
        <source>The blind test can start once every lane has been rendered.</source>
        <translation>Der Blindtest kann beginnen, sobald jede Spur berechnet ist.</translation>
    </message>
    <message>
        <source>You picked %1: %2. The lanes now stand in the order in which you heard them.</source>
        <translation>Sie haben %1 gewählt: %2. Die Spuren stehen nun in der Reihenfolge, in der Sie sie gehört haben.</translation>
    </message>
</context>
<context>
    <name>sordino::Candidates</name>
    <message>
        <source>Hidden %1</source>
        <translation>Verdeckt %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>sordino::CheckUpController</name>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>The recording could not be checked.</source>
        <translation>Die Aufnahme konnte nicht geprüft werden.</translation>
    </message>
    <message>
        <source>%1. Nothing wrong was found.</source>
        <translation>%1. Es wurde kein Fehler gefunden.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>sordino::CheckUpPanel</name>
    <message>
        <source>Click a finding to go to where it is worst</source>
        <translation>Ein Klick auf einen Befund führt zur schlimmsten Stelle</translation>
    </message>
    <message>
        <source>%1, with %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>Suggested: %1</source>
        <translation>Vorschläge: %1</translation>
    </message>
</context>
<context>
    <name>sordino::ColorLegend</name>
    <message>
        <source>Colour scale of the spectrogram</source>
        <translation>Farbskala des Spektrogramms</translation>
    </message>
</context>
<context>
    <name>sordino::CompareController</name>
    <message>
        <source>All nine lanes are in use. Remove one to make room.</source>
        <translation>Alle neun Spuren sind belegt. Entfernen Sie eine, um Platz zu schaffen.</translation>
    </message>
    <message>
        <source>The usual methods are all here. For others, see Compare, Add a method.</source>
        <translation>Die üblichen Methoden sind alle da. Weitere finden Sie unter Vergleich, Methode hinzufügen.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>The table now shows each result’s true SNR against the clean version.</source>
        <translation>Die Tabelle zeigt nun für jedes Ergebnis den tatsächlichen SNR gegenüber der sauberen Fassung.</translation>
    </message>
    <message>
        <source>Open the same recording without noise</source>
        <translation>Dieselbe Aufnahme ohne Rauschen öffnen</translation>
    </message>
</context>
<context>
    <name>sordino::DenoiseController</name>
    <message>
        <source>%1 is applied, and is now A. Export writes it; Undo takes it back.</source>
        <translation>%1 ist angewendet und nun A. Export schreibt es; Rückgängig nimmt es zurück.</translation>
    </message>
    <message>
        <source>Denoising starts as soon as the recording has loaded.</source>
        <translation>Das Entrauschen beginnt, sobald die Aufnahme geladen ist.</translation>
    </message>
    <message>
        <source>The selection holds more than noise, so Denoise found the noise by itself. To treat the selection alone, click Denoise only this.</source>
        <translation>Die Auswahl enthält mehr als Rauschen, daher hat Entrauschen es selbst gesucht. Um nur die Auswahl zu bearbeiten, klicken Sie auf Nur dies entrauschen.</translation>
    </message>
</context>
<context>
    <name>sordino::EditController</name>
    <message>
        <source>Change the level</source>
        <translation>Pegel ändern</translation>
    </message>
    <message>
        <source>Normalise the peak</source>
        <translation>Spitzenpegel normalisieren</translation>
    </message>
    <message>
        <source>Normalise the loudness</source>
        <translation>Lautheit normalisieren</translation>
    </message>
    <message>
        <source>Turn down the box</source>
        <translation>Rahmen absenken</translation>
    </message>
    <message>
        <source>First draw a box: hold Ctrl and drag in the spectrogram.</source>
        <translation>Ziehen Sie zuerst mit gedrückter Strg-Taste einen Rahmen im Spektrogramm.</translation>
    </message>
    <message>
        <source>Convolve with “%1”</source>
        <translation>Mit „%1“ falten</translation>
    </message>
    <message>
        <source>Open an impulse response</source>
        <translation>Eine Impulsantwort öffnen</translation>
    </message>
    <message>
        <source>Opening the response</source>
        <translation>Impulsantwort wird geöffnet</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Wird bearbeitet</translation>
    </message>
    <message>
        <source>For the whole recording</source>
        <translation>Für die ganze Aufnahme</translation>
    </message>
    <message>
        <source>For the selection</source>
        <translation>Für die Auswahl</translation>
    </message>
    <message>
        <source>The peaks now pass full scale. Nothing is lost yet, but an export will lower the whole sound unless you choose float.</source>
        <translation>Die Spitzen liegen nun über der Vollaussteuerung. Noch ist nichts verloren, aber ein Export senkt den ganzen Klang ab, wenn Sie nicht Gleitkomma wählen.</translation>
    </message>
    <message>
        <source>After this edit the sound no longer fits the picture, and can only be exported alone. Undo takes that back. Trimming the ends, Silence and Fill with room tone keep the picture.</source>
        <translation>Nach dieser Bearbeitung passt der Ton nicht mehr zum Bild und lässt sich nur allein exportieren. Rückgängig nimmt das zurück. Beim Kürzen der Enden, bei Stille und beim Füllen mit Raumton bleibt das Bild erhalten.</translation>
    </message>
    <message>
        <source>For the selection, in one microphone</source>
        <translation>Für die Auswahl, in einem Mikrofon</translation>
    </message>
</context>
<context>
    <name>sordino::EditForm</name>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>sordino::EqualiserEditor</name>
    <message>
        <source>Drag a point up for more of that band, down for less, or sideways to another frequency. A double click puts it back. The arrow keys choose and move a point too.</source>
        <translation>Einen Punkt nach oben ziehen für mehr von diesem Band, nach unten für weniger, seitwärts zu einer anderen Frequenz. Ein Doppelklick setzt ihn zurück. Auch die Pfeiltasten wählen und bewegen einen Punkt.</translation>
    </message>
    <message>
        <source>Equaliser</source>
        <translation>Equalizer</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
</context>
<context>
    <name>sordino::ExportController</name>
    <message>
        <source>B (%1)</source>
        <translation>B (%1)</translation>
    </message>
    <message>
        <source>A (the recording)</source>
        <translation>A (die Aufnahme)</translation>
    </message>
    <message>
        <source>what %1 removed from the selection</source>
        <translation>das von %1 aus der Auswahl Entfernte</translation>
    </message>
    <message>
        <source>what %1 removed</source>
        <translation>das von %1 Entfernte</translation>
    </message>
    <message>
        <source>the selection of %1</source>
        <translation>die Auswahl aus %1</translation>
    </message>
    <message>
        <source>Write %1 to a file</source>
        <translation>In eine Datei schreiben: %1</translation>
    </message>
    <message>
        <source>%1-removed</source>
        <translation>%1-entfernt</translation>
    </message>
    <message>
        <source>%1-denoised</source>
        <translation>%1-entrauscht</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>Exportieren: %1</translation>
    </message>
    <message>
        <source>Exported %1 to “%2” as %3.</source>
        <translation>Nach „%2“ als %3 exportiert: %1.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>The export was cancelled. No file was changed.</source>
        <translation>Der Export wurde abgebrochen. Keine Datei wurde verändert.</translation>
    </message>
    <message>
        <source>Exported %1 to the folder “%2” as %3. Files: %4.</source>
        <translation>%1 wurde als %3 in den Ordner „%2“ exportiert. Dateien: %4.</translation>
    </message>
</context>
<context>
    <name>sordino::ExportDialog</name>
    <message>
        <source>The export will raise Reduction for that.</source>
        <translation>Der Export erhöht dafür die Absenkung.</translation>
    </message>
    <message>
        <source>Click Denoise first.</source>
        <translation>Klicken Sie zuerst auf Entrauschen.</translation>
    </message>
    <message>
        <source>It will have about: %1.</source>
        <translation>Zu erwarten sind etwa: %1.</translation>
    </message>
</context>
<context>
    <name>sordino::ExportPanel</name>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>What is written</source>
        <translation>Was geschrieben wird</translation>
    </message>
    <message>
        <source>Like the source</source>
        <translation>Wie die Quelle</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>One file for each marker</source>
        <translation>Eine Datei je Marke</translation>
    </message>
    <message>
        <source>One file for each track that is found</source>
        <translation>Eine Datei je gefundenem Titel</translation>
    </message>
    <message>
        <source>Tags…</source>
        <translation>Tags…</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>As</source>
        <translation>Als</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Usual rate</source>
        <translation>Übliche Rate</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Usual channels</source>
        <translation>Übliche Kanäle</translation>
    </message>
    <message>
        <source>Bit depth</source>
        <translation>Bittiefe</translation>
    </message>
    <message>
        <source>Usual depth</source>
        <translation>Übliche Tiefe</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>Usual bit rate</source>
        <translation>Übliche Bitrate</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variabel</translation>
    </message>
    <message>
        <source>Shorten pauses in talk to</source>
        <translation>Sprechpausen kürzen auf</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>Die Auswahl</translation>
    </message>
    <message>
        <source>The mix</source>
        <translation>Die Mischung</translation>
    </message>
    <message>
        <source>One file for each microphone</source>
        <translation>Eine Datei je Mikrofon</translation>
    </message>
    <message>
        <source>Further editing</source>
        <translation>Weitere Bearbeitung</translation>
    </message>
</context>
<context>
    <name>sordino::HistoryController</name>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
</context>
<context>
    <name>sordino::JournalController</name>
    <message>
        <source>Your work would not survive a crash, so save it often.</source>
        <translation>Ihre Arbeit würde einen Absturz nicht überstehen. Speichern Sie deshalb oft.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
</context>
<context>
    <name>sordino::KeyboardReference</name>
    <message>
        <source>Keyboard and mouse</source>
        <translation>Tastatur und Maus</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Move the playhead</source>
        <translation>Abspielposition verschieben</translation>
    </message>
    <message>
        <source>Click, or Left and Right (further with Ctrl)</source>
        <translation>Klicken, oder Links und Rechts (weiter mit Strg)</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Drag, or Shift with Left and Right</source>
        <translation>Ziehen, oder Umschalt mit Links und Rechts</translation>
    </message>
    <message>
        <source>Select a box</source>
        <translation>Einen Rahmen auswählen</translation>
    </message>
    <message>
        <source>Extend the selection</source>
        <translation>Auswahl erweitern</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Umschalt+Klick</translation>
    </message>
    <message>
        <source>Drag in the spectrogram with Ctrl</source>
        <translation>Mit Strg im Spektrogramm ziehen</translation>
    </message>
    <message>
        <source>Drop the selection</source>
        <translation>Auswahl aufheben</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Blättern</translation>
    </message>
    <message>
        <source>Wheel, or Page Up and Page Down</source>
        <translation>Mausrad, oder Bild auf und Bild ab</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Strg+Mausrad</translation>
    </message>
    <message>
        <source>Scroll in frequency</source>
        <translation>In der Frequenz blättern</translation>
    </message>
    <message>
        <source>Wheel over the frequency labels, or Up and Down</source>
        <translation>Mausrad über der Frequenzachse, oder Auf und Ab</translation>
    </message>
    <message>
        <source>Zoom in frequency</source>
        <translation>In der Frequenz zoomen</translation>
    </message>
    <message>
        <source>Ctrl+wheel over the frequency labels</source>
        <translation>Strg+Mausrad über der Frequenzachse</translation>
    </message>
    <message>
        <source>Move or resize a noise region</source>
        <translation>Rauschbereich verschieben oder ändern</translation>
    </message>
    <message>
        <source>Drag its label or its edge</source>
        <translation>An Beschriftung oder Rand ziehen</translation>
    </message>
    <message>
        <source>Hear a candidate, and make it B</source>
        <translation>Einen Kandidaten hören und zu B machen</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 bis 9</translation>
    </message>
    <message>
        <source>Go to a control, and press a button</source>
        <translation>Zu einem Bedienelement gehen und es auslösen</translation>
    </message>
    <message>
        <source>Tab, then Enter</source>
        <translation>Tab, dann Eingabe</translation>
    </message>
    <message>
        <source>Move a step</source>
        <translation>Einen Schritt verschieben</translation>
    </message>
    <message>
        <source>Drag its grip, or Ctrl+Shift with Up and Down</source>
        <translation>Am Griff ziehen, oder Strg+Umschalt mit Auf und Ab</translation>
    </message>
    <message>
        <source>See what can be done there</source>
        <translation>Sehen, was dort möglich ist</translation>
    </message>
    <message>
        <source>Right click, or the Menu key</source>
        <translation>Rechtsklick oder die Menütaste</translation>
    </message>
</context>
<context>
    <name>sordino::Lane</name>
    <message>
        <source>Show removed</source>
        <translation>Entferntes zeigen</translation>
    </message>
    <message>
        <source>Waveform and spectrogram of %1</source>
        <translation>Wellenform und Spektrogramm von %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Show what was removed, instead of the result</source>
        <translation>Das Entfernte statt des Ergebnisses zeigen</translation>
    </message>
    <message>
        <source>More actions</source>
        <translation>Weitere Aktionen</translation>
    </message>
</context>
<context>
    <name>sordino::LaneController</name>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>stopped; Denoise goes on</source>
        <translation>angehalten; Entrauschen setzt fort</translation>
    </message>
    <message>
        <source>only %1 – %2</source>
        <translation>nur %1 – %2</translation>
    </message>
    <message>
        <source>no reference</source>
        <translation>keine Referenz</translation>
    </message>
    <message>
        <source>Removed is of “%1” alone</source>
        <translation>Entfernt: nur durch „%1“</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Bearbeitet</translation>
    </message>
    <message>
        <source>next to nothing changed</source>
        <translation>fast nichts geändert</translation>
    </message>
    <message>
        <source>%1 less noise</source>
        <translation>%1 weniger Rauschen</translation>
    </message>
    <message>
        <source>%1 more noise</source>
        <translation>%1 mehr Rauschen</translation>
    </message>
</context>
<context>
    <name>sordino::LanePlot</name>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
</context>
<context>
    <name>sordino::LanguageController</name>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>The language changes when Sordino is next started.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Sordino.</translation>
    </message>
</context>
<context>
    <name>sordino::LevelMeter</name>
    <message>
        <source>Level meter</source>
        <translation>Pegelanzeige</translation>
    </message>
    <message>
        <source>Peak level of what you hear, left and right. The figure is the highest in dBFS; a click clears it</source>
        <translation>Spitzenpegel dessen, was Sie hören, links und rechts. Die Zahl ist der höchste in dBFS; ein Klick löscht sie</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
</context>
<context>
    <name>sordino::MainWindow</name>
    <message>
        <source>%1* – Sordino</source>
        <translation>%1* – Sordino</translation>
    </message>
    <message>
        <source>%1 – Sordino</source>
        <translation>%1 – Sordino</translation>
    </message>
    <message>
        <source>Sordino</source>
        <translation>Sordino</translation>
    </message>
    <message>
        <source>Sordino %1 is free software under the GNU GPL, version 3 or later, and comes with no warranty. It is built on Qt, QCustomPlot, KissFFT, libsndfile and FFmpeg.</source>
        <translation>Sordino %1 ist freie Software unter der GNU GPL, Version 3 oder später, und kommt ohne jede Gewährleistung. Es baut auf Qt, QCustomPlot, KissFFT, libsndfile und FFmpeg auf. Die deutschen Texte hat ein Sprachmodell übersetzt.</translation>
    </message>
</context>
<context>
    <name>sordino::MarkerController</name>
    <message>
        <source>Marker %1</source>
        <translation>Marke %1</translation>
    </message>
    <message>
        <source>Finding tracks</source>
        <translation>Titel werden gesucht</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Titel %1</translation>
    </message>
    <message>
        <source>Tracks: %1. Type their names, and then export one file for each marker.</source>
        <translation>Titel: %1. Geben Sie ihre Namen ein, und exportieren Sie dann eine Datei je Marke.</translation>
    </message>
</context>
<context>
    <name>sordino::MarkerList</name>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
</context>
<context>
    <name>sordino::MicrophoneController</name>
    <message>
        <source>Lined up by sound</source>
        <translation>Am Klang ausgerichtet</translation>
    </message>
    <message>
        <source>By sound, drift %1 ppm</source>
        <translation>Am Klang, Drift %1 ppm</translation>
    </message>
    <message>
        <source>By its time stamp</source>
        <translation>Nach Zeitstempel</translation>
    </message>
    <message>
        <source>Not lined up</source>
        <translation>Nicht ausgerichtet</translation>
    </message>
    <message>
        <source>Offset as typed</source>
        <translation>Versatz wie eingegeben</translation>
    </message>
    <message>
        <source>Listening to the microphones</source>
        <translation>Mikrofone werden untersucht</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Wird bearbeitet</translation>
    </message>
</context>
<context>
    <name>sordino::MicrophonesPanel</name>
    <message>
        <source>MICROPHONES</source>
        <translation>MIKROFONE</translation>
    </message>
    <message>
        <source>The offset is fixed once the sound has been edited.</source>
        <translation>Der Versatz liegt fest, sobald der Ton bearbeitet wurde.</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Mute: leave it out of the mix</source>
        <translation>Stumm: aus der Mischung herauslassen</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Solo: leave the others out of the mix</source>
        <translation>Solo: die anderen aus der Mischung herauslassen</translation>
    </message>
    <message>
        <source>Name of microphone %1</source>
        <translation>Name von Mikrofon %1</translation>
    </message>
</context>
<context>
    <name>sordino::NoiseController</name>
    <message>
        <source>too short</source>
        <translation>zu kurz</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>stumm</translation>
    </message>
    <message>
        <source>speech or music?</source>
        <translation>Sprache oder Musik?</translation>
    </message>
    <message>
        <source>First drag over a part that holds only noise, such as a pause.</source>
        <translation>Ziehen Sie zuerst über eine Stelle, die nur Rauschen enthält, etwa eine Pause.</translation>
    </message>
    <message>
        <source>First move the playhead into the noise region that should go.</source>
        <translation>Setzen Sie zuerst die Abspielposition in den Rauschbereich, der entfernt werden soll.</translation>
    </message>
    <message>
        <source>Open a recording of the noise alone</source>
        <translation>Eine Aufnahme nur des Rauschens öffnen</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Wird gesucht…</translation>
    </message>
    <message>
        <source>Denoise finds it by itself. To show it the way, drag over a pause.</source>
        <translation>Entrauschen findet es von selbst. Um nachzuhelfen, ziehen Sie über eine Pause.</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>Keines gefunden</translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation>%1 dBFS</translation>
    </message>
    <message>
        <source>From “%1”, %2</source>
        <translation>Aus „%1“, %2</translation>
    </message>
    <message>
        <source>From your region, %1</source>
        <translation>Aus Ihrem Bereich, %1</translation>
    </message>
    <message numerus="yes">
        <source>From your %n regions, %1</source>
        <translation>
            <numerusform>Aus Ihrem %n Bereich, %1</numerusform>
            <numerusform>Aus Ihren %n Bereichen, %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Found in the pauses, %1</source>
        <translation>In den Pausen gefunden, %1</translation>
    </message>
    <message>
        <source>Found under the sound, %1</source>
        <translation>Unter dem Klang gefunden, %1</translation>
    </message>
</context>
<context>
    <name>sordino::NoiseModel</name>
    <message>
        <source>Listening to the noise</source>
        <translation>Rauschen wird untersucht</translation>
    </message>
    <message>
        <source>Reading the noise</source>
        <translation>Rauschen wird gelesen</translation>
    </message>
</context>
<context>
    <name>sordino::OpenController</name>
    <message>
        <source>Open a recording</source>
        <translation>Eine Aufnahme öffnen</translation>
    </message>
    <message>
        <source>Pick another under File, Sound track.</source>
        <translation>Eine andere wählen Sie unter Datei, Tonspur.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Open the files of all microphones</source>
        <translation>Die Dateien aller Mikrofone öffnen</translation>
    </message>
    <message>
        <source>Open several files</source>
        <translation>Mehrere Dateien öffnen</translation>
    </message>
    <message>
        <source>What are these %1 files?</source>
        <translation>Was sind diese %1 Dateien?</translation>
    </message>
    <message>
        <source>Microphones at one event are lined up, cleaned and mixed. Separate recordings are cleaned one by one.</source>
        <translation>Mikrofone einer Aufnahme werden ausgerichtet, gesäubert und gemischt. Einzelne Aufnahmen werden nacheinander gesäubert.</translation>
    </message>
    <message>
        <source>&amp;Microphones at one event</source>
        <translation>&amp;Mikrofone einer Aufnahme</translation>
    </message>
    <message>
        <source>&amp;Separate recordings</source>
        <translation>&amp;Einzelne Aufnahmen</translation>
    </message>
    <message>
        <source>Lining up</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>An export or a take is still being written.</source>
        <translation>Ein Export oder ein Take wird noch geschrieben.</translation>
    </message>
</context>
<context>
    <name>sordino::Overview</name>
    <message>
        <source>Overview of the whole recording</source>
        <translation>Übersicht der ganzen Aufnahme</translation>
    </message>
    <message>
        <source>The whole recording. Drag the frame to scroll.</source>
        <translation>Die ganze Aufnahme. Ziehen Sie den Ausschnitt, um zu blättern.</translation>
    </message>
</context>
<context>
    <name>sordino::ParameterControl</name>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>sordino::PassageStrip</name>
    <message>
        <source>What is kept in each passage</source>
        <translation>Was in jeder Passage erhalten bleibt</translation>
    </message>
    <message>
        <source>What is kept in each passage. Click to change it.</source>
        <translation>Was in jeder Passage erhalten bleibt. Zum Ändern klicken.</translation>
    </message>
    <message>
        <source>%1, set by you</source>
        <translation>%1, selbst gewählt</translation>
    </message>
</context>
<context>
    <name>sordino::PauseController</name>
    <message>
        <source>Insert room tone at the playhead</source>
        <translation>Raumton an der Abspielposition einfügen</translation>
    </message>
    <message>
        <source>Finding pauses</source>
        <translation>Pausen werden gesucht</translation>
    </message>
    <message>
        <source>No pauses in talk were found. Rests in music, and pauses with music behind them, are never shortened.</source>
        <translation>Es wurden keine Sprechpausen gefunden. Pausen in Musik und Pausen mit Musik dahinter werden nie gekürzt.</translation>
    </message>
    <message>
        <source>Shorten pauses. Cuts: %1, with %2 s in all</source>
        <translation>Pausen kürzen. Schnitte: %1, zusammen %2 s</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Wird bearbeitet</translation>
    </message>
</context>
<context>
    <name>sordino::PlaybackController</name>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Anhalten</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Systemstandard</translation>
    </message>
</context>
<context>
    <name>sordino::PresetController</name>
    <message>
        <source>Presets (*.json)</source>
        <translation>Vorgaben (*.json)</translation>
    </message>
    <message>
        <source>Saved the preset “%1”.</source>
        <translation>Die Vorgabe „%1“ wurde gespeichert.</translation>
    </message>
    <message>
        <source>Deleted the preset “%1”.</source>
        <translation>Die Vorgabe „%1“ wurde gelöscht.</translation>
    </message>
    <message>
        <source>Use a preset from a file</source>
        <translation>Eine Vorgabe aus einer Datei verwenden</translation>
    </message>
    <message>
        <source>Reading the preset</source>
        <translation>Vorgabe wird gelesen</translation>
    </message>
    <message>
        <source>Write these settings to a file</source>
        <translation>Diese Einstellungen in eine Datei schreiben</translation>
    </message>
    <message>
        <source>preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Wrote the settings to “%1”.</source>
        <translation>Die Einstellungen wurden nach „%1“ geschrieben.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gespeichert</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Some presets cannot be read. Why?</source>
        <translation>Einige Vorgaben sind nicht lesbar. Warum?</translation>
    </message>
    <message>
        <source>Preset: %1</source>
        <translation>Vorgabe: %1</translation>
    </message>
    <message>
        <source>Preset: %1, changed</source>
        <translation>Vorgabe: %1, geändert</translation>
    </message>
</context>
<context>
    <name>sordino::PresetNameRow</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name of the preset</source>
        <translation>Name der Vorgabe</translation>
    </message>
    <message>
        <source>Do not save</source>
        <translation>Nicht speichern</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
</context>
<context>
    <name>sordino::ProfileController</name>
    <message>
        <source>Load a noise profile</source>
        <translation>Ein Rauschprofil laden</translation>
    </message>
    <message>
        <source>%1-noise</source>
        <translation>%1-Rauschen</translation>
    </message>
    <message>
        <source>Save the noise profile</source>
        <translation>Das Rauschprofil speichern</translation>
    </message>
    <message>
        <source>Saving the noise profile</source>
        <translation>Rauschprofil wird gespeichert</translation>
    </message>
    <message>
        <source>Saved the noise profile to “%1”.</source>
        <translation>Das Rauschprofil wurde in „%1“ gespeichert.</translation>
    </message>
</context>
<context>
    <name>sordino::ProjectLoader</name>
    <message>
        <source>Opening the project</source>
        <translation>Projekt wird geöffnet</translation>
    </message>
    <message>
        <source>Where is “%1”?</source>
        <translation>Wo ist „%1“?</translation>
    </message>
    <message>
        <source>Find the recording</source>
        <translation>Die Aufnahme finden</translation>
    </message>
    <message>
        <source>&amp;Locate it…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>&amp;Use it anyway</source>
        <translation>&amp;Trotzdem verwenden</translation>
    </message>
</context>
<context>
    <name>sordino::RecordBar</name>
    <message>
        <source>Clipped: turn the input down</source>
        <translation>Übersteuert: Eingang leiser stellen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Where the take goes</source>
        <translation>Wohin der Take kommt</translation>
    </message>
    <message>
        <source>Peak level of the input. Let the loudest words reach about −10 dB</source>
        <translation>Spitzenpegel des Eingangs. Die lautesten Wörter sollten etwa −10 dB erreichen</translation>
    </message>
    <message>
        <source>No input</source>
        <translation>Kein Eingang</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Systemstandard</translation>
    </message>
    <message>
        <source>As a new recording</source>
        <translation>Als neue Aufnahme</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>Am Ende</translation>
    </message>
    <message>
        <source>Over the selection</source>
        <translation>Über die Auswahl</translation>
    </message>
</context>
<context>
    <name>sordino::RecordController</name>
    <message>
        <source>Take %1</source>
        <translation>Take %1</translation>
    </message>
    <message>
        <source>All that was recorded until then is kept.</source>
        <translation>Alles bis dahin Aufgenommene bleibt erhalten.</translation>
    </message>
    <message>
        <source>Adding the take</source>
        <translation>Take wird eingefügt</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
</context>
<context>
    <name>sordino::RecoveryBar</name>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Ask me next time</source>
        <translation>Nächstes Mal fragen</translation>
    </message>
    <message>
        <source>There is more after this (%1).</source>
        <translation>Danach gibt es noch mehr (%1).</translation>
    </message>
    <message>
        <source>Sordino stopped before your work on “%1” was saved.</source>
        <translation>Sordino wurde beendet, bevor Ihre Arbeit an „%1“ gespeichert war.</translation>
    </message>
    <message>
        <source>A take was recorded, and has not been saved.</source>
        <translation>Ein Take wurde aufgenommen und nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>sordino::ReductionCurveEditor</name>
    <message>
        <source>Reduction curve</source>
        <translation>Absenkungskurve</translation>
    </message>
    <message>
        <source>Drag a point down to take more noise off there, or up to take less. A double click puts it back. The arrow keys choose and move a point too.</source>
        <translation>Ziehen Sie einen Punkt nach unten, um dort mehr Rauschen zu entfernen, oder nach oben für weniger. Ein Doppelklick setzt ihn zurück. Auch die Pfeiltasten wählen und bewegen einen Punkt.</translation>
    </message>
    <message>
        <source>%1 off at %2</source>
        <translation>%1 weniger bei %2</translation>
    </message>
</context>
<context>
    <name>sordino::ReferenceController</name>
    <message>
        <source>Open the noise alone, recorded at the same time</source>
        <translation>Das gleichzeitig aufgenommene Rauschen allein öffnen</translation>
    </message>
    <message>
        <source>Opening the reference</source>
        <translation>Referenz wird geöffnet</translation>
    </message>
    <message>
        <source>Lining up the reference</source>
        <translation>Referenz wird ausgerichtet</translation>
    </message>
    <message>
        <source>Lining up…</source>
        <translation>Wird ausgerichtet…</translation>
    </message>
    <message>
        <source>It fits. The noise comes %1 ms before it.</source>
        <translation>Sie passt. Das Rauschen kommt %1 ms vor ihr.</translation>
    </message>
    <message>
        <source>It fits. The noise comes %1 ms after it.</source>
        <translation>Sie passt. Das Rauschen kommt %1 ms nach ihr.</translation>
    </message>
</context>
<context>
    <name>sordino::ReferencePanel</name>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Left channel</source>
        <translation>Linker Kanal</translation>
    </message>
    <message>
        <source>Right channel</source>
        <translation>Rechter Kanal</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
</context>
<context>
    <name>sordino::RenderScheduler</name>
    <message>
        <source>Denoising</source>
        <translation>Wird entrauscht</translation>
    </message>
</context>
<context>
    <name>sordino::ReportController</name>
    <message>
        <source>Save the table</source>
        <translation>Die Tabelle speichern</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Save the view</source>
        <translation>Die Ansicht speichern</translation>
    </message>
    <message>
        <source>PNG (*.png)</source>
        <translation>PNG (*.png)</translation>
    </message>
    <message>
        <source>%1-comparison</source>
        <translation>%1-Vergleich</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gespeichert</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>„%1“ wurde gespeichert.</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>%1 [%2]</source>
        <translation>%1 [%2]</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
</context>
<context>
    <name>sordino::ResultsTable</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Up and Down choose a candidate. Enter sorts by the column.</source>
        <translation>Auf und Ab wählen einen Kandidaten. Eingabe sortiert nach der Spalte.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>The key that plays the lane</source>
        <translation>Die Taste, die die Spur abspielt</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>The best figure in each column is bold</source>
        <translation>Der beste Wert jeder Spalte ist fett</translation>
    </message>
</context>
<context>
    <name>sordino::Ruler</name>
    <message>
        <source>Time ruler</source>
        <translation>Zeitlineal</translation>
    </message>
</context>
<context>
    <name>sordino::SaveController</name>
    <message>
        <source>Save the project</source>
        <translation>Das Projekt speichern</translation>
    </message>
    <message>
        <source>Saved the project to “%1”.</source>
        <translation>Das Projekt wurde in „%1“ gespeichert.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gespeichert</translation>
    </message>
</context>
<context>
    <name>sordino::SelectionFields</name>
    <message>
        <source>Start of the selection</source>
        <translation>Anfang der Auswahl</translation>
    </message>
    <message>
        <source>End of the selection</source>
        <translation>Ende der Auswahl</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>%1. Type minutes and seconds, such as 1:30, or seconds alone</source>
        <translation>%1. Geben Sie Minuten und Sekunden ein, etwa 1:30, oder nur Sekunden</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1, %2 – %3</source>
        <translation>%1, %2 – %3</translation>
    </message>
</context>
<context>
    <name>sordino::SidePanel</name>
    <message>
        <source>NOISE</source>
        <translation>RAUSCHEN</translation>
    </message>
    <message>
        <source>STEPS</source>
        <translation>SCHRITTE</translation>
    </message>
    <message>
        <source>STEPS OF LANE %1</source>
        <translation>SCHRITTE, SPUR %1</translation>
    </message>
    <message>
        <source>CHECK-UP</source>
        <translation>PRÜFUNG</translation>
    </message>
    <message>
        <source>%1: %2 LUFS, true peak %3 dBTP
RMS %4 dB, noise floor %5 dB</source>
        <translation>%1: %2 LUFS, echte Spitze %3 dBTP
RMS %4 dB, Grundrauschen %5 dB</translation>
    </message>
</context>
<context>
    <name>sordino::SpectrumPlot</name>
    <message>
        <source>Spectrum of the recording, the noise and the result</source>
        <translation>Spektrum der Aufnahme, des Rauschens und des Ergebnisses</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Show the equaliser</source>
        <translation>Equalizer zeigen</translation>
    </message>
    <message>
        <source>The mean spectrum of the selection, or of the whole recording</source>
        <translation>Das mittlere Spektrum der Auswahl oder der ganzen Aufnahme</translation>
    </message>
    <message>
        <source>Level in dB per hertz:</source>
        <translation>Pegel in dB je Hertz:</translation>
    </message>
</context>
<context>
    <name>sordino::StageForm</name>
    <message>
        <source>Reset to defaults</source>
        <translation>Auf Standard zurücksetzen</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
</context>
<context>
    <name>sordino::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>%1, %2, %3</source>
        <translation>%1, %2, %3</translation>
    </message>
    <message>
        <source>“%1” is no time inside the recording. Type minutes and seconds, such as 1:30, or seconds alone.</source>
        <translation>„%1“ ist keine Zeit innerhalb der Aufnahme. Geben Sie Minuten und Sekunden ein, etwa 1:30, oder nur Sekunden.</translation>
    </message>
    <message numerus="yes">
        <source>%n microphones</source>
        <translation>
            <numerusform>%n Mikrofon</numerusform>
            <numerusform>%n Mikrofone</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sordino::StepMenu</name>
    <message>
        <source>+ Add a step</source>
        <translation>+ Schritt hinzufügen</translation>
    </message>
    <message>
        <source>REPAIR</source>
        <translation>REPARATUR</translation>
    </message>
    <message>
        <source>NOISE AND ROOM</source>
        <translation>RAUSCHEN UND RAUM</translation>
    </message>
    <message>
        <source>VOICE AND TONE</source>
        <translation>STIMME UND KLANG</translation>
    </message>
    <message>
        <source>LEVEL</source>
        <translation>PEGEL</translation>
    </message>
</context>
<context>
    <name>sordino::StepRow</name>
    <message>
        <source>Drag to move this step</source>
        <translation>Ziehen, um diesen Schritt zu verschieben</translation>
    </message>
    <message>
        <source>Settings of “%1”</source>
        <translation>Einstellungen von „%1“</translation>
    </message>
    <message>
        <source>More for “%1”</source>
        <translation>Mehr zu „%1“</translation>
    </message>
    <message>
        <source>&amp;Hear only what it removes</source>
        <translation>Nur &amp;hören, was er entfernt</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>&amp;Remove this step</source>
        <translation>Diesen Schritt &amp;entfernen</translation>
    </message>
    <message>
        <source>not for %1</source>
        <translation>nicht für %1</translation>
    </message>
    <message>
        <source>&amp;Microphones</source>
        <translation>&amp;Mikrofone</translation>
    </message>
</context>
<context>
    <name>sordino::TagController</name>
    <message>
        <source>Choose a cover</source>
        <translation>Titelbild wählen</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.JPG *.PNG)</source>
        <translation>Bilder (*.jpg *.jpeg *.png *.JPG *.PNG)</translation>
    </message>
    <message>
        <source>Opening the picture</source>
        <translation>Bild wird geöffnet</translation>
    </message>
</context>
<context>
    <name>sordino::TagDialog</name>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Artist</source>
        <translation>Interpret</translation>
    </message>
    <message>
        <source>Album</source>
        <translation>Album</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Genre</source>
        <translation>Genre</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Titelbild</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>sordino::TestMixController</name>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Test mix</source>
        <translation>Testmischung</translation>
    </message>
    <message>
        <source>Mixed at an SNR of %1. Denoise it, and the table shows what each method gains.</source>
        <translation>Gemischt bei einem SNR von %1. Nach dem Entrauschen zeigt die Tabelle, was jede Methode gewinnt.</translation>
    </message>
    <message>
        <source>Open a clean recording</source>
        <translation>Eine saubere Aufnahme öffnen</translation>
    </message>
    <message>
        <source>Open a recording of noise</source>
        <translation>Eine Aufnahme von Rauschen öffnen</translation>
    </message>
    <message>
        <source>Mixing</source>
        <translation>Wird gemischt</translation>
    </message>
    <message>
        <source>A melody with hiss, hum and clicks, at an SNR of %1. Press Space to listen, then click Denoise and switch with A and B.</source>
        <translation>Eine Melodie mit Rauschen, Brummen und Knacksern, bei einem SNR von %1. Hören Sie mit der Leertaste hinein, klicken Sie dann auf Entrauschen und wechseln Sie mit A und B.</translation>
    </message>
</context>
<context>
    <name>sordino::TestMixForm</name>
    <message>
        <source>New test mix</source>
        <translation>Neue Testmischung</translation>
    </message>
    <message>
        <source>Sordino keeps the clean sound, and so can show how close each result comes to it.</source>
        <translation>Sordino behält den sauberen Klang und kann so zeigen, wie nahe ihm jedes Ergebnis kommt.</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erzeugen</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Datei…</translation>
    </message>
</context>
<context>
    <name>sordino::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>The arrow keys move the playhead, and select with Shift.</source>
        <translation>Die Pfeiltasten verschieben die Abspielposition und wählen mit Umschalt aus.</translation>
    </message>
</context>
<context>
    <name>sordino::ToolBar</name>
    <message>
        <source>Position and length</source>
        <translation>Position und Länge</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>B  %1</source>
        <translation>B  %1</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>A  Edited</source>
        <translation>A  Bearbeitet</translation>
    </message>
    <message>
        <source>A  Original</source>
        <translation>A  Original</translation>
    </message>
</context>
<context>
    <name>sordino::TuneController</name>
    <message>
        <source>Tune needs this recording without its noise. Open that from the Compare menu, or make a test mix from the File menu with a noise like yours.</source>
        <translation>Optimieren braucht diese Aufnahme ohne ihr Rauschen. Öffnen Sie sie im Menü Vergleich, oder erzeugen Sie im Menü Datei eine Testmischung mit einem Rauschen wie Ihrem.</translation>
    </message>
    <message>
        <source>Choose a reference for this method before you tune it.</source>
        <translation>Wählen Sie eine Referenz für diese Methode, bevor Sie sie optimieren.</translation>
    </message>
    <message>
        <source>With a Reduction of 0 dB, no setting changes anything. Raise it, then tune.</source>
        <translation>Bei einer Absenkung von 0 dB ändert keine Einstellung etwas. Erhöhen Sie sie, und optimieren Sie dann.</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Wird optimiert</translation>
    </message>
    <message>
        <source>Tuning was cancelled. No setting was changed.</source>
        <translation>Das Optimieren wurde abgebrochen. Keine Einstellung wurde geändert.</translation>
    </message>
    <message>
        <source>Tuning found no better settings than these. They give an SNR of %1.</source>
        <translation>Es wurden keine besseren Einstellungen als diese gefunden. Sie ergeben einen SNR von %1.</translation>
    </message>
    <message>
        <source>The tuned settings will get a lane when the blind test ends.</source>
        <translation>Die optimierten Einstellungen bekommen eine Spur, wenn der Blindtest endet.</translation>
    </message>
    <message>
        <source>All nine lanes are in use. Remove one to hear the tuned settings.</source>
        <translation>Alle neun Spuren sind belegt. Entfernen Sie eine, um die optimierten Einstellungen zu hören.</translation>
    </message>
    <message>
        <source>%1, tuned</source>
        <translation>%1, optimiert</translation>
    </message>
    <message>
        <source>Tuning raised the SNR from %1 to %2, and the result is now B. Save it as a preset for similar recordings.</source>
        <translation>Das Optimieren hat den SNR von %1 auf %2 erhöht, und das Ergebnis ist nun B. Speichern Sie es als Vorgabe für ähnliche Aufnahmen.</translation>
    </message>
    <message>
        <source>Tune sets the step Denoise. Add it, or switch it on.</source>
        <translation>Optimieren stellt den Schritt „Entrauschen“ ein. Fügen Sie ihn hinzu oder schalten Sie ihn ein.</translation>
    </message>
</context>
<context>
    <name>sordino::WelcomePage</name>
    <message>
        <source>Drop a recording here</source>
        <translation>Aufnahme hier ablegen</translation>
    </message>
    <message>
        <source>Then click Denoise. Your file is not changed.</source>
        <translation>Dann auf Entrauschen klicken. Ihre Datei wird nicht verändert.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
</context>
<context>
    <name>wording</name>
    <message>
        <source>“%1” does not exist. Check its name and folder.</source>
        <translation>„%1“ existiert nicht. Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2.</source>
        <translation>„%1“ kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>“%1” is a folder or a device, not a file.</source>
        <translation>„%1“ ist ein Ordner oder ein Gerät, keine Datei.</translation>
    </message>
    <message>
        <source>“%1” is empty: it has 0 bytes.</source>
        <translation>„%1“ ist leer: Die Datei hat 0 Bytes.</translation>
    </message>
    <message>
        <source>“%1” is not audio in a format that Sordino reads. Try WAV, FLAC, MP3, M4A or a video.</source>
        <translation>„%1“ ist kein Audio in einem Format, das Sordino liest. Versuchen Sie WAV, FLAC, MP3, M4A oder ein Video.</translation>
    </message>
    <message>
        <source>“%1” is damaged or cut off. The decoder says: %2</source>
        <translation>„%1“ ist beschädigt oder abgeschnitten. Der Decoder meldet: %2</translation>
    </message>
    <message>
        <source>“%1” holds no sound: its length is 0.</source>
        <translation>„%1“ enthält keinen Ton: Die Länge ist 0.</translation>
    </message>
    <message>
        <source>“%1” is cut off before its sound begins. Copy or download it again.</source>
        <translation>„%1“ bricht ab, bevor der Ton beginnt. Kopieren oder laden Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>“%1” is cut off: only %2 s of its %3 s are there. That part is used.</source>
        <translation>„%1“ ist abgeschnitten: Nur %2 s von %3 s sind vorhanden. Dieser Teil wird verwendet.</translation>
    </message>
    <message>
        <source>“%1” was never finished by its recorder. It is read to its real end, at %2 s.</source>
        <translation>„%1“ wurde vom Aufnahmegerät nie abgeschlossen. Die Datei wird bis zu ihrem wirklichen Ende bei %2 s gelesen.</translation>
    </message>
    <message>
        <source>“%1” has no sound track.</source>
        <translation>„%1“ hat keine Tonspur.</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. Number %3 is used.</source>
        <translation>„%1“ hat %2 Tonspuren. Nummer %3 wird verwendet.</translation>
    </message>
    <message>
        <source>“%1” has no sound track %2: it has %3.</source>
        <translation>„%1“ hat keine Tonspur %2, sondern nur %3.</translation>
    </message>
    <message>
        <source>“%1” was changed while it was being read. Try again.</source>
        <translation>„%1“ wurde während des Lesens verändert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The folder “%1” holds no recordings.</source>
        <translation>Der Ordner „%1“ enthält keine Aufnahmen.</translation>
    </message>
    <message>
        <source>“%1” has samples that are not valid numbers (%2 in all). They are read as silence.</source>
        <translation>„%1“ hat Samples, die keine gültigen Zahlen sind (insgesamt %2). Sie werden als Stille gelesen.</translation>
    </message>
    <message>
        <source>“%1” has %2 channels. The limit is %3.</source>
        <translation>„%1“ hat %2 Kanäle. Die Grenze ist %3.</translation>
    </message>
    <message>
        <source>“%1” has a sample rate of %2 Hz. The limits are %3 and %4 Hz.</source>
        <translation>„%1“ hat eine Abtastrate von %2 Hz. Die Grenzen sind %3 und %4 Hz.</translation>
    </message>
    <message>
        <source>“%1” is longer than the limit of %2 hours.</source>
        <translation>„%1“ ist länger als die Grenze von %2 Stunden.</translation>
    </message>
    <message>
        <source>Long recordings need room in the cache folder “%1”: %2.</source>
        <translation>Lange Aufnahmen brauchen Platz im Cache-Ordner „%1“: %2.</translation>
    </message>
    <message>
        <source>“%1” exists already.</source>
        <translation>„%1“ existiert bereits.</translation>
    </message>
    <message>
        <source>“%1” cannot be written: %2.</source>
        <translation>„%1“ kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>“%1” needs a name that ends in %2.</source>
        <translation>„%1“ braucht einen Namen, der auf %2 endet.</translation>
    </message>
    <message>
        <source>Samples beyond full scale were clipped (%1 in all). The float format keeps them.</source>
        <translation>Samples über der Vollaussteuerung wurden abgeschnitten (insgesamt %1). Das Gleitkommaformat erhält sie.</translation>
    </message>
    <message>
        <source>%1 holds at most %3 channels, and this has %2. WAV holds them all.</source>
        <translation>%1 fasst höchstens %3 Kanäle, und hier sind es %2. WAV fasst sie alle.</translation>
    </message>
    <message>
        <source>%1 cannot hold more than 4 GB. Use WAV or FLAC.</source>
        <translation>%1 fasst nicht mehr als 4 GB. Verwenden Sie WAV oder FLAC.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 kennt keine %2 Hz, daher wurde der Ton auf %3 Hz umgerechnet.</translation>
    </message>
    <message>
        <source>The samples were rounded to the %2 bits that this %1 file holds.</source>
        <translation>Die Samples wurden auf die %2 Bit gerundet, die diese %1-Datei fasst.</translation>
    </message>
    <message>
        <source>These tags are not in the %1 file, which has no place for them: %2.</source>
        <translation>Diese Tags fehlen in der %1-Datei, die keinen Platz für sie hat: %2.</translation>
    </message>
    <message>
        <source>The broadcast data (bext) is not in the %1 file. WAV keeps it.</source>
        <translation>Die Rundfunkdaten (bext) fehlen in der %1-Datei. WAV behält sie.</translation>
    </message>
    <message>
        <source>The recorder’s notes (iXML) are not in the %1 file. WAV keeps them.</source>
        <translation>Die Notizen des Aufnahmegeräts (iXML) fehlen in der %1-Datei. WAV behält sie.</translation>
    </message>
    <message>
        <source>%1 cannot hold this layout of channels, so players may send them to other speakers. WAV keeps it.</source>
        <translation>%1 kennt diese Kanalanordnung nicht, daher geben Player die Kanäle vielleicht auf andere Lautsprecher. WAV behält sie.</translation>
    </message>
    <message>
        <source>Some markers (%2 in all) are not in the %1 file, which has no place for them.</source>
        <translation>Einige Marken (insgesamt %2) fehlen in der %1-Datei, die keinen Platz für sie hat.</translation>
    </message>
    <message>
        <source>The %1 file has the markers, but not all their lengths, notes or labels. WAV keeps them.</source>
        <translation>Die %1-Datei hat die Marken, aber nicht alle ihre Längen, Notizen oder Namen. WAV behält sie.</translation>
    </message>
    <message>
        <source>These parts of the source are not in the %1 file: %2. They are kept only in a WAV file of the same length.</source>
        <translation>Diese Teile der Quelle fehlen in der %1-Datei: %2. Sie bleiben nur in einer WAV-Datei gleicher Länge erhalten.</translation>
    </message>
    <message>
        <source>%1 cannot hold this video’s picture (%2). Keep the video’s own type, or use MKV.</source>
        <translation>%1 kann das Bild dieses Videos (%2) nicht aufnehmen. Behalten Sie den Typ des Videos, oder verwenden Sie MKV.</translation>
    </message>
    <message>
        <source>Some further tracks (%2 in all), such as a camera’s sensor data, cannot be copied into %1 and were left out.</source>
        <translation>Einige weitere Spuren (insgesamt %2), etwa Sensordaten einer Kamera, lassen sich nicht nach %1 kopieren und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>%1 does not keep the picture’s rotation. Keep the video’s own type for that.</source>
        <translation>%1 behält die Drehung des Bilds nicht. Behalten Sie dafür den Typ des Videos.</translation>
    </message>
    <message>
        <source>“%1” has been changed since it was opened, so its picture cannot be copied. Export the sound alone, or open it again.</source>
        <translation>„%1“ wurde seit dem Öffnen verändert, daher lässt sich das Bild nicht kopieren. Exportieren Sie nur den Ton, oder öffnen Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>That would leave nothing of the recording. Select only a part of it.</source>
        <translation>Dann bliebe von der Aufnahme nichts übrig. Wählen Sie nur einen Teil aus.</translation>
    </message>
    <message>
        <source>That would make the recording longer than the limit of %1 hours.</source>
        <translation>Dann wäre die Aufnahme länger als die Grenze von %1 Stunden.</translation>
    </message>
    <message>
        <source>This is too quiet or too short to be measured. Loudness needs at least 0.4 s above −70 LUFS, and a peak more than silence.</source>
        <translation>Das ist zu leise oder zu kurz zum Messen. Lautheit braucht mindestens 0,4 s über −70 LUFS, und ein Spitzenpegel mehr als Stille.</translation>
    </message>
    <message>
        <source>The impulse response is digital silence.</source>
        <translation>Die Impulsantwort ist digitale Stille.</translation>
    </message>
    <message>
        <source>The impulse response is %1 s long. The limit at this sample rate is %2 s.</source>
        <translation>Die Impulsantwort ist %1 s lang. Die Grenze bei dieser Abtastrate ist %2 s.</translation>
    </message>
    <message>
        <source>No hum was found, so none is removed. If you hear it, give its frequency.</source>
        <translation>Es wurde kein Brummen gefunden, also wird keines entfernt. Wenn Sie eines hören, geben Sie seine Frequenz an.</translation>
    </message>
    <message>
        <source>The project needs “%1”, which is no longer there.</source>
        <translation>Das Projekt braucht „%1“, aber die Datei ist nicht mehr da.</translation>
    </message>
    <message>
        <source>“%1” is not the file that the project was made from: it has been changed or replaced.</source>
        <translation>„%1“ ist nicht die Datei, aus der das Projekt entstand: Sie wurde verändert oder ersetzt.</translation>
    </message>
    <message>
        <source>An edit lies outside the recording, so the project cannot have been made from this one.</source>
        <translation>Eine Bearbeitung liegt außerhalb der Aufnahme, also kann das Projekt nicht aus dieser entstanden sein.</translation>
    </message>
    <message>
        <source>“%1” is not on disk as it was opened, so the project uses a copy: “%2”.</source>
        <translation>„%1“ liegt nicht so auf dem Datenträger, wie es geöffnet wurde. Das Projekt verwendet deshalb eine Kopie: „%2“.</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are: %2.</source>
        <translation>Es gibt keine Methode „%1“. Die Methoden sind: %2.</translation>
    </message>
    <message>
        <source>%1 must be a number, not “%2”.</source>
        <translation>%1 muss eine Zahl sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2.</source>
        <translation>%1 muss eine ganze Zahl sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be from %3 to %4, not %2.</source>
        <translation>%1 muss zwischen %3 und %4 liegen, nicht bei %2.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”. It takes: %3.</source>
        <translation>%1 kann nicht „%2“ sein. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>The region from %1 s to %2 s is not inside the recording, which is %3 s long.</source>
        <translation>Der Bereich von %1 s bis %2 s liegt nicht in der Aufnahme, die %3 s lang ist.</translation>
    </message>
    <message>
        <source>The noise region from %1 s to %2 s is very short. Half a second or more gives a better result.</source>
        <translation>Der Rauschbereich von %1 s bis %2 s ist sehr kurz. Eine halbe Sekunde oder mehr ergibt ein besseres Ergebnis.</translation>
    </message>
    <message>
        <source>The noise region from %1 s to %2 s is digital silence, so it is not used. Pick a part where the noise can be heard.</source>
        <translation>Der Rauschbereich von %1 s bis %2 s ist digitale Stille und wird nicht verwendet. Wählen Sie eine Stelle, an der das Rauschen zu hören ist.</translation>
    </message>
    <message>
        <source>The noise region from %1 s to %2 s seems to hold speech or music, which would be removed too. Pick a part with noise alone.</source>
        <translation>Der Rauschbereich von %1 s bis %2 s scheint Sprache oder Musik zu enthalten, die mit entfernt würde. Wählen Sie eine Stelle nur mit Rauschen.</translation>
    </message>
    <message>
        <source>“%1” is digital silence, so there is no noise to learn from it.</source>
        <translation>„%1“ ist digitale Stille, daraus lässt sich kein Rauschen lernen.</translation>
    </message>
    <message>
        <source>“%1” is too large: the limit for such a file is %2 MB.</source>
        <translation>„%1“ ist zu groß: Die Grenze für eine solche Datei ist %2 MB.</translation>
    </message>
    <message>
        <source>“%1” is nested more deeply than the limit of %2 levels.</source>
        <translation>„%1“ ist tiefer verschachtelt als die Grenze von %2 Ebenen.</translation>
    </message>
    <message>
        <source>“%1” has an object with more than the limit of %2 keys.</source>
        <translation>„%1“ hat ein Objekt mit mehr als den erlaubten %2 Schlüsseln.</translation>
    </message>
    <message>
        <source>“%1” is not UTF-8 or UTF-16 text, from line %2 on. Save it as UTF-8.</source>
        <translation>„%1“ ist ab Zeile %2 kein Text in UTF-8 oder UTF-16. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>“%1” is not valid JSON: see line %2, column %3.</source>
        <translation>„%1“ ist kein gültiges JSON: siehe Zeile %2, Spalte %3.</translation>
    </message>
    <message>
        <source>“%1” is not a %2 file: it has no key “format”.</source>
        <translation>„%1“ ist keine %2-Datei: Der Schlüssel „format“ fehlt.</translation>
    </message>
    <message>
        <source>“%1” has format version %2, and this Sordino reads up to %3. Update Sordino.</source>
        <translation>„%1“ hat die Formatversion %2, und dieses Sordino liest bis %3. Aktualisieren Sie Sordino.</translation>
    </message>
    <message>
        <source>In “%1”: %2</source>
        <translation>In „%1“: %2</translation>
    </message>
    <message>
        <source>The key “%1” is missing.</source>
        <translation>Der Schlüssel „%1“ fehlt.</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are: %2.</source>
        <translation>Es gibt keinen Schlüssel „%1“. Die Schlüssel sind: %2.</translation>
    </message>
    <message>
        <source>The key “%1” is there twice.</source>
        <translation>Der Schlüssel „%1“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>%1 must be text in quotes, not %2.</source>
        <translation>%1 muss Text in Anführungszeichen sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be an object in braces, not %2.</source>
        <translation>%1 muss ein Objekt in geschweiften Klammern sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be a list of %3 to %4 items, not %2.</source>
        <translation>%1 muss eine Liste mit %3 bis %4 Einträgen sein, nicht %2.</translation>
    </message>
    <message>
        <source>There is no preset or file “%1”. The presets are: %2.</source>
        <translation>Es gibt keine Vorgabe oder Datei „%1“. Die Vorgaben sind: %2.</translation>
    </message>
    <message>
        <source>A preset needs a name of 1 to %1 letters; fewer if they are not English ones.</source>
        <translation>Eine Vorgabe braucht einen Namen aus 1 bis %1 Buchstaben; mit Umlauten weniger.</translation>
    </message>
    <message>
        <source>The preset “%1” comes with Sordino and cannot be changed. Choose another name.</source>
        <translation>Die Vorgabe „%1“ gehört zu Sordino und lässt sich nicht ändern. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>This method needs a reference: the noise alone, recorded at the same time. Without one it changes nothing.</source>
        <translation>Diese Methode braucht eine Referenz: das gleichzeitig aufgenommene Rauschen allein. Ohne sie ändert sie nichts.</translation>
    </message>
    <message>
        <source>The reference has nothing in common with the recording, so it is not used and removes nothing. It must be recorded at the same time, to within 1 s.</source>
        <translation>Die Referenz hat mit der Aufnahme nichts gemeinsam, wird nicht verwendet und entfernt nichts. Sie muss auf 1 s genau gleichzeitig aufgenommen sein.</translation>
    </message>
    <message>
        <source>The reference matches nearly all of the recording, so little will be left. It should hold the noise alone, without the speech or music.</source>
        <translation>Die Referenz deckt sich mit fast der ganzen Aufnahme, sodass wenig übrig bleibt. Sie sollte nur das Rauschen enthalten, ohne Sprache oder Musik.</translation>
    </message>
    <message>
        <source>There is no channel %1: the recording has %2.</source>
        <translation>Es gibt keinen Kanal %1: Die Aufnahme hat %2.</translation>
    </message>
    <message>
        <source>A mono recording cannot be its own reference. Choose a second file.</source>
        <translation>Eine Monoaufnahme kann nicht ihre eigene Referenz sein. Wählen Sie eine zweite Datei.</translation>
    </message>
    <message>
        <source>“%1” (%2 Hz, %3 ch, %4 frames) cannot be compared with “%5” (%6 Hz, %7 ch, %8 frames). They must match.</source>
        <translation>„%1“ (%2 Hz, %3 Kan., %4 Samples) lässt sich nicht mit „%5“ (%6 Hz, %7 Kan., %8 Samples) vergleichen. Beide müssen übereinstimmen.</translation>
    </message>
    <message>
        <source>“%1” is digital silence, so no SNR can be set against it.</source>
        <translation>„%1“ ist digitale Stille, dazu lässt sich kein SNR einstellen.</translation>
    </message>
    <message>
        <source>The clean reference is silent in the parts that tuning compares. Tune on a part that holds sound.</source>
        <translation>Die saubere Fassung ist an den Stellen still, die beim Optimieren verglichen werden. Optimieren Sie an einer Stelle mit Ton.</translation>
    </message>
    <message>
        <source>The clean reference is the same as the recording, so there is no noise to tune against.</source>
        <translation>Die saubere Fassung ist dieselbe wie die Aufnahme, also gibt es kein Rauschen, an dem sich optimieren ließe.</translation>
    </message>
    <message>
        <source>The clean reference is not the sound in this recording. It must be the same take, at the same level and with no delay.</source>
        <translation>Die saubere Fassung ist nicht der Klang in dieser Aufnahme. Es muss derselbe Take sein, mit gleichem Pegel und ohne Versatz.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>Etwas Unerwartetes ist schiefgegangen: %1</translation>
    </message>
    <message>
        <source>%1 must be auto or a number, not “%2”.</source>
        <translation>%1 muss auto oder eine Zahl sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>Little steady noise was found. If you hear some, mark a part where it is alone.</source>
        <translation>Es wurde wenig gleichmäßiges Rauschen gefunden. Wenn Sie welches hören, markieren Sie eine Stelle, an der es allein ist.</translation>
    </message>
    <message>
        <source>The noise is hard to tell from the sound, so less of it is removed. Marking a part where it is alone would help.</source>
        <translation>Das Rauschen ist schwer vom Klang zu unterscheiden, daher wird weniger entfernt. Es hilft, eine Stelle zu markieren, an der es allein ist.</translation>
    </message>
    <message>
        <source>A noise gate seems to have silenced the pauses, so the noise was measured under the words.</source>
        <translation>Ein Noise-Gate scheint die Pausen stummgeschaltet zu haben, daher wurde das Rauschen unter den Worten gemessen.</translation>
    </message>
    <message>
        <source>The noise swells in the pauses, as it does with automatic gain. Voice only follows that; the rest remove only what lies under the words.</source>
        <translation>Das Rauschen schwillt in den Pausen an, wie bei automatischer Aussteuerung. „Nur Stimme“ folgt dem; alles andere entfernt nur, was unter den Worten liegt.</translation>
    </message>
    <message>
        <source>In this project, %1 was applied with an older model. It has been applied again with the present one, so it sounds a little different.</source>
        <translation>In diesem Projekt wurde %1 mit einem älteren Modell angewendet. Es wurde mit dem heutigen neu angewendet und klingt daher etwas anders.</translation>
    </message>
    <message>
        <source>In this project, %1 was applied with a newer model than this Sordino has. It has been applied again with the present one, so it sounds a little different.</source>
        <translation>In diesem Projekt wurde %1 mit einem neueren Modell angewendet, als dieses Sordino hat. Es wurde mit dem vorhandenen neu angewendet und klingt daher etwas anders.</translation>
    </message>
    <message>
        <source>There is no stage “%1”. The stages are: %2.</source>
        <translation>Es gibt keine Stufe „%1“. Die Stufen sind: %2.</translation>
    </message>
    <message>
        <source>A chain can have at most %1 steps.</source>
        <translation>Eine Kette kann höchstens %1 Schritte haben.</translation>
    </message>
    <message>
        <source>%2 has no parameter “%1”. It has: %3.</source>
        <translation>%2 hat keinen Parameter „%1“. Es gibt: %3.</translation>
    </message>
    <message>
        <source>That is too long to heal. The most is %1 s.</source>
        <translation>Das ist zu lang zum Ausbessern. Höchstens %1 s sind möglich.</translation>
    </message>
    <message>
        <source>No talk was found, so the level is not evened out. That step can be set to include music and other sound.</source>
        <translation>Es wurde keine Sprache gefunden, daher wird der Pegel nicht angeglichen. Der Schritt kann auch Musik und andere Klänge einbeziehen.</translation>
    </message>
    <message>
        <source>The loudness is %1 LUFS and not %2: more would crush the peaks. Choose a lower target or a higher ceiling.</source>
        <translation>Die Lautheit beträgt %1 LUFS statt %2: mehr würde die Spitzen zerdrücken. Wählen Sie ein niedrigeres Ziel oder eine höhere Spitze.</translation>
    </message>
    <message>
        <source>The sound is too short or too quiet to have a loudness, so that is not set.</source>
        <translation>Der Klang ist zu kurz oder zu leise, um eine Lautheit zu haben; sie wird daher nicht gesetzt.</translation>
    </message>
    <message>
        <source>“%1” is cut off at %2 s. What is there is used.</source>
        <translation>„%1“ bricht bei %2 s ab. Was vorhanden ist, wird verwendet.</translation>
    </message>
    <message>
        <source>“%1” is damaged at %2 s. Silence stands for what was lost.</source>
        <translation>„%1“ ist bei %2 s beschädigt. An der Stelle des Verlorenen steht Stille.</translation>
    </message>
    <message>
        <source>“%1” is damaged at %2 s. What was lost is left out.</source>
        <translation>„%1“ ist bei %2 s beschädigt. Das Verlorene wird ausgelassen.</translation>
    </message>
    <message>
        <source>“%1” has no sound at %2 s. Silence is put there, so that the rest keeps its time.</source>
        <translation>„%1“ hat bei %2 s keinen Ton. Dort wird Stille eingefügt, damit der Rest seine Zeit behält.</translation>
    </message>
    <message>
        <source>The clock of “%1” jumps at %2 s. Its parts are put one after another.</source>
        <translation>Die Zeitstempel von „%1“ springen bei %2 s. Die Teile werden aneinandergereiht.</translation>
    </message>
    <message>
        <source>“%1” is a terminal. Sound needs a pipe or a file.</source>
        <translation>„%1“ ist ein Terminal. Ton braucht eine Pipe oder eine Datei.</translation>
    </message>
    <message>
        <source>Some subtitle tracks (%2 in all) cannot be put into %1 and were left out.</source>
        <translation>Einige Untertitelspuren (insgesamt %2) passen nicht in %1 und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The video was trimmed, and %1 cannot hide all the pictures that were trimmed away: some show again. MP4 and MOV keep them hidden.</source>
        <translation>Das Video wurde gekürzt, und %1 kann nicht alle weggeschnittenen Bilder verbergen: Einige sind wieder zu sehen. In MP4 und MOV bleiben sie verborgen.</translation>
    </message>
    <message>
        <source>A part was cut from the middle of this video, and %1 would show it again. Export it as MP4 or MOV.</source>
        <translation>Aus der Mitte dieses Videos wurde ein Teil geschnitten, den %1 wieder zeigen würde. Exportieren Sie es als MP4 oder MOV.</translation>
    </message>
    <message>
        <source>%1 would take channel %2 for a subwoofer’s and keep only its bass. WAV, FLAC and Opus keep all channels whole.</source>
        <translation>%1 würde Kanal %2 für den eines Subwoofers halten und nur seinen Bass behalten. WAV, FLAC und Opus erhalten alle Kanäle ganz.</translation>
    </message>
    <message>
        <source>The loudness figures in the metadata were measured on the old sound, and were left out.</source>
        <translation>Die Lautheitswerte in den Metadaten wurden am alten Ton gemessen und deshalb ausgelassen.</translation>
    </message>
    <message>
        <source>The iXML track list no longer fits the channels, and was left out.</source>
        <translation>Die iXML-Spurliste passt nicht mehr zu den Kanälen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The iXML sync points no longer fit the edited sound, and were left out.</source>
        <translation>Die iXML-Synchronpunkte passen nicht mehr zum bearbeiteten Ton und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>This seems to be room tone alone, with no talk or music, so it is not turned up.</source>
        <translation>Dies scheint nur Raumton ohne Sprache oder Musik zu sein, daher wird es nicht lauter gemacht.</translation>
    </message>
    <message>
        <source>Denoise changed next to nothing. If you hear noise, mark a part where it is alone.</source>
        <translation>Entrauschen hat fast nichts geändert. Wenn Sie Rauschen hören, markieren Sie eine Stelle, an der es allein ist.</translation>
    </message>
    <message>
        <source>Denoise changed next to nothing, since it removes only steady noise as it is set. Auto with Voice only removes all but the voices.</source>
        <translation>Entrauschen hat fast nichts geändert, da es so eingestellt nur gleichmäßiges Rauschen entfernt. Auto mit Nur Stimme entfernt alles außer den Stimmen.</translation>
    </message>
    <message>
        <source>Denoise changed next to nothing, since it keeps the music behind the talk. Auto with Voice only removes that too.</source>
        <translation>Entrauschen hat fast nichts geändert, da es die Musik hinter der Sprache behält. Auto mit Nur Stimme entfernt auch sie.</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>at most %2</source>
        <translation>höchstens %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 %2: ok</source>
        <translation>%1 %2: ok</translation>
    </message>
    <message>
        <source>%1 %2: fails, must be %3</source>
        <translation>%1 %2: verfehlt, verlangt ist %3</translation>
    </message>
    <message>
        <source>“%1” is %2 files joined end to end. They are read one after another.</source>
        <translation>„%1“ besteht aus %2 aneinandergehängten Dateien. Sie werden nacheinander gelesen.</translation>
    </message>
    <message>
        <source>“%1” is not a JPEG or PNG picture.</source>
        <translation>„%1“ ist kein JPEG- oder PNG-Bild.</translation>
    </message>
    <message>
        <source>Standard input goes on past %1 GB, which is the limit for a pipe. Save it as a file first.</source>
        <translation>Die Standardeingabe geht über %1 GB hinaus, die Grenze für eine Pipe. Speichern Sie sie zuerst als Datei.</translation>
    </message>
    <message>
        <source>“%1” has further tracks, which would be lost if it were replaced. Choose another name.</source>
        <translation>„%1“ hat weitere Spuren, die beim Ersetzen verloren gingen. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The treated part was lowered by %1 dB, so that its peaks are not clipped. The float format needs no lowering.</source>
        <translation>Der bearbeitete Teil wurde um %1 dB abgesenkt, damit seine Spitzen nicht abgeschnitten werden. Gleitkomma braucht keine Absenkung.</translation>
    </message>
    <message>
        <source>The whole sound was lowered by %1 dB, so that its peaks are not clipped. The float format needs no lowering.</source>
        <translation>Der ganze Klang wurde um %1 dB abgesenkt, damit seine Spitzen nicht abgeschnitten werden. Gleitkomma braucht keine Absenkung.</translation>
    </message>
    <message>
        <source>There are no markers to split at, so all is in one file.</source>
        <translation>Es gibt keine Marken zum Teilen, daher ist alles in einer Datei.</translation>
    </message>
    <message>
        <source>No gaps between tracks were found. Markers can say where to split.</source>
        <translation>Es wurden keine Lücken zwischen Titeln gefunden. Mit Marken lässt sich angeben, wo geteilt wird.</translation>
    </message>
    <message>
        <source>Reduction was raised to %1 dB for this export, to bring the noise floor down.</source>
        <translation>Die Absenkung wurde für diesen Export auf %1 dB erhöht, um das Grundrauschen zu senken.</translation>
    </message>
    <message>
        <source>The file’s true peak is %1 dBTP, over the ceiling of %2. A higher bit rate adds less to the peaks.</source>
        <translation>Die echte Spitze der Datei liegt bei %1 dBTP, über der Grenze von %2. Eine höhere Bitrate hebt die Spitzen weniger an.</translation>
    </message>
    <message>
        <source>%1 loses nothing and has no bit rate to set, so the chosen one is not used.</source>
        <translation>%1 ist verlustfrei und hat keine einstellbare Bitrate, daher wird die gewählte nicht verwendet.</translation>
    </message>
    <message>
        <source>%1 cannot have %2 kbit/s with this sample rate and these channels. Choose another bit rate.</source>
        <translation>%1 kann bei dieser Abtastrate und diesen Kanälen keine %2 kbit/s haben. Wählen Sie eine andere Bitrate.</translation>
    </message>
    <message>
        <source>%1 cannot have %2 kbit/s at this sample rate. It takes: %3.</source>
        <translation>%1 kann bei dieser Abtastrate keine %2 kbit/s haben. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>A cover picture is not in the %1 file, which has no place for it.</source>
        <translation>Ein Titelbild fehlt in der %1-Datei, die keinen Platz dafür hat.</translation>
    </message>
    <message>
        <source>These parts of the source are not in the %1 file, since Sordino cannot carry them over: %2.</source>
        <translation>Diese Teile der Quelle fehlen in der %1-Datei, weil Sordino sie nicht übernehmen kann: %2.</translation>
    </message>
    <message>
        <source>The sound was cut inside or lengthened, so it no longer fits the picture. Export the sound alone, or undo that and use Silence.</source>
        <translation>Der Ton wurde innen gekürzt oder verlängert und passt nicht mehr zum Bild. Exportieren Sie nur den Ton, oder machen Sie das rückgängig und verwenden Sie Stille.</translation>
    </message>
    <message>
        <source>No part with only the room’s noise was found. Mark one as noise, and try again.</source>
        <translation>Es wurde keine Stelle nur mit dem Rauschen des Raums gefunden. Markieren Sie eine als Rauschen, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautheit</translation>
    </message>
    <message>
        <source>LUFS</source>
        <translation>LUFS</translation>
    </message>
    <message>
        <source>True peak</source>
        <translation>Echte Spitze</translation>
    </message>
    <message>
        <source>dBTP</source>
        <translation>dBTP</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitzenpegel</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>Grundrauschen</translation>
    </message>
    <message>
        <source>Room tone at the start</source>
        <translation>Raumton am Anfang</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Room tone at the end</source>
        <translation>Raumton am Ende</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Bit depth</source>
        <translation>Bittiefe</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>kbit/s</source>
        <translation>kbit/s</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Codec</translation>
    </message>
    <message>
        <source>Kind of bit rate</source>
        <translation>Art der Bitrate</translation>
    </message>
    <message>
        <source>lossless</source>
        <translation>verlustfrei</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>konstant</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variabel</translation>
    </message>
    <message>
        <source>The mix leaves out what is muted, or not solo: %1.</source>
        <translation>Die Mischung lässt aus, was stumm oder nicht solo ist: %1.</translation>
    </message>
    <message>
        <source>There can be at most %1 microphones.</source>
        <translation>Es sind höchstens %1 Mikrofone möglich.</translation>
    </message>
    <message>
        <source>This needs at least two microphones: several files, or a file with several channels.</source>
        <translation>Dafür sind mindestens zwei Mikrofone nötig: mehrere Dateien oder eine Datei mit mehreren Kanälen.</translation>
    </message>
    <message>
        <source>“%1” is in the first file, from which the offsets count. Give the others an offset.</source>
        <translation>„%1“ liegt in der ersten Datei, von der aus der Versatz zählt. Geben Sie den anderen einen Versatz.</translation>
    </message>
    <message>
        <source>There is no microphone “%1”. Choose from: %2.</source>
        <translation>Es gibt kein Mikrofon „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>“%1” shares no sound with the others, so it was placed by its time stamp.</source>
        <translation>„%1“ hat keinen Ton mit den anderen gemeinsam und wurde daher nach seinem Zeitstempel platziert.</translation>
    </message>
    <message>
        <source>“%1” shares no sound with the others, so it starts with the first. If it should not, type its offset.</source>
        <translation>„%1“ hat keinen Ton mit den anderen gemeinsam und beginnt daher mit der ersten Datei. Falls das nicht stimmt, geben Sie den Versatz ein.</translation>
    </message>
    <message>
        <source>The sound of “%1” is muted, since the other microphones hear the same from nearer. Its picture is kept.</source>
        <translation>Der Ton von „%1“ ist stumm geschaltet, da die anderen Mikrofone dasselbe aus der Nähe hören. Das Bild bleibt erhalten.</translation>
    </message>
    <message>
        <source>Every microphone is muted, so the mix would be silent.</source>
        <translation>Alle Mikrofone sind stumm, die Mischung wäre also still.</translation>
    </message>
    <message>
        <source>No bleed was removed. That needs at least two channels, each with a talker of its own.</source>
        <translation>Es wurde kein Übersprechen entfernt. Dafür sind mindestens zwei Kanäle mit je einer eigenen Stimme nötig.</translation>
    </message>
</context>
</TS>
