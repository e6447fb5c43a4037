//! Films against closed forms and a peer, and the honesty of a series' errors.

use super::*;

const OVERTONES: [i32; 5] = [3, 5, 7, 9, 11];
const NOISE: [f64; 2] = [0.1, 3e-8];
const SOFT: [(&CStr, f64); 2] = [(c"modulus", 1e6), (c"phase", 0.6)];

fn film(fixed: &[(&CStr, f64)]) -> Analysis {
    Analysis::new(OSK_SAMPLE_FILM, fixed)
}

/// Δf + iΔΓ.
fn complex_shift(film: &Analysis, liquid: &Domain, n: i32, thickness: f64) -> C64 {
    let Shifts { df, dd, .. } = film.simulate(liquid, &[n], &[thickness]);
    f64::from(n) * C64::new(df[0], 0.5 * F0 * dd[0])
}

#[test]
fn a_thin_voigt_film_in_liquid_has_voinovas_shifts() {
    // Voinova, Rodahl, Jonson and Kasemo, Phys. Scr. 59, 391 (1999), to first order in the thickness.
    let (thickness, density, stiffness, viscosity) = (1e-12, 1200.0, 4e5, 3e-3);
    let loss = 2.0 * PI * 15e6 * viscosity;
    let material = [
        (c"film_density", density),
        (c"modulus", f64::hypot(stiffness, loss)),
        (c"phase", loss.atan2(stiffness)),
    ];
    let voigt = Analysis::new(OSK_SAMPLE_VOIGT_FILM, &material);
    let by_exponents =
        film(&[&material[..], &[(c"storage_exponent", 0.0), (c"loss_exponent", 1.0)]].concat());
    for n in OVERTONES {
        let omega = 2.0 * PI * F0 * f64::from(n);
        let softness = omega * VISCOSITY * DENSITY / (stiffness.powi(2) + (omega * viscosity).powi(2));
        let expected = F0 * thickness * omega / (PI * 8.8e6)
            * C64::new(softness * viscosity * omega - density, softness * stiffness);
        close(complex_shift(&voigt, &water(), n, thickness), expected, 1e-4);
        close(complex_shift(&by_exponents, &water(), n, thickness), expected, 1e-4);
    }

    let levels = voigt.simulate(&water(), &OVERTONES, &[0.0, 2e-8]);
    let recording = Recording::new(&OVERTONES, &Shifts::noisy(&levels, 50, NOISE, &mut Random::new(0)));
    let found = Analysis::new(OSK_SAMPLE_VOIGT_FILM, &material[..1]);
    assert_eq!(found.fit(&water(), recording.baseline(0.0, 49.0)), 0, "{}", warning_text());
    let square = stiffness * stiffness + loss * loss;
    for (name, truth) in [
        (c"storage_modulus", stiffness),
        (c"loss_modulus", loss),
        (c"film_viscosity", viscosity),
        (c"storage_compliance", stiffness / square),
        (c"loss_compliance", loss / square),
    ] {
        within_errors(found.finding(name), truth, 0.01);
    }
    assert!(found.finding(c"loss_modulus_2")[0].is_nan());
}

#[test]
fn a_bulk_liquid_has_kanazawas_shifts_and_its_viscosity_comes_back() {
    let (vacuum, viscosity, density) =
        (Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], 1e-20, 1e-20), 6e-3, 1130.0);
    let liquid = Analysis::new(OSK_SAMPLE_LIQUID, &[(c"liquid_density", density)]);
    // Kanazawa and Gordon, Anal. Chem. 57, 1770 (1985).
    let kanazawa = |n: i32, product: f64| {
        C64::new(-1.0, 1.0) * (f64::from(n) * F0.powi(3) * product / PI).sqrt() / 8.8e6
    };
    close(complex_shift(&liquid, &vacuum, 3, viscosity), kanazawa(3, viscosity * density), 1e-12);

    let change =
        |n: i32| (kanazawa(n, viscosity * density) - kanazawa(n, VISCOSITY * DENSITY)) / f64::from(n);
    let [df, dd] = [|z: C64| z.re, |z: C64| 2.0 * z.im / F0]
        .map(|part| [[0.0; 5], OVERTONES.map(change).map(part)].concat());
    let shifts = Shifts::measured(&Shifts { time: vec![0.0; 2], df, dd }, 50, &mut Random::new(0));
    let recording = Recording::with_usual_errors(&OVERTONES, &shifts);
    let liquid = liquid.sharing(&[c"phase"]);
    liquid.fit(&water(), recording.baseline(0.0, 49.0));
    assert_eq!(liquid.misfit().1, OSK_GRADE_GOOD);
    within_errors(liquid.history(c"viscosity")[99], viscosity, 0.01);
    within_errors(liquid.history(c"loss_modulus")[99], 2.0 * PI * 15e6 * viscosity, 0.01);
    within_errors(liquid.finding(c"phase"), 0.5 * PI, 0.01);
    let no_density = Analysis::new(OSK_SAMPLE_LIQUID, &[]);
    refused! { OSK_ERROR_ARGUMENT: osk_analysis_fit_recording(no_density.0, vacuum.0, recording.0) => "liquid_density", }
}

