//! The lattice of long waves: what it carries from spheres to spheres, from spheres to guests, and back.
//!
//! The modes (±a, ±b) share their amplitudes, and are worked on as one *quad*, each in a lane. For each quad the
//! spheres of a level are summed with their phases, their waves travel to all other levels and by way of the
//! wall, and the sums are undone. With many spheres, FFTs do those sums for all quads at once.

use super::block::sphere_rows;
use super::guest::{GUEST_ROWS, Guest, LATERAL, PRESSURE, VERTICAL};
use super::harmonics::KINDS;
use super::levels::{Level, levels};
use super::mean::MeanFlow;
use super::multipoles::{self, field_count, field_index, parity};
use super::quad::{Field, PlainWaves, Quad, Sweep};
use super::set::BallSet;
use super::split::Split;
use super::waves::Modes;
use crate::numerics::lanes::{Complex4, LANES, Real4, vectorised};
use crate::numerics::nufft::PlaneSums;
use crate::numerics::{ZERO, memory, parallel};
use crate::{C64, Phasor3, Result};
use std::f64::consts::TAU;

/// The quads are cut into this many parts, whatever the threads, so that sums have the same order.
const PARTS: usize = 8;
/// Quads whose amplitudes are found together.
const BATCH: usize = 64;

/// The forces in a product.
pub struct Loads<'a> {
    /// The rows up to the lattice's degree.
    pub rows: usize,
    /// For each sphere and each of those rows, the work of its forces in that regular flow.
    pub on_spheres: &'a [C64],
    /// Empty if the guests are points, which exert none.
    pub on_guests: &'a [Phasor3],
}

impl Loads<'_> {
    #[inline(always)]
    pub fn moments(&self, sphere: usize) -> &[C64] {
        &self.on_spheres[sphere * self.rows..][..self.rows]
    }
}

/// The result of a product.
pub struct Readings {
    /// For each sphere and row, the amount of that regular flow.
    pub flows: Vec<C64>,
    /// The velocity and the pressure that the spheres cause at each guest.
    pub at_guests: Vec<[C64; 4]>,
}

/// exp(ikx) of each element, for each mode number along one axis.
struct Phases {
    elements: usize,
    values: Vec<C64>,
}

impl Phases {
    fn new(places: &[[f64; 2]], axis: usize, highest: usize) -> Result<Self> {
        let mut values = memory::with_room((highest + 1) * places.len())?;
        for mode in 0..=highest {
            values.extend(places.iter().map(|place| C64::cis(TAU * mode as f64 * place[axis])));
        }
        Ok(Self { elements: places.len(), values })
    }
}

/// exp(ik·x) in the four lanes of a quad.
#[inline(always)]
fn phase([along_x, along_y]: &[Phases; 2], quad: &Quad, element: usize) -> Complex4 {
    let x = along_x.values[quad.numbers[0] * along_x.elements + element];
    let y = along_y.values[quad.numbers[1] * along_y.elements + element];
    let (both, one) = (x * y, x.conj() * y);
    Complex4::pack([both, one, one.conj(), both.conj()])
}

enum Sums {
    Direct([Phases; 2]),
    ByGrid(PlaneSums),
}

pub struct FarField {
    split: Split,
    alpha: C64,
    wall: bool,
    spheres: usize,
    guests: usize,
    levels: Vec<Level>,
    fields: Vec<Field>,
    rows: usize,
    quads: Vec<Quad>,
    /// For each quad: the rising amplitudes of each field, and then both kinds of each guest's three.
    amplitudes: Vec<PlainWaves>,
    sums: Sums,
    guest_phases: [Phases; 2],
    mean: MeanFlow,
    /// Nanoseconds for a product.
    time: f64,
}

/// One part's share of the readings, still in lanes.
struct PartReadings {
    flows: Vec<Complex4>,
    at_guests: Vec<[Complex4; 4]>,
}

/// The amplitudes that a guest has for each quad.
const GUEST_WAVES: usize = 6;

