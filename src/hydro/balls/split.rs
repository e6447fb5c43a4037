//! How a periodic box's interactions are divided between a lattice of long waves and a near field of pairs.
//!
//! The lattice takes the waves under a [`Window`]. A ball's true Green's function has a kink wherever source
//! and target are level, but the kink adds nothing beyond their radii. So the lattice and the near field both use
//! a smooth [`Form`] instead, and the near field adds the exact block.

use super::blob::Blob;
use super::set::BallSet;
use super::waves::Shear;
use crate::C64;
use crate::hydro::window::Window;
use crate::model::Neighbours;

/// Which of the free waves stand for the Green's function between two levels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Those that go from the source's level to the target's, or half of each if they are level.
    OneSided,
    /// Half of the rising and half of the falling ones, whichever is higher. That is smooth in the heights, so
    /// balls can be interpolated onto a few levels.
    Symmetric { levels: usize },
}

impl Form {
    /// The shares of a wave that goes towards the target, and of one that goes away from it.
    pub fn shares(self) -> [f64; 2] {
        if self == Self::OneSided { [1.0, 0.0] } else { [0.5; 2] }
    }

    /// The shares of the rising and of the falling waves, for a target that is `rise` above the source.
    pub fn shares_for(self, rise: f64) -> [f64; 2] {
        let [towards, away] = self.shares();
        match rise {
            0.0 => [0.5; 2],
            _ if rise > 0.0 => [towards, away],
            _ => [away, towards],
        }
    }
}

/// The window that leaves nothing beyond the in-plane `clearance` between two elements, if there is any.
pub fn window_for(clearance: f64, alpha: C64, log_accuracy: f64) -> Option<Window> {
    // A shear wave that turns faster than it decays, and has not died by then, must count among the long waves.
    let travels = -alpha.im > (1.0 + f64::EPSILON.sqrt()) * alpha.re && alpha.re * clearance < log_accuracy;
    let passed = if travels { -alpha.im } else { 0.0 };
    (clearance > 0.0).then(|| Window { range: clearance, sharpness: log_accuracy.sqrt(), passed })
}

#[derive(Clone, Copy, Debug)]
pub struct Split {
    /// The box.
    pub sides: [f64; 2],
    /// The lattice couples balls up to this degree, and folds the rest.
    pub degree: usize,
    /// The in-plane distance between centres up to which pairs are in the near field.
    pub range: f64,
    pub window: Window,
    /// The lattice's highest wave number.
    pub end: f64,
    pub form: Form,
    pub shear: Shear,
    /// Whether the balls reach the lattice by FFTs, or each by its own phases.
    pub uses_grid: bool,
    /// -ln of the error that the grid may make.
    pub grid_accuracy: f64,
}

/// What is to be coupled, and how.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub set: &'a BallSet,
    pub blobs: &'a [Blob],
    /// There is none in an unbounded plane, where every pair is near.
    pub split: Option<Split>,
    /// -ln of the relative error that is allowed.
    pub log_accuracy: f64,
}

impl Setting<'_> {
    /// Finds the balls that are near a point, or near each other.
    pub fn neighbours(&self) -> Neighbours {
        let range = self.split.map_or(f64::INFINITY, |split| split.range);
        Neighbours::in_plane(&self.set.centres(), self.set.period, range)
    }
}
