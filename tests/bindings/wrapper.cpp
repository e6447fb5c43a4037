// The C++ wrapper's containers, ownership, exceptions and callbacks.
#include <cassert>
#include <cmath>
#include <cstdio>
#include <oscistokes.hpp>
#include <sstream>

using namespace osk;

static bool close(Complex found, Complex expected, double tolerance = 1e-10) {
    return std::abs(found - expected) <= tolerance * std::abs(expected);
}

static Domain dimer() {
    const double xyz[] = {1, 0.5, 1.2, 2.5, 1, 2.4};
    Domain domain(OSK_BOUNDARY_WALL, 9, 7, 1, 2);
    domain.set_tolerance(1e-2);
    domain.add_beads(List<Vec3>::from(xyz, 2), 0.6, {0.8, 0.3});
    domain.add_springs({{0, 1}}, 3);
    domain.add_linkers(std::vector<int>{0}, Vec2{0, 0}, 5);
    return domain;
}

template <class Work>
static bool fails(int32_t status, const char *words, Work work) {
    try {
        work();
    } catch (const Error &error) {
        return error.status() == status && std::strstr(error.what(), words);
    }
    return false;
}

// A bond of half the box, and a negative mass.
static Domain doubtful() {
    Domain domain(OSK_BOUNDARY_WALL, 9, 7, 1, 2);
    domain.set_tolerance(1e-2);
    domain.add_beads({{0, 0, 2}, {4.49, 0, 2}}, 0.6, {-100, 0});
    domain.add_springs({{0, 1}}, 3);
    return domain;
}

static void warnings() {
    Domain domain = doubtful();
    std::ostringstream printed;
    std::streambuf *const terminal = std::cerr.rdbuf(printed.rdbuf());
    domain.solve(0.3);
    const std::string once = printed.str();
    domain.solve(0.3);
    std::cerr.rdbuf(terminal);
    assert(once.find("spring 0") < once.find("negative") && printed.str() == once);
    assert(last_warning_flags() == OSK_WARNING_IMAGE + OSK_WARNING_NEGATIVE_MASS);
    assert(last_warnings().find("negative") != std::string::npos);

    std::vector<int32_t> heard;
    set_warning_handler([&](int32_t flag, const std::string &) {
        heard.push_back(flag);
        domain.get_cell();
    });
    domain.solve(0.3);
    assert(heard == (std::vector<int32_t>{OSK_WARNING_IMAGE, OSK_WARNING_NEGATIVE_MASS}));
    // Valgrind sees it if the solution is lost.
    set_warning_handler([](int32_t, const std::string &text) { throw Error(-1, text); });
    assert(fails(-1, "spring 0", [&] { domain.solve(0.3); }));
    set_warning_handler({});
}

static void masks_traps_and_copies() {
    Domain masked = dimer();
    Domain listed = dimer();
    masked.add_traps(std::vector<bool>{false, true}, 2);
    masked.add_traps({true, false}, 1.5);
    masked.set_traps(0, {}, 3);
    listed.add_traps({1, 0}, {{2, 2, 2}, {1.5, 1.5, 1.5}});
    listed.set_traps(0, {}, List<Vec3>(Vec3{3, 3, 3}));
    assert(close(masked.solve(0.3).load(), listed.solve(0.3).load()));
    assert(fails(OSK_ERROR_ARGUMENT, "mask beads has 1 items, not 2", [&] { masked.add_traps({true}, 1); }));
    assert(fails(OSK_ERROR_ARGUMENT, "not booleans", [&] { masked.add_traps(true, 1); }));
    assert(fails(OSK_ERROR_ARGUMENT, "not booleans", [&] { masked.qcm_sweep(1, std::vector<bool>{true}); }));

    Fit fit(1, OSK_CONVENTION_WHOLE, 1, {3}, -1, 1, 1, 1);
    Fit twin = fit.copy();
    twin.add_parameter(OSK_QUANTITY_MASS, {false, true}, 1);
    assert(fit.counts().n_parameters == 0 && twin.counts().n_parameters == 1);
}

