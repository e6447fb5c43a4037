// oscistokes for C++17: handles that free themselves, standard containers, and exceptions.
// Generated from include/oscistokes.h by `make bindings`.
#ifndef OSCISTOKES_HPP
#define OSCISTOKES_HPP

#include "oscistokes/arrays.hpp"
#include "oscistokes/handles.hpp"

namespace osk {

struct Beads {
    std::vector<Vec3> xyz;
    std::vector<double> radius;
    std::vector<double> excess_mass;
};

struct Bodies {
    std::vector<Phasor3> velocity;
    std::vector<Phasor3> rotation;
    std::vector<Phasor3> force;
    std::vector<Phasor3> torque;
};

struct Body {
    int64_t n_beads;
    Vec3 centre;
};

struct Cell {
    int32_t boundary;
    double lx;
    double ly;
};

struct ContactGradient {
    std::vector<std::array<Complex, 4>> d_stiffness;
    std::vector<std::array<Complex, 4>> d_friction;
};

struct CudaDeviceInfo {
    std::string name;
    double bytes;
};

struct EnsembleLoad {
    Complex load;
    Vec2 standard_error;
};

struct EnsembleSweep {
    std::vector<double> df_per_n;
    std::vector<double> dd;
    std::vector<double> df_per_n_error;
    std::vector<double> dd_error;
};

struct Estimate {
    double bytes;
    int32_t chosen_engine;
    int32_t chosen_route;
};

struct FitCounts {
    int64_t n_overtones;
    int64_t n_parameters;
};

struct Flow {
    std::vector<Phasor3> velocity;
    std::vector<Complex> pressure;
};

struct Fluid {
    Complex viscosity;
    double density;
};

struct Gradient {
    std::vector<Complex> d_stiffness;
    std::vector<Complex> d_friction;
};

struct GradientCounts {
    int64_t n_springs;
    int64_t n_linkers;
    int64_t n_contacts;
};

struct Grid {
    std::array<int64_t, 3> shape;
    Vec2 slab;
    double support;
    double radius;
};

struct ImpedanceParts {
    Complex contact;
    Complex hydrodynamic;
};

struct LastResidual {
    double residual;
    int64_t products;
};

struct LinkerEnds {
    std::vector<Vec3> xyz;
    std::vector<Vec2> anchor_xy;
};

struct Members {
    int64_t first_bead;
    int64_t n_beads;
    int64_t first_spring;
    int64_t n_springs;
};

struct Method {
    int32_t engine;
    int32_t route;
    double residual;
};

struct Network {
    int64_t first;
    int64_t n_springs;
};

struct Parameters {
    std::vector<double> values;
    std::vector<double> standard_errors;
    Table<double> correlations;
    std::vector<int32_t> determined;
};

struct Residuals {
    std::vector<Vec2> residuals;
    double chi_square;
};

struct Shifts {
    std::vector<double> df;
    std::vector<double> df_per_n;
    std::vector<double> dgamma;
    std::vector<double> dd;
    std::vector<double> acoustic_ratio;
};

struct SolutionCounts {
    int64_t n_beads;
    int64_t n_bodies;
};

struct Susceptibility {
    std::vector<Complex> chi;
    int64_t solves;
};

struct TransverseGradient {
    std::vector<Complex> d_transverse_friction;
    std::vector<Complex> d_rest_length;
};

/// The response at one frequency. It outlives its domain, and many threads may read it at once.
class Solution : public detail::Handle<osk_solution, osk_solution_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Solution(osk_solution *handle) noexcept { own(handle); }

    /// The wall's stress per unit velocity, beyond the bare liquid's: one complex number. An unbounded plane
    /// needs set_number_density first.
    Complex impedance() const {
        Complex z_{};
        detail::check(osk_solution_impedance(get(), detail::flat<double>(z_)));
        return z_;
    }

    /// The impedance's two parts, each one complex number: what bonds and touching beads hand to the wall
    /// directly, and the liquid's shear stress.
    ImpedanceParts impedance_parts() const {
        Complex contact_{};
        Complex hydrodynamic_{};
        detail::check(osk_solution_impedance_parts(get(), detail::flat<double>(contact_),
            detail::flat<double>(hydrodynamic_)));
        return {contact_, hydrodynamic_};
    }

    /// The impedance of the liquid alone, -eta alpha: one complex number.
    Complex bare_impedance() const {
        Complex z_{};
        detail::check(osk_solution_bare_impedance(get(), detail::flat<double>(z_)));
        return z_;
    }

    /// The impedance times the area, also when the plane is unbounded: one complex number.
    Complex load() const {
        Complex load_{};
        detail::check(osk_solution_load(get(), detail::flat<double>(load_)));
        return load_;
    }

    /// The force on the wall along x and y, beyond the bare liquid's: complex[2].
    std::array<Complex, 2> wall_force() const {
        std::array<Complex, 2> force_{};
        detail::check(osk_solution_wall_force(get(), detail::flat<double>(force_)));
        return force_;
    }

    /// The numbers of beads and of bodies.
    SolutionCounts counts() const {
        int64_t n_beads_{};
        int64_t n_bodies_{};
        detail::check(osk_solution_counts(get(), detail::flat<int64_t>(n_beads_),
            detail::flat<int64_t>(n_bodies_)));
        return {n_beads_, n_bodies_};
    }

    /// The beads' velocities in the laboratory: complex[n_beads][3].
    std::vector<Phasor3> velocities() const {
        const auto n_beads = static_cast<size_t>(counts().n_beads);
        std::vector<Phasor3> velocities_(n_beads);
        detail::check(osk_solution_velocities(get(), n_beads, detail::flat<double>(velocities_)));
        return velocities_;
    }

    /// The forces that the beads exert on the liquid: complex[n_beads][3].
    std::vector<Phasor3> induced_forces() const {
        const auto n_beads = static_cast<size_t>(counts().n_beads);
        std::vector<Phasor3> forces_(n_beads);
        detail::check(osk_solution_induced_forces(get(), n_beads, detail::flat<double>(forces_)));
        return forces_;
    }

    /// The bodies' velocities and angular velocities, and the forces and torques that they exert on the
    /// liquid, about their centres. Each is complex[n_bodies][3].
    Bodies bodies() const {
        const auto n_bodies = static_cast<size_t>(counts().n_bodies);
        std::vector<Phasor3> velocity_(n_bodies);
        std::vector<Phasor3> rotation_(n_bodies);
        std::vector<Phasor3> force_(n_bodies);
        std::vector<Phasor3> torque_(n_bodies);
        detail::check(osk_solution_bodies(get(), n_bodies, detail::flat<double>(velocity_),
            detail::flat<double>(rotation_), detail::flat<double>(force_),
            detail::flat<double>(torque_)));
        return {std::move(velocity_), std::move(rotation_), std::move(force_), std::move(torque_)};
    }

    /// The mobility products used: none if the matrix was kept, or assembled by pairs and factored.
    int64_t products() const {
        int64_t count_{};
        detail::check(osk_solution_products(get(), detail::flat<int64_t>(count_)));
        return count_;
    }

    /// The engine and the route that were used, and the relative preconditioned residual (0 on the mobility
    /// route).
    Method method() const {
        int32_t engine_{};
        int32_t route_{};
        double residual_{};
        detail::check(osk_solution_method(get(), detail::flat<int32_t>(engine_),
            detail::flat<int32_t>(route_), detail::flat<double>(residual_)));
        return {engine_, route_, residual_};
    }

