//! The wave vectors of the grid's modes, with all that the sweeps need to know of each.

use super::Mesh;
use crate::C64;
use crate::hydro::modes::{Mode, Reflection};
use crate::numerics::lanes::{Complexes, Lanes, Real4};
use crate::numerics::{Kept, narrowed};
use std::f64::consts::TAU;

/// Modes that are neighbours along y. Lengths are in half panels. A skipped lane has k and its direction
/// zero.
#[derive(Clone, Copy, Debug, Default)]
pub struct Waves<L = Real4> {
    /// The first one's slot in the transform along y.
    pub first: usize,
    pub k: L,
    /// The x and y components of the unit vector along the wave vector.
    pub direction: [L; 2],
    /// A factor on the force.
    pub gain: L,
    pub lambda: Complexes<L>,
    /// What the liquid under the slab sends back.
    pub below: Reflections<L>,
}

/// The results of the three downward sweeps at one height.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sinking<L = Real4> {
    pub a: Complexes<L>,
    pub b: Complexes<L>,
    pub tau: Complexes<L>,
}

/// The results of the three upward sweeps at one height.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rising<L = Real4> {
    pub c: Complexes<L>,
    pub v_z: Complexes<L>,
    pub v_t: Complexes<L>,
}

/// [`Reflection`] for several modes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reflections<L = Real4> {
    pub shear: Complexes<L>,
    pub cross: Complexes<L>,
    pub mixed: Complexes<L>,
}

impl<L: Lanes> Reflections<L> {
    /// There is one of the `modes` for each lane.
    pub fn new(modes: &[Mode], gap: f64) -> Self {
        let lanes: Vec<Reflection> = modes.iter().map(|mode| mode.reflection(gap)).collect();
        let packed = |part: fn(&Reflection) -> C64| Complexes::by_lane(|lane| narrowed(part(&lanes[lane])));
        Self {
            shear: packed(|lane| lane.shear),
            cross: packed(|lane| lane.cross),
            mixed: packed(|lane| lane.mixed),
        }
    }

    /// What the fields that enter the gap come back as.
    #[inline(always)]
    pub fn reflect(&self, &Sinking { a, b, tau }: &Sinking<L>) -> Rising<L> {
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

/// The modes to solve for `mx`, a register's worth at a time. `gap` is the depth of liquid under the slab.
pub fn waves<L: Lanes>(mesh: &Mesh, mx: usize, alpha: C64, gap: f64) -> Vec<Waves<L>> {
    let unit = 0.5 * mesh.panel_width();
    let group = |first: usize| {
        let vector = |lane: usize| wave_vector(mesh, mx, first + lane);
        (0..L::COUNT).find_map(vector)?;
        let size = |lane: usize| vector(lane).map_or(0.0, |[x, y]| (x * x + y * y).sqrt());
        let direction = |lane: usize| match vector(lane) {
            Some(vector) if size(lane) > 0.0 => vector.map(|x| x / size(lane)),
            // The uniform mode has no direction of its own, and any will do.
            Some(_) => [1.0, 0.0],
            None => [0.0; 2],
        };
        let gain = |lane: usize| {
            vector(lane)
                .zip(mesh.smoothing.as_ref())
                .map_or(1.0, |(vector, smoothing)| smoothing.gain(vector))
        };
        let modes: Vec<Mode> = (0..L::COUNT).map(|lane| Mode::new(size(lane) * unit, alpha * unit)).collect();
        let packed = |value: &dyn Fn(usize) -> f64| L::by_lane(|lane| L::Scalar::nearest(value(lane)));
        Some(Waves {
            first,
            k: packed(&|lane| modes[lane].k),
            direction: [0, 1].map(|axis| packed(&|lane| direction(lane)[axis])),
            gain: packed(&gain),
            lambda: Complexes::by_lane(|lane| narrowed(modes[lane].lambda)),
            below: if gap == 0.0 { Reflections::default() } else { Reflections::new(&modes, gap / unit) },
        })
    };
    (0..mesh.points[1]).step_by(L::COUNT).filter_map(group).collect()
}
