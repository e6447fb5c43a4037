"""QCM-D shifts of a globular protein on a 7 nm linker, in water, in SI units."""

from math import pi, sqrt

import oscistokes as osk

f0, radius, arm = 5e6, 2.5e-9, 7e-9 / sqrt(2)
drag = 6 * pi * 1e-3 * radius
domain = osk.Domain("wall", 45e-9, 45e-9, viscosity=1e-3, density=1e3)
globule = domain.add_elastic_sphere([arm, 0, arm], radius, 1200, 1, "filled", stiffness=0)
domain.add_linkers(globule.first_bead, anchor_xy=[0, 0], stiffness=1.31725e-3, friction=drag)

print("n  df/n (Hz)  dD (1e-6)  -dD/(df/n) (1e-6/Hz)")
for n in range(3, 14, 2):
    domain.set_springs(stiffness=100 * drag * 2 * pi * n * f0)
    shifts = domain.qcm_sweep(f0, n)
    print(n, shifts.df_per_n[0], 1e6 * shifts.dd[0], 1e6 * shifts.acoustic_ratio[0])
