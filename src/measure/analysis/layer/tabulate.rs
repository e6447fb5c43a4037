//! Solves the tables that `table.rs` reads. `make layer-tables` runs it, so it is no part of the library.

use super::hold::{Give, HIGHEST_COVERAGE, HIGHEST_MOVING_COVERAGE, RIGID, SPACING};
use super::placements::{Placement, Sampling, solve_all};
use super::reduced::ReducedLayer;
use super::sizes::SizeSpread;
use super::table::{TABLE_SPHERES, TABLE_TOLERANCE, UNIT_DENSITY, size_coordinate};
use crate::model::USUAL_GAP;
use crate::numerics::lagrange::lobatto_nodes;
use crate::numerics::statistics::{error_shares, mean};
use crate::numerics::{ONE, ZERO};
use crate::solve::Bath;
use crate::{BodyState, Boundary, C64, Cell, Contact, Domain, Fluid, Motion, Result};
use std::f64::consts::PI;

/// Below this R/δ, a sphere lies in a plain shear flow, and the tables' polynomials go on smoothly to zero.
const LEAST_SIZE: f64 = 0.02;
/// These nodes give one sphere's load to 3e-4.
const SIZE_NODES: usize = 8;
/// The spreads have evenly spaced squares.
const SPREADS: [f64; 3] = [0.0, 0.2828, 0.4];
/// The dissipation of small locked spheres is a small part of their load, so they need the tighter tolerance.
const LOCKED_TOLERANCE: f64 = TABLE_TOLERANCE;
const MOVING_TOLERANCE: f64 = 1e-3;
/// Spheres alone are solved this many times as tightly, which costs nothing.
const LONE_TIGHTNESS: f64 = 100.0;
/// The patterns are found with a contact about as hard as the liquid's resistance, which is twice Stokes's drag.
const PROBING_FRICTION: f64 = 12.0 * PI;

/// What one table is made of.
struct Recipe {
    file: &'static str,
    gives: &'static [Give],
    /// To the wall, and between the spheres, in radii.
    gap: f64,
    spacing: f64,
    greatest_size: f64,
    highest_coverage: f64,
    coverage_nodes: usize,
    /// The placements at each coverage, of equal spheres and of mixtures. The latter take five times as long each.
    placements: [usize; 2],
}

const STUCK: Recipe = Recipe {
    file: "stuck.csv",
    gives: &[],
    gap: 0.0,
    spacing: 0.0,
    greatest_size: 10.0,
    highest_coverage: HIGHEST_COVERAGE,
    coverage_nodes: 7,
    placements: [16, 4],
};
const HELD: Recipe = Recipe {
    file: "held.csv",
    gives: &Give::BOTH,
    gap: USUAL_GAP,
    spacing: SPACING,
    greatest_size: 7.0,
    highest_coverage: HIGHEST_MOVING_COVERAGE,
    coverage_nodes: 6,
    placements: [6, 3],
};

/// One placement at one R/δ, in the tables' units.
struct Case<'a> {
    bath: &'a Bath,
    placement: &'a Placement,
    gap: f64,
    size: f64,
}

/// A number for each sphere and each direction of the wall.
type Pattern = Vec<C64>;

fn dot(a: &[C64], b: &[C64]) -> C64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn times(a: &[C64], b: &[C64]) -> Pattern {
    a.iter().zip(b).map(|(a, b)| a * b).collect()
}

