/* QCM-D shifts against the shear modulus of gel spheres of 100 nm, at a coverage of 0.01 in the dilute limit.
 * Each is bound firmly over a patch, and rocks on its own deformation. */
#include "common.h"

int main(void) {
    const int32_t overtones[] = {3, 7, 11};
    const double radius = 100e-9, centre[3] = {0, 0, 1.02 * radius};
    /* Far stiffer than the stiffest gel: the last two are torques per angle. */
    const double bond[4] = {1e5, 1e5, 1e5 * radius * radius, 1e5 * radius * radius};
    puts("overtone,shear_modulus,df_per_n,dd");
    for (int n = 0; n < 3; n++) {
        for (int i = 0; i < 60; i++) {
            const double modulus = log_spaced(1e3, 1e10, i, 60);
            osk_domain *domain;
            int64_t gel;
            check(osk_domain_create(OSK_BOUNDARY_WALL, INFINITY, INFINITY, VISCOSITY, DENSITY, &domain));
            check(osk_set_number_density(domain, 0.01 / (PI * radius * radius)));
            check(osk_add_exact_sphere(domain, centre, radius, 1.1 * DENSITY, OSK_MOTION_FREE, &gel));
            check(osk_set_sphere_interior(domain, gel, modulus, 2 * VISCOSITY));
            check(osk_set_contact_radius(domain, gel, 0.4 * radius));
            check(osk_add_contacts(domain, 1, &gel, bond, NULL, NULL));
            printf("%d,%g,", (int)overtones[n], modulus);
            print_shifts(domain, overtones[n]);
        }
    }
    return EXIT_SUCCESS;
}
