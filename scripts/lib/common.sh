# Sourced by every script: moves to the checkout's root and names the tool cache.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Outside the checkout, so that a fresh clone reuses tools that take minutes to compile.
cache=${ROUNDLOT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/roundlot}
mkdir -p "$cache"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

# Installs those of the named Debian packages that are missing.
apt_install() {
  have apt-get || fail "install these with your package manager, then run again: $*"
  local name missing=() as_root=()
  for name; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$name" 2>/dev/null) == installed ]] || missing+=("$name")
  done
  ((${#missing[@]})) || return 0
  say "Installing Debian packages: ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get -qq update >&2 || say "Some package lists did not update; trying with what there is"
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq install --no-remove --no-install-recommends "${missing[@]}" >&2
}

# Puts one version of a cargo tool on PATH, compiling it the first time unless it is there already.
cargo_tool() {
  local name=$1 version=$2 root=$cache/$1-$2 command=${1%-cli}
  shift 2
  [[ $(${command/#cargo-/cargo } --version 2>/dev/null | awk '{ print $2 }') == "$version" ]] && return
  if [[ ! -d $root/bin ]]; then
    say "Installing $name $version into $root (a few minutes, once)"
    CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --root "$root" "$@" "$name@$version" >&2
  fi
  PATH=$root/bin:$PATH
}

# Installs a folder's locked npm packages, unless they already match its lock file.
npm_packages() {
  local stamp=$1/node_modules/.installed-lock.json
  cmp -s "$1/package-lock.json" "$stamp" && return
  say "Installing npm packages in $1"
  (cd "$1" && npm ci --include=dev --ignore-scripts --no-audit --no-fund >&2)
  cp "$1/package-lock.json" "$stamp"
}

# The benchmark's peers, at exact versions. They have no lock file, since one made on Linux lacks ZEN's other platforms.
bench_peers() {
  [[ -d bench/node_modules ]] && (cd bench && npm ls >/dev/null 2>&1) && return
  say "Installing the benchmark's peers"
  (cd bench && npm install --ignore-scripts --no-audit --no-fund >&2)
}
