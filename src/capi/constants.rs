//! The integer codes of the library's choices.

use crate::model::Part;
use crate::{Boundary, Construction, Device, Engine, Error, Kernel, Method, Motion, Result, Route, Stage};

/// A no-slip wall at z = 0.
pub const OSK_BOUNDARY_WALL: i32 = 0;
/// No wall.
pub const OSK_BOUNDARY_OPEN: i32 = 1;

/// The body moves as the forces on it dictate.
pub const OSK_MOTION_FREE: i32 = 0;
/// The body moves with the wall.
pub const OSK_MOTION_WITH_WALL: i32 = 1;

/// Gaussian beads of any radii.
pub const OSK_KERNEL_GAUSSIAN: i32 = 0;
/// Peskin's three-point kernel: grid engine only, one radius.
pub const OSK_KERNEL_PESKIN3: i32 = 1;

/// The engine estimated to be fastest.
pub const OSK_ENGINE_AUTO: i32 = 0;
/// The spectral grid; needs a periodic box.
pub const OSK_ENGINE_GRID: i32 = 1;
/// Pair by pair; needs Gaussian beads.
pub const OSK_ENGINE_PAIR: i32 = 2;
/// A coarse grid with a sparse near field; needs a periodic box and Gaussian beads.
pub const OSK_ENGINE_SPLIT: i32 = 3;

/// The processor.
pub const OSK_DEVICE_CPU: i32 = 0;
/// An NVIDIA GPU, for the grid and split engines.
pub const OSK_DEVICE_CUDA: i32 = 1;

/// The route estimated to be faster.
pub const OSK_ROUTE_AUTO: i32 = 0;
/// Form the mobility matrix and factor.
pub const OSK_ROUTE_MOBILITY: i32 = 1;
/// Iterate on mobility products.
pub const OSK_ROUTE_ITERATIVE: i32 = 2;

/// Preconditioned GMRES.
pub const OSK_METHOD_GMRES: i32 = 0;
/// The paper's alternating Anderson-Jacobi scheme; preconditioned if there are rigid bodies.
pub const OSK_METHOD_ANDERSON: i32 = 1;
/// The same scheme on the preconditioned equations.
pub const OSK_METHOD_PRECONDITIONED_ANDERSON: i32 = 2;

/// Progress counts columns of the mobility matrix, or parts of its set-up.
pub const OSK_STAGE_MOBILITY: i32 = 0;
/// Progress counts products, out of their limit.
pub const OSK_STAGE_ITERATION: i32 = 1;
/// Progress counts the factored columns of a dense matrix, or the factored bodies.
pub const OSK_STAGE_FACTORS: i32 = 2;
/// Solving the random placements of a layer of spheres.
pub const OSK_STAGE_PLACEMENTS: i32 = 3;
/// Trying constants in an analysis; the total is 0, since it is not known.
pub const OSK_STAGE_FITTING: i32 = 4;

/// Concentric icospheres with the true sphere's radius, mass and moment of inertia.
pub const OSK_CONSTRUCTION_CALIBRATED: i32 = 0;
/// The paper's single porous shell.
pub const OSK_CONSTRUCTION_SHELL: i32 = 1;
/// The paper's filled sphere, with its outer shell at the radius.
pub const OSK_CONSTRUCTION_FILLED: i32 = 2;

/// Count the beads.
pub const OSK_COUNT_BEADS: i32 = 0;
/// Count the springs.
pub const OSK_COUNT_SPRINGS: i32 = 1;
/// Count the linkers.
pub const OSK_COUNT_LINKERS: i32 = 2;
/// Count the traps.
pub const OSK_COUNT_TRAPS: i32 = 3;
/// Count the blocks.
pub const OSK_COUNT_BLOCKS: i32 = 4;
/// Count the bodies.
pub const OSK_COUNT_BODIES: i32 = 5;
/// Count the contacts.
pub const OSK_COUNT_CONTACTS: i32 = 6;
/// Count the exact spheres, which are also among the bodies.
pub const OSK_COUNT_EXACT_SPHERES: i32 = 7;
/// Count the springs on bodies.
pub const OSK_COUNT_BODY_SPRINGS: i32 = 8;
/// Count the traps on bodies.
pub const OSK_COUNT_BODY_TRAPS: i32 = 9;

