/* Products to a tolerance of 1e-4 against a 92-bead shell's stiffness, by each method; nan if it fails. */
#include "common.h"

int main(void) {
    const double centre[3] = {0, 0, 0.65}, drag = 6 * PI * 0.5 * sqrt(0.76 / 92);
    puts("method,kappa,products");
    for (int32_t method = 0; method < 3; method++) {
        for (int power = -1; power <= 7; power++) {
            osk_domain *domain = reduced_domain(OSK_BOUNDARY_WALL, 8);
            osk_solution *solution = NULL;
            int64_t products;
            check(osk_add_elastic_sphere(domain, centre, 0.5, 2, 3, OSK_CONSTRUCTION_SHELL,
                                         pow(10, power) * drag, 0, NULL));
            check(osk_set_method(domain, method));
            check(osk_set_product_limit(domain, 500));
            const int32_t status = osk_solve_iterative(domain, 1, &solution);
            check(status == OSK_ERROR_NOT_CONVERGED ? OSK_OK : status);
            check(osk_last_residual(domain, NULL, &products));
            printf("%d,%g,%g\n", (int)method, pow(10, power), status == OSK_OK ? (double)products : NAN);
            osk_solution_destroy(solution);
            osk_domain_destroy(domain);
        }
    }
    return EXIT_SUCCESS;
}
