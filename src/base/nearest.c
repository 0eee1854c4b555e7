#include "base/nearest.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

enum { LONGEST_NAME = 40, LETTERS_PER_SLIP = 5, SHORTEST_PREFIX = 3 };

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

static bool same_letter(char a, char b) {
  return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* A slip adds, drops or changes a letter, or swaps two neighbours. */
static size_t count_slips(const char *a, size_t a_length, const char *b, size_t b_length) {
  size_t slips[LONGEST_NAME + 1][LONGEST_NAME + 1];
  for (size_t i = 0; i <= a_length; i++)
    for (size_t k = 0; k <= b_length; k++) {
      size_t best = i + k;
      if (i > 0 && k > 0)
        best = least(least(slips[i - 1][k], slips[i][k - 1]) + 1,
                     slips[i - 1][k - 1] + !same_letter(a[i - 1], b[k - 1]));
      if (i > 1 && k > 1 && same_letter(a[i - 1], b[k - 2]) && same_letter(a[i - 2], b[k - 1]))
        best = least(best, slips[i - 2][k - 2] + 1);
      slips[i][k] = best;
    }
  return slips[a_length][b_length];
}

void bt_offer_name(bt_nearest *nearest, const char *name) {
  const size_t length = strlen(name);
  if (length > LONGEST_NAME || nearest->length > LONGEST_NAME)
    return;
  const size_t slips = count_slips(nearest->typed, nearest->length, name, length);
  const size_t shorter = least(length, nearest->length);
  const bool is_prefix = shorter >= SHORTEST_PREFIX && strncmp(name, nearest->typed, shorter) == 0;
  const bool is_near = is_prefix || slips <= 1 + (length - 1) / LETTERS_PER_SLIP;
  if (is_near && (!nearest->name || slips < nearest->slips)) {
    nearest->name = name;
    nearest->slips = slips;
  }
}
