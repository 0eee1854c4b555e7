#include "standalone/load.h"

#include "standalone/reader/certificate_lines.h"

#include <stdlib.h>

_Static_assert(BT_PHRASE_FIRST_RULE + BT_RULES == BT_PHRASES, "each rule has a phrase");

static const char *expected_after(int64_t kind) {
  switch (kind) {
  case BT_NO_LINE:
    return "\"busytime-certificate 1\", the only version that this program reads";
  case BT_PHRASE_VERSION:
    return "\"jobs COUNT\"";
  case BT_PHRASE_JOBS:
    return "\"bound NUMBER\"";
  case BT_PHRASE_BOUND:
    return "\"form named-slots\" or \"form stretches\"";
  case BT_PHRASE_NAMED_SLOTS:
    return "\"weights RULE\"";
  case BT_PHRASE_WEIGHTS:
  case BT_PHRASE_INTERVAL:
    return "\"interval START END JOB\" or \"end\"";
  case BT_PHRASE_STRETCHES:
    return "\"stretch START END\" or \"end\"";
  case BT_PHRASE_STRETCH:
    return "\"rigid SHARE RULE\", \"term SHARE RULE\", \"stretch START END\" or \"end\"";
  case BT_PHRASE_END:
    return "nothing after the line \"end\"";
  default:
    return "\"term SHARE RULE\", \"stretch START END\" or \"end\"";
  }
}

/* The reader puts each term after a stretch. */
static void store(bt_certificate *into, const bt_certificate_line *line) {
  const bt_term term = {line->rule, line->parameter, line->first};
  switch (line->kind) {
  case BT_PHRASE_JOBS:
    into->job_count = line->first;
    break;
  case BT_PHRASE_BOUND:
    into->claimed_bound = line->first;
    break;
  case BT_PHRASE_WEIGHTS:
    into->form = BT_FORM_NAMED_SLOTS;
    into->rule = line->rule;
    into->parameter = line->parameter;
    break;
  case BT_PHRASE_INTERVAL:
    into->intervals[into->interval_count++] =
        (bt_named_interval){line->first, line->second, line->job};
    break;
  case BT_PHRASE_STRETCHES:
    into->form = BT_FORM_STRETCHES;
    break;
  case BT_PHRASE_STRETCH:
    into->stretches[into->stretch_count++] = (bt_stretch){.start = line->first,
                                                          .end = line->second,
                                                          .first_term = into->term_count,
                                                          .end_term = into->term_count};
    break;
  case BT_PHRASE_RIGID:
    into->stretches[into->stretch_count - 1].rigid = term;
    break;
  case BT_PHRASE_TERM:
    into->terms[into->term_count++] = term;
    into->stretches[into->stretch_count - 1].end_term = into->term_count;
    break;
  default:
    break;
  }
}

bt_certificate bt_load_plain_certificate(const char *path) {
  const bt_file file = bt_load_file(path);
  /* No array outgrows the number of lines. */
  const int64_t room = bt_count_line_ends(file.bytes, 0, file.size);
  bt_certificate certificate = {.intervals = bt_zeroed(room, sizeof(bt_named_interval)),
                                .stretches = bt_zeroed(room, sizeof(bt_stretch)),
                                .terms = bt_zeroed(room, sizeof(bt_term))};
  int64_t previous = BT_NO_LINE;
  for (int64_t at = 0; at < file.size || previous != BT_PHRASE_END;) {
    bt_certificate_line line;
    const int64_t next = bt_scan_certificate_line(file.bytes, file.size, at, previous, &line);
    if (next == BT_NOWHERE && previous != BT_PHRASE_END &&
        bt_count_line_ends(file.bytes, at, file.size) == 0)
      bt_refuse_line(&file, at,
                     "the certificate is cut short: it must close with a whole line \"end\"");
    if (next == BT_NOWHERE)
      bt_refuse_line(&file, at, "expected %s", expected_after(previous));
    store(&certificate, &line);
    previous = line.kind;
    at = next;
  }
  free(file.bytes);
  return certificate;
}
