function result = ensemble_tethers(vectors, weights)
    % Creates any tether ensemble. In each member, what hangs on the domain's one linker is carried, without
    % turning, until the linker lies relaxed along that member's vector. All else stays where it is.
    %
    % Inputs:
    %   vectors: The vector from the anchor to the linker's other end, in each member. [real, n x 3; length]
    %   weights: The members' statistical weights, which the library normalises. [real, n; any unit]
    %
    % Results:
    %   ensemble: The new ensemble.
    [ensemble_] = oscistokes_mex('ensemble_tethers', vectors, weights);
    result = oscistokes.Ensemble(ensemble_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
