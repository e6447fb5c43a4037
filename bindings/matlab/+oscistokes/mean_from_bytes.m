function result = mean_from_bytes(saved)
    % Creates a running mean from the bytes of to_bytes.
    %
    % Inputs:
    %   saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
    %
    % Results:
    %   mean: The new running mean.
    [mean_] = oscistokes_mex('mean_from_bytes', saved);
    result = oscistokes.Mean(mean_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
