/* LAMMPS runs a tethered bead-spring chain, and its frames give the mean QCM-D shifts with error bars.
 *
 *     lammps_chain [file for the frames]
 */
#include <lammps/library.h>

#include "chain.h"

#define FRAMES 32

static void command(void *lammps, const char *text) {
    lammps_commands_string(lammps, text);
    if (lammps_has_error(lammps)) {
        char message[512];
        lammps_get_last_error_message(lammps, message, sizeof message);
        fprintf(stderr, "LAMMPS: %s\n", message);
        exit(EXIT_FAILURE);
    }
}

/* In Lennard-Jones units, with Langevin dynamics at kT = 1 over a repulsive wall. */
static void *simulation(void) {
    char *options[] = {"lammps", "-log", "none", "-screen", "none", "-nocite"}, text[256];
    void *lammps = lammps_open_no_mpi(6, options, NULL);
    if (!lammps) exit(EXIT_FAILURE);
    command(lammps, "units lj\n atom_style bond\n atom_modify map array sort 0 0\n boundary f f f\n"
                    "region box block -12 12 -12 12 0 12\n"
                    "create_box 1 box bond/types 1 extra/bond/per/atom 2 extra/special/per/atom 8\n"
                    "mass 1 1\n pair_style lj/cut 1.122462\n pair_coeff 1 1 1 1\n bond_style harmonic\n"
                    "special_bonds lj 0 1 1\n neighbor 1 nsq");
    for (int bead = 1; bead <= BEADS; bead++) {
        snprintf(text, sizeof text, "create_atoms 1 single 0 0 %d", bead);
        command(lammps, text);
    }
    /* LAMMPS's harmonic bond has no factor of a half; its tether does. */
    snprintf(text, sizeof text, "bond_coeff 1 %g 1\n group root id 1\n fix tether root spring tether %g 0 0 0 1",
             STIFFNESS / 2, STIFFNESS);
    command(lammps, text);
    for (int bead = 1; bead < BEADS; bead++) {
        snprintf(text, sizeof text, "create_bonds single/bond 1 %d %d", bead, bead + 1);
        command(lammps, text);
    }
    command(lammps, "fix wall all wall/lj126 zlo 0 1 0.5 0.561231\n fix move all nve\n"
                    "fix bath all langevin 1 1 3 1234\n timestep 0.005\n run 20000");
    return lammps;
}

int main(int argc, char **argv) {
    static Frame frames[FRAMES];
    void *lammps = simulation();
    for (int frame = 0; frame < FRAMES; frame++) {
        /* The error bars take frames as independent, so they are several Rouse times apart. */
        command(lammps, "run 8000 post no");
        lammps_gather_atoms(lammps, "x", 1, 3, frames[frame]);
        for (int i = 0; i < 3 * BEADS; i++) frames[frame][i / 3][i % 3] *= BOND;
    }
    lammps_close(lammps);
    lammps_mpi_finalize();

    double df_per_n[OVERTONES], dd[OVERTONES], df_error[OVERTONES], dd_error[OVERTONES];
    osk_domain *domain = chain();
    osk_ensemble *ensemble;
    check(osk_ensemble_frames(FRAMES, BEADS, &frames[0][0][0], 1, &ensemble));
    check(osk_ensemble_sweep(domain, ensemble, F0, OSK_QUARTZ_IMPEDANCE, OVERTONES, overtones, df_per_n, dd, df_error,
                             dd_error));
    print_shifts(df_per_n, df_error, dd, dd_error);
    osk_ensemble_destroy(ensemble);
    osk_domain_destroy(domain);

    if (argc > 1) {
        FILE *file = fopen(argv[1], "w");
        for (int i = 0; file && i < FRAMES * BEADS; i++) {
            const double *xyz = frames[i / BEADS][i % BEADS];
            fprintf(file, "%.17g %.17g %.17g\n", xyz[0], xyz[1], xyz[2]);
        }
        if (!file || fclose(file) != 0) {
            perror(argv[1]);
            return EXIT_FAILURE;
        }
    }
    return EXIT_SUCCESS;
}
