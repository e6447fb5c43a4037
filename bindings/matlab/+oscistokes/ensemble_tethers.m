function result = ensemble_tethers(vectors, weights)
    % Any tether ensemble. What hangs on the domain's one linker is carried, without turning, so that the
    % linker is relaxed along each of vectors[n][3]. All else stays. weights[n] are normalised.
    [ensemble_] = oscistokes_mex('ensemble_tethers', vectors, weights);
    result = oscistokes.Ensemble(ensemble_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
