//! Sums over wave vectors: Hankel integrals in the unbounded plane, and the lattice of a box.
//!
//! A smooth window W(k) that falls to zero by k = 4p²/r_c changes nothing beyond the distance r_c.
//! So a distant pair needs only the long waves, and every pair a bounded number of nodes. In a box,
//! the lattice takes the waves under the window of half its side, and the nearest image the rest.

use super::bessel::Bessel;
use super::green::{Green, Spectrum};
use super::{Layers, Precision};
use crate::C64;
use crate::model::Tensor;
use crate::numerics::I;
use crate::numerics::lanes::{Complex4, LANES, Real4};
use crate::numerics::legendre::GaussRule;
use std::f64::consts::{E, TAU};

/// The distance that the first Hankel rule serves; each next one serves twice as far.
const FIRST_RANGE: f64 = 8.0;

/// W(k) = erfc((k - k₀)/w - p)/2, with w = 2p/r_c.
#[derive(Clone, Copy)]
pub struct Window {
    pub range: f64,
    sharpness: f64,
    /// k₀, which lets through any shear wave that travels as far as the range.
    passed: f64,
}

impl Window {
    /// The window for distances beyond `range`, unless the kernels cut the spectrum sooner.
    fn new(range: f64, precision: &Precision) -> Option<Self> {
        let passed = if precision.wave.re * range < precision.digits { -precision.wave.im } else { 0.0 };
        Some(Self { range, sharpness: precision.sharpness, passed })
            .filter(|window| window.end() < precision.bandwidth)
    }

    /// The window that splits a box's sum between its lattice and the nearest image.
    pub fn of_box(period: [f64; 2], precision: &Precision) -> Option<Self> {
        Self::new(0.5 * period[0].min(period[1]), precision)
    }

    fn end(&self) -> f64 {
        self.passed + 4.0 * self.sharpness.powi(2) / self.range
    }

    fn at(&self, k: f64) -> f64 {
        0.5 * libm::erfc(0.5 * (k - self.passed) * self.range / self.sharpness - self.sharpness)
    }
}

fn cutoff(window: Option<Window>, precision: &Precision) -> f64 {
    window.map_or(precision.bandwidth, |window| window.end())
}

/// Which Hankel rule serves an in-plane distance.
pub fn level_of(distance: f64) -> usize {
    (distance / FIRST_RANGE).log2().ceil() as usize
}

/// The largest kr that any rule meets.
pub fn largest_phase(precision: &Precision) -> f64 {
    let Precision { wave, digits, sharpness, bandwidth, .. } = *precision;
    let passed = if wave.re > 0.0 { -2.0 * digits * wave.im / wave.re } else { 0.0 };
    (8.0 * sharpness * sharpness + passed).max(FIRST_RANGE * bandwidth)
}

/// The rule for ∫ k dk/2π at one level, less what `lattice` leaves to the lattice. `depth` is the
/// longest vertical distance, by way of the wall.
pub fn hankel_rule(level: usize, lattice: Option<Window>, depth: f64, layers: &Layers) -> Spectrum {
    let (precision, alpha) = (&layers.precision, layers.alpha);
    let farthest = FIRST_RANGE * (level as f64).exp2();
    let window = Window::new(0.5 * farthest, precision).filter(|_| level > 0);
    let end = cutoff(window, precision);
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
        let turning =
            if k < 1.5 * precision.wave.norm() { 2.0 * depth.min(precision.digits / alpha.re) } else { 0.0 };
        let step = match lattice {
            Some(lattice) if k < lattice.end() => phase / (oscillation + turning + lattice.range),
            _ => (phase / (oscillation + turning)).min((1.5 * k).max(shortest)),
        };
        let clearance = (branch - k).norm() * if k < branch.re { 0.65 } else { 1.4 };
        edges.push((k + step.min(clearance.max(0.05 * shortest))).min(end));
    }
    let weight =
        |k: f64| window.map_or(1.0, |window| window.at(k)) - lattice.map_or(0.0, |lattice| lattice.at(k));
    let nodes: Vec<(f64, f64)> = rule.across(&edges).map(|(k, dk)| (k, k * dk * weight(k) / TAU)).collect();
    Spectrum::new(&nodes, layers)
}

/// Adds the Hankel integral for the in-plane separation `r`.
#[inline(always)]
pub fn add_hankel(
    block: &mut Tensor,
    spectrum: &Spectrum,
    green: &[Green],
    bessel: Option<&Bessel>,
    r: [f64; 2],
) {
    let distance = (r[0] * r[0] + r[1] * r[1]).sqrt();
    let mut sums = [Complex4::ZERO; 5];
    for (group, green) in green.iter().enumerate() {
        let [j0, j1, j2] = match bessel {
            Some(bessel) => bessel.at(spectrum.wave_numbers(group) * distance),
            None => [Real4::splat(1.0), Real4::ZERO, Real4::ZERO],
        };
        sums[0] += (green.ll + green.tt) * j0;
        sums[1] += (green.ll - green.tt) * j2;
        sums[2] += green.zz * j0;
        sums[3] += green.lz * j1;
        sums[4] += green.zl * j1;
    }
    let [mean, skew, zz, lz, zl] = sums.map(Complex4::total);
    let n = if distance > 0.0 { r.map(|x| x / distance) } else { [0.0; 2] };
    for a in 0..2 {
        for b in 0..2 {
            block[a][b] -= skew * (n[a] * n[b]);
        }
        block[a][a] += 0.5 * (mean + skew);
        block[a][2] += I * lz * n[a];
        block[2][a] += I * zl * n[a];
    }
    block[2][2] += zz;
}

