//! An observable's response at ω = 0, where a stiffness acts on velocities as k/0 and cannot be solved for.
//!
//! It is approached from below the slowest relaxation that the structure can have. There χ and Im χ/ω
//! have either settled, or grow without end because nothing holds the observable.

use super::probe::Probe;
use crate::{BodyTrap, C64, Error, ExactSphere, Model, Result};

/// Each step lowers the frequency by this factor.
const STEP: f64 = 30.0;
/// The solver's range of stiffness allows about this many steps.
const MOST_STEPS: usize = 7;
/// A value that grows by this factor at two steps in a row has no limit.
const DIVERGING: f64 = 1.2;
/// The liquid's inertia vanishes only as √ω, so it is taken away by this factor instead.
const WEIGHTLESS: f64 = 1e-16;

/// The limits at ω = 0.
#[derive(Clone, Copy, Default)]
pub(super) struct StaticLimit {
    pub susceptibility: C64,
    /// Im χ/ω.
    pub loss: f64,
}

/// Leaves the probe's liquid without inertia.
pub(super) fn find(probe: &mut Probe) -> Result<StaticLimit> {
    if probe.model.radii().next().is_none() {
        return Ok(StaticLimit::default());
    }
    let mut omega = slowest_rate(&probe.model)?;
    let cell = probe.model.cell();
    // Nothing but inertia holds back the mean flow of an open periodic domain.
    if cell.has_wall() || cell.period().is_none() {
        probe.model.lighten_fluid(WEIGHTLESS);
    }
    let tolerance = probe.solver.settings.tolerance;
    let mut sizes = Vec::new();
    let mut losses = Vec::new();
    for _ in 0..MOST_STEPS {
        omega /= STEP;
        let chi = probe.susceptibility(omega)?;
        sizes.push(chi.norm());
        losses.push(chi.im / omega);
        if let (Some(size), Some(loss)) = (limit(&sizes, tolerance), limit(&losses, tolerance)) {
            let susceptibility = if size.is_finite() { chi.re.into() } else { C64::new(0.0, f64::INFINITY) };
            return Ok(StaticLimit { susceptibility, loss });
        }
    }
    Err(Error::Inaccurate(
        "omega = 0: the response does not settle to a limit there; leave that frequency out".into(),
    ))
}

/// The limit of a sequence, once its last three values show it.
fn limit(values: &[f64], tolerance: f64) -> Option<f64> {
    let &[first, second, third] = values.last_chunk()?;
    let [early, late] = [second - first, third - second];
    if late.abs() <= tolerance * third.abs() {
        return Some(third);
    }
    if second > DIVERGING * first && third > DIVERGING * second && late > early {
        return Some(f64::INFINITY);
    }
    None
}

/// An exact sphere's constants, each as that of a bond.
struct SphereScales {
    stiffnesses: [f64; 4],
    tension: f64,
    friction: f64,
    /// The radius of a free sphere with its drag, which a narrow gap raises.
    drag_radius: f64,
    mass: f64,
}

impl SphereScales {
    fn new(model: &Model, sphere: &ExactSphere) -> Self {
        let radius = sphere.radius;
        let mass_per_area = sphere.membrane.map_or(0.0, |membrane| membrane.mass_per_area);
        let gap = if model.cell().has_wall() { sphere.centre[2] / radius - 1.0 } else { 0.0 };
        Self {
            stiffnesses: sphere.stiffnesses(),
            tension: sphere.tension.unwrap_or(0.0),
            friction: sphere.frictions().iter().sum(),
            // A sphere that touches does not move.
            drag_radius: radius * if gap > 0.0 { 1.0 + 1.0 / gap } else { 1.0 },
            mass: sphere.volume() * (sphere.density + 3.0 * mass_per_area / radius),
        }
    }
}

/// A lower estimate of the slowest relaxation rate: the weakest stiffness, in series with as many as
/// there are beads, against all the friction and all the mass.
fn slowest_rate(model: &Model) -> Result<f64> {
    let bonds = || {
        model
            .springs()
            .iter()
            .map(|spring| spring.bond)
            .chain(model.linkers().iter().map(|linker| linker.bond))
            .chain(model.body_springs().iter().map(|spring| spring.bond))
    };
    let size = |tensor: &crate::Tensor| crate::numerics::norm(tensor.as_flattened());
    let reach = model.equivalent_radius();
    // A contact's bending and twist are torques per angle.
    let per_length = |[shear, normal, bending, twist]: [f64; 4]| {
        [shear, normal, bending / reach.powi(2), twist / reach.powi(2)]
    };
    let holders = |of: fn(&BodyTrap) -> [f64; 6]| {
        let per_length =
            move |(i, constant): (usize, f64)| if i < 3 { constant } else { constant / reach.powi(2) };
        model.body_traps().iter().flat_map(move |trap| of(trap).into_iter().enumerate().map(per_length))
    };
    let spheres: Vec<SphereScales> =
        model.exact_spheres().map(|(_, sphere)| SphereScales::new(model, sphere)).collect();
    let weakest = (bonds().map(|bond| bond.stiffness))
        .chain(model.traps().iter().flat_map(|trap| trap.stiffness))
        .chain(model.blocks().iter().map(|block| size(&block.stiffness)))
        .chain(model.contacts().iter().flat_map(|contact| per_length(contact.stiffness)))
        .chain(holders(|trap| trap.stiffness))
        .chain(spheres.iter().flat_map(|sphere| sphere.stiffnesses))
        .chain(spheres.iter().map(|sphere| sphere.tension))
        .filter(|&stiffness| stiffness > 0.0)
        .fold(f64::INFINITY, f64::min)
        / model.radii().count() as f64;
    let memory = (model.blocks().iter().map(|block| block.relaxation_time))
        .chain(model.rheology().map(crate::Rheology::memory))
        .fold(0.0, f64::max);
    let fluid = if model.rheology().is_some() && memory > 0.0 {
        model.fluid_at(memory.recip())?
    } else {
        model.fluid()
    };
    let friction = fluid.stokes_drag(model.beads().iter().map(|bead| bead.radius).sum())
        + spheres.iter().map(|sphere| fluid.stokes_drag(sphere.drag_radius) + sphere.friction).sum::<f64>()
        + holders(|trap| trap.friction).sum::<f64>()
        + bonds().map(|bond| bond.friction + bond.transverse_friction).sum::<f64>()
        + model.traps().iter().flat_map(|trap| trap.friction).sum::<f64>()
        + model.blocks().iter().map(|block| size(&block.friction)).sum::<f64>()
        + model.contacts().iter().flat_map(|contact| per_length(contact.friction)).sum::<f64>();
    let mass = model.beads().iter().map(|bead| bead.excess_mass.abs()).sum::<f64>()
        + spheres.iter().map(|sphere| sphere.mass).sum::<f64>()
        + holders(|trap| trap.mass).sum::<f64>()
        + model.traps().iter().flat_map(|trap| trap.mass).sum::<f64>();
    let rates = [weakest / friction, (weakest / mass).sqrt(), memory.recip()];
    let slowest = rates.into_iter().fold(f64::INFINITY, f64::min);
    // With nothing elastic, any frequency at which the drag outweighs inertia will do.
    let inertial = friction / (mass + fluid.density() * reach.powi(3));
    Ok(if weakest.is_finite() { slowest } else { slowest.min(inertial) })
}
