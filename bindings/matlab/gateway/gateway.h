/* The MEX gateway: oscistokes_mex(name, arguments...) makes the C call of that name. */
#ifndef GATEWAY_H
#define GATEWAY_H

#include "mex.h"
#include "oscistokes.h"

#define MOST_DIMENSIONS 3
#define MOST_PARAMETERS 16

/* A length is not given, but read off the inputs. */
typedef enum { ROLE_INPUT, ROLE_OPTIONAL, ROLE_LENGTH, ROLE_OUTPUT } Role;
typedef enum {
    KIND_PLAIN, KIND_COMPLEX, KIND_INDEX, KIND_FLAG, KIND_TEXT, KIND_BYTE,
    KIND_DOMAIN, KIND_SOLUTION, KIND_ENSEMBLE, KIND_FIT, KIND_RECORDING, KIND_SPECTRUM, KIND_ANALYSIS, KIND_MEAN
} Kind;
typedef enum { AS_DOUBLE, AS_SIZE, AS_INT32, AS_INT64, AS_SEED, AS_CHAR, AS_BYTE, AS_HANDLE } Storage;

/* `count`, times the value of the parameter at `length` unless that is -1. */
typedef struct {
    int count, length;
} Dimension;

typedef struct {
    const char *name;
    Role role;
    Kind kind;
    Storage storage;
    int rank;
    Dimension dimensions[MOST_DIMENSIONS];
} Parameter;

typedef struct {
    const char *name;
    int32_t (*function)(void **arguments);
    const Parameter *parameters;
    int count;
} Call;

/* Ends with a NULL name. */
extern const Call CALLS[];

#define REFUSE(...) mexErrMsgIdAndTxt("oscistokes:argument", __VA_ARGS__)

/* arrays.c. `lengths` holds each parameter's value as a length, or NO_LENGTH. */
#define NO_LENGTH SIZE_MAX
void *from_matlab(const Parameter *parameter, const mxArray *array, size_t *lengths);
void *room_for(const Parameter *parameter, const size_t *lengths);
mxArray *text_to_matlab(const char *text);
mxArray *to_matlab(const Parameter *parameter, const void *buffer, const size_t *lengths);

/* handles.c */
typedef struct Entry {
    uint64_t id;
    Kind kind;
    void *handle;
    /* Calls under way that use it, and whether it was deleted during one. */
    int users, deleted;
    mxArray *progress, *blocks;
    struct Entry *next;
} Entry;

Entry *entry_of(const char *name, const mxArray *id, Kind kind);
mxArray *description_of(const mxArray *id);
Entry *enter(Kind kind, void *handle);
mxArray *id_of(const Entry *entry);
void delete_handle(const mxArray *id);
void release(Entry *entry);

/* callbacks.c */
int32_t set_callback(Entry *domain, int is_progress, const mxArray *callback);
void copy_callbacks(const Entry *original, Entry *duplicate);

/* trap.cpp. `guarded` gives the result of work(data), or 0 if it throws. `resume_interrupt` throws that again. */
int guarded(int (*work)(void *data), void *data);
void resume_interrupt(void);

#endif
