# shellcheck shell=sh
# The scripts source this file. Each need_* function installs what is missing, and says so first.
# Tools and build output live in METERLENS_CACHE, outside the checkout.

root=$(cd "$(dirname "$0")/.." && pwd)
cd "$root" || exit
cache=${METERLENS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/meterlens}
tools=$cache/toolchain
wasm=wasm32-unknown-unknown
node_version=20.19
own_path=$PATH
export PATH="$tools/bin:$PATH"
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$cache/target}"

say() { printf '==> %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null 2>&1; }
is_debian() { grep -qsx 'ID=debian' "${METERLENS_OS_RELEASE:-/etc/os-release}"; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# Prints the first number in the output of `$1 --version`, or nothing if there is none.
version_of() {
  "$1" --version 2>/dev/null | sed -n '1s/^[^0-9]*\([0-9][0-9.]*\).*/\1/p'
}

# Succeeds if the program $1 has version $2 or later.
has_version() {
  found=$(version_of "$1")
  [ -n "$found" ] && [ "$(printf '%s\n' "$found" "$2" | sort -t. -k1,1n -k2,2n -k3,3n | head -n 1)" = "$2" ]
}

# Installs the Debian packages that follow $1, which is their name in messages.
install_packages() {
  what=$1
  shift
  is_debian || fail "$what is missing. Install it in your system's own way, then run this again."
  say "Installing $what with apt-get: $*"
  as_root=
  [ "$(id -u)" = 0 ] || as_root=sudo
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

need_rust() {
  have cargo || fail "Rust is missing. Install it from https://rustup.rs and run this again."
  case $(rustc -vV) in
    # rustup's installer has already set up Microsoft's linker, which is not on PATH.
    *-msvc*) ;;
    *) have "${CC:-cc}" || have gcc || install_packages "a C compiler, with which Rust links," build-essential ;;
  esac
}

need_node() {
  have npm || install_packages "Node.js $node_version or later" nodejs npm
  has_version node $node_version ||
    fail "Node.js $(version_of node) is too old. Install $node_version or later from https://nodejs.org and run this again."
}

has_wasm_target() {
  ls "$(rustc --print target-libdir --target $wasm)"/libstd-*.rlib >/dev/null 2>&1
}

need_wasm_target() {
  need_rust
  has_wasm_target && return
  if have rustup; then
    say "Adding the $wasm target with rustup"
    limit=
    # Windows has an unrelated program called timeout, which does not know --version.
    ! timeout --version >/dev/null 2>&1 || limit="timeout 120"
    $limit rustup target add $wasm && has_wasm_target && return
  fi
  is_debian || fail "Rust has no $wasm target. Run 'rustup target add $wasm' while online, or install your system's package for it."
  say "No $wasm target from rustup. Building one from Debian's Rust packages into $tools"
  install_packages "Debian's Rust" rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  scripts/lib/debian-wasm-target "$tools"
  hash -r
}

# shellcheck source=scripts/lib/tools.sh
. scripts/lib/tools.sh

first_on_path() {
  for name; do command -v "$name" && return; done
  return 1
}

# Finds or installs Chromium and its driver. Set CHROMIUM and CHROMEDRIVER if they are not on PATH.
need_browser() {
  browsers="chromium chromium-browser google-chrome google-chrome-stable"
  # shellcheck disable=SC2086
  [ -n "${CHROMIUM:-}" ] || first_on_path $browsers >/dev/null || install_packages Chromium chromium fonts-dejavu-core
  [ -n "${CHROMEDRIVER:-}" ] || have chromedriver || install_packages chromedriver chromium-driver
  # shellcheck disable=SC2086
  CHROMIUM=${CHROMIUM:-$(first_on_path $browsers)}
  CHROMEDRIVER=${CHROMEDRIVER:-$(command -v chromedriver)}
  export CHROMIUM CHROMEDRIVER
}

# Installs the npm packages in the cache, and links to them from the checkout.
need_node_packages() {
  need_node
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

# Installs the third-party meter clients that tests/judges uses, and the Python linter.
need_python_packages() {
  python=$cache/python
  cmp -s tests/judges/requirements.txt "$python/installed.txt" && return
  python3 -c 'import ensurepip' 2>/dev/null || install_packages "Python 3.11 or later, with venv," python3 python3-venv
  has_version python3 3.11 || fail "Python $(version_of python3) is too old. Install 3.11 or later and run this again."
  say "Installing PyKMP, ultraheat-api and Ruff into $python"
  python3 -m venv "$python"
  "$python/bin/pip" install --quiet --disable-pip-version-check --requirement tests/judges/requirements.txt
  cp tests/judges/requirements.txt "$python/installed.txt"
}

# Builds the site and the simulated meter for the tests that drive a browser.
need_end_to_end() {
  need_node_packages
  need_browser
  # The serial rig needs ip. On other systems than Debian, the rig itself says if it cannot run.
  have ip || ! is_debian || install_packages "the ip command" iproute2
  need_build_tools
  scripts/build
  cargo build --locked --example far-end --example read
  export METERLENS_READ="$CARGO_TARGET_DIR/debug/examples/read"
  export METERLENS_POST_BUILD="$CARGO_TARGET_DIR/debug/meterlens-post-build"
  export METERLENS_FAR_END="$CARGO_TARGET_DIR/debug/examples/far-end"
}
