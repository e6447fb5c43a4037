# Generated from include/oscistokes.h by `make bindings`.

function osk_analysis_destroy(analysis)
    ccall((:osk_analysis_destroy, library), Cvoid, (Ptr{Cvoid},), analysis)
end

function osk_analysis_create(sample, out)
    @gc_safe ccall((:osk_analysis_create, library), Int32, (Int32, Ptr{Ptr{Cvoid}}), sample, out)
end

function osk_analysis_copy(analysis, duplicate)
    @gc_safe ccall((:osk_analysis_copy, library), Int32, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), analysis,
        duplicate)
end

function osk_analysis_fix(analysis, name, value)
    @gc_safe ccall((:osk_analysis_fix, library), Int32, (Ptr{Cvoid}, Cstring, Cdouble), analysis, name,
        value)
end

function osk_analysis_share(analysis, name, start)
    @gc_safe ccall((:osk_analysis_share, library), Int32, (Ptr{Cvoid}, Cstring, Cdouble), analysis, name,
        start)
end

function osk_analysis_follow(analysis, name, start)
    @gc_safe ccall((:osk_analysis_follow, library), Int32, (Ptr{Cvoid}, Cstring, Cdouble), analysis,
        name, start)
end

function osk_analysis_set_sampling(analysis, placements, seed)
    @gc_safe ccall((:osk_analysis_set_sampling, library), Int32, (Ptr{Cvoid}, Int32, UInt64), analysis,
        placements, seed)
end

function osk_analysis_add_constant(analysis, quantity, n, members, name)
    @gc_safe ccall((:osk_analysis_add_constant, library), Int32, (Ptr{Cvoid}, Int32, Csize_t, Ptr{Int64},
        Cstring), analysis, quantity, n, members, name)
end

function osk_analysis_set_ensemble(analysis, ensemble)
    @gc_safe ccall((:osk_analysis_set_ensemble, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}), analysis,
        ensemble)
end

function osk_analysis_fit_recording(analysis, domain, recording)
    @gc_safe ccall((:osk_analysis_fit_recording, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}),
        analysis, domain, recording)
end

function osk_analysis_fit_spectrum(analysis, domain, spectrum)
    @gc_safe ccall((:osk_analysis_fit_spectrum, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}),
        analysis, domain, spectrum)
end

function osk_analysis_simulate_shifts(analysis, domain, f0, n_overtones, overtones, n, amounts, df_per_n,
    dd)
    @gc_safe ccall((:osk_analysis_simulate_shifts, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Cdouble,
        Csize_t, Ptr{Int32}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), analysis, domain, f0,
        n_overtones, overtones, n, amounts, df_per_n, dd)
end

function osk_analysis_simulate_spectrum(analysis, domain, n, frequency, sample_rate, psd)
    @gc_safe ccall((:osk_analysis_simulate_spectrum, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Csize_t,
        Ptr{Cdouble}, Cdouble, Ptr{Cdouble}), analysis, domain, n, frequency, sample_rate, psd)
end

function osk_add_beads(domain, n, xyz, radius, excess_mass, first)
    @gc_safe ccall((:osk_add_beads, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Int64}), domain, n, xyz, radius, excess_mass, first)
end

function osk_get_beads(domain, first, n, xyz, radius, excess_mass)
    @gc_safe ccall((:osk_get_beads, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}), domain, first, n, xyz, radius, excess_mass)
end

function osk_set_positions(domain, first, n, xyz)
    @gc_safe ccall((:osk_set_positions, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble}),
        domain, first, n, xyz)
end

function osk_set_excess_masses(domain, first, n, excess_mass)
    @gc_safe ccall((:osk_set_excess_masses, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble}),
        domain, first, n, excess_mass)
end

function osk_set_forces(domain, first, n, forces)
    @gc_safe ccall((:osk_set_forces, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{ComplexF64}),
        domain, first, n, forces)
end

function osk_set_kernel(domain, kernel)
    @gc_safe ccall((:osk_set_kernel, library), Int32, (Ptr{Cvoid}, Int32), domain, kernel)
end

function osk_add_blocks(domain, n, pairs, stiffness, friction, relaxation_time, first)
    @gc_safe ccall((:osk_add_blocks, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64}, Ptr{ComplexF64},
        Ptr{ComplexF64}, Ptr{Cdouble}, Ptr{Int64}), domain, n, pairs, stiffness, friction,
        relaxation_time, first)
end

function osk_set_blocks(domain, first, n, stiffness, friction, relaxation_time)
    @gc_safe ccall((:osk_set_blocks, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{ComplexF64},
        Ptr{ComplexF64}, Ptr{Cdouble}), domain, first, n, stiffness, friction, relaxation_time)
end

function osk_set_block_callback(domain, callback, user)
    ccall((:osk_set_block_callback, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}), domain,
        callback, user)
end

function osk_add_rigid_body(domain, n, beads, motion, body)
    @gc_safe ccall((:osk_add_rigid_body, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64}, Int32,
        Ptr{Int64}), domain, n, beads, motion, body)
end

function osk_move_body(domain, body, displacement)
    @gc_safe ccall((:osk_move_body, library), Int32, (Ptr{Cvoid}, Int64, Ptr{Cdouble}), domain, body,
        displacement)
end

function osk_turn_body(domain, body, rotation, pivot)
    @gc_safe ccall((:osk_turn_body, library), Int32, (Ptr{Cvoid}, Int64, Ptr{Cdouble}, Ptr{Cdouble}),
        domain, body, rotation, pivot)
end

function osk_get_body(domain, body, n_beads, centre)
    @gc_safe ccall((:osk_get_body, library), Int32, (Ptr{Cvoid}, Int64, Ptr{Int64}, Ptr{Cdouble}),
        domain, body, n_beads, centre)
end

function osk_get_body_beads(domain, body, n_beads, beads)
    @gc_safe ccall((:osk_get_body_beads, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Int64}),
        domain, body, n_beads, beads)
end

function osk_add_body_linkers(domain, n, bodies, xyz, anchor_xy, stiffness, friction, rest_length, first)
    @gc_safe ccall((:osk_add_body_linkers, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Int64}), domain, n,
        bodies, xyz, anchor_xy, stiffness, friction, rest_length, first)
end

function osk_add_contacts(domain, n, bodies, stiffness, friction, first)
    @gc_safe ccall((:osk_add_contacts, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64}, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Int64}), domain, n, bodies, stiffness, friction, first)
end

function osk_set_contacts(domain, first, n, stiffness, friction)
    @gc_safe ccall((:osk_set_contacts, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}), domain, first, n, stiffness, friction)
end

function osk_set_contact_power_law(domain, first, n, omega, loss_angle)
    @gc_safe ccall((:osk_set_contact_power_law, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Cdouble,
        Ptr{Cdouble}), domain, first, n, omega, loss_angle)
end

function osk_body_resistance(domain, omega, body, resistance)
    @gc_safe ccall((:osk_body_resistance, library), Int32, (Ptr{Cvoid}, Cdouble, Int64, Ptr{ComplexF64}),
        domain, omega, body, resistance)
end

function osk_add_body_springs(domain, n, bodies, xyz, partners, partner_xyz, stiffness, friction,
    rest_length, first)
    @gc_safe ccall((:osk_add_body_springs, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64},
        Ptr{Cdouble}, Ptr{Int64}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Int64}),
        domain, n, bodies, xyz, partners, partner_xyz, stiffness, friction, rest_length, first)
