# Generated from include/oscistokes.h by `make bindings`.

export Solution, Ensemble, Domain, Fit, clear!, get_cell, set_fluid!, set_wall_velocity!,
    set_number_density!, set_box!, set_unwrapped!, set_complex_viscosity!, set_maxwell_viscosity!,
    set_power_law_viscosity!, set_viscosity_table!, get_fluid, add_beads!, get_beads, set_positions!,
    set_excess_masses!, set_forces!, set_kernel!, add_springs!, set_springs!, get_spring_pairs,
    add_linkers!, set_linkers!, get_linker_ends, get_spring_vectors, get_linker_vectors, relax_bonds!,
    add_traps!, set_traps!, add_blocks!, set_blocks!, add_rigid_body!, move_body!, turn_body!, get_body,
    get_body_beads, add_body_linkers!, add_contacts!, set_contacts!, body_resistance, add_sphere!,
    add_icosphere!, add_truncated_sphere!, add_ellipsoid!, add_rod!, add_elastic_sphere!, add_chain!,
    add_network!, place_discs, set_tolerance!, set_engine!, set_device!, set_threads!, set_memory_limit!,
    get_memory_limit, set_method!, set_anderson!, set_product_limit!, set_interpolation!,
    set_cuda_device!, cuda_device_count, cuda_device_info, estimate, grid, solve, solve_mobility,
    solve_iterative, last_residual, mobility_apply, mobility_matrix, impedance, impedance_parts,
    bare_impedance, load, wall_force, counts, velocities, induced_forces, bodies, products, method,
    unresolved, flow, gradient_counts, spring_gradient, spring_transverse_gradient, linker_gradient,
    linker_transverse_gradient, contact_gradient, mass_gradient, qcm_sweep, qcm_shifts, thermal_spectrum,
    susceptibility, rigid_mode, ensemble_gaussian_tether, ensemble_tethers, ensemble_frames,
    ensemble_frames_in_boxes, ensemble_load, ensemble_sweep, ensemble_map, add_parameter!, run!,
    parameters, residuals

"""
Creates an empty domain. `boundary` is an BOUNDARY_ constant; lx = ly = INFINITY is a plane with no periodic
images.
"""
function Domain(boundary::Real, lx::Real, ly::Real, viscosity::Real, density::Real)
    boundary = whole(boundary)
    out_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_domain_create(boundary, lx, ly, viscosity, density, out_)
    created = Domain(out_[])
    check(status)
    return created
end

"""
Creates an independent copy, with the same settings and callbacks.
"""
function Base.copy(domain::Domain)
    duplicate_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_domain_copy(domain, duplicate_)
    created = Domain(duplicate_[])
    check(status)
    return share_callbacks(domain, created)
end

"""
Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
"""
function clear!(domain::Domain)
    check(Raw.osk_domain_clear(domain))
    return domain
end

"""
How many there are of `what`, an COUNT_ constant.
"""
function Base.count(domain::Domain, what::Real)
    what = whole(what)
    count_ = Ref{Int64}(0)
    check(Raw.osk_domain_count(domain, what, count_))
    return Int(count_[])
end

"""
The boundary and the sides of the box.
"""
function get_cell(domain::Domain)
    boundary_ = Ref{Int32}(0)
    lx_ = Ref{Cdouble}(0)
    ly_ = Ref{Cdouble}(0)
    check(Raw.osk_get_cell(domain, boundary_, lx_, ly_))
    return (boundary=Int(boundary_[]), lx=lx_[], ly=ly_[])
end

"""
Replaces the liquid by a Newtonian one. Shapes keep their density, so their excess masses follow the liquid's.
Excess masses that were given as such stay.
"""
function set_fluid!(domain::Domain, viscosity::Real, density::Real)
    check(Raw.osk_set_fluid(domain, viscosity, density))
    return domain
end

"""
Sets the wall's velocity along x and y: complex(2), at first (1, 0). Zero holds the wall still.
"""
function set_wall_velocity!(domain::Domain, velocity)
    lengths = Dict{Symbol,Int}()
    velocity_ = take(lengths, "velocity", velocity, ComplexF64, (2,))
    check(Raw.osk_set_wall_velocity(domain, velocity_))
    return domain
end

"""
Sets the copies of the structure per unit area of an unbounded plane, which turns a load into an impedance in
the dilute limit.
"""
function set_number_density!(domain::Domain, number_density::Real)
    check(Raw.osk_set_number_density(domain, number_density))
    return domain
end

"""
Changes the sides of the box, which is a rectangle along x and y; lx = ly = INFINITY removes the images.
Nothing is rescaled: beads and anchors stay, and bonds keep their rest lengths. A body that was wrapped across
the old box's edge is first made whole.
"""
function set_box!(domain::Domain, lx::Real, ly::Real)
    check(Raw.osk_set_box(domain, lx, ly))
    return domain
end

"""
Unless `unwrapped` is 0, coordinates are taken as they are: bonds, bodies, networks and modes guess no
periodic image, and may be of any length. With 0, as at first, they may be wrapped into the box. It also holds
for what was added before, and a relaxed bond stays relaxed.
"""
function set_unwrapped!(domain::Domain, unwrapped::Bool)
    check(Raw.osk_set_unwrapped(domain, unwrapped))
    return domain
end

"""
Replaces the liquid's viscosity by the complex eta' + i eta'' = (G'' + i G')/omega, at every frequency. The
loss tangent eta'/eta'' must be at least 0.1. Such a constant is not causal, so it suits one frequency and not
a spectrum.
"""
function set_complex_viscosity!(domain::Domain, viscosity::Number)
    lengths = Dict{Symbol,Int}()
    viscosity_ = take(lengths, "viscosity", viscosity, ComplexF64, ())
    check(Raw.osk_set_complex_viscosity(domain, viscosity_))
    return domain
end

"""
Lets the viscosity be solvent_viscosity plus the sum of viscosities(n)/(1 - i omega relaxation_times(n)). One
term is Jeffreys' liquid, or with no solvent Maxwell's. A frequency at which the loss tangent is below 0.1 is
refused.
"""
function set_maxwell_viscosity!(domain::Domain, solvent_viscosity::Real, viscosities, relaxation_times)
    lengths = Dict{Symbol,Int}()
    viscosities_ = take(lengths, "viscosities", viscosities, Cdouble, (:n,))
    relaxation_times_ = take(lengths, "relaxation_times", relaxation_times, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_maxwell_viscosity(domain, solvent_viscosity, n, viscosities_, relaxation_times_))
    return domain
end

"""
Lets the viscosity be solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1), so that both
moduli grow as omega^exponent. The exponent is above 0, and at most the Newtonian liquid's 1.
"""
function set_power_law_viscosity!(domain::Domain, solvent_viscosity::Real, viscosity::Real,
    reference_omega::Real, exponent::Real)
    check(Raw.osk_set_power_law_viscosity(domain, solvent_viscosity, viscosity, reference_omega,
        exponent))
    return domain
end

