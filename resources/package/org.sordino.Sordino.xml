<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sordino-project">
    <comment>Sordino project</comment>
    <comment xml:lang="de">Sordino-Projekt</comment>
    <comment xml:lang="es">proyecto de Sordino</comment>
    <comment xml:lang="pl">Projekt Sordino</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.sordino.Sordino"/>
    <glob pattern="*.sordino"/>
  </mime-type>
</mime-info>
