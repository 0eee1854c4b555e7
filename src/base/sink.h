/* A stream onto a descriptor that is safe inside someone else's program: a closed pipe or a limit
   on file size is an error and not a signal, and an interrupted write goes on. */
#ifndef BT_BASE_SINK_H
#define BT_BASE_SINK_H

#include <stdbool.h>
#include <stdio.h>

typedef struct bt_sink bt_sink;

/* The descriptor is the stream's from now on, even on failure, which gives NULL and sets errno.
   fclose closes the descriptor and frees the sink. */
FILE *bt_sink_open(int descriptor, bool gzip, bt_sink **sink);

/* Flushes a stream of the host's, as safely, so that what we write comes after what it wrote. */
void bt_sink_follow(FILE *earlier);

/* After fflush: ends the gzip member, and with `to_disk` waits for the disk. */
void bt_sink_flush(bt_sink *sink, bool to_disk);

/* The errno of the first failure, or 0. */
int bt_sink_error(const bt_sink *sink);

#endif
