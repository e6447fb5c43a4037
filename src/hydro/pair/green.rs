//! The Green's function of each mode, averaged over two kernels.

use super::correlation::Correlation;
use super::laplace::{Laplace, Moments, Shift};
use super::{Layers, Precision};
use crate::C64;
use crate::hydro::modes::Mode;
use crate::hydro::profile::Profile;
use crate::numerics::lanes::{Coefficient, Complex4, LANES, Real4};
use std::array::from_fn;
use std::sync::OnceLock;

/// Panels span this many of a profile's shortest lengths.
const PANEL: f64 = 4.0;

/// Components along the wave vector (l), across it (t) and normal (z), times the modes' weights.
#[derive(Clone, Copy, Debug, Default)]
pub struct Green {
    pub ll: Complex4,
    pub tt: Complex4,
    pub zz: Complex4,
    pub lz: Complex4,
    pub zl: Complex4,
}

/// What one layer of beads brings to each group of modes.
#[derive(Clone, Copy, Default)]
struct Side {
    /// The kernel's transform in the plane.
    damping: Real4,
    /// Its moments from the wall; zero if there is none.
    wall: Moments,
}

struct Factors {
    k: Real4,
    weight: Real4,
    lambda: Complex4,
    excess: Complex4,
    /// 1/(2λ), and 1/(2λ(k + λ)).
    shear: Complex4,
    normal: Complex4,
}

/// A set of weighted wave numbers, in ascending order, with what they have in common cached.
pub struct Spectrum {
    modes: Vec<[Mode; LANES]>,
    factors: Vec<Factors>,
    /// By the logarithm, to base √2, of the profile's shortest length.
    transforms: Vec<OnceLock<Laplace>>,
    sides: Vec<OnceLock<Vec<Side>>>,
}

impl Spectrum {
    /// `nodes` are wave numbers with their weights.
    pub fn new(nodes: &[(f64, f64)], layers: &Layers) -> Self {
        let padding = (nodes.last().map_or(1.0, |node| node.0), 0.0);
        let groups = nodes.chunks(LANES).map(|nodes| {
            let nodes: [(f64, f64); LANES] = from_fn(|lane| nodes.get(lane).copied().unwrap_or(padding));
            let modes = nodes.map(|(k, _)| Mode::new(k, layers.alpha));
            let (k, lambda) =
                (Real4(modes.map(|mode| mode.k)), Complex4::pack(modes.map(|mode| mode.lambda)));
            let shear = (lambda * 2.0).inverse();
            let excess = Complex4::pack(modes.map(|mode| mode.excess));
            (
                modes,
                Factors {
                    k,
                    weight: Real4(nodes.map(|node| node.1)),
                    lambda,
                    excess,
                    shear,
                    normal: shear * (lambda + k).inverse(),
                },
            )
        });
        let (modes, factors) = groups.unzip();
        let widest = layers.profiles.iter().map(|profile| profile.width).fold(1.0, f64::max);
        Self {
            modes,
            factors,
            transforms: (0..scale_index(widest) + 3).map(|_| OnceLock::new()).collect(),
            sides: layers.profiles.iter().map(|_| OnceLock::new()).collect(),
        }
    }

    /// The number of groups of modes.
    pub fn size(&self) -> usize {
        self.factors.len()
    }

    #[inline(always)]
    pub fn wave_numbers(&self, group: usize) -> Real4 {
        self.factors[group].k
    }

    fn transform(&self, layers: &Layers, scale: f64) -> &Laplace {
        let index = scale_index(scale);
        let width = PANEL * (0.5 * index as f64).exp2();
        self.transforms[index]
            .get_or_init(|| Laplace::new(&self.modes, layers.alpha, width, layers.precision.panel_order))
    }

