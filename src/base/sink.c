#include "base/sink.h"

#include "base/memory.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
#define ZLIB_CONST
#include <zlib.h>

enum { BUFFER_SIZE = 1 << 16, GZIP_WINDOW_BITS = MAX_WBITS + 16, GZIP_MEMORY_LEVEL = 8 };

struct bt_sink {
  int descriptor;
  int error;
  bool gzip;
  bool member_is_open;
  z_stream deflater;
  char buffer[BUFFER_SIZE];
  unsigned char deflated[BUFFER_SIZE];
};

static int write_all(int descriptor, const char *bytes, size_t size) {
  while (size > 0) {
    const ssize_t written = write(descriptor, bytes, size);
    if (written >= 0) {
      bytes += written;
      size -= (size_t)written;
    } else if (errno == EAGAIN) {
      poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

/* The signal of a failed write goes to the thread that wrote. It is held back and taken, unless
   the host had one waiting already. */
typedef struct {
  sigset_t before, waiting;
} held_signals;

static held_signals hold_signals(void) {
  held_signals held;
  sigset_t both;
  sigemptyset(&both);
  sigaddset(&both, SIGPIPE);
  sigaddset(&both, SIGXFSZ);
  pthread_sigmask(SIG_BLOCK, &both, &held.before);
  sigpending(&held.waiting);
  return held;
}

static int release_signals(const held_signals *held, int error) {
  const int raised = error == EPIPE ? SIGPIPE : SIGXFSZ;
  if ((error == EPIPE || error == EFBIG) && !sigismember(&held->waiting, raised)) {
    sigset_t one;
    sigemptyset(&one);
    sigaddset(&one, raised);
    while (sigtimedwait(&one, NULL, &(struct timespec){0}) < 0 && errno == EINTR)
      continue;
  }
  pthread_sigmask(SIG_SETMASK, &held->before, NULL);
  return error;
}

static int write_without_signals(int descriptor, const void *bytes, size_t size) {
  const held_signals held = hold_signals();
  return release_signals(&held, write_all(descriptor, bytes, size));
}

void bt_sink_follow(FILE *earlier) {
  const held_signals held = hold_signals();
  release_signals(&held, fflush(earlier) == 0 ? 0 : errno);
}

static void write_deflated(bt_sink *sink, const char *bytes, size_t size, int flush) {
  z_stream *const deflater = &sink->deflater;
  deflater->next_in = (const Bytef *)bytes;
  deflater->avail_in = (uInt)size;
  do {
    deflater->next_out = sink->deflated;
    deflater->avail_out = BUFFER_SIZE;
    deflate(deflater, flush);
    sink->error =
        write_without_signals(sink->descriptor, sink->deflated, BUFFER_SIZE - deflater->avail_out);
  } while (!sink->error && deflater->avail_out == 0);
  sink->member_is_open = flush != Z_FINISH;
}

static ssize_t write_to_sink(void *cookie, const char *bytes, size_t size) {
  bt_sink *const sink = cookie;
  for (size_t at = 0; at < size && !sink->error; at += BUFFER_SIZE) {
    const size_t part = size - at < BUFFER_SIZE ? size - at : BUFFER_SIZE;
    if (sink->gzip)
      write_deflated(sink, bytes + at, part, Z_NO_FLUSH);
    else
      sink->error = write_without_signals(sink->descriptor, bytes + at, part);
  }
  return sink->error ? 0 : (ssize_t)size;
}

static int close_sink(void *cookie) {
  bt_sink *const sink = cookie;
  const int descriptor = sink->descriptor;
  if (sink->gzip)
    deflateEnd(&sink->deflater);
  free(sink);
  /* Linux closes the descriptor even when interrupted. */
  return close(descriptor) == 0 || errno == EINTR ? 0 : EOF;
}

FILE *bt_sink_open(int descriptor, bool gzip, bt_sink **sink) {
  bt_sink *const own = BT_NEW(bt_sink, 1);
  FILE *stream = NULL;
  if (own) {
    own->descriptor = descriptor;
    own->member_is_open = own->gzip =
        gzip && deflateInit2(&own->deflater, Z_DEFAULT_COMPRESSION, Z_DEFLATED, GZIP_WINDOW_BITS,
                             GZIP_MEMORY_LEVEL, Z_DEFAULT_STRATEGY) == Z_OK;
    if (own->gzip == gzip)
      stream = fopencookie(own, "w",
                           (cookie_io_functions_t){.write = write_to_sink, .close = close_sink});
  }
  if (stream)
    setvbuf(stream, own->buffer, _IOFBF, BUFFER_SIZE);
  else if (own)
    close_sink(own);
  else
    close(descriptor);
  *sink = stream ? own : NULL;
  if (!stream)
    errno = ENOMEM;
  return stream;
}

void bt_sink_flush(bt_sink *sink, bool to_disk) {
  if (sink->member_is_open && !sink->error) {
    write_deflated(sink, NULL, 0, Z_FINISH);
    deflateReset(&sink->deflater);
  }
  while (to_disk && !sink->error && fsync(sink->descriptor) != 0)
    sink->error = errno == EINTR ? 0 : errno;
}

int bt_sink_error(const bt_sink *sink) {
  return sink->error;
}
