#include "improve/packing/packed_segments.h"

#include "base/memory.h"
#include "core/cost/height_counts.h"
#include "improve/constants.h"
#include "improve/packing/bin_bound.h"
#include "improve/packing/repack.h"
#include "solve/cost_timing.h"

#include <math.h>
#include <stdlib.h>

/* Steps through the segments in which some job runs. */
typedef struct {
  const bt_search *search;
  const bt_timing *timing;
  int64_t next_event;
  bool open;
  bt_ranks ranks;
  bt_height_counts by_height;
  uint32_t *tally, *list;
  /* The segment in hand. */
  bt_class *classes;
  uint32_t class_count;
  int64_t length, items, whole_machines;
} walk;

static bool start_walk(walk *own, const bt_search *search, const bt_timing *timing) {
  *own = (walk){.search = search, .timing = timing};
  if (!bt_rank_heights(search->jobs, search->n, search->capacity, &own->ranks))
    return false;
  own->tally = BT_NEW(uint32_t, own->ranks.count);
  own->list = BT_NEW(uint32_t, own->ranks.count);
  own->classes = BT_NEW(bt_class, own->ranks.count);
  return own->tally && own->list && own->classes;
}

static void end_walk(walk *own) {
  bt_ranks_free(&own->ranks);
  free(own->tally);
  free(own->list);
  free(own->classes);
}

static void apply(walk *own, bt_event event) {
  if (event.kind == BT_OPEN || event.kind == BT_CLOSE) {
    own->open = event.kind == BT_OPEN;
    return;
  }
  const uint32_t rank = (uint32_t)own->ranks.of_job[event.job];
  if (event.kind == BT_ENTER)
    bt_height_counts_enter(&own->by_height, own->tally, own->list, rank);
  else
    bt_height_counts_leave(&own->by_height, own->tally, own->list, rank);
  const int sign = event.kind == BT_ENTER ? 1 : -1;
  own->items += sign;
  own->whole_machines += sign * bt_whole_machines_in(own->search, event.job);
}

static bool next_segment(walk *own, bt_allowance *allowance) {
  const bt_event *events = own->timing->events;
  const int64_t from = own->next_event;
  while (own->next_event < own->timing->count) {
    apply(own, events[own->next_event++]);
    if (own->next_event == own->timing->count || !own->open || own->items == 0)
      continue;
    own->length = events[own->next_event].time - events[own->next_event - 1].time;
    if (own->length == 0)
      continue;
    own->class_count =
        bt_height_counts_list(&own->by_height, own->tally, own->list, own->ranks.count);
    bt_height_counts_classes(own->tally, own->list, own->class_count, own->ranks.heights,
                             own->classes);
    bt_spend(allowance, 20 * (own->next_event - from) + 30 * (int64_t)own->class_count);
    return true;
  }
  return false;
}

bool bt_cost_of_segments(const bt_search *search, const bt_timing *timing, bt_allowance *allowance,
                         bt_schedule_cost *cost) {
  *cost = (bt_schedule_cost){0};
  walk own;
  const bool ok = start_walk(&own, search, timing);
  while (ok && next_segment(&own, allowance)) {
    const int64_t bins = bt_cache_pack(search->cache, own.classes, own.class_count).size.bins;
    cost->busy_time += own.length * bins;
    cost->peak = bt_max(cost->peak, bins + own.whole_machines);
    if (search->limit > 0)
      cost->excess_time += own.length * bt_max(0, bins + own.whole_machines - search->limit);
  }
  end_walk(&own);
  return ok;
}

typedef struct {
  double rate; /* The work that a slot of an unsettled segment is worth. */
  double unsettled_length;
  bool wants_more; /* A higher rate would give some segment more work. */
} round_state;

static bool repack_segment(const bt_search *search, const walk *own, round_state *round,
                           bt_allowance *allowance) {
  const int64_t bins = bt_cache_pack(search->cache, own->classes, own->class_count).size.bins;
  if (bins <= 1)
    return true;
  const bt_bin_bound bound = bt_bound_bins(own->classes, own->class_count, search->capacity, bins);
  bt_spend(allowance, bound.work);
  if (bound.bins >= bins)
    return true;
  const double items = (double)own->items;
  const double plenty = BT_PLENTY_OF_WORK * items * items * items;
  const double effort = fmin(plenty, round->rate * (double)own->length);
  round->unsettled_length += (double)own->length;
  round->wants_more |= effort < plenty;
  if (effort < BT_LEAST_WORK_PER_ITEM * items && effort < plenty)
    return true;
  bt_allowance part = bt_allowance_part(allowance, 1, effort);
  return bt_repack(search->cache, own->classes, own->class_count, search->capacity, bound.bins,
                   search->random, &part);
}

static bool repack_once(const bt_search *search, const bt_timing *timing, round_state *round,
                        bt_allowance *allowance) {
  walk own;
  bool ok = start_walk(&own, search, timing);
  while (ok && bt_allowance_is_left(allowance) && next_segment(&own, allowance))
    ok = repack_segment(search, &own, round, allowance);
  end_walk(&own);
  return ok;
}

bool bt_repack_segments(const bt_search *search, const bt_timing *timing, bt_allowance *allowance) {
  /* The first round only measures. Later ones share out a growing part of what is left. */
  round_state round = {0};
  bool ok = repack_once(search, timing, &round, allowance);
  while (ok && round.wants_more && bt_allowance_is_left(allowance)) {
    const double even_rate = bt_allowance_left(allowance) / round.unsettled_length;
    round = (round_state){.rate = fmax(2 * round.rate, even_rate / 2)};
    ok = repack_once(search, timing, &round, allowance);
  }
  return ok;
}
