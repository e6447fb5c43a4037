function result = cuda_device_count()
    % The number of NVIDIA GPUs. A missing driver is Constants.ERROR_DEVICE.
    [count_] = oscistokes_mex('cuda_device_count');
    result = count_;
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