end

function osk_add_body_bead_springs(domain, n, bodies, xyz, beads, stiffness, friction, rest_length, first)
    @gc_safe ccall((:osk_add_body_bead_springs, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64},
        Ptr{Cdouble}, Ptr{Int64}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Int64}), domain, n,
        bodies, xyz, beads, stiffness, friction, rest_length, first)
end

function osk_set_body_springs(domain, first, n, stiffness, friction, transverse_friction, rest_length)
    @gc_safe ccall((:osk_set_body_springs, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), domain, first, n, stiffness, friction,
        transverse_friction, rest_length)
end

function osk_get_body_spring_ends(domain, first, n, xyz, partner_xyz)
    @gc_safe ccall((:osk_get_body_spring_ends, library), Int32, (Ptr{Cvoid}, Int64, Csize_t,
        Ptr{Cdouble}, Ptr{Cdouble}), domain, first, n, xyz, partner_xyz)
end

function osk_solution_body_spring_gradient(solution, first, n, d_stiffness, d_friction,
    d_transverse_friction, d_rest_length)
    @gc_safe ccall((:osk_solution_body_spring_gradient, library), Int32, (Ptr{Cvoid}, Int64, Csize_t,
        Ptr{ComplexF64}, Ptr{ComplexF64}, Ptr{ComplexF64}, Ptr{ComplexF64}), solution, first, n,
        d_stiffness, d_friction, d_transverse_friction, d_rest_length)
end

function osk_add_body_traps(domain, n, bodies, stiffness, friction, mass, first)
    @gc_safe ccall((:osk_add_body_traps, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64}, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Int64}), domain, n, bodies, stiffness, friction, mass, first)
end

function osk_set_body_traps(domain, first, n, stiffness, friction, mass)
    @gc_safe ccall((:osk_set_body_traps, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}), domain, first, n, stiffness, friction, mass)
end

function osk_set_body_forces(domain, first, n, forces, torques)
    @gc_safe ccall((:osk_set_body_forces, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{ComplexF64},
        Ptr{ComplexF64}), domain, first, n, forces, torques)
end

function osk_body_spectrum(domain, kT, n_bodies, weights, n, omega, psd)
    @gc_safe ccall((:osk_body_spectrum, library), Int32, (Ptr{Cvoid}, Cdouble, Csize_t, Ptr{Cdouble},
        Csize_t, Ptr{Cdouble}, Ptr{Cdouble}), domain, kT, n_bodies, weights, n, omega, psd)
end

function osk_body_susceptibility(domain, n_bodies, weights, n, omega, chi, solves)
    @gc_safe ccall((:osk_body_susceptibility, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble},
        Csize_t, Ptr{Cdouble}, Ptr{ComplexF64}, Ptr{Int64}), domain, n_bodies, weights, n, omega, chi,
        solves)
end

function osk_shape_spectrum(domain, kT, body, degree, order, n, omega, psd)
    @gc_safe ccall((:osk_shape_spectrum, library), Int32, (Ptr{Cvoid}, Cdouble, Int64, Int32, Int32,
        Csize_t, Ptr{Cdouble}, Ptr{Cdouble}), domain, kT, body, degree, order, n, omega, psd)
end

function osk_shape_susceptibility(domain, body, degree, order, n, omega, chi, solves)
    @gc_safe ccall((:osk_shape_susceptibility, library), Int32, (Ptr{Cvoid}, Int64, Int32, Int32,
        Csize_t, Ptr{Cdouble}, Ptr{ComplexF64}, Ptr{Int64}), domain, body, degree, order, n, omega, chi,
        solves)
end

function osk_add_springs(domain, n, pairs, stiffness, friction, rest_length, first)
    @gc_safe ccall((:osk_add_springs, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64}, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Int64}), domain, n, pairs, stiffness, friction, rest_length,
        first)
end

function osk_set_springs(domain, first, n, stiffness, friction, transverse_friction, rest_length)
    @gc_safe ccall((:osk_set_springs, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), domain, first, n, stiffness, friction,
        transverse_friction, rest_length)
end

function osk_get_spring_pairs(domain, first, n, pairs)
    @gc_safe ccall((:osk_get_spring_pairs, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Int64}),
        domain, first, n, pairs)
end

function osk_get_spring_vectors(domain, first, n, vectors)
    @gc_safe ccall((:osk_get_spring_vectors, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble}),
        domain, first, n, vectors)
end

function osk_get_linker_vectors(domain, first, n, vectors)
    @gc_safe ccall((:osk_get_linker_vectors, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble}),
        domain, first, n, vectors)
end

function osk_add_linkers(domain, n, beads, anchor_xy, stiffness, friction, rest_length, first)
    @gc_safe ccall((:osk_add_linkers, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64}, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Int64}), domain, n, beads, anchor_xy, stiffness,
        friction, rest_length, first)
end

function osk_get_linker_ends(domain, first, n, xyz, anchor_xy)
    @gc_safe ccall((:osk_get_linker_ends, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}), domain, first, n, xyz, anchor_xy)
end

function osk_set_linkers(domain, first, n, anchor_xy, stiffness, friction, transverse_friction,
    rest_length)
    @gc_safe ccall((:osk_set_linkers, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), domain, first, n, anchor_xy, stiffness,
        friction, transverse_friction, rest_length)
end

function osk_relax_bonds(domain)
    @gc_safe ccall((:osk_relax_bonds, library), Int32, (Ptr{Cvoid},), domain)
end

function osk_add_traps(domain, n, beads, stiffness_xyz, first)
    @gc_safe ccall((:osk_add_traps, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64}, Ptr{Cdouble},
        Ptr{Int64}), domain, n, beads, stiffness_xyz, first)
end

function osk_set_traps(domain, first, n, stiffness_xyz, friction_xyz, mass_xyz)
    @gc_safe ccall((:osk_set_traps, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}), domain, first, n, stiffness_xyz, friction_xyz, mass_xyz)
end

function osk_describe(handle, text_size, text)
    ccall((:osk_describe, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{UInt8}), handle, text_size, text)
end

function osk_format_quantity(value, standard_error, unit, text_size, words)
    @gc_safe ccall((:osk_format_quantity, library), Int32, (Cdouble, Cdouble, Cstring, Csize_t,
        Ptr{UInt8}), value, standard_error, unit, text_size, words)
end

function osk_cuda_device_count(count)
    @gc_safe ccall((:osk_cuda_device_count, library), Int32, (Ptr{Int32},), count)
end

function osk_cuda_device_info(device, name_size, name, bytes)
    @gc_safe ccall((:osk_cuda_device_info, library), Int32, (Int32, Csize_t, Ptr{UInt8}, Ptr{Cdouble}),
        device, name_size, name, bytes)
end

function osk_set_cuda_device(domain, device)
    @gc_safe ccall((:osk_set_cuda_device, library), Int32, (Ptr{Cvoid}, Int32), domain, device)
end

function osk_add_cuda_folder(path)
    @gc_safe ccall((:osk_add_cuda_folder, library), Int32, (Cstring,), path)
end

function osk_estimate_device(domain, omega, route, device, bytes)
    @gc_safe ccall((:osk_estimate_device, library), Int32, (Ptr{Cvoid}, Cdouble, Int32, Ptr{Int32},
        Ptr{Cdouble}), domain, omega, route, device, bytes)
