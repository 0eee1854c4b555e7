#include "improve/packing/packing_cache.h"

#include "base/memory.h"
#include "base/random.h"

#include <stdlib.h>
#include <string.h>

enum { BUCKETS_PER_JOB = 2, MOST_BUCKETS = 1 << 20, MOST_BYTES = 1 << 28 };

/* One packing, in one allocation: the classes, then a pattern for each bin, then the entries. */
typedef struct page {
  struct page *next; /* In its bucket; a better packing of the same set comes earlier. */
  uint32_t class_count, bin_count;
  bt_pattern *patterns;
  bt_entry *entries;
  bt_class classes[];
} page;

struct bt_cache {
  int64_t capacity, sharing_height;
  page **buckets;
  int64_t bucket_count, bytes;
  /* Scratch, with an element for each job. */
  bt_class *classes;
  bt_unpacked *unpacked;
  bt_pattern *patterns;
  bt_entry *entries;
};

bt_cache *bt_cache_new(const bt_job *jobs, int64_t n, int64_t capacity) {
  bt_cache *cache = BT_NEW(bt_cache, 1);
  if (!cache)
    return NULL;
  const int64_t bucket_count = bt_min(MOST_BUCKETS, BUCKETS_PER_JOB * n + 1);
  *cache = (bt_cache){.capacity = capacity,
                      .buckets = BT_NEW(page *, bucket_count),
                      .bucket_count = bucket_count,
                      .classes = BT_NEW(bt_class, n),
                      .unpacked = BT_NEW(bt_unpacked, n),
                      .patterns = BT_NEW(bt_pattern, n),
                      .entries = BT_NEW(bt_entry, n)};
  for (int64_t j = 0; j < n; j++)
    if (jobs[j].processing > 0)
      cache->sharing_height = bt_max(cache->sharing_height, capacity - jobs[j].height);
  if (cache->buckets && cache->classes && cache->unpacked && cache->patterns && cache->entries)
    return cache;
  bt_cache_free(cache);
  return NULL;
}

void bt_cache_free(bt_cache *cache) {
  if (!cache)
    return;
  for (int64_t bucket = 0; cache->buckets && bucket < cache->bucket_count; bucket++) {
    for (page *own = cache->buckets[bucket], *next; own; own = next) {
      next = own->next;
      free(own);
    }
  }
  free(cache->buckets);
  free(cache->classes);
  free(cache->unpacked);
  free(cache->patterns);
  free(cache->entries);
  free(cache);
}

int64_t bt_cache_sharing_height(const bt_cache *cache) {
  return cache->sharing_height;
}

void bt_cache_hold_all_jobs(bt_cache *cache) {
  cache->sharing_height = cache->capacity;
}

static page **bucket_of(const bt_cache *cache, const bt_class *classes, uint32_t count) {
  uint64_t hash = 0;
  for (uint32_t c = 0; c < count; c++)
    hash += bt_random_next(&(bt_random){classes[c].height}) * classes[c].count;
  return &cache->buckets[(hash >> 1) % (uint64_t)cache->bucket_count];
}

static bool is_about(const page *own, const bt_class *classes, uint32_t count) {
  if (own->class_count != count)
    return false;
  for (uint32_t c = 0; c < count; c++)
    if (own->classes[c].height != classes[c].height || own->classes[c].count != classes[c].count)
      return false;
  return true;
}

/* The page's bins, after one for each job of the first `lone` classes. */
static bt_packing copy_page(bt_cache *cache, const page *own, const bt_class *classes,
                            uint32_t lone) {
  bt_packing size = {own->bin_count, lone + own->bin_count, 0};
  uint32_t used = 0;
  for (; used < lone; used++) {
    cache->patterns[used] = (bt_pattern){classes[used].count, used, used + 1};
    cache->entries[used] = (bt_entry){used, 1, used};
    size.bins += classes[used].count;
  }
  for (uint32_t bin = 0; bin < own->bin_count; bin++) {
    const uint32_t begin = used;
    for (uint32_t e = own->patterns[bin].begin; e < own->patterns[bin].end; e++)
      cache->entries[used++] =
          (bt_entry){lone + own->entries[e].class_index, own->entries[e].copies, lone + bin};
    cache->patterns[lone + bin] = (bt_pattern){1, begin, used};
  }
  size.entries = used;
  return size;
}

bt_bins bt_cache_pack(bt_cache *cache, const bt_class *classes, uint32_t count) {
  uint32_t lone = 0;
  while (lone < count && classes[lone].height > (uint64_t)cache->sharing_height)
    lone++;
  const page *own = cache->bytes > 0 ? *bucket_of(cache, classes + lone, count - lone) : NULL;
  while (own && !is_about(own, classes + lone, count - lone))
    own = own->next;
  bt_packing size;
  if (own)
    size = copy_page(cache, own, classes, lone);
  else
    bt_ffd(classes, count, (uint64_t)cache->capacity, cache->unpacked, cache->patterns,
           cache->entries, &size);
  return (bt_bins){size, cache->patterns, cache->entries};
}

static void write_bins(page *own, const bt_item *items, int32_t item_count) {
  for (int32_t i = 0; i < item_count; i++)
    if (items[i].bin != BT_NO_BIN)
      own->patterns[items[i].bin].end++;
  for (uint32_t bin = 0, begin = 0; bin < own->bin_count; bin++) {
    const uint32_t size = own->patterns[bin].end;
    own->patterns[bin] = (bt_pattern){1, begin, begin};
    begin += size;
  }
  uint32_t c = 0;
  for (int32_t i = 0; i < item_count; i++) {
    if (items[i].bin == BT_NO_BIN)
      continue;
    c += own->classes[c].height != (uint64_t)items[i].height;
    bt_pattern *pattern = &own->patterns[items[i].bin];
    if (pattern->begin == pattern->end || own->entries[pattern->end - 1].class_index != c)
      own->entries[pattern->end++].class_index = c;
    own->entries[pattern->end - 1].copies++;
  }
}

bool bt_cache_record(bt_cache *cache, const bt_item *items, int32_t item_count, int32_t bin_count) {
  uint32_t count = 0;
  size_t packed = 0;
  for (int32_t i = 0; i < item_count; i++) {
    if (items[i].bin != BT_NO_BIN) {
      count = bt_classes_append(cache->classes, count, items[i].height);
      packed++;
    }
  }
  if (count == 0 || cache->bytes > MOST_BYTES ||
      bt_cache_pack(cache, cache->classes, count).size.bins <= (uint32_t)bin_count)
    return true;
  const size_t bytes = sizeof(page) + count * sizeof(bt_class) +
                       (size_t)bin_count * sizeof(bt_pattern) + packed * sizeof(bt_entry);
  page *own = bt_allocate(1, bytes);
  if (!own)
    return false;
  page **bucket = bucket_of(cache, cache->classes, count);
  own->next = *bucket;
  own->class_count = count;
  own->bin_count = (uint32_t)bin_count;
  own->patterns = (bt_pattern *)&own->classes[count];
  own->entries = (bt_entry *)&own->patterns[bin_count];
  memcpy(own->classes, cache->classes, count * sizeof(bt_class));
  write_bins(own, items, item_count);
  *bucket = own;
  cache->bytes += (int64_t)bytes;
  return true;
}
