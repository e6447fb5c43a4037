//! A sphere in a trap or on a cantilever, near a wall or far from one.

use super::detector::{BOLTZMANN, Signal};
use super::drag::{Drag, GAPS, Height, Probe, THINNEST_LAYER};
use super::estimates::{self, Variance, around, from_zero};
use super::{Oscillator, given};
use crate::error::require;
use crate::measure::analysis::constants::{Constant, Role};
use crate::measure::fit::Coordinate;
use crate::measure::spectrum::{acausal_part, warn_not_causal};
use crate::solve::Bath;
use crate::warning::{WarningKind, warn};
use crate::{Boundary, Cell, Result, SpectrumPoint};
use std::f64::consts::TAU;

const STIFFNESS: usize = 0;
const HEIGHT: usize = 1;
const SENSITIVITY: usize = 2;
const NOISE_FLOOR: usize = 3;
const DIODE_FREQUENCY: usize = 4;
const DIODE_SHARE: usize = 5;
const CANTILEVER_MASS: usize = 6;
const CANTILEVER_FRICTION: usize = 7;
const RADIUS: usize = 8;
const DENSITY: usize = 9;
const TEMPERATURE: usize = 10;
const DRIFT: usize = 11;

/// The least gap of a sphere at a fixed height, in radii.
const LEAST_GAP: f64 = 0.002;

pub(in crate::measure::analysis) fn constants() -> Vec<Constant> {
    vec![
        Constant::new("stiffness", "N/m", "That of the trap or the cantilever.").with_role(Role::Shared),
        Constant::new("height", "m", "From the wall to the sphere's centre; otherwise there is no wall.")
            .positive(),
        super::sensitivity(),
        super::noise_floor(),
        Constant::new(
            "diode_frequency",
            "Hz",
            "The corner of the detector's filter; otherwise there is none.",
        )
        .positive(),
        Constant::new(
            "diode_share",
            "",
            "The share of the amplitude that passes that filter at once; otherwise 0.",
        )
        .between(0.0, 1.0),
        Constant::new(
            "cantilever_mass",
            "kg",
            "A cantilever's effective mass, with the liquid that it carries; otherwise 0.",
        ),
        Constant::new("cantilever_friction", "N s/m", "A cantilever's own friction; otherwise 0."),
        Constant::new("radius", "m", "The sphere's radius, which must be given.")
            .positive()
            .at_most(Role::Fixed),
        Constant::new("particle_density", "kg/m^3", "The sphere's density, which must be given.")
            .at_most(Role::Fixed),
        super::temperature(),
        super::drift(),
    ]
}

pub(in crate::measure::analysis) struct TrappedSphere<'a> {
    bath: &'a Bath,
    probe: Probe,
    height_role: Role,
}

impl<'a> TrappedSphere<'a> {
    /// It is observed along the axis `direction`.
    pub fn new(constants: &[Constant], direction: usize, bath: &'a Bath) -> Result<Self> {
        constants[RADIUS].require_given()?;
        constants[DENSITY].require_given()?;
        let (radius, height) = (constants[RADIUS].value, constants[HEIGHT].value);
        require!(
            height.is_nan() || height >= (1.0 + LEAST_GAP) * radius,
            "height = {height:e}: it is that of the centre, and must be at least {} times the radius of {radius:e}",
            1.0 + LEAST_GAP
        );
        require!(
            constants[DIODE_SHARE].is_automatic() || !constants[DIODE_FREQUENCY].is_automatic(),
            "diode_frequency has no value, though diode_share has; fix it or fit it"
        );
        let is_absent = |constant: &Constant| {
            constant.is_automatic() || constant.role == Role::Fixed && constant.value == 0.0
        };
        let is_clamped = !constants[CANTILEVER_MASS..=CANTILEVER_FRICTION].iter().all(is_absent);
        let probe = Probe { radius, density: constants[DENSITY].value, direction, is_clamped };
        Ok(Self { bath, probe, height_role: constants[HEIGHT].role })
    }
}

