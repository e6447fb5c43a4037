//! Measures the constants again, and prints tables. Run `make constants` on a quiet machine.

use super::costs;
use crate::hydro::contract::Planner;
use crate::hydro::registry::ENGINES;
use crate::hydro::testing::{UNBOUNDED, model, phasors, scattered, scene};
use crate::hydro::{Cost, Engine, Groups, Hydrodynamics, Quote, Request, Scene, Usage, sample};
use crate::model::Boundary::{Open, Wall};
use crate::model::{Fluid, Kernel};
use crate::numerics::UNWATCHED;
use crate::{C64, Vec3};
use std::time::Instant;

const ACCURACIES: [f64; 4] = [1e-2, 1e-4, 1e-6, 1e-8];
/// The accuracy of the results that errors are measured against.
const REFERENCE: f64 = 1e-11;
/// The accuracy at which costs are measured: the default tolerance.
const USUAL: f64 = 1e-4;
/// The columns of the mobility whose errors are measured: those of four beads.
const COLUMNS: usize = 12;
/// Tells a child process which workload to measure.
const WORKLOAD_VARIABLE: &str = "OSCISTOKES_WORKLOAD";

fn quote(planner: &dyn Planner, scene: &Scene, accuracy: f64) -> Quote {
    let elements = &scene.layout.all();
    let request = Request {
        scene,
        accuracy,
        elements,
        usage: Usage::SOLVE,
        device: None,
        cores: 1,
        memory_limit: f64::INFINITY,
    };
    Quote::new(planner, &request).unwrap()
}

/// A scene that strains the margins that its name gives.
struct Strain {
    name: &'static str,
    scene: Scene,
}

fn strains() -> Vec<Strain> {
    let sides = [60.0, 56.0];
    let cluster = |count, low, high| scattered(count, [0.0, 0.0, low], [25.0, 25.0, high]);
    let mut mixed = cluster(4, 1.0, 6.0);
    mixed[1].1 = 3.0;
    let mut peskin = model(Wall, [14.0, 11.0], &cluster(3, 0.5, 3.0));
    peskin.set_kernel(Kernel::Peskin3).unwrap();
    let plain = scene(Wall, sides, &cluster(4, 2.0, 6.0), 0.01);
    let elastic = Fluid::viscoelastic(C64::new(0.1, 1.0), 2.0).unwrap();
    let elastic = Scene::at(plain.geometry.clone(), elastic, 0.1).unwrap();
    [
        ("clear of the wall: GRID_BANDWIDTH, GRID_REACH, PAIR, KAISER_BETA", plain),
        (
            "at the wall: GRID_DIPOLE_REACH, PAIR_TAIL, GRAZING*",
            scene(Wall, sides, &cluster(4, 1e-3, 3e-3), 0.01),
        ),
        ("thin shear layer: GRID_SPARE_NODES, LAPLACE_*", scene(Wall, sides, &cluster(4, 0.5, 4.0), 25.0)),
        ("open, mixed radii: WINDOW_RELIEF, KAISER_BETA", scene(Open, sides, &mixed, 0.01)),
        ("viscoelastic: TRAVELLING_WAVES, *_BRANCH", elastic),
        (
            "unbounded, steady: HANKEL_*",
            scene(Wall, UNBOUNDED, &scattered(6, [0.0; 3], [300.0, 9.0, 30.0]), 0.0),
        ),
        ("many heights: TABLE_*, NEAR_SINGLE_PRECISION", scene(Wall, sides, &cluster(150, 0.5, 5.0), 0.01)),
        ("Peskin's kernel: PESKIN_*", Scene::new(&peskin, 0.1).unwrap()),
    ]
    .into_iter()
    .map(|(name, scene)| Strain { name, scene })
    .collect()
}

