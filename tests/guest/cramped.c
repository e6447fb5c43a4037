/* The library under `ulimit -v`: cramped <megabytes to spare> <when>. It prints a status for each job.
 *
 * With "early" the limit is there before the domains are made, and with "late" it comes after. */
#define _GNU_SOURCE
#include <assert.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "oscistokes.h"

#define BEADS 400
#define MANY 300000

static double xyz[MANY][3], ones[MANY], flow[6 * BEADS];

static void limit(double megabytes) {
    long pages;
    FILE *file = fopen("/proc/self/statm", "r");
    assert(file && fscanf(file, "%ld", &pages) == 1 && !fclose(file));
    const rlim_t bytes = (rlim_t)(pages * sysconf(_SC_PAGESIZE) + 1e6 * megabytes);
    assert(!setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}));
}

static void tell(int32_t status) {
    assert(status == OSK_OK || (status == OSK_ERROR_MEMORY && strstr(osk_last_error(), "memory")));
    printf("%d ", (int)status);
}

static osk_domain *layer(double side, int32_t engine) {
    osk_domain *domain;
    assert(!osk_domain_create(OSK_BOUNDARY_WALL, side, side, 1, 2, &domain));
    assert(!osk_add_beads(domain, BEADS, &xyz[0][0], ones, ones, NULL));
    assert(!osk_set_engine(domain, engine) && !osk_set_tolerance(domain, 1e-2));
    return domain;
}

int main(int argc, char **argv) {
    assert(argc == 3);
    for (int i = 0; i < MANY; i++) {
        xyz[i][0] = 4.0 * (i % 20), xyz[i][1] = 4.0 * (i / 20), xyz[i][2] = 2 + sin(i), ones[i] = 1;
    }
    printf("statuses: ");
    if (!strcmp(argv[2], "early")) limit(atof(argv[1]));
    osk_domain *domains[] = {layer(80, OSK_ENGINE_GRID), layer(INFINITY, OSK_ENGINE_PAIR), layer(80, OSK_ENGINE_SPLIT),
                             layer(80, OSK_ENGINE_AUTO), layer(1e5, OSK_ENGINE_GRID)};
    if (!strcmp(argv[2], "late")) limit(atof(argv[1]));

    for (size_t i = 0; i < sizeof domains / sizeof *domains; i++) {
        osk_solution *solution = NULL;
        osk_domain *copy = NULL;
        tell(osk_solve(domains[i], 0.1, &solution));
        if (solution) tell(osk_solution_flow(solution, 2, &xyz[0][0], 0, flow, NULL));
        osk_solution_destroy(solution);
        if (i == 3) {
            const int32_t added = osk_add_beads(domains[i], MANY, &xyz[0][0], ones, NULL, NULL);
            tell(added);
            tell(osk_domain_copy(domains[i], &copy));
            if (added == OSK_OK) assert(osk_solve(domains[i], 0.1, &solution) == OSK_ERROR_MEMORY);
        }
        osk_domain_destroy(copy);
        osk_domain_destroy(domains[i]);
    }
    puts("alive");
    return 0;
}
