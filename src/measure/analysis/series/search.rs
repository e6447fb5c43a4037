//! Finds the minima of χ² on a few of the times, and refines those worth it on ever more.

use super::path::{Depth, adopt, distance, is_loud};
use super::{Estimate, Law, Series};
use crate::error::require;
use crate::measure::analysis::constants::{Axis, Unknowns};
use crate::measure::analysis::statistics::AS_GOOD;
use crate::measure::fit::is_failed_trial;
use crate::{Error, Result};

/// The search from many starts looks at this many times. Its best few minima are then refined.
const SURVEYED_ROWS: usize = 48;
const REFINED_MINIMA: usize = 3;
/// A long run is first fitted at this many times, which leaves only a few steps to take on all.
const SAMPLED_ROWS: usize = 768;
/// Every material is tried at this many times, and the shared constants descend from the best few of the results.
const EXPLORED_ROWS: usize = 5;
const EXPLORED_STARTS: usize = 6;
/// Two starts or minima are distinct if they are this many e-foldings apart along some axis.
const DISTINCT: f64 = 0.02;
/// A misfit is systematic, so a χ² must be this many times lower than another to be surely better.
const SURELY_BETTER: f64 = 2.0;
/// A film past r resonances is taken to be less likely than a thin one by 1 + r to this power. The number of branches
/// and materials to choose from grows about as the square, and any of them may fit by chance.
const PARSIMONY: f64 = 3.0;

/// The best constants, and other shared ones that fit about as well.
pub(in crate::measure::analysis) struct Optimum {
    pub best: Estimate,
    pub rivals: Vec<Unknowns>,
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

/// The minima that descents have found, and the first failure of one that was due to its start.
#[derive(Default)]
struct Found {
    minima: Vec<Estimate>,
    failure: Option<Error>,
}

impl Found {
    fn add(&mut self, outcome: Result<Estimate>) -> Result<()> {
        match outcome {
            Err(error) if is_failed_trial(&error) => drop(self.failure.get_or_insert(error)),
            outcome => self.minima.push(outcome?),
        }
        Ok(())
    }

    /// The minima, or the failure if there is none.
    fn any(self) -> Result<Vec<Estimate>> {
        self.failure.filter(|_| self.minima.is_empty()).map_or(Ok(self.minima), Err)
    }
}

impl Series<'_> {
    /// Searches from many starts. If the sample has branches, all the `explored` axes are also sought at single times.
    pub fn search(&self, law: &dyn Law, start: &Unknowns, explored: &[Axis]) -> Result<Optimum> {
        let unknown = start.shared.len() + start.per_time.len() * self.rows();
        require!(
            self.count() >= unknown && self.selection.columns() >= start.per_time.len(),
            "recording: its {} values cannot decide {unknown} unknowns; add overtones, or fix some constants",
            self.count()
        );
        if start.shared.is_empty() {
            return Ok(Optimum { best: self.descend(law, start)?, rivals: Vec::new() });
        }
        let mut minima = self.surveyed().survey(law, start, explored)?;
        if self.rows() > SAMPLED_ROWS {
            let sample = self.with_selection(self.selection.thinned(SAMPLED_ROWS));
            minima = sample.as_good(sample.refine(law, &minima)?);
        }
        let mut as_good = self.as_good(self.refine(law, &minima)?).into_iter();
        Ok(Optimum {
            best: as_good.next().expect("the best is as good as itself"),
            rivals: as_good.map(|rival| rival.unknowns).collect(),
        })
    }

    /// The few times that a search from many starts looks at.
    pub fn surveyed(&self) -> Self {
        self.with_selection(self.selection.thinned(SURVEYED_ROWS))
    }

    /// The minima that are worth refining, with the likeliest first.
    fn survey(&self, law: &dyn Law, start: &Unknowns, explored: &[Axis]) -> Result<Vec<Estimate>> {
        let mut found = Found::default();
        if !explored.is_empty() {
            found.add(self.descend(law, start))?;
            // A thin film that fits needs no thicker one to explain it.
            if self.resonances_if_fitting(law, &found.minima)? != Some(0) {
                for other in self.explored_starts(law, start, explored)? {
                    found.add(self.descend(law, &other))?;
                }
            }
        }
        // The starts below take each time from its first guess, so they would not find a thicker film's rivals.
        if self.resonances_if_fitting(law, &found.minima)?.is_none_or(|resonances| resonances == 0) {
            match self.minima(law, start) {
                Err(error) => found.add(Err(error))?,
                Ok(minima) => {
                    let bar = Merit::bar(minima[0].chi_square);
                    for minimum in
                        minima.iter().take(REFINED_MINIMA).filter(|minimum| minimum.chi_square <= bar)
                    {
                        found.add(self.descend(law, &minimum.unknowns))?;
                    }
                }
            }
        }
        self.shortlist(law, found.any()?)
    }

    /// The fewest resonances of any of `minima` that fits within the noise.
    fn resonances_if_fitting(&self, law: &dyn Law, minima: &[Estimate]) -> Result<Option<usize>> {
        let fitting =
            minima.iter().filter(|minimum| Merit::is_within_noise(minimum.chi_square(), self.count()));
        let merits = fitting.map(|minimum| self.merit(law, minimum)).collect::<Result<Vec<_>>>()?;
        Ok(merits.iter().map(|merit| merit.resonances).min())
    }

