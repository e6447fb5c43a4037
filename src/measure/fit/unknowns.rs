//! The constants that one search varies, each along its axis.

use super::constant::Role;
use super::constants::{Constants, Key, Values};
use super::coordinate::Coordinate;

/// A constant, and the coordinate along which it is sought.
#[derive(Clone, Copy)]
pub(crate) struct Axis {
    pub key: Key,
    pub coordinate: Coordinate,
}

impl Axis {
    pub fn new(key: Key, coordinate: Coordinate) -> Self {
        Self { key, coordinate }
    }

    /// Where `values` lie along it.
    pub fn place(&self, values: &Values) -> f64 {
        self.coordinate.place(values[self.key])
    }

    /// For a finite difference: what `of` gives a `step` below and above `values`, and the change of the constant
    /// between those two.
    pub fn across<T>(&self, values: &Values, step: f64, mut of: impl FnMut(&Values) -> T) -> ([T; 2], f64) {
        let sides = self.coordinate.around(values[self.key], step);
        let mut moved = values.clone();
        let outcomes = sides.map(|side| {
            moved.set(self.key, side);
            of(&moved)
        });
        (outcomes, sides[1] - sides[0])
    }

    /// Whether a `value` is larger than its `error`, and is not on a bound.
    pub fn is_determined(&self, value: f64, error: f64) -> bool {
        error < value.abs() && !self.coordinate.is_on_bound(value)
    }
}

/// The most e-foldings between two sets of values along any of the `axes`.
pub(crate) fn distance(axes: &[Axis], a: &Values, b: &Values) -> f64 {
    axes.iter().map(|axis| (axis.place(a) - axis.place(b)).abs()).fold(0.0, f64::max)
}

/// A copy of `values`, with those of the `axes` taken `from` others and kept within their bounds.
pub(crate) fn adopt(values: &Values, axes: &[Axis], from: &Values) -> Values {
    let mut adopted = values.clone();
    axes.iter().for_each(|axis| adopted.set(axis.key, axis.coordinate.nearest(from[axis.key])));
    adopted
}

/// What one search varies, and the values of all the constants at some point of it.
#[derive(Clone)]
pub(crate) struct Unknowns {
    pub values: Values,
    pub shared: Vec<Axis>,
    pub per_time: Vec<Axis>,
}

impl Unknowns {
    /// At the constants' starts, or else at their typical values. The `axes` include one for each that is fitted.
    pub fn new(constants: &Constants, axes: &[Axis]) -> Self {
        let axis =
            |key: Key| *axes.iter().find(|axis| axis.key == key).expect("a fitted constant has an axis");
        let [shared, per_time] = [Role::Shared, Role::PerTime]
            .map(|role| constants.keys(|constant| constant.role == role).map(axis).collect::<Vec<_>>());
        let mut values = constants.given();
        for &Axis { key, coordinate } in shared.iter().chain(&per_time) {
            values.set(key, coordinate.nearest(values.get(key).unwrap_or(coordinate.typical)));
        }
        Self { values, shared, per_time }
    }

    /// The same unknowns at other values.
    pub fn at(&self, values: Values) -> Self {
        Self { values, shared: self.shared.clone(), per_time: self.per_time.clone() }
    }

    /// The shared axes, and then those that follow time.
    pub fn axes(&self) -> impl Iterator<Item = &Axis> + Clone {
        self.shared.iter().chain(&self.per_time)
    }
}
