# Generated from include/oscistokes.h by `make bindings`.

export Solution, Ensemble, Domain, Fit, Recording, Spectrum, Analysis, Mean, clear!, doubt_single,
    get_cell, set_fluid!, set_wall_velocity!, set_number_density!, set_box!, set_unwrapped!,
    set_complex_viscosity!, set_maxwell_viscosity!, set_power_law_viscosity!, set_viscosity_table!,
    get_fluid, add_beads!, get_beads, set_positions!, set_excess_masses!, set_forces!, set_kernel!,
    add_springs!, set_springs!, get_spring_pairs, add_linkers!, set_linkers!, get_linker_ends,
    get_spring_vectors, get_linker_vectors, relax_bonds!, add_traps!, set_traps!, add_blocks!,
    set_blocks!, add_rigid_body!, move_body!, turn_body!, get_body, get_body_beads, add_body_linkers!,
    add_contacts!, set_contacts!, set_contact_power_law!, body_resistance, add_body_springs!,
    add_body_bead_springs!, set_body_springs!, get_body_spring_ends, add_body_traps!, set_body_traps!,
    set_body_forces!, add_exact_sphere!, add_sphere_on_contact!, add_sphere_layer!, set_sphere_interior!,
    set_sphere_membrane!, set_sphere_tension!, set_contact_radius!, set_sphere_density!,
    get_exact_spheres, add_sphere!, add_icosphere!, add_truncated_sphere!, add_ellipsoid!, add_rod!,
    add_elastic_sphere!, add_chain!, add_network!, place_discs, set_tolerance!, set_engine!, set_device!,
    set_threads!, set_memory_limit!, get_memory_limit, set_method!, set_anderson!, set_product_limit!,
    set_interpolation!, get_settings, set_cuda_device!, cuda_device_count, cuda_device_info,
    add_cuda_folder!, last_device, estimate_device, estimate, grid, solve, solve_mobility,
    solve_iterative, last_residual, mobility_apply, mobility_apply_many, mobility_matrix, impedance,
    impedance_parts, bare_impedance, load, wall_force, counts, velocities, induced_forces, bodies,
    products, method, device, unresolved, flow, sphere_degrees, surface_velocities, gradient_counts,
    spring_gradient, spring_transverse_gradient, linker_gradient, linker_transverse_gradient,
    contact_gradient, mass_gradient, body_spring_gradient, sphere_gradient, tension_gradient, qcm_sweep,
    qcm_shifts, thermal_spectrum, susceptibility, body_spectrum, body_susceptibility, shape_spectrum,
    shape_susceptibility, rigid_mode, ensemble_gaussian_tether, ensemble_tethers, ensemble_frames,
    ensemble_frames_in_boxes, ensemble_load, ensemble_sweep, ensemble_map, add_parameter!, run!,
    parameters, residuals, read_recording, read_recording_columns, notes, overview, set_baseline!,
    find_baseline, set_reference!, set_window!, sensors, get_window, set_overtones!, set_noise!,
    set_instrument_errors!, shifts, window_mean, sauerbrey_mass, read_spectrum, series_spectrum,
    set_band!, add_exclusion!, set_blocking!, set_aliasing!, points, fix!, share!, follow!,
    set_sampling!, add_constant!, set_ensemble!, fit_recording!, fit_spectrum!, simulate_shifts,
    simulate_spectrum, quantity, finding, interval, history, correlations, goodness, misfit, choice,
    profile, fitted_shifts, fitted_spectrum, format_quantity, add_frame!, add_shifts!, byte_count,
    to_bytes, domain_from_bytes, solution_from_bytes, ensemble_from_bytes, mean_from_bytes

"""
Creates a domain that holds only a Newtonian liquid.

# Arguments
- boundary: Whether there is a wall, as `:wall` or `:open`. [option]
- lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic images.
    [real; length]
- ly: The side of the periodic box along y. [real; length]
- viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
- density: The liquid's density. [real; mass/length^3]
"""
function Domain(boundary::Option, lx::Real, ly::Real, viscosity::Real, density::Real)
    boundary = option_code("boundary", Boundary.T, boundary)
    out_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_domain_create(boundary, lx, ly, viscosity, density, out_)
    created = Domain(out_[])
    check(status)
    return created
end

"""
Creates an independent copy of a domain, with the same settings and callbacks.

# Results
- duplicate: The copy.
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
Counts one kind of part in a domain.

# Arguments
- what: The kind to count, as an option such as `:beads`. [option]

# Results
- count: The number of such parts. [integer]
"""
function Base.count(domain::Domain, what::Option)
    what = option_code("what", Count.T, what)
    count_ = Ref{Int64}(0)
    check(Raw.osk_domain_count(domain, what, count_))
    return Int(count_[])
end

"""
Warns if a part is the first of several that one call added. The bindings call this where a single index or
value may have been meant for them all. It changes nothing.

# Arguments
- what: The kind of part, as an option such as `:beads`. [option]
- part: The part that is about to be taken alone. One that does not exist gives no warning. [index]
"""
function doubt_single(domain::Domain, what::Option, part::Real)
    what = option_code("what", Count.T, what)
    part = one_index("part", part)
    check(Raw.osk_doubt_single(domain, what, part - 1))
    return domain
end

"""
Reads the boundary and the sides of the box.

# Results
- boundary: Whether there is a wall, as one of the BOUNDARY_ constants. [integer]
- lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic images.
    [real; length]
- ly: The side of the periodic box along y. [real; length]
"""
function get_cell(domain::Domain)
    boundary_ = Ref{Int32}(0)
    lx_ = Ref{Cdouble}(0)
    ly_ = Ref{Cdouble}(0)
    check(Raw.osk_get_cell(domain, boundary_, lx_, ly_))
    return (boundary=Int(boundary_[]), lx=lx_[], ly=ly_[])
end

"""
Replaces the liquid by a Newtonian one. Shapes keep their own density, so their excess masses change with the
liquid's. Excess masses that were given directly stay as they are.

# Arguments
- viscosity: The liquid's dynamic viscosity. [real; mass/(length time)]
- density: The liquid's density. [real; mass/length^3]
"""
function set_fluid!(domain::Domain, viscosity::Real, density::Real)
    check(Raw.osk_set_fluid(domain, viscosity, density))
    return domain
end

"""
Sets the velocity at which the wall oscillates in its own plane.

# Arguments
- velocity: The phasors along x and y, which are 1 and 0 by default. Zeros hold the wall still. [complex, 2;
    length/time]
"""
function set_wall_velocity!(domain::Domain, velocity)
    lengths = Dict{Symbol,Int}()
    velocity_ = take(lengths, "velocity", velocity, ComplexF64, (2,))
    check(Raw.osk_set_wall_velocity(domain, velocity_))
    return domain
end

"""
Sets how densely copies of the structure cover an unbounded plane. This turns a load into an impedance, in the
dilute limit.

# Arguments
- number_density: The number of copies per unit area. [real; 1/length^2]
"""
function set_number_density!(domain::Domain, number_density::Real)
    check(Raw.osk_set_number_density(domain, number_density))
    return domain
end

"""
Changes the sides of the box, which is a rectangle along x and y. Nothing is rescaled: beads and anchors stay
where they are, and bonds keep their rest lengths. A body that was wrapped across the old box's edge is first
made whole.

# Arguments
- lx: The side of the periodic box along x. If both sides are infinite, the plane has no periodic images.
    [real; length]
- ly: The side of the periodic box along y. [real; length]
"""
function set_box!(domain::Domain, lx::Real, ly::Real)
    check(Raw.osk_set_box(domain, lx, ly))
    return domain
end

"""
Declares whether coordinates are unwrapped. Unwrapped ones are taken as they are, so bonds, bodies, networks
and modes guess no periodic image and may be of any length. The choice also holds for what was added before,
and a relaxed bond stays relaxed.

# Arguments
- unwrapped: Whether the coordinates are unwrapped. By default they are not, and may be wrapped into the box.
    [boolean]
"""
function set_unwrapped!(domain::Domain, unwrapped::Bool)
    check(Raw.osk_set_unwrapped(domain, unwrapped))
    return domain
end

"""
Gives the liquid one complex viscosity at every frequency. Such a constant is not causal, so it suits a single
frequency and not a spectrum.

# Arguments
- viscosity: The viscosity eta' + i eta'' = (G'' + i G')/omega. The loss tangent eta'/eta'' must be at least
    0.1. [complex; mass/(length time)]
"""
function set_complex_viscosity!(domain::Domain, viscosity::Number)
    lengths = Dict{Symbol,Int}()
    viscosity_ = take(lengths, "viscosity", viscosity, ComplexF64, ())
    check(Raw.osk_set_complex_viscosity(domain, viscosity_))
    return domain
end

"""
Gives the liquid a viscosity that relaxes: the solvent's, plus a sum of terms eta/(1 - i omega tau). One term
makes Jeffreys' liquid, or Maxwell's if there is no solvent. A frequency at which the loss tangent is below
0.1 is refused.

# Arguments
- solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length time)]
- viscosities: Each term's steady viscosity eta. [real, n; mass/(length time)]
- relaxation_times: Each term's relaxation time tau. [real, n; time]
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
Gives the liquid the viscosity `solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1)`, so
that both moduli of the second term grow as omega^exponent.

# Arguments
- solvent_viscosity: The Newtonian part of the viscosity, which may be 0. [real; mass/(length time)]
- viscosity: The magnitude of the second term at the reference frequency. [real; mass/(length time)]
- reference_omega: The angular frequency to which `viscosity` refers. [real; 1/time]
- exponent: The power, which is above 0 and at most 1. A Newtonian liquid has 1. [real; dimensionless]
"""
function set_power_law_viscosity!(domain::Domain, solvent_viscosity::Real, viscosity::Real,
    reference_omega::Real, exponent::Real)
    check(Raw.osk_set_power_law_viscosity(domain, solvent_viscosity, viscosity, reference_omega,
        exponent))
    return domain
end

"""
Makes the liquid's viscosity follow a table. Between entries, the logarithm of the viscosity is linear in that
of omega. Beyond the table, the nearest entry holds and there is a warning.

# Arguments
- omega: The angular frequencies, in any order. [real, n; 1/time]
- viscosities: The viscosities eta' + i eta'' at those frequencies. [complex, n; mass/(length time)]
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
Reads the liquid's properties at one frequency.

# Arguments
- omega: The angular frequency. [real; 1/time]

# Results
- viscosity: The viscosity that a solve at this frequency uses. [complex; mass/(length time)]
- density: The liquid's density. [real; mass/length^3]
"""
function get_fluid(domain::Domain, omega::Real)
    viscosity_ = Ref{ComplexF64}(0)
    density_ = Ref{Cdouble}(0)
    check(Raw.osk_get_fluid(domain, omega, viscosity_, density_))
    return (viscosity=viscosity_[], density=density_[])
end

"""
Adds beads. A position outside a periodic box stands for its image inside.

# Arguments
- xyz: The beads' centres. [real, 3 x n; length]
- radius: The beads' hydrodynamic radii. [real, n; length]
- excess_mass: Each bead's mass less that of the liquid that it displaces. If left out, they are zero. [real,
    n; mass]

# Results
- first: The index of the first new bead. [index]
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
Reads consecutive beads, as they were given.

# Arguments
- first: The index of the first bead to read. [index]
- n: The number of beads to read. [integer]

# Results
- xyz: The beads' centres. [real, 3 x n; length]
- radius: The beads' hydrodynamic radii. [real, n; length]
- excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]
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
get_beads(domain::Domain) = get_beads(domain, 1, count(domain, COUNT_BEADS))

"""
Moves consecutive beads. Bonds keep their rest lengths, so moving a bead can stress them; see relax_bonds!.

# Arguments
- first: The index of the first bead to move. [index]
- xyz: The beads' new centres. [real, 3 x n; length]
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
Changes the excess masses of consecutive beads.

# Arguments
- first: The index of the first bead to change. [index]
- excess_mass: Each bead's mass less that of the liquid that it displaces. [real, n; mass]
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
Sets the external oscillating forces on consecutive beads.

# Arguments
- first: The index of the first bead to change. [index]
- forces: The phasors of the forces. [complex, 3 x n; force]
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
Chooses the kernel of all beads. A Peskin grid must fit the box, so the beads' radius is then rounded, and
grid tells the result.

# Arguments
- kernel: The kernel, as `:gaussian` or `:peskin3`. [option]
"""
function set_kernel!(domain::Domain, kernel::Option)
    kernel = option_code("kernel", Kernel.T, kernel)
    check(Raw.osk_set_kernel(domain, kernel))
    return domain
end

"""
Adds springs between beads. In a periodic box, a spring joins the nearest images of its beads, unless
set_unwrapped! says otherwise.

# Arguments
- pairs: The two beads of each spring. [index, 2 x n]
- stiffness: The spring constants. [real, n; force/length]
- friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
- rest_length: The lengths at which the bonds carry no tension. If left out, they are the present lengths.
    [real, n; length]

# Results
- first: The index of the first new spring. [index]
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
Changes the constants of consecutive springs.

# Arguments
- first: The index of the first spring to change. [index]
- stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
- friction: The frictions along the springs. If left out, they stay as they are. [real, n; mass/time]
- transverse_friction: The frictions across the springs. If left out, they stay as they are. [real, n;
    mass/time]
- rest_length: The lengths at which the springs carry no tension. If left out, they stay as they are. [real,
    n; length]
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
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_SPRINGS, first)
    n = get(lengths, :n, 0)
    check(Raw.osk_set_springs(domain, first - 1, n, stiffness_, friction_, transverse_friction_,
        rest_length_))
    return domain
end

"""
Reads which beads consecutive springs join.

# Arguments
- first: The index of the first spring to read. [index]
- n: The number of springs to read. [integer]

# Results
- pairs: The two beads of each spring. [index, 2 x n]
"""
function get_spring_pairs(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    pairs_ = zeros(Int64, 2, n)
    check(Raw.osk_get_spring_pairs(domain, first - 1, n, pairs_))
    return pairs_ .+ 1
end
get_spring_pairs(domain::Domain) = get_spring_pairs(domain, 1, count(domain, COUNT_SPRINGS))

"""
Adds linkers, which are springs from beads to points of the wall.

# Arguments
- beads: The bead that each linker holds. A boolean mask may stand for the indices. [index, n]
- anchor_xy: The points of the wall to which the linkers are fixed. [real, 2 x n; length]
- stiffness: The spring constants. [real, n; force/length]
- friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
- rest_length: The lengths at which the bonds carry no tension. If left out, they are the present lengths.
    [real, n; length]

# Results
- first: The index of the first new linker. [index]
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
Changes the anchors and constants of consecutive linkers.

# Arguments
- first: The index of the first linker to change. [index]
- anchor_xy: The points of the wall to which the linkers are fixed. If left out, they stay as they are. [real,
    2 x n; length]
- stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
- friction: The frictions along the linkers. If left out, they stay as they are. [real, n; mass/time]
- transverse_friction: The frictions across the linkers. If left out, they stay as they are. [real, n;
    mass/time]
- rest_length: The lengths at which the linkers carry no tension. If left out, they stay as they are. [real,
    n; length]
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
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_LINKERS, first)
    n = get(lengths, :n, 0)
    check(Raw.osk_set_linkers(domain, first - 1, n, anchor_xy_, stiffness_, friction_,
        transverse_friction_, rest_length_))
    return domain
end

"""
Reads both ends of consecutive linkers.

# Arguments
- first: The index of the first linker to read. [index]
- n: The number of linkers to read. [integer]

# Results
- xyz: The points of the structure that the linkers hold. [real, 3 x n; length]
- anchor_xy: The points of the wall to which the linkers are fixed. [real, 2 x n; length]
"""
function get_linker_ends(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    xyz_ = zeros(Cdouble, 3, n)
    anchor_xy_ = zeros(Cdouble, 2, n)
    check(Raw.osk_get_linker_ends(domain, first - 1, n, xyz_, anchor_xy_))
    return (xyz=xyz_, anchor_xy=anchor_xy_)
end
get_linker_ends(domain::Domain) = get_linker_ends(domain, 1, count(domain, COUNT_LINKERS))

"""
Reads the vectors along consecutive springs, between the periodic images that they really join.

# Arguments
- first: The index of the first spring to read. [index]
- n: The number of springs to read. [integer]

# Results
- vectors: The vector from each spring's second bead to its first. [real, 3 x n; length]
"""
function get_spring_vectors(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    vectors_ = zeros(Cdouble, 3, n)
    check(Raw.osk_get_spring_vectors(domain, first - 1, n, vectors_))
    return vectors_
end
get_spring_vectors(domain::Domain) = get_spring_vectors(domain, 1, count(domain, COUNT_SPRINGS))

"""
Reads the vectors along consecutive linkers, between the periodic images that they really join.

# Arguments
- first: The index of the first linker to read. [index]
- n: The number of linkers to read. [integer]

# Results
- vectors: The vector from each linker's anchor to the point that it holds. [real, 3 x n; length]
"""
function get_linker_vectors(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    vectors_ = zeros(Cdouble, 3, n)
    check(Raw.osk_get_linker_vectors(domain, first - 1, n, vectors_))
    return vectors_
end
get_linker_vectors(domain::Domain) = get_linker_vectors(domain, 1, count(domain, COUNT_LINKERS))

"""
Sets the rest length of every spring and linker to its present length.
"""
function relax_bonds!(domain::Domain)
    check(Raw.osk_relax_bonds(domain))
    return domain
end

"""
Adds harmonic traps, which are fixed in the laboratory.

# Arguments
- beads: The bead that each trap holds. A boolean mask may stand for the indices. [index, n]
- stiffness_xyz: The stiffnesses along x, y and z. One number stands for all three. [real, 3 x n;
    force/length]

# Results
- first: The index of the first new trap. [index]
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
Changes the constants of consecutive traps. A trap that stands for a cantilever may have a friction and a mass
of its own.

# Arguments
- first: The index of the first trap to change. [index]
- stiffness_xyz: The stiffnesses along x, y and z. If left out, they stay as they are. One number stands for
    all three. [real, 3 x n; force/length]
- friction_xyz: The frictions against the laboratory along x, y and z. If left out, they stay as they are. One
    number stands for all three. [real, 3 x n; mass/time]
- mass_xyz: The effective masses along x, y and z. If left out, they stay as they are. One number stands for
    all three. [real, 3 x n; mass]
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
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_TRAPS, first)
    n = get(lengths, :n, 0)
    check(Raw.osk_set_traps(domain, first - 1, n, stiffness_xyz_, friction_xyz_, mass_xyz_))
    return domain
