//! A block of the mobility with its in-plane direction taken out.

use crate::C64;
use crate::model::Tensor;
use crate::numerics::Stored;

/// With n the unit vector in the plane from the source to the target, the block is
///
/// ```text
/// | lateral I - skew nnᵀ    lz n |
/// | zl nᵀ                   zz   |
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Radial {
    pub lateral: C64,
    pub skew: C64,
    pub zz: C64,
    pub lz: C64,
    pub zl: C64,
}

/// An in-plane separation.
#[derive(Clone, Copy, Debug)]
pub struct Polar {
    pub distance: f64,
    /// A unit vector, or zero if the distance is.
    pub direction: [f64; 2],
}

#[inline(always)]
pub fn polar(r: [f64; 2]) -> Polar {
    let distance = (r[0] * r[0] + r[1] * r[1]).sqrt();
    Polar { distance, direction: if distance > 0.0 { r.map(|x| x / distance) } else { [0.0; 2] } }
}

impl From<[f64; 10]> for Radial {
    #[inline(always)]
    fn from(numbers: [f64; 10]) -> Self {
        let [lateral, skew, zz, lz, zl]: [C64; 5] = bytemuck::cast(numbers);
        Self { lateral, skew, zz, lz, zl }
    }
}

impl From<Radial> for [f64; 10] {
    fn from(Radial { lateral, skew, zz, lz, zl }: Radial) -> Self {
        bytemuck::cast([lateral, skew, zz, lz, zl])
    }
}

impl Radial {
    /// The block with target and source exchanged, which also reverses n.
    #[inline(always)]
    pub fn transposed(self) -> Self {
        Self { lz: -self.zl, zl: -self.lz, ..self }
    }
    /// As a table keeps it.
    pub fn stored<T: Stored>(self) -> [T; 10] {
        <[f64; 10]>::from(self).map(T::nearest)
    }

    /// Adds the block for the direction `n`.
    #[inline(always)]
    pub fn add_to(&self, block: &mut Tensor, n: [f64; 2]) {
        for a in 0..2 {
            for b in 0..2 {
                block[a][b] -= self.skew * (n[a] * n[b]);
            }
            block[a][a] += self.lateral;
            block[a][2] += self.lz * n[a];
            block[2][a] += self.zl * n[a];
        }
        block[2][2] += self.zz;
    }
}
