//! One named constant of a model, and whether it is fixed or sought.

use super::units::Everyday;
use crate::Result;
use crate::error::require;
use std::ops::RangeInclusive;

/// Products of a few larger numbers could overflow.
const LARGEST: f64 = 1e30;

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
    range: RangeInclusive<f64>,
    /// The values that it would have in an everyday unit.
    everyday: Option<Everyday>,
}

impl Constant {
    /// Its `value`, if it has one. Only that public field stands for none by NaN.
    pub(crate) fn given(&self) -> Option<f64> {
        Some(self.value).filter(|value| !value.is_nan())
    }

    /// An automatic constant that is not negative, and may be fixed or shared.
    pub(crate) fn new(name: impl Into<String>, unit: &'static str, meaning: &'static str) -> Self {
        let (role, freest) = (Role::Automatic, Role::Shared);
        Self {
            name: name.into(),
            unit,
            meaning,
            role,
            value: f64::NAN,
            freest,
            range: 0.0..=LARGEST,
            everyday: None,
        }
    }

    pub(crate) fn derived(name: &str, unit: &'static str, meaning: &'static str) -> Self {
        Self::new(name, unit, meaning).with_role(Role::Derived).at_most(Role::Derived)
    }

    pub(crate) fn with_role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub(crate) fn fixed_at(mut self, value: f64) -> Self {
        self.assign(Role::Fixed, Some(value));
        self
    }

    pub(crate) fn at_most(self, freest: Role) -> Self {
        Self { freest, ..self }
    }

    pub(crate) fn between(self, lowest: f64, highest: f64) -> Self {
        Self { range: lowest..=highest, ..self }
    }

    pub(crate) fn positive(self) -> Self {
        self.between(1.0 / LARGEST, LARGEST)
    }

    pub(crate) fn signed(self) -> Self {
        self.between(-LARGEST, LARGEST)
    }

    pub(crate) fn mistaken_for(self, everyday: Everyday) -> Self {
        Self { everyday: Some(everyday), ..self }
    }

    /// The nearest value that it may have. One beyond any that it could be given is infinite.
    pub(super) fn nearest(&self, value: f64) -> f64 {
        match value.clamp(*self.range.start(), *self.range.end()) {
            nearest if nearest.abs() == LARGEST => nearest * f64::INFINITY,
            nearest if nearest == 1.0 / LARGEST => 0.0,
            nearest => nearest,
        }
    }

    pub(crate) fn is_fitted(&self) -> bool {
        matches!(self.role, Role::Shared | Role::PerTime)
    }

    pub(crate) fn is_automatic(&self) -> bool {
        self.role == Role::Automatic
    }

    /// Whether it is automatic or fixed at zero, which for many constants means that a part is not there.
    pub(crate) fn is_absent(&self) -> bool {
        self.is_automatic() || self.role == Role::Fixed && self.value == 0.0
    }

    /// Refuses a constant that the model cannot do without.
    pub(crate) fn require_given(&self) -> Result<()> {
        let or_fit = if self.freest == Role::Fixed { "" } else { " or fit it" };
        require!(!self.is_automatic(), "{} has no value; fix it{or_fit}", self.name);
        Ok(())
    }

    /// A clause about its value, if that seems to be in an everyday unit.
    pub(crate) fn unit_doubt(&self) -> Option<String> {
        self.doubt_about(&self.name, self.given()?)
    }

    /// The same about another `value` for it, which the user knows by this `name`.
    pub(crate) fn doubt_about(&self, name: impl std::fmt::Display, value: f64) -> Option<String> {
        self.everyday.as_ref()?.doubt(name, value, self.unit)
    }

    /// Gives it a role that the model has chosen.
    pub(crate) fn assign(&mut self, role: Role, value: Option<f64>) {
        (self.role, self.value) = (role, value.unwrap_or(f64::NAN));
    }

    /// Gives it a role that the user has chosen. One that is fitted needs no value.
    pub(crate) fn set(&mut self, role: Role, value: Option<f64>) -> Result<()> {
        let Self { name, freest, range, .. } = &*self;
        require!(*freest != Role::Derived, "name = {name}: it follows from the other constants");
        require!(role == Role::Fixed || *freest != Role::Fixed, "name = {name}: it can only be fixed");
        require!(
            role != Role::PerTime || *freest == Role::PerTime,
            "name = {name}: it cannot follow time; fit each window by itself"
        );
        if let Some(value) = value.filter(|value| role == Role::Fixed || !value.is_nan()) {
            let (lowest, highest) = (*range.start(), *range.end());
            let hint = match self.unit {
                "rad" => " rad; it is not in degrees",
                "" if value > highest && highest <= 1.0 => "; it is not a percentage",
                _ => "",
            };
            require!(
                range.contains(&value),
                "{name} = {value:?}: must lie between {lowest:?} and {highest:?}{hint}"
            );
        }
        self.assign(role, value);
        Ok(())
    }
}
