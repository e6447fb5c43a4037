// A stand-in for libcuda: devices, contexts, modules, streams and launches. NVIDIA's header fixes the signatures.
//
// A call that gives something back does so even when it is made to fail, as with an error from earlier work.

#include "machine.h"

#include <elf.h>
#include <unistd.h>

#include <cstring>

using Status = CUresult;

static void deactivate(CUdevice device) {
    contexts[device].number = 0;
    value("sticky_status") = 0;
    free_unpooled(device);
}

CUresult cuInit(unsigned) {
    const Call call(__func__);
    TRY(call.fault);
    if (value("devices") == 0) {
        return CUDA_ERROR_NO_DEVICE;
    }
    value("process") = getpid();
    return CUDA_SUCCESS;
}

CUresult cuGetErrorName(CUresult status, const char **name) {
    *name = status == CUDA_ERROR_ILLEGAL_ADDRESS ? "CUDA_ERROR_ILLEGAL_ADDRESS" : nullptr;
    return *name ? CUDA_SUCCESS : CUDA_ERROR_INVALID_VALUE;
}

// NVIDIA's NVRTC asks for the driver's private functions, to use its cache of compiled code.
CUresult cuGetExportTable(const void **table, const CUuuid *) {
    *table = nullptr;
    return CUDA_ERROR_NOT_SUPPORTED;
}

// For a call that only gives a number.
template <typename T> static CUresult answer(const char *name, T *out, T number) {
    const Call call(name);
    TRY(call.fault);
    *out = number;
    return CUDA_SUCCESS;
}

CUresult cuDriverGetVersion(int *version) { return answer(__func__, version, int(value("driver_version"))); }
CUresult cuDeviceGet(CUdevice *device, int index) { return answer(__func__, device, index); }
CUresult cuDeviceTotalMem(size_t *bytes, CUdevice) { return answer(__func__, bytes, size_t(value("memory"))); }

CUresult cuDeviceGetCount(int *count) {
    return value("devices") ? answer(__func__, count, int(value("devices"))) : CUDA_ERROR_NOT_INITIALIZED;
}

CUresult cuDeviceGetName(char *name, int length, CUdevice device) {
    const Call call(__func__);
    TRY(call.fault);
    snprintf(name, length, "stand-in %d", device);
    return CUDA_SUCCESS;
}

CUresult cuDeviceGetAttribute(int *number, CUdevice_attribute attribute, CUdevice) {
    const std::map<CUdevice_attribute, int> known = {
        {CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR, int(value("capability")) / 10},
        {CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR, int(value("capability")) % 10},
        {CU_DEVICE_ATTRIBUTE_MEMORY_POOLS_SUPPORTED, int(value("has_pools"))},
        {CU_DEVICE_ATTRIBUTE_MULTIPROCESSOR_COUNT, int(value("multiprocessors"))},
        {CU_DEVICE_ATTRIBUTE_GLOBAL_MEMORY_BUS_WIDTH, int(value("bus_bits"))},
        {CU_DEVICE_ATTRIBUTE_SINGLE_TO_DOUBLE_PRECISION_PERF_RATIO, int(value("double_penalty"))},
        {CU_DEVICE_ATTRIBUTE_CLOCK_RATE, int(value("kilohertz"))},
        {CU_DEVICE_ATTRIBUTE_MEMORY_CLOCK_RATE, int(value("memory_kilohertz"))},
    };
    return known.count(attribute) ? answer(__func__, number, known.at(attribute)) : complain("an unknown attribute");
}

CUresult cuDevicePrimaryCtxRetain(CUcontext *context, CUdevice device) {
    const Call call(__func__);
    TRY(call.fault);
    if (contexts[device].number == 0 && free_bytes(device) < value("context_bytes")) {
        return CUDA_ERROR_OUT_OF_MEMORY;
    }
    *context = &contexts[device];
    contexts[device].retained++;
    if (contexts[device].number == 0) {
        contexts[device].number = ++value("contexts_made");
    }
    return CUDA_SUCCESS;
}

CUresult cuDevicePrimaryCtxRelease(CUdevice device) {
    const Call call(__func__);
    if (contexts[device].retained == 0) {
        return complain("a context was released more often than it was retained", CUDA_ERROR_INVALID_CONTEXT);
    }
    if (--contexts[device].retained == 0) {
        deactivate(device);
    }
    return Status(call.fault);
}

CUresult cuDevicePrimaryCtxReset(CUdevice device) {
    const Call call(__func__);
    deactivate(device);
    return CUDA_SUCCESS;
}

CUresult cuCtxGetId(CUcontext context, unsigned long long *number) {
    TRY(answer(__func__, number, context->number));
    return *number ? CUDA_SUCCESS : CUDA_ERROR_CONTEXT_IS_DESTROYED;
}

CUresult cuCtxGetCurrent(CUcontext *context) {
    return answer(__func__, context, context_stack.empty() ? nullptr : context_stack.back());
}

