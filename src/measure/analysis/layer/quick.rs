//! A layer's law with no layer solved: from the tables if it is of their kind, and otherwise roughly.

use super::curve::{LayerCurve, STEP, continuous_logs};
use super::hold::Give;
use super::spheres::{Spheres, Tone};
use super::table::{Query, TABLE_SPHERES, TABLE_TOLERANCE, Table, TableLoad};
use crate::Result;
use crate::measure::analysis::series::{Curve, Law, Trial};
use crate::measure::fit::{Unknowns, Values};
use crate::numerics::{I, ZERO};
use std::f64::consts::SQRT_2;

/// Where a [`QuickLaw`] comes from.
#[derive(Clone, Copy, PartialEq)]
enum Source {
    /// The table of stuck spheres, or of those whose contact gives in one way.
    Table(Option<Give>),
    /// The spheres are solved alone, and shield each other as stuck ones do.
    Lone,
}

pub(super) struct QuickLaw<'a> {
    pub spheres: &'a Spheres<'a>,
    source: Source,
    table: Table,
}

impl<'a> QuickLaw<'a> {
    pub fn new(spheres: &'a Spheres<'a>) -> Self {
        match spheres.adsorbate.give {
            _ if !spheres.is_tabulated => Self { source: Source::Lone, ..Self::as_if_stuck(spheres) },
            Some(give) => Self { spheres, source: Source::Table(Some(give)), table: Table::held() },
            None => Self::as_if_stuck(spheres),
        }
    }

    pub fn as_if_stuck(spheres: &'a Spheres<'a>) -> Self {
        Self { spheres, source: Source::Table(None), table: Table::stuck() }
    }

    /// Whether it is as good as a layer that is solved, at these `values`.
    pub fn holds(&self, values: &Values) -> bool {
        self.source != Source::Lone
            && self.spheres.tones.iter().all(|tone| self.table.holds(&self.query(values, tone)))
    }

    fn query(&self, values: &Values, &Tone { omega, fluid }: &Tone) -> Query {
        let (adsorbate, keys) = (self.spheres.adsorbate, self.spheres.adsorbate.keys);
        let radius = values[keys.radius];
        let contact = |give: Give| {
            let unit = fluid.viscosity().norm() * radius.powi(give.power());
            (give, adsorbate.contact(values, 0, 1.0).impedance(give.mode(), omega) / unit)
        };
        Query {
            size: radius * fluid.alpha(omega).norm() / SQRT_2,
            spread: keys.size_spread(values),
            density_ratio: keys.wet_density(values, fluid.density()) / fluid.density(),
            contact: if let Source::Table(give) = self.source { give.map(contact) } else { None },
        }
    }

    pub fn curve(&self, values: &Values) -> Result<LayerCurve<'a>> {
        let (keys, nodes) = (self.spheres.adsorbate.keys, &self.table.coverages);
        let (radius, spread) = (values[keys.radius], keys.size_spread(values));
        let mut curve = LayerCurve {
            keys,
            thickness: radius * spread.volume() / spread.shadow(),
            nodes: nodes.clone(),
            logs: Vec::new(),
            unshielded: Vec::new(),
            // Each node has one error in each part of its load.
            sampling_errors: (0..2 * nodes.len()).map(|error| (error / 2, Vec::new())).collect(),
            tolerance: TABLE_TOLERANCE,
            spheres: TABLE_SPHERES,
        };
        for tone in &self.spheres.tones {
            let query = self.query(values, tone);
            let (loads, unit) = (self.table.loads(&query), tone.fluid.viscosity().norm() / (radius * radius));
            curve.logs.push(continuous_logs(loads.iter().map(|own| unit * own.load)));
            curve.unshielded.push(-unit * query.excess());
            let shares = |&TableLoad { load, errors }: &TableLoad| [errors.re / load, I * errors.im / load];
            for ((_, errors), share) in curve.sampling_errors.iter_mut().zip(loads.iter().flat_map(shares)) {
                errors.push(share);
            }
        }
        if self.source == Source::Lone {
            for (logs, lone) in curve.logs.iter_mut().zip(self.spheres.lone_logs(values)?) {
                let first = logs[0];
                logs.iter_mut().for_each(|log| *log += lone - first);
            }
            curve.unshielded.fill(ZERO);
        }
        Ok(curve)
    }

    /// The threads that are worth giving to the curves of one trial.
    pub fn threads(&self) -> usize {
        if self.source == Source::Lone { self.spheres.bath.settings.threads() } else { 1 }
    }
}

impl Law for QuickLaw<'_> {
    fn at(&self, values: &Values) -> Result<Box<dyn Curve + '_>> {
        Ok(Box::new(self.curve(values)?))
    }

    fn trial(&self, unknowns: &Unknowns) -> Result<Trial<'_>> {
        Trial::by_differences(self, unknowns, STEP, self.threads())
    }
}
