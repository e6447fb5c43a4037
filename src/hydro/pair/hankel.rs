//! Hankel integrals over the unbounded plane.
//!
//! The waves above a window add nothing beyond its range. So a distant pair needs only the long waves,
//! and every pair a bounded number of nodes.

use super::bessel::Bessel;
use super::green::{Green, Spectrum};
use super::{Layers, Precision, Radial};
use crate::hydro::window::Window;
use crate::numerics::I;
use crate::numerics::lanes::{Complex4, Real4, vectorised};
use crate::numerics::legendre::GaussRule;
use std::f64::consts::{E, TAU};
use std::sync::{Arc, OnceLock};

/// The distance that the first rule serves; each next one serves twice as far.
const FIRST_RANGE: f64 = 8.0;
/// Rules enough for the widest scene.
const LEVELS: usize = 64;

/// The Green's functions of one pair of layers, by level, each formed when first needed.
pub type Averages<const N: usize> = Vec<(usize, [Vec<Green>; N])>;

/// One distance's Bessel functions, for use with many pairs of layers.
pub struct Ring {
    level: usize,
    bessels: Vec<[Real4; 3]>,
}

pub struct Hankel {
    pub layers: Arc<Layers>,
    /// The waves that a lattice or a grid takes instead.
    taken: Option<Window>,
    /// The longest distance asked for, if that is past the range of what is taken.
    pub overhang: f64,
    depth: f64,
    rules: Vec<OnceLock<Spectrum>>,
    bessel: OnceLock<Bessel>,
}

/// Which rule serves an in-plane distance.
fn level_of(distance: f64) -> usize {
    (distance / FIRST_RANGE).log2().ceil() as usize
}

impl Hankel {
    /// `heights` are those of any points to sample.
    pub fn new(layers: Arc<Layers>, taken: Option<Window>, heights: &[f64]) -> Self {
        let rules = (0..LEVELS).map(|_| OnceLock::new()).collect();
        Self { depth: layers.depth(heights), layers, taken, overhang: 0.0, rules, bessel: OnceLock::new() }
    }

    /// About how many wave numbers one rule has, and how many rules serve distances up to `range`.
    pub fn size(precision: &Precision, range: f64) -> (f64, f64) {
        (9.0 * precision.digits, level_of(range) as f64 + 1.0)
    }

    /// The integrals of the `N` Green's functions that `average` yields.
    #[inline(always)]
    pub fn sum<const N: usize>(
        &self,
        distance: f64,
        cache: &mut Averages<N>,
        average: impl Fn(&Spectrum) -> [Vec<Green>; N],
    ) -> [Radial; N] {
        let level = level_of(distance);
        let spectrum = self.spectrum(level);
        let known = cache.iter().position(|entry| entry.0 == level).unwrap_or_else(|| {
            cache.push((level, average(spectrum)));
            cache.len() - 1
        });
        let bessel = (distance > 0.0).then(|| self.bessel());
        let mut sums = [Radial::default(); N];
        for n in 0..N {
            sums[n] = integrate(
                &cache[known].1[n],
                #[inline(always)]
                |group| match bessel {
                    Some(bessel) => bessel.at(spectrum.wave_numbers(group) * distance),
                    None => [Real4::splat(1.0), Real4::ZERO, Real4::ZERO],
                },
            );
        }
        sums
    }

    /// The Green's functions of the layer `target` for a force on `source`.
    pub fn average(&self, spectrum: &Spectrum, target: usize, source: usize) -> Vec<Green> {
        vectorised(
            #[inline(always)]
            || spectrum.between(&self.layers, target, source),
        )
    }

    pub fn ring(&self, distance: f64) -> Ring {
        let (level, bessel) = (level_of(distance), self.bessel());
        let spectrum = self.spectrum(level);
        Ring {
            level,
            bessels: (0..spectrum.size())
                .map(|group| bessel.at(spectrum.wave_numbers(group) * distance))
                .collect(),
        }
    }