end

"""
Adds general 3 x 3 couplings B = iK/omega + X/(1 - i omega tau) between beads. A block pulls its first bead i
with the force -B(u_i - u_j), where u is a velocity, and its second bead j likewise with the transpose of B.
So the block H_ij of a Hessian enters as K = -H_ij.

# Arguments
- pairs: The two beads of each block. A second bead of 0 stands for the wall. [index, 2 x n]
- stiffness: The matrices K. If left out, they are zero. [complex, 3 x 3 x n; force/length]
- friction: The matrices X. If left out, they are zero. [complex, 3 x 3 x n; mass/time]
- relaxation_time: The times tau. If left out, they are zero. [real, n; time]

# Results
- first: The index of the first new block. [index]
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
Changes the constants of consecutive blocks, which are defined in add_blocks!.

# Arguments
- first: The index of the first block to change. [index]
- stiffness: The matrices K. If left out, they stay as they are. [complex, 3 x 3 x n; force/length]
- friction: The matrices X. If left out, they stay as they are. [complex, 3 x 3 x n; mass/time]
- relaxation_time: The times tau. If left out, they stay as they are. [real, n; time]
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
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_BLOCKS, first)
    n = get(lengths, :n, 0)
    check(Raw.osk_set_blocks(domain, first - 1, n, stiffness_, friction_, relaxation_time_))
    return domain
end

"""
Makes existing beads move as one rigid body.

# Arguments
- beads: The beads that form the body. A boolean mask may stand for the indices. [index, n]
- motion: How the body moves, as `:free` or `:with_wall`. The default is `:free`. [option]

# Results
- body: The index of the new body. [index]
"""
function add_rigid_body!(domain::Domain, beads; motion::Option=MOTION_FREE)
    motion = option_code("motion", Motion.T, motion)
    lengths = Dict{Symbol,Int}()
    beads_ = take(lengths, "beads", selected("beads", beads, () -> count(domain, COUNT_BEADS)), Int64,
        (:n,)) .- 1
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_BEADS, beads_[1] + 1)
    n = get(lengths, :n, 0)
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_rigid_body(domain, n, beads_, motion, body_))
    return Int(body_[]) + 1
end

"""
Moves a whole body. Its bonds keep their rest lengths.

# Arguments
- body: The index of the body. [index]
- displacement: The vector by which the body moves. [real, 3; length]
"""
function move_body!(domain::Domain, body::Real, displacement)
    body = one_index("body", body)
    lengths = Dict{Symbol,Int}()
    displacement_ = take(lengths, "displacement", displacement, Cdouble, (3,))
    check(Raw.osk_move_body(domain, body - 1, displacement_))
    return domain
end

"""
Turns a whole body. Its bonds keep their rest lengths.

# Arguments
- body: The index of the body. [index]
- rotation: The direction of this vector is the axis, and its length is the angle by the right-hand rule.
    [real, 3; radians]
- pivot: A point on the axis. If left out, it is the body's centre. [real, 3; length]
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
Reads a body's size and its centre.

# Arguments
- body: The index of the body. [index]

# Results
- n_beads: The number of beads in the body. [integer]
- centre: The mean position of its beads, to which its velocity and torque refer. [real, 3; length]
"""
function get_body(domain::Domain, body::Real)
    body = one_index("body", body)
    n_beads_ = Ref{Int64}(0)
    centre_ = zeros(Cdouble, 3)
    check(Raw.osk_get_body(domain, body - 1, n_beads_, centre_))
    return (n_beads=Int(n_beads_[]), centre=centre_)
end

"""
Lists the beads of a body.

# Arguments
- body: The index of the body. [index]

# Results
- beads: The indices of its beads. [index, n_beads]
"""
function get_body_beads(domain::Domain, body::Real)
    body = one_index("body", body)
    n_beads = get_body(domain, body).n_beads
    beads_ = zeros(Int64, n_beads)
    check(Raw.osk_get_body_beads(domain, body - 1, n_beads, beads_))
    return beads_ .+ 1
end

"""
Adds linkers from the wall to any points of rigid bodies. The points then move with their bodies. These
linkers are numbered together with those of add_linkers!.

# Arguments
- bodies: The body that each linker holds. A boolean mask may stand for the indices. [index, n]
- xyz: The points at which the bodies are held, in the laboratory's coordinates. [real, 3 x n; length]
- anchor_xy: The points of the wall to which the linkers are fixed. [real, 2 x n; length]
- stiffness: The spring constants. [real, n; force/length]
- friction: The frictions along the linkers. If left out, they are zero. [real, n; mass/time]
- rest_length: The lengths at which the bonds carry no tension. If left out, they are the present lengths.
    [real, n; length]

# Results
- first: The index of the first new linker. [index]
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
Joins free bodies to the wall, at the points under their centres. Each contact resists four motions: shear,
normal displacement, bending and twist.

# Arguments
- bodies: The body of each contact. A boolean mask may stand for the indices. [index, n]
- stiffness: The shear, normal, bending and twist stiffnesses. The last two are torques per angle. An infinite
    one is rigid. [real, 4 x n; force/length, times length^2 for the last two]
- friction: The frictions, in the same order. If left out, they are zero. [real, 4 x n; mass/time, times
    length^2 for the last two]

# Results
- first: The index of the first new contact. [index]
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
Changes the constants of consecutive contacts.

# Arguments
- first: The index of the first contact to change. [index]
- stiffness: The shear, normal, bending and twist stiffnesses. If left out, they stay as they are. [real, 4 x
    n; force/length, times length^2 for the last two]
- friction: The frictions, in the same order. If left out, they stay as they are. [real, 4 x n; mass/time,
    times length^2 for the last two]
"""
function set_contacts!(domain::Domain, first::Real; stiffness=nothing, friction=nothing)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    stiffness_ = stiffness === nothing ? C_NULL : take(lengths, "stiffness", stiffness, Cdouble, (4, :n))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (4, :n))
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_CONTACTS, first)
    n = get(lengths, :n, 0)
    check(Raw.osk_set_contacts(domain, first - 1, n, stiffness_, friction_))
    return domain
end

"""
Makes each stiffness k of consecutive contacts a power law with a constant loss angle phi, which is k (-i
omega/omega_ref)^(2 phi/pi). The stiffness is then its size at omega_ref, and the friction acts beside it.

# Arguments
- first: The index of the first contact to change. [index]
- omega: The angular frequency omega_ref. [real; 1/time]
- loss_angle: For shear, normal displacement, bending and twist. It is 0 for a plain spring, and pi/2 for a
    damper. [real, 4 x n; radians]
"""
function set_contact_power_law!(domain::Domain, first::Real, omega::Real, loss_angle)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    loss_angle_ = take(lengths, "loss_angle", loss_angle, Cdouble, (4, :n))
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_CONTACTS, first)
    n = get(lengths, :n, 0)
    check(Raw.osk_set_contact_power_law(domain, first - 1, n, omega, loss_angle_))
    return domain
end

"""
Computes the force and torque that a body exerts on the liquid per unit velocity and angular velocity, about
its centre. The wall is at rest, and all else is free of force. An exact sphere counts as rigid and free.

# Arguments
- omega: The angular frequency. [real; 1/time]
- body: The index of the body. [index]

# Results
- resistance: The resistance matrix. The three translations come before the three rotations. [complex, 6 x 6;
    mass/time, times length for each index that is a rotation]
"""
function body_resistance(domain::Domain, omega::Real, body::Real)
    body = one_index("body", body)
    resistance_ = zeros(ComplexF64, 6, 6)
    check(Raw.osk_body_resistance(domain, omega, body - 1, resistance_))
    return resistance_
end

"""
Adds springs between any points of two bodies. The points then move with their bodies. Body springs are
numbered apart from the springs between beads.

# Arguments
- bodies: The body at the first end of each spring. A boolean mask may stand for the indices. [index, n]
- xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, 3 x n; length]
- partners: The body at the second end of each spring. A boolean mask may stand for the indices. [index, n]
- partner_xyz: The points at which those partners are held. [real, 3 x n; length]
- stiffness: The spring constants. [real, n; force/length]
- friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
- rest_length: The lengths at which the bonds carry no tension. If left out, they are the present lengths.
    [real, n; length]

# Results
- first: The index of the first new body spring. [index]
"""
function add_body_springs!(domain::Domain, bodies, xyz, partners, partner_xyz,
    stiffness; friction=nothing, rest_length=nothing)
    lengths = Dict{Symbol,Int}()
    bodies_ = take(lengths, "bodies", selected("bodies", bodies, () -> count(domain, COUNT_BODIES)),
        Int64, (:n,)) .- 1
    xyz_ = take(lengths, "xyz", xyz, Cdouble, (3, :n))
    partners_ = take(lengths, "partners", selected("partners", partners, () -> count(domain,
        COUNT_BODIES)), Int64, (:n,)) .- 1
    partner_xyz_ = take(lengths, "partner_xyz", partner_xyz, Cdouble, (3, :n))
    stiffness_ = take(lengths, "stiffness", stiffness, Cdouble, (:n,))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (:n,))
    rest_length_ = rest_length === nothing ? C_NULL : take(lengths, "rest_length", rest_length, Cdouble,
        (:n,))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_body_springs(domain, n, bodies_, xyz_, partners_, partner_xyz_, stiffness_,
        friction_, rest_length_, first_))
    return Int(first_[]) + 1
end

"""
Adds springs from any points of bodies to beads. They are numbered together with those of add_body_springs!.

# Arguments
- bodies: The body at the first end of each spring. A boolean mask may stand for the indices. [index, n]
- xyz: The points at which those bodies are held, in the laboratory's coordinates. [real, 3 x n; length]
- beads: The bead at the second end of each spring. A boolean mask may stand for the indices. [index, n]
- stiffness: The spring constants. [real, n; force/length]
- friction: The frictions along the springs. If left out, they are zero. [real, n; mass/time]
- rest_length: The lengths at which the bonds carry no tension. If left out, they are the present lengths.
    [real, n; length]

# Results
- first: The index of the first new body spring. [index]
"""
function add_body_bead_springs!(domain::Domain, bodies, xyz, beads, stiffness; friction=nothing,
    rest_length=nothing)
    lengths = Dict{Symbol,Int}()
    bodies_ = take(lengths, "bodies", selected("bodies", bodies, () -> count(domain, COUNT_BODIES)),
        Int64, (:n,)) .- 1
    xyz_ = take(lengths, "xyz", xyz, Cdouble, (3, :n))
    beads_ = take(lengths, "beads", selected("beads", beads, () -> count(domain, COUNT_BEADS)), Int64,
        (:n,)) .- 1
    stiffness_ = take(lengths, "stiffness", stiffness, Cdouble, (:n,))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (:n,))
    rest_length_ = rest_length === nothing ? C_NULL : take(lengths, "rest_length", rest_length, Cdouble,
        (:n,))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_body_bead_springs(domain, n, bodies_, xyz_, beads_, stiffness_, friction_,
        rest_length_, first_))
    return Int(first_[]) + 1
end

"""
Changes the constants of consecutive body springs.

# Arguments
- first: The index of the first body spring to change. [index]
- stiffness: The spring constants. If left out, they stay as they are. [real, n; force/length]
- friction: The frictions along the springs. If left out, they stay as they are. [real, n; mass/time]
- transverse_friction: The frictions across the springs. If left out, they stay as they are. [real, n;
    mass/time]
- rest_length: The lengths at which they carry no tension. If left out, they stay as they are. [real, n;
    length]
"""
function set_body_springs!(domain::Domain, first::Real; stiffness=nothing, friction=nothing,
    transverse_friction=nothing, rest_length=nothing)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    stiffness_ = stiffness === nothing ? C_NULL : take(lengths, "stiffness", stiffness, Cdouble, (:n,))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (:n,))
    transverse_friction_ = transverse_friction === nothing ? C_NULL : take(lengths,
        "transverse_friction", transverse_friction, Cdouble, (:n,))
    rest_length_ = rest_length === nothing ? C_NULL : take(lengths, "rest_length", rest_length, Cdouble,
        (:n,))
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_BODY_SPRINGS, first)
    n = get(lengths, :n, 0)
    check(Raw.osk_set_body_springs(domain, first - 1, n, stiffness_, friction_, transverse_friction_,
        rest_length_))
    return domain
end

"""
Reads where the ends of consecutive body springs are now.

# Arguments
- first: The index of the first body spring to read. [index]
- n: The number of body springs to read. [integer]

# Results
- xyz: The springs' first ends. [real, 3 x n; length]
- partner_xyz: The springs' second ends, in the periodic images that they join. [real, 3 x n; length]
"""
function get_body_spring_ends(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    xyz_ = zeros(Cdouble, 3, n)
    partner_xyz_ = zeros(Cdouble, 3, n)
    check(Raw.osk_get_body_spring_ends(domain, first - 1, n, xyz_, partner_xyz_))
    return (xyz=xyz_, partner_xyz=partner_xyz_)
end
get_body_spring_ends(domain::Domain) = get_body_spring_ends(domain, 1, count(domain, COUNT_BODY_SPRINGS))

"""
Adds traps or cantilevers that hold bodies at their centres, and are fixed in the laboratory.

# Arguments
- bodies: The body that each trap holds. A boolean mask may stand for the indices. [index, n]
- stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them. [real, 6 x n;
    force/length, times length^2 for the last three]
- friction: The holder's own frictions against the laboratory, in the same order. If left out, they are zero.
    [real, 6 x n; mass/time, times length^2 for the last three]
- mass: The holder's own effective masses and moments of inertia. If left out, they are zero. [real, 6 x n;
    mass, times length^2 for the last three]

# Results
- first: The index of the first new body trap. [index]
"""
function add_body_traps!(domain::Domain, bodies, stiffness; friction=nothing, mass=nothing)
    lengths = Dict{Symbol,Int}()
    bodies_ = take(lengths, "bodies", selected("bodies", bodies, () -> count(domain, COUNT_BODIES)),
        Int64, (:n,)) .- 1
    stiffness_ = take(lengths, "stiffness", stiffness, Cdouble, (6, :n))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (6, :n))
    mass_ = mass === nothing ? C_NULL : take(lengths, "mass", mass, Cdouble, (6, :n))
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_body_traps(domain, n, bodies_, stiffness_, friction_, mass_, first_))
    return Int(first_[]) + 1
end

"""
Changes the constants of consecutive body traps.

# Arguments
- first: The index of the first body trap to change. [index]
- stiffness: The stiffnesses for translation along x, y and z, and then for rotation about them. If left out,
    they stay as they are. [real, 6 x n; force/length, times length^2 for the last three]
- friction: The holder's own frictions against the laboratory, in the same order. If left out, they stay as
    they are. [real, 6 x n; mass/time, times length^2 for the last three]
- mass: The holder's own effective masses and moments of inertia. If left out, they stay as they are. [real, 6
    x n; mass, times length^2 for the last three]
"""
function set_body_traps!(domain::Domain, first::Real; stiffness=nothing, friction=nothing, mass=nothing)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    stiffness_ = stiffness === nothing ? C_NULL : take(lengths, "stiffness", stiffness, Cdouble, (6, :n))
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (6, :n))
    mass_ = mass === nothing ? C_NULL : take(lengths, "mass", mass, Cdouble, (6, :n))
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_BODY_TRAPS, first)
    n = get(lengths, :n, 0)
    check(Raw.osk_set_body_traps(domain, first - 1, n, stiffness_, friction_, mass_))
    return domain
end

"""
Sets the external oscillating forces and torques on consecutive bodies.

# Arguments
- first: The index of the first body to change. [index]
- forces: The phasors of the forces at their centres. If left out, they are zero. [complex, 3 x n; force]
- torques: The phasors of the torques. If left out, they are zero. [complex, 3 x n; force length]
"""
function set_body_forces!(domain::Domain, first::Real; forces=nothing, torques=nothing)
    first = one_index("first", first)
    lengths = Dict{Symbol,Int}()
    forces_ = forces === nothing ? C_NULL : take(lengths, "forces", forces, ComplexF64, (3, :n))
    torques_ = torques === nothing ? C_NULL : take(lengths, "torques", torques, ComplexF64, (3, :n))
    n = get(lengths, :n, 0)
    check(Raw.osk_set_body_forces(domain, first - 1, n, forces_, torques_))
    return domain
end

"""
Adds a rigid sphere that is exact to the tolerance. It is a body with no beads. A free one needs a gap of at
least 0.002 radii to the wall and 0.05 radii to other spheres, and one that moves with the wall may touch
both. A solve checks those gaps.

# Arguments
- centre: The centre. [real, 3; length]
- radius: The radius. [real; length]
- density: The mass density. [real; mass/length^3]
- motion: How it may move, as `:free` or `:with_wall`. The default is `:free`. [option]

