//! The free block between a ball and a bead that is no plain point to it, because the bead's kernel reaches
//! the ball or is cut by the wall.
//!
//! In each mode, the bead's flow at every height comes from one sweep up and one down through its kernel. A
//! ring of the ball at the radius ρ projects that flow on a field (f_ρ, f_φ, f_z) of order m with the weights
//!
//! ```text
//! along l̂:  (f_ρ - f_φ) J_{m-1}/2 - (f_ρ + f_φ) J_{m+1}/2        along ẑ:  f_z J_m
//! along t̂:  (f_ρ - f_φ) J_{m-1}/2 + (f_ρ + f_φ) J_{m+1}/2        all at kρ
//! ```

use crate::hydro::balls::blob::{BEAD_FIELDS, Blob, LATERAL, STEP_NODES, VERTICAL, gaussian_reach};
use crate::hydro::balls::block::PairBlock;
use crate::hydro::balls::hankel::{Bessels, Extent, HankelRule, Integrals};
use crate::hydro::balls::harmonics::{azimuthal_norm, meridians};
use crate::hydro::balls::multipoles::{field_count, field_index};
use crate::hydro::balls::split::window_for;
use crate::hydro::balls::waves::{Amplitudes, Modes, Shear, Waves};
use crate::numerics::Report;
use crate::numerics::bessel::orders_in_lanes;
use crate::numerics::lanes::{Complex4, Real4, vectorised};
use crate::numerics::legendre::GaussRule;
use crate::{C64, Result};
use std::f64::consts::TAU;

/// A step through the kernel spans at most this many of its widths, or of the shear wave's lengths 1/|λ|.
const LONGEST_STEP: f64 = 2.0;
/// Rings beyond those that the degree and the waves call for.
const SPARE_RINGS: usize = 6;

/// A ball and a bead, with the ball `distance` away along x.
pub struct BallAndBead<'a> {
    pub radius: f64,
    pub height: f64,
    pub degree: usize,
    pub bead: &'a Blob,
    pub distance: f64,
}

/// A field's weights on one ring: (f_ρ - f_φ)/2, (f_ρ + f_φ)/2 and f_z.
#[derive(Clone, Copy, Default)]
struct RingWeights {
    order: usize,
    lowering: f64,
    raising: f64,
    vertical: f64,
}

/// A horizontal circle of the ball's surface, at one of Gauss's nodes in cos θ.
struct BallRing {
    height: f64,
    radius: f64,
    fields: Vec<RingWeights>,
}

/// A height at which a sweep stops, either to take in some of the kernel or to read the flow for a ring.
struct Stop {
    height: f64,
    weight: f64,
    ring: Option<usize>,
}

/// The flow along l̂ (over i), t̂ and ẑ at one height.
type ModeFlow = [Complex4; 3];