CUresult cuCtxPushCurrent(CUcontext context) {
    const Call call(__func__);
    TRY(call.fault);
    context_stack.push_back(context);
    return CUDA_SUCCESS;
}

CUresult cuCtxPopCurrent(CUcontext *context) {
    const Call call(__func__);
    TRY(call.fault);
    if (context_stack.empty()) {
        return complain("an empty stack of contexts was popped", CUDA_ERROR_INVALID_CONTEXT);
    }
    *context = context_stack.back();
    context_stack.pop_back();
    return CUDA_SUCCESS;
}

// Machine code runs on its own architecture alone, and PTX on that or any later one.
CUresult cuModuleLoadData(CUmodule *module, const void *data) {
    const Call call(__func__);
    TRY(call.fault);
    TRY(call.in_context());
    if (free_bytes(current_device()) < value("module_bytes")) {
        return CUDA_ERROR_OUT_OF_MEMORY;
    }
    const char *text = static_cast<const char *>(data);
    const auto *header = static_cast<const Elf64_Ehdr *>(data);
    const bool is_cubin = strncmp(text, ELFMAG, SELFMAG) == 0;
    // CUDA's ELF files keep the architecture in the first byte of their flags, and since version 8 in the second.
    const int target = is_cubin ? header->e_flags >> (header->e_ident[EI_ABIVERSION] >= 8 ? 8 : 0) & 0xff
                                : atoi(strstr(text, ".target sm_") + strlen(".target sm_"));
    if (is_cubin ? target != value("capability") : target > value("capability")) {
        return CUDA_ERROR_NO_BINARY_FOR_GPU;
    }
    value("loaded_target") = target;
    value("loaded_ptx") = !is_cubin;
    value("module_changes")++;
    *module = create<CUmod_st>();
    (*module)->image = is_cubin ? std::string(text, header->e_shoff) : std::string(text);
    return CUDA_SUCCESS;
}

CUresult cuModuleUnload(CUmodule module) {
    const Call call(__func__);
    TRY(call.owns(module));
    value("module_changes")++;
    module->is_destroyed = true;
    std::string().swap(module->image);
    return Status(call.fault);
}

CUresult cuModuleGetFunction(CUfunction *function, CUmodule module, const char *name) {
    static std::map<std::pair<CUmodule, std::string>, CUfunc_st> functions;
    const Call call(__func__);
    TRY(call.fault);
    TRY(call.owns(module));
    if (!kernels().count(name) || module->image.find(name) == std::string::npos) {
        return complain(std::string("there is no kernel ") + name, CUDA_ERROR_NOT_FOUND);
    }
    *function = &(functions[{module, name}] = {module, name});
    return CUDA_SUCCESS;
}

CUresult cuStreamCreate(CUstream *stream, unsigned flags) {
    const Call call(__func__);
    TRY(call.fault);
    TRY(call.in_context());
    if (flags != CU_STREAM_NON_BLOCKING) {
        return complain("a stream was made that waits for the host's default stream");
    }
    *stream = create<CUstream_st>();
    return CUDA_SUCCESS;
}

CUresult cuStreamSynchronize(CUstream stream) {
    const Call call(__func__);
    TRY(call.on_stream(stream));
    finish(stream);
    trim_pools();
    return Status(call.fault);
}

CUresult cuStreamDestroy(CUstream stream) {
    const Call call(__func__);
    TRY(call.on_stream(stream));
    finish(stream);
    stream->is_destroyed = true;
    return Status(call.fault);
}

CUresult cuLaunchKernel(CUfunction function, unsigned blocks, unsigned blocks_y, unsigned blocks_z, unsigned threads,
                        unsigned threads_y, unsigned threads_z, unsigned shared, CUstream stream, void **parameters,
                        void **extra) {
    const Call call(__func__);
    TRY(call.fault);
    TRY(call.on_stream(stream));
    TRY(call.owns(function->module));
    const Kernel &kernel = kernels().at(function->name);
    const bool is_a_row = blocks_y == 1 && blocks_z == 1 && threads_y == 1 && threads_z == 1 && shared == 0;
    if (!is_a_row || blocks == 0 || blocks >> 31 || threads != kernel.threads) {
        return complain(function->name + " was launched in the wrong shape");
    }
    if (parameters || extra[0] != CU_LAUNCH_PARAM_BUFFER_POINTER || extra[2] != CU_LAUNCH_PARAM_BUFFER_SIZE ||
        extra[4] != CU_LAUNCH_PARAM_END || *static_cast<size_t *>(extra[3]) != kernel.argument_bytes) {
        return complain(function->name + " was given the wrong argument");
    }
    std::vector<char> argument(kernel.argument_bytes);
    memcpy(argument.data(), extra[1], argument.size());
    value("launches")++;
    value("launches of " + function->name)++;
    stream->work.push_back([=] { run_kernel(function->name, blocks, argument.data()); });
    return CUDA_SUCCESS;
}
