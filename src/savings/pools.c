#include "savings/pools.h"

#include "base/job_check.h"
#include "base/memory.h"
#include "io/values/fraction.h"
#include "savings/logged_use.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MOST_POOLS = 256 };

typedef struct {
  int64_t *starts, start_room, total_time;
  int32_t *first_nodes;
  int64_t node_room;
  bt_logged_runs runs;
  int64_t job_nodes; /* How many of this pool the job in hand had. */
} filling;

typedef struct {
  const char *name;
  const bt_instance *log;
  bt_nodes *nodes;
  bt_savings *savings;
  bt_error *error;
  int64_t factor;   /* The pools' heights are the log's times this. */
  int64_t *ends;    /* Where each job's nodes end among the uses. */
  int32_t *pool_of; /* For each node. */
  filling fillings[MOST_POOLS];
} division;

static bt_status add_pool(division *own, int64_t capacity, int32_t *place) {
  bt_savings *const savings = own->savings;
  for (*place = 0; *place < savings->pool_count; ++*place)
    if (savings->pools[*place].instance.capacity == capacity)
      return BT_OK;
  if (*place == MOST_POOLS)
    return bt_fail(own->error, BT_BAD_INPUT, "the nodes have more than %d different sizes",
                   MOST_POOLS);
  savings->pools[savings->pool_count++].instance =
      (bt_instance){.capacity = capacity, .height_scale = own->log->height_scale * own->factor};
  return BT_OK;
}

static bt_status add_listed_pools(division *own) {
  bt_status status = BT_OK;
  for (int64_t node = 0; status == BT_OK && node < own->nodes->listed; node++) {
    status = add_pool(own, own->nodes->cores[node] * own->log->height_scale, &own->pool_of[node]);
    if (status == BT_OK)
      own->savings->pools[own->pool_of[node]].nodes++;
  }
  return status;
}

/* For nodes of one size, which --capacity or the file gives. */
static bt_status add_only_pool(division *own) {
  const bt_file_facts *const file = &own->log->file;
  const bool is_cluster = file->max_procs > 0 && file->capacity_source == BT_CAPACITY_FROM_FILE;
  if (file->capacity_source == BT_CAPACITY_BY_DEFAULT || (is_cluster && file->max_nodes <= 0))
    return bt_fail_at(own->error, own->name, 0,
                      "the log does not say how many cores a node has; give --nodes FILE, from "
                      "sinfo -Nh -o '%%N %%c', or --capacity CORES");
  const int64_t nodes = is_cluster ? file->max_nodes : 1, capacity = own->log->capacity;
  if (nodes > BT_MOST_NODES || own->log->height_scale > BT_CAPACITY_LIMIT / nodes)
    return bt_fail_at(own->error, own->name, 0, "MaxNodes is too large; give --capacity CORES");
  own->factor = capacity % nodes == 0 ? 1 : nodes;
  int32_t place = 0;
  const bt_status status = add_pool(own, own->factor == 1 ? capacity / nodes : capacity, &place);
  const bt_int128 processors = (bt_int128)bt_max(file->max_procs, 0) * own->log->height_scale;
  const bt_int128 filled = (processors + capacity - 1) / capacity;
  own->savings->pools->nodes = is_cluster ? nodes : filled > INT64_MAX ? 0 : (int64_t)filled;
  return status;
}

/* A node that is not listed joins the pool with the most nodes. */
static bool add_unlisted_nodes(division *own) {
  const bt_nodes *const nodes = own->nodes;
  bt_savings *const savings = own->savings;
  const int64_t count = nodes->names.count - nodes->listed;
  int32_t most = 0;
  for (int32_t p = 0; p < savings->pool_count; p++)
    most = savings->pools[p].nodes > savings->pools[most].nodes ? p : most;
  for (int64_t node = nodes->listed; node < nodes->names.count; node++)
    own->pool_of[node] = most;
  savings->pools[most].nodes += count;
  const bt_instance *const pool = &savings->pools[most].instance;
  const bt_fraction_text cores = bt_node_cores(pool);
  if (count == 0)
    return true;
  if (nodes->listed == 0)
    return bt_savings_notice(
        savings,
        "The cluster is taken to be the %" PRId64
        " nodes that the log names, with %s cores each. --nodes gives the real ones.",
        count, cores.text);
  return bt_savings_notice(
      savings,
      "The log contradicts --nodes, which lacks %" PRId64
      " of its nodes, such as %s. They are taken to have %s cores, as most do.",
      count, bt_name(&nodes->names, nodes->listed), cores.text);
}

