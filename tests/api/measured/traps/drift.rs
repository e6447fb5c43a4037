//! Drift and slow wandering, in time series and in ready-made spectra.

use super::windows::{BOXCAR, RATE, Tally, USUAL, Welch, positions};
use super::*;

const COUNT: usize = 4096;

/// The drift at a time from 0 to 1, in units of the thermal motion.
type Shape = fn(f64) -> f64;
const STRAIGHT: Shape = |t| 3.0 * t;
const CURVED: Shape = |t| 12.0 * (t - 0.5).powi(2);
const SWAYING: Shape = |t| (30.0 * t).sin();

/// Thermal motion with a `shape` and a random walk, whose size at the end is `wander` times the motion's.
fn drifting(shape: Shape, wander: f64, seed: u64) -> Vec<f64> {
    let mut random = Random::new(seed);
    let (mut samples, mut walk) = (positions(COUNT, 1, &mut random), 0.0);
    for (i, sample) in samples.iter_mut().enumerate() {
        walk += wander * normal(&mut random) / (COUNT as f64).sqrt();
        *sample += (KT / STIFFNESS).sqrt() * (shape(i as f64 / COUNT as f64) + walk);
    }
    samples
}

/// The spectrum of a series that has no aliases, and its notes.
fn of_series(samples: &[f64]) -> (Spectrum, String) {
    let mut out = null_mut();
    ok!(osk_series_spectrum(samples.len(), ptr(samples), RATE, &mut out));
    ok!(osk_spectrum_set_aliasing(out, 0.0));
    let notes: Vec<u8> = read(400, |notes| status!(osk_spectrum_notes(out, 400, notes)));
    (Spectrum(out), CStr::from_bytes_until_nul(&notes).unwrap().to_str().unwrap().into())
}

fn periodogram(samples: &[f64]) -> Spectrum {
    Welch { window: BOXCAR, length: COUNT, counts_segments: true, ..USUAL }.of(samples)
}

#[test]
fn a_series_loses_its_straight_or_curved_drift() {
    let analysis = trap(OSK_SAMPLE_TRAP_PARALLEL, &[]);
    for seed in seeds(3) {
        let (clean, notes) = of_series(&drifting(|_| 0.0, 0.0, seed));
        assert!(clean.fit(&analysis) == 0 && notes.is_empty());
        let [stiffness, error] = analysis.finding(c"stiffness");
        for shape in [STRAIGHT, CURVED, |t| 1e4 * t * t * t] {
            let (spectrum, notes) = of_series(&drifting(shape, 0.0, seed));
            assert!(spectrum.fit(&analysis) == 0 && notes.contains("drifts"));
            assert!((analysis.finding(c"stiffness")[0] - stiffness).abs() < error);
        }
    }
}

#[test]
fn other_drift_is_allowed_for_with_a_warning() {
    let series: fn(&[f64]) -> Spectrum = |samples| of_series(samples).0;
    let cases = [
        ("a wandering series", series, (|_| 0.0) as Shape, 6.0),
        ("a swaying series", series, SWAYING, 0.0),
        ("a straight drift's periodogram", periodogram, STRAIGHT, 0.0),
        ("a curved drift's periodogram", periodogram, CURVED, 0.0),
        ("a wandering periodogram", periodogram, |_| 0.0, 6.0),
    ];
    for (name, make, shape, wander) in cases {
        let mut tally = Tally::default();
        let named = seeds(6)
            .filter(|&seed| tally.add(&make(&drifting(shape, wander, seed))) & OSK_WARNING_DRIFT != 0);
        let named = named.count() as f64;
        tally.assert_honest(name);
        assert!(named >= 0.8 * tally.fits && tally.held >= 0.65 * tally.fits, "{name}");
    }
    // This one hides the whole plateau.
    assert!(Tally::default().add(&periodogram(&drifting(|t| 300.0 * t, 0.0, 0))) & OSK_WARNING_DRIFT != 0);
}

#[test]
fn clean_data_are_not_said_to_drift() {
    let mut tally = Tally::default();
    for seed in seeds(20) {
        tally.add(&of_series(&drifting(|_| 0.0, 0.0, seed)).0);
    }
    tally.assert_honest("a clean series");
    assert!(tally.warned <= 0.5 + 0.01 * tally.fits);
}

#[test]
fn a_drift_that_is_asked_for_comes_back_quietly() {
    let frequency = spaced(2.0, 2e4, 300);
    let mut truth = solved(None, 0, [STIFFNESS, 0.0, 0.0], &frequency);
    let drift = 400.0 * truth[0];
    truth.iter_mut().zip(&frequency).for_each(|(power, f)| *power += drift / (f * f));
    let analysis = trap(OSK_SAMPLE_TRAP_PARALLEL, &[]).sharing(&[c"drift"]);
    assert_eq!(Spectrum::noisy(&frequency, &truth, 100, 0).fit(&analysis), 0, "{}", warning_text());
    within_errors(analysis.finding(c"drift"), drift, 0.05);
    within_errors(analysis.finding(c"stiffness"), STIFFNESS, 0.03);
}
