using Oscistokes
using Test

function dimer()
    domain = Domain(Oscistokes.BOUNDARY_WALL, 9, 7, 1, 2)
    add_beads!(domain, [1.0 2.5; 0.5 1.0; 1.2 2.4], 0.6; excess_mass=[0.8, 0.3])
    add_springs!(domain, [1, 2], 3)
    add_linkers!(domain, 1, [0, 0], 5)
    return domain
end

@testset "Stokes drag" begin
    domain = Domain(Oscistokes.BOUNDARY_OPEN, Inf, Inf, 1, 1)
    @test add_beads!(domain, [0, 0, 0], 2) == 1
    @test isapprox(mobility_apply(domain, 0, [im, 0, 0])[1, 1], im / (12 * pi); rtol=1e-4)
end

include("../tethered_protein.jl")

@testset "the tethered protein's reference load" begin
    omega = 2 * pi * 7 * f0
    set_springs!(domain, 1; stiffness=fill(100 * drag * omega, globule.n_springs))
    @test isapprox(load(solve(domain, omega)), -1.48174096485e-14 + 1.20898344655e-13 * im; rtol=1e-3)
end

@testset "indices start at 1" begin
    @test get_spring_pairs(dimer(), 1, 1) == reshape([1, 2], 2, 1)
    @test get_beads(dimer(), 2, 1).xyz == reshape([2.5, 1.0, 2.4], 3, 1)
end

@testset "errors" begin
    @test_throws OscistokesError add_springs!(dimer(), [1, 3], 1)
    @test_throws DimensionMismatch add_beads!(dimer(), ones(3, 2), [1, 1, 1])
    solution = solve(dimer(), 0.3)
    finalize(solution)
    @test_throws OscistokesError load(solution)
end

@testset "callbacks" begin
    watched = copy(set_progress!(dimer(), (stage, done, total, residual) -> throw(DomainError(stage))))
    GC.gc()
    @test_throws DomainError solve(watched, 0.3)
    friction = [1 2 0; 2 5 0; 0 0 4]
    given, shaped = dimer(), dimer()
    add_blocks!(given, [1, 2]; friction=friction)
    add_blocks!(shaped, [1, 2])
    set_block_callback!(shaped, (omega, blocks) -> copyto!(blocks, friction))
    @test isapprox(load(solve(shaped, 0.3)), load(solve(given, 0.3)); rtol=1e-10)
end

@testset "returned blocks" begin
    given, shaped = dimer(), dimer()
    add_blocks!(given, [1, 0]; friction=[5 0 0; 0 5 0; 0 0 5])
    add_blocks!(shaped, [1, 0]; friction=[1 0 0; 0 1 0; 0 0 1])
    for callback in ((omega, blocks) -> 5 * blocks, (omega, blocks) -> (blocks[:, :, 1] *= 5))
        set_block_callback!(shaped, callback)
        @test isapprox(load(solve(shaped, 0.3)), load(solve(given, 0.3)); rtol=1e-10)
    end
    set_block_callback!(shaped, (omega, blocks) -> ones(2, 2))
    @test_throws DimensionMismatch solve(shaped, 0.3)
end

@testset "masks, whole floats and one number for a trap" begin
    masked, listed = dimer(), dimer()
    add_traps!(masked, [1, 2] .> 1, 2)
    add_traps!(listed, 2.0, [2, 2, 2])
    @test load(solve(masked, 0.3)) == load(solve(listed, 0.3))
    @test get_beads(masked, 2.0, 1.0).radius == [0.6]
    @test_throws DimensionMismatch add_traps!(masked, [true], 1)
    @test_throws ArgumentError add_blocks!(masked, [true, false])
    @test_throws ArgumentError get_beads(masked, true, 1)
    @test_throws ArgumentError add_beads!(masked, [1, 1, missing], 1)
end

@testset "missing data and copies of fits" begin
    fit = Fit(1, Oscistokes.CONVENTION_WHOLE, 1, [3, 5], [-1, missing], 1, 1, 1)
    twin = deepcopy(fit)
    add_parameter!(twin, Oscistokes.QUANTITY_MASS, 1, 1)
    @test (counts(fit).n_parameters, counts(twin).n_parameters) == (0, 1)
end

@testset "warnings" begin
    doubtful = set_excess_masses!(dimer(), 1, -100)
    @test_logs (:warn, r"negative total mass") solve(doubtful, 0.3)
    @test last_warning_flags() == Oscistokes.WARNING_NEGATIVE_MASS
end

@testset "bodies and liquids" begin
    moved = dimer()
    body = add_rigid_body!(moved, [1, 2])
    turn_body!(move_body!(moved, body, [1, 0, 0]), body, [0, 0, pi]; pivot=[0, 0, 0])
    @test isapprox(vec(get_linker_vectors(moved, 1, 1)), [-2, -0.5, 1.2])
    @test isapprox(get_fluid(set_maxwell_viscosity!(moved, 1, [2], [1]), 1).viscosity, 2 + im)
end