# Results
- body: The index of the new body. [index]
"""
function add_exact_sphere!(domain::Domain, centre, radius::Real,
    density::Real; motion::Option=MOTION_FREE)
    motion = option_code("motion", Motion.T, motion)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_exact_sphere(domain, centre_, radius, density, motion, body_))
    return Int(body_[]) + 1
end

"""
Adds a free exact sphere that a contact holds just above the wall, as for an adsorbed particle that can rock
or slide. An infinite stiffness is rigid. The new contact is the domain's last.

# Arguments
- radius: The radius. [real; length]
- density: The mass density. [real; mass/length^3]
- shear: The contact's stiffness against sliding. The default is infinite. [real; force/length]
- normal: Its stiffness against lifting. The default is infinite. [real; force/length]
- bending: Its stiffness against rocking, as a torque per angle. The default is infinite. [real; force length]
- twist: Its stiffness against turning about the vertical. The default is infinite. [real; force length]
- friction: Its frictions, in the same order. If left out, they are zero. [real, 4; mass/time, times length^2
    for the last two]
- xy: The point of the wall under the sphere. If left out, it is the origin. [real, 2; length]
- gap: The height of the sphere's lowest point, which is at least 0.002 radii. 0 stands for 0.05 radii, as in
    the fits of layers. The default is 0.0. [real; length]

# Results
- body: The index of the new body. [index]
"""
function add_sphere_on_contact!(domain::Domain, radius::Real, density::Real; shear::Real=Inf,
    normal::Real=Inf, bending::Real=Inf, twist::Real=Inf, friction=nothing, xy=nothing, gap::Real=0.0)
    lengths = Dict{Symbol,Int}()
    friction_ = friction === nothing ? C_NULL : take(lengths, "friction", friction, Cdouble, (4,))
    xy_ = xy === nothing ? C_NULL : take(lengths, "xy", xy, Cdouble, (2,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_sphere_on_contact(domain, radius, density, shear, normal, bending, twist,
        friction_, xy_, gap, body_))
    return Int(body_[]) + 1
end

"""
Adds equal exact spheres at random places of a periodic box. They take no heed of what is in the box already.
With half the spacing added to their radius, they may cover up to half of its area.

# Arguments
- n: The number of spheres. [integer]
- radius: Their radius. [real; length]
- density: Their mass density. [real; mass/length^3]
- seed: The seed of the random numbers. One seed always gives the same places. [integer]
- motion: How they may move, as `:free` or `:with_wall`. The default is `:with_wall`. [option]
- gap: The height of their lowest points above z = 0. The default is 0.0. [real; length]
- spacing: The least gap between two of them. The default is 0.0. [real; length]

# Results
- first: The index of the first new body. [index]
"""
function add_sphere_layer!(domain::Domain, n::Real, radius::Real, density::Real,
    seed::Real; motion::Option=MOTION_WITH_WALL, gap::Real=0.0, spacing::Real=0.0)
    n = whole(n)
    seed = whole(seed)
    motion = option_code("motion", Motion.T, motion)
    first_ = Ref{Int64}(0)
    check(Raw.osk_add_sphere_layer(domain, n, radius, density, seed, motion, gap, spacing, first_))
    return Int(first_[]) + 1
end

"""
Makes a free exact sphere soft, as an incompressible gel or, with no shear modulus, as a drop.

# Arguments
- body: The index of the body, which must be an exact sphere. [index]
- shear_modulus: The shear modulus G. [real; force/length^2]
- viscosity: The viscosity, which acts in parallel with it. [real; force time/length^2]
"""
function set_sphere_interior!(domain::Domain, body::Real, shear_modulus::Real, viscosity::Real)
    body = one_index("body", body)
    check(Raw.osk_set_sphere_interior(domain, body - 1, shear_modulus, viscosity))
    return domain
end

"""
Makes a free exact sphere soft, as a vesicle or a capsid. Unless set_sphere_interior! says otherwise, its
inside is as viscous as the liquid. The membrane is relaxed as a sphere, so Helfrich's bilayer needs
set_sphere_tension! too.

# Arguments
- body: The index of the body, which must be an exact sphere. [index]
- moduli: The membrane's shear, area and bending moduli. [real, 3; force/length, times length^2 for the last]
- viscosities: Its viscosities, in the same order. If left out, they are zero. [real, 3; mass/time, times
    length^2 for the last]
- mass_per_area: Its mass per area, which adds to the sphere's mass. The default is 0.0. [real; mass/length^2]
"""
function set_sphere_membrane!(domain::Domain, body::Real, moduli; viscosities=nothing,
    mass_per_area::Real=0.0)
    body = one_index("body", body)
    lengths = Dict{Symbol,Int}()
    moduli_ = take(lengths, "moduli", moduli, Cdouble, (3,))
    viscosities_ = viscosities === nothing ? C_NULL : take(lengths, "viscosities", viscosities, Cdouble,
        (3,))
    check(Raw.osk_set_sphere_membrane(domain, body - 1, moduli_, viscosities_, mass_per_area))
    return domain
end

"""
Gives a free exact sphere's surface a tension, and so makes it soft. A drop then has capillary modes. A
membrane with the bending modulus kappa becomes Helfrich's bilayer at the tension 2 kappa/R^2, to which any
tension of the bilayer itself adds.

# Arguments
- body: The index of the body, which must be an exact sphere. [index]
- tension: The tension. [real; force/length]
"""
function set_sphere_tension!(domain::Domain, body::Real, tension::Real)
    body = one_index("body", body)
    check(Raw.osk_set_sphere_tension(domain, body - 1, tension))
    return domain
end

"""
Sets the radius of the patches over which a contact, a linker or a spring holds a soft sphere. A soft sphere
that is held must have one, and a rigid sphere ignores it.

# Arguments
- body: The index of the body, which must be an exact sphere. [index]
- radius: The patch's radius, from 0.05 to 2 times the sphere's. [real; length]
"""
function set_contact_radius!(domain::Domain, body::Real, radius::Real)
    body = one_index("body", body)
    check(Raw.osk_set_contact_radius(domain, body - 1, radius))
    return domain
end

"""
Changes the density of an exact sphere.

# Arguments
- body: The index of the body, which must be an exact sphere. [index]
- density: The mass density. [real; mass/length^3]
"""
function set_sphere_density!(domain::Domain, body::Real, density::Real)
    body = one_index("body", body)
    check(Raw.osk_set_sphere_density(domain, body - 1, density))
    return domain
end

"""
Reads consecutive exact spheres, which are numbered among themselves in the order added.

# Arguments
- first: The number of the first sphere to read. [index]
- n: The number of spheres to read. [integer]

# Results
- bodies: The body that each sphere is. [index, n]
- xyz: Their centres. [real, 3 x n; length]
- radius: Their radii. [real, n; length]
- density: Their mass densities. [real, n; mass/length^3]
"""
function get_exact_spheres(domain::Domain, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    bodies_ = zeros(Int64, n)
    xyz_ = zeros(Cdouble, 3, n)
    radius_ = zeros(Cdouble, n)
    density_ = zeros(Cdouble, n)
    check(Raw.osk_get_exact_spheres(domain, first - 1, n, bodies_, xyz_, radius_, density_))
    return (bodies=bodies_ .+ 1, xyz=xyz_, radius=radius_, density=density_)
end
get_exact_spheres(domain::Domain) = get_exact_spheres(domain, 1, count(domain, COUNT_EXACT_SPHERES))

"""
Adds a rigid sphere of beads that has the true sphere's radius, mass and moment of inertia. get_body_beads
lists its beads. For a whole sphere, add_exact_sphere! is faster and more accurate.

# Arguments
- centre: The sphere's centre. [real, 3; length]
- radius: The sphere's radius. [real; length]
- density: The solid's own density. [real; mass/length^3]
- level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561 beads.
    [integer]
- motion: How the body moves, as `:free` or `:with_wall`. The default is `:free`. [option]

# Results
- body: The index of the new body. [index]
"""
function add_sphere!(domain::Domain, centre, radius::Real, density::Real,
    level::Real; motion::Option=MOTION_FREE)
    level = whole(level)
    motion = option_code("motion", Motion.T, motion)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_sphere(domain, centre_, radius, density, level, motion, body_))
    return Int(body_[]) + 1
end

"""
Adds a rigid sphere as add_sphere! does, but with a choice of how it is built.

# Arguments
- centre: The sphere's centre. [real, 3; length]
- radius: The sphere's radius. [real; length]
- density: The solid's own density. [real; mass/length^3]
- level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561 beads.
    [integer]
- construction: How the beads are laid out, as `:calibrated`, `:shell` or `:filled`. [option]
- motion: How the body moves, as `:free` or `:with_wall`. The default is `:free`. [option]

# Results
- body: The index of the new body. [index]
"""
function add_icosphere!(domain::Domain, centre, radius::Real, density::Real, level::Real,
    construction::Option; motion::Option=MOTION_FREE)
    level = whole(level)
    construction = option_code("construction", Construction.T, construction)
    motion = option_code("motion", Motion.T, motion)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_icosphere(domain, centre_, radius, density, level, construction, motion, body_))
    return Int(body_[]) + 1
end

"""
Adds the part of a rigid sphere that lies above the wall. A centre at z = 0 gives a hemisphere.

# Arguments
- centre: The sphere's centre. [real, 3; length]
- radius: The whole sphere's radius. [real; length]
- density: The solid's own density. [real; mass/length^3]
- level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561 beads.
    [integer]
- motion: How the body moves, as `:free` or `:with_wall`. The default is `:free`. [option]

# Results
- body: The index of the new body. [index]
"""
function add_truncated_sphere!(domain::Domain, centre, radius::Real, density::Real,
    level::Real; motion::Option=MOTION_FREE)
    level = whole(level)
    motion = option_code("motion", Motion.T, motion)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_truncated_sphere(domain, centre_, radius, density, level, motion, body_))
    return Int(body_[]) + 1
end

"""
Adds a rigid ellipsoid. Its beads are as large as those of a sphere with the same level and the ellipsoid's
smallest radius.

# Arguments
- centre: The ellipsoid's centre. [real, 3; length]
- semi_axes: The lengths of the three semi-axes. [real, 3; length]
- density: The solid's own density. [real; mass/length^3]
- level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561 beads.
    [integer]
- axes: The directions of the three semi-axes, as columns. They must be perpendicular. If left out, they are
    x, y and z. [real, 3 x 3; any unit]
- motion: How the body moves, as `:free` or `:with_wall`. The default is `:free`. [option]

# Results
- body: The index of the new body. [index]
"""
function add_ellipsoid!(domain::Domain, centre, semi_axes, density::Real, level::Real; axes=nothing,
    motion::Option=MOTION_FREE)
    level = whole(level)
    motion = option_code("motion", Motion.T, motion)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    semi_axes_ = take(lengths, "semi_axes", semi_axes, Cdouble, (3,))
    axes_ = axes === nothing ? C_NULL : take(lengths, "axes", axes, Cdouble, (3, 3))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_ellipsoid(domain, centre_, semi_axes_, axes_, density, level, motion, body_))
    return Int(body_[]) + 1
end

"""
Adds a rigid cylinder with a hemisphere added at each end. Its beads are as large as those of a sphere with
the same level and radius.

# Arguments
- start: The centre of the first hemisphere. [real, 3; length]
- finish: The centre of the second hemisphere. [real, 3; length]
- radius: The rod's radius. [real; length]
- density: The solid's own density. [real; mass/length^3]
- level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561 beads.
    [integer]
- motion: How the body moves, as `:free` or `:with_wall`. The default is `:free`. [option]

# Results
- body: The index of the new body. [index]
"""
function add_rod!(domain::Domain, start, finish, radius::Real, density::Real,
    level::Real; motion::Option=MOTION_FREE)
    level = whole(level)
    motion = option_code("motion", Motion.T, motion)
    lengths = Dict{Symbol,Int}()
    start_ = take(lengths, "start", start, Cdouble, (3,))
    finish_ = take(lengths, "finish", finish, Cdouble, (3,))
    body_ = Ref{Int64}(0)
    check(Raw.osk_add_rod(domain, start_, finish_, radius, density, level, motion, body_))
    return Int(body_[]) + 1
end

"""
Adds a sphere whose beads are joined to their neighbours by relaxed springs.

# Arguments
- centre: The sphere's centre. [real, 3; length]
- radius: The sphere's radius. [real; length]
- density: The solid's own density. [real; mass/length^3]
- level: The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55, 147, 309 or 561 beads.
    [integer]
- construction: How the beads are laid out, as `:calibrated`, `:shell` or `:filled`. [option]
- stiffness: The spring constant of every spring. [real; force/length]
- friction: The friction along every spring. The default is 0.0. [real; mass/time]

# Results
- members: The index of the first new bead, the number of new beads, the index of the first new spring and the
    number of new springs.
"""
function add_elastic_sphere!(domain::Domain, centre, radius::Real, density::Real, level::Real,
    construction::Option, stiffness::Real; friction::Real=0.0)
    level = whole(level)
    construction = option_code("construction", Construction.T, construction)
    lengths = Dict{Symbol,Int}()
    centre_ = take(lengths, "centre", centre, Cdouble, (3,))
    members_ = zeros(Int64, 4)
    check(Raw.osk_add_elastic_sphere(domain, centre_, radius, density, level, construction, stiffness,
        friction, members_))
    return (first_bead=Int(members_[1]) + 1, n_beads=Int(members_[2]), first_spring=Int(members_[3]) + 1,
        n_springs=Int(members_[4]))
end

"""
Adds a straight chain of equal, evenly spaced beads, each joined to the next by a relaxed spring.

# Arguments
- start: The centre of the first bead. [real, 3; length]
- finish: The centre of the last bead. [real, 3; length]
- n: The number of beads, which is at least 2. [integer]
- radius: The hydrodynamic radius of every bead. [real; length]
- excess_mass: Each bead's mass less that of the liquid that it displaces. [real; mass]
- stiffness: The spring constant of every spring. [real; force/length]
- friction: The friction along every spring. The default is 0.0. [real; mass/time]

# Results
- members: The index of the first new bead, the number of new beads, the index of the first new spring and the
    number of new springs.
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
Makes an elastic network of existing beads, by joining every two that are close enough with a relaxed spring.

# Arguments
- beads: The beads that form the network. A boolean mask may stand for the indices. [index, n]
- cutoff: The greatest distance at which two beads are joined. [real; length]
- stiffness: The spring constant of every spring. [real; force/length]
- friction: The friction along every spring. The default is 0.0. [real; mass/time]

# Results
- first: The index of the first new spring. [index]
- n_springs: The number of new springs. [integer]
"""
function add_network!(domain::Domain, beads, cutoff::Real, stiffness::Real; friction::Real=0.0)
    lengths = Dict{Symbol,Int}()
    beads_ = take(lengths, "beads", selected("beads", beads, () -> count(domain, COUNT_BEADS)), Int64,
        (:n,)) .- 1
    haskey(lengths, SINGLE) && doubt_single(domain, COUNT_BEADS, beads_[1] + 1)
    n = get(lengths, :n, 0)
    first_ = Ref{Int64}(0)
    n_springs_ = Ref{Int64}(0)
    check(Raw.osk_add_network(domain, n, beads_, cutoff, stiffness, friction, first_, n_springs_))
    return (first=Int(first_[]) + 1, n_springs=Int(n_springs_[]))
end

"""
Places discs at random in a periodic box so that they do not overlap. They may cover up to half of its area.

# Arguments
- lx: The side of the box along x. [real; length]
- ly: The side of the box along y. [real; length]
- radius: The radius of every disc. [real; length]
- n: The number of discs. [integer]
- seed: The seed of the random numbers. One seed always gives the same centres. [integer]

# Results
- xy: The discs' centres. [real, 2 x n; length]
"""
function place_discs(lx::Real, ly::Real, radius::Real, n::Real, seed::Real)
    n = whole(n)
    seed = whole(seed)
    xy_ = zeros(Cdouble, 2, n)
    check(Raw.osk_place_discs(lx, ly, radius, n, seed, xy_))
    return xy_
end

"""
Sets the accuracy. The error of each entry of the mobility stays within the tolerance times the largest entry,
and the relative error of a load within ten times the tolerance.

# Arguments
- tolerance: The tolerance, from 1e-2 to 1e-8. The default is 1e-4. [real; dimensionless]
"""
function set_tolerance!(domain::Domain, tolerance::Real)
    check(Raw.osk_set_tolerance(domain, tolerance))
    return domain
end

"""
Chooses how the hydrodynamic mobility is computed.

# Arguments
- engine: The engine, as `:auto`, `:grid`, `:pair` or `:split`. [option]
"""
function set_engine!(domain::Domain, engine::Option)
    engine = option_code("engine", Engine.T, engine)
    check(Raw.osk_set_engine(domain, engine))
    return domain
end

"""
Chooses the hardware that may compute. A GPU is first checked against the CPU. If it cannot be used, the call
fails with ERROR_DEVICE and the domain keeps its device. Work then stays on the CPU while the GPU has too
little room, even for its check, or if the engine is chosen automatically and the CPU is estimated to be
faster.

# Arguments
- device: The device, as `:cpu` or `:cuda`. [option]
"""
function set_device!(domain::Domain, device::Option)
    device = option_code("device", Device.T, device)
    check(Raw.osk_set_device(domain, device))
    return domain
end

"""
Limits the threads that a call may use. Results have the same bits for any number of threads.

# Arguments
- threads: The most threads. The default, 0, allows all that the process may use. [integer]
"""
function set_threads!(domain::Domain, threads::Real)
    threads = whole(threads)
    check(Raw.osk_set_threads(domain, threads))
    return domain
end

"""
Limits the memory that a call may use.

# Arguments
- bytes: The limit. The default, 0, stands for three quarters of what the machine allows. [real; bytes]
"""
function set_memory_limit!(domain::Domain, bytes::Real)
    check(Raw.osk_set_memory_limit(domain, bytes))
    return domain
end

"""
Reads the memory limit that is in force.

