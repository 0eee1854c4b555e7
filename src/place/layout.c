#include "place/layout.h"

#include "base/memory.h"
#include "driver/sort.h"
#include "place/moves.h"

#include <stdlib.h>

enum { EVENTS_BETWEEN_REPORTS = 1 << 12 };

struct bt_layout {
  bt_layout_options options;
  bt_placement placement;
  bt_classes classes; /* Of the jobs that have a machine. */
  int32_t *newcomers;
  int64_t newcomer_room;
  int64_t now;
  bool open, was_open;
  bool unpacked; /* Jobs have come or gone since the last packing. */
  bt_layout_totals totals;
};

bt_layout *bt_layout_new(int64_t capacity, const bt_layout_options *options) {
  bt_layout *const layout = BT_NEW(bt_layout, 1);
  if (layout)
    *layout = (bt_layout){
        .options = *options, .placement = {.capacity = capacity}, .now = -BT_TIME_LIMIT};
  return layout;
}

void bt_layout_free(bt_layout *layout) {
  if (!layout)
    return;
  bt_placement_free(&layout->placement);
  bt_classes_free(&layout->classes);
  free(layout->newcomers);
  free(layout);
}

/* Lists the jobs that wait for a machine, tallest first. Gives -1 when memory runs out. */
static int64_t list_newcomers(bt_layout *layout) {
  const bt_placement *const placement = &layout->placement;
  if (!BT_RESERVE(layout->newcomers, layout->newcomer_room, placement->change_count))
    return -1;
  int32_t *const newcomers = layout->newcomers;
  int64_t count = 0;
  for (int64_t i = placement->change_count - 1; i >= 0; i--)
    if (bt_seat_is_waiting(&placement->seats[placement->changes[i]]))
      newcomers[count++] = placement->changes[i];
  if (!bt_sort_indexes(newcomers, count, &placement->seats->height, sizeof(bt_seat)))
    return -1;
  for (int64_t i = 0; i < count / 2; i++) {
    const int32_t job = newcomers[i];
    newcomers[i] = newcomers[count - 1 - i];
    newcomers[count - 1 - i] = job;
  }
  return count;
}

static bool seat_everyone(bt_layout *layout) {
  bt_placement *const placement = &layout->placement;
  bt_classes *const classes = &layout->classes;
  const bt_layout_options *const options = &layout->options;
  const int64_t count = list_newcomers(layout);
  layout->unpacked = false;
  if (count < 0 || !bt_classes_merge(classes, placement->seats, layout->newcomers, count))
    return false;
  if (classes->items == 0)
    return true;
  bt_bins bins;
  if (options->pack ? !options->pack(options->pack_context, classes->classes, classes->count,
                                     (uint64_t)placement->capacity, &bins)
                    : !bt_classes_pack(classes, placement->capacity, &bins))
    return false;
  const int32_t target = (int32_t)bins.size.bins;
  return bt_placement_reserve_machines(placement, bt_max(target, placement->machines_on + count)) &&
         (bt_move_locally(placement, layout->newcomers, count, target, options->allow_fewer) ||
          bt_move_to_bins(placement, classes, &bins));
}

static bt_status stop_run(bt_layout *layout, int32_t job, bt_error *error) {
  bt_seat *const seat = &layout->placement.seats[job];
  if (!seat->running || (layout->open && seat->machine == seat->last_machine))
    return BT_OK;
  seat->running = false;
  seat->run_end = layout->now;
  layout->totals.rows++;
  const bt_row row = {job, seat->last_machine, seat->run_start, seat->run_end};
  return layout->options.on_row ? layout->options.on_row(layout->options.context, row, error)
                                : BT_OK;
}

static bt_status start_run(bt_layout *layout, int32_t job, bt_error *error) {
  bt_seat *const seat = &layout->placement.seats[job];
  if (seat->running || seat->machine == BT_NONE)
    return BT_OK;
  if (seat->last_machine != BT_NONE) {
    layout->totals.migrations += seat->last_machine != seat->machine;
    layout->totals.preemptions += seat->run_end < layout->now;
  }
  seat->running = true;
  seat->last_machine = seat->machine;
  seat->run_start = layout->now;
  const bt_row run = {job, seat->machine, layout->now, layout->now};
  return layout->options.on_start ? layout->options.on_start(layout->options.context, run, error)
                                  : BT_OK;
}

/* Turns the changes since the last segment into stops and starts. While time is closed, jobs keep
   their machines, and changes pile up until it opens. */
