//! Fits of a structure's geometry. The mobility changes with it, so its derivatives are finite differences.

use super::coordinate::Coordinate;
use super::shifts::ShiftResiduals;
use super::{Evaluation, Fit, Parameter, Quantity, Residuals};
use crate::error::require;
use crate::{Domain, Ensemble, Error, Model, Result, Warnings};
use nalgebra::DVector;

/// A length is sought within this factor of the structure's own.
const WIDEST_RATIO: f64 = 20.0;
/// The step along an axis. The solver's error over it is then small, and so is the curvature.
const STEP: f64 = 0.01;
/// Such derivatives are not exact, so a search ends at a gain in χ² of a hundredth of a standard error.
pub(super) const NEGLIGIBLE_GAIN: f64 = 1e-4;
/// A height's axis is linear up to this share of the body's size.
const LOW: f64 = 0.1;

/// Which length of a structure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Length {
    /// The radius of the sphere with a body's volume. The body grows about its lowest point, at its own density.
    BodySize,
    /// The height of a body's lowest point above the wall.
    BodyHeight,
    /// The length of a linker, which carries all that hangs on it. With a tether ensemble, the mean length.
    Tether,
}

impl Length {
    pub(super) fn set(self, model: &mut Model, member: usize, value: f64) -> Result<()> {
        match self {
            Self::BodySize => model.set_body_size(member, value),
            Self::BodyHeight => model.set_body_height(member, value),
            Self::Tether => model.set_tether_length(member, value),
        }
    }

    pub(super) fn coordinate(self, model: &Model, member: usize) -> Coordinate {
        let around =
            |own: f64| Coordinate::between(own / WIDEST_RATIO, own, own * WIDEST_RATIO, own / WIDEST_RATIO);
        match self {
            Self::BodySize => around(model.body_size(member)),
            Self::Tether => around(model.linker_span(member).length),
            Self::BodyHeight => {
                let size = model.body_size(member);
                let typical = model.body_height(member).max(LOW * size);
                Coordinate::between(0.0, typical, WIDEST_RATIO * typical.max(size), LOW * size)
            }
        }
    }
}

pub(super) fn length_of(parameter: &Parameter) -> Option<Length> {
    match parameter.quantity {
        Quantity::Length(length) => Some(length),
        _ => None,
    }
}

/// The shifts of a structure whose shape follows the parameters.
pub(super) struct GeometryResiduals<'a> {
    fit: &'a Fit,
    domain: &'a Domain,
    ensemble: Option<&'a Ensemble>,
    coordinates: &'a [Coordinate],
    /// Each length's kind and parameter, in the order in which they are applied.
    lengths: Vec<(Length, usize)>,
}

impl<'a> GeometryResiduals<'a> {
    pub fn new(
        fit: &'a Fit,
        domain: &'a Domain,
        ensemble: Option<&'a Ensemble>,
        coordinates: &'a [Coordinate],
    ) -> Result<Self> {
        let lengths =
            fit.parameters.iter().enumerate().filter_map(|(i, parameter)| Some((length_of(parameter)?, i)));
        let mut lengths: Vec<(Length, usize)> = lengths.collect();
        lengths.sort_unstable();
        require!(
            !ensemble.is_some_and(Ensemble::is_sampled),
            "ensemble: frames set the geometry, so it cannot be fitted"
        );
        domain.make_room_for(1)?;
        Ok(Self { fit, domain, ensemble, coordinates, lengths })
    }

    fn at(&self, values: &[f64]) -> Result<Evaluation> {
        let mut domain = self.domain.clone();
        let mut stretched = None;
        for &(length, i) in &self.lengths {
            match self.ensemble.filter(|_| length == Length::Tether) {
                Some(ensemble) => stretched = Some(ensemble.with_mean_length(values[i])?),
                None => self.fit.parameters[i].set(values[i], self.domain, &mut domain)?,
            }
        }
        ShiftResiduals::new(self.fit, &domain, stretched.as_ref().or(self.ensemble))?.evaluate(values)
    }

    /// A shape that cannot be built or solved only turns the search back.
    fn trial(&self, values: &[f64]) -> Result<Evaluation> {
        let (outcome, _) = Warnings::during(|| self.at(values));
        outcome.map_err(|error| match error {
            Error::InvalidArgument(cause) | Error::Memory(cause) => {
                Error::Inaccurate(format!("the structure cannot take the shape that the fit tried: {cause}"))
            }
            other => other,
        })
    }
}

impl Residuals for GeometryResiduals<'_> {
    fn evaluate(&mut self, values: &[f64]) -> Result<Evaluation> {
        let mut evaluation = self.trial(values)?;
        for &(_, i) in &self.lengths {
            let side = |value: f64| {
                let mut moved = values.to_vec();
                moved[i] = value;
                match self.trial(&moved) {
                    Ok(there) => Ok((value, there.residuals)),
                    // At the edge of what can be built, the difference is one-sided.
                    Err(Error::Inaccurate(_)) => Ok((values[i], evaluation.residuals.clone())),
                    Err(error) => Err(error),
                }
            };
            let [low, high] = self.coordinates[i].around(values[i], STEP).map(side);
            let (low, high) = (low?, high?);
            evaluation.jacobian.set_column(i, &((high.1 - low.1) / (high.0 - low.0)));
        }
        Ok(evaluation)
    }

    fn data(&self) -> DVector<f64> {
        super::shifts::scaled_data(self.fit)
    }

    fn count(&self) -> usize {
        super::shifts::data_count(self.fit)
    }
}
