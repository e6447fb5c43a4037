//! The particles' own blocks, which lie on the diagonal of the mobility. Equal particles share one.

use super::set::ParticleSet;
use crate::hydro::{Cost, Layout, LocalBlock, Price};
use crate::numerics::{Report, bilinear, parallel};
use crate::{C64, Result};
use faer::MatMut;
use std::ops::Range;

pub struct OwnBlocks {
    /// One for each of the set's originals.
    blocks: Vec<LocalBlock>,
    /// For each particle, the place of its block, and its rows in a vector of the scene's.
    places: Vec<usize>,
    ranges: Vec<Range<usize>>,
    product_time: f64,
}

impl OwnBlocks {
    pub fn price(set: &ParticleSet) -> Price {
        let prices: Vec<Price> = set.originals.iter().map(|particle| particle.own_price()).collect();
        Price::new(
            prices.iter().fold(Cost::ZERO, |total, price| total + price.setup),
            set.original_of.iter().map(|&original| prices[original].product).sum(),
        )
    }

    /// The particles are the last elements of the `layout`.
    pub fn new(
        set: &ParticleSet,
        layout: &Layout,
        price: Price,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let mut blocks = vec![None; set.originals.len()];
        parallel::watched_within(
            parallel::worthwhile(threads, price.setup.time),
            set.originals.iter().zip(&mut blocks),
            report,
            |(particle, block), report| particle.own_block(report).map(|made| *block = Some(made)),
        )?;
        let elements = layout.elements() - set.particles.len()..layout.elements();
        Ok(Self {
            blocks: blocks.into_iter().flatten().collect(),
            places: set.original_of.clone(),
            ranges: elements.map(|element| layout.range(element)).collect(),
            product_time: price.product,
        })
    }

    pub fn of(&self, particle: usize) -> &LocalBlock {
        &self.blocks[self.places[particle]]
    }

    /// Adds their product with the scene's `forces` to its `velocities`.
    pub fn add_product(&self, forces: &[C64], velocities: &mut [C64], threads: usize) {
        let mut rest = &mut velocities[self.ranges[0].start..];
        let parts = self.ranges.iter().enumerate().filter_map(|(particle, range)| {
            Some((self.of(particle), &forces[range.clone()], rest.split_off_mut(..range.len())?))
        });
        parallel::for_each(
            parallel::worthwhile(threads, self.product_time),
            parts,
            |(block, forces, velocities)| {
                let mut part = Vec::new();
                for (matrix, rows) in block.sets() {
                    part.clear();
                    part.extend(rows.iter().map(|&row| forces[row]));
                    for (column, &row) in rows.iter().enumerate() {
                        velocities[row] += bilinear(matrix.col_as_slice(column), &part);
                    }
                }
            },
        );
    }

    /// Adds them to the scene's whole `matrix`.
    pub fn add_to(&self, mut matrix: MatMut<'_, C64>) {
        for (particle, range) in self.ranges.iter().enumerate() {
            self.of(particle).add_to(matrix.as_mut().submatrix_mut(
                range.start,
                range.start,
                range.len(),
                range.len(),
            ));
        }
    }
}