# Results
- bytes: The limit. [real; bytes]
"""
function get_memory_limit(domain::Domain)
    bytes_ = Ref{Cdouble}(0)
    check(Raw.osk_get_memory_limit(domain, bytes_))
    return bytes_[]
end

"""
Chooses how the iterative route iterates.

# Arguments
- method: The method, as `:gmres`, `:anderson` or `:preconditioned_anderson`. [option]
"""
function set_method!(domain::Domain, method::Option)
    method = option_code("method", IterativeMethod.T, method)
    check(Raw.osk_set_method(domain, method))
    return domain
end

"""
Tunes the Anderson scheme.

# Arguments
- depth: The number m of earlier iterates that are kept, from 1 to 1000. The default is 100. [integer]
- relaxation: The relaxation beta, which is at most 1. The default, 0, picks a stable one. [real;
    dimensionless]
- period: The number of iterations from one Anderson step to the next. The default is 2. [integer]
"""
function set_anderson!(domain::Domain, depth::Real, relaxation::Real, period::Real)
    depth = whole(depth)
    period = whole(period)
    check(Raw.osk_set_anderson(domain, depth, relaxation, period))
    return domain
end

"""
Limits the work of the iterative route.

# Arguments
- limit: The most mobility products that one solve may use. The default is 1000. [integer]
"""
function set_product_limit!(domain::Domain, limit::Real)
    limit = whole(limit)
    check(Raw.osk_set_product_limit(domain, limit))
    return domain
end

"""
Chooses whether a long spectrum may be interpolated.

# Arguments
- interpolate: Whether it may, as it does by default. If not, every frequency is solved. [boolean]
"""
function set_interpolation!(domain::Domain, interpolate::Bool)
    check(Raw.osk_set_interpolation(domain, interpolate))
    return domain
end

"""
Reads back a domain's settings, each as its own call would take it.

# Results
- tolerance: The tolerance. [real; dimensionless]
- engine: The engine that was asked for, as one of the ENGINE_ constants. [integer]
- device: The hardware that may compute, as one of the DEVICE_ constants. [integer]
- threads: The most threads, or 0 for all. [integer]
- method: The iterative method, as one of the METHOD_ constants. [integer]
- anderson_depth: The depth of the Anderson scheme. [integer]
- anderson_relaxation: Its relaxation, or 0 if it is picked. [real; dimensionless]
- anderson_period: Its period. [integer]
- product_limit: The most mobility products in one solve. [integer]
- interpolation: Whether long spectra are interpolated. [boolean]
- kernel: The beads' kernel, as one of the KERNEL_ constants. [integer]
- unwrapped: Whether the coordinates are unwrapped. [boolean]
- wall_velocity: The wall's velocity along x and y. [complex, 2; length/time]
- number_density: The copies per area, which a box sets. It is NaN on an unbounded plane that has none. [real;
    1/length^2]
"""
function get_settings(domain::Domain)
    tolerance_ = Ref{Cdouble}(0)
    engine_ = Ref{Int32}(0)
    device_ = Ref{Int32}(0)
    threads_ = Ref{Int64}(0)
    method_ = Ref{Int32}(0)
    anderson_depth_ = Ref{Int64}(0)
    anderson_relaxation_ = Ref{Cdouble}(0)
    anderson_period_ = Ref{Int64}(0)
    product_limit_ = Ref{Int64}(0)
    interpolation_ = Ref{Int32}(0)
    kernel_ = Ref{Int32}(0)
    unwrapped_ = Ref{Int32}(0)
    wall_velocity_ = zeros(ComplexF64, 2)
    number_density_ = Ref{Cdouble}(0)
    check(Raw.osk_get_settings(domain, tolerance_, engine_, device_, threads_, method_, anderson_depth_,
        anderson_relaxation_, anderson_period_, product_limit_, interpolation_, kernel_, unwrapped_,
        wall_velocity_, number_density_))
    return (tolerance=tolerance_[], engine=Int(engine_[]), device=Int(device_[]),
        threads=Int(threads_[]), method=Int(method_[]), anderson_depth=Int(anderson_depth_[]),
        anderson_relaxation=anderson_relaxation_[], anderson_period=Int(anderson_period_[]),
        product_limit=Int(product_limit_[]), interpolation=interpolation_[] != 0, kernel=Int(kernel_[]),
        unwrapped=unwrapped_[] != 0, wall_velocity=wall_velocity_, number_density=number_density_[])
end

"""
Chooses any GPU, where set_device! with DEVICE_CUDA chooses the first.

# Arguments
- device: The number of the GPU, counted from 0. [integer]
"""
function set_cuda_device!(domain::Domain, device::Real)
    device = whole(device)
    check(Raw.osk_set_cuda_device(domain, device))
    return domain
end

"""
Counts the NVIDIA GPUs that the driver sees, which may be none. If there is no driver, it fails with
ERROR_DEVICE.

# Results
- count: The number of GPUs. [integer]
"""
function cuda_device_count()
    count_ = Ref{Int32}(0)
    check(Raw.osk_cuda_device_count(count_))
    return Int(count_[])
end

"""
Describes an NVIDIA GPU.

# Arguments
- device: The number of the GPU, counted from 0. [integer]

# Results
- name: The GPU's name, cut short if it does not fit. [text]
- bytes: The GPU's memory. [real; bytes]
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
Adds a folder in which NVRTC and cuFFT are sought, before any other, whenever this process selects a GPU. It
may hold the libraries themselves, or be a toolkit's folder, or the `nvidia` folder of Python's wheels.

# Arguments
- path: The folder. [text]
"""
function add_cuda_folder!(path::AbstractString)
    check(Raw.osk_add_cuda_folder(path))
    return path
end

"""
Tells where the mobility of the domain's last solve, product or matrix was computed. That may have been part
of a sweep, an ensemble, a spectrum or a fit.

# Results
- device: The device, as one of the DEVICE_ constants. [integer]
"""
function last_device(domain::Domain)
    device_ = Ref{Int32}(0)
    check(Raw.osk_last_device(domain, device_))
    return Int(device_[])
end

"""
Tells where a solve would compute its mobility, without solving.

# Arguments
- omega: The angular frequency. [real; 1/time]
- route: The route to consider, as `:auto`, `:mobility` or `:iterative`. The default is `:auto`. [option]

# Results
- device: The device that it would use, as one of the DEVICE_ constants. [integer]
- bytes: About the most memory that it would hold on the GPU, which is 0 if it would stay on the CPU. [real;
    bytes]
"""
function estimate_device(domain::Domain, omega::Real; route::Option=ROUTE_AUTO)
    route = option_code("route", Route.T, route)
    device_ = Ref{Int32}(0)
    bytes_ = Ref{Cdouble}(0)
    check(Raw.osk_estimate_device(domain, omega, route, device_, bytes_))
    return (device=Int(device_[]), bytes=bytes_[])
end

"""
Tells what a solve would use, without solving. It also answers for a solve that is past the memory limit.

# Arguments
- omega: The angular frequency. [real; 1/time]
- route: The route to consider, as `:auto`, `:mobility` or `:iterative`. The default is `:auto`. [option]

# Results
- bytes: About the most of the host's memory that the solve would hold at once. [real; bytes]
- chosen_engine: The engine that it would use, as one of the ENGINE_ constants. [integer]
- chosen_route: The route that it would take, as one of the ROUTE_ constants. [integer]
"""
function estimate(domain::Domain, omega::Real; route::Option=ROUTE_AUTO)
    route = option_code("route", Route.T, route)
    bytes_ = Ref{Cdouble}(0)
    chosen_engine_ = Ref{Int32}(0)
    chosen_route_ = Ref{Int32}(0)
    check(Raw.osk_estimate(domain, omega, route, bytes_, chosen_engine_, chosen_route_))
    return (bytes=bytes_[], chosen_engine=Int(chosen_engine_[]), chosen_route=Int(chosen_route_[]))
end

"""
Describes the grid that the tolerance asks for.

# Arguments
- omega: The angular frequency. [real; 1/time]

# Results
- shape: The number of points along x, y and z. [integer, 3]
- slab: The two heights between which the grid lies. [real, 2; length]
- support: The half-width of the widest kernel. [real; length]
- radius: The radius that a Peskin bead really has on this grid. For Gaussian beads, it is the smallest
    radius. [real; length]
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
Solves at one frequency, by the route that is estimated to be faster.

# Arguments
- omega: The angular frequency. [real; 1/time]

# Results
- solution: The solution, which outlives the domain.
"""
function solve(domain::Domain, omega::Real)
    solution_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_solve(domain, omega, solution_)
    created = Solution(solution_[])
    check(status)
    return created
end

"""
Solves by forming the mobility matrix. The matrix is kept for as long as only bonds, masses and forces change.

# Arguments
- omega: The angular frequency. [real; 1/time]

# Results
- solution: The solution, which outlives the domain.
"""
function solve_mobility(domain::Domain, omega::Real)
    solution_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_solve_mobility(domain, omega, solution_)
    created = Solution(solution_[])
    check(status)
    return created
end

"""
Solves by iterating on mobility products, with the method that set_method! chose.

# Arguments
- omega: The angular frequency. [real; 1/time]

# Results
- solution: The solution, which outlives the domain.
"""
function solve_iterative(domain::Domain, omega::Real)
    solution_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_solve_iterative(domain, omega, solution_)
    created = Solution(solution_[])
    check(status)
    return created
end

"""
Tells how far the domain's last solve came, if it succeeded or failed with ERROR_NOT_CONVERGED. That solve may
have been part of a sweep, an ensemble, a spectrum or a fit.

# Results
- residual: The relative residual. [real; dimensionless]
- products: The number of mobility products used. [integer]
"""
function last_residual(domain::Domain)
    residual_ = Ref{Cdouble}(0)
    products_ = Ref{Int64}(0)
    check(Raw.osk_last_residual(domain, residual_, products_))
    return (residual=residual_[], products=Int(products_[]))
end

"""
Computes the velocities that forces on the beads give, with the wall at rest. The set-up is kept for as long
as the positions and the frequency stay the same.

# Arguments
- omega: The angular frequency. [real; 1/time]
- forces: The force that each bead exerts on the liquid. [complex, 3 x n_beads; force]

# Results
- velocities: The beads' velocities. [complex, 3 x n_beads; length/time]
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
Does the same as mobility_apply for several vectors of forces. Each gets the bits that it would alone, but a
GPU takes many at once.

# Arguments
- omega: The angular frequency. [real; 1/time]
- forces: The forces on the liquid, in each vector. [complex, 3 x n_beads x n_vectors; force]

# Results
- velocities: The beads' velocities for each. [complex, 3 x n_beads x n_vectors; length/time]
"""
function mobility_apply_many(domain::Domain, omega::Real, forces)
    lengths = Dict{Symbol,Int}()
    forces_ = take(lengths, "forces", forces, ComplexF64, (3, :n_beads, :n_vectors))
    n_vectors = get(lengths, :n_vectors, 0)
    n_beads = get(lengths, :n_beads, 0)
    velocities_ = zeros(ComplexF64, 3, n_beads, n_vectors)
    check(Raw.osk_mobility_apply_many(domain, omega, n_vectors, n_beads, forces_, velocities_))
    return velocities_
end

"""
Computes the mobility matrix, which turns the beads' forces into their velocities.

# Arguments
- omega: The angular frequency. [real; 1/time]

# Results
- mobility: The symmetric matrix. Its rows and columns run through x, y and z of each bead in turn. [complex,
    3 n_beads x 3 n_beads; time/mass]
"""
function mobility_matrix(domain::Domain, omega::Real)
    n_beads = count(domain, COUNT_BEADS)
    mobility_ = zeros(ComplexF64, 3 * n_beads, 3 * n_beads)
    check(Raw.osk_mobility_matrix(domain, omega, n_beads, mobility_))
    return mobility_
end

"""
Gives the impedance, which is the stress on the wall per unit velocity, less the bare liquid's. On an
unbounded plane, call set_number_density! before solving.

# Results
- z: The impedance. [complex; mass/(length^2 time)]
"""
function impedance(solution::Solution)
    z_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_impedance(solution, z_))
    return z_[]
end

"""
Splits the impedance into its two parts.

# Results
- contact: The part that bonds and touching beads hand to the wall directly. [complex; mass/(length^2 time)]
- hydrodynamic: The part that is the liquid's shear stress. [complex; mass/(length^2 time)]
"""
function impedance_parts(solution::Solution)
    contact_ = Ref{ComplexF64}(0)
    hydrodynamic_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_impedance_parts(solution, contact_, hydrodynamic_))
    return (contact=contact_[], hydrodynamic=hydrodynamic_[])
end

"""
Gives the impedance of the liquid alone, which is -eta alpha with alpha^2 = -i omega rho/eta.

# Results
- z: The bare liquid's impedance. [complex; mass/(length^2 time)]
"""
function bare_impedance(solution::Solution)
    z_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_bare_impedance(solution, z_))
    return z_[]
end

"""
Gives the load, which is the impedance times the area. It is also defined on an unbounded plane.

# Results
- load: The load. [complex; mass/time]
"""
function load(solution::Solution)
    load_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_load(solution, load_))
    return load_[]
end

"""
Gives the force on the wall, less the bare liquid's.

# Results
- force: The force along x and y. [complex, 2; force]
"""
function wall_force(solution::Solution)
    force_ = zeros(ComplexF64, 2)
    check(Raw.osk_solution_wall_force(solution, force_))
    return force_
end

"""
Counts the beads and bodies of a solution.

# Results
- n_beads: The number of beads. [integer]
- n_bodies: The number of bodies. [integer]
"""
function counts(solution::Solution)
    n_beads_ = Ref{Int64}(0)
    n_bodies_ = Ref{Int64}(0)
    check(Raw.osk_solution_counts(solution, n_beads_, n_bodies_))
    return (n_beads=Int(n_beads_[]), n_bodies=Int(n_bodies_[]))
end

"""
Gives the beads' velocities in the laboratory.

# Results
- velocities: The velocities. [complex, 3 x n_beads; length/time]
"""
function velocities(solution::Solution)
    n_beads = counts(solution).n_beads
    velocities_ = zeros(ComplexF64, 3, n_beads)
    check(Raw.osk_solution_velocities(solution, n_beads, velocities_))
    return velocities_
end

"""
Gives the forces that the beads exert on the liquid.

# Results
- forces: The forces. [complex, 3 x n_beads; force]
"""
function induced_forces(solution::Solution)
    n_beads = counts(solution).n_beads
    forces_ = zeros(ComplexF64, 3, n_beads)
    check(Raw.osk_solution_induced_forces(solution, n_beads, forces_))
    return forces_
end

"""
Gives the motion of the rigid bodies, and what they exert on the liquid.

# Results
- velocity: The velocities of the bodies' centres. [complex, 3 x n_bodies; length/time]
- rotation: The bodies' angular velocities. [complex, 3 x n_bodies; radians/time]
- force: The forces that the bodies exert on the liquid. [complex, 3 x n_bodies; force]
- torque: The torques that the bodies exert on the liquid, about their centres. [complex, 3 x n_bodies; force
    length]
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
Counts the mobility products that the solve used. It used none if the matrix was kept from before, or was
assembled pair by pair and factored.

# Results
- count: The number of products. [integer]
"""
function products(solution::Solution)
    count_ = Ref{Int64}(0)
    check(Raw.osk_solution_products(solution, count_))
    return Int(count_[])
end

"""
Tells how a solution was found.

# Results
- engine: The engine that was used, as one of the ENGINE_ constants. [integer]
- route: The route that was taken, as one of the ROUTE_ constants. [integer]
- residual: The relative preconditioned residual, which is 0 on the mobility route. [real; dimensionless]
"""
function method(solution::Solution)
    engine_ = Ref{Int32}(0)
    route_ = Ref{Int32}(0)
    residual_ = Ref{Cdouble}(0)
    check(Raw.osk_solution_method(solution, engine_, route_, residual_))
    return (engine=Int(engine_[]), route=Int(route_[]), residual=residual_[])
end

"""
Tells where a solution's mobility was computed.

# Results
- device: The device, as one of the DEVICE_ constants. [integer]
"""
function device(solution::Solution)
    device_ = Ref{Int32}(0)
    check(Raw.osk_solution_device(solution, device_))
    return Int(device_[])
end

"""
Tells what the beads are too coarse for, as a model of solid bodies. The tolerance still holds for the beads
themselves. The warnings of the solve say the same and more.

# Results
- flags: The sum of the UNRESOLVED_ flags that apply. [integer]
"""
function unresolved(solution::Solution)
    flags_ = Ref{Int32}(0)
    check(Raw.osk_solution_unresolved(solution, flags_))
    return Int(flags_[])
end

"""
Computes the flow at any points of the liquid. Points of equal height share most of the work. Inside an exact
sphere, the total velocity is that of the sphere's own matter, and the pressure is given as 0.

# Arguments
- xyz: The points. [real, 3 x n; length]
- total: Whether the wall's shear wave is added to the structure's own flow. The default is true. [boolean]

# Results
- velocity: The liquid's velocity at each point. [complex, 3 x n; length/time]
- pressure: The pressure at each point. [complex, n; force/length^2]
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
Tells which degrees of surface harmonics the solver chose for an exact sphere.

# Arguments
- body: The index of the body, which must be an exact sphere. [index]

# Results
- highest: The highest degree of all, which the wall and any patches call for. [integer]
- coupled: The highest degree at which it is coupled to its neighbours. [integer]
"""
function sphere_degrees(solution::Solution, body::Real)
    body = one_index("body", body)
    highest_ = Ref{Int64}(0)
    coupled_ = Ref{Int64}(0)
    check(Raw.osk_solution_sphere_degrees(solution, body - 1, highest_, coupled_))
    return (highest=Int(highest_[]), coupled=Int(coupled_[]))
end

"""
Gives the velocity of an exact sphere's surface in the laboratory. Its displacement, and so a soft sphere's
deformation, is i/omega times that.

