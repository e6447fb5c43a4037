/* oscistokes: beads, springs and rigid bodies in oscillatory Stokes flow.
 *
 * A call returns 0 or an OSK_ERROR_ status, which osk_last_error explains. A failed call changes nothing
 * and writes no output. After a call that succeeded, osk_last_warning_flags tells whether its result is
 * doubtful.
 *
 * Each argument is described as (shape; unit; ownership). A pointer may be NULL only where that is said,
 * or if its array is empty.
 *
 * Shapes. Arrays run row by row, so real[n][3] is x, y and z of the first item, then of the second.
 * - real: one double.
 * - complex: two doubles, the real part first. Phasors go as exp(-i omega t).
 * - integer: a count or a constant.
 * - index: an integer that numbers parts of one kind, from 0, in the order in which they were added.
 * - flag: an integer that is false if it is 0, and true otherwise.
 * - text: characters that end with a zero.
 *
 * Units. Any consistent units will do, so they are given as dimensions. Force is mass length/time^2, and
 * energy is force length. The unit of an observable is that of its weights times length.
 *
 * Ownership.
 * - copied: the library reads it during the call and keeps no pointer to it.
 * - caller's: the caller provides the memory, which the library fills or hands on.
 * - borrowed: a handle that is used during the call, and that the caller still owns afterwards.
 * - kept: the library stores the pointer, but never frees what it points to.
 * - lent for this call only: the library's own memory, to which the callback must keep no pointer.
 * - free it with: a new handle, which the caller owns and must free with the call that is named.
 * - freed: a handle that the call frees.
 *
 * Generated from src/capi by `make bindings`. MIT OR Apache-2.0. */

#ifndef OSCISTOKES_H
#define OSCISTOKES_H

#include <stddef.h>
#include <stdint.h>

/**
 * A random layer of spheres on a crystal, which are equal and stuck unless their constants say otherwise.
 */
#define OSK_SAMPLE_SPHERES 0

/**
 * Flat viscoelastic layers on a crystal.
 */
#define OSK_SAMPLE_FILM 1

/**
 * A sphere in a trap or on a cantilever, observed along the wall.
 */
#define OSK_SAMPLE_TRAP_PARALLEL 2

/**
 * A sphere in a trap or on a cantilever, observed normal to the wall.
 */
#define OSK_SAMPLE_TRAP_NORMAL 3

/**
 * A bare cantilever, as a damped oscillator.
 */
#define OSK_SAMPLE_CANTILEVER 4

/**
 * The domain's own structure on a crystal, with the constants that osk_analysis_add_constant names.
 */
#define OSK_SAMPLE_STRUCTURE 5

/**
 * A layer of spheres with the same constants, whose contact and spread of sizes the fit chooses unless they are set.
 */
#define OSK_SAMPLE_PARTICLES 6

/**
 * A film of Voigt's material, whose G' and viscosity do not change with the frequency.
 */
#define OSK_SAMPLE_VOIGT_FILM 7

/**
 * A bulk liquid on a crystal, in place of the domain's liquid or gas.
 */
#define OSK_SAMPLE_LIQUID 8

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
 * An NVIDIA GPU, for the grid and split engines.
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
 * Solving the random placements of a layer of spheres.
 */
#define OSK_STAGE_PLACEMENTS 3

/**
 * Trying constants in an analysis; the total is 0, since it is not known.
 */
#define OSK_STAGE_FITTING 4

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
 * Count the exact spheres, which are also among the bodies.
 */
#define OSK_COUNT_EXACT_SPHERES 7

/**
 * Count the springs on bodies.
 */
#define OSK_COUNT_BODY_SPRINGS 8

/**
 * Count the traps on bodies.
 */
#define OSK_COUNT_BODY_TRAPS 9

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
 * The viscosity of water at 25 C, in Pa s.
 */
#define OSK_WATER_VISCOSITY 0.89e-3

/**
 * The density of water at 25 C, in kg/m^3.
 */
#define OSK_WATER_DENSITY 997.05

/**
 * The quantity has no value, and the model does as its meaning says.
 */
#define OSK_ROLE_AUTOMATIC 0

/**
 * The quantity keeps its value.
 */
#define OSK_ROLE_FIXED 1

/**
 * One value of the quantity is fitted to all the data.
 */
#define OSK_ROLE_SHARED 2

/**
 * The quantity is fitted anew at each time.
 */
#define OSK_ROLE_PER_TIME 3

/**
 * The quantity follows from the others.
 */
#define OSK_ROLE_DERIVED 4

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
 * The stiffness of body springs.
 */
#define OSK_QUANTITY_BODY_SPRING_STIFFNESS 16

/**
 * The friction of body springs.
 */
#define OSK_QUANTITY_BODY_SPRING_FRICTION 17

/**
 * The transverse friction of body springs.
 */
#define OSK_QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION 18

/**
 * The density of exact spheres. The members of this and the following are their bodies.
 */
#define OSK_QUANTITY_SPHERE_DENSITY 19

/**
 * The shear modulus of soft spheres' interiors.
 */
#define OSK_QUANTITY_SPHERE_SHEAR_MODULUS 20

/**
 * The viscosity of soft spheres' interiors.
 */
#define OSK_QUANTITY_SPHERE_VISCOSITY 21

/**
 * The shear modulus of membranes.
 */
#define OSK_QUANTITY_MEMBRANE_SHEAR_MODULUS 22

/**
 * The area modulus of membranes.
 */
#define OSK_QUANTITY_MEMBRANE_AREA_MODULUS 23

/**
 * The bending modulus of membranes.
 */
#define OSK_QUANTITY_MEMBRANE_BENDING_MODULUS 24

/**
 * The shear viscosity of membranes.
 */
#define OSK_QUANTITY_MEMBRANE_SHEAR_VISCOSITY 25

/**
 * The area viscosity of membranes.
 */
#define OSK_QUANTITY_MEMBRANE_AREA_VISCOSITY 26

/**
 * The bending viscosity of membranes.
 */
#define OSK_QUANTITY_MEMBRANE_BENDING_VISCOSITY 27

/**
 * The mass per area of membranes.
 */
#define OSK_QUANTITY_MEMBRANE_MASS 28

/**
 * The length of linkers, which carry all that hangs on them. With a tether ensemble, it is the mean length.
 */
#define OSK_QUANTITY_TETHER_LENGTH 29

/**
 * The size of bodies, as the radius of the sphere of their volume. Each grows about its lowest point, at its own density.
 */
#define OSK_QUANTITY_BODY_SIZE 30

/**
 * The height of bodies' lowest points above the wall.
 */
#define OSK_QUANTITY_BODY_HEIGHT 31

/**
 * The tension of soft spheres' surfaces.
 */
#define OSK_QUANTITY_SPHERE_TENSION 32

/**
 * The shear loss angle of contacts that have a power law.
 */
#define OSK_QUANTITY_CONTACT_SHEAR_LOSS_ANGLE 33

/**
 * The normal loss angle of contacts that have a power law.
 */
#define OSK_QUANTITY_CONTACT_NORMAL_LOSS_ANGLE 34

/**
 * The bending loss angle of contacts that have a power law.
 */
#define OSK_QUANTITY_CONTACT_BENDING_LOSS_ANGLE 35

/**
 * The twist loss angle of contacts that have a power law.
 */
#define OSK_QUANTITY_CONTACT_TWIST_LOSS_ANGLE 36

/**
 * In place of a choice about a file: work it out from the header and the numbers.
 */
#define OSK_FROM_FILE 0

/**
 * The file holds D as a pure number.
 */
#define OSK_DISSIPATION_PURE 1

/**
 * The file holds D in units of 1e-6.
 */
#define OSK_DISSIPATION_PPM 2

/**
 * The file holds the half bandwidth Gamma, in hertz.
 */
#define OSK_DISSIPATION_HALF_BANDWIDTH 3

/**
 * The file holds Gamma/n, in hertz.
 */
#define OSK_DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE 4

/**
 * The file holds the width of the resonance's peak in MHz, as openQCM NEXT logs it. The width over f stands in for D.
 */
#define OSK_DISSIPATION_PEAK_WIDTH 5

/**
 * The file writes one and a half as 1.5.
 */
#define OSK_DECIMAL_MARK_POINT 1

/**
 * The file writes one and a half as 1,5.
 */
#define OSK_DECIMAL_MARK_COMMA 2

/**
 * The shifts count from a baseline that the library found.
 */
#define OSK_ZERO_FOUND 0

/**
 * They count from a baseline that was given.
 */
#define OSK_ZERO_GIVEN 1

/**
 * They count from the file's own zero or from another run, and the baseline gives only the noise.
 */
#define OSK_ZERO_OUTSIDE 2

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
 * The model fits within the errors.
 */
#define OSK_GRADE_GOOD 0

/**
 * The model is rejected, but misses by at most three times the errors.
 */
#define OSK_GRADE_FAIR 1

/**
 * The model misses by more, or explains none of the shifts.
 */
#define OSK_GRADE_POOR 2

/**
 * The shifts do not stand out from the errors, so there is nothing to fit.
 */
#define OSK_GRADE_NO_SIGNAL 3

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
 * Warning: the frequency lies outside the table of viscosities, or above those at which a trapped sphere is solved.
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
 * Warning: two or three fitted constants trade off against each other.
 */
#define OSK_WARNING_DEGENERATE 16384

/**
 * Warning: a file does not say something that the result depends on, so the usual was assumed.
 */
#define OSK_WARNING_ASSUMED 32768

/**
 * Warning: cells of a file could not be read, and count as missing.
 */
#define OSK_WARNING_LEFT_OUT 65536

/**
 * Warning: a recording has spikes, which means and fits leave out.
 */
#define OSK_WARNING_SPIKES 131072

/**
 * Warning: a baseline is not flat, or too short to show the noise.
 */
#define OSK_WARNING_BASELINE 262144

/**
 * Warning: a running mean or a spectrum has too few independent values for a standard error to be trusted.
 */
#define OSK_WARNING_SHORT_RUN 524288

/**
 * Warning: a value given to an analysis seems to be in an everyday unit, and not in SI.
 */
#define OSK_WARNING_UNITS 1048576

/**
 * Warning: a spectrum has more power at its lowest frequencies than thermal motion gives.
 */
#define OSK_WARNING_DRIFT 2097152

/**
 * Warning: a call took only the first of several parts that were added together.
 */
#define OSK_WARNING_ONLY_FIRST 4194304

/**
 * Warning: an overtone of a recording is mostly missing, does not move, or jumps about.
 */
#define OSK_WARNING_DEAD_OVERTONE 8388608

/**
 * A model of a sample, whose named constants are fixed or fitted, and its last findings. It is in SI units.
 */
typedef struct osk_analysis osk_analysis;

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
 * The running mean of the shifts over a simulation's frames, whose standard errors allow for their correlation.
 */
typedef struct osk_mean osk_mean;

/**
 * One sensor's QCM-D run, with its baseline and the choice of what to fit. It is in SI units.
 */
typedef struct osk_recording osk_recording;

/**
 * The response at one frequency. It outlives its domain, and many threads may read it at once.
 */
typedef struct osk_solution osk_solution;

/**
 * A measured one-sided power spectrum per hertz, with the choice of what to fit.
 */
typedef struct osk_spectrum osk_spectrum;

/**
 * A function that gives the blocks any dependence on frequency. It returns 0 to go on, and anything else to
 * cancel the call.
 *
 * @param[in] user (pointer; caller's; may be NULL) The pointer that was given to osk_set_block_callback.
 * @param[in] omega (real; 1/time) The angular frequency of this solve.
 * @param[in] n (integer) The number of blocks in the domain.
 * @param[in,out] blocks (complex[n][3][3]; mass/time; lent for this call only) The matrices B(omega) of all
 *     blocks, row by row, which the callback may change.
 */
typedef int32_t (*osk_block_callback)(void *user, double omega, size_t n, double *blocks);

/**
 * A function that hears how far a call has come. It returns 0 to go on, and anything else to cancel the
 * call.
 *
 * @param[in] user (pointer; caller's; may be NULL) The pointer that was given to osk_set_progress.
 * @param[in] stage (integer) What is being done, as an OSK_STAGE_ constant, which also says what the work is
 *     counted in.
 * @param[in] done (integer) The work done so far in this stage.
 * @param[in] total (integer) The most work that this stage will take.
 * @param[in] residual (real; dimensionless) The relative residual, or 1 while there is none.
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
 * Frees an analysis. One that a call is using is left alone.
 *
 * @param[in] analysis (handle; freed; may be NULL) The analysis, which must not be used afterwards.
 */
void osk_analysis_destroy(struct osk_analysis *analysis);

/**
 * Creates an analysis with each constant in its usual role, which osk_analysis_quantity lists.
 *
 * @param[in] sample (integer) What the sample is taken to be, as an OSK_SAMPLE_ constant.
 * @param[out] out (handle; free it with osk_analysis_destroy) The new analysis.
 */
int32_t osk_analysis_create(int32_t sample, struct osk_analysis **out);

/**
 * Creates an independent copy of an analysis, with the same constants and findings.
 *
 * @param[in] analysis (handle; borrowed) The analysis.
 * @param[out] out (handle; free it with osk_analysis_destroy) The copy.
 */
int32_t osk_analysis_copy(const struct osk_analysis *analysis, struct osk_analysis **out);

/**
 * Holds a constant at a value.
 *
 * @param[in,out] analysis (handle; borrowed) The analysis.
 * @param[in] name (text; copied) The constant's name, such as particle_density.
 * @param[in] value (real; the constant's unit) Its value.
 */
int32_t osk_analysis_fix(struct osk_analysis *analysis, const char *name, double value);

/**
 * Fits one value of a constant to all the data.
 *
 * @param[in,out] analysis (handle; borrowed) The analysis.
 * @param[in] name (text; copied) The constant's name, such as radius.
 * @param[in] start (real; the constant's unit) A hint of its value, or 0 for none.
 */
int32_t osk_analysis_share(struct osk_analysis *analysis, const char *name, double start);

/**
 * Fits a constant anew at each time. That can be the coverage of spheres, any constant of a film's layers, a
 * liquid's viscosity or phase, or the number density of a structure.
 *
 * @param[in,out] analysis (handle; borrowed) The analysis.
 * @param[in] name (text; copied) The constant's name, such as modulus.
 * @param[in] start (real; the constant's unit) A hint of its value, or 0 for none.
 */
int32_t osk_analysis_follow(struct osk_analysis *analysis, const char *name, double start);

/**
 * Has a layer of spheres solved afresh over random placements, and not taken from the library's tables. That is slower.
 * The error of the placements' mean is part of a fit's errors.
 *
 * @param[in,out] analysis (handle; borrowed) The analysis.
 * @param[in] placements (integer) The placements at each coverage, from 2 to 64. A layer that no table holds
 *     otherwise has 6.
 * @param[in] seed (integer) The seed of their places, which otherwise is 0.
 */
int32_t osk_analysis_set_sampling(struct osk_analysis *analysis,
                                  int32_t placements,
                                  uint64_t seed);

/**
 * Gives an analysis of OSK_SAMPLE_STRUCTURE a constant: one value of a quantity, which some parts of the structure
 * share. It is fitted to all the data, unless it is then fixed. The analysis has its number_density from the start.
 *
 * @param[in,out] analysis (handle; borrowed) The analysis.
 * @param[in] quantity (integer) What the constant is, as an OSK_QUANTITY_ constant.
 * @param[in] n (integer) The number of members.
 * @param[in] members (index[n]; copied) The springs, linkers, contacts, beads or bodies that share it.
 * @param[in] name (text; copied; may be NULL) Its name, of letters, digits and underscores. If NULL, it takes its
 *     quantity's, such as linker_stiffness.
 */
int32_t osk_analysis_add_constant(struct osk_analysis *analysis,
                                  int32_t quantity,
                                  size_t n,
                                  const int64_t *members,
                                  const char *name);

/**
 * Sets the configurations that an analysis of OSK_SAMPLE_STRUCTURE averages over.
 *
 * @param[in,out] analysis (handle; borrowed) The analysis.
 * @param[in] ensemble (handle; borrowed; may be NULL) The configurations, of which the analysis keeps a copy. If
 *     NULL, the domain's own is used.
 */
int32_t osk_analysis_set_ensemble(struct osk_analysis *analysis,
                                  const struct osk_ensemble *ensemble);

/**
 * Fits a sample on a crystal to a recording's chosen times and overtones. The shifts are taken to be from the
 * bare crystal in the same liquid. A model that does not fit, and constants that the data do not decide, give warnings.
 *
 * @param[in,out] analysis (handle; borrowed) The analysis.
 * @param[in] domain (handle; borrowed) It gives the liquid, the tolerance, the threads and the progress callback. Its
 *     box and its structure play no part, except in an analysis of OSK_SAMPLE_STRUCTURE. It is not changed.
 * @param[in] recording (handle; borrowed) The recording.
 */
int32_t osk_analysis_fit_recording(struct osk_analysis *analysis,
                                   const struct osk_domain *domain,
                                   const struct osk_recording *recording);

/**
 * Fits a trap to a spectrum's chosen band, by the likelihood of averaged periodograms. A model that does not fit, and
 * constants that the data do not decide, give warnings.
 *
 * @param[in,out] analysis (handle; borrowed) The analysis.
 * @param[in] domain (handle; borrowed) It gives the liquid and the settings, as for osk_analysis_fit_recording.
 * @param[in] spectrum (handle; borrowed) The spectrum.
 */
int32_t osk_analysis_fit_spectrum(struct osk_analysis *analysis,
                                  const struct osk_domain *domain,
                                  const struct osk_spectrum *spectrum);

/**
 * Computes the shifts of a sample on a crystal, with each constant at its fixed value or its start.
 *
 * @param[in,out] analysis (handle; borrowed) The analysis.
 * @param[in] domain (handle; borrowed) It gives the liquid and the settings, as for osk_analysis_fit_recording.
 * @param[in] f0 (real; 1/time) The fundamental frequency, in hertz.
 * @param[in] n_overtones (integer) The number of overtones.
 * @param[in] overtones (integer[n_overtones]; copied) The overtone numbers, in ascending order.
 * @param[in] n (integer) The number of amounts.
 * @param[in] amounts (real[n]; the amount's unit; copied) The coverages of spheres, the thicknesses of a film's
 *     first layer, the viscosities of a liquid, or the number densities of a structure.
 * @param[out] df_per_n (real[n][n_overtones]; 1/time; caller's; may be NULL) Delta f/n, in hertz.
 * @param[out] dd (real[n][n_overtones]; dimensionless; caller's; may be NULL) Delta D, as a pure number.
 */
