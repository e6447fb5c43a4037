//! The near field on the device. Each pair is stored for both of its beads, so that a product needs no atomics.

use super::arguments::{Assembly, NearField, Search};
use super::batch::DeviceBatch;
use super::kernels::{BLOCK_ROWS, DeviceKernel, station_bytes};
use super::nvidia::{Buffer, Float, Queue};
use super::places::Places;
use super::table::DeviceTable;
use crate::hydro::Geometry;
use crate::hydro::pair::Radial;
use crate::hydro::split::{Extent, StoredPair, Tile};
use crate::numerics::{Stored, memory, narrowed};
use crate::{C64, Result};
use bytemuck::Pod;
use num_complex::Complex;
use std::sync::Arc;

pub struct DevicePairs {
    queue: Arc<Queue>,
    /// The precision in which the blocks are kept.
    kept: Float,
    beads: usize,
    count: usize,
    /// Where each bead's pairs start, in `sources` and in each row of `blocks`.
    starts: Buffer,
    /// For each pair, the bead whose force acts.
    sources: Buffer,
    blocks: Buffer,
}

/// Turns each bead's number of pairs into where they start, and adds where the last bead's end.
fn into_starts(mut counts: Vec<u64>) -> Result<Vec<u64>> {
    let mut end = 0;
    for entry in &mut counts {
        (*entry, end) = (end, end + *entry);
    }
    memory::reserve(&mut counts, 1)?;
    counts.push(end);
    Ok(counts)
}

impl DevicePairs {
    /// The device finds the pairs and their blocks. The `places` were sorted for this `extent`.
    pub fn assembled(
        queue: &Arc<Queue>,
        places: &Places,
        extent: Extent,
        table: &DeviceTable,
    ) -> Result<Self> {
        let (beads, kept) = (places.beads().len(), Float::from(extent.keeping));
        let cell_starts =
            queue.upload(&memory::collect(places.by_cell.starts.iter().map(|&start| start as i32))?)?;
        let starts = queue.allocate(size_of::<u64>() * (beads + 1))?;
        let mut search = Search {
            places: places.on_device.address(),
            cell_starts: cell_starts.address(),
            starts: starts.address(),
            sources: 0,
            period: extent.period,
            range: extent.cone.range,
            slope: extent.cone.slope,
            cells: places.cells.map(|cells| cells as i32),
            beads: beads as u64,
        };
        // SAFETY: there is a count for each bead, and counting lists no sources.
        unsafe { DeviceKernel::CountPairs.launch(queue, beads, 1, &search) }?;
        let sums = into_starts(starts.read(beads)?)?;
        starts.write(&sums)?;

        let count = sums[beads] as usize;
        let sources = queue.allocate(size_of::<i32>() * count)?;
        let blocks = queue.allocate(BLOCK_ROWS * 2 * kept.bytes() * count)?;
        let stations = queue.allocate(station_bytes(kept) * beads)?;
        search.sources = sources.address();
        let assembly = Assembly {
            search,
            table: table.argument,
            stations: stations.address(),
            blocks: blocks.address(),
            pairs: count as u64,
        };
        // SAFETY: listing finds the very pairs that were counted, and the table was planned for these beads.
        unsafe {
            DeviceKernel::ListPairs.launch(queue, beads, 1, &search)?;
            DeviceKernel::FindStations(kept).launch(queue, beads, 1, &assembly)?;
            DeviceKernel::FindBlocks(kept).launch(queue, beads, 1, &assembly)?;
        }
        Ok(Self { queue: queue.clone(), kept, beads, count, starts, sources, blocks })
    }

    /// Takes the blocks that the host has integrated, for beads that no table can serve. It keeps them as `T`.
    pub fn uploaded<T: Stored + Pod>(
        queue: &Arc<Queue>,
        geometry: &Geometry,
        places: &Places,
        tiles: &[Tile],
    ) -> Result<Self> {
        let kept = if size_of::<T>() == Float::Single.bytes() { Float::Single } else { Float::Double };
        let beads = places.beads().len();
        let mut ranks = memory::filled(geometry.beads(), 0)?;
        (0..).zip(places.beads()).for_each(|(rank, &bead)| ranks[bead as usize] = rank);
        let for_each_pair = |visit: &mut dyn FnMut([usize; 2], [C64; BLOCK_ROWS])| {
            for tile in tiles {
                tile.for_each_pair(|StoredPair { beads, direction: [x, y], block }| {
                    let [target, source] = beads.map(|bead| ranks[bead]);
                    let Radial { lateral, skew, zz, lz, zl } = block;
                    visit([target, source], [lateral, skew, zz, lz, zl, C64::new(x, y)]);
                    visit([source, target], [lateral, skew, zz, zl, lz, C64::new(x, y)]);
                });
            }
        };
        let mut counts = memory::filled(beads, 0)?;
        for_each_pair(&mut |[target, _], _| counts[target] += 1);
        let mut next = into_starts(counts)?;
        let (starts, count) = (queue.upload(&next)?, next[beads] as usize);

        let mut sources = memory::filled(count, 0)?;
        let mut blocks = memory::filled(BLOCK_ROWS * count, Complex::<T>::default())?;
        for_each_pair(&mut |[target, source], numbers| {
            let pair = next[target] as usize;
            next[target] += 1;
            sources[pair] = source as i32;
            (0..BLOCK_ROWS).for_each(|row| blocks[row * count + pair] = narrowed(numbers[row]));
        });
        let (sources, blocks) = (queue.upload(&sources)?, queue.upload(&blocks)?);
        Ok(Self { queue: queue.clone(), kept, beads, count, starts, sources, blocks })
    }

    /// Starts to add the near field to the velocities of the first few `vectors`, whose numbers have the precision
    /// `real`.
    pub fn add_product(
        &self,
        batch: &DeviceBatch,
        vectors: usize,
        real: Float,
        imaginary_scale: f64,
    ) -> Result<()> {
        assert!(vectors <= batch.room && real.bytes() >= self.kept.bytes());
        let argument = NearField {
            starts: self.starts.address(),
            sources: self.sources.address(),
            blocks: self.blocks.address(),
            forces: batch.forces.address(),
            velocities: batch.velocities.address(),
            pairs: self.count as u64,
            imaginary_scale,
            beads: self.beads as i32,
            vectors: vectors as i32,
        };
        // SAFETY: the lists are whole, and the batch has room for these vectors of the same beads.
        unsafe {
            DeviceKernel::AddNear { real, kept: self.kept }.launch(
                &self.queue,
                self.beads,
                vectors,
                &argument,
            )
        }
    }
}
