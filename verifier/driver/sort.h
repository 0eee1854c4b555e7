/* A stable radix sort that orders indexes, leaving the data in place. The solver uses it too, and
   the checkers confirm every order that they are given. */
#ifndef BT_VERIFIER_DRIVER_SORT_H
#define BT_VERIFIER_DRIVER_SORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Sorts the indexes in `order` by key, ascending. The key of index i lies i * stride bytes after
   `keys`, so a field of an array of structs serves: &jobs->deadline, sizeof *jobs.
   False means out of memory. Sorted input costs one pass. */
bool bt_sort_indexes(int32_t *order, int64_t count, const int64_t *keys, size_t stride);

/* The indexes 0 to count - 1 in that order, in a new array; NULL means out of memory. */
int32_t *bt_sorted_indexes(int64_t count, const int64_t *keys, size_t stride);

#endif
