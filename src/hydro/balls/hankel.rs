//! Integrals over the modes of an unbounded plane.
//!
//! For fields of orders m and m' at the in-plane distance r, with P the poloidal and T the toroidal part of the
//! mode's Green's function between their amplitudes, the integral over the wave vector's azimuth leaves
//!
//! ```text
//! even, odd = ∫ k dk/4π [(P + T) J_{m'-m}(kr) ± (-1)ᵐ (P - T) J_{m+m'}(kr)]
//! ```

use super::block::{Families, PairBlock};
use super::waves::{Amplitudes, Modes, Shear, Waves};
use crate::hydro::modes::{Decays, Mode};
use crate::hydro::quadrature::{Node, hankel_nodes, panel_phase};
use crate::hydro::window::Window;
use crate::numerics::Report;
use crate::numerics::lanes::{Complex4, LANES, Real4, vectorised};
use crate::numerics::legendre::GaussRule;
use crate::numerics::{I, bessel};
use crate::{C64, Result};
use std::sync::LazyLock;

/// Gauss nodes in a panel.
const PANEL_NODES: usize = 16;
static PANEL: LazyLock<GaussRule> = LazyLock::new(|| GaussRule::new(PANEL_NODES));
/// About how many panels the branch point of λ adds to a rule.
const BRANCH_PANELS: f64 = 2.0;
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

impl HankelRule {
    pub fn new(alpha: C64, end: f64, extent: Extent, log_accuracy: f64) -> Self {
        let phase = panel_phase(PANEL_NODES, log_accuracy);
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
        let nodes = hankel_nodes(&PANEL, end, |start| {
            let mut step = (phase / extent.across_at(start).hypot(felt_height(start))).min(end - start);
            while !is_smooth(start, step) {
                step *= SHORTENING;
            }
            step
        });
        let group = |nodes: &[Node; LANES]| {
            (Modes::new(nodes.map(|node| node.k), alpha), Real4(nodes.map(|node| node.weight)))
        };
        let (modes, weights) = nodes.as_chunks().0.iter().map(group).unzip();
        Self { modes, weights }
    }

    /// About how many wave numbers a rule has.
    pub fn size(end: f64, extent: Extent, log_accuracy: f64) -> f64 {
        let turn = end * extent.across + (end * extent.up).min(extent.fading);
        PANEL_NODES as f64 * (BRANCH_PANELS + turn / panel_phase(PANEL_NODES, log_accuracy))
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
    reflected: Option<ByWall>,
    /// Straight, in rising and in falling waves.
    straight: [Option<Straight>; 2],
}

#[derive(Clone, Copy)]
struct ByWall {
    weight: Real4,
    /// The heights of the target and of the source.
    paths: [Decays; 2],
}

#[derive(Clone, Copy)]
struct Straight {
    weight: Real4,
    path: Decays,
    shear: Shear,
}

impl Ways {
    /// With the way by the wall, for the levels of the target and of the source.
    pub fn reflected(mut self, modes: &Modes, weight: Real4, [target, source]: [f64; 2]) -> Self {
        let first = modes.path(target, Shear::Counted);
        let second = if source == target { first } else { modes.path(source, Shear::Counted) };
        self.reflected = Some(ByWall { weight, paths: [first, second] });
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
        if let Some(ByWall { weight, paths }) = &self.reflected {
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

/// Jₙ(kr) at one distance r, for some orders n, on the first groups of a rule.
pub struct Bessels {
    /// By order, and then by group.
    values: Vec<Vec<Real4>>,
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

impl Bessels {
    pub fn new(modes: &[Modes], distance: f64, highest_order: usize) -> Self {
        let mut values = vec![Vec::with_capacity(modes.len()); highest_order + 1];
        for modes in modes {
            let orders = bessel::orders_in_lanes(modes.k * distance, highest_order + 1);
            values.iter_mut().zip(orders).for_each(|(list, value)| list.push(value));
        }
        Self { values }
    }

    /// Those of the difference and of the sum of two orders.
    #[inline(always)]
    pub fn of(&self, [target, source]: [usize; 2]) -> [&[Real4]; 2] {
        [&self.values[target.abs_diff(source)], &self.values[target + source]]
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
        // The source's two fields, and what a regular flow of each parity feels of both together.
        let [mut rising, mut falling, mut symmetric, mut antisymmetric] =
            std::array::from_fn(|_| vec![Waves::ZERO; groups]);
        vectorised(
            #[inline(always)]
            || {
                for (column, source) in sources.iter().enumerate() {
                    report(column, sources.len())?;
                    for group in 0..groups {
                        let [up, down] = ways[group].fields(&modes[group], source, group);
                        (rising[group], falling[group]) = (up, down);
                        symmetric[group] = up + down.mirrored(1.0);
                        antisymmetric[group] = up + down.mirrored(-1.0);
                    }
                    for (row, target) in targets.iter().enumerate() {
                        let orders = [target.order, source.order];
                        let mut sums = Integrals::default();
                        if let Some(parity) = target.parity {
                            let felt = if parity > 0.0 { &symmetric } else { &antisymmetric };
                            match target.is_blind_to_potential {
                                true => self.add_sums::<false>(&mut sums, orders, &target.rising, felt),
                                false => self.add_sums::<true>(&mut sums, orders, &target.rising, felt),
                            }
                        } else {
                            self.add_sums::<true>(&mut sums, orders, &target.rising, &rising);
                            self.add_sums::<true>(&mut sums, orders, &target.falling, &falling);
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
