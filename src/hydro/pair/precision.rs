//! The pair engine's numerical parameters, which follow from the accuracy.

use crate::C64;
use crate::hydro::Scene;
use crate::hydro::constants::margins;
use crate::hydro::window::Window;
use crate::numerics::ZERO;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Precision {
    /// -ln of the error allowed to each approximation.
    pub(super) log_accuracy: f64,
    /// Gaussians are cut at this many standard deviations.
    pub(super) reach: f64,
    /// The highest wave number.
    pub(super) bandwidth: f64,
    /// The p of the windows.
    pub(super) sharpness: f64,
    /// Gauss nodes in each panel of a Hankel integral.
    pub(super) hankel_order: usize,
    /// Gauss nodes in each panel of a Laplace integral.
    pub(super) panel_order: usize,
    /// α in a viscoelastic liquid, whose shear waves outlast a wavelength; otherwise zero.
    pub(super) wave: C64,
}

impl Precision {
    /// A kernel falls as exp(-z²/2) in space, and two of them damp a mode by exp(-k²). That sets the `reach`
    /// and the `bandwidth`.
    pub fn for_mobility(scene: &Scene, accuracy: f64) -> Self {
        let log_accuracy = margins::PAIR - accuracy.ln();
        Self {
            log_accuracy,
            wave: if scene.mobility.im == 0.0 { ZERO } else { scene.alpha },
            reach: (2.0 * (log_accuracy + margins::PAIR_TAIL)).sqrt(),
            bandwidth: (log_accuracy + margins::PAIR_TAIL).sqrt(),
            sharpness: (log_accuracy - margins::WINDOW_RELIEF).sqrt(),
            hankel_order: margins::HANKEL_ORDER.at(log_accuracy) as usize,
            panel_order: margins::LAPLACE_ORDER.at(log_accuracy) as usize,
        }
    }

    /// At a point one kernel damps the short waves, not two.
    pub fn for_flow(scene: &Scene, accuracy: f64) -> Self {
        let precision = Self::for_mobility(scene, margins::PAIR_FLOW_FACTOR * accuracy);
        Self { bandwidth: precision.reach, ..precision }
    }

    /// The window for distances beyond `range`, unless the kernels cut the spectrum sooner.
    pub fn window(&self, range: f64) -> Option<Window> {
        // A shear wave that has not died out by that distance must count among the long waves.
        let passed = if self.wave.re * range < self.log_accuracy { -self.wave.im } else { 0.0 };
        Some(Window { range, sharpness: self.sharpness, passed })
            .filter(|window| window.end() < self.bandwidth)
    }

    /// The widest window that leaves only a bead's nearest image to the short waves.
    pub fn box_window(&self, period: [f64; 2]) -> Option<Window> {
        self.window(0.5 * period[0].min(period[1]))
    }

    /// The highest wave number under a window, or under none.
    pub(super) fn cutoff(&self, window: Option<Window>) -> f64 {
        window.map_or(self.bandwidth, |window| window.end())
    }
}
