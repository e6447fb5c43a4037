//! The calibrated sphere of each level. `make calibrate` finds these numbers; docs/shapes.md says how.

use crate::Result;
use crate::error::require;

/// The outer shell's radius and the beads' radius, over the sphere's, from level 1 on.
const SPHERES: [[f64; 2]; 10] = [
    [0.9, 0.31],
    [0.9, 0.2],
    [0.9, 0.15],
    [0.9, 0.11],
    [0.9, 0.09],
    [0.9, 0.08],
    [0.9, 0.07],
    [0.9, 0.06],
    [0.9, 0.05],
    [0.9, 0.05],
];

pub fn of_level(level: usize) -> Result<[f64; 2]> {
    require!(
        (1..=SPHERES.len()).contains(&level),
        "level = {level}: must lie between 1 and {}",
        SPHERES.len()
    );
    Ok(SPHERES[level - 1])
}