#[test]
fn an_elastic_film_in_a_vacuum_follows_the_tangent_and_may_be_cut_into_layers() {
    let vacuum = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], 1e-20, 1e-20);
    let (modulus, thickness): (f64, f64) = (1e8, 3e-6);
    let expected = -F0 / (PI * 8.8e6)
        * (1e3 * modulus).sqrt()
        * (2.0 * PI * 15e6 * (1e3 / modulus).sqrt() * thickness).tan();
    let solid = [(c"modulus", modulus), (c"phase", 0.0)];
    close(complex_shift(&film(&solid), &vacuum, 3, thickness), expected, 1e-12);
    let rest = [(c"thickness_2", 2e-6), (c"modulus_2", modulus), (c"phase_2", 0.0)];
    close(complex_shift(&film(&[&solid[..], &rest].concat()), &vacuum, 3, 1e-6), expected, 1e-12);
}

#[test]
fn two_lossy_layers_in_water_agree_with_rheoqcm() {
    // From rheoQCM 0.1.1's calc_delfstar_multilayer, less its bare liquid. Its quartz has an impedance of 8.84e6.
    let layers = film(&[
        (c"film_density", 1100.0),
        (c"modulus", 2e7),
        (c"phase", 0.3),
        (c"thickness_2", 8e-8),
        (c"modulus_2", 4e5),
        (c"phase_2", 1.0),
    ]);
    for (n, expected) in
        [(3, C64::new(-1926.3551558, 397.3823586)), (11, C64::new(-4973.3306243, 2530.5684789))]
    {
        close(complex_shift(&layers, &water(), n, 5e-8) * 8.8 / 8.84, expected, 1e-8);
    }
}

/// A baseline and two thicknesses.
fn noisy_run(seed: u64, readings: usize) -> Recording {
    let levels = film(&SOFT).simulate(&water(), &OVERTONES, &[0.0, 1e-8, 3e-8]);
    let recording =
        Recording::new(&OVERTONES, &Shifts::noisy(&levels, readings, NOISE, &mut Random::new(seed)));
    recording.baseline(0.0, readings as f64 - 1.0);
    recording
}

#[test]
fn the_intervals_of_a_series_hold_and_a_right_model_is_not_rejected() {
    const TRIALS: usize = 150;
    let (analysis, water) = (film(&[]), water());
    let mut held = [0; 4];
    let mut warned = 0;
    for seed in 0..TRIALS as u64 {
        let recording = noisy_run(seed, 30);
        // Every other trial fits one window, where the baseline's error is as large as the window's own.
        if seed % 2 == 1 {
            ok!(osk_recording_set_window(recording.0, 60.0, 89.0, 1));
        }
        warned += usize::from(analysis.fit(&water, &recording) != 0);
        let last = |name| analysis.history(name).pop().unwrap();
        let trial = [(c"modulus", 1e6), (c"phase", 0.6), (c"thickness", 3e-8), (c"mass", 3e-5)]
            .map(|(name, truth)| holds(last(name), truth));
        held.iter_mut().zip(trial).for_each(|(count, holds)| *count += usize::from(holds));
    }
    held.into_iter().for_each(|held| assert_calibrated("a film", held, TRIALS));
    assert!(warned <= 2, "{warned} fits gave a warning");
}

#[test]
fn moduli_can_follow_time() {
    let stages = [(0.0, 1e6), (3e-8, 5e5), (4e-8, 3e6)].map(|(thickness, modulus)| {
        film(&[(c"modulus", modulus), SOFT[1]]).simulate(&water(), &OVERTONES, &[thickness])
    });
    let levels = Shifts {
        time: vec![0.0; 3],
        df: stages.iter().flat_map(|stage| stage.df.clone()).collect(),
        dd: stages.iter().flat_map(|stage| stage.dd.clone()).collect(),
    };
    let recording = Recording::new(&OVERTONES, &Shifts::noisy(&levels, 40, NOISE, &mut Random::new(0)));
    ok!(osk_recording_set_window(recording.baseline(0.0, 39.0).0, 40.0, 200.0, 0));
    let analysis = film(&[]);
    assert!(
        analysis.fit(&water(), &recording) & OSK_WARNING_REJECTED != 0,
        "one modulus cannot fit both stages"
    );
    ok!(osk_analysis_follow(analysis.0, c"modulus".as_ptr(), 0.0));
    assert_eq!(analysis.fit(&water(), &recording), 0, "{}", warning_text());
    let moduli = analysis.history(c"modulus");
    within_errors(moduli[10], 5e5, 0.02);
    within_errors(moduli[70], 3e6, 0.02);
}

