//! Thermal spectra and susceptibilities.

use crate::support::*;

fn decades(low: f64, high: f64, count: usize) -> Vec<f64> {
    (0..count).map(|i| 10f64.powf(low + (high - low) * i as f64 / (count - 1) as f64)).collect()
}

/// The integral of the spectrum over frequency in hertz, per kT.
fn variance(domain: &Domain, weights: &[[f64; 3]]) -> f64 {
    let omega = decades(-6.0, 4.0, 1500);
    let step = (omega[1] / omega[0]).ln();
    domain
        .spectrum(weights, &omega)
        .iter()
        .zip(&omega)
        .map(|(psd, omega)| psd * omega * step / (4.0 * PI))
        .sum()
}

#[test]
fn one_bead_obeys_equipartition() {
    for (boundary, mass) in [(OSK_BOUNDARY_WALL, 0.0), (OSK_BOUNDARY_OPEN, 300.0)] {
        let domain = Domain::unbounded(boundary);
        ok!(osk_add_traps(
            domain.beads(&[[0.0, 0.0, 1.5]], 1.0, mass).0,
            1,
            &0,
            ptr(&[5.0, 10.0, 40.0]),
            null_mut()
        ));
        close(variance(&domain, &[[1.0, 0.0, 2.0]]), 1.0 / 5.0 + 4.0 / 40.0, 1e-3);
    }
}

#[test]
fn a_spring_network_obeys_equipartition() {
    let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
    domain.beads(&[[0.0, 0.0, 1.5], [0.0, 0.0, 3.5], [0.0, 0.0, 6.0]], 0.7, 2.0);
    domain.linker(0, [0.0; 2], 20.0, 3.0).spring([0, 1], 10.0, 1.0).spring([1, 2], 40.0, 0.0).spring(
        [0, 2],
        2.0,
        5.0,
    );
    // In series and in parallel: the top bead, and the distance between the outer two.
    close(variance(&domain, &[[0.0; 3], [0.0; 3], [0.0, 0.0, 1.0]]), 1.0 / 20.0 + 1.0 / 10.0, 1e-3);
    close(variance(&domain, &[[0.0, 0.0, -1.0], [0.0; 3], [0.0, 0.0, 1.0]]), 1.0 / 10.0, 1e-3);
}

#[test]
fn far_from_the_wall_a_sphere_on_a_cantilever_is_mazur_and_bedeauxs() {
    let (domain, omega) = (Domain::unbounded(OSK_BOUNDARY_WALL), decades(-2.0, 0.3, 100));
    domain.sphere([0.0, 0.0, 2000.0], 1.0, 5.0, 3, OSK_MOTION_FREE);
    ok!(osk_add_traps(domain.0, 1, &0, ptr(&[0.0, 0.0, 40.0]), null_mut()));
    ok!(osk_set_traps(domain.0, 0, 1, null(), ptr(&[0.0, 0.0, 3.0]), ptr(&[0.0, 0.0, 7.0])));
    for (psd, omega) in domain.spectrum(&domain.mode(2), &omega).into_iter().zip(omega) {
        let alpha = C64::new(1.0, -1.0) * omega.sqrt();
        let impedance = 6.0 * PI * (1.0 + alpha + alpha * alpha / 3.0) + 3.0 - I * omega * (4.0 * PI + 7.0)
            + I * 40.0 / omega;
        close(psd, 8.0 * impedance.inv().re / (omega * omega), 0.02);
    }
}

#[test]
fn a_rotation_sees_the_rotational_mobility() {
    let domain = Domain::unbounded(OSK_BOUNDARY_OPEN);
    domain.sphere([0.0; 3], 1.0, 2.0, 2, OSK_MOTION_FREE);
    close(domain.spectrum(&domain.mode(4), &[1e-3])[0], 8e6 * domain.resistance(1e-3)[28].inv().re, 1e-4);
    let (line, mut out) = (Domain::unbounded(OSK_BOUNDARY_OPEN), [0.0; 6]);
    line.beads(&[[0.0; 3], [2.0, 0.0, 0.0]], 1.0, 0.0);
    assert_eq!(line.mode(5), [[0.0, -0.5, 0.0], [0.0, 0.5, 0.0]]);
    refused!(OSK_ERROR_ARGUMENT:
        osk_rigid_mode(line.0, 2, ptr(&[0i64, 1]), 3, 2, out.as_mut_ptr()) => "on a line",
        osk_thermal_spectrum(line.0, 1.0, 2, ptr(&[1.0; 6]), 2, ptr(&[1.0, -1.0]), out.as_mut_ptr()) => "omega[1] = -1",
    );
}

