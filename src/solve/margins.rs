//! The solver's margins of accuracy. `cargo test every_answer` and `tolerance_sweep` fail if one is too
//! slim, and with `--nocapture` they print the worst errors; see `docs/accuracy.md`.

/// The promise: a load is within this many tolerances.
pub const PROMISED_TOLERANCES: f64 = 10.0;
/// A solve that is repeated at a finer accuracy aims at half of that, so that once is usually enough.
pub const AIMED_TOLERANCES: f64 = 5.0;
/// A load smaller than this share of its terms is held to that share instead.
pub const CANCELLATION: f64 = 0.1;
/// The finest accuracy that the engines reach in double precision.
pub const FINEST: f64 = 1e-12;

/// Exact particles have settled once a finer resolution changes the result by at most this many tolerances. That
/// keeps the promise even if the step took away only a third of the error.
pub const SETTLED_TOLERANCES: f64 = 5.0;
/// The same if all of them move with the wall. Then nothing cancels, and each step takes away most of the error.
pub const SETTLED_TOLERANCES_AT_REST: f64 = 20.0;
/// The most that the step before may have changed.
pub const EARLIER_TOLERANCES: f64 = 60.0;
/// Up to this many moving particles are refined at least twice if they have neighbours. With so few pairs, the
/// first step can add almost nothing by symmetry or by chance.
pub const FEW_PARTICLES: usize = 8;
/// The most resolutions that are tried. The last aims at an error ten million times below the first.
pub const MOST_RESOLUTIONS: usize = 9;
/// Most solves end at this level of resolution, so estimates are made for it.
pub const USUAL_LEVEL: usize = 1;
/// A change below this share of the drive's power is rounding, as is the whole load of a particle of the liquid itself.
pub const ROUNDED_POWER: f64 = 1e-13;

/// The iteration's residual, over the mobility's accuracy. The preconditioned operator's smallest
/// singular values are about a tenth, and the error is the residual over those.
pub const RESIDUAL_SHARE: f64 = 0.05;
/// The same for exact particles alone, whose resolution leaves an error of about a tolerance in any case.
pub const PARTICLE_RESIDUAL: f64 = 3.0;
/// Their coarsest solve only has to show whether the next one has settled.
pub const COARSE_PARTICLE_RESIDUAL: f64 = 20.0;
/// Stiffly joined beads that overlap make modes that a looser residual would not even see.
pub const LOOSEST_RESIDUAL: f64 = 1e-4;
/// A cycle of GMRES aims this far below its goal, so that the true residual meets the goal at the first check.
pub const CYCLE_SHARE: f64 = 0.7;
/// The error that an iteration for the load alone may leave in it, over the mobility's accuracy. It is held
/// against a bound, and the true error is usually a third of that.
pub const LOAD_SHARE: f64 = 3.0;
/// The weakest mode is taken to be this many times weaker than the longest step of conjugate gradients shows.
pub const STEP_SAFETY: f64 = 2.0;
/// It is also taken to be no stronger than a bead's drag over this share of the stiffest bond's impedance.
pub const STIFFNESS_SHARE: f64 = 0.1;
/// The preconditioner's factors need no refinement if they miss its first answer by less than this share of its
/// allowed error.
pub const UNREFINED_SHARE: f64 = 1e-3;
/// No cycle can push the residual below this.
pub const RESIDUAL_FLOOR: f64 = 1e-13;
/// The preconditioner's own error, over the residual sought. It must not be what the iteration measures.
pub const PRECONDITIONER_SHARE: f64 = 0.1;
/// The error left by the mobility route's refinement, over the tolerance. Each step is cheap.
pub const REFINEMENT_SHARE: f64 = 0.01;

/// The rounding error of the ambient flow: some fifty units in the last place.
pub const FLOW_ROUNDING: f64 = 1e-14;
/// The most of an exact particle's forces that rounding can set, in its finest rows where it touches the wall.
pub const ROUNDED_FORCES: f64 = 1e-4;
/// An iteration does not try to get nearer to that rounding error than this factor.
pub const NOISE_CLEARANCE: f64 = 10.0;
/// An element whose own share of its mobility is below this adds no independent constraint.
pub const DEPENDENT: f64 = 1e-9;
/// A free bead's force is taken from its slip while that is this share of the flow, so that the
/// subtraction loses at most three digits. Otherwise it is taken from its bonds.
pub const RESOLVED_SLIP: f64 = 1e-3;
