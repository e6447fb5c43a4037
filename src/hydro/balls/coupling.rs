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