    /// The sum of the OSK_UNRESOLVED_ flags that apply: what the beads are too coarse for, as a model of
    /// solid bodies. The tolerance still holds for the beads themselves.
    int32_t unresolved() const {
        int32_t flags_{};
        detail::check(osk_solution_unresolved(get(), detail::flat<int32_t>(flags_)));
        return flags_;
    }

    /// The flow at any points xyz[n][3] of the liquid: velocity complex[n][3] and pressure complex[n]. It is
    /// the structure's own, plus the wall's shear wave unless `total` is 0. Points of equal height share most
    /// of the work.
    Flow flow(const List<Vec3> &xyz, bool total = true) const {
        const size_t n = detail::length(xyz);
        const auto xyz_ = xyz.required("xyz", n);
        std::vector<Phasor3> velocity_(n);
        std::vector<Complex> pressure_(n);
        detail::check(osk_solution_flow(get(), n, detail::flat<const double>(xyz_), total,
            detail::flat<double>(velocity_), detail::flat<double>(pressure_)));
        return {std::move(velocity_), std::move(pressure_)};
    }

    /// The numbers of springs, linkers and contacts, if the solution has gradients.
    GradientCounts gradient_counts() const {
        int64_t n_springs_{};
        int64_t n_linkers_{};
        int64_t n_contacts_{};
        detail::check(osk_solution_gradient_counts(get(), detail::flat<int64_t>(n_springs_),
            detail::flat<int64_t>(n_linkers_), detail::flat<int64_t>(n_contacts_)));
        return {n_springs_, n_linkers_, n_contacts_};
    }

    /// The load's derivatives by each spring's stiffness and friction: complex[n_springs]. Gradients need
    /// omega > 0, a wall that moves along a line, and no external forces.
    Gradient spring_gradient() const {
        const auto n_springs = static_cast<size_t>(gradient_counts().n_springs);
        std::vector<Complex> d_stiffness_(n_springs);
        std::vector<Complex> d_friction_(n_springs);
        detail::check(osk_solution_spring_gradient(get(), n_springs, detail::flat<double>(d_stiffness_),
            detail::flat<double>(d_friction_)));
        return {std::move(d_stiffness_), std::move(d_friction_)};
    }

    /// The same by each spring's transverse friction and rest length.
    TransverseGradient spring_transverse_gradient() const {
        const auto n_springs = static_cast<size_t>(gradient_counts().n_springs);
        std::vector<Complex> d_transverse_friction_(n_springs);
        std::vector<Complex> d_rest_length_(n_springs);
        detail::check(osk_solution_spring_transverse_gradient(get(), n_springs,
            detail::flat<double>(d_transverse_friction_), detail::flat<double>(d_rest_length_)));
        return {std::move(d_transverse_friction_), std::move(d_rest_length_)};
    }

    /// The load's derivatives by each linker's stiffness and friction: complex[n_linkers]. Gradients need
    /// omega > 0, a wall that moves along a line, and no external forces.
    Gradient linker_gradient() const {
        const auto n_linkers = static_cast<size_t>(gradient_counts().n_linkers);
        std::vector<Complex> d_stiffness_(n_linkers);
        std::vector<Complex> d_friction_(n_linkers);
        detail::check(osk_solution_linker_gradient(get(), n_linkers, detail::flat<double>(d_stiffness_),
            detail::flat<double>(d_friction_)));
        return {std::move(d_stiffness_), std::move(d_friction_)};
    }

    /// The same by each linker's transverse friction and rest length.
    TransverseGradient linker_transverse_gradient() const {
        const auto n_linkers = static_cast<size_t>(gradient_counts().n_linkers);
        std::vector<Complex> d_transverse_friction_(n_linkers);
        std::vector<Complex> d_rest_length_(n_linkers);
        detail::check(osk_solution_linker_transverse_gradient(get(), n_linkers,
            detail::flat<double>(d_transverse_friction_), detail::flat<double>(d_rest_length_)));
        return {std::move(d_transverse_friction_), std::move(d_rest_length_)};
    }

    /// The load's derivatives by each contact's constants: complex[n_contacts][4].
    ContactGradient contact_gradient() const {
        const auto n_contacts = static_cast<size_t>(gradient_counts().n_contacts);
        std::vector<std::array<Complex, 4>> d_stiffness_(n_contacts);
        std::vector<std::array<Complex, 4>> d_friction_(n_contacts);
        detail::check(osk_solution_contact_gradient(get(), n_contacts,
            detail::flat<double>(d_stiffness_), detail::flat<double>(d_friction_)));
        return {std::move(d_stiffness_), std::move(d_friction_)};
    }

    /// The load's derivatives by each bead's excess mass: complex[n_beads].
    std::vector<Complex> mass_gradient() const {
        const auto n_beads = static_cast<size_t>(counts().n_beads);
        std::vector<Complex> d_mass_(n_beads);
        detail::check(osk_solution_mass_gradient(get(), n_beads, detail::flat<double>(d_mass_)));
        return d_mass_;
    }
};

/// Weighted configurations of one structure. It never changes, and many threads may use it at once.
class Ensemble : public detail::Handle<osk_ensemble, osk_ensemble_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Ensemble(osk_ensemble *handle) noexcept { own(handle); }
};

/// A liquid, its boundary, a structure and the settings for solving them.
class Domain : public detail::Watched {
public:
    /// Takes over a handle of the C interface.
    explicit Domain(osk_domain *handle) noexcept { own(handle); }

    /// Creates an empty domain. `boundary` is an OSK_BOUNDARY_ constant; lx = ly = INFINITY is a plane with
    /// no periodic images.
    Domain(int32_t boundary, double lx, double ly, double viscosity, double density) {
        osk_domain *out_{};
        const int32_t status = osk_domain_create(boundary, lx, ly, viscosity, density, &out_);
        own(out_);
        detail::check(status);
    }

    /// Creates an independent copy, with the same settings and callbacks.
    Domain copy() const {
        osk_domain *duplicate_{};
        const int32_t status = osk_domain_copy(get(), &duplicate_);
        Domain duplicate(duplicate_);
        detail::check(status);
        duplicate.take_callbacks(*this);
        return duplicate;
    }

    /// Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
    void clear() {
        detail::check(osk_domain_clear(get()));
    }

    /// How many there are of `what`, an OSK_COUNT_ constant.
    int64_t count(int32_t what) const {
        int64_t count_{};
        detail::check(osk_domain_count(get(), what, detail::flat<int64_t>(count_)));
        return count_;
    }

    /// The boundary and the sides of the box.
    Cell get_cell() const {
        int32_t boundary_{};
        double lx_{};
        double ly_{};
        detail::check(osk_get_cell(get(), detail::flat<int32_t>(boundary_), detail::flat<double>(lx_),
            detail::flat<double>(ly_)));
        return {boundary_, lx_, ly_};
    }

    /// Replaces the liquid by a Newtonian one. Shapes keep their density, so their excess masses follow the
    /// liquid's. Excess masses that were given as such stay.
    void set_fluid(double viscosity, double density) {
        detail::check(osk_set_fluid(get(), viscosity, density));
    }

    /// Sets the wall's velocity along x and y: complex[2], at first (1, 0). Zero holds the wall still.
    void set_wall_velocity(const std::array<Complex, 2> &velocity) {
        detail::check(osk_set_wall_velocity(get(), detail::flat<const double>(velocity)));
    }

