/* LAMMPS runs a polymer brush of 2000 beads, and its frames stream into the mean QCM-D shifts.
 *
 *     lammps_brush [file for the frames [number of frames]]
 */
#include <lammps/library.h>

#include "brush.h"

#define USUAL_FRAMES 200

static void command(void *lammps, const char *text) {
    lammps_commands_string(lammps, text);
    if (lammps_has_error(lammps)) {
        char message[512];
        lammps_get_last_error_message(lammps, message, sizeof message);
        fprintf(stderr, "LAMMPS: %s\n", message);
        exit(EXIT_FAILURE);
    }
}

/* The beads come first, as atoms of type 1, and then the anchors, of type 2. */
static void add_chains(void *lammps) {
    char text[256];
    for (int atom = 0; atom < BEADS + CHAINS; atom++) {
        const int is_bead = atom < BEADS, chain = is_bead ? atom / LENGTH : atom - BEADS;
        snprintf(text, sizeof text, "create_atoms %d single %g %g %d", is_bead ? 1 : 2, anchor_of(chain, 0),
                 anchor_of(chain, 1), is_bead ? atom % LENGTH + 1 : 0);
        command(lammps, text);
    }
    for (int bead = 0; bead < BEADS; bead++) {
        const int below = bead % LENGTH == 0 ? BEADS + bead / LENGTH : bead - 1;
        snprintf(text, sizeof text, "create_bonds single/bond 1 %d %d special %s", bead + 1, below + 1,
                 bead == BEADS - 1 ? "yes" : "no");
        command(lammps, text);
    }
}

/* In Lennard-Jones units, with Langevin dynamics at kT = 1 over a repulsive wall. */
static void *simulation(void) {
    char *options[] = {"lammps", "-log", "none", "-screen", "none", "-nocite"}, text[256];
    void *lammps = lammps_open_no_mpi(6, options, NULL);
    if (!lammps) exit(EXIT_FAILURE);
    snprintf(text, sizeof text, "region box block 0 %g 0 %g -1 %d", ROWS * SPACING, ROWS * SPACING, 2 * LENGTH);
    command(lammps, "units lj\n atom_style bond\n atom_modify map array\n boundary p p f");
    command(lammps, text);
    command(lammps, "create_box 2 box bond/types 1 extra/bond/per/atom 2 extra/special/per/atom 8\n"
                    "mass * 1\n pair_style lj/cut 1.122462\n pair_coeff * * 1 1\n bond_style harmonic\n"
                    "special_bonds lj 0 1 1\n neighbor 0.6 bin\n comm_modify cutoff 2.5");
    /* LAMMPS's harmonic bond has no factor of a half. */
    snprintf(text, sizeof text, "bond_coeff 1 %g 1", STIFFNESS / 2);
    command(lammps, text);
    add_chains(lammps);
    /* The run lets the straight chains coil up, for a few of their slowest relaxation times. */
    command(lammps, "group beads type 1\n fix wall beads wall/lj126 zlo 0 1 0.5 0.561231\n fix move beads nve\n"
                    "fix bath beads langevin 1 1 3 1234\n timestep 0.008\n run 20000");
    return lammps;
}

/* The beads' positions in metres, unwrapped across the box's sides. */
static void gather(void *lammps, Frame frame) {
    static double xyz[BEADS + CHAINS][3];
    static int images[BEADS + CHAINS][3];
    lammps_gather_atoms(lammps, "x", 1, 3, xyz);
    lammps_gather_atoms(lammps, "image", 0, 3, images);
    for (int bead = 0; bead < BEADS; bead++) {
        for (int c = 0; c < 3; c++) frame[bead][c] = (xyz[bead][c] + images[bead][c] * ROWS * SPACING) * BOND;
    }
}

static void fail_on(const char *path) {
    perror(path);
    exit(EXIT_FAILURE);
}

int main(int argc, char **argv) {
    static Frame frame;
    const int frames = argc > 2 ? atoi(argv[2]) : USUAL_FRAMES;
    FILE *file = argc > 1 ? fopen(argv[1], "wb") : NULL;
    if (argc > 1 && !file) fail_on(argv[1]);
    void *lammps = simulation();
    osk_domain *domain = brush();
    osk_mean *mean;
    check(osk_mean_create(F0, OSK_QUARTZ_IMPEDANCE, OVERTONES, overtones, &mean));
    for (int done = 0; done < frames; done++) {
        /* Frames may be closer than the relaxation time, since the errors allow for that. */
        command(lammps, "run 1000 post no");
        gather(lammps, frame);
        arrange(domain, &frame[0][0]);
        check(osk_mean_add_frame(mean, domain));
        if (file && fwrite(frame, sizeof frame, 1, file) != 1) fail_on(argv[1]);
    }
    if (file && fclose(file) != 0) fail_on(argv[1]);
    print_mean(mean);
    osk_mean_destroy(mean);
    osk_domain_destroy(domain);
    lammps_close(lammps);
    lammps_mpi_finalize();
    return EXIT_SUCCESS;
}
