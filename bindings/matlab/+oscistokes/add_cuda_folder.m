function add_cuda_folder(path)
    % Adds a folder in which NVRTC and cuFFT are sought, before any other, whenever this process selects a
    % GPU. It may hold the libraries themselves, or be a toolkit's folder, or the `nvidia` folder of Python's
    % wheels.
    %
    % Inputs:
    %   path: The folder. [text]
    oscistokes_mex('add_cuda_folder', char(path));
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
