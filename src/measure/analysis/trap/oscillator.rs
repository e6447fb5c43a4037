//! What a trapped sphere and a cantilever have in common.

use super::detector::Signal;
use super::drag::{Drag, Height};
use super::estimates;
use crate::measure::fit::{Axis, Constant, Constants, Everyday, Key, Role, Values};
use crate::{Result, Spectrum, SpectrumPoint};

/// Something that heat moves against a spring.
pub(crate) trait Oscillator {
    fn keys(&self) -> CommonKeys;

    fn signal(&self, values: &Values) -> Signal;

    /// The drag on its sphere at these angular frequencies, if it has one.
    fn drag(&self, _omega: &[f64]) -> Result<Option<Drag<'_>>> {
        Ok(None)
    }

    fn height(&self, _values: &Values) -> Height {
        Height::NoWall
    }

    /// The band to fit if the user has chosen none.
    fn band(&self, _constants: &Constants, _spectrum: &Spectrum) -> Result<[f64; 2]> {
        Ok(Spectrum::WHOLE_BAND)
    }

    /// The axis of each constant that may be sought.
    fn axes(&self, constants: &Constants, points: &[SpectrumPoint]) -> Result<Vec<Axis>>;

    /// Warns if the model itself is doubtful at frequencies up to `highest`, in hertz.
    fn doubt_model(&self, _highest: f64) -> Result<()> {
        Ok(())
    }

    /// Raises its own doubts about a fit to `points`.
    fn doubt_fit(&self, constants: &Constants, values: &Values, points: &[SpectrumPoint]);

    /// What to tell the user if it does not fit.
    fn usual_misfits(&self) -> &'static str;
}

/// The constants of the spring, the liquid and the detector.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CommonKeys {
    pub stiffness: Key,
    pub sensitivity: Key,
    pub noise_floor: Key,
    pub drift: Key,
    pub temperature: Key,
    pub diode: Option<DiodeKeys>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct DiodeKeys {
    pub frequency: Key,
    pub share: Key,
}

impl CommonKeys {
    /// With no friction or mass of a cantilever.
    pub fn signal(&self, values: &Values) -> Signal {
        Signal {
            temperature: values[self.temperature],
            stiffness: values[self.stiffness],
            sensitivity: values.get(self.sensitivity),
            diode_frequency: self.diode.and_then(|diode| values.get(diode.frequency)),
            diode_share: self.diode.and_then(|diode| values.get(diode.share)).unwrap_or(0.0),
            noise_floor: values.get(self.noise_floor).unwrap_or(0.0),
            drift: values.get(self.drift).unwrap_or(0.0),
            ..Signal::default()
        }
    }

    pub fn noise_axes(&self, points: &[SpectrumPoint]) -> Vec<Axis> {
        vec![
            Axis::new(self.noise_floor, estimates::noise_floor(points)),
            Axis::new(self.drift, estimates::drift(points)),
        ]
    }
}

pub(super) fn sensitivity() -> Constant {
    Constant::new(
        "sensitivity",
        "m/V",
        "The metres in one unit of the signal; it is fitted unless the file gives it.",
    )
    .positive()
    .mistaken_for(Everyday { values: 0.02..f64::INFINITY, hint: "1 nm/V is 1e-9 m/V" })
}

pub(super) fn noise_floor() -> Constant {
    Constant::new(
        "noise_floor",
        "V^2/Hz",
        "White noise, in the spectrum's unit; it is fitted if the data call for one.",
    )
}

pub(super) fn drift() -> Constant {
    Constant::new("drift", "V^2 Hz", "Slow drift adds this over f^2; it is fitted if the data call for it.")
}

pub(super) fn temperature() -> Constant {
    Constant::new("temperature", "K", "The liquid's temperature.")
        .positive()
        .fixed_at(298.15)
        .at_most(Role::Fixed)
        .mistaken_for(Everyday { values: 0.0..120.0, hint: "25 C is 298.15 K" })
}
