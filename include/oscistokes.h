/* oscistokes: beads, springs and rigid bodies in oscillatory Stokes flow.
 *
 * Calls return 0 or an OSK_ERROR_ status, which osk_last_error explains. A failed call changes
 * nothing and writes no output. Phasors go as exp(-i omega t), and a complex number is two doubles,
 * real part first. Indices start at 0, input is copied, and any consistent units will do.
 * Out-pointers for new indices may be NULL.
 *
 * Generated from src/capi by `make bindings`. MIT OR Apache-2.0. */

#ifndef OSCISTOKES_H
#define OSCISTOKES_H

#include <stddef.h>
#include <stdint.h>

/**
 * A no-slip wall at z = 0.
 */
#define OSK_BOUNDARY_WALL 0

/**
 * No wall.
 */
#define OSK_BOUNDARY_OPEN 1

/**
 * The body moves as the forces on it dictate.
 */
#define OSK_MOTION_FREE 0

/**
 * The body moves with the wall.
 */
#define OSK_MOTION_WITH_WALL 1

/**
 * Gaussian beads of any radii.
 */
#define OSK_KERNEL_GAUSSIAN 0

/**
 * Peskin's three-point kernel: grid engine only, one radius.
 */
#define OSK_KERNEL_PESKIN3 1

/**
 * The engine estimated to be fastest.
 */
#define OSK_ENGINE_AUTO 0

/**
 * The spectral grid; needs a periodic box.
 */
#define OSK_ENGINE_GRID 1

/**
 * Pair by pair; needs Gaussian beads.
 */
#define OSK_ENGINE_PAIR 2

/**
 * A coarse grid with a sparse near field; needs a periodic box and Gaussian beads.
 */
#define OSK_ENGINE_SPLIT 3

/**
 * The processor.
 */
#define OSK_DEVICE_CPU 0

/**
 * The first NVIDIA GPU, for the grid engine.
 */
#define OSK_DEVICE_CUDA 1

/**
 * The route estimated to be faster.
 */
#define OSK_ROUTE_AUTO 0

/**
 * Form the mobility matrix and factor.
 */
#define OSK_ROUTE_MOBILITY 1

/**
 * Iterate on mobility products.
 */
#define OSK_ROUTE_ITERATIVE 2

/**
 * Preconditioned GMRES.
 */
#define OSK_METHOD_GMRES 0

/**
 * The paper's alternating Anderson-Jacobi scheme; preconditioned if there are rigid bodies.
 */
#define OSK_METHOD_ANDERSON 1

/**
 * The same scheme on the preconditioned equations.
 */
#define OSK_METHOD_PRECONDITIONED_ANDERSON 2

/**
 * Progress counts columns of the mobility matrix, or parts of its set-up.
 */
#define OSK_STAGE_MOBILITY 0

/**
 * Progress counts products, out of their limit.
 */
#define OSK_STAGE_ITERATION 1

/**
 * Progress counts the factored columns of a dense matrix, or the factored bodies.
 */
#define OSK_STAGE_FACTORS 2

/**
 * Concentric icospheres with the true sphere's radius, mass and moment of inertia.
 */
#define OSK_CONSTRUCTION_CALIBRATED 0

/**
 * The paper's single porous shell.
 */
#define OSK_CONSTRUCTION_SHELL 1

/**
 * The paper's filled sphere, with its outer shell at the radius.
 */
#define OSK_CONSTRUCTION_FILLED 2

/**
 * Count the beads.
 */
#define OSK_COUNT_BEADS 0

/**
 * Count the springs.
 */
#define OSK_COUNT_SPRINGS 1

/**
 * Count the linkers.
 */
#define OSK_COUNT_LINKERS 2

/**
 * Count the traps.
 */
#define OSK_COUNT_TRAPS 3

/**
 * Count the blocks.
 */
#define OSK_COUNT_BLOCKS 4

/**
 * Count the bodies.
 */
#define OSK_COUNT_BODIES 5

/**
 * Count the contacts.
 */
#define OSK_COUNT_CONTACTS 6

/**
 * Flag: a free body or an elastic network is within about a bead of the wall or of another solid.
 */
#define OSK_UNRESOLVED_GAP 1

/**
 * Flag: the penetration depth is less than 2.5 radii of a solid's beads.
 */
#define OSK_UNRESOLVED_PENETRATION 2

/**
 * Flag: solids overlap each other, their periodic images or the wall.
 */
#define OSK_UNRESOLVED_OVERLAP 4

/**
 * The acoustic impedance of AT-cut quartz, in kg/(m^2 s).
 */
#define OSK_QUARTZ_IMPEDANCE 8.8e6

/**
 * The data hold Delta f itself. No convention is 0, so that none is chosen by oversight.
 */
#define OSK_CONVENTION_WHOLE 1

/**
 * The data hold Delta f/n.
 */
#define OSK_CONVENTION_PER_OVERTONE 2

/**
 * The stiffness of springs.
 */
#define OSK_QUANTITY_SPRING_STIFFNESS 0

/**
 * The friction of springs.
 */
#define OSK_QUANTITY_SPRING_FRICTION 1

/**
 * The transverse friction of springs.
 */
#define OSK_QUANTITY_SPRING_TRANSVERSE_FRICTION 2

/**
 * The stiffness of linkers.
 */
#define OSK_QUANTITY_LINKER_STIFFNESS 3

/**
 * The friction of linkers.
 */
#define OSK_QUANTITY_LINKER_FRICTION 4

/**
 * The transverse friction of linkers.
 */
#define OSK_QUANTITY_LINKER_TRANSVERSE_FRICTION 5

/**
 * The shear stiffness of contacts.
 */
#define OSK_QUANTITY_CONTACT_SHEAR_STIFFNESS 6