    /// Sets the copies of the structure per unit area of an unbounded plane, which turns a load into an
    /// impedance in the dilute limit.
    void set_number_density(double number_density) {
        detail::check(osk_set_number_density(get(), number_density));
    }

    /// Changes the sides of the box, which is a rectangle along x and y; lx = ly = INFINITY removes the
    /// images. Nothing is rescaled: beads and anchors stay, and bonds keep their rest lengths. A body that
    /// was wrapped across the old box's edge is first made whole.
    void set_box(double lx, double ly) {
        detail::check(osk_set_box(get(), lx, ly));
    }

    /// Unless `unwrapped` is 0, coordinates are taken as they are: bonds, bodies, networks and modes guess no
    /// periodic image, and may be of any length. With 0, as at first, they may be wrapped into the box. It
    /// also holds for what was added before, and a relaxed bond stays relaxed.
    void set_unwrapped(bool unwrapped) {
        detail::check(osk_set_unwrapped(get(), unwrapped));
    }

    /// Replaces the liquid's viscosity by the complex eta' + i eta'' = (G'' + i G')/omega, at every
    /// frequency. The loss tangent eta'/eta'' must be at least 0.1. Such a constant is not causal, so it
    /// suits one frequency and not a spectrum.
    void set_complex_viscosity(const Complex &viscosity) {
        detail::check(osk_set_complex_viscosity(get(), detail::flat<const double>(viscosity)));
    }

    /// Lets the viscosity be solvent_viscosity plus the sum of viscosities[n]/(1 - i omega
    /// relaxation_times[n]). One term is Jeffreys' liquid, or with no solvent Maxwell's. A frequency at which
    /// the loss tangent is below 0.1 is refused.
    void set_maxwell_viscosity(double solvent_viscosity, const List<double> &viscosities,
        const List<double> &relaxation_times) {
        const size_t n = detail::length(viscosities, relaxation_times);
        const auto viscosities_ = viscosities.required("viscosities", n);
        const auto relaxation_times_ = relaxation_times.required("relaxation_times", n);
        detail::check(osk_set_maxwell_viscosity(get(), solvent_viscosity, n,
            detail::flat<const double>(viscosities_), detail::flat<const double>(relaxation_times_)));
    }

    /// Lets the viscosity be solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1), so that
    /// both moduli grow as omega^exponent. The exponent is above 0, and at most the Newtonian liquid's 1.
    void set_power_law_viscosity(double solvent_viscosity, double viscosity, double reference_omega,
        double exponent) {
        detail::check(osk_set_power_law_viscosity(get(), solvent_viscosity, viscosity, reference_omega,
            exponent));
    }

    /// Lets the viscosity follow a table: viscosities complex[n] at the angular frequencies omega[n], in any
    /// order. Between them its logarithm is linear in that of omega. Beyond them the nearest holds, with a
    /// warning.
    void set_viscosity_table(const List<double> &omega, const List<Complex> &viscosities) {
        const size_t n = detail::length(omega, viscosities);
        const auto omega_ = omega.required("omega", n);
        const auto viscosities_ = viscosities.required("viscosities", n);
        detail::check(osk_set_viscosity_table(get(), n, detail::flat<const double>(omega_),
            detail::flat<const double>(viscosities_)));
    }

    /// The viscosity that a solve at omega uses, one complex number, and the liquid's density.
    Fluid get_fluid(double omega) const {
        Complex viscosity_{};
        double density_{};
        detail::check(osk_get_fluid(get(), omega, detail::flat<double>(viscosity_),
            detail::flat<double>(density_)));
        return {viscosity_, density_};
    }

