/* Generated from include/oscistokes.h by `make bindings`. */
#include "gateway.h"

static const Parameter domain_create_parameters[] = {
    {"boundary", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"lx", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"ly", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"viscosity", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"out", ROLE_OUTPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t domain_create(void **a) {
    return osk_domain_create(*(int32_t *)a[0], *(double *)a[1], *(double *)a[2], *(double *)a[3],
        *(double *)a[4], a[5]);
}

static const Parameter domain_copy_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"duplicate", ROLE_OUTPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t domain_copy(void **a) {
    return osk_domain_copy(*(void **)a[0], a[1]);
}

static const Parameter domain_clear_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t domain_clear(void **a) {
    return osk_domain_clear(*(void **)a[0]);
}

static const Parameter domain_count_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"what", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"count", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t domain_count(void **a) {
    return osk_domain_count(*(void **)a[0], *(int32_t *)a[1], a[2]);
}

static const Parameter doubt_single_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"what", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"part", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t doubt_single(void **a) {
    return osk_doubt_single(*(void **)a[0], *(int32_t *)a[1], *(int64_t *)a[2]);
}

static const Parameter get_cell_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"boundary", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"lx", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"ly", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t get_cell(void **a) {
    return osk_get_cell(*(void **)a[0], a[1], a[2], a[3]);
}

static const Parameter set_fluid_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"viscosity", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_fluid(void **a) {
    return osk_set_fluid(*(void **)a[0], *(double *)a[1], *(double *)a[2]);
}

static const Parameter set_wall_velocity_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"velocity", ROLE_INPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{2, -1}}},
};
static int32_t set_wall_velocity(void **a) {
    return osk_set_wall_velocity(*(void **)a[0], a[1]);
}

static const Parameter set_number_density_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"number_density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_number_density(void **a) {
    return osk_set_number_density(*(void **)a[0], *(double *)a[1]);
}

static const Parameter set_box_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"lx", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"ly", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_box(void **a) {
    return osk_set_box(*(void **)a[0], *(double *)a[1], *(double *)a[2]);
}

static const Parameter set_unwrapped_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"unwrapped", ROLE_INPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
};
static int32_t set_unwrapped(void **a) {
    return osk_set_unwrapped(*(void **)a[0], *(int32_t *)a[1]);
}

static const Parameter set_complex_viscosity_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"viscosity", ROLE_INPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_complex_viscosity(void **a) {
    return osk_set_complex_viscosity(*(void **)a[0], a[1]);
}

static const Parameter set_maxwell_viscosity_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"solvent_viscosity", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"viscosities", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"relaxation_times", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t set_maxwell_viscosity(void **a) {
    return osk_set_maxwell_viscosity(*(void **)a[0], *(double *)a[1], *(size_t *)a[2], a[3], a[4]);
}

static const Parameter set_power_law_viscosity_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"solvent_viscosity", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"viscosity", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"reference_omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"exponent", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_power_law_viscosity(void **a) {
    return osk_set_power_law_viscosity(*(void **)a[0], *(double *)a[1], *(double *)a[2], *(double *)a[3],
        *(double *)a[4]);
}

static const Parameter set_viscosity_table_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"viscosities", ROLE_INPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t set_viscosity_table(void **a) {
    return osk_set_viscosity_table(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter get_fluid_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"viscosity", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t get_fluid(void **a) {
    return osk_get_fluid(*(void **)a[0], *(double *)a[1], a[2], a[3]);
}

static const Parameter add_beads_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"excess_mass", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_beads(void **a) {
    return osk_add_beads(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5]);
}

static const Parameter get_beads_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"xyz", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"radius", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"excess_mass", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t get_beads(void **a) {
    return osk_get_beads(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5]);
}

static const Parameter set_positions_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
};
static int32_t set_positions(void **a) {
    return osk_set_positions(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3]);
}

static const Parameter set_excess_masses_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"excess_mass", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t set_excess_masses(void **a) {
    return osk_set_excess_masses(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3]);
}

static const Parameter set_forces_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"forces", ROLE_INPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
};
static int32_t set_forces(void **a) {
    return osk_set_forces(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3]);
}

static const Parameter set_kernel_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"kernel", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t set_kernel(void **a) {
    return osk_set_kernel(*(void **)a[0], *(int32_t *)a[1]);
}

static const Parameter add_springs_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"pairs", ROLE_INPUT, KIND_INDEX, AS_INT64, 2, {{1, 1}, {2, -1}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"rest_length", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_springs(void **a) {
    return osk_add_springs(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5], a[6]);
}

static const Parameter set_springs_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"stiffness", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"transverse_friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"rest_length", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t set_springs(void **a) {
    return osk_set_springs(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5], a[6]);
}

static const Parameter get_spring_pairs_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"pairs", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 2, {{1, 2}, {2, -1}}},
};
static int32_t get_spring_pairs(void **a) {
    return osk_get_spring_pairs(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3]);
}

static const Parameter add_linkers_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"beads", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"anchor_xy", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {2, -1}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"rest_length", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_linkers(void **a) {
    return osk_add_linkers(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
}

static const Parameter set_linkers_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"anchor_xy", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {2, -1}}},
    {"stiffness", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"transverse_friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"rest_length", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t set_linkers(void **a) {
    return osk_set_linkers(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5], a[6],
        a[7]);
}

static const Parameter get_linker_ends_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"xyz", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"anchor_xy", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {2, -1}}},
};
static int32_t get_linker_ends(void **a) {
    return osk_get_linker_ends(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4]);
}

static const Parameter get_spring_vectors_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"vectors", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
};
static int32_t get_spring_vectors(void **a) {
    return osk_get_spring_vectors(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3]);
}

static const Parameter get_linker_vectors_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"vectors", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
};
static int32_t get_linker_vectors(void **a) {
    return osk_get_linker_vectors(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3]);
}

static const Parameter relax_bonds_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t relax_bonds(void **a) {
    return osk_relax_bonds(*(void **)a[0]);
}

static const Parameter add_traps_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"beads", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"stiffness_xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_traps(void **a) {
    return osk_add_traps(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4]);
}

static const Parameter set_traps_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"stiffness_xyz", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"friction_xyz", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"mass_xyz", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
};
static int32_t set_traps(void **a) {
    return osk_set_traps(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5]);
}

static const Parameter add_blocks_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"pairs", ROLE_INPUT, KIND_INDEX, AS_INT64, 2, {{1, 1}, {2, -1}}},
    {"stiffness", ROLE_OPTIONAL, KIND_COMPLEX, AS_DOUBLE, 3, {{1, 1}, {3, -1}, {3, -1}}},
    {"friction", ROLE_OPTIONAL, KIND_COMPLEX, AS_DOUBLE, 3, {{1, 1}, {3, -1}, {3, -1}}},
    {"relaxation_time", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_blocks(void **a) {
    return osk_add_blocks(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5], a[6]);
}

static const Parameter set_blocks_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"stiffness", ROLE_OPTIONAL, KIND_COMPLEX, AS_DOUBLE, 3, {{1, 2}, {3, -1}, {3, -1}}},
    {"friction", ROLE_OPTIONAL, KIND_COMPLEX, AS_DOUBLE, 3, {{1, 2}, {3, -1}, {3, -1}}},
    {"relaxation_time", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t set_blocks(void **a) {
    return osk_set_blocks(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5]);
}

static const Parameter add_rigid_body_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"beads", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"motion", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"body", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_rigid_body(void **a) {
    return osk_add_rigid_body(*(void **)a[0], *(size_t *)a[1], a[2], *(int32_t *)a[3], a[4]);
}

static const Parameter move_body_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"displacement", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
};
static int32_t move_body(void **a) {
    return osk_move_body(*(void **)a[0], *(int64_t *)a[1], a[2]);
}

static const Parameter turn_body_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"rotation", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"pivot", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
};
static int32_t turn_body(void **a) {
    return osk_turn_body(*(void **)a[0], *(int64_t *)a[1], a[2], a[3]);
}

static const Parameter get_body_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n_beads", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"centre", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
};
static int32_t get_body(void **a) {
    return osk_get_body(*(void **)a[0], *(int64_t *)a[1], a[2], a[3]);
}

static const Parameter get_body_beads_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n_beads", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"beads", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 1, {{1, 2}}},
};
static int32_t get_body_beads(void **a) {
    return osk_get_body_beads(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3]);
}

static const Parameter add_body_linkers_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"bodies", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"anchor_xy", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {2, -1}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"rest_length", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_body_linkers(void **a) {
    return osk_add_body_linkers(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5], a[6], a[7],
        a[8]);
}

static const Parameter add_contacts_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"bodies", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {4, -1}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {4, -1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_contacts(void **a) {
    return osk_add_contacts(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5]);
}

static const Parameter set_contacts_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"stiffness", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {4, -1}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {4, -1}}},
};
static int32_t set_contacts(void **a) {
    return osk_set_contacts(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4]);
}

static const Parameter set_contact_power_law_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"loss_angle", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {4, -1}}},
};
static int32_t set_contact_power_law(void **a) {
    return osk_set_contact_power_law(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], *(double *)a[3],
        a[4]);
}

static const Parameter body_resistance_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"resistance", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{6, -1}, {6, -1}}},
};
static int32_t body_resistance(void **a) {
    return osk_body_resistance(*(void **)a[0], *(double *)a[1], *(int64_t *)a[2], a[3]);
}

static const Parameter add_body_springs_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"bodies", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"partners", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"partner_xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"rest_length", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_body_springs(void **a) {
    return osk_add_body_springs(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5], a[6], a[7],
        a[8], a[9]);
}

static const Parameter add_body_bead_springs_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"bodies", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"beads", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"rest_length", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_body_bead_springs(void **a) {
    return osk_add_body_bead_springs(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5], a[6], a[7],
        a[8]);
}

