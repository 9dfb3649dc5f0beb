<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;Keyboard and mouse</source>
        <translation>&amp;Klawiatura i mysz</translation>
    </message>
    <message>
        <source>&amp;About Sordino</source>
        <translation>&amp;O programie Sordino</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Otwórz…</translation>
    </message>
    <message>
        <source>Open a recording, a video or a project</source>
        <translation>Otwórz nagranie, film lub projekt</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Otwórz</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>O&amp;statnio otwarte</translation>
    </message>
    <message>
        <source>&amp;Try an example</source>
        <translation>&amp;Wypróbuj przykład</translation>
    </message>
    <message>
        <source>&amp;New test mix…</source>
        <translation>&amp;Nowy miks testowy…</translation>
    </message>
    <message>
        <source>Mix a sound and a noise, to measure the methods on</source>
        <translation>Zmiksuj dźwięk z szumem, aby zmierzyć na nim metody</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Za&amp;mknij</translation>
    </message>
    <message>
        <source>Sound trac&amp;k</source>
        <translation>Ścieżka &amp;dźwiękowa</translation>
    </message>
    <message>
        <source>&amp;Save the project</source>
        <translation>&amp;Zapisz projekt</translation>
    </message>
    <message>
        <source>Save the project &amp;as…</source>
        <translation>Zapisz &amp;projekt jako…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Eksportuj…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Eksportuj</translation>
    </message>
    <message>
        <source>The &amp;selection…</source>
        <translation>&amp;Zaznaczenie…</translation>
    </message>
    <message>
        <source>What was &amp;removed…</source>
        <translation>&amp;To, co usunięto…</translation>
    </message>
    <message>
        <source>What was removed &amp;from the selection…</source>
        <translation>To, &amp;co usunięto z zaznaczenia…</translation>
    </message>
    <message>
        <source>Denoise &amp;many files…</source>
        <translation>Odsz&amp;um wiele plików…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Z&amp;akończ</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Cofnij</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ponów</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historia</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Wytnij</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopiuj</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Wk&amp;lej</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Usuń</translation>
    </message>
    <message>
        <source>Tri&amp;m to the selection</source>
        <translation>Przytnij &amp;do zaznaczenia</translation>
    </message>
    <message>
        <source>&amp;Silence</source>
        <translation>W&amp;ycisz</translation>
    </message>
    <message>
        <source>Fade &amp;in</source>
        <translation>&amp;Narastanie głośności</translation>
    </message>
    <message>
        <source>Fade &amp;out</source>
        <translation>Zanikanie &amp;głośności</translation>
    </message>
    <message>
        <source>&amp;Gain…</source>
        <translation>Wz&amp;mocnienie…</translation>
    </message>
    <message>
        <source>Normalise the pea&amp;k…</source>
        <translation>Normalizuj &amp;szczyt…</translation>
    </message>
    <message>
        <source>Normalise the &amp;loudness…</source>
        <translation>No&amp;rmalizuj głośność…</translation>
    </message>
    <message>
        <source>Mi&amp;x down to mono</source>
        <translation>Zm&amp;iksuj do mono</translation>
    </message>
    <message>
        <source>Draw &amp;boxes in the spectrogram</source>
        <translation>Rysu&amp;j prostokąty na spektrogramie</translation>
    </message>
    <message>
        <source>Select a box of time and frequency, such as a cough or a beep. Dragging with Ctrl does that too</source>
        <translation>Zaznacz prostokąt czasu i częstotliwości, na przykład kaszlnięcie lub pisk. Można też przeciągać z Ctrl</translation>
    </message>
    <message>
        <source>Turn do&amp;wn the box…</source>
        <translation>Ścisz pros&amp;tokąt…</translation>
    </message>
    <message>
        <source>Con&amp;volve with an impulse response…</source>
        <translation>Splot z odpowi&amp;edzią impulsową…</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Zaznacz wszystko</translation>
    </message>
    <message>
        <source>Select &amp;none</source>
        <translation>&amp;Odznacz wszystko</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Powiększ</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>P&amp;omniejsz</translation>
    </message>
    <message>
        <source>Zoom to &amp;selection</source>
        <translation>&amp;Dopasuj do zaznaczenia</translation>
    </message>
    <message>
        <source>Zoom to &amp;fit</source>
        <translation>Pokaż &amp;całość</translation>
    </message>
    <message>
        <source>Zoom in on frequency</source>
        <translation>Powiększ oś częstotliwości</translation>
    </message>
    <message>
        <source>Zoom out of frequency</source>
        <translation>Pomniejsz oś częstotliwości</translation>
    </message>
    <message>
        <source>Separate &amp;channels</source>
        <translation>Osobne &amp;kanały</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>&amp;Język</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Przebieg</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogram</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Oba</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Liniowa</translation>
    </message>
    <message>
        <source>Decibels</source>
        <translation>Decybele</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarytmiczna</translation>
    </message>
    <message>
        <source>Mel</source>
        <translation>Melowa</translation>
    </message>
    <message>
        <source>6 ms: sharpest in time</source>
        <translation>6 ms: najostrzej w czasie</translation>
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
        <translation>186 ms: najostrzej w wysokości</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatycznie</translation>
    </message>
    <message>
        <source>Stacked</source>
        <translation>Jeden pod drugim</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Siatka</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Jak w systemie</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Ciemny</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Jasny</translation>
    </message>
    <message>
        <source>&amp;Denoise</source>
        <translation>&amp;Odszum</translation>
    </message>
    <message>
        <source>Remove the noise from the whole recording</source>
        <translation>Usuń szum z całego nagrania</translation>
    </message>
    <message>
        <source>Denoise &amp;only the selection</source>
        <translation>Odszum &amp;tylko zaznaczenie</translation>
    </message>
    <message>
        <source>Remove the noise from the selection, and leave the rest as it is</source>
        <translation>Usuń szum z zaznaczenia, a resztę zostaw bez zmian</translation>
    </message>
    <message>
        <source>Denoise only this</source>
        <translation>Odszum tylko to</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Zastosuj</translation>
    </message>
    <message>
        <source>Make B the original, to work on from there</source>
        <translation>Uczyń B oryginałem i pracuj na nim dalej</translation>
    </message>
    <message>
        <source>Use selection as &amp;noise</source>
        <translation>&amp;Użyj zaznaczenia jako szumu</translation>
    </message>
    <message>
        <source>Learn the noise from the selection. It should hold nothing else</source>
        <translation>Poznaj szum z zaznaczenia. Nie powinno zawierać niczego innego</translation>
    </message>
    <message>
        <source>Use as noise</source>
        <translation>Użyj jako szumu</translation>
    </message>
    <message>
        <source>&amp;Remove noise region at the playhead</source>
        <translation>Usuń obszar &amp;szumu pod kursorem</translation>
    </message>
    <message>
        <source>Learn noise from a &amp;file…</source>
        <translation>&amp;Poznaj szum z pliku…</translation>
    </message>
    <message>
        <source>Find the noise a&amp;utomatically</source>
        <translation>Z&amp;najdź szum automatycznie</translation>
    </message>
    <message>
        <source>Forget this, and find the noise automatically</source>
        <translation>Zapomnij o tym i znajdź szum automatycznie</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Wyczyść</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Anuluj</translation>
    </message>
    <message>
        <source>Stop this work</source>
        <translation>Przerwij tę pracę</translation>
    </message>
    <message>
        <source>&amp;Load noise profile…</source>
        <translation>&amp;Wczytaj profil szumu…</translation>
    </message>
    <message>
        <source>&amp;Save noise profile…</source>
        <translation>Zap&amp;isz profil szumu…</translation>
    </message>
    <message>
        <source>Open a r&amp;eference…</source>
        <translation>Otwó&amp;rz sygnał odniesienia…</translation>
    </message>
    <message>
        <source>Open the noise alone, recorded at the same time</source>
        <translation>Otwórz sam szum, nagrany w tym samym czasie</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Plik…</translation>
    </message>
    <message>
        <source>&amp;Tune</source>
        <translation>&amp;Dostrój</translation>
    </message>
    <message>
        <source>Search this method’s settings for the result closest to the clean version</source>
        <translation>Poszukaj ustawień tej metody, które dają wynik najbliższy czystej wersji</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>Pr&amp;esety</translation>
    </message>
    <message>
        <source>&amp;Save these settings…</source>
        <translation>&amp;Zapisz te ustawienia…</translation>
    </message>
    <message>
        <source>Save as preset</source>
        <translation>Zapisz jako preset</translation>
    </message>
    <message>
        <source>&amp;Use a preset file…</source>
        <translation>Użyj &amp;pliku z presetem…</translation>
    </message>
    <message>
        <source>&amp;Write these settings to a file…</source>
        <translation>Zapisz &amp;te ustawienia do pliku…</translation>
    </message>
    <message>
        <source>&amp;Compare methods</source>
        <translation>&amp;Porównaj metody</translation>
    </message>
    <message>
        <source>See and hear several methods side by side</source>
        <translation>Zobacz i usłysz kilka metod obok siebie</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Porównaj</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>P&amp;owiel</translation>
    </message>
    <message>
        <source>Keep these settings in their lane, and go on in a new one</source>
        <translation>Zachowaj te ustawienia na ich torze i pracuj dalej na nowym</translation>
    </message>
    <message>
        <source>Add to comparison</source>
        <translation>Dodaj do porównania</translation>
    </message>
    <message>
        <source>Add a &amp;method</source>
        <translation>&amp;Dodaj metodę</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Zmień &amp;nazwę</translation>
    </message>
    <message>
        <source>&amp;Show what was removed</source>
        <translation>Pokaż, &amp;co usunięto</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Usuń</translation>
    </message>
    <message>
        <source>Match &amp;loudness</source>
        <translation>&amp;Równa głośność</translation>
    </message>
    <message>
        <source>Play all at the loudness of the quietest, so that louder does not pass for better. Exports stay as they are</source>
        <translation>Odtwarzaj wszystko z głośnością najcichszego, aby głośniejsze nie wydawało się lepsze. Eksport pozostaje bez zmian</translation>
    </message>
    <message>
        <source>&amp;Blind test</source>
        <translation>Ślepy &amp;test</translation>
    </message>
    <message>
        <source>Shuffle the candidates, hide their names, and pick by ear</source>
        <translation>Przetasuj kandydatów, ukryj ich nazwy i wybierz na słuch</translation>
    </message>
    <message>
        <source>Load a clean &amp;version…</source>
        <translation>&amp;Wczytaj czystą wersję…</translation>
    </message>
    <message>
        <source>Save the &amp;table as CSV…</source>
        <translation>Zapisz tabelę &amp;jako CSV…</translation>
    </message>
    <message>
        <source>Save the view as &amp;PNG…</source>
        <translation>Z&amp;apisz widok jako PNG…</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Odtwórz</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Odtwórz lub wstrzymaj</translation>
    </message>
    <message>
        <source>Go to &amp;start</source>
        <translation>&amp;Przejdź na początek</translation>
    </message>
    <message>
        <source>Go to &amp;end</source>
        <translation>Przejdź &amp;na koniec</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>Pę&amp;tla</translation>
    </message>
    <message>
        <source>Loop the selection, or else the whole recording</source>
        <translation>Powtarzaj zaznaczenie, a bez niego całe nagranie</translation>
    </message>
    <message>
        <source>Hear the &amp;original</source>
        <translation>&amp;Słuchaj oryginału</translation>
    </message>
    <message>
        <source>Hear the &amp;result</source>
        <translation>Słuchaj &amp;wyniku</translation>
    </message>
    <message>
        <source>Hear what was re&amp;moved</source>
        <translation>Słuchaj tego, &amp;co usunięto</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Usunięte</translation>
    </message>
    <message>
        <source>Hear candidate %1</source>
        <translation>Słuchaj kandydata %1</translation>
    </message>
    <message>
        <source>Output &amp;device</source>
        <translation>&amp;Urządzenie wyjściowe</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Voice only</source>
        <translation>Tylko &amp;głos</translation>
    </message>
    <message>
        <source>&amp;All sounds</source>
        <translation>&amp;Wszystkie dźwięki</translation>
    </message>
    <message>
        <source>As &amp;elsewhere</source>
        <translation>&amp;Jak w reszcie nagrania</translation>
    </message>
    <message>
        <source>&amp;Keep in the selection</source>
        <translation>Zac&amp;howaj w zaznaczeniu</translation>
    </message>
    <message>
        <source>&amp;Flip the second channel</source>
        <translation>Odwróć &amp;biegunowość drugiego kanału</translation>
    </message>
    <message>
        <source>Turn it upside down, if it was wired the wrong way round</source>
        <translation>Odwraca go, jeśli był podłączony odwrotnie</translation>
    </message>
    <message>
        <source>H&amp;eal</source>
        <translation>Z&amp;ałataj</translation>
    </message>
    <message>
        <source>Fill a selection of up to 200 ms, or a box in the spectrogram, from what surrounds it</source>
        <translation>Wypełnia zaznaczenie do 200 ms lub ramkę na spektrogramie na podstawie otoczenia</translation>
    </message>
    <message>
        <source>Fill each dropout that the check-up has found</source>
        <translation>Wypełnia każdy zanik znaleziony podczas przeglądu</translation>
    </message>
    <message>
        <source>Heal all dropouts</source>
        <translation>Załataj wszystkie zaniki</translation>
    </message>
    <message>
        <source>Open a generated melody with hiss, hum and clicks</source>
        <translation>Otwórz wygenerowaną melodię z szumem, przydźwiękiem i trzaskami</translation>
    </message>
    <message>
        <source>&amp;Keep these steps for the next recording</source>
        <translation>Zachowaj te &amp;kroki dla następnego nagrania</translation>
    </message>
    <message>
        <source>Save o&amp;ver the source</source>
        <translation>Zapisz w miejscu źródła</translation>
    </message>
    <message>
        <source>Replace the file that was opened with the result, in its own format</source>
        <translation>Zastąp otwarty plik wynikiem, w jego własnym formacie</translation>
    </message>
    <message>
        <source>Ta&amp;gs…</source>
        <translation>Tagi…</translation>
    </message>
    <message>
        <source>Edit the title, the artist, the cover and more</source>
        <translation>Edytuj tytuł, wykonawcę, okładkę i inne</translation>
    </message>
    <message>
        <source>&amp;Insert room tone…</source>
        <translation>&amp;Wstaw tło pomieszczenia…</translation>
    </message>
    <message>
        <source>Add a pause at the playhead, made from this recording’s own noise</source>
        <translation>Dodaj w miejscu kursora pauzę z własnego szumu tego nagrania</translation>
    </message>
    <message>
        <source>&amp;Fill with room tone</source>
        <translation>Wy&amp;pełnij tłem pomieszczenia</translation>
    </message>
    <message>
        <source>Replace the selection with this recording’s own noise</source>
        <translation>Zastąp zaznaczenie własnym szumem tego nagrania</translation>
    </message>
    <message>
        <source>&amp;Shorten pauses…</source>
        <translation>&amp;Skróć pauzy…</translation>
    </message>
    <message>
        <source>&amp;Add a marker</source>
        <translation>&amp;Dodaj znacznik</translation>
    </message>
    <message>
        <source>Mark the selection, or else the playhead</source>
        <translation>Oznacz zaznaczenie, a bez niego miejsce kursora</translation>
    </message>
    <message>
        <source>&amp;Delete the marker at the playhead</source>
        <translation>&amp;Usuń znacznik przy kursorze</translation>
    </message>
    <message>
        <source>Find and mark the &amp;tracks</source>
        <translation>&amp;Znajdź i oznacz utwory</translation>
    </message>
    <message>
        <source>Put a marker in each gap between the tracks of a record or a tape</source>
        <translation>Wstaw znacznik w każdej przerwie między utworami płyty lub taśmy</translation>
    </message>
    <message>
        <source>&amp;Name and list the markers…</source>
        <translation>&amp;Nazwy i lista znaczników…</translation>
    </message>
    <message>
        <source>Open toget&amp;her…</source>
        <translation>Otwórz &amp;razem…</translation>
    </message>
    <message>
        <source>Open several files as microphones at one event, and line them up</source>
        <translation>Otwórz kilka plików jako mikrofony z jednego nagrania i zsynchronizuj je</translation>
    </message>
    <message>
        <source>Each channel is a microphone</source>
        <translation>Każdy kanał to mikrofon</translation>
    </message>
    <message>
        <source>Clean each channel by itself, remove the bleed between them, and export their mix</source>
        <translation>Oczyść każdy kanał osobno, usuń przesłuch między nimi i eksportuj ich miks</translation>
    </message>
    <message>
        <source>Re&amp;cord…</source>
        <translation>Na&amp;graj…</translation>
    </message>
    <message>
        <source>Choose an input, and record from it</source>
        <translation>Wybierz wejście i nagrywaj z niego</translation>
    </message>
    <message>
        <source>Start or stop the &amp;take</source>
        <translation>Rozpocznij lub zakończ u&amp;jęcie</translation>
    </message>
    <message>
        <source>Select by time…</source>
        <translation>Zaznacz według czasu…</translation>
    </message>
    <message>
        <source>S&amp;pectrum</source>
        <translation>&amp;Widmo</translation>
    </message>
    <message>
        <source>Show the spectrum, with the curves of Reduction and the equaliser</source>
        <translation>Pokaż widmo z krzywymi redukcji i korektora</translation>
    </message>
    <message>
        <source>&amp;Keep only this one</source>
        <translation>Tylko t&amp;en</translation>
    </message>
    <message>
        <source>Remove all the other lanes</source>
        <translation>Zostaw tylko ten tor i usuń pozostałe</translation>
    </message>
</context>
<context>
    <name>Captions</name>
    <message>
        <source>on</source>
        <translation>wł.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>wył.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>Brak kroków</translation>
    </message>
    <message>
        <source>passages set by you, elsewhere %1</source>
        <translation>fragmenty ustawione przez ciebie, poza nimi %1</translation>
    </message>
    <message>
        <source>%1 where you set it, elsewhere %2</source>
        <translation>%1 tam, gdzie to ustawiono, poza tym %2</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>plus %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>with %1 further steps</source>
        <translation>dalszych kroków: %1</translation>
    </message>
    <message>
        <source>with %1 and %2</source>
        <translation>plus %1 i %2</translation>
    </message>
</context>
<context>
    <name>DiscardQuestion</name>
    <message>
        <source>Your work on this recording has been neither exported nor saved.</source>
        <translation>Praca nad tym nagraniem nie została ani wyeksportowana, ani zapisana.</translation>
    </message>
    <message>
        <source>The project has changed since it was saved.</source>
        <translation>Projekt zmienił się od ostatniego zapisu.</translation>
    </message>
    <message>
        <source>Discard your work?</source>
        <translation>Porzucić pracę?</translation>
    </message>
    <message>
        <source>&amp;Save the project</source>
        <translation>&amp;Zapisz projekt</translation>
    </message>