# Arguments
- body: The index of the body, which must be an exact sphere. [index]
- directions: From the centre towards each point of the surface. [real, 3 x n; any unit]

# Results
- velocities: The velocity at each point. [complex, 3 x n; length/time]
"""
function surface_velocities(solution::Solution, body::Real, directions)
    body = one_index("body", body)
    lengths = Dict{Symbol,Int}()
    directions_ = take(lengths, "directions", directions, Cdouble, (3, :n))
    n = get(lengths, :n, 0)
    velocities_ = zeros(ComplexF64, 3, n)
    check(Raw.osk_solution_surface_velocities(solution, body - 1, n, directions_, velocities_))
    return velocities_
end

"""
Counts the parts for which a solution has gradients. It fails if the solution has no gradients.

# Results
- n_springs: The number of springs. [integer]
- n_linkers: The number of linkers. [integer]
- n_contacts: The number of contacts. [integer]
"""
function gradient_counts(solution::Solution)
    n_springs_ = Ref{Int64}(0)
    n_linkers_ = Ref{Int64}(0)
    n_contacts_ = Ref{Int64}(0)
    check(Raw.osk_solution_gradient_counts(solution, n_springs_, n_linkers_, n_contacts_))
    return (n_springs=Int(n_springs_[]), n_linkers=Int(n_linkers_[]), n_contacts=Int(n_contacts_[]))
end

"""
Gives the load's derivatives by each spring's stiffness and friction. Gradients need omega > 0, a wall that
moves along a line, and no external forces.

# Results
- d_stiffness: The derivatives by each stiffness. [complex, n_springs; time]
- d_friction: The derivatives by each friction along the bond. [complex, n_springs; dimensionless]
"""
function spring_gradient(solution::Solution)
    n_springs = gradient_counts(solution).n_springs
    d_stiffness_ = zeros(ComplexF64, n_springs)
    d_friction_ = zeros(ComplexF64, n_springs)
    check(Raw.osk_solution_spring_gradient(solution, n_springs, d_stiffness_, d_friction_))
    return (d_stiffness=d_stiffness_, d_friction=d_friction_)
end

"""
Gives the load's derivatives by each spring's transverse friction and rest length. Gradients need omega > 0, a
wall that moves along a line, and no external forces.

# Results
- d_transverse_friction: The derivatives by each friction across the bond. [complex, n_springs; dimensionless]
- d_rest_length: The derivatives by each rest length. [complex, n_springs; mass/(length time)]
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
Gives the load's derivatives by each linker's stiffness and friction. Gradients need omega > 0, a wall that
moves along a line, and no external forces.

# Results
- d_stiffness: The derivatives by each stiffness. [complex, n_linkers; time]
- d_friction: The derivatives by each friction along the bond. [complex, n_linkers; dimensionless]
"""
function linker_gradient(solution::Solution)
    n_linkers = gradient_counts(solution).n_linkers
    d_stiffness_ = zeros(ComplexF64, n_linkers)
    d_friction_ = zeros(ComplexF64, n_linkers)
    check(Raw.osk_solution_linker_gradient(solution, n_linkers, d_stiffness_, d_friction_))
    return (d_stiffness=d_stiffness_, d_friction=d_friction_)
end

"""
Gives the load's derivatives by each linker's transverse friction and rest length. Gradients need omega > 0, a
wall that moves along a line, and no external forces.

# Results
- d_transverse_friction: The derivatives by each friction across the bond. [complex, n_linkers; dimensionless]
- d_rest_length: The derivatives by each rest length. [complex, n_linkers; mass/(length time)]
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
Gives the load's derivatives by each contact's constants. Gradients need omega > 0, a wall that moves along a
line, and no external forces.

# Results
- d_stiffness: The derivatives by the shear, normal, bending and twist stiffnesses. [complex, 4 x n_contacts;
    time, over length^2 for the last two]
- d_friction: The derivatives by the frictions, in the same order. [complex, 4 x n_contacts; dimensionless,
    over length^2 for the last two]
"""
function contact_gradient(solution::Solution)
    n_contacts = gradient_counts(solution).n_contacts
    d_stiffness_ = zeros(ComplexF64, 4, n_contacts)
    d_friction_ = zeros(ComplexF64, 4, n_contacts)
    check(Raw.osk_solution_contact_gradient(solution, n_contacts, d_stiffness_, d_friction_))
    return (d_stiffness=d_stiffness_, d_friction=d_friction_)
end

"""
Gives the load's derivatives by each bead's excess mass. Gradients need omega > 0, a wall that moves along a
line, and no external forces.

# Results
- d_mass: The derivatives. [complex, n_beads; 1/time]
"""
function mass_gradient(solution::Solution)
    n_beads = counts(solution).n_beads
    d_mass_ = zeros(ComplexF64, n_beads)
    check(Raw.osk_solution_mass_gradient(solution, n_beads, d_mass_))
    return d_mass_
end

"""
Gives the load's derivatives by the constants of consecutive body springs.

# Arguments
- first: The index of the first body spring. [index]
- n: The number of body springs. [integer]

# Results
- d_stiffness: The derivatives by the stiffness. [complex, n; time]
- d_friction: The derivatives by the friction along the spring. [complex, n; dimensionless]
- d_transverse_friction: The derivatives by the friction across the spring. [complex, n; dimensionless]
- d_rest_length: The derivatives by the rest length. [complex, n; mass/(length time)]
"""
function body_spring_gradient(solution::Solution, first::Real, n::Real)
    first = one_index("first", first)
    n = whole(n)
    d_stiffness_ = zeros(ComplexF64, n)
    d_friction_ = zeros(ComplexF64, n)
    d_transverse_friction_ = zeros(ComplexF64, n)
    d_rest_length_ = zeros(ComplexF64, n)
    check(Raw.osk_solution_body_spring_gradient(solution, first - 1, n, d_stiffness_, d_friction_,
        d_transverse_friction_, d_rest_length_))
    return (d_stiffness=d_stiffness_, d_friction=d_friction_,
        d_transverse_friction=d_transverse_friction_, d_rest_length=d_rest_length_)
end

"""
Gives the load's derivatives by an exact sphere's constants. All but the first are zero for a rigid sphere.

# Arguments
- body: The index of the body, which must be an exact sphere. [index]

# Results
- d_density: By the density. [complex; length^3/time]
- d_shear_modulus: By the interior's shear modulus. [complex; length time]
- d_viscosity: By the interior's viscosity. [complex; length]
- d_membrane_moduli: By the membrane's shear, area and bending moduli. [complex, 3; time, over length^2 for
    the last]
- d_membrane_viscosities: By the membrane's three viscosities. [complex, 3; dimensionless, over length^2 for
    the last]
- d_mass_per_area: By the membrane's mass per area. [complex; length^2/time]
"""
function sphere_gradient(solution::Solution, body::Real)
    body = one_index("body", body)
    d_density_ = Ref{ComplexF64}(0)
    d_shear_modulus_ = Ref{ComplexF64}(0)
    d_viscosity_ = Ref{ComplexF64}(0)
    d_membrane_moduli_ = zeros(ComplexF64, 3)
    d_membrane_viscosities_ = zeros(ComplexF64, 3)
    d_mass_per_area_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_sphere_gradient(solution, body - 1, d_density_, d_shear_modulus_,
        d_viscosity_, d_membrane_moduli_, d_membrane_viscosities_, d_mass_per_area_))
    return (d_density=d_density_[], d_shear_modulus=d_shear_modulus_[], d_viscosity=d_viscosity_[],
        d_membrane_moduli=d_membrane_moduli_, d_membrane_viscosities=d_membrane_viscosities_,
        d_mass_per_area=d_mass_per_area_[])
end

"""
Gives the load's derivative by an exact sphere's tension. It is zero for a rigid sphere.

# Arguments
- body: The index of the body, which must be an exact sphere. [index]

# Results
- d_tension: The derivative. [complex; time]
"""
function tension_gradient(solution::Solution, body::Real)
    body = one_index("body", body)
    d_tension_ = Ref{ComplexF64}(0)
    check(Raw.osk_solution_tension_gradient(solution, body - 1, d_tension_))
    return d_tension_[]
end

"""
Solves at several overtones of a quartz resonator, and gives its shifts from the bare liquid.

# Arguments
- f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
- overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
- z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE. The default
    is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]

# Results
- df: The frequency shifts Delta f. [real, n; 1/time]
- df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
- dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
- dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
- acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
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
Converts impedances into the shifts of a quartz resonator, as qcm_sweep gives them.

# Arguments
- f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
- overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
- z: The impedance at each overtone, less the bare liquid's. [complex, n; mass/(length^2 time)]
- z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE. The default
    is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]

# Results
- df: The frequency shifts Delta f. [real, n; 1/time]
- df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
- dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
- dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
- acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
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
Computes the thermal spectrum of an observable. The wall is at rest, and external forces are left out.

# Arguments
- kT: The thermal energy. [real; energy]
- weights_xyz: The weights that define the observable, which is the sum of the beads' displacements times
    these. rigid_mode gives the usual ones. [real, 3 x n_beads; any unit]
- omega: The angular frequencies. [real, n; 1/time]

# Results
- psd: The one-sided spectral density per hertz, whose integral over the frequency in hertz is the
    observable's variance. At omega = 0 it is the limit, which is infinite if nothing holds the observable.
    [real, n; observable^2 time]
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
Computes how an observable responds to the force that is conjugate to it. The wall is at rest, and external
forces are left out.

# Arguments
- weights_xyz: The weights that define the observable, which is the sum of the beads' displacements times
    these. rigid_mode gives the usual ones. [real, 3 x n_beads; any unit]
- omega: The angular frequencies. [real, n; 1/time]

# Results
- chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
- solves: The number of frequencies that were solved and not interpolated. [integer]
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
Computes the thermal spectrum of an observable of the bodies' translation and rotation. The wall is at rest,
and external forces are left out.

# Arguments
- kT: The thermal energy. [real; energy]
- weights: The weights that define the observable: for each body, those of its centre's displacement along x,
    y and z, and then those of its rotation about them. [real, 6 x n_bodies; any unit]
- omega: The angular frequencies. [real, n; 1/time]

# Results
- psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n; observable^2 time]
"""
function body_spectrum(domain::Domain, kT::Real, weights, omega)
    lengths = Dict{Symbol,Int}()
    weights_ = take(lengths, "weights", weights, Cdouble, (6, :n_bodies))
    omega_ = take(lengths, "omega", omega, Cdouble, (:n,))
    n_bodies = get(lengths, :n_bodies, 0)
    n = get(lengths, :n, 0)
    psd_ = zeros(Cdouble, n)
    check(Raw.osk_body_spectrum(domain, kT, n_bodies, weights_, n, omega_, psd_))
    return psd_
end

"""
Computes how an observable of the bodies responds to the force that is conjugate to it. The wall is at rest,
and external forces are left out.

# Arguments
- weights: The weights that define the observable: for each body, those of its centre's displacement along x,
    y and z, and then those of its rotation about them. [real, 6 x n_bodies; any unit]
- omega: The angular frequencies. [real, n; 1/time]

# Results
- chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
- solves: The number of frequencies that were solved and not interpolated. [integer]
"""
function body_susceptibility(domain::Domain, weights, omega)
    lengths = Dict{Symbol,Int}()
    weights_ = take(lengths, "weights", weights, Cdouble, (6, :n_bodies))
    omega_ = take(lengths, "omega", omega, Cdouble, (:n,))
    n_bodies = get(lengths, :n_bodies, 0)
    n = get(lengths, :n, 0)
    chi_ = zeros(ComplexF64, n)
    solves_ = Ref{Int64}(0)
    check(Raw.osk_body_susceptibility(domain, n_bodies, weights_, n, omega_, chi_, solves_))
    return (chi=chi_, solves=Int(solves_[]))
end

"""
Computes the thermal spectrum of one shape mode of a soft sphere: the amplitude u of one real orthonormal
harmonic Y in its radius R + u Y. The wall is at rest, and external forces are left out.

# Arguments
- kT: The thermal energy. [real; energy]
- body: The index of the body, which must be a soft exact sphere. [index]
- degree: The degree l of the harmonic, from 2 to 20. [integer]
- order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi) unless m is
    negative, and then as sin(-m phi). [integer]
- omega: The angular frequencies. [real, n; 1/time]

# Results
- psd: The one-sided spectral density per hertz, as thermal_spectrum gives it. [real, n; observable^2 time]
"""
function shape_spectrum(domain::Domain, kT::Real, body::Real, degree::Real, order::Real, omega)
    body = one_index("body", body)
    degree = whole(degree)
    order = whole(order)
    lengths = Dict{Symbol,Int}()
    omega_ = take(lengths, "omega", omega, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    psd_ = zeros(Cdouble, n)
    check(Raw.osk_shape_spectrum(domain, kT, body - 1, degree, order, n, omega_, psd_))
    return psd_
end

"""
Computes how one shape mode of a soft sphere, as shape_spectrum defines it, responds to the force that is
conjugate to it. The wall is at rest, and external forces are left out.

# Arguments
- body: The index of the body, which must be a soft exact sphere. [index]
- degree: The degree l of the harmonic, from 2 to 20. [integer]
- order: The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi) unless m is
    negative, and then as sin(-m phi). [integer]
- omega: The angular frequencies. [real, n; 1/time]

# Results
- chi: The observable's displacement per unit force. [complex, n; observable^2/energy]
- solves: The number of frequencies that were solved and not interpolated. [integer]
"""
function shape_susceptibility(domain::Domain, body::Real, degree::Real, order::Real, omega)
    body = one_index("body", body)
    degree = whole(degree)
    order = whole(order)
    lengths = Dict{Symbol,Int}()
    omega_ = take(lengths, "omega", omega, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    chi_ = zeros(ComplexF64, n)
    solves_ = Ref{Int64}(0)
    check(Raw.osk_shape_susceptibility(domain, body - 1, degree, order, n, omega_, chi_, solves_))
    return (chi=chi_, solves=Int(solves_[]))
end

"""
Gives the weights of an observable for thermal_spectrum: the mean displacement of some beads, or their mean
rotation about an axis through their mean position.

# Arguments
- beads: The chosen beads. A boolean mask may stand for the indices. [index, n]
- mode: The motion: 0, 1 or 2 is the displacement along x, y or z, and 3, 4 or 5 is the rotation about that
    axis. [integer]

# Results
- weights_xyz: The weights of all beads, which are zero for those not chosen. [real, 3 x n_beads;
    dimensionless, or 1/length for a rotation]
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
Creates the paper's tether ensemble, in which the linker has a Gaussian length and any direction that ends
high enough above the wall.

# Arguments
- mean: The mean of the Gaussian. [real; length]
- deviation: The standard deviation of the Gaussian. [real; length]
- min_height: The least height above the wall at which the linker may end. [real; length]
- order: The order of the quadrature, from 3 to 32. It gives 6 order^3 members, at 3 order different heights.
    [integer]

# Results
- ensemble: The new ensemble.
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
Creates any tether ensemble. In each member, what hangs on the domain's one linker is carried, without
turning, until the linker lies relaxed along that member's vector. All else stays where it is.

# Arguments
- vectors: The vector from the anchor to the linker's other end, in each member. [real, 3 x n; length]
- weights: The members' statistical weights, which the library normalises. [real, n; any unit]

# Results
- ensemble: The new ensemble.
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
Creates an ensemble of equally weighted frames, such as those of a simulation. In each frame, the centres of
all exact spheres may follow those of the beads, and then count among them.

# Arguments
- xyz: The centres of all beads in each frame. [real, 3 x n_beads x n_frames; length]
- relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
    lengths. [boolean]

# Results
- ensemble: The new ensemble.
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
Creates an ensemble of equally weighted frames that each have their own box, as those of a run at constant
pressure do. Anchors stay where they are.

# Arguments
- xyz: The centres of all beads in each frame. [real, 3 x n_beads x n_frames; length]
- boxes: The sides of each frame's box along x and y. [real, 2 x n_frames; length]
- relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
    lengths. [boolean]

# Results
- ensemble: The new ensemble.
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
Averages the load over an ensemble. The standard errors take frames as independent. They are infinite for a
single frame, and 0 for a tether ensemble.

# Arguments
- ensemble: The ensemble.
- omega: The angular frequency. [real; 1/time]

# Results
- load: The mean load. [complex; mass/time]
- standard_error: The standard errors of its real and imaginary parts. [real, 2; mass/time]
"""
function ensemble_load(domain::Domain, ensemble::Ensemble, omega::Real)
    load_ = Ref{ComplexF64}(0)
    standard_error_ = zeros(Cdouble, 2)
    check(Raw.osk_ensemble_load(domain, ensemble, omega, load_, standard_error_))
    return (load=load_[], standard_error=standard_error_)
end

"""
Averages the QCM-D shifts over an ensemble. The standard errors are as in ensemble_load.

# Arguments
- ensemble: The ensemble.
- f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
- overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
- z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE. The default
    is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]

# Results
- df_per_n: The means of Delta f/n. [real, n; 1/time]
- dd: The means of Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
- df_per_n_error: The standard errors of Delta f/n. [real, n; 1/time]
- dd_error: The standard errors of Delta D. [real, n; dimensionless]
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
Averages the load over a tether ensemble, for every combination of the linker's stiffness and friction. The
whole map costs two solves for each member.

# Arguments
- ensemble: The ensemble, which must be one of tethers.
- omega: The angular frequency. [real; 1/time]
- stiffness: The linker's stiffnesses to try. [real, n_stiffness; force/length]
- friction: The linker's frictions to try. [real, n_friction; mass/time]