static const Parameter set_body_springs_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"stiffness", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"transverse_friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"rest_length", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t set_body_springs(void **a) {
    return osk_set_body_springs(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5],
        a[6]);
}

static const Parameter get_body_spring_ends_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"xyz", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"partner_xyz", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
};
static int32_t get_body_spring_ends(void **a) {
    return osk_get_body_spring_ends(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4]);
}

static const Parameter add_body_traps_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"bodies", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {6, -1}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {6, -1}}},
    {"mass", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {6, -1}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_body_traps(void **a) {
    return osk_add_body_traps(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5], a[6]);
}

static const Parameter set_body_traps_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"stiffness", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {6, -1}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {6, -1}}},
    {"mass", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {6, -1}}},
};
static int32_t set_body_traps(void **a) {
    return osk_set_body_traps(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5]);
}

static const Parameter set_body_forces_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"forces", ROLE_OPTIONAL, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"torques", ROLE_OPTIONAL, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
};
static int32_t set_body_forces(void **a) {
    return osk_set_body_forces(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4]);
}

static const Parameter add_exact_sphere_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"centre", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"motion", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"body", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_exact_sphere(void **a) {
    return osk_add_exact_sphere(*(void **)a[0], a[1], *(double *)a[2], *(double *)a[3], *(int32_t *)a[4],
        a[5]);
}

static const Parameter add_sphere_on_contact_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"shear", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"normal", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"bending", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"twist", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"friction", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{4, -1}}},
    {"xy", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{2, -1}}},
    {"gap", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"body", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_sphere_on_contact(void **a) {
    return osk_add_sphere_on_contact(*(void **)a[0], *(double *)a[1], *(double *)a[2], *(double *)a[3],
        *(double *)a[4], *(double *)a[5], *(double *)a[6], a[7], a[8], *(double *)a[9], a[10]);
}

static const Parameter add_sphere_layer_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"seed", ROLE_INPUT, KIND_PLAIN, AS_SEED, 0, {{0, 0}}},
    {"motion", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"gap", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"spacing", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_sphere_layer(void **a) {
    return osk_add_sphere_layer(*(void **)a[0], *(size_t *)a[1], *(double *)a[2], *(double *)a[3],
        *(uint64_t *)a[4], *(int32_t *)a[5], *(double *)a[6], *(double *)a[7], a[8]);
}

static const Parameter set_sphere_interior_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"shear_modulus", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"viscosity", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_sphere_interior(void **a) {
    return osk_set_sphere_interior(*(void **)a[0], *(int64_t *)a[1], *(double *)a[2], *(double *)a[3]);
}

static const Parameter set_sphere_membrane_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"moduli", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"viscosities", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"mass_per_area", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_sphere_membrane(void **a) {
    return osk_set_sphere_membrane(*(void **)a[0], *(int64_t *)a[1], a[2], a[3], *(double *)a[4]);
}

static const Parameter set_sphere_tension_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"tension", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_sphere_tension(void **a) {
    return osk_set_sphere_tension(*(void **)a[0], *(int64_t *)a[1], *(double *)a[2]);
}

static const Parameter set_contact_radius_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_contact_radius(void **a) {
    return osk_set_contact_radius(*(void **)a[0], *(int64_t *)a[1], *(double *)a[2]);
}

static const Parameter set_sphere_density_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_sphere_density(void **a) {
    return osk_set_sphere_density(*(void **)a[0], *(int64_t *)a[1], *(double *)a[2]);
}

static const Parameter get_exact_spheres_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"bodies", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 1, {{1, 2}}},
    {"xyz", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"radius", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"density", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t get_exact_spheres(void **a) {
    return osk_get_exact_spheres(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5],
        a[6]);
}

static const Parameter add_sphere_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"centre", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"level", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"motion", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"body", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_sphere(void **a) {
    return osk_add_sphere(*(void **)a[0], a[1], *(double *)a[2], *(double *)a[3], *(int32_t *)a[4],
        *(int32_t *)a[5], a[6]);
}

static const Parameter add_icosphere_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"centre", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"level", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"construction", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"motion", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"body", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_icosphere(void **a) {
    return osk_add_icosphere(*(void **)a[0], a[1], *(double *)a[2], *(double *)a[3], *(int32_t *)a[4],
        *(int32_t *)a[5], *(int32_t *)a[6], a[7]);
}

static const Parameter add_truncated_sphere_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"centre", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"level", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"motion", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"body", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_truncated_sphere(void **a) {
    return osk_add_truncated_sphere(*(void **)a[0], a[1], *(double *)a[2], *(double *)a[3],
        *(int32_t *)a[4], *(int32_t *)a[5], a[6]);
}

static const Parameter add_ellipsoid_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"centre", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"semi_axes", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"axes", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 2, {{3, -1}, {3, -1}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"level", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"motion", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"body", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_ellipsoid(void **a) {
    return osk_add_ellipsoid(*(void **)a[0], a[1], a[2], a[3], *(double *)a[4], *(int32_t *)a[5],
        *(int32_t *)a[6], a[7]);
}

static const Parameter add_rod_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"start", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"finish", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"level", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"motion", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"body", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_rod(void **a) {
    return osk_add_rod(*(void **)a[0], a[1], a[2], *(double *)a[3], *(double *)a[4], *(int32_t *)a[5],
        *(int32_t *)a[6], a[7]);
}

static const Parameter add_elastic_sphere_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"centre", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"level", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"construction", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"friction", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"members", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 1, {{4, -1}}},
};
static int32_t add_elastic_sphere(void **a) {
    return osk_add_elastic_sphere(*(void **)a[0], a[1], *(double *)a[2], *(double *)a[3],
        *(int32_t *)a[4], *(int32_t *)a[5], *(double *)a[6], *(double *)a[7], a[8]);
}

static const Parameter add_chain_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"start", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"finish", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{3, -1}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"excess_mass", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"friction", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"members", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 1, {{4, -1}}},
};
static int32_t add_chain(void **a) {
    return osk_add_chain(*(void **)a[0], a[1], a[2], *(size_t *)a[3], *(double *)a[4], *(double *)a[5],
        *(double *)a[6], *(double *)a[7], a[8]);
}

static const Parameter add_network_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"beads", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"cutoff", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"friction", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"first", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n_springs", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t add_network(void **a) {
    return osk_add_network(*(void **)a[0], *(size_t *)a[1], a[2], *(double *)a[3], *(double *)a[4],
        *(double *)a[5], a[6], a[7]);
}

static const Parameter place_discs_parameters[] = {
    {"lx", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"ly", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"seed", ROLE_INPUT, KIND_PLAIN, AS_SEED, 0, {{0, 0}}},
    {"xy", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 3}, {2, -1}}},
};
static int32_t place_discs(void **a) {
    return osk_place_discs(*(double *)a[0], *(double *)a[1], *(double *)a[2], *(size_t *)a[3],
        *(uint64_t *)a[4], a[5]);
}

static const Parameter set_tolerance_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"tolerance", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_tolerance(void **a) {
    return osk_set_tolerance(*(void **)a[0], *(double *)a[1]);
}

static const Parameter set_engine_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"engine", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t set_engine(void **a) {
    return osk_set_engine(*(void **)a[0], *(int32_t *)a[1]);
}

static const Parameter set_device_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"device", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t set_device(void **a) {
    return osk_set_device(*(void **)a[0], *(int32_t *)a[1]);
}

static const Parameter set_threads_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"threads", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t set_threads(void **a) {
    return osk_set_threads(*(void **)a[0], *(int32_t *)a[1]);
}

static const Parameter set_memory_limit_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"bytes", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t set_memory_limit(void **a) {
    return osk_set_memory_limit(*(void **)a[0], *(double *)a[1]);
}

static const Parameter get_memory_limit_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"bytes", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t get_memory_limit(void **a) {
    return osk_get_memory_limit(*(void **)a[0], a[1]);
}

static const Parameter set_method_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"method", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t set_method(void **a) {
    return osk_set_method(*(void **)a[0], *(int32_t *)a[1]);
}

static const Parameter set_anderson_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"depth", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"relaxation", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"period", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t set_anderson(void **a) {
    return osk_set_anderson(*(void **)a[0], *(int32_t *)a[1], *(double *)a[2], *(int32_t *)a[3]);
}

static const Parameter set_product_limit_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"limit", ROLE_INPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t set_product_limit(void **a) {
    return osk_set_product_limit(*(void **)a[0], *(int64_t *)a[1]);
}

static const Parameter set_interpolation_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"interpolate", ROLE_INPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
};
static int32_t set_interpolation(void **a) {
    return osk_set_interpolation(*(void **)a[0], *(int32_t *)a[1]);
}

static const Parameter get_settings_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"tolerance", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"engine", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"device", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"threads", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"method", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"anderson_depth", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"anderson_relaxation", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"anderson_period", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"product_limit", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"interpolation", ROLE_OUTPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
    {"kernel", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"unwrapped", ROLE_OUTPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
    {"wall_velocity", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{2, -1}}},
    {"number_density", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t get_settings(void **a) {
    return osk_get_settings(*(void **)a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10],
        a[11], a[12], a[13], a[14]);
}

static const Parameter set_cuda_device_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"device", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t set_cuda_device(void **a) {
    return osk_set_cuda_device(*(void **)a[0], *(int32_t *)a[1]);
}

