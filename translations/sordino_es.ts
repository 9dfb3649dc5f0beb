<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;Keyboard and mouse</source>
        <translation>&amp;Teclado y ratón</translation>
    </message>
    <message>
        <source>&amp;About Sordino</source>
        <translation>&amp;Acerca de Sordino</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open a recording, a video or a project</source>
        <translation>Abrir una grabación, un vídeo o un proyecto</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Try an example</source>
        <translation>Probar &amp;un ejemplo</translation>
    </message>
    <message>
        <source>&amp;New test mix…</source>
        <translation>&amp;Nueva mezcla de prueba…</translation>
    </message>
    <message>
        <source>Mix a sound and a noise, to measure the methods on</source>
        <translation>Mezclar un sonido y un ruido para medir los métodos</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>Sound trac&amp;k</source>
        <translation>&amp;Pista de sonido</translation>
    </message>
    <message>
        <source>&amp;Save the project</source>
        <translation>&amp;Guardar el proyecto</translation>
    </message>
    <message>
        <source>Save the project &amp;as…</source>
        <translation>Guar&amp;dar el proyecto como…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>The &amp;selection…</source>
        <translation>&amp;La selección…</translation>
    </message>
    <message>
        <source>What was &amp;removed…</source>
        <translation>Lo &amp;eliminado…</translation>
    </message>
    <message>
        <source>What was removed &amp;from the selection…</source>
        <translation>Lo eliminado &amp;de la selección…</translation>
    </message>
    <message>
        <source>Denoise &amp;many files…</source>
        <translation>&amp;Limpiar varios archivos…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historial</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Cortar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>C&amp;opiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Borrar</translation>
    </message>
    <message>
        <source>Tri&amp;m to the selection</source>
        <translation>Recortar &amp;a la selección</translation>
    </message>
    <message>
        <source>&amp;Silence</source>
        <translation>S&amp;ilenciar</translation>
    </message>
    <message>
        <source>Fade &amp;in</source>
        <translation>&amp;Fundido de entrada</translation>
    </message>
    <message>
        <source>Fade &amp;out</source>
        <translation>F&amp;undido de salida</translation>
    </message>
    <message>
        <source>&amp;Gain…</source>
        <translation>&amp;Ganancia…</translation>
    </message>
    <message>
        <source>Normalise the pea&amp;k…</source>
        <translation>Normalizar &amp;el pico…</translation>
    </message>
    <message>
        <source>Normalise the &amp;loudness…</source>
        <translation>Normalizar &amp;la sonoridad…</translation>
    </message>
    <message>
        <source>Mi&amp;x down to mono</source>
        <translation>&amp;Mezclar a mono</translation>
    </message>
    <message>
        <source>Draw &amp;boxes in the spectrogram</source>
        <translation>Dibu&amp;jar recuadros en el espectrograma</translation>
    </message>
    <message>
        <source>Select a box of time and frequency, such as a cough or a beep. Dragging with Ctrl does that too</source>
        <translation>Seleccionar un recuadro de tiempo y frecuencia, como una tos o un pitido. También se puede arrastrar con Ctrl</translation>
    </message>
    <message>
        <source>Turn do&amp;wn the box…</source>
        <translation>A&amp;tenuar el recuadro…</translation>
    </message>
    <message>
        <source>Con&amp;volve with an impulse response…</source>
        <translation>Con&amp;volucionar con una respuesta al impulso…</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>Select &amp;none</source>
        <translation>&amp;No seleccionar nada</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Zoom to &amp;selection</source>
        <translation>Ajustar a la &amp;selección</translation>
    </message>
    <message>
        <source>Zoom to &amp;fit</source>
        <translation>&amp;Mostrar todo</translation>
    </message>
    <message>
        <source>Zoom in on frequency</source>
        <translation>Acercar en frecuencia</translation>
    </message>
    <message>
        <source>Zoom out of frequency</source>
        <translation>Alejar en frecuencia</translation>
    </message>
    <message>
        <source>Separate &amp;channels</source>
        <translation>&amp;Canales separados</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Onda</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Decibels</source>
        <translation>Decibelios</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarítmica</translation>
    </message>
    <message>
        <source>Mel</source>
        <translation>Mel</translation>
    </message>
    <message>
        <source>6 ms: sharpest in time</source>
        <translation>6 ms: más nítido en el tiempo</translation>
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
        <translation>186 ms: más nítido en el tono</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Stacked</source>
        <translation>Apilados</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>&amp;Denoise</source>
        <translation>&amp;Limpiar</translation>
    </message>
    <message>
        <source>Remove the noise from the whole recording</source>
        <translation>Quitar el ruido de toda la grabación</translation>
    </message>
    <message>
        <source>Denoise &amp;only the selection</source>
        <translation>Limpiar &amp;solo la selección</translation>
    </message>
    <message>
        <source>Remove the noise from the selection, and leave the rest as it is</source>
        <translation>Quitar el ruido de la selección y dejar el resto como está</translation>
    </message>
    <message>
        <source>Denoise only this</source>
        <translation>Limpiar solo esto</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Aplicar</translation>
    </message>
    <message>
        <source>Make B the original, to work on from there</source>
        <translation>Convertir B en el original para seguir desde ahí</translation>
    </message>
    <message>
        <source>Use selection as &amp;noise</source>
        <translation>&amp;Usar la selección como ruido</translation>
    </message>
    <message>
        <source>Learn the noise from the selection. It should hold nothing else</source>
        <translation>Aprender el ruido de la selección. No debería contener nada más</translation>
    </message>
    <message>
        <source>Use as noise</source>
        <translation>Usar como ruido</translation>
    </message>
    <message>
        <source>&amp;Remove noise region at the playhead</source>
        <translation>&amp;Quitar la región de ruido bajo el cursor</translation>
    </message>
    <message>
        <source>Learn noise from a &amp;file…</source>
        <translation>Aprender &amp;el ruido de un archivo…</translation>
    </message>
    <message>
        <source>Find the noise a&amp;utomatically</source>
        <translation>&amp;Buscar el ruido automáticamente</translation>
    </message>
    <message>
        <source>Forget this, and find the noise automatically</source>
        <translation>Olvidar esto y buscar el ruido automáticamente</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>Stop this work</source>
        <translation>Detener esta tarea</translation>
    </message>
    <message>
        <source>&amp;Load noise profile…</source>
        <translation>Cargar un &amp;perfil de ruido…</translation>
    </message>
    <message>
        <source>&amp;Save noise profile…</source>
        <translation>&amp;Guardar el perfil de ruido…</translation>
    </message>
    <message>
        <source>Open a r&amp;eference…</source>
        <translation>Abrir una &amp;referencia…</translation>
    </message>
    <message>
        <source>Open the noise alone, recorded at the same time</source>
        <translation>Abrir el ruido solo, grabado al mismo tiempo</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Archivo…</translation>
    </message>
    <message>
        <source>&amp;Tune</source>
        <translation>&amp;Optimizar</translation>
    </message>
    <message>
        <source>Search this method’s settings for the result closest to the clean version</source>
        <translation>Buscar los ajustes de este método que más se acerquen a la versión limpia</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>Prea&amp;justes</translation>
    </message>
    <message>
        <source>&amp;Save these settings…</source>
        <translation>&amp;Guardar estos ajustes…</translation>
    </message>
    <message>
        <source>Save as preset</source>
        <translation>Guardar preajuste</translation>
    </message>
    <message>
        <source>&amp;Use a preset file…</source>
        <translation>&amp;Usar un archivo de preajuste…</translation>
    </message>
    <message>
        <source>&amp;Write these settings to a file…</source>
        <translation>&amp;Escribir estos ajustes en un archivo…</translation>
    </message>
    <message>
        <source>&amp;Compare methods</source>
        <translation>&amp;Comparar métodos</translation>
    </message>
    <message>
        <source>See and hear several methods side by side</source>
        <translation>Ver y oír varios métodos uno junto a otro</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplicar</translation>
    </message>
    <message>
        <source>Keep these settings in their lane, and go on in a new one</source>
        <translation>Conservar estos ajustes en su carril y seguir en uno nuevo</translation>
    </message>
    <message>
        <source>Add to comparison</source>
        <translation>Añadir a comparación</translation>
    </message>
    <message>
        <source>Add a &amp;method</source>
        <translation>Añadir &amp;un método</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Cambiar el &amp;nombre</translation>
    </message>
    <message>
        <source>&amp;Show what was removed</source>
        <translation>&amp;Mostrar lo eliminado</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Match &amp;loudness</source>
        <translation>&amp;Igualar volumen</translation>
    </message>
    <message>
        <source>Play all at the loudness of the quietest, so that louder does not pass for better. Exports stay as they are</source>
        <translation>Reproducir todo al volumen del más bajo, para que más fuerte no parezca mejor. Las exportaciones no cambian</translation>
    </message>
    <message>
        <source>&amp;Blind test</source>
        <translation>&amp;Prueba a ciegas</translation>
    </message>
    <message>
        <source>Shuffle the candidates, hide their names, and pick by ear</source>
        <translation>Barajar los candidatos, ocultar sus nombres y elegir de oído</translation>
    </message>
    <message>
        <source>Load a clean &amp;version…</source>
        <translation>Cargar una &amp;versión limpia…</translation>
    </message>
    <message>
        <source>Save the &amp;table as CSV…</source>
        <translation>&amp;Guardar la tabla como CSV…</translation>
    </message>
    <message>
        <source>Save the view as &amp;PNG…</source>
        <translation>Guardar &amp;la vista como PNG…</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Go to &amp;start</source>
        <translation>&amp;Ir al principio</translation>
    </message>
    <message>
        <source>Go to &amp;end</source>
        <translation>Ir &amp;al final</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Bucle</translation>
    </message>
    <message>
        <source>Loop the selection, or else the whole recording</source>
        <translation>Repetir la selección o, si no la hay, toda la grabación</translation>
    </message>
    <message>
        <source>Hear the &amp;original</source>
        <translation>&amp;Oír el original</translation>
    </message>
    <message>
        <source>Hear the &amp;result</source>
        <translation>Oír &amp;el resultado</translation>
    </message>
    <message>
        <source>Hear what was re&amp;moved</source>
        <translation>Oír &amp;lo eliminado</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>Hear candidate %1</source>
        <translation>Oír el candidato %1</translation>
    </message>
    <message>
        <source>Output &amp;device</source>
        <translation>&amp;Dispositivo de salida</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Voice only</source>
        <translation>Solo la &amp;voz</translation>
    </message>
    <message>
        <source>&amp;All sounds</source>
        <translation>&amp;Todos los sonidos</translation>
    </message>
    <message>
        <source>As &amp;elsewhere</source>
        <translation>&amp;Como en el resto</translation>
    </message>
    <message>
        <source>&amp;Keep in the selection</source>
        <translation>Conser&amp;var en la selección</translation>
    </message>
    <message>
        <source>&amp;Flip the second channel</source>
        <translation>Invertir el segundo canal</translation>
    </message>
    <message>
        <source>Turn it upside down, if it was wired the wrong way round</source>
        <translation>Invierte su polaridad, si se conectó al revés</translation>
    </message>
    <message>
        <source>H&amp;eal</source>
        <translation>Reparar</translation>
    </message>
    <message>
        <source>Fill a selection of up to 200 ms, or a box in the spectrogram, from what surrounds it</source>
        <translation>Rellena una selección de hasta 200 ms, o un recuadro del espectrograma, a partir de lo que lo rodea</translation>
    </message>
    <message>
        <source>Fill each dropout that the check-up has found</source>
        <translation>Rellena cada corte que ha encontrado la revisión</translation>
    </message>
    <message>
        <source>Heal all dropouts</source>
        <translation>Reparar todos los cortes</translation>
    </message>
    <message>
        <source>Open a generated melody with hiss, hum and clicks</source>
        <translation>Abrir una melodía generada con siseo, zumbido y chasquidos</translation>
    </message>
    <message>
        <source>&amp;Keep these steps for the next recording</source>
        <translation>&amp;Conservar estos pasos para la próxima grabación</translation>
    </message>
    <message>
        <source>Save o&amp;ver the source</source>
        <translation>Guardar sobre el original</translation>
    </message>
    <message>
        <source>Replace the file that was opened with the result, in its own format</source>
        <translation>Sustituir el archivo abierto por el resultado, en su propio formato</translation>
    </message>
    <message>
        <source>Ta&amp;gs…</source>
        <translation>Etiquetas…</translation>
    </message>
    <message>
        <source>Edit the title, the artist, the cover and more</source>
        <translation>Editar el título, el artista, la portada y más</translation>
    </message>
    <message>
        <source>&amp;Insert room tone…</source>
        <translation>&amp;Insertar sonido de sala…</translation>
    </message>
    <message>
        <source>Add a pause at the playhead, made from this recording’s own noise</source>
        <translation>Añadir una pausa en el cursor, hecha con el ruido de esta grabación</translation>
    </message>
    <message>
        <source>&amp;Fill with room tone</source>
        <translation>&amp;Rellenar con sonido de sala</translation>
    </message>
    <message>
        <source>Replace the selection with this recording’s own noise</source>
        <translation>Sustituir la selección por el ruido de esta grabación</translation>
    </message>
    <message>
        <source>&amp;Shorten pauses…</source>
        <translation>&amp;Acortar las pausas…</translation>
    </message>
    <message>
        <source>&amp;Add a marker</source>
        <translation>&amp;Añadir una marca</translation>
    </message>
    <message>
        <source>Mark the selection, or else the playhead</source>
        <translation>Marcar la selección o, si no hay, el cursor</translation>
    </message>
    <message>
        <source>&amp;Delete the marker at the playhead</source>
        <translation>&amp;Eliminar la marca del cursor</translation>
    </message>
    <message>
        <source>Find and mark the &amp;tracks</source>
        <translation>&amp;Buscar y marcar las pistas</translation>
    </message>
    <message>
        <source>Put a marker in each gap between the tracks of a record or a tape</source>
        <translation>Poner una marca en cada hueco entre las pistas de un disco o una cinta</translation>
    </message>
    <message>
        <source>&amp;Name and list the markers…</source>
        <translation>&amp;Nombrar y listar las marcas…</translation>
    </message>
    <message>
        <source>Open toget&amp;her…</source>
        <translation>Abrir &amp;juntos…</translation>
    </message>
    <message>
        <source>Open several files as microphones at one event, and line them up</source>
        <translation>Abrir varios archivos como micrófonos de un mismo evento y sincronizarlos</translation>
    </message>
    <message>
        <source>Each channel is a microphone</source>
        <translation>Cada canal es un micrófono</translation>
    </message>
    <message>
        <source>Clean each channel by itself, remove the bleed between them, and export their mix</source>
        <translation>Limpiar cada canal por separado, quitar la filtración entre ellos y exportar su mezcla</translation>
    </message>
    <message>
        <source>Re&amp;cord…</source>
        <translation>&amp;Grabar…</translation>
    </message>
    <message>
        <source>Choose an input, and record from it</source>
        <translation>Elegir una entrada y grabar de ella</translation>
    </message>
    <message>
        <source>Start or stop the &amp;take</source>
        <translation>Iniciar o detener la &amp;toma</translation>
    </message>
    <message>
        <source>Select by time…</source>
        <translation>Seleccionar por tiempo…</translation>
    </message>
    <message>
        <source>S&amp;pectrum</source>
        <translation>Es&amp;pectro</translation>
    </message>
    <message>
        <source>Show the spectrum, with the curves of Reduction and the equaliser</source>
        <translation>Mostrar el espectro, con las curvas de la reducción y del ecualizador</translation>
    </message>
    <message>
        <source>&amp;Keep only this one</source>
        <translation>&amp;Solo este</translation>
    </message>
    <message>
        <source>Remove all the other lanes</source>
        <translation>Conservar solo este carril y quitar los demás</translation>
    </message>
</context>
<context>
    <name>Captions</name>
    <message>
        <source>on</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>off</source>
        <translation>no</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>Sin pasos</translation>
    </message>
    <message>
        <source>passages set by you, elsewhere %1</source>
        <translation>pasajes fijados por usted, en el resto %1</translation>
    </message>
    <message>
        <source>%1 where you set it, elsewhere %2</source>
        <translation>%1 donde usted lo fijó, en el resto %2</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>con %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>with %1 further steps</source>
        <translation>con %1 pasos más</translation>
    </message>
    <message>
        <source>with %1 and %2</source>
        <translation>con %1 y %2</translation>
    </message>
</context>
<context>
    <name>DiscardQuestion</name>
    <message>
        <source>Your work on this recording has been neither exported nor saved.</source>
        <translation>Su trabajo en esta grabación no se ha exportado ni guardado.</translation>
    </message>
    <message>
        <source>The project has changed since it was saved.</source>
        <translation>El proyecto ha cambiado desde que se guardó.</translation>
    </message>
    <message>
        <source>Discard your work?</source>
        <translation>¿Descartar su trabajo?</translation>
    </message>
    <message>
        <source>&amp;Save the project</source>
        <translation>&amp;Guardar el proyecto</translation>
    </message>
