// A stand-in for libcufft: batches of complex transforms in two dimensions, in place.

#include "machine.h"

#include <complex>
#include <cstring>

// cuFFT's header comes only with its wheel of 200 MB, so its constants are repeated here.
using Status = int;
constexpr Status CUFFT_INVALID_PLAN = 1, CUFFT_INVALID_VALUE = 4, CUFFT_INTERNAL_ERROR = 5;
constexpr int CUFFT_C2C = 0x29, CUFFT_Z2Z = 0x69;

struct Plan : Owned {
    bool allocates = true, has_run = false;
    int type = 0;
    size_t rows = 0, columns = 0, batch = 0, bytes = 0;
    CUstream stream = nullptr;
    void *work = nullptr;
};
static std::vector<Plan *> plans;

// Stockham's transform of `length` points, on as many interleaved sequences as fill `values`. It rounds as they do.
template <typename Complex> static void transform(std::vector<Complex> &values, size_t length, int sign) {
    std::vector<Complex> next(values.size());
    for (size_t stride = values.size() / length, factor = 2; length > 1; stride *= factor, length /= factor) {
        while (length % factor != 0) {
            factor++;
        }
        const size_t rest = length / factor;
        std::fill(next.begin(), next.end(), 0);
        for (size_t j = 0; j < rest; j++) {
            for (size_t k = 0; k < factor; k++) {
                for (size_t r = 0; r < factor; r++) {
                    const Complex turn(std::polar(1.0, sign * 2 * M_PI * (k * (j + rest * r) % length) / length));
                    for (size_t q = 0; q < stride; q++) {
                        next[stride * (factor * j + k) + q] += turn * values[stride * (j + rest * r) + q];
                    }
                }
            }
        }
        values.swap(next);
    }
}

template <typename Complex>
static std::vector<Complex> transposed(const std::vector<Complex> &values, size_t rows, size_t columns) {
    std::vector<Complex> turned(values.size());
    for (size_t row = 0; row < rows; row++) {
        for (size_t column = 0; column < columns; column++) {
            turned[column * rows + row] = values[row * columns + column];
        }
    }
    return turned;
}

template <typename Real> static void run(const Plan &plan, std::complex<Real> *data, int sign) {
    memset(plan.work, 0xff, plan.bytes);
    const size_t area = plan.rows * plan.columns;
    const double noise = plan.type == CUFFT_C2C ? value("noise") : 0;
    for (std::complex<Real> *layer = data; layer < data + plan.batch * area; layer += area) {
        std::vector<std::complex<Real>> values(layer, layer + area);
        transform(values, plan.rows, sign);
        values = transposed(values, plan.rows, plan.columns);
        transform(values, plan.columns, sign);
        values = transposed(values, plan.columns, plan.rows);
        for (size_t i = 0; i < area; i++) {
            layer[i] = values[i] * Real(noise ? 1 + noise * (drand48() - 0.5) : 1);
        }
    }
}

// 0 if the plan may be used now.
static Status check(const Call &call, int plan) {
    if (plan < 1 || size_t(plan) > plans.size()) {
        return complain("an unknown plan was used", CUresult(CUFFT_INVALID_PLAN));
    }
    return call.owns(plans[plan - 1]) ? CUFFT_INTERNAL_ERROR : 0;
}

// cuFFT does not say that it lacked memory for its own needs.
static Status room_for(const char *need) {
    return free_bytes(current_device()) < value(need) ? CUFFT_INTERNAL_ERROR : 0;
}

// For a call that only changes a plan.
static Status change(const char *name, int plan, const std::function<void(Plan &)> &step, const char *need = nullptr) {
    const Call call(name);
    TRY(call.fault);
    TRY(check(call, plan));
    TRY(need ? room_for(need) : 0);
    step(*plans[plan - 1]);
    return 0;
}

template <typename Real> static Status execute(const char *name, int handle, int type, void *in, void *out, int sign) {
    const Call call(name);
    TRY(call.fault);
    TRY(check(call, handle));
    const Plan plan = *plans[handle - 1];
    TRY(call.on_stream(plan.stream));
    const bool has_memory = holding(CUdeviceptr(in), plan.bytes) && holding(CUdeviceptr(plan.work), plan.bytes);
    if (plan.type != type || in != out || !has_memory || abs(sign) != 1) {
        return complain("a transform does not fit its plan or its memory", CUresult(CUFFT_INVALID_VALUE));
    }
    TRY(plan.has_run ? 0 : room_for("first_transform_bytes"));
    plans[handle - 1]->has_run = true;
    value("field") = CUdeviceptr(in);
    value("field_bytes") = plan.bytes;
    plan.stream->work.push_back([=] { run(plan, static_cast<std::complex<Real> *>(in), sign); });
    return 0;
}

extern "C" {

Status cufftCreate(int *plan) {
    const Call call(__func__);
    TRY(call.fault);
    TRY(call.in_context() ? CUFFT_INTERNAL_ERROR : 0);
    plans.push_back(create<Plan>());
    *plan = int(plans.size());
    return 0;
}

Status cufftSetAutoAllocation(int plan, int allocates) {
    return change(__func__, plan, [=](Plan &own) { own.allocates = allocates; });
}

Status cufftMakePlanMany64(int plan, int rank, long long *sizes, long long *in_sizes, long long, long long,
                           long long *out_sizes, long long, long long, int type, long long batch, size_t *work_bytes) {
    return change(__func__, plan, [=](Plan &own) {
        if (own.allocates || rank != 2 || in_sizes || out_sizes || (type != CUFFT_C2C && type != CUFFT_Z2Z)) {
            complain("a plan allocates for itself, which waits for the host's kernels, or is of another kind");
        }
        own.type = type;
        own.rows = sizes[0];
        own.columns = sizes[1];
        own.batch = batch;
        // It asks for the most that cuFFT does at sizes with small factors.
        *work_bytes = own.bytes = (type == CUFFT_C2C ? 8 : 16) * own.rows * own.columns * own.batch;
        value("plans_made")++;
    }, "plan_bytes");
}

Status cufftSetStream(int plan, CUstream stream) {
    return change(__func__, plan, [=](Plan &own) { own.stream = stream; });
}

Status cufftSetWorkArea(int plan, void *work) {
    return change(__func__, plan, [=](Plan &own) { own.work = work; });
}

Status cufftExecC2C(int plan, void *in, void *out, int sign) {
    return execute<float>(__func__, plan, CUFFT_C2C, in, out, sign);
}

Status cufftExecZ2Z(int plan, void *in, void *out, int sign) {
    return execute<double>(__func__, plan, CUFFT_Z2Z, in, out, sign);
}

Status cufftDestroy(int plan) {
    const Call call(__func__);
    TRY(check(call, plan));
    plans[plan - 1]->is_destroyed = true;
    return call.fault;
}
}
