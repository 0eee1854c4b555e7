#include "reader/confirm_jobs.h"

#include "lemmas/products.acsl"
#include "reader/scale.h"

int64_t bt_scaled_capacity(const uint8_t *text, int64_t size, const uint8_t *option,
                           int64_t option_size, int64_t scale) {
  bt_quotient capacity;
  const bool is_read = option_size > 0 ? bt_scan_ratio(option, 0, option_size, &capacity)
                                       : bt_scan_capacity_line(text, size, &capacity) >= 0;
  if (!is_read || scale <= 0)
    return BT_TOO_LARGE;
  const int64_t room = 0 + bt_on_scale(capacity.numerator, capacity.denominator, scale);
  return room > 0 ? room : BT_TOO_LARGE;
}

/* The rest of a height, beside so many whole machines; negative if that is not how it splits. */
/*@ requires 0 <= numerator && 0 < denominator && 0 < scale && 0 < room;
    assigns \nothing;
    ensures \result < 0 || is_split(numerator, denominator, scale, room, processing, whole, \result);
*/
static int64_t rest_of(int64_t numerator, int64_t denominator, int64_t scale, int64_t room,
                       int64_t processing, int64_t whole) {
  const int64_t height = 0 + bt_on_scale(numerator, denominator, scale);
  if (processing == 0 && whole == 0 && (height < 0 || height > room))
    return 0;
  const int64_t taken = whole < 0 ? BT_TOO_LARGE : bt_checked_product(whole, room);
  if (height < 0 || taken < 0 || height - taken > room || (whole > 0 && height == taken))
    return BT_TOO_LARGE;
  //@ assert same_product(height - taken + whole * room, denominator, height, denominator);
  return height - taken;
}

/* Returns where the next line starts, or a negative number. The job is passed by its members. */
/*@ requires text: BT_READS_TEXT;
    requires start: 0 <= at <= size && (has_id != 0 <==> has_ids(text, size)) && 0 < scale && 0 < room;
    assigns \nothing;
    ensures next: \result >= 0 ==>
      at < \result == after_four_cells(text, size, after_id(text, size, at)) <= size;
    ensures job: \result >= 0 ==> 
      denotes_line(text, size, at, scale, room, huge_tiny != 0, arrival, deadline, processing, height, whole);
*/
static int64_t confirm_numbers(const uint8_t *text, int64_t size, int64_t at, bool has_id,
                               int64_t scale, int64_t room, bool huge_tiny, int64_t arrival,
                               int64_t deadline, int64_t processing, int64_t height,
                               int64_t whole) {
  bt_job_line line;
  const int64_t next = 0 + bt_scan_job_line(text, size, at, has_id, &line);
  if (next < 0 || line.arrival != arrival || line.deadline != deadline ||
      line.processing != processing)
    return BT_NOWHERE;
  const int64_t rest =
      0 + rest_of(line.height.numerator, line.height.denominator, scale, room, processing, whole);
  return rest >= 0 && height == (huge_tiny ? rest > room / 2 : rest) ? next : BT_NOWHERE;
}

/*@ requires text: BT_READS_TEXT;
    requires start: 0 <= at == job_line(text, size, j) <= size && (has_id != 0 <==> has_ids(text, size));
    requires job: 0 <= j && \valid_read(jobs + j) && \initialized(jobs + j) && 0 < scale && 0 < room;
    requires whole: whole != \null ==> \valid_read(whole + j) && \initialized(whole + j);
    BT_NAMES_CONTRACT(ids);
    assigns \nothing;
    ensures next: \result >= 0 ==> \result == job_line(text, size, j + 1) <= size;
    ensures job: \result >= 0 ==> denotes_job(text, size, scale, room, huge_tiny != 0, jobs, whole, j);
    ensures id: \result >= 0 ==> j < ids->count && listed_name(ids, j) == job_name(text, size, j);
*/
static int64_t confirm_job(const uint8_t *text, int64_t size, int64_t at, bool has_id,
                           int64_t scale, int64_t room, bool huge_tiny, const bt_job *jobs,
                           const int64_t *whole, int64_t j, const bt_name_list *ids) {
  if (!(has_id ? bt_cell_holds_name(text, size, at, ids, j) : bt_is_numbered_name(ids, j)))
    return BT_NOWHERE;
  return confirm_numbers(text, size, at, has_id, scale, room, huge_tiny, jobs[j].arrival,
                         jobs[j].deadline, jobs[j].processing, jobs[j].height,
                         whole ? whole[j] : 0);
}

/* Where the header starts, or BT_NOWHERE. */
/*@ requires text: BT_READS_TEXT;
    assigns \nothing;
    ensures \result >= 0 ==> \result == header_line(text, size) <= size && (capacity_cell(text, size) >= 0 ==>
      ends_line(text, size, cell_end(text, size, capacity_cell(text, size))));
*/
static int64_t find_header(const uint8_t *text, int64_t size) {
  bt_quotient unused = {0, 0};
  return bt_scan_capacity_line(text, size, &unused);
}

bool bt_confirm_jobs(const uint8_t *text, int64_t size, int64_t scale, int64_t room, bool huge_tiny,
                     const bt_job *jobs, const int64_t *whole, int64_t n, const bt_name_list *ids) {
  const int64_t header = 0 + find_header(text, size);
  if (header < 0 || !bt_names_are_distinct(ids))
    return false;
  bool has_id = false;
  has_id = bt_has_ids(text, size, header);
  int64_t at = 0 + bt_skip_jobs_header(text, size, header);
  if (at < 0)
    return false;
  //@ assert head: has_jobs_head(text, size);
  /*@ loop invariant range: 0 <= next <= n && 0 <= at == job_line(text, size, next) <= size;
      loop invariant jobs: \forall integer j; 0 <= j < next ==>
        denotes_job(text, size, scale, room, huge_tiny != 0, jobs, whole, j);
      loop invariant ids: names_jobs(ids, text, size, next);
      loop assigns next, at;
      loop variant n - next;
  */
  for (int64_t next = 0; next < n; next++) {
    at = confirm_job(text, size, at, has_id, scale, room, huge_tiny, jobs, whole, next, ids);
    if (at < 0)
      return false;
  }
  return at == size;
}