#[test]
fn interpolation_keeps_the_tolerance() {
    let (omega, mut random) = (decades(-2.0, 2.0, 500), Random::new(11));
    for case in 0..12 {
        let domain = Domain::wall([9.0, 7.0]);
        domain.beads(&TRIMER, 0.6, random.spanning(0.1, 300.0)).spring(
            [0, 1],
            random.spanning(1.0, 1e3),
            0.5,
        );
        domain.spring([1, 2], random.spanning(1.0, 1e4), 0.0).linker(
            0,
            [0.2, 0.1],
            random.spanning(1.0, 1e3),
            0.0,
        );
        let tolerance = [1e-3, 1e-4, 1e-6][case % 3];
        let (weights, mut solves) = (random.points(3, [1.0; 3]), 0);
        let mut susceptibility = |interpolate: i32| -> Vec<C64> {
            ok!(osk_set_interpolation(domain.using(OSK_ENGINE_PAIR, tolerance).0, interpolate));
            read(500, |chi| {
                status!(osk_susceptibility(domain.0, 3, ptr(&weights), 500, ptr(&omega), chi, &mut solves))
            })
        };
        for (solved, interpolated) in susceptibility(0).into_iter().zip(susceptibility(1)) {
            close(interpolated, solved, 10.0 * tolerance);
            close(interpolated.im, solved.im, 10.0 * tolerance);
        }
        println!("{solves} solves at {tolerance:e}");
        assert!(solves < 100);
    }
}

/// A bead of unit radius in a trap of stiffness 5, far from any wall.
fn trapped() -> Domain {
    let domain = Domain::unbounded(OSK_BOUNDARY_OPEN);
    domain.beads(&[[0.0; 3]], 1.0, 3.0).trap(0, [5.0, 5.0, 0.0]);
    domain
}

const ALONG_X: [[f64; 3]; 1] = [[1.0, 0.0, 0.0]];

#[test]
fn causal_liquids_obey_equipartition_and_a_complex_constant_is_warned_of() {
    let domain = trapped();
    ok!(osk_set_maxwell_viscosity(domain.0, 0.3, 2, ptr(&[2.0, 0.5]), ptr(&[6.0, 0.4])));
    close(variance(&domain, &ALONG_X), 1.0 / 5.0, 1e-3);
    assert_eq!(warnings(), 0);
    ok!(osk_set_power_law_viscosity(domain.0, 0.0, 1.0, 0.3, 0.8));
    close(variance(&domain, &ALONG_X), 1.0 / 5.0, 1e-3);
    assert_eq!(warnings(), 0);
    ok!(osk_set_complex_viscosity(domain.0, ptr(&[1.0, 1.0])));
    assert!(variance(&domain, &ALONG_X) < 0.8 / 5.0);
    assert_eq!(warnings(), OSK_WARNING_NOT_CAUSAL);
}

#[test]
fn zero_frequency_gives_the_limit() {
    // S(0) = 4 kT γ/k² in a trap, and no limit along z, where nothing holds the bead.
    let domain = trapped();
    let psd = domain.spectrum(&ALONG_X, &[0.3, 0.0, -0.0]);
    close(psd[1], 8.0 * 6.0 * PI / 25.0, 1e-3);
    assert_eq!(psd, [domain.spectrum(&ALONG_X, &[0.3])[0], psd[1], psd[1]]);
    close(domain.susceptibility(&ALONG_X, 0.0), 1.0 / 5.0, 1e-3);
    assert_eq!(domain.spectrum(&[[1.0, 0.0, 1e-2]], &[0.0]), [f64::INFINITY]);
    assert_eq!(domain.susceptibility(&[[0.0, 0.0, 1.0]], 0.0), C64::new(0.0, f64::INFINITY));
    ok!(osk_set_maxwell_viscosity(domain.0, 1.0, 1, &2.0, &1e4));
    close(domain.spectrum(&ALONG_X, &[0.0])[0], 8.0 * 18.0 * PI / 25.0, 1e-3);
    ok!(osk_set_power_law_viscosity(domain.0, 0.0, 1.0, 0.3, 0.8));
    assert_eq!(domain.spectrum(&ALONG_X, &[0.0]), [f64::INFINITY]);

    // A weak trap beside stiff bonds, in SI units, and a bead with nothing elastic at all.
    for (boundary, side) in
        [(OSK_BOUNDARY_WALL, 45e-9), (OSK_BOUNDARY_WALL, f64::INFINITY), (OSK_BOUNDARY_OPEN, f64::INFINITY)]
    {
        let domain = Domain::new(boundary, [side; 2], 1e-3, 1e3);
        assert_eq!(
            domain.beads(&[[0.0, 0.0, 5e-9]], 2e-9, 1e-23).spectrum(&ALONG_X, &[0.0]),
            [f64::INFINITY]
        );
        domain.beads(&[[4e-9, 0.0, 5e-9]], 2e-9, 1e-23).spring([0, 1], 1.0, 0.0).trap(0, [1e-5; 3]);
        close(domain.susceptibility(&[[0.0; 3], ALONG_X[0]], 0.0), 1e5 + 1.0, 1e-3);
    }
}

#[test]
fn the_modes_of_a_row_do_not_depend_on_its_rounding() {
    let row = |noise: f64| {
        let domain = Domain::unbounded(OSK_BOUNDARY_OPEN);
        let mut random = Random::new(3);
        let points: Vec<[f64; 3]> = (0..5)
            .map(|i| [2.0 * f64::from(i), 0.0, 0.0].map(|x| x + noise * random.between(-1.0, 1.0)))
            .collect();
        domain.beads(&points, 1.0, 0.0);
        domain
    };
    points_close(&row(1e-4).mode(4), &row(0.0).mode(4), 1e-3);
    assert_eq!(warnings(), 0);
    row(1e-4).mode(3);
    assert_eq!(warnings(), OSK_WARNING_SPIN);
}
