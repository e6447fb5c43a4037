//! χ² along the radius, with all the other constants fitted anew at each.
//!
//! A smaller sphere on a softer contact dissipates as much as a larger one, so χ² has a long, curved valley, and its
//! curvature at the minimum says little. The profile follows that valley. It serves both to find the minimum and to
//! give the interval (Venzon and Moolgavkar, Appl. Stat. 37, 87, 1988).

use super::quick::QuickLaw;
use crate::measure::analysis::series::{RunFit, Series};
use crate::measure::fit::{AS_GOOD, Constants, Coordinate, INTERVAL_RISE, Values, adopt};
use crate::{Quantity, Result};

/// The first points lie this many e-foldings apart.
const STRIDE: f64 = 0.2;
/// The radius is freed at this many of the lowest dips.
const FREED_DIPS: usize = 3;
/// Fresh starts have contacts this many times as stiff as the liquid. One gives a little, and the other so much that
/// a large sphere raises the frequency.
const FRESH_STIFFNESSES: [f64; 2] = [10.0, 0.1];
/// An end of an interval is sought with at most this many points, until the root of χ²'s rise is right to this share.
const MOST_REFINEMENTS: usize = 6;
const NEAR_END: f64 = 0.03;
/// A new point keeps this share of the way from both of its neighbours.
const MARGIN: f64 = 0.1;

struct ProfilePoint {
    radius: f64,
    /// As the verdict has it, after allowing for the errors of the tables, which the overtones share.
    chi_square: f64,
    fit: RunFit,
}

pub(super) struct Profile<'a> {
    law: &'a QuickLaw<'a>,
    stages: &'a Series<'a>,
    constants: &'a Constants,
    /// In ascending order of the radius.
    points: Vec<ProfilePoint>,
}

impl<'a> Profile<'a> {
    /// Walks through the radii up to `most`, and then finds the minima, of which there may be several far apart.
    pub fn new(
        law: &'a QuickLaw<'a>,
        stages: &'a Series<'a>,
        constants: &'a Constants,
        most: f64,
    ) -> Result<Self> {
        let mut profile = Self { law, stages, constants, points: Vec::new() };
        let [least, ..] = law.spheres.adsorbate.radii();
        let strides = ((most / least).ln() / STRIDE).ceil() as u32;
        for stride in 0..=strides {
            let radius = least * (most / least).powf(f64::from(stride) / f64::from(strides));
            let neighbour = profile.points.last().map(|point| &point.fit);
            profile.insert(profile.fit_at(radius, neighbour, &FRESH_STIFFNESSES)?)?;
        }
        // The way back follows a valley to the radii that had missed it.
        for place in (1..profile.points.len()).rev() {
            let (radius, neighbour) = (profile.points[place - 1].radius, &profile.points[place]);
            if neighbour.chi_square < profile.points[place - 1].chi_square {
                profile.insert(profile.fit_at(radius, Some(&neighbour.fit), &[])?)?;
            }
        }
        profile.descend_from_dips(most)?;
        Ok(profile)
    }

    fn insert(&mut self, fit: RunFit) -> Result<()> {
        let radius = fit.unknowns.values[self.law.spheres.adsorbate.keys.radius];
        let point =
            ProfilePoint { radius, chi_square: self.stages.goodness(self.law, &fit)?.chi_square, fit };
        match self.points.binary_search_by(|other| other.radius.total_cmp(&radius)) {
            Err(place) => self.points.insert(place, point),
            Ok(place) if point.chi_square < self.points[place].chi_square => self.points[place] = point,
            Ok(_) => {}
        }
        Ok(())
    }

    fn lowest(&self) -> f64 {
        self.points.iter().map(|point| point.chi_square).fold(f64::INFINITY, f64::min)
    }

    /// The best fit with the `radius` held, from a `neighbour` and from fresh starts with these `stiffnesses`.
    fn fit_at(&self, radius: f64, neighbour: Option<&RunFit>, stiffnesses: &[f64]) -> Result<RunFit> {
        let (adsorbate, keys) = (self.law.spheres.adsorbate, self.law.spheres.adsorbate.keys);
        let mut fresh = self.stages.unknowns(self.constants, &adsorbate.axes(Some(radius)));
        fresh.shared.retain(|axis| axis.key != keys.radius);
        fresh.values.set(keys.radius, radius);
        let mut starts: Vec<Values> = neighbour.iter().map(|own| own.unknowns.values.clone()).collect();
        let stiffness = adsorbate.give.map(|give| Quantity::ContactStiffness(give.mode()));
        if let Some(quantity) = stiffness.filter(|&own| self.constants[keys.of(own)].is_fitted()) {
            let (key, scale) = (keys.of(quantity), adsorbate.scale(quantity, radius));
            for start in &mut starts {
                start.set(key, start[key] * scale / adsorbate.scale(quantity, start[keys.radius]));
            }
            // A neighbour's contact may be so stiff or so soft that χ² no longer feels it.
            starts.extend(stiffnesses.iter().map(|times| fresh.values.with(key, times * scale)));
        } else if starts.is_empty() {
            starts.push(fresh.values.clone());
        }
        let fit = |start: &Values| {
            self.stages.approach(self.law, &fresh.at(adopt(&fresh.values, &fresh.shared, start)))
        };
        let fits = starts.iter().map(fit).collect::<Result<Vec<_>>>()?;
        let by_chi_square =
            |a: &RunFit, b: &RunFit| self.stages.chi_square(a).total_cmp(&self.stages.chi_square(b));
        Ok(fits.into_iter().min_by(by_chi_square).expect("there was a start"))
    }