"""
Lets the viscosity follow a table: viscosities complex(n) at the angular frequencies omega(n), in any order.
Between them its logarithm is linear in that of omega. Beyond them the nearest holds, with a warning.
"""
function set_viscosity_table!(domain::Domain, omega, viscosities)
    lengths = Dict{Symbol,Int}()
    omega_ = take(lengths, "omega", omega, Cdouble, (:n,))
    viscosities_ = take(lengths, "viscosities", viscosities, ComplexF64, (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_viscosity_table(domain, n, omega_, viscosities_))
    return domain
end

"""
The viscosity that a solve at omega uses, one complex number, and the liquid's density.
"""
function get_fluid(domain::Domain, omega::Real)
    viscosity_ = Ref{ComplexF64}(0)
    density_ = Ref{Cdouble}(0)
    check(Raw.osk_get_fluid(domain, omega, viscosity_, density_))
    return (viscosity=viscosity_[], density=density_[])
end

"""
Adds n beads: xyz real(3, n), hydrodynamic radius real(n), and excess_mass real(n) or `nothing` for zeros.
Positions outside a periodic box are folded in. `first` gets the first new index.
"""
function add_beads!(domain::Domain, xyz, radius; excess_mass=nothing)
    lengths = Dict{Symbol,Int}()
    xyz_ = take(lengths, "xyz", xyz, Cdouble, (3, :n))
    radius_ = take(lengths, "radius", radius, Cdouble, (:n,))
    excess_mass_ = excess_mass === nothing ? C_NULL : take(lengths, "excess_mass", excess_mass, Cdouble,
        (:n,))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_beads(domain, n, xyz_, radius_, excess_mass_, first_))
    return Int(first_[]) + 1
end

"""
Reads n beads from `first` on, as they were given.
"""
function get_beads(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    xyz_ = zeros(Cdouble, 3, n)
    radius_ = zeros(Cdouble, n)
    excess_mass_ = zeros(Cdouble, n)
    check(Raw.osk_get_beads(domain, first - 1, n, xyz_, radius_, excess_mass_))
    return (xyz=xyz_, radius=radius_, excess_mass=excess_mass_)
end

"""
Moves n beads from `first` on: xyz real(3, n). Bonds keep their rest lengths; see relax_bonds.
"""
function set_positions!(domain::Domain, first::Real, xyz)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    xyz_ = take(lengths, "xyz", xyz, Cdouble, (3, :n))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_positions(domain, first - 1, n, xyz_))
    return domain
end

"""
Sets the excess masses of n beads from `first` on: real(n).
"""
function set_excess_masses!(domain::Domain, first::Real, excess_mass)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    excess_mass_ = take(lengths, "excess_mass", excess_mass, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_excess_masses(domain, first - 1, n, excess_mass_))
    return domain
end

"""
Sets the external oscillating forces on n beads from `first` on: complex(3, n).
"""
function set_forces!(domain::Domain, first::Real, forces)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    forces_ = take(lengths, "forces", forces, ComplexF64, (3, :n))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_forces(domain, first - 1, n, forces_))
    return domain
end

"""
Chooses the kernel of all beads, an KERNEL_ constant. A Peskin grid must fit the box, so the radius is
rounded: grid tells to what.
"""
function set_kernel!(domain::Domain, kernel::Real)
    kernel = whole(kernel)
    check(Raw.osk_set_kernel(domain, kernel))
    return domain
end

"""
Adds n springs between the beads pairs(2, n), by the nearest image. `friction` acts along the spring and may
be `nothing` for zeros; `rest_length` may be `nothing` for the present lengths.
"""
function add_springs!(domain::Domain, pairs, stiffness; friction=nothing, rest_length=nothing)
    lengths = Dict{Symbol,Int}()
    pairs_ = take(lengths, "pairs", pairs, Int64, (2, :n)) .- 1
    stiffness_ = take(lengths, "stiffness", stiffness, Cdouble, (:n,))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (:n,))
    rest_length_ = rest_length === nothing ? C_NULL : take(lengths, "rest_length", rest_length, Cdouble,
        (:n,))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_springs(domain, n, pairs_, stiffness_, friction_, rest_length_, first_))
    return Int(first_[]) + 1
end

"""
Changes n springs from `first` on. Each array is real(n), or `nothing` to keep that constant.
"""
function set_springs!(domain::Domain, first::Real; stiffness=nothing, friction=nothing,
    transverse_friction=nothing, rest_length=nothing)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    stiffness_ = stiffness === nothing ? C_NULL : take(lengths, "stiffness", stiffness, Cdouble, (:n,))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (:n,))
    transverse_friction_ = transverse_friction === nothing ? C_NULL : take(lengths,
        "transverse_friction", transverse_friction, Cdouble, (:n,))
    rest_length_ = rest_length === nothing ? C_NULL : take(lengths, "rest_length", rest_length, Cdouble,
        (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_springs(domain, first - 1, n, stiffness_, friction_, transverse_friction_,
        rest_length_))
    return domain
end

"""
Reads the beads of n springs from `first` on: pairs(2, n).
"""
function get_spring_pairs(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    pairs_ = zeros(Int64, 2, n)
    check(Raw.osk_get_spring_pairs(domain, first - 1, n, pairs_))
    return pairs_ .+ 1
end

"""
Adds n linkers from beads(n) to the points anchor_xy(2, n) of the wall. The constants are as in add_springs.
"""
function add_linkers!(domain::Domain, beads, anchor_xy, stiffness; friction=nothing, rest_length=nothing)
    lengths = Dict{Symbol,Int}()
    beads_ = take(lengths, "beads", selected("beads", beads, () -> count(domain, COUNT_BEADS)), Int64,
        (:n,)) .- 1
    anchor_xy_ = take(lengths, "anchor_xy", anchor_xy, Cdouble, (2, :n))
    stiffness_ = take(lengths, "stiffness", stiffness, Cdouble, (:n,))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (:n,))
    rest_length_ = rest_length === nothing ? C_NULL : take(lengths, "rest_length", rest_length, Cdouble,
        (:n,))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_linkers(domain, n, beads_, anchor_xy_, stiffness_, friction_, rest_length_, first_))
    return Int(first_[]) + 1
end

