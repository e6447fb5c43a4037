//! The calibrated sphere of each level. `make calibrate` finds these numbers; docs/shapes.md says how.

use crate::Result;
use crate::error::require;

/// The outer shell's radius and the beads' radius, over the sphere's, from level 1 on.
const SPHERES: [[f64; 2]; 10] = [
    [0.866748, 0.337550],
    [0.926027, 0.192768],
    [0.950339, 0.133666],
    [0.962767, 0.102047],
    [0.970257, 0.082456],
    [0.975250, 0.069151],
    [0.978812, 0.059532],
    [0.981480, 0.052258],
    [0.983551, 0.046564],
    [0.985206, 0.041988],
];

/// The two lengths of a calibrated sphere of unit radius.
pub struct Calibration {
    pub outer_shell: f64,
    pub bead_radius: f64,
}

pub fn of_level(level: usize) -> Result<Calibration> {
    require!(
        (1..=SPHERES.len()).contains(&level),
        "level = {level}: must lie between 1 and {}",
        SPHERES.len()
    );
    let [outer_shell, bead_radius] = SPHERES[level - 1];
    Ok(Calibration { outer_shell, bead_radius })
}
