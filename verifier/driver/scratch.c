#include "driver/scratch.h"

#include "driver/zeroed.h"

bool bt_add_scratch(bt_evidence *e) {
  e->loads = bt_try_zeroed(e->certificate.stretch_count, sizeof *e->loads);
  e->before = bt_try_zeroed(e->certificate.interval_count, sizeof *e->before);
  e->own = bt_try_zeroed(e->n, sizeof *e->own);
  return e->loads && e->before && e->own;
}
