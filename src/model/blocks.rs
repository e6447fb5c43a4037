//! General 3 x 3 couplings: Hessians and memory kernels.

use super::{Model, append};
use crate::error::{element, require, span};
use crate::numerics::{I, ONE, ZERO, norm};
use crate::{C64, Result};
use std::array::from_fn;
use std::collections::BTreeMap;
use std::sync::Arc;

/// The share by which a bead's blocks may be asymmetric. It allows for a Hessian printed to nine digits.
const ROUNDED_ASYMMETRY: f64 = 1e-8;

/// A complex 3 x 3 matrix, row by row.
pub type Tensor = [[C64; 3]; 3];

/// Given ω and every block's matrix B(ω), changes them as it likes. An error stops the solve.
pub type BlockCallback = Arc<dyn Fn(f64, &mut [Tensor]) -> Result<()> + Send + Sync>;

/// A coupling B(ω) = iK/ω + Ξ/(1 - iωτ). It pulls `bead` with -B(uᵢ - uⱼ) and `partner` with
/// -Bᵀ(uⱼ - uᵢ), so the off-diagonal block Hᵢⱼ of a Hessian enters as K = -Hᵢⱼ.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Block {
    /// Bead i.
    pub bead: usize,
    /// Bead j, or `None` for the wall.
    pub partner: Option<usize>,
    /// K.
    pub stiffness: Tensor,
    /// Ξ.
    pub friction: Tensor,
    /// τ, the decay time of the friction's memory.
    pub relaxation_time: f64,
}

impl Block {
    /// A block whose friction has no memory.
    pub fn new(bead: usize, partner: Option<usize>, stiffness: Tensor, friction: Tensor) -> Self {
        Self { bead, partner, stiffness, friction, relaxation_time: 0.0 }
    }

    /// The same block with an exponential memory.
    pub fn with_relaxation_time(self, relaxation_time: f64) -> Self {
        Self { relaxation_time, ..self }
    }

    /// B(ω). A block with no stiffness stays finite at ω = 0.
    fn at(&self, omega: f64) -> Tensor {
        let memory = (ONE - I * omega * self.relaxation_time).inv();
        from_fn(|a| {
            from_fn(|b| {
                let stiffness = self.stiffness[a][b];
                self.friction[a][b] * memory + if stiffness == ZERO { ZERO } else { I * stiffness / omega }
            })
        })
    }
}

/// The sum of the blocks on one bead, as far as its symmetry goes.
#[derive(Default)]
struct BlockSum {
    /// The xy, yz and zx components of B - Bᵀ.
    skew: [C64; 3],
    /// The sum of the blocks' norms.
    size: f64,
}

impl Model {
    /// All blocks, in the order added.
    pub fn blocks(&self) -> &[Block] {
        &self.parts.blocks
    }

    /// Adds blocks and returns the index of the first.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a bead does not exist or is its own partner,
    /// an entry is not finite, or a relaxation time is negative. [`Unsupported`](crate::Error::Unsupported)
    /// for a block to a wall that is not there.
    pub fn add_blocks(&mut self, blocks: &[Block]) -> Result<usize> {
        self.check_blocks(blocks)?;
        append(&mut self.parts.blocks, blocks.iter().copied())
    }

    /// Replaces the blocks from `first` on.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_blocks`], and if there are not that many blocks.
    pub fn set_blocks(&mut self, first: usize, blocks: &[Block]) -> Result<()> {
        let range = span(first, blocks.len(), self.blocks().len(), "blocks")?;
        self.check_blocks(blocks)?;
        self.parts.blocks[range].copy_from_slice(blocks);
        Ok(())
    }

    /// Gives the blocks any dependence on frequency.
    pub fn set_block_callback(&mut self, callback: Option<BlockCallback>) {
        self.block_callback = callback;
    }

    pub(crate) fn has_block_callback(&self) -> bool {
        self.block_callback.is_some()
    }

    fn check_blocks(&self, blocks: &[Block]) -> Result<()> {
        for (i, block) in blocks.iter().enumerate() {
            let name = element("pairs", i);
            self.check_bead(name, block.bead)?;
            match block.partner {
                Some(partner) => self.check_bead(name, partner)?,
                None => self.cell.require_wall("a block with no second bead")?,
            }
            require!(
                block.partner != Some(block.bead),
                "{name}: the block joins bead {} to itself",
                block.bead
            );
            element("stiffness", i).all_finite_complex(block.stiffness.as_flattened())?;
            element("friction", i).all_finite_complex(block.friction.as_flattened())?;
            element("relaxation_time", i).non_negative(block.relaxation_time)?;
        }
        Ok(())
    }

    /// Every block's B(ω).
    pub(crate) fn block_tensors(&self, omega: f64) -> Result<Vec<Tensor>> {
        let mut tensors: Vec<Tensor> = self.blocks().iter().map(|block| block.at(omega)).collect();
        if let Some(callback) = self.block_callback.as_ref().filter(|_| !tensors.is_empty()) {
            callback(omega, &mut tensors)?;
        }
        for (i, tensor) in tensors.iter().enumerate() {
            element("blocks", i).all_finite_complex(tensor.as_flattened())?;
        }
        self.check_reciprocity(&tensors)?;
        Ok(tensors)
    }

    /// One block may be asymmetric, but a bead's sum may not, or momentum would not be conserved.
    fn check_reciprocity(&self, tensors: &[Tensor]) -> Result<()> {
        let mut sums = BTreeMap::<usize, BlockSum>::new();
        for (block, tensor) in self.blocks().iter().zip(tensors) {
            // The partner feels the transpose, whose antisymmetric part has the other sign.
            for (bead, sign) in [(Some(block.bead), 1.0), (block.partner, -1.0)] {
                let Some(bead) = bead else { continue };
                let sum = sums.entry(bead).or_default();
                for a in 0..3 {
                    sum.skew[a] += sign * (tensor[a][(a + 1) % 3] - tensor[(a + 1) % 3][a]);
                }
                sum.size += norm(tensor.as_flattened());
            }
        }
        for (bead, BlockSum { skew, size }) in sums {
            let asymmetry = norm(&skew);
            require!(
                asymmetry <= ROUNDED_ASYMMETRY * size,
                "blocks: those on bead {bead} sum to a matrix that is asymmetric by {:.1e} of its size; \
                 a Hessian's or a memory kernel's is symmetric",
                asymmetry / size
            );
        }
        Ok(())
    }
}
