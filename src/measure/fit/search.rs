//! Runs the local optimiser from the user's start and, unless that plainly succeeds, from others.

use super::Residuals;
use super::coordinate::Coordinate;
use super::descent::{Descent, Optimiser, Point, is_failed_trial};
use super::uncertainty::{FitResult, rejection_level};
use crate::{Error, Result};
use nalgebra::DVector;

/// A start was a good guess if the fit ended within this many e-foldings of it, or two decades.
const NEAR: f64 = 4.6;
/// Otherwise the search goes on until this many starts have ended at the lowest χ², or all have been tried.
const CONFIRMATIONS: usize = 3;
const MOST_STARTS: usize = 16;
/// Further starts lie within this many decades of each parameter's typical size.
const SPREAD: f64 = 2.5;
/// Two values of χ² are the same minimum if they differ by less than this share of the larger of χ² and 1.
const SAME: f64 = 1e-5;

/// A survey makes this many starts for each parameter, and as many more.
const SURVEY_STARTS: usize = 3;
/// Two of its minima are distinct if they are this many e-foldings apart along some axis.
const DISTINCT: f64 = 0.1;
/// The share of χ² by which a stalled search must beat them to discredit them.
const STALLED: f64 = 0.01;

/// The lowest minimum of χ² that was found.
pub(super) fn minimise(
    optimiser: &dyn Optimiser,
    observables: &mut dyn Residuals,
    coordinates: &[Coordinate],
    start: &[f64],
) -> Result<Point> {
    let mut best: Option<Descent> = None;
    let mut failure = None;
    let mut confirmations = 0;
    for round in 0..MOST_STARTS {
        let values = if round == 0 { start.to_vec() } else { spread_start(coordinates, round - 1) };
        let outcome = first_point(observables, coordinates, &values).and_then(|first| {
            let origin = first.x.clone();
            Ok((origin, optimiser.descend(observables, coordinates, first)?))
        });
        let (origin, found) = match outcome {
            Err(error) if is_failed_trial(&error) => {
                failure.get_or_insert(error);
                continue;
            }
            outcome => outcome?,
        };
        let is_near = round == 0 && (&found.point.x - origin).amax() < NEAR;
        if is_near && is_convincing(&found, coordinates, observables.count()) {
            return Ok(found.point);
        }
        let lowest = best.as_ref().map_or(f64::INFINITY, |best| best.point.chi_square());
        let margin = SAME * found.point.chi_square().max(1.0);
        if found.point.chi_square() < lowest - margin {
            confirmations = usize::from(found.is_minimum);
            best = Some(found);
        } else if found.point.chi_square() < lowest + margin && found.is_minimum {
            confirmations += 1;
            best = best.filter(|best| best.is_minimum).or(Some(found));
        }
        if confirmations == CONFIRMATIONS {
            break;
        }
    }
    match best {
        Some(Descent { point, is_minimum: true }) => Ok(point),
        Some(Descent { point, .. }) => Err(stopped_short(&point)),
        None => Err(failure.unwrap_or(Error::Cancelled)),
    }
}

/// The distinct minima that `start` and a fixed set of other starts lead to, with the lowest first.
pub(in crate::measure) fn survey(
    optimiser: &dyn Optimiser,
    observables: &mut dyn Residuals,
    coordinates: &[Coordinate],
    start: &[f64],
) -> Result<Vec<Point>> {
    let mut found: Vec<Descent> = Vec::new();
    let mut failure = None;
    for round in 0..MOST_STARTS.min(SURVEY_STARTS * (1 + coordinates.len())) {
        let values = if round == 0 { start.to_vec() } else { spread_start(coordinates, round) };
        let first = first_point(observables, coordinates, &values);
        match first.and_then(|first| optimiser.descend(observables, coordinates, first)) {
            Err(error) if is_failed_trial(&error) => drop(failure.get_or_insert(error)),
            outcome => found.push(outcome?),
        }
    }
    found.sort_by(|a, b| a.point.chi_square().total_cmp(&b.point.chi_square()));
    // A search that stalled counts only if it got well below every true minimum.
    let lowest =
        found.iter().find(|found| found.is_minimum).map_or(f64::INFINITY, |found| found.point.chi_square());
    if let Some(stalled) =
        found.first().filter(|found| found.point.chi_square() < (1.0 - STALLED) * lowest - 1.0)
    {
        return Err(stopped_short(&stalled.point));
    }
    let mut minima: Vec<Point> = Vec::new();
    for Descent { point, .. } in found.into_iter().filter(|found| found.is_minimum) {
        if minima.iter().all(|known| (&known.x - &point.x).amax() > DISTINCT) {
            minima.push(point);
        }
    }
    if minima.is_empty() { Err(failure.unwrap_or(Error::Cancelled)) } else { Ok(minima) }
}

fn stopped_short(point: &Point) -> Error {
    Error::Inaccurate(format!(
        "the fit stopped short of a minimum, at chi-square {:.3e}: the model cannot be solved further on, or the \
         parameters trade off against each other; fit fewer of them",
        point.chi_square()
    ))
}

/// Whether the model fits the data there, with every parameter determined.
fn is_convincing(found: &Descent, coordinates: &[Coordinate], data: usize) -> bool {
    found.is_minimum
        && found.point.chi_square() <= rejection_level(data, coordinates.len())
        && FitResult::new(&found.point, coordinates).parameters.iter().all(|fitted| fitted.determined)
}

/// The point for `values`, with an amplitude set so that the model is as large as the data. A wrong
/// amplitude would otherwise drive all the other parameters away while it caught up.
fn first_point(observables: &mut dyn Residuals, coordinates: &[Coordinate], values: &[f64]) -> Result<Point> {
    let x = DVector::from_fn(values.len(), |i, _| coordinates[i].place(values[i]));
    let point = Point::new(observables, coordinates, x)?;
    let Some(i) = coordinates.iter().position(|coordinate| coordinate.is_amplitude) else { return Ok(point) };
    // The model is proportional to the amplitude, so its derivative is the model at an amplitude of 1.
    let amplitude = observables.data().norm() / point.evaluation.jacobian.column(i).norm();
    if !amplitude.is_finite() {
        return Ok(point);
    }
    let mut x = point.x;
    x[i] = coordinates[i].place(amplitude);
    Point::new(observables, coordinates, x)
}

/// The typical values for `round` 0, and then values spread evenly around them by Roberts' additive
/// sequence, whose steps are the powers of the root of xⁿ⁺¹ = x + 1.
fn spread_start(coordinates: &[Coordinate], round: usize) -> Vec<f64> {
    let power = 1.0 / (coordinates.len() + 1) as f64;
    let root = (0..30).fold(1.0_f64, |root, _| (1.0 + root).powf(power));
    let value = |(i, coordinate): (usize, &Coordinate)| {
        let place = (0.5 + round as f64 / root.powi(i as i32 + 1)).fract();
        coordinate.spread(2.0 * place - 1.0, 10f64.powf(SPREAD))
    };
    coordinates.iter().enumerate().map(value).collect()
}
