//! The lattice of long waves: what it carries from balls to balls, from balls to blobs, and back.
//!
//! For each [`Quartet`] of modes, the balls of a level are summed with their phases, their waves travel to all other
//! levels and by way of the wall, and the sums are undone. With many balls, FFTs do those sums for all quartets at once.

use super::levels::{LatticeLevel, levels};
use super::loads::{Loads, Readings};
use super::mean::MeanFlow;
use super::quartet::{BlobWaves, Field, Phases, PlainWaves, Quartet, Sweep};
use crate::hydro::balls::blob::{BLOB_ROWS, Blob};
use crate::hydro::balls::harmonics::Degrees;
use crate::hydro::balls::multipoles;
use crate::hydro::balls::set::BallSet;
use crate::hydro::balls::split::Split;
use crate::hydro::balls::waves::Modes;
use crate::hydro::quadrature::Quadrant;
use crate::numerics::lanes::{Complex4, LANES, vectorised};
use crate::numerics::nufft::PlaneSums;
use crate::numerics::{ZERO, memory, parallel};
use crate::{C64, Result, Vec3};

/// The quartets are cut into this many parts, whatever the threads, so that sums have the same order.
const PARTS: usize = 8;
/// Quartets whose amplitudes are found together.
const BATCH: usize = 64;

/// How the balls of a level are summed with their phases.
enum Sums {
    Direct(Phases),
    ByGrid(PlaneSums),
}

pub struct Lattice {
    split: Split,
    alpha: C64,
    wall: bool,
    balls: usize,
    blobs: usize,
    levels: Vec<LatticeLevel>,
    fields: Vec<Field>,
    rows: usize,
    quartets: Vec<Quartet>,
    /// For each quartet, the rising amplitudes of each of those fields.
    ball_waves: Vec<PlainWaves>,
    /// For each quartet, the amplitudes of each blob.
    blob_waves: Vec<BlobWaves>,
    sums: Sums,
    blob_phases: Phases,
    mean: MeanFlow,
}

/// One part's share of the readings, still in lanes.
#[derive(Default)]
struct PartReadings {
    flows: Vec<Complex4>,
    at_blobs: Vec<[Complex4; BLOB_ROWS.len()]>,
}

impl Lattice {
    pub fn new(set: &BallSet, blobs: &[Blob], split: Split) -> Result<Self> {
        let Split { sides, degree, .. } = split;
        let quadrant = Quadrant::new(sides, split.end);
        let place = |centre: Vec3| [centre[0] / sides[0], centre[1] / sides[1]];
        let places: Vec<_> = set.centres().into_iter().map(place).collect();
        let blob_places: Vec<_> = blobs.iter().map(|blob| place(blob.centre)).collect();
        let mut lattice = Self {
            split,
            alpha: set.alpha,
            wall: set.wall,
            balls: places.len(),
            blobs: blobs.len(),
            levels: levels(&set.balls, blobs, split.form),
            fields: Field::list(degree),
            rows: Degrees::complete(degree).rows(),
            quartets: Quartet::list(quadrant, split.window)?,
            ball_waves: Vec::new(),
            blob_waves: Vec::new(),
            sums: match split.uses_grid {
                true => Sums::ByGrid(PlaneSums::new(&places, quadrant.highest, split.grid_accuracy)),
                false => Sums::Direct(Phases::new(&places, quadrant.highest)?),
            },
            blob_phases: Phases::new(&blob_places, quadrant.highest)?,
            mean: MeanFlow::new(set, blobs, split),
        };
        lattice.find_amplitudes(blobs)?;
        Ok(lattice)
    }

    fn find_amplitudes(&mut self, blobs: &[Blob]) -> Result<()> {
        self.ball_waves = memory::with_room(self.quartets.len() * self.fields.len())?;
        self.blob_waves = memory::filled(self.quartets.len() * blobs.len(), BlobWaves::default())?;
        for (first, quartets) in (0..).step_by(BATCH).zip(self.quartets.chunks(BATCH)) {
            // Here each lane holds another quartet.
            let group = |quartets: &[Quartet]| {
                Modes::new(std::array::from_fn(|i| quartets[i.min(quartets.len() - 1)].k), self.alpha)
            };
            let modes: Vec<Modes> = quartets.chunks(LANES).map(group).collect();
            let flows = multipoles::amplitudes(&modes, self.split.degree);
            for quartet in 0..quartets.len() {
                self.ball_waves
                    .extend(flows.iter().map(|flow| PlainWaves::pick(&flow.rising, quartet, flow.order)));
            }
            for (index, blob) in blobs.iter().enumerate() {
                let fields = blob.amplitudes(&modes, self.split.shear);
                for quartet in 0..quartets.len() {
                    self.blob_waves[(first + quartet) * blobs.len() + index] = std::array::from_fn(|field| {
                        let field = &fields[field];
                        [&field.rising, &field.falling]
                            .map(|waves| PlainWaves::pick(waves, quartet, field.order))
                    });
                }
            }
        }
        Ok(())
    }

