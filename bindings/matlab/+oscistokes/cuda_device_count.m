function result = cuda_device_count()
    % Counts the NVIDIA GPUs that the driver sees, which may be none. If there is no driver, it fails with
    % Constants.ERROR_DEVICE.
    %
    % Results:
    %   count: The number of GPUs. [integer]
    [count_] = oscistokes_mex('cuda_device_count');
    result = count_;
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