    /// The fit at a point, with the radius among its unknowns.
    fn freed(&self, point: &ProfilePoint) -> RunFit {
        let all = self.stages.unknowns(self.constants, &self.law.spheres.adsorbate.axes(Some(point.radius)));
        let mut fit = point.fit.clone();
        fit.unknowns = all.at(fit.unknowns.values);
        fit
    }

    /// The radius stays below `most`.
    fn descend_from_dips(&mut self, most: f64) -> Result<()> {
        let is_below = |place: usize, other: Option<usize>| {
            let other = other.and_then(|other| self.points.get(other));
            other.is_none_or(|other| self.points[place].chi_square <= other.chi_square)
        };
        let is_dip =
            |&place: &usize| is_below(place, place.checked_sub(1)) && is_below(place, Some(place + 1));
        let mut dips: Vec<&ProfilePoint> =
            (0..self.points.len()).filter(is_dip).map(|place| &self.points[place]).collect();
        dips.sort_by(|a, b| a.chi_square.total_cmp(&b.chi_square));
        let mut starts: Vec<RunFit> = dips.into_iter().take(FREED_DIPS).map(|dip| self.freed(dip)).collect();
        let adsorbate = self.law.spheres.adsorbate;
        let [least, ..] = adsorbate.radii();
        let axes = starts.iter_mut().flat_map(|start| &mut start.unknowns.shared);
        for axis in axes.filter(|axis| axis.key == adsorbate.keys.radius) {
            axis.coordinate = Coordinate::between(least, axis.coordinate.typical, most, least);
        }
        starts.iter().try_for_each(|start| self.insert(self.stages.approach(self.law, &start.unknowns)?))
    }

    /// The fit that lies closest to the data, in the valley of the smallest spheres that is as deep as any.
    pub fn best(&self) -> RunFit {
        let lowest = self.lowest();
        let valley = self.points.iter().skip_while(|point| point.chi_square > lowest + INTERVAL_RISE);
        let valley = valley.take_while(|point| point.chi_square <= lowest + AS_GOOD);
        let misfit = |point: &ProfilePoint| self.stages.chi_square(&point.fit);
        self.freed(
            valley.min_by(|a, b| misfit(a).total_cmp(&misfit(b))).expect("the lowest point is in a valley"),
        )
    }

    /// The outermost radii at which χ² has this `rise` above its minimum. An end that the data do not give is 0, or
    /// the dry radius if there is one, or is infinite.
    pub fn interval(&mut self, rise: f64) -> Result<[f64; 2]> {
        let least = self.law.spheres.adsorbate.dry_radius.unwrap_or(0.0);
        Ok([self.end(rise, End::Low)?.unwrap_or(least), self.end(rise, End::High)?.unwrap_or(f64::INFINITY)])
    }

    fn end(&mut self, rise: f64, end: End) -> Result<Option<f64>> {
        for round in 0.. {
            // This is straight in ln R if χ² is a parabola, and is 1 at the end.
            let lowest = self.lowest();
            let height = |point: &ProfilePoint| ((point.chi_square - lowest) / rise).sqrt();
            let mut inwards: Vec<&ProfilePoint> = self.points.iter().collect();
            if end == End::High {
                inwards.reverse();
            }
            let Some(place @ 1..) = inwards.iter().position(|point| height(point) <= 1.0) else { break };
            let (inside, outside) = (inwards[place], inwards[place - 1]);
            let along = (1.0 - height(inside)) / (height(outside) - height(inside));
            let at = |along: f64| inside.radius * (outside.radius / inside.radius).powf(along);
            let is_near = (1.0 - height(inside)).min(height(outside) - 1.0) < NEAR_END;
            if is_near || round == MOST_REFINEMENTS {
                return Ok(Some(at(along)));
            }
            let fit =
                self.fit_at(at(along.clamp(MARGIN, 1.0 - MARGIN)), Some(&inside.fit), &FRESH_STIFFNESSES)?;
            self.insert(fit)?;
        }
        Ok(None)
    }

    /// Each radius with its χ².
    pub fn points(&self) -> Vec<[f64; 2]> {
        self.points.iter().map(|point| [point.radius, point.chi_square]).collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum End {
    Low,
    High,
}
