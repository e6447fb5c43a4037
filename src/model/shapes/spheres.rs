//! Spheres: rigid, elastic, or cut by the wall.

use super::icosphere::{self, Icosphere};
use super::{Members, calibration, mass};
use crate::error::{arg, require};
use crate::model::{Bead, Bond, Kernel, Model, Motion};
use crate::numerics::vec3;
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

    fn mesh(&self, kernel: Kernel) -> Result<Mesh> {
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
            // The beads' volumes, 8a³ or 8h³, add up to the sphere's.
            Construction::Filled => {
                (PI / (6.0 * count)).cbrt()
                    * if kernel == Kernel::Peskin3 { Kernel::PESKIN_RADIUS } else { 1.0 }
            }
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
        let beads = self.sphere_beads(sphere, &sphere.mesh(self.kernel)?, -1.0)?;
        self.add_rigid(&beads, motion)
    }

    /// Adds a sphere whose beads are joined to their neighbours by springs.
    pub fn add_elastic_sphere(&mut self, sphere: &Sphere, bond: Bond) -> Result<Members> {
        let mesh = sphere.mesh(self.kernel)?;
        let beads = self.sphere_beads(sphere, &mesh, -1.0)?;
        self.add_elastic(&beads, &mesh.pairs(), bond)
    }

    /// Adds the part of a rigid sphere that lies above the wall: a hemisphere if its centre is on it.
    pub fn add_truncated_sphere(&mut self, sphere: &Sphere, motion: Motion) -> Result<usize> {
        self.cell.require_wall("a truncated sphere")?;
        let mut mesh = sphere.mesh(self.kernel)?;
        let cut = -sphere.centre[2] / sphere.radius;
        mesh.points.retain(|point| point[2] - cut > 1e-3 * mesh.bead_radius);
        require!(
            mesh.points.len() >= 4,
            "centre has z = {:?}: too little is above the wall for level {}",
            sphere.centre[2],
            sphere.level
        );
        let beads = self.sphere_beads(sphere, &mesh, cut.max(-1.0))?;
        self.add_rigid(&beads, motion)
    }

    /// The beads for the part of the sphere from `bottom` up, in radii from its centre.
    fn sphere_beads(&self, sphere: &Sphere, mesh: &Mesh, bottom: f64) -> Result<Vec<Bead>> {
        let Sphere { centre, radius, .. } = *sphere;
        let excess_density = self.check_solid(centre[2] + bottom * radius, radius, sphere.density)?;
        let mut volumes = mass::volumes(&mesh.points, &[bottom, 1.0], |z| [(1.0 - z * z).sqrt(); 2]);
        if sphere.construction != Construction::Calibrated {
            let mean = volumes.iter().sum::<f64>() / volumes.len() as f64;
            volumes.fill(mean);
        }
        let masses: Vec<f64> =
            volumes.iter().map(|volume| volume * radius.powi(3) * excess_density).collect();
        let points: Vec<Vec3> =
            mesh.points.iter().map(|&point| vec3::add(centre, vec3::scale(point, radius))).collect();
        self.outline(&points, mesh.bead_radius * radius, &masses)
    }
}
