//! Keeps each stage of a solve for as long as its inputs stay the same.
//!
//! What is kept never changes a result: a stage is reused only where it would be rebuilt bit for bit.

use super::choice::{self, Choice, Need, Purpose};
use super::settings::{Device, Settings, Stage};
use super::system::System;
use crate::Result;
use crate::hydro::cuda::{GpuBudget, is_shortage};
use crate::hydro::{Engine, Geometry, Hydrodynamics, Scene, Shelf};
use crate::model::Model;
use crate::numerics::memory;
use std::sync::{Arc, Mutex, PoisonError};

/// Mobilities kept for one scene: a sensitive result needs a coarse one and a fine one every time.
const MOST_KEPT: usize = 3;
/// The mobility of exact particles at another resolution is kept only up to this size, since it doubles the memory.
const LARGEST_COARSE_BYTES: f64 = 5e7;
/// A set-up on a GPU is tried beside what is kept there, and then without.
const GPU_ATTEMPTS: usize = 2;
/// Mobilities that are not in use may take this share of the memory that the one in use leaves.
const SPARE_SHARE: f64 = 0.25;

/// Which stages are worth their memory.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Retention {
    /// The last frequency's mobility and factors, for scans over bonds or forces.
    #[default]
    LastFrequency,
    /// Every frequency's mobility and no factors, for a fit that goes round its overtones with ever new bonds.
    EveryFrequency,
}

/// A mobility, and the system that was last prepared on it.
pub struct Kept {
    pub hydro: Hydrodynamics,
    pub system: Option<System>,
}

/// What the choice of an engine for products depends on.
#[derive(PartialEq)]
struct ProductTerms {
    scene: Scene,
    accuracy: f64,
    engine: Engine,
    memory_limit: f64,
}

#[derive(Default)]
pub struct Cache {
    pub retention: Retention,
    geometry: Option<Arc<Geometry>>,
    /// All have that geometry. The one used last comes last.
    kept: Vec<Kept>,
    /// Choosing would take as long as a product, so the choice is kept too.
    product_choice: Option<(ProductTerms, Choice)>,
    shelf: Arc<Shelf>,
    /// Where the last mobility was computed. Assistants share it.
    last_device: Arc<Mutex<Option<Device>>>,
}

impl Cache {
    /// An empty one, whose work counts as this one's.
    pub fn assistant(&self, retention: Retention) -> Self {
        Self { retention, last_device: self.last_device.clone(), ..Self::default() }
    }

