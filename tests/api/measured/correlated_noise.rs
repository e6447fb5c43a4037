//! The verdict and the errors of films and spheres when the noise is correlated.

use super::*;

const OVERTONES: [i32; 4] = [3, 5, 7, 9];
const NOISE: [f64; 2] = [0.1, 3e-8];
/// After its baseline, a sample grows for the first of these many readings, and then stays for the second.
const GROWTH: usize = 60;
const PLATEAU: usize = 100;

#[derive(Clone, Copy, Debug)]
enum Noise {
    White,
    /// Each reading keeps this share of the one before.
    Lagging(f64),
    /// The mean of so many readings.
    Smoothed(usize),
    /// White noise, and as much that keeps this share.
    FastAndSlow(f64),
    /// The same, with a slow part that all overtones share.
    Together(f64),
}

use Noise::*;

const KINDS: [[Noise; 2]; 7] = [
    [Lagging(0.5); 2],
    [Lagging(0.9); 2],
    [Smoothed(5); 2],
    [FastAndSlow(0.9); 2],
    [Together(0.9); 2],
    [Lagging(0.9), White],
    [Smoothed(3), Lagging(0.8)],
];

fn lagging(kept: f64, count: usize, random: &mut Random) -> Vec<f64> {
    let mut value = normal(random);
    let next = |_| {
        value = kept * value + (1.0 - kept * kept).sqrt() * normal(random);
        value
    };
    (0..count).map(next).collect()
}

impl Noise {
    /// Adds it to a `table` with a column for each overtone.
    fn add(self, table: &mut [f64], size: f64, random: &mut Random) {
        let count = table.len() / OVERTONES.len();
        let mut slow = Vec::new();
        for k in 0..OVERTONES.len() {
            let column: Vec<f64> = match self {
                White => lagging(0.0, count, random),
                Lagging(kept) => lagging(kept, count, random),
                Smoothed(width) => {
                    let white = lagging(0.0, count + width - 1, random);
                    white
                        .windows(width)
                        .map(|some| some.iter().sum::<f64>() / (width as f64).sqrt())
                        .collect()
                }
                FastAndSlow(kept) | Together(kept) => {
                    if k == 0 || matches!(self, FastAndSlow(_)) {
                        slow = lagging(kept, count, random);
                    }
                    slow.iter().map(|slow| slow + normal(random)).collect()
                }
            };
            table
                .iter_mut()
                .skip(k)
                .step_by(OVERTONES.len())
                .zip(column)
                .for_each(|(value, noise)| *value += size * noise);
        }
    }
}

/// The shifts of a `sample` that grows to `amount` after a `baseline`.
fn clean(sample: &Analysis, amount: f64, baseline: usize) -> Shifts {
    let grown = |row: usize| amount * row.saturating_sub(baseline).min(GROWTH) as f64 / GROWTH as f64;
    let amounts: Vec<f64> = (0..baseline + GROWTH + PLATEAU).map(grown).collect();
    Shifts {
        time: (0..amounts.len()).map(|row| row as f64).collect(),
        ..sample.simulate(&water(), &OVERTONES, &amounts)
    }
}

fn noisy(clean: &Shifts, kinds: [Noise; 2], is_averaged: bool, seed: u64) -> Recording {
    let (mut run, random) = (clean.clone(), &mut Random::new(seed));
    kinds[0].add(&mut run.df, NOISE[0], random);
    kinds[1].add(&mut run.dd, NOISE[1], random);
    let (recording, rows) = (Recording::new(&OVERTONES, &run), run.time.len());
    recording.baseline(0.0, (rows - GROWTH - PLATEAU - 1) as f64);
    if is_averaged {
        ok!(osk_recording_set_window(recording.0, (rows - PLATEAU) as f64, 1e9, 1));
    }
    recording
}

/// Fits runs of a `sample` with each kind of noise. The first of the `truths` is its amount.
fn check(sample: &Analysis, analysis: &Analysis, truths: &[(&CStr, f64)], trials: std::ops::Range<u64>) {
    let water = water();
    for (baseline, is_averaged) in [(30, false), (30, true), (200, false), (200, true)] {
        let clean = clean(sample, truths[0].1, baseline);
        let (mut held, mut rejected) = (vec![0.0; truths.len()], 0);
        for (kind, seed) in (0..KINDS.len()).flat_map(|kind| trials.clone().map(move |seed| (kind, seed))) {
            let recording = noisy(&clean, KINDS[kind], is_averaged, seed * KINDS.len() as u64 + kind as u64);
            rejected += usize::from(analysis.fit(&water, &recording) & OSK_WARNING_REJECTED != 0);
            for (held, &(name, truth)) in held.iter_mut().zip(truths) {
                *held += f64::from(holds(analysis.history(name).pop().unwrap(), truth));
            }
        }
        let count = KINDS.len() * trials.clone().count();
        let what = format!("{:?}, with a baseline of {baseline}, averaged: {is_averaged}", truths[0].0);
        let shares: Vec<f64> = held.iter().map(|held| held / count as f64).collect();
        println!("{what}: {shares:.3?} held, and {rejected} of {count} were rejected");
        held.into_iter().for_each(|held| assert_mostly_held(&what, held, count));
        assert!(rejected <= 1 + count / 200, "{what}: {rejected} of {count} were rejected");
    }
}

