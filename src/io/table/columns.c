#include "io/table/columns.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdio.h>

enum { RANKS = 3, KEY_SIZE = 64, UNRANKED = 1000, LIST_SIZE = 400 };

/* A field's names, best first. Two columns of one rank are an ambiguity. */
typedef const char *const vocabulary[BT_FIELD_COUNT][RANKS];

static vocabulary job_names = {
    [BT_FIELD_ID] = {"id", "jobid taskid jobnumber jobno job task", "name identifier label"},
    [BT_FIELD_ARRIVAL] = {"arrival",
                          "arrive arrives arrived release released submit submitted submission "
                          "ready earliest earlieststart",
                          "created creation queued a r aj rj"},
    [BT_FIELD_DEADLINE] = {"deadline", "due dueby latest latestend latestfinish", "d dj"},
    [BT_FIELD_PROCESSING] = {"processing processingtime",
                             "duration runtime runningtime length elapsed elapsedtime proc "
                             "proctime executiontime exectime servicetime",
                             "work p pj"},
    [BT_FIELD_HEIGHT] = {"height",
                         "size demand cpu cpus ncpu ncpus numcpus vcpu vcpus cores procs nprocs "
                         "processors alloccpus",
                         "load width resource resources requirement share weight h hj"},
    [BT_FIELD_START] = {"start", "started begin"},
    [BT_FIELD_END] = {"end", "ended finish finished stop completion completed"}};

/* Slurm's own Deadline is not ours: a log's deadline is its end. */
static vocabulary sacct_names = {[BT_FIELD_ID] = {"jobid", "jobidraw"},
                                 [BT_FIELD_ARRIVAL] = {"submit", "eligible"},
                                 [BT_FIELD_PROCESSING] = {"elapsedraw", "elapsed"},
                                 [BT_FIELD_HEIGHT] = {"alloccpus", "ncpus", "alloctres"},
                                 [BT_FIELD_START] = {"start"},
                                 [BT_FIELD_END] = {"end"}};

static vocabulary run_names = {
    [BT_FIELD_ID] = {"job", "jobid taskid task jobname", "id name"},
    [BT_FIELD_MACHINE] = {"machine", "machineid machinename",
                          "node nodeid nodename host hostid hostname server serverid bin"},
    [BT_FIELD_START] = {"start", "started begin from"},
    [BT_FIELD_END] = {"end", "ended finish finished stop completion to until"},
    [BT_FIELD_PROCESSING] = {"duration", "length"}};

/* A name in lower case, without blanks and punctuation. Empty if it is very long. */
static bt_substring key_of(bt_substring name, char *key) {
  size_t length = 0;
  name = bt_trim(name);
  bt_skip(&name, "\xef\xbb\xbf");
  for (; name.length > 0; bt_take(&name, name.length > 0)) {
    bt_skip_blanks(&name);
    const char byte = bt_peek(name);
    if (length == KEY_SIZE)
      return (bt_substring){key, 0};
    if (bt_is_letter(byte) || bt_is_digit(byte) || byte == '%' || (unsigned char)byte >= 0x80)
      key[length++] = bt_lower(byte);
  }
  return (bt_substring){key, length};
}

/* Whether the key is one of the names, then perhaps one of the endings, then perhaps a unit. */
static bool has_name(bt_substring key, const char *names, const char *endings, const char *units) {
  for (const char *at = strchr(names, bt_peek(key)); at && *at; at = strchr(at + 1, *at)) {
    const bt_substring name = {at, strcspn(at, " ")};
    if ((at > names && at[-1] != ' ') || name.length > key.length ||
        memcmp(name.text, key.text, name.length) != 0)
      continue;
    if (name.length == key.length)
      return true;
    const bt_substring tail = {key.text + name.length, key.length - name.length};
    for (size_t cut = 0; name.length > 2 && cut <= tail.length; cut++) {
      bt_substring unit = tail;
      const bt_substring ending = bt_take(&unit, cut);
      if ((cut == 0 || bt_is_one_of(ending, endings)) &&
          (unit.length == 0 || bt_is_one_of(unit, units)))
        return true;
    }
  }
  return false;
}

