/* The load over eta R of an adsorbed sphere: exact (0), calibrated (1), or as the paper fills it (2). */
#include "common.h"

int main(void) {
    const int32_t constructions[] = {OSK_CONSTRUCTION_CALIBRATED, OSK_CONSTRUCTION_FILLED};
    const double centre[3] = {0, 0, 1};
    puts("model,R_over_delta,z_re,z_im");
    for (int model = 0; model < 3; model++) {
        osk_domain *domain = reduced_domain(OSK_BOUNDARY_WALL, INFINITY);
        if (model == 0) {
            check(osk_add_exact_sphere(domain, centre, 1, 2, OSK_MOTION_WITH_WALL, NULL));
        } else {
            check(osk_add_icosphere(domain, centre, 1, 2, 3, constructions[model - 1], OSK_MOTION_WITH_WALL, NULL));
        }
        /* Beads cannot follow a shear layer that is thinner than they are. */
        const double largest = model == 0 ? 30 : 3;
        for (int i = 0; i < 24; i++) {
            double size = log_spaced(0.02, largest, i, 24), load[2];
            solve_load(domain, size * size, load);
            printf("%d,%g,%g,%g\n", model, size, load[0], load[1]);
        }
        osk_domain_destroy(domain);
    }
    return EXIT_SUCCESS;
}
