// The C++ wrapper's containers, ownership, exceptions and callbacks.
#include <cassert>
#include <cmath>
#include <cstdio>
#include <oscistokes.hpp>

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

int main() {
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
    std::puts("passed");
}