static int rank_of(bt_substring key, bt_field field, bt_table_kind kind) {
  static vocabulary *const vocabularies[] = {&job_names, &sacct_names, &run_names};
  const bool is_time = field != BT_FIELD_ID && field != BT_FIELD_MACHINE &&
                       field != BT_FIELD_HEIGHT && kind != BT_TABLE_OF_SACCT;
  const char *const endings =
      is_time && field != BT_FIELD_PROCESSING ? "time at on date datetime timestamp ts slot" : "";
  const char *const units = is_time                    ? "s sec secs seconds slots utc"
                            : field == BT_FIELD_HEIGHT ? "cores cpus"
                                                       : "";
  bt_substring bare = key;
  const bool has_prefix =
      kind == BT_TABLE_OF_JOBS && (bt_skip(&bare, "job") || bt_skip(&bare, "task"));
  for (int rank = 0; rank < RANKS; rank++) {
    const char *const names = (*vocabularies[kind])[field][rank];
    if (names && has_name(key, names, endings, units))
      return rank;
  }
  for (int rank = 0; has_prefix && rank < RANKS; rank++) {
    const char *const names = job_names[field][rank];
    if (names && has_name(bare, names, endings, units))
      return RANKS + rank;
  }
  return UNRANKED;
}

static bool are_equal(bt_substring a, bt_substring b) {
  return a.length == b.length && memcmp(a.text, b.text, a.length) == 0;
}

static int rank_as_given(bt_substring name, bt_substring key, const char *wanted) {
  char wanted_key[KEY_SIZE];
  if (are_equal(name, bt_substring_of(wanted)))
    return 0;
  return key.length > 0 && are_equal(key, key_of(bt_substring_of(wanted), wanted_key)) ? 1
                                                                                       : UNRANKED;
}

int64_t bt_column_number(const char *name) {
  int64_t number = 0;
  return name && name[0] == '#' && bt_plain_integer(bt_substring_of(name + 1), &number)
             ? number - 1
             : BT_NO_COLUMN;
}

static const char *given_name(const bt_input *input, bt_field field) {
  return input->is_schedule ? NULL : input->options.columns[field];
}

static int64_t column_named(const bt_cells *header, const char *names) {
  for (int64_t place = 0; place < header->count; place++)
    if (bt_is_one_of(bt_trim(header->cells[place]), names))
      return place;
  return BT_NO_COLUMN;
}

static bt_table_kind kind_of(const bt_input *input, const bt_cells *header) {
  if (input->is_schedule)
    return BT_TABLE_OF_RUNS;
  if (input->options.format != BT_FORMAT_DETECT)
    return input->options.format == BT_FORMAT_SACCT ? BT_TABLE_OF_SACCT : BT_TABLE_OF_JOBS;
  const bool is_sacct =
      column_named(header, "jobid jobidraw") != BT_NO_COLUMN &&
      column_named(header, "alloccpus ncpus alloctres allocnodes reqcpus reqmem reqtres nnodes "
                           "ntasks maxrss") != BT_NO_COLUMN &&
      column_named(header, "start end") != BT_NO_COLUMN &&
      column_named(header, "arrival processing height") == BT_NO_COLUMN;
  return is_sacct ? BT_TABLE_OF_SACCT : BT_TABLE_OF_JOBS;
}