static const Parameter cuda_device_count_parameters[] = {
    {"count", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t cuda_device_count(void **a) {
    return osk_cuda_device_count(a[0]);
}

static const Parameter cuda_device_info_parameters[] = {
    {"device", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"name_size", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"name", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 1}}},
    {"bytes", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t cuda_device_info(void **a) {
    return osk_cuda_device_info(*(int32_t *)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter add_cuda_folder_parameters[] = {
    {"path", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
};
static int32_t add_cuda_folder(void **a) {
    return osk_add_cuda_folder(a[0]);
}

static const Parameter last_device_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"device", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t last_device(void **a) {
    return osk_last_device(*(void **)a[0], a[1]);
}

static const Parameter estimate_device_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"route", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"device", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"bytes", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t estimate_device(void **a) {
    return osk_estimate_device(*(void **)a[0], *(double *)a[1], *(int32_t *)a[2], a[3], a[4]);
}

static const Parameter estimate_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"route", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"bytes", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"chosen_engine", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"chosen_route", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t estimate(void **a) {
    return osk_estimate(*(void **)a[0], *(double *)a[1], *(int32_t *)a[2], a[3], a[4], a[5]);
}

static const Parameter grid_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"shape", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 1, {{3, -1}}},
    {"slab", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{2, -1}}},
    {"support", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"radius", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t grid(void **a) {
    return osk_grid(*(void **)a[0], *(double *)a[1], a[2], a[3], a[4], a[5]);
}

static const Parameter solve_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"solution", ROLE_OUTPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t solve(void **a) {
    return osk_solve(*(void **)a[0], *(double *)a[1], a[2]);
}

static const Parameter solve_mobility_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"solution", ROLE_OUTPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t solve_mobility(void **a) {
    return osk_solve_mobility(*(void **)a[0], *(double *)a[1], a[2]);
}

static const Parameter solve_iterative_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"solution", ROLE_OUTPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t solve_iterative(void **a) {
    return osk_solve_iterative(*(void **)a[0], *(double *)a[1], a[2]);
}

static const Parameter last_residual_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"residual", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"products", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t last_residual(void **a) {
    return osk_last_residual(*(void **)a[0], a[1], a[2]);
}

static const Parameter mobility_apply_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n_beads", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"forces", ROLE_INPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"velocities", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
};
static int32_t mobility_apply(void **a) {
    return osk_mobility_apply(*(void **)a[0], *(double *)a[1], *(size_t *)a[2], a[3], a[4]);
}

static const Parameter mobility_apply_many_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n_vectors", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"n_beads", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"forces", ROLE_INPUT, KIND_COMPLEX, AS_DOUBLE, 3, {{1, 2}, {1, 3}, {3, -1}}},
    {"velocities", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 3, {{1, 2}, {1, 3}, {3, -1}}},
};
static int32_t mobility_apply_many(void **a) {
    return osk_mobility_apply_many(*(void **)a[0], *(double *)a[1], *(size_t *)a[2], *(size_t *)a[3],
        a[4], a[5]);
}

static const Parameter mobility_matrix_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n_beads", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"mobility", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{3, 2}, {3, 2}}},
};
static int32_t mobility_matrix(void **a) {
    return osk_mobility_matrix(*(void **)a[0], *(double *)a[1], *(size_t *)a[2], a[3]);
}

static const Parameter solution_impedance_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"z", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t solution_impedance(void **a) {
    return osk_solution_impedance(*(void **)a[0], a[1]);
}

static const Parameter solution_impedance_parts_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"contact", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
    {"hydrodynamic", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t solution_impedance_parts(void **a) {
    return osk_solution_impedance_parts(*(void **)a[0], a[1], a[2]);
}

static const Parameter solution_bare_impedance_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"z", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t solution_bare_impedance(void **a) {
    return osk_solution_bare_impedance(*(void **)a[0], a[1]);
}

static const Parameter solution_load_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"load", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t solution_load(void **a) {
    return osk_solution_load(*(void **)a[0], a[1]);
}

static const Parameter solution_wall_force_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"force", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{2, -1}}},
};
static int32_t solution_wall_force(void **a) {
    return osk_solution_wall_force(*(void **)a[0], a[1]);
}

static const Parameter solution_counts_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_beads", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_bodies", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t solution_counts(void **a) {
    return osk_solution_counts(*(void **)a[0], a[1], a[2]);
}

static const Parameter solution_velocities_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_beads", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"velocities", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
};
static int32_t solution_velocities(void **a) {
    return osk_solution_velocities(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter solution_induced_forces_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_beads", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"forces", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
};
static int32_t solution_induced_forces(void **a) {
    return osk_solution_induced_forces(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter solution_bodies_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_bodies", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"velocity", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"rotation", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"force", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"torque", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
};
static int32_t solution_bodies(void **a) {
    return osk_solution_bodies(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5]);
}

static const Parameter solution_products_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"count", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t solution_products(void **a) {
    return osk_solution_products(*(void **)a[0], a[1]);
}

static const Parameter solution_method_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"engine", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"route", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"residual", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t solution_method(void **a) {
    return osk_solution_method(*(void **)a[0], a[1], a[2], a[3]);
}

static const Parameter solution_device_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"device", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t solution_device(void **a) {
    return osk_solution_device(*(void **)a[0], a[1]);
}

static const Parameter solution_unresolved_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"flags", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t solution_unresolved(void **a) {
    return osk_solution_unresolved(*(void **)a[0], a[1]);
}

static const Parameter solution_flow_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"total", ROLE_INPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
    {"velocity", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"pressure", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t solution_flow(void **a) {
    return osk_solution_flow(*(void **)a[0], *(size_t *)a[1], a[2], *(int32_t *)a[3], a[4], a[5]);
}

static const Parameter solution_sphere_degrees_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"highest", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"coupled", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t solution_sphere_degrees(void **a) {
    return osk_solution_sphere_degrees(*(void **)a[0], *(int64_t *)a[1], a[2], a[3]);
}

static const Parameter solution_surface_velocities_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"directions", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"velocities", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
};
static int32_t solution_surface_velocities(void **a) {
    return osk_solution_surface_velocities(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4]);
}

static const Parameter solution_gradient_counts_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_springs", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_linkers", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_contacts", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t solution_gradient_counts(void **a) {
    return osk_solution_gradient_counts(*(void **)a[0], a[1], a[2], a[3]);
}

static const Parameter solution_spring_gradient_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_springs", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"d_stiffness", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
    {"d_friction", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t solution_spring_gradient(void **a) {
    return osk_solution_spring_gradient(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter solution_spring_transverse_gradient_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_springs", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"d_transverse_friction", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
    {"d_rest_length", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t solution_spring_transverse_gradient(void **a) {
    return osk_solution_spring_transverse_gradient(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter solution_linker_gradient_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_linkers", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"d_stiffness", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
    {"d_friction", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t solution_linker_gradient(void **a) {
    return osk_solution_linker_gradient(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter solution_linker_transverse_gradient_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_linkers", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"d_transverse_friction", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
    {"d_rest_length", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t solution_linker_transverse_gradient(void **a) {
    return osk_solution_linker_transverse_gradient(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter solution_contact_gradient_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_contacts", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"d_stiffness", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 1}, {4, -1}}},
    {"d_friction", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 1}, {4, -1}}},
};
static int32_t solution_contact_gradient(void **a) {
    return osk_solution_contact_gradient(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter solution_mass_gradient_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n_beads", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"d_mass", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t solution_mass_gradient(void **a) {
    return osk_solution_mass_gradient(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter solution_body_spring_gradient_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"first", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"d_stiffness", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 2}}},
    {"d_friction", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 2}}},
    {"d_transverse_friction", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 2}}},
    {"d_rest_length", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t solution_body_spring_gradient(void **a) {
    return osk_solution_body_spring_gradient(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3],
        a[4], a[5], a[6]);
}

static const Parameter solution_sphere_gradient_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"d_density", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
    {"d_shear_modulus", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
    {"d_viscosity", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
    {"d_membrane_moduli", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{3, -1}}},
    {"d_membrane_viscosities", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{3, -1}}},
    {"d_mass_per_area", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t solution_sphere_gradient(void **a) {
    return osk_solution_sphere_gradient(*(void **)a[0], *(int64_t *)a[1], a[2], a[3], a[4], a[5], a[6],
        a[7]);
}

static const Parameter solution_tension_gradient_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"d_tension", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t solution_tension_gradient(void **a) {
    return osk_solution_tension_gradient(*(void **)a[0], *(int64_t *)a[1], a[2]);
}

static const Parameter qcm_sweep_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"f0", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"z_q", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"overtones", ROLE_INPUT, KIND_PLAIN, AS_INT32, 1, {{1, 3}}},
    {"df", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"df_per_n", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"dgamma", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"dd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"acoustic_ratio", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
};
static int32_t qcm_sweep(void **a) {
    return osk_qcm_sweep(*(void **)a[0], *(double *)a[1], *(double *)a[2], *(size_t *)a[3], a[4], a[5],
        a[6], a[7], a[8], a[9]);
}

static const Parameter qcm_shifts_parameters[] = {
    {"f0", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"z_q", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"overtones", ROLE_INPUT, KIND_PLAIN, AS_INT32, 1, {{1, 2}}},
    {"z", ROLE_INPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 2}}},
    {"df", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"df_per_n", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"dgamma", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"dd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"acoustic_ratio", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t qcm_shifts(void **a) {
    return osk_qcm_shifts(*(double *)a[0], *(double *)a[1], *(size_t *)a[2], a[3], a[4], a[5], a[6],
        a[7], a[8], a[9]);
}

static const Parameter thermal_spectrum_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"kT", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n_beads", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"weights_xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {3, -1}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"psd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
};
static int32_t thermal_spectrum(void **a) {
    return osk_thermal_spectrum(*(void **)a[0], *(double *)a[1], *(size_t *)a[2], a[3], *(size_t *)a[4],
        a[5], a[6]);
}

static const Parameter susceptibility_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n_beads", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"weights_xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {3, -1}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"chi", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 3}}},
    {"solves", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t susceptibility(void **a) {
    return osk_susceptibility(*(void **)a[0], *(size_t *)a[1], a[2], *(size_t *)a[3], a[4], a[5], a[6]);
}

static const Parameter body_spectrum_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"kT", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n_bodies", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"weights", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 2}, {6, -1}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"psd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
};
static int32_t body_spectrum(void **a) {
    return osk_body_spectrum(*(void **)a[0], *(double *)a[1], *(size_t *)a[2], a[3], *(size_t *)a[4],
        a[5], a[6]);
}

