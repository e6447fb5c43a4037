//! Velocity and pressure at points, summed from the grid's modes. Outside the slab each mode is
//! continued exactly.

use super::Mesh;
use super::columns::ModeAlongX;
use super::engine::{Grid, GridEngine, Workspace};
use super::sweep::ModeSolver;
use super::waves::{Reflections, Rising, Sinking, Waves, wave_vector};
use crate::hydro::Scene;
use crate::hydro::contract::{Sample, Sampler};
use crate::hydro::modes::{Decays, Mode};
use crate::numerics::lanes::{Complex4, LANES, Real4, vectorised};
use crate::numerics::{ZERO, legendre, parallel};
use crate::{C64, Phasor3, Result, Vec3};
use std::array::from_fn;
use std::f64::consts::TAU;

/// The columns are summed in this many parts, however many threads there are.
const PARTS: usize = 16;

/// Where a height lies: by its distance from the slab in half panels, or by its panel's first plane and the
/// Legendre polynomials there.
enum Place {
    Below(f64),
    Inside { start: usize, polynomials: Vec<f64> },
    Above(f64),
}

/// The points of one height.
struct SampleHeight {
    place: Place,
    points: Vec<usize>,
}

/// The results of all six sweeps at one height.
struct Fields {
    sinking: Sinking,
    rising: Rising,
}

impl Sampler for Mesh {
    fn bytes(&self, scene: &Scene, threads: usize) -> f64 {
        self.price(scene, threads).setup.bytes
    }

    fn sample(&self, scene: &Scene, forces: &[C64], points: &[Vec3], threads: usize) -> Result<Vec<Sample>> {
        GridEngine::new(scene, self.clone(), threads)?.sample(scene, forces.as_chunks().0, points, threads)
    }
}

impl GridEngine<Real4, f64> {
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
        self.spread(forces, 1.0, threads)?;
        let Self { grid, spectrum, mut workspaces, .. } = self;
        let mut order: Vec<usize> = (0..points.len()).collect();
        order.sort_by(|&a, &b| points[a][2].total_cmp(&points[b][2]));
        let heights: Vec<SampleHeight> = (order.chunk_by(|&a, &b| points[a][2] == points[b][2]))
            .map(|same| SampleHeight { place: grid.place(points[same[0]][2]), points: same.to_vec() })
            .collect();
        let mut parts = vec![samples.clone(); PARTS];
        parallel::for_each_with(&mut workspaces, parts.iter_mut().enumerate(), |work, (part, sums)| {
            for (column, values) in
                spectrum.chunks_exact(grid.column_size).enumerate().skip(part).step_by(PARTS)
            {
                grid.load_lines(values, work);
                vectorised(
                    #[inline(always)]
                    || grid.sum_column(scene, column, &heights, points, sums, work),
                );
            }
        });
        let width = grid.mesh.panel_width();
        // Coefficients carry a factor √width, and the pressure has one power of length less than the
        // velocity.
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
        let [bottom, top] = self.mesh.slab;
        let width = self.mesh.panel_width();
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

    /// Adds Σ amplitude(z) exp(i kx x + i ky y) over one column's modes to each point's `sums`.
    #[inline(always)]
    fn sum_column(
        &self,
        scene: &Scene,
        column: usize,
        heights: &[SampleHeight],
        points: &[Vec3],
        sums: &mut [Sample],
        work: &mut Workspace,
    ) {
        let ModeAlongX { number: mx, sign } = self.mode_of(column);
        let unit = 0.5 * self.mesh.panel_width();
        let alpha = scene.alpha * unit;
        let step = TAU / self.mesh.period[1];
        let kx = sign * TAU * mx as f64 / self.mesh.period[0];
        let turns: Vec<Complex4> = points
            .iter()
            .map(|point| Complex4::pack([C64::cis(LANES as f64 * step * point[1]); LANES]))
            .collect();
        let mut phases = vec![Complex4::ZERO; points.len()];
        let mut expected = None;
        for waves in &self.waves[mx] {
            self.solve_modes(waves, sign, work);
            let vectors: [Option<[f64; 2]>; LANES] =
                from_fn(|lane| wave_vector(&self.mesh, mx, waves.first + lane));
            let kept = Real4(vectors.map(|vector| f64::from(vector.is_some())));
            // If these four modes follow straight on from the last four, their phases advance by one product.
            // `run` is the first one's number along y, if they are consecutive.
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
            for height in heights {
                let fields = fields_at(&height.place, &work.solver, waves, sign, &modes, self.gap / unit);
                let amplitudes = flow_of(fields, &work.solver, waves, sign, alpha, scene.wall);
                for &point in &height.points {
                    let phase = phases[point] * kept;
                    for c in 0..4 {
                        sums[point][c] += (amplitudes[c] * phase).total();
                    }
                }
            }
        }
    }
}