</context>
<context>
    <name>EditNames</name>
    <message>
        <source>change noise region</source>
        <translation>zmiana obszaru szumu</translation>
    </message>
    <message>
        <source>mark noise</source>
        <translation>oznaczenie szumu</translation>
    </message>
    <message>
        <source>remove noise region</source>
        <translation>usunięcie obszaru szumu</translation>
    </message>
    <message>
        <source>open %1</source>
        <translation>otwarcie %1</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>wycięcie</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>usunięcie</translation>
    </message>
    <message>
        <source>paste</source>
        <translation>wklejenie</translation>
    </message>
    <message>
        <source>trim</source>
        <translation>przycięcie</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>wyciszenie</translation>
    </message>
    <message>
        <source>fade in</source>
        <translation>narastanie głośności</translation>
    </message>
    <message>
        <source>fade out</source>
        <translation>zanikanie głośności</translation>
    </message>
    <message>
        <source>gain of %1</source>
        <translation>wzmocnienie o %1</translation>
    </message>
    <message>
        <source>normalise to %1 dBFS</source>
        <translation>normalizacja do %1 dBFS</translation>
    </message>
    <message>
        <source>normalise to %1 LUFS</source>
        <translation>normalizacja do %1 LUFS</translation>
    </message>
    <message>
        <source>mix down to mono</source>
        <translation>miks do mono</translation>
    </message>
    <message>
        <source>turn down %1 – %2</source>
        <translation>ściszenie %1 – %2</translation>
    </message>
    <message>
        <source>convolve with %1</source>
        <translation>splot z %1</translation>
    </message>
    <message>
        <source>apply %1</source>
        <translation>zastosowanie: %1</translation>
    </message>
    <message>
        <source>heal</source>
        <translation>łatanie</translation>
    </message>
    <message>
        <source>flip channel %1</source>
        <translation>odwrócenie kanału %1</translation>
    </message>
    <message>
        <source>shorten pauses</source>
        <translation>skrócenie pauz</translation>
    </message>
    <message>
        <source>room tone</source>
        <translation>tło pomieszczenia</translation>
    </message>
    <message>
        <source>change tags</source>
        <translation>zmiana tagów</translation>
    </message>
    <message>
        <source>change marker</source>
        <translation>zmiana znacznika</translation>
    </message>
    <message>
        <source>add marker</source>
        <translation>dodanie znacznika</translation>
    </message>
    <message>
        <source>delete marker</source>
        <translation>usunięcie znacznika</translation>
    </message>
    <message>
        <source>open together</source>
        <translation>otwarcie razem</translation>
    </message>
    <message>
        <source>change offset</source>
        <translation>zmiana przesunięcia</translation>
    </message>
    <message>
        <source>change microphones</source>
        <translation>zmiana mikrofonów</translation>
    </message>
    <message>
        <source>record</source>
        <translation>nagranie</translation>
    </message>
</context>
<context>
    <name>ExportChoices</name>
    <message>
        <source>WAV, %1, like the source (*.wav)</source>
        <translation>WAV, %1, jak źródło (*.wav)</translation>
    </message>
    <message>
        <source>WAV, %1 (*.wav)</source>
        <translation>WAV, %1 (*.wav)</translation>
    </message>
    <message>
        <source>%1 video, with the picture (*.%2)</source>
        <translation>Film %1, z obrazem (*.%2)</translation>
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
        <translation>%1 zmienna</translation>
    </message>
    <message>
        <source>%1 constant</source>
        <translation>%1 stała</translation>
    </message>
    <message>
        <source>pauses of at most %1 s</source>
        <translation>pauzy najwyżej %1 s</translation>
    </message>
    <message>
        <source>with further tags</source>
        <translation>z dodatkowymi tagami</translation>
    </message>
    <message>
        <source>Like each file</source>
        <translation>Jak każdy plik</translation>
    </message>
    <message>
        <source>All pass for %1.</source>
        <translation>Wszystkie spełniają wymagania: %1.</translation>
    </message>
    <message>
        <source>“%1” passes for %2.</source>
        <translation>„%1” spełnia wymagania: %2.</translation>
    </message>
    <message>
        <source>“%1” fails for %2.</source>
        <translation>„%1” nie spełnia wymagań: %2.</translation>
    </message>
