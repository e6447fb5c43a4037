//! Follows one branch of the solution along time.
//!
//! The walk starts at the time with the least load, where the film is thinnest, and goes outwards. Each time starts
//! from its neighbour's values, and leaves that branch only for one that fits much better. A walk back then carries any
//! better branch to the times that had missed it.

use super::data::{PIECE, Series};
use super::law::{Curve, Echoes};
use super::merit::{Merit, Yardstick, is_loud, loudness};
use super::time_fit::{TimeEnd, TimeFit};
use crate::Result;
use crate::measure::fit::{AS_GOOD, Axis, Unknowns, Values, adopt, distance};
use crate::measure::recording::Datum;
use crate::numerics::statistics::median;
use std::collections::HashSet;
use std::sync::Arc;

/// A χ² that is this many times its neighbour's marks a jump, after which every material is tried.
const JUMP: f64 = 10.0;
/// They are also tried at this many times along a run that fits badly, in case it has drifted to a wrong branch.
const CHECKPOINTS: usize = 12;
/// The constants as given replace a first guess if their χ² is this many times lower.
const FAR_BETTER: f64 = 100.0;
/// Of the branches that look about as good as the best, this many are fitted.
const FITTED_BRANCHES: usize = 3;
/// A thorough search fits this many branches in each group of materials, unless an earlier one fits to the noise.
const THOROUGH_BRANCHES: usize = 6;
/// While materials are tried, each shift counts as uncertain by this share of its overtone's load. An overtone at
/// resonance would otherwise outweigh the rest, and leave only narrow valleys in χ².
const BLUR: f64 = 0.03;
/// A time has lost touch with its neighbour if it ends this many e-foldings from it.
const OUT_OF_TOUCH: f64 = 0.1;

/// How many branches are fitted when every material is tried at one time.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Depth {
    Quick,
    Thorough,
}

/// The constants that follow time, at each time.
#[derive(Clone)]
pub(super) struct Path {
    pub ends: Vec<TimeEnd>,
    /// Of each time in χ².
    weights: Arc<[f64]>,
    /// A row at which neither the data nor the neighbour chose the branch, and all the values on another.
    pub fork: Option<(usize, Values)>,
}

impl Path {
    pub fn rows(&self) -> usize {
        self.ends.len()
    }

    pub fn chi_square(&self) -> f64 {
        self.ends.iter().zip(&*self.weights).map(|(end, weight)| weight * end.chi_square).sum()
    }

    /// Of all the constants, with the others from `unknowns`.
    pub fn values(&self, row: usize, unknowns: &Unknowns) -> Values {
        let mut values = unknowns.values.clone();
        unknowns
            .per_time
            .iter()
            .zip(&self.ends[row].values)
            .for_each(|(axis, &own)| values.set(axis.key, own));
        values
    }
}

