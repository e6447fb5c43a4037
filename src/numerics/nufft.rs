//! Fourier sums over scattered points of a periodic plane, by way of a grid.
//!
//! Each point is spread with a Kaiser bump, the grid is transformed, and each mode is divided by the bump's
//! own transform. See Dutt and Rokhlin, SIAM J. Sci. Comput. 14, 1368 (1993).

use super::kaiser::Kaiser;
use super::{ZERO, memory};
use crate::{C64, Result};
use rustfft::{Fft, FftPlanner};
use std::f64::consts::PI;
use std::sync::Arc;

/// Grid points over the modes along an axis.
const OVERSAMPLING: f64 = 1.4;
/// The modes that matter lie within this share of the highest one. Beyond it, the caller's window has fallen
/// faster than the aliasing grows.
const MAIN_BAND: f64 = 0.8;
/// Sizes tried in the search for a fast transform. A grid that needs more is too large for any memory.
const SIZES_TRIED: usize = 20_000;

/// The next multiple of four with no prime factor above seven.
pub fn fast_size(at_least: f64) -> usize {
    let first = (0.25 * at_least).ceil().max(1.0) as usize;
    let smooth = |&(mut n): &usize| {
        for prime in [2, 3, 5, 7] {
            while n % prime == 0 {
                n /= prime;
            }
        }
        n == 1
    };
    4 * (first..first + SIZES_TRIED).find(smooth).unwrap_or(first)
}

/// The grid points that a bump covers along an axis, for aliases below exp(-`log_accuracy`).
pub fn bump_points(log_accuracy: f64) -> usize {
    (log_accuracy / (PI * (1.0 - MAIN_BAND / OVERSAMPLING).sqrt())).ceil() as usize + 1
}

/// The grid points along an axis for the modes up to `highest`.
pub fn grid_points(highest: usize, log_accuracy: f64) -> usize {
    fast_size((OVERSAMPLING * (2 * highest + 1) as f64).max(bump_points(log_accuracy) as f64))
}

struct Axis {
    points: usize,
    highest: usize,
    /// What each mode's size must be multiplied by, from 0 to the highest.
    gains: Vec<f64>,
    /// For each scattered point, the first grid point of its bump, and the bump's values.
    firsts: Vec<usize>,
    weights: Vec<f64>,
    forward: Arc<dyn Fft<f64>>,
    backward: Arc<dyn Fft<f64>>,
}

impl Axis {
    /// `places` are shares of the period.
    fn new(places: impl Iterator<Item = f64>, highest: usize, log_accuracy: f64) -> Self {
        let points = grid_points(highest, log_accuracy);
        let width = bump_points(log_accuracy);
        let half = 0.5 * width as f64;
        let bump = Kaiser::new(PI * width as f64 * (1.0 - 0.5 * MAIN_BAND / OVERSAMPLING));
        let gain = |mode: usize| 1.0 / (half * bump.transform(2.0 * PI * half * mode as f64 / points as f64));
        let (mut firsts, mut weights) = (Vec::new(), Vec::new());
        for place in places {
            let centre = place * points as f64;
            let first = (centre - half).ceil();
            firsts.push(first.rem_euclid(points as f64) as usize);
            weights.extend((0..width).map(|i| bump.at((first + i as f64 - centre) / half)));
        }
        let mut planner = FftPlanner::new();
        let [forward, backward] = [planner.plan_fft_forward(points), planner.plan_fft_inverse(points)];
        Self { points, highest, gains: (0..=highest).map(gain).collect(), firsts, weights, forward, backward }
    }

    /// Where a mode lies in a transform's output.
    fn place(&self, mode: isize) -> usize {
        if mode < 0 { self.points - mode.unsigned_abs() } else { mode as usize }
    }

    fn modes(&self) -> impl Iterator<Item = isize> + use<> {
        -(self.highest as isize)..=self.highest as isize
    }
}

/// The sums between some points and the modes (a, b) up to the highest along each axis.
pub struct PlaneSums {
    x: Axis,
    y: Axis,
    width: usize,
}

/// One thread's buffers.
pub struct Workspace {
    /// Lines along y, each with a margin that stands for its periodic continuation.
    grid: Vec<C64>,
    /// Lines along x, for each mode b that is kept.
    columns: Vec<C64>,
    scratch: Vec<C64>,
}

impl PlaneSums {
    /// `places` are the points' coordinates over the box's sides.
    pub fn new(places: &[[f64; 2]], highest: [usize; 2], log_accuracy: f64) -> Self {
        let [x, y] = [0, 1].map(|c| Axis::new(places.iter().map(|place| place[c]), highest[c], log_accuracy));
        Self { x, y, width: bump_points(log_accuracy) }
    }

    pub fn workspace(&self) -> Result<Workspace> {
        let transforms = [&self.x.forward, &self.x.backward, &self.y.forward, &self.y.backward];
        Ok(Workspace {
            grid: memory::filled(self.x.points * self.line(), ZERO)?,
            columns: memory::filled(self.x.points * (2 * self.y.highest + 1), ZERO)?,
            scratch: vec![
                ZERO;
                transforms.iter().map(|fft| fft.get_inplace_scratch_len()).max().unwrap_or(0)
            ],
        })
    }

