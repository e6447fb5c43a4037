"""The constants. Generated from include/oscistokes.h by `make bindings`."""

from typing import Final

from ._options import Option as _Option


class Boundary(_Option):
    """The BOUNDARY_ constants."""

    #: A no-slip wall at z = 0.
    WALL = 0
    #: No wall.
    OPEN = 1


class Construction(_Option):
    """The CONSTRUCTION_ constants."""

    #: Concentric icospheres with the true sphere's radius, mass and moment of inertia.
    CALIBRATED = 0
    #: The paper's single porous shell.
    SHELL = 1
    #: The paper's filled sphere, with its outer shell at the radius.
    FILLED = 2


class Convention(_Option):
    """The CONVENTION_ constants."""

    #: The data hold Delta f itself. No convention is 0, so that none is chosen by oversight.
    WHOLE = 1
    #: The data hold Delta f/n.
    PER_OVERTONE = 2


class Count(_Option):
    """The COUNT_ constants."""

    #: Count the beads.
    BEADS = 0
    #: Count the springs.
    SPRINGS = 1
    #: Count the linkers.
    LINKERS = 2
    #: Count the traps.
    TRAPS = 3
    #: Count the blocks.
    BLOCKS = 4
    #: Count the bodies.
    BODIES = 5
    #: Count the contacts.
    CONTACTS = 6
    #: Count the exact spheres, which are also among the bodies.
    EXACT_SPHERES = 7
    #: Count the springs on bodies.
    BODY_SPRINGS = 8
    #: Count the traps on bodies.
    BODY_TRAPS = 9


class DecimalMark(_Option):
    """The DECIMAL_MARK_ constants."""

    #: The file writes one and a half as 1.5.
    POINT = 1
    #: The file writes one and a half as 1,5.
    COMMA = 2


class Device(_Option):
    """The DEVICE_ constants."""

    #: The processor.
    CPU = 0
    #: An NVIDIA GPU, for the grid and split engines.
    CUDA = 1


class Dissipation(_Option):
    """The DISSIPATION_ constants."""

    #: The file holds D as a pure number.
    PURE = 1
    #: The file holds D in units of 1e-6.
    PPM = 2
    #: The file holds the half bandwidth Gamma, in hertz.
    HALF_BANDWIDTH = 3
    #: The file holds Gamma/n, in hertz.
    HALF_BANDWIDTH_PER_OVERTONE = 4
    #: The file holds the width of the resonance's peak in MHz, as openQCM NEXT logs it. The width over f
    #: stands in for D.
    PEAK_WIDTH = 5


class Engine(_Option):
    """The ENGINE_ constants."""

    #: The engine estimated to be fastest.
    AUTO = 0
    #: The spectral grid; needs a periodic box.
    GRID = 1
    #: Pair by pair; needs Gaussian beads.
    PAIR = 2
    #: A coarse grid with a sparse near field; needs a periodic box and Gaussian beads.
    SPLIT = 3


class Grade(_Option):
    """The GRADE_ constants."""

    #: The model fits within the errors.
    GOOD = 0
    #: The model is rejected, but misses by at most three times the errors.
    FAIR = 1
    #: The model misses by more, or explains none of the shifts.
    POOR = 2
    #: The shifts do not stand out from the errors, so there is nothing to fit.
    NO_SIGNAL = 3


class Kernel(_Option):
    """The KERNEL_ constants."""

    #: Gaussian beads of any radii.
    GAUSSIAN = 0
    #: Peskin's three-point kernel: grid engine only, one radius.
    PESKIN3 = 1


class IterativeMethod(_Option):
    """The METHOD_ constants."""

    #: Preconditioned GMRES.
    GMRES = 0
    #: The paper's alternating Anderson-Jacobi scheme; preconditioned if there are rigid bodies.
    ANDERSON = 1
    #: The same scheme on the preconditioned equations.
    PRECONDITIONED_ANDERSON = 2


