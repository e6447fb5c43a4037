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
