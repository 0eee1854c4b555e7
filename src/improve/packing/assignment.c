#include "improve/packing/assignment.h"

#include "base/memory.h"
#include "improve/constants.h"

#include <stdlib.h>

enum { NO_ITEM = -1, LOOSE_ITEMS = BT_KNAPSACK_ITEMS - BT_POOL_ITEMS };

bool bt_assignment_create(bt_assignment *assignment, int64_t capacity, int64_t items) {
  *assignment = (bt_assignment){
      .capacity = capacity, .items = BT_NEW(bt_item, items), .bins = BT_NEW(bt_bin, items)};
  return assignment->items && assignment->bins;
}

void bt_assignment_free(bt_assignment *assignment) {
  free(assignment->items);
  free(assignment->bins);
  *assignment = (bt_assignment){0};
}

static bt_offer offer_of(const bt_assignment *assignment, int32_t item) {
  const int64_t height = assignment->items[item].height;
  const double value = assignment->items[item].value;
  return (bt_offer){height > 0 ? value / (double)height : 1e30, value, height, item};
}

/* Keeps the `room` densest offers in order, and gives how many there are. */
static int insert(bt_offer *offers, int count, int room, bt_offer offer, int64_t *work) {
  if (count == room && offers[count - 1].density >= offer.density)
    return count;
  int place = count < room ? count++ : count - 1;
  for (; place > 0 && offers[place - 1].density < offer.density; place--)
    offers[place] = offers[place - 1];
  offers[place] = offer;
  *work += 10 + count - place;
  return count;
}

static void offer_item(bt_assignment *assignment, int32_t item) {
  assignment->items[item].bin = BT_NO_BIN;
  if (assignment->items[item].value > 0)
    assignment->pool_count = insert(assignment->pool, assignment->pool_count, BT_POOL_ITEMS,
                                    offer_of(assignment, item), &assignment->work);
}

static void put(bt_assignment *assignment, int32_t item, int32_t bin) {
  assignment->items[item].bin = bin;
  assignment->items[item].next = assignment->bins[bin].first;
  assignment->bins[bin].first = item;
  assignment->bins[bin].load += assignment->items[item].height;
}

void bt_assignment_link(bt_assignment *assignment) {
  assignment->pool_count = 0;
  for (int32_t bin = 0; bin < assignment->bin_count; bin++)
    assignment->bins[bin] = (bt_bin){0, NO_ITEM};
  for (int32_t item = assignment->item_count - 1; item >= 0; item--) {
    if (assignment->items[item].bin == BT_NO_BIN || assignment->items[item].value <= 0)
      offer_item(assignment, item);
    else
      put(assignment, item, assignment->items[item].bin);
  }
  assignment->work += 4 * (int64_t)assignment->item_count;
}

double bt_bin_value(const bt_assignment *assignment, int32_t bin) {
  double value = 0;
  for (int32_t item = assignment->bins[bin].first; item != NO_ITEM;
       item = assignment->items[item].next)
    value += assignment->items[item].value;
  return value;
}

/* Gives the bin the chosen offers, and the pool the others. */
static void deal(bt_assignment *assignment, int32_t bin, const bt_offer *offers, int count,
                 uint64_t chosen) {
  assignment->pool_count = 0;
  for (int i = 0; i < count; i++) {
    if ((chosen >> i) & 1) {
      put(assignment, offers[i].item, bin);
    } else {
      assignment->items[offers[i].item].bin = BT_NO_BIN;
      if (assignment->pool_count < BT_POOL_ITEMS)
        assignment->pool[assignment->pool_count++] = offers[i];
    }
  }
}

static bool refill_above(bt_assignment *assignment, int32_t bin, double cost) {
  if (assignment->pool_count == 0)
    return false;
  bt_offer offers[BT_KNAPSACK_ITEMS];
  int count = assignment->pool_count;
  for (int i = 0; i < count; i++)
    offers[i] = assignment->pool[i];
  /* In a crowded bin, the items past the first few stay where they are. */
  bt_bin kept = assignment->bins[bin];
  double to_beat = cost + BT_LEAST_GAIN;
  for (int loose = 0; kept.first != NO_ITEM && loose < LOOSE_ITEMS; loose++) {
    const bt_offer offer = offer_of(assignment, kept.first);
    count = insert(offers, count, BT_KNAPSACK_ITEMS, offer, &assignment->work);
    to_beat += offer.value;
    kept = (bt_bin){kept.load - offer.height, assignment->items[kept.first].next};
  }
  const uint64_t chosen =
      bt_knapsack(offers, count, assignment->capacity - kept.load, to_beat, &assignment->work);
  if (chosen == 0)
    return false;
  assignment->bins[bin] = kept;
  deal(assignment, bin, offers, count, chosen);
  return true;
}

