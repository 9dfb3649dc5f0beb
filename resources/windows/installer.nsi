; Installs for one user, so it needs no administrator. scripts/windows/package defines the names in capitals.
Target amd64-unicode
Name Sordino
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Sordino"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!include MUI2.nsh
!include "${LISTS}"
!define CLASSES "Software\Classes"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Sordino"
InstallDirRegKey HKCU "${UNINSTALL}" InstallLocation

!define MUI_ICON sordino.ico
!define MUI_UNICON sordino.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\sordino.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_LANGUAGE Polish

; Sordino joins "Open with", and becomes the default only for its own projects.
!macro Offer EXTENSION
    WriteRegStr HKCU "${CLASSES}\${EXTENSION}\OpenWithProgids" Sordino.File ""
!macroend

!macro Withdraw EXTENSION
    DeleteRegValue HKCU "${CLASSES}\${EXTENSION}\OpenWithProgids" Sordino.File
    DeleteRegKey /ifempty HKCU "${CLASSES}\${EXTENSION}\OpenWithProgids"
!macroend

!macro TellExplorer
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    SetOutPath "$INSTDIR"
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Sordino.lnk" "$INSTDIR\sordino.exe"

    WriteRegStr HKCU "${CLASSES}\Sordino.File" "" Sordino
    WriteRegStr HKCU "${CLASSES}\Sordino.File\DefaultIcon" "" "$INSTDIR\sordino.exe,0"
    WriteRegStr HKCU "${CLASSES}\Sordino.File\shell\open\command" "" '"$INSTDIR\sordino.exe" "%1"'
    WriteRegStr HKCU "${CLASSES}\.sordino" "" Sordino.File
    !insertmacro EachExtension Offer
    !insertmacro TellExplorer

    WriteRegStr HKCU "${UNINSTALL}" DisplayName Sordino
    WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\sordino.exe"
    WriteRegStr HKCU "${UNINSTALL}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
SectionEnd

; The user's presets, settings and unsaved work stay.
Section Uninstall
    !insertmacro RemoveFiles
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Sordino.lnk"

    !insertmacro EachExtension Withdraw
    DeleteRegKey HKCU "${CLASSES}\.sordino"
    DeleteRegKey HKCU "${CLASSES}\Sordino.File"
    DeleteRegKey HKCU "${UNINSTALL}"
    !insertmacro TellExplorer
SectionEnd