end

function osk_last_device(domain, device)
    @gc_safe ccall((:osk_last_device, library), Int32, (Ptr{Cvoid}, Ptr{Int32}), domain, device)
end

function osk_solution_device(solution, device)
    @gc_safe ccall((:osk_solution_device, library), Int32, (Ptr{Cvoid}, Ptr{Int32}), solution, device)
end

function osk_domain_destroy(domain)
    ccall((:osk_domain_destroy, library), Cvoid, (Ptr{Cvoid},), domain)
end

function osk_domain_create(boundary, lx, ly, viscosity, density, out)
    @gc_safe ccall((:osk_domain_create, library), Int32, (Int32, Cdouble, Cdouble, Cdouble, Cdouble,
        Ptr{Ptr{Cvoid}}), boundary, lx, ly, viscosity, density, out)
end

function osk_domain_copy(domain, duplicate)
    @gc_safe ccall((:osk_domain_copy, library), Int32, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), domain, duplicate)
end

function osk_domain_clear(domain)
    @gc_safe ccall((:osk_domain_clear, library), Int32, (Ptr{Cvoid},), domain)
end

function osk_domain_count(domain, what, count)
    @gc_safe ccall((:osk_domain_count, library), Int32, (Ptr{Cvoid}, Int32, Ptr{Int64}), domain, what,
        count)
end

function osk_doubt_single(domain, what, part)
    @gc_safe ccall((:osk_doubt_single, library), Int32, (Ptr{Cvoid}, Int32, Int64), domain, what, part)
end

function osk_get_cell(domain, boundary, lx, ly)
    @gc_safe ccall((:osk_get_cell, library), Int32, (Ptr{Cvoid}, Ptr{Int32}, Ptr{Cdouble}, Ptr{Cdouble}),
        domain, boundary, lx, ly)
end

function osk_set_box(domain, lx, ly)
    @gc_safe ccall((:osk_set_box, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble), domain, lx, ly)
end

function osk_set_unwrapped(domain, unwrapped)
    @gc_safe ccall((:osk_set_unwrapped, library), Int32, (Ptr{Cvoid}, Int32), domain, unwrapped)
end

function osk_set_wall_velocity(domain, velocity)
    @gc_safe ccall((:osk_set_wall_velocity, library), Int32, (Ptr{Cvoid}, Ptr{ComplexF64}), domain,
        velocity)
end

function osk_set_number_density(domain, number_density)
    @gc_safe ccall((:osk_set_number_density, library), Int32, (Ptr{Cvoid}, Cdouble), domain,
        number_density)
end

function osk_ensemble_destroy(ensemble)
    ccall((:osk_ensemble_destroy, library), Cvoid, (Ptr{Cvoid},), ensemble)
end

function osk_ensemble_gaussian_tether(mean, deviation, min_height, order, ensemble)
    @gc_safe ccall((:osk_ensemble_gaussian_tether, library), Int32, (Cdouble, Cdouble, Cdouble, Int32,
        Ptr{Ptr{Cvoid}}), mean, deviation, min_height, order, ensemble)
end

function osk_ensemble_tethers(n, vectors, weights, ensemble)
    @gc_safe ccall((:osk_ensemble_tethers, library), Int32, (Csize_t, Ptr{Cdouble}, Ptr{Cdouble},
        Ptr{Ptr{Cvoid}}), n, vectors, weights, ensemble)
end

function osk_ensemble_frames(n_frames, n_beads, xyz, relax, ensemble)
    @gc_safe ccall((:osk_ensemble_frames, library), Int32, (Csize_t, Csize_t, Ptr{Cdouble}, Int32,
        Ptr{Ptr{Cvoid}}), n_frames, n_beads, xyz, relax, ensemble)
end

function osk_ensemble_frames_in_boxes(n_frames, n_beads, xyz, boxes, relax, ensemble)
    @gc_safe ccall((:osk_ensemble_frames_in_boxes, library), Int32, (Csize_t, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Int32, Ptr{Ptr{Cvoid}}), n_frames, n_beads, xyz, boxes, relax, ensemble)
end

function osk_ensemble_load(domain, ensemble, omega, load, standard_error)
    @gc_safe ccall((:osk_ensemble_load, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Cdouble,
        Ptr{ComplexF64}, Ptr{Cdouble}), domain, ensemble, omega, load, standard_error)
end

function osk_ensemble_sweep(domain, ensemble, f0, z_q, n, overtones, df_per_n, dd, df_per_n_error,
    dd_error)
    @gc_safe ccall((:osk_ensemble_sweep, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Cdouble, Cdouble,
        Csize_t, Ptr{Int32}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), domain, ensemble,
        f0, z_q, n, overtones, df_per_n, dd, df_per_n_error, dd_error)
end

function osk_ensemble_map(domain, ensemble, omega, n_stiffness, stiffness, n_friction, friction, loads)
    @gc_safe ccall((:osk_ensemble_map, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Cdouble, Csize_t,
        Ptr{Cdouble}, Csize_t, Ptr{Cdouble}, Ptr{ComplexF64}), domain, ensemble, omega, n_stiffness,
        stiffness, n_friction, friction, loads)
end

function osk_add_exact_sphere(domain, centre, radius, density, motion, body)
    @gc_safe ccall((:osk_add_exact_sphere, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Cdouble, Cdouble,
        Int32, Ptr{Int64}), domain, centre, radius, density, motion, body)
end

function osk_add_sphere_on_contact(domain, radius, density, shear, normal, bending, twist, friction, xy,
    gap, body)
    @gc_safe ccall((:osk_add_sphere_on_contact, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble, Cdouble,
        Cdouble, Cdouble, Cdouble, Ptr{Cdouble}, Ptr{Cdouble}, Cdouble, Ptr{Int64}), domain, radius,
        density, shear, normal, bending, twist, friction, xy, gap, body)
end

function osk_add_sphere_layer(domain, n, radius, density, seed, motion, gap, spacing, first)
    @gc_safe ccall((:osk_add_sphere_layer, library), Int32, (Ptr{Cvoid}, Csize_t, Cdouble, Cdouble,
        UInt64, Int32, Cdouble, Cdouble, Ptr{Int64}), domain, n, radius, density, seed, motion, gap,
        spacing, first)
end

function osk_set_sphere_interior(domain, body, shear_modulus, viscosity)
    @gc_safe ccall((:osk_set_sphere_interior, library), Int32, (Ptr{Cvoid}, Int64, Cdouble, Cdouble),
        domain, body, shear_modulus, viscosity)
end

function osk_set_sphere_membrane(domain, body, moduli, viscosities, mass_per_area)
    @gc_safe ccall((:osk_set_sphere_membrane, library), Int32, (Ptr{Cvoid}, Int64, Ptr{Cdouble},
        Ptr{Cdouble}, Cdouble), domain, body, moduli, viscosities, mass_per_area)
end

function osk_set_sphere_tension(domain, body, tension)
    @gc_safe ccall((:osk_set_sphere_tension, library), Int32, (Ptr{Cvoid}, Int64, Cdouble), domain, body,
        tension)
end

function osk_set_contact_radius(domain, body, radius)
    @gc_safe ccall((:osk_set_contact_radius, library), Int32, (Ptr{Cvoid}, Int64, Cdouble), domain, body,
        radius)