int32_t osk_analysis_simulate_shifts(struct osk_analysis *analysis,
                                     const struct osk_domain *domain,
                                     double f0,
                                     size_t n_overtones,
                                     const int32_t *overtones,
                                     size_t n,
                                     const double *amounts,
                                     double *df_per_n,
                                     double *dd);

/**
 * Computes the spectrum of a trap, with each constant at its fixed value or its start. With no sensitivity, it is in
 * m^2/Hz.
 *
 * @param[in] analysis (handle; borrowed) The analysis.
 * @param[in] domain (handle; borrowed) It gives the liquid and the settings, as for osk_analysis_fit_recording.
 * @param[in] n (integer) The number of frequencies.
 * @param[in] frequency (real[n]; 1/time; copied) The frequencies, in hertz.
 * @param[in] sample_rate (real; 1/time) The rate whose aliases are included, or 0 for none.
 * @param[out] psd (real[n]; the signal's unit^2 time; caller's) The one-sided density per hertz.
 */
int32_t osk_analysis_simulate_spectrum(const struct osk_analysis *analysis,
                                       const struct osk_domain *domain,
                                       size_t n,
                                       const double *frequency,
                                       double sample_rate,
                                       double *psd);

/**
 * Adds beads. A position outside a periodic box stands for its image inside.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of beads to add.
 * @param[in] xyz (real[n][3]; length; copied) The beads' centres.
 * @param[in] radius (real[n]; length; copied) The beads' hydrodynamic radii.
 * @param[in] excess_mass (real[n]; mass; copied; may be NULL) Each bead's mass less that of the liquid that
 *     it displaces. If NULL, they are zero.
 * @param[out] first (index; caller's; may be NULL) The index of the first new bead.
 */
int32_t osk_add_beads(struct osk_domain *domain,
                      size_t n,
                      const double *xyz,
                      const double *radius,
                      const double *excess_mass,
                      int64_t *first);

/**
 * Reads consecutive beads, as they were given.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first bead to read.
 * @param[in] n (integer) The number of beads to read.
 * @param[out] xyz (real[n][3]; length; caller's; may be NULL) The beads' centres.
 * @param[out] radius (real[n]; length; caller's; may be NULL) The beads' hydrodynamic radii.
 * @param[out] excess_mass (real[n]; mass; caller's; may be NULL) Each bead's mass less that of the liquid
 *     that it displaces.
 */
int32_t osk_get_beads(const struct osk_domain *domain,
                      int64_t first,
                      size_t n,
                      double *xyz,
                      double *radius,
                      double *excess_mass);

/**
 * Moves consecutive beads. Bonds keep their rest lengths, so moving a bead can stress them; see
 * osk_relax_bonds.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first bead to move.
 * @param[in] n (integer) The number of beads to move.
 * @param[in] xyz (real[n][3]; length; copied) The beads' new centres.
 */
int32_t osk_set_positions(struct osk_domain *domain, int64_t first, size_t n, const double *xyz);

/**
 * Changes the excess masses of consecutive beads.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first bead to change.
 * @param[in] n (integer) The number of beads to change.
 * @param[in] excess_mass (real[n]; mass; copied) Each bead's mass less that of the liquid that it displaces.
 */
int32_t osk_set_excess_masses(struct osk_domain *domain, int64_t first, size_t n, const double *excess_mass);

/**
 * Sets the external oscillating forces on consecutive beads.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first bead to change.
 * @param[in] n (integer) The number of beads to change.
 * @param[in] forces (complex[n][3]; force; copied) The phasors of the forces.
 */
int32_t osk_set_forces(struct osk_domain *domain, int64_t first, size_t n, const double *forces);

/**
 * Chooses the kernel of all beads. A Peskin grid must fit the box, so the beads' radius is then rounded, and
 * osk_grid tells the result.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] kernel (integer) The kernel, as an OSK_KERNEL_ constant.
 */
int32_t osk_set_kernel(struct osk_domain *domain, int32_t kernel);

/**
 * Adds general 3 x 3 couplings B = iK/omega + X/(1 - i omega tau) between beads. A block pulls its first
 * bead i with the force -B(u_i - u_j), where u is a velocity, and its second bead j likewise with the
 * transpose of B. So the block H_ij of a Hessian enters as K = -H_ij.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of blocks to add.
 * @param[in] pairs (index[n][2]; copied) The two beads of each block. A second bead of -1 stands for the
 *     wall.
 * @param[in] stiffness (complex[n][3][3]; force/length; copied; may be NULL) The matrices K, row by row. If
 *     NULL, they are zero.
 * @param[in] friction (complex[n][3][3]; mass/time; copied; may be NULL) The matrices X, row by row. If
 *     NULL, they are zero.
 * @param[in] relaxation_time (real[n]; time; copied; may be NULL) The times tau. If NULL, they are zero.
 * @param[out] first (index; caller's; may be NULL) The index of the first new block.
 */
int32_t osk_add_blocks(struct osk_domain *domain,
                       size_t n,
                       const int64_t *pairs,
                       const double *stiffness,
                       const double *friction,
                       const double *relaxation_time,
                       int64_t *first);

/**
 * Changes the constants of consecutive blocks, which are defined in osk_add_blocks.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first block to change.
 * @param[in] n (integer) The number of blocks to change.
 * @param[in] stiffness (complex[n][3][3]; force/length; copied; may be NULL) The matrices K, row by row. If
 *     NULL, they stay as they are.
 * @param[in] friction (complex[n][3][3]; mass/time; copied; may be NULL) The matrices X, row by row. If
 *     NULL, they stay as they are.
 * @param[in] relaxation_time (real[n]; time; copied; may be NULL) The times tau. If NULL, they stay as they
 *     are.
 */
int32_t osk_set_blocks(struct osk_domain *domain,
                       int64_t first,
                       size_t n,
                       const double *stiffness,
                       const double *friction,
                       const double *relaxation_time);

/**
 * Gives the blocks any dependence on frequency. The callback runs once in each solve, on the calling thread.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] callback (function; kept; may be NULL) The function that changes the blocks. If NULL, the
 *     callback is removed.
 * @param[in] user (pointer; kept; may be NULL) Any pointer, which the library only hands back to the
 *     callback. What it points to must live as long as the domain or any copy of it has this callback.
 */
int32_t osk_set_block_callback(struct osk_domain *domain, osk_block_callback callback, void *user);

/**
 * Makes existing beads move as one rigid body.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of beads in the body.
 * @param[in] beads (index[n]; copied) The beads that form the body.
 * @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
 * @param[out] body (index; caller's; may be NULL) The index of the new body.
 */
int32_t osk_add_rigid_body(struct osk_domain *domain,
                           size_t n,
                           const int64_t *beads,
                           int32_t motion,
                           int64_t *body);

/**
 * Moves a whole body. Its bonds keep their rest lengths.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body.
 * @param[in] displacement (real[3]; length; copied) The vector by which the body moves.
 */
int32_t osk_move_body(struct osk_domain *domain, int64_t body, const double *displacement);

/**
 * Turns a whole body. Its bonds keep their rest lengths.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body.
 * @param[in] rotation (real[3]; radians; copied) The direction of this vector is the axis, and its length is
 *     the angle by the right-hand rule.
 * @param[in] pivot (real[3]; length; copied; may be NULL) A point on the axis. If NULL, it is the body's
 *     centre.
 */
int32_t osk_turn_body(struct osk_domain *domain, int64_t body, const double *rotation, const double *pivot);

/**
 * Reads a body's size and its centre.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body.
 * @param[out] n_beads (integer; caller's; may be NULL) The number of beads in the body.
 * @param[out] centre (real[3]; length; caller's; may be NULL) The mean position of its beads, to which its
 *     velocity and torque refer.
 */
int32_t osk_get_body(const struct osk_domain *domain, int64_t body, int64_t *n_beads, double *centre);

/**
 * Lists the beads of a body.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body.
 * @param[in] n_beads (integer) The number of beads in the body, as osk_get_body gives it.
 * @param[out] beads (index[n_beads]; caller's) The indices of its beads.
 */
int32_t osk_get_body_beads(const struct osk_domain *domain, int64_t body, size_t n_beads, int64_t *beads);

/**
 * Adds linkers from the wall to any points of rigid bodies. The points then move with their bodies. These
 * linkers are numbered together with those of osk_add_linkers.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of linkers to add.
 * @param[in] bodies (index[n]; copied) The body that each linker holds.
 * @param[in] xyz (real[n][3]; length; copied) The points at which the bodies are held, in the laboratory's
 *     coordinates.
 * @param[in] anchor_xy (real[n][2]; length; copied) The points of the wall to which the linkers are fixed.
 * @param[in] stiffness (real[n]; force/length; copied) The spring constants.
 * @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the linkers. If NULL,
 *     they are zero.
 * @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
 *     tension. If NULL, they are the present lengths.
 * @param[out] first (index; caller's; may be NULL) The index of the first new linker.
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
 * Joins free bodies to the wall, at the points under their centres. Each contact resists four motions:
 * shear, normal displacement, bending and twist.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of contacts to add.
 * @param[in] bodies (index[n]; copied) The body of each contact.
 * @param[in] stiffness (real[n][4]; force/length, times length^2 for the last two; copied) The shear,
 *     normal, bending and twist stiffnesses. The last two are torques per angle. An infinite one is rigid.
 * @param[in] friction (real[n][4]; mass/time, times length^2 for the last two; copied; may be NULL) The
 *     frictions, in the same order. If NULL, they are zero.
 * @param[out] first (index; caller's; may be NULL) The index of the first new contact.
 */
int32_t osk_add_contacts(struct osk_domain *domain,
                         size_t n,
                         const int64_t *bodies,
                         const double *stiffness,
                         const double *friction,
                         int64_t *first);

/**
 * Changes the constants of consecutive contacts.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first contact to change.
 * @param[in] n (integer) The number of contacts to change.
 * @param[in] stiffness (real[n][4]; force/length, times length^2 for the last two; copied; may be NULL) The
 *     shear, normal, bending and twist stiffnesses. If NULL, they stay as they are.
 * @param[in] friction (real[n][4]; mass/time, times length^2 for the last two; copied; may be NULL) The
 *     frictions, in the same order. If NULL, they stay as they are.
 */
int32_t osk_set_contacts(struct osk_domain *domain,
                         int64_t first,
                         size_t n,
                         const double *stiffness,
                         const double *friction);

/**
 * Makes each stiffness k of consecutive contacts a power law with a constant loss angle phi, which is
 * k (-i omega/omega_ref)^(2 phi/pi). The stiffness is then its size at omega_ref, and the friction acts beside it.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first contact to change.
 * @param[in] n (integer) The number of contacts to change.
 * @param[in] omega (real; 1/time) The angular frequency omega_ref.
 * @param[in] loss_angle (real[n][4]; radians; copied) For shear, normal displacement, bending and twist. It is 0
 *     for a plain spring, and pi/2 for a damper.
 */
int32_t osk_set_contact_power_law(struct osk_domain *domain,
                                  int64_t first,
                                  size_t n,
                                  double omega,
                                  const double *loss_angle);

/**
 * Computes the force and torque that a body exerts on the liquid per unit velocity and angular velocity,
 * about its centre. The wall is at rest, and all else is free of force. An exact sphere counts as rigid and free.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[in] body (index) The index of the body.
 * @param[out] out (complex[6][6]; mass/time, times length for each index that is a rotation; caller's) The
 *     resistance matrix. The three translations come before the three rotations.
 */
int32_t osk_body_resistance(struct osk_domain *domain,
                            double omega,
                            int64_t body,
                            double *out);

/**
 * Adds springs between any points of two bodies. The points then move with their bodies. Body springs are
 * numbered apart from the springs between beads.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of springs to add.
 * @param[in] bodies (index[n]; copied) The body at the first end of each spring.
 * @param[in] xyz (real[n][3]; length; copied) The points at which those bodies are held, in the
 *     laboratory's coordinates.
 * @param[in] partners (index[n]; copied) The body at the second end of each spring.
 * @param[in] partner_xyz (real[n][3]; length; copied) The points at which those partners are held.
 * @param[in] stiffness (real[n]; force/length; copied) The spring constants.
 * @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
 *     they are zero.
 * @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
 *     tension. If NULL, they are the present lengths.
 * @param[out] first (index; caller's; may be NULL) The index of the first new body spring.
 */
int32_t osk_add_body_springs(struct osk_domain *domain,
                             size_t n,
                             const int64_t *bodies,
                             const double *xyz,
                             const int64_t *partners,
                             const double *partner_xyz,
                             const double *stiffness,
                             const double *friction,
                             const double *rest_length,
                             int64_t *first);

/**
 * Adds springs from any points of bodies to beads. They are numbered together with those of
 * osk_add_body_springs.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of springs to add.
 * @param[in] bodies (index[n]; copied) The body at the first end of each spring.
 * @param[in] xyz (real[n][3]; length; copied) The points at which those bodies are held, in the
 *     laboratory's coordinates.
 * @param[in] beads (index[n]; copied) The bead at the second end of each spring.
 * @param[in] stiffness (real[n]; force/length; copied) The spring constants.
 * @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
 *     they are zero.
 * @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
 *     tension. If NULL, they are the present lengths.
 * @param[out] first (index; caller's; may be NULL) The index of the first new body spring.
 */
int32_t osk_add_body_bead_springs(struct osk_domain *domain,
                                  size_t n,
                                  const int64_t *bodies,
                                  const double *xyz,
                                  const int64_t *beads,
                                  const double *stiffness,
                                  const double *friction,
                                  const double *rest_length,
                                  int64_t *first);

/**
 * Changes the constants of consecutive body springs.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first body spring to change.
 * @param[in] n (integer) The number of body springs to change.
 * @param[in] stiffness (real[n]; force/length; copied; may be NULL) The spring constants. If NULL, they
 *     stay as they are.
 * @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
 *     they stay as they are.
 * @param[in] transverse_friction (real[n]; mass/time; copied; may be NULL) The frictions across the springs.
 *     If NULL, they stay as they are.
 * @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which they carry no tension.
 *     If NULL, they stay as they are.
 */
int32_t osk_set_body_springs(struct osk_domain *domain,
                             int64_t first,
                             size_t n,
                             const double *stiffness,
                             const double *friction,
                             const double *transverse_friction,
                             const double *rest_length);

/**
 * Reads where the ends of consecutive body springs are now.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first body spring to read.
 * @param[in] n (integer) The number of body springs to read.
 * @param[out] xyz (real[n][3]; length; caller's; may be NULL) The springs' first ends.
 * @param[out] partner_xyz (real[n][3]; length; caller's; may be NULL) The springs' second ends, in the
 *     periodic images that they join.
 */
int32_t osk_get_body_spring_ends(const struct osk_domain *domain,
                                 int64_t first,
                                 size_t n,
                                 double *xyz,
                                 double *partner_xyz);

/**
 * Gives the load's derivatives by the constants of consecutive body springs.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] first (index) The index of the first body spring.
 * @param[in] n (integer) The number of body springs.
 * @param[out] d_stiffness (complex[n]; time; caller's; may be NULL) The derivatives by the stiffness.
 * @param[out] d_friction (complex[n]; dimensionless; caller's; may be NULL) The derivatives by the friction
 *     along the spring.
 * @param[out] d_transverse_friction (complex[n]; dimensionless; caller's; may be NULL) The derivatives by the
 *     friction across the spring.
 * @param[out] d_rest_length (complex[n]; mass/(length time); caller's; may be NULL) The derivatives by the
 *     rest length.
 */
int32_t osk_solution_body_spring_gradient(const struct osk_solution *solution,
                                          int64_t first,
                                          size_t n,
                                          double *d_stiffness,
                                          double *d_friction,
                                          double *d_transverse_friction,
                                          double *d_rest_length);

/**
 * Adds traps or cantilevers that hold bodies at their centres, and are fixed in the laboratory.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of traps to add.
 * @param[in] bodies (index[n]; copied) The body that each trap holds.
 * @param[in] stiffness (real[n][6]; force/length, times length^2 for the last three; copied) The
 *     stiffnesses for translation along x, y and z, and then for rotation about them.
 * @param[in] friction (real[n][6]; mass/time, times length^2 for the last three; copied; may be NULL) The
 *     holder's own frictions against the laboratory, in the same order. If NULL, they are zero.
 * @param[in] mass (real[n][6]; mass, times length^2 for the last three; copied; may be NULL) The holder's
 *     own effective masses and moments of inertia. If NULL, they are zero.
 * @param[out] first (index; caller's; may be NULL) The index of the first new body trap.
 */
int32_t osk_add_body_traps(struct osk_domain *domain,
                           size_t n,
                           const int64_t *bodies,
                           const double *stiffness,
                           const double *friction,
                           const double *mass,
                           int64_t *first);

/**
 * Changes the constants of consecutive body traps.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first body trap to change.
 * @param[in] n (integer) The number of body traps to change.
 * @param[in] stiffness (real[n][6]; force/length, times length^2 for the last three; copied; may be NULL)
 *     The stiffnesses for translation along x, y and z, and then for rotation about them. If NULL, they
 *     stay as they are.
 * @param[in] friction (real[n][6]; mass/time, times length^2 for the last three; copied; may be NULL) The
 *     holder's own frictions against the laboratory, in the same order. If NULL, they stay as they are.
 * @param[in] mass (real[n][6]; mass, times length^2 for the last three; copied; may be NULL) The holder's
 *     own effective masses and moments of inertia. If NULL, they stay as they are.
 */
int32_t osk_set_body_traps(struct osk_domain *domain,
                           int64_t first,
                           size_t n,
                           const double *stiffness,
                           const double *friction,
                           const double *mass);

/**
 * Sets the external oscillating forces and torques on consecutive bodies.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first body to change.
 * @param[in] n (integer) The number of bodies to change.
 * @param[in] forces (complex[n][3]; force; copied; may be NULL) The phasors of the forces at their centres.
 *     If NULL, they are zero.
 * @param[in] torques (complex[n][3]; force length; copied; may be NULL) The phasors of the torques. If
 *     NULL, they are zero.
 */
