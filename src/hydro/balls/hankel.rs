//! Integrals over the modes of an unbounded plane.
//!
//! For fields of orders m and m' at the in-plane distance r, with P the poloidal and T the toroidal part of the
//! mode's Green's function between their amplitudes, the integral over the wave vector's azimuth leaves
//!
//! ```text
//! even, odd = ∫ k dk/4π [(P + T) J_{m'-m}(kr) ± (-1)ᵐ (P - T) J_{m+m'}(kr)]
//! ```

use super::block::{Families, PairBlock};
use super::waves::{Amplitudes, Modes, Path, Shear, Waves};
use crate::hydro::modes::Mode;
use crate::hydro::window::Window;
use crate::numerics::Report;
use crate::numerics::lanes::{Complex4, LANES, Real4, vectorised};
use crate::numerics::legendre::GaussRule;
use crate::numerics::{I, bessel};
use crate::{C64, Result};
use std::f64::consts::{E, TAU};
use std::sync::LazyLock;

/// Gauss nodes in a panel.
const PANEL_NODES: usize = 16;
static PANEL: LazyLock<Panel> = LazyLock::new(|| {
    let rule = GaussRule::new(PANEL_NODES);
    std::array::from_fn(|i| (rule.nodes[i], rule.weights[i]))
});
type Panel = [(f64, f64); PANEL_NODES];
/// A panel that is too long is cut to this share, again and again.
const SHORTENING: f64 = 0.75;

/// The lengths over which an integrand varies, as it does by exp(ik `across`) and exp(-λ `up`).
#[derive(Clone, Copy)]
pub struct Extent {
    pub across: f64,
    pub up: f64,
    /// A wave no longer counts once it has decayed by this exponent, so short waves feel less of the height.
    pub fading: f64,
    /// Up to their ends, these vary as much as the Bessel functions at their ranges do.
    pub windows: [Option<Window>; 2],
}

impl Extent {
    /// With no window.
    pub fn new(across: f64, up: f64, fading: f64) -> Self {
        Self { across, up, fading, windows: [None; 2] }
    }

    /// The distance together with any window's range, at the wave number `k`. A window's spectrum is a Gaussian
    /// that ends at its range, so the two add in squares.
    fn across_at(&self, k: f64) -> f64 {
        let open = self.windows.into_iter().flatten().filter(|window| k < window.end());
        self.across.hypot(open.map(|window| window.range).fold(0.0, f64::max))
    }
}

/// Ascending wave numbers, four at a time, with the weights of ∫ k dk/2π.
pub struct HankelRule {
    pub modes: Vec<Modes>,
    pub weights: Vec<Real4>,
}

/// How far a wave may turn in one panel. A Gauss rule of n nodes integrates it to about (e phase/8n)²ⁿ.
fn panel_phase(log_accuracy: f64) -> f64 {
    let nodes = PANEL_NODES as f64;
    8.0 * nodes / E * (-0.5 * log_accuracy / nodes).exp()
}

impl HankelRule {
    pub fn new(alpha: C64, end: f64, extent: Extent, log_accuracy: f64) -> Self {
        let phase = panel_phase(log_accuracy);
        // λ has a branch point at k = iα, which must stay outside this Bernstein ellipse of each panel.
        let ellipse = (0.5 * log_accuracy / PANEL_NODES as f64).cosh();
        // Nearer to 0 than this, it changes the integral by less than the accuracy.
        let is_felt = alpha.norm() * (extent.across_at(0.0) + extent.up) > (-log_accuracy).exp();
        let lambda = |k: f64| Mode::new(k, alpha).lambda;
        let felt_height = |k: f64| extent.up.min(extent.fading / k.min(lambda(k).re));
        let is_smooth = |start: f64, step: f64| {
            let clearance = ((I * alpha - start).norm() + (I * alpha - start - step).norm()) / step;
            let turn = (lambda(start + step) - lambda(start)).norm() * felt_height(start);
            !is_felt || (clearance >= ellipse && turn <= phase)
        };
        let mut rule = Self { modes: Vec::new(), weights: Vec::new() };
        let mut start = 0.0;
        while start < end {
            let mut step = (phase / extent.across_at(start).hypot(felt_height(start))).min(end - start);
            while !is_smooth(start, step) {
                step *= SHORTENING;
            }
            for nodes in PANEL.as_chunks::<LANES>().0 {
                let k = nodes.map(|(x, _)| start + step * x);
                rule.modes.push(Modes::new(k, alpha));
                rule.weights.push(Real4(k) * Real4(nodes.map(|(_, weight)| weight)) * (step / TAU));
            }
            start = if step >= end - start { end } else { start + step };
        }
        rule
    }

    /// About how many wave numbers a rule has, with two panels for the branch point.
    pub fn size(end: f64, extent: Extent, log_accuracy: f64) -> f64 {
        let turn = end * extent.across + (end * extent.up).min(extent.fading);
        PANEL_NODES as f64 * (2.0 + turn / panel_phase(log_accuracy))
    }

    /// How many of its groups of four begin below `end`.
    pub fn groups_below(&self, end: f64) -> usize {
        self.modes.partition_point(|modes| modes.k.0[0] < end)
    }