static void boxes_bodies_and_liquids() {
    Domain domain = dimer();
    domain.set_unwrapped(true);
    domain.set_box(10, 8);
    assert(domain.get_cell().lx == 10);
    const Ensemble frames = ensemble_frames_in_boxes(std::vector(1, domain.get_beads(0, 2).xyz), {{9, 7}}, false);
    assert(close(domain.ensemble_load(frames, 0.3).load, dimer().solve(0.3).load()));
    const int64_t body = domain.add_rigid_body({0, 1});
    domain.move_body(body, {1, 0, 0});
    domain.turn_body(body, {0, 0, std::acos(-1.0)}, Vec3{0, 0, 0});
    assert(close(domain.get_linker_vectors(0, 1)[0][0], -2) && close(domain.get_spring_vectors(0, 1)[0][0], 1.5));
    domain.set_maxwell_viscosity(1, {2}, {1});
    assert(close(domain.get_fluid(1).viscosity, {2, 1}));
    domain.set_power_law_viscosity(0, 1, 1, 0.5);
    assert(close(domain.get_fluid(1).viscosity, std::sqrt(Complex(0, 1))));
    domain.set_viscosity_table({1, 4}, {1, 4});
    assert(close(domain.get_fluid(2).viscosity, 2));
}

static void analyses() {
    const Table<double> df({{0, 0}, {-10, -10}}), dd(2, 2);
    Recording recording(5e6, {0, 1}, {3, 5}, df, dd);
    assert(recording.shifts().df_per_n(1, 0) == -10);
    assert(fails(OSK_ERROR_ARGUMENT, "df_per_n has 2 items, not 3", [&] { Recording(5e6, {0, 1, 2}, {3, 5}, df, dd); }));
    assert(fails(OSK_ERROR_ARGUMENT, "\"absent.csv\"", [&] { read_recording("absent.csv"); }));
    recording.set_noise(0.1, 1e-7);
    Analysis film(OSK_SAMPLE_FILM);
    film.fix("modulus", 1e11);
    film.fix(std::string("phase"), 0);
    film.fit_recording(Domain(OSK_BOUNDARY_WALL, 1, 1, 1e-3, 1e3), recording);
    assert(film.quantity(0).unit == "m" && close(film.history("mass").values[1], 176e-8, 1e-4));
    Analysis own(OSK_SAMPLE_STRUCTURE);
    own.add_constant(OSK_QUANTITY_LINKER_STIFFNESS, 0);
    own.add_constant(OSK_QUANTITY_LINKER_STIFFNESS, {1, 2}, "others");
    assert(own.quantity(6).name == "linker_stiffness" && own.quantity(7).name == "others");
}

template <class Thing>
static std::string printed(const Thing &thing) {
    std::ostringstream out;
    out << thing;
    return out.str();
}

// Whether a Domain's method takes such an argument.
template <class Argument>
constexpr bool is_engine = std::is_invocable_v<decltype(&Domain::set_engine), Domain, Argument>;
static_assert(is_engine<Engine> && is_engine<int> && is_engine<size_t> && !is_engine<Route>);
static_assert(!std::is_convertible_v<Motion, int32_t>, "a motion must not pass for a level");