    pub fn apply(&self, loads: &Loads<'_>, threads: usize) -> Result<Readings> {
        let mut readings = Readings {
            flows: vec![ZERO; loads.on_balls.len()],
            at_blobs: vec![[ZERO; BLOB_ROWS.len()]; self.blobs],
        };
        let mut spectra = self.spectra(loads, threads)?;
        let size = self.quartets.len().div_ceil(PARTS).max(1);
        let mut parts: Vec<Vec<&mut [Complex4]>> = self.quartets.chunks(size).map(|_| Vec::new()).collect();
        for spectrum in &mut spectra {
            parts.iter_mut().zip(spectrum.chunks_mut(size)).for_each(|(part, piece)| part.push(piece));
        }
        let mut shares: Vec<PartReadings> = parts.iter().map(|_| PartReadings::default()).collect();
        parallel::for_each(
            threads,
            parts.iter_mut().zip(&mut shares).enumerate(),
            |(i, (spectra, share))| {
                let range = i * size..self.quartets.len().min((i + 1) * size);
                *share = vectorised(
                    #[inline(always)]
                    || self.apply_part(range, loads, spectra),
                );
            },
        );
        for PartReadings { flows, at_blobs } in shares {
            let sums = readings.flows.iter_mut().zip(&flows);
            let at_blobs = readings.at_blobs.as_flattened_mut().iter_mut().zip(at_blobs.as_flattened());
            sums.chain(at_blobs).for_each(|(sum, lanes)| *sum += lanes.total());
        }
        self.add_spectra(&spectra, &mut readings, threads)?;
        self.mean.add(&self.levels, loads, &mut readings);
        Ok(readings)
    }

    /// The levels that hold balls.
    fn occupied(&self) -> Vec<&LatticeLevel> {
        self.levels.iter().filter(|level| !level.members.is_empty()).collect()
    }

    /// With a grid: for each of those levels and each row, the sum over its balls in each quartet.
    fn spectra(&self, loads: &Loads<'_>, threads: usize) -> Result<Vec<Vec<Complex4>>> {
        let Sums::ByGrid(sums) = &self.sums else { return Ok(Vec::new()) };
        let occupied = self.occupied();
        let mut spectra: Vec<Vec<Complex4>> = (0..occupied.len() * self.rows)
            .map(|_| memory::with_room(self.quartets.len()))
            .collect::<Result<_>>()?;
        let mut workspaces = (0..threads).map(|_| sums.workspace()).collect::<Result<Vec<_>>>()?;
        parallel::for_each_with(
            &mut workspaces,
            spectra.iter_mut().enumerate(),
            |workspace, (index, spectrum)| {
                let members = occupied[index / self.rows].members.iter();
                let strengths =
                    members.map(|m| (m.ball, m.weight * loads.moments(m.ball)[index % self.rows]));
                let sum = sums.to_modes(strengths, workspace);
                spectrum
                    .extend(self.quartets.iter().map(|quartet| Complex4::pack(quartet.modes().map(&sum))));
            },
        );
        Ok(spectra)
    }

