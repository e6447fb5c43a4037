/* How the examples treat each call's status and warnings. */
#ifndef OSCISTOKES_EXAMPLES_CHECK_H
#define OSCISTOKES_EXAMPLES_CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oscistokes.h"

/* Stops at a failure, and prints the first warning of each kind. */
static inline void check(int32_t status) {
    static int32_t printed = 0;
    if (status != OSK_OK) {
        fprintf(stderr, "oscistokes: %s\n", osk_last_error());
        exit(EXIT_FAILURE);
    }
    /* The text has one line for each flag, lowest first. */
    const char *line = osk_last_warnings();
    for (int32_t flags = osk_last_warning_flags(); flags != 0; flags &= flags - 1) {
        const int32_t lowest = flags & -flags;
        const int length = (int)strcspn(line, "\n");
        if (!(printed & lowest)) fprintf(stderr, "oscistokes: warning: %.*s\n", length, line);
        printed |= lowest;
        line += length;
        if (*line == '\n') line++;
    }
}

#endif
