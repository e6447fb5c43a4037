// A stand-in for libnvrtc that compiles nothing, for the tests that fail its calls or choose among its versions.
// Its code is only a target and the source, which is all that the stand-in driver reads. MAJOR is its version.

#include "machine.h"

#include <dlfcn.h>
#include <elf.h>
#include <nvrtc.h>

#include <cstring>

using Status = nvrtcResult;

struct _nvrtcProgram {
    std::string source, cubin, ptx, log = "the stand-in's log";
};

// As in NVRTC 12.9 and 13, less some in between.
static const std::vector<int> CAPABILITIES =
    MAJOR == 12 ? std::vector{70, 75, 80, 90, 103, 120} : std::vector{75, 80, 90, 103, 110, 120};

static Status step(const char *name, const std::function<void()> &work) {
    const Call call(name);
    TRY(call.fault);
    work();
    return NVRTC_SUCCESS;
}

static Status give_size(const char *name, const std::string &text, size_t *size) {
    return step(name, [&] { *size = text.size() + 1; });
}

static Status give(const char *name, const std::string &text, char *out) {
    return step(name, [&] { memcpy(out, text.c_str(), text.size() + 1); });
}

Status nvrtcGetNumSupportedArchs(int *count) {
    return step(__func__, [=] { *count = int(CAPABILITIES.size()); });
}

Status nvrtcGetSupportedArchs(int *known) {
    return step(__func__, [=] { std::copy(CAPABILITIES.begin(), CAPABILITIES.end(), known); });
}

Status nvrtcCreateProgram(nvrtcProgram *program, const char *source, const char *, int, const char *const *,
                          const char *const *) {
    return step(__func__, [=] {
        *program = new _nvrtcProgram;
        (*program)->source = source;
        value("programs")++;
    });
}

Status nvrtcCompileProgram(nvrtcProgram program, int, const char *const *options) {
    // Like the first wheels of NVRTC 13, it asks for its companion by name, and does not look beside itself.
    if (MAJOR == 13 && !dlopen("libnvrtc-builtins.so.13.0", RTLD_NOW)) {
        return NVRTC_ERROR_BUILTIN_OPERATION_FAILURE;
    }
    return step(__func__, [=] {
        const int target = atoi(strchr(options[0], '_') + 1);
        program->ptx = ".target sm_" + std::to_string(target) + "\n" + program->source;
        if (strstr(options[0], "=sm_")) {
            Elf64_Ehdr header = {};
            memcpy(header.e_ident, ELFMAG, SELFMAG);
            header.e_flags = target;
            header.e_shoff = sizeof header + program->source.size();
            program->cubin = std::string(reinterpret_cast<char *>(&header), sizeof header) + program->source;
        }
        value("compiled_by") = MAJOR;
    });
}

Status nvrtcGetProgramLogSize(nvrtcProgram program, size_t *size) { return give_size(__func__, program->log, size); }
Status nvrtcGetProgramLog(nvrtcProgram program, char *log) { return give(__func__, program->log, log); }
Status nvrtcGetCUBINSize(nvrtcProgram program, size_t *size) { return give_size(__func__, program->cubin, size); }
Status nvrtcGetCUBIN(nvrtcProgram program, char *cubin) { return give(__func__, program->cubin, cubin); }
Status nvrtcGetPTXSize(nvrtcProgram program, size_t *size) { return give_size(__func__, program->ptx, size); }
Status nvrtcGetPTX(nvrtcProgram program, char *ptx) { return give(__func__, program->ptx, ptx); }

Status nvrtcDestroyProgram(nvrtcProgram *program) {
    const Call call(__func__);
    delete *program;
    value("programs")--;
    return Status(call.fault);
}
