/* The jobs, with the two orders in which the algorithms read them. The caller does the sorting. */
#ifndef BT_CORE_GREEDY_ORDERS_H
#define BT_CORE_GREEDY_ORDERS_H

#include "model.h"

#include <stdbool.h>

#define BT_NOT_HUGE (-1)

/* There are n jobs, of which m count as huge. */
typedef struct {
  const bt_job *jobs;
  const int32_t *by_arrival;  /* All n jobs. */
  const int32_t *position;    /* Each job's place in by_arrival. */
  const int32_t *by_deadline; /* The m huge jobs. */
  const int32_t *rank;        /* Each job's place in by_deadline, or BT_NOT_HUGE. */
} bt_orders;

/*@ predicate orders_allocated(bt_orders *o, integer n, integer m) =
      0 <= m <= n <= BT_MAX_JOBS && \valid_read(o) && \valid_read(o->jobs + (0 .. n - 1)) &&
      \valid_read(o->by_arrival + (0 .. n - 1)) && \valid_read(o->position + (0 .. n - 1)) &&
      \valid_read(o->by_deadline + (0 .. m - 1)) && \valid_read(o->rank + (0 .. n - 1));

    predicate orders_initialized(bt_orders *o, integer n, integer m) =
      \initialized(&o->jobs) && \initialized(&o->by_arrival) && \initialized(&o->position) &&
      \initialized(&o->by_deadline) && \initialized(&o->rank) &&
      (\forall integer j; 0 <= j < n ==>
         \initialized(&o->jobs[j].arrival) && \initialized(&o->jobs[j].deadline) &&
         \initialized(&o->jobs[j].processing) && \initialized(&o->jobs[j].height)) &&
      \initialized(o->by_arrival + (0 .. n - 1)) && \initialized(o->position + (0 .. n - 1)) &&
      \initialized(o->by_deadline + (0 .. m - 1)) && \initialized(o->rank + (0 .. n - 1));

    predicate outside_orders(bt_orders *o, char *block) =
      block != \base_addr(o->jobs) && block != \base_addr(o->by_arrival) &&
      block != \base_addr(o->position) && block != \base_addr(o->by_deadline) &&
      block != \base_addr(o->rank);

    predicate jobs_listed(bt_orders *o, integer n, integer m, integer count) =
      \forall integer j; 0 <= j < count ==>
        -BT_TIME_LIMIT < o->jobs[j].arrival && o->jobs[j].deadline < BT_TIME_LIMIT &&
        0 <= o->jobs[j].processing <= o->jobs[j].deadline - o->jobs[j].arrival &&
        0 <= o->position[j] < n && o->by_arrival[o->position[j]] == j &&
        BT_NOT_HUGE <= o->rank[j] < m && (o->rank[j] >= 0 ==> o->by_deadline[o->rank[j]] == j);

    predicate inverts(int32_t *place, int32_t *list, integer n, integer count) =
      \forall integer k; 0 <= k < count ==> 0 <= list[k] < n && place[list[k]] == k;

    predicate arrivals_ascend(bt_orders *o, integer count) =
      \forall integer i, k; 0 <= i <= k < count ==>
        o->jobs[o->by_arrival[i]].arrival <= o->jobs[o->by_arrival[k]].arrival;

    predicate deadlines_ascend(bt_orders *o, integer count) =
      \forall integer i, k; 0 <= i <= k < count ==>
        o->jobs[o->by_deadline[i]].deadline <= o->jobs[o->by_deadline[k]].deadline;

    predicate well_sorted(bt_orders *o, integer n, integer m) =
      jobs_listed(o, n, m, n) &&
      inverts(o->position, o->by_arrival, n, n) && arrivals_ascend(o, n) &&
      inverts(o->rank, o->by_deadline, n, m) && deadlines_ascend(o, m);

    predicate in_order(bt_orders *o, integer n, integer job) =
      \forall integer j; 0 <= j < n && j != job ==>
        o->position[j] != o->position[job] &&
        (o->position[job] < o->position[j] ==> o->jobs[job].arrival <= o->jobs[j].arrival) &&
        (0 <= o->rank[job] <= o->rank[j] ==>
           o->rank[j] != o->rank[job] && o->jobs[job].deadline <= o->jobs[j].deadline) &&
        (0 <= o->rank[j] <= o->rank[job] ==> o->jobs[j].deadline <= o->jobs[job].deadline);

    // What the algorithms use of well_sorted, in a form that the prover does not chase in circles.
    predicate are_orders(bt_orders *o, integer n, integer m) =
      (\forall integer j; 0 <= j < n ==>
         -BT_TIME_LIMIT < o->jobs[j].arrival && o->jobs[j].deadline < BT_TIME_LIMIT &&
         0 <= o->jobs[j].processing <= o->jobs[j].deadline - o->jobs[j].arrival &&
         0 <= o->position[j] < n && BT_NOT_HUGE <= o->rank[j] < m) &&
      inverts(o->position, o->by_arrival, n, n) && inverts(o->rank, o->by_deadline, n, m) &&
      \forall integer j; 0 <= j < n ==> in_order(o, n, j);

    predicate still_in_order{A, B}(bt_orders *o, integer n) =
      \forall integer j; 0 <= j < n && in_order{A}(o, n, j) ==> in_order{B}(o, n, j);

    predicate ranks_the_huge(bt_orders *o, integer count, integer huge_above) =
      \forall integer j; 0 <= j < count ==> (o->rank[j] >= 0 <==> o->jobs[j].height > huge_above);
*/

/* Confirms the orders, and that each job fits its window within the limits of time. */
/*@ requires orders_allocated(orders, n, m);
    requires orders_initialized(orders, n, m);
    assigns \nothing;
    ensures exact: \result != 0 <==>
      well_sorted(orders, n, m) && ranks_the_huge(orders, n, huge_above);
    ensures orders: \result != 0 ==> are_orders(orders, n, m); */
bool bt_check_orders(const bt_orders *orders, int32_t n, int32_t m, int64_t huge_above);

#endif
