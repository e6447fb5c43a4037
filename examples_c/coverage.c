/* QCM-D shifts against coverage, for random adsorbed spheres of 20 nm in water at the seventh overtone,
 * beside the dilute limit: one sphere on an unbounded wall, times the number density. */
#include "common.h"

#define SPHERES 40
#define RADIUS 20e-9

static osk_domain *adsorbed(double side, int count, double (*xy)[2]) {
    osk_domain *domain;
    check(osk_domain_create(OSK_BOUNDARY_WALL, side, side, VISCOSITY, DENSITY, &domain));
    for (int i = 0; i < count; i++) {
        const double centre[3] = {xy[i][0], xy[i][1], RADIUS};
        check(osk_add_sphere(domain, centre, RADIUS, 1.05 * DENSITY, 2, OSK_MOTION_WITH_WALL, NULL));
    }
    return domain;
}

int main(void) {
    const double coverages[] = {0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5};
    puts("random,coverage,df_per_n,dd");
    for (size_t i = 0; i < sizeof coverages / sizeof *coverages; i++) {
        const double number_density = coverages[i] / (PI * RADIUS * RADIUS), side = sqrt(SPHERES / number_density);
        double xy[SPHERES][2];
        check(osk_place_discs(side, side, RADIUS, SPHERES, 1, &xy[0][0]));
        osk_domain *lone = adsorbed(INFINITY, 1, xy), *layer = adsorbed(side, SPHERES, xy);
        check(osk_set_number_density(lone, number_density));
        check(osk_set_tolerance(layer, 1e-3));
        printf("0,%g,", coverages[i]);
        print_shifts(lone, 7);
        printf("1,%g,", coverages[i]);
        print_shifts(layer, 7);
    }
    return EXIT_SUCCESS;
}
