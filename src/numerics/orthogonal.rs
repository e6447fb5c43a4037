//! An orthonormal basis that grows by the modified Gram–Schmidt process.

use super::{ZERO, add_scaled, inner, memory, norm};
use crate::{C64, Result};

#[derive(Default)]
pub struct Basis(Vec<Vec<C64>>);

impl Basis {
    /// Takes off `vector` its part within the basis, and returns that part's components.
    pub fn remove_from(&self, vector: &mut [C64]) -> Vec<C64> {
        let remove = |known: &Vec<C64>| {
            let component = inner(known, vector);
            add_scaled(vector, -component, known);
            component
        };
        self.0.iter().map(remove).collect()
    }

    /// Adds the direction of `rest`, which is orthogonal to the basis and not zero. Returns its length.
    pub fn push(&mut self, rest: &[C64]) -> Result<f64> {
        let length = norm(rest);
        self.0.push(memory::collect(rest.iter().map(|entry| entry / length))?);
        Ok(length)
    }

    pub fn last(&self) -> Option<&[C64]> {
        self.0.last().map(Vec::as_slice)
    }

    pub fn components(&self, vector: &[C64]) -> Vec<C64> {
        self.0.iter().map(|known| inner(known, vector)).collect()
    }

    /// The vector of `size` entries that has these components.
    pub fn combine(&self, components: &[C64], size: usize) -> Vec<C64> {
        let mut sum = vec![ZERO; size];
        self.0.iter().zip(components).for_each(|(known, &component)| add_scaled(&mut sum, component, known));
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn monomials_become_the_discrete_legendre_polynomials() {
        let mut basis = Basis::default();
        for power in 0..3 {
            let mut monomial: Vec<C64> = (-2..=2_i32).map(|x| C64::new(0.0, x.pow(power).into())).collect();
            basis.remove_from(&mut monomial);
            basis.push(&monomial).unwrap();
        }
        let expected = [2.0, -1.0, -2.0, -1.0, 2.0].map(|value| C64::new(0.0, value / 14f64.sqrt()));
        assert!(norm(&crate::numerics::difference(basis.last().unwrap(), &expected)) < 1e-15);
    }
}