class Motion(_Option):
    """The MOTION_ constants."""

    #: The body moves as the forces on it dictate.
    FREE = 0
    #: The body moves with the wall.
    WITH_WALL = 1


class Quantity(_Option):
    """The QUANTITY_ constants."""

    #: The stiffness of springs.
    SPRING_STIFFNESS = 0
    #: The friction of springs.
    SPRING_FRICTION = 1
    #: The transverse friction of springs.
    SPRING_TRANSVERSE_FRICTION = 2
    #: The stiffness of linkers.
    LINKER_STIFFNESS = 3
    #: The friction of linkers.
    LINKER_FRICTION = 4
    #: The transverse friction of linkers.
    LINKER_TRANSVERSE_FRICTION = 5
    #: The shear stiffness of contacts.
    CONTACT_SHEAR_STIFFNESS = 6
    #: The normal stiffness of contacts.
    CONTACT_NORMAL_STIFFNESS = 7
    #: The bending stiffness of contacts.
    CONTACT_BENDING_STIFFNESS = 8
    #: The twist stiffness of contacts.
    CONTACT_TWIST_STIFFNESS = 9
    #: The shear friction of contacts.
    CONTACT_SHEAR_FRICTION = 10
    #: The normal friction of contacts.
    CONTACT_NORMAL_FRICTION = 11
    #: The bending friction of contacts.
    CONTACT_BENDING_FRICTION = 12
    #: The twist friction of contacts.
    CONTACT_TWIST_FRICTION = 13
    #: The total excess mass of beads, shared as it is now. If that is zero, shapes share it by volume and
    #: plain beads equally.
    MASS = 14
    #: The number density on an unbounded plane, which sets the coverage; it has no members.
    NUMBER_DENSITY = 15
    #: The stiffness of body springs.
    BODY_SPRING_STIFFNESS = 16
    #: The friction of body springs.
    BODY_SPRING_FRICTION = 17
    #: The transverse friction of body springs.
    BODY_SPRING_TRANSVERSE_FRICTION = 18
    #: The density of exact spheres. The members of this and the following are their bodies.
    SPHERE_DENSITY = 19
    #: The shear modulus of soft spheres' interiors.
    SPHERE_SHEAR_MODULUS = 20
    #: The viscosity of soft spheres' interiors.
    SPHERE_VISCOSITY = 21
    #: The shear modulus of membranes.
    MEMBRANE_SHEAR_MODULUS = 22
    #: The area modulus of membranes.
    MEMBRANE_AREA_MODULUS = 23
    #: The bending modulus of membranes.
    MEMBRANE_BENDING_MODULUS = 24
    #: The shear viscosity of membranes.
    MEMBRANE_SHEAR_VISCOSITY = 25
    #: The area viscosity of membranes.
    MEMBRANE_AREA_VISCOSITY = 26
    #: The bending viscosity of membranes.
    MEMBRANE_BENDING_VISCOSITY = 27
    #: The mass per area of membranes.
    MEMBRANE_MASS = 28
    #: The length of linkers, which carry all that hangs on them. With a tether ensemble, it is the mean
    #: length.
    TETHER_LENGTH = 29
    #: The size of bodies, as the radius of the sphere of their volume. Each grows about its lowest point,
    #: at its own density.
    BODY_SIZE = 30
    #: The height of bodies' lowest points above the wall.
    BODY_HEIGHT = 31
    #: The tension of soft spheres' surfaces.
    SPHERE_TENSION = 32
    #: The shear loss angle of contacts that have a power law.
    CONTACT_SHEAR_LOSS_ANGLE = 33
    #: The normal loss angle of contacts that have a power law.
    CONTACT_NORMAL_LOSS_ANGLE = 34
    #: The bending loss angle of contacts that have a power law.
    CONTACT_BENDING_LOSS_ANGLE = 35
    #: The twist loss angle of contacts that have a power law.
    CONTACT_TWIST_LOSS_ANGLE = 36


