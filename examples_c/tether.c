/* The load of one tethered bead against the linker's stiffness kappa and friction gamma. */
#include "common.h"

int main(void) {
    const double radius = 0.03, length = 0.15, drag = 6 * PI * radius, anchor[2] = {0, 0}, zero = 0;
    const double centre[3] = {length / 2, length / 2, length / sqrt(2)}, kappas[] = {0.1, 1, 10, 1e4};
    int64_t bead;
    osk_domain *domain = reduced_domain(OSK_BOUNDARY_WALL, 50 * radius);
    check(osk_add_beads(domain, 1, centre, &radius, NULL, &bead));
    check(osk_add_linkers(domain, 1, &bead, anchor, &zero, NULL, NULL, NULL));
    puts("kappa,gamma,load_re,load_im");
    for (int k = 0; k < 4; k++) {
        for (int i = 0; i < 41; i++) {
            const double gamma = log_spaced(0.01, 100, i, 41);
            double stiffness = kappas[k] * drag, friction = gamma * drag, load[2];
            check(osk_set_linkers(domain, 0, 1, NULL, &stiffness, &friction, NULL, NULL));
            solve_load(domain, 1, load);
            printf("%g,%g,%g,%g\n", kappas[k], gamma, load[0], load[1]);
        }
    }
    osk_domain_destroy(domain);
    return EXIT_SUCCESS;
}
