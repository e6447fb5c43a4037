//! Owning wrappers over the C calls, and small helpers.

pub use oscistokes::C64;
pub use oscistokes::capi::*;
use rand_pcg::rand_core::{Rng, SeedableRng};
pub use std::f64::consts::PI;
pub use std::ptr::{null, null_mut};

pub const I: C64 = C64::new(0.0, 1.0);
pub const ZERO: C64 = C64::new(0.0, 0.0);
pub const ENGINES: [i32; 3] = [OSK_ENGINE_GRID, OSK_ENGINE_PAIR, OSK_ENGINE_SPLIT];
pub const ROUTES: [i32; 2] = [OSK_ROUTE_MOBILITY, OSK_ROUTE_ITERATIVE];

/// The status of a C call.
macro_rules! status {
    ($call:expr) => {{
        // SAFETY: tests pass live handles and buffers of the stated sizes, or NULL.
        unsafe { $call }
    }};
}

/// A C call that must succeed.
macro_rules! ok {
    ($call:expr) => {
        assert_eq!(status!($call), OSK_OK, "{}", message())
    };
}

/// C calls that must each fail with the status, and with the words in their message.
macro_rules! refused {
    ($status:ident: $($call:expr => $words:literal,)+) => {$(
        assert_eq!(status!($call), $status, "{}: {}", stringify!($call), message());
        assert!(message().contains($words), "{}: {}", stringify!($call), message());
    )+};
}

pub fn message() -> String {
    status!(std::ffi::CStr::from_ptr(osk_last_error())).to_str().unwrap().into()
}

/// The text that a call writes, given the size of its buffer and the buffer.
pub fn text(call: impl FnOnce(usize, *mut std::ffi::c_char) -> i32) -> String {
    let bytes: Vec<u8> = read(4096, |buffer| call(4096, buffer));
    std::ffi::CStr::from_bytes_until_nul(&bytes).unwrap().to_str().unwrap().into()
}

pub fn description<T>(handle: *mut T) -> String {
    text(|size, text| status!(osk_describe(handle.cast(), size, text)))
}

/// The flags of the last call's warnings, after checking that each has its line of text.
pub fn warnings() -> i32 {
    let flags = osk_last_warning_flags();
    assert_eq!(warning_text().lines().count(), flags.count_ones() as usize);
    flags
}

pub fn warning_text() -> String {
    status!(std::ffi::CStr::from_ptr(osk_last_warnings())).to_str().unwrap().into()
}