end

function osk_set_sphere_density(domain, body, density)
    @gc_safe ccall((:osk_set_sphere_density, library), Int32, (Ptr{Cvoid}, Int64, Cdouble), domain, body,
        density)
end

function osk_get_exact_spheres(domain, first, n, bodies, xyz, radius, density)
    @gc_safe ccall((:osk_get_exact_spheres, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Int64},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), domain, first, n, bodies, xyz, radius, density)
end

function osk_solution_sphere_degrees(solution, body, highest, coupled)
    @gc_safe ccall((:osk_solution_sphere_degrees, library), Int32, (Ptr{Cvoid}, Int64, Ptr{Int64},
        Ptr{Int64}), solution, body, highest, coupled)
end

function osk_solution_surface_velocities(solution, body, n, directions, velocities)
    @gc_safe ccall((:osk_solution_surface_velocities, library), Int32, (Ptr{Cvoid}, Int64, Csize_t,
        Ptr{Cdouble}, Ptr{ComplexF64}), solution, body, n, directions, velocities)
end

function osk_solution_sphere_gradient(solution, body, d_density, d_shear_modulus, d_viscosity,
    d_membrane_moduli, d_membrane_viscosities, d_mass_per_area)
    @gc_safe ccall((:osk_solution_sphere_gradient, library), Int32, (Ptr{Cvoid}, Int64, Ptr{ComplexF64},
        Ptr{ComplexF64}, Ptr{ComplexF64}, Ptr{ComplexF64}, Ptr{ComplexF64}, Ptr{ComplexF64}), solution,
        body, d_density, d_shear_modulus, d_viscosity, d_membrane_moduli, d_membrane_viscosities,
        d_mass_per_area)
end

function osk_solution_tension_gradient(solution, body, d_tension)
    @gc_safe ccall((:osk_solution_tension_gradient, library), Int32, (Ptr{Cvoid}, Int64,
        Ptr{ComplexF64}), solution, body, d_tension)
end

function osk_analysis_counts(analysis, n_quantities, n_fitted, n_points, n_overtones)
    @gc_safe ccall((:osk_analysis_counts, library), Int32, (Ptr{Cvoid}, Ptr{Int64}, Ptr{Int64},
        Ptr{Int64}, Ptr{Int64}), analysis, n_quantities, n_fitted, n_points, n_overtones)
end

function osk_analysis_quantity(analysis, place, text_size, name, unit, meaning, role)
    @gc_safe ccall((:osk_analysis_quantity, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{UInt8},
        Ptr{UInt8}, Ptr{UInt8}, Ptr{Int32}), analysis, place, text_size, name, unit, meaning, role)
end

function osk_analysis_finding(analysis, name, value, standard_error)
    @gc_safe ccall((:osk_analysis_finding, library), Int32, (Ptr{Cvoid}, Cstring, Ptr{Cdouble},
        Ptr{Cdouble}), analysis, name, value, standard_error)
end

function osk_analysis_interval(analysis, name, low, high)
    @gc_safe ccall((:osk_analysis_interval, library), Int32, (Ptr{Cvoid}, Cstring, Ptr{Cdouble},
        Ptr{Cdouble}), analysis, name, low, high)
end

function osk_analysis_history(analysis, name, n_points, time, values, standard_errors)
    @gc_safe ccall((:osk_analysis_history, library), Int32, (Ptr{Cvoid}, Cstring, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}), analysis, name, n_points, time, values, standard_errors)
end

function osk_analysis_correlations(analysis, n_fitted, matrix)
    @gc_safe ccall((:osk_analysis_correlations, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}),
        analysis, n_fitted, matrix)
end

function osk_analysis_fitted_shifts(analysis, n_points, n_overtones, time, overtones, df_per_n, dd,
    df_model, dd_model, df_residuals, dd_residuals)
    @gc_safe ccall((:osk_analysis_fitted_shifts, library), Int32, (Ptr{Cvoid}, Csize_t, Csize_t,
        Ptr{Cdouble}, Ptr{Int32}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble},
        Ptr{Cdouble}), analysis, n_points, n_overtones, time, overtones, df_per_n, dd, df_model,
        dd_model, df_residuals, dd_residuals)
end

function osk_analysis_fitted_spectrum(analysis, n_points, frequency, psd, model, residuals)
    @gc_safe ccall((:osk_analysis_fitted_spectrum, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), analysis, n_points, frequency, psd, model, residuals)
end

function osk_fit_destroy(fit)
    ccall((:osk_fit_destroy, library), Cvoid, (Ptr{Cvoid},), fit)
end

function osk_fit_create(f0, z_q, convention, dd_unit, n, overtones, df, df_sigma, dd, dd_sigma, out)
    @gc_safe ccall((:osk_fit_create, library), Int32, (Cdouble, Cdouble, Int32, Cdouble, Csize_t,
        Ptr{Int32}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Ptr{Cvoid}}), f0, z_q,
        convention, dd_unit, n, overtones, df, df_sigma, dd, dd_sigma, out)
end

function osk_fit_copy(fit, duplicate)
    @gc_safe ccall((:osk_fit_copy, library), Int32, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), fit, duplicate)
end

function osk_fit_add_parameter(fit, quantity, n, members, start, parameter)
    @gc_safe ccall((:osk_fit_add_parameter, library), Int32, (Ptr{Cvoid}, Int32, Csize_t, Ptr{Int64},
        Cdouble, Ptr{Int64}), fit, quantity, n, members, start, parameter)
end

function osk_fit_run(fit, domain, ensemble)
    @gc_safe ccall((:osk_fit_run, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}), fit, domain,
        ensemble)
end

function osk_fit_counts(fit, n_overtones, n_parameters)
    @gc_safe ccall((:osk_fit_counts, library), Int32, (Ptr{Cvoid}, Ptr{Int64}, Ptr{Int64}), fit,
        n_overtones, n_parameters)
end

function osk_fit_parameters(fit, n, values, standard_errors, correlations, determined)
    @gc_safe ccall((:osk_fit_parameters, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Int32}), fit, n, values, standard_errors, correlations,
        determined)
end

function osk_fit_residuals(fit, n, residuals, chi_square)
    @gc_safe ccall((:osk_fit_residuals, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}), fit, n, residuals, chi_square)
end

function osk_set_fluid(domain, viscosity, density)
    @gc_safe ccall((:osk_set_fluid, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble), domain, viscosity,
        density)
end

function osk_set_complex_viscosity(domain, viscosity)
    @gc_safe ccall((:osk_set_complex_viscosity, library), Int32, (Ptr{Cvoid}, Ptr{ComplexF64}), domain,
        viscosity)
end

function osk_set_maxwell_viscosity(domain, solvent_viscosity, n, viscosities, relaxation_times)
    @gc_safe ccall((:osk_set_maxwell_viscosity, library), Int32, (Ptr{Cvoid}, Cdouble, Csize_t,
        Ptr{Cdouble}, Ptr{Cdouble}), domain, solvent_viscosity, n, viscosities, relaxation_times)
end

function osk_set_power_law_viscosity(domain, solvent_viscosity, viscosity, reference_omega, exponent)
    @gc_safe ccall((:osk_set_power_law_viscosity, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble,
        Cdouble, Cdouble), domain, solvent_viscosity, viscosity, reference_omega, exponent)
