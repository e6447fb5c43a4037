//! A user's own structure, fitted to a whole recording.

use super::*;

const OVERTONES: [i32; 5] = [3, 5, 7, 9, 11];
const NOISE: [f64; 2] = [0.01, 2e-9];
/// The linker's stiffness and friction.
const TRUTH: [f64; 2] = [1e-2, 5e-11];
const NAMES: [&CStr; 2] = [c"linker_stiffness", c"linker_friction"];
const DENSITIES: [f64; 5] = [0.0, 0.0, 2e14, 4e14, 5e14];
const READINGS: usize = 15;

/// A bead on a linker, at this height.
fn protein(side: f64, height: f64, [stiffness, friction]: [f64; 2]) -> Domain {
    let domain = Domain::new(OSK_BOUNDARY_WALL, [side; 2], VISCOSITY, DENSITY);
    domain.beads(&[[height, 0.0, height]], 2.5e-9, 1.3e-23).linker(0, [0.0; 2], stiffness, friction);
    domain
}

fn true_protein() -> Domain {
    protein(f64::INFINITY, 5e-9, TRUTH)
}

/// From plain sweeps, each after `change` with one of the `amounts`. Those of zero give no shift.
fn levels(domain: &Domain, ensemble: Option<&Ensemble>, amounts: &[f64], change: impl Fn(f64)) -> Shifts {
    let mut shifts = Shifts { time: amounts.to_vec(), df: Vec::new(), dd: Vec::new() };
    for &amount in amounts {
        let (mut df, mut dd) = ([0.0; 5], [0.0; 5]);
        let (n, df_out, dd_out, none) = (ptr(&OVERTONES), df.as_mut_ptr(), dd.as_mut_ptr(), null_mut());
        change(amount);
        match ensemble {
            _ if amount == 0.0 => {}
            Some(own) => {
                ok!(osk_ensemble_sweep(domain.0, own.0, F0, 8.8e6, 5, n, df_out, dd_out, none, none))
            }
            None => ok!(osk_qcm_sweep(domain.0, F0, 8.8e6, 5, n, none, df_out, none, dd_out, none)),
        }
        shifts.df.extend(df);
        shifts.dd.extend(dd);
    }
    shifts
}

fn uptake(domain: &Domain, ensemble: Option<&Ensemble>, densities: &[f64]) -> Shifts {
    levels(domain, ensemble, densities, |density| ok!(osk_set_number_density(domain.0, density)))
}

/// The first two levels are its baseline.
fn recorded(levels: &Shifts, seed: u64) -> Recording {
    let recording =
        Recording::new(&OVERTONES, &Shifts::noisy(levels, READINGS, NOISE, &mut Random::new(seed)));
    recording.baseline(0.0, (2 * READINGS - 1) as f64);
    recording
}

/// Each of the `quantities` belongs to part 0.
fn analysis_of(quantities: &[i32]) -> Analysis {
    let analysis = Analysis::new(OSK_SAMPLE_STRUCTURE, &[]);
    quantities
        .iter()
        .for_each(|&quantity| ok!(osk_analysis_add_constant(analysis.0, quantity, 1, &0, null())));
    analysis
}

fn of_linker() -> Analysis {
    analysis_of(&[OSK_QUANTITY_LINKER_STIFFNESS, OSK_QUANTITY_LINKER_FRICTION])
}

#[test]
fn a_linker_and_the_uptake_come_back_with_honest_errors() {
    let (exact, unknown) =
        (uptake(&true_protein(), None, &DENSITIES), protein(f64::INFINITY, 5e-9, [1.0, 0.0]));
    let (mut held, mut rejected, trials) = ([0; 3], 0, seeds(60).count());
    for seed in seeds(60) {
        let analysis = of_linker();
        let flags = analysis.fit(&unknown, &recorded(&exact, seed));
        assert_eq!(flags & !(OSK_WARNING_REJECTED | OSK_WARNING_BASELINE), 0, "{}", warning_text());
        rejected += usize::from(flags & OSK_WARNING_REJECTED != 0);
        let found =
            [analysis.finding(NAMES[0]), analysis.finding(NAMES[1]), analysis.history(c"number_density")[70]];
        for (i, truth) in [TRUTH[0], TRUTH[1], DENSITIES[4]].into_iter().enumerate() {
            within_errors(found[i], truth, 0.5);
            held[i] += usize::from(holds(found[i], truth));
        }
    }
    ["stiffness", "friction", "density"]
        .iter()
        .zip(held)
        .for_each(|(what, held)| assert_calibrated(what, held, trials));
    assert!(rejected <= 1 + trials / 200);
}

