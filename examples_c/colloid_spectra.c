/* Thermal spectra in m^2/Hz of a 27 micron colloid on a cantilever, in dodecane (0) and oil (1). */
#include "common.h"

int main(void) {
    enum { POINTS = 200 };
    const double viscosity[] = {1.34e-3, 9.3e-3}, density[] = {750, 930};
    const double radius = 27e-6, heights[] = {1.01, 1.03, 1.15, 2, 100};
    const double cantilever[6] = {0, 0, 0.68}, normal_motion[6] = {0, 0, 1};
    double omega[POINTS], psd[POINTS];
    for (int i = 0; i < POINTS; i++) {
        omega[i] = 2 * PI * log_spaced(100, 1e5, i, POINTS);
    }
    puts("liquid,h_over_R,frequency,psd");
    for (int liquid = 0; liquid < 2; liquid++) {
        for (int h = 0; h < 5; h++) {
            const double centre[3] = {0, 0, heights[h] * radius};
            osk_domain *domain;
            check(osk_domain_create(OSK_BOUNDARY_WALL, INFINITY, INFINITY, viscosity[liquid], density[liquid],
                                    &domain));
            int64_t colloid;
            check(osk_add_exact_sphere(domain, centre, radius, 2230, OSK_MOTION_FREE, &colloid));
            check(osk_add_body_traps(domain, 1, &colloid, cantilever, NULL, NULL, NULL));
            check(osk_body_spectrum(domain, KT, 1, normal_motion, POINTS, omega, psd));
            for (int i = 0; i < POINTS; i++) {
                printf("%d,%g,%g,%g\n", liquid, heights[h], omega[i] / (2 * PI), psd[i]);
            }
            osk_domain_destroy(domain);
        }
    }
    return EXIT_SUCCESS;
}