</context>
<context>
    <name>EditNames</name>
    <message>
        <source>change noise region</source>
        <translation>cambiar la región de ruido</translation>
    </message>
    <message>
        <source>mark noise</source>
        <translation>marcar ruido</translation>
    </message>
    <message>
        <source>remove noise region</source>
        <translation>quitar la región de ruido</translation>
    </message>
    <message>
        <source>open %1</source>
        <translation>abrir %1</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>cortar</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>borrar</translation>
    </message>
    <message>
        <source>paste</source>
        <translation>pegar</translation>
    </message>
    <message>
        <source>trim</source>
        <translation>recortar</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>silenciar</translation>
    </message>
    <message>
        <source>fade in</source>
        <translation>fundido de entrada</translation>
    </message>
    <message>
        <source>fade out</source>
        <translation>fundido de salida</translation>
    </message>
    <message>
        <source>gain of %1</source>
        <translation>ganancia de %1</translation>
    </message>
    <message>
        <source>normalise to %1 dBFS</source>
        <translation>normalizar a %1 dBFS</translation>
    </message>
    <message>
        <source>normalise to %1 LUFS</source>
        <translation>normalizar a %1 LUFS</translation>
    </message>
    <message>
        <source>mix down to mono</source>
        <translation>mezclar a mono</translation>
    </message>
    <message>
        <source>turn down %1 – %2</source>
        <translation>atenuar %1 – %2</translation>
    </message>
    <message>
        <source>convolve with %1</source>
        <translation>convolucionar con %1</translation>
    </message>
    <message>
        <source>apply %1</source>
        <translation>aplicar %1</translation>
    </message>
    <message>
        <source>heal</source>
        <translation>reparar</translation>
    </message>
    <message>
        <source>flip channel %1</source>
        <translation>invertir el canal %1</translation>
    </message>
    <message>
        <source>shorten pauses</source>
        <translation>acortar pausas</translation>
    </message>
    <message>
        <source>room tone</source>
        <translation>sonido de sala</translation>
    </message>
    <message>
        <source>change tags</source>
        <translation>cambiar etiquetas</translation>
    </message>
    <message>
        <source>change marker</source>
        <translation>cambiar marca</translation>
    </message>
    <message>
        <source>add marker</source>
        <translation>añadir marca</translation>
    </message>
    <message>
        <source>delete marker</source>
        <translation>eliminar marca</translation>
    </message>
    <message>
        <source>open together</source>
        <translation>abrir juntos</translation>
    </message>
    <message>
        <source>change offset</source>
        <translation>cambiar el desfase</translation>
    </message>
    <message>
        <source>change microphones</source>
        <translation>cambiar los micrófonos</translation>
    </message>
    <message>
        <source>record</source>
        <translation>grabar</translation>
    </message>
</context>
<context>
    <name>ExportChoices</name>
    <message>
        <source>WAV, %1, like the source (*.wav)</source>
        <translation>WAV, %1, como el origen (*.wav)</translation>
    </message>
    <message>
        <source>WAV, %1 (*.wav)</source>
        <translation>WAV, %1 (*.wav)</translation>
    </message>
    <message>
        <source>%1 video, with the picture (*.%2)</source>
        <translation>Vídeo %1, con la imagen (*.%2)</translation>
    </message>
    <message>
        <source>%1 (*.%2)</source>
        <translation>%1 (*.%2)</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%2 de %1</translation>
    </message>
    <message>
        <source>%1 variable</source>
        <translation>%1 variable</translation>
    </message>
    <message>
        <source>%1 constant</source>
        <translation>%1 constante</translation>
    </message>
    <message>
        <source>pauses of at most %1 s</source>
        <translation>pausas de %1 s como máximo</translation>
    </message>
    <message>
        <source>with further tags</source>
        <translation>con más etiquetas</translation>
    </message>
    <message>
        <source>Like each file</source>
        <translation>Como cada archivo</translation>
    </message>
    <message>
        <source>All pass for %1.</source>
        <translation>Todos cumplen para %1.</translation>
    </message>
    <message>
        <source>“%1” passes for %2.</source>
        <translation>«%1» cumple para %2.</translation>
    </message>
    <message>
        <source>“%1” fails for %2.</source>
        <translation>«%1» no cumple para %2.</translation>
    </message>
