/* The live handles. MATLAB holds only their numbers, so a stale or wrong one is an error, not a crash. */
#include <stdlib.h>
#include <time.h>

#include "gateway.h"

static Entry *entries;
static uint64_t last_id;

static void destroy_handle(Kind kind, void *handle) {
    switch (kind) {
        case KIND_DOMAIN: osk_domain_destroy(handle); break;
        case KIND_SOLUTION: osk_solution_destroy(handle); break;
        case KIND_ENSEMBLE: osk_ensemble_destroy(handle); break;
        case KIND_RECORDING: osk_recording_destroy(handle); break;
        case KIND_SPECTRUM: osk_spectrum_destroy(handle); break;
        case KIND_ANALYSIS: osk_analysis_destroy(handle); break;
        case KIND_MEAN: osk_mean_destroy(handle); break;
        default: osk_fit_destroy(handle);
    }
}

static void destroy(Entry *entry) {
    Entry **link = &entries;
    while (*link != entry) link = &(*link)->next;
    *link = entry->next;
    destroy_handle(entry->kind, entry->handle);
    mxArray *progress = entry->progress, *blocks = entry->blocks;
    free(entry);
    /* Last, since a callback may hold the only reference to other handles. */
    if (progress) mxDestroyArray(progress);
    if (blocks) mxDestroyArray(blocks);
}

/* When MATLAB ends, or the gateway is unlocked by force and cleared. */
static void destroy_all(void) {
    while (entries) {
        Entry *entry = entries;
        entries = entry->next;
        destroy_handle(entry->kind, entry->handle);
        free(entry);
    }
}

static Entry *find(const mxArray *id) {
    if (!mxIsUint64(id) || mxIsComplex(id) || mxGetNumberOfElements(id) != 1) return NULL;
    Entry *entry = entries;
    while (entry && (entry->deleted || entry->id != *(const uint64_t *)mxGetData(id))) entry = entry->next;
    return entry;
}

mxArray *description_of(const mxArray *id) {
    /* Room for the findings of a structure with hundreds of constants. */
    const size_t size = 1 << 16;
    char *text = mxCalloc(size, 1);
    const Entry *entry = find(id);
    if (!entry) return mxCreateString("deleted or stale");
    return text_to_matlab(osk_describe(entry->handle, size, text) == OSK_OK ? text : osk_last_error());
}

Entry *entry_of(const char *name, const mxArray *id, Kind kind) {
    static const char *const KINDS[] = {"Domain",    "Solution", "Ensemble", "Fit",
                                        "Recording", "Spectrum", "Analysis", "Mean"};
    Entry *entry = find(id);
    if (!entry || entry->kind != kind) {
        mexErrMsgIdAndTxt("oscistokes:handle", "%s is not a live oscistokes.%s", name, KINDS[kind - KIND_DOMAIN]);
    }
    return entry;
}

Entry *enter(Kind kind, void *handle) {
    Entry *entry = calloc(1, sizeof *entry);
    if (!entry) {
        destroy_handle(kind, handle);
        mexErrMsgIdAndTxt("oscistokes:memory", "no memory for a handle");
    }
    if (last_id == 0) {
        /* Each loading starts far from the others, so that their numbers stay stale. */
        last_id = ((uint64_t)time(NULL) * 1000003u + (uint64_t)clock()) * UINT64_C(0x9E3779B97F4A7C15);
        mexAtExit(destroy_all);
    }
    /* `clear mex` must not take live objects' handles away. */
    if (!mexIsLocked()) mexLock();
    *entry = (Entry){.id = ++last_id, .kind = kind, .handle = handle, .next = entries};
    return entries = entry;
}

mxArray *id_of(const Entry *entry) {
    mxArray *id = mxCreateNumericMatrix(1, 1, mxUINT64_CLASS, mxREAL);
    *(uint64_t *)mxGetData(id) = entry->id;
    return id;
}

void release(Entry *entry) {
    if (--entry->users > 0 || !entry->deleted) return;
    destroy(entry);
    if (!entries && mexIsLocked()) mexUnlock();
}

/* Destructors must not fail, so anything but a live handle is ignored. */
void delete_handle(const mxArray *id) {
    Entry *entry = find(id);
    if (!entry) return;
    entry->deleted = 1;
    entry->users++;
    release(entry);
}
