# shellcheck shell=sh disable=SC2154
# This part of setup.sh installs the build tools. It uses a suitable one on PATH if there is one,
# or else downloads a prebuilt one, and compiles a tool only as a last resort.

trunk_version=0.21.14
leptosfmt_version=0.1.33
binaryen_version=123
# Older versions of wasm-opt reject the WebAssembly that current Rust writes.
oldest_wasm_opt=119
releases=${METERLENS_RELEASES:-https://github.com}

# Prints the targets whose programs run here. musl comes first, as it needs no particular C library.
host_targets() {
  host=$(rustc -vV | sed -n 's/^host: //p')
  case $host in
    *-linux-gnu) echo "${host%-gnu}-musl $host" ;;
    *-windows-gnu) echo "$host ${host%-gnu}-msvc" ;;
    *) echo "$host" ;;
  esac
}

# Downloads the archive at the URL $1 and unpacks it into the folder $2.
unpack() {
  curl -fsL --connect-timeout 10 --max-time 300 -o "$2/download" "$1" || return
  case $1 in
    *.zip) unzip -q "$2/download" -d "$2" ;;
    *) tar -xzf "$2/download" -C "$2" ;;
  esac
}

# Installs the prebuilt program $1 in version $2. $3 is the download's path up to the target's name.
download_tool() {
  have curl || return
  say "Looking for a prebuilt $1 $2"
  for target in $(host_targets); do
    for ending in tar.gz zip; do
      folder=$(mktemp -d)
      program=
      ! unpack "$releases/$3-$target.$ending" "$folder" ||
        program=$(find "$folder" -type f \( -name "$1" -o -name "$1.exe" \) | head -n 1)
      # The program is run once, because it may need a newer C library than this system has.
      if [ -n "$program" ] && [ "$(version_of "$program")" = "$2" ]; then
        mkdir -p "$tools/bin"
        cp "$(dirname "$program")/$1"* "$tools/bin"
        rm -rf "$folder"
        return 0
      fi
      rm -rf "$folder"
    done
  done
  return 1
}

# Compiles a tool with --debug, because it does little work and optimising would take several times
# as long. The machine's own Rust builds it, since Debian's compiles at half the speed.
compile_tool() {
  say "Compiling $1 into $tools (some minutes, once)"
  # GCC 16 rejects these parts of the libdeflate that Trunk's lock file names.
  lacking=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  env PATH="$own_path" CARGO_TARGET_DIR="$cache/tools-build" CARGO_PROFILE_DEV_DEBUG=0 \
    CFLAGS="${CFLAGS:-} ${lacking}_AVX512VNNI ${lacking}_VPCLMULQDQ" \
    cargo install "$@" --debug --no-default-features --force --root "$tools"
}

need_trunk() {
  has_version trunk $trunk_version ||
    download_tool trunk $trunk_version "trunk-rs/trunk/releases/download/v$trunk_version/trunk" ||
    compile_tool trunk --version $trunk_version --locked --features rustls
}

# Installs the wasm-bindgen program, which must have exactly the version of the crate in Cargo.lock.
need_wasm_bindgen() {
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  # --locked is left out, because the tool's lock file names a release that is not always served.
  [ "$(version_of wasm-bindgen)" = "$version" ] ||
    download_tool wasm-bindgen "$version" "wasm-bindgen/wasm-bindgen/releases/download/$version/wasm-bindgen-$version" ||
    compile_tool wasm-bindgen-cli --version "$version"
}

# Installs exactly the pinned version of leptosfmt, because another may format differently.
need_leptosfmt() {
  [ "$(version_of leptosfmt)" = $leptosfmt_version ] ||
    download_tool leptosfmt $leptosfmt_version "bram209/leptosfmt/releases/download/$leptosfmt_version/leptosfmt-$leptosfmt_version" ||
    compile_tool leptosfmt --version $leptosfmt_version --locked
  rm -rf "$cache/tools-build"
  hash -r
}

download_binaryen() {
  case $(rustc -vV | sed -n 's/^host: //p') in
    aarch64-apple-*) system=arm64-macos ;;
    x86_64-apple-*) system=x86_64-macos ;;
    *-windows-*) system=x86_64-windows ;;
    aarch64-*) system=aarch64-linux ;;
    *) system=x86_64-linux ;;
  esac
  name=binaryen-version_$binaryen_version
  folder=$(mktemp -d)
  mkdir -p "$tools"
  unpack "$releases/WebAssembly/binaryen/releases/download/version_$binaryen_version/$name-$system.tar.gz" "$folder" &&
    cp -R "$folder/$name/." "$tools"
  rm -rf "$folder"
}

need_wasm_opt() {
  has_version wasm-opt $oldest_wasm_opt && return
  say "Installing wasm-opt (binaryen) into $tools"
  if have npm && has_version node "$node_version"; then
    npm install --global --prefix "$tools" binaryen
  else
    download_binaryen
  fi
  hash -r
  has_version wasm-opt $oldest_wasm_opt ||
    fail "wasm-opt could not be downloaded. Install binaryen $oldest_wasm_opt or Node.js $node_version or later, and run this again."
}

need_build_tools() {
  need_rust
  need_wasm_opt
  need_wasm_target
  need_trunk
  need_wasm_bindgen
  rm -rf "$cache/tools-build"
  hash -r
  # In offline mode, Trunk takes wasm-bindgen from PATH. That mode also keeps Cargo offline, so the
  # crates are fetched first.
  cargo fetch --locked --quiet
  export TRUNK_OFFLINE=true
}
