#include "pipeline/request.h"

#include "base/memory.h"
#include "base/option_values.h"

#include <limits.h>
#include <stddef.h>
#include <string.h>

static const struct {
  const char *name;
  size_t offset;
} flags[] = {
    {"literal", offsetof(bt_request, literal)},
    {"improve", offsetof(bt_request, improve)},
    {"exact", offsetof(bt_request, exact)},
    {"unaided", offsetof(bt_request, glpk.unaided)},
    {"no-moves", offsetof(bt_request, no_moves)},
    {"count-moves", offsetof(bt_request, count_moves)},
};

static const struct {
  const char *name;
  size_t offset;
  int64_t least, most;
} integers[] = {
    {"machines", offsetof(bt_request, machines), 1, INT64_MAX},
    {"seed", offsetof(bt_request, seed), 0, INT64_MAX},
    {"max-variables", offsetof(bt_request, glpk.most_variables), 1, BT_EXACT_MAX_VARIABLES},
    {"max-memory", offsetof(bt_request, glpk.megabytes), 1, INT_MAX},
};

bt_request bt_default_request(void) {
  return (bt_request){.algorithm = BT_OFFLINE,
                      .glpk = BT_EXACT_DEFAULTS,
                      .seed = 1,
                      .seconds = -1,
                      .started = bt_seconds()};
}

static bt_status set_algorithm(bt_request *request, const char *value, bt_error *error) {
  int place = 0;
  const bt_status status = bt_choice_value("algorithm", value, BT_ALGORITHM_CHOICES, &place, error);
  if (status == BT_OK) {
    request->logged = place > BT_ASAP;
    request->algorithm = request->logged ? BT_OFFLINE : (bt_algorithm)place;
  }
  return status;
}

static bt_status set_option(bt_request *request, const char *name, const char *value,
                            bool *is_known, bt_error *error) {
  *is_known = true;
  for (int64_t i = 0; i < BT_LENGTH(flags); i++)
    if (strcmp(name, flags[i].name) == 0) {
      int place = 0;
      const bt_status status =
          *value ? bt_choice_value(name, value, "true|false", &place, error) : BT_OK;
      if (status == BT_OK)
        *(bool *)((char *)request + flags[i].offset) = place == 0;
      return status;
    }
  for (int64_t i = 0; i < BT_LENGTH(integers); i++)
    if (strcmp(name, integers[i].name) == 0)
      return bt_integer_value(name, value, integers[i].least, integers[i].most,
                              (int64_t *)((char *)request + integers[i].offset), error);
  if (strcmp(name, "algorithm") == 0)
    return set_algorithm(request, value, error);
  if (strcmp(name, "time-limit") == 0)
    return bt_seconds_value(name, value, &request->seconds, error);
  if (strcmp(name, "spare") == 0) {
    const bt_status status = bt_percent_value(name, value, &request->spare, error);
    request->has_spare |= status == BT_OK;
    return status;
  }
  if (strcmp(name, "max-gap") == 0) {
    const bt_status status = bt_percent_value(name, value, &request->max_gap, error);
    request->has_max_gap |= status == BT_OK;
    return status;
  }
  *is_known = false;
  return bt_fail(error, BT_BAD_INPUT, "unknown option '%s'", name);
}

bool bt_is_request_option(const char *name) {
  bt_request scratch = {0};
  bt_error ignored;
  bool is_known = false;
  set_option(&scratch, name, "", &is_known, &ignored);
  return is_known;
}

bt_status bt_set_request_option(bt_request *request, const char *name, const char *value,
                                bt_error *error) {
  bool is_known = false;
  return set_option(request, name, value, &is_known, error);
}

static const char *contradiction(const bt_request *request) {
  const bool names_algorithm = request->algorithm != BT_OFFLINE || request->logged;
  const bool is_constrained = bt_request_is_constrained(request);
  if (request->exact && is_constrained)
    return "exact cannot keep to --no-moves or --machines; 'solve' searches under them";
  if (request->exact && (names_algorithm || request->improve || request->literal))
    return "exact takes no --algorithm, --improve or --literal";
  if (request->improve && names_algorithm && !is_constrained)
    return "--improve starts from the better of offline and asap; leave out --algorithm";
  if (request->literal && (request->logged || request->algorithm == BT_ASAP))
    return "--literal runs the paper's algorithms: offline, online or span";
  if (request->literal && bt_request_searches(request))
    return "--literal runs the paper as written, so it takes no --improve, --no-moves or "
           "--machines";
  if (is_constrained && request->algorithm != BT_OFFLINE)
    return "--no-moves and --machines need a search, which chooses when jobs run; leave out "
           "--algorithm, or give 'logged'";
  if (request->has_spare && (request->literal || bt_request_searches(request)))
    return "--spare is a share of FFD's busy time, so it takes no --literal, --improve, "
           "--no-moves or --machines";
  return NULL;
}

bt_status bt_check_request(const bt_request *request, bt_error *error) {
  if ((unsigned)request->algorithm > BT_ASAP)
    return bt_fail(error, BT_BAD_INPUT, "unknown algorithm");
  const char *const cause = contradiction(request);
  return cause ? bt_fail(error, BT_BAD_INPUT, "%s", cause) : BT_OK;
}

bt_exact_options bt_glpk_options(const bt_request *request) {
  bt_exact_options options = request->glpk;
  const double seconds = request->seconds < 0 ? options.seconds : request->seconds;
  options.seconds = request->started + seconds - bt_seconds();
  return options;
}
