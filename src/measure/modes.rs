//! The weights that turn the beads' displacements into their mean translation or rotation.

use crate::error::{element, require};
use crate::model::{BENT, Pose, rigid_velocity};
use crate::numerics::vec3::{self, AXES, add, cross, dot, scale};
use crate::warning::{WarningKind, warn};
use crate::{Model, Result, Vec3};

/// Beads within this share of their length from a line lie on it exactly, and a direction with this
/// cosine to the line is exactly across it.
const EXACTLY: f64 = 1e-6;

impl Model {
    /// The weights of the mean displacement of `beads` along x, y or z (`mode` 0 to 2), or of their
    /// mean rotation about that axis through their mean position (3 to 5). In a periodic box the beads
    /// are first made whole, along their springs and bodies.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no such mode or bead, or if the
    /// beads lie on a line that does not determine the rotation.
    pub fn rigid_mode(&self, beads: &[usize], mode: usize) -> Result<Vec<Vec3>> {
        require!(mode < 6, "mode = {mode}: must lie between 0 and 5");
        require!(!beads.is_empty(), "n = 0: an observable needs at least one bead");
        beads.iter().enumerate().try_for_each(|(i, &bead)| self.check_bead(element("beads", i), bead))?;
        self.make_room_for(1)?;
        let parts = if mode < 3 {
            vec![scale(rigid_velocity(mode, [0.0; 3]), 1.0 / beads.len() as f64); beads.len()]
        } else {
            rotation_weights(&self.pose_of(beads), mode)?
        };
        let mut weights = vec![[0.0; 3]; self.beads().len()];
        for (&bead, part) in beads.iter().zip(parts) {
            weights[bead] = add(weights[bead], part);
        }
        Ok(weights)
    }

    fn pose_of(&self, beads: &[usize]) -> Pose {
        let whole = self.whole_selection(beads);
        if whole.ambiguous {
            warn(
                WarningKind::Image,
                "the beads have a gap of about half the box, so they may have been given whole or wrapped; give them \
                 whole and call set_unwrapped",
            );
        }
        Pose::new(&whole.points, |place| self.beads()[beads[place]].radius)
    }
}

/// The least-squares rotation of displacements qᵢ is θ = J⁻¹ Σ ρᵢ × qᵢ, with J = Σ (ρ² I - ρρᵀ) over the
/// arms ρ. So its component along e has the weights (J⁻¹e) × ρᵢ.
///
/// It is solved for in the pose's own turns, which leave out a straight row's spin and damp a nearly
/// straight one's.
fn rotation_weights(pose: &Pose, mode: usize) -> Result<Vec<Vec3>> {
    let direction = AXES[mode - 3];
    let along_row = pose.line.map_or(0.0, |line| dot(line.axis, direction).abs());
    let is_line = pose.line.is_some_and(|line| line.offset <= EXACTLY * pose.size);
    require!(
        pose.size > 0.0 && !(is_line && along_row > EXACTLY),
        "mode = {mode}: these beads lie on a line, which does not determine that rotation"
    );
    if along_row > BENT {
        warn(
            WarningKind::Spin,
            format_args!(
                "mode = {mode}: these beads lie nearly on a line, so their spin about it is left out of that rotation"
            ),
        );
    }
    let turns = pose.turns();
    let inertia = |i: usize, j: usize| -> f64 {
        pose.arms.iter().map(|&arm| dot(cross(turns[i], arm), cross(turns[j], arm))).sum()
    };
    let mut matrix = nalgebra::DMatrix::from_fn(turns.len(), turns.len(), inertia);
    if let Some(friction) = pose.spin_friction() {
        matrix[(2, 2)] += friction;
    }
    let shares = nalgebra::DVector::from_fn(turns.len(), |i, _| dot(turns[i], direction));
    let amounts = matrix.lu().solve(&shares).unwrap_or(shares);
    let turn =
        turns.iter().zip(&amounts).map(|(&turn, &amount)| scale(turn, amount)).fold([0.0; 3], vec3::add);
    Ok(pose.arms.iter().map(|&arm| cross(turn, arm)).collect())
}
