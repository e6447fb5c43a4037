//! The sum over a box's wave vectors. It takes those under the window of half the box, and leaves the rest
//! to the Hankel integral for the nearest image.

use super::green::{Green, Spectrum};
use super::{Layers, Precision};
use crate::C64;
use crate::hydro::constants::costs::LATTICE_FILL;
use crate::hydro::quadrature::{LatticeMode, Node, Quadrant};
use crate::model::Tensor;
use crate::numerics::I;
use crate::numerics::lanes::{Complex4, LANES, Real4};
use std::f64::consts::TAU;

/// A box's wave vectors, by ascending length.
pub struct Lattice {
    pub spectrum: Spectrum,
    quadrant: Quadrant,
    groups: Vec<FourModes>,
}

/// One of the spectrum's groups of modes. Each field is given along x and along y.
struct FourModes {
    numbers: [[usize; LANES]; 2],
    direction: [Real4; 2],
}

impl Lattice {
    /// About how many modes the lattice holds.
    pub fn size(period: [f64; 2], precision: &Precision) -> f64 {
        let end = precision.cutoff(precision.box_window(period));
        period.iter().map(|side| LATTICE_FILL * end * side / TAU + 1.0).product()
    }

    pub fn new(period: [f64; 2], layers: &Layers) -> Self {
        let window = layers.precision.box_window(period);
        let quadrant = Quadrant::new(period, layers.precision.cutoff(window));
        let mut modes: Vec<LatticeMode> = quadrant.modes().collect();
        modes.sort_by(|a, b| a.node.k.total_cmp(&b.node.k));
        let windowed = |&LatticeMode { node: Node { k, weight }, .. }: &LatticeMode| Node {
            k,
            weight: weight * window.map_or(1.0, |window| window.at(k)),
        };
        let group = |modes: &[LatticeMode]| {
            // Spare lanes have no weight.
            let mut group = FourModes { numbers: [[0; LANES]; 2], direction: [Real4::ZERO; 2] };
            for (lane, mode) in modes.iter().enumerate() {
                for axis in 0..2 {
                    group.numbers[axis][lane] = mode.numbers[axis];
                    group.direction[axis].0[lane] = mode.direction[axis];
                }
            }
            group
        };
        Self {
            spectrum: Spectrum::new(&modes.iter().map(windowed).collect::<Vec<_>>(), layers),
            quadrant,
            groups: modes.chunks(LANES).map(group).collect(),
        }
    }

    /// The lattice sum for the in-plane separation `r`.
    ///
    /// Over a mode's mirror images, exp(i k·r) leaves a cosine along each axis in which the entry is even,
    /// and i times a sine along each in which it is odd. With the direction (nx, ny) and skew = ll - tt,
    ///
    /// ```text
    /// xx = Σ (tt + skew nx²) cos cos      xy = -Σ skew nx ny sin sin
    /// zz = Σ zz cos cos                   xz = i Σ lz nx sin cos
    /// ```
    ///
    /// and likewise for the others.
    #[inline(always)]
    pub fn sum(&self, green: &[Green], r: [f64; 2]) -> Tensor {
        let [along_x, along_y] = [0, 1].map(|axis| {
            let turn = C64::cis(self.quadrant.steps[axis] * r[axis]);
            std::iter::successors(Some(C64::new(1.0, 0.0)), |phase| Some(phase * turn))
                .take(self.quadrant.highest[axis] + 1)
                .collect::<Vec<_>>()
        });
        let mut sums = [Complex4::ZERO; 8];
        for (green, FourModes { numbers: [mx, my], direction: [nx, ny] }) in green.iter().zip(&self.groups) {
            let x = Complex4::pack([along_x[mx[0]], along_x[mx[1]], along_x[mx[2]], along_x[mx[3]]]);
            let y = Complex4::pack([along_y[my[0]], along_y[my[1]], along_y[my[2]], along_y[my[3]]]);
            let even = x.re * y.re;
            let odd_x = x.im * y.re * *nx;
            let odd_y = x.re * y.im * *ny;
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::{assert_all_close, periodic_block, scene};
    use crate::model::Boundary;

    #[test]
    fn one_quadrant_gives_the_sum_over_all_four() {
        // The box is too small for a window, so the lattice takes every wave.
        let scene = scene(Boundary::Wall, [5.0, 7.0], &[([0.5, 4.0, 0.8], 1.0), ([2.0, 1.5, 2.5], 1.0)], 0.2);
        let layers = Layers::new(&scene, Precision::for_mobility(&scene, 1e-8));
        let lattice = Lattice::new(scene.period.unwrap(), &layers);
        let found = lattice.sum(&lattice.spectrum.between(&layers, 0, 1), [-1.5, 2.5]);
        assert_all_close(found.as_flattened(), periodic_block(&scene, 0, 1).as_flattened(), 1e-10);
    }
}
