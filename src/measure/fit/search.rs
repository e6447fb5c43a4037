//! Descents from many starts, to find the lowest minimum of χ² and its rivals.

use super::covariance::Covariance;
use super::descent::{Descent, Point, Residuals, is_failed_trial};
use super::unknowns::Unknowns;
use super::verdict::Goodness;
use crate::{Error, Result};

/// No search makes more, since each start costs a whole descent.
const MOST_STARTS: usize = 16;
/// A thorough search makes this many starts for each unknown, and as many more.
const STARTS_PER_UNKNOWN: usize = 3;
/// The further starts lie within this many decades of each unknown's typical size.
const SPREAD: f64 = 2.5;
/// A start was a good guess if the descent ended within this many e-foldings of it, or two decades.
const NEAR: f64 = 4.6;
/// Otherwise a frugal search goes on until this many descents have ended at the lowest χ².
const CONFIRMATIONS: usize = 3;
/// Two values of χ² are the same if they differ by less than this share of the larger of χ² and 1.
const SAME: f64 = 1e-5;
/// Two minima are distinct if they are this many e-foldings apart along some axis.
const DISTINCT: f64 = 0.1;
/// The share of χ² by which a stalled descent must beat them to discredit them.
const STALLED: f64 = 0.01;

/// How many starts a search makes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effort {
    /// A fixed number, so that rivals show.
    Thorough,
    /// As few as give a convincing or a confirmed minimum, for this many data with stated deviations.
    Frugal { data: usize },
}

/// What some trials gave, and the first failure of one that was due to the values tried.
pub(crate) struct Trials<T> {
    pub found: Vec<T>,
    failure: Option<Error>,
}

impl<T> Trials<T> {
    pub fn new() -> Self {
        Self { found: Vec::new(), failure: None }
    }

    pub fn add(&mut self, outcome: Result<T>) -> Result<()> {
        match outcome {
            Err(error) if is_failed_trial(&error) => drop(self.failure.get_or_insert(error)),
            outcome => self.found.push(outcome?),
        }
        Ok(())
    }

    /// What they gave, or the failure if all failed.
    pub fn any(self) -> Result<Vec<T>> {
        self.failure.filter(|_| self.found.is_empty()).map_or(Ok(self.found), Err)
    }
}

/// The minimum nearest to `start`.
pub(crate) fn descend(data: &mut dyn Residuals, start: &Unknowns) -> Result<Point> {
    let Descent { point, is_minimum } = Point::new(data, start)?.descend(data)?;
    if is_minimum { Ok(point) } else { Err(stopped_short(&point)) }
}

/// The same, or else wherever the descent stalls on its way there.
pub(crate) fn approach(data: &mut dyn Residuals, start: &Unknowns) -> Result<Point> {
    Ok(Point::new(data, start)?.descend(data)?.point)
}

/// The distinct minima that `start` and other starts lead to, with the best first. There is at least one.
pub(crate) fn search(data: &mut dyn Residuals, start: &Unknowns, effort: Effort) -> Result<Vec<Point>> {
    if start.shared.is_empty() {
        return Ok(vec![descend(data, start)?]);
    }
    // Round 0 has the typical values, which are where a thorough search usually starts anyway.
    let rounds = match effort {
        Effort::Thorough => 1..MOST_STARTS.min(STARTS_PER_UNKNOWN * (1 + start.shared.len())),
        Effort::Frugal { .. } => 0..MOST_STARTS - 1,
    };
    let mut trials = Trials::new();
    let starts = [start.clone()].into_iter().chain(rounds.map(|round| spread(start, round)));
    for (earlier, start) in starts.enumerate() {
        let mut is_good_guess = false;
        trials.add(first_point(data, &start).and_then(|first| {
            let origin = first.x.clone();
            let descent = first.descend(data)?;
            is_good_guess = earlier == 0 && (&descent.point.x - origin).amax() < NEAR;
            Ok(descent)
        }))?;
        if let Effort::Frugal { data } = effort
            && (is_good_guess && is_convincing(&trials.found[0], data) || is_confirmed(&trials.found))
        {
            break;
        }
    }
    let mut descents = trials.any()?;
    // Along a flat valley, a frugal search stays with the minimum that the earliest start led to.
    let tie = if effort == Effort::Thorough { 0.0 } else { same_as_lowest(&descents) };
    descents.sort_by(|a, b| a.point.chi_square.max(tie).total_cmp(&b.point.chi_square.max(tie)));
    distinct_minima(descents)
}

