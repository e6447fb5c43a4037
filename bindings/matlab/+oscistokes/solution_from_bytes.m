function result = solution_from_bytes(saved)
    % Creates a solution from the bytes of to_bytes.
    %
    % Inputs:
    %   saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
    %
    % Results:
    %   solution: The new solution.
    [solution_] = oscistokes_mex('solution_from_bytes', saved);
    result = oscistokes.Solution(solution_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
