#!/bin/sh
# Installs the tests' missing toolchains, if this is root on a system with apt. Otherwise their tests are skipped.
# With the argument `windows`, it installs those that build for Windows and run the result. They are Debian 12's.

# Each is a program or a file, and the package that has it.
wanted="git:git gfortran:gfortran octave-cli:octave mkoctfile:octave-dev pkg-config:pkg-config valgrind:valgrind"
if [ "$1" = windows ]; then
    wanted="/usr/bin/rustc:rustc-web /usr/bin/cargo:cargo-web /usr/lib/rustlib/src/rust:rust-web-src
        x86_64-w64-mingw32-g++-posix:g++-mingw-w64-x86-64-posix x86_64-w64-mingw32-g++-win32:g++-mingw-w64-x86-64-win32
        wine:wine /usr/lib/wine/wine64:wine64"
fi
missing=
for pair in $wanted; do
    command -v "${pair%:*}" >/dev/null || [ -e "${pair%:*}" ] || missing="$missing ${pair#*:}"
done
[ -z "$missing" ] && exit
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "installing$missing"
    apt-get update -qq &&
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null && exit
fi
echo "cannot install:$missing"
