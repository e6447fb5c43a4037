//! The wave vectors of the grid's modes, with all that the sweeps need to know of each.

use super::Mesh;
use crate::C64;
use crate::hydro::modes::{Mode, Reflection};
use crate::numerics::lanes::{Complex4, LANES, Real4};
use std::array::from_fn;
use std::f64::consts::TAU;

/// Four modes that are neighbours along y. Lengths are in half panels. A skipped lane has k and its direction
/// zero.
#[derive(Clone, Copy, Debug, Default)]
pub struct Waves {
    /// The first one's slot in the transform along y.
    pub first: usize,
    pub k: Real4,
    /// The x and y components of the unit vector along the wave vector.
    pub direction: [Real4; 2],
    /// A factor on the force.
    pub gain: Real4,
    pub lambda: Complex4,
    /// What the liquid under the slab sends back.
    pub below: Reflections,
}

/// The results of the three downward sweeps at one height.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sinking {
    pub a: Complex4,
    pub b: Complex4,
    pub tau: Complex4,
}

/// The results of the three upward sweeps at one height.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rising {
    pub c: Complex4,
    pub v_z: Complex4,
    pub v_t: Complex4,
}

/// [`Reflection`] for four modes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reflections {
    pub shear: Complex4,
    pub cross: Complex4,
    pub mixed: Complex4,
}

impl Reflections {
    pub fn new(modes: &[Mode; LANES], gap: f64) -> Self {
        let lanes: [Reflection; LANES] = from_fn(|lane| modes[lane].reflection(gap));
        Self {
            shear: Complex4::pack(lanes.map(|lane| lane.shear)),
            cross: Complex4::pack(lanes.map(|lane| lane.cross)),
            mixed: Complex4::pack(lanes.map(|lane| lane.mixed)),
        }
    }

    /// What the fields that enter the gap come back as.
    #[inline(always)]
    pub fn reflect(&self, &Sinking { a, b, tau }: &Sinking) -> Rising {
        let Self { shear, cross, mixed } = *self;
        Rising { c: shear * b + cross * a, v_z: cross * b + mixed * a, v_t: shear * tau }
    }
}

/// The wave vector of mode `mx` along x and of a slot of the transform along y, unless it is skipped.
pub fn wave_vector(mesh: &Mesh, mx: usize, slot: usize) -> Option<[f64; 2]> {
    let points = mesh.points[1];
    let my = if 2 * slot < points { slot as f64 } else { slot as f64 - points as f64 };
    let wave = [TAU * mx as f64 / mesh.period[0], TAU * my / mesh.period[1]];
    let kept = slot < points
        && 2 * slot != points
        && wave[0] * wave[0] + wave[1] * wave[1] <= mesh.cutoff * mesh.cutoff;
    kept.then_some(wave)
}

/// The modes to solve for `mx`, four at a time. `gap` is the depth of liquid under the slab.
pub fn waves(mesh: &Mesh, mx: usize, alpha: C64, gap: f64) -> Vec<Waves> {
    let unit = 0.5 * mesh.panel_width();
    let group = |first: usize| {
        let vectors: [Option<[f64; 2]>; LANES] = from_fn(|lane| wave_vector(mesh, mx, first + lane));
        if vectors.iter().all(Option::is_none) {
            return None;
        }
        let sizes = vectors.map(|vector| vector.map_or(0.0, |[x, y]| (x * x + y * y).sqrt()));
        let directions: [[f64; 2]; LANES] = from_fn(|lane| match vectors[lane] {
            Some(vector) if sizes[lane] > 0.0 => vector.map(|x| x / sizes[lane]),
            // The uniform mode has no direction of its own, and any will do.
            Some(_) => [1.0, 0.0],
            None => [0.0; 2],
        });
        let modes = sizes.map(|k| Mode::new(k * unit, alpha * unit));
        Some(Waves {
            first,
            k: Real4(modes.map(|mode| mode.k)),
            direction: [0, 1].map(|axis| Real4(directions.map(|direction| direction[axis]))),
            gain: Real4(vectors.map(|vector| {
                vector.zip(mesh.smoothing.as_ref()).map_or(1.0, |(vector, smoothing)| smoothing.gain(vector))
            })),
            lambda: Complex4::pack(modes.map(|mode| mode.lambda)),
            below: if gap == 0.0 { Reflections::default() } else { Reflections::new(&modes, gap / unit) },
        })
    };
    (0..mesh.points[1]).step_by(LANES).filter_map(group).collect()
}
