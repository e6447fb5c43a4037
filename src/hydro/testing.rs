//! Scenes and closed forms for the unit tests. The closed forms share no algorithm with the engines.

use super::Scene;
use super::profile::Profile;
use crate::model::{Bead, Boundary, Cell, Fluid, Model, Tensor};
use crate::numerics::legendre::GaussRule;
use crate::numerics::{I, ZERO};
use crate::{C64, Vec3};
use errorfunctions::ComplexErrorFunctions;
use faer::Mat;
use std::array::from_fn;
use std::f64::consts::{PI, TAU};

/// The sides of a plane with no periodic images.
pub const UNBOUNDED: [f64; 2] = [f64::INFINITY; 2];

/// `tolerance` is absolute.
#[track_caller]
pub fn assert_close(found: impl Into<C64>, expected: impl Into<C64>, tolerance: f64) {
    let (found, expected) = (found.into(), expected.into());
    let error = (found - expected).norm();
    assert!(error <= tolerance, "found {found:e}, expected {expected:e}: off by {error:.1e}");
}

#[track_caller]
pub fn assert_all_close(found: &[C64], expected: &[C64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    for (&found, &expected) in found.iter().zip(expected) {
        assert_close(found, expected, tolerance);
    }
}

pub fn entries(matrix: &Mat<C64>) -> Vec<C64> {
    (0..matrix.ncols()).flat_map(|column| matrix.col_as_slice(column).to_vec()).collect()
}

pub fn largest(values: &[C64]) -> f64 {
    values.iter().map(|value| value.norm()).fold(0.0, f64::max)
}

/// Beads, each given by its centre and σ, in a liquid where η = 1 and α = (1 - i)√ω.
/// If the smallest σ is 1, the scene's units are the model's.
pub fn model(boundary: Boundary, [lx, ly]: [f64; 2], beads: &[(Vec3, f64)]) -> Model {
    let mut model = Model::new(Cell::new(boundary, lx, ly).unwrap(), Fluid::new(1.0, 2.0).unwrap());
    let beads: Vec<_> = beads.iter().map(|&(at, sigma)| Bead::new(at, sigma * PI.sqrt(), 0.0)).collect();
    model.add_beads(&beads).unwrap();
    model
}

/// That model at the angular frequency `omega`.
pub fn scene(boundary: Boundary, sides: [f64; 2], beads: &[(Vec3, f64)], omega: f64) -> Scene {
    Scene::new(&model(boundary, sides, beads), omega).unwrap()
}

/// Beads of σ = 1 that fill the space between two corners evenly, in an irregular order.
pub fn scattered(count: usize, low: Vec3, high: Vec3) -> Vec<(Vec3, f64)> {
    let steps = [2.0, 3.0, 5.0].map(f64::sqrt);
    let point = |i: usize| from_fn(|c| low[c] + (high[c] - low[c]) * (i as f64 * steps[c]).fract());
    (1..=count).map(|i| (point(i), 1.0)).collect()
}

/// Complex numbers of unit size and irregular phase.
pub fn phasors(count: usize) -> Vec<C64> {
    (0..count).map(|i| C64::cis((i * i) as f64)).collect()
}

/// Nodes and weights that integrate any smooth function of these tests from `low` to `high`.
pub fn fine_rule(low: f64, high: f64) -> Vec<(f64, f64)> {
    static RULE: std::sync::LazyLock<GaussRule> = std::sync::LazyLock::new(|| GaussRule::new(64));
    RULE.over(low, high).collect()
}

/// ∫ f(z) dz from `low` to `high`.
pub fn integral<T: Into<C64>>(low: f64, high: f64, f: impl Fn(f64) -> T) -> C64 {
    fine_rule(low, high).into_iter().map(|(z, weight)| weight * f(z).into()).sum()
}

/// E(s) = exp(-ks), L(s) = exp(-λs) and D(s) = (E - L)/(λ - k), as they are defined.
pub fn exponentials(k: f64, alpha: C64, s: f64) -> [C64; 3] {
    let lambda = (alpha * alpha + k * k).sqrt();
    let potential = C64::from((-k * s).exp());
    let shear = (-lambda * s).exp();
    [potential, shear, (potential - shear) / (lambda - k)]
}

/// One mode's Green's function from `source` to `z`, as docs/theory.md gives it: ll, tt, zz, lz and zl.
pub fn mode_green(k: f64, alpha: C64, wall: bool, z: f64, source: f64) -> [C64; 5] {
    let lambda = (alpha * alpha + k * k).sqrt();
    let walls = f64::from(wall);
    let [e, l, d] = exponentials(k, alpha, (z - source).abs());
    let tt = (l - walls * (-lambda * (z + source)).exp()) / (2.0 * lambda);
    if k == 0.0 {
        return [tt, tt, ZERO, ZERO, ZERO];
    }
    // The wall's part of Γ is bilinear in E and D at the two heights, and D' = E - λD.
    let [[here, here_slope], [there, there_slope]] = [z, source].map(|height| {
        let [e, _, d] = exponentials(k, alpha, height);
        [[e, d], [-k * e, e - lambda * d]]
    });
    let image = |[e, d]: [C64; 2], [e2, d2]: [C64; 2]| {
        walls * (e * e2 + k * (e * d2 + d * e2) + k * (k + lambda) * d * d2)
    };
    let scale = (2.0 * k * lambda * (k + lambda)).inv();
    let free_slope = -k * lambda * d * (z - source).signum();
    [
        scale * (k * lambda * (e - lambda * d) - image(here_slope, there_slope)),
        tt,
        scale * k * k * (e + k * d - image(here, there)),
        scale * I * k * (free_slope - image(here_slope, there)),
        scale * I * k * (free_slope + image(here, there_slope)),
    ]
}

/// [`mode_green`] at the height `z`, averaged over the `source`'s kernel along z.
pub fn point_green(k: f64, alpha: C64, z: f64, source: Profile) -> [C64; 5] {
    let [low, high] = source.support(8.0);
    // The Green's function has a kink where the two heights meet.
    let kink = z.clamp(low, high);
    let mut sums = [ZERO; 5];
    for (height, weight) in [fine_rule(low, kink), fine_rule(kink, high)].concat() {
        let green = mode_green(k, alpha, source.mirrored, z, height);
        crate::numerics::add_scaled(&mut sums, (weight * source.at(height)).into(), &green);
    }
    sums
}

/// [`mode_green`] averaged over two kernels along z.
pub fn averaged_green(k: f64, alpha: C64, target: Profile, source: Profile) -> [C64; 5] {
    let [low, high] = target.support(8.0);
    let mut sums = [ZERO; 5];
    for (z, weight) in fine_rule(low, high) {
        let green = point_green(k, alpha, z, source);
        crate::numerics::add_scaled(&mut sums, (weight * target.at(z)).into(), &green);
    }
    sums
}

/// A mode's Green's function in x, y and z, for a wave vector along the unit vector `l`.
pub fn cartesian([ll, tt, zz, lz, zl]: [C64; 5], l: [f64; 2]) -> Tensor {
    from_fn(|a| {
        from_fn(|b| match (a, b) {
            (2, 2) => zz,
            (_, 2) => lz * l[a],
            (2, _) => zl * l[b],
            _ => tt * f64::from(a == b) + (ll - tt) * l[a] * l[b],
        })
    })
}

/// The block between two Gaussian beads in a box, as the plain sum over every wave vector that matters.
pub fn periodic_block(scene: &Scene, target: usize, source: usize) -> Tensor {
    let [lx, ly] = scene.period.unwrap();
    let [a, b] = [target, source].map(|bead| scene.profile(bead));
    let r = [0, 1].map(|axis| scene.positions[target][axis] - scene.positions[source][axis]);
    let spread = a.width.hypot(b.width);
    let cutoff = 6.5 / spread;
    let [nx, ny] = [lx, ly].map(|side| (cutoff * side / TAU) as i32);
    let mut known = std::collections::HashMap::new();
    let mut block = Tensor::default();
    for (mx, my) in (-nx..=nx).flat_map(|mx| (-ny..=ny).map(move |my| (mx, my))) {
        let wave = [TAU * f64::from(mx) / lx, TAU * f64::from(my) / ly];
        let k = wave[0].hypot(wave[1]);
        let green = known.entry(k.to_bits()).or_insert_with(|| averaged_green(k, scene.alpha, a, b));
        let green = cartesian(*green, if k > 0.0 { wave.map(|x| x / k) } else { [1.0, 0.0] });
        let factor = C64::new(-0.5 * (k * spread).powi(2), wave[0] * r[0] + wave[1] * r[1]).exp() / (lx * ly);
        crate::numerics::add_scaled(block.as_flattened_mut(), factor, green.as_flattened());
    }
    block
}

/// The mobility (1 - αa erfcx(ασ))/(6πa) of a Gaussian bead alone in unbounded liquid.
pub fn lone_mobility(alpha: C64, sigma: f64) -> C64 {
    let radius = sigma * PI.sqrt();
    (1.0 - alpha * radius * (alpha * sigma).erfcx()) / (6.0 * PI * radius)
}

/// The block between two Gaussians in unbounded liquid that are too far apart to overlap. It is the
/// oscillatory Stokeslet, with its shear waves scaled by exp(α² `variance`/2), where `variance` is σ₁² + σ₂².
pub fn distant_block(alpha: C64, separation: Vec3, variance: f64) -> Tensor {
    let r = separation.iter().map(|x| x * x).sum::<f64>().sqrt();
    let x = alpha * r;
    let shear = (0.5 * alpha * alpha * variance - x).exp();
    let across = shear * (1.0 + x + x * x) - 1.0;
    let along = 3.0 - shear * (3.0 + 3.0 * x + x * x);
    let entry =
        |a: usize, b: usize| across * f64::from(a == b) + along * separation[a] * separation[b] / (r * r);
    from_fn(|a| from_fn(|b| entry(a, b) / (4.0 * PI * r * x * x)))
}