impl BallAndBead<'_> {
    pub fn block(&self, alpha: C64, log_accuracy: f64, report: Report<'_>) -> Result<PairBlock> {
        let reach = gaussian_reach(log_accuracy);
        let width = self.bead.width;
        let clearance = self.distance - self.radius - reach * width;
        let window = window_for(clearance, alpha, log_accuracy).filter(|window| window.end() < reach / width);
        let end = window.map_or(reach / width, |window| window.end());
        let extent = Extent {
            across: self.distance + self.radius,
            windows: [window, None],
            up: (self.height - self.bead.centre[2]).abs() + self.radius + reach * width,
            // Waves grow across the ball and the kernel, and must first lose that again.
            fading: 2.0 * log_accuracy + (end + alpha.norm()) * (self.radius + reach * width),
        };
        let rule = HankelRule::new(alpha, end, extent, log_accuracy);
        let in_plane = |k: f64| (-0.5 * (k * width).powi(2)).exp();
        let weights = rule.weighted(|k| in_plane(k) * window.map_or(1.0, |window| window.at(k)));
        let rings =
            self.rings((self.degree + ((end + alpha.norm()) * self.radius) as usize) / 2 + SPARE_RINGS);
        let stops = self.stops(&rings, reach, LONGEST_STEP * width.min(1.0 / alpha.norm().hypot(end)));
        let point = Blob::point([0.0; 3]).amplitudes(&rule.modes, Shear::Counted);
        let across = Bessels::new(&rule.modes, self.distance, self.degree + 1);

        let mut integrals = vec![[Integrals::default(); BEAD_FIELDS]; field_count(self.degree)];
        for (group, modes) in rule.modes.iter().enumerate() {
            report(group, rule.modes.len())?;
            let flows = sweep(modes, &point, group, &stops, rings.len());
            let felt = self.project(modes, &rings, &flows);
            for ((integrals, felt), field) in integrals.iter_mut().zip(felt).zip(&rings[0].fields) {
                for source in 0..BEAD_FIELDS {
                    let bessels = across
                        .of([field.order, point[source].order])
                        .map(|list| list[group] * weights[group]);
                    integrals[source].add(felt[source][0], felt[source][1], bessels);
                }
            }
        }
        let mut block = PairBlock::zeros(integrals.len(), BEAD_FIELDS);
        for (target, field) in rings[0].fields.iter().enumerate() {
            for source in 0..BEAD_FIELDS {
                block[(target, source)] = integrals[target][source].entry([field.order, point[source].order]);
            }
        }
        Ok(block)
    }

    /// Gauss's rings, from the lowest up.
    fn rings(&self, count: usize) -> Vec<BallRing> {
        let ring = |(cos, weight): (f64, f64)| {
            let sin = (1.0 - cos * cos).sqrt();
            let mut fields = vec![RingWeights::default(); field_count(self.degree)];
            for order in 0..=self.degree {
                let scale = TAU * weight * azimuthal_norm(order);
                for meridian in meridians(order, self.degree, cos, sin) {
                    for (kind, [r, theta, phi]) in meridian.duals().into_iter().enumerate() {
                        let outwards = r * sin + theta * cos;
                        fields[field_index(meridian.degree, order, kind)] = RingWeights {
                            order,
                            lowering: 0.5 * scale * (outwards - phi),
                            raising: 0.5 * scale * (outwards + phi),
                            vertical: scale * (r * cos - theta * sin),
                        };
                    }
                }
            }
            BallRing { height: self.height + self.radius * cos, radius: self.radius * sin, fields }
        };
        GaussRule::new(count).over(-1.0, 1.0).map(ring).collect()
    }

    /// The Green's function has a kink at each ring, so the kernel's steps end there.
    fn stops(&self, rings: &[BallRing], reach: f64, longest_step: f64) -> Vec<Stop> {
        let kernel = self.bead.kernel();
        let [low, high] = kernel.support(reach);
        let steps = ((high - low) / longest_step).ceil() as usize;
        let mut edges: Vec<f64> = (0..=steps).map(|i| low + (high - low) * i as f64 / steps as f64).collect();
        edges.extend(rings.iter().map(|ring| ring.height).filter(|&height| low < height && height < high));
        edges.sort_by(f64::total_cmp);
        let in_kernel =
            |(height, step): (f64, f64)| Stop { height, weight: step * kernel.at(height), ring: None };
        let mut stops: Vec<Stop> = GaussRule::new(STEP_NODES).across(&edges).map(in_kernel).collect();
        stops.extend(rings.iter().enumerate().map(|(i, ring)| Stop {
            height: ring.height,
            weight: 0.0,
            ring: Some(i),
        }));
        stops.sort_by(|a, b| a.height.total_cmp(&b.height));
        stops
    }

    /// For each of the ball's fields and each of the bead's, the poloidal and the toroidal part.
    fn project(
        &self,
        modes: &Modes,
        rings: &[BallRing],
        flows: &[[ModeFlow; BEAD_FIELDS]],
    ) -> Vec<[[Complex4; 2]; BEAD_FIELDS]> {
        let mut felt = vec![[[Complex4::ZERO; 2]; BEAD_FIELDS]; field_count(self.degree)];
        for (ring, flows) in rings.iter().zip(flows) {
            let bessels = orders_in_lanes(modes.k * ring.radius, self.degree + 2);
            vectorised(
                #[inline(always)]
                || {
                    for (felt, field) in felt.iter_mut().zip(&ring.fields) {
                        let m = field.order;
                        let below: Real4 = if m == 0 { -bessels[1] } else { bessels[m - 1] };
                        let (lowered, raised) = (below * field.lowering, bessels[m + 1] * field.raising);
                        for (felt, [along, across, up]) in felt.iter_mut().zip(flows) {
                            felt[0] += *along * (lowered - raised) + *up * (bessels[m] * field.vertical);
                            felt[1] += *across * (lowered + raised);
                        }
                    }
                },
            );
        }
        felt
    }
}

/// The flow at each ring for a unit force on each of the bead's fields, in one group of modes.
fn sweep(
    modes: &Modes,
    point: &[Amplitudes],
    group: usize,
    stops: &[Stop],
    rings: usize,
) -> Vec<[ModeFlow; BEAD_FIELDS]> {
    let paths: Vec<_> =
        stops.windows(2).map(|pair| modes.path(pair[1].height - pair[0].height, Shear::Counted)).collect();
    let mut flows = vec![[[Complex4::ZERO; 3]; BEAD_FIELDS]; rings];
    for is_rising in [true, false] {
        let going = |field: usize, rising: bool| {
            if rising { point[field].rising[group] } else { point[field].falling[group] }
        };
        let (lateral, vertical) = (going(LATERAL, is_rising), going(VERTICAL, is_rising));
        for source in 0..BEAD_FIELDS {
            let emitted = modes.emit(&going(source, !is_rising), Shear::Counted);
            let mut field = Waves::ZERO;
            for step in 0..stops.len() {
                let index = if is_rising { step } else { stops.len() - 1 - step };
                if step > 0 {
                    field = field.carried(&paths[if is_rising { index - 1 } else { index }]);
                }
                field += emitted * stops[index].weight;
                if let Some(ring) = stops[index].ring {
                    let here =
                        [lateral.poloidal(&field), lateral.toroidal(&field), vertical.poloidal(&field)];
                    flows[ring][source].iter_mut().zip(here).for_each(|(sum, flow)| *sum += flow);
                }
            }
        }
    }
    flows
}

#[cfg(test)]
mod tests {
    use super::super::free::{Separation, from_bead};
    use super::*;
    use crate::hydro::balls::exterior::Exterior;
    use crate::hydro::testing::assert_all_close;
    use crate::numerics::UNWATCHED;

    #[test]
    fn a_bead_that_is_clear_of_the_sphere_is_a_blurred_point() {
        let alpha = C64::new(0.9, -0.9);
        for (distance, height) in [(0.4, 3.4), (2.5, 1.2), (14.0, 0.3)] {
            let bead = Blob { centre: [0.0, 0.0, height], width: 0.2, is_cut: false };
            let found = BallAndBead { radius: 1.0, height: 1.0, degree: 4, bead: &bead, distance }
                .block(alpha, 24.0, UNWATCHED)
                .unwrap();
            let separation = Separation { across: distance, up: 1.0 - height };
            let expected = from_bead(&Exterior::new(1.0, alpha, 4), 4, separation, 0.2);
            assert_all_close(found.entries.as_flattened(), expected.entries.as_flattened(), 1e-10);
        }
    }
}
