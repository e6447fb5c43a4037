function result = cuda_device_info(device)
    % A GPU's name, cut to fit name[name_size] with its final zero, and its memory in bytes.
    name_size = 256;
    [name_, bytes_] = oscistokes_mex('cuda_device_info', device, name_size);
    result.name = name_;
    result.bytes = bytes_;
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