impl FarField {
    /// A product takes about `time`.
    pub fn new(set: &BallSet, guests: &[Guest], (split, time): (Split, f64), degree: usize) -> Result<Self> {
        let sides = set.period.unwrap_or_default();
        let highest = sides.map(|side| (split.end * side / TAU) as usize);
        let place = |centre: crate::Vec3| [centre[0] / sides[0], centre[1] / sides[1]];
        let places: Vec<_> = set.centres().into_iter().map(place).collect();
        let guest_places: Vec<_> = guests.iter().map(|guest| place(guest.centre)).collect();
        let phases = |places: &[[f64; 2]]| {
            Ok([Phases::new(places, 0, highest[0])?, Phases::new(places, 1, highest[1])?])
        };
        let mut far = Self {
            split,
            alpha: set.alpha,
            wall: set.wall,
            spheres: places.len(),
            guests: guests.len(),
            levels: levels(&set.balls, guests, split.form),
            fields: fields(degree),
            rows: sphere_rows(degree).len(),
            quads: quads(sides, highest, &split)?,
            amplitudes: Vec::new(),
            sums: match split.uses_grid {
                true => Sums::ByGrid(PlaneSums::new(&places, highest, split.grid_accuracy)),
                false => Sums::Direct(phases(&places)?),
            },
            guest_phases: phases(&guest_places)?,
            mean: MeanFlow::new(set.alpha, set.wall, sides[0] * sides[1], degree, guests, split.shear),
            time,
        };
        far.find_amplitudes(guests, degree)?;
        Ok(far)
    }

    fn stride(&self) -> usize {
        self.fields.len() + GUEST_WAVES * self.guests
    }

    fn find_amplitudes(&mut self, guests: &[Guest], degree: usize) -> Result<()> {
        let stride = self.stride();
        self.amplitudes = memory::filled(self.quads.len() * stride, PlainWaves::default())?;
        for (quads, table) in self.quads.chunks(BATCH).zip(self.amplitudes.chunks_mut(BATCH * stride)) {
            let group = |quads: &[Quad]| {
                Modes::new(std::array::from_fn(|i| quads[i.min(quads.len() - 1)].k), self.alpha)
            };
            let modes: Vec<Modes> = quads.chunks(LANES).map(group).collect();
            let of_spheres =
                multipoles::amplitudes(&modes, degree).into_iter().map(|field| (field.order, field.rising));
            let of_guests = guests.iter().flat_map(|guest| guest.amplitudes(&modes, self.split.shear));
            let of_guests =
                of_guests.flat_map(|field| [(field.order, field.rising), (field.order, field.falling)]);
            for (place, (order, waves)) in of_spheres.chain(of_guests).enumerate() {
                for quad in 0..quads.len() {
                    table[quad * stride + place] =
                        PlainWaves::of_lane(&waves[quad / LANES], quad % LANES, order);
                }
            }
        }
        Ok(())
    }

    pub fn apply(&self, loads: &Loads<'_>, threads: usize) -> Result<Readings> {
        let threads = parallel::worthwhile(threads, self.time / 3.0);
        let mut readings =
            Readings { flows: vec![ZERO; loads.on_spheres.len()], at_guests: vec![[ZERO; 4]; self.guests] };
        let mut spectra = self.spectra(loads, threads)?;
        let size = self.quads.len().div_ceil(PARTS).max(1);
        let mut parts: Vec<Vec<&mut [Complex4]>> = self.quads.chunks(size).map(|_| Vec::new()).collect();
        for spectrum in &mut spectra {
            parts.iter_mut().zip(spectrum.chunks_mut(size)).for_each(|(part, piece)| part.push(piece));
        }
        let mut shares: Vec<Option<Readings>> = parts.iter().map(|_| None).collect();
        parallel::for_each(
            threads,
            parts.into_iter().zip(&mut shares).enumerate(),
            |(index, (mut spectra, share))| {
                let range = index * size..self.quads.len().min((index + 1) * size);
                let PartReadings { flows, at_guests } = vectorised(
                    #[inline(always)]
                    || self.apply_part(range, loads, &mut spectra),
                );
                let flows = flows.into_iter().map(Complex4::total).collect();
                *share = Some(Readings {
                    flows,
                    at_guests: at_guests.into_iter().map(|at| at.map(Complex4::total)).collect(),
                });
            },
        );
        for share in shares.into_iter().flatten() {
            readings.flows.iter_mut().zip(share.flows).for_each(|(sum, flow)| *sum += flow);
            let at_guests = readings.at_guests.as_flattened_mut();
            at_guests.iter_mut().zip(share.at_guests.as_flattened()).for_each(|(sum, value)| *sum += value);
        }
        self.add_spectra(&spectra, &mut readings, threads)?;
        self.mean.add(&self.levels, &self.split, loads, &mut readings);
        Ok(readings)
    }

