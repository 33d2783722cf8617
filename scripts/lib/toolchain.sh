# Sourced after common.sh: leaves a Rust that targets wasm, Trunk, wasm-bindgen and the npm tools on PATH.
# The scripts that build wasm all take the same compiler from here, because switching compilers rebuilds all of target/.
wasm=wasm32-unknown-unknown

have cargo || fail "Rust is needed: install it, then run again"
have npm && node -e 'const [major, minor] = process.versions.node.split(".").map(Number);
  process.exit(major >= 24 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19) ? 0 : 1)' ||
  fail "Node.js 20.19, 22.13, 24 or later is needed: install it, then run again"

# Debian ships its compiler's standard library as source, so it can be compiled for wasm without rustup.
compile_wasm_std() {
  local sysroot=$1 scratch tool
  say "Compiling Rust's standard library for $wasm into $sysroot (about a minute, once)"
  scratch=$(mktemp -d "$cache/scratch.XXXXXX")
  /usr/bin/cargo init --quiet --lib --vcs none --name probe "$scratch/probe"
  (
    cd "$scratch/probe"
    # Only this build needs unstable flags. Bitcode lets link-time optimisation reach into the library.
    export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked'
    # The test crate lets clippy check the tests for wasm too.
    /usr/bin/cargo build --quiet --release --target $wasm --target-dir out -Zbuild-std=std,panic_abort,test
  )
  mkdir -p "$scratch/root/bin" "$scratch/root/lib/rustlib/$wasm/lib"
  find "$scratch/probe/out/$wasm/release/deps" -name 'lib*.r*' ! -name 'libprobe-*' \
    -exec cp {} "$scratch/root/lib/rustlib/$wasm/lib" \;
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -s "/usr/bin/$tool" "$scratch/root/bin/$tool"
  done
  mv "$scratch/root" "$sysroot"
  rm -r "$scratch"
}

use_debian_rust() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  local llvm sysroot
  llvm=$(/usr/bin/rustc -vV | awk -F'[ .]' '/^LLVM/ { print $3 }')
  sysroot=$cache/debian-rust-$(/usr/bin/rustc -V | cut -d' ' -f2)
  apt_install "lld-$llvm"
  [[ -d $sysroot ]] || compile_wasm_std "$sysroot"
  PATH=$sysroot/bin:$PATH
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$llvm
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--sysroot=$sysroot
}

if compgen -G "$cache/debian-rust-*" >/dev/null; then
  use_debian_rust
elif [[ ! -d $(rustc --print target-libdir --target $wasm) ]]; then
  say "Adding Rust's $wasm target"
  if ! { have rustup && rustup target add $wasm >&2; }; then
    say "rustup could not add it; using Debian's Rust instead"
    use_debian_rust
  fi
fi

# The command must be the very version of the wasm-bindgen crate. Its own lock file does not install.
cargo_tool wasm-bindgen-cli "$(awk -F'"' '$2 == "wasm-bindgen" && /^name/ { getline; print $2 }' Cargo.lock)" --bin wasm-bindgen
cargo_tool trunk 0.21.14 --locked
# As a prepare script we run inside the very install that has just brought the packages.
[[ ${npm_lifecycle_event:-} == prepare ]] || npm_packages .
export PATH=$PWD/node_modules/.bin:$PATH

# Its helpers are on PATH, so Trunk need download none. It passes that on to cargo.
export TRUNK_OFFLINE=true
cargo fetch --quiet --locked