end

function osk_set_viscosity_table(domain, n, omega, viscosities)
    @gc_safe ccall((:osk_set_viscosity_table, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble},
        Ptr{ComplexF64}), domain, n, omega, viscosities)
end

function osk_get_fluid(domain, omega, viscosity, density)
    @gc_safe ccall((:osk_get_fluid, library), Int32, (Ptr{Cvoid}, Cdouble, Ptr{ComplexF64},
        Ptr{Cdouble}), domain, omega, viscosity, density)
end

function osk_solution_gradient_counts(solution, n_springs, n_linkers, n_contacts)
    @gc_safe ccall((:osk_solution_gradient_counts, library), Int32, (Ptr{Cvoid}, Ptr{Int64}, Ptr{Int64},
        Ptr{Int64}), solution, n_springs, n_linkers, n_contacts)
end

function osk_solution_spring_gradient(solution, n_springs, d_stiffness, d_friction)
    @gc_safe ccall((:osk_solution_spring_gradient, library), Int32, (Ptr{Cvoid}, Csize_t,
        Ptr{ComplexF64}, Ptr{ComplexF64}), solution, n_springs, d_stiffness, d_friction)
end

function osk_solution_spring_transverse_gradient(solution, n_springs, d_transverse_friction,
    d_rest_length)
    @gc_safe ccall((:osk_solution_spring_transverse_gradient, library), Int32, (Ptr{Cvoid}, Csize_t,
        Ptr{ComplexF64}, Ptr{ComplexF64}), solution, n_springs, d_transverse_friction, d_rest_length)
end

function osk_solution_linker_gradient(solution, n_linkers, d_stiffness, d_friction)
    @gc_safe ccall((:osk_solution_linker_gradient, library), Int32, (Ptr{Cvoid}, Csize_t,
        Ptr{ComplexF64}, Ptr{ComplexF64}), solution, n_linkers, d_stiffness, d_friction)
end

function osk_solution_linker_transverse_gradient(solution, n_linkers, d_transverse_friction,
    d_rest_length)
    @gc_safe ccall((:osk_solution_linker_transverse_gradient, library), Int32, (Ptr{Cvoid}, Csize_t,
        Ptr{ComplexF64}, Ptr{ComplexF64}), solution, n_linkers, d_transverse_friction, d_rest_length)
end

function osk_solution_contact_gradient(solution, n_contacts, d_stiffness, d_friction)
    @gc_safe ccall((:osk_solution_contact_gradient, library), Int32, (Ptr{Cvoid}, Csize_t,
        Ptr{ComplexF64}, Ptr{ComplexF64}), solution, n_contacts, d_stiffness, d_friction)
end

function osk_solution_mass_gradient(solution, n_beads, d_mass)
    @gc_safe ccall((:osk_solution_mass_gradient, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{ComplexF64}),
        solution, n_beads, d_mass)
end

function osk_mean_destroy(mean)
    ccall((:osk_mean_destroy, library), Cvoid, (Ptr{Cvoid},), mean)
end

function osk_mean_create(f0, z_q, n, overtones, out)
    @gc_safe ccall((:osk_mean_create, library), Int32, (Cdouble, Cdouble, Csize_t, Ptr{Int32},
        Ptr{Ptr{Cvoid}}), f0, z_q, n, overtones, out)
end

function osk_mean_copy(mean, duplicate)
    @gc_safe ccall((:osk_mean_copy, library), Int32, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), mean, duplicate)
end

function osk_mean_add_frame(mean, domain)
    @gc_safe ccall((:osk_mean_add_frame, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}), mean, domain)
end

function osk_mean_add_shifts(mean, n, df_per_n, dd)
    @gc_safe ccall((:osk_mean_add_shifts, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}), mean, n, df_per_n, dd)
end

function osk_mean_counts(mean, n_frames, n_overtones)
    @gc_safe ccall((:osk_mean_counts, library), Int32, (Ptr{Cvoid}, Ptr{Int64}, Ptr{Int64}), mean,
        n_frames, n_overtones)
end

function osk_mean_shifts(mean, n, df_per_n, dd, df_per_n_error, dd_error, independent_frames)
    @gc_safe ccall((:osk_mean_shifts, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), mean, n, df_per_n, dd, df_per_n_error, dd_error,
        independent_frames)
end

function osk_spectrum_destroy(spectrum)
    ccall((:osk_spectrum_destroy, library), Cvoid, (Ptr{Cvoid},), spectrum)
end

function osk_read_spectrum(path, column, sample_rate, averages, decimal_mark, sheet, spectrum)
    @gc_safe ccall((:osk_read_spectrum, library), Int32, (Cstring, Cstring, Cdouble, Cdouble, Int32,
        Cstring, Ptr{Ptr{Cvoid}}), path, column, sample_rate, averages, decimal_mark, sheet, spectrum)
end

function osk_spectrum_create(n, frequency, psd, averages, out)
    @gc_safe ccall((:osk_spectrum_create, library), Int32, (Csize_t, Ptr{Cdouble}, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Ptr{Cvoid}}), n, frequency, psd, averages, out)
end

function osk_series_spectrum(n, samples, sample_rate, spectrum)
    @gc_safe ccall((:osk_series_spectrum, library), Int32, (Csize_t, Ptr{Cdouble}, Cdouble,
        Ptr{Ptr{Cvoid}}), n, samples, sample_rate, spectrum)
end

function osk_spectrum_copy(spectrum, duplicate)
    @gc_safe ccall((:osk_spectrum_copy, library), Int32, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), spectrum,
        duplicate)
end

function osk_spectrum_counts(spectrum, n_points, notes_size)
    @gc_safe ccall((:osk_spectrum_counts, library), Int32, (Ptr{Cvoid}, Ptr{Int64}, Ptr{Int64}),
        spectrum, n_points, notes_size)
end

function osk_spectrum_notes(spectrum, notes_size, sentences)
    @gc_safe ccall((:osk_spectrum_notes, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{UInt8}), spectrum,
        notes_size, sentences)
end

function osk_spectrum_set_band(spectrum, low, high)
    @gc_safe ccall((:osk_spectrum_set_band, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble), spectrum,
        low, high)
end

function osk_spectrum_add_exclusion(spectrum, low, high)
    @gc_safe ccall((:osk_spectrum_add_exclusion, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble),
        spectrum, low, high)
end

function osk_spectrum_set_blocking(spectrum, points)
    @gc_safe ccall((:osk_spectrum_set_blocking, library), Int32, (Ptr{Cvoid}, Int64), spectrum, points)
end

function osk_spectrum_set_aliasing(spectrum, sample_rate)
    @gc_safe ccall((:osk_spectrum_set_aliasing, library), Int32, (Ptr{Cvoid}, Cdouble), spectrum,
        sample_rate)
end

function osk_spectrum_points(spectrum, n, frequency, psd, averages)
    @gc_safe ccall((:osk_spectrum_points, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}), spectrum, n, frequency, psd, averages)
end

function osk_qcm_sweep(domain, f0, z_q, n, overtones, df, df_per_n, dgamma, dd, acoustic_ratio)
    @gc_safe ccall((:osk_qcm_sweep, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble, Csize_t, Ptr{Int32},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), domain, f0, z_q, n,
        overtones, df, df_per_n, dgamma, dd, acoustic_ratio)
end