"""
Changes n linkers from `first` on. Any array may be `nothing` to keep what it stands for.
"""
function set_linkers!(domain::Domain, first::Real; anchor_xy=nothing, stiffness=nothing,
    friction=nothing, transverse_friction=nothing, rest_length=nothing)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    anchor_xy_ = anchor_xy === nothing ? C_NULL : take(lengths, "anchor_xy", anchor_xy, Cdouble, (2, :n))
    stiffness_ = stiffness === nothing ? C_NULL : take(lengths, "stiffness", stiffness, Cdouble, (:n,))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (:n,))
    transverse_friction_ = transverse_friction === nothing ? C_NULL : take(lengths,
        "transverse_friction", transverse_friction, Cdouble, (:n,))
    rest_length_ = rest_length === nothing ? C_NULL : take(lengths, "rest_length", rest_length, Cdouble,
        (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_linkers(domain, first - 1, n, anchor_xy_, stiffness_, friction_,
        transverse_friction_, rest_length_))
    return domain
end

"""
Reads the ends of n linkers from `first` on: xyz real(3, n) on the structure, and anchor_xy real(2, n) on the
wall.
"""
function get_linker_ends(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    xyz_ = zeros(Cdouble, 3, n)
    anchor_xy_ = zeros(Cdouble, 2, n)
    check(Raw.osk_get_linker_ends(domain, first - 1, n, xyz_, anchor_xy_))
    return (xyz=xyz_, anchor_xy=anchor_xy_)
end

"""
Reads the vectors(3, n) from the second bead to the first of n springs from `first` on, by the periodic images
that they join.
"""
function get_spring_vectors(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    vectors_ = zeros(Cdouble, 3, n)
    check(Raw.osk_get_spring_vectors(domain, first - 1, n, vectors_))
    return vectors_
end

"""
Reads the vectors(3, n) from the anchor to the structure of n linkers from `first` on, by the periodic images
that they join.
"""
function get_linker_vectors(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    vectors_ = zeros(Cdouble, 3, n)
    check(Raw.osk_get_linker_vectors(domain, first - 1, n, vectors_))
    return vectors_
end

"""
Sets the rest length of every spring and linker to its present length.
"""
function relax_bonds!(domain::Domain)
    check(Raw.osk_relax_bonds(domain))
    return domain
end

"""
Adds n harmonic traps, fixed in the laboratory, on beads(n): stiffness_xyz real(3, n).
"""
function add_traps!(domain::Domain, beads, stiffness_xyz)
    lengths = Dict{Symbol,Int}()
    beads_ = take(lengths, "beads", selected("beads", beads, () -> count(domain, COUNT_BEADS)), Int64,
        (:n,)) .- 1
    stiffness_xyz_ = take(lengths, "stiffness_xyz", per_axis(stiffness_xyz), Cdouble, (3, :n))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_traps(domain, n, beads_, stiffness_xyz_, first_))
    return Int(first_[]) + 1
end

"""
Changes n traps from `first` on. A trap that is a cantilever may have its own friction against the laboratory
and its own effective mass. Each array is real(3, n), or `nothing` to keep what it stands for.
"""
function set_traps!(domain::Domain, first::Real; stiffness_xyz=nothing, friction_xyz=nothing,
    mass_xyz=nothing)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    stiffness_xyz_ = stiffness_xyz === nothing ? C_NULL : take(lengths, "stiffness_xyz",
        per_axis(stiffness_xyz), Cdouble, (3, :n))
    friction_xyz_ = friction_xyz === nothing ? C_NULL : take(lengths, "friction_xyz",
        per_axis(friction_xyz), Cdouble, (3, :n))
    mass_xyz_ = mass_xyz === nothing ? C_NULL : take(lengths, "mass_xyz", per_axis(mass_xyz), Cdouble,
        (3, :n))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_traps(domain, first - 1, n, stiffness_xyz_, friction_xyz_, mass_xyz_))
    return domain
end

"""
Adds n blocks B = iK/omega + X/(1 - i omega tau) between the beads pairs(2, n); a second bead of 0 is the
wall. B pulls bead i with -B(u_i - u_j), and bead j with its transpose, so a Hessian's block H_ij enters as K
= -H_ij. `stiffness` K and `friction` X are complex(3, 3, n), and `relaxation_time` tau is real(n); each may
be `nothing` for zeros.
"""
function add_blocks!(domain::Domain, pairs; stiffness=nothing, friction=nothing, relaxation_time=nothing)
    lengths = Dict{Symbol,Int}()
    pairs_ = take(lengths, "pairs", pairs, Int64, (2, :n)) .- 1
    stiffness_ = stiffness === nothing ? C_NULL : by_rows(take(lengths, "stiffness", stiffness,
        ComplexF64, (3, 3, :n)))
    friction_ = friction === nothing ? C_NULL : by_rows(take(lengths, "friction", friction, ComplexF64,
        (3, 3, :n)))
    relaxation_time_ = relaxation_time === nothing ? C_NULL : take(lengths, "relaxation_time",
        relaxation_time, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_blocks(domain, n, pairs_, stiffness_, friction_, relaxation_time_, first_))
    return Int(first_[]) + 1
end

"""
Changes n blocks from `first` on. Any array may be `nothing` to keep what it stands for.
"""
function set_blocks!(domain::Domain, first::Real; stiffness=nothing, friction=nothing,
    relaxation_time=nothing)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    stiffness_ = stiffness === nothing ? C_NULL : by_rows(take(lengths, "stiffness", stiffness,
        ComplexF64, (3, 3, :n)))
    friction_ = friction === nothing ? C_NULL : by_rows(take(lengths, "friction", friction, ComplexF64,
        (3, 3, :n)))
    relaxation_time_ = relaxation_time === nothing ? C_NULL : take(lengths, "relaxation_time",
        relaxation_time, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_blocks(domain, first - 1, n, stiffness_, friction_, relaxation_time_))
    return domain
end

"""
Makes beads(n) move as one body. `motion` is an MOTION_ constant; `body` gets its index.
"""
function add_rigid_body!(domain::Domain, beads; motion::Real=MOTION_FREE)
    motion = whole(motion)
    lengths = Dict{Symbol,Int}()
    beads_ = take(lengths, "beads", selected("beads", beads, () -> count(domain, COUNT_BEADS)), Int64,
        (:n,)) .- 1
    n = get(lengths, :n, 0)
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_rigid_body(domain, n, beads_, motion, body_))
    return Int(body_[]) + 1
end

"""
Moves a whole body by displacement(3). Its bonds keep their rest lengths.
"""
function move_body!(domain::Domain, body::Real, displacement)
    body = one_index("body", body)
    lengths = Dict{Symbol,Int}()
    displacement_ = take(lengths, "displacement", displacement, Cdouble, (3,))
    check(Raw.osk_move_body(domain, body - 1, displacement_))
    return domain
end

"""
Turns a whole body about the direction of rotation(3), by its length in radians and the right-hand rule,
around pivot(3) or, if that is `nothing`, its centre. Its bonds keep their rest lengths.
"""
function turn_body!(domain::Domain, body::Real, rotation; pivot=nothing)
    body = one_index("body", body)
    lengths = Dict{Symbol,Int}()
    rotation_ = take(lengths, "rotation", rotation, Cdouble, (3,))
    pivot_ = pivot === nothing ? C_NULL : take(lengths, "pivot", pivot, Cdouble, (3,))
    check(Raw.osk_turn_body(domain, body - 1, rotation_, pivot_))
    return domain
end

"""
A body's number of beads, and their mean position real(3), to which its velocity and torque refer.
"""
function get_body(domain::Domain, body::Real)
    body = one_index("body", body)
    n_beads_ = Ref{Int64}(0)
    centre_ = zeros(Cdouble, 3)
    check(Raw.osk_get_body(domain, body - 1, n_beads_, centre_))
    return (n_beads=Int(n_beads_[]), centre=centre_)
end

"""
A body's beads(n_beads).
"""
function get_body_beads(domain::Domain, body::Real)
    body = one_index("body", body)
    n_beads = get_body(domain, body).n_beads
    beads_ = zeros(Int64, n_beads)
    check(Raw.osk_get_body_beads(domain, body - 1, n_beads, beads_))
    return beads_ .+ 1
end

"""
Adds n linkers that hold bodies(n) at the points xyz(3, n), which then move with them. They are numbered with
the other linkers, and the rest is as in add_linkers.
"""
function add_body_linkers!(domain::Domain, bodies, xyz, anchor_xy, stiffness; friction=nothing,
    rest_length=nothing)
    lengths = Dict{Symbol,Int}()
    bodies_ = take(lengths, "bodies", selected("bodies", bodies, () -> count(domain, COUNT_BODIES)),
        Int64, (:n,)) .- 1
    xyz_ = take(lengths, "xyz", xyz, Cdouble, (3, :n))
    anchor_xy_ = take(lengths, "anchor_xy", anchor_xy, Cdouble, (2, :n))
    stiffness_ = take(lengths, "stiffness", stiffness, Cdouble, (:n,))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (:n,))
    rest_length_ = rest_length === nothing ? C_NULL : take(lengths, "rest_length", rest_length, Cdouble,
        (:n,))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_body_linkers(domain, n, bodies_, xyz_, anchor_xy_, stiffness_, friction_,
        rest_length_, first_))
    return Int(first_[]) + 1