</context>
<context>
    <name>FileDialog</name>
    <message>
        <source>Recordings, videos and projects (%1 *.sordino)</source>
        <translation>Nagrania, filmy i projekty (%1 *.sordino)</translation>
    </message>
    <message>
        <source>Recordings and videos (%1)</source>
        <translation>Nagrania i filmy (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Wszystkie pliki (*)</translation>
    </message>
    <message>
        <source>Sordino projects (*.sordino)</source>
        <translation>Projekty Sordino (*.sordino)</translation>
    </message>
    <message>
        <source>Noise profiles (*.json)</source>
        <translation>Profile szumu (*.json)</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>Zastąpić plik?</translation>
    </message>
    <message>
        <source>“%1” exists already. Do you want to replace it?</source>
        <translation>Plik „%1” już istnieje. Czy chcesz go zastąpić?</translation>
    </message>
</context>
<context>
    <name>MarksLayer</name>
    <message>
        <source>Noise found here</source>
        <translation>Tu znaleziono szum</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Szum</translation>
    </message>
    <message>
        <source>Noise: %1</source>
        <translation>Szum: %1</translation>
    </message>
    <message>
        <source>Noise?</source>
        <translation>Szum?</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 (not heard)</source>
        <translation>%1 (niesłyszalny)</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Export a &amp;part</source>
        <translation>Eksportuj &amp;część</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Plik</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edycja</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Widok</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>&amp;Szum</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>P&amp;orównanie</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>O&amp;dtwarzanie</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Po&amp;moc</translation>
    </message>
    <message>
        <source>S&amp;how</source>
        <translation>Pok&amp;aż</translation>
    </message>
    <message>
        <source>&amp;Lanes</source>
        <translation>&amp;Tory</translation>
    </message>
    <message>
        <source>&amp;Amplitude scale</source>
        <translation>&amp;Skala amplitudy</translation>
    </message>
    <message>
        <source>Fre&amp;quency scale</source>
        <translation>Ska&amp;la częstotliwości</translation>
    </message>
    <message>
        <source>Spectrogram &amp;resolution</source>
        <translation>&amp;Rozdzielczość spektrogramu</translation>
    </message>
    <message>
        <source>Spectrogram ran&amp;ge</source>
        <translation>&amp;Zakres spektrogramu</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Motyw</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Pauzy</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Znaczniki</translation>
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
        <translation>Odszum</translation>
    </message>
    <message>
        <source>%1-bit float</source>
        <translation>%1-bit zmiennoprzecinkowy</translation>
    </message>
    <message>
        <source>%1-bit</source>
        <translation>%1-bit</translation>
    </message>
    <message>
        <source>mono</source>
        <translation>mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>stereo</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n kanał</numerusform>
            <numerusform>%n kanały</numerusform>
            <numerusform>%n kanałów</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kb/s</translation>
    </message>
    <message>
        <source>noise reduction</source>
        <translation>redukcja szumu</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Gain</source>
        <translation>Wzmocnienie</translation>
    </message>
    <message>
        <source>Above 0 is louder.</source>
        <translation>Powyżej 0 jest głośniej.</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Szczyt</translation>
    </message>
    <message>
        <source>The level of the highest sample.</source>
        <translation>Poziom najwyższej próbki.</translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation>dBFS</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Głośność</translation>
    </message>
    <message>
        <source>LUFS</source>
        <translation>LUFS</translation>
    </message>
    <message>
        <source>Turn down by</source>
        <translation>Ścisz o</translation>
    </message>
    <message>
        <source>How much quieter the box becomes.</source>
        <translation>O ile cichszy stanie się prostokąt.</translation>
    </message>
    <message>
        <source>Wet</source>
        <translation>Udział efektu</translation>
    </message>
    <message>
        <source>The share of the convolved sound. The rest is the sound as it was.</source>
        <translation>Udział dźwięku po splocie. Reszta to dźwięk bez zmian.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Keep the level</source>
        <translation>Zachowaj poziom</translation>
    </message>
    <message>
        <source>Scales the response so that white noise would stay as loud. Turn it off for a filter.</source>
        <translation>Skaluje odpowiedź tak, aby biały szum pozostał równie głośny. Wyłącz w przypadku filtru.</translation>
    </message>
    <message>
        <source>Let it ring out</source>
        <translation>Pozwól wybrzmieć</translation>
    </message>
    <message>
        <source>Lengthens the recording if the response rings on past its end.</source>
        <translation>Wydłuża nagranie, jeśli odpowiedź wybrzmiewa poza jego koniec.</translation>
    </message>
    <message>
        <source>Noise removed (est.)</source>
        <translation>Usunięty szum (ok.)</translation>
    </message>
    <message>
        <source>An estimate: how far the level fell where the recording holds only noise. Higher is better.</source>
        <translation>Oszacowanie: o ile spadł poziom tam, gdzie nagranie zawiera sam szum. Im więcej, tym lepiej.</translation>
    </message>
    <message>
        <source>Signal lost (est.)</source>
        <translation>Strata sygnału (ok.)</translation>
    </message>
    <message>
        <source>An estimate: the share of the wanted sound&apos;s energy that went with the noise. Lower is better.</source>
        <translation>Oszacowanie: część energii pożądanego dźwięku, która zniknęła razem z szumem. Im mniej, tym lepiej.</translation>
    </message>
    <message>
        <source>Musical noise</source>
        <translation>Szum muzyczny</translation>
    </message>
    <message>
        <source>How much the pauses twinkle: 0 is natural, over 1 is plain to hear. It needs a pause or a noise region.</source>
        <translation>Jak bardzo ćwierkają pauzy: 0 brzmi naturalnie, powyżej 1 wyraźnie to słychać. Wymaga pauzy lub obszaru szumu.</translation>
    </message>
    <message>
        <source>SNR gain</source>
        <translation>Zysk SNR</translation>
    </message>
    <message>
        <source>The true improvement in signal-to-noise ratio, measured against the clean version. Higher is better.</source>
        <translation>Rzeczywista poprawa stosunku sygnału do szumu, zmierzona względem czystej wersji. Im więcej, tym lepiej.</translation>
    </message>
    <message>
        <source>Segmental SNR</source>
        <translation>SNR segmentowy</translation>
    </message>
    <message>
        <source>The mean signal-to-noise ratio of short parts, measured against the clean version. Higher is better.</source>
        <translation>Średni stosunek sygnału do szumu w krótkich odcinkach, zmierzony względem czystej wersji. Im więcej, tym lepiej.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Czas</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>How long the steps took.</source>
        <translation>Ile czasu zajęły kroki.</translation>
    </message>
    <message>
        <source>Plucked melody</source>
        <translation>Melodia na strunach</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Chord</source>
        <translation>Akord</translation>
    </message>
    <message>
        <source>Random tones</source>
        <translation>Losowe tony</translation>
    </message>
    <message>
        <source>White noise</source>
        <translation>Szum biały</translation>
    </message>
    <message>
        <source>Pink noise</source>
        <translation>Szum różowy</translation>
    </message>
    <message>
        <source>Brown noise</source>
        <translation>Szum brązowy</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Przydźwięk sieci</translation>
    </message>
    <message>
        <source>Signal over noise</source>
        <translation>Sygnał ponad szumem</translation>
    </message>
    <message>
        <source>How much stronger the sound is than the noise (SNR).</source>
        <translation>O ile dźwięk jest silniejszy od szumu (SNR).</translation>
    </message>
    <message>
        <source>Noise level</source>
        <translation>Poziom szumu</translation>
    </message>
    <message>
        <source>Ignore the measured noise, and assume a hiss this far below full scale.</source>
        <translation>Pomiń zmierzony szum i przyjmij syk o tyle poniżej pełnej skali.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>The best choice for most recordings, speech or music.</source>
        <translation>Najlepszy wybór dla większości nagrań, mowy i muzyki.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Redukcja</translation>
    </message>
    <message>
        <source>The most that is taken off the noise (the gain floor). 0 changes nothing.</source>
        <translation>O tyle najwyżej zostanie ściszony szum (dolna granica wzmocnienia). 0 niczego nie zmienia.</translation>
    </message>
    <message>
        <source>Link channels</source>
        <translation>Połącz kanały</translation>
    </message>
    <message>
        <source>Frame length</source>
        <translation>Długość ramki</translation>
    </message>
    <message>
        <source>Long frames tell tones apart; short ones keep attacks sharp (N).</source>
        <translation>Długie ramki rozróżniają tony; krótkie zachowują ostrość ataków (N).</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>próbek</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Nakładanie</translation>
    </message>
    <message>
        <source>How much of each frame is shared with the next. More is smoother and slower.</source>
        <translation>Jaka część ramki jest wspólna z następną. Więcej to gładziej i wolniej.</translation>
    </message>
    <message>
        <source>Hann</source>
        <translation>Hanna</translation>
    </message>
    <message>
        <source>Hamming</source>
        <translation>Hamminga</translation>
    </message>
    <message>
        <source>Blackman</source>
        <translation>Blackmana</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussa</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Prostokątne</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Okno</translation>
    </message>
    <message>
        <source>The shape that fades each frame in and out (w).</source>
        <translation>Kształt, z jakim każda ramka narasta i zanika (w).</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Wygładzanie</translation>
    </message>
    <message>
        <source>More leaves a calmer background; less keeps quiet onsets (decision-directed α).</source>
        <translation>Więcej daje spokojniejsze tło; mniej zachowuje ciche początki dźwięków (α sterowane decyzją).</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Plain (LMS)</source>
        <translation>Zwykła (LMS)</translation>
    </message>
    <message>
        <source>Normalised (NLMS)</source>
        <translation>Unormowana (NLMS)</translation>
    </message>
    <message>
        <source>Least squares (RLS)</source>
        <translation>Rekurencyjna (RLS)</translation>
    </message>
    <message>
        <source>Learning rule</source>
        <translation>Reguła uczenia</translation>
    </message>
    <message>
        <source>NLMS suits any level. RLS learns coloured noise best, and takes longer.</source>
        <translation>NLMS pasuje do każdego poziomu. RLS najlepiej uczy się szumu kolorowego i trwa dłużej.</translation>
    </message>
    <message>
        <source>Filter length</source>
        <translation>Długość filtru</translation>
    </message>
    <message>
        <source>Long filters cancel more of a room&apos;s echo, and learn more slowly (p).</source>
        <translation>Długie filtry znoszą więcej pogłosu pomieszczenia i uczą się wolniej (p).</translation>
    </message>
    <message>
        <source>Learning speed</source>
        <translation>Tempo uczenia</translation>
    </message>
    <message>
        <source>Large steps follow changes quickly; small ones cancel more exactly (μ).</source>
        <translation>Duże kroki szybko nadążają za zmianami; małe znoszą szum dokładniej (μ).</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Wyprzedzenie</translation>
    </message>
    <message>
        <source>The part of the filter that lies before the delay that was found.</source>
        <translation>Część filtru leżąca przed znalezionym opóźnieniem.</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>Próba wstępna</translation>
    </message>
    <message>
        <source>Learn from the first seconds beforehand, so that the start is clean too.</source>
        <translation>Naucz się najpierw na pierwszych sekundach, aby początek też był czysty.</translation>
    </message>
    <message>
        <source>Adaptive cancelling</source>
        <translation>Znoszenie adaptacyjne</translation>
    </message>
    <message>
        <source>Subtracts the very waveform of a reference, and leaves the rest untouched.</source>
        <translation>Odejmuje sam przebieg sygnału odniesienia, a reszty nie rusza.</translation>
    </message>
    <message>
        <source>Two steps</source>
        <translation>Dwa kroki</translation>
    </message>
    <message>
        <source>Estimate each frame twice, which takes away the smoothing&apos;s slight echo (TSNR).</source>
        <translation>Szacuj każdą ramkę dwukrotnie, co usuwa lekkie echo wygładzania (TSNR).</translation>
    </message>
    <message>
        <source>Restore harmonics</source>
        <translation>Odtwórz harmoniczne</translation>
    </message>
    <message>
        <source>Keep weak overtones that fit the strong ones of a voice (HRNR).</source>
        <translation>Zachowaj słabe alikwoty, które pasują do silnych alikwotów głosu (HRNR).</translation>
    </message>
    <message>
        <source>Statistical (log-MMSE)</source>
        <translation>Statystyczna (log-MMSE)</translation>
    </message>
    <message>
        <source>For steady noise: leaves a smooth background with little twinkling.</source>
        <translation>Do stałego szumu: zostawia gładkie tło, które prawie nie ćwierka.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Próg</translation>
    </message>
    <message>
        <source>How far sound must stand above the noise to be kept, as a ratio of powers.</source>
        <translation>Jak bardzo dźwięk musi przewyższać szum, aby pozostał, jako stosunek mocy.</translation>
    </message>
    <message>
        <source>Multiresolution</source>
        <translation>Wielorozdzielcza</translation>
    </message>
    <message>
        <source>For steady noise under speech or music: keeps both tones and attacks.</source>
        <translation>Do stałego szumu pod mową lub muzyką: zachowuje i tony, i ataki.</translation>
    </message>
    <message>
        <source>Subtraction</source>
        <translation>Odejmowanie</translation>
    </message>
    <message>
        <source>Extraction</source>
        <translation>Wyodrębnianie</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Reguła</translation>
    </message>
    <message>
        <source>Subtraction takes the noise off each tone; extraction keeps tones whole.</source>
        <translation>Odejmowanie zdejmuje szum z każdego tonu; wyodrębnianie zachowuje tony w całości.</translation>
    </message>
    <message>
        <source>How many times stronger than the noise a tone must be to be kept (α).</source>
        <translation>Ile razy ton musi być silniejszy od szumu, aby pozostał (α).</translation>
    </message>
    <message>
        <source>Most tones</source>
        <translation>Najwięcej tonów</translation>
    </message>
    <message>
        <source>The most that are fitted to a frame (K). Any more are treated bin by bin.</source>
        <translation>Tyle najwyżej dopasowuje się do ramki (K). Pozostałe są traktowane prążek po prążku.</translation>
    </message>
    <message>
        <source>Refits</source>
        <translation>Poprawki</translation>
    </message>
    <message>
        <source>How often close tones are fitted again, to tell them apart better.</source>
        <translation>Ile razy bliskie tony są dopasowywane ponownie, aby lepiej je rozróżnić.</translation>
    </message>
    <message>
        <source>Follow swells</source>
        <translation>Śledź narastanie</translation>
    </message>
    <message>
        <source>Let each tone grow or fade within a frame.</source>
        <translation>Pozwól każdemu tonowi narastać lub zanikać w obrębie ramki.</translation>
    </message>
    <message>
        <source>Non-harmonic analysis</source>
        <translation>Analiza nieharmoniczna</translation>
    </message>
    <message>
        <source>For held notes: rebuilds the sound from its exact tones. Slow.</source>
        <translation>Do długich nut: odbudowuje dźwięk z jego dokładnych tonów. Powolna.</translation>
    </message>
    <message>
        <source>The highest peak of the noise, as a multiple of its usual level (η).</source>
        <translation>Najwyższy szczyt szumu jako wielokrotność jego zwykłego poziomu (η).</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Kroki</translation>
    </message>
    <message>
        <source>How long the diffusion runs. Each step takes off more.</source>
        <translation>Jak długo trwa dyfuzja. Każdy krok usuwa więcej.</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>Ujście</translation>
    </message>
    <message>
        <source>The share that each step takes off the faintest sound (q_s η²).</source>
        <translation>Część, którą każdy krok odbiera najsłabszemu dźwiękowi (q_s η²).</translation>
    </message>
    <message>
        <source>Falloff</source>
        <translation>Spadek</translation>
    </message>
    <message>
        <source>How soon the sink lets go of sound that nears the threshold (Γ).</source>
        <translation>Jak szybko ujście puszcza dźwięk zbliżający się do progu (Γ).</translation>
    </message>
    <message>
        <source>Smoothing over time</source>
        <translation>Wygładzanie w czasie</translation>
    </message>
    <message>
        <source>Evens out chance peaks of the noise, but softens attacks (q_τ).</source>
        <translation>Wyrównuje przypadkowe szczyty szumu, ale zmiękcza ataki (q_τ).</translation>
    </message>
    <message>
        <source>Smoothing over pitch</source>
        <translation>Wygładzanie w wysokości</translation>
    </message>
    <message>
        <source>Blurs neighbouring frequencies; seldom of use (q_ω).</source>
        <translation>Rozmywa sąsiednie częstotliwości; rzadko przydatne (q_ω).</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Pułap</translation>
    </message>
    <message>
        <source>Sound this many times above the threshold is left untouched (|u| = 1).</source>
        <translation>Dźwięk tyle razy powyżej progu pozostaje nietknięty (|u| = 1).</translation>
    </message>
    <message>
        <source>PDE diffusion</source>
        <translation>Dyfuzja PDE</translation>
    </message>
    <message>
        <source>Drains faint sound step by step, and leaves loud sound untouched.</source>
        <translation>Krok po kroku odprowadza słaby dźwięk, a głośnego nie rusza.</translation>
    </message>
    <message>
        <source>Steepness</source>
        <translation>Stromość</translation>
    </message>
    <message>
        <source>Lower values also keep sound that lies under the threshold (k η).</source>
        <translation>Niższe wartości zachowują także dźwięk leżący poniżej progu (k η).</translation>
    </message>
    <message>
        <source>More steps follow the diffusion more closely, and take more off each peak.</source>
        <translation>Więcej kroków dokładniej oddaje dyfuzję i zdejmuje więcej z każdego szczytu.</translation>
    </message>
    <message>
        <source>PDE subtraction</source>
        <translation>Odejmowanie PDE</translation>
    </message>
    <message>
        <source>Estimates the noise under each peak anew; leaves quiet pauses.</source>
        <translation>Szacuje na nowo szum pod każdym szczytem; zostawia ciche pauzy.</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Amplitudę</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Moc</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Odejmuj</translation>
    </message>
    <message>
        <source>Magnitude takes off more; power is gentler on quiet sounds; extraction keeps what stands above the noise and drops the rest.</source>
        <translation>Amplituda usuwa więcej; moc jest łagodniejsza dla cichych dźwięków; wyodrębnianie zachowuje to, co wystaje ponad szum, a resztę odrzuca.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Siła</translation>
    </message>
    <message>
        <source>How many times the noise is subtracted (α).</source>
        <translation>Ile razy szum jest odejmowany (α).</translation>
    </message>
    <message>
        <source>Extend frames</source>
        <translation>Przedłużaj ramki</translation>
    </message>
    <message>
        <source>Predict how each frame would go on, to tell steady tones apart better. Slow.</source>
        <translation>Przewiduj dalszy ciąg każdej ramki, aby lepiej rozróżniać stałe tony. Powolne.</translation>
    </message>
    <message>
        <source>Spectral subtraction</source>
        <translation>Odejmowanie widmowe</translation>
    </message>
    <message>
        <source>The classic: fast and firm on steady noise, but it can twinkle.</source>
        <translation>Klasyka: szybka i stanowcza wobec stałego szumu, ale potrafi ćwierkać.</translation>
    </message>
    <message>
        <source>Noise memory</source>
        <translation>Pamięć szumu</translation>
    </message>
    <message>
        <source>Short follows the noise closely, but takes quiet sounds for noise (noise update).</source>
        <translation>Krótka ściśle podąża za szumem, ale bierze za szum ciche dźwięki (aktualizacja szumu).</translation>
    </message>
    <message>
        <source>Gain smoothing</source>
        <translation>Płynność zmian</translation>
    </message>
    <message>
        <source>Slows every change of the gain. More flutters less, and softens attacks (λ).</source>
        <translation>Spowalnia każdą zmianę wzmocnienia. Więcej to mniej trzepotania i miększe ataki (λ).</translation>
    </message>
    <message>
        <source>The power to which the gain is raised (p).</source>
        <translation>Potęga, do której podnoszone jest wzmocnienie (p).</translation>
    </message>
    <message>
        <source>Keep some air</source>
        <translation>Zostaw trochę powietrza</translation>
    </message>
    <message>
        <source>Take up to 5 dB less than Reduction off the highest frequencies (floor shape).</source>
        <translation>Ściszaj najwyższe częstotliwości nawet o 5 dB mniej, niż wynosi Redukcja (kształt dolnej granicy).</translation>
    </message>
    <message>
        <source>Noise tracking</source>
        <translation>Śledzenie szumu</translation>
    </message>
    <message>
        <source>Fast, and follows noise that grows or fades, such as a fan changing speed.</source>
        <translation>Szybka; podąża za szumem, który rośnie lub cichnie, jak wentylator zmieniający obroty.</translation>
    </message>
    <message>
        <source>Wiener</source>
        <translation>Wiener</translation>
    </message>
    <message>
        <source>Gentle: keeps the most detail, and leaves some of the noise.</source>
        <translation>Łagodna: zachowuje najwięcej szczegółów i zostawia trochę szumu.</translation>
    </message>
    <message>
        <source>Match the reference</source>
        <translation>Dopasuj odniesienie</translation>
    </message>
    <message>
        <source>Give the reference the level and colour that the noise has in the recording.</source>
        <translation>Nadaj sygnałowi odniesienia poziom i barwę, jakie szum ma w nagraniu.</translation>
    </message>
    <message>
        <source>Wiener with a reference</source>
        <translation>Wiener z odniesieniem</translation>
    </message>
    <message>
        <source>For noise of any kind, even voices, that a second microphone recorded alone.</source>
        <translation>Do dowolnych zakłóceń, nawet głosów, które osobno nagrał drugi mikrofon.</translation>
    </message>
    <message>
        <source>Cut below</source>
        <translation>Odetnij poniżej</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Hum at</source>
        <translation>Przydźwięk przy</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Czułość</translation>
    </message>
    <message>
        <source>Higher finds fainter clicks, and may soften drums and brass.</source>
        <translation>Wyższa znajduje słabsze trzaski i może zmiękczyć perkusję oraz instrumenty dęte.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Długość</translation>
    </message>
    <message>
        <source>Of a generated sound. A file keeps its own.</source>
        <translation>Wygenerowanego dźwięku. Plik zachowuje własną.</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Wariant</translation>
    </message>
    <message>
        <source>Another number gives other noise and other notes (seed).</source>
        <translation>Inna liczba daje inny szum i inne nuty (ziarno).</translation>
    </message>
    <message>
        <source>Vary the noise’s level</source>
        <translation>Zmieniaj poziom szumu</translation>
    </message>
    <message>
        <source>Give the noise a new level each second.</source>
        <translation>Co sekundę nadawaj szumowi nowy poziom.</translation>
    </message>
    <message>
        <source>Noise alone at both ends</source>
        <translation>Sam szum na obu końcach</translation>
    </message>
    <message>
        <source>Add a second at each end, to learn the noise from.</source>
        <translation>Dodaj po sekundzie na każdym końcu, aby poznać z niej szum.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatycznie</translation>
    </message>
    <message>
        <source>Voice only</source>
        <translation>Tylko głos</translation>
    </message>
    <message>
        <source>All sounds</source>
        <translation>Wszystkie dźwięki</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Zachowaj</translation>
    </message>
    <message>
        <source>Voice only also removes doors, dogs and music. All sounds removes only the steady noise. Automatic chooses for each passage.</source>
        <translation>„Tylko głos” usuwa też drzwi, psy i muzykę. „Wszystkie dźwięki” usuwa tylko stały szum. „Automatycznie” wybiera dla każdego fragmentu.</translation>
    </message>
    <message>
        <source>Less room</source>
        <translation>Mniej pogłosu</translation>
    </message>
    <message>
        <source>How much of the room&apos;s echo to take off voices. It acts only where Voice only is used.</source>
        <translation>Ile pogłosu pomieszczenia usunąć z głosów. Działa tylko tam, gdzie używane jest „Tylko głos”.</translation>
    </message>
    <message>
        <source>Treat channels alike if they hold the same sound, which keeps the stereo image. Off, each is always treated by itself.</source>
        <translation>Traktuje kanały jednakowo, jeśli zawierają ten sam dźwięk, co zachowuje obraz stereo. Po wyłączeniu każdy jest zawsze przetwarzany osobno.</translation>
    </message>
    <message>
        <source>The hum&apos;s lowest frequency, to within 3%. Auto tries 50 and 60 Hz.</source>
        <translation>Najniższa częstotliwość przydźwięku, z dokładnością do 3%. Auto sprawdza 50 i 60 Hz.</translation>
    </message>
    <message>
        <source>Podcast</source>
        <translation>Podcast</translation>
    </message>
    <message>
        <source>Interview outdoors</source>
        <translation>Wywiad w plenerze</translation>
    </message>
    <message>
        <source>Old record</source>
        <translation>Stara płyta</translation>
    </message>
    <message>
        <source>Against hum, crackle, surface noise and the turntable&apos;s rumble.</source>
        <translation>Na przydźwięk, trzaski, szum rowka i dudnienie gramofonu.</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>Kaseta</translation>
    </message>
    <message>
        <source>Against hum and tape hiss.</source>
        <translation>Na przydźwięk i szum taśmy.</translation>
    </message>
    <message>
        <source>Field recording</source>
        <translation>Nagranie terenowe</translation>
    </message>
    <message>
        <source>Lowers steady noise gently, and keeps every sound.</source>
        <translation>Łagodnie obniża stały szum i zachowuje każdy dźwięk.</translation>
    </message>
    <message>
        <source>Plain LMS as in Tarnawska 2025. It needs a reference.</source>
        <translation>Zwykły LMS jak w pracy Tarnawskiej (2025). Wymaga sygnału odniesienia.</translation>
    </message>
    <message>
        <source>noise at %1 dBFS</source>
        <translation>szum %1 dBFS</translation>
    </message>
    <message>
        <source>no noise</source>
        <translation>brak szumu</translation>
    </message>
    <message>
        <source>%1 clicks</source>
        <translation>trzaski: %1</translation>
    </message>
    <message>
        <source>%1 click</source>
        <translation>%1 trzask</translation>
    </message>
    <message>
        <source>Remove clicks</source>
        <translation>Usuń trzaski</translation>
    </message>
    <message>
        <source>For the clicks and crackle of records and tape.</source>
        <translation>Na trzaski z płyt i taśm.</translation>
    </message>
    <message>
        <source>hum at %1 Hz</source>
        <translation>przydźwięk przy %1 Hz</translation>
    </message>
    <message>
        <source>no hum</source>
        <translation>brak przydźwięku</translation>
    </message>
    <message>
        <source>Remove hum</source>
        <translation>Usuń przydźwięk</translation>
    </message>
    <message>
        <source>For the hum or buzz of the mains, with all its harmonics.</source>
        <translation>Na przydźwięk sieci wraz ze wszystkimi harmonicznymi.</translation>
    </message>
    <message>
        <source>The frequency that is lowered by 3 dB (fc).</source>
        <translation>Częstotliwość obniżana o 3 dB (fc).</translation>
    </message>
    <message>
        <source>Cut rumble</source>
        <translation>Odetnij dudnienie</translation>
    </message>
    <message>
        <source>A high-pass filter against rumble, wind and handling noise.</source>
        <translation>Filtr górnoprzepustowy na dudnienie, wiatr i odgłosy dotyku.</translation>
    </message>
    <message>
        <source>Clipped at</source>
        <translation>Obcięte od</translation>
    </message>
    <message>
        <source>The level from which samples count as clipped, as a share of full scale. Auto finds it, above and below, every few seconds.</source>
        <translation>Poziom, od którego próbki uznaje się za obcięte, jako część pełnej skali. Auto znajduje go co kilka sekund, u góry i u dołu.</translation>
    </message>
    <message>
        <source>%1 peaks</source>
        <translation>szczyty: %1</translation>
    </message>
    <message>
        <source>%1 peak</source>
        <translation>%1 szczyt</translation>
    </message>
    <message>
        <source>Restore peaks</source>
        <translation>Odtwórz szczyty</translation>
    </message>
    <message>
        <source>Rebuilds the peaks that were clipped by recording too loud.</source>
        <translation>Odbudowuje szczyty obcięte przez zbyt głośne nagranie.</translation>
    </message>
    <message>
        <source>%1 dropouts</source>
        <translation>zaniki: %1</translation>
    </message>
    <message>
        <source>%1 dropout</source>
        <translation>%1 zanik</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Cisza</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Mowa</translation>
    </message>
    <message>
        <source>Speech and other sound</source>
        <translation>Mowa i inne dźwięki</translation>
    </message>
    <message>
        <source>Music or other sound</source>
        <translation>Muzyka lub inne dźwięki</translation>
    </message>
    <message>
        <source>%1 clicks a minute</source>
        <translation>trzaski: %1 na minutę</translation>
    </message>
    <message>
        <source>%1% clipped</source>
        <translation>%1% przesterowane</translation>
    </message>
    <message>
        <source>an offset of %1%</source>
        <translation>składowa stała %1%</translation>
    </message>
    <message>
        <source>rumble at %1 dBFS</source>
        <translation>dudnienie %1 dBFS</translation>
    </message>
    <message>
        <source>an echoing room</source>
        <translation>pogłos pomieszczenia</translation>
    </message>
    <message>
        <source>voices %1 dB apart</source>
        <translation>głosy różnią się o %1 dB</translation>
    </message>
    <message>
        <source>a low level of %1 LUFS</source>
        <translation>niski poziom %1 LUFS</translation>
    </message>
    <message>
        <source>channel %1 is dead</source>
        <translation>kanał %1 jest niemy</translation>
    </message>
    <message>
        <source>channel %1 is inverted</source>
        <translation>kanał %1 jest odwrócony</translation>
    </message>
    <message>
        <source>channels %1 dB apart</source>
        <translation>kanały różnią się o %1 dB</translation>
    </message>
    <message>
        <source>Voices in a room, at one level and −16 LUFS. Jingles and music are kept.</source>
        <translation>Głosy w pomieszczeniu, na jednym poziomie i przy −16 LUFS. Dżingle i muzyka zostają.</translation>
    </message>
    <message>
        <source>Keeps only the voices, cuts the wind, and evens out the level.</source>
        <translation>Zostawia tylko głosy, odcina wiatr i wyrównuje poziom.</translation>
    </message>
    <message>
        <source>Is added to Reduction at this frequency.</source>
        <translation>Dodaje się do redukcji przy tej częstotliwości.</translation>
    </message>
    <message>
        <source>More off at 100 Hz</source>
        <translation>Więcej przy 100 Hz</translation>
    </message>
    <message>
        <source>More off at 300 Hz</source>
        <translation>Więcej przy 300 Hz</translation>
    </message>
    <message>
        <source>More off at 1 kHz</source>
        <translation>Więcej przy 1 kHz</translation>
    </message>
    <message>
        <source>More off at 3 kHz</source>
        <translation>Więcej przy 3 kHz</translation>
    </message>
    <message>
        <source>More off at 10 kHz</source>
        <translation>Więcej przy 10 kHz</translation>
    </message>
    <message>
        <source>By at most</source>
        <translation>Najwyżej o</translation>
    </message>
    <message>
        <source>How far a voice may be turned up or down.</source>
        <translation>O ile głos może zostać wzmocniony lub ściszony.</translation>
    </message>
    <message>
        <source>Also music and other sound</source>
        <translation>Także muzyka i inne dźwięki</translation>
    </message>
    <message>
        <source>For talk over music. Off, only talk is evened out, and music keeps its dynamics.</source>
        <translation>Do mowy na tle muzyki. Gdy wyłączone, wyrównywana jest tylko mowa, a muzyka zachowuje dynamikę.</translation>
    </message>
    <message>
        <source>no talk</source>
        <translation>brak mowy</translation>
    </message>
    <message>
        <source>Even out the level</source>
        <translation>Wyrównaj poziom</translation>
    </message>
    <message>
        <source>Brings quiet and loud voices to one level. Pauses are not turned up.</source>
        <translation>Sprowadza ciche i głośne głosy do jednego poziomu. Pauzy nie są wzmacniane.</translation>
    </message>
    <message>
        <source>Highest peak</source>
        <translation>Najwyższy szczyt</translation>
    </message>
    <message>
        <source>dBTP</source>
        <translation>dBTP</translation>
    </message>
    <message>
        <source>was %1 LUFS</source>
        <translation>było %1 LUFS</translation>
    </message>
    <message>
        <source>no loudness</source>
        <translation>brak głośności</translation>
    </message>
    <message>
        <source>peaks limited by %1 dB</source>
        <translation>szczyty ograniczone o %1 dB</translation>
    </message>
    <message>
        <source>Set the loudness</source>
        <translation>Ustaw głośność</translation>
    </message>
    <message>
        <source>Brings the whole to the loudness that a platform or broadcaster asks for.</source>
        <translation>Doprowadza całość do głośności wymaganej przez platformę lub nadawcę.</translation>
    </message>
    <message>
        <source>Integrated loudness (ITU-R BS.1770). Podcasts use −16, streaming services −14, and broadcasters −23.</source>
        <translation>Głośność zintegrowana (ITU-R BS.1770). Podcasty używają −16, serwisy strumieniowe −14, a nadawcy −23.</translation>
    </message>
    <message>
        <source>Keep the waveform</source>
        <translation>Zachowaj kształt fali</translation>
    </message>
    <message>
        <source>Filters forwards and backwards, which shifts no phase and cuts twice as steeply.</source>
        <translation>Filtruje w przód i wstecz, co nie przesuwa fazy i odcina dwa razy bardziej stromo.</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Najdłuższy</translation>
    </message>
    <message>
        <source>Longer holes are left. Lower it if rests in the music are filled.</source>
        <translation>Dłuższe luki zostają. Zmniejsz tę wartość, jeśli wypełniane są pauzy w muzyce.</translation>
    </message>
    <message>
        <source>Heal dropouts</source>
        <translation>Załataj zaniki</translation>
    </message>
    <message>
        <source>Fills the short holes that a bad link or a slow disk leaves.</source>
        <translation>Wypełnia krótkie luki po słabym połączeniu lub wolnym dysku.</translation>
    </message>
    <message>
        <source>levels were %1 dB apart</source>
        <translation>poziomy różniły się o %1 dB</translation>
    </message>
    <message>
        <source>music behind %1% of the talk</source>
        <translation>muzyka w tle %1% mowy</translation>
    </message>
    <message>
        <source>How long the new pause is.</source>
        <translation>Jak długa jest nowa pauza.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Wideo</translation>
    </message>
    <message>
        <source>Audiobook (ACX)</source>
        <translation>Audiobook (ACX)</translation>
    </message>
    <message>
        <source>Broadcast (EBU R 128)</source>
        <translation>Radio i TV (EBU R 128)</translation>
    </message>
    <message>
        <source>CD</source>
        <translation>CD</translation>
    </message>
    <message>
        <source>Longest pause</source>
        <translation>Najdłuższa pauza</translation>
    </message>
    <message>
        <source>Longer pauses in talk are cut down to about this.</source>
        <translation>Dłuższe pauzy w mowie są skracane mniej więcej do tej długości.</translation>
    </message>
    <message>
        <source>A limiter holds the true peaks under this. As the last step, it also holds after MP3 or AAC.</source>
        <translation>Limiter utrzymuje rzeczywiste szczyty poniżej tej wartości. Jako ostatni krok także po MP3 lub AAC.</translation>
    </message>
    <message>
        <source>%1 mouth clicks a minute</source>
        <translation>mlaśnięcia: %1 na minutę</translation>
    </message>
    <message>
        <source>%1 pops a minute</source>
        <translation>puknięcia: %1 na minutę</translation>
    </message>
    <message>
        <source>harsh s-sounds</source>
        <translation>ostre sybilanty</translation>
    </message>
    <message>
        <source>a muffled voice</source>
        <translation>stłumiony głos</translation>
    </message>
    <message>
        <source>Audiobook</source>
        <translation>Audiobook</translation>
    </message>
    <message>
        <source>One narrator, without mouth clicks, pops or harsh s-sounds. Export meets ACX’s rules.</source>
        <translation>Jeden lektor, bez mlaśnięć, puknięć i ostrych sybilantów. Eksport spełnia wymogi ACX.</translation>
    </message>
    <message>
        <source>Video call</source>
        <translation>Rozmowa wideo</translation>
    </message>
    <message>
        <source>Keeps only the voices, and gives each a natural tone and the same level.</source>
        <translation>Zostawia tylko głosy i nadaje każdemu naturalną barwę oraz ten sam poziom.</translation>
    </message>
    <message>
        <source>Down by</source>
        <translation>Ścisz o</translation>
    </message>
    <message>
        <source>How far breaths are turned down. They never go under the room tone.</source>
        <translation>O ile ściszane są oddechy. Nigdy nie schodzą poniżej tła pomieszczenia.</translation>
    </message>
    <message>
        <source>%1 breaths</source>
        <translation>oddechy: %1</translation>
    </message>
    <message>
        <source>%1 breath</source>
        <translation>%1 oddech</translation>
    </message>
    <message>
        <source>Lower breaths</source>
        <translation>Ścisz oddechy</translation>
    </message>
    <message>
        <source>Turns down the breaths between phrases.</source>
        <translation>Ścisza oddechy między frazami.</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Stopień</translation>
    </message>
    <message>
        <source>How many dB a loud syllable must rise to come out 1 dB louder.</source>
        <translation>O ile dB musi wzrosnąć głośna sylaba, by wyjść o 1 dB głośniej.</translation>
    </message>
    <message>
        <source>Compress</source>
        <translation>Kompresuj</translation>
    </message>
    <message>
        <source>Brings loud and soft syllables closer together. Pauses are not turned up.</source>
        <translation>Zbliża do siebie głośne i ciche sylaby. Pauzy nie są pogłaśniane.</translation>
    </message>
    <message>
        <source>Higher also lowers softer s-sounds, and may give a lisp.</source>
        <translation>Wyższa ścisza też łagodniejsze sybilanty i może brzmieć jak seplenienie.</translation>
    </message>
    <message>
        <source>%1 s-sounds</source>
        <translation>sybilanty: %1</translation>
    </message>
    <message>
        <source>%1 s-sound</source>
        <translation>%1 sybilant</translation>
    </message>
    <message>
        <source>Soften s-sounds</source>
        <translation>Złagodź sybilanty</translation>
    </message>
    <message>
        <source>A de-esser: lowers s-sounds that are harsh against the speaker’s vowels.</source>
        <translation>De-esser: ścisza sybilanty, które są ostre na tle samogłosek mówiącej osoby.</translation>
    </message>
    <message>
        <source>Higher also removes softer pops, and may thin a deep voice.</source>
        <translation>Wyższa usuwa też słabsze puknięcia i może odchudzić niski głos.</translation>
    </message>
    <message>
        <source>%1 pops</source>
        <translation>puknięcia: %1</translation>
    </message>
    <message>
        <source>%1 pop</source>
        <translation>%1 puknięcie</translation>
    </message>
    <message>
        <source>Remove pops</source>
        <translation>Usuń puknięcia</translation>
    </message>
    <message>
        <source>For plosives: the thump when the air of a p or a b hits the microphone.</source>
        <translation>Na głoski wybuchowe: głuche uderzenie, gdy powietrze z p lub b trafia w mikrofon.</translation>
    </message>
    <message>
        <source>A band of the equaliser. Its point can be dragged on the spectrum.</source>
        <translation>Pasmo korektora. Jego punkt można przeciągać na widmie.</translation>
    </message>
    <message>
        <source>The middle of a bell, or where a shelf has half of its gain.</source>
        <translation>Środek filtru dzwonowego albo miejsce, w którym filtr półkowy ma połowę wzmocnienia.</translation>
    </message>
    <message>
        <source>Bass</source>
        <translation>Basy</translation>
    </message>
    <message>
        <source>Bass below</source>
        <translation>Basy poniżej</translation>
    </message>
    <message>
        <source>Low middle</source>
        <translation>Niski środek</translation>
    </message>
    <message>
        <source>Low middle at</source>
        <translation>Niski środek przy</translation>
    </message>
    <message>
        <source>High middle</source>
        <translation>Wysoki środek</translation>
    </message>
    <message>
        <source>High middle at</source>
        <translation>Wysoki środek przy</translation>
    </message>
    <message>
        <source>Treble</source>
        <translation>Soprany</translation>
    </message>
    <message>
        <source>Treble above</source>
        <translation>Soprany powyżej</translation>
    </message>
    <message>
        <source>Width of the middles</source>
        <translation>Szerokość środków</translation>
    </message>
    <message>
        <source>Between the frequencies at which a bell has half of its gain.</source>
        <translation>Między częstotliwościami, przy których filtr dzwonowy ma połowę wzmocnienia.</translation>
    </message>
    <message>
        <source>octaves</source>
        <translation>okt.</translation>
    </message>
    <message>
        <source>Higher also removes fainter clicks and smacks.</source>
        <translation>Wyższa usuwa też słabsze trzaski i mlaśnięcia.</translation>
    </message>
    <message>
        <source>%1 mouth clicks</source>
        <translation>mlaśnięcia: %1</translation>
    </message>
    <message>
        <source>%1 mouth click</source>
        <translation>%1 mlaśnięcie</translation>
    </message>
    <message>
        <source>Remove mouth clicks</source>
        <translation>Usuń mlaśnięcia</translation>
    </message>
    <message>
        <source>For the small clicks of lips and tongue near a microphone. Consonants stay.</source>
        <translation>Na drobne trzaski warg i języka blisko mikrofonu. Spółgłoski zostają.</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Korekta</translation>
    </message>
    <message>
        <source>How far each voice is brought into the range of natural ones. At 0 only the equaliser acts.</source>
        <translation>Jak mocno każdy głos jest sprowadzany do zakresu naturalnych głosów. Przy 0 działa tylko korektor.</translation>
    </message>
    <message>
        <source>Correct the tone</source>
        <translation>Popraw barwę</translation>
    </message>
    <message>
        <source>For a muffled, boomy, thin or harsh voice. It has an equaliser for any sound.</source>
        <translation>Na głos stłumiony, dudniący, cienki lub ostry. Ma korektor do każdego dźwięku.</translation>
    </message>
    <message>
        <source>For talk over music. Off, only talk is treated, and music stays as it is.</source>
        <translation>Do mowy na tle muzyki. Gdy wyłączone, przetwarzana jest tylko mowa, a muzyka zostaje bez zmian.</translation>
    </message>
    <message>
        <source>bleed between microphones at %1 dB</source>
        <translation>przesłuch między mikrofonami %1 dB</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Przesunięcie</translation>
    </message>
    <message>
        <source>How much later this file starts than the first.</source>
        <translation>O ile później niż pierwszy zaczyna się ten plik.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Poziom</translation>
    </message>
    <message>
        <source>How loud this microphone is in the mix.</source>
        <translation>Jak głośny jest ten mikrofon w miksie.</translation>
    </message>
    <message>
        <source>How far the other talkers are turned down in each microphone.</source>
        <translation>O ile ściszane są pozostałe głosy w każdym mikrofonie.</translation>
    </message>
    <message>
        <source>bleed was at %1 dB</source>
        <translation>przesłuch wynosił %1 dB</translation>
    </message>
    <message>
        <source>no bleed</source>
        <translation>brak przesłuchu</translation>
    </message>
    <message>
        <source>Remove bleed</source>
        <translation>Usuń przesłuch</translation>
    </message>
    <message>
        <source>Takes each talker out of the other talkers’ microphones.</source>
        <translation>Usuwa każdy głos z mikrofonów pozostałych osób.</translation>
    </message>
    <message>
        <source>de-reverb</source>
        <translation>de-reverb</translation>
    </message>
    <message>
        <source>levelling</source>
        <translation>leveler</translation>
    </message>
    <message>
        <source>normalisation</source>
        <translation>normalizacja</translation>
    </message>
    <message>
        <source>de-bleed</source>
        <translation>de-bleed</translation>
    </message>
    <message>
        <source>de-click</source>
        <translation>de-click</translation>
    </message>
    <message>
        <source>de-clip</source>
        <translation>de-clip</translation>
    </message>
    <message>
        <source>de-hum</source>
        <translation>de-hum</translation>
    </message>
    <message>
        <source>gap filling</source>
        <translation>wypełnianie luk</translation>
    </message>
    <message>
        <source>high-pass</source>
        <translation>filtr górnoprzepustowy</translation>
    </message>
    <message>
        <source>de-breath</source>
        <translation>de-breath</translation>
    </message>
    <message>
        <source>compression</source>
        <translation>kompresja</translation>
    </message>
    <message>
        <source>de-ess</source>
        <translation>de-esser</translation>
    </message>
    <message>
        <source>de-plosive</source>
        <translation>de-plosive</translation>
    </message>
    <message>
        <source>mouth de-click</source>
        <translation>de-click ust</translation>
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
        <translation>Brak wejścia do nagrywania. Sprawdź, czy jest podłączone i czy programy mogą go używać.</translation>
    </message>
    <message>
        <source>The input is gone, so the take has ended.</source>
        <translation>Wejście zniknęło, więc ujęcie zostało zakończone.</translation>
    </message>
    <message>
        <source>The take has ended early.</source>
        <translation>Ujęcie zakończyło się przedwcześnie.</translation>
    </message>
</context>
<context>
    <name>sordino::AudioOutput</name>
    <message>
        <source>Playback stopped, because the recording could not be read from the cache.</source>
        <translation>Odtwarzanie zatrzymano, bo nie udało się odczytać nagrania z pamięci podręcznej.</translation>
    </message>
    <message>
        <source>The output device is gone. Playback goes on through %1.</source>
        <translation>Urządzenie wyjściowe zniknęło. Odtwarzanie trwa dalej przez: %1.</translation>
    </message>
    <message>
        <source>There is no sound device to play through. Check that one is connected and, on Linux, that PulseAudio or PipeWire is running. Denoise and Export still work.</source>
        <translation>Brak urządzenia do odtwarzania dźwięku. Sprawdź, czy jest podłączone, a w Linuksie także czy działa PulseAudio lub PipeWire. Odszumianie i eksport nadal działają.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. Choose another under Play, Output device.</source>
        <translation>Nie można otworzyć urządzenia %1. Wybierz inne w menu Odtwarzanie, Urządzenie wyjściowe.</translation>
    </message>
    <message>
        <source>The output device stopped taking sound. Check it, or choose another under Play, Output device.</source>
        <translation>Urządzenie wyjściowe przestało przyjmować dźwięk. Sprawdź je lub wybierz inne w menu Odtwarzanie, Urządzenie wyjściowe.</translation>
    </message>
</context>
<context>
    <name>sordino::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Zamknij</translation>
    </message>
</context>
<context>
    <name>sordino::BarChart</name>
    <message>
        <source>Sort the table by another column to chart that one</source>
        <translation>Posortuj tabelę według innej kolumny, aby ją przedstawić</translation>
    </message>
    <message>
        <source>Bar chart of %1</source>
        <translation>Wykres słupkowy: %1</translation>
    </message>
</context>
<context>
    <name>sordino::BatchController</name>
    <message>
        <source>Files can be added once this run has ended.</source>
        <translation>Pliki będzie można dodać po zakończeniu tego przebiegu.</translation>
    </message>
    <message>
        <source>Add recordings</source>
        <translation>Dodaj nagrania</translation>
    </message>
    <message>
        <source>Add a folder of recordings</source>
        <translation>Dodaj folder z nagraniami</translation>
    </message>
    <message>
        <source>Write the results to</source>
        <translation>Zapisz wyniki w</translation>
    </message>
    <message>
        <source>Stopped. No unfinished file was left.</source>
        <translation>Zatrzymano. Nie pozostał żaden niedokończony plik.</translation>
    </message>
    <message>
        <source>denoised</source>
        <translation>odszumione</translation>
    </message>
    <message>
        <source>Load a noise profile</source>
        <translation>Wczytaj profil szumu</translation>
    </message>
    <message>
        <source>This method needs a reference for each file. Choose another.</source>
        <translation>Ta metoda wymaga sygnału odniesienia dla każdego pliku. Wybierz inną.</translation>
    </message>
    <message>
        <source>First open the recording whose noise should serve for all.</source>
        <translation>Najpierw otwórz nagranie, którego szum ma posłużyć dla wszystkich.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Oczekuje</translation>
    </message>
    <message>
        <source>Written: %1. Failed: %2.</source>
        <translation>Zapisane: %1. Nieudane: %2.</translation>
    </message>
    <message>
        <source>Written as “%1”.</source>
        <translation>Zapisano jako „%1”.</translation>
    </message>
    <message>
        <source>Denoising, %1%</source>
        <translation>Odszumianie, %1%</translation>
    </message>
    <message>
        <source>The batch has ended.</source>
        <translation>Przetwarzanie wsadowe zakończone.</translation>
    </message>
    <message>
        <source>The steps that are set in the window</source>
        <translation>Kroki ustawione w oknie</translation>
    </message>
    <message>
        <source>Written to the folder “%1”. Files: %2.</source>
        <translation>Zapisano w folderze „%1”. Plików: %2.</translation>
    </message>
</context>
<context>
    <name>sordino::BatchDialog</name>
    <message>
        <source>&amp;Replace files that are there already</source>
        <translation>&amp;Zastąp istniejące pliki</translation>
    </message>
    <message>
        <source>Denoise many files</source>
        <translation>Odszum wiele plików</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Pliki</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Plik</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Add &amp;files…</source>
        <translation>&amp;Dodaj pliki…</translation>
    </message>
    <message>
        <source>Add a f&amp;older…</source>
        <translation>Dodaj &amp;folder…</translation>
    </message>
    <message>
        <source>Take o&amp;ut</source>
        <translation>&amp;Usuń z listy</translation>
    </message>
    <message>
        <source>or drop them here</source>
        <translation>lub upuść je tutaj</translation>
    </message>
    <message>
        <source>Find it in each file</source>
        <translation>Znajdź w każdym pliku</translation>
    </message>
    <message>
        <source>The same for all: that of the open recording</source>
        <translation>Wspólny dla wszystkich: z otwartego nagrania</translation>
    </message>
    <message>
        <source>The same for all: a saved profile…</source>
        <translation>Wspólny dla wszystkich: zapisany profil…</translation>
    </message>
    <message>
        <source>Like each file; videos stay videos</source>
        <translation>Jak każdy z plików; filmy pozostają filmami</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>&amp;Wybierz…</translation>
    </message>
    <message>
        <source>Write to</source>
        <translation>Zapisz w</translation>
    </message>
    <message>
        <source>Ste&amp;ps</source>
        <translation>&amp;Kroki</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>&amp;Szum</translation>
    </message>
    <message>
        <source>&amp;Type</source>
        <translation>&amp;Typ</translation>
    </message>
    <message>
        <source>The same for all: “%1”</source>
        <translation>Wspólny dla wszystkich: „%1”</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>Zat&amp;rzymaj</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Rozpocznij</translation>
    </message>
    <message>
        <source>Also r&amp;epair what the check-up of each file is sure of</source>
        <translation>N&amp;apraw też to, co przegląd pliku wykryje na pewno</translation>
    </message>
</context>
<context>
    <name>sordino::BlindTestBar</name>
    <message>
        <source>Hear candidate %1</source>
        <translation>Słuchaj kandydata %1</translation>
    </message>
    <message>
        <source>Stop the test</source>
        <translation>Przerwij test</translation>
    </message>
    <message>
        <source>BLIND TEST</source>
        <translation>ŚLEPY TEST</translation>
    </message>
    <message>
        <source>The candidates are shuffled and their names are hidden. Play, switch with the number keys, and pick the one that sounds best.</source>
        <translation>Kandydaci są przetasowani, a ich nazwy ukryte. Odtwarzaj, przełączaj klawiszami cyfr i wybierz tego, który brzmi najlepiej.</translation>
    </message>
    <message>
        <source>Pick %1 and reveal</source>
        <translation>Wybierz %1 i odkryj</translation>
    </message>
    <message>
        <source>Pick and reveal</source>
        <translation>Wybierz i odkryj</translation>
    </message>
</context>
<context>
    <name>sordino::BlindTestController</name>
    <message>
        <source>The blind test can start once every lane has been rendered.</source>
        <translation>Ślepy test można zacząć po obliczeniu wszystkich torów.</translation>
    </message>
    <message>
        <source>You picked %1: %2. The lanes now stand in the order in which you heard them.</source>
        <translation>Wybrano %1: %2. Tory stoją teraz w kolejności, w jakiej były słuchane.</translation>
    </message>
</context>
<context>
    <name>sordino::Candidates</name>
    <message>
        <source>Hidden %1</source>
        <translation>Ukryty %1</translation>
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
        <translation>Sprawdzanie…</translation>
    </message>
    <message>
        <source>The recording could not be checked.</source>
        <translation>Nie udało się sprawdzić nagrania.</translation>
    </message>
    <message>
        <source>%1. Nothing wrong was found.</source>
        <translation>%1. Nie znaleziono żadnych wad.</translation>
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
        <translation>Kliknij wadę, aby przejść tam, gdzie jest największa</translation>
    </message>
    <message>
        <source>%1, with %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>Suggested: %1</source>
        <translation>Propozycje: %1</translation>
    </message>
</context>
<context>
    <name>sordino::ColorLegend</name>
    <message>
        <source>Colour scale of the spectrogram</source>
        <translation>Skala barw spektrogramu</translation>
    </message>
</context>
<context>
    <name>sordino::CompareController</name>
    <message>
        <source>All nine lanes are in use. Remove one to make room.</source>
        <translation>Wszystkie dziewięć torów jest zajętych. Usuń jeden, aby zrobić miejsce.</translation>
    </message>
    <message>
        <source>The usual methods are all here. For others, see Compare, Add a method.</source>
        <translation>Wszystkie typowe metody już tu są. Inne znajdziesz w menu Porównanie, Dodaj metodę.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Otwieranie</translation>
    </message>
    <message>
        <source>The table now shows each result’s true SNR against the clean version.</source>
        <translation>Tabela pokazuje teraz rzeczywisty SNR każdego wyniku względem czystej wersji.</translation>
    </message>
    <message>
        <source>Open the same recording without noise</source>
        <translation>Otwórz to samo nagranie bez szumu</translation>
    </message>
</context>
<context>
    <name>sordino::DenoiseController</name>
    <message>
        <source>%1 is applied, and is now A. Export writes it; Undo takes it back.</source>
        <translation>Zastosowano: %1. To jest teraz A. Eksportuj to zapisze, a Cofnij przywróci poprzedni stan.</translation>
    </message>
    <message>
        <source>Denoising starts as soon as the recording has loaded.</source>
        <translation>Odszumianie zacznie się, gdy tylko nagranie się wczyta.</translation>
    </message>
    <message>
        <source>The selection holds more than noise, so Denoise found the noise by itself. To treat the selection alone, click Denoise only this.</source>
        <translation>Zaznaczenie zawiera coś więcej niż szum, więc Odszum znalazło go samo. Aby przetworzyć tylko zaznaczenie, kliknij Odszum tylko to.</translation>
    </message>
</context>
<context>
    <name>sordino::EditController</name>
    <message>
        <source>Change the level</source>
        <translation>Zmień poziom</translation>
    </message>
    <message>
        <source>Normalise the peak</source>
        <translation>Normalizuj szczyt</translation>
    </message>
    <message>
        <source>Normalise the loudness</source>
        <translation>Normalizuj głośność</translation>
    </message>
    <message>
        <source>Turn down the box</source>
        <translation>Ścisz prostokąt</translation>
    </message>
    <message>
        <source>First draw a box: hold Ctrl and drag in the spectrogram.</source>
        <translation>Najpierw narysuj prostokąt: przytrzymaj Ctrl i przeciągnij po spektrogramie.</translation>
    </message>
    <message>
        <source>Convolve with “%1”</source>
        <translation>Splot z „%1”</translation>
    </message>
    <message>
        <source>Open an impulse response</source>
        <translation>Otwórz odpowiedź impulsową</translation>
    </message>
    <message>
        <source>Opening the response</source>
        <translation>Otwieranie odpowiedzi</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Edytowanie</translation>
    </message>
    <message>
        <source>For the whole recording</source>
        <translation>Dla całego nagrania</translation>
    </message>
    <message>
        <source>For the selection</source>
        <translation>Dla zaznaczenia</translation>
    </message>
    <message>
        <source>The peaks now pass full scale. Nothing is lost yet, but an export will lower the whole sound unless you choose float.</source>
        <translation>Szczyty przekraczają teraz pełną skalę. Nic jeszcze nie stracono, ale eksport ściszy cały dźwięk, chyba że wybierzesz format zmiennoprzecinkowy.</translation>
    </message>
    <message>
        <source>After this edit the sound no longer fits the picture, and can only be exported alone. Undo takes that back. Trimming the ends, Silence and Fill with room tone keep the picture.</source>
        <translation>Po tej edycji dźwięk nie pasuje już do obrazu i można go wyeksportować tylko osobno. Cofnij to odwraca. Przycięcie końców, Wycisz i Wypełnij tłem pomieszczenia zachowują obraz.</translation>
    </message>
    <message>
        <source>For the selection, in one microphone</source>
        <translation>Dla zaznaczenia, w jednym mikrofonie</translation>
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
        <translation>Anuluj</translation>
    </message>
</context>
<context>
    <name>sordino::EqualiserEditor</name>
    <message>
        <source>Drag a point up for more of that band, down for less, or sideways to another frequency. A double click puts it back. The arrow keys choose and move a point too.</source>
        <translation>Przeciągnij punkt w górę, by wzmocnić pasmo, w dół, by je osłabić, albo w bok na inną częstotliwość. Podwójne kliknięcie go przywraca. Punkt można też wybrać i przesunąć strzałkami.</translation>
    </message>
    <message>
        <source>Equaliser</source>
        <translation>Korektor</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 przy %2</translation>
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
        <translation>A (nagranie)</translation>
    </message>
    <message>
        <source>what %1 removed from the selection</source>
        <translation>to, co %1 usuwa z zaznaczenia</translation>
    </message>
    <message>
        <source>what %1 removed</source>
        <translation>to, co usuwa %1</translation>
    </message>
    <message>
        <source>the selection of %1</source>
        <translation>zaznaczenie z %1</translation>
    </message>
    <message>
        <source>Write %1 to a file</source>
        <translation>Zapisz do pliku %1</translation>
    </message>
    <message>
        <source>%1-removed</source>
        <translation>%1-usuniete</translation>
    </message>
    <message>
        <source>%1-denoised</source>
        <translation>%1-odszumione</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>Eksportuj %1</translation>
    </message>
    <message>
        <source>Exported %1 to “%2” as %3.</source>
        <translation>Wyeksportowano %1 do „%2” jako %3.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Eksportowanie</translation>
    </message>
    <message>
        <source>The export was cancelled. No file was changed.</source>
        <translation>Eksport anulowano. Żaden plik nie został zmieniony.</translation>
    </message>
    <message>
        <source>Exported %1 to the folder “%2” as %3. Files: %4.</source>
        <translation>Wyeksportowano %1 do folderu „%2” jako %3. Plików: %4.</translation>
    </message>
</context>
<context>
    <name>sordino::ExportDialog</name>
    <message>
        <source>The export will raise Reduction for that.</source>
        <translation>Eksport zwiększy w tym celu Redukcję.</translation>
    </message>
    <message>
        <source>Click Denoise first.</source>
        <translation>Najpierw kliknij Odszum.</translation>
    </message>
    <message>
        <source>It will have about: %1.</source>
        <translation>Spodziewane wartości: %1.</translation>
    </message>
</context>
<context>
    <name>sordino::ExportPanel</name>
    <message>
        <source>Destination</source>
        <translation>Przeznaczenie</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Zmień…</translation>
    </message>
    <message>
        <source>What is written</source>
        <translation>Co jest zapisywane</translation>
    </message>
    <message>
        <source>Like the source</source>
        <translation>Jak źródło</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Własne</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Całość</translation>
    </message>
    <message>
        <source>One file for each marker</source>
        <translation>Jeden plik na znacznik</translation>
    </message>
    <message>
        <source>One file for each track that is found</source>
        <translation>Jeden plik na znaleziony utwór</translation>
    </message>
    <message>
        <source>Tags…</source>
        <translation>Tagi…</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>As</source>
        <translation>Jako</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Co</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Częstotliwość próbkowania</translation>
    </message>
    <message>
        <source>Usual rate</source>
        <translation>Zwykła częstotliwość</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanały</translation>
    </message>
    <message>
        <source>Usual channels</source>
        <translation>Zwykłe kanały</translation>
    </message>
    <message>
        <source>Bit depth</source>
        <translation>Głębia bitowa</translation>
    </message>
    <message>
        <source>Usual depth</source>
        <translation>Zwykła głębia</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Przepływność</translation>
    </message>
    <message>
        <source>Usual bit rate</source>
        <translation>Zwykła przepływność</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>zmienna</translation>
    </message>
    <message>
        <source>Shorten pauses in talk to</source>
        <translation>Skróć pauzy w mowie do</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>Zaznaczenie</translation>
    </message>
    <message>
        <source>The mix</source>
        <translation>Miks</translation>
    </message>
    <message>
        <source>One file for each microphone</source>
        <translation>Jeden plik na mikrofon</translation>
    </message>
    <message>
        <source>Further editing</source>
        <translation>Dalsza edycja</translation>
    </message>
</context>
<context>
    <name>sordino::HistoryController</name>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Cofnij: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Cofnij</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Ponów: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ponów</translation>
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
        <translation>Praca nie przetrwałaby awarii, więc często ją zapisuj.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Otwieranie</translation>
    </message>
</context>
<context>
    <name>sordino::KeyboardReference</name>
    <message>
        <source>Keyboard and mouse</source>
        <translation>Klawiatura i mysz</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Oś czasu</translation>
    </message>
    <message>
        <source>Move the playhead</source>
        <translation>Przesuń kursor</translation>
    </message>
    <message>
        <source>Click, or Left and Right (further with Ctrl)</source>
        <translation>Kliknięcie albo strzałki w lewo i w prawo (dalej z Ctrl)</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Zaznacz</translation>
    </message>
    <message>
        <source>Drag, or Shift with Left and Right</source>
        <translation>Przeciągnięcie albo Shift ze strzałkami w lewo i w prawo</translation>
    </message>
    <message>
        <source>Select a box</source>
        <translation>Zaznacz prostokąt</translation>
    </message>
    <message>
        <source>Extend the selection</source>
        <translation>Rozszerz zaznaczenie</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Shift+kliknięcie</translation>
    </message>
    <message>
        <source>Drag in the spectrogram with Ctrl</source>
        <translation>Przeciągnięcie po spektrogramie z Ctrl</translation>
    </message>
    <message>
        <source>Drop the selection</source>
        <translation>Usuń zaznaczenie</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Przewiń</translation>
    </message>
    <message>
        <source>Wheel, or Page Up and Page Down</source>
        <translation>Kółko albo Page Up i Page Down</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Powiększ</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+kółko</translation>
    </message>
    <message>
        <source>Scroll in frequency</source>
        <translation>Przewiń w częstotliwości</translation>
    </message>
    <message>
        <source>Wheel over the frequency labels, or Up and Down</source>
        <translation>Kółko nad osią częstotliwości albo strzałki w górę i w dół</translation>
    </message>
    <message>
        <source>Zoom in frequency</source>
        <translation>Powiększ w częstotliwości</translation>
    </message>
    <message>
        <source>Ctrl+wheel over the frequency labels</source>
        <translation>Ctrl+kółko nad osią częstotliwości</translation>
    </message>
    <message>
        <source>Move or resize a noise region</source>
        <translation>Przesuń obszar szumu lub zmień jego długość</translation>
    </message>
    <message>
        <source>Drag its label or its edge</source>
        <translation>Przeciągnięcie etykiety lub krawędzi</translation>
    </message>
    <message>
        <source>Hear a candidate, and make it B</source>
        <translation>Słuchaj kandydata i uczyń go B</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>Od 1 do 9</translation>
    </message>
    <message>
        <source>Go to a control, and press a button</source>
        <translation>Przejdź do elementu i naciśnij przycisk</translation>
    </message>
    <message>
        <source>Tab, then Enter</source>
        <translation>Tab, potem Enter</translation>
    </message>
    <message>
        <source>Move a step</source>
        <translation>Przenieś krok</translation>
    </message>
    <message>
        <source>Drag its grip, or Ctrl+Shift with Up and Down</source>
        <translation>Przeciągnij uchwyt albo Ctrl+Shift ze strzałką w górę lub w dół</translation>
    </message>
    <message>
        <source>See what can be done there</source>
        <translation>Zobacz, co można tam zrobić</translation>
    </message>
    <message>
        <source>Right click, or the Menu key</source>
        <translation>Prawy przycisk myszy lub klawisz Menu</translation>
    </message>
</context>
<context>
    <name>sordino::Lane</name>
    <message>
        <source>Show removed</source>
        <translation>Pokaż usunięte</translation>
    </message>
    <message>
        <source>Waveform and spectrogram of %1</source>
        <translation>Przebieg i spektrogram: %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Postęp</translation>
    </message>
    <message>
        <source>Show what was removed, instead of the result</source>
        <translation>Pokaż to, co usunięto, zamiast wyniku</translation>
    </message>
    <message>
        <source>More actions</source>
        <translation>Więcej działań</translation>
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
        <translation>Oryginał</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>stopped; Denoise goes on</source>
        <translation>zatrzymano; Odszum wznawia</translation>
    </message>
    <message>
        <source>only %1 – %2</source>
        <translation>tylko %1 – %2</translation>
    </message>
    <message>
        <source>no reference</source>
        <translation>brak odniesienia</translation>
    </message>
    <message>
        <source>Removed is of “%1” alone</source>
        <translation>Usunięte: tylko przez „%1”</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Po edycji</translation>
    </message>
    <message>
        <source>next to nothing changed</source>
        <translation>prawie nic się nie zmieniło</translation>
    </message>
    <message>
        <source>%1 less noise</source>
        <translation>o %1 mniej szumu</translation>
    </message>
    <message>
        <source>%1 more noise</source>
        <translation>o %1 więcej szumu</translation>
    </message>
</context>
<context>
    <name>sordino::LanePlot</name>
    <message>
        <source>Left</source>
        <translation>Lewy</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Prawy</translation>
    </message>
</context>
<context>
    <name>sordino::LanguageController</name>
    <message>
        <source>As the system</source>
        <translation>Jak w systemie</translation>
    </message>
    <message>
        <source>The language changes when Sordino is next started.</source>
        <translation>Język zmieni się przy następnym uruchomieniu Sordino.</translation>
    </message>
</context>
<context>
    <name>sordino::LevelMeter</name>
    <message>
        <source>Level meter</source>
        <translation>Miernik poziomu</translation>
    </message>
    <message>
        <source>Peak level of what you hear, left and right. The figure is the highest in dBFS; a click clears it</source>
        <translation>Poziom szczytowy tego, co słychać, lewy i prawy. Liczba to najwyższy w dBFS; kliknięcie ją kasuje</translation>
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
        <translation>Sordino %1 to wolne oprogramowanie na licencji GNU GPL w wersji 3 lub nowszej, bez żadnej gwarancji. Korzysta z Qt, QCustomPlot, KissFFT, libsndfile i FFmpeg. Polskie teksty przetłumaczył model językowy.</translation>
    </message>
</context>
<context>
    <name>sordino::MarkerController</name>
    <message>
        <source>Marker %1</source>
        <translation>Znacznik %1</translation>
    </message>
    <message>
        <source>Finding tracks</source>
        <translation>Szukanie utworów</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Utwór %1</translation>
    </message>
    <message>
        <source>Tracks: %1. Type their names, and then export one file for each marker.</source>
        <translation>Utworów: %1. Wpisz ich nazwy, a potem wyeksportuj jeden plik na znacznik.</translation>
    </message>
</context>
<context>
    <name>sordino::MarkerList</name>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Usuń</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Znaczniki</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Czas</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
</context>
<context>
    <name>sordino::MicrophoneController</name>
    <message>
        <source>Lined up by sound</source>
        <translation>Dopasowano po dźwięku</translation>
    </message>
    <message>
        <source>By sound, drift %1 ppm</source>
        <translation>Po dźwięku, dryf %1 ppm</translation>
    </message>
    <message>
        <source>By its time stamp</source>
        <translation>Według znacznika czasu</translation>
    </message>
    <message>
        <source>Not lined up</source>
        <translation>Niedopasowany</translation>
    </message>
    <message>
        <source>Offset as typed</source>
        <translation>Wpisane przesunięcie</translation>
    </message>
    <message>
        <source>Listening to the microphones</source>
        <translation>Analiza mikrofonów</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Edytowanie</translation>
    </message>
</context>
<context>
    <name>sordino::MicrophonesPanel</name>
    <message>
        <source>MICROPHONES</source>
        <translation>MIKROFONY</translation>
    </message>
    <message>
        <source>The offset is fixed once the sound has been edited.</source>
        <translation>Po edycji dźwięku przesunięcia nie można zmienić.</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Mute: leave it out of the mix</source>
        <translation>Wycisz: pomiń go w miksie</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Solo: leave the others out of the mix</source>
        <translation>Solo: pomiń pozostałe w miksie</translation>
    </message>
    <message>
        <source>Name of microphone %1</source>
        <translation>Nazwa mikrofonu %1</translation>
    </message>
</context>
<context>
    <name>sordino::NoiseController</name>
    <message>
        <source>too short</source>
        <translation>za krótki</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>cisza</translation>
    </message>
    <message>
        <source>speech or music?</source>
        <translation>mowa lub muzyka?</translation>
    </message>
    <message>
        <source>First drag over a part that holds only noise, such as a pause.</source>
        <translation>Najpierw przeciągnij po fragmencie z samym szumem, na przykład po pauzie.</translation>
    </message>
    <message>
        <source>First move the playhead into the noise region that should go.</source>
        <translation>Najpierw ustaw kursor w obszarze szumu, który ma zniknąć.</translation>
    </message>
    <message>
        <source>Open a recording of the noise alone</source>
        <translation>Otwórz nagranie samego szumu</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Nasłuchiwanie…</translation>
    </message>
    <message>
        <source>Denoise finds it by itself. To show it the way, drag over a pause.</source>
        <translation>Odszum znajdzie go sam. Aby mu pomóc, przeciągnij po pauzie.</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>Nie znaleziono</translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation>%1 dBFS</translation>
    </message>
    <message>
        <source>From “%1”, %2</source>
        <translation>Z „%1”, %2</translation>
    </message>
    <message>
        <source>From your region, %1</source>
        <translation>Z twojego obszaru, %1</translation>
    </message>
    <message numerus="yes">
        <source>From your %n regions, %1</source>
        <translation>
            <numerusform>Z %n obszaru, %1</numerusform>
            <numerusform>Z %n obszarów, %1</numerusform>
            <numerusform>Z %n obszarów, %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Found in the pauses, %1</source>
        <translation>Znaleziony w pauzach, %1</translation>
    </message>
    <message>
        <source>Found under the sound, %1</source>
        <translation>Znaleziony pod dźwiękiem, %1</translation>
    </message>
</context>
<context>
    <name>sordino::NoiseModel</name>
    <message>
        <source>Listening to the noise</source>
        <translation>Badanie szumu</translation>
    </message>
    <message>
        <source>Reading the noise</source>
        <translation>Odczytywanie szumu</translation>
    </message>
</context>
<context>
    <name>sordino::OpenController</name>
    <message>
        <source>Open a recording</source>
        <translation>Otwórz nagranie</translation>
    </message>
    <message>
        <source>Pick another under File, Sound track.</source>
        <translation>Inną wybierzesz w menu Plik, Ścieżka dźwiękowa.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Otwieranie</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Wyczyść tę listę</translation>
    </message>
    <message>
        <source>Open the files of all microphones</source>
        <translation>Otwórz pliki wszystkich mikrofonów</translation>
    </message>
    <message>
        <source>Open several files</source>
        <translation>Otwórz kilka plików</translation>
    </message>
    <message>
        <source>What are these %1 files?</source>
        <translation>Czym są te pliki (%1)?</translation>
    </message>
    <message>
        <source>Microphones at one event are lined up, cleaned and mixed. Separate recordings are cleaned one by one.</source>
        <translation>Mikrofony z jednego nagrania są synchronizowane, czyszczone i miksowane. Osobne nagrania są czyszczone po kolei.</translation>
    </message>
    <message>
        <source>&amp;Microphones at one event</source>
        <translation>&amp;Mikrofony z jednego nagrania</translation>
    </message>
    <message>
        <source>&amp;Separate recordings</source>
        <translation>&amp;Osobne nagrania</translation>
    </message>
    <message>
        <source>Lining up</source>
        <translation>Synchronizowanie</translation>
    </message>
    <message>
        <source>An export or a take is still being written.</source>
        <translation>Eksport lub ujęcie jest jeszcze zapisywane.</translation>
    </message>
</context>
<context>
    <name>sordino::Overview</name>
    <message>
        <source>Overview of the whole recording</source>
        <translation>Podgląd całego nagrania</translation>
    </message>
    <message>
        <source>The whole recording. Drag the frame to scroll.</source>
        <translation>Całe nagranie. Przeciągnij ramkę, aby przewijać.</translation>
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
        <translation>Co zostaje w każdym fragmencie</translation>
    </message>
    <message>
        <source>What is kept in each passage. Click to change it.</source>
        <translation>Co zostaje w każdym fragmencie. Kliknij, aby to zmienić.</translation>
    </message>
    <message>
        <source>%1, set by you</source>
        <translation>%1, wybór ręczny</translation>
    </message>
</context>
<context>
    <name>sordino::PauseController</name>
    <message>
        <source>Insert room tone at the playhead</source>
        <translation>Wstaw tło pomieszczenia w miejscu kursora</translation>
    </message>
    <message>
        <source>Finding pauses</source>
        <translation>Szukanie pauz</translation>
    </message>
    <message>
        <source>No pauses in talk were found. Rests in music, and pauses with music behind them, are never shortened.</source>
        <translation>Nie znaleziono pauz w mowie. Pauzy w muzyce i pauzy z muzyką w tle nigdy nie są skracane.</translation>
    </message>
    <message>
        <source>Shorten pauses. Cuts: %1, with %2 s in all</source>
        <translation>Skróć pauzy. Cięć: %1, łącznie %2 s</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Edytowanie</translation>
    </message>
</context>
<context>
    <name>sordino::PlaybackController</name>
    <message>
        <source>&amp;Pause</source>
        <translation>Wst&amp;rzymaj</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Odtwórz</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Domyślne systemowe</translation>
    </message>
</context>
<context>
    <name>sordino::PresetController</name>
    <message>
        <source>Presets (*.json)</source>
        <translation>Presety (*.json)</translation>
    </message>
    <message>
        <source>Saved the preset “%1”.</source>
        <translation>Zapisano preset „%1”.</translation>
    </message>
    <message>
        <source>Deleted the preset “%1”.</source>
        <translation>Usunięto preset „%1”.</translation>
    </message>
    <message>
        <source>Use a preset from a file</source>
        <translation>Użyj presetu z pliku</translation>
    </message>
    <message>
        <source>Reading the preset</source>
        <translation>Odczytywanie presetu</translation>
    </message>
    <message>
        <source>Write these settings to a file</source>
        <translation>Zapisz te ustawienia do pliku</translation>
    </message>
    <message>
        <source>preset</source>
        <translation>preset</translation>
    </message>
    <message>
        <source>Wrote the settings to “%1”.</source>
        <translation>Zapisano ustawienia w „%1”.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Zapisywanie</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Usuń</translation>
    </message>
    <message>
        <source>Some presets cannot be read. Why?</source>
        <translation>Niektórych presetów nie da się odczytać. Dlaczego?</translation>
    </message>
    <message>
        <source>Preset: %1</source>
        <translation>Preset: %1</translation>
    </message>
    <message>
        <source>Preset: %1, changed</source>
        <translation>Preset: %1, zmieniony</translation>
    </message>
</context>
<context>
    <name>sordino::PresetNameRow</name>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Name of the preset</source>
        <translation>Nazwa presetu</translation>
    </message>
    <message>
        <source>Do not save</source>
        <translation>Nie zapisuj</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Zastąp</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
</context>
<context>
    <name>sordino::ProfileController</name>
    <message>
        <source>Load a noise profile</source>
        <translation>Wczytaj profil szumu</translation>
    </message>
    <message>
        <source>%1-noise</source>
        <translation>%1-szum</translation>
    </message>
    <message>
        <source>Save the noise profile</source>
        <translation>Zapisz profil szumu</translation>
    </message>
    <message>
        <source>Saving the noise profile</source>
        <translation>Zapisywanie profilu szumu</translation>
    </message>
    <message>
        <source>Saved the noise profile to “%1”.</source>
        <translation>Zapisano profil szumu w „%1”.</translation>
    </message>
</context>
<context>
    <name>sordino::ProjectLoader</name>
    <message>
        <source>Opening the project</source>
        <translation>Otwieranie projektu</translation>
    </message>
    <message>
        <source>Where is “%1”?</source>
        <translation>Gdzie jest „%1”?</translation>
    </message>
    <message>
        <source>Find the recording</source>
        <translation>Znajdź nagranie</translation>
    </message>
    <message>
        <source>&amp;Locate it…</source>
        <translation>&amp;Wskaż…</translation>
    </message>
    <message>
        <source>&amp;Use it anyway</source>
        <translation>&amp;Użyj mimo to</translation>
    </message>
</context>
<context>
    <name>sordino::RecordBar</name>
    <message>
        <source>Clipped: turn the input down</source>
        <translation>Przesterowanie: ścisz wejście</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Wejście</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanały</translation>
    </message>
    <message>
        <source>Where the take goes</source>
        <translation>Gdzie trafi ujęcie</translation>
    </message>
    <message>
        <source>Peak level of the input. Let the loudest words reach about −10 dB</source>
        <translation>Poziom szczytowy wejścia. Najgłośniejsze słowa powinny sięgać około −10 dB</translation>
    </message>
    <message>
        <source>No input</source>
        <translation>Brak wejścia</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Domyślne systemowe</translation>
    </message>
    <message>
        <source>As a new recording</source>
        <translation>Jako nowe nagranie</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>Na końcu</translation>
    </message>
    <message>
        <source>Over the selection</source>
        <translation>W miejsce zaznaczenia</translation>
    </message>
</context>
<context>
    <name>sordino::RecordController</name>
    <message>
        <source>Take %1</source>
        <translation>Ujęcie %1</translation>
    </message>
    <message>
        <source>All that was recorded until then is kept.</source>
        <translation>Wszystko, co nagrano do tej chwili, zostało zachowane.</translation>
    </message>
    <message>
        <source>Adding the take</source>
        <translation>Dodawanie ujęcia</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Zatrzymaj</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Nagraj</translation>
    </message>
</context>
<context>
    <name>sordino::RecoveryBar</name>
    <message>
        <source>Recover</source>
        <translation>Odzyskaj</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>Ask me next time</source>
        <translation>Zapytaj następnym razem</translation>
    </message>
    <message>
        <source>There is more after this (%1).</source>
        <translation>Po tym jest jeszcze więcej (%1).</translation>
    </message>
    <message>
        <source>Sordino stopped before your work on “%1” was saved.</source>
        <translation>Sordino zakończyło działanie przed zapisaniem pracy nad „%1”.</translation>
    </message>
    <message>
        <source>A take was recorded, and has not been saved.</source>
        <translation>Nagrano ujęcie, które nie zostało zapisane.</translation>
    </message>
</context>
<context>
    <name>sordino::ReductionCurveEditor</name>
    <message>
        <source>Reduction curve</source>
        <translation>Krzywa redukcji</translation>
    </message>
    <message>
        <source>Drag a point down to take more noise off there, or up to take less. A double click puts it back. The arrow keys choose and move a point too.</source>
        <translation>Przeciągnij punkt w dół, aby usunąć tam więcej szumu, lub w górę, aby usunąć mniej. Dwuklik go przywraca. Strzałki również wybierają i przesuwają punkt.</translation>
    </message>
    <message>
        <source>%1 off at %2</source>
        <translation>%1 mniej przy %2</translation>
    </message>
</context>
<context>
    <name>sordino::ReferenceController</name>
    <message>
        <source>Open the noise alone, recorded at the same time</source>
        <translation>Otwórz sam szum, nagrany w tym samym czasie</translation>
    </message>
    <message>
        <source>Opening the reference</source>
        <translation>Otwieranie odniesienia</translation>
    </message>
    <message>
        <source>Lining up the reference</source>
        <translation>Wyrównywanie odniesienia</translation>
    </message>
    <message>
        <source>Lining up…</source>
        <translation>Wyrównywanie…</translation>
    </message>
    <message>
        <source>It fits. The noise comes %1 ms before it.</source>
        <translation>Pasuje. Szum pojawia się %1 ms wcześniej.</translation>
    </message>
    <message>
        <source>It fits. The noise comes %1 ms after it.</source>
        <translation>Pasuje. Szum pojawia się %1 ms później.</translation>
    </message>
</context>
<context>
    <name>sordino::ReferencePanel</name>
    <message>
        <source>Reference</source>
        <translation>Sygnał odniesienia</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Brak</translation>
    </message>
    <message>
        <source>Left channel</source>
        <translation>Lewy kanał</translation>
    </message>
    <message>
        <source>Right channel</source>
        <translation>Prawy kanał</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanał %1</translation>
    </message>
</context>
<context>
    <name>sordino::RenderScheduler</name>
    <message>
        <source>Denoising</source>
        <translation>Odszumianie</translation>
    </message>
</context>
<context>
    <name>sordino::ReportController</name>
    <message>
        <source>Save the table</source>
        <translation>Zapisz tabelę</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Save the view</source>
        <translation>Zapisz widok</translation>
    </message>
    <message>
        <source>PNG (*.png)</source>
        <translation>PNG (*.png)</translation>
    </message>
    <message>
        <source>%1-comparison</source>
        <translation>%1-porownanie</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Zapisywanie</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Zapisano „%1”.</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandydat</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>%1 [%2]</source>
        <translation>%1 [%2]</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Kroki</translation>
    </message>
</context>
<context>
    <name>sordino::ResultsTable</name>
    <message>
        <source>Results</source>
        <translation>Wyniki</translation>
    </message>
    <message>
        <source>Up and Down choose a candidate. Enter sorts by the column.</source>
        <translation>Strzałki w górę i w dół wybierają kandydata. Enter sortuje według kolumny.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Klawisz</translation>
    </message>
    <message>
        <source>The key that plays the lane</source>
        <translation>Klawisz, który odtwarza tor</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandydat</translation>
    </message>
    <message>
        <source>The best figure in each column is bold</source>
        <translation>Najlepsza wartość w każdej kolumnie jest pogrubiona</translation>
    </message>
</context>
<context>
    <name>sordino::Ruler</name>
    <message>
        <source>Time ruler</source>
        <translation>Linijka czasu</translation>
    </message>
</context>
<context>
    <name>sordino::SaveController</name>
    <message>
        <source>Save the project</source>
        <translation>Zapisz projekt</translation>
    </message>
    <message>
        <source>Saved the project to “%1”.</source>
        <translation>Zapisano projekt w „%1”.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Zapisywanie</translation>
    </message>
</context>
<context>
    <name>sordino::SelectionFields</name>
    <message>
        <source>Start of the selection</source>
        <translation>Początek zaznaczenia</translation>
    </message>
    <message>
        <source>End of the selection</source>
        <translation>Koniec zaznaczenia</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Zaznaczenie</translation>
    </message>
    <message>
        <source>%1. Type minutes and seconds, such as 1:30, or seconds alone</source>
        <translation>%1. Wpisz minuty i sekundy, na przykład 1:30, lub same sekundy</translation>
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
        <translation>SZUM</translation>
    </message>
    <message>
        <source>STEPS</source>
        <translation>KROKI</translation>
    </message>
    <message>
        <source>STEPS OF LANE %1</source>
        <translation>KROKI TORU %1</translation>
    </message>
    <message>
        <source>CHECK-UP</source>
        <translation>PRZEGLĄD</translation>
    </message>
    <message>
        <source>%1: %2 LUFS, true peak %3 dBTP
RMS %4 dB, noise floor %5 dB</source>
        <translation>%1: %2 LUFS, szczyt %3 dBTP
RMS %4 dB, poziom szumu %5 dB</translation>
    </message>
</context>
<context>
    <name>sordino::SpectrumPlot</name>
    <message>
        <source>Spectrum of the recording, the noise and the result</source>
        <translation>Widmo nagrania, szumu i wyniku</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Nagranie</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Szum</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Inne</translation>
    </message>
    <message>
        <source>Show the equaliser</source>
        <translation>Pokaż korektor</translation>
    </message>
    <message>
        <source>The mean spectrum of the selection, or of the whole recording</source>
        <translation>Średnie widmo zaznaczenia lub całego nagrania</translation>
    </message>
    <message>
        <source>Level in dB per hertz:</source>
        <translation>Poziom w dB na herc:</translation>
    </message>
</context>
<context>
    <name>sordino::StageForm</name>
    <message>
        <source>Reset to defaults</source>
        <translation>Przywróć domyślne</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Zaawansowane</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
</context>
<context>
    <name>sordino::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Postęp</translation>
    </message>
    <message>
        <source>%1, %2, %3</source>
        <translation>%1, %2, %3</translation>
    </message>
    <message>
        <source>“%1” is no time inside the recording. Type minutes and seconds, such as 1:30, or seconds alone.</source>
        <translation>„%1” nie jest czasem w obrębie nagrania. Wpisz minuty i sekundy, na przykład 1:30, lub same sekundy.</translation>
    </message>
    <message numerus="yes">
        <source>%n microphones</source>
        <translation>
            <numerusform>%n mikrofon</numerusform>
            <numerusform>%n mikrofony</numerusform>
            <numerusform>%n mikrofonów</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sordino::StepMenu</name>
    <message>
        <source>+ Add a step</source>
        <translation>+ Dodaj krok</translation>
    </message>
    <message>
        <source>REPAIR</source>
        <translation>NAPRAWA</translation>
    </message>
    <message>
        <source>NOISE AND ROOM</source>
        <translation>SZUM I POGŁOS</translation>
    </message>
    <message>
        <source>VOICE AND TONE</source>
        <translation>GŁOS I BARWA</translation>
    </message>
    <message>
        <source>LEVEL</source>
        <translation>POZIOM</translation>
    </message>
</context>
<context>
    <name>sordino::StepRow</name>
    <message>
        <source>Drag to move this step</source>
        <translation>Przeciągnij, aby przenieść ten krok</translation>
    </message>
    <message>
        <source>Settings of “%1”</source>
        <translation>Ustawienia kroku „%1”</translation>
    </message>
    <message>
        <source>More for “%1”</source>
        <translation>Więcej opcji kroku „%1”</translation>
    </message>
    <message>
        <source>&amp;Hear only what it removes</source>
        <translation>&amp;Słuchaj tylko tego, co usuwa</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>W &amp;górę</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>W &amp;dół</translation>
    </message>
    <message>
        <source>&amp;Remove this step</source>
        <translation>&amp;Usuń ten krok</translation>
    </message>
    <message>
        <source>not for %1</source>
        <translation>nie dla: %1</translation>
    </message>
    <message>
        <source>&amp;Microphones</source>
        <translation>&amp;Mikrofony</translation>
    </message>
</context>
<context>
    <name>sordino::TagController</name>
    <message>
        <source>Choose a cover</source>
        <translation>Wybierz okładkę</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.JPG *.PNG)</source>
        <translation>Obrazy (*.jpg *.jpeg *.png *.JPG *.PNG)</translation>
    </message>
    <message>
        <source>Opening the picture</source>
        <translation>Otwieranie obrazu</translation>
    </message>
