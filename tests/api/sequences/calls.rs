//! Random calls over wide ranges, some of them with one argument spoiled.

use crate::support::*;

pub type Call = Box<dyn Fn(*mut osk_domain) -> i32>;

pub struct World {
    pub random: Random,
    pub wall: bool,
    pub omega: f64,
    /// δ at that frequency.
    pub depth: f64,
    pub tolerance: f64,
    sides: [f64; 2],
    top: f64,
    /// The smallest radius, and the largest over it.
    radius: f64,
    ratio: f64,
    drag: f64,
    density: f64,
}

impl World {
    pub fn new(seed: u64) -> (Self, Domain) {
        let mut random = Random::new(seed);
        let (radius, wall, density) =
            (random.spanning(1e-10, 1e3), random.chance(0.85), random.spanning(1.0, 1e3));
        let (narrow, aspect, viscosity) =
            (radius * random.spanning(2.0, 60.0), random.spanning(1.0, 50.0), random.spanning(1e-3, 10.0));
        let sides = random.pick(&[
            [narrow, narrow],
            [narrow, narrow],
            [narrow * aspect, narrow],
            [narrow, narrow * aspect],
        ]);
        let deepest = random.pick(&[1e2, 1e6]);
        let depth = radius * random.spanning(0.05, deepest);
        let omega = 2.0 * viscosity / (density * depth * depth);
        let (top, ratio) = (radius * random.spanning(0.1, 15.0), random.pick(&[1.0, 1.0, 3.0, 20.0]));
        let domain =
            Domain::new(if wall { OSK_BOUNDARY_WALL } else { OSK_BOUNDARY_OPEN }, sides, viscosity, density);
        // Work that would take long is refused instead.
        ok!(osk_set_memory_limit(domain.0, 8e6));
        ok!(osk_set_product_limit(domain.0, 100));
        let drag = 6.0 * PI * viscosity * radius;
        (
            Self { random, wall, omega, depth, tolerance: 1e-4, sides, top, radius, ratio, drag, density },
            domain,
        )
    }

    pub fn choose_settings(&mut self, domains: [&Domain; 2]) {
        let engine = self.random.pick(&[
            OSK_ENGINE_AUTO,
            OSK_ENGINE_GRID,
            OSK_ENGINE_PAIR,
            OSK_ENGINE_SPLIT,
            OSK_ENGINE_SPLIT,
        ]);
        self.tolerance = self.random.pick(&[1e-2, 1e-3, 1e-4, 1e-6]);
        for (domain, threads) in domains.into_iter().zip([2, 1]) {
            ok!(osk_set_threads(domain.using(engine, self.tolerance).0, threads));
        }
    }

    fn spoiled(&mut self, value: f64) -> f64 {
        if self.random.chance(0.02) {
            self.random.pick(&[f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -1e300, 1e300])
        } else {
            value
        }
    }

    fn index(&mut self, count: usize) -> i64 {
        let (fair, count) = (self.random.between(0.0, count as f64) as i64, count as i64);
        if self.random.chance(0.05) { self.random.pick(&[-2, count, i64::MAX, i64::MIN]) } else { fair }
    }

    fn stiffness(&mut self) -> f64 {
        let ratio =
            self.random.spanning(1e-3, 1e12) * self.random.pick(&[0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0]);
        self.spoiled(ratio * self.drag * self.omega)
    }

    fn friction(&mut self) -> f64 {
        let ratio = self.random.between(-2.0, 2.0).max(0.0);
        self.spoiled(ratio * self.drag)
    }

    /// Anywhere, or on the box's edge, on a node of the grid, on the wall or over another bead.
    fn point(&mut self, domain: &Domain) -> [f64; 3] {
        let (mut point, others) =
            (self.random.points(1, [self.sides[0], self.sides[1], self.top])[0], domain.positions());
        let mut shape = [4i64; 3];
        status!(osk_grid(domain.0, self.omega, shape.as_mut_ptr(), null_mut(), null_mut(), null_mut()));
        match self.random.between(0.0, 10.0) as usize {
            0 => point[0] = self.random.pick(&[0.0, self.sides[0], -self.sides[0]]),
            1 => (0..2).for_each(|c| point[c] -= point[c] % (self.sides[c] / shape[c] as f64)),
            2 => point[2] = self.radius * self.random.pick(&[0.0, 0.0, 1e-9, 1e-3, -1e-3]),
            3 | 4 if !others.is_empty() => {
                let overlap = self.radius * self.random.pick(&[0.0, 1e-3, 0.3, 1.0]);
                point = self.random.pick(&others).map(|x| x + overlap * self.random.between(0.0, 1.0));
            }
            _ => {}
        }
        point.map(|x| self.spoiled(x))
    }

    pub fn next_call(&mut self, domain: &Domain) -> Call {
        macro_rules! call {
            ($name:ident($($argument:expr),*)) => { Box::new(move |domain| status!($name(domain, $($argument),*))) };
        }
        let [beads, springs, bodies] =
            [OSK_COUNT_BEADS, OSK_COUNT_SPRINGS, OSK_COUNT_BODIES].map(|what| domain.count(what));
        let (point, pair, spring, body) = (
            self.point(domain),
            [self.index(beads), self.index(beads)],
            self.index(springs),
            self.index(bodies),
        );
        let (k, xi, density) = (self.stiffness(), self.friction(), self.density);
        let (radius, mass) = (
            self.radius * self.random.spanning(1.0, self.ratio),
            self.random.spanning(1e-2, 1e2) * self.drag / self.omega,
        );
        let (radius, mass, motion) =
            (self.spoiled(radius), self.spoiled(mass), self.random.pick(&[0, 0, 0, 1, 1, 2]));
        let centre = [point[0], point[1], point[2] + 3.0 * radius];
        match self.random.between(0.0, if beads < 2 { 7.0 } else { 26.0 }) as usize {
            0..=5 => call!(osk_add_beads(1, ptr(&point), &radius, &mass, null_mut())),
            6 => call!(osk_add_beads(1, ptr(&point), null(), &mass, null_mut())),
            7..=10 => call!(osk_add_springs(1, ptr(&pair), &k, &xi, null(), null_mut())),
            11..=13 => call!(osk_add_linkers(1, ptr(&pair), ptr(&point), &k, &xi, null(), null_mut())),
            14 => call!(osk_add_traps(1, ptr(&pair), ptr(&[k, 0.0, k]), null_mut())),
            15 => call!(osk_add_rigid_body(2, ptr(&pair), motion, null_mut())),
            16 if beads < 8 => {
                call!(osk_add_sphere(ptr(&centre), 3.0 * radius, 2.0 * density, 1, motion, null_mut()))
            }
            17 => call!(osk_add_chain(ptr(&point), ptr(&centre), 3, radius, mass, k, xi, null_mut())),
            18 => {
                call!(osk_add_body_linkers(1, &body, ptr(&centre), ptr(&point), &k, &xi, null(), null_mut()))
            }
            19 | 20 => call!(osk_set_positions(pair[0], 1, ptr(&point))),
            21 => call!(osk_set_springs(spring, 1, &k, null(), &xi, null())),
            22 => call!(osk_set_excess_masses(pair[0], 2, ptr(&[mass; 2]))),
            23 => call!(osk_set_tolerance(if xi.is_finite() { 1.0 } else { xi })),
            24 if self.random.chance(0.2) => call!(osk_domain_clear()),
            _ => call!(osk_relax_bonds()),
        }
    }
}
