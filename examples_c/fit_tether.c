/* Fits a linker's stiffness and friction to shifts made from 0.01 N/m and 4.7e-11 kg/s. */
#include "common.h"

int main(void) {
    enum { N = 6 };
    const int32_t overtones[N] = {3, 5, 7, 9, 11, 13};
    const int64_t linker = 0;
    double df[N], dd[N], df_sigma[N], dd_sigma[N], values[2], errors[2];
    osk_domain *domain = protein(45e-9, 1, 7e-9, 45, 0, 0.01);
    check(osk_qcm_sweep(domain, F0, OSK_QUARTZ_IMPEDANCE, N, overtones, NULL, df, NULL, dd, NULL));
    for (int i = 0; i < N; i++) {
        df_sigma[i] = 0.01;
        dd_sigma[i] = 0.005e-6;
    }
    osk_fit *fit;
    check(osk_fit_create(F0, OSK_QUARTZ_IMPEDANCE, OSK_CONVENTION_PER_OVERTONE, 1, N, overtones, df, df_sigma,
                         dd, dd_sigma, &fit));
    check(osk_fit_add_parameter(fit, OSK_QUANTITY_LINKER_STIFFNESS, 1, &linker, 1e-3, NULL));
    check(osk_fit_add_parameter(fit, OSK_QUANTITY_LINKER_FRICTION, 1, &linker, 1e-10, NULL));
    check(osk_fit_run(fit, domain, NULL));
    check(osk_fit_parameters(fit, 2, values, errors, NULL, NULL));
    printf("stiffness,its_error,friction,its_error\n%g,%g,%g,%g\n", values[0], errors[0], values[1], errors[1]);
    osk_fit_destroy(fit);
    osk_domain_destroy(domain);
    return EXIT_SUCCESS;
}
