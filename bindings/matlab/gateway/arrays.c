/* Between MATLAB's arrays and C's, which have the same shape but run in the opposite order. */
#include <math.h>
#include <string.h>

#include "gateway.h"

/* No array of more items could be allocated, and their bytes cannot overflow. */
#define MOST_ITEMS 1e12

/* Part 0 is real and part 1 imaginary. Octave's interleaved interface is unsound, so both are served. */
static double *part_of(const mxArray *array, size_t index, int part) {
#if MX_HAS_INTERLEAVED_COMPLEX
    return (double *)mxGetData(array) + (mxIsComplex(array) ? 2 * index + part : index);
#else
    return (part ? mxGetPi(array) : mxGetPr(array)) + index;
#endif
}

/* Fills three extents, and returns their product. */
static size_t extents_of(const Parameter *parameter, const size_t *lengths, size_t *extents) {
    double items = 1;
    for (int axis = 0; axis < MOST_DIMENSIONS; axis++) {
        const Dimension *dimension = &parameter->dimensions[axis];
        extents[axis] = axis >= parameter->rank ? 1 : (size_t)dimension->count;
        if (axis < parameter->rank && dimension->length >= 0) extents[axis] *= lengths[dimension->length];
        items *= (double)extents[axis];
    }
    if (items > MOST_ITEMS) REFUSE("%s is too large", parameter->name);
    return (size_t)items;
}

/* Where MATLAB keeps the item that C keeps at `index`. */
static size_t transposed(size_t index, const size_t *extents) {
    const size_t k = index % extents[2], j = index / extents[2] % extents[1], i = index / extents[2] / extents[1];
    return i + extents[0] * (j + extents[1] * k);
}

/* Checks an input's size and fills its extents. One whose first extent is 1 stands for all along it. */
static void measure(const Parameter *parameter, const mxArray *array, size_t *lengths, size_t *found) {
    const mwSize *size = mxGetDimensions(array);
    const int rank = (int)mxGetNumberOfDimensions(array), repeats = parameter->dimensions[0].length >= 0;
    size_t expected[MOST_DIMENSIONS];
    found[0] = (size_t)size[0], found[1] = (size_t)size[1], found[2] = rank > 2 ? (size_t)size[2] : 1;
    if (parameter->rank == 1 && found[0] <= 1 && rank == 2) found[0] *= found[1], found[1] = 1;
    if (parameter->rank == 3 && rank == 2) found[2] = found[1], found[1] = found[0], found[0] = 1;
    for (int axis = 0; axis < parameter->rank; axis++) {
        const int length = parameter->dimensions[axis].length;
        if (length >= 0 && lengths[length] == NO_LENGTH) lengths[length] = found[axis];
    }
    extents_of(parameter, lengths, expected);
    if (rank > MOST_DIMENSIONS || found[1] != expected[1] || found[2] != expected[2] ||
        (found[0] != expected[0] && !(parameter->rank > 0 && repeats && found[0] == 1))) {
        REFUSE("%s must be %.0f x %.0f%s", parameter->name, (double)expected[0], (double)expected[1],
               parameter->rank == 3 ? " x 3" : "");
    }
}

static void store(const Parameter *parameter, void *buffer, size_t index, double value) {
    const double lowest = parameter->storage == AS_SIZE || parameter->storage == AS_SEED ? 0 : INT32_MIN;
    const double highest = parameter->storage == AS_INT32 ? INT32_MAX : 9007199254740992.0;
    if (parameter->storage != AS_DOUBLE && !(value >= lowest && value <= highest && value == floor(value))) {
        REFUSE("%s holds %g, which is not a whole number in range", parameter->name, value);
    }
    switch (parameter->storage) {
        case AS_SIZE: ((size_t *)buffer)[index] = (size_t)value; break;
        case AS_INT32: ((int32_t *)buffer)[index] = (int32_t)value; break;
        case AS_INT64: ((int64_t *)buffer)[index] = (int64_t)value - (parameter->kind == KIND_INDEX); break;
        case AS_SEED: ((uint64_t *)buffer)[index] = (uint64_t)value; break;
        default: ((double *)buffer)[index] = value;
    }
}

/* MATLAB frees this when the call ends, also by an error. */
void *room_for(const Parameter *parameter, const size_t *lengths) {
    size_t extents[MOST_DIMENSIONS];
    const size_t item_bytes = parameter->kind == KIND_BYTE ? 1 : parameter->kind == KIND_COMPLEX ? 16 : 8;
    return mxCalloc(extents_of(parameter, lengths, extents) + 1, item_bytes);
}