</context>
<context>
    <name>sordino::TagDialog</name>
    <message>
        <source>Tags</source>
        <translation>Tagi</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tytuł</translation>
    </message>
    <message>
        <source>Artist</source>
        <translation>Wykonawca</translation>
    </message>
    <message>
        <source>Album</source>
        <translation>Album</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Numer</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Rok</translation>
    </message>
    <message>
        <source>Genre</source>
        <translation>Gatunek</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Komentarz</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wybierz…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Okładka</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Brak</translation>
    </message>
</context>
<context>
    <name>sordino::TestMixController</name>
    <message>
        <source>Example</source>
        <translation>Przykład</translation>
    </message>
    <message>
        <source>Test mix</source>
        <translation>Miks testowy</translation>
    </message>
    <message>
        <source>Mixed at an SNR of %1. Denoise it, and the table shows what each method gains.</source>
        <translation>Zmiksowano przy SNR %1. Po odszumieniu tabela pokaże, ile zyskuje każda metoda.</translation>
    </message>
    <message>
        <source>Open a clean recording</source>
        <translation>Otwórz czyste nagranie</translation>
    </message>
    <message>
        <source>Open a recording of noise</source>
        <translation>Otwórz nagranie szumu</translation>
    </message>
    <message>
        <source>Mixing</source>
        <translation>Miksowanie</translation>
    </message>
    <message>
        <source>A melody with hiss, hum and clicks, at an SNR of %1. Press Space to listen, then click Denoise and switch with A and B.</source>
        <translation>Melodia z szumem, przydźwiękiem i trzaskami, przy SNR %1. Naciśnij spację, aby posłuchać, potem kliknij Odszum i przełączaj klawiszami A i B.</translation>
    </message>