    /// The levels that hold spheres.
    fn occupied(&self) -> Vec<&Level> {
        self.levels.iter().filter(|level| !level.members.is_empty()).collect()
    }

    /// With a grid: for each of those levels and each row, the sum over its spheres in each quad.
    fn spectra(&self, loads: &Loads<'_>, threads: usize) -> Result<Vec<Vec<Complex4>>> {
        let Sums::ByGrid(sums) = &self.sums else { return Ok(Vec::new()) };
        let occupied = self.occupied();
        let mut spectra: Vec<Vec<Complex4>> = (0..occupied.len() * self.rows)
            .map(|_| memory::with_room(self.quads.len()))
            .collect::<Result<_>>()?;
        let mut workspaces = (0..threads).map(|_| sums.workspace()).collect::<Result<Vec<_>>>()?;
        parallel::for_each_with(
            &mut workspaces,
            spectra.iter_mut().enumerate(),
            |workspace, (index, spectrum)| {
                let members = occupied[index / self.rows].members.iter();
                let strengths =
                    members.map(|m| (m.sphere, m.weight * loads.moments(m.sphere)[index % self.rows]));
                let sum = sums.to_modes(strengths, workspace);
                spectrum.extend(self.quads.iter().map(|quad| Complex4::pack(quad.modes().map(&sum))));
            },
        );
        Ok(spectra)
    }