static bt_status settle(bt_layout *layout, bt_error *error) {
  bt_placement *const placement = &layout->placement;
  if (layout->open && layout->unpacked && !seat_everyone(layout))
    return bt_fail_memory(error);
  if (layout->open != layout->was_open)
    for (int32_t k = bt_placement_next_on(placement, 0); k != BT_NONE;
         k = bt_placement_next_on(placement, k + 1))
      for (int32_t job = placement->machines[k].first_job; job != BT_NONE;
           job = placement->seats[job].next)
        bt_placement_mark_changed(placement, job);
  bt_status status = BT_OK;
  for (int64_t i = 0; status == BT_OK && layout->was_open && i < placement->change_count; i++)
    status = stop_run(layout, placement->changes[i], error);
  layout->was_open = layout->open;
  if (!layout->open)
    return status;
  for (int64_t i = 0; status == BT_OK && i < placement->change_count; i++) {
    placement->seats[placement->changes[i]].changed = false;
    status = start_run(layout, placement->changes[i], error);
  }
  placement->change_count = 0;
  return status;
}

bt_status bt_layout_advance(bt_layout *layout, int64_t time, bt_error *error) {
  if (time <= layout->now)
    return BT_OK;
  const bt_status status = settle(layout, error);
  if (status == BT_OK && layout->open && layout->placement.machines_on) {
    layout->totals.busy_time += layout->placement.machines_on * (time - layout->now);
    layout->totals.peak_machines =
        bt_max(layout->totals.peak_machines, layout->placement.machines_on);
  }
  layout->now = time;
  return status;
}

bt_status bt_layout_apply(bt_layout *layout, bt_event event, int64_t height, bt_error *error) {
  bt_placement *const placement = &layout->placement;
  const bt_status status = bt_layout_advance(layout, event.time, error);
  if (status != BT_OK)
    return status;
  if (event.kind == BT_OPEN || event.kind == BT_CLOSE) {
    layout->open = event.kind == BT_OPEN;
    return BT_OK;
  }
  if (!bt_placement_reserve_jobs(placement, event.job + 1))
    return bt_fail_memory(error);
  bt_seat *const seat = &placement->seats[event.job];
  seat->present = event.kind == BT_ENTER;
  if (seat->present)
    seat->height = height;
  else if (seat->machine != BT_NONE)
    bt_classes_remove(&layout->classes, seat->height);
  bt_placement_move(placement, event.job, BT_NONE);
  layout->unpacked = true;
  return BT_OK;
}

bt_status bt_layout_retire(bt_layout *layout, int32_t job, bt_error *error) {
  bt_placement *const placement = &layout->placement;
  bt_status status = bt_layout_apply(layout, (bt_event){layout->now, job, BT_LEAVE}, 0, error);
  if (status == BT_OK)
    status = stop_run(layout, job, error);
  /* The number's next owner must not inherit its place in the list of changes. */
  placement->change_count--;
  placement->seats[job] = (bt_seat){.machine = BT_NONE, .last_machine = BT_NONE};
  return status;
}

void bt_layout_scale(bt_layout *layout, int64_t factor) {
  bt_placement_scale(&layout->placement, factor);
  for (uint32_t c = 0; c < layout->classes.count; c++)
    layout->classes.classes[c].height *= (uint64_t)factor;
}

bt_layout_totals bt_layout_totals_of(const bt_layout *layout) {
  return layout->totals;
}

bt_status bt_lay_out(const bt_job *jobs, int64_t capacity, const bt_timing *timing,
                     const bt_layout_options *options, const bt_monitor *monitor,
                     bt_layout_totals *totals, bt_error *error) {
  bt_layout *const layout = bt_layout_new(capacity, options);
  if (!layout)
    return bt_fail_memory(error);
  bt_status status = BT_OK;
  for (int64_t k = 0; status == BT_OK && k < timing->count; k++) {
    const bt_event event = timing->events[k];
    if (k % EVENTS_BETWEEN_REPORTS == 0)
      bt_progress(monitor, "placing jobs on machines", k, timing->count);
    status =
        bt_layout_apply(layout, event, event.kind == BT_ENTER ? jobs[event.job].height : 0, error);
  }
  if (status == BT_OK)
    status = bt_layout_advance(layout, BT_TIME_LIMIT, error);
  if (totals)
    *totals = layout->totals;
  bt_layout_free(layout);
  return status;
}

static bt_status collect_row(void *rows, bt_row row, bt_error *error) {
  return bt_rows_add(rows, row) ? BT_OK : bt_fail_memory(error);
}

bt_status bt_lay_out_rows(const bt_job *jobs, int64_t capacity, const bt_timing *timing,
                          const bt_layout_options *options, const bt_monitor *monitor,
                          bt_rows *rows, bt_layout_totals *totals, bt_error *error) {
  bt_layout_options collecting = options ? *options : (bt_layout_options){0};
  collecting.on_start = NULL;
  collecting.on_row = collect_row;
  collecting.context = rows;
  return bt_lay_out(jobs, capacity, timing, &collecting, monitor, totals, error);
}