</context>
<context>
    <name>FileDialog</name>
    <message>
        <source>Recordings, videos and projects (%1 *.sordino)</source>
        <translation>Grabaciones, vídeos y proyectos (%1 *.sordino)</translation>
    </message>
    <message>
        <source>Recordings and videos (%1)</source>
        <translation>Grabaciones y vídeos (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Sordino projects (*.sordino)</source>
        <translation>Proyectos de Sordino (*.sordino)</translation>
    </message>
    <message>
        <source>Noise profiles (*.json)</source>
        <translation>Perfiles de ruido (*.json)</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>¿Reemplazar el archivo?</translation>
    </message>
    <message>
        <source>“%1” exists already. Do you want to replace it?</source>
        <translation>«%1» ya existe. ¿Quiere reemplazarlo?</translation>
    </message>
</context>
<context>
    <name>MarksLayer</name>
    <message>
        <source>Noise found here</source>
        <translation>Ruido hallado aquí</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Noise: %1</source>
        <translation>Ruido: %1</translation>
    </message>
    <message>
        <source>Noise?</source>
        <translation>¿Ruido?</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 (not heard)</source>
        <translation>%1 (no se oye)</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Export a &amp;part</source>
        <translation>E&amp;xportar una parte</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>&amp;Ruido</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Comparar</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Re&amp;producción</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>S&amp;how</source>
        <translation>M&amp;ostrar</translation>
    </message>
    <message>
        <source>&amp;Lanes</source>
        <translation>Ca&amp;rriles</translation>
    </message>
    <message>
        <source>&amp;Amplitude scale</source>
        <translation>&amp;Escala de amplitud</translation>
    </message>
    <message>
        <source>Fre&amp;quency scale</source>
        <translation>Escala &amp;de frecuencia</translation>
    </message>
    <message>
        <source>Spectrogram &amp;resolution</source>
        <translation>Resol&amp;ución del espectrograma</translation>
    </message>
    <message>
        <source>Spectrogram ran&amp;ge</source>
        <translation>Ra&amp;ngo del espectrograma</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Pausas</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marcas</translation>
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
        <translation>Limpiar</translation>
    </message>
    <message>
        <source>%1-bit float</source>
        <translation>%1 bits en coma flotante</translation>
    </message>
    <message>
        <source>%1-bit</source>
        <translation>%1 bits</translation>
    </message>
    <message>
        <source>mono</source>
        <translation>mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>estéreo</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n canal</numerusform>
            <numerusform>%n canales</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>noise reduction</source>
        <translation>reducción de ruido</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>Above 0 is louder.</source>
        <translation>Por encima de 0 suena más fuerte.</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>The level of the highest sample.</source>
        <translation>El nivel de la muestra más alta.</translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation>dBFS</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Sonoridad</translation>
    </message>
    <message>
        <source>LUFS</source>
        <translation>LUFS</translation>
    </message>
    <message>
        <source>Turn down by</source>
        <translation>Atenuar en</translation>
    </message>
    <message>
        <source>How much quieter the box becomes.</source>
        <translation>Cuánto baja el nivel del recuadro.</translation>
    </message>
    <message>
        <source>Wet</source>
        <translation>Efecto</translation>
    </message>
    <message>
        <source>The share of the convolved sound. The rest is the sound as it was.</source>
        <translation>La proporción de sonido convolucionado. El resto es el sonido tal como era.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Keep the level</source>
        <translation>Mantener el nivel</translation>
    </message>
    <message>
        <source>Scales the response so that white noise would stay as loud. Turn it off for a filter.</source>
        <translation>Escala la respuesta para que un ruido blanco conserve su nivel. Desactívelo para un filtro.</translation>
    </message>
    <message>
        <source>Let it ring out</source>
        <translation>Dejar la cola</translation>
    </message>
    <message>
        <source>Lengthens the recording if the response rings on past its end.</source>
        <translation>Alarga la grabación si la respuesta sigue sonando tras su final.</translation>
    </message>
    <message>
        <source>Noise removed (est.)</source>
        <translation>Ruido quitado (est.)</translation>
    </message>
    <message>
        <source>An estimate: how far the level fell where the recording holds only noise. Higher is better.</source>
        <translation>Una estimación: cuánto bajó el nivel donde la grabación solo tiene ruido. Más es mejor.</translation>
    </message>
    <message>
        <source>Signal lost (est.)</source>
        <translation>Señal perdida (est.)</translation>
    </message>
    <message>
        <source>An estimate: the share of the wanted sound&apos;s energy that went with the noise. Lower is better.</source>
        <translation>Una estimación: la parte de la energía del sonido útil que se fue con el ruido. Menos es mejor.</translation>
    </message>
    <message>
        <source>Musical noise</source>
        <translation>Ruido musical</translation>
    </message>
    <message>
        <source>How much the pauses twinkle: 0 is natural, over 1 is plain to hear. It needs a pause or a noise region.</source>
        <translation>Cuánto tintinean las pausas: 0 es natural, y más de 1 se oye con claridad. Necesita una pausa o una región de ruido.</translation>
    </message>
    <message>
        <source>SNR gain</source>
        <translation>Mejora de SNR</translation>
    </message>
    <message>
        <source>The true improvement in signal-to-noise ratio, measured against the clean version. Higher is better.</source>
        <translation>La mejora real de la relación señal/ruido, medida frente a la versión limpia. Más es mejor.</translation>
    </message>
    <message>
        <source>Segmental SNR</source>
        <translation>SNR segmental</translation>
    </message>
    <message>
        <source>The mean signal-to-noise ratio of short parts, measured against the clean version. Higher is better.</source>
        <translation>La relación señal/ruido media de tramos cortos, medida frente a la versión limpia. Más es mejor.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>How long the steps took.</source>
        <translation>Cuánto tardaron los pasos.</translation>
    </message>
    <message>
        <source>Plucked melody</source>
        <translation>Melodía punteada</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Seno</translation>
    </message>
    <message>
        <source>Chord</source>
        <translation>Acorde</translation>
    </message>
    <message>
        <source>Random tones</source>
        <translation>Tonos aleatorios</translation>
    </message>
    <message>
        <source>White noise</source>
        <translation>Ruido blanco</translation>
    </message>
    <message>
        <source>Pink noise</source>
        <translation>Ruido rosa</translation>
    </message>
    <message>
        <source>Brown noise</source>
        <translation>Ruido marrón</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Zumbido de la red</translation>
    </message>
    <message>
        <source>Signal over noise</source>
        <translation>Señal sobre ruido</translation>
    </message>
    <message>
        <source>How much stronger the sound is than the noise (SNR).</source>
        <translation>Cuánto más fuerte es el sonido que el ruido (SNR).</translation>
    </message>
    <message>
        <source>Noise level</source>
        <translation>Nivel de ruido</translation>
    </message>
    <message>
        <source>Ignore the measured noise, and assume a hiss this far below full scale.</source>
        <translation>Ignorar el ruido medido y suponer un siseo a este nivel bajo el fondo de escala.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>The best choice for most recordings, speech or music.</source>
        <translation>La mejor opción para casi cualquier grabación, de voz o de música.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Reducción</translation>
    </message>
    <message>
        <source>The most that is taken off the noise (the gain floor). 0 changes nothing.</source>
        <translation>Lo máximo que se quita al ruido (la ganancia mínima). 0 no cambia nada.</translation>
    </message>
    <message>
        <source>Link channels</source>
        <translation>Enlazar los canales</translation>
    </message>
    <message>
        <source>Frame length</source>
        <translation>Longitud de trama</translation>
    </message>
    <message>
        <source>Long frames tell tones apart; short ones keep attacks sharp (N).</source>
        <translation>Las tramas largas distinguen los tonos; las cortas mantienen nítidos los ataques (N).</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>muestras</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Solapamiento</translation>
    </message>
    <message>
        <source>How much of each frame is shared with the next. More is smoother and slower.</source>
        <translation>Cuánto comparte cada trama con la siguiente. Más es más suave y más lento.</translation>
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
        <translation>Gaussiana</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Rectangular</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>The shape that fades each frame in and out (w).</source>
        <translation>La forma con que cada trama aparece y se desvanece (w).</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>More leaves a calmer background; less keeps quiet onsets (decision-directed α).</source>
        <translation>Más deja un fondo más tranquilo; menos conserva los inicios suaves (α dirigido por decisión).</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Plain (LMS)</source>
        <translation>Simple (LMS)</translation>
    </message>
    <message>
        <source>Normalised (NLMS)</source>
        <translation>Normalizada (NLMS)</translation>
    </message>
    <message>
        <source>Least squares (RLS)</source>
        <translation>Recursiva (RLS)</translation>
    </message>
    <message>
        <source>Learning rule</source>
        <translation>Aprendizaje</translation>
    </message>
    <message>
        <source>NLMS suits any level. RLS learns coloured noise best, and takes longer.</source>
        <translation>NLMS sirve a cualquier nivel. RLS aprende mejor el ruido coloreado y tarda más.</translation>
    </message>
    <message>
        <source>Filter length</source>
        <translation>Longitud del filtro</translation>
    </message>
    <message>
        <source>Long filters cancel more of a room&apos;s echo, and learn more slowly (p).</source>
        <translation>Los filtros largos cancelan más eco de la sala y aprenden más despacio (p).</translation>
    </message>
    <message>
        <source>Learning speed</source>
        <translation>Ritmo de aprendizaje</translation>
    </message>
    <message>
        <source>Large steps follow changes quickly; small ones cancel more exactly (μ).</source>
        <translation>Los pasos grandes siguen pronto los cambios; los pequeños cancelan con más exactitud (μ).</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Anticipación</translation>
    </message>
    <message>
        <source>The part of the filter that lies before the delay that was found.</source>
        <translation>La parte del filtro que queda antes del retardo hallado.</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>Ensayar</translation>
    </message>
    <message>
        <source>Learn from the first seconds beforehand, so that the start is clean too.</source>
        <translation>Aprender antes de los primeros segundos, para que el principio también quede limpio.</translation>
    </message>
    <message>
        <source>Adaptive cancelling</source>
        <translation>Cancelación adaptativa</translation>
    </message>
    <message>
        <source>Subtracts the very waveform of a reference, and leaves the rest untouched.</source>
        <translation>Resta la propia onda de una referencia y deja intacto el resto.</translation>
    </message>
    <message>
        <source>Two steps</source>
        <translation>Dos pasos</translation>
    </message>
    <message>
        <source>Estimate each frame twice, which takes away the smoothing&apos;s slight echo (TSNR).</source>
        <translation>Estimar cada trama dos veces, lo que elimina el leve eco del suavizado (TSNR).</translation>
    </message>
    <message>
        <source>Restore harmonics</source>
        <translation>Restaurar armónicos</translation>
    </message>
    <message>
        <source>Keep weak overtones that fit the strong ones of a voice (HRNR).</source>
        <translation>Conservar los armónicos débiles que encajan con los fuertes de una voz (HRNR).</translation>
    </message>
    <message>
        <source>Statistical (log-MMSE)</source>
        <translation>Estadístico (log-MMSE)</translation>
    </message>
    <message>
        <source>For steady noise: leaves a smooth background with little twinkling.</source>
        <translation>Para ruido constante: deja un fondo liso que apenas tintinea.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>How far sound must stand above the noise to be kept, as a ratio of powers.</source>
        <translation>Cuánto debe sobresalir un sonido del ruido para conservarse, como razón de potencias.</translation>
    </message>
    <message>
        <source>Multiresolution</source>
        <translation>Multirresolución</translation>
    </message>
    <message>
        <source>For steady noise under speech or music: keeps both tones and attacks.</source>
        <translation>Para ruido constante bajo voz o música: conserva tanto los tonos como los ataques.</translation>
    </message>
    <message>
        <source>Subtraction</source>
        <translation>Sustracción</translation>
    </message>
    <message>
        <source>Extraction</source>
        <translation>Extracción</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Subtraction takes the noise off each tone; extraction keeps tones whole.</source>
        <translation>La sustracción resta el ruido de cada tono; la extracción conserva enteros los tonos.</translation>
    </message>
    <message>
        <source>How many times stronger than the noise a tone must be to be kept (α).</source>
        <translation>Cuántas veces más fuerte que el ruido debe ser un tono para conservarse (α).</translation>
    </message>
    <message>
        <source>Most tones</source>
        <translation>Máximo de tonos</translation>
    </message>
    <message>
        <source>The most that are fitted to a frame (K). Any more are treated bin by bin.</source>
        <translation>Los que se ajustan como máximo a una trama (K). Los demás se tratan banda a banda.</translation>
    </message>
    <message>
        <source>Refits</source>
        <translation>Reajustes</translation>
    </message>
    <message>
        <source>How often close tones are fitted again, to tell them apart better.</source>
        <translation>Cuántas veces se reajustan los tonos cercanos para distinguirlos mejor.</translation>
    </message>
    <message>
        <source>Follow swells</source>
        <translation>Seguir los cambios de nivel</translation>
    </message>
    <message>
        <source>Let each tone grow or fade within a frame.</source>
        <translation>Dejar que cada tono crezca o se apague dentro de una trama.</translation>
    </message>
    <message>
        <source>Non-harmonic analysis</source>
        <translation>Análisis no armónico</translation>
    </message>
    <message>
        <source>For held notes: rebuilds the sound from its exact tones. Slow.</source>
        <translation>Para notas sostenidas: reconstruye el sonido a partir de sus tonos exactos. Lento.</translation>
    </message>
    <message>
        <source>The highest peak of the noise, as a multiple of its usual level (η).</source>
        <translation>El pico más alto del ruido, como múltiplo de su nivel habitual (η).</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>How long the diffusion runs. Each step takes off more.</source>
        <translation>Cuánto dura la difusión. Cada paso quita más.</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>Sumidero</translation>
    </message>
    <message>
        <source>The share that each step takes off the faintest sound (q_s η²).</source>
        <translation>La parte que cada paso quita al sonido más débil (q_s η²).</translation>
    </message>
    <message>
        <source>Falloff</source>
        <translation>Caída</translation>
    </message>
    <message>
        <source>How soon the sink lets go of sound that nears the threshold (Γ).</source>
        <translation>Con qué rapidez suelta el sumidero el sonido que se acerca al umbral (Γ).</translation>
    </message>
    <message>
        <source>Smoothing over time</source>
        <translation>Suavizado en el tiempo</translation>
    </message>
    <message>
        <source>Evens out chance peaks of the noise, but softens attacks (q_τ).</source>
        <translation>Iguala los picos casuales del ruido, pero suaviza los ataques (q_τ).</translation>
    </message>
    <message>
        <source>Smoothing over pitch</source>
        <translation>Suavizado en el tono</translation>
    </message>
    <message>
        <source>Blurs neighbouring frequencies; seldom of use (q_ω).</source>
        <translation>Difumina las frecuencias vecinas; rara vez es útil (q_ω).</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Techo</translation>
    </message>
    <message>
        <source>Sound this many times above the threshold is left untouched (|u| = 1).</source>
        <translation>El sonido que supera el umbral tantas veces queda intacto (|u| = 1).</translation>
    </message>
    <message>
        <source>PDE diffusion</source>
        <translation>Difusión por EDP</translation>
    </message>
    <message>
        <source>Drains faint sound step by step, and leaves loud sound untouched.</source>
        <translation>Drena paso a paso el sonido débil y deja intacto el fuerte.</translation>
    </message>
    <message>
        <source>Steepness</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Lower values also keep sound that lies under the threshold (k η).</source>
        <translation>Los valores bajos conservan también el sonido que queda bajo el umbral (k η).</translation>
    </message>
    <message>
        <source>More steps follow the diffusion more closely, and take more off each peak.</source>
        <translation>Más pasos siguen mejor la difusión y quitan más de cada pico.</translation>
    </message>
    <message>
        <source>PDE subtraction</source>
        <translation>Sustracción por EDP</translation>
    </message>
    <message>
        <source>Estimates the noise under each peak anew; leaves quiet pauses.</source>
        <translation>Estima de nuevo el ruido bajo cada pico; deja pausas silenciosas.</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Restar</translation>
    </message>
    <message>
        <source>Magnitude takes off more; power is gentler on quiet sounds; extraction keeps what stands above the noise and drops the rest.</source>
        <translation>La magnitud quita más; la potencia es más suave con los sonidos débiles; la extracción conserva lo que sobresale del ruido y descarta el resto.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Intensidad</translation>
    </message>
    <message>
        <source>How many times the noise is subtracted (α).</source>
        <translation>Cuántas veces se resta el ruido (α).</translation>
    </message>
    <message>
        <source>Extend frames</source>
        <translation>Prolongar las tramas</translation>
    </message>
    <message>
        <source>Predict how each frame would go on, to tell steady tones apart better. Slow.</source>
        <translation>Predecir cómo seguiría cada trama para distinguir mejor los tonos estables. Lento.</translation>
    </message>
    <message>
        <source>Spectral subtraction</source>
        <translation>Sustracción espectral</translation>
    </message>
    <message>
        <source>The classic: fast and firm on steady noise, but it can twinkle.</source>
        <translation>El clásico: rápido y firme con ruido constante, pero puede tintinear.</translation>
    </message>
    <message>
        <source>Noise memory</source>
        <translation>Memoria del ruido</translation>
    </message>
    <message>
        <source>Short follows the noise closely, but takes quiet sounds for noise (noise update).</source>
        <translation>Si es corta sigue de cerca el ruido, pero toma por ruido los sonidos débiles (actualización del ruido).</translation>
    </message>
    <message>
        <source>Gain smoothing</source>
        <translation>Suavizar la ganancia</translation>
    </message>
    <message>
        <source>Slows every change of the gain. More flutters less, and softens attacks (λ).</source>
        <translation>Frena cada cambio de la ganancia. Más fluctúa menos y suaviza los ataques (λ).</translation>
    </message>
    <message>
        <source>The power to which the gain is raised (p).</source>
        <translation>La potencia a la que se eleva la ganancia (p).</translation>
    </message>
    <message>
        <source>Keep some air</source>
        <translation>Conservar algo de aire</translation>
    </message>
    <message>
        <source>Take up to 5 dB less than Reduction off the highest frequencies (floor shape).</source>
        <translation>Quitar a las frecuencias más altas hasta 5 dB menos que la Reducción (forma del suelo).</translation>
    </message>
    <message>
        <source>Noise tracking</source>
        <translation>Seguimiento del ruido</translation>
    </message>
    <message>
        <source>Fast, and follows noise that grows or fades, such as a fan changing speed.</source>
        <translation>Rápido, y sigue un ruido que crece o se apaga, como un ventilador que cambia de velocidad.</translation>
    </message>
    <message>
        <source>Wiener</source>
        <translation>Wiener</translation>
    </message>
    <message>
        <source>Gentle: keeps the most detail, and leaves some of the noise.</source>
        <translation>Suave: conserva el máximo de detalle y deja algo de ruido.</translation>
    </message>
    <message>
        <source>Match the reference</source>
        <translation>Adaptar la referencia</translation>
    </message>
    <message>
        <source>Give the reference the level and colour that the noise has in the recording.</source>
        <translation>Dar a la referencia el nivel y el color que tiene el ruido en la grabación.</translation>
    </message>
    <message>
        <source>Wiener with a reference</source>
        <translation>Wiener con referencia</translation>
    </message>
    <message>
        <source>For noise of any kind, even voices, that a second microphone recorded alone.</source>
        <translation>Para cualquier ruido, incluso voces, que un segundo micrófono grabó por separado.</translation>
    </message>
    <message>
        <source>Cut below</source>
        <translation>Cortar bajo</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Hum at</source>
        <translation>Zumbido en</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Higher finds fainter clicks, and may soften drums and brass.</source>
        <translation>Más alta encuentra chasquidos más débiles y puede suavizar la batería y los metales.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Of a generated sound. A file keeps its own.</source>
        <translation>De un sonido generado. Un archivo conserva la suya.</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Variación</translation>
    </message>
    <message>
        <source>Another number gives other noise and other notes (seed).</source>
        <translation>Otro número da otro ruido y otras notas (semilla).</translation>
    </message>
    <message>
        <source>Vary the noise’s level</source>
        <translation>Variar el nivel del ruido</translation>
    </message>
    <message>
        <source>Give the noise a new level each second.</source>
        <translation>Dar al ruido un nivel nuevo cada segundo.</translation>
    </message>
    <message>
        <source>Noise alone at both ends</source>
        <translation>Solo ruido en ambos extremos</translation>
    </message>
    <message>
        <source>Add a second at each end, to learn the noise from.</source>
        <translation>Añadir un segundo en cada extremo para aprender de él el ruido.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Voice only</source>
        <translation>Solo la voz</translation>
    </message>
    <message>
        <source>All sounds</source>
        <translation>Todos los sonidos</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Voice only also removes doors, dogs and music. All sounds removes only the steady noise. Automatic chooses for each passage.</source>
        <translation>«Solo la voz» también quita puertas, perros y música. «Todos los sonidos» solo quita el ruido constante. «Automático» elige para cada pasaje.</translation>
    </message>
    <message>
        <source>Less room</source>
        <translation>Menos sala</translation>
    </message>
    <message>
        <source>How much of the room&apos;s echo to take off voices. It acts only where Voice only is used.</source>
        <translation>Cuánto eco de la sala se quita a las voces. Solo actúa donde se usa «Solo la voz».</translation>
    </message>
    <message>
        <source>Treat channels alike if they hold the same sound, which keeps the stereo image. Off, each is always treated by itself.</source>
        <translation>Trata igual los canales si contienen el mismo sonido, lo que conserva la imagen estéreo. Desactivado, cada uno se trata siempre por separado.</translation>
    </message>
    <message>
        <source>The hum&apos;s lowest frequency, to within 3%. Auto tries 50 and 60 Hz.</source>
        <translation>La frecuencia más baja del zumbido, con un margen del 3 %. Auto prueba 50 y 60 Hz.</translation>
    </message>
    <message>
        <source>Podcast</source>
        <translation>Pódcast</translation>
    </message>
    <message>
        <source>Interview outdoors</source>
        <translation>Entrevista al aire libre</translation>
    </message>
    <message>
        <source>Old record</source>
        <translation>Disco antiguo</translation>
    </message>
    <message>
        <source>Against hum, crackle, surface noise and the turntable&apos;s rumble.</source>
        <translation>Contra el zumbido, el crepitar, el ruido de superficie y el retumbo del plato.</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>Casete</translation>
    </message>
    <message>
        <source>Against hum and tape hiss.</source>
        <translation>Contra el zumbido y el siseo de la cinta.</translation>
    </message>
    <message>
        <source>Field recording</source>
        <translation>Grabación de campo</translation>
    </message>
    <message>
        <source>Lowers steady noise gently, and keeps every sound.</source>
        <translation>Reduce con suavidad el ruido constante y conserva todos los sonidos.</translation>
    </message>
    <message>
        <source>Plain LMS as in Tarnawska 2025. It needs a reference.</source>
        <translation>LMS simple, como en Tarnawska 2025. Necesita una referencia.</translation>
    </message>
    <message>
        <source>noise at %1 dBFS</source>
        <translation>ruido a %1 dBFS</translation>
    </message>
    <message>
        <source>no noise</source>
        <translation>sin ruido</translation>
    </message>
    <message>
        <source>%1 clicks</source>
        <translation>%1 chasquidos</translation>
    </message>
    <message>
        <source>%1 click</source>
        <translation>%1 chasquido</translation>
    </message>
    <message>
        <source>Remove clicks</source>
        <translation>Quitar los chasquidos</translation>
    </message>
    <message>
        <source>For the clicks and crackle of records and tape.</source>
        <translation>Para los chasquidos y el crepitar de discos y cintas.</translation>
    </message>
    <message>
        <source>hum at %1 Hz</source>
        <translation>zumbido en %1 Hz</translation>
    </message>
    <message>
        <source>no hum</source>
        <translation>sin zumbido</translation>
    </message>
    <message>
        <source>Remove hum</source>
        <translation>Quitar el zumbido</translation>
    </message>
    <message>
        <source>For the hum or buzz of the mains, with all its harmonics.</source>
        <translation>Para el zumbido de la red eléctrica, con todos sus armónicos.</translation>
    </message>
    <message>
        <source>The frequency that is lowered by 3 dB (fc).</source>
        <translation>La frecuencia que se reduce 3 dB (fc).</translation>
    </message>
    <message>
        <source>Cut rumble</source>
        <translation>Cortar el retumbo</translation>
    </message>
    <message>
        <source>A high-pass filter against rumble, wind and handling noise.</source>
        <translation>Un filtro de paso alto contra el retumbo, el viento y el ruido de manipulación.</translation>
    </message>
    <message>
        <source>Clipped at</source>
        <translation>Recortado en</translation>
    </message>
    <message>
        <source>The level from which samples count as clipped, as a share of full scale. Auto finds it, above and below, every few seconds.</source>
        <translation>El nivel a partir del cual las muestras cuentan como recortadas, como fracción del fondo de escala. Auto lo busca, arriba y abajo, cada pocos segundos.</translation>
    </message>
    <message>
        <source>%1 peaks</source>
        <translation>%1 picos</translation>
    </message>
    <message>
        <source>%1 peak</source>
        <translation>%1 pico</translation>
    </message>
    <message>
        <source>Restore peaks</source>
        <translation>Restaurar picos</translation>
    </message>
    <message>
        <source>Rebuilds the peaks that were clipped by recording too loud.</source>
        <translation>Reconstruye los picos recortados por grabar demasiado alto.</translation>
    </message>
    <message>
        <source>%1 dropouts</source>
        <translation>%1 cortes</translation>
    </message>
    <message>
        <source>%1 dropout</source>
        <translation>%1 corte</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Silencio</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Habla</translation>
    </message>
    <message>
        <source>Speech and other sound</source>
        <translation>Habla y otros sonidos</translation>
    </message>
    <message>
        <source>Music or other sound</source>
        <translation>Música u otros sonidos</translation>
    </message>
    <message>
        <source>%1 clicks a minute</source>
        <translation>%1 chasquidos por minuto</translation>
    </message>
    <message>
        <source>%1% clipped</source>
        <translation>un %1 % recortado</translation>
    </message>
    <message>
        <source>an offset of %1%</source>
        <translation>un desplazamiento del %1 %</translation>
    </message>
    <message>
        <source>rumble at %1 dBFS</source>
        <translation>retumbo a %1 dBFS</translation>
    </message>
    <message>
        <source>an echoing room</source>
        <translation>una sala con eco</translation>
    </message>
    <message>
        <source>voices %1 dB apart</source>
        <translation>voces a %1 dB de distancia</translation>
    </message>
    <message>
        <source>a low level of %1 LUFS</source>
        <translation>un nivel bajo de %1 LUFS</translation>
    </message>
    <message>
        <source>channel %1 is dead</source>
        <translation>el canal %1 está mudo</translation>
    </message>
    <message>
        <source>channel %1 is inverted</source>
        <translation>el canal %1 está invertido</translation>
    </message>
    <message>
        <source>channels %1 dB apart</source>
        <translation>canales a %1 dB de distancia</translation>
    </message>
    <message>
        <source>Voices in a room, at one level and −16 LUFS. Jingles and music are kept.</source>
        <translation>Voces en una sala, al mismo nivel y a −16 LUFS. Se conservan las sintonías y la música.</translation>
    </message>
    <message>
        <source>Keeps only the voices, cuts the wind, and evens out the level.</source>
        <translation>Conserva solo las voces, corta el viento e iguala el nivel.</translation>
    </message>
    <message>
        <source>Is added to Reduction at this frequency.</source>
        <translation>Se suma a la reducción en esta frecuencia.</translation>
    </message>
    <message>
        <source>More off at 100 Hz</source>
        <translation>Más a 100 Hz</translation>
    </message>
    <message>
        <source>More off at 300 Hz</source>
        <translation>Más a 300 Hz</translation>
    </message>
    <message>
        <source>More off at 1 kHz</source>
        <translation>Más a 1 kHz</translation>
    </message>
    <message>
        <source>More off at 3 kHz</source>
        <translation>Más a 3 kHz</translation>
    </message>
    <message>
        <source>More off at 10 kHz</source>
        <translation>Más a 10 kHz</translation>
    </message>
    <message>
        <source>By at most</source>
        <translation>Como máximo</translation>
    </message>
    <message>
        <source>How far a voice may be turned up or down.</source>
        <translation>Cuánto se puede subir o bajar una voz.</translation>
    </message>
    <message>
        <source>Also music and other sound</source>
        <translation>También música y otros sonidos</translation>
    </message>
    <message>
        <source>For talk over music. Off, only talk is evened out, and music keeps its dynamics.</source>
        <translation>Para habla sobre música. Si está desactivado, solo se iguala el habla y la música conserva su dinámica.</translation>
    </message>
    <message>
        <source>no talk</source>
        <translation>sin habla</translation>
    </message>
    <message>
        <source>Even out the level</source>
        <translation>Igualar el nivel</translation>
    </message>
    <message>
        <source>Brings quiet and loud voices to one level. Pauses are not turned up.</source>
        <translation>Lleva las voces bajas y altas a un mismo nivel. Las pausas no se suben.</translation>
    </message>
    <message>
        <source>Highest peak</source>
        <translation>Pico máximo</translation>
    </message>
    <message>
        <source>dBTP</source>
        <translation>dBTP</translation>
    </message>
    <message>
        <source>was %1 LUFS</source>
        <translation>era %1 LUFS</translation>
    </message>
    <message>
        <source>no loudness</source>
        <translation>sin sonoridad</translation>
    </message>
    <message>
        <source>peaks limited by %1 dB</source>
        <translation>picos limitados en %1 dB</translation>
    </message>
    <message>
        <source>Set the loudness</source>
        <translation>Fijar la sonoridad</translation>
    </message>
    <message>
        <source>Brings the whole to the loudness that a platform or broadcaster asks for.</source>
        <translation>Lleva el conjunto a la sonoridad que pide una plataforma o una emisora.</translation>
    </message>
    <message>
        <source>Integrated loudness (ITU-R BS.1770). Podcasts use −16, streaming services −14, and broadcasters −23.</source>
        <translation>Sonoridad integrada (ITU-R BS.1770). Los pódcast usan −16, los servicios de streaming −14 y las emisoras −23.</translation>
    </message>
    <message>
        <source>Keep the waveform</source>
        <translation>Conservar la forma de onda</translation>
    </message>
    <message>
        <source>Filters forwards and backwards, which shifts no phase and cuts twice as steeply.</source>
        <translation>Filtra hacia delante y hacia atrás, lo que no desplaza la fase y corta con el doble de pendiente.</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Duración máxima</translation>
    </message>
    <message>
        <source>Longer holes are left. Lower it if rests in the music are filled.</source>
        <translation>Los huecos más largos se dejan. Redúzcala si se rellenan los silencios de la música.</translation>
    </message>
    <message>
        <source>Heal dropouts</source>
        <translation>Reparar cortes</translation>
    </message>
    <message>
        <source>Fills the short holes that a bad link or a slow disk leaves.</source>
        <translation>Rellena los huecos breves que deja una mala conexión o un disco lento.</translation>
    </message>
    <message>
        <source>levels were %1 dB apart</source>
        <translation>los niveles diferían en %1 dB</translation>
    </message>
    <message>
        <source>music behind %1% of the talk</source>
        <translation>música tras el %1 % del habla</translation>
    </message>
    <message>
        <source>How long the new pause is.</source>
        <translation>Cuánto dura la nueva pausa.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Audiobook (ACX)</source>
        <translation>Audiolibro (ACX)</translation>
    </message>
    <message>
        <source>Broadcast (EBU R 128)</source>
        <translation>Radiodifusión (EBU R 128)</translation>
    </message>
    <message>
        <source>CD</source>
        <translation>CD</translation>
    </message>
    <message>
        <source>Longest pause</source>
        <translation>Pausa más larga</translation>
    </message>
    <message>
        <source>Longer pauses in talk are cut down to about this.</source>
        <translation>Las pausas más largas del habla se acortan hasta más o menos esto.</translation>
    </message>
    <message>
        <source>A limiter holds the true peaks under this. As the last step, it also holds after MP3 or AAC.</source>
        <translation>Un limitador mantiene los picos reales por debajo. Como último paso, también se cumple tras MP3 o AAC.</translation>
    </message>
    <message>
        <source>%1 mouth clicks a minute</source>
        <translation>%1 chasquidos de boca por minuto</translation>
    </message>
    <message>
        <source>%1 pops a minute</source>
        <translation>%1 golpes de aire por minuto</translation>
    </message>
    <message>
        <source>harsh s-sounds</source>
        <translation>eses estridentes</translation>
    </message>
    <message>
        <source>a muffled voice</source>
        <translation>una voz apagada</translation>
    </message>
    <message>
        <source>Audiobook</source>
        <translation>Audiolibro</translation>
    </message>
    <message>
        <source>One narrator, without mouth clicks, pops or harsh s-sounds. Export meets ACX’s rules.</source>
        <translation>Una voz narradora, sin chasquidos de boca, golpes de aire ni eses estridentes. La exportación cumple las reglas de ACX.</translation>
    </message>
    <message>
        <source>Video call</source>
        <translation>Videollamada</translation>
    </message>
    <message>
        <source>Keeps only the voices, and gives each a natural tone and the same level.</source>
        <translation>Conserva solo las voces y da a cada una un timbre natural y el mismo nivel.</translation>
    </message>
    <message>
        <source>Down by</source>
        <translation>Bajar en</translation>
    </message>
    <message>
        <source>How far breaths are turned down. They never go under the room tone.</source>
        <translation>Cuánto se bajan las respiraciones. Nunca quedan por debajo del ambiente de sala.</translation>
    </message>
    <message>
        <source>%1 breaths</source>
        <translation>%1 respiraciones</translation>
    </message>
    <message>
        <source>%1 breath</source>
        <translation>%1 respiración</translation>
    </message>
    <message>
        <source>Lower breaths</source>
        <translation>Bajar respiraciones</translation>
    </message>
    <message>
        <source>Turns down the breaths between phrases.</source>
        <translation>Baja las respiraciones entre frases.</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Relación</translation>
    </message>
    <message>
        <source>How many dB a loud syllable must rise to come out 1 dB louder.</source>
        <translation>Cuántos dB debe subir una sílaba fuerte para salir 1 dB más alta.</translation>
    </message>
    <message>
        <source>Compress</source>
        <translation>Comprimir</translation>
    </message>
    <message>
        <source>Brings loud and soft syllables closer together. Pauses are not turned up.</source>
        <translation>Acerca las sílabas fuertes y las suaves. Las pausas no se suben.</translation>
    </message>
    <message>
        <source>Higher also lowers softer s-sounds, and may give a lisp.</source>
        <translation>Más alto baja también las eses suaves y puede sonar a ceceo.</translation>
    </message>
    <message>
        <source>%1 s-sounds</source>
        <translation>%1 eses</translation>
    </message>
    <message>
        <source>%1 s-sound</source>
        <translation>%1 ese</translation>
    </message>
    <message>
        <source>Soften s-sounds</source>
        <translation>Suavizar las eses</translation>
    </message>
    <message>
        <source>A de-esser: lowers s-sounds that are harsh against the speaker’s vowels.</source>
        <translation>Un de-esser: baja las eses que resultan estridentes frente a las vocales de la voz.</translation>
    </message>
    <message>
        <source>Higher also removes softer pops, and may thin a deep voice.</source>
        <translation>Más alto quita también golpes más suaves y puede adelgazar una voz grave.</translation>
    </message>
    <message>
        <source>%1 pops</source>
        <translation>%1 golpes de aire</translation>
    </message>
    <message>
        <source>%1 pop</source>
        <translation>%1 golpe de aire</translation>
    </message>
    <message>
        <source>Remove pops</source>
        <translation>Quitar golpes de aire</translation>
    </message>
    <message>
        <source>For plosives: the thump when the air of a p or a b hits the microphone.</source>
        <translation>Para oclusivas: el golpe sordo cuando el aire de una p o una b llega al micrófono.</translation>
    </message>
    <message>
        <source>A band of the equaliser. Its point can be dragged on the spectrum.</source>
        <translation>Una banda del ecualizador. Su punto se puede arrastrar en el espectro.</translation>
    </message>
    <message>
        <source>The middle of a bell, or where a shelf has half of its gain.</source>
        <translation>El centro de una campana, o donde un filtro de estante tiene la mitad de su ganancia.</translation>
    </message>
    <message>
        <source>Bass</source>
        <translation>Graves</translation>
    </message>
    <message>
        <source>Bass below</source>
        <translation>Graves bajo</translation>
    </message>
    <message>
        <source>Low middle</source>
        <translation>Medios bajos</translation>
    </message>
    <message>
        <source>Low middle at</source>
        <translation>Medios bajos en</translation>
    </message>
    <message>
        <source>High middle</source>
        <translation>Medios altos</translation>
    </message>
    <message>
        <source>High middle at</source>
        <translation>Medios altos en</translation>
    </message>
    <message>
        <source>Treble</source>
        <translation>Agudos</translation>
    </message>
    <message>
        <source>Treble above</source>
        <translation>Agudos sobre</translation>
    </message>
    <message>
        <source>Width of the middles</source>
        <translation>Ancho de los medios</translation>
    </message>
    <message>
        <source>Between the frequencies at which a bell has half of its gain.</source>
        <translation>Entre las frecuencias en las que una campana tiene la mitad de su ganancia.</translation>
    </message>
    <message>
        <source>octaves</source>
        <translation>oct.</translation>
    </message>
    <message>
        <source>Higher also removes fainter clicks and smacks.</source>
        <translation>Más alto quita también chasquidos más débiles.</translation>
    </message>
    <message>
        <source>%1 mouth clicks</source>
        <translation>%1 chasquidos de boca</translation>
    </message>
    <message>
        <source>%1 mouth click</source>
        <translation>%1 chasquido de boca</translation>
    </message>
    <message>
        <source>Remove mouth clicks</source>
        <translation>Quitar chasquidos de boca</translation>
    </message>
    <message>
        <source>For the small clicks of lips and tongue near a microphone. Consonants stay.</source>
        <translation>Para los pequeños chasquidos de labios y lengua cerca del micrófono. Las consonantes se conservan.</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>How far each voice is brought into the range of natural ones. At 0 only the equaliser acts.</source>
        <translation>Cuánto se lleva cada voz al rango de las voces naturales. En 0 solo actúa el ecualizador.</translation>
    </message>
    <message>
        <source>Correct the tone</source>
        <translation>Corregir el timbre</translation>
    </message>
    <message>
        <source>For a muffled, boomy, thin or harsh voice. It has an equaliser for any sound.</source>
        <translation>Para una voz apagada, retumbante, delgada o dura. Tiene un ecualizador para cualquier sonido.</translation>
    </message>
    <message>
        <source>For talk over music. Off, only talk is treated, and music stays as it is.</source>
        <translation>Para voz sobre música. Desactivado, solo se trata la voz y la música queda como está.</translation>
    </message>
    <message>
        <source>bleed between microphones at %1 dB</source>
        <translation>filtración entre micrófonos a %1 dB</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Desfase</translation>
    </message>
    <message>
        <source>How much later this file starts than the first.</source>
        <translation>Cuánto más tarde que el primero empieza este archivo.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>How loud this microphone is in the mix.</source>
        <translation>El volumen de este micrófono en la mezcla.</translation>
    </message>
    <message>
        <source>How far the other talkers are turned down in each microphone.</source>
        <translation>Cuánto se bajan las demás voces en cada micrófono.</translation>
    </message>
    <message>
        <source>bleed was at %1 dB</source>
        <translation>la filtración estaba a %1 dB</translation>
    </message>
    <message>
        <source>no bleed</source>
        <translation>sin filtración</translation>
    </message>
    <message>
        <source>Remove bleed</source>
        <translation>Quitar la filtración</translation>
    </message>
    <message>
        <source>Takes each talker out of the other talkers’ microphones.</source>
        <translation>Quita cada voz de los micrófonos de los demás.</translation>
    </message>
    <message>
        <source>de-reverb</source>
        <translation>de-reverb</translation>
    </message>
    <message>
        <source>levelling</source>
        <translation>nivelación</translation>
    </message>
    <message>
        <source>normalisation</source>
        <translation>normalización</translation>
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
        <translation>relleno de huecos</translation>
    </message>
    <message>
        <source>high-pass</source>
        <translation>paso alto</translation>
    </message>
    <message>
        <source>de-breath</source>
        <translation>de-breath</translation>
    </message>
    <message>
        <source>compression</source>
        <translation>compresión</translation>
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
        <translation>de-click de boca</translation>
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
        <translation>No hay ninguna entrada de la que grabar. Compruebe que haya una conectada y que los programas puedan usarla.</translation>
    </message>
    <message>
        <source>The input is gone, so the take has ended.</source>
        <translation>La entrada ha desaparecido, así que la toma ha terminado.</translation>
    </message>
    <message>
        <source>The take has ended early.</source>
        <translation>La toma ha terminado antes de tiempo.</translation>
    </message>
</context>
<context>
    <name>sordino::AudioOutput</name>
    <message>
        <source>Playback stopped, because the recording could not be read from the cache.</source>
        <translation>La reproducción se detuvo porque no se pudo leer la grabación de la caché.</translation>
    </message>
    <message>
        <source>The output device is gone. Playback goes on through %1.</source>
        <translation>El dispositivo de salida ya no está. La reproducción sigue por %1.</translation>
    </message>
    <message>
        <source>There is no sound device to play through. Check that one is connected and, on Linux, that PulseAudio or PipeWire is running. Denoise and Export still work.</source>
        <translation>No hay ningún dispositivo de sonido. Compruebe que haya uno conectado y, en Linux, que PulseAudio o PipeWire esté en marcha. Limpiar y Exportar siguen funcionando.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. Choose another under Play, Output device.</source>
        <translation>No se puede abrir %1. Elija otro en Reproducción, Dispositivo de salida.</translation>
    </message>
    <message>
        <source>The output device stopped taking sound. Check it, or choose another under Play, Output device.</source>
        <translation>El dispositivo de salida dejó de aceptar sonido. Revíselo o elija otro en Reproducción, Dispositivo de salida.</translation>
    </message>
</context>
<context>
    <name>sordino::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>sordino::BarChart</name>
    <message>
        <source>Sort the table by another column to chart that one</source>
        <translation>Ordene la tabla por otra columna para representarla</translation>
    </message>
    <message>
        <source>Bar chart of %1</source>
        <translation>Gráfico de barras: %1</translation>
    </message>
</context>
<context>
    <name>sordino::BatchController</name>
    <message>
        <source>Files can be added once this run has ended.</source>
        <translation>Se podrán añadir archivos cuando termine este proceso.</translation>
    </message>
    <message>
        <source>Add recordings</source>
        <translation>Añadir grabaciones</translation>
    </message>
    <message>
        <source>Add a folder of recordings</source>
        <translation>Añadir una carpeta de grabaciones</translation>
    </message>
    <message>
        <source>Write the results to</source>
        <translation>Escribir los resultados en</translation>
    </message>
    <message>
        <source>Stopped. No unfinished file was left.</source>
        <translation>Detenido. No quedó ningún archivo a medias.</translation>
    </message>
    <message>
        <source>denoised</source>
        <translation>limpios</translation>
    </message>
    <message>
        <source>Load a noise profile</source>
        <translation>Cargar un perfil de ruido</translation>
    </message>
    <message>
        <source>This method needs a reference for each file. Choose another.</source>
        <translation>Este método necesita una referencia para cada archivo. Elija otro.</translation>
    </message>
    <message>
        <source>First open the recording whose noise should serve for all.</source>
        <translation>Abra primero la grabación cuyo ruido debe servir para todas.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Written: %1. Failed: %2.</source>
        <translation>Escritos: %1. Fallidos: %2.</translation>
    </message>
    <message>
        <source>Written as “%1”.</source>
        <translation>Escrito como «%1».</translation>
    </message>
    <message>
        <source>Denoising, %1%</source>
        <translation>Limpiando, %1 %</translation>
    </message>
    <message>
        <source>The batch has ended.</source>
        <translation>El lote ha terminado.</translation>
    </message>
    <message>
        <source>The steps that are set in the window</source>
        <translation>Los pasos ajustados en la ventana</translation>
    </message>
    <message>
        <source>Written to the folder “%1”. Files: %2.</source>
        <translation>Escrito en la carpeta «%1». Archivos: %2.</translation>
    </message>
</context>
<context>
    <name>sordino::BatchDialog</name>
    <message>
        <source>&amp;Replace files that are there already</source>
        <translation>Reemplazar &amp;los archivos que ya existan</translation>
    </message>
    <message>
        <source>Denoise many files</source>
        <translation>Limpiar varios archivos</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Add &amp;files…</source>
        <translation>&amp;Añadir archivos…</translation>
    </message>
    <message>
        <source>Add a f&amp;older…</source>
        <translation>Añadir &amp;una carpeta…</translation>
    </message>
    <message>
        <source>Take o&amp;ut</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>or drop them here</source>
        <translation>o suéltelos aquí</translation>
    </message>
    <message>
        <source>Find it in each file</source>
        <translation>Buscarlo en cada archivo</translation>
    </message>
    <message>
        <source>The same for all: that of the open recording</source>
        <translation>El mismo para todos: el de la grabación abierta</translation>
    </message>
    <message>
        <source>The same for all: a saved profile…</source>
        <translation>El mismo para todos: un perfil guardado…</translation>
    </message>
    <message>
        <source>Like each file; videos stay videos</source>
        <translation>Como cada archivo; los vídeos siguen siendo vídeos</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>&amp;Elegir…</translation>
    </message>
    <message>
        <source>Write to</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Ste&amp;ps</source>
        <translation>&amp;Pasos</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>&amp;Ruido</translation>
    </message>
    <message>
        <source>&amp;Type</source>
        <translation>&amp;Tipo</translation>
    </message>
    <message>
        <source>The same for all: “%1”</source>
        <translation>El mismo para todos: «%1»</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Iniciar</translation>
    </message>
    <message>
        <source>Also r&amp;epair what the check-up of each file is sure of</source>
        <translation>Reparar también lo que la revi&amp;sión de cada archivo da por seguro</translation>
    </message>
</context>
<context>
    <name>sordino::BlindTestBar</name>
    <message>
        <source>Hear candidate %1</source>
        <translation>Oír el candidato %1</translation>
    </message>
    <message>
        <source>Stop the test</source>
        <translation>Terminar la prueba</translation>
    </message>
    <message>
        <source>BLIND TEST</source>
        <translation>PRUEBA A CIEGAS</translation>
    </message>
    <message>
        <source>The candidates are shuffled and their names are hidden. Play, switch with the number keys, and pick the one that sounds best.</source>
        <translation>Los candidatos están barajados y sus nombres ocultos. Reproduzca, cambie con las teclas numéricas y elija el que mejor suene.</translation>
    </message>
    <message>
        <source>Pick %1 and reveal</source>
        <translation>Elegir %1 y revelar</translation>
    </message>
    <message>
        <source>Pick and reveal</source>
        <translation>Elegir y revelar</translation>
    </message>
</context>
<context>
    <name>sordino::BlindTestController</name>
    <message>
        <source>The blind test can start once every lane has been rendered.</source>
        <translation>La prueba a ciegas podrá empezar cuando se hayan calculado todos los carriles.</translation>
    </message>
    <message>
        <source>You picked %1: %2. The lanes now stand in the order in which you heard them.</source>
        <translation>Ha elegido el %1: %2. Los carriles están ahora en el orden en que los oyó.</translation>
    </message>
</context>
<context>
    <name>sordino::Candidates</name>
    <message>
        <source>Hidden %1</source>
        <translation>Oculto %1</translation>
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
        <translation>Revisando…</translation>
    </message>
    <message>
        <source>The recording could not be checked.</source>
        <translation>No se pudo revisar la grabación.</translation>
    </message>
    <message>
        <source>%1. Nothing wrong was found.</source>
        <translation>%1. No se encontró ningún defecto.</translation>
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
        <translation>Haga clic en un hallazgo para ir a donde es peor</translation>
    </message>
    <message>
        <source>%1, with %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>Suggested: %1</source>
        <translation>Sugerencias: %1</translation>
    </message>
</context>
<context>
    <name>sordino::ColorLegend</name>
    <message>
        <source>Colour scale of the spectrogram</source>
        <translation>Escala de color del espectrograma</translation>
    </message>
</context>
<context>
    <name>sordino::CompareController</name>
    <message>
        <source>All nine lanes are in use. Remove one to make room.</source>
        <translation>Los nueve carriles están ocupados. Quite uno para hacer sitio.</translation>
    </message>
    <message>
        <source>The usual methods are all here. For others, see Compare, Add a method.</source>
        <translation>Los métodos habituales ya están todos. Hay más en Comparar, Añadir un método.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abriendo</translation>
    </message>
    <message>
        <source>The table now shows each result’s true SNR against the clean version.</source>
        <translation>La tabla muestra ahora la SNR real de cada resultado frente a la versión limpia.</translation>
    </message>
    <message>
        <source>Open the same recording without noise</source>
        <translation>Abrir la misma grabación sin ruido</translation>
    </message>
</context>
<context>
    <name>sordino::DenoiseController</name>
    <message>
        <source>%1 is applied, and is now A. Export writes it; Undo takes it back.</source>
        <translation>%1 se ha aplicado y ahora es A. Exportar lo escribe; Deshacer lo revierte.</translation>
    </message>
    <message>
        <source>Denoising starts as soon as the recording has loaded.</source>
        <translation>La limpieza empezará en cuanto se cargue la grabación.</translation>
    </message>
    <message>
        <source>The selection holds more than noise, so Denoise found the noise by itself. To treat the selection alone, click Denoise only this.</source>
        <translation>La selección contiene algo más que ruido, así que Limpiar lo buscó por sí solo. Para tratar solo la selección, pulse Limpiar solo esto.</translation>
    </message>
</context>
<context>
    <name>sordino::EditController</name>
    <message>
        <source>Change the level</source>
        <translation>Cambiar el nivel</translation>
    </message>
    <message>
        <source>Normalise the peak</source>
        <translation>Normalizar el pico</translation>
    </message>
    <message>
        <source>Normalise the loudness</source>
        <translation>Normalizar la sonoridad</translation>
    </message>
    <message>
        <source>Turn down the box</source>
        <translation>Atenuar el recuadro</translation>
    </message>
    <message>
        <source>First draw a box: hold Ctrl and drag in the spectrogram.</source>
        <translation>Dibuje primero un recuadro: mantenga Ctrl y arrastre en el espectrograma.</translation>
    </message>
    <message>
        <source>Convolve with “%1”</source>
        <translation>Convolucionar con «%1»</translation>
    </message>
    <message>
        <source>Open an impulse response</source>
        <translation>Abrir una respuesta al impulso</translation>
    </message>
    <message>
        <source>Opening the response</source>
        <translation>Abriendo la respuesta</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Editando</translation>
    </message>
    <message>
        <source>For the whole recording</source>
        <translation>Para toda la grabación</translation>
    </message>
    <message>
        <source>For the selection</source>
        <translation>Para la selección</translation>
    </message>
    <message>
        <source>The peaks now pass full scale. Nothing is lost yet, but an export will lower the whole sound unless you choose float.</source>
        <translation>Los picos superan ahora la escala completa. Aún no se ha perdido nada, pero la exportación bajará todo el sonido si no elige coma flotante.</translation>
    </message>
    <message>
        <source>After this edit the sound no longer fits the picture, and can only be exported alone. Undo takes that back. Trimming the ends, Silence and Fill with room tone keep the picture.</source>
        <translation>Tras esta edición el sonido ya no encaja con la imagen y solo se puede exportar por separado. Deshacer lo revierte. Recortar los extremos, Silenciar y Rellenar con sonido de sala conservan la imagen.</translation>
    </message>
    <message>
        <source>For the selection, in one microphone</source>
        <translation>Para la selección, en un micrófono</translation>
    </message>
</context>
<context>
    <name>sordino::EditForm</name>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>sordino::EqualiserEditor</name>
    <message>
        <source>Drag a point up for more of that band, down for less, or sideways to another frequency. A double click puts it back. The arrow keys choose and move a point too.</source>
        <translation>Arrastra un punto hacia arriba para más de esa banda, hacia abajo para menos, o de lado a otra frecuencia. Un doble clic lo restablece. Las flechas también eligen y mueven un punto.</translation>
    </message>
    <message>
        <source>Equaliser</source>
        <translation>Ecualizador</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en %2</translation>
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
        <translation>A (la grabación)</translation>
    </message>
    <message>
        <source>what %1 removed from the selection</source>
        <translation>lo que %1 eliminó de la selección</translation>
    </message>
    <message>
        <source>what %1 removed</source>
        <translation>lo que %1 eliminó</translation>
    </message>
    <message>
        <source>the selection of %1</source>
        <translation>la selección de %1</translation>
    </message>
    <message>
        <source>Write %1 to a file</source>
        <translation>Escribir %1 en un archivo</translation>
    </message>
    <message>
        <source>%1-removed</source>
        <translation>%1-eliminado</translation>
    </message>
    <message>
        <source>%1-denoised</source>
        <translation>%1-limpio</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>Exportar %1</translation>
    </message>
    <message>
        <source>Exported %1 to “%2” as %3.</source>
        <translation>Se exportó %1 a «%2» como %3.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>The export was cancelled. No file was changed.</source>
        <translation>Se canceló la exportación. No se cambió ningún archivo.</translation>
    </message>
    <message>
        <source>Exported %1 to the folder “%2” as %3. Files: %4.</source>
        <translation>Se exportó %1 a la carpeta «%2» como %3. Archivos: %4.</translation>
    </message>
</context>
<context>
    <name>sordino::ExportDialog</name>
    <message>
        <source>The export will raise Reduction for that.</source>
        <translation>La exportación subirá la Reducción para ello.</translation>
    </message>
    <message>
        <source>Click Denoise first.</source>
        <translation>Haga clic primero en Limpiar.</translation>
    </message>
    <message>
        <source>It will have about: %1.</source>
        <translation>Tendrá aproximadamente: %1.</translation>
    </message>
</context>
<context>
    <name>sordino::ExportPanel</name>
    <message>
        <source>Destination</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>What is written</source>
        <translation>Qué se escribe</translation>
    </message>
    <message>
        <source>Like the source</source>
        <translation>Como el original</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>One file for each marker</source>
        <translation>Un archivo por marca</translation>
    </message>
    <message>
        <source>One file for each track that is found</source>
        <translation>Un archivo por pista encontrada</translation>
    </message>
    <message>
        <source>Tags…</source>
        <translation>Etiquetas…</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>As</source>
        <translation>Como</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Frecuencia de muestreo</translation>
    </message>
    <message>
        <source>Usual rate</source>
        <translation>Frecuencia usual</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Usual channels</source>
        <translation>Canales usuales</translation>
    </message>
    <message>
        <source>Bit depth</source>
        <translation>Profundidad de bits</translation>
    </message>
    <message>
        <source>Usual depth</source>
        <translation>Profundidad usual</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Tasa de bits</translation>
    </message>
    <message>
        <source>Usual bit rate</source>
        <translation>Tasa usual</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>Shorten pauses in talk to</source>
        <translation>Acortar las pausas del habla a</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>La selección</translation>
    </message>
    <message>
        <source>The mix</source>
        <translation>La mezcla</translation>
    </message>
    <message>
        <source>One file for each microphone</source>
        <translation>Un archivo por micrófono</translation>
    </message>
    <message>
        <source>Further editing</source>
        <translation>Seguir editando</translation>
    </message>
</context>
<context>
    <name>sordino::HistoryController</name>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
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
        <translation>Su trabajo no sobreviviría a un fallo, así que guárdelo a menudo.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abriendo</translation>
    </message>
</context>
<context>
    <name>sordino::KeyboardReference</name>
    <message>
        <source>Keyboard and mouse</source>
        <translation>Teclado y ratón</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>Move the playhead</source>
        <translation>Mover el cursor</translation>
    </message>
    <message>
        <source>Click, or Left and Right (further with Ctrl)</source>
        <translation>Clic, o Izquierda y Derecha (más lejos con Ctrl)</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Seleccionar</translation>
    </message>
    <message>
        <source>Drag, or Shift with Left and Right</source>
        <translation>Arrastrar, o Mayús con Izquierda y Derecha</translation>
    </message>
    <message>
        <source>Select a box</source>
        <translation>Seleccionar un recuadro</translation>
    </message>
    <message>
        <source>Extend the selection</source>
        <translation>Ampliar la selección</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Mayús+clic</translation>
    </message>
    <message>
        <source>Drag in the spectrogram with Ctrl</source>
        <translation>Arrastrar en el espectrograma con Ctrl</translation>
    </message>
    <message>
        <source>Drop the selection</source>
        <translation>Anular la selección</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Wheel, or Page Up and Page Down</source>
        <translation>Rueda, o Re Pág y Av Pág</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+rueda</translation>
    </message>
    <message>
        <source>Scroll in frequency</source>
        <translation>Desplazar en frecuencia</translation>
    </message>
    <message>
        <source>Wheel over the frequency labels, or Up and Down</source>
        <translation>Rueda sobre el eje de frecuencia, o Arriba y Abajo</translation>
    </message>
    <message>
        <source>Zoom in frequency</source>
        <translation>Ampliar en frecuencia</translation>
    </message>
    <message>
        <source>Ctrl+wheel over the frequency labels</source>
        <translation>Ctrl+rueda sobre el eje de frecuencia</translation>
    </message>
    <message>
        <source>Move or resize a noise region</source>
        <translation>Mover o ajustar una región de ruido</translation>
    </message>
    <message>
        <source>Drag its label or its edge</source>
        <translation>Arrastrar su etiqueta o su borde</translation>
    </message>
    <message>
        <source>Hear a candidate, and make it B</source>
        <translation>Oír un candidato y hacerlo B</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 a 9</translation>
    </message>
    <message>
        <source>Go to a control, and press a button</source>
        <translation>Ir a un control y pulsar un botón</translation>
    </message>
    <message>
        <source>Tab, then Enter</source>
        <translation>Tab y luego Intro</translation>
    </message>
    <message>
        <source>Move a step</source>
        <translation>Mover un paso</translation>
    </message>
    <message>
        <source>Drag its grip, or Ctrl+Shift with Up and Down</source>
        <translation>Arrastrar su asa, o Ctrl+Mayús con Arriba y Abajo</translation>
    </message>
    <message>
        <source>See what can be done there</source>
        <translation>Ver qué se puede hacer ahí</translation>
    </message>
    <message>
        <source>Right click, or the Menu key</source>
        <translation>Clic derecho, o la tecla Menú</translation>
    </message>
</context>
<context>
    <name>sordino::Lane</name>
    <message>
        <source>Show removed</source>
        <translation>Ver lo eliminado</translation>
    </message>
    <message>
        <source>Waveform and spectrogram of %1</source>
        <translation>Onda y espectrograma de %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Show what was removed, instead of the result</source>
        <translation>Mostrar lo eliminado en lugar del resultado</translation>
    </message>
    <message>
        <source>More actions</source>
        <translation>Más acciones</translation>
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
        <translation>detenido; Limpiar lo reanuda</translation>
    </message>
    <message>
        <source>only %1 – %2</source>
        <translation>solo %1 – %2</translation>
    </message>
    <message>
        <source>no reference</source>
        <translation>sin referencia</translation>
    </message>
    <message>
        <source>Removed is of “%1” alone</source>
        <translation>Eliminado: solo por «%1»</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Editado</translation>
    </message>
    <message>
        <source>next to nothing changed</source>
        <translation>casi nada ha cambiado</translation>
    </message>
    <message>
        <source>%1 less noise</source>
        <translation>%1 menos de ruido</translation>
    </message>
    <message>
        <source>%1 more noise</source>
        <translation>%1 más de ruido</translation>
    </message>
</context>
<context>
    <name>sordino::LanePlot</name>
    <message>
        <source>Left</source>
        <translation>Izquierdo</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecho</translation>
    </message>
</context>
<context>
    <name>sordino::LanguageController</name>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>The language changes when Sordino is next started.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Sordino.</translation>
    </message>
</context>
<context>
    <name>sordino::LevelMeter</name>
    <message>
        <source>Level meter</source>
        <translation>Medidor de nivel</translation>
    </message>
    <message>
        <source>Peak level of what you hear, left and right. The figure is the highest in dBFS; a click clears it</source>
        <translation>Nivel de pico de lo que oye, izquierda y derecha. La cifra es el más alto en dBFS; un clic la borra</translation>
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
        <translation>Sordino %1 es software libre bajo la GNU GPL, versión 3 o posterior, y se ofrece sin garantía. Se basa en Qt, QCustomPlot, KissFFT, libsndfile y FFmpeg. Los textos en español los tradujo un modelo de lenguaje.</translation>
    </message>
</context>
<context>
    <name>sordino::MarkerController</name>
    <message>
        <source>Marker %1</source>
        <translation>Marca %1</translation>
    </message>
    <message>
        <source>Finding tracks</source>
        <translation>Buscando pistas</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Pista %1</translation>
    </message>
    <message>
        <source>Tracks: %1. Type their names, and then export one file for each marker.</source>
        <translation>Pistas: %1. Escriba sus nombres y luego exporte un archivo por marca.</translation>
    </message>
</context>
<context>
    <name>sordino::MarkerList</name>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Borrar</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marcas</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
</context>
<context>
    <name>sordino::MicrophoneController</name>
    <message>
        <source>Lined up by sound</source>
        <translation>Sincronizado por el sonido</translation>
    </message>
    <message>
        <source>By sound, drift %1 ppm</source>
        <translation>Por sonido, deriva %1 ppm</translation>
    </message>
    <message>
        <source>By its time stamp</source>
        <translation>Por su marca de tiempo</translation>
    </message>
    <message>
        <source>Not lined up</source>
        <translation>Sin sincronizar</translation>
    </message>
    <message>
        <source>Offset as typed</source>
        <translation>Desfase indicado</translation>
    </message>
    <message>
        <source>Listening to the microphones</source>
        <translation>Analizando los micrófonos</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Editando</translation>
    </message>
</context>
<context>
    <name>sordino::MicrophonesPanel</name>
    <message>
        <source>MICROPHONES</source>
        <translation>MICRÓFONOS</translation>
    </message>
    <message>
        <source>The offset is fixed once the sound has been edited.</source>
        <translation>El desfase queda fijo una vez editado el sonido.</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Mute: leave it out of the mix</source>
        <translation>Silenciar: dejarlo fuera de la mezcla</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Solo: leave the others out of the mix</source>
        <translation>Solo: dejar los demás fuera de la mezcla</translation>
    </message>
    <message>
        <source>Name of microphone %1</source>
        <translation>Nombre del micrófono %1</translation>
    </message>
</context>
<context>
    <name>sordino::NoiseController</name>
    <message>
        <source>too short</source>
        <translation>demasiado corta</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>en silencio</translation>
    </message>
    <message>
        <source>speech or music?</source>
        <translation>¿voz o música?</translation>
    </message>
    <message>
        <source>First drag over a part that holds only noise, such as a pause.</source>
        <translation>Arrastre primero sobre una parte que solo tenga ruido, como una pausa.</translation>
    </message>
    <message>
        <source>First move the playhead into the noise region that should go.</source>
        <translation>Lleve primero el cursor a la región de ruido que quiere quitar.</translation>
    </message>
    <message>
        <source>Open a recording of the noise alone</source>
        <translation>Abrir una grabación solo del ruido</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Escuchando…</translation>
    </message>
    <message>
        <source>Denoise finds it by itself. To show it the way, drag over a pause.</source>
        <translation>Limpiar lo encuentra solo. Para guiarlo, arrastre sobre una pausa.</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>No se ha encontrado</translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation>%1 dBFS</translation>
    </message>
    <message>
        <source>From “%1”, %2</source>
        <translation>De «%1», %2</translation>
    </message>
    <message>
        <source>From your region, %1</source>
        <translation>De su región, %1</translation>
    </message>
    <message numerus="yes">
        <source>From your %n regions, %1</source>
        <translation>
            <numerusform>De su %n región, %1</numerusform>
            <numerusform>De sus %n regiones, %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Found in the pauses, %1</source>
        <translation>Hallado en las pausas, %1</translation>
    </message>
    <message>
        <source>Found under the sound, %1</source>
        <translation>Hallado bajo el sonido, %1</translation>
    </message>
</context>
<context>
    <name>sordino::NoiseModel</name>
    <message>
        <source>Listening to the noise</source>
        <translation>Escuchando el ruido</translation>
    </message>
    <message>
        <source>Reading the noise</source>
        <translation>Leyendo el ruido</translation>
    </message>
</context>
<context>
    <name>sordino::OpenController</name>
    <message>
        <source>Open a recording</source>
        <translation>Abrir una grabación</translation>
    </message>
    <message>
        <source>Pick another under File, Sound track.</source>
        <translation>Elija otra en Archivo, Pista de sonido.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abriendo</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Vaciar esta lista</translation>
    </message>
    <message>
        <source>Open the files of all microphones</source>
        <translation>Abrir los archivos de todos los micrófonos</translation>
    </message>
    <message>
        <source>Open several files</source>
        <translation>Abrir varios archivos</translation>
    </message>
    <message>
        <source>What are these %1 files?</source>
        <translation>¿Qué son estos %1 archivos?</translation>
    </message>
    <message>
        <source>Microphones at one event are lined up, cleaned and mixed. Separate recordings are cleaned one by one.</source>
        <translation>Los micrófonos de un mismo evento se sincronizan, se limpian y se mezclan. Las grabaciones separadas se limpian una a una.</translation>
    </message>
    <message>
        <source>&amp;Microphones at one event</source>
        <translation>&amp;Micrófonos de un evento</translation>
    </message>
    <message>
        <source>&amp;Separate recordings</source>
        <translation>Grabaciones &amp;separadas</translation>
    </message>
    <message>
        <source>Lining up</source>
        <translation>Sincronizando</translation>
    </message>
    <message>
        <source>An export or a take is still being written.</source>
        <translation>Todavía se está escribiendo una exportación o una toma.</translation>
    </message>
</context>
<context>
    <name>sordino::Overview</name>
    <message>
        <source>Overview of the whole recording</source>
        <translation>Vista general de toda la grabación</translation>
    </message>
    <message>
        <source>The whole recording. Drag the frame to scroll.</source>
        <translation>Toda la grabación. Arrastre el marco para desplazarse.</translation>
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
        <translation>Qué se conserva en cada pasaje</translation>
    </message>
    <message>
        <source>What is kept in each passage. Click to change it.</source>
        <translation>Qué se conserva en cada pasaje. Haga clic para cambiarlo.</translation>
    </message>
    <message>
        <source>%1, set by you</source>
        <translation>%1, elección propia</translation>
    </message>
</context>
<context>
    <name>sordino::PauseController</name>
    <message>
        <source>Insert room tone at the playhead</source>
        <translation>Insertar sonido de sala en el cursor</translation>
    </message>
    <message>
        <source>Finding pauses</source>
        <translation>Buscando pausas</translation>
    </message>
    <message>
        <source>No pauses in talk were found. Rests in music, and pauses with music behind them, are never shortened.</source>
        <translation>No se encontraron pausas en el habla. Los silencios de la música y las pausas con música de fondo nunca se acortan.</translation>
    </message>
    <message>
        <source>Shorten pauses. Cuts: %1, with %2 s in all</source>
        <translation>Acortar pausas. Cortes: %1, con %2 s en total</translation>
    </message>
    <message>
        <source>Editing</source>
        <translation>Editando</translation>
    </message>
</context>
<context>
    <name>sordino::PlaybackController</name>
    <message>
        <source>&amp;Pause</source>
        <translation>Pausa&amp;r</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Predeterminado del sistema</translation>
    </message>
</context>
<context>
    <name>sordino::PresetController</name>
    <message>
        <source>Presets (*.json)</source>
        <translation>Preajustes (*.json)</translation>
    </message>
    <message>
        <source>Saved the preset “%1”.</source>
        <translation>Se guardó el preajuste «%1».</translation>
    </message>
    <message>
        <source>Deleted the preset “%1”.</source>
        <translation>Se borró el preajuste «%1».</translation>
    </message>
    <message>
        <source>Use a preset from a file</source>
        <translation>Usar un preajuste de un archivo</translation>
    </message>
    <message>
        <source>Reading the preset</source>
        <translation>Leyendo el preajuste</translation>
    </message>
    <message>
        <source>Write these settings to a file</source>
        <translation>Escribir estos ajustes en un archivo</translation>
    </message>
    <message>
        <source>preset</source>
        <translation>preajuste</translation>
    </message>
    <message>
        <source>Wrote the settings to “%1”.</source>
        <translation>Se escribieron los ajustes en «%1».</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Guardando</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Borrar</translation>
    </message>
    <message>
        <source>Some presets cannot be read. Why?</source>
        <translation>Algunos preajustes no se pueden leer. ¿Por qué?</translation>
    </message>
    <message>
        <source>Preset: %1</source>
        <translation>Preajuste: %1</translation>
    </message>
    <message>
        <source>Preset: %1, changed</source>
        <translation>Preajuste: %1, modificado</translation>
    </message>
</context>
<context>
    <name>sordino::PresetNameRow</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Name of the preset</source>
        <translation>Nombre del preajuste</translation>
    </message>
    <message>
        <source>Do not save</source>
        <translation>No guardar</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
</context>
<context>
    <name>sordino::ProfileController</name>
    <message>
        <source>Load a noise profile</source>
        <translation>Cargar un perfil de ruido</translation>
    </message>
    <message>
        <source>%1-noise</source>
        <translation>%1-ruido</translation>
    </message>
    <message>
        <source>Save the noise profile</source>
        <translation>Guardar el perfil de ruido</translation>
    </message>
    <message>
        <source>Saving the noise profile</source>
        <translation>Guardando el perfil de ruido</translation>
    </message>
    <message>
        <source>Saved the noise profile to “%1”.</source>
        <translation>Se guardó el perfil de ruido en «%1».</translation>
    </message>
</context>
<context>
    <name>sordino::ProjectLoader</name>
    <message>
        <source>Opening the project</source>
        <translation>Abriendo el proyecto</translation>
    </message>
    <message>
        <source>Where is “%1”?</source>
        <translation>¿Dónde está «%1»?</translation>
    </message>
    <message>
        <source>Find the recording</source>
        <translation>Buscar la grabación</translation>
    </message>
    <message>
        <source>&amp;Locate it…</source>
        <translation>&amp;Localizarla…</translation>
    </message>
    <message>
        <source>&amp;Use it anyway</source>
        <translation>&amp;Usarla de todos modos</translation>
    </message>
</context>
<context>
    <name>sordino::RecordBar</name>
    <message>
        <source>Clipped: turn the input down</source>
        <translation>Saturado: baje la entrada</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Where the take goes</source>
        <translation>Dónde va la toma</translation>
    </message>
    <message>
        <source>Peak level of the input. Let the loudest words reach about −10 dB</source>
        <translation>Nivel de pico de la entrada. Las palabras más fuertes deberían llegar a unos −10 dB</translation>
    </message>
    <message>
        <source>No input</source>
        <translation>Sin entrada</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Predeterminado del sistema</translation>
    </message>
    <message>
        <source>As a new recording</source>
        <translation>Como grabación nueva</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>Al final</translation>
    </message>
    <message>
        <source>Over the selection</source>
        <translation>Sobre la selección</translation>
    </message>
</context>
<context>
    <name>sordino::RecordController</name>
    <message>
        <source>Take %1</source>
        <translation>Toma %1</translation>
    </message>
    <message>
        <source>All that was recorded until then is kept.</source>
        <translation>Se conserva todo lo grabado hasta entonces.</translation>
    </message>
    <message>
        <source>Adding the take</source>
        <translation>Añadiendo la toma</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Grabar</translation>
    </message>
</context>
<context>
    <name>sordino::RecoveryBar</name>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartarlo</translation>
    </message>
    <message>
        <source>Ask me next time</source>
        <translation>Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>There is more after this (%1).</source>
        <translation>Hay más después de este (%1).</translation>
    </message>
    <message>
        <source>Sordino stopped before your work on “%1” was saved.</source>
        <translation>Sordino se cerró antes de que se guardara su trabajo en «%1».</translation>
    </message>
    <message>
        <source>A take was recorded, and has not been saved.</source>
        <translation>Se grabó una toma y no se ha guardado.</translation>
    </message>
</context>
<context>
    <name>sordino::ReductionCurveEditor</name>
    <message>
        <source>Reduction curve</source>
        <translation>Curva de reducción</translation>
    </message>
    <message>
        <source>Drag a point down to take more noise off there, or up to take less. A double click puts it back. The arrow keys choose and move a point too.</source>
        <translation>Arrastre un punto hacia abajo para quitar ahí más ruido, o hacia arriba para quitar menos. Un doble clic lo restablece. Las flechas también eligen y mueven un punto.</translation>
    </message>
    <message>
        <source>%1 off at %2</source>
        <translation>%1 menos a %2</translation>
    </message>
</context>
<context>
    <name>sordino::ReferenceController</name>
    <message>
        <source>Open the noise alone, recorded at the same time</source>
        <translation>Abrir el ruido solo, grabado al mismo tiempo</translation>
    </message>
    <message>
        <source>Opening the reference</source>
        <translation>Abriendo la referencia</translation>
    </message>
    <message>
        <source>Lining up the reference</source>
        <translation>Alineando la referencia</translation>
    </message>
    <message>
        <source>Lining up…</source>
        <translation>Alineando…</translation>
    </message>
    <message>
        <source>It fits. The noise comes %1 ms before it.</source>
        <translation>Encaja. El ruido llega %1 ms antes.</translation>
    </message>
    <message>
        <source>It fits. The noise comes %1 ms after it.</source>
        <translation>Encaja. El ruido llega %1 ms después.</translation>
    </message>
</context>
<context>
    <name>sordino::ReferencePanel</name>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Left channel</source>
        <translation>Canal izquierdo</translation>
    </message>
    <message>
        <source>Right channel</source>
        <translation>Canal derecho</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
</context>
<context>
    <name>sordino::RenderScheduler</name>
    <message>
        <source>Denoising</source>
        <translation>Limpiando</translation>
    </message>
</context>
<context>
    <name>sordino::ReportController</name>
    <message>
        <source>Save the table</source>
        <translation>Guardar la tabla</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Save the view</source>
        <translation>Guardar la vista</translation>
    </message>
    <message>
        <source>PNG (*.png)</source>
        <translation>PNG (*.png)</translation>
    </message>
    <message>
        <source>%1-comparison</source>
        <translation>%1-comparacion</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Guardando</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Se guardó «%1».</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Candidato</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>%1 [%2]</source>
        <translation>%1 [%2]</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
</context>
<context>
    <name>sordino::ResultsTable</name>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Up and Down choose a candidate. Enter sorts by the column.</source>
        <translation>Arriba y Abajo eligen un candidato. Intro ordena por la columna.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tecla</translation>
    </message>
    <message>
        <source>The key that plays the lane</source>
        <translation>La tecla que reproduce el carril</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Candidato</translation>
    </message>
    <message>
        <source>The best figure in each column is bold</source>
        <translation>La mejor cifra de cada columna va en negrita</translation>
    </message>
</context>
<context>
    <name>sordino::Ruler</name>
    <message>
        <source>Time ruler</source>
        <translation>Regla de tiempo</translation>
    </message>
</context>
<context>
    <name>sordino::SaveController</name>
    <message>
        <source>Save the project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Saved the project to “%1”.</source>
        <translation>Se guardó el proyecto en «%1».</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Guardando</translation>
    </message>
</context>
<context>
    <name>sordino::SelectionFields</name>
    <message>
        <source>Start of the selection</source>
        <translation>Inicio de la selección</translation>
    </message>
    <message>
        <source>End of the selection</source>
        <translation>Final de la selección</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>%1. Type minutes and seconds, such as 1:30, or seconds alone</source>
        <translation>%1. Escriba minutos y segundos, como 1:30, o solo segundos</translation>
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
        <translation>RUIDO</translation>
    </message>
    <message>
        <source>STEPS</source>
        <translation>PASOS</translation>
    </message>
    <message>
        <source>STEPS OF LANE %1</source>
        <translation>PASOS, CARRIL %1</translation>
    </message>
    <message>
        <source>CHECK-UP</source>
        <translation>REVISIÓN</translation>
    </message>
    <message>
        <source>%1: %2 LUFS, true peak %3 dBTP
RMS %4 dB, noise floor %5 dB</source>
        <translation>%1: %2 LUFS, pico real %3 dBTP
RMS %4 dB, ruido de fondo %5 dB</translation>
    </message>
</context>
<context>
    <name>sordino::SpectrumPlot</name>
    <message>
        <source>Spectrum of the recording, the noise and the result</source>
        <translation>Espectro de la grabación, el ruido y el resultado</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Grabación</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Otros</translation>
    </message>
    <message>
        <source>Show the equaliser</source>
        <translation>Mostrar el ecualizador</translation>
    </message>
    <message>
        <source>The mean spectrum of the selection, or of the whole recording</source>
        <translation>El espectro medio de la selección, o de toda la grabación</translation>
    </message>
    <message>
        <source>Level in dB per hertz:</source>
        <translation>Nivel en dB por hercio:</translation>
    </message>
</context>
<context>
    <name>sordino::StageForm</name>
    <message>
        <source>Reset to defaults</source>
        <translation>Restablecer los valores</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
</context>
<context>
    <name>sordino::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>%1, %2, %3</source>
        <translation>%1, %2, %3</translation>
    </message>
    <message>
        <source>“%1” is no time inside the recording. Type minutes and seconds, such as 1:30, or seconds alone.</source>
        <translation>«%1» no es un tiempo dentro de la grabación. Escriba minutos y segundos, como 1:30, o solo segundos.</translation>
    </message>
    <message numerus="yes">
        <source>%n microphones</source>
        <translation>
            <numerusform>%n micrófono</numerusform>
            <numerusform>%n micrófonos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sordino::StepMenu</name>
    <message>
        <source>+ Add a step</source>
        <translation>+ Añadir un paso</translation>
    </message>
    <message>
        <source>REPAIR</source>
        <translation>REPARACIÓN</translation>
    </message>
    <message>
        <source>NOISE AND ROOM</source>
        <translation>RUIDO Y SALA</translation>
    </message>
    <message>
        <source>VOICE AND TONE</source>
        <translation>VOZ Y TIMBRE</translation>
    </message>
    <message>
        <source>LEVEL</source>
        <translation>NIVEL</translation>
    </message>
</context>
<context>
    <name>sordino::StepRow</name>
    <message>
        <source>Drag to move this step</source>
        <translation>Arrastre para mover este paso</translation>
    </message>
    <message>
        <source>Settings of “%1”</source>
        <translation>Ajustes de «%1»</translation>
    </message>
    <message>
        <source>More for “%1”</source>
        <translation>Más opciones de «%1»</translation>
    </message>
    <message>
        <source>&amp;Hear only what it removes</source>
        <translation>&amp;Oír solo lo que elimina</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>&amp;Subir</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>&amp;Bajar</translation>
    </message>
    <message>
        <source>&amp;Remove this step</source>
        <translation>&amp;Quitar este paso</translation>
    </message>
    <message>
        <source>not for %1</source>
        <translation>no para %1</translation>
    </message>
    <message>
        <source>&amp;Microphones</source>
        <translation>&amp;Micrófonos</translation>
    </message>
</context>
<context>
    <name>sordino::TagController</name>
    <message>
        <source>Choose a cover</source>
        <translation>Elegir una portada</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.JPG *.PNG)</source>
        <translation>Imágenes (*.jpg *.jpeg *.png *.JPG *.PNG)</translation>
    </message>
    <message>
        <source>Opening the picture</source>
        <translation>Abriendo la imagen</translation>
    </message>