    fn side(&self, layers: &Layers, layer: usize) -> &[Side] {
        self.sides[layer].get_or_init(|| {
            let (profile, groups) = (layers.profiles[layer], self.modes.len());
            let range = if layers.wall { profile.support(layers.precision.reach) } else { [0.0; 2] };
            let moments =
                self.transform(layers, profile.width).moments(&self.modes, groups, range, |z| profile.at(z));
            let damping = |k: f64| (-0.5 * (k * profile.width).powi(2)).exp();
            self.factors
                .iter()
                .zip(moments)
                .map(|(factors, wall)| Side { damping: Real4(factors.k.0.map(damping)), wall })
                .collect()
        })
    }

    /// The groups of modes that matter between kernels of joint width `spread`, `distance` apart.
    fn groups(&self, precision: &Precision, spread: f64, distance: f64, alpha: C64) -> usize {
        // Shear waves in a viscoelastic liquid can outrun exp(-kz) up to k = |α|.
        let clear = (distance.abs() - precision.reach * spread).max(0.0);
        let highest = (precision.reach / spread).min(precision.reach.powi(2) / (2.0 * clear) + alpha.norm());
        self.factors.partition_point(|factors| factors.k.0[0] <= highest)
    }

    /// The velocity of layer `target` for a force on layer `source`.
    #[inline(always)]
    pub fn between(&self, layers: &Layers, target: usize, source: usize) -> Vec<Green> {
        let (a, b) = (layers.profiles[target], layers.profiles[source]);
        let groups =
            self.groups(&layers.precision, a.width.hypot(b.width), a.height - b.height, layers.alpha);
        let above = self.correlation_moments(layers, a, b, groups);
        let below =
            if target == source { above.clone() } else { self.correlation_moments(layers, b, a, groups) };
        let (here, there) = (self.side(layers, target), self.side(layers, source));
        let mut green = Vec::with_capacity(groups);
        for g in 0..groups {
            green.push(velocity(&self.factors[g], above[g], below[g], &here[g], &there[g]));
        }
        if groups > 0 {
            self.mend_uniform_mode(layers, &mut green[0], [above[0], below[0]], &here[0], &there[0]);
        }
        green
    }

    #[inline(always)]
    fn correlation_moments(
        &self,
        layers: &Layers,
        upper: Profile,
        lower: Profile,
        groups: usize,
    ) -> Vec<Moments> {
        let correlation = Correlation::new(upper, lower, layers.wall, layers.precision.reach);
        self.transform(layers, correlation.scale())
            .moments(&self.modes, groups, correlation.range(), |s| correlation.at(s))
    }

    /// The velocity, and in the z row the pressure, at a point of `height` for a force on `source`.
    pub fn at_point(&self, layers: &Layers, height: f64, source: usize) -> [Vec<Green>; 2] {
        let (profile, reach) = (layers.profiles[source], layers.precision.reach);
        let (offset, half) = (height - profile.height, reach * profile.width);
        let groups = self.groups(&layers.precision, profile.width, offset, layers.alpha);
        let (transform, there) = (self.transform(layers, profile.width), self.side(layers, source));
        // A kernel that the wall cuts is continued smoothly through it, and that part taken off again.
        let cut = layers.wall && profile.height < half;
        let profile = Profile::gaussian(profile.height, profile.width, cut);
        let far_end = if cut { height + profile.height + half } else { offset + half };
        let mut above =
            transform.moments(&self.modes, groups, [offset - half, far_end], |s| profile.at(height - s));
        let below = transform
            .moments(&self.modes, groups, [-offset - half, half - offset], |s| profile.at(height + s));
        let (mut velocities, mut pressures) = (Vec::new(), Vec::new());
        for g in 0..groups {
            let mut here = Side { damping: Real4::splat(1.0), wall: Moments::default() };
            if layers.wall {
                let shift = Shift::new(&self.modes[g], height);
                here.wall = shift.at;
                if cut {
                    let image = shift.apply(there[g].wall);
                    above[g] = Moments { e: above[g].e + image.e, d: above[g].d + image.d };
                }
            }
            velocities.push(velocity(&self.factors[g], above[g], below[g], &here, &there[g]));
            pressures.push(pressure(&self.factors[g], above[g], below[g], &here, &there[g]));
            if g == 0 {
                self.mend_uniform_mode(layers, &mut velocities[0], [above[0], below[0]], &here, &there[0]);
            }
        }
        [velocities, pressures]
    }

