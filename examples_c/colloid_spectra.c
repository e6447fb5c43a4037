/* Thermal spectra in m^2/Hz of a 27 micron colloid on a cantilever, in dodecane (0) and oil (1). */
#include "common.h"

int main(void) {
    enum { POINTS = 200, BEADS = 309 };
    const double viscosity[] = {1.34e-3, 9.3e-3}, density[] = {750, 930};
    const double radius = 27e-6, heights[] = {1.15, 1.3, 2, 100}, cantilever[3] = {0, 0, 0.68};
    const int64_t centre_bead = 0;
    static double omega[POINTS], psd[POINTS], weights[BEADS][3] = {{0, 0, 1}};
    for (int i = 0; i < POINTS; i++) {
        omega[i] = 2 * PI * log_spaced(300, 3e4, i, POINTS);
    }
    puts("liquid,h_over_R,frequency,psd");
    for (int liquid = 0; liquid < 2; liquid++) {
        for (int h = 0; h < 4; h++) {
            const double centre[3] = {0, 0, heights[h] * radius};
            osk_domain *domain;
            check(osk_domain_create(OSK_BOUNDARY_WALL, INFINITY, INFINITY, viscosity[liquid], density[liquid],
                                    &domain));
            check(osk_set_tolerance(domain, 1e-3));
            check(osk_add_sphere(domain, centre, radius, 2230, 4, OSK_MOTION_FREE, NULL));
            check(osk_add_traps(domain, 1, &centre_bead, cantilever, NULL));
            check(osk_thermal_spectrum(domain, KT, BEADS, weights[0], POINTS, omega, psd));
            for (int i = 0; i < POINTS; i++) {
                printf("%d,%g,%g,%g\n", liquid, heights[h], omega[i] / (2 * PI), psd[i]);
            }
            osk_domain_destroy(domain);
        }
    }
    return EXIT_SUCCESS;
}
