// oscistokes for C++17: handles that free themselves, standard containers, and exceptions.
// Generated from include/oscistokes.h by `make bindings`.
#ifndef OSCISTOKES_HPP
#define OSCISTOKES_HPP

#include <cmath>

#include "oscistokes/arrays.hpp"
#include "oscistokes/handles.hpp"
#include "oscistokes/options.hpp"

namespace osk {

/// The OSK_BOUNDARY_ constants.
enum class Boundary : int32_t {
    /// A no-slip wall at z = 0.
    Wall = OSK_BOUNDARY_WALL,
    /// No wall.
    Open = OSK_BOUNDARY_OPEN,
};
inline bool operator==(int32_t code, Boundary member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Boundary member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Boundary member) {
    switch (member) {
        case Boundary::Wall: return out << "wall";
        case Boundary::Open: return out << "open";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_CONSTRUCTION_ constants.
enum class Construction : int32_t {
    /// Concentric icospheres with the true sphere's radius, mass and moment of inertia.
    Calibrated = OSK_CONSTRUCTION_CALIBRATED,
    /// The paper's single porous shell.
    Shell = OSK_CONSTRUCTION_SHELL,
    /// The paper's filled sphere, with its outer shell at the radius.
    Filled = OSK_CONSTRUCTION_FILLED,
};
inline bool operator==(int32_t code, Construction member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Construction member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Construction member) {
    switch (member) {
        case Construction::Calibrated: return out << "calibrated";
        case Construction::Shell: return out << "shell";
        case Construction::Filled: return out << "filled";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_CONVENTION_ constants.
enum class Convention : int32_t {
    /// The data hold Delta f itself. No convention is 0, so that none is chosen by oversight.
    Whole = OSK_CONVENTION_WHOLE,
    /// The data hold Delta f/n.
    PerOvertone = OSK_CONVENTION_PER_OVERTONE,
};
inline bool operator==(int32_t code, Convention member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Convention member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Convention member) {
    switch (member) {
        case Convention::Whole: return out << "whole";
        case Convention::PerOvertone: return out << "per_overtone";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_COUNT_ constants.
enum class Count : int32_t {
    /// Count the beads.
    Beads = OSK_COUNT_BEADS,
    /// Count the springs.
    Springs = OSK_COUNT_SPRINGS,
    /// Count the linkers.
    Linkers = OSK_COUNT_LINKERS,
    /// Count the traps.
    Traps = OSK_COUNT_TRAPS,
    /// Count the blocks.
    Blocks = OSK_COUNT_BLOCKS,
    /// Count the bodies.
    Bodies = OSK_COUNT_BODIES,
    /// Count the contacts.
    Contacts = OSK_COUNT_CONTACTS,
    /// Count the exact spheres, which are also among the bodies.
    ExactSpheres = OSK_COUNT_EXACT_SPHERES,
    /// Count the springs on bodies.
    BodySprings = OSK_COUNT_BODY_SPRINGS,
    /// Count the traps on bodies.
    BodyTraps = OSK_COUNT_BODY_TRAPS,
};
inline bool operator==(int32_t code, Count member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Count member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Count member) {
    switch (member) {
        case Count::Beads: return out << "beads";
        case Count::Springs: return out << "springs";
        case Count::Linkers: return out << "linkers";
        case Count::Traps: return out << "traps";
        case Count::Blocks: return out << "blocks";
        case Count::Bodies: return out << "bodies";
        case Count::Contacts: return out << "contacts";
        case Count::ExactSpheres: return out << "exact_spheres";
        case Count::BodySprings: return out << "body_springs";
        case Count::BodyTraps: return out << "body_traps";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_DECIMAL_MARK_ constants.
enum class DecimalMark : int32_t {
    /// The file writes one and a half as 1.5.
    Point = OSK_DECIMAL_MARK_POINT,
    /// The file writes one and a half as 1,5.
    Comma = OSK_DECIMAL_MARK_COMMA,
};
inline bool operator==(int32_t code, DecimalMark member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, DecimalMark member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, DecimalMark member) {
    switch (member) {
        case DecimalMark::Point: return out << "point";
        case DecimalMark::Comma: return out << "comma";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_DEVICE_ constants.
enum class Device : int32_t {
    /// The processor.
    Cpu = OSK_DEVICE_CPU,
    /// An NVIDIA GPU, for the grid and split engines.
    Cuda = OSK_DEVICE_CUDA,
};
inline bool operator==(int32_t code, Device member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Device member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Device member) {
    switch (member) {
        case Device::Cpu: return out << "cpu";
        case Device::Cuda: return out << "cuda";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_DISSIPATION_ constants.
enum class Dissipation : int32_t {
    /// The file holds D as a pure number.
    Pure = OSK_DISSIPATION_PURE,
    /// The file holds D in units of 1e-6.
    Ppm = OSK_DISSIPATION_PPM,
    /// The file holds the half bandwidth Gamma, in hertz.
    HalfBandwidth = OSK_DISSIPATION_HALF_BANDWIDTH,
    /// The file holds Gamma/n, in hertz.
    HalfBandwidthPerOvertone = OSK_DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE,
    /// The file holds the width of the resonance's peak in MHz, as openQCM NEXT logs it. The width over f
    /// stands in for D.
    PeakWidth = OSK_DISSIPATION_PEAK_WIDTH,
};
inline bool operator==(int32_t code, Dissipation member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Dissipation member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Dissipation member) {
    switch (member) {
        case Dissipation::Pure: return out << "pure";
        case Dissipation::Ppm: return out << "ppm";
        case Dissipation::HalfBandwidth: return out << "half_bandwidth";
        case Dissipation::HalfBandwidthPerOvertone: return out << "half_bandwidth_per_overtone";
        case Dissipation::PeakWidth: return out << "peak_width";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_ENGINE_ constants.
enum class Engine : int32_t {
    /// The engine estimated to be fastest.
    Auto = OSK_ENGINE_AUTO,
    /// The spectral grid; needs a periodic box.
    Grid = OSK_ENGINE_GRID,
    /// Pair by pair; needs Gaussian beads.
    Pair = OSK_ENGINE_PAIR,
    /// A coarse grid with a sparse near field; needs a periodic box and Gaussian beads.
    Split = OSK_ENGINE_SPLIT,
};
inline bool operator==(int32_t code, Engine member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Engine member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Engine member) {
    switch (member) {
        case Engine::Auto: return out << "auto";
        case Engine::Grid: return out << "grid";
        case Engine::Pair: return out << "pair";
        case Engine::Split: return out << "split";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_GRADE_ constants.
enum class Grade : int32_t {
    /// The model fits within the errors.
    Good = OSK_GRADE_GOOD,
    /// The model is rejected, but misses by at most three times the errors.
    Fair = OSK_GRADE_FAIR,
    /// The model misses by more, or explains none of the shifts.
    Poor = OSK_GRADE_POOR,
    /// The shifts do not stand out from the errors, so there is nothing to fit.
    NoSignal = OSK_GRADE_NO_SIGNAL,
};
inline bool operator==(int32_t code, Grade member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Grade member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Grade member) {
    switch (member) {
        case Grade::Good: return out << "good";
        case Grade::Fair: return out << "fair";
        case Grade::Poor: return out << "poor";
        case Grade::NoSignal: return out << "no_signal";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_KERNEL_ constants.
enum class Kernel : int32_t {
    /// Gaussian beads of any radii.
    Gaussian = OSK_KERNEL_GAUSSIAN,
    /// Peskin's three-point kernel: grid engine only, one radius.
    Peskin3 = OSK_KERNEL_PESKIN3,
};
inline bool operator==(int32_t code, Kernel member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Kernel member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Kernel member) {
    switch (member) {
        case Kernel::Gaussian: return out << "gaussian";
        case Kernel::Peskin3: return out << "peskin3";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_METHOD_ constants.
enum class IterativeMethod : int32_t {
    /// Preconditioned GMRES.
    Gmres = OSK_METHOD_GMRES,
    /// The paper's alternating Anderson-Jacobi scheme; preconditioned if there are rigid bodies.
    Anderson = OSK_METHOD_ANDERSON,
    /// The same scheme on the preconditioned equations.
    PreconditionedAnderson = OSK_METHOD_PRECONDITIONED_ANDERSON,
};
inline bool operator==(int32_t code, IterativeMethod member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, IterativeMethod member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, IterativeMethod member) {
    switch (member) {
        case IterativeMethod::Gmres: return out << "gmres";
        case IterativeMethod::Anderson: return out << "anderson";
        case IterativeMethod::PreconditionedAnderson: return out << "preconditioned_anderson";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_MOTION_ constants.
enum class Motion : int32_t {
    /// The body moves as the forces on it dictate.
    Free = OSK_MOTION_FREE,
    /// The body moves with the wall.
    WithWall = OSK_MOTION_WITH_WALL,
};
inline bool operator==(int32_t code, Motion member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Motion member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Motion member) {
    switch (member) {
        case Motion::Free: return out << "free";
        case Motion::WithWall: return out << "with_wall";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_QUANTITY_ constants.
enum class Quantity : int32_t {
    /// The stiffness of springs.
    SpringStiffness = OSK_QUANTITY_SPRING_STIFFNESS,
    /// The friction of springs.
    SpringFriction = OSK_QUANTITY_SPRING_FRICTION,
    /// The transverse friction of springs.
    SpringTransverseFriction = OSK_QUANTITY_SPRING_TRANSVERSE_FRICTION,
    /// The stiffness of linkers.
    LinkerStiffness = OSK_QUANTITY_LINKER_STIFFNESS,
    /// The friction of linkers.
    LinkerFriction = OSK_QUANTITY_LINKER_FRICTION,
    /// The transverse friction of linkers.
    LinkerTransverseFriction = OSK_QUANTITY_LINKER_TRANSVERSE_FRICTION,
    /// The shear stiffness of contacts.
    ContactShearStiffness = OSK_QUANTITY_CONTACT_SHEAR_STIFFNESS,
    /// The normal stiffness of contacts.
    ContactNormalStiffness = OSK_QUANTITY_CONTACT_NORMAL_STIFFNESS,
    /// The bending stiffness of contacts.
    ContactBendingStiffness = OSK_QUANTITY_CONTACT_BENDING_STIFFNESS,
    /// The twist stiffness of contacts.
    ContactTwistStiffness = OSK_QUANTITY_CONTACT_TWIST_STIFFNESS,
    /// The shear friction of contacts.
    ContactShearFriction = OSK_QUANTITY_CONTACT_SHEAR_FRICTION,
    /// The normal friction of contacts.
    ContactNormalFriction = OSK_QUANTITY_CONTACT_NORMAL_FRICTION,
    /// The bending friction of contacts.
    ContactBendingFriction = OSK_QUANTITY_CONTACT_BENDING_FRICTION,
    /// The twist friction of contacts.
    ContactTwistFriction = OSK_QUANTITY_CONTACT_TWIST_FRICTION,
    /// The total excess mass of beads, shared as it is now. If that is zero, shapes share it by volume and
    /// plain beads equally.
    Mass = OSK_QUANTITY_MASS,
    /// The number density on an unbounded plane, which sets the coverage; it has no members.
    NumberDensity = OSK_QUANTITY_NUMBER_DENSITY,
    /// The stiffness of body springs.
    BodySpringStiffness = OSK_QUANTITY_BODY_SPRING_STIFFNESS,
    /// The friction of body springs.
    BodySpringFriction = OSK_QUANTITY_BODY_SPRING_FRICTION,
    /// The transverse friction of body springs.
    BodySpringTransverseFriction = OSK_QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION,
    /// The density of exact spheres. The members of this and the following are their bodies.
    SphereDensity = OSK_QUANTITY_SPHERE_DENSITY,
    /// The shear modulus of soft spheres' interiors.
    SphereShearModulus = OSK_QUANTITY_SPHERE_SHEAR_MODULUS,
    /// The viscosity of soft spheres' interiors.
    SphereViscosity = OSK_QUANTITY_SPHERE_VISCOSITY,
    /// The shear modulus of membranes.
    MembraneShearModulus = OSK_QUANTITY_MEMBRANE_SHEAR_MODULUS,
    /// The area modulus of membranes.
    MembraneAreaModulus = OSK_QUANTITY_MEMBRANE_AREA_MODULUS,
    /// The bending modulus of membranes.
    MembraneBendingModulus = OSK_QUANTITY_MEMBRANE_BENDING_MODULUS,
    /// The shear viscosity of membranes.
    MembraneShearViscosity = OSK_QUANTITY_MEMBRANE_SHEAR_VISCOSITY,
    /// The area viscosity of membranes.
    MembraneAreaViscosity = OSK_QUANTITY_MEMBRANE_AREA_VISCOSITY,
    /// The bending viscosity of membranes.
    MembraneBendingViscosity = OSK_QUANTITY_MEMBRANE_BENDING_VISCOSITY,
    /// The mass per area of membranes.
    MembraneMass = OSK_QUANTITY_MEMBRANE_MASS,
    /// The length of linkers, which carry all that hangs on them. With a tether ensemble, it is the mean
    /// length.
    TetherLength = OSK_QUANTITY_TETHER_LENGTH,
    /// The size of bodies, as the radius of the sphere of their volume. Each grows about its lowest point, at
    /// its own density.
    BodySize = OSK_QUANTITY_BODY_SIZE,
    /// The height of bodies' lowest points above the wall.
    BodyHeight = OSK_QUANTITY_BODY_HEIGHT,
    /// The tension of soft spheres' surfaces.
    SphereTension = OSK_QUANTITY_SPHERE_TENSION,
    /// The shear loss angle of contacts that have a power law.
    ContactShearLossAngle = OSK_QUANTITY_CONTACT_SHEAR_LOSS_ANGLE,
    /// The normal loss angle of contacts that have a power law.
    ContactNormalLossAngle = OSK_QUANTITY_CONTACT_NORMAL_LOSS_ANGLE,
    /// The bending loss angle of contacts that have a power law.
    ContactBendingLossAngle = OSK_QUANTITY_CONTACT_BENDING_LOSS_ANGLE,
    /// The twist loss angle of contacts that have a power law.
    ContactTwistLossAngle = OSK_QUANTITY_CONTACT_TWIST_LOSS_ANGLE,
};
inline bool operator==(int32_t code, Quantity member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Quantity member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Quantity member) {
    switch (member) {
        case Quantity::SpringStiffness: return out << "spring_stiffness";
        case Quantity::SpringFriction: return out << "spring_friction";
        case Quantity::SpringTransverseFriction: return out << "spring_transverse_friction";
        case Quantity::LinkerStiffness: return out << "linker_stiffness";
        case Quantity::LinkerFriction: return out << "linker_friction";
        case Quantity::LinkerTransverseFriction: return out << "linker_transverse_friction";
        case Quantity::ContactShearStiffness: return out << "contact_shear_stiffness";
        case Quantity::ContactNormalStiffness: return out << "contact_normal_stiffness";
        case Quantity::ContactBendingStiffness: return out << "contact_bending_stiffness";
        case Quantity::ContactTwistStiffness: return out << "contact_twist_stiffness";
        case Quantity::ContactShearFriction: return out << "contact_shear_friction";
        case Quantity::ContactNormalFriction: return out << "contact_normal_friction";
        case Quantity::ContactBendingFriction: return out << "contact_bending_friction";
        case Quantity::ContactTwistFriction: return out << "contact_twist_friction";
        case Quantity::Mass: return out << "mass";
        case Quantity::NumberDensity: return out << "number_density";
        case Quantity::BodySpringStiffness: return out << "body_spring_stiffness";
        case Quantity::BodySpringFriction: return out << "body_spring_friction";
        case Quantity::BodySpringTransverseFriction: return out << "body_spring_transverse_friction";
        case Quantity::SphereDensity: return out << "sphere_density";
        case Quantity::SphereShearModulus: return out << "sphere_shear_modulus";
        case Quantity::SphereViscosity: return out << "sphere_viscosity";
        case Quantity::MembraneShearModulus: return out << "membrane_shear_modulus";
        case Quantity::MembraneAreaModulus: return out << "membrane_area_modulus";
        case Quantity::MembraneBendingModulus: return out << "membrane_bending_modulus";
        case Quantity::MembraneShearViscosity: return out << "membrane_shear_viscosity";
        case Quantity::MembraneAreaViscosity: return out << "membrane_area_viscosity";
        case Quantity::MembraneBendingViscosity: return out << "membrane_bending_viscosity";
        case Quantity::MembraneMass: return out << "membrane_mass";
        case Quantity::TetherLength: return out << "tether_length";
        case Quantity::BodySize: return out << "body_size";
        case Quantity::BodyHeight: return out << "body_height";
        case Quantity::SphereTension: return out << "sphere_tension";
        case Quantity::ContactShearLossAngle: return out << "contact_shear_loss_angle";
        case Quantity::ContactNormalLossAngle: return out << "contact_normal_loss_angle";
        case Quantity::ContactBendingLossAngle: return out << "contact_bending_loss_angle";
        case Quantity::ContactTwistLossAngle: return out << "contact_twist_loss_angle";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_ROLE_ constants.
enum class Role : int32_t {
    /// The quantity has no value, and the model does as its meaning says.
    Automatic = OSK_ROLE_AUTOMATIC,
    /// The quantity keeps its value.
    Fixed = OSK_ROLE_FIXED,
    /// One value of the quantity is fitted to all the data.
    Shared = OSK_ROLE_SHARED,
    /// The quantity is fitted anew at each time.
    PerTime = OSK_ROLE_PER_TIME,
    /// The quantity follows from the others.
    Derived = OSK_ROLE_DERIVED,
};
inline bool operator==(int32_t code, Role member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Role member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Role member) {
    switch (member) {
        case Role::Automatic: return out << "automatic";
        case Role::Fixed: return out << "fixed";
        case Role::Shared: return out << "shared";
        case Role::PerTime: return out << "per_time";
        case Role::Derived: return out << "derived";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_ROUTE_ constants.
enum class Route : int32_t {
    /// The route estimated to be faster.
    Auto = OSK_ROUTE_AUTO,
    /// Form the mobility matrix and factor.
    Mobility = OSK_ROUTE_MOBILITY,
    /// Iterate on mobility products.
    Iterative = OSK_ROUTE_ITERATIVE,
};
inline bool operator==(int32_t code, Route member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Route member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Route member) {
    switch (member) {
        case Route::Auto: return out << "auto";
        case Route::Mobility: return out << "mobility";
        case Route::Iterative: return out << "iterative";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_SAMPLE_ constants.
enum class Sample : int32_t {
    /// A random layer of spheres on a crystal, which are equal and stuck unless their constants say
    /// otherwise.
    Spheres = OSK_SAMPLE_SPHERES,
    /// Flat viscoelastic layers on a crystal.
    Film = OSK_SAMPLE_FILM,
    /// A sphere in a trap or on a cantilever, observed along the wall.
    TrapParallel = OSK_SAMPLE_TRAP_PARALLEL,
    /// A sphere in a trap or on a cantilever, observed normal to the wall.
    TrapNormal = OSK_SAMPLE_TRAP_NORMAL,
    /// A bare cantilever, as a damped oscillator.
    Cantilever = OSK_SAMPLE_CANTILEVER,
    /// The domain's own structure on a crystal, with the constants that osk_analysis_add_constant names.
    Structure = OSK_SAMPLE_STRUCTURE,
    /// A layer of spheres with the same constants, whose contact and spread of sizes the fit chooses unless
    /// they are set.
    Particles = OSK_SAMPLE_PARTICLES,
    /// A film of Voigt's material, whose G' and viscosity do not change with the frequency.
    VoigtFilm = OSK_SAMPLE_VOIGT_FILM,
    /// A bulk liquid on a crystal, in place of the domain's liquid or gas.
    Liquid = OSK_SAMPLE_LIQUID,
};
inline bool operator==(int32_t code, Sample member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Sample member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Sample member) {
    switch (member) {
        case Sample::Spheres: return out << "spheres";
        case Sample::Film: return out << "film";
        case Sample::TrapParallel: return out << "trap_parallel";
        case Sample::TrapNormal: return out << "trap_normal";
        case Sample::Cantilever: return out << "cantilever";
        case Sample::Structure: return out << "structure";
        case Sample::Particles: return out << "particles";
        case Sample::VoigtFilm: return out << "voigt_film";
        case Sample::Liquid: return out << "liquid";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_STAGE_ constants.
enum class Stage : int32_t {
    /// Progress counts columns of the mobility matrix, or parts of its set-up.
    Mobility = OSK_STAGE_MOBILITY,
    /// Progress counts products, out of their limit.
    Iteration = OSK_STAGE_ITERATION,
    /// Progress counts the factored columns of a dense matrix, or the factored bodies.
    Factors = OSK_STAGE_FACTORS,
    /// Solving the random placements of a layer of spheres.
    Placements = OSK_STAGE_PLACEMENTS,
    /// Trying constants in an analysis; the total is 0, since it is not known.
    Fitting = OSK_STAGE_FITTING,
};
inline bool operator==(int32_t code, Stage member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Stage member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Stage member) {
    switch (member) {
        case Stage::Mobility: return out << "mobility";
        case Stage::Iteration: return out << "iteration";
        case Stage::Factors: return out << "factors";
        case Stage::Placements: return out << "placements";
        case Stage::Fitting: return out << "fitting";
    }
    return out << static_cast<int32_t>(member);
}

/// The OSK_ZERO_ constants.
enum class Zero : int32_t {
    /// The shifts count from a baseline that the library found.
    Found = OSK_ZERO_FOUND,
    /// They count from a baseline that was given.
    Given = OSK_ZERO_GIVEN,
    /// They count from the file's own zero or from another run, and the baseline gives only the noise.
    Outside = OSK_ZERO_OUTSIDE,
};
inline bool operator==(int32_t code, Zero member) { return code == static_cast<int32_t>(member); }
inline bool operator!=(int32_t code, Zero member) { return code != static_cast<int32_t>(member); }
inline std::ostream &operator<<(std::ostream &out, Zero member) {
    switch (member) {
        case Zero::Found: return out << "found";
        case Zero::Given: return out << "given";
        case Zero::Outside: return out << "outside";
    }
    return out << static_cast<int32_t>(member);
}

/// The results of counts, which describes them.
struct AnalysisCounts {
    int64_t n_quantities;
    int64_t n_fitted;
    int64_t n_points;
    int64_t n_overtones;
};

/// The results of get_beads, which describes them.
struct Beads {
    std::vector<Vec3> xyz;
    std::vector<double> radius;
    std::vector<double> excess_mass;
};

/// The results of bodies, which describes them.
struct Bodies {
    std::vector<Phasor3> velocity;
    std::vector<Phasor3> rotation;
    std::vector<Phasor3> force;
    std::vector<Phasor3> torque;
};

/// The results of get_body, which describes them.
struct Body {
    int64_t n_beads;
    Vec3 centre;
};

/// The results of get_body_spring_ends, which describes them.
struct BodySpringEnds {
    std::vector<Vec3> xyz;
    std::vector<Vec3> partner_xyz;
};

/// The results of body_spring_gradient, which describes them.
struct BodySpringGradient {
    std::vector<Complex> d_stiffness;
    std::vector<Complex> d_friction;
    std::vector<Complex> d_transverse_friction;
    std::vector<Complex> d_rest_length;
};

/// The results of body_susceptibility, which describes them.
struct BodySusceptibility {
    std::vector<Complex> chi;
    int64_t solves;
};

/// The results of get_cell, which describes them.
struct Cell {
    int32_t boundary;
    double lx;
    double ly;
};

/// The results of choice, which describes them.
struct Choice {
    std::string model;
    std::string reason;
    int64_t n_models;
};

/// The results of contact_gradient, which describes them.
struct ContactGradient {
    std::vector<std::array<Complex, 4>> d_stiffness;
    std::vector<std::array<Complex, 4>> d_friction;
};

/// The results of cuda_device_info, which describes them.
struct CudaDeviceInfo {
    std::string name;
    double bytes;
};

/// The results of ensemble_load, which describes them.
struct EnsembleLoad {
    Complex load;
    Vec2 standard_error;
};

/// The results of ensemble_sweep, which describes them.
struct EnsembleSweep {
    std::vector<double> df_per_n;
    std::vector<double> dd;
    std::vector<double> df_per_n_error;
    std::vector<double> dd_error;
};

/// The results of estimate, which describes them.
struct Estimate {
    double bytes;
    int32_t chosen_engine;
    int32_t chosen_route;
};

/// The results of estimate_device, which describes them.
struct EstimateDevice {
    int32_t device;
    double bytes;
};

/// The results of get_exact_spheres, which describes them.
struct ExactSpheres {
    std::vector<int64_t> bodies;
    std::vector<Vec3> xyz;
    std::vector<double> radius;
    std::vector<double> density;
};

/// The results of finding, which describes them.
struct Finding {
    double value;
    double standard_error;
};

/// The results of counts, which describes them.
struct FitCounts {
    int64_t n_overtones;
    int64_t n_parameters;
};

/// The results of fitted_shifts, which describes them.
struct FittedShifts {
    std::vector<double> time;
    std::vector<int32_t> overtones;
    Table<double> df_per_n;
    Table<double> dd;
    Table<double> df_model;
    Table<double> dd_model;
    Table<double> df_residuals;
    Table<double> dd_residuals;
};

/// The results of fitted_spectrum, which describes them.
struct FittedSpectrum {
    std::vector<double> frequency;
    std::vector<double> psd;
    std::vector<double> model;
    std::vector<double> residuals;
};

/// The results of flow, which describes them.
struct Flow {
    std::vector<Phasor3> velocity;
    std::vector<Complex> pressure;
};

/// The results of get_fluid, which describes them.
struct Fluid {
    Complex viscosity;
    double density;
};

/// The results of goodness, which describes them.
struct Goodness {
    double chi_square;
    double freedom;
    double error_scale;
    int32_t rejected;
};

/// The results of spring_gradient, which describes them.
struct Gradient {
    std::vector<Complex> d_stiffness;
    std::vector<Complex> d_friction;
};

/// The results of gradient_counts, which describes them.
struct GradientCounts {
    int64_t n_springs;
    int64_t n_linkers;
    int64_t n_contacts;
};

/// The results of grid, which describes them.
struct Grid {
    std::array<int64_t, 3> shape;
    Vec2 slab;
    double support;
    double radius;
};

/// The results of history, which describes them.
struct History {
    std::vector<double> time;
    std::vector<double> values;
    std::vector<double> standard_errors;
};

/// The results of impedance_parts, which describes them.
struct ImpedanceParts {
    Complex contact;
    Complex hydrodynamic;
};

/// The results of interval, which describes them.
struct Interval {
    double low;
    double high;
};

/// The results of last_residual, which describes them.
struct LastResidual {
    double residual;
    int64_t products;
};

/// The results of get_linker_ends, which describes them.
struct LinkerEnds {
    std::vector<Vec3> xyz;
    std::vector<Vec2> anchor_xy;
};

/// The results of counts, which describes them.
struct MeanCounts {
    int64_t n_frames;
    int64_t n_overtones;
};

/// The results of add_elastic_sphere, which describes them.
struct Members {
    int64_t first_bead;
    int64_t n_beads;
    int64_t first_spring;
    int64_t n_springs;
};

/// The results of method, which describes them.
struct Method {
    int32_t engine;
    int32_t route;
    double residual;
};

/// The results of misfit, which describes them.
struct Misfit {
    double df_per_n;
    double dd;
    int32_t grade;
};

/// The results of quantity, which describes them.
struct NamedQuantity {
    std::string name;
    std::string unit;
    std::string meaning;
    int32_t role;
};

/// The results of add_network, which describes them.
struct Network {
    int64_t first;
    int64_t n_springs;
};

/// The results of overview, which describes them.
struct Overview {
    double f0;
    Vec2 baseline;
    std::vector<int32_t> overtones;
    std::vector<int32_t> fitted;
    std::vector<double> df_sigma;
    std::vector<double> dd_sigma;
};

/// The results of parameters, which describes them.
struct Parameters {
    std::vector<double> values;
    std::vector<double> standard_errors;
    Table<double> correlations;
    std::vector<int32_t> determined;
};

/// The results of profile, which describes them.
struct Profile {
    std::string model;
    std::vector<double> chi_square;
};

/// The results of shifts, which describes them.
struct RecordedShifts {
    std::vector<double> time;
    Table<double> df_per_n;
    Table<double> dd;
    Table<int32_t> spikes;
};

/// The results of counts, which describes them.
struct RecordingCounts {
    int64_t n_times;
    int64_t n_overtones;
    int64_t n_sensors;
    int64_t notes_size;
};

/// The results of residuals, which describes them.
struct Residuals {
    std::vector<Vec2> residuals;
    double chi_square;
};

/// The results of sensors, which describes them.
struct Sensors {
    std::vector<int64_t> numbers;
    int64_t own;
};

/// The results of get_settings, which describes them.
struct Settings {
    double tolerance;
    int32_t engine;
    int32_t device;
    int64_t threads;
    int32_t method;
    int64_t anderson_depth;
    double anderson_relaxation;
    int64_t anderson_period;
    int64_t product_limit;
    int32_t interpolation;
    int32_t kernel;
    int32_t unwrapped;
    std::array<Complex, 2> wall_velocity;
    double number_density;
};

/// The results of shape_susceptibility, which describes them.
struct ShapeSusceptibility {
    std::vector<Complex> chi;
    int64_t solves;
};

/// The results of qcm_sweep, which describes them.
struct Shifts {
    std::vector<double> df;
    std::vector<double> df_per_n;
    std::vector<double> dgamma;
    std::vector<double> dd;
    std::vector<double> acoustic_ratio;
};

/// The results of simulate_shifts, which describes them.
struct SimulatedShifts {
    Table<double> df_per_n;
    Table<double> dd;
};

/// The results of counts, which describes them.
struct SolutionCounts {
    int64_t n_beads;
    int64_t n_bodies;
};

/// The results of counts, which describes them.
struct SpectrumCounts {
    int64_t n_points;
    int64_t notes_size;
};

/// The results of points, which describes them.
struct SpectrumPoints {
    std::vector<double> frequency;
    std::vector<double> psd;
    std::vector<double> averages;
};

/// The results of sphere_degrees, which describes them.
struct SphereDegrees {
    int64_t highest;
    int64_t coupled;
};

/// The results of sphere_gradient, which describes them.
struct SphereGradient {
    Complex d_density;
    Complex d_shear_modulus;
    Complex d_viscosity;
    Phasor3 d_membrane_moduli;
    Phasor3 d_membrane_viscosities;
    Complex d_mass_per_area;
};

/// The results of shifts, which describes them.
struct StreamedShifts {
    std::vector<double> df_per_n;
    std::vector<double> dd;
    std::vector<double> df_per_n_error;
    std::vector<double> dd_error;
    std::vector<double> independent_frames;
};

/// The results of susceptibility, which describes them.
struct Susceptibility {
    std::vector<Complex> chi;
    int64_t solves;
};

/// The results of spring_transverse_gradient, which describes them.
struct TransverseGradient {
    std::vector<Complex> d_transverse_friction;
    std::vector<Complex> d_rest_length;
};

/// The results of get_window, which describes them.
struct Window {
    Vec2 window;
    int32_t average;
    int32_t zero;
};

/// The results of window_mean, which describes them.
struct WindowMean {
    std::vector<double> df_per_n;
    std::vector<double> dd;
    std::vector<double> df_per_n_error;
    std::vector<double> dd_error;
};

/// The response at one frequency. It outlives its domain, and many threads may read it at once.
class Solution : public detail::Handle<osk_solution, osk_solution_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Solution(osk_solution *handle) noexcept { own(handle); }

    /// Gives the impedance, which is the stress on the wall per unit velocity, less the bare liquid's. On an
    /// unbounded plane, call set_number_density before solving.
    ///
    /// Results:
    /// - z: The impedance. [complex; mass/(length^2 time)]
    Complex impedance() const {
        Complex z_{};
        detail::check(osk_solution_impedance(get(), detail::flat<double>(z_)));
        return z_;
    }

    /// Splits the impedance into its two parts.
    ///
    /// Results:
    /// - contact: The part that bonds and touching beads hand to the wall directly. [complex; mass/(length^2
    ///     time)]
    /// - hydrodynamic: The part that is the liquid's shear stress. [complex; mass/(length^2 time)]
    ImpedanceParts impedance_parts() const {
        Complex contact_{};
        Complex hydrodynamic_{};
        detail::check(osk_solution_impedance_parts(get(), detail::flat<double>(contact_),
            detail::flat<double>(hydrodynamic_)));
        return {contact_, hydrodynamic_};
    }

    /// Gives the impedance of the liquid alone, which is -eta alpha with alpha^2 = -i omega rho/eta.
    ///
    /// Results:
    /// - z: The bare liquid's impedance. [complex; mass/(length^2 time)]
    Complex bare_impedance() const {
        Complex z_{};
        detail::check(osk_solution_bare_impedance(get(), detail::flat<double>(z_)));
        return z_;
    }

    /// Gives the load, which is the impedance times the area. It is also defined on an unbounded plane.
    ///
    /// Results:
    /// - load: The load. [complex; mass/time]
    Complex load() const {
        Complex load_{};
        detail::check(osk_solution_load(get(), detail::flat<double>(load_)));
        return load_;
    }

    /// Gives the force on the wall, less the bare liquid's.
    ///
    /// Results:
    /// - force: The force along x and y. [complex, 2; force]
    std::array<Complex, 2> wall_force() const {
        std::array<Complex, 2> force_{};
        detail::check(osk_solution_wall_force(get(), detail::flat<double>(force_)));
        return force_;
    }

    /// Counts the beads and bodies of a solution.
    ///
    /// Results:
    /// - n_beads: The number of beads. [integer]
    /// - n_bodies: The number of bodies. [integer]
    SolutionCounts counts() const {
        int64_t n_beads_{};
        int64_t n_bodies_{};
        detail::check(osk_solution_counts(get(), detail::flat<int64_t>(n_beads_),
            detail::flat<int64_t>(n_bodies_)));
        return {n_beads_, n_bodies_};
    }

    /// Gives the beads' velocities in the laboratory.
    ///
    /// Results:
    /// - velocities: The velocities. [complex, n_beads x 3; length/time]
    std::vector<Phasor3> velocities() const {
        const auto n_beads = static_cast<size_t>(counts().n_beads);
        std::vector<Phasor3> velocities_(n_beads);
        detail::check(osk_solution_velocities(get(), n_beads, detail::flat<double>(velocities_)));
        return velocities_;
    }

    /// Gives the forces that the beads exert on the liquid.
    ///
    /// Results:
    /// - forces: The forces. [complex, n_beads x 3; force]
    std::vector<Phasor3> induced_forces() const {
        const auto n_beads = static_cast<size_t>(counts().n_beads);
        std::vector<Phasor3> forces_(n_beads);
        detail::check(osk_solution_induced_forces(get(), n_beads, detail::flat<double>(forces_)));
        return forces_;
    }

    /// Gives the motion of the rigid bodies, and what they exert on the liquid.
    ///
    /// Results:
    /// - velocity: The velocities of the bodies' centres. [complex, n_bodies x 3; length/time]
    /// - rotation: The bodies' angular velocities. [complex, n_bodies x 3; radians/time]
    /// - force: The forces that the bodies exert on the liquid. [complex, n_bodies x 3; force]
    /// - torque: The torques that the bodies exert on the liquid, about their centres. [complex, n_bodies x
    ///     3; force length]
    Bodies bodies() const {
        const auto n_bodies = static_cast<size_t>(counts().n_bodies);
        std::vector<Phasor3> velocity_(n_bodies);
        std::vector<Phasor3> rotation_(n_bodies);
        std::vector<Phasor3> force_(n_bodies);
        std::vector<Phasor3> torque_(n_bodies);
        detail::check(osk_solution_bodies(get(), n_bodies, detail::flat<double>(velocity_),
            detail::flat<double>(rotation_), detail::flat<double>(force_),
            detail::flat<double>(torque_)));
        return {std::move(velocity_), std::move(rotation_), std::move(force_), std::move(torque_)};
    }

    /// Counts the mobility products that the solve used. It used none if the matrix was kept from before, or
    /// was assembled pair by pair and factored.
    ///
    /// Results:
    /// - count: The number of products. [integer]
    int64_t products() const {
        int64_t count_{};
        detail::check(osk_solution_products(get(), detail::flat<int64_t>(count_)));
        return count_;
    }

    /// Tells how a solution was found.
    ///
    /// Results:
    /// - engine: The engine that was used, as one of the OSK_ENGINE_ constants. [integer]
    /// - route: The route that was taken, as one of the OSK_ROUTE_ constants. [integer]
    /// - residual: The relative preconditioned residual, which is 0 on the mobility route. [real;
    ///     dimensionless]
    Method method() const {
        int32_t engine_{};
        int32_t route_{};
        double residual_{};
        detail::check(osk_solution_method(get(), detail::flat<int32_t>(engine_),
            detail::flat<int32_t>(route_), detail::flat<double>(residual_)));
        return {engine_, route_, residual_};
    }

    /// Tells where a solution's mobility was computed.
    ///
    /// Results:
    /// - device: The device, as one of the OSK_DEVICE_ constants. [integer]
    int32_t device() const {
        int32_t device_{};
        detail::check(osk_solution_device(get(), detail::flat<int32_t>(device_)));
        return device_;
    }

    /// Tells what the beads are too coarse for, as a model of solid bodies. The tolerance still holds for the
    /// beads themselves. The warnings of the solve say the same and more.
    ///
    /// Results:
    /// - flags: The sum of the OSK_UNRESOLVED_ flags that apply. [integer]
    int32_t unresolved() const {
        int32_t flags_{};
        detail::check(osk_solution_unresolved(get(), detail::flat<int32_t>(flags_)));
        return flags_;
    }

    /// Computes the flow at any points of the liquid. Points of equal height share most of the work. Inside
    /// an exact sphere, the total velocity is that of the sphere's own matter, and the pressure is given as
    /// 0.
    ///
    /// Inputs:
    /// - xyz: The points. [real, n x 3; length]
    /// - total: Whether the wall's shear wave is added to the structure's own flow. The default is true.
    ///     [boolean]
    ///
    /// Results:
    /// - velocity: The liquid's velocity at each point. [complex, n x 3; length/time]
    /// - pressure: The pressure at each point. [complex, n; force/length^2]
    Flow flow(const List<Vec3> &xyz, bool total = true) const {
        const size_t n = detail::length(xyz);
        const auto xyz_ = xyz.required("xyz", n);
        std::vector<Phasor3> velocity_(n);
        std::vector<Complex> pressure_(n);
        detail::check(osk_solution_flow(get(), n, detail::flat<const double>(xyz_), total,
            detail::flat<double>(velocity_), detail::flat<double>(pressure_)));
        return {std::move(velocity_), std::move(pressure_)};
    }

    /// Tells which degrees of surface harmonics the solver chose for an exact sphere.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be an exact sphere. [index]
    ///
    /// Results:
    /// - highest: The highest degree of all, which the wall and any patches call for. [integer]
    /// - coupled: The highest degree at which it is coupled to its neighbours. [integer]
    SphereDegrees sphere_degrees(int64_t body) const {
        int64_t highest_{};
        int64_t coupled_{};
        detail::check(osk_solution_sphere_degrees(get(), body, detail::flat<int64_t>(highest_),
            detail::flat<int64_t>(coupled_)));
        return {highest_, coupled_};
    }

    /// Gives the velocity of an exact sphere's surface in the laboratory. Its displacement, and so a soft
    /// sphere's deformation, is i/omega times that.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be an exact sphere. [index]
    /// - directions: From the centre towards each point of the surface. [real, n x 3; any unit]
    ///
    /// Results:
    /// - velocities: The velocity at each point. [complex, n x 3; length/time]
    std::vector<Phasor3> surface_velocities(int64_t body, const List<Vec3> &directions) const {
        const size_t n = detail::length(directions);
        const auto directions_ = directions.required("directions", n);
        std::vector<Phasor3> velocities_(n);
        detail::check(osk_solution_surface_velocities(get(), body, n,
            detail::flat<const double>(directions_), detail::flat<double>(velocities_)));
        return velocities_;
    }

    /// Counts the parts for which a solution has gradients. It fails if the solution has no gradients.
    ///
    /// Results:
    /// - n_springs: The number of springs. [integer]
    /// - n_linkers: The number of linkers. [integer]
    /// - n_contacts: The number of contacts. [integer]
    GradientCounts gradient_counts() const {
        int64_t n_springs_{};
        int64_t n_linkers_{};
        int64_t n_contacts_{};
        detail::check(osk_solution_gradient_counts(get(), detail::flat<int64_t>(n_springs_),
            detail::flat<int64_t>(n_linkers_), detail::flat<int64_t>(n_contacts_)));
        return {n_springs_, n_linkers_, n_contacts_};
    }

    /// Gives the load's derivatives by each spring's stiffness and friction. Gradients need omega > 0, a wall
    /// that moves along a line, and no external forces.
    ///
    /// Results:
    /// - d_stiffness: The derivatives by each stiffness. [complex, n_springs; time]
    /// - d_friction: The derivatives by each friction along the bond. [complex, n_springs; dimensionless]
    Gradient spring_gradient() const {
        const auto n_springs = static_cast<size_t>(gradient_counts().n_springs);
        std::vector<Complex> d_stiffness_(n_springs);
        std::vector<Complex> d_friction_(n_springs);
        detail::check(osk_solution_spring_gradient(get(), n_springs, detail::flat<double>(d_stiffness_),
            detail::flat<double>(d_friction_)));
        return {std::move(d_stiffness_), std::move(d_friction_)};
    }

    /// Gives the load's derivatives by each spring's transverse friction and rest length. Gradients need
    /// omega > 0, a wall that moves along a line, and no external forces.
    ///
    /// Results:
    /// - d_transverse_friction: The derivatives by each friction across the bond. [complex, n_springs;
    ///     dimensionless]
    /// - d_rest_length: The derivatives by each rest length. [complex, n_springs; mass/(length time)]
    TransverseGradient spring_transverse_gradient() const {
        const auto n_springs = static_cast<size_t>(gradient_counts().n_springs);
        std::vector<Complex> d_transverse_friction_(n_springs);
        std::vector<Complex> d_rest_length_(n_springs);
        detail::check(osk_solution_spring_transverse_gradient(get(), n_springs,
            detail::flat<double>(d_transverse_friction_), detail::flat<double>(d_rest_length_)));
        return {std::move(d_transverse_friction_), std::move(d_rest_length_)};
    }

    /// Gives the load's derivatives by each linker's stiffness and friction. Gradients need omega > 0, a wall
    /// that moves along a line, and no external forces.
    ///
    /// Results:
    /// - d_stiffness: The derivatives by each stiffness. [complex, n_linkers; time]
    /// - d_friction: The derivatives by each friction along the bond. [complex, n_linkers; dimensionless]
    Gradient linker_gradient() const {
        const auto n_linkers = static_cast<size_t>(gradient_counts().n_linkers);
        std::vector<Complex> d_stiffness_(n_linkers);
        std::vector<Complex> d_friction_(n_linkers);
        detail::check(osk_solution_linker_gradient(get(), n_linkers, detail::flat<double>(d_stiffness_),
            detail::flat<double>(d_friction_)));
        return {std::move(d_stiffness_), std::move(d_friction_)};
    }

    /// Gives the load's derivatives by each linker's transverse friction and rest length. Gradients need
    /// omega > 0, a wall that moves along a line, and no external forces.
    ///
    /// Results:
    /// - d_transverse_friction: The derivatives by each friction across the bond. [complex, n_linkers;
    ///     dimensionless]
    /// - d_rest_length: The derivatives by each rest length. [complex, n_linkers; mass/(length time)]
    TransverseGradient linker_transverse_gradient() const {
        const auto n_linkers = static_cast<size_t>(gradient_counts().n_linkers);
        std::vector<Complex> d_transverse_friction_(n_linkers);
        std::vector<Complex> d_rest_length_(n_linkers);
        detail::check(osk_solution_linker_transverse_gradient(get(), n_linkers,
            detail::flat<double>(d_transverse_friction_), detail::flat<double>(d_rest_length_)));
        return {std::move(d_transverse_friction_), std::move(d_rest_length_)};
    }

    /// Gives the load's derivatives by each contact's constants. Gradients need omega > 0, a wall that moves
    /// along a line, and no external forces.
    ///
    /// Results:
    /// - d_stiffness: The derivatives by the shear, normal, bending and twist stiffnesses. [complex,
    ///     n_contacts x 4; time, over length^2 for the last two]
    /// - d_friction: The derivatives by the frictions, in the same order. [complex, n_contacts x 4;
    ///     dimensionless, over length^2 for the last two]
    ContactGradient contact_gradient() const {
        const auto n_contacts = static_cast<size_t>(gradient_counts().n_contacts);
        std::vector<std::array<Complex, 4>> d_stiffness_(n_contacts);
        std::vector<std::array<Complex, 4>> d_friction_(n_contacts);
        detail::check(osk_solution_contact_gradient(get(), n_contacts,
            detail::flat<double>(d_stiffness_), detail::flat<double>(d_friction_)));
        return {std::move(d_stiffness_), std::move(d_friction_)};
    }

    /// Gives the load's derivatives by each bead's excess mass. Gradients need omega > 0, a wall that moves
    /// along a line, and no external forces.
    ///
    /// Results:
    /// - d_mass: The derivatives. [complex, n_beads; 1/time]
    std::vector<Complex> mass_gradient() const {
        const auto n_beads = static_cast<size_t>(counts().n_beads);
        std::vector<Complex> d_mass_(n_beads);
        detail::check(osk_solution_mass_gradient(get(), n_beads, detail::flat<double>(d_mass_)));
        return d_mass_;
    }

    /// Gives the load's derivatives by the constants of consecutive body springs.
    ///
    /// Inputs:
    /// - first: The index of the first body spring. [index]
    /// - n: The number of body springs. [integer]
    ///
    /// Results:
    /// - d_stiffness: The derivatives by the stiffness. [complex, n; time]
    /// - d_friction: The derivatives by the friction along the spring. [complex, n; dimensionless]
    /// - d_transverse_friction: The derivatives by the friction across the spring. [complex, n;
    ///     dimensionless]
    /// - d_rest_length: The derivatives by the rest length. [complex, n; mass/(length time)]
    BodySpringGradient body_spring_gradient(int64_t first, size_t n) const {
        std::vector<Complex> d_stiffness_(n);
        std::vector<Complex> d_friction_(n);
        std::vector<Complex> d_transverse_friction_(n);
        std::vector<Complex> d_rest_length_(n);
        detail::check(osk_solution_body_spring_gradient(get(), first, n,
            detail::flat<double>(d_stiffness_), detail::flat<double>(d_friction_),
            detail::flat<double>(d_transverse_friction_), detail::flat<double>(d_rest_length_)));
        return {std::move(d_stiffness_), std::move(d_friction_), std::move(d_transverse_friction_),
            std::move(d_rest_length_)};
    }

    /// Gives the load's derivatives by an exact sphere's constants. All but the first are zero for a rigid
    /// sphere.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be an exact sphere. [index]
    ///
    /// Results:
    /// - d_density: By the density. [complex; length^3/time]
    /// - d_shear_modulus: By the interior's shear modulus. [complex; length time]
    /// - d_viscosity: By the interior's viscosity. [complex; length]
    /// - d_membrane_moduli: By the membrane's shear, area and bending moduli. [complex, 3; time, over
    ///     length^2 for the last]
    /// - d_membrane_viscosities: By the membrane's three viscosities. [complex, 3; dimensionless, over
    ///     length^2 for the last]
    /// - d_mass_per_area: By the membrane's mass per area. [complex; length^2/time]
    SphereGradient sphere_gradient(int64_t body) const {
        Complex d_density_{};
        Complex d_shear_modulus_{};
        Complex d_viscosity_{};
        Phasor3 d_membrane_moduli_{};
        Phasor3 d_membrane_viscosities_{};
        Complex d_mass_per_area_{};
        detail::check(osk_solution_sphere_gradient(get(), body, detail::flat<double>(d_density_),
            detail::flat<double>(d_shear_modulus_), detail::flat<double>(d_viscosity_),
            detail::flat<double>(d_membrane_moduli_), detail::flat<double>(d_membrane_viscosities_),
            detail::flat<double>(d_mass_per_area_)));
        return {d_density_, d_shear_modulus_, d_viscosity_, d_membrane_moduli_, d_membrane_viscosities_,
            d_mass_per_area_};
    }

    /// Gives the load's derivative by an exact sphere's tension. It is zero for a rigid sphere.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be an exact sphere. [index]
    ///
    /// Results:
    /// - d_tension: The derivative. [complex; time]
    Complex tension_gradient(int64_t body) const {
        Complex d_tension_{};
        detail::check(osk_solution_tension_gradient(get(), body, detail::flat<double>(d_tension_)));
        return d_tension_;
    }

    /// Counts the bytes that to_bytes writes.
    ///
    /// Results:
    /// - byte_count: The number of bytes. [integer]
    int64_t byte_count() const {
        int64_t byte_count_{};
        detail::check(osk_solution_byte_count(get(), detail::flat<int64_t>(byte_count_)));
        return byte_count_;
    }

    /// Saves a solution whole and exactly.
    ///
    /// Results:
    /// - saved: The bytes, which any machine and every later release can read. [byte, n]
    std::vector<uint8_t> to_bytes() const {
        const auto n = static_cast<size_t>(byte_count());
        std::vector<uint8_t> saved_(n);
        detail::check(osk_solution_to_bytes(get(), n, detail::flat<uint8_t>(saved_)));
        return saved_;
    }
};

/// Weighted configurations of one structure. It never changes, and many threads may use it at once.
class Ensemble : public detail::Handle<osk_ensemble, osk_ensemble_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Ensemble(osk_ensemble *handle) noexcept { own(handle); }

    /// Counts the bytes that to_bytes writes.
    ///
    /// Results:
    /// - byte_count: The number of bytes. [integer]
    int64_t byte_count() const {
        int64_t byte_count_{};
        detail::check(osk_ensemble_byte_count(get(), detail::flat<int64_t>(byte_count_)));
        return byte_count_;
    }

    /// Saves an ensemble whole and exactly.
    ///
    /// Results:
    /// - saved: The bytes, which any machine and every later release can read. [byte, n]
    std::vector<uint8_t> to_bytes() const {
        const auto n = static_cast<size_t>(byte_count());
        std::vector<uint8_t> saved_(n);
        detail::check(osk_ensemble_to_bytes(get(), n, detail::flat<uint8_t>(saved_)));
        return saved_;
    }
};

/// A liquid, its boundary, a structure and the settings for solving them.
class Domain : public detail::Watched {
public:
    /// Takes over a handle of the C interface.
    explicit Domain(osk_domain *handle) noexcept { own(handle); }

    /// Creates a domain that holds only a Newtonian liquid.
    ///
    /// Inputs:
    /// - boundary: Whether there is a wall, as Boundary::Wall or Boundary::Open. [option]
    /// - lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic
    ///     images. [real; length]
    /// - ly: The side of the periodic box along y. [real; length]
    /// - viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
    /// - density: The liquid's density. [real; mass/length^3]
    Domain(Option<Boundary> boundary, double lx, double ly, double viscosity, double density) {
        osk_domain *out_{};
        const int32_t status = osk_domain_create(boundary.code(), lx, ly, viscosity, density, &out_);
        own(out_);
        detail::check(status);
    }

    /// Creates an independent copy of a domain, with the same settings and callbacks.
    ///
    /// Results:
    /// - duplicate: The copy.
    Domain copy() const {
        osk_domain *duplicate_{};
        const int32_t status = osk_domain_copy(get(), &duplicate_);
        Domain duplicate(duplicate_);
        detail::check(status);
        duplicate.take_callbacks(*this);
        return duplicate;
    }

    /// Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
    void clear() {
        detail::check(osk_domain_clear(get()));
    }

    /// Counts one kind of part in a domain.
    ///
    /// Inputs:
    /// - what: The kind to count, as an option such as Count::Beads. [option]
    ///
    /// Results:
    /// - count: The number of such parts. [integer]
    int64_t count(Option<Count> what) const {
        int64_t count_{};
        detail::check(osk_domain_count(get(), what.code(), detail::flat<int64_t>(count_)));
        return count_;
    }

    /// Warns if a part is the first of several that one call added. The bindings call this where a single
    /// index or value may have been meant for them all. It changes nothing.
    ///
    /// Inputs:
    /// - what: The kind of part, as an option such as Count::Beads. [option]
    /// - part: The part that is about to be taken alone. One that does not exist gives no warning. [index]
    void doubt_single(Option<Count> what, int64_t part) const {
        detail::check(osk_doubt_single(get(), what.code(), part));
    }

    /// Reads the boundary and the sides of the box.
    ///
    /// Results:
    /// - boundary: Whether there is a wall, as one of the OSK_BOUNDARY_ constants. [integer]
    /// - lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic
    ///     images. [real; length]
    /// - ly: The side of the periodic box along y. [real; length]
    Cell get_cell() const {
        int32_t boundary_{};
        double lx_{};
        double ly_{};
        detail::check(osk_get_cell(get(), detail::flat<int32_t>(boundary_), detail::flat<double>(lx_),
            detail::flat<double>(ly_)));
        return {boundary_, lx_, ly_};
    }

    /// Replaces the liquid by a Newtonian one. Shapes keep their own density, so their excess masses change
    /// with the liquid's. Excess masses that were given directly stay as they are.
    ///
    /// Inputs:
    /// - viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
    /// - density: The liquid's density. [real; mass/length^3]
    void set_fluid(double viscosity, double density) {
        detail::check(osk_set_fluid(get(), viscosity, density));
    }

    /// Sets the velocity at which the wall oscillates in its own plane.
    ///
    /// Inputs:
    /// - velocity: The phasors along x and y, which are 1 and 0 by default. Zeros hold the wall still.
    ///     [complex, 2; length/time]
    void set_wall_velocity(const std::array<Complex, 2> &velocity) {
        detail::check(osk_set_wall_velocity(get(), detail::flat<const double>(velocity)));
    }

    /// Sets how densely copies of the structure cover an unbounded plane. This turns a load into an
    /// impedance, in the dilute limit.
    ///
    /// Inputs:
    /// - number_density: The number of copies per unit area. [real; 1/length^2]
    void set_number_density(double number_density) {
        detail::check(osk_set_number_density(get(), number_density));
    }

    /// Changes the sides of the box, which is a rectangle along x and y. Nothing is rescaled: beads and
    /// anchors stay where they are, and bonds keep their rest lengths. A body that was wrapped across the old
    /// box's edge is first made whole.
    ///
    /// Inputs:
    /// - lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic
    ///     images. [real; length]
    /// - ly: The side of the periodic box along y. [real; length]
    void set_box(double lx, double ly) {
        detail::check(osk_set_box(get(), lx, ly));
    }

    /// Declares whether coordinates are unwrapped. Unwrapped ones are taken as they are, so bonds, bodies,
    /// networks and modes guess no periodic image and may be of any length. The choice also holds for what
    /// was added before, and a relaxed bond stays relaxed.
    ///
    /// Inputs:
    /// - unwrapped: Whether the coordinates are unwrapped. By default they are not, and may be wrapped into
    ///     the box. [boolean]
    void set_unwrapped(bool unwrapped) {
        detail::check(osk_set_unwrapped(get(), unwrapped));
    }

    /// Gives the liquid one complex viscosity at every frequency. Such a constant is not causal, so it suits
    /// a single frequency and not a spectrum.
    ///
    /// Inputs:
    /// - viscosity: The viscosity eta' + i eta'' = (G'' + i G')/omega. The loss tangent eta'/eta'' must be at
    ///     least 0.1. [complex; mass/(length time)]
    void set_complex_viscosity(const Complex &viscosity) {
        detail::check(osk_set_complex_viscosity(get(), detail::flat<const double>(viscosity)));
    }

    /// Gives the liquid a viscosity that relaxes: the solvent's, plus a sum of terms eta/(1 - i omega tau).
    /// One term makes Jeffreys' liquid, or Maxwell's if there is no solvent. A frequency at which the loss
    /// tangent is below 0.1 is refused.
    ///
    /// Inputs:
    /// - solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length time)]
    /// - viscosities: Each term's steady viscosity eta. [real, n; mass/(length time)]
    /// - relaxation_times: Each term's relaxation time tau. [real, n; time]
    void set_maxwell_viscosity(double solvent_viscosity, const List<double> &viscosities,
        const List<double> &relaxation_times) {
        const size_t n = detail::length(viscosities, relaxation_times);
        const auto viscosities_ = viscosities.required("viscosities", n);
        const auto relaxation_times_ = relaxation_times.required("relaxation_times", n);
        detail::check(osk_set_maxwell_viscosity(get(), solvent_viscosity, n,
            detail::flat<const double>(viscosities_), detail::flat<const double>(relaxation_times_)));
    }

    /// Gives the liquid the viscosity `solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent -
    /// 1)`, so that both moduli of the second term grow as omega^exponent.
    ///
    /// Inputs:
    /// - solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length time)]
    /// - viscosity: The magnitude of the second term at the reference frequency. [real; mass/(length time)]
    /// - reference_omega: The angular frequency to which `viscosity` refers. [real; 1/time]
    /// - exponent: The power, which is above 0 and at most 1. A Newtonian liquid has 1. [real; dimensionless]
    void set_power_law_viscosity(double solvent_viscosity, double viscosity, double reference_omega,
        double exponent) {
        detail::check(osk_set_power_law_viscosity(get(), solvent_viscosity, viscosity, reference_omega,
            exponent));
    }

    /// Makes the liquid's viscosity follow a table. Between entries, the logarithm of the viscosity is linear
    /// in that of omega. Beyond the table, the nearest entry holds and there is a warning.
    ///
    /// Inputs:
    /// - omega: The angular frequencies, in any order. [real, n; 1/time]
    /// - viscosities: The viscosities eta' + i eta'' at those frequencies. [complex, n; mass/(length time)]
    void set_viscosity_table(const List<double> &omega, const List<Complex> &viscosities) {
        const size_t n = detail::length(omega, viscosities);
        const auto omega_ = omega.required("omega", n);
        const auto viscosities_ = viscosities.required("viscosities", n);
        detail::check(osk_set_viscosity_table(get(), n, detail::flat<const double>(omega_),
            detail::flat<const double>(viscosities_)));
    }

    /// Reads the liquid's properties at one frequency.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    ///
    /// Results:
    /// - viscosity: The viscosity that a solve at this frequency uses. [complex; mass/(length time)]
    /// - density: The liquid's density. [real; mass/length^3]
    Fluid get_fluid(double omega) const {
        Complex viscosity_{};
        double density_{};
        detail::check(osk_get_fluid(get(), omega, detail::flat<double>(viscosity_),
            detail::flat<double>(density_)));
        return {viscosity_, density_};
    }

    /// Adds beads. A position outside a periodic box stands for its image inside.
    ///
    /// Inputs:
    /// - xyz: The beads' centres. [real, n x 3; length]
    /// - radius: The beads' hydrodynamic radii. [real, n; length]
    /// - excess_mass: Each bead's mass less that of the liquid that it displaces. If left out, they are zero.
    ///     [real, n; mass]
    ///
    /// Results:
    /// - first: The index of the first new bead. [index]
    int64_t add_beads(const List<Vec3> &xyz, const List<double> &radius,
        const List<double> &excess_mass = {}) {
        const size_t n = detail::length(xyz, radius, excess_mass);
        const auto xyz_ = xyz.required("xyz", n);
        const auto radius_ = radius.required("radius", n);
        const auto excess_mass_ = excess_mass.optional("excess_mass", n);
        int64_t first_{};
        detail::check(osk_add_beads(get(), n, detail::flat<const double>(xyz_),
            detail::flat<const double>(radius_), detail::flat<const double>(excess_mass_),
            detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Reads consecutive beads, as they were given.
    ///
    /// Inputs:
    /// - first: The index of the first bead to read. [index]
    /// - n: The number of beads to read. [integer]
    ///
    /// Results:
    /// - xyz: The beads' centres. [real, n x 3; length]
    /// - radius: The beads' hydrodynamic radii. [real, n; length]
    /// - excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]
    Beads get_beads(int64_t first, size_t n) const {
        std::vector<Vec3> xyz_(n);
        std::vector<double> radius_(n);
        std::vector<double> excess_mass_(n);
        detail::check(osk_get_beads(get(), first, n, detail::flat<double>(xyz_),
            detail::flat<double>(radius_), detail::flat<double>(excess_mass_)));
        return {std::move(xyz_), std::move(radius_), std::move(excess_mass_)};
    }

    /// The same for all of them.
    Beads get_beads() const {
        return get_beads(0, static_cast<size_t>(count(OSK_COUNT_BEADS)));
    }

    /// Moves consecutive beads. Bonds keep their rest lengths, so moving a bead can stress them; see
    /// relax_bonds.
    ///
    /// Inputs:
    /// - first: The index of the first bead to move. [index]
    /// - xyz: The beads' new centres. [real, n x 3; length]
    void set_positions(int64_t first, const List<Vec3> &xyz) {
        const size_t n = detail::length(xyz);
        const auto xyz_ = xyz.required("xyz", n);
        detail::check(osk_set_positions(get(), first, n, detail::flat<const double>(xyz_)));
    }

    /// Changes the excess masses of consecutive beads.
    ///
    /// Inputs:
    /// - first: The index of the first bead to change. [index]
    /// - excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]
    void set_excess_masses(int64_t first, const List<double> &excess_mass) {
        const size_t n = detail::length(excess_mass);
        const auto excess_mass_ = excess_mass.required("excess_mass", n);
        detail::check(osk_set_excess_masses(get(), first, n, detail::flat<const double>(excess_mass_)));
    }

    /// Sets the external oscillating forces on consecutive beads.
    ///
    /// Inputs:
    /// - first: The index of the first bead to change. [index]
    /// - forces: The phasors of the forces. [complex, n x 3; force]
    void set_forces(int64_t first, const List<Phasor3> &forces) {
        const size_t n = detail::length(forces);
        const auto forces_ = forces.required("forces", n);
        detail::check(osk_set_forces(get(), first, n, detail::flat<const double>(forces_)));
    }

    /// Chooses the kernel of all beads. A Peskin grid must fit the box, so the beads' radius is then rounded,
    /// and grid tells the result.
    ///
    /// Inputs:
    /// - kernel: The kernel, as Kernel::Gaussian or Kernel::Peskin3. [option]
    void set_kernel(Option<Kernel> kernel) {
        detail::check(osk_set_kernel(get(), kernel.code()));
    }

    /// Adds springs between beads. In a periodic box, a spring joins the nearest images of its beads, unless
    /// set_unwrapped says otherwise.
    ///
    /// Inputs:
    /// - pairs: The two beads of each spring. [index, n x 2]
    /// - stiffness: The spring constants. [real, n; force/length]
    /// - friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
    /// - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
    ///     lengths. [real, n; length]
    ///
    /// Results:
    /// - first: The index of the first new spring. [index]
    int64_t add_springs(const List<Pair> &pairs, const List<double> &stiffness,
        const List<double> &friction = {}, const List<double> &rest_length = {}) {
        const size_t n = detail::length(pairs, stiffness, friction, rest_length);
        const auto pairs_ = pairs.required("pairs", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        int64_t first_{};
        detail::check(osk_add_springs(get(), n, detail::flat<const int64_t>(pairs_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(rest_length_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes the constants of consecutive springs.
    ///
    /// Inputs:
    /// - first: The index of the first spring to change. [index]
    /// - stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
    /// - friction: The frictions along the springs. If left out, they stay as they are. [real, n; mass/time]
    /// - transverse_friction: The frictions across the springs. If left out, they stay as they are. [real, n;
    ///     mass/time]
    /// - rest_length: The lengths at which the springs carry no tension. If left out, they stay as they are.
    ///     [real, n; length]
    void set_springs(int64_t first, const List<double> &stiffness = {},
        const List<double> &friction = {}, const List<double> &transverse_friction = {},
        const List<double> &rest_length = {}) {
        const size_t n = detail::length(stiffness, friction, transverse_friction, rest_length);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto transverse_friction_ = transverse_friction.optional("transverse_friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        if (detail::is_single(stiffness, friction, transverse_friction,
            rest_length)) doubt_single(OSK_COUNT_SPRINGS, first);
        detail::check(osk_set_springs(get(), first, n, detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_), detail::flat<const double>(transverse_friction_),
            detail::flat<const double>(rest_length_)));
    }

    /// Reads which beads consecutive springs join.
    ///
    /// Inputs:
    /// - first: The index of the first spring to read. [index]
    /// - n: The number of springs to read. [integer]
    ///
    /// Results:
    /// - pairs: The two beads of each spring. [index, n x 2]
    std::vector<Pair> get_spring_pairs(int64_t first, size_t n) const {
        std::vector<Pair> pairs_(n);
        detail::check(osk_get_spring_pairs(get(), first, n, detail::flat<int64_t>(pairs_)));
        return pairs_;
    }

    /// The same for all of them.
    std::vector<Pair> get_spring_pairs() const {
        return get_spring_pairs(0, static_cast<size_t>(count(OSK_COUNT_SPRINGS)));
    }

    /// Adds linkers, which are springs from beads to points of the wall.
    ///
    /// Inputs:
    /// - beads: The bead that each linker holds. A boolean mask may stand for the indices. [index, n]
    /// - anchor_xy: The points of the wall to which the linkers are fixed. [real, n x 2; length]
    /// - stiffness: The spring constants. [real, n; force/length]
    /// - friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
    /// - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
    ///     lengths. [real, n; length]
    ///
    /// Results:
    /// - first: The index of the first new linker. [index]
    int64_t add_linkers(const List<int64_t> &beads, const List<Vec2> &anchor_xy,
        const List<double> &stiffness, const List<double> &friction = {},
        const List<double> &rest_length = {}) {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed, anchor_xy, stiffness, friction, rest_length);
        const auto beads_ = beads_listed.required("beads", n);
        const auto anchor_xy_ = anchor_xy.required("anchor_xy", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        int64_t first_{};
        detail::check(osk_add_linkers(get(), n, detail::flat<const int64_t>(beads_),
            detail::flat<const double>(anchor_xy_), detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_), detail::flat<const double>(rest_length_),
            detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes the anchors and constants of consecutive linkers.
    ///
    /// Inputs:
    /// - first: The index of the first linker to change. [index]
    /// - anchor_xy: The points of the wall to which the linkers are fixed. If left out, they stay as they
    ///     are. [real, n x 2; length]
    /// - stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
    /// - friction: The frictions along the linkers. If left out, they stay as they are. [real, n; mass/time]
    /// - transverse_friction: The frictions across the linkers. If left out, they stay as they are. [real, n;
    ///     mass/time]
    /// - rest_length: The lengths at which the linkers carry no tension. If left out, they stay as they are.
    ///     [real, n; length]
    void set_linkers(int64_t first, const List<Vec2> &anchor_xy = {}, const List<double> &stiffness = {},
        const List<double> &friction = {}, const List<double> &transverse_friction = {},
        const List<double> &rest_length = {}) {
        const size_t n = detail::length(anchor_xy, stiffness, friction, transverse_friction, rest_length);
        const auto anchor_xy_ = anchor_xy.optional("anchor_xy", n);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto transverse_friction_ = transverse_friction.optional("transverse_friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        if (detail::is_single(anchor_xy, stiffness, friction, transverse_friction,
            rest_length)) doubt_single(OSK_COUNT_LINKERS, first);
        detail::check(osk_set_linkers(get(), first, n, detail::flat<const double>(anchor_xy_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(transverse_friction_), detail::flat<const double>(rest_length_)));
    }

    /// Reads both ends of consecutive linkers.
    ///
    /// Inputs:
    /// - first: The index of the first linker to read. [index]
    /// - n: The number of linkers to read. [integer]
    ///
    /// Results:
    /// - xyz: The points of the structure that the linkers hold. [real, n x 3; length]
    /// - anchor_xy: The points of the wall to which the linkers are fixed. [real, n x 2; length]
    LinkerEnds get_linker_ends(int64_t first, size_t n) const {
        std::vector<Vec3> xyz_(n);
        std::vector<Vec2> anchor_xy_(n);
        detail::check(osk_get_linker_ends(get(), first, n, detail::flat<double>(xyz_),
            detail::flat<double>(anchor_xy_)));
        return {std::move(xyz_), std::move(anchor_xy_)};
    }

    /// The same for all of them.
    LinkerEnds get_linker_ends() const {
        return get_linker_ends(0, static_cast<size_t>(count(OSK_COUNT_LINKERS)));
    }

    /// Reads the vectors along consecutive springs, between the periodic images that they really join.
    ///
    /// Inputs:
    /// - first: The index of the first spring to read. [index]
    /// - n: The number of springs to read. [integer]
    ///
    /// Results:
    /// - vectors: The vector from each spring's second bead to its first. [real, n x 3; length]
    std::vector<Vec3> get_spring_vectors(int64_t first, size_t n) const {
        std::vector<Vec3> vectors_(n);
        detail::check(osk_get_spring_vectors(get(), first, n, detail::flat<double>(vectors_)));
        return vectors_;
    }

    /// The same for all of them.
    std::vector<Vec3> get_spring_vectors() const {
        return get_spring_vectors(0, static_cast<size_t>(count(OSK_COUNT_SPRINGS)));
    }

    /// Reads the vectors along consecutive linkers, between the periodic images that they really join.
    ///
    /// Inputs:
    /// - first: The index of the first linker to read. [index]
    /// - n: The number of linkers to read. [integer]
    ///
    /// Results:
    /// - vectors: The vector from each linker's anchor to the point that it holds. [real, n x 3; length]
    std::vector<Vec3> get_linker_vectors(int64_t first, size_t n) const {
        std::vector<Vec3> vectors_(n);
        detail::check(osk_get_linker_vectors(get(), first, n, detail::flat<double>(vectors_)));
        return vectors_;
    }

    /// The same for all of them.
    std::vector<Vec3> get_linker_vectors() const {
        return get_linker_vectors(0, static_cast<size_t>(count(OSK_COUNT_LINKERS)));
    }

    /// Sets the rest length of every spring and linker to its present length.
    void relax_bonds() {
        detail::check(osk_relax_bonds(get()));
    }

    /// Adds harmonic traps, which are fixed in the laboratory.
    ///
    /// Inputs:
    /// - beads: The bead that each trap holds. A boolean mask may stand for the indices. [index, n]
    /// - stiffness_xyz: The stiffnesses along x, y and z. One number stands for all three. [real, n x 3;
    ///     force/length]
    ///
    /// Results:
    /// - first: The index of the first new trap. [index]
    int64_t add_traps(const List<int64_t> &beads, const PerAxis &stiffness_xyz) {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed, stiffness_xyz);
        const auto beads_ = beads_listed.required("beads", n);
        const auto stiffness_xyz_ = stiffness_xyz.required("stiffness_xyz", n);
        int64_t first_{};
        detail::check(osk_add_traps(get(), n, detail::flat<const int64_t>(beads_),
            detail::flat<const double>(stiffness_xyz_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes the constants of consecutive traps. A trap that stands for a cantilever may have a friction
    /// and a mass of its own.
    ///
    /// Inputs:
    /// - first: The index of the first trap to change. [index]
    /// - stiffness_xyz: The stiffnesses along x, y and z. If left out, they stay as they are. One number
    ///     stands for all three. [real, n x 3; force/length]
    /// - friction_xyz: The frictions against the laboratory along x, y and z. If left out, they stay as they
    ///     are. One number stands for all three. [real, n x 3; mass/time]
    /// - mass_xyz: The effective masses along x, y and z. If left out, they stay as they are. One number
    ///     stands for all three. [real, n x 3; mass]
    void set_traps(int64_t first, const PerAxis &stiffness_xyz = {}, const PerAxis &friction_xyz = {},
        const PerAxis &mass_xyz = {}) {
        const size_t n = detail::length(stiffness_xyz, friction_xyz, mass_xyz);
        const auto stiffness_xyz_ = stiffness_xyz.optional("stiffness_xyz", n);
        const auto friction_xyz_ = friction_xyz.optional("friction_xyz", n);
        const auto mass_xyz_ = mass_xyz.optional("mass_xyz", n);
        if (detail::is_single(stiffness_xyz, friction_xyz, mass_xyz)) doubt_single(OSK_COUNT_TRAPS,
            first);
        detail::check(osk_set_traps(get(), first, n, detail::flat<const double>(stiffness_xyz_),
            detail::flat<const double>(friction_xyz_), detail::flat<const double>(mass_xyz_)));
    }

    /// Adds general 3 x 3 couplings B = iK/omega + X/(1 - i omega tau) between beads. A block pulls its first
    /// bead i with the force -B(u_i - u_j), where u is a velocity, and its second bead j likewise with the
    /// transpose of B. So the block H_ij of a Hessian enters as K = -H_ij.
    ///
    /// Inputs:
    /// - pairs: The two beads of each block. A second bead of -1 stands for the wall. [index, n x 2]
    /// - stiffness: The matrices K. If left out, they are zero. [complex, n x 3 x 3; force/length]
    /// - friction: The matrices X. If left out, they are zero. [complex, n x 3 x 3; mass/time]
    /// - relaxation_time: The times tau. If left out, they are zero. [real, n; time]
    ///
    /// Results:
    /// - first: The index of the first new block. [index]
    int64_t add_blocks(const List<Pair> &pairs, const List<Tensor> &stiffness = {},
        const List<Tensor> &friction = {}, const List<double> &relaxation_time = {}) {
        const size_t n = detail::length(pairs, stiffness, friction, relaxation_time);
        const auto pairs_ = pairs.required("pairs", n);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto relaxation_time_ = relaxation_time.optional("relaxation_time", n);
        int64_t first_{};
        detail::check(osk_add_blocks(get(), n, detail::flat<const int64_t>(pairs_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(relaxation_time_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes the constants of consecutive blocks, which are defined in add_blocks.
    ///
    /// Inputs:
    /// - first: The index of the first block to change. [index]
    /// - stiffness: The matrices K. If left out, they stay as they are. [complex, n x 3 x 3; force/length]
    /// - friction: The matrices X. If left out, they stay as they are. [complex, n x 3 x 3; mass/time]
    /// - relaxation_time: The times tau. If left out, they stay as they are. [real, n; time]
    void set_blocks(int64_t first, const List<Tensor> &stiffness = {}, const List<Tensor> &friction = {},
        const List<double> &relaxation_time = {}) {
        const size_t n = detail::length(stiffness, friction, relaxation_time);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto relaxation_time_ = relaxation_time.optional("relaxation_time", n);
        if (detail::is_single(stiffness, friction, relaxation_time)) doubt_single(OSK_COUNT_BLOCKS,
            first);
        detail::check(osk_set_blocks(get(), first, n, detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_), detail::flat<const double>(relaxation_time_)));
    }

    /// Makes existing beads move as one rigid body.
    ///
    /// Inputs:
    /// - beads: The beads that form the body. A boolean mask may stand for the indices. [index, n]
    /// - motion: How the body moves, as Motion::Free or Motion::WithWall. The default is Motion::Free.
    ///     [option]
    ///
    /// Results:
    /// - body: The index of the new body. [index]
    int64_t add_rigid_body(const List<int64_t> &beads, Option<Motion> motion = OSK_MOTION_FREE) {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed);
        const auto beads_ = beads_listed.required("beads", n);
        if (detail::is_single(beads_listed)) doubt_single(OSK_COUNT_BEADS, beads_[0]);
        int64_t body_{};
        detail::check(osk_add_rigid_body(get(), n, detail::flat<const int64_t>(beads_), motion.code(),
            detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Moves a whole body. Its bonds keep their rest lengths.
    ///
    /// Inputs:
    /// - body: The index of the body. [index]
    /// - displacement: The vector by which the body moves. [real, 3; length]
    void move_body(int64_t body, const Vec3 &displacement) {
        detail::check(osk_move_body(get(), body, detail::flat<const double>(displacement)));
    }

    /// Turns a whole body. Its bonds keep their rest lengths.
    ///
    /// Inputs:
    /// - body: The index of the body. [index]
    /// - rotation: The direction of this vector is the axis, and its length is the angle by the right-hand
    ///     rule. [real, 3; radians]
    /// - pivot: A point on the axis. If left out, it is the body's centre. [real, 3; length]
    void turn_body(int64_t body, const Vec3 &rotation, const std::optional<Vec3> &pivot = {}) {
        detail::check(osk_turn_body(get(), body, detail::flat<const double>(rotation),
            detail::flat<const double>(pivot)));
    }

    /// Reads a body's size and its centre.
    ///
    /// Inputs:
    /// - body: The index of the body. [index]
    ///
    /// Results:
    /// - n_beads: The number of beads in the body. [integer]
    /// - centre: The mean position of its beads, to which its velocity and torque refer. [real, 3; length]
    Body get_body(int64_t body) const {
        int64_t n_beads_{};
        Vec3 centre_{};
        detail::check(osk_get_body(get(), body, detail::flat<int64_t>(n_beads_),
            detail::flat<double>(centre_)));
        return {n_beads_, centre_};
    }

    /// Lists the beads of a body.
    ///
    /// Inputs:
    /// - body: The index of the body. [index]
    ///
    /// Results:
    /// - beads: The indices of its beads. [index, n_beads]
    std::vector<int64_t> get_body_beads(int64_t body) const {
        const auto n_beads = static_cast<size_t>(get_body(body).n_beads);
        std::vector<int64_t> beads_(n_beads);
        detail::check(osk_get_body_beads(get(), body, n_beads, detail::flat<int64_t>(beads_)));
        return beads_;
    }

    /// Adds linkers from the wall to any points of rigid bodies. The points then move with their bodies.
    /// These linkers are numbered together with those of add_linkers.
    ///
    /// Inputs:
    /// - bodies: The body that each linker holds. A boolean mask may stand for the indices. [index, n]
    /// - xyz: The points at which the bodies are held, in the laboratory's coordinates. [real, n x 3; length]
    /// - anchor_xy: The points of the wall to which the linkers are fixed. [real, n x 2; length]
    /// - stiffness: The spring constants. [real, n; force/length]
    /// - friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
    /// - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
    ///     lengths. [real, n; length]
    ///
    /// Results:
    /// - first: The index of the first new linker. [index]
    int64_t add_body_linkers(const List<int64_t> &bodies, const List<Vec3> &xyz,
        const List<Vec2> &anchor_xy, const List<double> &stiffness, const List<double> &friction = {},
        const List<double> &rest_length = {}) {
        const auto bodies_listed = bodies.selected("bodies", [&] { return count(OSK_COUNT_BODIES); });
        const size_t n = detail::length(bodies_listed, xyz, anchor_xy, stiffness, friction, rest_length);
        const auto bodies_ = bodies_listed.required("bodies", n);
        const auto xyz_ = xyz.required("xyz", n);
        const auto anchor_xy_ = anchor_xy.required("anchor_xy", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        int64_t first_{};
        detail::check(osk_add_body_linkers(get(), n, detail::flat<const int64_t>(bodies_),
            detail::flat<const double>(xyz_), detail::flat<const double>(anchor_xy_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(rest_length_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Joins free bodies to the wall, at the points under their centres. Each contact resists four motions:
    /// shear, normal displacement, bending and twist.
    ///
    /// Inputs:
    /// - bodies: The body of each contact. A boolean mask may stand for the indices. [index, n]
    /// - stiffness: The shear, normal, bending and twist stiffnesses. The last two are torques per angle. An
    ///     infinite one is rigid. [real, n x 4; force/length, times length^2 for the last two]
    /// - friction: The frictions, in the same order. If left out, they are zero. [real, n x 4; mass/time,
    ///     times length^2 for the last two]
    ///
    /// Results:
    /// - first: The index of the first new contact. [index]
    int64_t add_contacts(const List<int64_t> &bodies, const List<std::array<double, 4>> &stiffness,
        const List<std::array<double, 4>> &friction = {}) {
        const auto bodies_listed = bodies.selected("bodies", [&] { return count(OSK_COUNT_BODIES); });
        const size_t n = detail::length(bodies_listed, stiffness, friction);
        const auto bodies_ = bodies_listed.required("bodies", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        int64_t first_{};
        detail::check(osk_add_contacts(get(), n, detail::flat<const int64_t>(bodies_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes the constants of consecutive contacts.
    ///
    /// Inputs:
    /// - first: The index of the first contact to change. [index]
    /// - stiffness: The shear, normal, bending and twist stiffnesses. If left out, they stay as they are.
    ///     [real, n x 4; force/length, times length^2 for the last two]
    /// - friction: The frictions, in the same order. If left out, they stay as they are. [real, n x 4;
    ///     mass/time, times length^2 for the last two]
    void set_contacts(int64_t first, const List<std::array<double, 4>> &stiffness = {},
        const List<std::array<double, 4>> &friction = {}) {
        const size_t n = detail::length(stiffness, friction);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        if (detail::is_single(stiffness, friction)) doubt_single(OSK_COUNT_CONTACTS, first);
        detail::check(osk_set_contacts(get(), first, n, detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_)));
    }

    /// Makes each stiffness k of consecutive contacts a power law with a constant loss angle phi, which is k
    /// (-i omega/omega_ref)^(2 phi/pi). The stiffness is then its size at omega_ref, and the friction acts
    /// beside it.
    ///
    /// Inputs:
    /// - first: The index of the first contact to change. [index]
    /// - omega: The angular frequency omega_ref. [real; 1/time]
    /// - loss_angle: For shear, normal displacement, bending and twist. It is 0 for a plain spring, and pi/2
    ///     for a damper. [real, n x 4; radians]
    void set_contact_power_law(int64_t first, double omega, const List<std::array<double,
        4>> &loss_angle) {
        const size_t n = detail::length(loss_angle);
        const auto loss_angle_ = loss_angle.required("loss_angle", n);
        if (detail::is_single(loss_angle)) doubt_single(OSK_COUNT_CONTACTS, first);
        detail::check(osk_set_contact_power_law(get(), first, n, omega,
            detail::flat<const double>(loss_angle_)));
    }

    /// Computes the force and torque that a body exerts on the liquid per unit velocity and angular velocity,
    /// about its centre. The wall is at rest, and all else is free of force. An exact sphere counts as rigid
    /// and free.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    /// - body: The index of the body. [index]
    ///
    /// Results:
    /// - resistance: The resistance matrix. The three translations come before the three rotations. [complex,
    ///     6 x 6; mass/time, times length for each index that is a rotation]
    std::array<std::array<Complex, 6>, 6> body_resistance(double omega, int64_t body) {
        std::array<std::array<Complex, 6>, 6> resistance_{};
        detail::check(osk_body_resistance(get(), omega, body, detail::flat<double>(resistance_)));
        return resistance_;
    }

    /// Adds springs between any points of two bodies. The points then move with their bodies. Body springs
    /// are numbered apart from the springs between beads.
    ///
    /// Inputs:
    /// - bodies: The body at the first end of each spring. A boolean mask may stand for the indices. [index,
    ///     n]
    /// - xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, n x 3;
    ///     length]
    /// - partners: The body at the second end of each spring. A boolean mask may stand for the indices.
    ///     [index, n]
    /// - partner_xyz: The points at which those partners are held. [real, n x 3; length]
    /// - stiffness: The spring constants. [real, n; force/length]
    /// - friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
    /// - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
    ///     lengths. [real, n; length]
    ///
    /// Results:
    /// - first: The index of the first new body spring. [index]
    int64_t add_body_springs(const List<int64_t> &bodies, const List<Vec3> &xyz,
        const List<int64_t> &partners, const List<Vec3> &partner_xyz, const List<double> &stiffness,
        const List<double> &friction = {}, const List<double> &rest_length = {}) {
        const auto bodies_listed = bodies.selected("bodies", [&] { return count(OSK_COUNT_BODIES); });
        const auto partners_listed = partners.selected("partners",
            [&] { return count(OSK_COUNT_BODIES); });
        const size_t n = detail::length(bodies_listed, xyz, partners_listed, partner_xyz, stiffness,
            friction, rest_length);
        const auto bodies_ = bodies_listed.required("bodies", n);
        const auto xyz_ = xyz.required("xyz", n);
        const auto partners_ = partners_listed.required("partners", n);
        const auto partner_xyz_ = partner_xyz.required("partner_xyz", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        int64_t first_{};
        detail::check(osk_add_body_springs(get(), n, detail::flat<const int64_t>(bodies_),
            detail::flat<const double>(xyz_), detail::flat<const int64_t>(partners_),
            detail::flat<const double>(partner_xyz_), detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_), detail::flat<const double>(rest_length_),
            detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Adds springs from any points of bodies to beads. They are numbered together with those of
    /// add_body_springs.
    ///
    /// Inputs:
    /// - bodies: The body at the first end of each spring. A boolean mask may stand for the indices. [index,
    ///     n]
    /// - xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, n x 3;
    ///     length]
    /// - beads: The bead at the second end of each spring. A boolean mask may stand for the indices. [index,
    ///     n]
    /// - stiffness: The spring constants. [real, n; force/length]
    /// - friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
    /// - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
    ///     lengths. [real, n; length]
    ///
    /// Results:
    /// - first: The index of the first new body spring. [index]
    int64_t add_body_bead_springs(const List<int64_t> &bodies, const List<Vec3> &xyz,
        const List<int64_t> &beads, const List<double> &stiffness, const List<double> &friction = {},
        const List<double> &rest_length = {}) {
        const auto bodies_listed = bodies.selected("bodies", [&] { return count(OSK_COUNT_BODIES); });
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(bodies_listed, xyz, beads_listed, stiffness, friction,
            rest_length);
        const auto bodies_ = bodies_listed.required("bodies", n);
        const auto xyz_ = xyz.required("xyz", n);
        const auto beads_ = beads_listed.required("beads", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        int64_t first_{};
        detail::check(osk_add_body_bead_springs(get(), n, detail::flat<const int64_t>(bodies_),
            detail::flat<const double>(xyz_), detail::flat<const int64_t>(beads_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(rest_length_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes the constants of consecutive body springs.
    ///
    /// Inputs:
    /// - first: The index of the first body spring to change. [index]
    /// - stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
    /// - friction: The frictions along the springs. If left out, they stay as they are. [real, n; mass/time]
    /// - transverse_friction: The frictions across the springs. If left out, they stay as they are. [real, n;
    ///     mass/time]
    /// - rest_length: The lengths at which they carry no tension. If left out, they stay as they are. [real,
    ///     n; length]
    void set_body_springs(int64_t first, const List<double> &stiffness = {},
        const List<double> &friction = {}, const List<double> &transverse_friction = {},
        const List<double> &rest_length = {}) {
        const size_t n = detail::length(stiffness, friction, transverse_friction, rest_length);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto transverse_friction_ = transverse_friction.optional("transverse_friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        if (detail::is_single(stiffness, friction, transverse_friction,
            rest_length)) doubt_single(OSK_COUNT_BODY_SPRINGS, first);
        detail::check(osk_set_body_springs(get(), first, n, detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_), detail::flat<const double>(transverse_friction_),
            detail::flat<const double>(rest_length_)));
    }

    /// Reads where the ends of consecutive body springs are now.
    ///
    /// Inputs:
    /// - first: The index of the first body spring to read. [index]
    /// - n: The number of body springs to read. [integer]
    ///
    /// Results:
    /// - xyz: The springs' first ends. [real, n x 3; length]
    /// - partner_xyz: The springs' second ends, in the periodic images that they join. [real, n x 3; length]
    BodySpringEnds get_body_spring_ends(int64_t first, size_t n) const {
        std::vector<Vec3> xyz_(n);
        std::vector<Vec3> partner_xyz_(n);
        detail::check(osk_get_body_spring_ends(get(), first, n, detail::flat<double>(xyz_),
            detail::flat<double>(partner_xyz_)));
        return {std::move(xyz_), std::move(partner_xyz_)};
    }

    /// The same for all of them.
    BodySpringEnds get_body_spring_ends() const {
        return get_body_spring_ends(0, static_cast<size_t>(count(OSK_COUNT_BODY_SPRINGS)));
    }

    /// Adds traps or cantilevers that hold bodies at their centres, and are fixed in the laboratory.
    ///
    /// Inputs:
    /// - bodies: The body that each trap holds. A boolean mask may stand for the indices. [index, n]
    /// - stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them.
    ///     [real, n x 6; force/length, times length^2 for the last three]
    /// - friction: The holder's own frictions against the laboratory, in the same order. If left out, they
    ///     are zero. [real, n x 6; mass/time, times length^2 for the last three]
    /// - mass: The holder's own effective masses and moments of inertia. If left out, they are zero. [real, n
    ///     x 6; mass, times length^2 for the last three]
    ///
    /// Results:
    /// - first: The index of the first new body trap. [index]
    int64_t add_body_traps(const List<int64_t> &bodies, const List<std::array<double, 6>> &stiffness,
        const List<std::array<double, 6>> &friction = {}, const List<std::array<double, 6>> &mass = {}) {
        const auto bodies_listed = bodies.selected("bodies", [&] { return count(OSK_COUNT_BODIES); });
        const size_t n = detail::length(bodies_listed, stiffness, friction, mass);
        const auto bodies_ = bodies_listed.required("bodies", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto mass_ = mass.optional("mass", n);
        int64_t first_{};
        detail::check(osk_add_body_traps(get(), n, detail::flat<const int64_t>(bodies_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(mass_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes the constants of consecutive body traps.
    ///
    /// Inputs:
    /// - first: The index of the first body trap to change. [index]
    /// - stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them. If
    ///     left out, they stay as they are. [real, n x 6; force/length, times length^2 for the last three]
    /// - friction: The holder's own frictions against the laboratory, in the same order. If left out, they
    ///     stay as they are. [real, n x 6; mass/time, times length^2 for the last three]
    /// - mass: The holder's own effective masses and moments of inertia. If left out, they stay as they are.
    ///     [real, n x 6; mass, times length^2 for the last three]
    void set_body_traps(int64_t first, const List<std::array<double, 6>> &stiffness = {},
        const List<std::array<double, 6>> &friction = {}, const List<std::array<double, 6>> &mass = {}) {
        const size_t n = detail::length(stiffness, friction, mass);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto mass_ = mass.optional("mass", n);
        if (detail::is_single(stiffness, friction, mass)) doubt_single(OSK_COUNT_BODY_TRAPS, first);
        detail::check(osk_set_body_traps(get(), first, n, detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_), detail::flat<const double>(mass_)));
    }

    /// Sets the external oscillating forces and torques on consecutive bodies.
    ///
    /// Inputs:
    /// - first: The index of the first body to change. [index]
    /// - forces: The phasors of the forces at their centres. If left out, they are zero. [complex, n x 3;
    ///     force]
    /// - torques: The phasors of the torques. If left out, they are zero. [complex, n x 3; force length]
    void set_body_forces(int64_t first, const List<Phasor3> &forces = {},
        const List<Phasor3> &torques = {}) {
        const size_t n = detail::length(forces, torques);
        const auto forces_ = forces.optional("forces", n);
        const auto torques_ = torques.optional("torques", n);
        detail::check(osk_set_body_forces(get(), first, n, detail::flat<const double>(forces_),
            detail::flat<const double>(torques_)));
    }

    /// Adds a rigid sphere that is exact to the tolerance. It is a body with no beads. A free one needs a gap
    /// of at least 0.002 radii to the wall and 0.05 radii to other spheres, and one that moves with the wall
    /// may touch both. A solve checks those gaps.
    ///
    /// Inputs:
    /// - centre: The centre. [real, 3; length]
    /// - radius: The radius. [real; length]
    /// - density: The mass density. [real; mass/length^3]
    /// - motion: How it may move, as Motion::Free or Motion::WithWall. The default is Motion::Free. [option]
    ///
    /// Results:
    /// - body: The index of the new body. [index]
    int64_t add_exact_sphere(const Vec3 &centre, double radius, double density,
        Option<Motion> motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_exact_sphere(get(), detail::flat<const double>(centre), radius, density,
            motion.code(), detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds a free exact sphere that a contact holds just above the wall, as for an adsorbed particle that
    /// can rock or slide. An infinite stiffness is rigid. The new contact is the domain's last.
    ///
    /// Inputs:
    /// - radius: The radius. [real; length]
    /// - density: The mass density. [real; mass/length^3]
    /// - shear: The contact's stiffness against sliding. The default is infinite. [real; force/length]
    /// - normal: Its stiffness against lifting. The default is infinite. [real; force/length]
    /// - bending: Its stiffness against rocking, as a torque per angle. The default is infinite. [real; force
    ///     length]
    /// - twist: Its stiffness against turning about the vertical. The default is infinite. [real; force
    ///     length]
    /// - friction: Its frictions, in the same order. If left out, they are zero. [real, 4; mass/time, times
    ///     length^2 for the last two]
    /// - xy: The point of the wall under the sphere. If left out, it is the origin. [real, 2; length]
    /// - gap: The height of the sphere's lowest point, which is at least 0.002 radii. 0 stands for 0.05
    ///     radii, as in the fits of layers. The default is 0.0. [real; length]
    ///
    /// Results:
    /// - body: The index of the new body. [index]
    int64_t add_sphere_on_contact(double radius, double density, double shear = HUGE_VAL,
        double normal = HUGE_VAL, double bending = HUGE_VAL, double twist = HUGE_VAL,
        const std::optional<std::array<double, 4>> &friction = {}, const std::optional<Vec2> &xy = {},
        double gap = 0.0) {
        int64_t body_{};
        detail::check(osk_add_sphere_on_contact(get(), radius, density, shear, normal, bending, twist,
            detail::flat<const double>(friction), detail::flat<const double>(xy), gap,
            detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds equal exact spheres at random places of a periodic box. They take no heed of what is in the box
    /// already. With half the spacing added to their radius, they may cover up to half of its area.
    ///
    /// Inputs:
    /// - n: The number of spheres. [integer]
    /// - radius: Their radius. [real; length]
    /// - density: Their mass density. [real; mass/length^3]
    /// - seed: The seed of the random numbers. One seed always gives the same places. [integer]
    /// - motion: How they may move, as Motion::Free or Motion::WithWall. The default is Motion::WithWall.
    ///     [option]
    /// - gap: The height of their lowest points above z = 0. The default is 0.0. [real; length]
    /// - spacing: The least gap between two of them. The default is 0.0. [real; length]
    ///
    /// Results:
    /// - first: The index of the first new body. [index]
    int64_t add_sphere_layer(size_t n, double radius, double density, uint64_t seed,
        Option<Motion> motion = OSK_MOTION_WITH_WALL, double gap = 0.0, double spacing = 0.0) {
        int64_t first_{};
        detail::check(osk_add_sphere_layer(get(), n, radius, density, seed, motion.code(), gap, spacing,
            detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Makes a free exact sphere soft, as an incompressible gel or, with no shear modulus, as a drop.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be an exact sphere. [index]
    /// - shear_modulus: The shear modulus G. [real; force/length^2]
    /// - viscosity: The viscosity, which acts in parallel with it. [real; force time/length^2]
    void set_sphere_interior(int64_t body, double shear_modulus, double viscosity) {
        detail::check(osk_set_sphere_interior(get(), body, shear_modulus, viscosity));
    }

    /// Makes a free exact sphere soft, as a vesicle or a capsid. Unless set_sphere_interior says otherwise,
    /// its inside is as viscous as the liquid. The membrane is relaxed as a sphere, so Helfrich's bilayer
    /// needs set_sphere_tension too.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be an exact sphere. [index]
    /// - moduli: The membrane's shear, area and bending moduli. [real, 3; force/length, times length^2 for
    ///     the last]
    /// - viscosities: Its viscosities, in the same order. If left out, they are zero. [real, 3; mass/time,
    ///     times length^2 for the last]
    /// - mass_per_area: Its mass per area, which adds to the sphere's mass. The default is 0.0. [real;
    ///     mass/length^2]
    void set_sphere_membrane(int64_t body, const Vec3 &moduli,
        const std::optional<Vec3> &viscosities = {}, double mass_per_area = 0.0) {
        detail::check(osk_set_sphere_membrane(get(), body, detail::flat<const double>(moduli),
            detail::flat<const double>(viscosities), mass_per_area));
    }

    /// Gives a free exact sphere's surface a tension, and so makes it soft. A drop then has capillary modes.
    /// A membrane with the bending modulus kappa becomes Helfrich's bilayer at the tension 2 kappa/R^2, to
    /// which any tension of the bilayer itself adds.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be an exact sphere. [index]
    /// - tension: The tension. [real; force/length]
    void set_sphere_tension(int64_t body, double tension) {
        detail::check(osk_set_sphere_tension(get(), body, tension));
    }

    /// Sets the radius of the patches over which a contact, a linker or a spring holds a soft sphere. A soft
    /// sphere that is held must have one, and a rigid sphere ignores it.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be an exact sphere. [index]
    /// - radius: The patch's radius, from 0.05 to 2 times the sphere's. [real; length]
    void set_contact_radius(int64_t body, double radius) {
        detail::check(osk_set_contact_radius(get(), body, radius));
    }

    /// Changes the density of an exact sphere.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be an exact sphere. [index]
    /// - density: The mass density. [real; mass/length^3]
    void set_sphere_density(int64_t body, double density) {
        detail::check(osk_set_sphere_density(get(), body, density));
    }

    /// Reads consecutive exact spheres, which are numbered among themselves in the order added.
    ///
    /// Inputs:
    /// - first: The number of the first sphere to read. [index]
    /// - n: The number of spheres to read. [integer]
    ///
    /// Results:
    /// - bodies: The body that each sphere is. [index, n]
    /// - xyz: Their centres. [real, n x 3; length]
    /// - radius: Their radii. [real, n; length]
    /// - density: Their mass densities. [real, n; mass/length^3]
    ExactSpheres get_exact_spheres(int64_t first, size_t n) const {
        std::vector<int64_t> bodies_(n);
        std::vector<Vec3> xyz_(n);
        std::vector<double> radius_(n);
        std::vector<double> density_(n);
        detail::check(osk_get_exact_spheres(get(), first, n, detail::flat<int64_t>(bodies_),
            detail::flat<double>(xyz_), detail::flat<double>(radius_), detail::flat<double>(density_)));
        return {std::move(bodies_), std::move(xyz_), std::move(radius_), std::move(density_)};
    }

    /// The same for all of them.
    ExactSpheres get_exact_spheres() const {
        return get_exact_spheres(0, static_cast<size_t>(count(OSK_COUNT_EXACT_SPHERES)));
    }

    /// Adds a rigid sphere of beads that has the true sphere's radius, mass and moment of inertia.
    /// get_body_beads lists its beads. For a whole sphere, add_exact_sphere is faster and more accurate.
    ///
    /// Inputs:
    /// - centre: The sphere's centre. [real, 3; length]
    /// - radius: The sphere's radius. [real; length]
    /// - density: The solid's own density. [real; mass/length^3]
    /// - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
    ///     beads. [integer]
    /// - motion: How the body moves, as Motion::Free or Motion::WithWall. The default is Motion::Free.
    ///     [option]
    ///
    /// Results:
    /// - body: The index of the new body. [index]
    int64_t add_sphere(const Vec3 &centre, double radius, double density, int32_t level,
        Option<Motion> motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_sphere(get(), detail::flat<const double>(centre), radius, density, level,
            motion.code(), detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds a rigid sphere as add_sphere does, but with a choice of how it is built.
    ///
    /// Inputs:
    /// - centre: The sphere's centre. [real, 3; length]
    /// - radius: The sphere's radius. [real; length]
    /// - density: The solid's own density. [real; mass/length^3]
    /// - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
    ///     beads. [integer]
    /// - construction: How the beads are laid out, as Construction::Calibrated, Construction::Shell or
    ///     Construction::Filled. [option]
    /// - motion: How the body moves, as Motion::Free or Motion::WithWall. The default is Motion::Free.
    ///     [option]
    ///
    /// Results:
    /// - body: The index of the new body. [index]
    int64_t add_icosphere(const Vec3 &centre, double radius, double density, int32_t level,
        Option<Construction> construction, Option<Motion> motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_icosphere(get(), detail::flat<const double>(centre), radius, density,
            level, construction.code(), motion.code(), detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds the part of a rigid sphere that lies above the wall. A centre at z = 0 gives a hemisphere.
    ///
    /// Inputs:
    /// - centre: The sphere's centre. [real, 3; length]
    /// - radius: The whole sphere's radius. [real; length]
    /// - density: The solid's own density. [real; mass/length^3]
    /// - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
    ///     beads. [integer]
    /// - motion: How the body moves, as Motion::Free or Motion::WithWall. The default is Motion::Free.
    ///     [option]
    ///
    /// Results:
    /// - body: The index of the new body. [index]
    int64_t add_truncated_sphere(const Vec3 &centre, double radius, double density, int32_t level,
        Option<Motion> motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_truncated_sphere(get(), detail::flat<const double>(centre), radius,
            density, level, motion.code(), detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds a rigid ellipsoid. Its beads are as large as those of a sphere with the same level and the
    /// ellipsoid's smallest radius.
    ///
    /// Inputs:
    /// - centre: The ellipsoid's centre. [real, 3; length]
    /// - semi_axes: The lengths of the three semi-axes. [real, 3; length]
    /// - density: The solid's own density. [real; mass/length^3]
    /// - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
    ///     beads. [integer]
    /// - axes: The directions of the three semi-axes, as rows. They must be perpendicular. If left out, they
    ///     are x, y and z. [real, 3 x 3; any unit]
    /// - motion: How the body moves, as Motion::Free or Motion::WithWall. The default is Motion::Free.
    ///     [option]
    ///
    /// Results:
    /// - body: The index of the new body. [index]
    int64_t add_ellipsoid(const Vec3 &centre, const Vec3 &semi_axes, double density, int32_t level,
        const std::optional<std::array<std::array<double, 3>, 3>> &axes = {},
        Option<Motion> motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_ellipsoid(get(), detail::flat<const double>(centre),
            detail::flat<const double>(semi_axes), detail::flat<const double>(axes), density, level,
            motion.code(), detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds a rigid cylinder with a hemisphere added at each end. Its beads are as large as those of a sphere
    /// with the same level and radius.
    ///
    /// Inputs:
    /// - start: The centre of the first hemisphere. [real, 3; length]
    /// - finish: The centre of the second hemisphere. [real, 3; length]
    /// - radius: The rod's radius. [real; length]
    /// - density: The solid's own density. [real; mass/length^3]
    /// - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
    ///     beads. [integer]
    /// - motion: How the body moves, as Motion::Free or Motion::WithWall. The default is Motion::Free.
    ///     [option]
    ///
    /// Results:
    /// - body: The index of the new body. [index]
    int64_t add_rod(const Vec3 &start, const Vec3 &finish, double radius, double density, int32_t level,
        Option<Motion> motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_rod(get(), detail::flat<const double>(start),
            detail::flat<const double>(finish), radius, density, level, motion.code(),
            detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds a sphere whose beads are joined to their neighbours by relaxed springs.
    ///
    /// Inputs:
    /// - centre: The sphere's centre. [real, 3; length]
    /// - radius: The sphere's radius. [real; length]
    /// - density: The solid's own density. [real; mass/length^3]
    /// - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
    ///     beads. [integer]
    /// - construction: How the beads are laid out, as Construction::Calibrated, Construction::Shell or
    ///     Construction::Filled. [option]
    /// - stiffness: The spring constant of every spring. [real; force/length]
    /// - friction: The friction along every spring. The default is 0.0. [real; mass/time]
    ///
    /// Results:
    /// - members: The index of the first new bead, the number of new beads, the index of the first new spring
    ///     and the number of new springs.
    Members add_elastic_sphere(const Vec3 &centre, double radius, double density, int32_t level,
        Option<Construction> construction, double stiffness, double friction = 0.0) {
        std::array<int64_t, 4> members_{};
        detail::check(osk_add_elastic_sphere(get(), detail::flat<const double>(centre), radius, density,
            level, construction.code(), stiffness, friction, detail::flat<int64_t>(members_)));
        return {members_[0], members_[1], members_[2], members_[3]};
    }

    /// Adds a straight chain of equal, evenly spaced beads, each joined to the next by a relaxed spring.
    ///
    /// Inputs:
    /// - start: The centre of the first bead. [real, 3; length]
    /// - finish: The centre of the last bead. [real, 3; length]
    /// - n: The number of beads, which is at least 2. [integer]
    /// - radius: The hydrodynamic radius of every bead. [real; length]
    /// - excess_mass: Each bead's mass less that of the liquid that it displaces. [real; mass]
    /// - stiffness: The spring constant of every spring. [real; force/length]
    /// - friction: The friction along every spring. The default is 0.0. [real; mass/time]
    ///
    /// Results:
    /// - members: The index of the first new bead, the number of new beads, the index of the first new spring
    ///     and the number of new springs.
    Members add_chain(const Vec3 &start, const Vec3 &finish, size_t n, double radius, double excess_mass,
        double stiffness, double friction = 0.0) {
        std::array<int64_t, 4> members_{};
        detail::check(osk_add_chain(get(), detail::flat<const double>(start),
            detail::flat<const double>(finish), n, radius, excess_mass, stiffness, friction,
            detail::flat<int64_t>(members_)));
        return {members_[0], members_[1], members_[2], members_[3]};
    }

    /// Makes an elastic network of existing beads, by joining every two that are close enough with a relaxed
    /// spring.
    ///
    /// Inputs:
    /// - beads: The beads that form the network. A boolean mask may stand for the indices. [index, n]
    /// - cutoff: The greatest distance at which two beads are joined. [real; length]
    /// - stiffness: The spring constant of every spring. [real; force/length]
    /// - friction: The friction along every spring. The default is 0.0. [real; mass/time]
    ///
    /// Results:
    /// - first: The index of the first new spring. [index]
    /// - n_springs: The number of new springs. [integer]
    Network add_network(const List<int64_t> &beads, double cutoff, double stiffness,
        double friction = 0.0) {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed);
        const auto beads_ = beads_listed.required("beads", n);
        if (detail::is_single(beads_listed)) doubt_single(OSK_COUNT_BEADS, beads_[0]);
        int64_t first_{};
        int64_t n_springs_{};
        detail::check(osk_add_network(get(), n, detail::flat<const int64_t>(beads_), cutoff, stiffness,
            friction, detail::flat<int64_t>(first_), detail::flat<int64_t>(n_springs_)));
        return {first_, n_springs_};
    }

    /// Sets the accuracy. The error of each entry of the mobility stays within the tolerance times the
    /// largest entry, and the relative error of a load within ten times the tolerance.
    ///
    /// Inputs:
    /// - tolerance: The tolerance, from 1e-2 to 1e-8. The default is 1e-4. [real; dimensionless]
    void set_tolerance(double tolerance) {
        detail::check(osk_set_tolerance(get(), tolerance));
    }

    /// Chooses how the hydrodynamic mobility is computed.
    ///
    /// Inputs:
    /// - engine: The engine, as Engine::Auto, Engine::Grid, Engine::Pair or Engine::Split. [option]
    void set_engine(Option<Engine> engine) {
        detail::check(osk_set_engine(get(), engine.code()));
    }

    /// Chooses the hardware that may compute. A GPU is first checked against the CPU. If it cannot be used,
    /// the call fails with OSK_ERROR_DEVICE and the domain keeps its device. Work then stays on the CPU while
    /// the GPU has too little room, even for its check, or if the engine is chosen automatically and the CPU
    /// is estimated to be faster.
    ///
    /// Inputs:
    /// - device: The device, as Device::Cpu or Device::Cuda. [option]
    void set_device(Option<Device> device) {
        detail::check(osk_set_device(get(), device.code()));
    }

    /// Limits the threads that a call may use. Results have the same bits for any number of threads.
    ///
    /// Inputs:
    /// - threads: The most threads. The default, 0, allows all that the process may use. [integer]
    void set_threads(int32_t threads) {
        detail::check(osk_set_threads(get(), threads));
    }

    /// Limits the memory that a call may use.
    ///
    /// Inputs:
    /// - bytes: The limit. The default, 0, stands for three quarters of what the machine allows. [real;
    ///     bytes]
    void set_memory_limit(double bytes) {
        detail::check(osk_set_memory_limit(get(), bytes));
    }

    /// Reads the memory limit that is in force.
    ///
    /// Results:
    /// - bytes: The limit. [real; bytes]
    double get_memory_limit() const {
        double bytes_{};
        detail::check(osk_get_memory_limit(get(), detail::flat<double>(bytes_)));
        return bytes_;
    }

    /// Chooses how the iterative route iterates.
    ///
    /// Inputs:
    /// - method: The method, as IterativeMethod::Gmres, IterativeMethod::Anderson or
    ///     IterativeMethod::PreconditionedAnderson. [option]
    void set_method(Option<IterativeMethod> method) {
        detail::check(osk_set_method(get(), method.code()));
    }

    /// Tunes the Anderson scheme.
    ///
    /// Inputs:
    /// - depth: The number m of earlier iterates that are kept, from 1 to 1000. The default is 100. [integer]
    /// - relaxation: The relaxation beta, which is at most 1. The default, 0, picks a stable one. [real;
    ///     dimensionless]
    /// - period: The number of iterations from one Anderson step to the next. The default is 2. [integer]
    void set_anderson(int32_t depth, double relaxation, int32_t period) {
        detail::check(osk_set_anderson(get(), depth, relaxation, period));
    }

    /// Limits the work of the iterative route.
    ///
    /// Inputs:
    /// - limit: The most mobility products that one solve may use. The default is 1000. [integer]
    void set_product_limit(int64_t limit) {
        detail::check(osk_set_product_limit(get(), limit));
    }

    /// Chooses whether a long spectrum may be interpolated.
    ///
    /// Inputs:
    /// - interpolate: Whether it may, as it does by default. If not, every frequency is solved. [boolean]
    void set_interpolation(bool interpolate) {
        detail::check(osk_set_interpolation(get(), interpolate));
    }

    /// Reads back a domain's settings, each as its own call would take it.
    ///
    /// Results:
    /// - tolerance: The tolerance. [real; dimensionless]
    /// - engine: The engine that was asked for, as one of the OSK_ENGINE_ constants. [integer]
    /// - device: The hardware that may compute, as one of the OSK_DEVICE_ constants. [integer]
    /// - threads: The most threads, or 0 for all. [integer]
    /// - method: The iterative method, as one of the OSK_METHOD_ constants. [integer]
    /// - anderson_depth: The depth of the Anderson scheme. [integer]
    /// - anderson_relaxation: Its relaxation, or 0 if it is picked. [real; dimensionless]
    /// - anderson_period: Its period. [integer]
    /// - product_limit: The most mobility products in one solve. [integer]
    /// - interpolation: Whether long spectra are interpolated. [boolean]
    /// - kernel: The beads' kernel, as one of the OSK_KERNEL_ constants. [integer]
    /// - unwrapped: Whether the coordinates are unwrapped. [boolean]
    /// - wall_velocity: The wall's velocity along x and y. [complex, 2; length/time]
    /// - number_density: The copies per area, which a box sets. It is NaN on an unbounded plane that has
    ///     none. [real; 1/length^2]
    Settings get_settings() const {
        double tolerance_{};
        int32_t engine_{};
        int32_t device_{};
        int64_t threads_{};
        int32_t method_{};
        int64_t anderson_depth_{};
        double anderson_relaxation_{};
        int64_t anderson_period_{};
        int64_t product_limit_{};
        int32_t interpolation_{};
        int32_t kernel_{};
        int32_t unwrapped_{};
        std::array<Complex, 2> wall_velocity_{};
        double number_density_{};
        detail::check(osk_get_settings(get(), detail::flat<double>(tolerance_),
            detail::flat<int32_t>(engine_), detail::flat<int32_t>(device_),
            detail::flat<int64_t>(threads_), detail::flat<int32_t>(method_),
            detail::flat<int64_t>(anderson_depth_), detail::flat<double>(anderson_relaxation_),
            detail::flat<int64_t>(anderson_period_), detail::flat<int64_t>(product_limit_),
            detail::flat<int32_t>(interpolation_), detail::flat<int32_t>(kernel_),
            detail::flat<int32_t>(unwrapped_), detail::flat<double>(wall_velocity_),
            detail::flat<double>(number_density_)));
        return {tolerance_, engine_, device_, threads_, method_, anderson_depth_, anderson_relaxation_,
            anderson_period_, product_limit_, interpolation_, kernel_, unwrapped_, wall_velocity_,
            number_density_};
    }

    /// Chooses any GPU, where set_device with OSK_DEVICE_CUDA chooses the first.
    ///
    /// Inputs:
    /// - device: The number of the GPU, counted from 0. [integer]
    void set_cuda_device(int32_t device) {
        detail::check(osk_set_cuda_device(get(), device));
    }

    /// Tells where the mobility of the domain's last solve, product or matrix was computed. That may have
    /// been part of a sweep, an ensemble, a spectrum or a fit.
    ///
    /// Results:
    /// - device: The device, as one of the OSK_DEVICE_ constants. [integer]
    int32_t last_device() const {
        int32_t device_{};
        detail::check(osk_last_device(get(), detail::flat<int32_t>(device_)));
        return device_;
    }

    /// Tells where a solve would compute its mobility, without solving.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    /// - route: The route to consider, as Route::Auto, Route::Mobility or Route::Iterative. The default is
    ///     Route::Auto. [option]
    ///
    /// Results:
    /// - device: The device that it would use, as one of the OSK_DEVICE_ constants. [integer]
    /// - bytes: About the most memory that it would hold on the GPU, which is 0 if it would stay on the CPU.
    ///     [real; bytes]
    EstimateDevice estimate_device(double omega, Option<Route> route = OSK_ROUTE_AUTO) const {
        int32_t device_{};
        double bytes_{};
        detail::check(osk_estimate_device(get(), omega, route.code(), detail::flat<int32_t>(device_),
            detail::flat<double>(bytes_)));
        return {device_, bytes_};
    }

    /// Tells what a solve would use, without solving. It also answers for a solve that is past the memory
    /// limit.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    /// - route: The route to consider, as Route::Auto, Route::Mobility or Route::Iterative. The default is
    ///     Route::Auto. [option]
    ///
    /// Results:
    /// - bytes: About the most of the host's memory that the solve would hold at once. [real; bytes]
    /// - chosen_engine: The engine that it would use, as one of the OSK_ENGINE_ constants. [integer]
    /// - chosen_route: The route that it would take, as one of the OSK_ROUTE_ constants. [integer]
    Estimate estimate(double omega, Option<Route> route = OSK_ROUTE_AUTO) const {
        double bytes_{};
        int32_t chosen_engine_{};
        int32_t chosen_route_{};
        detail::check(osk_estimate(get(), omega, route.code(), detail::flat<double>(bytes_),
            detail::flat<int32_t>(chosen_engine_), detail::flat<int32_t>(chosen_route_)));
        return {bytes_, chosen_engine_, chosen_route_};
    }

    /// Describes the grid that the tolerance asks for.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    ///
    /// Results:
    /// - shape: The number of points along x, y and z. [integer, 3]
    /// - slab: The two heights between which the grid lies. [real, 2; length]
    /// - support: The half-width of the widest kernel. [real; length]
    /// - radius: The radius that a Peskin bead really has on this grid. For Gaussian beads, it is the
    ///     smallest radius. [real; length]
    Grid grid(double omega) const {
        std::array<int64_t, 3> shape_{};
        Vec2 slab_{};
        double support_{};
        double radius_{};
        detail::check(osk_grid(get(), omega, detail::flat<int64_t>(shape_), detail::flat<double>(slab_),
            detail::flat<double>(support_), detail::flat<double>(radius_)));
        return {shape_, slab_, support_, radius_};
    }

    /// Solves at one frequency, by the route that is estimated to be faster.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    ///
    /// Results:
    /// - solution: The solution, which outlives the domain.
    Solution solve(double omega) {
        osk_solution *solution_{};
        const int32_t status = osk_solve(get(), omega, &solution_);
        Solution solution(solution_);
        detail::check(status);
        return solution;
    }

    /// Solves by forming the mobility matrix. The matrix is kept for as long as only bonds, masses and forces
    /// change.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    ///
    /// Results:
    /// - solution: The solution, which outlives the domain.
    Solution solve_mobility(double omega) {
        osk_solution *solution_{};
        const int32_t status = osk_solve_mobility(get(), omega, &solution_);
        Solution solution(solution_);
        detail::check(status);
        return solution;
    }

    /// Solves by iterating on mobility products, with the method that set_method chose.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    ///
    /// Results:
    /// - solution: The solution, which outlives the domain.
    Solution solve_iterative(double omega) {
        osk_solution *solution_{};
        const int32_t status = osk_solve_iterative(get(), omega, &solution_);
        Solution solution(solution_);
        detail::check(status);
        return solution;
    }

    /// Tells how far the domain's last solve came, if it succeeded or failed with OSK_ERROR_NOT_CONVERGED.
    /// That solve may have been part of a sweep, an ensemble, a spectrum or a fit.
    ///
    /// Results:
    /// - residual: The relative residual. [real; dimensionless]
    /// - products: The number of mobility products used. [integer]
    LastResidual last_residual() const {
        double residual_{};
        int64_t products_{};
        detail::check(osk_last_residual(get(), detail::flat<double>(residual_),
            detail::flat<int64_t>(products_)));
        return {residual_, products_};
    }

    /// Computes the velocities that forces on the beads give, with the wall at rest. The set-up is kept for
    /// as long as the positions and the frequency stay the same.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    /// - forces: The force that each bead exerts on the liquid. [complex, n_beads x 3; force]
    ///
    /// Results:
    /// - velocities: The beads' velocities. [complex, n_beads x 3; length/time]
    std::vector<Phasor3> mobility_apply(double omega, const List<Phasor3> &forces) {
        const size_t n_beads = detail::length(forces);
        const auto forces_ = forces.required("forces", n_beads);
        std::vector<Phasor3> velocities_(n_beads);
        detail::check(osk_mobility_apply(get(), omega, n_beads, detail::flat<const double>(forces_),
            detail::flat<double>(velocities_)));
        return velocities_;
    }

    /// Does the same as mobility_apply for several vectors of forces. Each gets the bits that it would alone,
    /// but a GPU takes many at once.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    /// - forces: The forces on the liquid, in each vector. [complex, n_vectors x n_beads x 3; force]
    ///
    /// Results:
    /// - velocities: The beads' velocities for each. [complex, n_vectors x n_beads x 3; length/time]
    Table<Phasor3> mobility_apply_many(double omega, const Table<Phasor3> &forces) {
        const size_t n_vectors = forces.rows();
        const size_t n_beads = forces.columns();
        forces.require_shape("forces", n_vectors, n_beads);
        Table<Phasor3> velocities_(n_vectors, n_beads);
        detail::check(osk_mobility_apply_many(get(), omega, n_vectors, n_beads,
            detail::flat<const double>(forces), detail::flat<double>(velocities_)));
        return velocities_;
    }

    /// Computes the mobility matrix, which turns the beads' forces into their velocities.
    ///
    /// Inputs:
    /// - omega: The angular frequency. [real; 1/time]
    ///
    /// Results:
    /// - mobility: The symmetric matrix. Its rows and columns run through x, y and z of each bead in turn.
    ///     [complex, 3 n_beads x 3 n_beads; time/mass]
    Table<Complex> mobility_matrix(double omega) {
        const auto n_beads = static_cast<size_t>(count(OSK_COUNT_BEADS));
        Table<Complex> mobility_(3 * n_beads, 3 * n_beads);
        detail::check(osk_mobility_matrix(get(), omega, n_beads, detail::flat<double>(mobility_)));
        return mobility_;
    }

    /// Solves at several overtones of a quartz resonator, and gives its shifts from the bare liquid.
    ///
    /// Inputs:
    /// - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
    /// - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
    /// - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE.
    ///     The default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
    ///
    /// Results:
    /// - df: The frequency shifts Delta f. [real, n; 1/time]
    /// - df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
    /// - dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
    /// - dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n;
    ///     dimensionless]
    /// - acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
    Shifts qcm_sweep(double f0, const List<int32_t> &overtones, double z_q = OSK_QUARTZ_IMPEDANCE) {
        const size_t n = detail::length(overtones);
        const auto overtones_ = overtones.required("overtones", n);
        std::vector<double> df_(n);
        std::vector<double> df_per_n_(n);
        std::vector<double> dgamma_(n);
        std::vector<double> dd_(n);
        std::vector<double> acoustic_ratio_(n);
        detail::check(osk_qcm_sweep(get(), f0, z_q, n, detail::flat<const int32_t>(overtones_),
            detail::flat<double>(df_), detail::flat<double>(df_per_n_), detail::flat<double>(dgamma_),
            detail::flat<double>(dd_), detail::flat<double>(acoustic_ratio_)));
        return {std::move(df_), std::move(df_per_n_), std::move(dgamma_), std::move(dd_),
            std::move(acoustic_ratio_)};
    }

    /// Computes the thermal spectrum of an observable. The wall is at rest, and external forces are left out.
    ///
    /// Inputs:
    /// - kT: The thermal energy. [real; energy]
    /// - weights_xyz: The weights that define the observable, which is the sum of the beads' displacements
    ///     times these. rigid_mode gives the usual ones. [real, n_beads x 3; any unit]
    /// - omega: The angular frequencies. [real, n; 1/time]
    ///
    /// Results:
    /// - psd: The one-sided spectral density per hertz, whose integral over the frequency in hertz is the
    ///     observable's variance. At omega = 0 it is the limit, which is infinite if nothing holds the
    ///     observable. [real, n; observable^2 time]
    std::vector<double> thermal_spectrum(double kT, const List<Vec3> &weights_xyz,
        const List<double> &omega) {
        const size_t n_beads = detail::length(weights_xyz);
        const size_t n = detail::length(omega);
        const auto weights_xyz_ = weights_xyz.required("weights_xyz", n_beads);
        const auto omega_ = omega.required("omega", n);
        std::vector<double> psd_(n);
        detail::check(osk_thermal_spectrum(get(), kT, n_beads, detail::flat<const double>(weights_xyz_),
            n, detail::flat<const double>(omega_), detail::flat<double>(psd_)));
        return psd_;
    }

    /// Computes how an observable responds to the force that is conjugate to it. The wall is at rest, and
    /// external forces are left out.
    ///
    /// Inputs:
    /// - weights_xyz: The weights that define the observable, which is the sum of the beads' displacements
    ///     times these. rigid_mode gives the usual ones. [real, n_beads x 3; any unit]
    /// - omega: The angular frequencies. [real, n; 1/time]
    ///
    /// Results:
    /// - chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
    /// - solves: The number of frequencies that were solved and not interpolated. [integer]
    Susceptibility susceptibility(const List<Vec3> &weights_xyz, const List<double> &omega) {
        const size_t n_beads = detail::length(weights_xyz);
        const size_t n = detail::length(omega);
        const auto weights_xyz_ = weights_xyz.required("weights_xyz", n_beads);
        const auto omega_ = omega.required("omega", n);
        std::vector<Complex> chi_(n);
        int64_t solves_{};
        detail::check(osk_susceptibility(get(), n_beads, detail::flat<const double>(weights_xyz_), n,
            detail::flat<const double>(omega_), detail::flat<double>(chi_),
            detail::flat<int64_t>(solves_)));
        return {std::move(chi_), solves_};
    }

    /// Computes the thermal spectrum of an observable of the bodies' translation and rotation. The wall is at
    /// rest, and external forces are left out.
    ///
    /// Inputs:
    /// - kT: The thermal energy. [real; energy]
    /// - weights: The weights that define the observable: for each body, those of its centre's displacement
    ///     along x, y and z, and then those of its rotation about them. [real, n_bodies x 6; any unit]
    /// - omega: The angular frequencies. [real, n; 1/time]
    ///
    /// Results:
    /// - psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n; observable^2
    ///     time]
    std::vector<double> body_spectrum(double kT, const List<std::array<double, 6>> &weights,
        const List<double> &omega) {
        const size_t n_bodies = detail::length(weights);
        const size_t n = detail::length(omega);
        const auto weights_ = weights.required("weights", n_bodies);
        const auto omega_ = omega.required("omega", n);
        std::vector<double> psd_(n);
        detail::check(osk_body_spectrum(get(), kT, n_bodies, detail::flat<const double>(weights_), n,
            detail::flat<const double>(omega_), detail::flat<double>(psd_)));
        return psd_;
    }

    /// Computes how an observable of the bodies responds to the force that is conjugate to it. The wall is at
    /// rest, and external forces are left out.
    ///
    /// Inputs:
    /// - weights: The weights that define the observable: for each body, those of its centre's displacement
    ///     along x, y and z, and then those of its rotation about them. [real, n_bodies x 6; any unit]
    /// - omega: The angular frequencies. [real, n; 1/time]
    ///
    /// Results:
    /// - chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
    /// - solves: The number of frequencies that were solved and not interpolated. [integer]
    BodySusceptibility body_susceptibility(const List<std::array<double, 6>> &weights,
        const List<double> &omega) {
        const size_t n_bodies = detail::length(weights);
        const size_t n = detail::length(omega);
        const auto weights_ = weights.required("weights", n_bodies);
        const auto omega_ = omega.required("omega", n);
        std::vector<Complex> chi_(n);
        int64_t solves_{};
        detail::check(osk_body_susceptibility(get(), n_bodies, detail::flat<const double>(weights_), n,
            detail::flat<const double>(omega_), detail::flat<double>(chi_),
            detail::flat<int64_t>(solves_)));
        return {std::move(chi_), solves_};
    }

    /// Computes the thermal spectrum of one shape mode of a soft sphere: the amplitude u of one real
    /// orthonormal harmonic Y in its radius R + u Y. The wall is at rest, and external forces are left out.
    ///
    /// Inputs:
    /// - kT: The thermal energy. [real; energy]
    /// - body: The index of the body, which must be a soft exact sphere. [index]
    /// - degree: The degree l of the harmonic, from 2 to 20. [integer]
    /// - order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi) unless m is
    ///     negative, and then as sin(-m phi). [integer]
    /// - omega: The angular frequencies. [real, n; 1/time]
    ///
    /// Results:
    /// - psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n; observable^2
    ///     time]
    std::vector<double> shape_spectrum(double kT, int64_t body, int32_t degree, int32_t order,
        const List<double> &omega) {
        const size_t n = detail::length(omega);
        const auto omega_ = omega.required("omega", n);
        std::vector<double> psd_(n);
        detail::check(osk_shape_spectrum(get(), kT, body, degree, order, n,
            detail::flat<const double>(omega_), detail::flat<double>(psd_)));
        return psd_;
    }

    /// Computes how one shape mode of a soft sphere, as shape_spectrum defines it, responds to the force that
    /// is conjugate to it. The wall is at rest, and external forces are left out.
    ///
    /// Inputs:
    /// - body: The index of the body, which must be a soft exact sphere. [index]
    /// - degree: The degree l of the harmonic, from 2 to 20. [integer]
    /// - order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi) unless m is
    ///     negative, and then as sin(-m phi). [integer]
    /// - omega: The angular frequencies. [real, n; 1/time]
    ///
    /// Results:
    /// - chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
    /// - solves: The number of frequencies that were solved and not interpolated. [integer]
    ShapeSusceptibility shape_susceptibility(int64_t body, int32_t degree, int32_t order,
        const List<double> &omega) {
        const size_t n = detail::length(omega);
        const auto omega_ = omega.required("omega", n);
        std::vector<Complex> chi_(n);
        int64_t solves_{};
        detail::check(osk_shape_susceptibility(get(), body, degree, order, n,
            detail::flat<const double>(omega_), detail::flat<double>(chi_),
            detail::flat<int64_t>(solves_)));
        return {std::move(chi_), solves_};
    }

    /// Gives the weights of an observable for thermal_spectrum: the mean displacement of some beads, or their
    /// mean rotation about an axis through their mean position.
    ///
    /// Inputs:
    /// - beads: The chosen beads. A boolean mask may stand for the indices. [index, n]
    /// - mode: The motion: 0, 1 or 2 is the displacement along x, y or z, and 3, 4 or 5 is the rotation about
    ///     that axis. [integer]
    ///
    /// Results:
    /// - weights_xyz: The weights of all beads, which are zero for those not chosen. [real, n_beads x 3;
    ///     dimensionless, or 1/length for a rotation]
    std::vector<Vec3> rigid_mode(const List<int64_t> &beads, int32_t mode) const {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed);
        const auto n_beads = static_cast<size_t>(count(OSK_COUNT_BEADS));
        const auto beads_ = beads_listed.required("beads", n);
        std::vector<Vec3> weights_xyz_(n_beads);
        detail::check(osk_rigid_mode(get(), n, detail::flat<const int64_t>(beads_), mode, n_beads,
            detail::flat<double>(weights_xyz_)));
        return weights_xyz_;
    }

    /// Averages the load over an ensemble. The standard errors take frames as independent. They are infinite
    /// for a single frame, and 0 for a tether ensemble.
    ///
    /// Inputs:
    /// - ensemble: The ensemble.
    /// - omega: The angular frequency. [real; 1/time]
    ///
    /// Results:
    /// - load: The mean load. [complex; mass/time]
    /// - standard_error: The standard errors of its real and imaginary parts. [real, 2; mass/time]
    EnsembleLoad ensemble_load(const Ensemble &ensemble, double omega) const {
        Complex load_{};
        Vec2 standard_error_{};
        detail::check(osk_ensemble_load(get(), ensemble.get(), omega, detail::flat<double>(load_),
            detail::flat<double>(standard_error_)));
        return {load_, standard_error_};
    }

    /// Averages the QCM-D shifts over an ensemble. The standard errors are as in ensemble_load.
    ///
    /// Inputs:
    /// - ensemble: The ensemble.
    /// - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
    /// - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
    /// - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE.
    ///     The default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
    ///
    /// Results:
    /// - df_per_n: The means of Delta f/n. [real, n; 1/time]
    /// - dd: The means of Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
    /// - df_per_n_error: The standard errors of Delta f/n. [real, n; 1/time]
    /// - dd_error: The standard errors of Delta D. [real, n; dimensionless]
    EnsembleSweep ensemble_sweep(const Ensemble &ensemble, double f0, const List<int32_t> &overtones,
        double z_q = OSK_QUARTZ_IMPEDANCE) const {
        const size_t n = detail::length(overtones);
        const auto overtones_ = overtones.required("overtones", n);
        std::vector<double> df_per_n_(n);
        std::vector<double> dd_(n);
        std::vector<double> df_per_n_error_(n);
        std::vector<double> dd_error_(n);
        detail::check(osk_ensemble_sweep(get(), ensemble.get(), f0, z_q, n,
            detail::flat<const int32_t>(overtones_), detail::flat<double>(df_per_n_),
            detail::flat<double>(dd_), detail::flat<double>(df_per_n_error_),
            detail::flat<double>(dd_error_)));
        return {std::move(df_per_n_), std::move(dd_), std::move(df_per_n_error_), std::move(dd_error_)};
    }

    /// Averages the load over a tether ensemble, for every combination of the linker's stiffness and
    /// friction. The whole map costs two solves for each member.
    ///
    /// Inputs:
    /// - ensemble: The ensemble, which must be one of tethers.
    /// - omega: The angular frequency. [real; 1/time]
    /// - stiffness: The linker's stiffnesses to try. [real, n_stiffness; force/length]
    /// - friction: The linker's frictions to try. [real, n_friction; mass/time]
    ///
    /// Results:
    /// - loads: The mean load for each combination. [complex, n_stiffness x n_friction; mass/time]
    Table<Complex> ensemble_map(const Ensemble &ensemble, double omega, const List<double> &stiffness,
        const List<double> &friction) const {
        const size_t n_stiffness = detail::length(stiffness);
        const size_t n_friction = detail::length(friction);
        const auto stiffness_ = stiffness.required("stiffness", n_stiffness);
        const auto friction_ = friction.required("friction", n_friction);
        Table<Complex> loads_(n_stiffness, n_friction);
        detail::check(osk_ensemble_map(get(), ensemble.get(), omega, n_stiffness,
            detail::flat<const double>(stiffness_), n_friction, detail::flat<const double>(friction_),
            detail::flat<double>(loads_)));
        return loads_;
    }

    /// Counts the bytes that to_bytes writes.
    ///
    /// Results:
    /// - byte_count: The number of bytes. [integer]
    int64_t byte_count() const {
        int64_t byte_count_{};
        detail::check(osk_domain_byte_count(get(), detail::flat<int64_t>(byte_count_)));
        return byte_count_;
    }

    /// Saves a domain whole and exactly, with its settings. Only its device and its callbacks are left out.
    ///
    /// Results:
    /// - saved: The bytes, which any machine and every later release can read. [byte, n]
    std::vector<uint8_t> to_bytes() const {
        const auto n = static_cast<size_t>(byte_count());
        std::vector<uint8_t> saved_(n);
        detail::check(osk_domain_to_bytes(get(), n, detail::flat<uint8_t>(saved_)));
        return saved_;
    }
};

/// Measured shifts, the parameters to explain them by, and the result once it has been run.
class Fit : public detail::Handle<osk_fit, osk_fit_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Fit(osk_fit *handle) noexcept { own(handle); }

    /// Creates a fit to measured QCM-D shifts. NaN, or an infinite standard deviation, marks a missing value.
    /// An analysis of OSK_SAMPLE_STRUCTURE does the same and more, so prefer that in a new program.
    ///
    /// Inputs:
    /// - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
    /// - convention: Whether `df` is already divided by the overtone number, as Convention::Whole or
    ///     Convention::PerOvertone. [option]
    /// - dd_unit: What 1 stands for in `dd` and `dd_sigma`. It is 1e-6 on most instruments. [real;
    ///     dimensionless]
    /// - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
    /// - df: The measured frequency shifts. [real, n; 1/time]
    /// - df_sigma: The standard deviations of `df`, in the same convention. [real, n; 1/time]
    /// - dd: The measured dissipation shifts. [real, n; units of dd_unit]
    /// - dd_sigma: The standard deviations of `dd`. [real, n; units of dd_unit]
    /// - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE.
    ///     The default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
    Fit(double f0, Option<Convention> convention, double dd_unit, const List<int32_t> &overtones,
        const List<double> &df, const List<double> &df_sigma, const List<double> &dd,
        const List<double> &dd_sigma, double z_q = OSK_QUARTZ_IMPEDANCE) {
        const size_t n = detail::length(overtones, df, df_sigma, dd, dd_sigma);
        const auto overtones_ = overtones.required("overtones", n);
        const auto df_ = df.required("df", n);
        const auto df_sigma_ = df_sigma.required("df_sigma", n);
        const auto dd_ = dd.required("dd", n);
        const auto dd_sigma_ = dd_sigma.required("dd_sigma", n);
        osk_fit *out_{};
        const int32_t status = osk_fit_create(f0, z_q, convention.code(), dd_unit, n,
            detail::flat<const int32_t>(overtones_), detail::flat<const double>(df_),
            detail::flat<const double>(df_sigma_), detail::flat<const double>(dd_),
            detail::flat<const double>(dd_sigma_), &out_);
        own(out_);
        detail::check(status);
    }

    /// Creates an independent copy of a fit, with the same data, parameters and result.
    ///
    /// Results:
    /// - duplicate: The copy.
    Fit copy() const {
        osk_fit *duplicate_{};
        const int32_t status = osk_fit_copy(get(), &duplicate_);
        Fit duplicate(duplicate_);
        detail::check(status);
        return duplicate;
    }

    /// Adds a parameter to a fit: one value of a quantity, which some parts of the structure share.
    ///
    /// Inputs:
    /// - quantity: What the parameter is, as an option such as Quantity::SpringStiffness. [option]
    /// - members: The springs, linkers, contacts, beads or bodies that share it. The number density has none.
    ///     A boolean mask may stand for the indices. [index, n]
    /// - start: The value at which the search starts. It may be zero or far off, but negative only for a
    ///     mass. [real; the quantity's unit]
    ///
    /// Results:
    /// - parameter: The index of the new parameter. [index]
    int64_t add_parameter(Option<Quantity> quantity, const List<int64_t> &members, double start) {
        const auto members_listed = members.selected();
        const size_t n = detail::length(members_listed);
        const auto members_ = members_listed.required("members", n);
        int64_t parameter_{};
        detail::check(osk_fit_add_parameter(get(), quantity.code(), n,
            detail::flat<const int64_t>(members_), start, detail::flat<int64_t>(parameter_)));
        return parameter_;
    }

    /// Finds the parameters that explain the data best. A search that stops short of a minimum fails with
    /// OSK_ERROR_INACCURATE.
    ///
    /// Inputs:
    /// - domain: The structure whose parameters are sought. It is not changed.
    /// - ensemble: The configurations to average over. If left out, the domain's own is used.
    void run(const Domain &domain, const Ensemble *ensemble = nullptr) {
        detail::check(osk_fit_run(get(), domain.get(), ensemble ? ensemble->get() : nullptr));
    }

    /// Counts a fit's overtones and parameters.
    ///
    /// Results:
    /// - n_overtones: The number of overtones. [integer]
    /// - n_parameters: The number of parameters. [integer]
    FitCounts counts() const {
        int64_t n_overtones_{};
        int64_t n_parameters_{};
        detail::check(osk_fit_counts(get(), detail::flat<int64_t>(n_overtones_),
            detail::flat<int64_t>(n_parameters_)));
        return {n_overtones_, n_parameters_};
    }

    /// Reads the parameters that run found.
    ///
    /// Results:
    /// - values: The best values. [real, n; each quantity's unit]
    /// - standard_errors: Their standard errors, which are infinite where the data say nothing. [real, n;
    ///     each quantity's unit]
    /// - correlations: The correlation coefficient of each two parameters. [real, n x n; dimensionless]
    /// - determined: Whether the data determine each parameter. They do not where its error exceeds its
    ///     value. [boolean, n]
    Parameters parameters() const {
        const auto n = static_cast<size_t>(counts().n_parameters);
        std::vector<double> values_(n);
        std::vector<double> standard_errors_(n);
        Table<double> correlations_(n, n);
        std::vector<int32_t> determined_(n);
        detail::check(osk_fit_parameters(get(), n, detail::flat<double>(values_),
            detail::flat<double>(standard_errors_), detail::flat<double>(correlations_),
            detail::flat<int32_t>(determined_)));
        return {std::move(values_), std::move(standard_errors_), std::move(correlations_),
            std::move(determined_)};
    }

    /// Reads how far the fitted model is from the data.
    ///
    /// Results:
    /// - residuals: The model less the data at each overtone, in standard deviations: first the frequency
    ///     shift, then the dissipation. [real, n x 2; dimensionless]
    /// - chi_square: The sum of the residuals' squares. [real; dimensionless]
    Residuals residuals() const {
        const auto n = static_cast<size_t>(counts().n_overtones);
        std::vector<Vec2> residuals_(n);
        double chi_square_{};
        detail::check(osk_fit_residuals(get(), n, detail::flat<double>(residuals_),
            detail::flat<double>(chi_square_)));
        return {std::move(residuals_), chi_square_};
    }
};

/// One sensor's QCM-D run, with its baseline and the choice of what to fit. It is in SI units.
class Recording : public detail::Handle<osk_recording, osk_recording_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Recording(osk_recording *handle) noexcept { own(handle); }

    /// Creates a recording from arrays, which may hold absolute values or shifts. NaN marks a missing value.
    /// The baseline is the first long flat stretch in water.
    ///
    /// Inputs:
    /// - f0: The fundamental frequency, in hertz. [real; 1/time]
    /// - time: The times in seconds, which must not go back. [real, n_times; time]
    /// - overtones: The overtone numbers, in ascending order. [integer, n_overtones]
    /// - df_per_n: The frequencies over the overtone number, in hertz. [real, n_times x n_overtones; 1/time]
    /// - dd: The dissipations, as pure numbers. [real, n_times x n_overtones; dimensionless]
    Recording(double f0, const List<double> &time, const List<int32_t> &overtones,
        const Table<double> &df_per_n, const Table<double> &dd) {
        const size_t n_times = detail::length(time);
        const size_t n_overtones = detail::length(overtones);
        const auto time_ = time.required("time", n_times);
        const auto overtones_ = overtones.required("overtones", n_overtones);
        df_per_n.require_shape("df_per_n", n_times, n_overtones);
        dd.require_shape("dd", n_times, n_overtones);
        osk_recording *out_{};
        const int32_t status = osk_recording_create(f0, n_times, detail::flat<const double>(time_),
            n_overtones, detail::flat<const int32_t>(overtones_), detail::flat<const double>(df_per_n),
            detail::flat<const double>(dd), &out_);
        own(out_);
        detail::check(status);
    }

    /// Creates an independent copy of a recording.
    ///
    /// Results:
    /// - duplicate: The copy.
    Recording copy() const {
        osk_recording *duplicate_{};
        const int32_t status = osk_recording_copy(get(), &duplicate_);
        Recording duplicate(duplicate_);
        detail::check(status);
        return duplicate;
    }

    /// Counts what a recording holds.
    ///
    /// Results:
    /// - n_times: The number of times. [integer]
    /// - n_overtones: The number of overtones. [integer]
    /// - n_sensors: The number of sensors in its file. [integer]
    /// - notes_size: The length of its notes in bytes, with the final zero. [integer]
    RecordingCounts counts() const {
        int64_t n_times_{};
        int64_t n_overtones_{};
        int64_t n_sensors_{};
        int64_t notes_size_{};
        detail::check(osk_recording_counts(get(), detail::flat<int64_t>(n_times_),
            detail::flat<int64_t>(n_overtones_), detail::flat<int64_t>(n_sensors_),
            detail::flat<int64_t>(notes_size_)));
        return {n_times_, n_overtones_, n_sensors_, notes_size_};
    }

    /// Tells what was decided in reading a recording's file and in choosing its baseline, one sentence to a
    /// line.
    ///
    /// Results:
    /// - sentences: The sentences, cut short if they do not fit. [text]
    std::string notes() const {
        const auto notes_size = static_cast<size_t>(counts().notes_size);
        std::vector<char> sentences_(notes_size);
        detail::check(osk_recording_notes(get(), notes_size, detail::flat<char>(sentences_)));
        return sentences_.data();
    }

    /// Describes a recording's crystal, baseline and overtones.
    ///
    /// Results:
    /// - f0: The fundamental frequency, in hertz. [real; 1/time]
    /// - baseline: The times of the baseline's first and last readings. [real, 2; time]
    /// - overtones: The overtone numbers. [integer, n_overtones]
    /// - fitted: Whether fits use each overtone. [boolean, n_overtones]
    /// - df_sigma: The noise of one reading of Delta f/n. [real, n_overtones; 1/time]
    /// - dd_sigma: The noise of one reading of Delta D. [real, n_overtones; dimensionless]
    Overview overview() const {
        const auto n_overtones = static_cast<size_t>(counts().n_overtones);
        double f0_{};
        Vec2 baseline_{};
        std::vector<int32_t> overtones_(n_overtones);
        std::vector<int32_t> fitted_(n_overtones);
        std::vector<double> df_sigma_(n_overtones);
        std::vector<double> dd_sigma_(n_overtones);
        detail::check(osk_recording_overview(get(), detail::flat<double>(f0_),
            detail::flat<double>(baseline_), n_overtones, detail::flat<int32_t>(overtones_),
            detail::flat<int32_t>(fitted_), detail::flat<double>(df_sigma_),
            detail::flat<double>(dd_sigma_)));
        return {f0_, baseline_, std::move(overtones_), std::move(fitted_), std::move(df_sigma_),
            std::move(dd_sigma_)};
    }

    /// Sets the stretch from whose mean the shifts are measured, and from which the noise is estimated.
    ///
    /// Inputs:
    /// - start: The baseline's start, in seconds. Both ends are included. [real; time]
    /// - finish: The baseline's end. [real; time]
    /// - remove_drift: Whether to measure from the straight line through the baseline instead. The default is
    ///     false. [boolean]
    void set_baseline(double start, double finish, bool remove_drift = false) {
        detail::check(osk_recording_set_baseline(get(), start, finish, remove_drift));
    }

    /// Takes as the baseline the first long flat stretch in which the crystal is in a given liquid or gas. A
    /// new recording has done so for water, and a fit does so for its own liquid unless a baseline or a
    /// reference was set. notes tells what was chosen, and why. A recording that has a reference is left as
    /// it is.
    ///
    /// Inputs:
    /// - viscosity: The liquid's viscosity, in Pa s. [real; mass/(length time)]
    /// - density: The liquid's density, in kg/m^3. [real; mass/length^3]
    void find_baseline(double viscosity, double density) {
        detail::check(osk_recording_find_baseline(get(), viscosity, density));
    }

    /// Measures the shifts from another run of the same crystal, or from the file's own zero, as a film that
    /// was made elsewhere needs. The recording's own baseline then gives only the noise.
    ///
    /// Inputs:
    /// - reference: A run of the bare crystal, whose baseline's mean becomes the zero. If left out, the
    ///     recording must hold shifts, and they are kept as they are.
    void set_reference(const Recording *reference = nullptr) {
        detail::check(osk_recording_set_reference(get(), reference ? reference->get() : nullptr));
    }

    /// Sets the stretch that fits use. At first, that is everything from the baseline's start on, or the
    /// whole run if it has a reference.
    ///
    /// Inputs:
    /// - start: The window's start, in seconds. Both ends are included. [real; time]
    /// - finish: The window's end. [real; time]
    /// - average: Whether to fit the window's mean, in place of each time in it. The default is false.
    ///     [boolean]
    void set_window(double start, double finish, bool average = false) {
        detail::check(osk_recording_set_window(get(), start, finish, average));
    }

    /// Tells which sensors a recording's file holds, and which of them it is.
    ///
    /// Results:
    /// - numbers: Their numbers, as on the instrument. [integer, n_sensors]
    /// - own: The number of the one that was read. [integer]
    Sensors sensors() const {
        const auto n_sensors = static_cast<size_t>(counts().n_sensors);
        std::vector<int64_t> numbers_(n_sensors);
        int64_t own_{};
        detail::check(osk_recording_sensors(get(), n_sensors, detail::flat<int64_t>(numbers_),
            detail::flat<int64_t>(own_)));
        return {std::move(numbers_), own_};
    }

    /// Reads back the choice of times, and tells where the zero came from.
    ///
    /// Results:
    /// - window: The times of the first and the last reading that fits use. [real, 2; time]
    /// - average: Whether they use the mean of those readings. [boolean]
    /// - zero: What the shifts count from, as one of the OSK_ZERO_ constants. [integer]
    Window get_window() const {
        Vec2 window_{};
        int32_t average_{};
        int32_t zero_{};
        detail::check(osk_recording_get_window(get(), detail::flat<double>(window_),
            detail::flat<int32_t>(average_), detail::flat<int32_t>(zero_)));
        return {window_, average_, zero_};
    }

    /// Chooses the overtones for fits and for Sauerbrey's mass. At first they are all but the fundamental,
    /// which is used only if there are under two others.
    ///
    /// Inputs:
    /// - overtones: The overtone numbers. [integer, n]
    void set_overtones(const List<int32_t> &overtones) {
        const size_t n = detail::length(overtones);
        const auto overtones_ = overtones.required("overtones", n);
        detail::check(osk_recording_set_overtones(get(), n, detail::flat<const int32_t>(overtones_)));
    }

    /// Replaces the noise that was estimated from the baseline. Where a value is NaN, the estimate stays.
    ///
    /// Inputs:
    /// - df_sigma: The standard deviation of one reading of Delta f/n, in hertz. [real, n; 1/time]
    /// - dd_sigma: The standard deviation of one reading of Delta D. [real, n; dimensionless]
    void set_noise(const List<double> &df_sigma, const List<double> &dd_sigma) {
        const size_t n = detail::length(df_sigma, dd_sigma);
        const auto df_sigma_ = df_sigma.required("df_sigma", n);
        const auto dd_sigma_ = dd_sigma.required("dd_sigma", n);
        detail::check(osk_recording_set_noise(get(), n, detail::flat<const double>(df_sigma_),
            detail::flat<const double>(dd_sigma_)));
    }

    /// Replaces the errors that fits allow each overtone, which do not average down along time. Each is a
    /// floor and a share of the shift, in quadrature. At first they are 0.1 Hz with 0.007, and 0.05e-6 with
    /// 0.02. If all are 0, a fit is judged by the noise alone.
    ///
    /// Inputs:
    /// - df_floor: The floor for Delta f/n, in hertz. [real, n; 1/time]
    /// - df_share: The share of Delta f/n. [real, n; dimensionless]
    /// - dd_floor: The floor for Delta D, as a pure number. [real, n; dimensionless]
    /// - dd_share: The share of Delta D. [real, n; dimensionless]
    void set_instrument_errors(const List<double> &df_floor, const List<double> &df_share,
        const List<double> &dd_floor, const List<double> &dd_share) {
        const size_t n = detail::length(df_floor, df_share, dd_floor, dd_share);
        const auto df_floor_ = df_floor.required("df_floor", n);
        const auto df_share_ = df_share.required("df_share", n);
        const auto dd_floor_ = dd_floor.required("dd_floor", n);
        const auto dd_share_ = dd_share.required("dd_share", n);
        detail::check(osk_recording_set_instrument_errors(get(), n,
            detail::flat<const double>(df_floor_), detail::flat<const double>(df_share_),
            detail::flat<const double>(dd_floor_), detail::flat<const double>(dd_share_)));
    }

    /// Reads the shifts from the baseline. A missing value is NaN, and spikes are included but flagged.
    ///
    /// Results:
    /// - time: The times, in seconds. [real, n_times; time]
    /// - df_per_n: Delta f/n, in hertz. [real, n_times x n_overtones; 1/time]
    /// - dd: Delta D, as a pure number. [real, n_times x n_overtones; dimensionless]
    /// - spikes: Whether each reading is a spike, which means and fits leave out. [boolean, n_times x
    ///     n_overtones]
    RecordedShifts shifts() const {
        const auto n_times = static_cast<size_t>(counts().n_times);
        const auto n_overtones = static_cast<size_t>(counts().n_overtones);
        std::vector<double> time_(n_times);
        Table<double> df_per_n_(n_times, n_overtones);
        Table<double> dd_(n_times, n_overtones);
        Table<int32_t> spikes_(n_times, n_overtones);
        detail::check(osk_recording_shifts(get(), n_times, n_overtones, detail::flat<double>(time_),
            detail::flat<double>(df_per_n_), detail::flat<double>(dd_), detail::flat<int32_t>(spikes_)));
        return {std::move(time_), std::move(df_per_n_), std::move(dd_), std::move(spikes_)};
    }

    /// Averages the shifts over a stretch of time. The standard errors cover those of the baseline too.
    ///
    /// Inputs:
    /// - start: The stretch's start, in seconds. Both ends are included. [real; time]
    /// - finish: The stretch's end. [real; time]
    ///
    /// Results:
    /// - df_per_n: The mean Delta f/n, in hertz. [real, n_overtones; 1/time]
    /// - dd: The mean Delta D. [real, n_overtones; dimensionless]
    /// - df_per_n_error: The standard error of the mean Delta f/n. [real, n_overtones; 1/time]
    /// - dd_error: The standard error of the mean Delta D. [real, n_overtones; dimensionless]
    WindowMean window_mean(double start, double finish) const {
        const auto n_overtones = static_cast<size_t>(counts().n_overtones);
        std::vector<double> df_per_n_(n_overtones);
        std::vector<double> dd_(n_overtones);
        std::vector<double> df_per_n_error_(n_overtones);
        std::vector<double> dd_error_(n_overtones);
        detail::check(osk_recording_window_mean(get(), start, finish, n_overtones,
            detail::flat<double>(df_per_n_), detail::flat<double>(dd_),
            detail::flat<double>(df_per_n_error_), detail::flat<double>(dd_error_)));
        return {std::move(df_per_n_), std::move(dd_), std::move(df_per_n_error_), std::move(dd_error_)};
    }

    /// Gives Sauerbrey's mass, which is the mass of the rigid film that would give the mean Delta f/n of the
    /// chosen overtones.
    ///
    /// Results:
    /// - mass: The mass per area at each time, in kg/m^2. [real, n_times; mass/length^2]
    std::vector<double> sauerbrey_mass() const {
        const auto n_times = static_cast<size_t>(counts().n_times);
        std::vector<double> mass_(n_times);
        detail::check(osk_recording_sauerbrey_mass(get(), n_times, detail::flat<double>(mass_)));
        return mass_;
    }
};

/// A measured one-sided power spectrum per hertz, with the choice of what to fit.
class Spectrum : public detail::Handle<osk_spectrum, osk_spectrum_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Spectrum(osk_spectrum *handle) noexcept { own(handle); }

    /// Creates a spectrum from its points.
    ///
    /// Inputs:
    /// - frequency: The frequencies in hertz, ascending from above 0. [real, n; 1/time]
    /// - psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
    /// - averages: How many periodogram values each point is the mean of. If left out, one number for all is
    ///     estimated from the scatter. Either way, a fit allows for a window and for segments that overlap.
    ///     [real, n; dimensionless]
    Spectrum(const List<double> &frequency, const List<double> &psd, const List<double> &averages = {}) {
        const size_t n = detail::length(frequency, psd, averages);
        const auto frequency_ = frequency.required("frequency", n);
        const auto psd_ = psd.required("psd", n);
        const auto averages_ = averages.optional("averages", n);
        osk_spectrum *out_{};
        const int32_t status = osk_spectrum_create(n, detail::flat<const double>(frequency_),
            detail::flat<const double>(psd_), detail::flat<const double>(averages_), &out_);
        own(out_);
        detail::check(status);
    }

    /// Creates an independent copy of a spectrum.
    ///
    /// Results:
    /// - duplicate: The copy.
    Spectrum copy() const {
        osk_spectrum *duplicate_{};
        const int32_t status = osk_spectrum_copy(get(), &duplicate_);
        Spectrum duplicate(duplicate_);
        detail::check(status);
        return duplicate;
    }

    /// Counts what a spectrum holds.
    ///
    /// Results:
    /// - n_points: The number of blocks that a fit sees. [integer]
    /// - notes_size: The length of its notes in bytes, with the final zero. [integer]
    SpectrumCounts counts() const {
        int64_t n_points_{};
        int64_t notes_size_{};
        detail::check(osk_spectrum_counts(get(), detail::flat<int64_t>(n_points_),
            detail::flat<int64_t>(notes_size_)));
        return {n_points_, notes_size_};
    }

    /// Tells what was decided in making a spectrum, one sentence to a line.
    ///
    /// Results:
    /// - sentences: The sentences, cut short if they do not fit. [text]
    std::string notes() const {
        const auto notes_size = static_cast<size_t>(counts().notes_size);
        std::vector<char> sentences_(notes_size);
        detail::check(osk_spectrum_notes(get(), notes_size, detail::flat<char>(sentences_)));
        return sentences_.data();
    }

    /// Limits fits to a band of frequencies.
    ///
    /// Inputs:
    /// - low: The lowest frequency, in hertz. Both ends are included. [real; 1/time]
    /// - high: The highest frequency. [real; 1/time]
    void set_band(double low, double high) {
        detail::check(osk_spectrum_set_band(get(), low, high));
    }

    /// Leaves one more band out of fits, such as a peak from the mains.
    ///
    /// Inputs:
    /// - low: The band's lowest frequency, in hertz. Both ends are included. [real; 1/time]
    /// - high: The band's highest frequency. [real; 1/time]
    void add_exclusion(double low, double high) {
        detail::check(osk_spectrum_add_exclusion(get(), low, high));
    }

    /// Sets how many neighbouring points are averaged into each block.
    ///
    /// Inputs:
    /// - points: The points in a block. With 0, as at first, a spectrum of over 2000 points gets blocks that
    ///     are 0.25% of their frequency wide, or less in a narrow band. [integer]
    void set_blocking(int64_t points) {
        detail::check(osk_spectrum_set_blocking(get(), points));
    }

    /// Says whether higher frequencies are folded into a spectrum by its sampling. Until this is called, a
    /// fit of a spectrum that was not made from a time series includes them only if the data call for them.
    ///
    /// Inputs:
    /// - sample_rate: The samples per second, or 0 if a filter removed every frequency above half the rate.
    ///     [real; 1/time]
    void set_aliasing(double sample_rate) {
        detail::check(osk_spectrum_set_aliasing(get(), sample_rate));
    }

    /// Reads the blocks that a fit sees.
    ///
    /// Results:
    /// - frequency: The blocks' mean frequencies, in hertz. [real, n; 1/time]
    /// - psd: The blocks' mean spectral densities. [real, n; the signal's unit^2 time]
    /// - averages: How many periodogram values each block is the mean of. [real, n; dimensionless]
    SpectrumPoints points() const {
        const auto n = static_cast<size_t>(counts().n_points);
        std::vector<double> frequency_(n);
        std::vector<double> psd_(n);
        std::vector<double> averages_(n);
        detail::check(osk_spectrum_points(get(), n, detail::flat<double>(frequency_),
            detail::flat<double>(psd_), detail::flat<double>(averages_)));
        return {std::move(frequency_), std::move(psd_), std::move(averages_)};
    }
};

/// A model of a sample, whose named constants are fixed or fitted, and its last findings. It is in SI units.
class Analysis : public detail::Handle<osk_analysis, osk_analysis_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Analysis(osk_analysis *handle) noexcept { own(handle); }

    /// Creates an analysis with each constant in its usual role, which quantity lists.
    ///
    /// Inputs:
    /// - sample: What the sample is taken to be, as an option such as Sample::Spheres. [option]
    explicit Analysis(Option<Sample> sample) {
        osk_analysis *out_{};
        const int32_t status = osk_analysis_create(sample.code(), &out_);
        own(out_);
        detail::check(status);
    }

    /// Without this, the plain constant 0 would be taken for a null handle.
    explicit Analysis(int32_t code) : Analysis(Option<Sample>(code)) {}

    /// Creates an independent copy of an analysis, with the same constants and findings.
    ///
    /// Results:
    /// - duplicate: The copy.
    Analysis copy() const {
        osk_analysis *duplicate_{};
        const int32_t status = osk_analysis_copy(get(), &duplicate_);
        Analysis duplicate(duplicate_);
        detail::check(status);
        return duplicate;
    }

    /// Holds a constant at a value.
    ///
    /// Inputs:
    /// - name: The constant's name, such as particle_density. [text]
    /// - value: Its value. [real; the constant's unit]
    void fix(const std::string &name, double value) {
        detail::check(osk_analysis_fix(get(), name.c_str(), value));
    }

    /// Fits one value of a constant to all the data.
    ///
    /// Inputs:
    /// - name: The constant's name, such as radius. [text]
    /// - start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
    void share(const std::string &name, double start = 0.0) {
        detail::check(osk_analysis_share(get(), name.c_str(), start));
    }

    /// Fits a constant anew at each time. That can be the coverage of spheres, any constant of a film's
    /// layers, a liquid's viscosity or phase, or the number density of a structure.
    ///
    /// Inputs:
    /// - name: The constant's name, such as modulus. [text]
    /// - start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
    void follow(const std::string &name, double start = 0.0) {
        detail::check(osk_analysis_follow(get(), name.c_str(), start));
    }

    /// Has a layer of spheres solved afresh over random placements, and not taken from the library's tables.
    /// That is slower. The error of the placements' mean is part of a fit's errors.
    ///
    /// Inputs:
    /// - placements: The placements at each coverage, from 2 to 64. A layer that no table holds otherwise has
    ///     6. [integer]
    /// - seed: The seed of their places, which otherwise is 0. The default is 0. [integer]
    void set_sampling(int32_t placements, uint64_t seed = 0) {
        detail::check(osk_analysis_set_sampling(get(), placements, seed));
    }

    /// Gives an analysis of OSK_SAMPLE_STRUCTURE a constant: one value of a quantity, which some parts of the
    /// structure share. It is fitted to all the data, unless it is then fixed. The analysis has its
    /// number_density from the start.
    ///
    /// Inputs:
    /// - quantity: What the constant is, as an option such as Quantity::SpringStiffness. [option]
    /// - members: The springs, linkers, contacts, beads or bodies that share it. A boolean mask may stand for
    ///     the indices. [index, n]
    /// - name: Its name, of letters, digits and underscores. If left out, it takes its quantity's, such as
    ///     linker_stiffness. [text]
    void add_constant(Option<Quantity> quantity, const List<int64_t> &members,
        const std::string &name = {}) {
        const auto members_listed = members.selected();
        const size_t n = detail::length(members_listed);
        const auto members_ = members_listed.required("members", n);
        detail::check(osk_analysis_add_constant(get(), quantity.code(), n,
            detail::flat<const int64_t>(members_), name.c_str()));
    }

    /// Sets the configurations that an analysis of OSK_SAMPLE_STRUCTURE averages over.
    ///
    /// Inputs:
    /// - ensemble: The configurations, of which the analysis keeps a copy. If left out, the domain's own is
    ///     used.
    void set_ensemble(const Ensemble *ensemble = nullptr) {
        detail::check(osk_analysis_set_ensemble(get(), ensemble ? ensemble->get() : nullptr));
    }

    /// Fits a sample on a crystal to a recording's chosen times and overtones. The shifts are taken to be
    /// from the bare crystal in the same liquid. A model that does not fit, and constants that the data do
    /// not decide, give warnings.
    ///
    /// Inputs:
    /// - domain: It gives the liquid, the tolerance, the threads and the progress callback. Its box and its
    ///     structure play no part, except in an analysis of OSK_SAMPLE_STRUCTURE. It is not changed.
    /// - recording: The recording.
    void fit_recording(const Domain &domain, const Recording &recording) {
        detail::check(osk_analysis_fit_recording(get(), domain.get(), recording.get()));
    }

    /// Fits a trap to a spectrum's chosen band, by the likelihood of averaged periodograms. A model that does
    /// not fit, and constants that the data do not decide, give warnings.
    ///
    /// Inputs:
    /// - domain: It gives the liquid and the settings, as for fit_recording.
    /// - spectrum: The spectrum.
    void fit_spectrum(const Domain &domain, const Spectrum &spectrum) {
        detail::check(osk_analysis_fit_spectrum(get(), domain.get(), spectrum.get()));
    }

    /// Computes the shifts of a sample on a crystal, with each constant at its fixed value or its start.
    ///
    /// Inputs:
    /// - domain: It gives the liquid and the settings, as for fit_recording.
    /// - f0: The fundamental frequency, in hertz. [real; 1/time]
    /// - overtones: The overtone numbers, in ascending order. [integer, n_overtones]
    /// - amounts: The coverages of spheres, the thicknesses of a film's first layer, the viscosities of a
    ///     liquid, or the number densities of a structure. [real, n; the amount's unit]
    ///
    /// Results:
    /// - df_per_n: Delta f/n, in hertz. [real, n x n_overtones; 1/time]
    /// - dd: Delta D, as a pure number. [real, n x n_overtones; dimensionless]
    SimulatedShifts simulate_shifts(const Domain &domain, double f0, const List<int32_t> &overtones,
        const List<double> &amounts) {
        const size_t n_overtones = detail::length(overtones);
        const size_t n = detail::length(amounts);
        const auto overtones_ = overtones.required("overtones", n_overtones);
        const auto amounts_ = amounts.required("amounts", n);
        Table<double> df_per_n_(n, n_overtones);
        Table<double> dd_(n, n_overtones);
        detail::check(osk_analysis_simulate_shifts(get(), domain.get(), f0, n_overtones,
            detail::flat<const int32_t>(overtones_), n, detail::flat<const double>(amounts_),
            detail::flat<double>(df_per_n_), detail::flat<double>(dd_)));
        return {std::move(df_per_n_), std::move(dd_)};
    }

    /// Computes the spectrum of a trap, with each constant at its fixed value or its start. With no
    /// sensitivity, it is in m^2/Hz.
    ///
    /// Inputs:
    /// - domain: It gives the liquid and the settings, as for fit_recording.
    /// - frequency: The frequencies, in hertz. [real, n; 1/time]
    /// - sample_rate: The rate whose aliases are included, or 0 for none. The default is 0.0. [real; 1/time]
    ///
    /// Results:
    /// - psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
    std::vector<double> simulate_spectrum(const Domain &domain, const List<double> &frequency,
        double sample_rate = 0.0) const {
        const size_t n = detail::length(frequency);
        const auto frequency_ = frequency.required("frequency", n);
        std::vector<double> psd_(n);
        detail::check(osk_analysis_simulate_spectrum(get(), domain.get(), n,
            detail::flat<const double>(frequency_), sample_rate, detail::flat<double>(psd_)));
        return psd_;
    }

    /// Counts an analysis' quantities and findings. All but the first are 0 until it has been fitted.
    ///
    /// Results:
    /// - n_quantities: The number of its constants and derived quantities. [integer]
    /// - n_fitted: The number of constants that were fitted. [integer]
    /// - n_points: The number of times or frequencies that were fitted. [integer]
    /// - n_overtones: The number of overtones that were fitted. [integer]
    AnalysisCounts counts() const {
        int64_t n_quantities_{};
        int64_t n_fitted_{};
        int64_t n_points_{};
        int64_t n_overtones_{};
        detail::check(osk_analysis_counts(get(), detail::flat<int64_t>(n_quantities_),
            detail::flat<int64_t>(n_fitted_), detail::flat<int64_t>(n_points_),
            detail::flat<int64_t>(n_overtones_)));
        return {n_quantities_, n_fitted_, n_points_, n_overtones_};
    }

    /// Describes one of an analysis' quantities. After a fit, the role is the one that the fit gave it.
    ///
    /// Inputs:
    /// - place: The quantity's place in the list. [index]
    ///
    /// Results:
    /// - name: Its name. [text]
    /// - unit: Its unit, which is empty for a pure number. [text]
    /// - meaning: What it is, and what holds if it has no value. [text]
    /// - role: What is done with it, as one of the OSK_ROLE_ constants. [integer]
    NamedQuantity quantity(int64_t place) const {
        const size_t text_size = 256;
        std::vector<char> name_(text_size);
        std::vector<char> unit_(text_size);
        std::vector<char> meaning_(text_size);
        int32_t role_{};
        detail::check(osk_analysis_quantity(get(), place, text_size, detail::flat<char>(name_),
            detail::flat<char>(unit_), detail::flat<char>(meaning_), detail::flat<int32_t>(role_)));
        return {name_.data(), unit_.data(), meaning_.data(), role_};
    }

    /// Reads a quantity that has one value. For one that follows time, use history.
    ///
    /// Inputs:
    /// - name: The quantity's name. [text]
    ///
    /// Results:
    /// - value: Its value, or NaN if it has none. [real; the quantity's unit]
    /// - standard_error: Its standard error, which is 0 if it is fixed. It is infinite if the data say
    ///     nothing, or only that a thickness exceeds the value. [real; the quantity's unit]
    Finding finding(const std::string &name) const {
        double value_{};
        double standard_error_{};
        detail::check(osk_analysis_finding(get(), name.c_str(), detail::flat<double>(value_),
            detail::flat<double>(standard_error_)));
        return {value_, standard_error_};
    }

    /// Reads the 95% interval of a quantity that has one value. That of a layer's radius is from the profile
    /// of chi-square, and covers every model that fits. Any other is 1.96 standard errors to each side,
    /// within the quantity's range.
    ///
    /// Inputs:
    /// - name: The quantity's name. [text]
    ///
    /// Results:
    /// - low: The lower end. A radius that the data do not bound from below has 0. [real; the quantity's
    ///     unit]
    /// - high: The upper end, which may be infinite. [real; the quantity's unit]
    Interval interval(const std::string &name) const {
        double low_{};
        double high_{};
        detail::check(osk_analysis_interval(get(), name.c_str(), detail::flat<double>(low_),
            detail::flat<double>(high_)));
        return {low_, high_};
    }

    /// Reads a quantity at each time that was fitted. One that does not follow time is repeated.
    ///
    /// Inputs:
    /// - name: The quantity's name. [text]
    ///
    /// Results:
    /// - time: The times, in seconds. [real, n_points; time]
    /// - values: Its values. [real, n_points; the quantity's unit]
    /// - standard_errors: Their standard errors, which include those of the shared constants, so they are not
    ///     independent. Where one is infinite, a thickness is a lower limit. [real, n_points; the quantity's
    ///     unit]
    History history(const std::string &name) const {
        const auto n_points = static_cast<size_t>(counts().n_points);
        std::vector<double> time_(n_points);
        std::vector<double> values_(n_points);
        std::vector<double> standard_errors_(n_points);
        detail::check(osk_analysis_history(get(), name.c_str(), n_points, detail::flat<double>(time_),
            detail::flat<double>(values_), detail::flat<double>(standard_errors_)));
        return {std::move(time_), std::move(values_), std::move(standard_errors_)};
    }

    /// Reads the correlations of the fitted constants, in the order of the quantities. Those that follow time
    /// are taken at the last time.
    ///
    /// Results:
    /// - matrix: The coefficient of each two. [real, n_fitted x n_fitted; dimensionless]
    Table<double> correlations() const {
        const auto n_fitted = static_cast<size_t>(counts().n_fitted);
        Table<double> matrix_(n_fitted, n_fitted);
        detail::check(osk_analysis_correlations(get(), n_fitted, detail::flat<double>(matrix_)));
        return matrix_;
    }

    /// Tells how well the model fits.
    ///
    /// Results:
    /// - chi_square: Chi-square, after allowing for the errors of the instrument, of the baseline and of the
    ///     model itself. [real; dimensionless]
    /// - freedom: The data less the unknowns, which is what chi-square should be about. Readings that share
    ///     an error count as one. [real; dimensionless]
    /// - error_scale: The factor by which a misfit has widened the noise's share of the shared constants'
    ///     errors. [real; dimensionless]
    /// - rejected: Whether a right model would fit so badly less than once in a thousand times. [boolean]
    Goodness goodness() const {
        double chi_square_{};
        double freedom_{};
        double error_scale_{};
        int32_t rejected_{};
        detail::check(osk_analysis_goodness(get(), detail::flat<double>(chi_square_),
            detail::flat<double>(freedom_), detail::flat<double>(error_scale_),
            detail::flat<int32_t>(rejected_)));
        return {chi_square_, freedom_, error_scale_, rejected_};
    }

    /// Tells how far the model lies from a recording, as root mean squares over all that was fitted, and
    /// grades the fit.
    ///
    /// Results:
    /// - df_per_n: The misfit of Delta f/n, in hertz. [real; 1/time]
    /// - dd: The misfit of Delta D, as a pure number. [real; dimensionless]
    /// - grade: What the fit is worth, as one of the OSK_GRADE_ constants. [integer]
    Misfit misfit() const {
        double df_per_n_{};
        double dd_{};
        int32_t grade_{};
        detail::check(osk_analysis_misfit(get(), detail::flat<double>(df_per_n_),
            detail::flat<double>(dd_), detail::flat<int32_t>(grade_)));
        return {df_per_n_, dd_, grade_};
    }

    /// Tells which model of a layer of spheres the fit took, and why.
    ///
    /// Results:
    /// - model: Its name: stuck, bending, sliding, or compliant for any other spheres that move. The words
    ///     "with a spread" may follow. [text]
    /// - reason: Why it was taken, in sentences. [text]
    /// - n_models: The number of models that were tried. [integer]
    Choice choice() const {
        const size_t text_size = 1024;
        std::vector<char> model_(text_size);
        std::vector<char> reason_(text_size);
        int64_t n_models_{};
        detail::check(osk_analysis_choice(get(), text_size, detail::flat<char>(model_),
            detail::flat<char>(reason_), detail::flat<int64_t>(n_models_)));
        return {model_.data(), reason_.data(), n_models_};
    }

    /// Reads the profile of one of the models that were tried: the least chi-square that it has at each
    /// radius.
    ///
    /// Inputs:
    /// - place: The model's place among those, from the simplest on. [index]
    /// - radius: The radii, in metres. [real, n; length]
    ///
    /// Results:
    /// - model: The model's name. [text]
    /// - chi_square: The profile. It is NaN where it was not followed, and everywhere if the radius is fixed
    ///     or the model has no table. [real, n; dimensionless]
    Profile profile(int64_t place, const List<double> &radius) const {
        const size_t n = detail::length(radius);
        const size_t text_size = 256;
        const auto radius_ = radius.required("radius", n);
        std::vector<char> model_(text_size);
        std::vector<double> chi_square_(n);
        detail::check(osk_analysis_profile(get(), place, n, detail::flat<const double>(radius_),
            text_size, detail::flat<char>(model_), detail::flat<double>(chi_square_)));
        return {model_.data(), std::move(chi_square_)};
    }

    /// Reads the shifts that were fitted, with the model's. A datum that was missing or a spike is NaN, as is
    /// its residual.
    ///
    /// Results:
    /// - time: The times, in seconds. [real, n_points; time]
    /// - overtones: The overtone numbers. [integer, n_overtones]
    /// - df_per_n: The measured Delta f/n, in hertz. [real, n_points x n_overtones; 1/time]
    /// - dd: The measured Delta D. [real, n_points x n_overtones; dimensionless]
    /// - df_model: The model's Delta f/n. [real, n_points x n_overtones; 1/time]
    /// - dd_model: The model's Delta D. [real, n_points x n_overtones; dimensionless]
    /// - df_residuals: The model less the data for Delta f/n, in standard deviations of the noise and the
    ///     instrument's error together. [real, n_points x n_overtones; dimensionless]
    /// - dd_residuals: The same for Delta D. [real, n_points x n_overtones; dimensionless]
    FittedShifts fitted_shifts() const {
        const auto n_points = static_cast<size_t>(counts().n_points);
        const auto n_overtones = static_cast<size_t>(counts().n_overtones);
        std::vector<double> time_(n_points);
        std::vector<int32_t> overtones_(n_overtones);
        Table<double> df_per_n_(n_points, n_overtones);
        Table<double> dd_(n_points, n_overtones);
        Table<double> df_model_(n_points, n_overtones);
        Table<double> dd_model_(n_points, n_overtones);
        Table<double> df_residuals_(n_points, n_overtones);
        Table<double> dd_residuals_(n_points, n_overtones);
        detail::check(osk_analysis_fitted_shifts(get(), n_points, n_overtones,
            detail::flat<double>(time_), detail::flat<int32_t>(overtones_),
            detail::flat<double>(df_per_n_), detail::flat<double>(dd_), detail::flat<double>(df_model_),
            detail::flat<double>(dd_model_), detail::flat<double>(df_residuals_),
            detail::flat<double>(dd_residuals_)));
        return {std::move(time_), std::move(overtones_), std::move(df_per_n_), std::move(dd_),
            std::move(df_model_), std::move(dd_model_), std::move(df_residuals_),
            std::move(dd_residuals_)};
    }

    /// Reads the blocks of the spectrum that were fitted, with the model's.
    ///
    /// Results:
    /// - frequency: The frequencies, in hertz. [real, n_points; 1/time]
    /// - psd: The measured density. [real, n_points; the signal's unit^2 time]
    /// - model: The model's density. [real, n_points; the signal's unit^2 time]
    /// - residuals: The model less the data, as the signed root of each block's deviance. [real, n_points;
    ///     dimensionless]
    FittedSpectrum fitted_spectrum() const {
        const auto n_points = static_cast<size_t>(counts().n_points);
        std::vector<double> frequency_(n_points);
        std::vector<double> psd_(n_points);
        std::vector<double> model_(n_points);
        std::vector<double> residuals_(n_points);
        detail::check(osk_analysis_fitted_spectrum(get(), n_points, detail::flat<double>(frequency_),
            detail::flat<double>(psd_), detail::flat<double>(model_), detail::flat<double>(residuals_)));
        return {std::move(frequency_), std::move(psd_), std::move(model_), std::move(residuals_)};
    }
};

/// The running mean of the shifts over a simulation's frames, whose standard errors allow for their
/// correlation.
class Mean : public detail::Handle<osk_mean, osk_mean_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Mean(osk_mean *handle) noexcept { own(handle); }

    /// Creates a running mean with no frames. Add them in their order, at even intervals of the simulation's
    /// time.
    ///
    /// Inputs:
    /// - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
    /// - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
    /// - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE.
    ///     The default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
    Mean(double f0, const List<int32_t> &overtones, double z_q = OSK_QUARTZ_IMPEDANCE) {
        const size_t n = detail::length(overtones);
        const auto overtones_ = overtones.required("overtones", n);
        osk_mean *out_{};
        const int32_t status = osk_mean_create(f0, z_q, n, detail::flat<const int32_t>(overtones_),
            &out_);
        own(out_);
        detail::check(status);
    }

    /// Creates an independent copy of a running mean.
    ///
    /// Results:
    /// - duplicate: The copy.
    Mean copy() const {
        osk_mean *duplicate_{};
        const int32_t status = osk_mean_copy(get(), &duplicate_);
        Mean duplicate(duplicate_);
        detail::check(status);
        return duplicate;
    }

    /// Solves a domain as it stands, as qcm_sweep does, and adds its shifts. A frame that fails is not
    /// counted.
    ///
    /// Inputs:
    /// - domain: The domain, with its beads at this frame's positions.
    void add_frame(const Domain &domain) {
        detail::check(osk_mean_add_frame(get(), domain.get()));
    }

    /// Adds a frame that was solved elsewhere, such as in another process.
    ///
    /// Inputs:
    /// - df_per_n: The frame's Delta f/n at each overtone. [real, n; 1/time]
    /// - dd: Its Delta D at each overtone. [real, n; dimensionless]
    void add_shifts(const List<double> &df_per_n, const List<double> &dd) {
        const size_t n = detail::length(df_per_n, dd);
        const auto df_per_n_ = df_per_n.required("df_per_n", n);
        const auto dd_ = dd.required("dd", n);
        detail::check(osk_mean_add_shifts(get(), n, detail::flat<const double>(df_per_n_),
            detail::flat<const double>(dd_)));
    }

    /// Counts a running mean's frames and overtones.
    ///
    /// Results:
    /// - n_frames: The frames added so far. [integer]
    /// - n_overtones: The number of overtones. [integer]
    MeanCounts counts() const {
        int64_t n_frames_{};
        int64_t n_overtones_{};
        detail::check(osk_mean_counts(get(), detail::flat<int64_t>(n_frames_),
            detail::flat<int64_t>(n_overtones_)));
        return {n_frames_, n_overtones_};
    }

    /// Gives the mean shifts so far, with errors of which 1.96 make a 95% interval. It warns if the run is
    /// too short for those to be trusted.
    ///
    /// Results:
    /// - df_per_n: The means of Delta f/n. [real, n; 1/time]
    /// - dd: The means of Delta D. [real, n; dimensionless]
    /// - df_per_n_error: The standard errors of Delta f/n, which are infinite for one frame. [real, n;
    ///     1/time]
    /// - dd_error: The standard errors of Delta D. [real, n; dimensionless]
    /// - independent_frames: How many independent frames the run is worth at each overtone. [real, n;
    ///     dimensionless]
    StreamedShifts shifts() const {
        const auto n = static_cast<size_t>(counts().n_overtones);
        std::vector<double> df_per_n_(n);
        std::vector<double> dd_(n);
        std::vector<double> df_per_n_error_(n);
        std::vector<double> dd_error_(n);
        std::vector<double> independent_frames_(n);
        detail::check(osk_mean_shifts(get(), n, detail::flat<double>(df_per_n_),
            detail::flat<double>(dd_), detail::flat<double>(df_per_n_error_),
            detail::flat<double>(dd_error_), detail::flat<double>(independent_frames_)));
        return {std::move(df_per_n_), std::move(dd_), std::move(df_per_n_error_), std::move(dd_error_),
            std::move(independent_frames_)};
    }

    /// Counts the bytes that to_bytes writes.
    ///
    /// Results:
    /// - byte_count: The number of bytes. [integer]
    int64_t byte_count() const {
        int64_t byte_count_{};
        detail::check(osk_mean_byte_count(get(), detail::flat<int64_t>(byte_count_)));
        return byte_count_;
    }

    /// Saves a running mean, so that a restarted simulation can go on adding to it.
    ///
    /// Results:
    /// - saved: The bytes, which any machine and every later release can read. [byte, n]
    std::vector<uint8_t> to_bytes() const {
        const auto n = static_cast<size_t>(byte_count());
        std::vector<uint8_t> saved_(n);
        detail::check(osk_mean_to_bytes(get(), n, detail::flat<uint8_t>(saved_)));
        return saved_;
    }
};

/// Places discs at random in a periodic box so that they do not overlap. They may cover up to half of its
/// area.
///
/// Inputs:
/// - lx: The side of the box along x. [real; length]
/// - ly: The side of the box along y. [real; length]
/// - radius: The radius of every disc. [real; length]
/// - n: The number of discs. [integer]
/// - seed: The seed of the random numbers. One seed always gives the same centres. [integer]
///
/// Results:
/// - xy: The discs' centres. [real, n x 2; length]
inline std::vector<Vec2> place_discs(double lx, double ly, double radius, size_t n, uint64_t seed) {
    std::vector<Vec2> xy_(n);
    detail::check(osk_place_discs(lx, ly, radius, n, seed, detail::flat<double>(xy_)));
    return xy_;
}

/// Counts the NVIDIA GPUs that the driver sees, which may be none. If there is no driver, it fails with
/// OSK_ERROR_DEVICE.
///
/// Results:
/// - count: The number of GPUs. [integer]
inline int32_t cuda_device_count() {
    int32_t count_{};
    detail::check(osk_cuda_device_count(detail::flat<int32_t>(count_)));
    return count_;
}

/// Describes an NVIDIA GPU.
///
/// Inputs:
/// - device: The number of the GPU, counted from 0. [integer]
///
/// Results:
/// - name: The GPU's name, cut short if it does not fit. [text]
/// - bytes: The GPU's memory. [real; bytes]
inline CudaDeviceInfo cuda_device_info(int32_t device) {
    const size_t name_size = 256;
    std::vector<char> name_(name_size);
    double bytes_{};
    detail::check(osk_cuda_device_info(device, name_size, detail::flat<char>(name_),
        detail::flat<double>(bytes_)));
    return {name_.data(), bytes_};
}

/// Adds a folder in which NVRTC and cuFFT are sought, before any other, whenever this process selects a GPU.
/// It may hold the libraries themselves, or be a toolkit's folder, or the `nvidia` folder of Python's wheels.
///
/// Inputs:
/// - path: The folder. [text]
inline void add_cuda_folder(const std::string &path) {
    detail::check(osk_add_cuda_folder(path.c_str()));
}

/// Converts impedances into the shifts of a quartz resonator, as qcm_sweep gives them.
///
/// Inputs:
/// - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
/// - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
/// - z: The impedance at each overtone, less the bare liquid's. [complex, n; mass/(length^2 time)]
/// - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE. The
///     default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
///
/// Results:
/// - df: The frequency shifts Delta f. [real, n; 1/time]
/// - df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
/// - dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
/// - dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
/// - acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
inline Shifts qcm_shifts(double f0, const List<int32_t> &overtones, const List<Complex> &z,
    double z_q = OSK_QUARTZ_IMPEDANCE) {
    const size_t n = detail::length(overtones, z);
    const auto overtones_ = overtones.required("overtones", n);
    const auto z_ = z.required("z", n);
    std::vector<double> df_(n);
    std::vector<double> df_per_n_(n);
    std::vector<double> dgamma_(n);
    std::vector<double> dd_(n);
    std::vector<double> acoustic_ratio_(n);
    detail::check(osk_qcm_shifts(f0, z_q, n, detail::flat<const int32_t>(overtones_),
        detail::flat<const double>(z_), detail::flat<double>(df_), detail::flat<double>(df_per_n_),
        detail::flat<double>(dgamma_), detail::flat<double>(dd_), detail::flat<double>(acoustic_ratio_)));
    return {std::move(df_), std::move(df_per_n_), std::move(dgamma_), std::move(dd_),
        std::move(acoustic_ratio_)};
}

/// Creates the paper's tether ensemble, in which the linker has a Gaussian length and any direction that ends
/// high enough above the wall.
///
/// Inputs:
/// - mean: The mean of the Gaussian. [real; length]
/// - deviation: The standard deviation of the Gaussian. [real; length]
/// - min_height: The least height above the wall at which the linker may end. [real; length]
/// - order: The order of the quadrature, from 3 to 32. It gives 6 order^3 members, at 3 order different
///     heights. [integer]
///
/// Results:
/// - ensemble: The new ensemble.
inline Ensemble ensemble_gaussian_tether(double mean, double deviation, double min_height,
    int32_t order) {
    osk_ensemble *ensemble_{};
    const int32_t status = osk_ensemble_gaussian_tether(mean, deviation, min_height, order, &ensemble_);
    Ensemble ensemble(ensemble_);
    detail::check(status);
    return ensemble;
}

/// Creates any tether ensemble. In each member, what hangs on the domain's one linker is carried, without
/// turning, until the linker lies relaxed along that member's vector. All else stays where it is.
///
/// Inputs:
/// - vectors: The vector from the anchor to the linker's other end, in each member. [real, n x 3; length]
/// - weights: The members' statistical weights, which the library normalises. [real, n; any unit]
///
/// Results:
/// - ensemble: The new ensemble.
inline Ensemble ensemble_tethers(const List<Vec3> &vectors, const List<double> &weights) {
    const size_t n = detail::length(vectors, weights);
    const auto vectors_ = vectors.required("vectors", n);
    const auto weights_ = weights.required("weights", n);
    osk_ensemble *ensemble_{};
    const int32_t status = osk_ensemble_tethers(n, detail::flat<const double>(vectors_),
        detail::flat<const double>(weights_), &ensemble_);
    Ensemble ensemble(ensemble_);
    detail::check(status);
    return ensemble;
}

/// Creates an ensemble of equally weighted frames, such as those of a simulation. In each frame, the centres
/// of all exact spheres may follow those of the beads, and then count among them.
///
/// Inputs:
/// - xyz: The centres of all beads in each frame. [real, n_frames x n_beads x 3; length]
/// - relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
///     lengths. [boolean]
///
/// Results:
/// - ensemble: The new ensemble.
inline Ensemble ensemble_frames(const Table<Vec3> &xyz, bool relax) {
    const size_t n_frames = xyz.rows();
    const size_t n_beads = xyz.columns();
    xyz.require_shape("xyz", n_frames, n_beads);
    osk_ensemble *ensemble_{};
    const int32_t status = osk_ensemble_frames(n_frames, n_beads, detail::flat<const double>(xyz), relax,
        &ensemble_);
    Ensemble ensemble(ensemble_);
    detail::check(status);
    return ensemble;
}

/// Creates an ensemble of equally weighted frames that each have their own box, as those of a run at constant
/// pressure do. Anchors stay where they are.
///
/// Inputs:
/// - xyz: The centres of all beads in each frame. [real, n_frames x n_beads x 3; length]
/// - boxes: The sides of each frame's box along x and y. [real, n_frames x 2; length]
/// - relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
///     lengths. [boolean]
///
/// Results:
/// - ensemble: The new ensemble.
inline Ensemble ensemble_frames_in_boxes(const Table<Vec3> &xyz, const List<Vec2> &boxes, bool relax) {
    const size_t n_frames = xyz.rows();
    const size_t n_beads = xyz.columns();
    const auto boxes_ = boxes.required("boxes", n_frames);
    xyz.require_shape("xyz", n_frames, n_beads);
    osk_ensemble *ensemble_{};
    const int32_t status = osk_ensemble_frames_in_boxes(n_frames, n_beads,
        detail::flat<const double>(xyz), detail::flat<const double>(boxes_), relax, &ensemble_);
    Ensemble ensemble(ensemble_);
    detail::check(status);
    return ensemble;
}

/// Reads one sensor from a file of QSense, QCM-I, AWSensors, openQCM or rheoQCM, or a plain table: text, a
/// workbook or QSoft's .qsd. Whatever is not given is worked out from the file, and notes tells how. If the
/// file is ambiguous, the call fails and names the argument that settles it. The baseline is the first long
/// flat stretch in water.
///
/// Inputs:
/// - path: The file's path. [text]
/// - sensor: The sensor, counted from 1 as on the instrument, or 0 for the file's first. The default is 0.
///     [integer]
/// - f0: The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none, and 5 MHz is
///     then assumed, with a warning wherever it is used. The default is 0.0. [real; 1/time]
/// - convention: Whether the frequencies are divided by the overtone number, as Convention::Whole or
///     Convention::PerOvertone, or OSK_FROM_FILE. The default is OSK_FROM_FILE. [option]
/// - dissipation: What the dissipation columns hold, as Dissipation::Pure, Dissipation::Ppm,
///     Dissipation::HalfBandwidth, Dissipation::HalfBandwidthPerOvertone or Dissipation::PeakWidth, or
///     OSK_FROM_FILE. The default is OSK_FROM_FILE. [option]
/// - time_unit: The seconds that 1 stands for in the time column, or 0 for the file's. The default is 0.0.
///     [real; time]
/// - decimal_mark: The decimal mark, as DecimalMark::Point or DecimalMark::Comma, or OSK_FROM_FILE. The
///     default is OSK_FROM_FILE. [option]
/// - sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]
///
/// Results:
/// - recording: The new recording.
inline Recording read_recording(const std::string &path, int32_t sensor = 0, double f0 = 0.0,
    Option<Convention> convention = OSK_FROM_FILE, Option<Dissipation> dissipation = OSK_FROM_FILE,
    double time_unit = 0.0, Option<DecimalMark> decimal_mark = OSK_FROM_FILE,
    const std::string &sheet = {}) {
    osk_recording *recording_{};
    const int32_t status = osk_read_recording(path.c_str(), sensor, f0, convention.code(),
        dissipation.code(), time_unit, decimal_mark.code(), sheet.c_str(), &recording_);
    Recording recording(recording_);
    detail::check(status);
    return recording;
}

/// Reads a recording as read_recording does, from a file whose columns you name: a log with no header, or one
/// whose names are not understood.
///
/// Inputs:
/// - path: The file's path. [text]
/// - columns: A name for each column in turn, between commas, such as "time_ms,-,f3,D3". A name that is not
///     known leaves its column out. If it is empty, the file's own names are used. [text]
/// - sensor: The sensor, counted from 1 as on the instrument, or 0 for the file's first. The default is 0.
///     [integer]
/// - f0: The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none, and 5 MHz is
///     then assumed, with a warning wherever it is used. The default is 0.0. [real; 1/time]
/// - convention: Whether the frequencies are divided by the overtone number, as Convention::Whole or
///     Convention::PerOvertone, or OSK_FROM_FILE. The default is OSK_FROM_FILE. [option]
/// - dissipation: What the dissipation columns hold, as Dissipation::Pure, Dissipation::Ppm,
///     Dissipation::HalfBandwidth, Dissipation::HalfBandwidthPerOvertone or Dissipation::PeakWidth, or
///     OSK_FROM_FILE. The default is OSK_FROM_FILE. [option]
/// - time_unit: The seconds that 1 stands for in the time column, or 0 for the file's. The default is 0.0.
///     [real; time]
/// - decimal_mark: The decimal mark, as DecimalMark::Point or DecimalMark::Comma, or OSK_FROM_FILE. The
///     default is OSK_FROM_FILE. [option]
/// - sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]
///
/// Results:
/// - recording: The new recording.
inline Recording read_recording_columns(const std::string &path, const std::string &columns,
    int32_t sensor = 0, double f0 = 0.0, Option<Convention> convention = OSK_FROM_FILE,
    Option<Dissipation> dissipation = OSK_FROM_FILE, double time_unit = 0.0,
    Option<DecimalMark> decimal_mark = OSK_FROM_FILE, const std::string &sheet = {}) {
    osk_recording *recording_{};
    const int32_t status = osk_read_recording_columns(path.c_str(), columns.c_str(), sensor, f0,
        convention.code(), dissipation.code(), time_unit, decimal_mark.code(), sheet.c_str(),
        &recording_);
    Recording recording(recording_);
    detail::check(status);
    return recording;
}

/// Reads a power spectrum or a time series from a table, as text or xlsx. Whatever is not given is worked out
/// from the file, and notes tells how. If the file is ambiguous, the call fails and names the argument that
/// settles it.
///
/// Inputs:
/// - path: The file's path. [text]
/// - column: The name of the signal's column. If left out, the file must have only one. [text]
/// - sample_rate: The samples per second of a time series, or 0 to find that from its times. The default is
///     0.0. [real; 1/time]
/// - averages: How many periodogram values each point of a spectrum is the mean of, or 0 to take that from a
///     column or else from the scatter. The default is 0.0. [real; dimensionless]
/// - decimal_mark: The decimal mark, as DecimalMark::Point or DecimalMark::Comma, or OSK_FROM_FILE. The
///     default is OSK_FROM_FILE. [option]
/// - sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]
///
/// Results:
/// - spectrum: The new spectrum.
inline Spectrum read_spectrum(const std::string &path, const std::string &column = {},
    double sample_rate = 0.0, double averages = 0.0, Option<DecimalMark> decimal_mark = OSK_FROM_FILE,
    const std::string &sheet = {}) {
    osk_spectrum *spectrum_{};
    const int32_t status = osk_read_spectrum(path.c_str(), column.c_str(), sample_rate, averages,
        decimal_mark.code(), sheet.c_str(), &spectrum_);
    Spectrum spectrum(spectrum_);
    detail::check(status);
    return spectrum;
}

/// Creates the spectrum of a time series. Fits of it include aliasing, unless set_aliasing says otherwise. A
/// drift is subtracted if there is one, and notes then says so.
///
/// Inputs:
/// - samples: The evenly spaced samples. [real, n; the signal's unit]
/// - sample_rate: The samples per second. [real; 1/time]
///
/// Results:
/// - spectrum: The new spectrum.
inline Spectrum series_spectrum(const List<double> &samples, double sample_rate) {
    const size_t n = detail::length(samples);
    const auto samples_ = samples.required("samples", n);
    osk_spectrum *spectrum_{};
    const int32_t status = osk_series_spectrum(n, detail::flat<const double>(samples_), sample_rate,
        &spectrum_);
    Spectrum spectrum(spectrum_);
    detail::check(status);
    return spectrum;
}

/// Writes a value as a person would: in an everyday unit such as nm, kPa or ng/cm^2, and rounded as far as
/// its error allows.
///
/// Inputs:
/// - value: The value. [real; that unit]
/// - unit: An SI unit, as quantity spells it. Any other is left as it is. [text]
/// - standard_error: Its standard error, or 0 for none. The default is 0.0. [real; that unit]
///
/// Results:
/// - words: The value, its error and the everyday unit. [text]
inline std::string format_quantity(double value, const std::string &unit, double standard_error = 0.0) {
    const size_t text_size = 256;
    std::vector<char> words_(text_size);
    detail::check(osk_format_quantity(value, standard_error, unit.c_str(), text_size,
        detail::flat<char>(words_)));
    return words_.data();
}

/// Creates a domain from the bytes of to_bytes. It runs on the CPU. If it had a block callback, it refuses to
/// solve until that is set again or removed.
///
/// Inputs:
/// - saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
///
/// Results:
/// - domain: The new domain.
inline Domain domain_from_bytes(const List<uint8_t> &saved) {
    const size_t n = detail::length(saved);
    const auto saved_ = saved.required("saved", n);
    osk_domain *domain_{};
    const int32_t status = osk_domain_from_bytes(n, detail::flat<const uint8_t>(saved_), &domain_);
    Domain domain(domain_);
    detail::check(status);
    return domain;
}

/// Creates a solution from the bytes of to_bytes.
///
/// Inputs:
/// - saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
///
/// Results:
/// - solution: The new solution.
inline Solution solution_from_bytes(const List<uint8_t> &saved) {
    const size_t n = detail::length(saved);
    const auto saved_ = saved.required("saved", n);
    osk_solution *solution_{};
    const int32_t status = osk_solution_from_bytes(n, detail::flat<const uint8_t>(saved_), &solution_);
    Solution solution(solution_);
    detail::check(status);
    return solution;
}

/// Creates an ensemble from the bytes of to_bytes.
///
/// Inputs:
/// - saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
///
/// Results:
/// - ensemble: The new ensemble.
inline Ensemble ensemble_from_bytes(const List<uint8_t> &saved) {
    const size_t n = detail::length(saved);
    const auto saved_ = saved.required("saved", n);
    osk_ensemble *ensemble_{};
    const int32_t status = osk_ensemble_from_bytes(n, detail::flat<const uint8_t>(saved_), &ensemble_);
    Ensemble ensemble(ensemble_);
    detail::check(status);
    return ensemble;
}

/// Creates a running mean from the bytes of to_bytes.
///
/// Inputs:
/// - saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
///
/// Results:
/// - mean: The new running mean.
inline Mean mean_from_bytes(const List<uint8_t> &saved) {
    const size_t n = detail::length(saved);
    const auto saved_ = saved.required("saved", n);
    osk_mean *mean_{};
    const int32_t status = osk_mean_from_bytes(n, detail::flat<const uint8_t>(saved_), &mean_);
    Mean mean(mean_);
    detail::check(status);
    return mean;
}

}  // namespace osk

// These rest on the classes above.
#include "oscistokes/fits.hpp"

#endif
