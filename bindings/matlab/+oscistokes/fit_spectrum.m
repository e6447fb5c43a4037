function analysis = fit_spectrum(data, varargin)
    % Fits the stiffness of a cantilever or a trap. The data are a path or a Spectrum.
    %
    % These options are given by name:
    %   sample: 'cantilever', which is the default, 'trap_parallel' or 'trap_normal'. A trap needs the
    %     sphere's radius and particle_density.
    %   band: The lowest and the highest frequency to fit.
    % The liquid and the constants are given as for fit_spheres.
    [options, fixed] = oscistokes.OneCall.parsed(varargin, struct('sample', 'cantilever', 'band', []));
    [analysis, liquid] = oscistokes.OneCall.set_up(options.sample, options, fixed);
    if isa(data, 'oscistokes.Spectrum')
        spectrum = data.copy();
    else
        spectrum = oscistokes.read_spectrum(data);
    end
    if ~isempty(options.band)
        ends = oscistokes.OneCall.pair('band', options.band);
        spectrum.set_band(ends{:});
    end
    analysis.fit_spectrum(liquid, spectrum);
end
