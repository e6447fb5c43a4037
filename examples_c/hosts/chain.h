/* A tethered chain of beads in water, at one chain in each (30 nm)^2, in SI units. */
#ifndef CHAIN_H
#define CHAIN_H

#include <stdio.h>
#include <stdlib.h>

#include "../check.h"
#include "oscistokes.h"

#define BEADS 8
#define OVERTONES 3
#define BOND 2e-9                          /* the rest length, and the simulation's unit of length */
#define STIFFNESS 100.0                    /* in kT per squared bond */
#define F0 5e6

static const int32_t overtones[OVERTONES] = {3, 7, 11};

typedef double Frame[BEADS][3];

/* The chain, standing straight up from its anchor; frames then move its beads. */
static osk_domain *chain(void) {
    const double radius = 0.45 * BOND, mass = 0.35e3 * 8 * radius * radius * radius;
    const double stiffness = STIFFNESS * 4.116405e-21 / (BOND * BOND), anchor[2] = {0, 0};
    const double start[3] = {0, 0, BOND}, end[3] = {0, 0, BEADS * BOND};
    const int64_t first = 0;
    osk_domain *domain;
    check(osk_domain_create(OSK_BOUNDARY_WALL, 30e-9, 30e-9, 1e-3, 1e3, &domain));
    check(osk_add_chain(domain, start, end, BEADS, radius, mass, stiffness, 0, NULL));
    check(osk_add_linkers(domain, 1, &first, anchor, &stiffness, NULL, NULL, NULL));
    return domain;
}

static void print_shifts(const double *df_per_n, const double *df_error, const double *dd, const double *dd_error) {
    puts("  n  df/n (Hz)    +-        dD (1e-6)  +-");
    for (int i = 0; i < OVERTONES; i++) {
        printf("%3d %10.6f %10.6f %10.6f %10.6f\n", (int)overtones[i], df_per_n[i], df_error[i], 1e6 * dd[i],
               1e6 * dd_error[i]);
    }
}

#endif
