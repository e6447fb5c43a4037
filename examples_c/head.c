/* Shifts at n = 7 against the linker's stiffness in kT/nm^2, for a bead and for a globule. */
#include "common.h"

int main(void) {
    puts("globule,stiffness,df_per_n,dd");
    for (int globule = 0; globule < 2; globule++) {
        for (int i = 0; i < 41; i++) {
            const double stiffness = log_spaced(0.01, 1000, i, 41);
            printf("%d,%g,", globule, stiffness);
            print_shifts(protein(45e-9, globule, 7e-9, 45, 0, stiffness * KT / 1e-18), 7);
        }
    }
    return EXIT_SUCCESS;
}