int32_t osk_set_body_forces(struct osk_domain *domain,
                            int64_t first,
                            size_t n,
                            const double *forces,
                            const double *torques);

/**
 * Computes the thermal spectrum of an observable of the bodies' translation and rotation. The wall is at
 * rest, and external forces are left out.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] kT (real; energy) The thermal energy.
 * @param[in] n_bodies (integer) The number of bodies, which must be the true number.
 * @param[in] weights (real[n_bodies][6]; any unit; copied) The weights that define the observable: for each
 *     body, those of its centre's displacement along x, y and z, and then those of its rotation about them.
 * @param[in] n (integer) The number of frequencies.
 * @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
 * @param[out] psd (real[n]; observable^2 time; caller's) The one-sided spectral density per hertz, as
 *     osk_thermal_spectrum gives it.
 */
int32_t osk_body_spectrum(struct osk_domain *domain,
                          double kT,
                          size_t n_bodies,
                          const double *weights,
                          size_t n,
                          const double *omega,
                          double *psd);

/**
 * Computes how an observable of the bodies responds to the force that is conjugate to it. The wall is at
 * rest, and external forces are left out.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n_bodies (integer) The number of bodies, which must be the true number.
 * @param[in] weights (real[n_bodies][6]; any unit; copied) The weights that define the observable: for each
 *     body, those of its centre's displacement along x, y and z, and then those of its rotation about them.
 * @param[in] n (integer) The number of frequencies.
 * @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
 * @param[out] chi (complex[n]; observable^2/energy; caller's) The observable's displacement per unit force.
 * @param[out] solves (integer; caller's; may be NULL) The number of frequencies that were solved and not
 *     interpolated.
 */
int32_t osk_body_susceptibility(struct osk_domain *domain,
                                size_t n_bodies,
                                const double *weights,
                                size_t n,
                                const double *omega,
                                double *chi,
                                int64_t *solves);

/**
 * Computes the thermal spectrum of one shape mode of a soft sphere: the amplitude u of one real orthonormal
 * harmonic Y in its radius R + u Y. The wall is at rest, and external forces are left out.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] kT (real; energy) The thermal energy.
 * @param[in] body (index) The index of the body, which must be a soft exact sphere.
 * @param[in] degree (integer) The degree l of the harmonic, from 2 to 20.
 * @param[in] order (integer) The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi)
 *     unless m is negative, and then as sin(-m phi).
 * @param[in] n (integer) The number of frequencies.
 * @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
 * @param[out] psd (real[n]; observable^2 time; caller's) The one-sided spectral density per hertz, as
 *     osk_thermal_spectrum gives it.
 */
int32_t osk_shape_spectrum(struct osk_domain *domain,
                           double kT,
                           int64_t body,
                           int32_t degree,
                           int32_t order,
                           size_t n,
                           const double *omega,
                           double *psd);

/**
 * Computes how one shape mode of a soft sphere, as osk_shape_spectrum defines it, responds to the force that is
 * conjugate to it. The wall is at rest, and external forces are left out.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body, which must be a soft exact sphere.
 * @param[in] degree (integer) The degree l of the harmonic, from 2 to 20.
 * @param[in] order (integer) The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi)
 *     unless m is negative, and then as sin(-m phi).
 * @param[in] n (integer) The number of frequencies.
 * @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
 * @param[out] chi (complex[n]; observable^2/energy; caller's) The observable's displacement per unit force.
 * @param[out] solves (integer; caller's; may be NULL) The number of frequencies that were solved and not
 *     interpolated.
 */
int32_t osk_shape_susceptibility(struct osk_domain *domain,
                                 int64_t body,
                                 int32_t degree,
                                 int32_t order,
                                 size_t n,
                                 const double *omega,
                                 double *chi,
                                 int64_t *solves);

/**
 * Adds springs between beads. In a periodic box, a spring joins the nearest images of its beads, unless
 * osk_set_unwrapped says otherwise.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of springs to add.
 * @param[in] pairs (index[n][2]; copied) The two beads of each spring.
 * @param[in] stiffness (real[n]; force/length; copied) The spring constants.
 * @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
 *     they are zero.
 * @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
 *     tension. If NULL, they are the present lengths.
 * @param[out] first (index; caller's; may be NULL) The index of the first new spring.
 */
int32_t osk_add_springs(struct osk_domain *domain,
                        size_t n,
                        const int64_t *pairs,
                        const double *stiffness,
                        const double *friction,
                        const double *rest_length,
                        int64_t *first);

/**
 * Changes the constants of consecutive springs.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first spring to change.
 * @param[in] n (integer) The number of springs to change.
 * @param[in] stiffness (real[n]; force/length; copied; may be NULL) The spring constants. If NULL, they stay
 *     as they are.
 * @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
 *     they stay as they are.
 * @param[in] transverse_friction (real[n]; mass/time; copied; may be NULL) The frictions across the springs.
 *     If NULL, they stay as they are.
 * @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the springs carry no
 *     tension. If NULL, they stay as they are.
 */
int32_t osk_set_springs(struct osk_domain *domain,
                        int64_t first,
                        size_t n,
                        const double *stiffness,
                        const double *friction,
                        const double *transverse_friction,
                        const double *rest_length);

/**
 * Reads which beads consecutive springs join.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first spring to read.
 * @param[in] n (integer) The number of springs to read.
 * @param[out] pairs (index[n][2]; caller's) The two beads of each spring.
 */
int32_t osk_get_spring_pairs(const struct osk_domain *domain, int64_t first, size_t n, int64_t *pairs);

/**
 * Reads the vectors along consecutive springs, between the periodic images that they really join.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first spring to read.
 * @param[in] n (integer) The number of springs to read.
 * @param[out] vectors (real[n][3]; length; caller's) The vector from each spring's second bead to its first.
 */
int32_t osk_get_spring_vectors(const struct osk_domain *domain, int64_t first, size_t n, double *vectors);

/**
 * Reads the vectors along consecutive linkers, between the periodic images that they really join.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first linker to read.
 * @param[in] n (integer) The number of linkers to read.
 * @param[out] vectors (real[n][3]; length; caller's) The vector from each linker's anchor to the point that
 *     it holds.
 */
int32_t osk_get_linker_vectors(const struct osk_domain *domain, int64_t first, size_t n, double *vectors);

/**
 * Adds linkers, which are springs from beads to points of the wall.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of linkers to add.
 * @param[in] beads (index[n]; copied) The bead that each linker holds.
 * @param[in] anchor_xy (real[n][2]; length; copied) The points of the wall to which the linkers are fixed.
 * @param[in] stiffness (real[n]; force/length; copied) The spring constants.
 * @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the linkers. If NULL,
 *     they are zero.
 * @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
 *     tension. If NULL, they are the present lengths.
 * @param[out] first (index; caller's; may be NULL) The index of the first new linker.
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
 * Reads both ends of consecutive linkers.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first linker to read.
 * @param[in] n (integer) The number of linkers to read.
 * @param[out] xyz (real[n][3]; length; caller's; may be NULL) The points of the structure that the linkers
 *     hold.
 * @param[out] anchor_xy (real[n][2]; length; caller's; may be NULL) The points of the wall to which the
 *     linkers are fixed.
 */
int32_t osk_get_linker_ends(const struct osk_domain *domain,
                            int64_t first,
                            size_t n,
                            double *xyz,
                            double *anchor_xy);

/**
 * Changes the anchors and constants of consecutive linkers.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first linker to change.
 * @param[in] n (integer) The number of linkers to change.
 * @param[in] anchor_xy (real[n][2]; length; copied; may be NULL) The points of the wall to which the linkers
 *     are fixed. If NULL, they stay as they are.
 * @param[in] stiffness (real[n]; force/length; copied; may be NULL) The spring constants. If NULL, they stay
 *     as they are.
 * @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the linkers. If NULL,
 *     they stay as they are.
 * @param[in] transverse_friction (real[n]; mass/time; copied; may be NULL) The frictions across the linkers.
 *     If NULL, they stay as they are.
 * @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the linkers carry no
 *     tension. If NULL, they stay as they are.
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
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 */
int32_t osk_relax_bonds(struct osk_domain *domain);

/**
 * Adds harmonic traps, which are fixed in the laboratory.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of traps to add.
 * @param[in] beads (index[n]; copied) The bead that each trap holds.
 * @param[in] stiffness_xyz (real[n][3]; force/length; copied) The stiffnesses along x, y and z.
 * @param[out] first (index; caller's; may be NULL) The index of the first new trap.
 */
int32_t osk_add_traps(struct osk_domain *domain,
                      size_t n,
                      const int64_t *beads,
                      const double *stiffness_xyz,
                      int64_t *first);

/**
 * Changes the constants of consecutive traps. A trap that stands for a cantilever may have a friction and a
 * mass of its own.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] first (index) The index of the first trap to change.
 * @param[in] n (integer) The number of traps to change.
 * @param[in] stiffness_xyz (real[n][3]; force/length; copied; may be NULL) The stiffnesses along x, y and z.
 *     If NULL, they stay as they are.
 * @param[in] friction_xyz (real[n][3]; mass/time; copied; may be NULL) The frictions against the laboratory
 *     along x, y and z. If NULL, they stay as they are.
 * @param[in] mass_xyz (real[n][3]; mass; copied; may be NULL) The effective masses along x, y and z. If
 *     NULL, they stay as they are.
 */
int32_t osk_set_traps(struct osk_domain *domain,
                      int64_t first,
                      size_t n,
                      const double *stiffness_xyz,
                      const double *friction_xyz,
                      const double *mass_xyz);

/**
 * Describes any handle for a person to read. The first line sums it up. A fitted analysis gives its verdict, and a
 * table of its findings in everyday units. Rows of a table are indented, with two or more spaces between their cells.
 * The wording may change from one release to the next.
 *
 * @param[in] handle (handle; borrowed) A handle of any kind.
 * @param[in] text_size (integer) The number of bytes that the text has room for. A longer text is cut, and 4096 hold
 *     that of any ready-made model.
 * @param[out] text (text[text_size]; caller's) The description, with no newline at its end.
 */
int32_t osk_describe(const void *handle,
                     size_t text_size,
                     char *text);

/**
 * Writes a value as a person would: in an everyday unit such as nm, kPa or ng/cm^2, and rounded as far as its error
 * allows.
 *
 * @param[in] value (real; that unit) The value.
 * @param[in] standard_error (real; that unit) Its standard error, or 0 for none.
 * @param[in] unit (text; copied) An SI unit, as osk_analysis_quantity spells it. Any other is left as it is.
 * @param[in] text_size (integer) The number of bytes that the text has room for. It needs 64 more than the unit.
 * @param[out] text (text[text_size]; caller's) The value, its error and the everyday unit.
 */
int32_t osk_format_quantity(double value,
                            double standard_error,
                            const char *unit,
                            size_t text_size,
                            char *text);

/**
 * Counts the NVIDIA GPUs that the driver sees, which may be none. If there is no driver, it fails with
 * OSK_ERROR_DEVICE.
 *
 * @param[out] count (integer; caller's) The number of GPUs.
 */
int32_t osk_cuda_device_count(int32_t *count);

/**
 * Describes an NVIDIA GPU.
 *
 * @param[in] index (integer) The number of the GPU, counted from 0.
 * @param[in] name_size (integer) The number of bytes that `name` has room for, its final zero included.
 * @param[out] name (text[name_size]; caller's; may be NULL) The GPU's name, cut short if it does not fit.
 * @param[out] bytes (real; bytes; caller's; may be NULL) The GPU's memory.
 */
int32_t osk_cuda_device_info(int32_t index, size_t name_size, char *name, double *bytes);

/**
 * Chooses any GPU, where osk_set_device with OSK_DEVICE_CUDA chooses the first.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] index (integer) The number of the GPU, counted from 0.
 */
int32_t osk_set_cuda_device(struct osk_domain *domain, int32_t index);

/**
 * Adds a folder in which NVRTC and cuFFT are sought, before any other, whenever this process selects a GPU. It
 * may hold the libraries themselves, or be a toolkit's folder, or the `nvidia` folder of Python's wheels.
 *
 * @param[in] path (text; copied) The folder.
 */
int32_t osk_add_cuda_folder(const char *path);

/**
 * Tells where a solve would compute its mobility, without solving.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[in] route (integer) The route to consider, as an OSK_ROUTE_ constant.
 * @param[out] device (integer; caller's; may be NULL) The device that it would use, as an OSK_DEVICE_ constant.
 * @param[out] bytes (real; bytes; caller's; may be NULL) About the most memory that it would hold on the GPU,
 *     which is 0 if it would stay on the CPU.
 */
int32_t osk_estimate_device(const struct osk_domain *domain,
                            double omega,
                            int32_t route,
                            int32_t *device,
                            double *bytes);

/**
 * Tells where the mobility of the domain's last solve, product or matrix was computed. That may have been part of
 * a sweep, an ensemble, a spectrum or a fit.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[out] device (integer; caller's) The device, as an OSK_DEVICE_ constant.
 */
int32_t osk_last_device(const struct osk_domain *domain,
                        int32_t *device);

/**
 * Tells where a solution's mobility was computed.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] device (integer; caller's) The device, as an OSK_DEVICE_ constant.
 */
int32_t osk_solution_device(const struct osk_solution *solution, int32_t *device);

/**
 * Frees a domain. A domain that a call is using is left alone.
 *
 * @param[in] domain (handle; freed; may be NULL) The domain, which must not be used afterwards.
 */
void osk_domain_destroy(struct osk_domain *domain);

/**
 * Creates a domain that holds only a Newtonian liquid.
 *
 * @param[in] boundary (integer) Whether there is a wall, as an OSK_BOUNDARY_ constant.
 * @param[in] lx (real; length) The side of the periodic box along x. If both sides are infinite, the plane
 *     has no periodic images.
 * @param[in] ly (real; length) The side of the periodic box along y.
 * @param[in] viscosity (real; mass/(length time)) The liquid's dynamic viscosity.
 * @param[in] density (real; mass/length^3) The liquid's density.
 * @param[out] out (handle; free it with osk_domain_destroy) The new domain.
 */
int32_t osk_domain_create(int32_t boundary,
                          double lx,
                          double ly,
                          double viscosity,
                          double density,
                          struct osk_domain **out);

/**
 * Creates an independent copy of a domain, with the same settings and callbacks.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[out] out (handle; free it with osk_domain_destroy) The copy.
 */
int32_t osk_domain_copy(const struct osk_domain *domain, struct osk_domain **out);

/**
 * Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 */
int32_t osk_domain_clear(struct osk_domain *domain);

/**
 * Counts one kind of part in a domain.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] what (integer) The kind to count, as an OSK_COUNT_ constant.
 * @param[out] count (integer; caller's) The number of such parts.
 */
int32_t osk_domain_count(const struct osk_domain *domain, int32_t what, int64_t *count);

/**
 * Warns if a part is the first of several that one call added. The bindings call this where a single index or value
 * may have been meant for them all. It changes nothing.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] what (integer) The kind of part, as an OSK_COUNT_ constant.
 * @param[in] part (index) The part that is about to be taken alone. One that does not exist gives no warning.
 */
int32_t osk_doubt_single(const struct osk_domain *domain,
                         int32_t what,
                         int64_t part);

/**
 * Reads the boundary and the sides of the box.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[out] boundary (integer; caller's; may be NULL) Whether there is a wall, as an OSK_BOUNDARY_
 *     constant.
 * @param[out] lx (real; length; caller's; may be NULL) The side of the periodic box along x. If both sides
 *     are infinite, the plane has no periodic images.
 * @param[out] ly (real; length; caller's; may be NULL) The side of the periodic box along y.
 */
int32_t osk_get_cell(const struct osk_domain *domain, int32_t *boundary, double *lx, double *ly);

/**
 * Changes the sides of the box, which is a rectangle along x and y. Nothing is rescaled: beads and anchors
 * stay where they are, and bonds keep their rest lengths. A body that was wrapped across the old box's edge
 * is first made whole.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] lx (real; length) The side of the periodic box along x. If both sides are infinite, the plane
 *     has no periodic images.
 * @param[in] ly (real; length) The side of the periodic box along y.
 */
int32_t osk_set_box(struct osk_domain *domain, double lx, double ly);

/**
 * Declares whether coordinates are unwrapped. Unwrapped ones are taken as they are, so bonds, bodies,
 * networks and modes guess no periodic image and may be of any length. The choice also holds for what was
 * added before, and a relaxed bond stays relaxed.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] unwrapped (flag) Whether the coordinates are unwrapped. By default they are not, and may be
 *     wrapped into the box.
 */
int32_t osk_set_unwrapped(struct osk_domain *domain, int32_t unwrapped);

/**
 * Sets the velocity at which the wall oscillates in its own plane.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] velocity (complex[2]; length/time; copied) The phasors along x and y, which are 1 and 0 by
 *     default. Zeros hold the wall still.
 */
int32_t osk_set_wall_velocity(struct osk_domain *domain, const double *velocity);

/**
 * Sets how densely copies of the structure cover an unbounded plane. This turns a load into an impedance, in
 * the dilute limit.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] number_density (real; 1/length^2) The number of copies per unit area.
 */
int32_t osk_set_number_density(struct osk_domain *domain, double number_density);

/**
 * Frees an ensemble.
 *
 * @param[in] ensemble (handle; freed; may be NULL) The ensemble, which must not be used afterwards.
 */
void osk_ensemble_destroy(struct osk_ensemble *ensemble);

/**
 * Creates the paper's tether ensemble, in which the linker has a Gaussian length and any direction that ends
 * high enough above the wall.
 *
 * @param[in] mean (real; length) The mean of the Gaussian.
 * @param[in] deviation (real; length) The standard deviation of the Gaussian.
 * @param[in] min_height (real; length) The least height above the wall at which the linker may end.
 * @param[in] order (integer) The order of the quadrature, from 3 to 32. It gives 6 order^3 members, at 3
 *     order different heights.
 * @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
 */
int32_t osk_ensemble_gaussian_tether(double mean,
                                     double deviation,
                                     double min_height,
                                     int32_t order,
                                     struct osk_ensemble **out);

