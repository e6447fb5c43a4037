//! Weighted sets of configurations of one structure.

use crate::error::{arg, element, require};
use crate::numerics::{legendre::GaussRule, memory};
use crate::{Boundary, Cell, Result, Vec3};
use std::f64::consts::TAU;

/// A Gaussian length is cut at this many standard deviations.
const TAILS: f64 = 5.5;

#[derive(Clone, Debug)]
pub(super) enum Configurations {
    /// From the anchor to where the linker holds the structure.
    Tethers(Vec<Vec3>),
    Frames {
        positions: Vec<Vec3>,
        beads: usize,
        /// Each frame's own lx and ly; with none, all take the domain's.
        boxes: Option<Vec<[f64; 2]>>,
        relax: bool,
    },
}

/// Configurations to average over, with weights that sum to 1.
#[derive(Clone, Debug)]
pub struct Ensemble {
    pub(super) configurations: Configurations,
    weights: Vec<f64>,
}

impl Ensemble {
    /// What hangs on the structure's one linker is carried, without turning, so that the linker is
    /// relaxed along each of `vectors`. All else stays. The weights are normalised.
    pub fn tethers(vectors: &[Vec3], weights: &[f64]) -> Result<Self> {
        arg("weights").length(weights.len(), vectors.len(), "vectors")?;
        for (i, (vector, &weight)) in vectors.iter().zip(weights).enumerate() {
            element("vectors", i).all_finite(vector)?;
            require!(
                vector[2] > 0.0,
                "vectors[{i}] has z = {:?}: a tether must rise from the wall",
                vector[2]
            );
            element("weights", i).non_negative(weight)?;
        }
        memory::scratch(weights.len())?;
        let total: f64 = weights.iter().sum();
        require!(total > 0.0, "weights: at least one must be positive");
        Ok(Self {
            configurations: Configurations::Tethers(vectors.to_vec()),
            weights: weights.iter().map(|weight| weight / total).collect(),
        })
    }

    /// The paper's ensemble: a Gaussian length, and any direction that ends at least `min_height` above
    /// the wall. It has 3 `order` heights, each with 2 `order` lengths and `order` azimuths.
    pub fn gaussian_tether(mean: f64, deviation: f64, min_height: f64, order: usize) -> Result<Self> {
        arg("mean").positive(mean)?;
        arg("deviation").non_negative(deviation)?;
        arg("min_height").non_negative(min_height)?;
        require!((3..=32).contains(&order), "order = {order}: must lie between 3 and 32");
        let [shortest, longest] = [mean - TAILS * deviation, mean + TAILS * deviation];
        require!(min_height < longest, "min_height = {min_height:?}: the tether cannot reach that high");
        // Below the shortest length every tether reaches the height; above it, ever fewer do.
        let heights: Vec<(f64, f64)> = if min_height < shortest && deviation > 0.0 {
            GaussRule::new(order)
                .over(min_height, shortest)
                .chain(GaussRule::new(2 * order).over(shortest, longest))
                .collect()
        } else {
            GaussRule::new(3 * order).over(min_height, longest).collect()
        };
        let (lengths, mut vectors, mut weights) = (GaussRule::new(2 * order), Vec::new(), Vec::new());
        for (z, dz) in heights {
            let gaussian = |(length, step): (f64, f64)| {
                (length, step * (-0.5 * ((length - mean) / deviation).powi(2)).exp())
            };
            let reaching: Vec<(f64, f64)> = if deviation > 0.0 {
                lengths.over(z.max(shortest), longest).map(gaussian).collect()
            } else {
                vec![(mean, 1.0)]
            };
            for (length, share) in reaching {
                let across = (length * length - z * z).max(0.0).sqrt();
                for azimuth in 0..order {
                    let (sin, cos) = (TAU * (azimuth as f64 + 0.5) / order as f64).sin_cos();
                    vectors.push([across * cos, across * sin, z]);
                    // sin θ dθ = dz/length.
                    weights.push(share * dz / length);
                }
            }
        }
        let largest = weights.iter().copied().fold(0.0, f64::max);
        Self::tethers(&vectors, &weights.iter().map(|weight| weight / largest).collect::<Vec<_>>())
    }

    /// Equally weighted frames of `beads` positions each. With `relax`, each is taken as an equilibrium
    /// of the bonds; without, they keep their rest lengths.
    pub fn frames(positions: &[Vec3], beads: usize, relax: bool) -> Result<Self> {
        require!(
            !positions.is_empty() && beads > 0 && positions.len().is_multiple_of(beads),
            "xyz: must hold one or more whole frames of {beads} beads"
        );
        positions.iter().enumerate().try_for_each(|(i, position)| element("xyz", i).all_finite(position))?;
        let (count, copy) = (positions.len() / beads, memory::collect(positions.iter().copied())?);
        Ok(Self {
            configurations: Configurations::Frames { positions: copy, beads, boxes: None, relax },
            weights: memory::filled(count, 1.0 / count as f64)?,
        })
    }

    /// As [`Ensemble::frames`], for a run at constant pressure: each frame has its own lx and ly in
    /// `boxes`. Anchors stay where they are.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) as for [`Ensemble::frames`], or unless there
    /// is one valid box for each frame.
    pub fn frames_in_boxes(
        positions: &[Vec3],
        beads: usize,
        boxes: &[[f64; 2]],
        relax: bool,
    ) -> Result<Self> {
        let mut ensemble = Self::frames(positions, beads, relax)?;
        arg("boxes").length(boxes.len(), ensemble.weights.len(), "frames")?;
        for (i, &[lx, ly]) in boxes.iter().enumerate() {
            Cell::new(Boundary::Open, lx, ly).map_err(|error| error.within(element("boxes", i)))?;
        }
        if let Configurations::Frames { boxes: own, .. } = &mut ensemble.configurations {
            *own = Some(memory::collect(boxes.iter().copied())?);
        }
        Ok(ensemble)
    }

    /// The members' weights.
    pub fn weights(&self) -> &[f64] {
        &self.weights
    }

    /// Whether the members are random samples, not nodes of a quadrature.
    pub(super) fn is_sampled(&self) -> bool {
        matches!(self.configurations, Configurations::Frames { .. })
    }
}