    /// The way back from the `spectra` to the spheres.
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
                    .quads
                    .iter()
                    .zip(&spectra[index])
                    .flat_map(|(quad, sum)| quad.modes().into_iter().zip(sum.unpack()));
                let at = sums.to_points(amounts, workspace);
                values.extend(occupied[index / self.rows].members.iter().map(|m| m.weight * at(m.sphere)));
            },
        );
        for (index, values) in values.into_iter().enumerate() {
            for (member, value) in occupied[index / self.rows].members.iter().zip(values) {
                readings.flows[member.sphere * self.rows + index % self.rows] += value;
            }
        }
        Ok(())
    }

    /// Some of the quads. With a grid, their `spectra` are replaced by what the spheres feel.
    #[inline(always)]
    fn apply_part(
        &self,
        range: std::ops::Range<usize>,
        loads: &Loads<'_>,
        spectra: &mut [&mut [Complex4]],
    ) -> PartReadings {
        let direct = if let Sums::Direct(phases) = &self.sums { Some(phases) } else { None };
        let mut readings = PartReadings {
            flows: vec![Complex4::ZERO; direct.map_or(0, |_| self.spheres * self.rows)],
            at_guests: vec![[Complex4::ZERO; 4]; self.guests],
        };
        let heights: Vec<f64> = self.levels.iter().map(|level| level.height).collect();
        let mut sweep = Sweep::new(&heights, &self.split, self.wall, !loads.on_guests.is_empty());
        // The last slot stands for the fields of order 0 that do not exist.
        let mut sums = vec![Complex4::ZERO; self.rows + 1];
        let mut turns = vec![Complex4::ZERO; self.fields[self.fields.len() - 1].order + 1];
        for (place, index) in range.enumerate() {
            let quad = &self.quads[index];
            let (of_spheres, of_guests) =
                self.amplitudes[index * self.stride()..][..self.stride()].split_at(self.fields.len());
            quad.find_turns(&mut turns);
            let mut spectrum = 0;
            for (l, level) in self.levels.iter().enumerate() {
                sweep.clear(l);
                if !level.members.is_empty() {
                    sums.fill(Complex4::ZERO);
                    if let Some(phases) = direct {
                        for member in &level.members {
                            let phase = phase(phases, quad, member.sphere).conj() * member.weight;
                            sums.iter_mut()
                                .zip(loads.moments(member.sphere))
                                .for_each(|(sum, &moment)| *sum += phase * moment);
                        }
                    } else {
                        (0..self.rows).for_each(|row| sums[row] = spectra[spectrum + row][place]);
                        spectrum += self.rows;
                    }
                    sweep.take_spheres(l, &self.fields, of_spheres, &turns, &sums);
                }
                for &guest in level.guests.iter().filter(|_| !loads.on_guests.is_empty()) {
                    let phase = phase(&self.guest_phases, quad, guest).conj();
                    let [x, y, z] = loads.on_guests[guest].map(|force| phase * force);
                    let waves = &of_guests[guest * GUEST_WAVES..];
                    sweep.take_guest(l, &waves[2 * LATERAL..], 1, &turns, [x, y]);
                    sweep.take_guest(l, &waves[2 * VERTICAL..], 0, &turns, [z, Complex4::ZERO]);
                }
            }
            sweep.run(&Modes::alike(quad.k, self.alpha), quad.weight);
            spectrum = 0;
            for (l, level) in self.levels.iter().enumerate() {
                if !level.members.is_empty() {
                    sweep.give_spheres(l, &self.fields, of_spheres, &turns, &mut sums);
                    if let Some(phases) = direct {
                        for member in &level.members {
                            let phase = phase(phases, quad, member.sphere) * member.weight;
                            let flows = &mut readings.flows[member.sphere * self.rows..][..self.rows];
                            flows.iter_mut().zip(&sums).for_each(|(flow, &sum)| *flow += phase * sum);
                        }
                    } else {
                        (0..self.rows).for_each(|row| spectra[spectrum + row][place] = sums[row]);
                        spectrum += self.rows;
                    }
                }
                for &guest in &level.guests {
                    let phase = phase(&self.guest_phases, quad, guest);
                    let felt = [VERTICAL, LATERAL, PRESSURE].map(|field| {
                        let waves = &of_guests[guest * GUEST_WAVES + 2 * field..];
                        sweep.give_guest(l, waves, usize::from(field == LATERAL), &turns)
                    });
                    for (sum, row) in readings.at_guests[guest].iter_mut().zip(&GUEST_ROWS) {
                        *sum += phase * felt[row.field][usize::from(row.is_odd)];
                    }
                }
            }
        }
        readings
    }
}

/// The spheres' fields, each with its even and its odd row. One that does not exist is given as the row past the last.
fn fields(degree: usize) -> Vec<Field> {
    let rows = sphere_rows(degree);
    let mut fields =
        vec![Field { order: 0, changes_sign: false, rows: [rows.len(); 2] }; field_count(degree)];
    for l in 1..=degree {
        for (order, kind) in (0..=l).flat_map(|order| (0..KINDS).map(move |kind| (order, kind))) {
            let field = &mut fields[field_index(l, order, kind)];
            (field.order, field.changes_sign) = (order, parity(l, order, kind) < 0.0);
        }
    }
    rows.iter().enumerate().for_each(|(index, row)| fields[row.field].rows[usize::from(row.is_odd)] = index);
    fields
}

/// Every quad within the window but that of k = 0, which is the [`MeanFlow`].
fn quads(sides: [f64; 2], highest: [usize; 2], split: &Split) -> Result<Vec<Quad>> {
    let mut quads = memory::with_room((highest[0] + 1) * (highest[1] + 1))?;
    for b in 0..=highest[1] {
        for a in 0..=highest[0] {
            let [x, y] = [TAU * a as f64 / sides[0], TAU * b as f64 / sides[1]];
            let k = x.hypot(y);
            if k > 0.0 && k <= split.end {
                // On an axis, the four lanes hold each mode twice.
                let repeats = if a == 0 || b == 0 { 2.0 } else { 1.0 };
                let weight = split.window.at(k) / (sides[0] * sides[1] * repeats);
                let direction = Complex4 { re: Real4([x, -x, x, -x]), im: Real4([y, y, -y, -y]) } * (1.0 / k);
                quads.push(Quad { numbers: [a, b], k, weight, direction });
            }
        }
    }
    Ok(quads)
}
