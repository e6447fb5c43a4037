//! Finds the minima of χ² on a few of the times, and refines those worth it on ever more.

use super::data::Series;
use super::law::Law;
use super::merit::{Merit, Yardstick, is_loud};
use super::path::Depth;
use super::projection::RunFit;
use crate::Result;
use crate::error::require;
use crate::measure::fit::{AS_GOOD, Axis, Trials, Unknowns, Values, adopt, distance};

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

/// The best constants, and other shared ones that fit about as well.
pub(crate) struct Optimum {
    pub best: RunFit,
    pub rivals: Vec<Values>,
}

impl Series<'_> {
    /// Refuses `unknowns` that are none, or more than the data.
    pub fn check(&self, Unknowns { shared, per_time, .. }: &Unknowns) -> Result<()> {
        let unknown = shared.len() + per_time.len() * self.rows();
        require!(unknown > 0, "analysis: every constant is fixed");
        require!(
            self.count() >= unknown && self.selection.columns() >= per_time.len(),
            "recording: its {} values cannot decide {unknown} unknowns; add overtones, or fix some constants",
            self.count()
        );
        Ok(())
    }

    /// Searches from many starts. If the sample has branches, all the `explored` axes are also sought at single times.
    pub fn search(&self, law: &dyn Law, start: &Unknowns, explored: &[Axis]) -> Result<Optimum> {
        self.check(start)?;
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
            rivals: as_good.map(|rival| rival.unknowns.values).collect(),
        })
    }

    /// The few times that a search from many starts looks at.
    pub fn surveyed(&self) -> Self {
        self.with_selection(self.selection.thinned(SURVEYED_ROWS))
    }

    /// The minima that are worth refining, with the likeliest first.
    fn survey(&self, law: &dyn Law, start: &Unknowns, explored: &[Axis]) -> Result<Vec<RunFit>> {
        let mut trials = Trials::new();
        if !explored.is_empty() {
            trials.add(self.descend(law, start))?;
            // A thin film that fits needs no thicker one to explain it.
            if self.resonances_if_fitting(law, &trials.found)? != Some(0) {
                for other in self.explored_starts(law, start, explored)? {
                    trials.add(self.descend(law, &other))?;
                }
            }
        }
        // The starts below take each time from its first guess, so they would not find a thicker film's rivals.
        if self.resonances_if_fitting(law, &trials.found)?.is_none_or(|resonances| resonances == 0) {
            match self.minima(law, start) {
                Err(error) => trials.add(Err(error))?,
                Ok(minima) => {
                    let bar = Merit::bar(minima[0].chi_square);
                    for minimum in
                        minima.iter().take(REFINED_MINIMA).filter(|minimum| minimum.chi_square <= bar)
                    {
                        trials.add(self.descend(law, &minimum.unknowns))?;
                    }
                }
            }
        }
        self.shortlist(law, trials.any()?)
    }

    /// The fewest resonances of any of `minima` that fits within the noise.
    fn resonances_if_fitting(&self, law: &dyn Law, minima: &[RunFit]) -> Result<Option<usize>> {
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
            for (_, fit) in
                found.iter().enumerate().filter(|(rank, fit)| *rank < 2 || fit.chi_square() <= bar)
            {
                let values = adopt(&start.values, &start.shared, &fit.values);
                if starts.iter().all(|known| distance(&start.shared, &known.values, &values) > DISTINCT) {
                    starts.push(start.at(values));
                }
            }
        }
        let rate = |start: Unknowns| Ok((self.follow(&*law.at(&start.values)?, &start)?.chi_square(), start));
        let mut rated = starts.into_iter().map(rate).collect::<Result<Vec<_>>>()?;
        rated.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(rated.into_iter().take(EXPLORED_STARTS).map(|(_, start)| start).collect())
    }

    /// Descends from `minima` that were found on fewer times.
    fn refine(&self, law: &dyn Law, minima: &[RunFit]) -> Result<Vec<RunFit>> {
        let (likeliest, rivals) = minima.split_first().expect("a survey finds a minimum or fails");
        let mut trials = Trials::new();
        trials.found.push(self.descend(law, &likeliest.unknowns)?);
        // A rival that fails is no rival.
        rivals.iter().try_for_each(|rival| trials.add(self.descend(law, &rival.unknowns)))?;
        self.shortlist(law, trials.found)
    }

    fn merit(&self, law: &dyn Law, estimate: &RunFit) -> Result<Merit> {
        let curve = law.at(&estimate.unknowns.values)?;
        let passed = |row: usize| curve.echoes().map(|echoes| echoes.resonances(&estimate.values(row)));
        let resonances = (0..self.rows()).map_while(passed).max().unwrap_or(0);
        Ok(Merit { chi_square: estimate.chi_square(), resonances })
    }

    /// The highest χ² that lies within three standard errors of an estimate's.
    fn bar(&self, estimate: &RunFit) -> f64 {
        let Unknowns { shared, per_time, .. } = &estimate.unknowns;
        let freedom = self.count().saturating_sub(shared.len() + per_time.len() * self.rows()).max(1);
        let misfit = (estimate.chi_square() / freedom as f64).max(1.0);
        estimate.chi_square() + AS_GOOD * misfit * self.selection.persistence()
    }

    /// The first of `minima`, and those that fit about as well.
    fn as_good(&self, mut minima: Vec<RunFit>) -> Vec<RunFit> {
        let bar = self.bar(&minima[0]);
        let others = minima.split_off(1);
        minima.extend(others.into_iter().filter(|other| other.chi_square() <= bar));
        minima
    }

    /// The likeliest of `minima`, and then the distinct ones that are not surely worse.
    fn shortlist(&self, law: &dyn Law, minima: Vec<RunFit>) -> Result<Vec<RunFit>> {
        let rate = |estimate: RunFit| Ok((self.merit(law, &estimate)?, estimate));
        let mut rated = minima.into_iter().map(rate).collect::<Result<Vec<_>>>()?;
        rated.sort_by(|a, b| a.0.chi_square.total_cmp(&b.0.chi_square));
        let (lowest, bar) = (rated[0].0, self.bar(&rated[0].1));
        let spare = self.selection.columns().saturating_sub(rated[0].1.unknowns.axes().count());
        let yardstick = Yardstick::of(&self.selection);
        let may_lead = |&place: &usize| {
            rated[place].0.chi_square <= bar
                || rated[place].0.is_likelier(lowest, self.count(), spare, yardstick)
        };
        let leader = (0..rated.len()).filter(may_lead).min_by_key(|&place| rated[place].0.resonances);
        let (merit, leader) = rated.remove(leader.unwrap_or(0));
        let mut list = vec![leader];
        for (own, other) in rated {
            // Some of the many thicker films come near by chance. They are no rivals of a thin film that fits.
            let fits = |merit: Merit| merit.chi_square < Merit::bar(self.count() as f64);
            let is_settled = merit.resonances == 0 && (fits(merit) || merit.is_fair(self.count(), yardstick));
            let is_chance = own.resonances > merit.resonances && (!fits(own) || is_settled);
            let Unknowns { shared, values, .. } = &other.unknowns;
            let is_new = list.iter().all(|known| distance(shared, &known.unknowns.values, values) > DISTINCT);
            if own.is_near(merit) && !is_chance && is_new && list.len() < REFINED_MINIMA {
                list.push(other);
            }
        }
        Ok(list)
    }
}
