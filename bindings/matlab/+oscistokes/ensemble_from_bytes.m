function result = ensemble_from_bytes(saved)
    % Creates an ensemble from the bytes of to_bytes.
    %
    % Inputs:
    %   saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
    %
    % Results:
    %   ensemble: The new ensemble.
    [ensemble_] = oscistokes_mex('ensemble_from_bytes', saved);
    result = oscistokes.Ensemble(ensemble_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
