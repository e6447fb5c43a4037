#!/bin/sh
# Installs the tests' missing toolchains, if this is root on a system with apt. Otherwise their tests are skipped.
missing=
for pair in git:git gfortran:gfortran octave-cli:octave mkoctfile:octave-dev pkg-config:pkg-config valgrind:valgrind; do
    command -v "${pair%:*}" >/dev/null || missing="$missing ${pair#*:}"
done
[ -z "$missing" ] && exit
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "installing$missing"
    apt-get update -qq &&
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null && exit
fi
echo "cannot install:$missing"
