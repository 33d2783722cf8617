# Sourced after common.sh: finds or installs what the browser tests drive, and names it in the environment.
if [[ -z ${CHROMIUM:-} ]]; then
  mac_chrome="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
  CHROMIUM=$(command -v chromium chromium-browser google-chrome "$mac_chrome" | head -n 1 || true)
  if [[ -z $CHROMIUM ]]; then
    apt_install chromium fonts-dejavu-core
    CHROMIUM=$(command -v chromium)
  fi
fi
export CHROMIUM

# The embedding guide is tried in a real MkDocs site.
export MKDOCS=$cache/mkdocs-1.6.1/bin/mkdocs
if [[ ! -x $MKDOCS ]]; then
  say "Installing MkDocs into $cache"
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
  python3 -m venv "$cache/mkdocs-1.6.1"
  "$cache/mkdocs-1.6.1/bin/pip" install --quiet mkdocs==1.6.1 >&2
fi

if [[ -z ${FIREFOX:-} ]]; then
  FIREFOX=$(command -v firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox | head -n 1 || true)
  if [[ -z $FIREFOX ]]; then
    apt_install firefox-esr
    FIREFOX=$(command -v firefox-esr)
  fi
fi
export FIREFOX