static bt_status expand_lists(division *own) {
  const bt_instance *const log = own->log;
  for (int64_t j = 0; j < log->node_lists.count; j++) {
    const bt_substring list = bt_trim(bt_substring_of(bt_name(&log->node_lists, j)));
    bt_substring rest = list;
    const bool has_none =
        list.length == 0 || bt_skip(&rest, "none assigned") || bt_is_one_of(list, "none (null)");
    bt_error cause;
    const bt_status status = has_none ? BT_OK : bt_expand_node_list(own->nodes, list, &cause);
    if (status == BT_BAD_INPUT)
      return bt_fail_at(own->error, own->name, 0, "the NodeList of job %s, '%.*s', %s",
                        bt_name(&log->ids, j), BT_SHOW(list), cause.message);
    if (status != BT_OK)
      return bt_fail_memory(own->error);
    own->ends[j + 1] = own->nodes->use_count;
  }
  return BT_OK;
}

static bt_int128 cores_of(const division *own, int64_t j) {
  const bt_instance *const log = own->log;
  return ((bt_int128)bt_whole_machines(log, j) * log->capacity + log->jobs[j].height) * own->factor;
}

static int64_t start_of(const bt_instance *log, int64_t j) {
  return log->logged_start ? log->logged_start[j] : log->jobs[j].arrival;
}

static bt_status add_part(division *own, int64_t p, int64_t j, bt_int128 cores) {
  bt_instance *const instance = &own->savings->pools[p].instance;
  filling *const into = &own->fillings[p];
  bt_job job = own->log->jobs[j];
  job.height = (int64_t)cores;
  int64_t whole = 0;
  bt_error cause = {"it has too many cores"};
  if (cores > INT64_MAX || bt_check_wide_job(&job, instance->capacity, instance->count,
                                             into->total_time, &whole, &cause) != BT_OK)
    return bt_fail_at(own->error, own->name, 0, "job %s: %s", bt_name(&own->log->ids, j),
                      cause.message);
  into->total_time += job.processing * (whole + 1);
  if (!BT_RESERVE(into->starts, into->start_room, instance->count + 1) || !into->starts ||
      !bt_instance_add_wide(instance, job, whole, bt_name(&own->log->ids, j)))
    return bt_fail_memory(own->error);
  into->starts[instance->count - 1] = start_of(own->log, j);
  return BT_OK;
}

/* Each pool gets its nodes' share of the job's cores, rounded so that the parts add up. */
static bt_status divide_job(division *own, int64_t j) {
  const bt_savings *const savings = own->savings;
  const int32_t *const first = own->nodes->uses + own->ends[j], *const end = own->nodes->uses +
                                                                             own->ends[j + 1];
  bt_int128 had = 0, passed = 0, given = 0;
  for (const int32_t *node = first; node < end; node++) {
    had += savings->pools[own->pool_of[*node]].instance.capacity;
    own->fillings[own->pool_of[*node]].job_nodes++;
  }
  const bt_int128 cores = cores_of(own, j);
  if (cores > INT64_MAX || had > INT64_MAX)
    return bt_fail_at(own->error, own->name, 0, "job %s has too many cores",
                      bt_name(&own->log->ids, j));
  for (const int32_t *node = first; node < end; node++) {
    const int64_t p = own->pool_of[*node], capacity = savings->pools[p].instance.capacity;
    filling *const into = &own->fillings[p];
    /* Only what the job's other nodes cannot hold is known to be on this one. */
    const int64_t least = bt_max(0, (int64_t)(cores - (had - capacity)));
    if (!bt_add_logged_run(
            &into->runs, (bt_row){j, *node, start_of(own->log, j), own->log->logged_end[j]}, least))
      return bt_fail_memory(own->error);
    if (into->job_nodes == 0)
      continue;
    passed += (bt_int128)into->job_nodes * capacity;
    into->job_nodes = 0;
    const bt_int128 part = (cores * passed + had / 2) / had - given;
    given += part;
    const int64_t count = savings->pools[p].instance.count;
    if (!BT_RESERVE(into->first_nodes, into->node_room, count + 1) || !into->first_nodes)
      return bt_fail_memory(own->error);
    into->first_nodes[count] = *node;
    const bt_status status = add_part(own, p, j, part);
    if (status != BT_OK)
      return status;
  }
  return BT_OK;
}

