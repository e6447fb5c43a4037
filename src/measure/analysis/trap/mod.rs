//! The thermal spectrum of a sphere in a trap or on a cantilever, near a wall or far from one.

mod detector;
mod drag;
mod likelihood;

use super::constants::{Constant, Role, Unknowns};
use super::findings::{Finding, Findings, Goodness, correlations};
use super::given_values;
use super::statistics::{self, AS_GOOD, Inverse, Minimum, is_too_large};
use crate::error::require;
use crate::measure::fit::Coordinate;
use crate::solve::Bath;
use crate::warning::{WarningKind, warn};
use crate::{Result, Spectrum, SpectrumPoint};
use detector::{BOLTZMANN, Detector};
use drag::{Drag, GAPS, Probe};
use likelihood::{Likelihood, residual};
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

/// A constant is sought within this factor of its first estimate.
const WIDEST_RATIO: f64 = 1e6;
/// The least gap of a sphere at a fixed height, in radii.
const LEAST_GAP: f64 = 0.002;

pub(super) fn constants() -> Vec<Constant> {
    vec![
        Constant::new("stiffness", "N/m", "That of the trap or the cantilever.").with_role(Role::Shared),
        Constant::new("height", "m", "From the wall to the sphere's centre; otherwise there is no wall.")
            .positive(),
        Constant::new(
            "sensitivity",
            "m/V",
            "The metres in one unit of the signal; it is fitted unless the file's unit is a length.",
        )
        .positive(),
        Constant::new(
            "noise_floor",
            "V^2/Hz",
            "White noise, in the spectrum's unit; it is fitted if the data call for one.",
        ),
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
        Constant::new("temperature", "K", "The liquid's temperature.")
            .positive()
            .fixed_at(298.15)
            .at_most(Role::Fixed),
    ]
}

fn probe(constants: &[Constant], direction: usize) -> Result<Probe> {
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
    Ok(Probe { radius, density: constants[DENSITY].value, direction, is_clamped })
}

/// The axis of each constant, about a first estimate from where the spectrum holds most of its variance.
fn axes(
    constants: &[Constant],
    probe: Probe,
    bath: &Bath,
    points: &[SpectrumPoint],
) -> Result<impl Fn(usize) -> Coordinate + use<>> {
    let variance_in = |pair: &[SpectrumPoint]| {
        0.5 * (pair[0].power + pair[1].power) * (pair[1].frequency - pair[0].frequency)
    };
    let variance: f64 = points.windows(2).map(variance_in).sum();
    let mut below = 0.0;
    let middle = points.windows(2).find(|pair| {
        below += variance_in(pair);
        below >= 0.5 * variance
    });
    let omega = TAU * middle.map_or(points[0].frequency, |pair| pair[1].frequency);
    let energy = BOLTZMANN * constants[TEMPERATURE].value;
    let own = |index: usize| constants[index].value.max(0.0);
    // Half of a Lorentzian's variance lies below its corner, and half of a resonance's below its peak.
    let from_corner = omega
        * (probe.free_impedance(bath, omega)?.norm()
            + own(CANTILEVER_FRICTION)
            + omega * own(CANTILEVER_MASS));
    let from_equipartition = energy / (variance * constants[SENSITIVITY].value.powi(2));
    let stiffness = [constants[STIFFNESS].value, from_equipartition]
        .into_iter()
        .find(|&value| value > 0.0)
        .unwrap_or(from_corner);
    let floor = points.iter().rev().take(points.len().div_ceil(4)).map(|point| point.power).sum::<f64>()
        / points.len() as f64;
    let highest = points[points.len() - 1].frequency;
    let around = |typical: f64| {
        Coordinate::between(typical / WIDEST_RATIO, typical, typical * WIDEST_RATIO, typical / WIDEST_RATIO)
    };
    let from_zero = |typical: f64| Coordinate::between(0.0, typical, typical * WIDEST_RATIO, 0.01 * typical);
    let radius = probe.radius;
    Ok(move |index: usize| match index {
        STIFFNESS => around(stiffness),
        HEIGHT => Coordinate::between(
            (1.0 + GAPS[0]) * radius,
            2.0 * radius,
            (1.0 + GAPS[1]) * radius,
            GAPS[0] * radius,
        ),
        SENSITIVITY => around((energy / (stiffness * variance)).sqrt()),
        NOISE_FLOOR => from_zero(floor),
        DIODE_FREQUENCY => around(0.5 * highest),
        DIODE_SHARE => Coordinate::between(0.0, 0.3, 1.0, 0.3),
        CANTILEVER_MASS => from_zero(stiffness / (omega * omega)),
        _ => from_zero(0.3 * stiffness / omega),
    })
}

