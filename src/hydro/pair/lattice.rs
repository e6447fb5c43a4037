//! The sum over a box's wave vectors. It takes those under the window of half the box, and leaves the rest
//! to the Hankel integral for the nearest image.

use super::green::{Green, Spectrum};
use super::{Layers, Precision};
use crate::C64;
use crate::model::Tensor;
use crate::numerics::I;
use crate::numerics::lanes::{Complex4, LANES, Real4};
use std::f64::consts::TAU;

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
        let end = precision.cutoff(precision.box_window(period));
        period.iter().map(|side| 0.9 * end * side / TAU + 1.0).product()
    }

    pub fn new(period: [f64; 2], layers: &Layers) -> Self {
        let window = layers.precision.box_window(period);
        let (end, steps) = (layers.precision.cutoff(window), period.map(|side| TAU / side));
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
            let share = window.map_or(1.0, |window| window.at(k));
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
