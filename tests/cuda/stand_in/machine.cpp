// The machine's state, the gate that every call passes, and the controls that the tests use.

#include "machine.h"

#include <unistd.h>

CUctx_st contexts[DEVICES];
thread_local std::vector<CUcontext> context_stack;
std::vector<Owned *> owned;
std::vector<CUmemoryPool> pools;
std::map<CUdeviceptr, Allocation> allocations;

static std::recursive_mutex mutex;
static std::map<std::string, double> values;
static std::string complaints, failed_call;

double &value(const std::string &name) { return values[name]; }

CUresult complain(const std::string &text, CUresult status) {
    complaints += text + "\n";
    return status;
}

Call::Call(const char *name_) : lock(mutex), start(std::chrono::steady_clock::now()), name(name_) {
    const bool is_starting = name == std::string("cuInit");
    if (value("process") != getpid() && !(is_starting && value("process") == 0)) {
        fault = CUDA_ERROR_NOT_INITIALIZED;
        if (!is_starting) {
            complain(std::string(name) + " was called before cuInit, or in a forked child");
        }
    } else if (value("calls") >= value("context_calls_end") && std::string_view(name).starts_with("cuCtx")) {
        return;
    } else if (++value("calls") == value("failing_call")) {
        fault = int(value("failing_status"));
        failed_call = name;
    }
}

Call::~Call() { value("seconds") += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(); }

CUresult Call::in_context() const {
    if (context_stack.empty() || context_stack.back()->number == 0) {
        return complain(std::string(name) + " was called with no live context", CUDA_ERROR_INVALID_CONTEXT);
    }
    return CUresult(value("sticky_status"));
}

CUresult Call::owns(const Owned *thing) const {
    if (const CUresult status = in_context()) {
        return status;
    }
    if (!thing->is_live() || thing->context != context_stack.back()) {
        return complain(std::string(name) + " was given a stale or foreign handle", CUDA_ERROR_INVALID_HANDLE);
    }
    return CUDA_SUCCESS;
}

CUresult Call::on_stream(CUstream stream) const {
    if (stream == nullptr || stream == CU_STREAM_LEGACY || stream == CU_STREAM_PER_THREAD) {
        return complain(std::string(name) + " used a default stream, which waits for the host's kernels");
    }
    return owns(stream);
}

int current_device() { return int(context_stack.back() - contexts); }

void finish(CUstream stream) {
    for (const auto &step : stream->work) {
        step();
    }
    stream->work.clear();
}

extern "C" {

void stand_in_set(const char *name, double number) { value(name) = number; }
double stand_in_get(const char *name) { return value(name); }
const char *stand_in_failed_call() { return failed_call.c_str(); }

const char *stand_in_take_complaints() {
    static std::string taken;
    taken = std::move(complaints);
    complaints.clear();
    return taken.c_str();
}

// All that has been made or retained, and not yet given back.
int stand_in_live_things() {
    std::erase_if(owned, [](Owned *thing) { return !thing->is_live(); });
    std::erase_if(pools, [](CUmemoryPool pool) { return pool->is_destroyed && pool->reserved == 0; });
    const int retained = contexts[0].retained + contexts[1].retained;
    return int(owned.size() + pools.size() + allocations.size() + value("programs")) + retained;
}

int stand_in_stack_depth() { return int(context_stack.size()); }
}