end

"""
Joins free bodies(n) to the wall at the points under their centres. `stiffness` and `friction` are real(4, n):
shear, normal, bending and twist. `friction` may be `nothing` for zeros.
"""
function add_contacts!(domain::Domain, bodies, stiffness; friction=nothing)
    lengths = Dict{Symbol,Int}()
    bodies_ = take(lengths, "bodies", selected("bodies", bodies, () -> count(domain, COUNT_BODIES)),
        Int64, (:n,)) .- 1
    stiffness_ = take(lengths, "stiffness", stiffness, Cdouble, (4, :n))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (4, :n))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_contacts(domain, n, bodies_, stiffness_, friction_, first_))
    return Int(first_[]) + 1
end

"""
Changes n contacts from `first` on. Either array may be `nothing` to keep what it stands for.
"""
function set_contacts!(domain::Domain, first::Real; stiffness=nothing, friction=nothing)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    stiffness_ = stiffness === nothing ? C_NULL : take(lengths, "stiffness", stiffness, Cdouble, (4, :n))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (4, :n))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_contacts(domain, first - 1, n, stiffness_, friction_))
    return domain
end

"""
The induced force and torque per unit velocity and rotation of a body: complex(6, 6), translation first, about
its centre, with the wall at rest and all other beads free of force.
"""
function body_resistance(domain::Domain, omega::Real, body::Real)
    body = one_index("body", body)
    resistance_ = zeros(ComplexF64, 6, 6)
    check(Raw.osk_body_resistance(domain, omega, body - 1, resistance_))
    return resistance_
end

"""
Adds a rigid sphere with the true radius, mass and moment of inertia. `level` runs from 1 to 10: 13, 55, 147,
309, 561 ... beads, which get_body_beads lists. `motion` is an MOTION_ constant.
"""
function add_sphere!(domain::Domain, centre, radius::Real, density::Real,
    level::Real; motion::Real=MOTION_FREE)
    level = whole(level)
    motion = whole(motion)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_sphere(domain, centre_, radius, density, level, motion, body_))
    return Int(body_[]) + 1
end

"""
As add_sphere, by any CONSTRUCTION_ constant.
"""
function add_icosphere!(domain::Domain, centre, radius::Real, density::Real, level::Real,
    construction::Real; motion::Real=MOTION_FREE)
    level = whole(level)
    construction = whole(construction)
    motion = whole(motion)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_icosphere(domain, centre_, radius, density, level, construction, motion, body_))
    return Int(body_[]) + 1
end

"""
As add_sphere, for the part of the sphere above the wall: a hemisphere if the centre has z = 0.
"""
function add_truncated_sphere!(domain::Domain, centre, radius::Real, density::Real,
    level::Real; motion::Real=MOTION_FREE)
    level = whole(level)
    motion = whole(motion)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_truncated_sphere(domain, centre_, radius, density, level, motion, body_))
    return Int(body_[]) + 1
end

"""
Adds a rigid ellipsoid with semi_axes(3) along the perpendicular directions axes(3, 3), or along x, y and z if
that is `nothing`. Its beads are those of a sphere of this level and its smallest radius.
"""
function add_ellipsoid!(domain::Domain, centre, semi_axes, density::Real, level::Real; axes=nothing,
    motion::Real=MOTION_FREE)
    level = whole(level)
    motion = whole(motion)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    semi_axes_ = take(lengths, "semi_axes", semi_axes, Cdouble, (3,))
    axes_ = axes === nothing ? C_NULL : take(lengths, "axes", axes, Cdouble, (3, 3))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_ellipsoid(domain, centre_, semi_axes_, axes_, density, level, motion, body_))
    return Int(body_[]) + 1
end

