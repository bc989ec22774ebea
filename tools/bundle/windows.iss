; The Windows installer, for Inno Setup 6. build.py runs it, and gives Version. Not yet run.
; It installs for one user, and so needs no administrator.

[Setup]
AppId=HWRStudio
AppName=HWR Studio
AppVersion={#Version}
DefaultDirName={autopf}\HWR Studio
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
ChangesAssociations=yes
SourceDir=..\..
OutputDir=dist
OutputBaseFilename=hwr-studio-{#Version}-windows-setup
SetupIconFile=build\bundle\icon.ico
UninstallDisplayIcon={app}\HWR Studio.exe

[InstallDelete]
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "dist\hwr-studio\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\HWR Studio"; Filename: "{app}\HWR Studio.exe"

[Registry]
Root: HKA; Subkey: "Software\Classes\.hwr"; ValueType: string; ValueData: "HWRStudio.Project"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\HWRStudio.Project"; ValueType: string; ValueData: "HWR Studio project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\HWRStudio.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\HWR Studio.exe,0"
Root: HKA; Subkey: "Software\Classes\HWRStudio.Project\shell\open\command"; ValueType: string; ValueData: """{app}\HWR Studio.exe"" ""%1"""

[Run]
Filename: "{app}\HWR Studio.exe"; Description: "Open HWR Studio"; Flags: postinstall nowait skipifsilent
