// Enough of CUDA to run the kernels on the host. A block's threads are fibers that take turns between
// barriers, forwards in one block and backwards in the next, so that a missing barrier shows.

#include <stddef.h>
#include <stdlib.h>
#include <ucontext.h>

#include <functional>
#include <utility>
#include <vector>

#define __device__
#define __global__
#define __forceinline__ inline
#define __shared__ static thread_local

struct alignas(16) double2 {
    double x, y;
};
struct dim3 {
    unsigned x, y, z;
};
static inline double2 make_double2(double x, double y) { return {x, y}; }
static thread_local dim3 threadIdx, blockIdx, blockDim, gridDim;

// Fibers switch by the compiler's own jumps, as swapcontext makes a system call each time.
struct Fiber {
    void *resume[5];
    bool started = false, finished = false;
    std::vector<char> stack = std::vector<char>(1 << 16);
};
static thread_local void *scheduler[5];
static thread_local Fiber *current;
static thread_local const std::function<void()> *body;

__attribute__((noinline)) static void jump(void **to) { __builtin_longjmp(to, 1); }

__attribute__((noinline)) static void __syncthreads() {
    if (!__builtin_setjmp(current->resume)) {
        jump(scheduler);
    }
}

static void fiber_main() {
    for (;;) {
        (*body)();
        current->finished = true;
        __syncthreads();
    }
}

__attribute__((noinline)) static void start(Fiber *fiber) {
    static thread_local ucontext_t context;
    fiber->started = true;
    getcontext(&context);
    context.uc_stack.ss_sp = fiber->stack.data();
    context.uc_stack.ss_size = fiber->stack.size();
    makecontext(&context, fiber_main, 0);
    setcontext(&context);
}

// Runs the current fiber to its next barrier or its end.
__attribute__((noinline)) static void resume() {
    if (!__builtin_setjmp(scheduler)) {
        current->started ? jump(current->resume) : start(current);
    }
}

// Returns 1 if some threads of a block wait at a barrier that others never reach.
static int run_grid(const size_t *grid, const size_t *block, const std::function<void()> &kernel) {
    gridDim = {unsigned(grid[0]), unsigned(grid[1]), unsigned(grid[2])};
    blockDim = {unsigned(block[0]), unsigned(block[1]), unsigned(block[2])};
    const unsigned count = blockDim.x * blockDim.y * blockDim.z;
    std::vector<Fiber> fibers(count);
    body = &kernel;
    for (unsigned b = 0; b < gridDim.x * gridDim.y * gridDim.z; b++) {
        blockIdx = {b % gridDim.x, b / gridDim.x % gridDim.y, b / gridDim.x / gridDim.y};
        for (unsigned finished = 0; finished < count;) {
            for (unsigned turn = 0; turn < count; turn++) {
                const unsigned t = b % 2 ? count - 1 - turn : turn;
                threadIdx = {t % blockDim.x, t / blockDim.x % blockDim.y, t / blockDim.x / blockDim.y};
                current = &fibers[t];
                current->finished = false;
                resume();
                finished += current->finished;
            }
            if (finished != 0 && finished != count) {
                return 1;
            }
        }
    }
    return 0;
}

template <typename... A, size_t... I>
static void call(void (*kernel)(A...), void **arguments, std::index_sequence<I...>) {
    kernel(*static_cast<A *>(arguments[I])...);
}

// As for cuLaunchKernel, `arguments` points to each argument.
template <typename... A> static int launch(void (*kernel)(A...), const size_t *grid, const size_t *block, void **arguments) {
    return run_grid(grid, block, [=] { call(kernel, arguments, std::index_sequence_for<A...>()); });
}

#define LAUNCHER(kernel)                                                                      \
    extern "C" int launch_##kernel(const size_t *grid, const size_t *block, void **arguments) { \
        return launch(kernel, grid, block, arguments);                                        \
    }