</context>
<context>
    <name>sordino::TestMixForm</name>
    <message>
        <source>New test mix</source>
        <translation>Nowy miks testowy</translation>
    </message>
    <message>
        <source>Sordino keeps the clean sound, and so can show how close each result comes to it.</source>
        <translation>Sordino zachowuje czysty dźwięk, więc może pokazać, jak bliski jest mu każdy wynik.</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Dźwięk</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Szum</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Utwórz</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Plik…</translation>
    </message>
</context>
<context>
    <name>sordino::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Oś czasu</translation>
    </message>
    <message>
        <source>The arrow keys move the playhead, and select with Shift.</source>
        <translation>Strzałki przesuwają kursor, a z Shiftem zaznaczają.</translation>
    </message>
</context>
<context>
    <name>sordino::ToolBar</name>
    <message>
        <source>Position and length</source>
        <translation>Pozycja i długość</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Narzędzia</translation>
    </message>
    <message>
        <source>B  %1</source>
        <translation>B  %1</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>A  Edited</source>
        <translation>A  Po edycji</translation>
    </message>
    <message>
        <source>A  Original</source>
        <translation>A  Oryginał</translation>
    </message>
</context>
<context>
    <name>sordino::TuneController</name>
    <message>
        <source>Tune needs this recording without its noise. Open that from the Compare menu, or make a test mix from the File menu with a noise like yours.</source>
        <translation>Dostrajanie wymaga tego nagrania bez szumu. Otwórz je z menu Porównanie albo utwórz w menu Plik miks testowy z podobnym szumem.</translation>
    </message>
    <message>
        <source>Choose a reference for this method before you tune it.</source>
        <translation>Przed dostrajaniem wybierz sygnał odniesienia dla tej metody.</translation>
    </message>
    <message>
        <source>With a Reduction of 0 dB, no setting changes anything. Raise it, then tune.</source>
        <translation>Przy Redukcji 0 dB żadne ustawienie niczego nie zmienia. Zwiększ ją, a potem dostrój.</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Dostrajanie</translation>
    </message>
    <message>
        <source>Tuning was cancelled. No setting was changed.</source>
        <translation>Dostrajanie anulowano. Żadne ustawienie nie zostało zmienione.</translation>
    </message>
    <message>
        <source>Tuning found no better settings than these. They give an SNR of %1.</source>
        <translation>Nie znaleziono ustawień lepszych od tych. Dają SNR %1.</translation>
    </message>
    <message>
        <source>The tuned settings will get a lane when the blind test ends.</source>
        <translation>Dostrojone ustawienia dostaną tor po zakończeniu ślepego testu.</translation>
    </message>
    <message>
        <source>All nine lanes are in use. Remove one to hear the tuned settings.</source>
        <translation>Wszystkie dziewięć torów jest zajętych. Usuń jeden, aby usłyszeć dostrojone ustawienia.</translation>
    </message>
    <message>
        <source>%1, tuned</source>
        <translation>%1, po dostrojeniu</translation>
    </message>
    <message>
        <source>Tuning raised the SNR from %1 to %2, and the result is now B. Save it as a preset for similar recordings.</source>
        <translation>Dostrajanie podniosło SNR z %1 do %2, a wynik to teraz B. Zapisz go jako preset dla podobnych nagrań.</translation>
    </message>
    <message>
        <source>Tune sets the step Denoise. Add it, or switch it on.</source>
        <translation>Dostrajanie ustawia krok „Odszum”. Dodaj go lub włącz.</translation>
    </message>