# Results
- loads: The mean load for each combination. [complex, n_friction x n_stiffness; mass/time]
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
Creates a fit to measured QCM-D shifts. NaN, or an infinite standard deviation, marks a missing value. An
analysis of SAMPLE_STRUCTURE does the same and more, so prefer that in a new program.

# Arguments
- f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
- convention: Whether `df` is already divided by the overtone number, as `:whole` or `:per_overtone`. [option]
- dd_unit: What 1 stands for in `dd` and `dd_sigma`. It is 1e-6 on most instruments. [real; dimensionless]
- overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
- df: The measured frequency shifts. [real, n; 1/time]
- df_sigma: The standard deviations of `df`, in the same convention. [real, n; 1/time]
- dd: The measured dissipation shifts. [real, n; units of dd_unit]
- dd_sigma: The standard deviations of `dd`. [real, n; units of dd_unit]
- z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE. The default
    is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
"""
function Fit(f0::Real, convention::Option, dd_unit::Real, overtones, df, df_sigma, dd,
    dd_sigma; z_q::Real=QUARTZ_IMPEDANCE)
    convention = option_code("convention", Convention.T, convention)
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
Creates an independent copy of a fit, with the same data, parameters and result.

# Results
- duplicate: The copy.
"""
function Base.copy(fit::Fit)
    duplicate_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_fit_copy(fit, duplicate_)
    created = Fit(duplicate_[])
    check(status)
    return created
end

"""
Adds a parameter to a fit: one value of a quantity, which some parts of the structure share.

# Arguments
- quantity: What the parameter is, as an option such as `:spring_stiffness`. [option]
- members: The springs, linkers, contacts, beads or bodies that share it. The number density has none. A
    boolean mask may stand for the indices. [index, n]
- start: The value at which the search starts. It may be zero or far off, but negative only for a mass. [real;
    the quantity's unit]

# Results
- parameter: The index of the new parameter. [index]
"""
function add_parameter!(fit::Fit, quantity::Option, members, start::Real)
    quantity = option_code("quantity", Quantity.T, quantity)
    lengths = Dict{Symbol,Int}()
    members_ = take(lengths, "members", selected("members", members, () -> length(members)), Int64,
        (:n,)) .- 1
    n = get(lengths, :n, 0)
    parameter_ = Ref{Int64}(0)
    check(Raw.osk_fit_add_parameter(fit, quantity, n, members_, start, parameter_))
    return Int(parameter_[]) + 1
end

"""
Finds the parameters that explain the data best. A search that stops short of a minimum fails with
ERROR_INACCURATE.

# Arguments
- domain: The structure whose parameters are sought. It is not changed.
- ensemble: The configurations to average over. If left out, the domain's own is used.
"""
function run!(fit::Fit, domain::Domain; ensemble::Union{Ensemble,Nothing}=nothing)
    check(Raw.osk_fit_run(fit, domain, something(ensemble, C_NULL)))
    return fit
end

"""
Counts a fit's overtones and parameters.

# Results
- n_overtones: The number of overtones. [integer]
- n_parameters: The number of parameters. [integer]
"""
function counts(fit::Fit)
    n_overtones_ = Ref{Int64}(0)
    n_parameters_ = Ref{Int64}(0)
    check(Raw.osk_fit_counts(fit, n_overtones_, n_parameters_))
    return (n_overtones=Int(n_overtones_[]), n_parameters=Int(n_parameters_[]))
end

"""
Reads the parameters that run! found.

# Results
- values: The best values. [real, n; each quantity's unit]
- standard_errors: Their standard errors, which are infinite where the data say nothing. [real, n; each
    quantity's unit]
- correlations: The correlation coefficient of each two parameters. [real, n x n; dimensionless]
- determined: Whether the data determine each parameter. They do not where its error exceeds its value.
    [boolean, n]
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
Reads how far the fitted model is from the data.

# Results
- residuals: The model less the data at each overtone, in standard deviations: first the frequency shift, then
    the dissipation. [real, 2 x n; dimensionless]
- chi_square: The sum of the residuals' squares. [real; dimensionless]
"""
function residuals(fit::Fit)
    n = counts(fit).n_overtones
    residuals_ = zeros(Cdouble, 2, n)
    chi_square_ = Ref{Cdouble}(0)
    check(Raw.osk_fit_residuals(fit, n, residuals_, chi_square_))
    return (residuals=residuals_, chi_square=chi_square_[])
end

"""
Reads one sensor from a file of QSense, QCM-I, AWSensors, openQCM or rheoQCM, or a plain table: text, a
workbook or QSoft's .qsd. Whatever is not given is worked out from the file, and notes tells how. If the file
is ambiguous, the call fails and names the argument that settles it. The baseline is the first long flat
stretch in water.

# Arguments
- path: The file's path. [text]
- sensor: The sensor, counted from 1 as on the instrument, or 0 for the file's first. The default is 0.
    [integer]
- f0: The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none, and 5 MHz is then
    assumed, with a warning wherever it is used. The default is 0.0. [real; 1/time]
- convention: Whether the frequencies are divided by the overtone number, as `:whole` or `:per_overtone`, or
    FROM_FILE. The default is FROM_FILE. [option]
- dissipation: What the dissipation columns hold, as `:pure`, `:ppm`, `:half_bandwidth`,
    `:half_bandwidth_per_overtone` or `:peak_width`, or FROM_FILE. The default is FROM_FILE. [option]
- time_unit: The seconds that 1 stands for in the time column, or 0 for the file's. The default is 0.0. [real;
    time]
- decimal_mark: The decimal mark, as `:point` or `:comma`, or FROM_FILE. The default is FROM_FILE. [option]
- sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]

# Results
- recording: The new recording.
"""
function read_recording(path::AbstractString; sensor::Real=0, f0::Real=0.0, convention::Option=FROM_FILE,
    dissipation::Option=FROM_FILE, time_unit::Real=0.0, decimal_mark::Option=FROM_FILE,
    sheet::Union{AbstractString,Nothing}=nothing)
    sensor = whole(sensor)
    convention = option_code("convention", Convention.T, convention)
    dissipation = option_code("dissipation", Dissipation.T, dissipation)
    decimal_mark = option_code("decimal_mark", DecimalMark.T, decimal_mark)
    recording_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_read_recording(path, sensor, f0, convention, dissipation, time_unit, decimal_mark,
        something(sheet, ""), recording_)
    created = Recording(recording_[])
    check(status)
    return created
end

"""
Reads a recording as read_recording does, from a file whose columns you name: a log with no header, or one
whose names are not understood.

# Arguments
- path: The file's path. [text]
- columns: A name for each column in turn, between commas, such as "time_ms,-,f3,D3". A name that is not known
    leaves its column out. If it is empty, the file's own names are used. [text]
- sensor: The sensor, counted from 1 as on the instrument, or 0 for the file's first. The default is 0.
    [integer]
- f0: The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none, and 5 MHz is then
    assumed, with a warning wherever it is used. The default is 0.0. [real; 1/time]
- convention: Whether the frequencies are divided by the overtone number, as `:whole` or `:per_overtone`, or
    FROM_FILE. The default is FROM_FILE. [option]
- dissipation: What the dissipation columns hold, as `:pure`, `:ppm`, `:half_bandwidth`,
    `:half_bandwidth_per_overtone` or `:peak_width`, or FROM_FILE. The default is FROM_FILE. [option]
- time_unit: The seconds that 1 stands for in the time column, or 0 for the file's. The default is 0.0. [real;
    time]
- decimal_mark: The decimal mark, as `:point` or `:comma`, or FROM_FILE. The default is FROM_FILE. [option]
- sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]

# Results
- recording: The new recording.
"""
function read_recording_columns(path::AbstractString, columns::AbstractString; sensor::Real=0,
    f0::Real=0.0, convention::Option=FROM_FILE, dissipation::Option=FROM_FILE, time_unit::Real=0.0,
    decimal_mark::Option=FROM_FILE, sheet::Union{AbstractString,Nothing}=nothing)
    sensor = whole(sensor)
    convention = option_code("convention", Convention.T, convention)
    dissipation = option_code("dissipation", Dissipation.T, dissipation)
    decimal_mark = option_code("decimal_mark", DecimalMark.T, decimal_mark)
    recording_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_read_recording_columns(path, columns, sensor, f0, convention, dissipation,
        time_unit, decimal_mark, something(sheet, ""), recording_)
    created = Recording(recording_[])
    check(status)
    return created
end

"""
Creates a recording from arrays, which may hold absolute values or shifts. NaN marks a missing value. The
baseline is the first long flat stretch in water.

# Arguments
- f0: The fundamental frequency, in hertz. [real; 1/time]
- time: The times in seconds, which must not go back. [real, n_times; time]
- overtones: The overtone numbers, in ascending order. [integer, n_overtones]
- df_per_n: The frequencies over the overtone number, in hertz. [real, n_overtones x n_times; 1/time]
- dd: The dissipations, as pure numbers. [real, n_overtones x n_times; dimensionless]
"""
function Recording(f0::Real, time, overtones, df_per_n, dd)
    lengths = Dict{Symbol,Int}()
    time_ = take(lengths, "time", time, Cdouble, (:n_times,))
    overtones_ = take(lengths, "overtones", overtones, Int32, (:n_overtones,))
    df_per_n_ = take(lengths, "df_per_n", coalesce.(df_per_n, NaN), Cdouble, (:n_overtones, :n_times))
    dd_ = take(lengths, "dd", coalesce.(dd, NaN), Cdouble, (:n_overtones, :n_times))
    n_times = get(lengths, :n_times, 0)
    n_overtones = get(lengths, :n_overtones, 0)
    out_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_recording_create(f0, n_times, time_, n_overtones, overtones_, df_per_n_, dd_, out_)
    created = Recording(out_[])
    check(status)
    return created
end

"""
Creates an independent copy of a recording.

# Results
- duplicate: The copy.
"""
function Base.copy(recording::Recording)
    duplicate_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_recording_copy(recording, duplicate_)
    created = Recording(duplicate_[])
    check(status)
    return created
end

"""
Counts what a recording holds.

# Results
- n_times: The number of times. [integer]
- n_overtones: The number of overtones. [integer]
- n_sensors: The number of sensors in its file. [integer]
- notes_size: The length of its notes in bytes, with the final zero. [integer]
"""
function counts(recording::Recording)
    n_times_ = Ref{Int64}(0)
    n_overtones_ = Ref{Int64}(0)
    n_sensors_ = Ref{Int64}(0)
    notes_size_ = Ref{Int64}(0)
    check(Raw.osk_recording_counts(recording, n_times_, n_overtones_, n_sensors_, notes_size_))
    return (n_times=Int(n_times_[]), n_overtones=Int(n_overtones_[]), n_sensors=Int(n_sensors_[]),
        notes_size=Int(notes_size_[]))
end

"""
Tells what was decided in reading a recording's file and in choosing its baseline, one sentence to a line.

# Results
- sentences: The sentences, cut short if they do not fit. [text]
"""
function notes(recording::Recording)
    notes_size = counts(recording).notes_size
    sentences_ = zeros(UInt8, notes_size)
    check(Raw.osk_recording_notes(recording, notes_size, sentences_))
    return string_of(sentences_)
end

"""
Describes a recording's crystal, baseline and overtones.

# Results
- f0: The fundamental frequency, in hertz. [real; 1/time]
- baseline: The times of the baseline's first and last readings. [real, 2; time]
- overtones: The overtone numbers. [integer, n_overtones]
- fitted: Whether fits use each overtone. [boolean, n_overtones]
- df_sigma: The noise of one reading of Delta f/n. [real, n_overtones; 1/time]
- dd_sigma: The noise of one reading of Delta D. [real, n_overtones; dimensionless]
"""
function overview(recording::Recording)
    n_overtones = counts(recording).n_overtones
    f0_ = Ref{Cdouble}(0)
    baseline_ = zeros(Cdouble, 2)
    overtones_ = zeros(Int32, n_overtones)
    fitted_ = zeros(Int32, n_overtones)
    df_sigma_ = zeros(Cdouble, n_overtones)
    dd_sigma_ = zeros(Cdouble, n_overtones)
    check(Raw.osk_recording_overview(recording, f0_, baseline_, n_overtones, overtones_, fitted_,
        df_sigma_, dd_sigma_))
    return (f0=f0_[], baseline=baseline_, overtones=overtones_, fitted=fitted_ .!= 0, df_sigma=df_sigma_,
        dd_sigma=dd_sigma_)
end

"""
Sets the stretch from whose mean the shifts are measured, and from which the noise is estimated.

# Arguments
- start: The baseline's start, in seconds. Both ends are included. [real; time]
- finish: The baseline's end. [real; time]
- remove_drift: Whether to measure from the straight line through the baseline instead. The default is false.
    [boolean]
"""
function set_baseline!(recording::Recording, start::Real, finish::Real; remove_drift::Bool=false)
    check(Raw.osk_recording_set_baseline(recording, start, finish, remove_drift))
    return recording
end

"""
Takes as the baseline the first long flat stretch in which the crystal is in a given liquid or gas. A new
recording has done so for water, and a fit does so for its own liquid unless a baseline or a reference was
set. notes tells what was chosen, and why. A recording that has a reference is left as it is.

# Arguments
- viscosity: The liquid's viscosity, in Pa s. [real; mass/(length time)]
- density: The liquid's density, in kg/m^3. [real; mass/length^3]
"""
function find_baseline(recording::Recording, viscosity::Real, density::Real)
    check(Raw.osk_recording_find_baseline(recording, viscosity, density))
    return recording
end

"""
Measures the shifts from another run of the same crystal, or from the file's own zero, as a film that was made
elsewhere needs. The recording's own baseline then gives only the noise.

# Arguments
- reference: A run of the bare crystal, whose baseline's mean becomes the zero. If left out, the recording
    must hold shifts, and they are kept as they are.
"""
function set_reference!(recording::Recording; reference::Union{Recording,Nothing}=nothing)
    check(Raw.osk_recording_set_reference(recording, something(reference, C_NULL)))
    return recording
end

"""
Sets the stretch that fits use. At first, that is everything from the baseline's start on, or the whole run if
it has a reference.

# Arguments
- start: The window's start, in seconds. Both ends are included. [real; time]
- finish: The window's end. [real; time]
- average: Whether to fit the window's mean, in place of each time in it. The default is false. [boolean]
"""
function set_window!(recording::Recording, start::Real, finish::Real; average::Bool=false)
    check(Raw.osk_recording_set_window(recording, start, finish, average))
    return recording
end

"""
Tells which sensors a recording's file holds, and which of them it is.

# Results
- numbers: Their numbers, as on the instrument. [integer, n_sensors]
- own: The number of the one that was read. [integer]
"""
function sensors(recording::Recording)
    n_sensors = counts(recording).n_sensors
    numbers_ = zeros(Int64, n_sensors)
    own_ = Ref{Int64}(0)
    check(Raw.osk_recording_sensors(recording, n_sensors, numbers_, own_))
    return (numbers=numbers_, own=Int(own_[]))
end

"""
Reads back the choice of times, and tells where the zero came from.

# Results
- window: The times of the first and the last reading that fits use. [real, 2; time]
- average: Whether they use the mean of those readings. [boolean]
- zero: What the shifts count from, as one of the ZERO_ constants. [integer]
"""
function get_window(recording::Recording)
    window_ = zeros(Cdouble, 2)
    average_ = Ref{Int32}(0)
    zero_ = Ref{Int32}(0)
    check(Raw.osk_recording_get_window(recording, window_, average_, zero_))
    return (window=window_, average=average_[] != 0, zero=Int(zero_[]))
end