/**
 * The normal stiffness of contacts.
 */
#define OSK_QUANTITY_CONTACT_NORMAL_STIFFNESS 7

/**
 * The bending stiffness of contacts.
 */
#define OSK_QUANTITY_CONTACT_BENDING_STIFFNESS 8

/**
 * The twist stiffness of contacts.
 */
#define OSK_QUANTITY_CONTACT_TWIST_STIFFNESS 9

/**
 * The shear friction of contacts.
 */
#define OSK_QUANTITY_CONTACT_SHEAR_FRICTION 10

/**
 * The normal friction of contacts.
 */
#define OSK_QUANTITY_CONTACT_NORMAL_FRICTION 11

/**
 * The bending friction of contacts.
 */
#define OSK_QUANTITY_CONTACT_BENDING_FRICTION 12

/**
 * The twist friction of contacts.
 */
#define OSK_QUANTITY_CONTACT_TWIST_FRICTION 13

/**
 * The total excess mass of beads, shared as it is now. If that is zero, shapes share it by volume and
 * plain beads equally.
 */
#define OSK_QUANTITY_MASS 14

/**
 * The number density on an unbounded plane, which sets the coverage; it has no members.
 */
#define OSK_QUANTITY_NUMBER_DENSITY 15

/**
 * Success.
 */
#define OSK_OK 0

/**
 * An argument is NULL, not finite, out of range or of the wrong size.
 */
#define OSK_ERROR_ARGUMENT 1

/**
 * The request has no meaning for this domain or these settings.
 */
#define OSK_ERROR_UNSUPPORTED 2

/**
 * The equations have no unique solution.
 */
#define OSK_ERROR_SINGULAR 3

/**
 * The iteration did not converge; see osk_last_residual.
 */
#define OSK_ERROR_NOT_CONVERGED 4

/**
 * A callback asked to stop.
 */
#define OSK_ERROR_CANCELLED 5

/**
 * The work is past the memory limit, or the system refused the memory.
 */
#define OSK_ERROR_MEMORY 6

/**
 * The tolerance cannot be kept, or a fit stopped short of a minimum.
 */
#define OSK_ERROR_INACCURATE 7

/**
 * The device cannot be used.
 */
#define OSK_ERROR_DEVICE 8

/**
 * The domain is in use by another thread, or by the call that made this callback.
 */
#define OSK_ERROR_BUSY 9

/**
 * A bug in the library.
 */
#define OSK_ERROR_INTERNAL 10

/**
 * Warning: a gap between a solid and the wall, or another solid, is too narrow for its beads.
 */
#define OSK_WARNING_GAP 1

/**
 * Warning: the shear layer is too thin for a solid's beads.
 */
#define OSK_WARNING_PENETRATION 2

/**
 * Warning: solids overlap each other, their periodic images or the wall.
 */
#define OSK_WARNING_OVERLAP 4

/**
 * Warning: a body or an elastic sphere no longer has the shape that it was made with.
 */
#define OSK_WARNING_DEFORMED 8

/**
 * Warning: it is unclear which periodic image a bond or a body is meant to join.
 */
#define OSK_WARNING_IMAGE 16

/**
 * Warning: a bond's rest length disagrees grossly with the periodic image that it joins.
 */
#define OSK_WARNING_REST_LENGTH 32

/**
 * Warning: the number density on an unbounded plane is too high for the dilute limit.
 */
#define OSK_WARNING_NOT_DILUTE 64

/**
 * Warning: a bead or a solid has a negative total mass.
 */
#define OSK_WARNING_NEGATIVE_MASS 128

/**
 * Warning: a thermal spectrum was asked of a response that is not causal.
 */
#define OSK_WARNING_NOT_CAUSAL 256

/**
 * Warning: the frequency lies outside the table of viscosities.
 */
#define OSK_WARNING_EXTRAPOLATED 512

/**
 * Warning: the result depends on the spin of a row of beads about itself.
 */
#define OSK_WARNING_SPIN 1024

/**
 * Warning: a fitted parameter ended on a bound.
 */
#define OSK_WARNING_ON_BOUND 2048

/**
 * Warning: chi-square rejects the fitted model.
 */
#define OSK_WARNING_REJECTED 4096

/**
 * Warning: the data do not determine a fitted parameter.
 */
#define OSK_WARNING_UNDETERMINED 8192

/**
 * A liquid, its boundary, a structure and the settings for solving them.
 */
typedef struct osk_domain osk_domain;

/**
 * Weighted configurations of one structure. It never changes, and many threads may use it at once.
 */
typedef struct osk_ensemble osk_ensemble;

/**
 * Measured shifts, the parameters to explain them by, and the result once it has been run.
 */
typedef struct osk_fit osk_fit;

/**
 * The response at one frequency. It outlives its domain, and many threads may read it at once.
 */
typedef struct osk_solution osk_solution;

/**
 * Gets the matrices B(omega) of all n blocks, complex[n][3][3], and changes them as it likes.
 * It returns 0 to go on, and anything else to cancel.
 */
typedef int32_t (*osk_block_callback)(void *user, double omega, size_t n, double *blocks);

/**
 * Hears of progress: an OSK_STAGE_ constant, the work done out of the most there will be, and the
 * relative residual (1 while there is none). It returns 0 to go on, and anything else to cancel.
 */
typedef int32_t (*osk_progress_callback)(void *user,
                                         int32_t stage,
                                         int64_t done,
                                         int64_t total,
                                         double residual);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Adds n beads: xyz real[n][3], hydrodynamic radius real[n], and excess_mass real[n] or NULL for
 * zeros. Positions outside a periodic box are folded in. `first` gets the first new index.
 */
int32_t osk_add_beads(struct osk_domain *domain,
                      size_t n,
                      const double *xyz,
                      const double *radius,
                      const double *excess_mass,
                      int64_t *first);

