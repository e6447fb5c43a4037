/* The load over eta R of an adsorbed sphere, calibrated (0) or as the paper fills it (2). */
#include "common.h"

int main(void) {
    const int32_t constructions[] = {OSK_CONSTRUCTION_CALIBRATED, OSK_CONSTRUCTION_FILLED};
    const double centre[3] = {0, 0, 1};
    puts("construction,R_over_delta,z_re,z_im");
    for (int c = 0; c < 2; c++) {
        osk_domain *domain = reduced_domain(OSK_BOUNDARY_WALL, INFINITY);
        check(osk_add_icosphere(domain, centre, 1, 2, 3, constructions[c], OSK_MOTION_WITH_WALL, NULL));
        for (int i = 0; i < 20; i++) {
            double size = log_spaced(0.02, 3, i, 20), load[2];
            solve_load(domain, size * size, load);
            printf("%d,%g,%g,%g\n", (int)constructions[c], size, load[0], load[1]);
        }
        osk_domain_destroy(domain);
    }
    return EXIT_SUCCESS;
}