"""
Chooses the overtones for fits and for Sauerbrey's mass. At first they are all but the fundamental, which is
used only if there are under two others.

# Arguments
- overtones: The overtone numbers. [integer, n]
"""
function set_overtones!(recording::Recording, overtones)
    lengths = Dict{Symbol,Int}()
    overtones_ = take(lengths, "overtones", overtones, Int32, (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_recording_set_overtones(recording, n, overtones_))
    return recording
end

"""
Replaces the noise that was estimated from the baseline. Where a value is NaN, the estimate stays.

# Arguments
- df_sigma: The standard deviation of one reading of Delta f/n, in hertz. [real, n; 1/time]
- dd_sigma: The standard deviation of one reading of Delta D. [real, n; dimensionless]
"""
function set_noise!(recording::Recording, df_sigma, dd_sigma)
    lengths = Dict{Symbol,Int}()
    df_sigma_ = take(lengths, "df_sigma", coalesce.(df_sigma, NaN), Cdouble, (:n,))
    dd_sigma_ = take(lengths, "dd_sigma", coalesce.(dd_sigma, NaN), Cdouble, (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_recording_set_noise(recording, n, df_sigma_, dd_sigma_))
    return recording
end

"""
Replaces the errors that fits allow each overtone, which do not average down along time. Each is a floor and a
share of the shift, in quadrature. At first they are 0.1 Hz with 0.007, and 0.05e-6 with 0.02. If all are 0, a
fit is judged by the noise alone.

# Arguments
- df_floor: The floor for Delta f/n, in hertz. [real, n; 1/time]
- df_share: The share of Delta f/n. [real, n; dimensionless]
- dd_floor: The floor for Delta D, as a pure number. [real, n; dimensionless]
- dd_share: The share of Delta D. [real, n; dimensionless]
"""
function set_instrument_errors!(recording::Recording, df_floor, df_share, dd_floor, dd_share)
    lengths = Dict{Symbol,Int}()
    df_floor_ = take(lengths, "df_floor", df_floor, Cdouble, (:n,))
    df_share_ = take(lengths, "df_share", df_share, Cdouble, (:n,))
    dd_floor_ = take(lengths, "dd_floor", dd_floor, Cdouble, (:n,))
    dd_share_ = take(lengths, "dd_share", dd_share, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_recording_set_instrument_errors(recording, n, df_floor_, df_share_, dd_floor_,
        dd_share_))
    return recording
end

"""
Reads the shifts from the baseline. A missing value is NaN, and spikes are included but flagged.

# Results
- time: The times, in seconds. [real, n_times; time]
- df_per_n: Delta f/n, in hertz. [real, n_overtones x n_times; 1/time]
- dd: Delta D, as a pure number. [real, n_overtones x n_times; dimensionless]
- spikes: Whether each reading is a spike, which means and fits leave out. [boolean, n_overtones x n_times]
"""
function shifts(recording::Recording)
    n_times = counts(recording).n_times
    n_overtones = counts(recording).n_overtones
    time_ = zeros(Cdouble, n_times)
    df_per_n_ = zeros(Cdouble, n_overtones, n_times)
    dd_ = zeros(Cdouble, n_overtones, n_times)
    spikes_ = zeros(Int32, n_overtones, n_times)
    check(Raw.osk_recording_shifts(recording, n_times, n_overtones, time_, df_per_n_, dd_, spikes_))
    return (time=time_, df_per_n=df_per_n_, dd=dd_, spikes=spikes_ .!= 0)
end

"""
Averages the shifts over a stretch of time. The standard errors cover those of the baseline too.

# Arguments
- start: The stretch's start, in seconds. Both ends are included. [real; time]
- finish: The stretch's end. [real; time]

# Results
- df_per_n: The mean Delta f/n, in hertz. [real, n_overtones; 1/time]
- dd: The mean Delta D. [real, n_overtones; dimensionless]
- df_per_n_error: The standard error of the mean Delta f/n. [real, n_overtones; 1/time]
- dd_error: The standard error of the mean Delta D. [real, n_overtones; dimensionless]
"""
function window_mean(recording::Recording, start::Real, finish::Real)
    n_overtones = counts(recording).n_overtones
    df_per_n_ = zeros(Cdouble, n_overtones)
    dd_ = zeros(Cdouble, n_overtones)
    df_per_n_error_ = zeros(Cdouble, n_overtones)
    dd_error_ = zeros(Cdouble, n_overtones)
    check(Raw.osk_recording_window_mean(recording, start, finish, n_overtones, df_per_n_, dd_,
        df_per_n_error_, dd_error_))
    return (df_per_n=df_per_n_, dd=dd_, df_per_n_error=df_per_n_error_, dd_error=dd_error_)
end

"""
Gives Sauerbrey's mass, which is the mass of the rigid film that would give the mean Delta f/n of the chosen
overtones.

# Results
- mass: The mass per area at each time, in kg/m^2. [real, n_times; mass/length^2]
"""
function sauerbrey_mass(recording::Recording)
    n_times = counts(recording).n_times
    mass_ = zeros(Cdouble, n_times)
    check(Raw.osk_recording_sauerbrey_mass(recording, n_times, mass_))
    return mass_
end

"""
Reads a power spectrum or a time series from a table, as text or xlsx. Whatever is not given is worked out
from the file, and notes tells how. If the file is ambiguous, the call fails and names the argument that
settles it.

# Arguments
- path: The file's path. [text]
- column: The name of the signal's column. If left out, the file must have only one. [text]
- sample_rate: The samples per second of a time series, or 0 to find that from its times. The default is 0.0.
    [real; 1/time]
- averages: How many periodogram values each point of a spectrum is the mean of, or 0 to take that from a
    column or else from the scatter. The default is 0.0. [real; dimensionless]
- decimal_mark: The decimal mark, as `:point` or `:comma`, or FROM_FILE. The default is FROM_FILE. [option]
- sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]

# Results
- spectrum: The new spectrum.
"""
function read_spectrum(path::AbstractString; column::Union{AbstractString,Nothing}=nothing,
    sample_rate::Real=0.0, averages::Real=0.0, decimal_mark::Option=FROM_FILE,
    sheet::Union{AbstractString,Nothing}=nothing)
    decimal_mark = option_code("decimal_mark", DecimalMark.T, decimal_mark)
    spectrum_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_read_spectrum(path, something(column, ""), sample_rate, averages, decimal_mark,
        something(sheet, ""), spectrum_)
    created = Spectrum(spectrum_[])
    check(status)
    return created
end

"""
Creates the spectrum of a time series. Fits of it include aliasing, unless set_aliasing! says otherwise. A
drift is subtracted if there is one, and notes then says so.

# Arguments
- samples: The evenly spaced samples. [real, n; the signal's unit]
- sample_rate: The samples per second. [real; 1/time]

# Results
- spectrum: The new spectrum.
"""
function series_spectrum(samples, sample_rate::Real)
    lengths = Dict{Symbol,Int}()
    samples_ = take(lengths, "samples", samples, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    spectrum_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_series_spectrum(n, samples_, sample_rate, spectrum_)
    created = Spectrum(spectrum_[])
    check(status)
    return created
end

"""
Creates a spectrum from its points.

# Arguments
- frequency: The frequencies in hertz, ascending from above 0. [real, n; 1/time]
- psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
- averages: How many periodogram values each point is the mean of. If left out, one number for all is
    estimated from the scatter. Either way, a fit allows for a window and for segments that overlap. [real, n;
    dimensionless]
"""
function Spectrum(frequency, psd; averages=nothing)
    lengths = Dict{Symbol,Int}()
    frequency_ = take(lengths, "frequency", frequency, Cdouble, (:n,))
    psd_ = take(lengths, "psd", psd, Cdouble, (:n,))
    averages_ = averages === nothing ? C_NULL : take(lengths, "averages", averages, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    out_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_spectrum_create(n, frequency_, psd_, averages_, out_)
    created = Spectrum(out_[])
    check(status)
    return created
end

"""
Creates an independent copy of a spectrum.

# Results
- duplicate: The copy.
"""
function Base.copy(spectrum::Spectrum)
    duplicate_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_spectrum_copy(spectrum, duplicate_)
    created = Spectrum(duplicate_[])
    check(status)
    return created
end

"""
Counts what a spectrum holds.

# Results
- n_points: The number of blocks that a fit sees. [integer]
- notes_size: The length of its notes in bytes, with the final zero. [integer]
"""
function counts(spectrum::Spectrum)
    n_points_ = Ref{Int64}(0)
    notes_size_ = Ref{Int64}(0)
    check(Raw.osk_spectrum_counts(spectrum, n_points_, notes_size_))
    return (n_points=Int(n_points_[]), notes_size=Int(notes_size_[]))
end

"""
Tells what was decided in making a spectrum, one sentence to a line.

# Results
- sentences: The sentences, cut short if they do not fit. [text]
"""
function notes(spectrum::Spectrum)
    notes_size = counts(spectrum).notes_size
    sentences_ = zeros(UInt8, notes_size)
    check(Raw.osk_spectrum_notes(spectrum, notes_size, sentences_))
    return string_of(sentences_)
end

"""
Limits fits to a band of frequencies.

# Arguments
- low: The lowest frequency, in hertz. Both ends are included. [real; 1/time]
- high: The highest frequency. [real; 1/time]
"""
function set_band!(spectrum::Spectrum, low::Real, high::Real)
    check(Raw.osk_spectrum_set_band(spectrum, low, high))
    return spectrum
end

"""
Leaves one more band out of fits, such as a peak from the mains.

# Arguments
- low: The band's lowest frequency, in hertz. Both ends are included. [real; 1/time]
- high: The band's highest frequency. [real; 1/time]
"""
function add_exclusion!(spectrum::Spectrum, low::Real, high::Real)
    check(Raw.osk_spectrum_add_exclusion(spectrum, low, high))
    return spectrum
end

"""
Sets how many neighbouring points are averaged into each block.

# Arguments
- points: The points in a block. With 0, as at first, a spectrum of over 2000 points gets blocks that are
    0.25% of their frequency wide, or less in a narrow band. [integer]
"""
function set_blocking!(spectrum::Spectrum, points::Real)
    points = whole(points)
    check(Raw.osk_spectrum_set_blocking(spectrum, points))
    return spectrum
end

"""
Says whether higher frequencies are folded into a spectrum by its sampling. Until this is called, a fit of a
spectrum that was not made from a time series includes them only if the data call for them.

# Arguments
- sample_rate: The samples per second, or 0 if a filter removed every frequency above half the rate. [real;
    1/time]
"""
function set_aliasing!(spectrum::Spectrum, sample_rate::Real)
    check(Raw.osk_spectrum_set_aliasing(spectrum, sample_rate))
    return spectrum
end

"""
Reads the blocks that a fit sees.

# Results
- frequency: The blocks' mean frequencies, in hertz. [real, n; 1/time]
- psd: The blocks' mean spectral densities. [real, n; the signal's unit^2 time]
- averages: How many periodogram values each block is the mean of. [real, n; dimensionless]
"""
function points(spectrum::Spectrum)
    n = counts(spectrum).n_points
    frequency_ = zeros(Cdouble, n)
    psd_ = zeros(Cdouble, n)
    averages_ = zeros(Cdouble, n)
    check(Raw.osk_spectrum_points(spectrum, n, frequency_, psd_, averages_))
    return (frequency=frequency_, psd=psd_, averages=averages_)
end

"""
Creates an analysis with each constant in its usual role, which quantity lists.

# Arguments
- sample: What the sample is taken to be, as an option such as `:spheres`. [option]
"""
function Analysis(sample::Option)
    sample = option_code("sample", Sample.T, sample)
    out_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_analysis_create(sample, out_)
    created = Analysis(out_[])
    check(status)
    return created
end

"""
Creates an independent copy of an analysis, with the same constants and findings.

# Results
- duplicate: The copy.
"""
function Base.copy(analysis::Analysis)
    duplicate_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_analysis_copy(analysis, duplicate_)
    created = Analysis(duplicate_[])
    check(status)
    return created
end

"""
Holds a constant at a value.

# Arguments
- name: The constant's name, such as particle_density. [text]
- value: Its value. [real; the constant's unit]
"""
function fix!(analysis::Analysis, name::AbstractString, value::Real)
    check(Raw.osk_analysis_fix(analysis, name, value))
    return analysis
end

"""
Fits one value of a constant to all the data.

# Arguments
- name: The constant's name, such as radius. [text]
- start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
"""
function share!(analysis::Analysis, name::AbstractString; start::Real=0.0)
    check(Raw.osk_analysis_share(analysis, name, start))
    return analysis
end

"""
Fits a constant anew at each time. That can be the coverage of spheres, any constant of a film's layers, a
liquid's viscosity or phase, or the number density of a structure.

# Arguments
- name: The constant's name, such as modulus. [text]
- start: A hint of its value, or 0 for none. The default is 0.0. [real; the constant's unit]
"""
function follow!(analysis::Analysis, name::AbstractString; start::Real=0.0)
    check(Raw.osk_analysis_follow(analysis, name, start))
    return analysis
end

"""
Has a layer of spheres solved afresh over random placements, and not taken from the library's tables. That is
slower. The error of the placements' mean is part of a fit's errors.

# Arguments
- placements: The placements at each coverage, from 2 to 64. A layer that no table holds otherwise has 6.
    [integer]
- seed: The seed of their places, which otherwise is 0. The default is 0. [integer]
"""
function set_sampling!(analysis::Analysis, placements::Real; seed::Real=0)
    placements = whole(placements)
    seed = whole(seed)
    check(Raw.osk_analysis_set_sampling(analysis, placements, seed))
    return analysis
end

"""
Gives an analysis of SAMPLE_STRUCTURE a constant: one value of a quantity, which some parts of the structure
share. It is fitted to all the data, unless it is then fixed. The analysis has its number_density from the
start.

# Arguments
- quantity: What the constant is, as an option such as `:spring_stiffness`. [option]
- members: The springs, linkers, contacts, beads or bodies that share it. A boolean mask may stand for the
    indices. [index, n]
- name: Its name, of letters, digits and underscores. If left out, it takes its quantity's, such as
    linker_stiffness. [text]
"""
function add_constant!(analysis::Analysis, quantity::Option,
    members; name::Union{AbstractString,Nothing}=nothing)
    quantity = option_code("quantity", Quantity.T, quantity)
    lengths = Dict{Symbol,Int}()
    members_ = take(lengths, "members", selected("members", members, () -> length(members)), Int64,
        (:n,)) .- 1
    n = get(lengths, :n, 0)
    check(Raw.osk_analysis_add_constant(analysis, quantity, n, members_, something(name, "")))
    return analysis
end

"""
Sets the configurations that an analysis of SAMPLE_STRUCTURE averages over.

# Arguments
- ensemble: The configurations, of which the analysis keeps a copy. If left out, the domain's own is used.
"""
function set_ensemble!(analysis::Analysis; ensemble::Union{Ensemble,Nothing}=nothing)
    check(Raw.osk_analysis_set_ensemble(analysis, something(ensemble, C_NULL)))
    return analysis
end

"""
Fits a sample on a crystal to a recording's chosen times and overtones. The shifts are taken to be from the
bare crystal in the same liquid. A model that does not fit, and constants that the data do not decide, give
warnings.

# Arguments
- domain: It gives the liquid, the tolerance, the threads and the progress callback. Its box and its structure
    play no part, except in an analysis of SAMPLE_STRUCTURE. It is not changed.
- recording: The recording.
"""
function fit_recording!(analysis::Analysis, domain::Domain, recording::Recording)
    check(Raw.osk_analysis_fit_recording(analysis, domain, recording))
    return analysis
end

"""
Fits a trap to a spectrum's chosen band, by the likelihood of averaged periodograms. A model that does not
fit, and constants that the data do not decide, give warnings.

# Arguments
- domain: It gives the liquid and the settings, as for fit_recording!.
- spectrum: The spectrum.
"""
function fit_spectrum!(analysis::Analysis, domain::Domain, spectrum::Spectrum)
    check(Raw.osk_analysis_fit_spectrum(analysis, domain, spectrum))
    return analysis
end

"""
Computes the shifts of a sample on a crystal, with each constant at its fixed value or its start.

# Arguments
- domain: It gives the liquid and the settings, as for fit_recording!.
- f0: The fundamental frequency, in hertz. [real; 1/time]
- overtones: The overtone numbers, in ascending order. [integer, n_overtones]
- amounts: The coverages of spheres, the thicknesses of a film's first layer, the viscosities of a liquid, or
    the number densities of a structure. [real, n; the amount's unit]

# Results
- df_per_n: Delta f/n, in hertz. [real, n_overtones x n; 1/time]
- dd: Delta D, as a pure number. [real, n_overtones x n; dimensionless]
"""
function simulate_shifts(analysis::Analysis, domain::Domain, f0::Real, overtones, amounts)
    lengths = Dict{Symbol,Int}()
    overtones_ = take(lengths, "overtones", overtones, Int32, (:n_overtones,))
    amounts_ = take(lengths, "amounts", amounts, Cdouble, (:n,))
    n_overtones = get(lengths, :n_overtones, 0)
    n = get(lengths, :n, 0)
    df_per_n_ = zeros(Cdouble, n_overtones, n)
    dd_ = zeros(Cdouble, n_overtones, n)
    check(Raw.osk_analysis_simulate_shifts(analysis, domain, f0, n_overtones, overtones_, n, amounts_,
        df_per_n_, dd_))
    return (df_per_n=df_per_n_, dd=dd_)
end

"""
Computes the spectrum of a trap, with each constant at its fixed value or its start. With no sensitivity, it
is in m^2/Hz.

# Arguments
- domain: It gives the liquid and the settings, as for fit_recording!.
- frequency: The frequencies, in hertz. [real, n; 1/time]
- sample_rate: The rate whose aliases are included, or 0 for none. The default is 0.0. [real; 1/time]

# Results
- psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
"""
function simulate_spectrum(analysis::Analysis, domain::Domain, frequency; sample_rate::Real=0.0)
    lengths = Dict{Symbol,Int}()
    frequency_ = take(lengths, "frequency", frequency, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    psd_ = zeros(Cdouble, n)
    check(Raw.osk_analysis_simulate_spectrum(analysis, domain, n, frequency_, sample_rate, psd_))
    return psd_
end

"""
Counts an analysis' quantities and findings. All but the first are 0 until it has been fitted.

# Results
- n_quantities: The number of its constants and derived quantities. [integer]
- n_fitted: The number of constants that were fitted. [integer]
- n_points: The number of times or frequencies that were fitted. [integer]
- n_overtones: The number of overtones that were fitted. [integer]
"""
function counts(analysis::Analysis)
    n_quantities_ = Ref{Int64}(0)
    n_fitted_ = Ref{Int64}(0)
    n_points_ = Ref{Int64}(0)
    n_overtones_ = Ref{Int64}(0)
    check(Raw.osk_analysis_counts(analysis, n_quantities_, n_fitted_, n_points_, n_overtones_))
    return (n_quantities=Int(n_quantities_[]), n_fitted=Int(n_fitted_[]), n_points=Int(n_points_[]),
        n_overtones=Int(n_overtones_[]))
end

"""
Describes one of an analysis' quantities. After a fit, the role is the one that the fit gave it.

# Arguments
- place: The quantity's place in the list. [index]

# Results
- name: Its name. [text]
- unit: Its unit, which is empty for a pure number. [text]
- meaning: What it is, and what holds if it has no value. [text]
- role: What is done with it, as one of the ROLE_ constants. [integer]
"""
function quantity(analysis::Analysis, place::Real)
    place = one_index("place", place)
    text_size = 256
    name_ = zeros(UInt8, text_size)
    unit_ = zeros(UInt8, text_size)
    meaning_ = zeros(UInt8, text_size)
    role_ = Ref{Int32}(0)
    check(Raw.osk_analysis_quantity(analysis, place - 1, text_size, name_, unit_, meaning_, role_))
    return (name=string_of(name_), unit=string_of(unit_), meaning=string_of(meaning_), role=Int(role_[]))
end

"""
Reads a quantity that has one value. For one that follows time, use history.

# Arguments
- name: The quantity's name. [text]

# Results
- value: Its value, or NaN if it has none. [real; the quantity's unit]
- standard_error: Its standard error, which is 0 if it is fixed. It is infinite if the data say nothing, or
    only that a thickness exceeds the value. [real; the quantity's unit]
"""
function finding(analysis::Analysis, name::AbstractString)
    value_ = Ref{Cdouble}(0)
    standard_error_ = Ref{Cdouble}(0)
    check(Raw.osk_analysis_finding(analysis, name, value_, standard_error_))
    return (value=value_[], standard_error=standard_error_[])
end

"""
Reads the 95% interval of a quantity that has one value. That of a layer's radius is from the profile of
chi-square, and covers every model that fits. Any other is 1.96 standard errors to each side, within the
quantity's range.

# Arguments
- name: The quantity's name. [text]

# Results
- low: The lower end. A radius that the data do not bound from below has 0. [real; the quantity's unit]
- high: The upper end, which may be infinite. [real; the quantity's unit]
"""
function interval(analysis::Analysis, name::AbstractString)
    low_ = Ref{Cdouble}(0)
    high_ = Ref{Cdouble}(0)
    check(Raw.osk_analysis_interval(analysis, name, low_, high_))
    return (low=low_[], high=high_[])
end

"""
Reads a quantity at each time that was fitted. One that does not follow time is repeated.

# Arguments
- name: The quantity's name. [text]

# Results
- time: The times, in seconds. [real, n_points; time]
- values: Its values. [real, n_points; the quantity's unit]
- standard_errors: Their standard errors, which include those of the shared constants, so they are not
    independent. Where one is infinite, a thickness is a lower limit. [real, n_points; the quantity's unit]
"""
function history(analysis::Analysis, name::AbstractString)
    n_points = counts(analysis).n_points
    time_ = zeros(Cdouble, n_points)
    values_ = zeros(Cdouble, n_points)
    standard_errors_ = zeros(Cdouble, n_points)
    check(Raw.osk_analysis_history(analysis, name, n_points, time_, values_, standard_errors_))
    return (time=time_, values=values_, standard_errors=standard_errors_)
end

"""
Reads the correlations of the fitted constants, in the order of the quantities. Those that follow time are
taken at the last time.

# Results
- matrix: The coefficient of each two. [real, n_fitted x n_fitted; dimensionless]
"""
function correlations(analysis::Analysis)
    n_fitted = counts(analysis).n_fitted
    matrix_ = zeros(Cdouble, n_fitted, n_fitted)
    check(Raw.osk_analysis_correlations(analysis, n_fitted, matrix_))
    return matrix_
end

"""
Tells how well the model fits.

# Results
- chi_square: Chi-square, after allowing for the errors of the instrument, of the baseline and of the model
    itself. [real; dimensionless]
- freedom: The data less the unknowns, which is what chi-square should be about. Readings that share an error
    count as one. [real; dimensionless]
- error_scale: The factor by which a misfit has widened the noise's share of the shared constants' errors.
    [real; dimensionless]
- rejected: Whether a right model would fit so badly less than once in a thousand times. [boolean]
"""
function goodness(analysis::Analysis)
    chi_square_ = Ref{Cdouble}(0)
    freedom_ = Ref{Cdouble}(0)
    error_scale_ = Ref{Cdouble}(0)
    rejected_ = Ref{Int32}(0)
    check(Raw.osk_analysis_goodness(analysis, chi_square_, freedom_, error_scale_, rejected_))
    return (chi_square=chi_square_[], freedom=freedom_[], error_scale=error_scale_[],
        rejected=rejected_[] != 0)
end

"""
Tells how far the model lies from a recording, as root mean squares over all that was fitted, and grades the
fit.

# Results
- df_per_n: The misfit of Delta f/n, in hertz. [real; 1/time]
- dd: The misfit of Delta D, as a pure number. [real; dimensionless]
- grade: What the fit is worth, as one of the GRADE_ constants. [integer]
"""
function misfit(analysis::Analysis)
    df_per_n_ = Ref{Cdouble}(0)
    dd_ = Ref{Cdouble}(0)
    grade_ = Ref{Int32}(0)
    check(Raw.osk_analysis_misfit(analysis, df_per_n_, dd_, grade_))
    return (df_per_n=df_per_n_[], dd=dd_[], grade=Int(grade_[]))
end

"""
Tells which model of a layer of spheres the fit took, and why.

# Results
- model: Its name: stuck, bending, sliding, or compliant for any other spheres that move. The words "with a
    spread" may follow. [text]
- reason: Why it was taken, in sentences. [text]
- n_models: The number of models that were tried. [integer]
"""
function choice(analysis::Analysis)
    text_size = 1024
    model_ = zeros(UInt8, text_size)
    reason_ = zeros(UInt8, text_size)
    n_models_ = Ref{Int64}(0)
    check(Raw.osk_analysis_choice(analysis, text_size, model_, reason_, n_models_))
    return (model=string_of(model_), reason=string_of(reason_), n_models=Int(n_models_[]))
end

"""
Reads the profile of one of the models that were tried: the least chi-square that it has at each radius.

# Arguments
- place: The model's place among those, from the simplest on. [index]
- radius: The radii, in metres. [real, n; length]

# Results
- model: The model's name. [text]
- chi_square: The profile. It is NaN where it was not followed, and everywhere if the radius is fixed or the
    model has no table. [real, n; dimensionless]
"""
function profile(analysis::Analysis, place::Real, radius)
    place = one_index("place", place)
    lengths = Dict{Symbol,Int}()
    radius_ = take(lengths, "radius", radius, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    text_size = 256
    model_ = zeros(UInt8, text_size)
    chi_square_ = zeros(Cdouble, n)
    check(Raw.osk_analysis_profile(analysis, place - 1, n, radius_, text_size, model_, chi_square_))
    return (model=string_of(model_), chi_square=chi_square_)
end

"""
Reads the shifts that were fitted, with the model's. A datum that was missing or a spike is NaN, as is its
residual.

# Results
- time: The times, in seconds. [real, n_points; time]
- overtones: The overtone numbers. [integer, n_overtones]
- df_per_n: The measured Delta f/n, in hertz. [real, n_overtones x n_points; 1/time]
- dd: The measured Delta D. [real, n_overtones x n_points; dimensionless]
- df_model: The model's Delta f/n. [real, n_overtones x n_points; 1/time]
- dd_model: The model's Delta D. [real, n_overtones x n_points; dimensionless]
- df_residuals: The model less the data for Delta f/n, in standard deviations of the noise and the
    instrument's error together. [real, n_overtones x n_points; dimensionless]
- dd_residuals: The same for Delta D. [real, n_overtones x n_points; dimensionless]
"""
function fitted_shifts(analysis::Analysis)
    n_points = counts(analysis).n_points
    n_overtones = counts(analysis).n_overtones
    time_ = zeros(Cdouble, n_points)
    overtones_ = zeros(Int32, n_overtones)
    df_per_n_ = zeros(Cdouble, n_overtones, n_points)
    dd_ = zeros(Cdouble, n_overtones, n_points)
    df_model_ = zeros(Cdouble, n_overtones, n_points)
    dd_model_ = zeros(Cdouble, n_overtones, n_points)
    df_residuals_ = zeros(Cdouble, n_overtones, n_points)
    dd_residuals_ = zeros(Cdouble, n_overtones, n_points)
    check(Raw.osk_analysis_fitted_shifts(analysis, n_points, n_overtones, time_, overtones_, df_per_n_,
        dd_, df_model_, dd_model_, df_residuals_, dd_residuals_))
    return (time=time_, overtones=overtones_, df_per_n=df_per_n_, dd=dd_, df_model=df_model_,
        dd_model=dd_model_, df_residuals=df_residuals_, dd_residuals=dd_residuals_)
end

"""
Reads the blocks of the spectrum that were fitted, with the model's.

# Results
- frequency: The frequencies, in hertz. [real, n_points; 1/time]
- psd: The measured density. [real, n_points; the signal's unit^2 time]
- model: The model's density. [real, n_points; the signal's unit^2 time]
- residuals: The model less the data, as the signed root of each block's deviance. [real, n_points;
    dimensionless]
"""
function fitted_spectrum(analysis::Analysis)
    n_points = counts(analysis).n_points
    frequency_ = zeros(Cdouble, n_points)
    psd_ = zeros(Cdouble, n_points)
    model_ = zeros(Cdouble, n_points)
    residuals_ = zeros(Cdouble, n_points)
    check(Raw.osk_analysis_fitted_spectrum(analysis, n_points, frequency_, psd_, model_, residuals_))
    return (frequency=frequency_, psd=psd_, model=model_, residuals=residuals_)
end

"""
Writes a value as a person would: in an everyday unit such as nm, kPa or ng/cm^2, and rounded as far as its
error allows.

# Arguments
- value: The value. [real; that unit]
- unit: An SI unit, as quantity spells it. Any other is left as it is. [text]
- standard_error: Its standard error, or 0 for none. The default is 0.0. [real; that unit]

# Results
- words: The value, its error and the everyday unit. [text]
"""
function format_quantity(value::Real, unit::AbstractString; standard_error::Real=0.0)
    text_size = 256
    words_ = zeros(UInt8, text_size)
    check(Raw.osk_format_quantity(value, standard_error, unit, text_size, words_))
    return string_of(words_)
end

"""
Creates a running mean with no frames. Add them in their order, at even intervals of the simulation's time.

# Arguments
- f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
- overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
- z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is QUARTZ_IMPEDANCE. The default
    is QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
"""
function Mean(f0::Real, overtones; z_q::Real=QUARTZ_IMPEDANCE)
    lengths = Dict{Symbol,Int}()
    overtones_ = take(lengths, "overtones", overtones, Int32, (:n,))
    n = get(lengths, :n, 0)
    out_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_mean_create(f0, z_q, n, overtones_, out_)
    created = Mean(out_[])
    check(status)
    return created
end

"""
Creates an independent copy of a running mean.

# Results
- duplicate: The copy.
"""
function Base.copy(mean::Mean)
    duplicate_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_mean_copy(mean, duplicate_)
    created = Mean(duplicate_[])
    check(status)
    return created
end

"""
Solves a domain as it stands, as qcm_sweep does, and adds its shifts. A frame that fails is not counted.

# Arguments
- domain: The domain, with its beads at this frame's positions.
"""
function add_frame!(mean::Mean, domain::Domain)
    check(Raw.osk_mean_add_frame(mean, domain))
    return mean
end

"""
Adds a frame that was solved elsewhere, such as in another process.

# Arguments
- df_per_n: The frame's Delta f/n at each overtone. [real, n; 1/time]
- dd: Its Delta D at each overtone. [real, n; dimensionless]
"""
function add_shifts!(mean::Mean, df_per_n, dd)
    lengths = Dict{Symbol,Int}()
    df_per_n_ = take(lengths, "df_per_n", df_per_n, Cdouble, (:n,))
    dd_ = take(lengths, "dd", dd, Cdouble, (:n,))
    n = get(lengths, :n, 0)
    check(Raw.osk_mean_add_shifts(mean, n, df_per_n_, dd_))
    return mean
end

"""
Counts a running mean's frames and overtones.

# Results
- n_frames: The frames added so far. [integer]
- n_overtones: The number of overtones. [integer]
"""
function counts(mean::Mean)
    n_frames_ = Ref{Int64}(0)
    n_overtones_ = Ref{Int64}(0)
    check(Raw.osk_mean_counts(mean, n_frames_, n_overtones_))
    return (n_frames=Int(n_frames_[]), n_overtones=Int(n_overtones_[]))
end

"""
Gives the mean shifts so far, with errors of which 1.96 make a 95% interval. It warns if the run is too short
for those to be trusted.

# Results
- df_per_n: The means of Delta f/n. [real, n; 1/time]
- dd: The means of Delta D. [real, n; dimensionless]
- df_per_n_error: The standard errors of Delta f/n, which are infinite for one frame. [real, n; 1/time]
- dd_error: The standard errors of Delta D. [real, n; dimensionless]
- independent_frames: How many independent frames the run is worth at each overtone. [real, n; dimensionless]
"""
function shifts(mean::Mean)
    n = counts(mean).n_overtones
    df_per_n_ = zeros(Cdouble, n)
    dd_ = zeros(Cdouble, n)
    df_per_n_error_ = zeros(Cdouble, n)
    dd_error_ = zeros(Cdouble, n)
    independent_frames_ = zeros(Cdouble, n)
    check(Raw.osk_mean_shifts(mean, n, df_per_n_, dd_, df_per_n_error_, dd_error_, independent_frames_))
    return (df_per_n=df_per_n_, dd=dd_, df_per_n_error=df_per_n_error_, dd_error=dd_error_,
        independent_frames=independent_frames_)
end

"""
Counts the bytes that to_bytes writes.

# Results
- byte_count: The number of bytes. [integer]
"""
function byte_count(domain::Domain)
    byte_count_ = Ref{Int64}(0)
    check(Raw.osk_domain_byte_count(domain, byte_count_))
    return Int(byte_count_[])
end

"""
Saves a domain whole and exactly, with its settings. Only its device and its callbacks are left out.

# Results
- saved: The bytes, which any machine and every later release can read. [byte, n]
"""
function to_bytes(domain::Domain)
    n = byte_count(domain)
    saved_ = zeros(UInt8, n)
    check(Raw.osk_domain_to_bytes(domain, n, saved_))
    return saved_
end

"""
Creates a domain from the bytes of to_bytes. It runs on the CPU. If it had a block callback, it refuses to
solve until that is set again or removed.

# Arguments
- saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]

# Results
- domain: The new domain.
"""
function domain_from_bytes(saved)
    lengths = Dict{Symbol,Int}()
    saved_ = take(lengths, "saved", saved, UInt8, (:n,))
    n = get(lengths, :n, 0)
    domain_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_domain_from_bytes(n, saved_, domain_)
    created = Domain(domain_[])
    check(status)
    return created
end

"""
Counts the bytes that to_bytes writes.

# Results
- byte_count: The number of bytes. [integer]
"""
function byte_count(solution::Solution)
    byte_count_ = Ref{Int64}(0)
    check(Raw.osk_solution_byte_count(solution, byte_count_))
    return Int(byte_count_[])
end

"""
Saves a solution whole and exactly.

# Results
- saved: The bytes, which any machine and every later release can read. [byte, n]
"""
function to_bytes(solution::Solution)
    n = byte_count(solution)
    saved_ = zeros(UInt8, n)
    check(Raw.osk_solution_to_bytes(solution, n, saved_))
    return saved_
end

"""
Creates a solution from the bytes of to_bytes.

# Arguments
- saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]

# Results
- solution: The new solution.
"""
function solution_from_bytes(saved)
    lengths = Dict{Symbol,Int}()
    saved_ = take(lengths, "saved", saved, UInt8, (:n,))
    n = get(lengths, :n, 0)
    solution_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_solution_from_bytes(n, saved_, solution_)
    created = Solution(solution_[])
    check(status)
    return created
end

"""
Counts the bytes that to_bytes writes.

# Results
- byte_count: The number of bytes. [integer]
"""
function byte_count(ensemble::Ensemble)
    byte_count_ = Ref{Int64}(0)
    check(Raw.osk_ensemble_byte_count(ensemble, byte_count_))
    return Int(byte_count_[])
end

"""
Saves an ensemble whole and exactly.

# Results
- saved: The bytes, which any machine and every later release can read. [byte, n]
"""
function to_bytes(ensemble::Ensemble)
    n = byte_count(ensemble)
    saved_ = zeros(UInt8, n)
    check(Raw.osk_ensemble_to_bytes(ensemble, n, saved_))
    return saved_
end

"""
Creates an ensemble from the bytes of to_bytes.

# Arguments
- saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]

# Results
- ensemble: The new ensemble.
"""
function ensemble_from_bytes(saved)
    lengths = Dict{Symbol,Int}()
    saved_ = take(lengths, "saved", saved, UInt8, (:n,))
    n = get(lengths, :n, 0)
    ensemble_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_ensemble_from_bytes(n, saved_, ensemble_)
    created = Ensemble(ensemble_[])
    check(status)
    return created
end

"""
Counts the bytes that to_bytes writes.

# Results
- byte_count: The number of bytes. [integer]
"""
function byte_count(mean::Mean)
    byte_count_ = Ref{Int64}(0)
    check(Raw.osk_mean_byte_count(mean, byte_count_))
    return Int(byte_count_[])
end

"""
Saves a running mean, so that a restarted simulation can go on adding to it.

# Results
- saved: The bytes, which any machine and every later release can read. [byte, n]
"""
function to_bytes(mean::Mean)
    n = byte_count(mean)
    saved_ = zeros(UInt8, n)
    check(Raw.osk_mean_to_bytes(mean, n, saved_))
    return saved_
end

"""
Creates a running mean from the bytes of to_bytes.

# Arguments
- saved: The bytes. Damaged ones are refused, as are those of a newer format. [byte, n]

# Results
- mean: The new running mean.
"""
function mean_from_bytes(saved)
    lengths = Dict{Symbol,Int}()
    saved_ = take(lengths, "saved", saved, UInt8, (:n,))
    n = get(lengths, :n, 0)
    mean_ = Ref{Ptr{Cvoid}}(C_NULL)
    status = Raw.osk_mean_from_bytes(n, saved_, mean_)
    created = Mean(mean_[])
    check(status)
    return created
end