/**
 * Reads n beads from `first` on, as they were given. Any of the arrays may be NULL.
 */
int32_t osk_get_beads(const struct osk_domain *domain,
                      int64_t first,
                      size_t n,
                      double *xyz,
                      double *radius,
                      double *excess_mass);

/**
 * Moves n beads from `first` on: xyz real[n][3]. Bonds keep their rest lengths; see osk_relax_bonds.
 */
int32_t osk_set_positions(struct osk_domain *domain, int64_t first, size_t n, const double *xyz);

/**
 * Sets the excess masses of n beads from `first` on: real[n].
 */
int32_t osk_set_excess_masses(struct osk_domain *domain, int64_t first, size_t n, const double *excess_mass);

/**
 * Sets the external oscillating forces on n beads from `first` on: complex[n][3].
 */
int32_t osk_set_forces(struct osk_domain *domain, int64_t first, size_t n, const double *forces);

/**
 * Chooses the kernel of all beads, an OSK_KERNEL_ constant. A Peskin grid must fit the box, so the
 * radius is rounded: osk_grid tells to what.
 */
int32_t osk_set_kernel(struct osk_domain *domain, int32_t kernel);

/**
 * Adds n blocks B = iK/omega + X/(1 - i omega tau) between the beads pairs[n][2]; a second bead of
 * -1 is the wall. B pulls bead i with -B(u_i - u_j), and bead j with its transpose, so a Hessian's
 * block H_ij enters as K = -H_ij. `stiffness` K and `friction` X are complex[n][3][3], row by row,
 * and `relaxation_time` tau is real[n]; each may be NULL for zeros.
 */
int32_t osk_add_blocks(struct osk_domain *domain,
                       size_t n,
                       const int64_t *pairs,
                       const double *stiffness,
                       const double *friction,
                       const double *relaxation_time,
                       int64_t *first);

/**
 * Changes n blocks from `first` on. Any array may be NULL to keep what it stands for.
 */
int32_t osk_set_blocks(struct osk_domain *domain,
                       int64_t first,
                       size_t n,
                       const double *stiffness,
                       const double *friction,
                       const double *relaxation_time);

/**
 * Gives the blocks any dependence on frequency. The callback runs once a solve, on the calling
 * thread; NULL removes it.
 */
int32_t osk_set_block_callback(struct osk_domain *domain, osk_block_callback callback, void *user);

/**
 * Makes beads[n] move as one body. `motion` is an OSK_MOTION_ constant; `body` gets its index.
 */
int32_t osk_add_rigid_body(struct osk_domain *domain,
                           size_t n,
                           const int64_t *beads,
                           int32_t motion,
                           int64_t *body);

/**
 * Moves a whole body by displacement[3]. Its bonds keep their rest lengths.
 */
int32_t osk_move_body(struct osk_domain *domain, int64_t body, const double *displacement);

/**
 * Turns a whole body about the direction of rotation[3], by its length in radians and the right-hand
 * rule, around pivot[3] or, if that is NULL, its centre. Its bonds keep their rest lengths.
 */
int32_t osk_turn_body(struct osk_domain *domain, int64_t body, const double *rotation, const double *pivot);

/**
 * A body's number of beads, and their mean position real[3], to which its velocity and torque
 * refer. Either may be NULL.
 */
int32_t osk_get_body(const struct osk_domain *domain, int64_t body, int64_t *n_beads, double *centre);

/**
 * A body's beads[n_beads].
 */
int32_t osk_get_body_beads(const struct osk_domain *domain, int64_t body, size_t n_beads, int64_t *beads);

/**
 * Adds n linkers that hold bodies[n] at the points xyz[n][3], which then move with them. They are
 * numbered with the other linkers, and the rest is as in osk_add_linkers.
 */
int32_t osk_add_body_linkers(struct osk_domain *domain,
                             size_t n,
                             const int64_t *bodies,
                             const double *xyz,
                             const double *anchor_xy,
                             const double *stiffness,
                             const double *friction,
                             const double *rest_length,
                             int64_t *first);

/**
 * Joins free bodies[n] to the wall at the points under their centres. `stiffness` and `friction`
 * are real[n][4]: shear, normal, bending and twist. `friction` may be NULL for zeros.
 */
int32_t osk_add_contacts(struct osk_domain *domain,
                         size_t n,
                         const int64_t *bodies,
                         const double *stiffness,
                         const double *friction,
                         int64_t *first);

/**
 * Changes n contacts from `first` on. Either array may be NULL to keep what it stands for.
 */
int32_t osk_set_contacts(struct osk_domain *domain,
                         int64_t first,
                         size_t n,
                         const double *stiffness,
                         const double *friction);

/**
 * The induced force and torque per unit velocity and rotation of a body: complex[6][6], translation
 * first, about its centre, with the wall at rest and all other beads free of force.
 */
int32_t osk_body_resistance(struct osk_domain *domain, double omega, int64_t body, double *out);

/**
 * Adds n springs between the beads pairs[n][2], by the nearest image. `friction` acts along the
 * spring and may be NULL for zeros; `rest_length` may be NULL for the present lengths.
 */
int32_t osk_add_springs(struct osk_domain *domain,
                        size_t n,
                        const int64_t *pairs,
                        const double *stiffness,
                        const double *friction,
                        const double *rest_length,
                        int64_t *first);

/**
 * Changes n springs from `first` on. Each array is real[n], or NULL to keep that constant.
 */
int32_t osk_set_springs(struct osk_domain *domain,
                        int64_t first,
                        size_t n,
                        const double *stiffness,
                        const double *friction,
                        const double *transverse_friction,
                        const double *rest_length);

/**
 * Reads the beads of n springs from `first` on: pairs[n][2].
 */
