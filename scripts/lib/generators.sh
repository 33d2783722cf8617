# Sourced after common.sh: installs the documentation generators that tests/generators pins, and names their folder.
export GENERATORS=$cache/generators-$(cat tests/generators/{package.json,requirements.txt} | cksum | cut -d' ' -f1)
if [[ ! -f $GENERATORS/installed ]]; then
  say "Installing Sphinx, Material for MkDocs and Docusaurus into $GENERATORS (once)"
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
  python3 -m venv "$GENERATORS/python"
  "$GENERATORS/python/bin/pip" install --quiet --requirement tests/generators/requirements.txt >&2
  cp tests/generators/package.json "$GENERATORS"
  (cd "$GENERATORS" && npm install --prefer-offline --ignore-scripts --no-audit --no-fund >&2)
  touch "$GENERATORS/installed"
fi
