//! What a fit found, and the doubts about it.

use super::candidate::{Choice, INTERVAL_ERRORS};
use super::constant::{Constant, Role};
use super::constants::{Constants, Key, Values, find};
use super::covariance::Covariance;
use super::unknowns::Unknowns;
use super::verdict::{Goodness, Grade, Misfit};
use crate::Result;
use crate::warning::{WarningKind, warn};
use std::ops::{Index, IndexMut};

/// Two constants trade off if they are correlated beyond this, and either is uncertain by over the next share.
const TRADE_OFF: f64 = 0.99;
const LOOSE: f64 = 0.1;
/// A value excludes another that is further off than that share, and than this many standard errors.
const EXCLUSION: f64 = 3.0;

/// One quantity after a fit.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// Its name, unit and role, with its value at the last point.
    pub constant: Constant,
    /// One value, or one for each time if it follows time.
    pub values: Vec<f64>,
    /// Their standard errors: 0 if it is fixed, and infinite if the data say nothing, or only that a thickness
    /// exceeds the value.
    pub errors: Vec<f64>,
    /// Whether it was fitted, although the model does not depend on it.
    pub(crate) is_idle: bool,
    /// Its 95% interval, where that does not follow from the error.
    pub(crate) limits: Option<[f64; 2]>,
}

/// The outcome of an [`Analysis`](crate::Analysis).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Findings {
    /// In the order of the analysis' constants.
    pub quantities: Vec<Finding>,
    /// Of each fitted constant with each, row by row in that order. Those that follow time are at the last time.
    pub correlations: Vec<f64>,
    /// The verdict.
    pub goodness: Goodness,
    /// How far the model lies from a recording; none for a spectrum.
    pub misfit: Option<Misfit>,
    /// For a layer of spheres, the models that were tried.
    pub choice: Option<Choice>,
    /// The times or the frequencies that were fitted.
    pub points: Vec<f64>,
    /// The overtones that were fitted; none for a spectrum.
    pub overtones: Vec<u32>,
    /// For each point, Δf/n and ΔD of each overtone in turn, or the one power. NaN where one was left out.
    pub data: Vec<f64>,
    /// The same from the model.
    pub model: Vec<f64>,
    /// The model less the data, in standard deviations of the noise and the instrument's error together.
    pub residuals: Vec<f64>,
}

impl Finding {
    /// A quantity that is not fitted, or has yet to be filled in.
    fn new(constant: &Constant) -> Self {
        let is_known = !constant.is_fitted() && constant.role != Role::Derived;
        let once = |value: f64| if is_known { vec![value] } else { Vec::new() };
        Self {
            constant: constant.clone(),
            values: once(constant.value),
            errors: once(0.0),
            is_idle: false,
            limits: None,
        }
    }

    /// The 95% interval of its last value. That of a layer's radius is from the profile of χ², and covers every model
    /// that fits. An end that the data do not give is the end of the constant's range, which is usually 0 or infinite.
    pub fn interval(&self) -> [f64; 2] {
        let reach = INTERVAL_ERRORS * self.errors.last().copied().unwrap_or(f64::NAN);
        self.limits
            .unwrap_or_else(|| [-reach, reach].map(|own| self.constant.nearest(self.constant.value + own)))
    }

    /// Whether every value is smaller than its error.
    pub(super) fn is_vague(&self) -> bool {
        self.values.iter().zip(&self.errors).all(|(value, error)| *error > value.abs())
    }

    /// Replaces all its values by one.
    pub(crate) fn replace(&mut self, [value, error]: [f64; 2]) {
        (self.constant.value, self.values, self.errors) = (value, vec![value], vec![error]);
    }

    pub(crate) fn push(&mut self, value: f64, error: f64) {
        self.constant.value = value;
        self.values.push(value);
        self.errors.push(if error.is_nan() { f64::INFINITY } else { error });
    }

    /// Whether `other` lies well outside the error of the value at one point.
    pub(crate) fn excludes(&self, point: usize, other: f64) -> bool {
        let value = self.values[point];
        (other - value).abs() > (EXCLUSION * self.errors[point]).max(LOOSE * value.abs())
    }
}

impl Index<Key> for Findings {
    type Output = Finding;

    fn index(&self, key: Key) -> &Finding {
        &self.quantities[key.0]
    }
}

impl IndexMut<Key> for Findings {
    fn index_mut(&mut self, key: Key) -> &mut Finding {
        &mut self.quantities[key.0]
    }
}

impl Findings {
    /// The quantity of this name.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the model has none.
    pub fn get(&self, name: &str) -> Result<&Finding> {
        Ok(&self[find(self.quantities.iter().map(|finding| &finding.constant), name)?])
    }

    /// The fitted quantities, in the order of the correlations.
    pub fn fitted(&self) -> impl Iterator<Item = &Finding> {
        self.quantities.iter().filter(|finding| finding.constant.is_fitted())
    }