int32_t osk_get_spring_pairs(const struct osk_domain *domain, int64_t first, size_t n, int64_t *pairs);

/**
 * Reads the vectors[n][3] from the second bead to the first of n springs from `first` on, by the periodic
 * images that they join.
 */
int32_t osk_get_spring_vectors(const struct osk_domain *domain, int64_t first, size_t n, double *vectors);

/**
 * Reads the vectors[n][3] from the anchor to the structure of n linkers from `first` on, by the periodic
 * images that they join.
 */
int32_t osk_get_linker_vectors(const struct osk_domain *domain, int64_t first, size_t n, double *vectors);

/**
 * Adds n linkers from beads[n] to the points anchor_xy[n][2] of the wall. The constants are as in
 * osk_add_springs.
 */
int32_t osk_add_linkers(struct osk_domain *domain,
                        size_t n,
                        const int64_t *beads,
                        const double *anchor_xy,
                        const double *stiffness,
                        const double *friction,
                        const double *rest_length,
                        int64_t *first);

/**
 * Reads the ends of n linkers from `first` on: xyz real[n][3] on the structure, and anchor_xy real[n][2]
 * on the wall. Either may be NULL.
 */
int32_t osk_get_linker_ends(const struct osk_domain *domain,
                            int64_t first,
                            size_t n,
                            double *xyz,
                            double *anchor_xy);

/**
 * Changes n linkers from `first` on. Any array may be NULL to keep what it stands for.
 */
int32_t osk_set_linkers(struct osk_domain *domain,
                        int64_t first,
                        size_t n,
                        const double *anchor_xy,
                        const double *stiffness,
                        const double *friction,
                        const double *transverse_friction,
                        const double *rest_length);

/**
 * Sets the rest length of every spring and linker to its present length.
 */
int32_t osk_relax_bonds(struct osk_domain *domain);

/**
 * Adds n harmonic traps, fixed in the laboratory, on beads[n]: stiffness_xyz real[n][3].
 */
int32_t osk_add_traps(struct osk_domain *domain,
                      size_t n,
                      const int64_t *beads,
                      const double *stiffness_xyz,
                      int64_t *first);

/**
 * Changes n traps from `first` on. A trap that is a cantilever may have its own friction against the
 * laboratory and its own effective mass. Each array is real[n][3], or NULL to keep what it stands for.
 */
int32_t osk_set_traps(struct osk_domain *domain,
                      int64_t first,
                      size_t n,
                      const double *stiffness_xyz,
                      const double *friction_xyz,
                      const double *mass_xyz);

/**
 * The number of NVIDIA GPUs. A missing driver is OSK_ERROR_DEVICE.
 */
int32_t osk_cuda_device_count(int32_t *count);

/**
 * A GPU's name, cut to fit name[name_size] with its final zero, and its memory in bytes. Either may
 * be NULL.
 */
int32_t osk_cuda_device_info(int32_t index, size_t name_size, char *name, double *bytes);

/**
 * As osk_set_device with OSK_DEVICE_CUDA, for any GPU and not just the first.
 */
int32_t osk_set_cuda_device(struct osk_domain *domain, int32_t index);

/**
 * Frees a domain. NULL is ignored, and so is a domain that a call is using.
 */
void osk_domain_destroy(struct osk_domain *domain);

/**
 * Creates an empty domain. `boundary` is an OSK_BOUNDARY_ constant; lx = ly = INFINITY is a plane
 * with no periodic images.
 */
int32_t osk_domain_create(int32_t boundary,
                          double lx,
                          double ly,
                          double viscosity,
                          double density,
                          struct osk_domain **out);

/**
 * Creates an independent copy, with the same settings and callbacks.
 */
int32_t osk_domain_copy(const struct osk_domain *domain, struct osk_domain **out);

/**
 * Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
 */
int32_t osk_domain_clear(struct osk_domain *domain);

/**
 * How many there are of `what`, an OSK_COUNT_ constant.
 */
int32_t osk_domain_count(const struct osk_domain *domain, int32_t what, int64_t *count);

/**
 * The boundary and the sides of the box. Any output may be NULL.
 */
int32_t osk_get_cell(const struct osk_domain *domain, int32_t *boundary, double *lx, double *ly);

/**
 * Changes the sides of the box, which is a rectangle along x and y; lx = ly = INFINITY removes the
 * images. Nothing is rescaled: beads and anchors stay, and bonds keep their rest lengths. A body that
 * was wrapped across the old box's edge is first made whole.
 */
int32_t osk_set_box(struct osk_domain *domain, double lx, double ly);

/**
 * Unless `unwrapped` is 0, coordinates are taken as they are: bonds, bodies, networks and modes guess no
 * periodic image, and may be of any length. With 0, as at first, they may be wrapped into the box. It
 * also holds for what was added before, and a relaxed bond stays relaxed.
 */
int32_t osk_set_unwrapped(struct osk_domain *domain, int32_t unwrapped);

/**
 * Sets the wall's velocity along x and y: complex[2], at first (1, 0). Zero holds the wall still.
 */
int32_t osk_set_wall_velocity(struct osk_domain *domain, const double *velocity);

/**
 * Sets the copies of the structure per unit area of an unbounded plane, which turns a load into an
 * impedance in the dilute limit.
 */
int32_t osk_set_number_density(struct osk_domain *domain, double number_density);

/**
 * Frees an ensemble. NULL is ignored.
 */
void osk_ensemble_destroy(struct osk_ensemble *ensemble);

/**
 * The paper's tether ensemble: a Gaussian length, and any direction that ends at least `min_height`
 * above the wall. `order`, from 3 to 32, sets the quadrature: 6 order^3 members at 3 order heights.
 */