/// The χ² up to which one is the same as the lowest.
fn same_as_lowest(descents: &[Descent]) -> f64 {
    let lowest = descents.iter().map(|descent| descent.point.chi_square).fold(f64::INFINITY, f64::min);
    lowest + SAME * lowest.max(1.0)
}

fn is_confirmed(descents: &[Descent]) -> bool {
    let same = same_as_lowest(descents);
    descents.iter().filter(|descent| descent.is_minimum && descent.point.chi_square < same).count()
        >= CONFIRMATIONS
}

/// Whether the model fits the `data` there, with every unknown determined.
fn is_convincing(Descent { point, is_minimum }: &Descent, data: usize) -> bool {
    let Unknowns { values, shared, .. } = &point.unknowns;
    let covariance = Covariance::of_jacobian(&point.evaluation.jacobian);
    *is_minimum
        && !Goodness::of_stated(point.chi_square, data, shared.len()).is_rejected
        && shared
            .iter()
            .enumerate()
            .all(|(i, axis)| axis.is_determined(values[axis.key], covariance.error(i)))
}

/// From one or more `descents` with the best first. One that stalled counts only if it got well below every minimum.
fn distinct_minima(descents: Vec<Descent>) -> Result<Vec<Point>> {
    let lowest = descents.iter().find(|descent| descent.is_minimum).map(|descent| descent.point.chi_square);
    if lowest.is_none_or(|lowest| descents[0].point.chi_square < (1.0 - STALLED) * lowest - 1.0) {
        return Err(stopped_short(&descents[0].point));
    }
    let mut minima: Vec<Point> = Vec::new();
    for Descent { point, is_minimum } in descents {
        if is_minimum && minima.iter().all(|known| (&known.x - &point.x).amax() > DISTINCT) {
            minima.push(point);
        }
    }
    Ok(minima)
}

fn stopped_short(point: &Point) -> Error {
    Error::Inaccurate(format!(
        "the fit stopped short of a minimum, at chi-square {:.3e}: the model cannot be solved further on, or its \
         constants trade off against each other; fit fewer of them, or give other starts",
        point.chi_square
    ))
}

/// The point for `start`, with an amplitude set so that the model is as large as the data. A wrong amplitude would
/// otherwise drive all the other unknowns away while it caught up.
fn first_point(data: &mut dyn Residuals, start: &Unknowns) -> Result<Point> {
    let point = Point::new(data, start)?;
    let Some(i) = start.shared.iter().position(|axis| axis.coordinate.is_amplitude) else { return Ok(point) };
    // The model is proportional to the amplitude, so its derivative is the model at an amplitude of 1.
    let amplitude = data.size() / point.evaluation.jacobian.column(i).norm();
    if !amplitude.is_finite() {
        return Ok(point);
    }
    Point::new(data, &start.at(start.values.with(start.shared[i].key, amplitude)))
}

/// The typical values for `round` 0, and then values spread evenly around them by Roberts' additive sequence, whose
/// steps are the powers of the root of xⁿ⁺¹ = x + 1.
fn spread(start: &Unknowns, round: usize) -> Unknowns {
    // Each step more than halves the error of the root, which needs only a few digits.
    const ITERATIONS: usize = 30;
    let power = 1.0 / (start.shared.len() + 1) as f64;
    let root = (0..ITERATIONS).fold(1.0_f64, |root, _| (1.0 + root).powf(power));
    let mut values = start.values.clone();
    for (i, axis) in start.shared.iter().enumerate() {
        let place = (0.5 + round as f64 / root.powi(i as i32 + 1)).fract();
        values.set(axis.key, axis.coordinate.spread(2.0 * place - 1.0, 10f64.powf(SPREAD)));
    }
    start.at(values)
}
