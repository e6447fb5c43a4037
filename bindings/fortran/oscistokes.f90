!> oscistokes for Fortran 2018. Generated from include/oscistokes.h by `make bindings`.
module oscistokes
  use oscistokes_c
  use oscistokes_errors
  use oscistokes_arrays
  use oscistokes_handles
  implicit none
  private
  public :: osk_solution, osk_ensemble, osk_domain, osk_fit, place_discs, cuda_device_count, &
      cuda_device_info, qcm_shifts, ensemble_gaussian_tether, ensemble_tethers, ensemble_frames, &
      ensemble_frames_in_boxes, library_version, progress_procedure, block_procedure, last_warning_flags, &
      last_warnings, set_warning_handler, warning_procedure
  public :: OSK_BOUNDARY_WALL, OSK_BOUNDARY_OPEN, OSK_MOTION_FREE, OSK_MOTION_WITH_WALL, &
      OSK_KERNEL_GAUSSIAN, OSK_KERNEL_PESKIN3, OSK_ENGINE_AUTO, OSK_ENGINE_GRID, OSK_ENGINE_PAIR, &
      OSK_ENGINE_SPLIT, OSK_DEVICE_CPU, OSK_DEVICE_CUDA, OSK_ROUTE_AUTO, OSK_ROUTE_MOBILITY, &
      OSK_ROUTE_ITERATIVE, OSK_METHOD_GMRES, OSK_METHOD_ANDERSON, OSK_METHOD_PRECONDITIONED_ANDERSON, &
      OSK_STAGE_MOBILITY, OSK_STAGE_ITERATION, OSK_STAGE_FACTORS, OSK_CONSTRUCTION_CALIBRATED, &
      OSK_CONSTRUCTION_SHELL, OSK_CONSTRUCTION_FILLED, OSK_COUNT_BEADS, OSK_COUNT_SPRINGS, &
      OSK_COUNT_LINKERS, OSK_COUNT_TRAPS, OSK_COUNT_BLOCKS, OSK_COUNT_BODIES, OSK_COUNT_CONTACTS, &
      OSK_UNRESOLVED_GAP, OSK_UNRESOLVED_PENETRATION, OSK_UNRESOLVED_OVERLAP, OSK_QUARTZ_IMPEDANCE, &
      OSK_CONVENTION_WHOLE, OSK_CONVENTION_PER_OVERTONE, OSK_QUANTITY_SPRING_STIFFNESS, &
      OSK_QUANTITY_SPRING_FRICTION, OSK_QUANTITY_SPRING_TRANSVERSE_FRICTION, &
      OSK_QUANTITY_LINKER_STIFFNESS, OSK_QUANTITY_LINKER_FRICTION, &
      OSK_QUANTITY_LINKER_TRANSVERSE_FRICTION, OSK_QUANTITY_CONTACT_SHEAR_STIFFNESS, &
      OSK_QUANTITY_CONTACT_NORMAL_STIFFNESS, OSK_QUANTITY_CONTACT_BENDING_STIFFNESS, &
      OSK_QUANTITY_CONTACT_TWIST_STIFFNESS, OSK_QUANTITY_CONTACT_SHEAR_FRICTION, &
      OSK_QUANTITY_CONTACT_NORMAL_FRICTION, OSK_QUANTITY_CONTACT_BENDING_FRICTION, &
      OSK_QUANTITY_CONTACT_TWIST_FRICTION, OSK_QUANTITY_MASS, OSK_QUANTITY_NUMBER_DENSITY, OSK_OK, &
      OSK_ERROR_ARGUMENT, OSK_ERROR_UNSUPPORTED, OSK_ERROR_SINGULAR, OSK_ERROR_NOT_CONVERGED, &
      OSK_ERROR_CANCELLED, OSK_ERROR_MEMORY, OSK_ERROR_INACCURATE, OSK_ERROR_DEVICE, OSK_ERROR_BUSY, &
      OSK_ERROR_INTERNAL, OSK_WARNING_GAP, OSK_WARNING_PENETRATION, OSK_WARNING_OVERLAP, &
      OSK_WARNING_DEFORMED, OSK_WARNING_IMAGE, OSK_WARNING_REST_LENGTH, OSK_WARNING_NOT_DILUTE, &
      OSK_WARNING_NEGATIVE_MASS, OSK_WARNING_NOT_CAUSAL, OSK_WARNING_EXTRAPOLATED, OSK_WARNING_SPIN, &
      OSK_WARNING_ON_BOUND, OSK_WARNING_REJECTED, OSK_WARNING_UNDETERMINED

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
    procedure :: unresolved => solution_unresolved
    procedure :: flow => solution_flow
    procedure :: gradient_counts => solution_gradient_counts
    procedure :: spring_gradient => solution_spring_gradient
    procedure :: spring_transverse_gradient => solution_spring_transverse_gradient
    procedure :: linker_gradient => solution_linker_gradient
    procedure :: linker_transverse_gradient => solution_linker_transverse_gradient
    procedure :: contact_gradient => solution_contact_gradient
    procedure :: mass_gradient => solution_mass_gradient
  end type

  !> Weighted configurations of one structure. It never changes, and many threads may use it at once.
  type, extends(handle) :: osk_ensemble
  end type

  !> A liquid, its boundary, a structure and the settings for solving them.
  type, extends(watched) :: osk_domain
  contains
    procedure :: create => domain_create
    procedure :: copy => domain_copy
    procedure :: clear => domain_clear
    procedure :: count => domain_count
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
    procedure :: body_resistance => domain_body_resistance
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
    procedure :: set_cuda_device => domain_set_cuda_device
    procedure :: estimate => domain_estimate
    procedure :: grid => domain_grid
    procedure :: solve => domain_solve
    procedure :: solve_mobility => domain_solve_mobility
    procedure :: solve_iterative => domain_solve_iterative
    procedure :: last_residual => domain_last_residual
    procedure :: mobility_apply => domain_mobility_apply
    procedure :: mobility_matrix => domain_mobility_matrix
    procedure :: qcm_sweep => domain_qcm_sweep
    procedure :: thermal_spectrum => domain_thermal_spectrum
    procedure :: susceptibility => domain_susceptibility
    procedure :: rigid_mode => domain_rigid_mode
    procedure :: ensemble_load => domain_ensemble_load
    procedure :: ensemble_sweep => domain_ensemble_sweep
    procedure :: ensemble_map => domain_ensemble_map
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