/// `point` turned by `angle` about the line along z through `pivot`, or along x or y if `axis` says so.
pub fn turned(point: [f64; 3], axis: usize, angle: f64, pivot: [f64; 3]) -> [f64; 3] {
    let [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
    let arm = C64::new(point[a] - pivot[a], point[b] - pivot[b]) * C64::cis(angle);
    let mut result = point;
    [result[a], result[b]] = [pivot[a] + arm.re, pivot[b] + arm.im];
    result
}

/// `points` folded into a box whose corner is the origin.
pub fn wrapped(points: &[[f64; 3]], [lx, ly]: [f64; 2]) -> Vec<[f64; 3]> {
    points.iter().map(|&[x, y, z]| [x.rem_euclid(lx), y.rem_euclid(ly), z]).collect()
}

/// Any array, as the pointer that C wants.
pub fn ptr<T, S>(values: &[T]) -> *const S {
    values.as_ptr().cast()
}

/// The `count` values that a successful call writes.
pub fn read<T: Default + Clone, S>(count: usize, call: impl FnOnce(*mut S) -> i32) -> Vec<T> {
    let mut values = vec![T::default(); count];
    assert_eq!(call(values.as_mut_ptr().cast()), OSK_OK, "{}", message());
    values
}

pub struct Domain(pub *mut osk_domain);
pub struct Solution(pub *mut osk_solution);

impl Drop for Domain {
    fn drop(&mut self) {
        status!(osk_domain_destroy(self.0));
    }
}

impl Drop for Solution {
    fn drop(&mut self) {
        status!(osk_solution_destroy(self.0));
    }
}

pub struct Ensemble(pub *mut osk_ensemble);

impl Drop for Ensemble {
    fn drop(&mut self) {
        status!(osk_ensemble_destroy(self.0));
    }
}

impl Ensemble {
    pub fn gaussian(mean: f64, deviation: f64, min_height: f64, order: i32) -> Self {
        let mut handle = null_mut();
        ok!(osk_ensemble_gaussian_tether(mean, deviation, min_height, order, &mut handle));
        Self(handle)
    }

    pub fn tethers(vectors: &[[f64; 3]]) -> Self {
        let mut handle = null_mut();
        ok!(osk_ensemble_tethers(vectors.len(), ptr(vectors), ptr(&vec![1.0; vectors.len()]), &mut handle));
        Self(handle)
    }

    pub fn load(&self, domain: &Domain, omega: f64) -> C64 {
        read(1, |load| status!(osk_ensemble_load(domain.0, self.0, omega, load, null_mut())))[0]
    }
}

impl Domain {
    pub fn new(boundary: i32, [lx, ly]: [f64; 2], viscosity: f64, density: f64) -> Self {
        let mut handle = null_mut();
        ok!(osk_domain_create(boundary, lx, ly, viscosity, density, &mut handle));
        Self(handle)
    }

    /// Over a wall, in units where δ = 1/√ω.
    pub fn wall(sides: [f64; 2]) -> Self {
        Self::new(OSK_BOUNDARY_WALL, sides, 1.0, 2.0)
    }

    pub fn unbounded(boundary: i32) -> Self {
        Self::new(boundary, [f64::INFINITY; 2], 1.0, 2.0)
    }

    /// Three heavy beads, two springs and a linker.
    pub fn trimer() -> Self {
        let domain = Self::wall([9.0, 7.0]);
        domain.beads(&TRIMER, 0.6, 0.8);
        domain.spring([0, 1], 3.0, 0.5).spring([1, 2], 20.0, 0.0).linker(0, [0.2, 0.1], 5.0, 1.0);
        domain
    }

    pub fn copy(&self) -> Self {
        let mut handle = null_mut();
        ok!(osk_domain_copy(self.0, &mut handle));
        Self(handle)
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let count = read::<i64, _>(1, |count| status!(osk_domain_byte_count(self.0, count)))[0] as usize;
        read(count, |bytes| status!(osk_domain_to_bytes(self.0, count, bytes)))
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, i32> {
        let mut handle = null_mut();
        match status!(osk_domain_from_bytes(bytes.len(), ptr(bytes), &mut handle)) {
            OSK_OK => Ok(Self(handle)),
            status => Err(status),
        }
    }

    /// A copy that has been through its bytes.
    pub fn reloaded(&self) -> Self {
        let copy = Self::from_bytes(&self.to_bytes()).unwrap_or_else(|_| panic!("{}", message()));
        assert!(copy.to_bytes() == self.to_bytes());
        copy
    }

    pub fn using(&self, engine: i32, tolerance: f64) -> &Self {
        ok!(osk_set_engine(self.0, engine));
        ok!(osk_set_tolerance(self.0, tolerance));
        self
    }

    pub fn beads(&self, xyz: &[[f64; 3]], radius: f64, mass: f64) -> &Self {
        let n = xyz.len();
        ok!(osk_add_beads(self.0, n, ptr(xyz), ptr(&vec![radius; n]), ptr(&vec![mass; n]), null_mut()));
        self
    }

    pub fn spring(&self, pair: [i64; 2], stiffness: f64, friction: f64) -> &Self {
        ok!(osk_add_springs(self.0, 1, ptr(&pair), &stiffness, &friction, null(), null_mut()));
        self
    }

    pub fn linker(&self, bead: i64, anchor: [f64; 2], stiffness: f64, friction: f64) -> &Self {
        ok!(osk_add_linkers(self.0, 1, &bead, ptr(&anchor), &stiffness, &friction, null(), null_mut()));
        self
    }

    pub fn body(&self, beads: &[i64], motion: i32) -> &Self {
        ok!(osk_add_rigid_body(self.0, beads.len(), ptr(beads), motion, null_mut()));
        self
    }

    pub fn sphere(&self, centre: [f64; 3], radius: f64, density: f64, level: i32, motion: i32) -> &Self {
        ok!(osk_add_sphere(self.0, ptr(&centre), radius, density, level, motion, null_mut()));
        self
    }

    pub fn rod(&self, ends: [[f64; 3]; 2], radius: f64, density: f64, motion: i32) -> &Self {
        ok!(osk_add_rod(self.0, ptr(&ends[0]), ptr(&ends[1]), radius, density, 1, motion, null_mut()));
        self
    }

    /// The paper's filled sphere of level 1, as a network of springs.
    pub fn elastic_sphere(&self, centre: [f64; 3], radius: f64, density: f64, stiffness: f64) -> &Self {
        let construction = OSK_CONSTRUCTION_FILLED;
        ok!(osk_add_elastic_sphere(
            self.0,
            ptr(&centre),
            radius,
            density,
            1,
            construction,
            stiffness,
            0.0,
            null_mut()
        ));
        self
    }

    pub fn chain(&self, ends: [[f64; 3]; 2], n: usize, radius: f64, stiffness: f64) -> &Self {
        ok!(osk_add_chain(self.0, ptr(&ends[0]), ptr(&ends[1]), n, radius, 0.0, stiffness, 0.0, null_mut()));
        self
    }

    pub fn trap(&self, bead: i64, stiffness: [f64; 3]) -> &Self {
        ok!(osk_add_traps(self.0, 1, &bead, ptr(&stiffness), null_mut()));
        self
    }

    /// Moves the beads from `first` on.
    pub fn place(&self, first: i64, xyz: &[[f64; 3]]) -> &Self {
        ok!(osk_set_positions(self.0, first, xyz.len(), ptr(xyz)));
        self
    }

    /// The flags of a solve's warnings.
    pub fn warnings(&self, omega: f64) -> i32 {
        self.solve(omega);
        warnings()
    }

    /// The weights of a rigid mode of all the beads.
    pub fn mode(&self, mode: i32) -> Vec<[f64; 3]> {
        let beads: Vec<i64> = (0..self.count(OSK_COUNT_BEADS) as i64).collect();
        read(beads.len(), |out| {
            status!(osk_rigid_mode(self.0, beads.len(), ptr(&beads), mode, beads.len(), out))
        })
    }

    /// The thermal spectrum at kT = 2.
    pub fn spectrum(&self, weights: &[[f64; 3]], omega: &[f64]) -> Vec<f64> {
        let (beads, n) = (weights.len(), omega.len());
        read(n, |psd| status!(osk_thermal_spectrum(self.0, 2.0, beads, ptr(weights), n, ptr(omega), psd)))
    }

    pub fn susceptibility(&self, weights: &[[f64; 3]], omega: f64) -> C64 {
        let beads = weights.len();
        read(1, |chi| status!(osk_susceptibility(self.0, beads, ptr(weights), 1, &omega, chi, null_mut())))[0]
    }

    pub fn count(&self, what: i32) -> usize {
        read::<i64, _>(1, |count| status!(osk_domain_count(self.0, what, count)))[0] as usize
    }

    pub fn positions(&self) -> Vec<[f64; 3]> {
        let n = self.count(OSK_COUNT_BEADS);
        read(n, |xyz| status!(osk_get_beads(self.0, 0, n, xyz, null_mut(), null_mut())))
    }

    pub fn try_solve(&self, omega: f64, route: i32) -> Result<Solution, i32> {
        let (solve, mut handle) =
            ([osk_solve, osk_solve_mobility, osk_solve_iterative][route as usize], null_mut());
        match status!(solve(self.0, omega, &mut handle)) {
            OSK_OK => Ok(Solution(handle)),
            status => Err(status),
        }
    }

    #[track_caller]
    pub fn solve_by(&self, omega: f64, route: i32) -> Solution {
        let solution = self.try_solve(omega, route);
        assert!(solution.is_ok(), "{}", message());
        solution.unwrap()
    }

    #[track_caller]
    pub fn solve(&self, omega: f64) -> Solution {
        self.solve_by(omega, OSK_ROUTE_AUTO)
    }

    pub fn mobility(&self, omega: f64) -> Vec<C64> {
        let n = self.count(OSK_COUNT_BEADS);
        read(9 * n * n, |out| status!(osk_mobility_matrix(self.0, omega, n, out)))
    }

    pub fn apply(&self, omega: f64, forces: &[C64]) -> Vec<C64> {
        read(forces.len(), |out| {
            status!(osk_mobility_apply(self.0, omega, forces.len() / 3, ptr(forces), out))
        })
    }

    pub fn resistance(&self, omega: f64) -> Vec<C64> {
        read(36, |out| status!(osk_body_resistance(self.0, omega, 0, out)))
    }
}

pub const TRIMER: [[f64; 3]; 3] = [[1.0, 0.5, 1.2], [2.2, 1.0, 2.4], [3.0, 2.5, 3.0]];

impl Solution {
    pub fn load(&self) -> C64 {
        read(1, |out| status!(osk_solution_load(self.0, out)))[0]
    }

    pub fn impedance(&self) -> C64 {
        read(1, |out| status!(osk_solution_impedance(self.0, out)))[0]
    }

    pub fn products(&self) -> i64 {
        read(1, |out| status!(osk_solution_products(self.0, out)))[0]
    }

    /// The engine and the route.
    pub fn method(&self) -> [i32; 2] {
        let (mut engine, mut route) = (0, 0);
        ok!(osk_solution_method(self.0, &mut engine, &mut route, null_mut()));
        [engine, route]
    }

    fn beads(&self) -> usize {
        read::<i64, _>(1, |out| status!(osk_solution_counts(self.0, out, null_mut())))[0] as usize
    }

    pub fn velocities(&self) -> Vec<C64> {
        read(3 * self.beads(), |out| status!(osk_solution_velocities(self.0, self.beads(), out)))
    }

    pub fn forces(&self) -> Vec<C64> {
        read(3 * self.beads(), |out| status!(osk_solution_induced_forces(self.0, self.beads(), out)))
    }

    /// The velocity, rotation, force and torque of the only body.
    pub fn body(&self) -> [[C64; 3]; 4] {
        let mut state = [[ZERO; 3]; 4];
        let [velocity, rotation, force, torque] = state.each_mut().map(|part| part.as_mut_ptr().cast());
        ok!(osk_solution_bodies(self.0, 1, velocity, rotation, force, torque));
        state
    }

    /// Velocities and pressures.
    pub fn flow(&self, points: &[[f64; 3]], total: bool) -> (Vec<[C64; 3]>, Vec<C64>) {
        let mut pressure = vec![ZERO; points.len()];
        let velocity = read(points.len(), |out| {
            status!(osk_solution_flow(
                self.0,
                points.len(),
                ptr(points),
                total.into(),
                out,
                pressure.as_mut_ptr().cast()
            ))
        });
        (velocity, pressure)
    }
}

/// The largest difference, over the largest expected entry. NaN if anything is.
pub fn error(found: &[C64], expected: &[C64]) -> f64 {
    assert_eq!(found.len(), expected.len());
    let largest = |sizes: Vec<f64>| sizes.into_iter().max_by(f64::total_cmp).unwrap();
    largest(found.iter().zip(expected).map(|(a, b)| (a - b).norm().abs()).collect())
        / largest(expected.iter().map(|b| b.norm()).collect())
}

#[track_caller]
pub fn all_close(found: &[C64], expected: &[C64], tolerance: f64) {
    let error = error(found, expected);
    assert!(error <= tolerance, "off by {error:.2e}, not {tolerance:.1e}: {} for {}", found[0], expected[0]);
}

#[track_caller]
pub fn close(found: impl Into<C64>, expected: impl Into<C64>, tolerance: f64) {
    all_close(&[found.into()], &[expected.into()], tolerance);
}

/// The largest difference between two lists of real vectors, over the largest expected entry.
#[track_caller]
pub fn points_close(found: &[[f64; 3]], expected: &[[f64; 3]], tolerance: f64) {
    let [found, expected] =
        [found, expected].map(|points| points.as_flattened().iter().map(C64::from).collect::<Vec<_>>());
    all_close(&found, &expected, tolerance);
}

pub fn data(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The seeds of a property test: the first `usual`, or those that SEEDS gives as `first..end`.
pub fn seeds(usual: u64) -> std::ops::Range<u64> {
    std::env::var("SEEDS").map_or(0..usual, |text| {
        let (first, end) = text.split_once("..").unwrap();
        first.parse().unwrap()..end.parse().unwrap()
    })
}

pub struct Random(rand_pcg::Pcg64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(rand_pcg::Pcg64::seed_from_u64(seed))
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn spanning(&mut self, low: f64, high: f64) -> f64 {
        self.between(low.ln(), high.ln()).exp()
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.between(0.0, items.len() as f64) as usize]
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.between(0.0, 1.0) < probability
    }

    pub fn phasors(&mut self, count: usize) -> Vec<C64> {
        (0..count).map(|_| C64::new(self.between(-1.0, 1.0), self.between(-1.0, 1.0))).collect()
    }

    /// Points in a box, from the wall up.
    pub fn points(&mut self, count: usize, sides: [f64; 3]) -> Vec<[f64; 3]> {
        (0..count).map(|_| sides.map(|side| self.between(0.0, side))).collect()
    }
}
