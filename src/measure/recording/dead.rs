//! Overtones whose resonance the instrument has lost. Each is judged beside the others, which see the same sample.

use super::overtone::{Observable, Overtone};
use super::spikes::{ENOUGH_FOR_NOISE, jitter};
use crate::numerics::statistics::median;

/// An overtone is dead if it lacks more than this share of the readings that the fullest has.
const MOSTLY_MISSING: f64 = 0.5;
/// Or if it moves by less than this share of what the others do. Even the thinnest shear layer leaves it a quarter.
const FROZEN: f64 = 0.02;
/// The others must then move by this many hertz, which is more than rounding hides.
const CLEAR_SIGNAL: f64 = 5.0;
/// Or if it is this many times as noisy as they are. The highest overtone of a sound crystal reaches fifteen.
const WILD: f64 = 50.0;
/// It must then also jump by this many hertz, since made-up data have hardly any noise to compare with.
const CLEAR_NOISE: f64 = 5.0;

/// What tells whether an overtone is alive.
struct Signs {
    readings: f64,
    /// How far f/n and Γ/n move in all, in hertz.
    extent: f64,
    /// The noise of f/n, or 0 in a short table, whose rows differ by more than noise.
    noise: f64,
}

impl Signs {
    fn new(overtone: &Overtone, f0: f64) -> Self {
        let rows = 0..overtone.spikes.len();
        let [of_frequency, of_dissipation] = Observable::BOTH.map(|observable| {
            let values =
                overtone.usable(observable, rows.clone()).map(|row| overtone.trace(observable).values[row]);
            (values.clone().fold(f64::NAN, f64::max) - values.fold(f64::NAN, f64::min)).max(0.0)
        });
        let frequency = &overtone.frequency.values;
        Self {
            readings: frequency.iter().filter(|value| !value.is_nan()).count() as f64,
            // Γ/n = D f₀/2.
            extent: of_frequency.hypot(0.5 * f0 * of_dissipation),
            noise: if rows.len() < ENOUGH_FOR_NOISE { 0.0 } else { jitter(frequency) },
        }
    }
}

/// For each overtone, why it seems dead, if it does.
pub(super) fn symptoms(overtones: &[Overtone], f0: f64) -> Vec<Option<String>> {
    let signs: Vec<Signs> = overtones.iter().map(|overtone| Signs::new(overtone, f0)).collect();
    let fullest = signs.iter().map(|own| own.readings).fold(0.0, f64::max);
    let symptom = |(k, own): (usize, &Signs)| {
        let others = || signs.iter().enumerate().filter(move |&(j, other)| j != k && other.readings > 0.0);
        let extent = median(others().map(|(_, other)| other.extent));
        let noise = median(others().map(|(_, other)| other.noise));
        if own.readings < (1.0 - MOSTLY_MISSING) * fullest {
            Some(format!("it has {} readings, where another has {fullest}", own.readings))
        } else if own.noise > (WILD * noise).max(CLEAR_NOISE) && !noise.is_nan() {
            Some(format!("its noise is {:.1} Hz, where that of the others is {noise:.2} Hz", own.noise))
        } else if own.extent < FROZEN * extent && extent > CLEAR_SIGNAL && noise < CLEAR_NOISE {
            Some(format!("it moves by {:.1} Hz, while the others move by {extent:.0} Hz", own.extent))
        } else {
            None
        }
    };
    signs.iter().enumerate().map(symptom).collect()
}
