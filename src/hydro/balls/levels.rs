//! The heights at which the lattice's waves are sent out and felt, and how waves get from one to the next.

use super::guest::Guest;
use super::set::Ball;
use super::split::Form;
use std::f64::consts::PI;
use std::ops::{Add, Mul};

/// A sphere's share in a level.
#[derive(Clone, Copy)]
pub struct Member {
    pub sphere: usize,
    pub weight: f64,
}

#[derive(Default)]
pub struct Level {
    pub height: f64,
    pub members: Vec<Member>,
    pub guests: Vec<usize>,
}

/// From the lowest up. The one-sided form has a level for each height. The symmetric form has no guests, and
/// shares each sphere among Chebyshev's nodes by Lagrange's weights.
pub fn levels(balls: &[Ball], guests: &[Guest], form: Form) -> Vec<Level> {
    let mut heights: Vec<f64> =
        balls.iter().map(|ball| ball.centre[2]).chain(guests.iter().map(Guest::level)).collect();
    heights.sort_by(f64::total_cmp);
    heights.dedup();
    if let Form::Symmetric { levels } = form {
        return interpolated(balls, [heights[0], heights[heights.len() - 1]], levels);
    }
    let mut levels: Vec<Level> = heights.iter().map(|&height| Level { height, ..Level::default() }).collect();
    let level_of = |height: f64| heights.partition_point(|&other| other < height);
    for (sphere, ball) in balls.iter().enumerate() {
        levels[level_of(ball.centre[2])].members.push(Member { sphere, weight: 1.0 });
    }
    guests.iter().enumerate().for_each(|(index, guest)| levels[level_of(guest.level())].guests.push(index));
    levels
}

fn interpolated(balls: &[Ball], [low, high]: [f64; 2], count: usize) -> Vec<Level> {
    let node =
        |i: usize| 0.5 * (low + high) - 0.5 * (high - low) * (PI * (i as f64 + 0.5) / count as f64).cos();
    let nodes: Vec<f64> = (0..count).map(node).collect();
    let level = |i: usize| {
        let factor =
            |height: f64, j: usize| if j == i { 1.0 } else { (height - nodes[j]) / (nodes[i] - nodes[j]) };
        let member = |(sphere, ball): (usize, &Ball)| Member {
            sphere,
            weight: (0..count).map(|j| factor(ball.centre[2], j)).product(),
        };
        Level {
            height: nodes[i],
            members: balls.iter().enumerate().map(member).collect(),
            guests: Vec::new(),
        }
    };
    (0..count).map(level).collect()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Rising,
    Falling,
}

/// Writes the wave that each level feels, from what each has `emitted` in one `direction`.
///
/// `carry` takes a wave across the gap above a level, along its way if the flag is set and else against it.
#[inline(always)]
pub fn travel<T: Copy + Default + Add<Output = T> + Mul<f64, Output = T>>(
    form: Form,
    direction: Direction,
    emitted: &[T],
    felt: &mut [T],
    carry: impl Fn(T, usize, bool) -> T,
) {
    let count = emitted.len();
    (0..count).for_each(|level| felt[level] = emitted[level] * 0.5);
    for (share, is_along) in form.shares().into_iter().zip([true, false]) {
        if share == 0.0 {
            continue;
        }
        let goes_up = is_along == (direction == Direction::Rising);
        let mut wave = T::default();
        for step in 1..count {
            let (from, to) = if goes_up { (step - 1, step) } else { (count - step, count - step - 1) };
            wave = carry(wave + emitted[from] * share, from.min(to), is_along);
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
        let carry = |wave: f64, gap: usize, is_along: bool| {
            wave * ((heights[gap] - heights[gap + 1]) * if is_along { 1.0 } else { -1.0 }).exp()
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
