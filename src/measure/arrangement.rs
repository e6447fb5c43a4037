//! Gives a copy of a model the shape of each member of an ensemble in turn.

use super::ensemble::{Configurations, Ensemble};

use crate::model::Hanging;
use crate::numerics::vec3::{add, sub};
use crate::{Error, Model, Result, Vec3};

/// An ensemble, bound to the model that it varies. With no ensemble, the model is the only member.
pub(super) struct Arrangement<'a> {
    ensemble: Option<&'a Ensemble>,
    original: &'a Model,
    /// For a tether ensemble, what hangs on the linker.
    carried: Hanging,
}

impl<'a> Arrangement<'a> {
    pub fn new(ensemble: Option<&'a Ensemble>, original: &'a Model) -> Result<Self> {
        let mut carried = Hanging::default();
        if ensemble.is_some_and(|ensemble| !ensemble.is_sampled()) {
            let [linker] = original.linkers() else {
                return Err(Error::Unsupported(format!(
                    "a tether ensemble needs exactly one linker, not {}",
                    original.linkers().len()
                )));
            };
            carried = original.hanging_on(linker.attachment);
        }
        Ok(Self { ensemble, original, carried })
    }

    pub fn weight(&self, member: usize) -> f64 {
        self.ensemble.map_or(1.0, |ensemble| ensemble.weights()[member])
    }

    fn carries_all(&self) -> bool {
        self.carried.beads.len() == self.original.beads().len()
            && self.carried.spheres.len() == self.original.exact_spheres().len()
    }

    /// The members, in groups that share their beads' positions and so their mobility.
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let Some(ensemble) = self.ensemble else { return vec![vec![0]] };
        let mut order: Vec<usize> = (0..ensemble.weights().len()).collect();
        match &ensemble.configurations {
            Configurations::Tethers(vectors) if self.carries_all() => {
                order.sort_by(|&a, &b| vectors[a][2].total_cmp(&vectors[b][2]));
                order.chunk_by(|&a, &b| vectors[a][2] == vectors[b][2]).map(<[usize]>::to_vec).collect()
            }
            _ => order.into_iter().map(|member| vec![member]).collect(),
        }
    }

    /// Gives `model`, a copy of the original but for its constants, the shape of one member.
    pub fn arrange(&self, member: usize, model: &mut Model) -> Result<()> {
        let Some(ensemble) = self.ensemble else { return Ok(()) };
        let arranged = match &ensemble.configurations {
            Configurations::Tethers(vectors) => self.carry(vectors[member], model),
            Configurations::Frames { positions, beads, boxes, relax } => {
                let sides = boxes.as_ref().map(|boxes| boxes[member]);
                let placed = model.set_frame(&positions[member * beads..][..*beads], sides);
                placed.map(|()| {
                    if *relax {
                        model.relax_bonds();
                    }
                })
            }
        };
        arranged.map_err(|error| error.within(format_args!("member {member} of the ensemble")))
    }

    /// Moves what hangs on the linker to the end of `vector`.
    fn carry(&self, vector: Vec3, model: &mut Model) -> Result<()> {
        let linker = self.original.linkers()[0];
        let held = self.original.attachment_position(linker.attachment);
        // With nothing else in the domain the anchor can slide instead, so that members of one height
        // have the very same positions.
        let (anchor, end) = if self.carries_all() {
            ([held[0] - vector[0], held[1] - vector[1]], [held[0], held[1], vector[2]])
        } else {
            (linker.anchor, add([linker.anchor[0], linker.anchor[1], 0.0], vector))
        };
        model.carry(&self.carried, Some(self.original), sub(end, held))?;
        model.lay_linker(0, anchor, vector)
    }
}
