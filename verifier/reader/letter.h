/* The table of phrases is read in a unit of its own, where no pointer could reach it. */
#ifndef BT_READER_LETTER_H
#define BT_READER_LETTER_H

#include "grammar/text.acsl"

/* 0 past the phrase's end. */
/*@ requires inside: 0 <= phrase < BT_PHRASES && 0 <= i < BT_PHRASE_SIZE;
    assigns \nothing;
    ensures \result == letter(phrase, i);
*/
uint8_t bt_letter(int64_t phrase, int i);

#endif