impl Case<'_> {
    /// The load per volume, and each sphere's state. `prepare` is given each sphere's number and body.
    fn solve(
        &self,
        motion: Motion,
        density: f64,
        prepare: impl Fn(&mut Domain, usize, usize) -> Result<()>,
    ) -> Result<(C64, Vec<BodyState>)> {
        let tolerance = if motion == Motion::Free { MOVING_TOLERANCE } else { LOCKED_TOLERANCE };
        let tightness = if self.placement.is_lone() { LONE_TIGHTNESS } else { 1.0 };
        let bath = self.bath.with_tolerance(tolerance / tightness);
        self.placement.solve(&bath, 1.0, self.size * self.size, |domain, number, disc| {
            let centre = [disc.centre[0], disc.centre[1], (1.0 + self.gap) * disc.radius];
            let body = domain.add_exact_sphere(centre, disc.radius, density, motion)?;
            prepare(domain, number, body)
        })
    }

    fn locked(&self) -> Result<(C64, Vec<BodyState>)> {
        self.solve(Motion::WithWall, UNIT_DENSITY, |_, _, _| Ok(()))
    }

    /// Gives a sphere a contact of this `impedance`, which is rigid in every other way.
    fn hold(
        &self,
        domain: &mut Domain,
        [number, body]: [usize; 2],
        give: Give,
        impedance: C64,
    ) -> Result<()> {
        let (omega, radius) = (self.size * self.size, self.placement.discs[number].radius);
        let rigid = RIGID * omega * PROBING_FRICTION * ReducedLayer::resistance_scale(self.size);
        let (mut contact, own) =
            (Contact::new(body, [rigid; 4], [0.0; 4]), impedance * radius.powi(give.power()));
        (contact.stiffness[give.mode()], contact.friction[give.mode()]) = (omega * own.im, own.re);
        domain.add_contacts(&[contact]).map(drop)
    }

    /// The load per volume and the rates, with contacts of this `friction`. The wall drives them, unless `forces` do.
    fn response(&self, give: Give, friction: f64, forces: Option<&[C64]>) -> Result<(C64, Pattern)> {
        let (load, states) = self.solve(Motion::Free, UNIT_DENSITY, |domain, number, body| {
            self.hold(domain, [number, body], give, friction.into())?;
            let Some(forces) = forces else { return Ok(()) };
            domain.set_wall_velocity([ZERO; 2])?;
            let [x, y] = [forces[2 * number], forces[2 * number + 1]];
            let loads = match give {
                Give::Bending => [[ZERO; 3], [-y, x, ZERO]],
                Give::Sliding => [[x, y, ZERO], [ZERO; 3]],
            };
            domain.set_body_forces(body, &[loads])
        })?;
        let wall = if forces.is_some() { ZERO } else { ONE };
        let rates = |BodyState { velocity, rotation, .. }: &BodyState| match give {
            Give::Bending => [rotation[1], -rotation[0]],
            Give::Sliding => [velocity[0] - wall, velocity[1]],
        };
        Ok((load, states.iter().flat_map(rates).collect()))
    }

    /// The entries of a [`ReducedLayer`], given the load and the states of the `locked` spheres.
    ///
    /// With A = K + ζD, the wall drives the first pattern, A u = -G, and forces drive the second, A v = f. Then uᵀG is
    /// the change of the load, and vᵀG = -uᵀf. Those are far more accurate than each sphere's own drag.
    fn reduce(&self, give: Give, (locked_load, locked): &(C64, Vec<BodyState>)) -> Result<Vec<C64>> {
        let [mut drag, mut mass, mut inertia, mut contacts]: [Pattern; 4] = Default::default();
        for (disc, BodyState { force, torque, .. }) in self.placement.discs.iter().zip(locked) {
            let (radius, volume) = (disc.radius, disc.volume());
            let (lever, moment, turning) = match give {
                Give::Bending => ((1.0 + self.gap) * radius, [torque[1], -torque[0]], 0.4 * radius * radius),
                Give::Sliding => (1.0, [ZERO; 2], 0.0),
            };
            drag.extend([0, 1].map(|c| moment[c] + lever * force[c]));
            mass.extend([C64::from(volume * lever), ZERO]);
            inertia.extend([C64::from(volume * (lever * lever + turning)); 2]);
            contacts.extend([C64::from(radius.powi(give.power())); 2]);
        }
        let friction = PROBING_FRICTION * ReducedLayer::resistance_scale(self.size);
        let (load, first) = self.response(give, friction, None)?;
        // The forces are the part of the drag that the contacts do not balance in the first pattern.
        let held = times(&contacts, &first);
        let balance = dot(&first, &held) / dot(&first, &drag);
        let first_unit = mass.iter().sum::<C64>() / dot(&mass, &first);
        let forces: Pattern =
            drag.iter().zip(&held).map(|(drag, held)| first_unit * (balance * drag - held)).collect();
        // One sphere has no second pattern.
        let is_single = locked.len() == 1;
        let second = if is_single { vec![ZERO; 2] } else { self.response(give, friction, Some(&forces))?.1 };
        let second_unit =
            if is_single { ZERO } else { mean(second.iter().map(C64::norm_sqr)).powf(-0.5).into() };

        // Both patterns are scaled to about 1.
        let volume = self.placement.volume();
        let vector = |[u, v]: [C64; 2]| [u * first_unit / volume, v * second_unit / volume];
        let matrix = |[uu, uv, vv]: [C64; 3]| {
            let [uu, uv] = vector([uu * first_unit, uv * first_unit]);
            [uu, uv, if is_single { ONE } else { vv * second_unit * second_unit / volume }]
        };
        let products = |diagonal: &[C64]| {
            [(&first, &first), (&first, &second), (&second, &second)]
                .map(|(a, b)| dot(a, &times(diagonal, b)))
        };
        let of_both = [(load - locked_load) * volume, dot(&first, &forces), dot(&second, &forces)];
        let of_contacts = products(&contacts);
        let resistance = matrix(std::array::from_fn(|i| of_both[i] - friction * of_contacts[i]));
        let drag = vector([-of_both[0], -of_both[1]]);
        let matrices = [
            resistance.map(|entry| entry / ReducedLayer::resistance_scale(self.size)),
            matrix(of_contacts),
            matrix(products(&inertia)),
        ];
        let vectors = [
            drag.map(|entry| entry / ReducedLayer::drag_scale(self.size)),
            vector([dot(&first, &mass), dot(&second, &mass)]),
        ];
        Ok([matrices.as_flattened(), vectors.as_flattened()].concat())
    }

    /// The load of locked spheres over ωρ, and then the entries for each of the `gives`.
    fn entries(&self, gives: &[Give]) -> Result<Vec<C64>> {
        let locked = self.locked()?;
        let mut entries = vec![locked.0 / (self.size * self.size * UNIT_DENSITY)];
        for &give in gives {
            entries.extend(self.reduce(give, &locked)?);
        }
        Ok(entries)
    }
}