static const Parameter body_susceptibility_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n_bodies", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"weights", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {6, -1}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"chi", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 3}}},
    {"solves", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t body_susceptibility(void **a) {
    return osk_body_susceptibility(*(void **)a[0], *(size_t *)a[1], a[2], *(size_t *)a[3], a[4], a[5],
        a[6]);
}

static const Parameter shape_spectrum_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"kT", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"degree", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"order", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 5}}},
    {"psd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 5}}},
};
static int32_t shape_spectrum(void **a) {
    return osk_shape_spectrum(*(void **)a[0], *(double *)a[1], *(int64_t *)a[2], *(int32_t *)a[3],
        *(int32_t *)a[4], *(size_t *)a[5], a[6], a[7]);
}

static const Parameter shape_susceptibility_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"body", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"degree", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"order", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"chi", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 1, {{1, 4}}},
    {"solves", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t shape_susceptibility(void **a) {
    return osk_shape_susceptibility(*(void **)a[0], *(int64_t *)a[1], *(int32_t *)a[2], *(int32_t *)a[3],
        *(size_t *)a[4], a[5], a[6], a[7]);
}

static const Parameter rigid_mode_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"beads", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 1}}},
    {"mode", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"n_beads", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"weights_xyz", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 4}, {3, -1}}},
};
static int32_t rigid_mode(void **a) {
    return osk_rigid_mode(*(void **)a[0], *(size_t *)a[1], a[2], *(int32_t *)a[3], *(size_t *)a[4], a[5]);
}

static const Parameter ensemble_gaussian_tether_parameters[] = {
    {"mean", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"deviation", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"min_height", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"order", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"ensemble", ROLE_OUTPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t ensemble_gaussian_tether(void **a) {
    return osk_ensemble_gaussian_tether(*(double *)a[0], *(double *)a[1], *(double *)a[2],
        *(int32_t *)a[3], a[4]);
}

static const Parameter ensemble_tethers_parameters[] = {
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"vectors", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 0}, {3, -1}}},
    {"weights", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 0}}},
    {"ensemble", ROLE_OUTPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t ensemble_tethers(void **a) {
    return osk_ensemble_tethers(*(size_t *)a[0], a[1], a[2], a[3]);
}

static const Parameter ensemble_frames_parameters[] = {
    {"n_frames", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"n_beads", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 3, {{1, 0}, {1, 1}, {3, -1}}},
    {"relax", ROLE_INPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
    {"ensemble", ROLE_OUTPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t ensemble_frames(void **a) {
    return osk_ensemble_frames(*(size_t *)a[0], *(size_t *)a[1], a[2], *(int32_t *)a[3], a[4]);
}

static const Parameter ensemble_frames_in_boxes_parameters[] = {
    {"n_frames", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"n_beads", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"xyz", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 3, {{1, 0}, {1, 1}, {3, -1}}},
    {"boxes", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 0}, {2, -1}}},
    {"relax", ROLE_INPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
    {"ensemble", ROLE_OUTPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t ensemble_frames_in_boxes(void **a) {
    return osk_ensemble_frames_in_boxes(*(size_t *)a[0], *(size_t *)a[1], a[2], a[3], *(int32_t *)a[4],
        a[5]);
}

static const Parameter ensemble_load_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"ensemble", ROLE_INPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"load", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 0, {{0, 0}}},
    {"standard_error", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{2, -1}}},
};
static int32_t ensemble_load(void **a) {
    return osk_ensemble_load(*(void **)a[0], *(void **)a[1], *(double *)a[2], a[3], a[4]);
}

static const Parameter ensemble_sweep_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"ensemble", ROLE_INPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
    {"f0", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"z_q", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"overtones", ROLE_INPUT, KIND_PLAIN, AS_INT32, 1, {{1, 4}}},
    {"df_per_n", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"dd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"df_per_n_error", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"dd_error", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
};
static int32_t ensemble_sweep(void **a) {
    return osk_ensemble_sweep(*(void **)a[0], *(void **)a[1], *(double *)a[2], *(double *)a[3],
        *(size_t *)a[4], a[5], a[6], a[7], a[8], a[9]);
}

static const Parameter ensemble_map_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"ensemble", ROLE_INPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
    {"omega", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n_stiffness", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"stiffness", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"n_friction", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"friction", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 5}}},
    {"loads", ROLE_OUTPUT, KIND_COMPLEX, AS_DOUBLE, 2, {{1, 3}, {1, 5}}},
};
static int32_t ensemble_map(void **a) {
    return osk_ensemble_map(*(void **)a[0], *(void **)a[1], *(double *)a[2], *(size_t *)a[3], a[4],
        *(size_t *)a[5], a[6], a[7]);
}

static const Parameter fit_create_parameters[] = {
    {"f0", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"z_q", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"convention", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"dd_unit", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"overtones", ROLE_INPUT, KIND_PLAIN, AS_INT32, 1, {{1, 4}}},
    {"df", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"df_sigma", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"dd", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"dd_sigma", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 4}}},
    {"out", ROLE_OUTPUT, KIND_FIT, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t fit_create(void **a) {
    return osk_fit_create(*(double *)a[0], *(double *)a[1], *(int32_t *)a[2], *(double *)a[3],
        *(size_t *)a[4], a[5], a[6], a[7], a[8], a[9], a[10]);
}

static const Parameter fit_copy_parameters[] = {
    {"fit", ROLE_INPUT, KIND_FIT, AS_HANDLE, 0, {{0, 0}}},
    {"duplicate", ROLE_OUTPUT, KIND_FIT, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t fit_copy(void **a) {
    return osk_fit_copy(*(void **)a[0], a[1]);
}

static const Parameter fit_add_parameter_parameters[] = {
    {"fit", ROLE_INPUT, KIND_FIT, AS_HANDLE, 0, {{0, 0}}},
    {"quantity", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"members", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 2}}},
    {"start", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"parameter", ROLE_OUTPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
};
static int32_t fit_add_parameter(void **a) {
    return osk_fit_add_parameter(*(void **)a[0], *(int32_t *)a[1], *(size_t *)a[2], a[3],
        *(double *)a[4], a[5]);
}

static const Parameter fit_run_parameters[] = {
    {"fit", ROLE_INPUT, KIND_FIT, AS_HANDLE, 0, {{0, 0}}},
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"ensemble", ROLE_OPTIONAL, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t fit_run(void **a) {
    return osk_fit_run(*(void **)a[0], *(void **)a[1], *(void **)a[2]);
}

static const Parameter fit_counts_parameters[] = {
    {"fit", ROLE_INPUT, KIND_FIT, AS_HANDLE, 0, {{0, 0}}},
    {"n_overtones", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_parameters", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t fit_counts(void **a) {
    return osk_fit_counts(*(void **)a[0], a[1], a[2]);
}

static const Parameter fit_parameters_parameters[] = {
    {"fit", ROLE_INPUT, KIND_FIT, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"values", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"standard_errors", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"correlations", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 1}}},
    {"determined", ROLE_OUTPUT, KIND_FLAG, AS_INT32, 1, {{1, 1}}},
};
static int32_t fit_parameters(void **a) {
    return osk_fit_parameters(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5]);
}

static const Parameter fit_residuals_parameters[] = {
    {"fit", ROLE_INPUT, KIND_FIT, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"residuals", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {2, -1}}},
    {"chi_square", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t fit_residuals(void **a) {
    return osk_fit_residuals(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter read_recording_parameters[] = {
    {"path", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"sensor", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"f0", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"convention", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"dissipation", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"time_unit", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"decimal_mark", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"sheet", ROLE_OPTIONAL, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"recording", ROLE_OUTPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t read_recording(void **a) {
    return osk_read_recording(a[0], *(int32_t *)a[1], *(double *)a[2], *(int32_t *)a[3],
        *(int32_t *)a[4], *(double *)a[5], *(int32_t *)a[6], a[7], a[8]);
}

static const Parameter read_recording_columns_parameters[] = {
    {"path", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"columns", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"sensor", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"f0", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"convention", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"dissipation", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"time_unit", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"decimal_mark", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"sheet", ROLE_OPTIONAL, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"recording", ROLE_OUTPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t read_recording_columns(void **a) {
    return osk_read_recording_columns(a[0], a[1], *(int32_t *)a[2], *(double *)a[3], *(int32_t *)a[4],
        *(int32_t *)a[5], *(double *)a[6], *(int32_t *)a[7], a[8], a[9]);
}

static const Parameter recording_create_parameters[] = {
    {"f0", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n_times", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"time", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"n_overtones", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"overtones", ROLE_INPUT, KIND_PLAIN, AS_INT32, 1, {{1, 3}}},
    {"df_per_n", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 3}}},
    {"dd", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 3}}},
    {"out", ROLE_OUTPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t recording_create(void **a) {
    return osk_recording_create(*(double *)a[0], *(size_t *)a[1], a[2], *(size_t *)a[3], a[4], a[5],
        a[6], a[7]);
}

static const Parameter recording_copy_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"duplicate", ROLE_OUTPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t recording_copy(void **a) {
    return osk_recording_copy(*(void **)a[0], a[1]);
}

static const Parameter recording_counts_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"n_times", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_overtones", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_sensors", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"notes_size", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t recording_counts(void **a) {
    return osk_recording_counts(*(void **)a[0], a[1], a[2], a[3], a[4]);
}

static const Parameter recording_notes_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"notes_size", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"sentences", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 1}}},
};
static int32_t recording_notes(void **a) {
    return osk_recording_notes(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter recording_overview_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"f0", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"baseline", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{2, -1}}},
    {"n_overtones", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"overtones", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 1, {{1, 3}}},
    {"fitted", ROLE_OUTPUT, KIND_FLAG, AS_INT32, 1, {{1, 3}}},
    {"df_sigma", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"dd_sigma", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
};
static int32_t recording_overview(void **a) {
    return osk_recording_overview(*(void **)a[0], a[1], a[2], *(size_t *)a[3], a[4], a[5], a[6], a[7]);
}

static const Parameter recording_set_baseline_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"start", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"finish", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"remove_drift", ROLE_INPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
};
static int32_t recording_set_baseline(void **a) {
    return osk_recording_set_baseline(*(void **)a[0], *(double *)a[1], *(double *)a[2], *(int32_t *)a[3]);
}

static const Parameter recording_find_baseline_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"viscosity", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"density", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t recording_find_baseline(void **a) {
    return osk_recording_find_baseline(*(void **)a[0], *(double *)a[1], *(double *)a[2]);
}

static const Parameter recording_set_reference_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"reference", ROLE_OPTIONAL, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t recording_set_reference(void **a) {
    return osk_recording_set_reference(*(void **)a[0], *(void **)a[1]);
}

static const Parameter recording_set_window_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"start", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"finish", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"average", ROLE_INPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
};
static int32_t recording_set_window(void **a) {
    return osk_recording_set_window(*(void **)a[0], *(double *)a[1], *(double *)a[2], *(int32_t *)a[3]);
}

static const Parameter recording_sensors_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"n_sensors", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"numbers", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 1, {{1, 1}}},
    {"own", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t recording_sensors(void **a) {
    return osk_recording_sensors(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter recording_get_window_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"window", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{2, -1}}},
    {"average", ROLE_OUTPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
    {"zero", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t recording_get_window(void **a) {
    return osk_recording_get_window(*(void **)a[0], a[1], a[2], a[3]);
}

static const Parameter recording_set_overtones_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"overtones", ROLE_INPUT, KIND_PLAIN, AS_INT32, 1, {{1, 1}}},
};
static int32_t recording_set_overtones(void **a) {
    return osk_recording_set_overtones(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter recording_set_noise_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"df_sigma", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"dd_sigma", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t recording_set_noise(void **a) {
    return osk_recording_set_noise(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter recording_set_instrument_errors_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"df_floor", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"df_share", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"dd_floor", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"dd_share", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t recording_set_instrument_errors(void **a) {
    return osk_recording_set_instrument_errors(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5]);
}

static const Parameter recording_shifts_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"n_times", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"n_overtones", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"time", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"df_per_n", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 2}}},
    {"dd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 2}}},
    {"spikes", ROLE_OUTPUT, KIND_FLAG, AS_INT32, 2, {{1, 1}, {1, 2}}},
};
static int32_t recording_shifts(void **a) {
    return osk_recording_shifts(*(void **)a[0], *(size_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5], a[6]);
}

static const Parameter recording_window_mean_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"start", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"finish", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n_overtones", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"df_per_n", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"dd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"df_per_n_error", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
    {"dd_error", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 3}}},
};
static int32_t recording_window_mean(void **a) {
    return osk_recording_window_mean(*(void **)a[0], *(double *)a[1], *(double *)a[2], *(size_t *)a[3],
        a[4], a[5], a[6], a[7]);
}

