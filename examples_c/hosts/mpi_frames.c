/* Spreads frames and overtones over MPI ranks. Any number of ranks gives the same digits.
 *
 *     mpiexec -n 2 mpi_frames file    with x, y and z for each bead of each frame, as lammps_chain writes
 */
#include <math.h>
#include <mpi.h>

#include "chain.h"

#define MOST_FRAMES 4096

static Frame frames[MOST_FRAMES];
static double shifts[MOST_FRAMES][2][OVERTONES];

/* The number of frames, or 0 unless the file holds only whole ones, and few enough. */
static int read_frames(const char *path) {
    FILE *file = fopen(path, "r");
    if (!file) return 0;
    int count = 0, status;
    for (double x; (status = fscanf(file, "%lf", &x)) == 1 && count < MOST_FRAMES * BEADS * 3; count++) {
        frames[count / (3 * BEADS)][count / 3 % BEADS][count % 3] = x;
    }
    fclose(file);
    return status == EOF && count % (3 * BEADS) == 0 ? count / (3 * BEADS) : 0;
}

static void print_means(int count) {
    double mean[2][OVERTONES] = {{0}}, error[2][OVERTONES] = {{0}};
    for (int kind = 0; kind < 2; kind++) {
        for (int i = 0; i < OVERTONES; i++) {
            for (int frame = 0; frame < count; frame++) mean[kind][i] += shifts[frame][kind][i] / count;
            for (int frame = 0; frame < count; frame++) error[kind][i] += pow(shifts[frame][kind][i] - mean[kind][i], 2);
            error[kind][i] = sqrt(error[kind][i] / count / (count - 1));
        }
    }
    print_shifts(mean[0], error[0], mean[1], error[1]);
}

int main(int argc, char **argv) {
    int rank, ranks, count = 0;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    if (rank == 0 && (argc < 2 || (count = read_frames(argv[1])) < 2)) {
        fprintf(stderr, "mpi_frames needs a file of 2 to %d frames of %d beads\n", MOST_FRAMES, BEADS);
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    }
    MPI_Bcast(&count, 1, MPI_INT, 0, MPI_COMM_WORLD);
    MPI_Bcast(frames, count * BEADS * 3, MPI_DOUBLE, 0, MPI_COMM_WORLD);

    osk_domain *domain = chain();
    check(osk_set_threads(domain, 1)); /* the ranks already fill the cores */
    for (int task = rank; task < count * OVERTONES; task += ranks) {
        const int frame = task / OVERTONES, i = task % OVERTONES;
        check(osk_set_positions(domain, 0, BEADS, &frames[frame][0][0]));
        check(osk_relax_bonds(domain));
        check(osk_qcm_sweep(domain, F0, OSK_QUARTZ_IMPEDANCE, 1, &overtones[i], NULL, &shifts[frame][0][i], NULL,
                            &shifts[frame][1][i], NULL));
    }
    osk_domain_destroy(domain);

    /* Each entry is zero on all ranks but one, so this sum does not round. */
    MPI_Allreduce(MPI_IN_PLACE, shifts, count * 2 * OVERTONES, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    if (rank == 0) print_means(count);
    MPI_Finalize();
    return EXIT_SUCCESS;
}