"""
Adds a rigid cylinder from start(3) to finish(3), with a hemisphere added at each. Its beads are those of a
sphere of this level and radius.
"""
function add_rod!(domain::Domain, start, finish, radius::Real, density::Real,
    level::Real; motion::Real=MOTION_FREE)
    level = whole(level)
    motion = whole(motion)
    lengths = Dict{Symbol,Int}()
    start_ = take(lengths, "start", start, Cdouble, (3,))
    finish_ = take(lengths, "finish", finish, Cdouble, (3,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_rod(domain, start_, finish_, radius, density, level, motion, body_))
    return Int(body_[]) + 1
end

"""
Adds a sphere whose beads are joined to their neighbours by relaxed springs. `members` gets the first bead,
the number of beads, the first spring and the number of springs.
"""
function add_elastic_sphere!(domain::Domain, centre, radius::Real, density::Real, level::Real,
    construction::Real, stiffness::Real; friction::Real=0.0)
    level = whole(level)
    construction = whole(construction)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    members_ = zeros(Int64, 4)
    check(Raw.osk_add_elastic_sphere(domain, centre_, radius, density, level, construction, stiffness,
        friction, members_))
    return (first_bead=Int(members_[1]) + 1, n_beads=Int(members_[2]), first_spring=Int(members_[3]) + 1,
        n_springs=Int(members_[4]))
end

"""
Adds n equal beads from start(3) to finish(3), each joined to the next by a relaxed spring. `members` is as in
add_elastic_sphere.
"""
function add_chain!(domain::Domain, start, finish, n::Real, radius::Real, excess_mass::Real,
    stiffness::Real; friction::Real=0.0)
    n = whole(n)
    lengths = Dict{Symbol,Int}()
    start_ = take(lengths, "start", start, Cdouble, (3,))
    finish_ = take(lengths, "finish", finish, Cdouble, (3,))
    members_ = zeros(Int64, 4)
    check(Raw.osk_add_chain(domain, start_, finish_, n, radius, excess_mass, stiffness, friction,
        members_))
    return (first_bead=Int(members_[1]) + 1, n_beads=Int(members_[2]), first_spring=Int(members_[3]) + 1,
        n_springs=Int(members_[4]))
end

"""
Joins every two of beads(n) that are within `cutoff` by a relaxed spring. `first` and `count` get the first
new spring and their number.
"""
function add_network!(domain::Domain, beads, cutoff::Real, stiffness::Real; friction::Real=0.0)
    lengths = Dict{Symbol,Int}()
    beads_ = take(lengths, "beads", selected("beads", beads, () -> count(domain, COUNT_BEADS)), Int64,
        (:n,)) .- 1
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    n_springs_ = Ref{Int64}(0)
    check(Raw.osk_add_network(domain, n, beads_, cutoff, stiffness, friction, first_, n_springs_))
    return (first=Int(first_[]) + 1, n_springs=Int(n_springs_[]))
end

"""
Random centres xy(2, n) of discs that do not overlap in a periodic box, up to a coverage of 0.5. One seed
always gives the same centres.
"""
function place_discs(lx::Real, ly::Real, radius::Real, n::Real, seed::Real)
    n = whole(n)
    seed = whole(seed)
    xy_ = zeros(Cdouble, 2, n)
    check(Raw.osk_place_discs(lx, ly, radius, n, seed, xy_))
    return xy_
end

"""
Promises mobility entries within `tolerance` of the largest one, and loads within ten times it. From 1e-2 to
1e-8; 1e-4 at first.
"""
function set_tolerance!(domain::Domain, tolerance::Real)
    check(Raw.osk_set_tolerance(domain, tolerance))
    return domain
end

"""
Chooses the engine, an ENGINE_ constant.
"""
function set_engine!(domain::Domain, engine::Real)
    engine = whole(engine)
    check(Raw.osk_set_engine(domain, engine))
    return domain
end

"""
Chooses the device, an DEVICE_ constant. A GPU is first checked against the CPU; if it cannot be used, the
status is ERROR_DEVICE and the domain stays where it was.
"""
function set_device!(domain::Domain, device::Real)
    device = whole(device)
    check(Raw.osk_set_device(domain, device))
    return domain
end

"""
Sets the most threads a call may use; 0, as at first, is all that the process may use. Results are the same
bits for any number.
"""
function set_threads!(domain::Domain, threads::Real)
    threads = whole(threads)
    check(Raw.osk_set_threads(domain, threads))
    return domain
end

"""
Sets the most memory a call may use, in bytes; 0, as at first, is three quarters of what the machine allows.
"""
function set_memory_limit!(domain::Domain, bytes::Real)
    check(Raw.osk_set_memory_limit(domain, bytes))
    return domain
end

"""
The memory limit in force, in bytes.
"""
function get_memory_limit(domain::Domain)
    bytes_ = Ref{Cdouble}(0)
    check(Raw.osk_get_memory_limit(domain, bytes_))
    return bytes_[]
end

"""
Chooses the iterative route's method, an METHOD_ constant.
"""
function set_method!(domain::Domain, method::Real)
    method = whole(method)
    check(Raw.osk_set_method(domain, method))
    return domain
end

"""
Sets the Anderson scheme's history m (100 at first), its relaxation beta (0, as at first, picks a stable one)
and the iterations from one Anderson step to the next (2).
"""
function set_anderson!(domain::Domain, depth::Real, relaxation::Real, period::Real)
    depth = whole(depth)
    period = whole(period)
    check(Raw.osk_set_anderson(domain, depth, relaxation, period))
    return domain
end

"""
Sets the most mobility products that one iteration may use; 1000 at first.
"""
function set_product_limit!(domain::Domain, limit::Real)
    limit = whole(limit)
    check(Raw.osk_set_product_limit(domain, limit))
    return domain
end

"""
With 0, spectra are solved at every frequency. Otherwise, as at first, long ones are interpolated.
"""
function set_interpolation!(domain::Domain, interpolate::Bool)
    check(Raw.osk_set_interpolation(domain, interpolate))
    return domain
end

"""
As set_device with DEVICE_CUDA, for any GPU and not just the first.
"""
function set_cuda_device!(domain::Domain, device::Real)
    device = whole(device)
    check(Raw.osk_set_cuda_device(domain, device))
    return domain
end

"""
The number of NVIDIA GPUs. A missing driver is ERROR_DEVICE.
"""
function cuda_device_count()
    count_ = Ref{Int32}(0)
    check(Raw.osk_cuda_device_count(count_))
    return Int(count_[])
end

"""
A GPU's name, cut to fit name(name_size) with its final zero, and its memory in bytes.
"""
function cuda_device_info(device::Real)
    device = whole(device)
    name_size = 256
    name_ = zeros(UInt8, name_size)
    bytes_ = Ref{Cdouble}(0)
    check(Raw.osk_cuda_device_info(device, name_size, name_, bytes_))
    return (name=string_of(name_), bytes=bytes_[])
end

"""
What a solve by `route`, an ROUTE_ constant, would use: about its most memory in bytes, its engine and its
route. It answers past the memory limit too.
"""
function estimate(domain::Domain, omega::Real; route::Real=ROUTE_AUTO)
    route = whole(route)
    bytes_ = Ref{Cdouble}(0)
    chosen_engine_ = Ref{Int32}(0)
    chosen_route_ = Ref{Int32}(0)
    check(Raw.osk_estimate(domain, omega, route, bytes_, chosen_engine_, chosen_route_))
    return (bytes=bytes_[], chosen_engine=Int(chosen_engine_[]), chosen_route=Int(chosen_route_[]))
end

"""
The grid that the tolerance asks for: its points shape(3), the heights slab(2) between which it lies, the
half-width `support` of the widest kernel, and the `radius` that a Peskin bead really has on it (for Gaussian
beads, the smallest radius).
"""
function grid(domain::Domain, omega::Real)
    shape_ = zeros(Int64, 3)
    slab_ = zeros(Cdouble, 2)
    support_ = Ref{Cdouble}(0)
    radius_ = Ref{Cdouble}(0)
    check(Raw.osk_grid(domain, omega, shape_, slab_, support_, radius_))
    return (shape=shape_, slab=slab_, support=support_[], radius=radius_[])
end

"""
Solves at the angular frequency omega, by the route estimated to be faster.
"""
function solve(domain::Domain, omega::Real)
    solution_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_solve(domain, omega, solution_)
    created = Solution(solution_[])
    check(status)
    return created
end

"""
Solves by forming the mobility matrix, which is kept while only bonds, masses and forces change.
"""
function solve_mobility(domain::Domain, omega::Real)
    solution_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_solve_mobility(domain, omega, solution_)
    created = Solution(solution_[])
    check(status)
    return created
end

"""
Solves by iterating on mobility products; see set_method.
"""
function solve_iterative(domain::Domain, omega::Real)
    solution_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_solve_iterative(domain, omega, solution_)
    created = Solution(solution_[])
    check(status)
    return created
end

"""
The relative residual and the products of the domain's last solve that succeeded or gave ERROR_NOT_CONVERGED,
also within a sweep, an ensemble, a spectrum or a fit.
"""
function last_residual(domain::Domain)
    residual_ = Ref{Cdouble}(0)
    products_ = Ref{Int64}(0)
    check(Raw.osk_last_residual(domain, residual_, products_))
    return (residual=residual_[], products=Int(products_[]))
end

"""
The velocities that forces on the beads give, with the wall at rest; both are complex(3, n_beads), and may be
the same array. The set-up is kept while positions and omega are.
"""
function mobility_apply(domain::Domain, omega::Real, forces)
    lengths = Dict{Symbol,Int}()
    forces_ = take(lengths, "forces", forces, ComplexF64, (3, :n_beads))
    n_beads = get(lengths, :n_beads, 0)
    velocities_ = zeros(ComplexF64, 3, n_beads)
    check(Raw.osk_mobility_apply(domain, omega, n_beads, forces_, velocities_))
    return velocities_
end

"""
The symmetric mobility matrix: complex(3 n_beads, 3 n_beads).
"""
function mobility_matrix(domain::Domain, omega::Real)
    n_beads = count(domain, COUNT_BEADS)
    mobility_ = zeros(ComplexF64, 3 * n_beads, 3 * n_beads)
    check(Raw.osk_mobility_matrix(domain, omega, n_beads, mobility_))
    return mobility_
end

"""
The wall's stress per unit velocity, beyond the bare liquid's: one complex number. An unbounded plane needs
set_number_density first.
"""
function impedance(solution::Solution)
    z_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_impedance(solution, z_))
    return z_[]
