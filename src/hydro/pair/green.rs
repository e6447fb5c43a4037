//! The Green's function of each mode, averaged over two kernels.
//!
//! The Green's function of docs/theory.md is built from E and D alone. Its free part depends on |z - z'|, so
//! its average is an integral against the kernels' [`Correlation`]. Its wall part is a sum of products of a
//! function of z and one of z', so its average needs only each kernel's own [`Moments`].

use super::correlation::Correlation;
use super::laplace::{Laplace, Moments, Shift};
use super::{Layers, Precision};
use crate::C64;
use crate::hydro::constants::margins;
use crate::hydro::modes::Mode;
use crate::hydro::profile::Profile;
use crate::hydro::quadrature::Node;
use crate::numerics::lanes::{Coefficient, Complex4, LANES, Real4};
use std::array::from_fn;
use std::sync::OnceLock;

/// Keeps a length that is exactly a power of √2 from being rounded to the one below.
const ROUNDING_GUARD: f64 = 1e-9;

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

/// What a group of four modes brings to every pair.
struct ModeFactors {
    k: Real4,
    weight: Real4,
    lambda: Complex4,
    /// λ - k.
    excess: Complex4,
    /// 1/(2λ).
    shear: Complex4,
    /// 1/(2λ(k + λ)).
    normal: Complex4,
}

impl ModeFactors {
    fn new(modes: &[Mode; LANES], weight: Real4) -> Self {
        let k = Real4(modes.map(|mode| mode.k));
        let lambda = Complex4::pack(modes.map(|mode| mode.lambda));
        let excess = Complex4::pack(modes.map(|mode| mode.excess));
        let shear = (lambda * 2.0).inverse();
        Self { k, weight, lambda, excess, shear, normal: shear * (lambda + k).inverse() }
    }
}

/// A set of weighted wave numbers, in ascending order, with what they have in common cached.
pub struct Spectrum {
    modes: Vec<[Mode; LANES]>,
    factors: Vec<ModeFactors>,
    /// The Laplace quadratures, by the [`scale_index`] of a profile's shortest length.
    transforms: Vec<OnceLock<Laplace>>,
    /// By layer.
    sides: Vec<OnceLock<Vec<Side>>>,
}

