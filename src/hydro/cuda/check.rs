//! The check that a GPU must pass before it is used.

use super::{CudaEngine, Gpu};
use crate::hydro::constants::margins::{GPU_AGREEMENT, GPU_CHECK_ACCURACY};
use crate::hydro::contract::{Context, Mobility};
use crate::hydro::grid::Mesh;
use crate::hydro::{Scene, Shelf};
use crate::model::{Bead, Boundary, Cell, Fluid, Model};
use crate::numerics::{UNWATCHED, difference, norm};
use crate::{C64, Error, Result};

/// Two radii, a bead at the wall and one across the edge, and a slab of more than one panel.
fn awkward_scene() -> Result<Scene> {
    let mut model = Model::new(Cell::new(Boundary::Wall, 9.0, 6.0)?, Fluid::new(1.0, 1.0)?);
    model.add_beads(&[
        Bead::new([0.1, 5.9, 0.5], 1.0, 0.0),
        Bead::new([3.0, 1.0, 2.0], 1.3, 0.0),
        Bead::new([4.0, 2.0, 16.0], 1.0, 0.0),
    ])?;
    Scene::new(&model, 0.3)
}

/// Compares one product on `gpu` with the CPU's. `index` names the GPU in the error.
pub fn against_cpu(gpu: &dyn Gpu, index: usize) -> Result<()> {
    let scene = awkward_scene()?;
    let mesh = Mesh::for_mobility(&scene, GPU_CHECK_ACCURACY)?;
    let forces: Vec<C64> = (0..scene.layout.size()).map(|row| C64::cis(row as f64)).collect();
    let context = Context { scene: &scene, threads: 1, report: UNWATCHED, shelf: &Shelf::default() };
    let expected = mesh.engine(&scene, 1)?.apply(&forces, context)?;
    let found = CudaEngine::new(gpu, &scene, &mesh)?.apply(&forces, context)?;
    let error = norm(&difference(&found, &expected)) / norm(&expected);
    if error <= GPU_AGREEMENT {
        return Ok(());
    }
    Err(Error::Device(format!(
        "GPU {index} disagrees with the CPU by {error:.1e} on a test problem, and will not be used"
    )))
}
