classdef Constants
    % Generated from include/oscistokes.h by `make bindings`.

    properties (Constant)
        % A random layer of spheres on a crystal, which are equal and stuck unless their constants say
        % otherwise.
        SAMPLE_SPHERES = 0;
        % Flat viscoelastic layers on a crystal.
        SAMPLE_FILM = 1;
        % A sphere in a trap or on a cantilever, observed along the wall.
        SAMPLE_TRAP_PARALLEL = 2;
        % A sphere in a trap or on a cantilever, observed normal to the wall.
        SAMPLE_TRAP_NORMAL = 3;
        % A bare cantilever, as a damped oscillator.
        SAMPLE_CANTILEVER = 4;
        % The domain's own structure on a crystal, with the constants that osk_analysis_add_constant names.
        SAMPLE_STRUCTURE = 5;
        % A layer of spheres with the same constants, whose contact and spread of sizes the fit chooses unless
        % they are set.
        SAMPLE_PARTICLES = 6;
        % A film of Voigt's material, whose G' and viscosity do not change with the frequency.
        SAMPLE_VOIGT_FILM = 7;
        % A bulk liquid on a crystal, in place of the domain's liquid or gas.
        SAMPLE_LIQUID = 8;
        % A no-slip wall at z = 0.
        BOUNDARY_WALL = 0;
        % No wall.
        BOUNDARY_OPEN = 1;
        % The body moves as the forces on it dictate.
        MOTION_FREE = 0;
        % The body moves with the wall.
        MOTION_WITH_WALL = 1;
        % Gaussian beads of any radii.
        KERNEL_GAUSSIAN = 0;
        % Peskin's three-point kernel: grid engine only, one radius.
        KERNEL_PESKIN3 = 1;
        % The engine estimated to be fastest.
        ENGINE_AUTO = 0;
        % The spectral grid; needs a periodic box.
        ENGINE_GRID = 1;
        % Pair by pair; needs Gaussian beads.
        ENGINE_PAIR = 2;
        % A coarse grid with a sparse near field; needs a periodic box and Gaussian beads.
        ENGINE_SPLIT = 3;
        % The processor.
        DEVICE_CPU = 0;
        % An NVIDIA GPU, for the grid and split engines.
        DEVICE_CUDA = 1;
        % The route estimated to be faster.
        ROUTE_AUTO = 0;
        % Form the mobility matrix and factor.
        ROUTE_MOBILITY = 1;
        % Iterate on mobility products.
        ROUTE_ITERATIVE = 2;
        % Preconditioned GMRES.
        METHOD_GMRES = 0;
        % The paper's alternating Anderson-Jacobi scheme; preconditioned if there are rigid bodies.
        METHOD_ANDERSON = 1;
        % The same scheme on the preconditioned equations.
        METHOD_PRECONDITIONED_ANDERSON = 2;
        % Progress counts columns of the mobility matrix, or parts of its set-up.
        STAGE_MOBILITY = 0;
        % Progress counts products, out of their limit.
        STAGE_ITERATION = 1;
        % Progress counts the factored columns of a dense matrix, or the factored bodies.
        STAGE_FACTORS = 2;
        % Solving the random placements of a layer of spheres.
        STAGE_PLACEMENTS = 3;
        % Trying constants in an analysis; the total is 0, since it is not known.
        STAGE_FITTING = 4;
        % Concentric icospheres with the true sphere's radius, mass and moment of inertia.
        CONSTRUCTION_CALIBRATED = 0;
        % The paper's single porous shell.
        CONSTRUCTION_SHELL = 1;
        % The paper's filled sphere, with its outer shell at the radius.
        CONSTRUCTION_FILLED = 2;
        % Count the beads.
        COUNT_BEADS = 0;
        % Count the springs.
        COUNT_SPRINGS = 1;
        % Count the linkers.
        COUNT_LINKERS = 2;
        % Count the traps.
        COUNT_TRAPS = 3;
        % Count the blocks.
        COUNT_BLOCKS = 4;
        % Count the bodies.
        COUNT_BODIES = 5;
        % Count the contacts.
        COUNT_CONTACTS = 6;
        % Count the exact spheres, which are also among the bodies.
        COUNT_EXACT_SPHERES = 7;
        % Count the springs on bodies.
        COUNT_BODY_SPRINGS = 8;
        % Count the traps on bodies.
        COUNT_BODY_TRAPS = 9;
        % Flag: a free body or an elastic network is within about a bead of the wall or of another solid.
        UNRESOLVED_GAP = 1;
        % Flag: the penetration depth is less than 2.5 radii of a solid's beads.
        UNRESOLVED_PENETRATION = 2;
        % Flag: solids overlap each other, their periodic images or the wall.
        UNRESOLVED_OVERLAP = 4;
        % The acoustic impedance of AT-cut quartz, in kg/(m^2 s).
        QUARTZ_IMPEDANCE = 8.8e6;
        % The viscosity of water at 25 C, in Pa s.
        WATER_VISCOSITY = 0.89e-3;
        % The density of water at 25 C, in kg/m^3.
        WATER_DENSITY = 997.05;
        % The quantity has no value, and the model does as its meaning says.
        ROLE_AUTOMATIC = 0;
        % The quantity keeps its value.
        ROLE_FIXED = 1;
        % One value of the quantity is fitted to all the data.
        ROLE_SHARED = 2;
        % The quantity is fitted anew at each time.
        ROLE_PER_TIME = 3;
        % The quantity follows from the others.
        ROLE_DERIVED = 4;
        % The data hold Delta f itself. No convention is 0, so that none is chosen by oversight.
        CONVENTION_WHOLE = 1;
        % The data hold Delta f/n.
        CONVENTION_PER_OVERTONE = 2;
        % The stiffness of springs.
        QUANTITY_SPRING_STIFFNESS = 0;
        % The friction of springs.
        QUANTITY_SPRING_FRICTION = 1;
        % The transverse friction of springs.
        QUANTITY_SPRING_TRANSVERSE_FRICTION = 2;
        % The stiffness of linkers.
        QUANTITY_LINKER_STIFFNESS = 3;
        % The friction of linkers.
        QUANTITY_LINKER_FRICTION = 4;
        % The transverse friction of linkers.
        QUANTITY_LINKER_TRANSVERSE_FRICTION = 5;
        % The shear stiffness of contacts.
        QUANTITY_CONTACT_SHEAR_STIFFNESS = 6;
        % The normal stiffness of contacts.
        QUANTITY_CONTACT_NORMAL_STIFFNESS = 7;
        % The bending stiffness of contacts.
        QUANTITY_CONTACT_BENDING_STIFFNESS = 8;
        % The twist stiffness of contacts.
        QUANTITY_CONTACT_TWIST_STIFFNESS = 9;
        % The shear friction of contacts.
        QUANTITY_CONTACT_SHEAR_FRICTION = 10;
        % The normal friction of contacts.
        QUANTITY_CONTACT_NORMAL_FRICTION = 11;
        % The bending friction of contacts.
        QUANTITY_CONTACT_BENDING_FRICTION = 12;
        % The twist friction of contacts.
        QUANTITY_CONTACT_TWIST_FRICTION = 13;
        % The total excess mass of beads, shared as it is now. If that is zero, shapes share it by volume and
        % plain beads equally.
        QUANTITY_MASS = 14;
        % The number density on an unbounded plane, which sets the coverage; it has no members.
        QUANTITY_NUMBER_DENSITY = 15;
        % The stiffness of body springs.
        QUANTITY_BODY_SPRING_STIFFNESS = 16;
        % The friction of body springs.
        QUANTITY_BODY_SPRING_FRICTION = 17;
        % The transverse friction of body springs.
        QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION = 18;
        % The density of exact spheres. The members of this and the following are their bodies.
        QUANTITY_SPHERE_DENSITY = 19;
        % The shear modulus of soft spheres' interiors.
        QUANTITY_SPHERE_SHEAR_MODULUS = 20;
        % The viscosity of soft spheres' interiors.
        QUANTITY_SPHERE_VISCOSITY = 21;
        % The shear modulus of membranes.
        QUANTITY_MEMBRANE_SHEAR_MODULUS = 22;
        % The area modulus of membranes.
        QUANTITY_MEMBRANE_AREA_MODULUS = 23;
        % The bending modulus of membranes.
        QUANTITY_MEMBRANE_BENDING_MODULUS = 24;
        % The shear viscosity of membranes.
        QUANTITY_MEMBRANE_SHEAR_VISCOSITY = 25;
        % The area viscosity of membranes.
        QUANTITY_MEMBRANE_AREA_VISCOSITY = 26;
        % The bending viscosity of membranes.
        QUANTITY_MEMBRANE_BENDING_VISCOSITY = 27;
        % The mass per area of membranes.
        QUANTITY_MEMBRANE_MASS = 28;
        % The length of linkers, which carry all that hangs on them. With a tether ensemble, it is the mean
        % length.
        QUANTITY_TETHER_LENGTH = 29;
        % The size of bodies, as the radius of the sphere of their volume. Each grows about its lowest point,
        % at its own density.
        QUANTITY_BODY_SIZE = 30;
        % The height of bodies' lowest points above the wall.
        QUANTITY_BODY_HEIGHT = 31;
        % The tension of soft spheres' surfaces.
        QUANTITY_SPHERE_TENSION = 32;
        % The shear loss angle of contacts that have a power law.
        QUANTITY_CONTACT_SHEAR_LOSS_ANGLE = 33;
        % The normal loss angle of contacts that have a power law.
        QUANTITY_CONTACT_NORMAL_LOSS_ANGLE = 34;
        % The bending loss angle of contacts that have a power law.
        QUANTITY_CONTACT_BENDING_LOSS_ANGLE = 35;
        % The twist loss angle of contacts that have a power law.
        QUANTITY_CONTACT_TWIST_LOSS_ANGLE = 36;
        % In place of a choice about a file: work it out from the header and the numbers.
        FROM_FILE = 0;
        % The file holds D as a pure number.
        DISSIPATION_PURE = 1;
        % The file holds D in units of 1e-6.
        DISSIPATION_PPM = 2;
        % The file holds the half bandwidth Gamma, in hertz.
        DISSIPATION_HALF_BANDWIDTH = 3;
        % The file holds Gamma/n, in hertz.
        DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE = 4;
        % The file holds the width of the resonance's peak in MHz, as openQCM NEXT logs it. The width over f
        % stands in for D.
        DISSIPATION_PEAK_WIDTH = 5;
        % The file writes one and a half as 1.5.
        DECIMAL_MARK_POINT = 1;
        % The file writes one and a half as 1,5.
        DECIMAL_MARK_COMMA = 2;
        % The shifts count from a baseline that the library found.
        ZERO_FOUND = 0;
        % They count from a baseline that was given.
        ZERO_GIVEN = 1;
        % They count from the file's own zero or from another run, and the baseline gives only the noise.
        ZERO_OUTSIDE = 2;
        % Success.
        OK = 0;
        % An argument is NULL, not finite, out of range or of the wrong size.
        ERROR_ARGUMENT = 1;
        % The request has no meaning for this domain or these settings.
        ERROR_UNSUPPORTED = 2;
        % The equations have no unique solution.
        ERROR_SINGULAR = 3;
        % The iteration did not converge; see osk_last_residual.
        ERROR_NOT_CONVERGED = 4;
        % A callback asked to stop.
        ERROR_CANCELLED = 5;
        % The work is past the memory limit, or the system refused the memory.
        ERROR_MEMORY = 6;
        % The tolerance cannot be kept, or a fit stopped short of a minimum.
        ERROR_INACCURATE = 7;
        % The device cannot be used.
        ERROR_DEVICE = 8;
        % The domain is in use by another thread, or by the call that made this callback.
        ERROR_BUSY = 9;
        % A bug in the library.
        ERROR_INTERNAL = 10;
        % The model fits within the errors.
        GRADE_GOOD = 0;
        % The model is rejected, but misses by at most three times the errors.
        GRADE_FAIR = 1;
        % The model misses by more, or explains none of the shifts.
        GRADE_POOR = 2;
        % The shifts do not stand out from the errors, so there is nothing to fit.
        GRADE_NO_SIGNAL = 3;
        % Warning: a gap between a solid and the wall, or another solid, is too narrow for its beads.
        WARNING_GAP = 1;
        % Warning: the shear layer is too thin for a solid's beads.
        WARNING_PENETRATION = 2;
        % Warning: solids overlap each other, their periodic images or the wall.
        WARNING_OVERLAP = 4;
        % Warning: a body or an elastic sphere no longer has the shape that it was made with.
        WARNING_DEFORMED = 8;
        % Warning: it is unclear which periodic image a bond or a body is meant to join.
        WARNING_IMAGE = 16;
        % Warning: a bond's rest length disagrees grossly with the periodic image that it joins.
        WARNING_REST_LENGTH = 32;
        % Warning: the number density on an unbounded plane is too high for the dilute limit.
        WARNING_NOT_DILUTE = 64;
        % Warning: a bead or a solid has a negative total mass.
        WARNING_NEGATIVE_MASS = 128;
        % Warning: a thermal spectrum was asked of a response that is not causal.
        WARNING_NOT_CAUSAL = 256;
        % Warning: the frequency lies outside the table of viscosities, or above those at which a trapped
        % sphere is solved.
        WARNING_EXTRAPOLATED = 512;
        % Warning: the result depends on the spin of a row of beads about itself.
        WARNING_SPIN = 1024;
        % Warning: a fitted parameter ended on a bound.
        WARNING_ON_BOUND = 2048;
        % Warning: chi-square rejects the fitted model.
        WARNING_REJECTED = 4096;
        % Warning: the data do not determine a fitted parameter.
        WARNING_UNDETERMINED = 8192;
        % Warning: two or three fitted constants trade off against each other.
        WARNING_DEGENERATE = 16384;
        % Warning: a file does not say something that the result depends on, so the usual was assumed.
        WARNING_ASSUMED = 32768;
        % Warning: cells of a file could not be read, and count as missing.
        WARNING_LEFT_OUT = 65536;
        % Warning: a recording has spikes, which means and fits leave out.
        WARNING_SPIKES = 131072;
        % Warning: a baseline is not flat, or too short to show the noise.
        WARNING_BASELINE = 262144;
        % Warning: a running mean or a spectrum has too few independent values for a standard error to be
        % trusted.
        WARNING_SHORT_RUN = 524288;
        % Warning: a value given to an analysis seems to be in an everyday unit, and not in SI.
        WARNING_UNITS = 1048576;
        % Warning: a spectrum has more power at its lowest frequencies than thermal motion gives.
        WARNING_DRIFT = 2097152;
        % Warning: a call took only the first of several parts that were added together.
        WARNING_ONLY_FIRST = 4194304;
        % Warning: an overtone of a recording is mostly missing, does not move, or jumps about.
        WARNING_DEAD_OVERTONE = 8388608;
    end
end
