//! Seeded scenes whose results must not depend on how their coordinates are written: rounded, wrapped into
//! the box, translated or listed in another order.

use crate::support::*;

const TOLERANCE: f64 = 1e-4;

/// Groups of beads of unit radius, each on a linker at its first bead.
#[derive(Clone)]
struct Scene {
    sides: [f64; 2],
    omega: f64,
    points: Vec<[f64; 3]>,
    groups: Vec<Group>,
    /// The rod's ends. It is built there, and its beads are then given as the last of the points.
    rod: [[f64; 3]; 2],
}

#[derive(Clone)]
struct Group {
    beads: std::ops::Range<usize>,
    is_rigid: bool,
    anchor: [f64; 2],
    stiffness: f64,
    /// The linker's, or none to leave it relaxed.
    rest_length: Option<f64>,
}

fn direction(random: &mut Random) -> [f64; 3] {
    let (z, azimuth) = (random.between(0.2, 1.0), random.between(0.0, 2.0 * PI));
    turned([(1.0 - z * z).sqrt(), 0.0, z], 2, azimuth, [0.0; 3])
}

impl Scene {
    /// A straight rigid row, a crooked rigid body, a chain of springs and a rod; any may be longer than the box.
    fn new(random: &mut Random) -> Self {
        let sides = [(); 2].map(|()| random.between(14.0, 30.0));
        let (mut points, mut groups) = (Vec::new(), Vec::new());
        for (is_rigid, is_straight) in [(true, true), (true, false), (false, false)] {
            let mut point =
                [random.between(0.0, sides[0]), random.between(0.0, sides[1]), random.between(1.5, 3.0)];
            let anchor = [point[0] + random.between(-2.0, 2.0), point[1] + random.between(-2.0, 2.0)];
            let rest_length = random.chance(0.5).then_some(0.9 * point[2]);
            let (first, mut step) = (points.len(), direction(random));
            for _ in 0..random.pick(&[2, 3, 5, 14]) {
                points.push(point);
                step = if is_straight { step } else { direction(random) };
                point = [0, 1, 2].map(|c| point[c] + 2.0 * step[c]);
            }
            groups.push(Group {
                beads: first..points.len(),
                is_rigid,
                anchor,
                stiffness: random.spanning(1.0, 1e3),
                rest_length,
            });
        }
        let rod = [[0.0, 0.0, 34.0], [random.between(1.0, 8.0), random.between(-8.0, 8.0), 40.0]];
        points.extend(Domain::wall(sides).rod(rod, 3.0, 3.0, OSK_MOTION_FREE).positions());
        Self { sides, omega: random.spanning(1e-3, 1e-1), points, groups, rod }
    }

    /// The load and the beads' velocities, with the loose beads added in the given `order`.
    fn solve(&self, order: &[usize]) -> (C64, Vec<C64>) {
        let domain = Domain::wall(self.sides);
        let index = |bead: usize| order.iter().position(|&other| other == bead).unwrap_or(bead) as i64;
        domain.beads(&order.iter().map(|&bead| self.points[bead]).collect::<Vec<_>>(), 1.0, 2.0);
        for group in &self.groups {
            let mut beads: Vec<i64> = group.beads.clone().map(index).collect();
            let rest_length = group.rest_length.as_ref().map_or(null(), std::ptr::from_ref);
            ok!(osk_add_linkers(
                domain.0,
                1,
                &beads[0],
                ptr(&group.anchor),
                &group.stiffness,
                null(),
                rest_length,
                null_mut()
            ));
            if group.is_rigid {
                beads.sort();
                domain.body(&beads, OSK_MOTION_FREE);
            } else {
                beads.windows(2).for_each(|pair| _ = domain.spring([pair[0], pair[1]], group.stiffness, 0.0));
            }
        }
        domain
            .rod(self.rod, 3.0, 3.0, OSK_MOTION_FREE)
            .place(order.len() as i64, &self.points[order.len()..]);
        let solution = domain.using(OSK_ENGINE_AUTO, TOLERANCE).solve(self.omega);
        assert_eq!(
            warnings() & (OSK_WARNING_DEFORMED | OSK_WARNING_IMAGE | OSK_WARNING_REST_LENGTH),
            0,
            "{}",
            warning_text()
        );
        let velocities = solution.velocities();
        let in_order =
            (0..self.points.len()).flat_map(|bead| velocities[3 * index(bead) as usize..][..3].to_vec());
        (solution.load(), in_order.collect())
    }

    fn with_points(&self, change: impl FnMut(&[f64; 3]) -> [f64; 3]) -> Self {
        Self { points: self.points.iter().map(change).collect(), ..self.clone() }
    }

    fn translated(&self, [x, y]: [f64; 2]) -> Self {
        let mut scene = self.with_points(|point| [point[0] + x, point[1] + y, point[2]]);
        scene.groups.iter_mut().for_each(|group| group.anchor = [group.anchor[0] + x, group.anchor[1] + y]);
        scene
    }
}

#[test]
fn rounding_wrapping_translating_and_renumbering_change_nothing() {
    for seed in seeds(16) {
        let mut random = Random::new(seed);
        let scene = Scene::new(&mut random);
        let [lx, ly] = scene.sides;
        let order: Vec<usize> = (0..scene.groups[2].beads.end).collect();
        let mut shuffled = order.clone();
        for i in 1..shuffled.len() {
            shuffled.swap(i, random.between(0.0, i as f64 + 1.0) as usize);
        }
        let moved = scene.translated([random.between(-99.0, 99.0), random.between(-99.0, 99.0)]);
        let mut images = || random.between(-3.0, 3.0).round();
        let variants = [
            ("single precision", scene.with_points(|point| point.map(|x| f64::from(x as f32))), &order),
            ("four decimals", scene.with_points(|point| point.map(|x| (1e4 * x).round() / 1e4)), &order),
            ("wrapped", scene.with_points(|&point| wrapped(&[point], scene.sides)[0]), &order),
            ("any images", scene.with_points(|&[x, y, z]| [x + lx * images(), y + ly * images(), z]), &order),
            ("renumbered", scene.clone(), &shuffled),
            (
                "all at once",
                moved.with_points(|&point| wrapped(&[point], scene.sides)[0].map(|x| f64::from(x as f32))),
                &shuffled,
            ),
            ("translated", moved, &order),
        ];
        let (load, velocities) = scene.solve(&order);
        for (name, variant, order) in variants {
            println!("seed {seed}: {name}");
            let found = variant.solve(order);
            close(found.0, load, 10.0 * TOLERANCE);
            all_close(&found.1, &velocities, 10.0 * TOLERANCE);
        }
    }
}
