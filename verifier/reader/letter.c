#include "reader/letter.h"

uint8_t bt_letter(int64_t phrase, int i) {
  return bt_phrases[phrase][i];
}
