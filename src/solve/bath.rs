//! A domain's liquid and settings by themselves, from which threads can make domains of their own.

use super::relay::Relay;
use super::settings::Settings;
use super::{Domain, Solver};
use crate::Result;
use crate::model::{Cell, Fluid, Model};
use std::sync::Arc;

/// Unlike a domain it keeps no set-up, so threads can share it.
pub(crate) struct Bath {
    /// It has no structure.
    liquid: Model,
    pub settings: Settings,
    /// What stands between those settings and the host's progress callback, if there is one.
    relay: Option<Arc<Relay>>,
}

fn emptied(model: &Model, cell: Cell) -> Model {
    let mut empty = Model::new(cell, model.fluid());
    if let Some(rheology) = model.rheology() {
        empty.set_rheology(rheology.clone());
    }
    empty
}

impl Bath {
    pub fn of(domain: &Domain) -> Self {
        let mut settings = domain.settings().clone();
        let relay = settings.progress.take().map(|host| Arc::new(Relay::new(host)));
        if let Some(relay) = relay.clone() {
            settings.progress = Some(Arc::new(move |progress| relay.tell(progress)));
        }
        Self { liquid: emptied(domain, domain.cell()), settings, relay }
    }

    pub fn fluid_at(&self, omega: f64) -> Result<Fluid> {
        self.liquid.fluid_at(omega)
    }

    pub fn with_tolerance(&self, tolerance: f64) -> Self {
        let mut settings = self.settings.clone();
        settings.tolerance = tolerance;
        Self { liquid: self.liquid.clone(), settings, relay: self.relay.clone() }
    }

    /// An empty domain.
    pub fn domain_in(&self, cell: Cell) -> Domain {
        Domain { model: emptied(&self.liquid, cell), solver: Solver::new(self.settings.clone()) }
    }

    /// The same for one of many jobs that run side by side. It has one thread, and keeps its progress to itself, but
    /// can be cancelled.
    pub fn worker_in(&self, cell: Cell) -> Domain {
        let mut worker = self.domain_in(cell);
        worker.set_threads(1);
        if let Some(relay) = self.relay.clone() {
            worker.set_progress(Some(Arc::new(move |_| relay.may_go_on())));
        }
        worker
    }
}