    fn line(&self) -> usize {
        self.y.points + self.width
    }

    /// For each line that a point's bump covers: where the bump starts in the grid, and its weight there.
    fn bump_lines(&self, point: usize) -> impl Iterator<Item = (usize, f64)> {
        let lines = (self.x.firsts[point]..)
            .map(|line| if line < self.x.points { line } else { line - self.x.points });
        let weights = &self.x.weights[point * self.width..][..self.width];
        lines.zip(weights).map(move |(line, &weight)| (line * self.line() + self.y.firsts[point], weight))
    }

    fn place(&self, [a, b]: [isize; 2]) -> (usize, f64) {
        let gain = self.x.gains[a.unsigned_abs()] * self.y.gains[b.unsigned_abs()];
        ((b + self.y.highest as isize) as usize * self.x.points + self.x.place(a), gain)
    }

    /// Gives the function that tells Σ strength exp(-ik·x) for any mode, over some points and their strengths.
    pub fn to_modes<'a>(
        &'a self,
        strengths: impl Iterator<Item = (usize, C64)>,
        workspace: &'a mut Workspace,
    ) -> impl Fn([isize; 2]) -> C64 + 'a {
        let Workspace { grid, columns, scratch } = workspace;
        grid.fill(ZERO);
        for (point, strength) in strengths {
            let along = &self.y.weights[point * self.width..][..self.width];
            for (start, weight) in self.bump_lines(point) {
                let share = strength * weight;
                grid[start..].iter_mut().zip(along).for_each(|(value, weight)| *value += share * weight);
            }
        }
        for (i, line) in grid.chunks_exact_mut(self.line()).enumerate() {
            let (line, margin) = line.split_at_mut(self.y.points);
            line.iter_mut().zip(&*margin).for_each(|(value, extra)| *value += extra);
            self.y.forward.process_with_scratch(line, scratch);
            for (column, mode) in columns.chunks_exact_mut(self.x.points).zip(self.y.modes()) {
                column[i] = line[self.y.place(mode)];
            }
        }
        self.x.forward.process_with_scratch(columns, scratch);
        move |mode| {
            let (place, gain) = self.place(mode);
            columns[place] * gain
        }
    }

    /// Gives the function that tells Σ amount exp(ik·x) at any point, over some modes and their amounts.
    pub fn to_points<'a>(
        &'a self,
        amounts: impl Iterator<Item = ([isize; 2], C64)>,
        workspace: &'a mut Workspace,
    ) -> impl Fn(usize) -> C64 + 'a {
        let Workspace { grid, columns, scratch } = workspace;
        columns.fill(ZERO);
        amounts.for_each(|(mode, amount)| {
            let (place, gain) = self.place(mode);
            columns[place] += amount * gain;
        });
        self.x.backward.process_with_scratch(columns, scratch);
        for (i, line) in grid.chunks_exact_mut(self.line()).enumerate() {
            let (line, margin) = line.split_at_mut(self.y.points);
            line.fill(ZERO);
            for (column, mode) in columns.chunks_exact(self.x.points).zip(self.y.modes()) {
                line[self.y.place(mode)] = column[i];
            }
            self.y.backward.process_with_scratch(line, scratch);
            margin.copy_from_slice(&line[..self.width]);
        }
        move |point| {
            let along = &self.y.weights[point * self.width..][..self.width];
            let line_sum =
                |start: usize| grid[start..].iter().zip(along).map(|(value, w)| value * w).sum::<C64>();
            self.bump_lines(point).map(|(start, weight)| line_sum(start) * weight).sum()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_multiples_of_four_with_small_factors() {
        assert_eq!([0.3, 4.0, 4.1, 41.0, 49.0, 129.0].map(fast_size), [4, 4, 8, 48, 56, 140]);
    }

    #[test]
    fn both_sums_match_their_definitions() {
        let places: Vec<[f64; 2]> =
            (0..30).map(|i| [0.618, 0.414].map(|step| (step * f64::from(i)).fract())).collect();
        let wave = |[a, b]: [isize; 2], i: usize| {
            C64::cis(2.0 * PI * (a as f64 * places[i][0] + b as f64 * places[i][1]))
        };
        let strength = |i: usize| C64::cis((i * i) as f64);
        let modes = [[0, 0], [8, -3], [-7, 4], [2, 1]];
        let sums = PlaneSums::new(&places, [10, 5], 20.0);
        let mut workspace = sums.workspace().unwrap();
        let found = modes.map(sums.to_modes((0..30).map(|i| (i, strength(i))), &mut workspace));
        for (found, mode) in found.into_iter().zip(modes) {
            assert!((found - (0..30).map(|i| strength(i) * wave(mode, i).conj()).sum::<C64>()).norm() < 1e-8);
        }
        let at = sums.to_points(modes.into_iter().zip((0..).map(strength)), &mut workspace);
        for i in 0..30 {
            assert!((at(i) - (0..4).map(|j| strength(j) * wave(modes[j], i)).sum::<C64>()).norm() < 1e-8);
        }
    }
}