class Role(_Option):
    """The ROLE_ constants."""

    #: The quantity has no value, and the model does as its meaning says.
    AUTOMATIC = 0
    #: The quantity keeps its value.
    FIXED = 1
    #: One value of the quantity is fitted to all the data.
    SHARED = 2
    #: The quantity is fitted anew at each time.
    PER_TIME = 3
    #: The quantity follows from the others.
    DERIVED = 4


class Route(_Option):
    """The ROUTE_ constants."""

    #: The route estimated to be faster.
    AUTO = 0
    #: Form the mobility matrix and factor.
    MOBILITY = 1
    #: Iterate on mobility products.
    ITERATIVE = 2


class Sample(_Option):
    """The SAMPLE_ constants."""

    #: A random layer of spheres on a crystal, which are equal and stuck unless their constants say
    #: otherwise.
    SPHERES = 0
    #: Flat viscoelastic layers on a crystal.
    FILM = 1
    #: A sphere in a trap or on a cantilever, observed along the wall.
    TRAP_PARALLEL = 2
    #: A sphere in a trap or on a cantilever, observed normal to the wall.
    TRAP_NORMAL = 3
    #: A bare cantilever, as a damped oscillator.
    CANTILEVER = 4
    #: The domain's own structure on a crystal, with the constants that osk_analysis_add_constant names.
    STRUCTURE = 5
    #: A layer of spheres with the same constants, whose contact and spread of sizes the fit chooses unless
    #: they are set.
    PARTICLES = 6
    #: A film of Voigt's material, whose G' and viscosity do not change with the frequency.
    VOIGT_FILM = 7
    #: A bulk liquid on a crystal, in place of the domain's liquid or gas.
    LIQUID = 8


class Stage(_Option):
    """The STAGE_ constants."""

    #: Progress counts columns of the mobility matrix, or parts of its set-up.
    MOBILITY = 0
    #: Progress counts products, out of their limit.
    ITERATION = 1
    #: Progress counts the factored columns of a dense matrix, or the factored bodies.
    FACTORS = 2
    #: Solving the random placements of a layer of spheres.
    PLACEMENTS = 3
    #: Trying constants in an analysis; the total is 0, since it is not known.
    FITTING = 4


class Zero(_Option):
    """The ZERO_ constants."""

    #: The shifts count from a baseline that the library found.
    FOUND = 0
    #: They count from a baseline that was given.
    GIVEN = 1
    #: They count from the file's own zero or from another run, and the baseline gives only the noise.
    OUTSIDE = 2