/* Matches the fields that --column gives, or else the others, to the columns still free. */
static void match_names(const bt_input *input, const bt_cells *header, bool given,
                        bt_columns *columns) {
  const bt_columns before = *columns;
  int best[BT_FIELD_COUNT];
  for (int field = 0; field < BT_FIELD_COUNT; field++)
    best[field] = UNRANKED;
  for (int64_t place = 0; place < header->count; place++) {
    char letters[KEY_SIZE];
    const bt_substring key = key_of(header->cells[place], letters);
    bool taken = false;
    for (int field = 0; field < BT_FIELD_COUNT; field++)
      taken = taken || before.place[field] == place;
    for (bt_field field = 0; field < BT_FIELD_COUNT; field++) {
      const char *const wanted = given_name(input, field);
      int rank = UNRANKED;
      if (given && wanted && bt_column_number(wanted) == BT_NO_COLUMN)
        rank = rank_as_given(header->cells[place], key, wanted);
      else if (!given && !wanted && !taken && key.length > 0)
        rank = rank_of(key, field, columns->kind);
      if (rank < best[field]) {
        columns->recognised += best[field] == UNRANKED;
        best[field] = rank;
        columns->place[field] = place;
        columns->is_guess[field] =
            rank % RANKS == RANKS - 1 && field != BT_FIELD_ID && columns->kind == BT_TABLE_OF_JOBS;
        columns->second[field] = BT_NO_COLUMN;
      } else if (rank == best[field] && rank != UNRANKED) {
        columns->second[field] = place;
      }
    }
  }
}

static bool has(const bt_columns *columns, bt_field field) {
  return columns->place[field] != BT_NO_COLUMN;
}

/* Leaves out the columns that others make needless, so that their cells do not matter. */
static void drop_needless(const bt_input *input, bt_columns *columns) {
  int64_t *const place = columns->place;
  const bool has_both_ends = has(columns, BT_FIELD_START) && has(columns, BT_FIELD_END);
  const bool end_is_given = given_name(input, BT_FIELD_END) != NULL;
  if (input->options.renumber && !input->is_schedule)
    place[BT_FIELD_ID] = BT_NO_COLUMN;
  if (end_is_given && !given_name(input, BT_FIELD_DEADLINE))
    place[BT_FIELD_DEADLINE] = BT_NO_COLUMN;
  if (has_both_ends && !given_name(input, BT_FIELD_PROCESSING) &&
      (columns->kind != BT_TABLE_OF_JOBS || (end_is_given && given_name(input, BT_FIELD_START))))
    place[BT_FIELD_PROCESSING] = BT_NO_COLUMN;
  if (has(columns, BT_FIELD_DEADLINE) && has(columns, BT_FIELD_PROCESSING)) {
    place[BT_FIELD_END] = BT_NO_COLUMN;
    if (has(columns, BT_FIELD_ARRIVAL))
      place[BT_FIELD_START] = BT_NO_COLUMN;
  }
}

static bt_field first_missing(const bt_input *input, const bt_columns *columns) {
  const bool start = has(columns, BT_FIELD_START);
  const bool end = has(columns, BT_FIELD_END);
  const bool processing = has(columns, BT_FIELD_PROCESSING);
  if (input->is_schedule)
    return !has(columns, BT_FIELD_ID)        ? BT_FIELD_ID
           : !has(columns, BT_FIELD_MACHINE) ? BT_FIELD_MACHINE
           : !start                          ? BT_FIELD_START
           : !end && !processing             ? BT_FIELD_END
                                             : BT_FIELD_COUNT;
  if (!has(columns, BT_FIELD_ARRIVAL) && !start)
    return BT_FIELD_ARRIVAL;
  if (!has(columns, BT_FIELD_DEADLINE) && !end && !(start && processing))
    return start ? BT_FIELD_END : BT_FIELD_DEADLINE;
  if (!processing && !(start && end))
    return BT_FIELD_PROCESSING;
  return has(columns, BT_FIELD_HEIGHT) ? BT_FIELD_COUNT : BT_FIELD_HEIGHT;
}

bt_columns bt_match_columns(const bt_input *input, const bt_cells *header, bool named) {
  bt_columns columns = {.kind = kind_of(input, header), .missing = BT_FIELD_COUNT};
  columns.step_column = column_named(header, "jobid jobidraw");
  columns.node_column = column_named(header, "nodelist");
  columns.state_column = column_named(header, "state");
  for (bt_field field = 0; field < BT_FIELD_COUNT; field++) {
    const int64_t number = bt_column_number(given_name(input, field));
    columns.place[field] = number < header->count ? number : BT_NO_COLUMN;
    columns.second[field] = BT_NO_COLUMN;
  }
  if (named) {
    match_names(input, header, true, &columns);
    match_names(input, header, false, &columns);
  }
  for (bt_field field = 0; field < BT_FIELD_COUNT; field++)
    if (given_name(input, field) && !has(&columns, field) && columns.missing == BT_FIELD_COUNT)
      columns.missing = field;
  drop_needless(input, &columns);
  if (columns.missing == BT_FIELD_COUNT)
    columns.missing = first_missing(input, &columns);
  return columns;
}