static const Parameter recording_sauerbrey_mass_parameters[] = {
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
    {"n_times", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"mass", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t recording_sauerbrey_mass(void **a) {
    return osk_recording_sauerbrey_mass(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter read_spectrum_parameters[] = {
    {"path", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"column", ROLE_OPTIONAL, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"sample_rate", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"averages", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"decimal_mark", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"sheet", ROLE_OPTIONAL, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"spectrum", ROLE_OUTPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t read_spectrum(void **a) {
    return osk_read_spectrum(a[0], a[1], *(double *)a[2], *(double *)a[3], *(int32_t *)a[4], a[5], a[6]);
}

static const Parameter series_spectrum_parameters[] = {
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"samples", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 0}}},
    {"sample_rate", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"spectrum", ROLE_OUTPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t series_spectrum(void **a) {
    return osk_series_spectrum(*(size_t *)a[0], a[1], *(double *)a[2], a[3]);
}

static const Parameter spectrum_create_parameters[] = {
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"frequency", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 0}}},
    {"psd", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 0}}},
    {"averages", ROLE_OPTIONAL, KIND_PLAIN, AS_DOUBLE, 1, {{1, 0}}},
    {"out", ROLE_OUTPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t spectrum_create(void **a) {
    return osk_spectrum_create(*(size_t *)a[0], a[1], a[2], a[3], a[4]);
}

static const Parameter spectrum_copy_parameters[] = {
    {"spectrum", ROLE_INPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
    {"duplicate", ROLE_OUTPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t spectrum_copy(void **a) {
    return osk_spectrum_copy(*(void **)a[0], a[1]);
}

static const Parameter spectrum_counts_parameters[] = {
    {"spectrum", ROLE_INPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
    {"n_points", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"notes_size", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t spectrum_counts(void **a) {
    return osk_spectrum_counts(*(void **)a[0], a[1], a[2]);
}

static const Parameter spectrum_notes_parameters[] = {
    {"spectrum", ROLE_INPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
    {"notes_size", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"sentences", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 1}}},
};
static int32_t spectrum_notes(void **a) {
    return osk_spectrum_notes(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter spectrum_set_band_parameters[] = {
    {"spectrum", ROLE_INPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
    {"low", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"high", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t spectrum_set_band(void **a) {
    return osk_spectrum_set_band(*(void **)a[0], *(double *)a[1], *(double *)a[2]);
}

static const Parameter spectrum_add_exclusion_parameters[] = {
    {"spectrum", ROLE_INPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
    {"low", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"high", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t spectrum_add_exclusion(void **a) {
    return osk_spectrum_add_exclusion(*(void **)a[0], *(double *)a[1], *(double *)a[2]);
}

static const Parameter spectrum_set_blocking_parameters[] = {
    {"spectrum", ROLE_INPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
    {"points", ROLE_INPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t spectrum_set_blocking(void **a) {
    return osk_spectrum_set_blocking(*(void **)a[0], *(int64_t *)a[1]);
}

static const Parameter spectrum_set_aliasing_parameters[] = {
    {"spectrum", ROLE_INPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
    {"sample_rate", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t spectrum_set_aliasing(void **a) {
    return osk_spectrum_set_aliasing(*(void **)a[0], *(double *)a[1]);
}

static const Parameter spectrum_points_parameters[] = {
    {"spectrum", ROLE_INPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"frequency", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"psd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"averages", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t spectrum_points(void **a) {
    return osk_spectrum_points(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4]);
}

static const Parameter analysis_create_parameters[] = {
    {"sample", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"out", ROLE_OUTPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t analysis_create(void **a) {
    return osk_analysis_create(*(int32_t *)a[0], a[1]);
}

static const Parameter analysis_copy_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"duplicate", ROLE_OUTPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t analysis_copy(void **a) {
    return osk_analysis_copy(*(void **)a[0], a[1]);
}

static const Parameter analysis_fix_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"name", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"value", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t analysis_fix(void **a) {
    return osk_analysis_fix(*(void **)a[0], a[1], *(double *)a[2]);
}

static const Parameter analysis_share_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"name", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"start", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t analysis_share(void **a) {
    return osk_analysis_share(*(void **)a[0], a[1], *(double *)a[2]);
}

static const Parameter analysis_follow_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"name", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"start", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t analysis_follow(void **a) {
    return osk_analysis_follow(*(void **)a[0], a[1], *(double *)a[2]);
}

static const Parameter analysis_set_sampling_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"placements", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"seed", ROLE_INPUT, KIND_PLAIN, AS_SEED, 0, {{0, 0}}},
};
static int32_t analysis_set_sampling(void **a) {
    return osk_analysis_set_sampling(*(void **)a[0], *(int32_t *)a[1], *(uint64_t *)a[2]);
}

static const Parameter analysis_add_constant_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"quantity", ROLE_INPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"members", ROLE_INPUT, KIND_INDEX, AS_INT64, 1, {{1, 2}}},
    {"name", ROLE_OPTIONAL, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
};
static int32_t analysis_add_constant(void **a) {
    return osk_analysis_add_constant(*(void **)a[0], *(int32_t *)a[1], *(size_t *)a[2], a[3], a[4]);
}

static const Parameter analysis_set_ensemble_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"ensemble", ROLE_OPTIONAL, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t analysis_set_ensemble(void **a) {
    return osk_analysis_set_ensemble(*(void **)a[0], *(void **)a[1]);
}

static const Parameter analysis_fit_recording_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"recording", ROLE_INPUT, KIND_RECORDING, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t analysis_fit_recording(void **a) {
    return osk_analysis_fit_recording(*(void **)a[0], *(void **)a[1], *(void **)a[2]);
}

static const Parameter analysis_fit_spectrum_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"spectrum", ROLE_INPUT, KIND_SPECTRUM, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t analysis_fit_spectrum(void **a) {
    return osk_analysis_fit_spectrum(*(void **)a[0], *(void **)a[1], *(void **)a[2]);
}

static const Parameter analysis_simulate_shifts_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"f0", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n_overtones", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"overtones", ROLE_INPUT, KIND_PLAIN, AS_INT32, 1, {{1, 3}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"amounts", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 5}}},
    {"df_per_n", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 5}, {1, 3}}},
    {"dd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 5}, {1, 3}}},
};
static int32_t analysis_simulate_shifts(void **a) {
    return osk_analysis_simulate_shifts(*(void **)a[0], *(void **)a[1], *(double *)a[2], *(size_t *)a[3],
        a[4], *(size_t *)a[5], a[6], a[7], a[8]);
}

static const Parameter analysis_simulate_spectrum_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"frequency", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"sample_rate", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"psd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t analysis_simulate_spectrum(void **a) {
    return osk_analysis_simulate_spectrum(*(void **)a[0], *(void **)a[1], *(size_t *)a[2], a[3],
        *(double *)a[4], a[5]);
}

static const Parameter analysis_counts_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"n_quantities", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_fitted", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_points", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_overtones", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t analysis_counts(void **a) {
    return osk_analysis_counts(*(void **)a[0], a[1], a[2], a[3], a[4]);
}

static const Parameter analysis_quantity_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"place", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"text_size", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"name", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 2}}},
    {"unit", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 2}}},
    {"meaning", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 2}}},
    {"role", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t analysis_quantity(void **a) {
    return osk_analysis_quantity(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5],
        a[6]);
}

static const Parameter analysis_finding_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"name", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"value", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"standard_error", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t analysis_finding(void **a) {
    return osk_analysis_finding(*(void **)a[0], a[1], a[2], a[3]);
}

static const Parameter analysis_interval_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"name", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"low", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"high", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
};
static int32_t analysis_interval(void **a) {
    return osk_analysis_interval(*(void **)a[0], a[1], a[2], a[3]);
}

static const Parameter analysis_history_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"name", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"n_points", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"time", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"values", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"standard_errors", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t analysis_history(void **a) {
    return osk_analysis_history(*(void **)a[0], a[1], *(size_t *)a[2], a[3], a[4], a[5]);
}

static const Parameter analysis_correlations_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"n_fitted", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"matrix", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 1}}},
};
static int32_t analysis_correlations(void **a) {
    return osk_analysis_correlations(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter analysis_goodness_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"chi_square", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"freedom", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"error_scale", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"rejected", ROLE_OUTPUT, KIND_FLAG, AS_INT32, 0, {{0, 0}}},
};
static int32_t analysis_goodness(void **a) {
    return osk_analysis_goodness(*(void **)a[0], a[1], a[2], a[3], a[4]);
}

static const Parameter analysis_misfit_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"df_per_n", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"dd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"grade", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 0, {{0, 0}}},
};
static int32_t analysis_misfit(void **a) {
    return osk_analysis_misfit(*(void **)a[0], a[1], a[2], a[3]);
}

static const Parameter analysis_choice_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"text_size", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"model", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 1}}},
    {"reason", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 1}}},
    {"n_models", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t analysis_choice(void **a) {
    return osk_analysis_choice(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4]);
}

