#include "native.h"

#include <stdbool.h>
#include <string.h>
#include <zlib.h>

#include <fomalib.h>

static struct fsm *load(const char *path) {
  struct graph g = read_graph(path);
  struct fsm_construct_handle *handle = fsm_construct_init("input");
  int *symbols = malloc(g.symbols * sizeof(int));
  for (int symbol = 0; symbol < g.symbols; symbol++) {
    char name[16];
    sprintf(name, "s%04d", symbol);
    symbols[symbol] = fsm_construct_add_symbol(handle, name);
  }
  for (int32_t *t = g.transitions; t < g.transitions + 3 * g.count; t += 3) {
    fsm_construct_add_arc_nums(handle, t[0], t[2], symbols[t[1]], symbols[t[1]]);
  }
  for (int state = 0; state < g.states; state++) {
    if (g.accepting[state]) fsm_construct_set_final(handle, state);
  }
  fsm_construct_set_initial(handle, 0);
  free(symbols);
  free(g.accepting);
  return fsm_construct_done(handle);
}

int main(int argc, char **argv) {
  for (int run = 0; run < MAX_RUNS; run++) {
    /* foma's operations consume their operands. */
    struct fsm *a = load(argv[2]), *b = argc > 3 ? load(argv[3]) : NULL, *result = NULL;
    long answer = 0;
    if (run == 0) ready();
    double start = cpu_ms();
    if (!strcmp(argv[1], "minimize")) result = fsm_minimize(a);
    else if (!strcmp(argv[1], "determinize")) result = fsm_determinize(a);
    else if (!strcmp(argv[1], "product")) result = fsm_intersect(a, b);
    else answer = fsm_equivalent(a, b);
    double ms = cpu_ms() - start;
    if (result) {
      fsm_count(result);
      answer = result->statecount;
      fsm_destroy(result);
    }
    report(ms, answer);
  }
}
