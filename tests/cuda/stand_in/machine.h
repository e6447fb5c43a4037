// The state of a made-up machine with two GPUs, which the stand-ins for the driver, cuFFT and NVRTC share.
//
// A call that breaks one of CUDA's documented rules is recorded as a complaint. Work is queued, and is done only when
// its stream is waited for, so that a missing wait shows.
#pragma once

#include <cuda.h>

#include <chrono>
#include <functional>
#include <map>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

// A GPU's primary context. Its number is 0 while it is not active, and is new each time that it becomes so.
struct CUctx_st {
    int retained = 0;
    unsigned long long number = 0;
};

// What belongs to a context dies with it. Handles are never freed, so that a stale one can be recognised.
struct Owned {
    CUcontext context = nullptr;
    unsigned long long number = 0;
    bool is_destroyed = false;

    bool is_live() const { return !is_destroyed && context->number == number; }
};

struct CUstream_st : Owned {
    std::vector<std::function<void()>> work;
};

struct CUmod_st : Owned {
    std::string image;
};

// Pools belong to a device, and outlive its context.
struct CUmemPoolHandle_st {
    int device = 0;
    bool is_destroyed = false;
    size_t used = 0, reserved = 0, threshold = 0;
};

struct Allocation {
    size_t bytes;
    int device;
    // The stream in whose order it was made, if it is from a pool.
    CUmemoryPool pool;
    CUstream stream;
    // The mapping, with its inaccessible margins.
    char *start;
    size_t length;
};

struct Kernel {
    unsigned threads;
    size_t argument_bytes;
    void (*run)(const void *argument);
};

struct CUfunc_st {
    CUmodule module;
    std::string name;
};

constexpr int DEVICES = 2;
extern CUctx_st contexts[DEVICES];
extern thread_local std::vector<CUcontext> context_stack;
extern std::vector<Owned *> owned;
extern std::vector<CUmemoryPool> pools;
extern std::map<CUdeviceptr, Allocation> allocations;

// The settings and the counters, which the tests reach by name. __init__.py lists them.
double &value(const std::string &name);
CUresult complain(const std::string &text, CUresult status = CUDA_ERROR_INVALID_VALUE);

// The start of every call. It holds the one lock, and decides whether this call is to fail.
struct Call {
    explicit Call(const char *name);
    ~Call();
    std::lock_guard<std::recursive_mutex> lock;
    std::chrono::steady_clock::time_point start;
    const char *name;
    int fault = 0;

    // These give 0 if all is well: there is a live context, and it owns the thing.
    CUresult in_context() const;
    CUresult owns(const Owned *thing) const;
    CUresult on_stream(CUstream stream) const;
};

// Returns the status unless it is 0.
#define TRY(status)                    \
    if (const int failure = (status)) { \
        return Status(failure);        \
    }

template <typename T> T *create() {
    T *thing = new T;
    thing->context = context_stack.back();
    thing->number = thing->context->number;
    owned.push_back(thing);
    return thing;
}

int current_device();
void finish(CUstream stream);

// memory.cpp
size_t free_bytes(int device);
// The allocation that holds all these bytes, if one does.
const Allocation *holding(CUdeviceptr address, size_t bytes);
// Whether an address is device memory, counting what has been freed in the order of a stream that is still at work.
bool is_mapped(CUdeviceptr address);
void free_unpooled(int device);
void trim_pools();

// threads.cpp
std::map<std::string, Kernel> &kernels();
void run_kernel(const std::string &name, unsigned blocks, const void *argument);

// traffic.cpp
void after_block(const std::string &kernel);