/* Any numbers, as a full array of doubles. */
static const mxArray *as_doubles(const Parameter *parameter, const mxArray *array) {
    mxArray *converted = (mxArray *)array;
    if (!mxIsNumeric(array) && !mxIsLogical(array)) REFUSE("%s must be numeric", parameter->name);
    /* The classes have already turned each mask that has a meaning into indices. */
    const int lists_integers = parameter->rank > 0 && parameter->storage != AS_DOUBLE;
    if (mxIsLogical(array) && (parameter->kind == KIND_INDEX || lists_integers)) {
        REFUSE("%s must not be logical", parameter->name);
    }
    if (mxIsComplex(array) && parameter->kind != KIND_COMPLEX) REFUSE("%s must be real", parameter->name);
    if (mxIsSparse(array)) REFUSE("%s must not be sparse", parameter->name);
    if (!mxIsDouble(array)) mexCallMATLAB(1, &converted, 1, (mxArray **)&array, "double");
    return converted;
}

/* Octave's characters are UTF-8 already. */
static char *as_text(const Parameter *parameter, const mxArray *array) {
    if (!mxIsChar(array) || mxGetM(array) > 1) REFUSE("%s must be one line of text", parameter->name);
#ifdef HAVE_OCTAVE
    return mxArrayToString(array);
#else
    return mxArrayToUTF8String(array);
#endif
}

void *from_matlab(const Parameter *parameter, const mxArray *array, size_t *lengths) {
    if (parameter->kind == KIND_TEXT) return as_text(parameter, array);
    size_t found[MOST_DIMENSIONS], extents[MOST_DIMENSIONS];
    if (parameter->kind == KIND_BYTE) {
        if (!mxIsUint8(array) || mxIsComplex(array)) REFUSE("%s must be a vector of uint8", parameter->name);
        measure(parameter, array, lengths, found);
        return mxGetData(array);
    }
    array = as_doubles(parameter, array);
    measure(parameter, array, lengths, found);
    const size_t count = extents_of(parameter, lengths, extents), given = mxGetNumberOfElements(array);
    const int parts = parameter->kind == KIND_COMPLEX ? 2 : 1, given_parts = mxIsComplex(array) ? 2 : 1;
    void *buffer = room_for(parameter, lengths);
    for (size_t index = 0; index < count; index++) {
        for (int part = 0; part < given_parts; part++) {
            store(parameter, buffer, parts * index + part, *part_of(array, transposed(index % given, found), part));
        }
    }
    return buffer;
}

static double number(const Parameter *parameter, const void *buffer, size_t index) {
    switch (parameter->storage) {
        case AS_INT32: return ((const int32_t *)buffer)[index];
        case AS_INT64: return (double)((const int64_t *)buffer)[index] + (parameter->kind == KIND_INDEX);
        default: return ((const double *)buffer)[index];
    }
}

/* MATLAB would read the bytes in the system's own encoding, which on Windows need not be UTF-8. */
mxArray *text_to_matlab(const char *text) {
    const mwSize size[] = {1, (mwSize)strlen(text)};
    if (size[1] == 0) return mxCreateString("");
    mxArray *decoded, *inputs[] = {mxCreateNumericArray(2, size, mxUINT8_CLASS, mxREAL), mxCreateString("UTF-8")};
    memcpy(mxGetData(inputs[0]), text, strlen(text));
    mexCallMATLAB(1, &decoded, 2, inputs, "native2unicode");
    return decoded;
}

/* A list is a column, and a single point a row. */
mxArray *to_matlab(const Parameter *parameter, const void *buffer, const size_t *lengths) {
    if (parameter->kind == KIND_TEXT) return text_to_matlab(buffer);
    size_t extents[MOST_DIMENSIONS];
    const size_t count = extents_of(parameter, lengths, extents);
    const int is_row = parameter->rank == 1 && parameter->dimensions[0].length < 0;
    const int parts = parameter->kind == KIND_COMPLEX ? 2 : 1;
    const mwSize size[] = {(mwSize)extents[is_row], (mwSize)extents[!is_row], (mwSize)extents[2]};
    if (parameter->kind == KIND_BYTE) {
        mxArray *bytes = mxCreateNumericArray(2, size, mxUINT8_CLASS, mxREAL);
        memcpy(mxGetData(bytes), buffer, count);
        return bytes;
    }
    if (parameter->kind == KIND_FLAG) {
        mxArray *flags = mxCreateLogicalArray(2, size);
        for (size_t index = 0; index < count; index++) {
            mxGetLogicals(flags)[transposed(index, extents)] = number(parameter, buffer, index) != 0;
        }
        return flags;
    }
    mxArray *array = mxCreateNumericArray(extents[2] == 1 ? 2 : 3, size, mxDOUBLE_CLASS, parts == 2 ? mxCOMPLEX : mxREAL);
    for (size_t index = 0; index < count; index++) {
        for (int part = 0; part < parts; part++) {
            *part_of(array, transposed(index, extents), part) = number(parameter, buffer, parts * index + part);
        }
    }
    return array;
}