pub(super) fn fit(
    constants: &[Constant],
    direction: usize,
    bath: &Bath,
    spectrum: &Spectrum,
) -> Result<Findings> {
    let probe = probe(constants, direction)?;
    let mut constants = constants.to_vec();
    if constants[SENSITIVITY].is_automatic() {
        let metres = spectrum.metres();
        constants[SENSITIVITY]
            .set(if metres.is_some() { Role::Fixed } else { Role::Shared }, metres.unwrap_or(f64::NAN))?;
    }
    let may_have_floor = constants[NOISE_FLOOR].is_automatic();
    if may_have_floor {
        constants[NOISE_FLOOR].set(Role::Fixed, 0.0)?;
    }
    let points = spectrum.points()?;
    let fitted = constants.iter().filter(|constant| constant.is_fitted()).count();
    require!(fitted > 0, "analysis: every constant is fixed");
    require!(
        points.len() > fitted + 1,
        "spectrum: {} points are left, too few for {fitted} unknowns",
        points.len()
    );
    if let Some(point) = points.iter().find(|point| point.power == 0.0) {
        require!(
            false,
            "spectrum: the power is zero at {} Hz, which noise never is; exclude that band",
            point.frequency
        );
    }
    let axes = axes(&constants, probe, bath, &points)?;
    let detector = Detector::new(&points, spectrum.aliasing_rate())?;
    let drag = Drag::new(bath, probe, &detector.omega)?;
    let height = &constants[HEIGHT];
    let fixed_drag = if height.is_fitted() { None } else { Some(drag.exactly_at(height.value)?) };
    let unknowns = Unknowns::new(&constants, &axes);
    let mut likelihood =
        Likelihood { bath, points: &points, detector, drag, fixed_drag, unknowns, trials: 0 };

    let search = |likelihood: &mut Likelihood<'_>| {
        let start = likelihood.unknowns.clone();
        statistics::search(likelihood, &start)
    };
    let mut minima = search(&mut likelihood)?;
    let misfit = |minimum: &Minimum| (minimum.chi_square / points.len() as f64).max(1.0);
    if may_have_floor {
        let mut with_floor = constants.clone();
        with_floor[NOISE_FLOOR].set(Role::Shared, f64::NAN)?;
        likelihood.unknowns = Unknowns::new(&with_floor, &axes);
        minima[0]
            .unknowns
            .shared
            .iter()
            .for_each(|axis| likelihood.unknowns.values[axis.index] = minima[0].unknowns.values[axis.index]);
        let others = search(&mut likelihood)?;
        if others[0].chi_square < minima[0].chi_square - AS_GOOD * misfit(&others[0]) {
            (constants, minima) = (with_floor, others);
        }
    }
    let best = &minima[0].unknowns;
    let findings = conclude(&mut likelihood, best, &constants, spectrum.noise_freedom())?;
    if constants[..=SENSITIVITY].iter().all(Constant::is_fitted) {
        warn(
            WarningKind::Degenerate,
            "stiffness, height and sensitivity are nearly degenerate: a nearer wall, a stiffer trap and a finer scale give \
             almost the same spectrum, so a small flaw of the model moves all three; fix the height or the sensitivity",
        );
    }
    findings.warn(best);
    let bar = minima[0].chi_square + AS_GOOD * misfit(&minima[0]);
    minima[1..]
        .iter()
        .filter(|rival| rival.chi_square < bar)
        .for_each(|rival| findings.warn_of_rival(&rival.unknowns));
    Ok(findings)
}

fn conclude(
    likelihood: &mut Likelihood<'_>,
    best: &Unknowns,
    constants: &[Constant],
    noise_freedom: f64,
) -> Result<Findings> {
    let points = likelihood.points;
    let model = likelihood.model(&best.values)?;
    let residuals: Vec<f64> =
        points.iter().zip(&model).map(|(point, &model)| residual(point, model)[0]).collect();
    // A deviance has a mean of 1 + 1/(6n), by Bartlett's correction.
    let chi_square: f64 =
        points.iter().zip(&residuals).map(|(point, r)| r * r / (1.0 + 1.0 / (6.0 * point.averages))).sum();
    let freedom = (points.len() - best.shared.len()) as f64;
    let is_rejected = is_too_large(chi_square / freedom, freedom, noise_freedom);
    let goodness = Goodness::new(chi_square, freedom, is_rejected, &residuals, 1);

    let slopes =
        likelihood.log_slopes(best)?.map_with_location(|row, _, slope| points[row].averages.sqrt() * slope);
    let covariance = Inverse::new(&slopes.tr_mul(&slopes));
    let mut quantities: Vec<Finding> = constants.iter().map(Finding::new).collect();
    for (i, axis) in best.shared.iter().enumerate() {
        let error = if covariance.is_flat[i] {
            f64::INFINITY
        } else {
            goodness.error_scale * covariance.matrix[(i, i)].sqrt()
        };
        quantities[axis.index].push(best.values[axis.index], error);
    }
    Ok(Findings {
        quantities,
        correlations: correlations(best, &covariance.matrix),
        goodness,
        points: points.iter().map(|point| point.frequency).collect(),
        overtones: Vec::new(),
        data: points.iter().map(|point| point.power).collect(),
        model,
        residuals,
    })
}

pub(super) fn simulate(
    constants: &[Constant],
    direction: usize,
    bath: &Bath,
    frequency: &[f64],
    sample_rate: Option<f64>,
) -> Result<Vec<f64>> {
    let probe = probe(constants, direction)?;
    let values = given_values(constants, None)?;
    if frequency.is_empty() {
        return Ok(Vec::new());
    }
    let points = crate::numerics::memory::collect(frequency.iter().copied().map(SpectrumPoint::single))?;
    let detector = Detector::new(&points, sample_rate)?;
    Ok(detector.spectrum(&values, &Drag::new(bath, probe, &detector.omega)?.exactly_at(values[HEIGHT])?))
}
