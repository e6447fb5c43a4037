/* Shifts per unit coverage at n = 7 of a bead on a Gaussian tether, over kappa and gamma. */
#include "common.h"

int main(void) {
    enum { SIDE = 50 };
    static double stiffness[SIDE], friction[SIDE], loads[SIDE][SIDE][2];
    const int32_t n = 7;
    for (int i = 0; i < SIDE; i++) {
        friction[i] = log_spaced(0.01, 100, i, SIDE) * PROTEIN_DRAG;
        stiffness[i] = friction[i] * OMEGA(n);
    }
    osk_domain *domain = protein(INFINITY, 0, 10e-9, 0, 0, 0);
    osk_ensemble *ensemble;
    check(osk_ensemble_gaussian_tether(10e-9, 3e-9, 2 * PROTEIN_RADIUS, 8, &ensemble));
    check(osk_ensemble_map(domain, ensemble, OMEGA(n), SIDE, stiffness, SIDE, friction, loads[0][0]));
    puts("kappa,gamma,df_per_n,dd");
    for (int i = 0; i < SIDE; i++) {
        for (int j = 0; j < SIDE; j++) {
            const double area = PI * PROTEIN_RADIUS * PROTEIN_RADIUS;
            double z[2] = {loads[i][j][0] / area, loads[i][j][1] / area}, df_per_n, dd;
            check(osk_qcm_shifts(F0, OSK_QUARTZ_IMPEDANCE, 1, &n, z, NULL, &df_per_n, NULL, &dd, NULL));
            printf("%g,%g,%g,%g\n", friction[i] / PROTEIN_DRAG, friction[j] / PROTEIN_DRAG, df_per_n, 1e6 * dd);
        }
    }
    osk_ensemble_destroy(ensemble);
    osk_domain_destroy(domain);
    return EXIT_SUCCESS;
}
