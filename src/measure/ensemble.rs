//! Weighted sets of configurations of one structure.

use super::tether::GaussianTether;
use crate::error::{arg, element, require};
use crate::numerics::{memory, vec3};
use crate::stored::{Codec, Reader, Writer, saved_as};
use crate::{Boundary, Cell, Result, Vec3};
use std::ops::RangeInclusive;

/// The orders of a Gaussian tether's quadrature. Under 3 azimuths miss the mean of cos², and 32 already
/// makes 196,608 members.
const ORDERS: RangeInclusive<usize> = 3..=32;
/// The most by which rounding moves the sum of the weights.
const ROUNDED_WEIGHTS: f64 = 1e-8;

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
///
/// ```
/// use oscistokes::{Attachment, Bead, Bond, Boundary, Cell, Domain, Ensemble, Fluid, Linker};
///
/// let mut domain = Domain::new(Cell::unbounded(Boundary::Wall), Fluid::new(1.0, 1.0)?);
/// let bead = domain.add_beads(&[Bead::new([0.0, 0.0, 4.0], 1.0, 0.0)])?;
/// domain.add_linkers(&[Linker::new(Attachment::Bead(bead), [0.0, 0.0], Bond::new(5.0, 0.0))])?;
///
/// // A tether of length 4 that points anywhere, as long as the bead clears the wall.
/// let tethers = Ensemble::gaussian_tether(4.0, 0.0, 1.0, 3)?;
/// let load = tethers.load(&domain, 0.1)?.mean;
/// let map = tethers.tether_map(&domain, 0.1, &[0.5, 5.0, 50.0], &[0.0])?;
/// assert!((map[1] - load).norm() < 1e-3 * load.norm());
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ensemble {
    pub(super) configurations: Configurations,
    weights: Vec<f64>,
}

impl Ensemble {
    /// What hangs on the structure's one linker is carried, without turning, so that the linker is
    /// relaxed along each of `vectors`. All else stays. The weights are normalised.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a vector does not rise from the wall, or
    /// unless there is one weight for each, none negative and not all zero.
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
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a length is negative, the tether cannot reach
    /// `min_height`, or `order` is not from 3 to 32.
    pub fn gaussian_tether(mean: f64, deviation: f64, min_height: f64, order: usize) -> Result<Self> {
        arg("mean").positive(mean)?;
        arg("deviation").non_negative(deviation)?;
        arg("min_height").non_negative(min_height)?;
        require!(
            ORDERS.contains(&order),
            "order = {order}: must lie between {} and {}",
            ORDERS.start(),
            ORDERS.end()
        );
        let tether = GaussianTether { mean, deviation, min_height };
        require!(
            min_height < tether.longest(),
            "min_height = {min_height:?}: the tether cannot reach that high"
        );
        let (vectors, weights): (Vec<Vec3>, Vec<f64>) =
            tether.quadrature(order).into_iter().map(|node| (node.vector, node.weight)).unzip();
        let largest = weights.iter().copied().fold(0.0, f64::max);
        Self::tethers(&vectors, &weights.iter().map(|weight| weight / largest).collect::<Vec<_>>())
    }

    /// Equally weighted frames of `beads` positions each. With `relax`, each is taken as an equilibrium
    /// of the bonds; without, they keep their rest lengths.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless the positions are finite and make one or
    /// more whole frames.
    pub fn frames(positions: &[Vec3], beads: usize, relax: bool) -> Result<Self> {
        require!(
            !positions.is_empty() && beads > 0 && positions.len().is_multiple_of(beads),
            "xyz: must hold one or more whole frames of {beads} beads"
        );
        positions.iter().enumerate().try_for_each(|(i, position)| element("xyz", i).all_finite(position))?;
        let count = positions.len() / beads;
        let copy = memory::collect(positions.iter().copied())?;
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

    /// A clone, if there is room for one.
    pub(super) fn copy(&self) -> Result<Self> {
        let (Configurations::Tethers(points) | Configurations::Frames { positions: points, .. }) =
            &self.configurations;
        // Each member has a weight, and may have a box.
        memory::probe((size_of_val(points.as_slice()) + 3 * size_of_val(self.weights())) as f64)?;
        Ok(self.clone())
    }

    /// The same tethers, stretched to this mean length.
    pub(super) fn with_mean_length(&self, length: f64) -> Result<Self> {
        let Configurations::Tethers(vectors) = &self.configurations else { return Ok(self.clone()) };
        let mean: f64 =
            vectors.iter().zip(&self.weights).map(|(&vector, weight)| weight * vec3::length(vector)).sum();
        let stretched: Vec<Vec3> = vectors.iter().map(|&vector| vec3::scale(vector, length / mean)).collect();
        Self::tethers(&stretched, &self.weights)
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

saved_as!(Ensemble, Ensemble);

impl Codec for Ensemble {
    fn write(&self, out: &mut Writer) {
        match &self.configurations {
            Configurations::Tethers(vectors) => out.put(&0u8).put(vectors).put(&self.weights),
            Configurations::Frames { positions, beads, boxes, relax } => {
                out.put(&1u8).put(positions).put(beads).put(boxes).put(relax)
            }
        };
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        let (kind, points): (u8, Vec<Vec3>) = (input.variant(2)?, input.get()?);
        if kind == 0 {
            // Normalising the weights again could change their last digits.
            let weights: Vec<f64> = input.get()?;
            let checked = Self::tethers(&points, &weights)?;
            require!(
                (weights.iter().sum::<f64>() - 1.0).abs() < ROUNDED_WEIGHTS,
                "the weights do not sum to 1"
            );
            return Ok(Self { weights, ..checked });
        }
        match (input.get()?, input.get::<Option<Vec<_>>>()?, input.get()?) {
            (beads, Some(boxes), relax) => Self::frames_in_boxes(&points, beads, &boxes, relax),
            (beads, None, relax) => Self::frames(&points, beads, relax),
        }
    }
}
