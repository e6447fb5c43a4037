//! Which contact and which spread of sizes a layer has: the models that are tried, and the one that is taken.

use super::constants::Keys;
use super::hold::Give;
use crate::Quantity;
use crate::measure::fit::{AS_GOOD, Constants, Goodness, Role};

/// Where no model fits, a simpler one is as good as the best if its χ² is higher by less than one standard error's worth.
const TIE: f64 = 1.0;

/// The `constants` of each model to try, from the simplest on: a contact that is stuck, bends or slides, first with
/// equal spheres and then with a spread. What the user has set stays.
pub(super) fn models(keys: &Keys, constants: &Constants) -> Vec<Constants> {
    let with_contact = |give: Option<Give>| {
        let mut own = constants.clone();
        if let Some(give) = give {
            own[keys.of(Quantity::ContactStiffness(give.mode()))].assign(Role::Shared, None);
            if own[keys.loss_angle].is_automatic() {
                own[keys.loss_angle].assign(Role::Shared, None);
            }
        } else {
            own[keys.loss_angle].assign(Role::Automatic, None);
        }
        own
    };
    let gives = [None].into_iter().chain(Give::BOTH.map(Some));
    let mut models: Vec<Constants> = gives.map(with_contact).collect();
    // Molecules of one molar mass are all alike.
    if constants[keys.spread].is_automatic() && constants[keys.molar_mass].is_automatic() {
        let equal = models.len();
        models.extend_from_within(..);
        models[equal..].iter_mut().for_each(|own| own[keys.spread].assign(Role::Shared, None));
    }
    models
}

/// How one model did.
pub(super) struct Score {
    pub name: String,
    /// The number of constants that it fits.
    pub unknowns: usize,
    pub goodness: Goodness,
}

/// The outcome of a comparison.
pub(super) struct Ranking {
    pub chosen: usize,
    /// Whether the data allow each model, so that the radius' interval must cover it.
    pub is_allowed: Vec<bool>,
    /// The factor on a rise of χ², for the misfit of the best model.
    pub widening: f64,
    pub reason: String,
}

/// Takes the simplest of the `scores` that fits, or else the best. A model does not fit if it is rejected, or if another
/// is better by three standard errors.
pub(super) fn rank(scores: &[Score]) -> Ranking {
    let any_fits = scores.iter().any(|score| !score.goodness.is_rejected);
    let competes = |score: &Score| !(any_fits && score.goodness.is_rejected);
    let best = scores
        .iter()
        .filter(|score| competes(score))
        .min_by(|a, b| a.goodness.chi_square.total_cmp(&b.goodness.chi_square));
    let best = best.expect("a model was tried");
    let widening = best.goodness.error_scale.powi(2);
    let is_within = |score: &Score, rise: f64| {
        competes(score) && score.goodness.chi_square <= best.goodness.chi_square + rise * widening
    };
    let rise = if any_fits { AS_GOOD } else { TIE };
    let first = scores.iter().position(|score| is_within(score, rise)).unwrap_or(0);
    // Bending and sliding are equally simple, so the better of the two is taken.
    let peers = (first..scores.len()).take_while(|&other| scores[other].unknowns == scores[first].unknowns);
    let by_chi_square =
        |&a: &usize, &b: &usize| scores[a].goodness.chi_square.total_cmp(&scores[b].goodness.chi_square);
    let chosen = peers.filter(|&other| competes(&scores[other])).min_by(by_chi_square).unwrap_or(first);
    let is_allowed: Vec<bool> = scores.iter().map(|score| is_within(score, AS_GOOD)).collect();

    let name = &scores[chosen].name;
    let mut reason = match (scores.len(), any_fits) {
        (1, _) => format!("The model is '{name}', as the constants ask."),
        (count, true) => format!("The model is '{name}', the simplest of {count} that fits."),
        (count, false) => format!("The model is '{name}', the best of {count}, none of which fits."),
    };
    if scores.len() > 1 {
        let listed = |wanted: bool| {
            let own = scores.iter().zip(&is_allowed).filter(|&(_, &is_allowed)| is_allowed == wanted);
            own.map(|(score, _)| format!("{} ({:.1})", score.name, score.goodness.chi_square))
                .collect::<Vec<_>>()
                .join(", ")
        };
        reason += &format!(" By their chi-square, the data allow {}", listed(true));
        if is_allowed.contains(&false) {
            reason += &format!(", and rule out {}", listed(false));
        }
        reason += ".";
    }
    Ranking { chosen, is_allowed, widening, reason }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The second and the third are equally simple.
    fn ranked(chi_squares: [f64; 3]) -> Ranking {
        let score = |(chi_square, unknowns): (f64, usize)| Score {
            name: String::new(),
            unknowns,
            goodness: Goodness::of_measured(chi_square, 10.0, chi_square > 29.6, &[chi_square.sqrt()], 1),
        };
        rank(&chi_squares.into_iter().zip([1, 3, 3]).map(score).collect::<Vec<_>>())
    }

    #[test]
    fn the_simplest_model_is_taken_unless_it_is_rejected_or_clearly_beaten() {
        assert_eq!(ranked([12.0, 5.0, 4.0]).chosen, 0);
        assert_eq!(ranked([20.0, 5.0, 4.0]).is_allowed, [false, true, true]);
        assert_eq!([[31.0, 27.0, 28.0], [31.0, 28.0, 27.0]].map(|own| ranked(own).chosen), [1, 2]);
        // None fits, and the best misses by twice the errors.
        let ranking = ranked([100.0, 60.0, 40.0]);
        assert_eq!((ranking.chosen, ranking.is_allowed, ranking.widening), (2, vec![false, true, true], 4.0));
    }
}