impl Spectrum {
    pub fn new(nodes: &[Node], layers: &Layers) -> Self {
        let padding = Node { k: nodes.last().map_or(1.0, |node| node.k), weight: 0.0 };
        let groups = nodes.chunks(LANES).map(|nodes| {
            let nodes: [Node; LANES] = from_fn(|lane| nodes.get(lane).copied().unwrap_or(padding));
            let modes = nodes.map(|node| Mode::new(node.k, layers.alpha));
            (modes, ModeFactors::new(&modes, Real4(nodes.map(|node| node.weight))))
        });
        let (modes, factors) = groups.unzip();
        let widest = layers.profiles.iter().map(|profile| profile.width).fold(1.0, f64::max);
        Self {
            modes,
            factors,
            // The correlation of two kernels is at most √2 times as wide as the wider.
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
        let width = margins::LAPLACE_PANEL * (0.5 * index as f64).exp2();
        self.transforms[index]
            .get_or_init(|| Laplace::new(&self.modes, layers.alpha, width, layers.precision.panel_order))
    }

    fn side(&self, layers: &Layers, layer: usize) -> &[Side] {
        self.sides[layer].get_or_init(|| {
            let profile = layers.profiles[layer];
            let groups = self.modes.len();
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
        // A mode is damped by exp(-k² spread²/2), and by exp(-k clear) across the clear liquid between the
        // kernels. Shear waves in a viscoelastic liquid can outrun the second factor up to k = |α|.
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

    /// The moments of E and D over the part of `upper` that lies above `lower`.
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
        let profile = layers.profiles[source];
        let offset = height - profile.height;
        let half = layers.precision.reach * profile.width;
        let groups = self.groups(&layers.precision, profile.width, offset, layers.alpha);
        let transform = self.transform(layers, profile.width);
        let there = self.side(layers, source);
        // The quadrature needs a smooth profile. So a kernel that the wall cuts is continued through it as an
        // odd function, and the part below the wall, which is minus the kernel's own moments, is taken off
        // again.
        let cut = layers.wall && profile.height < half;
        let profile = Profile::gaussian(profile.height, profile.width, cut);
        let far_end = if cut { height + profile.height + half } else { offset + half };
        let mut above =
            transform.moments(&self.modes, groups, [offset - half, far_end], |s| profile.at(height - s));
        let below = transform
            .moments(&self.modes, groups, [-offset - half, half - offset], |s| profile.at(height + s));
        let mut velocities = Vec::new();
        let mut pressures = Vec::new();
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
    ///
    /// With L = 1 - αD there, and `e` and `d` the moments of E = 1 and of D, both in-plane components are
    /// (d source_e + e source_d - α d source_d - free_d)/2, or (1/α - free_d)/2 with no wall.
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
        let weight = self.factors[0].weight.0[0];
        let free_d = (free[0].d + free[1].d).lane(0);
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

/// The logarithm to base √2, rounded down.
fn scale_index(scale: f64) -> usize {
    (2.0 * scale.log2() + ROUNDING_GUARD) as usize
}

/// The averages, over one set of [`Moments`], of the functions that the Green's function is written in.
struct Averaged {
    /// D.
    mixed: Complex4,
    /// E + kD.
    normal: Complex4,
    /// D' = E - λD.
    slope: Complex4,
    /// L = E - (λ - k)D.
    shear: Complex4,
}

impl Averaged {
    #[inline(always)]
    fn new(Moments { e, d }: Moments, mode: &ModeFactors) -> Self {
        Self {
            mixed: d,
            normal: d * mode.k + e,
            slope: -(mode.lambda * d) + e,
            shear: -(mode.excess * d) + e,
        }
    }
}

/// The velocity of the kernel `here` for a force on the kernel `there`.
///
/// `above` and `below` are the moments in |z - z'| over the parts of the target above and below the source.
/// `free` is their sum and `odd` the difference of their D. `target` and `source` are each kernel's own
/// averages from the wall. With N = 1/(2λ(k + λ)) and cross = kλ target.mixed source.mixed,
///
/// ```text
/// ll = λN (free.slope - target.slope source.slope - cross)
/// tt = (free.shear - target.shear source.shear)/2λ
/// zz = kN (free.normal - target.normal source.normal - cross)
/// lz = ikλN (target.mixed source.normal - target.slope source.mixed - odd)
/// zl = ikλN (target.mixed source.slope - target.normal source.mixed - odd)
/// ```
#[inline(always)]
fn velocity(mode: &ModeFactors, above: Moments, below: Moments, here: &Side, there: &Side) -> Green {
    let ModeFactors { k, lambda, .. } = *mode;
    let weight = mode.weight * here.damping * there.damping;
    let free = Averaged::new(Moments { e: above.e + below.e, d: above.d + below.d }, mode);
    let odd = above.d - below.d;
    let target = Averaged::new(here.wall, mode);
    let source = Averaged::new(there.wall, mode);
    let cross = target.mixed * source.mixed * lambda * k;
    let normal = mode.normal * weight;
    let lateral = normal * lambda;
    Green {
        ll: lateral * (free.slope - target.slope * source.slope - cross),
        tt: mode.shear * (free.shear - target.shear * source.shear) * weight,
        zz: normal * (free.normal - target.normal * source.normal - cross) * k,
        lz: (lateral * (target.mixed * source.normal - target.slope * source.mixed - odd) * k).times_i(),
        zl: (lateral * (target.mixed * source.slope - target.normal * source.mixed - odd) * k).times_i(),
    }
}

/// The pressure at the point `here`, in the z row. With `e` and `d` the source's moments from the wall,
///
/// ```text
/// zz = (above.e - below.e - (e + 2kd) here.e)/2
/// zl = i((e - 2λd) here.e - above.e - below.e)/2
/// ```
fn pressure(mode: &ModeFactors, above: Moments, below: Moments, here: &Side, there: &Side) -> Green {
    let weight = mode.weight * there.damping * 0.5;
    let Moments { e, d } = there.wall;
    let normal = -((d * mode.k * 2.0 + e) * here.wall.e) + (above.e - below.e);
    let lateral = (-(mode.lambda * d * 2.0) + e) * here.wall.e + -(above.e + below.e);
    Green { zz: normal * weight, zl: lateral.times_i() * weight, ..Green::default() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::*;
    use crate::model::Boundary;

    const WAVE_NUMBERS: [f64; LANES] = [0.0, 0.1, 0.6, 1.5];

    /// Calls `check` on the layers of two beads that overlap, with and without a wall.
    fn for_each_boundary(check: impl Fn(&Spectrum, &Layers)) {
        for boundary in [Boundary::Wall, Boundary::Open] {
            let scene = scene(boundary, UNBOUNDED, &[([0.0, 0.0, 0.6], 1.0), ([0.0, 0.0, 2.0], 1.4)], 0.2);
            let layers = Layers::new(&scene, Precision::for_mobility(&scene, 1e-10));
            check(&Spectrum::new(&WAVE_NUMBERS.map(|k| Node { k, weight: 1.0 }), &layers), &layers);
        }
    }

    /// `exact` gives the average along z, and `spread` the width of the Gaussian that damps it in the plane.
    fn compare(Green { ll, tt, zz, lz, zl }: Green, spread: f64, exact: impl Fn(f64) -> [C64; 5]) {
        for (lane, k) in WAVE_NUMBERS.into_iter().enumerate() {
            let expected = exact(k).map(|value| value * (-0.5 * (k * spread).powi(2)).exp());
            assert_all_close(&[ll, tt, zz, lz, zl].map(|values| values.lane(lane)), &expected, 1e-10);
        }
    }

    #[test]
    fn the_average_over_two_kernels_is_the_double_integral() {
        for_each_boundary(|spectrum, layers| {
            for (target, source) in [(0, 0), (0, 1), (1, 0)] {
                let [a, b] = [target, source].map(|layer| layers.profiles[layer]);
                let found = spectrum.between(layers, target, source)[0];
                compare(found, a.width.hypot(b.width), |k| averaged_green(k, layers.alpha, a, b));
            }
        });
    }

    #[test]
    fn the_velocity_at_a_point_is_the_single_integral() {
        for_each_boundary(|spectrum, layers| {
            let source = layers.profiles[1];
            for height in [0.0, 1.1, 7.0] {
                let [velocity, _] = spectrum.at_point(layers, height, 1);
                compare(velocity[0], source.width, |k| point_green(k, layers.alpha, height, source));
            }
        });
    }
}
