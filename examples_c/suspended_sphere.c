/* The load over eta R of a free, neutrally buoyant exact sphere against its height. */
#include "common.h"

int main(void) {
    const double sizes[] = {0.1, 0.25, 0.5, 1};
    puts("R_over_delta,h_over_R,z_re,z_im");
    for (int size = 0; size < 4; size++) {
        for (int i = 0; i < 40; i++) {
            const double centre[3] = {0, 0, 1 + log_spaced(0.005, 2, i, 40)};
            double load[2];
            osk_domain *domain = reduced_domain(OSK_BOUNDARY_WALL, INFINITY);
            check(osk_add_exact_sphere(domain, centre, 1, 2, OSK_MOTION_FREE, NULL));
            solve_load(domain, sizes[size] * sizes[size], load);
            printf("%g,%g,%g,%g\n", sizes[size], centre[2], load[0], load[1]);
            osk_domain_destroy(domain);
        }
    }
    return EXIT_SUCCESS;
}
