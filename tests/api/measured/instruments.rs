//! An instrument's errors, a solution's viscosity and a drift, and how a fit is graded.

use super::*;

const OVERTONES: [i32; 5] = [3, 5, 7, 9, 11];
const SOFT: [(&CStr, f64); 2] = [(c"modulus", 1e6), (c"phase", 0.6)];
const THICKNESSES: [f64; 4] = [0.0, 4e-9, 1.2e-8, 3e-8];

fn film(fixed: &[(&CStr, f64)]) -> Analysis {
    Analysis::new(OSK_SAMPLE_FILM, fixed)
}

fn levels(thicknesses: &[f64]) -> Shifts {
    film(&SOFT).simulate(&water(), &OVERTONES, thicknesses)
}

/// Its baseline is the first of the levels, which have this many `readings` each.
fn recorded(shifts: &Shifts, readings: usize) -> Recording {
    let recording = Recording::with_usual_errors(&OVERTONES, shifts);
    recording.baseline(0.0, readings as f64 - 1.0);
    recording
}

fn measured(thicknesses: &[f64], readings: usize, seed: u64) -> Recording {
    recorded(&Shifts::measured(&levels(thicknesses), readings, &mut Random::new(seed)), readings)
}

#[test]
fn a_right_film_fits_within_the_usual_errors_and_its_intervals_hold() {
    const TRIALS: usize = 100;
    let (analysis, water, mut held) = (film(&[]), water(), [0.0; 3]);
    for seed in 0..TRIALS as u64 {
        analysis.fit(&water, &measured(&THICKNESSES, 20, seed));
        assert_eq!(analysis.misfit().1, OSK_GRADE_GOOD, "seed {seed}: {}", warning_text());
        for (count, (name, truth)) in held.iter_mut().zip([SOFT[0], SOFT[1], (c"thickness", THICKNESSES[3])])
        {
            *count += f64::from(holds(analysis.history(name)[79], truth));
        }
    }
    held.into_iter().for_each(|held| assert_mostly_held("a measured film", held, TRIALS));
}

#[test]
fn the_errors_do_not_average_down_and_can_be_changed_or_removed() {
    // A rigid film of 50 Hz. Each of five overtones gives it to hypot(0.1 Hz, 0.7%), and its ΔD says nothing.
    let (water, thickness) = (water(), 50.0 * 1.76e-10);
    let rigid = [(c"modulus", 1e13), (c"phase", 0.0)];
    let levels = film(&rigid).simulate(&water, &OVERTONES, &[0.0, thickness]);
    let analysis = film(&rigid).sharing(&[c"thickness"]);
    for readings in [30, 1000] {
        let recording =
            recorded(&Shifts::noisy(&levels, readings, [0.01, 1e-9], &mut Random::new(0)), readings);
        ok!(osk_recording_set_window(recording.0, readings as f64, f64::INFINITY, 0));
        let share_of_error = || {
            assert_eq!(analysis.fit(&water, &recording), 0, "{}", warning_text());
            analysis.finding(c"thickness")[1] / thickness
        };
        close(share_of_error(), f64::hypot(0.1 / 50.0, 0.007) / 5f64.sqrt(), 0.01);
        let [floors, none] = [[1.0, 1e3, 1e3, 1e3, 1e3], [0.0; 5]];
        ok!(osk_recording_set_instrument_errors(
            recording.0,
            5,
            ptr(&floors),
            ptr(&none),
            ptr(&none),
            ptr(&none)
        ));
        close(share_of_error(), 1.0 / 50.0, 0.01);
        ok!(osk_recording_set_instrument_errors(recording.0, 1, &0.0, &0.0, &0.0, &0.0));
        // What is left is the noise of the window and of the baseline.
        close(share_of_error(), 0.01 / 50.0 * (2.0 / (5 * readings) as f64).sqrt(), 0.2);
    }
    let recording = measured(&THICKNESSES, 20, 0);
    refused! { OSK_ERROR_ARGUMENT:
        osk_recording_set_instrument_errors(recording.0, 1, &-0.1, &0.0, &0.0, &0.0) => "df_floor[0] = -0.1",
        osk_recording_set_instrument_errors(recording.0, 1, &0.1, &0.0, &0.0, &2.0) => "dd_share[0] = 2.0",
        osk_recording_set_instrument_errors(recording.0, 0, &0.1, &0.0, &0.0, &0.0) => "size 0 given",
        osk_recording_set_instrument_errors(recording.0, 1, &0.1, &0.0, null(), &0.0) => "dd_floor is NULL",
    }
    ok!(osk_recording_set_instrument_errors(recording.0, 1, &0.1, &0.0, &0.05, &0.0));
    assert_eq!(warnings(), OSK_WARNING_UNITS);
}