</context>
<context>
    <name>sordino::TagDialog</name>
    <message>
        <source>Tags</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Artist</source>
        <translation>Artista</translation>
    </message>
    <message>
        <source>Album</source>
        <translation>Álbum</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Año</translation>
    </message>
    <message>
        <source>Genre</source>
        <translation>Género</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Portada</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
</context>
<context>
    <name>sordino::TestMixController</name>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>Test mix</source>
        <translation>Mezcla de prueba</translation>
    </message>
    <message>
        <source>Mixed at an SNR of %1. Denoise it, and the table shows what each method gains.</source>
        <translation>Mezclado a una SNR de %1. Límpielo y la tabla mostrará cuánto gana cada método.</translation>
    </message>
    <message>
        <source>Open a clean recording</source>
        <translation>Abrir una grabación limpia</translation>
    </message>
    <message>
        <source>Open a recording of noise</source>
        <translation>Abrir una grabación de ruido</translation>
    </message>
    <message>
        <source>Mixing</source>
        <translation>Mezclando</translation>
    </message>
    <message>
        <source>A melody with hiss, hum and clicks, at an SNR of %1. Press Space to listen, then click Denoise and switch with A and B.</source>
        <translation>Una melodía con siseo, zumbido y chasquidos, a una SNR de %1. Pulse Espacio para escucharla, haga clic en Limpiar y alterne con A y B.</translation>
    </message>