contains

  !> Creates an empty domain. `boundary` is an OSK_BOUNDARY_ constant; lx = ly = INFINITY is a plane with no
  !> periodic images.
  subroutine domain_create(self, boundary, lx, ly, viscosity, density, stat, errmsg)
    class(osk_domain), intent(inout) :: self
    integer, intent(in) :: boundary
    real(c_double), intent(in) :: lx
    real(c_double), intent(in) :: ly
    real(c_double), intent(in) :: viscosity
    real(c_double), intent(in) :: density
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    type(c_ptr) :: out_
    if (state%status == 0) call check(state, osk_domain_create(int(boundary, c_int32_t), lx, ly, &
        viscosity, density, out_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(self, out_, osk_domain_destroy)
  end subroutine

  !> Creates an independent copy, with the same settings and callbacks.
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

  !> How many there are of `what`, an OSK_COUNT_ constant.
  subroutine domain_count(self, what, count, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: what
    integer, intent(out), optional :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer(c_int64_t) :: count_
    if (state%status == 0) call check(state, osk_domain_count(pointer_of(self), int(what, c_int32_t), &
        count_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(count)) count = int(count_)
  end subroutine

  !> The boundary and the sides of the box.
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

  !> Replaces the liquid by a Newtonian one. Shapes keep their density, so their excess masses follow the
  !> liquid's. Excess masses that were given as such stay.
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

  !> Sets the wall's velocity along x and y: complex(2), at first (1, 0). Zero holds the wall still.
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

  !> Sets the copies of the structure per unit area of an unbounded plane, which turns a load into an
  !> impedance in the dilute limit.
  subroutine domain_set_number_density(self, number_density, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: number_density
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_number_density(pointer_of(self), number_density))
    call report(state, stat, errmsg)
  end subroutine

  !> Changes the sides of the box, which is a rectangle along x and y; lx = ly = INFINITY removes the images.
  !> Nothing is rescaled: beads and anchors stay, and bonds keep their rest lengths. A body that was wrapped
  !> across the old box's edge is first made whole.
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

  !> Unless `unwrapped` is 0, coordinates are taken as they are: bonds, bodies, networks and modes guess no
  !> periodic image, and may be of any length. With 0, as at first, they may be wrapped into the box. It also
  !> holds for what was added before, and a relaxed bond stays relaxed.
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

  !> Replaces the liquid's viscosity by the complex eta' + i eta'' = (G'' + i G')/omega, at every frequency.
  !> The loss tangent eta'/eta'' must be at least 0.1. Such a constant is not causal, so it suits one
  !> frequency and not a spectrum.
  subroutine domain_set_complex_viscosity(self, viscosity, stat, errmsg)
    class(osk_domain), intent(in) :: self
    complex(c_double_complex), intent(in) :: viscosity
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_complex_viscosity(pointer_of(self), viscosity))
    call report(state, stat, errmsg)
  end subroutine

  !> Lets the viscosity be solvent_viscosity plus the sum of viscosities(n)/(1 - i omega relaxation_times(n)).
  !> One term is Jeffreys' liquid, or with no solvent Maxwell's. A frequency at which the loss tangent is
  !> below 0.1 is refused.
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

  !> Lets the viscosity be solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1), so that
  !> both moduli grow as omega^exponent. The exponent is above 0, and at most the Newtonian liquid's 1.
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

  !> Lets the viscosity follow a table: viscosities complex(n) at the angular frequencies omega(n), in any
  !> order. Between them its logarithm is linear in that of omega. Beyond them the nearest holds, with a
  !> warning.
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

  !> The viscosity that a solve at omega uses, one complex number, and the liquid's density.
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

  !> Adds n beads: xyz real(3, n), hydrodynamic radius real(n), and excess_mass real(n) or absent for zeros.
  !> Positions outside a periodic box are folded in. `first` gets the first new index.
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

  !> Reads n beads from `first` on, as they were given.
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

  !> Moves n beads from `first` on: xyz real(3, n). Bonds keep their rest lengths; see relax_bonds.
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

  !> Sets the excess masses of n beads from `first` on: real(n).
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

  !> Sets the external oscillating forces on n beads from `first` on: complex(3, n).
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

  !> Chooses the kernel of all beads, an OSK_KERNEL_ constant. A Peskin grid must fit the box, so the radius
  !> is rounded: grid tells to what.
  subroutine domain_set_kernel(self, kernel, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: kernel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_kernel(pointer_of(self), int(kernel, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Adds n springs between the beads pairs(2, n), by the nearest image. `friction` acts along the spring and
  !> may be absent for zeros; `rest_length` may be absent for the present lengths.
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

  !> Changes n springs from `first` on. Each array is real(n), or absent to keep that constant.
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
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_springs(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), stiffness_, friction_, transverse_friction_, rest_length_))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads the beads of n springs from `first` on: pairs(2, n).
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

  !> Adds n linkers from beads(n) to the points anchor_xy(2, n) of the wall. The constants are as in
  !> add_springs.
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

  !> Changes n linkers from `first` on. Any array may be absent to keep what it stands for.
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
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_linkers(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), anchor_xy_, stiffness_, friction_, transverse_friction_, rest_length_))
    call report(state, stat, errmsg)
  end subroutine

  !> Reads the ends of n linkers from `first` on: xyz real(3, n) on the structure, and anchor_xy real(2, n) on
  !> the wall.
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

  !> Reads the vectors(3, n) from the second bead to the first of n springs from `first` on, by the periodic
  !> images that they join.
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

  !> Reads the vectors(3, n) from the anchor to the structure of n linkers from `first` on, by the periodic
  !> images that they join.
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

  !> Adds n harmonic traps, fixed in the laboratory, on beads(n): stiffness_xyz real(3, n).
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

  !> Changes n traps from `first` on. A trap that is a cantilever may have its own friction against the
  !> laboratory and its own effective mass. Each array is real(3, n), or absent to keep what it stands for.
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
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_traps(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), stiffness_xyz_, friction_xyz_, mass_xyz_))
    call report(state, stat, errmsg)
  end subroutine

  !> Adds n blocks B = iK/omega + X/(1 - i omega tau) between the beads pairs(2, n); a second bead of 0 is the
  !> wall. B pulls bead i with -B(u_i - u_j), and bead j with its transpose, so a Hessian's block H_ij enters
  !> as K = -H_ij. `stiffness` K and `friction` X are complex(3, 3, n), and `relaxation_time` tau is real(n);
  !> each may be absent for zeros.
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

  !> Changes n blocks from `first` on. Any array may be absent to keep what it stands for.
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
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_blocks(pointer_of(self), int(first, c_int64_t) - 1, &
        int(n, c_size_t), stiffness_, friction_, relaxation_time_))
    call report(state, stat, errmsg)
  end subroutine

  !> Makes beads(n) move as one body. `motion` is an OSK_MOTION_ constant; `body` gets its index.
  subroutine domain_add_rigid_body(self, beads, motion, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: beads(..)
    integer, intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: beads_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = motion
    call take_index(state, 'beads', beads, [-1], beads_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_rigid_body(pointer_of(self), int(n, c_size_t), &
        beads_, int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Moves a whole body by displacement(3). Its bonds keep their rest lengths.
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

  !> Turns a whole body about the direction of rotation(3), by its length in radians and the right-hand rule,
  !> around pivot(3) or, if that is absent, its centre. Its bonds keep their rest lengths.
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

  !> A body's number of beads, and their mean position real(3), to which its velocity and torque refer.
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

  !> A body's beads(n_beads).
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

  !> Adds n linkers that hold bodies(n) at the points xyz(3, n), which then move with them. They are numbered
  !> with the other linkers, and the rest is as in add_linkers.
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

  !> Joins free bodies(n) to the wall at the points under their centres. `stiffness` and `friction` are
  !> real(4, n): shear, normal, bending and twist. `friction` may be absent for zeros.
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

  !> Changes n contacts from `first` on. Either array may be absent to keep what it stands for.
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
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_set_contacts(pointer_of(self), int(first, &
        c_int64_t) - 1, int(n, c_size_t), stiffness_, friction_))
    call report(state, stat, errmsg)
  end subroutine

  !> The induced force and torque per unit velocity and rotation of a body: complex(6, 6), translation first,
  !> about its centre, with the wall at rest and all other beads free of force.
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

  !> Adds a rigid sphere with the true radius, mass and moment of inertia. `level` runs from 1 to 10: 13, 55,
  !> 147, 309, 561 ... beads, which get_body_beads lists. `motion` is an OSK_MOTION_ constant.
  subroutine domain_add_sphere(self, centre, radius, density, level, motion, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    integer, intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: centre_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = motion
    call take_real(state, 'centre', centre, [3], centre_)
    if (state%status == 0) call check(state, osk_add_sphere(pointer_of(self), centre_, radius, density, &
        int(level, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> As add_sphere, by any OSK_CONSTRUCTION_ constant.
  subroutine domain_add_icosphere(self, centre, radius, density, level, construction, motion, body, stat, &
      errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    integer, intent(in) :: construction
    integer, intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: centre_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = motion
    call take_real(state, 'centre', centre, [3], centre_)
    if (state%status == 0) call check(state, osk_add_icosphere(pointer_of(self), centre_, radius, &
        density, int(level, c_int32_t), int(construction, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> As add_sphere, for the part of the sphere above the wall: a hemisphere if the centre has z = 0.
  subroutine domain_add_truncated_sphere(self, centre, radius, density, level, motion, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    integer, intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: centre_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = motion
    call take_real(state, 'centre', centre, [3], centre_)
    if (state%status == 0) call check(state, osk_add_truncated_sphere(pointer_of(self), centre_, radius, &
        density, int(level, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds a rigid ellipsoid with semi_axes(3) along the perpendicular directions axes(3, 3), or along x, y and
  !> z if that is absent. Its beads are those of a sphere of this level and its smallest radius.
  subroutine domain_add_ellipsoid(self, centre, semi_axes, density, level, axes, motion, body, stat, &
      errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: semi_axes(..)
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    real(c_double), intent(in), optional :: axes(..)
    integer, intent(in), optional :: motion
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
    if (present(motion)) motion_ = motion
    call take_real(state, 'centre', centre, [3], centre_)
    call take_real(state, 'semi_axes', semi_axes, [3], semi_axes_)
    if (present(axes)) call take_real(state, 'axes', axes, [3, 3], axes_)
    if (state%status == 0) call check(state, osk_add_ellipsoid(pointer_of(self), centre_, semi_axes_, &
        axes_, density, int(level, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds a rigid cylinder from start(3) to finish(3), with a hemisphere added at each. Its beads are those of
  !> a sphere of this level and radius.
  subroutine domain_add_rod(self, start, finish, radius, density, level, motion, body, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: start(..)
    real(c_double), intent(in) :: finish(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    integer, intent(in), optional :: motion
    integer, intent(out), optional :: body
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    real(c_double), allocatable :: start_(:)
    real(c_double), allocatable :: finish_(:)
    integer :: motion_
    integer(c_int64_t) :: body_
    motion_ = OSK_MOTION_FREE
    if (present(motion)) motion_ = motion
    call take_real(state, 'start', start, [3], start_)
    call take_real(state, 'finish', finish, [3], finish_)
    if (state%status == 0) call check(state, osk_add_rod(pointer_of(self), start_, finish_, radius, &
        density, int(level, c_int32_t), int(motion_, c_int32_t), body_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(body)) body = int(body_) + 1
  end subroutine

  !> Adds a sphere whose beads are joined to their neighbours by relaxed springs. `members` gets the first
  !> bead, the number of beads, the first spring and the number of springs.
  subroutine domain_add_elastic_sphere(self, centre, radius, density, level, construction, stiffness, &
      friction, first_bead, n_beads, first_spring, n_springs, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: centre(..)
    real(c_double), intent(in) :: radius
    real(c_double), intent(in) :: density
    integer, intent(in) :: level
    integer, intent(in) :: construction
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
    real(c_double) :: friction_
    integer(c_int64_t) :: members_(4)
    friction_ = 0.0_c_double
    if (present(friction)) friction_ = friction
    call take_real(state, 'centre', centre, [3], centre_)
    if (state%status == 0) call check(state, osk_add_elastic_sphere(pointer_of(self), centre_, radius, &
        density, int(level, c_int32_t), int(construction, c_int32_t), stiffness, friction_, members_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first_bead)) first_bead = int(members_(1)) + 1
    if (present(n_beads)) n_beads = int(members_(2))
    if (present(first_spring)) first_spring = int(members_(3)) + 1
    if (present(n_springs)) n_springs = int(members_(4))
  end subroutine

  !> Adds n equal beads from start(3) to finish(3), each joined to the next by a relaxed spring. `members` is
  !> as in add_elastic_sphere.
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

  !> Joins every two of beads(n) that are within `cutoff` by a relaxed spring. `first` and `count` get the
  !> first new spring and their number.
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
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_add_network(pointer_of(self), int(n, c_size_t), beads_, &
        cutoff, stiffness, friction_, first_, n_springs_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(first)) first = int(first_) + 1
    if (present(n_springs)) n_springs = int(n_springs_)
  end subroutine

  !> Random centres xy(2, n) of discs that do not overlap in a periodic box, up to a coverage of 0.5. One seed
  !> always gives the same centres.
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

  !> Promises mobility entries within `tolerance` of the largest one, and loads within ten times it. From 1e-2
  !> to 1e-8; 1e-4 at first.
  subroutine domain_set_tolerance(self, tolerance, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: tolerance
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_tolerance(pointer_of(self), tolerance))
    call report(state, stat, errmsg)
  end subroutine

  !> Chooses the engine, an OSK_ENGINE_ constant.
  subroutine domain_set_engine(self, engine, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: engine
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_engine(pointer_of(self), int(engine, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Chooses the device, an OSK_DEVICE_ constant. A GPU is first checked against the CPU; if it cannot be
  !> used, the status is OSK_ERROR_DEVICE and the domain stays where it was.
  subroutine domain_set_device(self, device, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: device
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_device(pointer_of(self), int(device, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the most threads a call may use; 0, as at first, is all that the process may use. Results are the
  !> same bits for any number.
  subroutine domain_set_threads(self, threads, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: threads
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_threads(pointer_of(self), int(threads, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the most memory a call may use, in bytes; 0, as at first, is three quarters of what the machine
  !> allows.
  subroutine domain_set_memory_limit(self, bytes, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: bytes
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_memory_limit(pointer_of(self), bytes))
    call report(state, stat, errmsg)
  end subroutine

  !> The memory limit in force, in bytes.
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

  !> Chooses the iterative route's method, an OSK_METHOD_ constant.
  subroutine domain_set_method(self, method, stat, errmsg)
    class(osk_domain), intent(in) :: self
    integer, intent(in) :: method
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    if (state%status == 0) call check(state, osk_set_method(pointer_of(self), int(method, c_int32_t)))
    call report(state, stat, errmsg)
  end subroutine

  !> Sets the Anderson scheme's history m (100 at first), its relaxation beta (0, as at first, picks a stable
  !> one) and the iterations from one Anderson step to the next (2).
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

  !> Sets the most mobility products that one iteration may use; 1000 at first.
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

  !> With 0, spectra are solved at every frequency. Otherwise, as at first, long ones are interpolated.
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

  !> As set_device with OSK_DEVICE_CUDA, for any GPU and not just the first.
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

  !> The number of NVIDIA GPUs. A missing driver is OSK_ERROR_DEVICE.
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

  !> A GPU's name, cut to fit name(name_size) with its final zero, and its memory in bytes.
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

  !> What a solve by `route`, an OSK_ROUTE_ constant, would use: about its most memory in bytes, its engine
  !> and its route. It answers past the memory limit too.
  subroutine domain_estimate(self, omega, route, bytes, chosen_engine, chosen_route, stat, errmsg)
    class(osk_domain), intent(in) :: self
    real(c_double), intent(in) :: omega
    integer, intent(in), optional :: route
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
    if (present(route)) route_ = route
    if (state%status == 0) call check(state, osk_estimate(pointer_of(self), omega, int(route_, &
        c_int32_t), bytes_, chosen_engine_, chosen_route_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(bytes)) bytes = bytes_
    if (present(chosen_engine)) chosen_engine = int(chosen_engine_)
    if (present(chosen_route)) chosen_route = int(chosen_route_)
  end subroutine

  !> The grid that the tolerance asks for: its points shape(3), the heights slab(2) between which it lies, the
  !> half-width `support` of the widest kernel, and the `radius` that a Peskin bead really has on it (for
  !> Gaussian beads, the smallest radius).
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

  !> Solves at the angular frequency omega, by the route estimated to be faster.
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

  !> Solves by forming the mobility matrix, which is kept while only bonds, masses and forces change.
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

  !> Solves by iterating on mobility products; see set_method.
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

  !> The relative residual and the products of the domain's last solve that succeeded or gave
  !> OSK_ERROR_NOT_CONVERGED, also within a sweep, an ensemble, a spectrum or a fit.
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

  !> The velocities that forces on the beads give, with the wall at rest; both are complex(3, n_beads), and
  !> may be the same array. The set-up is kept while positions and omega are.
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

  !> The symmetric mobility matrix: complex(3 n_beads, 3 n_beads).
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

  !> The wall's stress per unit velocity, beyond the bare liquid's: one complex number. An unbounded plane
  !> needs set_number_density first.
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

  !> The impedance's two parts, each one complex number: what bonds and touching beads hand to the wall
  !> directly, and the liquid's shear stress.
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

  !> The impedance of the liquid alone, -eta alpha: one complex number.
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

  !> The impedance times the area, also when the plane is unbounded: one complex number.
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

  !> The force on the wall along x and y, beyond the bare liquid's: complex(2).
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

  !> The numbers of beads and of bodies.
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

  !> The beads' velocities in the laboratory: complex(3, n_beads).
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

  !> The forces that the beads exert on the liquid: complex(3, n_beads).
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

  !> The bodies' velocities and angular velocities, and the forces and torques that they exert on the liquid,
  !> about their centres. Each is complex(3, n_bodies).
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

  !> The mobility products used: none if the matrix was kept, or assembled by pairs and factored.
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

  !> The engine and the route that were used, and the relative preconditioned residual (0 on the mobility
  !> route).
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

  !> The sum of the OSK_UNRESOLVED_ flags that apply: what the beads are too coarse for, as a model of solid
  !> bodies. The tolerance still holds for the beads themselves.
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

  !> The flow at any points xyz(3, n) of the liquid: velocity complex(3, n) and pressure complex(n). It is the
  !> structure's own, plus the wall's shear wave unless `total` is 0. Points of equal height share most of the
  !> work.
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

  !> The numbers of springs, linkers and contacts, if the solution has gradients.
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

  !> The load's derivatives by each spring's stiffness and friction: complex(n_springs). Gradients need omega
  !> > 0, a wall that moves along a line, and no external forces.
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

  !> The same by each spring's transverse friction and rest length.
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

  !> The load's derivatives by each linker's stiffness and friction: complex(n_linkers). Gradients need omega
  !> > 0, a wall that moves along a line, and no external forces.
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

  !> The same by each linker's transverse friction and rest length.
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

  !> The load's derivatives by each contact's constants: complex(4, n_contacts).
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

  !> The load's derivatives by each bead's excess mass: complex(n_beads).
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

  !> Solves at overtones(n) of a resonator with fundamental frequency f0 and acoustic impedance z_q, and gives
  !> its shifts from the bare liquid: Delta f, Delta f/n, Delta Gamma, Delta D (a pure number) and the
  !> acoustic ratio -Delta D/(Delta f/n), which is 0 where Delta f is. Each is real(n).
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

  !> The same shifts, for the given impedances z, complex(n).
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

  !> The one-sided thermal density per hertz, psd(n), at the angular frequencies omega(n), of the sum of the
  !> beads' displacements times weights_xyz(3, n_beads). Its integral over frequency in hertz is that sum's
  !> variance. The wall is at rest, and external forces are left out. At omega = 0 it is the limit, which is
  !> infinite if nothing holds the sum.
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

  !> The same observable's displacement per unit force, chi complex(n). `solves` gets the number of
  !> frequencies that were solved and not interpolated.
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

  !> The weights_xyz(3, n_beads) of the mean displacement of beads(n) along x, y or z (mode 0 to 2), or of
  !> their mean rotation about that axis through their mean position (3 to 5).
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

  !> The paper's tether ensemble: a Gaussian length, and any direction that ends at least `min_height` above
  !> the wall. `order`, from 3 to 32, sets the quadrature: 6 order^3 members at 3 order heights.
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

  !> Any tether ensemble. What hangs on the domain's one linker is carried, without turning, so that the
  !> linker is relaxed along each of vectors(3, n). All else stays. weights(n) are normalised.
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

  !> Equally weighted frames xyz(3, n_beads, n_frames). Unless `relax` is 0, each is taken as an equilibrium
  !> of the bonds; with 0, they keep their rest lengths.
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

  !> As ensemble_frames, for a run at constant pressure: each frame has its own lx and ly in boxes(2,
  !> n_frames). Anchors stay where they are.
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

  !> The mean load, one complex number, and the standard errors of its two parts, real(2). They take frames as
  !> independent, and are infinite for one frame and 0 for tethers.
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

  !> The mean Delta f/n and Delta D at overtones(n), and their standard errors. Each is real(n).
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

  !> A tether ensemble's mean load for every stiffness and friction of the linker: loads complex(n_friction,
  !> n_stiffness). The whole map costs two solves for each member.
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

  !> Takes the shifts measured at overtones(n), with their standard deviations; each is real(n). `convention`,
  !> an OSK_CONVENTION_ constant, says whether df is divided by n, and `dd_unit` what 1 stands for in dd: 1e-6
  !> on most instruments. NaN, or an infinite deviation, marks a missing value.
  subroutine fit_create(self, f0, convention, dd_unit, overtones, df, df_sigma, dd, dd_sigma, z_q, stat, &
      errmsg)
    class(osk_fit), intent(inout) :: self
    real(c_double), intent(in) :: f0
    integer, intent(in) :: convention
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
    integer :: n
    integer(c_int32_t), allocatable :: overtones_(:)
    real(c_double), allocatable :: df_(:)
    real(c_double), allocatable :: df_sigma_(:)
    real(c_double), allocatable :: dd_(:)
    real(c_double), allocatable :: dd_sigma_(:)
    type(c_ptr) :: out_
    z_q_ = OSK_QUARTZ_IMPEDANCE
    if (present(z_q)) z_q_ = z_q
    call take_int(state, 'overtones', overtones, [-1], overtones_)
    call take_real(state, 'df', df, [-1], df_)
    call take_real(state, 'df_sigma', df_sigma, [-1], df_sigma_)
    call take_real(state, 'dd', dd, [-1], dd_)
    call take_real(state, 'dd_sigma', dd_sigma, [-1], dd_sigma_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_fit_create(f0, z_q_, int(convention, c_int32_t), &
        dd_unit, int(n, c_size_t), overtones_, df_, df_sigma_, dd_, dd_sigma_, out_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    call adopt(self, out_, osk_fit_destroy)
  end subroutine

  !> Creates an independent copy, with the same data, parameters and result.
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

  !> Adds one value of `quantity`, an OSK_QUANTITY_ constant, that members(n) share. It is sought from
  !> `start`, which may be zero or far off, but negative only for a mass. `parameter` gets its index.
  subroutine fit_add_parameter(self, quantity, members, start, parameter, stat, errmsg)
    class(osk_fit), intent(in) :: self
    integer, intent(in) :: quantity
    integer, intent(in) :: members(..)
    real(c_double), intent(in) :: start
    integer, intent(out), optional :: parameter
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: state
    integer :: n
    integer(c_int64_t), allocatable :: members_(:)
    integer(c_int64_t) :: parameter_
    call take_index(state, 'members', members, [-1], members_)
    n = max(state%lengths(1), 0)
    if (state%status == 0) call check(state, osk_fit_add_parameter(pointer_of(self), int(quantity, &
        c_int32_t), int(n, c_size_t), members_, start, parameter_))
    call report(state, stat, errmsg)
    if (state%status /= 0) return
    if (present(parameter)) parameter = int(parameter_) + 1
  end subroutine

  !> Fits the structure in `domain`, averaged over `ensemble` unless that is absent. The domain is not
  !> changed. A search that stops short of a minimum gives OSK_ERROR_INACCURATE.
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

  !> The numbers of overtones and of parameters.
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

  !> The n parameters' values(n), standard_errors(n) (infinite where the data say nothing) and correlations(n,
  !> n). determined(n) is 0 where the error exceeds the value.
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

  !> Model less data at the n overtones, in standard deviations: residuals(2, n), frequency then dissipation,
  !> and the sum of their squares.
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
end module
