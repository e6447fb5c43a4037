function analysis = fit_film(data, varargin)
    % Fits the thickness and the modulus of a film. The data and the options are those of fit_spheres.
    analysis = oscistokes.OneCall.fit_run('film', data, varargin);
end
