# QCM-D shifts of a globular protein on a 7 nm linker, in water, in SI units.
using Oscistokes

f0, radius, arm = 5e6, 2.5e-9, 7e-9 / sqrt(2)
drag = 6 * pi * 1e-3 * radius
domain = Domain(:wall, 45e-9, 45e-9, 1e-3, 1e3)
globule = add_elastic_sphere!(domain, [arm, 0, arm], radius, 1200, 1, :filled, 0)
add_linkers!(domain, globule.first_bead, [0, 0], 1.31725e-3; friction=drag)

println("n  df/n (Hz)  dD (1e-6)  -dD/(df/n) (1e-6/Hz)")
for n in 3:2:13
    set_springs!(domain, globule.first_spring; stiffness=fill(100 * drag * 2 * pi * n * f0, globule.n_springs))
    shifts = qcm_sweep(domain, f0, n)
    println(n, " ", shifts.df_per_n[1], " ", 1e6 * shifts.dd[1], " ", 1e6 * shifts.acoustic_ratio[1])
end
