/* Meets two kinds of warning twice, and then a failure, through the examples' `check`. */
#include "common.h"

int main(void) {
    const double xyz[] = {0, 0, 2, 4.49, 0, 2}, radius[] = {0.6, 0.6}, mass[] = {-100, 0}, stiffness = 3;
    const int64_t pair[] = {0, 1};
    double load[2];
    osk_domain *domain = reduced_domain(OSK_BOUNDARY_WALL, 9);
    check(osk_add_beads(domain, 2, xyz, radius, mass, NULL));
    check(osk_add_springs(domain, 1, pair, &stiffness, NULL, NULL, NULL));
    solve_load(domain, 0.3, load);
    solve_load(domain, 0.3, load);
    check(osk_set_tolerance(domain, 5));
    return EXIT_SUCCESS;
}
