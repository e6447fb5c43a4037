//! The domain: a model together with the solver that serves it.

use super::cache::Retention;
use super::settings::{Device, Route, Settings};
use super::{Convergence, Estimate, GridChoice, Load, Solution, Solver};
use crate::Result;
use crate::hydro::Scene;
use crate::model::{Cell, Fluid, Model};

/// A [`Model`], whose methods it offers, with the settings and the set-up for solving it.
///
/// The set-up is kept between calls for as long as it applies. New forces reuse the factors, and new
/// bonds or masses reuse the mobility. Results never depend on what was kept.
///
/// ```
/// use oscistokes::{Boundary, Cell, Domain, Fluid, Motion};
///
/// // A sphere of radius 5 nm, stuck on a wall in water, at 35 MHz.
/// let mut domain = Domain::new(Cell::new(Boundary::Wall, 40e-9, 40e-9)?, Fluid::new(1e-3, 1e3)?);
/// domain.add_exact_sphere([0.0, 0.0, 5e-9], 5e-9, 1300.0, Motion::WithWall)?;
/// let impedance = domain.solve(2.2e8)?.impedance()?;
/// assert!(impedance.im > 0.0, "it adds mass");
/// # Ok::<(), oscistokes::Error>(())
/// ```
pub struct Domain {
    pub(super) model: Model,
    pub(super) solver: Solver,
}

/// The copy has the same model, settings and callbacks, and no set-up.
impl Clone for Domain {
    fn clone(&self) -> Self {
        Self { model: self.model.clone(), solver: Solver::new(self.solver.settings.clone()) }
    }
}

impl std::ops::Deref for Domain {
    type Target = Model;
    fn deref(&self) -> &Model {
        &self.model
    }
}

impl std::ops::DerefMut for Domain {
    fn deref_mut(&mut self) -> &mut Model {
        &mut self.model
    }
}

impl Domain {
    /// An empty domain.
    pub fn new(cell: Cell, fluid: Fluid) -> Self {
        Self { model: Model::new(cell, fluid), solver: Solver::new(Settings::new()) }
    }

    /// Solves at the angular frequency `omega`, by the route estimated to be faster.
    ///
    /// ```
    /// use oscistokes::{Bead, Boundary, C64, Cell, Domain, Fluid};
    ///
    /// // Stokes' law: a steady unit force on a bead of unit radius.
    /// let mut domain = Domain::new(Cell::unbounded(Boundary::Open), Fluid::new(1.0, 1.0)?);
    /// domain.add_beads(&[Bead::new([0.0; 3], 1.0, 0.0)])?;
    /// domain.set_forces(0, &[[1.0, 0.0, 0.0].map(C64::from)])?;
    /// let velocity = domain.solve(0.0)?.velocities()[0][0];
    /// assert!((6.0 * std::f64::consts::PI * velocity - 1.0).norm() < 1e-4);
    /// # Ok::<(), oscistokes::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// - [`InvalidArgument`](crate::Error::InvalidArgument) if `omega` is negative, if it is zero while
    ///   anything is elastic, or if the sizes are past the limits in `docs/troubleshooting.md`.
    /// - [`Unsupported`](crate::Error::Unsupported) if the chosen engine cannot do this domain.
    /// - [`Singular`](crate::Error::Singular), [`NotConverged`](crate::Error::NotConverged) or
    ///   [`Inaccurate`](crate::Error::Inaccurate) if no answer keeps the tolerance.
    /// - [`Memory`](crate::Error::Memory), [`Device`](crate::Error::Device) or
    ///   [`Cancelled`](crate::Error::Cancelled) if the work cannot be done, or a callback stops it.
    pub fn solve(&mut self, omega: f64) -> Result<Solution> {
        self.solve_by(omega, Route::Auto)
    }

    /// Solves at the angular frequency `omega`.
    ///
    /// # Errors
    ///
    /// As for [`Domain::solve`].
    pub fn solve_by(&mut self, omega: f64, route: Route) -> Result<Solution> {
        self.solver.solve(&self.model, omega, route)
    }

    /// The last solve that converged or gave up, also within a sweep, an ensemble, a spectrum or a fit.
    pub fn last_solve(&self) -> Option<Convergence> {
        self.solver.last_solve()
    }

    /// Where the mobility of the last solve, product or matrix was computed, also within a sweep, a spectrum or a fit.
    pub fn last_device(&self) -> Option<Device> {
        self.solver.cache.last_device()
    }

    /// The engine, route, device and memory of a solve, without doing it. It may exceed the memory limit.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument), [`Unsupported`](crate::Error::Unsupported) or
    /// [`Device`](crate::Error::Device), as for [`Domain::solve`].
    pub fn estimate(&self, omega: f64, route: Route) -> Result<Estimate> {
        self.solver.estimate(&self.model, omega, route)
    }

    /// The grid that the grid engine would use.
    ///
    /// # Errors
    ///
    /// As for [`Domain::estimate`], and [`Unsupported`](crate::Error::Unsupported) if there is no periodic box.
    pub fn grid(&self, omega: f64) -> Result<GridChoice> {
        GridChoice::new(&Scene::new(self, omega)?, self.tolerance())
    }

    /// Solves only as far as the load needs.
    pub(crate) fn solve_for_load(&mut self, omega: f64) -> Result<Load> {
        self.solver.solve_for_load(&self.model, omega)
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.solver.settings
    }

    /// A solver for changed copies of this model, which leaves this domain's own set-up alone.
    pub(crate) fn assistant(&self, retention: Retention) -> Solver {
        self.solver.assistant(retention)
    }
}
