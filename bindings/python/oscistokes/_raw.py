"""The C declarations. Generated from include/oscistokes.h by `make bindings`."""

from ctypes import CFUNCTYPE, c_char_p, c_double, c_int32, c_int64, c_size_t, c_uint64, c_void_p

from ._library import declare

osk_block_callback = CFUNCTYPE(c_int32, c_void_p, c_double, c_size_t, c_void_p)
osk_progress_callback = CFUNCTYPE(c_int32, c_void_p, c_int32, c_int64, c_int64, c_double)
osk_analysis_destroy = declare("osk_analysis_destroy", None, [c_void_p])
osk_analysis_create = declare("osk_analysis_create", c_int32, [c_int32, c_void_p])
osk_analysis_copy = declare("osk_analysis_copy", c_int32, [c_void_p, c_void_p])
osk_analysis_fix = declare("osk_analysis_fix", c_int32, [c_void_p, c_void_p, c_double])
osk_analysis_share = declare("osk_analysis_share", c_int32, [c_void_p, c_void_p, c_double])
osk_analysis_follow = declare("osk_analysis_follow", c_int32, [c_void_p, c_void_p, c_double])
osk_analysis_set_sampling = declare("osk_analysis_set_sampling", c_int32, [c_void_p, c_int32, c_uint64])
osk_analysis_add_constant = declare(
    "osk_analysis_add_constant", c_int32, [c_void_p, c_int32, c_size_t, c_void_p, c_void_p]
)
osk_analysis_set_ensemble = declare("osk_analysis_set_ensemble", c_int32, [c_void_p, c_void_p])
osk_analysis_fit_recording = declare("osk_analysis_fit_recording", c_int32, [c_void_p, c_void_p, c_void_p])
osk_analysis_fit_spectrum = declare("osk_analysis_fit_spectrum", c_int32, [c_void_p, c_void_p, c_void_p])
osk_analysis_simulate_shifts = declare(
    "osk_analysis_simulate_shifts",
    c_int32,
    [c_void_p, c_void_p, c_double, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p],
)
osk_analysis_simulate_spectrum = declare(
    "osk_analysis_simulate_spectrum", c_int32, [c_void_p, c_void_p, c_size_t, c_void_p, c_double, c_void_p]
)
osk_add_beads = declare(
    "osk_add_beads", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_get_beads = declare("osk_get_beads", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p])