/// The block among a scene's first few beads. It comes from products, so that the other beads shape the plan.
fn mobility(planner: &dyn Planner, scene: &Scene, accuracy: f64) -> Vec<C64> {
    let mut hydro = Hydrodynamics::new(quote(planner, scene, accuracy), Default::default());
    let size = scene.layout.size();
    let unit = |column: usize| (0..size).map(|row| C64::from(f64::from(row == column))).collect();
    hydro.apply_many(&(0..size.min(COLUMNS)).map(unit).collect::<Vec<_>>(), 1, UNWATCHED).unwrap().concat()
}

/// The velocity at and around the first bead.
fn flow(planner: &dyn Planner, scene: &Scene, accuracy: f64) -> Vec<C64> {
    let points: [Vec3; 4] = [0.0, 0.7, 2.0, 9.0].map(|offset| scene.positions[0].map(|x| x + offset));
    let forces = phasors(scene.layout.size());
    let samples = sample(scene, planner.engine(), &forces, &points, accuracy, 1, f64::INFINITY).unwrap();
    samples.iter().flat_map(|sample| sample[..3].to_vec()).collect()
}

#[test]
#[ignore = "prints a table: run `make constants`"]
fn achieved_accuracy() {
    println!("\nThe largest error over the requested accuracy, both relative to the largest entry.");
    println!("A mobility above 1 needs a wider margin; one far below 0.01 everywhere wastes time.");
    let heading = ACCURACIES.map(|accuracy| format!("{accuracy:8.0e}")).concat();
    println!(
        "{:10}{:>32}{:>32}\n{:10}{heading}{heading}",
        "", "mobility", "velocity at points (*_FLOW*)", ""
    );
    for Strain { name, scene } in strains() {
        println!("{name}");
        let able: Vec<_> = ENGINES.iter().filter(|planner| planner.supports(&scene).is_ok()).collect();
        let quantities = [mobility, flow];
        let references = quantities.map(|quantity| quantity(*able[0], &scene, REFERENCE));
        for &planner in able {
            print!("  {:8}", planner.engine().name());
            for (quantity, reference) in quantities.iter().zip(&references) {
                let scale = reference.iter().map(|entry| entry.norm()).fold(0.0, f64::max);
                for accuracy in ACCURACIES {
                    let found = quantity(planner, &scene, accuracy);
                    let error = found.iter().zip(reference).map(|(a, b)| (a - b).norm()).fold(0.0, f64::max);
                    print!("{:8.3}", error / (scale * accuracy));
                }
            }
            println!();
        }
    }
}

/// Beads in a slab over a wall, for which the constants in `name` dominate the cost.
struct Workload {
    name: &'static str,
    engine: Engine,
    beads: usize,
    /// The side of the square that they fill.
    side: f64,
    periodic: bool,
    /// The range of their heights.
    thickness: f64,
}

#[rustfmt::skip]
const WORKLOADS: [Workload; 8] = [
    Workload { engine: Engine::Grid, beads: 100, side: 400.0, periodic: true, thickness: 8.0,
        name: "nearly empty: POINT_SETUP_TIME, MODE_*; SWEEP_TIME, *_TRANSFORM_TIME" },
    Workload { engine: Engine::Grid, beads: 30_000, side: 60.0, periodic: true, thickness: 8.0,
        name: "crowded: STENCIL_TIME, *_WORDS; STENCIL_POINT_TIME" },
    Workload { engine: Engine::Pair, beads: 20, side: 40.0, periodic: false, thickness: 200.0,
        name: "few beads: LAPLACE_*, CORRELATION_TIME, MOMENT_*" },
    Workload { engine: Engine::Pair, beads: 800, side: 200.0, periodic: false, thickness: 0.0,
        name: "one height: BLOCK_TIME, LOOKUP_TIME; MATRIX_ENTRY_TIME" },
    Workload { engine: Engine::Pair, beads: 400, side: 200.0, periodic: false, thickness: 30.0,
        name: "many heights: TABLE_NODE_TIME, LOOKUP_ENTRY_TIME" },
    Workload { engine: Engine::Pair, beads: 400, side: 200.0, periodic: true, thickness: 0.0,
        name: "in a box: LATTICE_*" },
    Workload { engine: Engine::Split, beads: 20_000, side: 5000.0, periodic: true, thickness: 0.0,
        name: "one height: NEAR_*_SETUP_TIME, *_BYTES; NEAR_PAIR_TIME, TILE_BEAD_TIME" },
    Workload { engine: Engine::Split, beads: 5000, side: 400.0, periodic: true, thickness: 15.0,
        name: "many heights: the same, with the table and the coarse grid" },
];

