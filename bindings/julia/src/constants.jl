# Generated from include/oscistokes.h by `make bindings`.

"A random layer of spheres on a crystal, which are equal and stuck unless their constants say otherwise."
const SAMPLE_SPHERES = Int32(0)
"Flat viscoelastic layers on a crystal."
const SAMPLE_FILM = Int32(1)
"A sphere in a trap or on a cantilever, observed along the wall."
const SAMPLE_TRAP_PARALLEL = Int32(2)
"A sphere in a trap or on a cantilever, observed normal to the wall."
const SAMPLE_TRAP_NORMAL = Int32(3)
"A bare cantilever, as a damped oscillator."
const SAMPLE_CANTILEVER = Int32(4)
"The domain's own structure on a crystal, with the constants that osk_analysis_add_constant names."
const SAMPLE_STRUCTURE = Int32(5)
"A layer of spheres with the same constants, whose contact and spread of sizes the fit chooses unless they are set."
const SAMPLE_PARTICLES = Int32(6)
"A film of Voigt's material, whose G' and viscosity do not change with the frequency."
const SAMPLE_VOIGT_FILM = Int32(7)
"A bulk liquid on a crystal, in place of the domain's liquid or gas."
const SAMPLE_LIQUID = Int32(8)
"A no-slip wall at z = 0."
const BOUNDARY_WALL = Int32(0)
"No wall."
const BOUNDARY_OPEN = Int32(1)
"The body moves as the forces on it dictate."
const MOTION_FREE = Int32(0)
"The body moves with the wall."
const MOTION_WITH_WALL = Int32(1)
"Gaussian beads of any radii."
const KERNEL_GAUSSIAN = Int32(0)
"Peskin's three-point kernel: grid engine only, one radius."
const KERNEL_PESKIN3 = Int32(1)
"The engine estimated to be fastest."
const ENGINE_AUTO = Int32(0)
"The spectral grid; needs a periodic box."
const ENGINE_GRID = Int32(1)
"Pair by pair; needs Gaussian beads."
const ENGINE_PAIR = Int32(2)
"A coarse grid with a sparse near field; needs a periodic box and Gaussian beads."
const ENGINE_SPLIT = Int32(3)
"The processor."
const DEVICE_CPU = Int32(0)
"An NVIDIA GPU, for the grid and split engines."
const DEVICE_CUDA = Int32(1)
"The route estimated to be faster."
const ROUTE_AUTO = Int32(0)
"Form the mobility matrix and factor."
const ROUTE_MOBILITY = Int32(1)
"Iterate on mobility products."
const ROUTE_ITERATIVE = Int32(2)
"Preconditioned GMRES."
const METHOD_GMRES = Int32(0)
"The paper's alternating Anderson-Jacobi scheme; preconditioned if there are rigid bodies."
const METHOD_ANDERSON = Int32(1)
"The same scheme on the preconditioned equations."
const METHOD_PRECONDITIONED_ANDERSON = Int32(2)
"Progress counts columns of the mobility matrix, or parts of its set-up."
const STAGE_MOBILITY = Int32(0)
"Progress counts products, out of their limit."
const STAGE_ITERATION = Int32(1)
"Progress counts the factored columns of a dense matrix, or the factored bodies."
const STAGE_FACTORS = Int32(2)
"Solving the random placements of a layer of spheres."
const STAGE_PLACEMENTS = Int32(3)
"Trying constants in an analysis; the total is 0, since it is not known."
const STAGE_FITTING = Int32(4)
"Concentric icospheres with the true sphere's radius, mass and moment of inertia."
const CONSTRUCTION_CALIBRATED = Int32(0)
"The paper's single porous shell."
const CONSTRUCTION_SHELL = Int32(1)
"The paper's filled sphere, with its outer shell at the radius."
const CONSTRUCTION_FILLED = Int32(2)
"Count the beads."
const COUNT_BEADS = Int32(0)
"Count the springs."
const COUNT_SPRINGS = Int32(1)
"Count the linkers."
const COUNT_LINKERS = Int32(2)
"Count the traps."
const COUNT_TRAPS = Int32(3)
"Count the blocks."
const COUNT_BLOCKS = Int32(4)
"Count the bodies."
const COUNT_BODIES = Int32(5)
"Count the contacts."
const COUNT_CONTACTS = Int32(6)
"Count the exact spheres, which are also among the bodies."
const COUNT_EXACT_SPHERES = Int32(7)
"Count the springs on bodies."
const COUNT_BODY_SPRINGS = Int32(8)
"Count the traps on bodies."
const COUNT_BODY_TRAPS = Int32(9)
"Flag: a free body or an elastic network is within about a bead of the wall or of another solid."
const UNRESOLVED_GAP = Int32(1)
"Flag: the penetration depth is less than 2.5 radii of a solid's beads."
const UNRESOLVED_PENETRATION = Int32(2)
"Flag: solids overlap each other, their periodic images or the wall."
const UNRESOLVED_OVERLAP = Int32(4)
"The acoustic impedance of AT-cut quartz, in kg/(m^2 s)."
const QUARTZ_IMPEDANCE = 8.8e6
"The viscosity of water at 25 C, in Pa s."
const WATER_VISCOSITY = 0.89e-3
"The density of water at 25 C, in kg/m^3."
const WATER_DENSITY = 997.05
"The quantity has no value, and the model does as its meaning says."
const ROLE_AUTOMATIC = Int32(0)
"The quantity keeps its value."
const ROLE_FIXED = Int32(1)
"One value of the quantity is fitted to all the data."
const ROLE_SHARED = Int32(2)
"The quantity is fitted anew at each time."
const ROLE_PER_TIME = Int32(3)
"The quantity follows from the others."
const ROLE_DERIVED = Int32(4)
"The data hold Delta f itself. No convention is 0, so that none is chosen by oversight."
const CONVENTION_WHOLE = Int32(1)
"The data hold Delta f/n."
const CONVENTION_PER_OVERTONE = Int32(2)
"The stiffness of springs."
const QUANTITY_SPRING_STIFFNESS = Int32(0)
"The friction of springs."
const QUANTITY_SPRING_FRICTION = Int32(1)
"The transverse friction of springs."
const QUANTITY_SPRING_TRANSVERSE_FRICTION = Int32(2)
"The stiffness of linkers."
const QUANTITY_LINKER_STIFFNESS = Int32(3)
"The friction of linkers."
const QUANTITY_LINKER_FRICTION = Int32(4)
"The transverse friction of linkers."
const QUANTITY_LINKER_TRANSVERSE_FRICTION = Int32(5)
"The shear stiffness of contacts."
const QUANTITY_CONTACT_SHEAR_STIFFNESS = Int32(6)
"The normal stiffness of contacts."
const QUANTITY_CONTACT_NORMAL_STIFFNESS = Int32(7)
"The bending stiffness of contacts."
const QUANTITY_CONTACT_BENDING_STIFFNESS = Int32(8)
"The twist stiffness of contacts."
const QUANTITY_CONTACT_TWIST_STIFFNESS = Int32(9)
"The shear friction of contacts."
const QUANTITY_CONTACT_SHEAR_FRICTION = Int32(10)
"The normal friction of contacts."
const QUANTITY_CONTACT_NORMAL_FRICTION = Int32(11)
"The bending friction of contacts."
const QUANTITY_CONTACT_BENDING_FRICTION = Int32(12)
"The twist friction of contacts."
const QUANTITY_CONTACT_TWIST_FRICTION = Int32(13)
"The total excess mass of beads, shared as it is now. If that is zero, shapes share it by volume and plain beads equally."
const QUANTITY_MASS = Int32(14)
"The number density on an unbounded plane, which sets the coverage; it has no members."
const QUANTITY_NUMBER_DENSITY = Int32(15)
"The stiffness of body springs."
const QUANTITY_BODY_SPRING_STIFFNESS = Int32(16)
"The friction of body springs."
const QUANTITY_BODY_SPRING_FRICTION = Int32(17)
"The transverse friction of body springs."
const QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION = Int32(18)
"The density of exact spheres. The members of this and the following are their bodies."
const QUANTITY_SPHERE_DENSITY = Int32(19)
"The shear modulus of soft spheres' interiors."
const QUANTITY_SPHERE_SHEAR_MODULUS = Int32(20)
"The viscosity of soft spheres' interiors."
const QUANTITY_SPHERE_VISCOSITY = Int32(21)
"The shear modulus of membranes."
const QUANTITY_MEMBRANE_SHEAR_MODULUS = Int32(22)
"The area modulus of membranes."
const QUANTITY_MEMBRANE_AREA_MODULUS = Int32(23)
"The bending modulus of membranes."
const QUANTITY_MEMBRANE_BENDING_MODULUS = Int32(24)
"The shear viscosity of membranes."
const QUANTITY_MEMBRANE_SHEAR_VISCOSITY = Int32(25)
"The area viscosity of membranes."
const QUANTITY_MEMBRANE_AREA_VISCOSITY = Int32(26)
"The bending viscosity of membranes."
const QUANTITY_MEMBRANE_BENDING_VISCOSITY = Int32(27)
"The mass per area of membranes."
const QUANTITY_MEMBRANE_MASS = Int32(28)
"The length of linkers, which carry all that hangs on them. With a tether ensemble, it is the mean length."
const QUANTITY_TETHER_LENGTH = Int32(29)
"The size of bodies, as the radius of the sphere of their volume. Each grows about its lowest point, at its own density."
const QUANTITY_BODY_SIZE = Int32(30)
"The height of bodies' lowest points above the wall."
const QUANTITY_BODY_HEIGHT = Int32(31)
"The tension of soft spheres' surfaces."
const QUANTITY_SPHERE_TENSION = Int32(32)
"The shear loss angle of contacts that have a power law."
const QUANTITY_CONTACT_SHEAR_LOSS_ANGLE = Int32(33)
"The normal loss angle of contacts that have a power law."
const QUANTITY_CONTACT_NORMAL_LOSS_ANGLE = Int32(34)
"The bending loss angle of contacts that have a power law."
const QUANTITY_CONTACT_BENDING_LOSS_ANGLE = Int32(35)
"The twist loss angle of contacts that have a power law."
const QUANTITY_CONTACT_TWIST_LOSS_ANGLE = Int32(36)
"In place of a choice about a file: work it out from the header and the numbers."
const FROM_FILE = Int32(0)
"The file holds D as a pure number."
const DISSIPATION_PURE = Int32(1)
"The file holds D in units of 1e-6."
const DISSIPATION_PPM = Int32(2)
"The file holds the half bandwidth Gamma, in hertz."
const DISSIPATION_HALF_BANDWIDTH = Int32(3)
"The file holds Gamma/n, in hertz."
const DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE = Int32(4)
"The file holds the width of the resonance's peak in MHz, as openQCM NEXT logs it. The width over f stands in for D."
const DISSIPATION_PEAK_WIDTH = Int32(5)
"The file writes one and a half as 1.5."
const DECIMAL_MARK_POINT = Int32(1)
"The file writes one and a half as 1,5."
const DECIMAL_MARK_COMMA = Int32(2)
"The shifts count from a baseline that the library found."
const ZERO_FOUND = Int32(0)
"They count from a baseline that was given."
const ZERO_GIVEN = Int32(1)
"They count from the file's own zero or from another run, and the baseline gives only the noise."
const ZERO_OUTSIDE = Int32(2)
"Success."
const OK = Int32(0)
"An argument is NULL, not finite, out of range or of the wrong size."
const ERROR_ARGUMENT = Int32(1)
"The request has no meaning for this domain or these settings."
const ERROR_UNSUPPORTED = Int32(2)
"The equations have no unique solution."
const ERROR_SINGULAR = Int32(3)
"The iteration did not converge; see osk_last_residual."
const ERROR_NOT_CONVERGED = Int32(4)
"A callback asked to stop."
const ERROR_CANCELLED = Int32(5)
"The work is past the memory limit, or the system refused the memory."
const ERROR_MEMORY = Int32(6)
"The tolerance cannot be kept, or a fit stopped short of a minimum."
const ERROR_INACCURATE = Int32(7)
"The device cannot be used."
const ERROR_DEVICE = Int32(8)
"The domain is in use by another thread, or by the call that made this callback."
const ERROR_BUSY = Int32(9)
"A bug in the library."
const ERROR_INTERNAL = Int32(10)
"The model fits within the errors."
const GRADE_GOOD = Int32(0)
"The model is rejected, but misses by at most three times the errors."
const GRADE_FAIR = Int32(1)
"The model misses by more, or explains none of the shifts."
const GRADE_POOR = Int32(2)
"The shifts do not stand out from the errors, so there is nothing to fit."
const GRADE_NO_SIGNAL = Int32(3)
"Warning: a gap between a solid and the wall, or another solid, is too narrow for its beads."
const WARNING_GAP = Int32(1)
"Warning: the shear layer is too thin for a solid's beads."
const WARNING_PENETRATION = Int32(2)
"Warning: solids overlap each other, their periodic images or the wall."
const WARNING_OVERLAP = Int32(4)
"Warning: a body or an elastic sphere no longer has the shape that it was made with."
const WARNING_DEFORMED = Int32(8)
"Warning: it is unclear which periodic image a bond or a body is meant to join."
const WARNING_IMAGE = Int32(16)
"Warning: a bond's rest length disagrees grossly with the periodic image that it joins."
const WARNING_REST_LENGTH = Int32(32)
"Warning: the number density on an unbounded plane is too high for the dilute limit."
const WARNING_NOT_DILUTE = Int32(64)
"Warning: a bead or a solid has a negative total mass."
const WARNING_NEGATIVE_MASS = Int32(128)
"Warning: a thermal spectrum was asked of a response that is not causal."
const WARNING_NOT_CAUSAL = Int32(256)
"Warning: the frequency lies outside the table of viscosities, or above those at which a trapped sphere is solved."
const WARNING_EXTRAPOLATED = Int32(512)
"Warning: the result depends on the spin of a row of beads about itself."
const WARNING_SPIN = Int32(1024)
"Warning: a fitted parameter ended on a bound."
const WARNING_ON_BOUND = Int32(2048)
"Warning: chi-square rejects the fitted model."
const WARNING_REJECTED = Int32(4096)
"Warning: the data do not determine a fitted parameter."
const WARNING_UNDETERMINED = Int32(8192)
"Warning: two or three fitted constants trade off against each other."
const WARNING_DEGENERATE = Int32(16384)
"Warning: a file does not say something that the result depends on, so the usual was assumed."
const WARNING_ASSUMED = Int32(32768)
"Warning: cells of a file could not be read, and count as missing."
const WARNING_LEFT_OUT = Int32(65536)
"Warning: a recording has spikes, which means and fits leave out."
const WARNING_SPIKES = Int32(131072)
"Warning: a baseline is not flat, or too short to show the noise."
const WARNING_BASELINE = Int32(262144)
"Warning: a running mean or a spectrum has too few independent values for a standard error to be trusted."
const WARNING_SHORT_RUN = Int32(524288)
"Warning: a value given to an analysis seems to be in an everyday unit, and not in SI."
const WARNING_UNITS = Int32(1048576)
"Warning: a spectrum has more power at its lowest frequencies than thermal motion gives."
const WARNING_DRIFT = Int32(2097152)
"Warning: a call took only the first of several parts that were added together."
const WARNING_ONLY_FIRST = Int32(4194304)
"Warning: an overtone of a recording is mostly missing, does not move, or jumps about."
const WARNING_DEAD_OVERTONE = Int32(8388608)