function osk_qcm_shifts(f0, z_q, n, overtones, z, df, df_per_n, dgamma, dd, acoustic_ratio)
    @gc_safe ccall((:osk_qcm_shifts, library), Int32, (Cdouble, Cdouble, Csize_t, Ptr{Int32},
        Ptr{ComplexF64}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), f0, z_q,
        n, overtones, z, df, df_per_n, dgamma, dd, acoustic_ratio)
end

function osk_recording_destroy(recording)
    ccall((:osk_recording_destroy, library), Cvoid, (Ptr{Cvoid},), recording)
end

function osk_read_recording(path, sensor, f0, convention, dissipation, time_unit, decimal_mark, sheet,
    recording)
    @gc_safe ccall((:osk_read_recording, library), Int32, (Cstring, Int32, Cdouble, Int32, Int32,
        Cdouble, Int32, Cstring, Ptr{Ptr{Cvoid}}), path, sensor, f0, convention, dissipation, time_unit,
        decimal_mark, sheet, recording)
end

function osk_read_recording_columns(path, columns, sensor, f0, convention, dissipation, time_unit,
    decimal_mark, sheet, recording)
    @gc_safe ccall((:osk_read_recording_columns, library), Int32, (Cstring, Cstring, Int32, Cdouble,
        Int32, Int32, Cdouble, Int32, Cstring, Ptr{Ptr{Cvoid}}), path, columns, sensor, f0, convention,
        dissipation, time_unit, decimal_mark, sheet, recording)
end

function osk_recording_create(f0, n_times, time, n_overtones, overtones, df_per_n, dd, out)
    @gc_safe ccall((:osk_recording_create, library), Int32, (Cdouble, Csize_t, Ptr{Cdouble}, Csize_t,
        Ptr{Int32}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Ptr{Cvoid}}), f0, n_times, time, n_overtones,
        overtones, df_per_n, dd, out)
end

function osk_recording_copy(recording, duplicate)
    @gc_safe ccall((:osk_recording_copy, library), Int32, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), recording,
        duplicate)
end

function osk_recording_counts(recording, n_times, n_overtones, n_sensors, notes_size)
    @gc_safe ccall((:osk_recording_counts, library), Int32, (Ptr{Cvoid}, Ptr{Int64}, Ptr{Int64},
        Ptr{Int64}, Ptr{Int64}), recording, n_times, n_overtones, n_sensors, notes_size)
end

function osk_recording_notes(recording, notes_size, sentences)
    @gc_safe ccall((:osk_recording_notes, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{UInt8}), recording,
        notes_size, sentences)
end

function osk_recording_overview(recording, f0, baseline, n_overtones, overtones, fitted, df_sigma,
    dd_sigma)
    @gc_safe ccall((:osk_recording_overview, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Cdouble},
        Csize_t, Ptr{Int32}, Ptr{Int32}, Ptr{Cdouble}, Ptr{Cdouble}), recording, f0, baseline,
        n_overtones, overtones, fitted, df_sigma, dd_sigma)
end

function osk_recording_sensors(recording, n_sensors, numbers, own)
    @gc_safe ccall((:osk_recording_sensors, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64},
        Ptr{Int64}), recording, n_sensors, numbers, own)
end

function osk_recording_get_window(recording, window, average, zero)
    @gc_safe ccall((:osk_recording_get_window, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Int32},
        Ptr{Int32}), recording, window, average, zero)
end

function osk_recording_set_baseline(recording, start, finish, remove_drift)
    @gc_safe ccall((:osk_recording_set_baseline, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble, Int32),
        recording, start, finish, remove_drift)
end

function osk_recording_find_baseline(recording, viscosity, density)
    @gc_safe ccall((:osk_recording_find_baseline, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble),
        recording, viscosity, density)
end

function osk_recording_set_reference(recording, reference)
    @gc_safe ccall((:osk_recording_set_reference, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}), recording,
        reference)
end

function osk_recording_set_window(recording, start, finish, average)
    @gc_safe ccall((:osk_recording_set_window, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble, Int32),
        recording, start, finish, average)
end

function osk_recording_set_overtones(recording, n, overtones)
    @gc_safe ccall((:osk_recording_set_overtones, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int32}),
        recording, n, overtones)
end

function osk_recording_set_noise(recording, n, df_sigma, dd_sigma)
    @gc_safe ccall((:osk_recording_set_noise, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}), recording, n, df_sigma, dd_sigma)
end

function osk_recording_set_instrument_errors(recording, n, df_floor, df_share, dd_floor, dd_share)
    @gc_safe ccall((:osk_recording_set_instrument_errors, library), Int32, (Ptr{Cvoid}, Csize_t,
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), recording, n, df_floor, df_share,
        dd_floor, dd_share)
end

function osk_recording_shifts(recording, n_times, n_overtones, time, df_per_n, dd, spikes)
    @gc_safe ccall((:osk_recording_shifts, library), Int32, (Ptr{Cvoid}, Csize_t, Csize_t, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Int32}), recording, n_times, n_overtones, time, df_per_n, dd,
        spikes)
end

function osk_recording_window_mean(recording, start, finish, n_overtones, df_per_n, dd, df_per_n_error,
    dd_error)
    @gc_safe ccall((:osk_recording_window_mean, library), Int32, (Ptr{Cvoid}, Cdouble, Cdouble, Csize_t,
        Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}, Ptr{Cdouble}), recording, start, finish, n_overtones,
        df_per_n, dd, df_per_n_error, dd_error)
end

function osk_recording_sauerbrey_mass(recording, n_times, mass)
    @gc_safe ccall((:osk_recording_sauerbrey_mass, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}),
        recording, n_times, mass)
end

function osk_domain_byte_count(domain, byte_count)
    @gc_safe ccall((:osk_domain_byte_count, library), Int32, (Ptr{Cvoid}, Ptr{Int64}), domain, byte_count)
end

function osk_domain_to_bytes(domain, n, saved)
    @gc_safe ccall((:osk_domain_to_bytes, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{UInt8}), domain, n,
        saved)
end

function osk_domain_from_bytes(n, saved, domain)
    @gc_safe ccall((:osk_domain_from_bytes, library), Int32, (Csize_t, Ptr{UInt8}, Ptr{Ptr{Cvoid}}), n,
        saved, domain)
end

function osk_solution_byte_count(solution, byte_count)
    @gc_safe ccall((:osk_solution_byte_count, library), Int32, (Ptr{Cvoid}, Ptr{Int64}), solution,
        byte_count)
end

function osk_solution_to_bytes(solution, n, saved)
    @gc_safe ccall((:osk_solution_to_bytes, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{UInt8}), solution,
        n, saved)
end

function osk_solution_from_bytes(n, saved, solution)
    @gc_safe ccall((:osk_solution_from_bytes, library), Int32, (Csize_t, Ptr{UInt8}, Ptr{Ptr{Cvoid}}), n,
        saved, solution)
end

function osk_ensemble_byte_count(ensemble, byte_count)
    @gc_safe ccall((:osk_ensemble_byte_count, library), Int32, (Ptr{Cvoid}, Ptr{Int64}), ensemble,
        byte_count)
end

function osk_ensemble_to_bytes(ensemble, n, saved)
    @gc_safe ccall((:osk_ensemble_to_bytes, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{UInt8}), ensemble,
        n, saved)
end