/// A figure in bytes from this process's status, if the system has one.
fn process_memory(field: &str) -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix(field))?;
    line.split_whitespace().next()?.parse().ok().map(|kib: f64| 1024.0 * kib)
}

fn nanoseconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    std::hint::black_box(work());
    start.elapsed().as_nanos() as f64
}

fn print_row(what: &str, predicted: f64, measured: f64) {
    println!("| {what:24}{:12.3}{:12.3}{:8.2}", 1e-6 * predicted, 1e-6 * measured, measured / predicted);
}

impl Workload {
    fn scene(&self) -> Scene {
        let beads = scattered(self.beads, [0.0, 0.0, 2.0], [self.side, self.side, 2.0 + self.thickness]);
        scene(Wall, if self.periodic { [self.side; 2] } else { UNBOUNDED }, &beads, 0.01)
    }

    fn measure(&self) {
        let scene = self.scene();
        let forces = phasors(scene.layout.size());
        let resident = process_memory("VmRSS:");
        let quote = quote(self.engine.planner().unwrap(), &scene, USUAL);
        let price = quote.plan.price();
        let mut hydro = Hydrodynamics::new(quote, Default::default());
        let mut product = || nanoseconds(|| hydro.apply(&forces, 1, UNWATCHED).unwrap());
        let first = product();
        let warm = (0..3).map(|_| product()).fold(f64::INFINITY, f64::min);
        print_row("set-up, ms", price.setup.time, first - warm);
        print_row("product, ms", price.product, warm);
        if let Some((peak, resident)) = process_memory("VmHWM:").zip(resident) {
            print_row("memory, MB", price.setup.bytes, peak - resident);
        }
    }
}

#[test]
#[ignore = "prints a table: run `make constants`"]
fn predicted_costs() {
    if let Ok(index) = std::env::var(WORKLOAD_VARIABLE) {
        println!();
        return WORKLOADS[index.parse::<usize>().unwrap()].measure();
    }
    println!("\nCosts on one thread. Time ratios should be alike in all rows, and memory ratios at most 1.");
    println!("Measured memory includes the code that was run, which matters below a few MB.");
    println!("{:26}{:>12}{:>12}{:>8}", "", "predicted", "measured", "ratio");
    for (index, workload) in WORKLOADS.iter().enumerate() {
        println!("{}, {}", workload.engine.name(), workload.name);
        // Each runs in a process of its own, whose peak memory no earlier work has raised.
        let child = std::process::Command::new(std::env::current_exe().unwrap())
            .args(["--ignored", "--nocapture", "constants::measure::predicted_costs"])
            .env(WORKLOAD_VARIABLE, index.to_string())
            .output()
            .unwrap();
        assert!(child.status.success(), "{}", String::from_utf8_lossy(&child.stderr));
        let output = String::from_utf8_lossy(&child.stdout);
        output.lines().filter(|line| line.starts_with('|')).for_each(|line| println!("{line}"));
    }

    println!("any engine: WAVE_AVERAGE_TIME; the preconditioner, priced as the pair engine");
    let scene = WORKLOADS[WORKLOADS.len() - 1].scene();
    let waves = nanoseconds(|| scene.shear_wave(1));
    print_row("shear wave, ms", costs::WAVE_AVERAGE_TIME * scene.beads() as f64, waves);
    let groups = Groups::new(&scene, scene.layout.all().chunks(1).map(<[usize]>::to_vec).collect());
    let Cost { time, .. } = groups.approximate_cost();
    print_row("local blocks, ms", time, nanoseconds(|| groups.approximate_blocks(1, UNWATCHED).unwrap()));
}
