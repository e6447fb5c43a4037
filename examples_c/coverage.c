/* QCM-D shifts against coverage, for random adsorbed spheres of 20 nm in water at the seventh overtone,
 * beside the dilute limit: one sphere on an unbounded wall, times the number density. */
#include "common.h"

#define SPHERES 200
#define RADIUS 20e-9

static osk_domain *water(double side) {
    osk_domain *domain;
    check(osk_domain_create(OSK_BOUNDARY_WALL, side, side, VISCOSITY, DENSITY, &domain));
    return domain;
}

int main(void) {
    const double coverages[] = {0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5}, centre[3] = {0, 0, RADIUS};
    puts("random,coverage,df_per_n,dd");
    for (size_t i = 0; i < sizeof coverages / sizeof *coverages; i++) {
        const double number_density = coverages[i] / (PI * RADIUS * RADIUS);
        osk_domain *lone = water(INFINITY), *layer = water(sqrt(SPHERES / number_density));
        check(osk_add_exact_sphere(lone, centre, RADIUS, 1.05 * DENSITY, OSK_MOTION_WITH_WALL, NULL));
        check(osk_set_number_density(lone, number_density));
        check(osk_add_sphere_layer(layer, SPHERES, RADIUS, 1.05 * DENSITY, 1, OSK_MOTION_WITH_WALL, 0, 0, NULL));
        printf("0,%g,", coverages[i]);
        print_shifts(lone, 7);
        printf("1,%g,", coverages[i]);
        print_shifts(layer, 7);
    }
    return EXIT_SUCCESS;
}