int32_t osk_ensemble_gaussian_tether(double mean,
                                     double deviation,
                                     double min_height,
                                     int32_t order,
                                     struct osk_ensemble **out);

/**
 * Any tether ensemble. What hangs on the domain's one linker is carried, without turning, so that the
 * linker is relaxed along each of vectors[n][3]. All else stays. weights[n] are normalised.
 */
int32_t osk_ensemble_tethers(size_t n,
                             const double *vectors,
                             const double *weights,
                             struct osk_ensemble **out);

/**
 * Equally weighted frames xyz[n_frames][n_beads][3]. Unless `relax` is 0, each is taken as an
 * equilibrium of the bonds; with 0, they keep their rest lengths.
 */
int32_t osk_ensemble_frames(size_t n_frames,
                            size_t n_beads,
                            const double *xyz,
                            int32_t relax,
                            struct osk_ensemble **out);

/**
 * As osk_ensemble_frames, for a run at constant pressure: each frame has its own lx and ly in
 * boxes[n_frames][2]. Anchors stay where they are.
 */
int32_t osk_ensemble_frames_in_boxes(size_t n_frames,
                                     size_t n_beads,
                                     const double *xyz,
                                     const double *boxes,
                                     int32_t relax,
                                     struct osk_ensemble **out);

/**
 * The mean load, one complex number, and the standard errors of its two parts, real[2] or NULL. They
 * take frames as independent, and are infinite for one frame and 0 for tethers.
 */
int32_t osk_ensemble_load(const struct osk_domain *domain,
                          const struct osk_ensemble *ensemble,
                          double omega,
                          double *load,
                          double *standard_error);

/**
 * The mean Delta f/n and Delta D at overtones[n], and their standard errors. Each is real[n], or NULL.
 */
int32_t osk_ensemble_sweep(const struct osk_domain *domain,
                           const struct osk_ensemble *ensemble,
                           double f0,
                           double z_q,
                           size_t n,
                           const int32_t *overtones,
                           double *df_per_n,
                           double *dd,
                           double *df_per_n_error,
                           double *dd_error);

/**
 * A tether ensemble's mean load for every stiffness and friction of the linker:
 * loads complex[n_stiffness][n_friction]. The whole map costs two solves for each member.
 */
int32_t osk_ensemble_map(const struct osk_domain *domain,
                         const struct osk_ensemble *ensemble,
                         double omega,
                         size_t n_stiffness,
                         const double *stiffness,
                         size_t n_friction,
                         const double *friction,
                         double *loads);

/**
 * Frees a fit. NULL is ignored, and so is a fit that a call is using.
 */
void osk_fit_destroy(struct osk_fit *fit);

/**
 * Takes the shifts measured at overtones[n], with their standard deviations; each is real[n].
 * `convention`, an OSK_CONVENTION_ constant, says whether df is divided by n, and `dd_unit` what 1
 * stands for in dd: 1e-6 on most instruments. NaN, or an infinite deviation, marks a missing value.
 */
int32_t osk_fit_create(double f0,
                       double z_q,
                       int32_t convention,
                       double dd_unit,
                       size_t n,
                       const int32_t *overtones,
                       const double *df,
                       const double *df_sigma,
                       const double *dd,
                       const double *dd_sigma,
                       struct osk_fit **out);

/**
 * Creates an independent copy, with the same data, parameters and result.
 */
int32_t osk_fit_copy(const struct osk_fit *fit, struct osk_fit **out);

/**
 * Adds one value of `quantity`, an OSK_QUANTITY_ constant, that members[n] share. It is sought from
 * `start`, which may be zero or far off, but negative only for a mass. `parameter` gets its index.
 */
int32_t osk_fit_add_parameter(struct osk_fit *fit,
                              int32_t quantity,
                              size_t n,
                              const int64_t *members,
                              double start,
                              int64_t *parameter);

/**
 * Fits the structure in `domain`, averaged over `ensemble` unless that is NULL. The domain is not
 * changed. A search that stops short of a minimum gives OSK_ERROR_INACCURATE.
 */
int32_t osk_fit_run(struct osk_fit *fit,
                    const struct osk_domain *domain,
                    const struct osk_ensemble *ensemble);

/**
 * The numbers of overtones and of parameters. Either may be NULL.
 */
int32_t osk_fit_counts(const struct osk_fit *fit, int64_t *n_overtones, int64_t *n_parameters);

/**
 * The n parameters' values[n], standard_errors[n] (infinite where the data say nothing) and
 * correlations[n][n]. determined[n] is 0 where the error exceeds the value. Any may be NULL.
 */
int32_t osk_fit_parameters(const struct osk_fit *fit,
                           size_t n,
                           double *values,
                           double *standard_errors,
                           double *correlations,
                           int32_t *determined);

/**
 * Model less data at the n overtones, in standard deviations: residuals[n][2], frequency then
 * dissipation, and the sum of their squares. Either may be NULL.
 */
int32_t osk_fit_residuals(const struct osk_fit *fit, size_t n, double *residuals, double *chi_square);

/**
 * Replaces the liquid by a Newtonian one. Shapes keep their density, so their excess masses follow the
 * liquid's. Excess masses that were given as such stay.
 */
int32_t osk_set_fluid(struct osk_domain *domain, double viscosity, double density);

/**
 * Replaces the liquid's viscosity by the complex eta' + i eta'' = (G'' + i G')/omega, at every
 * frequency. The loss tangent eta'/eta'' must be at least 0.1. Such a constant is not causal, so it
 * suits one frequency and not a spectrum.
 */
int32_t osk_set_complex_viscosity(struct osk_domain *domain, const double *viscosity);