/// Flag: a free body or an elastic network is within about a bead of the wall or of another solid.
pub const OSK_UNRESOLVED_GAP: i32 = 1;
/// Flag: the penetration depth is less than 2.5 radii of a solid's beads.
pub const OSK_UNRESOLVED_PENETRATION: i32 = 2;
/// Flag: solids overlap each other, their periodic images or the wall.
pub const OSK_UNRESOLVED_OVERLAP: i32 = 4;

/// The acoustic impedance of AT-cut quartz, in kg/(m^2 s).
pub const OSK_QUARTZ_IMPEDANCE: f64 = 8.8e6;
/// The viscosity of water at 25 C, in Pa s.
pub const OSK_WATER_VISCOSITY: f64 = 0.89e-3;
/// The density of water at 25 C, in kg/m^3.
pub const OSK_WATER_DENSITY: f64 = 997.05;

/// A choice with an integer code.
pub(super) trait Coded: Copy + PartialEq + 'static {
    /// The middle of its constants' names.
    const NAME: &str;
    /// The argument's name in error messages.
    const ARGUMENT: &str = Self::NAME;
    /// Each constant, with the choice that it stands for.
    const CODES: &[(i32, Self)];

    fn from_code(code: i32) -> Result<Self> {
        let unknown = || {
            Error::InvalidArgument(format!(
                "{} = {code}: not an OSK_{}_ constant",
                Self::ARGUMENT,
                Self::NAME.to_uppercase()
            ))
        };
        Self::CODES.iter().find_map(|&(known, choice)| (known == code).then_some(choice)).ok_or_else(unknown)
    }

    fn code(self) -> i32 {
        Self::CODES.iter().find_map(|&(code, choice)| (choice == self).then_some(code)).unwrap_or(-1)
    }
}

macro_rules! coded {
    ($type:ident, $name:literal, $($code:ident => $variant:ident),+) => {
        impl Coded for $type {
            const NAME: &str = $name;
            const CODES: &[(i32, Self)] = &[$(($code, $type::$variant)),+];
        }
    };
}

coded!(Boundary, "boundary", OSK_BOUNDARY_WALL => Wall, OSK_BOUNDARY_OPEN => Open);
coded!(Motion, "motion", OSK_MOTION_FREE => Free, OSK_MOTION_WITH_WALL => WithWall);
coded!(Kernel, "kernel", OSK_KERNEL_GAUSSIAN => Gaussian, OSK_KERNEL_PESKIN3 => Peskin3);
coded!(Engine, "engine", OSK_ENGINE_AUTO => Auto, OSK_ENGINE_GRID => Grid, OSK_ENGINE_PAIR => Pair, OSK_ENGINE_SPLIT => Split);
coded!(Device, "device", OSK_DEVICE_CPU => Cpu, OSK_DEVICE_CUDA => Cuda);
coded!(Route, "route", OSK_ROUTE_AUTO => Auto, OSK_ROUTE_MOBILITY => Mobility, OSK_ROUTE_ITERATIVE => Iterative);
coded!(Method, "method", OSK_METHOD_GMRES => Gmres, OSK_METHOD_ANDERSON => Anderson, OSK_METHOD_PRECONDITIONED_ANDERSON => PreconditionedAnderson);
coded!(Stage, "stage", OSK_STAGE_MOBILITY => Mobility, OSK_STAGE_ITERATION => Iteration, OSK_STAGE_FACTORS => Factors, OSK_STAGE_PLACEMENTS => Placements, OSK_STAGE_FITTING => Fitting);
coded!(Construction, "construction", OSK_CONSTRUCTION_CALIBRATED => Calibrated, OSK_CONSTRUCTION_SHELL => Shell, OSK_CONSTRUCTION_FILLED => Filled);

impl Coded for Part {
    const NAME: &str = "count";
    const ARGUMENT: &str = "what";
    const CODES: &[(i32, Self)] = &[
        (OSK_COUNT_BEADS, Self::Bead),
        (OSK_COUNT_SPRINGS, Self::Spring),
        (OSK_COUNT_LINKERS, Self::Linker),
        (OSK_COUNT_TRAPS, Self::Trap),
        (OSK_COUNT_BLOCKS, Self::Block),
        (OSK_COUNT_BODIES, Self::Body),
        (OSK_COUNT_CONTACTS, Self::Contact),
        (OSK_COUNT_EXACT_SPHERES, Self::ExactSphere),
        (OSK_COUNT_BODY_SPRINGS, Self::BodySpring),
        (OSK_COUNT_BODY_TRAPS, Self::BodyTrap),
    ];
}
