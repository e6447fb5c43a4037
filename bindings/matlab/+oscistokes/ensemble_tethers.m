function result = ensemble_tethers(vectors, weights)
    % Any tether ensemble. The structure is carried, without turning, so that its one linker is relaxed along
    % each of vectors[n][3]; those of equal height share a mobility. weights[n] are normalised.
    [ensemble_] = oscistokes_mex('ensemble_tethers', vectors, weights);
    result = oscistokes.Ensemble(ensemble_);
end
% Generated from include/oscistokes.h by `make bindings`.
