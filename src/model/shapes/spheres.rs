//! Spheres: rigid, elastic, or cut by the wall.

use super::icosphere::{self, Icosphere};
use super::{ElasticSphere, Members, Outline, Solid, calibration, mass};
use crate::error::{arg, require};
use crate::model::matter::Matter;
use crate::model::{Bond, Model, Motion};
use crate::numerics::{memory, vec3};
use crate::{Result, Vec3};
use std::f64::consts::PI;

/// The paper's N(a/R)² for a shell. Its 0.65 for Peskin beads, in terms of 0.91 h, is the same radius.
const SHELL_COVER: f64 = 0.76;

/// How a sphere is made of beads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Construction {
    /// Concentric icospheres with the true sphere's radius, mass and moment of inertia.
    Calibrated,
    /// The paper's single porous shell, with equal masses.
    Shell,
    /// The paper's concentric icospheres, with the outermost at the radius and equal masses.
    Filled,
}

/// A sphere to be made of beads.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sphere {
    /// The centre.
    pub centre: Vec3,
    /// The radius.
    pub radius: f64,
    /// The mass density.
    pub density: f64,
    /// From 1 to 10; the outer shell has 10 level² + 2 beads.
    pub level: usize,
    /// How it is made.
    pub construction: Construction,
}

/// A unit sphere's beads, the centre's first if there is one.
struct Mesh {
    points: Vec<Vec3>,
    bead_radius: f64,
    /// Each shell's first bead, and its triangles.
    shells: Vec<(usize, Icosphere)>,
}

/// The radius of an inner shell, over the outermost's, at equal beads per area.
fn shell_radius(shell: usize, level: usize) -> f64 {
    if shell == 0 { 0.0 } else { (icosphere::count(shell) as f64 / icosphere::count(level) as f64).sqrt() }
}

/// The same for a calibrated sphere, whose inner shells lie further out to stop the shear layer leaking in.
pub(super) fn calibrated_shell_radius(shell: usize, level: usize) -> f64 {
    shell_radius(shell, level).powf(0.8)
}

impl Sphere {
    /// A calibrated sphere.
    pub fn new(centre: Vec3, radius: f64, density: f64, level: usize) -> Self {
        Self { centre, radius, density, level, construction: Construction::Calibrated }
    }

    /// The same sphere, made another way.
    pub fn with_construction(self, construction: Construction) -> Self {
        Self { construction, ..self }
    }

    fn mesh(&self) -> Result<Mesh> {
        arg("centre").all_finite(&self.centre)?;
        arg("radius").positive(self.radius)?;
        let [outer, calibrated_radius] = calibration::of_level(self.level)?;
        let (hollow, calibrated) =
            (self.construction == Construction::Shell, self.construction == Construction::Calibrated);
        let (mut points, mut shells) = (if hollow { Vec::new() } else { vec![[0.0; 3]] }, Vec::new());
        for level in if hollow { self.level } else { 1 }..=self.level {
            let (shell, first) = (Icosphere::new(level, calibrated), points.len());
            let radius = if calibrated {
                outer * calibrated_shell_radius(level, self.level)
            } else {
                shell_radius(level, self.level)
            };
            points.extend(shell.points.iter().map(|&point| vec3::scale(point, radius)));
            shells.push((first, shell));
        }
        let count = points.len() as f64;
        let bead_radius = match self.construction {
            Construction::Calibrated => calibrated_radius,
            Construction::Shell => (SHELL_COVER / count).sqrt(),
            // The beads' volumes, 8a³, add up to the sphere's.
            Construction::Filled => (PI / (6.0 * count)).cbrt(),
        };
        Ok(Mesh { points, bead_radius, shells })
    }
}

impl Mesh {
    /// Each shell's edges, and from each bead to the three nearest of the shell within.
    fn pairs(&self) -> Vec<[usize; 2]> {
        let (mut pairs, mut within) = (Vec::new(), 0..self.shells[0].0);
        for (first, shell) in &self.shells {
            pairs.extend(shell.edges.iter().map(|edge| edge.map(|i| first + i)));
            let own = *first..first + shell.points.len();
            for bead in own.clone() {
                let distance =
                    |other: &usize| vec3::length(vec3::sub(self.points[*other], self.points[bead]));
                let mut inner: Vec<usize> = within.clone().collect();
                inner.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
                // Ties are all taken, which keeps the network's symmetry.
                let reach = inner.iter().take(3).map(distance).fold(0.0, f64::max) * (1.0 + 1e-9);
                pairs.extend(
                    inner.iter().take_while(|other| distance(other) <= reach).map(|&other| [other, bead]),
                );
            }
            within = own;
        }
        pairs
    }
}

impl Model {
    /// Adds a rigid sphere and returns its body.
    pub fn add_sphere(&mut self, sphere: &Sphere, motion: Motion) -> Result<usize> {
        self.add_rigid(&self.sphere_outline(sphere, &sphere.mesh()?, -1.0)?, motion)
    }

    /// Adds a sphere whose beads are joined to their neighbours by springs.
    pub fn add_elastic_sphere(&mut self, sphere: &Sphere, bond: Bond) -> Result<Members> {
        let mesh = sphere.mesh()?;
        let outline = self.sphere_outline(sphere, &mesh, -1.0)?;
        memory::reserve(&mut self.parts.elastic_spheres, 1)?;
        let members =
            self.add_outline(&outline, |model, beads| model.tie_elastically(beads, &mesh.pairs(), bond))?;
        self.parts.elastic_spheres.push(ElasticSphere { members: members.clone(), radius: sphere.radius });
        Ok(members)
    }

    /// Adds the part of a rigid sphere that lies above the wall: a hemisphere if its centre is on it.
    pub fn add_truncated_sphere(&mut self, sphere: &Sphere, motion: Motion) -> Result<usize> {
        self.cell.require_wall("a truncated sphere")?;
        let mut mesh = sphere.mesh()?;
        let cut = -sphere.centre[2] / sphere.radius;
        mesh.points.retain(|point| point[2] - cut > 1e-3 * mesh.bead_radius);
        require!(
            mesh.points.len() >= 4,
            "centre has z = {:?}: too little is above the wall for level {}",
            sphere.centre[2],
            sphere.level
        );
        self.add_rigid(&self.sphere_outline(sphere, &mesh, cut.max(-1.0))?, motion)
    }

    /// The part of the sphere from `floor` up, in radii from its centre.
    fn sphere_outline(&self, sphere: &Sphere, mesh: &Mesh, floor: f64) -> Result<Outline> {
        let Sphere { centre, radius, density, construction, .. } = *sphere;
        let solid = Solid::cap(centre, radius, floor);
        self.check_solid(&solid, density)?;
        let mut volumes = mass::volumes(&mesh.points, &[floor, 1.0], |z| [(1.0 - z * z).sqrt(); 2])?;
        if construction != Construction::Calibrated {
            let mean = volumes.iter().sum::<f64>() / volumes.len() as f64;
            volumes.fill(mean);
        }
        let gaussian_radius = mesh.bead_radius * radius;
        let filling = (construction == Construction::Filled).then_some(gaussian_radius);
        let matter = |volume: &f64| Matter { filling, ..Matter::new(volume * radius.powi(3), density) };
        Ok(Outline {
            solid,
            points: mesh.points.iter().map(|&point| vec3::add(centre, vec3::scale(point, radius))).collect(),
            bead_radius: filling.map_or(gaussian_radius, |half_side| self.kernel.radius_filling(half_side)),
            matter: volumes.iter().map(matter).collect(),
        })
    }
}
