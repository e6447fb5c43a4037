//! What contacts that give add to a layer's load, for any contact law and any density.
//!
//! Each sphere has one way to move, at a rate v along each direction of the wall. With the impedance ζ of a contact,
//! and μ = -iω(ρ_p - ρ) for the spheres' excess density,
//!
//! ```text
//! (K + ζD + μI) v = -(G + μm),     load = load of locked spheres + (G + μm)ᵀ (K + ζD + μI)⁻¹ (G + μm)
//! ```
//!
//! K is the liquid's resistance, and G its drag on locked spheres. The diagonal D holds the contacts' relative sizes,
//! and I and m hold the spheres' inertia and their mass times its lever, for a unit density. For one sphere these are
//! numbers. A layer is projected on two patterns of motion, which makes the load a Padé approximant in ζ, as in the
//! method of Feldmann and Freund (IEEE Trans. Comput.-Aided Des. 14, 639, 1995).

use crate::C64;

/// The entries 11, 12 and 22 of a symmetric matrix.
type Symmetric = [C64; 3];

/// The matrices and vectors above, projected and per volume of spheres.
#[derive(Clone, Copy, Debug)]
pub(super) struct ReducedLayer {
    pub resistance: Symmetric,
    pub contacts: Symmetric,
    pub inertia: Symmetric,
    pub drag: [C64; 2],
    pub mass: [C64; 2],
}

impl ReducedLayer {
    /// The complex numbers in one.
    pub const ENTRIES: usize = 13;

    /// The liquid's resistance to a unit sphere grows about as this, with x = R/δ.
    pub fn resistance_scale(x: f64) -> f64 {
        (1.0 + 0.5 * x).powi(2)
    }

    /// Its drag on a locked one grows about as this.
    pub fn drag_scale(x: f64) -> f64 {
        x * (1.0 + x)
    }

    /// From the entries of a table, in the order of the fields. They are divided by their scales, to interpolate well.
    pub fn from_entries(entries: &[C64], x: f64) -> Self {
        fn part<const N: usize>(entries: &mut std::slice::Iter<'_, C64>, scale: f64) -> [C64; N] {
            std::array::from_fn(|_| scale * entries.next().expect("a table has all the entries"))
        }
        let entries = &mut entries.iter();
        Self {
            resistance: part(entries, Self::resistance_scale(x)),
            contacts: part(entries, 1.0),
            inertia: part(entries, 1.0),
            drag: part(entries, Self::drag_scale(x)),
            mass: part(entries, 1.0),
        }
    }

    /// The last term of the load above, for the `contact`'s impedance ζ and the `excess` μ.
    pub fn added_load(&self, contact: C64, excess: C64) -> C64 {
        let [a, b, c]: Symmetric = std::array::from_fn(|i| {
            self.resistance[i] + contact * self.contacts[i] + excess * self.inertia[i]
        });
        let [first, second] = [0, 1].map(|i| self.drag[i] + excess * self.mass[i]);
        (c * first * first - 2.0 * b * first * second + a * second * second) / (a * c - b * b)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_patterns_that_do_not_couple_add_their_poles() {
        let entries = [2.0, 0.0, 5.0, 1.0, 0.0, 1.0, 1.0, 0.0, 2.0, 3.0, 4.0, 1.0, 0.0].map(C64::from);
        // At x = 2, the scales are 4 and 6.
        let found = ReducedLayer::from_entries(&entries, 2.0).added_load(C64::I, 2.0.into());
        assert!((found - 400.0 / C64::new(10.0, 1.0) - 576.0 / C64::new(24.0, 1.0)).norm() < 1e-13);
    }
}
