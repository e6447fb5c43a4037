/* Shifts at n = 7 of the tethered globule against the linker's direction, in degrees. */
#include "common.h"

int main(void) {
    puts("polar,azimuth,df_per_n,dd");
    for (int polar = 0; polar <= 65; polar += 5) {
        for (int azimuth = 0; azimuth <= 180; azimuth += 10) {
            printf("%d,%d,", polar, azimuth);
            print_shifts(protein(45e-9, 1, 7e-9, polar, azimuth, 0.32 * KT / 1e-18), 7);
        }
    }
    return EXIT_SUCCESS;
}
