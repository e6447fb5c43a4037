//! Velocity and pressure at points, summed from the grid's modes. Outside the slab each mode is
//! continued exactly.

use super::columns::wave_vector;
use super::sweep::{Column, Reflections, Waves};
use super::{Grid, GridEngine, Mesh, Workspace};
use crate::hydro::Scene;
use crate::hydro::contract::{Sample, Sampler};
use crate::hydro::modes::Mode;
use crate::numerics::lanes::{Complex4, LANES, Real4, vectorised};
use crate::numerics::{ZERO, legendre, parallel};
use crate::{C64, Phasor3, Result, Vec3};
use std::array::from_fn;
use std::f64::consts::TAU;

/// The columns are summed in this many parts, however many threads there are.
const PARTS: usize = 16;

/// Where a height lies; distances are in half panels.
enum Place {
    Below(f64),
    Inside { start: usize, polynomials: Vec<f64> },
    Above(f64),
}

/// The points of one height.
struct Level {
    place: Place,
    points: Vec<usize>,
}

impl Sampler for Mesh {
    fn bytes(&self, scene: &Scene, threads: usize) -> f64 {
        self.price(scene, threads).setup.bytes
    }

    fn sample(&self, scene: &Scene, forces: &[C64], points: &[Vec3], threads: usize) -> Result<Vec<Sample>> {
        GridEngine::new(scene, self.clone(), threads)?.sample(scene, forces.as_chunks().0, points, threads)
    }
}

impl GridEngine {
    /// The flow that `forces` make at `points`, all in the scene's units.
    fn sample(
        mut self,
        scene: &Scene,
        forces: &[Phasor3],
        points: &[Vec3],
        threads: usize,
    ) -> Result<Vec<Sample>> {
        let mut samples = vec![[ZERO; 4]; points.len()];
        if self.spectrum.is_empty() {
            return Ok(samples);
        }
        self.spread(forces, threads)?;
        let Self { grid, spectrum, mut workspaces, .. } = self;
        let mut order: Vec<usize> = (0..points.len()).collect();
        order.sort_by(|&a, &b| points[a][2].total_cmp(&points[b][2]));
        let levels: Vec<Level> = (order.chunk_by(|&a, &b| points[a][2] == points[b][2]))
            .map(|same| Level { place: grid.place(points[same[0]][2]), points: same.to_vec() })
            .collect();
        let mut parts = vec![samples.clone(); PARTS];
        parallel::for_each_with(&mut workspaces, parts.iter_mut().enumerate(), |work, (part, sums)| {
            for (column, values) in
                spectrum.chunks_exact(grid.column_size).enumerate().skip(part).step_by(PARTS)
            {
                grid.load_lines(values, work);
                vectorised(
                    #[inline(always)]
                    || grid.sum_column(scene, column, &levels, points, sums, work),
                );
            }
        });
        let width = grid.mesh.panel_width();
        let scale = grid.mesh.velocity_scale() / width.sqrt();
        let scales = [scale, scale, scale, scale / (0.5 * width)];
        for part in parts {
            for (sample, sums) in samples.iter_mut().zip(part) {
                (0..4).for_each(|c| sample[c] += sums[c] * scales[c]);
            }
        }
        Ok(samples)
    }
}

impl Grid {
    fn place(&self, z: f64) -> Place {
        let ([bottom, top], width) = (self.mesh.slab, self.mesh.panel_width());
        if z <= bottom {
            return Place::Below(2.0 * (bottom - z) / width);
        }
        if z >= top {
            return Place::Above(2.0 * (z - top) / width);
        }
        let x = (z - bottom) / width;
        let panel = (x as usize).min(self.mesh.panels - 1);
        Place::Inside {
            start: panel * self.mesh.order,
            polynomials: legendre::polynomials(self.mesh.order, x - panel as f64),
        }
    }