/**
 * Creates any tether ensemble. In each member, what hangs on the domain's one linker is carried, without
 * turning, until the linker lies relaxed along that member's vector. All else stays where it is.
 *
 * @param[in] n (integer) The number of members.
 * @param[in] vectors (real[n][3]; length; copied) The vector from the anchor to the linker's other end, in
 *     each member.
 * @param[in] weights (real[n]; any unit; copied) The members' statistical weights, which the library
 *     normalises.
 * @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
 */
int32_t osk_ensemble_tethers(size_t n,
                             const double *vectors,
                             const double *weights,
                             struct osk_ensemble **out);

/**
 * Creates an ensemble of equally weighted frames, such as those of a simulation. In each frame, the centres of
 * all exact spheres may follow those of the beads, and then count among them.
 *
 * @param[in] n_frames (integer) The number of frames.
 * @param[in] n_beads (integer) The number of beads in each frame.
 * @param[in] xyz (real[n_frames][n_beads][3]; length; copied) The centres of all beads in each frame.
 * @param[in] relax (flag) Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep
 *     their rest lengths.
 * @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
 */
int32_t osk_ensemble_frames(size_t n_frames,
                            size_t n_beads,
                            const double *xyz,
                            int32_t relax,
                            struct osk_ensemble **out);

/**
 * Creates an ensemble of equally weighted frames that each have their own box, as those of a run at constant
 * pressure do. Anchors stay where they are.
 *
 * @param[in] n_frames (integer) The number of frames.
 * @param[in] n_beads (integer) The number of beads in each frame.
 * @param[in] xyz (real[n_frames][n_beads][3]; length; copied) The centres of all beads in each frame.
 * @param[in] boxes (real[n_frames][2]; length; copied) The sides of each frame's box along x and y.
 * @param[in] relax (flag) Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep
 *     their rest lengths.
 * @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
 */
int32_t osk_ensemble_frames_in_boxes(size_t n_frames,
                                     size_t n_beads,
                                     const double *xyz,
                                     const double *boxes,
                                     int32_t relax,
                                     struct osk_ensemble **out);

/**
 * Averages the load over an ensemble. The standard errors take frames as independent. They are infinite for
 * a single frame, and 0 for a tether ensemble.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] ensemble (handle; borrowed) The ensemble.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[out] load (complex; mass/time; caller's) The mean load.
 * @param[out] standard_error (real[2]; mass/time; caller's; may be NULL) The standard errors of its real and
 *     imaginary parts.
 */
int32_t osk_ensemble_load(const struct osk_domain *domain,
                          const struct osk_ensemble *ensemble,
                          double omega,
                          double *load,
                          double *standard_error);

/**
 * Averages the QCM-D shifts over an ensemble. The standard errors are as in osk_ensemble_load.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] ensemble (handle; borrowed) The ensemble.
 * @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
 * @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
 *     units, it is OSK_QUARTZ_IMPEDANCE.
 * @param[in] n (integer) The number of overtones.
 * @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
 * @param[out] df_per_n (real[n]; 1/time; caller's; may be NULL) The means of Delta f/n.
 * @param[out] dd (real[n]; dimensionless; caller's; may be NULL) The means of Delta D, as pure numbers and
 *     not in units of 1e-6.
 * @param[out] df_per_n_error (real[n]; 1/time; caller's; may be NULL) The standard errors of Delta f/n.
 * @param[out] dd_error (real[n]; dimensionless; caller's; may be NULL) The standard errors of Delta D.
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
 * Averages the load over a tether ensemble, for every combination of the linker's stiffness and friction.
 * The whole map costs two solves for each member.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] ensemble (handle; borrowed) The ensemble, which must be one of tethers.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[in] n_stiffness (integer) The number of stiffnesses.
 * @param[in] stiffness (real[n_stiffness]; force/length; copied) The linker's stiffnesses to try.
 * @param[in] n_friction (integer) The number of frictions.
 * @param[in] friction (real[n_friction]; mass/time; copied) The linker's frictions to try.
 * @param[out] loads (complex[n_stiffness][n_friction]; mass/time; caller's) The mean load for each
 *     combination.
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
 * Adds a rigid sphere that is exact to the tolerance. It is a body with no beads. A free one needs a gap of
 * at least 0.002 radii to the wall and 0.05 radii to other spheres, and one that moves with the wall may
 * touch both. A solve checks those gaps.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] centre (real[3]; length; copied) The centre.
 * @param[in] radius (real; length) The radius.
 * @param[in] density (real; mass/length^3) The mass density.
 * @param[in] motion (integer) How it may move, as an OSK_MOTION_ constant.
 * @param[out] body (index; caller's; may be NULL) The index of the new body.
 */
int32_t osk_add_exact_sphere(struct osk_domain *domain,
                             const double *centre,
                             double radius,
                             double density,
                             int32_t motion,
                             int64_t *body);

/**
 * Adds a free exact sphere that a contact holds just above the wall, as for an adsorbed particle that can rock or
 * slide. An infinite stiffness is rigid. The new contact is the domain's last.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] radius (real; length) The radius.
 * @param[in] density (real; mass/length^3) The mass density.
 * @param[in] shear (real; force/length) The contact's stiffness against sliding.
 * @param[in] normal (real; force/length) Its stiffness against lifting.
 * @param[in] bending (real; force length) Its stiffness against rocking, as a torque per angle.
 * @param[in] twist (real; force length) Its stiffness against turning about the vertical.
 * @param[in] friction (real[4]; mass/time, times length^2 for the last two; copied; may be NULL) Its frictions, in
 *     the same order. If NULL, they are zero.
 * @param[in] xy (real[2]; length; copied; may be NULL) The point of the wall under the sphere. If NULL, it is the
 *     origin.
 * @param[in] gap (real; length) The height of the sphere's lowest point, which is at least 0.002 radii. 0 stands for
 *     0.05 radii, as in the fits of layers.
 * @param[out] body (index; caller's; may be NULL) The index of the new body.
 */
int32_t osk_add_sphere_on_contact(struct osk_domain *domain,
                                  double radius,
                                  double density,
                                  double shear,
                                  double normal,
                                  double bending,
                                  double twist,
                                  const double *friction,
                                  const double *xy,
                                  double gap,
                                  int64_t *body);

/**
 * Adds equal exact spheres at random places of a periodic box. They take no heed of what is in the box
 * already. With half the spacing added to their radius, they may cover up to half of its area.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of spheres.
 * @param[in] radius (real; length) Their radius.
 * @param[in] density (real; mass/length^3) Their mass density.
 * @param[in] seed (integer) The seed of the random numbers. One seed always gives the same places.
 * @param[in] motion (integer) How they may move, as an OSK_MOTION_ constant.
 * @param[in] gap (real; length) The height of their lowest points above z = 0.
 * @param[in] spacing (real; length) The least gap between two of them.
 * @param[out] first (index; caller's; may be NULL) The index of the first new body.
 */
int32_t osk_add_sphere_layer(struct osk_domain *domain,
                             size_t n,
                             double radius,
                             double density,
                             uint64_t seed,
                             int32_t motion,
                             double gap,
                             double spacing,
                             int64_t *first);

/**
 * Makes a free exact sphere soft, as an incompressible gel or, with no shear modulus, as a drop.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body, which must be an exact sphere.
 * @param[in] shear_modulus (real; force/length^2) The shear modulus G.
 * @param[in] viscosity (real; force time/length^2) The viscosity, which acts in parallel with it.
 */
int32_t osk_set_sphere_interior(struct osk_domain *domain,
                                int64_t body,
                                double shear_modulus,
                                double viscosity);

/**
 * Makes a free exact sphere soft, as a vesicle or a capsid. Unless osk_set_sphere_interior says otherwise,
 * its inside is as viscous as the liquid. The membrane is relaxed as a sphere, so Helfrich's bilayer needs
 * osk_set_sphere_tension too.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body, which must be an exact sphere.
 * @param[in] moduli (real[3]; force/length, times length^2 for the last; copied) The membrane's shear, area
 *     and bending moduli.
 * @param[in] viscosities (real[3]; mass/time, times length^2 for the last; copied; may be NULL) Its
 *     viscosities, in the same order. If NULL, they are zero.
 * @param[in] mass_per_area (real; mass/length^2) Its mass per area, which adds to the sphere's mass.
 */
int32_t osk_set_sphere_membrane(struct osk_domain *domain,
                                int64_t body,
                                const double *moduli,
                                const double *viscosities,
                                double mass_per_area);

/**
 * Gives a free exact sphere's surface a tension, and so makes it soft. A drop then has capillary modes. A
 * membrane with the bending modulus kappa becomes Helfrich's bilayer at the tension 2 kappa/R^2, to which any
 * tension of the bilayer itself adds.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body, which must be an exact sphere.
 * @param[in] tension (real; force/length) The tension.
 */
int32_t osk_set_sphere_tension(struct osk_domain *domain, int64_t body, double tension);

/**
 * Sets the radius of the patches over which a contact, a linker or a spring holds a soft sphere. A soft
 * sphere that is held must have one, and a rigid sphere ignores it.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body, which must be an exact sphere.
 * @param[in] radius (real; length) The patch's radius, from 0.05 to 2 times the sphere's.
 */
int32_t osk_set_contact_radius(struct osk_domain *domain, int64_t body, double radius);

/**
 * Changes the density of an exact sphere.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] body (index) The index of the body, which must be an exact sphere.
 * @param[in] density (real; mass/length^3) The mass density.
 */
int32_t osk_set_sphere_density(struct osk_domain *domain, int64_t body, double density);

/**
 * Reads consecutive exact spheres, which are numbered among themselves in the order added.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] first (index) The number of the first sphere to read.
 * @param[in] n (integer) The number of spheres to read.
 * @param[out] bodies (index[n]; caller's; may be NULL) The body that each sphere is.
 * @param[out] xyz (real[n][3]; length; caller's; may be NULL) Their centres.
 * @param[out] radius (real[n]; length; caller's; may be NULL) Their radii.
 * @param[out] density (real[n]; mass/length^3; caller's; may be NULL) Their mass densities.
 */
int32_t osk_get_exact_spheres(const struct osk_domain *domain,
                              int64_t first,
                              size_t n,
                              int64_t *bodies,
                              double *xyz,
                              double *radius,
                              double *density);

/**
 * Tells which degrees of surface harmonics the solver chose for an exact sphere.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] body (index) The index of the body, which must be an exact sphere.
 * @param[out] highest (integer; caller's; may be NULL) The highest degree of all, which the wall and any
 *     patches call for.
 * @param[out] coupled (integer; caller's; may be NULL) The highest degree at which it is coupled to its
 *     neighbours.
 */
int32_t osk_solution_sphere_degrees(const struct osk_solution *solution,
                                    int64_t body,
                                    int64_t *highest,
                                    int64_t *coupled);

/**
 * Gives the velocity of an exact sphere's surface in the laboratory. Its displacement, and so a soft
 * sphere's deformation, is i/omega times that.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] body (index) The index of the body, which must be an exact sphere.
 * @param[in] n (integer) The number of directions.
 * @param[in] directions (real[n][3]; any unit; copied) From the centre towards each point of the surface.
 * @param[out] velocities (complex[n][3]; length/time; caller's) The velocity at each point.
 */
int32_t osk_solution_surface_velocities(const struct osk_solution *solution,
                                        int64_t body,
                                        size_t n,
                                        const double *directions,
                                        double *velocities);

/**
 * Gives the load's derivatives by an exact sphere's constants. All but the first are zero for a rigid
 * sphere.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] body (index) The index of the body, which must be an exact sphere.
 * @param[out] d_density (complex; length^3/time; caller's; may be NULL) By the density.
 * @param[out] d_shear_modulus (complex; length time; caller's; may be NULL) By the interior's shear modulus.
 * @param[out] d_viscosity (complex; length; caller's; may be NULL) By the interior's viscosity.
 * @param[out] d_membrane_moduli (complex[3]; time, over length^2 for the last; caller's; may be NULL) By the
 *     membrane's shear, area and bending moduli.
 * @param[out] d_membrane_viscosities (complex[3]; dimensionless, over length^2 for the last; caller's; may
 *     be NULL) By the membrane's three viscosities.
 * @param[out] d_mass_per_area (complex; length^2/time; caller's; may be NULL) By the membrane's mass per
 *     area.
 */
int32_t osk_solution_sphere_gradient(const struct osk_solution *solution,
                                     int64_t body,
                                     double *d_density,
                                     double *d_shear_modulus,
                                     double *d_viscosity,
                                     double *d_membrane_moduli,
                                     double *d_membrane_viscosities,
                                     double *d_mass_per_area);

/**
 * Gives the load's derivative by an exact sphere's tension. It is zero for a rigid sphere.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] body (index) The index of the body, which must be an exact sphere.
 * @param[out] d_tension (complex; time; caller's) The derivative.
 */
int32_t osk_solution_tension_gradient(const struct osk_solution *solution, int64_t body, double *d_tension);

/**
 * Counts an analysis' quantities and findings. All but the first are 0 until it has been fitted.
 *
 * @param[in] analysis (handle; borrowed) The analysis.
 * @param[out] n_quantities (integer; caller's; may be NULL) The number of its constants and derived quantities.
 * @param[out] n_fitted (integer; caller's; may be NULL) The number of constants that were fitted.
 * @param[out] n_points (integer; caller's; may be NULL) The number of times or frequencies that were fitted.
 * @param[out] n_overtones (integer; caller's; may be NULL) The number of overtones that were fitted.
 */
int32_t osk_analysis_counts(const struct osk_analysis *analysis,
                            int64_t *n_quantities,
                            int64_t *n_fitted,
                            int64_t *n_points,
                            int64_t *n_overtones);

/**
 * Describes one of an analysis' quantities. After a fit, the role is the one that the fit gave it.
 *
 * @param[in] analysis (handle; borrowed) The analysis.
 * @param[in] index (index) The quantity's place in the list.
 * @param[in] text_size (integer) The number of bytes that each text has room for. None needs over 256.
 * @param[out] name (text[text_size]; caller's; may be NULL) Its name.
 * @param[out] unit (text[text_size]; caller's; may be NULL) Its unit, which is empty for a pure number.
 * @param[out] meaning (text[text_size]; caller's; may be NULL) What it is, and what holds if it has no value.
 * @param[out] role (integer; caller's; may be NULL) What is done with it, as an OSK_ROLE_ constant.
 */
int32_t osk_analysis_quantity(const struct osk_analysis *analysis,
                              int64_t index,
                              size_t text_size,
                              char *name,
                              char *unit,
                              char *meaning,
                              int32_t *role);

/**
 * Reads a quantity that has one value. For one that follows time, use osk_analysis_history.
 *
 * @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
 * @param[in] name (text; copied) The quantity's name.
 * @param[out] value (real; the quantity's unit; caller's; may be NULL) Its value, or NaN if it has none.
 * @param[out] standard_error (real; the quantity's unit; caller's; may be NULL) Its standard error, which is 0 if it
 *     is fixed. It is infinite if the data say nothing, or only that a thickness exceeds the value.
 */
int32_t osk_analysis_finding(const struct osk_analysis *analysis,
                             const char *name,
                             double *value,
                             double *standard_error);

/**
 * Reads the 95% interval of a quantity that has one value. That of a layer's radius is from the profile of chi-square,
 * and covers every model that fits. Any other is 1.96 standard errors to each side, within the quantity's range.
 *
 * @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
 * @param[in] name (text; copied) The quantity's name.
 * @param[out] low (real; the quantity's unit; caller's; may be NULL) The lower end. A radius that the data do not
 *     bound from below has 0.
 * @param[out] high (real; the quantity's unit; caller's; may be NULL) The upper end, which may be infinite.
 */
int32_t osk_analysis_interval(const struct osk_analysis *analysis,
                              const char *name,
                              double *low,
                              double *high);

/**
 * Reads a quantity at each time that was fitted. One that does not follow time is repeated.
 *
 * @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
 * @param[in] name (text; copied) The quantity's name.
 * @param[in] n_points (integer) The number of times, which must be the true number.
 * @param[out] time (real[n_points]; time; caller's; may be NULL) The times, in seconds.
 * @param[out] values (real[n_points]; the quantity's unit; caller's; may be NULL) Its values.
 * @param[out] standard_errors (real[n_points]; the quantity's unit; caller's; may be NULL) Their standard errors,
 *     which include those of the shared constants, so they are not independent. Where one is infinite, a
 *     thickness is a lower limit.
 */
int32_t osk_analysis_history(const struct osk_analysis *analysis,
                             const char *name,
                             size_t n_points,
                             double *time,
                             double *values,
                             double *standard_errors);

/**
 * Reads the correlations of the fitted constants, in the order of the quantities. Those that follow time are taken at
 * the last time.
 *
 * @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
 * @param[in] n_fitted (integer) The number of fitted constants, which must be the true number.
 * @param[out] correlations (real[n_fitted][n_fitted]; dimensionless; caller's) The coefficient of each two.
 */
int32_t osk_analysis_correlations(const struct osk_analysis *analysis,
                                  size_t n_fitted,
                                  double *correlations);

/**
 * Reads the shifts that were fitted, with the model's. A datum that was missing or a spike is NaN, as is its residual.
 *
 * @param[in] analysis (handle; borrowed) The analysis, which has been fitted to a recording.
 * @param[in] n_points (integer) The number of times, which must be the true number.
 * @param[in] n_overtones (integer) The number of overtones, which must be the true number.
 * @param[out] time (real[n_points]; time; caller's; may be NULL) The times, in seconds.
 * @param[out] overtones (integer[n_overtones]; caller's; may be NULL) The overtone numbers.
 * @param[out] df_per_n (real[n_points][n_overtones]; 1/time; caller's; may be NULL) The measured Delta f/n, in hertz.
 * @param[out] dd (real[n_points][n_overtones]; dimensionless; caller's; may be NULL) The measured Delta D.
 * @param[out] df_model (real[n_points][n_overtones]; 1/time; caller's; may be NULL) The model's Delta f/n.
 * @param[out] dd_model (real[n_points][n_overtones]; dimensionless; caller's; may be NULL) The model's Delta D.
 * @param[out] df_residuals (real[n_points][n_overtones]; dimensionless; caller's; may be NULL) The model less the
 *     data for Delta f/n, in standard deviations of the noise and the instrument's error together.
 * @param[out] dd_residuals (real[n_points][n_overtones]; dimensionless; caller's; may be NULL) The same for Delta D.
 */
