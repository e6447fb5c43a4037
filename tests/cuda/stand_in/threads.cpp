// Runs a kernel on the host. Blocks go one at a time, in a shuffled order. A block's threads are fibers, which take
// turns from one barrier to the next in an order that is shuffled each time. So a race changes the result.

#include "threads.h"
#include "machine.h"

#include <ucontext.h>

#include <numeric>
#include <random>

Index threadIdx, blockIdx;

std::map<std::string, Kernel> &kernels() {
    static std::map<std::string, Kernel> listed;
    return listed;
}

// Fibers switch by the compiler's own jumps, as swapcontext makes a system call each time.
struct Fiber {
    void *resume[5];
    bool is_started;
    // The line of the barrier at which it waits, or 0 once it has returned.
    int line;
    char stack[1 << 16];
};
static Fiber fibers[128], *running;
static void *scheduler[5];
static const Kernel *kernel;
static const void *argument;
// The votes for the barrier that is being reached, and for the one that is being left.
static bool is_voted, was_voted;
// A barrier that is to be ignored, to show that the tests need it.
static int ignored_line;
static std::string ignored_file;

__attribute__((noinline)) static void jump(void **to) { __builtin_longjmp(to, 1); }

__attribute__((noinline)) static void pause(int line) {
    running->line = line;
    if (!__builtin_setjmp(running->resume)) {
        jump(scheduler);
    }
}

bool barrier(const char *file, int line, bool vote) {
    if (line == ignored_line && std::string_view(file).ends_with(ignored_file)) {
        return vote;
    }
    is_voted |= vote;
    pause(line);
    return was_voted;
}

static void fiber_main() {
    for (;;) {
        kernel->run(argument);
        pause(0);
    }
}

__attribute__((noinline)) static void start() {
    static ucontext_t context;
    running->is_started = true;
    getcontext(&context);
    context.uc_stack.ss_sp = running->stack;
    context.uc_stack.ss_size = sizeof running->stack;
    makecontext(&context, fiber_main, 0);
    setcontext(&context);
}

// Runs one thread to its next barrier or its end.
__attribute__((noinline)) static void resume(unsigned thread) {
    threadIdx.x = thread;
    running = &fibers[thread];
    if (!__builtin_setjmp(scheduler)) {
        running->is_started ? jump(running->resume) : start();
    }
}

static std::vector<unsigned> numbers_below(unsigned count) {
    std::vector<unsigned> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

void run_kernel(const std::string &name, unsigned blocks, const void *given) {
    kernel = &kernels().at(name);
    argument = given;
    std::minstd_rand random(unsigned(value("seed") * 1000 + value("launches")));
    std::vector<unsigned> block_order = numbers_below(blocks), thread_order = numbers_below(kernel->threads);
    std::shuffle(block_order.begin(), block_order.end(), random);
    for (const unsigned block : block_order) {
        blockIdx.x = block;
        do {
            was_voted = std::exchange(is_voted, false);
            std::shuffle(thread_order.begin(), thread_order.end(), random);
            std::for_each(thread_order.begin(), thread_order.end(), resume);
            if (std::any_of(fibers, fibers + kernel->threads, [](Fiber &own) { return own.line != fibers[0].line; })) {
                complain("the threads of " + name + " do not all reach the same barrier");
                std::for_each(fibers, std::end(fibers), [](Fiber &own) { own.is_started = false; });
                return;
            }
        } while (fibers[0].line != 0);
        after_block(name);
    }
}

// Line 0 puts every barrier back.
extern "C" void stand_in_ignore_barrier(const char *file, int line) {
    ignored_file = file;
    ignored_line = line;
}
