function result = cuda_device_info(device)
    % Describes an NVIDIA GPU.
    %
    % Inputs:
    %   device: The number of the GPU, counted from 0. [integer]
    %
    % Results:
    %   name: The GPU's name, cut short if it does not fit. [text]
    %   bytes: The GPU's memory. [real; bytes]
    name_size = 256;
    [name_, bytes_] = oscistokes_mex('cuda_device_info', device, name_size);
    result.name = name_;
    result.bytes = bytes_;
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