/**
 * Lets the viscosity be solvent_viscosity plus the sum of viscosities[n]/(1 - i omega
 * relaxation_times[n]). One term is Jeffreys' liquid, or with no solvent Maxwell's. A frequency at which
 * the loss tangent is below 0.1 is refused.
 */
int32_t osk_set_maxwell_viscosity(struct osk_domain *domain,
                                  double solvent_viscosity,
                                  size_t n,
                                  const double *viscosities,
                                  const double *relaxation_times);

/**
 * Lets the viscosity be solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1), so that
 * both moduli grow as omega^exponent. The exponent is above 0, and at most the Newtonian liquid's 1.
 */
int32_t osk_set_power_law_viscosity(struct osk_domain *domain,
                                    double solvent_viscosity,
                                    double viscosity,
                                    double reference_omega,
                                    double exponent);

/**
 * Lets the viscosity follow a table: viscosities complex[n] at the angular frequencies omega[n], in any
 * order. Between them its logarithm is linear in that of omega. Beyond them the nearest holds, with a warning.
 */
int32_t osk_set_viscosity_table(struct osk_domain *domain,
                                size_t n,
                                const double *omega,
                                const double *viscosities);

/**
 * The viscosity that a solve at omega uses, one complex number, and the liquid's density. Either may be NULL.
 */
int32_t osk_get_fluid(const struct osk_domain *domain, double omega, double *viscosity, double *density);

/**
 * The numbers of springs, linkers and contacts, if the solution has gradients. Any may be NULL.
 */
int32_t osk_solution_gradient_counts(const struct osk_solution *solution,
                                     int64_t *n_springs,
                                     int64_t *n_linkers,
                                     int64_t *n_contacts);

/**
 * The load's derivatives by each spring's stiffness and friction: complex[n_springs], or NULL.
 * Gradients need omega > 0, a wall that moves along a line, and no external forces.
 */
int32_t osk_solution_spring_gradient(const struct osk_solution *solution,
                                     size_t n_springs,
                                     double *d_stiffness,
                                     double *d_friction);

/**
 * The same by each spring's transverse friction and rest length.
 */
int32_t osk_solution_spring_transverse_gradient(const struct osk_solution *solution,
                                                size_t n_springs,
                                                double *d_transverse_friction,
                                                double *d_rest_length);

/**
 * The load's derivatives by each linker's stiffness and friction: complex[n_linkers], or NULL.
 * Gradients need omega > 0, a wall that moves along a line, and no external forces.
 */
int32_t osk_solution_linker_gradient(const struct osk_solution *solution,
                                     size_t n_linkers,
                                     double *d_stiffness,
                                     double *d_friction);

/**
 * The same by each linker's transverse friction and rest length.
 */
int32_t osk_solution_linker_transverse_gradient(const struct osk_solution *solution,
                                                size_t n_linkers,
                                                double *d_transverse_friction,
                                                double *d_rest_length);

/**
 * The load's derivatives by each contact's constants: complex[n_contacts][4], or NULL.
 */
int32_t osk_solution_contact_gradient(const struct osk_solution *solution,
                                      size_t n_contacts,
                                      double *d_stiffness,
                                      double *d_friction);

/**
 * The load's derivatives by each bead's excess mass: complex[n_beads].
 */
int32_t osk_solution_mass_gradient(const struct osk_solution *solution, size_t n_beads, double *d_mass);

/**
 * Solves at overtones[n] of a resonator with fundamental frequency f0 and acoustic impedance z_q,
 * and gives its shifts from the bare liquid: Delta f, Delta f/n, Delta Gamma, Delta D (a pure
 * number) and the acoustic ratio -Delta D/(Delta f/n), which is 0 where Delta f is. Each is real[n],
 * or NULL.
 */
int32_t osk_qcm_sweep(struct osk_domain *domain,
                      double f0,
                      double z_q,
                      size_t n,
                      const int32_t *overtones,
                      double *df,
                      double *df_per_n,
                      double *dgamma,
                      double *dd,
                      double *acoustic_ratio);

/**
 * The same shifts, for the given impedances z, complex[n].
 */
int32_t osk_qcm_shifts(double f0,
                       double z_q,
                       size_t n,
                       const int32_t *overtones,
                       const double *z,
                       double *df,
                       double *df_per_n,
                       double *dgamma,
                       double *dd,
                       double *acoustic_ratio);

/**
 * Promises mobility entries within `tolerance` of the largest one, and loads within ten times it.
 * From 1e-2 to 1e-8; 1e-4 at first.
 */
int32_t osk_set_tolerance(struct osk_domain *domain, double tolerance);

/**
 * Chooses the engine, an OSK_ENGINE_ constant.
 */
int32_t osk_set_engine(struct osk_domain *domain, int32_t engine);

/**
 * Chooses the device, an OSK_DEVICE_ constant. A GPU is first checked against the CPU; if it cannot be
 * used, the status is OSK_ERROR_DEVICE and the domain stays where it was.
 */
int32_t osk_set_device(struct osk_domain *domain, int32_t device);

/**
 * Sets the most threads a call may use; 0, as at first, is all that the process may use. Results
 * are the same bits for any number.
 */
int32_t osk_set_threads(struct osk_domain *domain, int32_t threads);

/**
 * Sets the most memory a call may use, in bytes; 0, as at first, is three quarters of what the
 * machine allows.
 */
int32_t osk_set_memory_limit(struct osk_domain *domain, double bytes);

/**
 * The memory limit in force, in bytes.
 */
int32_t osk_get_memory_limit(const struct osk_domain *domain, double *bytes);

/**
 * Chooses the iterative route's method, an OSK_METHOD_ constant.
 */
int32_t osk_set_method(struct osk_domain *domain, int32_t method);

/**
 * Sets the Anderson scheme's history m (100 at first), its relaxation beta (0, as at first, picks a
 * stable one) and the iterations from one Anderson step to the next (2).
 */
