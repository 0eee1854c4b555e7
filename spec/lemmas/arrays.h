/* Shorthand for contracts about arrays. These are not predicates, since WP hides one that mentions
   initialization from most goals. */
#ifndef BT_LEMMAS_ARRAYS_H
#define BT_LEMMAS_ARRAYS_H

/* clang-format off */
#define BT_READABLE(array, count)                                                                  \
  (\valid_read((array) + (0 .. (count) - 1)) && \initialized((array) + (0 .. (count) - 1)))

#define BT_WRITABLE(array, count)                                                                  \
  (\valid((array) + (0 .. (count) - 1)) && \initialized((array) + (0 .. (count) - 1)))
/* clang-format on */

#endif
