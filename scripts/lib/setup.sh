# shellcheck shell=sh
# Sourced by the scripts. Each need_* function installs what is missing, saying so first.
# Tools and build output live in METERLENS_CACHE, outside the checkout.

root=$(cd "$(dirname "$0")/.." && pwd)
cd "$root" || exit
cache=${METERLENS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/meterlens}
tools=$cache/toolchain
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
own_path=$PATH
export PATH="$tools/bin:$PATH"
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$cache/target}"

say() { printf '==> %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null 2>&1; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

apt_install() {
  have apt-get || fail "missing here: $*. Install the same with your system's package manager, then run this again."
  say "Installing with apt-get: $*"
  as_root=
  [ "$(id -u)" = 0 ] || as_root=sudo
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

has_wasm_target() {
  ls "$(rustc --print target-libdir --target $wasm)"/libstd-*.rlib >/dev/null 2>&1
}

need_wasm_target() {
  have cargo || fail "Rust is missing. Install it from https://rustup.rs and run this again."
  has_wasm_target && return
  if have rustup; then
    say "Adding the $wasm target with rustup"
    limit=
    ! have timeout || limit="timeout 120"
    $limit rustup target add $wasm && has_wasm_target && return
  fi
  say "No $wasm target from rustup. Building one from Debian's Rust packages into $tools"
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  scripts/lib/debian-wasm-target "$tools"
  hash -r
}

# The tools do little work, and optimising them would take several times as long as --debug.
# The machine's own Rust builds them, since Debian's compiles at half the speed.
install_tool() {
  env PATH="$own_path" CARGO_TARGET_DIR="$cache/tools-build" CARGO_PROFILE_DEV_DEBUG=0 \
    cargo install "$@" --debug --no-default-features --force --root "$tools"
}

need_build_tools() {
  need_wasm_target
  if [ "$(trunk --version 2>/dev/null)" != "trunk $trunk_version" ]; then
    say "Installing Trunk $trunk_version into $tools (some minutes, once)"
    install_tool trunk --version $trunk_version --locked --features rustls
  fi
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  if [ "$(wasm-bindgen --version 2>/dev/null)" != "wasm-bindgen $bindgen_version" ]; then
    say "Installing wasm-bindgen $bindgen_version into $tools (some minutes, once)"
    # Not --locked: its lock file names a release that is not always served.
    install_tool wasm-bindgen-cli --version "$bindgen_version"
  fi
  rm -rf "$cache/tools-build"
  hash -r
  # Distributions ship a wasm-opt too old for this Rust. Without npm, Trunk downloads its own.
  if [ ! -x "$tools/bin/wasm-opt" ] && have npm; then
    say "Installing wasm-opt (binaryen) into $tools"
    npm install --global --prefix "$tools" binaryen
  fi
  # Offline, Trunk takes both tools from PATH. Cargo is offline too then, so it fetches first.
  if [ -x "$tools/bin/wasm-opt" ]; then
    cargo fetch --locked --quiet
    export TRUNK_OFFLINE=true
  fi
}

first_on_path() {
  for name; do command -v "$name" && return; done
  return 1
}

# CHROMIUM and CHROMEDRIVER name them where they are not on PATH.
need_browser() {
  browsers="chromium chromium-browser google-chrome google-chrome-stable"
  # shellcheck disable=SC2086
  [ -n "${CHROMIUM:-}" ] || first_on_path $browsers >/dev/null || apt_install chromium fonts-dejavu-core
  [ -n "${CHROMEDRIVER:-}" ] || have chromedriver || apt_install chromium-driver
  # shellcheck disable=SC2086
  CHROMIUM=${CHROMIUM:-$(first_on_path $browsers)}
  CHROMEDRIVER=${CHROMEDRIVER:-$(command -v chromedriver)}
  export CHROMIUM CHROMEDRIVER
}

# The packages are installed in the cache and linked from the checkout.
need_node_packages() {
  have npm || apt_install nodejs npm
  packages=$cache/node
  if ! cmp -s tests/e2e/package-lock.json "$packages/installed-lock.json"; then
    say "Installing Playwright, axe-core and the linters into $packages"
    mkdir -p "$packages"
    cp tests/e2e/package.json tests/e2e/package-lock.json "$packages"
    npm ci --prefix "$packages"
    cp tests/e2e/package-lock.json "$packages/installed-lock.json"
  fi
  if [ -L tests/e2e/node_modules ] || [ ! -d tests/e2e/node_modules ]; then
    ln -sfn "$packages/node_modules" tests/e2e/node_modules
  fi
}

# Builds the site and the simulated meter for the tests that drive a browser.
need_end_to_end() {
  need_build_tools
  need_browser
  need_node_packages
  # For the serial rig, which says so itself where it cannot run.
  have ip || ! have apt-get || apt_install iproute2
  scripts/build
  cargo build --locked --example far-end
  export METERLENS_FAR_END="$CARGO_TARGET_DIR/debug/examples/far-end"
}
