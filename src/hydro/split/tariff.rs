//! What each part of a split costs, and how many digits it keeps, on the CPU or on a GPU.

use super::near;
use super::pairs::Keeping;
use crate::hydro::constants::{costs, margins};
use crate::hydro::contract::Request;
use crate::hydro::grid::{Digits, Mesh};
use crate::hydro::pair::{PairCount, ShortPlan};
use crate::hydro::{Cost, Price};

pub struct Tariff<'a>(pub &'a Request<'a>);

impl Tariff<'_> {
    /// Plans are ordered by their bytes past the room on the device, then by those on the host, and then by their time.
    pub fn rank(&self, price: Price) -> [f64; 3] {
        let Request { usage, memory_limit, device, .. } = self.0;
        [
            device.map_or(0.0, |device| (price.device_bytes - device.bytes).max(0.0)),
            (price.setup.bytes - (memory_limit - usage.bytes)).max(0.0),
            price.time_with(usage.products),
        ]
    }

    /// The fewest digits that serve on the coarse grid.
    pub fn digits(&self, far: &Mesh) -> Digits {
        let is_large = self.0.device.is_none() && far.field_bytes() > costs::LARGE_FIELD_BYTES;
        if self.0.allows_single_precision() {
            Digits::Single
        } else if is_large && self.0.accuracy >= margins::FIELD_SINGLE_PRECISION {
            Digits::KeptSingle
        } else {
            Digits::Double
        }
    }

    /// The same for the blocks.
    pub fn keeping(&self) -> Keeping {
        let Request { accuracy, device, .. } = *self.0;
        match device {
            Some(_) if accuracy >= margins::GPU_NEAR_SINGLE_PRECISION => Keeping::Single,
            None if accuracy >= margins::NEAR_SINGLE_PRECISION => Keeping::Single,
            _ => Keeping::Double,
        }
    }

    /// The same for those of a slow flow.
    pub fn slow_keeping(&self) -> Keeping {
        let is_allowed = self.0.device.is_none() && self.0.accuracy >= margins::SLOW_NEAR_PRECISION;
        if is_allowed { Keeping::Slow } else { self.keeping() }
    }

    /// Storing and applying `pairs`, besides finding their blocks.
    pub fn near(&self, pairs: f64, keeping: Keeping, digits: Digits) -> Price {
        let Request { scene, cores, device, .. } = *self.0;
        match device {
            Some(device) => device.near_price(scene, pairs, keeping, digits),
            None => near::price(scene, pairs, keeping, digits, cores),
        }
    }

    /// Finding the blocks of the `pairs` in a `table`.
    pub fn looking_up(&self, table: &ShortPlan, pairs: PairCount) -> Price {
        let Request { usage, device, .. } = *self.0;
        match device {
            Some(device) => device.table_price(table, pairs, self.keeping(), usage.frames),
            None => table.cost(pairs, usage.frames).into(),
        }
    }

    /// Finding them with no shared table, which only the host can do, besides the integrals themselves.
    pub fn integrating(&self, pairs: f64) -> Price {
        let Request { scene, cores, device, .. } = *self.0;
        let keeping = self.keeping();
        let mut cost = Cost::of_time(costs::PAIR_SORTING_TIME * pairs);
        if let Some(device) = device {
            cost += near::price(scene, pairs, keeping, Digits::Double, cores).setup
                + device.upload_cost(pairs, keeping);
        }
        cost.into()
    }
}
