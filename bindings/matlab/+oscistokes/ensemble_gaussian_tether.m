function result = ensemble_gaussian_tether(mean, deviation, min_height, order)
    % Creates the paper's tether ensemble, in which the linker has a Gaussian length and any direction that
    % ends high enough above the wall.
    %
    % Inputs:
    %   mean: The mean of the Gaussian. [real; length]
    %   deviation: The standard deviation of the Gaussian. [real; length]
    %   min_height: The least height above the wall at which the linker may end. [real; length]
    %   order: The order of the quadrature, from 3 to 32. It gives 6 order^3 members, at 3 order different
    %     heights. [integer]
    %
    % Results:
    %   ensemble: The new ensemble.
    [ensemble_] = oscistokes_mex('ensemble_gaussian_tether', mean, deviation, min_height, order);
    result = oscistokes.Ensemble(ensemble_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
