function fit_files(run, spectrum)
    % Fits a QCM-D run as spheres and as a film, and a cantilever's thermal spectrum, and shows what each gives.
    spheres = oscistokes.fit_spheres(run, 'particle_density', 1050, 'baseline', [0 100]);
    disp(spheres);
    disp(oscistokes.fit_film(run, 'baseline', [0 100], 'window', [1000 1200], 'average', true));
    lever = oscistokes.fit_spectrum(spectrum);
    disp(lever);

    radius = spheres.finding('radius');
    stiffness = lever.finding('stiffness');
    fprintf('radius %g m\nstiffness %g N/m\n', radius.value, stiffness.value);
end