#[test]
fn a_misfit_is_stated_in_the_instruments_units_and_graded() {
    // The rigid model cannot follow a ΔD, whose error is hypot(0.05e-6, 2%). Five of its nine spare data have one.
    let (water, analysis) = (water(), film(&[(c"modulus", 1e13), (c"phase", 0.0)]));
    for (dd, expected) in [(0.05e-6, OSK_GRADE_GOOD), (0.16e-6, OSK_GRADE_FAIR), (0.3e-6, OSK_GRADE_POOR)] {
        let levels = Shifts {
            time: vec![0.0; 2],
            df: [[0.0; 5], [-20.0; 5]].concat(),
            dd: [[0.0; 5], [dd; 5]].concat(),
        };
        let recording = recorded(&Shifts::noisy(&levels, 50, [1e-3, 1e-10], &mut Random::new(0)), 50);
        ok!(osk_recording_set_window(recording.0, 50.0, 99.0, 0));
        let is_rejected = analysis.fit(&water, &recording) & OSK_WARNING_REJECTED != 0;
        let ([of_df, of_dd], grade) = analysis.misfit();
        assert!(
            of_df < 2e-3 && grade == expected && is_rejected == (grade != OSK_GRADE_GOOD),
            "{dd}: {grade}"
        );
        close(of_dd, dd, 1e-2);
    }
}

#[test]
fn a_run_with_no_signal_does_not_fit() {
    let spheres = Analysis::new(OSK_SAMPLE_PARTICLES, &[(c"particle_density", 1100.0)]);
    for (seed, analysis) in (0..).zip([&film(&SOFT), &film(&[]), &spheres]) {
        let flags = analysis.fit(&water(), &measured(&[0.0; 2], 100, seed));
        assert!(
            flags & OSK_WARNING_UNDETERMINED != 0 && warning_text().contains("no signal"),
            "{}",
            warning_text()
        );
        assert_eq!(analysis.misfit().1, OSK_GRADE_NO_SIGNAL);
    }
    assert_eq!(spheres.interval(c"radius"), [0.0, f64::INFINITY]);
}

#[test]
fn a_solutions_viscosity_and_a_drift_are_told_from_the_sample() {
    const READINGS: usize = 100;
    let (change, drifts, water) = (0.01, [4e-3, -1e-9], water());
    let mut shifts =
        Shifts::noisy(&levels(&[0.0, 4e-9, 1e-8, 1e-8]), READINGS, [0.02, 1e-8], &mut Random::new(0));
    for (i, (df, dd)) in shifts.df.iter_mut().zip(&mut shifts.dd).enumerate() {
        let (time, n) = ((i / 5) as f64, f64::from(OVERTONES[i % 5]));
        // The solution is in from 100 to 300 s, and shifts the crystal as Kanazawa and Gordon found.
        let of_water = (F0.powi(3) * VISCOSITY * DENSITY / PI / n).sqrt() / 8.8e6;
        let solution =
            if (100.0..300.0).contains(&time) { (f64::sqrt(1.0 + change) - 1.0) * of_water } else { 0.0 };
        *df += drifts[0] * (time - 49.5) - solution;
        *dd += drifts[1] * (time - 49.5) + 2.0 * solution / F0;
    }
    let recording = recorded(&shifts, READINGS);
    ok!(osk_recording_set_noise(recording.0, 1, &0.02, &1e-8));
    assert!(film(&SOFT).fit(&water, &recording) & OSK_WARNING_REJECTED != 0);

    let rinsed = [SOFT[0], SOFT[1], (c"rinse_time", 300.0)];
    let known =
        [(c"viscosity_change", change), (c"frequency_drift", drifts[0]), (c"dissipation_drift", drifts[1])];
    let analysis = film(&[&rinsed[..], &known].concat());
    analysis.fit(&water, &recording);
    assert!(analysis.misfit().0[0] < 0.03 && analysis.misfit().0[1] < 1.2e-8, "{:?}", analysis.misfit());
    close(analysis.history(c"thickness")[399][0], 1e-8, 2e-3);

    let analysis = film(&[&rinsed[..], &[known[1]]].concat()).sharing(&[known[0].0, known[2].0]);
    analysis.fit(&water, &recording);
    close(analysis.finding(known[0].0)[0], change, 0.01);
    close(analysis.finding(known[2].0)[0], drifts[1], 0.03);
    let backwards = film(&[(c"arrival_time", 400.0), rinsed[2]]);
    refused! { OSK_ERROR_ARGUMENT: osk_analysis_fit_recording(backwards.0, water.0, recording.0) => "rinse_time = 300", }
}
