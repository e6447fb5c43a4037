//! The check that a GPU must pass before it is used. It runs every kernel, on the same plans as the CPU.

use super::kernels::TEAM;
use super::{CudaEngine, Gpu};
use crate::hydro::constants::margins::{GPU_AGREEMENT, GPU_CHECK_ACCURACY, GPU_SINGLE_AGREEMENT};
use crate::hydro::contract::{Context, Mobility, Plan};
use crate::hydro::grid::{Digits, Mesh, Receivers};
use crate::hydro::pair::{Precision, ShortPlan, Survey};
use crate::hydro::split::{BlockPlan, Extent, Keeping, NearPlan, SplitPlan};
use crate::hydro::{Price, Scene, Shelf};
use crate::model::{Bead, Boundary, Cell, Fluid, Model};
use crate::numerics::{UNWATCHED, difference, norm};
use crate::{C64, Error, Result};
use std::sync::Arc;

/// The beads in a pile: more than a team has threads, or than spreading takes at a time.
const PILE: usize = TEAM + 1;
/// The grid has more than one panel, each with more nodes than a block has rows of threads.
const PANELS: usize = 2;
const ORDER: usize = 18;

/// A scene with the hard cases: two radii, a pair that feels the wall across the box's edge, and a dense pile far
/// above the wall.
fn awkward_scene() -> Result<Scene> {
    let mut model = Model::new(Cell::new(Boundary::Wall, 17.0, 15.0)?, Fluid::new(1.0, 1.0)?);
    model.add_beads(&[
        Bead::new([0.1, 14.9, 0.5], 1.0, 0.0),
        Bead::new([2.0, 1.0, 2.0], 1.3, 0.0),
        Bead::new([3.0, 4.0, 7.5], 1.0, 0.0),
    ])?;
    let piled = |bead: usize| Bead::new([4.0, 2.0, 7.0 + bead as f64 / PILE as f64], 1.0, 0.0);
    model.add_beads(&(0..PILE).map(piled).collect::<Vec<_>>())?;
    Scene::new(&model, 0.3)
}

/// A split at the widest range, whose blocks come from a table.
fn widest_split(scene: &Scene) -> Option<SplitPlan> {
    let whole = Mesh::for_mobility(scene, GPU_CHECK_ACCURACY).ok()?;
    let window = Precision::for_mobility(scene, GPU_CHECK_ACCURACY).box_window(whole.period)?;
    let survey = Survey::new(scene, GPU_CHECK_ACCURACY)?;
    let table = ShortPlan::best(&survey, window, |table| table.building_cost.time)?;
    let extent = Extent { period: whole.period, cone: table.cone, pairs: 0.0, keeping: Keeping::Single };
    Some(SplitPlan {
        far: Mesh {
            panels: PANELS,
            order: ORDER,
            ..whole.smoothed(window, GPU_CHECK_ACCURACY, Receivers::Beads)
        },
        near: Some(NearPlan { extent, blocks: BlockPlan::Table(table) }),
        price: Price::default(),
        gpu: None,
    })
}

/// Compares products on `gpu` with the CPU's. `index` names the GPU in the error.
pub fn against_cpu(gpu: &Arc<Gpu>, index: usize) -> Result<()> {
    let scene = awkward_scene()?;
    let mut plan = widest_split(&scene).expect("the scene's box is wide enough to be split");
    let context = Context { scene: &scene, threads: 1, report: UNWATCHED, shelf: &Shelf::default() };
    let forces: Vec<C64> = (0..scene.layout.size()).map(|row| C64::cis(row as f64)).collect();
    let compare = |on_gpu: &mut dyn Mobility, expected: &[C64], allowed: f64| {
        let error = norm(&difference(&on_gpu.apply(&forces, context)?, expected)) / norm(expected);
        if error <= allowed {
            return Ok(());
        }
        Err(Error::Device(format!(
            "GPU {index} disagrees with the CPU by {error:.1e} on a test problem, and will not be used"
        )))
    };

    let long_waves = plan.far.engine(&scene, 1)?.apply(&forces, context)?;
    compare(&mut CudaEngine::new(gpu, &plan.far, None, context)?, &long_waves, GPU_AGREEMENT)?;
    let expected = plan.set_up(context)?.apply(&forces, context)?;
    plan.gpu = Some(gpu.clone());
    for (digits, keeping) in [
        (Digits::Single, Keeping::Single),
        (Digits::Double, Keeping::Single),
        (Digits::Double, Keeping::Double),
    ] {
        plan.far.digits = digits;
        plan.near.iter_mut().for_each(|near| near.extent.keeping = keeping);
        compare(plan.set_up(context)?.as_mut(), &expected, GPU_SINGLE_AGREEMENT)?;
    }
    Ok(())
}
