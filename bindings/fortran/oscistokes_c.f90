!> The C declarations. Generated from include/oscistokes.h by `make bindings`.
module oscistokes_c
  use, intrinsic :: iso_c_binding
  implicit none

  !> A random layer of spheres on a crystal, which are equal and stuck unless their constants say otherwise.
  integer(c_int32_t), parameter :: OSK_SAMPLE_SPHERES = 0
  !> Flat viscoelastic layers on a crystal.
  integer(c_int32_t), parameter :: OSK_SAMPLE_FILM = 1
  !> A sphere in a trap or on a cantilever, observed along the wall.
  integer(c_int32_t), parameter :: OSK_SAMPLE_TRAP_PARALLEL = 2
  !> A sphere in a trap or on a cantilever, observed normal to the wall.
  integer(c_int32_t), parameter :: OSK_SAMPLE_TRAP_NORMAL = 3
  !> A bare cantilever, as a damped oscillator.
  integer(c_int32_t), parameter :: OSK_SAMPLE_CANTILEVER = 4
  !> The domain's own structure on a crystal, with the constants that osk_analysis_add_constant names.
  integer(c_int32_t), parameter :: OSK_SAMPLE_STRUCTURE = 5
  !> A layer of spheres with the same constants, whose contact and spread of sizes the fit chooses unless they
  !> are set.
  integer(c_int32_t), parameter :: OSK_SAMPLE_PARTICLES = 6
  !> A film of Voigt's material, whose G' and viscosity do not change with the frequency.
  integer(c_int32_t), parameter :: OSK_SAMPLE_VOIGT_FILM = 7
  !> A bulk liquid on a crystal, in place of the domain's liquid or gas.
  integer(c_int32_t), parameter :: OSK_SAMPLE_LIQUID = 8
  !> A no-slip wall at z = 0.
  integer(c_int32_t), parameter :: OSK_BOUNDARY_WALL = 0
  !> No wall.
  integer(c_int32_t), parameter :: OSK_BOUNDARY_OPEN = 1
  !> The body moves as the forces on it dictate.
  integer(c_int32_t), parameter :: OSK_MOTION_FREE = 0
  !> The body moves with the wall.
  integer(c_int32_t), parameter :: OSK_MOTION_WITH_WALL = 1
  !> Gaussian beads of any radii.
  integer(c_int32_t), parameter :: OSK_KERNEL_GAUSSIAN = 0
  !> Peskin's three-point kernel: grid engine only, one radius.
  integer(c_int32_t), parameter :: OSK_KERNEL_PESKIN3 = 1
  !> The engine estimated to be fastest.
  integer(c_int32_t), parameter :: OSK_ENGINE_AUTO = 0
  !> The spectral grid; needs a periodic box.
  integer(c_int32_t), parameter :: OSK_ENGINE_GRID = 1
  !> Pair by pair; needs Gaussian beads.
  integer(c_int32_t), parameter :: OSK_ENGINE_PAIR = 2
  !> A coarse grid with a sparse near field; needs a periodic box and Gaussian beads.
  integer(c_int32_t), parameter :: OSK_ENGINE_SPLIT = 3
  !> The processor.
  integer(c_int32_t), parameter :: OSK_DEVICE_CPU = 0
  !> An NVIDIA GPU, for the grid and split engines.
  integer(c_int32_t), parameter :: OSK_DEVICE_CUDA = 1
  !> The route estimated to be faster.
  integer(c_int32_t), parameter :: OSK_ROUTE_AUTO = 0
  !> Form the mobility matrix and factor.
  integer(c_int32_t), parameter :: OSK_ROUTE_MOBILITY = 1
  !> Iterate on mobility products.
  integer(c_int32_t), parameter :: OSK_ROUTE_ITERATIVE = 2
  !> Preconditioned GMRES.
  integer(c_int32_t), parameter :: OSK_METHOD_GMRES = 0
  !> The paper's alternating Anderson-Jacobi scheme; preconditioned if there are rigid bodies.
  integer(c_int32_t), parameter :: OSK_METHOD_ANDERSON = 1
  !> The same scheme on the preconditioned equations.
  integer(c_int32_t), parameter :: OSK_METHOD_PRECONDITIONED_ANDERSON = 2
  !> Progress counts columns of the mobility matrix, or parts of its set-up.
  integer(c_int32_t), parameter :: OSK_STAGE_MOBILITY = 0
  !> Progress counts products, out of their limit.
  integer(c_int32_t), parameter :: OSK_STAGE_ITERATION = 1
  !> Progress counts the factored columns of a dense matrix, or the factored bodies.
  integer(c_int32_t), parameter :: OSK_STAGE_FACTORS = 2
  !> Solving the random placements of a layer of spheres.
  integer(c_int32_t), parameter :: OSK_STAGE_PLACEMENTS = 3
  !> Trying constants in an analysis; the total is 0, since it is not known.
  integer(c_int32_t), parameter :: OSK_STAGE_FITTING = 4
  !> Concentric icospheres with the true sphere's radius, mass and moment of inertia.
  integer(c_int32_t), parameter :: OSK_CONSTRUCTION_CALIBRATED = 0
  !> The paper's single porous shell.
  integer(c_int32_t), parameter :: OSK_CONSTRUCTION_SHELL = 1
  !> The paper's filled sphere, with its outer shell at the radius.
  integer(c_int32_t), parameter :: OSK_CONSTRUCTION_FILLED = 2
  !> Count the beads.
  integer(c_int32_t), parameter :: OSK_COUNT_BEADS = 0
  !> Count the springs.
  integer(c_int32_t), parameter :: OSK_COUNT_SPRINGS = 1
  !> Count the linkers.
  integer(c_int32_t), parameter :: OSK_COUNT_LINKERS = 2
  !> Count the traps.
  integer(c_int32_t), parameter :: OSK_COUNT_TRAPS = 3
  !> Count the blocks.
  integer(c_int32_t), parameter :: OSK_COUNT_BLOCKS = 4
  !> Count the bodies.
  integer(c_int32_t), parameter :: OSK_COUNT_BODIES = 5
  !> Count the contacts.
  integer(c_int32_t), parameter :: OSK_COUNT_CONTACTS = 6
  !> Count the exact spheres, which are also among the bodies.
  integer(c_int32_t), parameter :: OSK_COUNT_EXACT_SPHERES = 7
  !> Count the springs on bodies.
  integer(c_int32_t), parameter :: OSK_COUNT_BODY_SPRINGS = 8
  !> Count the traps on bodies.
  integer(c_int32_t), parameter :: OSK_COUNT_BODY_TRAPS = 9
  !> Flag: a free body or an elastic network is within about a bead of the wall or of another solid.
  integer(c_int32_t), parameter :: OSK_UNRESOLVED_GAP = 1
  !> Flag: the penetration depth is less than 2.5 radii of a solid's beads.
  integer(c_int32_t), parameter :: OSK_UNRESOLVED_PENETRATION = 2
  !> Flag: solids overlap each other, their periodic images or the wall.
  integer(c_int32_t), parameter :: OSK_UNRESOLVED_OVERLAP = 4
  !> The acoustic impedance of AT-cut quartz, in kg/(m^2 s).
  real(c_double), parameter :: OSK_QUARTZ_IMPEDANCE = 8.8e6_c_double
  !> The viscosity of water at 25 C, in Pa s.
  real(c_double), parameter :: OSK_WATER_VISCOSITY = 0.89e-3_c_double
  !> The density of water at 25 C, in kg/m^3.
  real(c_double), parameter :: OSK_WATER_DENSITY = 997.05_c_double
  !> The quantity has no value, and the model does as its meaning says.
  integer(c_int32_t), parameter :: OSK_ROLE_AUTOMATIC = 0
  !> The quantity keeps its value.
  integer(c_int32_t), parameter :: OSK_ROLE_FIXED = 1
  !> One value of the quantity is fitted to all the data.
  integer(c_int32_t), parameter :: OSK_ROLE_SHARED = 2
  !> The quantity is fitted anew at each time.
  integer(c_int32_t), parameter :: OSK_ROLE_PER_TIME = 3
  !> The quantity follows from the others.
  integer(c_int32_t), parameter :: OSK_ROLE_DERIVED = 4
  !> The data hold Delta f itself. No convention is 0, so that none is chosen by oversight.
  integer(c_int32_t), parameter :: OSK_CONVENTION_WHOLE = 1
  !> The data hold Delta f/n.
  integer(c_int32_t), parameter :: OSK_CONVENTION_PER_OVERTONE = 2
  !> The stiffness of springs.
  integer(c_int32_t), parameter :: OSK_QUANTITY_SPRING_STIFFNESS = 0
  !> The friction of springs.
  integer(c_int32_t), parameter :: OSK_QUANTITY_SPRING_FRICTION = 1
  !> The transverse friction of springs.
  integer(c_int32_t), parameter :: OSK_QUANTITY_SPRING_TRANSVERSE_FRICTION = 2
  !> The stiffness of linkers.
  integer(c_int32_t), parameter :: OSK_QUANTITY_LINKER_STIFFNESS = 3
  !> The friction of linkers.
  integer(c_int32_t), parameter :: OSK_QUANTITY_LINKER_FRICTION = 4
  !> The transverse friction of linkers.
  integer(c_int32_t), parameter :: OSK_QUANTITY_LINKER_TRANSVERSE_FRICTION = 5
  !> The shear stiffness of contacts.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_SHEAR_STIFFNESS = 6
  !> The normal stiffness of contacts.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_NORMAL_STIFFNESS = 7
  !> The bending stiffness of contacts.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_BENDING_STIFFNESS = 8
  !> The twist stiffness of contacts.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_TWIST_STIFFNESS = 9
  !> The shear friction of contacts.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_SHEAR_FRICTION = 10
  !> The normal friction of contacts.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_NORMAL_FRICTION = 11
  !> The bending friction of contacts.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_BENDING_FRICTION = 12
  !> The twist friction of contacts.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_TWIST_FRICTION = 13
  !> The total excess mass of beads, shared as it is now. If that is zero, shapes share it by volume and plain
  !> beads equally.
  integer(c_int32_t), parameter :: OSK_QUANTITY_MASS = 14
  !> The number density on an unbounded plane, which sets the coverage; it has no members.
  integer(c_int32_t), parameter :: OSK_QUANTITY_NUMBER_DENSITY = 15
  !> The stiffness of body springs.
  integer(c_int32_t), parameter :: OSK_QUANTITY_BODY_SPRING_STIFFNESS = 16
  !> The friction of body springs.
  integer(c_int32_t), parameter :: OSK_QUANTITY_BODY_SPRING_FRICTION = 17
  !> The transverse friction of body springs.
  integer(c_int32_t), parameter :: OSK_QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION = 18
  !> The density of exact spheres. The members of this and the following are their bodies.
  integer(c_int32_t), parameter :: OSK_QUANTITY_SPHERE_DENSITY = 19
  !> The shear modulus of soft spheres' interiors.
  integer(c_int32_t), parameter :: OSK_QUANTITY_SPHERE_SHEAR_MODULUS = 20
  !> The viscosity of soft spheres' interiors.
  integer(c_int32_t), parameter :: OSK_QUANTITY_SPHERE_VISCOSITY = 21
  !> The shear modulus of membranes.
  integer(c_int32_t), parameter :: OSK_QUANTITY_MEMBRANE_SHEAR_MODULUS = 22
  !> The area modulus of membranes.
  integer(c_int32_t), parameter :: OSK_QUANTITY_MEMBRANE_AREA_MODULUS = 23
  !> The bending modulus of membranes.
  integer(c_int32_t), parameter :: OSK_QUANTITY_MEMBRANE_BENDING_MODULUS = 24
  !> The shear viscosity of membranes.
  integer(c_int32_t), parameter :: OSK_QUANTITY_MEMBRANE_SHEAR_VISCOSITY = 25
  !> The area viscosity of membranes.
  integer(c_int32_t), parameter :: OSK_QUANTITY_MEMBRANE_AREA_VISCOSITY = 26
  !> The bending viscosity of membranes.
  integer(c_int32_t), parameter :: OSK_QUANTITY_MEMBRANE_BENDING_VISCOSITY = 27
  !> The mass per area of membranes.
  integer(c_int32_t), parameter :: OSK_QUANTITY_MEMBRANE_MASS = 28
  !> The length of linkers, which carry all that hangs on them. With a tether ensemble, it is the mean length.
  integer(c_int32_t), parameter :: OSK_QUANTITY_TETHER_LENGTH = 29
  !> The size of bodies, as the radius of the sphere of their volume. Each grows about its lowest point, at
  !> its own density.
  integer(c_int32_t), parameter :: OSK_QUANTITY_BODY_SIZE = 30
  !> The height of bodies' lowest points above the wall.
  integer(c_int32_t), parameter :: OSK_QUANTITY_BODY_HEIGHT = 31
  !> The tension of soft spheres' surfaces.
  integer(c_int32_t), parameter :: OSK_QUANTITY_SPHERE_TENSION = 32
  !> The shear loss angle of contacts that have a power law.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_SHEAR_LOSS_ANGLE = 33
  !> The normal loss angle of contacts that have a power law.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_NORMAL_LOSS_ANGLE = 34
  !> The bending loss angle of contacts that have a power law.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_BENDING_LOSS_ANGLE = 35
  !> The twist loss angle of contacts that have a power law.
  integer(c_int32_t), parameter :: OSK_QUANTITY_CONTACT_TWIST_LOSS_ANGLE = 36
  !> In place of a choice about a file: work it out from the header and the numbers.
  integer(c_int32_t), parameter :: OSK_FROM_FILE = 0
  !> The file holds D as a pure number.
  integer(c_int32_t), parameter :: OSK_DISSIPATION_PURE = 1
  !> The file holds D in units of 1e-6.
  integer(c_int32_t), parameter :: OSK_DISSIPATION_PPM = 2
  !> The file holds the half bandwidth Gamma, in hertz.
  integer(c_int32_t), parameter :: OSK_DISSIPATION_HALF_BANDWIDTH = 3
  !> The file holds Gamma/n, in hertz.
  integer(c_int32_t), parameter :: OSK_DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE = 4
  !> The file holds the width of the resonance's peak in MHz, as openQCM NEXT logs it. The width over f stands
  !> in for D.
  integer(c_int32_t), parameter :: OSK_DISSIPATION_PEAK_WIDTH = 5
  !> The file writes one and a half as 1.5.
  integer(c_int32_t), parameter :: OSK_DECIMAL_MARK_POINT = 1
  !> The file writes one and a half as 1,5.
  integer(c_int32_t), parameter :: OSK_DECIMAL_MARK_COMMA = 2
  !> The shifts count from a baseline that the library found.
  integer(c_int32_t), parameter :: OSK_ZERO_FOUND = 0
  !> They count from a baseline that was given.
  integer(c_int32_t), parameter :: OSK_ZERO_GIVEN = 1
  !> They count from the file's own zero or from another run, and the baseline gives only the noise.
  integer(c_int32_t), parameter :: OSK_ZERO_OUTSIDE = 2
  !> Success.
  integer(c_int32_t), parameter :: OSK_OK = 0
  !> An argument is NULL, not finite, out of range or of the wrong size.
  integer(c_int32_t), parameter :: OSK_ERROR_ARGUMENT = 1
  !> The request has no meaning for this domain or these settings.
  integer(c_int32_t), parameter :: OSK_ERROR_UNSUPPORTED = 2
  !> The equations have no unique solution.
  integer(c_int32_t), parameter :: OSK_ERROR_SINGULAR = 3
  !> The iteration did not converge; see osk_last_residual.
  integer(c_int32_t), parameter :: OSK_ERROR_NOT_CONVERGED = 4
  !> A callback asked to stop.
  integer(c_int32_t), parameter :: OSK_ERROR_CANCELLED = 5
  !> The work is past the memory limit, or the system refused the memory.
  integer(c_int32_t), parameter :: OSK_ERROR_MEMORY = 6
  !> The tolerance cannot be kept, or a fit stopped short of a minimum.
  integer(c_int32_t), parameter :: OSK_ERROR_INACCURATE = 7
  !> The device cannot be used.
  integer(c_int32_t), parameter :: OSK_ERROR_DEVICE = 8
  !> The domain is in use by another thread, or by the call that made this callback.
  integer(c_int32_t), parameter :: OSK_ERROR_BUSY = 9
  !> A bug in the library.
  integer(c_int32_t), parameter :: OSK_ERROR_INTERNAL = 10
  !> The model fits within the errors.
  integer(c_int32_t), parameter :: OSK_GRADE_GOOD = 0
  !> The model is rejected, but misses by at most three times the errors.
  integer(c_int32_t), parameter :: OSK_GRADE_FAIR = 1
  !> The model misses by more, or explains none of the shifts.
  integer(c_int32_t), parameter :: OSK_GRADE_POOR = 2
  !> The shifts do not stand out from the errors, so there is nothing to fit.
  integer(c_int32_t), parameter :: OSK_GRADE_NO_SIGNAL = 3
  !> Warning: a gap between a solid and the wall, or another solid, is too narrow for its beads.
  integer(c_int32_t), parameter :: OSK_WARNING_GAP = 1
  !> Warning: the shear layer is too thin for a solid's beads.
  integer(c_int32_t), parameter :: OSK_WARNING_PENETRATION = 2
  !> Warning: solids overlap each other, their periodic images or the wall.
  integer(c_int32_t), parameter :: OSK_WARNING_OVERLAP = 4
  !> Warning: a body or an elastic sphere no longer has the shape that it was made with.
  integer(c_int32_t), parameter :: OSK_WARNING_DEFORMED = 8
  !> Warning: it is unclear which periodic image a bond or a body is meant to join.
  integer(c_int32_t), parameter :: OSK_WARNING_IMAGE = 16
  !> Warning: a bond's rest length disagrees grossly with the periodic image that it joins.
  integer(c_int32_t), parameter :: OSK_WARNING_REST_LENGTH = 32
  !> Warning: the number density on an unbounded plane is too high for the dilute limit.
  integer(c_int32_t), parameter :: OSK_WARNING_NOT_DILUTE = 64
  !> Warning: a bead or a solid has a negative total mass.
  integer(c_int32_t), parameter :: OSK_WARNING_NEGATIVE_MASS = 128
  !> Warning: a thermal spectrum was asked of a response that is not causal.
  integer(c_int32_t), parameter :: OSK_WARNING_NOT_CAUSAL = 256
  !> Warning: the frequency lies outside the table of viscosities, or above those at which a trapped sphere is
  !> solved.
  integer(c_int32_t), parameter :: OSK_WARNING_EXTRAPOLATED = 512
  !> Warning: the result depends on the spin of a row of beads about itself.
  integer(c_int32_t), parameter :: OSK_WARNING_SPIN = 1024
  !> Warning: a fitted parameter ended on a bound.
  integer(c_int32_t), parameter :: OSK_WARNING_ON_BOUND = 2048
  !> Warning: chi-square rejects the fitted model.
  integer(c_int32_t), parameter :: OSK_WARNING_REJECTED = 4096
  !> Warning: the data do not determine a fitted parameter.
  integer(c_int32_t), parameter :: OSK_WARNING_UNDETERMINED = 8192
  !> Warning: two or three fitted constants trade off against each other.
  integer(c_int32_t), parameter :: OSK_WARNING_DEGENERATE = 16384
  !> Warning: a file does not say something that the result depends on, so the usual was assumed.
  integer(c_int32_t), parameter :: OSK_WARNING_ASSUMED = 32768
  !> Warning: cells of a file could not be read, and count as missing.
  integer(c_int32_t), parameter :: OSK_WARNING_LEFT_OUT = 65536
  !> Warning: a recording has spikes, which means and fits leave out.
  integer(c_int32_t), parameter :: OSK_WARNING_SPIKES = 131072
  !> Warning: a baseline is not flat, or too short to show the noise.
  integer(c_int32_t), parameter :: OSK_WARNING_BASELINE = 262144
  !> Warning: a running mean or a spectrum has too few independent values for a standard error to be trusted.
  integer(c_int32_t), parameter :: OSK_WARNING_SHORT_RUN = 524288
  !> Warning: a value given to an analysis seems to be in an everyday unit, and not in SI.
  integer(c_int32_t), parameter :: OSK_WARNING_UNITS = 1048576
  !> Warning: a spectrum has more power at its lowest frequencies than thermal motion gives.
  integer(c_int32_t), parameter :: OSK_WARNING_DRIFT = 2097152
  !> Warning: a call took only the first of several parts that were added together.
  integer(c_int32_t), parameter :: OSK_WARNING_ONLY_FIRST = 4194304
  !> Warning: an overtone of a recording is mostly missing, does not move, or jumps about.
  integer(c_int32_t), parameter :: OSK_WARNING_DEAD_OVERTONE = 8388608

  abstract interface
    function osk_block_callback(user, omega, n, blocks) bind(c)
      import
      type(c_ptr), value :: user
      real(c_double), value :: omega
      integer(c_size_t), value :: n
      type(c_ptr), value :: blocks
      integer(c_int32_t) :: osk_block_callback
    end function
    function osk_progress_callback(user, stage, done, total, residual) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_int32_t), value :: stage
      integer(c_int64_t), value :: done
      integer(c_int64_t), value :: total
      real(c_double), value :: residual
      integer(c_int32_t) :: osk_progress_callback
    end function
  end interface

  interface
    subroutine osk_analysis_destroy(analysis) bind(c)
      import
      type(c_ptr), value :: analysis
    end subroutine
    function osk_analysis_create(sample, out) bind(c)
      import
      integer(c_int32_t), value :: sample
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_analysis_create
    end function
    function osk_analysis_copy(analysis, out) bind(c)
      import
      type(c_ptr), value :: analysis
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_analysis_copy
    end function
    function osk_analysis_fix(analysis, name, value) bind(c)
      import
      type(c_ptr), value :: analysis
      character(kind=c_char), intent(in), optional :: name(*)
      real(c_double), value :: value
      integer(c_int32_t) :: osk_analysis_fix
    end function
    function osk_analysis_share(analysis, name, start) bind(c)
      import
      type(c_ptr), value :: analysis
      character(kind=c_char), intent(in), optional :: name(*)
      real(c_double), value :: start
      integer(c_int32_t) :: osk_analysis_share
    end function
    function osk_analysis_follow(analysis, name, start) bind(c)
      import
      type(c_ptr), value :: analysis
      character(kind=c_char), intent(in), optional :: name(*)
      real(c_double), value :: start
      integer(c_int32_t) :: osk_analysis_follow
    end function
    function osk_analysis_set_sampling(analysis, placements, seed) bind(c)
      import
      type(c_ptr), value :: analysis
      integer(c_int32_t), value :: placements
      integer(c_int64_t), value :: seed
      integer(c_int32_t) :: osk_analysis_set_sampling
    end function
    function osk_analysis_add_constant(analysis, quantity, n, members, name) bind(c)
      import
      type(c_ptr), value :: analysis
      integer(c_int32_t), value :: quantity
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: members(*)
      character(kind=c_char), intent(in), optional :: name(*)
      integer(c_int32_t) :: osk_analysis_add_constant
    end function
    function osk_analysis_set_ensemble(analysis, ensemble) bind(c)
      import
      type(c_ptr), value :: analysis
      type(c_ptr), value :: ensemble
      integer(c_int32_t) :: osk_analysis_set_ensemble
    end function
    function osk_analysis_fit_recording(analysis, domain, recording) bind(c)
      import
      type(c_ptr), value :: analysis
      type(c_ptr), value :: domain
      type(c_ptr), value :: recording
      integer(c_int32_t) :: osk_analysis_fit_recording
    end function
    function osk_analysis_fit_spectrum(analysis, domain, spectrum) bind(c)
      import
      type(c_ptr), value :: analysis
      type(c_ptr), value :: domain
      type(c_ptr), value :: spectrum
      integer(c_int32_t) :: osk_analysis_fit_spectrum
    end function
    function osk_analysis_simulate_shifts(analysis, domain, f0, n_overtones, overtones, n, amounts, &
        df_per_n, dd) bind(c)
      import
      type(c_ptr), value :: analysis
      type(c_ptr), value :: domain
      real(c_double), value :: f0
      integer(c_size_t), value :: n_overtones
      integer(c_int32_t), intent(in), optional :: overtones(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: amounts(*)
      real(c_double), intent(inout), optional :: df_per_n(*)
      real(c_double), intent(inout), optional :: dd(*)
      integer(c_int32_t) :: osk_analysis_simulate_shifts
    end function
    function osk_analysis_simulate_spectrum(analysis, domain, n, frequency, sample_rate, psd) bind(c)
      import
      type(c_ptr), value :: analysis
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: frequency(*)
      real(c_double), value :: sample_rate
      real(c_double), intent(inout), optional :: psd(*)
      integer(c_int32_t) :: osk_analysis_simulate_spectrum
    end function
    function osk_add_beads(domain, n, xyz, radius, excess_mass, first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: xyz(*)
      real(c_double), intent(in), optional :: radius(*)
      real(c_double), intent(in), optional :: excess_mass(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_beads
    end function
    function osk_get_beads(domain, first, n, xyz, radius, excess_mass) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(inout), optional :: xyz(*)
      real(c_double), intent(inout), optional :: radius(*)
      real(c_double), intent(inout), optional :: excess_mass(*)
      integer(c_int32_t) :: osk_get_beads
    end function
    function osk_set_positions(domain, first, n, xyz) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: xyz(*)
      integer(c_int32_t) :: osk_set_positions
    end function
    function osk_set_excess_masses(domain, first, n, excess_mass) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: excess_mass(*)
      integer(c_int32_t) :: osk_set_excess_masses
    end function
    function osk_set_forces(domain, first, n, forces) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      complex(c_double_complex), intent(in), optional :: forces(*)
      integer(c_int32_t) :: osk_set_forces
    end function
    function osk_set_kernel(domain, kernel) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: kernel
      integer(c_int32_t) :: osk_set_kernel
    end function
    function osk_add_blocks(domain, n, pairs, stiffness, friction, relaxation_time, first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: pairs(*)
      complex(c_double_complex), intent(in), optional :: stiffness(*)
      complex(c_double_complex), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: relaxation_time(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_blocks
    end function
    function osk_set_blocks(domain, first, n, stiffness, friction, relaxation_time) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      complex(c_double_complex), intent(in), optional :: stiffness(*)
      complex(c_double_complex), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: relaxation_time(*)
      integer(c_int32_t) :: osk_set_blocks
    end function
    function osk_set_block_callback(domain, callback, user) bind(c)
      import
      type(c_ptr), value :: domain
      type(c_funptr), value :: callback
      type(c_ptr), value :: user
      integer(c_int32_t) :: osk_set_block_callback
    end function
    function osk_add_rigid_body(domain, n, beads, motion, body) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: beads(*)
      integer(c_int32_t), value :: motion
      integer(c_int64_t), intent(inout), optional :: body
      integer(c_int32_t) :: osk_add_rigid_body
    end function
    function osk_move_body(domain, body, displacement) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      real(c_double), intent(in), optional :: displacement(*)
      integer(c_int32_t) :: osk_move_body
    end function
    function osk_turn_body(domain, body, rotation, pivot) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      real(c_double), intent(in), optional :: rotation(*)
      real(c_double), intent(in), optional :: pivot(*)
      integer(c_int32_t) :: osk_turn_body
    end function
    function osk_get_body(domain, body, n_beads, centre) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      integer(c_int64_t), intent(inout), optional :: n_beads
      real(c_double), intent(inout), optional :: centre(*)
      integer(c_int32_t) :: osk_get_body
    end function
    function osk_get_body_beads(domain, body, n_beads, beads) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      integer(c_size_t), value :: n_beads
      integer(c_int64_t), intent(inout), optional :: beads(*)
      integer(c_int32_t) :: osk_get_body_beads
    end function
    function osk_add_body_linkers(domain, n, bodies, xyz, anchor_xy, stiffness, friction, rest_length, &
        first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: bodies(*)
      real(c_double), intent(in), optional :: xyz(*)
      real(c_double), intent(in), optional :: anchor_xy(*)
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: rest_length(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_body_linkers
    end function
    function osk_add_contacts(domain, n, bodies, stiffness, friction, first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: bodies(*)
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_contacts
    end function
    function osk_set_contacts(domain, first, n, stiffness, friction) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      integer(c_int32_t) :: osk_set_contacts
    end function
    function osk_set_contact_power_law(domain, first, n, omega, loss_angle) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), value :: omega
      real(c_double), intent(in), optional :: loss_angle(*)
      integer(c_int32_t) :: osk_set_contact_power_law
    end function
    function osk_body_resistance(domain, omega, body, out) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      integer(c_int64_t), value :: body
      complex(c_double_complex), intent(inout), optional :: out(*)
      integer(c_int32_t) :: osk_body_resistance
    end function
    function osk_add_body_springs(domain, n, bodies, xyz, partners, partner_xyz, stiffness, friction, &
        rest_length, first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: bodies(*)
      real(c_double), intent(in), optional :: xyz(*)
      integer(c_int64_t), intent(in), optional :: partners(*)
      real(c_double), intent(in), optional :: partner_xyz(*)
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: rest_length(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_body_springs
    end function
    function osk_add_body_bead_springs(domain, n, bodies, xyz, beads, stiffness, friction, rest_length, &
        first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: bodies(*)
      real(c_double), intent(in), optional :: xyz(*)
      integer(c_int64_t), intent(in), optional :: beads(*)
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: rest_length(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_body_bead_springs
    end function
    function osk_set_body_springs(domain, first, n, stiffness, friction, transverse_friction, &
        rest_length) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: transverse_friction(*)
      real(c_double), intent(in), optional :: rest_length(*)
      integer(c_int32_t) :: osk_set_body_springs
    end function
    function osk_get_body_spring_ends(domain, first, n, xyz, partner_xyz) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(inout), optional :: xyz(*)
      real(c_double), intent(inout), optional :: partner_xyz(*)
      integer(c_int32_t) :: osk_get_body_spring_ends
    end function
    function osk_solution_body_spring_gradient(solution, first, n, d_stiffness, d_friction, &
        d_transverse_friction, d_rest_length) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      complex(c_double_complex), intent(inout), optional :: d_stiffness(*)
      complex(c_double_complex), intent(inout), optional :: d_friction(*)
      complex(c_double_complex), intent(inout), optional :: d_transverse_friction(*)
      complex(c_double_complex), intent(inout), optional :: d_rest_length(*)
      integer(c_int32_t) :: osk_solution_body_spring_gradient
    end function
    function osk_add_body_traps(domain, n, bodies, stiffness, friction, mass, first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: bodies(*)
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: mass(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_body_traps
    end function
    function osk_set_body_traps(domain, first, n, stiffness, friction, mass) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: mass(*)
      integer(c_int32_t) :: osk_set_body_traps
    end function
    function osk_set_body_forces(domain, first, n, forces, torques) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      complex(c_double_complex), intent(in), optional :: forces(*)
      complex(c_double_complex), intent(in), optional :: torques(*)
      integer(c_int32_t) :: osk_set_body_forces
    end function
    function osk_body_spectrum(domain, kT, n_bodies, weights, n, omega, psd) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: kT
      integer(c_size_t), value :: n_bodies
      real(c_double), intent(in), optional :: weights(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: omega(*)
      real(c_double), intent(inout), optional :: psd(*)
      integer(c_int32_t) :: osk_body_spectrum
    end function
    function osk_body_susceptibility(domain, n_bodies, weights, n, omega, chi, solves) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n_bodies
      real(c_double), intent(in), optional :: weights(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: omega(*)
      complex(c_double_complex), intent(inout), optional :: chi(*)
      integer(c_int64_t), intent(inout), optional :: solves
      integer(c_int32_t) :: osk_body_susceptibility
    end function
    function osk_shape_spectrum(domain, kT, body, degree, order, n, omega, psd) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: kT
      integer(c_int64_t), value :: body
      integer(c_int32_t), value :: degree
      integer(c_int32_t), value :: order
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: omega(*)
      real(c_double), intent(inout), optional :: psd(*)
      integer(c_int32_t) :: osk_shape_spectrum
    end function
    function osk_shape_susceptibility(domain, body, degree, order, n, omega, chi, solves) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      integer(c_int32_t), value :: degree
      integer(c_int32_t), value :: order
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: omega(*)
      complex(c_double_complex), intent(inout), optional :: chi(*)
      integer(c_int64_t), intent(inout), optional :: solves
      integer(c_int32_t) :: osk_shape_susceptibility
    end function
    function osk_add_springs(domain, n, pairs, stiffness, friction, rest_length, first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: pairs(*)
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: rest_length(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_springs
    end function
    function osk_set_springs(domain, first, n, stiffness, friction, transverse_friction, &
        rest_length) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: transverse_friction(*)
      real(c_double), intent(in), optional :: rest_length(*)
      integer(c_int32_t) :: osk_set_springs
    end function
    function osk_get_spring_pairs(domain, first, n, pairs) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout), optional :: pairs(*)
      integer(c_int32_t) :: osk_get_spring_pairs
    end function
    function osk_get_spring_vectors(domain, first, n, vectors) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(inout), optional :: vectors(*)
      integer(c_int32_t) :: osk_get_spring_vectors
    end function
    function osk_get_linker_vectors(domain, first, n, vectors) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(inout), optional :: vectors(*)
      integer(c_int32_t) :: osk_get_linker_vectors
    end function
    function osk_add_linkers(domain, n, beads, anchor_xy, stiffness, friction, rest_length, first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: beads(*)
      real(c_double), intent(in), optional :: anchor_xy(*)
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: rest_length(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_linkers
    end function
    function osk_get_linker_ends(domain, first, n, xyz, anchor_xy) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(inout), optional :: xyz(*)
      real(c_double), intent(inout), optional :: anchor_xy(*)
      integer(c_int32_t) :: osk_get_linker_ends
    end function
    function osk_set_linkers(domain, first, n, anchor_xy, stiffness, friction, transverse_friction, &
        rest_length) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: anchor_xy(*)
      real(c_double), intent(in), optional :: stiffness(*)
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: transverse_friction(*)
      real(c_double), intent(in), optional :: rest_length(*)
      integer(c_int32_t) :: osk_set_linkers
    end function
    function osk_relax_bonds(domain) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t) :: osk_relax_bonds
    end function
    function osk_add_traps(domain, n, beads, stiffness_xyz, first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: beads(*)
      real(c_double), intent(in), optional :: stiffness_xyz(*)
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_traps
    end function
    function osk_set_traps(domain, first, n, stiffness_xyz, friction_xyz, mass_xyz) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: stiffness_xyz(*)
      real(c_double), intent(in), optional :: friction_xyz(*)
      real(c_double), intent(in), optional :: mass_xyz(*)
      integer(c_int32_t) :: osk_set_traps
    end function
    function osk_describe(handle, text_size, text) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_size_t), value :: text_size
      type(c_ptr), value :: text
      integer(c_int32_t) :: osk_describe
    end function
    function osk_format_quantity(value, standard_error, unit, text_size, text) bind(c)
      import
      real(c_double), value :: value
      real(c_double), value :: standard_error
      character(kind=c_char), intent(in), optional :: unit(*)
      integer(c_size_t), value :: text_size
      character(kind=c_char), intent(inout), optional :: text(*)
      integer(c_int32_t) :: osk_format_quantity
    end function
    function osk_cuda_device_count(count) bind(c)
      import
      integer(c_int32_t), intent(inout), optional :: count
      integer(c_int32_t) :: osk_cuda_device_count
    end function
    function osk_cuda_device_info(index, name_size, name, bytes) bind(c)
      import
      integer(c_int32_t), value :: index
      integer(c_size_t), value :: name_size
      character(kind=c_char), intent(inout), optional :: name(*)
      real(c_double), intent(inout), optional :: bytes
      integer(c_int32_t) :: osk_cuda_device_info
    end function
    function osk_set_cuda_device(domain, index) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: index
      integer(c_int32_t) :: osk_set_cuda_device
    end function
    function osk_add_cuda_folder(path) bind(c)
      import
      character(kind=c_char), intent(in), optional :: path(*)
      integer(c_int32_t) :: osk_add_cuda_folder
    end function
    function osk_estimate_device(domain, omega, route, device, bytes) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      integer(c_int32_t), value :: route
      integer(c_int32_t), intent(inout), optional :: device
      real(c_double), intent(inout), optional :: bytes
      integer(c_int32_t) :: osk_estimate_device
    end function
    function osk_last_device(domain, device) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), intent(inout), optional :: device
      integer(c_int32_t) :: osk_last_device
    end function
    function osk_solution_device(solution, device) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int32_t), intent(inout), optional :: device
      integer(c_int32_t) :: osk_solution_device
    end function
    subroutine osk_domain_destroy(domain) bind(c)
      import
      type(c_ptr), value :: domain
    end subroutine
    function osk_domain_create(boundary, lx, ly, viscosity, density, out) bind(c)
      import
      integer(c_int32_t), value :: boundary
      real(c_double), value :: lx
      real(c_double), value :: ly
      real(c_double), value :: viscosity
      real(c_double), value :: density
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_domain_create
    end function
    function osk_domain_copy(domain, out) bind(c)
      import
      type(c_ptr), value :: domain
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_domain_copy
    end function
    function osk_domain_clear(domain) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t) :: osk_domain_clear
    end function
    function osk_domain_count(domain, what, count) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: what
      integer(c_int64_t), intent(inout), optional :: count
      integer(c_int32_t) :: osk_domain_count
    end function
    function osk_doubt_single(domain, what, part) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: what
      integer(c_int64_t), value :: part
      integer(c_int32_t) :: osk_doubt_single
    end function
    function osk_get_cell(domain, boundary, lx, ly) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), intent(inout), optional :: boundary
      real(c_double), intent(inout), optional :: lx
      real(c_double), intent(inout), optional :: ly
      integer(c_int32_t) :: osk_get_cell
    end function
    function osk_set_box(domain, lx, ly) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: lx
      real(c_double), value :: ly
      integer(c_int32_t) :: osk_set_box
    end function
    function osk_set_unwrapped(domain, unwrapped) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: unwrapped
      integer(c_int32_t) :: osk_set_unwrapped
    end function
    function osk_set_wall_velocity(domain, velocity) bind(c)
      import
      type(c_ptr), value :: domain
      complex(c_double_complex), intent(in), optional :: velocity(*)
      integer(c_int32_t) :: osk_set_wall_velocity
    end function
    function osk_set_number_density(domain, number_density) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: number_density
      integer(c_int32_t) :: osk_set_number_density
    end function
    subroutine osk_ensemble_destroy(ensemble) bind(c)
      import
      type(c_ptr), value :: ensemble
    end subroutine
    function osk_ensemble_gaussian_tether(mean, deviation, min_height, order, out) bind(c)
      import
      real(c_double), value :: mean
      real(c_double), value :: deviation
      real(c_double), value :: min_height
      integer(c_int32_t), value :: order
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_ensemble_gaussian_tether
    end function
    function osk_ensemble_tethers(n, vectors, weights, out) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: vectors(*)
      real(c_double), intent(in), optional :: weights(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_ensemble_tethers
    end function
    function osk_ensemble_frames(n_frames, n_beads, xyz, relax, out) bind(c)
      import
      integer(c_size_t), value :: n_frames
      integer(c_size_t), value :: n_beads
      real(c_double), intent(in), optional :: xyz(*)
      integer(c_int32_t), value :: relax
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_ensemble_frames
    end function
    function osk_ensemble_frames_in_boxes(n_frames, n_beads, xyz, boxes, relax, out) bind(c)
      import
      integer(c_size_t), value :: n_frames
      integer(c_size_t), value :: n_beads
      real(c_double), intent(in), optional :: xyz(*)
      real(c_double), intent(in), optional :: boxes(*)
      integer(c_int32_t), value :: relax
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_ensemble_frames_in_boxes
    end function
    function osk_ensemble_load(domain, ensemble, omega, load, standard_error) bind(c)
      import
      type(c_ptr), value :: domain
      type(c_ptr), value :: ensemble
      real(c_double), value :: omega
      complex(c_double_complex), intent(inout), optional :: load
      real(c_double), intent(inout), optional :: standard_error(*)
      integer(c_int32_t) :: osk_ensemble_load
    end function
    function osk_ensemble_sweep(domain, ensemble, f0, z_q, n, overtones, df_per_n, dd, df_per_n_error, &
        dd_error) bind(c)
      import
      type(c_ptr), value :: domain
      type(c_ptr), value :: ensemble
      real(c_double), value :: f0
      real(c_double), value :: z_q
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(in), optional :: overtones(*)
      real(c_double), intent(inout), optional :: df_per_n(*)
      real(c_double), intent(inout), optional :: dd(*)
      real(c_double), intent(inout), optional :: df_per_n_error(*)
      real(c_double), intent(inout), optional :: dd_error(*)
      integer(c_int32_t) :: osk_ensemble_sweep
    end function
    function osk_ensemble_map(domain, ensemble, omega, n_stiffness, stiffness, n_friction, friction, &
        loads) bind(c)
      import
      type(c_ptr), value :: domain
      type(c_ptr), value :: ensemble
      real(c_double), value :: omega
      integer(c_size_t), value :: n_stiffness
      real(c_double), intent(in), optional :: stiffness(*)
      integer(c_size_t), value :: n_friction
      real(c_double), intent(in), optional :: friction(*)
      complex(c_double_complex), intent(inout), optional :: loads(*)
      integer(c_int32_t) :: osk_ensemble_map
    end function
    function osk_add_exact_sphere(domain, centre, radius, density, motion, body) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(in), optional :: centre(*)
      real(c_double), value :: radius
      real(c_double), value :: density
      integer(c_int32_t), value :: motion
      integer(c_int64_t), intent(inout), optional :: body
      integer(c_int32_t) :: osk_add_exact_sphere
    end function
    function osk_add_sphere_on_contact(domain, radius, density, shear, normal, bending, twist, friction, &
        xy, gap, body) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: radius
      real(c_double), value :: density
      real(c_double), value :: shear
      real(c_double), value :: normal
      real(c_double), value :: bending
      real(c_double), value :: twist
      real(c_double), intent(in), optional :: friction(*)
      real(c_double), intent(in), optional :: xy(*)
      real(c_double), value :: gap
      integer(c_int64_t), intent(inout), optional :: body
      integer(c_int32_t) :: osk_add_sphere_on_contact
    end function
    function osk_add_sphere_layer(domain, n, radius, density, seed, motion, gap, spacing, first) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      real(c_double), value :: radius
      real(c_double), value :: density
      integer(c_int64_t), value :: seed
      integer(c_int32_t), value :: motion
      real(c_double), value :: gap
      real(c_double), value :: spacing
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int32_t) :: osk_add_sphere_layer
    end function
    function osk_set_sphere_interior(domain, body, shear_modulus, viscosity) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      real(c_double), value :: shear_modulus
      real(c_double), value :: viscosity
      integer(c_int32_t) :: osk_set_sphere_interior
    end function
    function osk_set_sphere_membrane(domain, body, moduli, viscosities, mass_per_area) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      real(c_double), intent(in), optional :: moduli(*)
      real(c_double), intent(in), optional :: viscosities(*)
      real(c_double), value :: mass_per_area
      integer(c_int32_t) :: osk_set_sphere_membrane
    end function
    function osk_set_sphere_tension(domain, body, tension) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      real(c_double), value :: tension
      integer(c_int32_t) :: osk_set_sphere_tension
    end function
    function osk_set_contact_radius(domain, body, radius) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      real(c_double), value :: radius
      integer(c_int32_t) :: osk_set_contact_radius
    end function
    function osk_set_sphere_density(domain, body, density) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: body
      real(c_double), value :: density
      integer(c_int32_t) :: osk_set_sphere_density
    end function
    function osk_get_exact_spheres(domain, first, n, bodies, xyz, radius, density) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: first
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout), optional :: bodies(*)
      real(c_double), intent(inout), optional :: xyz(*)
      real(c_double), intent(inout), optional :: radius(*)
      real(c_double), intent(inout), optional :: density(*)
      integer(c_int32_t) :: osk_get_exact_spheres
    end function
    function osk_solution_sphere_degrees(solution, body, highest, coupled) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int64_t), value :: body
      integer(c_int64_t), intent(inout), optional :: highest
      integer(c_int64_t), intent(inout), optional :: coupled
      integer(c_int32_t) :: osk_solution_sphere_degrees
    end function
    function osk_solution_surface_velocities(solution, body, n, directions, velocities) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int64_t), value :: body
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: directions(*)
      complex(c_double_complex), intent(inout), optional :: velocities(*)
      integer(c_int32_t) :: osk_solution_surface_velocities
    end function
    function osk_solution_sphere_gradient(solution, body, d_density, d_shear_modulus, d_viscosity, &
        d_membrane_moduli, d_membrane_viscosities, d_mass_per_area) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int64_t), value :: body
      complex(c_double_complex), intent(inout), optional :: d_density
      complex(c_double_complex), intent(inout), optional :: d_shear_modulus
      complex(c_double_complex), intent(inout), optional :: d_viscosity
      complex(c_double_complex), intent(inout), optional :: d_membrane_moduli(*)
      complex(c_double_complex), intent(inout), optional :: d_membrane_viscosities(*)
      complex(c_double_complex), intent(inout), optional :: d_mass_per_area
      integer(c_int32_t) :: osk_solution_sphere_gradient
    end function
    function osk_solution_tension_gradient(solution, body, d_tension) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int64_t), value :: body
      complex(c_double_complex), intent(inout), optional :: d_tension
      integer(c_int32_t) :: osk_solution_tension_gradient
    end function
    function osk_analysis_counts(analysis, n_quantities, n_fitted, n_points, n_overtones) bind(c)
      import
      type(c_ptr), value :: analysis
      integer(c_int64_t), intent(inout), optional :: n_quantities
      integer(c_int64_t), intent(inout), optional :: n_fitted
      integer(c_int64_t), intent(inout), optional :: n_points
      integer(c_int64_t), intent(inout), optional :: n_overtones
      integer(c_int32_t) :: osk_analysis_counts
    end function
    function osk_analysis_quantity(analysis, index, text_size, name, unit, meaning, role) bind(c)
      import
      type(c_ptr), value :: analysis
      integer(c_int64_t), value :: index
      integer(c_size_t), value :: text_size
      character(kind=c_char), intent(inout), optional :: name(*)
      character(kind=c_char), intent(inout), optional :: unit(*)
      character(kind=c_char), intent(inout), optional :: meaning(*)
      integer(c_int32_t), intent(inout), optional :: role
      integer(c_int32_t) :: osk_analysis_quantity
    end function
    function osk_analysis_finding(analysis, name, value, standard_error) bind(c)
      import
      type(c_ptr), value :: analysis
      character(kind=c_char), intent(in), optional :: name(*)
      real(c_double), intent(inout), optional :: value
      real(c_double), intent(inout), optional :: standard_error
      integer(c_int32_t) :: osk_analysis_finding
    end function
    function osk_analysis_interval(analysis, name, low, high) bind(c)
      import
      type(c_ptr), value :: analysis
      character(kind=c_char), intent(in), optional :: name(*)
      real(c_double), intent(inout), optional :: low
      real(c_double), intent(inout), optional :: high
      integer(c_int32_t) :: osk_analysis_interval
    end function
    function osk_analysis_history(analysis, name, n_points, time, values, standard_errors) bind(c)
      import
      type(c_ptr), value :: analysis
      character(kind=c_char), intent(in), optional :: name(*)
      integer(c_size_t), value :: n_points
      real(c_double), intent(inout), optional :: time(*)
      real(c_double), intent(inout), optional :: values(*)
      real(c_double), intent(inout), optional :: standard_errors(*)
      integer(c_int32_t) :: osk_analysis_history
    end function
    function osk_analysis_correlations(analysis, n_fitted, correlations) bind(c)
      import
      type(c_ptr), value :: analysis
      integer(c_size_t), value :: n_fitted
      real(c_double), intent(inout), optional :: correlations(*)
      integer(c_int32_t) :: osk_analysis_correlations
    end function
    function osk_analysis_fitted_shifts(analysis, n_points, n_overtones, time, overtones, df_per_n, dd, &
        df_model, dd_model, df_residuals, dd_residuals) bind(c)
      import
      type(c_ptr), value :: analysis
      integer(c_size_t), value :: n_points
      integer(c_size_t), value :: n_overtones
      real(c_double), intent(inout), optional :: time(*)
      integer(c_int32_t), intent(inout), optional :: overtones(*)
      real(c_double), intent(inout), optional :: df_per_n(*)
      real(c_double), intent(inout), optional :: dd(*)
      real(c_double), intent(inout), optional :: df_model(*)
      real(c_double), intent(inout), optional :: dd_model(*)
      real(c_double), intent(inout), optional :: df_residuals(*)
      real(c_double), intent(inout), optional :: dd_residuals(*)
      integer(c_int32_t) :: osk_analysis_fitted_shifts
    end function
    function osk_analysis_fitted_spectrum(analysis, n_points, frequency, psd, model, residuals) bind(c)
      import
      type(c_ptr), value :: analysis
      integer(c_size_t), value :: n_points
      real(c_double), intent(inout), optional :: frequency(*)
      real(c_double), intent(inout), optional :: psd(*)
      real(c_double), intent(inout), optional :: model(*)
      real(c_double), intent(inout), optional :: residuals(*)
      integer(c_int32_t) :: osk_analysis_fitted_spectrum
    end function
    subroutine osk_fit_destroy(fit) bind(c)
      import
      type(c_ptr), value :: fit
    end subroutine
    function osk_fit_create(f0, z_q, convention, dd_unit, n, overtones, df, df_sigma, dd, dd_sigma, &
        out) bind(c)
      import
      real(c_double), value :: f0
      real(c_double), value :: z_q
      integer(c_int32_t), value :: convention
      real(c_double), value :: dd_unit
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(in), optional :: overtones(*)
      real(c_double), intent(in), optional :: df(*)
      real(c_double), intent(in), optional :: df_sigma(*)
      real(c_double), intent(in), optional :: dd(*)
      real(c_double), intent(in), optional :: dd_sigma(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_fit_create
    end function
    function osk_fit_copy(fit, out) bind(c)
      import
      type(c_ptr), value :: fit
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_fit_copy
    end function
    function osk_fit_add_parameter(fit, quantity, n, members, start, parameter) bind(c)
      import
      type(c_ptr), value :: fit
      integer(c_int32_t), value :: quantity
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: members(*)
      real(c_double), value :: start
      integer(c_int64_t), intent(inout), optional :: parameter
      integer(c_int32_t) :: osk_fit_add_parameter
    end function
    function osk_fit_run(fit, domain, ensemble) bind(c)
      import
      type(c_ptr), value :: fit
      type(c_ptr), value :: domain
      type(c_ptr), value :: ensemble
      integer(c_int32_t) :: osk_fit_run
    end function
    function osk_fit_counts(fit, n_overtones, n_parameters) bind(c)
      import
      type(c_ptr), value :: fit
      integer(c_int64_t), intent(inout), optional :: n_overtones
      integer(c_int64_t), intent(inout), optional :: n_parameters
      integer(c_int32_t) :: osk_fit_counts
    end function
    function osk_fit_parameters(fit, n, values, standard_errors, correlations, determined) bind(c)
      import
      type(c_ptr), value :: fit
      integer(c_size_t), value :: n
      real(c_double), intent(inout), optional :: values(*)
      real(c_double), intent(inout), optional :: standard_errors(*)
      real(c_double), intent(inout), optional :: correlations(*)
      integer(c_int32_t), intent(inout), optional :: determined(*)
      integer(c_int32_t) :: osk_fit_parameters
    end function
    function osk_fit_residuals(fit, n, residuals, chi_square) bind(c)
      import
      type(c_ptr), value :: fit
      integer(c_size_t), value :: n
      real(c_double), intent(inout), optional :: residuals(*)
      real(c_double), intent(inout), optional :: chi_square
      integer(c_int32_t) :: osk_fit_residuals
    end function
    function osk_set_fluid(domain, viscosity, density) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: viscosity
      real(c_double), value :: density
      integer(c_int32_t) :: osk_set_fluid
    end function
    function osk_set_complex_viscosity(domain, viscosity) bind(c)
      import
      type(c_ptr), value :: domain
      complex(c_double_complex), intent(in), optional :: viscosity
      integer(c_int32_t) :: osk_set_complex_viscosity
    end function
    function osk_set_maxwell_viscosity(domain, solvent_viscosity, n, viscosities, &
        relaxation_times) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: solvent_viscosity
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: viscosities(*)
      real(c_double), intent(in), optional :: relaxation_times(*)
      integer(c_int32_t) :: osk_set_maxwell_viscosity
    end function
    function osk_set_power_law_viscosity(domain, solvent_viscosity, viscosity, reference_omega, &
        exponent) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: solvent_viscosity
      real(c_double), value :: viscosity
      real(c_double), value :: reference_omega
      real(c_double), value :: exponent
      integer(c_int32_t) :: osk_set_power_law_viscosity
    end function
    function osk_set_viscosity_table(domain, n, omega, viscosities) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: omega(*)
      complex(c_double_complex), intent(in), optional :: viscosities(*)
      integer(c_int32_t) :: osk_set_viscosity_table
    end function
    function osk_get_fluid(domain, omega, viscosity, density) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      complex(c_double_complex), intent(inout), optional :: viscosity
      real(c_double), intent(inout), optional :: density
      integer(c_int32_t) :: osk_get_fluid
    end function
    function osk_solution_gradient_counts(solution, n_springs, n_linkers, n_contacts) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int64_t), intent(inout), optional :: n_springs
      integer(c_int64_t), intent(inout), optional :: n_linkers
      integer(c_int64_t), intent(inout), optional :: n_contacts
      integer(c_int32_t) :: osk_solution_gradient_counts
    end function
    function osk_solution_spring_gradient(solution, n_springs, d_stiffness, d_friction) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n_springs
      complex(c_double_complex), intent(inout), optional :: d_stiffness(*)
      complex(c_double_complex), intent(inout), optional :: d_friction(*)
      integer(c_int32_t) :: osk_solution_spring_gradient
    end function
    function osk_solution_spring_transverse_gradient(solution, n_springs, d_transverse_friction, &
        d_rest_length) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n_springs
      complex(c_double_complex), intent(inout), optional :: d_transverse_friction(*)
      complex(c_double_complex), intent(inout), optional :: d_rest_length(*)
      integer(c_int32_t) :: osk_solution_spring_transverse_gradient
    end function
    function osk_solution_linker_gradient(solution, n_linkers, d_stiffness, d_friction) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n_linkers
      complex(c_double_complex), intent(inout), optional :: d_stiffness(*)
      complex(c_double_complex), intent(inout), optional :: d_friction(*)
      integer(c_int32_t) :: osk_solution_linker_gradient
    end function
    function osk_solution_linker_transverse_gradient(solution, n_linkers, d_transverse_friction, &
        d_rest_length) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n_linkers
      complex(c_double_complex), intent(inout), optional :: d_transverse_friction(*)
      complex(c_double_complex), intent(inout), optional :: d_rest_length(*)
      integer(c_int32_t) :: osk_solution_linker_transverse_gradient
    end function
    function osk_solution_contact_gradient(solution, n_contacts, d_stiffness, d_friction) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n_contacts
      complex(c_double_complex), intent(inout), optional :: d_stiffness(*)
      complex(c_double_complex), intent(inout), optional :: d_friction(*)
      integer(c_int32_t) :: osk_solution_contact_gradient
    end function
    function osk_solution_mass_gradient(solution, n_beads, d_mass) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n_beads
      complex(c_double_complex), intent(inout), optional :: d_mass(*)
      integer(c_int32_t) :: osk_solution_mass_gradient
    end function
    subroutine osk_mean_destroy(mean) bind(c)
      import
      type(c_ptr), value :: mean
    end subroutine
    function osk_mean_create(f0, z_q, n, overtones, out) bind(c)
      import
      real(c_double), value :: f0
      real(c_double), value :: z_q
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(in), optional :: overtones(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_mean_create
    end function
    function osk_mean_copy(mean, out) bind(c)
      import
      type(c_ptr), value :: mean
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_mean_copy
    end function
    function osk_mean_add_frame(mean, domain) bind(c)
      import
      type(c_ptr), value :: mean
      type(c_ptr), value :: domain
      integer(c_int32_t) :: osk_mean_add_frame
    end function
    function osk_mean_add_shifts(mean, n, df_per_n, dd) bind(c)
      import
      type(c_ptr), value :: mean
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: df_per_n(*)
      real(c_double), intent(in), optional :: dd(*)
      integer(c_int32_t) :: osk_mean_add_shifts
    end function
    function osk_mean_counts(mean, n_frames, n_overtones) bind(c)
      import
      type(c_ptr), value :: mean
      integer(c_int64_t), intent(inout), optional :: n_frames
      integer(c_int64_t), intent(inout), optional :: n_overtones
      integer(c_int32_t) :: osk_mean_counts
    end function
    function osk_mean_shifts(mean, n, df_per_n, dd, df_per_n_error, dd_error, independent_frames) bind(c)
      import
      type(c_ptr), value :: mean
      integer(c_size_t), value :: n
      real(c_double), intent(inout), optional :: df_per_n(*)
      real(c_double), intent(inout), optional :: dd(*)
      real(c_double), intent(inout), optional :: df_per_n_error(*)
      real(c_double), intent(inout), optional :: dd_error(*)
      real(c_double), intent(inout), optional :: independent_frames(*)
      integer(c_int32_t) :: osk_mean_shifts
    end function
    subroutine osk_spectrum_destroy(spectrum) bind(c)
      import
      type(c_ptr), value :: spectrum
    end subroutine
    function osk_read_spectrum(path, column, sample_rate, averages, decimal_mark, sheet, out) bind(c)
      import
      character(kind=c_char), intent(in), optional :: path(*)
      character(kind=c_char), intent(in), optional :: column(*)
      real(c_double), value :: sample_rate
      real(c_double), value :: averages
      integer(c_int32_t), value :: decimal_mark
      character(kind=c_char), intent(in), optional :: sheet(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_read_spectrum
    end function
    function osk_spectrum_create(n, frequency, psd, averages, out) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: frequency(*)
      real(c_double), intent(in), optional :: psd(*)
      real(c_double), intent(in), optional :: averages(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_spectrum_create
    end function
    function osk_series_spectrum(n, samples, sample_rate, out) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: samples(*)
      real(c_double), value :: sample_rate
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_series_spectrum
    end function
    function osk_spectrum_copy(spectrum, out) bind(c)
      import
      type(c_ptr), value :: spectrum
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_spectrum_copy
    end function
    function osk_spectrum_counts(spectrum, n_points, notes_size) bind(c)
      import
      type(c_ptr), value :: spectrum
      integer(c_int64_t), intent(inout), optional :: n_points
      integer(c_int64_t), intent(inout), optional :: notes_size
      integer(c_int32_t) :: osk_spectrum_counts
    end function
    function osk_spectrum_notes(spectrum, notes_size, notes) bind(c)
      import
      type(c_ptr), value :: spectrum
      integer(c_size_t), value :: notes_size
      character(kind=c_char), intent(inout), optional :: notes(*)
      integer(c_int32_t) :: osk_spectrum_notes
    end function
    function osk_spectrum_set_band(spectrum, low, high) bind(c)
      import
      type(c_ptr), value :: spectrum
      real(c_double), value :: low
      real(c_double), value :: high
      integer(c_int32_t) :: osk_spectrum_set_band
    end function
    function osk_spectrum_add_exclusion(spectrum, low, high) bind(c)
      import
      type(c_ptr), value :: spectrum
      real(c_double), value :: low
      real(c_double), value :: high
      integer(c_int32_t) :: osk_spectrum_add_exclusion
    end function
    function osk_spectrum_set_blocking(spectrum, points) bind(c)
      import
      type(c_ptr), value :: spectrum
      integer(c_int64_t), value :: points
      integer(c_int32_t) :: osk_spectrum_set_blocking
    end function
    function osk_spectrum_set_aliasing(spectrum, sample_rate) bind(c)
      import
      type(c_ptr), value :: spectrum
      real(c_double), value :: sample_rate
      integer(c_int32_t) :: osk_spectrum_set_aliasing
    end function
    function osk_spectrum_points(spectrum, n, frequency, psd, averages) bind(c)
      import
      type(c_ptr), value :: spectrum
      integer(c_size_t), value :: n
      real(c_double), intent(inout), optional :: frequency(*)
      real(c_double), intent(inout), optional :: psd(*)
      real(c_double), intent(inout), optional :: averages(*)
      integer(c_int32_t) :: osk_spectrum_points
    end function
    function osk_qcm_sweep(domain, f0, z_q, n, overtones, df, df_per_n, dgamma, dd, &
        acoustic_ratio) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: f0
      real(c_double), value :: z_q
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(in), optional :: overtones(*)
      real(c_double), intent(inout), optional :: df(*)
      real(c_double), intent(inout), optional :: df_per_n(*)
      real(c_double), intent(inout), optional :: dgamma(*)
      real(c_double), intent(inout), optional :: dd(*)
      real(c_double), intent(inout), optional :: acoustic_ratio(*)
      integer(c_int32_t) :: osk_qcm_sweep
    end function
    function osk_qcm_shifts(f0, z_q, n, overtones, z, df, df_per_n, dgamma, dd, acoustic_ratio) bind(c)
      import
      real(c_double), value :: f0
      real(c_double), value :: z_q
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(in), optional :: overtones(*)
      complex(c_double_complex), intent(in), optional :: z(*)
      real(c_double), intent(inout), optional :: df(*)
      real(c_double), intent(inout), optional :: df_per_n(*)
      real(c_double), intent(inout), optional :: dgamma(*)
      real(c_double), intent(inout), optional :: dd(*)
      real(c_double), intent(inout), optional :: acoustic_ratio(*)
      integer(c_int32_t) :: osk_qcm_shifts
    end function
    subroutine osk_recording_destroy(recording) bind(c)
      import
      type(c_ptr), value :: recording
    end subroutine
    function osk_read_recording(path, sensor, f0, convention, dissipation, time_unit, decimal_mark, &
        sheet, out) bind(c)
      import
      character(kind=c_char), intent(in), optional :: path(*)
      integer(c_int32_t), value :: sensor
      real(c_double), value :: f0
      integer(c_int32_t), value :: convention
      integer(c_int32_t), value :: dissipation
      real(c_double), value :: time_unit
      integer(c_int32_t), value :: decimal_mark
      character(kind=c_char), intent(in), optional :: sheet(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_read_recording
    end function
    function osk_read_recording_columns(path, columns, sensor, f0, convention, dissipation, time_unit, &
        decimal_mark, sheet, out) bind(c)
      import
      character(kind=c_char), intent(in), optional :: path(*)
      character(kind=c_char), intent(in), optional :: columns(*)
      integer(c_int32_t), value :: sensor
      real(c_double), value :: f0
      integer(c_int32_t), value :: convention
      integer(c_int32_t), value :: dissipation
      real(c_double), value :: time_unit
      integer(c_int32_t), value :: decimal_mark
      character(kind=c_char), intent(in), optional :: sheet(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_read_recording_columns
    end function
    function osk_recording_create(f0, n_times, time, n_overtones, overtones, df_per_n, dd, out) bind(c)
      import
      real(c_double), value :: f0
      integer(c_size_t), value :: n_times
      real(c_double), intent(in), optional :: time(*)
      integer(c_size_t), value :: n_overtones
      integer(c_int32_t), intent(in), optional :: overtones(*)
      real(c_double), intent(in), optional :: df_per_n(*)
      real(c_double), intent(in), optional :: dd(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_recording_create
    end function
    function osk_recording_copy(recording, out) bind(c)
      import
      type(c_ptr), value :: recording
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_recording_copy
    end function
    function osk_recording_counts(recording, n_times, n_overtones, n_sensors, notes_size) bind(c)
      import
      type(c_ptr), value :: recording
      integer(c_int64_t), intent(inout), optional :: n_times
      integer(c_int64_t), intent(inout), optional :: n_overtones
      integer(c_int64_t), intent(inout), optional :: n_sensors
      integer(c_int64_t), intent(inout), optional :: notes_size
      integer(c_int32_t) :: osk_recording_counts
    end function
    function osk_recording_notes(recording, notes_size, notes) bind(c)
      import
      type(c_ptr), value :: recording
      integer(c_size_t), value :: notes_size
      character(kind=c_char), intent(inout), optional :: notes(*)
      integer(c_int32_t) :: osk_recording_notes
    end function
    function osk_recording_overview(recording, f0, baseline, n_overtones, overtones, fitted, df_sigma, &
        dd_sigma) bind(c)
      import
      type(c_ptr), value :: recording
      real(c_double), intent(inout), optional :: f0
      real(c_double), intent(inout), optional :: baseline(*)
      integer(c_size_t), value :: n_overtones
      integer(c_int32_t), intent(inout), optional :: overtones(*)
      integer(c_int32_t), intent(inout), optional :: fitted(*)
      real(c_double), intent(inout), optional :: df_sigma(*)
      real(c_double), intent(inout), optional :: dd_sigma(*)
      integer(c_int32_t) :: osk_recording_overview
    end function
    function osk_recording_sensors(recording, n_sensors, sensors, own) bind(c)
      import
      type(c_ptr), value :: recording
      integer(c_size_t), value :: n_sensors
      integer(c_int64_t), intent(inout), optional :: sensors(*)
      integer(c_int64_t), intent(inout), optional :: own
      integer(c_int32_t) :: osk_recording_sensors
    end function
    function osk_recording_get_window(recording, window, average, zero) bind(c)
      import
      type(c_ptr), value :: recording
      real(c_double), intent(inout), optional :: window(*)
      integer(c_int32_t), intent(inout), optional :: average
      integer(c_int32_t), intent(inout), optional :: zero
      integer(c_int32_t) :: osk_recording_get_window
    end function
    function osk_recording_set_baseline(recording, start, end, remove_drift) bind(c)
      import
      type(c_ptr), value :: recording
      real(c_double), value :: start
      real(c_double), value :: end
      integer(c_int32_t), value :: remove_drift
      integer(c_int32_t) :: osk_recording_set_baseline
    end function
    function osk_recording_find_baseline(recording, viscosity, density) bind(c)
      import
      type(c_ptr), value :: recording
      real(c_double), value :: viscosity
      real(c_double), value :: density
      integer(c_int32_t) :: osk_recording_find_baseline
    end function
    function osk_recording_set_reference(recording, reference) bind(c)
      import
      type(c_ptr), value :: recording
      type(c_ptr), value :: reference
      integer(c_int32_t) :: osk_recording_set_reference
    end function
    function osk_recording_set_window(recording, start, end, average) bind(c)
      import
      type(c_ptr), value :: recording
      real(c_double), value :: start
      real(c_double), value :: end
      integer(c_int32_t), value :: average
      integer(c_int32_t) :: osk_recording_set_window
    end function
    function osk_recording_set_overtones(recording, n, overtones) bind(c)
      import
      type(c_ptr), value :: recording
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(in), optional :: overtones(*)
      integer(c_int32_t) :: osk_recording_set_overtones
    end function
    function osk_recording_set_noise(recording, n, df_sigma, dd_sigma) bind(c)
      import
      type(c_ptr), value :: recording
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: df_sigma(*)
      real(c_double), intent(in), optional :: dd_sigma(*)
      integer(c_int32_t) :: osk_recording_set_noise
    end function
    function osk_recording_set_instrument_errors(recording, n, df_floor, df_share, dd_floor, &
        dd_share) bind(c)
      import
      type(c_ptr), value :: recording
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: df_floor(*)
      real(c_double), intent(in), optional :: df_share(*)
      real(c_double), intent(in), optional :: dd_floor(*)
      real(c_double), intent(in), optional :: dd_share(*)
      integer(c_int32_t) :: osk_recording_set_instrument_errors
    end function
    function osk_recording_shifts(recording, n_times, n_overtones, time, df_per_n, dd, spikes) bind(c)
      import
      type(c_ptr), value :: recording
      integer(c_size_t), value :: n_times
      integer(c_size_t), value :: n_overtones
      real(c_double), intent(inout), optional :: time(*)
      real(c_double), intent(inout), optional :: df_per_n(*)
      real(c_double), intent(inout), optional :: dd(*)
      integer(c_int32_t), intent(inout), optional :: spikes(*)
      integer(c_int32_t) :: osk_recording_shifts
    end function
    function osk_recording_window_mean(recording, start, end, n_overtones, df_per_n, dd, df_per_n_error, &
        dd_error) bind(c)
      import
      type(c_ptr), value :: recording
      real(c_double), value :: start
      real(c_double), value :: end
      integer(c_size_t), value :: n_overtones
      real(c_double), intent(inout), optional :: df_per_n(*)
      real(c_double), intent(inout), optional :: dd(*)
      real(c_double), intent(inout), optional :: df_per_n_error(*)
      real(c_double), intent(inout), optional :: dd_error(*)
      integer(c_int32_t) :: osk_recording_window_mean
    end function
    function osk_recording_sauerbrey_mass(recording, n_times, mass) bind(c)
      import
      type(c_ptr), value :: recording
      integer(c_size_t), value :: n_times
      real(c_double), intent(inout), optional :: mass(*)
      integer(c_int32_t) :: osk_recording_sauerbrey_mass
    end function
    function osk_domain_byte_count(domain, byte_count) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), intent(inout), optional :: byte_count
      integer(c_int32_t) :: osk_domain_byte_count
    end function
    function osk_domain_to_bytes(domain, n, bytes) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int8_t), intent(inout), optional :: bytes(*)
      integer(c_int32_t) :: osk_domain_to_bytes
    end function
    function osk_domain_from_bytes(n, bytes, out) bind(c)
      import
      integer(c_size_t), value :: n
      integer(c_int8_t), intent(in), optional :: bytes(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_domain_from_bytes
    end function
    function osk_solution_byte_count(solution, byte_count) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int64_t), intent(inout), optional :: byte_count
      integer(c_int32_t) :: osk_solution_byte_count
    end function
    function osk_solution_to_bytes(solution, n, bytes) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n
      integer(c_int8_t), intent(inout), optional :: bytes(*)
      integer(c_int32_t) :: osk_solution_to_bytes
    end function
    function osk_solution_from_bytes(n, bytes, out) bind(c)
      import
      integer(c_size_t), value :: n
      integer(c_int8_t), intent(in), optional :: bytes(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_solution_from_bytes
    end function
    function osk_ensemble_byte_count(ensemble, byte_count) bind(c)
      import
      type(c_ptr), value :: ensemble
      integer(c_int64_t), intent(inout), optional :: byte_count
      integer(c_int32_t) :: osk_ensemble_byte_count
    end function
    function osk_ensemble_to_bytes(ensemble, n, bytes) bind(c)
      import
      type(c_ptr), value :: ensemble
      integer(c_size_t), value :: n
      integer(c_int8_t), intent(inout), optional :: bytes(*)
      integer(c_int32_t) :: osk_ensemble_to_bytes
    end function
    function osk_ensemble_from_bytes(n, bytes, out) bind(c)
      import
      integer(c_size_t), value :: n
      integer(c_int8_t), intent(in), optional :: bytes(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_ensemble_from_bytes
    end function
    function osk_mean_byte_count(mean, byte_count) bind(c)
      import
      type(c_ptr), value :: mean
      integer(c_int64_t), intent(inout), optional :: byte_count
      integer(c_int32_t) :: osk_mean_byte_count
    end function
    function osk_mean_to_bytes(mean, n, bytes) bind(c)
      import
      type(c_ptr), value :: mean
      integer(c_size_t), value :: n
      integer(c_int8_t), intent(inout), optional :: bytes(*)
      integer(c_int32_t) :: osk_mean_to_bytes
    end function
    function osk_mean_from_bytes(n, bytes, out) bind(c)
      import
      integer(c_size_t), value :: n
      integer(c_int8_t), intent(in), optional :: bytes(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_mean_from_bytes
    end function
    function osk_set_tolerance(domain, tolerance) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: tolerance
      integer(c_int32_t) :: osk_set_tolerance
    end function
    function osk_set_engine(domain, engine) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: engine
      integer(c_int32_t) :: osk_set_engine
    end function
    function osk_set_device(domain, device) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: device
      integer(c_int32_t) :: osk_set_device
    end function
    function osk_set_threads(domain, threads) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: threads
      integer(c_int32_t) :: osk_set_threads
    end function
    function osk_set_memory_limit(domain, bytes) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: bytes
      integer(c_int32_t) :: osk_set_memory_limit
    end function
    function osk_get_memory_limit(domain, bytes) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(inout), optional :: bytes
      integer(c_int32_t) :: osk_get_memory_limit
    end function
    function osk_set_method(domain, method) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: method
      integer(c_int32_t) :: osk_set_method
    end function
    function osk_set_anderson(domain, depth, relaxation, period) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: depth
      real(c_double), value :: relaxation
      integer(c_int32_t), value :: period
      integer(c_int32_t) :: osk_set_anderson
    end function
    function osk_set_product_limit(domain, limit) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int64_t), value :: limit
      integer(c_int32_t) :: osk_set_product_limit
    end function
    function osk_get_settings(domain, tolerance, engine, device, threads, method, anderson_depth, &
        anderson_relaxation, anderson_period, product_limit, interpolation, kernel, unwrapped, &
        wall_velocity, number_density) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(inout), optional :: tolerance
      integer(c_int32_t), intent(inout), optional :: engine
      integer(c_int32_t), intent(inout), optional :: device
      integer(c_int64_t), intent(inout), optional :: threads
      integer(c_int32_t), intent(inout), optional :: method
      integer(c_int64_t), intent(inout), optional :: anderson_depth
      real(c_double), intent(inout), optional :: anderson_relaxation
      integer(c_int64_t), intent(inout), optional :: anderson_period
      integer(c_int64_t), intent(inout), optional :: product_limit
      integer(c_int32_t), intent(inout), optional :: interpolation
      integer(c_int32_t), intent(inout), optional :: kernel
      integer(c_int32_t), intent(inout), optional :: unwrapped
      complex(c_double_complex), intent(inout), optional :: wall_velocity(*)
      real(c_double), intent(inout), optional :: number_density
      integer(c_int32_t) :: osk_get_settings
    end function
    function osk_set_progress(domain, callback, user) bind(c)
      import
      type(c_ptr), value :: domain
      type(c_funptr), value :: callback
      type(c_ptr), value :: user
      integer(c_int32_t) :: osk_set_progress
    end function
    function osk_estimate(domain, omega, route, bytes, chosen_engine, chosen_route) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      integer(c_int32_t), value :: route
      real(c_double), intent(inout), optional :: bytes
      integer(c_int32_t), intent(inout), optional :: chosen_engine
      integer(c_int32_t), intent(inout), optional :: chosen_route
      integer(c_int32_t) :: osk_estimate
    end function
    function osk_grid(domain, omega, shape, slab, support, radius) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      integer(c_int64_t), intent(inout), optional :: shape(*)
      real(c_double), intent(inout), optional :: slab(*)
      real(c_double), intent(inout), optional :: support
      real(c_double), intent(inout), optional :: radius
      integer(c_int32_t) :: osk_grid
    end function
    function osk_add_sphere(domain, centre, radius, density, level, motion, body) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(in), optional :: centre(*)
      real(c_double), value :: radius
      real(c_double), value :: density
      integer(c_int32_t), value :: level
      integer(c_int32_t), value :: motion
      integer(c_int64_t), intent(inout), optional :: body
      integer(c_int32_t) :: osk_add_sphere
    end function
    function osk_add_icosphere(domain, centre, radius, density, level, construction, motion, body) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(in), optional :: centre(*)
      real(c_double), value :: radius
      real(c_double), value :: density
      integer(c_int32_t), value :: level
      integer(c_int32_t), value :: construction
      integer(c_int32_t), value :: motion
      integer(c_int64_t), intent(inout), optional :: body
      integer(c_int32_t) :: osk_add_icosphere
    end function
    function osk_add_elastic_sphere(domain, centre, radius, density, level, construction, stiffness, &
        friction, members) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(in), optional :: centre(*)
      real(c_double), value :: radius
      real(c_double), value :: density
      integer(c_int32_t), value :: level
      integer(c_int32_t), value :: construction
      real(c_double), value :: stiffness
      real(c_double), value :: friction
      integer(c_int64_t), intent(inout), optional :: members(*)
      integer(c_int32_t) :: osk_add_elastic_sphere
    end function
    function osk_add_truncated_sphere(domain, centre, radius, density, level, motion, body) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(in), optional :: centre(*)
      real(c_double), value :: radius
      real(c_double), value :: density
      integer(c_int32_t), value :: level
      integer(c_int32_t), value :: motion
      integer(c_int64_t), intent(inout), optional :: body
      integer(c_int32_t) :: osk_add_truncated_sphere
    end function
    function osk_add_ellipsoid(domain, centre, semi_axes, axes, density, level, motion, body) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(in), optional :: centre(*)
      real(c_double), intent(in), optional :: semi_axes(*)
      real(c_double), intent(in), optional :: axes(*)
      real(c_double), value :: density
      integer(c_int32_t), value :: level
      integer(c_int32_t), value :: motion
      integer(c_int64_t), intent(inout), optional :: body
      integer(c_int32_t) :: osk_add_ellipsoid
    end function
    function osk_add_rod(domain, start, end, radius, density, level, motion, body) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(in), optional :: start(*)
      real(c_double), intent(in), optional :: end(*)
      real(c_double), value :: radius
      real(c_double), value :: density
      integer(c_int32_t), value :: level
      integer(c_int32_t), value :: motion
      integer(c_int64_t), intent(inout), optional :: body
      integer(c_int32_t) :: osk_add_rod
    end function
    function osk_add_chain(domain, start, end, n, radius, excess_mass, stiffness, friction, &
        members) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(in), optional :: start(*)
      real(c_double), intent(in), optional :: end(*)
      integer(c_size_t), value :: n
      real(c_double), value :: radius
      real(c_double), value :: excess_mass
      real(c_double), value :: stiffness
      real(c_double), value :: friction
      integer(c_int64_t), intent(inout), optional :: members(*)
      integer(c_int32_t) :: osk_add_chain
    end function
    function osk_add_network(domain, n, beads, cutoff, stiffness, friction, first, count) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: beads(*)
      real(c_double), value :: cutoff
      real(c_double), value :: stiffness
      real(c_double), value :: friction
      integer(c_int64_t), intent(inout), optional :: first
      integer(c_int64_t), intent(inout), optional :: count
      integer(c_int32_t) :: osk_add_network
    end function
    function osk_place_discs(lx, ly, radius, n, seed, xy) bind(c)
      import
      real(c_double), value :: lx
      real(c_double), value :: ly
      real(c_double), value :: radius
      integer(c_size_t), value :: n
      integer(c_int64_t), value :: seed
      real(c_double), intent(inout), optional :: xy(*)
      integer(c_int32_t) :: osk_place_discs
    end function
    subroutine osk_solution_destroy(solution) bind(c)
      import
      type(c_ptr), value :: solution
    end subroutine
    function osk_solution_impedance(solution, z) bind(c)
      import
      type(c_ptr), value :: solution
      complex(c_double_complex), intent(inout), optional :: z
      integer(c_int32_t) :: osk_solution_impedance
    end function
    function osk_solution_impedance_parts(solution, contact, hydrodynamic) bind(c)
      import
      type(c_ptr), value :: solution
      complex(c_double_complex), intent(inout), optional :: contact
      complex(c_double_complex), intent(inout), optional :: hydrodynamic
      integer(c_int32_t) :: osk_solution_impedance_parts
    end function
    function osk_solution_bare_impedance(solution, z) bind(c)
      import
      type(c_ptr), value :: solution
      complex(c_double_complex), intent(inout), optional :: z
      integer(c_int32_t) :: osk_solution_bare_impedance
    end function
    function osk_solution_load(solution, load) bind(c)
      import
      type(c_ptr), value :: solution
      complex(c_double_complex), intent(inout), optional :: load
      integer(c_int32_t) :: osk_solution_load
    end function
    function osk_solution_wall_force(solution, force) bind(c)
      import
      type(c_ptr), value :: solution
      complex(c_double_complex), intent(inout), optional :: force(*)
      integer(c_int32_t) :: osk_solution_wall_force
    end function
    function osk_solution_counts(solution, n_beads, n_bodies) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int64_t), intent(inout), optional :: n_beads
      integer(c_int64_t), intent(inout), optional :: n_bodies
      integer(c_int32_t) :: osk_solution_counts
    end function
    function osk_solution_velocities(solution, n_beads, out) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n_beads
      complex(c_double_complex), intent(inout), optional :: out(*)
      integer(c_int32_t) :: osk_solution_velocities
    end function
    function osk_solution_induced_forces(solution, n_beads, out) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n_beads
      complex(c_double_complex), intent(inout), optional :: out(*)
      integer(c_int32_t) :: osk_solution_induced_forces
    end function
    function osk_solution_bodies(solution, n_bodies, velocity, rotation, force, torque) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n_bodies
      complex(c_double_complex), intent(inout), optional :: velocity(*)
      complex(c_double_complex), intent(inout), optional :: rotation(*)
      complex(c_double_complex), intent(inout), optional :: force(*)
      complex(c_double_complex), intent(inout), optional :: torque(*)
      integer(c_int32_t) :: osk_solution_bodies
    end function
    function osk_solution_products(solution, count) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int64_t), intent(inout), optional :: count
      integer(c_int32_t) :: osk_solution_products
    end function
    function osk_solution_method(solution, engine, route, residual) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int32_t), intent(inout), optional :: engine
      integer(c_int32_t), intent(inout), optional :: route
      real(c_double), intent(inout), optional :: residual
      integer(c_int32_t) :: osk_solution_method
    end function
    function osk_solution_unresolved(solution, flags) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_int32_t), intent(inout), optional :: flags
      integer(c_int32_t) :: osk_solution_unresolved
    end function
    function osk_solution_flow(solution, n, xyz, total, velocity, pressure) bind(c)
      import
      type(c_ptr), value :: solution
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: xyz(*)
      integer(c_int32_t), value :: total
      complex(c_double_complex), intent(inout), optional :: velocity(*)
      complex(c_double_complex), intent(inout), optional :: pressure(*)
      integer(c_int32_t) :: osk_solution_flow
    end function
    function osk_solve(domain, omega, out) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_solve
    end function
    function osk_solve_mobility(domain, omega, out) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_solve_mobility
    end function
    function osk_solve_iterative(domain, omega, out) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      type(c_ptr), intent(inout), optional :: out
      integer(c_int32_t) :: osk_solve_iterative
    end function
    function osk_last_residual(domain, residual, products) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), intent(inout), optional :: residual
      integer(c_int64_t), intent(inout), optional :: products
      integer(c_int32_t) :: osk_last_residual
    end function
    function osk_mobility_apply(domain, omega, n_beads, forces, velocities) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      integer(c_size_t), value :: n_beads
      complex(c_double_complex), intent(in), optional :: forces(*)
      complex(c_double_complex), intent(inout), optional :: velocities(*)
      integer(c_int32_t) :: osk_mobility_apply
    end function
    function osk_mobility_apply_many(domain, omega, n_vectors, n_beads, forces, velocities) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      integer(c_size_t), value :: n_vectors
      integer(c_size_t), value :: n_beads
      complex(c_double_complex), intent(in), optional :: forces(*)
      complex(c_double_complex), intent(inout), optional :: velocities(*)
      integer(c_int32_t) :: osk_mobility_apply_many
    end function
    function osk_mobility_matrix(domain, omega, n_beads, out) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: omega
      integer(c_size_t), value :: n_beads
      complex(c_double_complex), intent(inout), optional :: out(*)
      integer(c_int32_t) :: osk_mobility_matrix
    end function
    function osk_thermal_spectrum(domain, kT, n_beads, weights_xyz, n, omega, psd) bind(c)
      import
      type(c_ptr), value :: domain
      real(c_double), value :: kT
      integer(c_size_t), value :: n_beads
      real(c_double), intent(in), optional :: weights_xyz(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: omega(*)
      real(c_double), intent(inout), optional :: psd(*)
      integer(c_int32_t) :: osk_thermal_spectrum
    end function
    function osk_susceptibility(domain, n_beads, weights_xyz, n, omega, chi, solves) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n_beads
      real(c_double), intent(in), optional :: weights_xyz(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: omega(*)
      complex(c_double_complex), intent(inout), optional :: chi(*)
      integer(c_int64_t), intent(inout), optional :: solves
      integer(c_int32_t) :: osk_susceptibility
    end function
    function osk_set_interpolation(domain, interpolate) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_int32_t), value :: interpolate
      integer(c_int32_t) :: osk_set_interpolation
    end function
    function osk_rigid_mode(domain, n, beads, mode, n_beads, weights_xyz) bind(c)
      import
      type(c_ptr), value :: domain
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(in), optional :: beads(*)
      integer(c_int32_t), value :: mode
      integer(c_size_t), value :: n_beads
      real(c_double), intent(inout), optional :: weights_xyz(*)
      integer(c_int32_t) :: osk_rigid_mode
    end function
    function osk_last_error() bind(c)
      import
      type(c_ptr) :: osk_last_error
    end function
    function osk_version() bind(c)
      import
      type(c_ptr) :: osk_version
    end function
    function osk_analysis_goodness(analysis, chi_square, freedom, error_scale, rejected) bind(c)
      import
      type(c_ptr), value :: analysis
      real(c_double), intent(inout), optional :: chi_square
      real(c_double), intent(inout), optional :: freedom
      real(c_double), intent(inout), optional :: error_scale
      integer(c_int32_t), intent(inout), optional :: rejected
      integer(c_int32_t) :: osk_analysis_goodness
    end function
    function osk_analysis_misfit(analysis, df_per_n, dd, grade) bind(c)
      import
      type(c_ptr), value :: analysis
      real(c_double), intent(inout), optional :: df_per_n
      real(c_double), intent(inout), optional :: dd
      integer(c_int32_t), intent(inout), optional :: grade
      integer(c_int32_t) :: osk_analysis_misfit
    end function
    function osk_analysis_choice(analysis, text_size, model, reason, n_models) bind(c)
      import
      type(c_ptr), value :: analysis
      integer(c_size_t), value :: text_size
      character(kind=c_char), intent(inout), optional :: model(*)
      character(kind=c_char), intent(inout), optional :: reason(*)
      integer(c_int64_t), intent(inout), optional :: n_models
      integer(c_int32_t) :: osk_analysis_choice
    end function
    function osk_analysis_profile(analysis, index, n, radius, text_size, model, chi_square) bind(c)
      import
      type(c_ptr), value :: analysis
      integer(c_int64_t), value :: index
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: radius(*)
      integer(c_size_t), value :: text_size
      character(kind=c_char), intent(inout), optional :: model(*)
      real(c_double), intent(inout), optional :: chi_square(*)
      integer(c_int32_t) :: osk_analysis_profile
    end function
    function osk_last_warning_flags() bind(c)
      import
      integer(c_int32_t) :: osk_last_warning_flags
    end function
    function osk_last_warnings() bind(c)
      import
      type(c_ptr) :: osk_last_warnings
    end function
  end interface
end module