SAMPLE_SPHERES: Final = Sample.SPHERES
SAMPLE_FILM: Final = Sample.FILM
SAMPLE_TRAP_PARALLEL: Final = Sample.TRAP_PARALLEL
SAMPLE_TRAP_NORMAL: Final = Sample.TRAP_NORMAL
SAMPLE_CANTILEVER: Final = Sample.CANTILEVER
SAMPLE_STRUCTURE: Final = Sample.STRUCTURE
SAMPLE_PARTICLES: Final = Sample.PARTICLES
SAMPLE_VOIGT_FILM: Final = Sample.VOIGT_FILM
SAMPLE_LIQUID: Final = Sample.LIQUID
BOUNDARY_WALL: Final = Boundary.WALL
BOUNDARY_OPEN: Final = Boundary.OPEN
MOTION_FREE: Final = Motion.FREE
MOTION_WITH_WALL: Final = Motion.WITH_WALL
KERNEL_GAUSSIAN: Final = Kernel.GAUSSIAN
KERNEL_PESKIN3: Final = Kernel.PESKIN3
ENGINE_AUTO: Final = Engine.AUTO
ENGINE_GRID: Final = Engine.GRID
ENGINE_PAIR: Final = Engine.PAIR
ENGINE_SPLIT: Final = Engine.SPLIT
DEVICE_CPU: Final = Device.CPU
DEVICE_CUDA: Final = Device.CUDA
ROUTE_AUTO: Final = Route.AUTO
ROUTE_MOBILITY: Final = Route.MOBILITY
ROUTE_ITERATIVE: Final = Route.ITERATIVE
METHOD_GMRES: Final = IterativeMethod.GMRES
METHOD_ANDERSON: Final = IterativeMethod.ANDERSON
METHOD_PRECONDITIONED_ANDERSON: Final = IterativeMethod.PRECONDITIONED_ANDERSON
STAGE_MOBILITY: Final = Stage.MOBILITY
STAGE_ITERATION: Final = Stage.ITERATION
STAGE_FACTORS: Final = Stage.FACTORS
STAGE_PLACEMENTS: Final = Stage.PLACEMENTS
STAGE_FITTING: Final = Stage.FITTING
CONSTRUCTION_CALIBRATED: Final = Construction.CALIBRATED
CONSTRUCTION_SHELL: Final = Construction.SHELL
CONSTRUCTION_FILLED: Final = Construction.FILLED
COUNT_BEADS: Final = Count.BEADS
COUNT_SPRINGS: Final = Count.SPRINGS
COUNT_LINKERS: Final = Count.LINKERS
COUNT_TRAPS: Final = Count.TRAPS
COUNT_BLOCKS: Final = Count.BLOCKS
COUNT_BODIES: Final = Count.BODIES
COUNT_CONTACTS: Final = Count.CONTACTS
COUNT_EXACT_SPHERES: Final = Count.EXACT_SPHERES
COUNT_BODY_SPRINGS: Final = Count.BODY_SPRINGS
COUNT_BODY_TRAPS: Final = Count.BODY_TRAPS
#: Flag: a free body or an elastic network is within about a bead of the wall or of another solid.
UNRESOLVED_GAP: Final = 1
#: Flag: the penetration depth is less than 2.5 radii of a solid's beads.
UNRESOLVED_PENETRATION: Final = 2
#: Flag: solids overlap each other, their periodic images or the wall.
UNRESOLVED_OVERLAP: Final = 4
#: The acoustic impedance of AT-cut quartz, in kg/(m^2 s).
QUARTZ_IMPEDANCE: Final = 8.8e6
#: The viscosity of water at 25 C, in Pa s.
WATER_VISCOSITY: Final = 0.89e-3
#: The density of water at 25 C, in kg/m^3.
WATER_DENSITY: Final = 997.05
ROLE_AUTOMATIC: Final = Role.AUTOMATIC
ROLE_FIXED: Final = Role.FIXED
ROLE_SHARED: Final = Role.SHARED
ROLE_PER_TIME: Final = Role.PER_TIME
ROLE_DERIVED: Final = Role.DERIVED
CONVENTION_WHOLE: Final = Convention.WHOLE
CONVENTION_PER_OVERTONE: Final = Convention.PER_OVERTONE
QUANTITY_SPRING_STIFFNESS: Final = Quantity.SPRING_STIFFNESS
QUANTITY_SPRING_FRICTION: Final = Quantity.SPRING_FRICTION
QUANTITY_SPRING_TRANSVERSE_FRICTION: Final = Quantity.SPRING_TRANSVERSE_FRICTION
QUANTITY_LINKER_STIFFNESS: Final = Quantity.LINKER_STIFFNESS
QUANTITY_LINKER_FRICTION: Final = Quantity.LINKER_FRICTION
QUANTITY_LINKER_TRANSVERSE_FRICTION: Final = Quantity.LINKER_TRANSVERSE_FRICTION
QUANTITY_CONTACT_SHEAR_STIFFNESS: Final = Quantity.CONTACT_SHEAR_STIFFNESS
QUANTITY_CONTACT_NORMAL_STIFFNESS: Final = Quantity.CONTACT_NORMAL_STIFFNESS
QUANTITY_CONTACT_BENDING_STIFFNESS: Final = Quantity.CONTACT_BENDING_STIFFNESS
QUANTITY_CONTACT_TWIST_STIFFNESS: Final = Quantity.CONTACT_TWIST_STIFFNESS
QUANTITY_CONTACT_SHEAR_FRICTION: Final = Quantity.CONTACT_SHEAR_FRICTION
QUANTITY_CONTACT_NORMAL_FRICTION: Final = Quantity.CONTACT_NORMAL_FRICTION
QUANTITY_CONTACT_BENDING_FRICTION: Final = Quantity.CONTACT_BENDING_FRICTION
QUANTITY_CONTACT_TWIST_FRICTION: Final = Quantity.CONTACT_TWIST_FRICTION
QUANTITY_MASS: Final = Quantity.MASS
QUANTITY_NUMBER_DENSITY: Final = Quantity.NUMBER_DENSITY
QUANTITY_BODY_SPRING_STIFFNESS: Final = Quantity.BODY_SPRING_STIFFNESS
QUANTITY_BODY_SPRING_FRICTION: Final = Quantity.BODY_SPRING_FRICTION
QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION: Final = Quantity.BODY_SPRING_TRANSVERSE_FRICTION
QUANTITY_SPHERE_DENSITY: Final = Quantity.SPHERE_DENSITY
QUANTITY_SPHERE_SHEAR_MODULUS: Final = Quantity.SPHERE_SHEAR_MODULUS
QUANTITY_SPHERE_VISCOSITY: Final = Quantity.SPHERE_VISCOSITY
QUANTITY_MEMBRANE_SHEAR_MODULUS: Final = Quantity.MEMBRANE_SHEAR_MODULUS
QUANTITY_MEMBRANE_AREA_MODULUS: Final = Quantity.MEMBRANE_AREA_MODULUS
QUANTITY_MEMBRANE_BENDING_MODULUS: Final = Quantity.MEMBRANE_BENDING_MODULUS
QUANTITY_MEMBRANE_SHEAR_VISCOSITY: Final = Quantity.MEMBRANE_SHEAR_VISCOSITY
QUANTITY_MEMBRANE_AREA_VISCOSITY: Final = Quantity.MEMBRANE_AREA_VISCOSITY
QUANTITY_MEMBRANE_BENDING_VISCOSITY: Final = Quantity.MEMBRANE_BENDING_VISCOSITY
QUANTITY_MEMBRANE_MASS: Final = Quantity.MEMBRANE_MASS
QUANTITY_TETHER_LENGTH: Final = Quantity.TETHER_LENGTH
QUANTITY_BODY_SIZE: Final = Quantity.BODY_SIZE
QUANTITY_BODY_HEIGHT: Final = Quantity.BODY_HEIGHT
QUANTITY_SPHERE_TENSION: Final = Quantity.SPHERE_TENSION
QUANTITY_CONTACT_SHEAR_LOSS_ANGLE: Final = Quantity.CONTACT_SHEAR_LOSS_ANGLE
QUANTITY_CONTACT_NORMAL_LOSS_ANGLE: Final = Quantity.CONTACT_NORMAL_LOSS_ANGLE
QUANTITY_CONTACT_BENDING_LOSS_ANGLE: Final = Quantity.CONTACT_BENDING_LOSS_ANGLE
QUANTITY_CONTACT_TWIST_LOSS_ANGLE: Final = Quantity.CONTACT_TWIST_LOSS_ANGLE
#: In place of a choice about a file: work it out from the header and the numbers.
FROM_FILE: Final = 0
DISSIPATION_PURE: Final = Dissipation.PURE
DISSIPATION_PPM: Final = Dissipation.PPM
DISSIPATION_HALF_BANDWIDTH: Final = Dissipation.HALF_BANDWIDTH
DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE: Final = Dissipation.HALF_BANDWIDTH_PER_OVERTONE
DISSIPATION_PEAK_WIDTH: Final = Dissipation.PEAK_WIDTH
DECIMAL_MARK_POINT: Final = DecimalMark.POINT
DECIMAL_MARK_COMMA: Final = DecimalMark.COMMA
ZERO_FOUND: Final = Zero.FOUND
ZERO_GIVEN: Final = Zero.GIVEN
ZERO_OUTSIDE: Final = Zero.OUTSIDE
#: Success.
OK: Final = 0
#: An argument is NULL, not finite, out of range or of the wrong size.
ERROR_ARGUMENT: Final = 1
#: The request has no meaning for this domain or these settings.
ERROR_UNSUPPORTED: Final = 2
#: The equations have no unique solution.
ERROR_SINGULAR: Final = 3
#: The iteration did not converge; see osk_last_residual.
ERROR_NOT_CONVERGED: Final = 4
#: A callback asked to stop.
ERROR_CANCELLED: Final = 5
#: The work is past the memory limit, or the system refused the memory.
ERROR_MEMORY: Final = 6
#: The tolerance cannot be kept, or a fit stopped short of a minimum.
ERROR_INACCURATE: Final = 7
#: The device cannot be used.
ERROR_DEVICE: Final = 8
#: The domain is in use by another thread, or by the call that made this callback.
ERROR_BUSY: Final = 9
#: A bug in the library.
ERROR_INTERNAL: Final = 10
GRADE_GOOD: Final = Grade.GOOD
GRADE_FAIR: Final = Grade.FAIR
GRADE_POOR: Final = Grade.POOR
GRADE_NO_SIGNAL: Final = Grade.NO_SIGNAL
#: Warning: a gap between a solid and the wall, or another solid, is too narrow for its beads.
WARNING_GAP: Final = 1
#: Warning: the shear layer is too thin for a solid's beads.
WARNING_PENETRATION: Final = 2
#: Warning: solids overlap each other, their periodic images or the wall.
WARNING_OVERLAP: Final = 4
#: Warning: a body or an elastic sphere no longer has the shape that it was made with.
WARNING_DEFORMED: Final = 8
#: Warning: it is unclear which periodic image a bond or a body is meant to join.
WARNING_IMAGE: Final = 16
#: Warning: a bond's rest length disagrees grossly with the periodic image that it joins.
WARNING_REST_LENGTH: Final = 32
#: Warning: the number density on an unbounded plane is too high for the dilute limit.
WARNING_NOT_DILUTE: Final = 64
#: Warning: a bead or a solid has a negative total mass.
WARNING_NEGATIVE_MASS: Final = 128
#: Warning: a thermal spectrum was asked of a response that is not causal.
WARNING_NOT_CAUSAL: Final = 256
#: Warning: the frequency lies outside the table of viscosities, or above those at which a trapped sphere is
#: solved.
WARNING_EXTRAPOLATED: Final = 512
#: Warning: the result depends on the spin of a row of beads about itself.
WARNING_SPIN: Final = 1024
#: Warning: a fitted parameter ended on a bound.
WARNING_ON_BOUND: Final = 2048
#: Warning: chi-square rejects the fitted model.
WARNING_REJECTED: Final = 4096
#: Warning: the data do not determine a fitted parameter.
WARNING_UNDETERMINED: Final = 8192
#: Warning: two or three fitted constants trade off against each other.
WARNING_DEGENERATE: Final = 16384
#: Warning: a file does not say something that the result depends on, so the usual was assumed.
WARNING_ASSUMED: Final = 32768
#: Warning: cells of a file could not be read, and count as missing.
WARNING_LEFT_OUT: Final = 65536
#: Warning: a recording has spikes, which means and fits leave out.
WARNING_SPIKES: Final = 131072
#: Warning: a baseline is not flat, or too short to show the noise.
WARNING_BASELINE: Final = 262144
#: Warning: a running mean or a spectrum has too few independent values for a standard error to be trusted.
WARNING_SHORT_RUN: Final = 524288
#: Warning: a value given to an analysis seems to be in an everyday unit, and not in SI.
WARNING_UNITS: Final = 1048576
#: Warning: a spectrum has more power at its lowest frequencies than thermal motion gives.
WARNING_DRIFT: Final = 2097152
#: Warning: a call took only the first of several parts that were added together.
WARNING_ONLY_FIRST: Final = 4194304
#: Warning: an overtone of a recording is mostly missing, does not move, or jumps about.
WARNING_DEAD_OVERTONE: Final = 8388608
