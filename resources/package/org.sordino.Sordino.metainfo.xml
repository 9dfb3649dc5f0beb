<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.sordino.Sordino</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Sordino</name>
  <summary>Remove noise from speech and music</summary>
  <summary xml:lang="de">Rauschen aus Sprache und Musik entfernen</summary>
  <summary xml:lang="es">Quitar el ruido de voz y música</summary>
  <summary xml:lang="pl">Usuwaj szum z mowy i muzyki</summary>
  <developer_name>The Sordino project</developer_name>
  <description>
    <p>
      Open a recording or a video and click Denoise. Sordino finds the noise by itself, and lets you switch between
      the original, the result and what was removed while it plays.
    </p>
    <ul>
      <li>Compare several methods side by side, or in a blind test</li>
      <li>Repair hum and clicks, and edit with unlimited undo</li>
      <li>Keep a video's picture, and a recording's tags and markers</li>
      <li>Treat whole folders at once</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.sordino.Sordino.desktop</launchable>
  <provides>
    <binary>sordino</binary>
    <binary>sordino-cli</binary>
    <mediatype>application/x-sordino-project</mediatype>
  </provides>
  <requires>
    <display_length compare="ge" side="longest">1280</display_length>
  </requires>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.2.0" date="2027-01-01"/>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
