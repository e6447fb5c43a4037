//! Liquids of complex viscosity. The engines' agreement on them is among the random systems.

use crate::support::*;
use errorfunctions::ComplexErrorFunctions;

#[test]
fn a_free_bead_has_the_closed_form_down_to_the_least_loss_tangent() {
    for (eta, omega) in [C64::new(1.0, 1.0), C64::new(0.1, 1.0)]
        .into_iter()
        .flat_map(|eta| [1e-3, 0.5, 4.0, 200.0].map(|omega| (eta, omega)))
    {
        let (domain, alpha) = (Domain::unbounded(OSK_BOUNDARY_OPEN), (-2.0 * I * omega / eta).sqrt());
        ok!(osk_set_complex_viscosity(domain.0, ptr(&[eta])));
        let mobility = domain.beads(&[[0.0; 3]], 1.0, 0.0).using(OSK_ENGINE_AUTO, 1e-8).mobility(omega);
        close(mobility[0], (1.0 - alpha * (alpha / PI.sqrt()).erfcx()) / (6.0 * PI * eta), 1e-8);
    }
}

#[test]
fn the_engines_agree_on_the_flow() {
    let (domain, points) = (Domain::trimer(), Random::new(12).points(30, [9.0, 7.0, 8.0]));
    ok!(osk_set_complex_viscosity(domain.0, ptr(&[0.1, 1.0])));
    for omega in [0.3, 30.0] {
        let [grid, pair, split] =
            ENGINES.map(|engine| domain.using(engine, 1e-6).solve(omega).flow(&points, false));
        for other in [grid, split] {
            all_close(other.0.as_flattened(), pair.0.as_flattened(), 1e-5);
            all_close(&other.1, &pair.1, 1e-5);
        }
    }
}

#[test]
fn a_shear_wave_reaches_a_distant_bead() {
    // The oscillatory Stokeslet, with each part damped by the two kernels at its own wave number.
    let (eta, omega) = (C64::new(0.1, 1.0), 0.5);
    for (r, axis) in [30.0, 150.0].into_iter().flat_map(|r| [(r, 0), (r, 2)]) {
        let (domain, alpha, mut other) =
            (Domain::unbounded(OSK_BOUNDARY_OPEN), (-2.0 * I * omega / eta).sqrt(), [0.0; 3]);
        other[axis] = r;
        ok!(osk_set_complex_viscosity(domain.0, ptr(&[eta])));
        let (mobility, x) = (
            domain.beads(&[[0.0; 3], other], 1.0, 0.0).using(OSK_ENGINE_AUTO, 1e-7).mobility(omega),
            alpha * r,
        );
        let across =
            ((1.0 + x + x * x) * (alpha * alpha / PI - x).exp() - 1.0) / (4.0 * PI * eta * r * x * x);
        close(mobility[7] + mobility[10], mobility[7] + across, 1e-7);
    }
}

#[test]
fn liquids_outside_the_range_are_refused() {
    refused!(OSK_ERROR_ARGUMENT:
        osk_set_complex_viscosity(Domain::trimer().0, ptr(&[0.09, 1.0])) => "loss tangent is 0.090",
        osk_set_complex_viscosity(Domain::trimer().0, ptr(&[1.0, -0.1])) => "must not be negative",
    );
}

#[test]
fn a_sweep_uses_each_overtones_own_viscosity() {
    let (overtones, f0) = ([3, 5, 9], 0.01);
    let omega = overtones.map(|n| 2.0 * PI * f0 * f64::from(n));
    let sweep = |domain: &Domain, overtones: &[i32]| -> Vec<f64> {
        let (n, none) = (overtones.len(), null_mut());
        read(n, |df| status!(osk_qcm_sweep(domain.0, f0, 1.0, n, ptr(overtones), df, none, none, none, none)))
    };
    let jeffreys = omega.map(|omega| 0.5 + 2.0 / (1.0 - I * omega * 3.0));
    let gel = omega.map(|omega| 0.1 + 2.0 * (-I * omega / 0.3).powf(-0.4));
    let [by_maxwell, by_power, by_table] = [(); 3].map(|()| Domain::trimer());
    ok!(osk_set_maxwell_viscosity(by_maxwell.0, 0.5, 1, &2.0, &3.0));
    ok!(osk_set_power_law_viscosity(by_power.0, 0.1, 2.0, 0.3, 0.6));
    ok!(osk_set_viscosity_table(by_table.0, 3, ptr(&omega), ptr(&gel)));
    for (domain, viscosities) in [(&by_maxwell, jeffreys), (&by_power, gel), (&by_table, gel)] {
        let found = sweep(domain, &overtones);
        assert_eq!(warnings(), 0);
        for i in 0..3 {
            let constant = Domain::trimer();
            ok!(osk_set_complex_viscosity(constant.0, ptr(&viscosities[i..])));
            close(found[i], sweep(&constant, &overtones[i..=i])[0], 1e-9);
            let used: C64 = read(1, |out| status!(osk_get_fluid(domain.0, omega[i], out, null_mut())))[0];
            close(used, viscosities[i], 1e-14);
            let solution = domain.solve(omega[i]);
            let bare: C64 = read(1, |z| status!(osk_solution_bare_impedance(solution.0, z)))[0];
            close(bare, -(-2.0 * I * omega[i] * viscosities[i]).sqrt(), 1e-14);
        }
    }
    sweep(&by_table, &[3, 11]);
    assert_eq!(warnings(), OSK_WARNING_EXTRAPOLATED);
    ok!(osk_set_fluid(by_table.0, 1.0, 2.0));
    assert_eq!(sweep(&by_table, &overtones), sweep(&Domain::trimer(), &overtones));
}

#[test]
fn bad_rheologies_are_refused() {
    let (domain, mut out) = (Domain::trimer(), null_mut());
    ok!(osk_set_maxwell_viscosity(domain.0, 0.0, 1, &1.0, &2.0));
    refused!(OSK_ERROR_ARGUMENT:
        osk_solve(domain.0, 6.0, &mut out) => "omega = 6.0: viscosity",
        osk_set_maxwell_viscosity(domain.0, 0.0, 0, null(), null()) => "must be positive",
        osk_set_maxwell_viscosity(domain.0, 1.0, 2, ptr(&[1.0; 2]), ptr(&[1.0, -1.0])) => "relaxation_times[1] = -1",
        osk_set_power_law_viscosity(domain.0, 0.0, 1.0, 1.0, 1.5) => "exponent = 1.5",
        osk_set_viscosity_table(domain.0, 2, ptr(&[1.0; 2]), ptr(&[1.0; 4])) => "repeats omega[0]",
        osk_set_viscosity_table(domain.0, 2, ptr(&[1.0, 2.0]), ptr(&[1.0, 0.0, 1.0, -1.0])) => "viscosities[1]",
    );
    close(
        read::<C64, _>(1, |out| status!(osk_get_fluid(domain.0, 0.5, out, null_mut())))[0],
        C64::new(0.5, 0.5),
        1e-15,
    );
}