/// One quadrant of a box's wave vectors; the other three follow by symmetry.
pub struct Lattice {
    pub spectrum: Spectrum,
    steps: [f64; 2],
    highest: [usize; 2],
    /// For each group of modes, their numbers along x and y and their directions.
    groups: Vec<([[usize; LANES]; 2], [Real4; 2])>,
}

impl Lattice {
    /// About how many modes the lattice holds.
    pub fn size(period: [f64; 2], precision: &Precision) -> f64 {
        let end = cutoff(Window::of_box(period, precision), precision);
        period.iter().map(|side| 0.9 * end * side / TAU + 1.0).product()
    }

    pub fn new(period: [f64; 2], layers: &Layers) -> Self {
        let window = Window::of_box(period, &layers.precision);
        let (end, steps) = (cutoff(window, &layers.precision), period.map(|side| TAU / side));
        let highest = steps.map(|step| (end / step) as usize);
        let mut modes: Vec<(f64, [usize; 2])> = (0..=highest[0])
            .flat_map(|x| {
                (0..=highest[1]).map(move |y| ((x as f64 * steps[0]).hypot(y as f64 * steps[1]), [x, y]))
            })
            .filter(|&(k, _)| k <= end)
            .collect();
        modes.sort_by(|a, b| a.0.total_cmp(&b.0));
        let weight = |&(k, numbers): &(f64, [usize; 2])| {
            let copies: f64 = numbers.iter().map(|&m| if m == 0 { 1.0 } else { 2.0 }).product();
            // The uniform mode may dwarf the rest, so it is taken whole.
            let share = window.filter(|_| k > 0.0).map_or(1.0, |window| window.at(k));
            (k, copies * share / (period[0] * period[1]))
        };
        let group = |modes: &[(f64, [usize; 2])]| {
            let (mut numbers, mut directions) = ([[0; LANES]; 2], [Real4::splat(1.0), Real4::ZERO]);
            for (lane, &(k, mode)) in modes.iter().enumerate().filter(|(_, mode)| mode.0 > 0.0) {
                for axis in 0..2 {
                    numbers[axis][lane] = mode[axis];
                    directions[axis].0[lane] = mode[axis] as f64 * steps[axis] / k;
                }
            }
            (numbers, directions)
        };
        Self {
            spectrum: Spectrum::new(&modes.iter().map(weight).collect::<Vec<_>>(), layers),
            steps,
            highest,
            groups: modes.chunks(LANES).map(group).collect(),
        }
    }

    /// The lattice sum for the in-plane separation `r`.
    #[inline(always)]
    pub fn sum(&self, green: &[Green], r: [f64; 2]) -> Tensor {
        let [along_x, along_y] = [0, 1].map(|axis| {
            let turn = C64::cis(self.steps[axis] * r[axis]);
            std::iter::successors(Some(C64::new(1.0, 0.0)), |phase| Some(phase * turn))
                .take(self.highest[axis] + 1)
                .collect::<Vec<_>>()
        });
        let mut sums = [Complex4::ZERO; 8];
        for (green, ([mx, my], [nx, ny])) in green.iter().zip(&self.groups) {
            let x = Complex4::pack([along_x[mx[0]], along_x[mx[1]], along_x[mx[2]], along_x[mx[3]]]);
            let y = Complex4::pack([along_y[my[0]], along_y[my[1]], along_y[my[2]], along_y[my[3]]]);
            let (even, odd_x, odd_y) = (x.re * y.re, x.im * y.re * *nx, x.re * y.im * *ny);
            let skew = green.ll - green.tt;
            sums[0] += (green.tt + skew * (*nx * *nx)) * even;
            sums[1] += (green.tt + skew * (*ny * *ny)) * even;
            sums[2] += green.zz * even;
            sums[3] += skew * (x.im * y.im * *nx * *ny);
            sums[4] += green.lz * odd_x;
            sums[5] += green.lz * odd_y;
            sums[6] += green.zl * odd_x;
            sums[7] += green.zl * odd_y;
        }
        let [xx, yy, zz, xy, xz, yz, zx, zy] = sums.map(Complex4::total);
        [[xx, -xy, I * xz], [-xy, yy, I * yz], [I * zx, I * zy, zz]]
    }
}