end

"""
The impedance's two parts, each one complex number: what bonds and touching beads hand to the wall directly,
and the liquid's shear stress.
"""
function impedance_parts(solution::Solution)
    contact_ = Ref{ComplexF64}(0)
    hydrodynamic_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_impedance_parts(solution, contact_, hydrodynamic_))
    return (contact=contact_[], hydrodynamic=hydrodynamic_[])
end

"""
The impedance of the liquid alone, -eta alpha: one complex number.
"""
function bare_impedance(solution::Solution)
    z_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_bare_impedance(solution, z_))
    return z_[]
end

"""
The impedance times the area, also when the plane is unbounded: one complex number.
"""
function load(solution::Solution)
    load_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_load(solution, load_))
    return load_[]
end

"""
The force on the wall along x and y, beyond the bare liquid's: complex(2).
"""
function wall_force(solution::Solution)
    force_ = zeros(ComplexF64, 2)
    check(Raw.osk_solution_wall_force(solution, force_))
    return force_
end

"""
The numbers of beads and of bodies.
"""
function counts(solution::Solution)
    n_beads_ = Ref{Int64}(0)
    n_bodies_ = Ref{Int64}(0)
    check(Raw.osk_solution_counts(solution, n_beads_, n_bodies_))
    return (n_beads=Int(n_beads_[]), n_bodies=Int(n_bodies_[]))
end

"""
The beads' velocities in the laboratory: complex(3, n_beads).
"""
function velocities(solution::Solution)
    n_beads = counts(solution).n_beads
    velocities_ = zeros(ComplexF64, 3, n_beads)
    check(Raw.osk_solution_velocities(solution, n_beads, velocities_))
    return velocities_
end

"""
The forces that the beads exert on the liquid: complex(3, n_beads).
"""
function induced_forces(solution::Solution)
    n_beads = counts(solution).n_beads
    forces_ = zeros(ComplexF64, 3, n_beads)
    check(Raw.osk_solution_induced_forces(solution, n_beads, forces_))
    return forces_
end

"""
The bodies' velocities and angular velocities, and the forces and torques that they exert on the liquid, about
their centres. Each is complex(3, n_bodies).
"""
function bodies(solution::Solution)
    n_bodies = counts(solution).n_bodies
    velocity_ = zeros(ComplexF64, 3, n_bodies)
    rotation_ = zeros(ComplexF64, 3, n_bodies)
    force_ = zeros(ComplexF64, 3, n_bodies)
    torque_ = zeros(ComplexF64, 3, n_bodies)
    check(Raw.osk_solution_bodies(solution, n_bodies, velocity_, rotation_, force_, torque_))
    return (velocity=velocity_, rotation=rotation_, force=force_, torque=torque_)
end

"""
The mobility products used: none if the matrix was kept, or assembled by pairs and factored.
"""
function products(solution::Solution)
    count_ = Ref{Int64}(0)
    check(Raw.osk_solution_products(solution, count_))
    return Int(count_[])
end

"""
The engine and the route that were used, and the relative preconditioned residual (0 on the mobility route).
"""
function method(solution::Solution)
    engine_ = Ref{Int32}(0)
    route_ = Ref{Int32}(0)
    residual_ = Ref{Cdouble}(0)
    check(Raw.osk_solution_method(solution, engine_, route_, residual_))
    return (engine=Int(engine_[]), route=Int(route_[]), residual=residual_[])
end

"""
The sum of the UNRESOLVED_ flags that apply: what the beads are too coarse for, as a model of solid bodies.
The tolerance still holds for the beads themselves.
"""
function unresolved(solution::Solution)
    flags_ = Ref{Int32}(0)
    check(Raw.osk_solution_unresolved(solution, flags_))
    return Int(flags_[])
end

"""
The flow at any points xyz(3, n) of the liquid: velocity complex(3, n) and pressure complex(n). It is the
structure's own, plus the wall's shear wave unless `total` is 0. Points of equal height share most of the
work.
"""
function flow(solution::Solution, xyz; total::Bool=true)
    lengths = Dict{Symbol,Int}()
    xyz_ = take(lengths, "xyz", xyz, Cdouble, (3, :n))
    n = get(lengths, :n, 0)
    velocity_ = zeros(ComplexF64, 3, n)
    pressure_ = zeros(ComplexF64, n)
    check(Raw.osk_solution_flow(solution, n, xyz_, total, velocity_, pressure_))
    return (velocity=velocity_, pressure=pressure_)
end

"""
The numbers of springs, linkers and contacts, if the solution has gradients.
"""
function gradient_counts(solution::Solution)
    n_springs_ = Ref{Int64}(0)
    n_linkers_ = Ref{Int64}(0)
    n_contacts_ = Ref{Int64}(0)
    check(Raw.osk_solution_gradient_counts(solution, n_springs_, n_linkers_, n_contacts_))
    return (n_springs=Int(n_springs_[]), n_linkers=Int(n_linkers_[]), n_contacts=Int(n_contacts_[]))
end

"""
The load's derivatives by each spring's stiffness and friction: complex(n_springs). Gradients need omega > 0,
a wall that moves along a line, and no external forces.
"""
function spring_gradient(solution::Solution)
    n_springs = gradient_counts(solution).n_springs
    d_stiffness_ = zeros(ComplexF64, n_springs)
    d_friction_ = zeros(ComplexF64, n_springs)
    check(Raw.osk_solution_spring_gradient(solution, n_springs, d_stiffness_, d_friction_))
    return (d_stiffness=d_stiffness_, d_friction=d_friction_)
end

"""
The same by each spring's transverse friction and rest length.
"""
function spring_transverse_gradient(solution::Solution)
    n_springs = gradient_counts(solution).n_springs
    d_transverse_friction_ = zeros(ComplexF64, n_springs)
    d_rest_length_ = zeros(ComplexF64, n_springs)
    check(Raw.osk_solution_spring_transverse_gradient(solution, n_springs, d_transverse_friction_,
        d_rest_length_))
    return (d_transverse_friction=d_transverse_friction_, d_rest_length=d_rest_length_)
end

"""
The load's derivatives by each linker's stiffness and friction: complex(n_linkers). Gradients need omega > 0,
a wall that moves along a line, and no external forces.
"""
function linker_gradient(solution::Solution)
    n_linkers = gradient_counts(solution).n_linkers
    d_stiffness_ = zeros(ComplexF64, n_linkers)
    d_friction_ = zeros(ComplexF64, n_linkers)
    check(Raw.osk_solution_linker_gradient(solution, n_linkers, d_stiffness_, d_friction_))
    return (d_stiffness=d_stiffness_, d_friction=d_friction_)
end

"""
The same by each linker's transverse friction and rest length.
"""
function linker_transverse_gradient(solution::Solution)
    n_linkers = gradient_counts(solution).n_linkers
    d_transverse_friction_ = zeros(ComplexF64, n_linkers)
    d_rest_length_ = zeros(ComplexF64, n_linkers)
    check(Raw.osk_solution_linker_transverse_gradient(solution, n_linkers, d_transverse_friction_,
        d_rest_length_))
    return (d_transverse_friction=d_transverse_friction_, d_rest_length=d_rest_length_)
