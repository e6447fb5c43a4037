//! One cycle of GMRES (Saad and Schultz, SIAM J. Sci. Stat. Comput. 7, 856, 1986) for A x = b.
//!
//! It finds the x in the span of b, Ab, A²b, ... with the least |b - A x|. The caller applies A, and so
//! decides when to stop: it takes [`Gmres::next_vector`] and hands back its image.

use super::orthogonal::Basis;
use super::{ZERO, dense, norm};
use crate::{C64, Result};

/// A plane rotation (x, y) → (c* x + s* y, c y - s x).
#[derive(Clone, Copy)]
struct Givens {
    cos: C64,
    sin: C64,
}

impl Givens {
    /// The rotation that turns the second of two numbers into zero.
    fn clearing(pair: &[C64]) -> Self {
        let length = norm(pair);
        Self { cos: pair[0] / length, sin: pair[1] / length }
    }

    fn apply(self, x: &mut [C64]) {
        let Self { cos, sin } = self;
        [x[0], x[1]] = [cos.conj() * x[0] + sin.conj() * x[1], cos * x[1] - sin * x[0]];
    }
}

pub struct Gmres {
    basis: Basis,
    /// The part of the last image that the basis does not span; at first, b.
    rest: Vec<C64>,
    /// A's Hessenberg matrix in the basis, by columns, which the rotations keep triangular.
    columns: Vec<Vec<C64>>,
    rotations: Vec<Givens>,
    /// b in the basis, under the same rotations. Its last entry is the residual.
    right: Vec<C64>,
}

impl Gmres {
    pub fn new(b: Vec<C64>) -> Self {
        Self {
            basis: Basis::default(),
            columns: Vec::new(),
            rotations: Vec::new(),
            right: vec![norm(&b).into()],
            rest: b,
        }
    }

    /// The vector to apply A to next, unless the solution is already exact.
    pub fn next_vector(&mut self) -> Result<Option<&[C64]>> {
        if norm(&self.rest) > 0.0 {
            self.basis.push(&self.rest)?;
            return Ok(self.basis.last());
        }
        Ok(None)
    }

    /// Takes A times the vector that was last given out.
    pub fn add_image(&mut self, image: Vec<C64>) {
        self.rest = image;
        let mut column = self.basis.remove_from(&mut self.rest);
        column.push(norm(&self.rest).into());
        for (row, rotation) in self.rotations.iter().enumerate() {
            rotation.apply(&mut column[row..]);
        }
        let last = self.rotations.len();
        let rotation = Givens::clearing(&column[last..]);
        self.right.push(ZERO);
        rotation.apply(&mut column[last..]);
        rotation.apply(&mut self.right[last..]);
        self.rotations.push(rotation);
        self.columns.push(column);
    }

    /// |b - A x|.
    pub fn residual(&self) -> f64 {
        self.right[self.columns.len()].norm()
    }

    /// About the smallest singular value of A that has been seen, and at most 1.
    pub fn weakest(&self) -> f64 {
        self.columns.iter().enumerate().map(|(j, column)| column[j].norm()).fold(1.0, f64::min)
    }

    fn components(&self) -> Vec<C64> {
        dense::back_substitute(&self.columns, self.right[..self.columns.len()].to_vec())
    }

    /// |x|, without forming x.
    pub fn solution_norm(&self) -> f64 {
        norm(&self.components())
    }

    pub fn solution(&self) -> Vec<C64> {
        self.basis.combine(&self.components(), self.rest.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::{ONE, difference};

    #[test]
    fn it_is_exact_after_as_many_steps_as_there_are_eigenvalues() {
        let eigenvalues = [C64::new(1.0, 2.0), C64::new(0.01, 0.0), C64::new(-3.0, 0.5)];
        let apply = |x: &[C64]| -> Vec<C64> {
            x.iter().zip(eigenvalues.iter().cycle()).map(|(x, a)| a * x).collect()
        };
        let exact: Vec<C64> = (0..12).map(|i| C64::cis(f64::from(i)) + ONE).collect();
        let b = apply(&exact);
        let mut gmres = Gmres::new(b.clone());
        for _ in eigenvalues {
            assert!(gmres.residual() > 1e-3);
            let image = apply(gmres.next_vector().unwrap().unwrap());
            gmres.add_image(image);
            let true_residual = norm(&difference(&b, &apply(&gmres.solution())));
            assert!((gmres.residual() - true_residual).abs() < 1e-13);
        }
        assert!(norm(&difference(&gmres.solution(), &exact)) < 1e-11);
        assert!((gmres.solution_norm() - norm(&exact)).abs() < 1e-11);
        assert!(Gmres::new(vec![ZERO; 4]).next_vector().unwrap().is_none());
    }
}
