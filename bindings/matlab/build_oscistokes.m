function build_oscistokes(folder, varargin)
    % Builds the library with Cargo and the MEX gateway over it, here or in `folder`. Further arguments go to mex.
    here = fileparts(mfilename('fullpath'));
    root = fileparts(fileparts(here));
    if nargin < 1
        folder = here;
    end
    toolchain = find_toolchain();
    library = rust_library(toolchain);
    % The library is linked in, so the gateway is one file that can be moved.
    archive = build_library(root, library);

    c_sources = fullfile(here, 'gateway', {'oscistokes_mex.c', 'arrays.c', 'callbacks.c', 'calls.c', 'handles.c'});
    trap = fullfile(here, 'gateway', 'trap.cpp');
    include = ['-I' fullfile(root, 'include')];
    output = fullfile(folder, 'oscistokes_mex');
    % Rust's runtime leaves destructors with the host's threads, so `clear mex` must not unmap them.
    unix_link = '-Wl,-z,nodelete,--exclude-libs,ALL,--gc-sections';
    link = library.needs;
    if is_octave()
        if strcmp(toolchain, 'unix')
            link = [{unix_link}, link];
        end
        mex('-o', output, include, c_sources{:}, trap, archive, link{:}, varargin{:});
        return
    end

    if strcmp(toolchain, 'unix')
        link = [{['LDFLAGS=$LDFLAGS ' unix_link]}, link];
    elseif strcmp(toolchain, 'mingw')
        % mex looks for a -l library only in the folders that it is given, but the linker knows its own.
        link = {['LINKLIBS=$LINKLIBS ' strjoin(link, ' ')]};
    end
    % mex uses one compiler for each command, so the C files are compiled first and the C++ compiler links.
    scratch = tempname();
    mkdir(scratch);
    cleanup = onCleanup(@() rmdir(scratch, 's'));
    mex('-R2018a', '-c', '-outdir', scratch, include, c_sources{:}, varargin{:});
    objects = dir(fullfile(scratch, '*.o*'));
    objects = fullfile(scratch, {objects.name});
    mex('-R2018a', '-output', output, trap, objects{:}, archive, link{:}, varargin{:});
end

function answer = is_octave()
    answer = exist('OCTAVE_VERSION', 'builtin') ~= 0;
end

function toolchain = find_toolchain()
    if ismac
        toolchain = 'macos';
    elseif ~ispc
        toolchain = 'unix';
    elseif is_octave()
        toolchain = 'mingw';
    else
        % Written as text, since Octave takes `mex` for the function and has no such package.
        compiler = feval('mex.getCompilerConfigurations', 'C++', 'Selected');
        if isempty(compiler)
            error('oscistokes:build', 'no compiler is selected: run mex -setup C++');
        end
        toolchain = 'msvc';
        if ~isempty(strfind(lower(compiler(1).ShortName), 'mingw'))
            toolchain = 'mingw';
        end
    end
end

function archive = build_library(root, library)
    command = sprintf('cargo build --release --locked --manifest-path "%s"', fullfile(root, 'Cargo.toml'));
    advice = '';
    if ~isempty(library.target)
        command = [command ' --target ' library.target];
        advice = ['; it needs `rustup target add ' library.target '`'];
    end
    if system(command) ~= 0
        error('oscistokes:build', 'Cargo could not build the library%s', advice);
    end
    built = getenv('CARGO_TARGET_DIR');
    if isempty(built)
        built = fullfile(root, 'target');
    end
    archive = fullfile(built, library.target, 'release', library.archive);
end