    /// Its weights, each times some function of the wave number.
    pub fn weighted(&self, share: impl Fn(f64) -> f64) -> Vec<Real4> {
        self.modes
            .iter()
            .zip(&self.weights)
            .map(|(modes, &weight)| weight * Real4(modes.k.0.map(&share)))
            .collect()
    }
}

/// Two elements, as far as the decay of the wall's waves between them goes.
#[derive(Clone, Copy)]
pub struct Reflected {
    /// The sums of their heights, of their radii and of their degrees.
    pub heights: f64,
    pub radii: f64,
    pub degrees: usize,
}

impl Reflected {
    /// The potential waves go as (kR)ⁿ exp(-kh)/n!. By Bernstein's inequality, they are below
    /// exp(-`log_accuracy`) once kh passes this.
    fn exponent(&self, log_accuracy: f64) -> f64 {
        let power = (self.degrees + 1) as f64;
        power + (2.0 * power * log_accuracy).sqrt() + 2.0 / 3.0 * log_accuracy
    }

    /// The same for λh, since the shear waves go as exp(αR - λh).
    pub fn fading(&self, alpha: C64, log_accuracy: f64) -> f64 {
        self.exponent(log_accuracy) + alpha.re * self.radii
    }

    /// The wave number beyond which both have faded.
    pub fn end(&self, alpha: C64, log_accuracy: f64) -> f64 {
        let exponent = self.exponent(log_accuracy);
        let rate = self.fading(alpha, log_accuracy) / self.heights;
        let square = alpha * alpha;
        let shear_squared = rate * rate - square.re - (0.5 * square.im / rate).powi(2);
        (exponent / self.heights).max(shear_squared.max(0.0).sqrt())
    }
}

/// The ways from a source to a target in four modes, each with its weight in the integral.
#[derive(Clone, Copy, Default)]
pub struct Ways {
    /// Down to the wall and up again.
    reflected: Option<Reflection>,
    /// Straight, in rising and in falling waves.
    straight: [Option<Straight>; 2],
}

#[derive(Clone, Copy)]
struct Reflection {
    weight: Real4,
    /// The heights of the target and of the source.
    paths: [Path; 2],
}

#[derive(Clone, Copy)]
struct Straight {
    weight: Real4,
    path: Path,
    shear: Shear,
}

impl Ways {
    /// With the way by the wall, for the levels of the target and of the source.
    pub fn reflected(mut self, modes: &Modes, weight: Real4, [target, source]: [f64; 2]) -> Self {
        let first = modes.path(target, Shear::Counted);
        let second = if source == target { first } else { modes.path(source, Shear::Counted) };
        self.reflected = Some(Reflection { weight, paths: [first, second] });
        self
    }

    /// With `shares` of the rising and of the falling waves, for a target that is `rise` above the source.
    pub fn straight(
        mut self,
        modes: &Modes,
        weight: Real4,
        shares: [f64; 2],
        rise: f64,
        shear: Shear,
    ) -> Self {
        for (way, (share, span)) in self.straight.iter_mut().zip(shares.into_iter().zip([rise, -rise])) {
            *way = (share != 0.0).then(|| Straight {
                weight: weight * share,
                path: modes.path(span, shear),
                shear,
            });
        }
        self
    }

    /// The rising and the falling field at the target's level.
    #[inline(always)]
    fn fields(&self, modes: &Modes, source: &Amplitudes, group: usize) -> [Waves; 2] {
        let mut fields = [Waves::ZERO; 2];
        if let Some(Reflection { weight, paths }) = &self.reflected {
            fields[0] = modes.reflect(&source.rising[group].lifted(&paths[1])).carried(&paths[0]) * *weight;
        }
        if let Some(Straight { weight, path, shear }) = &self.straight[0] {
            fields[0] += modes.emit(&source.falling[group], *shear).carried(path) * *weight;
        }
        if let Some(Straight { weight, path, shear }) = &self.straight[1] {
            fields[1] = modes.emit(&source.rising[group], *shear).carried(path) * *weight;
        }
        fields
    }
}

/// Jₙ(kr) for some orders n, on the first groups of a rule.
pub struct Ring {
    /// By order, and then by group.
    bessels: Vec<Vec<Real4>>,
}

/// The two integrals of one entry, while they are summed.
#[derive(Clone, Copy, Default)]
pub struct Integrals {
    by_difference: Complex4,
    by_sum: Complex4,
}

impl Integrals {
    /// `bessels` are those of the orders' difference and of their sum.
    #[inline(always)]
    pub fn add(&mut self, poloidal: Complex4, toroidal: Complex4, bessels: [Real4; 2]) {
        self.by_difference += (poloidal + toroidal) * bessels[0];
        self.by_sum += (poloidal - toroidal) * bessels[1];
    }

    #[inline(always)]
    pub fn entry(&self, [target, source]: [usize; 2]) -> Families {
        let half = |power: usize| if power.is_multiple_of(2) { 0.5 } else { -0.5 };
        let difference = self.by_difference.total() * half(target.saturating_sub(source));
        let sum = self.by_sum.total() * half(target);
        [difference + sum, difference - sum]
    }
}

