//! The baseline that is found, and the zeros that lie outside a run.

use super::super::*;

const OVERTONES: [i32; 3] = [3, 5, 7];
const NOISE: [f64; 2] = [0.05, 1e-8];
const AIR: [f64; 2] = [1.85e-5, 1.184];
/// The D of a dry crystal in its holder.
const DRY: f64 = 8e-6;

/// What is on the crystal at one time: a liquid's load as a share of water's, and a rigid film's Δf/n.
#[derive(Clone, Copy)]
struct State {
    liquid: f64,
    film: f64,
}

fn in_water(film: f64) -> State {
    State { liquid: 1.0, film }
}

/// By Kanazawa and Gordon, water lowers f/n and raises Γ/n by this many hertz.
fn load(n: i32) -> f64 {
    F0.powf(1.5) * (VISCOSITY * DENSITY / (PI * f64::from(n))).sqrt() / 8.8e6
}

/// Absolute values, every `interval` up to `end`.
fn run(end: f64, interval: f64, seed: u64, state: impl Fn(f64) -> State) -> Shifts {
    let mut random = Random::new(seed);
    let time: Vec<f64> = (0..(end / interval) as usize).map(|row| row as f64 * interval).collect();
    let mut column = |noise: f64, value: &dyn Fn(State, i32) -> f64| {
        let exact = time.iter().flat_map(|&time| OVERTONES.map(|n| value(state(time), n)));
        exact.map(|exact| exact + noise * normal(&mut random)).collect()
    };
    let df = column(NOISE[0], &|state, n| F0 + state.film - state.liquid * load(n));
    let dd = column(NOISE[1], &|state, n| DRY + 2.0 * state.liquid * load(n) / F0);
    Shifts { time, df, dd }
}

/// The same, counted from a dry crystal.
fn as_shifts(mut run: Shifts) -> Shifts {
    run.df.iter_mut().for_each(|df| *df -= F0);
    run.dd.iter_mut().for_each(|dd| *dd -= DRY);
    run
}

/// The last Δf/n at n = 3, and the flags of the warnings that came with it.
fn last(recording: &Recording) -> (f64, i32) {
    let df = recording.shifts().df;
    (df[df.len() - OVERTONES.len()], warnings())
}

#[track_caller]
fn assert_ends_at(recording: &Recording, expected: f64, flags: i32, words: &str) {
    let (found, raised) = last(recording);
    let (warning, notes) = (warning_text(), recording.notes());
    assert!((found - expected).abs() < 6.0 * NOISE[0], "{found} for {expected}: {notes}");
    assert_eq!(raised, flags, "{warning}");
    assert!(notes.contains(words) || warning.contains(words), "{notes} {warning}");
}

fn adsorbed(time: f64, start: f64) -> f64 {
    25.0 * (-(time - start).max(0.0) / 40.0).exp_m1()
}

#[test]
fn the_baseline_lies_between_the_settling_and_the_signal() {
    for seed in seeds(60) {
        let mut random = Random::new(seed);
        let settling = random.pick(&[0.0, 1.0, -1.0]) * random.between(10.0, 58.0);
        let (pace, interval) = (random.spanning(5.0, 100.0), random.spanning(0.3, 10.0));
        let start = 8.0 * pace + random.between(100.0, 600.0);
        let state = |time: f64| in_water(settling * (-time / pace).exp() + adsorbed(time, start));
        println!("seed {seed}");
        let recording = Recording::new(&OVERTONES, &run(start + 1000.0, interval, seed, state));
        // A fall that is larger than the signal may have been the sample, unless it is as quick as a spike.
        let flags = last(&recording).1;
        assert!(
            flags == 0 && (settling < 35.0 || pace < 15.0)
                || settling > 24.0 && warning_text().contains("may be the sample")
        );
        assert_ends_at(&recording, -25.0, flags, "the first long flat stretch");
    }
}

