//! A *blob* is a Gaussian that spreads a force and averages a flow: a bead, or with no width a point at which
//! the flow is wanted. Balls meet both in the same way.

use super::block::RowLabel;
use super::waves::{Amplitudes, Modes, Shear, Waves};
use crate::hydro::constants::margins;
use crate::hydro::modes::graded_step;
use crate::hydro::profile::Profile;
use crate::numerics::lanes::{Complex4, Real4};
use crate::numerics::legendre::GaussRule;
use crate::numerics::{ONE, ZERO, expm1};
use crate::{C64, Vec3};

/// A blob's fields: its velocity along z, that in the plane, and its pressure.
pub const VERTICAL: usize = 0;
pub const LATERAL: usize = 1;
pub const PRESSURE: usize = 2;
/// The order of each, and its sign in a horizontal mirror.
pub const ORDERS: [usize; 3] = [0, 1, 0];
const PARITIES: [f64; 3] = [-1.0, 1.0, 1.0];
/// A bead has the first two.
pub const BEAD_FIELDS: usize = 2;

/// The velocity along x, y and z, and then the pressure.
pub const BLOB_ROWS: [RowLabel; 4] = [
    RowLabel { field: LATERAL, order: 1, is_odd: false },
    RowLabel { field: LATERAL, order: 1, is_odd: true },
    RowLabel { field: VERTICAL, order: 0, is_odd: false },
    RowLabel { field: PRESSURE, order: 0, is_odd: false },
];

/// Gauss nodes in each step of an average over a bead's kernel.
pub const STEP_NODES: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blob {
    pub centre: Vec3,
    /// A bead's σ; zero for a point.
    pub width: f64,
    /// Whether the wall cuts into its kernel, which is then no plain Gaussian.
    pub is_cut: bool,
}

/// What the average over a whole Gaussian does to a shear wave. A potential wave keeps its value at the centre.
pub struct Blur {
    /// exp(α²σ²/2), by which the wave is multiplied.
    pub factor: C64,
    /// That less 1, over α².
    pub excess: C64,
}

impl Blur {
    pub fn new(alpha_squared: C64, width: f64) -> Self {
        let spread = 0.5 * width * width;
        let exponent = alpha_squared * spread;
        let growth = if exponent == ZERO { ONE } else { expm1(exponent).fdiv(exponent) };
        Self { factor: exponent.exp(), excess: spread * growth }
    }
}

/// The number of widths at which a Gaussian has fallen by exp(-`log_accuracy`).
pub fn gaussian_reach(log_accuracy: f64) -> f64 {
    (2.0 * log_accuracy).sqrt()
}

/// A blob's averages of E, D and L.
#[derive(Clone, Copy, Default)]
struct Moments {
    potential: Complex4,
    mixed: Complex4,
    shear: Complex4,
}

impl Blob {
    pub fn point(centre: Vec3) -> Self {
        Self { centre, width: 0.0, is_cut: false }
    }

    /// The height about which its amplitudes are taken. For a cut kernel it is the wall, from where no wave grows.
    pub fn level(&self) -> f64 {
        if self.is_cut { 0.0 } else { self.centre[2] }
    }

    pub fn kernel(&self) -> Profile {
        Profile::gaussian(self.centre[2], self.width, self.is_cut)
    }

    /// Heights and weights that average a cut kernel against the waves of a liquid with this α.
    pub fn kernel_rule(&self, alpha: C64) -> Vec<(f64, f64)> {
        let kernel = self.kernel();
        let [low, high] = kernel.support(margins::FULL_REACH);
        let next_edge = |&z: &f64| (z < high).then(|| (z + graded_step(alpha, z).min(self.width)).min(high));
        let edges: Vec<f64> = std::iter::successors(Some(low), next_edge).collect();
        GaussRule::new(STEP_NODES).across(&edges).map(|(z, dz)| (z, dz * kernel.at(z))).collect()
    }

