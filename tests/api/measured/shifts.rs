//! Baselines, noise, spikes and Sauerbrey's mass.

mod baselines;

use super::*;

const NOISE: [f64; 2] = [0.2, 4e-8];

/// Three overtones that step to -25 Hz and 1e-6 after 400 s.
fn step(seed: u64) -> Shifts {
    let levels = Shifts {
        time: vec![0.0, 1.0],
        df: [[0.0; 3], [-25.0; 3]].concat(),
        dd: [[0.0; 3], [1e-6; 3]].concat(),
    };
    Shifts::noisy(&levels, 400, NOISE, &mut Random::new(seed))
}

/// Δf/n and its error for the first overtone.
fn mean(recording: &Recording, start: f64, end: f64) -> [f64; 2] {
    let mut errors = [0.0; 3];
    let means: Vec<f64> = read(3, |df| {
        status!(osk_recording_window_mean(
            recording.0,
            start,
            end,
            3,
            df,
            null_mut(),
            errors.as_mut_ptr(),
            null_mut()
        ))
    });
    [means[0], errors[0]]
}

#[test]
fn the_noise_is_the_baselines_unless_it_is_given() {
    let recording = Recording::new(&[1, 3, 5], &step(0));
    let (mut baseline, mut fitted, mut noise) = ([0.0; 2], [0; 3], [[0.0; 3]; 2]);
    let mut overview = |recording: &Recording| {
        let [df, dd] = noise.each_mut().map(|sigmas| sigmas.as_mut_ptr());
        ok!(osk_recording_overview(
            recording.0,
            null_mut(),
            baseline.as_mut_ptr(),
            3,
            null_mut(),
            fitted.as_mut_ptr(),
            df,
            dd
        ));
        (baseline, fitted, noise)
    };
    assert_eq!(overview(&recording).0, [0.0, 399.0], "all that is flat");
    let (_, fitted, found) = overview(recording.baseline(0.0, 399.0));
    assert_eq!(fitted, [0, 1, 1]);
    // 400 readings give a standard deviation to 3.5%.
    (0..2).for_each(|c| found[c].iter().for_each(|&sigma| close(sigma, NOISE[c], 0.12)));
    ok!(osk_recording_set_noise(recording.0, 1, &0.5, &f64::NAN));
    ok!(osk_recording_set_overtones(recording.0, 1, &1));
    assert_eq!(overview(&recording), ([0.0, 399.0], [1, 0, 0], [[0.5; 3], found[1]]));
}

#[test]
fn a_windows_error_covers_the_baseline_and_its_drift() {
    for remove_drift in [0, 1] {
        let trial = |&seed: &u64| {
            let mut run = step(seed);
            run.df
                .iter_mut()
                .enumerate()
                .for_each(|(i, df)| *df += 0.01 * f64::from(remove_drift) * (i / 3) as f64);
            let recording = Recording::new(&[3, 5, 7], &run);
            ok!(osk_recording_set_baseline(recording.0, 300.0, 399.0, remove_drift));
            holds(mean(&recording, 500.0, 799.0), -25.0)
        };
        assert_calibrated("a window's mean", (0..300).filter(trial).count(), 300);
    }
}

#[test]
fn a_spike_is_flagged_and_moves_no_mean() {
    let mut run = step(1);
    for row in [7, 600] {
        run.df[3 * row] += 5e5;
    }
    let recording = Recording::with_usual_errors(&[3, 5, 7], &run);
    assert!(warnings() == OSK_WARNING_SPIKES && warning_text().contains("2 of the 800"));
    let flags: Vec<i32> = read(2400, |spikes| {
        status!(osk_recording_shifts(recording.0, 800, 3, null_mut(), null_mut(), null_mut(), spikes))
    });
    assert_eq!((0..2400).filter(|&i| flags[i] == 1).collect::<Vec<_>>(), [21, 1800]);
    within_errors(mean(recording.baseline(0.0, 399.0), 500.0, 799.0).map(f64::abs), 25.0, 1e-3);
    // On a 5 MHz crystal, each hertz is 17.6 ng/cm².
    let mass: Vec<f64> = read(800, |mass| status!(osk_recording_sauerbrey_mass(recording.0, 800, mass)));
    close(mass[600], 25.0 * 17.6e-8, 0.02);
}

#[test]
fn a_baseline_across_the_signal_and_an_assumed_crystal_give_warnings() {
    Recording::new(&[3, 5, 7], &step(2)).baseline(300.0, 500.0);
    assert_eq!(warnings(), OSK_WARNING_BASELINE);
    for (f0, flags) in [(0.0, OSK_WARNING_ASSUMED), (1e7, 0)] {
        let recording = Recording::read("t,df3/n\n0,0\n1,-1\n", Told { f0, ..Told::default() }).unwrap();
        let mass: Vec<f64> = read(2, |mass| status!(osk_recording_sauerbrey_mass(recording.0, 2, mass)));
        assert_eq!(warnings(), flags);
        close(mass[1], if f0 == 0.0 { 17.6e-8 } else { 4.4e-8 }, 1e-12);
    }
}

#[test]
fn bad_arguments_are_refused_and_a_copy_is_independent() {
    let recording = Recording::new(&[3, 5, 7], &step(3));
    let (before, mut out) = (recording.shifts(), null_mut());
    let zeros = [0.0; 4];
    refused! { OSK_ERROR_ARGUMENT:
        osk_recording_set_baseline(recording.0, 900.0, 950.0, 0) => "lasts from 0 to 799 s",
        osk_recording_set_baseline(recording.0, f64::NAN, 5.0, 0) => "start = NaN",
        osk_recording_set_baseline(recording.0, 0.0, 1.0, 1) => "three readings",
        osk_recording_set_window(recording.0, 5.0, 4.0, 0) => "must not be after",
        osk_recording_set_overtones(recording.0, 2, ptr(&[3, 9])) => "overtones[1] = 9",
        osk_recording_set_noise(recording.0, 1, &0.0, &1.0) => "df_sigma[0]",
        osk_recording_set_noise(recording.0, 2, ptr(&zeros), ptr(&zeros)) => "3 overtones",
        osk_recording_shifts(recording.0, 799, 3, null_mut(), null_mut(), null_mut(), null_mut()) => "800 times",
        osk_recording_create(F0, 2, ptr(&[1.0, 0.0]), 1, &3, ptr(&zeros), ptr(&zeros), &mut out) => "time[1]",
        osk_recording_create(F0, 2, ptr(&zeros), 2, ptr(&[5, 3]), ptr(&zeros), ptr(&zeros), &mut out) => "overtones[1]",
        osk_recording_create(F0, 1, ptr(&zeros), 1, &3, &f64::INFINITY, ptr(&zeros), &mut out) => "df_per_n[0]",
        osk_recording_create(F0, 0, null(), 1, &3, null(), null(), &mut out) => "at least one",
    }
    ok!(osk_recording_copy(recording.0, &mut out));
    assert!(Recording(out).baseline(500.0, 600.0).shifts() != before && recording.shifts() == before);
}
