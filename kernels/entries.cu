// Every kernel that the library launches. This is the one file that is compiled; docs/cuda.md explains the whole.
//
// A kernel takes one struct, which src/hydro/cuda/arguments.rs mirrors. No kernel uses atomics, so every sum has a
// fixed order and a result has the same bits each time.

#include "common.cuh"

#include "grid.cuh"
#include "interpolate.cuh"
#include "modes.cuh"
#include "spread.cuh"
#include "waves.cuh"
#include "weights.cuh"

#include "near.cuh"
#include "neighbours.cuh"

#include "blocks.cuh"

// Registers are left for this many blocks on a multiprocessor. Unless it is told, the assembler spills to fit more.
template <typename Argument> constexpr int RESIDENT_BLOCKS = 4;
// The look-up of blocks in double precision has so many loads under way that it would spill on some GPUs.
template <> constexpr int RESIDENT_BLOCKS<Assembly<double>> = 3;

// Defines the kernel `name`, for blocks of so many `threads`. It calls `function` with its argument, of the last type.
#ifndef KERNEL
#define KERNEL(name, threads, function, ...)                                           \
    extern "C" __global__ void __launch_bounds__(threads, RESIDENT_BLOCKS<__VA_ARGS__>) \
        name(const __VA_ARGS__ argument) {                                             \
        function(argument);                                                            \
    }
#endif

// Once for each frame and frequency.
KERNEL(find_weights_single, THREADS, find_weights, GridSetUp<float>)
KERNEL(find_weights_double, THREADS, find_weights, GridSetUp<double>)
KERNEL(find_waves_single, THREADS, find_waves, GridSetUp<float>)
KERNEL(find_waves_double, THREADS, find_waves, GridSetUp<double>)
KERNEL(count_pairs, THREADS, count_neighbours, Search)
KERNEL(list_pairs, THREADS, list_neighbours, Search)
KERNEL(find_stations_single, THREADS, find_stations, Assembly<float>)
KERNEL(find_stations_double, THREADS, find_stations, Assembly<double>)
KERNEL(find_blocks_single, THREADS, find_blocks, Assembly<float>)
KERNEL(find_blocks_double, THREADS, find_blocks, Assembly<double>)

// Once for each product.
KERNEL(spread_single, BRICK * BRICK, spread, Grid<float>)
KERNEL(spread_double, BRICK * BRICK, spread, Grid<double>)
KERNEL(solve_modes_single, THREADS, solve_modes, Grid<float>)
KERNEL(solve_modes_double, THREADS, solve_modes, Grid<double>)
KERNEL(interpolate_single, THREADS, interpolate, Grid<float>)
KERNEL(interpolate_double, THREADS, interpolate, Grid<double>)
KERNEL(add_near_single, THREADS, add_near, NearField<float, float>)
KERNEL(add_near_mixed, THREADS, add_near, NearField<double, float>)
KERNEL(add_near_double, THREADS, add_near, NearField<double, double>)