</context>
<context>
    <name>sordino::TestMixForm</name>
    <message>
        <source>New test mix</source>
        <translation>Nueva mezcla de prueba</translation>
    </message>
    <message>
        <source>Sordino keeps the clean sound, and so can show how close each result comes to it.</source>
        <translation>Sordino conserva el sonido limpio y así puede mostrar cuánto se le acerca cada resultado.</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Archivo…</translation>
    </message>
</context>
<context>
    <name>sordino::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>The arrow keys move the playhead, and select with Shift.</source>
        <translation>Las flechas mueven el cursor, y con Mayús seleccionan.</translation>
    </message>
</context>
<context>
    <name>sordino::ToolBar</name>
    <message>
        <source>Position and length</source>
        <translation>Posición y duración</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>B  %1</source>
        <translation>B  %1</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>A  Edited</source>
        <translation>A  Editado</translation>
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
        <translation>Optimizar necesita esta grabación sin su ruido. Ábrala desde el menú Comparar, o cree en el menú Archivo una mezcla de prueba con un ruido como el suyo.</translation>
    </message>
    <message>
        <source>Choose a reference for this method before you tune it.</source>
        <translation>Elija una referencia para este método antes de optimizarlo.</translation>
    </message>
    <message>
        <source>With a Reduction of 0 dB, no setting changes anything. Raise it, then tune.</source>
        <translation>Con una Reducción de 0 dB ningún ajuste cambia nada. Súbala y optimice después.</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Optimizando</translation>
    </message>
    <message>
        <source>Tuning was cancelled. No setting was changed.</source>
        <translation>Se canceló la optimización. No se cambió ningún ajuste.</translation>
    </message>
    <message>
        <source>Tuning found no better settings than these. They give an SNR of %1.</source>
        <translation>No se encontraron ajustes mejores que estos. Dan una SNR de %1.</translation>
    </message>
    <message>
        <source>The tuned settings will get a lane when the blind test ends.</source>
        <translation>Los ajustes optimizados tendrán un carril cuando acabe la prueba a ciegas.</translation>
    </message>
    <message>
        <source>All nine lanes are in use. Remove one to hear the tuned settings.</source>
        <translation>Los nueve carriles están ocupados. Quite uno para oír los ajustes optimizados.</translation>
    </message>
    <message>
        <source>%1, tuned</source>
        <translation>%1, optimizado</translation>
    </message>
    <message>
        <source>Tuning raised the SNR from %1 to %2, and the result is now B. Save it as a preset for similar recordings.</source>
        <translation>La optimización subió la SNR de %1 a %2, y el resultado es ahora B. Guárdelo como preajuste para grabaciones parecidas.</translation>
    </message>
    <message>
        <source>Tune sets the step Denoise. Add it, or switch it on.</source>
        <translation>Optimizar ajusta el paso «Limpiar». Añádalo o actívelo.</translation>
    </message>
