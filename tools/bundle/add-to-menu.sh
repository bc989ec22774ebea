#!/bin/sh
# Put HWR Studio in this user's menu, and let a double click open .hwr files in it.
# Run it again after moving this folder. With --remove it takes all that away.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/hwr-studio.desktop
type=$data/mime/packages/hwr-studio.xml
icon=$data/icons/hicolor/256x256/apps/hwr-studio.png

if [ "${1:-}" = --remove ]; then
  rm -f "$entry" "$type" "$icon"
  done="HWR Studio is out of the menu."
else
  mkdir -p "${entry%/*}" "${type%/*}" "${icon%/*}"
  cp "$here/hwr-studio.png" "$icon"
  # A desktop entry escapes these once for the quotes, and each backslash once more.
  program=$(printf '%s' "$here/hwr-studio" | sed 's/[\\"`$]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
  cat > "$entry" <<END
[Desktop Entry]
Type=Application
Name=HWR Studio
Comment=Turn scanned handwriting into text
Exec="$program" %F
Icon=hwr-studio
Categories=Graphics;OCR;Scanning;
MimeType=application/x-hwr-studio-project;
StartupWMClass=HWR Studio
END
  cat > "$type" <<END
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-hwr-studio-project">
    <comment>HWR Studio project</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="hwr-studio"/>
    <glob pattern="*.hwr"/>
  </mime-type>
</mime-info>
END
  if command -v xdg-mime > /dev/null; then
    mkdir -p "${XDG_CONFIG_HOME:-$HOME/.config}"
    xdg-mime default hwr-studio.desktop application/x-hwr-studio-project
  fi
  done="HWR Studio is in the menu, and opens .hwr files."
fi
if command -v update-mime-database > /dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database > /dev/null; then update-desktop-database "${entry%/*}"; fi
echo "$done"
