//! A sphere in a trap or on a cantilever, near a wall or far from one.

use super::detector::{BOLTZMANN, Signal};
use super::drag::{Colloid, Drag, Height, NARROWEST_GAP, Observed, THINNEST_LAYER, WIDEST_GAP};
use super::estimates::{Variance, around, from_zero};
use super::oscillator::{self, CommonKeys, DiodeKeys, Oscillator};
use crate::error::require;
use crate::measure::fit::{Axis, Constant, Constants, Coordinate, Everyday, Key, Role, Values};
use crate::measure::spectrum::{acausal_part, warn_not_causal};
use crate::solve::Bath;
use crate::warning::{WarningKind, warn};
use crate::{Boundary, Cell, Quantity, Result, SpectrumPoint, SphereConstant};
use std::f64::consts::TAU;

/// The least gap of a sphere at a fixed height, in radii.
const LEAST_GAP: f64 = 0.002;

#[derive(Clone, Copy, Debug)]
pub(crate) struct SphereInTrap {
    observed: Observed,
    common: CommonKeys,
    diode: DiodeKeys,
    height: Key,
    cantilever_mass: Key,
    cantilever_friction: Key,
    radius: Key,
    density: Key,
}

impl SphereInTrap {
    pub fn declare(constants: &mut Constants, observed: Observed) -> Self {
        let mut declare = |constant: Constant| constants.declare(constant);
        let stiffness = declare(
            Constant::new("stiffness", "N/m", "That of the trap or the cantilever.").with_role(Role::Shared),
        );
        let height = declare(
            Constant::new("height", "m", "The height of the sphere's centre. Without it, there is no wall.")
                .positive()
                // A few centimetres may stand for a distant wall.
                .mistaken_for(Everyday { values: 0.2..f64::INFINITY, ..Everyday::LENGTH }),
        );
        let [sensitivity, noise_floor] =
            [oscillator::sensitivity(), oscillator::noise_floor()].map(&mut declare);
        let diode = DiodeKeys {
            frequency: declare(
                Constant::new(
                    "diode_frequency",
                    "Hz",
                    "The corner of the detector's filter; otherwise there is none.",
                )
                .positive()
                .mistaken_for(Everyday::frequency_below(100.0)),
            ),
            share: declare(
                Constant::new(
                    "diode_share",
                    "",
                    "The share of the amplitude that passes that filter at once; otherwise 0.",
                )
                .between(0.0, 1.0),
            ),
        };
        let mass = "A cantilever's effective mass, with the liquid that it carries; otherwise 0.";
        let cantilever_mass = declare(
            Constant::new("cantilever_mass", "kg", mass)
                .mistaken_for(Everyday { values: 1e-3..f64::INFINITY, hint: "1 ng is 1e-12 kg" }),
        );
        let cantilever_friction = declare(Constant::new(
            "cantilever_friction",
            "N s/m",
            "A cantilever's own friction; otherwise 0.",
        ));
        let radius = Constant::new("radius", "m", "The sphere's radius, which must be given.");
        let radius = declare(radius.positive().at_most(Role::Fixed).mistaken_for(Everyday::LENGTH));
        let density =
            Quantity::Sphere(SphereConstant::Density).constant("The sphere's density, which must be given.");
        let density = declare(density.at_most(Role::Fixed));
        let [temperature, drift] = [oscillator::temperature(), oscillator::drift()].map(declare);
        let common =
            CommonKeys { stiffness, sensitivity, noise_floor, drift, temperature, diode: Some(diode) };
        Self { observed, common, diode, height, cantilever_mass, cantilever_friction, radius, density }
    }

    pub fn in_liquid<'a>(self, constants: &Constants, bath: &'a Bath) -> Result<impl Oscillator + use<'a>> {
        constants[self.radius].require_given()?;
        constants[self.density].require_given()?;
        let radius = constants[self.radius].value;
        if let Some(height) = constants[self.height].given() {
            require!(
                height >= (1.0 + LEAST_GAP) * radius,
                "height = {height:e}: the height is that of the centre, so it must be at least {} times the \
                 radius of {radius:e}",
                1.0 + LEAST_GAP
            );
        }
        require!(
            constants[self.diode.share].is_automatic() || !constants[self.diode.frequency].is_automatic(),
            "diode_frequency has no value, though diode_share has; fix it or fit it"
        );
        let is_clamped =
            !(constants[self.cantilever_mass].is_absent() && constants[self.cantilever_friction].is_absent());
        let colloid =
            Colloid { radius, density: constants[self.density].value, observed: self.observed, is_clamped };
        Ok(TrappedSphere { keys: self, bath, colloid, height_role: constants[self.height].role })
    }
}