/// Inside the slab the fields are Legendre series. Outside it they solve the sweeps' equations with no force,
/// so they decay as E, L and kD, and below the slab the rest of the `gap` reflects them.
#[inline(always)]
fn fields_at(
    place: &Place,
    solver: &ModeSolver<Real4>,
    waves: &Waves,
    sign: f64,
    modes: &[Mode; LANES],
    gap: f64,
) -> Fields {
    match place {
        Place::Above(s) => {
            let Decays { potential, shear, mixed } = Decays::new(modes, *s);
            let Rising { c, v_z, v_t } = solver.top;
            let rising =
                Rising { c: c * shear, v_z: v_z * potential + c * (mixed * waves.k), v_t: v_t * shear };
            Fields { sinking: Sinking::default(), rising }
        }
        Place::Below(s) => {
            let Decays { potential, shear, mixed } = Decays::new(modes, *s);
            let Sinking { a, b, tau } = solver.bottom;
            let sinking =
                Sinking { a: a * potential, b: b * shear + a * (mixed * waves.k), tau: tau * shear };
            Fields { sinking, rising: Reflections::new(modes, (gap - s).max(0.0)).reflect(&sinking) }
        }
        Place::Inside { start, polynomials } => {
            let mut values = [Complex4::ZERO; 6];
            let series =
                [&solver.a, &solver.b, &solver.c, &solver.field[2], &solver.field[0], &solver.field[1]];
            for (value, series) in values.iter_mut().zip(series) {
                for (&coefficient, &p) in series[*start..].iter().zip(polynomials) {
                    *value += coefficient * p;
                }
            }
            let [a, b, c, v_z, v_x, v_y] = values;
            let v_t = v_y * waves.direction[0] * sign - v_x * waves.direction[1];
            // τ is not kept, and neither the velocity nor the pressure needs it.
            Fields { sinking: Sinking { a, b, tau: Complex4::ZERO }, rising: Rising { c, v_z, v_t } }
        }
    }
}

/// The velocity along x, y and z, with v_l = i(c - v_z), and the pressure (λ + k)c + α²v_z/k - a - b.
#[inline(always)]
fn flow_of(
    fields: Fields,
    solver: &ModeSolver<Real4>,
    waves: &Waves,
    sign: f64,
    alpha: C64,
    wall: bool,
) -> [Complex4; 4] {
    let Fields { sinking: Sinking { a, b, .. }, rising: Rising { c, v_z, v_t } } = fields;
    let (cos, sin) = (waves.direction[0] * sign, waves.direction[1]);
    let v_l = (c - v_z).times_i();
    let pressure = from_fn(|lane| match waves.k.0[lane] {
        0.0 if wall => -a.lane(lane),
        // With no wall the mean pressure is split evenly between above and below.
        0.0 => 0.5 * solver.bottom.a.lane(lane) - a.lane(lane),
        k => {
            (waves.lambda.lane(lane) + k) * c.lane(lane) + alpha * alpha / k * v_z.lane(lane)
                - a.lane(lane)
                - b.lane(lane)
        }
    });
    [v_l * cos - v_t * sin, v_l * sin + v_t * cos, v_z, Complex4::pack(pressure)]
}
