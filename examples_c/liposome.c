/* QCM-D shifts of liposomes of 50 nm against the length of an upright tether, at the seventh overtone and a
 * coverage of 0.01 in the dilute limit. Each is rigid (0), or has a fluid bilayer (1). */
#include "common.h"

int main(void) {
    const double radius = 50e-9, anchor[2] = {0, 0}, stiffness = 0.05;
    /* Shear, area and bending: a bilayer flows, hardly stretches, and bends at 20 kT. */
    const double moduli[3] = {0, 0.24, 20 * KT}, viscosities[3] = {1e-9, 0, 0}, mass_per_area = 4e-7;
    puts("is_soft,length,df_per_n,dd");
    for (int is_soft = 0; is_soft < 2; is_soft++) {
        for (int i = 0; i < 30; i++) {
            const double length = log_spaced(1e-9, 200e-9, i, 30);
            const double centre[3] = {0, 0, length + radius}, foot[3] = {0, 0, length};
            osk_domain *domain;
            int64_t liposome;
            check(osk_domain_create(OSK_BOUNDARY_WALL, INFINITY, INFINITY, VISCOSITY, DENSITY, &domain));
            check(osk_set_number_density(domain, 0.01 / (PI * radius * radius)));
            /* The rigid one has the same total mass. */
            const double density = DENSITY + (is_soft ? 0 : 3 * mass_per_area / radius);
            check(osk_add_exact_sphere(domain, centre, radius, density, OSK_MOTION_FREE, &liposome));
            if (is_soft) {
                check(osk_set_sphere_membrane(domain, liposome, moduli, viscosities, mass_per_area));
                check(osk_set_contact_radius(domain, liposome, 0.2 * radius));
            }
            check(osk_add_body_linkers(domain, 1, &liposome, foot, anchor, &stiffness, NULL, NULL, NULL));
            printf("%d,%g,", is_soft, 1e9 * length);
            print_shifts(domain, 7);
        }
    }
    return EXIT_SUCCESS;
}