"The BOUNDARY_ constants, as the enum `Boundary.T`."
module Boundary
@enum T::Int32 begin
    WALL = 0
    OPEN = 1
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The CONSTRUCTION_ constants, as the enum `Construction.T`."
module Construction
@enum T::Int32 begin
    CALIBRATED = 0
    SHELL = 1
    FILLED = 2
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The CONVENTION_ constants, as the enum `Convention.T`."
module Convention
@enum T::Int32 begin
    WHOLE = 1
    PER_OVERTONE = 2
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The COUNT_ constants, as the enum `Count.T`."
module Count
@enum T::Int32 begin
    BEADS = 0
    SPRINGS = 1
    LINKERS = 2
    TRAPS = 3
    BLOCKS = 4
    BODIES = 5
    CONTACTS = 6
    EXACT_SPHERES = 7
    BODY_SPRINGS = 8
    BODY_TRAPS = 9
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The DECIMAL_MARK_ constants, as the enum `DecimalMark.T`."
module DecimalMark
@enum T::Int32 begin
    POINT = 1
    COMMA = 2
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The DEVICE_ constants, as the enum `Device.T`."
module Device
@enum T::Int32 begin
    CPU = 0
    CUDA = 1
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The DISSIPATION_ constants, as the enum `Dissipation.T`."
module Dissipation
@enum T::Int32 begin
    PURE = 1
    PPM = 2
    HALF_BANDWIDTH = 3
    HALF_BANDWIDTH_PER_OVERTONE = 4
    PEAK_WIDTH = 5
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The ENGINE_ constants, as the enum `Engine.T`."
module Engine
@enum T::Int32 begin
    AUTO = 0
    GRID = 1
    PAIR = 2
    SPLIT = 3
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The GRADE_ constants, as the enum `Grade.T`."
module Grade
@enum T::Int32 begin
    GOOD = 0
    FAIR = 1
    POOR = 2
    NO_SIGNAL = 3
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The KERNEL_ constants, as the enum `Kernel.T`."
module Kernel
@enum T::Int32 begin
    GAUSSIAN = 0
    PESKIN3 = 1
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The METHOD_ constants, as the enum `IterativeMethod.T`."
module IterativeMethod
@enum T::Int32 begin
    GMRES = 0
    ANDERSON = 1
    PRECONDITIONED_ANDERSON = 2
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The MOTION_ constants, as the enum `Motion.T`."
module Motion
@enum T::Int32 begin
    FREE = 0
    WITH_WALL = 1
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The QUANTITY_ constants, as the enum `Quantity.T`."
module Quantity
@enum T::Int32 begin
    SPRING_STIFFNESS = 0
    SPRING_FRICTION = 1
    SPRING_TRANSVERSE_FRICTION = 2
    LINKER_STIFFNESS = 3
    LINKER_FRICTION = 4
    LINKER_TRANSVERSE_FRICTION = 5
    CONTACT_SHEAR_STIFFNESS = 6
    CONTACT_NORMAL_STIFFNESS = 7
    CONTACT_BENDING_STIFFNESS = 8
    CONTACT_TWIST_STIFFNESS = 9
    CONTACT_SHEAR_FRICTION = 10
    CONTACT_NORMAL_FRICTION = 11
    CONTACT_BENDING_FRICTION = 12
    CONTACT_TWIST_FRICTION = 13
    MASS = 14
    NUMBER_DENSITY = 15
    BODY_SPRING_STIFFNESS = 16
    BODY_SPRING_FRICTION = 17
    BODY_SPRING_TRANSVERSE_FRICTION = 18
    SPHERE_DENSITY = 19
    SPHERE_SHEAR_MODULUS = 20
    SPHERE_VISCOSITY = 21
    MEMBRANE_SHEAR_MODULUS = 22
    MEMBRANE_AREA_MODULUS = 23
    MEMBRANE_BENDING_MODULUS = 24
    MEMBRANE_SHEAR_VISCOSITY = 25
    MEMBRANE_AREA_VISCOSITY = 26
    MEMBRANE_BENDING_VISCOSITY = 27
    MEMBRANE_MASS = 28
    TETHER_LENGTH = 29
    BODY_SIZE = 30
    BODY_HEIGHT = 31
    SPHERE_TENSION = 32
    CONTACT_SHEAR_LOSS_ANGLE = 33
    CONTACT_NORMAL_LOSS_ANGLE = 34
    CONTACT_BENDING_LOSS_ANGLE = 35
    CONTACT_TWIST_LOSS_ANGLE = 36
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The ROLE_ constants, as the enum `Role.T`."
module Role
@enum T::Int32 begin
    AUTOMATIC = 0
    FIXED = 1
    SHARED = 2
    PER_TIME = 3
    DERIVED = 4
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The ROUTE_ constants, as the enum `Route.T`."
module Route
@enum T::Int32 begin
    AUTO = 0
    MOBILITY = 1
    ITERATIVE = 2
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The SAMPLE_ constants, as the enum `Sample.T`."
module Sample
@enum T::Int32 begin
    SPHERES = 0
    FILM = 1
    TRAP_PARALLEL = 2
    TRAP_NORMAL = 3
    CANTILEVER = 4
    STRUCTURE = 5
    PARTICLES = 6
    VOIGT_FILM = 7
    LIQUID = 8
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The STAGE_ constants, as the enum `Stage.T`."
module Stage
@enum T::Int32 begin
    MOBILITY = 0
    ITERATION = 1
    FACTORS = 2
    PLACEMENTS = 3
    FITTING = 4
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end

"The ZERO_ constants, as the enum `Zero.T`."
module Zero
@enum T::Int32 begin
    FOUND = 0
    GIVEN = 1
    OUTSIDE = 2
end
Base.:(==)(code::Integer, member::T) = code == Int32(member)
Base.:(==)(member::T, code::Integer) = code == member
end