    /// Adds n beads: xyz real[n][3], hydrodynamic radius real[n], and excess_mass real[n] or {} for zeros.
    /// Positions outside a periodic box are folded in. `first` gets the first new index.
    int64_t add_beads(const List<Vec3> &xyz, const List<double> &radius,
        const List<double> &excess_mass = {}) {
        const size_t n = detail::length(xyz, radius, excess_mass);
        const auto xyz_ = xyz.required("xyz", n);
        const auto radius_ = radius.required("radius", n);
        const auto excess_mass_ = excess_mass.optional("excess_mass", n);
        int64_t first_{};
        detail::check(osk_add_beads(get(), n, detail::flat<const double>(xyz_),
            detail::flat<const double>(radius_), detail::flat<const double>(excess_mass_),
            detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Reads n beads from `first` on, as they were given.
    Beads get_beads(int64_t first, size_t n) const {
        std::vector<Vec3> xyz_(n);
        std::vector<double> radius_(n);
        std::vector<double> excess_mass_(n);
        detail::check(osk_get_beads(get(), first, n, detail::flat<double>(xyz_),
            detail::flat<double>(radius_), detail::flat<double>(excess_mass_)));
        return {std::move(xyz_), std::move(radius_), std::move(excess_mass_)};
    }

    /// Moves n beads from `first` on: xyz real[n][3]. Bonds keep their rest lengths; see relax_bonds.
    void set_positions(int64_t first, const List<Vec3> &xyz) {
        const size_t n = detail::length(xyz);
        const auto xyz_ = xyz.required("xyz", n);
        detail::check(osk_set_positions(get(), first, n, detail::flat<const double>(xyz_)));
    }

    /// Sets the excess masses of n beads from `first` on: real[n].
    void set_excess_masses(int64_t first, const List<double> &excess_mass) {
        const size_t n = detail::length(excess_mass);
        const auto excess_mass_ = excess_mass.required("excess_mass", n);
        detail::check(osk_set_excess_masses(get(), first, n, detail::flat<const double>(excess_mass_)));
    }

    /// Sets the external oscillating forces on n beads from `first` on: complex[n][3].
    void set_forces(int64_t first, const List<Phasor3> &forces) {
        const size_t n = detail::length(forces);
        const auto forces_ = forces.required("forces", n);
        detail::check(osk_set_forces(get(), first, n, detail::flat<const double>(forces_)));
    }

    /// Chooses the kernel of all beads, an OSK_KERNEL_ constant. A Peskin grid must fit the box, so the
    /// radius is rounded: grid tells to what.
    void set_kernel(int32_t kernel) {
        detail::check(osk_set_kernel(get(), kernel));
    }

    /// Adds n springs between the beads pairs[n][2], by the nearest image. `friction` acts along the spring
    /// and may be {} for zeros; `rest_length` may be {} for the present lengths.
    int64_t add_springs(const List<Pair> &pairs, const List<double> &stiffness,
        const List<double> &friction = {}, const List<double> &rest_length = {}) {
        const size_t n = detail::length(pairs, stiffness, friction, rest_length);
        const auto pairs_ = pairs.required("pairs", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        int64_t first_{};
        detail::check(osk_add_springs(get(), n, detail::flat<const int64_t>(pairs_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(rest_length_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes n springs from `first` on. Each array is real[n], or {} to keep that constant.
    void set_springs(int64_t first, const List<double> &stiffness = {},
        const List<double> &friction = {}, const List<double> &transverse_friction = {},
        const List<double> &rest_length = {}) {
        const size_t n = detail::length(stiffness, friction, transverse_friction, rest_length);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto transverse_friction_ = transverse_friction.optional("transverse_friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        detail::check(osk_set_springs(get(), first, n, detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_), detail::flat<const double>(transverse_friction_),
            detail::flat<const double>(rest_length_)));
    }

    /// Reads the beads of n springs from `first` on: pairs[n][2].
    std::vector<Pair> get_spring_pairs(int64_t first, size_t n) const {
        std::vector<Pair> pairs_(n);
        detail::check(osk_get_spring_pairs(get(), first, n, detail::flat<int64_t>(pairs_)));
        return pairs_;
    }

    /// Adds n linkers from beads[n] to the points anchor_xy[n][2] of the wall. The constants are as in
    /// add_springs.
    int64_t add_linkers(const List<int64_t> &beads, const List<Vec2> &anchor_xy,
        const List<double> &stiffness, const List<double> &friction = {},
        const List<double> &rest_length = {}) {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed, anchor_xy, stiffness, friction, rest_length);
        const auto beads_ = beads_listed.required("beads", n);
        const auto anchor_xy_ = anchor_xy.required("anchor_xy", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        int64_t first_{};
        detail::check(osk_add_linkers(get(), n, detail::flat<const int64_t>(beads_),
            detail::flat<const double>(anchor_xy_), detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_), detail::flat<const double>(rest_length_),
            detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes n linkers from `first` on. Any array may be {} to keep what it stands for.
    void set_linkers(int64_t first, const List<Vec2> &anchor_xy = {}, const List<double> &stiffness = {},
        const List<double> &friction = {}, const List<double> &transverse_friction = {},
        const List<double> &rest_length = {}) {
        const size_t n = detail::length(anchor_xy, stiffness, friction, transverse_friction, rest_length);
        const auto anchor_xy_ = anchor_xy.optional("anchor_xy", n);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto transverse_friction_ = transverse_friction.optional("transverse_friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        detail::check(osk_set_linkers(get(), first, n, detail::flat<const double>(anchor_xy_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(transverse_friction_), detail::flat<const double>(rest_length_)));
    }

    /// Reads the ends of n linkers from `first` on: xyz real[n][3] on the structure, and anchor_xy real[n][2]
    /// on the wall.
    LinkerEnds get_linker_ends(int64_t first, size_t n) const {
        std::vector<Vec3> xyz_(n);
        std::vector<Vec2> anchor_xy_(n);
        detail::check(osk_get_linker_ends(get(), first, n, detail::flat<double>(xyz_),
            detail::flat<double>(anchor_xy_)));
        return {std::move(xyz_), std::move(anchor_xy_)};
    }

    /// Reads the vectors[n][3] from the second bead to the first of n springs from `first` on, by the
    /// periodic images that they join.
    std::vector<Vec3> get_spring_vectors(int64_t first, size_t n) const {
        std::vector<Vec3> vectors_(n);
        detail::check(osk_get_spring_vectors(get(), first, n, detail::flat<double>(vectors_)));
        return vectors_;
    }

    /// Reads the vectors[n][3] from the anchor to the structure of n linkers from `first` on, by the periodic
    /// images that they join.
    std::vector<Vec3> get_linker_vectors(int64_t first, size_t n) const {
        std::vector<Vec3> vectors_(n);
        detail::check(osk_get_linker_vectors(get(), first, n, detail::flat<double>(vectors_)));
        return vectors_;
    }

    /// Sets the rest length of every spring and linker to its present length.
    void relax_bonds() {
        detail::check(osk_relax_bonds(get()));
    }

    /// Adds n harmonic traps, fixed in the laboratory, on beads[n]: stiffness_xyz real[n][3].
    int64_t add_traps(const List<int64_t> &beads, const PerAxis &stiffness_xyz) {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed, stiffness_xyz);
        const auto beads_ = beads_listed.required("beads", n);
        const auto stiffness_xyz_ = stiffness_xyz.required("stiffness_xyz", n);
        int64_t first_{};
        detail::check(osk_add_traps(get(), n, detail::flat<const int64_t>(beads_),
            detail::flat<const double>(stiffness_xyz_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes n traps from `first` on. A trap that is a cantilever may have its own friction against the
    /// laboratory and its own effective mass. Each array is real[n][3], or {} to keep what it stands for.
    void set_traps(int64_t first, const PerAxis &stiffness_xyz = {}, const PerAxis &friction_xyz = {},
        const PerAxis &mass_xyz = {}) {
        const size_t n = detail::length(stiffness_xyz, friction_xyz, mass_xyz);
        const auto stiffness_xyz_ = stiffness_xyz.optional("stiffness_xyz", n);
        const auto friction_xyz_ = friction_xyz.optional("friction_xyz", n);
        const auto mass_xyz_ = mass_xyz.optional("mass_xyz", n);
        detail::check(osk_set_traps(get(), first, n, detail::flat<const double>(stiffness_xyz_),
            detail::flat<const double>(friction_xyz_), detail::flat<const double>(mass_xyz_)));
    }

    /// Adds n blocks B = iK/omega + X/(1 - i omega tau) between the beads pairs[n][2]; a second bead of -1 is
    /// the wall. B pulls bead i with -B(u_i - u_j), and bead j with its transpose, so a Hessian's block H_ij
    /// enters as K = -H_ij. `stiffness` K and `friction` X are complex[n][3][3], row by row, and
    /// `relaxation_time` tau is real[n]; each may be {} for zeros.
    int64_t add_blocks(const List<Pair> &pairs, const List<Tensor> &stiffness = {},
        const List<Tensor> &friction = {}, const List<double> &relaxation_time = {}) {
        const size_t n = detail::length(pairs, stiffness, friction, relaxation_time);
        const auto pairs_ = pairs.required("pairs", n);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto relaxation_time_ = relaxation_time.optional("relaxation_time", n);
        int64_t first_{};
        detail::check(osk_add_blocks(get(), n, detail::flat<const int64_t>(pairs_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(relaxation_time_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes n blocks from `first` on. Any array may be {} to keep what it stands for.
    void set_blocks(int64_t first, const List<Tensor> &stiffness = {}, const List<Tensor> &friction = {},
        const List<double> &relaxation_time = {}) {
        const size_t n = detail::length(stiffness, friction, relaxation_time);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto relaxation_time_ = relaxation_time.optional("relaxation_time", n);
        detail::check(osk_set_blocks(get(), first, n, detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_), detail::flat<const double>(relaxation_time_)));
    }

    /// Makes beads[n] move as one body. `motion` is an OSK_MOTION_ constant; `body` gets its index.
    int64_t add_rigid_body(const List<int64_t> &beads, int32_t motion = OSK_MOTION_FREE) {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed);
        const auto beads_ = beads_listed.required("beads", n);
        int64_t body_{};
        detail::check(osk_add_rigid_body(get(), n, detail::flat<const int64_t>(beads_), motion,
            detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Moves a whole body by displacement[3]. Its bonds keep their rest lengths.
    void move_body(int64_t body, const Vec3 &displacement) {
        detail::check(osk_move_body(get(), body, detail::flat<const double>(displacement)));
    }

    /// Turns a whole body about the direction of rotation[3], by its length in radians and the right-hand
    /// rule, around pivot[3] or, if that is {}, its centre. Its bonds keep their rest lengths.
    void turn_body(int64_t body, const Vec3 &rotation, const std::optional<Vec3> &pivot = {}) {
        detail::check(osk_turn_body(get(), body, detail::flat<const double>(rotation),
            detail::flat<const double>(pivot)));
    }

    /// A body's number of beads, and their mean position real[3], to which its velocity and torque refer.
    Body get_body(int64_t body) const {
        int64_t n_beads_{};
        Vec3 centre_{};
        detail::check(osk_get_body(get(), body, detail::flat<int64_t>(n_beads_),
            detail::flat<double>(centre_)));
        return {n_beads_, centre_};
    }

    /// A body's beads[n_beads].
    std::vector<int64_t> get_body_beads(int64_t body) const {
        const auto n_beads = static_cast<size_t>(get_body(body).n_beads);
        std::vector<int64_t> beads_(n_beads);
        detail::check(osk_get_body_beads(get(), body, n_beads, detail::flat<int64_t>(beads_)));
        return beads_;
    }

    /// Adds n linkers that hold bodies[n] at the points xyz[n][3], which then move with them. They are
    /// numbered with the other linkers, and the rest is as in add_linkers.
    int64_t add_body_linkers(const List<int64_t> &bodies, const List<Vec3> &xyz,
        const List<Vec2> &anchor_xy, const List<double> &stiffness, const List<double> &friction = {},
        const List<double> &rest_length = {}) {
        const auto bodies_listed = bodies.selected("bodies", [&] { return count(OSK_COUNT_BODIES); });
        const size_t n = detail::length(bodies_listed, xyz, anchor_xy, stiffness, friction, rest_length);
        const auto bodies_ = bodies_listed.required("bodies", n);
        const auto xyz_ = xyz.required("xyz", n);
        const auto anchor_xy_ = anchor_xy.required("anchor_xy", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        const auto rest_length_ = rest_length.optional("rest_length", n);
        int64_t first_{};
        detail::check(osk_add_body_linkers(get(), n, detail::flat<const int64_t>(bodies_),
            detail::flat<const double>(xyz_), detail::flat<const double>(anchor_xy_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<const double>(rest_length_), detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Joins free bodies[n] to the wall at the points under their centres. `stiffness` and `friction` are
    /// real[n][4]: shear, normal, bending and twist. `friction` may be {} for zeros.
    int64_t add_contacts(const List<int64_t> &bodies, const List<std::array<double, 4>> &stiffness,
        const List<std::array<double, 4>> &friction = {}) {
        const auto bodies_listed = bodies.selected("bodies", [&] { return count(OSK_COUNT_BODIES); });
        const size_t n = detail::length(bodies_listed, stiffness, friction);
        const auto bodies_ = bodies_listed.required("bodies", n);
        const auto stiffness_ = stiffness.required("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        int64_t first_{};
        detail::check(osk_add_contacts(get(), n, detail::flat<const int64_t>(bodies_),
            detail::flat<const double>(stiffness_), detail::flat<const double>(friction_),
            detail::flat<int64_t>(first_)));
        return first_;
    }

    /// Changes n contacts from `first` on. Either array may be {} to keep what it stands for.
    void set_contacts(int64_t first, const List<std::array<double, 4>> &stiffness = {},
        const List<std::array<double, 4>> &friction = {}) {
        const size_t n = detail::length(stiffness, friction);
        const auto stiffness_ = stiffness.optional("stiffness", n);
        const auto friction_ = friction.optional("friction", n);
        detail::check(osk_set_contacts(get(), first, n, detail::flat<const double>(stiffness_),
            detail::flat<const double>(friction_)));
    }

    /// The induced force and torque per unit velocity and rotation of a body: complex[6][6], translation
    /// first, about its centre, with the wall at rest and all other beads free of force.
    std::array<std::array<Complex, 6>, 6> body_resistance(double omega, int64_t body) {
        std::array<std::array<Complex, 6>, 6> resistance_{};
        detail::check(osk_body_resistance(get(), omega, body, detail::flat<double>(resistance_)));
        return resistance_;
    }

    /// Adds a rigid sphere with the true radius, mass and moment of inertia. `level` runs from 1 to 10: 13,
    /// 55, 147, 309, 561 ... beads, which get_body_beads lists. `motion` is an OSK_MOTION_ constant.
    int64_t add_sphere(const Vec3 &centre, double radius, double density, int32_t level,
        int32_t motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_sphere(get(), detail::flat<const double>(centre), radius, density, level,
            motion, detail::flat<int64_t>(body_)));
        return body_;
    }

    /// As add_sphere, by any OSK_CONSTRUCTION_ constant.
    int64_t add_icosphere(const Vec3 &centre, double radius, double density, int32_t level,
        int32_t construction, int32_t motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_icosphere(get(), detail::flat<const double>(centre), radius, density,
            level, construction, motion, detail::flat<int64_t>(body_)));
        return body_;
    }

    /// As add_sphere, for the part of the sphere above the wall: a hemisphere if the centre has z = 0.
    int64_t add_truncated_sphere(const Vec3 &centre, double radius, double density, int32_t level,
        int32_t motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_truncated_sphere(get(), detail::flat<const double>(centre), radius,
            density, level, motion, detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds a rigid ellipsoid with semi_axes[3] along the perpendicular directions axes[3][3], or along x, y
    /// and z if that is {}. Its beads are those of a sphere of this level and its smallest radius.
    int64_t add_ellipsoid(const Vec3 &centre, const Vec3 &semi_axes, double density, int32_t level,
        const std::optional<std::array<std::array<double, 3>, 3>> &axes = {},
        int32_t motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_ellipsoid(get(), detail::flat<const double>(centre),
            detail::flat<const double>(semi_axes), detail::flat<const double>(axes), density, level,
            motion, detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds a rigid cylinder from start[3] to finish[3], with a hemisphere added at each. Its beads are those
    /// of a sphere of this level and radius.
    int64_t add_rod(const Vec3 &start, const Vec3 &finish, double radius, double density, int32_t level,
        int32_t motion = OSK_MOTION_FREE) {
        int64_t body_{};
        detail::check(osk_add_rod(get(), detail::flat<const double>(start),
            detail::flat<const double>(finish), radius, density, level, motion,
            detail::flat<int64_t>(body_)));
        return body_;
    }

    /// Adds a sphere whose beads are joined to their neighbours by relaxed springs. `members` gets the first
    /// bead, the number of beads, the first spring and the number of springs.
    Members add_elastic_sphere(const Vec3 &centre, double radius, double density, int32_t level,
        int32_t construction, double stiffness, double friction = 0.0) {
        std::array<int64_t, 4> members_{};
        detail::check(osk_add_elastic_sphere(get(), detail::flat<const double>(centre), radius, density,
            level, construction, stiffness, friction, detail::flat<int64_t>(members_)));
        return {members_[0], members_[1], members_[2], members_[3]};
    }

    /// Adds n equal beads from start[3] to finish[3], each joined to the next by a relaxed spring. `members`
    /// is as in add_elastic_sphere.
    Members add_chain(const Vec3 &start, const Vec3 &finish, size_t n, double radius, double excess_mass,
        double stiffness, double friction = 0.0) {
        std::array<int64_t, 4> members_{};
        detail::check(osk_add_chain(get(), detail::flat<const double>(start),
            detail::flat<const double>(finish), n, radius, excess_mass, stiffness, friction,
            detail::flat<int64_t>(members_)));
        return {members_[0], members_[1], members_[2], members_[3]};
    }

    /// Joins every two of beads[n] that are within `cutoff` by a relaxed spring. `first` and `count` get the
    /// first new spring and their number.
    Network add_network(const List<int64_t> &beads, double cutoff, double stiffness,
        double friction = 0.0) {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed);
        const auto beads_ = beads_listed.required("beads", n);
        int64_t first_{};
        int64_t n_springs_{};
        detail::check(osk_add_network(get(), n, detail::flat<const int64_t>(beads_), cutoff, stiffness,
            friction, detail::flat<int64_t>(first_), detail::flat<int64_t>(n_springs_)));
        return {first_, n_springs_};
    }

    /// Promises mobility entries within `tolerance` of the largest one, and loads within ten times it. From
    /// 1e-2 to 1e-8; 1e-4 at first.
    void set_tolerance(double tolerance) {
        detail::check(osk_set_tolerance(get(), tolerance));
    }

    /// Chooses the engine, an OSK_ENGINE_ constant.
    void set_engine(int32_t engine) {
        detail::check(osk_set_engine(get(), engine));
    }

    /// Chooses the device, an OSK_DEVICE_ constant. A GPU is first checked against the CPU; if it cannot be
    /// used, the status is OSK_ERROR_DEVICE and the domain stays where it was.
    void set_device(int32_t device) {
        detail::check(osk_set_device(get(), device));
    }

    /// Sets the most threads a call may use; 0, as at first, is all that the process may use. Results are the
    /// same bits for any number.
    void set_threads(int32_t threads) {
        detail::check(osk_set_threads(get(), threads));
    }

    /// Sets the most memory a call may use, in bytes; 0, as at first, is three quarters of what the machine
    /// allows.
    void set_memory_limit(double bytes) {
        detail::check(osk_set_memory_limit(get(), bytes));
    }

    /// The memory limit in force, in bytes.
    double get_memory_limit() const {
        double bytes_{};
        detail::check(osk_get_memory_limit(get(), detail::flat<double>(bytes_)));
        return bytes_;
    }

    /// Chooses the iterative route's method, an OSK_METHOD_ constant.
    void set_method(int32_t method) {
        detail::check(osk_set_method(get(), method));
    }

    /// Sets the Anderson scheme's history m (100 at first), its relaxation beta (0, as at first, picks a
    /// stable one) and the iterations from one Anderson step to the next (2).
    void set_anderson(int32_t depth, double relaxation, int32_t period) {
        detail::check(osk_set_anderson(get(), depth, relaxation, period));
    }

    /// Sets the most mobility products that one iteration may use; 1000 at first.
    void set_product_limit(int64_t limit) {
        detail::check(osk_set_product_limit(get(), limit));
    }

    /// With 0, spectra are solved at every frequency. Otherwise, as at first, long ones are interpolated.
    void set_interpolation(bool interpolate) {
        detail::check(osk_set_interpolation(get(), interpolate));
    }

    /// As set_device with OSK_DEVICE_CUDA, for any GPU and not just the first.
    void set_cuda_device(int32_t device) {
        detail::check(osk_set_cuda_device(get(), device));
    }

    /// What a solve by `route`, an OSK_ROUTE_ constant, would use: about its most memory in bytes, its engine
    /// and its route. It answers past the memory limit too.
    Estimate estimate(double omega, int32_t route = OSK_ROUTE_AUTO) const {
        double bytes_{};
        int32_t chosen_engine_{};
        int32_t chosen_route_{};
        detail::check(osk_estimate(get(), omega, route, detail::flat<double>(bytes_),
            detail::flat<int32_t>(chosen_engine_), detail::flat<int32_t>(chosen_route_)));
        return {bytes_, chosen_engine_, chosen_route_};
    }

    /// The grid that the tolerance asks for: its points shape[3], the heights slab[2] between which it lies,
    /// the half-width `support` of the widest kernel, and the `radius` that a Peskin bead really has on it
    /// (for Gaussian beads, the smallest radius).
    Grid grid(double omega) const {
        std::array<int64_t, 3> shape_{};
        Vec2 slab_{};
        double support_{};
        double radius_{};
        detail::check(osk_grid(get(), omega, detail::flat<int64_t>(shape_), detail::flat<double>(slab_),
            detail::flat<double>(support_), detail::flat<double>(radius_)));
        return {shape_, slab_, support_, radius_};
    }

    /// Solves at the angular frequency omega, by the route estimated to be faster.
    Solution solve(double omega) {
        osk_solution *solution_{};
        const int32_t status = osk_solve(get(), omega, &solution_);
        Solution solution(solution_);
        detail::check(status);
        return solution;
    }

    /// Solves by forming the mobility matrix, which is kept while only bonds, masses and forces change.
    Solution solve_mobility(double omega) {
        osk_solution *solution_{};
        const int32_t status = osk_solve_mobility(get(), omega, &solution_);
        Solution solution(solution_);
        detail::check(status);
        return solution;
    }

    /// Solves by iterating on mobility products; see set_method.
    Solution solve_iterative(double omega) {
        osk_solution *solution_{};
        const int32_t status = osk_solve_iterative(get(), omega, &solution_);
        Solution solution(solution_);
        detail::check(status);
        return solution;
    }

    /// The relative residual and the products of the domain's last solve that succeeded or gave
    /// OSK_ERROR_NOT_CONVERGED, also within a sweep, an ensemble, a spectrum or a fit.
    LastResidual last_residual() const {
        double residual_{};
        int64_t products_{};
        detail::check(osk_last_residual(get(), detail::flat<double>(residual_),
            detail::flat<int64_t>(products_)));
        return {residual_, products_};
    }

    /// The velocities that forces on the beads give, with the wall at rest; both are complex[n_beads][3], and
    /// may be the same array. The set-up is kept while positions and omega are.
    std::vector<Phasor3> mobility_apply(double omega, const List<Phasor3> &forces) {
        const size_t n_beads = detail::length(forces);
        const auto forces_ = forces.required("forces", n_beads);
        std::vector<Phasor3> velocities_(n_beads);
        detail::check(osk_mobility_apply(get(), omega, n_beads, detail::flat<const double>(forces_),
            detail::flat<double>(velocities_)));
        return velocities_;
    }

    /// The symmetric mobility matrix: complex[3 n_beads][3 n_beads].
    Table<Complex> mobility_matrix(double omega) {
        const auto n_beads = static_cast<size_t>(count(OSK_COUNT_BEADS));
        Table<Complex> mobility_(3 * n_beads, 3 * n_beads);
        detail::check(osk_mobility_matrix(get(), omega, n_beads, detail::flat<double>(mobility_)));
        return mobility_;
    }

    /// Solves at overtones[n] of a resonator with fundamental frequency f0 and acoustic impedance z_q, and
    /// gives its shifts from the bare liquid: Delta f, Delta f/n, Delta Gamma, Delta D (a pure number) and
    /// the acoustic ratio -Delta D/(Delta f/n), which is 0 where Delta f is. Each is real[n].
    Shifts qcm_sweep(double f0, const List<int32_t> &overtones, double z_q = OSK_QUARTZ_IMPEDANCE) {
        const size_t n = detail::length(overtones);
        const auto overtones_ = overtones.required("overtones", n);
        std::vector<double> df_(n);
        std::vector<double> df_per_n_(n);
        std::vector<double> dgamma_(n);
        std::vector<double> dd_(n);
        std::vector<double> acoustic_ratio_(n);
        detail::check(osk_qcm_sweep(get(), f0, z_q, n, detail::flat<const int32_t>(overtones_),
            detail::flat<double>(df_), detail::flat<double>(df_per_n_), detail::flat<double>(dgamma_),
            detail::flat<double>(dd_), detail::flat<double>(acoustic_ratio_)));
        return {std::move(df_), std::move(df_per_n_), std::move(dgamma_), std::move(dd_),
            std::move(acoustic_ratio_)};
    }

    /// The one-sided thermal density per hertz, psd[n], at the angular frequencies omega[n], of the sum of
    /// the beads' displacements times weights_xyz[n_beads][3]. Its integral over frequency in hertz is that
    /// sum's variance. The wall is at rest, and external forces are left out. At omega = 0 it is the limit,
    /// which is infinite if nothing holds the sum.
    std::vector<double> thermal_spectrum(double kT, const List<Vec3> &weights_xyz,
        const List<double> &omega) {
        const size_t n_beads = detail::length(weights_xyz);
        const size_t n = detail::length(omega);
        const auto weights_xyz_ = weights_xyz.required("weights_xyz", n_beads);
        const auto omega_ = omega.required("omega", n);
        std::vector<double> psd_(n);
        detail::check(osk_thermal_spectrum(get(), kT, n_beads, detail::flat<const double>(weights_xyz_),
            n, detail::flat<const double>(omega_), detail::flat<double>(psd_)));
        return psd_;
    }

    /// The same observable's displacement per unit force, chi complex[n]. `solves` gets the number of
    /// frequencies that were solved and not interpolated.
    Susceptibility susceptibility(const List<Vec3> &weights_xyz, const List<double> &omega) {
        const size_t n_beads = detail::length(weights_xyz);
        const size_t n = detail::length(omega);
        const auto weights_xyz_ = weights_xyz.required("weights_xyz", n_beads);
        const auto omega_ = omega.required("omega", n);
        std::vector<Complex> chi_(n);
        int64_t solves_{};
        detail::check(osk_susceptibility(get(), n_beads, detail::flat<const double>(weights_xyz_), n,
            detail::flat<const double>(omega_), detail::flat<double>(chi_),
            detail::flat<int64_t>(solves_)));
        return {std::move(chi_), solves_};
    }

    /// The weights_xyz[n_beads][3] of the mean displacement of beads[n] along x, y or z (mode 0 to 2), or of
    /// their mean rotation about that axis through their mean position (3 to 5).
    std::vector<Vec3> rigid_mode(const List<int64_t> &beads, int32_t mode) const {
        const auto beads_listed = beads.selected("beads", [&] { return count(OSK_COUNT_BEADS); });
        const size_t n = detail::length(beads_listed);
        const auto n_beads = static_cast<size_t>(count(OSK_COUNT_BEADS));
        const auto beads_ = beads_listed.required("beads", n);
        std::vector<Vec3> weights_xyz_(n_beads);
        detail::check(osk_rigid_mode(get(), n, detail::flat<const int64_t>(beads_), mode, n_beads,
            detail::flat<double>(weights_xyz_)));
        return weights_xyz_;
    }

    /// The mean load, one complex number, and the standard errors of its two parts, real[2]. They take frames
    /// as independent, and are infinite for one frame and 0 for tethers.
    EnsembleLoad ensemble_load(const Ensemble &ensemble, double omega) const {
        Complex load_{};
        Vec2 standard_error_{};
        detail::check(osk_ensemble_load(get(), ensemble.get(), omega, detail::flat<double>(load_),
            detail::flat<double>(standard_error_)));
        return {load_, standard_error_};
    }

    /// The mean Delta f/n and Delta D at overtones[n], and their standard errors. Each is real[n].
    EnsembleSweep ensemble_sweep(const Ensemble &ensemble, double f0, const List<int32_t> &overtones,
        double z_q = OSK_QUARTZ_IMPEDANCE) const {
        const size_t n = detail::length(overtones);
        const auto overtones_ = overtones.required("overtones", n);
        std::vector<double> df_per_n_(n);
        std::vector<double> dd_(n);
        std::vector<double> df_per_n_error_(n);
        std::vector<double> dd_error_(n);
        detail::check(osk_ensemble_sweep(get(), ensemble.get(), f0, z_q, n,
            detail::flat<const int32_t>(overtones_), detail::flat<double>(df_per_n_),
            detail::flat<double>(dd_), detail::flat<double>(df_per_n_error_),
            detail::flat<double>(dd_error_)));
        return {std::move(df_per_n_), std::move(dd_), std::move(df_per_n_error_), std::move(dd_error_)};
    }

    /// A tether ensemble's mean load for every stiffness and friction of the linker: loads
    /// complex[n_stiffness][n_friction]. The whole map costs two solves for each member.
    Table<Complex> ensemble_map(const Ensemble &ensemble, double omega, const List<double> &stiffness,
        const List<double> &friction) const {
        const size_t n_stiffness = detail::length(stiffness);
        const size_t n_friction = detail::length(friction);
        const auto stiffness_ = stiffness.required("stiffness", n_stiffness);
        const auto friction_ = friction.required("friction", n_friction);
        Table<Complex> loads_(n_stiffness, n_friction);
        detail::check(osk_ensemble_map(get(), ensemble.get(), omega, n_stiffness,
            detail::flat<const double>(stiffness_), n_friction, detail::flat<const double>(friction_),
            detail::flat<double>(loads_)));
        return loads_;
    }
};

/// Measured shifts, the parameters to explain them by, and the result once it has been run.
class Fit : public detail::Handle<osk_fit, osk_fit_destroy> {
public:
    /// Takes over a handle of the C interface.
    explicit Fit(osk_fit *handle) noexcept { own(handle); }

    /// Takes the shifts measured at overtones[n], with their standard deviations; each is real[n].
    /// `convention`, an OSK_CONVENTION_ constant, says whether df is divided by n, and `dd_unit` what 1
    /// stands for in dd: 1e-6 on most instruments. NaN, or an infinite deviation, marks a missing value.
    Fit(double f0, int32_t convention, double dd_unit, const List<int32_t> &overtones,
        const List<double> &df, const List<double> &df_sigma, const List<double> &dd,
        const List<double> &dd_sigma, double z_q = OSK_QUARTZ_IMPEDANCE) {
        const size_t n = detail::length(overtones, df, df_sigma, dd, dd_sigma);
        const auto overtones_ = overtones.required("overtones", n);
        const auto df_ = df.required("df", n);
        const auto df_sigma_ = df_sigma.required("df_sigma", n);
        const auto dd_ = dd.required("dd", n);
        const auto dd_sigma_ = dd_sigma.required("dd_sigma", n);
        osk_fit *out_{};
        const int32_t status = osk_fit_create(f0, z_q, convention, dd_unit, n,
            detail::flat<const int32_t>(overtones_), detail::flat<const double>(df_),
            detail::flat<const double>(df_sigma_), detail::flat<const double>(dd_),
            detail::flat<const double>(dd_sigma_), &out_);
        own(out_);
        detail::check(status);
    }

    /// Creates an independent copy, with the same data, parameters and result.
    Fit copy() const {
        osk_fit *duplicate_{};
        const int32_t status = osk_fit_copy(get(), &duplicate_);
        Fit duplicate(duplicate_);
        detail::check(status);
        return duplicate;
    }

    /// Adds one value of `quantity`, an OSK_QUANTITY_ constant, that members[n] share. It is sought from
    /// `start`, which may be zero or far off, but negative only for a mass. `parameter` gets its index.
    int64_t add_parameter(int32_t quantity, const List<int64_t> &members, double start) {
        const auto members_listed = members.selected();
        const size_t n = detail::length(members_listed);
        const auto members_ = members_listed.required("members", n);
        int64_t parameter_{};
        detail::check(osk_fit_add_parameter(get(), quantity, n, detail::flat<const int64_t>(members_),
            start, detail::flat<int64_t>(parameter_)));
        return parameter_;
    }

    /// Fits the structure in `domain`, averaged over `ensemble` unless that is {}. The domain is not changed.
    /// A search that stops short of a minimum gives OSK_ERROR_INACCURATE.
    void run(const Domain &domain, const Ensemble *ensemble = nullptr) {
        detail::check(osk_fit_run(get(), domain.get(), ensemble ? ensemble->get() : nullptr));
    }

    /// The numbers of overtones and of parameters.
    FitCounts counts() const {
        int64_t n_overtones_{};
        int64_t n_parameters_{};
        detail::check(osk_fit_counts(get(), detail::flat<int64_t>(n_overtones_),
            detail::flat<int64_t>(n_parameters_)));
        return {n_overtones_, n_parameters_};
    }

    /// The n parameters' values[n], standard_errors[n] (infinite where the data say nothing) and
    /// correlations[n][n]. determined[n] is 0 where the error exceeds the value.
    Parameters parameters() const {
        const auto n = static_cast<size_t>(counts().n_parameters);
        std::vector<double> values_(n);
        std::vector<double> standard_errors_(n);
        Table<double> correlations_(n, n);
        std::vector<int32_t> determined_(n);
        detail::check(osk_fit_parameters(get(), n, detail::flat<double>(values_),
            detail::flat<double>(standard_errors_), detail::flat<double>(correlations_),
            detail::flat<int32_t>(determined_)));
        return {std::move(values_), std::move(standard_errors_), std::move(correlations_),
            std::move(determined_)};
    }

    /// Model less data at the n overtones, in standard deviations: residuals[n][2], frequency then
    /// dissipation, and the sum of their squares.
    Residuals residuals() const {
        const auto n = static_cast<size_t>(counts().n_overtones);
        std::vector<Vec2> residuals_(n);
        double chi_square_{};
        detail::check(osk_fit_residuals(get(), n, detail::flat<double>(residuals_),
            detail::flat<double>(chi_square_)));
        return {std::move(residuals_), chi_square_};
    }
};

/// Random centres xy[n][2] of discs that do not overlap in a periodic box, up to a coverage of 0.5. One seed
/// always gives the same centres.
inline std::vector<Vec2> place_discs(double lx, double ly, double radius, size_t n, uint64_t seed) {
    std::vector<Vec2> xy_(n);
    detail::check(osk_place_discs(lx, ly, radius, n, seed, detail::flat<double>(xy_)));
    return xy_;
}

/// The number of NVIDIA GPUs. A missing driver is OSK_ERROR_DEVICE.
inline int32_t cuda_device_count() {
    int32_t count_{};
    detail::check(osk_cuda_device_count(detail::flat<int32_t>(count_)));
    return count_;
}

/// A GPU's name, cut to fit name[name_size] with its final zero, and its memory in bytes.
inline CudaDeviceInfo cuda_device_info(int32_t device) {
    const size_t name_size = 256;
    std::vector<char> name_(name_size);
    double bytes_{};
    detail::check(osk_cuda_device_info(device, name_size, detail::flat<char>(name_),
        detail::flat<double>(bytes_)));
    return {name_.data(), bytes_};
}

/// The same shifts, for the given impedances z, complex[n].
inline Shifts qcm_shifts(double f0, const List<int32_t> &overtones, const List<Complex> &z,
    double z_q = OSK_QUARTZ_IMPEDANCE) {
    const size_t n = detail::length(overtones, z);
    const auto overtones_ = overtones.required("overtones", n);
    const auto z_ = z.required("z", n);
    std::vector<double> df_(n);
    std::vector<double> df_per_n_(n);
    std::vector<double> dgamma_(n);
    std::vector<double> dd_(n);
    std::vector<double> acoustic_ratio_(n);
    detail::check(osk_qcm_shifts(f0, z_q, n, detail::flat<const int32_t>(overtones_),
        detail::flat<const double>(z_), detail::flat<double>(df_), detail::flat<double>(df_per_n_),
        detail::flat<double>(dgamma_), detail::flat<double>(dd_), detail::flat<double>(acoustic_ratio_)));
    return {std::move(df_), std::move(df_per_n_), std::move(dgamma_), std::move(dd_),
        std::move(acoustic_ratio_)};
}

/// The paper's tether ensemble: a Gaussian length, and any direction that ends at least `min_height` above
/// the wall. `order`, from 3 to 32, sets the quadrature: 6 order^3 members at 3 order heights.
inline Ensemble ensemble_gaussian_tether(double mean, double deviation, double min_height,
    int32_t order) {
    osk_ensemble *ensemble_{};
    const int32_t status = osk_ensemble_gaussian_tether(mean, deviation, min_height, order, &ensemble_);
    Ensemble ensemble(ensemble_);
    detail::check(status);
    return ensemble;
}

/// Any tether ensemble. What hangs on the domain's one linker is carried, without turning, so that the linker
/// is relaxed along each of vectors[n][3]. All else stays. weights[n] are normalised.
inline Ensemble ensemble_tethers(const List<Vec3> &vectors, const List<double> &weights) {
    const size_t n = detail::length(vectors, weights);
    const auto vectors_ = vectors.required("vectors", n);
    const auto weights_ = weights.required("weights", n);
    osk_ensemble *ensemble_{};
    const int32_t status = osk_ensemble_tethers(n, detail::flat<const double>(vectors_),
        detail::flat<const double>(weights_), &ensemble_);
    Ensemble ensemble(ensemble_);
    detail::check(status);
    return ensemble;
}

/// Equally weighted frames xyz[n_frames][n_beads][3]. Unless `relax` is 0, each is taken as an equilibrium of
/// the bonds; with 0, they keep their rest lengths.
inline Ensemble ensemble_frames(const Table<Vec3> &xyz, bool relax) {
    const size_t n_frames = xyz.rows();
    const size_t n_beads = xyz.columns();
    osk_ensemble *ensemble_{};
    const int32_t status = osk_ensemble_frames(n_frames, n_beads, detail::flat<const double>(xyz), relax,
        &ensemble_);
    Ensemble ensemble(ensemble_);
    detail::check(status);
    return ensemble;
}

/// As ensemble_frames, for a run at constant pressure: each frame has its own lx and ly in
/// boxes[n_frames][2]. Anchors stay where they are.
inline Ensemble ensemble_frames_in_boxes(const Table<Vec3> &xyz, const List<Vec2> &boxes, bool relax) {
    const size_t n_frames = xyz.rows();
    const size_t n_beads = xyz.columns();
    const auto boxes_ = boxes.required("boxes", n_frames);
    osk_ensemble *ensemble_{};
    const int32_t status = osk_ensemble_frames_in_boxes(n_frames, n_beads,
        detail::flat<const double>(xyz), detail::flat<const double>(boxes_), relax, &ensemble_);
    Ensemble ensemble(ensemble_);
    detail::check(status);
    return ensemble;
}

}  // namespace osk

#endif