impl Oscillator for TrappedSphere<'_> {
    fn signal(&self, values: &[f64]) -> Signal {
        let or_zero = |index: usize| given(values[index]).unwrap_or(0.0);
        Signal {
            temperature: values[TEMPERATURE],
            stiffness: values[STIFFNESS],
            friction: or_zero(CANTILEVER_FRICTION),
            mass: or_zero(CANTILEVER_MASS),
            sensitivity: given(values[SENSITIVITY]),
            diode_frequency: given(values[DIODE_FREQUENCY]),
            diode_share: or_zero(DIODE_SHARE),
            noise_floor: or_zero(NOISE_FLOOR),
            drift: or_zero(DRIFT),
            leak_rate: 0.0,
        }
    }

    fn drag(&self, omega: &[f64]) -> Result<Option<Drag<'_>>> {
        Drag::new(self.bath, self.probe, omega).map(Some)
    }

    fn height(&self, values: &[f64]) -> Height {
        match self.height_role {
            Role::Automatic => Height::NoWall,
            Role::Fixed => Height::Fixed(values[HEIGHT]),
            _ => Height::Sought(values[HEIGHT]),
        }
    }

    /// About a first estimate from where the spectrum holds most of its variance.
    fn axes(&self, constants: &[Constant], points: &[SpectrumPoint]) -> Result<Vec<Coordinate>> {
        let variance = Variance::of(points);
        let omega = TAU * variance.quantile(0.5);
        let energy = BOLTZMANN * constants[TEMPERATURE].value;
        let own = |index: usize| constants[index].value.max(0.0);
        // Half of a Lorentzian's variance lies below its corner, and half of a resonance's below its peak.
        let from_corner = omega
            * (self.probe.free_impedance(self.bath, omega)?.norm()
                + own(CANTILEVER_FRICTION)
                + omega * own(CANTILEVER_MASS));
        let from_equipartition = energy / (variance.total * constants[SENSITIVITY].value.powi(2));
        let stiffness = [constants[STIFFNESS].value, from_equipartition]
            .into_iter()
            .find(|&value| value > 0.0)
            .unwrap_or(from_corner);
        let radius = self.probe.radius;
        let axis = |index: usize| match index {
            STIFFNESS => around(stiffness),
            HEIGHT => Coordinate::between(
                (1.0 + GAPS[0]) * radius,
                2.0 * radius,
                (1.0 + GAPS[1]) * radius,
                GAPS[0] * radius,
            ),
            SENSITIVITY => around((energy / (stiffness * variance.total)).sqrt()),
            NOISE_FLOOR => estimates::noise_floor(points),
            DRIFT => estimates::drift(points),
            DIODE_FREQUENCY => around(0.5 * points[points.len() - 1].frequency),
            DIODE_SHARE => Coordinate::between(0.0, 0.3, 1.0, 0.3),
            CANTILEVER_MASS => from_zero(stiffness / (omega * omega)),
            _ => from_zero(0.3 * stiffness / omega),
        };
        Ok((0..constants.len()).map(axis).collect())
    }

    fn doubt_model(&self, highest: f64) -> Result<()> {
        acausal_part(&self.bath.domain_in(Cell::unbounded(Boundary::Wall)))
            .into_iter()
            .for_each(warn_not_causal);
        let size = self.probe.size(self.bath, TAU * highest)?;
        if self.height_role != Role::Automatic && size > THINNEST_LAYER {
            warn(
                WarningKind::Extrapolated,
                format_args!(
                    "at {highest:.3e} Hz the radius is {size:.0} penetration depths, and beyond {THINNEST_LAYER:.0} the \
                     wall's effect is extrapolated; keep to lower frequencies"
                ),
            );
        }
        Ok(())
    }

    fn doubt_fit(&self, constants: &[Constant], _: &[f64], _: &[SpectrumPoint]) {
        if constants[..=SENSITIVITY].iter().all(Constant::is_fitted) {
            warn(
                WarningKind::Degenerate,
                "stiffness, height and sensitivity are nearly degenerate: a nearer wall, a stiffer trap and a finer scale \
                 give almost the same spectrum, so a small flaw of the model moves all three; fix the height or the \
                 sensitivity",
            );
        }
    }

    fn usual_misfits(&self) -> &'static str {
        "look for peaks to exclude, aliasing, a diode's filter or a wall"
    }
}
