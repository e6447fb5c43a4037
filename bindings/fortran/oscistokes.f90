!> oscistokes for Fortran 2018. Generated from include/oscistokes.h by `make bindings`.
module oscistokes
  use oscistokes_c
  use oscistokes_errors
  use oscistokes_arrays
  use oscistokes_handles
  implicit none
  private
  public :: osk_solution, osk_ensemble, osk_domain, osk_fit, osk_recording, osk_spectrum, osk_analysis, &
      osk_mean, place_discs, cuda_device_count, cuda_device_info, add_cuda_folder, qcm_shifts, &
      ensemble_gaussian_tether, ensemble_tethers, ensemble_frames, ensemble_frames_in_boxes, &
      read_recording, read_recording_columns, read_spectrum, series_spectrum, format_quantity, &
      domain_from_bytes, solution_from_bytes, ensemble_from_bytes, mean_from_bytes, library_version, &
      progress_procedure, block_procedure, last_warning_flags, last_warnings, set_warning_handler, &
      warning_procedure, osk_option
  public :: OSK_SAMPLE_SPHERES, OSK_SAMPLE_FILM, OSK_SAMPLE_TRAP_PARALLEL, OSK_SAMPLE_TRAP_NORMAL, &
      OSK_SAMPLE_CANTILEVER, OSK_SAMPLE_STRUCTURE, OSK_SAMPLE_PARTICLES, OSK_SAMPLE_VOIGT_FILM, &
      OSK_SAMPLE_LIQUID, OSK_BOUNDARY_WALL, OSK_BOUNDARY_OPEN, OSK_MOTION_FREE, OSK_MOTION_WITH_WALL, &
      OSK_KERNEL_GAUSSIAN, OSK_KERNEL_PESKIN3, OSK_ENGINE_AUTO, OSK_ENGINE_GRID, OSK_ENGINE_PAIR, &
      OSK_ENGINE_SPLIT, OSK_DEVICE_CPU, OSK_DEVICE_CUDA, OSK_ROUTE_AUTO, OSK_ROUTE_MOBILITY, &
      OSK_ROUTE_ITERATIVE, OSK_METHOD_GMRES, OSK_METHOD_ANDERSON, OSK_METHOD_PRECONDITIONED_ANDERSON, &
      OSK_STAGE_MOBILITY, OSK_STAGE_ITERATION, OSK_STAGE_FACTORS, OSK_STAGE_PLACEMENTS, &
      OSK_STAGE_FITTING, OSK_CONSTRUCTION_CALIBRATED, OSK_CONSTRUCTION_SHELL, OSK_CONSTRUCTION_FILLED, &
      OSK_COUNT_BEADS, OSK_COUNT_SPRINGS, OSK_COUNT_LINKERS, OSK_COUNT_TRAPS, OSK_COUNT_BLOCKS, &
      OSK_COUNT_BODIES, OSK_COUNT_CONTACTS, OSK_COUNT_EXACT_SPHERES, OSK_COUNT_BODY_SPRINGS, &
      OSK_COUNT_BODY_TRAPS, OSK_UNRESOLVED_GAP, OSK_UNRESOLVED_PENETRATION, OSK_UNRESOLVED_OVERLAP, &
      OSK_QUARTZ_IMPEDANCE, OSK_WATER_VISCOSITY, OSK_WATER_DENSITY, OSK_ROLE_AUTOMATIC, OSK_ROLE_FIXED, &
      OSK_ROLE_SHARED, OSK_ROLE_PER_TIME, OSK_ROLE_DERIVED, OSK_CONVENTION_WHOLE, &
      OSK_CONVENTION_PER_OVERTONE, OSK_QUANTITY_SPRING_STIFFNESS, OSK_QUANTITY_SPRING_FRICTION, &
      OSK_QUANTITY_SPRING_TRANSVERSE_FRICTION, OSK_QUANTITY_LINKER_STIFFNESS, &
      OSK_QUANTITY_LINKER_FRICTION, OSK_QUANTITY_LINKER_TRANSVERSE_FRICTION, &
      OSK_QUANTITY_CONTACT_SHEAR_STIFFNESS, OSK_QUANTITY_CONTACT_NORMAL_STIFFNESS, &
      OSK_QUANTITY_CONTACT_BENDING_STIFFNESS, OSK_QUANTITY_CONTACT_TWIST_STIFFNESS, &
      OSK_QUANTITY_CONTACT_SHEAR_FRICTION, OSK_QUANTITY_CONTACT_NORMAL_FRICTION, &
      OSK_QUANTITY_CONTACT_BENDING_FRICTION, OSK_QUANTITY_CONTACT_TWIST_FRICTION, OSK_QUANTITY_MASS, &
      OSK_QUANTITY_NUMBER_DENSITY, OSK_QUANTITY_BODY_SPRING_STIFFNESS, OSK_QUANTITY_BODY_SPRING_FRICTION, &
      OSK_QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION, OSK_QUANTITY_SPHERE_DENSITY, &
      OSK_QUANTITY_SPHERE_SHEAR_MODULUS, OSK_QUANTITY_SPHERE_VISCOSITY, &
      OSK_QUANTITY_MEMBRANE_SHEAR_MODULUS, OSK_QUANTITY_MEMBRANE_AREA_MODULUS, &
      OSK_QUANTITY_MEMBRANE_BENDING_MODULUS, OSK_QUANTITY_MEMBRANE_SHEAR_VISCOSITY, &
      OSK_QUANTITY_MEMBRANE_AREA_VISCOSITY, OSK_QUANTITY_MEMBRANE_BENDING_VISCOSITY, &
      OSK_QUANTITY_MEMBRANE_MASS, OSK_QUANTITY_TETHER_LENGTH, OSK_QUANTITY_BODY_SIZE, &
      OSK_QUANTITY_BODY_HEIGHT, OSK_QUANTITY_SPHERE_TENSION, OSK_QUANTITY_CONTACT_SHEAR_LOSS_ANGLE, &
      OSK_QUANTITY_CONTACT_NORMAL_LOSS_ANGLE, OSK_QUANTITY_CONTACT_BENDING_LOSS_ANGLE, &
      OSK_QUANTITY_CONTACT_TWIST_LOSS_ANGLE, OSK_FROM_FILE, OSK_DISSIPATION_PURE, OSK_DISSIPATION_PPM, &
      OSK_DISSIPATION_HALF_BANDWIDTH, OSK_DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE, &
      OSK_DISSIPATION_PEAK_WIDTH, OSK_DECIMAL_MARK_POINT, OSK_DECIMAL_MARK_COMMA, OSK_ZERO_FOUND, &
      OSK_ZERO_GIVEN, OSK_ZERO_OUTSIDE, OSK_OK, OSK_ERROR_ARGUMENT, OSK_ERROR_UNSUPPORTED, &
      OSK_ERROR_SINGULAR, OSK_ERROR_NOT_CONVERGED, OSK_ERROR_CANCELLED, OSK_ERROR_MEMORY, &
      OSK_ERROR_INACCURATE, OSK_ERROR_DEVICE, OSK_ERROR_BUSY, OSK_ERROR_INTERNAL, OSK_GRADE_GOOD, &
      OSK_GRADE_FAIR, OSK_GRADE_POOR, OSK_GRADE_NO_SIGNAL, OSK_WARNING_GAP, OSK_WARNING_PENETRATION, &
      OSK_WARNING_OVERLAP, OSK_WARNING_DEFORMED, OSK_WARNING_IMAGE, OSK_WARNING_REST_LENGTH, &
      OSK_WARNING_NOT_DILUTE, OSK_WARNING_NEGATIVE_MASS, OSK_WARNING_NOT_CAUSAL, &
      OSK_WARNING_EXTRAPOLATED, OSK_WARNING_SPIN, OSK_WARNING_ON_BOUND, OSK_WARNING_REJECTED, &
      OSK_WARNING_UNDETERMINED, OSK_WARNING_DEGENERATE, OSK_WARNING_ASSUMED, OSK_WARNING_LEFT_OUT, &
      OSK_WARNING_SPIKES, OSK_WARNING_BASELINE, OSK_WARNING_SHORT_RUN, OSK_WARNING_UNITS, &
      OSK_WARNING_DRIFT, OSK_WARNING_ONLY_FIRST, OSK_WARNING_DEAD_OVERTONE

  type :: boundary_options
    !> A no-slip wall at z = 0.
    type(osk_option) :: wall = osk_option('boundary', OSK_BOUNDARY_WALL)
    !> No wall.
    type(osk_option) :: open = osk_option('boundary', OSK_BOUNDARY_OPEN)
  end type
  type(boundary_options), parameter, public :: osk_boundary = boundary_options()

  type :: construction_options
    !> Concentric icospheres with the true sphere's radius, mass and moment of inertia.
    type(osk_option) :: calibrated = osk_option('construction', OSK_CONSTRUCTION_CALIBRATED)
    !> The paper's single porous shell.
    type(osk_option) :: shell = osk_option('construction', OSK_CONSTRUCTION_SHELL)
    !> The paper's filled sphere, with its outer shell at the radius.
    type(osk_option) :: filled = osk_option('construction', OSK_CONSTRUCTION_FILLED)
  end type
  type(construction_options), parameter, public :: osk_construction = construction_options()

  type :: convention_options
    !> The data hold Delta f itself. No convention is 0, so that none is chosen by oversight.
    type(osk_option) :: whole = osk_option('convention', OSK_CONVENTION_WHOLE)
    !> The data hold Delta f/n.
    type(osk_option) :: per_overtone = osk_option('convention', OSK_CONVENTION_PER_OVERTONE)
  end type
  type(convention_options), parameter, public :: osk_convention = convention_options()

  type :: count_options
    !> Count the beads.
    type(osk_option) :: beads = osk_option('count', OSK_COUNT_BEADS)
    !> Count the springs.
    type(osk_option) :: springs = osk_option('count', OSK_COUNT_SPRINGS)
    !> Count the linkers.
    type(osk_option) :: linkers = osk_option('count', OSK_COUNT_LINKERS)
    !> Count the traps.
    type(osk_option) :: traps = osk_option('count', OSK_COUNT_TRAPS)
    !> Count the blocks.
    type(osk_option) :: blocks = osk_option('count', OSK_COUNT_BLOCKS)
    !> Count the bodies.
    type(osk_option) :: bodies = osk_option('count', OSK_COUNT_BODIES)
    !> Count the contacts.
    type(osk_option) :: contacts = osk_option('count', OSK_COUNT_CONTACTS)
    !> Count the exact spheres, which are also among the bodies.
    type(osk_option) :: exact_spheres = osk_option('count', OSK_COUNT_EXACT_SPHERES)
    !> Count the springs on bodies.
    type(osk_option) :: body_springs = osk_option('count', OSK_COUNT_BODY_SPRINGS)
    !> Count the traps on bodies.
    type(osk_option) :: body_traps = osk_option('count', OSK_COUNT_BODY_TRAPS)
  end type
  type(count_options), parameter, public :: osk_count = count_options()

  type :: decimal_mark_options
    !> The file writes one and a half as 1.5.
    type(osk_option) :: point = osk_option('decimal_mark', OSK_DECIMAL_MARK_POINT)
    !> The file writes one and a half as 1,5.
    type(osk_option) :: comma = osk_option('decimal_mark', OSK_DECIMAL_MARK_COMMA)
  end type
  type(decimal_mark_options), parameter, public :: osk_decimal_mark = decimal_mark_options()

  type :: device_options
    !> The processor.
    type(osk_option) :: cpu = osk_option('device', OSK_DEVICE_CPU)
    !> An NVIDIA GPU, for the grid and split engines.
    type(osk_option) :: cuda = osk_option('device', OSK_DEVICE_CUDA)
  end type
  type(device_options), parameter, public :: osk_device = device_options()

  type :: dissipation_options
    !> The file holds D as a pure number.
    type(osk_option) :: pure = osk_option('dissipation', OSK_DISSIPATION_PURE)
    !> The file holds D in units of 1e-6.
    type(osk_option) :: ppm = osk_option('dissipation', OSK_DISSIPATION_PPM)
    !> The file holds the half bandwidth Gamma, in hertz.
    type(osk_option) :: half_bandwidth = osk_option('dissipation', OSK_DISSIPATION_HALF_BANDWIDTH)
    !> The file holds Gamma/n, in hertz.
    type(osk_option) :: half_bandwidth_per_overtone = osk_option('dissipation', &
        OSK_DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE)
    !> The file holds the width of the resonance's peak in MHz, as openQCM NEXT logs it. The width over f
    !> stands in for D.
    type(osk_option) :: peak_width = osk_option('dissipation', OSK_DISSIPATION_PEAK_WIDTH)
  end type
  type(dissipation_options), parameter, public :: osk_dissipation = dissipation_options()

  type :: engine_options
    !> The engine estimated to be fastest.
    type(osk_option) :: auto = osk_option('engine', OSK_ENGINE_AUTO)
    !> The spectral grid; needs a periodic box.
    type(osk_option) :: grid = osk_option('engine', OSK_ENGINE_GRID)
    !> Pair by pair; needs Gaussian beads.
    type(osk_option) :: pair = osk_option('engine', OSK_ENGINE_PAIR)
    !> A coarse grid with a sparse near field; needs a periodic box and Gaussian beads.
    type(osk_option) :: split = osk_option('engine', OSK_ENGINE_SPLIT)
  end type
  type(engine_options), parameter, public :: osk_engine = engine_options()

  type :: grade_options
    !> The model fits within the errors.
    type(osk_option) :: good = osk_option('grade', OSK_GRADE_GOOD)
    !> The model is rejected, but misses by at most three times the errors.
    type(osk_option) :: fair = osk_option('grade', OSK_GRADE_FAIR)
    !> The model misses by more, or explains none of the shifts.
    type(osk_option) :: poor = osk_option('grade', OSK_GRADE_POOR)
    !> The shifts do not stand out from the errors, so there is nothing to fit.
    type(osk_option) :: no_signal = osk_option('grade', OSK_GRADE_NO_SIGNAL)
  end type
  type(grade_options), parameter, public :: osk_grade = grade_options()

  type :: kernel_options
    !> Gaussian beads of any radii.
    type(osk_option) :: gaussian = osk_option('kernel', OSK_KERNEL_GAUSSIAN)
    !> Peskin's three-point kernel: grid engine only, one radius.
    type(osk_option) :: peskin3 = osk_option('kernel', OSK_KERNEL_PESKIN3)
  end type
  type(kernel_options), parameter, public :: osk_kernel = kernel_options()

  type :: method_options
    !> Preconditioned GMRES.
    type(osk_option) :: gmres = osk_option('method', OSK_METHOD_GMRES)
    !> The paper's alternating Anderson-Jacobi scheme; preconditioned if there are rigid bodies.
    type(osk_option) :: anderson = osk_option('method', OSK_METHOD_ANDERSON)
    !> The same scheme on the preconditioned equations.
    type(osk_option) :: preconditioned_anderson = osk_option('method', OSK_METHOD_PRECONDITIONED_ANDERSON)
  end type
  type(method_options), parameter, public :: osk_method = method_options()

  type :: motion_options
    !> The body moves as the forces on it dictate.
    type(osk_option) :: free = osk_option('motion', OSK_MOTION_FREE)
    !> The body moves with the wall.
    type(osk_option) :: with_wall = osk_option('motion', OSK_MOTION_WITH_WALL)
  end type
  type(motion_options), parameter, public :: osk_motion = motion_options()

  type :: quantity_options
    !> The stiffness of springs.
    type(osk_option) :: spring_stiffness = osk_option('quantity', OSK_QUANTITY_SPRING_STIFFNESS)
    !> The friction of springs.
    type(osk_option) :: spring_friction = osk_option('quantity', OSK_QUANTITY_SPRING_FRICTION)
    !> The transverse friction of springs.
    type(osk_option) :: spring_transverse_friction = osk_option('quantity', &
        OSK_QUANTITY_SPRING_TRANSVERSE_FRICTION)
    !> The stiffness of linkers.
    type(osk_option) :: linker_stiffness = osk_option('quantity', OSK_QUANTITY_LINKER_STIFFNESS)
    !> The friction of linkers.
    type(osk_option) :: linker_friction = osk_option('quantity', OSK_QUANTITY_LINKER_FRICTION)
    !> The transverse friction of linkers.
    type(osk_option) :: linker_transverse_friction = osk_option('quantity', &
        OSK_QUANTITY_LINKER_TRANSVERSE_FRICTION)
    !> The shear stiffness of contacts.
    type(osk_option) :: contact_shear_stiffness = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_SHEAR_STIFFNESS)
    !> The normal stiffness of contacts.
    type(osk_option) :: contact_normal_stiffness = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_NORMAL_STIFFNESS)
    !> The bending stiffness of contacts.
    type(osk_option) :: contact_bending_stiffness = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_BENDING_STIFFNESS)
    !> The twist stiffness of contacts.
    type(osk_option) :: contact_twist_stiffness = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_TWIST_STIFFNESS)
    !> The shear friction of contacts.
    type(osk_option) :: contact_shear_friction = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_SHEAR_FRICTION)
    !> The normal friction of contacts.
    type(osk_option) :: contact_normal_friction = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_NORMAL_FRICTION)
    !> The bending friction of contacts.
    type(osk_option) :: contact_bending_friction = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_BENDING_FRICTION)
    !> The twist friction of contacts.
    type(osk_option) :: contact_twist_friction = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_TWIST_FRICTION)
    !> The total excess mass of beads, shared as it is now. If that is zero, shapes share it by volume and
    !> plain beads equally.
    type(osk_option) :: mass = osk_option('quantity', OSK_QUANTITY_MASS)
    !> The number density on an unbounded plane, which sets the coverage; it has no members.
    type(osk_option) :: number_density = osk_option('quantity', OSK_QUANTITY_NUMBER_DENSITY)
    !> The stiffness of body springs.
    type(osk_option) :: body_spring_stiffness = osk_option('quantity', OSK_QUANTITY_BODY_SPRING_STIFFNESS)
    !> The friction of body springs.
    type(osk_option) :: body_spring_friction = osk_option('quantity', OSK_QUANTITY_BODY_SPRING_FRICTION)
    !> The transverse friction of body springs.
    type(osk_option) :: body_spring_transverse_friction = osk_option('quantity', &
        OSK_QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION)
    !> The density of exact spheres. The members of this and the following are their bodies.
    type(osk_option) :: sphere_density = osk_option('quantity', OSK_QUANTITY_SPHERE_DENSITY)
    !> The shear modulus of soft spheres' interiors.
    type(osk_option) :: sphere_shear_modulus = osk_option('quantity', OSK_QUANTITY_SPHERE_SHEAR_MODULUS)
    !> The viscosity of soft spheres' interiors.
    type(osk_option) :: sphere_viscosity = osk_option('quantity', OSK_QUANTITY_SPHERE_VISCOSITY)
    !> The shear modulus of membranes.
    type(osk_option) :: membrane_shear_modulus = osk_option('quantity', &
        OSK_QUANTITY_MEMBRANE_SHEAR_MODULUS)
    !> The area modulus of membranes.
    type(osk_option) :: membrane_area_modulus = osk_option('quantity', OSK_QUANTITY_MEMBRANE_AREA_MODULUS)
    !> The bending modulus of membranes.
    type(osk_option) :: membrane_bending_modulus = osk_option('quantity', &
        OSK_QUANTITY_MEMBRANE_BENDING_MODULUS)
    !> The shear viscosity of membranes.
    type(osk_option) :: membrane_shear_viscosity = osk_option('quantity', &
        OSK_QUANTITY_MEMBRANE_SHEAR_VISCOSITY)
    !> The area viscosity of membranes.
    type(osk_option) :: membrane_area_viscosity = osk_option('quantity', &
        OSK_QUANTITY_MEMBRANE_AREA_VISCOSITY)
    !> The bending viscosity of membranes.
    type(osk_option) :: membrane_bending_viscosity = osk_option('quantity', &
        OSK_QUANTITY_MEMBRANE_BENDING_VISCOSITY)
    !> The mass per area of membranes.
    type(osk_option) :: membrane_mass = osk_option('quantity', OSK_QUANTITY_MEMBRANE_MASS)
    !> The length of linkers, which carry all that hangs on them. With a tether ensemble, it is the mean
    !> length.
    type(osk_option) :: tether_length = osk_option('quantity', OSK_QUANTITY_TETHER_LENGTH)
    !> The size of bodies, as the radius of the sphere of their volume. Each grows about its lowest point, at
    !> its own density.
    type(osk_option) :: body_size = osk_option('quantity', OSK_QUANTITY_BODY_SIZE)
    !> The height of bodies' lowest points above the wall.
    type(osk_option) :: body_height = osk_option('quantity', OSK_QUANTITY_BODY_HEIGHT)
    !> The tension of soft spheres' surfaces.
    type(osk_option) :: sphere_tension = osk_option('quantity', OSK_QUANTITY_SPHERE_TENSION)
    !> The shear loss angle of contacts that have a power law.
    type(osk_option) :: contact_shear_loss_angle = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_SHEAR_LOSS_ANGLE)
    !> The normal loss angle of contacts that have a power law.
    type(osk_option) :: contact_normal_loss_angle = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_NORMAL_LOSS_ANGLE)
    !> The bending loss angle of contacts that have a power law.
    type(osk_option) :: contact_bending_loss_angle = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_BENDING_LOSS_ANGLE)
    !> The twist loss angle of contacts that have a power law.
    type(osk_option) :: contact_twist_loss_angle = osk_option('quantity', &
        OSK_QUANTITY_CONTACT_TWIST_LOSS_ANGLE)
  end type
  type(quantity_options), parameter, public :: osk_quantity = quantity_options()

  type :: role_options
    !> The quantity has no value, and the model does as its meaning says.
    type(osk_option) :: automatic = osk_option('role', OSK_ROLE_AUTOMATIC)
    !> The quantity keeps its value.
    type(osk_option) :: fixed = osk_option('role', OSK_ROLE_FIXED)
    !> One value of the quantity is fitted to all the data.
    type(osk_option) :: shared = osk_option('role', OSK_ROLE_SHARED)
    !> The quantity is fitted anew at each time.
    type(osk_option) :: per_time = osk_option('role', OSK_ROLE_PER_TIME)
    !> The quantity follows from the others.
    type(osk_option) :: derived = osk_option('role', OSK_ROLE_DERIVED)
  end type
  type(role_options), parameter, public :: osk_role = role_options()

  type :: route_options
    !> The route estimated to be faster.
    type(osk_option) :: auto = osk_option('route', OSK_ROUTE_AUTO)
    !> Form the mobility matrix and factor.
    type(osk_option) :: mobility = osk_option('route', OSK_ROUTE_MOBILITY)
    !> Iterate on mobility products.
    type(osk_option) :: iterative = osk_option('route', OSK_ROUTE_ITERATIVE)
  end type
  type(route_options), parameter, public :: osk_route = route_options()

  type :: sample_options
    !> A random layer of spheres on a crystal, which are equal and stuck unless their constants say otherwise.
    type(osk_option) :: spheres = osk_option('sample', OSK_SAMPLE_SPHERES)
    !> Flat viscoelastic layers on a crystal.
    type(osk_option) :: film = osk_option('sample', OSK_SAMPLE_FILM)
    !> A sphere in a trap or on a cantilever, observed along the wall.
    type(osk_option) :: trap_parallel = osk_option('sample', OSK_SAMPLE_TRAP_PARALLEL)
    !> A sphere in a trap or on a cantilever, observed normal to the wall.
    type(osk_option) :: trap_normal = osk_option('sample', OSK_SAMPLE_TRAP_NORMAL)
    !> A bare cantilever, as a damped oscillator.
    type(osk_option) :: cantilever = osk_option('sample', OSK_SAMPLE_CANTILEVER)
    !> The domain's own structure on a crystal, with the constants that osk_analysis_add_constant names.
    type(osk_option) :: structure = osk_option('sample', OSK_SAMPLE_STRUCTURE)
    !> A layer of spheres with the same constants, whose contact and spread of sizes the fit chooses unless
    !> they are set.
    type(osk_option) :: particles = osk_option('sample', OSK_SAMPLE_PARTICLES)
    !> A film of Voigt's material, whose G' and viscosity do not change with the frequency.
    type(osk_option) :: voigt_film = osk_option('sample', OSK_SAMPLE_VOIGT_FILM)
    !> A bulk liquid on a crystal, in place of the domain's liquid or gas.
    type(osk_option) :: liquid = osk_option('sample', OSK_SAMPLE_LIQUID)
  end type
  type(sample_options), parameter, public :: osk_sample = sample_options()

  type :: stage_options
    !> Progress counts columns of the mobility matrix, or parts of its set-up.
    type(osk_option) :: mobility = osk_option('stage', OSK_STAGE_MOBILITY)
    !> Progress counts products, out of their limit.
    type(osk_option) :: iteration = osk_option('stage', OSK_STAGE_ITERATION)
    !> Progress counts the factored columns of a dense matrix, or the factored bodies.
    type(osk_option) :: factors = osk_option('stage', OSK_STAGE_FACTORS)
    !> Solving the random placements of a layer of spheres.
    type(osk_option) :: placements = osk_option('stage', OSK_STAGE_PLACEMENTS)
    !> Trying constants in an analysis; the total is 0, since it is not known.
    type(osk_option) :: fitting = osk_option('stage', OSK_STAGE_FITTING)
  end type
  type(stage_options), parameter, public :: osk_stage = stage_options()

  type :: zero_options
    !> The shifts count from a baseline that the library found.
    type(osk_option) :: found = osk_option('zero', OSK_ZERO_FOUND)
    !> They count from a baseline that was given.
    type(osk_option) :: given = osk_option('zero', OSK_ZERO_GIVEN)
    !> They count from the file's own zero or from another run, and the baseline gives only the noise.
    type(osk_option) :: outside = osk_option('zero', OSK_ZERO_OUTSIDE)
  end type
  type(zero_options), parameter, public :: osk_zero = zero_options()

  !> The response at one frequency. It outlives its domain, and many threads may read it at once.
  type, extends(handle) :: osk_solution
  contains
    procedure :: impedance => solution_impedance
    procedure :: impedance_parts => solution_impedance_parts
    procedure :: bare_impedance => solution_bare_impedance
    procedure :: load => solution_load
    procedure :: wall_force => solution_wall_force
    procedure :: counts => solution_counts
    procedure :: velocities => solution_velocities
    procedure :: induced_forces => solution_induced_forces
    procedure :: bodies => solution_bodies
    procedure :: products => solution_products
    procedure :: method => solution_method
    procedure :: device => solution_device
    procedure :: unresolved => solution_unresolved
    procedure :: flow => solution_flow
    procedure :: sphere_degrees => solution_sphere_degrees
    procedure :: surface_velocities => solution_surface_velocities
    procedure :: gradient_counts => solution_gradient_counts
    procedure :: spring_gradient => solution_spring_gradient
    procedure :: spring_transverse_gradient => solution_spring_transverse_gradient
    procedure :: linker_gradient => solution_linker_gradient
    procedure :: linker_transverse_gradient => solution_linker_transverse_gradient
    procedure :: contact_gradient => solution_contact_gradient
    procedure :: mass_gradient => solution_mass_gradient
    procedure :: body_spring_gradient => solution_body_spring_gradient
    procedure :: sphere_gradient => solution_sphere_gradient
    procedure :: tension_gradient => solution_tension_gradient
    procedure :: byte_count => solution_byte_count
    procedure :: to_bytes => solution_to_bytes
  end type

  !> Weighted configurations of one structure. It never changes, and many threads may use it at once.
  type, extends(handle) :: osk_ensemble
  contains
    procedure :: byte_count => ensemble_byte_count
    procedure :: to_bytes => ensemble_to_bytes
  end type

  !> A liquid, its boundary, a structure and the settings for solving them.
  type, extends(watched) :: osk_domain
  contains
    procedure :: create => domain_create
    procedure :: copy => domain_copy
    procedure :: clear => domain_clear
    procedure :: count => domain_count
    procedure :: doubt_single => domain_doubt_single
    procedure :: get_cell => domain_get_cell
    procedure :: set_fluid => domain_set_fluid
    procedure :: set_wall_velocity => domain_set_wall_velocity
    procedure :: set_number_density => domain_set_number_density
    procedure :: set_box => domain_set_box
    procedure :: set_unwrapped => domain_set_unwrapped
    procedure :: set_complex_viscosity => domain_set_complex_viscosity
    procedure :: set_maxwell_viscosity => domain_set_maxwell_viscosity
    procedure :: set_power_law_viscosity => domain_set_power_law_viscosity
    procedure :: set_viscosity_table => domain_set_viscosity_table
    procedure :: get_fluid => domain_get_fluid
    procedure :: add_beads => domain_add_beads
    procedure :: get_beads => domain_get_beads
    procedure :: set_positions => domain_set_positions
    procedure :: set_excess_masses => domain_set_excess_masses
    procedure :: set_forces => domain_set_forces
    procedure :: set_kernel => domain_set_kernel
    procedure :: add_springs => domain_add_springs
    procedure :: set_springs => domain_set_springs
    procedure :: get_spring_pairs => domain_get_spring_pairs
    procedure :: add_linkers => domain_add_linkers
    procedure :: set_linkers => domain_set_linkers
    procedure :: get_linker_ends => domain_get_linker_ends
    procedure :: get_spring_vectors => domain_get_spring_vectors
    procedure :: get_linker_vectors => domain_get_linker_vectors
    procedure :: relax_bonds => domain_relax_bonds
    procedure :: add_traps => domain_add_traps
    procedure :: set_traps => domain_set_traps
    procedure :: add_blocks => domain_add_blocks
    procedure :: set_blocks => domain_set_blocks
    procedure :: add_rigid_body => domain_add_rigid_body
    procedure :: move_body => domain_move_body
    procedure :: turn_body => domain_turn_body
    procedure :: get_body => domain_get_body
    procedure :: get_body_beads => domain_get_body_beads
    procedure :: add_body_linkers => domain_add_body_linkers
    procedure :: add_contacts => domain_add_contacts
    procedure :: set_contacts => domain_set_contacts
    procedure :: set_contact_power_law => domain_set_contact_power_law
    procedure :: body_resistance => domain_body_resistance
    procedure :: add_body_springs => domain_add_body_springs
    procedure :: add_body_bead_springs => domain_add_body_bead_springs
    procedure :: set_body_springs => domain_set_body_springs
    procedure :: get_body_spring_ends => domain_get_body_spring_ends
    procedure :: add_body_traps => domain_add_body_traps
    procedure :: set_body_traps => domain_set_body_traps
    procedure :: set_body_forces => domain_set_body_forces
    procedure :: add_exact_sphere => domain_add_exact_sphere
    procedure :: add_sphere_on_contact => domain_add_sphere_on_contact
    procedure :: add_sphere_layer => domain_add_sphere_layer
    procedure :: set_sphere_interior => domain_set_sphere_interior
    procedure :: set_sphere_membrane => domain_set_sphere_membrane
    procedure :: set_sphere_tension => domain_set_sphere_tension
    procedure :: set_contact_radius => domain_set_contact_radius
    procedure :: set_sphere_density => domain_set_sphere_density
    procedure :: get_exact_spheres => domain_get_exact_spheres
    procedure :: add_sphere => domain_add_sphere
    procedure :: add_icosphere => domain_add_icosphere
    procedure :: add_truncated_sphere => domain_add_truncated_sphere
    procedure :: add_ellipsoid => domain_add_ellipsoid
    procedure :: add_rod => domain_add_rod
    procedure :: add_elastic_sphere => domain_add_elastic_sphere
    procedure :: add_chain => domain_add_chain
    procedure :: add_network => domain_add_network
    procedure :: set_tolerance => domain_set_tolerance
    procedure :: set_engine => domain_set_engine
    procedure :: set_device => domain_set_device
    procedure :: set_threads => domain_set_threads
    procedure :: set_memory_limit => domain_set_memory_limit
    procedure :: get_memory_limit => domain_get_memory_limit
    procedure :: set_method => domain_set_method
    procedure :: set_anderson => domain_set_anderson
    procedure :: set_product_limit => domain_set_product_limit
    procedure :: set_interpolation => domain_set_interpolation
    procedure :: get_settings => domain_get_settings
    procedure :: set_cuda_device => domain_set_cuda_device
    procedure :: last_device => domain_last_device
    procedure :: estimate_device => domain_estimate_device
    procedure :: estimate => domain_estimate
    procedure :: grid => domain_grid
    procedure :: solve => domain_solve
    procedure :: solve_mobility => domain_solve_mobility
    procedure :: solve_iterative => domain_solve_iterative
    procedure :: last_residual => domain_last_residual
    procedure :: mobility_apply => domain_mobility_apply
    procedure :: mobility_apply_many => domain_mobility_apply_many
    procedure :: mobility_matrix => domain_mobility_matrix
    procedure :: qcm_sweep => domain_qcm_sweep
    procedure :: thermal_spectrum => domain_thermal_spectrum
    procedure :: susceptibility => domain_susceptibility
    procedure :: body_spectrum => domain_body_spectrum
    procedure :: body_susceptibility => domain_body_susceptibility
    procedure :: shape_spectrum => domain_shape_spectrum
    procedure :: shape_susceptibility => domain_shape_susceptibility
    procedure :: rigid_mode => domain_rigid_mode
    procedure :: ensemble_load => domain_ensemble_load
    procedure :: ensemble_sweep => domain_ensemble_sweep
    procedure :: ensemble_map => domain_ensemble_map
    procedure :: byte_count => domain_byte_count
    procedure :: to_bytes => domain_to_bytes
  end type

  !> Measured shifts, the parameters to explain them by, and the result once it has been run.
  type, extends(handle) :: osk_fit
  contains
    procedure :: create => fit_create
    procedure :: copy => fit_copy
    procedure :: add_parameter => fit_add_parameter
    procedure :: run => fit_run
    procedure :: counts => fit_counts
    procedure :: parameters => fit_parameters
    procedure :: residuals => fit_residuals
  end type

  !> One sensor's QCM-D run, with its baseline and the choice of what to fit. It is in SI units.
  type, extends(handle) :: osk_recording
  contains
    procedure :: create => recording_create
    procedure :: copy => recording_copy
    procedure :: counts => recording_counts
    procedure :: notes => recording_notes
    procedure :: overview => recording_overview
    procedure :: set_baseline => recording_set_baseline
    procedure :: find_baseline => recording_find_baseline
    procedure :: set_reference => recording_set_reference
    procedure :: set_window => recording_set_window
    procedure :: sensors => recording_sensors
    procedure :: get_window => recording_get_window
    procedure :: set_overtones => recording_set_overtones
    procedure :: set_noise => recording_set_noise
    procedure :: set_instrument_errors => recording_set_instrument_errors
    procedure :: shifts => recording_shifts
    procedure :: window_mean => recording_window_mean
    procedure :: sauerbrey_mass => recording_sauerbrey_mass
  end type

  !> A measured one-sided power spectrum per hertz, with the choice of what to fit.
  type, extends(handle) :: osk_spectrum
  contains
    procedure :: create => spectrum_create
    procedure :: copy => spectrum_copy
    procedure :: counts => spectrum_counts
    procedure :: notes => spectrum_notes
    procedure :: set_band => spectrum_set_band
    procedure :: add_exclusion => spectrum_add_exclusion
    procedure :: set_blocking => spectrum_set_blocking
    procedure :: set_aliasing => spectrum_set_aliasing
    procedure :: points => spectrum_points
  end type

  !> A model of a sample, whose named constants are fixed or fitted, and its last findings. It is in SI units.
  type, extends(handle) :: osk_analysis
  contains
    procedure :: create => analysis_create
    procedure :: copy => analysis_copy
    procedure :: fix => analysis_fix
    procedure :: share => analysis_share
    procedure :: follow => analysis_follow
    procedure :: set_sampling => analysis_set_sampling
    procedure :: add_constant => analysis_add_constant
    procedure :: set_ensemble => analysis_set_ensemble
    procedure :: fit_recording => analysis_fit_recording
    procedure :: fit_spectrum => analysis_fit_spectrum
    procedure :: simulate_shifts => analysis_simulate_shifts
    procedure :: simulate_spectrum => analysis_simulate_spectrum
    procedure :: counts => analysis_counts
    procedure :: quantity => analysis_quantity
    procedure :: finding => analysis_finding
    procedure :: interval => analysis_interval
    procedure :: history => analysis_history
    procedure :: correlations => analysis_correlations
    procedure :: goodness => analysis_goodness
    procedure :: misfit => analysis_misfit
    procedure :: choice => analysis_choice
    procedure :: profile => analysis_profile
    procedure :: fitted_shifts => analysis_fitted_shifts
    procedure :: fitted_spectrum => analysis_fitted_spectrum
  end type

  !> The running mean of the shifts over a simulation's frames, whose standard errors allow for their
  !> correlation.
  type, extends(handle) :: osk_mean
  contains
    procedure :: create => mean_create
    procedure :: copy => mean_copy
    procedure :: add_frame => mean_add_frame
    procedure :: add_shifts => mean_add_shifts
    procedure :: counts => mean_counts
    procedure :: shifts => mean_shifts
    procedure :: byte_count => mean_byte_count
    procedure :: to_bytes => mean_to_bytes
  end type