    /// At k = 0 over a wall the general form is 0/0 as α → 0; this one has the cancellation done.
    fn mend_uniform_mode(
        &self,
        layers: &Layers,
        green: &mut Green,
        free: [Moments; 2],
        here: &Side,
        there: &Side,
    ) {
        if self.factors[0].k.0[0] > 0.0 {
            return;
        }
        let [(e, d), (source_e, source_d)] =
            [here, there].map(|side| (side.wall.e.0[0], side.wall.d.lane(0)));
        let (weight, free_d) = (self.factors[0].weight.0[0], (free[0].d + free[1].d).lane(0));
        let shear = if layers.wall {
            0.5 * weight * (d * source_e + e * source_d - layers.alpha * d * source_d - free_d)
        } else {
            0.5 * weight * (layers.alpha.inv() - free_d)
        };
        let zero = C64::default();
        for (component, value) in [
            (&mut green.ll, shear),
            (&mut green.tt, shear),
            (&mut green.zz, zero),
            (&mut green.lz, zero),
            (&mut green.zl, zero),
        ] {
            (component.re.0[0], component.im.0[0]) = (value.re, value.im);
        }
    }
}

fn scale_index(scale: f64) -> usize {
    (2.0 * scale.log2() + 1e-9) as usize
}

/// `above` and `below` are the moments over the part of the target above and below the source.
#[inline(always)]
fn velocity(mode: &Factors, above: Moments, below: Moments, here: &Side, there: &Side) -> Green {
    let Factors { k, lambda, excess, .. } = *mode;
    let weight = mode.weight * here.damping * there.damping;
    let (free, odd) = (Moments { e: above.e + below.e, d: above.d + below.d }, above.d - below.d);
    let [(free_g, free_h, free_l), (g, h, l), (source_g, source_h, source_l)] = [
        combinations(free, k, lambda, excess),
        combinations(here.wall, k, lambda, excess),
        combinations(there.wall, k, lambda, excess),
    ];
    let (d, source_d) = (here.wall.d, there.wall.d);
    let (normal, cross) = (mode.normal * weight, d * source_d * lambda * k);
    let lateral = normal * lambda;
    Green {
        ll: lateral * (free_h - h * source_h - cross),
        tt: mode.shear * (free_l - l * source_l) * weight,
        zz: normal * (free_g - g * source_g - cross) * k,
        lz: (lateral * (d * source_g - h * source_d - odd) * k).times_i(),
        zl: (lateral * (d * source_h - g * source_d - odd) * k).times_i(),
    }
}

/// The averages of E + kD, of D' = E - λD and of exp(-λs).
#[inline(always)]
fn combinations(
    moments: Moments,
    k: Real4,
    lambda: Complex4,
    excess: Complex4,
) -> (Complex4, Complex4, Complex4) {
    let Moments { e, d } = moments;
    (d * k + e, -(lambda * d) + e, -(excess * d) + e)
}

fn pressure(mode: &Factors, above: Moments, below: Moments, here: &Side, there: &Side) -> Green {
    let (weight, Moments { e, d }) = (mode.weight * there.damping * 0.5, there.wall);
    let normal = -((d * mode.k * 2.0 + e) * here.wall.e) + (above.e - below.e);
    let lateral = (-(mode.lambda * d * 2.0) + e) * here.wall.e + -(above.e + below.e);
    Green { zz: normal * weight, zl: lateral.times_i() * weight, ..Green::default() }
}