int32_t osk_analysis_fitted_shifts(const struct osk_analysis *analysis,
                                   size_t n_points,
                                   size_t n_overtones,
                                   double *time,
                                   int32_t *overtones,
                                   double *df_per_n,
                                   double *dd,
                                   double *df_model,
                                   double *dd_model,
                                   double *df_residuals,
                                   double *dd_residuals);

/**
 * Reads the blocks of the spectrum that were fitted, with the model's.
 *
 * @param[in] analysis (handle; borrowed) The analysis, which has been fitted to a spectrum.
 * @param[in] n_points (integer) The number of blocks, which must be the true number.
 * @param[out] frequency (real[n_points]; 1/time; caller's; may be NULL) The frequencies, in hertz.
 * @param[out] psd (real[n_points]; the signal's unit^2 time; caller's; may be NULL) The measured density.
 * @param[out] model (real[n_points]; the signal's unit^2 time; caller's; may be NULL) The model's density.
 * @param[out] residuals (real[n_points]; dimensionless; caller's; may be NULL) The model less the data, as the signed
 *     root of each block's deviance.
 */
int32_t osk_analysis_fitted_spectrum(const struct osk_analysis *analysis,
                                     size_t n_points,
                                     double *frequency,
                                     double *psd,
                                     double *model,
                                     double *residuals);

/**
 * Frees a fit. A fit that a call is using is left alone.
 *
 * @param[in] fit (handle; freed; may be NULL) The fit, which must not be used afterwards.
 */
void osk_fit_destroy(struct osk_fit *fit);

/**
 * Creates a fit to measured QCM-D shifts. NaN, or an infinite standard deviation, marks a missing value.
 * An analysis of OSK_SAMPLE_STRUCTURE does the same and more, so prefer that in a new program.
 *
 * @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
 * @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
 *     units, it is OSK_QUARTZ_IMPEDANCE.
 * @param[in] convention (integer) Whether `df` is already divided by the overtone number, as an
 *     OSK_CONVENTION_ constant.
 * @param[in] dd_unit (real; dimensionless) What 1 stands for in `dd` and `dd_sigma`. It is 1e-6 on most
 *     instruments.
 * @param[in] n (integer) The number of overtones.
 * @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
 * @param[in] df (real[n]; 1/time; copied) The measured frequency shifts.
 * @param[in] df_sigma (real[n]; 1/time; copied) The standard deviations of `df`, in the same convention.
 * @param[in] dd (real[n]; units of dd_unit; copied) The measured dissipation shifts.
 * @param[in] dd_sigma (real[n]; units of dd_unit; copied) The standard deviations of `dd`.
 * @param[out] out (handle; free it with osk_fit_destroy) The new fit.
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
 * Creates an independent copy of a fit, with the same data, parameters and result.
 *
 * @param[in] fit (handle; borrowed) The fit.
 * @param[out] out (handle; free it with osk_fit_destroy) The copy.
 */
int32_t osk_fit_copy(const struct osk_fit *fit, struct osk_fit **out);

/**
 * Adds a parameter to a fit: one value of a quantity, which some parts of the structure share.
 *
 * @param[in,out] fit (handle; borrowed) The fit.
 * @param[in] quantity (integer) What the parameter is, as an OSK_QUANTITY_ constant.
 * @param[in] n (integer) The number of members.
 * @param[in] members (index[n]; copied) The springs, linkers, contacts, beads or bodies that share it. The
 *     number density has none.
 * @param[in] start (real; the quantity's unit) The value at which the search starts. It may be zero or far
 *     off, but negative only for a mass.
 * @param[out] parameter (index; caller's; may be NULL) The index of the new parameter.
 */
int32_t osk_fit_add_parameter(struct osk_fit *fit,
                              int32_t quantity,
                              size_t n,
                              const int64_t *members,
                              double start,
                              int64_t *parameter);

/**
 * Finds the parameters that explain the data best. A search that stops short of a minimum fails with
 * OSK_ERROR_INACCURATE.
 *
 * @param[in,out] fit (handle; borrowed) The fit.
 * @param[in] domain (handle; borrowed) The structure whose parameters are sought. It is not changed.
 * @param[in] ensemble (handle; borrowed; may be NULL) The configurations to average over. If NULL, the
 *     domain's own is used.
 */
int32_t osk_fit_run(struct osk_fit *fit,
                    const struct osk_domain *domain,
                    const struct osk_ensemble *ensemble);

/**
 * Counts a fit's overtones and parameters.
 *
 * @param[in] fit (handle; borrowed) The fit.
 * @param[out] n_overtones (integer; caller's; may be NULL) The number of overtones.
 * @param[out] n_parameters (integer; caller's; may be NULL) The number of parameters.
 */
int32_t osk_fit_counts(const struct osk_fit *fit, int64_t *n_overtones, int64_t *n_parameters);

/**
 * Reads the parameters that osk_fit_run found.
 *
 * @param[in] fit (handle; borrowed) The fit.
 * @param[in] n (integer) The number of parameters, which must be the true number.
 * @param[out] values (real[n]; each quantity's unit; caller's; may be NULL) The best values.
 * @param[out] standard_errors (real[n]; each quantity's unit; caller's; may be NULL) Their standard errors,
 *     which are infinite where the data say nothing.
 * @param[out] correlations (real[n][n]; dimensionless; caller's; may be NULL) The correlation coefficient of
 *     each two parameters.
 * @param[out] determined (flag[n]; caller's; may be NULL) Whether the data determine each parameter. They do
 *     not where its error exceeds its value.
 */
int32_t osk_fit_parameters(const struct osk_fit *fit,
                           size_t n,
                           double *values,
                           double *standard_errors,
                           double *correlations,
                           int32_t *determined);

/**
 * Reads how far the fitted model is from the data.
 *
 * @param[in] fit (handle; borrowed) The fit.
 * @param[in] n (integer) The number of overtones, which must be the true number.
 * @param[out] residuals (real[n][2]; dimensionless; caller's; may be NULL) The model less the data at each
 *     overtone, in standard deviations: first the frequency shift, then the dissipation.
 * @param[out] chi_square (real; dimensionless; caller's; may be NULL) The sum of the residuals' squares.
 */
int32_t osk_fit_residuals(const struct osk_fit *fit, size_t n, double *residuals, double *chi_square);

/**
 * Replaces the liquid by a Newtonian one. Shapes keep their own density, so their excess masses change with
 * the liquid's. Excess masses that were given directly stay as they are.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] viscosity (real; mass/(length time)) The liquid's dynamic viscosity.
 * @param[in] density (real; mass/length^3) The liquid's density.
 */
int32_t osk_set_fluid(struct osk_domain *domain, double viscosity, double density);

/**
 * Gives the liquid one complex viscosity at every frequency. Such a constant is not causal, so it suits a
 * single frequency and not a spectrum.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] viscosity (complex; mass/(length time); copied) The viscosity eta' + i eta'' = (G'' + i
 *     G')/omega. The loss tangent eta'/eta'' must be at least 0.1.
 */
int32_t osk_set_complex_viscosity(struct osk_domain *domain, const double *viscosity);

/**
 * Gives the liquid a viscosity that relaxes: the solvent's, plus a sum of terms eta/(1 - i omega tau). One
 * term makes Jeffreys' liquid, or Maxwell's if there is no solvent. A frequency at which the loss tangent is
 * below 0.1 is refused.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] solvent_viscosity (real; mass/(length time)) The Newtonian part of the viscosity, which may be
 *     0.
 * @param[in] n (integer) The number of terms.
 * @param[in] viscosities (real[n]; mass/(length time); copied) Each term's steady viscosity eta.
 * @param[in] relaxation_times (real[n]; time; copied) Each term's relaxation time tau.
 */
int32_t osk_set_maxwell_viscosity(struct osk_domain *domain,
                                  double solvent_viscosity,
                                  size_t n,
                                  const double *viscosities,
                                  const double *relaxation_times);

/**
 * Gives the liquid the viscosity `solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1)`,
 * so that both moduli of the second term grow as omega^exponent.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] solvent_viscosity (real; mass/(length time)) The Newtonian part of the viscosity, which may be
 *     0.
 * @param[in] viscosity (real; mass/(length time)) The magnitude of the second term at the reference
 *     frequency.
 * @param[in] reference_omega (real; 1/time) The angular frequency to which `viscosity` refers.
 * @param[in] exponent (real; dimensionless) The power, which is above 0 and at most 1. A Newtonian liquid
 *     has 1.
 */
int32_t osk_set_power_law_viscosity(struct osk_domain *domain,
                                    double solvent_viscosity,
                                    double viscosity,
                                    double reference_omega,
                                    double exponent);

/**
 * Makes the liquid's viscosity follow a table. Between entries, the logarithm of the viscosity is linear in
 * that of omega. Beyond the table, the nearest entry holds and there is a warning.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of entries.
 * @param[in] omega (real[n]; 1/time; copied) The angular frequencies, in any order.
 * @param[in] viscosities (complex[n]; mass/(length time); copied) The viscosities eta' + i eta'' at those
 *     frequencies.
 */
int32_t osk_set_viscosity_table(struct osk_domain *domain,
                                size_t n,
                                const double *omega,
                                const double *viscosities);

/**
 * Reads the liquid's properties at one frequency.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[out] viscosity (complex; mass/(length time); caller's; may be NULL) The viscosity that a solve at
 *     this frequency uses.
 * @param[out] density (real; mass/length^3; caller's; may be NULL) The liquid's density.
 */
int32_t osk_get_fluid(const struct osk_domain *domain, double omega, double *viscosity, double *density);

/**
 * Counts the parts for which a solution has gradients. It fails if the solution has no gradients.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] n_springs (integer; caller's; may be NULL) The number of springs.
 * @param[out] n_linkers (integer; caller's; may be NULL) The number of linkers.
 * @param[out] n_contacts (integer; caller's; may be NULL) The number of contacts.
 */
int32_t osk_solution_gradient_counts(const struct osk_solution *solution,
                                     int64_t *n_springs,
                                     int64_t *n_linkers,
                                     int64_t *n_contacts);

/**
 * Gives the load's derivatives by each spring's stiffness and friction. Gradients need omega > 0, a wall
 * that moves along a line, and no external forces.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n_springs (integer) The number of springs, which must be the true number.
 * @param[out] d_stiffness (complex[n_springs]; time; caller's; may be NULL) The derivatives by each
 *     stiffness.
 * @param[out] d_friction (complex[n_springs]; dimensionless; caller's; may be NULL) The derivatives by each
 *     friction along the bond.
 */
int32_t osk_solution_spring_gradient(const struct osk_solution *solution,
                                     size_t n_springs,
                                     double *d_stiffness,
                                     double *d_friction);

/**
 * Gives the load's derivatives by each spring's transverse friction and rest length. Gradients need omega >
 * 0, a wall that moves along a line, and no external forces.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n_springs (integer) The number of springs, which must be the true number.
 * @param[out] d_transverse_friction (complex[n_springs]; dimensionless; caller's; may be NULL) The
 *     derivatives by each friction across the bond.
 * @param[out] d_rest_length (complex[n_springs]; mass/(length time); caller's; may be NULL) The derivatives
 *     by each rest length.
 */
int32_t osk_solution_spring_transverse_gradient(const struct osk_solution *solution,
                                                size_t n_springs,
                                                double *d_transverse_friction,
                                                double *d_rest_length);

/**
 * Gives the load's derivatives by each linker's stiffness and friction. Gradients need omega > 0, a wall
 * that moves along a line, and no external forces.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n_linkers (integer) The number of linkers, which must be the true number.
 * @param[out] d_stiffness (complex[n_linkers]; time; caller's; may be NULL) The derivatives by each
 *     stiffness.
 * @param[out] d_friction (complex[n_linkers]; dimensionless; caller's; may be NULL) The derivatives by each
 *     friction along the bond.
 */
int32_t osk_solution_linker_gradient(const struct osk_solution *solution,
                                     size_t n_linkers,
                                     double *d_stiffness,
                                     double *d_friction);

/**
 * Gives the load's derivatives by each linker's transverse friction and rest length. Gradients need omega >
 * 0, a wall that moves along a line, and no external forces.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n_linkers (integer) The number of linkers, which must be the true number.
 * @param[out] d_transverse_friction (complex[n_linkers]; dimensionless; caller's; may be NULL) The
 *     derivatives by each friction across the bond.
 * @param[out] d_rest_length (complex[n_linkers]; mass/(length time); caller's; may be NULL) The derivatives
 *     by each rest length.
 */
int32_t osk_solution_linker_transverse_gradient(const struct osk_solution *solution,
                                                size_t n_linkers,
                                                double *d_transverse_friction,
                                                double *d_rest_length);

/**
 * Gives the load's derivatives by each contact's constants. Gradients need omega > 0, a wall that moves
 * along a line, and no external forces.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n_contacts (integer) The number of contacts, which must be the true number.
 * @param[out] d_stiffness (complex[n_contacts][4]; time, over length^2 for the last two; caller's; may be
 *     NULL) The derivatives by the shear, normal, bending and twist stiffnesses.
 * @param[out] d_friction (complex[n_contacts][4]; dimensionless, over length^2 for the last two; caller's;
 *     may be NULL) The derivatives by the frictions, in the same order.
 */
int32_t osk_solution_contact_gradient(const struct osk_solution *solution,
                                      size_t n_contacts,
                                      double *d_stiffness,
                                      double *d_friction);

/**
 * Gives the load's derivatives by each bead's excess mass. Gradients need omega > 0, a wall that moves along
 * a line, and no external forces.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n_beads (integer) The number of beads, which must be the true number.
 * @param[out] d_mass (complex[n_beads]; 1/time; caller's) The derivatives.
 */
int32_t osk_solution_mass_gradient(const struct osk_solution *solution, size_t n_beads, double *d_mass);

/**
 * Frees a running mean. One that a call is using is left alone.
 *
 * @param[in] mean (handle; freed; may be NULL) The running mean, which must not be used afterwards.
 */
void osk_mean_destroy(struct osk_mean *mean);

/**
 * Creates a running mean with no frames. Add them in their order, at even intervals of the simulation's time.
 *
 * @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
 * @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
 *     units, it is OSK_QUARTZ_IMPEDANCE.
 * @param[in] n (integer) The number of overtones.
 * @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
 * @param[out] out (handle; free it with osk_mean_destroy) The new running mean.
 */
int32_t osk_mean_create(double f0, double z_q, size_t n, const int32_t *overtones, struct osk_mean **out);

/**
 * Creates an independent copy of a running mean.
 *
 * @param[in] mean (handle; borrowed) The running mean.
 * @param[out] out (handle; free it with osk_mean_destroy) The copy.
 */
int32_t osk_mean_copy(const struct osk_mean *mean, struct osk_mean **out);

/**
 * Solves a domain as it stands, as osk_qcm_sweep does, and adds its shifts. A frame that fails is not counted.
 *
 * @param[in,out] mean (handle; borrowed) The running mean.
 * @param[in,out] domain (handle; borrowed) The domain, with its beads at this frame's positions.
 */
int32_t osk_mean_add_frame(struct osk_mean *mean,
                           struct osk_domain *domain);

/**
 * Adds a frame that was solved elsewhere, such as in another process.
 *
 * @param[in,out] mean (handle; borrowed) The running mean.
 * @param[in] n (integer) The number of overtones, which must be the mean's.
 * @param[in] df_per_n (real[n]; 1/time; copied) The frame's Delta f/n at each overtone.
 * @param[in] dd (real[n]; dimensionless; copied) Its Delta D at each overtone.
 */
int32_t osk_mean_add_shifts(struct osk_mean *mean, size_t n, const double *df_per_n, const double *dd);

/**
 * Counts a running mean's frames and overtones.
 *
 * @param[in] mean (handle; borrowed) The running mean.
 * @param[out] n_frames (integer; caller's; may be NULL) The frames added so far.
 * @param[out] n_overtones (integer; caller's; may be NULL) The number of overtones.
 */
int32_t osk_mean_counts(const struct osk_mean *mean, int64_t *n_frames, int64_t *n_overtones);

/**
 * Gives the mean shifts so far, with errors of which 1.96 make a 95% interval. It warns if the run is too
 * short for those to be trusted.
 *
 * @param[in] mean (handle; borrowed) The running mean, with at least one frame.
 * @param[in] n (integer) The number of overtones, which must be the mean's.
 * @param[out] df_per_n (real[n]; 1/time; caller's; may be NULL) The means of Delta f/n.
 * @param[out] dd (real[n]; dimensionless; caller's; may be NULL) The means of Delta D.
 * @param[out] df_per_n_error (real[n]; 1/time; caller's; may be NULL) The standard errors of Delta f/n, which
 *     are infinite for one frame.
 * @param[out] dd_error (real[n]; dimensionless; caller's; may be NULL) The standard errors of Delta D.
 * @param[out] independent_frames (real[n]; dimensionless; caller's; may be NULL) How many independent frames
 *     the run is worth at each overtone.
 */
int32_t osk_mean_shifts(const struct osk_mean *mean,
                        size_t n,
                        double *df_per_n,
                        double *dd,
                        double *df_per_n_error,
                        double *dd_error,
                        double *independent_frames);

/**
 * Frees a spectrum. One that a call is using is left alone.
 *
 * @param[in] spectrum (handle; freed; may be NULL) The spectrum, which must not be used afterwards.
 */
void osk_spectrum_destroy(struct osk_spectrum *spectrum);

/**
 * Reads a power spectrum or a time series from a table, as text or xlsx. Whatever is not given is worked out from
 * the file, and osk_spectrum_notes tells how. If the file is ambiguous, the call fails and names the argument that
 * settles it.
 *
 * @param[in] path (text; copied) The file's path.
 * @param[in] column (text; copied; may be NULL) The name of the signal's column. If NULL, the file must have only one.
 * @param[in] sample_rate (real; 1/time) The samples per second of a time series, or 0 to find that from its times.
 * @param[in] averages (real; dimensionless) How many periodogram values each point of a spectrum is the mean of, or 0
 *     to take that from a column or else from the scatter.
 * @param[in] decimal_mark (integer) The decimal mark, as an OSK_DECIMAL_MARK_ constant, or OSK_FROM_FILE.
 * @param[in] sheet (text; copied; may be NULL) The name of a workbook's sheet. If NULL, the one with the data is read.
 * @param[out] out (handle; free it with osk_spectrum_destroy) The new spectrum.
 */