end

"""
The load's derivatives by each contact's constants: complex(4, n_contacts).
"""
function contact_gradient(solution::Solution)
    n_contacts = gradient_counts(solution).n_contacts
    d_stiffness_ = zeros(ComplexF64, 4, n_contacts)
    d_friction_ = zeros(ComplexF64, 4, n_contacts)
    check(Raw.osk_solution_contact_gradient(solution, n_contacts, d_stiffness_, d_friction_))
    return (d_stiffness=d_stiffness_, d_friction=d_friction_)
end

"""
The load's derivatives by each bead's excess mass: complex(n_beads).
"""
function mass_gradient(solution::Solution)
    n_beads = counts(solution).n_beads
    d_mass_ = zeros(ComplexF64, n_beads)
    check(Raw.osk_solution_mass_gradient(solution, n_beads, d_mass_))
    return d_mass_
end

"""
Solves at overtones(n) of a resonator with fundamental frequency f0 and acoustic impedance z_q, and gives its
shifts from the bare liquid: Delta f, Delta f/n, Delta Gamma, Delta D (a pure number) and the acoustic ratio
-Delta D/(Delta f/n), which is 0 where Delta f is. Each is real(n).
"""
function qcm_sweep(domain::Domain, f0::Real, overtones; z_q::Real=QUARTZ_IMPEDANCE)
    lengths = Dict{Symbol,Int}()
    overtones_ = take(lengths, "overtones", overtones, Int32, (:n,))
    n = get(lengths, :n, 0)
    df_ = zeros(Cdouble, n)
    df_per_n_ = zeros(Cdouble, n)
    dgamma_ = zeros(Cdouble, n)
    dd_ = zeros(Cdouble, n)
    acoustic_ratio_ = zeros(Cdouble, n)
    check(Raw.osk_qcm_sweep(domain, f0, z_q, n, overtones_, df_, df_per_n_, dgamma_, dd_,
        acoustic_ratio_))
    return (df=df_, df_per_n=df_per_n_, dgamma=dgamma_, dd=dd_, acoustic_ratio=acoustic_ratio_)
end

"""
The same shifts, for the given impedances z, complex(n).
"""
function qcm_shifts(f0::Real, overtones, z; z_q::Real=QUARTZ_IMPEDANCE)
    lengths = Dict{Symbol,Int}()
    overtones_ = take(lengths, "overtones", overtones, Int32, (:n,))
    z_ = take(lengths, "z", z, ComplexF64, (:n,))
    n = get(lengths, :n, 0)
    df_ = zeros(Cdouble, n)
    df_per_n_ = zeros(Cdouble, n)
    dgamma_ = zeros(Cdouble, n)
    dd_ = zeros(Cdouble, n)
    acoustic_ratio_ = zeros(Cdouble, n)
    check(Raw.osk_qcm_shifts(f0, z_q, n, overtones_, z_, df_, df_per_n_, dgamma_, dd_, acoustic_ratio_))
    return (df=df_, df_per_n=df_per_n_, dgamma=dgamma_, dd=dd_, acoustic_ratio=acoustic_ratio_)
end

"""
The one-sided thermal density per hertz, psd(n), at the angular frequencies omega(n), of the sum of the beads'
displacements times weights_xyz(3, n_beads). Its integral over frequency in hertz is that sum's variance. The
wall is at rest, and external forces are left out. At omega = 0 it is the limit, which is infinite if nothing
holds the sum.
"""
function thermal_spectrum(domain::Domain, kT::Real, weights_xyz, omega)
    lengths = Dict{Symbol,Int}()
    weights_xyz_ = take(lengths, "weights_xyz", weights_xyz, Cdouble, (3, :n_beads))
    omega_ = take(lengths, "omega", omega, Cdouble, (:n,))
    n_beads = get(lengths, :n_beads, 0)
    n = get(lengths, :n, 0)
    psd_ = zeros(Cdouble, n)
    check(Raw.osk_thermal_spectrum(domain, kT, n_beads, weights_xyz_, n, omega_, psd_))
    return psd_
end

"""
The same observable's displacement per unit force, chi complex(n). `solves` gets the number of frequencies
that were solved and not interpolated.
"""
function susceptibility(domain::Domain, weights_xyz, omega)
    lengths = Dict{Symbol,Int}()
    weights_xyz_ = take(lengths, "weights_xyz", weights_xyz, Cdouble, (3, :n_beads))
    omega_ = take(lengths, "omega", omega, Cdouble, (:n,))
    n_beads = get(lengths, :n_beads, 0)
    n = get(lengths, :n, 0)
    chi_ = zeros(ComplexF64, n)
    solves_ = Ref{Int64}(0)
    check(Raw.osk_susceptibility(domain, n_beads, weights_xyz_, n, omega_, chi_, solves_))
    return (chi=chi_, solves=Int(solves_[]))
end

"""
The weights_xyz(3, n_beads) of the mean displacement of beads(n) along x, y or z (mode 0 to 2), or of their
mean rotation about that axis through their mean position (3 to 5).
"""
function rigid_mode(domain::Domain, beads, mode::Real)
    mode = whole(mode)
    lengths = Dict{Symbol,Int}()
    beads_ = take(lengths, "beads", selected("beads", beads, () -> count(domain, COUNT_BEADS)), Int64,
        (:n,)) .- 1
    n = get(lengths, :n, 0)
    n_beads = count(domain, COUNT_BEADS)
    weights_xyz_ = zeros(Cdouble, 3, n_beads)
    check(Raw.osk_rigid_mode(domain, n, beads_, mode, n_beads, weights_xyz_))
    return weights_xyz_
end

"""
The paper's tether ensemble: a Gaussian length, and any direction that ends at least `min_height` above the
wall. `order`, from 3 to 32, sets the quadrature: 6 order^3 members at 3 order heights.
"""
function ensemble_gaussian_tether(mean::Real, deviation::Real, min_height::Real, order::Real)
    order = whole(order)
    ensemble_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_ensemble_gaussian_tether(mean, deviation, min_height, order, ensemble_)
    created = Ensemble(ensemble_[])
    check(status)
    return created
end