static void list_names(const bt_cells *header, char *list) {
  size_t used = 0;
  list[0] = '\0';
  for (int64_t place = 0; place < header->count; place++) {
    const bt_substring name = header->cells[place];
    if (used + (size_t)bt_shown_length(name) + sizeof ", , ..." > LIST_SIZE) {
      snprintf(list + used, LIST_SIZE - used, ", ...");
      return;
    }
    if (name.length > 0)
      used += (size_t)snprintf(list + used, LIST_SIZE - used, "%s%.*s", used ? ", " : "",
                               BT_SHOW(name));
  }
}

static bt_status fail_missing(const bt_input *input, const bt_columns *columns,
                              const bt_cells *header, bt_error *error) {
  char list[LIST_SIZE];
  list_names(header, list);
  const bt_field field = columns->missing;
  const char *const name = bt_field_names[field];
  if (given_name(input, field))
    return bt_refuse(input, error, "--column %s=%s names no column; there are: %s", name,
                     given_name(input, field), list);
  if (input->is_schedule)
    return bt_refuse(input, error,
                     "no %s column among: %s; a schedule's header is job,machine,start,end",
                     field == BT_FIELD_ID ? "job" : name, list);
  const char *const more =
      columns->kind == BT_TABLE_OF_SACCT ? ", or run sacct -P -o JobID,Submit,Start,End,AllocCPUS"
      : field == BT_FIELD_DEADLINE       ? ", or if jobs ran on arrival, that column with --column "
                                           "start=NAME"
                                         : "";
  return bt_refuse(input, error, "no %s column among: %s; name it with --column %s=NAME%s", name,
                   list, name, more);
}

bt_status bt_check_columns(const bt_input *input, const bt_columns *columns, const bt_cells *header,
                           bt_error *error) {
  if (columns->missing != BT_FIELD_COUNT)
    return fail_missing(input, columns, header, error);
  for (bt_field field = 0; field < BT_FIELD_COUNT; field++) {
    const int64_t place = columns->place[field];
    const int64_t second = columns->second[field];
    if (place == BT_NO_COLUMN || second == BT_NO_COLUMN)
      continue;
    char advice[KEY_SIZE] = "remove or rename one";
    if (!input->is_schedule)
      snprintf(advice, sizeof advice, "choose with --column %s=NAME or %s=#%" PRId64,
               bt_field_names[field], bt_field_names[field], place + 1);
    return bt_refuse(input, error,
                     "columns %" PRId64 " ('%.*s') and %" PRId64 " ('%.*s') could both be %s; %s",
                     place + 1, BT_SHOW(header->cells[place]), second + 1,
                     BT_SHOW(header->cells[second]), bt_field_names[field], advice);
  }
  return BT_OK;
}

void bt_notice_columns(const bt_input *input, const bt_columns *columns, const bt_cells *header) {
  for (bt_field field = 0; field < BT_FIELD_COUNT; field++)
    if (has(columns, field) && columns->is_guess[field])
      bt_text_notice(&input->text, input->line,
                     "column '%.*s' is read as %s; --column %s=NAME names another",
                     BT_SHOW(header->cells[columns->place[field]]), bt_field_names[field],
                     bt_field_names[field]);
  if (!input->is_schedule && !input->options.capacity &&
      column_named(header, "capacity") != BT_NO_COLUMN)
    bt_text_notice(&input->text, input->line,
                   "the capacity column is not read; all machines are alike, and --capacity gives "
                   "theirs");
}