function osk_ensemble_from_bytes(n, saved, ensemble)
    @gc_safe ccall((:osk_ensemble_from_bytes, library), Int32, (Csize_t, Ptr{UInt8}, Ptr{Ptr{Cvoid}}), n,
        saved, ensemble)
end

function osk_mean_byte_count(mean, byte_count)
    @gc_safe ccall((:osk_mean_byte_count, library), Int32, (Ptr{Cvoid}, Ptr{Int64}), mean, byte_count)
end

function osk_mean_to_bytes(mean, n, saved)
    @gc_safe ccall((:osk_mean_to_bytes, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{UInt8}), mean, n,
        saved)
end

function osk_mean_from_bytes(n, saved, mean)
    @gc_safe ccall((:osk_mean_from_bytes, library), Int32, (Csize_t, Ptr{UInt8}, Ptr{Ptr{Cvoid}}), n,
        saved, mean)
end

function osk_set_tolerance(domain, tolerance)
    @gc_safe ccall((:osk_set_tolerance, library), Int32, (Ptr{Cvoid}, Cdouble), domain, tolerance)
end

function osk_set_engine(domain, engine)
    @gc_safe ccall((:osk_set_engine, library), Int32, (Ptr{Cvoid}, Int32), domain, engine)
end

function osk_set_device(domain, device)
    @gc_safe ccall((:osk_set_device, library), Int32, (Ptr{Cvoid}, Int32), domain, device)
end

function osk_set_threads(domain, threads)
    @gc_safe ccall((:osk_set_threads, library), Int32, (Ptr{Cvoid}, Int32), domain, threads)
end

function osk_set_memory_limit(domain, bytes)
    @gc_safe ccall((:osk_set_memory_limit, library), Int32, (Ptr{Cvoid}, Cdouble), domain, bytes)
end

function osk_get_memory_limit(domain, bytes)
    @gc_safe ccall((:osk_get_memory_limit, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}), domain, bytes)
end

function osk_set_method(domain, method)
    @gc_safe ccall((:osk_set_method, library), Int32, (Ptr{Cvoid}, Int32), domain, method)
end

function osk_set_anderson(domain, depth, relaxation, period)
    @gc_safe ccall((:osk_set_anderson, library), Int32, (Ptr{Cvoid}, Int32, Cdouble, Int32), domain,
        depth, relaxation, period)
end

function osk_set_product_limit(domain, limit)
    @gc_safe ccall((:osk_set_product_limit, library), Int32, (Ptr{Cvoid}, Int64), domain, limit)
end

function osk_get_settings(domain, tolerance, engine, device, threads, method, anderson_depth,
    anderson_relaxation, anderson_period, product_limit, interpolation, kernel, unwrapped, wall_velocity,
    number_density)
    @gc_safe ccall((:osk_get_settings, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Int32},
        Ptr{Int32}, Ptr{Int64}, Ptr{Int32}, Ptr{Int64}, Ptr{Cdouble}, Ptr{Int64}, Ptr{Int64}, Ptr{Int32},
        Ptr{Int32}, Ptr{Int32}, Ptr{ComplexF64}, Ptr{Cdouble}), domain, tolerance, engine, device,
        threads, method, anderson_depth, anderson_relaxation, anderson_period, product_limit,
        interpolation, kernel, unwrapped, wall_velocity, number_density)
end

function osk_set_progress(domain, callback, user)
    ccall((:osk_set_progress, library), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}), domain, callback,
        user)
end

function osk_estimate(domain, omega, route, bytes, chosen_engine, chosen_route)
    @gc_safe ccall((:osk_estimate, library), Int32, (Ptr{Cvoid}, Cdouble, Int32, Ptr{Cdouble},
        Ptr{Int32}, Ptr{Int32}), domain, omega, route, bytes, chosen_engine, chosen_route)
end

function osk_grid(domain, omega, shape, slab, support, radius)
    @gc_safe ccall((:osk_grid, library), Int32, (Ptr{Cvoid}, Cdouble, Ptr{Int64}, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Cdouble}), domain, omega, shape, slab, support, radius)
end

function osk_add_sphere(domain, centre, radius, density, level, motion, body)
    @gc_safe ccall((:osk_add_sphere, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Cdouble, Cdouble, Int32,
        Int32, Ptr{Int64}), domain, centre, radius, density, level, motion, body)
end

function osk_add_icosphere(domain, centre, radius, density, level, construction, motion, body)
    @gc_safe ccall((:osk_add_icosphere, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Cdouble, Cdouble,
        Int32, Int32, Int32, Ptr{Int64}), domain, centre, radius, density, level, construction, motion,
        body)
end

function osk_add_elastic_sphere(domain, centre, radius, density, level, construction, stiffness,
    friction, members)
    @gc_safe ccall((:osk_add_elastic_sphere, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Cdouble,
        Cdouble, Int32, Int32, Cdouble, Cdouble, Ptr{Int64}), domain, centre, radius, density, level,
        construction, stiffness, friction, members)
end

function osk_add_truncated_sphere(domain, centre, radius, density, level, motion, body)
    @gc_safe ccall((:osk_add_truncated_sphere, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Cdouble,
        Cdouble, Int32, Int32, Ptr{Int64}), domain, centre, radius, density, level, motion, body)
end

function osk_add_ellipsoid(domain, centre, semi_axes, axes, density, level, motion, body)
    @gc_safe ccall((:osk_add_ellipsoid, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Cdouble},
        Ptr{Cdouble}, Cdouble, Int32, Int32, Ptr{Int64}), domain, centre, semi_axes, axes, density,
        level, motion, body)
end

function osk_add_rod(domain, start, finish, radius, density, level, motion, body)
    @gc_safe ccall((:osk_add_rod, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Cdouble}, Cdouble,
        Cdouble, Int32, Int32, Ptr{Int64}), domain, start, finish, radius, density, level, motion, body)
end

function osk_add_chain(domain, start, finish, n, radius, excess_mass, stiffness, friction, members)
    @gc_safe ccall((:osk_add_chain, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Cdouble}, Csize_t,
        Cdouble, Cdouble, Cdouble, Cdouble, Ptr{Int64}), domain, start, finish, n, radius, excess_mass,
        stiffness, friction, members)
end

function osk_add_network(domain, n, beads, cutoff, stiffness, friction, first, n_springs)
    @gc_safe ccall((:osk_add_network, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64}, Cdouble,
        Cdouble, Cdouble, Ptr{Int64}, Ptr{Int64}), domain, n, beads, cutoff, stiffness, friction, first,
        n_springs)
end

function osk_place_discs(lx, ly, radius, n, seed, xy)
    @gc_safe ccall((:osk_place_discs, library), Int32, (Cdouble, Cdouble, Cdouble, Csize_t, UInt64,
        Ptr{Cdouble}), lx, ly, radius, n, seed, xy)
end

function osk_solution_destroy(solution)
    ccall((:osk_solution_destroy, library), Cvoid, (Ptr{Cvoid},), solution)
end

function osk_solution_impedance(solution, z)
    @gc_safe ccall((:osk_solution_impedance, library), Int32, (Ptr{Cvoid}, Ptr{ComplexF64}), solution, z)
end

function osk_solution_impedance_parts(solution, contact, hydrodynamic)
    @gc_safe ccall((:osk_solution_impedance_parts, library), Int32, (Ptr{Cvoid}, Ptr{ComplexF64},
        Ptr{ComplexF64}), solution, contact, hydrodynamic)