#[test]
fn a_wrong_model_widens_its_errors_and_one_that_cannot_be_decided_says_so() {
    let (recording, water) = (noisy_run(0, 100), water());
    let right = film(&[SOFT[1]]);
    assert_eq!(right.fit(&water, &recording), 0);
    let wrong = film(&[(c"phase", 0.2)]);
    assert!(wrong.fit(&water, &recording) == OSK_WARNING_REJECTED && warning_text().contains("does not fit"));
    let ([mut chi_square, mut freedom, mut scale], mut rejected) = ([0.0; 3], 0);
    ok!(osk_analysis_goodness(wrong.0, &mut chi_square, &mut freedom, &mut scale, &mut rejected));
    assert!(rejected == 1 && chi_square > 2.0 * freedom && scale > 10.0);
    assert!(wrong.finding(c"modulus")[1] > 10.0 * right.finding(c"modulus")[1]);

    // The shifts depend only on ρd and ρG.
    let loose = film(&[]).sharing(&[c"film_density"]);
    assert!(loose.fit(&water, &recording) & OSK_WARNING_UNDETERMINED != 0, "{}", warning_text());
    let [density, error] = loose.finding(c"film_density");
    assert!(error > density);
}

#[test]
fn the_curves_and_correlations_are_consistent_and_the_same_for_any_threads() {
    let (recording, water, analysis) = (noisy_run(1, 200), water(), film(&[]));
    ok!(osk_recording_set_noise(recording.0, 1, &NOISE[0], &NOISE[1]));
    let results = [1, 3].map(|threads| {
        ok!(osk_set_threads(water.0, threads));
        analysis.fit(&water, &recording);
        analysis.history(c"mass")
    });
    assert_eq!(results[0], results[1]);
    let mut tables = [(); 6].map(|()| vec![0.0; 3000]);
    let [df, dd, df_model, dd_model, df_residuals, dd_residuals] =
        tables.each_mut().map(|table| table.as_mut_ptr());
    let overtones: Vec<i32> = read(5, |overtones| {
        status!(osk_analysis_fitted_shifts(
            analysis.0,
            600,
            5,
            null_mut(),
            overtones,
            df,
            dd,
            df_model,
            dd_model,
            df_residuals,
            dd_residuals
        ))
    });
    assert!(overtones == OVERTONES && tables[0] == recording.shifts().df);
    for (c, i) in [(0, 17), (1, 2999)] {
        close(tables[4 + c][i], (tables[2 + c][i] - tables[c][i]) / NOISE[c], 1e-9);
    }
    let correlations: Vec<f64> = read(9, |out| status!(osk_analysis_correlations(analysis.0, 3, out)));
    assert!(
        [0, 4, 8].iter().all(|&i| correlations[i] == 1.0)
            && (correlations[1] - correlations[3]).abs() < 1e-12
    );
    assert!(correlations[1] < 0.0, "a softer film must be thicker to give the same shift");
}

#[test]
fn bad_requests_are_refused_and_a_change_outdates_the_findings() {
    let (recording, water, analysis) = (noisy_run(2, 20), water(), film(&[]));
    let mut value = 0.0;
    refused! { OSK_ERROR_UNSUPPORTED: osk_analysis_finding(analysis.0, c"phase".as_ptr(), &mut value, null_mut()) => "not been fitted", }
    analysis.fit(&water, &recording);
    let (mut copy, mut name, mut role) = (null_mut(), [0_u8; 6], 0);
    refused! { OSK_ERROR_ARGUMENT:
        osk_analysis_create(70, &mut copy) => "sample = 70",
        osk_analysis_fix(analysis.0, c"density".as_ptr(), 1.0) => "film_density",
        osk_analysis_fix(analysis.0, null(), 1.0) => "name is NULL",
        osk_analysis_fix(analysis.0, c"phase".as_ptr(), 45.0) => "phase = 45.0",
        osk_analysis_fix(analysis.0, c"phase".as_ptr(), f64::NAN) => "phase = NaN",
        osk_analysis_share(analysis.0, c"mass".as_ptr(), 0.0) => "follows from",
        osk_analysis_share(analysis.0, c"reference_frequency".as_ptr(), 0.0) => "only be fixed",
        osk_analysis_finding(analysis.0, c"thickness".as_ptr(), &mut value, null_mut()) => "history",
        osk_analysis_history(analysis.0, c"mass".as_ptr(), 3, null_mut(), null_mut(), null_mut()) => "60 points",
        osk_analysis_quantity(analysis.0, 99, 0, null_mut(), null_mut(), null_mut(), null_mut()) => "index = 99",
        osk_analysis_simulate_shifts(analysis.0, water.0, F0, 1, &3, 1, &1e-9, null_mut(), null_mut()) => "modulus has no value",
        osk_analysis_fit_recording(film(&[(c"thickness_2", 1e-9)]).0, water.0, recording.0) => "modulus_2 has no value",
        osk_analysis_fit_recording(film(&[SOFT[0], SOFT[1], (c"thickness", 1e-9)]).0, water.0, recording.0) => "every constant is fixed",
    }
    ok!(osk_analysis_copy(analysis.0, &mut copy));
    ok!(osk_analysis_fix(analysis.0, c"phase".as_ptr(), 0.6));
    assert_eq!([analysis.points(), Analysis(copy).points()], [0, 60]);
    ok!(osk_analysis_quantity(analysis.0, 0, 6, name.as_mut_ptr().cast(), null_mut(), null_mut(), &mut role));
    assert_eq!((&name, role), (b"thick\0", OSK_ROLE_PER_TIME));
}