contains

  !> Creates a domain that holds only a Newtonian liquid.
  !>
  !> Inputs:
  !> - boundary: Whether there is a wall, as osk_boundary%wall or osk_boundary%open. [option]
  !> - lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic images.
  !>     [real; length]
  !> - ly: The side of the periodic box along y. [real; length]
  !> - viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
  !> - density: The liquid's density. [real; mass/length^3]
  subroutine domain_create(self, boundary, lx, ly, viscosity, density, stat, errmsg)
    class(osk_domain), intent(inout) :: self
    class(*), intent(in) :: boundary
    real(c_double), intent(in) :: lx
    real(c_double), intent(in) :: ly
    real(c_double), intent(in) :: viscosity
    real(c_double), intent(in) :: density
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: boundary_
    type(c_ptr) :: out_
    boundary_ = option_code(state, 'boundary', boundary)
    if (state%status == 0) call check(state, osk_domain_create(int(boundary_, c_int32_t), lx, ly, &
        viscosity, density, out_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(self, out_, osk_domain_destroy)
  end subroutine

  !> Creates an independent copy of a domain, with the same settings and callbacks.
  !>
  !> Results:
  !> - duplicate: The copy.
  subroutine domain_copy(self, duplicate, stat, errmsg)
    class(osk_domain), intent(in) :: self
    type(osk_domain), intent(inout) :: duplicate
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: duplicate_
    if (state%status == 0) call check(state, osk_domain_copy(pointer_of(self), duplicate_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(duplicate, duplicate_, osk_domain_destroy)
    call share_callbacks(self, duplicate)
  end subroutine

  !> Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
  subroutine domain_clear(self, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_domain_clear(pointer_of(self)))
    call report(state, stat, errmsg)
  end subroutine

  !> Counts one kind of part in a domain.
  !>
  !> Inputs:
  !> - what: The kind to count, as an option such as osk_count%beads. [option]
  !>
  !> Results:
  !> - count: The number of such parts. [integer]
  subroutine domain_count(self, what, count, stat, errmsg)
    class(osk_domain), intent(in) :: self
    class(*), intent(in) :: what
    integer, intent(out), optional :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: what_
    integer(c_int64_t) :: count_
    what_ = option_code(state, 'count', what)
    if (state%status == 0) call check(state, osk_domain_count(pointer_of(self), int(what_, c_int32_t), &
        count_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(count)) count = int(count_)
  end subroutine

  !> Warns if a part is the first of several that one call added. The bindings call this where a single index
  !> or value may have been meant for them all. It changes nothing.
  !>
  !> Inputs:
  !> - what: The kind of part, as an option such as osk_count%beads. [option]
  !> - part: The part that is about to be taken alone. One that does not exist gives no warning. [index]
  subroutine domain_doubt_single(self, what, part, stat, errmsg)
    class(osk_domain), intent(in) :: self
    class(*), intent(in) :: what
    integer, intent(in) :: part
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: what_
    what_ = option_code(state, 'count', what)
    if (state%status == 0) call check(state, osk_doubt_single(pointer_of(self), int(what_, c_int32_t), &
        int(part, c_int64_t) - 1))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads the boundary and the sides of the box.
  !>
  !> Results:
  !> - boundary: Whether there is a wall, as one of the OSK_BOUNDARY_ constants. [integer]
  !> - lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic images.
  !>     [real; length]
  !> - ly: The side of the periodic box along y. [real; length]
  subroutine domain_get_cell(self, boundary, lx, ly, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(out), optional :: boundary
    real(c_double), intent(out), optional :: lx
    real(c_double), intent(out), optional :: ly
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int32_t) :: boundary_
    real(c_double) :: lx_
    real(c_double) :: ly_
    if (state%status == 0) call check(state, osk_get_cell(pointer_of(self), boundary_, lx_, ly_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(boundary)) boundary = int(boundary_)
    if (present(lx)) lx = lx_
    if (present(ly)) ly = ly_
  end subroutine

  !> Replaces the liquid by a Newtonian one. Shapes keep their own density, so their excess masses change with
  !> the liquid's. Excess masses that were given directly stay as they are.
  !>
  !> Inputs:
  !> - viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
  !> - density: The liquid's density. [real; mass/length^3]
  subroutine domain_set_fluid(self, viscosity, density, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: viscosity
    real(c_double), intent(in) :: density
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_fluid(pointer_of(self), viscosity, density))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the velocity at which the wall oscillates in its own plane.
  !>
  !> Inputs:
  !> - velocity: The phasors along x and y, which are 1 and 0 by default. Zeros hold the wall still. [complex,
  !>     2; length/time]
  subroutine domain_set_wall_velocity(self, velocity, stat, errmsg)
    class(osk_domain), intent(in) :: self
    complex(c_double_complex), intent(in) :: velocity(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex), allocatable :: velocity_(:)
    call take_complex(state, 'velocity', velocity, [2], velocity_)
    if (state%status == 0) call check(state, osk_set_wall_velocity(pointer_of(self), velocity_))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets how densely copies of the structure cover an unbounded plane. This turns a load into an impedance,
  !> in the dilute limit.
  !>
  !> Inputs:
  !> - number_density: The number of copies per unit area. [real; 1/length^2]
  subroutine domain_set_number_density(self, number_density, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: number_density
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_number_density(pointer_of(self), number_density))
    call report(state, stat, errmsg)
  end subroutine

  !> Changes the sides of the box, which is a rectangle along x and y. Nothing is rescaled: beads and anchors
  !> stay where they are, and bonds keep their rest lengths. A body that was wrapped across the old box's edge
  !> is first made whole.
  !>
  !> Inputs:
  !> - lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic images.
  !>     [real; length]
  !> - ly: The side of the periodic box along y. [real; length]
  subroutine domain_set_box(self, lx, ly, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: lx
    real(c_double), intent(in) :: ly
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_box(pointer_of(self), lx, ly))
    call report(state, stat, errmsg)
  end subroutine

  !> Declares whether coordinates are unwrapped. Unwrapped ones are taken as they are, so bonds, bodies,
  !> networks and modes guess no periodic image and may be of any length. The choice also holds for what was
  !> added before, and a relaxed bond stays relaxed.
  !>
  !> Inputs:
  !> - unwrapped: Whether the coordinates are unwrapped. By default they are not, and may be wrapped into the
  !>     box. [boolean]
  subroutine domain_set_unwrapped(self, unwrapped, stat, errmsg)
    class(osk_domain), intent(in) :: self
    logical, intent(in) :: unwrapped
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_unwrapped(pointer_of(self), merge(1_c_int32_t, &
        0_c_int32_t, unwrapped)))
    call report(state, stat, errmsg)
  end subroutine

  !> Gives the liquid one complex viscosity at every frequency. Such a constant is not causal, so it suits a
  !> single frequency and not a spectrum.
  !>
  !> Inputs:
  !> - viscosity: The viscosity eta' + i eta'' = (G'' + i G')/omega. The loss tangent eta'/eta'' must be at
  !>     least 0.1. [complex; mass/(length time)]
  subroutine domain_set_complex_viscosity(self, viscosity, stat, errmsg)
    class(osk_domain), intent(in) :: self
    complex(c_double_complex), intent(in) :: viscosity
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_complex_viscosity(pointer_of(self), viscosity))
    call report(state, stat, errmsg)
  end subroutine

  !> Gives the liquid a viscosity that relaxes: the solvent's, plus a sum of terms eta/(1 - i omega tau). One
  !> term makes Jeffreys' liquid, or Maxwell's if there is no solvent. A frequency at which the loss tangent
  !> is below 0.1 is refused.
  !>
  !> Inputs:
  !> - solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length time)]
  !> - viscosities: Each term's steady viscosity eta. [real, n; mass/(length time)]
  !> - relaxation_times: Each term's relaxation time tau. [real, n; time]
  subroutine domain_set_maxwell_viscosity(self, solvent_viscosity, viscosities, relaxation_times, stat, &
      errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: solvent_viscosity
    real(c_double), intent(in) :: viscosities(..)
    real(c_double), intent(in) :: relaxation_times(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: viscosities_(:)
    real(c_double), allocatable :: relaxation_times_(:)
    call take_real(state, 'viscosities', viscosities, [-1], viscosities_)
    call take_real(state, 'relaxation_times', relaxation_times, [-1], relaxation_times_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_maxwell_viscosity(pointer_of(self), &
        solvent_viscosity, int(n, c_size_t), viscosities_, relaxation_times_))
    call report(state, stat, errmsg)
  end subroutine

  !> Gives the liquid the viscosity `solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1)`,
  !> so that both moduli of the second term grow as omega^exponent.
  !>
  !> Inputs:
  !> - solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length time)]
  !> - viscosity: The magnitude of the second term at the reference frequency. [real; mass/(length time)]
  !> - reference_omega: The angular frequency to which `viscosity` refers. [real; 1/time]
  !> - exponent: The power, which is above 0 and at most 1. A Newtonian liquid has 1. [real; dimensionless]
  subroutine domain_set_power_law_viscosity(self, solvent_viscosity, viscosity, reference_omega, &
      exponent, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: solvent_viscosity
    real(c_double), intent(in) :: viscosity
    real(c_double), intent(in) :: reference_omega
    real(c_double), intent(in) :: exponent
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_power_law_viscosity(pointer_of(self), &
        solvent_viscosity, viscosity, reference_omega, exponent))
    call report(state, stat, errmsg)
  end subroutine

  !> Makes the liquid's viscosity follow a table. Between entries, the logarithm of the viscosity is linear in
  !> that of omega. Beyond the table, the nearest entry holds and there is a warning.
  !>
  !> Inputs:
  !> - omega: The angular frequencies, in any order. [real, n; 1/time]
  !> - viscosities: The viscosities eta' + i eta'' at those frequencies. [complex, n; mass/(length time)]
  subroutine domain_set_viscosity_table(self, omega, viscosities, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega(..)
    complex(c_double_complex), intent(in) :: viscosities(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: omega_(:)
    complex(c_double_complex), allocatable :: viscosities_(:)
    call take_real(state, 'omega', omega, [-1], omega_)
    call take_complex(state, 'viscosities', viscosities, [-1], viscosities_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_viscosity_table(pointer_of(self), int(n, c_size_t), &
        omega_, viscosities_))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads the liquid's properties at one frequency.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !>
  !> Results:
  !> - viscosity: The viscosity that a solve at this frequency uses. [complex; mass/(length time)]
  !> - density: The liquid's density. [real; mass/length^3]
  subroutine domain_get_fluid(self, omega, viscosity, density, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    complex(c_double_complex), intent(out), optional :: viscosity
    real(c_double), intent(out), optional :: density
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: viscosity_
    real(c_double) :: density_
    if (state%status == 0) call check(state, osk_get_fluid(pointer_of(self), omega, viscosity_, density_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(viscosity)) viscosity = viscosity_
    if (present(density)) density = density_
  end subroutine

  !> Adds beads. A position outside a periodic box stands for its image inside.
  !>
  !> Inputs:
  !> - xyz: The beads' centres. [real, 3 x n; length]
  !> - radius: The beads' hydrodynamic radii. [real, n; length]
  !> - excess_mass: Each bead's mass less that of the liquid that it displaces. If left out, they are zero.
  !>     [real, n; mass]
  !>
  !> Results:
  !> - first: The index of the first new bead. [index]
  subroutine domain_add_beads(self, xyz, radius, excess_mass, first, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: xyz(..)
    real(c_double), intent(in) :: radius(..)
    real(c_double), intent(in), optional :: excess_mass(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: xyz_(:)
    real(c_double), allocatable :: radius_(:)
    real(c_double), allocatable :: excess_mass_(:)
    integer(c_int64_t) :: first_
    call take_real(state, 'xyz', xyz, [3, -1], xyz_)
    call take_real(state, 'radius', radius, [-1], radius_)
    if (present(excess_mass)) call take_real(state, 'excess_mass', excess_mass, [-1], excess_mass_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_beads(pointer_of(self), int(n, c_size_t), xyz_, &
        radius_, excess_mass_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Reads consecutive beads, as they were given.
  !>
  !> Inputs:
  !> - first: The index of the first bead to read. [index]
  !> - n: The number of beads to read. [integer]
  !>
  !> Results:
  !> - xyz: The beads' centres. [real, 3 x n; length]
  !> - radius: The beads' hydrodynamic radii. [real, n; length]
  !> - excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]
  subroutine domain_get_beads(self, first, n, xyz, radius, excess_mass, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    integer, intent(in) :: n
    real(c_double), allocatable, intent(out), optional :: xyz(:, :)
    real(c_double), allocatable, intent(out), optional :: radius(:)
    real(c_double), allocatable, intent(out), optional :: excess_mass(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: xyz_(:, :)
    real(c_double), allocatable :: radius_(:)
    real(c_double), allocatable :: excess_mass_(:)
    allocate (xyz_(3, n), stat=state%allocation)
    call check_memory(state)
    allocate (radius_(n), stat=state%allocation)
    call check_memory(state)
    allocate (excess_mass_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_get_beads(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), xyz_, radius_, excess_mass_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(xyz)) call move_alloc(xyz_, xyz)
    if (present(radius)) call move_alloc(radius_, radius)
    if (present(excess_mass)) call move_alloc(excess_mass_, excess_mass)
  end subroutine

  !> Moves consecutive beads. Bonds keep their rest lengths, so moving a bead can stress them; see
  !> relax_bonds.
  !>
  !> Inputs:
  !> - first: The index of the first bead to move. [index]
  !> - xyz: The beads' new centres. [real, 3 x n; length]
  subroutine domain_set_positions(self, first, xyz, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    real(c_double), intent(in) :: xyz(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: xyz_(:)
    call take_real(state, 'xyz', xyz, [3, -1], xyz_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_positions(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), xyz_))
    call report(state, stat, errmsg)
  end subroutine

  !> Changes the excess masses of consecutive beads.
  !>
  !> Inputs:
  !> - first: The index of the first bead to change. [index]
  !> - excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]
  subroutine domain_set_excess_masses(self, first, excess_mass, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    real(c_double), intent(in) :: excess_mass(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: excess_mass_(:)
    call take_real(state, 'excess_mass', excess_mass, [-1], excess_mass_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_excess_masses(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), excess_mass_))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the external oscillating forces on consecutive beads.
  !>
  !> Inputs:
  !> - first: The index of the first bead to change. [index]
  !> - forces: The phasors of the forces. [complex, 3 x n; force]
  subroutine domain_set_forces(self, first, forces, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    complex(c_double_complex), intent(in) :: forces(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    complex(c_double_complex), allocatable :: forces_(:)
    call take_complex(state, 'forces', forces, [3, -1], forces_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_forces(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), forces_))
    call report(state, stat, errmsg)
  end subroutine

  !> Chooses the kernel of all beads. A Peskin grid must fit the box, so the beads' radius is then rounded,
  !> and grid tells the result.
  !>
  !> Inputs:
  !> - kernel: The kernel, as osk_kernel%gaussian or osk_kernel%peskin3. [option]
  subroutine domain_set_kernel(self, kernel, stat, errmsg)
    class(osk_domain), intent(in) :: self
    class(*), intent(in) :: kernel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: kernel_
    kernel_ = option_code(state, 'kernel', kernel)
    if (state%status == 0) call check(state, osk_set_kernel(pointer_of(self), int(kernel_, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Adds springs between beads. In a periodic box, a spring joins the nearest images of its beads, unless
  !> set_unwrapped says otherwise.
  !>
  !> Inputs:
  !> - pairs: The two beads of each spring. [index, 2 x n]
  !> - stiffness: The spring constants. [real, n; force/length]
  !> - friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
  !> - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
  !>     lengths. [real, n; length]
  !>
  !> Results:
  !> - first: The index of the first new spring. [index]
  subroutine domain_add_springs(self, pairs, stiffness, friction, rest_length, first, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: pairs(..)
    real(c_double), intent(in) :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: rest_length(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: pairs_(:)
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: rest_length_(:)
    integer(c_int64_t) :: first_
    call take_index(state, 'pairs', pairs, [2, -1], pairs_)
    call take_real(state, 'stiffness', stiffness, [-1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [-1], friction_)
    if (present(rest_length)) call take_real(state, 'rest_length', rest_length, [-1], rest_length_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_springs(pointer_of(self), int(n, c_size_t), pairs_, &
        stiffness_, friction_, rest_length_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Changes the constants of consecutive springs.
  !>
  !> Inputs:
  !> - first: The index of the first spring to change. [index]
  !> - stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
  !> - friction: The frictions along the springs. If left out, they stay as they are. [real, n; mass/time]
  !> - transverse_friction: The frictions across the springs. If left out, they stay as they are. [real, n;
  !>     mass/time]
  !> - rest_length: The lengths at which the springs carry no tension. If left out, they stay as they are.
  !>     [real, n; length]
  subroutine domain_set_springs(self, first, stiffness, friction, transverse_friction, rest_length, stat, &
      errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    real(c_double), intent(in), optional :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: transverse_friction(..)
    real(c_double), intent(in), optional :: rest_length(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: transverse_friction_(:)
    real(c_double), allocatable :: rest_length_(:)
    if (present(stiffness)) call take_real(state, 'stiffness', stiffness, [-1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [-1], friction_)
    if (present(transverse_friction)) call take_real(state, 'transverse_friction', transverse_friction, &
        [-1], transverse_friction_)
    if (present(rest_length)) call take_real(state, 'rest_length', rest_length, [-1], rest_length_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_SPRINGS, int(first, c_int64_t) - 1))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_springs(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), stiffness_, friction_, transverse_friction_, rest_length_))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads which beads consecutive springs join.
  !>
  !> Inputs:
  !> - first: The index of the first spring to read. [index]
  !> - n: The number of springs to read. [integer]
  !>
  !> Results:
  !> - pairs: The two beads of each spring. [index, 2 x n]
  subroutine domain_get_spring_pairs(self, first, n, pairs, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    integer, intent(in) :: n
    integer, allocatable, intent(out), optional :: pairs(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t), allocatable :: pairs_(:, :)
    allocate (pairs_(2, n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_get_spring_pairs(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), pairs_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(pairs)) pairs = int(pairs_) + 1
  end subroutine

  !> Adds linkers, which are springs from beads to points of the wall.
  !>
  !> Inputs:
  !> - beads: The bead that each linker holds. [index, n]
  !> - anchor_xy: The points of the wall to which the linkers are fixed. [real, 2 x n; length]
  !> - stiffness: The spring constants. [real, n; force/length]
  !> - friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
  !> - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
  !>     lengths. [real, n; length]
  !>
  !> Results:
  !> - first: The index of the first new linker. [index]
  subroutine domain_add_linkers(self, beads, anchor_xy, stiffness, friction, rest_length, first, stat, &
      errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: beads(..)
    real(c_double), intent(in) :: anchor_xy(..)
    real(c_double), intent(in) :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: rest_length(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: beads_(:)
    real(c_double), allocatable :: anchor_xy_(:)
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: rest_length_(:)
    integer(c_int64_t) :: first_
    call take_index(state, 'beads', beads, [-1], beads_)
    call take_real(state, 'anchor_xy', anchor_xy, [2, -1], anchor_xy_)
    call take_real(state, 'stiffness', stiffness, [-1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [-1], friction_)
    if (present(rest_length)) call take_real(state, 'rest_length', rest_length, [-1], rest_length_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_linkers(pointer_of(self), int(n, c_size_t), beads_, &
        anchor_xy_, stiffness_, friction_, rest_length_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Changes the anchors and constants of consecutive linkers.
  !>
  !> Inputs:
  !> - first: The index of the first linker to change. [index]
  !> - anchor_xy: The points of the wall to which the linkers are fixed. If left out, they stay as they are.
  !>     [real, 2 x n; length]
  !> - stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
  !> - friction: The frictions along the linkers. If left out, they stay as they are. [real, n; mass/time]
  !> - transverse_friction: The frictions across the linkers. If left out, they stay as they are. [real, n;
  !>     mass/time]
  !> - rest_length: The lengths at which the linkers carry no tension. If left out, they stay as they are.
  !>     [real, n; length]
  subroutine domain_set_linkers(self, first, anchor_xy, stiffness, friction, transverse_friction, &
      rest_length, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    real(c_double), intent(in), optional :: anchor_xy(..)
    real(c_double), intent(in), optional :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: transverse_friction(..)
    real(c_double), intent(in), optional :: rest_length(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: anchor_xy_(:)
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: transverse_friction_(:)
    real(c_double), allocatable :: rest_length_(:)
    if (present(anchor_xy)) call take_real(state, 'anchor_xy', anchor_xy, [2, -1], anchor_xy_)
    if (present(stiffness)) call take_real(state, 'stiffness', stiffness, [-1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [-1], friction_)
    if (present(transverse_friction)) call take_real(state, 'transverse_friction', transverse_friction, &
        [-1], transverse_friction_)
    if (present(rest_length)) call take_real(state, 'rest_length', rest_length, [-1], rest_length_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_LINKERS, int(first, c_int64_t) - 1))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_linkers(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), anchor_xy_, stiffness_, friction_, transverse_friction_, rest_length_))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads both ends of consecutive linkers.
  !>
  !> Inputs:
  !> - first: The index of the first linker to read. [index]
  !> - n: The number of linkers to read. [integer]
  !>
  !> Results:
  !> - xyz: The points of the structure that the linkers hold. [real, 3 x n; length]
  !> - anchor_xy: The points of the wall to which the linkers are fixed. [real, 2 x n; length]
  subroutine domain_get_linker_ends(self, first, n, xyz, anchor_xy, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    integer, intent(in) :: n
    real(c_double), allocatable, intent(out), optional :: xyz(:, :)
    real(c_double), allocatable, intent(out), optional :: anchor_xy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: xyz_(:, :)
    real(c_double), allocatable :: anchor_xy_(:, :)
    allocate (xyz_(3, n), stat=state%allocation)
    call check_memory(state)
    allocate (anchor_xy_(2, n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_get_linker_ends(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), xyz_, anchor_xy_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(xyz)) call move_alloc(xyz_, xyz)
    if (present(anchor_xy)) call move_alloc(anchor_xy_, anchor_xy)
  end subroutine

  !> Reads the vectors along consecutive springs, between the periodic images that they really join.
  !>
  !> Inputs:
  !> - first: The index of the first spring to read. [index]
  !> - n: The number of springs to read. [integer]
  !>
  !> Results:
  !> - vectors: The vector from each spring's second bead to its first. [real, 3 x n; length]
  subroutine domain_get_spring_vectors(self, first, n, vectors, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    integer, intent(in) :: n
    real(c_double), allocatable, intent(out), optional :: vectors(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: vectors_(:, :)
    allocate (vectors_(3, n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_get_spring_vectors(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), vectors_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(vectors)) call move_alloc(vectors_, vectors)
  end subroutine

  !> Reads the vectors along consecutive linkers, between the periodic images that they really join.
  !>
  !> Inputs:
  !> - first: The index of the first linker to read. [index]
  !> - n: The number of linkers to read. [integer]
  !>
  !> Results:
  !> - vectors: The vector from each linker's anchor to the point that it holds. [real, 3 x n; length]
  subroutine domain_get_linker_vectors(self, first, n, vectors, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    integer, intent(in) :: n
    real(c_double), allocatable, intent(out), optional :: vectors(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: vectors_(:, :)
    allocate (vectors_(3, n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_get_linker_vectors(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), vectors_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(vectors)) call move_alloc(vectors_, vectors)
  end subroutine

  !> Sets the rest length of every spring and linker to its present length.
  subroutine domain_relax_bonds(self, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_relax_bonds(pointer_of(self)))
    call report(state, stat, errmsg)
  end subroutine

  !> Adds harmonic traps, which are fixed in the laboratory.
  !>
  !> Inputs:
  !> - beads: The bead that each trap holds. [index, n]
  !> - stiffness_xyz: The stiffnesses along x, y and z. One number stands for all three. [real, 3 x n;
  !>     force/length]
  !>
  !> Results:
  !> - first: The index of the first new trap. [index]
  subroutine domain_add_traps(self, beads, stiffness_xyz, first, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: beads(..)
    real(c_double), intent(in) :: stiffness_xyz(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: beads_(:)
    real(c_double), allocatable :: stiffness_xyz_(:)
    integer(c_int64_t) :: first_
    call take_index(state, 'beads', beads, [-1], beads_)
    call take_isotropic(state, 'stiffness_xyz', stiffness_xyz, [3, -1], stiffness_xyz_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_traps(pointer_of(self), int(n, c_size_t), beads_, &
        stiffness_xyz_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Changes the constants of consecutive traps. A trap that stands for a cantilever may have a friction and a
  !> mass of its own.
  !>
  !> Inputs:
  !> - first: The index of the first trap to change. [index]
  !> - stiffness_xyz: The stiffnesses along x, y and z. If left out, they stay as they are. One number stands
  !>     for all three. [real, 3 x n; force/length]
  !> - friction_xyz: The frictions against the laboratory along x, y and z. If left out, they stay as they
  !>     are. One number stands for all three. [real, 3 x n; mass/time]
  !> - mass_xyz: The effective masses along x, y and z. If left out, they stay as they are. One number stands
  !>     for all three. [real, 3 x n; mass]
  subroutine domain_set_traps(self, first, stiffness_xyz, friction_xyz, mass_xyz, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    real(c_double), intent(in), optional :: stiffness_xyz(..)
    real(c_double), intent(in), optional :: friction_xyz(..)
    real(c_double), intent(in), optional :: mass_xyz(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: stiffness_xyz_(:)
    real(c_double), allocatable :: friction_xyz_(:)
    real(c_double), allocatable :: mass_xyz_(:)
    if (present(stiffness_xyz)) call take_isotropic(state, 'stiffness_xyz', stiffness_xyz, [3, -1], &
        stiffness_xyz_)
    if (present(friction_xyz)) call take_isotropic(state, 'friction_xyz', friction_xyz, [3, -1], &
        friction_xyz_)
    if (present(mass_xyz)) call take_isotropic(state, 'mass_xyz', mass_xyz, [3, -1], mass_xyz_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_TRAPS, int(first, c_int64_t) - 1))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_traps(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), stiffness_xyz_, friction_xyz_, mass_xyz_))
    call report(state, stat, errmsg)
  end subroutine

  !> Adds general 3 x 3 couplings B = iK/omega + X/(1 - i omega tau) between beads. A block pulls its first
  !> bead i with the force -B(u_i - u_j), where u is a velocity, and its second bead j likewise with the
  !> transpose of B. So the block H_ij of a Hessian enters as K = -H_ij.
  !>
  !> Inputs:
  !> - pairs: The two beads of each block. A second bead of 0 stands for the wall. [index, 2 x n]
  !> - stiffness: The matrices K. If left out, they are zero. [complex, 3 x 3 x n; force/length]
  !> - friction: The matrices X. If left out, they are zero. [complex, 3 x 3 x n; mass/time]
  !> - relaxation_time: The times tau. If left out, they are zero. [real, n; time]
  !>
  !> Results:
  !> - first: The index of the first new block. [index]
  subroutine domain_add_blocks(self, pairs, stiffness, friction, relaxation_time, first, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: pairs(..)
    complex(c_double_complex), intent(in), optional :: stiffness(..)
    complex(c_double_complex), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: relaxation_time(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: pairs_(:)
    complex(c_double_complex), allocatable :: stiffness_(:)
    complex(c_double_complex), allocatable :: friction_(:)
    real(c_double), allocatable :: relaxation_time_(:)
    integer(c_int64_t) :: first_
    call take_index(state, 'pairs', pairs, [2, -1], pairs_)
    if (present(stiffness)) call take_tensor(state, 'stiffness', stiffness, [3, 3, -1], stiffness_)
    if (present(friction)) call take_tensor(state, 'friction', friction, [3, 3, -1], friction_)
    if (present(relaxation_time)) call take_real(state, 'relaxation_time', relaxation_time, [-1], &
        relaxation_time_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_blocks(pointer_of(self), int(n, c_size_t), pairs_, &
        stiffness_, friction_, relaxation_time_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Changes the constants of consecutive blocks, which are defined in add_blocks.
  !>
  !> Inputs:
  !> - first: The index of the first block to change. [index]
  !> - stiffness: The matrices K. If left out, they stay as they are. [complex, 3 x 3 x n; force/length]
  !> - friction: The matrices X. If left out, they stay as they are. [complex, 3 x 3 x n; mass/time]
  !> - relaxation_time: The times tau. If left out, they stay as they are. [real, n; time]
  subroutine domain_set_blocks(self, first, stiffness, friction, relaxation_time, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    complex(c_double_complex), intent(in), optional :: stiffness(..)
    complex(c_double_complex), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: relaxation_time(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    complex(c_double_complex), allocatable :: stiffness_(:)
    complex(c_double_complex), allocatable :: friction_(:)
    real(c_double), allocatable :: relaxation_time_(:)
    if (present(stiffness)) call take_tensor(state, 'stiffness', stiffness, [3, 3, -1], stiffness_)
    if (present(friction)) call take_tensor(state, 'friction', friction, [3, 3, -1], friction_)
    if (present(relaxation_time)) call take_real(state, 'relaxation_time', relaxation_time, [-1], &
        relaxation_time_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_BLOCKS, int(first, c_int64_t) - 1))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_blocks(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), stiffness_, friction_, relaxation_time_))
    call report(state, stat, errmsg)
  end subroutine

  !> Makes existing beads move as one rigid body.
  !>
  !> Inputs:
  !> - beads: The beads that form the body. [index, n]
  !> - motion: How the body moves, as osk_motion%free or osk_motion%with_wall. The default is osk_motion%free.
  !>     [option]
  !>
  !> Results:
  !> - body: The index of the new body. [index]
  subroutine domain_add_rigid_body(self, beads, motion, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: beads(..)
    class(*), intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: beads_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = option_code(state, 'motion', motion)
    call take_index(state, 'beads', beads, [-1], beads_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_BEADS, beads_(1)))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_rigid_body(pointer_of(self), int(n, c_size_t), &
        beads_, int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Moves a whole body. Its bonds keep their rest lengths.
  !>
  !> Inputs:
  !> - body: The index of the body. [index]
  !> - displacement: The vector by which the body moves. [real, 3; length]
  subroutine domain_move_body(self, body, displacement, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    real(c_double), intent(in) :: displacement(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: displacement_(:)
    call take_real(state, 'displacement', displacement, [3], displacement_)
    if (state%status == 0) call check(state, osk_move_body(pointer_of(self), int(body, c_int64_t) - 1, &
        displacement_))
    call report(state, stat, errmsg)
  end subroutine

  !> Turns a whole body. Its bonds keep their rest lengths.
  !>
  !> Inputs:
  !> - body: The index of the body. [index]
  !> - rotation: The direction of this vector is the axis, and its length is the angle by the right-hand rule.
  !>     [real, 3; radians]
  !> - pivot: A point on the axis. If left out, it is the body's centre. [real, 3; length]
  subroutine domain_turn_body(self, body, rotation, pivot, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    real(c_double), intent(in) :: rotation(..)
    real(c_double), intent(in), optional :: pivot(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: rotation_(:)
    real(c_double), allocatable :: pivot_(:)
    call take_real(state, 'rotation', rotation, [3], rotation_)
    if (present(pivot)) call take_real(state, 'pivot', pivot, [3], pivot_)
    if (state%status == 0) call check(state, osk_turn_body(pointer_of(self), int(body, c_int64_t) - 1, &
        rotation_, pivot_))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads a body's size and its centre.
  !>
  !> Inputs:
  !> - body: The index of the body. [index]
  !>
  !> Results:
  !> - n_beads: The number of beads in the body. [integer]
  !> - centre: The mean position of its beads, to which its velocity and torque refer. [real, 3; length]
  subroutine domain_get_body(self, body, n_beads, centre, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    integer, intent(out), optional :: n_beads
    real(c_double), intent(out), optional :: centre(3)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: n_beads_
    real(c_double) :: centre_(3)
    if (state%status == 0) call check(state, osk_get_body(pointer_of(self), int(body, c_int64_t) - 1, &
        n_beads_, centre_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(n_beads)) n_beads = int(n_beads_)
    if (present(centre)) centre = centre_
  end subroutine

  !> Lists the beads of a body.
  !>
  !> Inputs:
  !> - body: The index of the body. [index]
  !>
  !> Results:
  !> - beads: The indices of its beads. [index, n_beads]
  subroutine domain_get_body_beads(self, body, beads, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    integer, allocatable, intent(out), optional :: beads(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_beads
    integer(c_int64_t), allocatable :: beads_(:)
    n_beads = 0
    call self%get_body(body, n_beads=n_beads, stat=state%status, errmsg=state%message)
    allocate (beads_(n_beads), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_get_body_beads(pointer_of(self), int(body, &
        c_int64_t) - 1, int(n_beads, c_size_t), beads_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(beads)) beads = int(beads_) + 1
  end subroutine

  !> Adds linkers from the wall to any points of rigid bodies. The points then move with their bodies. These
  !> linkers are numbered together with those of add_linkers.
  !>
  !> Inputs:
  !> - bodies: The body that each linker holds. [index, n]
  !> - xyz: The points at which the bodies are held, in the laboratory's coordinates. [real, 3 x n; length]
  !> - anchor_xy: The points of the wall to which the linkers are fixed. [real, 2 x n; length]
  !> - stiffness: The spring constants. [real, n; force/length]
  !> - friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
  !> - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
  !>     lengths. [real, n; length]
  !>
  !> Results:
  !> - first: The index of the first new linker. [index]
  subroutine domain_add_body_linkers(self, bodies, xyz, anchor_xy, stiffness, friction, rest_length, &
      first, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: bodies(..)
    real(c_double), intent(in) :: xyz(..)
    real(c_double), intent(in) :: anchor_xy(..)
    real(c_double), intent(in) :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: rest_length(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: bodies_(:)
    real(c_double), allocatable :: xyz_(:)
    real(c_double), allocatable :: anchor_xy_(:)
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: rest_length_(:)
    integer(c_int64_t) :: first_
    call take_index(state, 'bodies', bodies, [-1], bodies_)
    call take_real(state, 'xyz', xyz, [3, -1], xyz_)
    call take_real(state, 'anchor_xy', anchor_xy, [2, -1], anchor_xy_)
    call take_real(state, 'stiffness', stiffness, [-1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [-1], friction_)
    if (present(rest_length)) call take_real(state, 'rest_length', rest_length, [-1], rest_length_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_body_linkers(pointer_of(self), int(n, c_size_t), &
        bodies_, xyz_, anchor_xy_, stiffness_, friction_, rest_length_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Joins free bodies to the wall, at the points under their centres. Each contact resists four motions:
  !> shear, normal displacement, bending and twist.
  !>
  !> Inputs:
  !> - bodies: The body of each contact. [index, n]
  !> - stiffness: The shear, normal, bending and twist stiffnesses. The last two are torques per angle. An
  !>     infinite one is rigid. [real, 4 x n; force/length, times length^2 for the last two]
  !> - friction: The frictions, in the same order. If left out, they are zero. [real, 4 x n; mass/time, times
  !>     length^2 for the last two]
  !>
  !> Results:
  !> - first: The index of the first new contact. [index]
  subroutine domain_add_contacts(self, bodies, stiffness, friction, first, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: bodies(..)
    real(c_double), intent(in) :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: bodies_(:)
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    integer(c_int64_t) :: first_
    call take_index(state, 'bodies', bodies, [-1], bodies_)
    call take_real(state, 'stiffness', stiffness, [4, -1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [4, -1], friction_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_contacts(pointer_of(self), int(n, c_size_t), &
        bodies_, stiffness_, friction_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Changes the constants of consecutive contacts.
  !>
  !> Inputs:
  !> - first: The index of the first contact to change. [index]
  !> - stiffness: The shear, normal, bending and twist stiffnesses. If left out, they stay as they are. [real,
  !>     4 x n; force/length, times length^2 for the last two]
  !> - friction: The frictions, in the same order. If left out, they stay as they are. [real, 4 x n;
  !>     mass/time, times length^2 for the last two]
  subroutine domain_set_contacts(self, first, stiffness, friction, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    real(c_double), intent(in), optional :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    if (present(stiffness)) call take_real(state, 'stiffness', stiffness, [4, -1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [4, -1], friction_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_CONTACTS, int(first, c_int64_t) - 1))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_contacts(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), stiffness_, friction_))
    call report(state, stat, errmsg)
  end subroutine

  !> Makes each stiffness k of consecutive contacts a power law with a constant loss angle phi, which is k (-i
  !> omega/omega_ref)^(2 phi/pi). The stiffness is then its size at omega_ref, and the friction acts beside
  !> it.
  !>
  !> Inputs:
  !> - first: The index of the first contact to change. [index]
  !> - omega: The angular frequency omega_ref. [real; 1/time]
  !> - loss_angle: For shear, normal displacement, bending and twist. It is 0 for a plain spring, and pi/2 for
  !>     a damper. [real, 4 x n; radians]
  subroutine domain_set_contact_power_law(self, first, omega, loss_angle, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    real(c_double), intent(in) :: omega
    real(c_double), intent(in) :: loss_angle(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: loss_angle_(:)
    call take_real(state, 'loss_angle', loss_angle, [4, -1], loss_angle_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_CONTACTS, int(first, c_int64_t) - 1))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_contact_power_law(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), omega, loss_angle_))
    call report(state, stat, errmsg)
  end subroutine

  !> Computes the force and torque that a body exerts on the liquid per unit velocity and angular velocity,
  !> about its centre. The wall is at rest, and all else is free of force. An exact sphere counts as rigid and
  !> free.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !> - body: The index of the body. [index]
  !>
  !> Results:
  !> - resistance: The resistance matrix. The three translations come before the three rotations. [complex, 6
  !>     x 6; mass/time, times length for each index that is a rotation]
  subroutine domain_body_resistance(self, omega, body, resistance, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    integer, intent(in) :: body
    complex(c_double_complex), intent(out), optional :: resistance(6, 6)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: resistance_(6, 6)
    if (state%status == 0) call check(state, osk_body_resistance(pointer_of(self), omega, int(body, &
        c_int64_t) - 1, resistance_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(resistance)) resistance = resistance_
  end subroutine

  !> Adds springs between any points of two bodies. The points then move with their bodies. Body springs are
  !> numbered apart from the springs between beads.
  !>
  !> Inputs:
  !> - bodies: The body at the first end of each spring. [index, n]
  !> - xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, 3 x n; length]
  !> - partners: The body at the second end of each spring. [index, n]
  !> - partner_xyz: The points at which those partners are held. [real, 3 x n; length]
  !> - stiffness: The spring constants. [real, n; force/length]
  !> - friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
  !> - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
  !>     lengths. [real, n; length]
  !>
  !> Results:
  !> - first: The index of the first new body spring. [index]
  subroutine domain_add_body_springs(self, bodies, xyz, partners, partner_xyz, stiffness, friction, &
      rest_length, first, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: bodies(..)
    real(c_double), intent(in) :: xyz(..)
    integer, intent(in) :: partners(..)
    real(c_double), intent(in) :: partner_xyz(..)
    real(c_double), intent(in) :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: rest_length(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: bodies_(:)
    real(c_double), allocatable :: xyz_(:)
    integer(c_int64_t), allocatable :: partners_(:)
    real(c_double), allocatable :: partner_xyz_(:)
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: rest_length_(:)
    integer(c_int64_t) :: first_
    call take_index(state, 'bodies', bodies, [-1], bodies_)
    call take_real(state, 'xyz', xyz, [3, -1], xyz_)
    call take_index(state, 'partners', partners, [-1], partners_)
    call take_real(state, 'partner_xyz', partner_xyz, [3, -1], partner_xyz_)
    call take_real(state, 'stiffness', stiffness, [-1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [-1], friction_)
    if (present(rest_length)) call take_real(state, 'rest_length', rest_length, [-1], rest_length_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_body_springs(pointer_of(self), int(n, c_size_t), &
        bodies_, xyz_, partners_, partner_xyz_, stiffness_, friction_, rest_length_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Adds springs from any points of bodies to beads. They are numbered together with those of
  !> add_body_springs.
  !>
  !> Inputs:
  !> - bodies: The body at the first end of each spring. [index, n]
  !> - xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, 3 x n; length]
  !> - beads: The bead at the second end of each spring. [index, n]
  !> - stiffness: The spring constants. [real, n; force/length]
  !> - friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
  !> - rest_length: The lengths at which the bonds carry no tension. If left out, they are the present
  !>     lengths. [real, n; length]
  !>
  !> Results:
  !> - first: The index of the first new body spring. [index]
  subroutine domain_add_body_bead_springs(self, bodies, xyz, beads, stiffness, friction, rest_length, &
      first, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: bodies(..)
    real(c_double), intent(in) :: xyz(..)
    integer, intent(in) :: beads(..)
    real(c_double), intent(in) :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: rest_length(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: bodies_(:)
    real(c_double), allocatable :: xyz_(:)
    integer(c_int64_t), allocatable :: beads_(:)
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: rest_length_(:)
    integer(c_int64_t) :: first_
    call take_index(state, 'bodies', bodies, [-1], bodies_)
    call take_real(state, 'xyz', xyz, [3, -1], xyz_)
    call take_index(state, 'beads', beads, [-1], beads_)
    call take_real(state, 'stiffness', stiffness, [-1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [-1], friction_)
    if (present(rest_length)) call take_real(state, 'rest_length', rest_length, [-1], rest_length_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_body_bead_springs(pointer_of(self), int(n, &
        c_size_t), bodies_, xyz_, beads_, stiffness_, friction_, rest_length_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Changes the constants of consecutive body springs.
  !>
  !> Inputs:
  !> - first: The index of the first body spring to change. [index]
  !> - stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
  !> - friction: The frictions along the springs. If left out, they stay as they are. [real, n; mass/time]
  !> - transverse_friction: The frictions across the springs. If left out, they stay as they are. [real, n;
  !>     mass/time]
  !> - rest_length: The lengths at which they carry no tension. If left out, they stay as they are. [real, n;
  !>     length]
  subroutine domain_set_body_springs(self, first, stiffness, friction, transverse_friction, rest_length, &
      stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    real(c_double), intent(in), optional :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: transverse_friction(..)
    real(c_double), intent(in), optional :: rest_length(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: transverse_friction_(:)
    real(c_double), allocatable :: rest_length_(:)
    if (present(stiffness)) call take_real(state, 'stiffness', stiffness, [-1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [-1], friction_)
    if (present(transverse_friction)) call take_real(state, 'transverse_friction', transverse_friction, &
        [-1], transverse_friction_)
    if (present(rest_length)) call take_real(state, 'rest_length', rest_length, [-1], rest_length_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_BODY_SPRINGS, int(first, c_int64_t) - 1))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_body_springs(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), stiffness_, friction_, transverse_friction_, rest_length_))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads where the ends of consecutive body springs are now.
  !>
  !> Inputs:
  !> - first: The index of the first body spring to read. [index]
  !> - n: The number of body springs to read. [integer]
  !>
  !> Results:
  !> - xyz: The springs' first ends. [real, 3 x n; length]
  !> - partner_xyz: The springs' second ends, in the periodic images that they join. [real, 3 x n; length]
  subroutine domain_get_body_spring_ends(self, first, n, xyz, partner_xyz, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    integer, intent(in) :: n
    real(c_double), allocatable, intent(out), optional :: xyz(:, :)
    real(c_double), allocatable, intent(out), optional :: partner_xyz(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: xyz_(:, :)
    real(c_double), allocatable :: partner_xyz_(:, :)
    allocate (xyz_(3, n), stat=state%allocation)
    call check_memory(state)
    allocate (partner_xyz_(3, n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_get_body_spring_ends(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), xyz_, partner_xyz_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(xyz)) call move_alloc(xyz_, xyz)
    if (present(partner_xyz)) call move_alloc(partner_xyz_, partner_xyz)
  end subroutine

  !> Adds traps or cantilevers that hold bodies at their centres, and are fixed in the laboratory.
  !>
  !> Inputs:
  !> - bodies: The body that each trap holds. [index, n]
  !> - stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them. [real, 6
  !>     x n; force/length, times length^2 for the last three]
  !> - friction: The holder's own frictions against the laboratory, in the same order. If left out, they are
  !>     zero. [real, 6 x n; mass/time, times length^2 for the last three]
  !> - mass: The holder's own effective masses and moments of inertia. If left out, they are zero. [real, 6 x
  !>     n; mass, times length^2 for the last three]
  !>
  !> Results:
  !> - first: The index of the first new body trap. [index]
  subroutine domain_add_body_traps(self, bodies, stiffness, friction, mass, first, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: bodies(..)
    real(c_double), intent(in) :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: mass(..)
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: bodies_(:)
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: mass_(:)
    integer(c_int64_t) :: first_
    call take_index(state, 'bodies', bodies, [-1], bodies_)
    call take_real(state, 'stiffness', stiffness, [6, -1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [6, -1], friction_)
    if (present(mass)) call take_real(state, 'mass', mass, [6, -1], mass_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_body_traps(pointer_of(self), int(n, c_size_t), &
        bodies_, stiffness_, friction_, mass_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Changes the constants of consecutive body traps.
  !>
  !> Inputs:
  !> - first: The index of the first body trap to change. [index]
  !> - stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them. If left
  !>     out, they stay as they are. [real, 6 x n; force/length, times length^2 for the last three]
  !> - friction: The holder's own frictions against the laboratory, in the same order. If left out, they stay
  !>     as they are. [real, 6 x n; mass/time, times length^2 for the last three]
  !> - mass: The holder's own effective masses and moments of inertia. If left out, they stay as they are.
  !>     [real, 6 x n; mass, times length^2 for the last three]
  subroutine domain_set_body_traps(self, first, stiffness, friction, mass, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    real(c_double), intent(in), optional :: stiffness(..)
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: mass(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: stiffness_(:)
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: mass_(:)
    if (present(stiffness)) call take_real(state, 'stiffness', stiffness, [6, -1], stiffness_)
    if (present(friction)) call take_real(state, 'friction', friction, [6, -1], friction_)
    if (present(mass)) call take_real(state, 'mass', mass, [6, -1], mass_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_BODY_TRAPS, int(first, c_int64_t) - 1))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_body_traps(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), stiffness_, friction_, mass_))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the external oscillating forces and torques on consecutive bodies.
  !>
  !> Inputs:
  !> - first: The index of the first body to change. [index]
  !> - forces: The phasors of the forces at their centres. If left out, they are zero. [complex, 3 x n; force]
  !> - torques: The phasors of the torques. If left out, they are zero. [complex, 3 x n; force length]
  subroutine domain_set_body_forces(self, first, forces, torques, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    complex(c_double_complex), intent(in), optional :: forces(..)
    complex(c_double_complex), intent(in), optional :: torques(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    complex(c_double_complex), allocatable :: forces_(:)
    complex(c_double_complex), allocatable :: torques_(:)
    if (present(forces)) call take_complex(state, 'forces', forces, [3, -1], forces_)
    if (present(torques)) call take_complex(state, 'torques', torques, [3, -1], torques_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_body_forces(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), forces_, torques_))
    call report(state, stat, errmsg)
  end subroutine

  !> Adds a rigid sphere that is exact to the tolerance. It is a body with no beads. A free one needs a gap of
  !> at least 0.002 radii to the wall and 0.05 radii to other spheres, and one that moves with the wall may
  !> touch both. A solve checks those gaps.
  !>
  !> Inputs:
  !> - centre: The centre. [real, 3; length]
  !> - radius: The radius. [real; length]
  !> - density: The mass density. [real; mass/length^3]
  !> - motion: How it may move, as osk_motion%free or osk_motion%with_wall. The default is osk_motion%free.
  !>     [option]
  !>
  !> Results:
  !> - body: The index of the new body. [index]
  subroutine domain_add_exact_sphere(self, centre, radius, density, motion, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    class(*), intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: centre_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = option_code(state, 'motion', motion)
    call take_real(state, 'centre', centre, [3], centre_)
    if (state%status == 0) call check(state, osk_add_exact_sphere(pointer_of(self), centre_, radius, &
        density, int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds a free exact sphere that a contact holds just above the wall, as for an adsorbed particle that can
  !> rock or slide. An infinite stiffness is rigid. The new contact is the domain's last.
  !>
  !> Inputs:
  !> - radius: The radius. [real; length]
  !> - density: The mass density. [real; mass/length^3]
  !> - shear: The contact's stiffness against sliding. The default is infinite. [real; force/length]
  !> - normal: Its stiffness against lifting. The default is infinite. [real; force/length]
  !> - bending: Its stiffness against rocking, as a torque per angle. The default is infinite. [real; force
  !>     length]
  !> - twist: Its stiffness against turning about the vertical. The default is infinite. [real; force length]
  !> - friction: Its frictions, in the same order. If left out, they are zero. [real, 4; mass/time, times
  !>     length^2 for the last two]
  !> - xy: The point of the wall under the sphere. If left out, it is the origin. [real, 2; length]
  !> - gap: The height of the sphere's lowest point, which is at least 0.002 radii. 0 stands for 0.05 radii,
  !>     as in the fits of layers. The default is 0.0. [real; length]
  !>
  !> Results:
  !> - body: The index of the new body. [index]
  subroutine domain_add_sphere_on_contact(self, radius, density, shear, normal, bending, twist, friction, &
      xy, gap, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    real(c_double), intent(in), optional :: shear
    real(c_double), intent(in), optional :: normal
    real(c_double), intent(in), optional :: bending
    real(c_double), intent(in), optional :: twist
    real(c_double), intent(in), optional :: friction(..)
    real(c_double), intent(in), optional :: xy(..)
    real(c_double), intent(in), optional :: gap
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: shear_
    real(c_double) :: normal_
    real(c_double) :: bending_
    real(c_double) :: twist_
    real(c_double), allocatable :: friction_(:)
    real(c_double), allocatable :: xy_(:)
    real(c_double) :: gap_
    integer(c_int64_t) :: body_
    shear_ = INFINITY
    if (present(shear)) shear_ = shear
    normal_ = INFINITY
    if (present(normal)) normal_ = normal
    bending_ = INFINITY
    if (present(bending)) bending_ = bending
    twist_ = INFINITY
    if (present(twist)) twist_ = twist
    gap_ = 0.0_c_double
    if (present(gap)) gap_ = gap
    if (present(friction)) call take_real(state, 'friction', friction, [4], friction_)
    if (present(xy)) call take_real(state, 'xy', xy, [2], xy_)
    if (state%status == 0) call check(state, osk_add_sphere_on_contact(pointer_of(self), radius, density, &
        shear_, normal_, bending_, twist_, friction_, xy_, gap_, body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds equal exact spheres at random places of a periodic box. They take no heed of what is in the box
  !> already. With half the spacing added to their radius, they may cover up to half of its area.
  !>
  !> Inputs:
  !> - n: The number of spheres. [integer]
  !> - radius: Their radius. [real; length]
  !> - density: Their mass density. [real; mass/length^3]
  !> - seed: The seed of the random numbers. One seed always gives the same places. [integer]
  !> - motion: How they may move, as osk_motion%free or osk_motion%with_wall. The default is
  !>     osk_motion%with_wall. [option]
  !> - gap: The height of their lowest points above z = 0. The default is 0.0. [real; length]
  !> - spacing: The least gap between two of them. The default is 0.0. [real; length]
  !>
  !> Results:
  !> - first: The index of the first new body. [index]
  subroutine domain_add_sphere_layer(self, n, radius, density, seed, motion, gap, spacing, first, stat, &
      errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: n
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: seed
    class(*), intent(in), optional :: motion
    real(c_double), intent(in), optional :: gap
    real(c_double), intent(in), optional :: spacing
    integer, intent(out), optional :: first
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: motion_
    real(c_double) :: gap_
    real(c_double) :: spacing_
    integer(c_int64_t) :: first_
    motion_ = OSK_MOTION_WITH_WALL
    if (present(motion)) motion_ = option_code(state, 'motion', motion)
    gap_ = 0.0_c_double
    if (present(gap)) gap_ = gap
    spacing_ = 0.0_c_double
    if (present(spacing)) spacing_ = spacing
    if (state%status == 0) call check(state, osk_add_sphere_layer(pointer_of(self), int(n, c_size_t), &
        radius, density, int(seed, c_int64_t), int(motion_, c_int32_t), gap_, spacing_, first_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
  end subroutine

  !> Makes a free exact sphere soft, as an incompressible gel or, with no shear modulus, as a drop.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be an exact sphere. [index]
  !> - shear_modulus: The shear modulus G. [real; force/length^2]
  !> - viscosity: The viscosity, which acts in parallel with it. [real; force time/length^2]
  subroutine domain_set_sphere_interior(self, body, shear_modulus, viscosity, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    real(c_double), intent(in) :: shear_modulus
    real(c_double), intent(in) :: viscosity
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_sphere_interior(pointer_of(self), int(body, &
        c_int64_t) - 1, shear_modulus, viscosity))
    call report(state, stat, errmsg)
  end subroutine

  !> Makes a free exact sphere soft, as a vesicle or a capsid. Unless set_sphere_interior says otherwise, its
  !> inside is as viscous as the liquid. The membrane is relaxed as a sphere, so Helfrich's bilayer needs
  !> set_sphere_tension too.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be an exact sphere. [index]
  !> - moduli: The membrane's shear, area and bending moduli. [real, 3; force/length, times length^2 for the
  !>     last]
  !> - viscosities: Its viscosities, in the same order. If left out, they are zero. [real, 3; mass/time, times
  !>     length^2 for the last]
  !> - mass_per_area: Its mass per area, which adds to the sphere's mass. The default is 0.0. [real;
  !>     mass/length^2]
  subroutine domain_set_sphere_membrane(self, body, moduli, viscosities, mass_per_area, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    real(c_double), intent(in) :: moduli(..)
    real(c_double), intent(in), optional :: viscosities(..)
    real(c_double), intent(in), optional :: mass_per_area
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: moduli_(:)
    real(c_double), allocatable :: viscosities_(:)
    real(c_double) :: mass_per_area_
    mass_per_area_ = 0.0_c_double
    if (present(mass_per_area)) mass_per_area_ = mass_per_area
    call take_real(state, 'moduli', moduli, [3], moduli_)
    if (present(viscosities)) call take_real(state, 'viscosities', viscosities, [3], viscosities_)
    if (state%status == 0) call check(state, osk_set_sphere_membrane(pointer_of(self), int(body, &
        c_int64_t) - 1, moduli_, viscosities_, mass_per_area_))
    call report(state, stat, errmsg)
  end subroutine

  !> Gives a free exact sphere's surface a tension, and so makes it soft. A drop then has capillary modes. A
  !> membrane with the bending modulus kappa becomes Helfrich's bilayer at the tension 2 kappa/R^2, to which
  !> any tension of the bilayer itself adds.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be an exact sphere. [index]
  !> - tension: The tension. [real; force/length]
  subroutine domain_set_sphere_tension(self, body, tension, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    real(c_double), intent(in) :: tension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_sphere_tension(pointer_of(self), int(body, &
        c_int64_t) - 1, tension))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the radius of the patches over which a contact, a linker or a spring holds a soft sphere. A soft
  !> sphere that is held must have one, and a rigid sphere ignores it.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be an exact sphere. [index]
  !> - radius: The patch's radius, from 0.05 to 2 times the sphere's. [real; length]
  subroutine domain_set_contact_radius(self, body, radius, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    real(c_double), intent(in) :: radius
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_contact_radius(pointer_of(self), int(body, &
        c_int64_t) - 1, radius))
    call report(state, stat, errmsg)
  end subroutine

  !> Changes the density of an exact sphere.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be an exact sphere. [index]
  !> - density: The mass density. [real; mass/length^3]
  subroutine domain_set_sphere_density(self, body, density, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    real(c_double), intent(in) :: density
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_sphere_density(pointer_of(self), int(body, &
        c_int64_t) - 1, density))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads consecutive exact spheres, which are numbered among themselves in the order added.
  !>
  !> Inputs:
  !> - first: The number of the first sphere to read. [index]
  !> - n: The number of spheres to read. [integer]
  !>
  !> Results:
  !> - bodies: The body that each sphere is. [index, n]
  !> - xyz: Their centres. [real, 3 x n; length]
  !> - radius: Their radii. [real, n; length]
  !> - density: Their mass densities. [real, n; mass/length^3]
  subroutine domain_get_exact_spheres(self, first, n, bodies, xyz, radius, density, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: first
    integer, intent(in) :: n
    integer, allocatable, intent(out), optional :: bodies(:)
    real(c_double), allocatable, intent(out), optional :: xyz(:, :)
    real(c_double), allocatable, intent(out), optional :: radius(:)
    real(c_double), allocatable, intent(out), optional :: density(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t), allocatable :: bodies_(:)
    real(c_double), allocatable :: xyz_(:, :)
    real(c_double), allocatable :: radius_(:)
    real(c_double), allocatable :: density_(:)
    allocate (bodies_(n), stat=state%allocation)
    call check_memory(state)
    allocate (xyz_(3, n), stat=state%allocation)
    call check_memory(state)
    allocate (radius_(n), stat=state%allocation)
    call check_memory(state)
    allocate (density_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_get_exact_spheres(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), bodies_, xyz_, radius_, density_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(bodies)) bodies = int(bodies_) + 1
    if (present(xyz)) call move_alloc(xyz_, xyz)
    if (present(radius)) call move_alloc(radius_, radius)
    if (present(density)) call move_alloc(density_, density)
  end subroutine

  !> Adds a rigid sphere of beads that has the true sphere's radius, mass and moment of inertia.
  !> get_body_beads lists its beads. For a whole sphere, add_exact_sphere is faster and more accurate.
  !>
  !> Inputs:
  !> - centre: The sphere's centre. [real, 3; length]
  !> - radius: The sphere's radius. [real; length]
  !> - density: The solid's own density. [real; mass/length^3]
  !> - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
  !>     beads. [integer]
  !> - motion: How the body moves, as osk_motion%free or osk_motion%with_wall. The default is osk_motion%free.
  !>     [option]
  !>
  !> Results:
  !> - body: The index of the new body. [index]
  subroutine domain_add_sphere(self, centre, radius, density, level, motion, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    class(*), intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: centre_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = option_code(state, 'motion', motion)
    call take_real(state, 'centre', centre, [3], centre_)
    if (state%status == 0) call check(state, osk_add_sphere(pointer_of(self), centre_, radius, density, &
        int(level, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds a rigid sphere as add_sphere does, but with a choice of how it is built.
  !>
  !> Inputs:
  !> - centre: The sphere's centre. [real, 3; length]
  !> - radius: The sphere's radius. [real; length]
  !> - density: The solid's own density. [real; mass/length^3]
  !> - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
  !>     beads. [integer]
  !> - construction: How the beads are laid out, as osk_construction%calibrated, osk_construction%shell or
  !>     osk_construction%filled. [option]
  !> - motion: How the body moves, as osk_motion%free or osk_motion%with_wall. The default is osk_motion%free.
  !>     [option]
  !>
  !> Results:
  !> - body: The index of the new body. [index]
  subroutine domain_add_icosphere(self, centre, radius, density, level, construction, motion, body, stat, &
      errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    class(*), intent(in) :: construction
    class(*), intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: centre_(:)
    integer :: construction_
    integer :: motion_
    integer(c_int64_t) :: body_
    construction_ = option_code(state, 'construction', construction)
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = option_code(state, 'motion', motion)
    call take_real(state, 'centre', centre, [3], centre_)
    if (state%status == 0) call check(state, osk_add_icosphere(pointer_of(self), centre_, radius, &
        density, int(level, c_int32_t), int(construction_, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds the part of a rigid sphere that lies above the wall. A centre at z = 0 gives a hemisphere.
  !>
  !> Inputs:
  !> - centre: The sphere's centre. [real, 3; length]
  !> - radius: The whole sphere's radius. [real; length]
  !> - density: The solid's own density. [real; mass/length^3]
  !> - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
  !>     beads. [integer]
  !> - motion: How the body moves, as osk_motion%free or osk_motion%with_wall. The default is osk_motion%free.
  !>     [option]
  !>
  !> Results:
  !> - body: The index of the new body. [index]
  subroutine domain_add_truncated_sphere(self, centre, radius, density, level, motion, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    class(*), intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: centre_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = option_code(state, 'motion', motion)
    call take_real(state, 'centre', centre, [3], centre_)
    if (state%status == 0) call check(state, osk_add_truncated_sphere(pointer_of(self), centre_, radius, &
        density, int(level, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds a rigid ellipsoid. Its beads are as large as those of a sphere with the same level and the
  !> ellipsoid's smallest radius.
  !>
  !> Inputs:
  !> - centre: The ellipsoid's centre. [real, 3; length]
  !> - semi_axes: The lengths of the three semi-axes. [real, 3; length]
  !> - density: The solid's own density. [real; mass/length^3]
  !> - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
  !>     beads. [integer]
  !> - axes: The directions of the three semi-axes, as columns. They must be perpendicular. If left out, they
  !>     are x, y and z. [real, 3 x 3; any unit]
  !> - motion: How the body moves, as osk_motion%free or osk_motion%with_wall. The default is osk_motion%free.
  !>     [option]
  !>
  !> Results:
  !> - body: The index of the new body. [index]
  subroutine domain_add_ellipsoid(self, centre, semi_axes, density, level, axes, motion, body, stat, &
      errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: semi_axes(..)
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    real(c_double), intent(in), optional :: axes(..)
    class(*), intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: centre_(:)
    real(c_double), allocatable :: semi_axes_(:)
    real(c_double), allocatable :: axes_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = option_code(state, 'motion', motion)
    call take_real(state, 'centre', centre, [3], centre_)
    call take_real(state, 'semi_axes', semi_axes, [3], semi_axes_)
    if (present(axes)) call take_real(state, 'axes', axes, [3, 3], axes_)
    if (state%status == 0) call check(state, osk_add_ellipsoid(pointer_of(self), centre_, semi_axes_, &
        axes_, density, int(level, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds a rigid cylinder with a hemisphere added at each end. Its beads are as large as those of a sphere
  !> with the same level and radius.
  !>
  !> Inputs:
  !> - start: The centre of the first hemisphere. [real, 3; length]
  !> - finish: The centre of the second hemisphere. [real, 3; length]
  !> - radius: The rod's radius. [real; length]
  !> - density: The solid's own density. [real; mass/length^3]
  !> - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
  !>     beads. [integer]
  !> - motion: How the body moves, as osk_motion%free or osk_motion%with_wall. The default is osk_motion%free.
  !>     [option]
  !>
  !> Results:
  !> - body: The index of the new body. [index]
  subroutine domain_add_rod(self, start, finish, radius, density, level, motion, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: start(..)
    real(c_double), intent(in) :: finish(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    class(*), intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: start_(:)
    real(c_double), allocatable :: finish_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = option_code(state, 'motion', motion)
    call take_real(state, 'start', start, [3], start_)
    call take_real(state, 'finish', finish, [3], finish_)
    if (state%status == 0) call check(state, osk_add_rod(pointer_of(self), start_, finish_, radius, &
        density, int(level, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds a sphere whose beads are joined to their neighbours by relaxed springs.
  !>
  !> Inputs:
  !> - centre: The sphere's centre. [real, 3; length]
  !> - radius: The sphere's radius. [real; length]
  !> - density: The solid's own density. [real; mass/length^3]
  !> - level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561
  !>     beads. [integer]
  !> - construction: How the beads are laid out, as osk_construction%calibrated, osk_construction%shell or
  !>     osk_construction%filled. [option]
  !> - stiffness: The spring constant of every spring. [real; force/length]
  !> - friction: The friction along every spring. The default is 0.0. [real; mass/time]
  !>
  !> Results:
  !> - members: The index of the first new bead, the number of new beads, the index of the first new spring
  !>     and the number of new springs.
  subroutine domain_add_elastic_sphere(self, centre, radius, density, level, construction, stiffness, &
      friction, first_bead, n_beads, first_spring, n_springs, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    class(*), intent(in) :: construction
    real(c_double), intent(in) :: stiffness
    real(c_double), intent(in), optional :: friction
    integer, intent(out), optional :: first_bead
    integer, intent(out), optional :: n_beads
    integer, intent(out), optional :: first_spring
    integer, intent(out), optional :: n_springs
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: centre_(:)
    integer :: construction_
    real(c_double) :: friction_
    integer(c_int64_t) :: members_(4)
    construction_ = option_code(state, 'construction', construction)
    friction_ = 0.0_c_double
    if (present(friction)) friction_ = friction
    call take_real(state, 'centre', centre, [3], centre_)
    if (state%status == 0) call check(state, osk_add_elastic_sphere(pointer_of(self), centre_, radius, &
        density, int(level, c_int32_t), int(construction_, c_int32_t), stiffness, friction_, members_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first_bead)) first_bead = int(members_(1)) + 1
    if (present(n_beads)) n_beads = int(members_(2))
    if (present(first_spring)) first_spring = int(members_(3)) + 1
    if (present(n_springs)) n_springs = int(members_(4))
  end subroutine

  !> Adds a straight chain of equal, evenly spaced beads, each joined to the next by a relaxed spring.
  !>
  !> Inputs:
  !> - start: The centre of the first bead. [real, 3; length]
  !> - finish: The centre of the last bead. [real, 3; length]
  !> - n: The number of beads, which is at least 2. [integer]
  !> - radius: The hydrodynamic radius of every bead. [real; length]
  !> - excess_mass: Each bead's mass less that of the liquid that it displaces. [real; mass]
  !> - stiffness: The spring constant of every spring. [real; force/length]
  !> - friction: The friction along every spring. The default is 0.0. [real; mass/time]
  !>
  !> Results:
  !> - members: The index of the first new bead, the number of new beads, the index of the first new spring
  !>     and the number of new springs.
  subroutine domain_add_chain(self, start, finish, n, radius, excess_mass, stiffness, friction, &
      first_bead, n_beads, first_spring, n_springs, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: start(..)
    real(c_double), intent(in) :: finish(..)
    integer, intent(in) :: n
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: excess_mass
    real(c_double), intent(in) :: stiffness
    real(c_double), intent(in), optional :: friction
    integer, intent(out), optional :: first_bead
    integer, intent(out), optional :: n_beads
    integer, intent(out), optional :: first_spring
    integer, intent(out), optional :: n_springs
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: start_(:)
    real(c_double), allocatable :: finish_(:)
    real(c_double) :: friction_
    integer(c_int64_t) :: members_(4)
    friction_ = 0.0_c_double
    if (present(friction)) friction_ = friction
    call take_real(state, 'start', start, [3], start_)
    call take_real(state, 'finish', finish, [3], finish_)
    if (state%status == 0) call check(state, osk_add_chain(pointer_of(self), start_, finish_, int(n, &
        c_size_t), radius, excess_mass, stiffness, friction_, members_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first_bead)) first_bead = int(members_(1)) + 1
    if (present(n_beads)) n_beads = int(members_(2))
    if (present(first_spring)) first_spring = int(members_(3)) + 1
    if (present(n_springs)) n_springs = int(members_(4))
  end subroutine

  !> Makes an elastic network of existing beads, by joining every two that are close enough with a relaxed
  !> spring.
  !>
  !> Inputs:
  !> - beads: The beads that form the network. [index, n]
  !> - cutoff: The greatest distance at which two beads are joined. [real; length]
  !> - stiffness: The spring constant of every spring. [real; force/length]
  !> - friction: The friction along every spring. The default is 0.0. [real; mass/time]
  !>
  !> Results:
  !> - first: The index of the first new spring. [index]
  !> - n_springs: The number of new springs. [integer]
  subroutine domain_add_network(self, beads, cutoff, stiffness, friction, first, n_springs, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: beads(..)
    real(c_double), intent(in) :: cutoff
    real(c_double), intent(in) :: stiffness
    real(c_double), intent(in), optional :: friction
    integer, intent(out), optional :: first
    integer, intent(out), optional :: n_springs
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: beads_(:)
    real(c_double) :: friction_
    integer(c_int64_t) :: first_
    integer(c_int64_t) :: n_springs_
    friction_ = 0.0_c_double
    if (present(friction)) friction_ = friction
    call take_index(state, 'beads', beads, [-1], beads_)
    if (state%status == 0 .and. state%is_single) call check(state, osk_doubt_single(pointer_of(self), &
        OSK_COUNT_BEADS, beads_(1)))
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_network(pointer_of(self), int(n, c_size_t), beads_, &
        cutoff, stiffness, friction_, first_, n_springs_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
    if (present(n_springs)) n_springs = int(n_springs_)
  end subroutine

  !> Places discs at random in a periodic box so that they do not overlap. They may cover up to half of its
  !> area.
  !>
  !> Inputs:
  !> - lx: The side of the box along x. [real; length]
  !> - ly: The side of the box along y. [real; length]
  !> - radius: The radius of every disc. [real; length]
  !> - n: The number of discs. [integer]
  !> - seed: The seed of the random numbers. One seed always gives the same centres. [integer]
  !>
  !> Results:
  !> - xy: The discs' centres. [real, 2 x n; length]
  subroutine place_discs(lx, ly, radius, n, seed, xy, stat, errmsg)
    real(c_double), intent(in) :: lx
    real(c_double), intent(in) :: ly
    real(c_double), intent(in) :: radius
    integer, intent(in) :: n
    integer, intent(in) :: seed
    real(c_double), allocatable, intent(out), optional :: xy(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: xy_(:, :)
    allocate (xy_(2, n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_place_discs(lx, ly, radius, int(n, c_size_t), int(seed, &
        c_int64_t), xy_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(xy)) call move_alloc(xy_, xy)
  end subroutine

  !> Sets the accuracy. The error of each entry of the mobility stays within the tolerance times the largest
  !> entry, and the relative error of a load within ten times the tolerance.
  !>
  !> Inputs:
  !> - tolerance: The tolerance, from 1e-2 to 1e-8. The default is 1e-4. [real; dimensionless]
  subroutine domain_set_tolerance(self, tolerance, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: tolerance
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_tolerance(pointer_of(self), tolerance))
    call report(state, stat, errmsg)
  end subroutine

  !> Chooses how the hydrodynamic mobility is computed.
  !>
  !> Inputs:
  !> - engine: The engine, as osk_engine%auto, osk_engine%grid, osk_engine%pair or osk_engine%split. [option]
  subroutine domain_set_engine(self, engine, stat, errmsg)
    class(osk_domain), intent(in) :: self
    class(*), intent(in) :: engine
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: engine_
    engine_ = option_code(state, 'engine', engine)
    if (state%status == 0) call check(state, osk_set_engine(pointer_of(self), int(engine_, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Chooses the hardware that may compute. A GPU is first checked against the CPU. If it cannot be used, the
  !> call fails with OSK_ERROR_DEVICE and the domain keeps its device. Work then stays on the CPU while the
  !> GPU has too little room, even for its check, or if the engine is chosen automatically and the CPU is
  !> estimated to be faster.
  !>
  !> Inputs:
  !> - device: The device, as osk_device%cpu or osk_device%cuda. [option]
  subroutine domain_set_device(self, device, stat, errmsg)
    class(osk_domain), intent(in) :: self
    class(*), intent(in) :: device
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: device_
    device_ = option_code(state, 'device', device)
    if (state%status == 0) call check(state, osk_set_device(pointer_of(self), int(device_, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Limits the threads that a call may use. Results have the same bits for any number of threads.
  !>
  !> Inputs:
  !> - threads: The most threads. The default, 0, allows all that the process may use. [integer]
  subroutine domain_set_threads(self, threads, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: threads
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_threads(pointer_of(self), int(threads, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Limits the memory that a call may use.
  !>
  !> Inputs:
  !> - bytes: The limit. The default, 0, stands for three quarters of what the machine allows. [real; bytes]
  subroutine domain_set_memory_limit(self, bytes, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: bytes
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_memory_limit(pointer_of(self), bytes))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads the memory limit that is in force.
  !>
  !> Results:
  !> - bytes: The limit. [real; bytes]
  subroutine domain_get_memory_limit(self, bytes, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(out), optional :: bytes
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: bytes_
    if (state%status == 0) call check(state, osk_get_memory_limit(pointer_of(self), bytes_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(bytes)) bytes = bytes_
  end subroutine

  !> Chooses how the iterative route iterates.
  !>
  !> Inputs:
  !> - method: The method, as osk_method%gmres, osk_method%anderson or osk_method%preconditioned_anderson.
  !>     [option]
  subroutine domain_set_method(self, method, stat, errmsg)
    class(osk_domain), intent(in) :: self
    class(*), intent(in) :: method
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: method_
    method_ = option_code(state, 'method', method)
    if (state%status == 0) call check(state, osk_set_method(pointer_of(self), int(method_, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Tunes the Anderson scheme.
  !>
  !> Inputs:
  !> - depth: The number m of earlier iterates that are kept, from 1 to 1000. The default is 100. [integer]
  !> - relaxation: The relaxation beta, which is at most 1. The default, 0, picks a stable one. [real;
  !>     dimensionless]
  !> - period: The number of iterations from one Anderson step to the next. The default is 2. [integer]
  subroutine domain_set_anderson(self, depth, relaxation, period, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: depth
    real(c_double), intent(in) :: relaxation
    integer, intent(in) :: period
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_anderson(pointer_of(self), int(depth, c_int32_t), &
        relaxation, int(period, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Limits the work of the iterative route.
  !>
  !> Inputs:
  !> - limit: The most mobility products that one solve may use. The default is 1000. [integer]
  subroutine domain_set_product_limit(self, limit, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: limit
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_product_limit(pointer_of(self), int(limit, &
        c_int64_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Chooses whether a long spectrum may be interpolated.
  !>
  !> Inputs:
  !> - interpolate: Whether it may, as it does by default. If not, every frequency is solved. [boolean]
  subroutine domain_set_interpolation(self, interpolate, stat, errmsg)
    class(osk_domain), intent(in) :: self
    logical, intent(in) :: interpolate
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_interpolation(pointer_of(self), merge(1_c_int32_t, &
        0_c_int32_t, interpolate)))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads back a domain's settings, each as its own call would take it.
  !>
  !> Results:
  !> - tolerance: The tolerance. [real; dimensionless]
  !> - engine: The engine that was asked for, as one of the OSK_ENGINE_ constants. [integer]
  !> - device: The hardware that may compute, as one of the OSK_DEVICE_ constants. [integer]
  !> - threads: The most threads, or 0 for all. [integer]
  !> - method: The iterative method, as one of the OSK_METHOD_ constants. [integer]
  !> - anderson_depth: The depth of the Anderson scheme. [integer]
  !> - anderson_relaxation: Its relaxation, or 0 if it is picked. [real; dimensionless]
  !> - anderson_period: Its period. [integer]
  !> - product_limit: The most mobility products in one solve. [integer]
  !> - interpolation: Whether long spectra are interpolated. [boolean]
  !> - kernel: The beads' kernel, as one of the OSK_KERNEL_ constants. [integer]
  !> - unwrapped: Whether the coordinates are unwrapped. [boolean]
  !> - wall_velocity: The wall's velocity along x and y. [complex, 2; length/time]
  !> - number_density: The copies per area, which a box sets. It is NaN on an unbounded plane that has none.
  !>     [real; 1/length^2]
  subroutine domain_get_settings(self, tolerance, engine, device, threads, method, anderson_depth, &
      anderson_relaxation, anderson_period, product_limit, interpolation, kernel, unwrapped, &
      wall_velocity, number_density, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(out), optional :: tolerance
    integer, intent(out), optional :: engine
    integer, intent(out), optional :: device
    integer, intent(out), optional :: threads
    integer, intent(out), optional :: method
    integer, intent(out), optional :: anderson_depth
    real(c_double), intent(out), optional :: anderson_relaxation
    integer, intent(out), optional :: anderson_period
    integer, intent(out), optional :: product_limit
    logical, intent(out), optional :: interpolation
    integer, intent(out), optional :: kernel
    logical, intent(out), optional :: unwrapped
    complex(c_double_complex), intent(out), optional :: wall_velocity(2)
    real(c_double), intent(out), optional :: number_density
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: tolerance_
    integer(c_int32_t) :: engine_
    integer(c_int32_t) :: device_
    integer(c_int64_t) :: threads_
    integer(c_int32_t) :: method_
    integer(c_int64_t) :: anderson_depth_
    real(c_double) :: anderson_relaxation_
    integer(c_int64_t) :: anderson_period_
    integer(c_int64_t) :: product_limit_
    integer(c_int32_t) :: interpolation_
    integer(c_int32_t) :: kernel_
    integer(c_int32_t) :: unwrapped_
    complex(c_double_complex) :: wall_velocity_(2)
    real(c_double) :: number_density_
    if (state%status == 0) call check(state, osk_get_settings(pointer_of(self), tolerance_, engine_, &
        device_, threads_, method_, anderson_depth_, anderson_relaxation_, anderson_period_, &
        product_limit_, interpolation_, kernel_, unwrapped_, wall_velocity_, number_density_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(tolerance)) tolerance = tolerance_
    if (present(engine)) engine = int(engine_)
    if (present(device)) device = int(device_)
    if (present(threads)) threads = int(threads_)
    if (present(method)) method = int(method_)
    if (present(anderson_depth)) anderson_depth = int(anderson_depth_)
    if (present(anderson_relaxation)) anderson_relaxation = anderson_relaxation_
    if (present(anderson_period)) anderson_period = int(anderson_period_)
    if (present(product_limit)) product_limit = int(product_limit_)
    if (present(interpolation)) interpolation = interpolation_ /= 0
    if (present(kernel)) kernel = int(kernel_)
    if (present(unwrapped)) unwrapped = unwrapped_ /= 0
    if (present(wall_velocity)) wall_velocity = wall_velocity_
    if (present(number_density)) number_density = number_density_
  end subroutine

  !> Chooses any GPU, where set_device with OSK_DEVICE_CUDA chooses the first.
  !>
  !> Inputs:
  !> - device: The number of the GPU, counted from 0. [integer]
  subroutine domain_set_cuda_device(self, device, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: device
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_cuda_device(pointer_of(self), int(device, &
        c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Counts the NVIDIA GPUs that the driver sees, which may be none. If there is no driver, it fails with
  !> OSK_ERROR_DEVICE.
  !>
  !> Results:
  !> - count: The number of GPUs. [integer]
  subroutine cuda_device_count(count, stat, errmsg)
    integer, intent(out), optional :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int32_t) :: count_
    if (state%status == 0) call check(state, osk_cuda_device_count(count_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(count)) count = int(count_)
  end subroutine

  !> Describes an NVIDIA GPU.
  !>
  !> Inputs:
  !> - device: The number of the GPU, counted from 0. [integer]
  !>
  !> Results:
  !> - name: The GPU's name, cut short if it does not fit. [text]
  !> - bytes: The GPU's memory. [real; bytes]
  subroutine cuda_device_info(device, name, bytes, stat, errmsg)
    integer, intent(in) :: device
    character(:), allocatable, intent(out), optional :: name
    real(c_double), intent(out), optional :: bytes
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: name_size
    character(kind=c_char), allocatable :: name_(:)
    real(c_double) :: bytes_
    name_size = 256
    allocate (name_(name_size), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_cuda_device_info(int(device, c_int32_t), int(name_size, &
        c_size_t), name_, bytes_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(name)) name = string_of(name_)
    if (present(bytes)) bytes = bytes_
  end subroutine

  !> Adds a folder in which NVRTC and cuFFT are sought, before any other, whenever this process selects a GPU.
  !> It may hold the libraries themselves, or be a toolkit's folder, or the `nvidia` folder of Python's
  !> wheels.
  !>
  !> Inputs:
  !> - path: The folder. [text]
  subroutine add_cuda_folder(path, stat, errmsg)
    character(*), intent(in) :: path
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: path_
    path_ = trim(path)//c_null_char
    if (state%status == 0) call check(state, osk_add_cuda_folder(path_))
    call report(state, stat, errmsg)
  end subroutine

  !> Tells where the mobility of the domain's last solve, product or matrix was computed. That may have been
  !> part of a sweep, an ensemble, a spectrum or a fit.
  !>
  !> Results:
  !> - device: The device, as one of the OSK_DEVICE_ constants. [integer]
  subroutine domain_last_device(self, device, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(out), optional :: device
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int32_t) :: device_
    if (state%status == 0) call check(state, osk_last_device(pointer_of(self), device_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(device)) device = int(device_)
  end subroutine

  !> Tells where a solve would compute its mobility, without solving.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !> - route: The route to consider, as osk_route%auto, osk_route%mobility or osk_route%iterative. The default
  !>     is osk_route%auto. [option]
  !>
  !> Results:
  !> - device: The device that it would use, as one of the OSK_DEVICE_ constants. [integer]
  !> - bytes: About the most memory that it would hold on the GPU, which is 0 if it would stay on the CPU.
  !>     [real; bytes]
  subroutine domain_estimate_device(self, omega, route, device, bytes, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    class(*), intent(in), optional :: route
    integer, intent(out), optional :: device
    real(c_double), intent(out), optional :: bytes
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: route_
    integer(c_int32_t) :: device_
    real(c_double) :: bytes_
    route_ = OSK_ROUTE_AUTO
    if (present(route)) route_ = option_code(state, 'route', route)
    if (state%status == 0) call check(state, osk_estimate_device(pointer_of(self), omega, int(route_, &
        c_int32_t), device_, bytes_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(device)) device = int(device_)
    if (present(bytes)) bytes = bytes_
  end subroutine

  !> Tells what a solve would use, without solving. It also answers for a solve that is past the memory limit.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !> - route: The route to consider, as osk_route%auto, osk_route%mobility or osk_route%iterative. The default
  !>     is osk_route%auto. [option]
  !>
  !> Results:
  !> - bytes: About the most of the host's memory that the solve would hold at once. [real; bytes]
  !> - chosen_engine: The engine that it would use, as one of the OSK_ENGINE_ constants. [integer]
  !> - chosen_route: The route that it would take, as one of the OSK_ROUTE_ constants. [integer]
  subroutine domain_estimate(self, omega, route, bytes, chosen_engine, chosen_route, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    class(*), intent(in), optional :: route
    real(c_double), intent(out), optional :: bytes
    integer, intent(out), optional :: chosen_engine
    integer, intent(out), optional :: chosen_route
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: route_
    real(c_double) :: bytes_
    integer(c_int32_t) :: chosen_engine_
    integer(c_int32_t) :: chosen_route_
    route_ = OSK_ROUTE_AUTO
    if (present(route)) route_ = option_code(state, 'route', route)
    if (state%status == 0) call check(state, osk_estimate(pointer_of(self), omega, int(route_, &
        c_int32_t), bytes_, chosen_engine_, chosen_route_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(bytes)) bytes = bytes_
    if (present(chosen_engine)) chosen_engine = int(chosen_engine_)
    if (present(chosen_route)) chosen_route = int(chosen_route_)
  end subroutine

  !> Describes the grid that the tolerance asks for.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !>
  !> Results:
  !> - shape: The number of points along x, y and z. [integer, 3]
  !> - slab: The two heights between which the grid lies. [real, 2; length]
  !> - support: The half-width of the widest kernel. [real; length]
  !> - radius: The radius that a Peskin bead really has on this grid. For Gaussian beads, it is the smallest
  !>     radius. [real; length]
  subroutine domain_grid(self, omega, shape, slab, support, radius, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    integer, intent(out), optional :: shape(3)
    real(c_double), intent(out), optional :: slab(2)
    real(c_double), intent(out), optional :: support
    real(c_double), intent(out), optional :: radius
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: shape_(3)
    real(c_double) :: slab_(2)
    real(c_double) :: support_
    real(c_double) :: radius_
    if (state%status == 0) call check(state, osk_grid(pointer_of(self), omega, shape_, slab_, support_, &
        radius_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(shape)) shape = int(shape_)
    if (present(slab)) slab = slab_
    if (present(support)) support = support_
    if (present(radius)) radius = radius_
  end subroutine

  !> Solves at one frequency, by the route that is estimated to be faster.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !>
  !> Results:
  !> - solution: The solution, which outlives the domain.
  subroutine domain_solve(self, omega, solution, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    type(osk_solution), intent(inout) :: solution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: solution_
    if (state%status == 0) call check(state, osk_solve(pointer_of(self), omega, solution_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(solution, solution_, osk_solution_destroy)
  end subroutine

  !> Solves by forming the mobility matrix. The matrix is kept for as long as only bonds, masses and forces
  !> change.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !>
  !> Results:
  !> - solution: The solution, which outlives the domain.
  subroutine domain_solve_mobility(self, omega, solution, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    type(osk_solution), intent(inout) :: solution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: solution_
    if (state%status == 0) call check(state, osk_solve_mobility(pointer_of(self), omega, solution_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(solution, solution_, osk_solution_destroy)
  end subroutine

  !> Solves by iterating on mobility products, with the method that set_method chose.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !>
  !> Results:
  !> - solution: The solution, which outlives the domain.
  subroutine domain_solve_iterative(self, omega, solution, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    type(osk_solution), intent(inout) :: solution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: solution_
    if (state%status == 0) call check(state, osk_solve_iterative(pointer_of(self), omega, solution_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(solution, solution_, osk_solution_destroy)
  end subroutine

  !> Tells how far the domain's last solve came, if it succeeded or failed with OSK_ERROR_NOT_CONVERGED. That
  !> solve may have been part of a sweep, an ensemble, a spectrum or a fit.
  !>
  !> Results:
  !> - residual: The relative residual. [real; dimensionless]
  !> - products: The number of mobility products used. [integer]
  subroutine domain_last_residual(self, residual, products, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(out), optional :: residual
    integer, intent(out), optional :: products
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: residual_
    integer(c_int64_t) :: products_
    if (state%status == 0) call check(state, osk_last_residual(pointer_of(self), residual_, products_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(residual)) residual = residual_
    if (present(products)) products = int(products_)
  end subroutine

  !> Computes the velocities that forces on the beads give, with the wall at rest. The set-up is kept for as
  !> long as the positions and the frequency stay the same.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !> - forces: The force that each bead exerts on the liquid. [complex, 3 x n_beads; force]
  !>
  !> Results:
  !> - velocities: The beads' velocities. [complex, 3 x n_beads; length/time]
  subroutine domain_mobility_apply(self, omega, forces, velocities, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    complex(c_double_complex), intent(in) :: forces(..)
    complex(c_double_complex), allocatable, intent(out), optional :: velocities(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_beads
    complex(c_double_complex), allocatable :: forces_(:)
    complex(c_double_complex), allocatable :: velocities_(:, :)
    call take_complex(state, 'forces', forces, [3, -1], forces_)
    n_beads = max(state%lengths(1), 0)
    allocate (velocities_(3, n_beads), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_mobility_apply(pointer_of(self), omega, int(n_beads, &
        c_size_t), forces_, velocities_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(velocities)) call move_alloc(velocities_, velocities)
  end subroutine

  !> Does the same as mobility_apply for several vectors of forces. Each gets the bits that it would alone,
  !> but a GPU takes many at once.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !> - forces: The forces on the liquid, in each vector. [complex, 3 x n_beads x n_vectors; force]
  !>
  !> Results:
  !> - velocities: The beads' velocities for each. [complex, 3 x n_beads x n_vectors; length/time]
  subroutine domain_mobility_apply_many(self, omega, forces, velocities, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    complex(c_double_complex), intent(in) :: forces(..)
    complex(c_double_complex), allocatable, intent(out), optional :: velocities(:, :, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_vectors
    integer :: n_beads
    complex(c_double_complex), allocatable :: forces_(:)
    complex(c_double_complex), allocatable :: velocities_(:, :, :)
    call take_complex(state, 'forces', forces, [3, -2, -1], forces_)
    n_vectors = max(state%lengths(1), 0)
    n_beads = max(state%lengths(2), 0)
    allocate (velocities_(3, n_beads, n_vectors), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_mobility_apply_many(pointer_of(self), omega, &
        int(n_vectors, c_size_t), int(n_beads, c_size_t), forces_, velocities_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(velocities)) call move_alloc(velocities_, velocities)
  end subroutine

  !> Computes the mobility matrix, which turns the beads' forces into their velocities.
  !>
  !> Inputs:
  !> - omega: The angular frequency. [real; 1/time]
  !>
  !> Results:
  !> - mobility: The symmetric matrix. Its rows and columns run through x, y and z of each bead in turn.
  !>     [complex, 3 n_beads x 3 n_beads; time/mass]
  subroutine domain_mobility_matrix(self, omega, mobility, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    complex(c_double_complex), allocatable, intent(out), optional :: mobility(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_beads
    complex(c_double_complex), allocatable :: mobility_(:, :)
    n_beads = 0
    call self%count(OSK_COUNT_BEADS, count=n_beads, stat=state%status, errmsg=state%message)
    allocate (mobility_(3 * n_beads, 3 * n_beads), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_mobility_matrix(pointer_of(self), omega, int(n_beads, &
        c_size_t), mobility_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(mobility)) call move_alloc(mobility_, mobility)
  end subroutine

  !> Gives the impedance, which is the stress on the wall per unit velocity, less the bare liquid's. On an
  !> unbounded plane, call set_number_density before solving.
  !>
  !> Results:
  !> - z: The impedance. [complex; mass/(length^2 time)]
  subroutine solution_impedance(self, z, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), intent(out), optional :: z
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: z_
    if (state%status == 0) call check(state, osk_solution_impedance(pointer_of(self), z_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(z)) z = z_
  end subroutine

  !> Splits the impedance into its two parts.
  !>
  !> Results:
  !> - contact: The part that bonds and touching beads hand to the wall directly. [complex; mass/(length^2
  !>     time)]
  !> - hydrodynamic: The part that is the liquid's shear stress. [complex; mass/(length^2 time)]
  subroutine solution_impedance_parts(self, contact, hydrodynamic, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), intent(out), optional :: contact
    complex(c_double_complex), intent(out), optional :: hydrodynamic
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: contact_
    complex(c_double_complex) :: hydrodynamic_
    if (state%status == 0) call check(state, osk_solution_impedance_parts(pointer_of(self), contact_, &
        hydrodynamic_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(contact)) contact = contact_
    if (present(hydrodynamic)) hydrodynamic = hydrodynamic_
  end subroutine

  !> Gives the impedance of the liquid alone, which is -eta alpha with alpha^2 = -i omega rho/eta.
  !>
  !> Results:
  !> - z: The bare liquid's impedance. [complex; mass/(length^2 time)]
  subroutine solution_bare_impedance(self, z, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), intent(out), optional :: z
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: z_
    if (state%status == 0) call check(state, osk_solution_bare_impedance(pointer_of(self), z_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(z)) z = z_
  end subroutine

  !> Gives the load, which is the impedance times the area. It is also defined on an unbounded plane.
  !>
  !> Results:
  !> - load: The load. [complex; mass/time]
  subroutine solution_load(self, load, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), intent(out), optional :: load
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: load_
    if (state%status == 0) call check(state, osk_solution_load(pointer_of(self), load_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(load)) load = load_
  end subroutine

  !> Gives the force on the wall, less the bare liquid's.
  !>
  !> Results:
  !> - force: The force along x and y. [complex, 2; force]
  subroutine solution_wall_force(self, force, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), intent(out), optional :: force(2)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: force_(2)
    if (state%status == 0) call check(state, osk_solution_wall_force(pointer_of(self), force_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(force)) force = force_
  end subroutine

  !> Counts the beads and bodies of a solution.
  !>
  !> Results:
  !> - n_beads: The number of beads. [integer]
  !> - n_bodies: The number of bodies. [integer]
  subroutine solution_counts(self, n_beads, n_bodies, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(out), optional :: n_beads
    integer, intent(out), optional :: n_bodies
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: n_beads_
    integer(c_int64_t) :: n_bodies_
    if (state%status == 0) call check(state, osk_solution_counts(pointer_of(self), n_beads_, n_bodies_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(n_beads)) n_beads = int(n_beads_)
    if (present(n_bodies)) n_bodies = int(n_bodies_)
  end subroutine

  !> Gives the beads' velocities in the laboratory.
  !>
  !> Results:
  !> - velocities: The velocities. [complex, 3 x n_beads; length/time]
  subroutine solution_velocities(self, velocities, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), allocatable, intent(out), optional :: velocities(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_beads
    complex(c_double_complex), allocatable :: velocities_(:, :)
    n_beads = 0
    call self%counts(n_beads=n_beads, stat=state%status, errmsg=state%message)
    allocate (velocities_(3, n_beads), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_velocities(pointer_of(self), int(n_beads, &
        c_size_t), velocities_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(velocities)) call move_alloc(velocities_, velocities)
  end subroutine

  !> Gives the forces that the beads exert on the liquid.
  !>
  !> Results:
  !> - forces: The forces. [complex, 3 x n_beads; force]
  subroutine solution_induced_forces(self, forces, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), allocatable, intent(out), optional :: forces(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_beads
    complex(c_double_complex), allocatable :: forces_(:, :)
    n_beads = 0
    call self%counts(n_beads=n_beads, stat=state%status, errmsg=state%message)
    allocate (forces_(3, n_beads), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_induced_forces(pointer_of(self), int(n_beads, &
        c_size_t), forces_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(forces)) call move_alloc(forces_, forces)
  end subroutine

  !> Gives the motion of the rigid bodies, and what they exert on the liquid.
  !>
  !> Results:
  !> - velocity: The velocities of the bodies' centres. [complex, 3 x n_bodies; length/time]
  !> - rotation: The bodies' angular velocities. [complex, 3 x n_bodies; radians/time]
  !> - force: The forces that the bodies exert on the liquid. [complex, 3 x n_bodies; force]
  !> - torque: The torques that the bodies exert on the liquid, about their centres. [complex, 3 x n_bodies;
  !>     force length]
  subroutine solution_bodies(self, velocity, rotation, force, torque, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), allocatable, intent(out), optional :: velocity(:, :)
    complex(c_double_complex), allocatable, intent(out), optional :: rotation(:, :)
    complex(c_double_complex), allocatable, intent(out), optional :: force(:, :)
    complex(c_double_complex), allocatable, intent(out), optional :: torque(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_bodies
    complex(c_double_complex), allocatable :: velocity_(:, :)
    complex(c_double_complex), allocatable :: rotation_(:, :)
    complex(c_double_complex), allocatable :: force_(:, :)
    complex(c_double_complex), allocatable :: torque_(:, :)
    n_bodies = 0
    call self%counts(n_bodies=n_bodies, stat=state%status, errmsg=state%message)
    allocate (velocity_(3, n_bodies), stat=state%allocation)
    call check_memory(state)
    allocate (rotation_(3, n_bodies), stat=state%allocation)
    call check_memory(state)
    allocate (force_(3, n_bodies), stat=state%allocation)
    call check_memory(state)
    allocate (torque_(3, n_bodies), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_bodies(pointer_of(self), int(n_bodies, &
        c_size_t), velocity_, rotation_, force_, torque_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(velocity)) call move_alloc(velocity_, velocity)
    if (present(rotation)) call move_alloc(rotation_, rotation)
    if (present(force)) call move_alloc(force_, force)
    if (present(torque)) call move_alloc(torque_, torque)
  end subroutine

  !> Counts the mobility products that the solve used. It used none if the matrix was kept from before, or was
  !> assembled pair by pair and factored.
  !>
  !> Results:
  !> - count: The number of products. [integer]
  subroutine solution_products(self, count, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(out), optional :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: count_
    if (state%status == 0) call check(state, osk_solution_products(pointer_of(self), count_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(count)) count = int(count_)
  end subroutine

  !> Tells how a solution was found.
  !>
  !> Results:
  !> - engine: The engine that was used, as one of the OSK_ENGINE_ constants. [integer]
  !> - route: The route that was taken, as one of the OSK_ROUTE_ constants. [integer]
  !> - residual: The relative preconditioned residual, which is 0 on the mobility route. [real; dimensionless]
  subroutine solution_method(self, engine, route, residual, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(out), optional :: engine
    integer, intent(out), optional :: route
    real(c_double), intent(out), optional :: residual
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int32_t) :: engine_
    integer(c_int32_t) :: route_
    real(c_double) :: residual_
    if (state%status == 0) call check(state, osk_solution_method(pointer_of(self), engine_, route_, &
        residual_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(engine)) engine = int(engine_)
    if (present(route)) route = int(route_)
    if (present(residual)) residual = residual_
  end subroutine

  !> Tells where a solution's mobility was computed.
  !>
  !> Results:
  !> - device: The device, as one of the OSK_DEVICE_ constants. [integer]
  subroutine solution_device(self, device, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(out), optional :: device
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int32_t) :: device_
    if (state%status == 0) call check(state, osk_solution_device(pointer_of(self), device_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(device)) device = int(device_)
  end subroutine

  !> Tells what the beads are too coarse for, as a model of solid bodies. The tolerance still holds for the
  !> beads themselves. The warnings of the solve say the same and more.
  !>
  !> Results:
  !> - flags: The sum of the OSK_UNRESOLVED_ flags that apply. [integer]
  subroutine solution_unresolved(self, flags, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(out), optional :: flags
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int32_t) :: flags_
    if (state%status == 0) call check(state, osk_solution_unresolved(pointer_of(self), flags_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(flags)) flags = int(flags_)
  end subroutine

  !> Computes the flow at any points of the liquid. Points of equal height share most of the work. Inside an
  !> exact sphere, the total velocity is that of the sphere's own matter, and the pressure is given as 0.
  !>
  !> Inputs:
  !> - xyz: The points. [real, 3 x n; length]
  !> - total: Whether the wall's shear wave is added to the structure's own flow. The default is true.
  !>     [boolean]
  !>
  !> Results:
  !> - velocity: The liquid's velocity at each point. [complex, 3 x n; length/time]
  !> - pressure: The pressure at each point. [complex, n; force/length^2]
  subroutine solution_flow(self, xyz, total, velocity, pressure, stat, errmsg)
    class(osk_solution), intent(in) :: self
    real(c_double), intent(in) :: xyz(..)
    logical, intent(in), optional :: total
    complex(c_double_complex), allocatable, intent(out), optional :: velocity(:, :)
    complex(c_double_complex), allocatable, intent(out), optional :: pressure(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: xyz_(:)
    logical :: total_
    complex(c_double_complex), allocatable :: velocity_(:, :)
    complex(c_double_complex), allocatable :: pressure_(:)
    total_ = .true.
    if (present(total)) total_ = total
    call take_real(state, 'xyz', xyz, [3, -1], xyz_)
    n = max(state%lengths(1), 0)
    allocate (velocity_(3, n), stat=state%allocation)
    call check_memory(state)
    allocate (pressure_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_flow(pointer_of(self), int(n, c_size_t), xyz_, &
        merge(1_c_int32_t, 0_c_int32_t, total_), velocity_, pressure_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(velocity)) call move_alloc(velocity_, velocity)
    if (present(pressure)) call move_alloc(pressure_, pressure)
  end subroutine

  !> Tells which degrees of surface harmonics the solver chose for an exact sphere.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be an exact sphere. [index]
  !>
  !> Results:
  !> - highest: The highest degree of all, which the wall and any patches call for. [integer]
  !> - coupled: The highest degree at which it is coupled to its neighbours. [integer]
  subroutine solution_sphere_degrees(self, body, highest, coupled, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(in) :: body
    integer, intent(out), optional :: highest
    integer, intent(out), optional :: coupled
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: highest_
    integer(c_int64_t) :: coupled_
    if (state%status == 0) call check(state, osk_solution_sphere_degrees(pointer_of(self), int(body, &
        c_int64_t) - 1, highest_, coupled_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(highest)) highest = int(highest_)
    if (present(coupled)) coupled = int(coupled_)
  end subroutine

  !> Gives the velocity of an exact sphere's surface in the laboratory. Its displacement, and so a soft
  !> sphere's deformation, is i/omega times that.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be an exact sphere. [index]
  !> - directions: From the centre towards each point of the surface. [real, 3 x n; any unit]
  !>
  !> Results:
  !> - velocities: The velocity at each point. [complex, 3 x n; length/time]
  subroutine solution_surface_velocities(self, body, directions, velocities, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(in) :: body
    real(c_double), intent(in) :: directions(..)
    complex(c_double_complex), allocatable, intent(out), optional :: velocities(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: directions_(:)
    complex(c_double_complex), allocatable :: velocities_(:, :)
    call take_real(state, 'directions', directions, [3, -1], directions_)
    n = max(state%lengths(1), 0)
    allocate (velocities_(3, n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_surface_velocities(pointer_of(self), int(body, &
        c_int64_t) - 1, int(n, c_size_t), directions_, velocities_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(velocities)) call move_alloc(velocities_, velocities)
  end subroutine

  !> Counts the parts for which a solution has gradients. It fails if the solution has no gradients.
  !>
  !> Results:
  !> - n_springs: The number of springs. [integer]
  !> - n_linkers: The number of linkers. [integer]
  !> - n_contacts: The number of contacts. [integer]
  subroutine solution_gradient_counts(self, n_springs, n_linkers, n_contacts, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(out), optional :: n_springs
    integer, intent(out), optional :: n_linkers
    integer, intent(out), optional :: n_contacts
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: n_springs_
    integer(c_int64_t) :: n_linkers_
    integer(c_int64_t) :: n_contacts_
    if (state%status == 0) call check(state, osk_solution_gradient_counts(pointer_of(self), n_springs_, &
        n_linkers_, n_contacts_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(n_springs)) n_springs = int(n_springs_)
    if (present(n_linkers)) n_linkers = int(n_linkers_)
    if (present(n_contacts)) n_contacts = int(n_contacts_)
  end subroutine

  !> Gives the load's derivatives by each spring's stiffness and friction. Gradients need omega > 0, a wall
  !> that moves along a line, and no external forces.
  !>
  !> Results:
  !> - d_stiffness: The derivatives by each stiffness. [complex, n_springs; time]
  !> - d_friction: The derivatives by each friction along the bond. [complex, n_springs; dimensionless]
  subroutine solution_spring_gradient(self, d_stiffness, d_friction, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), allocatable, intent(out), optional :: d_stiffness(:)
    complex(c_double_complex), allocatable, intent(out), optional :: d_friction(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_springs
    complex(c_double_complex), allocatable :: d_stiffness_(:)
    complex(c_double_complex), allocatable :: d_friction_(:)
    n_springs = 0
    call self%gradient_counts(n_springs=n_springs, stat=state%status, errmsg=state%message)
    allocate (d_stiffness_(n_springs), stat=state%allocation)
    call check_memory(state)
    allocate (d_friction_(n_springs), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_spring_gradient(pointer_of(self), &
        int(n_springs, c_size_t), d_stiffness_, d_friction_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(d_stiffness)) call move_alloc(d_stiffness_, d_stiffness)
    if (present(d_friction)) call move_alloc(d_friction_, d_friction)
  end subroutine

  !> Gives the load's derivatives by each spring's transverse friction and rest length. Gradients need omega >
  !> 0, a wall that moves along a line, and no external forces.
  !>
  !> Results:
  !> - d_transverse_friction: The derivatives by each friction across the bond. [complex, n_springs;
  !>     dimensionless]
  !> - d_rest_length: The derivatives by each rest length. [complex, n_springs; mass/(length time)]
  subroutine solution_spring_transverse_gradient(self, d_transverse_friction, d_rest_length, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), allocatable, intent(out), optional :: d_transverse_friction(:)
    complex(c_double_complex), allocatable, intent(out), optional :: d_rest_length(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_springs
    complex(c_double_complex), allocatable :: d_transverse_friction_(:)
    complex(c_double_complex), allocatable :: d_rest_length_(:)
    n_springs = 0
    call self%gradient_counts(n_springs=n_springs, stat=state%status, errmsg=state%message)
    allocate (d_transverse_friction_(n_springs), stat=state%allocation)
    call check_memory(state)
    allocate (d_rest_length_(n_springs), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_spring_transverse_gradient(pointer_of(self), &
        int(n_springs, c_size_t), d_transverse_friction_, d_rest_length_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(d_transverse_friction)) call move_alloc(d_transverse_friction_, d_transverse_friction)
    if (present(d_rest_length)) call move_alloc(d_rest_length_, d_rest_length)
  end subroutine

  !> Gives the load's derivatives by each linker's stiffness and friction. Gradients need omega > 0, a wall
  !> that moves along a line, and no external forces.
  !>
  !> Results:
  !> - d_stiffness: The derivatives by each stiffness. [complex, n_linkers; time]
  !> - d_friction: The derivatives by each friction along the bond. [complex, n_linkers; dimensionless]
  subroutine solution_linker_gradient(self, d_stiffness, d_friction, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), allocatable, intent(out), optional :: d_stiffness(:)
    complex(c_double_complex), allocatable, intent(out), optional :: d_friction(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_linkers
    complex(c_double_complex), allocatable :: d_stiffness_(:)
    complex(c_double_complex), allocatable :: d_friction_(:)
    n_linkers = 0
    call self%gradient_counts(n_linkers=n_linkers, stat=state%status, errmsg=state%message)
    allocate (d_stiffness_(n_linkers), stat=state%allocation)
    call check_memory(state)
    allocate (d_friction_(n_linkers), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_linker_gradient(pointer_of(self), &
        int(n_linkers, c_size_t), d_stiffness_, d_friction_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(d_stiffness)) call move_alloc(d_stiffness_, d_stiffness)
    if (present(d_friction)) call move_alloc(d_friction_, d_friction)
  end subroutine

  !> Gives the load's derivatives by each linker's transverse friction and rest length. Gradients need omega >
  !> 0, a wall that moves along a line, and no external forces.
  !>
  !> Results:
  !> - d_transverse_friction: The derivatives by each friction across the bond. [complex, n_linkers;
  !>     dimensionless]
  !> - d_rest_length: The derivatives by each rest length. [complex, n_linkers; mass/(length time)]
  subroutine solution_linker_transverse_gradient(self, d_transverse_friction, d_rest_length, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), allocatable, intent(out), optional :: d_transverse_friction(:)
    complex(c_double_complex), allocatable, intent(out), optional :: d_rest_length(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_linkers
    complex(c_double_complex), allocatable :: d_transverse_friction_(:)
    complex(c_double_complex), allocatable :: d_rest_length_(:)
    n_linkers = 0
    call self%gradient_counts(n_linkers=n_linkers, stat=state%status, errmsg=state%message)
    allocate (d_transverse_friction_(n_linkers), stat=state%allocation)
    call check_memory(state)
    allocate (d_rest_length_(n_linkers), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_linker_transverse_gradient(pointer_of(self), &
        int(n_linkers, c_size_t), d_transverse_friction_, d_rest_length_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(d_transverse_friction)) call move_alloc(d_transverse_friction_, d_transverse_friction)
    if (present(d_rest_length)) call move_alloc(d_rest_length_, d_rest_length)
  end subroutine

  !> Gives the load's derivatives by each contact's constants. Gradients need omega > 0, a wall that moves
  !> along a line, and no external forces.
  !>
  !> Results:
  !> - d_stiffness: The derivatives by the shear, normal, bending and twist stiffnesses. [complex, 4 x
  !>     n_contacts; time, over length^2 for the last two]
  !> - d_friction: The derivatives by the frictions, in the same order. [complex, 4 x n_contacts;
  !>     dimensionless, over length^2 for the last two]
  subroutine solution_contact_gradient(self, d_stiffness, d_friction, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), allocatable, intent(out), optional :: d_stiffness(:, :)
    complex(c_double_complex), allocatable, intent(out), optional :: d_friction(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_contacts
    complex(c_double_complex), allocatable :: d_stiffness_(:, :)
    complex(c_double_complex), allocatable :: d_friction_(:, :)
    n_contacts = 0
    call self%gradient_counts(n_contacts=n_contacts, stat=state%status, errmsg=state%message)
    allocate (d_stiffness_(4, n_contacts), stat=state%allocation)
    call check_memory(state)
    allocate (d_friction_(4, n_contacts), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_contact_gradient(pointer_of(self), &
        int(n_contacts, c_size_t), d_stiffness_, d_friction_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(d_stiffness)) call move_alloc(d_stiffness_, d_stiffness)
    if (present(d_friction)) call move_alloc(d_friction_, d_friction)
  end subroutine

  !> Gives the load's derivatives by each bead's excess mass. Gradients need omega > 0, a wall that moves
  !> along a line, and no external forces.
  !>
  !> Results:
  !> - d_mass: The derivatives. [complex, n_beads; 1/time]
  subroutine solution_mass_gradient(self, d_mass, stat, errmsg)
    class(osk_solution), intent(in) :: self
    complex(c_double_complex), allocatable, intent(out), optional :: d_mass(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_beads
    complex(c_double_complex), allocatable :: d_mass_(:)
    n_beads = 0
    call self%counts(n_beads=n_beads, stat=state%status, errmsg=state%message)
    allocate (d_mass_(n_beads), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_mass_gradient(pointer_of(self), int(n_beads, &
        c_size_t), d_mass_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(d_mass)) call move_alloc(d_mass_, d_mass)
  end subroutine

  !> Gives the load's derivatives by the constants of consecutive body springs.
  !>
  !> Inputs:
  !> - first: The index of the first body spring. [index]
  !> - n: The number of body springs. [integer]
  !>
  !> Results:
  !> - d_stiffness: The derivatives by the stiffness. [complex, n; time]
  !> - d_friction: The derivatives by the friction along the spring. [complex, n; dimensionless]
  !> - d_transverse_friction: The derivatives by the friction across the spring. [complex, n; dimensionless]
  !> - d_rest_length: The derivatives by the rest length. [complex, n; mass/(length time)]
  subroutine solution_body_spring_gradient(self, first, n, d_stiffness, d_friction, &
      d_transverse_friction, d_rest_length, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(in) :: first
    integer, intent(in) :: n
    complex(c_double_complex), allocatable, intent(out), optional :: d_stiffness(:)
    complex(c_double_complex), allocatable, intent(out), optional :: d_friction(:)
    complex(c_double_complex), allocatable, intent(out), optional :: d_transverse_friction(:)
    complex(c_double_complex), allocatable, intent(out), optional :: d_rest_length(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex), allocatable :: d_stiffness_(:)
    complex(c_double_complex), allocatable :: d_friction_(:)
    complex(c_double_complex), allocatable :: d_transverse_friction_(:)
    complex(c_double_complex), allocatable :: d_rest_length_(:)
    allocate (d_stiffness_(n), stat=state%allocation)
    call check_memory(state)
    allocate (d_friction_(n), stat=state%allocation)
    call check_memory(state)
    allocate (d_transverse_friction_(n), stat=state%allocation)
    call check_memory(state)
    allocate (d_rest_length_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_body_spring_gradient(pointer_of(self), &
        int(first, c_int64_t) - 1, int(n, c_size_t), d_stiffness_, d_friction_, d_transverse_friction_, &
        d_rest_length_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(d_stiffness)) call move_alloc(d_stiffness_, d_stiffness)
    if (present(d_friction)) call move_alloc(d_friction_, d_friction)
    if (present(d_transverse_friction)) call move_alloc(d_transverse_friction_, d_transverse_friction)
    if (present(d_rest_length)) call move_alloc(d_rest_length_, d_rest_length)
  end subroutine

  !> Gives the load's derivatives by an exact sphere's constants. All but the first are zero for a rigid
  !> sphere.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be an exact sphere. [index]
  !>
  !> Results:
  !> - d_density: By the density. [complex; length^3/time]
  !> - d_shear_modulus: By the interior's shear modulus. [complex; length time]
  !> - d_viscosity: By the interior's viscosity. [complex; length]
  !> - d_membrane_moduli: By the membrane's shear, area and bending moduli. [complex, 3; time, over length^2
  !>     for the last]
  !> - d_membrane_viscosities: By the membrane's three viscosities. [complex, 3; dimensionless, over length^2
  !>     for the last]
  !> - d_mass_per_area: By the membrane's mass per area. [complex; length^2/time]
  subroutine solution_sphere_gradient(self, body, d_density, d_shear_modulus, d_viscosity, &
      d_membrane_moduli, d_membrane_viscosities, d_mass_per_area, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(in) :: body
    complex(c_double_complex), intent(out), optional :: d_density
    complex(c_double_complex), intent(out), optional :: d_shear_modulus
    complex(c_double_complex), intent(out), optional :: d_viscosity
    complex(c_double_complex), intent(out), optional :: d_membrane_moduli(3)
    complex(c_double_complex), intent(out), optional :: d_membrane_viscosities(3)
    complex(c_double_complex), intent(out), optional :: d_mass_per_area
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: d_density_
    complex(c_double_complex) :: d_shear_modulus_
    complex(c_double_complex) :: d_viscosity_
    complex(c_double_complex) :: d_membrane_moduli_(3)
    complex(c_double_complex) :: d_membrane_viscosities_(3)
    complex(c_double_complex) :: d_mass_per_area_
    if (state%status == 0) call check(state, osk_solution_sphere_gradient(pointer_of(self), int(body, &
        c_int64_t) - 1, d_density_, d_shear_modulus_, d_viscosity_, d_membrane_moduli_, &
        d_membrane_viscosities_, d_mass_per_area_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(d_density)) d_density = d_density_
    if (present(d_shear_modulus)) d_shear_modulus = d_shear_modulus_
    if (present(d_viscosity)) d_viscosity = d_viscosity_
    if (present(d_membrane_moduli)) d_membrane_moduli = d_membrane_moduli_
    if (present(d_membrane_viscosities)) d_membrane_viscosities = d_membrane_viscosities_
    if (present(d_mass_per_area)) d_mass_per_area = d_mass_per_area_
  end subroutine

  !> Gives the load's derivative by an exact sphere's tension. It is zero for a rigid sphere.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be an exact sphere. [index]
  !>
  !> Results:
  !> - d_tension: The derivative. [complex; time]
  subroutine solution_tension_gradient(self, body, d_tension, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(in) :: body
    complex(c_double_complex), intent(out), optional :: d_tension
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: d_tension_
    if (state%status == 0) call check(state, osk_solution_tension_gradient(pointer_of(self), int(body, &
        c_int64_t) - 1, d_tension_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(d_tension)) d_tension = d_tension_
  end subroutine

  !> Solves at several overtones of a quartz resonator, and gives its shifts from the bare liquid.
  !>
  !> Inputs:
  !> - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
  !> - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
  !> - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE. The
  !>     default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
  !>
  !> Results:
  !> - df: The frequency shifts Delta f. [real, n; 1/time]
  !> - df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
  !> - dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
  !> - dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
  !> - acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
  subroutine domain_qcm_sweep(self, f0, overtones, z_q, df, df_per_n, dgamma, dd, acoustic_ratio, stat, &
      errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: f0
    integer, intent(in) :: overtones(..)
    real(c_double), intent(in), optional :: z_q
    real(c_double), allocatable, intent(out), optional :: df(:)
    real(c_double), allocatable, intent(out), optional :: df_per_n(:)
    real(c_double), allocatable, intent(out), optional :: dgamma(:)
    real(c_double), allocatable, intent(out), optional :: dd(:)
    real(c_double), allocatable, intent(out), optional :: acoustic_ratio(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: z_q_
    integer :: n
    integer(c_int32_t), allocatable :: overtones_(:)
    real(c_double), allocatable :: df_(:)
    real(c_double), allocatable :: df_per_n_(:)
    real(c_double), allocatable :: dgamma_(:)
    real(c_double), allocatable :: dd_(:)
    real(c_double), allocatable :: acoustic_ratio_(:)
    z_q_ = OSK_QUARTZ_IMPEDANCE
    if (present(z_q)) z_q_ = z_q
    call take_int(state, 'overtones', overtones, [-1], overtones_)
    n = max(state%lengths(1), 0)
    allocate (df_(n), stat=state%allocation)
    call check_memory(state)
    allocate (df_per_n_(n), stat=state%allocation)
    call check_memory(state)
    allocate (dgamma_(n), stat=state%allocation)
    call check_memory(state)
    allocate (dd_(n), stat=state%allocation)
    call check_memory(state)
    allocate (acoustic_ratio_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_qcm_sweep(pointer_of(self), f0, z_q_, int(n, c_size_t), &
        overtones_, df_, df_per_n_, dgamma_, dd_, acoustic_ratio_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(df)) call move_alloc(df_, df)
    if (present(df_per_n)) call move_alloc(df_per_n_, df_per_n)
    if (present(dgamma)) call move_alloc(dgamma_, dgamma)
    if (present(dd)) call move_alloc(dd_, dd)
    if (present(acoustic_ratio)) call move_alloc(acoustic_ratio_, acoustic_ratio)
  end subroutine

  !> Converts impedances into the shifts of a quartz resonator, as qcm_sweep gives them.
  !>
  !> Inputs:
  !> - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
  !> - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
  !> - z: The impedance at each overtone, less the bare liquid's. [complex, n; mass/(length^2 time)]
  !> - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE. The
  !>     default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
  !>
  !> Results:
  !> - df: The frequency shifts Delta f. [real, n; 1/time]
  !> - df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
  !> - dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
  !> - dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
  !> - acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
  subroutine qcm_shifts(f0, overtones, z, z_q, df, df_per_n, dgamma, dd, acoustic_ratio, stat, errmsg)
    real(c_double), intent(in) :: f0
    integer, intent(in) :: overtones(..)
    complex(c_double_complex), intent(in) :: z(..)
    real(c_double), intent(in), optional :: z_q
    real(c_double), allocatable, intent(out), optional :: df(:)
    real(c_double), allocatable, intent(out), optional :: df_per_n(:)
    real(c_double), allocatable, intent(out), optional :: dgamma(:)
    real(c_double), allocatable, intent(out), optional :: dd(:)
    real(c_double), allocatable, intent(out), optional :: acoustic_ratio(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: z_q_
    integer :: n
    integer(c_int32_t), allocatable :: overtones_(:)
    complex(c_double_complex), allocatable :: z_(:)
    real(c_double), allocatable :: df_(:)
    real(c_double), allocatable :: df_per_n_(:)
    real(c_double), allocatable :: dgamma_(:)
    real(c_double), allocatable :: dd_(:)
    real(c_double), allocatable :: acoustic_ratio_(:)
    z_q_ = OSK_QUARTZ_IMPEDANCE
    if (present(z_q)) z_q_ = z_q
    call take_int(state, 'overtones', overtones, [-1], overtones_)
    call take_complex(state, 'z', z, [-1], z_)
    n = max(state%lengths(1), 0)
    allocate (df_(n), stat=state%allocation)
    call check_memory(state)
    allocate (df_per_n_(n), stat=state%allocation)
    call check_memory(state)
    allocate (dgamma_(n), stat=state%allocation)
    call check_memory(state)
    allocate (dd_(n), stat=state%allocation)
    call check_memory(state)
    allocate (acoustic_ratio_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_qcm_shifts(f0, z_q_, int(n, c_size_t), overtones_, z_, &
        df_, df_per_n_, dgamma_, dd_, acoustic_ratio_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(df)) call move_alloc(df_, df)
    if (present(df_per_n)) call move_alloc(df_per_n_, df_per_n)
    if (present(dgamma)) call move_alloc(dgamma_, dgamma)
    if (present(dd)) call move_alloc(dd_, dd)
    if (present(acoustic_ratio)) call move_alloc(acoustic_ratio_, acoustic_ratio)
  end subroutine

  !> Computes the thermal spectrum of an observable. The wall is at rest, and external forces are left out.
  !>
  !> Inputs:
  !> - kT: The thermal energy. [real; energy]
  !> - weights_xyz: The weights that define the observable, which is the sum of the beads' displacements times
  !>     these. rigid_mode gives the usual ones. [real, 3 x n_beads; any unit]
  !> - omega: The angular frequencies. [real, n; 1/time]
  !>
  !> Results:
  !> - psd: The one-sided spectral density per hertz, whose integral over the frequency in hertz is the
  !>     observable's variance. At omega = 0 it is the limit, which is infinite if nothing holds the
  !>     observable. [real, n; observable^2 time]
  subroutine domain_thermal_spectrum(self, kT, weights_xyz, omega, psd, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: kT
    real(c_double), intent(in) :: weights_xyz(..)
    real(c_double), intent(in) :: omega(..)
    real(c_double), allocatable, intent(out), optional :: psd(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_beads
    real(c_double), allocatable :: weights_xyz_(:)
    integer :: n
    real(c_double), allocatable :: omega_(:)
    real(c_double), allocatable :: psd_(:)
    call take_real(state, 'weights_xyz', weights_xyz, [3, -1], weights_xyz_)
    call take_real(state, 'omega', omega, [-2], omega_)
    n_beads = max(state%lengths(1), 0)
    n = max(state%lengths(2), 0)
    allocate (psd_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_thermal_spectrum(pointer_of(self), kT, int(n_beads, &
        c_size_t), weights_xyz_, int(n, c_size_t), omega_, psd_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(psd)) call move_alloc(psd_, psd)
  end subroutine

  !> Computes how an observable responds to the force that is conjugate to it. The wall is at rest, and
  !> external forces are left out.
  !>
  !> Inputs:
  !> - weights_xyz: The weights that define the observable, which is the sum of the beads' displacements times
  !>     these. rigid_mode gives the usual ones. [real, 3 x n_beads; any unit]
  !> - omega: The angular frequencies. [real, n; 1/time]
  !>
  !> Results:
  !> - chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
  !> - solves: The number of frequencies that were solved and not interpolated. [integer]
  subroutine domain_susceptibility(self, weights_xyz, omega, chi, solves, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: weights_xyz(..)
    real(c_double), intent(in) :: omega(..)
    complex(c_double_complex), allocatable, intent(out), optional :: chi(:)
    integer, intent(out), optional :: solves
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_beads
    real(c_double), allocatable :: weights_xyz_(:)
    integer :: n
    real(c_double), allocatable :: omega_(:)
    complex(c_double_complex), allocatable :: chi_(:)
    integer(c_int64_t) :: solves_
    call take_real(state, 'weights_xyz', weights_xyz, [3, -1], weights_xyz_)
    call take_real(state, 'omega', omega, [-2], omega_)
    n_beads = max(state%lengths(1), 0)
    n = max(state%lengths(2), 0)
    allocate (chi_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_susceptibility(pointer_of(self), int(n_beads, c_size_t), &
        weights_xyz_, int(n, c_size_t), omega_, chi_, solves_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(chi)) call move_alloc(chi_, chi)
    if (present(solves)) solves = int(solves_)
  end subroutine

  !> Computes the thermal spectrum of an observable of the bodies' translation and rotation. The wall is at
  !> rest, and external forces are left out.
  !>
  !> Inputs:
  !> - kT: The thermal energy. [real; energy]
  !> - weights: The weights that define the observable: for each body, those of its centre's displacement
  !>     along x, y and z, and then those of its rotation about them. [real, 6 x n_bodies; any unit]
  !> - omega: The angular frequencies. [real, n; 1/time]
  !>
  !> Results:
  !> - psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n; observable^2
  !>     time]
  subroutine domain_body_spectrum(self, kT, weights, omega, psd, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: kT
    real(c_double), intent(in) :: weights(..)
    real(c_double), intent(in) :: omega(..)
    real(c_double), allocatable, intent(out), optional :: psd(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_bodies
    real(c_double), allocatable :: weights_(:)
    integer :: n
    real(c_double), allocatable :: omega_(:)
    real(c_double), allocatable :: psd_(:)
    call take_real(state, 'weights', weights, [6, -1], weights_)
    call take_real(state, 'omega', omega, [-2], omega_)
    n_bodies = max(state%lengths(1), 0)
    n = max(state%lengths(2), 0)
    allocate (psd_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_body_spectrum(pointer_of(self), kT, int(n_bodies, &
        c_size_t), weights_, int(n, c_size_t), omega_, psd_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(psd)) call move_alloc(psd_, psd)
  end subroutine

  !> Computes how an observable of the bodies responds to the force that is conjugate to it. The wall is at
  !> rest, and external forces are left out.
  !>
  !> Inputs:
  !> - weights: The weights that define the observable: for each body, those of its centre's displacement
  !>     along x, y and z, and then those of its rotation about them. [real, 6 x n_bodies; any unit]
  !> - omega: The angular frequencies. [real, n; 1/time]
  !>
  !> Results:
  !> - chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
  !> - solves: The number of frequencies that were solved and not interpolated. [integer]
  subroutine domain_body_susceptibility(self, weights, omega, chi, solves, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: weights(..)
    real(c_double), intent(in) :: omega(..)
    complex(c_double_complex), allocatable, intent(out), optional :: chi(:)
    integer, intent(out), optional :: solves
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_bodies
    real(c_double), allocatable :: weights_(:)
    integer :: n
    real(c_double), allocatable :: omega_(:)
    complex(c_double_complex), allocatable :: chi_(:)
    integer(c_int64_t) :: solves_
    call take_real(state, 'weights', weights, [6, -1], weights_)
    call take_real(state, 'omega', omega, [-2], omega_)
    n_bodies = max(state%lengths(1), 0)
    n = max(state%lengths(2), 0)
    allocate (chi_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_body_susceptibility(pointer_of(self), int(n_bodies, &
        c_size_t), weights_, int(n, c_size_t), omega_, chi_, solves_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(chi)) call move_alloc(chi_, chi)
    if (present(solves)) solves = int(solves_)
  end subroutine

  !> Computes the thermal spectrum of one shape mode of a soft sphere: the amplitude u of one real orthonormal
  !> harmonic Y in its radius R + u Y. The wall is at rest, and external forces are left out.
  !>
  !> Inputs:
  !> - kT: The thermal energy. [real; energy]
  !> - body: The index of the body, which must be a soft exact sphere. [index]
  !> - degree: The degree l of the harmonic, from 2 to 20. [integer]
  !> - order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi) unless m is
  !>     negative, and then as sin(-m phi). [integer]
  !> - omega: The angular frequencies. [real, n; 1/time]
  !>
  !> Results:
  !> - psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n; observable^2
  !>     time]
  subroutine domain_shape_spectrum(self, kT, body, degree, order, omega, psd, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: kT
    integer, intent(in) :: body
    integer, intent(in) :: degree
    integer, intent(in) :: order
    real(c_double), intent(in) :: omega(..)
    real(c_double), allocatable, intent(out), optional :: psd(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: omega_(:)
    real(c_double), allocatable :: psd_(:)
    call take_real(state, 'omega', omega, [-1], omega_)
    n = max(state%lengths(1), 0)
    allocate (psd_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_shape_spectrum(pointer_of(self), kT, int(body, &
        c_int64_t) - 1, int(degree, c_int32_t), int(order, c_int32_t), int(n, c_size_t), omega_, psd_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(psd)) call move_alloc(psd_, psd)
  end subroutine

  !> Computes how one shape mode of a soft sphere, as shape_spectrum defines it, responds to the force that is
  !> conjugate to it. The wall is at rest, and external forces are left out.
  !>
  !> Inputs:
  !> - body: The index of the body, which must be a soft exact sphere. [index]
  !> - degree: The degree l of the harmonic, from 2 to 20. [integer]
  !> - order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi) unless m is
  !>     negative, and then as sin(-m phi). [integer]
  !> - omega: The angular frequencies. [real, n; 1/time]
  !>
  !> Results:
  !> - chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
  !> - solves: The number of frequencies that were solved and not interpolated. [integer]
  subroutine domain_shape_susceptibility(self, body, degree, order, omega, chi, solves, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: body
    integer, intent(in) :: degree
    integer, intent(in) :: order
    real(c_double), intent(in) :: omega(..)
    complex(c_double_complex), allocatable, intent(out), optional :: chi(:)
    integer, intent(out), optional :: solves
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: omega_(:)
    complex(c_double_complex), allocatable :: chi_(:)
    integer(c_int64_t) :: solves_
    call take_real(state, 'omega', omega, [-1], omega_)
    n = max(state%lengths(1), 0)
    allocate (chi_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_shape_susceptibility(pointer_of(self), int(body, &
        c_int64_t) - 1, int(degree, c_int32_t), int(order, c_int32_t), int(n, c_size_t), omega_, chi_, &
        solves_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(chi)) call move_alloc(chi_, chi)
    if (present(solves)) solves = int(solves_)
  end subroutine

  !> Gives the weights of an observable for thermal_spectrum: the mean displacement of some beads, or their
  !> mean rotation about an axis through their mean position.
  !>
  !> Inputs:
  !> - beads: The chosen beads. [index, n]
  !> - mode: The motion: 0, 1 or 2 is the displacement along x, y or z, and 3, 4 or 5 is the rotation about
  !>     that axis. [integer]
  !>
  !> Results:
  !> - weights_xyz: The weights of all beads, which are zero for those not chosen. [real, 3 x n_beads;
  !>     dimensionless, or 1/length for a rotation]
  subroutine domain_rigid_mode(self, beads, mode, weights_xyz, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: beads(..)
    integer, intent(in) :: mode
    real(c_double), allocatable, intent(out), optional :: weights_xyz(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: beads_(:)
    integer :: n_beads
    real(c_double), allocatable :: weights_xyz_(:, :)
    call take_index(state, 'beads', beads, [-1], beads_)
    n = max(state%lengths(1), 0)
    n_beads = 0
    call self%count(OSK_COUNT_BEADS, count=n_beads, stat=state%status, errmsg=state%message)
    allocate (weights_xyz_(3, n_beads), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_rigid_mode(pointer_of(self), int(n, c_size_t), beads_, &
        int(mode, c_int32_t), int(n_beads, c_size_t), weights_xyz_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(weights_xyz)) call move_alloc(weights_xyz_, weights_xyz)
  end subroutine

  !> Creates the paper's tether ensemble, in which the linker has a Gaussian length and any direction that
  !> ends high enough above the wall.
  !>
  !> Inputs:
  !> - mean: The mean of the Gaussian. [real; length]
  !> - deviation: The standard deviation of the Gaussian. [real; length]
  !> - min_height: The least height above the wall at which the linker may end. [real; length]
  !> - order: The order of the quadrature, from 3 to 32. It gives 6 order^3 members, at 3 order different
  !>     heights. [integer]
  !>
  !> Results:
  !> - ensemble: The new ensemble.
  subroutine ensemble_gaussian_tether(mean, deviation, min_height, order, ensemble, stat, errmsg)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: deviation
    real(c_double), intent(in) :: min_height
    integer, intent(in) :: order
    type(osk_ensemble), intent(inout) :: ensemble
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: ensemble_
    if (state%status == 0) call check(state, osk_ensemble_gaussian_tether(mean, deviation, min_height, &
        int(order, c_int32_t), ensemble_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(ensemble, ensemble_, osk_ensemble_destroy)
  end subroutine

  !> Creates any tether ensemble. In each member, what hangs on the domain's one linker is carried, without
  !> turning, until the linker lies relaxed along that member's vector. All else stays where it is.
  !>
  !> Inputs:
  !> - vectors: The vector from the anchor to the linker's other end, in each member. [real, 3 x n; length]
  !> - weights: The members' statistical weights, which the library normalises. [real, n; any unit]
  !>
  !> Results:
  !> - ensemble: The new ensemble.
  subroutine ensemble_tethers(vectors, weights, ensemble, stat, errmsg)
    real(c_double), intent(in) :: vectors(..)
    real(c_double), intent(in) :: weights(..)
    type(osk_ensemble), intent(inout) :: ensemble
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: vectors_(:)
    real(c_double), allocatable :: weights_(:)
    type(c_ptr) :: ensemble_
    call take_real(state, 'vectors', vectors, [3, -1], vectors_)
    call take_real(state, 'weights', weights, [-1], weights_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_ensemble_tethers(int(n, c_size_t), vectors_, weights_, &
        ensemble_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(ensemble, ensemble_, osk_ensemble_destroy)
  end subroutine

  !> Creates an ensemble of equally weighted frames, such as those of a simulation. In each frame, the centres
  !> of all exact spheres may follow those of the beads, and then count among them.
  !>
  !> Inputs:
  !> - xyz: The centres of all beads in each frame. [real, 3 x n_beads x n_frames; length]
  !> - relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
  !>     lengths. [boolean]
  !>
  !> Results:
  !> - ensemble: The new ensemble.
  subroutine ensemble_frames(xyz, relax, ensemble, stat, errmsg)
    real(c_double), intent(in) :: xyz(..)
    logical, intent(in) :: relax
    type(osk_ensemble), intent(inout) :: ensemble
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_frames
    integer :: n_beads
    real(c_double), allocatable :: xyz_(:)
    type(c_ptr) :: ensemble_
    call take_real(state, 'xyz', xyz, [3, -2, -1], xyz_)
    n_frames = max(state%lengths(1), 0)
    n_beads = max(state%lengths(2), 0)
    if (state%status == 0) call check(state, osk_ensemble_frames(int(n_frames, c_size_t), int(n_beads, &
        c_size_t), xyz_, merge(1_c_int32_t, 0_c_int32_t, relax), ensemble_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(ensemble, ensemble_, osk_ensemble_destroy)
  end subroutine

  !> Creates an ensemble of equally weighted frames that each have their own box, as those of a run at
  !> constant pressure do. Anchors stay where they are.
  !>
  !> Inputs:
  !> - xyz: The centres of all beads in each frame. [real, 3 x n_beads x n_frames; length]
  !> - boxes: The sides of each frame's box along x and y. [real, 2 x n_frames; length]
  !> - relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
  !>     lengths. [boolean]
  !>
  !> Results:
  !> - ensemble: The new ensemble.
  subroutine ensemble_frames_in_boxes(xyz, boxes, relax, ensemble, stat, errmsg)
    real(c_double), intent(in) :: xyz(..)
    real(c_double), intent(in) :: boxes(..)
    logical, intent(in) :: relax
    type(osk_ensemble), intent(inout) :: ensemble
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_frames
    integer :: n_beads
    real(c_double), allocatable :: xyz_(:)
    real(c_double), allocatable :: boxes_(:)
    type(c_ptr) :: ensemble_
    call take_real(state, 'xyz', xyz, [3, -2, -1], xyz_)
    call take_real(state, 'boxes', boxes, [2, -1], boxes_)
    n_frames = max(state%lengths(1), 0)
    n_beads = max(state%lengths(2), 0)
    if (state%status == 0) call check(state, osk_ensemble_frames_in_boxes(int(n_frames, c_size_t), &
        int(n_beads, c_size_t), xyz_, boxes_, merge(1_c_int32_t, 0_c_int32_t, relax), ensemble_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(ensemble, ensemble_, osk_ensemble_destroy)
  end subroutine

  !> Averages the load over an ensemble. The standard errors take frames as independent. They are infinite for
  !> a single frame, and 0 for a tether ensemble.
  !>
  !> Inputs:
  !> - ensemble: The ensemble.
  !> - omega: The angular frequency. [real; 1/time]
  !>
  !> Results:
  !> - load: The mean load. [complex; mass/time]
  !> - standard_error: The standard errors of its real and imaginary parts. [real, 2; mass/time]
  subroutine domain_ensemble_load(self, ensemble, omega, load, standard_error, stat, errmsg)
    class(osk_domain), intent(in) :: self
    type(osk_ensemble), intent(in) :: ensemble
    real(c_double), intent(in) :: omega
    complex(c_double_complex), intent(out), optional :: load
    real(c_double), intent(out), optional :: standard_error(2)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    complex(c_double_complex) :: load_
    real(c_double) :: standard_error_(2)
    if (state%status == 0) call check(state, osk_ensemble_load(pointer_of(self), pointer_of(ensemble), &
        omega, load_, standard_error_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(load)) load = load_
    if (present(standard_error)) standard_error = standard_error_
  end subroutine

  !> Averages the QCM-D shifts over an ensemble. The standard errors are as in ensemble_load.
  !>
  !> Inputs:
  !> - ensemble: The ensemble.
  !> - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
  !> - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
  !> - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE. The
  !>     default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
  !>
  !> Results:
  !> - df_per_n: The means of Delta f/n. [real, n; 1/time]
  !> - dd: The means of Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
  !> - df_per_n_error: The standard errors of Delta f/n. [real, n; 1/time]
  !> - dd_error: The standard errors of Delta D. [real, n; dimensionless]
  subroutine domain_ensemble_sweep(self, ensemble, f0, overtones, z_q, df_per_n, dd, df_per_n_error, &
      dd_error, stat, errmsg)
    class(osk_domain), intent(in) :: self
    type(osk_ensemble), intent(in) :: ensemble
    real(c_double), intent(in) :: f0
    integer, intent(in) :: overtones(..)
    real(c_double), intent(in), optional :: z_q
    real(c_double), allocatable, intent(out), optional :: df_per_n(:)
    real(c_double), allocatable, intent(out), optional :: dd(:)
    real(c_double), allocatable, intent(out), optional :: df_per_n_error(:)
    real(c_double), allocatable, intent(out), optional :: dd_error(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: z_q_
    integer :: n
    integer(c_int32_t), allocatable :: overtones_(:)
    real(c_double), allocatable :: df_per_n_(:)
    real(c_double), allocatable :: dd_(:)
    real(c_double), allocatable :: df_per_n_error_(:)
    real(c_double), allocatable :: dd_error_(:)
    z_q_ = OSK_QUARTZ_IMPEDANCE
    if (present(z_q)) z_q_ = z_q
    call take_int(state, 'overtones', overtones, [-1], overtones_)
    n = max(state%lengths(1), 0)
    allocate (df_per_n_(n), stat=state%allocation)
    call check_memory(state)
    allocate (dd_(n), stat=state%allocation)
    call check_memory(state)
    allocate (df_per_n_error_(n), stat=state%allocation)
    call check_memory(state)
    allocate (dd_error_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_ensemble_sweep(pointer_of(self), pointer_of(ensemble), &
        f0, z_q_, int(n, c_size_t), overtones_, df_per_n_, dd_, df_per_n_error_, dd_error_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(df_per_n)) call move_alloc(df_per_n_, df_per_n)
    if (present(dd)) call move_alloc(dd_, dd)
    if (present(df_per_n_error)) call move_alloc(df_per_n_error_, df_per_n_error)
    if (present(dd_error)) call move_alloc(dd_error_, dd_error)
  end subroutine

  !> Averages the load over a tether ensemble, for every combination of the linker's stiffness and friction.
  !> The whole map costs two solves for each member.
  !>
  !> Inputs:
  !> - ensemble: The ensemble, which must be one of tethers.
  !> - omega: The angular frequency. [real; 1/time]
  !> - stiffness: The linker's stiffnesses to try. [real, n_stiffness; force/length]
  !> - friction: The linker's frictions to try. [real, n_friction; mass/time]
  !>
  !> Results:
  !> - loads: The mean load for each combination. [complex, n_friction x n_stiffness; mass/time]
  subroutine domain_ensemble_map(self, ensemble, omega, stiffness, friction, loads, stat, errmsg)
    class(osk_domain), intent(in) :: self
    type(osk_ensemble), intent(in) :: ensemble
    real(c_double), intent(in) :: omega
    real(c_double), intent(in) :: stiffness(..)
    real(c_double), intent(in) :: friction(..)
    complex(c_double_complex), allocatable, intent(out), optional :: loads(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_stiffness
    real(c_double), allocatable :: stiffness_(:)
    integer :: n_friction
    real(c_double), allocatable :: friction_(:)
    complex(c_double_complex), allocatable :: loads_(:, :)
    call take_real(state, 'stiffness', stiffness, [-1], stiffness_)
    call take_real(state, 'friction', friction, [-2], friction_)
    n_stiffness = max(state%lengths(1), 0)
    n_friction = max(state%lengths(2), 0)
    allocate (loads_(n_friction, n_stiffness), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_ensemble_map(pointer_of(self), pointer_of(ensemble), &
        omega, int(n_stiffness, c_size_t), stiffness_, int(n_friction, c_size_t), friction_, loads_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(loads)) call move_alloc(loads_, loads)
  end subroutine

  !> Creates a fit to measured QCM-D shifts. NaN, or an infinite standard deviation, marks a missing value. An
  !> analysis of OSK_SAMPLE_STRUCTURE does the same and more, so prefer that in a new program.
  !>
  !> Inputs:
  !> - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
  !> - convention: Whether `df` is already divided by the overtone number, as osk_convention%whole or
  !>     osk_convention%per_overtone. [option]
  !> - dd_unit: What 1 stands for in `dd` and `dd_sigma`. It is 1e-6 on most instruments. [real;
  !>     dimensionless]
  !> - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
  !> - df: The measured frequency shifts. [real, n; 1/time]
  !> - df_sigma: The standard deviations of `df`, in the same convention. [real, n; 1/time]
  !> - dd: The measured dissipation shifts. [real, n; units of dd_unit]
  !> - dd_sigma: The standard deviations of `dd`. [real, n; units of dd_unit]
  !> - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE. The
  !>     default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
  subroutine fit_create(self, f0, convention, dd_unit, overtones, df, df_sigma, dd, dd_sigma, z_q, stat, &
      errmsg)
    class(osk_fit), intent(inout) :: self
    real(c_double), intent(in) :: f0
    class(*), intent(in) :: convention
    real(c_double), intent(in) :: dd_unit
    integer, intent(in) :: overtones(..)
    real(c_double), intent(in) :: df(..)
    real(c_double), intent(in) :: df_sigma(..)
    real(c_double), intent(in) :: dd(..)
    real(c_double), intent(in) :: dd_sigma(..)
    real(c_double), intent(in), optional :: z_q
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: z_q_
    integer :: convention_
    integer :: n
    integer(c_int32_t), allocatable :: overtones_(:)
    real(c_double), allocatable :: df_(:)
    real(c_double), allocatable :: df_sigma_(:)
    real(c_double), allocatable :: dd_(:)
    real(c_double), allocatable :: dd_sigma_(:)
    type(c_ptr) :: out_
    z_q_ = OSK_QUARTZ_IMPEDANCE
    if (present(z_q)) z_q_ = z_q
    convention_ = option_code(state, 'convention', convention)
    call take_int(state, 'overtones', overtones, [-1], overtones_)
    call take_real(state, 'df', df, [-1], df_)
    call take_real(state, 'df_sigma', df_sigma, [-1], df_sigma_)
    call take_real(state, 'dd', dd, [-1], dd_)
    call take_real(state, 'dd_sigma', dd_sigma, [-1], dd_sigma_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_fit_create(f0, z_q_, int(convention_, c_int32_t), &
        dd_unit, int(n, c_size_t), overtones_, df_, df_sigma_, dd_, dd_sigma_, out_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(self, out_, osk_fit_destroy)
  end subroutine

  !> Creates an independent copy of a fit, with the same data, parameters and result.
  !>
  !> Results:
  !> - duplicate: The copy.
  subroutine fit_copy(self, duplicate, stat, errmsg)
    class(osk_fit), intent(in) :: self
    type(osk_fit), intent(inout) :: duplicate
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: duplicate_
    if (state%status == 0) call check(state, osk_fit_copy(pointer_of(self), duplicate_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(duplicate, duplicate_, osk_fit_destroy)
  end subroutine

  !> Adds a parameter to a fit: one value of a quantity, which some parts of the structure share.
  !>
  !> Inputs:
  !> - quantity: What the parameter is, as an option such as osk_quantity%spring_stiffness. [option]
  !> - members: The springs, linkers, contacts, beads or bodies that share it. The number density has none.
  !>     [index, n]
  !> - start: The value at which the search starts. It may be zero or far off, but negative only for a mass.
  !>     [real; the quantity's unit]
  !>
  !> Results:
  !> - parameter: The index of the new parameter. [index]
  subroutine fit_add_parameter(self, quantity, members, start, parameter, stat, errmsg)
    class(osk_fit), intent(in) :: self
    class(*), intent(in) :: quantity
    integer, intent(in) :: members(..)
    real(c_double), intent(in) :: start
    integer, intent(out), optional :: parameter
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: quantity_
    integer :: n
    integer(c_int64_t), allocatable :: members_(:)
    integer(c_int64_t) :: parameter_
    quantity_ = option_code(state, 'quantity', quantity)
    call take_index(state, 'members', members, [-1], members_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_fit_add_parameter(pointer_of(self), int(quantity_, &
        c_int32_t), int(n, c_size_t), members_, start, parameter_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(parameter)) parameter = int(parameter_) + 1
  end subroutine

  !> Finds the parameters that explain the data best. A search that stops short of a minimum fails with
  !> OSK_ERROR_INACCURATE.
  !>
  !> Inputs:
  !> - domain: The structure whose parameters are sought. It is not changed.
  !> - ensemble: The configurations to average over. If left out, the domain's own is used.
  subroutine fit_run(self, domain, ensemble, stat, errmsg)
    class(osk_fit), intent(in) :: self
    type(osk_domain), intent(in) :: domain
    type(osk_ensemble), intent(in), optional :: ensemble
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: ensemble_
    ensemble_ = c_null_ptr
    if (present(ensemble)) ensemble_ = pointer_of(ensemble)
    if (state%status == 0) call check(state, osk_fit_run(pointer_of(self), pointer_of(domain), ensemble_))
    call report(state, stat, errmsg)
  end subroutine

  !> Counts a fit's overtones and parameters.
  !>
  !> Results:
  !> - n_overtones: The number of overtones. [integer]
  !> - n_parameters: The number of parameters. [integer]
  subroutine fit_counts(self, n_overtones, n_parameters, stat, errmsg)
    class(osk_fit), intent(in) :: self
    integer, intent(out), optional :: n_overtones
    integer, intent(out), optional :: n_parameters
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: n_overtones_
    integer(c_int64_t) :: n_parameters_
    if (state%status == 0) call check(state, osk_fit_counts(pointer_of(self), n_overtones_, &
        n_parameters_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(n_overtones)) n_overtones = int(n_overtones_)
    if (present(n_parameters)) n_parameters = int(n_parameters_)
  end subroutine

  !> Reads the parameters that run found.
  !>
  !> Results:
  !> - values: The best values. [real, n; each quantity's unit]
  !> - standard_errors: Their standard errors, which are infinite where the data say nothing. [real, n; each
  !>     quantity's unit]
  !> - correlations: The correlation coefficient of each two parameters. [real, n x n; dimensionless]
  !> - determined: Whether the data determine each parameter. They do not where its error exceeds its value.
  !>     [boolean, n]
  subroutine fit_parameters(self, values, standard_errors, correlations, determined, stat, errmsg)
    class(osk_fit), intent(in) :: self
    real(c_double), allocatable, intent(out), optional :: values(:)
    real(c_double), allocatable, intent(out), optional :: standard_errors(:)
    real(c_double), allocatable, intent(out), optional :: correlations(:, :)
    logical, allocatable, intent(out), optional :: determined(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: values_(:)
    real(c_double), allocatable :: standard_errors_(:)
    real(c_double), allocatable :: correlations_(:, :)
    integer(c_int32_t), allocatable :: determined_(:)
    n = 0
    call self%counts(n_parameters=n, stat=state%status, errmsg=state%message)
    allocate (values_(n), stat=state%allocation)
    call check_memory(state)
    allocate (standard_errors_(n), stat=state%allocation)
    call check_memory(state)
    allocate (correlations_(n, n), stat=state%allocation)
    call check_memory(state)
    allocate (determined_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_fit_parameters(pointer_of(self), int(n, c_size_t), &
        values_, standard_errors_, correlations_, determined_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(values)) call move_alloc(values_, values)
    if (present(standard_errors)) call move_alloc(standard_errors_, standard_errors)
    if (present(correlations)) call move_alloc(correlations_, correlations)
    if (present(determined)) determined = determined_ /= 0
  end subroutine

  !> Reads how far the fitted model is from the data.
  !>
  !> Results:
  !> - residuals: The model less the data at each overtone, in standard deviations: first the frequency shift,
  !>     then the dissipation. [real, 2 x n; dimensionless]
  !> - chi_square: The sum of the residuals' squares. [real; dimensionless]
  subroutine fit_residuals(self, residuals, chi_square, stat, errmsg)
    class(osk_fit), intent(in) :: self
    real(c_double), allocatable, intent(out), optional :: residuals(:, :)
    real(c_double), intent(out), optional :: chi_square
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: residuals_(:, :)
    real(c_double) :: chi_square_
    n = 0
    call self%counts(n_overtones=n, stat=state%status, errmsg=state%message)
    allocate (residuals_(2, n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_fit_residuals(pointer_of(self), int(n, c_size_t), &
        residuals_, chi_square_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(residuals)) call move_alloc(residuals_, residuals)
    if (present(chi_square)) chi_square = chi_square_
  end subroutine

  !> Reads one sensor from a file of QSense, QCM-I, AWSensors, openQCM or rheoQCM, or a plain table: text, a
  !> workbook or QSoft's .qsd. Whatever is not given is worked out from the file, and notes tells how. If the
  !> file is ambiguous, the call fails and names the argument that settles it. The baseline is the first long
  !> flat stretch in water.
  !>
  !> Inputs:
  !> - path: The file's path. [text]
  !> - sensor: The sensor, counted from 1 as on the instrument, or 0 for the file's first. The default is 0.
  !>     [integer]
  !> - f0: The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none, and 5 MHz is
  !>     then assumed, with a warning wherever it is used. The default is 0.0. [real; 1/time]
  !> - convention: Whether the frequencies are divided by the overtone number, as osk_convention%whole or
  !>     osk_convention%per_overtone, or OSK_FROM_FILE. The default is OSK_FROM_FILE. [option]
  !> - dissipation: What the dissipation columns hold, as osk_dissipation%pure, osk_dissipation%ppm,
  !>     osk_dissipation%half_bandwidth, osk_dissipation%half_bandwidth_per_overtone or
  !>     osk_dissipation%peak_width, or OSK_FROM_FILE. The default is OSK_FROM_FILE. [option]
  !> - time_unit: The seconds that 1 stands for in the time column, or 0 for the file's. The default is 0.0.
  !>     [real; time]
  !> - decimal_mark: The decimal mark, as osk_decimal_mark%point or osk_decimal_mark%comma, or OSK_FROM_FILE.
  !>     The default is OSK_FROM_FILE. [option]
  !> - sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]
  !>
  !> Results:
  !> - recording: The new recording.
  subroutine read_recording(path, recording, sensor, f0, convention, dissipation, time_unit, &
      decimal_mark, sheet, stat, errmsg)
    character(*), intent(in) :: path
    integer, intent(in), optional :: sensor
    real(c_double), intent(in), optional :: f0
    class(*), intent(in), optional :: convention
    class(*), intent(in), optional :: dissipation
    real(c_double), intent(in), optional :: time_unit
    class(*), intent(in), optional :: decimal_mark
    character(*), intent(in), optional :: sheet
    type(osk_recording), intent(inout) :: recording
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: path_
    integer :: sensor_
    real(c_double) :: f0_
    integer :: convention_
    integer :: dissipation_
    real(c_double) :: time_unit_
    integer :: decimal_mark_
    character(:, c_char), allocatable :: sheet_
    type(c_ptr) :: recording_
    path_ = trim(path)//c_null_char
    sensor_ = 0
    if (present(sensor)) sensor_ = sensor
    f0_ = 0.0_c_double
    if (present(f0)) f0_ = f0
    convention_ = OSK_FROM_FILE
    if (present(convention)) convention_ = option_code(state, 'convention', convention)
    dissipation_ = OSK_FROM_FILE
    if (present(dissipation)) dissipation_ = option_code(state, 'dissipation', dissipation)
    time_unit_ = 0.0_c_double
    if (present(time_unit)) time_unit_ = time_unit
    decimal_mark_ = OSK_FROM_FILE
    if (present(decimal_mark)) decimal_mark_ = option_code(state, 'decimal_mark', decimal_mark)
    sheet_ = c_null_char
    if (present(sheet)) sheet_ = trim(sheet)//c_null_char
    if (state%status == 0) call check(state, osk_read_recording(path_, int(sensor_, c_int32_t), f0_, &
        int(convention_, c_int32_t), int(dissipation_, c_int32_t), time_unit_, int(decimal_mark_, &
        c_int32_t), sheet_, recording_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(recording, recording_, osk_recording_destroy)
  end subroutine

  !> Reads a recording as read_recording does, from a file whose columns you name: a log with no header, or
  !> one whose names are not understood.
  !>
  !> Inputs:
  !> - path: The file's path. [text]
  !> - columns: A name for each column in turn, between commas, such as "time_ms,-,f3,D3". A name that is not
  !>     known leaves its column out. If it is empty, the file's own names are used. [text]
  !> - sensor: The sensor, counted from 1 as on the instrument, or 0 for the file's first. The default is 0.
  !>     [integer]
  !> - f0: The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none, and 5 MHz is
  !>     then assumed, with a warning wherever it is used. The default is 0.0. [real; 1/time]
  !> - convention: Whether the frequencies are divided by the overtone number, as osk_convention%whole or
  !>     osk_convention%per_overtone, or OSK_FROM_FILE. The default is OSK_FROM_FILE. [option]
  !> - dissipation: What the dissipation columns hold, as osk_dissipation%pure, osk_dissipation%ppm,
  !>     osk_dissipation%half_bandwidth, osk_dissipation%half_bandwidth_per_overtone or
  !>     osk_dissipation%peak_width, or OSK_FROM_FILE. The default is OSK_FROM_FILE. [option]
  !> - time_unit: The seconds that 1 stands for in the time column, or 0 for the file's. The default is 0.0.
  !>     [real; time]
  !> - decimal_mark: The decimal mark, as osk_decimal_mark%point or osk_decimal_mark%comma, or OSK_FROM_FILE.
  !>     The default is OSK_FROM_FILE. [option]
  !> - sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]
  !>
  !> Results:
  !> - recording: The new recording.
  subroutine read_recording_columns(path, columns, recording, sensor, f0, convention, dissipation, &
      time_unit, decimal_mark, sheet, stat, errmsg)
    character(*), intent(in) :: path
    character(*), intent(in) :: columns
    integer, intent(in), optional :: sensor
    real(c_double), intent(in), optional :: f0
    class(*), intent(in), optional :: convention
    class(*), intent(in), optional :: dissipation
    real(c_double), intent(in), optional :: time_unit
    class(*), intent(in), optional :: decimal_mark
    character(*), intent(in), optional :: sheet
    type(osk_recording), intent(inout) :: recording
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: path_
    character(:, c_char), allocatable :: columns_
    integer :: sensor_
    real(c_double) :: f0_
    integer :: convention_
    integer :: dissipation_
    real(c_double) :: time_unit_
    integer :: decimal_mark_
    character(:, c_char), allocatable :: sheet_
    type(c_ptr) :: recording_
    path_ = trim(path)//c_null_char
    columns_ = trim(columns)//c_null_char
    sensor_ = 0
    if (present(sensor)) sensor_ = sensor
    f0_ = 0.0_c_double
    if (present(f0)) f0_ = f0
    convention_ = OSK_FROM_FILE
    if (present(convention)) convention_ = option_code(state, 'convention', convention)
    dissipation_ = OSK_FROM_FILE
    if (present(dissipation)) dissipation_ = option_code(state, 'dissipation', dissipation)
    time_unit_ = 0.0_c_double
    if (present(time_unit)) time_unit_ = time_unit
    decimal_mark_ = OSK_FROM_FILE
    if (present(decimal_mark)) decimal_mark_ = option_code(state, 'decimal_mark', decimal_mark)
    sheet_ = c_null_char
    if (present(sheet)) sheet_ = trim(sheet)//c_null_char
    if (state%status == 0) call check(state, osk_read_recording_columns(path_, columns_, int(sensor_, &
        c_int32_t), f0_, int(convention_, c_int32_t), int(dissipation_, c_int32_t), time_unit_, &
        int(decimal_mark_, c_int32_t), sheet_, recording_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(recording, recording_, osk_recording_destroy)
  end subroutine

  !> Creates a recording from arrays, which may hold absolute values or shifts. NaN marks a missing value. The
  !> baseline is the first long flat stretch in water.
  !>
  !> Inputs:
  !> - f0: The fundamental frequency, in hertz. [real; 1/time]
  !> - time: The times in seconds, which must not go back. [real, n_times; time]
  !> - overtones: The overtone numbers, in ascending order. [integer, n_overtones]
  !> - df_per_n: The frequencies over the overtone number, in hertz. [real, n_overtones x n_times; 1/time]
  !> - dd: The dissipations, as pure numbers. [real, n_overtones x n_times; dimensionless]
  subroutine recording_create(self, f0, time, overtones, df_per_n, dd, stat, errmsg)
    class(osk_recording), intent(inout) :: self
    real(c_double), intent(in) :: f0
    real(c_double), intent(in) :: time(..)
    integer, intent(in) :: overtones(..)
    real(c_double), intent(in) :: df_per_n(..)
    real(c_double), intent(in) :: dd(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_times
    real(c_double), allocatable :: time_(:)
    integer :: n_overtones
    integer(c_int32_t), allocatable :: overtones_(:)
    real(c_double), allocatable :: df_per_n_(:)
    real(c_double), allocatable :: dd_(:)
    type(c_ptr) :: out_
    call take_real(state, 'time', time, [-1], time_)
    call take_int(state, 'overtones', overtones, [-2], overtones_)
    call take_real(state, 'df_per_n', df_per_n, [-2, -1], df_per_n_)
    call take_real(state, 'dd', dd, [-2, -1], dd_)
    n_times = max(state%lengths(1), 0)
    n_overtones = max(state%lengths(2), 0)
    if (state%status == 0) call check(state, osk_recording_create(f0, int(n_times, c_size_t), time_, &
        int(n_overtones, c_size_t), overtones_, df_per_n_, dd_, out_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(self, out_, osk_recording_destroy)
  end subroutine

  !> Creates an independent copy of a recording.
  !>
  !> Results:
  !> - duplicate: The copy.
  subroutine recording_copy(self, duplicate, stat, errmsg)
    class(osk_recording), intent(in) :: self
    type(osk_recording), intent(inout) :: duplicate
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: duplicate_
    if (state%status == 0) call check(state, osk_recording_copy(pointer_of(self), duplicate_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(duplicate, duplicate_, osk_recording_destroy)
  end subroutine

  !> Counts what a recording holds.
  !>
  !> Results:
  !> - n_times: The number of times. [integer]
  !> - n_overtones: The number of overtones. [integer]
  !> - n_sensors: The number of sensors in its file. [integer]
  !> - notes_size: The length of its notes in bytes, with the final zero. [integer]
  subroutine recording_counts(self, n_times, n_overtones, n_sensors, notes_size, stat, errmsg)
    class(osk_recording), intent(in) :: self
    integer, intent(out), optional :: n_times
    integer, intent(out), optional :: n_overtones
    integer, intent(out), optional :: n_sensors
    integer, intent(out), optional :: notes_size
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: n_times_
    integer(c_int64_t) :: n_overtones_
    integer(c_int64_t) :: n_sensors_
    integer(c_int64_t) :: notes_size_
    if (state%status == 0) call check(state, osk_recording_counts(pointer_of(self), n_times_, &
        n_overtones_, n_sensors_, notes_size_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(n_times)) n_times = int(n_times_)
    if (present(n_overtones)) n_overtones = int(n_overtones_)
    if (present(n_sensors)) n_sensors = int(n_sensors_)
    if (present(notes_size)) notes_size = int(notes_size_)
  end subroutine

  !> Tells what was decided in reading a recording's file and in choosing its baseline, one sentence to a
  !> line.
  !>
  !> Results:
  !> - sentences: The sentences, cut short if they do not fit. [text]
  subroutine recording_notes(self, sentences, stat, errmsg)
    class(osk_recording), intent(in) :: self
    character(:), allocatable, intent(out), optional :: sentences
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: notes_size
    character(kind=c_char), allocatable :: sentences_(:)
    notes_size = 0
    call self%counts(notes_size=notes_size, stat=state%status, errmsg=state%message)
    allocate (sentences_(notes_size), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_recording_notes(pointer_of(self), int(notes_size, &
        c_size_t), sentences_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(sentences)) sentences = string_of(sentences_)
  end subroutine

  !> Describes a recording's crystal, baseline and overtones.
  !>
  !> Results:
  !> - f0: The fundamental frequency, in hertz. [real; 1/time]
  !> - baseline: The times of the baseline's first and last readings. [real, 2; time]
  !> - overtones: The overtone numbers. [integer, n_overtones]
  !> - fitted: Whether fits use each overtone. [boolean, n_overtones]
  !> - df_sigma: The noise of one reading of Delta f/n. [real, n_overtones; 1/time]
  !> - dd_sigma: The noise of one reading of Delta D. [real, n_overtones; dimensionless]
  subroutine recording_overview(self, f0, baseline, overtones, fitted, df_sigma, dd_sigma, stat, errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), intent(out), optional :: f0
    real(c_double), intent(out), optional :: baseline(2)
    integer, allocatable, intent(out), optional :: overtones(:)
    logical, allocatable, intent(out), optional :: fitted(:)
    real(c_double), allocatable, intent(out), optional :: df_sigma(:)
    real(c_double), allocatable, intent(out), optional :: dd_sigma(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: f0_
    real(c_double) :: baseline_(2)
    integer :: n_overtones
    integer(c_int32_t), allocatable :: overtones_(:)
    integer(c_int32_t), allocatable :: fitted_(:)
    real(c_double), allocatable :: df_sigma_(:)
    real(c_double), allocatable :: dd_sigma_(:)
    n_overtones = 0
    call self%counts(n_overtones=n_overtones, stat=state%status, errmsg=state%message)
    allocate (overtones_(n_overtones), stat=state%allocation)
    call check_memory(state)
    allocate (fitted_(n_overtones), stat=state%allocation)
    call check_memory(state)
    allocate (df_sigma_(n_overtones), stat=state%allocation)
    call check_memory(state)
    allocate (dd_sigma_(n_overtones), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_recording_overview(pointer_of(self), f0_, baseline_, &
        int(n_overtones, c_size_t), overtones_, fitted_, df_sigma_, dd_sigma_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(f0)) f0 = f0_
    if (present(baseline)) baseline = baseline_
    if (present(overtones)) overtones = int(overtones_)
    if (present(fitted)) fitted = fitted_ /= 0
    if (present(df_sigma)) call move_alloc(df_sigma_, df_sigma)
    if (present(dd_sigma)) call move_alloc(dd_sigma_, dd_sigma)
  end subroutine

  !> Sets the stretch from whose mean the shifts are measured, and from which the noise is estimated.
  !>
  !> Inputs:
  !> - start: The baseline's start, in seconds. Both ends are included. [real; time]
  !> - finish: The baseline's end. [real; time]
  !> - remove_drift: Whether to measure from the straight line through the baseline instead. The default is
  !>     false. [boolean]
  subroutine recording_set_baseline(self, start, finish, remove_drift, stat, errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), intent(in) :: start
    real(c_double), intent(in) :: finish
    logical, intent(in), optional :: remove_drift
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    logical :: remove_drift_
    remove_drift_ = .false.
    if (present(remove_drift)) remove_drift_ = remove_drift
    if (state%status == 0) call check(state, osk_recording_set_baseline(pointer_of(self), start, finish, &
        merge(1_c_int32_t, 0_c_int32_t, remove_drift_)))
    call report(state, stat, errmsg)
  end subroutine

  !> Takes as the baseline the first long flat stretch in which the crystal is in a given liquid or gas. A new
  !> recording has done so for water, and a fit does so for its own liquid unless a baseline or a reference
  !> was set. notes tells what was chosen, and why. A recording that has a reference is left as it is.
  !>
  !> Inputs:
  !> - viscosity: The liquid's viscosity, in Pa s. [real; mass/(length time)]
  !> - density: The liquid's density, in kg/m^3. [real; mass/length^3]
  subroutine recording_find_baseline(self, viscosity, density, stat, errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), intent(in) :: viscosity
    real(c_double), intent(in) :: density
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_recording_find_baseline(pointer_of(self), viscosity, &
        density))
    call report(state, stat, errmsg)
  end subroutine

  !> Measures the shifts from another run of the same crystal, or from the file's own zero, as a film that was
  !> made elsewhere needs. The recording's own baseline then gives only the noise.
  !>
  !> Inputs:
  !> - reference: A run of the bare crystal, whose baseline's mean becomes the zero. If left out, the
  !>     recording must hold shifts, and they are kept as they are.
  subroutine recording_set_reference(self, reference, stat, errmsg)
    class(osk_recording), intent(in) :: self
    type(osk_recording), intent(in), optional :: reference
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: reference_
    reference_ = c_null_ptr
    if (present(reference)) reference_ = pointer_of(reference)
    if (state%status == 0) call check(state, osk_recording_set_reference(pointer_of(self), reference_))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the stretch that fits use. At first, that is everything from the baseline's start on, or the whole
  !> run if it has a reference.
  !>
  !> Inputs:
  !> - start: The window's start, in seconds. Both ends are included. [real; time]
  !> - finish: The window's end. [real; time]
  !> - average: Whether to fit the window's mean, in place of each time in it. The default is false. [boolean]
  subroutine recording_set_window(self, start, finish, average, stat, errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), intent(in) :: start
    real(c_double), intent(in) :: finish
    logical, intent(in), optional :: average
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    logical :: average_
    average_ = .false.
    if (present(average)) average_ = average
    if (state%status == 0) call check(state, osk_recording_set_window(pointer_of(self), start, finish, &
        merge(1_c_int32_t, 0_c_int32_t, average_)))
    call report(state, stat, errmsg)
  end subroutine

  !> Tells which sensors a recording's file holds, and which of them it is.
  !>
  !> Results:
  !> - numbers: Their numbers, as on the instrument. [integer, n_sensors]
  !> - own: The number of the one that was read. [integer]
  subroutine recording_sensors(self, numbers, own, stat, errmsg)
    class(osk_recording), intent(in) :: self
    integer, allocatable, intent(out), optional :: numbers(:)
    integer, intent(out), optional :: own
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_sensors
    integer(c_int64_t), allocatable :: numbers_(:)
    integer(c_int64_t) :: own_
    n_sensors = 0
    call self%counts(n_sensors=n_sensors, stat=state%status, errmsg=state%message)
    allocate (numbers_(n_sensors), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_recording_sensors(pointer_of(self), int(n_sensors, &
        c_size_t), numbers_, own_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(numbers)) numbers = int(numbers_)
    if (present(own)) own = int(own_)
  end subroutine

  !> Reads back the choice of times, and tells where the zero came from.
  !>
  !> Results:
  !> - window: The times of the first and the last reading that fits use. [real, 2; time]
  !> - average: Whether they use the mean of those readings. [boolean]
  !> - zero: What the shifts count from, as one of the OSK_ZERO_ constants. [integer]
  subroutine recording_get_window(self, window, average, zero, stat, errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), intent(out), optional :: window(2)
    logical, intent(out), optional :: average
    integer, intent(out), optional :: zero
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: window_(2)
    integer(c_int32_t) :: average_
    integer(c_int32_t) :: zero_
    if (state%status == 0) call check(state, osk_recording_get_window(pointer_of(self), window_, &
        average_, zero_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(window)) window = window_
    if (present(average)) average = average_ /= 0
    if (present(zero)) zero = int(zero_)
  end subroutine

  !> Chooses the overtones for fits and for Sauerbrey's mass. At first they are all but the fundamental, which
  !> is used only if there are under two others.
  !>
  !> Inputs:
  !> - overtones: The overtone numbers. [integer, n]
  subroutine recording_set_overtones(self, overtones, stat, errmsg)
    class(osk_recording), intent(in) :: self
    integer, intent(in) :: overtones(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int32_t), allocatable :: overtones_(:)
    call take_int(state, 'overtones', overtones, [-1], overtones_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_recording_set_overtones(pointer_of(self), int(n, &
        c_size_t), overtones_))
    call report(state, stat, errmsg)
  end subroutine

  !> Replaces the noise that was estimated from the baseline. Where a value is NaN, the estimate stays.
  !>
  !> Inputs:
  !> - df_sigma: The standard deviation of one reading of Delta f/n, in hertz. [real, n; 1/time]
  !> - dd_sigma: The standard deviation of one reading of Delta D. [real, n; dimensionless]
  subroutine recording_set_noise(self, df_sigma, dd_sigma, stat, errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), intent(in) :: df_sigma(..)
    real(c_double), intent(in) :: dd_sigma(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: df_sigma_(:)
    real(c_double), allocatable :: dd_sigma_(:)
    call take_real(state, 'df_sigma', df_sigma, [-1], df_sigma_)
    call take_real(state, 'dd_sigma', dd_sigma, [-1], dd_sigma_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_recording_set_noise(pointer_of(self), int(n, c_size_t), &
        df_sigma_, dd_sigma_))
    call report(state, stat, errmsg)
  end subroutine

  !> Replaces the errors that fits allow each overtone, which do not average down along time. Each is a floor
  !> and a share of the shift, in quadrature. At first they are 0.1 Hz with 0.007, and 0.05e-6 with 0.02. If
  !> all are 0, a fit is judged by the noise alone.
  !>
  !> Inputs:
  !> - df_floor: The floor for Delta f/n, in hertz. [real, n; 1/time]
  !> - df_share: The share of Delta f/n. [real, n; dimensionless]
  !> - dd_floor: The floor for Delta D, as a pure number. [real, n; dimensionless]
  !> - dd_share: The share of Delta D. [real, n; dimensionless]
  subroutine recording_set_instrument_errors(self, df_floor, df_share, dd_floor, dd_share, stat, errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), intent(in) :: df_floor(..)
    real(c_double), intent(in) :: df_share(..)
    real(c_double), intent(in) :: dd_floor(..)
    real(c_double), intent(in) :: dd_share(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: df_floor_(:)
    real(c_double), allocatable :: df_share_(:)
    real(c_double), allocatable :: dd_floor_(:)
    real(c_double), allocatable :: dd_share_(:)
    call take_real(state, 'df_floor', df_floor, [-1], df_floor_)
    call take_real(state, 'df_share', df_share, [-1], df_share_)
    call take_real(state, 'dd_floor', dd_floor, [-1], dd_floor_)
    call take_real(state, 'dd_share', dd_share, [-1], dd_share_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_recording_set_instrument_errors(pointer_of(self), int(n, &
        c_size_t), df_floor_, df_share_, dd_floor_, dd_share_))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads the shifts from the baseline. A missing value is NaN, and spikes are included but flagged.
  !>
  !> Results:
  !> - time: The times, in seconds. [real, n_times; time]
  !> - df_per_n: Delta f/n, in hertz. [real, n_overtones x n_times; 1/time]
  !> - dd: Delta D, as a pure number. [real, n_overtones x n_times; dimensionless]
  !> - spikes: Whether each reading is a spike, which means and fits leave out. [boolean, n_overtones x
  !>     n_times]
  subroutine recording_shifts(self, time, df_per_n, dd, spikes, stat, errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), allocatable, intent(out), optional :: time(:)
    real(c_double), allocatable, intent(out), optional :: df_per_n(:, :)
    real(c_double), allocatable, intent(out), optional :: dd(:, :)
    logical, allocatable, intent(out), optional :: spikes(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_times
    integer :: n_overtones
    real(c_double), allocatable :: time_(:)
    real(c_double), allocatable :: df_per_n_(:, :)
    real(c_double), allocatable :: dd_(:, :)
    integer(c_int32_t), allocatable :: spikes_(:, :)
    n_times = 0
    call self%counts(n_times=n_times, stat=state%status, errmsg=state%message)
    n_overtones = 0
    call self%counts(n_overtones=n_overtones, stat=state%status, errmsg=state%message)
    allocate (time_(n_times), stat=state%allocation)
    call check_memory(state)
    allocate (df_per_n_(n_overtones, n_times), stat=state%allocation)
    call check_memory(state)
    allocate (dd_(n_overtones, n_times), stat=state%allocation)
    call check_memory(state)
    allocate (spikes_(n_overtones, n_times), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_recording_shifts(pointer_of(self), int(n_times, &
        c_size_t), int(n_overtones, c_size_t), time_, df_per_n_, dd_, spikes_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(time)) call move_alloc(time_, time)
    if (present(df_per_n)) call move_alloc(df_per_n_, df_per_n)
    if (present(dd)) call move_alloc(dd_, dd)
    if (present(spikes)) spikes = spikes_ /= 0
  end subroutine

  !> Averages the shifts over a stretch of time. The standard errors cover those of the baseline too.
  !>
  !> Inputs:
  !> - start: The stretch's start, in seconds. Both ends are included. [real; time]
  !> - finish: The stretch's end. [real; time]
  !>
  !> Results:
  !> - df_per_n: The mean Delta f/n, in hertz. [real, n_overtones; 1/time]
  !> - dd: The mean Delta D. [real, n_overtones; dimensionless]
  !> - df_per_n_error: The standard error of the mean Delta f/n. [real, n_overtones; 1/time]
  !> - dd_error: The standard error of the mean Delta D. [real, n_overtones; dimensionless]
  subroutine recording_window_mean(self, start, finish, df_per_n, dd, df_per_n_error, dd_error, stat, &
      errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), intent(in) :: start
    real(c_double), intent(in) :: finish
    real(c_double), allocatable, intent(out), optional :: df_per_n(:)
    real(c_double), allocatable, intent(out), optional :: dd(:)
    real(c_double), allocatable, intent(out), optional :: df_per_n_error(:)
    real(c_double), allocatable, intent(out), optional :: dd_error(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_overtones
    real(c_double), allocatable :: df_per_n_(:)
    real(c_double), allocatable :: dd_(:)
    real(c_double), allocatable :: df_per_n_error_(:)
    real(c_double), allocatable :: dd_error_(:)
    n_overtones = 0
    call self%counts(n_overtones=n_overtones, stat=state%status, errmsg=state%message)
    allocate (df_per_n_(n_overtones), stat=state%allocation)
    call check_memory(state)
    allocate (dd_(n_overtones), stat=state%allocation)
    call check_memory(state)
    allocate (df_per_n_error_(n_overtones), stat=state%allocation)
    call check_memory(state)
    allocate (dd_error_(n_overtones), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_recording_window_mean(pointer_of(self), start, finish, &
        int(n_overtones, c_size_t), df_per_n_, dd_, df_per_n_error_, dd_error_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(df_per_n)) call move_alloc(df_per_n_, df_per_n)
    if (present(dd)) call move_alloc(dd_, dd)
    if (present(df_per_n_error)) call move_alloc(df_per_n_error_, df_per_n_error)
    if (present(dd_error)) call move_alloc(dd_error_, dd_error)
  end subroutine

  !> Gives Sauerbrey's mass, which is the mass of the rigid film that would give the mean Delta f/n of the
  !> chosen overtones.
  !>
  !> Results:
  !> - mass: The mass per area at each time, in kg/m^2. [real, n_times; mass/length^2]
  subroutine recording_sauerbrey_mass(self, mass, stat, errmsg)
    class(osk_recording), intent(in) :: self
    real(c_double), allocatable, intent(out), optional :: mass(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_times
    real(c_double), allocatable :: mass_(:)
    n_times = 0
    call self%counts(n_times=n_times, stat=state%status, errmsg=state%message)
    allocate (mass_(n_times), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_recording_sauerbrey_mass(pointer_of(self), int(n_times, &
        c_size_t), mass_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(mass)) call move_alloc(mass_, mass)
  end subroutine

  !> Reads a power spectrum or a time series from a table, as text or xlsx. Whatever is not given is worked
  !> out from the file, and notes tells how. If the file is ambiguous, the call fails and names the argument
  !> that settles it.
  !>
  !> Inputs:
  !> - path: The file's path. [text]
  !> - column: The name of the signal's column. If left out, the file must have only one. [text]
  !> - sample_rate: The samples per second of a time series, or 0 to find that from its times. The default is
  !>     0.0. [real; 1/time]
  !> - averages: How many periodogram values each point of a spectrum is the mean of, or 0 to take that from a
  !>     column or else from the scatter. The default is 0.0. [real; dimensionless]
  !> - decimal_mark: The decimal mark, as osk_decimal_mark%point or osk_decimal_mark%comma, or OSK_FROM_FILE.
  !>     The default is OSK_FROM_FILE. [option]
  !> - sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]
  !>
  !> Results:
  !> - spectrum: The new spectrum.
  subroutine read_spectrum(path, spectrum, column, sample_rate, averages, decimal_mark, sheet, stat, &
      errmsg)
    character(*), intent(in) :: path
    character(*), intent(in), optional :: column
    real(c_double), intent(in), optional :: sample_rate
    real(c_double), intent(in), optional :: averages
    class(*), intent(in), optional :: decimal_mark
    character(*), intent(in), optional :: sheet
    type(osk_spectrum), intent(inout) :: spectrum
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: path_
    character(:, c_char), allocatable :: column_
    real(c_double) :: sample_rate_
    real(c_double) :: averages_
    integer :: decimal_mark_
    character(:, c_char), allocatable :: sheet_
    type(c_ptr) :: spectrum_
    path_ = trim(path)//c_null_char
    column_ = c_null_char
    if (present(column)) column_ = trim(column)//c_null_char
    sample_rate_ = 0.0_c_double
    if (present(sample_rate)) sample_rate_ = sample_rate
    averages_ = 0.0_c_double
    if (present(averages)) averages_ = averages
    decimal_mark_ = OSK_FROM_FILE
    if (present(decimal_mark)) decimal_mark_ = option_code(state, 'decimal_mark', decimal_mark)
    sheet_ = c_null_char
    if (present(sheet)) sheet_ = trim(sheet)//c_null_char
    if (state%status == 0) call check(state, osk_read_spectrum(path_, column_, sample_rate_, averages_, &
        int(decimal_mark_, c_int32_t), sheet_, spectrum_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(spectrum, spectrum_, osk_spectrum_destroy)
  end subroutine

  !> Creates the spectrum of a time series. Fits of it include aliasing, unless set_aliasing says otherwise. A
  !> drift is subtracted if there is one, and notes then says so.
  !>
  !> Inputs:
  !> - samples: The evenly spaced samples. [real, n; the signal's unit]
  !> - sample_rate: The samples per second. [real; 1/time]
  !>
  !> Results:
  !> - spectrum: The new spectrum.
  subroutine series_spectrum(samples, sample_rate, spectrum, stat, errmsg)
    real(c_double), intent(in) :: samples(..)
    real(c_double), intent(in) :: sample_rate
    type(osk_spectrum), intent(inout) :: spectrum
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: samples_(:)
    type(c_ptr) :: spectrum_
    call take_real(state, 'samples', samples, [-1], samples_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_series_spectrum(int(n, c_size_t), samples_, sample_rate, &
        spectrum_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(spectrum, spectrum_, osk_spectrum_destroy)
  end subroutine

  !> Creates a spectrum from its points.
  !>
  !> Inputs:
  !> - frequency: The frequencies in hertz, ascending from above 0. [real, n; 1/time]
  !> - psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
  !> - averages: How many periodogram values each point is the mean of. If left out, one number for all is
  !>     estimated from the scatter. Either way, a fit allows for a window and for segments that overlap.
  !>     [real, n; dimensionless]
  subroutine spectrum_create(self, frequency, psd, averages, stat, errmsg)
    class(osk_spectrum), intent(inout) :: self
    real(c_double), intent(in) :: frequency(..)
    real(c_double), intent(in) :: psd(..)
    real(c_double), intent(in), optional :: averages(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: frequency_(:)
    real(c_double), allocatable :: psd_(:)
    real(c_double), allocatable :: averages_(:)
    type(c_ptr) :: out_
    call take_real(state, 'frequency', frequency, [-1], frequency_)
    call take_real(state, 'psd', psd, [-1], psd_)
    if (present(averages)) call take_real(state, 'averages', averages, [-1], averages_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_spectrum_create(int(n, c_size_t), frequency_, psd_, &
        averages_, out_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(self, out_, osk_spectrum_destroy)
  end subroutine

  !> Creates an independent copy of a spectrum.
  !>
  !> Results:
  !> - duplicate: The copy.
  subroutine spectrum_copy(self, duplicate, stat, errmsg)
    class(osk_spectrum), intent(in) :: self
    type(osk_spectrum), intent(inout) :: duplicate
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: duplicate_
    if (state%status == 0) call check(state, osk_spectrum_copy(pointer_of(self), duplicate_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(duplicate, duplicate_, osk_spectrum_destroy)
  end subroutine

  !> Counts what a spectrum holds.
  !>
  !> Results:
  !> - n_points: The number of blocks that a fit sees. [integer]
  !> - notes_size: The length of its notes in bytes, with the final zero. [integer]
  subroutine spectrum_counts(self, n_points, notes_size, stat, errmsg)
    class(osk_spectrum), intent(in) :: self
    integer, intent(out), optional :: n_points
    integer, intent(out), optional :: notes_size
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: n_points_
    integer(c_int64_t) :: notes_size_
    if (state%status == 0) call check(state, osk_spectrum_counts(pointer_of(self), n_points_, &
        notes_size_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(n_points)) n_points = int(n_points_)
    if (present(notes_size)) notes_size = int(notes_size_)
  end subroutine

  !> Tells what was decided in making a spectrum, one sentence to a line.
  !>
  !> Results:
  !> - sentences: The sentences, cut short if they do not fit. [text]
  subroutine spectrum_notes(self, sentences, stat, errmsg)
    class(osk_spectrum), intent(in) :: self
    character(:), allocatable, intent(out), optional :: sentences
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: notes_size
    character(kind=c_char), allocatable :: sentences_(:)
    notes_size = 0
    call self%counts(notes_size=notes_size, stat=state%status, errmsg=state%message)
    allocate (sentences_(notes_size), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_spectrum_notes(pointer_of(self), int(notes_size, &
        c_size_t), sentences_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(sentences)) sentences = string_of(sentences_)
  end subroutine

  !> Limits fits to a band of frequencies.
  !>
  !> Inputs:
  !> - low: The lowest frequency, in hertz. Both ends are included. [real; 1/time]
  !> - high: The highest frequency. [real; 1/time]
  subroutine spectrum_set_band(self, low, high, stat, errmsg)
    class(osk_spectrum), intent(in) :: self
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_spectrum_set_band(pointer_of(self), low, high))
    call report(state, stat, errmsg)
  end subroutine

  !> Leaves one more band out of fits, such as a peak from the mains.
  !>
  !> Inputs:
  !> - low: The band's lowest frequency, in hertz. Both ends are included. [real; 1/time]
  !> - high: The band's highest frequency. [real; 1/time]
  subroutine spectrum_add_exclusion(self, low, high, stat, errmsg)
    class(osk_spectrum), intent(in) :: self
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_spectrum_add_exclusion(pointer_of(self), low, high))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets how many neighbouring points are averaged into each block.
  !>
  !> Inputs:
  !> - points: The points in a block. With 0, as at first, a spectrum of over 2000 points gets blocks that are
  !>     0.25% of their frequency wide, or less in a narrow band. [integer]
  subroutine spectrum_set_blocking(self, points, stat, errmsg)
    class(osk_spectrum), intent(in) :: self
    integer, intent(in) :: points
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_spectrum_set_blocking(pointer_of(self), int(points, &
        c_int64_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Says whether higher frequencies are folded into a spectrum by its sampling. Until this is called, a fit
  !> of a spectrum that was not made from a time series includes them only if the data call for them.
  !>
  !> Inputs:
  !> - sample_rate: The samples per second, or 0 if a filter removed every frequency above half the rate.
  !>     [real; 1/time]
  subroutine spectrum_set_aliasing(self, sample_rate, stat, errmsg)
    class(osk_spectrum), intent(in) :: self
    real(c_double), intent(in) :: sample_rate
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_spectrum_set_aliasing(pointer_of(self), sample_rate))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads the blocks that a fit sees.
  !>
  !> Results:
  !> - frequency: The blocks' mean frequencies, in hertz. [real, n; 1/time]
  !> - psd: The blocks' mean spectral densities. [real, n; the signal's unit^2 time]
  !> - averages: How many periodogram values each block is the mean of. [real, n; dimensionless]
  subroutine spectrum_points(self, frequency, psd, averages, stat, errmsg)
    class(osk_spectrum), intent(in) :: self
    real(c_double), allocatable, intent(out), optional :: frequency(:)
    real(c_double), allocatable, intent(out), optional :: psd(:)
    real(c_double), allocatable, intent(out), optional :: averages(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: frequency_(:)
    real(c_double), allocatable :: psd_(:)
    real(c_double), allocatable :: averages_(:)
    n = 0
    call self%counts(n_points=n, stat=state%status, errmsg=state%message)
    allocate (frequency_(n), stat=state%allocation)
    call check_memory(state)
    allocate (psd_(n), stat=state%allocation)
    call check_memory(state)
    allocate (averages_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_spectrum_points(pointer_of(self), int(n, c_size_t), &
        frequency_, psd_, averages_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(frequency)) call move_alloc(frequency_, frequency)
    if (present(psd)) call move_alloc(psd_, psd)
    if (present(averages)) call move_alloc(averages_, averages)
  end subroutine

  !> Creates an analysis with each constant in its usual role, which quantity lists.
  !>
  !> Inputs:
  !> - sample: What the sample is taken to be, as an option such as osk_sample%spheres. [option]
  subroutine analysis_create(self, sample, stat, errmsg)
    class(osk_analysis), intent(inout) :: self
    class(*), intent(in) :: sample
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: sample_
    type(c_ptr) :: out_
    sample_ = option_code(state, 'sample', sample)
    if (state%status == 0) call check(state, osk_analysis_create(int(sample_, c_int32_t), out_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(self, out_, osk_analysis_destroy)
  end subroutine

  !> Creates an independent copy of an analysis, with the same constants and findings.
  !>
  !> Results:
  !> - duplicate: The copy.
  subroutine analysis_copy(self, duplicate, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    type(osk_analysis), intent(inout) :: duplicate
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: duplicate_
    if (state%status == 0) call check(state, osk_analysis_copy(pointer_of(self), duplicate_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(duplicate, duplicate_, osk_analysis_destroy)
  end subroutine

  !> Holds a constant at a value.
  !>
  !> Inputs:
  !> - name: The constant's name, such as particle_density. [text]
  !> - value: Its value. [real; the constant's unit]
  subroutine analysis_fix(self, name, value, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    character(*), intent(in) :: name
    real(c_double), intent(in) :: value
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: name_
    name_ = trim(name)//c_null_char
    if (state%status == 0) call check(state, osk_analysis_fix(pointer_of(self), name_, value))
    call report(state, stat, errmsg)
  end subroutine

  !> Fits one value of a constant to all the data.
  !>
  !> Inputs:
  !> - name: The constant's name, such as radius. [text]
  !> - start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
  subroutine analysis_share(self, name, start, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    character(*), intent(in) :: name
    real(c_double), intent(in), optional :: start
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: name_
    real(c_double) :: start_
    name_ = trim(name)//c_null_char
    start_ = 0.0_c_double
    if (present(start)) start_ = start
    if (state%status == 0) call check(state, osk_analysis_share(pointer_of(self), name_, start_))
    call report(state, stat, errmsg)
  end subroutine

  !> Fits a constant anew at each time. That can be the coverage of spheres, any constant of a film's layers,
  !> a liquid's viscosity or phase, or the number density of a structure.
  !>
  !> Inputs:
  !> - name: The constant's name, such as modulus. [text]
  !> - start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
  subroutine analysis_follow(self, name, start, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    character(*), intent(in) :: name
    real(c_double), intent(in), optional :: start
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: name_
    real(c_double) :: start_
    name_ = trim(name)//c_null_char
    start_ = 0.0_c_double
    if (present(start)) start_ = start
    if (state%status == 0) call check(state, osk_analysis_follow(pointer_of(self), name_, start_))
    call report(state, stat, errmsg)
  end subroutine

  !> Has a layer of spheres solved afresh over random placements, and not taken from the library's tables.
  !> That is slower. The error of the placements' mean is part of a fit's errors.
  !>
  !> Inputs:
  !> - placements: The placements at each coverage, from 2 to 64. A layer that no table holds otherwise has 6.
  !>     [integer]
  !> - seed: The seed of their places, which otherwise is 0. The default is 0. [integer]
  subroutine analysis_set_sampling(self, placements, seed, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    integer, intent(in) :: placements
    integer, intent(in), optional :: seed
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: seed_
    seed_ = 0
    if (present(seed)) seed_ = seed
    if (state%status == 0) call check(state, osk_analysis_set_sampling(pointer_of(self), int(placements, &
        c_int32_t), int(seed_, c_int64_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Gives an analysis of OSK_SAMPLE_STRUCTURE a constant: one value of a quantity, which some parts of the
  !> structure share. It is fitted to all the data, unless it is then fixed. The analysis has its
  !> number_density from the start.
  !>
  !> Inputs:
  !> - quantity: What the constant is, as an option such as osk_quantity%spring_stiffness. [option]
  !> - members: The springs, linkers, contacts, beads or bodies that share it. [index, n]
  !> - name: Its name, of letters, digits and underscores. If left out, it takes its quantity's, such as
  !>     linker_stiffness. [text]
  subroutine analysis_add_constant(self, quantity, members, name, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    class(*), intent(in) :: quantity
    integer, intent(in) :: members(..)
    character(*), intent(in), optional :: name
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: quantity_
    integer :: n
    integer(c_int64_t), allocatable :: members_(:)
    character(:, c_char), allocatable :: name_
    quantity_ = option_code(state, 'quantity', quantity)
    name_ = c_null_char
    if (present(name)) name_ = trim(name)//c_null_char
    call take_index(state, 'members', members, [-1], members_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_analysis_add_constant(pointer_of(self), int(quantity_, &
        c_int32_t), int(n, c_size_t), members_, name_))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the configurations that an analysis of OSK_SAMPLE_STRUCTURE averages over.
  !>
  !> Inputs:
  !> - ensemble: The configurations, of which the analysis keeps a copy. If left out, the domain's own is
  !>     used.
  subroutine analysis_set_ensemble(self, ensemble, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    type(osk_ensemble), intent(in), optional :: ensemble
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: ensemble_
    ensemble_ = c_null_ptr
    if (present(ensemble)) ensemble_ = pointer_of(ensemble)
    if (state%status == 0) call check(state, osk_analysis_set_ensemble(pointer_of(self), ensemble_))
    call report(state, stat, errmsg)
  end subroutine

  !> Fits a sample on a crystal to a recording's chosen times and overtones. The shifts are taken to be from
  !> the bare crystal in the same liquid. A model that does not fit, and constants that the data do not
  !> decide, give warnings.
  !>
  !> Inputs:
  !> - domain: It gives the liquid, the tolerance, the threads and the progress callback. Its box and its
  !>     structure play no part, except in an analysis of OSK_SAMPLE_STRUCTURE. It is not changed.
  !> - recording: The recording.
  subroutine analysis_fit_recording(self, domain, recording, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    type(osk_domain), intent(in) :: domain
    type(osk_recording), intent(in) :: recording
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_analysis_fit_recording(pointer_of(self), &
        pointer_of(domain), pointer_of(recording)))
    call report(state, stat, errmsg)
  end subroutine

  !> Fits a trap to a spectrum's chosen band, by the likelihood of averaged periodograms. A model that does
  !> not fit, and constants that the data do not decide, give warnings.
  !>
  !> Inputs:
  !> - domain: It gives the liquid and the settings, as for fit_recording.
  !> - spectrum: The spectrum.
  subroutine analysis_fit_spectrum(self, domain, spectrum, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    type(osk_domain), intent(in) :: domain
    type(osk_spectrum), intent(in) :: spectrum
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_analysis_fit_spectrum(pointer_of(self), &
        pointer_of(domain), pointer_of(spectrum)))
    call report(state, stat, errmsg)
  end subroutine

  !> Computes the shifts of a sample on a crystal, with each constant at its fixed value or its start.
  !>
  !> Inputs:
  !> - domain: It gives the liquid and the settings, as for fit_recording.
  !> - f0: The fundamental frequency, in hertz. [real; 1/time]
  !> - overtones: The overtone numbers, in ascending order. [integer, n_overtones]
  !> - amounts: The coverages of spheres, the thicknesses of a film's first layer, the viscosities of a
  !>     liquid, or the number densities of a structure. [real, n; the amount's unit]
  !>
  !> Results:
  !> - df_per_n: Delta f/n, in hertz. [real, n_overtones x n; 1/time]
  !> - dd: Delta D, as a pure number. [real, n_overtones x n; dimensionless]
  subroutine analysis_simulate_shifts(self, domain, f0, overtones, amounts, df_per_n, dd, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    type(osk_domain), intent(in) :: domain
    real(c_double), intent(in) :: f0
    integer, intent(in) :: overtones(..)
    real(c_double), intent(in) :: amounts(..)
    real(c_double), allocatable, intent(out), optional :: df_per_n(:, :)
    real(c_double), allocatable, intent(out), optional :: dd(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_overtones
    integer(c_int32_t), allocatable :: overtones_(:)
    integer :: n
    real(c_double), allocatable :: amounts_(:)
    real(c_double), allocatable :: df_per_n_(:, :)
    real(c_double), allocatable :: dd_(:, :)
    call take_int(state, 'overtones', overtones, [-1], overtones_)
    call take_real(state, 'amounts', amounts, [-2], amounts_)
    n_overtones = max(state%lengths(1), 0)
    n = max(state%lengths(2), 0)
    allocate (df_per_n_(n_overtones, n), stat=state%allocation)
    call check_memory(state)
    allocate (dd_(n_overtones, n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_analysis_simulate_shifts(pointer_of(self), &
        pointer_of(domain), f0, int(n_overtones, c_size_t), overtones_, int(n, c_size_t), amounts_, &
        df_per_n_, dd_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(df_per_n)) call move_alloc(df_per_n_, df_per_n)
    if (present(dd)) call move_alloc(dd_, dd)
  end subroutine

  !> Computes the spectrum of a trap, with each constant at its fixed value or its start. With no sensitivity,
  !> it is in m^2/Hz.
  !>
  !> Inputs:
  !> - domain: It gives the liquid and the settings, as for fit_recording.
  !> - frequency: The frequencies, in hertz. [real, n; 1/time]
  !> - sample_rate: The rate whose aliases are included, or 0 for none. The default is 0.0. [real; 1/time]
  !>
  !> Results:
  !> - psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
  subroutine analysis_simulate_spectrum(self, domain, frequency, sample_rate, psd, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    type(osk_domain), intent(in) :: domain
    real(c_double), intent(in) :: frequency(..)
    real(c_double), intent(in), optional :: sample_rate
    real(c_double), allocatable, intent(out), optional :: psd(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: frequency_(:)
    real(c_double) :: sample_rate_
    real(c_double), allocatable :: psd_(:)
    sample_rate_ = 0.0_c_double
    if (present(sample_rate)) sample_rate_ = sample_rate
    call take_real(state, 'frequency', frequency, [-1], frequency_)
    n = max(state%lengths(1), 0)
    allocate (psd_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_analysis_simulate_spectrum(pointer_of(self), &
        pointer_of(domain), int(n, c_size_t), frequency_, sample_rate_, psd_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(psd)) call move_alloc(psd_, psd)
  end subroutine

  !> Counts an analysis' quantities and findings. All but the first are 0 until it has been fitted.
  !>
  !> Results:
  !> - n_quantities: The number of its constants and derived quantities. [integer]
  !> - n_fitted: The number of constants that were fitted. [integer]
  !> - n_points: The number of times or frequencies that were fitted. [integer]
  !> - n_overtones: The number of overtones that were fitted. [integer]
  subroutine analysis_counts(self, n_quantities, n_fitted, n_points, n_overtones, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    integer, intent(out), optional :: n_quantities
    integer, intent(out), optional :: n_fitted
    integer, intent(out), optional :: n_points
    integer, intent(out), optional :: n_overtones
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: n_quantities_
    integer(c_int64_t) :: n_fitted_
    integer(c_int64_t) :: n_points_
    integer(c_int64_t) :: n_overtones_
    if (state%status == 0) call check(state, osk_analysis_counts(pointer_of(self), n_quantities_, &
        n_fitted_, n_points_, n_overtones_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(n_quantities)) n_quantities = int(n_quantities_)
    if (present(n_fitted)) n_fitted = int(n_fitted_)
    if (present(n_points)) n_points = int(n_points_)
    if (present(n_overtones)) n_overtones = int(n_overtones_)
  end subroutine

  !> Describes one of an analysis' quantities. After a fit, the role is the one that the fit gave it.
  !>
  !> Inputs:
  !> - place: The quantity's place in the list. [index]
  !>
  !> Results:
  !> - name: Its name. [text]
  !> - unit: Its unit, which is empty for a pure number. [text]
  !> - meaning: What it is, and what holds if it has no value. [text]
  !> - role: What is done with it, as one of the OSK_ROLE_ constants. [integer]
  subroutine analysis_quantity(self, place, name, unit, meaning, role, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    integer, intent(in) :: place
    character(:), allocatable, intent(out), optional :: name
    character(:), allocatable, intent(out), optional :: unit
    character(:), allocatable, intent(out), optional :: meaning
    integer, intent(out), optional :: role
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: text_size
    character(kind=c_char), allocatable :: name_(:)
    character(kind=c_char), allocatable :: unit_(:)
    character(kind=c_char), allocatable :: meaning_(:)
    integer(c_int32_t) :: role_
    text_size = 256
    allocate (name_(text_size), stat=state%allocation)
    call check_memory(state)
    allocate (unit_(text_size), stat=state%allocation)
    call check_memory(state)
    allocate (meaning_(text_size), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_analysis_quantity(pointer_of(self), int(place, &
        c_int64_t) - 1, int(text_size, c_size_t), name_, unit_, meaning_, role_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(name)) name = string_of(name_)
    if (present(unit)) unit = string_of(unit_)
    if (present(meaning)) meaning = string_of(meaning_)
    if (present(role)) role = int(role_)
  end subroutine

  !> Reads a quantity that has one value. For one that follows time, use history.
  !>
  !> Inputs:
  !> - name: The quantity's name. [text]
  !>
  !> Results:
  !> - value: Its value, or NaN if it has none. [real; the quantity's unit]
  !> - standard_error: Its standard error, which is 0 if it is fixed. It is infinite if the data say nothing,
  !>     or only that a thickness exceeds the value. [real; the quantity's unit]
  subroutine analysis_finding(self, name, value, standard_error, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    character(*), intent(in) :: name
    real(c_double), intent(out), optional :: value
    real(c_double), intent(out), optional :: standard_error
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: name_
    real(c_double) :: value_
    real(c_double) :: standard_error_
    name_ = trim(name)//c_null_char
    if (state%status == 0) call check(state, osk_analysis_finding(pointer_of(self), name_, value_, &
        standard_error_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(value)) value = value_
    if (present(standard_error)) standard_error = standard_error_
  end subroutine

  !> Reads the 95% interval of a quantity that has one value. That of a layer's radius is from the profile of
  !> chi-square, and covers every model that fits. Any other is 1.96 standard errors to each side, within the
  !> quantity's range.
  !>
  !> Inputs:
  !> - name: The quantity's name. [text]
  !>
  !> Results:
  !> - low: The lower end. A radius that the data do not bound from below has 0. [real; the quantity's unit]
  !> - high: The upper end, which may be infinite. [real; the quantity's unit]
  subroutine analysis_interval(self, name, low, high, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    character(*), intent(in) :: name
    real(c_double), intent(out), optional :: low
    real(c_double), intent(out), optional :: high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: name_
    real(c_double) :: low_
    real(c_double) :: high_
    name_ = trim(name)//c_null_char
    if (state%status == 0) call check(state, osk_analysis_interval(pointer_of(self), name_, low_, high_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(low)) low = low_
    if (present(high)) high = high_
  end subroutine

  !> Reads a quantity at each time that was fitted. One that does not follow time is repeated.
  !>
  !> Inputs:
  !> - name: The quantity's name. [text]
  !>
  !> Results:
  !> - time: The times, in seconds. [real, n_points; time]
  !> - values: Its values. [real, n_points; the quantity's unit]
  !> - standard_errors: Their standard errors, which include those of the shared constants, so they are not
  !>     independent. Where one is infinite, a thickness is a lower limit. [real, n_points; the quantity's
  !>     unit]
  subroutine analysis_history(self, name, time, values, standard_errors, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    character(*), intent(in) :: name
    real(c_double), allocatable, intent(out), optional :: time(:)
    real(c_double), allocatable, intent(out), optional :: values(:)
    real(c_double), allocatable, intent(out), optional :: standard_errors(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    character(:, c_char), allocatable :: name_
    integer :: n_points
    real(c_double), allocatable :: time_(:)
    real(c_double), allocatable :: values_(:)
    real(c_double), allocatable :: standard_errors_(:)
    name_ = trim(name)//c_null_char
    n_points = 0
    call self%counts(n_points=n_points, stat=state%status, errmsg=state%message)
    allocate (time_(n_points), stat=state%allocation)
    call check_memory(state)
    allocate (values_(n_points), stat=state%allocation)
    call check_memory(state)
    allocate (standard_errors_(n_points), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_analysis_history(pointer_of(self), name_, int(n_points, &
        c_size_t), time_, values_, standard_errors_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(time)) call move_alloc(time_, time)
    if (present(values)) call move_alloc(values_, values)
    if (present(standard_errors)) call move_alloc(standard_errors_, standard_errors)
  end subroutine

  !> Reads the correlations of the fitted constants, in the order of the quantities. Those that follow time
  !> are taken at the last time.
  !>
  !> Results:
  !> - matrix: The coefficient of each two. [real, n_fitted x n_fitted; dimensionless]
  subroutine analysis_correlations(self, matrix, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    real(c_double), allocatable, intent(out), optional :: matrix(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_fitted
    real(c_double), allocatable :: matrix_(:, :)
    n_fitted = 0
    call self%counts(n_fitted=n_fitted, stat=state%status, errmsg=state%message)
    allocate (matrix_(n_fitted, n_fitted), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_analysis_correlations(pointer_of(self), int(n_fitted, &
        c_size_t), matrix_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(matrix)) call move_alloc(matrix_, matrix)
  end subroutine

  !> Tells how well the model fits.
  !>
  !> Results:
  !> - chi_square: Chi-square, after allowing for the errors of the instrument, of the baseline and of the
  !>     model itself. [real; dimensionless]
  !> - freedom: The data less the unknowns, which is what chi-square should be about. Readings that share an
  !>     error count as one. [real; dimensionless]
  !> - error_scale: The factor by which a misfit has widened the noise's share of the shared constants'
  !>     errors. [real; dimensionless]
  !> - rejected: Whether a right model would fit so badly less than once in a thousand times. [boolean]
  subroutine analysis_goodness(self, chi_square, freedom, error_scale, rejected, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    real(c_double), intent(out), optional :: chi_square
    real(c_double), intent(out), optional :: freedom
    real(c_double), intent(out), optional :: error_scale
    logical, intent(out), optional :: rejected
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: chi_square_
    real(c_double) :: freedom_
    real(c_double) :: error_scale_
    integer(c_int32_t) :: rejected_
    if (state%status == 0) call check(state, osk_analysis_goodness(pointer_of(self), chi_square_, &
        freedom_, error_scale_, rejected_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(chi_square)) chi_square = chi_square_
    if (present(freedom)) freedom = freedom_
    if (present(error_scale)) error_scale = error_scale_
    if (present(rejected)) rejected = rejected_ /= 0
  end subroutine

  !> Tells how far the model lies from a recording, as root mean squares over all that was fitted, and grades
  !> the fit.
  !>
  !> Results:
  !> - df_per_n: The misfit of Delta f/n, in hertz. [real; 1/time]
  !> - dd: The misfit of Delta D, as a pure number. [real; dimensionless]
  !> - grade: What the fit is worth, as one of the OSK_GRADE_ constants. [integer]
  subroutine analysis_misfit(self, df_per_n, dd, grade, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    real(c_double), intent(out), optional :: df_per_n
    real(c_double), intent(out), optional :: dd
    integer, intent(out), optional :: grade
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: df_per_n_
    real(c_double) :: dd_
    integer(c_int32_t) :: grade_
    if (state%status == 0) call check(state, osk_analysis_misfit(pointer_of(self), df_per_n_, dd_, &
        grade_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(df_per_n)) df_per_n = df_per_n_
    if (present(dd)) dd = dd_
    if (present(grade)) grade = int(grade_)
  end subroutine

  !> Tells which model of a layer of spheres the fit took, and why.
  !>
  !> Results:
  !> - model: Its name: stuck, bending, sliding, or compliant for any other spheres that move. The words "with
  !>     a spread" may follow. [text]
  !> - reason: Why it was taken, in sentences. [text]
  !> - n_models: The number of models that were tried. [integer]
  subroutine analysis_choice(self, model, reason, n_models, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    character(:), allocatable, intent(out), optional :: model
    character(:), allocatable, intent(out), optional :: reason
    integer, intent(out), optional :: n_models
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: text_size
    character(kind=c_char), allocatable :: model_(:)
    character(kind=c_char), allocatable :: reason_(:)
    integer(c_int64_t) :: n_models_
    text_size = 1024
    allocate (model_(text_size), stat=state%allocation)
    call check_memory(state)
    allocate (reason_(text_size), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_analysis_choice(pointer_of(self), int(text_size, &
        c_size_t), model_, reason_, n_models_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(model)) model = string_of(model_)
    if (present(reason)) reason = string_of(reason_)
    if (present(n_models)) n_models = int(n_models_)
  end subroutine

  !> Reads the profile of one of the models that were tried: the least chi-square that it has at each radius.
  !>
  !> Inputs:
  !> - place: The model's place among those, from the simplest on. [index]
  !> - radius: The radii, in metres. [real, n; length]
  !>
  !> Results:
  !> - model: The model's name. [text]
  !> - chi_square: The profile. It is NaN where it was not followed, and everywhere if the radius is fixed or
  !>     the model has no table. [real, n; dimensionless]
  subroutine analysis_profile(self, place, radius, model, chi_square, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    integer, intent(in) :: place
    real(c_double), intent(in) :: radius(..)
    character(:), allocatable, intent(out), optional :: model
    real(c_double), allocatable, intent(out), optional :: chi_square(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: radius_(:)
    integer :: text_size
    character(kind=c_char), allocatable :: model_(:)
    real(c_double), allocatable :: chi_square_(:)
    call take_real(state, 'radius', radius, [-1], radius_)
    n = max(state%lengths(1), 0)
    text_size = 256
    allocate (model_(text_size), stat=state%allocation)
    call check_memory(state)
    allocate (chi_square_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_analysis_profile(pointer_of(self), int(place, &
        c_int64_t) - 1, int(n, c_size_t), radius_, int(text_size, c_size_t), model_, chi_square_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(model)) model = string_of(model_)
    if (present(chi_square)) call move_alloc(chi_square_, chi_square)
  end subroutine

  !> Reads the shifts that were fitted, with the model's. A datum that was missing or a spike is NaN, as is
  !> its residual.
  !>
  !> Results:
  !> - time: The times, in seconds. [real, n_points; time]
  !> - overtones: The overtone numbers. [integer, n_overtones]
  !> - df_per_n: The measured Delta f/n, in hertz. [real, n_overtones x n_points; 1/time]
  !> - dd: The measured Delta D. [real, n_overtones x n_points; dimensionless]
  !> - df_model: The model's Delta f/n. [real, n_overtones x n_points; 1/time]
  !> - dd_model: The model's Delta D. [real, n_overtones x n_points; dimensionless]
  !> - df_residuals: The model less the data for Delta f/n, in standard deviations of the noise and the
  !>     instrument's error together. [real, n_overtones x n_points; dimensionless]
  !> - dd_residuals: The same for Delta D. [real, n_overtones x n_points; dimensionless]
  subroutine analysis_fitted_shifts(self, time, overtones, df_per_n, dd, df_model, dd_model, &
      df_residuals, dd_residuals, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    real(c_double), allocatable, intent(out), optional :: time(:)
    integer, allocatable, intent(out), optional :: overtones(:)
    real(c_double), allocatable, intent(out), optional :: df_per_n(:, :)
    real(c_double), allocatable, intent(out), optional :: dd(:, :)
    real(c_double), allocatable, intent(out), optional :: df_model(:, :)
    real(c_double), allocatable, intent(out), optional :: dd_model(:, :)
    real(c_double), allocatable, intent(out), optional :: df_residuals(:, :)
    real(c_double), allocatable, intent(out), optional :: dd_residuals(:, :)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_points
    integer :: n_overtones
    real(c_double), allocatable :: time_(:)
    integer(c_int32_t), allocatable :: overtones_(:)
    real(c_double), allocatable :: df_per_n_(:, :)
    real(c_double), allocatable :: dd_(:, :)
    real(c_double), allocatable :: df_model_(:, :)
    real(c_double), allocatable :: dd_model_(:, :)
    real(c_double), allocatable :: df_residuals_(:, :)
    real(c_double), allocatable :: dd_residuals_(:, :)
    n_points = 0
    call self%counts(n_points=n_points, stat=state%status, errmsg=state%message)
    n_overtones = 0
    call self%counts(n_overtones=n_overtones, stat=state%status, errmsg=state%message)
    allocate (time_(n_points), stat=state%allocation)
    call check_memory(state)
    allocate (overtones_(n_overtones), stat=state%allocation)
    call check_memory(state)
    allocate (df_per_n_(n_overtones, n_points), stat=state%allocation)
    call check_memory(state)
    allocate (dd_(n_overtones, n_points), stat=state%allocation)
    call check_memory(state)
    allocate (df_model_(n_overtones, n_points), stat=state%allocation)
    call check_memory(state)
    allocate (dd_model_(n_overtones, n_points), stat=state%allocation)
    call check_memory(state)
    allocate (df_residuals_(n_overtones, n_points), stat=state%allocation)
    call check_memory(state)
    allocate (dd_residuals_(n_overtones, n_points), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_analysis_fitted_shifts(pointer_of(self), int(n_points, &
        c_size_t), int(n_overtones, c_size_t), time_, overtones_, df_per_n_, dd_, df_model_, dd_model_, &
        df_residuals_, dd_residuals_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(time)) call move_alloc(time_, time)
    if (present(overtones)) overtones = int(overtones_)
    if (present(df_per_n)) call move_alloc(df_per_n_, df_per_n)
    if (present(dd)) call move_alloc(dd_, dd)
    if (present(df_model)) call move_alloc(df_model_, df_model)
    if (present(dd_model)) call move_alloc(dd_model_, dd_model)
    if (present(df_residuals)) call move_alloc(df_residuals_, df_residuals)
    if (present(dd_residuals)) call move_alloc(dd_residuals_, dd_residuals)
  end subroutine

  !> Reads the blocks of the spectrum that were fitted, with the model's.
  !>
  !> Results:
  !> - frequency: The frequencies, in hertz. [real, n_points; 1/time]
  !> - psd: The measured density. [real, n_points; the signal's unit^2 time]
  !> - model: The model's density. [real, n_points; the signal's unit^2 time]
  !> - residuals: The model less the data, as the signed root of each block's deviance. [real, n_points;
  !>     dimensionless]
  subroutine analysis_fitted_spectrum(self, frequency, psd, model, residuals, stat, errmsg)
    class(osk_analysis), intent(in) :: self
    real(c_double), allocatable, intent(out), optional :: frequency(:)
    real(c_double), allocatable, intent(out), optional :: psd(:)
    real(c_double), allocatable, intent(out), optional :: model(:)
    real(c_double), allocatable, intent(out), optional :: residuals(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n_points
    real(c_double), allocatable :: frequency_(:)
    real(c_double), allocatable :: psd_(:)
    real(c_double), allocatable :: model_(:)
    real(c_double), allocatable :: residuals_(:)
    n_points = 0
    call self%counts(n_points=n_points, stat=state%status, errmsg=state%message)
    allocate (frequency_(n_points), stat=state%allocation)
    call check_memory(state)
    allocate (psd_(n_points), stat=state%allocation)
    call check_memory(state)
    allocate (model_(n_points), stat=state%allocation)
    call check_memory(state)
    allocate (residuals_(n_points), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_analysis_fitted_spectrum(pointer_of(self), int(n_points, &
        c_size_t), frequency_, psd_, model_, residuals_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(frequency)) call move_alloc(frequency_, frequency)
    if (present(psd)) call move_alloc(psd_, psd)
    if (present(model)) call move_alloc(model_, model)
    if (present(residuals)) call move_alloc(residuals_, residuals)
  end subroutine

  !> Writes a value as a person would: in an everyday unit such as nm, kPa or ng/cm^2, and rounded as far as
  !> its error allows.
  !>
  !> Inputs:
  !> - value: The value. [real; that unit]
  !> - unit: An SI unit, as quantity spells it. Any other is left as it is. [text]
  !> - standard_error: Its standard error, or 0 for none. The default is 0.0. [real; that unit]
  !>
  !> Results:
  !> - words: The value, its error and the everyday unit. [text]
  subroutine format_quantity(value, unit, standard_error, words, stat, errmsg)
    real(c_double), intent(in) :: value
    character(*), intent(in) :: unit
    real(c_double), intent(in), optional :: standard_error
    character(:), allocatable, intent(out), optional :: words
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: standard_error_
    character(:, c_char), allocatable :: unit_
    integer :: text_size
    character(kind=c_char), allocatable :: words_(:)
    standard_error_ = 0.0_c_double
    if (present(standard_error)) standard_error_ = standard_error
    unit_ = trim(unit)//c_null_char
    text_size = 256
    allocate (words_(text_size), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_format_quantity(value, standard_error_, unit_, &
        int(text_size, c_size_t), words_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(words)) words = string_of(words_)
  end subroutine

  !> Creates a running mean with no frames. Add them in their order, at even intervals of the simulation's
  !> time.
  !>
  !> Inputs:
  !> - f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
  !> - overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
  !> - z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is OSK_QUARTZ_IMPEDANCE. The
  !>     default is OSK_QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
  subroutine mean_create(self, f0, overtones, z_q, stat, errmsg)
    class(osk_mean), intent(inout) :: self
    real(c_double), intent(in) :: f0
    integer, intent(in) :: overtones(..)
    real(c_double), intent(in), optional :: z_q
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double) :: z_q_
    integer :: n
    integer(c_int32_t), allocatable :: overtones_(:)
    type(c_ptr) :: out_
    z_q_ = OSK_QUARTZ_IMPEDANCE
    if (present(z_q)) z_q_ = z_q
    call take_int(state, 'overtones', overtones, [-1], overtones_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_mean_create(f0, z_q_, int(n, c_size_t), overtones_, &
        out_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(self, out_, osk_mean_destroy)
  end subroutine

  !> Creates an independent copy of a running mean.
  !>
  !> Results:
  !> - duplicate: The copy.
  subroutine mean_copy(self, duplicate, stat, errmsg)
    class(osk_mean), intent(in) :: self
    type(osk_mean), intent(inout) :: duplicate
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: duplicate_
    if (state%status == 0) call check(state, osk_mean_copy(pointer_of(self), duplicate_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(duplicate, duplicate_, osk_mean_destroy)
  end subroutine

  !> Solves a domain as it stands, as qcm_sweep does, and adds its shifts. A frame that fails is not counted.
  !>
  !> Inputs:
  !> - domain: The domain, with its beads at this frame's positions.
  subroutine mean_add_frame(self, domain, stat, errmsg)
    class(osk_mean), intent(in) :: self
    type(osk_domain), intent(in) :: domain
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_mean_add_frame(pointer_of(self), pointer_of(domain)))
    call report(state, stat, errmsg)
  end subroutine

  !> Adds a frame that was solved elsewhere, such as in another process.
  !>
  !> Inputs:
  !> - df_per_n: The frame's Delta f/n at each overtone. [real, n; 1/time]
  !> - dd: Its Delta D at each overtone. [real, n; dimensionless]
  subroutine mean_add_shifts(self, df_per_n, dd, stat, errmsg)
    class(osk_mean), intent(in) :: self
    real(c_double), intent(in) :: df_per_n(..)
    real(c_double), intent(in) :: dd(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: df_per_n_(:)
    real(c_double), allocatable :: dd_(:)
    call take_real(state, 'df_per_n', df_per_n, [-1], df_per_n_)
    call take_real(state, 'dd', dd, [-1], dd_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_mean_add_shifts(pointer_of(self), int(n, c_size_t), &
        df_per_n_, dd_))
    call report(state, stat, errmsg)
  end subroutine

  !> Counts a running mean's frames and overtones.
  !>
  !> Results:
  !> - n_frames: The frames added so far. [integer]
  !> - n_overtones: The number of overtones. [integer]
  subroutine mean_counts(self, n_frames, n_overtones, stat, errmsg)
    class(osk_mean), intent(in) :: self
    integer, intent(out), optional :: n_frames
    integer, intent(out), optional :: n_overtones
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: n_frames_
    integer(c_int64_t) :: n_overtones_
    if (state%status == 0) call check(state, osk_mean_counts(pointer_of(self), n_frames_, n_overtones_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(n_frames)) n_frames = int(n_frames_)
    if (present(n_overtones)) n_overtones = int(n_overtones_)
  end subroutine

  !> Gives the mean shifts so far, with errors of which 1.96 make a 95% interval. It warns if the run is too
  !> short for those to be trusted.
  !>
  !> Results:
  !> - df_per_n: The means of Delta f/n. [real, n; 1/time]
  !> - dd: The means of Delta D. [real, n; dimensionless]
  !> - df_per_n_error: The standard errors of Delta f/n, which are infinite for one frame. [real, n; 1/time]
  !> - dd_error: The standard errors of Delta D. [real, n; dimensionless]
  !> - independent_frames: How many independent frames the run is worth at each overtone. [real, n;
  !>     dimensionless]
  subroutine mean_shifts(self, df_per_n, dd, df_per_n_error, dd_error, independent_frames, stat, errmsg)
    class(osk_mean), intent(in) :: self
    real(c_double), allocatable, intent(out), optional :: df_per_n(:)
    real(c_double), allocatable, intent(out), optional :: dd(:)
    real(c_double), allocatable, intent(out), optional :: df_per_n_error(:)
    real(c_double), allocatable, intent(out), optional :: dd_error(:)
    real(c_double), allocatable, intent(out), optional :: independent_frames(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    real(c_double), allocatable :: df_per_n_(:)
    real(c_double), allocatable :: dd_(:)
    real(c_double), allocatable :: df_per_n_error_(:)
    real(c_double), allocatable :: dd_error_(:)
    real(c_double), allocatable :: independent_frames_(:)
    n = 0
    call self%counts(n_overtones=n, stat=state%status, errmsg=state%message)
    allocate (df_per_n_(n), stat=state%allocation)
    call check_memory(state)
    allocate (dd_(n), stat=state%allocation)
    call check_memory(state)
    allocate (df_per_n_error_(n), stat=state%allocation)
    call check_memory(state)
    allocate (dd_error_(n), stat=state%allocation)
    call check_memory(state)
    allocate (independent_frames_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_mean_shifts(pointer_of(self), int(n, c_size_t), &
        df_per_n_, dd_, df_per_n_error_, dd_error_, independent_frames_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(df_per_n)) call move_alloc(df_per_n_, df_per_n)
    if (present(dd)) call move_alloc(dd_, dd)
    if (present(df_per_n_error)) call move_alloc(df_per_n_error_, df_per_n_error)
    if (present(dd_error)) call move_alloc(dd_error_, dd_error)
    if (present(independent_frames)) call move_alloc(independent_frames_, independent_frames)
  end subroutine

  !> Counts the bytes that to_bytes writes.
  !>
  !> Results:
  !> - byte_count: The number of bytes. [integer]
  subroutine domain_byte_count(self, byte_count, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(out), optional :: byte_count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: byte_count_
    if (state%status == 0) call check(state, osk_domain_byte_count(pointer_of(self), byte_count_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(byte_count)) byte_count = int(byte_count_)
  end subroutine

  !> Saves a domain whole and exactly, with its settings. Only its device and its callbacks are left out.
  !>
  !> Results:
  !> - saved: The bytes, which any machine and every later release can read. [byte, n]
  subroutine domain_to_bytes(self, saved, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer(c_int8_t), allocatable, intent(out), optional :: saved(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int8_t), allocatable :: saved_(:)
    n = 0
    call self%byte_count(byte_count=n, stat=state%status, errmsg=state%message)
    allocate (saved_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_domain_to_bytes(pointer_of(self), int(n, c_size_t), &
        saved_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(saved)) call move_alloc(saved_, saved)
  end subroutine

  !> Creates a domain from the bytes of to_bytes. It runs on the CPU. If it had a block callback, it refuses
  !> to solve until that is set again or removed.
  !>
  !> Inputs:
  !> - saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
  !>
  !> Results:
  !> - domain: The new domain.
  subroutine domain_from_bytes(saved, domain, stat, errmsg)
    integer(c_int8_t), intent(in) :: saved(..)
    type(osk_domain), intent(inout) :: domain
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int8_t), allocatable :: saved_(:)
    type(c_ptr) :: domain_
    call take_byte(state, 'saved', saved, [-1], saved_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_domain_from_bytes(int(n, c_size_t), saved_, domain_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(domain, domain_, osk_domain_destroy)
  end subroutine

  !> Counts the bytes that to_bytes writes.
  !>
  !> Results:
  !> - byte_count: The number of bytes. [integer]
  subroutine solution_byte_count(self, byte_count, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer, intent(out), optional :: byte_count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: byte_count_
    if (state%status == 0) call check(state, osk_solution_byte_count(pointer_of(self), byte_count_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(byte_count)) byte_count = int(byte_count_)
  end subroutine

  !> Saves a solution whole and exactly.
  !>
  !> Results:
  !> - saved: The bytes, which any machine and every later release can read. [byte, n]
  subroutine solution_to_bytes(self, saved, stat, errmsg)
    class(osk_solution), intent(in) :: self
    integer(c_int8_t), allocatable, intent(out), optional :: saved(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int8_t), allocatable :: saved_(:)
    n = 0
    call self%byte_count(byte_count=n, stat=state%status, errmsg=state%message)
    allocate (saved_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_solution_to_bytes(pointer_of(self), int(n, c_size_t), &
        saved_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(saved)) call move_alloc(saved_, saved)
  end subroutine

  !> Creates a solution from the bytes of to_bytes.
  !>
  !> Inputs:
  !> - saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
  !>
  !> Results:
  !> - solution: The new solution.
  subroutine solution_from_bytes(saved, solution, stat, errmsg)
    integer(c_int8_t), intent(in) :: saved(..)
    type(osk_solution), intent(inout) :: solution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int8_t), allocatable :: saved_(:)
    type(c_ptr) :: solution_
    call take_byte(state, 'saved', saved, [-1], saved_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_solution_from_bytes(int(n, c_size_t), saved_, solution_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(solution, solution_, osk_solution_destroy)
  end subroutine

  !> Counts the bytes that to_bytes writes.
  !>
  !> Results:
  !> - byte_count: The number of bytes. [integer]
  subroutine ensemble_byte_count(self, byte_count, stat, errmsg)
    class(osk_ensemble), intent(in) :: self
    integer, intent(out), optional :: byte_count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: byte_count_
    if (state%status == 0) call check(state, osk_ensemble_byte_count(pointer_of(self), byte_count_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(byte_count)) byte_count = int(byte_count_)
  end subroutine

  !> Saves an ensemble whole and exactly.
  !>
  !> Results:
  !> - saved: The bytes, which any machine and every later release can read. [byte, n]
  subroutine ensemble_to_bytes(self, saved, stat, errmsg)
    class(osk_ensemble), intent(in) :: self
    integer(c_int8_t), allocatable, intent(out), optional :: saved(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int8_t), allocatable :: saved_(:)
    n = 0
    call self%byte_count(byte_count=n, stat=state%status, errmsg=state%message)
    allocate (saved_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_ensemble_to_bytes(pointer_of(self), int(n, c_size_t), &
        saved_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(saved)) call move_alloc(saved_, saved)
  end subroutine

  !> Creates an ensemble from the bytes of to_bytes.
  !>
  !> Inputs:
  !> - saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
  !>
  !> Results:
  !> - ensemble: The new ensemble.
  subroutine ensemble_from_bytes(saved, ensemble, stat, errmsg)
    integer(c_int8_t), intent(in) :: saved(..)
    type(osk_ensemble), intent(inout) :: ensemble
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int8_t), allocatable :: saved_(:)
    type(c_ptr) :: ensemble_
    call take_byte(state, 'saved', saved, [-1], saved_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_ensemble_from_bytes(int(n, c_size_t), saved_, ensemble_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(ensemble, ensemble_, osk_ensemble_destroy)
  end subroutine

  !> Counts the bytes that to_bytes writes.
  !>
  !> Results:
  !> - byte_count: The number of bytes. [integer]
  subroutine mean_byte_count(self, byte_count, stat, errmsg)
    class(osk_mean), intent(in) :: self
    integer, intent(out), optional :: byte_count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: byte_count_
    if (state%status == 0) call check(state, osk_mean_byte_count(pointer_of(self), byte_count_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(byte_count)) byte_count = int(byte_count_)
  end subroutine

  !> Saves a running mean, so that a restarted simulation can go on adding to it.
  !>
  !> Results:
  !> - saved: The bytes, which any machine and every later release can read. [byte, n]
  subroutine mean_to_bytes(self, saved, stat, errmsg)
    class(osk_mean), intent(in) :: self
    integer(c_int8_t), allocatable, intent(out), optional :: saved(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int8_t), allocatable :: saved_(:)
    n = 0
    call self%byte_count(byte_count=n, stat=state%status, errmsg=state%message)
    allocate (saved_(n), stat=state%allocation)
    call check_memory(state)
    if (state%status == 0) call check(state, osk_mean_to_bytes(pointer_of(self), int(n, c_size_t), &
        saved_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(saved)) call move_alloc(saved_, saved)
  end subroutine

  !> Creates a running mean from the bytes of to_bytes.
  !>
  !> Inputs:
  !> - saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]
  !>
  !> Results:
  !> - mean: The new running mean.
  subroutine mean_from_bytes(saved, mean, stat, errmsg)
    integer(c_int8_t), intent(in) :: saved(..)
    type(osk_mean), intent(inout) :: mean
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int8_t), allocatable :: saved_(:)
    type(c_ptr) :: mean_
    call take_byte(state, 'saved', saved, [-1], saved_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_mean_from_bytes(int(n, c_size_t), saved_, mean_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(mean, mean_, osk_mean_destroy)
  end subroutine
end module