    /// With the points and the fitted and derived quantities yet to be filled in. The `covariance` is in the axes' order.
    pub(crate) fn new(
        constants: &Constants,
        unknowns: &Unknowns,
        covariance: &Covariance,
        goodness: Goodness,
    ) -> Self {
        let keys: Vec<Key> = unknowns.axes().map(|axis| axis.key).collect();
        let mut order: Vec<usize> = (0..keys.len()).collect();
        order.sort_by_key(|&i| keys[i]);
        let correlations =
            order.iter().flat_map(|&i| order.iter().map(move |&j| covariance.correlation(i, j))).collect();
        let quantities = constants.all().iter().map(Finding::new).collect();
        let (points, overtones, data, model, residuals) = Default::default();
        Self {
            quantities,
            correlations,
            goodness,
            misfit: None,
            choice: None,
            points,
            overtones,
            data,
            model,
            residuals,
        }
    }

    /// Keeps one value of each `derived` quantity, unless one of its `sources` follows time.
    pub(crate) fn hold_steady(&mut self, derived: &[Key], sources: &[Key]) {
        if sources.iter().all(|&key| self[key].constant.role != Role::PerTime) {
            for &key in derived {
                let finding = &mut self[key];
                finding.replace([finding.values[0], finding.errors[0]]);
            }
        }
    }

    /// Raises the doubts about a fit that ended at `best`, and whose `rivals` fit about as well.
    pub(crate) fn warn<'a>(&self, best: &Unknowns, rivals: impl IntoIterator<Item = &'a Values>) {
        self.goodness.warn(self.misfit, "");
        if self.misfit.is_some_and(|misfit| misfit.grade == Grade::NoSignal) {
            warn(
                WarningKind::Undetermined,
                "the run has no signal: its shifts do not stand out from their errors; check the baseline and the window",
            );
        }
        self.warn_of_single_constants(best);
        self.warn_of_trade_off();
        for rival in rivals {
            for key in best.shared.iter().map(|axis| axis.key) {
                let (Constant { name, value, .. }, other) = (&self[key].constant, rival[key]);
                if self[key].excludes(0, other) {
                    warn(
                        WarningKind::Undetermined,
                        format_args!(
                            "the data do not decide {name}: {other:.3e} fits about as well as {value:.3e}; add data, or \
                             fix a constant"
                        ),
                    );
                }
            }
        }
    }

    fn warn_of_single_constants(&self, best: &Unknowns) {
        let (mut on_bounds, mut idle, mut vague) = (Vec::new(), Vec::new(), Vec::new());
        for axis in best.axes() {
            let Finding { constant: Constant { name, role, .. }, values, errors, is_idle, .. } =
                &self[axis.key];
            // A layer may well be absent for a time.
            let is_held = |value: &&f64| {
                axis.coordinate.is_on_bound(**value) && (**value > 0.0 || *role == Role::Shared)
            };
            let bound = values.iter().find(is_held).filter(|_| !is_idle);
            on_bounds.extend(bound.map(|bound| format!("{name} at {bound:.3e}")));
            // On a bound, a finite error says only how firmly the data press against it.
            let is_vague = self[axis.key].is_vague()
                && (bound.is_none() || errors.iter().all(|error| error.is_infinite()));
            if *is_idle {
                idle.push(name.as_str());
            } else if is_vague {
                vague.push(name.as_str());
            }
        }
        if !on_bounds.is_empty() {
            let list = on_bounds.join(", ");
            warn(
                WarningKind::OnBound,
                format_args!(
                    "the fit ended on a bound, with {list}: the data ask for a value beyond it; fix it, or change the model"
                ),
            );
        }
        let reasons = [(idle, ", which does not affect them"), (vague, ": the error exceeds the value")];
        let undecided = reasons.iter().filter(|(names, _)| !names.is_empty());
        let list = undecided.map(|(names, why)| names.join(", ") + why).collect::<Vec<_>>().join(", or ");
        if !list.is_empty() {
            warn(
                WarningKind::Undetermined,
                format_args!("the data do not decide {list}; fix it, or fit fewer constants"),
            );
        }
    }

    fn warn_of_trade_off(&self) {
        let fitted: Vec<&Finding> = self.fitted().collect();
        let is_loose = |finding: &Finding| {
            finding.errors.last().is_some_and(|error| *error > LOOSE * finding.constant.value.abs())
        };
        for (entry, correlation) in self.correlations.iter().enumerate() {
            let (i, j) = (entry / fitted.len(), entry % fitted.len());
            if i < j && correlation.abs() > TRADE_OFF && (is_loose(fitted[i]) || is_loose(fitted[j])) {
                let [first, second] = [i, j].map(|k| &fitted[k].constant.name);
                warn(
                    WarningKind::Degenerate,
                    format_args!(
                        "{first} and {second} are nearly degenerate, with a correlation of {correlation:.4}; fix one of them"
                    ),
                );
            }
        }
    }
}
