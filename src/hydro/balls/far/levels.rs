//! The heights at which the lattice's waves are sent out and felt, and how waves get from one to the next.

use crate::hydro::balls::blob::Blob;
use crate::hydro::balls::set::Ball;
use crate::hydro::balls::split::Form;
use std::f64::consts::PI;
use std::ops::{Add, Mul};

/// A ball's share in a level.
#[derive(Clone, Copy)]
pub struct Member {
    pub ball: usize,
    pub weight: f64,
}

/// A height, with the balls and the blobs that send and feel waves there.
#[derive(Default)]
pub struct LatticeLevel {
    pub height: f64,
    pub members: Vec<Member>,
    pub blobs: Vec<usize>,
}

/// From the lowest up. The one-sided form has a level for each height. The symmetric form has no blobs, and
/// shares each ball among Chebyshev's nodes by Lagrange's weights.
pub fn levels(balls: &[Ball], blobs: &[Blob], form: Form) -> Vec<LatticeLevel> {
    let mut heights: Vec<f64> =
        balls.iter().map(|ball| ball.centre[2]).chain(blobs.iter().map(Blob::level)).collect();
    heights.sort_by(f64::total_cmp);
    heights.dedup();
    if let Form::Symmetric { levels } = form {
        return interpolated(balls, [heights[0], heights[heights.len() - 1]], levels);
    }
    let mut levels: Vec<LatticeLevel> =
        heights.iter().map(|&height| LatticeLevel { height, ..LatticeLevel::default() }).collect();
    let level_of = |height: f64| heights.partition_point(|&other| other < height);
    for (index, ball) in balls.iter().enumerate() {
        levels[level_of(ball.centre[2])].members.push(Member { ball: index, weight: 1.0 });
    }
    blobs.iter().enumerate().for_each(|(index, blob)| levels[level_of(blob.level())].blobs.push(index));
    levels
}

fn interpolated(balls: &[Ball], [low, high]: [f64; 2], count: usize) -> Vec<LatticeLevel> {
    let node =
        |i: usize| 0.5 * (low + high) - 0.5 * (high - low) * (PI * (i as f64 + 0.5) / count as f64).cos();
    let nodes: Vec<f64> = (0..count).map(node).collect();
    let level = |i: usize| {
        let factor =
            |height: f64, j: usize| if j == i { 1.0 } else { (height - nodes[j]) / (nodes[i] - nodes[j]) };
        let member = |(index, ball): (usize, &Ball)| Member {
            ball: index,
            weight: (0..count).map(|j| factor(ball.centre[2], j)).product(),
        };
        LatticeLevel {
            height: nodes[i],
            members: balls.iter().enumerate().map(member).collect(),
            blobs: Vec::new(),
        }
    };
    (0..count).map(level).collect()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Rising,
    Falling,
}

/// Whether a wave is followed the way it goes, and decays, or is continued behind its source, and grows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Course {
    Forwards,
    Backwards,
}

impl Course {
    /// How far a wave goes in crossing a `gap`.
    pub fn span(self, gap: f64) -> f64 {
        if self == Self::Forwards { gap } else { -gap }
    }
}

/// Writes the wave that each level feels, from what each has `emitted` in one `direction`.
///
/// `carry` takes a wave across the gap above a level.
#[inline(always)]
pub fn travel<T: Copy + Default + Add<Output = T> + Mul<f64, Output = T>>(
    form: Form,
    direction: Direction,
    emitted: &[T],
    felt: &mut [T],
    carry: impl Fn(T, usize, Course) -> T,
) {
    let count = emitted.len();
    (0..count).for_each(|level| felt[level] = emitted[level] * 0.5);
    for (share, course) in form.shares().into_iter().zip([Course::Forwards, Course::Backwards]) {
        if share == 0.0 {
            continue;
        }
        let goes_up = (course == Course::Forwards) == (direction == Direction::Rising);
        let mut wave = T::default();
        for step in 1..count {
            let (from, to) = if goes_up { (step - 1, step) } else { (count - step, count - step - 1) };
            wave = carry(wave + emitted[from] * share, from.min(to), course);
            felt[to] = felt[to] + wave;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sweep_is_the_sum_over_all_levels() {
        let (heights, emitted) = ([0.0f64, 0.3, 1.0], [1.0, 2.0, 5.0]);
        let carry = |wave: f64, gap: usize, course: Course| {
            wave * (-course.span(heights[gap + 1] - heights[gap])).exp()
        };
        for form in [Form::OneSided, Form::Symmetric { levels: 3 }] {
            for (side, direction) in [Direction::Rising, Direction::Falling].into_iter().enumerate() {
                let mut felt = [0.0; 3];
                travel(form, direction, &emitted, &mut felt, carry);
                for (found, target) in felt.iter().zip(heights) {
                    let term = |(source, emitted): (&f64, f64)| {
                        let rise = target - source;
                        form.shares_for(rise)[side] * emitted * [-rise, rise][side].exp()
                    };
                    assert!((found - heights.iter().zip(emitted).map(term).sum::<f64>()).abs() < 1e-14);
                }
            }
        }
    }
}
