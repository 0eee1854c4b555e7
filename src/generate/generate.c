#include "generate/generate.h"

#include "base/memory.h"

const char *const bt_family_names[BT_FAMILY_COUNT] = {
    "mixed",   "huge-tiny", "thresholds",   "uniform", "rigid",
    "packing", "cluster",   "seven-thirds", "cloud",   "dense"};

enum {
  SMALL_JOBS = 20,
  SMALL_CAPACITY = 120, /* Halves, thirds, quarters and fifths of it are whole. */
  MOST_SHARING = 6,     /* The largest g of uniform heights 1/g. */
  LONGEST_WINDOW = 16,
  CLUSTER_JOBS = 1000000,
  CLUSTER_CAPACITY = 1000,
  CLUSTER_MEAN_GAP = 100,
  CLUSTER_LONGEST = 2000,
  /* The paper's ε is 1/48, the most for which the optimum's four jobs fit together. */
  SEVEN_THIRDS_CAPACITY = 48,
  SEVEN_THIRDS_K = 30,
  DENSE_JOBS = 200000,
  DENSE_GAP = 10,
  DENSE_LIVE = 3000,
  DENSE_HEIGHTS = 100,
  DENSE_CAPACITY = 100000,
  CLOUD_CORES = 96
};

static const int64_t virtual_machine_cores[] = {1, 1, 1,  2,  2,  2,  4,  4,
                                                8, 8, 16, 24, 32, 48, 64, 96};

static int64_t between(bt_generator *generator, int64_t low, int64_t high) {
  return bt_random_between(&generator->random, low, high);
}

static bt_recipe with_defaults(bt_recipe recipe) {
  const bool cluster = recipe.family == BT_FAMILY_CLUSTER;
  if (recipe.family == BT_FAMILY_SEVEN_THIRDS) {
    recipe.capacity = SEVEN_THIRDS_CAPACITY;
    recipe.size = recipe.size ? recipe.size : SEVEN_THIRDS_K;
  }
  if (recipe.family == BT_FAMILY_CLOUD)
    recipe.capacity = CLOUD_CORES;
  if (recipe.family >= BT_FAMILY_CLOUD) {
    recipe.size = recipe.size ? recipe.size : DENSE_JOBS;
    recipe.capacity = recipe.capacity ? recipe.capacity : DENSE_CAPACITY;
    recipe.live = recipe.live ? recipe.live : DENSE_LIVE;
    recipe.heights = recipe.heights ? recipe.heights : DENSE_HEIGHTS;
  }
  if (recipe.size == 0)
    recipe.size = cluster ? CLUSTER_JOBS : SMALL_JOBS;
  if (recipe.capacity == 0)
    recipe.capacity = cluster ? CLUSTER_CAPACITY : SMALL_CAPACITY;
  return recipe;
}

bt_generator bt_generator_start(bt_recipe recipe) {
  bt_generator generator = {.recipe = with_defaults(recipe), .random = {recipe.seed}};
  const int64_t size = generator.recipe.size;
  generator.count = recipe.family == BT_FAMILY_SEVEN_THIRDS ? 3 * size + 3 : size;
  /* Seeds differ in how crowded time is, since crowded and sparse instances test other things. */
  const int64_t own_horizon = between(&generator, size / 2 + 2, size + 4);
  generator.recipe.horizon = recipe.horizon ? recipe.horizon : own_horizon;
  generator.longest = recipe.horizon ? recipe.horizon : LONGEST_WINDOW;
  generator.common_height =
      bt_max(1, generator.recipe.capacity / between(&generator, 1, MOST_SHARING));
  return generator;
}

static bt_job seven_thirds_job(int64_t k, int64_t index) {
  if (index == 0)
    return (bt_job){0, 1, 1, 1};
  if (index <= 2 * k)
    return (bt_job){0, k + 2, 1, SEVEN_THIRDS_CAPACITY / 3 + 1};
  if (index == 2 * k + 1)
    return (bt_job){1, 2, 1, 1};
  if (index <= 3 * k + 1)
    return (bt_job){1, k + 2, 1, SEVEN_THIRDS_CAPACITY / 4 + 1};
  return (bt_job){2, k + 2, k, 1};
}

