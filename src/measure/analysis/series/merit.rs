//! How well a fit does, where several compete, and how much one time's data say.

use super::data::loudness;
use crate::measure::fit::AS_GOOD;
use crate::measure::recording::Datum;

/// A misfit is systematic, so a χ² must be this many times lower than another to be surely better.
const SURELY_BETTER: f64 = 2.0;
/// A film past r resonances is taken to be less likely than a thin one by 1 + r to this power. The number of branches
/// and materials to choose from grows about as the square, and any of them may fit by chance.
const PARSIMONY: f64 = 3.0;
/// A time guides its neighbour if its shifts are this many times the noise. Others wander where the noise leads them.
const LEAST_GUIDE: f64 = 10.0;

/// Whether a time's data stand out enough from the noise to say anything of the sample.
pub(super) fn is_loud(data: &[Datum]) -> bool {
    loudness(data) > LEAST_GUIDE.powi(2) * data.len() as f64
}

/// Whether the noise alone explains a time's data.
pub(super) fn is_silent(data: &[Datum]) -> bool {
    loudness(data) < Merit::bar(data.len() as f64)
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

    /// Whether this thinner film is likelier than the `best`, which fits the `count` data better.
    ///
    /// No real film is ideal, and with misfits of unknown size the likelihood is χ² to the power -spare/2, where
    /// `spare` is the data less the unknowns at one time. Only a fit within the noise, with data to spare, is proof.
    pub fn is_likelier(self, best: Self, count: usize, spare: usize) -> bool {
        let is_proven = spare > 1 && best.chi_square < Self::bar(count as f64);
        let odds = ((1 + best.resonances) as f64 / (1 + self.resonances) as f64).powf(PARSIMONY);
        let allowed = (best.chi_square + count as f64) * odds.powf(2.0 / spare.max(1) as f64);
        self.resonances < best.resonances && !is_proven && self.chi_square < allowed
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
        assert!(thin.is_likelier(thick, 4, 1) && !thin.is_likelier(thick, 10, 7));
        assert!(!thick.is_likelier(thin, 4, 1));
    }
}
