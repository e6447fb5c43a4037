//! The accuracy holds at every range, since a processor or a memory limit may make any of them the best.

use super::pairs::{Extent, Keeping};
use super::range::{BlockPlan, NearPlan, SplitPlan};
use crate::C64;
use crate::hydro::contract::{Context, Plan};
use crate::hydro::grid::{Mesh, Receivers};
use crate::hydro::pair::{Assembler, AssemblyPlan, Images, PairCount, Precision, ShortPlan, Survey};
use crate::hydro::testing::{entries, largest, model};
use crate::hydro::{Price, Scene, Shelf};
use crate::model::{Boundary, Fluid};
use crate::numerics::UNWATCHED;
use rand_pcg::rand_core::{Rng, SeedableRng};

const BEADS: usize = 5;
const ACCURACIES: [f64; 7] = [1e-2, 4e-3, 1e-3, 3e-4, 1e-4, 1e-5, 1e-6];
/// These strain the nodes along z, at the two coarsest accuracies.
const STRAINING_SEEDS: [u64; 3] = [273, 330, 336];
/// Finer grids would make the test slow, and are as good as the whole one.
const MOST_FIELD_BYTES: f64 = 6e6;

/// A few beads, near and far from each other and from any wall.
fn random_scene(seed: u64) -> Scene {
    let mut random = rand_pcg::Pcg64::seed_from_u64(seed);
    let mut share = || (random.next_u64() >> 11) as f64 / (1u64 << 53) as f64;
    let mut spanning = |low: f64, high: f64| low * (high / low).powf(share());
    let narrow = spanning(25.0, 300.0);
    let sides = [narrow * spanning(1.0, 3.0), narrow];
    let (top, lift) = (spanning(0.05, 60.0), if seed.is_multiple_of(5) { spanning(1.0, 40.0) } else { 0.0 });
    let ratio = if seed.is_multiple_of(3) { spanning(1.0, 4.0) } else { 1.0 };
    let omega = spanning(0.2, 2e3).powi(-2);
    let viscosity = C64::new(1.0, if seed % 4 == 1 { spanning(0.1, 10.0) } else { 0.0 });
    let mut bead = |index: usize| {
        let [x, y] = sides.map(|side| spanning(0.5, side));
        ([x, y, lift + top * spanning(1.0, 2.0).log2()], ratio.powi(index as i32 % 2))
    };
    let beads: Vec<_> = (0..BEADS).map(&mut bead).collect();
    let mut model = model(if seed % 8 < 3 { Boundary::Open } else { Boundary::Wall }, sides, &beads);
    model.set_fluid(Fluid::viscoelastic(viscosity, 2.0).unwrap());
    Scene::new(&model, omega).unwrap()
}

/// The splits at every third of an octave.
fn splits(scene: &Scene, accuracy: f64) -> impl Iterator<Item = SplitPlan> {
    let whole = Mesh::for_mobility(scene, accuracy).unwrap();
    let (period, precision) = (whole.period, Precision::for_mobility(scene, accuracy));
    let survey = Survey::new(scene, accuracy).unwrap();
    let windows =
        (0..).map_while(move |step| precision.window(0.5 * period[1] * (-f64::from(step) / 3.0).exp2()));
    let split = move |window| {
        let table = ShortPlan::best(&survey, window, |table| {
            table.cost(PairCount { all: 1e5, at_wall: 1e5 }, 1.0).time
        })?;
        let extent = Extent { period, cone: table.cone, pairs: 0.0, keeping: Keeping::Double };
        let near = Some(NearPlan { extent, blocks: BlockPlan::Table(table) });
        let far = whole.smoothed(window, accuracy, Receivers::Beads);
        Some(SplitPlan { far, near, price: Price::default(), gpu: None })
    };
    windows.filter_map(split).take_while(|plan| plan.far.field_bytes() < MOST_FIELD_BYTES)
}

#[test]
fn every_range_keeps_the_accuracy() {
    let seeds = std::env::var("SEEDS").map_or(0..21, |text| {
        let (first, end) = text.split_once("..").unwrap();
        first.parse().unwrap()..end.parse().unwrap()
    });
    let mut worst = [0.0f64; ACCURACIES.len()];
    for seed in seeds.chain(STRAINING_SEEDS) {
        let (scene, kind) = (random_scene(seed), seed as usize % ACCURACIES.len());
        let (accuracy, all) = (ACCURACIES[kind], scene.layout.all());
        let direct = AssemblyPlan::new(&scene, 0.01 * accuracy, Images::Counted, [&all[..]].into_iter());
        let exact =
            Assembler::new(&scene, &direct, 1, UNWATCHED).unwrap().matrix(&all, 1, UNWATCHED).unwrap();
        let context = Context { scene: &scene, threads: 1, report: UNWATCHED, shelf: &Shelf::default() };
        for plan in splits(&scene, accuracy) {
            let found = plan.set_up(context).unwrap().block(&all, context).unwrap();
            let error = largest(&entries(&(&found - &exact))) / (accuracy * largest(&entries(&exact)));
            assert!(error <= 1.0, "seed {seed}, range {}: off by {error} accuracies", plan.variant().range);
            worst[kind] = worst[kind].max(error);
        }
    }
    println!("worst entries in accuracies, at {ACCURACIES:?}: {worst:.2?}");
    assert!(worst.iter().any(|&error| error > 0.0));
}
