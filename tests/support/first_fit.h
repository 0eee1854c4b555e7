/* The FFD of src/paper, on plain arrays. */
#ifndef BT_TESTS_FIRST_FIT_H
#define BT_TESTS_FIRST_FIT_H

#include <stdint.h>

/* Sorts the heights, tallest first, writes each one's bin, and returns the number of bins. */
int64_t bt_literal_ffd(int64_t *heights, int64_t count, int64_t capacity, int64_t *bin_of);

#endif