const FILM: [(&CStr, f64); 3] = [(c"thickness", 3e-8), (c"modulus", 1e6), (c"phase", 0.6)];

#[test]
fn a_right_film_is_not_rejected_and_its_intervals_hold() {
    check(&Analysis::new(OSK_SAMPLE_FILM, &FILM[1..]), &Analysis::new(OSK_SAMPLE_FILM, &[]), &FILM, seeds(5));
}

#[test]
fn right_spheres_are_not_rejected_and_their_intervals_hold() {
    let truths = [(c"coverage", 0.02), (c"radius", 2e-8)];
    let [sample, analysis] = [&truths[1..], &[]].map(|fixed| {
        let spheres = Analysis::new(OSK_SAMPLE_SPHERES, &[&[(c"particle_density", 1300.0)], fixed].concat());
        ok!(osk_analysis_set_sampling(spheres.0, 3, 0));
        spheres
    });
    check(&sample, &analysis, &truths, seeds(2));
}

#[test]
fn a_wrong_film_is_still_rejected() {
    let clean = clean(&Analysis::new(OSK_SAMPLE_FILM, &FILM[1..]), FILM[0].1, 200);
    let wrong = Analysis::new(OSK_SAMPLE_FILM, &[(c"phase", 0.2)]);
    for (kinds, is_averaged) in KINDS.into_iter().flat_map(|kinds| [(kinds, false), (kinds, true)]) {
        let flags = wrong.fit(&water(), &noisy(&clean, kinds, is_averaged, 0));
        assert!(flags & OSK_WARNING_REJECTED != 0, "{kinds:?}");
    }
}

#[test]
fn a_slow_noise_in_the_frequency_excuses_no_misfit_in_the_dissipation() {
    let mut run = clean(&Analysis::new(OSK_SAMPLE_FILM, &FILM[1..]), FILM[0].1, 200);
    // No film has a loss that swings along its plateau, here by four times the noise on average.
    let plateau = run.dd.chunks_mut(OVERTONES.len()).skip(200 + GROWTH).enumerate();
    plateau
        .for_each(|(row, dd)| dd.iter_mut().for_each(|dd| *dd += 6.0 * NOISE[1] * (0.2 * row as f64).sin()));
    for seed in seeds(5) {
        let flags = Analysis::new(OSK_SAMPLE_FILM, &[])
            .fit(&water(), &noisy(&run, [Lagging(0.995), White], false, seed));
        assert!(flags & OSK_WARNING_REJECTED != 0, "seed {seed}");
    }
}

#[test]
fn a_baseline_that_is_shorter_than_its_noise_is_slow_says_so() {
    let clean = clean(&Analysis::new(OSK_SAMPLE_FILM, &FILM[1..]), FILM[0].1, 30);
    let flags =
        Analysis::new(OSK_SAMPLE_FILM, &[]).fit(&water(), &noisy(&clean, [Lagging(0.99); 2], false, 0));
    assert!(flags == OSK_WARNING_BASELINE && warning_text().contains("more slowly"), "{}", warning_text());
}

#[test]
fn a_baseline_that_underrates_the_noise_does_not_narrow_the_errors() {
    // Four readings that happen to scatter by a third of the noise cannot reject a model.
    let mut run = clean(&Analysis::new(OSK_SAMPLE_FILM, &FILM[1..]), FILM[0].1, 4);
    let random = &mut Random::new(0);
    for (table, size) in [&mut run.df, &mut run.dd].into_iter().zip(NOISE) {
        let (baseline, rest) = table.split_at_mut(4 * OVERTONES.len());
        baseline
            .chunks_mut(OVERTONES.len())
            .zip([0.3, -0.3, 0.3, -0.3])
            .for_each(|(row, noise)| row.fill(noise * size));
        White.add(rest, size, random);
    }
    let analysis = Analysis::new(OSK_SAMPLE_FILM, &[]);
    assert_eq!(
        analysis.fit(&water(), Recording::new(&OVERTONES, &run).baseline(0.0, 3.0)),
        OSK_WARNING_BASELINE,
        "{}",
        warning_text()
    );
    let mut scale = 0.0;
    ok!(osk_analysis_goodness(analysis.0, null_mut(), null_mut(), &mut scale, null_mut()));
    close(scale, 1.0 / (0.3 * (4.0_f64 / 3.0).sqrt()), 0.1);
    let thicknesses = analysis.history(c"thickness");
    let held = thicknesses[4 + GROWTH..].iter().filter(|&&found| holds(found, FILM[0].1)).count();
    assert_mostly_held("the thickness", held as f64, PLATEAU);
}
