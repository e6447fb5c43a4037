function library = rust_library(toolchain)
    % How to build and link the static library for a toolchain: 'msvc', 'mingw', 'macos' or 'unix'.
    % `target` is Rust's name for the platform, or '' for Cargo's default.
    library.target = '';
    library.archive = 'liboscistokes.a';
    windows_libraries = {'-lws2_32', '-luserenv', '-lntdll', '-ladvapi32', '-lbcrypt'};
    switch toolchain
        case 'msvc'
            library.target = 'x86_64-pc-windows-msvc';
            library.archive = 'oscistokes.lib';
            library.needs = windows_libraries;
        case 'mingw'
            library.target = 'x86_64-pc-windows-gnu';
            library.needs = windows_libraries;
        case 'macos'
            library.needs = {};
        otherwise
            library.needs = {'-ldl', '-lpthread'};
    end
end