    pub fn last_device(&self) -> Option<Device> {
        *self.last_device.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether the mobility that was used last works in single precision on a GPU.
    pub fn last_rounded_on_gpu(&self) -> bool {
        self.kept.last().is_some_and(|kept| kept.hydro.rounds_on_gpu())
    }

    pub fn clear(&mut self) {
        *self = self.assistant(self.retention);
    }

    /// The scene of the model's beads at `omega`, on the kept geometry if that is still the model's.
    pub fn scene(&mut self, model: &Model, omega: f64) -> Result<Scene> {
        let fluid = model.fluid_at(omega)?;
        let geometry = Geometry::new(model)?;
        if self.geometry.as_deref() != Some(&geometry) {
            self.shelf.forget_pairs();
            *self = Self { shelf: self.shelf.clone(), ..self.assistant(self.retention) };
        }
        Scene::at(self.geometry.get_or_insert_with(|| Arc::new(geometry)).clone(), fluid, omega)
    }

    /// What the GPU could give a scene, if one is selected and an engine could use it.
    pub fn gpu_budget(&self, settings: &Settings, scene: &Scene) -> Result<Option<GpuBudget>> {
        let selected = settings.gpu.as_ref().filter(|_| scene.period.is_some() && scene.beads() > 0);
        let gpu = selected.map_or(Ok(None), |selected| selected.opened())?;
        gpu.map(|gpu| GpuBudget::new(gpu, &self.shelf.workshop, settings.cores)).transpose()
    }

    /// The best way to meet a need, and the mobility for it.
    pub fn prepare(&mut self, settings: &Settings, need: Need<'_>) -> Result<(Choice, &mut Kept)> {
        let terms = matches!(need.purpose, Purpose::Product).then(|| ProductTerms {
            scene: need.scene.clone(),
            accuracy: need.accuracy,
            engine: settings.engine,
            memory_limit: settings.memory_limit(),
        });
        let mut choice = match &self.product_choice {
            Some((known, choice)) if Some(known) == terms.as_ref() => choice.clone(),
            _ => choice::choose(settings, need, self.gpu_budget(settings, need.scene)?.as_ref())?,
        };
        if choice.device() == Device::Cuda && !self.finds_room_on_gpu(&choice, settings)? {
            choice = choice::choose(settings, need, None)?;
        }
        if let Some(terms) = terms {
            self.product_choice = Some((terms, choice.clone()));
        }
        *self.last_device.lock().unwrap_or_else(PoisonError::into_inner) = Some(choice.device());
        let kept = self.mobility(&choice, settings.memory_limit())?;
        Ok((choice, kept))
    }

    /// Sets a choice up on the GPU. If the device refuses the memory, it frees all that it keeps there and tries again.
    fn finds_room_on_gpu(&mut self, choice: &Choice, settings: &Settings) -> Result<bool> {
        for _ in 0..GPU_ATTEMPTS {
            let hydro = &mut self.mobility(choice, settings.memory_limit())?.hydro;
            match hydro.set_up(settings.threads(), &settings.reporter(Stage::Mobility)) {
                Err(error) if is_shortage(&error) => {
                    self.kept.retain(|kept| !kept.hydro.is_on_gpu());
                    self.shelf.workshop.clear();
                }
                outcome => return outcome.map(|()| true),
            }
        }
        Ok(false)
    }

    /// The mobility for a choice, after making room for its work.
    fn mobility(&mut self, choice: &Choice, memory_limit: f64) -> Result<&mut Kept> {
        let fresh = Hydrodynamics::new(choice.quote.clone(), self.shelf.clone());
        if fresh.engine != Engine::Split {
            self.shelf.forget_pairs();
        }
        let mut current = match self.kept.iter().position(|kept| kept.hydro.is_same_as(&fresh)) {
            Some(index) => self.kept.remove(index),
            None => Kept { hydro: fresh, system: None },
        };
        self.evict(&current.hydro.scene, SPARE_SHARE * (memory_limit - choice.cost.bytes).max(0.0));
        if choice.cost.bytes > current.hydro.bytes {
            memory::probe(choice.cost.bytes - current.hydro.bytes)?;
            current.hydro.bytes = choice.cost.bytes;
        }
        current.hydro.bytes_in_use = choice.cost.bytes;
        let last = self.kept.len();
        self.kept.push(current);
        Ok(&mut self.kept[last])
    }

    /// Drops the oldest of a scene's other mobilities until they are few and take at most `room`.
    fn evict(&mut self, scene: &Scene, room: f64) {
        if self.retention == Retention::LastFrequency {
            let is_worth_keeping =
                |kept: &Kept| kept.hydro.scene == *scene || kept.hydro.bytes <= LARGEST_COARSE_BYTES;
            self.kept.retain(|kept| kept.hydro.scene.resembles(scene) && is_worth_keeping(kept));
        }
        loop {
            let others =
                || self.kept.iter().enumerate().filter(|(_, kept)| kept.hydro.scene.resembles(scene));
            let bytes: f64 = others().map(|(_, kept)| kept.hydro.bytes).sum();
            let is_crowded = others().count() >= MOST_KEPT || bytes > room;
            let Some(oldest) = others().map(|(index, _)| index).find(|_| is_crowded) else { return };
            self.kept.remove(oldest);
        }
    }
}
