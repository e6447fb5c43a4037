% QCM-D shifts of a globular protein on a 7 nm linker, in water, in SI units.
f0 = 5e6; radius = 2.5e-9; arm = 7e-9 / sqrt(2);
drag = 6 * pi * 1e-3 * radius;
domain = oscistokes.Domain('wall', 45e-9, 45e-9, 1e-3, 1e3);
globule = domain.add_elastic_sphere([arm 0 arm], radius, 1200, 1, 'filled', 0);
domain.add_linkers(globule.first_bead, [0 0], 1.31725e-3, 'friction', drag);

disp('n  df/n (Hz)  dD (1e-6)  -dD/(df/n) (1e-6/Hz)');
for n = 3:2:13
    domain.set_springs(globule.first_spring, 'stiffness', repmat(100 * drag * 2 * pi * n * f0, globule.n_springs, 1));
    shifts = domain.qcm_sweep(f0, n);
    fprintf('%d %g %g %g\n', n, shifts.df_per_n, 1e6 * shifts.dd, 1e6 * shifts.acoustic_ratio);
end