    /// The way back from the `spectra` to the balls.
    fn add_spectra(&self, spectra: &[Vec<Complex4>], readings: &mut Readings, threads: usize) -> Result<()> {
        let Sums::ByGrid(sums) = &self.sums else { return Ok(()) };
        let occupied = self.occupied();
        let mut values = vec![Vec::new(); spectra.len()];
        let mut workspaces = (0..threads).map(|_| sums.workspace()).collect::<Result<Vec<_>>>()?;
        parallel::for_each_with(
            &mut workspaces,
            values.iter_mut().enumerate(),
            |workspace, (index, values)| {
                let amounts = self
                    .quartets
                    .iter()
                    .zip(&spectra[index])
                    .flat_map(|(quartet, sum)| quartet.modes().into_iter().zip(sum.unpack()));
                let at = sums.to_points(amounts, workspace);
                values.extend(occupied[index / self.rows].members.iter().map(|m| m.weight * at(m.ball)));
            },
        );
        for (index, values) in values.into_iter().enumerate() {
            for (member, value) in occupied[index / self.rows].members.iter().zip(values) {
                readings.flows[member.ball * self.rows + index % self.rows] += value;
            }
        }
        Ok(())
    }

    /// Some of the quartets. With a grid, their `spectra` are replaced by what the balls feel.
    #[inline(always)]
    fn apply_part(
        &self,
        range: std::ops::Range<usize>,
        loads: &Loads<'_>,
        spectra: &mut [&mut [Complex4]],
    ) -> PartReadings {
        let direct = if let Sums::Direct(phases) = &self.sums { Some(phases) } else { None };
        let mut readings = PartReadings {
            flows: vec![Complex4::ZERO; direct.map_or(0, |_| self.balls * self.rows)],
            at_blobs: vec![[Complex4::ZERO; BLOB_ROWS.len()]; self.blobs],
        };
        let heights: Vec<f64> = self.levels.iter().map(|level| level.height).collect();
        let mut sweep = Sweep::new(&heights, &self.split, self.wall, loads);
        // The last slot stands for the fields of order 0 that do not exist.
        let mut sums = vec![Complex4::ZERO; self.rows + 1];
        let mut turns = vec![Complex4::ZERO; self.fields[self.fields.len() - 1].order + 1];
        for (place, index) in range.enumerate() {
            let quartet = &self.quartets[index];
            let of_balls = &self.ball_waves[index * self.fields.len()..][..self.fields.len()];
            let of_blobs = &self.blob_waves[index * self.blobs..][..self.blobs];
            quartet.find_turns(&mut turns);
            let mut spectrum = 0;
            for (l, level) in self.levels.iter().enumerate() {
                sweep.clear(l);
                if !level.members.is_empty() {
                    sums.fill(Complex4::ZERO);
                    if let Some(phases) = direct {
                        for member in &level.members {
                            let phase = phases.of(quartet, member.ball).conj() * member.weight;
                            sums.iter_mut()
                                .zip(loads.moments(member.ball))
                                .for_each(|(sum, &moment)| *sum += phase * moment);
                        }
                    } else {
                        (0..self.rows).for_each(|row| sums[row] = spectra[spectrum + row][place]);
                        spectrum += self.rows;
                    }
                    sweep.take_balls(l, &self.fields, of_balls, &turns, &sums);
                }
                for &blob in level.blobs.iter().filter(|_| !loads.on_blobs.is_empty()) {
                    let phase = self.blob_phases.of(quartet, blob).conj();
                    sweep.take_blob(
                        l,
                        &of_blobs[blob],
                        &turns,
                        loads.on_blobs[blob].map(|force| phase * force),
                    );
                }
            }
            sweep.run(&Modes::alike(quartet.k, self.alpha), quartet.weight);
            spectrum = 0;
            for (l, level) in self.levels.iter().enumerate() {
                if !level.members.is_empty() {
                    sweep.give_balls(l, &self.fields, of_balls, &turns, &mut sums);
                    if let Some(phases) = direct {
                        for member in &level.members {
                            let phase = phases.of(quartet, member.ball) * member.weight;
                            let flows = &mut readings.flows[member.ball * self.rows..][..self.rows];
                            flows.iter_mut().zip(&sums).for_each(|(flow, &sum)| *flow += phase * sum);
                        }
                    } else {
                        (0..self.rows).for_each(|row| spectra[spectrum + row][place] = sums[row]);
                        spectrum += self.rows;
                    }
                }
                for &blob in &level.blobs {
                    let phase = self.blob_phases.of(quartet, blob);
                    let felt = sweep.give_blob(l, &of_blobs[blob], &turns);
                    for (sum, row) in readings.at_blobs[blob].iter_mut().zip(&BLOB_ROWS) {
                        *sum += phase * felt[row.field][usize::from(row.is_odd)];
                    }
                }
            }
        }
        readings
    }
}
