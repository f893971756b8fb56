#include "native.h"

#include <fst/arcsort.h>
#include <fst/determinize.h>
#include <fst/equivalent.h>
#include <fst/intersect.h>
#include <fst/minimize.h>
#include <fst/vector-fst.h>

static fst::StdVectorFst load(const char *path) {
  graph g = read_graph(path);
  fst::StdVectorFst automaton;
  for (int state = 0; state < g.states; state++) {
    automaton.AddState();
    if (g.accepting[state]) automaton.SetFinal(state, fst::TropicalWeight::One());
  }
  automaton.SetStart(0);
  for (int32_t *t = g.transitions; t < g.transitions + 3 * g.count; t += 3) {
    // Label 0 is epsilon.
    automaton.AddArc(t[0], fst::StdArc(t[1] + 1, t[1] + 1, fst::TropicalWeight::One(), t[2]));
  }
  fst::ArcSort(&automaton, fst::ILabelCompare<fst::StdArc>());
  free(g.accepting);
  return automaton;
}

int main(int argc, char **argv) {
  const std::string operation = argv[1];
  for (int run = 0; run < MAX_RUNS; run++) {
    fst::StdVectorFst a = load(argv[2]), b, result;
    if (argc > 3) b = load(argv[3]);
    bool same = false;
    if (run == 0) ready();
    double start = cpu_ms();
    if (operation == "minimize") fst::Minimize(&a);
    else if (operation == "determinize") fst::Determinize(a, &result);
    else if (operation == "product") fst::Intersect(a, b, &result, fst::IntersectOptions(false));
    else same = fst::Equivalent(a, b);
    double ms = cpu_ms() - start;
    report(ms, operation == "equivalence" ? same : (operation == "minimize" ? a : result).NumStates());
  }
}
