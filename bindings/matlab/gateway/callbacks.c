/* Calls from the library back to MATLAB. No error may unwind through it, so each one cancels. */
#include <string.h>

#include "gateway.h"

typedef struct {
    mxArray *callback;
    double stage, done, total, residual;
} Progress;

typedef struct {
    mxArray *callback;
    double omega;
    size_t n;
    double *entries;
} Blocks;

/* The callback's result, or NULL. The first argument is the callback; the others are freed. */
static mxArray *trapped(int count, mxArray **arguments) {
    mxArray *result = NULL;
    const int returned = !mexCallMATLABWithTrap(1, &result, count, arguments, "feval");
    for (int i = 1; i < count; i++) mxDestroyArray(arguments[i]);
    return returned ? result : NULL;
}

/* Is 1 if the call should go on. */
static int report_progress(void *data) {
    const Progress *progress = data;
    mxArray *arguments[] = {progress->callback, mxCreateDoubleScalar(progress->stage),
                            mxCreateDoubleScalar(progress->done), mxCreateDoubleScalar(progress->total),
                            mxCreateDoubleScalar(progress->residual)};
    mxArray *result = trapped(5, arguments);
    const int goes_on = result && mxIsLogicalScalarTrue(result);
    if (result) mxDestroyArray(result);
    return goes_on;
}

/* Is 1 if the callback gave new blocks. */
static int change_blocks(void *data) {
    static const Parameter BLOCKS = {"blocks", ROLE_INPUT, KIND_COMPLEX, AS_DOUBLE, 3, {{1, 0}, {3, -1}, {3, -1}}};
    const Blocks *blocks = data;
    size_t n = blocks->n;
    mxArray *arguments[] = {blocks->callback, mxCreateDoubleScalar(blocks->omega), to_matlab(&BLOCKS, blocks->entries, &n)};
    mxArray *result = trapped(3, arguments);
    /* Checked here, so that from_matlab has nothing to refuse. */
    const int fits = result && mxIsDouble(result) && !mxIsSparse(result) && mxGetNumberOfDimensions(result) == 3 &&
                     mxGetM(result) == n && mxGetDimensions(result)[1] == 3 && mxGetDimensions(result)[2] == 3;
    if (fits) {
        void *changed = from_matlab(&BLOCKS, result, &n);
        memcpy(blocks->entries, changed, 18 * n * sizeof(double));
        mxFree(changed);
    }
    if (result) mxDestroyArray(result);
    return fits;
}

static int32_t hear(void *user, int32_t stage, int64_t done, int64_t total, double residual) {
    Progress progress = {((Entry *)user)->progress, stage, (double)done, (double)total, residual};
    return !guarded(report_progress, &progress);
}

static int32_t shape(void *user, double omega, size_t n, double *entries) {
    Blocks blocks = {((Entry *)user)->blocks, omega, n, entries};
    return n > 0 && !guarded(change_blocks, &blocks);
}

/* An empty `callback` removes it. */
int32_t set_callback(Entry *domain, int is_progress, const mxArray *callback) {
    const int given = mxIsClass(callback, "function_handle");
    if (!given && !mxIsEmpty(callback)) REFUSE("callback must be a function handle, or []");
    const int32_t status = is_progress ? osk_set_progress(domain->handle, given ? hear : NULL, domain)
                                       : osk_set_block_callback(domain->handle, given ? shape : NULL, domain);
    if (status != OSK_OK) return status;
    mxArray **held = is_progress ? &domain->progress : &domain->blocks, *previous = *held;
    *held = given ? mxDuplicateArray(callback) : NULL;
    if (given) mexMakeArrayPersistent(*held);
    if (previous) mxDestroyArray(previous);
    return status;
}

/* A copy may outlive its original, so its callbacks must not go through the original's entry. */
void copy_callbacks(const Entry *original, Entry *duplicate) {
    if (original->progress) set_callback(duplicate, 1, original->progress);
    if (original->blocks) set_callback(duplicate, 0, original->blocks);
}