static const Parameter analysis_profile_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"place", ROLE_INPUT, KIND_INDEX, AS_INT64, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"radius", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
    {"text_size", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"model", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 4}}},
    {"chi_square", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 2}}},
};
static int32_t analysis_profile(void **a) {
    return osk_analysis_profile(*(void **)a[0], *(int64_t *)a[1], *(size_t *)a[2], a[3], *(size_t *)a[4],
        a[5], a[6]);
}

static const Parameter analysis_fitted_shifts_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"n_points", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"n_overtones", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"time", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"overtones", ROLE_OUTPUT, KIND_PLAIN, AS_INT32, 1, {{1, 2}}},
    {"df_per_n", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 2}}},
    {"dd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 2}}},
    {"df_model", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 2}}},
    {"dd_model", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 2}}},
    {"df_residuals", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 2}}},
    {"dd_residuals", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 2, {{1, 1}, {1, 2}}},
};
static int32_t analysis_fitted_shifts(void **a) {
    return osk_analysis_fitted_shifts(*(void **)a[0], *(size_t *)a[1], *(size_t *)a[2], a[3], a[4], a[5],
        a[6], a[7], a[8], a[9], a[10]);
}

static const Parameter analysis_fitted_spectrum_parameters[] = {
    {"analysis", ROLE_INPUT, KIND_ANALYSIS, AS_HANDLE, 0, {{0, 0}}},
    {"n_points", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"frequency", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"psd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"model", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"residuals", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t analysis_fitted_spectrum(void **a) {
    return osk_analysis_fitted_spectrum(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5]);
}

static const Parameter format_quantity_parameters[] = {
    {"value", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"standard_error", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"unit", ROLE_INPUT, KIND_TEXT, AS_CHAR, 0, {{0, 0}}},
    {"text_size", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"words", ROLE_OUTPUT, KIND_TEXT, AS_CHAR, 1, {{1, 3}}},
};
static int32_t format_quantity(void **a) {
    return osk_format_quantity(*(double *)a[0], *(double *)a[1], a[2], *(size_t *)a[3], a[4]);
}