#[test]
fn a_simulation_is_the_sweep_with_the_constants_set() {
    let analysis = of_linker();
    NAMES.iter().zip(TRUTH).for_each(|(name, value)| ok!(osk_analysis_fix(analysis.0, name.as_ptr(), value)));
    let found = analysis.simulate(&protein(f64::INFINITY, 5e-9, [1.0, 0.0]), &OVERTONES, &DENSITIES[2..]);
    let expected = uptake(&true_protein(), None, &DENSITIES[2..]);
    for (found, expected) in [(found.df, expected.df), (found.dd, expected.dd)] {
        found.into_iter().zip(expected).for_each(|(found, expected)| close(found, expected, 1e-10));
    }
}

#[test]
fn a_box_sets_the_density_and_a_length_may_be_fitted() {
    let recording = recorded(&levels(&protein(40e-9, 5e-9, TRUTH), None, &[0.0, 0.0, 1.0], |_| ()), 1);
    ok!(osk_recording_set_window(recording.0, 30.0, 44.0, 0));
    let (analysis, start) = (of_linker(), protein(40e-9, 9e-9, [1.0, 0.0]));
    ok!(osk_analysis_fix(analysis.0, NAMES[1].as_ptr(), TRUTH[1]));
    ok!(osk_analysis_add_constant(analysis.0, OSK_QUANTITY_TETHER_LENGTH, 1, &0, c"reach".as_ptr()));
    assert_eq!(analysis.fit(&start, &recording), 0, "{}", warning_text());
    within_errors(analysis.finding(c"reach"), 5e-9 * 2f64.sqrt(), 0.05);
    within_errors(analysis.finding(NAMES[0]), TRUTH[0], 0.2);
    assert_eq!(start.positions(), [[9e-9, 0.0, 9e-9]]);
    ok!(osk_analysis_follow(analysis.0, c"number_density".as_ptr(), 0.0));
    refused!(OSK_ERROR_UNSUPPORTED: osk_analysis_fit_recording(analysis.0, start.0, recording.0) => "periodic box",);
}

#[test]
fn an_ensemble_is_averaged_over_and_its_absence_shows() {
    let (domain, tethers) = (true_protein(), Ensemble::gaussian(10e-9, 3e-9, 5e-9, 3));
    let (recording, analysis) = (recorded(&uptake(&domain, Some(&tethers), &DENSITIES), 2), of_linker());
    ok!(osk_analysis_set_ensemble(analysis.0, tethers.0));
    drop(tethers);
    ok!(osk_recording_set_window(recording.0, 60.0, 74.0, 0));
    ok!(osk_analysis_share(analysis.0, c"number_density".as_ptr(), 0.0));
    assert_eq!(analysis.fit(&domain, &recording) & OSK_WARNING_REJECTED, 0);
    within_errors(analysis.finding(NAMES[0]), TRUTH[0], 0.2);
    within_errors(analysis.finding(c"number_density"), DENSITIES[4], 0.2);
    ok!(osk_analysis_set_ensemble(analysis.0, null()));
    assert_ne!(analysis.fit(&domain, &recording) & OSK_WARNING_REJECTED, 0);
}

#[test]
fn the_scatter_of_frames_is_part_of_the_errors() {
    let (domain, mut frames) = (true_protein(), Ensemble(null_mut()));
    ok!(osk_ensemble_frames(
        4,
        1,
        ptr(&[5.0, 5.5, 6.0, 6.5].map(|z| [5e-9, 0.0, z * 1e-9])),
        1,
        &mut frames.0
    ));
    let (recording, analysis) = (recorded(&uptake(&domain, Some(&frames), &DENSITIES), 3), analysis_of(&[]));
    ok!(osk_analysis_set_ensemble(analysis.0, frames.0));
    analysis.fit(&domain, &recording);
    let [density, error] = analysis.history(c"number_density")[70];
    // The density is the shift over the mean load, so it is about as uncertain as that.
    let (mut df, mut df_error, none) = (0.0, 0.0, null_mut());
    ok!(osk_ensemble_sweep(domain.0, frames.0, F0, 8.8e6, 1, &7, &mut df, none, &mut df_error, none));
    close(density, DENSITIES[4], 0.01);
    close(error / density, (df_error / df).abs(), 0.5);
}

