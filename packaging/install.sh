#!/bin/sh
# Installs what Cargo built in the folder $1 under $DESTDIR$PREFIX. Run by `make install`.
set -eu
built=$1
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Releases only ever add to the interface, so this never changes.
abi=0
root=${DESTDIR:-}$PREFIX
lib=$root/lib
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$lib/pkgconfig" "$lib/cmake/oscistokes" "$root/include/oscistokes" "$root/share/oscistokes/fortran"

if [ "$(uname)" = Darwin ]; then
    link=liboscistokes.dylib soname=liboscistokes.$abi.dylib shared=liboscistokes.$version.dylib system=
    cp "$built/liboscistokes.dylib" "$work/$shared"
    cp "$built/liboscistokes.a" "$work"
    install_name_tool -id "@rpath/$soname" "$work/$shared"
else
    link=liboscistokes.so soname=liboscistokes.so.$abi shared=liboscistokes.so.$version system="-lm -lpthread -ldl"
    # One object in which only the C calls are global, so that Rust's runtime clashes with nobody's.
    calls=$(sed -n 's/^[a-z].*[ *]\(osk_[a-z0-9_]*\)(.*/-u \1/p' include/oscistokes.h)
    ${LD:-ld} -r --gc-sections --force-group-allocation $calls "$built/liboscistokes.a" -o "$work/oscistokes.o"
    ${OBJCOPY:-objcopy} --wildcard -G 'osk_*' --strip-debug -R .llvmbc -R .llvmcmd "$work/oscistokes.o"
    ${AR:-ar} rcs "$work/liboscistokes.a" "$work/oscistokes.o"
    echo '{ global: osk_*; local: *; };' >"$work/exports"
    ${CC:-cc} -shared -static-libgcc "$work/oscistokes.o" $system -o "$work/$shared" \
        -Wl,-soname,$soname,--version-script,"$work/exports",--gc-sections,-z,nodelete,-z,defs,-z,noexecstack
fi

install -m 755 "$work/$shared" "$lib"
ln -sf "$shared" "$lib/$soname"
ln -sf "$soname" "$lib/$link"
install -m 644 "$work/liboscistokes.a" "$lib"
install -m 644 include/oscistokes.h include/oscistokes.hpp "$root/include"
install -m 644 include/oscistokes/*.hpp "$root/include/oscistokes"
install -m 644 bindings/fortran/oscistokes*.f90 "$root/share/oscistokes/fortran"
install -m 644 packaging/oscistokesFortran.cmake "$lib/cmake/oscistokes"
for file in pkgconfig/oscistokes.pc cmake/oscistokes/oscistokesConfig.cmake cmake/oscistokes/oscistokesConfigVersion.cmake; do
    sed -e "s/@VERSION@/$version/" -e "s/@SHARED@/$shared/" -e "s/@SONAME@/$soname/" -e "s/@SYSTEM@/$system/" \
        "packaging/${file##*/}.in" >"$lib/$file"
done
