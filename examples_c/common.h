/* What the examples share. Most print one table, as comma-separated values. */
#ifndef OSCISTOKES_EXAMPLES_COMMON_H
#define OSCISTOKES_EXAMPLES_COMMON_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "oscistokes.h"

#define PI 3.14159265358979323846

/* Water at 25 C on a 5 MHz crystal, and the paper's protein, in SI units. */
#define VISCOSITY 1e-3
#define DENSITY 1e3
#define KT 4.116405e-21
#define F0 5e6
#define OMEGA(n) (2 * PI * F0 * (n))
#define PROTEIN_RADIUS 2.5e-9
#define PROTEIN_DRAG (6 * PI * VISCOSITY * PROTEIN_RADIUS)
#define PROTEIN_EXCESS_MASS (0.2 * DENSITY * 8 * pow(PROTEIN_RADIUS, 3)) /* as one Gaussian bead */

/* The i-th of n numbers spaced evenly in the logarithm. */
static inline double log_spaced(double first, double last, int i, int n) {
    return first * pow(last / first, (double)i / (n - 1));
}

/* Units in which the viscosity is 1 and the penetration depth is 1/sqrt(omega). */
static inline osk_domain *reduced_domain(int32_t boundary, double box) {
    osk_domain *domain;
    check(osk_domain_create(boundary, box, box, 1, 2, &domain));
    return domain;
}

static inline void solve_load(osk_domain *domain, double omega, double load[2]) {
    osk_solution *solution;
    check(osk_solve(domain, omega, &solution));
    check(osk_solution_load(solution, load));
    osk_solution_destroy(solution);
}

/* A protein in water on a linker with the friction of its own drag. Its head is one bead, or a stiff
 * globule of 13. Angles are in degrees. */
static inline osk_domain *protein(double box, int globule, double length, double polar, double azimuth,
                                  double stiffness) {
    const double theta = polar * PI / 180, phi = azimuth * PI / 180, anchor[2] = {0, 0};
    const double centre[3] = {length * sin(theta) * cos(phi), length * sin(theta) * sin(phi),
                              length * cos(theta)};
    const double radius = PROTEIN_RADIUS, mass = PROTEIN_EXCESS_MASS, friction = PROTEIN_DRAG;
    const int64_t held = 0;
    osk_domain *domain;
    check(osk_domain_create(OSK_BOUNDARY_WALL, box, box, VISCOSITY, DENSITY, &domain));
    if (globule) {
        check(osk_add_elastic_sphere(domain, centre, radius, 1.2 * DENSITY, 1, OSK_CONSTRUCTION_FILLED,
                                     100 * PROTEIN_DRAG * OMEGA(7), 0, NULL));
    } else {
        check(osk_add_beads(domain, 1, centre, &radius, &mass, NULL));
    }
    check(osk_add_linkers(domain, 1, &held, anchor, &stiffness, &friction, NULL, NULL));
    return domain;
}

/* Ends a row with df/n in Hz and dD in units of 1e-6, and frees the domain. */
static inline void print_shifts(osk_domain *domain, int32_t n) {
    double df_per_n, dd;
    check(osk_qcm_sweep(domain, F0, OSK_QUARTZ_IMPEDANCE, 1, &n, NULL, &df_per_n, NULL, &dd, NULL));
    printf("%g,%g\n", df_per_n, 1e6 * dd);
    osk_domain_destroy(domain);
}

#endif
