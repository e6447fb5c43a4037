function build_oscistokes(folder, varargin)
    % Builds the library with Cargo and the MEX gateway over it, here or in `folder`. Further arguments go to mex.
    here = fileparts(mfilename('fullpath'));
    root = fileparts(fileparts(here));
    if nargin < 1
        folder = here;
    end
    target = getenv('CARGO_TARGET_DIR');
    if isempty(target)
        target = fullfile(root, 'target');
    end
    if system(sprintf('cargo build --release --locked --manifest-path "%s"', fullfile(root, 'Cargo.toml'))) ~= 0
        error('oscistokes:build', 'Cargo could not build the library');
    end

    % The library is linked in, so the gateway is one file that can be moved.
    archive = 'liboscistokes.a';
    flags = {};
    if ispc
        archive = 'oscistokes.lib';
        flags = {'-lws2_32', '-luserenv', '-lntdll'};
    elseif ~ismac
        % Rust's runtime leaves destructors with the host's threads, so `clear mex` must not unmap them.
        link = '-Wl,-z,nodelete,--exclude-libs,ALL,--gc-sections';
        flags = {link, '-ldl', '-lpthread'};
    end
    sources = {'oscistokes_mex.c', 'arrays.c', 'callbacks.c', 'calls.c', 'handles.c'};
    output = {'-o', fullfile(folder, 'oscistokes_mex')};
    if exist('OCTAVE_VERSION', 'builtin')
        sources{end + 1} = 'octave_trap.cpp';
    else
        output = {'-R2018a', '-output', output{2}};
        if isunix && ~ismac
            flags{1} = ['LDFLAGS=$LDFLAGS ' link];
        end
    end
    sources = fullfile(here, 'gateway', sources);
    mex(output{:}, ['-I' fullfile(root, 'include')], sources{:}, fullfile(target, 'release', archive), flags{:}, varargin{:});
end