int32_t osk_set_anderson(struct osk_domain *domain, int32_t depth, double relaxation, int32_t period);

/**
 * Sets the most mobility products that one iteration may use; 1000 at first.
 */
int32_t osk_set_product_limit(struct osk_domain *domain, int64_t limit);

/**
 * Sets the callback that hears of progress, on the calling thread, and may cancel. NULL removes it.
 */
int32_t osk_set_progress(struct osk_domain *domain, osk_progress_callback callback, void *user);

/**
 * What a solve by `route`, an OSK_ROUTE_ constant, would use: about its most memory in bytes, its
 * engine and its route. It answers past the memory limit too. Any output may be NULL.
 */
int32_t osk_estimate(const struct osk_domain *domain,
                     double omega,
                     int32_t route,
                     double *bytes,
                     int32_t *chosen_engine,
                     int32_t *chosen_route);

/**
 * The grid that the tolerance asks for: its points shape[3], the heights slab[2] between which it
 * lies, the half-width `support` of the widest kernel, and the `radius` that a Peskin bead really
 * has on it (for Gaussian beads, the smallest radius). Any output may be NULL.
 */
int32_t osk_grid(const struct osk_domain *domain,
                 double omega,
                 int64_t *shape,
                 double *slab,
                 double *support,
                 double *radius);

/**
 * Adds a rigid sphere with the true radius, mass and moment of inertia. `level` runs from 1 to 10:
 * 13, 55, 147, 309, 561 ... beads, which osk_get_body_beads lists. `motion` is an OSK_MOTION_ constant.
 */
int32_t osk_add_sphere(struct osk_domain *domain,
                       const double *centre,
                       double radius,
                       double density,
                       int32_t level,
                       int32_t motion,
                       int64_t *body);

/**
 * As osk_add_sphere, by any OSK_CONSTRUCTION_ constant.
 */
int32_t osk_add_icosphere(struct osk_domain *domain,
                          const double *centre,
                          double radius,
                          double density,
                          int32_t level,
                          int32_t construction,
                          int32_t motion,
                          int64_t *body);

/**
 * Adds a sphere whose beads are joined to their neighbours by relaxed springs. `members`, which may
 * be NULL, gets the first bead, the number of beads, the first spring and the number of springs.
 */
int32_t osk_add_elastic_sphere(struct osk_domain *domain,
                               const double *centre,
                               double radius,
                               double density,
                               int32_t level,
                               int32_t construction,
                               double stiffness,
                               double friction,
                               int64_t *members);

/**
 * As osk_add_sphere, for the part of the sphere above the wall: a hemisphere if the centre has z = 0.
 */
int32_t osk_add_truncated_sphere(struct osk_domain *domain,
                                 const double *centre,
                                 double radius,
                                 double density,
                                 int32_t level,
                                 int32_t motion,
                                 int64_t *body);

/**
 * Adds a rigid ellipsoid with semi_axes[3] along the perpendicular directions axes[3][3], or along
 * x, y and z if that is NULL. Its beads are those of a sphere of this level and its smallest radius.
 */
int32_t osk_add_ellipsoid(struct osk_domain *domain,
                          const double *centre,
                          const double *semi_axes,
                          const double *axes,
                          double density,
                          int32_t level,
                          int32_t motion,
                          int64_t *body);

/**
 * Adds a rigid cylinder from start[3] to end[3], with a hemisphere added at each. Its beads are
 * those of a sphere of this level and radius.
 */
int32_t osk_add_rod(struct osk_domain *domain,
                    const double *start,
                    const double *end,
                    double radius,
                    double density,
                    int32_t level,
                    int32_t motion,
                    int64_t *body);

/**
 * Adds n equal beads from start[3] to end[3], each joined to the next by a relaxed spring. `members`
 * is as in osk_add_elastic_sphere.
 */
int32_t osk_add_chain(struct osk_domain *domain,
                      const double *start,
                      const double *end,
                      size_t n,
                      double radius,
                      double excess_mass,
                      double stiffness,
                      double friction,
                      int64_t *members);

/**
 * Joins every two of beads[n] that are within `cutoff` by a relaxed spring. `first` and `count`,
 * which may be NULL, get the first new spring and their number.
 */
int32_t osk_add_network(struct osk_domain *domain,
                        size_t n,
                        const int64_t *beads,
                        double cutoff,
                        double stiffness,
                        double friction,
                        int64_t *first,
                        int64_t *count);

/**
 * Random centres xy[n][2] of discs that do not overlap in a periodic box, up to a coverage of 0.5.
 * One seed always gives the same centres.
 */
int32_t osk_place_discs(double lx, double ly, double radius, size_t n, uint64_t seed, double *xy);

/**
 * Frees a solution. NULL is ignored.
 */
void osk_solution_destroy(struct osk_solution *solution);

/**
 * The wall's stress per unit velocity, beyond the bare liquid's: one complex number. An unbounded
 * plane needs osk_set_number_density first.
 */
int32_t osk_solution_impedance(const struct osk_solution *solution, double *z);

/**
 * The impedance's two parts, each one complex number: what bonds and touching beads hand to the
 * wall directly, and the liquid's shear stress.
 */
int32_t osk_solution_impedance_parts(const struct osk_solution *solution,
                                     double *contact,
                                     double *hydrodynamic);

/**
 * The impedance of the liquid alone, -eta alpha: one complex number.
 */
int32_t osk_solution_bare_impedance(const struct osk_solution *solution, double *z);

/**
 * The impedance times the area, also when the plane is unbounded: one complex number.
 */
int32_t osk_solution_load(const struct osk_solution *solution, double *load);

/**
 * The force on the wall along x and y, beyond the bare liquid's: complex[2].
 */
