# Sourced after common.sh: sets CHROMIUM to a browser that the tests can drive.
if [[ -z ${CHROMIUM:-} ]]; then
  mac_chrome="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
  CHROMIUM=$(command -v chromium chromium-browser google-chrome "$mac_chrome" | head -n 1 || true)
  if [[ -z $CHROMIUM ]]; then
    apt_install chromium fonts-dejavu-core
    CHROMIUM=$(command -v chromium)
  fi
fi
export CHROMIUM