    #[inline(always)]
    fn sum_column(
        &self,
        scene: &Scene,
        column: usize,
        levels: &[Level],
        points: &[Vec3],
        sums: &mut [Sample],
        work: &mut Workspace,
    ) {
        let ((mx, sign), unit) = (self.mode_of(column), 0.5 * self.mesh.panel_width());
        let (alpha, step) = (scene.alpha * unit, TAU / self.mesh.period[1]);
        let kx = sign * TAU * mx as f64 / self.mesh.period[0];
        let turns: Vec<Complex4> = points
            .iter()
            .map(|point| Complex4::pack([C64::cis(LANES as f64 * step * point[1]); LANES]))
            .collect();
        let mut phases = vec![Complex4::ZERO; points.len()];
        let mut expected = None;
        for (first, waves) in &self.waves[mx] {
            self.solve_modes(*first, waves, sign, work);
            let vectors: [Option<[f64; 2]>; LANES] =
                from_fn(|lane| wave_vector(&self.mesh, mx, first + lane));
            let kept = Real4(vectors.map(|vector| f64::from(vector.is_some())));
            // Phases advance by one product, except where the modes jump.
            let run = match vectors {
                [Some([_, low]), Some(_), Some(_), Some([_, high])] if low < high => {
                    Some((low / step).round())
                }
                _ => None,
            };
            for ((phase, turn), point) in phases.iter_mut().zip(&turns).zip(points) {
                *phase =
                    if run.is_some() && run == expected {
                        *phase * *turn
                    } else {
                        Complex4::pack(vectors.map(|vector| {
                            C64::cis(kx * point[0] + vector.map_or(0.0, |[_, ky]| ky * point[1]))
                        }))
                    };
            }
            expected = run.map(|low| low + LANES as f64);
            let modes = waves.k.0.map(|k| Mode::new(k, alpha));
            for level in levels {
                let fields = fields_at(&level.place, &work.column, waves, sign, &modes, self.gap / unit);
                let amplitudes = flow_of(fields, &work.column, waves, sign, alpha, scene.wall);
                for &point in &level.points {
                    let phase = phases[point] * kept;
                    for c in 0..4 {
                        sums[point][c] += (amplitudes[c] * phase).total();
                    }
                }
            }
        }
    }
}

/// a, b, c, v_z and v_t at one height.
#[inline(always)]
fn fields_at(
    place: &Place,
    column: &Column,
    waves: &Waves,
    sign: f64,
    modes: &[Mode; LANES],
    gap: f64,
) -> [Complex4; 5] {
    let decay = |s: f64| {
        let lanes = modes.map(|mode| mode.decay(s));
        (
            Real4(lanes.map(|d| d.potential)),
            Complex4::pack(lanes.map(|d| d.shear)),
            Complex4::pack(lanes.map(|d| d.mixed)) * waves.k,
        )
    };
    match place {
        Place::Above(s) => {
            let ((potential, shear, mixed), [c, z, t]) = (decay(*s), column.top);
            [Complex4::ZERO, Complex4::ZERO, c * shear, z * potential + c * mixed, t * shear]
        }
        Place::Below(s) => {
            let ((potential, shear, mixed), [a, b, tau]) = (decay(*s), column.bottom);
            let sinking = [a * potential, b * shear + a * mixed, tau * shear];
            let [c, z, t] = Reflections::new(modes, (gap - s).max(0.0)).reflect(&sinking);
            [sinking[0], sinking[1], c, z, t]
        }
        Place::Inside { start, polynomials } => {
            let mut values = [Complex4::ZERO; 6];
            let series =
                [&column.a, &column.b, &column.c, &column.field[2], &column.field[0], &column.field[1]];
            for (value, series) in values.iter_mut().zip(series) {
                for (&coefficient, &p) in series[*start..].iter().zip(polynomials) {
                    *value += coefficient * p;
                }
            }
            let [a, b, c, z, x, y] = values;
            [a, b, c, z, y * waves.direction[0] * sign - x * waves.direction[1]]
        }
    }
}

/// The velocity along x, y and z, and the pressure.
#[inline(always)]
fn flow_of(
    [a, b, c, z, t]: [Complex4; 5],
    column: &Column,
    waves: &Waves,
    sign: f64,
    alpha: C64,
    wall: bool,
) -> [Complex4; 4] {
    let (cos, sin, l) = (waves.direction[0] * sign, waves.direction[1], (c - z).times_i());
    let pressure = from_fn(|lane| match waves.k.0[lane] {
        0.0 if wall => -a.lane(lane),
        // With no wall the mean pressure is split evenly between above and below.
        0.0 => 0.5 * column.bottom[0].lane(lane) - a.lane(lane),
        k => {
            (waves.lambda.lane(lane) + k) * c.lane(lane) + alpha * alpha / k * z.lane(lane)
                - a.lane(lane)
                - b.lane(lane)
        }
    });
    [l * cos - t * sin, l * sin + t * cos, z, Complex4::pack(pressure)]
}
