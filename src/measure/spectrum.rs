//! The response of a linear observable Φ = c·Q of the beads' displacements, and its thermal spectrum.

use super::rational::ContinuedFraction;
use crate::error::{arg, element, require};
use crate::numerics::vec3::{self, AXES};
use crate::numerics::{I, ZERO};
use crate::{C64, Domain, Model, Result, Vec3};

/// Up to this many frequencies are each solved; beyond, most are interpolated.
const FEW: usize = 16;
/// If this many samples leave the interpolant unsettled, every frequency is solved.
const MOST_SAMPLES: usize = 120;
/// The interpolant has settled once this many samples in a row have changed it nowhere.
const CONFIRMATIONS: usize = 3;

/// An observable's complex susceptibility at some frequencies.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Response {
    /// The angular frequencies.
    pub omega: Vec<f64>,
    /// χ = Φ/F, for the forces F c on the beads.
    pub susceptibility: Vec<C64>,
    /// How many frequencies were solved.
    pub solves: usize,
}

impl Response {
    /// The one-sided thermal density per hertz, 4 kT Im χ/ω, whose integral over f is Φ's variance.
    pub fn thermal_spectrum(&self, kt: f64) -> Result<Vec<f64>> {
        arg("kT").non_negative(kt)?;
        Ok(self
            .susceptibility
            .iter()
            .zip(&self.omega)
            .map(|(chi, omega)| 4.0 * kt * chi.im / omega)
            .collect())
    }
}

impl Model {
    /// The weights of the mean displacement of `beads` along x, y or z (`mode` 0 to 2), or of their
    /// mean rotation about that axis through their mean position (3 to 5).
    pub fn rigid_mode(&self, beads: &[usize], mode: usize) -> Result<Vec<Vec3>> {
        require!(mode < 6, "mode = {mode}: must lie between 0 and 5");
        require!(!beads.is_empty(), "n = 0: an observable needs at least one bead");
        beads.iter().enumerate().try_for_each(|(i, &bead)| self.check_bead(element("beads", i), bead))?;
        self.make_room_for(1)?;
        let arms = self.arms_of(beads);
        let field = |mode: usize| -> Vec<Vec3> {
            arms.iter()
                .map(|&arm| if mode < 3 { AXES[mode] } else { vec3::cross(AXES[mode - 3], arm) })
                .collect()
        };
        let overlap = |a: &[Vec3], b: &[Vec3]| a.iter().zip(b).map(|(&a, &b)| vec3::dot(a, b)).sum::<f64>();
        // A rotation must not see the rotations about the other two axes.
        let mut fields: Vec<Vec<Vec3>> = Vec::new();
        let modes = if mode < 3 { vec![mode] } else { vec![3 + (mode + 1) % 3, 3 + (mode + 2) % 3, mode] };
        let size = if mode < 3 { 1.0 } else { overlap(&arms, &arms) };
        for other in modes {
            let mut rest = field(other);
            for known in &fields {
                let share = overlap(known, &rest) / overlap(known, known);
                rest.iter_mut()
                    .zip(known)
                    .for_each(|(rest, &known)| *rest = vec3::sub(*rest, vec3::scale(known, share)));
            }
            let distinct = overlap(&rest, &rest) > 1e-12 * size;
            require!(
                distinct || other != mode,
                "mode = {mode}: these beads lie on a line, which does not determine that rotation"
            );
            fields.extend(distinct.then_some(rest));
        }
        let own = fields.pop().unwrap_or_default();
        let (mut weights, scale) = (vec![[0.0; 3]; self.beads().len()], 1.0 / overlap(&own, &own));
        beads
            .iter()
            .zip(own)
            .for_each(|(&bead, part)| weights[bead] = vec3::add(weights[bead], vec3::scale(part, scale)));
        Ok(weights)
    }
}