"""
Any tether ensemble. What hangs on the domain's one linker is carried, without turning, so that the linker is
relaxed along each of vectors(3, n). All else stays. weights(n) are normalised.
"""
function ensemble_tethers(vectors, weights)
    lengths = Dict{Symbol,Int}()
    vectors_ = take(lengths, "vectors", vectors, Cdouble, (3, :n))
    weights_ = take(lengths, "weights", weights, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    ensemble_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_ensemble_tethers(n, vectors_, weights_, ensemble_)
    created = Ensemble(ensemble_[])
    check(status)
    return created
end

"""
Equally weighted frames xyz(3, n_beads, n_frames). Unless `relax` is 0, each is taken as an equilibrium of the
bonds; with 0, they keep their rest lengths.
"""
function ensemble_frames(xyz, relax::Bool)
    lengths = Dict{Symbol,Int}()
    xyz_ = take(lengths, "xyz", xyz, Cdouble, (3, :n_beads, :n_frames))
    n_frames = get(lengths, :n_frames, 0)
    n_beads = get(lengths, :n_beads, 0)
    ensemble_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_ensemble_frames(n_frames, n_beads, xyz_, relax, ensemble_)
    created = Ensemble(ensemble_[])
    check(status)
    return created
end

"""
As ensemble_frames, for a run at constant pressure: each frame has its own lx and ly in boxes(2, n_frames).
Anchors stay where they are.
"""
function ensemble_frames_in_boxes(xyz, boxes, relax::Bool)
    lengths = Dict{Symbol,Int}()
    xyz_ = take(lengths, "xyz", xyz, Cdouble, (3, :n_beads, :n_frames))
    boxes_ = take(lengths, "boxes", boxes, Cdouble, (2, :n_frames))
    n_frames = get(lengths, :n_frames, 0)
    n_beads = get(lengths, :n_beads, 0)
    ensemble_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_ensemble_frames_in_boxes(n_frames, n_beads, xyz_, boxes_, relax, ensemble_)
    created = Ensemble(ensemble_[])
    check(status)
    return created
end

"""
The mean load, one complex number, and the standard errors of its two parts, real(2). They take frames as
independent, and are infinite for one frame and 0 for tethers.
"""
function ensemble_load(domain::Domain, ensemble::Ensemble, omega::Real)
    load_ = Ref{ComplexF64}(0)
    standard_error_ = zeros(Cdouble, 2)
    check(Raw.osk_ensemble_load(domain, ensemble, omega, load_, standard_error_))
    return (load=load_[], standard_error=standard_error_)
end

"""
The mean Delta f/n and Delta D at overtones(n), and their standard errors. Each is real(n).
"""
function ensemble_sweep(domain::Domain, ensemble::Ensemble, f0::Real,
    overtones; z_q::Real=QUARTZ_IMPEDANCE)
    lengths = Dict{Symbol,Int}()
    overtones_ = take(lengths, "overtones", overtones, Int32, (:n,))
    n = get(lengths, :n, 0)
    df_per_n_ = zeros(Cdouble, n)
    dd_ = zeros(Cdouble, n)
    df_per_n_error_ = zeros(Cdouble, n)
    dd_error_ = zeros(Cdouble, n)
    check(Raw.osk_ensemble_sweep(domain, ensemble, f0, z_q, n, overtones_, df_per_n_, dd_,
        df_per_n_error_, dd_error_))
    return (df_per_n=df_per_n_, dd=dd_, df_per_n_error=df_per_n_error_, dd_error=dd_error_)
end

"""
A tether ensemble's mean load for every stiffness and friction of the linker: loads complex(n_friction,
n_stiffness). The whole map costs two solves for each member.
"""
function ensemble_map(domain::Domain, ensemble::Ensemble, omega::Real, stiffness, friction)
    lengths = Dict{Symbol,Int}()
    stiffness_ = take(lengths, "stiffness", stiffness, Cdouble, (:n_stiffness,))
    friction_ = take(lengths, "friction", friction, Cdouble, (:n_friction,))
    n_stiffness = get(lengths, :n_stiffness, 0)
    n_friction = get(lengths, :n_friction, 0)
    loads_ = zeros(ComplexF64, n_friction, n_stiffness)
    check(Raw.osk_ensemble_map(domain, ensemble, omega, n_stiffness, stiffness_, n_friction, friction_,
        loads_))
    return loads_
end

"""
Takes the shifts measured at overtones(n), with their standard deviations; each is real(n). `convention`, an
CONVENTION_ constant, says whether df is divided by n, and `dd_unit` what 1 stands for in dd: 1e-6 on most
instruments. NaN, or an infinite deviation, marks a missing value.
"""
function Fit(f0::Real, convention::Real, dd_unit::Real, overtones, df, df_sigma, dd,
    dd_sigma; z_q::Real=QUARTZ_IMPEDANCE)
    convention = whole(convention)
    lengths = Dict{Symbol,Int}()
    overtones_ = take(lengths, "overtones", overtones, Int32, (:n,))
    df_ = take(lengths, "df", coalesce.(df, NaN), Cdouble, (:n,))
    df_sigma_ = take(lengths, "df_sigma", coalesce.(df_sigma, NaN), Cdouble, (:n,))
    dd_ = take(lengths, "dd", coalesce.(dd, NaN), Cdouble, (:n,))
    dd_sigma_ = take(lengths, "dd_sigma", coalesce.(dd_sigma, NaN), Cdouble, (:n,))
    n = get(lengths, :n, 0)
    out_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_fit_create(f0, z_q, convention, dd_unit, n, overtones_, df_, df_sigma_, dd_,
        dd_sigma_, out_)
    created = Fit(out_[])
    check(status)
    return created
end

"""
Creates an independent copy, with the same data, parameters and result.
"""
function Base.copy(fit::Fit)
    duplicate_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_fit_copy(fit, duplicate_)
    created = Fit(duplicate_[])
    check(status)
    return created
end

"""
Adds one value of `quantity`, an QUANTITY_ constant, that members(n) share. It is sought from `start`, which
may be zero or far off, but negative only for a mass. `parameter` gets its index.
"""
function add_parameter!(fit::Fit, quantity::Real, members, start::Real)
    quantity = whole(quantity)
    lengths = Dict{Symbol,Int}()
    members_ = take(lengths, "members", selected("members", members, () -> length(members)), Int64,
        (:n,)) .- 1
    n = get(lengths, :n, 0)
    parameter_ = Ref{Int64}(0)
    check(Raw.osk_fit_add_parameter(fit, quantity, n, members_, start, parameter_))
    return Int(parameter_[]) + 1
end

"""
Fits the structure in `domain`, averaged over `ensemble` unless that is `nothing`. The domain is not changed.
A search that stops short of a minimum gives ERROR_INACCURATE.
"""
function run!(fit::Fit, domain::Domain; ensemble::Union{Ensemble,Nothing}=nothing)
    check(Raw.osk_fit_run(fit, domain, something(ensemble, C_NULL)))
    return fit
end

"""
The numbers of overtones and of parameters.
"""
function counts(fit::Fit)
    n_overtones_ = Ref{Int64}(0)
    n_parameters_ = Ref{Int64}(0)
    check(Raw.osk_fit_counts(fit, n_overtones_, n_parameters_))
    return (n_overtones=Int(n_overtones_[]), n_parameters=Int(n_parameters_[]))
end

"""
The n parameters' values(n), standard_errors(n) (infinite where the data say nothing) and correlations(n, n).
determined(n) is 0 where the error exceeds the value.
"""
function parameters(fit::Fit)
    n = counts(fit).n_parameters
    values_ = zeros(Cdouble, n)
    standard_errors_ = zeros(Cdouble, n)
    correlations_ = zeros(Cdouble, n, n)
    determined_ = zeros(Int32, n)
    check(Raw.osk_fit_parameters(fit, n, values_, standard_errors_, correlations_, determined_))
    return (values=values_, standard_errors=standard_errors_, correlations=correlations_,
        determined=determined_ .!= 0)
end

"""
Model less data at the n overtones, in standard deviations: residuals(2, n), frequency then dissipation, and
the sum of their squares.
"""
function residuals(fit::Fit)
    n = counts(fit).n_overtones
    residuals_ = zeros(Cdouble, 2, n)
    chi_square_ = Ref{Cdouble}(0)
    check(Raw.osk_fit_residuals(fit, n, residuals_, chi_square_))
    return (residuals=residuals_, chi_square=chi_square_[])
end
