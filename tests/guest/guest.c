/* The library as a guest in somebody's process: guest <library> <check>. It is loaded by dlopen. */
#define _GNU_SOURCE
#include <assert.h>
#include <dirent.h>
#include <dlfcn.h>
#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "oscistokes.h"

static const char *path;
static void *library;

#define OSK(name) (__extension__(__typeof__(osk_##name) *) dlsym(library, "osk_" #name))

static void load(void) {
    library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    assert(library);
}

/* A row of tethered beads. A few dozen are enough work for the library to start threads. */
static osk_domain *row(int beads, int engine) {
    osk_domain *domain;
    assert(!OSK(domain_create)(OSK_BOUNDARY_WALL, 2.0 * beads + 2, 6, 1, 2, &domain));
    for (int64_t i = 0; i < beads; i++) {
        const double xyz[3] = {2.0 * i, 1, 2 + 0.1 * i}, one = 1;
        assert(!OSK(add_beads)(domain, 1, xyz, &one, &one, NULL));
        assert(!OSK(add_linkers)(domain, 1, &i, xyz, &one, &one, NULL, NULL));
    }
    assert(!OSK(set_tolerance)(domain, 1e-2) && !OSK(set_threads)(domain, 2) && !OSK(set_engine)(domain, engine));
    return domain;
}

static int32_t try_load(osk_domain *domain, double *load) {
    osk_solution *solution;
    const int32_t status = OSK(solve)(domain, 0.1, &solution);
    if (status == OSK_OK) {
        assert(!OSK(solution_load)(solution, load));
        OSK(solution_destroy)(solution);
    }
    return status;
}

static double cycle(int beads, int engine) {
    double load[2];
    osk_domain *domain = row(beads, engine);
    assert(try_load(domain, load) == OSK_OK && load[0] < 0);
    OSK(domain_destroy)(domain);
    return load[0];
}

static int entries(const char *folder) {
    int count = 0;
    DIR *listing = opendir(folder);
    while (readdir(listing)) count++;
    closedir(listing);
    return count;
}

static void after_fork(void) {
    osk_domain *inherited = row(24, OSK_ENGINE_GRID);
    double expected[2], found[2];
    assert(try_load(inherited, expected) == OSK_OK);
    const pid_t child = fork();
    if (child == 0) {
        alarm(60);
        _exit(try_load(inherited, found) || found[0] != expected[0] || cycle(24, OSK_ENGINE_GRID) != expected[0]);
    }
    int status;
    assert(waitpid(child, &status, 0) == child && status == 0);
    OSK(domain_destroy)(inherited);
}

static void *solve_and_unload(void *expected) {
    load();
    assert(cycle(24, OSK_ENGINE_PAIR) == *(double *)expected);
    assert(dlclose(library) == 0);
    return NULL;
}

/* A thread that ends after the library is closed must find no destructor of the library's missing. */
static void reloading(void) {
    double expected = cycle(24, OSK_ENGINE_PAIR);
    assert(dlclose(library) == 0);
    for (int round = 0; round < 20; round++) {
        pthread_t thread;
        solve_and_unload(&expected);
        assert(!pthread_create(&thread, NULL, solve_and_unload, &expected) && !pthread_join(thread, NULL));
    }
}

typedef struct {
    osk_domain *domain;
    double expected;
    int solved, busy;
} Worker;

static void *work(void *argument) {
    Worker *worker = argument;
    while (worker->solved < 5) {
        double load[2];
        const int32_t status = try_load(worker->domain, load);
        if (status == OSK_ERROR_BUSY) {
            assert(strstr(OSK(last_error)(), "in use"));
            worker->busy++;
            usleep(100);
        } else {
            assert(status == OSK_OK && load[0] == worker->expected);
            worker->solved++;
        }
    }
    return NULL;
}

/* The calls that found their domain in use. */
static int four_threads(osk_domain *shared) {
    Worker workers[4];
    pthread_t threads[4];
    int busy = 0;
    for (int i = 0; i < 4; i++) {
        const int beads = shared ? 24 : 20 + i, engine = shared || i % 2 ? OSK_ENGINE_GRID : OSK_ENGINE_PAIR;
        workers[i] = (Worker){shared ? shared : row(beads, engine), cycle(beads, engine), 0, 0};
    }
    for (int i = 0; i < 4; i++) assert(!pthread_create(&threads[i], NULL, work, &workers[i]));
    for (int i = 0; i < 4; i++) assert(!pthread_join(threads[i], NULL));
    for (int i = 0; i < 4; i++) {
        busy += workers[i].busy;
        if (!shared || i == 0) OSK(domain_destroy)(workers[i].domain);
    }
    return busy;
}

static size_t allocated(void) {
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* The allocator's own cache counts as allocated, so run this with GLIBC_TUNABLES=glibc.malloc.tcache_count=0. */
static void many_cycles(void) {
    size_t before = 0;
    const int files = entries("/proc/self/fd");
    for (int round = -500; round < 10000; round++) {
        if (round == 0) before = allocated();
        cycle(round % 500 ? 1 : 24, round % 4 ? OSK_ENGINE_PAIR : OSK_ENGINE_GRID);
    }
    assert(allocated() == before && entries("/proc/self/fd") == files);
}

int main(int argc, char **argv) {
    assert(argc == 3);
    path = argv[1];
    load();
    if (!strcmp(argv[2], "fork")) after_fork();
    else if (!strcmp(argv[2], "reloading")) reloading();
    else if (!strcmp(argv[2], "separate_domains")) assert(four_threads(NULL) == 0);
    else if (!strcmp(argv[2], "one_domain")) assert(four_threads(row(24, OSK_ENGINE_GRID)) > 0);
    else if (!strcmp(argv[2], "cycles")) many_cycles();
    else return 1;
    puts("passed");
    return 0;
}