static bt_status divide_jobs(division *own) {
  bt_savings *const savings = own->savings;
  int64_t left_out = 0;
  bt_status status = BT_OK;
  for (int64_t j = 0; status == BT_OK && j < own->log->count; j++) {
    if (!savings->logged_is_measured)
      status = add_part(own, 0, j, cores_of(own, j));
    else if (own->ends[j] < own->ends[j + 1])
      status = divide_job(own, j);
    else
      left_out += own->log->jobs[j].processing > 0;
  }
  savings->jobs = own->log->count - left_out;
  if (left_out > 0 &&
      !bt_savings_notice(savings,
                         "Jobs that ran but name no node are left out of every figure: %" PRId64
                         " of them.",
                         left_out))
    return bt_fail_memory(own->error);
  return status;
}

static bt_status divide(division *own) {
  bt_savings *const savings = own->savings;
  bt_status status = expand_lists(own);
  if (status != BT_OK)
    return status;
  savings->logged_is_measured = own->nodes->use_count > 0 && own->log->logged_start;
  own->pool_of = BT_NEW(int32_t, own->nodes->names.count);
  if (!own->pool_of)
    return bt_fail_memory(own->error);
  status = own->nodes->listed > 0 ? add_listed_pools(own) : add_only_pool(own);
  if (status == BT_OK && !savings->logged_is_measured && savings->pool_count > 1)
    return bt_fail_at(own->error, own->name, 0,
                      "the nodes have %" PRId64
                      " sizes, but the log does not say where its jobs ran; export it with Start "
                      "and NodeList, or give one --capacity",
                      savings->pool_count);
  if (status == BT_OK && !add_unlisted_nodes(own))
    return bt_fail_memory(own->error);
  if (status == BT_OK)
    status = divide_jobs(own);
  for (int64_t p = 0; status == BT_OK && savings->logged_is_measured && p < savings->pool_count;
       p++)
    if (!bt_measure_logged_use(&own->fillings[p].runs, own->log, own->nodes, &savings->pools[p],
                               savings))
      return bt_fail_memory(own->error);
  return status;
}

static int by_falling_size(const void *left, const void *right) {
  const int64_t a = ((const bt_pool *)left)->instance.capacity,
                b = ((const bt_pool *)right)->instance.capacity;
  return (a < b) - (a > b);
}

bt_status bt_find_pools(const char *name, const bt_instance *log, bt_nodes *nodes,
                        bt_savings *savings, bt_error *error) {
  division own = {
      name, log, nodes, savings, error, .factor = 1, .ends = BT_NEW(int64_t, log->count + 1)};
  savings->pools = BT_NEW(bt_pool, MOST_POOLS);
  if (!own.ends || !savings->pools) {
    free(own.ends);
    return bt_fail_memory(error);
  }
  const bt_status status = divide(&own);
  for (int64_t p = 0; p < savings->pool_count; p++) {
    savings->pools[p].instance.logged_start = own.fillings[p].starts;
    savings->pools[p].instance.logged_node = own.fillings[p].first_nodes;
    bt_logged_runs_free(&own.fillings[p].runs);
  }
  qsort(savings->pools, (size_t)savings->pool_count, sizeof *savings->pools, by_falling_size);
  free(own.ends);
  free(own.pool_of);
  return status;
}