int32_t osk_read_spectrum(const char *path,
                          const char *column,
                          double sample_rate,
                          double averages,
                          int32_t decimal_mark,
                          const char *sheet,
                          struct osk_spectrum **out);

/**
 * Creates a spectrum from its points.
 *
 * @param[in] n (integer) The number of points, which is at least 8.
 * @param[in] frequency (real[n]; 1/time; copied) The frequencies in hertz, ascending from above 0.
 * @param[in] psd (real[n]; the signal's unit^2 time; copied) The one-sided density per hertz.
 * @param[in] averages (real[n]; dimensionless; copied; may be NULL) How many periodogram values each point is
 *     the mean of. If NULL, one number for all is estimated from the scatter. Either way, a fit allows for a window
 *     and for segments that overlap.
 * @param[out] out (handle; free it with osk_spectrum_destroy) The new spectrum.
 */
int32_t osk_spectrum_create(size_t n,
                            const double *frequency,
                            const double *psd,
                            const double *averages,
                            struct osk_spectrum **out);

/**
 * Creates the spectrum of a time series. Fits of it include aliasing, unless osk_spectrum_set_aliasing says otherwise.
 * A drift is subtracted if there is one, and osk_spectrum_notes then says so.
 *
 * @param[in] n (integer) The number of samples.
 * @param[in] samples (real[n]; the signal's unit; copied) The evenly spaced samples.
 * @param[in] sample_rate (real; 1/time) The samples per second.
 * @param[out] out (handle; free it with osk_spectrum_destroy) The new spectrum.
 */
int32_t osk_series_spectrum(size_t n,
                            const double *samples,
                            double sample_rate,
                            struct osk_spectrum **out);

/**
 * Creates an independent copy of a spectrum.
 *
 * @param[in] spectrum (handle; borrowed) The spectrum.
 * @param[out] out (handle; free it with osk_spectrum_destroy) The copy.
 */
int32_t osk_spectrum_copy(const struct osk_spectrum *spectrum, struct osk_spectrum **out);

/**
 * Counts what a spectrum holds.
 *
 * @param[in] spectrum (handle; borrowed) The spectrum.
 * @param[out] n_points (integer; caller's; may be NULL) The number of blocks that a fit sees.
 * @param[out] notes_size (integer; caller's; may be NULL) The length of its notes in bytes, with the final zero.
 */
int32_t osk_spectrum_counts(const struct osk_spectrum *spectrum,
                            int64_t *n_points,
                            int64_t *notes_size);

/**
 * Tells what was decided in making a spectrum, one sentence to a line.
 *
 * @param[in] spectrum (handle; borrowed) The spectrum.
 * @param[in] notes_size (integer) The number of bytes that `notes` has room for, its final zero included.
 * @param[out] notes (text[notes_size]; caller's) The sentences, cut short if they do not fit.
 */
int32_t osk_spectrum_notes(const struct osk_spectrum *spectrum, size_t notes_size, char *notes);

/**
 * Limits fits to a band of frequencies.
 *
 * @param[in,out] spectrum (handle; borrowed) The spectrum.
 * @param[in] low (real; 1/time) The lowest frequency, in hertz. Both ends are included.
 * @param[in] high (real; 1/time) The highest frequency.
 */
int32_t osk_spectrum_set_band(struct osk_spectrum *spectrum, double low, double high);

/**
 * Leaves one more band out of fits, such as a peak from the mains.
 *
 * @param[in,out] spectrum (handle; borrowed) The spectrum.
 * @param[in] low (real; 1/time) The band's lowest frequency, in hertz. Both ends are included.
 * @param[in] high (real; 1/time) The band's highest frequency.
 */
int32_t osk_spectrum_add_exclusion(struct osk_spectrum *spectrum, double low, double high);

/**
 * Sets how many neighbouring points are averaged into each block.
 *
 * @param[in,out] spectrum (handle; borrowed) The spectrum.
 * @param[in] points (integer) The points in a block. With 0, as at first, a spectrum of over 2000 points gets blocks
 *     that are 0.25% of their frequency wide, or less in a narrow band.
 */
int32_t osk_spectrum_set_blocking(struct osk_spectrum *spectrum,
                                  int64_t points);

/**
 * Says whether higher frequencies are folded into a spectrum by its sampling. Until this is called, a fit of a
 * spectrum that was not made from a time series includes them only if the data call for them.
 *
 * @param[in,out] spectrum (handle; borrowed) The spectrum.
 * @param[in] sample_rate (real; 1/time) The samples per second, or 0 if a filter removed every frequency above
 *     half the rate.
 */
int32_t osk_spectrum_set_aliasing(struct osk_spectrum *spectrum,
                                  double sample_rate);

/**
 * Reads the blocks that a fit sees.
 *
 * @param[in] spectrum (handle; borrowed) The spectrum.
 * @param[in] n (integer) The number of blocks, which must be the true number.
 * @param[out] frequency (real[n]; 1/time; caller's; may be NULL) The blocks' mean frequencies, in hertz.
 * @param[out] psd (real[n]; the signal's unit^2 time; caller's; may be NULL) The blocks' mean spectral densities.
 * @param[out] averages (real[n]; dimensionless; caller's; may be NULL) How many periodogram values each block is
 *     the mean of.
 */
int32_t osk_spectrum_points(const struct osk_spectrum *spectrum,
                            size_t n,
                            double *frequency,
                            double *psd,
                            double *averages);

/**
 * Solves at several overtones of a quartz resonator, and gives its shifts from the bare liquid.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
 * @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
 *     units, it is OSK_QUARTZ_IMPEDANCE.
 * @param[in] n (integer) The number of overtones.
 * @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
 * @param[out] df (real[n]; 1/time; caller's; may be NULL) The frequency shifts Delta f.
 * @param[out] df_per_n (real[n]; 1/time; caller's; may be NULL) The frequency shifts divided by the overtone
 *     number, Delta f/n.
 * @param[out] dgamma (real[n]; 1/time; caller's; may be NULL) The shifts of the half bandwidth, Delta Gamma.
 * @param[out] dd (real[n]; dimensionless; caller's; may be NULL) The dissipation shifts Delta D, as pure
 *     numbers and not in units of 1e-6.
 * @param[out] acoustic_ratio (real[n]; time; caller's; may be NULL) The ratios -Delta D/(Delta f/n), or 0
 *     where Delta f is 0.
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
 * Converts impedances into the shifts of a quartz resonator, as osk_qcm_sweep gives them.
 *
 * @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
 * @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
 *     units, it is OSK_QUARTZ_IMPEDANCE.
 * @param[in] n (integer) The number of overtones.
 * @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
 * @param[in] z (complex[n]; mass/(length^2 time); copied) The impedance at each overtone, less the bare
 *     liquid's.
 * @param[out] df (real[n]; 1/time; caller's; may be NULL) The frequency shifts Delta f.
 * @param[out] df_per_n (real[n]; 1/time; caller's; may be NULL) The frequency shifts divided by the overtone
 *     number, Delta f/n.
 * @param[out] dgamma (real[n]; 1/time; caller's; may be NULL) The shifts of the half bandwidth, Delta Gamma.
 * @param[out] dd (real[n]; dimensionless; caller's; may be NULL) The dissipation shifts Delta D, as pure
 *     numbers and not in units of 1e-6.
 * @param[out] acoustic_ratio (real[n]; time; caller's; may be NULL) The ratios -Delta D/(Delta f/n), or 0
 *     where Delta f is 0.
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
 * Frees a recording. One that a call is using is left alone.
 *
 * @param[in] recording (handle; freed; may be NULL) The recording, which must not be used afterwards.
 */
void osk_recording_destroy(struct osk_recording *recording);

/**
 * Reads one sensor from a file of QSense, QCM-I, AWSensors, openQCM or rheoQCM, or a plain table: text, a workbook or
 * QSoft's .qsd. Whatever is not given is worked out from the file, and osk_recording_notes tells how. If the file is
 * ambiguous, the call fails and names the argument that settles it. The baseline is the first long flat stretch in
 * water.
 *
 * @param[in] path (text; copied) The file's path.
 * @param[in] sensor (integer) The sensor, counted from 1 as on the instrument, or 0 for the file's first.
 * @param[in] f0 (real; 1/time) The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none,
 *     and 5 MHz is then assumed, with a warning wherever it is used.
 * @param[in] convention (integer) Whether the frequencies are divided by the overtone number, as an OSK_CONVENTION_
 *     constant, or OSK_FROM_FILE.
 * @param[in] dissipation (integer) What the dissipation columns hold, as an OSK_DISSIPATION_ constant, or
 *     OSK_FROM_FILE.
 * @param[in] time_unit (real; time) The seconds that 1 stands for in the time column, or 0 for the file's.
 * @param[in] decimal_mark (integer) The decimal mark, as an OSK_DECIMAL_MARK_ constant, or OSK_FROM_FILE.
 * @param[in] sheet (text; copied; may be NULL) The name of a workbook's sheet. If NULL, the one with the data is read.
 * @param[out] out (handle; free it with osk_recording_destroy) The new recording.
 */
int32_t osk_read_recording(const char *path,
                           int32_t sensor,
                           double f0,
                           int32_t convention,
                           int32_t dissipation,
                           double time_unit,
                           int32_t decimal_mark,
                           const char *sheet,
                           struct osk_recording **out);

/**
 * Reads a recording as osk_read_recording does, from a file whose columns you name: a log with no header, or one whose
 * names are not understood.
 *
 * @param[in] path (text; copied) The file's path.
 * @param[in] columns (text; copied) A name for each column in turn, between commas, such as
 *     "time_ms,-,f3,D3". A name that is not known leaves its column out. If it is empty, the file's own names are used.
 * @param[in] sensor (integer) The sensor, counted from 1 as on the instrument, or 0 for the file's first.
 * @param[in] f0 (real; 1/time) The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none,
 *     and 5 MHz is then assumed, with a warning wherever it is used.
 * @param[in] convention (integer) Whether the frequencies are divided by the overtone number, as an OSK_CONVENTION_
 *     constant, or OSK_FROM_FILE.
 * @param[in] dissipation (integer) What the dissipation columns hold, as an OSK_DISSIPATION_ constant, or
 *     OSK_FROM_FILE.
 * @param[in] time_unit (real; time) The seconds that 1 stands for in the time column, or 0 for the file's.
 * @param[in] decimal_mark (integer) The decimal mark, as an OSK_DECIMAL_MARK_ constant, or OSK_FROM_FILE.
 * @param[in] sheet (text; copied; may be NULL) The name of a workbook's sheet. If NULL, the one with the data is read.
 * @param[out] out (handle; free it with osk_recording_destroy) The new recording.
 */
int32_t osk_read_recording_columns(const char *path,
                                   const char *columns,
                                   int32_t sensor,
                                   double f0,
                                   int32_t convention,
                                   int32_t dissipation,
                                   double time_unit,
                                   int32_t decimal_mark,
                                   const char *sheet,
                                   struct osk_recording **out);

/**
 * Creates a recording from arrays, which may hold absolute values or shifts. NaN marks a missing value. The baseline
 * is the first long flat stretch in water.
 *
 * @param[in] f0 (real; 1/time) The fundamental frequency, in hertz.
 * @param[in] n_times (integer) The number of times.
 * @param[in] time (real[n_times]; time; copied) The times in seconds, which must not go back.
 * @param[in] n_overtones (integer) The number of overtones.
 * @param[in] overtones (integer[n_overtones]; copied) The overtone numbers, in ascending order.
 * @param[in] df_per_n (real[n_times][n_overtones]; 1/time; copied) The frequencies over the overtone number, in hertz.
 * @param[in] dd (real[n_times][n_overtones]; dimensionless; copied) The dissipations, as pure numbers.
 * @param[out] out (handle; free it with osk_recording_destroy) The new recording.
 */
int32_t osk_recording_create(double f0,
                             size_t n_times,
                             const double *time,
                             size_t n_overtones,
                             const int32_t *overtones,
                             const double *df_per_n,
                             const double *dd,
                             struct osk_recording **out);

/**
 * Creates an independent copy of a recording.
 *
 * @param[in] recording (handle; borrowed) The recording.
 * @param[out] out (handle; free it with osk_recording_destroy) The copy.
 */
int32_t osk_recording_copy(const struct osk_recording *recording, struct osk_recording **out);

/**
 * Counts what a recording holds.
 *
 * @param[in] recording (handle; borrowed) The recording.
 * @param[out] n_times (integer; caller's; may be NULL) The number of times.
 * @param[out] n_overtones (integer; caller's; may be NULL) The number of overtones.
 * @param[out] n_sensors (integer; caller's; may be NULL) The number of sensors in its file.
 * @param[out] notes_size (integer; caller's; may be NULL) The length of its notes in bytes, with the final zero.
 */
int32_t osk_recording_counts(const struct osk_recording *recording,
                             int64_t *n_times,
                             int64_t *n_overtones,
                             int64_t *n_sensors,
                             int64_t *notes_size);

/**
 * Tells what was decided in reading a recording's file and in choosing its baseline, one sentence to a line.
 *
 * @param[in] recording (handle; borrowed) The recording.
 * @param[in] notes_size (integer) The number of bytes that `notes` has room for, its final zero included.
 * @param[out] notes (text[notes_size]; caller's) The sentences, cut short if they do not fit.
 */
int32_t osk_recording_notes(const struct osk_recording *recording, size_t notes_size, char *notes);

/**
 * Describes a recording's crystal, baseline and overtones.
 *
 * @param[in] recording (handle; borrowed) The recording.
 * @param[out] f0 (real; 1/time; caller's; may be NULL) The fundamental frequency, in hertz.
 * @param[out] baseline (real[2]; time; caller's; may be NULL) The times of the baseline's first and last readings.
 * @param[in] n_overtones (integer) The number of overtones, which must be the true number.
 * @param[out] overtones (integer[n_overtones]; caller's; may be NULL) The overtone numbers.
 * @param[out] fitted (flag[n_overtones]; caller's; may be NULL) Whether fits use each overtone.
 * @param[out] df_sigma (real[n_overtones]; 1/time; caller's; may be NULL) The noise of one reading of Delta f/n.
 * @param[out] dd_sigma (real[n_overtones]; dimensionless; caller's; may be NULL) The noise of one reading of Delta D.
 */
int32_t osk_recording_overview(const struct osk_recording *recording,
                               double *f0,
                               double *baseline,
                               size_t n_overtones,
                               int32_t *overtones,
                               int32_t *fitted,
                               double *df_sigma,
                               double *dd_sigma);

/**
 * Tells which sensors a recording's file holds, and which of them it is.
 *
 * @param[in] recording (handle; borrowed) The recording.
 * @param[in] n_sensors (integer) The number of sensors, which must be the true number.
 * @param[out] sensors (integer[n_sensors]; caller's; may be NULL) Their numbers, as on the instrument.
 * @param[out] own (integer; caller's; may be NULL) The number of the one that was read.
 */
int32_t osk_recording_sensors(const struct osk_recording *recording,
                              size_t n_sensors,
                              int64_t *sensors,
                              int64_t *own);

/**
 * Reads back the choice of times, and tells where the zero came from.
 *
 * @param[in] recording (handle; borrowed) The recording.
 * @param[out] window (real[2]; time; caller's; may be NULL) The times of the first and the last reading that fits use.
 * @param[out] average (flag; caller's; may be NULL) Whether they use the mean of those readings.
 * @param[out] zero (integer; caller's; may be NULL) What the shifts count from, as an OSK_ZERO_ constant.
 */
int32_t osk_recording_get_window(const struct osk_recording *recording,
                                 double *window,
                                 int32_t *average,
                                 int32_t *zero);

/**
 * Sets the stretch from whose mean the shifts are measured, and from which the noise is estimated.
 *
 * @param[in,out] recording (handle; borrowed) The recording.
 * @param[in] start (real; time) The baseline's start, in seconds. Both ends are included.
 * @param[in] end (real; time) The baseline's end.
 * @param[in] remove_drift (flag) Whether to measure from the straight line through the baseline instead.
 */
int32_t osk_recording_set_baseline(struct osk_recording *recording,
                                   double start,
                                   double end,
                                   int32_t remove_drift);

/**
 * Takes as the baseline the first long flat stretch in which the crystal is in a given liquid or gas. A new recording
 * has done so for water, and a fit does so for its own liquid unless a baseline or a reference was set.
 * osk_recording_notes tells what was chosen, and why. A recording that has a reference is left as it is.
 *
 * @param[in,out] recording (handle; borrowed) The recording.
 * @param[in] viscosity (real; mass/(length time)) The liquid's viscosity, in Pa s.
 * @param[in] density (real; mass/length^3) The liquid's density, in kg/m^3.
 */
int32_t osk_recording_find_baseline(struct osk_recording *recording,
                                    double viscosity,
                                    double density);

/**
 * Measures the shifts from another run of the same crystal, or from the file's own zero, as a film that was made
 * elsewhere needs. The recording's own baseline then gives only the noise.
 *
 * @param[in,out] recording (handle; borrowed) The recording.
 * @param[in] reference (handle; borrowed; may be NULL) A run of the bare crystal, whose baseline's mean becomes the
 *     zero. If NULL, the recording must hold shifts, and they are kept as they are.
 */
int32_t osk_recording_set_reference(struct osk_recording *recording,
                                    const struct osk_recording *reference);

/**
 * Sets the stretch that fits use. At first, that is everything from the baseline's start on, or the whole run if it has
 * a reference.
 *
 * @param[in,out] recording (handle; borrowed) The recording.
 * @param[in] start (real; time) The window's start, in seconds. Both ends are included.
 * @param[in] end (real; time) The window's end.
 * @param[in] average (flag) Whether to fit the window's mean, in place of each time in it.
 */
int32_t osk_recording_set_window(struct osk_recording *recording,
                                 double start,
                                 double end,
                                 int32_t average);

/**
 * Chooses the overtones for fits and for Sauerbrey's mass. At first they are all but the fundamental, which is used
 * only if there are under two others.
 *
 * @param[in,out] recording (handle; borrowed) The recording.
 * @param[in] n (integer) The number of overtones chosen.
 * @param[in] overtones (integer[n]; copied) The overtone numbers.
 */
