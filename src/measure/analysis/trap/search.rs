//! The search for the constants that fit one band of a spectrum best.
//!
//! The first search trusts the spectrum's averages. Its residuals then show the true noise, which sets the weights of
//! all later steps. A noise floor is added if it lowers χ² enough.

use super::likelihood::Likelihood;
use super::oscillator::{CommonKeys, Oscillator};
use super::scatter::Scatter;
use crate::error::require;
use crate::measure::fit::{self, AS_GOOD, Axis, Constants, Effort, Key, Point, Role, Unknowns};
use crate::solve::Bath;
use crate::{Error, Result, Spectrum, SpectrumPoint};

/// Only the lowest minima are followed when the weights change.
const MOST_MINIMA: usize = 4;
/// A last point under this share of the model, by the next many standard deviations, is one that was not doubled.
const HALVED: f64 = 0.75;
const HALVED_DEVIATIONS: f64 = 3.0;

pub(super) struct Search<'a> {
    pub keys: CommonKeys,
    pub spectrum: &'a Spectrum,
    pub band: [f64; 2],
    /// The noise floor and the drift are still automatic here, unless they are fitted.
    pub constants: Constants,
    /// Whether the floor is fitted because the data called for it.
    pub has_added_floor: bool,
    axes: Vec<Axis>,
    pub likelihood: Likelihood<'a>,
    pub scatter: Scatter,
    /// With the best first.
    pub minima: Vec<Point>,
}

/// The outcome of a search that the fit can do without.
pub(super) fn if_settled<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(Error::Inaccurate(_)) => Ok(None),
        outcome => outcome.map(Some),
    }
}

/// The same constants with one more fitted.
pub(super) fn also_fitting(constants: &Constants, key: Key) -> Constants {
    let mut more = constants.clone();
    more[key].assign(Role::Shared, None);
    more
}

fn checked_points(spectrum: &Spectrum, band: [f64; 2], constants: &Constants) -> Result<Vec<SpectrumPoint>> {
    let points = spectrum.blocks_in(band)?;
    let fitted = constants.keys(|constant| constant.is_fitted()).count();
    require!(fitted > 0, "analysis: every constant is fixed");
    require!(
        points.len() > fitted + 1,
        "spectrum: {} points are left, too few for {fitted} unknowns",
        points.len()
    );
    for SpectrumPoint { frequency, power, .. } in &points {
        require!(
            *power != 0.0,
            "spectrum: the power is zero at {frequency} Hz, which noise never is; exclude that band"
        );
    }
    Ok(points)
}

/// The `model` at a frequency, on a straight line in logs through the two nearest `points`.
fn interpolated(points: &[SpectrumPoint], model: &[f64], frequency: f64) -> f64 {
    let right = points.partition_point(|point| point.frequency < frequency).clamp(1, points.len() - 1);
    let [low, high] = [right - 1, right].map(|i| points[i].frequency);
    model[right - 1] * (model[right] / model[right - 1]).powf((frequency / low).ln() / (high / low).ln())
}

impl<'a> Search<'a> {
    pub fn new(
        oscillator: &'a dyn Oscillator,
        constants: Constants,
        bath: &'a Bath,
        spectrum: &'a Spectrum,
        band: [f64; 2],
        sample_rate: Option<f64>,
    ) -> Result<Self> {
        let points = checked_points(spectrum, band, &constants)?;
        let axes = oscillator.axes(&constants, &points)?;
        let likelihood = Likelihood::new(oscillator, bath, points, sample_rate)?;
        let (keys, scatter, minima) = (oscillator.keys(), Scatter::stated(spectrum), Vec::new());
        Self { keys, spectrum, band, constants, has_added_floor: false, axes, likelihood, scatter, minima }
            .run(None)
    }

    /// Another search, for other constants or in a narrower band, which starts at `known`.
    pub fn again(&self, constants: Constants, band: [f64; 2], known: &Unknowns) -> Result<Self> {
        let Self { spectrum, scatter, .. } = *self;
        let mut likelihood = self.likelihood.clone();
        likelihood.set_points(weighed(checked_points(spectrum, band, &constants)?, spectrum, scatter))?;
        let axes = likelihood.oscillator.axes(&constants, &likelihood.points)?;
        Self { band, constants, has_added_floor: false, axes, likelihood, minima: Vec::new(), ..*self }
            .run(Some(known))
    }

    fn run(mut self, known: Option<&Unknowns>) -> Result<Self> {
        self.minima = self.survey(&self.start(&self.constants, known))?;
        self.weigh()?;
        if self.is_open(self.keys.noise_floor) {
            let with_floor = also_fitting(&self.constants, self.keys.noise_floor);
            let found = if_settled(self.survey(&self.start(&with_floor, Some(self.best()))))?;
            if let Some(minima) = found.filter(|minima| self.is_beaten_by(&minima[0])) {
                (self.constants, self.minima, self.has_added_floor) = (with_floor, minima, true);
                self.weigh()?;
            }
        }
        Ok(self)
    }