osk_set_positions = declare("osk_set_positions", c_int32, [c_void_p, c_int64, c_size_t, c_void_p])
osk_set_excess_masses = declare("osk_set_excess_masses", c_int32, [c_void_p, c_int64, c_size_t, c_void_p])
osk_set_forces = declare("osk_set_forces", c_int32, [c_void_p, c_int64, c_size_t, c_void_p])
osk_set_kernel = declare("osk_set_kernel", c_int32, [c_void_p, c_int32])
osk_add_blocks = declare(
    "osk_add_blocks", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_set_blocks = declare(
    "osk_set_blocks", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p]
)
osk_set_block_callback = declare("osk_set_block_callback", c_int32, [c_void_p, osk_block_callback, c_void_p])
osk_add_rigid_body = declare("osk_add_rigid_body", c_int32, [c_void_p, c_size_t, c_void_p, c_int32, c_void_p])
osk_move_body = declare("osk_move_body", c_int32, [c_void_p, c_int64, c_void_p])
osk_turn_body = declare("osk_turn_body", c_int32, [c_void_p, c_int64, c_void_p, c_void_p])
osk_get_body = declare("osk_get_body", c_int32, [c_void_p, c_int64, c_void_p, c_void_p])
osk_get_body_beads = declare("osk_get_body_beads", c_int32, [c_void_p, c_int64, c_size_t, c_void_p])
osk_add_body_linkers = declare(
    "osk_add_body_linkers",
    c_int32,
    [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_add_contacts = declare(
    "osk_add_contacts", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_set_contacts = declare("osk_set_contacts", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p])
osk_set_contact_power_law = declare(
    "osk_set_contact_power_law", c_int32, [c_void_p, c_int64, c_size_t, c_double, c_void_p]
)
osk_body_resistance = declare("osk_body_resistance", c_int32, [c_void_p, c_double, c_int64, c_void_p])
osk_add_body_springs = declare(
    "osk_add_body_springs",
    c_int32,
    [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_add_body_bead_springs = declare(
    "osk_add_body_bead_springs",
    c_int32,
    [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_set_body_springs = declare(
    "osk_set_body_springs", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_get_body_spring_ends = declare(
    "osk_get_body_spring_ends", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p]
)
osk_solution_body_spring_gradient = declare(
    "osk_solution_body_spring_gradient",
    c_int32,
    [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_add_body_traps = declare(
    "osk_add_body_traps", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_set_body_traps = declare(
    "osk_set_body_traps", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p]
)
osk_set_body_forces = declare(
    "osk_set_body_forces", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p]
)
osk_body_spectrum = declare(
    "osk_body_spectrum", c_int32, [c_void_p, c_double, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_body_susceptibility = declare(
    "osk_body_susceptibility", c_int32, [c_void_p, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p]
)
osk_shape_spectrum = declare(
    "osk_shape_spectrum",
    c_int32,
    [c_void_p, c_double, c_int64, c_int32, c_int32, c_size_t, c_void_p, c_void_p],
)
osk_shape_susceptibility = declare(
    "osk_shape_susceptibility",
    c_int32,
    [c_void_p, c_int64, c_int32, c_int32, c_size_t, c_void_p, c_void_p, c_void_p],
)
osk_add_springs = declare(
    "osk_add_springs", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_set_springs = declare(
    "osk_set_springs", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_get_spring_pairs = declare("osk_get_spring_pairs", c_int32, [c_void_p, c_int64, c_size_t, c_void_p])
osk_get_spring_vectors = declare("osk_get_spring_vectors", c_int32, [c_void_p, c_int64, c_size_t, c_void_p])
osk_get_linker_vectors = declare("osk_get_linker_vectors", c_int32, [c_void_p, c_int64, c_size_t, c_void_p])
osk_add_linkers = declare(
    "osk_add_linkers",
    c_int32,
    [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_get_linker_ends = declare(
    "osk_get_linker_ends", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p]
)
osk_set_linkers = declare(
    "osk_set_linkers",
    c_int32,
    [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_relax_bonds = declare("osk_relax_bonds", c_int32, [c_void_p])
osk_add_traps = declare("osk_add_traps", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p])
osk_set_traps = declare("osk_set_traps", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p])
osk_describe = declare("osk_describe", c_int32, [c_void_p, c_size_t, c_void_p])
osk_format_quantity = declare(
    "osk_format_quantity", c_int32, [c_double, c_double, c_void_p, c_size_t, c_void_p]
)
osk_cuda_device_count = declare("osk_cuda_device_count", c_int32, [c_void_p])
osk_cuda_device_info = declare("osk_cuda_device_info", c_int32, [c_int32, c_size_t, c_void_p, c_void_p])
osk_set_cuda_device = declare("osk_set_cuda_device", c_int32, [c_void_p, c_int32])
osk_add_cuda_folder = declare("osk_add_cuda_folder", c_int32, [c_void_p])
osk_estimate_device = declare(
    "osk_estimate_device", c_int32, [c_void_p, c_double, c_int32, c_void_p, c_void_p]
)
osk_last_device = declare("osk_last_device", c_int32, [c_void_p, c_void_p])
osk_solution_device = declare("osk_solution_device", c_int32, [c_void_p, c_void_p])
osk_domain_destroy = declare("osk_domain_destroy", None, [c_void_p])
osk_domain_create = declare(
    "osk_domain_create", c_int32, [c_int32, c_double, c_double, c_double, c_double, c_void_p]
)
osk_domain_copy = declare("osk_domain_copy", c_int32, [c_void_p, c_void_p])
osk_domain_clear = declare("osk_domain_clear", c_int32, [c_void_p])
osk_domain_count = declare("osk_domain_count", c_int32, [c_void_p, c_int32, c_void_p])
osk_doubt_single = declare("osk_doubt_single", c_int32, [c_void_p, c_int32, c_int64])
osk_get_cell = declare("osk_get_cell", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p])
osk_set_box = declare("osk_set_box", c_int32, [c_void_p, c_double, c_double])
osk_set_unwrapped = declare("osk_set_unwrapped", c_int32, [c_void_p, c_int32])
osk_set_wall_velocity = declare("osk_set_wall_velocity", c_int32, [c_void_p, c_void_p])
osk_set_number_density = declare("osk_set_number_density", c_int32, [c_void_p, c_double])
osk_ensemble_destroy = declare("osk_ensemble_destroy", None, [c_void_p])
osk_ensemble_gaussian_tether = declare(
    "osk_ensemble_gaussian_tether", c_int32, [c_double, c_double, c_double, c_int32, c_void_p]
)
osk_ensemble_tethers = declare("osk_ensemble_tethers", c_int32, [c_size_t, c_void_p, c_void_p, c_void_p])
osk_ensemble_frames = declare(
    "osk_ensemble_frames", c_int32, [c_size_t, c_size_t, c_void_p, c_int32, c_void_p]
)
osk_ensemble_frames_in_boxes = declare(
    "osk_ensemble_frames_in_boxes", c_int32, [c_size_t, c_size_t, c_void_p, c_void_p, c_int32, c_void_p]
)
osk_ensemble_load = declare("osk_ensemble_load", c_int32, [c_void_p, c_void_p, c_double, c_void_p, c_void_p])
osk_ensemble_sweep = declare(
    "osk_ensemble_sweep",
    c_int32,
    [c_void_p, c_void_p, c_double, c_double, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_ensemble_map = declare(
    "osk_ensemble_map",
    c_int32,
    [c_void_p, c_void_p, c_double, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p],
)
osk_add_exact_sphere = declare(
    "osk_add_exact_sphere", c_int32, [c_void_p, c_void_p, c_double, c_double, c_int32, c_void_p]
)
osk_add_sphere_on_contact = declare(
    "osk_add_sphere_on_contact",
    c_int32,
    [
        c_void_p,
        c_double,
        c_double,
        c_double,
        c_double,
        c_double,
        c_double,
        c_void_p,
        c_void_p,
        c_double,
        c_void_p,
    ],
)
osk_add_sphere_layer = declare(
    "osk_add_sphere_layer",
    c_int32,
    [c_void_p, c_size_t, c_double, c_double, c_uint64, c_int32, c_double, c_double, c_void_p],
)
osk_set_sphere_interior = declare("osk_set_sphere_interior", c_int32, [c_void_p, c_int64, c_double, c_double])
osk_set_sphere_membrane = declare(
    "osk_set_sphere_membrane", c_int32, [c_void_p, c_int64, c_void_p, c_void_p, c_double]
)
osk_set_sphere_tension = declare("osk_set_sphere_tension", c_int32, [c_void_p, c_int64, c_double])
osk_set_contact_radius = declare("osk_set_contact_radius", c_int32, [c_void_p, c_int64, c_double])
osk_set_sphere_density = declare("osk_set_sphere_density", c_int32, [c_void_p, c_int64, c_double])
osk_get_exact_spheres = declare(
    "osk_get_exact_spheres", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_solution_sphere_degrees = declare(
    "osk_solution_sphere_degrees", c_int32, [c_void_p, c_int64, c_void_p, c_void_p]
)
osk_solution_surface_velocities = declare(
    "osk_solution_surface_velocities", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p]
)
osk_solution_sphere_gradient = declare(
    "osk_solution_sphere_gradient",
    c_int32,
    [c_void_p, c_int64, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_solution_tension_gradient = declare(
    "osk_solution_tension_gradient", c_int32, [c_void_p, c_int64, c_void_p]
)
osk_analysis_counts = declare(
    "osk_analysis_counts", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_analysis_quantity = declare(
    "osk_analysis_quantity", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_analysis_finding = declare("osk_analysis_finding", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p])
osk_analysis_interval = declare("osk_analysis_interval", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p])
osk_analysis_history = declare(
    "osk_analysis_history", c_int32, [c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p]
)
osk_analysis_correlations = declare("osk_analysis_correlations", c_int32, [c_void_p, c_size_t, c_void_p])
osk_analysis_fitted_shifts = declare(
    "osk_analysis_fitted_shifts",
    c_int32,
    [
        c_void_p,
        c_size_t,
        c_size_t,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
    ],
)
osk_analysis_fitted_spectrum = declare(
    "osk_analysis_fitted_spectrum", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_fit_destroy = declare("osk_fit_destroy", None, [c_void_p])
osk_fit_create = declare(
    "osk_fit_create",
    c_int32,
    [
        c_double,
        c_double,
        c_int32,
        c_double,
        c_size_t,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
    ],
)
osk_fit_copy = declare("osk_fit_copy", c_int32, [c_void_p, c_void_p])
osk_fit_add_parameter = declare(
    "osk_fit_add_parameter", c_int32, [c_void_p, c_int32, c_size_t, c_void_p, c_double, c_void_p]
)
osk_fit_run = declare("osk_fit_run", c_int32, [c_void_p, c_void_p, c_void_p])
osk_fit_counts = declare("osk_fit_counts", c_int32, [c_void_p, c_void_p, c_void_p])
osk_fit_parameters = declare(
    "osk_fit_parameters", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_fit_residuals = declare("osk_fit_residuals", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p])
osk_set_fluid = declare("osk_set_fluid", c_int32, [c_void_p, c_double, c_double])
osk_set_complex_viscosity = declare("osk_set_complex_viscosity", c_int32, [c_void_p, c_void_p])
osk_set_maxwell_viscosity = declare(
    "osk_set_maxwell_viscosity", c_int32, [c_void_p, c_double, c_size_t, c_void_p, c_void_p]
)
osk_set_power_law_viscosity = declare(
    "osk_set_power_law_viscosity", c_int32, [c_void_p, c_double, c_double, c_double, c_double]
)
osk_set_viscosity_table = declare(
    "osk_set_viscosity_table", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_get_fluid = declare("osk_get_fluid", c_int32, [c_void_p, c_double, c_void_p, c_void_p])
osk_solution_gradient_counts = declare(
    "osk_solution_gradient_counts", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_solution_spring_gradient = declare(
    "osk_solution_spring_gradient", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_solution_spring_transverse_gradient = declare(
    "osk_solution_spring_transverse_gradient", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_solution_linker_gradient = declare(
    "osk_solution_linker_gradient", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_solution_linker_transverse_gradient = declare(
    "osk_solution_linker_transverse_gradient", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_solution_contact_gradient = declare(
    "osk_solution_contact_gradient", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_solution_mass_gradient = declare("osk_solution_mass_gradient", c_int32, [c_void_p, c_size_t, c_void_p])
osk_mean_destroy = declare("osk_mean_destroy", None, [c_void_p])
osk_mean_create = declare("osk_mean_create", c_int32, [c_double, c_double, c_size_t, c_void_p, c_void_p])
osk_mean_copy = declare("osk_mean_copy", c_int32, [c_void_p, c_void_p])
osk_mean_add_frame = declare("osk_mean_add_frame", c_int32, [c_void_p, c_void_p])
osk_mean_add_shifts = declare("osk_mean_add_shifts", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p])
osk_mean_counts = declare("osk_mean_counts", c_int32, [c_void_p, c_void_p, c_void_p])
osk_mean_shifts = declare(
    "osk_mean_shifts", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_spectrum_destroy = declare("osk_spectrum_destroy", None, [c_void_p])
osk_read_spectrum = declare(
    "osk_read_spectrum", c_int32, [c_void_p, c_void_p, c_double, c_double, c_int32, c_void_p, c_void_p]
)
osk_spectrum_create = declare(
    "osk_spectrum_create", c_int32, [c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_series_spectrum = declare("osk_series_spectrum", c_int32, [c_size_t, c_void_p, c_double, c_void_p])
osk_spectrum_copy = declare("osk_spectrum_copy", c_int32, [c_void_p, c_void_p])
osk_spectrum_counts = declare("osk_spectrum_counts", c_int32, [c_void_p, c_void_p, c_void_p])
osk_spectrum_notes = declare("osk_spectrum_notes", c_int32, [c_void_p, c_size_t, c_void_p])
osk_spectrum_set_band = declare("osk_spectrum_set_band", c_int32, [c_void_p, c_double, c_double])
osk_spectrum_add_exclusion = declare("osk_spectrum_add_exclusion", c_int32, [c_void_p, c_double, c_double])
osk_spectrum_set_blocking = declare("osk_spectrum_set_blocking", c_int32, [c_void_p, c_int64])
osk_spectrum_set_aliasing = declare("osk_spectrum_set_aliasing", c_int32, [c_void_p, c_double])
osk_spectrum_points = declare(
    "osk_spectrum_points", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p]
)
osk_qcm_sweep = declare(
    "osk_qcm_sweep",
    c_int32,
    [c_void_p, c_double, c_double, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_qcm_shifts = declare(
    "osk_qcm_shifts",
    c_int32,
    [c_double, c_double, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_recording_destroy = declare("osk_recording_destroy", None, [c_void_p])
osk_read_recording = declare(
    "osk_read_recording",
    c_int32,
    [c_void_p, c_int32, c_double, c_int32, c_int32, c_double, c_int32, c_void_p, c_void_p],
)
osk_read_recording_columns = declare(
    "osk_read_recording_columns",
    c_int32,
    [c_void_p, c_void_p, c_int32, c_double, c_int32, c_int32, c_double, c_int32, c_void_p, c_void_p],
)
osk_recording_create = declare(
    "osk_recording_create",
    c_int32,
    [c_double, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_recording_copy = declare("osk_recording_copy", c_int32, [c_void_p, c_void_p])
osk_recording_counts = declare(
    "osk_recording_counts", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_recording_notes = declare("osk_recording_notes", c_int32, [c_void_p, c_size_t, c_void_p])
osk_recording_overview = declare(
    "osk_recording_overview",
    c_int32,
    [c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_recording_sensors = declare("osk_recording_sensors", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p])
osk_recording_get_window = declare(
    "osk_recording_get_window", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_recording_set_baseline = declare(
    "osk_recording_set_baseline", c_int32, [c_void_p, c_double, c_double, c_int32]
)
osk_recording_find_baseline = declare("osk_recording_find_baseline", c_int32, [c_void_p, c_double, c_double])
osk_recording_set_reference = declare("osk_recording_set_reference", c_int32, [c_void_p, c_void_p])
osk_recording_set_window = declare(
    "osk_recording_set_window", c_int32, [c_void_p, c_double, c_double, c_int32]
)
osk_recording_set_overtones = declare("osk_recording_set_overtones", c_int32, [c_void_p, c_size_t, c_void_p])
osk_recording_set_noise = declare(
    "osk_recording_set_noise", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_recording_set_instrument_errors = declare(
    "osk_recording_set_instrument_errors",
    c_int32,
    [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_recording_shifts = declare(
    "osk_recording_shifts", c_int32, [c_void_p, c_size_t, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_recording_window_mean = declare(
    "osk_recording_window_mean",
    c_int32,
    [c_void_p, c_double, c_double, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p],
)
osk_recording_sauerbrey_mass = declare(
    "osk_recording_sauerbrey_mass", c_int32, [c_void_p, c_size_t, c_void_p]
)
osk_domain_byte_count = declare("osk_domain_byte_count", c_int32, [c_void_p, c_void_p])
osk_domain_to_bytes = declare("osk_domain_to_bytes", c_int32, [c_void_p, c_size_t, c_void_p])
osk_domain_from_bytes = declare("osk_domain_from_bytes", c_int32, [c_size_t, c_void_p, c_void_p])
osk_solution_byte_count = declare("osk_solution_byte_count", c_int32, [c_void_p, c_void_p])
osk_solution_to_bytes = declare("osk_solution_to_bytes", c_int32, [c_void_p, c_size_t, c_void_p])
osk_solution_from_bytes = declare("osk_solution_from_bytes", c_int32, [c_size_t, c_void_p, c_void_p])
osk_ensemble_byte_count = declare("osk_ensemble_byte_count", c_int32, [c_void_p, c_void_p])
osk_ensemble_to_bytes = declare("osk_ensemble_to_bytes", c_int32, [c_void_p, c_size_t, c_void_p])
osk_ensemble_from_bytes = declare("osk_ensemble_from_bytes", c_int32, [c_size_t, c_void_p, c_void_p])
osk_mean_byte_count = declare("osk_mean_byte_count", c_int32, [c_void_p, c_void_p])
osk_mean_to_bytes = declare("osk_mean_to_bytes", c_int32, [c_void_p, c_size_t, c_void_p])
osk_mean_from_bytes = declare("osk_mean_from_bytes", c_int32, [c_size_t, c_void_p, c_void_p])
osk_set_tolerance = declare("osk_set_tolerance", c_int32, [c_void_p, c_double])
osk_set_engine = declare("osk_set_engine", c_int32, [c_void_p, c_int32])
osk_set_device = declare("osk_set_device", c_int32, [c_void_p, c_int32])
osk_set_threads = declare("osk_set_threads", c_int32, [c_void_p, c_int32])
osk_set_memory_limit = declare("osk_set_memory_limit", c_int32, [c_void_p, c_double])
osk_get_memory_limit = declare("osk_get_memory_limit", c_int32, [c_void_p, c_void_p])
osk_set_method = declare("osk_set_method", c_int32, [c_void_p, c_int32])
osk_set_anderson = declare("osk_set_anderson", c_int32, [c_void_p, c_int32, c_double, c_int32])
osk_set_product_limit = declare("osk_set_product_limit", c_int32, [c_void_p, c_int64])
osk_get_settings = declare(
    "osk_get_settings",
    c_int32,
    [
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
        c_void_p,
    ],
)
osk_set_progress = declare("osk_set_progress", c_int32, [c_void_p, osk_progress_callback, c_void_p])
osk_estimate = declare("osk_estimate", c_int32, [c_void_p, c_double, c_int32, c_void_p, c_void_p, c_void_p])
osk_grid = declare("osk_grid", c_int32, [c_void_p, c_double, c_void_p, c_void_p, c_void_p, c_void_p])
osk_add_sphere = declare(
    "osk_add_sphere", c_int32, [c_void_p, c_void_p, c_double, c_double, c_int32, c_int32, c_void_p]
)
osk_add_icosphere = declare(
    "osk_add_icosphere",
    c_int32,
    [c_void_p, c_void_p, c_double, c_double, c_int32, c_int32, c_int32, c_void_p],
)
osk_add_elastic_sphere = declare(
    "osk_add_elastic_sphere",
    c_int32,
    [c_void_p, c_void_p, c_double, c_double, c_int32, c_int32, c_double, c_double, c_void_p],
)
osk_add_truncated_sphere = declare(
    "osk_add_truncated_sphere", c_int32, [c_void_p, c_void_p, c_double, c_double, c_int32, c_int32, c_void_p]
)
osk_add_ellipsoid = declare(
    "osk_add_ellipsoid",
    c_int32,
    [c_void_p, c_void_p, c_void_p, c_void_p, c_double, c_int32, c_int32, c_void_p],
)
osk_add_rod = declare(
    "osk_add_rod", c_int32, [c_void_p, c_void_p, c_void_p, c_double, c_double, c_int32, c_int32, c_void_p]
)
osk_add_chain = declare(
    "osk_add_chain",
    c_int32,
    [c_void_p, c_void_p, c_void_p, c_size_t, c_double, c_double, c_double, c_double, c_void_p],
)
osk_add_network = declare(
    "osk_add_network",
    c_int32,
    [c_void_p, c_size_t, c_void_p, c_double, c_double, c_double, c_void_p, c_void_p],
)
osk_place_discs = declare(
    "osk_place_discs", c_int32, [c_double, c_double, c_double, c_size_t, c_uint64, c_void_p]
)
osk_solution_destroy = declare("osk_solution_destroy", None, [c_void_p])
osk_solution_impedance = declare("osk_solution_impedance", c_int32, [c_void_p, c_void_p])
osk_solution_impedance_parts = declare(
    "osk_solution_impedance_parts", c_int32, [c_void_p, c_void_p, c_void_p]
)
osk_solution_bare_impedance = declare("osk_solution_bare_impedance", c_int32, [c_void_p, c_void_p])
osk_solution_load = declare("osk_solution_load", c_int32, [c_void_p, c_void_p])
osk_solution_wall_force = declare("osk_solution_wall_force", c_int32, [c_void_p, c_void_p])
osk_solution_counts = declare("osk_solution_counts", c_int32, [c_void_p, c_void_p, c_void_p])
osk_solution_velocities = declare("osk_solution_velocities", c_int32, [c_void_p, c_size_t, c_void_p])
osk_solution_induced_forces = declare("osk_solution_induced_forces", c_int32, [c_void_p, c_size_t, c_void_p])
osk_solution_bodies = declare(
    "osk_solution_bodies", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_solution_products = declare("osk_solution_products", c_int32, [c_void_p, c_void_p])
osk_solution_method = declare("osk_solution_method", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p])
osk_solution_unresolved = declare("osk_solution_unresolved", c_int32, [c_void_p, c_void_p])
osk_solution_flow = declare(
    "osk_solution_flow", c_int32, [c_void_p, c_size_t, c_void_p, c_int32, c_void_p, c_void_p]
)
osk_solve = declare("osk_solve", c_int32, [c_void_p, c_double, c_void_p])
osk_solve_mobility = declare("osk_solve_mobility", c_int32, [c_void_p, c_double, c_void_p])
osk_solve_iterative = declare("osk_solve_iterative", c_int32, [c_void_p, c_double, c_void_p])
osk_last_residual = declare("osk_last_residual", c_int32, [c_void_p, c_void_p, c_void_p])
osk_mobility_apply = declare(
    "osk_mobility_apply", c_int32, [c_void_p, c_double, c_size_t, c_void_p, c_void_p]
)
osk_mobility_apply_many = declare(
    "osk_mobility_apply_many", c_int32, [c_void_p, c_double, c_size_t, c_size_t, c_void_p, c_void_p]
)
osk_mobility_matrix = declare("osk_mobility_matrix", c_int32, [c_void_p, c_double, c_size_t, c_void_p])
osk_thermal_spectrum = declare(
    "osk_thermal_spectrum", c_int32, [c_void_p, c_double, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_susceptibility = declare(
    "osk_susceptibility", c_int32, [c_void_p, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p]
)
osk_set_interpolation = declare("osk_set_interpolation", c_int32, [c_void_p, c_int32])
osk_rigid_mode = declare(
    "osk_rigid_mode", c_int32, [c_void_p, c_size_t, c_void_p, c_int32, c_size_t, c_void_p]
)
osk_last_error = declare("osk_last_error", c_char_p, [])
osk_version = declare("osk_version", c_char_p, [])
osk_analysis_goodness = declare(
    "osk_analysis_goodness", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]
)
osk_analysis_misfit = declare("osk_analysis_misfit", c_int32, [c_void_p, c_void_p, c_void_p, c_void_p])
osk_analysis_choice = declare(
    "osk_analysis_choice", c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p]
)
osk_analysis_profile = declare(
    "osk_analysis_profile", c_int32, [c_void_p, c_int64, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p]
)
osk_last_warning_flags = declare("osk_last_warning_flags", c_int32, [])
osk_last_warnings = declare("osk_last_warnings", c_char_p, [])