static bt_job cluster_job(bt_generator *generator) {
  generator->clock += between(generator, 0, 2L * CLUSTER_MEAN_GAP);
  const int64_t processing = between(generator, 1, CLUSTER_LONGEST);
  const int64_t slack = between(generator, 0, 2 * processing);
  return (bt_job){generator->clock, generator->clock + processing + slack, processing,
                  between(generator, 1, generator->recipe.capacity)};
}

/* The heights up to 3/5 of the capacity are cut into equal bands, and the seed picks one height in
   each. Evenly spaced heights would pack too well. */
static int64_t dense_height(bt_generator *generator) {
  const bt_recipe *const recipe = &generator->recipe;
  if (recipe->family == BT_FAMILY_CLOUD)
    return virtual_machine_cores[between(generator, 0, BT_LENGTH(virtual_machine_cores) - 1)];
  const int64_t tallest = bt_max(1, recipe->capacity / 5 * 3);
  const int64_t bands = bt_min(recipe->heights, tallest);
  const int64_t band = between(generator, 0, bands - 1);
  const int64_t width = tallest / bands, wider = tallest % bands;
  bt_random of_band = {recipe->seed + (uint64_t)band};
  return band * width + band * wider / bands + bt_random_between(&of_band, 1, width);
}

static bt_job dense_job(bt_generator *generator, int64_t index) {
  const int64_t arrival = DENSE_GAP * index + between(generator, 0, DENSE_GAP - 1);
  const int64_t processing = between(generator, 1, 2L * DENSE_GAP * generator->recipe.live);
  const int64_t slack = between(generator, 0, processing / 4);
  return (bt_job){arrival, arrival + processing + slack, processing, dense_height(generator)};
}

static int64_t small_height(bt_generator *generator) {
  const int64_t capacity = generator->recipe.capacity;
  switch (generator->recipe.family) {
  case BT_FAMILY_HUGE_TINY:
    return between(generator, 0, 1) ? between(generator, capacity / 2 + 1, capacity)
                                    : between(generator, 0, capacity / 20);
  case BT_FAMILY_THRESHOLDS: {
    const int64_t threshold = capacity / between(generator, 2, 5);
    return bt_min(capacity, bt_max(0, threshold + between(generator, -1, 1)));
  }
  case BT_FAMILY_UNIFORM:
    return generator->common_height;
  case BT_FAMILY_PACKING:
    return between(generator, capacity / 6 + 1, capacity - capacity / 3);
  default:
    return between(generator, 1, capacity);
  }
}

static bt_job small_job(bt_generator *generator) {
  const bt_recipe *const recipe = &generator->recipe;
  const int64_t horizon = recipe->family == BT_FAMILY_PACKING ? 1 : recipe->horizon;
  const int64_t arrival = between(generator, 0, horizon - 1);
  const int64_t window = between(generator, 1, bt_min(horizon - arrival, generator->longest));
  /* Half of the jobs are short for their window, so that there is a choice of when to run them. */
  const int64_t most = between(generator, 0, 1) ? window : (window + 2) / 3;
  const int64_t processing =
      recipe->family == BT_FAMILY_RIGID ? window : between(generator, 1, most);
  return (bt_job){arrival, arrival + window, processing, small_height(generator)};
}

bt_job bt_generator_next(bt_generator *generator) {
  const int64_t index = generator->made++;
  if (generator->recipe.family == BT_FAMILY_SEVEN_THIRDS)
    return seven_thirds_job(generator->recipe.size, index);
  if (generator->recipe.family >= BT_FAMILY_CLOUD)
    return dense_job(generator, index);
  return generator->recipe.family == BT_FAMILY_CLUSTER ? cluster_job(generator)
                                                       : small_job(generator);
}

bool bt_generate(bt_recipe recipe, bt_instance *instance) {
  bt_generator generator = bt_generator_start(recipe);
  *instance = (bt_instance){.capacity = generator.recipe.capacity};
  while (generator.made < generator.count)
    if (!bt_instance_add(instance, bt_generator_next(&generator), NULL))
      return false;
  return true;
}
