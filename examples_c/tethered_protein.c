/* QCM-D shifts of a globular protein on a flexible linker, in water, in SI units.
 *
 * The model is that of Palacios Alonso, Perez Pelaez and Delgado-Buscalioni: a globule of 13 beads
 * joined by stiff springs, held at its centre by a 7 nm linker that leans 45 degrees along the flow.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oscistokes.h"

#define PI 3.14159265358979323846
#define SPRINGS 42 /* an icosahedron's 30 edges and 12 spokes */

/* Stops at a failure, and prints the first warning of each kind. */
static void check(int32_t status) {
    static int32_t printed = 0;
    if (status != OSK_OK) {
        fprintf(stderr, "oscistokes: %s\n", osk_last_error());
        exit(EXIT_FAILURE);
    }
    /* The text has one line for each flag, lowest first. */
    const char *line = osk_last_warnings();
    for (int32_t flags = osk_last_warning_flags(); flags != 0; flags &= flags - 1) {
        const int32_t lowest = flags & -flags;
        const int length = (int)strcspn(line, "\n");
        if (!(printed & lowest)) fprintf(stderr, "oscistokes: warning: %.*s\n", length, line);
        printed |= lowest;
        line += length;
        if (*line == '\n') line++;
    }
}

int main(void) {
    const double viscosity = 1e-3, density = 1e3, box = 45e-9, f0 = 5e6;
    const double radius = 2.5e-9, length = 7e-9, tilt = PI / 4;
    const double drag = 6 * PI * viscosity * radius;
    const double linker_stiffness = 0.32 * 4.116405e-21 / 1e-18; /* 0.32 kT/nm^2 at 25 C */
    const double centre[3] = {length * sin(tilt), 0, length * cos(tilt)}, anchor[2] = {0, 0};

    osk_domain *domain;
    check(osk_domain_create(OSK_BOUNDARY_WALL, box, box, viscosity, density, &domain));

    int64_t members[4]; /* the first bead is the centre */
    check(osk_add_elastic_sphere(domain, centre, radius, 1.2 * density, 1, OSK_CONSTRUCTION_FILLED, 0, 0, members));
    check(osk_add_linkers(domain, 1, &members[0], anchor, &linker_stiffness, &drag, NULL, NULL));

    printf("oscistokes %s: one tethered protein in each (45 nm)^2\n", osk_version());
    printf("%3s %12s %12s %24s\n", "n", "df/n (Hz)", "dD (1e-6)", "-dD/(df/n) (1e-6/Hz)");
    for (int32_t n = 3; n <= 13; n += 2) {
        /* The globule's springs are 100 times the drag at every overtone. */
        double stiffness[SPRINGS], df_per_n, dd, ratio;
        for (int i = 0; i < SPRINGS; i++) {
            stiffness[i] = 100 * drag * (2 * PI * n * f0);
        }
        check(osk_set_springs(domain, members[2], SPRINGS, stiffness, NULL, NULL, NULL));
        check(osk_qcm_sweep(domain, f0, OSK_QUARTZ_IMPEDANCE, 1, &n, NULL, &df_per_n, NULL, &dd, &ratio));
        printf("%3d %12.5f %12.6f %24.6f\n", (int)n, df_per_n, 1e6 * dd, 1e6 * ratio);
    }
    osk_domain_destroy(domain);
    return EXIT_SUCCESS;
}