    /// The amplitudes of its three fields. `shear` says whether the falling shear waves are wanted.
    pub fn amplitudes(&self, modes: &[Modes], shear: Shear) -> Vec<Amplitudes> {
        let mut fields: Vec<_> = ORDERS.map(|order| Amplitudes { order, ..Amplitudes::default() }).into();
        let Some(first) = modes.first() else { return fields };
        let rule = if self.is_cut { self.kernel_rule(first.alpha_squared.sqrt()) } else { Vec::new() };
        let blur = Blur::new(first.alpha_squared, self.width);
        for modes in modes {
            let [rising, falling] = if self.is_cut {
                [
                    self.cut_moments(modes, &rule, 1.0, Shear::Counted),
                    self.cut_moments(modes, &rule, -1.0, shear),
                ]
            } else {
                let mixed = (modes.lambda + modes.k) * -blur.excess;
                [Moments { potential: Complex4::splat(ONE), mixed, shear: Complex4::splat(blur.factor) }; 2]
            };
            for (index, field) in fields.iter_mut().enumerate() {
                field.rising.push(rising.waves(modes)[index]);
                field.falling.push(falling.waves(modes)[index].mirrored(PARITIES[index]));
            }
        }
        fields
    }

    /// The averages of E, D and L of `side` times the height, with the kernel's factor in the plane.
    fn cut_moments(&self, modes: &Modes, rule: &[(f64, f64)], side: f64, shear: Shear) -> Moments {
        let mut moments = Moments::default();
        let in_plane = Real4(modes.k.0.map(|k| (-0.5 * (k * self.width).powi(2)).exp()));
        // Where that factor is gone, the growth of a falling wave could overflow.
        if in_plane.0.iter().all(|&factor| factor < f64::EPSILON.powi(2)) {
            return moments;
        }
        for &(z, weight) in rule {
            let path = modes.path(side * z, shear);
            moments.potential.re += path.potential * in_plane * weight;
            moments.mixed += path.mixed * in_plane * weight;
            moments.shear += path.shear * in_plane * weight;
        }
        moments
    }
}

impl Moments {
    /// The vertical field has kF, and the lateral one F', where D' = L - kD. The pressure of the potential wave
    /// is α²E, and that of the mixed one (λ + k)E.
    fn waves(&self, modes: &Modes) -> [Waves; 3] {
        let Self { potential, mixed, shear } = *self;
        [
            Waves { potential: potential * modes.k, mixed: mixed * modes.k, twist: Complex4::ZERO },
            Waves { potential: -potential * modes.k, mixed: shear - mixed * modes.k, twist: shear },
            Waves {
                potential: potential * modes.alpha_squared,
                mixed: potential * (modes.lambda + modes.k),
                twist: Complex4::ZERO,
            },
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::assert_close;

    #[test]
    fn a_kernel_that_the_wall_barely_cuts_has_a_whole_gaussians_amplitudes() {
        let modes = [Modes::alike(1.2, C64::new(0.8, -0.8))];
        let whole = Blob { centre: [0.0, 0.0, 3.6], width: 0.4, is_cut: false };
        let [plain, cut] =
            [whole, Blob { is_cut: true, ..whole }].map(|blob| blob.amplitudes(&modes, Shear::Counted));
        for field in 0..BEAD_FIELDS {
            let rising = plain[field].rising[0].lifted(&modes[0].path(3.6, Shear::Counted));
            let falling = cut[field].falling[0].lifted(&modes[0].path(3.6, Shear::Counted));
            for (found, expected) in [(cut[field].rising[0], rising), (falling, plain[field].falling[0])] {
                assert_close(found.potential.lane(0), expected.potential.lane(0), 1e-11);
                assert_close(found.mixed.lane(0), expected.mixed.lane(0), 1e-11);
                assert_close(found.twist.lane(0), expected.twist.lane(0), 1e-11);
            }
        }
    }
}
