/* A shell's hydrodynamic radius against N (a/R)^2, in steady, unbounded flow. */
#include "common.h"

int main(void) {
    static double xyz[162][3], radius[162];
    static int64_t beads[162];
    const double centre[3] = {0, 0, 0};
    osk_domain *domain = reduced_domain(OSK_BOUNDARY_OPEN, INFINITY);
    puts("level,cover,radius");
    for (int level = 1; level <= 4; level++) {
        const int n = 10 * level * level + 2;
        check(osk_domain_clear(domain));
        check(osk_add_icosphere(domain, centre, 1, 2, level, OSK_CONSTRUCTION_SHELL, OSK_MOTION_FREE, NULL));
        check(osk_get_beads(domain, 0, n, xyz[0], NULL, NULL));
        for (int step = 0; step < 12; step++) {
            double cover = 0.36 + 0.1 * step, resistance[72];
            for (int i = 0; i < n; i++) {
                radius[i] = sqrt(cover / n);
                beads[i] = i;
            }
            check(osk_domain_clear(domain));
            check(osk_add_beads(domain, n, xyz[0], radius, NULL, NULL));
            check(osk_add_rigid_body(domain, n, beads, OSK_MOTION_FREE, NULL));
            check(osk_body_resistance(domain, 0, 0, resistance));
            printf("%d,%g,%g\n", level, cover, resistance[0] / (6 * PI));
        }
    }
    osk_domain_destroy(domain);
    return EXIT_SUCCESS;
}
