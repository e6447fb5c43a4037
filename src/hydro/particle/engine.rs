//! The particles' side of the engines' contract. The mobility is a sum of three parts: any engine serves the beads
//! among themselves, each particle has its own block, and the balls' [`Coupling`] is all the rest.

use super::set::ParticleSet;
use crate::hydro::balls::{Coupling, CouplingPlan};
use crate::hydro::contract::{Context, LocalBlock, Mobility, Plan, Planner, Request, Variant, submatrix};
use crate::hydro::{Cost, Groups, Price, Scene};
use crate::numerics::{ONE, add_scaled, memory, parallel};
use crate::{C64, Result};
use faer::Mat;
use std::sync::Arc;

/// The plan for a scene with this `set` of particles, whose beads go to `planner`.
pub fn plan(set: &Arc<ParticleSet>, planner: &dyn Planner, request: &Request<'_>) -> Result<Arc<dyn Plan>> {
    let plan_beads = |scene: Scene| {
        planner.supports(&scene)?;
        Ok(Beads {
            engine: planner.plan(&Request { scene: &scene, elements: &scene.layout.all(), ..*request })?,
            scene,
        })
    };
    Ok(Arc::new(ParticlePlan {
        beads: request.scene.beads_alone().map(plan_beads).transpose()?,
        coupling: CouplingPlan::new(&set.balls, request.accuracy, request.memory_limit),
        own_price: own_price(set),
        set: set.clone(),
    }))
}

/// Equal particles share the making of their own block, but each takes its product.
fn own_price(set: &ParticleSet) -> Price {
    let prices: Vec<Price> = set.originals.iter().map(|particle| particle.own_price()).collect();
    let setup = prices.iter().fold(Cost::ZERO, |total, price| total + price.setup);
    Price::new(setup, set.original_of.iter().map(|&original| prices[original].product).sum())
}

/// The beads on their own, with their engine's plan or mobility.
struct Beads<E> {
    scene: Scene,
    engine: E,
}

impl<E> Beads<E> {
    /// Their own among the `groups`, which come before the particles'.
    fn groups(&self, groups: &Groups) -> Groups {
        let members = groups.members().iter().take_while(|members| members[0] < self.scene.beads());
        Groups::new(&self.scene, members.cloned().collect())
    }
}

struct ParticlePlan {
    set: Arc<ParticleSet>,
    beads: Option<Beads<Arc<dyn Plan>>>,
    coupling: CouplingPlan,
    own_price: Price,
}

impl ParticlePlan {
    /// What a question to the beads' plan gives, or the default if there are no beads.
    fn of_beads<T: Default>(&self, ask: impl Fn(&Beads<Arc<dyn Plan>>) -> T) -> T {
        self.beads.as_ref().map(ask).unwrap_or_default()
    }
}

impl Plan for ParticlePlan {
    fn price(&self) -> Price {
        self.coupling.price + self.own_price + self.of_beads(|beads| beads.engine.price())
    }

    fn variant(&self) -> Variant {
        self.of_beads(|beads| beads.engine.variant())
    }

    fn block_products(&self, _rows: usize) -> usize {
        self.of_beads(|beads| beads.engine.block_products(beads.scene.bead_rows()))
    }

    fn block_cost(&self, rows: usize) -> Cost {
        let product = self.coupling.price.product + self.own_price.product;
        let lattice = Cost::of_time(self.coupling.matrix_products(&self.set.balls) as f64 * product);
        Cost::of_matrix(rows)
            + lattice
            + self.of_beads(|beads| beads.engine.block_cost(beads.scene.bead_rows()))
    }

    fn local_cost(&self, groups: &Groups) -> Cost {
        self.of_beads(|beads| beads.engine.local_cost(&beads.groups(groups)))
    }

    fn set_up(&self, context: Context<'_>) -> Result<Box<dyn Mobility>> {
        let Context { scene, threads, report, .. } = context;
        let set_up = |Beads { scene, engine }: &Beads<Arc<dyn Plan>>| {
            Ok(Beads { engine: engine.set_up(Context { scene, ..context })?, scene: scene.clone() })
        };
        let mut own_blocks = vec![None; self.set.originals.len()];
        parallel::watched_within(
            parallel::worthwhile(threads, self.own_price.setup.time),
            self.set.originals.iter().zip(&mut own_blocks),
            report,
            |(particle, block), report| particle.own_block(report).map(|made| *block = Some(Arc::new(made))),
        )?;
        Ok(Box::new(ParticleEngine {
            beads: self.beads.as_ref().map(set_up).transpose()?,
            own_blocks: self
                .set
                .original_of
                .iter()
                .filter_map(|&original| own_blocks[original].clone())
                .collect(),
            own_time: self.own_price.product,
            coupling: Coupling::new(&self.set.balls, &scene.layout, &self.coupling, threads, report)?,
            unit: scene.ball_mobility(&self.set),
        }))
    }
}

struct ParticleEngine {
    beads: Option<Beads<Box<dyn Mobility>>>,
    /// That of each particle, and the time of a product with all of them.
    own_blocks: Vec<Arc<LocalBlock>>,
    own_time: f64,
    coupling: Coupling,
    /// That of the coupling, in the caller's units.
    unit: C64,
}

impl Mobility for ParticleEngine {
    fn apply(&mut self, forces: &[C64], context: Context<'_>) -> Result<Vec<C64>> {
        let mut velocities = self.coupling.apply(forces, context.threads)?;
        velocities.iter_mut().for_each(|velocity| *velocity *= self.unit);
        let mut rest = &mut velocities[context.scene.bead_rows()..];
        let parts = self
            .own_blocks
            .iter()
            .zip(context.scene.particle_rows())
            .filter_map(|(block, rows)| Some((block, rest.split_off_mut(..rows.len())?, &forces[rows])));
        let threads = parallel::worthwhile(context.threads, self.own_time);
        parallel::for_each(threads, parts, |(block, velocities, forces)| {
            block.add_product(forces, velocities)
        });
        if let Some(Beads { scene, engine }) = &mut self.beads {
            let among_beads = engine.apply(&forces[..scene.bead_rows()], Context { scene, ..context })?;
            add_scaled(&mut velocities, ONE, &among_beads);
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
        for (block, rows) in self.own_blocks.iter().zip(context.scene.particle_rows()) {
            block.add_to(matrix.submatrix_mut(rows.start, rows.start, rows.len(), rows.len()));
        }
        if let Some(Beads { scene, engine }) = &mut self.beads {
            let among_beads = engine.matrix(Context { scene, ..context })?;
            matrix.submatrix_mut(0, 0, among_beads.nrows(), among_beads.nrows()).copy_from(&*among_beads);
        }
        Ok(Arc::new(matrix))
    }

    /// Each particle is a group of its own, and gets its own block.
    fn local_blocks(&mut self, groups: &Groups, context: Context<'_>) -> Result<Vec<LocalBlock>> {
        let mut blocks = Vec::new();
        if let Some(beads) = &mut self.beads {
            blocks = beads
                .engine
                .local_blocks(&beads.groups(groups), Context { scene: &beads.scene, ..context })?;
        }
        for members in &groups.members()[blocks.len()..] {
            blocks.push(LocalBlock::clone(&self.own_blocks[members[0] - context.scene.beads()]));
        }
        Ok(blocks)
    }
}