    /// The constants as they were before the data called for a floor.
    pub fn given_constants(&self) -> Constants {
        let mut constants = self.constants.clone();
        if self.has_added_floor {
            constants[self.keys.noise_floor].assign(Role::Automatic, None);
        }
        constants
    }

    pub fn best(&self) -> &Unknowns {
        &self.minima[0].unknowns
    }

    /// Whether it is left to the data to call for this constant, and there are enough of them.
    pub fn is_open(&self, key: Key) -> bool {
        self.constants[key].is_automatic() && self.likelihood.points.len() > self.best().shared.len() + 2
    }

    /// Where to start for `constants`: at what is `known` of them, and otherwise at their hints or first estimates.
    pub fn start(&self, constants: &Constants, known: Option<&Unknowns>) -> Unknowns {
        let mut start = Unknowns::new(constants, &self.axes);
        if let Some(known) = known {
            for axis in known.shared.iter().filter(|axis| constants[axis.key].is_fitted()) {
                start.values.set(axis.key, known.values[axis.key]);
            }
        }
        start
    }

    pub fn survey(&mut self, start: &Unknowns) -> Result<Vec<Point>> {
        fit::search(&mut self.likelihood, start, Effort::Thorough)
    }

    pub fn descend(&mut self, start: &Unknowns) -> Result<Point> {
        fit::descend(&mut self.likelihood, start)
    }

    /// What each point is worth, where an independent one is worth 1. It is also its mean share of χ².
    pub fn worths(&self) -> Vec<f64> {
        let span = self.scatter.span();
        self.likelihood.points.iter().map(|point| self.scatter.span_of(point.count as f64) / span).collect()
    }

    /// By how much χ² must exceed that of `minimum` to be plainly worse. A misfit counts as noise.
    pub fn margin(&self, minimum: &Point) -> f64 {
        let misfit = minimum.chi_square / self.worths().iter().sum::<f64>();
        AS_GOOD * misfit.max(1.0) * self.scatter.widening().powi(2)
    }

    pub fn is_beaten_by(&self, other: &Point) -> bool {
        other.chi_square + self.margin(other) < self.minima[0].chi_square
    }

    /// Measures the noise, leaves out the points that the spectrum's making has spoilt, and moves the minima to suit.
    fn weigh(&mut self) -> Result<()> {
        let model = self.likelihood.model(&self.minima[0].unknowns.values)?;
        let model = |frequency: f64| interpolated(&self.likelihood.points, &model, frequency);
        let scatter = Scatter::measure(self.spectrum, self.band, model)?;
        let [mut low, mut high] = self.band;
        if let Some(step) = self.spectrum.fourier_step() {
            // Taking each segment's mean or trend away drains the points that a window mixes with zero frequency.
            if scatter.blur().is_some() {
                low = low.max(scatter.span() * step);
            }
            // A one-sided spectrum doubles all its points but the one at half the sample rate.
            for last in self.spectrum.runs_in([self.spectrum.highest_frequency(), high]).flatten() {
                let share = last.power / model(last.frequency);
                if share < HALVED.min(1.0 - HALVED_DEVIATIONS * (scatter.variance / last.averages).sqrt()) {
                    high = last.frequency - 0.5 * step;
                }
            }
        }
        if (scatter, [low, high]) == (self.scatter, self.band) {
            return Ok(());
        }
        (self.scatter, self.band) = (scatter, [low, high]);
        let points = checked_points(self.spectrum, self.band, &self.constants)?;
        self.likelihood.set_points(weighed(points, self.spectrum, scatter))?;
        let former = std::mem::take(&mut self.minima);
        for Point { unknowns, .. } in former.iter().take(MOST_MINIMA) {
            let moved = if_settled(self.descend(unknowns))?;
            self.minima.extend(moved);
        }
        if self.minima.is_empty() {
            self.minima = self.survey(&former[0].unknowns)?;
        }
        self.minima.sort_by(|a, b| a.chi_square.total_cmp(&b.chi_square));
        Ok(())
    }
}

/// The points with the averages that they are worth in a long run, and with the frequencies that a window mixes in.
fn weighed(mut points: Vec<SpectrumPoint>, spectrum: &Spectrum, scatter: Scatter) -> Vec<SpectrumPoint> {
    let blur = scatter.blur().zip(spectrum.fourier_step()).map_or(0.0, |(blur, step)| blur * step);
    let excess = scatter.variance * scatter.span();
    for point in &mut points {
        point.averages /= excess;
        point.spread = point.spread.hypot(blur);
    }
    points
}
