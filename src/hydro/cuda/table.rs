//! The table of the short waves, on the device. The host integrates it once, and frames share it.

use super::arguments::{BeadSize, Table};
use super::nvidia::{Float, Holdings, Queue};
use crate::Result;
use crate::hydro::pair::{FlatTable, ShortTable};
use std::sync::Arc;

pub struct DeviceTable {
    pub argument: Table,
    /// What the argument points to.
    _buffers: Holdings,
}

impl DeviceTable {
    pub fn new(queue: &Arc<Queue>, table: &ShortTable, kept: Float) -> Result<Self> {
        let FlatTable { entries, free_lines, wall_lines, wall_rows, radii, nodes } = table.flat()?;
        let kinds: Vec<BeadSize> = (radii.iter())
            .map(|radius| BeadSize {
                width: radius.width,
                free_row: radius.free_row as i32,
                wall_row: radius.wall_row as i32,
            })
            .collect();
        let skirt = table.plan.cone.skirt;
        let mut buffers = Holdings::default();
        let argument = Table {
            entries: buffers.keep(queue.upload_as(kept, &entries)?),
            free_lines: buffers.keep(queue.upload(&free_lines)?),
            wall_lines: buffers.keep(queue.upload(&wall_lines)?),
            kinds: buffers.keep(queue.upload(&kinds)?),
            denominators: buffers.keep(queue.upload_as(kept, &nodes.denominators)?),
            spacing: nodes.spacing,
            knee: nodes.knee,
            step: nodes.step,
            skirt: skirt.unwrap_or_default(),
            order: nodes.order as i32,
            kind_count: kinds.len() as i32,
            wall_rows: wall_rows as i32,
            has_wall: skirt.is_some().into(),
        };
        Ok(Self { argument, _buffers: buffers })
    }
}
