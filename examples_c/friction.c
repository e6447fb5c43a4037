/* The friction over 6 pi eta R against delta/R, of level-3 spheres of each construction in the bulk. */
#include "common.h"

int main(void) {
    const double centre[3] = {0, 0, 0};
    puts("construction,delta_over_R,friction_re,friction_im");
    for (int32_t construction = 0; construction < 3; construction++) {
        osk_domain *domain = reduced_domain(OSK_BOUNDARY_OPEN, INFINITY);
        check(osk_add_icosphere(domain, centre, 1, 2, 3, construction, OSK_MOTION_FREE, NULL));
        for (int i = 0; i < 18; i++) {
            double delta = log_spaced(0.2, 30, i, 18), resistance[72];
            check(osk_body_resistance(domain, 1 / (delta * delta), 0, resistance));
            printf("%d,%g,%g,%g\n", (int)construction, delta, resistance[0] / (6 * PI), resistance[1] / (6 * PI));
        }
        osk_domain_destroy(domain);
    }
    return EXIT_SUCCESS;
}