</context>
<context>
    <name>sordino::WelcomePage</name>
    <message>
        <source>Drop a recording here</source>
        <translation>Upuść tutaj nagranie</translation>
    </message>
    <message>
        <source>Then click Denoise. Your file is not changed.</source>
        <translation>Potem kliknij Odszum. Twój plik się nie zmieni.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Ostatnie</translation>
    </message>
</context>
<context>
    <name>wording</name>
    <message>
        <source>“%1” does not exist. Check its name and folder.</source>
        <translation>„%1” nie istnieje. Sprawdź nazwę i folder.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2.</source>
        <translation>Nie można odczytać „%1”: %2.</translation>
    </message>
    <message>
        <source>“%1” is a folder or a device, not a file.</source>
        <translation>„%1” to folder lub urządzenie, a nie plik.</translation>
    </message>
    <message>
        <source>“%1” is empty: it has 0 bytes.</source>
        <translation>Plik „%1” jest pusty: ma 0 bajtów.</translation>
    </message>
    <message>
        <source>“%1” is not audio in a format that Sordino reads. Try WAV, FLAC, MP3, M4A or a video.</source>
        <translation>„%1” nie jest dźwiękiem w formacie, który Sordino odczytuje. Spróbuj WAV, FLAC, MP3, M4A lub filmu.</translation>
    </message>
    <message>
        <source>“%1” is damaged or cut off. The decoder says: %2</source>
        <translation>Plik „%1” jest uszkodzony lub ucięty. Dekoder zgłasza: %2</translation>
    </message>
    <message>
        <source>“%1” holds no sound: its length is 0.</source>
        <translation>Plik „%1” nie zawiera dźwięku: jego długość to 0.</translation>
    </message>
    <message>
        <source>“%1” is cut off before its sound begins. Copy or download it again.</source>
        <translation>Plik „%1” urywa się przed początkiem dźwięku. Skopiuj lub pobierz go ponownie.</translation>
    </message>
    <message>
        <source>“%1” is cut off: only %2 s of its %3 s are there. That part is used.</source>
        <translation>Plik „%1” jest ucięty: jest tylko %2 s z %3 s. Ta część zostanie użyta.</translation>
    </message>
    <message>
        <source>“%1” was never finished by its recorder. It is read to its real end, at %2 s.</source>
        <translation>Rejestrator nie dokończył pliku „%1”. Zostanie odczytany do rzeczywistego końca, czyli do %2 s.</translation>
    </message>
    <message>
        <source>“%1” has no sound track.</source>
        <translation>Plik „%1” nie ma ścieżki dźwiękowej.</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. Number %3 is used.</source>
        <translation>Plik „%1” ma kilka ścieżek dźwiękowych (%2). Używana jest ścieżka numer %3.</translation>
    </message>
    <message>
        <source>“%1” has no sound track %2: it has %3.</source>
        <translation>Plik „%1” nie ma ścieżki dźwiękowej %2: ma ich %3.</translation>
    </message>
    <message>
        <source>“%1” was changed while it was being read. Try again.</source>
        <translation>Plik „%1” zmienił się podczas odczytu. Spróbuj ponownie.</translation>
    </message>
    <message>
        <source>The folder “%1” holds no recordings.</source>
        <translation>Folder „%1” nie zawiera nagrań.</translation>
    </message>
    <message>
        <source>“%1” has samples that are not valid numbers (%2 in all). They are read as silence.</source>
        <translation>Plik „%1” ma próbki, które nie są poprawnymi liczbami (łącznie %2). Są odczytywane jako cisza.</translation>
    </message>
    <message>
        <source>“%1” has %2 channels. The limit is %3.</source>
        <translation>Liczba kanałów w pliku „%1” to %2. Limit wynosi %3.</translation>
    </message>
    <message>
        <source>“%1” has a sample rate of %2 Hz. The limits are %3 and %4 Hz.</source>
        <translation>Plik „%1” ma częstotliwość próbkowania %2 Hz. Granice to %3 i %4 Hz.</translation>
    </message>
    <message>
        <source>“%1” is longer than the limit of %2 hours.</source>
        <translation>Plik „%1” jest dłuższy niż limit %2 godzin.</translation>
    </message>
    <message>
        <source>Long recordings need room in the cache folder “%1”: %2.</source>
        <translation>Długie nagrania potrzebują miejsca w folderze pamięci podręcznej „%1”: %2.</translation>
    </message>
    <message>
        <source>“%1” exists already.</source>
        <translation>„%1” już istnieje.</translation>
    </message>
    <message>
        <source>“%1” cannot be written: %2.</source>
        <translation>Nie można zapisać „%1”: %2.</translation>
    </message>
    <message>
        <source>“%1” needs a name that ends in %2.</source>
        <translation>„%1” wymaga nazwy kończącej się na %2.</translation>
    </message>
    <message>
        <source>Samples beyond full scale were clipped (%1 in all). The float format keeps them.</source>
        <translation>Próbki przekraczające pełną skalę zostały obcięte (łącznie %1). Format zmiennoprzecinkowy je zachowuje.</translation>
    </message>
    <message>
        <source>%1 holds at most %3 channels, and this has %2. WAV holds them all.</source>
        <translation>Największa liczba kanałów w formacie %1 to %3, a tu jest ich %2. WAV pomieści wszystkie.</translation>
    </message>
    <message>
        <source>%1 cannot hold more than 4 GB. Use WAV or FLAC.</source>
        <translation>%1 nie pomieści więcej niż 4 GB. Użyj WAV lub FLAC.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 nie obsługuje %2 Hz, więc dźwięk przepróbkowano do %3 Hz.</translation>
    </message>
    <message>
        <source>The samples were rounded to the %2 bits that this %1 file holds.</source>
        <translation>Próbki zaokrąglono do %2 bitów, które mieści ten plik %1.</translation>
    </message>
    <message>
        <source>These tags are not in the %1 file, which has no place for them: %2.</source>
        <translation>Tych tagów nie ma w pliku %1, bo nie ma w nim na nie miejsca: %2.</translation>
    </message>
    <message>
        <source>The broadcast data (bext) is not in the %1 file. WAV keeps it.</source>
        <translation>Danych emisyjnych (bext) nie ma w pliku %1. WAV je zachowuje.</translation>
    </message>
    <message>
        <source>The recorder’s notes (iXML) are not in the %1 file. WAV keeps them.</source>
        <translation>Notatek rejestratora (iXML) nie ma w pliku %1. WAV je zachowuje.</translation>
    </message>
    <message>
        <source>%1 cannot hold this layout of channels, so players may send them to other speakers. WAV keeps it.</source>
        <translation>%1 nie obsługuje tego układu kanałów, więc odtwarzacze mogą kierować je do innych głośników. WAV go zachowuje.</translation>
    </message>
    <message>
        <source>Some markers (%2 in all) are not in the %1 file, which has no place for them.</source>
        <translation>Niektórych znaczników (łącznie %2) nie ma w pliku %1, bo nie ma w nim na nie miejsca.</translation>
    </message>
    <message>
        <source>The %1 file has the markers, but not all their lengths, notes or labels. WAV keeps them.</source>
        <translation>Plik %1 ma znaczniki, ale nie wszystkie ich długości, notatki czy etykiety. WAV je zachowuje.</translation>
    </message>
    <message>
        <source>These parts of the source are not in the %1 file: %2. They are kept only in a WAV file of the same length.</source>
        <translation>Tych części źródła nie ma w pliku %1: %2. Zachowuje je tylko plik WAV o tej samej długości.</translation>
    </message>
    <message>
        <source>%1 cannot hold this video’s picture (%2). Keep the video’s own type, or use MKV.</source>
        <translation>%1 nie pomieści obrazu tego filmu (%2). Zachowaj typ filmu albo użyj MKV.</translation>
    </message>
    <message>
        <source>Some further tracks (%2 in all), such as a camera’s sensor data, cannot be copied into %1 and were left out.</source>
        <translation>Niektórych dalszych ścieżek (łącznie %2), na przykład danych z czujników kamery, nie da się skopiować do %1, więc je pominięto.</translation>
    </message>
    <message>
        <source>%1 does not keep the picture’s rotation. Keep the video’s own type for that.</source>
        <translation>%1 nie zachowuje obrotu obrazu. Aby go zachować, zostaw typ filmu.</translation>
    </message>
    <message>
        <source>“%1” has been changed since it was opened, so its picture cannot be copied. Export the sound alone, or open it again.</source>
        <translation>Plik „%1” zmienił się od otwarcia, więc nie można skopiować jego obrazu. Wyeksportuj sam dźwięk albo otwórz go ponownie.</translation>
    </message>
    <message>
        <source>That would leave nothing of the recording. Select only a part of it.</source>
        <translation>Z nagrania nic by nie zostało. Zaznacz tylko jego część.</translation>
    </message>
    <message>
        <source>That would make the recording longer than the limit of %1 hours.</source>
        <translation>Nagranie byłoby dłuższe niż limit %1 godzin.</translation>
    </message>
    <message>
        <source>This is too quiet or too short to be measured. Loudness needs at least 0.4 s above −70 LUFS, and a peak more than silence.</source>
        <translation>To jest za ciche lub za krótkie, aby je zmierzyć. Głośność wymaga co najmniej 0,4 s powyżej −70 LUFS, a szczyt czegoś więcej niż ciszy.</translation>
    </message>
    <message>
        <source>The impulse response is digital silence.</source>
        <translation>Odpowiedź impulsowa to cyfrowa cisza.</translation>
    </message>
    <message>
        <source>The impulse response is %1 s long. The limit at this sample rate is %2 s.</source>
        <translation>Odpowiedź impulsowa trwa %1 s. Limit przy tej częstotliwości próbkowania to %2 s.</translation>
    </message>
    <message>
        <source>No hum was found, so none is removed. If you hear it, give its frequency.</source>
        <translation>Nie znaleziono przydźwięku, więc nic nie jest usuwane. Jeśli go słyszysz, podaj jego częstotliwość.</translation>
    </message>
    <message>
        <source>The project needs “%1”, which is no longer there.</source>
        <translation>Projekt potrzebuje pliku „%1”, którego już nie ma.</translation>
    </message>
    <message>
        <source>“%1” is not the file that the project was made from: it has been changed or replaced.</source>
        <translation>„%1” nie jest plikiem, z którego powstał projekt: został zmieniony lub zastąpiony.</translation>
    </message>
    <message>
        <source>An edit lies outside the recording, so the project cannot have been made from this one.</source>
        <translation>Jedna z edycji leży poza nagraniem, więc projekt nie mógł powstać z tego nagrania.</translation>
    </message>
    <message>
        <source>“%1” is not on disk as it was opened, so the project uses a copy: “%2”.</source>
        <translation>„%1” nie znajduje się na dysku w postaci, w jakiej go otwarto, więc projekt używa kopii: „%2”.</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are: %2.</source>
        <translation>Nie ma metody „%1”. Dostępne metody: %2.</translation>
    </message>
    <message>
        <source>%1 must be a number, not “%2”.</source>
        <translation>%1 musi być liczbą, a nie „%2”.</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2.</source>
        <translation>%1 musi być liczbą całkowitą, a nie %2.</translation>
    </message>
    <message>
        <source>%1 must be from %3 to %4, not %2.</source>
        <translation>%1 musi wynosić od %3 do %4, a nie %2.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”. It takes: %3.</source>
        <translation>%1 nie może mieć wartości „%2”. Dozwolone: %3.</translation>
    </message>
    <message>
        <source>The region from %1 s to %2 s is not inside the recording, which is %3 s long.</source>
        <translation>Obszar od %1 s do %2 s nie mieści się w nagraniu, które trwa %3 s.</translation>
    </message>
    <message>
        <source>The noise region from %1 s to %2 s is very short. Half a second or more gives a better result.</source>
        <translation>Obszar szumu od %1 s do %2 s jest bardzo krótki. Pół sekundy lub więcej da lepszy wynik.</translation>
    </message>
    <message>
        <source>The noise region from %1 s to %2 s is digital silence, so it is not used. Pick a part where the noise can be heard.</source>
        <translation>Obszar szumu od %1 s do %2 s to cyfrowa cisza, więc nie jest używany. Wybierz fragment, w którym słychać szum.</translation>
    </message>
    <message>
        <source>The noise region from %1 s to %2 s seems to hold speech or music, which would be removed too. Pick a part with noise alone.</source>
        <translation>Obszar szumu od %1 s do %2 s zdaje się zawierać mowę lub muzykę, która też zostałaby usunięta. Wybierz fragment z samym szumem.</translation>
    </message>
    <message>
        <source>“%1” is digital silence, so there is no noise to learn from it.</source>
        <translation>„%1” to cyfrowa cisza, więc nie ma z czego poznać szumu.</translation>
    </message>
    <message>
        <source>“%1” is too large: the limit for such a file is %2 MB.</source>
        <translation>Plik „%1” jest za duży: limit dla takiego pliku to %2 MB.</translation>
    </message>
    <message>
        <source>“%1” is nested more deeply than the limit of %2 levels.</source>
        <translation>Plik „%1” jest zagnieżdżony głębiej niż limit %2 poziomów.</translation>
    </message>
    <message>
        <source>“%1” has an object with more than the limit of %2 keys.</source>
        <translation>Plik „%1” ma obiekt przekraczający limit %2 kluczy.</translation>
    </message>
    <message>
        <source>“%1” is not UTF-8 or UTF-16 text, from line %2 on. Save it as UTF-8.</source>
        <translation>Plik „%1” od wiersza %2 nie jest tekstem UTF-8 ani UTF-16. Zapisz go jako UTF-8.</translation>
    </message>
    <message>
        <source>“%1” is not valid JSON: see line %2, column %3.</source>
        <translation>„%1” nie jest poprawnym plikiem JSON: zobacz wiersz %2, kolumnę %3.</translation>
    </message>
    <message>
        <source>“%1” is not a %2 file: it has no key “format”.</source>
        <translation>„%1” nie jest plikiem %2: nie ma klucza „format”.</translation>
    </message>
    <message>
        <source>“%1” has format version %2, and this Sordino reads up to %3. Update Sordino.</source>
        <translation>Plik „%1” ma wersję formatu %2, a to Sordino odczytuje najwyżej %3. Zaktualizuj Sordino.</translation>
    </message>
    <message>
        <source>In “%1”: %2</source>
        <translation>W „%1”: %2</translation>
    </message>
    <message>
        <source>The key “%1” is missing.</source>
        <translation>Brakuje klucza „%1”.</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are: %2.</source>
        <translation>Nie ma klucza „%1”. Dostępne klucze: %2.</translation>
    </message>
    <message>
        <source>The key “%1” is there twice.</source>
        <translation>Klucz „%1” występuje dwa razy.</translation>
    </message>
    <message>
        <source>%1 must be text in quotes, not %2.</source>
        <translation>%1 musi być tekstem w cudzysłowie, a nie %2.</translation>
    </message>
    <message>
        <source>%1 must be an object in braces, not %2.</source>
        <translation>%1 musi być obiektem w nawiasach klamrowych, a nie %2.</translation>
    </message>
    <message>
        <source>%1 must be a list of %3 to %4 items, not %2.</source>
        <translation>%1 musi być listą od %3 do %4 elementów, a nie %2.</translation>
    </message>
    <message>
        <source>There is no preset or file “%1”. The presets are: %2.</source>
        <translation>Nie ma presetu ani pliku „%1”. Dostępne presety: %2.</translation>
    </message>
    <message>
        <source>A preset needs a name of 1 to %1 letters; fewer if they are not English ones.</source>
        <translation>Preset wymaga nazwy liczącej od 1 do %1 liter; mniej, jeśli mają znaki diakrytyczne.</translation>
    </message>
    <message>
        <source>The preset “%1” comes with Sordino and cannot be changed. Choose another name.</source>
        <translation>Preset „%1” jest częścią Sordino i nie można go zmienić. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>This method needs a reference: the noise alone, recorded at the same time. Without one it changes nothing.</source>
        <translation>Ta metoda wymaga sygnału odniesienia: samego szumu, nagranego w tym samym czasie. Bez niego niczego nie zmienia.</translation>
    </message>
    <message>
        <source>The reference has nothing in common with the recording, so it is not used and removes nothing. It must be recorded at the same time, to within 1 s.</source>
        <translation>Sygnał odniesienia nie ma nic wspólnego z nagraniem, więc nie jest używany i niczego nie usuwa. Musi być nagrany w tym samym czasie, z dokładnością do 1 s.</translation>
    </message>
    <message>
        <source>The reference matches nearly all of the recording, so little will be left. It should hold the noise alone, without the speech or music.</source>
        <translation>Sygnał odniesienia pokrywa się z niemal całym nagraniem, więc niewiele zostanie. Powinien zawierać sam szum, bez mowy i muzyki.</translation>
    </message>
    <message>
        <source>There is no channel %1: the recording has %2.</source>
        <translation>Nie ma kanału %1: nagranie ma ich %2.</translation>
    </message>
    <message>
        <source>A mono recording cannot be its own reference. Choose a second file.</source>
        <translation>Nagranie mono nie może być własnym sygnałem odniesienia. Wybierz drugi plik.</translation>
    </message>
    <message>
        <source>“%1” (%2 Hz, %3 ch, %4 frames) cannot be compared with “%5” (%6 Hz, %7 ch, %8 frames). They must match.</source>
        <translation>Nie można porównać „%1” (%2 Hz, kanały: %3, próbki: %4) z „%5” (%6 Hz, kanały: %7, próbki: %8). Muszą być zgodne.</translation>
    </message>
    <message>
        <source>“%1” is digital silence, so no SNR can be set against it.</source>
        <translation>„%1” to cyfrowa cisza, więc nie można względem niej ustawić SNR.</translation>
    </message>
    <message>
        <source>The clean reference is silent in the parts that tuning compares. Tune on a part that holds sound.</source>
        <translation>Czysta wersja jest cicha we fragmentach porównywanych przy dostrajaniu. Dostrajaj na fragmencie z dźwiękiem.</translation>
    </message>
    <message>
        <source>The clean reference is the same as the recording, so there is no noise to tune against.</source>
        <translation>Czysta wersja jest taka sama jak nagranie, więc nie ma szumu, do którego można by się dostroić.</translation>
    </message>
    <message>
        <source>The clean reference is not the sound in this recording. It must be the same take, at the same level and with no delay.</source>
        <translation>Czysta wersja nie jest dźwiękiem z tego nagrania. Musi to być to samo ujęcie, o tym samym poziomie i bez opóźnienia.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Za mało pamięci.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>Stało się coś nieoczekiwanego: %1</translation>
    </message>
    <message>
        <source>%1 must be auto or a number, not “%2”.</source>
        <translation>%1 musi mieć wartość auto lub być liczbą, a nie „%2”.</translation>
    </message>
    <message>
        <source>Little steady noise was found. If you hear some, mark a part where it is alone.</source>
        <translation>Znaleziono mało stałego szumu. Jeśli go słyszysz, oznacz fragment, w którym jest sam.</translation>
    </message>
    <message>
        <source>The noise is hard to tell from the sound, so less of it is removed. Marking a part where it is alone would help.</source>
        <translation>Szum trudno odróżnić od dźwięku, więc usuwa się go mniej. Pomoże oznaczenie fragmentu, w którym jest sam.</translation>
    </message>
    <message>
        <source>A noise gate seems to have silenced the pauses, so the noise was measured under the words.</source>
        <translation>Bramka szumów zdaje się wyciszać pauzy, więc szum zmierzono pod słowami.</translation>
    </message>
    <message>
        <source>The noise swells in the pauses, as it does with automatic gain. Voice only follows that; the rest remove only what lies under the words.</source>
        <translation>Szum narasta w pauzach, jak przy automatycznym wzmocnieniu. „Tylko głos” za tym nadąża; reszta usuwa tylko to, co jest pod słowami.</translation>
    </message>
    <message>
        <source>In this project, %1 was applied with an older model. It has been applied again with the present one, so it sounds a little different.</source>
        <translation>W tym projekcie %1 zastosowano ze starszym modelem. Zastosowano go ponownie z obecnym, więc brzmi nieco inaczej.</translation>
    </message>
    <message>
        <source>In this project, %1 was applied with a newer model than this Sordino has. It has been applied again with the present one, so it sounds a little different.</source>
        <translation>W tym projekcie %1 zastosowano z modelem nowszym niż w tej wersji Sordino. Zastosowano go ponownie z obecnym, więc brzmi nieco inaczej.</translation>
    </message>
    <message>
        <source>There is no stage “%1”. The stages are: %2.</source>
        <translation>Nie ma etapu „%1”. Dostępne etapy: %2.</translation>
    </message>
    <message>
        <source>A chain can have at most %1 steps.</source>
        <translation>Łańcuch może mieć najwyżej %1 kroków.</translation>
    </message>
    <message>
        <source>%2 has no parameter “%1”. It has: %3.</source>
        <translation>%2 nie ma parametru „%1”. Dostępne: %3.</translation>
    </message>
    <message>
        <source>That is too long to heal. The most is %1 s.</source>
        <translation>To za długie, aby załatać. Najwyżej %1 s.</translation>
    </message>
    <message>
        <source>No talk was found, so the level is not evened out. That step can be set to include music and other sound.</source>
        <translation>Nie znaleziono mowy, więc poziom nie jest wyrównywany. Ten krok może objąć także muzykę i inne dźwięki.</translation>
    </message>
    <message>
        <source>The loudness is %1 LUFS and not %2: more would crush the peaks. Choose a lower target or a higher ceiling.</source>
        <translation>Głośność wynosi %1 LUFS zamiast %2: więcej zgniotłoby szczyty. Wybierz niższy cel lub wyższy szczyt.</translation>
    </message>
    <message>
        <source>The sound is too short or too quiet to have a loudness, so that is not set.</source>
        <translation>Dźwięk jest za krótki lub za cichy, aby mieć głośność, więc nie zostaje ona ustawiona.</translation>
    </message>
    <message>
        <source>“%1” is cut off at %2 s. What is there is used.</source>
        <translation>Plik „%1” urywa się po %2 s. Użyto tego, co zawiera.</translation>
    </message>
    <message>
        <source>“%1” is damaged at %2 s. Silence stands for what was lost.</source>
        <translation>Plik „%1” jest uszkodzony w miejscu %2 s. Utracony dźwięk zastąpiono ciszą.</translation>
    </message>
    <message>
        <source>“%1” is damaged at %2 s. What was lost is left out.</source>
        <translation>Plik „%1” jest uszkodzony w miejscu %2 s. Utracony dźwięk pominięto.</translation>
    </message>
    <message>
        <source>“%1” has no sound at %2 s. Silence is put there, so that the rest keeps its time.</source>
        <translation>Plik „%1” nie ma dźwięku w miejscu %2 s. Wstawiono tam ciszę, aby reszta zachowała swój czas.</translation>
    </message>
    <message>
        <source>The clock of “%1” jumps at %2 s. Its parts are put one after another.</source>
        <translation>Zegar pliku „%1” przeskakuje w miejscu %2 s. Części ułożono jedną po drugiej.</translation>
    </message>
    <message>
        <source>“%1” is a terminal. Sound needs a pipe or a file.</source>
        <translation>„%1” to terminal. Dźwięk wymaga potoku lub pliku.</translation>
    </message>
    <message>
        <source>Some subtitle tracks (%2 in all) cannot be put into %1 and were left out.</source>
        <translation>Niektórych ścieżek napisów (łącznie %2) nie da się zapisać w %1, więc je pominięto.</translation>
    </message>
    <message>
        <source>The video was trimmed, and %1 cannot hide all the pictures that were trimmed away: some show again. MP4 and MOV keep them hidden.</source>
        <translation>Film został przycięty, a %1 nie potrafi ukryć wszystkich odciętych klatek: niektóre znów są widoczne. W MP4 i MOV pozostają ukryte.</translation>
    </message>
    <message>
        <source>A part was cut from the middle of this video, and %1 would show it again. Export it as MP4 or MOV.</source>
        <translation>Ze środka tego filmu wycięto fragment, który %1 pokazałby ponownie. Wyeksportuj film jako MP4 lub MOV.</translation>
    </message>
    <message>
        <source>%1 would take channel %2 for a subwoofer’s and keep only its bass. WAV, FLAC and Opus keep all channels whole.</source>
        <translation>%1 uznałby kanał %2 za kanał subwoofera i zachował tylko jego bas. WAV, FLAC i Opus zachowują wszystkie kanały w całości.</translation>
    </message>
    <message>
        <source>The loudness figures in the metadata were measured on the old sound, and were left out.</source>
        <translation>Wartości głośności w metadanych zmierzono na dawnym dźwięku, więc je pominięto.</translation>
    </message>
    <message>
        <source>The iXML track list no longer fits the channels, and was left out.</source>
        <translation>Lista ścieżek iXML nie pasuje już do kanałów, więc ją pominięto.</translation>
    </message>
    <message>
        <source>The iXML sync points no longer fit the edited sound, and were left out.</source>
        <translation>Punkty synchronizacji iXML nie pasują już do zmontowanego dźwięku, więc je pominięto.</translation>
    </message>
    <message>
        <source>This seems to be room tone alone, with no talk or music, so it is not turned up.</source>
        <translation>To wygląda na sam szum pomieszczenia, bez mowy i muzyki, więc nie jest podgłaśniane.</translation>
    </message>
    <message>
        <source>Denoise changed next to nothing. If you hear noise, mark a part where it is alone.</source>
        <translation>Odszumianie prawie nic nie zmieniło. Jeśli słyszysz szum, oznacz fragment, w którym jest sam.</translation>
    </message>
    <message>
        <source>Denoise changed next to nothing, since it removes only steady noise as it is set. Auto with Voice only removes all but the voices.</source>
        <translation>Odszumianie prawie nic nie zmieniło, bo przy tych ustawieniach usuwa tylko stały szum. Auto z opcją Tylko głos usuwa wszystko poza głosami.</translation>
    </message>
    <message>
        <source>Denoise changed next to nothing, since it keeps the music behind the talk. Auto with Voice only removes that too.</source>
        <translation>Odszumianie prawie nic nie zmieniło, bo zachowuje muzykę w tle mowy. Auto z opcją Tylko głos usuwa także ją.</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>co najmniej %1</translation>
    </message>
    <message>
        <source>at most %2</source>
        <translation>najwyżej %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>od %1 do %2</translation>
    </message>
    <message>
        <source>%1 %2: ok</source>
        <translation>%1 %2: ok</translation>
    </message>
    <message>
        <source>%1 %2: fails, must be %3</source>
        <translation>%1 %2: źle, wymagane %3</translation>
    </message>
    <message>
        <source>“%1” is %2 files joined end to end. They are read one after another.</source>
        <translation>„%1” to kilka sklejonych plików (%2). Są czytane po kolei.</translation>
    </message>
    <message>
        <source>“%1” is not a JPEG or PNG picture.</source>
        <translation>„%1” nie jest obrazem JPEG ani PNG.</translation>
    </message>
    <message>
        <source>Standard input goes on past %1 GB, which is the limit for a pipe. Save it as a file first.</source>
        <translation>Standardowe wejście przekracza %1 GB, czyli limit dla potoku. Najpierw zapisz je jako plik.</translation>
    </message>
    <message>
        <source>“%1” has further tracks, which would be lost if it were replaced. Choose another name.</source>
        <translation>„%1” ma dalsze ścieżki, które przepadłyby po zastąpieniu. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>The treated part was lowered by %1 dB, so that its peaks are not clipped. The float format needs no lowering.</source>
        <translation>Przetworzoną część ściszono o %1 dB, aby jej szczyty nie zostały obcięte. Format zmiennoprzecinkowy tego nie wymaga.</translation>
    </message>
    <message>
        <source>The whole sound was lowered by %1 dB, so that its peaks are not clipped. The float format needs no lowering.</source>
        <translation>Cały dźwięk ściszono o %1 dB, aby jego szczyty nie zostały obcięte. Format zmiennoprzecinkowy tego nie wymaga.</translation>
    </message>
    <message>
        <source>There are no markers to split at, so all is in one file.</source>
        <translation>Nie ma znaczników do podziału, więc wszystko jest w jednym pliku.</translation>
    </message>
    <message>
        <source>No gaps between tracks were found. Markers can say where to split.</source>
        <translation>Nie znaleziono przerw między utworami. Miejsca podziału można wskazać znacznikami.</translation>
    </message>
    <message>
        <source>Reduction was raised to %1 dB for this export, to bring the noise floor down.</source>
        <translation>Na potrzeby tego eksportu Redukcję zwiększono do %1 dB, aby obniżyć poziom szumu.</translation>
    </message>
    <message>
        <source>The file’s true peak is %1 dBTP, over the ceiling of %2. A higher bit rate adds less to the peaks.</source>
        <translation>Rzeczywisty szczyt pliku wynosi %1 dBTP, powyżej limitu %2. Wyższa przepływność mniej podnosi szczyty.</translation>
    </message>
    <message>
        <source>%1 loses nothing and has no bit rate to set, so the chosen one is not used.</source>
        <translation>%1 jest bezstratny i nie ma przepływności do ustawienia, więc wybrana nie jest używana.</translation>
    </message>
    <message>
        <source>%1 cannot have %2 kbit/s with this sample rate and these channels. Choose another bit rate.</source>
        <translation>%1 nie może mieć %2 kb/s przy tej częstotliwości próbkowania i tych kanałach. Wybierz inną przepływność.</translation>
    </message>
    <message>
        <source>%1 cannot have %2 kbit/s at this sample rate. It takes: %3.</source>
        <translation>%1 nie może mieć %2 kb/s przy tej częstotliwości próbkowania. Dozwolone: %3.</translation>
    </message>
    <message>
        <source>A cover picture is not in the %1 file, which has no place for it.</source>
        <translation>Okładki nie ma w pliku %1, bo nie ma w nim na nią miejsca.</translation>
    </message>
    <message>
        <source>These parts of the source are not in the %1 file, since Sordino cannot carry them over: %2.</source>
        <translation>Tych części źródła nie ma w pliku %1, bo Sordino nie potrafi ich przenieść: %2.</translation>
    </message>
    <message>
        <source>The sound was cut inside or lengthened, so it no longer fits the picture. Export the sound alone, or undo that and use Silence.</source>
        <translation>Dźwięk skrócono w środku lub wydłużono, więc nie pasuje już do obrazu. Wyeksportuj sam dźwięk albo cofnij to i użyj Wycisz.</translation>
    </message>
    <message>
        <source>No part with only the room’s noise was found. Mark one as noise, and try again.</source>
        <translation>Nie znaleziono fragmentu z samym szumem pomieszczenia. Oznacz taki jako szum i spróbuj ponownie.</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Głośność</translation>
    </message>
    <message>
        <source>LUFS</source>
        <translation>LUFS</translation>
    </message>
    <message>
        <source>True peak</source>
        <translation>Rzeczywisty szczyt</translation>
    </message>
    <message>
        <source>dBTP</source>
        <translation>dBTP</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Szczyt</translation>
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
        <translation>Poziom szumu</translation>
    </message>
    <message>
        <source>Room tone at the start</source>
        <translation>Tło na początku</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Room tone at the end</source>
        <translation>Tło na końcu</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Długość</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Częstotliwość próbkowania</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanały</translation>
    </message>
    <message>
        <source>Bit depth</source>
        <translation>Głębia bitowa</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Przepływność</translation>
    </message>
    <message>
        <source>kbit/s</source>
        <translation>kb/s</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Kodek</translation>
    </message>
    <message>
        <source>Kind of bit rate</source>
        <translation>Rodzaj przepływności</translation>
    </message>
    <message>
        <source>lossless</source>
        <translation>bezstratny</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>stała</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>zmienna</translation>
    </message>
    <message>
        <source>The mix leaves out what is muted, or not solo: %1.</source>
        <translation>Miks pomija to, co jest wyciszone lub nie jest solo: %1.</translation>
    </message>
    <message>
        <source>There can be at most %1 microphones.</source>
        <translation>Mikrofonów może być najwyżej %1.</translation>
    </message>
    <message>
        <source>This needs at least two microphones: several files, or a file with several channels.</source>
        <translation>Potrzeba co najmniej dwóch mikrofonów: kilku plików albo pliku z kilkoma kanałami.</translation>
    </message>
    <message>
        <source>“%1” is in the first file, from which the offsets count. Give the others an offset.</source>
        <translation>„%1” jest w pierwszym pliku, od którego liczone są przesunięcia. Nadaj przesunięcie pozostałym.</translation>
    </message>
    <message>
        <source>There is no microphone “%1”. Choose from: %2.</source>
        <translation>Nie ma mikrofonu „%1”. Do wyboru: %2.</translation>
    </message>
    <message>
        <source>“%1” shares no sound with the others, so it was placed by its time stamp.</source>
        <translation>„%1” nie ma wspólnego dźwięku z pozostałymi, więc umieszczono go według znacznika czasu.</translation>
    </message>
    <message>
        <source>“%1” shares no sound with the others, so it starts with the first. If it should not, type its offset.</source>
        <translation>„%1” nie ma wspólnego dźwięku z pozostałymi, więc zaczyna się razem z pierwszym. Jeśli nie powinien, wpisz jego przesunięcie.</translation>
    </message>
    <message>
        <source>The sound of “%1” is muted, since the other microphones hear the same from nearer. Its picture is kept.</source>
        <translation>Dźwięk „%1” jest wyciszony, bo pozostałe mikrofony słyszą to samo z bliska. Obraz zostaje zachowany.</translation>
    </message>
    <message>
        <source>Every microphone is muted, so the mix would be silent.</source>
        <translation>Wszystkie mikrofony są wyciszone, więc miks byłby ciszą.</translation>
    </message>
    <message>
        <source>No bleed was removed. That needs at least two channels, each with a talker of its own.</source>
        <translation>Nie usunięto przesłuchu. Potrzeba do tego co najmniej dwóch kanałów, każdy z własnym głosem.</translation>
    </message>
</context>
</TS>
