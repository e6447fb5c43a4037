// QCM-D shifts of a globular protein on a 7 nm linker, in water, in SI units.
#include <cmath>
#include <cstdio>
#include <oscistokes.hpp>

int main() {
    const double pi = std::acos(-1.0), f0 = 5e6, radius = 2.5e-9, arm = 7e-9 / std::sqrt(2.0);
    const double drag = 6 * pi * 1e-3 * radius;
    osk::Domain domain(osk::Boundary::Wall, 45e-9, 45e-9, 1e-3, 1e3);
    const auto globule = domain.add_elastic_sphere({arm, 0, arm}, radius, 1200, 1, osk::Construction::Filled, 0);
    domain.add_linkers(globule.first_bead, {{0, 0}}, 1.31725e-3, drag);

    std::puts("n  df/n (Hz)  dD (1e-6)  -dD/(df/n) (1e-6/Hz)");
    for (int n = 3; n <= 13; n += 2) {
        domain.set_springs(globule.first_spring, std::vector(globule.n_springs, 100 * drag * 2 * pi * n * f0));
        const auto shifts = domain.qcm_sweep(f0, n);
        std::printf("%d %g %g %g\n", n, shifts.df_per_n[0], 1e6 * shifts.dd[0], 1e6 * shifts.acoustic_ratio[0]);
    }
}
