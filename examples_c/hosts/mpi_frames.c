/* Spreads frames over MPI ranks. Only the first rank knows the brush, and sends it to the others as bytes.
 * Any number of ranks gives the same digits.
 *
 *     mpiexec -n 2 mpi_frames file    with the frames that lammps_brush wrote
 */
#include <mpi.h>

#include "brush.h"

/* Delta f/n at each overtone, and then Delta D. */
typedef double Shifts[2][OVERTONES];

static void give_up(const char *reason) {
    fprintf(stderr, "mpi_frames %s\n", reason);
    MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
}

static void *room_for(size_t count, size_t size) {
    void *room = calloc(count, size);
    if (!room) give_up("has no memory");
    return room;
}

/* Every rank gets a domain of its own, equal to the first rank's. */
static osk_domain *shared_brush(int rank) {
    osk_domain *domain = rank == 0 ? brush() : NULL;
    int64_t count = 0;
    if (rank == 0) check(osk_domain_byte_count(domain, &count));
    MPI_Bcast(&count, 1, MPI_INT64_T, 0, MPI_COMM_WORLD);
    uint8_t *bytes = room_for((size_t)count, 1);
    if (rank == 0) check(osk_domain_to_bytes(domain, (size_t)count, bytes));
    MPI_Bcast(bytes, (int)count, MPI_BYTE, 0, MPI_COMM_WORLD);
    if (rank != 0) check(osk_domain_from_bytes((size_t)count, bytes, &domain));
    free(bytes);
    return domain;
}

/* The frames are added in their order, so that their correlation shows. */
static void print_mean_of(Shifts *shifts, int count) {
    osk_mean *mean;
    check(osk_mean_create(F0, OSK_QUARTZ_IMPEDANCE, OVERTONES, overtones, &mean));
    for (int i = 0; i < count; i++) check(osk_mean_add_shifts(mean, OVERTONES, shifts[i][0], shifts[i][1]));
    print_mean(mean);
    osk_mean_destroy(mean);
}

int main(int argc, char **argv) {
    static Frame frame;
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    FILE *file = argc > 1 ? fopen(argv[1], "rb") : NULL;
    const long size = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : 0, each = (long)sizeof frame;
    if (size <= 0 || size % each != 0) give_up("needs a file of whole frames, as lammps_brush writes");
    const int count = (int)(size / each);

    osk_domain *domain = shared_brush(rank);
    check(osk_set_threads(domain, 1)); /* the ranks already fill the cores */
    Shifts *shifts = room_for((size_t)count, sizeof *shifts);
    for (int i = rank; i < count; i += ranks) {
        if (fseek(file, i * each, SEEK_SET) != 0 || fread(frame, sizeof frame, 1, file) != 1) give_up("cannot read");
        arrange(domain, &frame[0][0]);
        check(osk_qcm_sweep(domain, F0, OSK_QUARTZ_IMPEDANCE, OVERTONES, overtones, NULL, shifts[i][0], NULL,
                            shifts[i][1], NULL));
    }
    osk_domain_destroy(domain);
    fclose(file);

    /* Each entry is zero on all ranks but one, so this sum does not round. */
    MPI_Allreduce(MPI_IN_PLACE, shifts, count * 2 * OVERTONES, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    if (rank == 0) print_mean_of(shifts, count);
    free(shifts);
    MPI_Finalize();
    return EXIT_SUCCESS;
}