int32_t osk_recording_set_overtones(struct osk_recording *recording,
                                    size_t n,
                                    const int32_t *overtones);

/**
 * Replaces the noise that was estimated from the baseline. Where a value is NaN, the estimate stays.
 *
 * @param[in,out] recording (handle; borrowed) The recording.
 * @param[in] n (integer) The number of overtones in the recording, or 1 to give them all the same noise.
 * @param[in] df_sigma (real[n]; 1/time; copied) The standard deviation of one reading of Delta f/n, in hertz.
 * @param[in] dd_sigma (real[n]; dimensionless; copied) The standard deviation of one reading of Delta D.
 */
int32_t osk_recording_set_noise(struct osk_recording *recording,
                                size_t n,
                                const double *df_sigma,
                                const double *dd_sigma);

/**
 * Replaces the errors that fits allow each overtone, which do not average down along time. Each is a floor and a share
 * of the shift, in quadrature. At first they are 0.1 Hz with 0.007, and 0.05e-6 with 0.02. If all are 0, a fit is
 * judged by the noise alone.
 *
 * @param[in,out] recording (handle; borrowed) The recording.
 * @param[in] n (integer) The number of overtones in the recording, or 1 to give them all the same errors.
 * @param[in] df_floor (real[n]; 1/time; copied) The floor for Delta f/n, in hertz.
 * @param[in] df_share (real[n]; dimensionless; copied) The share of Delta f/n.
 * @param[in] dd_floor (real[n]; dimensionless; copied) The floor for Delta D, as a pure number.
 * @param[in] dd_share (real[n]; dimensionless; copied) The share of Delta D.
 */
int32_t osk_recording_set_instrument_errors(struct osk_recording *recording,
                                            size_t n,
                                            const double *df_floor,
                                            const double *df_share,
                                            const double *dd_floor,
                                            const double *dd_share);

/**
 * Reads the shifts from the baseline. A missing value is NaN, and spikes are included but flagged.
 *
 * @param[in] recording (handle; borrowed) The recording.
 * @param[in] n_times (integer) The number of times, which must be the true number.
 * @param[in] n_overtones (integer) The number of overtones, which must be the true number.
 * @param[out] time (real[n_times]; time; caller's; may be NULL) The times, in seconds.
 * @param[out] df_per_n (real[n_times][n_overtones]; 1/time; caller's; may be NULL) Delta f/n, in hertz.
 * @param[out] dd (real[n_times][n_overtones]; dimensionless; caller's; may be NULL) Delta D, as a pure number.
 * @param[out] spikes (flag[n_times][n_overtones]; caller's; may be NULL) Whether each reading is a spike, which means
 *     and fits leave out.
 */
int32_t osk_recording_shifts(const struct osk_recording *recording,
                             size_t n_times,
                             size_t n_overtones,
                             double *time,
                             double *df_per_n,
                             double *dd,
                             int32_t *spikes);

/**
 * Averages the shifts over a stretch of time. The standard errors cover those of the baseline too.
 *
 * @param[in] recording (handle; borrowed) The recording.
 * @param[in] start (real; time) The stretch's start, in seconds. Both ends are included.
 * @param[in] end (real; time) The stretch's end.
 * @param[in] n_overtones (integer) The number of overtones, which must be the true number.
 * @param[out] df_per_n (real[n_overtones]; 1/time; caller's; may be NULL) The mean Delta f/n, in hertz.
 * @param[out] dd (real[n_overtones]; dimensionless; caller's; may be NULL) The mean Delta D.
 * @param[out] df_per_n_error (real[n_overtones]; 1/time; caller's; may be NULL) The standard error of the mean
 *     Delta f/n.
 * @param[out] dd_error (real[n_overtones]; dimensionless; caller's; may be NULL) The standard error of the mean
 *     Delta D.
 */
int32_t osk_recording_window_mean(const struct osk_recording *recording,
                                  double start,
                                  double end,
                                  size_t n_overtones,
                                  double *df_per_n,
                                  double *dd,
                                  double *df_per_n_error,
                                  double *dd_error);

/**
 * Gives Sauerbrey's mass, which is the mass of the rigid film that would give the mean Delta f/n of the chosen
 * overtones.
 *
 * @param[in] recording (handle; borrowed) The recording.
 * @param[in] n_times (integer) The number of times, which must be the true number.
 * @param[out] mass (real[n_times]; mass/length^2; caller's) The mass per area at each time, in kg/m^2.
 */
int32_t osk_recording_sauerbrey_mass(const struct osk_recording *recording,
                                     size_t n_times,
                                     double *mass);

/**
 * Counts the bytes that osk_domain_to_bytes writes.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[out] byte_count (integer; caller's) The number of bytes.
 */
int32_t osk_domain_byte_count(const struct osk_domain *domain, int64_t *byte_count);

/**
 * Saves a domain whole and exactly, with its settings. Only its device and its callbacks are left out.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of bytes, from osk_domain_byte_count.
 * @param[out] bytes (byte[n]; caller's) The bytes, which any machine and every later release can read.
 */
int32_t osk_domain_to_bytes(const struct osk_domain *domain, size_t n, uint8_t *bytes);

/**
 * Creates a domain from the bytes of osk_domain_to_bytes. It runs on the CPU. If it had a block
 * callback, it refuses to solve until that is set again or removed.
 *
 * @param[in] n (integer) The number of bytes.
 * @param[in] bytes (byte[n]; copied) The bytes. Damaged ones are refused, as are those of a newer format.
 * @param[out] out (handle; free it with osk_domain_destroy) The new domain.
 */
int32_t osk_domain_from_bytes(size_t n, const uint8_t *bytes, struct osk_domain **out);

/**
 * Counts the bytes that osk_solution_to_bytes writes.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] byte_count (integer; caller's) The number of bytes.
 */
int32_t osk_solution_byte_count(const struct osk_solution *solution, int64_t *byte_count);

/**
 * Saves a solution whole and exactly.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n (integer) The number of bytes, from osk_solution_byte_count.
 * @param[out] bytes (byte[n]; caller's) The bytes, which any machine and every later release can read.
 */
int32_t osk_solution_to_bytes(const struct osk_solution *solution, size_t n, uint8_t *bytes);

/**
 * Creates a solution from the bytes of osk_solution_to_bytes.
 *
 * @param[in] n (integer) The number of bytes.
 * @param[in] bytes (byte[n]; copied) The bytes. Damaged ones are refused, as are those of a newer format.
 * @param[out] out (handle; free it with osk_solution_destroy) The new solution.
 */
int32_t osk_solution_from_bytes(size_t n, const uint8_t *bytes, struct osk_solution **out);

/**
 * Counts the bytes that osk_ensemble_to_bytes writes.
 *
 * @param[in] ensemble (handle; borrowed) The ensemble.
 * @param[out] byte_count (integer; caller's) The number of bytes.
 */
int32_t osk_ensemble_byte_count(const struct osk_ensemble *ensemble, int64_t *byte_count);

/**
 * Saves an ensemble whole and exactly.
 *
 * @param[in] ensemble (handle; borrowed) The ensemble.
 * @param[in] n (integer) The number of bytes, from osk_ensemble_byte_count.
 * @param[out] bytes (byte[n]; caller's) The bytes, which any machine and every later release can read.
 */
int32_t osk_ensemble_to_bytes(const struct osk_ensemble *ensemble, size_t n, uint8_t *bytes);

/**
 * Creates an ensemble from the bytes of osk_ensemble_to_bytes.
 *
 * @param[in] n (integer) The number of bytes.
 * @param[in] bytes (byte[n]; copied) The bytes. Damaged ones are refused, as are those of a newer format.
 * @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
 */
int32_t osk_ensemble_from_bytes(size_t n, const uint8_t *bytes, struct osk_ensemble **out);

/**
 * Counts the bytes that osk_mean_to_bytes writes.
 *
 * @param[in] mean (handle; borrowed) The running mean.
 * @param[out] byte_count (integer; caller's) The number of bytes.
 */
int32_t osk_mean_byte_count(const struct osk_mean *mean, int64_t *byte_count);

/**
 * Saves a running mean, so that a restarted simulation can go on adding to it.
 *
 * @param[in] mean (handle; borrowed) The running mean.
 * @param[in] n (integer) The number of bytes, from osk_mean_byte_count.
 * @param[out] bytes (byte[n]; caller's) The bytes, which any machine and every later release can read.
 */
int32_t osk_mean_to_bytes(const struct osk_mean *mean, size_t n, uint8_t *bytes);

/**
 * Creates a running mean from the bytes of osk_mean_to_bytes.
 *
 * @param[in] n (integer) The number of bytes.
 * @param[in] bytes (byte[n]; copied) The bytes. Damaged ones are refused, as are those of a newer format.
 * @param[out] out (handle; free it with osk_mean_destroy) The new running mean.
 */
int32_t osk_mean_from_bytes(size_t n, const uint8_t *bytes, struct osk_mean **out);

/**
 * Sets the accuracy. The error of each entry of the mobility stays within the tolerance times the largest
 * entry, and the relative error of a load within ten times the tolerance.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] tolerance (real; dimensionless) The tolerance, from 1e-2 to 1e-8. The default is 1e-4.
 */
int32_t osk_set_tolerance(struct osk_domain *domain, double tolerance);

/**
 * Chooses how the hydrodynamic mobility is computed.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] engine (integer) The engine, as an OSK_ENGINE_ constant.
 */
int32_t osk_set_engine(struct osk_domain *domain, int32_t engine);

/**
 * Chooses the hardware that may compute. A GPU is first checked against the CPU. If it cannot be used, the call
 * fails with OSK_ERROR_DEVICE and the domain keeps its device. Work then stays on the CPU while the GPU has
 * too little room, even for its check, or if the engine is chosen automatically and the CPU is estimated to
 * be faster.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] device (integer) The device, as an OSK_DEVICE_ constant.
 */
int32_t osk_set_device(struct osk_domain *domain,
                       int32_t device);

/**
 * Limits the threads that a call may use. Results have the same bits for any number of threads.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] threads (integer) The most threads. The default, 0, allows all that the process may use.
 */
int32_t osk_set_threads(struct osk_domain *domain, int32_t threads);

/**
 * Limits the memory that a call may use.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] bytes (real; bytes) The limit. The default, 0, stands for three quarters of what the machine
 *     allows.
 */
int32_t osk_set_memory_limit(struct osk_domain *domain, double bytes);

/**
 * Reads the memory limit that is in force.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[out] bytes (real; bytes; caller's) The limit.
 */
int32_t osk_get_memory_limit(const struct osk_domain *domain, double *bytes);

/**
 * Chooses how the iterative route iterates.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] method (integer) The method, as an OSK_METHOD_ constant.
 */
int32_t osk_set_method(struct osk_domain *domain, int32_t method);

/**
 * Tunes the Anderson scheme.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] depth (integer) The number m of earlier iterates that are kept, from 1 to 1000. The default is
 *     100.
 * @param[in] relaxation (real; dimensionless) The relaxation beta, which is at most 1. The default, 0, picks
 *     a stable one.
 * @param[in] period (integer) The number of iterations from one Anderson step to the next. The default is 2.
 */
int32_t osk_set_anderson(struct osk_domain *domain, int32_t depth, double relaxation, int32_t period);

/**
 * Limits the work of the iterative route.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] limit (integer) The most mobility products that one solve may use. The default is 1000.
 */
int32_t osk_set_product_limit(struct osk_domain *domain, int64_t limit);

/**
 * Reads back a domain's settings, each as its own call would take it.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[out] tolerance (real; dimensionless; caller's; may be NULL) The tolerance.
 * @param[out] engine (integer; caller's; may be NULL) The engine that was asked for, as an OSK_ENGINE_ constant.
 * @param[out] device (integer; caller's; may be NULL) The hardware that may compute, as an OSK_DEVICE_ constant.
 * @param[out] threads (integer; caller's; may be NULL) The most threads, or 0 for all.
 * @param[out] method (integer; caller's; may be NULL) The iterative method, as an OSK_METHOD_ constant.
 * @param[out] anderson_depth (integer; caller's; may be NULL) The depth of the Anderson scheme.
 * @param[out] anderson_relaxation (real; dimensionless; caller's; may be NULL) Its relaxation, or 0 if it is picked.
 * @param[out] anderson_period (integer; caller's; may be NULL) Its period.
 * @param[out] product_limit (integer; caller's; may be NULL) The most mobility products in one solve.
 * @param[out] interpolation (flag; caller's; may be NULL) Whether long spectra are interpolated.
 * @param[out] kernel (integer; caller's; may be NULL) The beads' kernel, as an OSK_KERNEL_ constant.
 * @param[out] unwrapped (flag; caller's; may be NULL) Whether the coordinates are unwrapped.
 * @param[out] wall_velocity (complex[2]; length/time; caller's; may be NULL) The wall's velocity along x and y.
 * @param[out] number_density (real; 1/length^2; caller's; may be NULL) The copies per area, which a box sets. It is
 *     NaN on an unbounded plane that has none.
 */
int32_t osk_get_settings(const struct osk_domain *domain,
                         double *tolerance,
                         int32_t *engine,
                         int32_t *device,
                         int64_t *threads,
                         int32_t *method,
                         int64_t *anderson_depth,
                         double *anderson_relaxation,
                         int64_t *anderson_period,
                         int64_t *product_limit,
                         int32_t *interpolation,
                         int32_t *kernel,
                         int32_t *unwrapped,
                         double *wall_velocity,
                         double *number_density);

/**
 * Sets a callback that hears of progress and may cancel a call. It runs on the calling thread.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] callback (function; kept; may be NULL) The function to call. If NULL, the callback is removed.
 * @param[in] user (pointer; kept; may be NULL) Any pointer, which the library only hands back to the
 *     callback. What it points to must live as long as the domain or any copy of it has this callback.
 */
int32_t osk_set_progress(struct osk_domain *domain, osk_progress_callback callback, void *user);

/**
 * Tells what a solve would use, without solving. It also answers for a solve that is past the memory limit.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[in] route (integer) The route to consider, as an OSK_ROUTE_ constant.
 * @param[out] bytes (real; bytes; caller's; may be NULL) About the most of the host's memory that the solve
 *     would hold at once.
 * @param[out] chosen_engine (integer; caller's; may be NULL) The engine that it would use, as an OSK_ENGINE_
 *     constant.
 * @param[out] chosen_route (integer; caller's; may be NULL) The route that it would take, as an OSK_ROUTE_
 *     constant.
 */
int32_t osk_estimate(const struct osk_domain *domain,
                     double omega,
                     int32_t route,
                     double *bytes,
                     int32_t *chosen_engine,
                     int32_t *chosen_route);

/**
 * Describes the grid that the tolerance asks for.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[out] shape (integer[3]; caller's; may be NULL) The number of points along x, y and z.
 * @param[out] slab (real[2]; length; caller's; may be NULL) The two heights between which the grid lies.
 * @param[out] support (real; length; caller's; may be NULL) The half-width of the widest kernel.
 * @param[out] radius (real; length; caller's; may be NULL) The radius that a Peskin bead really has on this
 *     grid. For Gaussian beads, it is the smallest radius.
 */
int32_t osk_grid(const struct osk_domain *domain,
                 double omega,
                 int64_t *shape,
                 double *slab,
                 double *support,
                 double *radius);

/**
 * Adds a rigid sphere of beads that has the true sphere's radius, mass and moment of inertia.
 * osk_get_body_beads lists its beads.
 * For a whole sphere, osk_add_exact_sphere is faster and more accurate.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] centre (real[3]; length; copied) The sphere's centre.
 * @param[in] radius (real; length) The sphere's radius.
 * @param[in] density (real; mass/length^3) The solid's own density.
 * @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
 *     147, 309 or 561 beads.
 * @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
 * @param[out] body (index; caller's; may be NULL) The index of the new body.
 */
int32_t osk_add_sphere(struct osk_domain *domain,
                       const double *centre,
                       double radius,
                       double density,
                       int32_t level,
                       int32_t motion,
                       int64_t *body);

/**
 * Adds a rigid sphere as osk_add_sphere does, but with a choice of how it is built.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] centre (real[3]; length; copied) The sphere's centre.
 * @param[in] radius (real; length) The sphere's radius.
 * @param[in] density (real; mass/length^3) The solid's own density.
 * @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
 *     147, 309 or 561 beads.
 * @param[in] construction (integer) How the beads are laid out, as an OSK_CONSTRUCTION_ constant.
 * @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
 * @param[out] body (index; caller's; may be NULL) The index of the new body.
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
 * Adds a sphere whose beads are joined to their neighbours by relaxed springs.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] centre (real[3]; length; copied) The sphere's centre.
 * @param[in] radius (real; length) The sphere's radius.
 * @param[in] density (real; mass/length^3) The solid's own density.
 * @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
 *     147, 309 or 561 beads.
 * @param[in] construction (integer) How the beads are laid out, as an OSK_CONSTRUCTION_ constant.
 * @param[in] stiffness (real; force/length) The spring constant of every spring.
 * @param[in] friction (real; mass/time) The friction along every spring.
 * @param[out] members (integer[4]; caller's; may be NULL) The index of the first new bead, the number of new
 *     beads, the index of the first new spring and the number of new springs.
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
 * Adds the part of a rigid sphere that lies above the wall. A centre at z = 0 gives a hemisphere.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] centre (real[3]; length; copied) The sphere's centre.
 * @param[in] radius (real; length) The whole sphere's radius.
 * @param[in] density (real; mass/length^3) The solid's own density.
 * @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
 *     147, 309 or 561 beads.
 * @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
 * @param[out] body (index; caller's; may be NULL) The index of the new body.
 */
int32_t osk_add_truncated_sphere(struct osk_domain *domain,
                                 const double *centre,
                                 double radius,
                                 double density,
                                 int32_t level,
                                 int32_t motion,
                                 int64_t *body);

