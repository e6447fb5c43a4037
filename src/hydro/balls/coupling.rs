//! The mobility's rows and columns that belong to balls: the sum of the near field and the far one.
//!
//! Everything here is in the units of the [`BallSet`], and leaves out each ball's own block and what beads do to
//! each other.

use super::far::FarField;
use super::near::NearField;
use super::plan::{CouplingPlan, product_threads};
use super::rows::SceneRows;
use super::set::BallSet;
use crate::hydro::{Layout, Price};
use crate::numerics::{Report, ZERO, parallel};
use crate::{C64, Result};
use faer::MatMut;

pub struct Coupling {
    rows: SceneRows,
    near: NearField,
    /// Only in a periodic box.
    far: Option<FarField>,
    price: Price,
}

impl Coupling {
    pub fn new(
        set: &BallSet,
        layout: &Layout,
        plan: &CouplingPlan,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let setting = plan.setting(set);
        let threads = parallel::worthwhile(threads, plan.price.setup.time);
        Ok(Self {
            rows: SceneRows::new(set, layout),
            near: NearField::new(setting, threads, report)?,
            far: FarField::new(setting)?,
            price: plan.price,
        })
    }

    /// Its product with `forces`, in all the scene's rows.
    pub fn apply(&self, forces: &[C64], threads: usize) -> Result<Vec<C64>> {
        let mut velocities = vec![ZERO; forces.len()];
        let threads = product_threads(threads, self.price);
        self.near.add_product(&self.rows, forces, &mut velocities, threads);
        if let Some(far) = &self.far {
            far.add_product(&self.rows, forces, &mut velocities, threads)?;
        }
        Ok(velocities)
    }

    /// Writes `scale` times it into the balls' rows and columns of `matrix`, which are zero so far.
    pub fn fill(
        &self,
        mut matrix: MatMut<'_, C64>,
        scale: C64,
        threads: usize,
        report: Report<'_>,
    ) -> Result<()> {
        if let Some(far) = &self.far {
            let threads = parallel::worthwhile(threads, far.columns() as f64 * self.price.product);
            far.fill(&self.rows, matrix.as_mut(), scale, threads, report)?;
        }
        self.near.add_to(&self.rows, matrix, scale, report)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::balls::harmonics::Degrees;
    use crate::hydro::balls::testing::{ball_set, layout, mixed_box};
    use crate::hydro::testing::{assert_all_close, phasors};
    use crate::numerics::{UNWATCHED, bilinear};
    use faer::Mat;

    /// The lattice stops at degree 2 and the pairs at 3, so that rows are folded in both.
    const DEGREES: Degrees = Degrees { coupled: 3, orders: 1, highest: 5 };

    fn coupling(set: &BallSet, accuracy: f64) -> Coupling {
        let plan = CouplingPlan::new(set, accuracy, f64::INFINITY);
        Coupling::new(set, &layout(set), &plan, 1, UNWATCHED).unwrap()
    }

    #[test]
    fn the_product_is_reciprocal_and_is_that_of_the_matrix() {
        let set = BallSet { far_degree: 2, ..mixed_box(DEGREES) };
        let (coupling, size) = (coupling(&set, 1e-3), layout(&set).size());
        let numbers = phasors(2 * size);
        let (first, second) = numbers.split_at(size);
        let [of_first, of_second] = [first, second].map(|forces| coupling.apply(forces, 1).unwrap());
        assert_all_close(&[bilinear(second, &of_first)], &[bilinear(first, &of_second)], 1e-13);

        let scale = C64::new(2.0, 1.0);
        let mut matrix = Mat::zeros(size, size);
        coupling.fill(matrix.as_mut(), scale, 1, UNWATCHED).unwrap();
        let row = |i: usize| (0..size).map(|j| matrix[(i, j)] * first[j]).sum::<C64>() / scale;
        assert_all_close(&(0..size).map(row).collect::<Vec<_>>(), &of_first, 1e-13);
    }

    #[test]
    fn a_wide_box_is_an_unbounded_plane() {
        // The pair must undo all that the lattice adds, its folded rows included. The images add about 1/L³.
        let (side, balls) = (60.0, [([2.0, 2.0, 1.2], 1.0), ([4.0, 4.0, 2.1], 0.7)]);
        let plane = BallSet { far_degree: 2, ..ball_set(C64::new(1.0, -1.0), &balls, DEGREES) };
        let wide = BallSet { period: Some([side; 2]), ..plane.clone() };
        let forces = phasors(layout(&plane).size());
        let [expected, found] = [plane, wide].map(|set| coupling(&set, 1e-6).apply(&forces, 1).unwrap());
        assert_all_close(&found, &expected, 10.0 / side.powi(3));
    }
}