@testset "analyses" begin
    recording = set_noise!(Recording(5e6, [0, 1], [3, 5], [0 -10; 0 -10], zeros(2, 2)), 0.1, 1e-7)
    film = fix!(fix!(Analysis(Oscistokes.SAMPLE_FILM), "modulus", 1e11), "phase", 0)
    fit_recording!(film, Domain(Oscistokes.BOUNDARY_WALL, 1, 1, 1e-3, 1e3), recording)
    @test isapprox(history(film, "mass").values[2], 176e-8; rtol=1e-4)
    @test_throws OscistokesError read_recording("absent.csv")
end

@testset "serialization and means" begin
    buffer = IOBuffer()
    Oscistokes.Serialization.serialize(buffer, dimer())
    loaded = Oscistokes.Serialization.deserialize(seekstart(buffer))
    @test shifts(add_frame!(Mean(0.1, [1, 3]), loaded)).dd == qcm_sweep(dimer(), 0.1, [1, 3]).dd
end

@testset "a shared handle stays shared, and streams of the first release open" begin
    S = Oscistokes.Serialization
    domain, mean, buffer = dimer(), Mean(0.1, [1]), IOBuffer()
    S.serialize(buffer, Any[domain, mean, Dict(1 => domain), dimer(), mean])
    loaded = S.deserialize(seekstart(buffer))
    @test loaded[1] === loaded[3][1] && loaded[2] === loaded[5] && loaded[1] !== loaded[4]
    @test load(solve(loaded[1], 0.3)) == load(solve(domain, 0.3))
    old = S.Serializer(IOBuffer())
    S.serialize_type(old, Domain)
    S.serialize(old, to_bytes(domain))
    @test to_bytes(S.deserialize(seekstart(old.io))) == to_bytes(domain)
end

@testset "options and printing" begin
    typed = set_engine!(dimer(), :pair)
    @test get_settings(typed).engine == Oscistokes.Engine.PAIR
    @test get_settings(set_engine!(typed, Oscistokes.Engine.GRID)).engine == Oscistokes.ENGINE_GRID
    @test_throws ArgumentError set_engine!(typed, Oscistokes.Route.ITERATIVE)
    @test_throws ArgumentError set_engine!(typed, :iterative)
    @test_throws MethodError add_sphere!(typed, [5, 5, 2], 1, 2, Oscistokes.Motion.WITH_WALL)
    @test startswith(repr(typed), "Domain(2 beads, 1 spring") && get_beads(typed).radius == [0.6, 0.6]
    held, stuck = Domain(:wall, 9, 7, 1, 2), Domain("wall", 9, 7, 1, 2)
    add_sphere_on_contact!(held, 1, 3)
    add_exact_sphere!(stuck, [0, 0, 1.05], 1, 3; motion=:with_wall)
    @test isapprox(load(solve(held, 0.3)), load(solve(stuck, 0.3)); rtol=1e-3)
end

@testset "the first of several is not taken alone quietly" begin
    @test_logs (:warn, r"only bead 0") add_rigid_body!(dimer(), 1)
    tied = dimer()
    first = add_linkers!(tied, [1, 2], [0, 0], 5)
    @test_logs (:warn, r"only linker 1") set_linkers!(tied, first; stiffness=0.5)
    @test_logs add_rigid_body!(set_linkers!(tied, first; stiffness=[0.5]), [1])
end

@testset "one call for each fit" begin
    water, overtones, time = Domain(:wall, Inf, Inf, 0.89e-3, 997.05), [3, 5, 7, 9], 0:19
    spheres = fix!(fix!(Analysis(:spheres), "radius", 30e-9), "particle_density", 1050)
    made = simulate_shifts(spheres, water, 5e6, overtones, 0.1 * (time .> 9))
    run = Recording(5e6, time, overtones, made.df_per_n, made.dd)
    fit = fit_spheres(run; particle_density=1050, baseline=(0, 9), window=(10, 19), average=true)
    @test isapprox(finding(fit, "radius").value, 30e-9; rtol=1e-2)
    @test occursin(r"radius +30.0 ± [\d.]+ nm", repr("text/plain", fit))

    mktempdir() do folder
        path = joinpath(folder, "film é.csv")
        write(path, "time_s,f3/n (Hz),D3 (1e-6)\n" * join("$t,$(5000000 - 25 * (t > 99)),150\n" for t in 0:199))
        film = fit_film(path; modulus=1e11, phase=0, follow=:thickness => 1e-9)
        @test isapprox(history(film, "mass").values[end], 440e-8; rtol=1e-3)
    end

    # The spectrum of a damped oscillator, with a ripple in place of its noise.
    f, k, f0, q = 500:500:80e3, 0.05, 24e3, 2
    psd = @. 2 * 1.380649e-23 * 298.15 / (pi * k * f0 * q) / ((1 - (f / f0)^2)^2 + (f / f0 / q)^2)
    lever = fit_spectrum(Spectrum(f, psd .* (1 .+ 0.05 * sin.((f / 500) .^ 2)); averages=800); sensitivity=1)
    @test isapprox(finding(lever, "stiffness").value, k; rtol=0.02)
end