/**
 * Adds a rigid ellipsoid. Its beads are as large as those of a sphere with the same level and the
 * ellipsoid's smallest radius.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] centre (real[3]; length; copied) The ellipsoid's centre.
 * @param[in] semi_axes (real[3]; length; copied) The lengths of the three semi-axes.
 * @param[in] axes (real[3][3]; any unit; copied; may be NULL) The directions of the three semi-axes, one
 *     vector after another. They must be perpendicular. If NULL, they are x, y and z.
 * @param[in] density (real; mass/length^3) The solid's own density.
 * @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
 *     147, 309 or 561 beads.
 * @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
 * @param[out] body (index; caller's; may be NULL) The index of the new body.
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
 * Adds a rigid cylinder with a hemisphere added at each end. Its beads are as large as those of a sphere
 * with the same level and radius.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] start (real[3]; length; copied) The centre of the first hemisphere.
 * @param[in] end (real[3]; length; copied) The centre of the second hemisphere.
 * @param[in] radius (real; length) The rod's radius.
 * @param[in] density (real; mass/length^3) The solid's own density.
 * @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
 *     147, 309 or 561 beads.
 * @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
 * @param[out] body (index; caller's; may be NULL) The index of the new body.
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
 * Adds a straight chain of equal, evenly spaced beads, each joined to the next by a relaxed spring.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] start (real[3]; length; copied) The centre of the first bead.
 * @param[in] end (real[3]; length; copied) The centre of the last bead.
 * @param[in] n (integer) The number of beads, which is at least 2.
 * @param[in] radius (real; length) The hydrodynamic radius of every bead.
 * @param[in] excess_mass (real; mass) Each bead's mass less that of the liquid that it displaces.
 * @param[in] stiffness (real; force/length) The spring constant of every spring.
 * @param[in] friction (real; mass/time) The friction along every spring.
 * @param[out] members (integer[4]; caller's; may be NULL) The index of the first new bead, the number of new
 *     beads, the index of the first new spring and the number of new springs.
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
 * Makes an elastic network of existing beads, by joining every two that are close enough with a relaxed
 * spring.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of beads in the network.
 * @param[in] beads (index[n]; copied) The beads that form the network.
 * @param[in] cutoff (real; length) The greatest distance at which two beads are joined.
 * @param[in] stiffness (real; force/length) The spring constant of every spring.
 * @param[in] friction (real; mass/time) The friction along every spring.
 * @param[out] first (index; caller's; may be NULL) The index of the first new spring.
 * @param[out] count (integer; caller's; may be NULL) The number of new springs.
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
 * Places discs at random in a periodic box so that they do not overlap. They may cover up to half of its
 * area.
 *
 * @param[in] lx (real; length) The side of the box along x.
 * @param[in] ly (real; length) The side of the box along y.
 * @param[in] radius (real; length) The radius of every disc.
 * @param[in] n (integer) The number of discs.
 * @param[in] seed (integer) The seed of the random numbers. One seed always gives the same centres.
 * @param[out] xy (real[n][2]; length; caller's) The discs' centres.
 */
int32_t osk_place_discs(double lx, double ly, double radius, size_t n, uint64_t seed, double *xy);

/**
 * Frees a solution.
 *
 * @param[in] solution (handle; freed; may be NULL) The solution, which must not be used afterwards.
 */
void osk_solution_destroy(struct osk_solution *solution);

/**
 * Gives the impedance, which is the stress on the wall per unit velocity, less the bare liquid's. On an
 * unbounded plane, call osk_set_number_density before solving.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] z (complex; mass/(length^2 time); caller's) The impedance.
 */
int32_t osk_solution_impedance(const struct osk_solution *solution, double *z);

/**
 * Splits the impedance into its two parts.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] contact (complex; mass/(length^2 time); caller's) The part that bonds and touching beads hand
 *     to the wall directly.
 * @param[out] hydrodynamic (complex; mass/(length^2 time); caller's) The part that is the liquid's shear
 *     stress.
 */
int32_t osk_solution_impedance_parts(const struct osk_solution *solution,
                                     double *contact,
                                     double *hydrodynamic);

/**
 * Gives the impedance of the liquid alone, which is -eta alpha with alpha^2 = -i omega rho/eta.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] z (complex; mass/(length^2 time); caller's) The bare liquid's impedance.
 */
int32_t osk_solution_bare_impedance(const struct osk_solution *solution, double *z);

/**
 * Gives the load, which is the impedance times the area. It is also defined on an unbounded plane.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] load (complex; mass/time; caller's) The load.
 */
int32_t osk_solution_load(const struct osk_solution *solution, double *load);

/**
 * Gives the force on the wall, less the bare liquid's.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] force (complex[2]; force; caller's) The force along x and y.
 */
int32_t osk_solution_wall_force(const struct osk_solution *solution, double *force);

/**
 * Counts the beads and bodies of a solution.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] n_beads (integer; caller's; may be NULL) The number of beads.
 * @param[out] n_bodies (integer; caller's; may be NULL) The number of bodies.
 */
int32_t osk_solution_counts(const struct osk_solution *solution, int64_t *n_beads, int64_t *n_bodies);

/**
 * Gives the beads' velocities in the laboratory.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n_beads (integer) The number of beads, which must be the true number.
 * @param[out] out (complex[n_beads][3]; length/time; caller's) The velocities.
 */
int32_t osk_solution_velocities(const struct osk_solution *solution, size_t n_beads, double *out);

/**
 * Gives the forces that the beads exert on the liquid.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n_beads (integer) The number of beads, which must be the true number.
 * @param[out] out (complex[n_beads][3]; force; caller's) The forces.
 */
int32_t osk_solution_induced_forces(const struct osk_solution *solution, size_t n_beads, double *out);

/**
 * Gives the motion of the rigid bodies, and what they exert on the liquid.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n_bodies (integer) The number of bodies, which must be the true number.
 * @param[out] velocity (complex[n_bodies][3]; length/time; caller's; may be NULL) The velocities of the
 *     bodies' centres.
 * @param[out] rotation (complex[n_bodies][3]; radians/time; caller's; may be NULL) The bodies' angular
 *     velocities.
 * @param[out] force (complex[n_bodies][3]; force; caller's; may be NULL) The forces that the bodies exert on
 *     the liquid.
 * @param[out] torque (complex[n_bodies][3]; force length; caller's; may be NULL) The torques that the bodies
 *     exert on the liquid, about their centres.
 */
int32_t osk_solution_bodies(const struct osk_solution *solution,
                            size_t n_bodies,
                            double *velocity,
                            double *rotation,
                            double *force,
                            double *torque);

/**
 * Counts the mobility products that the solve used. It used none if the matrix was kept from before, or was
 * assembled pair by pair and factored.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] count (integer; caller's) The number of products.
 */
int32_t osk_solution_products(const struct osk_solution *solution, int64_t *count);

/**
 * Tells how a solution was found.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] engine (integer; caller's; may be NULL) The engine that was used, as an OSK_ENGINE_ constant.
 * @param[out] route (integer; caller's; may be NULL) The route that was taken, as an OSK_ROUTE_ constant.
 * @param[out] residual (real; dimensionless; caller's; may be NULL) The relative preconditioned residual,
 *     which is 0 on the mobility route.
 */
int32_t osk_solution_method(const struct osk_solution *solution,
                            int32_t *engine,
                            int32_t *route,
                            double *residual);

/**
 * Tells what the beads are too coarse for, as a model of solid bodies. The tolerance still holds for the
 * beads themselves.
 * The warnings of the solve say the same and more.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[out] flags (integer; caller's) The sum of the OSK_UNRESOLVED_ flags that apply.
 */
int32_t osk_solution_unresolved(const struct osk_solution *solution, int32_t *flags);

/**
 * Computes the flow at any points of the liquid. Points of equal height share most of the work. Inside an
 * exact sphere, the total velocity is that of the sphere's own matter, and the pressure is given as 0.
 *
 * @param[in] solution (handle; borrowed) The solution.
 * @param[in] n (integer) The number of points.
 * @param[in] xyz (real[n][3]; length; copied) The points.
 * @param[in] total (flag) Whether the wall's shear wave is added to the structure's own flow.
 * @param[out] velocity (complex[n][3]; length/time; caller's; may be NULL) The liquid's velocity at each
 *     point.
 * @param[out] pressure (complex[n]; force/length^2; caller's; may be NULL) The pressure at each point.
 */
int32_t osk_solution_flow(const struct osk_solution *solution,
                          size_t n,
                          const double *xyz,
                          int32_t total,
                          double *velocity,
                          double *pressure);

/**
 * Solves at one frequency, by the route that is estimated to be faster.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[out] out (handle; free it with osk_solution_destroy) The solution, which outlives the domain.
 */
int32_t osk_solve(struct osk_domain *domain, double omega, struct osk_solution **out);

/**
 * Solves by forming the mobility matrix. The matrix is kept for as long as only bonds, masses and forces
 * change.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[out] out (handle; free it with osk_solution_destroy) The solution, which outlives the domain.
 */
int32_t osk_solve_mobility(struct osk_domain *domain, double omega, struct osk_solution **out);

/**
 * Solves by iterating on mobility products, with the method that osk_set_method chose.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[out] out (handle; free it with osk_solution_destroy) The solution, which outlives the domain.
 */
int32_t osk_solve_iterative(struct osk_domain *domain, double omega, struct osk_solution **out);

/**
 * Tells how far the domain's last solve came, if it succeeded or failed with OSK_ERROR_NOT_CONVERGED. That
 * solve may have been part of a sweep, an ensemble, a spectrum or a fit.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[out] residual (real; dimensionless; caller's; may be NULL) The relative residual.
 * @param[out] products (integer; caller's; may be NULL) The number of mobility products used.
 */
int32_t osk_last_residual(const struct osk_domain *domain, double *residual, int64_t *products);

/**
 * Computes the velocities that forces on the beads give, with the wall at rest. The set-up is kept for as
 * long as the positions and the frequency stay the same.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[in] n_beads (integer) The number of beads, which must be the true number.
 * @param[in] forces (complex[n_beads][3]; force; copied) The force that each bead exerts on the liquid.
 * @param[out] velocities (complex[n_beads][3]; length/time; caller's) The beads' velocities. In C, this may
 *     be the same array as `forces`.
 */
int32_t osk_mobility_apply(struct osk_domain *domain,
                           double omega,
                           size_t n_beads,
                           const double *forces,
                           double *velocities);

/**
 * Does the same as osk_mobility_apply for several vectors of forces. Each gets the bits that it would alone, but
 * a GPU takes many at once.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[in] n_vectors (integer) The number of vectors.
 * @param[in] n_beads (integer) The number of beads, which must be the true number.
 * @param[in] forces (complex[n_vectors][n_beads][3]; force; copied) The forces on the liquid, in each vector.
 * @param[out] velocities (complex[n_vectors][n_beads][3]; length/time; caller's) The beads' velocities for each.
 *     In C, this may be the same array as `forces`.
 */
int32_t osk_mobility_apply_many(struct osk_domain *domain,
                                double omega,
                                size_t n_vectors,
                                size_t n_beads,
                                const double *forces,
                                double *velocities);

/**
 * Computes the mobility matrix, which turns the beads' forces into their velocities.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] omega (real; 1/time) The angular frequency.
 * @param[in] n_beads (integer) The number of beads, which must be the true number.
 * @param[out] out (complex[3 n_beads][3 n_beads]; time/mass; caller's) The symmetric matrix. Its rows and
 *     columns run through x, y and z of each bead in turn.
 */
int32_t osk_mobility_matrix(struct osk_domain *domain, double omega, size_t n_beads, double *out);

/**
 * Computes the thermal spectrum of an observable. The wall is at rest, and external forces are left out.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] kT (real; energy) The thermal energy.
 * @param[in] n_beads (integer) The number of beads, which must be the true number.
 * @param[in] weights_xyz (real[n_beads][3]; any unit; copied) The weights that define the observable, which
 *     is the sum of the beads' displacements times these. osk_rigid_mode gives the usual ones.
 * @param[in] n (integer) The number of frequencies.
 * @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
 * @param[out] psd (real[n]; observable^2 time; caller's) The one-sided spectral density per hertz, whose
 *     integral over the frequency in hertz is the observable's variance. At omega = 0 it is the limit, which
 *     is infinite if nothing holds the observable.
 */
int32_t osk_thermal_spectrum(struct osk_domain *domain,
                             double kT,
                             size_t n_beads,
                             const double *weights_xyz,
                             size_t n,
                             const double *omega,
                             double *psd);

/**
 * Computes how an observable responds to the force that is conjugate to it. The wall is at rest, and
 * external forces are left out.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] n_beads (integer) The number of beads, which must be the true number.
 * @param[in] weights_xyz (real[n_beads][3]; any unit; copied) The weights that define the observable, which
 *     is the sum of the beads' displacements times these. osk_rigid_mode gives the usual ones.
 * @param[in] n (integer) The number of frequencies.
 * @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
 * @param[out] chi (complex[n]; observable^2/energy; caller's) The observable's displacement per unit force.
 * @param[out] solves (integer; caller's; may be NULL) The number of frequencies that were solved and not
 *     interpolated.
 */
int32_t osk_susceptibility(struct osk_domain *domain,
                           size_t n_beads,
                           const double *weights_xyz,
                           size_t n,
                           const double *omega,
                           double *chi,
                           int64_t *solves);

/**
 * Chooses whether a long spectrum may be interpolated.
 *
 * @param[in,out] domain (handle; borrowed) The domain.
 * @param[in] interpolate (flag) Whether it may, as it does by default. If not, every frequency is solved.
 */
int32_t osk_set_interpolation(struct osk_domain *domain, int32_t interpolate);

/**
 * Gives the weights of an observable for osk_thermal_spectrum: the mean displacement of some beads, or their
 * mean rotation about an axis through their mean position.
 *
 * @param[in] domain (handle; borrowed) The domain.
 * @param[in] n (integer) The number of chosen beads.
 * @param[in] beads (index[n]; copied) The chosen beads.
 * @param[in] mode (integer) The motion: 0, 1 or 2 is the displacement along x, y or z, and 3, 4 or 5 is the
 *     rotation about that axis.
 * @param[in] n_beads (integer) The number of beads in the whole domain, which must be the true number.
 * @param[out] weights_xyz (real[n_beads][3]; dimensionless, or 1/length for a rotation; caller's) The
 *     weights of all beads, which are zero for those not chosen.
 */
int32_t osk_rigid_mode(const struct osk_domain *domain,
                       size_t n,
                       const int64_t *beads,
                       int32_t mode,
                       size_t n_beads,
                       double *weights_xyz);

/**
 * Gives the message of this thread's last failed call, or "". It names the argument, index and value. The
 * library owns the text, which is valid until this thread's next failure.
 */
const char *osk_last_error(void);

/**
 * Gives the library's version, as "major.minor.patch". The library owns the text, which never changes.
 */
const char *osk_version(void);

/**
 * Tells how well the model fits.
 *
 * @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
 * @param[out] chi_square (real; dimensionless; caller's; may be NULL) Chi-square, after allowing for the errors of the
 *     instrument, of the baseline and of the model itself.
 * @param[out] freedom (real; dimensionless; caller's; may be NULL) The data less the unknowns, which is what
 *     chi-square should be about. Readings that share an error count as one.
 * @param[out] error_scale (real; dimensionless; caller's; may be NULL) The factor by which a misfit has widened the
 *     noise's share of the shared constants' errors.
 * @param[out] rejected (flag; caller's; may be NULL) Whether a right model would fit so badly less than once in a
 *     thousand times.
 */
int32_t osk_analysis_goodness(const struct osk_analysis *analysis,
                              double *chi_square,
                              double *freedom,
                              double *error_scale,
                              int32_t *rejected);

/**
 * Tells how far the model lies from a recording, as root mean squares over all that was fitted, and grades the fit.
 *
 * @param[in] analysis (handle; borrowed) The analysis, which has been fitted to a recording.
 * @param[out] df_per_n (real; 1/time; caller's; may be NULL) The misfit of Delta f/n, in hertz.
 * @param[out] dd (real; dimensionless; caller's; may be NULL) The misfit of Delta D, as a pure number.
 * @param[out] grade (integer; caller's; may be NULL) What the fit is worth, as an OSK_GRADE_ constant.
 */
int32_t osk_analysis_misfit(const struct osk_analysis *analysis,
                            double *df_per_n,
                            double *dd,
                            int32_t *grade);

/**
 * Tells which model of a layer of spheres the fit took, and why.
 *
 * @param[in] analysis (handle; borrowed) The analysis of spheres or particles, which has been fitted.
 * @param[in] text_size (integer) The number of bytes that each text has room for. None needs over 1024.
 * @param[out] model (text[text_size]; caller's; may be NULL) Its name: stuck, bending, sliding, or compliant for any
 *     other spheres that move. The words "with a spread" may follow.
 * @param[out] reason (text[text_size]; caller's; may be NULL) Why it was taken, in sentences.
 * @param[out] n_models (integer; caller's; may be NULL) The number of models that were tried.
 */
int32_t osk_analysis_choice(const struct osk_analysis *analysis,
                            size_t text_size,
                            char *model,
                            char *reason,
                            int64_t *n_models);

/**
 * Reads the profile of one of the models that were tried: the least chi-square that it has at each radius.
 *
 * @param[in] analysis (handle; borrowed) The analysis of spheres or particles, which has been fitted.
 * @param[in] index (index) The model's place among those, from the simplest on.
 * @param[in] n (integer) The number of radii.
 * @param[in] radius (real[n]; length; copied) The radii, in metres.
 * @param[in] text_size (integer) The number of bytes that the name has room for. None needs over 256.
 * @param[out] model (text[text_size]; caller's; may be NULL) The model's name.
 * @param[out] chi_square (real[n]; dimensionless; caller's; may be NULL) The profile. It is NaN where it was not
 *     followed, and everywhere if the radius is fixed or the model has no table.
 */
int32_t osk_analysis_profile(const struct osk_analysis *analysis,
                             int64_t index,
                             size_t n,
                             const double *radius,
                             size_t text_size,
                             char *model,
                             double *chi_square);

/**
 * Gives the sum of the OSK_WARNING_ flags of this thread's last call that returned a status, or 0 if nothing about
 * its result is doubtful. Ask before the next call. The sum is not itself a status.
 */
int32_t osk_last_warning_flags(void);

/**
 * Gives the warnings of this thread's last call as text, or "". There is one line for each flag, lowest first, that
 * names the first offender and the cure. The library owns the text, which is valid until this thread's next call.
 */
const char *osk_last_warnings(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* OSCISTOKES_H */
