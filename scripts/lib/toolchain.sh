# shellcheck shell=sh
# Sourced by the scripts that install packages or build for another machine.

# install_packages PACKAGE...
# Installs those of the Debian packages that are missing.
install_packages() (
    missing=
    for package; do
        dpkg-query --show --showformat='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    as_root=
    [ "$(id -u)" = 0 ] || as_root=sudo
    # `update` cannot wait for another apt's lock, and the lists that are there may still do.
    $as_root apt-get update >&2 || true
    # shellcheck disable=SC2086
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=1200 \
        install --yes --no-install-recommends --no-remove $missing >&2
)

# rustup_has TARGET
rustup_has() {
    rustup target list --installed 2>/dev/null | grep -qx "$1"
}

# Prints the target to build scmc.exe for. Debian's Rust can build for Windows 7 as easily as for 10.
windows_target() {
    if rustup_has x86_64-pc-windows-gnu; then
        echo x86_64-pc-windows-gnu
    else
        echo x86_64-win7-windows-gnu
    fi
}

# cargo_for TARGET SUBCOMMAND ARGUMENT...
# Runs cargo for a target: rustup's if it has the target, or else Debian's, which then builds the
# standard library from its source.
cargo_for() (
    target=$1
    subcommand=$2
    shift 2
    case $target in
    *-windows-gnu) install_packages gcc-mingw-w64-x86-64-win32 ;;
    esac
    if rustup_has "$target"; then
        exec cargo "$subcommand" --target "$target" "$@"
    fi

    install_packages rustc-web cargo-web rust-web-src || {
        echo "Debian's Rust cannot be installed here. Try: rustup target add $target" >&2
        exit 1
    }
    crates=std
    if [ "$target" = wasm32-unknown-unknown ]; then
        install_packages lld-22
        export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
        crates=std,panic_abort
    fi
    export RUSTC=/usr/bin/rustc RUSTDOC=/usr/bin/rustdoc RUSTC_BOOTSTRAP=1
    exec /usr/bin/cargo "$subcommand" --target "$target" -Zbuild-std="$crates" "$@"
)