</context>
<context>
    <name>sordino::WelcomePage</name>
    <message>
        <source>Drop a recording here</source>
        <translation>Suelte aquí una grabación</translation>
    </message>
    <message>
        <source>Then click Denoise. Your file is not changed.</source>
        <translation>Luego haga clic en Limpiar. Su archivo no se modifica.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
</context>
<context>
    <name>wording</name>
    <message>
        <source>“%1” does not exist. Check its name and folder.</source>
        <translation>«%1» no existe. Compruebe su nombre y su carpeta.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2.</source>
        <translation>No se puede leer «%1»: %2.</translation>
    </message>
    <message>
        <source>“%1” is a folder or a device, not a file.</source>
        <translation>«%1» es una carpeta o un dispositivo, no un archivo.</translation>
    </message>
    <message>
        <source>“%1” is empty: it has 0 bytes.</source>
        <translation>«%1» está vacío: tiene 0 bytes.</translation>
    </message>
    <message>
        <source>“%1” is not audio in a format that Sordino reads. Try WAV, FLAC, MP3, M4A or a video.</source>
        <translation>«%1» no es audio en un formato que Sordino lea. Pruebe con WAV, FLAC, MP3, M4A o un vídeo.</translation>
    </message>
    <message>
        <source>“%1” is damaged or cut off. The decoder says: %2</source>
        <translation>«%1» está dañado o cortado. El decodificador dice: %2</translation>
    </message>
    <message>
        <source>“%1” holds no sound: its length is 0.</source>
        <translation>«%1» no contiene sonido: su duración es 0.</translation>
    </message>
    <message>
        <source>“%1” is cut off before its sound begins. Copy or download it again.</source>
        <translation>«%1» se corta antes de que empiece el sonido. Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>“%1” is cut off: only %2 s of its %3 s are there. That part is used.</source>
        <translation>«%1» está cortado: solo hay %2 s de sus %3 s. Se usa esa parte.</translation>
    </message>
    <message>
        <source>“%1” was never finished by its recorder. It is read to its real end, at %2 s.</source>
        <translation>La grabadora nunca terminó «%1». Se lee hasta su final real, en %2 s.</translation>
    </message>
    <message>
        <source>“%1” has no sound track.</source>
        <translation>«%1» no tiene pista de sonido.</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. Number %3 is used.</source>
        <translation>«%1» tiene %2 pistas de sonido. Se usa la número %3.</translation>
    </message>
    <message>
        <source>“%1” has no sound track %2: it has %3.</source>
        <translation>«%1» no tiene pista de sonido %2: tiene %3.</translation>
    </message>
    <message>
        <source>“%1” was changed while it was being read. Try again.</source>
        <translation>«%1» cambió mientras se leía. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The folder “%1” holds no recordings.</source>
        <translation>La carpeta «%1» no contiene grabaciones.</translation>
    </message>
    <message>
        <source>“%1” has samples that are not valid numbers (%2 in all). They are read as silence.</source>
        <translation>«%1» tiene muestras que no son números válidos (%2 en total). Se leen como silencio.</translation>
    </message>
    <message>
        <source>“%1” has %2 channels. The limit is %3.</source>
        <translation>«%1» tiene %2 canales. El límite es %3.</translation>
    </message>
    <message>
        <source>“%1” has a sample rate of %2 Hz. The limits are %3 and %4 Hz.</source>
        <translation>«%1» tiene una frecuencia de muestreo de %2 Hz. Los límites son %3 y %4 Hz.</translation>
    </message>
    <message>
        <source>“%1” is longer than the limit of %2 hours.</source>
        <translation>«%1» supera el límite de %2 horas.</translation>
    </message>
    <message>
        <source>Long recordings need room in the cache folder “%1”: %2.</source>
        <translation>Las grabaciones largas necesitan espacio en la carpeta de caché «%1»: %2.</translation>
    </message>
    <message>
        <source>“%1” exists already.</source>
        <translation>«%1» ya existe.</translation>
    </message>
    <message>
        <source>“%1” cannot be written: %2.</source>
        <translation>No se puede escribir «%1»: %2.</translation>
    </message>
    <message>
        <source>“%1” needs a name that ends in %2.</source>
        <translation>«%1» necesita un nombre que termine en %2.</translation>
    </message>
    <message>
        <source>Samples beyond full scale were clipped (%1 in all). The float format keeps them.</source>
        <translation>Se recortaron las muestras que superaban el fondo de escala (%1 en total). El formato de coma flotante las conserva.</translation>
    </message>
    <message>
        <source>%1 holds at most %3 channels, and this has %2. WAV holds them all.</source>
        <translation>%1 admite como máximo %3 canales, y aquí hay %2. WAV los admite todos.</translation>
    </message>
    <message>
        <source>%1 cannot hold more than 4 GB. Use WAV or FLAC.</source>
        <translation>%1 no admite más de 4 GB. Use WAV o FLAC.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 no admite %2 Hz, así que el sonido se remuestreó a %3 Hz.</translation>
    </message>
    <message>
        <source>The samples were rounded to the %2 bits that this %1 file holds.</source>
        <translation>Las muestras se redondearon a los %2 bits que admite este archivo %1.</translation>
    </message>
    <message>
        <source>These tags are not in the %1 file, which has no place for them: %2.</source>
        <translation>Estas etiquetas no están en el archivo %1, que no tiene sitio para ellas: %2.</translation>
    </message>
    <message>
        <source>The broadcast data (bext) is not in the %1 file. WAV keeps it.</source>
        <translation>Los datos de emisión (bext) no están en el archivo %1. WAV los conserva.</translation>
    </message>
    <message>
        <source>The recorder’s notes (iXML) are not in the %1 file. WAV keeps them.</source>
        <translation>Las notas de la grabadora (iXML) no están en el archivo %1. WAV las conserva.</translation>
    </message>
    <message>
        <source>%1 cannot hold this layout of channels, so players may send them to other speakers. WAV keeps it.</source>
        <translation>%1 no admite esta disposición de canales, así que los reproductores pueden enviarlos a otros altavoces. WAV la conserva.</translation>
    </message>
    <message>
        <source>Some markers (%2 in all) are not in the %1 file, which has no place for them.</source>
        <translation>Algunas marcas (%2 en total) no están en el archivo %1, que no tiene sitio para ellas.</translation>
    </message>
    <message>
        <source>The %1 file has the markers, but not all their lengths, notes or labels. WAV keeps them.</source>
        <translation>El archivo %1 tiene las marcas, pero no todas sus duraciones, notas o nombres. WAV los conserva.</translation>
    </message>
    <message>
        <source>These parts of the source are not in the %1 file: %2. They are kept only in a WAV file of the same length.</source>
        <translation>Estas partes del origen no están en el archivo %1: %2. Solo se conservan en un archivo WAV de la misma duración.</translation>
    </message>
    <message>
        <source>%1 cannot hold this video’s picture (%2). Keep the video’s own type, or use MKV.</source>
        <translation>%1 no admite la imagen de este vídeo (%2). Mantenga el tipo del vídeo o use MKV.</translation>
    </message>
    <message>
        <source>Some further tracks (%2 in all), such as a camera’s sensor data, cannot be copied into %1 and were left out.</source>
        <translation>Algunas otras pistas (%2 en total), como los datos de sensores de una cámara, no se pueden copiar a %1 y se omitieron.</translation>
    </message>
    <message>
        <source>%1 does not keep the picture’s rotation. Keep the video’s own type for that.</source>
        <translation>%1 no conserva el giro de la imagen. Para eso, mantenga el tipo del vídeo.</translation>
    </message>
    <message>
        <source>“%1” has been changed since it was opened, so its picture cannot be copied. Export the sound alone, or open it again.</source>
        <translation>«%1» ha cambiado desde que se abrió, así que no se puede copiar su imagen. Exporte solo el sonido o ábralo de nuevo.</translation>
    </message>
    <message>
        <source>That would leave nothing of the recording. Select only a part of it.</source>
        <translation>Así no quedaría nada de la grabación. Seleccione solo una parte.</translation>
    </message>
    <message>
        <source>That would make the recording longer than the limit of %1 hours.</source>
        <translation>Así la grabación superaría el límite de %1 horas.</translation>
    </message>
    <message>
        <source>This is too quiet or too short to be measured. Loudness needs at least 0.4 s above −70 LUFS, and a peak more than silence.</source>
        <translation>Esto es demasiado bajo o corto para medirlo. La sonoridad necesita al menos 0,4 s por encima de −70 LUFS, y un pico algo más que silencio.</translation>
    </message>
    <message>
        <source>The impulse response is digital silence.</source>
        <translation>La respuesta al impulso es silencio digital.</translation>
    </message>
    <message>
        <source>The impulse response is %1 s long. The limit at this sample rate is %2 s.</source>
        <translation>La respuesta al impulso dura %1 s. El límite a esta frecuencia de muestreo es %2 s.</translation>
    </message>
    <message>
        <source>No hum was found, so none is removed. If you hear it, give its frequency.</source>
        <translation>No se encontró zumbido, así que no se quita ninguno. Si lo oye, indique su frecuencia.</translation>
    </message>
    <message>
        <source>The project needs “%1”, which is no longer there.</source>
        <translation>El proyecto necesita «%1», que ya no está.</translation>
    </message>
    <message>
        <source>“%1” is not the file that the project was made from: it has been changed or replaced.</source>
        <translation>«%1» no es el archivo con que se hizo el proyecto: se ha cambiado o reemplazado.</translation>
    </message>
    <message>
        <source>An edit lies outside the recording, so the project cannot have been made from this one.</source>
        <translation>Una edición queda fuera de la grabación, así que el proyecto no puede haberse hecho con esta.</translation>
    </message>
    <message>
        <source>“%1” is not on disk as it was opened, so the project uses a copy: “%2”.</source>
        <translation>«%1» no está en el disco tal como se abrió, así que el proyecto usa una copia: «%2».</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are: %2.</source>
        <translation>No existe el método «%1». Los métodos son: %2.</translation>
    </message>
    <message>
        <source>%1 must be a number, not “%2”.</source>
        <translation>%1 debe ser un número, no «%2».</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not %2.</source>
        <translation>%1 debe ser un número entero, no %2.</translation>
    </message>
    <message>
        <source>%1 must be from %3 to %4, not %2.</source>
        <translation>%1 debe estar entre %3 y %4, no ser %2.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”. It takes: %3.</source>
        <translation>%1 no puede ser «%2». Admite: %3.</translation>
    </message>
    <message>
        <source>The region from %1 s to %2 s is not inside the recording, which is %3 s long.</source>
        <translation>La región de %1 s a %2 s no está dentro de la grabación, que dura %3 s.</translation>
    </message>
    <message>
        <source>The noise region from %1 s to %2 s is very short. Half a second or more gives a better result.</source>
        <translation>La región de ruido de %1 s a %2 s es muy corta. Medio segundo o más da mejor resultado.</translation>
    </message>
    <message>
        <source>The noise region from %1 s to %2 s is digital silence, so it is not used. Pick a part where the noise can be heard.</source>
        <translation>La región de ruido de %1 s a %2 s es silencio digital, así que no se usa. Elija una parte donde se oiga el ruido.</translation>
    </message>
    <message>
        <source>The noise region from %1 s to %2 s seems to hold speech or music, which would be removed too. Pick a part with noise alone.</source>
        <translation>La región de ruido de %1 s a %2 s parece contener voz o música, que también se eliminaría. Elija una parte solo con ruido.</translation>
    </message>
    <message>
        <source>“%1” is digital silence, so there is no noise to learn from it.</source>
        <translation>«%1» es silencio digital, así que no hay ruido que aprender.</translation>
    </message>
    <message>
        <source>“%1” is too large: the limit for such a file is %2 MB.</source>
        <translation>«%1» es demasiado grande: el límite para un archivo así es %2 MB.</translation>
    </message>
    <message>
        <source>“%1” is nested more deeply than the limit of %2 levels.</source>
        <translation>«%1» está anidado más allá del límite de %2 niveles.</translation>
    </message>
    <message>
        <source>“%1” has an object with more than the limit of %2 keys.</source>
        <translation>«%1» tiene un objeto que supera el límite de %2 claves.</translation>
    </message>
    <message>
        <source>“%1” is not UTF-8 or UTF-16 text, from line %2 on. Save it as UTF-8.</source>
        <translation>«%1» no es texto UTF-8 ni UTF-16 a partir de la línea %2. Guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>“%1” is not valid JSON: see line %2, column %3.</source>
        <translation>«%1» no es JSON válido: vea la línea %2, columna %3.</translation>
    </message>
    <message>
        <source>“%1” is not a %2 file: it has no key “format”.</source>
        <translation>«%1» no es un archivo %2: no tiene la clave «format».</translation>
    </message>
    <message>
        <source>“%1” has format version %2, and this Sordino reads up to %3. Update Sordino.</source>
        <translation>«%1» tiene la versión de formato %2, y este Sordino lee hasta la %3. Actualice Sordino.</translation>
    </message>
    <message>
        <source>In “%1”: %2</source>
        <translation>En «%1»: %2</translation>
    </message>
    <message>
        <source>The key “%1” is missing.</source>
        <translation>Falta la clave «%1».</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are: %2.</source>
        <translation>No existe la clave «%1». Las claves son: %2.</translation>
    </message>
    <message>
        <source>The key “%1” is there twice.</source>
        <translation>La clave «%1» aparece dos veces.</translation>
    </message>
    <message>
        <source>%1 must be text in quotes, not %2.</source>
        <translation>%1 debe ser texto entre comillas, no %2.</translation>
    </message>
    <message>
        <source>%1 must be an object in braces, not %2.</source>
        <translation>%1 debe ser un objeto entre llaves, no %2.</translation>
    </message>
    <message>
        <source>%1 must be a list of %3 to %4 items, not %2.</source>
        <translation>%1 debe ser una lista de %3 a %4 elementos, no %2.</translation>
    </message>
    <message>
        <source>There is no preset or file “%1”. The presets are: %2.</source>
        <translation>No existe el preajuste ni el archivo «%1». Los preajustes son: %2.</translation>
    </message>
    <message>
        <source>A preset needs a name of 1 to %1 letters; fewer if they are not English ones.</source>
        <translation>Un preajuste necesita un nombre de 1 a %1 letras; menos si llevan acentos.</translation>
    </message>
    <message>
        <source>The preset “%1” comes with Sordino and cannot be changed. Choose another name.</source>
        <translation>El preajuste «%1» viene con Sordino y no se puede cambiar. Elija otro nombre.</translation>
    </message>
    <message>
        <source>This method needs a reference: the noise alone, recorded at the same time. Without one it changes nothing.</source>
        <translation>Este método necesita una referencia: el ruido solo, grabado al mismo tiempo. Sin ella no cambia nada.</translation>
    </message>
    <message>
        <source>The reference has nothing in common with the recording, so it is not used and removes nothing. It must be recorded at the same time, to within 1 s.</source>
        <translation>La referencia no tiene nada en común con la grabación, así que no se usa ni elimina nada. Debe grabarse al mismo tiempo, con un margen de 1 s.</translation>
    </message>
    <message>
        <source>The reference matches nearly all of the recording, so little will be left. It should hold the noise alone, without the speech or music.</source>
        <translation>La referencia coincide con casi toda la grabación, así que quedará poco. Debería contener solo el ruido, sin la voz ni la música.</translation>
    </message>
    <message>
        <source>There is no channel %1: the recording has %2.</source>
        <translation>No existe el canal %1: la grabación tiene %2.</translation>
    </message>
    <message>
        <source>A mono recording cannot be its own reference. Choose a second file.</source>
        <translation>Una grabación mono no puede ser su propia referencia. Elija un segundo archivo.</translation>
    </message>
    <message>
        <source>“%1” (%2 Hz, %3 ch, %4 frames) cannot be compared with “%5” (%6 Hz, %7 ch, %8 frames). They must match.</source>
        <translation>«%1» (%2 Hz, %3 can., %4 muestras) no se puede comparar con «%5» (%6 Hz, %7 can., %8 muestras). Deben coincidir.</translation>
    </message>
    <message>
        <source>“%1” is digital silence, so no SNR can be set against it.</source>
        <translation>«%1» es silencio digital, así que no se puede fijar una SNR respecto a él.</translation>
    </message>
    <message>
        <source>The clean reference is silent in the parts that tuning compares. Tune on a part that holds sound.</source>
        <translation>La versión limpia está en silencio en las partes que compara la optimización. Optimice sobre una parte con sonido.</translation>
    </message>
    <message>
        <source>The clean reference is the same as the recording, so there is no noise to tune against.</source>
        <translation>La versión limpia es igual que la grabación, así que no hay ruido con el que optimizar.</translation>
    </message>
    <message>
        <source>The clean reference is not the sound in this recording. It must be the same take, at the same level and with no delay.</source>
        <translation>La versión limpia no es el sonido de esta grabación. Debe ser la misma toma, al mismo nivel y sin retardo.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>Ha ocurrido algo inesperado: %1</translation>
    </message>
    <message>
        <source>%1 must be auto or a number, not “%2”.</source>
        <translation>%1 debe ser auto o un número, no «%2».</translation>
    </message>
    <message>
        <source>Little steady noise was found. If you hear some, mark a part where it is alone.</source>
        <translation>Se encontró poco ruido constante. Si oye ruido, marque una parte donde esté solo.</translation>
    </message>
    <message>
        <source>The noise is hard to tell from the sound, so less of it is removed. Marking a part where it is alone would help.</source>
        <translation>Cuesta distinguir el ruido del sonido, así que se quita menos. Ayudaría marcar una parte donde esté solo.</translation>
    </message>
    <message>
        <source>A noise gate seems to have silenced the pauses, so the noise was measured under the words.</source>
        <translation>Una puerta de ruido parece haber silenciado las pausas, así que el ruido se midió bajo las palabras.</translation>
    </message>
    <message>
        <source>The noise swells in the pauses, as it does with automatic gain. Voice only follows that; the rest remove only what lies under the words.</source>
        <translation>El ruido crece en las pausas, como ocurre con la ganancia automática. «Solo la voz» lo sigue; lo demás solo quita lo que hay bajo las palabras.</translation>
    </message>
    <message>
        <source>In this project, %1 was applied with an older model. It has been applied again with the present one, so it sounds a little different.</source>
        <translation>En este proyecto, %1 se aplicó con un modelo anterior. Se ha aplicado de nuevo con el actual, así que suena algo distinto.</translation>
    </message>
    <message>
        <source>In this project, %1 was applied with a newer model than this Sordino has. It has been applied again with the present one, so it sounds a little different.</source>
        <translation>En este proyecto, %1 se aplicó con un modelo más reciente que el de este Sordino. Se ha aplicado de nuevo con el actual, así que suena algo distinto.</translation>
    </message>
    <message>
        <source>There is no stage “%1”. The stages are: %2.</source>
        <translation>No existe la etapa «%1». Las etapas son: %2.</translation>
    </message>
    <message>
        <source>A chain can have at most %1 steps.</source>
        <translation>Una cadena puede tener como máximo %1 pasos.</translation>
    </message>
    <message>
        <source>%2 has no parameter “%1”. It has: %3.</source>
        <translation>%2 no tiene el parámetro «%1». Tiene: %3.</translation>
    </message>
    <message>
        <source>That is too long to heal. The most is %1 s.</source>
        <translation>Es demasiado largo para repararlo. El máximo es %1 s.</translation>
    </message>
    <message>
        <source>No talk was found, so the level is not evened out. That step can be set to include music and other sound.</source>
        <translation>No se encontró habla, así que no se iguala el nivel. Ese paso puede incluir también música y otros sonidos.</translation>
    </message>
    <message>
        <source>The loudness is %1 LUFS and not %2: more would crush the peaks. Choose a lower target or a higher ceiling.</source>
        <translation>La sonoridad es de %1 LUFS y no de %2: más aplastaría los picos. Elija un objetivo más bajo o un pico máximo más alto.</translation>
    </message>
    <message>
        <source>The sound is too short or too quiet to have a loudness, so that is not set.</source>
        <translation>El sonido es demasiado corto o bajo para tener sonoridad, así que no se fija.</translation>
    </message>
    <message>
        <source>“%1” is cut off at %2 s. What is there is used.</source>
        <translation>«%1» se corta a los %2 s. Se usa lo que hay.</translation>
    </message>
    <message>
        <source>“%1” is damaged at %2 s. Silence stands for what was lost.</source>
        <translation>«%1» está dañado en %2 s. Lo perdido se sustituye por silencio.</translation>
    </message>
    <message>
        <source>“%1” is damaged at %2 s. What was lost is left out.</source>
        <translation>«%1» está dañado en %2 s. Lo perdido se omite.</translation>
    </message>
    <message>
        <source>“%1” has no sound at %2 s. Silence is put there, so that the rest keeps its time.</source>
        <translation>«%1» no tiene sonido en %2 s. Se pone silencio ahí para que el resto conserve su tiempo.</translation>
    </message>
    <message>
        <source>The clock of “%1” jumps at %2 s. Its parts are put one after another.</source>
        <translation>El reloj de «%1» salta en %2 s. Sus partes se ponen una tras otra.</translation>
    </message>
    <message>
        <source>“%1” is a terminal. Sound needs a pipe or a file.</source>
        <translation>«%1» es un terminal. El sonido necesita una tubería o un archivo.</translation>
    </message>
    <message>
        <source>Some subtitle tracks (%2 in all) cannot be put into %1 and were left out.</source>
        <translation>Algunas pistas de subtítulos (%2 en total) no caben en %1 y se han omitido.</translation>
    </message>
    <message>
        <source>The video was trimmed, and %1 cannot hide all the pictures that were trimmed away: some show again. MP4 and MOV keep them hidden.</source>
        <translation>El vídeo se recortó y %1 no puede ocultar todas las imágenes recortadas: algunas vuelven a verse. MP4 y MOV las mantienen ocultas.</translation>
    </message>
    <message>
        <source>A part was cut from the middle of this video, and %1 would show it again. Export it as MP4 or MOV.</source>
        <translation>Se cortó una parte del medio de este vídeo y %1 volvería a mostrarla. Expórtelo como MP4 o MOV.</translation>
    </message>
    <message>
        <source>%1 would take channel %2 for a subwoofer’s and keep only its bass. WAV, FLAC and Opus keep all channels whole.</source>
        <translation>%1 tomaría el canal %2 por el de un subwoofer y solo conservaría sus graves. WAV, FLAC y Opus conservan enteros todos los canales.</translation>
    </message>
    <message>
        <source>The loudness figures in the metadata were measured on the old sound, and were left out.</source>
        <translation>Los valores de sonoridad de los metadatos se midieron en el sonido anterior y se han omitido.</translation>
    </message>
    <message>
        <source>The iXML track list no longer fits the channels, and was left out.</source>
        <translation>La lista de pistas de iXML ya no corresponde a los canales y se ha omitido.</translation>
    </message>
    <message>
        <source>The iXML sync points no longer fit the edited sound, and were left out.</source>
        <translation>Los puntos de sincronía de iXML ya no corresponden al sonido editado y se han omitido.</translation>
    </message>
    <message>
        <source>This seems to be room tone alone, with no talk or music, so it is not turned up.</source>
        <translation>Parece ser solo sonido de sala, sin habla ni música, así que no se sube.</translation>
    </message>
    <message>
        <source>Denoise changed next to nothing. If you hear noise, mark a part where it is alone.</source>
        <translation>Limpiar no ha cambiado casi nada. Si oye ruido, marque una parte donde esté solo.</translation>
    </message>
    <message>
        <source>Denoise changed next to nothing, since it removes only steady noise as it is set. Auto with Voice only removes all but the voices.</source>
        <translation>Limpiar no ha cambiado casi nada, porque así solo quita el ruido constante. Auto con Solo la voz quita todo menos las voces.</translation>
    </message>
    <message>
        <source>Denoise changed next to nothing, since it keeps the music behind the talk. Auto with Voice only removes that too.</source>
        <translation>Limpiar no ha cambiado casi nada, porque conserva la música tras el habla. Auto con Solo la voz también la quita.</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>al menos %1</translation>
    </message>
    <message>
        <source>at most %2</source>
        <translation>como máximo %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>%1 %2: ok</source>
        <translation>%1 %2: bien</translation>
    </message>
    <message>
        <source>%1 %2: fails, must be %3</source>
        <translation>%1 %2: no cumple, debe ser %3</translation>
    </message>
    <message>
        <source>“%1” is %2 files joined end to end. They are read one after another.</source>
        <translation>«%1» son %2 archivos unidos uno tras otro. Se leen en ese orden.</translation>
    </message>
    <message>
        <source>“%1” is not a JPEG or PNG picture.</source>
        <translation>«%1» no es una imagen JPEG ni PNG.</translation>
    </message>
    <message>
        <source>Standard input goes on past %1 GB, which is the limit for a pipe. Save it as a file first.</source>
        <translation>La entrada estándar pasa de %1 GB, el límite para una tubería. Guárdela antes como archivo.</translation>
    </message>
    <message>
        <source>“%1” has further tracks, which would be lost if it were replaced. Choose another name.</source>
        <translation>«%1» tiene más pistas, que se perderían al sustituirlo. Elija otro nombre.</translation>
    </message>
    <message>
        <source>The treated part was lowered by %1 dB, so that its peaks are not clipped. The float format needs no lowering.</source>
        <translation>La parte tratada se bajó %1 dB para que sus picos no se recorten. La coma flotante no lo necesita.</translation>
    </message>
    <message>
        <source>The whole sound was lowered by %1 dB, so that its peaks are not clipped. The float format needs no lowering.</source>
        <translation>Todo el sonido se bajó %1 dB para que sus picos no se recorten. La coma flotante no lo necesita.</translation>
    </message>
    <message>
        <source>There are no markers to split at, so all is in one file.</source>
        <translation>No hay marcas por las que dividir, así que todo está en un archivo.</translation>
    </message>
    <message>
        <source>No gaps between tracks were found. Markers can say where to split.</source>
        <translation>No se encontraron huecos entre pistas. Las marcas pueden indicar dónde dividir.</translation>
    </message>
    <message>
        <source>Reduction was raised to %1 dB for this export, to bring the noise floor down.</source>
        <translation>La Reducción se subió a %1 dB en esta exportación para bajar el ruido de fondo.</translation>
    </message>
    <message>
        <source>The file’s true peak is %1 dBTP, over the ceiling of %2. A higher bit rate adds less to the peaks.</source>
        <translation>El pico real del archivo es de %1 dBTP, por encima del techo de %2. Una tasa de bits más alta añade menos a los picos.</translation>
    </message>
    <message>
        <source>%1 loses nothing and has no bit rate to set, so the chosen one is not used.</source>
        <translation>%1 no tiene pérdidas ni una tasa de bits que ajustar, así que no se usa la elegida.</translation>
    </message>
    <message>
        <source>%1 cannot have %2 kbit/s with this sample rate and these channels. Choose another bit rate.</source>
        <translation>%1 no admite %2 kbit/s con esta frecuencia de muestreo y estos canales. Elija otra tasa de bits.</translation>
    </message>
    <message>
        <source>%1 cannot have %2 kbit/s at this sample rate. It takes: %3.</source>
        <translation>%1 no admite %2 kbit/s con esta frecuencia de muestreo. Admite: %3.</translation>
    </message>
    <message>
        <source>A cover picture is not in the %1 file, which has no place for it.</source>
        <translation>Una portada no está en el archivo %1, que no tiene sitio para ella.</translation>
    </message>
    <message>
        <source>These parts of the source are not in the %1 file, since Sordino cannot carry them over: %2.</source>
        <translation>Estas partes del original no están en el archivo %1, porque Sordino no puede trasladarlas: %2.</translation>
    </message>
    <message>
        <source>The sound was cut inside or lengthened, so it no longer fits the picture. Export the sound alone, or undo that and use Silence.</source>
        <translation>El sonido se cortó por dentro o se alargó, y ya no encaja con la imagen. Exporte solo el sonido, o deshágalo y use Silenciar.</translation>
    </message>
    <message>
        <source>No part with only the room’s noise was found. Mark one as noise, and try again.</source>
        <translation>No se encontró ninguna parte con solo el ruido de la sala. Marque una como ruido y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Sonoridad</translation>
    </message>
    <message>
        <source>LUFS</source>
        <translation>LUFS</translation>
    </message>
    <message>
        <source>True peak</source>
        <translation>Pico real</translation>
    </message>
    <message>
        <source>dBTP</source>
        <translation>dBTP</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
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
        <translation>Ruido de fondo</translation>
    </message>
    <message>
        <source>Room tone at the start</source>
        <translation>Sonido de sala al principio</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Room tone at the end</source>
        <translation>Sonido de sala al final</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Frecuencia de muestreo</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Bit depth</source>
        <translation>Profundidad de bits</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Tasa de bits</translation>
    </message>
    <message>
        <source>kbit/s</source>
        <translation>kbit/s</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Códec</translation>
    </message>
    <message>
        <source>Kind of bit rate</source>
        <translation>Tipo de tasa de bits</translation>
    </message>
    <message>
        <source>lossless</source>
        <translation>sin pérdidas</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>The mix leaves out what is muted, or not solo: %1.</source>
        <translation>La mezcla omite lo que está silenciado o no está en solo: %1.</translation>
    </message>
    <message>
        <source>There can be at most %1 microphones.</source>
        <translation>Puede haber como máximo %1 micrófonos.</translation>
    </message>
    <message>
        <source>This needs at least two microphones: several files, or a file with several channels.</source>
        <translation>Hacen falta al menos dos micrófonos: varios archivos o un archivo con varios canales.</translation>
    </message>
    <message>
        <source>“%1” is in the first file, from which the offsets count. Give the others an offset.</source>
        <translation>«%1» está en el primer archivo, desde el que se cuentan los desfases. Dé un desfase a los demás.</translation>
    </message>
    <message>
        <source>There is no microphone “%1”. Choose from: %2.</source>
        <translation>No hay ningún micrófono «%1». Elija entre: %2.</translation>
    </message>
    <message>
        <source>“%1” shares no sound with the others, so it was placed by its time stamp.</source>
        <translation>«%1» no comparte sonido con los demás, así que se colocó por su marca de tiempo.</translation>
    </message>
    <message>
        <source>“%1” shares no sound with the others, so it starts with the first. If it should not, type its offset.</source>
        <translation>«%1» no comparte sonido con los demás, así que empieza con el primero. Si no debe ser así, escriba su desfase.</translation>
    </message>
    <message>
        <source>The sound of “%1” is muted, since the other microphones hear the same from nearer. Its picture is kept.</source>
        <translation>El sonido de «%1» está silenciado, ya que los otros micrófonos oyen lo mismo más de cerca. Su imagen se conserva.</translation>
    </message>
    <message>
        <source>Every microphone is muted, so the mix would be silent.</source>
        <translation>Todos los micrófonos están silenciados, así que la mezcla quedaría en silencio.</translation>
    </message>
    <message>
        <source>No bleed was removed. That needs at least two channels, each with a talker of its own.</source>
        <translation>No se quitó filtración. Para ello hacen falta al menos dos canales, cada uno con su propia voz.</translation>
    </message>
</context>
</TS>