static void options_and_printing() {
    Domain domain = dimer();
    domain.set_engine(Engine::Pair);
    assert(domain.get_settings().engine == Engine::Pair && printed(Motion::WithWall) == "with_wall");
    assert(printed(domain).find("2 beads, 1 spring, 1 linker over a wall") == 0);
    assert(domain.get_beads().radius.size() == 2 && domain.count(Count::Springs) == 1);
    assert(printed(Analysis(OSK_SAMPLE_SPHERES)) == printed(Analysis(Sample::Spheres)));

    int32_t heard = 0;
    set_warning_handler([&](int32_t flag, const std::string &) { heard += flag; });
    const int64_t first = domain.add_linkers({0, 1}, Vec2{0, 0}, 5);
    domain.set_linkers(first, {}, {0.5});
    domain.set_linkers(first + 1, {}, 0.5);
    domain.copy().add_rigid_body({0});
    assert(heard == 0);
    domain.set_linkers(first, {}, 0.5);
    domain.add_rigid_body(0, Motion::WithWall);
    assert(heard == 2 * OSK_WARNING_ONLY_FIRST);
    set_warning_handler({});

    Domain held(Boundary::Wall, HUGE_VAL, HUGE_VAL, 1, 2), stuck = held.copy();
    held.add_sphere_on_contact(1, 3);
    stuck.add_exact_sphere({0, 0, 1.05}, 1, 3, Motion::WithWall);
    assert(close(held.solve(0.3).load(), stuck.solve(0.3).load(), 1e-3));
}

int main() {
    options_and_printing();
    warnings();
    analyses();
    masks_traps_and_copies();
    boxes_bodies_and_liquids();

    Domain open(OSK_BOUNDARY_OPEN, INFINITY, INFINITY, 1, 1);
    open.add_beads({{0, 0, 0}}, 2);
    const double stokes = 1 / (12 * std::acos(-1.0));
    assert(close(open.mobility_apply(0, Phasor3{0, Complex(0, 1), 0})[0][1], Complex(0, stokes), 1e-4));
    assert(close(open.mobility_matrix(0)(2, 2), stokes, 1e-4));

    Domain domain = dimer();
    assert(domain.get_beads(1, 1).xyz == (std::vector<Vec3>{{2.5, 1, 2.4}}));
    assert(domain.get_beads(0, 2).radius == (std::vector{0.6, 0.6}));
    const Solution solution = dimer().solve(0.3);
    assert(solution.velocities().size() == 2 && solution.spring_gradient().d_stiffness.size() == 1);
    const std::vector frames(2, domain.get_beads(0, 2).xyz);
    assert(close(domain.ensemble_load(ensemble_frames(frames, false), 0.3).load, solution.load()));

    assert(fails(OSK_ERROR_ARGUMENT, "pairs[0]", [&] { domain.add_springs({{0, 2}}, 1); }));
    assert(fails(OSK_ERROR_ARGUMENT, "radius has 2 items, not 1", [&] { domain.add_beads({{1, 1, 1}}, {1, 2}); }));
    Domain moved = std::move(domain);
    assert(fails(OSK_ERROR_ARGUMENT, "NULL", [&] { domain.solve(0.3); }));

    moved.set_progress([](auto...) -> bool { throw 7; });
    Domain duplicate = moved.copy();
    moved = dimer();
    try {
        duplicate.solve(0.3);
        return 1;
    } catch (int thrown) {
        assert(thrown == 7);
    }
    duplicate.set_progress([](auto...) { return false; });
    assert(fails(OSK_ERROR_CANCELLED, "", [&] { duplicate.solve(0.3); }));
    duplicate.set_progress({});

    const Tensor friction{{{1, 2, 0}, {2, 5, 0}, {0, 0, 4}}};
    moved.add_blocks({{0, 1}}, {}, friction);
    duplicate.add_blocks({{0, 1}});
    duplicate.set_block_callback([&](double, size_t, Tensor *blocks) { blocks[0] = friction; });
    assert(close(duplicate.solve(0.3).load(), moved.solve(0.3).load()));

    assert(domain_from_bytes(moved.to_bytes()).solve(0.3).load() == moved.solve(0.3).load());
    assert(solution_from_bytes(solution.to_bytes()).velocities() == solution.velocities());
    Mean mean(0.1, {1, 3});
    mean.add_frame(moved);
    assert(mean_from_bytes(mean.to_bytes()).shifts().dd == moved.qcm_sweep(0.1, {1, 3}).dd);
    std::puts("passed");
}
