//! What each engine needs, in bytes and in nanoseconds on one thread.

use super::grid::Plan;
use super::split::Split;
use super::{Engine, Scene, pair};
use crate::{Error, Result};

#[derive(Clone, Copy, Debug)]
pub struct Cost {
    pub bytes: f64,
    /// Before the first product.
    pub setup: f64,
    pub product: f64,
}

impl Cost {
    /// The products among which a set-up is taken to be shared: whoever asks for one usually asks for more.
    pub const PRODUCTS: f64 = 20.0;

    /// For the mobility among `beads`. The pair engine's includes its matrix.
    pub fn of(engine: Engine, scene: &Scene, beads: &[usize], accuracy: f64, threads: usize) -> Result<Self> {
        match engine {
            Engine::Pair if scene.peskin.is_some() => {
                Err(Error::Unsupported("the Peskin kernel needs the grid engine".into()))
            }
            Engine::Pair => {
                let (setup, bytes) = pair::Task::new(scene, accuracy, true, [beads].into_iter()).cost();
                let entries = (3.0 * beads.len() as f64).powi(2);
                Ok(Self { bytes: bytes + 16.0 * entries, setup, product: 1.5 * entries })
            }
            Engine::Split => Ok(Split::new(scene, accuracy, threads)?.cost),
            _ => Ok(Self::of_grid(&Plan::for_mobility(scene, accuracy)?, scene, threads)),
        }
    }

    pub fn of_grid(plan: &Plan, scene: &Scene, threads: usize) -> Self {
        Self {
            bytes: plan.bytes(scene, threads),
            setup: plan.setup_time(scene),
            product: plan.product_time(scene),
        }
    }
}
