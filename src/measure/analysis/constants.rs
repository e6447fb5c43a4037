//! A model's named constants, and whether each is fixed or sought.

use crate::error::require;
use crate::measure::fit::Coordinate;
use crate::{Error, Result};

/// What an analysis does with a quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// It has no value, and the model does as its meaning says.
    Automatic,
    /// It keeps its value.
    Fixed,
    /// One value is fitted to all the data.
    Shared,
    /// A value is fitted at each time.
    PerTime,
    /// It follows from the others.
    Derived,
}

/// One named quantity of a model, in SI units.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Constant {
    /// Such as `radius`.
    pub name: String,
    /// Such as `m`; empty for a pure number.
    pub unit: &'static str,
    /// One sentence, with what happens if it is automatic.
    pub meaning: &'static str,
    /// What is done with it.
    pub role: Role,
    /// Its fixed value, or where its search starts; NaN if it has none.
    pub value: f64,
    /// The most that may be asked of it: to be fixed, shared or fitted at each time.
    freest: Role,
    range: [f64; 2],
}

impl Constant {
    /// An automatic constant that is not negative, and may be fixed or shared.
    pub(super) fn new(name: impl Into<String>, unit: &'static str, meaning: &'static str) -> Self {
        // Products of a few larger numbers could overflow.
        const LARGEST: f64 = 1e30;
        Self {
            name: name.into(),
            unit,
            meaning,
            role: Role::Automatic,
            value: f64::NAN,
            freest: Role::Shared,
            range: [0.0, LARGEST],
        }
    }

    pub(super) fn derived(name: &str, unit: &'static str, meaning: &'static str) -> Self {
        Self { role: Role::Derived, freest: Role::Derived, ..Self::new(name, unit, meaning) }
    }

    pub(super) fn fixed_at(self, value: f64) -> Self {
        Self { role: Role::Fixed, value, ..self }
    }

    pub(super) fn with_role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub(super) fn at_most(self, freest: Role) -> Self {
        Self { freest, ..self }
    }

    pub(super) fn between(self, lowest: f64, highest: f64) -> Self {
        Self { range: [lowest, highest], ..self }
    }

    pub(super) fn positive(self) -> Self {
        Self { range: [1.0 / self.range[1], self.range[1]], ..self }
    }

    pub(super) fn is_fitted(&self) -> bool {
        matches!(self.role, Role::Shared | Role::PerTime)
    }

    pub(super) fn is_automatic(&self) -> bool {
        self.role == Role::Automatic
    }

    /// Refuses a constant that the model cannot do without.
    pub(super) fn require_given(&self) -> Result<()> {
        require!(
            !self.is_automatic(),
            "{} has no value; fix it{}",
            self.name,
            if self.freest == Role::Fixed { "" } else { " or fit it" }
        );
        Ok(())
    }

    /// Gives it a role, with a value that may be NaN if it is to be fitted.
    pub(super) fn set(&mut self, role: Role, value: f64) -> Result<()> {
        let Self { name, freest, range: [lowest, highest], .. } = &self;
        require!(*freest != Role::Derived, "name = {name}: it follows from the other constants");
        require!(role == Role::Fixed || *freest != Role::Fixed, "name = {name}: it can only be fixed");
        require!(
            role != Role::PerTime || *freest == Role::PerTime,
            "name = {name}: it cannot follow time; fit each window by itself"
        );
        require!(
            (*lowest..=*highest).contains(&value) || value.is_nan() && role != Role::Fixed,
            "{name} = {value:?}: must lie between {lowest:?} and {highest:?}{}",
            match self.unit {
                "rad" => " rad; it is not in degrees",
                "" if value > *highest && *highest <= 1.0 => "; it is not a percentage",
                _ => "",
            }
        );
        (self.role, self.value) = (role, value);
        Ok(())
    }
}

pub(super) fn index_of<'a>(names: impl Iterator<Item = &'a str> + Clone, name: &str) -> Result<usize> {
    names.clone().position(|known| known == name).ok_or_else(|| {
        let shares_word = |known: &&str| known.split('_').any(|word| word.len() > 1 && name.contains(word));
        let mut hints: Vec<&str> = names.clone().filter(shares_word).collect();
        if hints.is_empty() {
            hints.extend(names);
        }
        hints.truncate(12);
        let shown: String = name.chars().take(48).collect();
        Error::InvalidArgument(format!(
            "name = {shown:?}: the model has no such quantity; its names include {}",
            hints.join(", ")
        ))
    })
}

/// A fitted constant, and the axis along which it is sought.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    /// Its place among the constants.
    pub index: usize,
    pub coordinate: Coordinate,
}

/// What one search varies, and the values of all constants at its start.
#[derive(Clone)]
pub(super) struct Unknowns {
    pub values: Vec<f64>,
    pub shared: Vec<Axis>,
    pub per_time: Vec<Axis>,
}

impl Unknowns {
    /// `coordinate` gives the axis of the constant at an index.
    pub fn new(constants: &[Constant], coordinate: impl Fn(usize) -> Coordinate) -> Self {
        let axes = |role: Role| {
            let own = (0..constants.len()).filter(|&index| constants[index].role == role);
            own.map(|index| Axis { index, coordinate: coordinate(index) }).collect::<Vec<_>>()
        };
        let (shared, per_time) = (axes(Role::Shared), axes(Role::PerTime));
        let mut values: Vec<f64> = constants.iter().map(|constant| constant.value).collect();
        for Axis { index, coordinate } in shared.iter().chain(&per_time) {
            let start = if values[*index].is_nan() { coordinate.typical } else { values[*index] };
            values[*index] = coordinate.value(coordinate.place(start));
        }
        Self { values, shared, per_time }
    }

    pub fn coordinates(&self) -> Vec<Coordinate> {
        self.shared.iter().map(|axis| axis.coordinate).collect()
    }

    pub fn shared_values(&self) -> Vec<f64> {
        self.shared.iter().map(|axis| self.values[axis.index]).collect()
    }

    /// The same with other values of the shared constants.
    pub fn with_shared(&self, shared: &[f64]) -> Self {
        let mut moved = self.clone();
        self.shared.iter().zip(shared).for_each(|(axis, &value)| moved.values[axis.index] = value);
        moved
    }

    /// The shared axes, and then those that follow time.
    pub fn axes(&self) -> impl Iterator<Item = &Axis> + Clone {
        self.shared.iter().chain(&self.per_time)
    }
}
