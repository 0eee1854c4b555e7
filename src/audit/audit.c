#include "audit/audit.h"

#include "audit/adversary.h"
#include "io/text/encoding.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const double shrinking_seconds = 30;

bt_label bt_label_of(const char *name) {
  bt_error printable;
  bt_describe(&printable, NULL, 0, "%s", name);
  bt_label label;
  memcpy(label.text, printable.message, sizeof label.text);
  /* XML has no way to write U+FFFE and U+FFFF. */
  if (!bt_is_utf8(bt_substring_of(label.text)) || strstr(label.text, "\xef\xbf\xbe") ||
      strstr(label.text, "\xef\xbf\xbf"))
    for (char *at = label.text; *at; at++)
      if ((unsigned char)*at > 0x7f)
        *at = '?';
  return label;
}

static bool is_in_shard(const bt_audit *audit, int64_t number) {
  return audit->shards == 0 || number % audit->shards == audit->shard % audit->shards;
}

bool bt_audit_takes_next(bt_audit *audit) {
  return is_in_shard(audit, ++audit->numbered);
}

/* True if this is the claim's first violation. */
static bool count(bt_audit *audit, bt_claim claim, const bt_finding *finding, const char *name,
                  int64_t number) {
  bt_score *const score = &audit->scores[claim];
  if (finding->kind == BT_FINDING_NOT_APPLICABLE || finding->kind == BT_FINDING_UNDECIDED) {
    score->skipped++;
    score->undecided += finding->kind == BT_FINDING_UNDECIDED;
    return false;
  }
  score->checked++;
  score->by_bound += finding->kind == BT_FINDING_HOLDS_BY_BOUND;
  if (finding->has_ratio &&
      (!score->has_worst || bt_claim_is_worse(claim, finding->ratio, score->worst))) {
    score->has_worst = true;
    score->worst = bt_ratio_reduced(finding->ratio);
    score->worst_instance = bt_label_of(name);
  }
  if (finding->kind != BT_FINDING_VIOLATED || score->violated++ > 0)
    return false;
  score->violating_instance = bt_label_of(name);
  score->violating_number = number;
  memcpy(score->witness.detail, finding->detail, BT_DETAIL_SIZE);
  return true;
}

bt_status bt_audit_check(bt_audit *audit, const bt_instance *instance, const char *name,
                         bt_error *error) {
  bt_finding findings[BT_CLAIMS];
  bt_status status = bt_check_claims(&audit->solvers, instance->jobs, instance->count,
                                     instance->capacity, findings, error);
  if (status != BT_OK || bt_interrupted(audit->solvers.monitor))
    return status;
  audit->instances++;
  for (int claim = 0; status == BT_OK && claim < BT_INSTANCE_CLAIMS; claim++)
    if (count(audit, (bt_claim)claim, &findings[claim], name, audit->numbered))
      status = bt_shrink(&audit->solvers, (bt_claim)claim, instance, shrinking_seconds,
                         &audit->scores[claim].witness, error);
  return status;
}

static bt_status play(bt_audit *audit, int game, bt_error *error) {
  const bt_claim claim = bt_game_claim(game);
  bt_finding findings[BT_CLAIMS];
  bt_instance played = {0};
  const bt_status status = bt_play_game(&audit->solvers, game, &played, findings, error);
  bt_label name = {"the huge-tiny game"};
  if (claim == BT_CLAIM_UNIFORM_ADVERSARY)
    snprintf(name.text, sizeof name.text, "the game with g = %" PRId64, played.capacity);
  audit->games++;
  /* A game has no part to spare. */
  if (status == BT_OK && count(audit, claim, &findings[claim], name.text, game + 1)) {
    audit->scores[claim].witness.instance = played;
    audit->scores[claim].witness.minimal = true;
  } else {
    bt_instance_free(&played);
  }
  return status;
}

bt_status bt_audit_play(bt_audit *audit, bt_error *error) {
  bt_status status = BT_OK;
  for (int game = 0; status == BT_OK && game < BT_GAMES; game++)
    if (is_in_shard(audit, game + 1))
      status = play(audit, game, error);
  return status;
}

int bt_audit_violations(const bt_audit *audit) {
  int violations = 0;
  for (int claim = 0; claim < BT_CLAIMS; claim++)
    violations += audit->scores[claim].violated > 0;
  return violations;
}

void bt_audit_free(bt_audit *audit) {
  for (int claim = 0; claim < BT_CLAIMS; claim++)
    bt_instance_free(&audit->scores[claim].witness.instance);
}
