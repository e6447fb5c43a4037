/* The gateway's entry point. Inputs and outputs are in the C call's order, less the lengths. */
#include <string.h>

#include "gateway.h"

static void check(int32_t status) {
    static const char *const IDS[] = {
        "oscistokes:argument",  "oscistokes:unsupported", "oscistokes:singular",   "oscistokes:notConverged",
        "oscistokes:cancelled", "oscistokes:memory",      "oscistokes:inaccurate", "oscistokes:device",
        "oscistokes:busy",
    };
    if (status == OSK_OK) return;
    const char *message = osk_last_error();
    mexErrMsgIdAndTxt(status <= OSK_ERROR_BUSY ? IDS[status - 1] : "oscistokes:internal", "%s%s", message,
                      strchr(message, '[') ? " (indices in messages start at 0)" : "");
}

static void check_counts(const Call *call, int outputs, int inputs) {
    for (int i = 0; i < call->count; i++) {
        outputs -= call->parameters[i].role == ROLE_OUTPUT;
        inputs -= call->parameters[i].role == ROLE_INPUT || call->parameters[i].role == ROLE_OPTIONAL;
    }
    if (outputs > 0 || inputs != 0) REFUSE("%s: wrong number of arguments", call->name);
}

static void run(const Call *call, int n_outputs, mxArray **outputs, const mxArray **inputs) {
    void *arguments[MOST_PARAMETERS] = {0}, *handles[MOST_PARAMETERS] = {0};
    size_t lengths[MOST_PARAMETERS];
    Entry *used[MOST_PARAMETERS] = {0};
    for (int i = 0; i < call->count; i++) lengths[i] = NO_LENGTH;
    for (int i = 0; i < call->count; i++) {
        const Parameter *parameter = &call->parameters[i];
        if (parameter->storage == AS_HANDLE) arguments[i] = &handles[i];
        if (parameter->role == ROLE_LENGTH || parameter->role == ROLE_OUTPUT) continue;
        const mxArray *input = *inputs++;
        if (parameter->role == ROLE_OPTIONAL && mxIsEmpty(input)) continue;
        if (parameter->storage == AS_HANDLE) {
            used[i] = entry_of(parameter->name, input, parameter->kind);
            handles[i] = used[i]->handle;
        } else {
            arguments[i] = from_matlab(parameter, input, lengths);
            if (parameter->storage == AS_SIZE) lengths[i] = *(size_t *)arguments[i];
        }
    }
    for (int i = 0; i < call->count; i++) {
        if (lengths[i] == NO_LENGTH) lengths[i] = 0;
        if (call->parameters[i].role == ROLE_LENGTH) arguments[i] = &lengths[i];
    }
    for (int i = 0; i < call->count; i++) {
        if (call->parameters[i].role == ROLE_OUTPUT && !arguments[i]) arguments[i] = room_for(&call->parameters[i], lengths);
    }

    /* A callback may delete a handle that the call is using. */
    for (int i = 0; i < call->count; i++) if (used[i]) used[i]->users++;
    const int32_t status = call->function(arguments);
    for (int i = 0; i < call->count; i++) if (used[i]) release(used[i]);
    resume_interrupt();
    check(status);

    /* There is always room for one output. */
    for (int i = 0, done = 0; i < call->count && (done < n_outputs || done == 0); i++) {
        const Parameter *parameter = &call->parameters[i];
        if (parameter->role != ROLE_OUTPUT) continue;
        if (parameter->storage == AS_HANDLE) {
            Entry *entry = enter(parameter->kind, handles[i]);
            if (strcmp(call->name, "domain_copy") == 0) copy_callbacks(used[0], entry);
            outputs[done++] = id_of(entry);
        } else {
            outputs[done++] = to_matlab(parameter, arguments[i], lengths);
        }
    }
}

void mexFunction(int n_outputs, mxArray *outputs[], int n_inputs, const mxArray *inputs[]) {
    char name[64];
    if (n_inputs < 1 || !mxIsChar(inputs[0]) || mxGetString(inputs[0], name, sizeof name) != 0) {
        REFUSE("the first argument must name a call");
    }
    const int is_progress = strcmp(name, "set_progress") == 0;
    if (strcmp(name, "version") == 0) {
        outputs[0] = mxCreateString(osk_version());
    } else if (strcmp(name, "last_warning_flags") == 0) {
        outputs[0] = mxCreateDoubleScalar(osk_last_warning_flags());
    } else if (strcmp(name, "last_warnings") == 0) {
        outputs[0] = text_to_matlab(osk_last_warnings());
    } else if (strcmp(name, "describe") == 0 && n_inputs == 2) {
        outputs[0] = description_of(inputs[1]);
    } else if (strcmp(name, "destroy") == 0 && n_inputs == 2) {
        delete_handle(inputs[1]);
    } else if ((is_progress || strcmp(name, "set_block_callback") == 0) && n_inputs == 3) {
        check(set_callback(entry_of("domain", inputs[1], KIND_DOMAIN), is_progress, inputs[2]));
    } else {
        const Call *call = CALLS;
        while (call->name && strcmp(call->name, name) != 0) call++;
        if (!call->name) REFUSE("there is no call %s with these arguments", name);
        check_counts(call, n_outputs, n_inputs - 1);
        run(call, n_outputs, outputs, inputs + 1);
    }
}