    /// The blocks between two layers on each of the `rings`, which are in order of distance.
    pub fn over_rings(&self, target: usize, source: usize, rings: &[Ring]) -> impl Iterator<Item = Radial> {
        rings.chunk_by(|a, b| a.level == b.level).flat_map(move |rings| {
            let green = self.average(self.spectrum(rings[0].level), target, source);
            rings.iter().map(move |ring| {
                vectorised(
                    #[inline(always)]
                    || {
                        integrate(
                            &green,
                            #[inline(always)]
                            |group| ring.bessels[group],
                        )
                    },
                )
            })
        })
    }

    fn spectrum(&self, level: usize) -> &Spectrum {
        self.rules[level].get_or_init(|| self.rule(level))
    }

    fn bessel(&self) -> &Bessel {
        self.bessel.get_or_init(|| Bessel::up_to(self.largest_phase()))
    }

    /// The largest kr that any rule meets.
    fn largest_phase(&self) -> f64 {
        let Precision { wave, digits, sharpness, bandwidth, .. } = self.layers.precision;
        let passed = if wave.re > 0.0 { -2.0 * digits * wave.im / wave.re } else { 0.0 };
        (8.0 * sharpness * sharpness + passed)
            .max(FIRST_RANGE * bandwidth)
            .max(self.taken.map_or(0.0, |taken| taken.end() * self.overhang))
    }

    /// The rule for ∫ k dk/2π at one level.
    fn rule(&self, level: usize) -> Spectrum {
        let Self { layers, taken, depth, .. } = self;
        let (precision, alpha) = (&layers.precision, layers.alpha);
        let farthest = FIRST_RANGE * (level as f64).exp2();
        let window = precision.window(0.5 * farthest).filter(|_| level > 0);
        let end = precision.cutoff(window).max(taken.map_or(0.0, |taken| taken.end()));
        let rule = GaussRule::new(precision.hankel_order);
        // The phase that one panel integrates, by the error bound of a Gauss rule.
        let nodes = rule.order() as f64;
        let phase = 8.0 * nodes / E * (-0.5 * precision.digits / nodes).exp();
        let oscillation = farthest + window.map_or(2.0 * precision.bandwidth, |window| window.range);
        // λ branches at k = iα; panels shrink toward it, the more the closer it is to the real axis.
        let (branch, longest) = (I * alpha, farthest + depth);
        let shortest = (0.1 * (-precision.digits).exp()).max(alpha.norm() * longest).min(1.0) / longest;
        let mut edges = vec![0.0];
        while let Some(&k) = edges.last().filter(|&&k| k < end) {
            // A travelling shear wave also turns with k on its way along z.
            let turning = if k < 1.5 * precision.wave.norm() {
                2.0 * depth.min(precision.digits / alpha.re)
            } else {
                0.0
            };
            let step = match taken {
                Some(taken) if k < taken.end() => phase / (oscillation + turning + taken.range),
                _ => (phase / (oscillation + turning)).min((1.5 * k).max(shortest)),
            };
            let clearance = (branch - k).norm() * if k < branch.re { 0.65 } else { 1.4 };
            edges.push((k + step.min(clearance.max(0.05 * shortest))).min(end));
        }
        let weight =
            |k: f64| window.map_or(1.0, |window| window.at(k)) - taken.map_or(0.0, |taken| taken.at(k));
        let nodes: Vec<(f64, f64)> =
            rule.across(&edges).map(|(k, dk)| (k, k * dk * weight(k) / TAU)).collect();
        Spectrum::new(&nodes, layers)
    }
}

#[inline(always)]
fn integrate(green: &[Green], bessels: impl Fn(usize) -> [Real4; 3]) -> Radial {
    let mut sums = [Complex4::ZERO; 5];
    for (group, green) in green.iter().enumerate() {
        let [j0, j1, j2] = bessels(group);
        sums[0] += (green.ll + green.tt) * j0;
        sums[1] += (green.ll - green.tt) * j2;
        sums[2] += green.zz * j0;
        sums[3] += green.lz * j1;
        sums[4] += green.zl * j1;
    }
    let [mean, skew, zz, lz, zl] = sums.map(Complex4::total);
    Radial { lateral: 0.5 * (mean + skew), skew, zz, lz: I * lz, zl: I * zl }
}
