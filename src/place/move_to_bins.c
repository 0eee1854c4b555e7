#include "base/memory.h"
#include "driver/sort.h"
#include "place/moves.h"

#include <stdlib.h>

/* How many machines are considered for each class of a bin. */
enum { MOST_CANDIDATES = 32 };

/* A job. Once sorted by key, jobs of one class that last ran on one machine form a group. */
typedef struct {
  int64_t key;
  int32_t job, last_machine, destination;
  uint32_t class_index;
  int32_t group_size, next_group; /* Set on a group's first item. */
} item;

typedef struct {
  int32_t first_group; /* Groups whose machine is taken drop out of this list. */
  int32_t next_item;   /* Every earlier item of the class has a destination. */
} class_cursor;

typedef struct {
  int32_t score;
  bool taken;
} candidate;

typedef struct {
  bt_placement *placement;
  const bt_classes *classes;
  const bt_bins *bins;
  item *unsorted, *items;
  int32_t item_count;
  class_cursor *cursors;
  candidate *candidates;
  int32_t *machine_of_bin;
} matching;

static int64_t key_of(const matching *match, uint32_t class_index, int32_t last_machine) {
  return class_index * ((int64_t)match->placement->machine_room + 1) + last_machine + 1;
}

static void add_item(matching *match, int32_t job) {
  const bt_job_place *const place = &match->placement->places[job];
  const uint32_t class_index = bt_class_of(match->classes, place->height);
  match->unsorted[match->item_count++] =
      (item){.key = key_of(match, class_index, place->last_machine),
             .job = job,
             .last_machine = place->last_machine,
             .destination = BT_NONE,
             .class_index = class_index};
}

static bool form_groups(matching *match) {
  const bt_placement *const placement = match->placement;
  for (int32_t k = bt_placement_next_on(placement, 0); k != BT_NONE;
       k = bt_placement_next_on(placement, k + 1))
    for (int32_t job = placement->machines[k].first_job; job != BT_NONE;
         job = placement->places[job].next)
      add_item(match, job);
  for (int64_t i = 0; i < placement->change_count; i++)
    if (bt_is_waiting(&placement->places[placement->changes[i]]))
      add_item(match, placement->changes[i]);
  int32_t *const order = bt_sorted_indexes(match->item_count, &match->unsorted->key, sizeof(item));
  if (!order)
    return false;
  for (uint32_t c = 0; c < match->classes->count; c++)
    match->cursors[c].first_group = BT_NONE;
  for (int32_t i = match->item_count - 1; i >= 0; i--) {
    item *const own = &match->items[i];
    *own = match->unsorted[order[i]];
    class_cursor *const cursor = &match->cursors[own->class_index];
    const bool joins = i + 1 < match->item_count && own[1].key == own->key;
    own->group_size = joins ? own[1].group_size + 1 : 1;
    own->next_group = joins ? own[1].next_group : cursor->first_group;
    *cursor = (class_cursor){i, i};
  }
  free(order);
  return true;
}

/* Adds `sign` times the jobs that each machine could keep, and gives the best machine so far. */
static int32_t score_machines(matching *match, bt_entry entry, int32_t sign, int32_t best) {
  int32_t *link = &match->cursors[entry.class_index].first_group;
  for (int seen = 0; *link != BT_NONE && seen < MOST_CANDIDATES;) {
    item *const group = &match->items[*link];
    if (group->last_machine == BT_NONE || match->candidates[group->last_machine].taken) {
      *link = group->next_group;
      continue;
    }
    candidate *const own = &match->candidates[group->last_machine];
    own->score += sign * (int32_t)bt_min(entry.copies, group->group_size);
    if (best == BT_NONE || own->score > match->candidates[best].score)
      best = group->last_machine;
    link = &group->next_group;
    seen++;
  }
  return best;
}

static int32_t choose_machine(matching *match, const bt_pattern *pattern) {
  int32_t best = BT_NONE;
  for (uint32_t e = pattern->begin; e < pattern->end; e++)
    best = score_machines(match, match->bins->entries[e], 1, best);
  for (uint32_t e = pattern->begin; e < pattern->end; e++)
    score_machines(match, match->bins->entries[e], -1, best);
  if (best != BT_NONE)
    match->candidates[best].taken = true;
  return best;
}