impl Series<'_> {
    /// Where a time's fit starts if nothing is known of its neighbours.
    pub(super) fn first_guess(&self, row: usize, curve: &dyn Curve, unknowns: &Unknowns) -> Values {
        // A rigid film has Z = iωm.
        let loads = self.loads(self.selection.row(row));
        let mass = median(loads.iter().zip(&self.omega).map(|(load, omega)| load.im / omega)).max(0.0);
        let mut guess = unknowns.values.clone();
        curve.guess(mass, &mut guess);
        adopt(&unknowns.values, &unknowns.per_time, &guess)
    }

    /// Fits each time at the shared constants of `unknowns`, for which `curve` was made.
    pub(super) fn follow(&self, curve: &dyn Curve, unknowns: &Unknowns) -> Result<Path> {
        let (axes, weights) = (&unknowns.per_time, self.selection.weights.clone());
        let Some(echoes) = curve.echoes().filter(|_| !axes.is_empty()) else {
            let fit = |row: usize| {
                TimeFit::nearest(
                    self,
                    self.selection.row(row),
                    curve,
                    axes,
                    self.first_guess(row, curve, unknowns),
                )
                .end(axes)
            };
            return Ok(Path { ends: self.each_row(fit)?.collect(), weights, fork: None });
        };
        let walk = Walk { series: self, curve, echoes, unknowns };
        let [origin, last] = [walk.quietest(), self.rows() - 1];
        let mut path = Path { ends: vec![TimeEnd::default(); self.rows()], weights, fork: None };
        walk.step(&mut path, origin, None)?;
        let outwards =
            (origin..last).map(|row| [row, row + 1]).chain((0..origin).rev().map(|row| [row + 1, row]));
        for [inner, outer] in outwards.clone() {
            walk.step(&mut path, outer, Some(inner))?;
        }
        // Twice, so that a branch found on one side of the origin reaches the other.
        for [from, to] in outwards.clone().rev().map(|[inner, outer]| [outer, inner]).chain(outwards) {
            walk.mend(&mut path, to, from)?;
        }
        Ok(path)
    }

    /// Fits one time from every material that the `axes` allow, with the other constants at `values`.
    pub(super) fn explore<'a>(
        &'a self,
        row: usize,
        curve: &dyn Curve,
        axes: &[Axis],
        values: &Values,
        depth: Depth,
    ) -> Result<Vec<TimeFit<'a>>> {
        let Some(echoes) = curve.echoes() else { return Ok(Vec::new()) };
        self.report()?;
        let data = self.selection.row(row);
        let loads = self.loads(data);
        let blur = |(column, datum): (usize, &Datum)| {
            let size = loads[column / 2].norm() * self.response[column / 2][column % 2].abs();
            Datum { deviation: datum.deviation.max(BLUR * size), ..*datum }
        };
        let blurred: Vec<Datum> = data.iter().enumerate().map(blur).collect();
        let mut groups = Vec::new();
        for group in echoes.materials(values, axes) {
            let starts = group.iter().flat_map(|material| echoes.branches(&loads, material, axes));
            let mut seen = HashSet::new();
            let ranked = self.ranked(&blurred, curve, starts).into_iter().map(|(_, start)| start);
            groups.push(ranked.filter(move |start| seen.insert(echoes.resonances(start))));
        }
        let mut found: Vec<TimeFit<'a>> = Vec::new();
        for _ in 0..if depth == Depth::Thorough { THOROUGH_BRANCHES } else { 1 } {
            for start in groups.iter_mut().filter_map(Iterator::next) {
                let rough = TimeFit::nearest(self, &blurred, curve, axes, adopt(values, axes, &start)).values;
                found.push(TimeFit::nearest(self, data, curve, axes, rough));
            }
            // Several branches may fit within an instrument's errors, but hardly within its noise.
            let fits = |fit: &TimeFit<'_>| Merit::is_within_noise(fit.chi_square(), data.len());
            if !self.has_lasting_errors() && found.iter().any(fits) {
                break;
            }
        }
        Ok(found)
    }

    /// Each of `starts` with its χ² as it stands, the lowest first.
    fn ranked(
        &self,
        data: &[Datum],
        curve: &dyn Curve,
        starts: impl Iterator<Item = Values>,
    ) -> Vec<(f64, Values)> {
        let rated = starts.map(|values| (self.residuals(data, curve, &values).norm_squared(), values));
        let mut ranked: Vec<_> = rated.filter(|(chi_square, _)| chi_square.is_finite()).collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        ranked
    }
}

/// A walk along the times of a sample that has branches.
struct Walk<'a> {
    series: &'a Series<'a>,
    curve: &'a dyn Curve,
    echoes: &'a dyn Echoes,
    unknowns: &'a Unknowns,
}

impl<'a> Walk<'a> {
    fn quietest(&self) -> usize {
        let loudness = |row: &usize| loudness(self.series.selection.row(*row));
        (0..self.series.rows()).min_by(|a, b| loudness(a).total_cmp(&loudness(b))).unwrap_or(0)
    }

