function result = ensemble_gaussian_tether(mean, deviation, min_height, order)
    % The paper's tether ensemble: a Gaussian length, and any direction that ends at least `min_height` above
    % the wall. `order`, from 3 to 32, sets the quadrature: 6 order^3 members at 3 order heights.
    [ensemble_] = oscistokes_mex('ensemble_gaussian_tether', mean, deviation, min_height, order);
    result = oscistokes.Ensemble(ensemble_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
