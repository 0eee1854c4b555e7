#include "solve/cost_timing.h"

#include "base/memory.h"
#include "driver/sort.h"

#include <stdlib.h>

static bool rank_by_table(const bt_job *jobs, int64_t n, int64_t capacity, bt_ranks *ranks) {
  int32_t *rank_of_height = BT_NEW(int32_t, capacity + 1);
  if (!rank_of_height)
    return false;
  for (int64_t j = 0; j < n; j++) {
    ranks->of_job[j] = (int32_t)jobs[j].height;
    rank_of_height[jobs[j].height] = 1;
  }
  for (int64_t height = capacity; height >= 0; height--) {
    if (rank_of_height[height]) {
      rank_of_height[height] = (int32_t)ranks->count;
      ranks->heights[ranks->count++] = height;
    }
  }
  for (int64_t j = 0; j < n; j++)
    ranks->of_job[j] = rank_of_height[ranks->of_job[j]];
  free(rank_of_height);
  return true;
}

static bool rank_by_sorting(const bt_job *jobs, int64_t n, bt_ranks *ranks) {
  int32_t *order = bt_sorted_indexes(n, &jobs->height, sizeof *jobs);
  if (!order)
    return false;
  for (int64_t i = n - 1; i >= 0; i--) {
    const int64_t height = jobs[order[i]].height;
    if (ranks->count == 0 || ranks->heights[ranks->count - 1] != height)
      ranks->heights[ranks->count++] = height;
    ranks->of_job[order[i]] = (int32_t)ranks->count - 1;
  }
  free(order);
  return true;
}

bool bt_rank_heights(const bt_job *jobs, int64_t n, int64_t capacity, bt_ranks *ranks) {
  *ranks =
      (bt_ranks){.heights = BT_NEW(int64_t, bt_min(n, capacity + 1)), .of_job = BT_NEW(int32_t, n)};
  if (!ranks->heights || !ranks->of_job)
    return false;
  if (n == 0)
    return true;
  return capacity <= n ? rank_by_table(jobs, n, capacity, ranks) : rank_by_sorting(jobs, n, ranks);
}

void bt_ranks_free(bt_ranks *ranks) {
  free(ranks->heights);
  free(ranks->of_job);
  *ranks = (bt_ranks){0};
}

bool bt_prepare_cost_input(const bt_job *jobs, int64_t n, int64_t capacity, bt_cost_input *input) {
  const bool ranked = bt_rank_heights(jobs, n, capacity, &input->ranks);
  const uint32_t ranks = input->ranks.count;
  bt_cost_memory *const memory = &input->memory;
  *memory = (bt_cost_memory){
      .by_height = BT_NEW(bt_height_counts, 1),
      .tally = BT_NEW(uint32_t, ranks),
      .list = BT_NEW(uint32_t, ranks),
      .classes = BT_NEW(bt_class, ranks),
      .unpacked = BT_NEW(bt_unpacked, ranks),
      .patterns = BT_NEW(bt_pattern, n),
      .entries = BT_NEW(bt_entry, n),
      .marks = BT_NEW(uint64_t, n),
      .last = BT_NEW(bt_last_packing, 1),
  };
  return ranked && memory->tally && memory->list && memory->classes && memory->unpacked &&
         memory->patterns && memory->entries && memory->marks && memory->by_height && memory->last;
}

void bt_cost_input_free(bt_cost_input *input) {
  const bt_cost_memory *const memory = &input->memory;
  free(memory->tally);
  free(memory->list);
  free(memory->classes);
  free(memory->unpacked);
  free(memory->patterns);
  free(memory->entries);
  free(memory->marks);
  free(memory->last);
  free(memory->by_height);
  bt_ranks_free(&input->ranks);
  *input = (bt_cost_input){0};
}

bt_status bt_cost_of_timing(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                            int64_t count, bt_cost *cost, bt_error *error) {
  bt_cost_input input;
  const bool ready = bt_prepare_cost_input(jobs, n, capacity, &input);
  *cost = ready ? bt_cost_of_events(jobs, n, capacity, events, count, input.ranks.heights,
                                    input.ranks.count, input.ranks.of_job, &input.memory)
                : (bt_cost){0};
  bt_cost_input_free(&input);
  if (!ready)
    return bt_fail_memory(error);
  if (!cost->valid)
    return bt_fail(error, BT_REJECTED,
                   "the timing does not give each job its processing inside its window");
  return BT_OK;
}
