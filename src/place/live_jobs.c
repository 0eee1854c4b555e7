#include "place/live_jobs.h"

#include "base/instance.h"
#include "base/memory.h"

#include <stdlib.h>

bt_live_jobs bt_no_live_jobs(int64_t capacity) {
  return (bt_live_jobs){.capacity = capacity,
                        .closed_until = BT_TIME_LIMIT,
                        .any.deadline = -BT_TIME_LIMIT,
                        .huge.deadline = -BT_TIME_LIMIT};
}

void bt_live_jobs_free(bt_live_jobs *live) {
  free(live->jobs);
  free(live->free_tickets);
  bt_priority_queue_free(&live->by_change);
  bt_priority_queue_free(&live->by_deadline);
}

int32_t bt_add_live_job(bt_live_jobs *live, bt_job job, int64_t now) {
  const int64_t needed = live->count + 1;
  if (!BT_RESERVE(live->jobs, live->job_room, needed) ||
      !BT_RESERVE(live->free_tickets, live->ticket_room, needed) ||
      !bt_priority_queue_reserve(&live->by_change, needed) ||
      !bt_priority_queue_reserve(&live->by_deadline, needed))
    return -1;
  const int32_t ticket =
      live->free_count ? live->free_tickets[--live->free_count] : (int32_t)live->count;
  live->count++;
  live->jobs[ticket] = (bt_live_job){.job = job, .sequence = live->submitted++};
  bt_priority_queue_add(&live->by_change, (bt_queue_entry){job.arrival, 0, ticket});
  /* A huge job can bring a batch forward by its processing, and no further. */
  const int64_t due = bt_height_is_huge(job.height, live->capacity)
                          ? bt_min(live->closed_until, job.deadline)
                          : job.deadline;
  live->closed_until =
      bt_min(live->closed_until, job.processing > due - now ? now : due - job.processing);
  return ticket;
}

static int32_t take(bt_live_jobs *live, int32_t ticket, int64_t now) {
  bt_live_job *const own = &live->jobs[ticket];
  bt_priority_queue_remove(&live->by_change, ticket);
  bt_priority_queue_remove(&live->by_deadline, ticket);
  own->job.arrival = bt_max(own->job.arrival, now);
  own->job.processing = own->runs_on ? own->finish - now : own->job.processing;
  own->runs_on = false;
  return ticket;
}

int64_t bt_take_live_jobs(bt_live_jobs *live, int64_t now, int64_t until, bool was_open,
                          int32_t *tickets) {
  const bt_priority_queue *const changes = &live->by_change, *const deadlines = &live->by_deadline;
  int64_t count = 0;
  if (!was_open || live->any.deadline < until) {
    while (changes->count > 0)
      tickets[count++] = take(live, changes->entries[changes->count - 1].item, now);
    return count;
  }
  /* EDF gets no further than a job that cannot be done in time. */
  for (bool goes_on = true; goes_on && deadlines->count > 0; count++) {
    tickets[count] = take(live, deadlines->entries->item, now);
    goes_on = live->jobs[tickets[count]].job.processing < until - now;
  }
  while (changes->count > 0 && changes->entries->key <= until)
    tickets[count++] = take(live, changes->entries->item, now);
  if (changes->places[live->any.ticket])
    tickets[count++] = take(live, live->any.ticket, now);
  if (live->huge.deadline > now && changes->places[live->huge.ticket])
    tickets[count++] = take(live, live->huge.ticket, now);
  return count;
}

void bt_return_live_job(bt_live_jobs *live, int32_t ticket, bt_job rest, int64_t now, bool ran) {
  if (rest.processing == 0) {
    live->free_tickets[live->free_count++] = ticket;
    live->count--;
    return;
  }
  bt_live_job *const own = &live->jobs[ticket];
  const bool has_arrived = rest.arrival < now,
             is_huge = bt_height_is_huge(rest.height, live->capacity);
  const int64_t starting_deadline = rest.deadline - rest.processing;
  own->job = rest;
  own->runs_on = ran && (!is_huge || starting_deadline == now);
  own->finish = own->runs_on ? now + rest.processing : 0;
  /* A huge job that ran only by EDF's choice may stop at any time. */
  const int64_t change = !has_arrived   ? rest.arrival
                         : own->runs_on ? own->finish
                         : ran          ? now
                                        : starting_deadline;
  bt_priority_queue_add(&live->by_change, (bt_queue_entry){change, 0, ticket});
  if (has_arrived && is_huge)
    bt_priority_queue_add(&live->by_deadline,
                          (bt_queue_entry){rest.deadline, own->sequence, ticket});
  if (starting_deadline == now && rest.deadline > live->any.deadline)
    live->any = (bt_last_forced){rest.deadline, ticket};
  if (starting_deadline == now && is_huge && rest.deadline > live->huge.deadline)
    live->huge = (bt_last_forced){rest.deadline, ticket};
}