    /// Starts for the shared constants: those which fit single times, and suit all the others best.
    fn explored_starts(&self, law: &dyn Law, start: &Unknowns, explored: &[Axis]) -> Result<Vec<Unknowns>> {
        let curve = law.at(&start.values)?;
        let loud: Vec<usize> = (0..self.rows()).filter(|&row| is_loud(self.selection.row(row))).collect();
        let mut starts: Vec<Unknowns> = Vec::new();
        for &row in loud.iter().step_by(loud.len().div_ceil(EXPLORED_ROWS).max(1)) {
            let mut found = self.explore(row, &*curve, explored, &start.values, Depth::Thorough)?;
            found.sort_by(|a, b| a.chi_square().total_cmp(&b.chi_square()));
            let bar = found.first().map_or(0.0, |best| Merit::bar(best.chi_square()));
            // The second best may be the right one, if this time alone cannot tell.
            for (_, row) in
                found.iter().enumerate().filter(|(rank, row)| *rank < 2 || row.chi_square() <= bar)
            {
                let values = adopt(start.values.clone(), &start.shared, &row.values);
                if starts.iter().all(|known| distance(&start.shared, &known.values, &values) > DISTINCT) {
                    starts.push(Unknowns { values, ..start.clone() });
                }
            }
        }
        let rate = |start: Unknowns| Ok((self.follow(&*law.at(&start.values)?, &start)?.chi_square(), start));
        let mut rated = starts.into_iter().map(rate).collect::<Result<Vec<_>>>()?;
        rated.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(rated.into_iter().take(EXPLORED_STARTS).map(|(_, start)| start).collect())
    }

    /// Descends from `minima` that were found on fewer times.
    fn refine(&self, law: &dyn Law, minima: &[Estimate]) -> Result<Vec<Estimate>> {
        let (likeliest, rivals) = minima.split_first().expect("a survey finds a minimum or fails");
        let mut found = Found { minima: vec![self.descend(law, &likeliest.unknowns)?], failure: None };
        // A rival that fails is no rival.
        rivals.iter().try_for_each(|rival| found.add(self.descend(law, &rival.unknowns)))?;
        self.shortlist(law, found.minima)
    }

    fn merit(&self, law: &dyn Law, estimate: &Estimate) -> Result<Merit> {
        let curve = law.at(&estimate.unknowns.values)?;
        let passed = |row: usize| curve.echoes().map(|echoes| echoes.resonances(&estimate.values(row)));
        let resonances = (0..self.rows()).map_while(passed).max().unwrap_or(0);
        Ok(Merit { chi_square: estimate.chi_square(), resonances })
    }

    /// The highest χ² that lies within three standard errors of an estimate's.
    fn bar(&self, estimate: &Estimate) -> f64 {
        let Unknowns { shared, per_time, .. } = &estimate.unknowns;
        let freedom = self.count().saturating_sub(shared.len() + per_time.len() * self.rows()).max(1);
        let misfit = (estimate.chi_square() / freedom as f64).max(1.0);
        estimate.chi_square() + AS_GOOD * misfit * self.selection.persistence()
    }

    /// The first of `minima`, and those that fit about as well.
    fn as_good(&self, mut minima: Vec<Estimate>) -> Vec<Estimate> {
        let bar = self.bar(&minima[0]);
        let others = minima.split_off(1);
        minima.extend(others.into_iter().filter(|other| other.chi_square() <= bar));
        minima
    }

    /// The likeliest of `minima`, and then the distinct ones that are not surely worse.
    fn shortlist(&self, law: &dyn Law, minima: Vec<Estimate>) -> Result<Vec<Estimate>> {
        let rate = |estimate: Estimate| Ok((self.merit(law, &estimate)?, estimate));
        let mut rated = minima.into_iter().map(rate).collect::<Result<Vec<_>>>()?;
        rated.sort_by(|a, b| a.0.chi_square.total_cmp(&b.0.chi_square));
        let (lowest, bar) = (rated[0].0, self.bar(&rated[0].1));
        let spare = self.selection.columns().saturating_sub(rated[0].1.unknowns.axes().count());
        let may_lead = |&place: &usize| {
            rated[place].0.chi_square <= bar || rated[place].0.is_likelier(lowest, self.count(), spare)
        };
        let leader = (0..rated.len()).filter(may_lead).min_by_key(|&place| rated[place].0.resonances);
        let (merit, leader) = rated.remove(leader.unwrap_or(0));
        let mut list = vec![leader];
        for (own, other) in rated {
            // Some of the many thicker films come near by chance. They are no rivals of a thin film that fits.
            let fits = |merit: Merit| merit.chi_square < Merit::bar(self.count() as f64);
            let is_chance =
                own.resonances > merit.resonances && (!fits(own) || merit.resonances == 0 && fits(merit));
            let Unknowns { shared, values, .. } = &other.unknowns;
            let is_new = list.iter().all(|known| distance(shared, &known.unknowns.values, values) > DISTINCT);
            if own.is_near(merit) && !is_chance && is_new && list.len() < REFINED_MINIMA {
                list.push(other);
            }
        }
        Ok(list)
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
