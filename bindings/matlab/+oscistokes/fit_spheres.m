function analysis = fit_spheres(data, varargin)
    % Fits the radius, the contact and the coverage of a layer of spheres, and returns the Analysis, which
    % displays its findings. The data are a path or a Recording. All numbers are in SI units.
    %
    %   fit = oscistokes.fit_spheres('run.csv', 'particle_density', 1050, 'baseline', [0 100])
    %
    % These options are given by name:
    %   baseline, window: Pairs of times. With 'average', true, the window's mean is fitted.
    %   overtones: Those to fit, which otherwise are all but the fundamental.
    %   viscosity, density: The liquid, which otherwise is water at 25 C.
    %   fit, follow: The name of a constant to fit to all the data or at each time, or a cell array of names.
    % Any other name holds the model's constant of that name.
    analysis = oscistokes.OneCall.fit_run('particles', data, varargin);
end
