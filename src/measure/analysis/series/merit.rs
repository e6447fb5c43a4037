//! How well a fit does, where several compete, and how much one time's data say.

use crate::measure::fit::{AS_GOOD, FAIR};
use crate::measure::recording::{Datum, Selection};

/// A misfit is systematic, so a χ² must be this many times lower than another to be surely better.
const SURELY_BETTER: f64 = 2.0;
/// A film past r resonances is taken to be less likely than a thin one by 1 + r to this power. The number of branches
/// and materials to choose from grows about as the square, and any of them may fit by chance.
const PARSIMONY: f64 = 3.0;
/// A right model never misses a real run by this many times the instrument's errors.
const ABSURD: f64 = 10.0;
/// A time guides its neighbour if its shifts are this many times the noise. Others wander where the noise leads them.
const LEAST_GUIDE: f64 = 10.0;

/// The sum of the squares of some data, in deviations.
pub(super) fn loudness(data: &[Datum]) -> f64 {
    data.iter()
        .filter(|datum| !datum.value.is_nan())
        .map(|datum| (datum.value / datum.deviation).powi(2))
        .sum()
}

/// Whether a time's data stand out enough from the noise to say anything of the sample.
pub(super) fn is_loud(data: &[Datum]) -> bool {
    loudness(data) > LEAST_GUIDE.powi(2) * data.len() as f64
}

/// Whether the noise alone explains a time's data.
pub(super) fn is_silent(data: &[Datum]) -> bool {
    loudness(data) < Merit::bar(data.len() as f64)
}

/// What the deviations in a χ² are.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Yardstick {
    /// The noise alone, which a right model may miss a real run by many times.
    Noise,
    /// The instrument's errors, within which a wrong branch may fit by chance.
    Instrument,
}

impl Yardstick {
    pub fn of(selection: &Selection) -> Self {
        if selection.lasting.is_some() { Self::Instrument } else { Self::Noise }
    }
}

/// What a minimum is judged by.
#[derive(Clone, Copy)]
pub(super) struct Merit {
    pub chi_square: f64,
    pub resonances: usize,
}

impl Merit {
    /// The highest χ² that is not surely worse than the `lowest`.
    pub fn bar(lowest: f64) -> f64 {
        SURELY_BETTER * lowest + AS_GOOD
    }

    /// Whether noise alone explains a χ² of `count` data, to three of its standard deviations.
    pub fn is_within_noise(chi_square: f64, count: usize) -> bool {
        chi_square < count as f64 + (AS_GOOD * 2.0 * count as f64).sqrt()
    }

    pub fn is_near(self, best: Self) -> bool {
        self.chi_square <= Self::bar(best.chi_square)
    }

    /// Whether it misses the `count` data by no more than a right model often does.
    pub fn is_fair(self, count: usize, yardstick: Yardstick) -> bool {
        yardstick == Yardstick::Instrument && self.chi_square <= FAIR * FAIR * count as f64
    }

    /// Whether this thinner film is likelier than the `best`, which fits the `count` data better.
    ///
    /// No real film is ideal, and with misfits of unknown size the likelihood is χ² to the power -spare/2, where
    /// `spare` is the data less the unknowns at one time. Only a fit within the noise, with data to spare, is proof. A fit
    /// within the instrument's errors is proof only against a film that is absurd, and never against a fair one.
    pub fn is_likelier(self, best: Self, count: usize, spare: usize, yardstick: Yardstick) -> bool {
        let is_decisive = match yardstick {
            Yardstick::Noise => spare > 1,
            Yardstick::Instrument => self.chi_square > ABSURD * ABSURD * count as f64,
        };
        let is_proven = is_decisive && best.chi_square < Self::bar(count as f64);
        let odds = ((1 + best.resonances) as f64 / (1 + self.resonances) as f64).powf(PARSIMONY);
        let allowed = (best.chi_square + count as f64) * odds.powf(2.0 / spare.max(1) as f64);
        self.resonances < best.resonances
            && (self.is_fair(count, yardstick) || !is_proven && self.chi_square < allowed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_thicker_film_must_fit_better_by_more_where_there_are_fewer_data_to_spare() {
        let thin = Merit { chi_square: 1e5, resonances: 0 };
        let thick = Merit { chi_square: 1e3, resonances: 3 };
        // The odds are 4³, which is a factor of 4096 in χ² with one datum to spare, and of 3.3 with seven.
        let by = Yardstick::Noise;
        assert!(thin.is_likelier(thick, 4, 1, by) && !thin.is_likelier(thick, 10, 7, by));
        assert!(!thick.is_likelier(thin, 4, 1, by));
    }

    #[test]
    fn a_fit_within_the_instruments_errors_beats_only_a_thinner_film_that_is_far_off() {
        let thick = Merit { chi_square: 1.0, resonances: 3 };
        let is_kept = |chi_square: f64, count: usize| {
            Merit { chi_square, resonances: 0 }.is_likelier(thick, count, count - 3, Yardstick::Instrument)
        };
        assert!(is_kept(80.0, 10) && !is_kept(100.0, 10) && is_kept(300.0, 4) && !is_kept(500.0, 4));
    }
}