impl Domain {
    /// The response of the observable with these `weights`, with the wall at rest and no other forces.
    pub fn response(&self, weights: &[Vec3], omega: &[f64]) -> Result<Response> {
        arg("weights_xyz").length(weights.len(), self.beads().len(), "beads")?;
        weights
            .iter()
            .enumerate()
            .try_for_each(|(i, weight)| element("weights_xyz", i).all_finite(weight))?;
        omega.iter().enumerate().try_for_each(|(i, &omega)| element("omega", i).positive(omega))?;
        self.make_room_for(2)?;
        crate::numerics::memory::scratch(omega.len())?;
        let mut driven = self.clone();
        if self.cell().has_wall() {
            driven.set_wall_velocity([ZERO; 2])?;
        }
        driven.set_forces(0, &weights.iter().map(|weight| weight.map(C64::from)).collect::<Vec<_>>())?;
        let mut distinct = omega.to_vec();
        distinct.sort_by(f64::total_cmp);
        distinct.dedup();
        let (mut known, mut solves) = (vec![None; distinct.len()], 0);
        let mut solve = |omega: f64| -> Result<C64> {
            solves += 1;
            let solution = driven.solve(omega)?;
            Ok(I / omega
                * weights
                    .iter()
                    .zip(solution.velocities())
                    .map(|(&weight, u)| vec3::project(weight, u))
                    .sum::<C64>())
        };
        // A callback's dependence on frequency need not be smooth.
        if distinct.len() > FEW && self.settings.interpolate && !self.has_block_callback() {
            interpolate(&distinct, &mut known, self.tolerance(), &mut solve)?;
        }
        let values: Vec<C64> = distinct
            .iter()
            .zip(known)
            .map(|(&omega, known)| known.map_or_else(|| solve(omega), Ok))
            .collect::<Result<_>>()?;
        let susceptibility =
            omega.iter().map(|omega| values[distinct.partition_point(|other| other < omega)]).collect();
        Ok(Response { omega: omega.to_vec(), susceptibility, solves })
    }
}

/// Fills `known` with χ from a few solves, or with those solves alone if that fails.
///
/// The dynamic stiffness 1/χ is nearly rational in √ω: the hydrodynamics is smooth in it, and the
/// structure adds only poles. Each sample goes where the last one changed the interpolant most. Changes
/// are measured against the dissipative part, which alone sets the spectrum and the widths of its peaks.
fn interpolate(
    omega: &[f64],
    known: &mut [Option<C64>],
    tolerance: f64,
    solve: &mut impl FnMut(f64) -> Result<C64>,
) -> Result<()> {
    let last = omega.len() - 1;
    let x: Vec<f64> = omega.iter().map(|value| (value / omega[last]).sqrt()).collect();
    let (mut fraction, mut stiffness) = (ContinuedFraction::default(), vec![ZERO; omega.len()]);
    let (mut next, mut settled) = (0, 0);
    for count in 0..MOST_SAMPLES.min(omega.len()) {
        let sample = solve(omega[next])?;
        known[next] = Some(sample);
        if !(sample.im > 0.0 && fraction.add(x[next], sample.inv())) {
            break;
        }
        let mut largest = 0.0;
        for i in (0..=last).filter(|&i| known[i].is_none()) {
            let value = fraction.at(x[i]);
            let change = if value.im < 0.0 { (value - stiffness[i]).norm() / -value.im } else { f64::NAN };
            let change = if change.is_nan() { f64::INFINITY } else { change };
            stiffness[i] = value;
            if change >= largest {
                (largest, next) = (change, i);
            }
        }
        settled = if largest <= tolerance { settled + 1 } else { 0 };
        if settled == CONFIRMATIONS {
            known
                .iter_mut()
                .zip(stiffness)
                .for_each(|(known, stiffness)| *known = known.or(Some(stiffness.inv())));
            break;
        }
        // The first samples span the range, whatever the interpolant thinks.
        let spread = [last, last / 2, last / 4, 3 * last / 4];
        next = spread.get(count).copied().unwrap_or(next);
    }
    Ok(())
}