impl Ring {
    pub fn new(modes: &[Modes], distance: f64, highest_order: usize) -> Self {
        let mut bessels = vec![Vec::with_capacity(modes.len()); highest_order + 1];
        for modes in modes {
            let orders = bessel::orders_in_lanes(modes.k * distance, highest_order + 1);
            bessels.iter_mut().zip(orders).for_each(|(list, value)| list.push(value));
        }
        Self { bessels }
    }

    /// Those of the difference and of the sum of two orders.
    #[inline(always)]
    pub fn of(&self, [target, source]: [usize; 2]) -> [&[Real4]; 2] {
        [&self.bessels[target.abs_diff(source)], &self.bessels[target + source]]
    }

    /// The block between some fields, over as many groups as there are `ways`.
    pub fn integrate(
        &self,
        modes: &[Modes],
        ways: &[Ways],
        [targets, sources]: [&[Amplitudes]; 2],
        report: Report<'_>,
    ) -> Result<PairBlock> {
        let mut block = PairBlock::zeros(targets.len(), sources.len());
        let groups = ways.len();
        // The rising and the falling field, and what a flow of positive and of negative parity feels of both.
        let mut fields: [Vec<Waves>; 4] = std::array::from_fn(|_| vec![Waves::ZERO; groups]);
        vectorised(
            #[inline(always)]
            || {
                for (column, source) in sources.iter().enumerate() {
                    report(column, sources.len())?;
                    for group in 0..groups {
                        let [rising, falling] = ways[group].fields(&modes[group], source, group);
                        let all = [
                            rising,
                            falling,
                            rising + falling.mirrored(1.0),
                            rising + falling.mirrored(-1.0),
                        ];
                        (0..4).for_each(|i| fields[i][group] = all[i]);
                    }
                    for (row, target) in targets.iter().enumerate() {
                        let orders = [target.order, source.order];
                        let mut sums = Integrals::default();
                        if let Some(parity) = target.parity {
                            let felt = &fields[if parity > 0.0 { 2 } else { 3 }];
                            match target.is_blind_to_potential {
                                true => self.add_sums::<false>(&mut sums, orders, &target.rising, felt),
                                false => self.add_sums::<true>(&mut sums, orders, &target.rising, felt),
                            }
                        } else {
                            self.add_sums::<true>(&mut sums, orders, &target.rising, &fields[0]);
                            self.add_sums::<true>(&mut sums, orders, &target.falling, &fields[1]);
                        }
                        block[(row, column)] = sums.entry(orders);
                    }
                }
                Ok(())
            },
        )
        .map(|()| block)
    }

    #[inline(always)]
    fn add_sums<const FEELS_POTENTIAL: bool>(
        &self,
        sums: &mut Integrals,
        orders: [usize; 2],
        target: &[Waves],
        fields: &[Waves],
    ) {
        let [by_difference, by_sum] = self.of(orders);
        for ((target, field), (&first, &second)) in
            target.iter().zip(fields).zip(by_difference.iter().zip(by_sum))
        {
            let poloidal = if FEELS_POTENTIAL { target.poloidal(field) } else { target.mixed * field.mixed };
            sums.add(poloidal, target.toroidal(field), [first, second]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::exterior::Exterior;
    use super::super::free::{Partner, Separation, between_spheres};
    use super::super::multipoles::{Expansion, amplitudes};
    use super::*;
    use crate::hydro::testing::assert_all_close;
    use crate::numerics::UNWATCHED;

    #[test]
    fn rising_waves_between_spheres_give_their_free_block() {
        let separation = Separation { across: 1.3, up: 2.9 };
        for alpha in [0.0.into(), C64::new(1e-3, -1e-3), C64::new(1.0, -1.0), C64::new(0.2, -3.0)] {
            let rule = HankelRule::new(alpha, 30.0, Extent::new(1.3, 5.0, f64::INFINITY), 28.0);
            let way =
                |(modes, &weight)| Ways::default().straight(modes, weight, [1.0, 0.0], 2.9, Shear::Counted);
            let ways: Vec<Ways> = rule.modes.iter().zip(&rule.weights).map(way).collect();
            let table = amplitudes(&rule.modes, 3);
            let mut found = Ring::new(&rule.modes, 1.3, 6)
                .integrate(&rule.modes, &ways, [&table, &table], UNWATCHED)
                .unwrap();
            found.expand_targets(&Expansion::list(0.7, alpha, 3));
            found.expand_sources(&Expansion::list(1.0, alpha, 3));
            let exteriors = [0.7, 1.0].map(|radius| Exterior::new(radius, alpha, 3));
            let partners =
                [0, 1].map(|i| Partner { radius: [0.7, 1.0][i], degree: 3, exterior: &exteriors[i] });
            let expected = between_spheres(partners, separation, alpha, 28.0, UNWATCHED).unwrap();
            assert_all_close(found.entries.as_flattened(), expected.entries.as_flattened(), 1e-12);
        }
    }
}
