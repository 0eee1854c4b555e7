/* A line of SWF as the archive writes it, or as a spreadsheet saves it: with commas or semicolons
   between fields, quotes, and empty cells at the end. */
#ifndef BT_IO_FORMATS_SWF_LINE_H
#define BT_IO_FORMATS_SWF_LINE_H

#include "io/text/substring.h"

enum { BT_SWF_FIELDS = 18 };

/* The line is trimmed, and not empty. */
bool bt_is_swf_comment(bt_substring line);

/* Of "; Label: value and more". False if the comment has no such form. */
bool bt_read_swf_comment(bt_substring line, bt_substring *label, bt_substring *value);

/* Gives how many of the first `most` fields there are. `delimiter` gets a space for blanks. */
int bt_split_swf_row(bt_substring line, int most, bt_substring *fields, char *delimiter);

#endif
