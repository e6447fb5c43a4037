/* A brush of 100 bead-spring chains in water, on a square lattice of anchors, in SI units. */
#ifndef BRUSH_H
#define BRUSH_H

#include <stdio.h>
#include <stdlib.h>

#include "../check.h"
#include "oscistokes.h"

#define ROWS 10
#define CHAINS (ROWS * ROWS)
#define LENGTH 20                          /* beads in a chain */
#define BEADS (CHAINS * LENGTH)
#define BOND 2e-9                          /* the rest length, and the simulation's unit of length */
#define SPACING 4.0                        /* between anchors, in bonds */
#define STIFFNESS 100.0                    /* in kT per squared bond */
#define F0 5e6
#define OVERTONES 3

static const int32_t overtones[OVERTONES] = {3, 7, 11};

typedef double Frame[BEADS][3];

/* Where a chain is anchored along x or y, in bonds. */
static double anchor_of(int chain, int axis) { return SPACING * (0.5 + (axis == 0 ? chain % ROWS : chain / ROWS)); }

/* The chains, standing straight up from their anchors; frames then move their beads. */
static osk_domain *brush(void) {
    const double radius = 0.45 * BOND, mass = 0.35e3 * 8 * radius * radius * radius;
    const double stiffness = STIFFNESS * 4.116405e-21 / (BOND * BOND), side = ROWS * SPACING * BOND;
    osk_domain *domain;
    check(osk_domain_create(OSK_BOUNDARY_WALL, side, side, 1e-3, 1e3, &domain));
    for (int chain = 0; chain < CHAINS; chain++) {
        const double x = anchor_of(chain, 0) * BOND, y = anchor_of(chain, 1) * BOND;
        const double anchor[2] = {x, y}, start[3] = {x, y, BOND}, end[3] = {x, y, LENGTH * BOND};
        const int64_t first = chain * LENGTH;
        check(osk_add_chain(domain, start, end, LENGTH, radius, mass, stiffness, 0, NULL));
        check(osk_add_linkers(domain, 1, &first, anchor, &stiffness, NULL, NULL, NULL));
    }
    return domain;
}

/* Moves the beads, and takes the frame as an equilibrium of the bonds. */
static void arrange(osk_domain *domain, const double *xyz) {
    check(osk_set_positions(domain, 0, BEADS, xyz));
    check(osk_relax_bonds(domain));
}

static void print_mean(const osk_mean *mean) {
    double df_per_n[OVERTONES], dd[OVERTONES], df_error[OVERTONES], dd_error[OVERTONES], independent[OVERTONES];
    check(osk_mean_shifts(mean, OVERTONES, df_per_n, dd, df_error, dd_error, independent));
    puts("  n  df/n (Hz)    +-        dD (1e-6)  +-        independent frames");
    for (int i = 0; i < OVERTONES; i++) {
        printf("%3d %10.6f %10.6f %10.6f %10.6f %10.1f\n", (int)overtones[i], df_per_n[i], df_error[i], 1e6 * dd[i],
               1e6 * dd_error[i], independent[i]);
    }
}

#endif
