/* Shifts of the tethered globule against the linker's length, in nm. */
#include "common.h"

int main(void) {
    puts("overtone,length,df_per_n,dd");
    for (int32_t n = 3; n <= 13; n += 2) {
        for (int length = 3; length <= 12; length++) {
            printf("%d,%d,", (int)n, length);
            print_shifts(protein(50e-9, 1, length * 1e-9, 30, 45, KT / 1e-18), n);
        }
    }
    return EXIT_SUCCESS;
}