int32_t osk_solution_wall_force(const struct osk_solution *solution, double *force);

/**
 * The numbers of beads and of bodies. Either may be NULL.
 */
int32_t osk_solution_counts(const struct osk_solution *solution, int64_t *n_beads, int64_t *n_bodies);

/**
 * The beads' velocities in the laboratory: complex[n_beads][3].
 */
int32_t osk_solution_velocities(const struct osk_solution *solution, size_t n_beads, double *out);

/**
 * The forces that the beads exert on the liquid: complex[n_beads][3].
 */
int32_t osk_solution_induced_forces(const struct osk_solution *solution, size_t n_beads, double *out);

/**
 * The bodies' velocities and angular velocities, and the forces and torques that they exert on the
 * liquid, about their centres. Each is complex[n_bodies][3], or NULL.
 */
int32_t osk_solution_bodies(const struct osk_solution *solution,
                            size_t n_bodies,
                            double *velocity,
                            double *rotation,
                            double *force,
                            double *torque);

/**
 * The mobility products used: none if the matrix was kept, or assembled by pairs and factored.
 */
int32_t osk_solution_products(const struct osk_solution *solution, int64_t *count);

/**
 * The engine and the route that were used, and the relative preconditioned residual (0 on the
 * mobility route). Any output may be NULL.
 */
int32_t osk_solution_method(const struct osk_solution *solution,
                            int32_t *engine,
                            int32_t *route,
                            double *residual);

/**
 * The sum of the OSK_UNRESOLVED_ flags that apply: what the beads are too coarse for, as a model of
 * solid bodies. The tolerance still holds for the beads themselves.
 */
int32_t osk_solution_unresolved(const struct osk_solution *solution, int32_t *flags);

/**
 * The flow at any points xyz[n][3] of the liquid: velocity complex[n][3] and pressure complex[n],
 * either of which may be NULL. It is the structure's own, plus the wall's shear wave unless `total`
 * is 0. Points of equal height share most of the work.
 */
int32_t osk_solution_flow(const struct osk_solution *solution,
                          size_t n,
                          const double *xyz,
                          int32_t total,
                          double *velocity,
                          double *pressure);

/**
 * Solves at the angular frequency omega, by the route estimated to be faster.
 */
int32_t osk_solve(struct osk_domain *domain, double omega, struct osk_solution **out);

/**
 * Solves by forming the mobility matrix, which is kept while only bonds, masses and forces change.
 */
int32_t osk_solve_mobility(struct osk_domain *domain, double omega, struct osk_solution **out);

/**
 * Solves by iterating on mobility products; see osk_set_method.
 */
int32_t osk_solve_iterative(struct osk_domain *domain, double omega, struct osk_solution **out);

/**
 * The relative residual and the products of the domain's last solve that succeeded or gave
 * OSK_ERROR_NOT_CONVERGED, also within a sweep, an ensemble, a spectrum or a fit. Either may be NULL.
 */
int32_t osk_last_residual(const struct osk_domain *domain, double *residual, int64_t *products);

/**
 * The velocities that forces on the beads give, with the wall at rest; both are
 * complex[n_beads][3], and may be the same array. The set-up is kept while positions and omega are.
 */
int32_t osk_mobility_apply(struct osk_domain *domain,
                           double omega,
                           size_t n_beads,
                           const double *forces,
                           double *velocities);

/**
 * The symmetric mobility matrix: complex[3 n_beads][3 n_beads].
 */
int32_t osk_mobility_matrix(struct osk_domain *domain, double omega, size_t n_beads, double *out);

/**
 * The one-sided thermal density per hertz, psd[n], at the angular frequencies omega[n], of the sum
 * of the beads' displacements times weights_xyz[n_beads][3]. Its integral over frequency in hertz is
 * that sum's variance. The wall is at rest, and external forces are left out. At omega = 0 it is the
 * limit, which is infinite if nothing holds the sum.
 */
int32_t osk_thermal_spectrum(struct osk_domain *domain,
                             double kT,
                             size_t n_beads,
                             const double *weights_xyz,
                             size_t n,
                             const double *omega,
                             double *psd);

/**
 * The same observable's displacement per unit force, chi complex[n]. `solves`, which may be NULL,
 * gets the number of frequencies that were solved and not interpolated.
 */
int32_t osk_susceptibility(struct osk_domain *domain,
                           size_t n_beads,
                           const double *weights_xyz,
                           size_t n,
                           const double *omega,
                           double *chi,
                           int64_t *solves);

/**
 * With 0, spectra are solved at every frequency. Otherwise, as at first, long ones are interpolated.
 */
int32_t osk_set_interpolation(struct osk_domain *domain, int32_t interpolate);

/**
 * The weights_xyz[n_beads][3] of the mean displacement of beads[n] along x, y or z (mode 0 to 2), or
 * of their mean rotation about that axis through their mean position (3 to 5).
 */
int32_t osk_rigid_mode(const struct osk_domain *domain,
                       size_t n,
                       const int64_t *beads,
                       int32_t mode,
                       size_t n_beads,
                       double *weights_xyz);

/**
 * The message of this thread's last failed call, or "". It names the argument, index and value, and
 * is valid until this thread's next failure.
 */
const char *osk_last_error(void);

/**
 * The library's version, as "major.minor.patch".
 */
const char *osk_version(void);

/**
 * The sum of the OSK_WARNING_ flags of this thread's last call that returned a status, or 0 if nothing
 * about its result is doubtful. Ask before the next call. This itself is not a status.
 */
int32_t osk_last_warning_flags(void);

/**
 * The same warnings as text, or "": one line for each flag, lowest first, that names the first offender
 * and the cure. The library owns it, and it is valid until this thread's next call.
 */
const char *osk_last_warnings(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* OSCISTOKES_H */