#[test]
fn a_run_that_starts_in_air_has_its_baseline_in_the_liquid_that_is_assumed() {
    let state =
        |time: f64| State { liquid: ((time - 300.0) / 20.0).clamp(0.0, 1.0), film: adsorbed(time, 700.0) };
    let absolute = run(1400.0, 2.0, 0, state);
    for shifts in [absolute.clone(), as_shifts(absolute.clone())] {
        let recording = Recording::new(&OVERTONES, &shifts);
        assert_ends_at(&recording, -25.0, 0, "after the liquid arrives at 3");
        ok!(osk_recording_find_baseline(recording.0, AIR[0], AIR[1]));
        assert_ends_at(&recording, -25.0 - load(3), 0, "runs from 0.0");
    }
    let blind = Shifts { dd: vec![f64::NAN; absolute.dd.len()], ..absolute };
    assert_ends_at(&Recording::new(&OVERTONES, &blind), -25.0, OSK_WARNING_BASELINE, "could be the sample");
}

#[test]
fn a_fit_finds_the_baseline_in_its_own_liquid_and_doubts_a_dry_one() {
    let air = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], AIR[0], AIR[1]);
    let rigid = Analysis::new(OSK_SAMPLE_FILM, &[(c"modulus", 1e11), (c"phase", 0.0)]);
    // The film arrives in air, and is then wetted. By Sauerbrey, 25 Hz are 4.4 nm.
    let state = |time: f64| State { liquid: f64::from(time > 800.0), film: adsorbed(time, 200.0) };
    let recording = Recording::new(&OVERTONES, &run(1200.0, 5.0, 0, state));
    ok!(osk_recording_set_window(recording.0, 700.0, 790.0, 1));
    rigid.fit(&air, &recording);
    close(rigid.finding(c"thickness")[0], 4.4e-9, 0.01);
    let flags = rigid.fit(&water(), recording.baseline(0.0, 190.0));
    assert!(flags & OSK_WARNING_BASELINE != 0 && warning_text().contains("dry crystal"));
}

#[test]
fn a_model_that_passes_only_for_want_of_a_baseline_gives_a_warning() {
    // No rigid film gives this, but four readings leave three degrees of freedom for the noise.
    let mut shifts = run(24.0, 2.0, 0, |time| in_water(-25.0 * f64::from(time > 7.0)));
    shifts.df.iter_mut().skip(12).step_by(3).for_each(|df| *df += 40.0 * NOISE[0]);
    let recording = Recording::new(&OVERTONES, &shifts);
    ok!(osk_recording_set_baseline(recording.0, 0.0, 6.0, 0));
    let rigid = Analysis::new(OSK_SAMPLE_FILM, &[(c"modulus", 1e11), (c"phase", 0.0)]);
    assert!(rigid.fit(&water(), &recording) & (OSK_WARNING_REJECTED | OSK_WARNING_BASELINE) != 0);
}

#[test]
fn a_buffer_is_the_baseline_only_if_a_sample_follows() {
    let buffer = |time: f64| if time < 300.0 { 1.0 } else { 1.04 };
    let then_sample = run(1400.0, 1.0, 1, |time| State { liquid: buffer(time), film: adsorbed(time, 700.0) });
    assert_ends_at(&Recording::new(&OVERTONES, &then_sample), -25.0, 0, "the sample's own liquid");
    let alone = run(1400.0, 1.0, 1, |time| State { liquid: buffer(time), film: 0.0 });
    assert_ends_at(&Recording::new(&OVERTONES, &alone), -0.04 * load(3), 0, "the first long flat stretch");
}

#[test]
fn neither_a_rinse_with_a_solvent_nor_a_thick_layer_is_the_arrival_of_the_liquid() {
    // These count from water, so their own D does not show that the crystal is wet.
    let rinsed = |time: f64| State {
        liquid: if (300.0..400.0).contains(&time) { 0.7 } else { 0.0 },
        film: adsorbed(time, 700.0),
    };
    let thickening = |time: f64| State { liquid: ((time - 300.0) / 500.0).clamp(0.0, 1.0), film: 0.0 };
    assert_ends_at(
        &Recording::new(&OVERTONES, &as_shifts(run(1400.0, 1.0, 2, rinsed))),
        -25.0,
        0,
        "from 0.0",
    );
    assert_ends_at(
        &Recording::new(&OVERTONES, &as_shifts(run(1400.0, 1.0, 2, thickening))),
        -load(3),
        0,
        "from 0.0",
    );
}

