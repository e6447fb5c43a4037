!> The Fortran module's arrays, index base, ownership, errors and callbacks.
module checks
  use oscistokes
  use oscistokes_c, only: osk_set_blocks, c_int8_t, c_int64_t, c_size_t
  use oscistokes_handles, only: pointer_of
  implicit none
  integer, parameter :: dp = kind(1d0)
  complex(dp), parameter :: friction(3, 3) = reshape([1, 0, 0, 2, 3, 0, 0, 0, 4], [3, 3])
  logical :: saw_friction = .false.
  integer :: heard = 0
contains
  subroutine require(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (.not. holds) error stop what
  end subroutine

  subroutine make_dimer(domain)
    type(osk_domain), intent(inout) :: domain
    real(dp) :: state(6, 2)
    integer :: first
    state = reshape([1d0, 0.5d0, 1.2d0, 9d0, 9d0, 9d0, 2.5d0, 1d0, 2.4d0, 9d0, 9d0, 9d0], [6, 2])
    call domain%create(OSK_BOUNDARY_WALL, 9d0, 7d0, 1d0, 2d0)
    call domain%set_tolerance(1d-2)
    call domain%add_beads(state(1:3, :), 0.6d0, excess_mass=[0.8d0, 0.3d0], first=first)
    call require(first == 1, 'the first bead is 1')
    call domain%add_springs([1, 2], 3d0)
    call domain%add_linkers(1, [0d0, 0d0], 5d0)
  end subroutine

  subroutine arrays()
    type(osk_domain) :: domain
    type(osk_solution) :: solution, kept
    type(osk_ensemble) :: frames
    real(dp), allocatable :: xyz(:, :)
    complex(dp), allocatable :: velocities(:, :)
    integer, allocatable :: pairs(:, :)
    complex(dp) :: load, mean
    call domain%create(OSK_BOUNDARY_OPEN, 1d6, 1d6, 1d0, 1d0)
    call domain%add_beads([0d0, 0d0, 0d0], 2d0)
    call domain%mobility_apply(1d-10, [(0d0, 0d0), (0d0, 1d0), (0d0, 0d0)], velocities)
    call require(abs(velocities(2, 1)*12*acos(-1d0) - (0, 1)) < 1d-3, 'Stokes drag')

    call make_dimer(domain)
    call domain%get_spring_pairs(1, 1, pairs)
    call require(all(pairs(:, 1) == [1, 2]), 'pairs start at 1')
    call domain%get_beads(1, 2, xyz=xyz)
    call require(norm2(xyz(:, 2) - [2.5d0, 1d0, 2.4d0]) < 1d-15, 'a strided input')
    call domain%solve(0.3d0, solution)
    kept = solution
    call solution%free()
    call kept%load(load)
    call kept%velocities(velocities)
    call require(all(shape(velocities) == [3, 2]), 'a column for each bead')
    call ensemble_frames(spread(xyz, 3, 4), .false., frames)
    call domain%ensemble_load(frames, 0.3d0, mean)
    call require(abs(mean/load - 1) < 1d-10, 'equal frames')
  end subroutine

  subroutine errors()
    type(osk_domain) :: domain
    type(osk_solution) :: unsolved
    complex(dp), allocatable :: velocities(:, :)
    character(200) :: message
    integer :: stat
    call make_dimer(domain)
    call domain%add_springs([1, 3], 1d0, stat=stat, errmsg=message)
    call require(stat == OSK_ERROR_ARGUMENT .and. index(message, 'pairs[0]') > 0, message)
    call domain%add_beads([1d0, 1d0, 1d0], [1d0, 2d0], stat=stat, errmsg=message)
    call require(stat == OSK_ERROR_ARGUMENT .and. message == 'radius has the shape (2), not (1)', message)
    call unsolved%velocities(velocities, stat=stat)
    call require(stat == OSK_ERROR_ARGUMENT .and. .not. allocated(velocities), 'an empty handle')
  end subroutine

  logical function cancel(stage, done, total, residual)
    integer, intent(in) :: stage, done, total
    real(dp), intent(in) :: residual
    cancel = .not. (stage == OSK_STAGE_MOBILITY .and. done == 0 .and. total == 6 .and. residual > 0)
  end function

  logical function compare(omega, blocks)
    real(dp), intent(in) :: omega
    complex(dp), intent(inout) :: blocks(:, :, :)
    saw_friction = all(abs(blocks(:, :, 1) - friction) < 1d-14)
    blocks = 0
    compare = omega > 0
  end function

  subroutine callbacks()
    type(osk_domain) :: domain, duplicate
    type(osk_solution) :: solution
    complex(dp) :: load, plain
    integer :: stat
    call make_dimer(domain)
    call domain%set_progress(cancel)
    call domain%copy(duplicate)
    call make_dimer(domain)
    call duplicate%solve(0.3d0, solution, stat=stat)
    call require(stat == OSK_ERROR_CANCELLED, 'a copy keeps its callback')
    call duplicate%set_progress()
    call duplicate%add_blocks([1, 0], friction=friction)
    call duplicate%set_block_callback(compare)
    call duplicate%solve(0.3d0, solution)
    call solution%load(load)
    call domain%solve(0.3d0, solution)
    call solution%load(plain)
    call require(saw_friction .and. abs(load/plain - 1) < 1d-10, 'the block callback')
    stat = osk_set_blocks(pointer_of(duplicate), 0_c_int64_t, 1_c_size_t, friction=[transpose(friction)])
    call duplicate%solve(0.3d0, solution)
    call require(stat == 0 .and. saw_friction, 'C holds the same matrix row by row')
  end subroutine

  !> Solves a domain with a bond of half the box and a negative mass.
  subroutine solve_doubtful()
    type(osk_domain) :: domain
    type(osk_solution) :: solution
    call make_dimer(domain)
    call domain%set_excess_masses(1, -100d0)
    call domain%set_positions(2, [5.49d0, 0.5d0, 1.2d0])
    call domain%relax_bonds()
    call domain%solve(0.3d0, solution)
  end subroutine

  subroutine hear_warning(flag, text)
    integer, intent(in) :: flag
    character(*), intent(in) :: text
    heard = heard + flag
    call require(index(text, new_line('a')) == 0 .and. index(text, 'start at 0') > 0, text)
    call require((flag == OSK_WARNING_NEGATIVE_MASS) .eqv. (index(text, 'negative') > 0), text)
  end subroutine

  subroutine warnings()
    call set_warning_handler(hear_warning)
    call solve_doubtful()
    call require(heard == OSK_WARNING_IMAGE + OSK_WARNING_NEGATIVE_MASS, 'the handler hears each flag')
    call require(last_warning_flags() == heard, 'the last flags')
    call require(index(last_warnings(), 'negative') > 0, 'the last text')
    ! The test's driver counts what the default handler writes.
    call set_warning_handler()
    call solve_doubtful()
    call solve_doubtful()
  end subroutine

  complex(dp) function load_of(domain)
    type(osk_domain), intent(in) :: domain
    type(osk_solution) :: solution
    call domain%solve(0.3d0, solution)
    call solution%load(load_of)
  end function

  subroutine traps_and_copies()
    type(osk_domain) :: short, long
    type(osk_fit) :: fit, twin
    integer :: original, copied
    call make_dimer(short)
    call make_dimer(long)
    call short%add_traps([1, 2], 2d0)
    call short%set_traps(1, friction_xyz=3d0)
    call long%add_traps([1, 2], [2d0, 2d0, 2d0])
    call long%set_traps(1, friction_xyz=[3d0, 3d0, 3d0])
    call require(abs(load_of(short)/load_of(long) - 1) < 1d-10, 'one number for a trap')
    call fit%create(1d0, OSK_CONVENTION_WHOLE, 1d0, [3], -1d0, 1d0, 1d0, 1d0)
    call fit%copy(twin)
    call twin%add_parameter(OSK_QUANTITY_MASS, 1, 1d0)
    call fit%counts(n_parameters=original)
    call twin%counts(n_parameters=copied)
    call require(original == 0 .and. copied == 1, 'a copy of a fit is independent')
  end subroutine

  subroutine boxes_bodies_and_liquids()
    type(osk_domain) :: domain
    type(osk_ensemble) :: frames
    real(dp), allocatable :: xyz(:, :), springs(:, :), linkers(:, :)
    complex(dp) :: load, mean, viscosity
    call make_dimer(domain)
    load = load_of(domain)
    call domain%set_unwrapped(.true.)
    call domain%set_box(10d0, 8d0)
    call domain%get_beads(1, 2, xyz)
    call ensemble_frames_in_boxes(xyz, [9d0, 7d0], .false., frames)
    call domain%ensemble_load(frames, 0.3d0, mean)
    call require(abs(mean/load - 1) < 1d-10, 'a frame in its own box')
    call domain%add_rigid_body([1, 2])
    call domain%move_body(1, [1d0, 0d0, 0d0])
    call domain%turn_body(1, [0d0, 0d0, acos(-1d0)], pivot=[0d0, 0d0, 0d0])
    call domain%get_spring_vectors(1, 1, springs)
    call domain%get_linker_vectors(1, 1, linkers)
    call require(abs(springs(1, 1) - 1.5d0) + abs(linkers(1, 1) + 2) < 1d-10, 'a moved and turned body')
    call domain%set_maxwell_viscosity(1d0, [2d0], [1d0])
    call domain%get_fluid(1d0, viscosity)
    call require(abs(viscosity - (2, 1)) < 1d-10, 'a Jeffreys liquid')
    call domain%set_power_law_viscosity(0d0, 1d0, 1d0, 0.5d0)
    call domain%get_fluid(1d0, viscosity)
    call require(abs(viscosity**2 - (0, 1)) < 1d-10, 'a power law')
    call domain%set_viscosity_table([1d0, 4d0], [(1d0, 0d0), (4d0, 0d0)])
    call domain%get_fluid(2d0, viscosity)
    call require(abs(viscosity - 2) < 1d-10, 'a table')
  end subroutine

  subroutine analyses()
    type(osk_domain) :: water
    type(osk_recording) :: recording
    type(osk_analysis) :: film
    character(20) :: padded
    character(:), allocatable :: notes, unit
    real(dp), allocatable :: mass(:), df(:, :)
    integer :: file
    open (newunit=file, file='run.csv')
    write (file, '(a)') 't,df3/n,df5/n', '0,0,0', '1,-10,-10', '2,-20,-20'
    close (file)
    padded = 'run.csv'
    call read_recording(padded, recording, f0=5d6)
    call recording%notes(notes)
    call recording%shifts(df_per_n=df)
    call require(index(notes, 'commas') > 0 .and. abs(df(1, 2) + 10) < 1d-10, 'a file''s shifts')
    call recording%set_noise(0.1d0, 1d-7)
    call water%create(OSK_BOUNDARY_WALL, 1d0, 1d0, 1d-3, 1d3)
    call film%create(OSK_SAMPLE_FILM)
    call film%fix('modulus', 1d11)
    call film%fix('phase', 0d0)
    call film%fit_recording(water, recording)
    call film%history('mass', values=mass)
    call film%quantity(1, unit=unit)
    call require(unit == 'm' .and. abs(mass(2)/176d-8 - 1) < 1d-4, 'Sauerbrey''s mass')
  end subroutine

  subroutine bytes_and_means()
    type(osk_domain) :: domain, loaded
    type(osk_mean) :: mean
    integer(c_int8_t), allocatable :: bytes(:)
    real(dp), allocatable :: swept(:), streamed(:)
    integer :: stat
    call make_dimer(domain)
    call domain%to_bytes(bytes)
    call domain_from_bytes(bytes, loaded)
    call domain%qcm_sweep(0.1d0, [1, 3], dd=swept)
    call mean%create(0.1d0, [1, 3])
    call mean%add_frame(loaded)
    call mean%shifts(dd=streamed)
    call require(all(abs(streamed/swept - 1) < 1d-15), 'a loaded domain''s frame')
    call domain_from_bytes(bytes(2:), loaded, stat=stat)
    call require(stat == OSK_ERROR_ARGUMENT, 'damaged bytes')
  end subroutine

  subroutine options_and_printing()
    type(osk_domain) :: domain, stuck
    type(osk_solution) :: solution
    complex(dp) :: load, expected
    integer :: engine, stat
    call make_dimer(domain)
    call domain%set_engine(osk_engine%pair)
    call domain%get_settings(engine=engine)
    call require(engine == OSK_ENGINE_PAIR, 'a typed option')
    call domain%set_engine(osk_route%iterative, stat=stat)
    call require(stat == OSK_ERROR_ARGUMENT, 'a route is no engine')
    call require(index(domain%describe(), '2 beads, 1 spring') == 1, 'a description')

    heard = 0
    call set_warning_handler(hear_warning)
    call domain%add_linkers([1, 2], [0d0, 0d0], 5d0)
    call domain%set_linkers(2, stiffness=[0.5d0])
    call domain%set_linkers(3, stiffness=0.5d0)
    call require(heard == 0, 'a list of one means one')
    call domain%set_linkers(2, stiffness=0.5d0)
    call domain%add_rigid_body(1, osk_motion%with_wall)
    call require(heard == 2*OSK_WARNING_ONLY_FIRST, 'the first of several')
    call set_warning_handler()

    call domain%create(osk_boundary%wall, 9d0, 7d0, 1d0, 2d0)
    call domain%copy(stuck)
    call domain%add_sphere_on_contact(1d0, 3d0)
    call stuck%add_exact_sphere([0d0, 0d0, 1.05d0], 1d0, 3d0, osk_motion%with_wall)
    call domain%solve(0.3d0, solution)
    call solution%load(load)
    call stuck%solve(0.3d0, solution)
    call solution%load(expected)
    call require(abs(load - expected) < 1d-3*abs(expected), 'a contact is rigid by default')
  end subroutine

  subroutine without_stat()
    type(osk_domain) :: domain
    call make_dimer(domain)
    call domain%set_tolerance(5d0)
  end subroutine
end module

program main
  use checks
  implicit none
  call warnings()
  if (command_argument_count() > 0) call without_stat()
  call traps_and_copies()
  call boxes_bodies_and_liquids()
  call arrays()
  call errors()
  call callbacks()
  call analyses()
  call bytes_and_means()
  call options_and_printing()
  print *, 'passed'
end program