end

function osk_solution_bare_impedance(solution, z)
    @gc_safe ccall((:osk_solution_bare_impedance, library), Int32, (Ptr{Cvoid}, Ptr{ComplexF64}),
        solution, z)
end

function osk_solution_load(solution, load)
    @gc_safe ccall((:osk_solution_load, library), Int32, (Ptr{Cvoid}, Ptr{ComplexF64}), solution, load)
end

function osk_solution_wall_force(solution, force)
    @gc_safe ccall((:osk_solution_wall_force, library), Int32, (Ptr{Cvoid}, Ptr{ComplexF64}), solution,
        force)
end

function osk_solution_counts(solution, n_beads, n_bodies)
    @gc_safe ccall((:osk_solution_counts, library), Int32, (Ptr{Cvoid}, Ptr{Int64}, Ptr{Int64}),
        solution, n_beads, n_bodies)
end

function osk_solution_velocities(solution, n_beads, velocities)
    @gc_safe ccall((:osk_solution_velocities, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{ComplexF64}),
        solution, n_beads, velocities)
end

function osk_solution_induced_forces(solution, n_beads, forces)
    @gc_safe ccall((:osk_solution_induced_forces, library), Int32, (Ptr{Cvoid}, Csize_t,
        Ptr{ComplexF64}), solution, n_beads, forces)
end

function osk_solution_bodies(solution, n_bodies, velocity, rotation, force, torque)
    @gc_safe ccall((:osk_solution_bodies, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{ComplexF64},
        Ptr{ComplexF64}, Ptr{ComplexF64}, Ptr{ComplexF64}), solution, n_bodies, velocity, rotation,
        force, torque)
end

function osk_solution_products(solution, count)
    @gc_safe ccall((:osk_solution_products, library), Int32, (Ptr{Cvoid}, Ptr{Int64}), solution, count)
end

function osk_solution_method(solution, engine, route, residual)
    @gc_safe ccall((:osk_solution_method, library), Int32, (Ptr{Cvoid}, Ptr{Int32}, Ptr{Int32},
        Ptr{Cdouble}), solution, engine, route, residual)
end

function osk_solution_unresolved(solution, flags)
    @gc_safe ccall((:osk_solution_unresolved, library), Int32, (Ptr{Cvoid}, Ptr{Int32}), solution, flags)
end

function osk_solution_flow(solution, n, xyz, total, velocity, pressure)
    @gc_safe ccall((:osk_solution_flow, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Int32,
        Ptr{ComplexF64}, Ptr{ComplexF64}), solution, n, xyz, total, velocity, pressure)
end

function osk_solve(domain, omega, solution)
    @gc_safe ccall((:osk_solve, library), Int32, (Ptr{Cvoid}, Cdouble, Ptr{Ptr{Cvoid}}), domain, omega,
        solution)
end

function osk_solve_mobility(domain, omega, solution)
    @gc_safe ccall((:osk_solve_mobility, library), Int32, (Ptr{Cvoid}, Cdouble, Ptr{Ptr{Cvoid}}), domain,
        omega, solution)
end

function osk_solve_iterative(domain, omega, solution)
    @gc_safe ccall((:osk_solve_iterative, library), Int32, (Ptr{Cvoid}, Cdouble, Ptr{Ptr{Cvoid}}),
        domain, omega, solution)
end

function osk_last_residual(domain, residual, products)
    @gc_safe ccall((:osk_last_residual, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Int64}), domain,
        residual, products)
end

function osk_mobility_apply(domain, omega, n_beads, forces, velocities)
    @gc_safe ccall((:osk_mobility_apply, library), Int32, (Ptr{Cvoid}, Cdouble, Csize_t, Ptr{ComplexF64},
        Ptr{ComplexF64}), domain, omega, n_beads, forces, velocities)
end

function osk_mobility_apply_many(domain, omega, n_vectors, n_beads, forces, velocities)
    @gc_safe ccall((:osk_mobility_apply_many, library), Int32, (Ptr{Cvoid}, Cdouble, Csize_t, Csize_t,
        Ptr{ComplexF64}, Ptr{ComplexF64}), domain, omega, n_vectors, n_beads, forces, velocities)
end

function osk_mobility_matrix(domain, omega, n_beads, mobility)
    @gc_safe ccall((:osk_mobility_matrix, library), Int32, (Ptr{Cvoid}, Cdouble, Csize_t,
        Ptr{ComplexF64}), domain, omega, n_beads, mobility)
end

function osk_thermal_spectrum(domain, kT, n_beads, weights_xyz, n, omega, psd)
    @gc_safe ccall((:osk_thermal_spectrum, library), Int32, (Ptr{Cvoid}, Cdouble, Csize_t, Ptr{Cdouble},
        Csize_t, Ptr{Cdouble}, Ptr{Cdouble}), domain, kT, n_beads, weights_xyz, n, omega, psd)
end

function osk_susceptibility(domain, n_beads, weights_xyz, n, omega, chi, solves)
    @gc_safe ccall((:osk_susceptibility, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Cdouble}, Csize_t,
        Ptr{Cdouble}, Ptr{ComplexF64}, Ptr{Int64}), domain, n_beads, weights_xyz, n, omega, chi, solves)
end

function osk_set_interpolation(domain, interpolate)
    @gc_safe ccall((:osk_set_interpolation, library), Int32, (Ptr{Cvoid}, Int32), domain, interpolate)
end

function osk_rigid_mode(domain, n, beads, mode, n_beads, weights_xyz)
    @gc_safe ccall((:osk_rigid_mode, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{Int64}, Int32, Csize_t,
        Ptr{Cdouble}), domain, n, beads, mode, n_beads, weights_xyz)
end

function osk_last_error()
    ccall((:osk_last_error, library), Cstring, ())
end

function osk_version()
    ccall((:osk_version, library), Cstring, ())
end

function osk_analysis_goodness(analysis, chi_square, freedom, error_scale, rejected)
    @gc_safe ccall((:osk_analysis_goodness, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Cdouble},
        Ptr{Cdouble}, Ptr{Int32}), analysis, chi_square, freedom, error_scale, rejected)
end

function osk_analysis_misfit(analysis, df_per_n, dd, grade)
    @gc_safe ccall((:osk_analysis_misfit, library), Int32, (Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Cdouble},
        Ptr{Int32}), analysis, df_per_n, dd, grade)
end

function osk_analysis_choice(analysis, text_size, model, reason, n_models)
    @gc_safe ccall((:osk_analysis_choice, library), Int32, (Ptr{Cvoid}, Csize_t, Ptr{UInt8}, Ptr{UInt8},
        Ptr{Int64}), analysis, text_size, model, reason, n_models)
end

function osk_analysis_profile(analysis, place, n, radius, text_size, model, chi_square)
    @gc_safe ccall((:osk_analysis_profile, library), Int32, (Ptr{Cvoid}, Int64, Csize_t, Ptr{Cdouble},
        Csize_t, Ptr{UInt8}, Ptr{Cdouble}), analysis, place, n, radius, text_size, model, chi_square)
end

function osk_last_warning_flags()
    ccall((:osk_last_warning_flags, library), Int32, ())
end

function osk_last_warnings()
    ccall((:osk_last_warnings, library), Cstring, ())
end