#[test]
fn a_short_flat_start_serves_and_the_want_of_one_gives_a_warning() {
    let two_layers = |time: f64| in_water(adsorbed(time, 20.0) + adsorbed(time, 900.0));
    assert_ends_at(
        &Recording::new(&OVERTONES, &run(1600.0, 1.0, 3, two_layers)),
        -50.0,
        0,
        "the short flat stretch",
    );
    for film in [|time: f64| adsorbed(time, 0.0), |time: f64| -0.1 * time] {
        let recording = Recording::new(&OVERTONES, &run(1000.0, 1.0, 3, |time| in_water(film(time))));
        assert_eq!(warnings(), 0, "the user may yet choose a baseline");
        assert!(last(&recording).1 == OSK_WARNING_BASELINE && warning_text().contains("no flat stretch"));
        assert_eq!(last(recording.baseline(0.0, 0.0)).1, 0);
    }
}

#[test]
fn a_spike_is_no_baseline() {
    let state = |time: f64| in_water(if time == 0.0 { 10.0 } else { -25.0 * f64::from(time > 220.0) });
    let recording = Recording::new(&OVERTONES, &run(420.0, 30.0, 4, state));
    assert_ends_at(&recording, -25.0, 0, "from 30.0 to 210.0");
    assert_ends_at(recording.baseline(0.0, 0.0), -35.0, OSK_WARNING_BASELINE, "only spikes");
    let mut patchy = run(420.0, 30.0, 4, state);
    patchy.df[3] = f64::NAN;
    let (shift, flags) = last(Recording::new(&OVERTONES, &patchy).baseline(30.0, 30.0));
    assert!(shift.is_nan() && flags == OSK_WARNING_BASELINE && warning_text().contains("no reading"));
}

#[test]
fn a_film_that_was_made_elsewhere_counts_from_the_files_zero_or_from_another_run() {
    let dry = |film: f64, seed| run(500.0, 5.0, seed, move |_| State { liquid: 0.0, film });
    let own_zero = Recording::new(&OVERTONES, &as_shifts(dry(-3000.0, 5)));
    assert_ends_at(&own_zero, 0.0, OSK_WARNING_BASELINE, "`set_reference`");
    ok!(osk_recording_set_reference(own_zero.0, null()));
    ok!(osk_recording_find_baseline(own_zero.0, AIR[0], AIR[1]));
    assert_ends_at(&own_zero, -3000.0, 0, "the file's own zero");
    assert_ends_at(own_zero.baseline(0.0, 100.0), 0.0, 0, "as was given");

    // The error of a mean covers the reference's too.
    let trial = |&seed: &u64| {
        let coated = Recording::new(&OVERTONES, &dry(-3000.0, 2 * seed));
        assert!(coated.notes().contains("no signal"));
        let bare = Recording::new(&OVERTONES, &dry(0.0, 2 * seed + 1));
        ok!(osk_recording_set_reference(coated.0, bare.baseline(0.0, 100.0).0));
        holds(super::mean(&coated, 0.0, 500.0), -3000.0)
    };
    assert_calibrated("a mean from a reference", (0..300).filter(trial).count(), 300);

    let coated = Recording::new(&OVERTONES, &dry(-3000.0, 6));
    let before = coated.shifts();
    refused! { OSK_ERROR_ARGUMENT:
        osk_recording_set_reference(coated.0, null()) => "no zero of their own",
        osk_recording_set_reference(coated.0, coated.0) => "the recording itself",
        osk_recording_set_reference(coated.0, own_zero.0) => "it holds shifts",
        osk_recording_find_baseline(coated.0, -1.0, 1.0) => "viscosity = -1",
    }
    for (other, words) in [
        (Recording::new(&[3, 5, 9], &dry(0.0, 7)), "overtone 7"),
        (Recording::new(&OVERTONES, &dry(F0, 7)), "different crystals"),
    ] {
        assert!(
            status!(osk_recording_set_reference(coated.0, other.0)) == OSK_ERROR_ARGUMENT
                && message().contains(words)
        );
    }
    assert!(coated.shifts() == before);
}