/* Keeps there as many jobs of the entry as last ran on the machine, and counts them. */
static uint32_t keep_in_place(matching *match, bt_entry entry, int32_t machine) {
  const int64_t key = key_of(match, entry.class_index, machine);
  int32_t at = 0;
  for (int32_t end = match->item_count; at < end;) {
    const int32_t middle = at + (end - at) / 2;
    if (match->items[middle].key < key)
      at = middle + 1;
    else
      end = middle;
  }
  uint32_t kept = 0;
  for (; kept < entry.copies && at < match->item_count && match->items[at].key == key; kept++)
    match->items[at++].destination = machine;
  return kept;
}

static void claim_machines(matching *match) {
  int32_t bin = 0;
  for (uint32_t p = 0; p < match->bins->size.patterns; p++) {
    const bt_pattern *const pattern = &match->bins->patterns[p];
    for (uint32_t copy = 0; copy < pattern->repeat; copy++) {
      const int32_t machine = match->machine_of_bin[bin++] = choose_machine(match, pattern);
      for (uint32_t e = pattern->begin; machine != BT_NONE && e < pattern->end; e++)
        keep_in_place(match, match->bins->entries[e], machine);
    }
  }
}

static void fill_entry(matching *match, bt_entry entry, int32_t machine, uint32_t kept) {
  int32_t *const next = &match->cursors[entry.class_index].next_item;
  for (; kept < entry.copies; ++*next)
    if (match->items[*next].destination == BT_NONE) {
      match->items[*next].destination = machine;
      kept++;
    }
}

static void fill_machines(matching *match) {
  int32_t bin = 0;
  int32_t unclaimed = 0;
  for (uint32_t p = 0; p < match->bins->size.patterns; p++) {
    const bt_pattern *const pattern = &match->bins->patterns[p];
    for (uint32_t copy = 0; copy < pattern->repeat; copy++) {
      const int32_t claimed = match->machine_of_bin[bin++];
      while (claimed == BT_NONE && match->candidates[unclaimed].taken)
        unclaimed++;
      const int32_t machine = claimed == BT_NONE ? unclaimed++ : claimed;
      for (uint32_t e = pattern->begin; e < pattern->end; e++) {
        const bt_entry entry = match->bins->entries[e];
        fill_entry(match, entry, machine,
                   claimed == BT_NONE ? 0 : keep_in_place(match, entry, machine));
      }
    }
  }
}

/* All leave before any arrives, so that no machine is ever over capacity. */
static void move_items(const matching *match) {
  const item *const end = match->items + match->item_count;
  for (const item *own = match->items; own < end; own++)
    if (match->placement->places[own->job].machine != own->destination)
      bt_placement_move(match->placement, own->job, BT_NONE);
  for (const item *own = match->items; own < end; own++)
    if (match->placement->places[own->job].machine == BT_NONE)
      bt_placement_move(match->placement, own->job, own->destination);
}

bool bt_move_to_bins(bt_placement *placement, const bt_classes *classes, const bt_bins *bins) {
  matching match = {.placement = placement,
                    .classes = classes,
                    .bins = bins,
                    .unsorted = BT_NEW(item, classes->items),
                    .items = BT_NEW(item, classes->items),
                    .cursors = BT_NEW(class_cursor, classes->count),
                    .candidates = BT_NEW(candidate, placement->machine_room),
                    .machine_of_bin = BT_NEW(int32_t, bins->size.bins)};
  const bool done = match.unsorted && match.items && match.cursors && match.candidates &&
                    match.machine_of_bin && form_groups(&match);
  if (done) {
    claim_machines(&match);
    fill_machines(&match);
    move_items(&match);
  }
  free(match.unsorted);
  free(match.items);
  free(match.cursors);
  free(match.candidates);
  free(match.machine_of_bin);
  return done;
}
