//! The structs of kernels/, field for field. Those files say what each field means.

use bytemuck::{Pod, Zeroable};

/// A pointer to device memory.
pub type Address = u64;

/// Declares structs that are laid out as C's, and have no padding.
macro_rules! mirrored {
    ($($name:ident { $($field:ident: $type:ty),* $(,)? })*) => {$(
        #[repr(C)]
        #[derive(Clone, Copy, Default, Pod, Zeroable)]
        pub struct $name {
            $(pub $field: $type),*
        }
    )*};
}

// common.cuh and grid.cuh
mirrored! {
    Place { position: [f64; 3], sigma: f64 }
    Run { start: i32, length: i32, offset: u64 }
    Plane { z: f64, root: f64 }
    Grid {
        field: Address,
        forces: Address,
        velocities: Address,
        runs: Address,
        weights: Address,
        brick_beads: Address,
        brick_starts: Address,
        waves: Address,
        analysis: Address,
        synthesis: Address,
        couplings: Address,
        scale: f64,
        points: [i32; 2],
        panels: i32,
        order: i32,
        beads: i32,
        vectors: i32,
    }
    Smoothing {
        series: Address,
        terms: u64,
        halves: [f64; 2],
        beta: f64,
        area: f64,
        range: f64,
        sharpness: f64,
        passed: f64,
        end: f64,
    }
    GridSetUp {
        grid: Grid,
        places: Address,
        planes: Address,
        smoothing: Smoothing,
        period: [f64; 2],
        cutoff: f64,
        reach: f64,
        half_panel: f64,
        gap: f64,
        alpha: [f64; 2],
    }
}

// neighbours.cuh, blocks.cuh and near.cuh
mirrored! {
    Search {
        places: Address,
        cell_starts: Address,
        starts: Address,
        sources: Address,
        period: [f64; 2],
        range: f64,
        slope: f64,
        cells: [i32; 2],
        beads: u64,
    }
    BeadSize { width: f64, free_row: i32, wall_row: i32 }
    Table {
        entries: Address,
        free_lines: Address,
        wall_lines: Address,
        kinds: Address,
        denominators: Address,
        spacing: f64,
        knee: f64,
        step: f64,
        skirt: f64,
        order: i32,
        kind_count: i32,
        wall_rows: i32,
        has_wall: i32,
    }
    Assembly { search: Search, table: Table, stations: Address, blocks: Address, pairs: u64 }
    NearField {
        starts: Address,
        sources: Address,
        blocks: Address,
        forces: Address,
        velocities: Address,
        pairs: u64,
        imaginary_scale: f64,
        beads: i32,
        vectors: i32,
    }
}
