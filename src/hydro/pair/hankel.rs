//! Hankel integrals over the unbounded plane.
//!
//! The waves above a window add nothing beyond its range. So a distant pair needs only the long waves,
//! and every pair a bounded number of nodes. Distances are sorted into levels that double, and each
//! level has one quadrature rule, under the window of its shortest distance.

use super::bessel::Bessel;
use super::green::{Green, Spectrum};
use super::{Layers, Precision, Radial};
use crate::hydro::constants::{costs, margins};
use crate::hydro::quadrature::{Node, hankel_nodes, panel_phase};
use crate::hydro::window::Window;
use crate::numerics::I;
use crate::numerics::lanes::{Complex4, Real4, vectorised};
use crate::numerics::legendre::GaussRule;
use std::sync::{Arc, OnceLock};

/// The distance that the first rule serves; each next one serves twice as far.
const FIRST_RANGE: f64 = 8.0;
/// Rules enough for the widest scene.
const LEVELS: usize = 64;

/// `N` Green's functions of one pair of layers, on the rule of one level.
pub struct LevelAverages<const N: usize> {
    level: usize,
    greens: [Vec<Green>; N],
}

/// About how large the rules for some range of distances are.
#[derive(Clone, Copy)]
pub struct RuleSizes {
    /// Wave numbers in one rule.
    pub nodes: f64,
    /// The number of rules.
    pub levels: f64,
}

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
    /// The longest vertical distance, by way of the wall.
    depth: f64,
    /// By level, each formed when first needed.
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

    /// For distances up to `range`.
    pub fn size(precision: &Precision, range: f64) -> RuleSizes {
        RuleSizes {
            nodes: costs::HANKEL_NODES * precision.log_accuracy,
            levels: level_of(range) as f64 + 1.0,
        }
    }

    /// The integrals of the `N` Green's functions that `average` yields. `cache` keeps those for the next
    /// distance.
    #[inline(always)]
    pub fn sum<const N: usize>(
        &self,
        distance: f64,
        cache: &mut Vec<LevelAverages<N>>,
        average: impl Fn(&Spectrum) -> [Vec<Green>; N],
    ) -> [Radial; N] {
        let level = level_of(distance);
        let spectrum = self.spectrum(level);
        let known = cache.iter().position(|entry| entry.level == level).unwrap_or_else(|| {
            cache.push(LevelAverages { level, greens: average(spectrum) });
            cache.len() - 1
        });
        let bessel = (distance > 0.0).then(|| self.bessel());
        let mut sums = [Radial::default(); N];
        for n in 0..N {
            sums[n] = integrate(
                &cache[known].greens[n],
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
        let level = level_of(distance);
        let bessel = self.bessel();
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
        let Precision { wave, log_accuracy, sharpness, bandwidth, .. } = self.layers.precision;
        // A level reaches twice its window's range, and that window ends at `passed` + 4p²/range.
        let passed = if wave.re > 0.0 { -2.0 * log_accuracy * wave.im / wave.re } else { 0.0 };
        (8.0 * sharpness * sharpness + passed)
            .max(FIRST_RANGE * bandwidth)
            .max(self.taken.map_or(0.0, |taken| taken.end() * self.overhang))
    }

    /// The rule for ∫ k dk/2π at one level, over the waves under its window that are not taken.
    fn rule(&self, level: usize) -> Spectrum {
        let precision = &self.layers.precision;
        let farthest = FIRST_RANGE * (level as f64).exp2();
        let window = precision.window(0.5 * farthest).filter(|_| level > 0);
        let share =
            |k: f64| window.map_or(1.0, |window| window.at(k)) - self.taken.map_or(0.0, |taken| taken.at(k));
        let mut nodes = self.nodes(farthest, window);
        nodes.iter_mut().for_each(|node| node.weight *= share(node.k));
        Spectrum::new(&nodes, &self.layers)
    }

    /// For distances up to `farthest`. Each panel is short enough for the integrand's oscillation, for
    /// its decay with height, and for the branch point of λ at k = iα.
    fn nodes(&self, farthest: f64, window: Option<Window>) -> Vec<Node> {
        let Self { taken, depth, .. } = *self;
        let Layers { precision, alpha, .. } = *self.layers;
        let end = precision.cutoff(window).max(taken.map_or(0.0, |taken| taken.end()));
        let phase = panel_phase(precision.hankel_order, precision.log_accuracy);
        // Per unit of k, the Bessel functions turn by the distance. The window or the kernels vary as well.
        let oscillation = farthest + window.map_or(2.0 * precision.bandwidth, |window| window.range);
        let branch = I * alpha;
        let longest = farthest + depth;
        let negligible = margins::HANKEL_FIRST_PANEL * (-precision.log_accuracy).exp();
        let shortest = negligible.max(alpha.norm() * longest).min(1.0) / longest;
        hankel_nodes(&GaussRule::new(precision.hankel_order), end, |k| {
            // A travelling shear wave also turns with k on its way along z.
            let travels = k < margins::TRAVELLING_WAVES * precision.wave.norm();
            let turning = if travels { 2.0 * depth.min(precision.log_accuracy / alpha.re) } else { 0.0 };
            let step = match taken {
                // The longest waves are taken, so nothing needs grading toward k = 0.
                Some(taken) if k < taken.end() => phase / (oscillation + turning + taken.range),
                _ => (phase / (oscillation + turning)).min((margins::HANKEL_GROWTH * k).max(shortest)),
            };
            let ratio = if k < branch.re { margins::BEFORE_BRANCH } else { margins::AFTER_BRANCH };
            let clearance = ((branch - k).norm() * ratio).max(margins::AT_BRANCH * shortest);
            step.min(clearance)
        })
    }
}

/// Sums the weighted Green's functions against the Bessel functions of kr:
///
/// ```text
/// mean = Σ (ll + tt) J₀     skew = Σ (ll - tt) J₂     lateral = (mean + skew)/2
/// zz = Σ zz J₀              lz = i Σ lz J₁            zl = i Σ zl J₁
/// ```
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::C64;
    use crate::hydro::testing::*;
    use crate::model::{Boundary, Tensor};
    use std::f64::consts::PI;

    /// The block between unit Gaussians at two heights, `distance` apart along (0.6, 0.8), and the scene's α.
    fn block(boundary: Boundary, omega: f64, heights: [f64; 2], distance: f64) -> (Tensor, C64) {
        let scene = scene(boundary, UNBOUNDED, &heights.map(|z| ([0.0, 0.0, z], 1.0)), omega);
        let hankel =
            Hankel::new(Layers::new(&scene, Precision::for_mobility(&scene, 1e-9)).into(), None, &[]);
        let average =
            |spectrum: &Spectrum| [hankel.average(spectrum, hankel.layers.of[0], hankel.layers.of[1])];
        let [radial] = hankel.sum(distance, &mut Vec::new(), average);
        let mut block = Tensor::default();
        radial.add_to(&mut block, [0.6, 0.8]);
        (block, scene.alpha)
    }

    #[test]
    fn a_free_bead_has_its_closed_form_mobility() {
        for omega in [0.0, 1e-6, 0.3, 400.0] {
            let (block, alpha) = block(Boundary::Open, omega, [0.0; 2], 0.0);
            let exact = lone_mobility(alpha, 1.0);
            assert_all_close(&[block[0][0], block[1][1], block[2][2]], &[exact; 3], 1e-9 * exact.norm());
        }
    }

    #[test]
    fn distant_beads_meet_through_the_stokeslet_at_every_level() {
        for (distance, rise) in [(3.0, 12.0), (14.0, -3.0), (100.0, 20.0), (3000.0, 0.0)] {
            let (block, alpha) = block(Boundary::Open, 1e-3, [rise, 0.0], distance);
            let exact = distant_block(alpha, [0.6 * distance, 0.8 * distance, rise], 2.0);
            assert_all_close(
                block.as_flattened(),
                exact.as_flattened(),
                1e-9 * lone_mobility(alpha, 1.0).norm(),
            );
        }
    }

    #[test]
    fn a_far_wall_slows_a_bead_as_lorentz_found() {
        let (block, _) = block(Boundary::Wall, 0.0, [1000.0; 2], 0.0);
        let radius = PI.sqrt();
        // The next term is of order (a/h)³.
        assert_close(6.0 * PI * radius * block[0][0], 1.0 - 9.0 / 16.0 * radius / 1000.0, 1e-8);
        assert_close(6.0 * PI * radius * block[2][2], 1.0 - 9.0 / 8.0 * radius / 1000.0, 1e-8);
    }
}
