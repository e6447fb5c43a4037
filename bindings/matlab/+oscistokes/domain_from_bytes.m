function result = domain_from_bytes(saved)
    % Creates a domain from the bytes of to_bytes. It runs on the CPU. If it had a block callback, it refuses
    % to solve until that is set again or removed.
    %
    % Inputs:
    %   saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
    %
    % Results:
    %   domain: The new domain.
    [domain_] = oscistokes_mex('domain_from_bytes', saved);
    result = oscistokes.Domain(domain_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