    fn fit(&self, row: usize, start: &Values) -> TimeFit<'a> {
        let axes = &self.unknowns.per_time;
        let start = adopt(&self.unknowns.values, axes, start);
        TimeFit::nearest(self.series, self.series.selection.row(row), self.curve, axes, start)
    }

    fn merit(&self, chi_square: f64, values: &Values) -> Merit {
        Merit { chi_square, resonances: self.echoes.resonances(values) }
    }

    /// Whether a time stays at `own`, although the `best` fits better.
    fn may_stay(&self, own: Merit, best: Merit) -> bool {
        let columns = self.series.selection.columns();
        let spare = columns.saturating_sub(self.unknowns.per_time.len());
        own.is_near(best) || own.is_likelier(best, columns, spare, Yardstick::of(&self.series.selection))
    }

    fn is_within_noise(&self, chi_square: f64) -> bool {
        Merit::is_within_noise(chi_square, self.series.selection.columns())
    }

    /// Fits a time for the first time, with the help of a `neighbour` that has been fitted.
    fn step(&self, path: &mut Path, row: usize, neighbour: Option<usize>) -> Result<()> {
        let Self { series, curve, unknowns, .. } = *self;
        if row.is_multiple_of(PIECE) {
            series.report()?;
        }
        let (data, axes) = (series.selection.row(row), &unknowns.per_time);
        let chi_square = |values: &Values| series.residuals(data, curve, values).norm_squared();
        let guide = neighbour.filter(|&other| is_loud(data) && is_loud(series.selection.row(other)));
        let guess = series.first_guess(row, curve, unknowns);
        let mut start = guide.map_or_else(|| guess.clone(), |other| path.values(other, unknowns));
        if guide.is_none()
            && is_loud(data)
            && FAR_BETTER * chi_square(&unknowns.values).max(1.0) < chi_square(&start)
        {
            start.clone_from(&unknowns.values);
        }
        let mut found = vec![self.fit(row, &start)];
        let first = found[0].chi_square();
        // A fit that set out on the wrong side of a sharp resonance may have run a whole turn away.
        let has_strayed = guide.is_some() && distance(axes, &found[0].values, &start) > OUT_OF_TOUCH;
        if is_loud(data) && (has_strayed || !self.is_within_noise(first)) {
            found.push(self.fit(row, &guess));
            found.extend(self.other_branches(row, &start));
            let lowest = found.iter().map(TimeFit::chi_square).fold(first, f64::min);
            let has_jumped = guide.is_none_or(|other| lowest > JUMP * path.ends[other].chi_square);
            if !self.is_within_noise(lowest)
                && (has_jumped || row.is_multiple_of(series.rows().div_ceil(CHECKPOINTS)))
            {
                found.push(self.fit(row, &unknowns.values));
                let depth = if guide.is_none() { Depth::Thorough } else { Depth::Quick };
                found.extend(series.explore(row, curve, axes, &start, depth)?);
            }
        }
        let (chosen, other) = self.choose(&found, &start);
        if path.fork.is_none() && distance(axes, &chosen.values, &start) > OUT_OF_TOUCH {
            path.fork = other.map(|other| (row, other.values.clone()));
        }
        path.ends[row] = chosen.end(axes);
        Ok(())
    }

    /// Fits from the most promising branches of the material at `start`.
    fn other_branches(&self, row: usize, start: &Values) -> impl Iterator<Item = TimeFit<'a>> {
        let (data, axes) = (self.series.selection.row(row), &self.unknowns.per_time);
        let branches = self.echoes.branches(&self.series.loads(data), start, axes);
        let mut ranked = self.series.ranked(data, self.curve, branches.into_iter());
        let lowest = ranked.first().map_or(0.0, |(chi_square, _)| *chi_square);
        ranked.retain(|(chi_square, _)| *chi_square <= Merit::bar(lowest));
        ranked.sort_by(|a, b| distance(axes, &a.1, start).total_cmp(&distance(axes, &b.1, start)));
        ranked.into_iter().take(FITTED_BRANCHES).map(move |(_, values)| self.fit(row, &values))
    }

    /// The nearest of `found` to `start` at which the time may stay. Then, if that one is past a
    /// resonance, any on another branch that fits as well.
    fn choose<'b>(
        &self,
        found: &'b [TimeFit<'a>],
        start: &Values,
    ) -> (&'b TimeFit<'a>, Option<&'b TimeFit<'a>>) {
        let merit = |fit: &TimeFit<'_>| self.merit(fit.chi_square(), &fit.values);
        let away = |fit: &TimeFit<'_>| distance(&self.unknowns.per_time, &fit.values, start);
        let best = found.iter().min_by(|a, b| a.chi_square().total_cmp(&b.chi_square())).unwrap_or(&found[0]);
        let may_stay = |fit: &&TimeFit<'_>| self.may_stay(merit(fit), merit(best));
        let chosen = found.iter().filter(may_stay).min_by(|a, b| away(a).total_cmp(&away(b))).unwrap_or(best);
        let resonances = merit(chosen).resonances;
        let is_rival = |fit: &&TimeFit<'_>| {
            let is_as_good =
                fit.chi_square() < chosen.chi_square() + AS_GOOD && self.is_within_noise(fit.chi_square());
            resonances > 0 && is_as_good && merit(fit).resonances != resonances
        };
        (chosen, found.iter().find(is_rival))
    }

    /// Moves a time to the branch of its `neighbour`, if that fits much better.
    fn mend(&self, path: &mut Path, row: usize, neighbour: usize) -> Result<()> {
        if row.is_multiple_of(PIECE) {
            self.series.report()?;
        }
        let own = path.ends[row].chi_square;
        if !self.is_within_noise(own) && is_loud(self.series.selection.row(row)) {
            let start = path.values(neighbour, self.unknowns);
            let mut found = vec![self.fit(row, &start)];
            if own > Merit::bar(path.ends[neighbour].chi_square) {
                found.extend(self.other_branches(row, &start));
            }
            let (other, _) = self.choose(&found, &start);
            let own = self.merit(own, &path.values(row, self.unknowns));
            if !self.may_stay(own, self.merit(other.chi_square(), &other.values)) {
                path.ends[row] = other.end(&self.unknowns.per_time);
            }
        }
        Ok(())
    }
}