fn unit_bath() -> Bath {
    Bath::of(&Domain::new(Cell::unbounded(Boundary::Wall), Fluid::new(1.0, UNIT_DENSITY).unwrap()))
}

impl Recipe {
    /// The table's lines for one spread, at these `coverages`.
    fn lines(&self, spread: f64, coverages: &[f64]) -> Result<String> {
        let bath = &unit_bath();
        let [low, high] = [LEAST_SIZE, self.greatest_size].map(size_coordinate);
        let sizes: Vec<f64> =
            lobatto_nodes(low, high, SIZE_NODES).into_iter().map(|own| own / (1.0 - own)).collect();
        let placements = self.placements[usize::from(spread > 0.0)];
        let sampling = Sampling { placements, seed: 0, spheres: TABLE_SPHERES, spacing: self.spacing };
        let placements = sampling.at(coverages, SizeSpread(spread), bath)?;
        let solved = solve_all(bath, &placements, sizes.len(), |placement, k| {
            Case { bath, placement, gap: self.gap, size: sizes[k] }.entries(self.gives)
        })?;
        let mut text = String::new();
        for (coverage, solved) in coverages.iter().zip(solved) {
            for (k, size) in sizes.iter().enumerate() {
                let samples = |entry: usize| solved.iter().map(|own| own[k][entry]).collect::<Vec<_>>();
                let mut entries: Vec<C64> =
                    (0..solved[0][k].len()).map(|entry| mean(samples(entry))).collect();
                let add = |sum: C64, share: C64| C64::new(sum.re.hypot(share.re), sum.im.hypot(share.im));
                entries.insert(1, error_shares(&samples(0)).fold(ZERO, add));
                let numbers: String = entries.iter().map(|z| format!(",{:.4e},{:.4e}", z.re, z.im)).collect();
                text += &format!("{spread},{coverage:.7},{size:.7}{numbers}\n");
            }
        }
        Ok(text)
    }
}

#[test]
#[ignore = "it rewrites the tables, which takes half an hour"]
fn write_the_tables() {
    for recipe in [STUCK, HELD] {
        let coverages = lobatto_nodes(0.0, recipe.highest_coverage, recipe.coverage_nodes);
        let mut text =
            String::from("# Made by `make layer-tables`. The columns are described in ../table.rs.\n");
        for spread in SPREADS {
            text += &recipe.lines(spread, &coverages).unwrap();
        }
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/src/measure/analysis/layer/tables");
        std::fs::write(format!("{folder}/{}", recipe.file), text).unwrap();
    }
}

#[test]
fn the_tables_of_one_sphere_are_what_their_recipes_give() {
    let numbers = |text: &str| -> Vec<f64> {
        text.lines().flat_map(|line| line.split(',')).filter_map(|cell| cell.parse().ok()).collect()
    };
    for (recipe, shipped) in
        [(STUCK, include_str!("tables/stuck.csv")), (HELD, include_str!("tables/held.csv"))]
    {
        for (solved, shipped) in numbers(&recipe.lines(0.0, &[0.0]).unwrap()).iter().zip(numbers(shipped)) {
            assert!(
                (solved - shipped).abs() < 2e-4 * shipped.abs().max(1.0),
                "{}: {shipped} for {solved}",
                recipe.file
            );
        }
    }
}

#[test]
fn two_patterns_give_the_load_for_other_contacts_and_densities() {
    let (bath, size) = (&unit_bath(), 0.8);
    let sampling = Sampling { placements: 1, seed: 0, spheres: 6, spacing: SPACING };
    for spread in [0.0, 0.3] {
        for placement in sampling.at(&[0.0, 0.3], SizeSpread(spread), bath).unwrap().iter().flatten() {
            let case = Case { bath, placement, gap: USUAL_GAP, size };
            let locked = case.locked().unwrap();
            for give in Give::BOTH {
                let reduced = ReducedLayer::from_entries(&case.reduce(give, &locked).unwrap(), size);
                for (contact, density) in [(C64::new(3.0, 20.0), 2.1), (C64::new(300.0, 100.0), 5.0)] {
                    let hold =
                        |domain: &mut Domain, number, body| case.hold(domain, [number, body], give, contact);
                    let (load, _) = case.solve(Motion::Free, density, hold).unwrap();
                    let excess = -C64::I * size * size * (density - UNIT_DENSITY);
                    let found = locked.0 - excess + reduced.added_load(contact, excess);
                    assert!(
                        (found / load - 1.0).norm() < MOVING_TOLERANCE,
                        "{spread}, {give:?}: {found} for {load}"
                    );
                }
            }
        }
    }
}