#[test]
fn the_structures_own_doubts_and_its_idle_constants_are_named() {
    let crowded = recorded(&uptake(&true_protein(), None, &[0.0, 0.0, 2e14, 4e15]), 4);
    assert_eq!(of_linker().fit(&true_protein(), &crowded), OSK_WARNING_NOT_DILUTE, "{}", warning_text());

    let held = water();
    held.sphere([0.0, 0.0, 6e-9], 5e-9, 1200.0, 1, OSK_MOTION_FREE);
    ok!(osk_add_contacts(held.0, 1, &0, ptr(&[1.0, 1.0, 2e-18, 0.0]), null(), null_mut()));
    let analysis =
        analysis_of(&[OSK_QUANTITY_CONTACT_TWIST_STIFFNESS, OSK_QUANTITY_CONTACT_BENDING_STIFFNESS]);
    analysis.fit(&held, &recorded(&uptake(&held, None, &[0.0, 0.0, 1e14]), 5));
    assert!(warning_text().contains("contact_twist_stiffness, which does not affect"), "{}", warning_text());
    assert!(analysis.finding(c"contact_twist_stiffness")[1].is_infinite());
    within_errors(analysis.finding(c"contact_bending_stiffness"), 2e-18, 0.2);
}

#[test]
fn bad_constants_are_refused_and_change_nothing() {
    let (analysis, film) = (of_linker(), Analysis::new(OSK_SAMPLE_FILM, &[]));
    let recording = recorded(&uptake(&true_protein(), None, &DENSITIES), 6);
    let (own, stiffness, name) = (analysis.0, OSK_QUANTITY_LINKER_STIFFNESS, c"second".as_ptr());
    refused!(OSK_ERROR_ARGUMENT:
        osk_analysis_add_constant(own, 99, 1, &0, name) => "quantity = 99",
        osk_analysis_add_constant(own, stiffness, 2, ptr(&[1i64, 0]), name) => "members[1] = 0",
        osk_analysis_add_constant(own, stiffness, 1, &-1, name) => "members[0] = -1",
        osk_analysis_add_constant(own, stiffness, 0, null(), name) => "n = 0",
        osk_analysis_add_constant(own, stiffness, 1, &1, c"two words".as_ptr()) => "name:",
        osk_analysis_add_constant(own, stiffness, 1, &1, null()) => "is taken",
        osk_analysis_add_constant(own, OSK_QUANTITY_NUMBER_DENSITY, 0, null(), name) => "fitted already",
        osk_analysis_follow(analysis.0, NAMES[0].as_ptr(), 0.0) => "cannot follow time",
    );
    refused!(OSK_ERROR_UNSUPPORTED:
        osk_analysis_add_constant(film.0, OSK_QUANTITY_MASS, 1, &0, null()) => "no structure",
        osk_analysis_set_ensemble(film.0, null()) => "no structure",
    );
    analysis.fit(&true_protein(), &recording);
    ok!(osk_analysis_add_constant(own, stiffness, 1, &1, name));
    refused!(OSK_ERROR_ARGUMENT:
        osk_analysis_fit_recording(analysis.0, true_protein().0, recording.0) => "second: members[0] = 1",
    );
    let empty = analysis_of(&[]);
    refused!(OSK_ERROR_ARGUMENT: osk_analysis_fit_recording(empty.0, water().0, recording.0) => "no structure",);
}

#[test]
fn a_contacts_power_law_comes_back() {
    let (radius, bending, angle, reference) = (20e-9, 1e-16, 0.6, 2.0 * PI * 35e6);
    let held = |bending: f64| {
        let domain = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], VISCOSITY, DENSITY);
        let body = super::layers::add_exact(&domain, [0.0, 0.0, 1.2 * radius], radius, OSK_MOTION_FREE);
        ok!(osk_add_contacts(domain.0, 1, &body, ptr(&[1e5, 1e5, bending, 1e-10]), null(), null_mut()));
        domain
    };
    let (truth, unknown) = (held(bending), held(1e-15));
    ok!(osk_set_contact_power_law(truth.0, 0, 1, reference, ptr(&[0.0, 0.0, angle, 0.0])));
    let recording = recorded(&uptake(&truth, None, &[0.0, 0.0, 1e12, 2e12]), 0);
    let analysis =
        analysis_of(&[OSK_QUANTITY_CONTACT_BENDING_STIFFNESS, OSK_QUANTITY_CONTACT_BENDING_LOSS_ANGLE]);
    refused! { OSK_ERROR_ARGUMENT: osk_analysis_fit_recording(analysis.0, unknown.0, recording.0) => "no power law", }
    ok!(osk_set_contact_power_law(unknown.0, 0, 1, reference, ptr(&[0.0; 4])));
    assert_eq!(analysis.fit(&unknown, &recording), 0, "{}", warning_text());
    within_errors(analysis.finding(c"contact_bending_stiffness"), bending, 0.03);
    within_errors(analysis.finding(c"contact_bending_loss_angle"), angle, 0.03);
}