static const Parameter mean_create_parameters[] = {
    {"f0", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"z_q", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"overtones", ROLE_INPUT, KIND_PLAIN, AS_INT32, 1, {{1, 2}}},
    {"out", ROLE_OUTPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t mean_create(void **a) {
    return osk_mean_create(*(double *)a[0], *(double *)a[1], *(size_t *)a[2], a[3], a[4]);
}

static const Parameter mean_copy_parameters[] = {
    {"mean", ROLE_INPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
    {"duplicate", ROLE_OUTPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t mean_copy(void **a) {
    return osk_mean_copy(*(void **)a[0], a[1]);
}

static const Parameter mean_add_frame_parameters[] = {
    {"mean", ROLE_INPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t mean_add_frame(void **a) {
    return osk_mean_add_frame(*(void **)a[0], *(void **)a[1]);
}

static const Parameter mean_add_shifts_parameters[] = {
    {"mean", ROLE_INPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"df_per_n", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"dd", ROLE_INPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t mean_add_shifts(void **a) {
    return osk_mean_add_shifts(*(void **)a[0], *(size_t *)a[1], a[2], a[3]);
}

static const Parameter mean_counts_parameters[] = {
    {"mean", ROLE_INPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
    {"n_frames", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
    {"n_overtones", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t mean_counts(void **a) {
    return osk_mean_counts(*(void **)a[0], a[1], a[2]);
}

static const Parameter mean_shifts_parameters[] = {
    {"mean", ROLE_INPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"df_per_n", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"dd", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"df_per_n_error", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"dd_error", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
    {"independent_frames", ROLE_OUTPUT, KIND_PLAIN, AS_DOUBLE, 1, {{1, 1}}},
};
static int32_t mean_shifts(void **a) {
    return osk_mean_shifts(*(void **)a[0], *(size_t *)a[1], a[2], a[3], a[4], a[5], a[6]);
}

static const Parameter domain_byte_count_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"byte_count", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t domain_byte_count(void **a) {
    return osk_domain_byte_count(*(void **)a[0], a[1]);
}

static const Parameter domain_to_bytes_parameters[] = {
    {"domain", ROLE_INPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"saved", ROLE_OUTPUT, KIND_BYTE, AS_BYTE, 1, {{1, 1}}},
};
static int32_t domain_to_bytes(void **a) {
    return osk_domain_to_bytes(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter domain_from_bytes_parameters[] = {
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"saved", ROLE_INPUT, KIND_BYTE, AS_BYTE, 1, {{1, 0}}},
    {"domain", ROLE_OUTPUT, KIND_DOMAIN, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t domain_from_bytes(void **a) {
    return osk_domain_from_bytes(*(size_t *)a[0], a[1], a[2]);
}

static const Parameter solution_byte_count_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"byte_count", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t solution_byte_count(void **a) {
    return osk_solution_byte_count(*(void **)a[0], a[1]);
}

static const Parameter solution_to_bytes_parameters[] = {
    {"solution", ROLE_INPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"saved", ROLE_OUTPUT, KIND_BYTE, AS_BYTE, 1, {{1, 1}}},
};
static int32_t solution_to_bytes(void **a) {
    return osk_solution_to_bytes(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter solution_from_bytes_parameters[] = {
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"saved", ROLE_INPUT, KIND_BYTE, AS_BYTE, 1, {{1, 0}}},
    {"solution", ROLE_OUTPUT, KIND_SOLUTION, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t solution_from_bytes(void **a) {
    return osk_solution_from_bytes(*(size_t *)a[0], a[1], a[2]);
}

static const Parameter ensemble_byte_count_parameters[] = {
    {"ensemble", ROLE_INPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
    {"byte_count", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t ensemble_byte_count(void **a) {
    return osk_ensemble_byte_count(*(void **)a[0], a[1]);
}

static const Parameter ensemble_to_bytes_parameters[] = {
    {"ensemble", ROLE_INPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"saved", ROLE_OUTPUT, KIND_BYTE, AS_BYTE, 1, {{1, 1}}},
};
static int32_t ensemble_to_bytes(void **a) {
    return osk_ensemble_to_bytes(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter ensemble_from_bytes_parameters[] = {
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"saved", ROLE_INPUT, KIND_BYTE, AS_BYTE, 1, {{1, 0}}},
    {"ensemble", ROLE_OUTPUT, KIND_ENSEMBLE, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t ensemble_from_bytes(void **a) {
    return osk_ensemble_from_bytes(*(size_t *)a[0], a[1], a[2]);
}

static const Parameter mean_byte_count_parameters[] = {
    {"mean", ROLE_INPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
    {"byte_count", ROLE_OUTPUT, KIND_PLAIN, AS_INT64, 0, {{0, 0}}},
};
static int32_t mean_byte_count(void **a) {
    return osk_mean_byte_count(*(void **)a[0], a[1]);
}

static const Parameter mean_to_bytes_parameters[] = {
    {"mean", ROLE_INPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
    {"n", ROLE_INPUT, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"saved", ROLE_OUTPUT, KIND_BYTE, AS_BYTE, 1, {{1, 1}}},
};
static int32_t mean_to_bytes(void **a) {
    return osk_mean_to_bytes(*(void **)a[0], *(size_t *)a[1], a[2]);
}

static const Parameter mean_from_bytes_parameters[] = {
    {"n", ROLE_LENGTH, KIND_PLAIN, AS_SIZE, 0, {{0, 0}}},
    {"saved", ROLE_INPUT, KIND_BYTE, AS_BYTE, 1, {{1, 0}}},
    {"mean", ROLE_OUTPUT, KIND_MEAN, AS_HANDLE, 0, {{0, 0}}},
};
static int32_t mean_from_bytes(void **a) {
    return osk_mean_from_bytes(*(size_t *)a[0], a[1], a[2]);
}

const Call CALLS[] = {
    {"domain_create", domain_create, domain_create_parameters, 6},
    {"domain_copy", domain_copy, domain_copy_parameters, 2},
    {"domain_clear", domain_clear, domain_clear_parameters, 1},
    {"domain_count", domain_count, domain_count_parameters, 3},
    {"doubt_single", doubt_single, doubt_single_parameters, 3},
    {"get_cell", get_cell, get_cell_parameters, 4},
    {"set_fluid", set_fluid, set_fluid_parameters, 3},
    {"set_wall_velocity", set_wall_velocity, set_wall_velocity_parameters, 2},
    {"set_number_density", set_number_density, set_number_density_parameters, 2},
    {"set_box", set_box, set_box_parameters, 3},
    {"set_unwrapped", set_unwrapped, set_unwrapped_parameters, 2},
    {"set_complex_viscosity", set_complex_viscosity, set_complex_viscosity_parameters, 2},
    {"set_maxwell_viscosity", set_maxwell_viscosity, set_maxwell_viscosity_parameters, 5},
    {"set_power_law_viscosity", set_power_law_viscosity, set_power_law_viscosity_parameters, 5},
    {"set_viscosity_table", set_viscosity_table, set_viscosity_table_parameters, 4},
    {"get_fluid", get_fluid, get_fluid_parameters, 4},
    {"add_beads", add_beads, add_beads_parameters, 6},
    {"get_beads", get_beads, get_beads_parameters, 6},
    {"set_positions", set_positions, set_positions_parameters, 4},
    {"set_excess_masses", set_excess_masses, set_excess_masses_parameters, 4},
    {"set_forces", set_forces, set_forces_parameters, 4},
    {"set_kernel", set_kernel, set_kernel_parameters, 2},
    {"add_springs", add_springs, add_springs_parameters, 7},
    {"set_springs", set_springs, set_springs_parameters, 7},
    {"get_spring_pairs", get_spring_pairs, get_spring_pairs_parameters, 4},
    {"add_linkers", add_linkers, add_linkers_parameters, 8},
    {"set_linkers", set_linkers, set_linkers_parameters, 8},
    {"get_linker_ends", get_linker_ends, get_linker_ends_parameters, 5},
    {"get_spring_vectors", get_spring_vectors, get_spring_vectors_parameters, 4},
    {"get_linker_vectors", get_linker_vectors, get_linker_vectors_parameters, 4},
    {"relax_bonds", relax_bonds, relax_bonds_parameters, 1},
    {"add_traps", add_traps, add_traps_parameters, 5},
    {"set_traps", set_traps, set_traps_parameters, 6},
    {"add_blocks", add_blocks, add_blocks_parameters, 7},
    {"set_blocks", set_blocks, set_blocks_parameters, 6},
    {"add_rigid_body", add_rigid_body, add_rigid_body_parameters, 5},
    {"move_body", move_body, move_body_parameters, 3},
    {"turn_body", turn_body, turn_body_parameters, 4},
    {"get_body", get_body, get_body_parameters, 4},
    {"get_body_beads", get_body_beads, get_body_beads_parameters, 4},
    {"add_body_linkers", add_body_linkers, add_body_linkers_parameters, 9},
    {"add_contacts", add_contacts, add_contacts_parameters, 6},
    {"set_contacts", set_contacts, set_contacts_parameters, 5},
    {"set_contact_power_law", set_contact_power_law, set_contact_power_law_parameters, 5},
    {"body_resistance", body_resistance, body_resistance_parameters, 4},
    {"add_body_springs", add_body_springs, add_body_springs_parameters, 10},
    {"add_body_bead_springs", add_body_bead_springs, add_body_bead_springs_parameters, 9},
    {"set_body_springs", set_body_springs, set_body_springs_parameters, 7},
    {"get_body_spring_ends", get_body_spring_ends, get_body_spring_ends_parameters, 5},
    {"add_body_traps", add_body_traps, add_body_traps_parameters, 7},
    {"set_body_traps", set_body_traps, set_body_traps_parameters, 6},
    {"set_body_forces", set_body_forces, set_body_forces_parameters, 5},
    {"add_exact_sphere", add_exact_sphere, add_exact_sphere_parameters, 6},
    {"add_sphere_on_contact", add_sphere_on_contact, add_sphere_on_contact_parameters, 11},
    {"add_sphere_layer", add_sphere_layer, add_sphere_layer_parameters, 9},
    {"set_sphere_interior", set_sphere_interior, set_sphere_interior_parameters, 4},
    {"set_sphere_membrane", set_sphere_membrane, set_sphere_membrane_parameters, 5},
    {"set_sphere_tension", set_sphere_tension, set_sphere_tension_parameters, 3},
    {"set_contact_radius", set_contact_radius, set_contact_radius_parameters, 3},
    {"set_sphere_density", set_sphere_density, set_sphere_density_parameters, 3},
    {"get_exact_spheres", get_exact_spheres, get_exact_spheres_parameters, 7},
    {"add_sphere", add_sphere, add_sphere_parameters, 7},
    {"add_icosphere", add_icosphere, add_icosphere_parameters, 8},
    {"add_truncated_sphere", add_truncated_sphere, add_truncated_sphere_parameters, 7},
    {"add_ellipsoid", add_ellipsoid, add_ellipsoid_parameters, 8},
    {"add_rod", add_rod, add_rod_parameters, 8},
    {"add_elastic_sphere", add_elastic_sphere, add_elastic_sphere_parameters, 9},
    {"add_chain", add_chain, add_chain_parameters, 9},
    {"add_network", add_network, add_network_parameters, 8},
    {"place_discs", place_discs, place_discs_parameters, 6},
    {"set_tolerance", set_tolerance, set_tolerance_parameters, 2},
    {"set_engine", set_engine, set_engine_parameters, 2},
    {"set_device", set_device, set_device_parameters, 2},
    {"set_threads", set_threads, set_threads_parameters, 2},
    {"set_memory_limit", set_memory_limit, set_memory_limit_parameters, 2},
    {"get_memory_limit", get_memory_limit, get_memory_limit_parameters, 2},
    {"set_method", set_method, set_method_parameters, 2},
    {"set_anderson", set_anderson, set_anderson_parameters, 4},
    {"set_product_limit", set_product_limit, set_product_limit_parameters, 2},
    {"set_interpolation", set_interpolation, set_interpolation_parameters, 2},
    {"get_settings", get_settings, get_settings_parameters, 15},
    {"set_cuda_device", set_cuda_device, set_cuda_device_parameters, 2},
    {"cuda_device_count", cuda_device_count, cuda_device_count_parameters, 1},
    {"cuda_device_info", cuda_device_info, cuda_device_info_parameters, 4},
    {"add_cuda_folder", add_cuda_folder, add_cuda_folder_parameters, 1},
    {"last_device", last_device, last_device_parameters, 2},
    {"estimate_device", estimate_device, estimate_device_parameters, 5},
    {"estimate", estimate, estimate_parameters, 6},
    {"grid", grid, grid_parameters, 6},
    {"solve", solve, solve_parameters, 3},
    {"solve_mobility", solve_mobility, solve_mobility_parameters, 3},
    {"solve_iterative", solve_iterative, solve_iterative_parameters, 3},
    {"last_residual", last_residual, last_residual_parameters, 3},
    {"mobility_apply", mobility_apply, mobility_apply_parameters, 5},
    {"mobility_apply_many", mobility_apply_many, mobility_apply_many_parameters, 6},
    {"mobility_matrix", mobility_matrix, mobility_matrix_parameters, 4},
    {"solution_impedance", solution_impedance, solution_impedance_parameters, 2},
    {"solution_impedance_parts", solution_impedance_parts, solution_impedance_parts_parameters, 3},
    {"solution_bare_impedance", solution_bare_impedance, solution_bare_impedance_parameters, 2},
    {"solution_load", solution_load, solution_load_parameters, 2},
    {"solution_wall_force", solution_wall_force, solution_wall_force_parameters, 2},
    {"solution_counts", solution_counts, solution_counts_parameters, 3},
    {"solution_velocities", solution_velocities, solution_velocities_parameters, 3},
    {"solution_induced_forces", solution_induced_forces, solution_induced_forces_parameters, 3},
    {"solution_bodies", solution_bodies, solution_bodies_parameters, 6},
    {"solution_products", solution_products, solution_products_parameters, 2},
    {"solution_method", solution_method, solution_method_parameters, 4},
    {"solution_device", solution_device, solution_device_parameters, 2},
    {"solution_unresolved", solution_unresolved, solution_unresolved_parameters, 2},
    {"solution_flow", solution_flow, solution_flow_parameters, 6},
    {"solution_sphere_degrees", solution_sphere_degrees, solution_sphere_degrees_parameters, 4},
    {"solution_surface_velocities", solution_surface_velocities, solution_surface_velocities_parameters,
        5},
    {"solution_gradient_counts", solution_gradient_counts, solution_gradient_counts_parameters, 4},
    {"solution_spring_gradient", solution_spring_gradient, solution_spring_gradient_parameters, 4},
    {"solution_spring_transverse_gradient", solution_spring_transverse_gradient,
        solution_spring_transverse_gradient_parameters, 4},
    {"solution_linker_gradient", solution_linker_gradient, solution_linker_gradient_parameters, 4},
    {"solution_linker_transverse_gradient", solution_linker_transverse_gradient,
        solution_linker_transverse_gradient_parameters, 4},
    {"solution_contact_gradient", solution_contact_gradient, solution_contact_gradient_parameters, 4},
    {"solution_mass_gradient", solution_mass_gradient, solution_mass_gradient_parameters, 3},
    {"solution_body_spring_gradient", solution_body_spring_gradient,
        solution_body_spring_gradient_parameters, 7},
    {"solution_sphere_gradient", solution_sphere_gradient, solution_sphere_gradient_parameters, 8},
    {"solution_tension_gradient", solution_tension_gradient, solution_tension_gradient_parameters, 3},
    {"qcm_sweep", qcm_sweep, qcm_sweep_parameters, 10},
    {"qcm_shifts", qcm_shifts, qcm_shifts_parameters, 10},
    {"thermal_spectrum", thermal_spectrum, thermal_spectrum_parameters, 7},
    {"susceptibility", susceptibility, susceptibility_parameters, 7},
    {"body_spectrum", body_spectrum, body_spectrum_parameters, 7},
    {"body_susceptibility", body_susceptibility, body_susceptibility_parameters, 7},
    {"shape_spectrum", shape_spectrum, shape_spectrum_parameters, 8},
    {"shape_susceptibility", shape_susceptibility, shape_susceptibility_parameters, 8},
    {"rigid_mode", rigid_mode, rigid_mode_parameters, 6},
    {"ensemble_gaussian_tether", ensemble_gaussian_tether, ensemble_gaussian_tether_parameters, 5},
    {"ensemble_tethers", ensemble_tethers, ensemble_tethers_parameters, 4},
    {"ensemble_frames", ensemble_frames, ensemble_frames_parameters, 5},
    {"ensemble_frames_in_boxes", ensemble_frames_in_boxes, ensemble_frames_in_boxes_parameters, 6},
    {"ensemble_load", ensemble_load, ensemble_load_parameters, 5},
    {"ensemble_sweep", ensemble_sweep, ensemble_sweep_parameters, 10},
    {"ensemble_map", ensemble_map, ensemble_map_parameters, 8},
    {"fit_create", fit_create, fit_create_parameters, 11},
    {"fit_copy", fit_copy, fit_copy_parameters, 2},
    {"fit_add_parameter", fit_add_parameter, fit_add_parameter_parameters, 6},
    {"fit_run", fit_run, fit_run_parameters, 3},
    {"fit_counts", fit_counts, fit_counts_parameters, 3},
    {"fit_parameters", fit_parameters, fit_parameters_parameters, 6},
    {"fit_residuals", fit_residuals, fit_residuals_parameters, 4},
    {"read_recording", read_recording, read_recording_parameters, 9},
    {"read_recording_columns", read_recording_columns, read_recording_columns_parameters, 10},
    {"recording_create", recording_create, recording_create_parameters, 8},
    {"recording_copy", recording_copy, recording_copy_parameters, 2},
    {"recording_counts", recording_counts, recording_counts_parameters, 5},
    {"recording_notes", recording_notes, recording_notes_parameters, 3},
    {"recording_overview", recording_overview, recording_overview_parameters, 8},
    {"recording_set_baseline", recording_set_baseline, recording_set_baseline_parameters, 4},
    {"recording_find_baseline", recording_find_baseline, recording_find_baseline_parameters, 3},
    {"recording_set_reference", recording_set_reference, recording_set_reference_parameters, 2},
    {"recording_set_window", recording_set_window, recording_set_window_parameters, 4},
    {"recording_sensors", recording_sensors, recording_sensors_parameters, 4},
    {"recording_get_window", recording_get_window, recording_get_window_parameters, 4},
    {"recording_set_overtones", recording_set_overtones, recording_set_overtones_parameters, 3},
    {"recording_set_noise", recording_set_noise, recording_set_noise_parameters, 4},
    {"recording_set_instrument_errors", recording_set_instrument_errors,
        recording_set_instrument_errors_parameters, 6},
    {"recording_shifts", recording_shifts, recording_shifts_parameters, 7},
    {"recording_window_mean", recording_window_mean, recording_window_mean_parameters, 8},
    {"recording_sauerbrey_mass", recording_sauerbrey_mass, recording_sauerbrey_mass_parameters, 3},
    {"read_spectrum", read_spectrum, read_spectrum_parameters, 7},
    {"series_spectrum", series_spectrum, series_spectrum_parameters, 4},
    {"spectrum_create", spectrum_create, spectrum_create_parameters, 5},
    {"spectrum_copy", spectrum_copy, spectrum_copy_parameters, 2},
    {"spectrum_counts", spectrum_counts, spectrum_counts_parameters, 3},
    {"spectrum_notes", spectrum_notes, spectrum_notes_parameters, 3},
    {"spectrum_set_band", spectrum_set_band, spectrum_set_band_parameters, 3},
    {"spectrum_add_exclusion", spectrum_add_exclusion, spectrum_add_exclusion_parameters, 3},
    {"spectrum_set_blocking", spectrum_set_blocking, spectrum_set_blocking_parameters, 2},
    {"spectrum_set_aliasing", spectrum_set_aliasing, spectrum_set_aliasing_parameters, 2},
    {"spectrum_points", spectrum_points, spectrum_points_parameters, 5},
    {"analysis_create", analysis_create, analysis_create_parameters, 2},
    {"analysis_copy", analysis_copy, analysis_copy_parameters, 2},
    {"analysis_fix", analysis_fix, analysis_fix_parameters, 3},
    {"analysis_share", analysis_share, analysis_share_parameters, 3},
    {"analysis_follow", analysis_follow, analysis_follow_parameters, 3},
    {"analysis_set_sampling", analysis_set_sampling, analysis_set_sampling_parameters, 3},
    {"analysis_add_constant", analysis_add_constant, analysis_add_constant_parameters, 5},
    {"analysis_set_ensemble", analysis_set_ensemble, analysis_set_ensemble_parameters, 2},
    {"analysis_fit_recording", analysis_fit_recording, analysis_fit_recording_parameters, 3},
    {"analysis_fit_spectrum", analysis_fit_spectrum, analysis_fit_spectrum_parameters, 3},
    {"analysis_simulate_shifts", analysis_simulate_shifts, analysis_simulate_shifts_parameters, 9},
    {"analysis_simulate_spectrum", analysis_simulate_spectrum, analysis_simulate_spectrum_parameters, 6},
    {"analysis_counts", analysis_counts, analysis_counts_parameters, 5},
    {"analysis_quantity", analysis_quantity, analysis_quantity_parameters, 7},
    {"analysis_finding", analysis_finding, analysis_finding_parameters, 4},
    {"analysis_interval", analysis_interval, analysis_interval_parameters, 4},
    {"analysis_history", analysis_history, analysis_history_parameters, 6},
    {"analysis_correlations", analysis_correlations, analysis_correlations_parameters, 3},
    {"analysis_goodness", analysis_goodness, analysis_goodness_parameters, 5},
    {"analysis_misfit", analysis_misfit, analysis_misfit_parameters, 4},
    {"analysis_choice", analysis_choice, analysis_choice_parameters, 5},
    {"analysis_profile", analysis_profile, analysis_profile_parameters, 7},
    {"analysis_fitted_shifts", analysis_fitted_shifts, analysis_fitted_shifts_parameters, 11},
    {"analysis_fitted_spectrum", analysis_fitted_spectrum, analysis_fitted_spectrum_parameters, 6},
    {"format_quantity", format_quantity, format_quantity_parameters, 5},
    {"mean_create", mean_create, mean_create_parameters, 5},
    {"mean_copy", mean_copy, mean_copy_parameters, 2},
    {"mean_add_frame", mean_add_frame, mean_add_frame_parameters, 2},
    {"mean_add_shifts", mean_add_shifts, mean_add_shifts_parameters, 4},
    {"mean_counts", mean_counts, mean_counts_parameters, 3},
    {"mean_shifts", mean_shifts, mean_shifts_parameters, 7},
    {"domain_byte_count", domain_byte_count, domain_byte_count_parameters, 2},
    {"domain_to_bytes", domain_to_bytes, domain_to_bytes_parameters, 3},
    {"domain_from_bytes", domain_from_bytes, domain_from_bytes_parameters, 3},
    {"solution_byte_count", solution_byte_count, solution_byte_count_parameters, 2},
    {"solution_to_bytes", solution_to_bytes, solution_to_bytes_parameters, 3},
    {"solution_from_bytes", solution_from_bytes, solution_from_bytes_parameters, 3},
    {"ensemble_byte_count", ensemble_byte_count, ensemble_byte_count_parameters, 2},
    {"ensemble_to_bytes", ensemble_to_bytes, ensemble_to_bytes_parameters, 3},
    {"ensemble_from_bytes", ensemble_from_bytes, ensemble_from_bytes_parameters, 3},
    {"mean_byte_count", mean_byte_count, mean_byte_count_parameters, 2},
    {"mean_to_bytes", mean_to_bytes, mean_to_bytes_parameters, 3},
    {"mean_from_bytes", mean_from_bytes, mean_from_bytes_parameters, 3},
    {NULL, NULL, NULL, 0},
};