struct TrappedSphere<'a> {
    keys: SphereInTrap,
    bath: &'a Bath,
    colloid: Colloid,
    height_role: Role,
}

impl Oscillator for TrappedSphere<'_> {
    fn keys(&self) -> CommonKeys {
        self.keys.common
    }

    fn signal(&self, values: &Values) -> Signal {
        Signal {
            friction: values.get(self.keys.cantilever_friction).unwrap_or(0.0),
            mass: values.get(self.keys.cantilever_mass).unwrap_or(0.0),
            ..self.keys.common.signal(values)
        }
    }

    fn drag(&self, omega: &[f64]) -> Result<Option<Drag<'_>>> {
        Drag::new(self.bath, self.colloid, omega).map(Some)
    }

    fn height(&self, values: &Values) -> Height {
        let kind = if self.height_role == Role::Fixed { Height::Fixed } else { Height::Sought };
        values.get(self.keys.height).map_or(Height::NoWall, kind)
    }

    /// About a first estimate from where the spectrum holds most of its variance.
    fn axes(&self, constants: &Constants, points: &[SpectrumPoint]) -> Result<Vec<Axis>> {
        let SphereInTrap { common, diode, height, cantilever_mass, cantilever_friction, .. } = self.keys;
        let (variance, given) = (Variance::of(points), constants.given());
        let omega = TAU * variance.quantile(0.5);
        let [friction, mass] =
            [cantilever_friction, cantilever_mass].map(|key| given.get(key).unwrap_or(0.0));
        // Half of a Lorentzian's variance lies below its corner, and half of a resonance's below its peak.
        let from_corner =
            omega * (self.colloid.free_impedance(self.bath, omega)?.norm() + friction + omega * mass);
        let energy = BOLTZMANN * given[common.temperature];
        let from_equipartition =
            given.get(common.sensitivity).map(|metres| energy / (variance.total * metres.powi(2)));
        let estimates = [given.get(common.stiffness), from_equipartition];
        let stiffness = estimates.into_iter().flatten().find(|&value| value > 0.0).unwrap_or(from_corner);
        let at_gap = |gap: f64| (1.0 + gap) * self.colloid.radius;
        let knee = NARROWEST_GAP * self.colloid.radius;
        let mut axes = common.noise_axes(points);
        axes.extend([
            Axis::new(common.stiffness, around(stiffness)),
            Axis::new(
                height,
                Coordinate::between(at_gap(NARROWEST_GAP), at_gap(1.0), at_gap(WIDEST_GAP), knee),
            ),
            Axis::new(common.sensitivity, around((energy / (stiffness * variance.total)).sqrt())),
            Axis::new(diode.frequency, around(0.5 * points[points.len() - 1].frequency)),
            Axis::new(diode.share, Coordinate::between(0.0, 0.3, 1.0, 0.3)),
            Axis::new(cantilever_mass, from_zero(stiffness / (omega * omega))),
            Axis::new(cantilever_friction, from_zero(0.3 * stiffness / omega)),
        ]);
        Ok(axes)
    }

    fn doubt_model(&self, highest: f64) -> Result<()> {
        acausal_part(&self.bath.domain_in(Cell::unbounded(Boundary::Wall)))
            .into_iter()
            .for_each(warn_not_causal);
        let size = self.colloid.size(self.bath, TAU * highest)?;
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

    fn doubt_fit(&self, constants: &Constants, _: &Values, _: &[SpectrumPoint]) {
        let SphereInTrap { common, height, .. } = self.keys;
        if [common.stiffness, height, common.sensitivity].iter().all(|&key| constants[key].is_fitted()) {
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