bool bt_bin_refill(bt_assignment *assignment, int32_t bin) {
  return refill_above(assignment, bin, 0);
}

bool bt_bin_open(bt_assignment *assignment, double cost) {
  if (assignment->bin_count >= assignment->item_count)
    return false;
  assignment->bins[assignment->bin_count] = (bt_bin){0, NO_ITEM};
  if (!refill_above(assignment, assignment->bin_count, cost))
    return false;
  assignment->bin_count++;
  return true;
}

void bt_bin_close(bt_assignment *assignment, int32_t bin) {
  for (int32_t item = assignment->bins[bin].first; item != NO_ITEM;
       item = assignment->items[item].next)
    offer_item(assignment, item);
  if (bin == --assignment->bin_count)
    return;
  assignment->bins[bin] = assignment->bins[assignment->bin_count];
  for (int32_t item = assignment->bins[bin].first; item != NO_ITEM;
       item = assignment->items[item].next)
    assignment->items[item].bin = bin;
}

/* The link to the shortest item of a bin whose height is from `low` to `high`, or NULL. */
static int32_t *find_partner(bt_assignment *assignment, int32_t bin, int64_t low, int64_t high) {
  int32_t *best = NULL;
  int32_t *link = &assignment->bins[bin].first;
  for (int seen = 0; *link != NO_ITEM && seen < LOOSE_ITEMS; seen++) {
    const int64_t height = assignment->items[*link].height;
    if (low <= height && height <= high) {
      best = link;
      high = height - 1;
    }
    link = &assignment->items[*link].next;
    assignment->work += 3;
  }
  return best;
}

static int32_t take(bt_assignment *assignment, int32_t *link) {
  const int32_t item = *link;
  *link = assignment->items[item].next;
  assignment->bins[assignment->items[item].bin].load -= assignment->items[item].height;
  return item;
}

void bt_bin_gather_room(bt_assignment *assignment, int32_t bin, int32_t other) {
  int32_t item = assignment->bins[bin].first;
  assignment->bins[bin] = (bt_bin){0, NO_ITEM};
  for (int32_t next; item != NO_ITEM; item = next) {
    next = assignment->items[item].next;
    const int64_t height = assignment->items[item].height;
    const int64_t room = assignment->capacity - assignment->bins[other].load;
    int32_t *partner = 0 < room && room < height
                           ? find_partner(assignment, other, height - room, height - 1)
                           : NULL;
    if (partner)
      put(assignment, take(assignment, partner), bin);
    put(assignment, item, partner || height <= room ? other : bin);
    assignment->work += 5;
  }
}

void bt_bin_deal_again(bt_assignment *assignment, int32_t bin, int32_t other, bt_random *random) {
  const int32_t pair[] = {bin, other};
  bt_bin kept[2];
  bt_offer offers[BT_KNAPSACK_ITEMS];
  int count = 0;
  for (int side = 0; side < 2; side++) {
    bt_bin *own = &kept[side];
    *own = assignment->bins[pair[side]];
    for (int loose = 0; own->first != NO_ITEM && loose < LOOSE_ITEMS; loose++) {
      const bt_item *item = &assignment->items[own->first];
      const double density =
          1 + BT_VALUE_NOISE_UNIT * (double)(bt_random_next(random) % BT_MOST_VALUE_NOISE);
      const bt_offer offer = {density, density * (double)item->height, item->height, own->first};
      count = insert(offers, count, BT_KNAPSACK_ITEMS, offer, &assignment->work);
      *own = (bt_bin){own->load - item->height, item->next};
    }
  }
  const uint64_t chosen =
      bt_knapsack(offers, count, assignment->capacity - kept[1].load, 0, &assignment->work);
  int64_t rest = kept[0].load;
  for (int i = 0; i < count; i++)
    rest += (chosen >> i) & 1 ? 0 : offers[i].height;
  if (rest > assignment->capacity)
    return;
  assignment->bins[bin] = kept[0];
  assignment->bins[other] = kept[1];
  for (int i = 0; i < count; i++)
    put(assignment, offers[i].item, pair[(chosen >> i) & 1]);
}
