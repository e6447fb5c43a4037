//! The spheres' side of the engines' contract. Any engine serves the beads among themselves, and the
//! [`Coupling`] adds all that involves a sphere.

use super::coupling::{Coupling, CouplingPlan};
use super::set::SphereSet;
use crate::hydro::contract::{Context, LocalBlock, Mobility, Plan, Planner, Request, Variant, submatrix};
use crate::hydro::{Cost, Groups, Price, Scene};
use crate::numerics::{add_scaled, memory};
use crate::{C64, Result};
use faer::Mat;
use std::sync::Arc;

/// The plan for a scene with these spheres, whose beads go to `planner`.
pub fn plan(set: &Arc<SphereSet>, planner: &dyn Planner, request: &Request<'_>) -> Result<Arc<dyn Plan>> {
    let plan_beads = |scene: &Scene| {
        planner.supports(scene)?;
        planner.plan(&Request { scene, elements: &scene.layout.all(), ..*request })
    };
    Ok(Arc::new(SpherePlan {
        beads: set.beads_alone.as_ref().map(plan_beads).transpose()?,
        coupling: CouplingPlan::new(set, request.accuracy, request.memory_limit),
        set: set.clone(),
    }))
}

struct SpherePlan {
    set: Arc<SphereSet>,
    beads: Option<Arc<dyn Plan>>,
    coupling: CouplingPlan,
}

impl SphereSet {
    fn bead_rows(&self) -> usize {
        self.beads_alone.as_ref().map_or(0, |scene| scene.layout.size())
    }

    /// The groups of beads, which come before those of spheres.
    fn bead_groups(&self, groups: &Groups) -> Option<Groups> {
        let members = groups.members().iter().take_while(|members| members[0] < self.beads.len());
        self.beads_alone.as_ref().map(|scene| Groups::new(scene, members.cloned().collect()))
    }

    /// From these units to the caller's.
    pub(super) fn mobility_unit(&self, scene: &Scene) -> C64 {
        scene.mobility * scene.length / self.unit
    }
}

impl Plan for SpherePlan {
    fn price(&self) -> Price {
        self.coupling.price + self.beads.as_ref().map_or(Price::default(), |beads| beads.price())
    }

    fn variant(&self) -> Variant {
        self.beads.as_ref().map_or(Variant::default(), |beads| beads.variant())
    }

    fn block_products(&self, _rows: usize) -> usize {
        self.beads.as_ref().map_or(0, |beads| beads.block_products(self.set.bead_rows()))
    }

    fn block_cost(&self, rows: usize) -> Cost {
        let lattice =
            Cost::of_time(self.coupling.matrix_products(&self.set) as f64 * self.coupling.price.product);
        let beads = self.beads.as_ref().map_or(Cost::ZERO, |beads| beads.block_cost(self.set.bead_rows()));
        Cost::of_matrix(rows) + lattice + beads
    }

    fn local_cost(&self, groups: &Groups) -> Cost {
        self.beads
            .as_ref()
            .zip(self.set.bead_groups(groups))
            .map_or(Cost::ZERO, |(beads, groups)| beads.local_cost(&groups))
    }

    fn set_up(&self, context: Context<'_>) -> Result<Box<dyn Mobility>> {
        let Context { scene, threads, report, .. } = context;
        let set_up = |(plan, scene): (&Arc<dyn Plan>, &Scene)| {
            Ok(Beads { mobility: plan.set_up(Context { scene, ..context })?, scene: scene.clone() })
        };
        Ok(Box::new(SphereEngine {
            beads: self.beads.as_ref().zip(self.set.beads_alone.as_ref()).map(set_up).transpose()?,
            coupling: Coupling::new(&self.set, &scene.layout, &self.coupling, threads, report)?,
            unit: self.set.mobility_unit(scene),
            set: self.set.clone(),
        }))
    }
}

struct Beads {
    scene: Scene,
    mobility: Box<dyn Mobility>,
}

struct SphereEngine {
    set: Arc<SphereSet>,
    beads: Option<Beads>,
    coupling: Coupling,
    unit: C64,
}

impl Mobility for SphereEngine {
    fn apply(&mut self, forces: &[C64], context: Context<'_>) -> Result<Vec<C64>> {
        let mut velocities = self.coupling.apply(forces, context.threads)?;
        velocities.iter_mut().for_each(|velocity| *velocity *= self.unit);
        if let Some(Beads { scene, mobility }) = &mut self.beads {
            let among_beads = mobility.apply(&forces[..scene.layout.size()], Context { scene, ..context })?;
            add_scaled(&mut velocities, 1.0.into(), &among_beads);
        }
        Ok(velocities)
    }

    fn block(&mut self, elements: &[usize], context: Context<'_>) -> Result<Mat<C64>> {
        submatrix(&*self.matrix(context)?, &context.scene.layout.rows(elements))
    }

    fn matrix(&mut self, context: Context<'_>) -> Result<Arc<Mat<C64>>> {
        let size = context.scene.layout.size();
        let mut matrix = memory::zero_matrix(size, size)?;
        self.coupling.fill(matrix.as_mut(), self.unit, context.threads, context.report)?;
        if let Some(Beads { scene, mobility }) = &mut self.beads {
            let among_beads = mobility.matrix(Context { scene, ..context })?;
            matrix.submatrix_mut(0, 0, among_beads.nrows(), among_beads.nrows()).copy_from(&*among_beads);
        }
        Ok(Arc::new(matrix))
    }

    /// Each sphere is a group of its own, and its block is that over an unbounded wall.
    fn local_blocks(&mut self, groups: &Groups, context: Context<'_>) -> Result<Vec<LocalBlock>> {
        let mut blocks = match self.beads.as_mut().zip(self.set.bead_groups(groups)) {
            Some((Beads { scene, mobility }, groups)) => {
                mobility.local_blocks(&groups, Context { scene, ..context })?
            }
            None => Vec::new(),
        };
        for members in &groups.members()[blocks.len()..] {
            blocks.push(self.coupling.own(members[0] - self.set.beads.len()).scaled(self.unit));
        }
        Ok(blocks)
    }
}
